"""A report of values held against limits, where there is no resistance factor and no method."""

from __future__ import annotations

from steelnb.calc.core.editions import Reference, cite
from steelnb.calc.core.record import Calc
from steelnb.calc.page import Bold, Page
from steelnb.calc.render.writeup import write_given, write_not_covered, write_notes, write_steps
from steelnb.calc.results.interaction import LimitCheck
from steelnb.calc.results.report import Report
from steelnb.calc.results.verdict import Row


class LimitReport(Report):
    """A Report of values against limits, as for fatigue or ponding. `report["F_SR"]` finds any value in it."""

    def __init__(self, calc: Calc, title: str) -> None:
        super().__init__(calc, title, "")

    def _add_limit(self, name: str, demand: str, limit: str, reference: Reference) -> None:
        """Check one value of the record against another, and show the comparison at this point of the page."""
        calc = self._calc
        pair = {symbol: calc.values[symbol] for symbol in (demand, limit)}
        check = self._add_check(name, LimitCheck(calc.part(calc.topic, **pair), name, demand, limit, reference))
        calc.insert(lambda page: check._write_ratio(page, cite(reference, calc.edition)))

    @property
    def governs(self) -> str:
        return super().governs if self._checks else "no limit"

    def _rows(self) -> list[Row]:
        return [row for check in self._checks.values() for row in check._rows()]

    def _write_verdict(self, page: Page) -> None:
        if self._checks:
            super()._write_verdict(page)
        else:
            page.line("No limit applies.\N{EM SPACE}", Bold("OK"))
            write_notes(page, self.advice)

    def _write(self, page: Page) -> None:
        page.title(self._title, self._basis)
        page.heading("Given")
        write_given(page, self._calc)
        write_steps(page, self._calc)
        page.heading("Summary")
        self._write_table(page)
        self._write_verdict(page)
        write_not_covered(page, self._calc.not_covered, self.edition)
