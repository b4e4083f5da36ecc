"""The results of a schedule: as a page, as text, and as files."""

from __future__ import annotations

import math
import os
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from steelnb.calc.core import EDITIONS, LATEST, METHODS, DefaultText, basis_of, require_edition
from steelnb.calc.page import Bold, Cell, Outcome, Page
from steelnb.calc.render import passes, ratio_text
from steelnb.calc.results import Report, Result
from steelnb.errors import InputError
from steelnb.io.files import Manifest, is_stamped, require_writable, write_product
from steelnb.io.tables import as_csv, as_xlsx
from steelnb.progress import with_progress
from steelnb.schedules.checking import report_of
from steelnb.schedules.demands import SIGNS, basis_for, sign_convention
from steelnb.schedules.members import ERROR, NG, OK, Member, by_mark, member_of, suggest
from steelnb.schedules.reading import Reader
from steelnb.schedules.rows import COLUMNS, advice_of, message, outcome_of, row_of
from steelnb.units.arguments import as_list, one_of

Warn = Callable[[str], None]
SUFFIXES = (".csv", ".xlsx", ".pdf", ".html", ".docx")
DEFAULT_EDITION = DefaultText(LATEST)
_MOST_SHOWN, _LONG_WORK = 200, 5000


class Schedule(Result):
    """It is true when every member passes. `.rows` has a dict for each member, and `["B-1"]` is one's calculation."""

    def __init__(self, path: Path, members: Sequence[Member], statements: Sequence[str] = ()) -> None:
        """The `statements` say how the file was read, and stand on every page that is made from it."""
        self._path, self._members, self._statements = path, members, statements

    @property
    def ok(self) -> bool:
        return all(member.status == OK for member in self._members)

    def __bool__(self) -> bool:
        return self.ok

    @property
    def rows(self) -> list[Mapping[str, Any]]:
        """The ratio is that of the worst case, unrounded, and is None for a member that could not be checked."""
        return [dict(zip(COLUMNS, row_of(member), strict=True)) for member in self._members]

    @property
    def problems(self) -> list[str]:
        """Why rows could not be checked."""
        return [problem for member in self._members for problem in member.problems]

    def __getitem__(self, mark: str) -> Report:
        found = next((member for member in self._members if member.mark.casefold() == str(mark).casefold()), None)
        if found is None:
            raise KeyError(f"{self._path.name} has no member {mark!r}.")
        if found.problems or not (found.shape and found.worst):
            raise InputError(" ".join(found.problems))
        statements = [*self._statements, *found.worst.notes]
        return report_of(f"{found.mark}: {found.shape.name}", found.shape, found.worst.demand, statements)

    def save(self, path: str | os.PathLike[str], **title_block: str) -> None:
        """As .csv or .xlsx, or as a .pdf, .html or .docx package with the fields of `title_block`."""
        from steelnb.publish.layout import Layout
        from steelnb.publish.title_block import title_block as block

        fields = {name: text for name, text in vars(block(**title_block)).items() if text}
        self._save(Path(path), Layout(fields=fields), _warn_in_python)

    def _save(self, path: Path, layout: Any, warn: Warn) -> None:
        require_output(self._path, path)
        if path.suffix.lower() not in SUFFIXES[:2]:
            from steelnb.schedules.package import write_package

            write_package(self._path, self._members, self._statements, path, layout, warn)
            return
        lines = [COLUMNS, *([_stored(cell) for cell in row_of(member)] for member in self._members)]
        if path.suffix.lower() == ".csv":
            written = Manifest(path.with_name(".steelnb-check.json"))  # a CSV file has no place for a mark
            if kept := written.write_keeping_changes(path, as_csv(lines)):
                warn(f"{path} was not as steelnb left it, so it is kept as {kept.name}")
            written.save()
        else:
            write_product(path, as_xlsx(lines, "Results"), is_stamped, warn)

    def _outcomes(self) -> list[Outcome]:
        return [outcome_of(member) for member in self._members[:_MOST_SHOWN]] + [
            outcome_of(member) for member in self._members[_MOST_SHOWN:] if member.status != OK
        ]

    def _tally(self) -> str:
        statuses = [member.status for member in self._members]
        counts = {
            "adequate": statuses.count(OK),
            "not adequate": statuses.count(NG),
            "not checked": statuses.count(ERROR),
        }
        return (
            f"{len(statuses):,} member{'s' if len(statuses) != 1 else ''}: "
            f"{', '.join(f'{count:,} {name}' for name, count in counts.items() if count)}."
        )

    def _as_text(self, *, only_faults: bool) -> str:
        """For a terminal, where a page would be slow. `only_faults` leaves out the passing members of a long list."""
        is_long = only_faults and len(self._members) > _MOST_SHOWN
        members = [member for member in self._members if not is_long or member.status != OK]
        lines = [("Mark", "Shape", "Ratio", "Status", "Governed by", "Lightest"), *map(_shown, members)]
        widths = [min(48, max(map(len, column))) for column in zip(*lines, strict=True)]
        table = ["  ".join(map(str.ljust, line, widths)).rstrip() for line in lines] if members else []
        notes = [f"{member.mark}: {note}" for member in members for note in advice_of(member)]
        tally = " ".join([self._tally(), *(f"{basis}." for basis in _bases(self._members))])
        return "\n".join([*table, *notes, *self._statements, tally])

    def _write(self, page: Page) -> None:
        page.title(f"Schedule {self._path.name}", "; ".join(_bases(self._members)))
        for statement in self._statements:
            page.line(statement)
        members = self._members
        if len(members) > _MOST_SHOWN:
            members = sorted(
                members, key=lambda member: (member.status == OK, -(member.worst.ratio if member.worst else 0))
            )[:_MOST_SHOWN]
            page.line(f"These are the {_MOST_SHOWN} that most need attention. Save the results to see them all.")
        rows: list[list[Cell]] = [[*line[:3], Bold(line[3]), *line[4:]] for line in map(_shown, members)]
        page.table(["Mark", "Shape", "Ratio", "", "Governed by", "Lightest that passes"], rows, "llrlll")
        for member in members:
            if text := message(member):
                page.line(Bold(f"{member.mark or 'No mark'}."), f" {text}")
        self._summarise(page)

    def _summarise(self, page: Page) -> None:
        page.line(self._tally())


def _bases(members: Iterable[Member]) -> list[str]:
    found = {
        (case.demand.edition, case.demand.method) for member in members for case in member.cases if case.demand.method
    }
    return [basis_of(*pair) for pair in sorted(found)]


def _shown(member: Member) -> tuple[str, ...]:
    mark, shape, ratio, status, governs, case, _, _, _, lightest, _ = row_of(member)
    return mark, shape, ratio_text(ratio), status, governs + (f" ({case})" if case else ""), lightest


def _stored(cell: Any) -> str | float:
    if isinstance(cell, float):
        return "" if cell == math.inf else round(cell, 4) if passes(cell) else max(round(cell, 4), 1.0001)
    return "" if cell is None else cell


def _warn_in_python(text: str) -> None:
    warnings.warn(text, stacklevel=2)


def require_output(source: Path, path: Path) -> None:
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(f"Cannot write {path}: its name must end in {', '.join(SUFFIXES)}.")
    if path.exists() and source.exists() and path.samefile(source):
        raise InputError(f"{path} is the schedule itself. Choose another name for the results.")
    require_writable(path)


def checked(
    path: Path,
    method: str | None,
    edition: str,
    compression: str | None,
    ignore: Sequence[str],
    warn: Warn,
    *,
    shows_progress: bool,
) -> Schedule:
    method = "" if method is None else one_of("method", method, METHODS)
    compression = "" if compression is None else one_of("compression", compression, SIGNS)
    require_edition(edition, "A schedule", EDITIONS)
    reader, least = Reader(path, ignore, warn), _LONG_WORK if shows_progress else 10**9
    groups = by_mark(map(reader.case, reader.rows))
    basis = basis_for(groups, reader, method, edition, compression)
    members = [member_of(cases, basis) for cases in with_progress(groups, "Checking", least)]
    for member in with_progress([member for member in members if member.status == NG], "Resizing", least // 10):
        suggest(member)
    has_axial_force = any(case.values.get("P") for cases in groups for case in cases)
    return Schedule(path, members, ([sign_convention(compression)] if has_axial_force else []) + reader.statements)


def check_schedule(
    path: str | os.PathLike[str],
    *,
    method: str | None = None,
    edition: str = DEFAULT_EDITION,
    ignore: str | Iterable[str] = (),
    compression: str | None = None,
) -> Schedule:
    """Check every member in a CSV or xlsx file. docs/packages.md lists the columns.

    `method` is needed only for loads headed Pr, Mrx or Vr. `ignore` names columns that are not to be read at all.
    `compression` is the sign that compression has in the column Pu, Pa or Pr: "positive", or "negative" as ETABS and
    SAP2000 write it. If it is left out, compression is positive, unless the file itself casts doubt on that.
    """
    if not isinstance(path, str | os.PathLike):
        raise InputError(f'path must be the name of a CSV or xlsx file, as in "members.csv", and not {path!r}.')
    ignored = [str(name) for name in as_list(ignore)]
    return checked(Path(path), method, edition, compression, ignored, _warn_in_python, shows_progress=False)
