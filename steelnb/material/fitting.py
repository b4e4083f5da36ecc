"""The straight part of a stress-strain curve, and where a line beside it meets the curve."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy

# A reading has left the line when it is this many times the scatter to the right of it, if the curve never
# comes back and goes on to be as many times further away.
_SCATTERS = 3.0
_LEAST_DEPARTURE = 2e-5  # of strain, for readings that have no scatter
_LEAST_SHARE = 0.4  # of the maximum stress: no steel yields lower, and the first few readings are the least sure


class Line(NamedTuple):
    slope: float
    intercept: float


def fitted(strain: Sequence[float], stress: Sequence[float], through_origin: bool) -> Line:
    """The least-squares line of stress on strain."""
    x, y = numpy.array(strain), numpy.array(stress)
    center_x, center_y = (0.0, 0.0) if through_origin else (x.mean(), y.mean())
    spread = float(((x - center_x) ** 2).sum())
    slope = float((x - center_x) @ (y - center_y)) / spread if spread else 0.0
    return Line(slope, float(center_y - slope * center_x))


def straight_part(strain: Sequence[float], stress: Sequence[float]) -> int:
    """How many readings lie on the first straight line."""
    rising = int(numpy.argmax(stress)) + 1
    x, y = numpy.array(strain), numpy.array(stress)
    counts = numpy.arange(1, len(x) + 1)
    mean_x, mean_y, xx, xy, yy = (numpy.cumsum(values) / counts for values in (x, y, x * x, x * y, y * y))
    for count in range(2, min(rising + 1, len(x))):
        last = count - 1
        spread, covariance = yy[last] - mean_y[last] ** 2, xy[last] - mean_x[last] * mean_y[last]
        if y[last] < _LEAST_SHARE * y.max() or spread <= 0:
            continue
        unexplained = max(0.0, xx[last] - mean_x[last] ** 2 - covariance**2 / spread)
        allowed = max(_LEAST_DEPARTURE, _SCATTERS * (unexplained * count / max(1, count - 2)) ** 0.5)
        compliance = covariance / spread
        if x[count] - mean_x[last] - compliance * (y[count] - mean_y[last]) > allowed:
            departures = (x - mean_x[last] - compliance * (y - mean_y[last]))[count:]
            if departures[: rising - count].min(initial=1) > allowed and departures.max() > _SCATTERS * allowed:
                return count
    return rising


def offset_crossing(strain: Sequence[float], stress: Sequence[float], line: Line, offset: float) -> float | None:
    """The stress at which the curve first crosses the line moved right by `offset`."""
    above = [y - line.intercept - line.slope * (x - offset) for x, y in zip(strain, stress, strict=True)]
    for index in range(1, len(above)):
        if above[index] <= 0 < above[index - 1]:
            share = above[index - 1] / (above[index - 1] - above[index])
            return stress[index - 1] + share * (stress[index] - stress[index - 1])
    return None
