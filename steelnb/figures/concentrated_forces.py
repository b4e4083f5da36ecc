"""Pictures of flanges and webs under concentrated forces, and of the plates that help them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from steelnb.members.concentrated.strength import concentrated_force
from steelnb.plots import style
from steelnb.plots.style import (
    BLUE,
    FAINT,
    INK,
    ORANGE,
    PALE,
    RED,
    SMALL,
    STEEL,
    arrow,
    box,
    in_display_units,
    label,
    text_of,
)
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value, one_of, to_float
from steelnb.units.kinds import FORCE, LENGTH

__all__ = ["bearing_curve", "bearing_sketch", "joint_sketch", "local_failures"]

_FAILURES = (
    "flange local bending",
    "web local yielding",
    "web local crippling",
    "web sidesway buckling",
    "web compression buckling",
    "panel-zone shear",
)
_UP = numpy.linspace(0, 1, 80)


def _failure(axes: Axes, name: str) -> None:
    """Draw one limit state on a member of depth 1, with its bottom flange at the origin."""
    across = numpy.linspace(-0.35, 0.35, 41)
    if name == "web local yielding":
        for y, height, color in ((0, 1, PALE), (0, 0.06, STEEL), (0.94, 0.06, STEEL)):
            box(axes, -0.85, y, 1.7, height, color)
        axes.plot([-0.85, 0.85], [0.85, 0.85], color=FAINT, linewidth=0.6, linestyle="--")
        axes.fill([-0.15, 0.15, 0.525, -0.525], [1, 1, 0.85, 0.85], color=ORANGE, alpha=0.6, linewidth=0)
        box(axes, -0.15, 1, 0.3, 0.05)
        axes.plot([-0.525, 0.525], [0.75, 0.75], color=FAINT, linewidth=0.7, marker="|", markersize=8)
        for text, x, y in (("5k + lb", 0, 0.62), ("lb", 0.25, 1.1), ("k", 0.93, 0.93)):
            label(axes, text, x, y, fontsize=SMALL)
        arrow(axes, (0, 1.4), (0, 1.06), RED, 1.6)
    elif name == "panel-zone shear":
        axes.fill([-0.4, 0.2, 0.4, -0.2], [0.15, 0.15, 0.85, 0.85], color=ORANGE, alpha=0.5, linewidth=0)
        for x in (-0.4, 0.2):
            axes.plot([x, x, x + 0.2, x + 0.2], [-0.3, 0.15, 0.85, 1.3], color=INK, linewidth=2.2)
        arrow(axes, (0.42, 0.85), (0.85, 0.85), RED, 1.6)
        arrow(axes, (0.7, 0.15), (0.23, 0.15), RED, 1.6)
    else:
        sway = {
            "web local crippling": 0.09 * numpy.sin(numpy.pi * numpy.clip((_UP - 0.6) / 0.4, 0, 1)) ** 2,
            "web sidesway buckling": 0.3 * (1 - numpy.sin(numpy.pi * _UP / 2)),
            "web compression buckling": 0.14 * numpy.sin(numpy.pi * _UP),
        }.get(name, 0 * _UP)
        is_pulled = name == "flange local bending"
        tilt = 0.4 * across if name == "web sidesway buckling" else 0 * across
        axes.plot([-0.35, 0.35, 0, 0, -0.35, 0.35], [0, 0, 0, 1, 1, 1], color=STEEL, linewidth=1.2)
        for xs, ys in ((sway, _UP), (across, 1 + 0 * across), (across + sway[0], tilt - is_pulled * across**2)):
            axes.plot(xs, ys, color=INK, linewidth=2.2)
        if is_pulled:
            axes.fill_between(across[4:-4], -0.22, -(across[4:-4] ** 2), color=ORANGE, alpha=0.5, linewidth=0)
            arrow(axes, (0, -0.16), (0, -0.43), RED, 1.6)
        else:
            arrow(axes, (0, 1.4), (0, 1.03), RED, 1.6)
        if name == "web compression buckling":
            arrow(axes, (0, -0.4), (0, -0.03), RED, 1.6)
        if name == "web sidesway buckling":
            axes.plot(-0.43, 1, "x", color=RED, markersize=8, markeredgewidth=2)


def local_failures(names: Sequence[str] = _FAILURES) -> Figure:
    """Schematics of the limit states of Section J10, for flanges and webs under concentrated forces.

    Args:
        names: A list of the limit states to draw, from "flange local bending", "web local yielding",
            "web local crippling", "web sidesway buckling", "web compression buckling" and "panel-zone shear". If it is
            left out, all six are drawn.
    """
    chosen = [one_of("names", name, _FAILURES) for name in names]
    columns = min(3, len(chosen))
    rows = -(-len(chosen) // columns)
    figure = style.new_figure(f"schematic of {', '.join(chosen)}", 2.1 * rows)
    for index, name in enumerate(chosen):
        row, column = divmod(index, columns)
        axes = figure.add_axes((column / columns, 1 - (row + 1) / rows, 1 / columns, 1 / rows), aspect="equal")
        axes.set_axis_off()
        _failure(axes, name)
        label(axes, f"J10.{_FAILURES.index(name) + 1} {name}", 0, -0.56, fontsize=SMALL)
        axes.set(xlim=(-1.1, 1.1), ylim=(-0.7, 1.45))
    return figure


def bearing_sketch(
    shape: str | Shape = "W18x50",
    lb: Value = "6 in",
    *,
    at_end: bool = True,
    plate: tuple[Value, Value] | None = None,
    stiffener: tuple[Value, Value] | None = None,
) -> Figure:
    """A beam with a reaction at its end or a load in its span, in elevation and in section.

    Args:
        shape: The beam, an I-shape, as in "W18x50".
        lb: The length of bearing, along the beam, as in "6 in".
        at_end: True draws a reaction under the end of the beam, and False a load on the top flange within the span.
        plate: The width across the beam and the thickness of a bearing plate under the reaction, as in ("9 in",
            "1 in"). If it is left out, the flange bears directly on the support.
        stiffener: The width and thickness of each of a pair of stiffeners, as in ("3 in", "1/2 in"). If it is left out,
            there are no stiffeners.
    """
    section, length = catalog.shape(shape), to_float("lb", lb, LENGTH)
    d, bf, tf, tw = (section._properties[name] for name in ("d", "bf", "tf", "tw"))
    wide, thick = (to_float("plate", size, LENGTH) for size in plate) if plate else (bf, 0)
    span, middle = 1.5 * d, 1.9 * d + wide / 2
    margins = (0.7, 1.1, 0.72, 0.4) if at_end else (0.7, 1.1, 0.1, 0.55)
    figure, axes, unit = style.scale_drawing(
        f"a bearing on {section.name}", (0, middle + wide / 2), (-thick, d), margins, 2.3
    )
    for y, height, color in ((0, d, PALE), (0, tf, STEEL), (d - tf, tf, STEEL)):
        box(axes, 0, y, span, height, color)
    for width, y, height in ((tw, 0, d), (bf, 0, tf), (bf, d - tf, tf)):
        box(axes, middle - width / 2, y, width, height)
    start = 0 if at_end else (span - length) / 2
    if at_end:
        for x, width in ((0, length), (middle - wide / 2, wide)):
            box(axes, x, -thick - 0.14 * unit, width, 0.14 * unit, "#d9d5cc")
            box(axes, x, -thick, width, thick, ORANGE)
        arrow(axes, (length / 2, -thick - 0.4 * unit), (length / 2, -thick - 0.14 * unit), RED, 1.6)
    else:
        box(axes, start, d, length, 0.06 * unit, ORANGE)
        arrow(axes, (span / 2, d + 0.5 * unit), (span / 2, d + 0.06 * unit), RED, 1.6)
    level = -thick - 0.62 * unit if at_end else d - 0.32 * unit
    roomy = unit / 4  # keeps the text of a short dimension above its line
    style.dimensions(axes, (start, start + length), level, LENGTH, roomy)
    style.dimensions(axes, (0, d), -0.15 * unit, LENGTH, unit, upright=True)
    style.dimensions(axes, (middle - bf / 2, middle + bf / 2), d + 0.15 * unit, LENGTH, roomy)
    notes = [f"tf = {text_of(tf, LENGTH, typed=True)}", f"tw = {text_of(tw, LENGTH, typed=True)}"]
    if plate:
        style.dimensions(axes, (middle - wide / 2, middle + wide / 2), level, LENGTH, roomy)
        notes.append(f"plate {text_of(thick, LENGTH, typed=True)} thick")
    if stiffener:
        b, t = (to_float("stiffener", size, LENGTH) for size in stiffener)
        for x, width in ((start + (length - t) / 2, t), (middle + tw / 2, b), (middle - tw / 2 - b, b)):
            box(axes, x, tf, width, d - 2 * tf, ORANGE)
        notes.append(f"stiffeners\n{text_of(t, LENGTH, typed=True)} by {text_of(b, LENGTH, typed=True)}")
    label(axes, "\n".join(notes), middle + bf / 2, d / 2, (6, 0), ha="left", fontsize=SMALL)
    label(axes, section.name, 0.6 * span, 0.3 * d)
    return figure


def joint_sketch(
    column: str | Shape = "W14x99",
    beam: str | Shape = "W18x50",
    t: Value = "3/4 in",
    *,
    stiffeners: bool = False,
    doubler: bool = False,
) -> Figure:
    """A beam joined to a column's flange by flange plates, with the forces that a negative moment puts on the column.

    Args:
        column: The column, as in "W14x99".
        beam: The beam, as in "W18x50".
        t: The thickness of each flange plate, as in "3/4 in".
        stiffeners: True draws stiffeners in the column, in line with the flange plates.
        doubler: True draws a doubler plate on the column's web.
    """
    post, girder, thick = catalog.shape(column), catalog.shape(beam), to_float("t", t, LENGTH)
    dc, tf, d = post._properties["d"], post._properties["tf"], girder._properties["d"]
    low, high, end = -0.4 * d, 1.4 * d, 1.5 * d
    figure, axes, unit = style.scale_drawing(
        f"{girder.name} joined to {post.name}", (-dc, end), (low, high), (1, 1, 0.3, 0.35), 2.4
    )
    for x, width, color in ((-dc, dc, PALE), (-dc, tf, STEEL), (-tf, tf, STEEL)):
        box(axes, x, low, width, high - low, color)
    flange = girder._properties["tf"]
    for y, height, color in ((0, d, PALE), (0, flange, STEEL), (d - flange, flange, STEEL)):
        box(axes, 0.5, y, end - 0.5, height, color)
    if doubler:
        box(axes, tf - dc, -0.15 * d, dc - 2 * tf, 1.3 * d, "#f3d9bd")
        label(axes, "doubler", -dc / 2, d / 2, fontsize=SMALL - 1)
    for y, side, name in ((d, 1, "pull"), (-thick, -1, "push")):
        box(axes, 0, y, 0.7 * d, thick, BLUE)
        level = y + thick / 2 + 0.13 * unit * side
        tail, head = [(0.03 * d, level), (0.5 * d, level)][::side]
        arrow(axes, tail, head, RED, 1.6)
        label(axes, name, 0.5 * d, level, (4, 0), ha="left", color=RED, fontsize=SMALL)
        if stiffeners:
            box(axes, tf - dc, y, dc - 2 * tf, thick, ORANGE)
            label(axes, "stiffeners", -dc, y, (-4, 0), ha="right", fontsize=SMALL, color=ORANGE)
    style.dimensions(axes, (-dc, 0), high + 0.1 * unit, LENGTH, unit)
    style.dimensions(axes, (-thick / 2, d + thick / 2), end + 0.75 * unit, LENGTH, unit, upright=True)
    label(axes, girder.name, end / 2, d / 2)
    label(axes, post.name, -dc / 2, low, (0, -10))
    return figure


def bearing_curve(
    shape: str | Shape = "W18x50", method: str = "LRFD", *, lb: Value | None = None, end_distance: Value = 0
) -> Figure:
    """The available strength of an A992 web in local yielding and in crippling, against the length of bearing.

    Args:
        shape: The beam, a W shape, as in "W18x50".
        method: The design method, "LRFD" or "ASD".
        lb: A length of bearing to mark with a vertical line, as in "6 in". If it is left out, there is no line.
        end_distance: The distance from the end of the member to the force, as in "2 ft", or 0 for a reaction at the
            end.
    """
    marked = 0 if lb is None else to_float("lb", lb, LENGTH, "not negative")
    lengths = numpy.linspace(0, max(12, marked), 49).tolist()
    results = [concentrated_force(shape, "reaction", lb=LENGTH.quantity(x), end_distance=end_distance) for x in lengths]
    figure, axes = style.new_chart(
        "web strength against bearing length",
        style.axis_label("Bearing length, lb", LENGTH),
        style.axis_label(f"Available strength, {method}", FORCE),
        3.0,
    )
    xs = [in_display_units(x, LENGTH) for x in lengths]
    for name, color in (("web local yielding", BLUE), ("web local crippling", ORANGE)):
        ys = [in_display_units(result.limit_state(name)._available(method), FORCE) for result in results]
        axes.plot(xs, ys, color=color, linewidth=2, label=f"{catalog.shape(shape).name}, {name}")
    if lb is not None:
        axes.axvline(in_display_units(marked, LENGTH), color=RED, linewidth=1, linestyle=":")
    axes.set(xlim=(0, xs[-1]), ylim=(0, None))
    style.legend(axes, "upper left")
    return figure
