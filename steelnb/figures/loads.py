"""Pictures of loads, and of the margin between load and resistance."""

from __future__ import annotations

import numpy
from matplotlib.figure import Figure

from steelnb.errors import InputError
from steelnb.loads.combinations import require_load_types
from steelnb.loads.reliability import reliability_index
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, INK, ORANGE, RED, SMALL, STEEL, arrow, box, label, text_of
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import FORCE

__all__ = ["column_loads", "load_and_resistance"]

_NAMES = {
    "D": "dead",
    "L": "floor live",
    "Lr": "roof live",
    "S": "snow",
    "R": "rain",
    "W": "wind",
    "E": "earthquake",
    "Ev": "vertical quake",
}


def column_loads(**loads: Value) -> Figure:
    """A schematic column, with an arrow to scale for each axial load. Wind and earthquake point both ways.

    Args:
        loads: The magnitude of each load, under the name of its type (D, L, Lr, S, R, W, E or Ev), as in `D="109 kip"`.
    """
    require_load_types(loads)
    sizes = {name: to_float(name, value, FORCE) for name, value in loads.items()}
    if not sizes:
        raise InputError('Give at least one load by its type. For example: D="109 kip".')
    figure = style.new_figure("the axial loads on a column", 2.5)
    axes, reach = style.drawing_axes(figure), (len(sizes) - 1) / 2
    for index, (name, size) in enumerate(sizes.items()):
        x, top, reverses = index - reach, 0.1 + 1.3 * size / max(sizes.values()), name in ("W", "E", "Ev")
        for side in (-1, 1) if reverses else (0,):
            tail, head = (0.1, top) if side > 0 else (top, 0.1)
            arrow(axes, (x + 0.06 * side, tail), (x + 0.06 * side, head), ORANGE if reverses else BLUE)
        text = f"{_NAMES[name]}\n{name} = {'±' if reverses else ''}{text_of(size, FORCE, typed=True)}"
        label(axes, text, x, top, (0, 3), va="bottom", fontsize=SMALL)
    axes.plot([-reach - 0.15, reach + 0.15], [0.04, 0.04], color=FAINT, linewidth=0.8)
    arrow(axes, (0, 0.04), (0, -0.4), INK, 1.6)
    box(axes, -0.08, -1.5, 0.16, 1.1)
    axes.plot([-0.3, 0.3], [-1.5, -1.5], color=INK, linewidth=2.5)
    label(
        axes, "schematic: every load acts\nalong the column's axis", 0.2, -0.95, ha="left", fontsize=SMALL, color=FAINT
    )
    half = max(3, reach + 0.6)
    axes.set(xlim=(-half, half), ylim=(-1.6, 2.05))
    return figure


def load_and_resistance(margin: Value = 1.8, VR: Value = 0.13, VQ: Value = 0.19) -> Figure:
    """Lognormal curves of load effect Q and resistance R, beside the curve of ln(R/Q) with its reliability index.

    The index, beta, is the number of standard deviations by which the mean of ln(R/Q) lies above failure.

    Args:
        margin: The mean resistance divided by the mean load effect, as in 1.8.
        VR: The coefficient of variation of the resistance, as in 0.13.
        VQ: The coefficient of variation of the load effect, as in 0.19.
    """
    index = reliability_index(margin, VR=VR, VQ=VQ)
    ratio, of_resistance, of_load = (index._calc.values[name] for name in ("Rm_Qm", "V_R", "V_Q"))
    figure = style.new_figure("the scatter of load effect and resistance", 2.7)
    left, right = (figure.add_axes((start, 0.19, 0.45, 0.76)) for start in (0.03, 0.53))
    x = numpy.linspace(0.01, max(3.2, 1.6 * ratio), 400)
    for name, mean, scatter, color in (
        ("load effect, Q", 1, of_load, ORANGE),
        ("resistance, R", ratio, of_resistance, BLUE),
    ):
        spread = numpy.sqrt(numpy.log1p(scatter**2))
        y = numpy.exp(-((numpy.log(x / mean) / spread + spread / 2) ** 2) / 2) / (x * spread)
        left.fill_between(x, y, facecolor=color, edgecolor=color, alpha=0.4, label=name)
    left.margins(y=0.35)
    style.legend(left, "upper right")

    center, spread = numpy.log(ratio), numpy.hypot(of_resistance, of_load)
    x = numpy.linspace(min(-0.4, center - 4 * spread), max(1.6, center + 4 * spread), 600)
    y = numpy.exp(-(((x - center) / spread) ** 2) / 2)
    right.fill_between(x, y, facecolor=STEEL, edgecolor=INK, linewidth=0.8)
    right.axvspan(x[0], 0, color=RED, alpha=0.12, linewidth=0)
    right.fill_between(x[x <= 0], y[x <= 0], color=RED)
    right.plot([0, center], [1.08, 1.08], color=INK, linewidth=0.8, marker="|", markersize=9)
    label(right, f"β = {float(index):.2f} deviations", 0, 1.08, (3, 11), ha="left")
    label(right, "failure", 0, 0.6, (-9, 0), color=RED, rotation=90)
    right.set(xlim=(x[0], x[-1]), ylim=(0, 1.3))
    for axes, title in ((left, "Multiples of the mean load effect"), (right, "ln(R/Q)")):
        axes.spines[["top", "right", "left"]].set_visible(False)
        axes.set_yticks([])
        axes.set_ylim(bottom=0)
        axes.tick_params(labelsize=style.FONT_SIZE, length=3)
        axes.set_xlabel(title, fontsize=style.FONT_SIZE)
    return figure
