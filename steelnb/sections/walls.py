"""Section B4.2: the tables give an HSS 93% of its nominal wall, but one made to A1085 has all of it."""

from __future__ import annotations

import math
from functools import cache

from steelnb.sections.made import MadeShape
from steelnb.sections.outlines import outline
from steelnb.sections.parts import completed
from steelnb.sections.properties import width_to_thickness_ratios
from steelnb.sections.shape import Shape


@cache
def with_wall(section: Shape, t: float) -> Shape:
    own = section._tabulated
    p = _round(_diameter(section), t) if section._form == "round HSS" else _rectangular(own["Ht"], own["B"], t)
    p = completed(p | {"weight": own["weight"], "tnom": own["tnom"], "tdes": t})
    p |= width_to_thickness_ratios(section._form, p)
    return MadeShape(section.name, section.family, section._form, p, outline(section._form, p))


def _diameter(section: Shape) -> float:
    """The outside diameter. The tables round it to three figures, but the name of an HSS has it exactly."""
    return float(section.name[3:].partition("X")[0]) if section.family == "HSS" else section._tabulated["OD"]


def _round(D: float, t: float) -> dict[str, float]:
    inside = D - 2 * t
    I = math.pi * (D**4 - inside**4) / 64
    either = {"I": I, "S": 2 * I / D, "Z": (D**3 - inside**3) / 6}
    p = {"OD": D, "A": math.pi * (D - t) * t, "J": 2 * I, "C": 4 * I / D}
    return p | {name + axis: value for name, value in either.items() for axis in "xy"}


def _rectangular(H: float, B: float, t: float) -> dict[str, float]:
    """The properties of a rectangular HSS whose corners have an outside radius of 2t, as in the tables."""
    p = {"Ht": H, "B": B, "h": H - 3 * t, "b": B - 3 * t}
    for axis, depth, width in (("x", H, B), ("y", B, H)):
        outer, inner = _rounded(depth, width, 2 * t), _rounded(depth - 2 * t, width - 2 * t, t)
        p["A"], p[f"Z{axis}"], p[f"I{axis}"] = (solid - hollow for solid, hollow in zip(outer, inner, strict=True))
        p[f"S{axis}"] = 2 * p[f"I{axis}"] / depth
    enclosed = _rounded(H - t, B - t, 1.5 * t)[0]
    return p | {"J": 4 * enclosed**2 * t**2 / p["A"], "C": 2 * enclosed * t}


def _rounded(depth: float, width: float, r: float) -> tuple[float, float, float]:
    """A, Z and I of a solid rectangle, less the four spandrels that rounding takes off its corners."""
    area, first, second = (1 - math.pi / 4) * r**2, r**3 / 6, (1 / 3 - math.pi / 16) * r**4
    arm = depth / 2 - r  # the moments of a spandrel are about the center of its arc
    return (
        depth * width - 4 * area,
        width * depth**2 / 4 - 4 * (first + area * arm),
        width * depth**3 / 12 - 4 * (second + 2 * first * arm + area * arm**2),
    )
