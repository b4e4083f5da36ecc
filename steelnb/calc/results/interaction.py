"""A check in which several actions share one member, each using up part of its strength."""

from __future__ import annotations

from collections.abc import Mapping

from steelnb.calc.core.editions import Method, Reference, cite
from steelnb.calc.core.equation import Equation
from steelnb.calc.core.record import Calc
from steelnb.calc.page import Bold, Page, capitalized
from steelnb.calc.render.lettering import written
from steelnb.calc.render.ratios import passes, status, write_ratio, write_verdict
from steelnb.calc.render.rules import write_breaches
from steelnb.calc.render.working import AT_MOST, joined
from steelnb.calc.render.writeup import write_given, write_notes, write_steps
from steelnb.calc.results.strength import Check, Strength
from steelnb.calc.results.verdict import Row
from steelnb.units.kinds import NUMBER
from steelnb.units.registry import Quantity
from steelnb.units.rounding import Math


class Interaction(Check):
    """A Check whose `.ratio` is the left-hand side of an interaction equation. `.parts` has each action alone."""

    def __init__(self, calc: Calc, title: str, method: Method) -> None:
        self._calc, self._title, self._method = calc, title, method
        self._actions: dict[str, Check] = {}
        self._sums: list[Row] = []

    def _include(self, name: str, strength: Strength, required: float) -> float:
        """Put one action's calculation on the page here, and give its available strength."""
        self._actions[name] = part = Check(strength, required, self._method)
        self._calc.insert(part._write_strength)
        return strength._available(self._method)

    def _add_sum(self, name: str, equation: Equation) -> None:
        self._sums.append(Row(name, equation.reference, self._calc.step(equation), 1.0, NUMBER, is_sum=True))

    @property
    def parts(self) -> Mapping[str, Check]:
        """Each action checked alone. The sum can fail although every one of these passes."""
        return dict(self._actions)

    @property
    def checks(self) -> Mapping[str, Check]:
        """The interaction is one check, so this lists only itself. `.parts` has each action alone."""
        return {self.governs: self}

    def _parts(self) -> Mapping[str, Check]:
        return self._actions

    def _value_of(self, symbol: str) -> float:
        return self._calc.values[symbol]

    @property
    def strength(self) -> Strength:
        """The strength for the action that uses the largest share of its own."""
        if not self._actions:
            raise AttributeError(f"{self._title} is a limit, and has no strength.")
        return max(self._actions.values(), key=lambda part: part.ratio).strength

    @property
    def required(self) -> Quantity:
        """The demand that governs. For an interaction equation, this is the sum on its left-hand side."""
        return self._worst.kind.quantity(self._worst.required)

    @property
    def available(self) -> Quantity:
        """The limit on that demand. For an interaction equation, this is 1."""
        return self._worst.kind.quantity(self._worst.available)

    @property
    def ratio(self) -> float:
        return self._worst.ratio

    @property
    def governs(self) -> str:
        return self._worst.name

    @property
    def _worst(self) -> Row:
        return max(self._sums, key=lambda row: row.ratio)

    def _rows(self) -> list[Row]:
        return self._sums

    def _write_working(self, page: Page) -> None:
        page.heading("Given")
        write_given(page, self._calc)
        write_steps(page, self._calc)
        page.heading("Check")
        self._write_ratio(page, cite(self._worst.reference, self.edition))
        write_notes(page, self.advice)

    def _write_briefly(self, page: Page) -> None:
        write_given(page, self._calc, briefly=True)
        write_steps(page, self._calc)
        self._write_ratio(page, "")

    def _write_ratio(self, page: Page, note: str) -> None:
        value = joined(written("ratio"), write_ratio(self.ratio, page.display), by=" = ")
        line = joined(value, AT_MOST.as_found(passes(self.ratio)).math, Math("1.0", "1.0"))
        page.line(line, "\N{EM SPACE}", status(self.ratio), note=note)
        write_breaches(page, self.breaches)

    def _summarize(self, page: Page) -> None:
        shares = ", ".join(
            f"{name} {write_ratio(part.ratio, page.display).plain}" for name, part in self._actions.items()
        )
        edition, alone = self.edition, f" Alone: {shares}." if shares else ""
        page.line(Bold(f"{self._title}:"), f" {self.governs}, by {cite(self._worst.reference, edition)}.{alone}")
        self._write_ratio(page, self._calc.basis(self._method))
        write_notes(page, self.advice)


class LimitCheck(Interaction):
    """One value compared with its limit, as a deflection is."""

    def __init__(self, calc: Calc, name: str, demand: str, limit: str, reference: Reference, method: str = "") -> None:
        super().__init__(calc, capitalized(name), method)
        self._compared = demand, limit
        self._sums.append(Row(name, reference, calc.values[demand], calc.values[limit], calc.symbols[demand].kind))

    def _write_ratio(self, page: Page, note: str) -> None:
        demand, limit = ((written(self._calc.symbols[name]), self._calc.values[name]) for name in self._compared)
        write_verdict(page, demand, limit, self._worst.kind, note)
        write_breaches(page, self.breaches)
