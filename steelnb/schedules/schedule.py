"""The results of a schedule: as a page, as text, and as files."""

from __future__ import annotations

import math
import os
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from steelnb.calc.core import EDITIONS, LATEST, METHODS, DefaultText, Edition, Method, basis_of, require_edition
from steelnb.calc.page import Bold, Cell, Outcome, Page, Printout
from steelnb.calc.render import passes, ratio_text
from steelnb.calc.render.notation import nearest
from steelnb.calc.results import Report, Verdict
from steelnb.calc.results.finding import notation_in
from steelnb.errors import InputError
from steelnb.io.files import Manifest, is_stamped, require_writable, write_product
from steelnb.io.tables import as_csv, as_xlsx
from steelnb.progress import with_progress
from steelnb.publish.title_block import title_block
from steelnb.schedules.checking import report_of
from steelnb.schedules.demands import SIGNS, basis_for, sign_convention
from steelnb.schedules.members import ERROR, NG, OK, Member, by_mark, member_of, suggest
from steelnb.schedules.reading import Reader
from steelnb.schedules.rows import COLUMNS, advice_of, message, outcome_of, row_of
from steelnb.units.arguments import as_list, one_of
from steelnb.units.display import Display

Warn = Callable[[str], None]
SUFFIXES = (".csv", ".xlsx", ".pdf", ".html", ".docx")
DEFAULT_EDITION = DefaultText(LATEST)
_MOST_SHOWN, _LONG_WORK = 200, 5000


class _Unchecked(Verdict):
    """A member that has no calculation, because its rows could not be used or it is unstable."""

    def __init__(self, mark: str, reason: str) -> None:
        self._title, self._reason = mark, reason

    ratio, governs, edition = math.inf, "not checked", ""

    def _write(self, page: Page) -> None:
        page.line(Bold(f"{self._title}, NG."), f" {self._reason}")


class Schedule(Verdict):
    """The checks of every member in a file, as returned by `sn.check_schedule`.

    A schedule is true when every member passes. `.rows` has a dict of results for each member, `["B-1"]` is the
    calculation for the member with that mark, and `.save` writes the results to a file.
    """

    def __init__(self, path: Path, members: Sequence[Member], statements: Sequence[str] = ()) -> None:
        """The `statements` say how the file was read, and stand on every page that is made from it."""
        self._path, self._members, self._statements = path, members, statements
        self._can_be_a_part = False  # it makes a package of its own

    @property
    def ok(self) -> bool:
        """Whether every member was checked, and passes."""
        return all(member.status == OK for member in self._members)

    @property
    def ratio(self) -> float:
        """The highest ratio of any member. It is infinite if a member is unstable or could not be checked."""
        return max(map(_ratio_of, self._members), default=0.0)

    @property
    def governs(self) -> str:
        """The mark of the member that has the highest ratio, and its limit state."""
        outcome = outcome_of(max(self._members, key=_ratio_of))
        return f"{outcome.title}: {outcome.governs}"

    @property
    def checks(self) -> Mapping[str, Verdict]:
        """The calculation of each member, by its mark. These are made again each time, which takes a while."""
        return {
            member.mark or f"No mark ({number})": self._check_of(member)
            for number, member in enumerate(self._members, 1)
        }

    @property
    def method(self) -> str:
        """The design method, or both methods if the rows differ."""
        return ", ".join(sorted({case.demand.method for member in self._members for case in member.cases} - {""}))

    @property
    def edition(self) -> str:
        """The edition of the Specification, or each of them if the rows differ."""
        return ", ".join(sorted({case.demand.edition for member in self._members for case in member.cases}))

    @property
    def advice(self) -> tuple[str, ...]:
        """The notes on the members' checks, each starting with the member's mark."""
        return tuple(f"{member.mark}: {note}" for member in self._members for note in advice_of(member))

    @property
    def breaches(self) -> tuple[str, ...]:
        """The detailing rules that are not met. This is always empty, since no member check has such a rule."""
        return ()  # no check of a member has a detailing rule

    @property
    def rows(self) -> list[Mapping[str, Any]]:
        """A dict of results for each member, with keys such as "mark", "shape", "ratio", "status" and "governs".

        The ratio is that of the worst case, unrounded, and is None for a member that could not be checked.
        """
        return [dict(zip(COLUMNS, row_of(member), strict=True)) for member in self._members]

    @property
    def problems(self) -> list[str]:
        """The reason for each row that could not be checked."""
        return [problem for member in self._members for problem in member.problems]

    def __getitem__(self, mark: str) -> Report:
        found = next((member for member in self._members if member.mark.casefold() == str(mark).casefold()), None)
        if found is None:
            raise KeyError(
                f"{self._path.name} has no member {mark!r}.{nearest(mark, self._ipython_key_completions_())}"
            )
        return self._report_of(found)

    def _ipython_key_completions_(self) -> list[str]:
        return [member.mark for member in self._members]

    def _report_of(self, member: Member) -> Report:
        if member.problems or not (member.shape and member.worst):
            raise InputError(" ".join(member.problems))
        statements = [*self._statements, *member.worst.notes]
        return report_of(f"{member.mark}: {member.shape.name}", member.shape, member.worst.demand, statements)

    def _check_of(self, member: Member) -> Verdict:
        try:
            return self._report_of(member)
        except InputError as error:
            return _Unchecked(member.mark, str(error))

    def _cells(self, display: Display) -> dict[str, Cell]:
        return {}

    def notation(self) -> Printout:
        """A table of what the symbols in the members' calculations mean."""
        return notation_in(*self.checks.values())

    def save(
        self,
        path: str | os.PathLike[str],
        *,
        firm: str = "",
        project: str = "",
        job: str = "",
        by: str = "",
        checked: str = "",
        date: str = "",
    ) -> None:
        """Write the results as a table, or as a calculation package with a title block on each sheet.

        The title block is used only in a package. If the file exists and is not as steelnb left it, a copy is kept.

        Args:
            path: The file to write, as in "results.xlsx". A .csv or .xlsx file is a table with a row for each member. A
                .pdf, .html or .docx file is a package with each member's calculation, for up to 1,000 members.
            firm: The name of the firm, for the title block, as in "Acme Engineers".
            project: The name of the project, as in "Main Street Library".
            job: The job number, as in "26-104".
            by: The name or initials of the person who made the calculations, as in "JD".
            checked: The name or initials of the person who checked them, as in "MK".
            date: The date as it is to be printed, as in "2026-03-14". If it is left out, today's date is used.
        """
        from steelnb.publish.layout import Layout

        block = title_block(firm=firm, project=project, job=job, by=by, checked=checked, date=date)
        fields = {name: text for name, text in vars(block).items() if text}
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
        self._summarize(page)

    def _summarize(self, page: Page) -> None:
        page.line(self._tally())


def _ratio_of(member: Member) -> float:
    return member.worst.ratio if member.worst and not member.problems else math.inf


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
    method: Method | None = None,
    edition: Edition = DEFAULT_EDITION,
    ignore: str | Iterable[str] = (),
    compression: str | None = None,
) -> Schedule:
    """Check every member listed in a CSV or xlsx file, and find the lightest shape that passes for any that fails.

    Each row is one load case, with a mark, a shape, lengths and required strengths, under headings such as "Lb (ft)"
    and "Mux (kip-ft)". Rows with the same mark are one member, and the worst governs. docs/packages.md lists the
    columns.

    Args:
        path: The file to read, as in "members.csv".
        method: The design method, "LRFD" or "ASD". It is needed only for loads under headings such as Pr, Mrx or Vr, in
            a file with no "method" column. Headings such as Pu and Pa say which method they are for, and must agree
            with it.
        edition: The edition of the Specification, as in "360-16", for rows that do not name one in an "edition" column.
        ignore: The heading of a column that is not to be read at all, or a list of them, as in
            `["Camber", "Dead load"]`.
        compression: The sign that compression has in the column Pu, Pa or Pr: "positive", or "negative" as ETABS and
            SAP2000 write it. If it is left out, compression is positive; but if the file itself casts doubt on that, a
            member must pass with either sign.
    """
    if not isinstance(path, str | os.PathLike):
        raise InputError(f'path must be the name of a CSV or xlsx file, as in "members.csv", and not {path!r}.')
    ignored = [str(name) for name in as_list(ignore)]
    return checked(Path(path), method, edition, compression, ignored, _warn_in_python, shows_progress=False)
