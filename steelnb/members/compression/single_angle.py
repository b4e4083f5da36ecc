"""Section E5: single angles, loaded through the centroid or through one leg."""

from __future__ import annotations

import math

import numpy

from steelnb.calc.core import UNIFIED, Calc, Factors, since
from steelnb.calc.render import require
from steelnb.errors import NotCoveredError
from steelnb.members.compression import modes
from steelnb.members.compression.column import Column
from steelnb.members.compression.curve import FLEXURAL
from steelnb.members.compression.elements import CHAPTER_E
from steelnb.sections.shape import Shape
from steelnb.units.arguments import one_of

CHAPTER_E.declare(
    r_w=("in", "radius of gyration of an angle about its major principal axis"),
    x_o=("in", "distance along x from the centroid to the shear center"),
    L_c=("ft", "effective length"),
    r_a=("in", "radius of gyration about the axis parallel to the connected leg"),
)

FACTORS_1999 = Factors(0.90, float("nan"), "Single-Angle Specification 4")

L_c = CHAPTER_E.define("L_c = max(L_cx, L_cy)")
L = CHAPTER_E.define("L__member = max(L_cx, L_cy)")
Lc_r_minor = CHAPTER_E.define("Lc_r = L_c / r_z")
# The limit on L/ra, the equation up to it and the one beyond, and the rule for a connection through the short leg.
_TRUSSES = {
    "planar": (
        "L__member / r_a <= 80",
        CHAPTER_E.equation("E5-1", "Lc_r = 72 + 0.75 * (L__member / r_a)"),
        CHAPTER_E.equation("E5-2", "Lc_r = 32 + 1.25 * (L__member / r_a)"),
        CHAPTER_E.equation("E5(a)", "Lc_r = Lc_r + 4 * ((b / d)**2 - 1)", at_least="0.95 * (L__member / r_z)"),
    ),
    "space": (
        "L__member / r_a <= 75",
        CHAPTER_E.equation("E5-3", "Lc_r = 60 + 0.8 * (L__member / r_a)"),
        CHAPTER_E.equation("E5-4", "Lc_r = 45 + L__member / r_a"),
        CHAPTER_E.equation("E5(b)", "Lc_r = Lc_r + 6 * ((b / d)**2 - 1)", at_least="0.82 * (L__member / r_z)"),
    ),
}
r_w = CHAPTER_E.define("r_w = sqrt(I_w / A_g)")
F_ex = CHAPTER_E.define("F_ex = pi**2 * E / (L_c / r_w)**2", modes.numbered("A-E3-10", "E4-9", "E4-7", "E4-5"))
F_ey = CHAPTER_E.define("F_ey = pi**2 * E / (L_c / r_z)**2", modes.numbered("A-E3-11", "E4-10", "E4-8", "E4-6"))


def single_angle(column: Column, section: Shape, connected_leg: str | None, truss: str) -> None:
    calc = column.calc
    calc.heading("Flexural buckling", "E5" if connected_leg else FLEXURAL)
    if connected_leg:
        _through_one_leg(calc, section, one_of("connected_leg", connected_leg, ("long", "short")), truss)
    else:
        calc.step(L_c)
        modes.advise(calc, calc.step(Lc_r_minor))
        calc.advice.append(
            'The load is taken at the centroid. If it acts through one leg, give connected_leg="long" or "short".'
        )
    column.bends("flexural buckling" if connected_leg else "flexural buckling about the z-axis")
    if calc.edition not in since("360-10") or not calc.values["L_cz"]:
        return
    calc.heading("Flexural-torsional buckling", modes.TORSIONAL)
    if calc.holds("b / t <= 20" if calc.edition == "360-10" else "b / t <= 0.71 * sqrt(E / F_y)"):
        calc.does_not_apply(modes.FLEXURAL_TORSIONAL, "E5")
        return
    calc.conclude("the angle may twist", "E5")
    _flexural_torsional(calc, section)
    # From 2016 this mode stands in for local buckling, and takes the gross area.
    (column if calc.edition == "360-10" else column._replace(slender=())).twists(modes.FLEXURAL_TORSIONAL)


def _through_one_leg(calc: Calc, section: Shape, leg: str, truss: str) -> None:
    if calc.edition not in UNIFIED:
        raise NotCoveredError(
            f"Section E5 dates from 360-05. In {calc.edition} an angle loaded through one leg is a beam-column."
        )
    truss = one_of("truss", truss, _TRUSSES)
    is_stocky, stocky, slender, short_leg = _TRUSSES[truss]
    p = section._properties
    calc.state(
        f"Both ends are welded, or have two or more bolts, through the {leg} leg. There is no transverse load, and "
        + ("it is a lone member or in a planar truss" if truss == "planar" else "it is in a box or space truss")
        + ", with adjacent web members on the same side of the gusset or chord."
    )
    is_short = leg == "short" and p["b"] != p["d"]
    if p["b"] != p["d"]:
        require(calc, "b / d < 1.7", "the legs are near enough to equal", "E5")
    calc.step(L)
    calc.take("r_a", p["rx" if is_short else "ry"], "about the axis parallel to the connected leg")
    equation = stocky if calc.holds(is_stocky) else slender
    calc.conclude(f"the angle is {'stocky' if equation is stocky else 'long'}")
    calc.step(equation)
    if is_short:
        calc.step(short_leg)
    require(calc, "Lc_r <= 200", "the eccentricity may be neglected", "E5")


def _flexural_torsional(calc: Calc, section: Shape) -> None:
    """Section E4 has x and y as the principal axes, which are an angle's w and z."""
    p = section._properties
    calc.step(modes.F_ez)
    if not calc.step(L_c):
        calc.step(modes.F_e_twist_alone)
        return
    calc.step(r_w)
    calc.step(F_ex)
    if p["b"] == p["d"]:
        calc.step(modes.F_e_about_x)
        return
    calc.step(F_ey)
    alpha, across, up = math.atan(p["tan_alpha"]), p["x"] - p["t"] / 2, p["y"] - p["t"] / 2
    x_o = calc.take("x_o", across * math.cos(alpha) + up * math.sin(alpha), "to where the legs meet, along w")
    y_o = calc.take("y_o", up * math.cos(alpha) - across * math.sin(alpha), "to where the legs meet, along z")
    F, values = numpy.polynomial.Polynomial([0, 1]), calc.values
    x, y, z = (F - values[name] for name in ("F_ex", "F_ey", "F_ez"))
    cubic = x * y * z - F**2 * y * (x_o / p["ro"]) ** 2 - F**2 * x * (y_o / p["ro"]) ** 2
    calc.take(
        "F_e",
        float(numpy.real(cubic.roots()).min()),
        "the lowest root of the cubic",
        modes.numbered("A-E3-7", "E4-6", "E4-6", "E4-4"),
    )
