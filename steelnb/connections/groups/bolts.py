"""Manual Part 7: a group of bolts under an eccentric load in the plane of the plates."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any, Literal

import numpy

from steelnb.calc.core import LATEST, Calc
from steelnb.calc.page import Bold, Cell, Page
from steelnb.calc.results import Result, Strength, SymbolicEquation
from steelnb.connections.bolts.bearing import BEARING, Pattern
from steelnb.connections.bolts.layout import read_pattern
from steelnb.connections.bolts.slip import SERVICE_SLIP, SLIP
from steelnb.connections.bolts.strength import SHEAR
from steelnb.connections.groups import curves, solver
from steelnb.connections.groups.geometry import (
    ANALYSES,
    Load,
    as_point,
    center_of,
    draw_dimensions,
    draw_load,
    read_load,
    read_points,
)
from steelnb.connections.groups.writeup import scaled, write_equilibrium, write_load
from steelnb.connections.sketch import RED, Drawing, Sketch
from steelnb.errors import InputError
from steelnb.units.arguments import Value, one_of
from steelnb.units.display import Display
from steelnb.units.kinds import LENGTH, NUMBER
from steelnb.units.registry import Quantity

_MOST_LISTED = 40


class BoltGroup(Result):
    """The analysis of an eccentrically loaded group of bolts, which `sn.bolt_group` returns.

    It holds the coefficient `.C`, the `.center` of rotation, the `.forces` on the bolts and a `.drawing`. Call
    `.strength` with the strength of one bolt to get that of the group.
    """

    def __init__(self, places: Sequence[complex], load: Load, analysis: str) -> None:
        self._centroid = sum(places) / len(places)
        self._places, self._load, self._analysis = numpy.array(places) - self._centroid, load, analysis
        weights = numpy.ones(len(places))
        if is_concentric := abs(load.moment) < 1e-9:
            self._analysis = "equal shares"
        elif len(places) == 1:
            raise InputError("One bolt cannot resist a moment. Add another, or put the load through it with ex=0.")
        is_elastic = is_concentric or analysis == "elastic"
        self._solution = (
            solver.elastic(self._places, weights, load)
            if is_elastic
            else solver.solve(self._places, weights, load, curves.crawford_kulak)
        )

    @property
    def C(self) -> Any:
        """The coefficient C: the strength of the group divided by that of one bolt.

        Under a pure moment it is the Manual's C', which is a length.
        """
        return self._solution.capacity if self._load.direction else LENGTH.quantity(self._solution.capacity)

    @property
    def center(self) -> tuple[Quantity, Quantity] | None:
        """The center of rotation, as (x, y) in the coordinates of the points, or None if the plate does not turn."""
        return center_of(self._solution.center, self._centroid)

    centre = center  # its older spelling

    @property
    def forces(self) -> list[tuple[float, float]]:
        """The force of the plate on each bolt when the group reaches its strength, in the order of the points.

        Each is an (x, y) pair of fractions of one bolt's strength, positive to the right and upward.
        """
        return [as_point(force) for force in self._solution.forces]

    @property
    def drawing(self) -> Drawing:
        """A drawing to scale of the bolts, the load and the force on each bolt."""
        return self._sketch(None)

    def strength(self, one: Strength) -> Strength:
        """The strength of the group, as a `Strength`: that of one bolt times the coefficient `.C`.

        It is a force, or a moment if the group is under a pure moment. Call it for each of shear, slip and bearing that
        applies, since the lowest governs.

        Args:
            one: The strength of one bolt, from `sn.bolt_shear`, `sn.bolt_slip` or `sn.bolt_bearing`, as in
                `sn.bolt_shear(sn.bolt("3/4 in", "A325-N"))`.
        """
        is_across = isinstance(one, Strength) and one._action in (SHEAR, SLIP, SERVICE_SLIP, BEARING)
        values = one._calc.values if is_across else {}
        if "A_b" not in values or values.get("n_b", 1) != 1:
            raise InputError(
                'Give the strength of one bolt across its shank, as in sn.bolt_shear(sn.bolt("3/4 in", "A325-N")).'
            )
        return scaled(one, self._solution.capacity, bool(self._load.direction), self._write_working)

    def _sketch(self, display: Display | None) -> Sketch:
        sketch, reach = (
            Sketch("the bolts, the load and the forces on the bolts", display),
            float(abs(self._places).max()) or 1.0,
        )
        for place, force in zip(self._places, self._solution.forces, strict=True):
            if abs(force) > 0.1:
                sketch.arrow(as_point(place), as_point(force), length=max(9, 30 * abs(force)), pushes=False, color=RED)
        sketch.bolts(map(as_point, self._places), 0.12 * reach / max(1, len(self._places) / 16) ** 0.5)
        draw_load(sketch, self._load, self._solution.center, reach)
        corner = complex(min(self._places.real.min(), 0.0), self._places.imag.min())
        draw_dimensions(sketch, self._places, 12, corner, self._solution.center, reach)
        return sketch

    def _write(self, page: Page) -> None:
        page.title(f"Group of {len(self._places)} bolts", f"Manual Part 7, {self._analysis}")
        self._write_working(page)

    def _write_working(self, page: Page) -> None:
        write, solution = page.display.write, self._solution
        page.picture((sketch := self._sketch(page.display))._repr_svg_(), sketch.description)
        write_load(page, self._centroid, self._load, solution.center)
        if self._analysis == ANALYSES[0]:
            page.line(
                "Each bolt moves in proportion to its distance r from the center, the farthest by 0.34 in. "
                "Its force is at right angles to r, and is listed as a fraction of its strength."
            )
            SymbolicEquation(curves.R, LATEST)._write(page)
        elif self._analysis == "elastic":
            page.line(
                "Each force is in proportion to r and at right angles to it, and the largest is one bolt's strength."
            )
        order = sorted(range(len(self._places)), key=lambda index: -round(abs(solution.forces[index]), 9))[
            :_MOST_LISTED
        ]
        rows: list[list[Cell]] = []
        for index in sorted(order):
            place, force = self._places[index], complex(numpy.round(solution.forces[index], 6))
            radius = "" if solution.center is None else write(round(abs(place - solution.center), 6), LENGTH)
            sizes = (write(size, NUMBER) for size in (abs(force), force.real, force.imag))
            rows.append([str(index + 1), *(write(round(size, 6), LENGTH) for size in as_point(place)), radius, *sizes])
        page.table(["Bolt", "x", "y", "r", "Force", "Along x", "Along y"], rows, "lrrrrrr")
        if len(order) < len(self._places):
            page.line(f"These are the {_MOST_LISTED} bolts with the largest forces.")
        write_equilibrium(page, self._places, self._load, solution, NUMBER, LENGTH)
        self._summarize(page)

    def _summarize(self, page: Page) -> None:
        name, kind = ("C", NUMBER) if self._load.direction else ("C'", LENGTH)
        page.line(
            Bold(f"{len(self._places)} bolts:"),
            f" {name} = ",
            page.display.write(self._solution.capacity, kind),
            note=self._analysis,
        )


def bolt_group(
    points: Iterable[tuple[Value, Value]],
    ex: Value | None = None,
    angle: Value = 0,
    *,
    ey: Value = 0,
    moment: bool = False,
    analysis: Literal["instantaneous center", "elastic"] | str = ANALYSES[0],
) -> BoltGroup:
    """The coefficient C of a group of bolts under an eccentric load in the plane of the plates (Manual Part 7).

    C is the strength of the group divided by that of one bolt, so neither the bolts nor the size of the load is needed.
    The result is a `BoltGroup`: read its `.C`, or call its `.strength`. x is positive to the right, and y is positive
    upward.

    Args:
        points: The (x, y) of the center of each bolt, from any origin, as in `[(0, 0), (0, "3 in")]`. `sn.bolt_grid`
            makes those of a rectangular pattern.
        ex: The horizontal distance from the centroid of the bolts to a point on the load's line of action, positive to
            the right, as in "8 in". Leave it out only with `moment=True`.
        angle: The direction of the load, counterclockwise from straight down, as in "30 deg". At "90 deg" the load
            points to the right.
        ey: The vertical distance from the centroid to the same point on the line of action, positive upward, as in
            "2 in". It makes no difference to a vertical load.
        moment: True loads the group with a pure counterclockwise moment, in place of a force at `ex` and `ey`.
        analysis: The method of analysis: "instantaneous center", as in the Manual's tables, or "elastic".

    >>> from steelnb.units import inch
    >>> round(bolt_group([(0, 3 * row * inch) for row in range(4)], ex="8 in").C, 2)
    1.34
    """
    return BoltGroup(read_points(points), read_load(ex, ey, angle, moment), one_of("analysis", analysis, ANALYSES))


def bolt_grid(rows: int, pitch: Value, lines: int = 1, gage: Value | None = None) -> list[tuple[Quantity, Quantity]]:
    """The (x, y) points of a rectangular pattern of bolts, measured from its centroid, to give to `sn.bolt_group`.

    The points run down each line from the top, and the lines from left to right.

    Args:
        rows: The number of rows of bolts, one above another, as in 4.
        pitch: The vertical distance from one row to the next, center to center, as in "3 in".
        lines: The number of vertical lines of bolts, side by side, as in 2.
        gage: The horizontal distance from one line to the next, center to center, as in "5.5 in". Leave it out if there
            is one line.
    """
    return [(LENGTH.quantity(x), LENGTH.quantity(y)) for x, y in read_pattern(rows, pitch, lines, gage).points]


@lru_cache(maxsize=512)
def group_of(pattern: Pattern, e: float | None) -> BoltGroup:
    """The analysis of a connection's bolts under a downward load at `e`, or under a pure moment if `e` is None."""
    load = Load(0j, 0j) if e is None else Load(-1j, complex(e))
    return BoltGroup([complex(*point) for point in pattern.points], load, ANALYSES[0])


def coefficient(calc: Calc, pattern: Pattern, e: float) -> float:
    """Find C__group for a downward load at `e`, and put its calculation on the page."""
    calc.insert((group := group_of(pattern, e))._write_working)
    return calc.take("C__group", group._solution.capacity, "")
