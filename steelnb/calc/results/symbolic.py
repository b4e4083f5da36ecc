"""Equations as users meet them: found by number, and then shown, evaluated or handed to sympy."""

from __future__ import annotations

import cmath
import difflib
import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from steelnb.calc.core.editions import EDITIONS, LATEST, Edition, cite, reference_in, require_edition
from steelnb.calc.core.equation import Equation
from steelnb.calc.core.formula import FUNCTIONS, Formula
from steelnb.calc.core.topic import EQUATIONS
from steelnb.calc.page import Page, Printout
from steelnb.calc.render.lettering import in_symbols, written
from steelnb.calc.render.notation import find_symbol, notation_of
from steelnb.calc.render.working import joined, relation_of
from steelnb.calc.results.result import Result
from steelnb.errors import InputError
from steelnb.units.arguments import Value, to_float
from steelnb.units.registry import Quantity
from steelnb.units.rounding import Math


def set_to_zero(equation: Equation) -> Math:
    """The right-hand side as a condition on one of its symbols."""
    return joined(in_symbols(equation.formula, equation.symbols), Math("0", "0"), by=" = ")


class SymbolicEquation(Result):
    """An equation to look at, evaluate, rearrange, differentiate or plot. `sn.equation` finds one."""

    def __init__(self, definition: Equation, edition: Edition) -> None:
        self._definition, self._edition, self._table = definition, edition, definition.symbols

    @property
    def citation(self) -> str:
        """Where the equation comes from, as in "Eq. F2-5"."""
        return cite(self._definition.reference, self._edition)

    @cached_property
    def symbols(self) -> dict[str, Any]:
        """The equation's sympy symbols, by name. They are positive, and the same in every equation.

        An empirical equation also has a symbol for each unit that it declares, such as `inch`.
        """
        import sympy

        names = dict.fromkeys((*self._names, *self._definition.limited.units))
        return {self._shown(name): sympy.Symbol(self._shown(name), positive=True) for name in names}

    @cached_property
    def sympy(self) -> Any:
        """The equation as a `sympy.Eq`. A limit such as "not more than M_p" is part of it, as a Min."""
        return self._as_sympy(self._definition.limited)

    @cached_property
    def unlimited(self) -> Any:
        """The equation as a `sympy.Eq`, without its upper or lower limit."""
        return self._as_sympy(self._definition.formula)

    def solve(self, name: Any) -> Any:
        """A `sympy.Eq` with the named symbol on the left. It holds where no limit of the equation governs.

        Args:
            name: The symbol to solve for, by name as in "r_y", or as one of `.symbols`.
        """
        import sympy

        unknown = self.symbols[self._shown(self._symbol_named(str(name)))]
        # Exact fractions keep the answer tidy; with floats, sympy prints 1/1.76 to fifteen digits.
        exact = sympy.nsimplify(self.unlimited.lhs - self.unlimited.rhs, rational=True)
        try:
            roots = sympy.solve(exact, unknown, simplify=False, check=False)
        except NotImplementedError:
            roots = []
        # sympy cannot tell a root from its negative or imaginary twin through a difference, but a trial point can.
        trial = {symbol: sympy.Rational(7 + index, 7) for index, symbol in enumerate(self.symbols.values())}
        trial[self.unlimited.lhs] = self.unlimited.rhs.subs(trial).evalf(30)
        roots = [root for root in roots if cmath.isclose(root.subs(trial).evalf(30), trial[unknown])]
        if not roots:
            raise InputError(f"{self.citation} has no closed form for {unknown}. Use sympy.nsolve on .sympy.")
        return sympy.Eq(unknown, roots[0], evaluate=False)

    def __call__(self, **arguments: Value) -> Quantity:
        """The left-hand side, from a value for each symbol on the right."""
        given = {self._symbol_named(name): value for name, value in arguments.items()}
        needed = self._definition.limited.names
        if set(given) != set(needed):
            raise InputError(f"{self.citation} needs exactly these: {self._listed(needed) or 'no values'}.")
        values = {name: to_float(name, value, self._table[name].kind, "not negative") for name, value in given.items()}
        try:
            return self._definition.symbol.kind.quantity(self._definition.evaluate(values))
        except (ArithmeticError, ValueError):
            raise InputError(f"These values make {self.citation} divide by zero, or lie outside its range.") from None

    def notation(self) -> Printout:
        """A table of what the equation's symbols mean."""
        return notation_of(self._table[name] for name in self._names)

    @property
    def _names(self) -> tuple[str, ...]:
        return (self._definition.name, *self._definition.limited.names)

    def _symbol_named(self, name: str) -> str:
        if not (found := find_symbol(name, map(self._table.__getitem__, self._names))):
            raise InputError(f"{self.citation} has no symbol {name!r}. It has {self._listed(self._names)}.")
        return found.name

    def _shown(self, name: str) -> str:
        if name not in self._names:  # a unit
            return name
        letter = self._table[name].letter
        return name if sum(self._table[other].letter == letter for other in set(self._names)) > 1 else letter

    def _listed(self, names: tuple[str, ...]) -> str:
        return ", ".join(map(self._shown, names))

    def _as_sympy(self, right: Formula) -> Any:
        import sympy

        renamed = {"min": "Min", "max": "Max", "abs": "Abs", "ceil": "ceiling"}
        functions = {name: getattr(sympy, renamed.get(name, name), None) for name in (*FUNCTIONS, "pi")}
        functions["log10"] = lambda value: sympy.log(value, 10)
        symbols = self.symbols | {name: self.symbols[self._shown(name)] for name in self._names}
        return sympy.Eq(symbols[self._definition.name], right.evaluate_with(functions, symbols), evaluate=False)

    def _write(self, page: Page) -> None:
        if self._definition.name == "remainder":
            page.line(set_to_zero(self._definition), note=self.citation)
            return
        line = joined(written(self._definition.symbol), in_symbols(self._definition.formula, self._table), by=" = ")
        limits = [
            joined(relation_of(sign).math, in_symbols(bound, self._table)) for sign, bound in self._definition.limits
        ]
        if len(limits) == 2:
            page.line(line, ", taken as ", limits[0], " and ", limits[1], note=self.citation)
        else:
            page.line(joined(line, *limits), note=self.citation)


def equations(*, edition: Edition = LATEST) -> Mapping[str, SymbolicEquation]:
    """Every equation of an edition, by its number. One that has no number goes by its symbol and its section."""
    edition = require_edition(edition, "The list of equations", EDITIONS)
    listed: dict[str, SymbolicEquation] = {}
    for definition in EQUATIONS:
        if edition in definition.editions:
            reference = reference_in(definition.reference, edition)
            is_numbered = cite(reference, edition).startswith("Eq.")
            name = definition.symbol.letter
            key = reference if is_numbered else f"{name} ({reference})" if reference else name
            listed.setdefault(key, SymbolicEquation(definition, edition))  # one case of a table may serve two uses
    return listed


def equation(name: str, *, edition: Edition = LATEST) -> SymbolicEquation:
    """An equation by its number or citation, or by its symbol where only one equation defines that.

    Args:
        name: The equation's number, as in "F2-5", its citation, or the symbol that it gives, as in "L_p".

    >>> equation("F2-5")
    L_p = 1.76 * r_y * sqrt(E / F_y)   [Eq. F2-5]
    >>> equation("F2-5").solve("r_y")
    Eq(r_y, 25*sqrt(F_y)*L_p/(44*sqrt(E)))
    """
    listed = equations(edition=edition)
    wanted = re.sub(r"(?i)^eq(uation|\.)?\s*", "", str(name).strip())
    found = [key for key in listed if key.lower() == wanted.lower()]
    found = found or [key for key, item in listed.items() if item.citation.lower() == wanted.lower()]
    found = found or [key for key, item in listed.items() if find_symbol(wanted, [item._definition.symbol])]
    found = [key for key in found if listed[key]._definition.is_usual] or found
    if len(found) == 1:
        return listed[found[0]]
    if found:
        raise InputError(f"Several equations give {wanted}. Ask for one of: {', '.join(map(repr, found))}.")
    nearest = ", ".join(difflib.get_close_matches(wanted.upper(), listed)) or "F2-5"
    raise InputError(f"steelnb has no equation {name!r} in {edition}. Try {nearest}; sn.equations() lists them all.")
