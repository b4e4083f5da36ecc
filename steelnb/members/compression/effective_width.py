"""Section E7 from 360-16 on: slender elements count only for their effective width."""

from __future__ import annotations

from collections.abc import Sequence

from steelnb.calc.editions import since
from steelnb.calc.equation import Definition, Equation
from steelnb.calc.record import Calc
from steelnb.calc.writeup import require
from steelnb.members.compression import elements
from steelnb.members.compression.elements import Element

_STRESS = {"360-16": "F_cr", "360-22": "F_n"}
_STIFFENED, _HSS_WALL, _OTHER = (0.18, 1.31, "a"), (0.20, 1.38, "b"), (0.22, 1.49, "c")
_IMPERFECTIONS = {
    **dict.fromkeys((elements.WEB, elements.COVER, elements.STIFFENED), _STIFFENED),
    elements.WALL: _HSS_WALL,
}

b_e = {
    edition: Equation(
        "E7-3",
        f"b_e = b__element * (1 - c_1 * sqrt(F_el / {F})) * sqrt(F_el / {F})",
        at_most="b__element",
        editions=(edition,),
    )
    for edition, F in _STRESS.items()
}
F_el = Equation("E7-5", "F_el = (c_2 * lambda_r / lambda_)**2 * F_y", editions=since("360-16"))
A_e_round = Equation(
    "E7-7", "A_e = (0.038 * E / (F_y * lambda_) + 2 / 3) * A_g", at_most="A_g", editions=since("360-16")
)
A_e_whole = Definition("A_e = A_g")


def effective_area(calc: Calc, slender: Sequence[Element]) -> None:
    """At the stress that has just been worked out."""
    is_whole = True
    for element in slender:
        elements.recall(calc, element)
        if element.limit is elements.ROUND:
            require_round_wall(calc)
            calc.step(A_e_round)
            return
        calc.step(element.limit)
        if calc.holds(f"lambda_ <= lambda_r * sqrt(F_y / {_STRESS[calc.edition]})"):
            calc.conclude("all of it is effective at this stress", "E7-2")
            continue
        calc.conclude("it buckles locally first", "E7.1(b)")
        c_1, c_2, row = _IMPERFECTIONS.get(element.limit, _OTHER)
        calc.take("c_1", c_1, "", f"Table E7.1({row})")
        calc.take("c_2", c_2, "", f"Table E7.1({row})")
        calc.step(F_el)
        elements.width_of(calc, element)
        calc.step(b_e[calc.edition])
        elements.lose_width(calc, element, is_whole)
        is_whole = False
    if is_whole:
        calc.step(A_e_whole)


def require_round_wall(calc: Calc) -> None:
    where = {"LRFD-1999": "Appendix B5.3b", "360-05": "E7.2"}
    require(calc, "lambda_ < 0.45 * E / F_y", "the wall is within the range of the rule", where)
