"""Section E3: the column curve, which turns an elastic buckling stress into a nominal one."""

from __future__ import annotations

from steelnb.calc.editions import SINCE_1999, between, since, until
from steelnb.calc.equation import Definition, Equation
from steelnb.calc.record import Calc

WITH_Q = between("LRFD-1999", "360-10")
_CRITICAL, _NOMINAL, _1999 = until("360-16"), since("360-22"), ("LRFD-1999",)

F_e = Equation({"LRFD-1999": "E2", "360-05": "E3-4"}, "F_e = pi**2 * E / Lc_r**2", editions=SINCE_1999, usual=True)

F_n_inelastic = Equation("E3-2", "F_n = 0.658**(F_y / F_e) * F_y", editions=_NOMINAL)
F_n_elastic = Equation("E3-3", "F_n = 0.877 * F_e", editions=_NOMINAL)
F_cr_inelastic = Equation("E3-2", "F_cr = 0.658**(F_y / F_e) * F_y", editions=_CRITICAL)
F_cr_elastic = Equation("E3-3", "F_cr = 0.877 * F_e", editions=_CRITICAL)
F_cr_inelastic_Q = Equation("E7-2", "F_cr = Q * 0.658**(Q * F_y / F_e) * F_y", editions=until("360-10"))
F_cr_elastic_Q = Equation("E7-3", "F_cr = 0.877 * F_e", editions=until("360-10"))

lambda_c = Equation("E2-4", "lambda_c = Lc_r / pi * sqrt(F_y / E)", editions=_1999)
lambda_e = Equation("A-E3-4", "lambda_c = sqrt(F_y / F_e)", editions=_1999)
F_cr_inelastic_1999 = Equation("E2-2", "F_cr = 0.658**(lambda_c**2) * F_y", editions=_1999)
F_cr_elastic_1999 = Equation("E2-3", "F_cr = 0.877 / lambda_c**2 * F_y", editions=_1999)
F_cr_inelastic_Q_1999 = Equation("A-B5-15", "F_cr = Q * 0.658**(Q * lambda_c**2) * F_y", editions=_1999)
F_cr_elastic_Q_1999 = Equation("A-B5-16", "F_cr = 0.877 / lambda_c**2 * F_y", editions=_1999)

F_n_braced, F_cr_braced, F_cr_braced_Q = map(Definition, ("F_n = F_y", "F_cr = F_y", "F_cr = Q * F_y"))

# The test for inelastic buckling, and the two equations; without Q and with it.
_BRANCHES = {
    **dict.fromkeys(_NOMINAL, (("F_y / F_e <= 2.25", F_n_inelastic, F_n_elastic),)),
    **dict.fromkeys(
        _CRITICAL,
        (
            ("F_y / F_e <= 2.25", F_cr_inelastic, F_cr_elastic),
            ("Q * F_y / F_e <= 2.25", F_cr_inelastic_Q, F_cr_elastic_Q),
        ),
    ),
    "LRFD-1999": (
        ("lambda_c <= 1.5", F_cr_inelastic_1999, F_cr_elastic_1999),
        ("lambda_c * sqrt(Q) <= 1.5", F_cr_inelastic_Q_1999, F_cr_elastic_Q_1999),
    ),
}


def euler(calc: Calc) -> bool:
    """From the slenderness. False if the member is braced all along, and so cannot buckle this way."""
    if not calc.values["Lc_r"]:
        return False
    calc.step(lambda_c if calc.edition in _1999 else F_e)
    return True


def from_elastic_stress(calc: Calc) -> None:
    if calc.edition in _1999:
        calc.step(lambda_e)


def stress_equation(calc: Calc, can_buckle: bool, *, with_Q: bool = False) -> Equation:
    """The branch of the curve on which the member lies."""
    if not can_buckle:
        calc.conclude("the member is braced all along, and reaches its yield stress")
        return F_n_braced if calc.edition in since("360-22") else F_cr_braced_Q if with_Q else F_cr_braced
    test, inelastic, elastic = _BRANCHES[calc.edition][with_Q]
    is_inelastic = calc.holds(test)
    calc.conclude("buckling is inelastic" if is_inelastic else "buckling is elastic")
    return inelastic if is_inelastic else elastic
