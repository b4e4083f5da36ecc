"""Pictures of beams that are not I-shapes bent about their major axis."""

from __future__ import annotations

from collections.abc import Iterable

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Polygon, Rectangle

from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, INK, ORANGE, RED, SMALL, STEEL, arrow, label, text_of
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import LENGTH

__all__ = [
    "angle_axes",
    "angle_bracket",
    "effective_flange",
    "section_forms",
    "section_sketch",
    "shear_center",
    "shear_centre",
    "tee_stresses",
]


def _draw(axes: Axes, section: Shape, x: float, y: float = 0, scale: float = 1) -> numpy.ndarray:
    """Draw a section with its centroid at (x, y), and return the points of its outline."""
    loops = [
        (style.rounded_outline(loop) - section._outline.centroid) * scale + (x, y) for loop in section._outline.loops
    ]
    for index, loop in enumerate(loops):
        is_void = index > 0 and "HSS" in section._form
        axes.add_patch(Polygon(loop, facecolor="white" if is_void else STEEL, edgecolor=INK, linewidth=0.8))
    return numpy.concatenate(loops)


def _canvas(description: str, height: float) -> tuple[Figure, Axes]:
    """A blank figure whose axes are measured in inches on the page."""
    figure, axes, _ = style.scale_drawing(description, (0, style.WIDTH), (0, height), (0, 0, 0, 0))
    return figure, axes


def _axis(axes: Axes, xs: Iterable[float], ys: Iterable[float], color: str = FAINT) -> None:
    axes.plot(list(xs), list(ys), color=color, linewidth=0.7, linestyle="-.")


def section_forms() -> Figure:
    """Seven forms of section, each with its centroid, its shear center and its part of Chapter F."""
    figure, axes = _canvas("the forms of section, with their centroids and shear centers", 1.75)
    names = ("W8x18", "MC8x20", "HSS8x4x1/2", "HSS6x0.500", "WT6x13", "L6x6x5/8", "PL1x8")
    captions = ("I-shape\nF2 to F6", "channel\nF2, F6", "box\nF7", "round\nF8", "tee\nF9", "angle\nF10", "bar\nF11")
    for index, (name, caption) in enumerate(zip(names, captions, strict=True)):
        section, x, scale = catalog.shape(name), 0.5 + 0.95 * index, 0.105
        p, y = section._properties, 1.1 + (section._outline.centroid[1] - section._depth / 2) * scale
        _draw(axes, section, x, y, scale)
        across = -p["x"] - p["eo"] if "eo" in p else p["t"] / 2 - p["x"] if section._form == "angle" else 0
        up = p["y"] - p["tf"] / 2 if section._form == "tee" else across if section._form == "angle" else 0
        axes.plot(x, y, "+", color=INK, markersize=10)
        axes.plot(x + across * scale, y + up * scale, "o", color=RED, markersize=4)
        label(axes, caption, x, 0.42, fontsize=SMALL)
    label(axes, "+ centroid", 2.7, 1.66, fontsize=SMALL)
    label(axes, "● shear center", 3.8, 1.66, fontsize=SMALL, color=RED)
    return figure


def section_sketch(shapes: str | Shape | Iterable[str | Shape] = "W18x50", hole: Value | None = None) -> Figure:
    """One or two cross sections with their dimensions, each drawn to its own scale.

    Args:
        shapes: One shape or a list of two, as in "W18x50" or ["W18x50", "C15x33.9"].
        hole: The width of each of two bolt holes to draw in the bottom flange, as in "1 in". If it is left out, there
            are no holes.
    """
    sections = catalog.one_or_more(shapes)
    figure, axes = _canvas(f"the section of {' and '.join(section.name for section in sections)}", 2.25)
    for index, section in enumerate(sections):
        outline, p = section._outline, section._properties
        scale, x = 1.4 / max(p[outline.height], p[outline.width]), style.WIDTH * (index + 0.5) / len(sections) - 0.3
        y = 0.42 + outline.centroid[1] * scale
        points = _draw(axes, section, x, y, scale)
        (left, bottom), (right, top) = points.min(axis=0), points.max(axis=0)
        _axis(axes, (left - 0.06, right + 0.1), (y, y))
        label(axes, "x", right + 0.1, y, (5, 0), fontsize=SMALL, color=FAINT)
        axes.plot([left, right], [top + 0.14] * 2, color=FAINT, linewidth=0.7, marker="|", markersize=8)
        axes.plot([left - 0.16] * 2, [bottom, top], color=FAINT, linewidth=0.7, marker="_", markersize=8)
        width = text_of(round((right - left) / scale, 3), LENGTH, typed=True)
        label(axes, width, (left + right) / 2, top + 0.14, (0, 10), fontsize=SMALL)
        depth = text_of(p[outline.height], LENGTH, typed=True)
        label(axes, depth, left - 0.16, (bottom + top) / 2, (-5, 0), ha="right", fontsize=SMALL)
        for name, point in outline.thicknesses.items():
            tip = (numpy.array(point) - outline.centroid) * scale + (x, y)
            if section._form != "plate":
                axes.plot([tip[0], right + 0.2], [tip[1]] * 2, color=FAINT, linewidth=0.6)
                text = f"{name} = {text_of(p[name], LENGTH, typed=True)}"
                label(axes, text, right + 0.2, tip[1], (3, 0), ha="left", fontsize=SMALL)
        if hole is not None:
            size = to_float("hole", hole, LENGTH)
            for side in (-1, 1):
                corner = (x + (side * p["bf"] / 4 - size / 2) * scale, bottom - 0.01)
                axes.add_patch(Rectangle(corner, size * scale, p["tf"] * scale + 0.02, color=RED, linewidth=0))
            text = f"two holes, {text_of(size, LENGTH, typed=True)}"
            label(axes, text, right + 0.1, bottom, ha="left", fontsize=SMALL, color=RED)
        label(axes, section.name, (left + right) / 2, 0.2)
    return figure


def shear_center() -> Figure:
    """Schematic: the shear forces in a channel, and the line on which a load does not twist it."""
    figure, axes = _canvas("shear in a channel, and its shear center", 2.3)
    channel = numpy.array([(0.6, 0.65), (0, 0.65), (0, -0.65), (0.6, -0.65)])
    cos, sin = numpy.cos(0.18), numpy.sin(0.18)
    for x, points in ((0.9, channel), (3.1, channel @ [[cos, -sin], [sin, cos]]), (5.5, channel)):
        axes.plot(*(points + numpy.array((x, 1.2))).T, color=STEEL, linewidth=6, solid_joinstyle="miter")
    for tail, head in (((1.45, 1.85), (0.95, 1.85)), ((0.9, 1.7), (0.9, 0.7)), ((0.95, 0.55), (1.45, 0.55))):
        arrow(axes, tail, head, BLUE, 1.4)
    for text, x, y in (("H", 1.2, 2.0), ("V", 0.73, 1.2), ("H", 1.2, 0.7)):
        label(axes, text, x, y, color=BLUE)
    axes.plot(*(channel + numpy.array((3.1, 1.2))).T, color=FAINT, linewidth=0.8, linestyle="--")
    arrow(axes, (3.45, 2.25), (3.45, 1.84), RED, 1.6)
    arrow(axes, (5.15, 1.85), (5.15, 1.25), RED, 1.6)
    axes.plot(5.15, 1.2, "o", color=RED, markersize=4)
    axes.plot([5.15, 5.5], [0.98] * 2, color=FAINT, linewidth=0.7, marker="|", markersize=8)
    label(axes, "e", 5.32, 0.87)
    captions = (
        "The flange shears\nform a couple",
        "Loaded on the flange:\nit twists",
        "At the shear center:\nit only bends",
    )
    for x, caption in zip((1.15, 3.3, 5.6), captions, strict=True):
        label(axes, caption, x, 0.2, fontsize=SMALL)
    return figure


def effective_flange() -> Figure:
    """Schematic: the stress across a buckled flange of an HSS, and the effective width that stands for it."""
    figure, axes = _canvas("the effective width of a slender flange", 2.35)
    across = numpy.linspace(-0.62, 0.62, 201)
    true, blocks = 0.2 + 0.25 * (across / 0.62) ** 2, 0.45 * (abs(across) > 0.22)
    for x, stress, caption in ((1.7, true, "After buckling"), (4.7, blocks, "As designed")):
        _draw(axes, catalog.shape("HSS8x8x1/4"), x, 1.0, 0.17)
        axes.fill_between(x + across, 1.76, 1.76 + stress, facecolor=ORANGE, alpha=0.45, linewidth=0)
        label(axes, "Fy", x - 0.62, 2.15, (-10, 0))
        label(axes, caption, x, 0.14)
    axes.plot(1.7 + across, 1.65 - 0.07 * (1 + numpy.cos(across / 0.62 * numpy.pi)), "--", color=RED, linewidth=1.2)
    axes.add_patch(Rectangle((4.48, 1.6), 0.44, 0.12, color="white"))
    for side in (-1, 1):
        label(axes, "be/2", 4.7 + 0.42 * side, 1.98, fontsize=SMALL)
    _axis(axes, (3.9, 5.5), (0.92, 0.92))
    label(axes, "the neutral\naxis drops", 5.55, 0.92, ha="left", fontsize=SMALL, color=FAINT)
    return figure


def tee_stresses() -> Figure:
    """The elastic bending stress in a tee, with its stem in tension and with its stem in compression."""
    figure, axes = _canvas("bending stress in a tee with its stem in tension and in compression", 2.0)
    section, scale = catalog.shape("WT5x6"), 0.27
    top = section._properties["y"] * scale
    bottom = top - section._depth * scale
    _draw(axes, section, 0.9, 1.5, scale)
    _axis(axes, (0.2, 6.3), (1.5, 1.5))
    for x, sign, caption in ((2.8, 1, "Stem in tension"), (5.2, -1, "Stem in compression")):
        for edge in (top, bottom):
            color, name = (ORANGE, "compression") if sign * edge > 0 else (BLUE, "tension")
            axes.fill([x, x, x - 0.7 * sign * edge], [1.5, 1.5 + edge, 1.5 + edge], facecolor=color, alpha=0.45)
            side = numpy.sign(sign * edge)
            place = {"ha": "left" if side > 0 else "right", "fontsize": SMALL, "color": color}
            label(axes, name, x, 1.5 + 0.7 * edge, (4 * side, 0), **place)
        label(axes, caption, x, 0.25)
    return figure


def angle_axes() -> Figure:
    """The geometric and principal axes of an equal-leg angle, and the way it moves under a vertical load."""
    figure, axes = _canvas("the axes of an angle, and its deflection", 2.4)
    section = catalog.shape("L4x4x3/8")
    for x in (1.6, 4.7):
        _draw(axes, section, x, 1.1, 0.3)
    for name, dx, dy, color in (
        ("x", 1.1, 0, FAINT),
        ("y", 0, 1.1, FAINT),
        ("w", 0.8, 0.8, RED),
        ("z", -0.8, 0.8, RED),
    ):
        _axis(axes, (1.6 - 0.65 * dx, 1.6 + dx), (1.1 - 0.65 * dy, 1.1 + dy), color)
        label(axes, name, 1.6 + 1.09 * dx, 1.1 + 1.09 * dy, color=color)
    label(axes, "heel", 1.05, 0.8, fontsize=SMALL)
    label(axes, "toe", 2.65, 0.8, fontsize=SMALL)
    moved = (style.rounded_outline(section._outline.loops[0]) - section._outline.centroid) * 0.3 + (
        4.7 - 0.24,
        1.1 - 0.4,
    )
    axes.add_patch(Polygon(moved, fill=False, edgecolor=FAINT, linestyle="--"))
    arrow(axes, (4.42, 2.35), (4.42, 1.98), RED, 1.6)
    arrow(axes, (5.56, 0.74), (5.35, 0.4), BLUE)
    label(axes, "Geometric x, y and principal w, z", 1.7, 0.14, fontsize=SMALL)
    label(axes, "Pushed down, it moves sideways too", 4.8, 0.14, fontsize=SMALL)
    return figure


def angle_bracket(arm: Value = "4 in", t: Value = "3/8 in", width: Value = "6 in") -> Figure:
    """An angle on a wall with a load on its outstanding leg. The upright leg and its anchor are schematic.

    Args:
        arm: The distance from the face of the wall to the load, as in "4 in".
        t: The thickness of the angle, as in "3/8 in".
        width: The length of the angle along the wall, as in "6 in".
    """
    reach, thick, long = (to_float(name, size, LENGTH) for name, size in (("arm", arm), ("t", t), ("width", width)))
    down, tip = -0.7 * reach, 1.15 * reach
    figure, axes, unit = style.scale_drawing("a load on an angle's leg", (0, tip), (down, 0), (1, 2, 0.2, 0.8), 2.3)
    wall = Rectangle((-0.4 * unit, down - 0.1 * unit), 0.4 * unit, 0.3 * unit - down, fill=False, hatch="///", ec=FAINT)
    corners = [(0, 0), (tip, 0), (tip, -thick), (thick, -thick), (thick, down), (0, down)]
    axes.add_patch(wall)
    axes.add_patch(Polygon(corners, facecolor=STEEL, edgecolor=INK))
    axes.plot([-0.3 * unit, 1.5 * thick], [0.55 * down] * 2, color=INK, linewidth=3)
    arrow(axes, (reach, 0.65 * unit), (reach, 0), RED, 1.6)
    label(axes, "P", reach, 0.6 * unit, (10, 0), color=RED)
    style.dimensions(axes, (0, reach), 0.35 * unit, LENGTH, unit)
    text = f"t = {text_of(thick, LENGTH, typed=True)}\n{text_of(long, LENGTH, typed=True)} along the wall"
    label(axes, text, tip, -thick, (8, -2), ha="left", fontsize=SMALL)
    return figure


shear_centre = shear_center  # its older spelling
