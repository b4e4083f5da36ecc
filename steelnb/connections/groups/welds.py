"""Manual Part 8: a group of fillets under an eccentric load, by the instantaneous center."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any, TypeAlias

import numpy

from steelnb.calc.core import LATEST, SINCE_1999, Calc, Edition, require_edition
from steelnb.calc.page import Cell, Page
from steelnb.calc.results import Strength
from steelnb.connections.groups import curves, solver
from steelnb.connections.groups.curves import GROUPS
from steelnb.connections.groups.geometry import (
    Load,
    as_point,
    center_of,
    check_lengths,
    draw_dimensions,
    draw_load,
    read_lines,
    read_load,
)
from steelnb.connections.groups.writeup import (
    FORCE_ON_GROUP,
    MOMENT_ON_GROUP,
    write_equilibrium,
    write_lines,
    write_load,
)
from steelnb.connections.sketch import INK, Drawing, Sketch
from steelnb.connections.welds.fillets import NO_GAIN, WELD_METAL
from steelnb.connections.welds.sizing import E70, FILLET
from steelnb.units.arguments import Value, to_float
from steelnb.units.display import Display
from steelnb.units.kinds import AREA, LENGTH
from steelnb.units.registry import Quantity

Lines: TypeAlias = tuple[tuple[complex, complex], ...]
_ELEMENTS, _FEWEST_IN_A_LINE, _ARROWS = 240, 8, 24

R_n = GROUPS.define("R_n = 0.60 * F_EXX * 0.707 * w * l_eq", curves.WELD_METHOD)
M_n = GROUPS.define("M_n = 0.60 * F_EXX * 0.707 * w * Z_eq", curves.WELD_METHOD)


class Welds:
    """The solution for welds of any size, in which a force is the length of longitudinal weld that would carry it."""

    def __init__(self, lines: Lines, load: Load) -> None:
        total = sum(abs(end - start) for start, end in lines)
        self.centroid = sum((start + end) / 2 * abs(end - start) for start, end in lines) / total
        self.lines, self.load = [(start - self.centroid, end - self.centroid) for start, end in lines], load
        counts = [max(_FEWEST_IN_A_LINE, round(_ELEMENTS * abs(end - start) / total)) for start, end in lines]
        self.line_of = numpy.repeat(range(len(lines)), counts)
        spans = [(start, (end - start) / count, count) for (start, end), count in zip(self.lines, counts, strict=True)]
        self.places = numpy.concatenate([start + step * (numpy.arange(count) + 0.5) for start, step, count in spans])
        self._steps = numpy.repeat([step for _, step, _ in spans], counts)
        self.solution = solver.solve(self.places, abs(self._steps), load, self._lesik_kennedy)

    def _lesik_kennedy(self, movements: Any) -> Any:
        """The force in each element of weld, when the first element to fail is just at rupture."""
        turned, distance = movements * self._steps.conjugate(), abs(movements)
        theta = numpy.arctan2(abs(turned.imag), abs(turned.real))
        moved = distance / (distance / curves.at_rupture(theta)).max(axis=1, keepdims=True)
        return abs(self._steps) * curves.lesik_kennedy(theta, moved)

    def sketch(self, display: Display | None) -> Sketch:
        sketch = Sketch("the welds, the load and the forces on the welds", display)
        stride = max(1, len(self.places) // _ARROWS)
        for place, force in list(zip(self.places, self.solution.forces / abs(self._steps), strict=True))[
            stride // 2 :: stride
        ]:
            sketch.arrow(as_point(place), as_point(force or 1), length=max(9, 20 * abs(force)), pushes=False, color=INK)
        for ends in self.lines:
            sketch.weld(*map(as_point, ends))
        corners = numpy.array(self.lines).ravel()
        center, reach = self.solution.center, float(abs(corners).max())
        draw_load(sketch, self.load, center, reach)
        corner = complex(corners.real.min(), corners.imag.min())
        draw_dimensions(sketch, corners, 6, corner, center, reach)
        return sketch

    def write(self, page: Page) -> None:
        write = page.display.write
        page.picture((sketch := self.sketch(page.display))._repr_svg_(), sketch.description)
        write_load(page, self.centroid, self.load, self.solution.center)
        page.line(
            f"The welds are cut into {len(self.places)} elements. Each has the strength and ductility that go with the "
            "angle of its own force, and the critical one is just at rupture. A force is given as the length of "
            "longitudinal weld that would carry it."
        )
        rows: list[list[Cell]] = []
        for index, (start, end) in enumerate(self.lines):
            forces, places = self.solution.forces[self.line_of == index], self.places[self.line_of == index]
            sizes = (abs(end - start), *as_point(forces.sum()))
            moment = float((places.conjugate() * forces).imag.sum())
            rows.append(
                [str(index + 1), *(write(round(size, 5), LENGTH) for size in sizes), write(round(moment, 4), AREA)]
            )
        page.table(["Weld", "Length", "Force along x", "Force along y", "Moment about the centroid"], rows, "lrrrr")
        write_equilibrium(page, self.places, self.load, self.solution, LENGTH, AREA)


class WeldGroup(Strength):
    """The strength of an eccentrically loaded group of fillet welds, from `sn.weld_group` or `sn.welded_bracket`.

    It is a `Strength`, with its `.lrfd` and `.asd`, that also has the `.center` of rotation and a `.drawing`.
    """

    def __init__(self, calc: Calc, welds: Welds) -> None:
        is_force = bool(welds.load.direction)
        super().__init__(calc, FORCE_ON_GROUP if is_force else MOMENT_ON_GROUP, "a group of fillet welds")
        self._welds = welds
        calc.insert(welds.write)
        calc.take("l_eq" if is_force else "Z_eq", welds.solution.capacity, "")
        calc.limit_state(WELD_METAL, R_n if is_force else M_n, FILLET)

    @property
    def center(self) -> tuple[Quantity, Quantity] | None:
        """The center of rotation, as (x, y) in the coordinates of the lines, or None if the plate does not turn."""
        return center_of(self._welds.solution.center, self._welds.centroid)

    centre = center  # its older spelling

    @property
    def drawing(self) -> Drawing:
        """A drawing to scale of the welds, the load and the forces along the welds."""
        return self._welds.sketch(None)


@lru_cache(maxsize=256)
def solved(lines: Lines, load: Load) -> Welds:
    """The solution for a layout of welds, cached because connections try one layout with several sizes."""
    return Welds(lines, load)


def weld_group(
    lines: Iterable[Sequence[tuple[Value, Value]]],
    size: Value,
    ex: Value | None = None,
    angle: Value = 0,
    *,
    ey: Value = 0,
    moment: bool = False,
    FEXX: Value = E70,
    edition: Edition = LATEST,
) -> WeldGroup:
    """The strength of a group of fillet welds under an eccentric load in their plane (Manual Part 8).

    The analysis is by the instantaneous center, with the directional strength increase. The result is a `WeldGroup`:
    its `.lrfd` or `.asd` is the available load, or the available moment with `moment=True`. x is positive to the right,
    and y is positive upward. The base metal is not checked.

    Args:
        lines: The straight welds, each as the (x, y) of its two ends, from any origin, as in
            `[((0, 0), (0, "10 in"))]`. List a line twice for a weld on each face of a plate.
        size: The leg size of all the welds, as in "1/4 in".
        ex: The horizontal distance from the centroid of the welds to a point on the load's line of action, positive to
            the right, as in "5 in". Leave it out only with `moment=True`.
        angle: The direction of the load, counterclockwise from straight down, as in "30 deg". At "90 deg" the load
            points to the right.
        ey: The vertical distance from the centroid to the same point on the line of action, positive upward, as in
            "2 in". It makes no difference to a vertical load.
        moment: True loads the group with a pure counterclockwise moment, in place of a force at `ex` and `ey`.

    >>> two = [((0, 0), (0, "10 in")), (("5 in", 0), ("5 in", "10 in"))]
    >>> weld_group(two, "1/4 in", ex="5 in").lrfd
    73.3 kip
    """
    return _group(tuple(read_lines(lines)), read_load(ex, ey, angle, moment), size, FEXX, edition)


def welded_bracket(
    length: Value, size: Value, e: Value, angle: Value = 0, *, FEXX: Value = E70, edition: Edition = LATEST
) -> WeldGroup:
    """The strength of the two vertical fillet welds, one on each face, that join a bracket plate to its support.

    The load is in the plane of the plate, and the analysis is by the instantaneous center (Manual Part 8). The result
    is a `WeldGroup`, whose `.lrfd` or `.asd` is the available load. The plate and the support are not checked.

    Args:
        length: The length of each of the two welds, as in "10 in".
        size: The leg size of the welds, as in "1/4 in".
        e: The horizontal distance from the face of the support out to the load, as in "6 in". For an inclined load,
            measure it at the mid-height of the welds.
        angle: The angle of the load from straight down, as in "30 deg". It is positive if the load leans away from the
            support, so that "90 deg" pulls straight out.
    """
    line = (0j, complex(0, to_float("length", length, LENGTH)))
    return _group(
        (line, line), read_load(LENGTH.quantity(to_float("e", e, LENGTH, "any")), 0, angle, False), size, FEXX, edition
    )


def _group(lines: Lines, load: Load, size: Value, FEXX: Value, edition: str) -> WeldGroup:
    calc = Calc(GROUPS, require_edition(edition, "Section J2.4", SINCE_1999))
    check_lengths(calc, lines, calc.read("w", size, name="size"))
    calc.read("F_EXX", FEXX)
    calc.not_covered += ["the base metal (Sect. J4)", "the minimum and maximum size (Sect. J2.2b)", NO_GAIN]
    calc.stated.append(lambda page: write_lines(page, lines))
    return WeldGroup(calc, Welds(lines, load))
