"""Pictures of composite members: slip, studs in deck, cross-sections, and what more studs are worth."""

from __future__ import annotations

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, FancyBboxPatch

from steelnb.composite.beam_section import LEAST_DEGREE, composite_flexure
from steelnb.composite.slab import Slab
from steelnb.errors import InputError
from steelnb.members.flexure.strength import flexure
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, GREEN, INK, ORANGE, RED, SMALL, STEEL, arrow, box, in_display_units, label
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value, count_of, to_float
from steelnb.units.kinds import FORCE, LENGTH, MOMENT

__all__ = ["composite_curve", "deck_ribs", "encased_section", "filled_section", "slab_section", "slip"]

_CONCRETE = "#e3e0d8"


def _centered_box(axes: Axes, x: float, low: float, width: float, height: float, color: str) -> None:
    box(axes, x - width / 2, low, width, height, color)


def _i_shape(axes: Axes, x: float, top: float, d: float, bf: float, tf: float, tw: float) -> None:
    for low, width, height in ((top - d, tw, d), (top - tf, bf, tf), (top - d, bf, tf)):
        _centered_box(axes, x, low, width, height, STEEL)


def _stud(axes: Axes, x: float, height: float, d: float = 0.75) -> None:
    _centered_box(axes, x, 0, d, height, INK)
    _centered_box(axes, x, height - d / 2, 1.7 * d, d / 2, INK)


def slip() -> Figure:
    """A slab on a beam, loose and then anchored, with the strains at midspan. It is schematic."""
    figure, axes, _ = style.scale_drawing("slip and composite action", (-4.6, 8.4), (-4.5, 1.3), (0.05,) * 4)
    along = numpy.linspace(-4, 4, 41)
    for level, radius, is_anchored in ((0.0, 16, False), (-3.0, 45, True)):

        def bent(
            s: numpy.ndarray, y: float, axis: float, level: float = level, radius: float = radius
        ) -> numpy.ndarray:
            angle = s / (radius - axis)
            return numpy.array([(radius - y) * numpy.sin(angle), level + radius - (radius - y) * numpy.cos(angle)])

        for low, high, color in ((0, 0.5, _CONCRETE), (-0.9, 0, STEEL)):
            axis = 0 if is_anchored else 1.6 * (low + high) / 2
            outline = numpy.hstack([bent(along, low, axis), bent(along[::-1], high, axis)])
            axes.fill(*outline, facecolor=color, edgecolor=INK, linewidth=0.7)
            ys = numpy.array([low, high])
            strain = 0.7 * (ys + 0.1) if is_anchored else 2 * (ys - ys.mean())
            axes.fill_betweenx(level + ys, 6.3, 6.3 + strain, color=BLUE, alpha=0.35, linewidth=0)
        axes.plot([6.3, 6.3], [level - 0.9, level + 0.5], color=INK, linewidth=0.8)
        if is_anchored:
            for foot, head in zip(bent(along[2::3], 0, 0).T, bent(along[2::3], 0.33, 0).T, strict=True):
                axes.plot(*numpy.array([foot, head]).T, color=INK, linewidth=1.6)
        label(axes, "Anchored: one deep beam" if is_anchored else "Loose: two shallow beams", 0, level + 0.95)
        label(axes, "one neutral axis" if is_anchored else "two neutral axes", 6.3, level - 1.2, fontsize=SMALL)
    label(axes, "slip", 4.1, 0.4, (6, 0), ha="left", color=RED)
    label(axes, "Strain at midspan", 6.3, 0.95)
    label(axes, "Schematic", -4.5, -4.3, ha="left", fontsize=SMALL, color=FAINT)
    return figure


def deck_ribs() -> Figure:
    """Studs in deck whose ribs cross the beam, and in deck whose ribs run along it. It is schematic."""
    figure, axes, _ = style.scale_drawing("studs in deck", (-1, 69), (-10, 14), (0.05,) * 4)
    rib = ((0, 3), (2.5, 3), (3.5, 0), (8.5, 0), (9.5, 3), (12, 3))
    for left, count in ((0, 3), (42, 2)):
        shift = 6 * (count == 2)
        points = [(left + 12 * n + x - shift, y) for n in range(3) for x, y in rib]
        xs, ys = numpy.array(points).T
        xs = xs.clip(left, left + 12 * count)
        axes.fill_between(xs, ys, 7, color=_CONCRETE, linewidth=0)
        axes.plot(xs, ys, color=INK, linewidth=1)
    _centered_box(axes, 18, -6, 36, 6, STEEL)
    axes.plot([0, 36], [-0.6, -0.6], [0, 36], [-5.4, -5.4], color=INK, linewidth=0.5)
    _i_shape(axes, 54, 0, 6, 6, 0.6, 0.4)
    for x, name in ((4.6, "strong"), (19.4, "weak"), (54, "")):
        _stud(axes, x, 5)
        label(axes, name, x, 8.2, fontsize=SMALL)
    arrow(axes, (3, -3), (13, -3), RED)
    label(axes, "toward maximum moment", 13.5, -3, ha="left", fontsize=SMALL, color=RED)
    label(axes, "Perpendicular deck, from the side", 18, 12)
    label(axes, "Parallel deck, from the end", 54, 12)
    label(axes, "Schematic", 68, -8.5, ha="right", fontsize=SMALL, color=FAINT)
    return figure


def slab_section(shape: str | Shape, slab: Slab, b: Value, *, stud: Value | None = None) -> Figure:
    """The cross section of an I-shape under a slab, to scale. The depth of the deck's ribs is hatched.

    Args:
        shape: The steel beam, as in "W24x76".
        slab: The slab and its deck, an `sn.Slab`.
        b: The width of slab to draw, centered on the beam, as in "90 in".
        stud: The height of a stud above the top flange, as in "4.5 in". If it is left out, no stud is drawn.
    """
    section, width = catalog.shape(shape), to_float("b", b, LENGTH)
    p, t, ribs = section._properties, slab._t, slab._hr
    xs = (-width / 2, width / 2)
    figure, axes, unit = style.scale_drawing("a composite section", xs, (-p["d"], t), (0.9, 0.7, 0.1, 0.45), 2.6)
    _centered_box(axes, 0, ribs, width, t - ribs, _CONCRETE)
    axes.fill_between(xs, 0, ribs, facecolor="none", edgecolor="#b9b4a6", hatch="////", linewidth=0)
    _i_shape(axes, 0, 0, p["d"], p["bf"], p["tf"], p["tw"])
    if stud is not None:
        _stud(axes, 0, to_float("stud", stud, LENGTH))
    style.dimensions(axes, xs, t + 0.15 * unit, LENGTH, unit)
    style.dimensions(axes, (-p["d"], 0, t), xs[0] - 0.15 * unit, LENGTH, unit, upright=True)
    label(axes, section.name, p["bf"] / 2, -p["d"] / 2, (4, 0), ha="left")
    if ribs:
        words = f"{style.text_of(ribs, LENGTH, typed=True)} {slab._deck} deck"
        label(axes, words, xs[1], 0, (0, -8), ha="right", fontsize=SMALL)
    return figure


def encased_section(shape: str | Shape, *, H: Value, B: Value, bars: int, inset: Value) -> Figure:
    """The cross section of an I-shape in reinforced concrete, to scale except for the size of the bars.

    Args:
        shape: The steel I-shape, as in "W10x45".
        H: The depth of the concrete, parallel to the shape's web, as in "24 in".
        B: The width of the concrete, parallel to the shape's flanges, as in "24 in".
        bars: The total number of bars, a multiple of 4, evenly spaced on each face, as in 8.
        inset: The distance from a face of the concrete to the centers of the bars, as in "2.5 in".
    """
    section = catalog.shape(shape)
    p, depth, width = section._properties, to_float("H", H, LENGTH), to_float("B", B, LENGTH)
    margin, side = to_float("inset", inset, LENGTH), numpy.linspace(-1, 1, count_of("bars", bars, least=4) // 4 + 1)
    xs, ys = (-width / 2, width / 2), (-depth / 2, depth / 2)
    figure, axes, unit = style.scale_drawing("an encased section", xs, ys, (0.9, 0.9, 0.1, 0.45), 2.8)
    _centered_box(axes, 0, ys[0], width, depth, _CONCRETE)
    _i_shape(axes, 0, p["d"] / 2, p["d"], p["bf"], p["tf"], p["tw"])
    across, up = xs[1] - margin, ys[1] - margin
    for x, y in ((x, y) for x in side for y in side if 1 in (abs(x), abs(y))):
        axes.add_patch(Circle((x * across, y * up), 0.5, color=INK))
    style.dimensions(axes, xs, ys[1] + 0.15 * unit, LENGTH, unit)
    style.dimensions(axes, ys, xs[0] - 0.15 * unit, LENGTH, unit, upright=True)
    words = f"{section.name}\n{bars} bars, centered\n{style.text_of(margin, LENGTH, typed=True)} from the faces"
    label(axes, words, xs[1], 0, (8, 0), ha="left")
    return figure


def filled_section(shape: str | Shape) -> Figure:
    """The cross section of a rectangular HSS filled with concrete, to scale.

    Args:
        shape: The rectangular HSS, as in "HSS10x6x3/8".
    """
    section = catalog.shape(shape)
    if section._form != "rectangular HSS":
        raise InputError(f'This draws a rectangular HSS, as in "HSS10x6x3/8", and not {section.name}.')
    depth, width, t = (section._properties[name] for name in ("Ht", "B", "tdes"))
    figure, axes, unit = style.scale_drawing("a filled section", (0, width), (0, depth), (0.9, 0.9, 0.1, 0.45), 2.4)
    for radius, color in ((2 * t, STEEL), (t, _CONCRETE)):
        corner, rounding = (2 * t, 2 * t), f"round,pad={radius}"
        axes.add_patch(FancyBboxPatch(corner, width - 4 * t, depth - 4 * t, rounding, fc=color, ec=INK, lw=0.6))
    style.dimensions(axes, (0, width), depth + 0.15 * unit, LENGTH, unit)
    style.dimensions(axes, (0, depth), -0.15 * unit, LENGTH, unit, upright=True)
    label(axes, f"{section.name}\ndesign wall {style.text_of(t, LENGTH)}", width, depth / 2, (8, 0), ha="left")
    return figure


def composite_curve(shape: str | Shape, slab: Slab, b: Value, sum_Qn: Value | None = None) -> Figure:
    """The nominal flexural strength of an A992 composite beam against the total strength of its anchors.

    Args:
        shape: The steel beam, a W shape, as in "W24x76".
        slab: The slab and its deck, an `sn.Slab`.
        b: The effective width of the slab, as in "90 in".
        sum_Qn: The total strength of the anchors between the points of maximum and zero moment, to mark with a dot, as
            in "560 kip". If it is left out, there is no dot.
    """

    def moment(force: float) -> float:
        nominal = composite_flexure(shape, FORCE.quantity(force), slab=slab, b=b).nominal
        return in_display_units(to_float("Mn", nominal, MOMENT), MOMENT)

    trial = composite_flexure(shape, "1 kip", slab=slab, b=b)._calc.values
    full = min(trial["P_y"], trial["C_c__slab"])
    names = style.axis_label("Strength of the anchors, ΣQn", FORCE), style.axis_label("Mn", MOMENT)
    figure, axes = style.new_chart("composite strength against the anchors", *names, height=2.8)
    parts = (
        (0.001, LEAST_DEGREE, RED, ":", "under 25%"),
        (LEAST_DEGREE, 1, BLUE, "-", "partial"),
        (1, 1.2, GREEN, "-", "full"),
    )
    for start, end, color, dashes, name in parts:
        forces = numpy.linspace(start, end, 12) * full
        xs = [in_display_units(force, FORCE) for force in forces]
        axes.plot(xs, [moment(force) for force in forces], dashes, color=color, label=name)
    bare = in_display_units(to_float("Mn", flexure(shape, 0).nominal, MOMENT), MOMENT)
    axes.axhline(bare, color=FAINT, linewidth=0.8, linestyle="--", label="steel alone")
    if sum_Qn is not None:
        force = to_float("sum_Qn", sum_Qn, FORCE)
        axes.plot(in_display_units(force, FORCE), moment(force), "o", color=ORANGE)
    axes.set_xlim(left=0)
    axes.set_ylim(0, 1.1 * moment(full))
    axes.legend(fontsize=SMALL, loc="lower right", ncols=4, edgecolor="none")
    return figure
