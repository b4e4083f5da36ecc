"""`steelnb grade`: a folder of submissions to a CSV of scores and a feedback page for each student."""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from steelnb.course.feedback import feedback_page
from steelnb.course.marking import Report, mark, require_full_marks, unmarked
from steelnb.course.master import SCORE_COLUMNS, Master, Variant
from steelnb.course.runner import Limits
from steelnb.course.submission import read_submission
from steelnb.course.variants import student_key
from steelnb.errors import InputError
from steelnb.io.files import Manifest, require_writable
from steelnb.io.tables import as_csv
from steelnb.progress import in_parallel

_MANIFEST = ".steelnb-grade.json"


@dataclass(frozen=True)
class Grading:
    master: Master
    roster: Sequence[str]
    limits: Limits
    files: Sequence[Path]  # copied into each scratch folder
    jobs: int
    warn: Callable[[str], None]


def feedback_folder(output: Path) -> Path:
    return output.with_name(f"{output.stem}-feedback")


def grade(grading: Grading, folder: Path, output: Path) -> int:
    """Grade the notebooks in `folder`, write the scores and feedback, and return the number of submissions."""
    master = grading.master
    paths = _submissions(grading, folder, output)
    for path in (output, feedback_folder(output) / _MANIFEST):
        require_writable(path)
    common = master.variant(None)
    require_full_marks(master, common, grading.limits, grading.files)
    written = Manifest(feedback_folder(output) / _MANIFEST)
    rows: list[list[str | float]] = []
    notes: list[str] = []

    def save(path: Path, content: bytes) -> None:
        if kept := written.write_keeping_changes(path, content):
            notes.append(f"{path} had been changed, and is kept as {kept.name}.")

    handed_in = Counter(_owner(path.stem, grading.roster) for path in paths)
    notes += [
        f"{name} handed in {count} files, and each has a row."
        for name, count in handed_in.items()
        if name and count > 1
    ]
    absent = [
        unmarked(student, master, "No notebook was handed in.")
        for student in grading.roster
        if student not in handed_in
    ]
    marked = in_parallel(lambda path: _report(grading, path, common), paths, grading.jobs, "Grading")
    try:
        for report in itertools.chain(marked, absent):
            save(feedback_folder(output) / f"{report.student}.html", feedback_page(report, master.path.stem))
            scores = ["" if item.score is None else item.score for item in report.problems]
            rows.append([report.student, report.score, report.max_score, *scores])
            notes += [f"{report.student}: {note}" for note in report.notes]
        header: list[str | float] = [*SCORE_COLUMNS, *(problem.name for problem in master.problems)]
        save(output, as_csv([header, *sorted(rows, key=lambda row: str(row[0]).casefold())]))
    finally:
        marked.close()  # which stops the notebooks that are still running
        written.save()
    if manual := [problem.name for problem in master.problems if problem.is_manual]:
        notes.append(f"These are left blank for you to grade: {', '.join(manual)}.")
    for note in sorted(notes):
        grading.warn(note)
    return len(paths)


def _submissions(grading: Grading, folder: Path, output: Path) -> list[Path]:
    if output.suffix.lower() != ".csv":
        raise InputError(f"Cannot write {output}: its name must end in .csv.")
    if not grading.master.problems:
        raise InputError(f"{grading.master.path} has no graded cells.")
    if missing := [path for path in grading.files if not path.is_file()]:
        raise InputError(f"There is no file {missing[0]}.")
    if not folder.is_dir():
        raise InputError(f"There is no folder {folder}.")
    master = grading.master.path.resolve()
    entries = [path for path in sorted(folder.iterdir()) if not path.name.startswith(".") and path.resolve() != master]
    paths = [path for path in entries if path.suffix.lower() == ".ipynb" and path.is_file()]
    if not paths:
        raise InputError(f"{folder} holds no .ipynb files.")
    ours = {path.resolve() for path in (*paths, output, feedback_folder(output), *grading.files)}
    if others := [path.name for path in entries if path.resolve() not in ours]:
        grading.warn(f"Not graded, because they are not notebooks: {', '.join(others)}.")
    return paths


def _owner(stem: str, students: Sequence[str]) -> str | None:
    """The student whose ID is the file's name, or a whole word in it, as in smith_ab123_hw7."""
    name = student_key(stem)
    found = [student for student in students if student_key(student) == name]
    found = found or [s for s in students if re.search(rf"(?<![^\W_]){re.escape(student_key(s))}(?![^\W_])", name)]
    return found[0] if len(found) == 1 else None


def _report(grading: Grading, path: Path, common: Variant) -> Report:
    master, notes = grading.master, []
    try:
        submission = read_submission(path)
        owner = _owner(path.stem, grading.roster)
        if grading.roster and not owner:
            notes.append("The file's name matches no one on the roster.")
        if submission.student and not _owner(owner or path.stem, [submission.student]):
            notes.append(f"This notebook was assigned to {submission.student}.")
        elif owner and master.varied and not submission.student:
            notes.append(f"This is not the notebook that was assigned to {owner}. It was graded against the right one.")
        student = owner or submission.student
        variant = master.variant(student) if student and master.varied else common
        report = mark(path.stem, submission, master, variant, grading.limits, grading.files)
    except InputError as error:
        report = unmarked(path.stem, master, str(error))
    except Exception as error:  # whatever one file does, the rest of the class is graded
        report = unmarked(path.stem, master, f"It could not be marked ({type(error).__name__}: {error}).")
    report.notes += notes
    return report
