"""A master notebook: its problems, and the version of it that belongs to one student."""

from __future__ import annotations

import copy
import hashlib
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from steelnb.course import regions
from steelnb.course.keys import Key
from steelnb.course.runner import Limits, Step, run_steps
from steelnb.course.variants import student_key, with_picks
from steelnb.errors import InputError
from steelnb.io.notebooks import read_notebook

_DRAWS = 20
MASTER_LIMITS = Limits(seconds=300, megabytes=8192)
SCORE_COLUMNS = ("student", "score", "max_score")


def grading(cell: Mapping[str, Any]) -> Mapping[str, Any]:
    """A cell's nbgrader metadata, whatever a student has done to it."""
    metadata = cell.get("metadata")
    found = metadata.get("nbgrader") if isinstance(metadata, Mapping) else None
    return found if isinstance(found, Mapping) else {}


def is_answer(cell: Any) -> bool:
    """A cell that the student fills in."""
    has_region = any(part.region == regions.SOLUTION for part in regions.split(cell.source))
    return bool(grading(cell).get("solution")) or (
        has_region and cell.cell_type == "code" and not grading(cell).get("grade")
    )


def _give_ids(notebook: Any) -> None:
    """Give cell ids to a master from before nbformat 4.5. A cell keeps its id when the cells around it change."""
    if notebook.nbformat_minor < 5:
        notebook.nbformat_minor, seen = 5, Counter[str]()
        for cell in notebook.cells:
            name = str(grading(cell).get("grade_id") or cell.source)
            seen[name] += 1
            cell.id = hashlib.sha256(f"{seen[name]} {name}".encode()).hexdigest()[:8]


class Problem(NamedTuple):
    name: str
    points: float
    cell: int
    is_manual: bool


@dataclass(frozen=True)
class Variant:
    """The master with its numbers picked, and the keys that running it gave."""

    student: str | None
    notebook: Any
    keys: Mapping[int, Sequence[Key]]  # by cell


class Master:
    def __init__(self, path: Path) -> None:
        self.path, self.notebook = path, read_notebook(path)
        if "steelnb" in self.notebook.metadata and self.notebook.metadata.steelnb.get("role") == "exercise":
            raise InputError(f"{path} is a students' version. Give the master, which holds the solutions.")
        _give_ids(self.notebook)
        self.problems: list[Problem] = []
        self.varied: set[int] = set()
        names: set[str] = set()
        for index, cell in enumerate(self.notebook.cells):
            try:
                self._read_cell(index, cell, names)
            except InputError as error:
                raise InputError(f"{path}, cell {index + 1}: {error}.") from None
        if not self.problems and not any(map(is_answer, self.notebook.cells)):
            raise InputError(f"{path} has no solution or graded cells. They are marked in nbgrader's cell metadata.")

    def _read_cell(self, index: int, cell: Any, names: set[str]) -> None:
        regions.split(cell.source)
        if cell.cell_type == "code" and with_picks(cell.source, None) != cell.source:
            self.varied.add(index)
        marks = grading(cell)
        if name := str(marks.get("grade_id", "")):
            if name in names:
                raise InputError(f"the grade_id {name!r} is used twice")
            names.add(name)
        if marks.get("grade") or marks.get("task"):
            points = marks.get("points")
            if not name or name in SCORE_COLUMNS or not isinstance(points, int | float) or not 0 <= points < 1e6:
                raise InputError(f"a graded cell needs points, and a grade_id other than {', '.join(SCORE_COLUMNS)}")
            self.problems.append(Problem(name, points, index, bool(marks.get("solution") or cell.cell_type != "code")))

    def variant(self, student: str | None) -> Variant:
        """One student's version. Numbers for which the master fails its own checks or assertions are drawn again."""
        is_drawn = student is not None and bool(self.varied)
        for draw in range(_DRAWS if is_drawn else 1):
            seed = f"{student_key(student)} {draw}" if student and is_drawn else None
            notebook = self._picked(seed)
            code = [index for index, cell in enumerate(notebook.cells) if cell.cell_type == "code"]
            steps = [Step(notebook.cells[index].source, salt=f"{seed or ''} {self._label(index)}") for index in code]
            outcomes = dict(zip(code, run_steps(steps, self.path.parent, MASTER_LIMITS, most_stops=0), strict=True))
            failures = [
                f"cell {index + 1} fails ({outcome.error})"
                for index, outcome in outcomes.items()
                if outcome.error and "raises-exception" not in notebook.cells[index].metadata.get("tags", ())
            ]
            if not failures:
                return Variant(
                    student, notebook, self._in_graded_cells({i: o.keys for i, o in outcomes.items() if o.keys})
                )
        whose = f" for {student}, in each of {_DRAWS} draws of its numbers" if is_drawn else ""
        raise InputError(f"{self.path} does not pass its own checks{whose}: {failures[0]}.")

    def _picked(self, seed: str | None) -> Any:
        notebook = copy.deepcopy(self.notebook)
        for index in self.varied:
            cell = notebook.cells[index]
            cell.source = with_picks(cell.source, seed and f"{seed} {self._label(index)}")
        return notebook

    def _label(self, index: int) -> str:
        """What a cell's picks depend on, so that they survive edits to the cells around it."""
        cell = self.notebook.cells[index]
        return str(grading(cell).get("grade_id") or " ".join(regions.names_set(cell.source)))

    def _in_graded_cells(self, keys: dict[int, Sequence[Key]]) -> dict[int, Sequence[Key]]:
        if stray := sorted(set(keys) - {problem.cell for problem in self.problems if not problem.is_manual}):
            raise InputError(f"{self.path}, cell {stray[0] + 1}: expect belongs in a graded test cell, with points.")
        return keys
