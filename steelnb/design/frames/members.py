"""One member of a frame, checked under the forces of one analysis."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from steelnb.analysis.structures.layout import Member
from steelnb.analysis.structures.response import FrameResponse
from steelnb.calc.results import Interaction
from steelnb.errors import NotCoveredError
from steelnb.members.combined.actions import BeamColumnOptions
from steelnb.members.combined.beam_column import NO_SHEAR, beam_column, shear_alone
from steelnb.members.shear.strength import shear
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import FORCE, MOMENT, SPAN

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
    described_moment: float  # with its sign: the moment that a `stem` or `top` option describes


class Forces(NamedTuple):
    response: FrameResponse
    source: str  # for the page
    moment_share: float = 1.0


def checks_under(problem: MemberProblem, forces: Forces) -> Iterator[Interaction]:
    """The member's checks under these forces: one for each axial force and direction of bending that could govern."""
    member, response = problem.member, forces.response
    is_major = member.axis == "x"
    for force in response._axial_forces(member):
        twist, twist_remark = _length_for_twist(problem) if force < 0 else ({}, "")
        for moment, options, remark in _ways_of_bending(problem, forces):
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
                **options | twist,
            )
            check._calc.state(f"The forces are those of {member.name} in {forces.source}.{remark}{twist_remark}")
            _add_shear(check, problem, response._peak_shear(member) if moment else 0.0)
            yield check


def _length_for_twist(problem: MemberProblem) -> tuple[dict[str, Any], str]:
    """The default Lcz, with a remark. A joint holds a member sideways, but no plane model stops it from twisting."""
    L_in, L_out, Lb = (to_float(name, getattr(problem, name), SPAN, "not negative") for name in ("L_in", "L_out", "Lb"))
    Lcy = L_out if problem.member.axis == "x" else L_in
    if problem.options.get("Lcz") is not None or max(L_out, Lb) <= Lcy:
        return {}, ""
    return {"Lcz": SPAN.quantity(max(L_out, Lb))}, " Lcz was not given, so it is the greater of Lb and L_out."


def _ways_of_bending(problem: MemberProblem, forces: Forces) -> Iterator[tuple[float, dict[str, Any], str]]:
    """Each moment, with the options and the remark that go with it."""
    options: dict[str, Any] = dict(problem.options)
    moments = [forces.moment_share * moment for moment in forces.response._moment_range(problem.member)]
    lesser, peak = sorted(moments, key=abs)
    if problem.member.shape._form == "angle" and peak:
        remark = " The frame does not say which way the angle faces, so the worse way is taken."
        yield from ((sign * abs(peak), options, remark) for sign in (1, -1))
        return
    senses = {name: _OTHER_SENSE[str(options[name]).strip().lower()] for name in ("stem", "top") if options.get(name)}
    if not (senses and peak):
        yield abs(peak), options, ""
        return
    for moment in (peak, lesser) if lesser * peak < 0 else (peak,):
        if moment * problem.described_moment >= 0:
            yield abs(moment), options, ""
        if moment * problem.described_moment <= 0:
            yield abs(moment), options | senses, " The moment can reverse, and this is the reversed one."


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
