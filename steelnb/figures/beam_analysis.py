"""Pictures for the analysis of beams: a slice in equilibrium, the growth of a hinge, and a mechanism."""

from __future__ import annotations

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, INK, ORANGE, RED, SMALL, arrow, box, label
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape

__all__ = ["beam_slice", "moment_curvature", "span_mechanism"]


def beam_slice() -> Figure:
    """A short length of beam, with the load, shears and moments all drawn positive."""
    figure, axes, _ = style.scale_drawing("a slice of a beam", (-3, 3), (-1.25, 1.5), (0.2, 0.2, 0.1, 0.1), 2.2)
    box(axes, -0.6, -0.7, 1.2, 1.4)
    for x in numpy.linspace(-0.6, 0.6, 5):
        arrow(axes, (x, 1.15), (x, 0.7), INK, 0.9)
    axes.plot([-0.6, 0.6], [1.15, 1.15], color=INK, linewidth=0.9)
    label(axes, "w", 0, 1.15, (0, 8))
    turn = numpy.linspace(-0.7, 0.7, 30)
    for side, shear, moment in ((-1, "V", "M"), (1, "V + dV", "M + dM")):
        arrow(axes, (0.8 * side, 0.55 * side), (0.8 * side, -0.55 * side), BLUE, 1.5)
        align = "left" if side > 0 else "right"
        label(axes, shear, 0.75 * side, -0.85 * side, color=BLUE, ha=align)
        xs, ys = side * (0.7 + 0.8 * numpy.cos(turn)), 0.8 * numpy.sin(turn)
        axes.plot(xs[:-2], ys[:-2], color=ORANGE, linewidth=1.5)
        arrow(axes, (xs[-5], ys[-5]), (xs[-1], ys[-1]), ORANGE, 1.5)
        label(axes, moment, 1.65 * side, 0, color=ORANGE, ha=align)
    axes.plot([-0.6, 0.6], [-1.15, -1.15], color=FAINT, linewidth=0.7, marker="|", markersize=8)
    label(axes, "dx", 0, -1.15, (0, 7))
    return figure


def moment_curvature(shape: str | Shape = "W21x62") -> Figure:
    """Moment against curvature for a rectangle and an I-shape, without fillets, residual stress or hardening.

    Args:
        shape: The I-shape, which is idealized as three plates, as in "W21x62".
    """
    section = catalog.shape(shape)
    d, bf, tf, tw = (size.m_as("inch") for size in (section.d, section.bf, section.tf, section.tw))
    heights = (numpy.arange(4000) + 0.5) / 4000  # of thin layers, as shares of half the depth
    curvatures = numpy.linspace(0, 6, 121)
    stresses = numpy.minimum(numpy.outer(curvatures, heights), 1)
    figure, axes = style.new_chart(
        "moment against curvature", "Curvature / curvature at first yield", "Moment / yield moment", 3.0
    )
    for name, widths, color in (
        ("Rectangle", numpy.ones_like(heights), ORANGE),
        (f"{section.name}, as three plates", numpy.where(heights > 1 - 2 * tf / d, bf, tw), BLUE),
    ):
        first_yield = (widths * heights**2).sum()
        axes.plot(curvatures, stresses @ (widths * heights) / first_yield, color=color, linewidth=1.8, label=name)
        axes.axhline((widths * heights).sum() / first_yield, color=color, linewidth=0.8, linestyle=":")
    axes.plot(1, 1, "o", color=INK, markersize=4)
    label(axes, "first yield", 1, 1, (6, -9), ha="left", fontsize=SMALL)
    label(axes, "dotted: the plastic moment", 0.1, 1.5, (0, 7), ha="left", fontsize=SMALL, color=FAINT)
    axes.set(xlim=(0, 6), ylim=(0, 1.7))
    style.legend(axes, "lower right")
    return figure


def span_mechanism() -> Figure:
    """The collapse mechanisms of a fixed and a propped span. The movements are exaggerated."""
    figure, axes, _ = style.scale_drawing("collapse mechanisms", (0, 2.3), (-0.42, 0.2), (0.3, 0.3, 0.05, 0.05))
    _mechanism(axes, 0, 0.5, "Fixed at both ends", ("θ", "θ", "2θ"), ("L/2", "L/2"), is_propped=False)
    _mechanism(axes, 1.3, 0.586, "Fixed and pinned", ("δ/a", "δ/(L − a)", "δ"), ("a", "L − a"), is_propped=True)
    return figure


def _mechanism(
    axes: Axes,
    left: float,
    share: float,
    title: str,
    marks: tuple[str, str, str],
    lengths: tuple[str, str],
    *,
    is_propped: bool,
) -> None:
    xs, ys = [left, left + share, left + 1], [0, -0.17, 0]
    axes.plot([left, left + 1], [0, 0], "--", color=FAINT, linewidth=0.8)
    axes.plot(xs, ys, color=INK, linewidth=2.2)
    for x in [left - 0.04] if is_propped else [left - 0.04, left + 1]:
        axes.add_patch(Rectangle((x, -0.1), 0.04, 0.2, hatch="/////", fill=False, edgecolor=INK))
    count = 2 if is_propped else 3
    axes.plot(xs[:count], ys[:count], "o", color=RED, markerfacecolor="white", markersize=7)
    if is_propped:
        axes.plot(left + 1, -0.035, "^", markersize=10, markerfacecolor="white", color=INK)
        arrow(axes, (xs[1], 0), (xs[1], -0.15), FAINT, 0.8)
        label(axes, marks[2], xs[1], -0.075, (-7, 0), fontsize=SMALL)
    else:
        label(axes, marks[2], xs[1], ys[1], (0, -12), fontsize=SMALL)
    label(axes, marks[0], left + 0.25, -0.035, fontsize=SMALL)
    label(axes, marks[1], left + 0.75 - 0.02 * is_propped, -0.035, fontsize=SMALL)
    label(axes, title, left + 0.5, 0.14)
    axes.plot(xs, [-0.38] * 3, color=FAINT, linewidth=0.7, marker="|", markersize=8)
    for text, x in zip(lengths, (left + share / 2, left + (1 + share) / 2), strict=True):
        label(axes, text, x, -0.38, (0, 7), fontsize=SMALL)
