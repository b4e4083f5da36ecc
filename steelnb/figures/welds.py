"""Pictures for welds: their kinds and symbols, how a fillet behaves, and simple joints."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon, Wedge

from steelnb.calc.results import Strength
from steelnb.connections.groups.curves import at_rupture, lesik_kennedy
from steelnb.plots import style
from steelnb.plots.style import (
    BLUE,
    FAINT,
    INK,
    PALE,
    RED,
    SERIES,
    SMALL,
    STEEL,
    arrow,
    box,
    dimensions,
    label,
    text_of,
)
from steelnb.units.arguments import Value, to_angle, to_float
from steelnb.units.kinds import ANGLE, FORCE, LENGTH

__all__ = [
    "fillet_curves",
    "fillet_throat",
    "strength_by_length",
    "weld_kinds",
    "weld_symbol",
    "welded_lap",
    "welded_tee",
]

_WELD = "#e08a84"


def _bead(axes: Axes, x: float, y: float, corners: Sequence[tuple[float, float]], order: float = 2) -> None:
    axes.add_patch(Polygon(numpy.add(corners, (x, y)), facecolor=_WELD, edgecolor=RED, zorder=order))


def _run(axes: Axes, xs: Sequence[float], ys: Sequence[float]) -> None:
    axes.plot(xs, ys, color=RED, linewidth=4, solid_capstyle="butt")


def weld_kinds() -> Figure:
    """Sections through six kinds of weld. Schematic."""
    figure, axes, _ = style.scale_drawing("kinds of weld", (-3, 19), (-7, 3), (0.2, 0.2, 0.6, 0.1))
    for x, y in ((0, 0), (8, 0), (8, -6), (16, -6)):
        box(axes, x - 3, y - 1, 6, 1, PALE)
    box(axes, -0.5, 0, 1, 2.8)
    for side in (-1, 1):
        _bead(axes, side / 2, 0, [(0, 0), (0.9 * side, 0), (0, 0.9)])
    box(axes, 5, 0, 3, 1)
    _bead(axes, 8, 0, [(0, 0), (0.8, 0), (0, 0.8)])
    for x, y in ((16, -1), (0, -7)):
        box(axes, x - 3, y, 3, 1.8)
        box(axes, x, y, 3, 1.8)
    box(axes, 15.2, -1.35, 1.6, 0.35, PALE)
    _bead(axes, 16, -1, [(-0.25, 0), (0.25, 0), (1, 1.8), (0, 1.95), (-1, 1.8)])
    _bead(axes, 0, -7, [(0, 0.8), (0.65, 1.8), (0, 1.9), (-0.65, 1.8)])
    _bead(axes, 8, -6, [(0, 0), (1.5, 0), (1.5, 1.5), (1.1, 0.7), (0.6, 0.3)], 0.5)
    axes.add_patch(Wedge((8, -4.5), 1.5, 270, 360, width=0.7, facecolor=STEEL, edgecolor=INK))
    box(axes, 5, -6, 3, 0.7)
    box(axes, 8.8, -4.5, 0.7, 1.2)
    box(axes, 13, -6, 6, 1)
    _bead(axes, 16, -6, [(-0.9, 0), (0.9, 0), (0.9, 1), (-0.9, 1)])
    names = ("Fillets in a tee", "Fillet in a lap", "CJP groove, with backing", "PJP groove", "Flare bevel", "Plug")
    for index, name in enumerate(names):
        label(axes, name, 8 * (index % 3), -1 - 6 * (index // 3), (0, -17))
    label(axes, "Schematic sections. Weld metal is red.", 8, -7, (0, -35), color=FAINT, fontsize=SMALL)
    return figure


def weld_symbol() -> Figure:
    """The parts of a fillet weld symbol, and the joint that it describes. Schematic."""
    figure, axes, _ = style.scale_drawing("a weld symbol", (-3, 22), (-1, 9), (0.1, 0.1, 0.35, 0.1))
    box(axes, -3, -1, 6, 1, PALE)
    box(axes, -0.5, 0, 1, 4)
    _bead(axes, 0.5, 0, [(0, 0), (1, 0), (0, 1)])
    _bead(axes, -0.5, 0, [(0, 0), (-0.8, 0), (0, 0.8)])
    arrow(axes, (6, 4.5), (1.05, 0.55))
    axes.plot([6, 17, 18, 17, 18], [4.5, 4.5, 5.3, 4.5, 3.7], color=INK, linewidth=1.2)
    axes.plot([11, 11, 12.2, 11], [3.3, 5.7, 4.5, 3.3], color=INK, linewidth=1.2)
    axes.plot([6, 6], [4.5, 6.6], color=INK, linewidth=1.2)
    axes.add_patch(Polygon([(6, 6.6), (7.2, 6.2), (6, 5.8)], color=INK))
    for text, x, y in (("1/4", 10, 5.1), ("3-12", 13.6, 5.1), ("5/16", 9.8, 3.8), ("8", 13, 3.8), ("E70", 19, 4.5)):
        label(axes, text, x, y, fontsize=12)
    notes = (
        ("Flag: weld\nin the field", (3.5, 8), (5.9, 6.4)),
        ("Above the line:\nthe other side", (10.5, 8), (11.3, 5.7)),
        ("Length and pitch", (16.5, 7.6), (14, 5.7)),
        ("Size", (7.8, 1.5), (9.5, 3.2)),
        ("Below the line:\nthe arrow side", (11.6, 0.6), (11.4, 3.3)),
        ("Length", (15.6, 1.9), (13.4, 3.4)),
        ("Tail: notes", (20, 1.9), (19, 3.8)),
    )
    for text, place, target in notes:
        leader = {"arrowstyle": "-", "color": BLUE, "lw": 0.6}
        axes.annotate(text, target, place, ha="center", va="center", color=BLUE, fontsize=SMALL, arrowprops=leader)
    label(axes, "Other side", -0.7, 1.6, ha="right", color=FAINT, fontsize=8)
    label(axes, "Arrow side", 2, 0.5, ha="left", color=FAINT, fontsize=8)
    label(axes, "Schematic", 0, -1, (0, -12), color=FAINT, fontsize=SMALL)
    return figure


def fillet_throat() -> Figure:
    """The legs, root, face and throat of a fillet with equal legs."""
    figure, axes, _ = style.scale_drawing("a fillet's throat", (-1.5, 6), (-1.5, 5), (0.2, 0.2, 0.1, 0.1), 2.6)
    box(axes, -1.5, -1.5, 7.5, 1.5, PALE)
    box(axes, -1.5, 0, 1.5, 5)
    _bead(axes, 0, 0, [(0, 0), (4, 0), (0, 4)])
    axes.plot([0, 2], [0, 2], color=INK, linewidth=2)
    axes.plot([0, 4], [-0.4, -0.4], color=FAINT, linewidth=0.7, marker="|", markersize=8)
    axes.plot([-0.4, -0.4], [0, 4], color=FAINT, linewidth=0.7, marker="_", markersize=8)
    label(axes, "Leg, w", 2, -0.85)
    label(axes, "Leg, w", -0.85, 2, rotation=90)
    for text, place, target in (
        ("Throat, 0.707w", (3, 3), (1.5, 1.5)),
        ("Face", (1.6, 4.2), (0.8, 3.2)),
        ("Toe", (4.8, 1), (4, 0)),
        ("Root", (-3.2, -0.9), (0, 0)),
    ):
        axes.annotate(text, target, place, color=INK, arrowprops={"arrowstyle": "-", "color": FAINT, "lw": 0.7})
    return figure


def fillet_curves(angles: Sequence[Value] = ("90 deg", "60 deg", "30 deg", "0 deg")) -> Figure:
    """Stress against deformation up to rupture, for fillet welds loaded at several angles, by Lesik and Kennedy.

    Args:
        angles: Up to six angles between the load and the weld's axis, as in ["90 deg", "0 deg"]. At 0 the load is along
            the weld.
    """
    figure, axes = style.new_chart("how fillets deform", "Deformation / weld size", "Stress on the throat / Fnw", 3.2)
    for angle, color in zip(angles, SERIES, strict=False):
        turn = math.asin(abs(math.sin(to_angle("angles", angle))))
        degrees = math.degrees(turn)
        moved = at_rupture(turn) * numpy.linspace(0, 1, 150) ** 3
        stress = lesik_kennedy(turn, moved)
        axes.plot(moved, stress, color=color, marker="x", markevery=[-1])
        label(axes, f"{degrees:.0f}°", moved[-1], stress[-1], (7, 0), ha="left", color=color)
    label(axes, "A cross marks rupture.", 0.185, 0.1, ha="right", color=FAINT, fontsize=SMALL)
    axes.set(xlim=(0, 0.19), ylim=(0, 1.6))
    return figure


def strength_by_length(
    strength: Callable[[Value], Strength], length: Value, longest: Value, *, method: str = "LRFD"
) -> Figure:
    """The available strength of a welded joint in each limit state, against the length of each weld.

    Args:
        strength: A function that takes the length of each weld and returns the joint's `Strength`.
        length: The length to mark with a dot, as in "28 in".
        longest: The length at the right end of the chart, as in "80 in".
        method: The design method, "LRFD" or "ASD".
    """
    names = style.axis_label("Length of each weld", LENGTH), style.axis_label(f"Available strength, {method}", FORCE)
    figure, axes = style.new_chart("strength against length", *names, 3.2)
    lengths = numpy.linspace(0, to_float("longest", longest, LENGTH), 41)[1:]
    results, here = [strength(LENGTH.quantity(float(size))) for size in lengths], strength(length)

    def height(force: Value) -> float:
        return style.in_display_units(to_float("strength", force, FORCE), FORCE)

    xs = [style.in_display_units(size, LENGTH) for size in lengths]
    for state, color in zip(here.limit_states, SERIES, strict=False):
        forces = [height(result.limit_state(state).available(method)) for result in results]
        axes.plot([0, *xs], [0, *forces], color=color, label=state.capitalize())
    at = style.in_display_units(to_float("length", length, LENGTH), LENGTH)
    axes.plot(at, height(here.available(method)), "o", color=RED, clip_on=False)
    axes.set(xlim=(0, xs[-1]), ylim=(0, None))
    style.legend(axes, "upper left")
    return figure


def welded_lap(
    width: Value = "6 in", length: Value = "8 in", *, end_weld: bool = False, note: str = "A lap joint"
) -> Figure:
    """A plate that is lapped on another, with fillet welds along both edges and, if wanted, across its end.

    Args:
        width: The width of the upper plate, which is the distance between the two side welds, as in "6 in".
        length: The length of each side weld, as in "8 in".
        end_weld: True adds a weld across the end of the upper plate.
        note: The text above the drawing, as in "A lap joint".
    """
    across, along = to_float("width", width, LENGTH), to_float("length", length, LENGTH)
    over, end = 0.25 * across, along + 0.7 * across
    extent = (-2 * over, end), (-over, across + over)
    figure, axes, unit = style.scale_drawing("a welded lap", *extent, (0.8, 0.8, 0.5, 0.35), 2.7)
    box(axes, -2 * over, -over, along + 2.2 * over, across + 2 * over, PALE)
    box(axes, 0, 0, end, across)
    for xs, ys in (
        ((0, along), (0, 0)),
        ((0, along), (across, across)),
        *([((0, 0), (0, across))] if end_weld else []),
    ):
        _run(axes, xs, ys)
    dimensions(axes, (0, along), -over - 0.3 * unit, LENGTH, unit)
    dimensions(axes, (0, across), -2 * over - 0.15 * unit, LENGTH, unit, upright=True)
    arrow(axes, (end + 0.1 * unit, across / 2), (end + 0.6 * unit, across / 2), INK, 2)
    label(axes, f"{note}. Welds are red.", end / 2 - over, across + over, (0, 12))
    return figure


def welded_tee(
    length: Value = "16 in",
    angle: Value = "60 deg",
    *,
    segment: Value | None = None,
    pitch: Value | None = None,
    note: str = "A plate on a flange",
) -> Figure:
    """The side view of a plate that is welded to a flange, with a load at an angle to the weld.

    Args:
        length: The length of the plate along the weld, as in "16 in".
        angle: The angle between the load and the weld's axis, as in "60 deg". At 0 the load is along the weld, and at
            "90 deg" it pulls the plate straight off the flange.
        segment: The length of each segment of an intermittent weld, as in "2 in". If it is left out, the weld is
            continuous.
        pitch: The distance between segments, center to center, as in "6 in". If it is left out, only one segment is
            drawn.
        note: The text above the drawing, as in "A plate on a flange".
    """
    along, turn = to_float("length", length, LENGTH), to_angle("angle", angle)
    run = along if segment is None else to_float("segment", segment, LENGTH)
    step = 2 * along if pitch is None else to_float("pitch", pitch, LENGTH)
    starts, tall = numpy.arange(0, along - run + 1e-6, step), along * (0.4 if turn else 0.15)
    extent = (-0.1 * along, 1.1 * along), (-0.05 * along, 1.4 * tall)
    figure, axes, unit = style.scale_drawing("a welded tee", *extent, (0.4, 0.4, 0.5, 0.3), 2.7)
    box(axes, -0.1 * along, -0.05 * along, 1.2 * along, 0.05 * along, PALE)
    box(axes, 0, 0, along, tall)
    for start in starts:
        _run(axes, (start, start + run), (0, 0))
    dimensions(axes, (starts[-1], starts[-1] + run), -0.05 * along - 0.3 * unit, LENGTH, unit)
    if len(starts) > 1:
        dimensions(axes, starts[:2] + run / 2, -0.05 * along - 0.3 * unit, LENGTH, unit)
    level, reach = 0 if turn else tall / 2, 0.5 * along if turn else 0.15 * along
    arrow(axes, (along / 2, level), (along / 2 + reach * math.cos(turn), level + reach * math.sin(turn)), INK, 2)
    if turn:
        axes.add_patch(Circle((along / 2, 0), 0.04 * unit, color=INK, zorder=4))
        label(axes, text_of(turn, ANGLE), along / 2, 0, (16, 12), ha="left")
    label(axes, f"{note}. Welds are red.", along / 2, 1.4 * tall, (0, 6))
    return figure
