"""Results that have a record behind them, whose values can be looked up by symbol."""

from __future__ import annotations

import math
from collections.abc import Iterator

from steelnb.calc.core.record import Calc
from steelnb.calc.page import Bold, Cell, Outcome, Page, Printout
from steelnb.calc.render.lettering import written
from steelnb.calc.render.notation import alphabetically, find_symbol, nearest, notation_of
from steelnb.calc.render.replay import as_size
from steelnb.calc.render.rules import breaches_of, worded, write_breaches
from steelnb.calc.render.working import joined
from steelnb.calc.render.writeup import symbols_used, write_advice, write_given, write_not_covered, write_steps
from steelnb.calc.results.result import Result
from steelnb.units.display import Display, chosen_size
from steelnb.units.registry import Quantity


def notation_in(*results: Result) -> Printout:
    records = (calc for result in results for _, calc in result._records())
    return notation_of(alphabetically(symbol for calc in records for symbol in symbols_used(calc)))


class Calculation(Result):
    """A result whose given and intermediate values can be looked up by symbol, as in `result["L_r"]`."""

    _calc: Calc

    @property
    def edition(self) -> str:
        """The edition of the Specification that the calculation follows."""
        return self._calc.edition

    def __getitem__(self, symbol: str) -> Quantity:
        """A given or intermediate value. The symbol may be spelled as in "L_r" or "Lr", or as the page prints it."""
        if not (found := find_symbol(symbol, symbols_used(self._calc))):
            keys = self._ipython_key_completions_()
            others = " Each of its .checks has values of its own." if self._parts() else ""
            listed = ", ".join(keys) or "no symbols"
            raise KeyError(f"{symbol!r} is not in this calculation.{nearest(symbol, keys)} It has {listed}.{others}")
        return self._quantity(found.name)

    def __contains__(self, symbol: str) -> bool:
        return find_symbol(symbol, symbols_used(self._calc)) is not None

    def _ipython_key_completions_(self) -> list[str]:
        used = symbols_used(self._calc)
        return [
            symbol.letter if find_symbol(symbol.letter, used) == symbol else f"{symbol.letter}_{symbol.qualifier}"
            for symbol in used
        ]

    def notation(self) -> Printout:
        """A table of what the symbols in this calculation mean."""
        return notation_in(self)

    def _records(self) -> Iterator[tuple[str, Calc]]:
        yield "", self._calc
        yield from super()._records()

    def _quantity(self, name: str) -> Quantity:
        value = self._value_of(name)
        return chosen_size(value) if name in self._calc.chosen else self._calc.symbols[name].kind.quantity(value)

    def _value_of(self, symbol: str) -> float:
        return self._calc.values[symbol]

    def _breached(self, title: str) -> list[Outcome]:
        """A breached rule is a failure, even in a result that has no required strength."""
        names = "; ".join(map(worded, breaches_of(self._calc.rules)))
        return [Outcome(self.edition, "", title, f"fails on {names}", None, "NG")] if names else []


class Finding(Calculation):
    """One value with the work that leads to it. `.value` is the quantity, and `float()` gives one that has no unit."""

    def __init__(self, calc: Calc, symbol: str, title: str, basis: str = "") -> None:
        self._calc, self._symbol, self._title, self._basis = calc, symbol, title, basis or calc.basis()

    @property
    def value(self) -> Quantity:
        """The value that was asked for."""
        return self._quantity(self._symbol)

    def __float__(self) -> float:
        return float(self.value)

    def _write(self, page: Page) -> None:
        page.title(self._title, self._basis)
        self._write_working(page)
        write_not_covered(page, self._calc.not_covered, self.edition)

    def _outcomes(self) -> list[Outcome]:
        is_aisc = self._basis.startswith(f"AISC {self.edition}")
        return self._breached(self._title) or ([Outcome(self.edition)] if is_aisc else [])

    def _cells(self, display: Display) -> dict[str, Cell]:
        value, kind = self._calc.values[self._symbol], self._calc.symbols[self._symbol].kind
        return {"Value": "no limit" if math.isinf(value) else display.write(value, kind)}

    def _write_steps(self, page: Page) -> None:
        """Write the work as one part of a longer calculation."""
        write_given(page, self._calc, briefly=True)
        write_steps(page, self._calc)

    def _write_working(self, page: Page) -> None:
        write_given(page, self._calc)
        write_steps(page, self._calc)
        write_breaches(page, breaches_of(self._calc.rules))
        write_advice(page, self._calc)

    def _summarize(self, page: Page) -> None:
        symbol = self._calc.symbols[self._symbol]
        value, kind, display = self._calc.values[self._symbol], symbol.kind, page.display
        shown = as_size(value, display) if self._symbol in self._calc.chosen else display.write(value, kind)
        page.line(Bold(f"{self._title}:"), " ", joined(written(symbol), shown, by=" = "), note=self._basis)
        write_breaches(page, breaches_of(self._calc.rules))
        write_advice(page, self._calc)
