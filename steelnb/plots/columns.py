"""Charts of axial strength."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterable
from typing import Unpack

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from steelnb.calc.core import EDITIONS, LATEST, Edition, Method, require_edition, require_method
from steelnb.calc.results import Strength
from steelnb.design.axial import ColumnOptions
from steelnb.design.selection import Family
from steelnb.errors import NotCoveredError
from steelnb.members.compression.strength import compression, critical_stress
from steelnb.members.tension.strength import tension
from steelnb.plots import style
from steelnb.plots.style import BACKING, FAINT, RED, SERIES, in_display_units, label, text_of
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import MODULUS_OF_ELASTICITY, Steel, member, named_steel
from steelnb.signatures import renamed, with_options
from steelnb.units.arguments import Value, as_list, flag, require_options, to_float
from steelnb.units.kinds import AREA, FORCE, NUMBER, SPAN, STRESS

_POINTS = 61


def stress_curve(
    steels: str | Steel | Iterable[str | Steel] = "A992",
    *,
    method: Method | None = None,
    slenderness: Value | None = None,
    euler: bool = True,
    edition: Edition | Iterable[str] = LATEST,
) -> Figure:
    """The column curve: flexural buckling stress against slenderness, Lc/r, from 0 to 200.

    There is one curve for each steel and edition. The section is assumed to have no slender elements.

    Args:
        steels: The grade or grades to draw, each a name or an `sn.Steel`, as in ["A36", "A992"].
        method: "LRFD" or "ASD" draws the available stress by that method. If it is left out, the nominal stress is
            drawn.
        slenderness: A value of Lc/r to mark on each curve, as in 90. If it is left out, no point is marked.
        euler: True adds Euler's elastic buckling curve, but only to a chart of nominal stress. False leaves it off.
        edition: The edition of the Specification, or a list of editions to compare, as in ["360-22", "LRFD-1999"].
    """
    editions = [require_edition(name, "The column curve", EDITIONS) for name in as_list(edition)]
    curves = [(named_steel(steel, name), name) for steel in as_list(steels) for name in editions]
    name = f"Available stress, {method.upper()}" if method else "Nominal stress"
    figure, axes = style.new_chart("the column curve", "Slenderness, Lc/r", style.axis_label(name, STRESS))

    def stress(ratio: float, steel: Steel, edition: str) -> float:
        found = critical_stress(ratio, steel=steel, edition=edition)
        return found._available(require_method(method, edition)) if method else found._applicable()[0].nominal

    ratios, scale = numpy.linspace(0, 200, _POINTS).tolist(), in_display_units(1, STRESS)
    for index, curve in enumerate(curves):
        text, color = curve[0].name + (f", {curve[1]}" if len(editions) > 1 else ""), SERIES[index % len(SERIES)]
        axes.plot(ratios, [scale * stress(ratio, *curve) for ratio in ratios], color=color, linewidth=2, label=text)
        if slenderness is not None:
            marked = to_float("slenderness", slenderness, NUMBER, "not negative")
            axes.plot(marked, scale * stress(marked, *curve), "D", color=color, clip_on=False)
    if flag("euler", euler) and not method:
        elastic = [scale * math.pi**2 * MODULUS_OF_ELASTICITY / ratio**2 for ratio in ratios[1:]]
        axes.plot(ratios[1:], elastic, "--", color=FAINT, linewidth=1, label="Euler")
    axes.set(xlim=(0, 200), ylim=(0, 1.2 * scale * max(stress(0, *curve) for curve in curves)))
    style.legend(axes, "upper right")
    return figure


@renamed(a="connector_spacing")
@with_options(ColumnOptions, compression)
def column_curve(
    shapes: Family | Shape,
    *,
    method: Method,
    Lc: Value | None = None,
    Pr: Value | None = None,
    x_ratio: Value = 1,
    z_ratio: Value = 1,
    max_Lc: Value = "40 ft",
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
    **options: Unpack[ColumnOptions],
) -> Figure:
    """The available compressive strength of one or more shapes against their effective length.

    The horizontal axis is Lcy, and Lcx and Lcz grow in proportion to it. For a single shape, the curve of each limit
    state is drawn too.

    Args:
        shapes: A shape, a family, or a list of them, as in "W14x90", "W10" or ["W12x65", "W14x68"].
        Lc: The value of Lcy to mark with a vertical line, as in "15 ft". For a single shape, the strength there is
            labeled. If it is left out, there is no line.
        Pr: The required compression to mark with a horizontal line, as a magnitude, as in "840 kip". If it is left out,
            there is no line.
        x_ratio: The ratio Lcx / Lcy, as in 2 for a column that is braced at mid-height against buckling about y alone.
        z_ratio: The ratio Lcz / Lcy, where Lcz is the effective length for torsional buckling, as in 2.
        max_Lc: The value of Lcy at the right end of the chart, as in "40 ft".
    """
    require_options(options, ColumnOptions)
    sections, edition = catalog.listed(shapes), require_edition(edition, "Chapter E", EDITIONS)
    method, reach = require_method(method, edition), to_float("max_Lc", max_Lc, SPAN)
    ratios = (
        to_float("x_ratio", x_ratio, NUMBER, "not negative"),
        1.0,
        to_float("z_ratio", z_ratio, NUMBER, "not negative"),
    )
    across = (
        "Effective length, Lc"
        if ratios == (1, 1, 1)
        else f"Lcy, with Lcx = {ratios[0]:.3g} Lcy and Lcz = {ratios[2]:.3g} Lcy"
    )
    up = style.axis_label(f"Available strength, {method}", FORCE)
    figure, axes = style.new_chart("column strength against length", style.axis_label(across, SPAN), up)

    def strength(section: Shape, length: float) -> Strength:
        lengths = (SPAN.quantity(ratio * length) for ratio in ratios)
        return compression(section, *lengths, steel=steel, edition=edition, **options)

    for index, section in enumerate(sections):
        found = {}
        for length in numpy.linspace(reach / 1000, reach, _POINTS).tolist():
            with contextlib.suppress(NotCoveredError):
                found[length] = strength(section, length)
        found = found or {reach: strength(section, reach)}  # raises the cause
        _trace(
            axes, {L: s._available(method) for L, s in found.items()}, section.name, SERIES[index % len(SERIES)], 2.5
        )
        states = {L: {state.name: state.available(method) for state in s._applicable()} for L, s in found.items()}
        names = list(dict.fromkeys(name for values in states.values() for name in values))
        for name, color in zip(names, SERIES[1:], strict=False) if len(sections) == 1 < len(names) else ():
            _trace(
                axes, {L: values[name] for L, values in states.items() if name in values}, name.capitalize(), color, 1
            )
    if Pr is not None:
        demand = to_float("Pr", Pr, FORCE, "not negative")
        axes.axhline(
            in_display_units(demand, FORCE), color=RED, linewidth=1, label=f"Required, {text_of(demand, FORCE)}"
        )
    axes.set(xlim=(0, in_display_units(reach, SPAN)), ylim=(0, 1.15 * axes.get_ylim()[1]))
    if Lc is not None:
        marked = to_float("Lc", Lc, SPAN, "not negative")
        axes.axvline(in_display_units(marked, SPAN), color=RED, linewidth=1, linestyle=":")
        if len(sections) == 1:
            available = strength(sections[0], marked)._available(method)
            point = in_display_units(marked, SPAN), in_display_units(available, FORCE)
            axes.plot(*point, "D", color=RED, clip_on=False)
            side = -1 if marked > 0.85 * reach else 1
            label(
                axes,
                text_of(available, FORCE),
                *point,
                (8 * side, 10),
                ha="left" if side > 0 else "right",
                bbox=BACKING,
            )
    style.legend(axes)
    return figure


def _trace(axes: Axes, strengths: dict[float, float], name: str, color: str, width: float) -> None:
    xs, ys = [in_display_units(L, SPAN) for L in strengths], [in_display_units(P, FORCE) for P in strengths.values()]
    axes.plot(xs, ys, "-" if width > 1 else "--", color=color, linewidth=width, label=name)


def tension_curve(
    shapes: Family | Shape, *, method: Method, steel: str | Steel | None = None, edition: Edition = LATEST
) -> Figure:
    """The available tensile strength of one or more shapes against the ratio of effective net to gross area, Ae/Ag.

    Rupture governs to the left of the dot on a curve, and yielding to the right. With no dot, rupture governs
    throughout.

    Args:
        shapes: A shape, a family, or a list of them, as in "W8x21", "W8" or ["W8x21", "W8x24"].
        edition: The edition of the Specification: "360-22", "360-16", "360-10", "360-05" or "LRFD-1999".
    """
    edition = require_edition(edition, "Chapter D", EDITIONS[1:])
    method = require_method(method, edition)
    up = style.axis_label(f"Available strength, {method}", FORCE)
    figure, axes = style.new_chart("tensile strength against effective area", "Ae / Ag", up)
    for index, section in enumerate(catalog.listed(shapes)):
        gross = AREA.quantity(member(section, steel, edition)[0]._properties["A"])
        states = tension(section, An=gross, U=1, steel=steel, edition=edition)._applicable()
        yielding, rupture = (in_display_units(state.available(method), FORCE) for state in states)
        shares, color = [0.4, min(1.0, yielding / rupture), 1.0], SERIES[index % len(SERIES)]
        axes.plot(
            shares, [min(yielding, share * rupture) for share in shares], color=color, linewidth=2, label=section.name
        )
        if yielding <= rupture:
            axes.plot(shares[1], yielding, "o", color=color)
    axes.set(xlim=(0.4, 1), ylim=(0, 1.1 * axes.get_ylim()[1]))
    style.legend(axes, "lower right")
    return figure
