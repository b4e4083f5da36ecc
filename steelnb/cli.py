"""The `steelnb` command. It exits with 0 when done, 1 for a failed check, 2 for bad input and 130 on Ctrl-C."""

from __future__ import annotations

import argparse
import contextlib
import gc
import io
import math
import os
import signal
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from steelnb import templates
from steelnb.calc.core import LATEST
from steelnb.errors import InputError
from steelnb.progress import stopping_on_signals
from steelnb.publish import book
from steelnb.publish.layout import FRONTS, PAPERS, Layout
from steelnb.publish.title_block import LABELS
from steelnb.schedules import schedule
from steelnb.schedules.demands import SIGNS
from steelnb.version import __version__

_FAILED, _BAD_INPUT, _SIGNALED = 1, 2, 128


def main(argv: Sequence[str] | None = None) -> int:
    if argv is None and sys.getfilesystemencoding() == "ascii" and os.environ.get("PYTHONUTF8") != "1":
        # In a bare C locale, accents in names and arguments would reach us garbled.
        os.execve(
            sys.executable, [sys.executable, "-P", "-m", "steelnb", *sys.argv[1:]], os.environ | {"PYTHONUTF8": "1"}
        )
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A name may not fit the console's code page.
            stream.reconfigure(errors="backslashreplace", line_buffering=True)
    parser = _parser()
    options, unknown = parser.parse_known_args(argv)
    if unknown and options.run is not _lab:
        parser.error(f"unrecognized arguments: {' '.join(unknown)}")
    options.for_jupyter = unknown
    try:
        with stopping_on_signals():
            return options.run(options) or 0
    except (InputError, OSError) as error:
        print(f"steelnb: {error}", file=sys.stderr)
        return _BAD_INPUT
    except KeyboardInterrupt as stop:
        with contextlib.suppress(OSError):  # the terminal may be gone
            print(f"steelnb: {str(stop) or 'Stopped.'}", file=sys.stderr)
        return _SIGNALED + int(getattr(stop, "signal", signal.SIGINT))


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="steelnb", description="A Jupyter textbook and calc book for AISC steel design."
    )
    parser.add_argument("--version", action="version", version=f"steelnb {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    lab = commands.add_parser(
        "lab",
        help="open the book in JupyterLab",
        epilog="Other options, written as --name=value, go to JupyterLab.",
        allow_abbrev=False,
    )
    lab.add_argument(
        "folder", nargs="?", type=Path, metavar="DIR", help=f"folder for your copy (default: {book.DEFAULT_FOLDER})"
    )
    lab.add_argument("--solutions", action="store_true", help="copy the worked solutions too")
    lab.add_argument("--copy-only", action="store_true", help="copy the book without starting JupyterLab")
    lab.add_argument("--port", help="the port that JupyterLab listens on")
    lab.add_argument("--ip", help="the address that JupyterLab listens on")
    lab.set_defaults(run=_lab)

    _add_calc_commands(commands)

    assign = commands.add_parser("assign", help="make the students' version of a master notebook")
    assign.add_argument("master", type=Path, metavar="MASTER")
    assign.add_argument("-o", "--output", required=True, type=Path, metavar="NB", help="notebook, or --roster's folder")
    who = assign.add_mutually_exclusive_group()
    who.add_argument("--student", metavar="ID", help="use this student's own numbers, and write NB-solution.ipynb too")
    who.add_argument(
        "--roster", type=Path, metavar="FILE", help="write both notebooks for each student in a CSV or xlsx"
    )
    assign.add_argument("--force", action="store_true", help="replace notebooks that someone has changed")
    assign.set_defaults(run=_assign)

    grade = commands.add_parser(
        "grade",
        help="grade a folder of submissions",
        epilog="This runs the students' code with your permissions on this machine.",
    )
    grade.add_argument("master", type=Path, metavar="MASTER")
    grade.add_argument("folder", type=Path, metavar="DIR")
    grade.add_argument("-o", "--output", required=True, type=Path, metavar="CSV")
    grade.add_argument("--roster", type=Path, metavar="FILE", help="grade each student on the numbers assigned to them")
    grade.add_argument("--timeout", type=_positive, default=30, metavar="SECONDS", help="limit per cell (default: 30)")
    grade.add_argument(
        "--memory", type=_positive, default=1024, metavar="MB", help="limit per submission (default: 1024)"
    )
    grade.add_argument(
        "--with",
        dest="files",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="a data file that the submissions read",
    )
    grade.set_defaults(run=_grade)
    for command in (assign, grade):
        command.add_argument(
            "--jobs", type=_positive, default=os.cpu_count() or 1, metavar="N", help="notebooks to run at a time"
        )
    return parser


def _add_calc_commands(commands: Any) -> None:
    new = commands.add_parser("new", help="start a calc notebook from a template")
    new.add_argument("template", metavar="TEMPLATE", help=", ".join(templates.NAMES))
    new.add_argument("notebook", type=Path, metavar="NB", help="the new notebook, which must not exist yet")
    new.set_defaults(run=_new)

    export = commands.add_parser("export", help="run notebooks afresh and write a PDF, HTML or Word file")
    export.add_argument("notebooks", nargs="+", type=Path, metavar="NB", help="a notebook, or a folder of notebooks")
    export.add_argument(
        "-o", "--output", required=True, type=Path, metavar="OUT", help="a file ending in .pdf, .html or .docx"
    )
    export.add_argument("--code", action="store_true", help="show the code cells too")
    export.add_argument("--slides", action="store_true", help="write a 16:9 PDF, following the cells' slide types")
    export.add_argument(
        "--front",
        choices=FRONTS,
        default="",
        help="full: cover, contents, design basis and summary (default for several notebooks); contents: the first two",
    )
    export.add_argument("--strict", action="store_true", help="exit with 1 if any check or comparison fails")
    export.set_defaults(run=_export)

    check = commands.add_parser("check", help="check a CSV or xlsx schedule of members")
    check.add_argument("schedule", type=Path, metavar="SCHEDULE")
    check.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="OUT",
        help="a .csv or .xlsx file of results, or a .pdf, .html or .docx calculation package",
    )
    check.add_argument("--method", metavar="LRFD|ASD", help="the design method for columns headed Pr, Mrx or Vr")
    check.add_argument("--edition", default=schedule.DEFAULT_EDITION, help=f"AISC edition to use (default: {LATEST})")
    check.add_argument(
        "--compression",
        type=str.lower,
        choices=SIGNS,
        help="the sign of compression in the column Pu, Pa or Pr; ETABS and SAP2000 write it as negative",
    )
    check.add_argument(
        "--ignore", action="append", default=[], metavar="COLUMN", help="a column that is not to be read at all"
    )
    check.set_defaults(run=_check)

    for command in (export, check):
        sheets = command.add_argument_group("sheets")
        sheets.add_argument("--title", default="", metavar="TEXT", help="the title on the cover and in each footer")
        for name, label in LABELS.items():
            sheets.add_argument(f"--{name}", metavar="TEXT", help=f'"{label}" in the title block')
        sheets.add_argument("--paper", type=str.lower, choices=PAPERS, default="letter")
        sheets.add_argument("--logo", type=Path, metavar="FILE", help="a PNG, JPEG or SVG picture")
        sheets.add_argument(
            "--units", type=str.upper, choices=("US", "SI"), help="the units in which results are shown"
        )


def _positive(text: str) -> float:
    with contextlib.suppress(ValueError):
        if 0 < float(text) < math.inf:
            return float(text)
    raise argparse.ArgumentTypeError(f"{text!r} is not a number above zero")


def _warn(message: str) -> None:
    print(f"steelnb: warning: {message}", file=sys.stderr)


def _lab(options: argparse.Namespace) -> None:
    checkout = book.checkout_around(options.folder or Path())
    if checkout and (options.folder is None or options.folder.resolve() == checkout):
        folder = checkout
    else:
        folder = options.folder or (Path() if book.is_copy(Path()) else book.DEFAULT_FOLDER)
        copied = book.copy_book(book.book_source(), folder, with_solutions=options.solutions)
        print(f"The book is in {folder.resolve()} ({len(copied.written)} notebooks added or updated).")
        for name in copied.kept:
            print(f"Kept your {name}. For a fresh copy, rename it and run this again.")
    if not options.copy_only:
        addresses = [f"--{name}={value}" for name in ("port", "ip") if (value := getattr(options, name))]
        book.open_lab(folder, [*addresses, *options.for_jupyter])


def _new(options: argparse.Namespace) -> None:
    path = templates.new(options.template, options.notebook)
    print(f"Wrote {path}. To open it, run: jupyter lab")


def _layout(options: argparse.Namespace, **others: Any) -> Layout:
    fields = {name: text for name in LABELS if (text := getattr(options, name)) is not None}
    return Layout(fields, options.title, paper=options.paper, logo=options.logo, units=options.units, **others)


def _export(options: argparse.Namespace) -> int:
    from steelnb.publish.export import export

    layout = _layout(options, front=options.front, show_code=options.code, slides=options.slides)
    failures = export(options.notebooks, options.output, layout, _warn)
    for failure in failures:
        _warn(failure)
    count = f", with {len(failures)} check{'s that fail' if len(failures) > 1 else ' that fails'}" if failures else ""
    print(f"Wrote {options.output}{count}")
    return _FAILED if failures and options.strict else 0


def _check(options: argparse.Namespace) -> int:
    gc.set_threshold(50_000)  # every row's result is kept, so frequent collections would find little
    if options.output:
        schedule.require_output(options.schedule, options.output)
    results = schedule.checked(
        options.schedule,
        options.method,
        options.edition,
        options.compression,
        options.ignore,
        _warn,
        shows_progress=True,
    )
    if options.output:
        results._save(options.output, _layout(options), _warn)
    print(results._as_text(only_faults=bool(options.output)))
    for problem in results.problems:
        print(f"steelnb: {options.schedule}: {problem}", file=sys.stderr)
    if options.output:
        print(f"Wrote {options.output}")
    return _BAD_INPUT if results.problems else 0 if results.ok else _FAILED


def _assign(options: argparse.Namespace) -> None:
    from steelnb.course import assign, master, roster, variants

    if options.roster:
        handouts = assign.for_class(roster.read_roster(options.roster, _warn), options.output)
    else:
        student = None if options.student is None else variants.require_student_id(options.student)
        handouts = assign.for_one(student, options.output)
    source = master.Master(options.master)
    if handouts[0].student and not source.varied:
        _warn(f"{options.master} has no vary() calls, so every student gets the same numbers.")
    assign.assign(source, handouts, force=options.force, jobs=math.ceil(options.jobs))
    for handout in handouts:
        print(f"Wrote {handout.exercise}" + (f" and, for you only, {handout.solution}" if handout.solution else ""))


def _grade(options: argparse.Namespace) -> None:
    from steelnb.course import grade, master, roster, runner

    students = roster.read_roster(options.roster, _warn) if options.roster else []
    limits = runner.Limits(options.timeout, options.memory)
    grading = grade.Grading(
        master.Master(options.master), students, limits, options.files, math.ceil(options.jobs), _warn
    )
    count = grade.grade(grading, options.folder, options.output)
    print(
        f"Graded {count} submissions. Wrote {options.output}, and feedback in {grade.feedback_folder(options.output)}"
    )
