"""Pictures for simple shear connections: how they turn, their kinds, where they tear, and seats."""

from __future__ import annotations

import cmath
from collections.abc import Iterable

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon

from steelnb.calc.core import LATEST
from steelnb.connections.copes.cope import cope
from steelnb.connections.groups.geometry import as_point
from steelnb.connections.shear.framing import coped_beam
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, GREEN, INK, ORANGE, PALE, RED, SMALL, STEEL, arrow, label
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import FORCE, LENGTH

__all__ = [
    "cope_curve",
    "cope_forces",
    "end_rotation",
    "failure_paths",
    "seat_forces",
    "web_connections",
]

_BLOCK = "#f3c9c4"


def _shape(axes: Axes, corners: Iterable[complex], color: str = PALE, edge: str = INK) -> None:
    axes.add_patch(Polygon([as_point(corner) for corner in corners], facecolor=color, edgecolor=edge, linewidth=0.9))


def _box(axes: Axes, low: complex, high: complex, color: str = PALE, edge: str = INK) -> None:
    _shape(axes, [low, complex(high.real, low.imag), high, complex(low.real, high.imag)], color, edge)


def _line(axes: Axes, points: Iterable[complex], color: str = INK, width: float = 0.9, dashes: str = "-") -> None:
    places = numpy.array(list(points))
    axes.plot(places.real, places.imag, color=color, linewidth=width, linestyle=dashes, solid_capstyle="butt")


def _span(axes: Axes, symbol: str, start: complex, end: complex, shift: complex) -> None:
    """A dimension, whose symbol is `shift` from its middle."""
    marker = "|" if start.imag == end.imag else "_"
    axes.plot([start.real, end.real], [start.imag, end.imag], color=FAINT, linewidth=0.7, marker=marker, markersize=7)
    axes.text(*as_point((start + end) / 2 + shift), f"${symbol}$", ha="center", va="center", color=INK)


def end_rotation() -> Figure:
    """A beam's end turning, and the two ways in which a connection lets it. Schematic."""
    figure, axes, _ = style.scale_drawing("rotation at a simple support", (-2, 52), (-9, 9), (0.1, 0.1, 0.8, 0.1))
    turn = cmath.exp(-0.1j)
    _box(axes, -1.5 - 9j, 9j)
    for low, high in ((-7, 7), (-6.3, 6.3)):
        _shape(axes, [1.3 + turn * complex(x, y) for x, y in ((0, low), (12, low), (12, high), (0, high))])
    _shape(axes, [-4.5j, 4.2 - 4.8j, 5.1 + 4.2j, 0.9 + 4.5j], STEEL)
    for y in (-3, 0, 3):
        axes.add_patch(Circle(as_point(1.3 + turn * complex(2, y)), 0.4, color=INK))
    arrow(axes, (6, 3.1), (9.5, 2.75), RED)
    arrow(axes, (8.9, -3.8), (5.4, -3.45), RED)
    _box(axes, 19 - 7j, 20.5 + 7j)
    _box(axes, 23.2 - 0.3j, 32 + 0.3j)
    ys = numpy.linspace(0, 1, 20)
    for side in (1, -1):
        leg = 20.85 + 1.5 * (1 + numpy.cos(numpy.pi * ys)) / 2 + side * 1j * (0.65 + 3.8 * ys)
        _line(axes, [27.5 + side * 0.65j, *leg, 20.85 + side * 6.2j], BLUE, 4.5)
        _box(axes, 18.5 + side * 4.7j, 21.7 + side * 5.3j, INK)
    _box(axes, 25.3 - 1.5j, 25.9 + 1.5j, INK)
    arrow(axes, (28.5, 1.6), (32, 1.6), RED)
    _box(axes, 40 - 7j, 41.5 + 7j)
    _box(axes, 41.5 - 6j, 49 + 6j, STEEL)
    for y in (-4, 0, 4):
        xs, heights = style.slot_outline(1.4 + abs(y) / 4, 1.4)
        _shape(axes, xs + 45.5 + y / 8 + 1j * (heights + y), "white")
        axes.add_patch(Circle((45.5 + y / 4, y), 0.6, color=INK))
    for x, text in ((6, "The top of the beam\npulls away"), (25.5, "Angles flex\n(top bolts, in plan)")):
        label(axes, text, x, -9, (0, -18))
    label(axes, "A plate's\nholes stretch", 44.5, -9, (0, -18))
    label(axes, "Schematic, with the movement exaggerated.", 25, -9, (0, -46), color=FAINT)
    return figure


def web_connections() -> Figure:
    """Five ways to join a beam's web to a support, in plan. Schematic."""
    figure, axes, _ = style.scale_drawing("five shear connections", (-5, 53), (-9, 1.6), (0.1, 0.1, 0.65, 0.1))
    for index, name in enumerate(("Double angles", "Single angle", "Single plate", "End plate", "Tee")):
        x, is_end_plate = 12 * index, name == "End plate"
        sides = (1,) if name == "Single angle" else (1, -1)
        _box(axes, x - 5, x + 5 + 0.9j)
        _box(axes, x - 0.3 - 9j, x + 0.3 - (0.6j if is_end_plate else 1.2j))
        if "angle" in name:
            corners = (0.3, 4.3, 4.3 - 0.6j, 0.9 - 0.6j, 0.9 - 4.5j, 0.3 - 4.5j)
            for side in sides:
                _shape(axes, [complex(x + side * corner.real, corner.imag) for corner in corners], STEEL)
        elif not is_end_plate:
            _box(axes, x + 0.3 - 5j, x + 0.9, STEEL)
        if name in ("End plate", "Tee"):
            _box(axes, x - 4.2 - 0.6j, x + 4.2, STEEL)
        if not is_end_plate:
            _box(axes, x - (1.4 if index == 0 else 0.8) - 3.5j, x + 1.4 - 3j, INK)
        for side in sides:
            if name != "Single plate":
                _box(axes, x + side * 2.6 - 1.1j, x + side * 3.1 + 1.4j, INK)
            if name in ("Single plate", "End plate"):
                root = x + side * 0.3 + (-0.6j if is_end_plate else 0.6)
                _shape(axes, [root, root + side * 0.7, root - 0.7j], RED, RED)
        label(axes, name, x, -9, (0, -12))
    label(axes, "Schematic plans. The support is at the top, and welds are red.", 24, -9, (0, -34), color=FAINT)
    return figure


def _coped_end(axes: Axes, length: float, depth: float, far: float) -> None:
    """Draw a coped beam end that is 16 units deep, with its bottom corner at the origin."""
    cut = 16 - depth
    _shape(axes, [0, far, far + 16j, length + 16j, complex(length, cut), cut * 1j])
    _line(axes, [0.6j, far + 0.6j])
    _line(axes, [length + 15.4j, far + 15.4j])


def failure_paths() -> Figure:
    """Where a coped web and an angle's leg can tear, with the force of the bolts on each. Schematic."""
    figure, axes, _ = style.scale_drawing("where the parts tear", (-1, 42), (0, 16), (0.1, 0.1, 0.6, 0.1), 3.2)
    _coped_end(axes, 5, 2.5, 14)
    _box(axes, 5.5j, 2.5 + 13.5j, _BLOCK, RED)
    _box(axes, 25 + 3.5j, 30.5 + 13.5j, STEEL)
    _box(axes, 25 + 3.5j, 25.6 + 13.5j, STEEL)
    _box(axes, 28.5 + 3.5j, 30.5 + 11.5j, _BLOCK, RED)
    _line(axes, [26.2 + 2.5j, 26.2 + 14.5j], GREEN, 1.6, "--")
    _line(axes, [28.4 + 2.5j, 28.4 + 14.5j], ORANGE, 1.6, "--")
    for y in (5.5, 8.5, 11.5):
        for x, push in ((2.5, 1.6), (28.5, -1.6)):
            axes.add_patch(Circle((x, y), 0.5, facecolor="white", edgecolor=INK, zorder=3))
            arrow(axes, (x, y), (x, y + push), BLUE)
    label(axes, "Block shear,\nup to the cope", 4, 8.5, ha="left", color=RED, fontsize=SMALL)
    label(axes, "Block shear,\ndown to the end", 31.2, 7, ha="left", color=RED, fontsize=SMALL)
    label(axes, "Shear yielding", 26.2, 15.2, ha="right", color=GREEN, fontsize=SMALL)
    label(axes, "Shear rupture", 28.4, 15.2, ha="left", color=ORANGE, fontsize=SMALL)
    label(axes, "The bolts push the web up", 7, 0, (0, -12))
    label(axes, "and the angles down", 28, 0, (0, -12))
    label(axes, "Schematic, with the parts drawn apart.", 20, 0, (0, -32), color=FAINT)
    return figure


def seat_forces() -> Figure:
    """Where the reaction is taken to stand on an unstiffened seat and on a stiffened one. Schematic."""
    figure, axes, _ = style.scale_drawing("two seats", (-1, 31), (-9.5, 8), (0.1, 0.1, 0.55, 0.1), 3.7)
    for x, reach, name in ((0, 3.2, "Unstiffened: the leg bends"), (19, 5.6, "Stiffened: a rigid shelf")):
        _box(axes, x - 1 - 9.5j, x + 8j)
        _box(axes, x + 1, x + 11 + 6j)
        _box(axes, x + 1 + 0.4j, x + 11 + 5.6j)
        _shape(axes, [x + 6j, x + 3 + 6j, x + 3 + 6.25j, x + 0.25 + 6.25j, x + 0.25 + 7.8j, x + 7.8j], STEEL)
        label(axes, "Top angle", x + 3.3, 6.9, ha="left", fontsize=SMALL)
        arrow(axes, (x + reach, 3.5), (x + reach, 0), BLUE, 1.6)
        axes.text(x + reach + 0.3, 3, "$R$", color=BLUE)
        label(axes, name, x + 5, -9.5, (0, -11))
    _shape(axes, [0, 6, 6 - 0.9j, 1.5 - 0.9j, 0.9 - 1.5j, 0.9 - 7j, -7j], STEEL)
    _line(axes, [1.5, 1.5 - 2.6j], RED, 1.2, "--")
    _line(axes, [3.2, 3.2 - 2.6j], FAINT, 0.7, ":")
    _span(axes, "e_f", 1.5 - 2.6j, 3.2 - 2.6j, -0.8j)
    _box(axes, 19 - 7.5j, 26 - 0.4j, STEEL)
    _box(axes, 19 - 0.4j, 26 + 0j, STEEL)
    _line(axes, [19 - 0.4j, 19 - 7.5j], RED, 3)
    _line(axes, [24.6, 24.6 - 2.6j], FAINT, 0.7, ":")
    _span(axes, "e = 0.8W", 19 - 2.6j, 24.6 - 2.6j, -0.8j)
    _span(axes, "W", 19 - 8.1j, 26 - 8.1j, -0.7j)
    _span(axes, "l", 27 - 7.5j, 27 - 0.4j, 0.6)
    label(axes, "Schematic.", 15, -9.5, (0, -29), color=FAINT)
    return figure


def cope_forces() -> Figure:
    """The dimensions of a top cope, and the section that the reaction bends. Schematic."""
    figure, axes, _ = style.scale_drawing("a top cope", (-6, 36), (-3.5, 18.5), (0.1, 0.1, 0.3, 0.1), 3.1)
    _coped_end(axes, 10, 5, 20)
    _line(axes, [10 + 11j, 10], RED, 1.4, "--")
    _line(axes, [1.5 + 11j, 10 + 11j], ORANGE, 3)
    label(axes, "This edge\ncan buckle", 5, 9, color=ORANGE, fontsize=SMALL)
    arrow(axes, (-1, 1), (-1, 7), BLUE, 1.6)
    axes.text(-2.6, 3, "$R$", color=BLUE)
    _span(axes, "c", 17.2j, 10 + 17.2j, 0.9j)
    _span(axes, "e", -1 - 1.4j, 10 - 1.4j, -1j)
    _span(axes, "d_c", 21.5 + 11j, 21.5 + 16j, 1.3)
    _span(axes, "h_o", 21.5 + 0j, 21.5 + 11j, 1.3)
    _shape(axes, [27, 34, 34 + 0.6j, 30.75 + 0.6j, 30.75 + 11j, 30.25 + 11j, 30.25 + 0.6j, 27 + 0.6j], _BLOCK, RED)
    label(axes, "Reduced section", 30.5, -1.8, color=RED, fontsize=SMALL)
    label(axes, "Schematic.", 15, -3.5, (0, -10), color=FAINT)
    return figure


def cope_curve(
    beam: str | Shape, depth: Value, length: Value, method: str, *, bottom_depth: Value = 0, edition: str = LATEST
) -> Figure:
    """The available reaction of a coped beam against the length of the cope, in flexure and in shear.

    Args:
        beam: The beam, a W shape of A992 steel, as in "W21x62".
        depth: The depth of the top cope, down from the top of the beam, as in "2 in".
        length: The length of cope, from the end of the beam, to mark with a dot, as in "9 in".
        method: The design method, "LRFD" or "ASD".
        bottom_depth: The depth of a bottom cope of the same length, as in "2 in", or 0 if there is none.
        edition: The edition of the Specification, as in "360-22".
    """
    marked, shown = to_float("length", length, LENGTH), style.in_display_units

    def available(size: float, part: str) -> float:
        cut = cope(depth, LENGTH.quantity(size), bottom_depth=bottom_depth)
        end = coped_beam(beam, cut, "1 kip", method, edition=edition)
        return shown(to_float(part, end.checks[part].available, FORCE), FORCE)

    sizes = numpy.linspace(1, max(marked, 1.5 * catalog.shape(beam)._properties["d"]), 90)
    names = style.axis_label("Length of the cope", LENGTH), style.axis_label(f"Available reaction, {method}", FORCE)
    figure, axes = style.new_chart("strength against the length of a cope", *names, 3.0)
    xs, in_shear = [shown(size, LENGTH) for size in sizes], available(marked, "coped web")
    axes.plot(xs, [available(size, "cope") for size in sizes], color=BLUE, label="Flexure at the cope")
    axes.axhline(in_shear, color=ORANGE, label="Shear of the coped web")
    axes.plot(shown(marked, LENGTH), min(in_shear, available(marked, "cope")), "o", color=INK, clip_on=False)
    axes.set(xlim=(0, xs[-1]), ylim=(0, 1.7 * in_shear))
    style.legend(axes, "upper right")
    return figure
