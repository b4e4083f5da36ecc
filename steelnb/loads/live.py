"""ASCE 7 Chapter 4: a large area is seldom fully loaded, so its live load may be reduced."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import GENERAL, LATEST, Calc, Topic
from steelnb.calc.results import Finding
from steelnb.errors import InputError
from steelnb.units.arguments import Value, count_of, one_of

LIVE_LOADS = Topic("live", GENERAL)
LIVE_LOADS.declare(
    L_o=("psf", "live load before reduction"),
    L=("psf", "reduced floor live load"),
    L_r__roof=("psf", "reduced roof live load"),
    A_T=("ft^2", "tributary area"),
    A_I=("ft^2", "influence area"),
    K_LL=("", "live load element factor"),
    f_least=("", "minimum fraction of the live load that must be kept", r"f_{\mathrm{min}}", "f_min"),
    R_1=("", "roof live load reduction for area"),
    R_2=("", "roof live load reduction for slope"),
    F__rise=("", "rise of a roof, in inches per foot"),
)

_BASIS = "ASCE 7 Sections 4.7 and 4.8"
_FLOOR, _ROOF = "ASCE 7 Eq. 4.7-1", "ASCE 7 Eq. 4.8-1"

A_I = LIVE_LOADS.define("A_I = K_LL * A_T")
L = LIVE_LOADS.equation(_FLOOR, "L = L_o * (0.25 + (15 * ft) / sqrt(A_I))", at_least="f_least * L_o")
L_whole = LIVE_LOADS.define("L = L_o")
L_r = LIVE_LOADS.equation(_ROOF, "L_r__roof = L_o * R_1 * R_2", at_least="12 * psf", at_most="20 * psf")
R_1 = LIVE_LOADS.equation(_ROOF, "R_1 = 1.2 - 0.001 * (A_T / ft**2)", at_least="0.6", at_most="1")
R_2 = LIVE_LOADS.equation(_ROOF, "R_2 = 1.2 - 0.05 * F__rise", at_least="0.6", at_most="1")


def reduced_live_load(
    Lo: Value,
    area: Value,
    *,
    KLL: Value,
    floors: int = 1,
    use: Literal["ordinary", "garage", "assembly"] | str = "ordinary",
) -> Finding:
    """The floor live load on a member, reduced for the area that the member supports (ASCE 7 Section 4.7).

    Read the reduced load per unit area as `.value`. The limit on the area of a one-way slab is not checked.

    Args:
        Lo: The live load per unit area before reduction, as in "50 psf".
        area: The member's tributary area, summed over all the floors that it carries, as in "900 ft^2".
        KLL: The live load element factor: 4 for a column and 2 for a beam. With a cantilevered slab, it is 3 for an
            edge column, 2 for a corner column and 1 for an edge beam. For any other member it is 1.
        floors: The number of floors that the member carries, as in 3. It sets the limit on the reduction, and does not
            multiply `area`.
        use: "ordinary", "garage" or "assembly". An assembly load is not reduced. A garage load, or any load over 100
            psf, is reduced only for two or more floors, and then by 20% at most.

    >>> reduced_live_load("50 psf", "900 ft^2", KLL=4).value
    25 psf
    """
    calc, floors = Calc(LIVE_LOADS, LATEST), count_of("floors", floors, most=200)
    use = one_of("use", use, ("ordinary", "garage", "assembly"))
    calc.read("L_o", Lo)
    calc.read("A_T", area, name="area")
    if calc.read("K_LL", KLL) not in (1, 2, 3, 4):
        raise InputError(f"KLL must be 1, 2, 3 or 4, not {KLL}. It is 4 for most columns and 2 for most beams.")
    calc.state(f"The member carries {floors} floor{'s' if floors > 1 else ''} in {use} use.")
    calc.step(A_I)
    if reason := _bar_to_reduction(calc, use, floors):
        calc.conclude(reason)
        calc.step(L_whole)
    else:
        calc.step(L)
    calc.not_covered.append("the limit on the area of a one-way slab, and uses that the building code does not reduce")
    return Finding(calc, "L", "Reduced live load", _BASIS)


def _bar_to_reduction(calc: Calc, use: str, floors: int) -> str:
    if use == "assembly":
        return "the load in a place of assembly is not reduced"
    if calc.meets("A_I <= 400 * ft**2"):
        return "the area is too small for a reduction"
    if use == "garage" or calc.meets("L_o > 100 * psf"):
        if floors == 1:
            return "a heavy load, or one in a garage, is not reduced on one floor"
        calc.conclude("a heavy load, or one in a garage, may be reduced by 20% at most")
        calc.take("f_least", 0.8, "")
    else:
        calc.conclude("the load may be reduced")
        calc.take("f_least", 0.5 if floors == 1 else 0.4, "for one floor" if floors == 1 else "for two or more floors")
    return ""


def roof_live_load(area: Value, *, rise: Value = 0) -> Finding:
    """The live load on an ordinary roof, reduced from 20 psf for area and slope (ASCE 7 Section 4.8).

    Read the load per unit area as `.value`. It is never less than 12 psf.

    Args:
        area: The member's tributary area, as in "400 ft^2".
        rise: The slope of the roof in inches of rise per foot, as a plain number: 6 for a 6:12 roof, or 0 for a flat
            one.

    >>> roof_live_load("400 ft^2").value
    16 psf
    """
    calc = Calc(LIVE_LOADS, LATEST)
    calc.read("L_o", "20 psf")
    calc.read("A_T", area, name="area")
    calc.read("F__rise", rise, "not negative", name="rise")
    for equation in (R_1, R_2, L_r):
        calc.step(equation)
    calc.not_covered.append("roofs that people use, and snow")
    return Finding(calc, "L_r__roof", "Roof live load", _BASIS)
