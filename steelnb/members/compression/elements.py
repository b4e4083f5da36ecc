"""Table B4.1a: the plates that a section is made of, and which of them are slender in axial compression."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from steelnb.calc.core import GENERAL, SINCE_1999, Calc, Equation, Topic, since
from steelnb.sections.shape import Shape

CHAPTER_E = Topic("", GENERAL)
CHAPTER_E.declare(
    L_cx=("ft", "effective length for buckling about x"),
    L_cy=("ft", "effective length for buckling about y"),
    L_cz=("ft", "effective length for twisting, the same as for y unless given"),
    F_ex=("ksi", "elastic flexural buckling stress about x"),
    F_ey=("ksi", "elastic flexural buckling stress about y"),
    P_ns=("kip", "compressive strength of the cross-section"),
)

_REDUCTION = {"LRFD-1999": "Appendix B5.3", "360-05": "E7"}
_CLASSES = {"LRFD-1999": "B5.1", "360-05": "B4.1"}


def _case(in_2005: int, later: int) -> dict[str, str]:
    return {"LRFD-1999": "Table B5.1", "360-05": f"Table B4.1, case {in_2005}", "360-10": f"Table B4.1a, case {later}"}


def _limit(what: str, in_2005: int, later: int, source: str) -> Equation:
    reference = {**_case(in_2005, later), "LRFD-1999": f"Table B5.1, {what}"}
    return CHAPTER_E.equation(reference, source, editions=SINCE_1999)


ROLLED = _limit("rolled flanges", 3, 1, "lambda_r = 0.56 * sqrt(E / F_y)")
WELDED = _limit("welded flanges", 4, 2, "lambda_r = 0.64 * sqrt(k_c * E / F_y)")
LEG = _limit("legs", 5, 3, "lambda_r = 0.45 * sqrt(E / F_y)")
STEM = _limit("stems", 8, 4, "lambda_r = 0.75 * sqrt(E / F_y)")
WEB = _limit("webs", 10, 5, "lambda_r = 1.49 * sqrt(E / F_y)")
WALL = _limit("flat walls", 12, 6, "lambda_r = 1.40 * sqrt(E / F_y)")
ROUND = _limit("round walls", 15, 9, "lambda_r = 0.11 * E / F_y")
COVER = CHAPTER_E.define("lambda_r = 1.40 * sqrt(E / F_y)", _case(12, 7))
STIFFENED = CHAPTER_E.define("lambda_r = 1.49 * sqrt(E / F_y)", _case(14, 8))
LEG_1999 = CHAPTER_E.equation(
    "Single-Angle Specification 4", "lambda_r = 0.446 * sqrt(E / F_y)", editions=("LRFD-1999",), usual=True
)
k_c = CHAPTER_E.define("k_c = 4 / sqrt(h_tw)", _case(4, 2), at_least="0.35", at_most="0.76")
b = CHAPTER_E.define("b__element = lambda_ * t__element")
A_e_first = CHAPTER_E.define("A_e = A_g - n__elements * (b__element - b_e) * t__element", _REDUCTION)
A_e_reduced = CHAPTER_E.define("A_e = A_e - n__elements * (b__element - b_e) * t__element", _REDUCTION)


class Element(NamedTuple):
    name: str
    ratio: Equation
    t: Equation
    limit: Equation
    number: int  # of such plates in the section


_THICKNESSES = {t: CHAPTER_E.define(f"t__element = {t}") for t in ("t", "t_f", "t_f2", "t_w", "t_p", "t_des")}


def _element(name: str, ratio: str, t: str, limit: Equation, number: int) -> Element:
    return Element(name, CHAPTER_E.define(f"lambda_ = {ratio}"), _THICKNESSES[t], limit, number)


_HALF_FLANGE = _element("flange", "b_f / (2 * t_f)", "t_f", ROLLED, 4)
_WEB = _element("web", "h_tw", "t_w", WEB, 1)
_CHANNEL_FLANGE = _element("flange", "b_f / t_f", "t_f", ROLLED, 2)
_WELDED_FLANGE = _HALF_FLANGE._replace(limit=WELDED)
_LONG_LEG, _SHORT_LEG = _element("long leg", "b / t", "t", LEG, 1), _element("short leg", "d / t", "t", LEG, 1)
_OUTSTANDING, _UPRIGHT = (
    leg._replace(name=name, number=2) for leg, name in ((_LONG_LEG, "outstanding leg"), (_SHORT_LEG, "upright leg"))
)
_WALLS = _element("long wall", "h / t_des", "t_des", WALL, 2), _element("short wall", "b / t_des", "t_des", WALL, 2)
_BOX = _element("web", "h / t_w", "t_w", STIFFENED, 2), _element("flange", "b / t_f", "t_f", STIFFENED, 2)
_BOTTOM_FLANGE = _element("bottom flange", "b_f2 / (2 * t_f2)", "t_f2", WELDED, 2)
_COVER = _element("cover plate", "min(b_p, b_f) / t_p", "t_p", COVER, 1)
_COVER_EDGE = _element("edge of the cover plate", "(b_p - b_f) / (2 * t_p)", "t_p", ROLLED, 2)

_ELEMENTS: Mapping[str, tuple[Element, ...]] = {
    "I": (_HALF_FLANGE, _WEB),
    "built-up I": (_WELDED_FLANGE, _WEB),
    "channel": (_CHANNEL_FLANGE, _WEB),
    "double channel": (_CHANNEL_FLANGE._replace(number=4), _WEB._replace(number=2)),
    "tee": (_HALF_FLANGE._replace(number=2), _element("stem", "d / t_w", "t_w", STEM, 1)),
    "round HSS": (_element("wall", "OD / t_des", "t_des", ROUND, 1),),
    "plate": (),
    "rod": (),
}


def elements_of(section: Shape, edition: str) -> tuple[Element, ...]:
    p, form = section._properties, section._form
    if "bf_bottom" in p:
        return _WELDED_FLANGE._replace(name="top flange", number=2), _BOTTOM_FLANGE, _WEB
    if form in _ELEMENTS:
        return _ELEMENTS[form]
    if form == "rectangular HSS":
        return (_WALLS[0]._replace(name="wall", number=4),) if p["Ht"] == p["B"] else _WALLS
    if form == "box":  # before 2016, the limit for an HSS was for a box as well
        return _BOX if edition in since("360-16") else tuple(wall._replace(limit=WALL) for wall in _BOX)
    if form == "cover-plated I":
        plates = (_COVER, _COVER_EDGE) if p["bp"] > p["bf"] else (_COVER,)
        return *_ELEMENTS["I"], *(plate._replace(number=plate.number * (1 if "yo" in p else 2)) for plate in plates)
    if form == "double angle":
        if not p["gap"]:
            return _UPRIGHT, _OUTSTANDING._replace(limit=ROLLED)
        return (_UPRIGHT._replace(name="leg", number=4),) if p["b"] == p["d"] else (_UPRIGHT, _OUTSTANDING)
    legs = (_LONG_LEG._replace(name="leg", number=2),) if p["b"] == p["d"] else (_LONG_LEG, _SHORT_LEG)
    return tuple(leg._replace(limit=LEG_1999) for leg in legs) if edition in LEG_1999.editions else legs


def slender_elements(calc: Calc, section: Shape) -> list[Element]:
    slender, elements = [], elements_of(section, calc.edition)
    if elements:
        calc.heading("Local buckling class", _CLASSES)
    if section._form == "built-up I":
        calc.step(k_c)
    for element in elements:
        calc.step(element.ratio)
        calc.step(element.limit)
        if calc.holds("lambda_ <= lambda_r"):
            calc.conclude(f"the {element.name} is not slender")
        else:
            calc.conclude(f"the {element.name} is slender")
            slender.append(element)
    return slender


def recall(calc: Calc, element: Element) -> None:
    """Bring an element's own values back, after the others have used the same symbols."""
    calc.insert(lambda page: page.line(f"For the {element.name}:"))
    calc.step(element.ratio)


def width_of(calc: Calc, element: Element) -> None:
    calc.step(element.t)
    calc.step(b)


def lose_width(calc: Calc, element: Element, is_first: bool) -> None:
    """Subtract from the effective area the part of the element that lies beyond its effective width."""
    calc.take("n__elements", element.number, "of these in the section")
    calc.step(A_e_first if is_first else A_e_reduced)
