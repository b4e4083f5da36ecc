"""`steelnb assign`: notebooks for the students, and each one's worked solution for the instructor."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import nbformat

from steelnb.course.handout import students_version
from steelnb.course.marking import require_full_marks
from steelnb.course.master import MASTER_LIMITS, Master
from steelnb.errors import InputError
from steelnb.io.files import require_writable, write_whole
from steelnb.io.notebooks import read_notebook
from steelnb.kernel import run_notebook
from steelnb.progress import in_parallel


class Handout(NamedTuple):
    student: str | None
    exercise: Path
    solution: Path | None


def for_class(students: Sequence[str], folder: Path) -> list[Handout]:
    if folder.suffix == ".ipynb" or folder.is_file():
        raise InputError(f"With a roster, the output is a folder, not {folder}.")
    return [
        Handout(name, *(folder / part / f"{name}.ipynb" for part in ("students", "solutions"))) for name in students
    ]


def for_one(student: str | None, path: Path) -> list[Handout]:
    if path.suffix != ".ipynb":
        raise InputError(f"Cannot write {path}: its name must end in .ipynb.")
    return [Handout(student, path, path.with_stem(f"{path.stem}-solution") if student else None)]


def assign(master: Master, handouts: Sequence[Handout], *, force: bool, jobs: int) -> None:
    for path in (path for handout in handouts for path in handout[1:] if path and path.exists()):
        if path.samefile(master.path):
            raise InputError(f"{path} is the master itself. Give another name for the output.")
        if not force and not _is_untouched(path):
            raise InputError(f"{path} holds work that steelnb did not write. Move it, or add --force to replace it.")
    for path in (path for handout in handouts for path in handout[1:] if path):
        require_writable(path)

    common = master.variant(None)
    if master.problems:
        require_full_marks(master, common, MASTER_LIMITS, files=None)

    def write(handout: Handout) -> None:
        variant = master.variant(handout.student) if handout.student else common
        exercise = students_version(master, variant)
        if handout.solution:
            variant.notebook.metadata["steelnb"] = {"student": handout.student}
            _save(run_notebook(variant.notebook, master.path), handout.solution)
        _save(exercise, handout.exercise)

    if len(handouts) == 1:
        write(handouts[0])
    else:
        list(in_parallel(write, handouts, jobs, "Assigning"))


def _fingerprint(notebook: Any) -> str:
    return hashlib.sha256(json.dumps([cell.source for cell in notebook.cells]).encode()).hexdigest()[:16]


def _is_untouched(path: Path) -> bool:
    try:
        notebook = read_notebook(path)
    except InputError:
        return False
    return bool(notebook.metadata.get("steelnb", {}).get("fingerprint") == _fingerprint(notebook))


def _save(notebook: Any, path: Path) -> None:
    notebook.metadata.setdefault("steelnb", {})["fingerprint"] = _fingerprint(notebook)
    write_whole(path, (nbformat.writes(notebook) + "\n").encode())
