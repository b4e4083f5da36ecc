"""The chart from which a beam is picked: every shape's available moment against its unbraced length."""

from __future__ import annotations

import contextlib
from typing import Any

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from steelnb.calc.core import LATEST, SINCE_1999, Edition, Method, require_edition, require_method
from steelnb.design.selection import Family, by_weight
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.flexure.strength import as_beam, flexure
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, RED, in_display_units
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value, as_list, to_float
from steelnb.units.kinds import MOMENT, SPAN

_POINTS = 121


def moment_chart(
    family: Family,
    moments: tuple[Value, Value],
    *,
    method: Method,
    max_Lb: Value = "30 ft",
    Lb: Value | None = None,
    Mr: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Figure:
    """A beam selection chart: the available moment of each shape in a family against its unbraced length.

    The curves are for Cb = 1. Each is solid where its shape is the lightest one with that strength, and dashed where it
    is not. The first solid line above and to the right of the point at `Lb` and `Mr` is the shape to use.

    Args:
        moments: The lower and upper ends of the moment axis, as in ("200 kip-ft", "300 kip-ft").
        max_Lb: The unbraced length at the right end of the chart, as in "30 ft".
        Lb: The unbraced length of the design point, as in "9 ft". The point is drawn only if `Mr` is given too.
        Mr: The magnitude of the required moment at the design point, as in "250 kip-ft". The point is drawn only if
            `Lb` is given too.
        edition: The edition of the Specification: "360-22", "360-16", "360-10", "360-05" or "LRFD-1999".
    """
    method = require_method(method, edition := require_edition(edition, "Chapter F", SINCE_1999))
    bounds = sorted(to_float("moments", moment, MOMENT, "not negative") for moment in as_list(moments))
    if len(bounds) != 2 or bounds[0] == bounds[1]:
        raise InputError(
            'moments must be the two ends of the range. For example: moments=("200 kip-ft", "300 kip-ft").'
        )
    lengths = numpy.linspace(0, to_float("max_Lb", max_Lb, SPAN), _POINTS)

    def available(shape: Shape, length: float) -> float:
        return flexure(as_beam(shape), SPAN.quantity(length), steel=steel, edition=edition)._available(method)

    figure, axes = style.new_chart(
        "chart of available moment against unbraced length",
        style.axis_label("Unbraced length, Lb", SPAN),
        style.axis_label(f"Available moment, {method}, Cb = 1", MOMENT),
        5.2,
    )
    (low, high), x, best = bounds, lengths * in_display_units(1, SPAN), numpy.zeros(_POINTS)
    for shape in by_weight(family):
        with contextlib.suppress(NotCoveredError):
            if best.min() < high and available(shape, 0) > low:
                curve = numpy.array([available(shape, length) for length in lengths])
                is_lightest, y = curve > best, curve * in_display_units(1, MOMENT)
                if len(seen := numpy.flatnonzero(is_lightest & (low < curve) & (curve < high))):
                    axes.plot(x, y, color=FAINT, linewidth=0.6, linestyle="--")
                    axes.plot(x, numpy.where(is_lightest, y, numpy.nan), color=BLUE, linewidth=1.5)
                    if len(seen) > 2:
                        _name(axes, shape.name, x, y, int(seen[len(seen) // 2]))
                best = numpy.maximum(best, curve)
    axes.set(xlim=(0, x[-1]), ylim=[in_display_units(bound, MOMENT) for bound in bounds])
    if Lb is not None and Mr is not None:
        point = (
            in_display_units(to_float("Lb", Lb, SPAN, "not negative"), SPAN),
            in_display_units(to_float("Mr", Mr, MOMENT), MOMENT),
        )
        axes.plot(*point, "D", color=RED, zorder=5)
    return figure


def _name(axes: Axes, name: str, x: Any, y: Any, index: int) -> None:
    """Write a shape's name along its curve."""
    before, after = max(index - 1, 0), min(index + 1, len(x) - 1)
    slope = float(numpy.degrees(numpy.arctan2(y[after] - y[before], x[after] - x[before])))
    axes.text(
        x[index],
        y[index],
        name,
        rotation=slope,
        transform_rotates_text=True,
        rotation_mode="anchor",
        ha="center",
        va="bottom",
        fontsize=7,
        color=style.INK,
        parse_math=False,
        clip_on=True,
    )
