"""Section E2 of the 1989 Specification: a parabola that meets Euler's curve, over a factor of safety that varies."""

from __future__ import annotations

from steelnb.calc.core import Calc, Factors
from steelnb.calc.render import require
from steelnb.errors import NotCoveredError
from steelnb.members.compression.elements import CHAPTER_E, elements_of
from steelnb.members.compression.modes import flexural_mode
from steelnb.sections.shape import Shape

CHAPTER_E.declare(
    C_c=("", "slenderness at which buckling turns elastic (ASD-1989)"),
    FS=("", "factor of safety (ASD-1989)"),
    F_a=("ksi", "allowable compressive stress (ASD-1989)"),
)

_1989 = ("ASD-1989",)
_LIMITS = {
    "flange": "lambda_ <= 95 / sqrt(F_y / ksi)",
    "web": "lambda_ <= 253 / sqrt(F_y / ksi)",
    "rectangular HSS": "lambda_ <= 238 / sqrt(F_y / ksi)",
    "round HSS": "lambda_ <= 3300 / (F_y / ksi)",
}

C_c = CHAPTER_E.equation("E2", "C_c = sqrt(2 * pi**2 * E / F_y)", editions=_1989)
F_cr_inelastic = CHAPTER_E.equation("E2-1, numerator", "F_cr = (1 - Lc_r**2 / (2 * C_c**2)) * F_y", editions=_1989)
FS_inelastic = CHAPTER_E.equation(
    "E2-1, denominator", "FS = 5 / 3 + 3 * Lc_r / (8 * C_c) - Lc_r**3 / (8 * C_c**3)", editions=_1989
)
F_a_inelastic = CHAPTER_E.equation("E2-1", "F_a = F_cr / FS", editions=_1989)
F_cr_elastic, FS_elastic = CHAPTER_E.define("F_cr = pi**2 * E / Lc_r**2"), CHAPTER_E.define("FS = 23 / 12")
F_a_elastic = CHAPTER_E.equation("E2-2", "F_a = 12 * pi**2 * E / (23 * Lc_r**2)", editions=_1989)
P_n = CHAPTER_E.define("P_n = F_cr * A_g", "E2")


def allowable_stress(calc: Calc) -> Factors:
    calc.step(C_c)
    is_inelastic = calc.holds("Lc_r <= C_c")
    calc.conclude(f"buckling is {'inelastic' if is_inelastic else 'elastic'}", "E2")
    for equation in (
        (F_cr_inelastic, FS_inelastic, F_a_inelastic) if is_inelastic else (F_cr_elastic, FS_elastic, F_a_elastic)
    ):
        calc.step(equation)
    return Factors(float("nan"), calc.values["FS"], "E2")


def column_1989(calc: Calc, section: Shape) -> None:
    if section._form not in ("I", "rectangular HSS", "round HSS", "plate", "rod"):
        raise NotCoveredError(f"In ASD-1989, {section.name} needs Section E3 or E4, which is not implemented.")
    if calc.values["L_cz"] > calc.values["L_cy"] * (1 + 1e-9) and section._form == "I":
        raise NotCoveredError("In ASD-1989, torsional buckling needs Section E3, which is not implemented.")
    calc.heading("Local buckling class", "B5.1")
    for element in elements_of(section, calc.edition):
        calc.step(element.ratio)
        limit = _LIMITS.get(section._form) or _LIMITS[element.name]
        require(calc, limit, f"the {element.name} is not slender", "E2")
    mode = flexural_mode(calc, section, "y")
    factors = allowable_stress(calc)
    calc.conclude("the 1989 rules have no nominal strength, so the buckling load stands for one, with FS as Omega")
    calc.limit_state(mode, P_n, factors)
