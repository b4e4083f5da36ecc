"""A schedule's rows as load cases. A row that cannot be read keeps its place, with the reason."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Collection, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from steelnb.errors import InputError
from steelnb.io.columns import PLAIN, Numbers, heading, spelled_unit
from steelnb.io.tables import Row, Table, read_table
from steelnb.schedules.headings import KINDS, LOADS, Column, column, is_heading, is_load
from steelnb.schedules.hints import Hint, hints_in
from steelnb.sections.steels import grades_in
from steelnb.units.arguments import Sign, to_float
from steelnb.units.kinds import NUMBER

_NOTHING = frozenset({"", "-", "--", "---", "\N{EN DASH}", "\N{EM DASH}", "n/a", "N/A", "n.a.", "N.A."})
_ZERO = re.compile(r"[-+]?[0.,]+(\s*[A-Za-z].*)?")
_PLAIN_UNITS = ("", "-", "unitless")
_JUST_STEEL = re.compile(r"(structural |rolled |hot[ -]rolled )?steel", re.IGNORECASE)
_SENSES = {"compression": 1.0, "comp": 1.0, "c": 1.0, "tension": -1.0, "t": -1.0}
_OR_IGNORE = ", or list this column as one to ignore"


class Case(NamedTuple):
    row: int
    texts: dict[str, str]
    values: dict[str, float]  # in kips and inches
    method: str  # the method that the headings of its loads imply
    problems: list[str]
    hints: tuple[Hint, ...]
    notes: tuple[str, ...] = ()  # what this row took from the other rows of its mark


class Reader:
    def __init__(self, path: Path, ignore: Collection[str], warn: Callable[[str], None]) -> None:
        table = read_table(path, is_heading, warn)
        if table.header is None:
            raise InputError(
                f'{path} has no heading that steelnb knows. It needs "mark", "shape" and a load such as "Mux (kip-ft)".'
            )
        self._width = len(table.header.cells)
        self.rows, headed = _with_units(table, [column(*item) for item in enumerate(table.header.cells)])
        _require_one_table(path, headed, self.rows)
        columns = _without(ignore, headed, path)
        _require_columns(path, columns, self.rows)
        unknown = [item for item in columns if not item.name and self._cells(item)]
        self._suspects = [item for item in unknown if item.sounds_like_a_load or self._holds_loads(item)]
        unknown = [item for item in unknown if item not in self._suspects]
        self._numeric = [item for item in columns if item.name in KINDS]
        self._texts = [item for item in columns if item.name and item.name not in KINDS]
        # With no column headed "steel", one that can only be the member's grade takes its place.
        graded = [item for item in unknown if self._is_the_grade(item)]
        self._grade = graded[0] if len(graded) == 1 and all(item.name != "steel" for item in columns) else None
        self._unread = [item for item in unknown if item != self._grade]
        self._other_grades = [item for item in graded if item != self._grade]
        remarks = (item for item in (*self._texts, *self._unread) if item.name in ("", "note", "case", "result"))
        self._remarks = [item for item in remarks if not item.is_about_another_part]
        units = {item.name: item.unit for item in self._numeric}
        self._rivals = [
            item._replace(name=name, unit=item.unit or units.get(name, ""))
            for item in self._unread
            for name in item.rival_of
        ]
        self._title = " ".join(cell for row in table.title for cell in row.cells if cell)
        self.hints = list(_hints_for_every_row(table))

        self.statements = [f"The steel is read from the column {self._grade.label}."] if self._grade else []
        unused = [*self._unread, *(item for item in headed if item not in columns)]
        if unused:
            self.statements.append(f"These columns were not used: {_listed(sorted(unused))}.")
        if self._unread:
            warn(f"{path}: these columns are not used: {_listed(self._unread)}.")
        self._numbers = Numbers(
            (row.cell(item.position) for row in self.rows for item in self._numeric), table.delimiter
        )
        self._scales: dict[int, float] = {}

    @property
    def is_from_a_program(self) -> bool:
        """Whether the title starts with "TABLE:", as those from ETABS and SAP2000 do."""
        return self._title.startswith("TABLE:")

    def _cells(self, item: Column) -> set[str]:
        return {row.cell(item.position) for row in self.rows} - _NOTHING

    def _is_the_grade(self, item: Column) -> bool:
        cells = {cell for cell in self._cells(item) if not _JUST_STEEL.fullmatch(cell)}
        if item.title:
            return item.sounds_like_the_grade and bool(cells)
        return all(len(cell.split()) <= 3 and len(grades_in(cell)) == 1 for cell in cells) and bool(cells)

    def _holds_loads(self, item: Column) -> bool:
        """Whether a column's cells have units of load, or are bare numbers under no heading: loads out of place."""
        cells = self._cells(item)
        has_slipped = not item.title and item.position > 0 and any(PLAIN.fullmatch(cell) for cell in cells)
        return has_slipped or any(
            is_load(cell) for cell in cells if cell[0] in "+-.0123456789" and not PLAIN.fullmatch(cell)
        )

    def case(self, row: Row) -> Case:
        cells = row.cells + [""] * (self._width - len(row.cells))
        texts = {item.name: cells[item.position] for item in self._texts if cells[item.position] not in _NOTHING}
        if self._grade and (grade := cells[self._grade.position]) not in _NOTHING and not _JUST_STEEL.fullmatch(grade):
            texts["steel"] = _grade_in(grade)
        values, methods, problems = {}, set(), []
        if len(cells) > self._width:
            problems.append(f"Row {row.number} has more cells than there are headings. Is a comma in a number?")
        for item in self._numeric:
            if (cell := cells[item.position]) not in _NOTHING:
                try:
                    value = self._value(item, cell)
                except InputError as error:
                    problems.append(f"Row {row.number}, column {item.title!r}: {error}")
                    continue
                if value or item.name not in values:
                    values[item.name] = value
                if value and item.name in LOADS:
                    methods.add(item.method)
        for item in self._suspects:
            if (cell := cells[item.position]) not in _NOTHING and not _ZERO.fullmatch(cell):
                problems.append(
                    f"Row {row.number}, column {item.label}: this looks like a load, "
                    "but not one that is checked. "
                    "Head it Pu, Tu, Mux, Muy or Vu (Pa, Ta, Max, May or Va for ASD), or list it as one to ignore."
                )
        if len(methods) > 1:
            problems.append(f"Row {row.number} has loads for more than one method. Give each method its own row.")
        hints = tuple(self._hints(cells)) if self._remarks else ()
        return Case(row.number, texts, values, min(methods, default=""), problems, hints)

    def _hints(self, cells: list[str]) -> Iterator[Hint]:
        for item in self._remarks:
            if (cell := cells[item.position]) not in _NOTHING:
                yield from self._hints_in(item, cell)
        for item in self._rivals:
            if (cell := cells[item.position])[:1].isdigit():
                try:
                    value = self._value(item, cell)
                except InputError:
                    value = math.nan  # with which no check passes
                remedy = f"Give it as {item.name}, on a row of its own if need be{_OR_IGNORE}."
                yield Hint(item.name, value, f"the column {item.label} says {cell}", remedy)

    def _hints_in(self, item: Column, cell: str) -> Iterator[Hint]:
        place = f"the column {item.label}"
        if item in self._other_grades and not _JUST_STEEL.fullmatch(cell):
            yield Hint(
                "grade", _grade_in(cell), f"{place} says {cell!r}", f"Keep one column for the steel{_OR_IGNORE}."
            )
        elif cell.lower() in _SENSES and (len(cell) > 1 or re.search(r"(?i)/|sense|sign", item.title)):
            remedy = f"Give the axial force the sign that goes with that{_OR_IGNORE}."
            yield Hint("sense", _SENSES[cell.lower()], f"{place} says {cell!r}", remedy)
        elif not PLAIN.fullmatch(cell):
            # A combination named "ASD 2" says what the loads are. A note may speak of an earlier design.
            is_of_loads = item.name in ("", "case") or re.search(r"(?i)load|force|level|comb", cell)
            yield from (hint for hint in hints_in(cell, place, _OR_IGNORE) if hint.name != "method" or is_of_loads)
        elif item.sounds_like_the_yield_stress:
            yield from hints_in(f"Fy = {cell}", place, _OR_IGNORE)

    def _value(self, item: Column, cell: str) -> float:
        text = self._numbers.normalized(cell)
        sign: Sign = "any" if item.name in LOADS and item.name != "T" else "not negative"
        if not PLAIN.fullmatch(text):
            return to_float(item.name, spelled_unit(text), item.kind, sign)
        if item.position not in self._scales:
            if not float(text):
                return 0.0
            if item.kind is not NUMBER and item.unit in _PLAIN_UNITS:
                raise InputError(
                    f'{cell} has no unit. Put one in the heading or the cell, as in "{item.kind.example}".'
                )
            self._scales[item.position] = to_float(
                item.name, 1 if item.unit in _PLAIN_UNITS else f"1 {item.unit}", item.kind
            )
        value = float(text) * self._scales[item.position]
        if (value < 0 and sign != "any") or abs(value) > 1e15:
            raise InputError(f"{cell} is {'negative' if value < 0 else 'not a realistic size'}.")
        return value


def _hints_for_every_row(table: Table) -> Iterator[Hint]:
    for row in table.title:
        yield from hints_in(" ".join(filter(None, row.cells)), "the title above the table")
    for row in table.rows:
        if len(texts := set(row.cells) - {""}) == 1:  # a note, or a band across the table
            yield from hints_in(texts.pop(), f"row {row.number}")
    for place, text in table.remarks:
        yield from hints_in(text, place)


def _listed(columns: Sequence[Column]) -> str:
    return ", ".join(item.label if item.title else f"column {item.label}" for item in columns)


def _grade_in(cell: str) -> str:
    """The one grade that a cell names, or else the cell's text, which the check refuses with a list of grades."""
    return grades[0] if len(set(grades := grades_in(cell))) == 1 else cell


def _with_units(table: Table, columns: list[Column]) -> tuple[list[Row], list[Column]]:
    """The rows and columns, after reading any row of units under the headings. A row of dashes counts as empty."""
    rows = [row for row in table.rows if not _NOTHING.issuperset(row.cells)]
    first = rows[0] if rows else Row(0, [])
    below = [spelled_unit(first.cell(item.position).strip("()[] ")) for item in columns]
    is_member = any(
        unit not in ("", "-", "unit", "units", "text")
        for unit, item in zip(below, columns, strict=True)
        if item.name == "shape"
    )
    has_units = any(unit[:1].isalpha() for unit, item in zip(below, columns, strict=True) if item.name in KINDS)
    if is_member or not has_units or any(unit[:1].isdigit() for unit in below):
        return rows, columns
    for unit, item in zip(below, columns, strict=True):
        if item.name in KINDS and item.unit and unit not in (item.unit, *_PLAIN_UNITS):
            raise InputError(
                f"Row {first.number} gives {unit} for the column {item.title!r}, whose heading has another unit."
            )
    with_units = [item._replace(unit=item.unit or unit) for unit, item in zip(below, columns, strict=True)]
    return [row for row in rows if row.cells != first.cells], with_units


def _require_one_table(path: Path, columns: Sequence[Column], rows: Sequence[Row]) -> None:
    """Refuse a second header or a second row of units, since the rows under it would be read by the first."""
    numeric = [item.position for item in columns if item.name in KINDS]
    for row in rows:
        words = [cell for position in numeric if (cell := row.cell(position))[:1] not in "0123456789+-."]
        if words and not any(row.cell(position)[:1].isdigit() for position in numeric):
            is_units = any(is_load(f"1 {word.strip('()[] ')}") for word in words if word not in _NOTHING)
            if is_units or sum(map(is_heading, row.cells)) > 1:
                raise InputError(
                    f"{path}: row {row.number} starts a second table, with other headings or units. "
                    "Give each table a file of its own."
                )


def _without(ignore: Collection[str], columns: list[Column], path: Path) -> list[Column]:
    for name in ignore:
        if not (kept := [item for item in columns if heading(name).name != heading(item.title).name]) or len(
            kept
        ) == len(columns):
            raise InputError(f"{path} has no column {name!r} to ignore.")
        columns = kept
    return columns


def _require_columns(path: Path, columns: Sequence[Column], rows: Sequence[Row]) -> None:
    seen: dict[tuple[str, str], str] = {}
    for item in columns:
        if item.name not in ("", "note", "result"):
            if (item.name, item.method) in seen:
                both = f"{seen[item.name, item.method]!r} and {item.title!r}"
                raise InputError(
                    f"{path}: the columns {both} mean the same. Keep one, or list the other as one to ignore."
                )
            seen[item.name, item.method] = item.title
    for name in ("mark", "shape"):
        if (name, "") not in seen:
            raise InputError(f'{path} has no column headed "{name}".')
    if not rows:
        raise InputError(f"{path} has headings but no members.")
