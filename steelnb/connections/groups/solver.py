"""The rigid movement of a plate at which the forces in its bolts or welds balance a load.

A movement is a shift and a turn about the centroid. Only its shape is unknown, since its size is that at which the
first element fails. That leaves two unknowns, which Newton's method finds from the elastic solution.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy

from steelnb.connections.groups.geometry import Load
from steelnb.errors import NotConvergedError

# A law takes the movement of each element, in one row for each trial, and gives the magnitude of its force.
Law = Callable[[Any], Any]
_TOLERANCE, _MOST_ROUNDS, _NUDGE = 1e-7, 200, 1e-8
_STEP_LENGTHS, _STRIDES = 0.5 ** numpy.arange(8), 2.0 ** numpy.arange(24)


class Solution(NamedTuple):
    capacity: float  # the force, or the couple
    forces: Any  # on each element, in the direction in which the plate moves
    center: complex | None  # of rotation; None if the plate only slides

    def imbalance(self, places: Any, load: Load) -> tuple[complex, float]:
        """The force, and the moment about the centroid, by which the elements fail to balance the load."""
        moment = float((places.conjugate() * self.forces).imag.sum())
        return complex(self.forces.sum()) - self.capacity * load.direction, moment - self.capacity * load.moment


def solve(places: Any, weights: Any, load: Load, law: Law) -> Solution:
    """Solve by the instantaneous center method. The `places` are measured from the centroid of the `weights`."""
    radius = float(numpy.sqrt((weights * abs(places) ** 2).sum() / weights.sum())) or 1.0
    modes = numpy.array([numpy.ones_like(places), numpy.full_like(places, 1j), 1j * places / radius])
    wrench = numpy.array([load.direction.real, load.direction.imag, load.moment / radius])
    size = float(numpy.linalg.norm(wrench))
    wrench /= size
    across = numpy.linalg.svd(wrench[None])[2][1:]  # two movements in which the load does no work

    def forces_at(trials: Any) -> Any:
        movements = (wrench + trials @ across) @ modes
        return law(movements) * movements / numpy.maximum(abs(movements), 1e-300)

    def residuals(trials: Any) -> Any:
        forces = forces_at(trials)
        return (forces @ modes.conjugate().T).real @ across.T / abs(forces).sum(axis=1, keepdims=True)

    def secant(point: Any) -> Any:
        """The elastic solution, with each element as stiff as it is at this point. It is slow but sure."""
        movements = (wrench + point @ across) @ modes
        stiffness = law(movements[None])[0] / numpy.maximum(abs(movements), 1e-14)
        matrix = ((modes * stiffness) @ modes.conjugate().T).real
        return numpy.linalg.lstsq(across @ matrix @ across.T, -across @ matrix @ wrench, rcond=None)[0]

    point, nudges = numpy.zeros(2), numpy.array([[0, 0], [1, 0], [0, 1]])
    for _ in range(_MOST_ROUNDS):
        nudge = _NUDGE * min(1.0, max(float(abs((wrench + point @ across) @ modes).min()), 1e-6))
        here, *nearby = residuals(point + nudge * nudges)
        if (error := float(numpy.hypot(*here))) < _TOLERANCE:
            forces, (x, y, turn) = forces_at(point[None])[0], wrench + point @ across
            capacity = float((modes.conjugate() @ forces).real @ (wrench + point @ across)) / size
            return Solution(capacity, forces, 1j * complex(x, y) * radius / turn if abs(turn) > 1e-7 else None)
        slopes = (numpy.array(nearby) - here).T / nudge
        trials = point + numpy.outer(_STEP_LENGTHS, numpy.linalg.lstsq(slopes, -here, rcond=None)[0])
        errors = numpy.hypot(*residuals(trials).T)
        if errors.min() < 0.95 * error:
            point = trials[errors.argmin()]
            continue
        # Welds soften past their peak, which leaves local minima that Newton's method cannot climb out of.
        step = secant(point) - point
        trials = point + numpy.outer(_STRIDES, step)
        is_past = residuals(trials) @ step >= 0
        point = trials[max(0, is_past.argmax() - 1) if is_past.any() else 0]
    raise NotConvergedError("The instantaneous center was not found, so there is no result. Use the elastic analysis.")


def elastic(places: Any, weights: Any, load: Load) -> Solution:
    """Solve elastically: each force is in proportion to its movement, and the maximum per unit of weight is 1."""
    polar = float((weights * abs(places) ** 2).sum())
    shift, turn = load.direction / weights.sum(), load.moment / polar if polar else 0.0
    intensity = shift + 1j * turn * places
    capacity = 1 / float(abs(intensity).max())
    return Solution(capacity, capacity * weights * intensity, 1j * shift / turn if abs(turn) > 1e-12 else None)
