"""An I-shape seen from its compression flange: the properties, classes and proportions that Sections F4 and F5 need."""

from __future__ import annotations

import math

from steelnb.calc.core import Calc, since, until
from steelnb.calc.render import require
from steelnb.members.flexure import classification
from steelnb.members.flexure.classification import UNSYMMETRIC_WEB, classify
from steelnb.members.flexure.common import CHAPTER_F
from steelnb.sections.made import MadeShape
from steelnb.sections.shape import Shape

CHAPTER_F.declare(
    b_fc=("in", "width of the compression flange"),
    t_fc=("in", "thickness of the compression flange"),
    r_t=("in", "effective radius of gyration of the compression flange"),
)

M_p = CHAPTER_F.equation("F4.2", "M_p = F_y * Z_x", at_most="1.6 * F_y * S_x")
M_p_whole = CHAPTER_F.define("M_p = F_y * Z_x", classification.case(11, 16))
M_y = CHAPTER_F.define("M_y = F_y * S_x")
F_L_reduced = CHAPTER_F.equation("F4-6b", "F_L = F_y * (S_xt / S_xc)", at_least="0.5 * F_y")
lambda_f, lambda_w = CHAPTER_F.define("lambda_f = b_fc / (2 * t_fc)"), CHAPTER_F.define("lambda_w = h_c / t_w")
a_w = CHAPTER_F.equation({"360-05": "F4-11", "360-10": "F4-12"}, "a_w = h_c * t_w / (b_fc * t_fc)")
r_t = CHAPTER_F.equation({"360-05": "F4.2, User Note", "360-16": "F4-11"}, "r_t = b_fc / sqrt(12 * (1 + a_w / 6))")
r_t_old = CHAPTER_F.equation(
    {"360-05": "F4-10", "360-10": "F4-11"},
    "r_t = b_fc / sqrt(12 * (h_o / d + a_w / 6 * (h**2 / (h_o * d))))",
    editions=until("360-10"),
    usual=True,
)
h = CHAPTER_F.define("h = h_tw * t_w")
lambda_pw_in_tension = CHAPTER_F.define("lambda_pw = 5.70 * sqrt(E / F_y)", classification.case(11, 16))
_WEB_LIMITS = {True: ("11.7", "0.42"), False: ("12.0", "0.40")}  # in 360-05, and since


def describe(calc: Calc, section: Shape, is_top_compressed: bool) -> None:
    p, parts = section._properties, section._parts if isinstance(section, MadeShape) else ()
    side, other = ("top", "bottom") if is_top_compressed else ("bottom", "top")
    calc.heading("The section, from its compression flange")
    suffix = "" if is_top_compressed or "bf_bottom" not in p else "_bottom"
    b, t = calc.take("b_fc", p[f"bf{suffix}"], ""), calc.take("t_fc", p[f"tf{suffix}"], "")
    calc.take("S_xc", p.get(f"Sx_{side}", p["Sx"]), "")
    calc.take("S_xt", p.get(f"Sx_{other}", p["Sx"]), "")
    elastic, plastic = (
        p.get(name, p["d"] / 2) if is_top_compressed else p["d"] - p.get(name, p["d"] / 2) for name in ("y", "yp")
    )
    plate = p["tp"] if any(part.name.lower() == f"{side} plate" for part in parts) else 0.0
    if "y" in p:
        calc.take("h_c", max(0.0, 2 * (elastic - plate - p.get("kdes", t))), "twice the depth of web in compression")
        calc.take("h_p", max(0.0, 2 * (plastic - plate - p.get("kdes", t))), "twice that depth at the plastic moment")
    else:
        calc.take("h_c", p["h_tw"] * p["tw"], "the clear depth of the web")
    I_yc = calc.take("I_yc", (t * b**3 + plate * p.get("bp", 0) ** 3) / 12, "")
    if "y" in p:
        require(calc, "I_yc / I_y >= 0.1", "the compression flange is not too small", "F13.2")
        require(calc, "I_yc / I_y <= 0.9", "the tension flange is not too small", "F13.2")
    calc.step(a_w)
    if plate:
        area = b * t + plate * p["bp"] + calc.values["h_c"] * p["tw"] / 6
        calc.take("r_t", math.sqrt(I_yc / area), "of the flange, its plate and a third of the compressed web", "F4.2")
    elif calc.edition in since("360-16"):
        calc.step(r_t)
    else:
        if "h" not in calc.values:
            calc.step(h)
        calc.step(r_t_old)
    calc.step(M_p)
    is_balanced = calc.holds("S_xt / S_xc >= 0.7")
    calc.conclude(f"the limiting stress is {'not ' if is_balanced else ''}reduced for a small tension flange")
    calc.step(classification.F_L if is_balanced else F_L_reduced)


def classify_unsymmetric(calc: Calc, section: Shape) -> tuple[str, str]:
    calc.heading("Local buckling class", "B4.1")
    calc.step(lambda_w)
    if calc.values["h_p"]:
        calc.step(M_y)
        # The cap on the plastic moment is for strength alone. Here it would raise the limit.
        if is_capped := calc.values["M_p"] < M_p_whole.evaluate(calc.values):
            calc.step(M_p_whole)
        web = classify(calc, "web", UNSYMMETRIC_WEB)
        if is_capped:
            calc.step(M_p)
    else:
        calc.conclude("at the plastic moment the whole web is in tension, so it is compact unless it is slender")
        web = classify(calc, "web", UNSYMMETRIC_WEB._replace(compact=lambda_pw_in_tension))
    if web == "slender":
        calc.step(classification.F_L)
    calc.step(lambda_f)
    if section._form == "built-up I":
        calc.step(classification.k_c)
    return classify(
        calc, "flange", classification.WELDED_FLANGE if section._form == "built-up I" else classification.FLANGE
    ), web


def require_proportions(calc: Calc) -> None:
    """Check the proportions of a slender web, which must be stiff enough to support the compression flange."""
    calc.heading("Proportions", "F13.2")
    require_web_limits(calc)
    require(calc, "a_w <= 10", "the web is not too large for the flange", "F13.2")


def require_web_limits(calc: Calc) -> None:
    stiffened, otherwise = _WEB_LIMITS[calc.edition == "360-05"]  # only a welded web can be this slender
    if "a" in calc.inputs and calc.meets("a / h <= 1.5"):
        require(calc, f"h_tw <= {stiffened} * sqrt(E / F_y)", "the web is stout enough for these stiffeners", "F13.2")
    else:
        require(calc, f"h_tw <= {otherwise} * E / F_y", "the web is stout enough without close stiffeners", "F13.2")
    if calc.values.get("a", math.inf) > 3 * calc.values["h"]:
        require(calc, "h_tw <= 260", "the web is stout enough without any", "F13.2")
