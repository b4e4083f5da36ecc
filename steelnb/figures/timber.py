"""Pictures for fasteners in timber, and for shear flow."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

import numpy
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from steelnb.calc.results import Finding
from steelnb.connections.timber import timber_bolts
from steelnb.errors import NotCoveredError
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, INK, ORANGE, RED, SMALL, arrow, box, dimensions, label
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import LENGTH, SPAN

__all__ = ["box_beam", "grain_directions", "nailing_diagram", "sliding_planks", "timber_bearing", "timber_joint"]

_WOOD, _PALE, _GRAIN = "#e3c79b", "#f3e6cf", "#b8935a"


def grain_directions() -> Figure:
    """A bolt that pushes along the grain, and one that pushes across it. Schematic."""
    figure, axes, _ = style.scale_drawing("bearing on the grain", (0, 22), (-2.2, 2.2), (0.3, 0.3, 0.55, 0.1))
    for left, (dx, dy), text in ((0, (2.4, 0), "Parallel to the grain, p"), (12, (0, -1.9), "Perpendicular, q")):
        box(axes, left, -2.2, 10, 4.4, _WOOD)
        for y in numpy.linspace(-1.8, 1.8, 8):
            axes.plot([left + 0.2, left + 9.8], [y, y], color=_GRAIN, linewidth=0.6)
        axes.add_patch(Circle((left + 5, 0), 0.5, color=FAINT, zorder=3))
        arrow(axes, (left + 5, 0), (left + 5 + dx, dy), RED, 2)
        label(axes, text, left + 5, -2.2, (0, -11))
    label(axes, "Schematic. The arrow is the push of the bolt on the wood.", 11, -2.2, (0, -29), color=FAINT)
    return figure


def timber_bearing() -> Figure:
    """The average bearing stress behind each double-shear entry of the historical bolt table, in psi."""
    figure, axes = style.new_chart(
        "bearing stress in the bolt table", "Length in the main member / diameter", "Average bearing stress (psi)", 3.1
    )
    for grain, color, marker in (("parallel", BLUE, "o"), ("perpendicular", ORANGE, "s")):
        points = []
        for length in (1.5, 2.5, 3.5):
            for d in numpy.arange(3, 13) / 8:
                with suppress(NotCoveredError):
                    one = timber_bolts("1 lb", d=f"{d} in", length=f"{length} in", planes=2, grain=grain)
                    points.append((length / d, one["q"].m_as("lb") / (d * length)))
        axes.plot(*numpy.transpose(points), marker, color=color, markersize=4.5, label=f"{grain} to the grain")
    axes.set(xlim=(0, 10), ylim=(0, 1400))
    style.legend(axes, "lower right")
    return figure


def timber_joint(main: Value, side: Value, depth: Value, d: Value) -> Figure:
    """The end of a timber beam that is bolted between two posts. The positions of the bolts are schematic.

    Args:
        main: The thickness of the beam, which is the main member, along the bolts, as in "3.5 in".
        side: The thickness of each post, along the bolts, as in "1.5 in".
        depth: The depth of the beam, as in "5.5 in".
        d: The diameter of the bolts, as in "1/2 in".
    """
    given = {"main": main, "side": side, "depth": depth, "d": d}
    b, t, h, size = (to_float(name, value, LENGTH) for name, value in given.items())
    half = b / 2 + t
    extent = (-half - 1, half + 1), (-h, 0.75 * h)
    figure, axes, unit = style.scale_drawing("a beam between two posts", *extent, (1.2, 1.2, 0.55, 0.38), 3.2)
    for left in (-half, b / 2):
        box(axes, left, -h, t, 1.75 * h, _PALE)
    box(axes, -b / 2, -h / 2, b, h, _WOOD)
    for y in (-h / 6, h / 6):
        box(axes, -half - 0.6, y - size / 2, 2 * half + 1.2, size, FAINT)
    arrow(axes, (0, h / 2 + 0.45 * unit), (0, h / 2), BLUE, 2)
    label(axes, "P", 0, h / 2 + 0.45 * unit, (0, 7), color=BLUE)
    label(axes, f"{style.text_of(size, LENGTH, typed=True)} bolts", half + 0.6, h / 6, (5, 0), ha="left")
    label(axes, "post", half, -0.75 * h, (5, 0), ha="left")
    label(axes, "beam", 0, -0.36 * h, fontsize=SMALL)
    dimensions(axes, (-half, -b / 2, b / 2, half), -h - 0.27 * unit, LENGTH, unit)
    dimensions(axes, (-h / 2, h / 2), -half - 0.6 - 0.2 * unit, LENGTH, unit, upright=True)
    return figure


def sliding_planks() -> Figure:
    """Two loose planks that slide as they bend, and two that are fastened and bend as one. Schematic."""
    figure, axes, _ = style.scale_drawing("loose and fastened planks", (-6, 19), (-1.2, 3.2), (0.1, 0.1, 0.55, 0.1))
    t = 0.8
    for x, radius, is_joined in ((0, 11.0, False), (13, 44.0, True)):
        for inner, color in ((radius - t, _PALE), (radius, _WOOD)):
            turn = numpy.linspace(-1, 1, 40) * 5.2 / (radius if is_joined else inner + t / 2)
            turn = numpy.concatenate([turn, turn[::-1]])
            radii = numpy.repeat([inner, inner + t], 40)
            lift = radius * numpy.cos(5.2 / radius) + 1
            axes.fill(x + radii * numpy.sin(turn), lift - radii * numpy.cos(turn), facecolor=color, edgecolor=INK)
        for angle in numpy.linspace(-4.6, 4.6, 8) / radius if is_joined else ():
            radii = radius + numpy.array([-t, 0.6 * t])
            axes.plot(x + radii * numpy.sin(angle), lift - radii * numpy.cos(angle), color=INK, linewidth=1.5)
        top = lift - radius + t
        arrow(axes, (x, top + 1.5), (x, top), BLUE, 1.6)
        label(axes, "Fastened: one beam" if is_joined else "Loose: planks slide", x, -1.2, (0, -9))
    label(axes, "Schematic", 6.5, -1.2, (0, -27), color=FAINT, fontsize=SMALL)
    return figure


def box_beam(*, d: Value, bf: Value, tf: Value, tw: Value) -> Figure:
    """The cross section of a timber box beam, whose two flanges are nailed between two full-depth webs, to scale.

    Args:
        d: The overall depth, as in "12 in".
        bf: The width of each flange, between the webs, as in "3.5 in".
        tf: The thickness of each flange, as in "1.5 in".
        tw: The thickness of each web, as in "3/4 in".
    """
    given = {"d": d, "bf": bf, "tf": tf, "tw": tw}
    h, b, t, web = (to_float(name, value, LENGTH) for name, value in given.items())
    half = b / 2 + web
    figure, axes, unit = style.scale_drawing("a box beam", (-half, half), (0, h), (1.8, 1.8, 0.45, 0.1), 3.4)
    for y in (0, h - t):
        box(axes, -b / 2, y, b, t, _WOOD)
        for side in (-1, 1):
            axes.plot([side * half, side * b / 5], [y + t / 2] * 2, color=RED, linewidth=1.5)
    for left in (-half, b / 2):
        box(axes, left, 0, web, h, _PALE)
    axes.plot([-half - 0.1 * unit, half + 0.1 * unit], [h / 2] * 2, color=FAINT, linestyle="-.", linewidth=0.7)
    thickness, width = (style.text_of(size, LENGTH, typed=True) for size in (t, b))
    for y, text in (
        (h - t / 2, f"flange, {thickness} by {width}"),
        (0.72 * h, f"webs, {style.text_of(web, LENGTH, typed=True)} each"),
        (h / 2, "neutral axis"),
        (t / 2, "a nail from each side"),
    ):
        label(axes, text, half, y, (12, 0), ha="left", fontsize=SMALL)
    dimensions(axes, (-half, half), -0.28 * unit, LENGTH, unit)
    dimensions(axes, (0, h), -half - 0.3 * unit, LENGTH, unit, upright=True)
    return figure


def nailing_diagram(at_support: Finding, span: Value, pitches: Sequence[Value] = ()) -> Figure:
    """The maximum nail pitch along a uniformly loaded simple span, and where each of several pitches may be used.

    Args:
        at_support: The result of `sn.nail_pitch` for the shear at a support.
        span: The span of the beam, as in "26 ft".
        pitches: The pitches to use, as in ["1.5 in", "3 in", "6 in"]. If it is left out, only the maximum is drawn.
    """
    least, length = at_support.value.m_as("in"), to_float("span", span, LENGTH)
    steps = sorted(to_float("pitches", pitch, LENGTH) for pitch in pitches)
    figure, axes = style.new_chart(
        "the pitch of nails along a beam", "Fraction of span", style.axis_label("Pitch", LENGTH), 3.0
    )
    up, top = style.in_display_units(1.0, LENGTH), 1.5 * max(2 * least, *steps, 0)
    shares = numpy.linspace(0, 1, 400)
    axes.plot(shares, up * least / abs(1 - 2 * shares), color=BLUE, linewidth=2, label="maximum pitch")
    starts = [max(0.0, (1 - least / step) / 2) for step in steps]
    for step, start, stop in zip(steps, starts, [*starts[1:], 0.5], strict=False):
        if stop > start:
            axes.plot([start, stop, numpy.nan, 1 - stop, 1 - start], [up * step] * 5, color=ORANGE, linewidth=3)
            if start:
                place = style.text_of(start * length, SPAN)
                label(axes, f"from {place}", start, up * step, (2, -10), ha="left", fontsize=SMALL)
    if starts and starts[0] > 0:
        for ends in ((0, starts[0]), (1 - starts[0], 1)):
            axes.axvspan(*ends, color=RED, alpha=0.12, linewidth=0)
        label(axes, "no listed pitch\nis close enough", 0, up * top, (4, -16), ha="left", color=RED, fontsize=SMALL)
    axes.set(xlim=(0, 1), ylim=(0, up * top))
    style.legend(axes, "upper right")
    return figure
