"""Chapter C: the direct analysis method, for a plane frame."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cached_property
from typing import Unpack

import numpy

from steelnb.analysis.structures.bending import Array
from steelnb.analysis.structures.buckling import buckling_factor, stands
from steelnb.analysis.structures.layout import Member, MemberName
from steelnb.analysis.structures.response import FrameResponse
from steelnb.analysis.structures.solution import Solution
from steelnb.analysis.structures.solver import LimitPointError, Problem, State, first_order, second_order
from steelnb.analysis.structures.structure import Case, Frame
from steelnb.calc.editions import LATEST, basis_of, cite, require_edition, require_method
from steelnb.calc.interaction import Interaction
from steelnb.calc.page import Cell, Outcome, Page
from steelnb.calc.writeup import write_not_covered, write_notes
from steelnb.design.frame_cases import IMPERFECTIONS, worst_check
from steelnb.design.frame_members import MemberProblem
from steelnb.errors import InputError, UnstableError
from steelnb.loads.combinations import LATEST_STANDARD, Combination, require_factored
from steelnb.loads.levels import levels, vertical_earthquake
from steelnb.members.combined.actions import BeamColumnOptions, require_sound
from steelnb.members.compression.stiffness import ALPHA, squash_load, tau_b
from steelnb.members.flexure.strength import UNIFORM_MOMENT
from steelnb.sections.steels import Steel
from steelnb.sections.steels import member as with_steel
from steelnb.units.arguments import Value, one_of, to_float
from steelnb.units.kinds import FORCE, MOMENT, NUMBER, SPAN

_OUT_OF_PLUMB, _REDUCTION, _MOST_ROUNDS = 0.002, 0.8, 30
_LEAST_BUCKLING_FACTOR = 1.01  # any closer, and a rounded input would decide the forces
_FURTHEST_LIMIT = 3.0  # times the loads: a limit point beyond this is not looked for
_NOTIONAL, _STIFFNESS = ({"360-05": "Appendix 7", "360-10": section} for section in ("C2.2b", "C2.3"))
_OPPOSITE = {"left": "right", "right": "left"}


class DirectAnalysis(FrameResponse):
    """The outcome of `direct_analysis`: a frame's response, with `.check` for its members."""

    def __init__(
        self, frame: Frame, case: Combination | None, method: str, lean: str, steel: str | Steel | None, edition: str
    ) -> None:
        self._frame, self._method, self._steel, self._edition = frame, method, steel, edition
        self._case, self._loads = case, frame._load_table(case)
        lateral = self._loads.total(frame._mesh)[0]
        self._is_either_way = not lean and abs(lateral) < 1e-9
        self._is_told_to_lean = bool(lean) and abs(lateral) < 1e-9
        self._lean = lean or ("left" if lateral < -1e-9 else "right")
        if lateral * (1 if self._lean == "right" else -1) < -1e-9:
            raise InputError(
                f'Notional loads must add to the lateral load (Section C2.2b), so lean cannot be "{lean}".'
            )
        self._notional = self._loads.sideways(_OUT_OF_PLUMB if self._lean == "right" else -_OUT_OF_PLUMB)
        elastic = frame._problem(self._loads + self._notional)
        self._squash = self._squash_loads()
        self._linear = Solution(elastic, first_order(elastic), is_second_order=False)
        tau = self._reductions(self._linear)
        self._require_stable(self._softened(elastic, tau))
        guess = elastic.unloaded._replace(tension=self._linear.state.tension)
        solution, self._tau = self._settled(elastic, tau, guess)
        super().__init__(frame._layout, self._loads + self._notional, case, solution)
        self._leaning: dict[bytes, FrameResponse] = {}

    @cached_property
    def buckling_factor(self) -> float:
        """How many times the loads at strength level could be raised before the softened frame buckles."""
        problem = self._solution.problem
        factor = buckling_factor(problem, self._linear.state.tension)
        # A shallow arch snaps through long before it would buckle in its unloaded shape.
        if (trial := min(0.75 * factor, _FURTHEST_LIMIT)) > 1:
            try:
                second_order(problem._replace(loading=problem.loading.times(trial)), self._solution.state)
            except LimitPointError as limit:
                return max(1.0, limit.share * trial)
        return factor

    @property
    def tau_b(self) -> Mapping[str, float]:
        return dict(zip(self._frame.members, self._tau.tolist(), strict=True))

    def check(
        self,
        member: MemberName,
        *,
        Lb: Value,
        L_out: Value,
        L_in: Value | None = None,
        Cb: Value = UNIFORM_MOMENT,
        **options: Unpack[BeamColumnOptions],
    ) -> Interaction:
        """A member as a beam-column and in shear, with an effective length `L_out` out of the plane.

        In the plane K is 1, so `L_in` is the member's length. It must be given where a joint at an end braces nothing.

        K is 1 only because the analysis starts from a crooked frame. So the member is checked under the notional
        loads, and also with each compressed member out of line by 1/500 in whichever way is worst for this one.
        A single angle, or a tee whose `stem` is not given, is checked facing each way. The worst check is given.
        """
        if "steel" in options:
            raise InputError("The steel also sets the stiffness, so give it to direct_analysis, and not to check.")
        require_sound(options)
        to_float("L_out", L_out, SPAN, "not negative")
        found = self._layout.member(member)
        length = self._length_in_plane(found) if L_in is None else L_in
        to_float("L_in", length, SPAN, "not negative")
        basis = self._method, self._steel, self._edition
        problem = MemberProblem(found, Lb, L_out, length, Cb, *basis, options, max(self._moment_range(found), key=abs))
        return worst_check(self, problem)

    def _leaning_by(self, signs: Array) -> FrameResponse:
        if (key := signs.tobytes()) not in self._leaning:
            problem = self._frame._problem(self._loads)._replace(lean=_OUT_OF_PLUMB * signs)
            solution = self._settled(problem, self._tau, self._solution.state)[0]
            self._leaning[key] = FrameResponse(self._layout, self._loads, self._case, solution)
        return self._leaning[key]

    def _length_in_plane(self, member: Member) -> Value:
        for joint in member[:2]:
            if min(self._axial_forces(member)) < 0 and self._layout.is_unbraced(member, joint):
                raise InputError(
                    f'Nothing braces {member.name} at joint {joint}. Give the unbraced length, as in L_in="20 ft".'
                )
        return SPAN.quantity(self._layout.direction(member)[2])

    @cached_property
    def _runs(self) -> list[list[int]]:
        """A bow between braced points is the member's own, and Chapter E has already allowed for it."""
        return [[self._frame._mesh.member_index[member.name] for member in run] for run in self._layout.unbraced_runs()]

    @cached_property
    def _mirrored(self) -> DirectAnalysis:
        return DirectAnalysis(self._frame, self._case, self._method, _OPPOSITE[self._lean], self._steel, self._edition)

    @cached_property
    def _stands_one_way_only(self) -> bool:
        """As does one with a single rod of an X, which the user has told to lean against that rod."""
        if not self._is_told_to_lean:
            return False
        try:
            _ = self._mirrored
        except UnstableError:
            return True
        return False

    @cached_property
    def _first_order(self) -> FrameResponse:
        return FrameResponse(self._layout, self._loads + self._notional, self._case, self._linear)

    def _squash_loads(self) -> Array:
        sections = [member.shape for member in self._frame._layout.members.values()]
        loads = {
            section: squash_load(*with_steel(section, self._steel, self._edition), self._edition)
            for section in dict.fromkeys(sections)
        }
        return numpy.array([loads[section] for section in sections])

    def _reductions(self, solution: Solution) -> Array:
        shares = -ALPHA[self._method] * solution.end_tensions.min(axis=1) / self._squash
        if shares.max() >= 1:
            member = list(self._frame._layout.members.values())[shares.argmax()]
            raise UnstableError(
                f"{member.name}, a {member.shape.name}, is unstable: the load at strength level would yield its whole "
                "section."
            )
        return numpy.asarray(tau_b.evaluate_with({}, p__load=numpy.maximum(0.5, shares)))

    def _softened(self, problem: Problem, tau: Array) -> Problem:
        # ASD is to be analyzed at 1.6 times its loads. Dividing the stiffness instead gives the same forces.
        overall = _REDUCTION / ALPHA[self._method]
        return problem._replace(EA=overall * problem.EA, EI=overall * tau * problem.EI)

    def _settled(self, problem: Problem, tau: Array, state: State) -> tuple[Solution, Array]:
        """The axial forces set the stiffness, which in turn sets the axial forces."""
        for _ in range(_MOST_ROUNDS):
            softened = self._softened(problem, tau)
            solution = Solution(softened, state := second_order(softened, state), is_second_order=True)
            if numpy.abs((following := self._reductions(solution)) / tau - 1).max() <= 1e-4:
                return solution, tau
            tau = following
        raise UnstableError("The frame is unstable: the stiffness of its columns does not settle under these loads.")

    def _require_stable(self, problem: Problem) -> None:
        if not stands(problem, tension := self._linear.state.tension, _LEAST_BUCKLING_FACTOR):
            factor = buckling_factor(problem, tension)
            raise UnstableError(
                f"The frame is unstable: at its reduced stiffness it buckles under {factor:.2f} times these loads."
            )

    def _outcomes(self) -> list[Outcome]:
        return [Outcome(self._edition, self._method)]

    def _write(self, page: Page) -> None:
        write, edition = page.display.write, self._edition
        page.title(f"Direct analysis under {self._label}", basis_of(edition, self._method))
        self._frame._write_model(page)
        for sentence in levels(LATEST_STANDARD, self._frame.load_types):
            page.line(f"Each load must be at the level that its factor assumes. {sentence}")
        write_notes(page, vertical_earthquake(self._case.factors if self._case else ()))
        page.heading("Imperfections and stiffness")
        page.line(
            f"Each gravity load has a notional load of {_OUT_OF_PLUMB} times its size: ",
            write(abs(self._notional.total(self._frame._mesh)[0]), FORCE),
            f" in all, to the {self._lean}.",
            note=cite(_NOTIONAL, edition),
        )
        if self._is_either_way:
            page.line(
                f'With no lateral load it may lean either way. For the other, give lean="{_OPPOSITE[self._lean]}".'
            )
        page.line(
            "Notional loads do not reach every way in which a frame can buckle. The check of each member also tries "
            "the crookedness that is worst for that member, so its forces may be higher than those below.",
            note=cite(IMPERFECTIONS, edition),
        )
        page.line(f"Every stiffness is {_REDUCTION} of its elastic value.", note=cite(_STIFFNESS, edition))
        if softer := [f"{name} by {write(tau, NUMBER).plain}" for name, tau in self.tau_b.items() if tau < 1]:
            steel = with_steel(next(iter(self._layout.members.values())).shape, self._steel, edition)[1]
            page.line(f"Axial load multiplies EI again, for {steel.name}: {', '.join(softer)}.")
        if self._method == "ASD":
            page.line("The loads were raised 1.6 times, and the forces brought back. The displacements were not.")
        if math.isfinite(self.buckling_factor):
            page.line(
                "The frame would buckle under ", write(self.buckling_factor, NUMBER), " times the analyzed loads."
            )
        page.heading("Second-order forces")
        self._write_members(page)
        self._write_comparison(page)
        omitted = ["shear and panel-zone deformation", "movement out of the plane", "drift under service loads"]
        omitted += ["the members' own weight, unless it is among the loads"]
        write_not_covered(page, [*omitted, "gravity load on any leaning column that is not in the model"])

    def _write_comparison(self, page: Page) -> None:
        rows: list[list[Cell]] = []
        for member in self._layout.members.values():
            if first := self._first_order._peak_moment(member):
                second = self._peak_moment(member)
                moments = (page.display.write(moment, MOMENT) for moment in (first, second))
                rows.append([member.name, *moments, page.display.write(second / first, NUMBER)])
        if rows:
            page.table(["Greatest moment in", "First order", "Second order", "Amplified by"], rows, "lrrr")


def direct_analysis(
    frame: Frame,
    combination: Case = None,
    *,
    method: str,
    lean: str | None = None,
    steel: str | Steel | None = None,
    edition: str = LATEST,
) -> DirectAnalysis:
    """A second-order analysis with notional loads and reduced stiffness, after which every K is 1.

    Loads that are given by type need a `combination`, such as `{"D": 1.2, "L": 1.6}`. Loads with no type are taken as
    already factored. The notional loads follow the lateral load, or with none, the frame may be told to `lean` "left"
    or "right". A frame that buckles or snaps through under its loads raises `sn.UnstableError`.

    >>> from steelnb import joint_load
    >>> loads = [joint_load("B", "150 kip"), joint_load("B", "1 kip", direction="right")]
    >>> post = Frame({"A": (0, 0), "B": (0, "28 ft")}, {"A-B": "W14x48"}, {"A": "fixed"}, loads)
    >>> direct_analysis(post, method="LRFD").M_max("A-B")
    83.1 kip-ft
    """
    if not isinstance(frame, Frame):
        raise InputError(f"frame must come from sn.Frame, not {frame!r}.")
    edition = require_edition(edition, "The direct analysis method (Chapter C)")
    method, case = require_method(method, edition), frame._case(combination)
    require_factored(case, frame.load_types, method)
    direction = "" if lean is None else one_of("lean", lean, _OPPOSITE)
    return DirectAnalysis(frame, case, method, direction, steel, edition)
