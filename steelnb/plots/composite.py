"""The plastic stresses on a composite beam."""

from __future__ import annotations

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from steelnb.composite.beam_section import CompositeStrength
from steelnb.errors import InputError
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, INK, RED, SMALL, STEEL, arrow, label, text_of
from steelnb.units.kinds import FORCE, LENGTH

_CONCRETE = "#e3e0d8"


def stress_blocks(strength: CompositeStrength) -> Figure:
    """The section of a composite beam beside its plastic stress blocks and their resultants, with depths to scale.

    Args:
        strength: The result of `sn.composite_flexure`, or the `.strength` of a composite beam's check.
    """
    if not isinstance(strength, CompositeStrength):
        raise InputError("stress_blocks needs a result of sn.composite_flexure, or a composite check's .strength.")
    v, p = strength._calc.values, strength._section._properties
    d, Y_1, Y_2 = p["d"], v["Y_1"], v["Y_2"]
    top, block = v.get("t_s", Y_2 + 0.04 * d), v.get("a__block", 0.08 * d)
    half = max(0.45 * d, 0.75 * p["bf"])
    origin, wide = half + 0.55 * d, 0.3 * d
    figure, axes, unit = style.scale_drawing(
        "stress blocks", (-half, origin + 0.9 * d), (-d, top), (0.9, 1.3, 0.2, 0.25), 3.8
    )
    _section(axes, p, half, top, v.get("h_r", 0.0))
    style.dimensions(
        axes, (-d, 0, top) if "t_s" in v else (-d, 0, Y_2), -half - 0.15 * unit, LENGTH, unit, upright=True
    )
    axes.plot([origin] * 2, (-d, top), color=INK, linewidth=0.8)
    pushed, pulled = (v["P_y"] - v["C__slab"]) / 2, (v["P_y"] + v["C__slab"]) / 2
    center_of_tension = (v["P_y"] * v["d_3"] - pushed * v["d_2"]) / pulled
    blocks = (
        (top - block, top, 0.4 * wide, Y_2, v["C__slab"], "C"),
        (-Y_1, 0, wide, -v["d_2"], pushed, "Cs"),
        (-d, -Y_1, -wide, -center_of_tension, pulled, "T"),
    )
    for low, high, width, level, force, name in blocks:
        if force > 1e-9 * pulled:
            color, near, far = RED if width > 0 else BLUE, origin + 1.1 * wide, origin + 0.9 * d
            axes.fill_betweenx((low, high), origin, origin + width, color=color, alpha=0.35, linewidth=0)
            arrow(axes, *(((far, level), (near, level)) if width > 0 else ((origin, level), (far, level))), color)
            label(axes, f"{name} = {text_of(force, FORCE)}", far, level, (5, 0), ha="left", color=color)
    label(axes, "0.85 f'c", origin, top, (0, 8), ha="left", fontsize=SMALL)
    label(axes, "Fy", origin - wide / 2, -d, (0, -8), fontsize=SMALL)
    level = -Y_1 if Y_1 else top - block
    axes.plot((-half, origin + wide), (level, level), color=FAINT, linewidth=0.8, linestyle="-.")
    label(axes, "PNA", half, level, (3, 6), ha="left", fontsize=SMALL)
    label(axes, f"Y1 = {text_of(Y_1, LENGTH)}" if Y_1 else "The PNA is in the slab", 0, -d, (0, -8), fontsize=SMALL)
    return figure


def _section(axes: Axes, p: dict[str, float], half: float, top: float, ribs: float) -> None:
    d, lower = p["d"], p.get("tf_bottom", p["tf"])
    axes.fill_between((-half, half), ribs, top, color=_CONCRETE, linewidth=0)
    axes.fill_between((-half, half), 0, ribs, facecolor="none", edgecolor=_CONCRETE, hatch="////", linewidth=0)
    for width, low, high in (
        (p["bf"], -p["tf"], 0),
        (p["tw"], lower - d, -p["tf"]),
        (p.get("bf_bottom", p["bf"]), -d, lower - d),
    ):
        axes.fill_between((-width / 2, width / 2), low, high, facecolor=STEEL, edgecolor=INK, linewidth=0.6)
