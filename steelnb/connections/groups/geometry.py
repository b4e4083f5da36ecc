"""Reading a group's layout and its load. A place is a complex number, x + iy."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from steelnb.calc.core import Calc
from steelnb.connections.sketch import BLUE, RED, Sketch
from steelnb.errors import InputError, NotCoveredError
from steelnb.units.arguments import Value, as_list, flag, is_list, to_angle, to_float
from steelnb.units.kinds import LENGTH
from steelnb.units.registry import Quantity

ANALYSES = ("instantaneous center", "elastic")
_MOST, _FURTHEST_CENTER = 5000, 4


class Load(NamedTuple):
    """A unit force through `place`, measured from the centroid. With no direction, a unit counterclockwise couple."""

    direction: complex
    place: complex

    @property
    def moment(self) -> float:
        return (self.place.conjugate() * self.direction).imag if self.direction else 1.0


def read_load(ex: Value | None, ey: Value, angle: Value, moment: bool) -> Load:
    if flag("moment", moment) == (ex is not None):
        raise InputError('Give the eccentricity, as in ex="8 in", or else moment=True for a pure moment.')
    if ex is None:
        if to_float("ey", ey, LENGTH, "any") or to_angle("angle", angle):
            raise InputError("A pure moment has no line of action. Leave out ey and angle.")
        return Load(0j, 0j)
    turned = cmath.rect(1, to_angle("angle", angle) - math.pi / 2)
    direction = complex(round(turned.real, 15), round(turned.imag, 15))
    return Load(direction, complex(to_float("ex", ex, LENGTH, "any"), to_float("ey", ey, LENGTH, "any")))


def read_place(name: str, pair: Any) -> complex:
    if not is_list(pair) or len(sizes := list(pair)) != 2:
        raise InputError(f'{name} are made of (x, y) pairs, as in (0, "3 in"), and not of {pair!r}.')
    return complex(to_float(name, sizes[0], LENGTH, "any"), to_float(name, sizes[1], LENGTH, "any"))


def read_points(points: Iterable[tuple[Value, Value]]) -> list[complex]:
    places = [read_place("points", pair) for pair in _listed("points", points)]
    if len({(round(place.real, 6), round(place.imag, 6)) for place in places}) < len(places):
        raise InputError("Two of the bolts are in the same place.")
    return places


def read_lines(lines: Iterable[Any]) -> list[tuple[complex, complex]]:
    found = []
    for line in _listed("lines", lines):
        if len(ends := as_list(line)) != 2:
            raise InputError('Each of the lines is two points, as in ((0, 0), (0, "10 in")).')
        start, end = (read_place("lines", pair) for pair in ends)
        if abs(end - start) < 1e-6:
            raise InputError("One of the welds has no length: its two ends are in the same place.")
        found.append((start, end))
    return found


def check_lengths(calc: Calc, lines: Iterable[Sequence[complex]], size: float) -> None:
    """Check the lengths of welds. Lines that meet are one weld, and a line listed twice is on both faces of a plate."""
    lengths = {
        frozenset(complex(round(end.real, 6), round(end.imag, 6)) for end in line): abs(line[1] - line[0])
        for line in lines
    }
    least = 4 * size * (1 - 1e-9)
    for first in (ends for ends, length in lengths.items() if length < least):
        run, reached = {first}, set(first)
        while sum(map(lengths.__getitem__, run)) < least:
            if not (touching := {ends for ends in lengths.keys() - run if ends & reached}):
                raise NotCoveredError("Section J2.2b needs a weld to be at least four times its size in length.")
            run, reached = run | touching, reached.union(*touching)
    if max(lengths.values()) > 100 * size:
        calc.advice.append(
            "A weld is over 100 times its size in length. If it is end-loaded, Section J2.2b reduces it."
        )


def _listed(name: str, items: Any) -> list[Any]:
    if not is_list(items) or not 1 <= len(listed := list(items)) <= _MOST:
        raise InputError(f"{name} must be a list of 1 to {_MOST} items.")
    return listed


def as_point(place: complex) -> tuple[float, float]:
    return float(place.real), float(place.imag)


def center_of(center: complex | None, centroid: complex) -> tuple[Quantity, Quantity] | None:
    """The center of rotation in the caller's coordinates, with the solver's rounding noise removed."""
    if center is None:
        return None
    x, y = (size if abs(size) > 1e-6 else 0.0 for size in as_point(center + centroid))
    return LENGTH.quantity(x), LENGTH.quantity(y)


def draw_dimensions(
    sketch: Sketch, places: Any, most_rows: int, corner: complex, center: complex | None, reach: float
) -> None:
    """Draw dimensions to the left of a `corner` and below it, clear of the label of any `center` that is drawn."""
    (left, bottom), aside, below = as_point(corner), (-60, 0.2), (-44, 0.2)
    if center is not None and abs(center) <= _FURTHEST_CENTER * reach:
        (left, bottom), aside, below = (min(left, center.real), min(bottom, center.imag)), (-84, 0.8), (-44, 0.6)
    if 2 <= len(ys := {round(y, 6) for y in places.imag}) <= most_rows:
        sketch.upright(ys, left, *aside)
    if 2 <= len(xs := {round(x, 6) for x in places.real}) <= 6:
        sketch.across(xs, bottom, *below)


def draw_load(sketch: Sketch, load: Load, center: complex | None, reach: float) -> None:
    """Draw the centroid, the load, and the center of rotation if it is near. `reach` is the group's radius."""
    sketch.line((-0.06 * reach, 0), (0.06 * reach, 0))
    sketch.line((0, -0.06 * reach), (0, 0.06 * reach))
    if load.direction:
        is_near = abs(load.place) <= 6 * reach
        place = load.place if is_near else load.place / abs(load.place) * 3 * reach
        sketch.line((0, 0), as_point(place), dashed=True)
        words = f"Load at ex = {sketch.text_of(load.place.real)}"
        words += (f", ey = {sketch.text_of(load.place.imag)}" if load.place.imag else "") + (
            "" if is_near else ", not to scale"
        )
        sketch.arrow(as_point(place), as_point(load.direction), words, length=56, color=BLUE)
    if center is not None and abs(center) <= _FURTHEST_CENTER * reach:
        sketch.circle(as_point(center), 0.07 * reach, RED)
        sketch.label("Center", as_point(center), (-22, -16), color=RED, leader=True)
