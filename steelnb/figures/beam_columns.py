"""Axial force with bending: plastic interaction, second-order moments, and sketches for the examples."""

from __future__ import annotations

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from steelnb.figures.end_conditions import HEIGHTS, draw_end
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, GREEN, INK, ORANGE, RED, SMALL, STEEL, arrow, box, label
from steelnb.units.arguments import Value, one_of, to_float
from steelnb.units.kinds import LENGTH, SPAN

__all__ = [
    "angle_axes",
    "beam_column_sketch",
    "plastic_blocks",
    "plastic_interaction",
    "second_order_effects",
    "second_order_moments",
]


def plastic_blocks() -> Figure:
    """A fully yielded rectangle, with its stress split into the part that makes P and the part that makes M."""
    figure = style.new_figure("plastic stress blocks under axial force and moment", 2.2)
    axes, core = style.drawing_axes(figure), 0.4
    box(axes, 0.3, -1, 0.6, 2)
    for text, x, y in (("b", 0.6, 1.15), ("d", 0.17, 0), ("Section", 0.6, -1.3), ("=", 3.05, 0), ("+", 4.85, 0)):
        label(axes, text, x, y)
    panels = {
        "Fully yielded": (2.1, [(-core, 1, 1), (-1, -core, -1)]),
        "The core carries P": (3.8, [(-core, core, 1)]),
        "The rest carries M": (5.7, [(core, 1, 1), (-1, -core, -1)]),
    }
    for title, (x, blocks) in panels.items():
        axes.plot([x, x], [-1, 1], color=INK, linewidth=1)
        label(axes, title, x, -1.3)
        for low, high, sign in blocks:
            color = RED if sign > 0 else BLUE
            axes.add_patch(Rectangle((x, low), 0.55 * sign, high - low, fc=color, ec=color, alpha=0.3))
            label(axes, "Fy", x + 0.275 * sign, (low + high) / 2, fontsize=SMALL)
    axes.plot([3.65] * 2, [-core, core], color=FAINT, linewidth=0.7, marker="_")
    label(axes, "a", 3.53, 0)
    label(axes, "compression", 2.38, 1.15, color=RED, fontsize=SMALL)
    label(axes, "tension", 1.82, -0.27, color=BLUE, fontsize=SMALL)
    axes.set(xlim=(0, 6.6), ylim=(-1.55, 1.4))
    return figure


def plastic_interaction() -> Figure:
    """The fully plastic strength of a rectangle and of a W8x31 without fillets, against Eqs. H1-1a and b."""
    figure, axes = style.new_chart("plastic interaction curves", "M / Mp", "P / Py")
    d, bf, tf, tw = 8.0, 8.0, 0.435, 0.285
    y = (numpy.arange(4000) + 0.5) / 1000
    sections = (
        ("W8×31 about y", numpy.where(y < tw / 2, d, 2 * tf), GREEN),
        ("Rectangle", numpy.ones_like(y), ORANGE),
        ("W8×31 about x", numpy.where(y < d / 2 - tf, tw, bf), BLUE),
    )
    for name, width, color in sections:
        force, lost = numpy.cumsum(width), numpy.cumsum(width * y)
        axes.plot(1 - lost / lost[-1], force / force[-1], color=color, label=name)
    axes.plot([0, 0.9, 1], [1, 0.2, 0], color=INK, linewidth=2.2, label="Eqs. H1-1a and b")
    axes.plot([0, 1], [1, 0], ":", color=FAINT, label="A straight line")
    axes.plot(0.9, 0.2, "o", color=INK)
    axes.set(xlim=(0, 1.05), ylim=(0, 1.05))
    style.legend(axes, "lower left")
    return figure


def second_order_effects() -> Figure:
    """A schematic of the bow of a member between its ends, and of the sway of one end past the other."""
    figure = style.new_figure("the two second-order effects", 2.9)
    axes = style.drawing_axes(figure)
    for x, bow, name, title in (
        (1.6, 0.4 * numpy.sin(numpy.pi * HEIGHTS), "δ", "P-δ: the member bows"),
        (4.4, 0.7 * (1 - numpy.cos(numpy.pi * HEIGHTS / 2)), "Δ", "P-Δ: the story sways"),
    ):
        axes.plot([x, x], [0, 1.8], "--", color=FAINT, linewidth=1)
        axes.plot(x + bow, 1.8 * HEIGHTS, color=INK, linewidth=2.5)
        top, level = x + bow[-1], 1.8 * HEIGHTS[bow.argmax()]
        axes.plot([x, x + bow.max()], [level] * 2, color=BLUE, linewidth=1, marker="|")
        label(axes, name, x + bow.max() / 2, level, (0, 8), color=BLUE)
        arrow(axes, (top, 2.25), (top, 1.85), ORANGE, 1.4)
        label(axes, "P", top, 2.35, color=ORANGE)
        label(axes, title, x + 0.2, -0.36)
    for kind, x, y, away in (("pinned", 1.6, 0, -1), ("pinned", 1.6, 1.8, 1), ("fixed", 4.4, 0, -1)):
        draw_end(axes, kind, x, y, (1, away))
    for y in numpy.linspace(0.3, 1.5, 5):
        arrow(axes, (1.15, y), (1.5, y), ORANGE, 1)
    arrow(axes, (5.15, 1.8), (5.6, 1.8), ORANGE, 1.4)
    label(axes, "w", 1.02, 0.9, color=ORANGE)
    label(axes, "H", 5.72, 1.8, color=ORANGE)
    axes.set(xlim=(0, 6.6), ylim=(-0.52, 2.5))
    return figure


def second_order_moments() -> Figure:
    """Exact elastic moments along a braced member at half its Euler load, for three pairs of end moments."""
    figure, share = style.new_figure("first- and second-order moments under end moments", 2.8), 0.5
    u = numpy.pi * numpy.sqrt(share)
    for index, (ratio, title) in enumerate(((-1, "Single curvature"), (0, "One end moment"), (1, "Reverse curvature"))):
        axes = figure.add_axes((0.09 + 0.305 * index, 0.17, 0.28, 0.73))
        style.style_chart(axes)
        first = 1 - (1 + ratio) * HEIGHTS
        second = (numpy.sin(u * (1 - HEIGHTS)) - ratio * numpy.sin(u * HEIGHTS)) / numpy.sin(u)
        axes.fill_between(HEIGHTS, first, color=STEEL, alpha=0.6, label="First order")
        axes.plot(HEIGHTS, second, color=BLUE, linewidth=2, label="Second order")
        label(axes, f"maximum {second.max():.2f}", 0.5, 2.55, color=BLUE, fontsize=SMALL)
        axes.set_title(title, fontsize=style.FONT_SIZE)
        axes.set(xlim=(0, 1), ylim=(-1.2, 2.8), xticks=[0.25, 0.5, 0.75], xlabel="x / L")
        axes.tick_params(labelleft=not index)
        if not index:
            axes.set_ylabel("M / M₂")
            axes.legend(fontsize=SMALL, loc="lower center", frameon=False)
    return figure


def beam_column_sketch(
    length: Value, shape: str, *, P: str = "", tension: bool = False, ends: str = "", note: str = ""
) -> Figure:
    """A sketch of a pin-ended member with its axial force and either a uniform load or end moments.

    Args:
        length: The length of the member, as in "14 ft".
        shape: The text to write under the member, as in "W10x33".
        P: The label of the axial force, as in "30 kips". If it is left out, no axial force is drawn.
        tension: True draws the axial force as tension, and False as compression.
        ends: "one" draws a moment at the left end, and "reverse" draws end moments that cause reverse curvature. If it
            is left out, a uniform load is drawn in their place.
        note: The text to write above the member, as in "Mx = 90 kip-ft".
    """
    span = to_float("length", length, SPAN)
    figure = style.new_figure("a member with its axial force and bending loads", 1.75)
    axes, unit = style.drawing_axes(figure), span / 3.8
    axes.plot([0, span], [0, 0], color=INK, linewidth=3)
    for x, outward in ((0, -1), (span, 1)):
        axes.plot(x, -0.1, "^" if outward < 0 else "o", color=INK, mfc="white", ms=10)
        if P:
            near, far = (x + outward * 0.35 * unit, 0), (x + outward * 1.1 * unit, 0)
            arrow(axes, *((near, far) if tension else (far, near)), ORANGE, 1.4)
            label(axes, P, x + outward * 0.78 * unit, 0.16, color=ORANGE, fontsize=SMALL)
    if ends:
        for x in (0, span)[: 1 + (one_of("ends", ends, ("one", "reverse")) == "reverse")]:
            _clockwise(axes, x, unit)
    else:
        axes.plot([0, span], [0.35, 0.35], color=BLUE, linewidth=1)
        for x in numpy.linspace(0, span, 13):
            arrow(axes, (x, 0.35), (x, 0.04), BLUE, 0.9)
    label(axes, note, span / 2, 0.58, color=BLUE, fontsize=SMALL)
    label(axes, shape, span / 2, -0.18)
    style.dimensions(axes, [0, span], -0.65, SPAN, unit)
    axes.set(xlim=(-1.35 * unit, span + 1.35 * unit), ylim=(-0.85, 0.87))
    return figure


def _clockwise(axes: Axes, x: float, unit: float) -> None:
    turn = numpy.radians(numpy.linspace(170, 10, 20))
    xs, ys = x + 0.25 * unit * numpy.cos(turn), 0.03 + 0.25 * numpy.sin(turn)
    axes.plot(xs[:-2], ys[:-2], color=BLUE, linewidth=1.4)
    arrow(axes, (xs[-4], ys[-4]), (xs[-1], ys[-1]), BLUE, 1.4)


def angle_axes(leg: Value = "4 in", thickness: Value = "0.375 in") -> Figure:
    """An equal-leg angle with its geometric and principal axes, its heel and its toes.

    Args:
        leg: The length of each leg, as in "4 in".
        thickness: The thickness of the legs, as in "0.375 in".
    """
    b, t = to_float("leg", leg, LENGTH), to_float("thickness", thickness, LENGTH)
    figure, axes, unit = style.scale_drawing("the axes of an angle", (0, b), (0, b), (1.2, 1.2, 0.75, 0.3), 2.8)
    axes.fill([0, b, b, t, t, 0], [0, 0, t, t, b, b], fc=STEEL, ec=INK)
    centroid = (b**2 + b * t - t**2) / (4 * b - 2 * t)
    for name, (dx, dy), color in (
        ("x", (1, 0), FAINT),
        ("y", (0, 1), FAINT),
        ("w", (0.7, 0.7), BLUE),
        ("z", (0.7, -0.7), BLUE),
    ):
        reach = numpy.array([-0.47, 0.58]) * b
        axes.plot(centroid + dx * reach, centroid + dy * reach, "-.", color=color, linewidth=0.9)
        label(axes, name, centroid + dx * 0.65 * b, centroid + dy * 0.65 * b, color=color)
    for text, x, y, offset in (("heel", 0, 0, (-22, -3)), ("toe", t / 2, b, (0, 9)), ("toe", b, t / 2, (14, 0))):
        label(axes, text, x, y, offset, color=ORANGE)
    style.dimensions(axes, [0, b], -0.62 * unit, LENGTH, unit)
    return figure
