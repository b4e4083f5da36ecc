"""A symbol: what a name in an equation means, its dimension, and how it is printed."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from steelnb.units.kinds import Kind
from steelnb.units.rounding import Math


@dataclass(frozen=True)
class Symbol:
    name: str  # as equations spell it
    kind: Kind
    meaning: str
    topic: str = ""  # a word for the topic that declared it
    form: Math | None = None  # for the few whose name does not spell how they are printed

    @cached_property
    def letter(self) -> str:
        """The name without its suffix: `n__holes` is printed as n."""
        return self.name.partition("__")[0].removesuffix("_")  # lambda_ has one to get past Python

    @cached_property
    def qualifier(self) -> str:
        """The subscript that the symbol gains on a page where its letter also means something else, as in b_pry."""
        return self.name.partition("__")[2] or self.topic

    @cached_property
    def argument(self) -> str:
        """The symbol as a caller spells it: Lb for L_b."""
        return self.letter.replace("_", "")

    @cached_property
    def is_as_named(self) -> bool:
        """Whether the symbol is printed just as its name spells it."""
        return self.name.removesuffix("_") == self.plain

    @cached_property
    def plain(self) -> str:
        return self.form.plain if self.form else self.letter
