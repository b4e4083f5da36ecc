"""A beam at its extremes: envelopes, and the moments at plastic collapse."""

from __future__ import annotations

from collections.abc import Sequence

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from steelnb.analysis.collapse import Collapse
from steelnb.analysis.diagram import Diagram
from steelnb.analysis.envelope import Envelope
from steelnb.errors import InputError
from steelnb.plots import style
from steelnb.plots.beams import draw_diagram, stacked
from steelnb.plots.style import BLUE, FAINT, INK, ORANGE, RED, in_display_units, label, text_of
from steelnb.units.kinds import FORCE, MOMENT, NUMBER, SPAN, Kind


def beam_envelope(envelope: Envelope) -> Figure:
    """The maximum and minimum shear and moment at each point along a beam, over all of its load cases.

    Args:
        envelope: The result of a beam's `.envelope`, as in `beam.envelope("LRFD")`.
    """
    if not isinstance(envelope, Envelope):
        raise InputError('beam_envelope needs an envelope, such as beam.envelope("LRFD").')
    responses = envelope._responses
    title = f"Envelope of {len(responses)} load cases" + (f" ({envelope._basis})" if envelope._basis else "")
    figure, (upper, lower) = stacked("shear and moment envelopes", title, 2, 1.6)
    _band(upper, "Shear", [response._shear for response in responses], FORCE, BLUE)
    _band(lower, "Moment", [response._moment for response in responses], MOMENT, ORANGE)
    return figure


def _band(axes: Axes, name: str, diagrams: Sequence[Diagram], kind: Kind, color: str) -> None:
    length = diagrams[0].length
    traces = [diagram.trace() for diagram in diagrams]
    extremes = [pick(point for trace in traces for point in trace) for pick in (min, max)]
    jumps = {
        max(0.0, start + side * 1e-9 * length) for diagram in diagrams for start in diagram.starts for side in (-1, 1)
    }
    places = sorted({*numpy.linspace(0, length, 121).tolist(), *jumps, *(point.x for point in extremes)})
    values = numpy.array([[diagram.at(x) for x in places] for diagram in diagrams]) * in_display_units(1, kind)
    xs = [in_display_units(x, SPAN) for x in places]
    style.style_chart(axes)
    axes.fill_between(xs, values.min(axis=0), values.max(axis=0), color=color, alpha=0.18, linewidth=0)
    axes.plot(xs, values.min(axis=0), xs, values.max(axis=0), color=color, linewidth=1.5)
    axes.axhline(0, color=INK, linewidth=0.8)
    axes.margins(x=0.02, y=0.22)
    axes.set_ylabel(style.axis_label(name, kind), fontsize=style.FONT_SIZE)
    for side, (value, x) in zip((-1, 1), extremes, strict=True):
        if side * value > 0:
            align = "left" if x < 0.1 * length else "right" if x > 0.9 * length else "center"
            at = in_display_units(x, SPAN), in_display_units(value, kind)
            label(axes, text_of(value, kind), *at, (0, 7 * side), ha=align, color=color)


def collapse_diagram(collapse: Collapse) -> Figure:
    """A beam's moment diagram at plastic collapse, with its hinges, over the diagram when the first hinge forms.

    Args:
        collapse: The result of `sn.plastic_collapse`.
    """
    if not isinstance(collapse, Collapse):
        raise InputError("collapse_diagram needs the result of sn.plastic_collapse(...).")
    figure, (axes,) = stacked("moments at plastic collapse", f"Under {collapse._elastic._label}", 1, 2.4)
    draw_diagram(axes, "Moment", collapse._moment, 1.0, MOMENT, ORANGE)
    first, last = (text_of(factor, NUMBER) for factor in collapse._factors)
    axes.lines[0].set_label(f"Collapse, at {last} times the loads")
    elastic = collapse._elastic._moment.trace(divisions=40)
    axes.plot(
        [in_display_units(point.x, SPAN) for point in elastic],
        [in_display_units(point.value * collapse.first_hinge, MOMENT) for point in elastic],
        "--",
        color=FAINT,
        linewidth=1,
        label=f"First hinge, at {first} times",
    )
    limit = in_display_units(collapse._Mp, MOMENT)
    for side in (-1, 1):
        axes.axhline(side * limit, color=RED, linewidth=0.7, linestyle=":")
    hinges = [(in_display_units(x, SPAN), in_display_units(moment, MOMENT)) for moment, x in collapse._hinges]
    axes.plot(*zip(*hinges, strict=True), "o", color=RED, markerfacecolor="white", markersize=7, label="Hinge")
    axes.set_ylim(-1.85 * limit, 1.35 * limit)
    axes.legend(fontsize=style.SMALL, loc="lower center", ncols=3, frameon=False, columnspacing=1, handlelength=1.5)
    return figure
