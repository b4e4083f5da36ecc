"""Intermediate stiffeners of a girder's web: how far apart, and how stiff."""

from __future__ import annotations

import contextlib
import math

from steelnb.calc.core import LATEST, Calc, Edition, Method, basis_of, require_edition, require_method, since
from steelnb.calc.page import Page
from steelnb.calc.results import Finding, Report, Strength
from steelnb.design.girders.shear_flow import GIRDERS
from steelnb.design.stiffening.plates import given_or_lightest, plate_name, take_plate
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.shear.strength import shear
from steelnb.members.shear.webs import BUCKLING, FACTORS, NEW, OLD, C_v, k_v_stiffened, three_ranges, web_area
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member, named_steel
from steelnb.units.arguments import Value, flag
from steelnb.units.kinds import LENGTH

GIRDERS.declare(
    I_st=("in^4", "moment of inertia of a stiffener"),
    I_st1=("in^4", "moment of inertia that develops the panel's post-buckling strength"),
    I_st2=("in^4", "moment of inertia that develops the panel's buckling strength"),
    A_st=("in^2", "area of a stiffener"),
    A_req=("in^2", "area needed", r"A_{\mathrm{req}}", "A_req"),
    D_s=("", "factor for a stiffener on one side (360-05)"),
    j=("", "factor on the stiffness of a stiffener"),
    b_p__panel=("in", "shorter side of a web panel"),
    rho_st=("", "yield stress of the web over that of the stiffener"),
    rho_w=("", "fraction of the post-buckling strength that is used"),
    V_c1=("kip", "available shear strength of a panel"),
    V_c2=("kip", "available shear buckling strength of a panel"),
)

_SECTION = {"360-05": "G2.2", "360-16": "G2.3", "360-22": "G2.4"}
_MODERN = since("360-10")

h, b_p = GIRDERS.define("h = h_tw * t_w"), GIRDERS.define("b_p__panel = min(a, h)")
I_st = {
    True: GIRDERS.define("I_st = t_st * ((2 * b_st + t_w)**3 - t_w**3) / 12"),
    False: GIRDERS.define("I_st = t_st * b_st**3 / 3"),
}
j = GIRDERS.equation(
    {"360-05": "G2-6", "360-10": "G2-8", "360-16": "G2.3", "360-22": "G2.4"}, "j = 2.5 / (a / h)**2 - 2", at_least="0.5"
)
I_st2 = GIRDERS.equation(
    {"360-10": "G2-7", "360-16": "G2-15", "360-22": "G2-19"}, "I_st2 = j * b_p__panel * t_w**3", editions=_MODERN
)
I_st_2005 = GIRDERS.define("I_st2 = j * a * t_w**3", "G2.2")
rho_st = GIRDERS.define("rho_st = F_y / F_yst", at_least="1")
I_st1 = GIRDERS.equation(
    {"360-10": "G3-5", "360-16": "G2-14", "360-22": "G2-18"},
    "I_st1 = h**4 * rho_st**1.3 / 40 * (F_y / E)**1.5",
    editions=_MODERN,
)
V_c2 = {
    (method, symbol): GIRDERS.define(f"V_c2 = {factor}0.6 * F_y * A_w * {symbol}{divisor}")
    for method, factor, divisor in (("LRFD", f"{FACTORS.phi} * ", ""), ("ASD", "", f" / {FACTORS.omega}"))
    for symbol in ("C_v", "C_v2")
}
rho_w = GIRDERS.define("rho_w = (V_r - V_c2) / (V_c1 - V_c2)", at_most="1")
I_req = GIRDERS.equation(
    {"360-10": "G3-4", "360-16": "G2-13", "360-22": "G2-17"},
    "I_req = I_st2 + (I_st1 - I_st2) * rho_w",
    at_least="I_st2",
    editions=_MODERN,
)
I_req_buckling = GIRDERS.define("I_req = I_st2")
A_st = {True: GIRDERS.define("A_st = 2 * b_st * t_st"), False: GIRDERS.define("A_st = b_st * t_st")}
A_st_2005 = GIRDERS.equation(
    "G3-3",
    "A_req = F_y / F_yst * (0.15 * D_s * h * t_w * (1 - C_v) * (V_r / V_c1) - 18 * t_w**2)",
    editions=("360-05",),
)


def stiffener_spacing(
    girder: Shape,
    Vr: Value,
    method: Method,
    *,
    tension_field: bool = False,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Finding:
    """The maximum clear distance between transverse stiffeners at which a web carries a required shear (Section G2).

    Whole numbers of inches are tried, from three times the depth of the web down to a quarter of it. The `.value` of
    the result is the distance. A note says so if the web needs no stiffeners at all.

    Args:
        girder: The I-shaped member, as made by `sn.built_up_i`, or a rolled shape by name.
        Vr: The required shear strength in the panel, as a magnitude, as in "210 kip".
        tension_field: True counts tension field action, which here is only for an interior panel.

    >>> from steelnb import built_up_i
    >>> stiffener_spacing(built_up_i("33 in", "5/16 in", "16 in", "1.5 in"), "210 kip", "LRFD", steel="A992").value
    45 in
    """
    edition = require_edition(edition, "Section G2")
    section, material = member(girder, steel, edition)
    calc, method = Calc(GIRDERS, edition, material, section), require_method(method, edition)
    force = calc.read("V_r", Vr)
    if "h_tw" not in calc.values:
        raise NotCoveredError(f"Section G2 is for the webs of I-shapes and channels, and {section.name} is neither.")
    for spacing in range(math.floor(3 * calc.step(h) + 1e-9), math.ceil(calc.values["h"] / 4) - 1, -1):
        try:
            panel = shear(
                section, a=LENGTH.quantity(spacing), tension_field=tension_field, steel=material, edition=edition
            )
        except NotCoveredError:
            if spacing - 1 < calc.values["h"] / 4:
                raise
            continue
        if panel._available(method) >= force:
            break
    else:
        raise InputError(f"No spacing down to h/4 lets this web carry {Vr}. It needs to be thicker.")
    calc.take("a", spacing, "the largest whole number of inches that is adequate")

    def write(page: Page) -> None:
        panel.check(Vr, method)._write_briefly(page)

    calc.insert(write)
    calc.advice += panel.advice
    with contextlib.suppress(NotCoveredError):
        if shear(section, steel=material, edition=edition)._available(method) >= force:
            calc.advice.append("The web carries this shear with no stiffeners at all.")
    return Finding(calc, "a", "Spacing of stiffeners", basis_of(edition, method))


def intermediate_stiffener(
    girder: Shape,
    Vr: Value,
    method: Method,
    *,
    a: Value,
    tension_field: bool = False,
    plate: str | Shape | None = None,
    pair: bool = True,
    plate_steel: str | Steel | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Report:
    """Check or choose an intermediate transverse stiffener of a girder, with the web panel beside it (Section G2).

    The panel is checked in shear, and the stiffener for stiffness and local buckling. In the result, `["b_st"]` and
    `["t_st"]` are the width and thickness of one stiffener plate.

    Args:
        girder: The I-shaped member, as made by `sn.built_up_i`, or a rolled shape by name.
        Vr: The required shear strength in the panel, as a magnitude, as in "210 kip".
        a: The clear distance between the stiffeners, as in "42 in".
        tension_field: True counts tension field action, which here is only for an interior panel.
        plate: One stiffener plate, by thickness and width, as in "PL1/4x4". If it is left out, the lightest adequate
            plate is chosen.
        pair: True for a plate on each side of the web, or False for a plate on one side only.

    >>> from steelnb import built_up_i
    >>> girder = built_up_i("33 in", "5/16 in", "16 in", "1.5 in")
    >>> intermediate_stiffener(girder, "210 kip", "LRFD", a="42 in", steel="A992", plate_steel="A36").ok
    True
    """
    edition, is_pair = require_edition(edition, "Section G2"), flag("pair", pair)
    (section, material), plates = member(girder, steel, edition), named_steel(plate_steel, edition, "plate_steel")
    panel = shear(section, a=a, tension_field=tension_field, steel=material, edition=edition)
    method = require_method(method, edition)

    def check(width: float, t: float) -> Report:
        calc = Calc(GIRDERS, edition, material, section)
        report = Report(calc, f"Intermediate stiffener: {'two' if is_pair else 'one'} {plate_name(width, t)}", method)
        report._add("panel", panel, calc.read("V_r", Vr))
        calc.read("a", a)
        take_plate(calc, width, t, plate is None)
        calc.given("F_yst", plates._symbols["F_y"])
        calc.steps(h, I_st[is_pair], j)
        _needed(calc, section, panel, method, is_pair)
        calc.rule("the stiffness of the stiffener", "I_st >= I_req", _SECTION)
        calc.rule("local buckling of the stiffener", "b_st / t_st <= 0.56 * sqrt(E / F_yst)", _SECTION)
        calc.not_covered += ["the panel on the other side, which may need more", "the stiffener's welds"]
        return report

    if plate is None and not (alone := panel.check(Vr, method)):
        raise InputError(f"At a = {a} the panel itself is too weak, with a ratio of {alone.ratio:.3f}. Reduce a.")
    return given_or_lightest(plate, section, check)


def _needed(calc: Calc, section: Shape, panel: Strength, method: str, is_pair: bool) -> None:
    """Record I_req: enough to hold the web straight at the stiffener, and more if the panel is loaded past buckling."""
    calc.steps(*((b_p, I_st2) if calc.edition in _MODERN else (I_st_2005,)))
    if calc.edition in OLD and panel.governs != "tension field action":
        calc.step(I_req_buckling)
        return
    calc.take("V_c1", panel._available(method), "the available strength of the panel")
    web_area(calc, section)
    calc.take("k_v", panel._calc.values.get("k_v", 5.34), "", k_v_stiffened.reference)
    buckles = three_ranges(calc, "web") == BUCKLING
    if calc.edition not in _MODERN:
        calc.take("D_s", 1.0 if is_pair else 2.4, "for a pair" if is_pair else "for one plate")
        calc.steps(I_req_buckling, A_st[is_pair], A_st_2005)
        calc.rule("the area of the stiffener", "A_st >= A_req", A_st_2005.reference)
        return
    buckling = calc.step(V_c2[method, "C_v2" if calc.edition in NEW else C_v[0].name])
    if buckles and calc.holds("V_r > V_c2") and calc.values["V_c1"] > buckling * (1 + 1e-9):
        calc.conclude("the panel is loaded beyond its buckling load")
        calc.steps(rho_st, I_st1, rho_w, I_req)
    else:
        calc.conclude("no post-buckling strength is used")
        calc.step(I_req_buckling)
