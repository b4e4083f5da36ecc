"""Sections E3 and E4: the ways in which a section can buckle, by its symmetry."""

from __future__ import annotations

import math

from steelnb.calc.core import SINCE_1999, Calc, Reference, since, until
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.compression.column import Column
from steelnb.members.compression.curve import FLEXURAL, elastic_buckling_stress, nominal_stress
from steelnb.members.compression.elements import CHAPTER_E
from steelnb.members.compression.q_factor import WITH_Q
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value

CHAPTER_E.declare(
    F_ez=("ksi", "elastic torsional buckling stress"),
    F_cry=("ksi", "critical stress for flexural buckling about y"),
    F_crz=("ksi", "critical stress for torsional buckling"),
    x_a=("in", "offset along x of the braces from the shear center"),
    y_a=("in", "offset along y of the braces from the shear center"),
    r_o__brace=("in", "polar radius of gyration about the line of the braces"),
)

TORSIONAL = {"LRFD-1999": "Appendix E3", "360-05": "E4"}
FLEXURAL_TORSIONAL = "flexural-torsional buckling"
_ADVISED_SLENDERNESS = 200


def numbered(in_1999: str, in_2005: str, in_2010: str, later: str) -> Reference:
    return {"LRFD-1999": in_1999, "360-05": in_2005, "360-10": in_2010, "360-16": later}


def _coupled(axis: str) -> str:
    return f"F_e = (F_e{axis} + F_ez) / (2 * H) * (1 - sqrt(1 - 4 * F_e{axis} * F_ez * H / (F_e{axis} + F_ez)**2))"


_SLENDERNESS = {"x": "L_cx / r_x", "y": "L_cy / r_y", "m": "Lc_r_m"}
Lc_r = {axis: CHAPTER_E.define(f"Lc_r = {ratio}") for axis, ratio in _SLENDERNESS.items()}
F_e_doubly_symmetric = CHAPTER_E.equation(
    numbered("A-E3-5", "E4-4", "E4-4", "E4-2"),
    "F_e = (pi**2 * E * C_w / L_cz**2 + G * J) / (I_x + I_y)",
    editions=SINCE_1999,
)
F_e_about_y = CHAPTER_E.equation(numbered("A-E3-6", "E4-5", "E4-5", "E4-3"), _coupled("y"), editions=SINCE_1999)
F_e_about_x = CHAPTER_E.define(_coupled("x"), numbered("A-E3-6", "E4-5", "E4-5", "E4-3"))
F_e_twist_alone = CHAPTER_E.define("F_e = F_ez")
F_e_flexural = {
    "x": CHAPTER_E.equation(
        numbered("A-E3-10", "E4-9", "E4-7", "E4-5"), "F_ex = pi**2 * E / (L_cx / r_x)**2", editions=SINCE_1999
    ),
    "y": CHAPTER_E.equation(
        numbered("A-E3-11", "E4-10", "E4-8", "E4-6"), "F_ey = pi**2 * E / (L_cy / r_y)**2", editions=SINCE_1999
    ),
    "m": CHAPTER_E.define("F_ey = pi**2 * E / Lc_r_m**2", numbered("A-E3-11", "E4-10", "E4-8", "E4-6")),
}
F_ez = CHAPTER_E.equation(
    numbered("A-E3-12", "E4-11", "E4-9", "E4-7"),
    "F_ez = (pi**2 * E * C_w / L_cz**2 + G * J) / (A_g * r_o**2)",
    editions=SINCE_1999,
)
F_ez_without_warping = CHAPTER_E.define("F_ez = G * J / (A_g * r_o**2)", numbered("A-E3-12", "E4-11", "E4-9", "E4-7"))

F_crz = CHAPTER_E.equation({"LRFD-1999": "E3", "360-05": "E4-3"}, "F_crz = G * J / (A_g * r_o**2)", editions=WITH_Q)
F_cry = CHAPTER_E.define("F_cry = F_cr")
F_cr_tee = CHAPTER_E.equation(
    {"LRFD-1999": "E3-1", "360-05": "E4-2"},
    "F_cr = (F_cry + F_crz) / (2 * H) * (1 - sqrt(1 - 4 * F_cry * F_crz * H / (F_cry + F_crz)**2))",
    editions=WITH_Q,
)

_OFFSET = "F_e = (pi**2 * E * I_y / L_cz**2 * (h_o**2 / 4 + {}) + G * J) / (A_g * r_o__brace**2)"
F_e_minor_axis_brace = CHAPTER_E.equation("E4-10", _OFFSET.format("y_a**2"), editions=since("360-22"))
r_o_brace = CHAPTER_E.equation(
    "E4-11", "r_o__brace = sqrt(r_x**2 + r_y**2 + y_a**2 + x_a**2)", editions=since("360-22")
)
F_e_major_axis_brace = CHAPTER_E.equation("E4-12", _OFFSET.format("I_x / I_y * x_a**2"), editions=since("360-22"))


def flexural_mode(calc: Calc, section: Shape, y: str) -> str:
    """Work out the larger slenderness and name its mode. `y` is "m" if connectors modify the slenderness about y."""
    calc.heading("Flexural buckling", FLEXURAL)
    if section._form in ("round HSS", "rod") and math.isclose(calc.values["L_cx"], calc.values["L_cy"]):
        calc.conclude("the slenderness is the same about every axis")
        advise(calc, calc.step(Lc_r["y"]))
        return "flexural buckling"
    axis = "y" if calc.holds("L_cx / r_x <= L_cy / r_y" if y == "y" else "L_cx / r_x <= Lc_r_m") else "x"
    calc.conclude("buckling about the y-axis governs" if axis == "y" else "buckling about the x-axis governs")
    advise(calc, calc.step(Lc_r[y if axis == "y" else "x"]))
    return f"flexural buckling about the {axis}-axis"


def advise(calc: Calc, slenderness: float) -> None:
    if slenderness > _ADVISED_SLENDERNESS * (1 + 1e-9) and not any("slenderness" in note for note in calc.advice):
        calc.advice.append(f"The slenderness is over {_ADVISED_SLENDERNESS}, which the Specification advises against.")


def doubly_symmetric(column: Column, section: Shape, y: str, has_offset_brace: bool) -> None:
    calc = column.calc
    column.bends(flexural_mode(calc, section, y))
    if "C_w" not in calc.values:  # closed and solid sections are far too stiff in torsion
        return
    calc.heading("Torsional buckling", TORSIONAL)
    if has_offset_brace and calc.values["L_cz"]:
        calc.step(r_o_brace)
        calc.step(F_e_minor_axis_brace if calc.values["y_a"] else F_e_major_axis_brace)
    elif calc.meets("L_cz <= L_cy" if section._form == "I" else "L_cz <= 0"):
        calc.does_not_apply("torsional buckling", TORSIONAL)
        return
    else:
        calc.conclude("the section may twist first", TORSIONAL)
        calc.step(F_e_doubly_symmetric)
    column.twists("torsional buckling")


def singly_symmetric(column: Column, section: Shape, y: str) -> None:
    """Check flexural-torsional buckling about the axis of symmetry, and flexural buckling about the other axis."""
    calc, is_tee = column.calc, section._form in ("tee", "double angle")
    coupled, free = ("x", "y") if section._form == "channel" else (y, "x")
    calc.heading(f"Flexural buckling about the {free}-axis", FLEXURAL)
    advise(calc, calc.step(Lc_r[free]))
    column.bends(f"flexural buckling about the {free}-axis")
    calc.heading("Flexural-torsional buckling", TORSIONAL)
    advise(calc, slenderness := calc.step(Lc_r[coupled]))
    if not calc.values["L_cz"]:
        calc.conclude("twist is prevented, so the member can only bend")
        column.bends(f"flexural buckling about the {'x' if coupled == 'x' else 'y'}-axis")
    elif is_tee and calc.edition in WITH_Q and not column.slender:
        calc.step(nominal_stress(calc, elastic_buckling_stress(calc)))
        calc.steps(F_cry, F_crz, F_cr_tee)
        column.twists_at_stress(FLEXURAL_TORSIONAL)
    else:
        # The User Note leaves out the small warping term of a tee; from 360-22 that is optional.
        calc.step(F_ez_without_warping if is_tee and calc.edition in (*until("360-16"), "LRFD-1999") else F_ez)
        if slenderness:
            calc.step(F_e_flexural[coupled])
        calc.step(F_e_twist_alone if not slenderness else F_e_about_x if coupled == "x" else F_e_about_y)
        column.twists(FLEXURAL_TORSIONAL)


def read_offsets(calc: Calc, section: Shape, xa: Value, ya: Value, is_Lcz_given: bool) -> bool:
    """Record the offsets, and return whether the lateral braces are away from the shear center."""
    offsets = calc.read("x_a", xa, "not negative"), calc.read("y_a", ya, "not negative")
    if not any(offsets):
        return False
    if (
        all(offsets)
        or calc.edition not in since("360-22")
        or section._form not in ("I", "built-up I")
        or "yo" in section._properties
    ):
        raise NotCoveredError(
            "Section E4 gives the strength with offset braces only in 360-22, for a doubly symmetric I-shape, "
            "and for one offset. Anything else needs a buckling analysis."
        )
    if not is_Lcz_given:
        raise InputError(
            'An offset brace does not stop twist, so give the length between torsional braces: Lcz="20 ft".'
        )
    return True
