"""A table of values that shows like a page of a manual, and can be looked up and saved."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from steelnb.calc.page import Bold, Cell, Page
from steelnb.calc.results import Result
from steelnb.errors import InputError
from steelnb.io.files import write_whole
from steelnb.io.tables import as_csv
from steelnb.units.display import Display, current_display, write_unit
from steelnb.units.kinds import NUMBER, Kind
from steelnb.units.rounding import rounded, write_number

Entry: TypeAlias = float | str | None  # in kips and inches; None is a dash
_MOST_COLUMNS = 9  # that fit across a sheet


class Column(NamedTuple):
    name: str
    kind: Kind | None = None  # None for text
    is_exact: bool = False  # given and not worked out, so it keeps its digits


class DesignTable(Result):
    """A table of design values, as returned by each call in `sn.design_tables`.

    It displays like a page of a manual. Use `.rows` to look up a value, and `.to_csv` to save the table.
    """

    def __init__(
        self,
        title: str,
        basis: str,
        columns: Sequence[Column],
        entries: Sequence[Sequence[Entry]],
        notes: Sequence[str] = (),
        bold_rows: Sequence[int] = (),
    ) -> None:
        self._title, self._basis, self._notes = title, basis, notes
        self._columns, self._entries, self._bold_rows = columns, entries, bold_rows

    @property
    def columns(self) -> tuple[str, ...]:
        """The names of the columns, from left to right. They are the keys of each of the `.rows`."""
        return tuple(column.name for column in self._columns)

    @property
    def bold(self) -> tuple[Entry, ...]:
        """The first entry of each row that is in bold."""
        return tuple(self._entries[number][0] for number in self._bold_rows)

    @property
    def rows(self) -> list[Mapping[str, Any]]:
        """The rows, each as a dict of its values by column name. A dash in the table is None here."""

        def value(column: Column, entry: Entry) -> Any:
            if column.kind and column.kind is not NUMBER and isinstance(entry, float | int):
                return column.kind.quantity(entry)
            return entry

        return [dict(zip(self.columns, map(value, self._columns, row), strict=True)) for row in self._entries]

    def to_csv(self, path: str | Path, *, overwrite: bool = False) -> None:
        """Save the table as a CSV file, in the display units and to six significant figures.

        Args:
            path: The file to write, as in "columns.csv".
            overwrite: True replaces the file if it exists. With False, an existing file is kept and an error is raised.
        """
        if Path(path).exists() and overwrite is not True:
            raise InputError(f"{path} exists. Choose another name, or pass overwrite=True.")
        display = current_display()

        def cell(column: Column, entry: Entry) -> str | float:
            if column.kind and isinstance(entry, float | int):
                return display.measure(entry, column.kind).number
            return entry or ""

        rows = [list(map(cell, self._columns, row)) for row in self._entries]
        write_whole(Path(path), as_csv([[_heading(column, display) for column in self._columns], *rows]))

    def _write(self, page: Page) -> None:
        page.title(self._title, self._basis)
        others = range(1, len(self._columns))
        size = _MOST_COLUMNS - 1
        for shown in ([0, *others[start : start + size]] for start in range(0, len(others), size)):
            header = [_heading(self._columns[index], page.display) for index in shown]
            rows = [
                [
                    self._cell(row[index], self._columns[index], number in self._bold_rows, page.display)
                    for index in shown
                ]
                for number, row in enumerate(self._entries)
            ]
            page.table(header, rows, "".join("r" if self._columns[index].kind else "l" for index in shown))
        for note in self._notes:
            page.line(note)

    @staticmethod
    def _cell(entry: Entry, column: Column, is_bold: bool, display: Display) -> Cell:
        """One entry as plain text and not as math, which a browser would be slow to typeset by the thousand."""
        if isinstance(entry, float | int) and column.kind:
            number = display.measure(entry, column.kind).number
            entry = write_number(rounded(number, display.figures, typed=column.is_exact)).plain
        text = "\N{EN DASH}" if entry is None else str(entry)
        return Bold(text) if is_bold else text

    def __repr__(self) -> str:
        return str(self)


def _heading(column: Column, display: Display) -> str:
    unit = write_unit(display.units_for(column.kind)).plain if column.kind else ""
    return f"{column.name} ({unit})" if unit else column.name
