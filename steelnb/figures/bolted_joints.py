"""Sketches of bolted joints: one bolt, a gusset, and a hanger with its prying."""

from __future__ import annotations

import math

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon, Rectangle

from steelnb.calc.results import Check
from steelnb.errors import InputError
from steelnb.plots import style
from steelnb.plots.style import (
    BLUE,
    FAINT,
    GREEN,
    INK,
    ORANGE,
    PALE,
    RED,
    SMALL,
    STEEL,
    arrow,
    box,
    dimensions,
    label,
    text_of,
)
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value, count_of, to_float
from steelnb.units.kinds import FORCE, LENGTH

__all__ = ["bolted_gusset", "hanger_sketch", "one_bolt", "prying_curve", "prying_forces"]


def _bolt(axes: Axes, x: float, bottom: float, top: float, d: float) -> None:
    box(axes, x - d / 2, bottom - 1.1 * d, d, top - bottom + 1.1 * d, FAINT)
    box(axes, x - 0.8 * d, top, 1.6 * d, 0.6 * d, FAINT)
    box(axes, x - 0.8 * d, bottom - 0.85 * d, 1.6 * d, 0.85 * d, FAINT)


def one_bolt(d: Value, *, planes: int = 1, shear: str = "V", tension: str = "") -> Figure:
    """A bolt through two or three connected parts, with arrows for the forces on it. The parts are schematic.

    Args:
        d: The diameter of the bolt, as in "3/4 in".
        planes: The number of shear planes: 1 for single shear or 2 for double shear.
        shear: The label of the shear force, as in "V" or "8 kips".
        tension: The label of the tension, as in "T". If it is left out, no tension is drawn.
    """
    size, plies = to_float("d", d, LENGTH), count_of("planes", planes, most=2) + 1
    t, top = 0.7 * size, 0.7 * size * plies
    extent = (-5 * size, 5 * size), (-1.1 * size, top + 0.6 * size)
    figure, axes, unit = style.scale_drawing("one bolt", *extent, (1.6, 1.6, 0.55, 0.15), 2.0)
    for ply in range(plies):
        side, y = (1 if ply % 2 else -1), (ply + 0.5) * t
        box(axes, -side * 2 * size, ply * t, side * 7 * size, t, STEEL if ply % 2 else PALE)
        arrow(axes, (side * 5.1 * size, y), (side * (5.1 * size + 0.4 * unit), y), BLUE)
    _bolt(axes, 0, 0, top, size)
    label(axes, shear, 5.1 * size + 0.4 * unit, 1.5 * t, (4, 0), ha="left", color=BLUE)
    if tension:
        arrow(axes, (3.5 * size, 2 * t), (3.5 * size, top + 0.7 * size), RED)
        arrow(axes, (-3.5 * size, 0), (-3.5 * size, -size), RED)
        label(axes, tension, 3.5 * size, top + 0.5 * size, (6, 0), ha="left", color=RED)
    dimensions(axes, (-size / 2, size / 2), -1.1 * size - 0.25 * unit, LENGTH, unit)
    return figure


def bolted_gusset(d: Value, *, rows: int, pitch: Value, gage: Value, end: Value, whitmore: bool = False) -> Figure:
    """Two lines of bolts that pull on a gusset, with its Whitmore section if wanted. The outline is schematic.

    Args:
        d: The diameter of the bolts, as in "7/8 in".
        rows: The number of bolts in each of the two lines, as in 4.
        pitch: The distance between rows, center to center along the load, as in "3 in".
        gage: The distance between the two lines, center to center, as in "3 in".
        end: The distance along the load from the edge of the gusset to the center of the nearest row, as in "1.5 in".
        whitmore: True draws the Whitmore section and its width.
    """
    given = {"d": d, "pitch": pitch, "gage": gage, "end": end}
    size, s, g, edge = (to_float(name, value, LENGTH) for name, value in given.items())
    xs = [-edge - row * s for row in range(count_of("rows", rows))]
    spread = g / 2 + (xs[0] - xs[-1]) / math.sqrt(3)
    left, near = xs[-1] - s, 1.6 * g
    half = 1.15 * spread + size if whitmore else 1.3 * near
    figure, axes, unit = style.scale_drawing(
        "bolts in a gusset", (left, 2 * s), (-half, half), (1.0, 1.0, 0.5, 0.1), 3.5 if whitmore else 2.5
    )
    axes.add_patch(Polygon([(0, near), (left, half), (left, -half), (0, -near)], facecolor=PALE, edgecolor=INK))
    axes.add_patch(Rectangle((xs[-1] - edge, -g), 2 * s + edge - xs[-1], 2 * g, fill=False, ec=FAINT, linestyle="--"))
    for x in xs:
        for y in (-g / 2, g / 2):
            axes.add_patch(Circle((x, y), size / 2, color=INK, zorder=3))
    arrow(axes, (2 * s, 0), (2 * s + 0.6 * unit, 0), BLUE, 2)
    label(axes, "brace", s, g, (0, 8), fontsize=SMALL)
    dimensions(axes, [*xs, 0], -half - 0.28 * unit, LENGTH, unit)
    dimensions(axes, (-g / 2, g / 2), 1.4 * s, LENGTH, unit, upright=True)
    if whitmore:
        for side in (1, -1):
            axes.plot([xs[0], xs[-1]], [side * g / 2, side * spread], color=RED, linewidth=0.9, linestyle="--")
        axes.plot([xs[-1]] * 2, [-spread, spread], color=RED, linewidth=2.5)
        label(axes, "30°", xs[0] - 0.45 * (xs[0] - xs[-1]), g + 0.1 * unit, color=RED, fontsize=SMALL)
        label(axes, f"Whitmore\nsection,\n{text_of(2 * spread, LENGTH)}", left, 0, (-6, 0), ha="right", color=RED)
    else:
        label(axes, "gusset", left, 0, (-6, 0), ha="right", fontsize=SMALL)
    return figure


def hanger_sketch(shape: str | Shape, d: Value, *, gage: Value) -> Figure:
    """The cross section of a tee or an angle that hangs from bolts in tension.

    Args:
        shape: A tee, which is bolted through its flange, or an angle, which is bolted through its long leg, as in
            "WT6x17.5".
        d: The diameter of the bolts, as in "3/4 in".
        gage: For a tee, the distance between its two lines of bolts, as in "3.5 in". For an angle, the distance from
            its heel to the bolts.
    """
    section, size, g = catalog.shape(shape), to_float("d", d, LENGTH), to_float("gage", gage, LENGTH)
    p = section._properties
    if section._form == "tee":
        left, right, t, stem, bolts = -p["bf"] / 2, p["bf"] / 2, p["tf"], (-p["tw"] / 2, p["tw"]), [-g / 2, g / 2]
    elif section._form == "angle":
        left, right, t, stem, bolts = 0.0, p["b"], p["t"], (0.0, p["t"]), [g]
    else:
        raise InputError(f'A hanger is a tee or an angle, as in "WT6x17.5", and not {section.name}.')
    extent = (left - 1, right + 1), (-p["d"], 1.6 * size)
    figure, axes, unit = style.scale_drawing(f"a hanger of {section.name}", *extent, (1, 1, 0.45, 0.55), 3.2)
    box(axes, left - 1, 0, right - left + 2, size, PALE)
    box(axes, stem[0], -p["d"], stem[1], p["d"])
    box(axes, left, -t, right - left, t)
    for x in bolts:
        _bolt(axes, x, -t, size, size)
    middle = stem[0] + stem[1] / 2
    arrow(axes, (middle, -p["d"]), (middle, -p["d"] - 0.4 * unit), BLUE, 2)
    dimensions(axes, [left, *bolts, right], 1.6 * size + 0.28 * unit, LENGTH, unit)
    words = f"{section.name}\n{text_of(t, LENGTH, typed=True)} thick at the bolts"
    label(axes, words, sum(stem), -0.7 * p["d"], (8, 0), ha="left", fontsize=SMALL)
    return figure


def prying_forces() -> Figure:
    """The flange of a tee bending away from its support, and the forces on half of it. Schematic."""
    figure, axes, unit = style.scale_drawing("prying", (-5.5, 16), (-3.6, 2.4), (0.1, 0.1, 0.35, 0.1))
    box(axes, -5.5, 0, 11, 0.7, PALE)
    xs = numpy.linspace(-4.6, 4.6, 81)
    sag = -0.4 * (1 + numpy.cos(numpy.pi * xs / 4.9)) + 0.4 * (1 + math.cos(math.pi * 4.6 / 4.9))
    box(axes, -0.25, -2.6, 0.5, 1.5)
    axes.fill_between(xs, sag, sag - 0.5, facecolor=STEEL, edgecolor=INK, zorder=2)
    for x in (-2.7, 2.7):
        axes.add_patch(Rectangle((x - 0.2, -1.2), 0.4, 2.2, color=FAINT, zorder=3))
        for y in (-1.2, 0.7):
            axes.add_patch(Rectangle((x - 0.4, y), 0.8, 0.35, color=FAINT, zorder=3))
        label(axes, "q", 1.7 * x, 1.7, (0, 7), color=RED)
        arrow(axes, (1.68 * x, 1.7), (1.68 * x, 0), RED)
    arrow(axes, (0, -2.6), (0, -3.6), BLUE, 2)
    label(axes, "2T", 0, -3.1, (14, 0), color=BLUE)
    box(axes, 8.5, -0.5, 6.5, 0.5)
    forces = ((8.5, -0.5, -1.9, "T", BLUE), (11.2, 0, 1.7, "T + q", INK), (15, 1.7, 0, "q", RED))
    for x, tail, head, text, color in forces:
        arrow(axes, (x, tail), (x, head), color, 1.5)
        label(axes, text, x, max(tail, head, key=abs), (0, 8 if head >= 0 else -8), color=color)
    label(axes, "\N{CLOCKWISE OPEN CIRCLE ARROW}", 8.5, -0.25, (-9, 0), fontsize=17)
    label(axes, "M", 8.5, -0.25, (-23, 0))
    axes.plot([8.5, 11.2, 15], [-3] * 3, color=FAINT, linewidth=0.7, marker="|", markersize=8)
    label(axes, "b\N{PRIME}", 9.85, -3, (0, 8))
    label(axes, "a\N{PRIME}", 13.1, -3, (0, 8))
    label(axes, "Schematic, with the bending exaggerated", 5.25, -3.6 - 0.2 * unit, color=FAINT, fontsize=SMALL)
    return figure


def prying_curve(check: Check) -> Figure:
    """The available tension per bolt against the thickness of the flange, with all else in a prying check unchanged.

    Args:
        check: The result of `sn.prying`, whose own thickness and required tension are marked.
    """
    t, t_c, full = check["t"].m_as("in"), check["t_c"].m_as("in"), check["T_c"].m_as("kip")
    rho, delta = float(check["rho"]), float(check["delta"])
    figure, axes = style.new_chart(
        "strength against the thickness of a flange",
        style.axis_label("Thickness", LENGTH),
        style.axis_label(f"Tension for each bolt, {check.method}", FORCE),
        3.2,
    )
    across, up = style.in_display_units(1.0, LENGTH), style.in_display_units(1.0, FORCE)
    hinged = t_c / math.sqrt(1 + delta * (1 + rho))  # where alpha' = 1
    for low, high, color, name in (
        (0, hinged, ORANGE, "the flange bends"),
        (hinged, t_c, BLUE, "the bolt breaks, with prying"),
        (t_c, 1.25 * max(t, t_c), GREEN, "the bolt breaks, no prying"),
    ):
        shares = (numpy.linspace(low, high, 30) / t_c) ** 2
        Q = numpy.minimum(numpy.minimum(shares * (1 + delta), (1 + rho * shares) / (1 + rho)), 1)
        axes.plot(across * t_c * numpy.sqrt(shares), up * full * Q, color=color, linewidth=2, label=name)
    axes.axhline(up * check.required.m_as("kip"), color=RED, linestyle="--", linewidth=1, label="required")
    axes.plot(across * t, up * check.available.m_as("kip"), "o", color=INK, label="this flange")
    axes.set(xlim=(0, None), ylim=(0, None))
    style.legend(axes, "lower right")
    return figure
