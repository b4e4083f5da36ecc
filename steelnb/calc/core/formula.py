"""An arithmetic expression, written once in Python and then evaluated, typeset or handed to sympy."""

from __future__ import annotations

import ast
import contextlib
import math
from collections.abc import Callable, Mapping
from functools import cache, cached_property, partial
from types import CodeType
from typing import Any

from steelnb.units.functions import ceil, floor, sqrt

_FROM_MATH = ("sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "log", "log10")

# The functions that a formula may call, in forms that take quantities.
FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(math, name) for name in _FROM_MATH},
    **{function.__name__: function for function in (min, max, abs, round, sqrt, floor, ceil)},
}
# An empirical equation declares its units, as in `2 * t + 0.63 * inch`. These are their sizes in kips and inches.
UNITS = {"inch": 1.0, "ft": 12.0, "mm": 1 / 25.4, "kip": 1.0, "ksi": 1.0, "psf": 1 / 144_000, "pcf": 1 / 1_728_000}
UNITS |= {"psi": 1 / 1000, "deg": math.pi / 180, "rad": 1.0}
MOST_NOISE = 1e-6  # in kips and inches: no rounding error is larger
_ON_FLOATS = {**FUNCTIONS, **UNITS, "sqrt": math.sqrt, "pi": math.pi, "__builtins__": {}}


def is_tie(one: float, other: float) -> bool:
    """Whether two values differ only by rounding error, as they can after a change of units."""
    return math.isclose(one, other, rel_tol=1e-11)


class Formula:
    """An expression in named symbols. A user's text comes here only after `dimensions` has accepted it."""

    def __init__(self, tree: ast.expr) -> None:
        self.tree = tree

    @cached_property
    def evaluate(self) -> Callable[[Mapping[str, Any]], Any]:
        """Call it with values in kips and inches, to get the formula's value."""
        return partial(eval, self._code, _ON_FLOATS)

    def without_noise(self, values: Mapping[str, float]) -> float:
        """The formula's value, or 0 if that is only the rounding error left by terms that cancel.

        A real value, however small, survives a change in the twelfth figure of what went into it.
        """
        value: float = self.evaluate(values)
        if not 0 < abs(value) < MOST_NOISE:
            return value
        for name in self.names:
            with contextlib.suppress(ArithmeticError, ValueError):
                if abs(self.evaluate({**values, name: values[name] * (1 + 1e-12)}) - value) > abs(value):
                    return 0.0
        return value

    @cached_property
    def _code(self) -> CodeType:
        return compile(ast.fix_missing_locations(ast.Expression(self.tree)), "<formula>", "eval")

    def evaluate_with(self, functions: Mapping[str, Any], values: Mapping[str, Any]) -> Any:
        """Do the formula's arithmetic on other objects, such as sympy symbols or quantities."""
        return eval(self._code, {**functions, "__builtins__": {}}, values)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The names of the symbols in the formula, in reading order."""
        return tuple(dict.fromkeys(_names(self.tree)))

    @cached_property
    def units(self) -> tuple[str, ...]:
        """The units that an empirical formula names, such as `inch` in `2 * t + 0.63 * inch`."""
        return tuple(unit for unit in UNITS if unit in self._code.co_names)

    @cached_property
    def sides(self) -> tuple[Formula, ast.cmpop, Formula]:
        """The left side, the operator and the right side of a formula that is one comparison."""
        match self.tree:
            case ast.Compare(left, [operator], [right]):
                return Formula(left), operator, Formula(right)
        raise TypeError(f"{ast.unparse(self.tree)} is not one comparison")


def _names(node: ast.AST) -> list[str]:
    if isinstance(node, ast.Name):
        return [] if node.id in _ON_FLOATS else [node.id]
    return [name for child in ast.iter_child_nodes(node) for name in _names(child)]


@cache
def formula(source: str) -> Formula:
    return Formula(ast.parse(source, mode="eval").body)
