"""Pictures of welded joints on hollow sections."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from steelnb.calc.results import Report
from steelnb.plots import style
from steelnb.plots.style import FAINT, INK, ORANGE, PALE, RED, SERIES, SMALL, STEEL, arrow, label
from steelnb.units.kinds import FORCE

__all__ = ["face_yield_lines", "hss_failures", "joint_kinds", "width_curves"]

_ACROSS = numpy.linspace(-0.5, 0.5, 41)


def _panels(figure: Figure, names: Sequence[str], ys: tuple[float, float]) -> Iterator[tuple[str, Axes]]:
    """A panel for each name, three to a row, with the name written below it."""
    rows = len(names) // 3
    for index, name in enumerate(names):
        axes = figure.add_axes((index % 3 / 3, 1 - (index // 3 + 1) / rows, 1 / 3, 1 / rows), aspect="equal")
        axes.set_axis_off()
        label(axes, name, 0, ys[0] + 0.13, fontsize=SMALL)
        yield name, axes
        axes.set(xlim=(-1.3, 1.3), ylim=ys)


def _fill(axes: Axes, xs: Sequence[float], ys: Sequence[float], color: str = PALE) -> None:
    axes.fill(xs, ys, facecolor=color, edgecolor=INK, linewidth=0.7)


def _branch(axes: Axes, x: float, y: float, degrees: float, force: int, width: float = 0.3) -> None:
    """Draw a branch from (x, y) on the face of a chord. A `force` of 1 is tension, and -1 is compression."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    foot, ends = width / 2 / sin, [(x + reach * cos, y + reach * sin) for reach in (0.6, 0.65, 1.0)]
    xs = [x - foot, x + foot, ends[0][0] + width / 2 * sin, ends[0][0] - width / 2 * sin]
    _fill(axes, xs, [y, y, ends[0][1] - width / 2 * cos, ends[0][1] + width / 2 * cos], STEEL)
    tail, head = ends[1:][::force]
    arrow(axes, tail, head, RED, 1.4)


def hss_failures() -> Figure:
    """Schematic: six ways in which a joint on a rectangular chord fails."""
    names = ("chord plastification", "shear yielding (punching)", "local yielding from uneven load")
    figure = style.new_figure("schematic of failures in HSS joints", 3.9)
    for name, axes in _panels(figure, (*names, "sidewall failure", "shear in the gap", "distortion"), (-1.35, 1)):
        wall: dict[str, Any] = {"color": INK, "linewidth": 2.2}
        if name == "shear in the gap":
            axes.fill([-0.15, 0.15, 0.15, -0.15], [-0.2, 0, -0.7, -0.9], color=ORANGE, alpha=0.6, linewidth=0)
            for y in (0, -0.7):
                axes.plot([-1.1, -0.15, 0.15, 1.1], [y - 0.2, y - 0.2, y, y], **wall)
            _branch(axes, -0.37, -0.2, 130, -1)
            _branch(axes, 0.37, 0, 50, 1)
            continue
        half, lift = 0.5 if name == "sidewall failure" else 0.25, 0.18 * (name in names[:2])
        sway = 0.2 * (name == "distortion")
        bulge = 0.13 * numpy.cos(numpy.pi * _ACROSS) ** 2 * (name == "sidewall failure")
        for side in (-1, 1):
            top = -side * sway / 2
            axes.plot(side * (0.5 + bulge) + sway * (_ACROSS + 0.5), -1 + (1 + top) * (_ACROSS + 0.5), **wall)
            edge = 0 if name == names[1] else lift + top / 2
            axes.plot([side * 0.5 + sway, side * half + sway], [top, edge], **wall)
        axes.plot([-0.5, 0.5], [-1, -1], **wall)
        xs, ys = numpy.array([-half, half]) + sway, numpy.array([sway, -sway]) / 4 + lift
        axes.plot(xs, ys, **wall)
        _fill(axes, [*xs, *(xs[::-1] + sway / 2)], [*ys, *(ys[::-1] + 0.45)], STEEL)
        if name == names[0]:
            axes.plot([-0.5, -half, half, 0.5], [0, lift, lift, 0], "o", color=ORANGE)
        elif name == names[1]:
            axes.vlines([-half, half], 0, lift, color=ORANGE, linewidth=3, zorder=3)
        elif name == names[2]:
            axes.fill_between(_ACROSS / 2, 0, 0.06 + 0.36 * (2 * _ACROSS) ** 4, color=ORANGE, linewidth=0)
        if sway:
            arrow(axes, (0.07, 0.56), (0.13, 0.9), RED, 1.4)
            arrow(axes, (0.63, 0.8), (0.57, 0.46), RED, 1.4)
        else:
            tail, head = ((0, lift + 0.48), (0, lift + 0.8))[:: -1 if half == 0.5 else 1]
            arrow(axes, tail, head, RED, 1.4)
    return figure


def joint_kinds() -> Figure:
    """Schematic: T-, Y-, cross- and K-connections, with the forces that balance each branch."""
    kinds: dict[str, list[tuple[float, int, int, int]]] = {
        "T": [(0, 1, 90, -1)],
        "Y": [(-0.1, 1, 50, -1)],
        "cross": [(0, 1, 90, -1), (0, -1, -90, -1)],
        "K, with a gap": [(-0.3, 1, 130, -1), (0.3, 1, 50, 1)],
        "K, overlapped": [(0.1, 1, 50, 1), (-0.1, 1, 130, -1)],
        "K in shape, cross in action": [(x, y, y * a, -1) for x, a in ((-0.3, 130), (0.3, 50)) for y in (1, -1)],
    }
    figure = style.new_figure("schematic of the kinds of HSS joint", 3.9)
    for name, axes in _panels(figure, list(kinds), (-1.55, 1.3)):
        _fill(axes, [-1.1, 1.1, 1.1, -1.1], [-0.2, -0.2, 0.2, 0.2])
        for x, face, degrees, force in kinds[name]:
            _branch(axes, x, 0.2 * face, degrees, force)
        for x in (-1, 1) if name in ("T", "Y") else ():
            arrow(axes, (x, -0.6), (x, -0.22), RED, 1.4)
    return figure


def face_yield_lines() -> Figure:
    """Schematic: the face of a rectangular chord in plan, with the yield lines around a branch."""
    figure, axes, _ = style.scale_drawing("yield lines in a face", (-11, 11), (-5, 5), (0.6, 0.6, 0.45, 0.1), 2.4)
    _fill(axes, [-11, 11, 11, -11], [-5, -5, 5, 5])
    _fill(axes, [-3, 3, 3, -3], [-2.5, -2.5, 2.5, 2.5], STEEL)
    for x, y in ((3, 2.5), (6.5, 5)):
        axes.plot([-x, x, x, -x, -x], [-y, -y, y, y, -y], color=ORANGE, linewidth=2)
    for x, y in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
        axes.plot([3 * x, 6.5 * x], [2.5 * y, 5 * y], color=ORANGE, linewidth=2)
    axes.plot([-6.5, -3, 3, 6.5], [-5.8] * 4, "|-", color=FAINT, linewidth=0.7)
    axes.plot([12] * 4, [-5, -2.5, 2.5, 5], "_-", [-12] * 2, [-5, 5], "_-", color=FAINT, linewidth=0.7)
    places = [("x", -4.75, -6.6), ("lb", 0, -6.6), ("x", 4.75, -6.6), ("B", -12.8, 0), ("branch", 0, 0)]
    for text, left, up in (*places, ("a", 12.9, 3.75), ("Bb", 13, 0), ("a", 12.9, -3.75)):
        label(axes, text, left, up, fontsize=SMALL)
    return figure


def width_curves(joints: Sequence[Report], chosen: Report | None = None) -> Figure:
    """The available strength in each limit state against the width ratio, beta, for HSS joints with one branch.

    Args:
        joints: A list of results of `sn.hss_truss_connection`, each with one branch, in order of the branch's width.
        chosen: One such result, whose governing strength is circled. If it is left out, no point is circled.
    """
    figure, axes = style.new_chart(
        "strength against width ratio", "Width ratio β", style.axis_label("Available strength", FORCE)
    )
    curves: dict[str, list[tuple[float, float]]] = {}
    for joint in joints:
        for name, check in joint.limit_states.items():
            point = joint["beta"].m, style.in_display_units(check.available.m_as("kip"), FORCE)
            curves.setdefault(name.partition(": ")[2], []).append(point)
    top = 1.6 * style.in_display_units(max(joint.checks["branch"].available.m_as("kip") for joint in joints), FORCE)
    for index, (name, points) in enumerate(curves.items()):
        words = name + (" (above the chart)" if all(strength > top for _, strength in points) else "")
        axes.plot(*zip(*points, strict=True), "o-", color=SERIES[index % len(SERIES)], markersize=4, label=words)
    if chosen is not None:
        least = style.in_display_units(chosen.checks["branch"].available.m_as("kip"), FORCE)
        axes.plot(chosen["beta"].m, least, "o", color=INK, markersize=12, fillstyle="none")
    axes.axvline(0.85, color=FAINT, linewidth=0.8, linestyle="--")
    axes.set_ylim(0, top)
    axes.legend(fontsize=SMALL, loc="upper left", framealpha=0.9, edgecolor="none")
    return figure
