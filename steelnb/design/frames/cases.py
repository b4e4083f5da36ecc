"""Section C2.2: the analyses under which one member of a frame is checked, and the worst of those checks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from steelnb.analysis.structures.buckling import worst_leans
from steelnb.analysis.structures.layout import Member
from steelnb.calc.core import cite
from steelnb.calc.results import Interaction
from steelnb.design.frames.members import Forces, MemberProblem, checks_under
from steelnb.design.frames.solution import DirectSolution
from steelnb.errors import InputError, UnstableError

IMPERFECTIONS = {"360-05": "Appendix 7", "360-10": "C2.2a"}
_WORTH_SHOWING = 1.01  # times the ratio under the notional loads


def worst_check(analysis: DirectSolution, problem: MemberProblem) -> Interaction:
    member = problem.member
    check = _worst(problem, _with_notional_loads(analysis))
    other = _worst(problem, [*_crooked(analysis, member), *_without_sag(analysis, member)])
    if other is not None and (check is None or other.ratio > _WORTH_SHOWING * check.ratio or check.ok > other.ok):
        check = other
    if check is None:
        raise InputError(f"{member.name} carries no force under {analysis._label}, so there is nothing to check.")
    check._calc.advice += _cautions(analysis)
    return check


def _worst(problem: MemberProblem, cases: Iterable[Forces]) -> Interaction | None:
    checks = (check for forces in cases for check in checks_under(problem, forces))
    return max(checks, key=lambda check: (not check.ok, round(check.ratio, 9)), default=None)


def _with_notional_loads(analysis: DirectSolution) -> Iterator[Forces]:
    for leaning in [analysis, analysis._mirrored] if analysis._is_either_way else [analysis]:
        yield Forces(leaning, f"a direct analysis under {analysis._label}, with notional loads to the {leaning._lean}")


def _crooked(analysis: DirectSolution, member: Member) -> Iterator[Forces]:
    crookedness = f"out of line by 1/500 in the direction that is worst for {member.name}"
    source = (
        f"a direct analysis under {analysis._label}. In place of the notional loads, each compressed member is "
        f"{crookedness} ({cite(IMPERFECTIONS, analysis._edition)})"
    )
    for signs in worst_leans(analysis._solution, analysis._frame._mesh.member_index[member.name], analysis._runs):
        try:
            yield Forces(analysis._leaning_by(signs), source)
        except UnstableError as error:
            if not analysis._stands_one_way_only:
                raise UnstableError(
                    f"The frame is unstable once its members are {crookedness}. "
                    "A brace that works only in tension can cause this."
                ) from error


def _without_sag(analysis: DirectSolution, member: Member) -> Iterator[Forces]:
    """First-order forces, if sag between two pins relieves the member. Real supports are too flexible to allow that."""
    index, linear = analysis._frame._mesh.member_index[member.name], analysis._first_order
    before, after = (float(response._solution.state.tension[index]) for response in (linear, analysis))
    if after <= max(0.0, before):
        return
    source, share = f"a first-order analysis under {analysis._label}, since its sag may not relieve it", 1.0
    if before > 0 and (moment := linear._peak_moment(member)):
        # Tension that is there without any sag does relieve the moment, but at most in proportion.
        share = min(1.0, after / before * analysis._peak_moment(member) / moment)
    if share < 1:
        source += f". The tension that it has without any sag leaves {share:.0%} of the moment"
    yield Forces(linear, source, share)


def _cautions(analysis: DirectSolution) -> Iterator[str]:
    case = analysis._case
    if left_out := [load for load in analysis._frame.load_types if case and not case.factors.get(load)]:
        yield f"{analysis._label} leaves out the frame's {' and '.join(left_out)}. Check the other combinations too."
    if analysis._stands_one_way_only:
        yield (
            f"As modeled, the frame stands only if it leans to the {analysis._lean}. This check relies on bracing "
            "that is not in the model, such as the other rod of an X, to hold it the other way."
        )
