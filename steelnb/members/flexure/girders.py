"""Sections F4 and F5: I-shapes that are singly symmetric, or whose webs are noncompact or slender."""

from __future__ import annotations

from steelnb.calc.core import Calc, Equation, Reference, since
from steelnb.members.flexure.classification import k_c
from steelnb.members.flexure.common import CHAPTER_F, FACTORS, FLANGE_LOCAL, LATERAL_TORSIONAL, buckling_zone
from steelnb.members.flexure.girder_section import require_proportions

CHAPTER_F.declare(
    M_yc=("kip-ft", "yield moment of the compression flange"),
    M_yt=("kip-ft", "yield moment of the tension flange"),
    R_pc=("", "web plastification factor for the compression flange"),
    R_pt=("", "web plastification factor for the tension flange"),
    R_pg=("", "reduction for a slender web"),
    R_p=("", "factor for the position of a stud"),
)

_COMPRESSION_YIELDING, _TENSION_YIELDING = "compression flange yielding", "tension flange yielding"
_ALONG_LENGTH, _ALONG_FLANGE = "((L_b - L_p) / (L_r - L_p))", "((lambda_f - lambda_pf) / (lambda_rf - lambda_pf))"


def _plastification(side: str, compact: Reference, noncompact: Reference, lopsided: Equation) -> tuple[Equation, ...]:
    ratio, share = f"M_p / M_y{side}", "((lambda_w - lambda_pw) / (lambda_rw - lambda_pw))"
    between = CHAPTER_F.equation(noncompact, f"R_p{side} = {ratio} - ({ratio} - 1) * {share}", at_most=ratio)
    return CHAPTER_F.equation(compact, f"R_p{side} = {ratio}"), between, lopsided


M_yc, M_yt = CHAPTER_F.equation("F4-4", "M_yc = F_y * S_xc"), CHAPTER_F.equation("F4.4", "M_yt = F_y * S_xt")
R_pc = _plastification("c", "F4-9a", "F4-9b", CHAPTER_F.equation("F4-10", "R_pc = 1.0", editions=since("360-10")))
R_pt = _plastification(
    "t",
    {"360-05": "F4-15a", "360-10": "F4-16a"},
    {"360-05": "F4-15b", "360-10": "F4-16b"},
    CHAPTER_F.equation("F4-17", "R_pt = 1.0", editions=since("360-16")),
)
M_n_compression_flange = CHAPTER_F.equation("F4-1", "M_n = R_pc * M_yc")
M_n_inelastic = CHAPTER_F.equation(
    "F4-2", f"M_n = C_b * (R_pc * M_yc - (R_pc * M_yc - F_L * S_xc) * {_ALONG_LENGTH})", at_most="R_pc * M_yc"
)
M_n_elastic = CHAPTER_F.equation("F4-3", "M_n = F_cr * S_xc", at_most="R_pc * M_yc")
F_cr = CHAPTER_F.equation(
    "F4-5", "F_cr = C_b * pi**2 * E / (L_b / r_t)**2 * sqrt(1 + 0.078 * (J / (S_xc * h_o)) * (L_b / r_t)**2)"
)
L_p = CHAPTER_F.equation("F4-7", "L_p = 1.1 * r_t * sqrt(E / F_y)")
L_r = CHAPTER_F.equation(
    "F4-8", "L_r = 1.95 * r_t * (E / F_L) * sqrt(J / (S_xc * h_o) + sqrt((J / (S_xc * h_o))**2 + 6.76 * (F_L / E)**2))"
)
M_n_noncompact_flange = CHAPTER_F.equation(
    {"360-05": "F4-12", "360-10": "F4-13"}, f"M_n = R_pc * M_yc - (R_pc * M_yc - F_L * S_xc) * {_ALONG_FLANGE}"
)
M_n_slender_flange = CHAPTER_F.equation(
    {"360-05": "F4-13", "360-10": "F4-14"}, "M_n = 0.9 * E * k_c * S_xc / lambda_f**2"
)
M_n_tension_flange = CHAPTER_F.equation({"360-05": "F4-14", "360-10": "F4-15"}, "M_n = R_pt * M_yt")
lambda_w_whole = CHAPTER_F.define("lambda_w = h_tw")

M_n_slender_web = CHAPTER_F.equation("F5-1", "M_n = R_pg * F_y * S_xc")
M_n_slender_web_lateral = CHAPTER_F.equation("F5-2", "M_n = R_pg * F_cr * S_xc")
F_cr_inelastic = CHAPTER_F.equation("F5-3", f"F_cr = C_b * (F_y - 0.3 * F_y * {_ALONG_LENGTH})", at_most="F_y")
F_cr_elastic = CHAPTER_F.equation("F5-4", "F_cr = C_b * pi**2 * E / (L_b / r_t)**2", at_most="F_y")
L_r_slender_web = CHAPTER_F.equation("F5-5", "L_r = pi * r_t * sqrt(E / (0.7 * F_y))")
R_pg = CHAPTER_F.equation("F5-6", "R_pg = 1 - a_w / (1200 + 300 * a_w) * (lambda_w - 5.7 * sqrt(E / F_y))", at_most="1")
M_n_slender_web_local = CHAPTER_F.equation("F5-7", "M_n = R_pg * F_cr * S_xc")
F_cr_noncompact_flange = CHAPTER_F.equation("F5-8", f"F_cr = F_y - 0.3 * F_y * {_ALONG_FLANGE}")
F_cr_slender_flange = CHAPTER_F.equation("F5-9", "F_cr = 0.9 * E * k_c / lambda_f**2")
M_n_slender_web_tension = CHAPTER_F.equation("F5-10", "M_n = F_y * S_xt")


def girder(calc: Calc, flange: str, web: str) -> None:
    if "lambda_w" not in calc.values:
        calc.step(lambda_w_whole)
    if web == "slender":
        require_proportions(calc)
        _slender_web(calc, flange)
    else:
        _stout_web(calc, flange, web)


def _stout_web(calc: Calc, flange: str, web: str) -> None:
    calc.heading("Compression flange yielding", "F4.1")
    calc.step(M_yc)
    is_lopsided = calc.holds("I_yc / I_y <= 0.23")
    calc.conclude(
        "the compression flange is "
        + ("so small that J is taken as zero" if is_lopsided else "large enough for J to count"),
        "F4.2",
    )
    if is_lopsided:
        calc.take("J", 0.0, "")
    _plastify(calc, R_pc, web, is_lopsided)
    calc.limit_state(_COMPRESSION_YIELDING, M_n_compression_flange, FACTORS)
    if (zone := _zone(calc, L_r, "F4.2")) == "inelastic":
        calc.limit_state(LATERAL_TORSIONAL, M_n_inelastic, FACTORS)
    elif zone == "elastic":
        calc.step(F_cr)
        calc.limit_state(LATERAL_TORSIONAL, M_n_elastic, FACTORS)
    if _may_buckle_locally(calc, flange, "F4.3"):
        calc.limit_state(FLANGE_LOCAL, M_n_noncompact_flange if flange == "noncompact" else M_n_slender_flange, FACTORS)
    if _tension_flange_is_weaker(calc, "F4.4"):
        calc.step(M_yt)
        _plastify(calc, R_pt, web, is_lopsided)
        calc.limit_state(_TENSION_YIELDING, M_n_tension_flange, FACTORS)


def _plastify(calc: Calc, equations: tuple[Equation, ...], web: str, is_lopsided: bool) -> None:
    compact, noncompact, lopsided = equations
    calc.step(
        lopsided if is_lopsided and calc.edition in lopsided.editions else compact if web == "compact" else noncompact
    )


def _slender_web(calc: Calc, flange: str) -> None:
    calc.heading("Compression flange yielding", "F5.1")
    calc.step(R_pg)
    calc.limit_state(_COMPRESSION_YIELDING, M_n_slender_web, FACTORS)
    if zone := _zone(calc, L_r_slender_web, "F5.2"):
        calc.step(F_cr_inelastic if zone == "inelastic" else F_cr_elastic)
        calc.limit_state(LATERAL_TORSIONAL, M_n_slender_web_lateral, FACTORS)
    if _may_buckle_locally(calc, flange, "F5.3"):
        calc.step(F_cr_noncompact_flange if flange == "noncompact" else F_cr_slender_flange)
        calc.limit_state(FLANGE_LOCAL, M_n_slender_web_local, FACTORS)
    if _tension_flange_is_weaker(calc, "F5.4"):
        calc.limit_state(_TENSION_YIELDING, M_n_slender_web_tension, FACTORS)


def _zone(calc: Calc, limit: Equation, section: str) -> str:
    calc.heading("Lateral-torsional buckling", section)
    calc.step(L_p)
    calc.step(limit)
    return buckling_zone(calc, section)


def _may_buckle_locally(calc: Calc, flange: str, section: str) -> bool:
    calc.heading("Compression flange local buckling", section)
    if flange == "compact":
        calc.does_not_apply(FLANGE_LOCAL, f"{section}(a)")
    elif "k_c" not in calc.values:
        calc.step(k_c)
    return flange != "compact"


def _tension_flange_is_weaker(calc: Calc, section: str) -> bool:
    calc.heading("Tension flange yielding", section)
    if calc.meets("S_xt >= S_xc"):
        calc.does_not_apply(_TENSION_YIELDING, f"{section}(a)")
        return False
    calc.conclude("the tension flange yields first", f"{section}(b)")
    return True
