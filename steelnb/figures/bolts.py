"""Pictures for bolts: holes, slip, the ways in which a joint fails, and charts of strength."""

from __future__ import annotations

import numpy
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon

from steelnb.calc.core import LATEST, require_method
from steelnb.connections.bolts.bolt import Bolt
from steelnb.connections.bolts.strength import bolt_shear, bolt_tension
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, INK, ORANGE, RED, SMALL, arrow, box, in_display_units, label
from steelnb.sections.holes import HOLE_TYPES, bolt_size
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import FORCE
from steelnb.units.rounding import inches

__all__ = ["bolt_failures", "bolt_interaction", "hole_types", "load_and_slip"]


def load_and_slip() -> Figure:
    """Load against movement for a pretensioned joint and a snug-tight one. Schematic."""
    figure, axes = style.new_chart("load against movement of a bolted joint", "Movement (schematic)", "Load", 2.9)
    xs = numpy.linspace(2.2, 9, 80)
    ys = 1 - numpy.exp(-(xs - 2.2) / 1.7)
    slipped = ys > 0.42
    axes.plot([0, 0.15, *xs[slipped]], [0, 0.43, *ys[slipped]], color=BLUE, linewidth=2, label="pretensioned")
    axes.plot([0, *xs], [0.015, *ys + 0.015], color=ORANGE, linestyle="--", label="snug-tight")
    axes.plot(xs[-1], ys[-1], "x", color=RED, markersize=9, markeredgewidth=2)
    for text, x, y in (("friction", 0.75, 0.22), ("slip", 1.6, 0.5), ("bearing", 5.2, 0.68), ("rupture", 9, 0.88)):
        label(axes, text, x, y)
    axes.set(xlim=(0, 9.8), ylim=(0, 1.1), xticks=[], yticks=[])
    style.legend(axes, "lower right")
    return figure


def hole_types(d: Value = "3/4 in", *, edition: str = LATEST) -> Figure:
    """The four types of hole in Table J3.3, each drawn to scale around one size of bolt.

    Args:
        d: The diameter of the bolt, as in "3/4 in".
        edition: The edition of the Specification whose hole sizes are drawn, as in "360-16".
    """
    size = bolt_size("d", d)
    step = 3.2 * size.d
    figure, axes, _ = style.scale_drawing("types of hole", (0, 4 * step), (-size.d, size.d), (0.2, 0.2, 0.6, 0.35))
    box(axes, 0, -size.d, 4 * step, 2 * size.d)
    for index, hole in enumerate(HOLE_TYPES):
        (width, length), x = size.hole(hole, edition), (index + 0.45) * step
        xs, ys = style.slot_outline(length, width)
        axes.fill(xs + x, ys, facecolor="white", edgecolor=INK)
        axes.add_patch(Circle((x, 0), size.d / 2, color=FAINT, linewidth=0))
        sides = [f"{side * 25.4:.0f}" if size.is_metric else inches(side) for side in dict.fromkeys((width, length))]
        label(axes, hole.capitalize(), x, -size.d, (0, -12))
        text = " \N{MULTIPLICATION SIGN} ".join(sides) + (" mm" if size.is_metric else " in.")
        label(axes, text, x, -size.d, (0, -27), fontsize=SMALL)
    label(axes, f"Holes for one {size.name} bolt", 2 * step, size.d, (0, 11))
    return figure


def bolt_failures() -> Figure:
    """A bolt that shears, a hole that stretches in bearing, and an end that tears out. Schematic."""
    figure, axes, _ = style.scale_drawing("failures at a bolt", (0, 25), (-2, 2), (0.1, 0.1, 0.65, 0.3))

    for side, x in ((1, 3.3), (-1, 3.8)):
        box(axes, x + side * 1.4, 0, -side * 3.5, side * 0.8)
        box(axes, x - 0.45, 0, 0.9, side * 0.8, FAINT)
        box(axes, x - 0.8, side * 0.8, 1.6, side * 0.6, FAINT)
        arrow(axes, (x - side * 2.2, side * 0.4), (x - side * 3.2, side * 0.4))
    axes.plot([2.85, 4.25], [0, 0], color=RED, linewidth=2.5)
    for left in (9.3, 18.3):
        box(axes, left, -1.8, 5.5, 3.6)
        arrow(axes, (left - 0.1, 0), (left - 1.1, 0))
    axes.add_patch(Circle((12.6, 0), 0.85, color=ORANGE, linewidth=0))
    xs, ys = style.slot_outline(1.9, 1.1)
    axes.fill(xs + 11.95, ys, facecolor="white", edgecolor=INK)
    axes.add_patch(Circle((12.4, 0), 0.5, color=FAINT))
    axes.add_patch(Circle((22.3, 0), 0.55, facecolor="white", edgecolor=INK))
    axes.add_patch(Polygon([(22.3, -0.55), (23.9, -0.55), (23.9, 0.55), (22.3, 0.55)], color="white", linewidth=0))
    box(axes, 23.2, -0.5, 1.3, 1.0)
    axes.add_patch(Circle((22.95, 0), 0.48, color=FAINT))
    for y in (-0.55, 0.55):
        axes.plot([22.3, 23.8], [y, y], color=RED, linewidth=2.5)
    for x, text in ((3.5, "Bolt shear"), (12, "Bearing"), (21, "Tearout")):
        label(axes, text, x, -2, (0, -10))
    label(axes, "Schematic: the first from the side, the others in plan", 12.5, -2, (0, -32), color=FAINT)
    return figure


def bolt_interaction(bolt: Bolt, method: str, *, Vr: Value = 0, Tr: Value = 0, edition: str = LATEST) -> Figure:
    """The available tension in one bolt against its shear on one plane, beside the ellipse that tests follow.

    Args:
        bolt: The size and grade of the bolt, as in `sn.bolt("3/4 in", "A325-N")`.
        method: The design method, "LRFD" or "ASD".
        Vr: The magnitude of the required shear on one plane of one bolt, as in "8 kip".
        Tr: The magnitude of the required tension in one bolt, as in "20 kip". If both it and `Vr` are 0, no point is
            marked.
        edition: The edition of the Specification, as in "360-22".
    """
    method = require_method(method, edition)
    shear, tension = (call(bolt, edition=edition)._available(method) for call in (bolt_shear, bolt_tension))
    figure, axes = style.new_chart(
        "shear and tension in a bolt", style.axis_label("Shear", FORCE), style.axis_label("Tension", FORCE), 3.2
    )
    scale, turn = in_display_units(1.0, FORCE), numpy.linspace(0, numpy.pi / 2, 60)
    shears = numpy.linspace(0, shear, 21)
    left = [bolt_tension(bolt, Vr=FORCE.quantity(V), method=method, edition=edition)._available(method) for V in shears]
    axes.plot(scale * shear * numpy.cos(turn), scale * tension * numpy.sin(turn), "--", color=FAINT, label="ellipse")
    xs, ys = scale * numpy.append(shears, shear), scale * numpy.append(left, 0)
    axes.plot(xs, ys, color=BLUE, linewidth=2, label=f"Specification, {method}")
    if Vr or Tr:
        V, T = (scale * to_float(name, value, FORCE, "not negative") for name, value in (("Vr", Vr), ("Tr", Tr)))
        axes.plot(V, T, "o", color=RED, label="required")
    axes.set(xlim=(0, None), ylim=(0, None))
    style.legend(axes, "lower left")
    return figure
