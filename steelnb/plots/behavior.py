"""Pictures of how a beam behaves, for teaching."""

from __future__ import annotations

import numpy
from matplotlib.figure import Figure
from matplotlib.patches import Polygon
from matplotlib.transforms import Affine2D

from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, INK, ORANGE, RED, STEEL, arrow, label
from steelnb.sections import catalog as catalog
from steelnb.sections.outlines import outline


def _i_section() -> list[tuple[float, float]]:
    """The outline of a typical I-shape, scaled to a depth of 2, with its centroid at the origin."""
    shape = catalog.shape("W12x50")
    half = shape._depth / 2
    return [(x / half, y / half - 1) for x, y, _ in outline(shape._form, shape._properties).loops[0]]


def yielding_stages() -> Figure:
    """A picture of the bending stress over the depth of an I-shape, in four stages from elastic to fully plastic."""
    figure = style.new_figure("bending stress from elastic to fully plastic", 2.1)
    axes = style.drawing_axes(figure, to_scale=True)
    axes.add_patch(Polygon(_i_section(), facecolor=STEEL, edgecolor=INK))
    depth = numpy.linspace(-1, 1, 401)
    stages = (
        ("Elastic", "$M < M_y$", 0.6),
        ("First yield", "$M_y = F_y S_x$", 1),
        ("Partly plastic", "$M_y < M < M_p$", 2.5),
        ("Fully plastic", "$M_p = F_y Z_x$", 1e4),
    )
    for index, (name, moment, strain) in enumerate(stages, 1):
        center = 2.2 * index
        edge = center - 0.75 * numpy.clip(strain * depth, -1, 1)
        for side, color in ((depth >= 0, ORANGE), (depth <= 0, BLUE)):
            axes.fill_betweenx(depth[side], center, edge[side], facecolor=color, alpha=0.45, edgecolor=INK)
        label(axes, name, center, -1.3)
        axes.text(center, -1.7, moment, ha="center", va="center", fontsize=style.FONT_SIZE + 1)
        if strain >= 1:
            axes.text(center - 0.75, 1.08, "$F_y$", ha="center", va="bottom", fontsize=style.FONT_SIZE + 1)
    label(axes, "compression", 0, 1.22, color=ORANGE)
    label(axes, "tension", 0, -1.3, color=BLUE)
    axes.plot([-0.9, 9.8], [0, 0], color=FAINT, linewidth=0.7, linestyle="-.")
    axes.set(xlim=(-1, 10), ylim=(-1.95, 1.5))
    return figure


def twisted_beam() -> Figure:
    """A picture of lateral-torsional buckling, showing the flanges from above and the section at midspan."""
    figure = style.new_figure("lateral-torsional buckling in plan and in section", 2.2)
    axes = style.drawing_axes(figure, to_scale=True)
    along = numpy.linspace(0, 6, 60)
    bow = numpy.sin(numpy.pi * along / 6)
    axes.plot([0, 6], [-0.3, -0.3], color=FAINT, linestyle="--", linewidth=1)
    for name, reach, color in (("compression flange", 1.1, ORANGE), ("tension flange", 0.3, BLUE)):
        axes.plot(along, reach * bow - 0.3, color=color, linewidth=3)
        label(axes, name, 3, reach - 0.3, (0, 9), color=color)
    axes.plot([0, 6], [-0.3, -0.3], "x", color=RED, markersize=10, markeredgewidth=2)
    axes.plot([0, 6], [-1, -1], color=FAINT, linewidth=0.7, marker="|", markersize=10)
    axes.text(3, -0.92, "unbraced length, $L_b$", ha="center", va="bottom", fontsize=style.FONT_SIZE)
    label(axes, "From above", 3, -1.75)
    before, after = Affine2D().translate(8, 0.3), Affine2D().rotate_deg(-20).translate(9.1, -0.1)
    axes.add_patch(Polygon(before.transform(_i_section()), fill=False, edgecolor=FAINT, linestyle="--"))
    axes.add_patch(Polygon(after.transform(_i_section()), facecolor=STEEL, edgecolor=INK))
    arrow(axes, (8.1, 1.5), (9.4, 1.15), ORANGE)
    label(axes, "At midspan: it sways and twists", 8.6, -1.75)
    axes.set(xlim=(-0.4, 10.8), ylim=(-2, 1.7))
    return figure
