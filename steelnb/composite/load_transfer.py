"""Section I6: how a load on the steel or the concrete reaches the other."""

from __future__ import annotations

import math

from steelnb.calc.core import Calc, Factors, since
from steelnb.calc.render import require
from steelnb.calc.results import Action, Strength
from steelnb.composite.anchors import A_sa
from steelnb.composite.concrete import CHAPTER_I
from steelnb.errors import InputError, NotCoveredError
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value, count_of

_TRANSFER, _SINCE_2010, _SINCE_2016 = Action("Transfer strength", "R_n", ""), since("360-10"), since("360-16")

to_concrete = CHAPTER_I.equation("I6-1", "V_r = P_r * (1 - F_y * A_s / P_no)", editions=_SINCE_2010)
to_steel = CHAPTER_I.equation(
    {"360-10": "I6-2", "360-16": "I6-2a"}, "V_r = P_r * (F_y * A_s / P_no)", editions=_SINCE_2010
)
to_slender_steel = CHAPTER_I.equation("I6-2b", "V_r = P_r * (F_n * A_s / P_no)", editions=_SINCE_2016)
R_n_bearing = CHAPTER_I.equation("I6-3", "R_n = 1.7 * f_c * A_1", editions=_SINCE_2010)
R_n_studs = CHAPTER_I.equation("I8-3", "R_n = n__studs * F_u * A_sa", editions=_SINCE_2010)
R_n_bond = CHAPTER_I.equation("I6-5", "R_n = p_b * L_in * F_in", editions=_SINCE_2016)
F_in_rectangular = CHAPTER_I.equation(
    "I6.3c, rectangular", "F_in = 12 * t_des / H__lag**2 * (kip / inch)", at_most="0.1 * ksi", editions=_SINCE_2016
)
F_in_round = CHAPTER_I.equation(
    "I6.3c, round", "F_in = 30 * t_des / OD**2 * (kip / inch)", at_most="0.2 * ksi", editions=_SINCE_2016
)


def allocate(calc: Calc, target: str) -> float:
    is_slender = "F_n" in calc.values
    calc.heading("The force to be transferred", "I6.2")
    if is_slender and (target == "steel" or calc.edition not in _SINCE_2016):
        raise NotCoveredError("Section I6.2 covers a slender filled member only when the load is on its concrete.")
    return calc.step(to_concrete if target == "steel" else to_slender_steel if is_slender else to_steel)


def by_bearing(calc: Calc, A1: Value) -> Strength:
    part = calc.part(CHAPTER_I, f_c=calc.values["f_c"])
    if part.read("A_1", A1) > calc.values["A_c"]:
        raise InputError(f"A1 = {A1} is more than the area of the concrete.")
    part.limit_state("direct bearing", R_n_bearing, Factors(0.65, 2.31, "I6.3a"))
    return Strength(part, _TRANSFER, "the bearing")


def by_studs(calc: Calc, studs: int, d: Value, Fu: Value) -> Strength:
    part = calc.part(CHAPTER_I, n__studs=count_of("studs", studs))
    part.read("d_sa", d, name="d")
    part.read("F_u", Fu)
    require(part, "d_sa <= 0.75 * inch", "the studs are not too thick", "I8.1")
    part.step(A_sa)
    part.limit_state("shear of the studs", R_n_studs, Factors(0.65, 2.31, "I8.3a"))
    calc.not_covered.append("breakout of the concrete, and the length and spacing of the studs (Sect. I8.3)")
    return Strength(part, _TRANSFER, "the studs")


def by_bond(calc: Calc, section: Shape, both_ways: bool) -> Strength:
    if "HSS" not in section._form:
        raise NotCoveredError(
            'Section I6.3 allows bond only inside an HSS. Give studs=, or a bearing area A1="40 in^2".'
        )
    if calc.edition not in _SINCE_2016:
        raise NotCoveredError(f"Section I6.3c on bond is implemented from 360-16 on, and not for {calc.edition}.")
    part, p = calc.part(CHAPTER_I, section), section._properties
    t, is_round = p["tdes"], section._form == "round HSS"
    inside = math.pi * (p["OD"] - 2 * t) if is_round else 2 * (p["Ht"] + p["B"] - 4 * t) - (8 - 2 * math.pi) * t
    part.take("p_b", inside, "around the inside of the wall")
    reach = f"twice the minimum width{', each way' if both_ways else ''}"
    part.take("L_in", 2 * p["OD" if is_round else "B"] * (1 + both_ways), reach, "I6.4b")
    if not is_round:
        part.take("H__lag", p["Ht"], "the longer side")
    part.step(F_in_round if is_round else F_in_rectangular)
    part.limit_state("bond", R_n_bond, Factors(0.50, 3.00, "I6.3c"))
    calc.not_covered.append("slip: bond may not be used where nothing else would stop it (Sect. I6.3)")
    return Strength(part, _TRANSFER, "the bond")
