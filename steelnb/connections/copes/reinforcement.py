"""Manual Part 9: a doubler or a longitudinal stiffener at a top cope, with its length and its welds."""

from __future__ import annotations

from steelnb.calc.core import Calc
from steelnb.connections.copes.cope import COPES, DOUBLER_DROP, Strip, take_inertia, tee_left
from steelnb.connections.copes.strength import (
    FACTORS,
    PART_9,
    REVISED,
    R_n,
    by_slenderness,
    take_section,
    top_cope,
    web_slenderness,
)
from steelnb.connections.elements import SHEAR_RUPTURE
from steelnb.connections.welds.fillets import size_rules
from steelnb.connections.welds.sizing import least_size, q_c, size_fillet
from steelnb.errors import MisfitError
from steelnb.members.flexure import classification, girder_section, girders
from steelnb.units.kinds import LENGTH

COPES.declare(
    M_n0=("kip-ft", "nominal flexural strength without the doubler"),
    F_d=("kip", "force in a doubler"),
    l_x=("in", "length by which reinforcement runs past the cope"),
)

M_n_alone = COPES.define("M_n0 = M_n")
M_n_added = COPES.define("M_n = M_n0 + F_y * t_p * b_p**2 / 6", PART_9)
# The welds develop the whole plate. Design Example II.A-6 takes a share that falls as the doubler grows.
F_d = {
    "LRFD": COPES.define("F_d = 0.90 * F_y * t_p * b_p"),
    "ASD": COPES.define("F_d = F_y * t_p * b_p / 1.67"),
}
l_req = COPES.define("l_req = (F_d / q_c - 1.5 * b_p) / (2 * 0.85)", "J2.4")
past_doubler = COPES.define("l_x = max(d_c, l_req)", PART_9)
past_stiffener = COPES.define("l_x = d_c", PART_9)
STIFFENED = (
    COPES.define("S_xc = I_x / (h_o__cope + t_fc - y_bar)"),
    COPES.define("S_xt = I_x / y_bar"),
    COPES.define("h_c = 2 * (h_o__cope - y_bar)"),
    COPES.define("h_tw = (h_o__cope - k_des) / t_w"),
    COPES.define("L_b = c__cope + l_x"),
)
M_n_first_yield = COPES.define("M_n = F_y * min(S_xc, S_xt)", "F4")
Q = COPES.define("Q__moment = b_fc * t_fc * (h_o__cope + t_fc / 2 - y_bar)")
# Along the cope the welds carry the shear flow. Past it they hand the plate's whole force to the web.
q = COPES.define("q = R_r * Q__moment / (2 * I_x) * max(1, e / l_x)")
R_n_web = COPES.define("R_n = 0.60 * F_u * min(t_w, 2 * t_fc) * I_x / (Q__moment * max(1, e / l_x))", "J4.2")


def doubled(calc: Calc, width: float, t: float, method: str) -> float:
    """Check a cope with a doubler, and return the length by which the doubler must run past the cope."""
    calc.given("b_p", width)
    calc.given("t_p", t)
    depth = calc.values["h_o__cope"]
    if width + DOUBLER_DROP > depth - calc.values["k_des"]:
        room = LENGTH.quantity(depth - calc.values["k_des"] - DOUBLER_DROP)
        raise MisfitError(f"The doubler is {LENGTH.quantity(width)} deep, and the web has room for {room}.")
    if calc.edition in REVISED:
        web_slenderness(calc)
        calc.heading("With the doubler")
        calc.rule("the doubler's slenderness", "b_p / t_p <= 1.12 * sqrt(E / F_y)", "Table B4.1b")
        top = depth - DOUBLER_DROP
        take_section(calc, [*tee_left(calc, depth), Strip("Doubler", t, top - width, top)])
        by_slenderness(calc)
    else:
        calc.heading("Without the doubler")
        top_cope(calc)
        calc.step(M_n_alone)
        calc.heading("With the doubler")
        calc.step(M_n_added)
    calc.limit_state("flexure with the doubler", R_n, FACTORS)
    calc.heading("Welds all around the doubler")
    calc.take("F_EXX", 70.0, "")
    calc.take("w", max(3 / 16, least_size(calc.edition, t, calc.values["t_w"])), "the size to use")
    size_rules(calc, " on the doubler", [], t)
    return calc.steps(F_d[method], q_c[method], l_req, past_doubler)


def stiffened(calc: Calc, width: float, t: float, method: str) -> float:
    """Check a stiffener as a girder's compression flange (Section F4, to first yield). Return its run past the cope."""
    calc.given("b_fc", width)
    calc.given("t_fc", t)
    depth, room = calc.values["h_o__cope"], calc.values["d_c"] - calc.values["k_des"]
    if t > room:
        raise MisfitError(
            f"The stiffener is {LENGTH.quantity(t)} thick, and past the cope there is room for "
            f"{LENGTH.quantity(max(room, 0.0))} under the flange's fillet."
        )
    if width <= calc.values["t_w"]:
        raise MisfitError(f"The stiffener is {LENGTH.quantity(width)} wide, which is no wider than the web.")
    take_inertia(calc, [*tee_left(calc, depth), Strip("Stiffener", width, depth, depth + t)])
    calc.steps(past_stiffener, *STIFFENED, girder_section.a_w, girder_section.r_t, girders.L_p)
    calc.rule("the stiffener's unbraced length", "L_b <= L_p", "F4.2")
    calc.rule("the slenderness of the stiffened web", "h_c / t_w <= 5.70 * sqrt(E / F_y)", "Table B4.1b")
    calc.step(M_n_first_yield)
    calc.limit_state("flexure with the stiffener", R_n, FACTORS)
    _local_buckling(calc)
    calc.heading("Welds on each side of the stiffener")
    calc.take("F_EXX", 70.0, "")
    calc.steps(Q, q)
    size_fillet(calc, method, t, calc.values["t_w"])
    calc.limit_state("shear rupture at the stiffener's welds", R_n_web, SHEAR_RUPTURE)
    return calc.values["l_x"]


def _local_buckling(calc: Calc) -> None:
    limits, values = classification.WELDED_FLANGE, calc.values
    calc.heading("Local buckling of the stiffener", "F4.3")
    F_L = classification.F_L if values["S_xt"] >= 0.7 * values["S_xc"] else girder_section.F_L_reduced
    calc.steps(girder_section.lambda_f, limits.compact, classification.k_c, F_L, limits.noncompact)
    if calc.holds("lambda_f <= lambda_pf"):
        calc.conclude("the stiffener is compact")
        return
    is_noncompact = calc.holds("lambda_f <= lambda_rf")
    calc.conclude(f"the stiffener is {'noncompact' if is_noncompact else 'slender'}")
    calc.take("R_pc", 1.0, "")
    calc.steps(*((girders.M_yc, girders.M_n_noncompact_flange) if is_noncompact else (girders.M_n_slender_flange,)))
    calc.limit_state("local buckling of the stiffener", R_n, FACTORS)
