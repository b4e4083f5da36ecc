"""The alignment charts, drawn from their equations."""

from __future__ import annotations

import math

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from steelnb.analysis.effective_length import chart_root, effective_length_factor
from steelnb.errors import InputError
from steelnb.plots import style
from steelnb.plots.style import BACKING, INK, RED, SMALL, label
from steelnb.units.arguments import Value, flag

_G = {
    False: (0, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 2, 3, 5, 10, math.inf),
    True: (0, 0.5, 1, 2, 3, 4, 6, 10, 20, 50, math.inf),
}
_K = {
    False: (0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1),
    True: (1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 4, 5, math.inf),
}
_MIDDLE = {False: 0.57, True: 4.0}  # the G halfway up a scale


def _height(G: float, sway: bool) -> float:
    """The height of G on its scale, from 0 to 1. The scales are a fit, so a straight line reads K to about 2%."""
    return 1.0 if math.inf == G else G / (G + _MIDDLE[sway])


def _height_of_K(K: float, sway: bool) -> float:
    """The height of K on its scale, which is that of the G that gives this K when it is at both ends."""
    low, high = 0.0, 1.0
    for _ in range(20):
        middle = (low + high) / 2
        G = middle / (1 - middle) * _MIDDLE[sway]
        low, high = (middle, high) if chart_root(G, G, sway) < K else (low, middle)
    return low


def alignment_chart(GA: Value | None = None, GB: Value | None = None, *, sway: bool) -> Figure:
    """The alignment chart for the effective length factor, K, of a column in a frame.

    Given both `GA` and `GB`, the chart shows the line between them and the K that solves the chart's equation.

    Args:
        GA: The ratio of column stiffness to girder stiffness at one end of the column: a number as in 1.38, a result of
            `sn.joint_restraint`, or "fixed" or "pinned" for a base. If it and `GB` are left out, the chart is blank.
        GB: The same ratio at the other end of the column, given in the same way as `GA`.
        sway: True draws the chart for a frame that is free to sway, and False the chart for a braced frame.
    """
    if (GA is None) != (GB is None):
        raise InputError("Give both GA and GB, or neither.")
    sway, figure = flag("sway", sway), style.new_figure("alignment chart", 4.0)
    axes = style.drawing_axes(figure)
    axes.set(xlim=(-2, 2), ylim=(-0.14, 1.12))
    for x, name in ((-1, "$G_A$"), (1, "$G_B$")):
        _scale(axes, x, name, {G: _height(G, sway) for G in _G[sway]}, x)
    _scale(axes, 0, "$K$", {K: _height_of_K(K, sway) for K in _K[sway]}, -1)
    label(axes, f"Sidesway is {'not ' if sway else ''}prevented", 0, -0.1)
    if GA is not None and GB is not None:
        values = effective_length_factor(GA, GB, sway=sway)._calc.values
        axes.plot([-1, 1], [_height(values[name], sway) for name in ("G_A", "G_B")], "o-", color=RED, linewidth=1.4)
        for x, name in ((-1, "G_A"), (1, "G_B")):
            label(
                axes,
                f"{values[name]:.3g}",
                x,
                _height(values[name], sway),
                (36 * x, 0),
                ha="left" if x > 0 else "right",
                color=RED,
            )
        height = _height_of_K(values["K"], sway)
        axes.plot(0, height, "D", color=RED)
        side = 1 if values["G_A"] > values["G_B"] else -1
        label(axes, f"K = {values['K']:.2f}", 0, height, (9, 10 * side), ha="left", color=RED, bbox=BACKING)
    return figure


def _scale(axes: Axes, x: float, name: str, heights: dict[float, float], side: int) -> None:
    axes.plot([x, x], [0, 1], color=INK, linewidth=1.2)
    axes.text(x, 1.06, name, ha="center", fontsize=style.FONT_SIZE + 1, color=INK)
    for value, height in heights.items():
        axes.plot([x, x + 0.04 * side], [height] * 2, color=INK, linewidth=0.8)
        text = "∞" if value == math.inf else f"{value:g}"
        backing = BACKING | {"alpha": 1}  # the straight edge passes behind the numbers
        label(axes, text, x, height, (8 * side, 0), ha="left" if side > 0 else "right", fontsize=SMALL, bbox=backing)
