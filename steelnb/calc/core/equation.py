"""An equation. One line of source gives its number, its sympy form and its typeset line."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from steelnb.calc.core.editions import Reference
from steelnb.calc.core.formula import Formula, formula
from steelnb.calc.core.symbols import Symbol


class Equation:
    """`Topic.equation` makes one. Nothing is parsed until it is needed, which keeps the package quick to import."""

    def __init__(
        self,
        symbols: Mapping[str, Symbol],
        reference: Reference,
        source: str,
        at_least: str | None = None,
        at_most: str | None = None,
        editions: tuple[str, ...] = (),
        is_usual: bool = False,
    ) -> None:
        self.symbols, self.reference, self.editions, self.is_usual = symbols, reference, editions, is_usual
        self.name, self._source = source.split(" = ")
        self._at_least, self._at_most = at_least, at_most

    @property
    def symbol(self) -> Symbol:
        """The symbol on the left-hand side."""
        return self.symbols[self.name]

    def evaluate(self, values: Mapping[str, Any]) -> Any:
        return self.limited.evaluate(values)

    def evaluate_with(self, functions: Mapping[str, Any], **values: Any) -> Any:
        """The value for arrays, given the functions that take them."""
        return self.limited.evaluate_with(functions, values)

    @cached_property
    def formula(self) -> Formula:
        """The right-hand side without its limits."""
        return formula(self._source)

    @cached_property
    def limits(self) -> list[tuple[str, Formula]]:
        """Each limit on the value, after its sign."""
        return [(sign, formula(bound)) for sign, bound in ((">=", self._at_least), ("<=", self._at_most)) if bound]

    @cached_property
    def limited(self) -> Formula:
        """The right-hand side held within its limits: the value that is used."""
        source = f"max({self._source}, {self._at_least})" if self._at_least else self._source
        return formula(f"min({source}, {self._at_most})" if self._at_most else source)
