"""A beam with its loads, and its shear, moment and deflection diagrams."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from steelnb.analysis.beam import Beam
from steelnb.analysis.diagram import Diagram
from steelnb.analysis.response import BeamResponse
from steelnb.design.beam.bracing import Bracing
from steelnb.errors import InputError
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, GREEN, INK, ORANGE, RED, STEEL, arrow, in_display_units, label, text_of
from steelnb.units.arguments import Value
from steelnb.units.display import current_display
from steelnb.units.kinds import FORCE, LENGTH, LINE_LOAD, MOMENT, SPAN, Kind

# Heights in the sketch are in inches on the page; lengths are fractions of the beam's length.
_HALF_DEPTH, _LOAD_BAND, _POINT_ARROW = 0.05, 0.42, 0.42
_MARGIN, _CLEARANCE = 0.09, 0.012


def beam_sketch(beam: Beam, braces: str | Iterable[Value] | None = None) -> Figure:
    """A sketch of a beam with its supports, loads and dimensions.

    Args:
        beam: The beam to draw, an `sn.Beam`.
        braces: The lateral braces, each drawn as a cross: distances from the left end, as in ["10 ft", "20 ft"], or
            "continuous" for a top flange that is braced throughout. The supports are then shown as braced too. If it is
            left out, no braces are drawn.
    """
    Beam._required(beam)
    uniform = [load for load in beam._loads if load._kind is LINE_LOAD]
    points = sorted((load for load in beam._loads if load._kind is not LINE_LOAD), key=lambda load: load._start)
    bracing = None if braces is None else Bracing(beam, braces)
    tip = _HALF_DEPTH + _LOAD_BAND * len(uniform) + _POINT_ARROW
    lines = max((len(load._sizes) for load in points), default=0)
    top, bottom = (tip + 0.16 * lines + 0.08 if points else tip - _POINT_ARROW + 0.08), -0.95
    arrows, places = [load._start / beam._length for load in points], []
    for level, load in enumerate(uniform):
        text, start, end = load._amounts(current_display()), load._start / beam._length, (load._end or 0) / beam._length
        if (x := _clear_place(text, start, end, arrows)) is None:  # then above the labels of the point loads
            places.append((text, (start + end) / 2, top + 0.1))
            top += 0.24
        else:
            places.append((text, x, _HALF_DEPTH + _LOAD_BAND * level + 0.3))
    figure = style.new_figure("the beam and its loads", top - bottom)
    axes = style.drawing_axes(figure)
    axes.set(xlim=(-_MARGIN, 1 + _MARGIN), ylim=(bottom, top))
    axes.add_patch(Rectangle((0, -_HALF_DEPTH), 1, 2 * _HALF_DEPTH, facecolor=STEEL, edgecolor=INK))
    _draw_supports(axes, beam)
    for level, load in enumerate(uniform):
        start, end, base = load._start / beam._length, (load._end or 0) / beam._length, _HALF_DEPTH + _LOAD_BAND * level
        xs = numpy.linspace(start, end, max(2, round(24 * (end - start)) + 1))
        sizes = numpy.linspace(sum(load._sizes.values()), sum((load._end_sizes or load._sizes).values()), len(xs))
        heights = base + 0.2 * (abs(sizes) / max(abs(sizes)) if any(sizes) else numpy.ones(len(xs)))
        axes.plot(xs, heights, color=BLUE, linewidth=1)
        for x, height, size in zip(xs, heights, sizes, strict=True):
            if height > base + 0.05:
                _load_arrow(axes, x, height, base, size, BLUE, 0.8)
    for text, x, y in places:
        label(axes, text, x, y, (style.inward(axes, text, x), 0), color=BLUE)
    for load in points:
        x = load._start / beam._length
        if load._kind is FORCE:
            _load_arrow(axes, x, tip, _HALF_DEPTH, sum(load._sizes.values()), ORANGE, 1.5)
        else:
            axes.plot([x, x], [0.2, tip], color=ORANGE, linewidth=0.6)
            label(axes, "↻" if sum(load._sizes.values()) >= 0 else "↺", x, 0, color=ORANGE, fontsize=34)
        text = load._amounts(current_display()).replace(", ", "\n")
        label(axes, text, x, tip, (style.inward(axes, text, x), 3), va="bottom", color=ORANGE)
    stations = [x for load in beam._loads for x in (load._start, load._end or 0)] + [s.x for s in beam._supports]
    if bracing:
        _draw_braces(axes, bracing, beam._length)
        stations += bracing.points
    _draw_dimensions(axes, stations, beam._length)
    return figure


def _clear_place(text: str, start: float, end: float, arrows: list[float]) -> float | None:
    """Where to center a distributed load's label: as near the load's outer end as the point loads' `arrows` allow."""
    half = style.text_width(text) / (0.98 * style.WIDTH) * (1 + 2 * _MARGIN) / 2
    wanted = start + half if start < 0.5 else end - half
    gaps = [(a + half + _CLEARANCE, b - half - _CLEARANCE) for a, b in pairwise([-_MARGIN, *arrows, 1 + _MARGIN])]
    middles = [min(max(wanted, least), most) for least, most in gaps if least <= most]
    return min((x for x in middles if start - half < x < end + half), key=lambda x: abs(x - wanted), default=None)


def _load_arrow(axes: Axes, x: float, high: float, low: float, size: float, color: str, width: float) -> None:
    tail, head = (high, low) if size >= 0 else (low, high)
    arrow(axes, (x, tail), (x, head), color, width)


def _draw_supports(axes: Axes, beam: Beam) -> None:
    for index, support in enumerate(beam._supports):
        x = support.x / beam._length
        if support.is_fixed and 0 < x < 1:
            axes.add_patch(Rectangle((x - 0.012, -0.28), 0.024, 0.56, hatch="/////", fill=False, edgecolor=INK))
        elif support.is_fixed:
            axes.add_patch(
                Rectangle((x, -0.28), 0.025 if x else -0.025, 0.56, hatch="/////", fill=False, edgecolor=INK)
            )
        else:
            axes.plot(x, -0.14, "o" if index else "^", markersize=12, markerfacecolor="white", color=INK)
            axes.plot([x - 0.025, x + 0.025], [-0.235] * 2, color=INK, linewidth=1.2)


def _draw_braces(axes: Axes, bracing: Bracing, length: float) -> None:
    places = numpy.linspace(0, 1, 49) if bracing.is_continuous else numpy.array(bracing.points) / length
    height, size = (_HALF_DEPTH, 3.5) if bracing.is_continuous else (0, 9)
    axes.plot(places, [height] * len(places), "x", color=RED, markersize=size, markeredgewidth=size / 5, zorder=6)
    label(
        axes, "× top flange braced throughout" if bracing.is_continuous else "× brace", 1, -0.85, ha="right", color=RED
    )


def _draw_dimensions(axes: Axes, stations: list[float], length: float) -> None:
    marks = sorted({round(x, 6) / length for x in (0, length, *stations)})
    axes.plot(marks, [-0.55] * len(marks), color=FAINT, linewidth=0.7, marker="|", markersize=12)
    for start, end in pairwise(marks):
        label(axes, text_of(round((end - start) * length, 6), SPAN, typed=True), (start + end) / 2, -0.55, (0, 7))
    if len(marks) > 2:
        label(axes, f"{text_of(length, SPAN, typed=True)} overall", 0.5, -0.55, (0, -13))


def beam_diagrams(response: BeamResponse) -> Figure:
    """The shear and moment diagrams of a solved beam, and its deflection if the beam has a section.

    Positive shear and positive moment are drawn above the axis. Deflection is positive downward, and is drawn downward.

    Args:
        response: The solved beam: the result of `beam.solve(...)`, or the `.response` of a beam check.
    """
    if not isinstance(response, BeamResponse):
        raise InputError("beam_diagrams needs a solved beam: beam.solve(...), or the .response of a beam check.")
    panels = [("Shear", response._shear, 1.0, FORCE, BLUE), ("Moment", response._moment, 1.0, MOMENT, ORANGE)]
    if response._stiffness:
        panels.append(("Deflection", response._deflection_times_EI, response._stiffness, LENGTH, GREEN))
    figure, rows = stacked("shear and moment diagrams", f"Under {response._label}", len(panels))
    for axes, panel in zip(rows, panels, strict=True):
        draw_diagram(axes, *panel)
    return figure


def stacked(description: str, title: str, count: int, each: float = 1.25) -> tuple[Figure, list[Axes]]:
    """A figure of `count` charts, one above another, whose shared x-axis is the distance along a beam."""
    height = each * count + 0.75
    figure = style.new_figure(description, height)
    margins = {"left": 0.12, "right": 0.97, "bottom": 0.48 / height, "top": 1 - 0.3 / height, "hspace": 0.18}
    rows = list(figure.subplots(count, sharex=True, gridspec_kw=margins, squeeze=False).flat)
    figure.align_ylabels()
    rows[0].set_title(title, fontsize=style.FONT_SIZE, loc="left")
    rows[-1].set_xlabel(style.axis_label("Distance from the left end", SPAN), fontsize=style.FONT_SIZE)
    return figure, rows


def draw_diagram(axes: Axes, name: str, diagram: Diagram, divisor: float, kind: Kind, color: str) -> None:
    points = diagram.trace(divisions=40)
    xs = [in_display_units(point.x, SPAN) for point in points]
    ys = [in_display_units(point.value / divisor, kind) for point in points]
    style.style_chart(axes)
    axes.fill_between(xs, ys, color=color, alpha=0.15, linewidth=0)
    axes.plot([xs[0], *xs, xs[-1]], [0, *ys, 0], color=color, linewidth=1.5)
    axes.axhline(0, color=INK, linewidth=0.8)
    axes.margins(x=0.02, y=0.3)
    axes.set_ylabel(style.axis_label(name, kind), fontsize=style.FONT_SIZE)
    downward = -1 if kind is LENGTH else 1
    axes.yaxis.set_inverted(downward < 0)
    noise = 1e-9 * max(map(abs, ys))
    for side, index in ((1, ys.index(max(ys))), (-1, ys.index(min(ys)))):
        if side * ys[index] > noise:
            align = "left" if xs[index] < 0.1 * xs[-1] else "right" if xs[index] > 0.9 * xs[-1] else "center"
            text = text_of(points[index].value / divisor, kind)
            label(axes, text, xs[index], ys[index], (0, 7 * side * downward), ha=align, color=color)
