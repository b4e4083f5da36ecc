"""How each symbol is written, and how two that would look alike on one page are told apart."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from contextvars import ContextVar
from functools import cache
from typing import TypeVar

from steelnb.calc.core.formula import Formula
from steelnb.calc.core.general import GENERAL
from steelnb.calc.core.symbols import Symbol
from steelnb.calc.render import forms
from steelnb.calc.render.typeset import symbol_term, typeset
from steelnb.units.kinds import NUMBER
from steelnb.units.rounding import Math

T = TypeVar("T")

# Each symbol on the page that is being written, with its form there.
_ON_PAGE: ContextVar[dict[Symbol, Math] | None] = ContextVar("on_page", default=None)
_STAND_IN = "element"  # b__element is another name for whichever b is at hand


def written(symbol: Symbol | str) -> Math:
    """A symbol as this page prints it. Text names a general symbol, or a label such as w_u."""
    if isinstance(symbol, str):
        symbol = GENERAL.own.get(symbol) or Symbol(symbol, NUMBER, "")
    on_page = _ON_PAGE.get()
    return _usual(symbol) if on_page is None else on_page.setdefault(symbol, _usual(symbol))


def without_clashes(write: Callable[[], T]) -> T:
    """If two meanings turn out to share a letter, the page is written again with a subscript on one: b and b_pry."""
    on_page: dict[Symbol, Math] = {}
    token = _ON_PAGE.set(on_page)
    try:
        page = write()
        if not (clashes := _clashes(on_page)):
            return page
        on_page.update((symbol, in_full(symbol)) for symbol in clashes)
        return write()
    finally:
        _ON_PAGE.reset(token)


@cache
def _usual(symbol: Symbol) -> Math:
    return symbol.form or Math(forms.name(symbol.letter), symbol.letter)


def _clashes(symbols: Iterable[Symbol]) -> list[Symbol]:
    """A letter is kept by the symbol whose name it is, a general one first, or else by the first to use it."""
    alike: dict[str, list[Symbol]] = {}
    for symbol in sorted(symbols, key=lambda symbol: bool(symbol.topic) if symbol.is_as_named else 2):
        if symbol.qualifier != _STAND_IN:
            alike.setdefault(symbol.plain, []).append(symbol)
    return [symbol for _, *others in alike.values() for symbol in others]


def in_full(symbol: Symbol) -> Math:
    """A symbol with the subscript that tells it from another of the same letter.

    >>> [in_full(Symbol(name, NUMBER, "", "pry")).plain for name in ("b", "d_h", "n__holes")]
    ['b_pry', 'd_h,pry', 'n_holes']
    """
    (latex, plain), word = _usual(symbol), symbol.qualifier
    if not word:
        return Math(forms.name(symbol.letter), symbol.letter)
    if subscripted := re.fullmatch(r"(.*_\{(?:[^{}]|\{[^{}]*\})*)\}", latex):
        return Math(rf"{subscripted[1]},\mathrm{{{word}}}}}", f"{plain},{word}")
    return Math(rf"{{{latex}}}_{{\mathrm{{{word}}}}}", f"{plain}_{word}")


def in_symbols(formula: Formula, symbols: Mapping[str, Symbol]) -> Math:
    return typeset(formula.tree, {name: symbol_term(written(symbols[name])) for name in formula.names}).math
