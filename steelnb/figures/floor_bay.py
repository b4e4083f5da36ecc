"""Pictures for the design of a floor: the building in section, its framing plan and its weight."""

from __future__ import annotations

from collections.abc import Iterable

from matplotlib.figure import Figure

from steelnb.analysis.bay import Bay
from steelnb.errors import InputError
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, GREEN, INK, ORANGE, SMALL, in_display_units, label, text_of
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value, count_of, to_float
from steelnb.units.kinds import AREA_LOAD, SPAN, WEIGHT

__all__ = ["building_section", "framing_plan", "framing_weights"]


def building_section(span: Value = "30 ft", height: Value = "14 ft", floors: int = 3) -> Figure:
    """A section through two bays of a gravity frame, with the lowest interior column highlighted.

    Args:
        span: The width of each bay, as in "30 ft".
        height: The height of each story, as in "14 ft".
        floors: The number of framed floors below the roof, up to 10, as in 3.
    """
    width, story = to_float("span", span, SPAN), to_float("height", height, SPAN)
    levels = [story * number for number in range(count_of("floors", floors, most=10) + 2)]
    figure, axes, unit = style.scale_drawing(
        "a section through the frame", (0, 2 * width), (0, levels[-1]), (1.2, 1.2, 0.5, 0.15), 2.9
    )
    lines, gap = (0, width, 2 * width), 0.05 * unit
    axes.vlines(lines, 0, levels[-1], color=INK, linewidth=1.6)
    for number, level in enumerate(levels[1:], 1):
        for start in lines[:2]:
            axes.plot([start + gap, start + width - gap], [level, level], color=ORANGE, linewidth=2)
        name = "roof" if level == levels[-1] else f"floor {number}"
        label(axes, name, 2 * width, level, (8, 0), ha="left", fontsize=SMALL)
    axes.plot([-0.15 * unit, 2 * width + 0.15 * unit], [0, 0], color=FAINT, linewidth=1)
    axes.plot([width, width], [0, story], color=GREEN, linewidth=4, solid_capstyle="butt")
    axes.plot(width, 0, "_", color=GREEN, markersize=14, markeredgewidth=4)
    label(axes, "column", width, story / 2, (7, 0), ha="left", color=GREEN, fontsize=SMALL)
    label(axes, "girder", width / 2, story, (0, 8), color=ORANGE, fontsize=SMALL)
    style.dimensions(axes, lines, -0.35 * unit, SPAN, unit)
    style.dimensions(axes, levels, -0.35 * unit, SPAN, unit, upright=True)
    return figure


def framing_plan(bay: Bay, beam: str | Shape, girder: str | Shape, column: str | Shape) -> Figure:
    """The plan of one bay with the size of each member. The girders frame into the columns' flanges.

    Args:
        bay: The spans and the spacing of the beams, an `sn.Bay`.
        beam: The shape of the beams, as in "W16x26".
        girder: The shape of the girders, as in "W24x55".
        column: The shape of the columns, as in "W10x49".
    """
    if not isinstance(bay, Bay):
        raise InputError("framing_plan needs an sn.Bay.")
    width, depth = bay._girder_span, bay._beam_span
    figure, axes, unit = style.scale_drawing("framing plan", (0, width), (0, depth), (1.3, 1.3, 0.7, 0.35), 3.4)
    lines, size = [bay._spacing * number for number in range(bay._spaces + 1)], 0.06 * unit
    for x in lines:
        axes.plot([x, x], [size, depth - size], color=BLUE, linewidth=1.4)
        label(axes, catalog.shape(beam).name, x, depth / 2, (-8, 0), rotation=90, color=BLUE, fontsize=SMALL)
    for y, side in ((0, -1), (depth, 1)):
        axes.plot([2 * size, width - 2 * size], [y, y], color=ORANGE, linewidth=2.5)
        label(axes, catalog.shape(girder).name, width / 2, y, (0, 10 * side), color=ORANGE, fontsize=SMALL)
        for x in (0, width):
            axes.vlines([x - size, x + size], y - size, y + size, color=GREEN, linewidth=2)
            axes.hlines(y, x - size, x + size, color=GREEN, linewidth=1.4)
        label(axes, catalog.shape(column).name, width, y, (10, 0), ha="left", color=GREEN, fontsize=SMALL)
    style.dimensions(axes, lines, -0.55 * unit, SPAN, unit)
    style.dimensions(axes, (0, depth), -0.45 * unit, SPAN, unit, upright=True)
    return figure


def framing_weights(layouts: Iterable[tuple[Bay, str | Shape, str | Shape]]) -> Figure:
    """A bar chart of the weight of beams and girders per unit of floor area, for several layouts of an interior bay.

    Args:
        layouts: One (bay, beam, girder) tuple for each bar, as in `[(bay, "W16x26", "W24x55")]`, where `bay` is an
            `sn.Bay`.
    """
    figure, axes = style.new_chart(
        "the weight of steel for each spacing of beams", "Spacing of the beams", style.axis_label("Steel", AREA_LOAD), 3
    )
    names = []
    for index, (bay, beam, girder) in enumerate(layouts):
        total = 0.0
        for shape, apart, color, name in (
            (catalog.shape(girder), bay._beam_span, ORANGE, "girders"),
            (catalog.shape(beam), bay._spacing, BLUE, "beams"),
        ):
            share = in_display_units(to_float(name, shape.weight, WEIGHT) / apart, AREA_LOAD)
            axes.bar(index, share, 0.7, total, color=color, alpha=0.4, label=None if index else name)
            label(axes, shape.name, index, total + share / 2, fontsize=SMALL)
            total += share
        label(axes, f"{total:#.3g}", index, total, (0, 7))
        names.append(text_of(bay._spacing, SPAN, typed=True))
    axes.set_xticks(range(len(names)), names)
    axes.margins(y=0.3)
    axes.grid(axis="x", visible=False)
    axes.legend(fontsize=SMALL, loc="upper left", ncols=2, frameon=False)
    return figure
