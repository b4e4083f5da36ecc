"""Section E7 up to 360-10, and Appendix B5.3 of 1999: slender elements lower the yield stress by a factor Q."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from steelnb.calc.core import Calc, Equation, between, until
from steelnb.members.compression import curve, elements
from steelnb.members.compression.effective_width import require_round_wall
from steelnb.members.compression.elements import CHAPTER_E, Element
from steelnb.members.older import columns_1999

CHAPTER_E.declare(
    f=("ksi", "stress at which an effective width is found"),
    Q=("", "reduction for slender elements (360-10 and earlier)"),
    Q_s=("", "reduction for slender unstiffened elements"),
    Q_a=("", "reduction for slender stiffened elements"),
)

WITH_Q, _1999, _360 = between("LRFD-1999", "360-10"), ("LRFD-1999",), until("360-10")

P_n = CHAPTER_E.equation("E7-1", "P_n = F_cr * A_g", editions=_360)
F_cr_inelastic = CHAPTER_E.equation("E7-2", "F_cr = Q * 0.658**(Q * F_y / F_e) * F_y", editions=_360)
F_cr_elastic = CHAPTER_E.equation("E7-3", "F_cr = 0.877 * F_e", editions=_360)
F_cr_braced = CHAPTER_E.define("F_cr = Q * F_y")


class _Unstiffened(NamedTuple):
    is_inelastic: str
    inelastic: Equation
    elastic: Equation


def _Q_s(number: str, number_in_1999: str, source: str) -> Equation:
    return CHAPTER_E.equation({"LRFD-1999": number_in_1999, "360-05": number}, source, at_most="1", editions=WITH_Q)


_UNSTIFFENED = {
    elements.ROLLED: _Unstiffened(
        "lambda_ < 1.03 * sqrt(E / F_y)",
        _Q_s("E7-5", "A-B5-5", "Q_s = 1.415 - 0.74 * lambda_ * sqrt(F_y / E)"),
        _Q_s("E7-6", "A-B5-6", "Q_s = 0.69 * E / (F_y * lambda_**2)"),
    ),
    elements.WELDED: _Unstiffened(
        "lambda_ <= 1.17 * sqrt(E * k_c / F_y)",
        _Q_s("E7-8", "A-B5-7", "Q_s = 1.415 - 0.65 * lambda_ * sqrt(F_y / (E * k_c))"),
        _Q_s("E7-9", "A-B5-8", "Q_s = 0.90 * E * k_c / (F_y * lambda_**2)"),
    ),
    elements.LEG: _Unstiffened(
        "lambda_ <= 0.91 * sqrt(E / F_y)",
        _Q_s("E7-11", "A-B5-3", "Q_s = 1.34 - 0.76 * lambda_ * sqrt(F_y / E)"),
        _Q_s("E7-12", "A-B5-4", "Q_s = 0.53 * E / (F_y * lambda_**2)"),
    ),
    elements.STEM: _Unstiffened(
        "lambda_ <= 1.03 * sqrt(E / F_y)",
        _Q_s("E7-14", "A-B5-9", "Q_s = 1.908 - 1.22 * lambda_ * sqrt(F_y / E)"),
        _Q_s("E7-15", "A-B5-10", "Q_s = 0.69 * E / (F_y * lambda_**2)"),
    ),
    elements.LEG_1999: _Unstiffened(
        "lambda_ < 0.910 * sqrt(E / F_y)",
        CHAPTER_E.equation(
            "Single-Angle Specification 4-3b",
            "Q_s = 1.34 - 0.761 * lambda_ * sqrt(F_y / E)",
            at_most="1",
            editions=_1999,
        ),
        CHAPTER_E.equation("Single-Angle Specification 4-3c", "Q_s = 0.534 * E / (F_y * lambda_**2)", editions=_1999),
    ),
}


def _b_e(reference: str, lead: float, imperfection: float, editions: tuple[str, ...]) -> dict[str, Equation]:
    source = f"b_e = {lead} * t__element * sqrt(E / f) * (1 - {imperfection} / lambda_ * sqrt(E / f))"
    return dict.fromkeys(editions, CHAPTER_E.equation(reference, source, at_most="b__element", editions=editions))


b_e_web = _b_e("E7-17", 1.92, 0.34, _360) | _b_e("A-B5-12", 1.91, 0.34, _1999)
b_e_wall = _b_e("E7-18", 1.92, 0.38, _360) | _b_e("A-B5-11", 1.91, 0.38, _1999)
Q_a = CHAPTER_E.equation({"LRFD-1999": "A-B5-14", "360-05": "E7-16"}, "Q_a = A_e / A_g", editions=WITH_Q)
Q_round = CHAPTER_E.equation(
    {"LRFD-1999": "A-B5-13", "360-05": "E7-19"}, "Q = 0.038 * E / (F_y * lambda_) + 2 / 3", at_most="1", editions=WITH_Q
)
Q_product = CHAPTER_E.equation({"LRFD-1999": "A-B5-17", "360-05": "E7"}, "Q = Q_s * Q_a", editions=WITH_Q)
Q_unstiffened, Q_stiffened = CHAPTER_E.define("Q = Q_s"), CHAPTER_E.define("Q = Q_a")
f_critical = CHAPTER_E.define("f = F_cr", {"LRFD-1999": "Appendix B5.3b", "360-05": "E7.2(a)"})


def nominal_strength(calc: Calc, slender: Sequence[Element], can_buckle: bool) -> Equation:
    """Work out Q and the critical stress, and return the equation for P_n."""
    _reduction(calc, slender, can_buckle)
    calc.step(_critical_stress(calc, can_buckle))
    return curve.P_n_old if calc.edition in _1999 else P_n


def _critical_stress(calc: Calc, can_buckle: bool) -> Equation:
    if not can_buckle:
        calc.conclude("the member is braced continuously, and reaches its yield stress")
        return F_cr_braced
    if calc.edition in _1999:
        return columns_1999.critical_stress_with_q(calc)
    if calc.holds("Q * F_y / F_e <= 2.25"):
        calc.conclude("buckling is inelastic")
        return F_cr_inelastic
    calc.conclude("buckling is elastic")
    return F_cr_elastic


def _reduction(calc: Calc, slender: Sequence[Element], can_buckle: bool) -> None:
    """Work out Q. The elastic buckling stress must be known, since stiffened elements depend on the stress."""
    if slender[0].limit is elements.ROUND:
        elements.recall(calc, slender[0])
        require_round_wall(calc)
        calc.step(Q_round)
        return
    unstiffened = [element for element in slender if element.limit in _UNSTIFFENED]
    stiffened = [element for element in slender if element not in unstiffened]
    if unstiffened:
        _unstiffened(calc, min(unstiffened, key=lambda element: _unstiffened(calc.scratch(), element)))
    if stiffened:
        if stiffened[0].limit is elements.WALL:
            calc.take("f", _stress_on_effective_area(calc, stiffened, can_buckle), "which is Pn/Ae, by iteration")
        else:
            calc.insert(lambda page: page.line("First, as if no element were slender:"))
            calc.step(curve.nominal_stress(calc, can_buckle))
            calc.step(f_critical)
        _stiffened(calc, stiffened)
    calc.step(Q_product if unstiffened and stiffened else Q_unstiffened if unstiffened else Q_stiffened)


def _unstiffened(calc: Calc, element: Element) -> float:
    is_inelastic, inelastic, elastic = _UNSTIFFENED[element.limit]
    elements.recall(calc, element)
    equation = inelastic if calc.holds(is_inelastic) else elastic
    calc.conclude(f"local buckling is {'inelastic' if equation is inelastic else 'elastic'}")
    return calc.step(equation)


def _stiffened(calc: Calc, stiffened: Sequence[Element]) -> float:
    is_whole = True
    for element in stiffened:
        is_wall = element.limit is elements.WALL
        elements.recall(calc, element)
        if calc.holds("lambda_ < 1.40 * sqrt(E / f)" if is_wall else "lambda_ < 1.49 * sqrt(E / f)"):
            calc.conclude("the whole width is effective at this stress")
            continue
        calc.conclude("the element buckles locally first")
        elements.width_of(calc, element)
        calc.step((b_e_wall if is_wall else b_e_web)[calc.edition])
        elements.lose_width(calc, element, is_whole)
        is_whole = False
    return calc.take("Q_a", 1.0, "") if is_whole else calc.step(Q_a)


def _stress_on_effective_area(calc: Calc, walls: Sequence[Element], can_buckle: bool) -> float:
    """Find Pn/Ae by bisection, since the effective width has a small step at the stress where a wall turns slender."""
    low, high = 0.0, calc.values["F_y"]
    while high - low > 1e-9 * high:
        trial = calc.scratch()
        trial.values["f"] = middle = (low + high) / 2
        trial.values["Q"] = Q = _stiffened(trial, walls)
        is_too_low = trial.step(_critical_stress(trial, can_buckle)) / Q >= middle
        low, high = (middle, high) if is_too_low else (low, middle)
    return high
