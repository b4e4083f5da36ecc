"""Pictures that set the editions side by side, and those for provisions that only the 1999 Specification has."""

from __future__ import annotations

import numpy
from matplotlib.figure import Figure

from steelnb.members.flexure.strength import flexure
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, GREEN, INK, ORANGE, SMALL, STEEL, in_display_units, label, text_of
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import LENGTH, MOMENT, NUMBER, SPAN

__all__ = ["biaxial_curves", "service_moments", "tapered_segment"]

_RULES = (
    ("ASD-1989", "ASD", ORANGE, "-"),
    ("LRFD-1999", "LRFD", GREEN, "-"),
    ("360-22", "LRFD", BLUE, "-"),
    ("360-22", "ASD", BLUE, "--"),
)


def service_moments(
    shape: str | Shape = "W14x82", *, steel: str | Steel = "A36", live_to_dead: Value = 3, Lb: Value | None = None
) -> Figure:
    """The service moment from D + L that the 1989, 1999 and 2022 rules allow on a beam, against its unbraced length.

    Cb is 1, and each LRFD strength is divided by the average load factor so that it compares with ASD.

    Args:
        shape: The beam, as in "W14x82".
        steel: The grade of the beam, as in "A36".
        live_to_dead: The ratio of live load to dead load, which sets the average load factor, as in 3.
        Lb: An unbraced length to mark with a vertical line, as in "12 ft". If it is left out, there is no line.
    """
    ratio = to_float("live_to_dead", live_to_dead, NUMBER, "not negative")
    factors = {"ASD": 1.0, "LRFD": max(1.4, 1.2 + 1.6 * ratio) / (1 + ratio)}
    names = style.axis_label("Unbraced length", SPAN), style.axis_label("Service moment", MOMENT)
    figure, axes = style.new_chart("service moment by edition", *names, height=3.2)
    marked = None if Lb is None else to_float("Lb", Lb, SPAN, "not negative")
    # The 1989 stress drops in a step, so there is a point on each side of it.
    step = flexure(shape, 0, steel=steel, edition="ASD-1989")._calc.values["L_c"]
    lengths = sorted([*numpy.linspace(0, max(480, marked or 0), 61).tolist(), 0.999 * step, 1.001 * step])
    xs = [in_display_units(length, SPAN) for length in lengths]
    for edition, method, color, dashes in _RULES:
        strengths = (flexure(shape, SPAN.quantity(length), steel=steel, edition=edition) for length in lengths)
        ys = [in_display_units(strength._available(method) / factors[method], MOMENT) for strength in strengths]
        axes.plot(xs, ys, color=color, linestyle=dashes, label=edition if method in edition else f"{edition}, {method}")
    if marked is not None:
        axes.axvline(in_display_units(marked, SPAN), color=FAINT, linewidth=0.9, linestyle=":")
    axes.set(xlim=(0, xs[-1]), ylim=(0, None))
    style.legend(axes)
    return figure


def tapered_segment(small: Value = "12 in", large: Value = "24 in", Lb: Value = "15 ft", note: str = "") -> Figure:
    """The elevation of a web-tapered segment between two braces, over a moment that grows from its small end.

    Args:
        small: The depth at the small end, as in "12 in".
        large: The depth at the large end, as in "24 in".
        Lb: The length of the segment between the braces, as in "15 ft".
        note: The label of the moment at the large end, as in "180 kip-ft". If it is left out, the label is "moment".
    """
    least, greatest, length = (
        to_float("small", small, LENGTH),
        to_float("large", large, LENGTH),
        to_float("Lb", Lb, SPAN),
    )
    figure, axes, unit = style.scale_drawing(
        "a web-tapered segment", (0, length), (-greatest, 0), (0.9, 1.1, 0.95, 0.6)
    )
    axes.fill([0, length, length, 0], [0, 0, -greatest, -least], color=STEEL, edgecolor=INK, linewidth=0.8)
    for ys in ((0, 0), (-least, -greatest)):
        axes.plot([0, length], ys, color=INK, linewidth=2.5)
    axes.plot([0, length], [0, 0], "x", color=ORANGE, markersize=10, markeredgewidth=2)
    style.dimensions(axes, [0, length], 0.3 * unit, SPAN, unit)
    style.dimensions(axes, [-least, 0], -0.2 * unit, LENGTH, unit, upright=True)
    axes.plot([length + 0.2 * unit] * 2, [-greatest, 0], color=FAINT, linewidth=0.7, marker="_", markersize=8)
    depth = text_of(greatest, LENGTH, typed=True)
    label(axes, depth, length + 0.2 * unit, -greatest / 2, (6, 0), ha="left", fontsize=SMALL)
    base = -greatest - 0.75 * unit
    axes.fill([0, length, length], [base, base, base + 0.5 * unit], color=BLUE, alpha=0.3, linewidth=0)
    label(axes, note or "moment", length, base + 0.25 * unit, (5, 0), ha="left", color=BLUE)
    return figure


def biaxial_curves(exponents: tuple[float, ...] = (1.0, 1.4, 1.7)) -> Figure:
    """Interaction curves for biaxial bending, on which the two moment ratios, each raised to a power, add to 1.

    Args:
        exponents: The power for each curve, as in (1.0, 1.4, 1.7). A power of 1 gives a straight line.
    """
    figure, axes = style.new_chart("curved interaction", "Mx over its strength", "My over its strength", 3.2)
    xs = numpy.linspace(0, 1, 200)
    for index, power in enumerate(exponents):
        color = style.SERIES[index % len(style.SERIES)]
        axes.plot(xs, (1 - xs**power) ** (1 / power), color=color, label=f"exponent {power:g}")
    axes.set(xlim=(0, 1.6), ylim=(0, 1.05), aspect="equal")
    style.legend(axes, "upper right")
    return figure
