"""The forces in a solved truss or frame, drawn on its members."""

from __future__ import annotations

import math
from typing import Literal

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from steelnb.analysis.structures.cut import Cut
from steelnb.analysis.structures.layout import Layout, Member
from steelnb.analysis.structures.response import FrameResponse, TrussResponse
from steelnb.errors import InputError
from steelnb.plots.skeleton import along, draw_member, name_joints, on_supports, write_on
from steelnb.plots.style import BACKING, BLUE, FAINT, GREEN, INK, ORANGE, RED, SMALL, label, text_of
from steelnb.units.arguments import one_of
from steelnb.units.display import current_display, write_unit
from steelnb.units.kinds import FORCE, LENGTH, MOMENT, NUMBER


def truss_forces(response: TrussResponse, cut: Cut | None = None) -> Figure:
    """A drawing of a solved truss with the axial force in each member: tension is positive and blue, compression red.

    Args:
        response: The solved truss, from `truss.solve(...)`.
        cut: A cut by the method of sections, from `response.cut([...])`. Its free body is then drawn in black, and only
            the cut members are labeled. If it is left out, the forces in the whole truss are shown.
    """
    if not isinstance(response, TrussResponse) or not isinstance(cut, Cut | None):
        raise InputError("truss_forces needs a solved truss, truss.solve(...), and perhaps its .cut([...]).")
    layout, forces = response._layout, response._forces
    figure, axes, unit = on_supports("the forces in the truss", layout, (0.25, 0.4, 0.75, 0.5))
    greatest, display = max(map(abs, forces.values())) or 1, current_display()
    shortest = min(layout.direction(member)[2] for member in forces) / unit
    for member, force in forces.items():
        is_shown = not cut or member in cut._lines
        color = FAINT if not (force and is_shown) else BLUE if force > 0 else RED
        is_free = cut and member.start in cut._part and member.end in cut._part
        draw_member(
            axes,
            layout,
            member,
            INK if is_free else color,
            0.8 + 2.6 * abs(force) / greatest if is_shown else 1.6 if is_free else 0.6,
        )
        text = text_of(display.measure(force, FORCE).number, NUMBER)
        if is_shown and shortest > 0.42:
            write_on(axes, layout, member, text, color, size=SMALL if shortest > 0.7 else SMALL - 1.5)
        elif is_shown and (cut or member == max(_like(layout, member), key=lambda m: round(abs(forces[m]), 6))):
            _write_clear(axes, layout, member, text, color, unit, cut is not None)
    if cut:
        name_joints(axes, layout, lift=3)
    xs, ys = zip(*layout.joints.values(), strict=True)
    units = write_unit(display.units_for(FORCE)).plain
    key = "The free body is in black" if cut else f"Under {response._label}"
    label(
        axes,
        f"{key}. Forces in {units}: blue is tension, red is compression.",
        (min(xs) + max(xs)) / 2,
        min(ys) - 0.62 * unit,
        fontsize=SMALL,
    )
    return figure


def _write_clear(axes: Axes, layout: Layout, member: Member, text: str, color: str, unit: float, is_cut: bool) -> None:
    """Write a force above or below the truss, with a leader, for a member so short that its label would hide it."""
    (x, y), (cosine, sine, _) = along(layout, member, 0.5), layout.direction(member)
    heights = [height for _, height in layout.joints.values()]
    is_chord = abs(sine) < 1e-9
    is_above = 2 * y > min(heights) + max(heights) if is_chord else abs(cosine) < 1e-9
    edge, side = (max(heights), 1) if is_above else (min(heights), -1)
    level = edge + side * unit * (0.17 if is_chord else 0.35)
    aside = x + 0.4 * unit * (is_cut and not is_chord)  # a cut takes the chord as well, whose label is in the way
    axes.plot([x, aside], [y, level], color=FAINT, linewidth=0.5, zorder=1)
    label(axes, text, aside, level, color=color, fontsize=SMALL, bbox=BACKING | {"alpha": 1})


def _like(layout: Layout, member: Member) -> list[Member]:
    """The members in the same chord as `member`, or the web members that lean the same way as it does."""

    def sort(other: Member) -> tuple[float, float]:
        cosine, sine, _ = layout.direction(other)
        return round(cosine * sine, 6), layout.joints[other.start][1] if abs(sine) < 1e-9 else math.inf

    return [other for other in layout.members.values() if sort(other) == sort(member)]


def frame_diagram(
    response: FrameResponse, show: Literal["moment", "shear", "axial", "deflection"] | str = "moment"
) -> Figure:
    """The moment, shear or axial force diagram of a solved frame, or its deflected shape, drawn on its members.

    Args:
        response: The solved frame, from `frame.solve(...)`.
        show: What to draw: "moment", "shear", "axial" or "deflection". Moments are drawn on the tension side of each
            member and labeled as magnitudes. Deflections are magnified.
    """
    if not isinstance(response, FrameResponse):
        raise InputError("frame_diagram needs a solved frame: frame.solve(...).")
    show, layout = one_of("show", show, ("moment", "shear", "axial", "deflection")), response._layout
    figure, axes, unit = on_supports(f"the {show} in the frame", layout, (0.95, 0.95, 0.8, 0.7))
    shares = numpy.linspace(0, 1, 41).tolist()
    sections = {
        m: [response._solution.at(m, s * layout.direction(m)[2]) for s in shares] for m in layout.members.values()
    }
    for member in sections:
        draw_member(axes, layout, member, FAINT if show == "deflection" else INK, 0.8 if show == "deflection" else 1.6)
    if show == "deflection":
        peak = max(math.hypot(s.along, s.leftward) for listed in sections.values() for s in listed)
        scale, title = 0.35 * unit / (peak or 1), f"Deflection, magnified; maximum {text_of(peak, LENGTH)}"
        for member, listed in sections.items():
            length = layout.direction(member)[2]
            points = [
                along(layout, member, share + scale * s.along / length, scale * s.leftward)
                for share, s in zip(shares, listed, strict=True)
            ]
            axes.plot(*zip(*points, strict=True), color=GREEN, linewidth=1.8)
    else:
        field, kind, color = {
            "moment": ("M", MOMENT, ORANGE),
            "shear": ("V", FORCE, BLUE),
            "axial": ("N", FORCE, GREEN),
        }[show]
        values = {
            m: [response._clean(getattr(s, field), is_moment=kind is MOMENT) for s in listed]
            for m, listed in sections.items()
        }
        scale = (
            (-1 if kind is MOMENT else 1)
            * 0.45
            * unit
            / (max(abs(v) for listed in values.values() for v in listed) or 1)
        )
        for member, sizes in values.items():
            _draw_values(
                axes, layout, member, dict(zip(shares, sizes, strict=True)), scale, kind is MOMENT, color, unit
            )
        title = f"{show.capitalize()} in {write_unit(current_display().units_for(kind)).plain}" + (
            ", on the tension side" if kind is MOMENT else ""
        )
    figure.text(0.5, 0.02, f"{title}, under {response._label}", ha="center", fontsize=SMALL, color=INK)
    return figure


def _draw_values(
    axes: Axes,
    layout: Layout,
    member: Member,
    values: dict[float, float],
    scale: float,
    is_moment: bool,
    color: str,
    unit: float,
) -> None:
    outline = [along(layout, member, share, scale * value) for share, value in [(0, 0), *values.items(), (1, 0)]]
    axes.fill(*zip(*outline, strict=True), facecolor=color, alpha=0.18, linewidth=0)
    axes.plot(*zip(*outline, strict=True), color=color, linewidth=1.1)
    is_level = max(values.values()) - min(values.values()) <= 1e-6 * abs(values[0])
    inner = [
        share
        for share in (max(values, key=values.__getitem__), min(values, key=values.__getitem__))
        if 0.1 < share < 0.9
    ]
    inset = min(0.3, 0.22 * unit / layout.direction(member)[2])
    for share in [0.5] if is_level else [0, 1, *inner]:
        if value := values[share]:
            number = (
                current_display().measure(abs(value) if is_moment else value, MOMENT if is_moment else FORCE).number
            )
            clear = (0.1 + 0.13 * abs(layout.direction(member)[1])) * unit
            place = along(
                layout, member, min(max(share, inset), 1 - inset), scale * value + math.copysign(clear, scale * value)
            )
            label(axes, text_of(number, NUMBER), *place, color=color, fontsize=SMALL, bbox=BACKING)
