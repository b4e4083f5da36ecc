"""Table B4.1b: compact, noncompact and slender elements in flexure."""

from __future__ import annotations

from typing import NamedTuple

from steelnb.calc.core import SINCE_1999, Calc, Equation, Reference, since
from steelnb.members.flexure.common import CHAPTER_F
from steelnb.sections.shape import Shape

CHAPTER_F.declare(
    lambda_pf=("", "maximum ratio for a compact flange"),
    lambda_rf=("", "maximum ratio for a noncompact flange"),
    lambda_rw=("", "maximum ratio for a noncompact web"),
    lambda_p=("", "maximum ratio for a compact element"),
)

_1999 = ("LRFD-1999",)
CLASSES = {"LRFD-1999": "B5.1", "360-05": "B4.1"}


def case(in_2005: int, later: int) -> Reference:
    return {"LRFD-1999": "Table B5.1", "360-05": f"Table B4.1, case {in_2005}", "360-10": f"Table B4.1b, case {later}"}


class Limits(NamedTuple):
    compact: Equation
    noncompact: Equation
    is_compact: str
    is_noncompact: str


def _limits(reference: Reference, element: str, compact: str, noncompact: str, *, usual: bool = False) -> Limits:
    """`element` is f for a flange, w for a web, and empty for any other."""
    ratio = f"lambda_{element}"
    limits = (
        CHAPTER_F.equation(reference, f"lambda_{kind}{element} = {source}", usual=usual and kind == "p")
        for kind, source in zip("pr", (compact, noncompact), strict=True)
    )
    return Limits(next(limits), next(limits), f"{ratio} <= lambda_p{element}", f"{ratio} <= lambda_r{element}")


lambda_f = {
    "I": CHAPTER_F.equation(
        {"LRFD-1999": "B5.1, I-shapes", "360-05": "B4.1, I-shapes"}, "lambda_f = b_f / (2 * t_f)", editions=SINCE_1999
    ),
    "channel": CHAPTER_F.equation(
        {"LRFD-1999": "B5.1, channels", "360-05": "B4.1, channels"}, "lambda_f = b_f / t_f", editions=SINCE_1999
    ),
}
FLANGE = Limits(
    CHAPTER_F.equation(case(1, 10), "lambda_pf = 0.38 * sqrt(E / F_y)", editions=SINCE_1999, usual=True),
    CHAPTER_F.equation(case(1, 10), "lambda_rf = 1.0 * sqrt(E / F_y)", usual=True),
    "lambda_f <= lambda_pf",
    "lambda_f <= lambda_rf",
)
WEB = Limits(
    CHAPTER_F.equation(case(9, 15), "lambda_pw = 3.76 * sqrt(E / F_y)", editions=SINCE_1999, usual=True),
    CHAPTER_F.equation(case(9, 15), "lambda_rw = 5.70 * sqrt(E / F_y)", editions=SINCE_1999, usual=True),
    "h_tw <= lambda_pw",
    "h_tw <= lambda_rw",
)
FLANGE_1999 = FLANGE._replace(
    noncompact=CHAPTER_F.equation("Table B5.1", "lambda_rf = 0.83 * sqrt(E / F_L)", editions=_1999)
)
WELDED_FLANGE = _limits(case(2, 11), "f", "0.38 * sqrt(E / F_y)", "0.95 * sqrt(k_c * E / F_L)")
MINOR_AXIS_FLANGE = _limits(case(1, 13), "f", "0.38 * sqrt(E / F_y)", "1.0 * sqrt(E / F_y)")
UNSYMMETRIC_WEB = Limits(
    CHAPTER_F.equation(
        case(11, 16),
        "lambda_pw = h_c / h_p * sqrt(E / F_y) / (0.54 * (M_p / M_y) - 0.09)**2",
        at_most="5.70 * sqrt(E / F_y)",
    ),
    CHAPTER_F.equation(case(11, 16), "lambda_rw = 5.70 * sqrt(E / F_y)"),
    "lambda_w <= lambda_pw",
    "lambda_w <= lambda_rw",
)
HSS_FLANGE = _limits(case(12, 17), "f", "1.12 * sqrt(E / F_y)", "1.40 * sqrt(E / F_y)")
BOX_FLANGE = HSS_FLANGE._replace(
    noncompact=CHAPTER_F.equation(case(12, 21), "lambda_rf = 1.49 * sqrt(E / F_y)", editions=since("360-16"))
)
HSS_WEB = _limits(case(13, 19), "w", "2.42 * sqrt(E / F_y)", "5.70 * sqrt(E / F_y)")
ROUND_WALL = _limits(
    {"360-05": "Table B4.1, case 15, in flexure", "360-10": "Table B4.1b, case 20"},
    "",
    "0.07 * E / F_y",
    "0.31 * E / F_y",
)
LEG = _limits(case(6, 12), "", "0.54 * sqrt(E / F_y)", "0.91 * sqrt(E / F_y)", usual=True)

k_c = CHAPTER_F.equation("F3.2", "k_c = 4 / sqrt(h_tw)", at_least="0.35", at_most="0.76", usual=True)
F_L = CHAPTER_F.equation("F4-6a", "F_L = 0.7 * F_y")
F_L_1999 = CHAPTER_F.equation("F1.1", "F_L = F_y - 10 * ksi", editions=_1999)
_WALL_RATIOS = {
    ("rectangular HSS", "major"): ("b / t_des", "h / t_des"),
    ("rectangular HSS", "minor"): ("h / t_des", "b / t_des"),
    ("box", "major"): ("b / t_f", "h / t_w"),
    ("box", "minor"): ("h / t_w", "b / t_f"),
}
WALL_RATIOS = {
    key: (CHAPTER_F.define(f"lambda_f = {flange}"), CHAPTER_F.define(f"lambda_w = {web}"))
    for key, (flange, web) in _WALL_RATIOS.items()
}


def classify(calc: Calc, name: str, limits: Limits) -> str:
    """Classify an element as compact, noncompact or slender, from the ratio that has just been calculated."""
    calc.step(limits.compact)
    if calc.holds(limits.is_compact):
        found = "compact"
    else:
        calc.step(limits.noncompact)
        found = "noncompact" if calc.holds(limits.is_noncompact) else "slender"
    calc.conclude(f"the {name} is {found}")
    return found


def classify_flanged(calc: Calc, section: Shape) -> tuple[str, str]:
    """Classify the flange and web of a doubly symmetric I-shape or a channel, bent about its major axis."""
    calc.heading("Local buckling class", CLASSES)
    limits = FLANGE
    if calc.edition in _1999:
        calc.step(F_L_1999)
        limits = FLANGE_1999
    elif section._form == "built-up I":
        calc.step(k_c)
        calc.step(F_L)
        limits = WELDED_FLANGE
    calc.step(lambda_f["channel" if "channel" in section._form else "I"])
    return classify(calc, "flange", limits), classify(calc, "web", WEB)


def classify_hollow(calc: Calc, section: Shape, axis: str) -> tuple[str, str]:
    calc.heading("Local buckling class", CLASSES)
    flange, web = WALL_RATIOS[section._form, axis]
    is_box = section._form == "box" and calc.edition in BOX_FLANGE.noncompact.editions
    calc.step(flange)
    found = classify(calc, "flange", BOX_FLANGE if is_box else HSS_FLANGE)
    calc.step(web)
    return found, classify(calc, "web", HSS_WEB)
