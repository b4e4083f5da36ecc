"""Reading a user's formula, and refusing one whose symbols are unknown or whose dimensions do not agree."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Mapping

from steelnb.calc.core import Symbol
from steelnb.calc.core.dimensions import shared_dimension
from steelnb.calc.render.notation import nearest
from steelnb.errors import InputError


def parsed(text: str) -> ast.expr:
    try:
        return ast.parse(text.strip(), mode="eval").body
    except (SyntaxError, ValueError):
        raise InputError(
            f'"{text}" is not Python arithmetic. Write each product with *, as in "0.5 * inch * t**2".'
        ) from None


def declared(name: str, symbols: Mapping[str, Symbol]) -> Symbol:
    if name not in symbols:
        raise InputError(
            f'{name} is not a symbol.{nearest(name, symbols)} Declare a new one, as in {name}=("in", "its meaning").'
        )
    return symbols[name]


def require_sound(text: str, sides: Iterable[ast.expr], symbols: Mapping[str, Symbol]) -> None:
    try:
        shared_dimension(sides, symbols)
    except KeyError as unknown:
        declared(unknown.args[0], symbols)
    except (InputError, ArithmeticError) as error:
        raise InputError(f'"{text}" cannot be right: {error}') from None
