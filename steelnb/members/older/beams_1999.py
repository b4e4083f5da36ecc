"""Section F1 and Appendix F1 of the 1999 Specification, for rolled I-shapes and channels."""

from __future__ import annotations

from steelnb.calc.core import Calc
from steelnb.errors import NotCoveredError
from steelnb.members.flexure.classification import classify_flanged
from steelnb.members.flexure.common import CHAPTER_F, FACTORS, FLANGE_LOCAL, LATERAL_TORSIONAL, MODULI, buckling_zone
from steelnb.sections.shape import Shape

CHAPTER_F.declare(
    M_r__limit=("kip-ft", "limiting buckling moment (LRFD-1999)"),
    X_1=("ksi", "beam buckling factor (LRFD-1999)"),
    X_2=("in^4/kip^2", "second beam buckling factor (LRFD-1999)"),
)

_1999 = ("LRFD-1999",)

M_p = CHAPTER_F.equation("F1.1", "M_p = F_y * Z", at_most="1.5 * F_y * S", editions=_1999)
M_n_yielding = CHAPTER_F.equation("F1-1", "M_n = M_p", editions=_1999)
M_n_inelastic = CHAPTER_F.equation(
    "F1-2", "M_n = C_b * (M_p - (M_p - M_r__limit) * ((L_b - L_p) / (L_r - L_p)))", at_most="M_p", editions=_1999
)
L_p = CHAPTER_F.equation("F1-4", "L_p = 1.76 * r_y * sqrt(E / F_y)", editions=_1999)
L_r = CHAPTER_F.equation("F1-6", "L_r = r_y * X_1 / F_L * sqrt(1 + sqrt(1 + X_2 * F_L**2))", editions=_1999)
M_r = {
    "major": CHAPTER_F.equation("F1-7", "M_r__limit = F_L * S_x", editions=_1999),
    "minor": CHAPTER_F.define("M_r__limit = F_y * S_y", "Table A-F1.1"),
}
X_1 = CHAPTER_F.equation("F1-8", "X_1 = pi / S_x * sqrt(E * G * J * A_g / 2)", editions=_1999)
X_2 = CHAPTER_F.equation("F1-9", "X_2 = 4 * (C_w / I_y) * (S_x / (G * J))**2", editions=_1999)
M_n_elastic = CHAPTER_F.equation(
    "F1-13",
    "M_n = C_b * S_x * X_1 * sqrt(2) / (L_b / r_y) * sqrt(1 + X_1**2 * X_2 / (2 * (L_b / r_y)**2))",
    at_most="M_p",
    editions=_1999,
)
M_n_noncompact = CHAPTER_F.equation(
    "A-F1-3", "M_n = M_p - (M_p - M_r__limit) * ((lambda_f - lambda_pf) / (lambda_rf - lambda_pf))", editions=_1999
)
M_n_slender = CHAPTER_F.equation("A-F1-4", "M_n = 0.69 * E / lambda_f**2 * S", at_most="M_p", editions=_1999)


def flexure_1999(calc: Calc, section: Shape, axis: str) -> None:
    if section._form not in ("I", "channel"):
        raise NotCoveredError(
            f"Section F1 of LRFD-1999 is implemented for rolled I-shapes and channels, not for {section.name}."
        )
    flange, web = classify_flanged(calc, section)
    if web != "compact" and axis == "major":
        raise NotCoveredError(
            f"In this steel {section.name} has a {web} web. Appendix F1 of LRFD-1999 is not implemented for it."
        )
    calc.heading("Yielding", "F1.1")
    for equation in (*MODULI[axis], M_p, M_r[axis]):
        calc.step(equation)
    calc.limit_state("yielding", M_n_yielding, FACTORS)
    if flange != "compact":
        calc.heading("Flange local buckling", "Appendix F1")
        calc.limit_state(FLANGE_LOCAL, M_n_noncompact if flange == "noncompact" else M_n_slender, FACTORS)
    if axis == "major":
        calc.heading("Lateral-torsional buckling", "F1.2")
        for equation in (L_p, X_1, X_2, L_r):
            calc.step(equation)
        if zone := buckling_zone(calc, "F1.2"):
            calc.limit_state(LATERAL_TORSIONAL, M_n_inelastic if zone == "inelastic" else M_n_elastic, FACTORS)
