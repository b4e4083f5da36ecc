"""First-order and second-order analysis of a plane structure by the stiffness method.

The second-order theory is for moderate rotations: a member's strain includes its chord rotation and its own bowing.
It gives the classical P-Delta and P-delta solutions, and finds the load at which a shallow arch snaps through.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy

from steelnb.analysis.structures.bending import AREAS, AT_ENDS, BOWING, CHORD, COUNT, FLEXURE, STRETCH, TAPER, Array
from steelnb.analysis.structures.loads import LoadTable
from steelnb.analysis.structures.mesh import Mesh, NotStiffError, Stiffness
from steelnb.errors import NotConvergedError, UnstableError

_MOST_ITERATIONS, _SETTLED = 60, 1e-14  # the last correction's energy, as a share of the work of the loads
_LARGEST_TURN = 0.02  # radians in one iteration, so that none can leap over a limit point to the far side
_SMALLEST_STEP = 1 / 256  # of the load


class LimitPointError(UnstableError):
    """The structure stops taking load on the way to the load that was asked for."""

    def __init__(self, share: float) -> None:
        super().__init__(
            f"The frame is unstable: at its reduced stiffness it finds no equilibrium beyond {share:.2f} times these "
            "loads, where it snaps through or sways without limit."
        )
        self.share = share


class State(NamedTuple):
    movements: Array  # of each freedom
    deformations: Array  # of each member
    tension: Array  # in each member, at its middle


class Loading(NamedTuple):
    on_freedoms: Array  # with half of each member's load at each of its ends
    along: Array  # the load along each member, per unit length
    leftward: Array

    def times(self, factor: float) -> Loading:
        return Loading(*(factor * part for part in self))


class Problem(NamedTuple):
    """A structure under one load case."""

    mesh: Mesh
    loading: Loading
    EA: Array
    EI: Array
    lean: Array | float = 0.0  # of each member's chord before it is loaded, in radians counterclockwise

    @property
    def unloaded(self) -> State:
        members = len(self.EA)
        return State(numpy.zeros(self.mesh.count), numpy.zeros((members, COUNT)), numpy.zeros(members))

    def elastic(self) -> Array:
        stiffness: Array = (self.EI / self.mesh.length)[:, None, None] * FLEXURE
        stiffness[:, STRETCH, STRETCH] = self.EA / self.mesh.length
        return stiffness

    def geometric(self, tension: Array) -> Array:
        """The stiffness that axial force adds to each member, or takes away."""
        length = self.mesh.length
        steady, falling = tension * length, self.loading.along * length**2
        stiffness: Array = steady[:, None, None] * BOWING + falling[:, None, None] * TAPER
        return stiffness

    def member_loads(self) -> Array:
        return numpy.outer(self.loading.leftward * self.mesh.length**2, AREAS)

    def leaning(self, deformations: Array) -> Array:
        """The deformations, with each chord's initial lean added to its rotation."""
        whole = deformations.copy()
        whole[:, CHORD] += self.lean
        return whole

    def member_forces(self, state: State, *, is_second_order: bool) -> Array:
        """The force for each deformation. The member's ends supply it, or for a bulge it must come to zero."""
        length = self.mesh.length
        forces: Array = (self.EI / length)[:, None] * (state.deformations @ FLEXURE) - self.member_loads()
        forces[:, STRETCH] = state.tension
        if is_second_order:
            shape = self.leaning(state.deformations)
            forces += (state.tension * length)[:, None] * (shape @ BOWING)
            forces += (self.loading.along * length**2)[:, None] * (shape @ TAPER)
        return forces

    def stretching(self, deformations: Array) -> tuple[Array, Array]:
        """How much each member's axis has lengthened, and how fast that grows with each deformation."""
        length, shape = self.mesh.length, self.leaning(deformations)
        rate = length[:, None] * (shape @ BOWING)
        stretch = deformations[:, STRETCH] + (numpy.einsum("mi,mi->m", rate, shape) - length * self.lean**2) / 2
        rate[:, STRETCH] = 1
        return stretch, rate

    def tangent(self, tension: Array, rate: Array) -> Stiffness:
        stiffness = self.geometric(tension) + (self.EI / self.mesh.length)[:, None, None] * FLEXURE
        stiffness += (self.EA / self.mesh.length)[:, None, None] * rate[:, :, None] * rate[:, None, :]
        return Stiffness(self.mesh, stiffness)


def loading_of(loads: LoadTable, mesh: Mesh) -> Loading:
    on_joints, on_members = numpy.zeros((len(mesh.places), 3)), numpy.zeros((len(mesh.length), 3))
    for total, chosen in ((on_joints, ~loads.is_on_member), (on_members, loads.is_on_member)):
        numpy.add.at(total, loads.places[chosen], loads.sizes[chosen])
    halves = numpy.tile(on_members * mesh.length[:, None] / 2, 2)
    on_freedoms: Array = numpy.bincount(mesh.freedoms.ravel(), halves.ravel(), mesh.count)
    on_freedoms[: on_joints.size] += on_joints.ravel()
    return Loading(on_freedoms, *((on_members[:, :2] * way).sum(axis=1) for way in (mesh.along, mesh.leftward)))


def first_order(problem: Problem) -> State:
    try:
        stiffness = Stiffness(problem.mesh, problem.elastic())
    except NotStiffError:
        raise NotConvergedError("The structure is too nearly a mechanism to be solved. Add a member.") from None
    movements, deformations = stiffness.response(problem.loading.on_freedoms, problem.member_loads())
    return State(movements, deformations, problem.EA / problem.mesh.length * deformations[:, STRETCH])


def second_order(problem: Problem, guess: State) -> State:
    """The second-order equilibrium, from a guess if that converges, or else by raising the load from zero in steps."""
    if found := _newton(problem, guess):
        return found
    state, share, step = problem.unloaded, 0.0, 0.5
    while share < 1:
        trial = min(1.0, share + step)
        if found := _newton(problem._replace(loading=problem.loading.times(trial)), state):
            state, share = found, trial
        elif (step := step / 2) < _SMALLEST_STEP:
            raise LimitPointError(share)
    return state


def _newton(problem: Problem, state: State) -> State | None:
    """The equilibrium found by Newton's method, or None if it meets an unstable state or does not converge.

    The stiffness takes each axial force as the last correction predicted it. The force that the stretch really gives is
    far off until the very end, because members are so much stiffer along their length than across it.
    """
    mesh, (movements, deformations, predicted) = problem.mesh, state
    axial, applied, member_loads = problem.EA / mesh.length, problem.loading.on_freedoms, problem.member_loads()
    is_settled = False
    for _ in range(_MOST_ITERATIONS):
        stretch, rate = problem.stretching(deformations)
        state = State(movements, deformations, axial * stretch)
        if is_settled:
            return state
        try:
            stiffness = problem.tangent(predicted, rate)
        except NotStiffError:
            return None
        forces = problem.member_forces(state, is_second_order=True)
        moved, deformed = stiffness.response(applied, -forces)
        energy = abs(applied @ moved - numpy.vdot(forces, deformed))
        share = _LARGEST_TURN / max(_LARGEST_TURN, numpy.abs(deformed[:, CHORD]).max())
        movements, deformations = movements + share * moved, deformations + share * deformed
        predicted = state.tension + share * axial * numpy.einsum("mi,mi->m", rate, deformed)
        is_settled = energy <= _SETTLED * abs(applied @ movements + numpy.vdot(member_loads, deformations))
    return None


def unbalanced(problem: Problem, forces: Array) -> Array:
    """The force that each degree of freedom lacks for equilibrium: the reaction if it is held, or zero if free."""
    lacking: Array = problem.mesh.gathered(forces[:, AT_ENDS]) - problem.loading.on_freedoms
    return lacking
