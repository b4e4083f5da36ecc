"""Sections F7 and F8: rectangular HSS, boxes and round HSS."""

from __future__ import annotations

from steelnb.calc.core import Calc, Equation, since, until
from steelnb.calc.render import require
from steelnb.errors import NotCoveredError
from steelnb.members.flexure.classification import ROUND_WALL, classify, classify_hollow
from steelnb.members.flexure.common import CHAPTER_F, FACTORS, FLANGE_LOCAL, LATERAL_TORSIONAL, MODULI, buckling_zone
from steelnb.members.flexure.girders import R_pg
from steelnb.sections.shape import Shape

CHAPTER_F.declare(
    d__bending=("in", "depth in the plane of bending"),
    S_e=("in^3", "effective section modulus"),
    I_e=("in^4", "effective moment of inertia"),
    A_lost=("in^2", "area of a flange that is not effective", r"A_{\mathrm{lost}}", "A_lost"),
    e__shift=("in", "movement of the neutral axis"),
)

_WEB_LOCAL, _OLD, _NEW, _RECENT = "web local buckling", until("360-16"), since("360-22"), since("360-16")


def _between(element: str) -> str:
    ratio, compact, slender = (f"lambda_{limit}{element}" for limit in ("", "p", "r"))
    return f"M_n = M_p - (M_p - F_y * S) * (({ratio} - {compact}) / ({slender} - {compact}))"


def _width(reference: str, imperfection: float, editions: tuple[str, ...]) -> Equation:
    source = f"b_e = 1.92 * t__element * sqrt(E / F_y) * (1 - {imperfection} / lambda_f * sqrt(E / F_y))"
    return CHAPTER_F.equation(reference, source, at_most="b__element", editions=editions)


M_p, M_n_yielding = CHAPTER_F.equation("F7-1", "M_p = F_y * Z"), CHAPTER_F.define("M_n = M_p", "F7.1")
M_n_noncompact_flange = CHAPTER_F.equation("F7-2", _between("f"), at_most="M_p", editions=_NEW)
M_n_noncompact_flange_old = CHAPTER_F.equation(
    "F7-2", "M_n = M_p - (M_p - F_y * S) * (3.57 * lambda_f * sqrt(F_y / E) - 4.0)", at_most="M_p", editions=_OLD
)
M_n_slender_flange = CHAPTER_F.equation("F7-3", "M_n = F_y * S_e")
b_e_hss, b_e_box = _width("F7-4", 0.38, since("360-05")), _width("F7-5", 0.34, _RECENT)
A_lost = CHAPTER_F.define("A_lost = (b__element - b_e) * t__element")
y_f = CHAPTER_F.define("y_f = (d__bending - t__element) / 2")
shift = CHAPTER_F.define("e__shift = A_lost * y_f / (A_g - A_lost)")
I_e_shifted = CHAPTER_F.define("I_e = I - A_lost * (y_f**2 + t__element**2 / 12) - (A_g - A_lost) * e__shift**2")
S_e_shifted = CHAPTER_F.define("S_e = I_e / (d__bending / 2 + e__shift)")
I_e_symmetric = CHAPTER_F.define("I_e = I - 2 * A_lost * (y_f**2 + t__element**2 / 12)")
S_e_symmetric = CHAPTER_F.define("S_e = I_e / (d__bending / 2)")
M_n_noncompact_web = CHAPTER_F.equation("F7-6", _between("w"), at_most="M_p", editions=_NEW)
M_n_noncompact_web_old = CHAPTER_F.equation(
    {"360-05": "F7-5", "360-16": "F7-6"},
    "M_n = M_p - (M_p - F_y * S) * (0.305 * lambda_w * sqrt(F_y / E) - 0.738)",
    at_most="M_p",
    editions=_OLD,
)
a_w_box = {
    "major": CHAPTER_F.equation("F7.3", "a_w = 2 * h * t_w / (b * t_f)", at_most="10", editions=_RECENT),
    "minor": CHAPTER_F.define("a_w = 2 * b * t_f / (h * t_w)", "F7.3", at_most="10"),
}
a_w_hss = CHAPTER_F.define("a_w = 2 * lambda_w / lambda_f", "F7.3", at_most="10")
M_n_slender_web = CHAPTER_F.equation("F7-7", "M_n = R_pg * F_y * S", editions=_RECENT)
M_n_slender_web_flange = CHAPTER_F.equation("F7-8", "M_n = R_pg * F_cr * S", editions=("360-16",))
F_cr_slender_web = CHAPTER_F.equation("F7-9", "F_cr = 0.9 * E * 4.0 / lambda_f**2", editions=("360-16",))
M_n_inelastic = CHAPTER_F.equation(
    {"360-16": "F7-10", "360-22": "F7-8"},
    "M_n = C_b * (M_p - (M_p - 0.7 * F_y * S_x) * ((L_b - L_p) / (L_r - L_p)))",
    at_most="M_p",
    editions=_RECENT,
)
M_n_elastic = CHAPTER_F.equation(
    {"360-16": "F7-11", "360-22": "F7-9"},
    "M_n = 2 * E * C_b * sqrt(J * A_g) / (L_b / r_y)",
    at_most="M_p",
    editions=_RECENT,
)
L_p = CHAPTER_F.equation(
    {"360-16": "F7-12", "360-22": "F7-10"}, "L_p = 0.13 * E * r_y * sqrt(J * A_g) / M_p", editions=_RECENT
)
L_r = CHAPTER_F.equation(
    {"360-16": "F7-13", "360-22": "F7-11"}, "L_r = 2 * E * r_y * sqrt(J * A_g) / (0.7 * F_y * S_x)", editions=_RECENT
)

D_t = CHAPTER_F.define("lambda_ = OD / t_des")
M_n_round = CHAPTER_F.equation("F8-1", "M_n = F_y * Z")
M_n_noncompact_wall = CHAPTER_F.equation("F8-2", "M_n = (0.021 * E / lambda_ + F_y) * S")
M_n_slender_wall, F_cr_wall = (
    CHAPTER_F.equation("F8-3", "M_n = F_cr * S"),
    CHAPTER_F.equation("F8-4", "F_cr = 0.33 * E / lambda_"),
)


def rectangular(calc: Calc, section: Shape, axis: str, shifts_axis: bool) -> None:
    flange, web = classify_hollow(calc, section, axis)
    is_latest = calc.edition in since("360-22")
    calc.heading("Yielding", "F7.1")
    for equation in (*MODULI[axis], M_p):
        calc.step(equation)
    calc.limit_state("yielding", M_n_yielding, FACTORS)
    if flange != "compact":
        calc.heading("Flange local buckling", "F7.2")
        if flange == "slender":
            _effective_modulus(calc, section, axis, shifts_axis)
        noncompact = M_n_noncompact_flange if is_latest else M_n_noncompact_flange_old
        calc.limit_state(FLANGE_LOCAL, M_n_slender_flange if flange == "slender" else noncompact, FACTORS)
    if web != "compact":
        calc.heading("Web local buckling", "F7.3")
        if web == "noncompact":
            calc.limit_state(_WEB_LOCAL, M_n_noncompact_web if is_latest else M_n_noncompact_web_old, FACTORS)
        else:
            _slender_web(calc, section, axis, flange)
    if axis == "major" and section._properties["Ht"] > section._properties["B"]:
        _lateral_torsional_buckling(calc)


def _effective_modulus(calc: Calc, section: Shape, axis: str, shifts_axis: bool) -> None:
    p, is_major = section._properties, axis == "major"
    calc.take("b__element", p["b" if is_major else "h"], "the flat width of the compression flange")
    calc.take("t__element", p.get("tdes") or p["tf" if is_major else "tw"], "")
    calc.step(b_e_box if section._form == "box" and calc.edition in _RECENT else b_e_hss)
    calc.take("d__bending", p["Ht" if is_major else "B"], "")
    calc.take("I", p["Ix" if is_major else "Iy"], "")
    calc.step(A_lost)
    calc.step(y_f)
    calc.conclude(
        "the neutral axis moves away from the weakened flange"
        if shifts_axis
        else "the same width is taken from both flanges, which is conservative and keeps the symmetry"
    )
    for equation in (shift, I_e_shifted, S_e_shifted) if shifts_axis else (I_e_symmetric, S_e_symmetric):
        calc.step(equation)


def _slender_web(calc: Calc, section: Shape, axis: str, flange: str) -> None:
    if calc.edition not in _RECENT or (calc.edition in since("360-22") and flange == "slender"):
        raise NotCoveredError(f"{section.name} has slender webs, and Section F7 of {calc.edition} does not cover it.")
    calc.step(a_w_box[axis] if section._form == "box" else a_w_hss)
    calc.step(R_pg)
    calc.limit_state(_WEB_LOCAL, M_n_slender_web, FACTORS)
    if calc.edition not in since("360-22"):
        calc.step(F_cr_slender_web)
        calc.limit_state("flange buckling with slender webs", M_n_slender_web_flange, FACTORS)


def _lateral_torsional_buckling(calc: Calc) -> None:
    if calc.edition not in _RECENT:
        calc.not_covered.append(
            "lateral-torsional buckling of a very long member, which Section F7 has only from 360-16"
        )
        return
    calc.heading("Lateral-torsional buckling", "F7.4")
    calc.step(L_p)
    calc.step(L_r)
    if zone := buckling_zone(calc, "F7.4"):
        calc.limit_state(LATERAL_TORSIONAL, M_n_inelastic if zone == "inelastic" else M_n_elastic, FACTORS)


def round_hss(calc: Calc) -> None:
    calc.heading("Local buckling class", "B4.1")
    calc.step(D_t)
    require(calc, "lambda_ < 0.45 * E / F_y", "the wall is within the range of the rule", "F8")
    wall = classify(calc, "wall", ROUND_WALL)
    calc.heading("Yielding", "F8.1")
    for equation in MODULI["major"]:
        calc.step(equation)
    calc.limit_state("yielding", M_n_round, FACTORS)
    if wall != "compact":
        calc.heading("Local buckling", "F8.2")
        if wall == "slender":
            calc.step(F_cr_wall)
        calc.limit_state("local buckling", M_n_slender_wall if wall == "slender" else M_n_noncompact_wall, FACTORS)
