"""Shear at a column base: by friction, or through the rods."""

from __future__ import annotations

from steelnb.calc.core import Factors
from steelnb.calc.results import Report, Strength
from steelnb.connections.bases.layout import BASE_PLATES, Rods
from steelnb.connections.bases.rods import EDITIONS, GUIDE, in_bending, in_shear
from steelnb.connections.elements import SHEAR
from steelnb.errors import InputError, NotCoveredError

_FRICTION = f"{GUIDE}, 3rd ed."
_SLIDING, _CONCRETE = Factors(0.65, 2.31, _FRICTION), Factors(0.75, 2.00, _FRICTION)

R_n_friction = BASE_PLATES.equation(_FRICTION, "R_n = mu * P_r", editions=EDITIONS)
R_n_concrete = BASE_PLATES.define("R_n = min(0.2 * f_c, 0.8 * ksi) * B__plate * Y", _FRICTION)


def by_friction(base: Report) -> None:
    values = base._calc.values
    if values["P_r"] <= 0:
        raise InputError('Without compression there is no friction. Use shear="rods", or a shear lug.')
    calc = base._calc.part(BASE_PLATES, **{name: values[name] for name in ("P_r", "f_c", "B__plate", "Y")})
    calc.take("mu", 0.4, "for steel on grout or concrete", _FRICTION)
    calc.limit_state("sliding", R_n_friction, _SLIDING)
    calc.limit_state("shear in the concrete", R_n_concrete, _CONCRETE)
    calc.advice.append("Friction relies on Pr. Check the minimum compression that can act with this shear.")
    if base.method == "ASD":
        calc.advice.append(f"{GUIDE} gives friction for LRFD only. The safety factors here are 1.5 divided by phi.")
    base._add("friction", Strength(calc, SHEAR, "the joint under the plate", base.method), values["V_r"])


def through_rods(base: Report, rods: Rods) -> None:
    calc, values = base._calc, base._calc.values
    if "t_w" not in values:
        raise NotCoveredError(f"Shear through the rods needs washers, which {GUIDE} gives for rods up to 2-1/2 in.")
    shared = {"d__bolt": rods.size.d, "n_b": 2 * rods.lines}
    base._add("all the rods", in_shear(calc.part(BASE_PLATES, rods.steel, **shared), rods.size), values["V_r"])
    loads = {name: values.get(name, 0.0) for name in ("V_r", "T_r__base", "t_p", "t_w")}
    one = calc.part(BASE_PLATES, rods.steel, **shared, n_lines=rods.lines, **loads)
    base._add("one rod", in_bending(one, base.method), one.values["r_rt"])
    calc.advice.append("Weld every washer to the plate. Otherwise the rods, in their large holes, share no shear.")
    calc.not_covered += ["bearing on the washers, and their welds", "bending of the rods within the grout"]
