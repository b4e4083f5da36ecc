"""Section G2.1: the webs of I-shapes and channels, and the buckling coefficient that the whole chapter shares."""

from __future__ import annotations

import math

from steelnb.calc.core import GENERAL, Calc, Equation, Factors, Reference, Topic, since, until
from steelnb.members.flexure import girder_section
from steelnb.sections.shape import Shape

CHAPTER_G = Topic("", GENERAL)
CHAPTER_G.declare(
    A_w=("in^2", "area of the web that resists shear"),
    k_v=("", "shear buckling coefficient of the web"),
    C_v=("", "web shear coefficient (360-10 and earlier)"),
    C_v1=("", "web shear strength coefficient"),
    C_v2=("", "web shear buckling coefficient"),
    L_v=("ft", "distance from maximum shear to zero shear"),
)

FACTORS = Factors(0.90, 1.67, {"LRFD-1999": "F2.2", "360-05": "G1"})
_STOCKY_WEB_FACTORS = Factors(1.00, 1.50, "G2.1(a)")
OLD, NEW, _1999 = until("360-10"), since("360-16"), ("LRFD-1999",)
YIELDING, BUCKLING = "shear yielding", "shear buckling"

A_w = CHAPTER_G.equation(
    {"LRFD-1999": "F2.1", "360-05": "G2.1"}, "A_w = d * t_w", editions=(*_1999, *OLD, *NEW), usual=True
)
A_w_pair, A_w_rolled = (
    CHAPTER_G.define("A_w = 2 * d * t_w", "G2.1"),
    CHAPTER_G.define("A_w = (d - n__plates * t_p) * t_w", "G2.1"),
)
h = CHAPTER_G.equation("B4.1", "h = d - 2 * k_des", usual=True)
k_v_stiffened = CHAPTER_G.equation(
    {"360-05": "G2.1(b)", "360-10": "G2-6", "360-16": "G2-5"}, "k_v = 5 + 5 / (a / h)**2"
)

V_n = CHAPTER_G.equation("G2-1", "V_n = 0.6 * F_y * A_w * C_v1", editions=NEW, usual=True)
C_v1_stocky = CHAPTER_G.equation("G2-2", "C_v1 = 1.0", editions=NEW)
C_v1_yielding = CHAPTER_G.equation("G2-3", "C_v1 = 1.0", editions=NEW)
C_v1_buckling = CHAPTER_G.equation("G2-4", "C_v1 = 1.10 * sqrt(k_v * E / F_y) / h_tw", editions=NEW)
k_v_unstiffened = CHAPTER_G.equation("G2.1(b)(2)", "k_v = 5.34", editions=NEW)

V_n_old = CHAPTER_G.equation("G2-1", "V_n = 0.6 * F_y * A_w * C_v", editions=OLD, usual=True)
C_v_stocky = CHAPTER_G.equation("G2-2", "C_v = 1.0", editions=OLD)
k_v_unstiffened_old = CHAPTER_G.equation("G2.1(b)(i)", "k_v = 5", editions=OLD)


def _ranges(symbol: str, references: tuple[Reference, ...], editions: tuple[str, ...]) -> list[Equation]:
    sources = ("1.0", "1.10 * sqrt(k_v * E / F_y) / h_tw", "1.51 * k_v * E / (h_tw**2 * F_y)")
    return [
        CHAPTER_G.equation(reference, f"{symbol} = {source}", editions=editions)
        for reference, source in zip(references, sources, strict=True)
    ]


C_v, C_v2 = _ranges("C_v", ("G2-3", "G2-4", "G2-5"), OLD), _ranges("C_v2", ("G2-9", "G2-10", "G2-11"), NEW)

V_n_1999 = (
    CHAPTER_G.equation("F2-1", "V_n = 0.6 * F_y * A_w", editions=_1999),
    CHAPTER_G.equation("F2-2", "V_n = 0.6 * F_y * A_w * (2.45 * sqrt(E / F_y) / h_tw)", editions=_1999),
    CHAPTER_G.equation("F2-3", "V_n = A_w * (4.52 * E / h_tw**2)", editions=_1999),
)


def web_area(calc: Calc, section: Shape) -> None:
    if section._form == "cover-plated I":
        calc.take("n__plates", 1 if "S_top" in calc.values else 2, "")
    calc.step({"double channel": A_w_pair, "cover-plated I": A_w_rolled}.get(section._form, A_w))


def yields_as_rolled(calc: Calc, section: Shape) -> bool:
    """Apply Section G2.1(a), which has its own phi and Omega, to a stocky rolled web. Return whether it applied."""
    if section._form not in ("I", "cover-plated I"):
        return False
    if not calc.holds("h_tw <= 2.24 * sqrt(E / F_y)"):
        calc.conclude("the general rule applies", "G2.1(b)")
        return False
    calc.conclude("this rolled web yields", "G2.1(a)")
    calc.step(C_v_stocky if calc.edition in OLD else C_v1_stocky)
    calc.limit_state(YIELDING, V_n_old if calc.edition in OLD else V_n, _STOCKY_WEB_FACTORS)
    return True


def buckling_coefficient(calc: Calc) -> bool:
    """Work out k_v, and say whether stiffeners count."""
    is_old = calc.edition in OLD
    if calc.values["h_tw"] > 5.70 * math.sqrt(calc.values["E"] / calc.values["F_y"]):
        girder_section.require_web_limits(calc)
    if "a" in calc.inputs:
        if "h" not in calc.values:
            calc.step(girder_section.h if "t_p" in calc.values else h)  # cover plates are part of d
        if calc.meets("a / h <= 3.0") and not (is_old and calc.holds("a / h > (260 / h_tw)**2")):
            calc.conclude("the stiffeners count")
            calc.step(k_v_stiffened)
            return True
        calc.conclude("the stiffeners are too far apart to count")
    calc.step(k_v_unstiffened_old if is_old else k_v_unstiffened)
    return False


def web_strength(calc: Calc) -> tuple[str, Equation]:
    """Find the web's shear coefficient with no tension field, and return the limit state and the equation for V_n."""
    if calc.edition in OLD:
        return three_ranges(calc, "web"), V_n_old
    is_stout = calc.holds("h_tw <= 1.10 * sqrt(k_v * E / F_y)")
    calc.conclude("the web yields" if is_stout else "the web buckles", "G2.1(b)")
    calc.step(C_v1_yielding if is_stout else C_v1_buckling)
    return YIELDING if is_stout else BUCKLING, V_n


def three_ranges(calc: Calc, element: str) -> str:
    """Work out C_v2, which was C_v before 360-16, and return the name of the limit state."""
    stout, inelastic, elastic = C_v if calc.edition in OLD else C_v2
    if calc.holds("h_tw <= 1.10 * sqrt(k_v * E / F_y)"):
        finding, coefficient = f"the {element} yields", stout
    elif calc.holds("h_tw <= 1.37 * sqrt(k_v * E / F_y)"):
        finding, coefficient = "buckling is inelastic", inelastic
    else:
        finding, coefficient = "buckling is elastic", elastic
    calc.conclude(finding, {"360-05": "G2.1(b)", "360-16": "G2.2"})
    calc.step(coefficient)
    return YIELDING if coefficient is stout else BUCKLING


def web_1999(calc: Calc) -> None:
    calc.step(A_w)
    zone = 0 if calc.holds("h_tw <= 2.45 * sqrt(E / F_y)") else 1 if calc.holds("h_tw <= 3.07 * sqrt(E / F_y)") else 2
    calc.conclude(("the web yields", "buckling is inelastic", "buckling is elastic")[zone], "F2.2")
    calc.limit_state(BUCKLING if zone else YIELDING, V_n_1999[zone], FACTORS)
