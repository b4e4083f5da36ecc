"""Section E2 of the 1999 Specification: today's column curve, written with a slenderness parameter."""

from __future__ import annotations

from steelnb.calc.core import Calc, Equation, Factors
from steelnb.members.compression.elements import CHAPTER_E

FACTORS_1999 = Factors(0.85, float("nan"), "E2")
_1999 = ("LRFD-1999",)

lambda_c = CHAPTER_E.equation("E2-4", "lambda_c = Lc_r / pi * sqrt(F_y / E)", editions=_1999)
lambda_e = CHAPTER_E.equation("A-E3-4", "lambda_c = sqrt(F_y / F_e)", editions=_1999)
F_cr_inelastic = CHAPTER_E.equation("E2-2", "F_cr = 0.658**(lambda_c**2) * F_y", editions=_1999)
F_cr_elastic = CHAPTER_E.equation("E2-3", "F_cr = 0.877 / lambda_c**2 * F_y", editions=_1999)
F_cr_inelastic_Q = CHAPTER_E.equation("A-B5-15", "F_cr = Q * 0.658**(Q * lambda_c**2) * F_y", editions=_1999)
F_cr_elastic_Q = CHAPTER_E.equation("A-B5-16", "F_cr = 0.877 / lambda_c**2 * F_y", editions=_1999)


def critical_stress(calc: Calc) -> Equation:
    if calc.holds("lambda_c <= 1.5"):
        calc.conclude("buckling is inelastic")
        return F_cr_inelastic
    calc.conclude("buckling is elastic")
    return F_cr_elastic


def critical_stress_with_q(calc: Calc) -> Equation:
    if calc.holds("lambda_c * sqrt(Q) <= 1.5"):
        calc.conclude("buckling is inelastic")
        return F_cr_inelastic_Q
    calc.conclude("buckling is elastic")
    return F_cr_elastic_Q
