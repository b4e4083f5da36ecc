"""Shear, moment and deflection along a beam as exact piecewise polynomials."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from functools import cached_property
from math import factorial
from typing import NamedTuple

import numpy


class Singularity(NamedTuple):
    """size * <x - start>^order / order!, the Macaulay term that one load or reaction adds to the moment."""

    size: float
    start: float
    order: int

    def at(self, x: float, integrations: int = 0) -> float:
        order = self.order + integrations
        return self.size * (x - self.start) ** order / factorial(order) if order >= 0 and x >= self.start else 0.0


class Peak(NamedTuple):
    value: float
    x: float


class Diagram:
    """A sum of singularities, integrated so many times: -1 for shear, 0 for moment, 2 for EI times deflection."""

    def __init__(self, terms: Sequence[Singularity], integrations: int, length: float) -> None:
        self.length = length
        self.starts = sorted({0.0, *(term.start for term in terms if term.start < length)})
        powers = range(max((term.order for term in terms), default=0) + integrations + 1)
        # Terms that should cancel, as at a support, leave this much rounding error.
        self._noise = 1e-12 * sum(abs(term.at(length, integrations)) for term in terms)
        # Each piece is a Taylor series about its own start.
        self._pieces = [
            [sum(term.at(start, integrations - power) for term in terms) / factorial(power) for power in powers]
            for start in self.starts
        ]

    def at(self, x: float) -> float:
        """The value at x. At a jump it is the value just to the right, and at the far end just to the left."""
        index = bisect_right(self.starts, x) - 1
        return self._polynomial(self._pieces[index], x - self.starts[index])

    @cached_property
    def peak(self) -> Peak:
        """The point of maximum absolute value, with its sign."""
        return greatest(self.trace())

    def trace(self, start: float = 0.0, end: float | None = None, *, divisions: int = 1) -> list[Peak]:
        """Points in order, with both sides of every jump and every turning point among them."""
        end = self.length if end is None else end
        points = []
        for origin, stop, piece in zip(self.starts, [*self.starts[1:], self.length], self._pieces, strict=True):
            low, high = max(start, origin), min(end, stop)
            if high - low > 1e-9 * self.length:
                even = (low + (high - low) * step / divisions for step in range(divisions + 1))
                turning = (origin + x for x in turning_points(piece, stop - origin) if low < origin + x < high)
                points += [Peak(self._polynomial(piece, x - origin), x) for x in sorted([*even, *turning])]
        return points

    def _polynomial(self, coefficients: Sequence[float], x: float) -> float:
        value = 0.0
        for coefficient in reversed(coefficients):
            value = value * x + coefficient
        return value if abs(value) > self._noise else 0.0


def greatest(points: Iterable[Peak]) -> Peak:
    """The point of maximum absolute value, with its sign. A tie within rounding error goes to the first point."""
    return max(points, key=lambda point: float(f"{abs(point.value):.11g}"))


def turning_points(coefficients: Sequence[float], length: float) -> list[float]:
    slope = [power * coefficient * length**power for power, coefficient in enumerate(coefficients)][1:]
    negligible = 1e-10 * max(map(abs, slope), default=0.0)
    while slope and abs(slope[-1]) <= negligible:
        slope.pop()
    if len(slope) <= 2:
        return [-slope[0] / slope[1] * length] if len(slope) == 2 else []
    # The real part of a complex root is only one more point to look at.
    return [float(root.real) * length for root in numpy.roots(slope[::-1])]
