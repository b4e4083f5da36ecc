"""The dimension of an expression, worked out from those of its symbols. It refuses whatever is not arithmetic."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Mapping
from typing import TypeAlias

from steelnb.calc.core.formula import FUNCTIONS, UNITS, Formula
from steelnb.calc.core.symbols import Symbol
from steelnb.errors import InputError
from steelnb.units.kinds import usual_kind
from steelnb.units.registry import size_of, units_named

Dimension: TypeAlias = tuple[float, float]  # the powers of force and of length
_NONE: Dimension = (0, 0)


def dimension_of(node: ast.expr, symbols: Mapping[str, Symbol]) -> Dimension:
    """It raises an InputError where terms do not agree, or where a name is not a symbol, a unit or a function."""
    match node:
        case ast.Name("pi"):
            return _NONE
        case ast.Constant(number) if type(number) in (int, float):
            return _NONE
        case ast.Name(name) if name in UNITS or name in symbols:
            return (size_of(units_named(name)) if name in UNITS else symbols[name].kind.size).dimension or _NONE
        case ast.Name(name):
            raise KeyError(name)
        case ast.UnaryOp(ast.USub(), operand):
            return dimension_of(operand, symbols)
        case ast.BinOp(left, ast.Add() | ast.Sub(), right):
            return shared_dimension((left, right), symbols)
        case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right):
            (force, length), other = dimension_of(left, symbols), dimension_of(right, symbols)
            other = other if isinstance(operator, ast.Mult) else _raised(other, -1)
            return round(force + other[0], 9), round(length + other[1], 9)
        case ast.BinOp(base, ast.Pow(), exponent):
            return _power(base, exponent, symbols)
        case ast.Call(ast.Name("min" | "max"), [_, _, *_] as arguments, []) | ast.Call(
            ast.Name("abs"), [_] as arguments, []
        ):
            return shared_dimension(arguments, symbols)
        case ast.Call(ast.Name("sqrt"), [argument], []):
            return _raised(dimension_of(argument, symbols), 0.5)
        case ast.Call(ast.Name(name), [argument], []) if name in FUNCTIONS.keys() - {"min", "max", "round"}:
            return _plain(argument, symbols, f"the argument of {name}")
    functions = ", ".join(name for name in FUNCTIONS if name != "round")
    raise InputError(f"{ast.unparse(node)} is not arithmetic. Use symbols, numbers, + - * / **, and {functions}.")


def shared_dimension(nodes: Iterable[ast.expr], symbols: Mapping[str, Symbol]) -> Dimension:
    """The dimension of terms that are added or compared. A bare 0 agrees with anything."""
    terms = [node for node in nodes if not (isinstance(node, ast.Constant) and node.value == 0)]
    found = {dimension_of(node, symbols): ast.unparse(node) for node in terms}
    if len(found) > 1:
        raise InputError(", but ".join(f"{term} is {_named(dimension)}" for dimension, term in found.items()) + ".")
    return next(iter(found), _NONE)


def _power(base: ast.expr, exponent: ast.expr, symbols: Mapping[str, Symbol]) -> Dimension:
    _plain(exponent, symbols, "an exponent")
    if Formula(exponent).names:
        return _plain(base, symbols, "raised to a power that varies")
    return _raised(dimension_of(base, symbols), Formula(exponent).evaluate({}))


def _plain(node: ast.expr, symbols: Mapping[str, Symbol], use: str) -> Dimension:
    if (found := dimension_of(node, symbols)) != _NONE:
        raise InputError(f"{ast.unparse(node)} is {_named(found)}, and only a plain number can be {use}.")
    return _NONE


def _raised(dimension: Dimension, power: float) -> Dimension:
    return round(dimension[0] * power, 9), round(dimension[1] * power, 9)


def _named(dimension: Dimension) -> str:
    kind = usual_kind(dimension)
    return kind.name if kind else f"in units of kip^{dimension[0]:g} in^{dimension[1]:g}"
