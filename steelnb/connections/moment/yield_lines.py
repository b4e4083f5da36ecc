"""AISC Design Guide 4 (2nd ed.): four tension bolts, and plates that are thick enough not to pry on them."""

from __future__ import annotations

from steelnb.calc.editions import SINCE_1999
from steelnb.calc.equation import Definition, Equation
from steelnb.calc.record import Calc, Factors
from steelnb.calc.strength import Action, Strength
from steelnb.calc.writeup import require
from steelnb.connections.bolts.bolt import Fastener
from steelnb.connections.common import Member
from steelnb.sections.steels import Steel

GUIDE = "Design Guide 4"
FLEXURE = Action("Flexural strength", "M_n", "")
RUPTURE, YIELDING = Factors(0.75, 2.00, GUIDE), Factors(0.90, 1.67, GUIDE)

h_0 = Definition("h_0__end = d + p_fo__end - t_f / 2")
h_1 = Definition("h_1__end = d - t_f - p_fi__end - t_f / 2")
c = Definition("c__end = p_fo__end + t_f + p_fi__end")
b_pe = Definition("b_pe__end = b_p", GUIDE, at_most="b_f + 1 * inch")
s_plate, s_column = (
    Definition("s__end = sqrt(b_pe__end * g) / 2", GUIDE),
    Definition("s__end = sqrt(b_f * g) / 2", GUIDE),
)
p_e = Definition("p_e__end = min(p_fi__end, s__end)", GUIDE)
M_np = Equation(GUIDE, "M_np__end = 2 * F_nt * A_b * (h_0__end + h_1__end)", editions=SINCE_1999)
Y_p = Equation(
    GUIDE,
    "Y_p__end = b_pe__end / 2 * (h_1__end * (1 / p_e__end + 1 / s__end) + h_0__end / p_fo__end - 1 / 2)"
    " + 2 / g * h_1__end * (p_e__end + s__end)",
    editions=SINCE_1999,
)
Y_c = Equation(
    GUIDE,
    "Y_c__end = b_f / 2 * (h_1__end + h_0__end) / s__end + 2 / g * (h_1__end * (s__end + 3 * c__end / 4)"
    " + h_0__end * (s__end + c__end / 4) + c__end**2 / 2) + g / 2",
    editions=SINCE_1999,
)
M_pl = Equation(GUIDE, "M_pl__end = F_y * t_p**2 * Y_p__end", editions=SINCE_1999)
M_cf = Definition("M_pl__end = F_y * t_f**2 * Y_c__end", GUIDE)
M_n_bolts, M_n_thick = Definition("M_n = M_np__end", GUIDE), Definition("M_n = M_pl__end / 1.11", GUIDE)
t_req = {
    "LRFD": Definition("t_req = sqrt(1.11 * 0.75 * M_np__end / (0.90 * F_y * Y_p__end))", GUIDE),
    "ASD": Definition("t_req = sqrt(1.11 * 1.67 * M_np__end / (2.00 * F_y * Y_p__end))", GUIDE),
}


def _from(parent: Calc, *names: str) -> dict[str, float]:
    return {name: parent.values[name] for name in ("h_0__end", "h_1__end", *names)}


def tension_bolts(parent: Calc, fastener: Fastener) -> Strength:
    calc = parent.part(fastener, **_from(parent))
    calc.step(M_np)
    calc.limit_state("rupture without prying", M_n_bolts, RUPTURE)
    return Strength(calc, FLEXURE, "four bolts")


def end_plate(parent: Calc, steel: Steel, bolts: Strength, method: str) -> Strength:
    given = _from(parent, "b_p", "t_p", "b_f", "g", "p_fo__end", "p_fi__end")
    calc = parent.part(steel, M_np__end=bolts._calc.values["M_np__end"], **given)
    calc.steps(b_pe, s_plate, p_e, Y_p, t_req[method])
    calc.rule("the thickness that keeps the bolts from prying", "t_p >= t_req", GUIDE)
    calc.step(M_pl)
    return _until_prying(calc, "the end plate")


def column_flange(parent: Calc, column: Member) -> Strength:
    calc = parent.part(column.steel, column.shape, **_from(parent, "g", "c__end", "p_fo__end", "L_end"))
    calc.step(s_column)
    require(calc, "L_end >= p_fo__end + s__end", "the column runs on past the yield lines", GUIDE)
    calc.steps(Y_c, M_cf)
    return _until_prying(calc, "the column's flange")


def _until_prying(calc: Calc, subject: str) -> Strength:
    calc.conclude("prying starts at 90% of that moment, which is taken as the limit")
    calc.limit_state("bending without prying", M_n_thick, YIELDING)
    return Strength(calc, FLEXURE, subject)
