"""A schedule as a calc package, with a calculation for each member."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from steelnb.calc.page import Bold, Cell, Page, as_metadata, escape
from steelnb.calc.render import ratio_text, status
from steelnb.errors import InputError, UnstableError
from steelnb.progress import with_progress
from steelnb.publish.document import Executed
from steelnb.publish.export import publish
from steelnb.publish.layout import Layout
from steelnb.publish.pandoc import Warn
from steelnb.schedules.checking import report_of
from steelnb.schedules.members import Member
from steelnb.schedules.rows import outcome_of
from steelnb.units.display import set_display

_MOST_MEMBERS = 1000


def write_package(
    source: Path, members: Sequence[Member], statements: Sequence[str], path: Path, layout: Layout, warn: Warn
) -> None:
    if len(members) > _MOST_MEMBERS:
        raise InputError(
            f"A package holds at most {_MOST_MEMBERS:,} members, and this has {len(members):,}. Write a .csv or .xlsx."
        )
    with set_display(units=layout.units):
        notebooks = [_notebook(source, member, statements) for member in with_progress(members, "Writing", 50)]
    title = layout.title or f"Member checks: {source.name}"
    sheets = [Executed(source, notebook) for notebook in notebooks]
    publish(sheets, path, replace(layout, front="full", title=title, statements=statements), warn)


def _notebook(source: Path, member: Member, statements: Sequence[str]) -> object:
    page, worst = Page(), member.worst
    for problem in member.problems:
        page.line(Bold("Not checked."), f" {problem}")
    if len(member.cases) > 1:
        rows: list[list[Cell]] = [
            [str(case.row), case.name, case.governs.capitalize(), ratio_text(case.ratio), status(case.ratio)]
            for case in member.cases
        ]
        page.table(["Row", "Case", "Governed by", "Ratio", ""], rows, "rllrl")
    if member.lightest:
        page.line(Bold("Not adequate."), f" The lightest shape of its family that passes is {member.lightest.name}.")
    if member.shape and worst and worst.demand.method:
        page.line(
            f"From row {worst.row} of {source.name}"
            + (", which is the worst case" if len(member.cases) > 1 else "")
            + "."
        )
        try:
            report_of("Member check", member.shape, worst.demand, [*statements, *worst.notes])._write(page)
        except UnstableError as error:
            page.line(Bold("NG."), f" {error}")
    outcome = outcome_of(member)
    output = new_output(
        "display_data", {"text/markdown": page._repr_markdown_() or "It has no load."}, metadata=as_metadata([outcome])
    )
    return new_notebook(cells=[new_markdown_cell(f"# {escape(outcome.title)}"), new_code_cell(outputs=[output])])
