"""Section C2: a frame solved to second order, with notional loads and reduced stiffness."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

import numpy

from steelnb.analysis.structures.bending import Array
from steelnb.analysis.structures.buckling import buckling_factor, stands
from steelnb.analysis.structures.response import FrameResponse
from steelnb.analysis.structures.solution import Solution
from steelnb.analysis.structures.solver import LimitPointError, Problem, State, first_order, second_order
from steelnb.analysis.structures.structure import Frame
from steelnb.calc.core import Edition, Method
from steelnb.errors import InputError, UnstableError
from steelnb.loads.combinations import Combination
from steelnb.members.compression.stiffness import ALPHA, squash_load, tau_b
from steelnb.sections.steels import Steel
from steelnb.sections.steels import member as with_steel

OUT_OF_PLUMB, REDUCTION, _MOST_ROUNDS = 0.002, 0.8, 30
_LEAST_BUCKLING_FACTOR = 1.01  # any closer, and a rounded input would decide the forces
_FURTHEST_LIMIT = 3.0  # times the loads: a limit point beyond this is not looked for
OPPOSITE = {"left": "right", "right": "left"}


class DirectSolution(FrameResponse):
    """The forces in a frame from a direct analysis. `DirectAnalysis` adds the checks of the members, and the page."""

    def __init__(
        self,
        frame: Frame,
        case: Combination | None,
        method: Method,
        lean: str,
        steel: str | Steel | None,
        edition: Edition,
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
        self._notional = self._loads.sideways(OUT_OF_PLUMB if self._lean == "right" else -OUT_OF_PLUMB)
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
        """The factor on the strength-level loads at which the frame, with its reduced stiffness, would buckle."""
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
        """The stiffness reduction factor of each member (Section C2.3), by name. It is 1 unless compression is high."""
        return dict(zip(self._frame.members, self._tau.tolist(), strict=True))

    def _leaning_by(self, signs: Array) -> FrameResponse:
        if (key := signs.tobytes()) not in self._leaning:
            problem = self._frame._problem(self._loads)._replace(lean=OUT_OF_PLUMB * signs)
            solution = self._settled(problem, self._tau, self._solution.state)[0]
            self._leaning[key] = FrameResponse(self._layout, self._loads, self._case, solution)
        return self._leaning[key]

    @cached_property
    def _runs(self) -> list[list[int]]:
        """The runs of members between braced points. Chapter E already allows for the bow within such a run."""
        return [[self._frame._mesh.member_index[member.name] for member in run] for run in self._layout.unbraced_runs()]

    @cached_property
    def _mirrored(self) -> DirectSolution:
        return DirectSolution(self._frame, self._case, self._method, OPPOSITE[self._lean], self._steel, self._edition)

    @cached_property
    def _stands_one_way_only(self) -> bool:
        """Whether the frame stands only under the `lean` that was given, as when just one rod of an X is modeled."""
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
        overall = REDUCTION / ALPHA[self._method]
        return problem._replace(EA=overall * problem.EA, EI=overall * tau * problem.EI)

    def _settled(self, problem: Problem, tau: Array, state: State) -> tuple[Solution, Array]:
        """Solve until tau_b settles: the axial forces set the stiffness, which in turn sets the axial forces."""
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
