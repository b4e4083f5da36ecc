"""Sections G3 to G6: shear in angles, tees, HSS and boxes, and about the minor axis."""

from __future__ import annotations

from steelnb.calc.core import Calc, Equation, Factors, Reference
from steelnb.calc.render import require
from steelnb.members.shear.webs import BUCKLING, CHAPTER_G, FACTORS, NEW, OLD, YIELDING, V_n_old, three_ranges
from steelnb.sections.shape import Shape

_ANGLES, _HOLLOW, _MINOR = ({"360-05": f"G{number + 1}", "360-16": f"G{number}"} for number in (3, 4, 6))
_ROUND = {"360-05": "G6", "360-16": "G5"}


V_n_leg = CHAPTER_G.equation("G3-1", "V_n = 0.6 * F_y * b__element * t__element * C_v2", editions=NEW)
V_n_hollow = CHAPTER_G.equation("G4-1", "V_n = 0.6 * F_y * A_w * C_v2", editions=NEW)
V_n_minor = CHAPTER_G.equation("G6-1", "V_n = 0.6 * F_y * A_w * C_v2", editions=NEW)
V_n_legs = CHAPTER_G.define("V_n = 0.6 * F_y * A_w * C_v2", "G3-1")
A_w_one, A_w_two = (
    CHAPTER_G.define("A_w = b__element * t__element"),
    CHAPTER_G.define("A_w = 2 * b__element * t__element"),
)
A_w_unequal = CHAPTER_G.define("A_w = b_f * t_f + b_f2 * t_f2")
A_w_four = CHAPTER_G.define("A_w = 4 * b__element * t__element")
ratio, half_ratio = (
    CHAPTER_G.define("h_tw = b__element / t__element"),
    CHAPTER_G.define("h_tw = b__element / (2 * t__element)"),
)
ratio_unequal = CHAPTER_G.define("h_tw = max(b_f / (2 * t_f), b_f2 / (2 * t_f2))")

V_n_round = CHAPTER_G.equation({"360-05": "G6-1", "360-16": "G5-1"}, "V_n = F_cr * A_g / 2")
F_cr_short = CHAPTER_G.equation(
    {"360-05": "G6-2a", "360-16": "G5-2a"}, "F_cr1 = 1.60 * E / (sqrt(L_v / OD) * (OD / t_des)**1.25)"
)
F_cr_long = CHAPTER_G.equation({"360-05": "G6-2b", "360-16": "G5-2b"}, "F_cr2 = 0.78 * E / (OD / t_des)**1.5")
F_cr_greater = CHAPTER_G.define("F_cr = max(F_cr1, F_cr2)", at_most="0.6 * F_y")
F_cr_any_length = CHAPTER_G.define("F_cr = F_cr2", at_most="0.6 * F_y")
R_n_solid = CHAPTER_G.equation("J4-3", "R_n = 0.60 * F_y * A_gv")
A_gv = CHAPTER_G.define("A_gv = A_g")
R_n_solid_rupture = CHAPTER_G.define("R_n = 0.60 * F_u * A_gv", "J4-4")


def _element(calc: Calc, name: str, width: float, t: float) -> None:
    calc.take("b__element", width, f"of the {name}")
    calc.take("t__element", t, "")


def _strength(calc: Calc, name: str, k_v: float, reference: Reference, equation: Equation) -> None:
    calc.take("k_v", k_v, "", reference)
    calc.limit_state(three_ranges(calc, name), V_n_old if calc.edition in OLD else equation, FACTORS)


def leg(calc: Calc, section: Shape, is_upright: bool) -> None:
    """Check shear in the leg of an angle, the legs of a double angle, or the stem of a tee."""
    p, form = section._properties, section._form
    name = "stem" if form == "tee" else "leg"
    calc.heading(f"Shear in the {name}", "G2.1(b)" if form == "tee" and calc.edition in OLD else _ANGLES)
    _element(calc, name, p["b" if is_upright == (form == "angle") else "d"], p.get("t") or p["tw"])
    calc.step(ratio)
    if form == "double angle" or calc.edition in OLD:
        calc.step(A_w_two if form == "double angle" else A_w_one)
    _strength(calc, name, 1.2, _ANGLES, V_n_legs if form == "double angle" else V_n_leg)


def hollow(calc: Calc, section: Shape, axis: str) -> None:
    p, is_major = section._properties, axis == "major"
    calc.heading("Shear in the two webs", _HOLLOW)
    _element(calc, "flat of each web", p["h" if is_major else "b"], p.get("tdes") or p["tw" if is_major else "tf"])
    calc.step(ratio)
    calc.step(A_w_two)
    _strength(calc, "web", 5, _HOLLOW, V_n_hollow)


def flanges(calc: Calc, section: Shape) -> None:
    p, form = section._properties, section._form
    calc.heading("Shear in the flanges", _MINOR)
    if "bf_bottom" in p:
        calc.step(ratio_unequal)
        calc.step(A_w_unequal)
    else:
        _element(calc, "flange", p["bf"], p["tf"])
        calc.step(ratio if "channel" in form else half_ratio)
        calc.step(A_w_four if form == "double channel" else A_w_one if form == "tee" else A_w_two)
    _strength(calc, "flange", 1.2, _MINOR, V_n_minor)


def round_hss(calc: Calc) -> None:
    calc.heading("Shear in the wall", _ROUND)
    calc.step(F_cr_long)
    if "L_v" in calc.inputs:
        calc.step(F_cr_short)
    else:
        calc.conclude("no Lv was given, so the stress that holds at any length is used")
    stress = calc.step(F_cr_greater if "L_v" in calc.inputs else F_cr_any_length)
    calc.limit_state(BUCKLING if stress < 0.6 * calc.values["F_y"] else YIELDING, V_n_round, FACTORS)


def solid(calc: Calc, is_on_edge: bool) -> None:
    """Chapter G does not name plates and bars, so they are checked as connecting elements (Section J4.2)."""
    calc.heading("Shear yielding and rupture", "J4.2")
    if is_on_edge:
        require(calc, "d / t <= 1.10 * sqrt(5 * E / F_y)", "the plate is too stout to buckle in shear", "J4.2")
    calc.step(A_gv)
    calc.limit_state(YIELDING, R_n_solid, Factors(1.00, 1.50, "J4.2"))
    calc.limit_state("shear rupture", R_n_solid_rupture, Factors(0.75, 2.00, "J4.2"))
    calc.not_covered.append("holes, which leave less area for rupture")
