"""Manual Part 7: a bracket whose load is out of the plane of its bolted face, and so pulls on its upper bolts."""

from __future__ import annotations

import math
from functools import partial
from typing import Literal

from steelnb.calc.core import LATEST, SINCE_1999, Calc, Edition, Method
from steelnb.connections.bolts.bearing import Pattern
from steelnb.connections.bolts.bolt import BOLTS, Bolt, Fastener, fastener_of
from steelnb.connections.bolts.layout import add_bolts, edge_rules, read_pattern, spacing_rules
from steelnb.connections.bolts.strength import in_tension
from steelnb.connections.connection import Connection
from steelnb.connections.sketch import INK, PLATE, Sketch
from steelnb.errors import InputError
from steelnb.units.arguments import Value, one_of
from steelnb.units.kinds import FORCE

BOLTS.declare(
    P_r__bracket=("kip", "required strength: the load on a bracket"),
    d_m=("in", "lever arm between the tension and the compression"),
    c__bolt=("in", "distance from the neutral axis to the farthest bolt", r"c_{\mathrm{bolt}}", "c_bolt"),
    sum_y2=("in^2", "sum of the squares of the bolts' distances from the axis", r"\Sigma y^{2}", "sum_y2"),
)

_MANUAL = "Manual Part 7"
b_eff = BOLTS.define("b_eff = 8 * t_f", _MANUAL, at_most="b_f")
r_rt_elastic = BOLTS.equation(
    f"{_MANUAL}, Case I", "r_rt = P_r__bracket * e * c__bolt * A_b / I_x", editions=SINCE_1999
)
r_rt_plastic = BOLTS.equation(f"{_MANUAL}, Case II", "r_rt = P_r__bracket * e / (n_t * d_m)", editions=SINCE_1999)
I_x, V_r = BOLTS.define("I_x = A_b * sum_y2 + b_eff * c__axis**3 / 3"), BOLTS.define("V_r = P_r__bracket / n_b")


def bolted_bracket(
    bolt: Bolt,
    Pr: Value,
    method: Method,
    *,
    e: Value,
    rows: int,
    pitch: Value,
    lines: int = 2,
    case: Literal["I", "II"] | str = "II",
    bf: Value | None = None,
    tf: Value | None = None,
    end: Value | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check the bolts of a bracket whose downward load stands out from the face that it is bolted to (Manual Part 7).

    The bolts share the shear equally, and the moment puts the upper ones in tension. The result is a `Connection`, and
    its `["r_rt"]` is the tension in one bolt of the top row. Prying, bearing and tearout are not checked.

    Args:
        Pr: The required downward load on the whole bracket, as a positive value, as in "60 kip".
        e: The horizontal distance from the face of the support out to the load, as in "6 in".
        rows: The number of rows of bolts, one above another, as in 4. There must be at least 2.
        pitch: The vertical distance from one row of bolts to the next, center to center, as in "3 in".
        lines: The number of vertical lines of bolts, which is the number of bolts in each row, as in 2.
        case: The Manual's model of the moment. In "II" the neutral axis is at the centroid of the bolts, and all those
            above it take the same tension. In "I" the bracket presses on the support below an elastic neutral axis, and
            `bf`, `tf` and `end` are needed.
        bf: For Case I, the width of the bracket's flange against the support, as in "8 in". Leave it out for Case II.
        tf: For Case I, the thickness of that flange, as in "3/4 in". A width of 8 `tf`, up to `bf`, is taken to bear.
            Leave it out for Case II.
        end: For Case I, the distance from the center of the lowest row of bolts down to the bottom of the bracket, as
            in "1.5 in". Leave it out for Case II.

    >>> from steelnb import bolt
    >>> bolted_bracket(bolt("3/4 in", "A325-N"), "60 kip", "LRFD", e="6 in", rows=4, pitch="3 in")["r_rt"]
    15 kip
    """
    fastener, pattern = fastener_of(bolt, edition), read_pattern(rows, pitch, lines, None if lines == 1 else "5.5 in")
    if pattern.rows < 2:
        raise InputError("One row of bolts cannot resist the moment of a bracket. For example: rows=4.")
    calc = Calc(BOLTS, fastener.edition, fastener)
    calc.state(f"{pattern.lines_in_words} of {pattern.rows} bolts.")
    force, arm = calc.read("P_r__bracket", Pr), calc.read("e", e)
    calc.given("n_b", pattern.bolts)
    bracket = Connection(calc, "Bolts of a bracket", method, partial(_draw, fastener, pattern, arm, force))
    spacing_rules(calc, fastener, pattern._replace(lines=1))
    if one_of("case", case, ("I", "II")) == "II":
        if (bf, tf, end) != (None, None, None):
            raise InputError('bf, tf and end are for case="I".')
        tension = _plastic(calc, pattern)
    elif bf is None or tf is None or end is None:
        raise InputError('Case I needs bf, tf and end. For example: bf="8 in", tf="3/4 in", end="1.5 in".')
    else:
        calc.read("b_f", bf)
        calc.read("t_f", tf)
        edge_rules(calc, fastener, "end distance", calc.read("l_e__bolt", end, name="end"), True)
        tension = _elastic(calc, pattern, calc.values["l_e__bolt"])
    bracket._add(
        "top bolt", in_tension(calc.part(BOLTS, fastener, n_b=1, V_r=calc.step(V_r)), fastener, bracket.method), tension
    )
    add_bolts(bracket, "all the bolts", fastener, pattern, [], force)
    if bolt._surface:
        calc.advice.append(
            "The moment does not reduce slip resistance: the clamping force lost at the top is gained at the bottom."
        )
    calc.not_covered += ["prying (sn.prying)", "bearing and tearout (sn.bolt_bearing)", "the bracket and its support"]
    calc.not_covered.append("the gage and the edge distances (sn.bolt_layout)")
    return bracket


def _plastic(calc: Calc, pattern: Pattern) -> float:
    calc.heading("Case II: the neutral axis at the centroid", _MANUAL)
    above = [y for _, y in pattern.points if y > 1e-9]
    calc.take("n_t", len(above), "above the axis")
    calc.take("d_m", 2 * sum(above) / len(above), "between the centroids of the bolts above and below")
    return calc.step(r_rt_plastic)


def _elastic(calc: Calc, pattern: Pattern, end: float) -> float:
    calc.heading("Case I: the neutral axis where the first moments balance", _MANUAL)
    width, area = calc.step(b_eff), pattern.lines * calc.values["A_b"]
    heights = [end + row * pattern.pitch for row in range(pattern.rows)]
    while True:
        total, moment = area * len(heights), area * sum(heights)
        depth = (math.sqrt(total**2 + 2 * width * moment) - total) / width
        if depth <= heights[0]:
            break
        heights.pop(0)
    calc.take("c__axis", depth, f"above the bottom of the bracket, with {len(heights)} rows in tension")
    calc.take("sum_y2", pattern.lines * sum((height - depth) ** 2 for height in heights), "for those bolts")
    calc.take("c__bolt", heights[-1] - depth, "from that axis to the top bolt")
    return calc.steps(I_x, r_rt_elastic)


def _draw(fastener: Fastener, pattern: Pattern, arm: float, force: float, sketch: Sketch) -> None:
    """The plates are schematic, since only the bolts are given."""
    top, t, levels = pattern.length / 2 + 2 * fastener.d, fastener.d, sorted({y for _, y in pattern.points})
    sketch.box(-t, -top - 2, 0, top + 2)
    sketch.outline([(0, top), (arm + 2, top), (arm + 2, top - 2), (t, -top), (0, -top)], PLATE)
    for y in levels:
        sketch.box(-1.5 * t, y - fastener.d / 2, 1.5 * t, y + fastener.d / 2, INK)
    sketch.upright(levels, -1.5 * t, -16)
    sketch.across([0, arm], -top - 2, -14)
    sketch.arrow((arm, top), (0, -1), sketch.text_of(force, FORCE))
    sketch.label(f"{pattern.lines_in_words} of {fastener.callout}", (1.5 * t, levels[0]), (40, -6), leader=True)
