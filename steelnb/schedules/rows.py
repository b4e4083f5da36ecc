"""Each member's outcome, as a row of the results and as a line of a package's summary."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

from steelnb.calc.page import Outcome
from steelnb.schedules.members import ERROR, Member

COLUMNS = ("mark", "shape", "ratio", "status", "governs", "case", "row", "method", "edition", "lightest", "message")


def row_of(member: Member) -> tuple[Any, ...]:
    status, worst = member.status, member.worst
    shape, lightest = (found.name if found else "" for found in (member.shape, member.lightest))
    if status == ERROR or worst is None:
        return member.mark, shape, None, ERROR, "", "", None, "", "", "", message(member)
    return (
        member.mark,
        shape,
        worst.ratio,
        status,
        worst.governs,
        worst.name,
        worst.row,
        worst.demand.method,
        worst.demand.edition,
        lightest,
        message(member),
    )


def outcome_of(member: Member) -> Outcome:
    mark, shape, ratio, status, governs, _, _, method, edition, _, _ = row_of(member)
    title = ": ".join(filter(None, (mark or "No mark", shape)))
    return Outcome(
        edition,
        method,
        title,
        "not checked" if status == ERROR else governs,
        None if ratio == math.inf else ratio,
        status,
    )


def message(member: Member) -> str:
    return " ".join([*member.problems, *advice_of(member)])


def advice_of(member: Member) -> Iterable[str]:
    return dict.fromkeys(note for case in member.cases for note in (*case.notes, *case.advice))
