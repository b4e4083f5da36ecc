"""Sections F11 and F12: solid bars, and unsymmetrical shapes whose buckling stresses come from an analysis."""

from __future__ import annotations

from steelnb.calc.core import LATEST, Calc, Edition, Equation, require_edition, since, until
from steelnb.calc.results import Strength
from steelnb.members.flexure.common import CHAPTER_F, FACTORS, FLEXURE, LATERAL_TORSIONAL, MODULI
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, named_steel
from steelnb.units.arguments import Value

CHAPTER_F.declare(
    lambda_bar=("", "slenderness of a bar in flexure", r"\lambda_{b}", "lambda_b"),
    S_min=("in^3", "minimum elastic section modulus"),
    F_ltb=("ksi", "lateral-torsional buckling stress from an analysis", r"F_{cr,\mathrm{LTB}}", "F_cr,LTB"),
    F_local=("ksi", "local buckling stress from an analysis", r"F_{cr,\mathrm{local}}", "F_cr,local"),
)

M_p_rectangular = CHAPTER_F.equation("F11-1", "M_p = F_y * Z", at_most="1.5 * F_y * S", editions=since("360-22"))
M_p_round = CHAPTER_F.equation("F11-2", "M_p = F_y * Z", at_most="1.6 * F_y * S", editions=since("360-22"))
M_p_old = CHAPTER_F.equation("F11-1", "M_p = F_y * Z", at_most="1.6 * F_y * S", editions=until("360-16"))
M_n_yielding, M_y = CHAPTER_F.define("M_n = M_p", "F11.1"), CHAPTER_F.define("M_y = F_y * S")
slenderness = CHAPTER_F.define("lambda_bar = L_b * d / t**2")
slenderness_of_flange = CHAPTER_F.define("lambda_bar = L_b * b_f / t_f**2", "Commentary F9")
M_n_inelastic = CHAPTER_F.equation(
    {"360-05": "F11-2", "360-22": "F11-3"}, "M_n = C_b * (1.52 - 0.274 * lambda_bar * (F_y / E)) * M_y", at_most="M_p"
)
M_n_elastic, F_cr = (
    CHAPTER_F.equation({"360-05": "F11-3", "360-22": "F11-4"}, "M_n = F_cr * S", at_most="M_p"),
    CHAPTER_F.equation({"360-05": "F11-4", "360-22": "F11-5"}, "F_cr = 1.9 * E * C_b / lambda_bar"),
)

M_n_unsymmetrical = CHAPTER_F.equation("F12-1", "M_n = F_n * S_min")
F_n_yielding = CHAPTER_F.equation("F12-2", "F_n = F_y")
F_n_lateral, F_n_local = (
    CHAPTER_F.equation("F12-3", "F_n = F_ltb", at_most="F_y"),
    CHAPTER_F.equation("F12-4", "F_n = F_local", at_most="F_y"),
)


def plastic_moment(edition: str, is_round: bool) -> Equation:
    return M_p_old if edition not in since("360-22") else M_p_round if is_round else M_p_rectangular


def bar(calc: Calc, section: Shape, axis: str) -> None:
    is_round = section._form == "rod"
    calc.heading("Yielding", "F11.1")
    for equation in (*MODULI[axis], plastic_moment(calc.edition, is_round)):
        calc.step(equation)
    calc.limit_state("yielding", M_n_yielding, FACTORS)
    if axis == "major" and not is_round:
        lateral_torsional_buckling(calc, slenderness)


def lateral_torsional_buckling(calc: Calc, ratio: Equation) -> None:
    calc.heading("Lateral-torsional buckling", "F11.2")
    calc.step(ratio)
    if calc.holds("lambda_bar <= 0.08 * E / F_y"):
        calc.does_not_apply(LATERAL_TORSIONAL, "F11.2(a)")
        return
    is_inelastic = calc.holds("lambda_bar <= 1.9 * E / F_y")
    calc.conclude(f"buckling is {'inelastic' if is_inelastic else 'elastic'}", "F11.2")
    calc.step(M_y if is_inelastic else F_cr)
    calc.limit_state(LATERAL_TORSIONAL, M_n_inelastic if is_inelastic else M_n_elastic, FACTORS)


def unsymmetrical_flexure(
    *, Smin: Value, F_lateral: Value, F_local: Value, steel: str | Steel | None = None, edition: Edition = LATEST
) -> Strength:
    """The flexural strength of an unsymmetrical shape, from the buckling stresses of your own analysis (Section F12).

    Yielding, lateral-torsional buckling and local buckling are checked. The result is a `Strength`: read its `.lrfd` or
    `.asd`.

    Args:
        Smin: The minimum elastic section modulus about the axis of bending, as in "12 in^3".
        F_lateral: The lateral-torsional buckling stress from an analysis, as a magnitude, as in "30 ksi".
        F_local: The local buckling stress from an analysis, as a magnitude, as in "80 ksi".
        steel: The grade of the member, as in "A36", or an `sn.Steel` of your own. It must be given.

    >>> unsymmetrical_flexure(Smin="12 in^3", F_lateral="30 ksi", F_local="80 ksi", steel="A36").nominal
    30 kip-ft
    """
    edition = require_edition(edition, "Section F12")
    calc = Calc(CHAPTER_F, edition, named_steel(steel, edition))
    calc.read("S_min", Smin)
    calc.read("F_ltb", F_lateral, name="F_lateral")
    calc.read("F_local", F_local, name="F_local")
    for name, stress in (("yielding", F_n_yielding), (LATERAL_TORSIONAL, F_n_lateral), ("local buckling", F_n_local)):
        calc.heading(name.capitalize(), "F12")
        calc.step(stress)
        calc.limit_state(name, M_n_unsymmetrical, FACTORS)
    calc.not_covered.append("the analyses that gave the buckling stresses")
    return Strength(calc, FLEXURE, "an unsymmetrical shape")
