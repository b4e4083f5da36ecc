"""A report with a drawing."""

from __future__ import annotations

from collections.abc import Callable

from steelnb.calc.core import Calc, Method, Rule, require_method
from steelnb.calc.page import Page
from steelnb.calc.results import Report
from steelnb.connections.sketch import Drawing, Sketch
from steelnb.units.display import Display


class Connection(Report):
    """A Report that opens with a `.drawing` to scale."""

    def __init__(self, calc: Calc, title: str, method: Method, draw: Callable[[Sketch], None]) -> None:
        super().__init__(calc, title, require_method(method, calc.edition))
        self._drafter = draw

    @property
    def drawing(self) -> Drawing:
        """A drawing of it, to scale."""
        return self._sketch(None)

    def _sketch(self, display: Display | None) -> Sketch:
        self._drafter(sketch := Sketch(self._title, display))
        return sketch

    def _rules_in_summary(self) -> list[Rule]:
        """It has too many to list those that are met."""
        return [rule for rule in self._rules() if not (rule.is_met and self._checks)]

    def _draw(self, page: Page) -> None:
        page.picture(self._sketch(page.display)._repr_svg_(), self._title)
