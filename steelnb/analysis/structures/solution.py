"""The forces in a solved structure, which are given out only if they are in equilibrium."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy
from numpy.polynomial import polynomial

from steelnb.analysis.diagram import turning_points
from steelnb.analysis.structures.bending import BULGES, CHORD, FAR, NEAR, SLOPES, Array
from steelnb.analysis.structures.layout import Member
from steelnb.analysis.structures.solver import Problem, State, unbalanced
from steelnb.errors import NotConvergedError

_OUT_OF_BALANCE = 1e-6  # of the loads


class Section(NamedTuple):
    """The forces and movements at one point of a member. Seen from its start, positive M stretches the right side."""

    N: float  # tension is positive
    V: float
    M: float
    along: float  # the point's movement along the member
    leftward: float


class Solution:
    def __init__(self, problem: Problem, state: State, *, is_second_order: bool) -> None:
        self.problem, self.state, self._is_second_order = problem, state, is_second_order
        self._forces = problem.member_forces(state, is_second_order=is_second_order)
        self._lacking = unbalanced(problem, self._forces)
        self._require_equilibrium()

    def _require_equilibrium(self) -> None:
        """Check the equilibrium of every joint and member, and then that the reactions balance the loads."""
        mesh, applied = self.problem.mesh, self.problem.loading.on_freedoms
        size = numpy.ptp(mesh.places, axis=0).max()
        arm = numpy.full(mesh.count, size)
        arm[0 : 3 * len(mesh.places) : 3] = arm[1 : 3 * len(mesh.places) : 3] = 1
        x, y, couples = (applied + self._lacking * mesh.is_held)[: 3 * len(mesh.places)].reshape(-1, 3).T
        across, up = (mesh.places - mesh.places[0]).T
        overturning = across @ y - up @ x + couples.sum() - self._forces[:, CHORD].sum()  # the last is P-Delta
        whole, members = (x.sum(), y.sum(), overturning / size), self._forces[:, BULGES].ravel() / size
        worst = numpy.abs(numpy.concatenate([whole, members, (self._lacking / arm)[mesh.free]])).max()
        if not worst <= _OUT_OF_BALANCE * (numpy.abs(applied / arm).sum() + self._member_load):
            raise NotConvergedError(
                "The analysis does not balance its loads, so it gives no forces. The structure may be nearly a "
                "mechanism, or have members whose stiffnesses differ a millionfold."
            )

    @property
    def _member_load(self) -> float:
        loading = self.problem.loading
        return float(numpy.hypot(loading.along, loading.leftward) @ self.problem.mesh.length)

    @cached_property
    def end_tensions(self) -> Array:
        """The axial force at the start and the end of each member, positive in tension."""
        half = self.problem.loading.along * self.problem.mesh.length / 2
        return numpy.column_stack([self.state.tension + half, self.state.tension - half])

    def reaction(self, joint: str) -> list[float]:
        return list(map(float, self._lacking[3 * self.problem.mesh.joint_index[joint] :][:3]))

    def movement(self, joint: str) -> list[float]:
        return list(map(float, self.state.movements[3 * self.problem.mesh.joint_index[joint] :][:2]))

    def at(self, member: Member, x: float) -> Section:
        problem, mesh = self.problem, self.problem.mesh
        index = mesh.member_index[member.name]
        length, (near, far) = mesh.length[index], self.state.movements[mesh.freedoms[index]].reshape(2, 3)[:, :2]
        share, load = min(x / length, 1.0), problem.loading.along[index]
        along = ((1 - share) * near + share * far) @ mesh.along[index]
        along += load * length**2 * share * (1 - share) / (2 * problem.EA[index])
        rise = polynomial.polyval(share, polynomial.polyint(self.state.deformations[index] @ SLOPES))
        values = (
            self.end_tensions[index, 0] - load * length * share,
            self._first_shears[index] + problem.loading.leftward[index] * length * share,
            polynomial.polyval(share, self._moments[index]),
            along,
            near @ mesh.leftward[index] + length * rise,
        )
        return Section(*map(float, values))

    def moment_range(self, member: Member) -> tuple[float, float]:
        """The most negative and the most positive moment in a member."""
        curve = self._moments[self.problem.mesh.member_index[member.name]]
        shares = [0.0, 1.0, *(share for share in turning_points(curve.tolist(), 1.0) if 0 < share < 1)]
        moments = polynomial.polyval(shares, curve)
        return float(moments.min()), float(moments.max())

    @cached_property
    def _first_shears(self) -> Array:
        length, forces = self.problem.mesh.length, self._forces
        couple = forces[:, NEAR] + forces[:, FAR] - forces[:, CHORD]
        shears: Array = couple / length - self.problem.loading.leftward * length / 2
        return shears

    @cached_property
    def _moments(self) -> Array:
        """Each member's moment, by statics on its deflected shape, as a polynomial in the fraction of its length."""
        problem, length = self.problem, self.problem.mesh.length
        rate = numpy.zeros((len(length), SLOPES.shape[1] + 1))
        rate[:, 0], rate[:, 1] = self._first_shears, problem.loading.leftward * length
        if self._is_second_order:
            slope = problem.leaning(self.state.deformations) @ SLOPES
            rate[:, :-1] += self.end_tensions[:, :1] * slope
            rate[:, 1:] -= (problem.loading.along * length)[:, None] * slope
        rise = length[:, None] * rate / numpy.arange(1, rate.shape[1] + 1)
        return numpy.column_stack([-self._forces[:, NEAR], rise])
