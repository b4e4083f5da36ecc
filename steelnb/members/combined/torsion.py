"""Section H3.1: the torsional strength of round and rectangular HSS."""

from __future__ import annotations

from steelnb.calc.core import LATEST, Calc, Edition, Factors, require_edition
from steelnb.calc.render import require
from steelnb.calc.results import Action, Strength
from steelnb.errors import NotCoveredError
from steelnb.members.combined.actions import CHAPTER_H
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value

TORSION, FACTORS = Action("Torsional strength", "T_n", "T"), Factors(0.90, 1.67, "H3.1")

T_n = CHAPTER_H.equation("H3-1", "T_n = F_cr * C")
F_cr_short = CHAPTER_H.equation("H3-2a", "F_cr1 = 1.23 * E / (sqrt(L__member / OD) * (OD / t_des)**1.25)")
F_cr_long = CHAPTER_H.equation("H3-2b", "F_cr2 = 0.60 * E / (OD / t_des)**1.5")
F_cr_greater = CHAPTER_H.define("F_cr = max(F_cr1, F_cr2)", at_most="0.6 * F_y")
F_cr_any_length = CHAPTER_H.define("F_cr = F_cr2", at_most="0.6 * F_y")
h_t = CHAPTER_H.define("lambda_ = h / t_des")
F_cr_rectangular = (
    CHAPTER_H.equation("H3-3", "F_cr = 0.6 * F_y"),
    CHAPTER_H.equation("H3-4", "F_cr = 0.6 * F_y * (2.45 * sqrt(E / F_y)) / lambda_"),
    CHAPTER_H.equation("H3-5", "F_cr = 0.458 * pi**2 * E / lambda_**2"),
)


def torsion(
    shape: str | Shape, L: Value | None = None, *, steel: str | Steel | None = None, edition: Edition = LATEST
) -> Strength:
    """The torsional strength of an HSS or pipe that carries no other force (Section H3.1).

    The result is a `Strength`: read its `.lrfd` or `.asd`. With other forces, use `sn.combined_torsion`.

    Args:
        shape: A round or rectangular HSS, or a pipe, as in "HSS6x4x1/4".
        L: The length of the member, as in "10 ft". It matters only for a thin round wall, which is stronger in a short
            member. If it is left out, the buckling stress that holds at any length is used.
        steel: The grade of the HSS, as in "A500 Gr. C", or an `sn.Steel` of your own. It must be given.

    >>> torsion("HSS6x4x1/4", steel="A500 Gr. C").lrfd
    273 kip-in
    """
    edition = require_edition(edition, "Section H3")
    section, material = member(shape, steel, edition)
    if "HSS" not in section._form:
        raise NotCoveredError(f"{section.name} is not an HSS. Section H3.3 leaves its stresses to an analysis.")
    calc = Calc(CHAPTER_H, edition, material, section)
    if L is not None:
        calc.read("L__member", L)
    calc.heading("Shear stress in the wall", "H3.1")
    stress = _round(calc) if section._form == "round HSS" else _rectangular(calc)
    calc.limit_state(f"torsional {'buckling' if stress < 0.6 * calc.values['F_y'] else 'yielding'}", T_n, FACTORS)
    calc.not_covered += ["shear, flexure and axial force at the same time (Sect. H3.2)", "the angle of twist"]
    return Strength(calc, TORSION, section.name)


def _round(calc: Calc) -> float:
    calc.step(F_cr_long)
    if "L__member" in calc.inputs:
        return calc.steps(F_cr_short, F_cr_greater)
    calc.conclude("no length was given, so the stress that holds at any length is used")
    return calc.step(F_cr_any_length)


def _rectangular(calc: Calc) -> float:
    calc.step(h_t)
    require(calc, "lambda_ <= 260", "the wider wall is within the range of the rule", "H3.1")
    zone = (
        0
        if calc.holds("lambda_ <= 2.45 * sqrt(E / F_y)")
        else 1
        if calc.holds("lambda_ <= 3.07 * sqrt(E / F_y)")
        else 2
    )
    calc.conclude(("the wall yields", "buckling is inelastic", "buckling is elastic")[zone], "H3.1(b)")
    return calc.step(F_cr_rectangular[zone])
