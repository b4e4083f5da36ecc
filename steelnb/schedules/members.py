"""Gathering a schedule's rows into members, each with its verdict."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from steelnb.calc.render import passes, ratio_text
from steelnb.errors import InputError, UnstableError
from steelnb.schedules.checking import Demand, checks_of, lightest_passing
from steelnb.schedules.demands import Basis, as_hinted, completed, demand_of, shape_of
from steelnb.schedules.hints import Hint
from steelnb.schedules.reading import Case
from steelnb.sections.shape import Shape

OK, NG, ERROR = "OK", "NG", "ERROR"
UNSTABLE = "unstable"


class Worked(NamedTuple):
    row: int
    name: str
    demand: Demand
    ratio: float  # infinite if the member is unstable
    governs: str
    advice: tuple[str, ...]
    notes: tuple[str, ...]  # what this row took from the other rows of its mark


@dataclass(slots=True)
class Member:
    mark: str
    shape: Shape | None = None
    cases: list[Worked] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    lightest: Shape | None = None

    @property
    def worst(self) -> Worked | None:
        return max(self.cases, key=lambda case: case.ratio, default=None)

    @property
    def status(self) -> str:
        """OK, NG or ERROR. A member with a row that could not be checked is never OK."""
        if not all(passes(case.ratio) for case in self.cases):
            return NG
        return ERROR if self.problems else OK


def by_mark(cases: Iterable[Case]) -> list[list[Case]]:
    """The rows of each member, in the order in which the marks first appear."""
    groups: dict[str | int, list[Case]] = {}
    for case in cases:
        groups.setdefault(case.texts.get("mark", "").casefold() or case.row, []).append(case)
    return list(groups.values())


def member_of(cases: Sequence[Case], basis: Basis) -> Member:
    """One member, checked under each of its rows. The order of the rows changes nothing."""
    member = Member(cases[0].texts.get("mark", ""), problems=[text for case in cases for text in case.problems])
    try:
        member.shape = shape = shape_of(cases)
        cases = completed(cases, shape)
    except InputError as error:
        member.problems.append(str(error))
        return member
    hints = dict.fromkeys(hint for case in cases for hint in case.hints if hint.name in ("steel", "grade", "edition"))
    for case in cases:
        if not case.problems:
            try:
                _add_case(member, shape, case, basis, dict.fromkeys([*case.hints, *hints, *basis.hints]))
            except InputError as error:
                member.problems.append(f"Row {case.row}: {error}")
    return member


def _add_case(member: Member, shape: Shape, case: Case, basis: Basis, hints: Iterable[Hint]) -> None:
    demand = demand_of(case, shape, basis)
    ratio, governs, advice = _verdict(shape, demand)
    for hint in hints if passes(ratio) else ():
        if (other := as_hinted(case, hint, basis)) and (outcome := _failure(shape, other, basis)):
            raise InputError(f"{hint.evidence}, and read that way {member.mark} {outcome}. {hint.remedy}")
    member.cases.append(Worked(case.row, case.texts.get("case", ""), demand, ratio, governs, advice, case.notes))


def _failure(shape: Shape, case: Case, basis: Basis) -> str:
    """How the member fails under a case, in words, or an empty string if it passes."""
    try:
        ratio = _verdict(shape, demand_of(case, shape, basis))[0]
    except InputError as error:
        return f"cannot be checked ({str(error).removesuffix('.')})"
    return "" if passes(ratio) else f"fails at {ratio_text(ratio)}" if math.isfinite(ratio) else "is unstable"


def suggest(member: Member) -> None:
    if member.shape and not member.problems:
        cases = sorted(member.cases, key=lambda case: -case.ratio)
        member.lightest = _lightest(member.shape, tuple(dict.fromkeys(case.demand for case in cases)))


_lightest = lru_cache(maxsize=4096)(lightest_passing)


@lru_cache(maxsize=4096)
def _verdict(shape: Shape, demand: Demand) -> tuple[float, str, tuple[str, ...]]:
    try:
        checks = checks_of(shape, demand).values()
    except UnstableError as error:
        return float("inf"), UNSTABLE, (str(error),)
    if not checks:
        return 0.0, "no load", ()
    ratio, worst = max(((check.ratio, check) for check in checks), key=lambda pair: pair[0])
    return ratio, worst.governs, tuple(note for check in checks for note in check.advice)
