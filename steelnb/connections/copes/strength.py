"""Manual Part 9: the reaction that a coped end carries in flexure."""

from __future__ import annotations

import math

from steelnb.calc.core import Calc, Equation, Reference, since
from steelnb.calc.results import Action
from steelnb.connections.copes.cope import COPES, Strip, take_inertia, take_plastic_modulus, tee_left
from steelnb.members.flexure import bars
from steelnb.members.flexure.common import FACTORS as IN_FLEXURE

COPES.declare(
    f=("", "adjustment to the buckling model of a top cope"),
    f_d=("", "adjustment to the buckling model of a double cope"),
    k=("", "plate buckling coefficient of a cope"),
    k_1=("", "modified buckling coefficient of a cope"),
    Q=("", "share of the yield stress at which a plate buckles"),
    S_net=("in^3", "elastic modulus of the section that is left", r"S_{\mathrm{net}}", "S_net"),
)

PART_9, EDITIONS = "Manual Part 9", ("LRFD-1999", *since("360-10"))
REVISED, _ELASTIC = since("360-16"), ("LRFD-1999", "360-10")
AT_A_COPE, FACTORS = Action("Strength", "R_n", "b"), IN_FLEXURE._replace(reference=PART_9)


def _numbered(number: str, case: str = "copes") -> Reference:
    """A reference by equation number in the 16th Manual, and by the name of the case in earlier Manuals."""
    return {"LRFD-1999": f"{PART_9}, {case}", "360-22": f"Manual Eq. {number}"}


e_top, e_bottom = COPES.define("e = c__cope + setback__shear"), COPES.define("e = c_b + setback__shear")
R_n, S_net = COPES.define("R_n = M_n / e", PART_9), COPES.define("S_net = I_x / (h_o__cope - y_bar)")
f_short = COPES.equation(_numbered("9-20a", "short copes"), "f = 2 * c__cope / d", editions=EDITIONS)
f_long = COPES.equation(_numbered("9-20b", "long copes"), "f = 1 + c__cope / d", editions=EDITIONS)
f_limited = COPES.define("f = 1 + c__cope / d", f_long.reference, at_most="3")
k_short = COPES.equation(_numbered("9-19a", "short copes"), "k = 2.2 * (h_o__cope / c__cope)**1.65", editions=EDITIONS)
k_long = COPES.equation(_numbered("9-19b", "long copes"), "k = 2.2 * h_o__cope / c__cope", editions=EDITIONS)

k_1 = COPES.equation(_numbered("9-14"), "k_1 = f * k", at_least="1.61", editions=REVISED)
slenderness = COPES.define("lambda__cope = h_o__cope / t_w", _numbered("9-17"))
lambda_p = COPES.equation(_numbered("9-18"), "lambda_p = 0.475 * sqrt(k_1 * E / F_y)", editions=REVISED)
M_p, M_y = COPES.define("M_p = F_y * Z_net"), COPES.define("M_y = F_y * S_net")
M_n_plastic, M_n_elastic = COPES.define("M_n = M_p", PART_9), COPES.define("M_n = F_cr * S_net", PART_9)
M_n_inelastic = COPES.equation(
    _numbered("9-11"), "M_n = M_p - (M_p - M_y) * (lambda__cope / lambda_p - 1)", editions=REVISED
)
F_cr = COPES.equation(f"{PART_9}, top cope", "F_cr = 0.903 * E * k_1 / lambda__cope**2", editions=REVISED)
C_b = COPES.equation(_numbered("9-21"), "C_b = (3 + log(L_b / d)) * (1 - d_c / d)", at_least="1.84", editions=REVISED)
L_b, lambda_bar = COPES.define("L_b = c__cope"), COPES.define("lambda_bar = L_b * h_o__cope / t_w**2")
S_bar, Z_bar = COPES.define("S = t_w * h_o__cope**2 / 6"), COPES.define("Z = t_w * h_o__cope**2 / 4")
S_net_bar = COPES.define("S_net = t_w * h_o__cope**2 / 6")
h_bottom, M_n_tension = COPES.define("h_o__cope = d - d_cb"), COPES.define("M_n = F_y * S_net", PART_9)

F_cr_top = COPES.equation(
    f"{PART_9}, top cope",
    "F_cr = 26210 * ksi * (t_w / h_o__cope)**2 * f * k",
    at_most="F_y",
    editions=_ELASTIC,
)
f_d = COPES.equation(f"{PART_9}, double cope", "f_d = 3.5 - 7.5 * (d_c / d)", editions=_ELASTIC)
F_cr_double = COPES.equation(
    f"{PART_9}, double cope",
    "F_cr = 0.62 * pi * E * t_w**2 / (c__cope * h_o__cope) * f_d",
    at_most="F_y",
    editions=_ELASTIC,
)
lambda_plate = COPES.equation(
    f"{PART_9}, other copes",
    "lambda__cope = h_o__cope * sqrt(F_y / ksi) / (10 * t_w * sqrt(475 + 280 * (h_o__cope / c__cope)**2))",
    editions=("360-10",),
)
Q_stocky, Q_between, Q_slender = (
    COPES.define(f"Q = {source}", PART_9) for source in ("1", "1.34 - 0.486 * lambda__cope", "1.30 / lambda__cope**2")
)
F_cr_plate = COPES.define("F_cr = Q * F_y", PART_9)


def top_cope(calc: Calc) -> None:
    """Find M_n of the tee that is left under a top cope."""
    take_section(calc, tee_left(calc, calc.values["h_o__cope"]))
    if calc.edition in REVISED:
        web_slenderness(calc)
        by_slenderness(calc)
        return
    if calc.meets("c__cope <= 2 * d") and calc.meets("d_c <= d / 2"):
        calc.conclude("the model for a top cope applies", PART_9)
        coefficients(calc)
        calc.step(F_cr_top)
    else:
        as_plate(calc)
    calc.step(M_n_elastic)


def take_section(calc: Calc, strips: list[Strip]) -> None:
    take_inertia(calc, strips)
    calc.step(S_net)
    if calc.edition in REVISED:
        take_plastic_modulus(calc, strips)


def web_slenderness(calc: Calc) -> None:
    _warn_if_untried(calc, 0.5)
    coefficients(calc)
    calc.steps(k_1, slenderness, lambda_p)


def _warn_if_untried(calc: Calc, share: float) -> None:
    values = calc.values
    if values["c__cope"] > 2 * values["d"] or values["d_c"] > share * values["d"]:
        calc.advice.append(f"The model for this cope was made for lengths up to 2 d and depths up to {share} d.")


def coefficients(calc: Calc) -> None:
    values = calc.values
    longer = f_limited if calc.edition in REVISED else f_long
    calc.step(f_short if values["c__cope"] <= values["d"] else longer)
    calc.step(k_short if values["c__cope"] <= values["h_o__cope"] else k_long)


def by_slenderness(calc: Calc) -> None:
    if calc.holds("lambda__cope <= lambda_p"):
        calc.conclude("the web yields before it buckles", PART_9)
        calc.steps(M_p, M_n_plastic)
    elif calc.holds("lambda__cope <= 2 * lambda_p"):
        calc.conclude("buckling is inelastic", PART_9)
        calc.steps(M_p, M_y, M_n_inelastic)
    else:
        calc.conclude("buckling is elastic", PART_9)
        calc.steps(F_cr, M_n_elastic)


def double_cope(calc: Calc) -> None:
    """Find M_n of the web that is left between two copes."""
    values = calc.values
    is_even = math.isclose(values["c__cope"], values["c_b"])
    if calc.edition in REVISED:
        _warn_if_untried(calc, 0.4)
        _as_bar(calc, is_even or values["c_b"] > values["c__cope"])
        return
    calc.step(S_net_bar)
    if is_even and calc.meets("c__cope <= 2 * d") and calc.meets("d_c <= 0.2 * d"):
        calc.conclude("the model for two copes of one length applies", PART_9)
        calc.steps(f_d, F_cr_double)
    else:
        as_plate(calc)
    calc.step(M_n_elastic)


def _as_bar(calc: Calc, has_gradient: bool) -> None:
    calc.steps(S_bar, Z_bar, bars.plastic_moment(calc.edition, False), L_b)
    if has_gradient:
        calc.step(C_b)
    else:
        calc.take("C_b", 1.84, "its minimum value, with the shorter bottom cope taken to be as long as the top one")
    calc.step(lambda_bar)
    if calc.holds("lambda_bar <= 0.08 * E / F_y"):
        calc.conclude("the web yields before it buckles", "F11.2")
        calc.step(bars.M_n_yielding)
    elif calc.holds("lambda_bar <= 1.9 * E / F_y"):
        calc.conclude("buckling is inelastic", "F11.2")
        calc.steps(bars.M_y, bars.M_n_inelastic)
    else:
        calc.conclude("buckling is elastic", "F11.2")
        calc.steps(bars.F_cr, bars.M_n_elastic)


def as_plate(calc: Calc) -> None:
    """Find F_cr by the 14th Manual's plate model, which covers the copes that its other models do not."""
    calc.conclude("the classical model of a plate applies", PART_9)
    reduce_for_buckling(calc, lambda_plate)


def reduce_for_buckling(calc: Calc, slenderness: Equation) -> None:
    ratio = calc.step(slenderness)
    calc.steps(Q_stocky if ratio <= 0.7 else Q_between if ratio <= 1.41 else Q_slender, F_cr_plate)


def bottom_cope(calc: Calc) -> None:
    """Find M_n where the bottom cope ends. The cut edge is in tension, so it cannot buckle."""
    take_inertia(calc, tee_left(calc, calc.step(h_bottom)))
    calc.steps(S_net, M_n_tension)
