"""Available moment against unbraced length."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Literal, Unpack

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from steelnb.calc.core import LATEST, METHODS, Edition, Method
from steelnb.calc.results import Strength
from steelnb.members.flexure.strength import FlexureOptions, flexure
from steelnb.plots import style
from steelnb.plots.style import FAINT, RED, SERIES, in_display_units, label, text_of
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.signatures import with_options
from steelnb.units.arguments import Value, one_of, to_float
from steelnb.units.kinds import MOMENT, NUMBER, SPAN

_POINTS = 60


@with_options(FlexureOptions, flexure)
def moment_curve(
    shapes: str | Shape | Iterable[str | Shape],
    *,
    method: Method,
    Cb: Value = 1.0,
    Lb: Value | None = None,
    Mr: Value | None = None,
    max_Lb: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
    axis: Literal["major", "minor"] | str = "major",
    **options: Unpack[FlexureOptions],
) -> Figure:
    """The available flexural strength of one or more shapes against their unbraced length.

    Each curve has a solid dot at Lp and an open dot at Lr. For a single shape, the plastic, inelastic and elastic
    ranges are shaded, and the curve for Cb = 1 is added if `Cb` has another value.

    Args:
        shapes: One shape or a list of shapes, as in "W18x50" or ["W18x50", "W21x44"].
        Lb: The unbraced length to mark with a vertical line, as in "12 ft". For a single shape, the strength there is
            labeled. If it is left out, there is no line.
        Mr: The required moment to mark with a horizontal line, as a magnitude, as in "266 kip-ft". If it is left out,
            there is no line.
        max_Lb: The unbraced length at the right end of the chart, as in "30 ft". If it is left out, the chart runs to
            twice Lr, or to 60 times the depth of a section that is closed or has no Lr, and always past `Lb`.
    """
    sections = catalog.one_or_more(shapes)
    method, gradient = one_of("method", method, METHODS), to_float("Cb", Cb, NUMBER)
    marked = None if Lb is None else to_float("Lb", Lb, SPAN, "not negative")

    def strength(section: Shape, length: float, factor: float = gradient) -> Strength:
        return flexure(section, SPAN.quantity(length), factor, steel=steel, edition=edition, axis=axis, **options)

    braced = [strength(section, 0) for section in sections]
    limits = [
        [result._calc.values[name] for name in ("L_p", "L_r") if name in result._calc.values] for result in braced
    ]
    usual = max(map(_usual_reach, sections, limits))
    reach = max(usual, 1.1 * (marked or 0)) if max_Lb is None else to_float("max_Lb", max_Lb, SPAN)
    figure = style.new_figure("available moment against unbraced length", 3.6)
    axes = figure.add_axes((0.1, 0.13, 0.88, 0.79))
    style.style_chart(axes)
    for index, (section, corners) in enumerate(zip(sections, limits, strict=True)):
        color = SERIES[index % len(SERIES)]

        def curve(length: float, factor: float = gradient, section: Shape = section) -> float:
            return in_display_units(strength(section, length, factor)._available(method), MOMENT)

        lengths = sorted([*numpy.linspace(0, reach, _POINTS).tolist(), *corners])
        _plot(axes, lengths, curve, color=color, linewidth=2, label=f"{section.name}, Cb = {text_of(gradient, NUMBER)}")
        _plot(axes, corners[:1], curve, marker="o", color=color)
        _plot(axes, corners[1:], curve, marker="o", color=color, markerfacecolor="white")
        if len(sections) == 1 and gradient != 1:
            _plot(
                axes,
                lengths,
                lambda length: curve(length, 1.0),
                color=FAINT,
                linestyle="--",
                linewidth=1,
                label="Cb = 1",
            )
    demand = None if Mr is None else to_float("Mr", Mr, MOMENT, "not negative")
    highest = max(demand or 0, *(result._available(method) for result in braced))
    axes.set(xlim=(0, in_display_units(reach, SPAN)), ylim=(0, 1.15 * in_display_units(highest, MOMENT)))
    if demand is not None:
        axes.axhline(
            in_display_units(demand, MOMENT), color=RED, linewidth=1, label=f"Required, {text_of(demand, MOMENT)}"
        )
    if marked is not None:
        axes.axvline(in_display_units(marked, SPAN), color=RED, linewidth=1, linestyle=":")
    if len(sections) == 1:
        if limits[0]:
            _name_zones(axes, limits[0][0], limits[0][1], reach)
        if marked is not None:
            _mark(axes, marked, strength(sections[0], marked), method)
    axes.legend(fontsize=style.FONT_SIZE, loc="lower left", framealpha=0.9, edgecolor="none")
    axes.set_xlabel(style.axis_label("Unbraced length, Lb", SPAN), fontsize=style.FONT_SIZE)
    axes.set_ylabel(style.axis_label(f"Available moment, {method}", MOMENT), fontsize=style.FONT_SIZE)
    return figure


def _usual_reach(section: Shape, corners: list[float]) -> float:
    """The default length of the chart. Only an open, flanged section reaches Lr at a practical length."""
    is_flanged = corners and "Ht" not in section._properties
    return 2 * corners[1] if is_flanged else 60 * section._depth


def _plot(axes: Axes, lengths: list[float], curve: Callable[[float], float], **line: object) -> None:
    axes.plot([in_display_units(length, SPAN) for length in lengths], list(map(curve, lengths)), **line)  # type: ignore[arg-type]


def _name_zones(axes: Axes, L_p: float, L_r: float, reach: float) -> None:
    top = axes.get_ylim()[1]
    zones = (("plastic", 0, L_p, "#e8f3ec"), ("inelastic", L_p, L_r, "#fdf3e3"), ("elastic", L_r, reach, "#fbeaea"))
    for name, start, end, color in zones:
        if start < reach:
            left, right = in_display_units(start, SPAN), in_display_units(min(end, reach), SPAN)
            axes.axvspan(left, right, color=color, zorder=0, linewidth=0)
            if min(end, reach) - start > 0.012 * len(name) * reach:  # the name fits
                label(axes, name, (left + right) / 2, top, (0, -9), color=FAINT)
    for name, length, side in (("Lp", L_p, "right"), ("Lr", L_r, "left")):
        if length < reach:
            offset = (25 if side == "right" else -25, 8)
            label(axes, f"{name} = {text_of(length, SPAN)}", in_display_units(length, SPAN), top, offset, ha=side)


def _mark(axes: Axes, length: float, strength: Strength, method: str) -> None:
    available = strength._available(method)
    x, y = in_display_units(length, SPAN), in_display_units(available, MOMENT)
    axes.plot(x, y, "D", color=RED, clip_on=False)
    # The curve falls to the right, so the space above and to the right of it is free.
    right, top = axes.get_xlim()[1], axes.get_ylim()[1]
    x, side, across = (x, "left", 9) if x < 0.65 * right else (right, "right", 0)
    backing = {"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 2}
    text = f"{text_of(available, MOMENT)}\n{strength.governs}"
    label(axes, text, x, y, (across, -24 if y > 0.78 * top else 24), ha=side, bbox=backing)
