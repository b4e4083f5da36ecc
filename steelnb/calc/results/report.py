"""Several checks of one thing: every limit state in one table, the detailing rules, and then the work."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypeVar

from steelnb.calc.core.editions import Method, cite
from steelnb.calc.core.record import Calc, Rule
from steelnb.calc.page import Bold, Cell, Outcome, Page, capitalized
from steelnb.calc.render.ratios import figures_for, passes, status, write_ratio
from steelnb.calc.render.rules import write_breaches, write_rules
from steelnb.calc.render.writeup import write_chosen, write_given, write_not_covered, write_notes, write_steps
from steelnb.calc.results.finding import Calculation
from steelnb.calc.results.interaction import Interaction
from steelnb.calc.results.strength import Check, Strength
from steelnb.calc.results.verdict import Row, Verdict

CheckT = TypeVar("CheckT", bound=Check)


class Report(Calculation, Verdict):
    """Several checks of one thing. It is true when every ratio is 1 or less and every detailing rule is met."""

    def __init__(self, calc: Calc, title: str, method: Method) -> None:
        self._calc, self._title, self._method = calc, title, method
        self._checks: dict[str, Check] = {}

    def _add(self, part: str, strength: Strength, required: float) -> Check:
        return self._add_check(part, Check(strength, required, self._method))

    def _add_interaction(self, part: str, calc: Calc, title: str) -> Interaction:
        """Add an interaction as a part. The caller goes on to give it its sum."""
        return self._add_check(part, Interaction(calc, title, self._method))

    def _add_check(self, part: str, check: CheckT) -> CheckT:
        self._checks[part] = check
        return check

    @property
    def _basis(self) -> str:
        return self._calc.basis(self._method)

    @property
    def checks(self) -> Mapping[str, Check]:
        """The check of each part, with its own page and values."""
        return dict(self._checks)

    @property
    def limit_states(self) -> Mapping[str, Check]:
        """Each line of the table, as a check of its own."""
        leaves = (leaf for check in self._checks.values() for leaf in check._leaves())
        return {row.name: leaf for row, leaf in zip(self._rows(), leaves, strict=True)}

    @property
    def governs(self) -> str:
        return super().governs if self._rows() else "detailing"

    def _parts(self) -> Mapping[str, Check]:
        return self._checks

    def _outcomes(self) -> list[Outcome]:
        (outcome,) = super()._outcomes()
        return [outcome if self._rows() else outcome._replace(ratio=None)]

    def _rows(self) -> list[Row]:
        checks = self._checks.items()
        return [row._replace(name=f"{part}: {row.name}") for part, check in checks for row in check._rows()]

    def _write(self, page: Page) -> None:
        page.title(self._title, self._basis)
        self._draw(page)
        page.heading("Given")
        write_given(page, self._calc)
        page.heading("Summary")
        write_chosen(page, self._calc)
        self._write_table(page)
        write_rules(page, self._rules(), self.edition)
        self._write_verdict(page)
        if self._calc.log:
            page.section("Layout and forces")
            write_steps(page, self._calc)
        for part, check in self._checks.items():
            with page.within_section(capitalized(part)):
                check._write_briefly(page)
        write_not_covered(page, self._calc.not_covered, self.edition)

    def _draw(self, page: Page) -> None:
        """Add a drawing under the title, as a connection does."""

    def _summarize(self, page: Page) -> None:
        page.heading(self._title, self._basis)
        self._write_outcome(page)

    def _write_outcome(self, page: Page) -> None:
        write_chosen(page, self._calc)
        self._write_table(page)
        write_rules(page, self._rules_in_summary(), self.edition)
        self._write_verdict(page)

    def _rules_in_summary(self) -> list[Rule]:
        return self._rules()

    def _write_table(self, page: Page) -> None:
        display, governs = page.display, self.governs
        lines: list[list[Cell]] = []
        for row in self._rows():
            figures = figures_for(row.ratio, display)
            sizes = (display.measure(value, row.kind).write(figures) for value in (row.required, row.available))
            name = capitalized(row.name)
            lines.append(
                [
                    Bold(name) if row.name == governs else name,
                    cite(row.reference, self.edition),
                    *(("", "") if row.is_sum else sizes),
                    write_ratio(row.ratio, display),
                    status(row.ratio),
                ]
            )
        if lines:
            page.table(["Limit state", "Reference", "Required", "Available", "Ratio", ""], lines, "llrrrl")

    def _write_verdict(self, page: Page) -> None:
        verdict, ratio = Bold("OK" if self.ok else "NG"), write_ratio(self.ratio, page.display)
        if self._rows() and self.breaches and passes(self.ratio):  # the NG belongs beside the rule that is its cause
            page.line("The maximum ratio is ", ratio, f", for {self.governs}.")
        elif self._rows():
            page.line(f"Governed by {self.governs}, at ", ratio, ".\N{EM SPACE}", verdict)
        elif self.ok:
            page.line("Every rule is met.\N{EM SPACE}", verdict)
        write_breaches(page, self.breaches)
        write_notes(page, self.advice)
