"""Reading a user's formula, and refusing one whose symbols are unknown or whose dimensions do not agree."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Mapping, Sequence

from steelnb.calc.core import Formula, Symbol
from steelnb.calc.core.dimensions import shared_dimension
from steelnb.calc.core.formula import UNITS
from steelnb.calc.render.notation import nearest
from steelnb.errors import InputError
from steelnb.units.arguments import Sign, Value, as_quantity, is_angular, to_float
from steelnb.units.kinds import ANGLE


def parsed(text: str) -> ast.expr:
    try:
        return ast.parse(text.strip(), mode="eval").body
    except (SyntaxError, ValueError):
        raise InputError(
            f'"{text}" is not Python arithmetic. Write each product with *, as in "0.5 * inch * t**2".'
        ) from None


def declared(name: str, symbols: Mapping[str, Symbol]) -> Symbol:
    if name not in symbols:
        remedy = f'Declare a new one, as in {name}=("in", "its meaning"). The units are {", ".join(UNITS)}.'
        raise InputError(f"{name} is not a symbol.{nearest(name, symbols)} {remedy}")
    return symbols[name]


def require_sound(text: str, sides: Sequence[ast.expr], symbols: Mapping[str, Symbol]) -> None:
    try:
        shared_dimension(sides, symbols)
        _shared_angle(sides, symbols)
    except KeyError as unknown:
        declared(unknown.args[0], symbols)
    except (InputError, ArithmeticError) as error:
        raise InputError(f'"{text}" cannot be right: {error}') from None


def value_of(symbol: Symbol, value: Value, sign: Sign) -> float:
    """A user's value in kips, inches and radians. A bare 30 must not pass for an angle, nor an angle for a number."""
    size = to_float(symbol.name, value, symbol.kind, sign)
    if size and is_angular(as_quantity(symbol.name, value)) != (symbol.kind is ANGLE):
        raise InputError(f"{symbol.name} must be {symbol.kind.name}, as in {symbol.kind.example}, not {value}.")
    return size


def _shared_angle(nodes: Iterable[ast.expr], symbols: Mapping[str, Symbol]) -> float:
    """Angles have no dimension, so `theta <= 45` would compare radians. They are counted here as if they had one."""
    terms = [node for node in nodes if not (isinstance(node, ast.Constant) and node.value == 0)]
    if len(found := {_angle_in(node, symbols): ast.unparse(node) for node in terms}) > 1:
        raise InputError(
            f"{' and '.join(found.values())} are not alike, since only one is an angle. "
            "Write an angle as 45 * deg, and its size in radians as theta / rad."
        )
    return next(iter(found), 0)


def _angle_in(node: ast.expr, symbols: Mapping[str, Symbol]) -> float:
    """The power of an angle in an expression."""
    match node:
        case ast.Name(name):
            return name in ("deg", "rad") or (name in symbols and symbols[name].kind is ANGLE)
        case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right):
            return _angle_in(left, symbols) + (1 if isinstance(operator, ast.Mult) else -1) * _angle_in(right, symbols)
        case ast.BinOp(base, ast.Pow(), exponent) if not Formula(exponent).names:
            return _angle_in(base, symbols) * float(Formula(exponent).evaluate({}))
        case ast.BinOp(left, ast.Add() | ast.Sub(), right):
            return _shared_angle((left, right), symbols)
        case ast.UnaryOp(_, operand):
            return _angle_in(operand, symbols)
        case ast.Call(ast.Name("min" | "max" | "abs" | "sqrt" as function), arguments):
            return _shared_angle(arguments, symbols) / (2 if function == "sqrt" else 1)
        case ast.Call(ast.Name("sin" | "cos" | "tan"), [argument]):
            return _shared_angle((argument, ast.Name("rad")), symbols) - 1
        case ast.Call(ast.Name("asin" | "acos" | "atan"), [argument]):
            return _shared_angle((argument, ast.Constant(1)), symbols) + 1
        case ast.Call(_, operands):
            return _shared_angle((*operands, ast.Constant(1)), symbols)
        case ast.BinOp(base, _, exponent):
            return _shared_angle((base, exponent, ast.Constant(1)), symbols)
    return 0
