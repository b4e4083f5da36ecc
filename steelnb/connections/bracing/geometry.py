"""Where a corner gusset and its brace lie. The members' axes cross at the origin, and the brace rises to the right."""

from __future__ import annotations

import math
from typing import NamedTuple

from steelnb.connections.sketch import Point
from steelnb.errors import MisfitError
from steelnb.units.kinds import LENGTH


class Outline(NamedTuple):
    """A rectangle on the beam, whose far corner is cut square to the brace.

    A point is located by its distance `along` the brace from the work point, and `across` the brace toward the beam.
    """

    work_point: Point
    theta: float
    left: float
    bottom: float
    right: float
    top: float
    is_on_column: bool

    def at(self, along: float, across: float = 0.0) -> Point:
        (x, y), sin, cos = self.work_point, math.sin(self.theta), math.cos(self.theta)
        return x + along * sin + across * cos, y + along * cos - across * sin

    def along(self, x: float, y: float) -> float:
        return (x - self.work_point[0]) * math.sin(self.theta) + (y - self.work_point[1]) * math.cos(self.theta)

    def crossings(self, along: float) -> tuple[float, float, float, float]:
        """The distances across the brace at which a section meets the left, top, bottom and right edges, extended."""
        (x, y), sin, cos = self.at(along), math.sin(self.theta), math.cos(self.theta)
        return (self.left - x) / cos, (y - self.top) / sin, (y - self.bottom) / sin, (self.right - x) / cos

    def behind(self, along: float) -> float:
        """The distance from a point on the work line back to the first supported edge of the gusset."""
        x, y = self.at(along)
        to_beam = (y - self.bottom) / math.cos(self.theta)
        return min(to_beam, (x - self.left) / math.sin(self.theta)) if self.is_on_column else to_beam

    def require_room(self, start: float, stop: float, near: float, far: float) -> None:
        """Refuse a brace that does not fit. It laps the gusset from `start` to `stop`, and `near` to `far` across."""
        gaps = {
            "beam": (self.bottom - self.at(start, far)[1]) / math.cos(self.theta),
            "column": (self.left - self.at(start, near)[0]) / math.sin(self.theta),
        }
        if gaps[member := max(gaps, key=gaps.__getitem__)] > 1e-9:
            raise MisfitError(
                f"The brace runs into the {member}. offset must be over {LENGTH.quantity(start + gaps[member])}."
            )
        for name, lack in (
            ("length", self.at(stop, far)[0] - self.right),
            ("height", self.at(stop, near)[1] - self.top),
        ):
            if lack > 1e-9:
                raise MisfitError(
                    f"The brace's joint runs off the gusset, whose {name} is {LENGTH.quantity(lack)} too small."
                )
        for name, corner in (("length", (self.right, self.bottom)), ("height", (self.left, self.top))):
            if self.along(*corner) > stop + 1e-9:
                raise MisfitError(
                    f"The cut at the end of the brace's joint would shorten the gusset's {name}. Make that smaller, or "
                    f"offset larger by {LENGTH.quantity(self.along(*corner) - stop)}."
                )


class Lap(NamedTuple):
    """Where the brace laps the gusset. `ends` and `held` are along the brace; `sides` and `lines` are across it."""

    ends: tuple[float, float]  # the end of the brace, and the cut edge of the gusset
    sides: tuple[float, float]  # the two sides of the brace
    held: tuple[float, float]  # the first and last bolts, or the ends of the welds
    lines: tuple[float, float]  # the outer bolts, or the welds
