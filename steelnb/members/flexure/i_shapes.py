"""Sections F2, F3 and F6: I-shapes and channels with compact webs, and either of them about the minor axis."""

from __future__ import annotations

from steelnb.calc.core import Calc, Equation, since, until
from steelnb.errors import NotCoveredError
from steelnb.members.flexure.classification import MINOR_AXIS_FLANGE, classify, k_c, lambda_f
from steelnb.members.flexure.common import CHAPTER_F, FACTORS, FLANGE_LOCAL, LATERAL_TORSIONAL
from steelnb.sections.shape import Shape

M_p = CHAPTER_F.equation("F2-1", "M_p = F_y * Z_x", usual=True)
M_n_yielding = CHAPTER_F.equation("F2.1", "M_n = M_p")
M_n_inelastic = CHAPTER_F.equation(
    "F2-2", "M_n = C_b * (M_p - (M_p - 0.7 * F_y * S_x) * ((L_b - L_p) / (L_r - L_p)))", at_most="M_p"
)
M_n_elastic = CHAPTER_F.equation("F2-3", "M_n = F_cr * S_x", at_most="M_p")
F_cr = CHAPTER_F.equation(
    "F2-4",
    "F_cr = C_b * pi**2 * E / (L_b / r_ts)**2 * sqrt(1 + 0.078 * (J * c / (S_x * h_o)) * (L_b / r_ts)**2)",
    usual=True,
)
L_p = CHAPTER_F.equation("F2-5", "L_p = 1.76 * r_y * sqrt(E / F_y)", usual=True)
L_r = CHAPTER_F.equation(
    "F2-6",
    "L_r = 1.95 * r_ts * (E / (0.7 * F_y))"
    " * sqrt(J * c / (S_x * h_o) + sqrt((J * c / (S_x * h_o))**2 + 6.76 * (0.7 * F_y / E)**2))",
    usual=True,
)
# Checks use the tabulated value, as the Manual does.
r_ts = CHAPTER_F.equation("F2-7", "r_ts = sqrt(sqrt(I_y * C_w) / S_x)", usual=True)
c_symmetric, c_channel = (
    CHAPTER_F.equation("F2-8a", "c = 1"),
    CHAPTER_F.equation("F2-8b", "c = h_o / 2 * sqrt(I_y / C_w)"),
)
M_n_noncompact_flange = CHAPTER_F.equation(
    "F3-1", "M_n = M_p - (M_p - 0.7 * F_y * S_x) * ((lambda_f - lambda_pf) / (lambda_rf - lambda_pf))"
)
M_n_slender_flange = CHAPTER_F.equation("F3-2", "M_n = 0.9 * E * k_c * S_x / lambda_f**2")

M_p_minor = CHAPTER_F.equation("F6-1", "M_p = F_y * Z_y", at_most="1.6 * F_y * S_y")
M_n_minor_yielding = CHAPTER_F.define("M_n = M_p", "F6.1")
M_n_minor_noncompact = CHAPTER_F.equation(
    "F6-2", "M_n = M_p - (M_p - 0.7 * F_y * S_y) * ((lambda_f - lambda_pf) / (lambda_rf - lambda_pf))"
)
M_n_minor_slender = CHAPTER_F.equation("F6-3", "M_n = F_cr * S_y")
F_cr_minor = CHAPTER_F.equation("F6-4", "F_cr = 0.70 * E / lambda_f**2", editions=since("360-22"))
F_cr_minor_old = CHAPTER_F.equation("F6-4", "F_cr = 0.69 * E / lambda_f**2", editions=until("360-16"))
lambda_f_greater = CHAPTER_F.define("lambda_f = max(b_f / (2 * t_f), b_f2 / (2 * t_f2))")


def major_axis(calc: Calc, section: Shape, flange: str, web: str) -> None:
    is_channel = "channel" in section._form
    if is_channel and (flange, web) != ("compact", "compact"):
        raise NotCoveredError(
            f"In this steel {section.name} is not compact, and Section F2 covers only compact channels."
        )
    calc.heading("Yielding" if flange == "compact" else "Plastic moment", "F2.1")
    calc.step(M_p)
    if flange == "compact":
        calc.limit_state("yielding", M_n_yielding, FACTORS)
    else:
        _flange_local_buckling(calc, flange)
    _lateral_torsional_buckling(calc, c_channel if is_channel else c_symmetric)


def _lateral_torsional_buckling(calc: Calc, c: Equation) -> None:
    calc.heading("Lateral-torsional buckling", "F2.2")
    calc.step(L_p)
    calc.step(c)
    calc.step(L_r)
    if calc.holds("L_b <= L_p"):
        calc.does_not_apply(LATERAL_TORSIONAL, "F2.2(a)")
    elif calc.holds("L_b <= L_r"):
        calc.conclude("buckling is inelastic", "F2.2(b)")
        calc.limit_state(LATERAL_TORSIONAL, M_n_inelastic, FACTORS)
    else:
        calc.conclude("buckling is elastic", "F2.2(c)")
        calc.step(F_cr)
        calc.limit_state(LATERAL_TORSIONAL, M_n_elastic, FACTORS)


def _flange_local_buckling(calc: Calc, flange: str) -> None:
    calc.heading("Flange local buckling", "F3.2")
    if flange == "noncompact":
        calc.limit_state(FLANGE_LOCAL, M_n_noncompact_flange, FACTORS)
    else:
        calc.step(k_c)
        calc.limit_state(FLANGE_LOCAL, M_n_slender_flange, FACTORS)


def minor_axis(calc: Calc, section: Shape) -> None:
    calc.heading("Yielding", "F6.1")
    calc.step(M_p_minor)
    calc.limit_state("yielding", M_n_minor_yielding, FACTORS)
    calc.heading("Flange local buckling", "F6.2")
    calc.step(lambda_f_greater if "b_f2" in calc.values else lambda_f["channel" if section._form == "channel" else "I"])
    flange = classify(calc, "flange", MINOR_AXIS_FLANGE)
    if flange == "compact":
        calc.does_not_apply(FLANGE_LOCAL, "F6.2(a)")
    elif flange == "noncompact":
        calc.limit_state(FLANGE_LOCAL, M_n_minor_noncompact, FACTORS)
    else:
        calc.step(F_cr_minor if calc.edition in since("360-22") else F_cr_minor_old)
        calc.limit_state(FLANGE_LOCAL, M_n_minor_slender, FACTORS)
