"""The result of checking a connection: a report with a drawing."""

from __future__ import annotations

from collections.abc import Callable

from steelnb.calc.core import Calc, Method, Rule, require_method
from steelnb.calc.page import Page
from steelnb.calc.results import Report
from steelnb.connections.sketch import Drawing, Sketch
from steelnb.units.display import Display


class Connection(Report):
    """A checked connection, as returned by calls such as `sn.single_plate_connection` and `sn.base_plate`.

    It is a `Report` whose page opens with a drawing to scale. `.ok` is True if every check passes and every detailing
    rule is met. `.governs` names the limit state with the largest ratio, `.checks` holds the check of each part, and
    `.breaches` names any rules that are not met.
    """

    def __init__(self, calc: Calc, title: str, method: Method, draw: Callable[[Sketch], None]) -> None:
        super().__init__(calc, title, require_method(method, calc.edition))
        self._drafter = draw

    @property
    def drawing(self) -> Drawing:
        """A drawing of the connection, to scale. End a notebook cell with it to see it."""
        return self._sketch(None)

    def _sketch(self, display: Display | None) -> Sketch:
        self._drafter(sketch := Sketch(self._title, display))
        return sketch

    def _rules_in_summary(self) -> list[Rule]:
        """The summary leaves out the rules that are met, because a connection has too many to list."""
        return [rule for rule in self._rules() if not (rule.is_met and self._checks)]

    def _draw(self, page: Page) -> None:
        page.picture(self._sketch(page.display)._repr_svg_(), self._title)
