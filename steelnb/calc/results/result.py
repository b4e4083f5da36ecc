"""What every result has: a page, which is written only when it is shown."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from steelnb.calc.core.record import Calc
from steelnb.calc.page import Cell, Outcome, Page, Printout, as_metadata
from steelnb.calc.render.lettering import without_clashes
from steelnb.units.display import Display, current_display


class Result:
    """Anything that steelnb works out. In Jupyter it shows as a page of calculation, and `print` gives plain text."""

    _title = ""

    def _write(self, page: Page) -> None:
        raise NotImplementedError

    def _summarize(self, page: Page) -> None:
        self._write(page)

    def _outcomes(self) -> list[Outcome]:
        """What a calc package lists for this result."""
        return []

    def _parts(self) -> Mapping[str, Result]:
        """The results that this one is made of."""
        return {}

    def _records(self) -> Iterator[tuple[str, Calc]]:
        """The record of each calculation in this result, after the name of the part that it belongs to."""
        for name, part in self._parts().items():
            for inner, calc in part._records():
                yield ": ".join(filter(None, (name, inner))), calc

    def _cells(self, display: Display) -> dict[str, Cell]:
        """The result in brief, by column, for a table of editions. Empty if that is too much for one row."""
        return {}

    def render(self, *, units: str | None = None, figures: int | None = None) -> Printout:
        """The whole calculation as a page, in other units or to more figures than usual."""
        return self._page(self._write, current_display().changed(units, figures))

    def summary(self, *, units: str | None = None, figures: int | None = None) -> Printout:
        """The outcome as a page, without the work that leads to it."""
        return self._page(self._summarize, current_display().changed(units, figures))

    def _page(self, write: Callable[[Page], None], display: Display) -> Page:
        def attempt() -> Page:
            write(page := Page(display))
            return page

        page = without_clashes(attempt)
        page._outcomes = self._outcomes()
        return page

    def _repr_markdown_(self) -> str:
        return self.render()._repr_markdown_()

    def _repr_mimebundle_(self, **options: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        return {}, as_metadata(self._outcomes())

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))

    def __str__(self) -> str:
        return str(self.render())

    def __repr__(self) -> str:
        return str(self.summary()).strip()
