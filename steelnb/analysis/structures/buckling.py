"""The load at which a plane frame buckles, and the crookedness that would be worst for one of its members."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence

import numpy

from steelnb.analysis.structures.bending import AT_ENDS, CHORD, COUNT, FAR, NEAR, STRETCH, Array
from steelnb.analysis.structures.mesh import NotStiffError, Stiffness
from steelnb.analysis.structures.solution import Solution
from steelnb.analysis.structures.solver import Problem

_NEVER = 1e9
_NO_INFLUENCE = 1e-6  # radians of one chord, for each radian or unit strain forced on another member


def stands(problem: Problem, tension: Array, factor: float) -> bool:
    """Whether the frame, in its unloaded shape, is stable under `factor` times these axial forces."""
    try:
        Stiffness(problem.mesh, problem.elastic() + factor * problem.geometric(tension))
    except NotStiffError:
        return False
    return True


def buckling_factor(problem: Problem, tension: Array) -> float:
    """The factor on the axial forces at which the frame buckles, or infinity if it never does."""
    if stands(problem, tension, _NEVER):
        return math.inf
    low, high = 1 / _NEVER, _NEVER
    while high > low * (1 + 1e-7):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if stands(problem, tension, middle) else (low, middle)
    return low


def worst_leans(solution: Solution, index: int, runs: Sequence[Iterable[int]]) -> Iterator[Array]:
    """Which way each compressed member should lean, as 1, -1 or 0, to add the most to a force in one member.

    By Mueller-Breslau's principle, a lean adds to a force in proportion to the rotation of its chord when a unit
    deformation is forced on the member. Each of the `runs` is several members in a line, which lean as one.
    """
    problem, mesh, state = solution.problem, solution.problem.mesh, solution.state
    stiffness = problem.tangent(state.tension, problem.stretching(state.deformations)[1])
    compression = numpy.maximum(0.0, -solution.end_tensions.min(axis=1))
    compression[compression < 1e-6 * compression.max()] = 0
    for deformation, size in ((NEAR, 1.0), (FAR, 1.0), (STRETCH, mesh.length[index])):
        forced = numpy.zeros((len(compression), COUNT))
        forced[index, AT_ENDS] = size * stiffness.at_ends[index, deformation]
        turns = stiffness.response(numpy.zeros(mesh.count), forced)[1][:, CHORD]
        effects = compression * mesh.length * turns
        for run in map(list, runs):
            effects[run] = effects[run].sum()
            turns[run] = turns[run] @ mesh.length[run] / mesh.length[run].sum()
        signs = numpy.sign(effects) * (numpy.abs(turns) > _NO_INFLUENCE)
        if signs.any():
            yield from (signs.astype(numpy.int8), -signs.astype(numpy.int8))
