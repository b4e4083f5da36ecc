"""Pictures of how columns and frames buckle."""

from __future__ import annotations

from typing import Any

import numpy
from matplotlib.figure import Figure

from steelnb.analysis.effective_length import IDEAL_COLUMNS, effective_length_factor
from steelnb.figures.end_conditions import HEIGHTS, buckled_shape, draw_end
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, INK, ORANGE, RED, SMALL, arrow, label
from steelnb.units.arguments import Value

__all__ = ["frame_buckling", "ideal_columns"]

_INFLECTIONS = {
    ("fixed", "fixed"): (20, 60),
    ("fixed", "pinned"): (24,),
    ("fixed", "sliding"): (40,),
}  # indices into HEIGHTS


def ideal_columns() -> Figure:
    """The six ideal columns, with their buckled shapes, points of inflection and values of K."""
    figure = style.new_figure("buckled shapes and K for six ideal columns", 3.1)
    axes = style.drawing_axes(figure, to_scale=True)
    for index, ((base, top), K) in enumerate(IDEAL_COLUMNS.items()):
        x = 0.9 * index
        bow, points = x + 0.25 * buckled_shape(base, top), list(_INFLECTIONS.get((base, top), ()))
        axes.plot([x, x], [0, 1.6], color=FAINT, linewidth=0.8, linestyle="--")
        axes.plot(bow, 1.6 * HEIGHTS, color=BLUE, linewidth=2.2)
        axes.plot(bow[points], 1.6 * HEIGHTS[points], "o", color=RED, markersize=5)
        draw_end(axes, base, x, 0, (1, -1))
        draw_end(axes, top, bow[-1], 1.6, (1, 1))
        tip = 1.6 + {"fixed": 0.1, "sliding": 0.18}.get(top, 0.04)
        arrow(axes, (bow[-1], tip + 0.27), (bow[-1], tip), ORANGE)
        for row, text in enumerate((top, base, f"{K.theoretical:.1f}", f"{K.recommended:.2f}".removesuffix("0"))):
            label(axes, text, x, -0.33 - 0.18 * row, fontsize=SMALL)
    for row, text in enumerate(("Top", "Base", "K in theory", "K for design")):
        label(axes, text, -1.3, -0.33 - 0.18 * row, ha="left", fontsize=SMALL, weight="bold")
    label(axes, "● point of\ninflection", -1.3, 0.8, ha="left", fontsize=SMALL, color=RED)
    axes.set(xlim=(-1.35, 5.1), ylim=(-1, 2.1))
    return figure


def _mode(G_base: float, K: float, sway: bool) -> tuple[Any, Any]:
    """The deflection and the slope along a column of unit length, scaled so that the maximum deflection is 1."""
    u = numpy.pi / K
    sine = u * G_base / 6 if sway else (G_base * u**2 / 2 + 1 - numpy.cos(u)) / (u - numpy.sin(u))
    chord = 0 if sway else numpy.cos(u) - 1 - sine * numpy.sin(u)
    movement = 1 - numpy.cos(u * HEIGHTS) + sine * numpy.sin(u * HEIGHTS) + chord * HEIGHTS
    slope = u * numpy.sin(u * HEIGHTS) + sine * u * numpy.cos(u * HEIGHTS) + chord
    return movement / movement.max(), slope / movement.max()


def frame_buckling(GA: Value = 1, GB: Value = 1) -> Figure:
    """The buckled shapes that the alignment charts assume for one story, braced and free to sway, with K for each.

    Args:
        GA: The ratio of column stiffness to girder stiffness at the top of the columns, as in 1.5.
        GB: The same ratio at the bottom of the columns, as in 1.5.
    """
    figure = style.new_figure("one story buckling with and without sway", 2.7)
    axes, span = style.drawing_axes(figure, to_scale=True), 1.4
    for left, sway in ((0.0, False), (2.45, True)):
        found = effective_length_factor(GA, GB, sway=sway)._calc.values
        movement, slope = ((0.25 if sway else -0.11) * part for part in _mode(found["G_B"], found["K"], sway))
        axes.plot(left + span * numpy.array([0, 1, 1, 0, 0]), [0, 0, 1, 1, 0], "--", color=FAINT, linewidth=0.8)
        for x, sign in ((left, 1), (left + span, 1 if sway else -1)):
            axes.plot(x + sign * movement, HEIGHTS, color=BLUE, linewidth=2.2)
            arrow(axes, (x + movement[-1], 1.33), (x + movement[-1], 1.04), ORANGE)
            axes.plot(x, -0.06, "^", color=INK, markerfacecolor="white", markersize=9)
        bend = span * HEIGHTS * (1 - HEIGHTS) * (1 - 2 * HEIGHTS if sway else 1)
        for y, end, name in ((0, 0, "G_B"), (1, -1, "G_A")):
            axes.plot(left + movement[end] + span * HEIGHTS, y - slope[end] * bend, color=INK, linewidth=2.2)
            text = f"G = {found[name]:.3g}"
            label(axes, text, left, y, (-9, 0), ha="right", fontsize=SMALL)
        if not sway:
            axes.plot(left + span + 0.06, 1, "<", color=RED, markersize=9)
        label(axes, f"{'Free to sway' if sway else 'Braced'}: K = {found['K']:.2f}", left + span / 2, -0.35)
    axes.set(xlim=(-0.65, 4.25), ylim=(-0.5, 1.4))
    return figure
