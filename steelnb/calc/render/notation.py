"""Finding a symbol by a name that a user typed, and tables of what symbols mean."""

from __future__ import annotations

import difflib
import re
from collections.abc import Callable, Iterable

from steelnb.calc.core.symbols import Symbol
from steelnb.calc.core.topic import SYMBOLS
from steelnb.calc.page import Cell, Page, Printout
from steelnb.calc.render import forms
from steelnb.calc.render.lettering import in_full, written
from steelnb.errors import InputError
from steelnb.units.display import write_unit

# The ways to name a symbol, from the most exact to the least.
_SPELLINGS: tuple[Callable[[Symbol], Iterable[str]], ...] = (
    lambda symbol: (f"{symbol.letter}__{symbol.qualifier}" if symbol.qualifier else symbol.name,),
    lambda symbol: (symbol.name,),
    lambda symbol: (symbol.letter, symbol.argument),
    lambda symbol: (symbol.plain, f"{symbol.letter}_{symbol.qualifier}"),
)


def find_symbol(name: str, among: Iterable[Symbol]) -> Symbol | None:
    """The symbol that `name` spells, as in "L_r" or "Lr", or else the one that a page prints so, as in "h/t_w"."""
    symbols = list(among)
    found = next((symbol for spellings in _SPELLINGS for symbol in symbols if name in spellings(symbol)), None)
    if found or not isinstance(name, str):
        return found
    for printed in (lambda symbol: symbol.plain, lambda symbol: in_full(symbol).plain):
        if found := next((symbol for symbol in symbols if _bare(printed(symbol)) == _bare(name)), None):
            break
    return found


def _bare(printed: str) -> str:
    """A printed symbol without its underscores, braces and spaces, and with its Greek letters spelled out."""
    return re.sub(r"[\s_,{}$\\]", "", "".join(map(forms.greek_name, printed))).replace("\N{PRIME}", "'")


def nearest(name: str, names: Iterable[str]) -> str:
    """A sentence that suggests what was meant, if any of the names is close."""
    by_spelling = {_bare(known).lower(): known for known in names}
    close = difflib.get_close_matches(_bare(str(name)).lower(), by_spelling, cutoff=0.5)
    return f" Did you mean {' or '.join(repr(by_spelling[key]) for key in close)}?" if close else ""


def notation_of(symbols: Iterable[Symbol]) -> Printout:
    page = Page()
    rows: list[list[Cell]] = []
    for symbol in dict.fromkeys(symbols):
        unit = write_unit(page.display.units_for(symbol.kind))
        rows.append([written(symbol), symbol.meaning, unit if unit.plain else ""])
    page.table(["Symbol", "Meaning", "Unit"], rows, "lll")
    return page


def alphabetically(symbols: Iterable[Symbol]) -> list[Symbol]:
    return sorted(symbols, key=lambda symbol: symbol.name.lower())


def notation(*names: str) -> Printout:
    """A table of symbols with their meanings and units.

    A letter can mean different things in different provisions, and this gives its most general meaning. For what the
    symbols of one calculation mean, call that result's own `.notation()`.

    Args:
        names: The symbols to list, as in "L_b" or "Lb". With none, every symbol is listed.

    >>> notation("L_b", "Z_x")
      Symbol  Meaning                                       Unit
      L_b     unbraced length                               ft
      Z_x     plastic section modulus about the major axis  in^3
    """
    found = []
    for name in names:
        if not (symbol := find_symbol(name, SYMBOLS)):
            hint = nearest(name, (symbol.letter for symbol in SYMBOLS))
            raise InputError(f"There is no symbol {name!r}.{hint} sn.notation() lists them all.")
        found.append(symbol)
    return notation_of(found or alphabetically(SYMBOLS))
