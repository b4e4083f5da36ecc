"""From one mode of buckling to its nominal strength: by Section E3 or E4, or by E7 if an element is slender."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from steelnb.calc.core import Calc, Factors, in_edition, since, until
from steelnb.members.compression import curve, effective_width, q_factor
from steelnb.members.compression.elements import CHAPTER_E, Element
from steelnb.members.older import columns_1999

P_n_torsional = CHAPTER_E.equation("E4-1", "P_n = F_n * A_g", editions=since("360-22"))
P_n_torsional_old = CHAPTER_E.equation("E4-1", "P_n = F_cr * A_g", editions=until("360-16"))


class Column(NamedTuple):
    calc: Calc
    slender: Sequence[Element]
    factors: Factors

    def bends(self, name: str) -> None:
        """Flexural buckling, at the slenderness that has just been worked out."""
        if self.slender:
            self._with_slender_elements(name, curve.elastic_buckling_stress(self.calc))
        else:
            curve.flexural_buckling(self.calc, name, self.factors)

    def twists(self, name: str) -> None:
        """Torsional or flexural-torsional buckling, at the elastic stress that has just been worked out."""
        if self.calc.edition == "LRFD-1999":
            self.calc.step(columns_1999.lambda_e)
        if self.slender:
            self._with_slender_elements(name, can_buckle=True)
        else:
            self.calc.step(curve.nominal_stress(self.calc))
            self.twists_at_stress(name)

    def twists_at_stress(self, name: str) -> None:
        """Torsional or flexural-torsional buckling, at the nominal stress that has just been worked out."""
        equations = {"LRFD-1999": curve.P_n_old, "360-05": P_n_torsional_old, "360-22": P_n_torsional}
        self.calc.limit_state(name, in_edition(equations, self.calc.edition), self.factors)

    def _with_slender_elements(self, name: str, can_buckle: bool) -> None:
        rules = q_factor if self.calc.edition in q_factor.WITH_Q else effective_width
        self.calc.limit_state(name, rules.nominal_strength(self.calc, self.slender, can_buckle), self.factors)
