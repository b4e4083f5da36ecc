"""A sketch of a truss or frame, with its loads."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from itertools import cycle
from typing import Any

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from steelnb.analysis.structures.layout import Layout, Member
from steelnb.analysis.structures.loads import StructureLoad
from steelnb.analysis.structures.structure import Structure
from steelnb.errors import InputError
from steelnb.plots import style
from steelnb.plots.skeleton import along, draw_member, name_joints, on_supports, write_on
from steelnb.plots.style import BACKING, BLUE, FAINT, INK, ORANGE, SMALL, arrow, dimensions, label
from steelnb.units.display import current_display
from steelnb.units.kinds import LINE_LOAD, MOMENT, SPAN

_MOST_LABELED_LOADS = 8
_LOAD_COLORS = [color for color in style.SERIES if color != BLUE]


def structure_sketch(structure: Structure) -> Figure:
    """A sketch of a truss or frame with its supports, loads and dimensions, and the shapes of a frame's members.

    Args:
        structure: The structure to draw, an `sn.Truss` or an `sn.Frame`.
    """
    if not isinstance(structure, Structure):
        raise InputError("structure_sketch needs an sn.Truss or an sn.Frame.")
    layout = structure._layout
    left = max((_room_at_left(layout, load) for load in structure._loads), default=0.4)
    figure, axes, unit = on_supports(f"the {structure._name} and its loads", layout, (left, 1.0, 0.75, 0.85))
    for member in layout.members.values():
        draw_member(axes, layout, member)
        if member.section and structure._name == "frame":
            write_on(
                axes,
                layout,
                member,
                member.section.name + (", minor" if member.axis == "y" else ""),
                FAINT,
                -0.13 * unit * _upright(layout, member),
            )
        for share, is_hinged in zip((0, 1), member.hinges, strict=True):
            inset = 0.08 * unit / layout.direction(member)[2] * (structure._name == "frame")
            if is_hinged:
                axes.plot(
                    *along(layout, member, abs(share - inset)),
                    "o",
                    markersize=4.5,
                    color=INK,
                    markerfacecolor="white",
                    zorder=4,
                )
    name_joints(axes, layout)
    _draw_loads(axes, layout, structure._loads, unit)
    xs, ys = zip(*layout.joints.values(), strict=True)
    dimensions(axes, xs, min(ys) - 0.55 * unit, SPAN, unit)
    dimensions(axes, ys, max(xs) + 0.9 * unit, SPAN, unit, upright=True)
    return figure


def _room_at_left(layout: Layout, load: StructureLoad) -> float:
    if _is_under_a_column(layout, load):
        return max(1.1, style.text_width(load._amounts(current_display()).replace(", ", "\n"), SMALL) + 0.15)
    return 1.1 if load._way == 0 else 0.4


def _upright(layout: Layout, member: Member) -> int:
    """1 if the member's left side, looking from its start to its end, faces up or left on the page, and else -1."""
    cosine, sine, _ = layout.direction(member)
    return 1 if (round(cosine, 9), sine) > (0, 0) else -1


def _draw_loads(axes: Axes, layout: Layout, loads: Sequence[StructureLoad], unit: float) -> None:
    """Draw the loads. Where there are many, equal loads share a color and are labeled once."""
    display, is_crowded = current_display(), len(loads) > _MOST_LABELED_LOADS
    counts = Counter(load._amounts(display) for load in loads if load._kind is not LINE_LOAD)
    colors = dict(zip((text for text, _ in counts.most_common()), cycle(_LOAD_COLORS if is_crowded else [ORANGE])))
    labeled: set[str] = set()
    stacks: dict[tuple[object, int], int] = {}
    for load in loads:
        text, sign = load._amounts(display), math.copysign(1, load._size(None))
        is_spread = load._kind is LINE_LOAD
        place = layout.member(load._on) if is_spread else load._on
        level = stacks[place, load._way] = stacks.get((place, load._way), -1) + 1
        back = numpy.array((-1, 0) if load._way == 0 else (0, 1)) * unit * (0.22 if is_spread else 0.45)
        if is_spread:
            member = layout.member(load._on)
            count = max(3, round(layout.direction(member)[2] / unit / 0.25))
            heads = [numpy.array(along(layout, member, share)) for share in numpy.linspace(0, 1, count)]
            axes.plot(*zip(heads[0] + back, heads[-1] + back, strict=True), color=BLUE, linewidth=0.8)
        else:
            heads = [numpy.array(layout.joints[str(load._on)])]
        color = BLUE if is_spread else colors[text]
        for head in heads if load._kind is not MOMENT else ():
            ends = (tuple(head + back), tuple(head))
            arrow(axes, *(ends if sign * back[load._way] < 0 else ends[::-1]), color, 0.8 if is_spread else 1.4)
        if load._kind is MOMENT:
            label(axes, "↺" if sign > 0 else "↻", *heads[0], color=color, fontsize=30)
        if is_crowded and text in labeled:
            continue
        labeled.add(text)
        x, y = (heads[0] + heads[-1]) / 2 + back
        look: dict[str, Any] = {"color": color, "fontsize": SMALL, "bbox": BACKING}
        if is_crowded and counts[text] > 1:
            text += f", at {counts[text]} joints"
        if _is_under_a_column(layout, load):
            label(axes, text.replace(", ", "\n"), x, y, (-6, 2 + 11 * level), ha="right", **look)
        elif is_crowded and load._way and not is_spread:
            rise = 7 + 12 * (level + len(labeled) % 2)
            axes.plot([x, x], [y, y + rise / 72 * unit], color=color, linewidth=0.6)
            ahead = style.inward(axes, text, x + style.text_width(text, SMALL) / 2 * unit, SMALL)
            label(axes, text, x, y, (3 + ahead, rise), ha="left", **look)
        elif not is_spread and style.inward(axes, text, x, SMALL) and _fits_above(axes, text, level, y, unit):
            stacks[place, load._way] += text.count(", ")
            text = text.replace(", ", "\n")
            aside = style.inward(axes, text, x, SMALL) - 6 * (load._way == 0)
            label(axes, text, x, y, (aside, 3 + 11 * level), va="bottom", **look)
        else:
            label(axes, text, x, y, (style.inward(axes, text, x, SMALL), 7 + 11 * level), **look)


def _fits_above(axes: Axes, text: str, level: int, y: float, unit: float) -> bool:
    """Whether a label fits above its arrow, with each of its loads on a line of its own."""
    return (level + text.count(", ") + 1) * 0.16 * unit < axes.get_ylim()[1] - y


def _is_under_a_column(layout: Layout, load: StructureLoad) -> bool:
    """Whether a column rises from the loaded joint. The arrow then lies along it, and its name is on the right."""
    if load._kind is LINE_LOAD or load._way == 0:
        return False
    x, y = layout.joints[str(load._on)]
    ends = (
        layout.joints[end] for m in layout.members.values() if load._on in (m.start, m.end) for end in (m.start, m.end)
    )
    return any(math.isclose(other, x, abs_tol=1e-6) and height > y for other, height in ends)
