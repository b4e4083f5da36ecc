"""The bolted end of a tension member, unfolded and to scale, with its critical path and its weakest block."""

from __future__ import annotations

import math
from typing import Literal

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Polygon, Rectangle

from steelnb.calc.results import Check
from steelnb.errors import InputError
from steelnb.members.tension.blocks import Block
from steelnb.members.tension.net_area import Pattern
from steelnb.members.tension.strength import TensionStrength
from steelnb.members.tension.unfolding import Hole, Panel, Strip
from steelnb.plots import style
from steelnb.plots.style import FAINT, INK, ORANGE, RED, SMALL, STEEL, arrow, dimensions, label, text_of
from steelnb.units.arguments import one_of
from steelnb.units.kinds import AREA, LENGTH


def tension_sketch(
    result: TensionStrength | Check, show: Literal["path", "block", "both", "holes"] | str = "path"
) -> Figure:
    """The bolted end of a tension member, unfolded and to scale, with its critical net section or weakest block.

    Args:
        result: The strength of a bolted member, as from `sn.tension(shape, sn.bolted(...))`, or a check of that
            strength.
        show: What to draw on the member: "path" for the critical path through the holes, "block" for the weakest block
            in block shear, "both", or "holes" for neither.
    """
    strength = result.strength if isinstance(result, Check) else result
    if not isinstance(strength, TensionStrength) or not (pattern := strength._pattern):
        raise InputError("tension_sketch needs a bolted member: sn.tension(shape, sn.bolted(...)).")
    show, strips = one_of("show", show, ("path", "block", "both", "holes")), pattern.strips
    stations = [0.0, *(hole.x for strip in strips for hole in strip.holes)]
    length, gap = max(stations) + max(2.5, 0.25 * max(stations)), 0.12 * strips[0].width
    tops = [-sum(strip.width + gap for strip in strips[:index]) for index in range(len(strips))]
    bottom = tops[-1] - strips[-1].width
    tallest = 2.6 + 0.4 * sum(len(strip.panels) for strip in strips)
    margins = (1.25, 1.9, 0.85, 0.35)
    figure, axes, unit = style.scale_drawing("the bolted end", (0, length), (bottom, 0), margins, min(tallest, 4.6))
    for index, (strip, top) in enumerate(zip(strips, tops, strict=True)):
        _draw_strip(axes, strip, top, length, pattern, unit)
        if show in ("path", "both"):
            _draw_path(axes, strip, pattern.critical.chains[index], top)
        for block in strength._tear[index] if show in ("block", "both") and strength._tear else ():
            _draw_block(axes, block, top, 7 if show == "both" else 2)
    dimensions(axes, stations, bottom - 0.33 * unit, LENGTH, unit)
    arrow(axes, (length + 1.35 * unit, bottom / 2), (length + 1.8 * unit, bottom / 2), INK, 2)
    is_folded, copies = len(strips[0].panels) > 1, strips[0].copies
    title = f"{strength._subject}: {' and '.join(strip.name.lower() for strip in strips)}"
    label(
        axes,
        title + (", unfolded" if is_folded else "") + (", one of two" if copies == 2 else ""),
        length / 2,
        0.18 * unit,
    )
    keys = (
        [(f"Critical path: An = {text_of(strength._calc.values['A_n'], AREA).replace('^2', '²')}", RED)]
        if show in ("path", "both")
        else []
    )
    if show in ("block", "both") and bool(strength._tear):
        keys.append(("Weakest block", ORANGE))
    for index, (text, color) in enumerate(keys):
        label(axes, text, length / 2 + (index - (len(keys) - 1) / 2) * 2.1 * unit, bottom - 0.7 * unit, color=color)
    return figure


def _draw_strip(axes: Axes, strip: Strip, top: float, length: float, pattern: Pattern, unit: float) -> None:
    axes.add_patch(Rectangle((0, top - strip.width), length, strip.width, facecolor=STEEL, alpha=0.55, linewidth=0))
    axes.plot([length, 0, 0, length], [top, top, top - strip.width, top - strip.width], color=INK, linewidth=1.2)
    for panel in strip.panels:
        text = _describe(strip, panel)
        label(axes, text, length, top - (panel.start + panel.end) / 2, (4, 0), ha="left", color=FAINT, fontsize=SMALL)
    for y in [*(panel.start for panel in strip.panels[1:]), *strip.ribs]:
        axes.plot(
            [0, length],
            [top - y] * 2,
            color=INK,
            linewidth=0.7 if y not in strip.ribs else 2,
            linestyle="--" if y not in strip.ribs else "-",
        )
    xs, ys = style.slot_outline(pattern.along, pattern.across)
    for hole in strip.holes:
        axes.fill(hole.x + xs, top - hole.y + ys, facecolor="white", edgecolor=INK, zorder=4)
    dimensions(
        axes,
        [top - y for y in (0, strip.width, *(hole.y for hole in strip.holes))],
        -0.55 * unit,
        LENGTH,
        unit,
        upright=True,
    )


def _describe(strip: Strip, panel: Panel) -> str:
    thickness = f"t = {text_of(panel.t, LENGTH, typed=True)}"
    if strip.name != "Angle":
        return f"{panel.name}\n{thickness}"
    # Unfolding takes half the thickness off each leg, so the gages of the drawings are not in the chain of dimensions.
    fold = strip.panels[0].end
    name = "leg" if math.isclose(2 * fold, strip.width) else panel.name
    gages = sorted({abs(hole.y - fold) + panel.t / 2 for hole in strip.holes if strip.panel_of(hole) is panel})
    listed = ", ".join(text_of(round(gage, 6), LENGTH, typed=True) for gage in gages)
    return f"{name}\n{thickness}" + (f"\ngage from heel:\n{listed}" if gages else "")


def _draw_path(axes: Axes, strip: Strip, chain: list[Hole], top: float) -> None:
    points = [(chain[0].x, 0.0), *((hole.x, hole.y) for hole in chain), (chain[-1].x, strip.width)]
    axes.plot([x for x, _ in points], [top - y for _, y in points], color=RED, linewidth=2, zorder=5)


def _draw_block(axes: Axes, block: Block, top: float, tension_width: float) -> None:
    """Draw a block and its planes. A wide tension plane stays visible beside a critical path that runs along it."""
    across = [(x, top - y) for x, y in block.tension.points]
    axes.add_patch(Polygon([(0, across[0][1]), *across, (0, across[-1][1])], facecolor=ORANGE, alpha=0.3, linewidth=0))
    for plane in (*block.shear, block.tension):
        xs, ys = [x for x, _ in plane.points], [top - y for _, y in plane.points]
        width = tension_width if plane is block.tension else 2
        axes.plot(xs, ys, color=ORANGE, linewidth=width, solid_capstyle="butt", zorder=3)
