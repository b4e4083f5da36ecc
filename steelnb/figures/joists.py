"""Pictures of open-web joists: their parts, their load tables and the shear that their webs can carry."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from steelnb.analysis.beam import Beam
from steelnb.design.joists.catalog import joist
from steelnb.errors import MisfitError
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, GREEN, INK, ORANGE, RED, SMALL, STEEL, arrow, in_display_units, label
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import FORCE, SPAN, WEIGHT

__all__ = ["chord_couple", "joist_curves", "joist_parts", "shear_cover"]


def chord_couple() -> Figure:
    """A cut beam beside a cut truss, to show what carries the moment and the shear in each. It is schematic."""
    figure, axes, _ = style.scale_drawing("a beam and a truss, cut", (0, 10.4), (-0.75, 1.7), (0.1, 0.1, 0.05, 0.05))
    axes.add_patch(Rectangle((0, 0), 2.5, 1, facecolor=STEEL, edgecolor="none"))
    for left in (0, 5.2):
        for y, color, ends, text in ((1, RED, (3.4, 2.6), "C = M/d"), (0, BLUE, (2.6, 3.4), "T = M/d")):
            axes.plot([left, left + 2.5], [y, y], color=INK, linewidth=3, solid_capstyle="butt")
            arrow(axes, (left + ends[0], y), (left + ends[1], y), color, 1.5)
            label(axes, text, left + 3.5, y, ha="left", color=color)
    arrow(axes, (2.7, 0.8), (2.7, 0.2), GREEN, 1.5)
    label(axes, "V", 2.85, 0.5, ha="left", color=GREEN)
    axes.plot([5.2, 5.2, 6.2, 6.2, 7.2, 7.2, 7.6], [0, 1, 0, 1, 0, 1, 0.6], color=INK, linewidth=1.5)
    arrow(axes, (7.65, 0.55), (8.05, 0.15), GREEN, 1.5)
    label(axes, "F = V/sin θ", 8.1, 0.5, ha="left", color=GREEN)
    label(axes, "θ", 5.88, 0.14, fontsize=SMALL)
    axes.plot([4.95, 4.95], [0, 1], color=FAINT, linewidth=0.7, marker="_", markersize=8)
    label(axes, "d", 4.95, 0.5, (-7, 0))
    label(axes, "Beam: flanges and web", 0, 1.45, ha="left")
    label(axes, "Truss: chords and diagonals", 5.2, 1.45, ha="left")
    label(axes, "Schematic", 10.4, -0.55, ha="right", fontsize=SMALL, color=FAINT)
    return figure


def joist_parts() -> Figure:
    """An open-web joist in elevation, with its parts named. It is schematic."""
    figure, axes, _ = style.scale_drawing("the parts of a joist", (-0.5, 12.5), (-1.3, 2.1), (0.1, 0.1, 0.05, 0.05))
    axes.plot([0, 12], [1, 1], [1, 11], [0, 0], color=INK, linewidth=3)
    axes.plot(range(13), [1, 0] * 6 + [1], color=INK, linewidth=1.2)
    ribs = [(0.4 * n + dx, y) for n in range(30) for dx, y in ((0, 1.08), (0.08, 1.08), (0.14, 1.24), (0.34, 1.24))]
    axes.plot(*zip(*ribs, (12, 1.08), strict=True), color=FAINT, linewidth=0.9)
    for x in (0, 12):
        axes.add_patch(Rectangle((x - 0.2, 0.78), 0.4, 0.25, facecolor=INK))
        axes.add_patch(Rectangle((x - 0.4 + 0.2 * (x > 0), -0.1), 0.6, 0.88, facecolor=STEEL, edgecolor="none"))
    axes.plot([4, 4, 8, 8], [0, 1, 0, 1], "s", color=ORANGE, markersize=6)
    axes.plot([1, 11], [0, 0], "s", color=ORANGE, markerfacecolor="white", markersize=6)
    for text, place, target in (
        ("seat", (0.4, 1.85), (0, 1.03)),
        ("top chord", (2.6, 1.85), (2.6, 1.03)),
        ("deck, which braces the top chord", (8, 1.85), (8.2, 1.26)),
        ("uplift bridging", (1, -0.75), (1, -0.1)),
        ("row of bridging", (4, -0.75), (4, -0.1)),
        ("web", (6.2, -0.75), (6.5, 0.45)),
        ("bottom chord", (9.4, -0.75), (9.4, -0.05)),
    ):
        label(axes, text, *place, fontsize=SMALL)
        arrow(axes, (place[0], place[1] + (0.2 if place[1] < 0 else -0.2)), target, FAINT, 0.7)
    label(axes, "Schematic", 12.5, -1.1, ha="right", fontsize=SMALL, color=FAINT)
    return figure


def joist_curves(names: Sequence[str] = ("18K3", "24K6")) -> Figure:
    """Tabulated loads against span: the allowable total load, and the load that deflects the joist by L/360.

    Args:
        names: A list of up to six joist designations, as in ["18K3", "24K6"].
    """
    figure, axes = style.new_chart(
        "joist loads against span", style.axis_label("Span", SPAN), style.axis_label("Uniform load", WEIGHT), 3.2
    )
    for name, color in zip(names, style.SERIES, strict=False):
        rows = []
        for span in range(12, 12 * 121, 12):
            try:
                rows.append((in_display_units(span, SPAN), joist(name, SPAN.quantity(span))))
            except MisfitError:  # outside this joist's table
                continue
        for symbol, meaning, line in (("w_ASD", "allowable total", "-"), ("w_360", "for L/360", "--")):
            loads = [in_display_units(to_float(symbol, row[symbol], WEIGHT), WEIGHT) for _, row in rows]
            axes.plot([x for x, _ in rows], loads, line, color=color, linewidth=1.6, label=f"{name}, {meaning}")
    axes.set_ylim(bottom=0)
    style.legend(axes, "upper right")
    return figure


def shear_cover(beam: Beam, combination: Mapping[str, float], loads: Sequence[Value]) -> Figure:
    """The magnitude of the shear along a joist, against what a web that is designed for a uniform load can carry.

    Such a web carries the shear from its uniform load, and nowhere less than a quarter of the end shear.

    Args:
        beam: The joist's span and its actual loads, as an `sn.Beam`.
        combination: The load factor for each type of load, as in `{"D": 1.2, "Lr": 1.6}`.
        loads: A list of the uniform design loads to compare, on the same basis as `combination`, as in ["400 plf"].
    """
    length, response = to_float("length", beam.length, SPAN), beam.solve(combination)
    places = numpy.linspace(0, length, 601)
    xs, scale = places * in_display_units(1, SPAN), in_display_units(1, FORCE)
    shears = [abs(response.shear(SPAN.quantity(x)).m_as("kip")) * scale for x in places.tolist()]
    figure, axes = style.new_chart(
        "shear in a joist against the strength of its web",
        style.axis_label("Distance from the left end", SPAN),
        style.axis_label("Shear magnitude", FORCE),
        3.0,
    )
    axes.fill_between(xs, shears, color=BLUE, alpha=0.15, linewidth=0)
    axes.plot(xs, shears, color=BLUE, linewidth=1.6, label="From the real loads")
    for load, color in zip(loads, style.SERIES[1:], strict=False):
        w = to_float("loads", load, WEIGHT)
        cover = w * numpy.maximum(abs(length / 2 - places), length / 8) * scale
        axes.plot(xs, cover, "--", color=color, linewidth=1.3, label=f"Web made for {style.text_of(w, WEIGHT)}")
    axes.set(xlim=(0, xs[-1]), ylim=(0, None))
    style.legend(axes, "upper center")
    return figure
