"""Pictures of a brace and its gusset."""

from __future__ import annotations

import math

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from steelnb.connections.bracing.uniform_force import InterfaceForces, uniform_force
from steelnb.errors import InputError
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, INK, ORANGE, PALE, RED, SMALL, STEEL, arrow, label, text_of
from steelnb.units.arguments import Value, count_of, to_float
from steelnb.units.kinds import LENGTH

__all__ = ["bolt_line", "gusset_forces"]


def _box(axes: Axes, left: float, bottom: float, right: float, top: float, color: str) -> None:
    axes.fill([left, right, right, left], [bottom, bottom, top, top], facecolor=color, edgecolor=INK, linewidth=0.7)


def gusset_forces(forces: InterfaceForces | None = None) -> Figure:
    """The forces that the gusset of a brace in tension puts on its beam and column. The gusset is schematic.

    Args:
        forces: The result of `sn.uniform_force`, for a gusset on both members. If it is left out, the forces and
            dimensions are labeled with symbols alone.
    """
    found = forces or uniform_force("1 kip", "48 deg", eb="9 in", ec="7 in", beta="11 in")
    if "beta" not in found or not found["beta"].m:
        raise InputError("The picture is of a gusset on both members, with its work point on their axes.")
    e_b, e_c, alpha, beta = (found[name].m_as("in") for name in ("e_b", "e_c", "alpha_bar", "beta"))
    theta = found["theta"].m_as("rad")
    along, across = numpy.array([math.sin(theta), math.cos(theta)]), numpy.array([math.cos(theta), -math.sin(theta)])
    reach = (e_b + beta) / math.cos(theta) + 0.8 * math.hypot(alpha, beta)
    tip, end = reach * along, 1.22 * reach * along
    right, top = max(e_c + 2 * alpha, end[0]) + 2, max(e_b + 2 * beta, end[1]) + 2
    figure, axes, unit = style.scale_drawing("forces at a gusset", (-e_c, right), (-e_b, top), (1.2, 1, 0.5, 0.2), 4)

    def named(symbol: str, key: str) -> str:
        return symbol if forces is None else f"{symbol} = {found[key]}"

    _box(axes, -max(e_c, 0.4), -e_b, e_c, top, PALE)
    _box(axes, e_c, -e_b, right, e_b, PALE)
    outline = [(e_c, e_b), (e_c + 2 * alpha, e_b), tip + 4 * across, tip - 4 * across, (e_c, e_b + 2 * beta)]
    axes.fill(*zip(*outline, strict=True), facecolor=STEEL, edgecolor=INK, linewidth=0.7, alpha=0.7)
    for xs, ys in (([0, 0], [-e_b, top]), ([0, right], [0, 0]), ([0, tip[0]], [0, tip[1]])):
        axes.plot(xs, ys, color=FAINT, linewidth=0.7, linestyle="-.")
    arrow(axes, (tip[0], tip[1]), (end[0], end[1]), RED, 1.8)
    label(axes, named("P", "P_r"), end[0], end[1], (5, 4), ha="left", color=RED)
    turn = numpy.linspace(0, theta, 20)
    axes.plot(0.4 * unit * numpy.sin(turn), 0.4 * unit * numpy.cos(turn), color=FAINT, linewidth=0.7)
    label(axes, "θ", 0.3 * unit * math.sin(theta / 2), 0.3 * unit * math.cos(theta / 2), fontsize=SMALL)
    label(axes, "w.p.", 0, 0, (-3, -7), ha="right", fontsize=SMALL)
    size, words = 0.45 * unit, {"fontsize": SMALL, "bbox": style.BACKING, "ha": "left"}
    for member, x, y, color in (("b", e_c + alpha, e_b, BLUE), ("c", e_c, e_b + beta, ORANGE)):
        axes.plot(x, y, "o", color=color, markersize=4)
        for name, dx, dy in (("H", size, 0), ("V", 0, size)):
            if found[f"{name}_{member}"].m:
                arrow(axes, (x, y), (x + dx, y + dy), color, 1.6)
                offset = (-14, -11 if member == "b" else 10) if dx else (4, 4)
                label(axes, named(name + member, f"{name}_{member}"), x + dx, y + dy, offset, color=color, **words)
    if forces is None:
        for color, xs, ys in ((BLUE, [e_c, e_c + alpha], [0, e_b]), (ORANGE, [0, e_c], [e_b, e_b + beta])):
            axes.plot(xs, ys, color=color, linewidth=1, linestyle="--", marker="o", markersize=4)
    level, side = -e_b - 0.15 * unit, -e_c - 0.2 * unit
    axes.plot([0, e_c, e_c + alpha], [level] * 3, color=FAINT, linewidth=0.7, marker="|")
    axes.plot([side] * 3, [0, e_b, e_b + beta], color=FAINT, linewidth=0.7, marker="_")
    letter = "\N{GREEK SMALL LETTER ALPHA}" if found["alpha"] == found["alpha_bar"] else "ᾱ"
    label(axes, named(letter, "alpha_bar"), e_c + alpha / 2, level, (8, -10), fontsize=SMALL)
    if e_c:
        label(axes, named("ec", "e_c"), e_c, level, (-5, -10), ha="right", fontsize=SMALL)
    for text, y in ((named("eb", "e_b"), e_b / 2), (named("β", "beta"), e_b + beta / 2)):
        label(axes, text, side, y, (-5, 0), ha="right", fontsize=SMALL)
    return figure


def bolt_line(
    title: str = "A line of bolts",
    *,
    rows: int = 5,
    pitch: Value = "3 in",
    end: Value | None = "1.5 in",
    edge: Value | None = "2 in",
) -> Figure:
    """One line of holes in a leg or plate, with the block that can tear out in block shear shaded.

    Args:
        title: The text above the drawing, as in "A line of bolts".
        rows: The number of holes, at least 2.
        pitch: The distance between holes, center to center, as in "3 in".
        end: The distance from the end of the part to the center of the first hole, as in "1.5 in". None leaves out this
            dimension and the block.
        edge: The distance from the edge of the part to the line of holes, as in "2 in". None leaves out this dimension
            and the block.
    """
    step = to_float("pitch", pitch, LENGTH)
    first = step / 2 if end is None else to_float("end", end, LENGTH)
    side = step / 2 if edge is None else to_float("edge", edge, LENGTH)
    holes = [first + step * row for row in range(count_of("rows", rows, least=2))]
    length, depth = holes[-1] + 1.5 * step, side + 0.8 * step
    figure, axes, unit = style.scale_drawing(title, (0, length), (0, depth), (1, 1, 0.45, 0.3), 1.9)
    _box(axes, 0, 0, length, depth, PALE)
    if end is not None and edge is not None:
        axes.fill([0, holes[-1], holes[-1], 0], [0, 0, side, side], color=ORANGE, alpha=0.35, linewidth=0)
        axes.plot([0, holes[-1], holes[-1]], [side, side, 0], color=RED, linewidth=1.4)
        style.dimensions(axes, (0, side), -0.2 * unit, LENGTH, unit, upright=True)
    for x in holes:
        axes.add_patch(Circle((x, side), step / 6, facecolor="white", edgecolor=INK, linewidth=0.7, zorder=3))
    stations = holes if end is None else [0, *holes]
    axes.plot(stations, [-0.15 * unit] * len(stations), "|-", color=FAINT, linewidth=0.7)
    run = f"{len(holes) - 1} at {text_of(step, LENGTH, typed=True)}"
    label(axes, run, (holes[0] + holes[-1]) / 2, -0.15 * unit, (0, -10), fontsize=SMALL)
    if end is not None:
        label(axes, text_of(first, LENGTH, typed=True), first / 2, -0.15 * unit, (0, -10), fontsize=SMALL)
    label(axes, title, length / 2, depth, (0, 10))
    return figure
