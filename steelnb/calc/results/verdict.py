"""The one protocol of every result that can pass or fail."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from steelnb.calc.core.editions import Reference
from steelnb.calc.core.record import Rule
from steelnb.calc.page import Bold, Cell, Outcome, Printout, capitalized
from steelnb.calc.render.ratios import passes, write_ratio
from steelnb.calc.render.rules import breaches_of, worded
from steelnb.calc.results.finding import notation_in
from steelnb.calc.results.result import Result
from steelnb.units.display import Display
from steelnb.units.kinds import Kind


class Row(NamedTuple):
    """One line of a table of checks. An interaction has a sum for its demand, and 1 for its capacity."""

    name: str
    reference: Reference
    required: float
    available: float
    kind: Kind
    is_sum: bool = False

    @property
    def ratio(self) -> float:
        return self.required / self.available


class Verdict(Result):
    """Any result that can pass or fail. It is true when it passes, so `if result:` reads as you would expect."""

    _method, _can_be_a_part = "", True

    @property
    def ok(self) -> bool:
        """Whether the result passes: no ratio is over 1, and every detailing rule is met."""
        return passes(self.ratio) and not self.breaches

    @property
    def ratio(self) -> float:
        """Required over available for whatever governs, unrounded."""
        return max((check.ratio for check in self.checks.values()), default=0.0)

    @property
    def governs(self) -> str:
        """The name of the limit state that has the highest ratio."""
        return max(self._rows(), key=lambda row: row.ratio).name

    @property
    def checks(self) -> Mapping[str, Verdict]:
        """The checks that make up the result, by name. A check that has no smaller parts lists itself."""
        return {self.governs: self}

    @property
    def method(self) -> str:
        """The design method, "LRFD" or "ASD". It is empty for a check that has none, such as one of deflection."""
        return self._method

    @property
    def edition(self) -> str:
        """The edition of the Specification that was followed."""
        raise NotImplementedError

    @property
    def advice(self) -> tuple[str, ...]:
        """The notes on the result's page: recommendations that are not followed, and assumptions to be aware of."""
        return tuple(dict.fromkeys(note for _, calc in self._records() for note in calc.advice))

    @property
    def breaches(self) -> tuple[str, ...]:
        """The detailing rules that are not met. Any one of them fails the result, whatever its ratio."""
        return breaches_of(self._rules())

    def notation(self) -> Printout:
        """A table of what the symbols in this calculation mean."""
        return notation_in(self)

    def __bool__(self) -> bool:
        return self.ok

    def _rules(self) -> list[Rule]:
        return [rule for _, calc in self._records() for rule in calc.rules]

    def _rows(self) -> list[Row]:
        return [
            row._replace(name=row.name if row.name.lower() == part.lower() else f"{part}: {row.name}")
            for part, check in self.checks.items()
            for row in check._rows()
        ]

    def _leaves(self) -> list[Any]:
        """For each of its rows, the smallest check that has that row."""
        parts = self.checks.values()
        return [leaf for part in parts for leaf in ([self] * len(self._rows()) if part is self else part._leaves())]

    def _outcomes(self) -> list[Outcome]:
        cause = self.governs + "".join(f"; fails on {worded(name)}" for name in self.breaches)
        return [Outcome(self.edition, self.method, self._title, cause, self.ratio, "OK" if self.ok else "NG")]

    def _cells(self, display: Display) -> dict[str, Cell]:
        cells: dict[str, Cell] = {
            "": Bold("OK" if self.ok else "NG"),
            "Governed by": cause(self.governs, self.breaches),
        }
        return cells | {"Ratio": write_ratio(self.ratio, display)} if self.checks else cells  # rules alone have none


def cause(governs: str, breaches: tuple[str, ...]) -> str:
    return capitalized(governs) + (f". The detailing fails on: {'; '.join(map(worded, breaches))}" if breaches else "")
