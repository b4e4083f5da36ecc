"""Pictures of plate girders: the buckled web in bending and in shear, stiffener layouts, and cover plates."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise

import numpy
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from steelnb.analysis.response import BeamResponse
from steelnb.calc.results import Report
from steelnb.members.flexure.strength import flexure
from steelnb.members.shear.strength import shear
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, GREEN, INK, ORANGE, RED, SMALL, STEEL, arrow, in_display_units, label
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.sections.welded import built_up_i
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import FORCE, LENGTH, MOMENT, SPAN

__all__ = ["cut_offs", "girder_elevation", "panel_curve", "tension_field", "web_curve", "web_stresses"]


def web_stresses() -> Figure:
    """The bending stresses at failure with a compact, a noncompact and a slender web. It is schematic."""
    figure, axes, _ = style.scale_drawing("stresses in three webs", (-1.6, 9.6), (-1.75, 1.6), (0.05,) * 4)
    y = numpy.linspace(-1, 1, 201)
    shed = y * (1 - 0.85 * numpy.exp(-(((y - 0.58) / 0.22) ** 4)))
    cases = (
        ("Compact", "Mp", numpy.sign(y)),
        ("Noncompact", "Rpc My", (1.8 * y).clip(-1, 1)),
        ("Slender", "Rpg My", shed),
    )
    for index, (name, moment, stress) in enumerate(cases):
        x = 3.7 * index
        for side, color in ((y >= 0, RED), (y <= 0, BLUE)):
            axes.fill_betweenx(y[side], x, x + stress[side], color=color, alpha=0.35, linewidth=0)
        axes.plot([x, x], [-1, 1], color=INK, linewidth=0.8)
        label(axes, f"{name} web", x, 1.35)
        label(axes, f"Mn = {moment}", x, -1.3)
    axes.plot([7.4, 8.4], [0, 1], color=FAINT, linewidth=0.8, linestyle="--")
    label(axes, "buckled:\nsheds stress", 8.15, 0.4, ha="left", fontsize=SMALL)
    label(axes, "Schematic", 9.6, -1.62, ha="right", fontsize=SMALL, color=FAINT)
    return figure


def web_curve(h: Value, bf: Value, tf: Value, *, steel: str | Steel) -> Figure:
    """The ratio Mn / My of a fully braced, doubly symmetric girder against h/tw, as its web is made thinner.

    Args:
        h: The clear depth of the web between the flanges, as in "60 in".
        bf: The width of each flange, as in "18 in".
        tf: The thickness of each flange, as in "1.25 in".
        steel: The grade of the girder, as in "A572 Gr. 50".
    """
    figure, axes = style.new_chart("strength against web slenderness", "Web slenderness, h/tw", "Mn / My", 3.0)
    depth = to_float("h", h, LENGTH)

    def strength(ratio: float) -> tuple[float, dict[str, float]]:
        girder = built_up_i(h, LENGTH.quantity(depth / ratio), bf, tf)
        result = flexure(girder, 0, steel=steel)
        values = result._calc.values
        return to_float("Mn", result.nominal, MOMENT) / (values["F_y"] * girder._properties["Sx"]), values

    values = strength(60)[1]
    stiffness = values["E"] / values["F_y"]
    limits = (60, 3.76 * stiffness**0.5, 5.7 * stiffness**0.5, min(260, 0.4 * stiffness) - 1e-6)
    names = ("compact: F2, F3", "noncompact: F4", "slender: F5")
    for index, (name, color) in enumerate(zip(names, (GREEN, BLUE, ORANGE), strict=True)):
        ratios = numpy.linspace(limits[index], limits[index + 1], 12)
        axes.plot(ratios, [strength(ratio)[0] for ratio in ratios], color=color, label=name)
    axes.axhline(1, color=FAINT, linewidth=0.8, linestyle="--")
    style.legend(axes, "upper right")
    return figure


def tension_field() -> Figure:
    """The end of a stiffened girder whose web has buckled, above the Pratt truss that it imitates. It is schematic."""
    figure, axes, _ = style.scale_drawing("tension field action", (-0.5, 11.5), (-3.7, 2.2), (0.05,) * 4, 3.4)
    posts = (0, 1.4, 3.8, 6.2, 8.6)
    axes.add_patch(Rectangle((0, 0), 9, 1.6, facecolor=STEEL, edgecolor="none", alpha=0.5))
    for low in (0, -2.7):
        high = low + 1.6
        axes.hlines((low, high), 0, 9, color=INK, linewidth=2.5)
        axes.vlines(posts, low, high, color=RED, linewidth=2.2)
        arrow(axes, (0, low - 0.65), (0, low - 0.05))
    for left, right in pairwise(posts[1:]):
        xs = (left, left + 0.7, right, right, right - 0.7, left)
        axes.fill(xs, (1.6, 1.6, 0.45, 0, 0, 1.15), color=BLUE, alpha=0.45, linewidth=0)
    for left, right in pairwise(posts):
        axes.plot([left, right], [-1.1, -2.7], color=BLUE, linewidth=2)
    label(axes, "end panel", 0.7, 1.9, fontsize=SMALL)
    label(axes, "interior panels", 5, 1.9, fontsize=SMALL)
    for y, words, color in (
        (1.15, "bands of tension", BLUE),
        (0.45, "stiffeners", RED),
        (-1.55, "diagonal ties", BLUE),
        (-2.25, "posts", RED),
    ):
        label(axes, words, 9.2, y, ha="left", color=color)
    label(axes, "Schematic", 11.4, -3.45, ha="right", fontsize=SMALL, color=FAINT)
    return figure


def panel_curve(girder: Shape, *, method: str, steel: str | Steel, a: Value | None = None) -> Figure:
    """The available shear strength of a web panel against its aspect ratio, with and without tension field action.

    Args:
        girder: The girder, as made by `sn.built_up_i`.
        method: The design method, "LRFD" or "ASD".
        steel: The grade of the girder, as in "A572 Gr. 50".
        a: A clear distance between stiffeners to mark with a vertical line, as in "90 in". If it is left out, there is
            no line.
    """
    names = "Aspect ratio of the panel, a/h", style.axis_label(f"Available shear, {method}", FORCE)
    figure, axes = style.new_chart("shear strength against stiffener spacing", *names, height=3.0)
    depth, ratios = girder._properties["h"], numpy.linspace(0.4, 3, 27)

    def available(ratio: float, has_field: bool) -> float:
        panel = shear(girder, a=LENGTH.quantity(ratio * depth), tension_field=has_field, steel=steel)
        return in_display_units(panel._available(method), FORCE)

    for has_field, color, name in ((True, ORANGE, "interior, with a tension field"), (False, BLUE, "without")):
        axes.plot(ratios, [available(ratio, has_field) for ratio in ratios], color=color, label=name)
    axes.axhline(available(4, False), color=FAINT, linewidth=0.8, linestyle="--", label="no stiffeners")
    if a is not None:
        axes.axvline(to_float("a", a, LENGTH) / depth, color=INK, linewidth=0.8)
    axes.set_ylim(0, 1.1 * available(0.4, True))
    axes.legend(fontsize=SMALL, loc="lower left", ncols=3, edgecolor="none")
    return figure


def girder_elevation(
    girder: Shape, length: Value, *, bearing: Iterable[Value] = (), intermediate: Iterable[Value] = ()
) -> Figure:
    """The elevation of a length of girder, to scale, with its bearing and intermediate stiffeners.

    Args:
        girder: The girder, as made by `sn.built_up_i`.
        length: The length of girder to draw, as in "60 ft".
        bearing: The distance from the left end to each bearing stiffener, as in [0, "20 ft"].
        intermediate: The distance from the left end to each intermediate stiffener, as in ["5 ft", "10 ft"].
    """
    p, span = girder._properties, to_float("length", length, SPAN)
    figure, axes, unit = style.scale_drawing(
        "a girder in elevation", (0, span), (0, p["d"]), (0.8, 0.2, 0.7, 0.35), 2.4
    )
    axes.add_patch(Rectangle((0, 0), span, p["d"], facecolor=STEEL, edgecolor="none", alpha=0.5))
    axes.hlines((0, p["d"]), 0, span, color=INK, linewidth=2)
    stations = [0.0, span]
    for name, places, color, width in (("bearing", bearing, RED, 3.0), ("intermediate", intermediate, BLUE, 1.5)):
        if xs := [to_float(name, x, SPAN, "not negative") for x in places]:
            axes.vlines(xs, 0, p["d"], color=color, linewidth=width, label=f"{name} stiffeners")
            axes.legend(fontsize=SMALL, loc="lower center", ncols=2, frameon=False, borderaxespad=0)
            stations += xs
    style.dimensions(axes, stations, -0.32 * unit, SPAN, unit)
    style.dimensions(axes, (0, p["d"]), -0.15 * unit, LENGTH, unit, upright=True)
    label(axes, girder.name, span / 2, p["d"], (0, 12))
    return figure


def cut_offs(response: BeamResponse, plates: Report) -> Figure:
    """The required and available moments along a cover-plated beam, with the cut-off points and the plates' length.

    Args:
        response: The beam, solved under the loads for which the plates were designed, from `beam.solve(...)`.
        plates: The result of `sn.cover_plate_length`.
    """
    names = style.axis_label("Distance along the beam", SPAN), style.axis_label(f"Moment, {plates.method}", MOMENT)
    figure, axes = style.new_chart("where the cover plates stop", *names, height=3.0)
    values, points = plates._calc.values, response._moment.trace(divisions=100)
    start, first, last, end, span = (
        in_display_units(values[name], SPAN) for name in ("x_start", "x_1", "x_2", "x_end", "L")
    )
    bare = in_display_units(values["M_c"], MOMENT)
    plated = in_display_units(to_float("available", plates.checks["with the plates"].available, MOMENT), MOMENT)
    xs = [in_display_units(point.x, SPAN) for point in points]
    axes.plot(xs, [in_display_units(point.value, MOMENT) for point in points], color=BLUE, label="required")
    axes.plot((0, first, first, last, last, span), (bare, bare, plated, plated, bare, bare), c=GREEN, label="available")
    axes.plot((first, last), (bare, bare), "o", color=INK, markersize=4, label="theoretical cut-offs")
    axes.plot((start, end), (1.1 * plated,) * 2, color=ORANGE, linewidth=4, solid_capstyle="butt", label="the plates")
    axes.set_xlim(0, span)
    axes.set_ylim(0, 1.2 * plated)
    style.legend(axes, "lower center")
    return figure
