"""Section E7 from 360-16 on: slender elements count only for their effective width."""

from __future__ import annotations

from collections.abc import Sequence

from steelnb.calc.core import Calc, Equation, since
from steelnb.calc.render import require
from steelnb.members.compression import curve, elements
from steelnb.members.compression.elements import CHAPTER_E, Element

CHAPTER_E.declare(
    c_1=("", "imperfection factor for an effective width"),
    c_2=("", "factor on the limiting ratio, in the local buckling stress"),
    F_el=("ksi", "elastic local buckling stress"),
)

_STIFFENED, _HSS_WALL, _OTHER = (0.18, 1.31, "a"), (0.20, 1.38, "b"), (0.22, 1.49, "c")
_IMPERFECTIONS = {
    **dict.fromkeys((elements.WEB, elements.COVER, elements.STIFFENED), _STIFFENED),
    elements.WALL: _HSS_WALL,
}

P_n = CHAPTER_E.equation("E7-1", "P_n = F_n * A_e", editions=since("360-22"))
P_n_2016 = CHAPTER_E.equation("E7-1", "P_n = F_cr * A_e", editions=("360-16",))
b_e = CHAPTER_E.equation(
    "E7-3",
    "b_e = b__element * (1 - c_1 * sqrt(F_el / F_n)) * sqrt(F_el / F_n)",
    at_most="b__element",
    editions=since("360-22"),
)
b_e_2016 = CHAPTER_E.equation(
    "E7-3",
    "b_e = b__element * (1 - c_1 * sqrt(F_el / F_cr)) * sqrt(F_el / F_cr)",
    at_most="b__element",
    editions=("360-16",),
)
F_el = CHAPTER_E.equation("E7-5", "F_el = (c_2 * lambda_r / lambda_)**2 * F_y", editions=since("360-16"))
A_e_round = CHAPTER_E.equation(
    "E7-7", "A_e = (0.038 * E / (F_y * lambda_) + 2 / 3) * A_g", at_most="A_g", editions=since("360-16")
)
A_e_whole = CHAPTER_E.define("A_e = A_g")


def nominal_strength(calc: Calc, slender: Sequence[Element], can_buckle: bool) -> Equation:
    """Work out the nominal stress and the effective area, and return the equation for P_n."""
    calc.step(curve.nominal_stress(calc, can_buckle))
    _effective_area(calc, slender)
    return P_n_2016 if calc.edition == "360-16" else P_n


def _effective_area(calc: Calc, slender: Sequence[Element]) -> None:
    """Find the effective area at the stress that has just been worked out."""
    is_whole, is_2016 = True, calc.edition == "360-16"
    for element in slender:
        elements.recall(calc, element)
        if element.limit is elements.ROUND:
            require_round_wall(calc)
            calc.step(A_e_round)
            return
        calc.step(element.limit)
        if calc.holds(f"lambda_ <= lambda_r * sqrt(F_y / {'F_cr' if is_2016 else 'F_n'})"):
            calc.conclude("the whole width is effective at this stress", "E7-2")
            continue
        calc.conclude("the element buckles locally first", "E7.1(b)")
        c_1, c_2, row = _IMPERFECTIONS.get(element.limit, _OTHER)
        calc.take("c_1", c_1, "", f"Table E7.1({row})")
        calc.take("c_2", c_2, "", f"Table E7.1({row})")
        calc.step(F_el)
        elements.width_of(calc, element)
        calc.step(b_e_2016 if is_2016 else b_e)
        elements.lose_width(calc, element, is_whole)
        is_whole = False
    if is_whole:
        calc.step(A_e_whole)


def require_round_wall(calc: Calc) -> None:
    where = {"LRFD-1999": "Appendix B5.3b", "360-05": "E7.2"}
    require(calc, "lambda_ < 0.45 * E / F_y", "the wall is within the range of the rule", where)
