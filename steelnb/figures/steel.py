"""Pictures of steel as a material, and of the shapes that it is made into."""

from __future__ import annotations

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch, Polygon
from matplotlib.path import Path

from steelnb.errors import InputError
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, GREEN, INK, ORANGE, RED, SMALL, STEEL, arrow, label, text_of
from steelnb.sections import catalog as catalog
from steelnb.sections.outlines import Corner
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import LENGTH

__all__ = ["neutral_axes", "shape_families", "steel_curves", "tensile_specimen"]

_FAMILIES = (
    ("W12x50", "S12x35", "HP12x63", "C12x20.7", "WT6x25"),
    ("L6x4x1/2", "2L6x4x1/2x3/4LLBB", "HSS8x4x1/2", "HSS7.000x0.500", "Pipe6XS"),
)


def steel_curves() -> Figure:
    """Schematic stress-strain curves of a mild steel and of a high-strength steel."""
    figure = style.new_figure("stress against strain for mild and high-strength steel", 3.3)
    axes = style.drawing_axes(figure)
    for start, name in ((0, "Mild steel"), (12, "High-strength steel")):
        arrow(axes, (start, 0), (start + 10.4, 0), width=0.9)
        arrow(axes, (start, 0), (start, 10), width=0.9)
        label(axes, "strain", start + 10.4, 0, (0, -9), ha="right", fontsize=SMALL)
        label(axes, "stress", start, 10, (0, 7), fontsize=SMALL)
        label(axes, f"{name} (schematic)", start + 5.2, -1.7)

    x = numpy.linspace(3, 9.8, 60)
    y = 6.6 - 2.4 * ((x - 7.4) / 4.4) ** 2
    axes.plot([0, 0.9, 1.05, *x], [0, 4.5, 4.2, *y], color=BLUE, linewidth=2)
    axes.plot(x[-1], y[-1], "x", color=RED, markersize=8, markeredgewidth=2)
    axes.plot([3, 2.16], [4.2, 0], color=FAINT, linewidth=1, linestyle="--")
    axes.vlines([7.4], 0, 6.6, color=FAINT, linewidth=0.6, linestyle=":")
    for text, at in (("yield\nplateau", (2, 5.3)), ("strain\nhardening", (5.3, 4.1)), ("necking", (8.8, 4.1))):
        label(axes, text, *at, fontsize=SMALL)
    label(axes, "elastic", 0.85, 1.7, fontsize=SMALL, rotation=82)
    label(axes, "unloading", 3.05, 1.9, fontsize=SMALL, rotation=82, color=FAINT)
    label(axes, "fracture", 9.8, 6.9, fontsize=SMALL, color=RED)

    x = numpy.linspace(0, 7.4, 160)
    y = 5 * x / (1 + (5 * x / 7.8) ** 7) ** (1 / 7) * (1 + 0.15 * (1 - (1 - x / 4) ** 2) * (x / 4))
    crossing = float(y[numpy.argmax(y < 5.2 * (x - 0.9))])
    axes.plot(12 + x, y, color=ORANGE, linewidth=2)
    axes.plot(12 + x[-1], y[-1], "x", color=RED, markersize=8, markeredgewidth=2)
    axes.plot([12.9, 12.9 + crossing / 5.2], [0, crossing], "--o", color=FAINT, linewidth=1, markevery=[1])
    label(axes, "0.002", 12.9, 0, (3, -9), fontsize=SMALL)
    label(axes, "offset line, parallel\nto the elastic one", 14.1, 4, ha="left", fontsize=SMALL, color=FAINT)
    levels = ((0, 1, 4.2, "y"), (0, 7.4, 6.6, "u"), (12, 14.4, crossing, "y"), (12, 12 + x[y.argmax()], y.max(), "u"))
    for start, end, level, name in levels:
        axes.plot([start, end], [level, level], color=FAINT, linewidth=0.6, linestyle=":")
        axes.text(start - 0.15, level, f"$f_{name}$", ha="right", va="center", fontsize=style.FONT_SIZE + 1)
    axes.set(xlim=(-1, 22.7), ylim=(-2.3, 11))
    return figure


def tensile_specimen(diameter: Value, gage_length: Value) -> Figure:
    """A round tensile test specimen with its gage marks. The grips are schematic.

    Args:
        diameter: The diameter of the reduced section, as in "0.505 in".
        gage_length: The distance between the gage marks, as in "2 in".
    """
    d, length = to_float("diameter", diameter, LENGTH), to_float("gage_length", gage_length, LENGTH)
    neck, grip, end = length / 2 + d / 2, length / 2 + 1.3 * d, length / 2 + 3 * d
    figure, axes, unit = style.scale_drawing("a tensile specimen", (-end, end), (-d, d), (1.1, 1.1, 0.45, 0.1), 1.7)
    corner = [(neck, d / 2), (grip, 0.85 * d), (end, 0.85 * d)]
    top = [*((-x, y) for x, y in reversed(corner)), *corner]
    axes.add_patch(Polygon([*top, *((x, -y) for x, y in reversed(top))], facecolor=STEEL, edgecolor=INK))
    axes.vlines([-length / 2, length / 2], -d - 0.3 * unit, d / 2, color=FAINT, linewidth=0.7)
    style.dimensions(axes, [-length / 2, length / 2], -d - 0.2 * unit, LENGTH, unit)
    label(axes, "gage length", 0, -d - 0.2 * unit, (0, -9), fontsize=SMALL)
    label(axes, f"{text_of(d, LENGTH, typed=True)} diameter", 0, d / 2, (0, 9), fontsize=SMALL)
    for side in (-1, 1):
        arrow(axes, (side * end, 0), (side * (end + 0.6 * unit), 0), RED, 1.6)
        label(axes, "P", side * (end + 0.75 * unit), 0, color=RED)
    return figure


def _path(loop: list[Corner], is_hole: bool) -> Path:
    corners = numpy.array(loop)
    x, y = corners[:, 0], corners[:, 1]
    if (x @ numpy.roll(y, -1) > y @ numpy.roll(x, -1)) == is_hole:  # a hole must wind the other way
        corners = corners[::-1]
    points = style.rounded_outline(corners)
    return Path([*points, points[0]], closed=True)


def _draw_section(axes: Axes, section: Shape, x: float, y: float) -> None:
    """Draw a section with the middle of its bottom edge at (x, y)."""
    loops, is_hollow = section._outline.loops, section.family in ("HSS", "Pipe", "box")
    path = Path.make_compound_path(*(_path(loop, is_hollow and index > 0) for index, loop in enumerate(loops)))
    xs = [corner[0] for loop in loops for corner in loop]
    moved = Path(numpy.array(path.vertices) + numpy.array([x - (min(xs) + max(xs)) / 2, y]), path.codes)
    axes.add_patch(PathPatch(moved, facecolor=STEEL, edgecolor=INK, linewidth=0.8))


def shape_families() -> Figure:
    """One shape from each of the common families, all to the same scale."""
    figure, axes, _ = style.scale_drawing("the families of shapes", (-8, 76), (0, 26), (0.1, 0.1, 0.35, 0.1))
    for names, level in zip(_FAMILIES, (14, 0), strict=True):
        for index, name in enumerate(names):
            _draw_section(axes, catalog.shape(name), 17 * index, level)
            label(axes, name.replace("x", "×"), 17 * index, level, (0, -12), fontsize=SMALL)
    return figure


def neutral_axes(shape: str | Shape) -> Figure:
    """A section to scale, with its bending stress and neutral axis at first yield and when it is fully plastic.

    Args:
        shape: A tee, or an I-shape that is rolled, built up or cover-plated, as in "WT6x25".
    """
    section = catalog.shape(shape)
    if section._form not in ("I", "tee", "built-up I", "cover-plated I"):
        raise InputError(f'neutral_axes draws I-shapes and tees, not {section.name}. For example: "WT6x25".')
    p, d = section._properties, section._depth
    half = max(corner[0] for loop in section._outline.loops for corner in loop)
    gap = max(0.5 * d, 0.7 * half)
    ends = (-half, half + 4.4 * gap)
    figure, axes, unit = style.scale_drawing(
        "elastic and plastic neutral axes", ends, (0, d), (0.9, 0.4, 0.7, 0.3), 3.1
    )
    _draw_section(axes, section, 0, 0)
    style.dimensions(axes, [0, d], -half - 0.2 * unit, LENGTH, unit, upright=True)
    stages = (
        ("First yield", p.get("y", d / 2), half + 1.2 * gap),
        ("Fully plastic", p.get("yp", d / 2), ends[1] - gap),
    )
    for (name, depth, center), color in zip(stages, (GREEN, RED), strict=True):
        axis, is_plastic = d - depth, color == RED
        for edge, fill in ((d, ORANGE), (0, BLUE)):
            share = numpy.sign(edge - axis) if is_plastic else (edge - axis) / max(axis, depth)
            tip = center - 0.6 * gap * share
            block = [(center, axis), (center, edge), (tip, edge), (tip if is_plastic else center, axis)]
            axes.add_patch(Polygon(block, facecolor=fill, alpha=0.45, edgecolor=INK))
            text = "$F_y$" if abs(share) > 0.995 else f"{abs(share):.2f}$F_y$"
            axes.text(tip, edge + (0.1 if edge else -0.12) * unit, text, ha="center", va="center", fontsize=SMALL)
        axes.plot([-half, center], [axis, axis], color=color, linewidth=0.9, linestyle="-.")
        label(
            axes,
            f"{name}\naxis {text_of(depth, LENGTH)} from top",
            center,
            0,
            (0, -20),
            va="top",
            color=color,
            fontsize=SMALL,
        )
    return figure
