"""Pictures of fatigue and ponding: a crack, cycles of stress, the details that are checked, and a flat roof."""

from __future__ import annotations

import numpy
from matplotlib.figure import Figure

from steelnb.errors import InputError
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, INK, ORANGE, RED, SMALL, arrow, box, label, text_of
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import LENGTH, SPAN

__all__ = ["cruciform_joints", "ponded_beam", "rod_and_bolt", "roof_bay", "stress_cycles", "toe_crack"]


def toe_crack() -> Figure:
    """A plate in tension with a welded attachment, the flow of stress, and a crack at the weld's toe. Schematic."""
    figure, axes, _ = style.scale_drawing("a crack at the toe of a weld", (-6.4, 6.4), (-2.0, 1.9), (0.05,) * 4)
    box(axes, -5, -1.4, 10, 1.4)
    box(axes, -1.6, 0, 3.2, 0.9)
    x = numpy.linspace(-5, 5, 200)
    swell = 1 / (1 + numpy.exp((abs(x) - 1.75) / 0.22))
    for depth, rise in ((0.2, 0.7), (0.53, 0.55), (0.86, 0.36), (1.19, 0.12)):
        axes.plot(x, rise * swell - depth, color=BLUE, linewidth=0.8, zorder=3)
    for side in (-1, 1):
        axes.fill([1.6 * side, 2.3 * side, 1.6 * side], [0, 0, 0.7], color=ORANGE, edgecolor=INK, linewidth=0.8)
        arrow(axes, (5.15 * side, -0.7), (6.2 * side, -0.7), width=1.5)
    axes.plot([2.3, 2.36, 2.27, 2.35, 2.3], [0, -0.15, -0.3, -0.45, -0.62], color=RED, linewidth=2.2, zorder=4)
    arrow(axes, (3.2, 0.85), (2.38, 0.08), RED, 0.9)
    label(axes, "a crack starts at the toe,\nand grows across the stress", 2.3, 1.35, ha="left", color=RED)
    label(axes, "attachment", 0, 1.2)
    label(axes, "stress turns into the\nattachment at the weld", -4.2, 0.65, color=BLUE)
    label(axes, "Schematic", 6.3, -1.8, ha="right", fontsize=SMALL, color=FAINT)
    return figure


def stress_cycles() -> Figure:
    """Three histories of stress that have the same range. Schematic."""
    figure, axes, _ = style.scale_drawing("three cycles with one range", (-0.3, 12.3), (-1.5, 2.9), (0.05,) * 4)
    time = numpy.linspace(0, 2.5, 150)
    for index, (low, name) in enumerate(((0, "From zero"), (0.8, "On a dead load"), (-0.7, "Reversing"))):
        x, high = 4.2 * index, low + 1.4
        axes.plot([x, x + 2.7], [0, 0], color=FAINT, linewidth=0.8)
        axes.plot([x, x], [-0.9, 2.3], color=FAINT, linewidth=0.8)
        axes.plot(x + time, low + 0.7 * (1 - numpy.cos(2 * numpy.pi * time)), color=BLUE, linewidth=1.6)
        axes.plot([x + 2.85] * 2, [low, high], color=RED, linewidth=1, marker="_", markersize=8)
        label(axes, "range", x + 2.95, low + 0.7, ha="left", fontsize=SMALL, color=RED)
        label(axes, "0", x, 0, (-6, 0), fontsize=SMALL, color=FAINT)
        label(axes, name, x + 1.4, 2.65)
    label(axes, "Schematic: stress against time, tension upward", 12.2, -1.3, ha="right", fontsize=SMALL, color=FAINT)
    return figure


def cruciform_joints(
    t: Value = "1 in", *, fillet: Value = "1/2 in", root: Value = "3/8 in", weld: Value = "3/8 in"
) -> Figure:
    """Two cruciform joints in tension, one with fillet welds alone and one with reinforced PJP groove welds.

    Args:
        t: The thickness of the plates, as in "1 in".
        fillet: The leg size of the welds in the joint that has fillets alone, as in "1/2 in".
        root: The width of the unwelded root face between the PJP welds, which must be less than `t`, as in "3/8 in".
        weld: The leg size of the fillets that reinforce the PJP welds, as in "3/8 in".
    """
    thickness, alone, face, leg = (
        to_float(name, value, LENGTH) for name, value in (("t", t), ("fillet", fillet), ("root", root), ("weld", weld))
    )
    if face >= thickness:
        raise InputError(f"root = {root} leaves no groove in t = {t}.")
    half, reach = thickness / 2, 2.2 * thickness
    tall = half + max(alone, leg) + 0.5 * thickness
    figure, axes, unit = style.scale_drawing(
        "two joints with an unwelded root", (-1.3 * reach, 4.5 * reach), (-tall, tall), (0.1, 0.1, 0.5, 0.3)
    )
    for center, size, gap, name in ((0, alone, thickness, "Fillets alone"), (3.1 * reach, leg, face, "PJP welds")):
        box(axes, center - half, -tall, thickness, 2 * tall)
        for side in (-1, 1):
            x = center + side * half
            box(axes, x, -half, side * (reach - half), thickness)
            for up in (-1, 1):
                xs, ys = (0, max(size, half - gap / 2), size, 0), (gap / 2, half, half, half + size)
                axes.fill(x + side * numpy.array(xs), up * numpy.array(ys), color=ORANGE, edgecolor=INK, linewidth=0.7)
            axes.plot([x, x], [-gap / 2, gap / 2], color=RED, linewidth=3, solid_capstyle="butt")
            arrow(axes, (center + side * 1.03 * reach, 0), (center + side * 1.3 * reach, 0))
        label(axes, name, center, tall, (0, 10))
        label(axes, f"w = {text_of(size, LENGTH, typed=True)}", center + half + size, half + size, (3, 0), ha="left")
        label(axes, f"unwelded root: {text_of(gap, LENGTH, typed=True)}", center, -tall, (0, -12), color=RED)
        style.dimensions(axes, [-half, half], center + 0.92 * reach, LENGTH, unit, upright=True)
    return figure


def rod_and_bolt(d: Value = "1 in", load: str = "T") -> Figure:
    """A hanger rod, and a pretensioned bolt that clamps two plates, under the same tension. The plates are schematic.

    Args:
        d: The diameter that is written beside the rod and the bolt, as in "1 in".
        load: The label of the tension, as in "T" or "4 to 12 kips".
    """
    size = text_of(to_float("d", d, LENGTH), LENGTH, typed=True)
    figure, axes, _ = style.scale_drawing("a rod and a pretensioned bolt", (-4, 15), (-4.3, 2.6), (0.05,) * 4)
    for x, name in ((0, "Hanger rod"), (10, "Pretensioned bolt")):
        box(axes, x - 2.5, 0, 5, 0.8)
        if x:
            box(axes, x - 2.5, -0.8, 5, 0.8)
            box(axes, x - 0.7, -1.4, 1.4, 0.6, "white")
        box(axes, x - 0.4, -1.8 if x else -2.3, 0.8, 3.2 if x else 4.1, "white")
        box(axes, x - 0.7, 0.8, 1.4, 0.6, "white")
        for offset in (-1.9, 1.9) if x else (0,):
            arrow(axes, (x + offset, -0.9 if x else -2.4), (x + offset, -3.2), ORANGE, 1.5)
        label(axes, name, x, 2.3)
        label(axes, f"{load} total" if x else load, x, -3.6, color=ORANGE)
        label(axes, size, x + 0.9, 1.25, ha="left", fontsize=SMALL)
    label(axes, "Schematic", 14.9, -4.1, ha="right", fontsize=SMALL, color=FAINT)
    return figure


def ponded_beam(span: Value | None = None, depth: Value | None = None, name: str = "") -> Figure:
    """Water on a deflected roof beam: a uniform layer, and the pond that fills the sag. Depths are exaggerated.

    Args:
        span: The span to write on the dimension line, as in "40 ft". If it is left out, the span is labeled L.
        depth: The depth to write on the uniform layer of rain, as in "2 in". If it is left out, no depth is written.
        name: The text to write beside the beam, as in "W16x26".
    """
    figure, axes, unit = style.scale_drawing("water on a sagging beam", (-1.6, 11.6), (-2.1, 1.2), (0.05,) * 4)
    x = numpy.linspace(0, 10, 80)
    sag = -numpy.sin(numpy.pi * x / 10)
    axes.fill_between(x, 0, 0.6, color=BLUE, alpha=0.2, linewidth=0)
    axes.fill_between(x, sag, 0, color=BLUE, alpha=0.45, linewidth=0)
    axes.plot(x, sag, color=INK, linewidth=3)
    axes.vlines((0, 10), 0, 0.95, color=INK, linewidth=1.5)
    axes.plot([0, 10], [-0.22, -0.22], "^", color=INK, mfc="white", ms=10)
    even = "" if depth is None else f", {text_of(to_float('depth', depth, LENGTH), LENGTH, typed=True)} deep"
    label(axes, f"rain on the level roof{even}", 5, 0.3)
    label(axes, "ponded water", 5, -0.45)
    label(axes, name, 8.6, -0.95)
    axes.plot([0, 10], [-1.7, -1.7], color=FAINT, linewidth=0.7, marker="|", markersize=8)
    length = "L" if span is None else text_of(to_float("span", span, SPAN), SPAN, typed=True)
    label(axes, length, 5, -1.7, (0, 8), fontsize=SMALL)
    label(axes, "Schematic", 11.6, -2.1 + 0.1 * unit, ha="right", fontsize=SMALL, color=FAINT)
    return figure


def roof_bay(Lp: Value = "36 ft", Ls: Value = "44 ft", spacing: Value = "6 ft", *, names: str = "") -> Figure:
    """The plan of an interior roof bay, with secondary members that span between the primary members.

    Args:
        Lp: The span of the primary members, as in "36 ft".
        Ls: The span of the secondary members, which is also the spacing of the primary members, as in "44 ft".
        spacing: The spacing of the secondary members, as in "6 ft". It is adjusted to divide `Lp` into equal spaces.
        names: The text to write beside the plan, as in "W24x62 girders".
    """
    primary, secondary, gap = (to_float(n, v, SPAN) for n, v in (("Lp", Lp), ("Ls", Ls), ("spacing", spacing)))
    figure, axes, unit = style.scale_drawing(
        "plan of a roof bay", (0, secondary), (0, primary), (1.2, 2.0, 0.55, 0.25), 3.0
    )
    stations = numpy.linspace(0, primary, max(round(primary / gap), 1) + 1)
    axes.hlines(stations, -0.15 * unit, secondary + 0.15 * unit, color=ORANGE, linewidth=1.3)
    axes.vlines((0, secondary), -0.15 * unit, primary + 0.15 * unit, color=BLUE, linewidth=3)
    axes.plot([0, 0, secondary, secondary], [0, primary, 0, primary], "s", color=INK, markersize=8)
    style.dimensions(axes, [0, secondary], -0.42 * unit, SPAN, unit)
    style.dimensions(axes, stations, -0.35 * unit, SPAN, unit, upright=True)
    style.dimensions(axes, [0, primary], -0.95 * unit, SPAN, unit, upright=True)
    for share, words, color in (
        (0.75, "primary members", BLUE),
        (0.62, "secondary members", ORANGE),
        (0.4, names, INK),
    ):
        label(axes, words, secondary + 0.3 * unit, share * primary, ha="left", color=color)
    return figure
