"""Section E3: flexural buckling of a member with no slender element, by the column curve."""

from __future__ import annotations

from typing import Any

import numpy

from steelnb.calc.core import SINCE_1999, Calc, Equation, Factors, between, formula, since, until
from steelnb.members.compression.elements import CHAPTER_E
from steelnb.members.older import columns_1999

FACTORS = Factors(0.90, 1.67, "E1")
FLEXURAL = {"ASD-1989": "E2", "360-05": "E3"}
IS_INELASTIC = "F_y / F_e <= 2.25"

P_n = CHAPTER_E.equation("E3-1", "P_n = F_n * A_g", editions=since("360-22"))
F_n_inelastic = CHAPTER_E.equation("E3-2", "F_n = 0.658**(F_y / F_e) * F_y", editions=since("360-22"))
F_n_elastic = CHAPTER_E.equation("E3-3", "F_n = 0.877 * F_e", editions=since("360-22"))
F_e = CHAPTER_E.equation(
    {"LRFD-1999": "E2", "360-05": "E3-4"}, "F_e = pi**2 * E / Lc_r**2", editions=SINCE_1999, usual=True
)
F_n_braced = CHAPTER_E.define("F_n = F_y")

# Before 360-22 the same stress was called F_cr.
P_n_old = CHAPTER_E.equation(
    {"LRFD-1999": "E2-1", "360-05": "E3-1"}, "P_n = F_cr * A_g", editions=between("LRFD-1999", "360-16")
)
F_cr_inelastic = CHAPTER_E.equation("E3-2", "F_cr = 0.658**(F_y / F_e) * F_y", editions=until("360-16"))
F_cr_elastic = CHAPTER_E.equation("E3-3", "F_cr = 0.877 * F_e", editions=until("360-16"))
F_cr_braced = CHAPTER_E.define("F_cr = F_y")


def flexural_buckling(calc: Calc, name: str, factors: Factors) -> None:
    """Add the limit state of flexural buckling, at the slenderness Lc_r that has just been worked out."""
    can_buckle = elastic_buckling_stress(calc)
    calc.step(nominal_stress(calc, can_buckle))
    calc.limit_state(name, P_n if calc.edition in P_n.editions else P_n_old, factors)


def elastic_buckling_stress(calc: Calc) -> bool:
    """Work out F_e and return True, or return False if the member is braced continuously and cannot buckle."""
    if not calc.values["Lc_r"]:
        return False
    calc.step(columns_1999.lambda_c if calc.edition == "LRFD-1999" else F_e)
    return True


def nominal_stress(calc: Calc, can_buckle: bool = True) -> Equation:
    """The equation for the part of the curve on which the member lies."""
    is_old = calc.edition not in P_n.editions
    if not can_buckle:
        calc.conclude("the member is braced continuously, and reaches its yield stress")
        return F_cr_braced if is_old else F_n_braced
    if calc.edition == "LRFD-1999":
        return columns_1999.critical_stress(calc)
    if calc.holds(IS_INELASTIC):
        calc.conclude("buckling is inelastic")
        return F_cr_inelastic if is_old else F_n_inelastic
    calc.conclude("buckling is elastic")
    return F_cr_elastic if is_old else F_n_elastic


def upper_bounds(F_y: float, E: float, slenderness: Any) -> Any:
    """For an array of slenderness ratios, stresses that no column exceeds. A search uses them to skip shapes."""
    values = {"F_y": F_y, "F_e": F_e.evaluate({"E": E, "Lc_r": numpy.maximum(slenderness, 1e-6)})}
    on_curve = numpy.where(
        formula(IS_INELASTIC).evaluate(values), F_n_inelastic.evaluate(values), F_n_elastic.evaluate(values)
    )
    return 1.002 * on_curve  # the two branches do not quite meet, and a factor Q moves the step between them
