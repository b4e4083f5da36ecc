"""Pictures of a column base: its parts, the concrete under it, its cantilevers and its forces."""

from __future__ import annotations

from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from steelnb.connections.connection import Connection
from steelnb.errors import InputError
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, GREEN, INK, ORANGE, RED, SMALL, STEEL, arrow, label, text_of
from steelnb.units.kinds import FORCE, LENGTH, MOMENT, STRESS

__all__ = ["base_forces", "base_parts", "confined_area", "plate_cantilevers"]

_CONCRETE, _GROUT, _PLATE, _WEB = "#e4e1da", "#c9c3b4", "#f3d9bd", "#e6ecf3"


def _box(axes: Axes, middle: float, bottom: float, width: float, height: float, color: str, **look: Any) -> None:
    look = {"edgecolor": INK, "linewidth": 0.7, **look}
    axes.add_patch(Rectangle((middle - width / 2, bottom), width, height, facecolor=color, **look))


def _column(axes: Axes, middle: float, bottom: float, depth: float, height: float) -> None:
    _box(axes, middle, bottom, depth, height, _WEB)
    for side in (-1, 1):
        _box(axes, middle + side * 0.465 * depth, bottom, 0.07 * depth, height, STEEL)


def _span(axes: Axes, text: str, xs: tuple[float, float], ys: tuple[float, float], offset: tuple[float, float]) -> None:
    axes.plot(xs, ys, color=FAINT, linewidth=0.7, marker="|" if ys[0] == ys[1] else "_", markersize=7)
    label(axes, text, sum(xs) / 2, sum(ys) / 2, offset, fontsize=SMALL)


def base_parts() -> Figure:
    """Schematic: a column, its plate, the grout and the anchor rods in a pier."""
    figure, axes, _ = style.scale_drawing("schematic of a column base", (-17, 17), (-16, 12), (1, 1, 0.3, 0.1), 3.0)
    _box(axes, 0, -16, 34, 16, _CONCRETE)
    _box(axes, 0, 0, 25, 1.5, _GROUT)
    _box(axes, 0, 1.5, 23, 1.6, _PLATE)
    _column(axes, 0, 3.1, 12, 9)
    for side in (-1, 1):
        x = 9.0 * side
        _box(axes, x, 1.5, 1.8, 1.6, "white")
        for bottom, width, height in ((-13, 0.8, 18.6), (3.1, 3, 0.4), (3.5, 1.6, 1), (-12.6, 1.6, 1)):
            _box(axes, x, bottom, width, height, FAINT)
        axes.fill([6 * side, 6.8 * side, 6 * side], [3.1, 3.1, 3.9], color=INK)
    for text, (x, y), level in (
        ("column", (-6, 9), 10),
        ("base plate", (-11.5, 2.3), 5),
        ("grout", (-12.5, 0.7), 1.5),
        ("pier or footing", (-15, -8), -8),
        ("nut and plate washer", (9.8, 4), 8),
        ("large hole", (9.7, 2.2), 3),
        ("anchor rod", (9.4, -5), -5),
        ("head or nut", (9.8, -12), -12),
    ):
        end = 19 if x > 0 else -19
        axes.plot([x, end], [y, level], color=FAINT, linewidth=0.6)
        label(axes, text, end, level, (end / 6, 0), ha="left" if x > 0 else "right", fontsize=SMALL)
    label(axes, "schematic", 0, -16, (0, -11), fontsize=SMALL, color=FAINT)
    return figure


def confined_area() -> Figure:
    """Schematic plans of the loaded area A1 and the area A2 that confines it, on three supports."""
    figure, axes, _ = style.scale_drawing("schematic of A1 and A2", (-6, 38), (-6, 6), (0.2, 0.2, 0.55, 0.1))
    cases = (
        (0, 12, 12, 0, 3, "on a large footing:\nthe full gain"),
        (16, 12, 6, 0, 1.5, "on a wall:\nthe wall width governs"),
        (32, 12, 12, 4, 1, "at an edge:\nno gain"),
    )
    for middle, width, height, shift, scale, text in cases:
        _box(axes, middle, -height / 2, width, height, _CONCRETE)
        _box(axes, middle + shift, -2, 4, 4, _PLATE)
        _box(axes, middle + shift, -2 * scale, 4 * scale, 4 * scale, "none", edgecolor=BLUE, linewidth=1.8, ls="--")
        label(axes, "A₁", middle + shift, 0)
        if scale > 1:
            label(axes, "A₂", middle, 2 * scale, (0, 8 if scale < 2 else -11), color=BLUE)
        else:
            label(axes, "A₂ = A₁", middle + shift - 2, 0, (-6, 0), ha="right", color=BLUE)
        label(axes, text, middle, -6, (0, -20), fontsize=SMALL)
    return figure


def plate_cantilevers() -> Figure:
    """Schematic: the lines about which a base plate bends, and one strip of it as a cantilever."""
    figure, axes, _ = style.scale_drawing(
        "schematic of a base plate's cantilevers", (-14, 42), (-13, 13), (0.2, 0.2, 0.3, 0.3)
    )
    _box(axes, 0, -10, 22, 20, _PLATE)
    _box(axes, 0, -0.3, 12, 0.6, STEEL)
    for side in (-1, 1):
        _box(axes, 5.55 * side, -5.5, 0.9, 11, STEEL)
        axes.plot([5.7 * side] * 2, [-10, 10], color=RED, linewidth=1, linestyle="--")
        axes.plot([-11, 11], [4.4 * side] * 2, color=RED, linewidth=1, linestyle="--")
        label(axes, "λn′", 0, 2.3 * side, fontsize=SMALL)
    for text, start, end in (("m", -11, -5.7), ("0.95 d", -5.7, 5.7), ("m", 5.7, 11)):
        _span(axes, text, (start, end), (11.5, 11.5), (0, 8))
    for text, start, end in (("n", -10, -4.4), ("0.8 bf", -4.4, 4.4), ("n", 4.4, 10)):
        _span(axes, text, (12.5, 12.5), (start, end), (6 + 2 * len(text), 0))
    _span(axes, "N", (-11, 11), (-11.5, -11.5), (0, -8))
    _span(axes, "B", (-12.5, -12.5), (-10, 10), (-8, 0))
    _box(axes, 24.5, 2, 3, 6, STEEL)
    _box(axes, 31.5, 0, 17, 2, _PLATE)
    axes.plot([26, 26], [-5.5, 4], color=RED, linewidth=1, linestyle="--")
    for step in range(8):
        arrow(axes, (26.9 + 1.85 * step, -3.2), (26.9 + 1.85 * step, 0), BLUE, 1)
    _span(axes, "l", (26, 40), (4, 4), (0, 8))
    _span(axes, "t", (41.2, 41.2), (0, 2), (8, 0))
    label(axes, "bearing pressure", 33.5, -3.2, (0, -9), color=BLUE, fontsize=SMALL)
    label(axes, "a strip of unit width (schematic)", 32, -9, fontsize=SMALL)
    return figure


def base_forces(base: Connection) -> Figure:
    """The loads on a base plate, with the concrete bearing and the anchor rod tension that balance them.

    Args:
        base: The result of `sn.base_plate`.
    """
    if not isinstance(base, Connection) or "N" not in base._calc.values:
        raise InputError("base_forces needs the result of sn.base_plate(...).")
    values = base._calc.values
    half, t, f = values["N"] / 2, values.get("t_p", 1.0), values.get("f")
    figure, axes, unit = style.scale_drawing(
        "the forces on a base plate", (-half, half), (0, 0.7 * half), (1.6, 1.6, 1.3, 0.6), 2.9
    )
    top = 0.7 * half
    _box(axes, 0, 0, 2 * half, t, _PLATE)
    _column(axes, 0, t, values.get("d") or values["OD"], top - t)
    if force := values["P_r"]:
        tail, head = [(0, top + 0.5 * unit), (0, top)][:: 1 if force > 0 else -1]
        arrow(axes, tail, head, RED, 1.6)
        label(axes, f"P = {text_of(abs(force), FORCE)}", 0, top, (-8, 20), ha="right", color=RED)
    if values["M_r"]:
        label(axes, f"\u21bb M = {text_of(values['M_r'], MOMENT)}", 0, top, (8, 20), ha="left", color=RED)
    for x in (-f, f) if f else ():
        _box(axes, x, -0.12 * unit, 0.06 * unit, t + 0.24 * unit, FAINT, zorder=3)
    if f and "T_r__base" in values:
        pulls = {-f: values["T_r__base"]}
        if "C_r__base" not in values:
            pulls[f] = -force - values["T_r__base"]
        for x, pull in pulls.items():
            arrow(axes, (x, -0.12 * unit), (x, -0.6 * unit), GREEN, 1.6)
            text, side = f"T = {text_of(pull, FORCE)}", "right" if x < 0 else "left"
            label(axes, text, x, -0.4 * unit, (7 * x / f, 0), ha=side, color=GREEN)
    level = -0.85 * unit
    if "C_r__base" in values:
        length, pressure = values["Y"], values["f_p"]
        height = 0.5 * unit * min(pressure / values["f_pmax"], 1.2)
        _box(axes, half - length / 2, -height, length, height, BLUE, alpha=0.25, linewidth=0)
        arrow(axes, (half - length / 2, -0.6 * unit), (half - length / 2, 0), BLUE, 1.6)
        text = f"C = {text_of(values['C_r__base'], FORCE)}\nat {text_of(pressure, STRESS)}"
        label(axes, text, half, -0.3 * unit, (7, 0), ha="left", color=BLUE)
        _span(axes, f"Y = {text_of(length, LENGTH)}", (half - length, half), (level, level), (0, 8))
    elif force > 0 or "M_f" in values:
        label(axes, "no bearing length balances these loads", 0, -0.45 * unit, color=ORANGE)
    style.dimensions(axes, (-half, *((-f, f) if f else ()), half), -1.17 * unit, LENGTH, unit / 4)
    return figure
