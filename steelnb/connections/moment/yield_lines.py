"""AISC Design Guide 4 (2nd ed.): four tension bolts, and plates that are thick enough not to pry on them."""

from __future__ import annotations

from steelnb.calc.core import SINCE_1999, Calc, Factors, Topic
from steelnb.calc.render import require
from steelnb.calc.results import Action, Strength
from steelnb.connections.bolts.bolt import Fastener
from steelnb.connections.common import Member
from steelnb.connections.moment.joint import MOMENT_JOINTS
from steelnb.sections.steels import Steel

END_PLATES = Topic("end", MOMENT_JOINTS, editions=SINCE_1999)
END_PLATES.declare(
    p_fo=("in", "distance from the tension flange to the outer bolts"),
    p_fi=("in", "distance from the tension flange to the inner bolts"),
    h_0=("in", "distance from the middle of the compression flange to the outer bolts"),
    h_1=("in", "distance from the middle of the compression flange to the inner bolts"),
    b_pe=("in", "effective width of an end plate"),
    s__end=("in", "distance from the bolts to the farthest yield line"),
    p_e=("in", "distance from the inner bolts to the yield line at the flange"),
    c=("in", "distance between the two rows of tension bolts"),
    Y_p=("in", "yield-line parameter of an end plate"),
    Y_c=("in", "yield-line parameter of a column's flange"),
    M_np=("kip-ft", "moment that breaks the bolts when there is no prying"),
    M_pl=("kip-ft", "moment that forms the yield lines"),
)

GUIDE = "Design Guide 4"
FLEXURE = Action("Flexural strength", "M_n", "")
RUPTURE, YIELDING = Factors(0.75, 2.00, GUIDE), Factors(0.90, 1.67, GUIDE)

h_0 = END_PLATES.define("h_0 = d + p_fo - t_f / 2")
h_1 = END_PLATES.define("h_1 = d - t_f - p_fi - t_f / 2")
c = END_PLATES.define("c = p_fo + t_f + p_fi")
b_pe = END_PLATES.define("b_pe = b_p", GUIDE, at_most="b_f + 1 * inch")
s_plate, s_column = (
    END_PLATES.define("s__end = sqrt(b_pe * g) / 2", GUIDE),
    END_PLATES.define("s__end = sqrt(b_f * g) / 2", GUIDE),
)
p_e = END_PLATES.define("p_e = min(p_fi, s__end)", GUIDE)
M_np = END_PLATES.equation(GUIDE, "M_np = 2 * F_nt * A_b * (h_0 + h_1)")
Y_p = END_PLATES.equation(
    GUIDE,
    "Y_p = b_pe / 2 * (h_1 * (1 / p_e + 1 / s__end) + h_0 / p_fo - 1 / 2) + 2 / g * h_1 * (p_e + s__end)",
)
Y_c = END_PLATES.equation(
    GUIDE,
    "Y_c = b_f / 2 * (h_1 + h_0) / s__end + 2 / g * (h_1 * (s__end + 3 * c / 4)"
    " + h_0 * (s__end + c / 4) + c**2 / 2) + g / 2",
)
M_pl = END_PLATES.equation(GUIDE, "M_pl = F_y * t_p**2 * Y_p")
M_cf = END_PLATES.define("M_pl = F_y * t_f**2 * Y_c", GUIDE)
M_n_bolts, M_n_thick = END_PLATES.define("M_n = M_np", GUIDE), END_PLATES.define("M_n = M_pl / 1.11", GUIDE)
t_req = {
    "LRFD": END_PLATES.define("t_req = sqrt(1.11 * 0.75 * M_np / (0.90 * F_y * Y_p))", GUIDE),
    "ASD": END_PLATES.define("t_req = sqrt(1.11 * 1.67 * M_np / (2.00 * F_y * Y_p))", GUIDE),
}


def _from(parent: Calc, *names: str) -> dict[str, float]:
    return {name: parent.values[name] for name in ("h_0", "h_1", *names)}


def tension_bolts(parent: Calc, fastener: Fastener) -> Strength:
    calc = parent.part(END_PLATES, fastener, **_from(parent))
    calc.step(M_np)
    calc.limit_state("rupture without prying", M_n_bolts, RUPTURE)
    return Strength(calc, FLEXURE, "four bolts")


def end_plate(parent: Calc, steel: Steel, bolts: Strength, method: str) -> Strength:
    given = _from(parent, "b_p", "t_p", "b_f", "g", "p_fo", "p_fi")
    calc = parent.part(END_PLATES, steel, M_np=bolts._calc.values["M_np"], **given)
    calc.steps(b_pe, s_plate, p_e, Y_p, t_req[method])
    calc.rule("the thickness that keeps the bolts from prying", "t_p >= t_req", GUIDE)
    calc.step(M_pl)
    return _until_prying(calc, "the end plate")


def column_flange(parent: Calc, column: Member) -> Strength:
    calc = parent.part(END_PLATES, column.steel, column.shape, **_from(parent, "g", "c", "p_fo", "L_end"))
    calc.step(s_column)
    require(calc, "L_end >= p_fo + s__end", "the column runs on past the yield lines", GUIDE)
    calc.steps(Y_c, M_cf)
    return _until_prying(calc, "the column's flange")


def _until_prying(calc: Calc, subject: str) -> Strength:
    calc.conclude("prying starts at 90% of that moment, which is taken as the limit")
    calc.limit_state("bending without prying", M_n_thick, YIELDING)
    return Strength(calc, FLEXURE, subject)
