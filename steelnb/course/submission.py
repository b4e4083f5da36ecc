"""A submitted notebook, read forgivingly and lined up with the master."""

from __future__ import annotations

import contextlib
import json
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from steelnb.course.master import grading
from steelnb.errors import InputError

_MOST_BYTES = 50_000_000
BEFORE_ALL = -1


class Cell(NamedTuple):
    number: int  # its place in the submission
    is_code: bool
    source: str
    id: str
    grade_id: str


class Submission(NamedTuple):
    cells: list[Cell]
    student: str | None  # the student whose numbers the file says that it holds
    is_damaged: bool


def read_submission(path: Path) -> Submission:
    """Read a submitted notebook. From a damaged file, the cells that are still whole are kept."""
    try:
        if path.stat().st_size > _MOST_BYTES:
            raise InputError(f"The file is larger than {_MOST_BYTES // 10**6} MB.")
        content = path.read_bytes()
    except OSError as error:
        raise InputError(f"The file cannot be read: {error.strerror}.") from None
    text = content.decode(json.detect_encoding(content), errors="replace")
    try:
        notebook = json.loads(text)
        raw = list(notebook["cells"])
    except (ValueError, TypeError, KeyError, RecursionError):
        return submission_of({}, list(_salvaged(text)))._replace(is_damaged=True)
    return submission_of(notebook, raw)


def submission_of(notebook: Any, raw: list[Any]) -> Submission:
    cells = [cell for number, item in enumerate(raw, 1) if (cell := _cell(number, item))]
    if not cells:
        raise InputError("The file is not a Jupyter notebook, or is too damaged to read.")
    student = next(filter(None, map(_student_named_in, [notebook, *raw])), None)
    return Submission(cells, student, len(cells) < len(raw))


def _salvaged(text: str) -> Iterator[Any]:
    for start in re.finditer(r'\{\s*"(?:cell_type|attachments)"', text):
        with contextlib.suppress(ValueError, RecursionError):
            yield json.JSONDecoder().raw_decode(text, start.start())[0]


def _cell(number: int, item: Any) -> Cell | None:
    try:
        source, grade_id = "".join(item["source"]).replace("\r\n", "\n"), grading(item).get("grade_id", "")
        return Cell(number, item["cell_type"] == "code", source, str(item.get("id", "")), str(grade_id))
    except (TypeError, KeyError):
        return None


def _student_named_in(item: Any) -> str | None:
    try:
        return str(item["metadata"]["steelnb"]["student"])[:100]
    except (TypeError, KeyError):
        return None


class Alignment(NamedTuple):
    matched: Mapping[int, Cell]  # by the master's cell
    added: Mapping[int, list[Cell]]  # the student's own cells, by the master's cell that they follow
    copied: set[int]
    is_reordered: bool


def align(submission: Submission, master_cells: list[Any]) -> Alignment:
    """Match cells to the master's by grade_id, id or text. Among several copies of a cell, the original is used."""
    candidates: dict[int, list[Cell]] = defaultdict(list)
    by_grade_id = {grading(cell).get("grade_id"): index for index, cell in enumerate(master_cells)}
    by_id = {cell.id: index for index, cell in enumerate(master_cells)}
    by_text = {cell.source: index for index, cell in enumerate(master_cells) if cell.cell_type == "markdown"}
    for cell in submission.cells:
        index = by_grade_id.get(cell.grade_id or "?", by_id.get(cell.id, by_text.get(cell.source)))
        if index is not None:
            candidates[index].append(cell)
    matched = {
        index: next((cell for cell in cells if by_id.get(cell.id) == index), cells[0])
        for index, cells in candidates.items()
    }
    place_of = {cell.number: index for index, cell in matched.items()}
    added: dict[int, list[Cell]] = defaultdict(list)
    follows = BEFORE_ALL
    for cell in submission.cells:
        follows = place_of.get(cell.number, follows)
        if cell.number not in place_of and cell.is_code and cell.source.strip():
            added[follows].append(cell)
    order = [place_of[number] for number in sorted(place_of)]
    copied = {index for index, cells in candidates.items() if len(cells) > 1}
    return Alignment(matched, added, copied, order != sorted(order))
