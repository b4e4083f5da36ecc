"""The class list."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from steelnb.course.variants import require_student_id, student_key
from steelnb.errors import InputError
from steelnb.io.tables import Row, read_table

# Headings of the column that identifies a student, best first, without spaces or punctuation.
_HEADINGS = (
    *("studentid", "id", "studentnumber", "idnumber", "sisuserid", "userid", "username", "netid", "login"),
    *("email", "emailaddress", "student", "studentname", "fullname", "name"),
)


def _heading(cell: str) -> str:
    return re.sub(r"[\W_]+", "", re.sub(r"\(.*\)", "", cell).casefold())


def read_roster(path: Path, warn: Callable[[str], None]) -> list[str]:
    """The students' IDs, from a table with an ID column or from a bare list of them."""
    header, rows, *_ = read_table(path, lambda cell: _heading(cell) in _HEADINGS, warn)
    if not rows:
        raise InputError(f"{path} lists no students.")
    if header is None:
        if any(len(row.cells) > 1 for row in rows):
            raise InputError(f'{path} has no column of students. Head one with "id", "username", "email" or "name".')
        warn(f"{path} has no heading, so its first line, {rows[0].cells[0]!r}, is taken as a student.")
    headings = [_heading(cell) for cell in header.cells] if header else ["id"]
    best = next(heading for heading in _HEADINGS if heading in headings)
    if headings.count(best) > 1:
        raise InputError(f"{path} has two columns headed {best!r}. Rename the one that is not the students' ID.")
    seen: dict[str, tuple[int, str]] = {}
    for row in rows:
        if _heading(row.cells[0]) == "pointspossible":  # Canvas puts this under its header
            continue
        try:
            student = _student_in(row, headings.index(best), len(headings))
            if earlier := seen.get(student_key(student)):
                raise InputError(f"{student} is also in row {earlier[0]}.")
        except InputError as error:
            raise InputError(f"{path}, row {row.number}: {error}") from None
        seen[student_key(student)] = row.number, student
    return [student for _, student in seen.values()]


def _student_in(row: Row, column: int, width: int) -> str:
    if len(row.cells) > width:
        raise InputError("it has more cells than the header. Put a name with a comma in quotation marks.")
    if _heading(row.cells[0]) in ("total", "totals", "grandtotal", "average"):
        raise InputError(f"{row.cells[0]!r} is a summary and not a student. Delete the row.")
    if width > 2 and len(row.cells) == 1:
        raise InputError(f"{row.cells[0]!r} stands alone, like a note. Delete the row, or fill in its other cells.")
    if column >= len(row.cells) or not row.cells[column]:
        raise InputError("it has no ID.")
    if re.fullmatch(r"\d[.,]\d+[eE]\+\d+|\d+[.,]0+|\d{1,3}([,. ']\d{3})+", row.cells[column]):
        raise InputError(
            f"a spreadsheet has turned the ID into the number {row.cells[column]}. Format the column as text."
        )
    return require_student_id(row.cells[column])
