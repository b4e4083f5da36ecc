"""Sections I2.2 and I3.4: HSS and boxes filled with concrete, and no bars."""

from __future__ import annotations

import math
from typing import Literal

from steelnb.calc.core import LATEST, SINCE_1999, Calc, Edition, require_edition, since, until
from steelnb.calc.results import Strength
from steelnb.composite.columns import CompositeMember
from steelnb.composite.concrete import CHAPTER_I, NORMAL_WEIGHT, E_c, read_concrete, require_steel
from steelnb.composite.filled_1999 import compression_1999
from steelnb.composite.filled_flexure import filled_flexure
from steelnb.composite.walls import F_n, Fill, classify_wall
from steelnb.errors import NotCoveredError
from steelnb.members.flexure.common import AXES
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value, one_of

CHAPTER_I.declare(
    I_s__steel=("in^4", "moment of inertia of the steel shape"),
    I_c=("in^4", "moment of inertia of the concrete"),
    EI_eff=("kip-in^2", "effective flexural rigidity", r"(EI)_{\mathrm{eff}}", "(EI)_eff"),
    C_3=("", "fraction of the concrete's stiffness that counts"),
    P_no=("kip", "compressive strength of a composite section, without length effects"),
)

_MODERN, _NEW, _OLD = since("360-10"), since("360-16"), until("360-10")

P_p = CHAPTER_I.equation({"360-05": "I2-13", "360-10": "I2-9b"}, "P_p = F_y * A_s + C_2 * f_c * A_c")
P_no_compact = CHAPTER_I.equation("I2-9a", "P_no = P_p", editions=_MODERN)
P_no_noncompact = CHAPTER_I.equation(
    "I2-9c", "P_no = P_p - (P_p - P_y) / (lambda_r - lambda_p)**2 * (lambda_ - lambda_p)**2", editions=_MODERN
)
P_y = CHAPTER_I.equation("I2-9d", "P_y = F_y * A_s + 0.7 * f_c * A_c", editions=_MODERN)
P_no_slender = CHAPTER_I.equation("I2-9e", "P_no = F_n * A_s + 0.7 * f_c * A_c", editions=_MODERN)
P_no_2005 = CHAPTER_I.define("P_no = P_p")
EI_eff = CHAPTER_I.equation({"360-05": "I2-14", "360-10": "I2-12"}, "EI_eff = E * I_s__steel + C_3 * E_c * I_c")
C_3 = CHAPTER_I.equation("I2-13", "C_3 = 0.45 + 3 * (A_s / (A_s + A_c))", at_most="0.9", editions=_NEW)
C_3_old = CHAPTER_I.equation(
    {"360-05": "I2-15", "360-10": "I2-13"}, "C_3 = 0.6 + 2 * (A_s / (A_s + A_c))", at_most="0.9", editions=_OLD
)


class Filled(CompositeMember):
    """An HSS or box that is filled with concrete and has no reinforcing bars (Sections I2.2 and I3.4).

    Make the member once, and then call its `.compression`, `.tension`, `.flexure`, `.beam_column` or `.load_transfer`.

    Args:
        shape: The HSS, as in "HSS10x6x3/8", or a welded box whose walls are all of one thickness.
        steel: The grade of the HSS or box, as in "A500 Gr. C", or an `sn.Steel` of your own. It must be given.

    >>> Filled("HSS10x6x3/8", "5 ksi", steel="A500 Gr. C").tension().lrfd
    468 kip
    """

    def __init__(
        self,
        shape: str | Shape,
        fc: Value,
        *,
        wc: Value = NORMAL_WEIGHT,
        steel: str | Steel | None = None,
        edition: Edition = LATEST,
    ) -> None:
        self._edition = require_edition(edition, "Section I2", SINCE_1999)
        self._section, self._material = member(shape, steel, self._edition)
        self._name, self._concrete, p = f"filled {self._section.name}", (fc, wc), self._section._properties
        if self._section._form == "round HSS":
            self._fill = Fill(p["OD"], p["OD"], p["tdes"], p["OD"] / 2)
        elif self._section._form == "rectangular HSS":
            self._fill = Fill(p["Ht"], p["B"], p["tdes"], 2 * p["tdes"])
        elif self._section._form == "box" and math.isclose(p["tf"], p["tw"]):
            self._fill = Fill(p["Ht"], p["B"], p["tf"], 0.0)
        else:
            raise NotCoveredError(f"Section I2.2 is for HSS and boxes of one thickness, not for {self._section.name}.")
        self._start()

    def _start(self) -> Calc:
        calc = Calc(CHAPTER_I, self._edition, self._material, self._section)
        read_concrete(calc, *self._concrete)
        require_steel(calc)
        calc.take("A_s", self._section._properties["A"], "of the steel")
        calc.take("A_c", self._fill.area, "inside the wall")
        return calc

    def compression(self, Lcx: Value, Lcy: Value) -> Strength:
        """The compressive strength of the filled member, by flexural buckling (Section I2.2).

        Each axis is tried with its own effective length, and the weaker governs. The result is a `Strength`: read its
        `.lrfd` or `.asd`, or call its `.check` with a required strength.
        """
        if self._edition == "LRFD-1999":
            return compression_1999(self._start(), self._fill, self._name, Lcx, Lcy)
        return super().compression(Lcx, Lcy)

    def flexure(self, axis: Literal["major", "minor"] | str = "major") -> Strength:
        """The flexural strength of the filled member about one axis, by yielding and local buckling (Section I3.4).

        Args:
            axis: The axis of bending, "major" or "minor".
        """
        require_edition(self._edition, "Section I3.4")
        is_major = one_of("axis", axis, AXES) == "major"
        return filled_flexure(self._start(), self._section, self._fill, is_major, self._name)

    def _squash(self, calc: Calc) -> None:
        calc.heading("Strength of the cross-section", "I2.2b")
        is_round, p = self._fill.is_round, self._section._properties
        wall = classify_wall(
            calc, "round" if is_round else "flat", p["D_t"] if is_round else max(p["b_t"], p["h_t"]), "wall"
        )
        if wall == "slender":
            calc.steps(F_n[is_round], P_no_slender)
            return
        calc.take("C_2", 0.95 if is_round else 0.85, "for a round section" if is_round else "for flat walls")
        calc.step(P_p)
        calc.steps(
            *(
                (P_y, P_no_noncompact)
                if wall == "noncompact"
                else (P_no_compact if calc.edition in _MODERN else P_no_2005,)
            )
        )

    def _rigidity(self, calc: Calc, letter: str) -> float:
        calc.take("I_s__steel", self._section._properties[f"I{letter}"], "")
        calc.take("I_c", (self._fill if letter == "x" else self._fill.turned).inertia, "")
        return calc.steps(E_c, C_3 if calc.edition in _NEW else C_3_old, EI_eff)


def filled_column(
    shape: str | Shape,
    fc: Value,
    Lcx: Value,
    Lcy: Value,
    *,
    wc: Value = NORMAL_WEIGHT,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The compressive strength of an HSS or box that is filled with concrete (Section I2.2).

    The result is a `Strength`: read its `.lrfd` or `.asd`. Use `sn.Filled` for the member's other strengths.

    Args:
        shape: The HSS, as in "HSS10x6x3/8", or a welded box whose walls are all of one thickness.
        steel: The grade of the HSS or box, as in "A500 Gr. C", or an `sn.Steel` of your own. It must be given.

    >>> filled_column("HSS10x6x3/8", "5 ksi", "14 ft", "14 ft", steel="A500 Gr. C").lrfd
    368 kip
    """
    return Filled(shape, fc, wc=wc, steel=steel, edition=edition).compression(Lcx, Lcy)
