"""A provision of an office's own: its symbols and equations."""

from __future__ import annotations

import ast
import contextlib
import keyword
import re
from collections.abc import Sequence

from steelnb.calc.core import EDITIONS, GENERAL, LATEST, Calc, Edition, Equation, Source, Symbol, Topic, require_edition
from steelnb.calc.core.formula import FUNCTIONS, UNITS
from steelnb.calc.page import Printout
from steelnb.calc.render.notation import notation_of
from steelnb.calc.results import SymbolicEquation
from steelnb.errors import InputError
from steelnb.own.arithmetic import declared, parsed, require_sound, value_of
from steelnb.own.worksheet import Worksheet
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member, named_steel
from steelnb.units.arguments import Value, as_quantity, text_of
from steelnb.units.display import kind_of
from steelnb.units.kinds import ANGLE, KINDS, NUMBER

_RESERVED = {*FUNCTIONS, *UNITS, "pi", "remainder", "shape", "steel", "edition"}


class Provision:
    """A rule of your own, such as a section of an office standard: its symbols, and the equations written in them.

    The general symbols of the Specification, such as `F_y`, `t_w`, `R_n` and `L_b`, need no declaration.

    Args:
        source: The document that it comes from, as in "Office Standard 4". It stands beside the title of each page.
        symbols: Each new symbol with its unit and its meaning, as in `t_s=("in", "thickness of the shim")`. The unit
            sets the dimension, and is "" for a plain number. A name such as `phi_c` is set in Greek, with a subscript.

    >>> shims = Provision("Office Standard 4", A_s=("in^2", "area of the shim"))
    >>> shims.equation("OS 4-1", "R_n = 1.8 * F_y * A_s")
    R_n = 1.8 * F_y * A_s   [OS 4-1]
    """

    def __init__(self, source: str, /, **symbols: tuple[str, str]) -> None:
        self._source, self._topic = text_of("source", source), Topic("", GENERAL)
        self._topic.own.update((name, _symbol(name, declared)) for name, declared in symbols.items())

    def equation(
        self, reference: str, formula: str, *, at_least: str | None = None, at_most: str | None = None
    ) -> SymbolicEquation:
        """Define an equation. An unknown symbol, or terms whose dimensions do not agree, are refused at once.

        Args:
            reference: Its citation, which stands in the margin, as in "OS 4-1". It may be "" for a line of geometry.
            formula: One symbol, an equals sign and Python arithmetic, as in "R_n = 1.8 * F_y * A_s". A constant that
                has a unit says so, as in "0.5 * inch", "36 * ksi" or "45 * deg".
            at_least: A lower limit on the value, in the same notation, as in "0.35".
            at_most: An upper limit on the value, as in "M_p".
        """
        name, _, right = (side.strip() for side in text_of("formula", formula).partition("="))
        if not (name.isidentifier() and right):
            raise InputError(
                f'formula must be one symbol, "=" and arithmetic, as in "R_n = F_y * A_g", not {formula!r}.'
            )
        limits = [None if limit is None else str(limit) for limit in (at_least, at_most)]
        sides = [parsed(text) for text in (name, right, *filter(None, limits))]
        require_sound(formula, sides, self._topic.symbols)
        if name not in self._topic.symbols:
            raise InputError(f"{name} is a unit or a constant, so an equation cannot give it a value.")
        reference = text_of("reference", reference, may_be_empty=True)
        source = f"{name} = {ast.unparse(sides[1])}"
        bounds = (limit and ast.unparse(parsed(limit)) for limit in limits)
        return SymbolicEquation(Equation(self._topic.symbols, reference, source, next(bounds), next(bounds)), LATEST)

    def start(
        self,
        *,
        shape: str | Shape | None = None,
        steel: str | Steel | None = None,
        edition: Edition = LATEST,
        **given: Value,
    ) -> Worksheet:
        """Begin one calculation by this provision.

        Args:
            shape: A section, as in "W18x50", whose properties become the values of `d`, `t_w`, `Z_x` and the rest.
            steel: A grade, as in "A36", which gives `F_y`, `F_u`, `E` and `G`. A W or WT shape is otherwise A992.
            edition: The edition of the Specification that goes with it, as in "360-22". It decides the properties of
                some grades, and which of `sn.equation`'s equations may be used.
            given: A value for each symbol that is an input, as in `A_s="4 in^2"`. None may be negative: give a signed
                value with `Worksheet.take`.
        """
        edition = require_edition(edition, "A provision", EDITIONS)
        sources: Sequence[Source] = ()
        if shape is not None:
            sources = member(shape, steel, edition)[::-1]
        elif steel is not None:
            sources = [named_steel(steel, edition)]
        calc = Calc(Topic("", self._topic), edition, *sources)
        calc.document = self._source
        # A letter that is declared anew, here or by a borrowed equation, must not keep the shape's value.
        calc.values = {
            name: calc.values[name] for name in calc.values.keys() & GENERAL.own.keys() - self._topic.own.keys()
        }
        for name, value in given.items():
            if name in calc.values:
                raise InputError(f"{name} comes from the shape or the steel, so it cannot be given as well.")
            calc.given(name, value_of(declared(name, calc.symbols), value, "not negative"))
        if any(isinstance(source, Shape) and source._form == "angle" for source in sources):
            calc.advice.append("A single angle's x and y are its geometric axes. Its minor principal axis is z.")
        return Worksheet(calc)

    def notation(self) -> Printout:
        """A table of the symbols that were declared."""
        return notation_of(self._topic.own.values())


def _symbol(name: str, given: tuple[str, str]) -> Symbol:
    if (
        name in _RESERVED
        or keyword.iskeyword(name)
        or not re.fullmatch(r"[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*_?", name)
    ):
        raise InputError(
            f"{name} cannot be a symbol. Use plain letters and digits, with _ before a subscript, "
            "and not the name of a unit or a function."
        )
    if not isinstance(given, tuple | list) or len(given) != 2:
        raise InputError(f'{name} needs a unit and a meaning, as in {name}=("in", "thickness of the shim").')
    unit, meaning = (
        text_of(f"The unit of {name}", given[0], may_be_empty=True),
        text_of(f"The meaning of {name}", given[1]),
    )
    kind = ANGLE if unit == "rad" else KINDS.get(unit)
    with contextlib.suppress(InputError):
        kind = kind or kind_of(as_quantity(name, f"1 {unit}"))
    if kind is None or (kind.size.dimension == (0, 0) and kind not in (ANGLE, NUMBER)):
        raise InputError(f'{name} cannot be in "{unit}". Use "deg", a unit of force or length such as "kip/in", or "".')
    return Symbol(name, kind, meaning)
