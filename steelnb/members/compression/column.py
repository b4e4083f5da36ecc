"""From one mode's elastic buckling stress to its nominal strength, with or without slender elements."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from steelnb.calc.editions import UNIFIED, since, until
from steelnb.calc.equation import Equation
from steelnb.calc.record import Calc, Factors
from steelnb.members.compression.curve import WITH_Q, euler, stress_equation
from steelnb.members.compression.effective_width import effective_area
from steelnb.members.compression.elements import Element
from steelnb.members.compression.q_factor import reduce_by_q

FACTORS = Factors(0.90, 1.67, "E1")
FACTORS_1999 = Factors(0.85, float("nan"), "E2")
FLEXURAL = {"ASD-1989": "E2", "360-05": "E3"}


def _P_n(number: str) -> dict[str, Equation]:
    older = Equation(number, "P_n = F_cr * A_g", editions=until("360-16"))
    return {
        **dict.fromkeys(older.editions, older),
        "360-22": Equation(number, "P_n = F_n * A_g", editions=since("360-22")),
    }


_P_N_1999 = {"LRFD-1999": Equation("E2-1", "P_n = F_cr * A_g", editions=("LRFD-1999",))}
P_n_flexural, P_n_torsional = _P_n("E3-1") | _P_N_1999, _P_n("E4-1") | _P_N_1999
P_n_slender = {
    **_P_N_1999,
    **dict.fromkeys(UNIFIED[:2], Equation("E7-1", "P_n = F_cr * A_g", editions=UNIFIED[:2])),
    "360-16": Equation("E7-1", "P_n = F_cr * A_e", editions=("360-16",)),
    "360-22": Equation("E7-1", "P_n = F_n * A_e", editions=since("360-22")),
}


class Column(NamedTuple):
    calc: Calc
    slender: Sequence[Element]
    factors: Factors

    def bends(self, name: str) -> None:
        """Flexural buckling, at the slenderness that has just been worked out."""
        self._strength(name, euler(self.calc), P_n_flexural)

    def twists(self, name: str) -> None:
        """Torsional or flexural-torsional buckling, at the elastic stress that has just been worked out."""
        self._strength(name, True, P_n_torsional)

    def _strength(self, name: str, can_buckle: bool, equations: dict[str, Equation]) -> None:
        calc, slender, factors = self
        has_Q = bool(slender) and calc.edition in WITH_Q
        if has_Q:
            reduce_by_q(calc, slender, can_buckle)
        calc.step(stress_equation(calc, can_buckle, with_Q=has_Q))
        if slender and not has_Q:
            effective_area(calc, slender)
        calc.limit_state(name, (P_n_slender if slender else equations)[calc.edition], factors)
