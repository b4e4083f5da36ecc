"""Grading one submission with the master's checks."""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from steelnb.course.answers import Answer
from steelnb.course.handout import students_version
from steelnb.course.keys import Key
from steelnb.course.master import Master, Problem, Variant, is_answer
from steelnb.course.plan import CHECK, SECOND_LOOK, Plan
from steelnb.course.runner import Limits, Outcome, run_steps
from steelnb.course.submission import Submission, submission_of
from steelnb.errors import InputError

_SPARE_STOPS = 3  # cells that may hang or crash, beyond one for each problem
_HOW_SUBMISSIONS_RUN = (
    "A submission runs without the cells tagged solution and without the code of cells that call expect. "
    "It has only the files given by --with, and its numbers may vary only through vary()."
)


class Part(NamedTuple):
    name: str
    given: str
    state: str
    advice: str
    score: float
    points: float


@dataclass
class Marked:
    problem: Problem
    score: float | None = 0.0  # None when a person must grade it
    parts: list[Part] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


@dataclass
class Report:
    student: str
    problems: list[Marked]
    notes: list[str] = field(default_factory=list)  # about the whole file; the instructor is told of these

    @property
    def score(self) -> float:
        return round(sum(item.score or 0 for item in self.problems), 2)

    @property
    def max_score(self) -> float:
        return round(sum(item.problem.points for item in self.problems), 2)


def unmarked(student: str, master: Master, reason: str) -> Report:
    return Report(student, [Marked(problem) for problem in master.problems], [reason])


def mark(
    student: str, submission: Submission, master: Master, variant: Variant, limits: Limits, files: Sequence[Path]
) -> Report:
    with tempfile.TemporaryDirectory(prefix="steelnb-", ignore_cleanup_errors=True) as scratch:
        for file in files:
            shutil.copy(file, scratch)
        return _mark_in(Path(scratch), student, submission, master, variant, limits)


def require_full_marks(master: Master, variant: Variant, limits: Limits, files: Sequence[Path] | None) -> None:
    """Grade the master's own solutions, so that a fault in the master cannot cost every student points.

    If `files` is None the solutions run in the master's folder, and otherwise they run as a submission would.
    """
    notebook = students_version(master, variant)
    solutions = {cell.id: cell.source for cell in variant.notebook.cells if is_answer(cell)}
    for cell in notebook.cells:
        cell.source = solutions.get(cell.id, cell.source)
    trial = "", submission_of(notebook, notebook.cells), master, variant, limits
    report = _mark_in(master.path.parent, *trial) if files is None else mark(*trial, files)
    for marked in report.problems:
        if marked.score is not None and marked.score < round(marked.problem.points, 2):
            causes = [*marked.notes, *(f"{part.name} is {part.state}." for part in marked.parts if not part.score)]
            raise InputError(
                f"Graded as a submission, the solution in {master.path} does not earn full credit for "
                f"{marked.problem.name}. {' '.join(causes)}\n{_HOW_SUBMISSIONS_RUN}"
            )


def _mark_in(
    folder: Path, student: str, submission: Submission, master: Master, variant: Variant, limits: Limits
) -> Report:
    plan = Plan(submission, master, variant)
    report = Report(student, [Marked(problem, None if problem.is_manual else 0.0) for problem in master.problems])
    if submission.is_damaged:
        report.notes.append("The file is damaged. The cells that could still be read were graded.")
    if plan.alignment.is_reordered:
        report.notes.append("Cells were out of order, and were run in the order in which they were set.")

    def problem_at(place: int) -> Marked:
        return next((item for item in report.problems if item.problem.cell >= place), report.problems[-1])

    for place, note in plan.irregularities():
        problem_at(place).notes.append(note)
    steps = list(plan.steps())
    outcomes = run_steps(
        [planned.step for planned in steps], folder, limits, most_stops=len(master.problems) + _SPARE_STOPS
    )
    checks: dict[int, Outcome] = {}
    for planned, outcome in zip(steps, outcomes, strict=True):
        if planned.role == CHECK:
            checks[planned.place] = outcome
        elif planned.role == SECOND_LOOK:
            first = {name: answer for name, answer in checks[planned.place].answers.items() if answer.sort != "missing"}
            checks[planned.place] = checks[planned.place]._replace(answers={**outcome.answers, **first})
        elif planned.label and outcome.error:
            is_blank = outcome.error.startswith("NotImplementedError")
            what = "was not answered." if is_blank else f"did not finish: {outcome.error}"
            problem_at(planned.place).notes.append(f"{planned.label} {what}")
    for place, outcome in checks.items():
        _score(problem_at(place), variant.keys.get(place, ()), outcome)
    return report


def _score(marked: Marked, keys: Sequence[Key], outcome: Outcome) -> None:
    points = marked.problem.points
    if outcome.error:
        marked.notes.append(f"The check did not pass: {outcome.error}")
    for key in keys:
        answer = outcome.answers.get(key.name, Answer("missing"))
        result, share = key.mark(answer), points * key.weight / sum(other.weight for other in keys)
        earned = share if result.state == "right" else 0.0
        marked.parts.append(
            Part(key.name, answer.shown, result.state.removesuffix(" yet"), result.advice, earned, share)
        )
    marked.score = round(sum(part.score for part in marked.parts), 2) if keys else 0.0 if outcome.error else points
