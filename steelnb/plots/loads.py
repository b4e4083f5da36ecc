"""Load combinations side by side, and the tributary areas of a bay."""

from __future__ import annotations

from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from steelnb.analysis.bay import Bay
from steelnb.errors import InputError
from steelnb.loads.combinations import distinct
from steelnb.loads.effects import CombinedLoads
from steelnb.plots import style
from steelnb.plots.style import (
    BLUE,
    FAINT,
    GREEN,
    INK,
    ORANGE,
    RED,
    SMALL,
    STEEL,
    dimensions,
    in_display_units,
    label,
    text_of,
)
from steelnb.units.kinds import FLOOR_AREA, SPAN


def load_cases(combined: CombinedLoads) -> Figure:
    """A bar chart of the effect of each load combination, with the maximum in red and the minimum in blue.

    Args:
        combined: The result of `sn.combine`.
    """
    if not isinstance(combined, CombinedLoads):
        raise InputError("load_cases needs the result of sn.combine(...).")
    colors, kind = {combined.governs_least: BLUE, combined.governs: RED}, combined._kind
    marked = {str(case) for case in colors}
    whole = [case for case in distinct(combined._cases) if not case.partial and str(case) not in marked]
    cases = [case for case in combined._cases if case in colors or case in whole]
    height = 0.21 * len(cases) + 0.85
    figure = style.new_figure("the effect of each load combination", height)
    axes = figure.add_axes((0.36, 0.48 / height, 0.61, 1 - 0.75 / height))
    style.style_chart(axes)
    values = [combined._value(case) for case in cases]
    bars = axes.barh(
        range(len(cases)),
        [in_display_units(v, kind) for v in values],
        color=[colors.get(case, STEEL) for case in cases],
    )
    axes.bar_label(bars, [text_of(value, kind).split()[0] for value in values], padding=3, fontsize=SMALL)
    axes.set_yticks(range(len(cases)), [f"{case}  ({case.number})" for case in cases], fontsize=SMALL)
    axes.set_ylim(len(cases) - 0.4, -0.6)
    axes.margins(x=0.15)
    axes.axvline(0, color=INK, linewidth=0.8)
    axes.set_xlabel(style.axis_label("Load effect", kind), fontsize=style.FONT_SIZE)
    axes.set_title(combined._basis, fontsize=style.FONT_SIZE, loc="left")
    return figure


def bay_plan(bay: Bay) -> Figure:
    """A framing plan of four bays, with the tributary areas of one beam, one girder and one column shaded.

    Args:
        bay: The typical bay, an `sn.Bay`.
    """
    if not isinstance(bay, Bay):
        raise InputError("bay_plan needs an sn.Bay.")
    width, depth, spacing = bay._girder_span, bay._beam_span, bay._spacing
    figure, axes, unit = style.scale_drawing("framing plan", (0, 2 * width), (0, 2 * depth), (0.9, 2.2, 0.6, 0.15))
    is_inside, is_corner = bay._position == "interior", bay._position == "corner"
    column, line = (0.0 if is_corner else width, depth if is_inside else 0.0), depth if is_inside else 0.0
    beam = 0.0 if is_corner else spacing
    areas = {
        "Beam": (BLUE, max(0.0, beam - spacing / 2), beam + spacing / 2, depth, 2 * depth),
        "Girder": (ORANGE, width + spacing / 2, 2 * width - spacing / 2, max(0.0, line - depth / 2), line + depth / 2),
        "Column": (
            GREEN,
            max(0.0, column[0] - width / 2),
            column[0] + width / 2,
            max(0.0, line - depth / 2),
            line + depth / 2,
        ),
    }
    for index, (name, (color, left, right, bottom, top)) in enumerate(areas.items()):
        axes.add_patch(Rectangle((left, bottom), right - left, top - bottom, facecolor=color, alpha=0.22, linewidth=0))
        area = text_of((right - left) * (top - bottom), FLOOR_AREA).replace("^2", "²")
        label(
            axes, f"{name}: {area}", 2 * width + 0.3 * unit, depth + (1 - index) * 0.25 * unit, ha="left", color=color
        )
    lines = [spacing * number for number in range(2 * bay._spaces + 1)]
    axes.vlines(lines, 0, 2 * depth, color=FAINT, linewidth=0.8)
    axes.hlines([0, depth, 2 * depth], 0, 2 * width, color=INK, linewidth=1.8)
    axes.plot([beam, beam], [depth, 2 * depth], color=BLUE, linewidth=2.5)
    axes.plot([width, 2 * width], [line, line], color=ORANGE, linewidth=3.5)
    axes.plot(
        [x * width for x in range(3) for _ in range(3)], [y * depth for _ in range(3) for y in range(3)], "s", color=INK
    )
    axes.plot(*column, "s", color=GREEN, markersize=9)
    dimensions(axes, [*lines[: bay._spaces + 1], 2 * width], -0.4 * unit, SPAN, unit)
    dimensions(axes, [0, depth, 2 * depth], -0.3 * unit, SPAN, unit, upright=True)
    return figure
