"""Pictures for groups of bolts and welds under eccentric load."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Polygon

from steelnb.connections.groups.bolts import bolt_group
from steelnb.connections.groups.curves import GREATEST_DEFORMATION, crawford_kulak
from steelnb.connections.groups.geometry import as_point, read_lines, read_place, read_points
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, GREEN, INK, PALE, RED, SMALL, STEEL, arrow, box, dimensions, label
from steelnb.units.arguments import Value, to_angle, to_float
from steelnb.units.kinds import LENGTH

__all__ = ["bolt_curve", "bolt_forces", "bracket_cases", "eccentric_loads", "elastic_shares", "group_sketch"]


def _bolts(axes: Axes, places: Sequence[complex]) -> None:
    axes.plot(numpy.real(places), numpy.imag(places), "o", color=INK, markersize=5)


def _force(axes: Axes, tail: complex, size: complex, color: str = RED, width: float = 1.1) -> None:
    arrow(axes, as_point(tail), as_point(tail + size), color, width)


def _bracket(axes: Axes, x: float) -> None:
    """Draw a bracket from the side, bolted to a flange whose face is at x."""
    box(axes, x - 0.7, -7, 0.7, 14, PALE)
    axes.add_patch(Polygon([(x, 6), (x + 7, 6), (x + 7, 4), (x + 0.7, -6), (x, -6)], facecolor=STEEL, edgecolor=INK))
    box(axes, x, -6, 0.7, 12, STEEL)
    for y in (-4.5, -1.5, 1.5, 4.5):
        box(axes, x - 1.1, y - 0.25, 2.2, 0.5, INK)
    _force(axes, complex(x + 6, 9), -3j, BLUE, 1.6)


def eccentric_loads() -> Figure:
    """A load in the plane of the bolts, which twists the group, and one out of it, which pries it off. Schematic."""
    figure, axes, _ = style.scale_drawing("two eccentric loads", (-4, 33), (-7, 9), (0.2, 0.2, 0.75, 0.1), 3.1)
    box(axes, -4, -7, 8, 14, PALE)
    axes.add_patch(Polygon([(-3.5, 6), (12, 6), (12, 3), (3.5, -6), (-3.5, -6)], facecolor=STEEL, edgecolor=INK))
    _bolts(axes, [complex(x, y) for x in (-2, 2) for y in (-4.5, -1.5, 1.5, 4.5)])
    _force(axes, 10.5 + 9j, -3j, BLUE, 1.6)
    _bracket(axes, 24)
    label(axes, "In plane: every bolt is in shear", 4, -7, (0, -14))
    label(axes, "Out of plane: tension in upper bolts", 26, -7, (0, -14))
    label(axes, "Schematic. The left is seen face on, and the right from the side.", 15, -7, (0, -36), color=FAINT)
    return figure


def elastic_shares() -> Figure:
    """The direct share and the moment's share of the force on each of six bolts, and their sum."""
    figure, axes, _ = style.scale_drawing("the elastic method", (-5, 33), (-5, 4.5), (0.1, 0.1, 0.4, 0.1))
    places = numpy.array([complex(x, y) for x in (-2, 2) for y in (-3, 0, 3)])
    direct, turning = numpy.full(6, -1.3j), -0.55j * places
    panels = {"Load at the centroid": direct, "Moment alone": turning, "Both": direct + turning}
    for index, (name, forces) in enumerate(panels.items()):
        _bolts(axes, places + 14 * index)
        for place, force in zip(places + 14 * index, forces, strict=True):
            if abs(force) > 0.5:
                _force(axes, place, force)
        axes.plot(14 * index, 0, "+", color=FAINT)
        label(axes, name, 14 * index, -5, (0, -14))
    label(axes, "+", 7, 0, fontsize=16)
    label(axes, "=", 21, 0, fontsize=16)
    return figure


def bolt_curve() -> Figure:
    """Crawford and Kulak's curve for a bolt in shear, beside the straight line of the elastic method."""
    names = style.axis_label("Deformation", LENGTH), "Force / strength of one bolt"
    figure, axes = style.new_chart("how a bolt deforms", *names, 3.0)
    shares, greatest = numpy.linspace(0, 1, 150) ** 2, style.in_display_units(GREATEST_DEFORMATION, LENGTH)
    axes.plot(greatest * shares, crawford_kulak(shares[None])[0], color=BLUE, label="Fitted to tests")
    axes.plot([0, greatest], [0, 1], color=FAINT, linestyle="--", label="As the elastic method assumes")
    axes.set(xlim=(0, 1.03 * greatest), ylim=(0, 1.05))
    style.legend(axes, "lower right")
    return figure


def bracket_cases() -> Figure:
    """The two models of a bracket whose upper bolts are in tension. Schematic."""
    figure, axes, _ = style.scale_drawing("Cases I and II", (-7, 31), (-7, 9), (0.2, 0.2, 0.75, 0.1), 3.1)
    for x, axis, name in ((0, -3.8, "Case I: an elastic axis"), (22, 0, "Case II: the axis at the centroid")):
        _bracket(axes, x)
        axes.plot([x - 6.5, x + 6], [axis, axis], color=FAINT, linestyle="-.", linewidth=0.8)
        label(axes, name, x, -7, (0, -14))
    for y in (-1.5, 1.5, 4.5):
        _force(axes, complex(-1.3, y), -0.55 * (y + 3.8))
    axes.add_patch(Polygon([(-0.7, -3.8), (-0.7, -6), (-3.5, -6)], facecolor=GREEN, alpha=0.6))
    for y in (1.5, 4.5):
        _force(axes, complex(20.7, y), -4)
        _force(axes, complex(16.7, -y), 4, GREEN)
    label(axes, "Schematic. Tension is red and compression green.", 12, -7, (0, -36), color=FAINT, fontsize=SMALL)
    return figure


def group_sketch(
    through: tuple[Value, Value],
    angle: Value = 0,
    *,
    bolts: Iterable[tuple[Value, Value]] | None = None,
    welds: Iterable[Sequence[tuple[Value, Value]]] | None = None,
    note: str = "",
) -> Figure:
    """A group of bolts or welds with its eccentric load, to scale. In each (x, y) point, x is to the right and y is up.

    Args:
        through: A point on the load's line of action, in the same coordinates as the group, as in ("10 in", 0).
        angle: The direction of the load, positive counterclockwise from straight down, as in "75 deg".
        bolts: The center of each bolt, as in [(0, 0), (0, "3 in")]. If it is left out, no bolts are drawn.
        welds: The two ends of each weld, as in [((0, 0), (0, "10 in"))]. If it is left out, no welds are drawn.
        note: The text above the drawing, as in "Case (a)".
    """
    points, lines = [] if bolts is None else read_points(bolts), [] if welds is None else read_lines(welds)
    load, turn = read_place("through", through), to_angle("angle", angle)
    own = numpy.array([*points, *(end for line in lines for end in line)] or [load])
    every = numpy.append(own, load)
    xs, ys = (every.real.min(), every.real.max()), (every.imag.min(), every.imag.max())
    figure, axes, unit = style.scale_drawing("a group and its load", xs, ys, (1.2, 1.2, 0.75, 0.85), 3.4)
    _bolts(axes, points)
    for line in lines:
        axes.plot(numpy.real(line), numpy.imag(line), color=RED, linewidth=3.5)
    shaft = 0.55 * unit * complex(math.sin(turn), -math.cos(turn))
    _force(axes, load - shaft, shaft, BLUE, 1.8)
    axes.plot([load.real] * 2, [load.imag, ys[0] - 0.4 * unit], color=FAINT, linewidth=0.6, linestyle=":")
    dimensions(axes, every.real, ys[0] - 0.4 * unit, LENGTH, unit)
    dimensions(axes, every.imag, xs[0] - 0.3 * unit, LENGTH, unit, upright=True)
    label(axes, note, sum(xs) / 2, ys[1] + 0.72 * unit)
    return figure


def bolt_forces(points: Iterable[tuple[Value, Value]], ex: Value, angle: Value = 0) -> Figure:
    """The force on each bolt at the group's strength, by the elastic and the instantaneous center methods.

    Args:
        points: The (x, y) center of each bolt, with x to the right and y up, as in [(0, 0), (0, "3 in"), (0, "6 in")].
        ex: The horizontal distance from the centroid of the bolts to the load, positive to the right, as in "16 in".
        angle: The direction of the load, positive counterclockwise from straight down, as in "30 deg".
    """
    listed = list(points)
    places = numpy.array(read_points(listed))
    centroid, turn = places.mean(), to_angle("angle", angle)
    places, arm = places - centroid, to_float("ex", ex, LENGTH, "any")
    reach = max(float(abs(places).max()), 3.0)
    xs, tall = (min(-1.7 * reach, arm - 0.3 * reach), max(1.7 * reach, arm + 0.3 * reach)), 1.45 * reach
    shift = 1.1 * (xs[1] - xs[0])
    extent = (xs[0], xs[1] + shift), (-tall, tall)
    figure, axes, _ = style.scale_drawing("forces on the bolts", *extent, (0.2, 0.2, 0.35, 0.35), 3.4)
    shaft = 0.7 * reach * complex(math.sin(turn), -math.cos(turn))
    for origin, analysis in ((0, "elastic"), (shift, "instantaneous center")):
        group = bolt_group(listed, ex, angle, analysis=analysis)
        _bolts(axes, places + origin)
        for place, force in zip(places + origin, group.forces, strict=True):
            _force(axes, place, 0.4 * reach * complex(*force), RED, 0.9)
        _force(axes, origin + arm - shaft, shaft, BLUE, 1.6)
        if group.center is not None:
            center = read_place("center", group.center) - centroid
            if xs[0] <= center.real <= xs[1] and abs(center.imag) <= tall:
                axes.plot(*as_point(center + origin), "X", color=GREEN)
        label(axes, f"{analysis.capitalize()}: C = {group.C:.2f}", origin + sum(xs) / 2, tall, (0, 10))
    words = "The load is blue. The center of rotation is green, if it is in view."
    label(axes, words, (sum(xs) + shift) / 2, -tall, (0, -12), color=FAINT, fontsize=SMALL)
    return figure
