"""Section E6: two shapes joined at intervals, which are more slender than one solid section would be."""

from __future__ import annotations

from steelnb.calc.core import SINCE_1999, Calc, DefaultText, between, since
from steelnb.calc.render import require
from steelnb.members.compression.elements import CHAPTER_E
from steelnb.sections.pairs import component, faces_inward
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value, one_of
from steelnb.units.kinds import LENGTH

CHAPTER_E.declare(
    Lc_r_o=("", "slenderness of a pair of shapes acting as one", "(L_{c}/r)_{o}", "(L_c/r)_o"),
    Lc_r_m=("", "slenderness of a pair, modified for its connectors", "(L_{c}/r)_{m}", "(L_c/r)_m"),
    a__connectors=("in", "spacing of the connectors"),
    a_ri=("", "slenderness of one shape between connectors", "a/r_{i}", "a/r_i"),
    K_i=("", "factor for shear between two shapes"),
    h__pair=("in", "distance between the centroids of two shapes"),
    r_ib=("in", "radius of gyration of one shape, parallel to the axis of buckling"),
    alpha__pair=("", "separation ratio"),
)

SNUG = DefaultText("snug-tight")
CONNECTORS = (SNUG, "pretensioned", "welded")
_BUILT_UP = {"LRFD-1999": "E4", "360-05": "E6"}
_SPACING = {"LRFD-1999": "E4.2", "360-05": "E6.2"}
_ASLANI_GOEL = between("LRFD-1999", "360-05")

Lc_r_unit = CHAPTER_E.define("Lc_r_o = L_cy / r_y")
a_greatest = CHAPTER_E.define("a__connectors = 3 / 4 * max(L_cx / r_x, Lc_r_o) * r_i", _SPACING)
a_ri = CHAPTER_E.define("a_ri = a__connectors / r_i")
Lc_r_snug = CHAPTER_E.equation(
    {"LRFD-1999": "E4-1", "360-05": "E6-1"}, "Lc_r_m = sqrt(Lc_r_o**2 + a_ri**2)", editions=SINCE_1999
)
Lc_r_close = CHAPTER_E.equation("E6-2a", "Lc_r_m = Lc_r_o", editions=since("360-10"))
Lc_r_firm = CHAPTER_E.equation("E6-2b", "Lc_r_m = sqrt(Lc_r_o**2 + (K_i * a_ri)**2)", editions=since("360-10"))
alpha = CHAPTER_E.equation(_BUILT_UP, "alpha__pair = h__pair / (2 * r_ib)", editions=_ASLANI_GOEL)
Lc_r_firm_old = CHAPTER_E.equation(
    {"LRFD-1999": "E4-2", "360-05": "E6-2"},
    "Lc_r_m = sqrt(Lc_r_o**2 + 0.82 * (alpha__pair**2 / (1 + alpha__pair**2)) * (a__connectors / r_ib)**2)",
    editions=_ASLANI_GOEL,
)


def modified_slenderness(calc: Calc, section: Shape, a: Value | None, connectors: str) -> None:
    """Find the modified slenderness about the y-axis, since buckling about that axis shears the connectors."""
    is_default = connectors is SNUG
    connectors = one_of("connectors", connectors, CONNECTORS)
    calc.state(f"The connectors between the two shapes are {connectors}{' (default)' if is_default else ''}.")
    calc.heading("Connectors", _BUILT_UP)
    calc.step(Lc_r_unit)
    if a is None:
        calc.conclude("no spacing was given, so each shape is taken as three quarters as slender as the pair")
        spacing = LENGTH.quantity(calc.step(a_greatest))
        if spacing:
            calc.advice.append(f"This strength needs connectors at no more than {spacing}.")
    else:
        calc.read("a__connectors", a)
    calc.step(a_ri)
    if connectors == SNUG:
        calc.step(Lc_r_snug)
    elif calc.edition in _ASLANI_GOEL:
        _before_2010(calc, section)
    elif calc.meets("a_ri <= 40"):
        calc.conclude("the pair acts as one", "E6.1(b)")
        calc.step(Lc_r_close)
    else:
        calc.conclude("shear between the shapes counts", "E6.1(b)")
        K_i = 0.50 if section._form == "double angle" else 0.86 if faces_inward(section) else 0.75
        calc.take("K_i", K_i, "", "E6.1(b)")
        calc.step(Lc_r_firm)
    require(calc, "a_ri <= 3 / 4 * max(L_cx / r_x, Lc_r_m)", "neither shape buckles between the connectors", _SPACING)
    calc.not_covered.append("the connectors, lacing or tie plates; the ends must be welded or pretensioned (Sect. E6)")


def _before_2010(calc: Calc, section: Shape) -> None:
    p, single = section._properties, component(section)._properties
    calc.take("h__pair", 2 * p["Zy"] / p["A"], "between the two centroids")
    is_turned = section._form == "double angle" and p["d"] < p["b"]
    calc.take("r_ib", single["rx" if is_turned else "ry"], "of one shape about its own axis parallel to y")
    calc.step(alpha)
    calc.step(Lc_r_firm_old)
