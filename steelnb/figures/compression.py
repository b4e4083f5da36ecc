"""Pictures of how a column behaves, and a sketch for examples."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Polygon
from matplotlib.transforms import Affine2D

from steelnb.errors import InputError
from steelnb.figures.end_conditions import HEIGHTS, buckled_shape, draw_end
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, INK, ORANGE, RED, SERIES, SMALL, STEEL, arrow, box, label, text_of
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value, one_of, to_float
from steelnb.units.kinds import LENGTH, SPAN

__all__ = ["buckling_modes", "column_sketch", "crooked_column", "effective_width", "residual_stresses"]


def _loops(section: Shape) -> list[Any]:
    """The outline about its centroid, with its corners rounded and its larger dimension scaled to 1."""
    loops = [style.rounded_outline(loop) - section._outline.centroid for loop in section._outline.loops]
    size = numpy.ptp(numpy.vstack(loops), axis=0).max()
    return [loop / size for loop in loops]


def _draw_section(axes: Axes, section: Shape, place: Affine2D, *, ghost: bool = False) -> None:
    for index, loop in enumerate(_loops(section)):
        fill = "white" if index and "HSS" in section._form else STEEL
        look: dict[str, Any] = {"fill": False, "ec": FAINT, "ls": "--"} if ghost else {"fc": fill, "ec": INK}
        axes.add_patch(Polygon(place.transform(loop), linewidth=0.8, **look))


def crooked_column() -> Figure:
    """Load against deflection for an elastic pin-ended column, straight or with an initial bow."""
    figure, axes = style.new_chart(
        "load against deflection for straight and crooked columns",
        "Deflection at mid-height, in thousandths of the length",
        "Load / Euler load",
        2.9,
    )
    axes.plot([0, 0, 12], [0, 1, 1], color=INK, linewidth=2, label="Perfectly straight", clip_on=False)
    load = numpy.linspace(0, 0.995, 200)
    for ratio, color in zip((5000, 1000, 500), SERIES, strict=False):
        axes.plot(1000 / ratio / (1 - load), load, color=color, linewidth=2, label=f"Initial bow L/{ratio}")
    axes.set(xlim=(0, 12), ylim=(0, 1.1))
    style.legend(axes, "lower right")
    return figure


def residual_stresses() -> Figure:
    """A schematic of the stress across a rolled flange as the load grows, and of the parts that have yielded."""
    figure = style.new_figure("residual stress in a flange, and yielding of its tips", 2.9)
    axes, across = style.drawing_axes(figure, to_scale=True), numpy.linspace(-1, 1, 201)
    for index, (name, added) in enumerate((("No load", 0), ("The tips reach yield", 0.7), ("Only a core is stiff", 1))):
        x = 3.0 * index
        unlimited = added + 0.6 * abs(across) - 0.3
        stress = numpy.minimum(unlimited, 1)
        for side, color in ((stress >= 0, ORANGE), (stress <= 0, BLUE)):
            axes.fill_between(x + across, 0, stress, where=side.tolist(), facecolor=color, alpha=0.45, edgecolor=INK)
        box(axes, x - 0.06, -2, 0.12, 1.3)
        for y in (-0.75, -2.1):
            box(axes, x - 1, y, 2, 0.2)
            axes.fill_between(x + across, y, y + 0.2, where=(unlimited > 0.985).tolist(), color=RED, linewidth=0)
        label(axes, name, x, -2.4)
    axes.plot([-1.1, 7.1], [1, 1], color=FAINT, linewidth=0.7, linestyle="--")
    for text, y in (("$F_y$", 1), ("$0.3F_y$", 0.3)):
        axes.text(-1.15, y, text, ha="right", va="center", fontsize=style.FONT_SIZE)
    label(axes, "Stress across a flange, compression upward (schematic)", 3, 1.3)
    label(axes, "yielded", 6.75, -1, color=RED, fontsize=SMALL)
    axes.set(xlim=(-1.9, 7.4), ylim=(-2.65, 1.55))
    return figure


def buckling_modes() -> Figure:
    """A schematic of the section at mid-height in flexural, torsional and flexural-torsional buckling."""
    figure = style.new_figure("the three modes in which a column buckles", 2.1)
    axes = style.drawing_axes(figure, to_scale=True)
    modes = (
        ("Flexural: it bends", "W12x65", 0.35, 0),
        ("Torsional: it twists", "W12x65", 0, -20),
        ("Flexural-torsional: both", "WT9x25", 0.4, 20),
    )
    for index, (text, name, sway, twist) in enumerate(modes):
        x, section = 2.0 * index, catalog.shape(name)
        is_tee = section._form == "tee"
        before = Affine2D().translate(x - sway / 2, 0.25 * is_tee)
        after = Affine2D().rotate_deg(twist).translate(x + sway / 2, 0.25 * is_tee)
        _draw_section(axes, section, before, ghost=True)
        _draw_section(axes, section, after)
        axes.plot(*after.transform((0, 0)), "o", color=INK, markersize=4)
        axes.plot(*after.transform((0, 0.205 * is_tee)), "+", color=RED, markersize=11, markeredgewidth=1.5)
        label(axes, text, x, -0.82)
    label(axes, "● centroid", 1.5, 0.85, fontsize=SMALL)
    label(axes, "+ shear center", 2.5, 0.85, fontsize=SMALL, color=RED)
    axes.set(xlim=(-1, 5.1), ylim=(-1, 1))
    return figure


def effective_width() -> Figure:
    """A schematic of the stress across a buckled plate that is held on both edges, and of its effective width."""
    figure = style.new_figure("the effective width of a buckled plate", 2.0)
    axes, across = style.drawing_axes(figure, to_scale=True), numpy.linspace(-1, 1, 401)
    stages = (
        ("Before it buckles", numpy.full_like(across, 0.4)),
        ("After: the edges take more", 1 - 0.7 * numpy.cos(numpy.pi * across / 2) ** 2),
        ("The same force, idealized", 1.0 * (abs(across) >= 0.35)),
    )
    for index, (name, stress) in enumerate(stages):
        x = 2.8 * index
        axes.fill_between(x + across, 0, stress, facecolor=ORANGE, alpha=0.45, edgecolor=INK)
        axes.plot(x + across, -0.2 - 0.15 * bool(index) * numpy.cos(numpy.pi * across / 2), color=INK, linewidth=2.5)
        axes.plot([x - 1, x + 1], [-0.31, -0.31], "^", color=INK, markerfacecolor="white", markersize=8)
        label(axes, name, x, -0.75)
    for text, x, y in (("$b$", 0, 0.55), ("$F_n$", 4, 1), ("$b_e/2$", 4.93, 1.17), ("$b_e/2$", 6.27, 1.17)):
        axes.text(x, y, text, ha="center", va="center", fontsize=style.FONT_SIZE)
    label(axes, "Stress across a plate (schematic)", -1, 1.3, ha="left", fontsize=SMALL, color=FAINT)
    axes.set(xlim=(-1.2, 6.9), ylim=(-0.95, 1.5))
    return figure


def column_sketch(
    length: Value,
    shape: str | Shape | None = None,
    *,
    load: str = "P",
    base: str = "pinned",
    braces: int = 0,
    connectors: Iterable[Value] = (),
) -> Figure:
    """A column with a pinned top, with its supports, braces and buckled shape about each axis.

    Args:
        length: The height of the column, as in "24 ft".
        shape: The section to draw beside the column, as in "W14x82". A single angle is shown buckling about z alone. If
            it is left out, no section is drawn.
        load: The label of the axial load, as in "P" or "D = 600 kip".
        base: The support at the bottom, "pinned" or "fixed".
        braces: The number of evenly spaced weak-axis braces between the ends, as in 1. Braces need a pinned base.
        connectors: The heights above the base of the connectors of a built-up member, as in ["32 in", "64 in"].
    """
    height, base = to_float("length", length, SPAN), one_of("base", base, ("pinned", "fixed"))
    if not isinstance(braces, int) or braces < 0 or (braces and base == "fixed"):
        raise InputError("braces is a number of braces, such as braces=1, for a column with a pinned base.")
    section = None if shape is None else catalog.shape(shape)
    stitches = [to_float("connectors", place, SPAN) for place in connectors]
    figure = style.new_figure("a column, its supports and its buckled shapes", 3.0)
    axes, unit = style.drawing_axes(figure), height / 1.9
    views = [("About x", 0), ("About y", braces)]
    if section and section._form == "angle":
        views = [("About z", braces)]
    for index, (name, count) in enumerate(views):
        x, is_last = 2.0 * index + 2 - len(views), index == len(views) - 1
        bow = numpy.sin((count + 1) * numpy.pi * HEIGHTS) if count else buckled_shape(base, "pinned")
        axes.plot([x, x], [0, height], color=INK, linewidth=2.5)
        axes.plot(x + 0.22 * bow, height * HEIGHTS, "--", color=BLUE, linewidth=1.2)
        draw_end(axes, base, x, 0, (1, -unit))
        draw_end(axes, "pinned", x, height, (1, unit))
        arrow(axes, (x, height + 0.4 * unit), (x, height + 0.05 * unit), ORANGE, 1.4)
        label(axes, load, x, height + 0.5 * unit, color=ORANGE, fontsize=SMALL)
        label(axes, name, x, -0.35 * unit)
        held = [height * (number + 1) / (count + 1) for number in range(count)]
        axes.plot([x] * count, held, "x", color=RED, markersize=9, markeredgewidth=2)
        marks = stitches if is_last else []
        axes.plot([x] * len(marks), marks, "s", color=RED, markersize=6)
        style.dimensions(axes, [0, *held, *marks, height], x - 0.45, SPAN, unit, upright=True)
    if section:
        _section_with_axes(axes, section, Affine2D().scale(1.2, 1.2 * unit).translate(3.95, 0.55 * height), unit)
    left = -1.3 if section else -2.4
    axes.set(xlim=(left, left + 0.98 * style.WIDTH), ylim=(-0.49 * unit, 2.55 * unit))
    return figure


def _section_with_axes(axes: Axes, section: Shape, place: Affine2D, unit: float) -> None:
    _draw_section(axes, section, place)
    p, outline = section._properties, section._outline
    low, high = (extreme(numpy.vstack(_loops(section)), axis=0) for extreme in (numpy.min, numpy.max))
    lines = {"x": [(low[0] - 0.1, 0), (high[0] + 0.12, 0)], "y": [(0, low[1] - 0.1), (0, high[1] + 0.12)]}
    if section._form == "angle":
        lines["z"] = [(-0.55 * p["tan_alpha"], 0.55), (0.5 * p["tan_alpha"], -0.5)]
    for name, ends in lines.items():
        start, end = place.transform(ends)
        axes.plot(*zip(start, end, strict=True), color=FAINT, linewidth=0.7, linestyle="-.")
        label(axes, name, end[0], end[1], (0, 7) if name == "y" else (7, 0), fontsize=SMALL, style="italic")
    x = place.transform((low + high) / 2)[0]
    sizes = ", ".join(f"{name} = {text_of(p[name], LENGTH, typed=True)}" for name in (outline.height, outline.width))
    label(axes, section.name, x, -0.15 * unit)
    label(axes, sizes, x, -0.35 * unit, fontsize=SMALL)
