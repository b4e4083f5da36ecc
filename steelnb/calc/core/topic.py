"""A topic, such as pins or prying: its symbols, and the equations that are written in them."""

from __future__ import annotations

from collections import ChainMap

from steelnb.calc.core.editions import UNIFIED, Reference
from steelnb.calc.core.equation import Equation
from steelnb.calc.core.symbols import Symbol
from steelnb.units.kinds import KINDS
from steelnb.units.rounding import Math

# Those of the package itself, in the order of their declaration.
SYMBOLS: list[Symbol] = []
EQUATIONS: list[Equation] = []


class Topic:
    """A name means what the topic itself declares, or else what one of the topics that it `includes` does.

    The `word` becomes a subscript on a page where one of its letters also means something else. Its equations hold
    in the `editions`, unless one says otherwise.
    """

    def __init__(self, word: str, *includes: Topic, editions: tuple[str, ...] = UNIFIED) -> None:
        self.word, self.editions = word, editions
        self.own: dict[str, Symbol] = {}
        inherited = [topic for included in includes for topic in included.lineage]
        # A topic that several of them include comes after them all, so that it hides none of their symbols.
        self.lineage: list[Topic] = [self, *reversed(dict.fromkeys(reversed(inherited)))]
        self.symbols = ChainMap(*(topic.own for topic in self.lineage))

    def declare(self, **symbols: tuple[str, ...]) -> None:
        """Each symbol has its US unit and its meaning, and then LaTeX and plain text if its name does not spell it."""
        for name, (unit, meaning, *form) in symbols.items():
            assert name not in self.own, f"{name} is declared twice"
            self.own[name] = Symbol(name, KINDS[unit], meaning, self.word, Math(*form) if form else None)
            SYMBOLS.append(self.own[name])

    def equation(
        self,
        reference: Reference,
        source: str,
        *,
        at_least: str | None = None,
        at_most: str | None = None,
        editions: tuple[str, ...] | None = None,
        usual: bool = False,
    ) -> Equation:
        """A cited equation. Where several give one symbol, the `usual` one is what `sn.equation` finds by it."""
        EQUATIONS.append(Equation(self.symbols, reference, source, at_least, at_most, editions or self.editions, usual))
        return EQUATIONS[-1]

    def define(
        self, source: str, reference: Reference = "", *, at_least: str | None = None, at_most: str | None = None
    ) -> Equation:
        """A line of geometry or bookkeeping. It is worked and tested like an equation, but is not listed as one."""
        EQUATIONS.append(Equation(self.symbols, reference, source, at_least, at_most))
        return EQUATIONS[-1]
