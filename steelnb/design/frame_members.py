"""One member of a frame, checked under the forces of one analysis."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from steelnb.analysis.structures.layout import Member
from steelnb.analysis.structures.response import FrameResponse
from steelnb.calc.interaction import Interaction
from steelnb.errors import NotCoveredError
from steelnb.members.combined.actions import BeamColumnOptions
from steelnb.members.combined.beam_column import NO_SHEAR, beam_column, shear_alone
from steelnb.members.shear.strength import shear
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value
from steelnb.units.kinds import FORCE, MOMENT

_OTHER_SENSE = {"tension": "compression", "compression": "tension"}


class MemberProblem(NamedTuple):
    """Everything about a member but its forces."""

    member: Member
    Lb: Value
    L_out: Value
    L_in: Value
    Cb: Value
    method: str
    steel: str | Steel | None
    edition: str
    options: BeamColumnOptions


def checks_under(problem: MemberProblem, response: FrameResponse, source: str) -> Iterator[Interaction]:
    """One for each axial force and each way of bending that could govern. The `source` says whose forces they are."""
    member = problem.member
    is_major = member.axis == "x"
    for force in response._axial_forces(member):
        for moment, options, remark in _ways_of_bending(problem, response):
            if not (force or moment):
                continue
            check = beam_column(
                member.shape,
                Pr=FORCE.quantity(-force),
                Mrx=MOMENT.quantity(moment) if is_major else 0,
                Mry=0 if is_major else MOMENT.quantity(moment),
                Lcx=problem.L_in if is_major else problem.L_out,
                Lcy=problem.L_out if is_major else problem.L_in,
                Lb=problem.Lb,
                Cb=problem.Cb,
                method=problem.method,
                steel=problem.steel,
                edition=problem.edition,
                **options,
            )
            check._calc.state(f"The forces are those of {member.name} in {source}.{remark}")
            _add_shear(check, problem, response._peak_shear(member) if moment else 0.0)
            yield check


def _ways_of_bending(problem: MemberProblem, response: FrameResponse) -> Iterator[tuple[float, Any, str]]:
    """Each moment, with the options and the remark that go with it."""
    options: dict[str, Any] = dict(problem.options)
    lesser, peak = sorted(response._moment_range(problem.member), key=abs)
    if problem.member.shape._form == "angle" and peak:
        remark = " The frame does not say which way the angle faces, so the worse way is taken."
        yield from ((sign * abs(peak), options, remark) for sign in (1, -1))
        return
    yield abs(peak), options, ""
    # A sense that was given describes the greatest moment. Where the moment reverses, so does the sense.
    senses = {name: _OTHER_SENSE[str(options[name]).strip().lower()] for name in ("stem", "top") if options.get(name)}
    if senses and lesser * peak < 0:
        yield abs(lesser), options | senses, " The moment reverses along the member, and this is the reversed one."


def _add_shear(check: Interaction, problem: MemberProblem, force: float) -> None:
    calc, axis = check._calc, "major" if problem.member.axis == "x" else "minor"
    if not force:
        calc.not_covered.remove(NO_SHEAR)
        return
    try:
        strength = shear(problem.member.shape, axis=axis, steel=problem.steel, edition=problem.edition)
    except NotCoveredError:
        return  # and shear stays under "Not covered"
    calc.not_covered.remove(NO_SHEAR)
    if force < 0.01 * strength._available(problem.method):
        calc.state("The shear is less than 1% of the available shear strength.")
        return
    available = check._include("shear", strength, force)
    calc.take("V_r", force, "")
    calc.take("V_c", available, "")
    check._add_sum("shear", shear_alone)
