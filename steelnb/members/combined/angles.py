"""Section H2 for a single angle: stresses about the principal axes, added with their signs at the heel and each toe."""

from __future__ import annotations

import math
from functools import cache

from steelnb.calc.core import Equation
from steelnb.members.combined.actions import CHAPTER_H, Actions
from steelnb.units.arguments import Value

CHAPTER_H.declare(
    M_rw=("kip-ft", "required flexural strength about the major principal axis"),
    M_rz=("kip-ft", "required flexural strength about the minor principal axis"),
    alpha__axes=("deg", "angle from the geometric axes to the principal ones"),
)

M_rw = CHAPTER_H.define("M_rw = M_rx * cos(alpha__axes) - M_ry * sin(alpha__axes)")
M_rz = CHAPTER_H.define("M_rz = M_rx * sin(alpha__axes) + M_ry * cos(alpha__axes)")
_TERMS = ("P_r / P_c", "M_rw / M_cw", "M_rz / M_cz")


def single_angle(actions: Actions, is_tension: bool, Cb: Value) -> None:
    """A positive M_rx compresses the toe of the long leg, and a positive M_ry that of the short one."""
    check, calc, p = actions.check, actions.calc, actions.section._properties
    calc.heading("Moments about the principal axes")
    calc.take("alpha__axes", math.atan(p["tan_alpha"]), "from the tabulated tangent")
    moments = {"w": calc.step(M_rw), "z": calc.step(M_rz)}
    calc.conclude("a positive moment about w compresses the toe of the long leg, and one about z compresses both toes")
    available = {"P_c": actions.axial(is_tension)} if calc.values["P_r"] else {}
    size = abs(calc.values["M_rx"]) + abs(calc.values["M_ry"])
    acting = {axis: abs(moment) > 1e-12 * size for axis, moment in moments.items()}
    for (axis, moment), name in zip(moments.items(), ("major", "minor"), strict=True):
        if acting[axis]:
            strength = actions.beam(name, Cb, toe="compression" if moment > 0 else "tension")
            available[f"M_c{axis}"] = check._include(f"flexure about {axis}", strength, abs(moment))
    calc.insert(lambda page: page.section("Interaction", "Sect. H2"))
    for symbol, value in available.items():
        calc.take(symbol, value, "")
    # The heel of an angle with unequal legs is on the short leg's side of w.
    points = {"toe of the long leg": (1, 1), "toe of the short leg": (-1, 1), "heel": (-(p["b"] != p["d"]), -1)}
    axial = ("P_c" in available) * (-1 if is_tension else 1)
    for point, (about_w, about_z) in points.items():
        if any(signs := (axial, about_w * acting["w"], about_z * acting["z"])):
            calc.heading(f"At the {point}")
            check._add_sum(f"combined stress at the {point}", _signed_sum(signs))


@cache
def _signed_sum(signs: tuple[int, int, int]) -> Equation:
    terms = " ".join(f"{'+' if sign > 0 else '-'} {term}" for sign, term in zip(signs, _TERMS, strict=True) if sign)
    return CHAPTER_H.define(f"ratio = abs({terms.removeprefix('+ ')})", "H2-1")
