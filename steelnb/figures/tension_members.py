"""Pictures for tension members: how they fail, and the ends that have no bolts."""

from __future__ import annotations

import math

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon

from steelnb.errors import InputError
from steelnb.plots import style
from steelnb.plots.style import (
    BLUE,
    FAINT,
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
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import LENGTH

__all__ = ["eyebar_end", "pin_end", "shear_lag", "unfolded_angle", "welded_end", "yielding_and_rupture"]

_YIELDED = "#f3b678"


def _hole(axes: Axes, x: float, y: float, diameter: float) -> None:
    axes.add_patch(Circle((x, y), diameter / 2, facecolor="white", edgecolor=INK, zorder=4))


def _angle(axes: Axes, x: float, y: float, width: float, height: float, t: float) -> None:
    corners = [(0, 0), (width, 0), (width, t), (t, t), (t, height), (0, height)]
    axes.add_patch(Polygon(numpy.add(corners, (x, y)), facecolor=STEEL, edgecolor=INK))


def _pull(axes: Axes, x: float, y: float, unit: float) -> None:
    arrow(axes, (x + 0.1 * unit, y), (x + 0.6 * unit, y), INK, 2)


def yielding_and_rupture() -> Figure:
    """A bolted bar that yields along its length, and one that tears at its holes. Schematic."""
    figure, axes, unit = style.scale_drawing("yielding and rupture", (0, 24), (0, 8), (0.2, 0.8, 0.4, 0.35))
    for y, length in ((5.5, 24), (0, 21.5)):
        box(axes, 0, y, length, 2.5)
        _pull(axes, length, y + 1.25, unit)
        for x in (1, 3):
            _hole(axes, x, y + 0.65, 0.55)
            _hole(axes, x, y + 1.85, 0.55)
    box(axes, 4, 5.5, 20, 2.5, _YIELDED)
    box(axes, 2.5, 0, 1, 2.5, _YIELDED)
    axes.plot([21.5, 21.5], [2.5, 8], color=FAINT, linestyle="--", linewidth=0.8)
    axes.plot([3, 3], [0, 2.5], color=RED, linewidth=2.5)
    label(axes, "Yielding: the whole length stretches", 0, 8, (0, 10), ha="left")
    label(axes, "Rupture: a short strip stretches, and then tears", 0, 2.5, (0, 10), ha="left")
    label(axes, "Schematic. Steel that has yielded is orange.", 12, 0, (0, -16), color=FAINT, fontsize=SMALL)
    return figure


def shear_lag() -> Figure:
    """Force crowding into the bolted leg of an angle, and the two lengths that measure it. Schematic."""
    figure, axes, unit = style.scale_drawing("shear lag in an angle", (-1, 29), (-4, 4), (0.2, 0.2, 0.75, 0.65))
    box(axes, 0, -4, 20, 8)
    axes.add_patch(Polygon([(0, -0.1), (0, -4), (12, -4), (7, -2.2)], facecolor="white", alpha=0.7))
    axes.plot([0, 20], [0, 0], color=INK, linestyle="--", linewidth=0.7)
    for index, far in enumerate(numpy.linspace(-3.4, 3.4, 9)):
        bolt = 1.5 + 3 * (index // 3)
        shares = numpy.linspace(0, 1, 60)
        reach = 2.2 + (far - 2.2) * (1 - (1 - shares) ** 3)
        axes.plot(bolt + (20 - bolt) * shares, reach, color=BLUE, linewidth=1)
    for x in (1.5, 4.5, 7.5):
        _hole(axes, x, 2.2, 0.9)
    _pull(axes, 20, 0, unit)
    axes.plot([1.5, 7.5], [4.8, 4.8], color=FAINT, linewidth=0.7, marker="|", markersize=8)
    label(axes, "l", 4.5, 4.8, (0, 8), style="italic")
    label(axes, "bolted leg", 16, 4, (0, 8), fontsize=SMALL)
    label(axes, "free leg", 16, -4, (0, -9), fontsize=SMALL)
    label(axes, "little stress", 0.3, -3.2, ha="left", fontsize=SMALL)
    box(axes, 24.4, -1.2, 0.6, 5, PALE)
    _angle(axes, 25, -2, 4, 4, 0.5)
    axes.plot(26.18, -0.82, "+", color=RED, markersize=9)
    axes.plot([25, 26.18], [-2.9, -2.9], color=FAINT, linewidth=0.7, marker="|", markersize=8)
    axes.text(25.6, -3.5, r"$\bar{x}$", ha="center", va="top", color=INK)
    label(axes, "centroid", 26.18, -0.82, (6, 6), ha="left", fontsize=SMALL, color=RED)
    label(axes, "gusset", 24.7, 3.8, (0, 8), fontsize=SMALL)
    label(axes, "Schematic: the angle laid flat, and its section", 14, -4, (0, -36), color=FAINT, fontsize=SMALL)
    return figure


def unfolded_angle() -> Figure:
    """An angle with a hole in each leg, and the flat strip that stands for it. Schematic."""
    figure, axes, _ = style.scale_drawing("unfolding an angle", (-1.5, 19), (-1.5, 5), (0.2, 0.2, 0.3, 0.2), 2.3)
    _angle(axes, 0, 0, 5, 5, 0.6)
    box(axes, 9.5, 1.7, 9.4, 0.6)
    for x, y, width, height in ((0, 2.6, 0.6, 0.8), (2.6, 0, 0.8, 0.6), (11.1, 1.7, 0.8, 0.6), (16.5, 1.7, 0.8, 0.6)):
        box(axes, x, y, width, height, "white")
    axes.plot([0.3, 0.3, 3], [3, 0.3, 0.3], color=RED, linewidth=1.5)
    axes.plot([11.5, 16.9], [2, 2], color=RED, linewidth=1.5)
    for xs, ys, mark in (([-0.6, -0.6], [0, 3], "_"), ([0, 3], [-0.6, -0.6], "|"), ([11.5, 16.9], [1, 1], "|")):
        axes.plot(xs, ys, color=FAINT, linewidth=0.7, marker=mark, markersize=8)
    for text, x, y in (
        ("$g_1$", -1.2, 1.5),
        ("$g_2$", 1.5, -1.2),
        ("$g = g_1 + g_2 - t$", 14.2, 0.3),
        ("$t$", 0.3, 5.4),
    ):
        axes.text(x, y, text, ha="center", va="center", color=INK)
    arrow(axes, (6, 2), (8.3, 2))
    label(axes, "Schematic: laid flat along the middle of its thickness", 14, 3.3, color=FAINT, fontsize=SMALL)
    return figure


def welded_end(shape: str | Shape = "L6x6x1/2", length: Value = "5.5 in") -> Figure:
    """The end of a tension member that is welded to a gusset, to scale.

    Args:
        shape: An angle, whose long leg is welded along both edges, or an HSS, which is slotted over the gusset, as in
            "L6x6x1/2".
        length: The length of each weld, along the member, as in "5.5 in".
    """
    section, weld = catalog.shape(shape), to_float("length", length, LENGTH)
    p, is_angle = section._properties, section._form == "angle"
    if not is_angle and "HSS" not in section._form:
        raise InputError(f"welded_end draws an angle or an HSS, and not {section.name}.")
    depth = max(p["b"], p["d"]) if is_angle else section._depth
    end, over = weld + 1.2 * depth, 0.3 * depth
    extent = (-2 * over, end), (-over, depth + over)
    figure, axes, unit = style.scale_drawing("a welded end", *extent, (0.8, 1.4, 0.5, 0.35), 2.7)
    box(axes, -2 * over, -over, weld + 2 * over, depth + 2 * over, PALE)
    box(axes, 0, 0, end, depth)
    if is_angle:
        axes.plot([0, end], [p["t"]] * 2, color=INK, linewidth=0.7)
    else:
        axes.plot([weld, weld], [0, depth], color=INK, linewidth=0.7, linestyle="--")
    for y in (0, depth):
        axes.plot([0, weld], [y, y], color=RED, linewidth=4, solid_capstyle="butt")
    dimensions(axes, (0, weld), -over - 0.3 * unit, LENGTH, unit)
    dimensions(axes, (0, depth), -2 * over - 0.15 * unit, LENGTH, unit, upright=True)
    _pull(axes, end, depth / 2, unit)
    how = "one leg welded to a gusset" if is_angle else "slotted over a gusset"
    label(axes, f"{section.name}, {how}. Welds are red.", end / 2 - over, depth + over, (0, 12))
    return figure


def pin_end(width: Value = "4.25 in", dh: Value = "1-1/32 in", a: Value = "2.25 in") -> Figure:
    """The end of a pin-connected plate, to scale, with the planes on which it can rupture.

    Args:
        width: The width of the plate, as in "4.25 in".
        dh: The diameter of the pin hole, as in "1-1/32 in".
        a: The clear distance from the edge of the hole to the end of the plate, along the load, as in "2.25 in".
    """
    w, hole, reach = (to_float(name, value, LENGTH) for name, value in (("width", width), ("dh", dh), ("a", a)))
    center = reach + hole / 2
    end = center + 1.2 * w
    figure, axes, unit = style.scale_drawing("a pinned end", (0, end), (-w / 2, w / 2), (1.0, 1.0, 0.55, 0.35), 2.7)
    box(axes, 0, -w / 2, end, w)
    _hole(axes, center, 0, hole)
    axes.plot([center, center], [-w / 2, w / 2], color=RED, linewidth=2)
    for y in (-hole / 2, hole / 2):
        axes.plot([0, center], [y, y], color=ORANGE, linewidth=2)
    label(axes, "tensile rupture", center, w / 2, (0, 9), color=RED)
    label(axes, "shear rupture", center / 2, hole / 2, (0, 9), color=ORANGE, fontsize=SMALL, bbox=style.BACKING)
    label(axes, f"hole {text_of(hole, LENGTH)}", center + hole / 2, 0, (5, 0), ha="left", fontsize=SMALL)
    dimensions(axes, (0, reach), -w / 2 - 0.33 * unit, LENGTH, unit)
    dimensions(axes, (-w / 2, w / 2), -0.2 * unit, LENGTH, unit, upright=True)
    _pull(axes, end, 0, unit)
    return figure


def eyebar_end(width: Value = "3 in", dh: Value = "3-1/32 in", b: Value = "2.25 in", R: Value = "8 in") -> Figure:
    """The head of an eyebar and its transition to the body, to scale.

    Args:
        width: The width of the body, as in "3 in".
        dh: The diameter of the pin hole, as in "3-1/32 in".
        b: The width of the head from the edge of the hole to the outer edge, as in "2.25 in".
        R: The radius of the transition between the head and the body, as in "8 in".
    """
    given = (("width", width), ("dh", dh), ("b", b), ("R", R))
    w, hole, ring, radius = (to_float(name, value, LENGTH) for name, value in given)
    head = hole / 2 + ring
    if 2 * head <= w:
        raise InputError("The head of an eyebar must be wider than its body.")
    turn = math.asin((radius + w / 2) / (radius + head))  # where the head meets the transition
    neck = (radius + head) * math.cos(turn)
    end = neck + 1.5 * w
    round_head = head * numpy.exp(1j * numpy.linspace(math.pi, turn, 50))
    fillet = neck + 1j * (radius + w / 2) - radius * numpy.exp(1j * numpy.linspace(turn, math.pi / 2, 30))
    upper = numpy.concatenate([round_head, fillet, [end + 0.5j * w]])
    edge = numpy.concatenate([upper, upper[::-1].conj()])
    figure, axes, unit = style.scale_drawing("an eyebar", (-head, end), (-head, head), (1.0, 1.4, 0.2, 0.2), 2.3)
    axes.fill(edge.real, edge.imag, facecolor=STEEL, edgecolor=INK)
    _hole(axes, 0, 0, hole)
    dimensions(axes, (-head, -hole / 2, hole / 2, head), -head - 0.2 * unit, LENGTH, unit, upright=True)
    dimensions(axes, (-w / 2, w / 2), end - 0.15 * unit, LENGTH, unit, upright=True)
    label(axes, f"R = {text_of(radius, LENGTH, typed=True)}", fillet[15].real, fillet[15].imag, (4, 10), ha="left")
    _pull(axes, end, 0, unit)
    return figure
