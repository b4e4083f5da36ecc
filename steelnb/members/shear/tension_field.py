"""Sections G2.2 and G2.3, and G3 before 360-16: a buckled panel goes on to work as the diagonal of a truss."""

from __future__ import annotations

import math
from typing import NamedTuple

from steelnb.calc.core import Calc, Equation, since
from steelnb.errors import NotCoveredError
from steelnb.members.shear.webs import CHAPTER_G, FACTORS, NEW, OLD, three_ranges
from steelnb.sections.parts import plate_part, summed
from steelnb.sections.shape import Shape
from steelnb.units.kinds import MOMENT

CHAPTER_G.declare(
    V_tf=("kip", "nominal shear strength with a tension field"),
    A_flanges=("in^2", "area of both flanges", "(A_{fc} + A_{ft})", "(A_fc + A_ft)"),
    beta_v=("", "share of the tension field that an end panel can anchor"),
    d_e=("in", "depth of web that acts with a flange or an end stiffener"),
    M_pf=("kip-ft", "plastic moment of a flange with some web"),
    M_pst=("kip-ft", "plastic moment of the end stiffeners with some web"),
    M_pm=("kip-ft", "smaller of the plastic moments of the flange and the end stiffeners"),
)

_TENSION_FIELD = "tension field action"


def _full(C_v: str, share: str = "") -> str:
    return f"0.6 * F_y * A_w * ({C_v} + {share}((1 - {C_v}) / (1.15 * sqrt(1 + (a / h)**2))))"


V_full = CHAPTER_G.equation("G2-7", f"V_tf = {_full('C_v2')}", editions=NEW)
V_partial = CHAPTER_G.equation(
    "G2-8", "V_tf = 0.6 * F_y * A_w * (C_v2 + (1 - C_v2) / (1.15 * (a / h + sqrt(1 + (a / h)**2))))", editions=NEW
)
V_n_old = CHAPTER_G.equation("G3-2", f"V_n = {_full('C_v')}", editions=OLD)
V_n_greater = CHAPTER_G.define("V_n = max(V_n, V_tf)", "G2.2")
V_end = CHAPTER_G.equation("G2-12", f"V_tf = {_full('C_v2', 'beta_v * ')}", editions=since("360-22"))
beta_v = CHAPTER_G.equation(
    "G2-13",
    "beta_v = 2.8 * (sqrt(M_pf + M_pm) + sqrt(M_pst + M_pm)) / (h * sqrt(F_y * t_w * (1 - C_v2)))",
    at_most="1",
    editions=since("360-22"),
)
d_e = CHAPTER_G.equation("G2-14", "d_e = 35 * t_w * (0.8 - C_v2)**2", editions=since("360-22"))
M_pm = CHAPTER_G.define("M_pm = min(M_pf, M_pst)")


class EndPost(NamedTuple):
    """A pair of bearing stiffeners, and the web that runs on beyond them."""

    width: float  # of each
    t: float
    overhang: float


def with_tension_field(calc: Calc, section: Shape, post: EndPost | None, name: str, without: Equation) -> None:
    """`name` and `without` are the limit state and the equation of a web that has no tension field."""
    if calc.edition in OLD:
        is_allowed = _has_stout_flanges(calc, section)
        calc.conclude(f"a tension field {'may' if is_allowed else 'may not'} be counted", "G3.1")
        calc.limit_state(_TENSION_FIELD if is_allowed else name, V_n_old if is_allowed else without, FACTORS)
        return
    plain = calc.step(without)
    calc.heading("Tension field", "G2.3" if post else "G2.2")
    three_ranges(calc, "web")
    if post:
        anchored = _end_panel(calc, section, post)
    else:
        is_stout = _has_stout_flanges(calc, section)
        calc.conclude(f"the flanges anchor {'the whole' if is_stout else 'part'} of the field", "G2.2(b)")
        anchored = calc.step(V_full if is_stout else V_partial)
    calc.limit_state(_TENSION_FIELD if anchored > plain else name, V_n_greater, FACTORS)


def _has_stout_flanges(calc: Calc, section: Shape) -> bool:
    p = section._properties
    calc.take("A_flanges", p["bf"] * p["tf"] + p.get("bf_bottom", p["bf"]) * p.get("tf_bottom", p["tf"]), "")
    narrower = "min(b_f, b_f2)" if "bf_bottom" in p else "b_f"
    return calc.meets("2 * A_w / A_flanges <= 2.5") and calc.meets(f"h / {narrower} <= 6.0")


def _end_panel(calc: Calc, section: Shape, post: EndPost) -> float:
    p, values = section._properties, calc.values
    if "yo" in p:
        raise NotCoveredError(
            "With unequal flanges, Section G2.3 leaves the tension field in an end panel to an analysis."
        )
    depth = calc.step(d_e) if values["C_v2"] <= 0.8 else calc.take("d_e", 0.0, "since Cv2 is over 0.8", "G2-15")
    beyond = min(post.overhang, max(0.0, 0.84 * p["tw"] * math.sqrt(values["E"] / values["F_y"]) - post.t))
    flange = _plastic_modulus((p["bf"], p["tf"]), (p["tw"], depth))
    stiffener = _plastic_modulus((p["tw"], beyond), (2 * post.width + p["tw"], post.t), (p["tw"], depth))
    calc.take("M_pf", values["F_y"] * flange, "of the flange with that depth of web")
    calc.take(
        "M_pst", values["F_y"] * stiffener, "of the end stiffeners, in the same steel, with the web on both sides"
    )
    calc.step(M_pm)
    calc.step(beta_v)
    most = MOMENT.quantity(0.35 * values["F_y"] * p["Sx"])
    calc.advice.append(f"This needs alpha Mr in the end panel to be at most 0.35 Fy Sx = {most} (Sect. G2.3).")
    return calc.step(V_end)


def _plastic_modulus(*layers: tuple[float, float]) -> float:
    """The plastic section modulus of a stack of rectangles, each given by its width and height."""
    tops = [sum(height for _, height in layers[:index]) for index in range(len(layers))]
    parts = [plate_part("", width, height, top) for (width, height), top in zip(layers, tops, strict=True) if height]
    return summed(parts, 1.0)["Zx"]
