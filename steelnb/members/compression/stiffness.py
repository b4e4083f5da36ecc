"""The stiffness that a column loses as it begins to yield, for G in the alignment charts."""

from __future__ import annotations

from steelnb.calc.core import (
    LATEST,
    SINCE_1999,
    Calc,
    Edition,
    Equation,
    Method,
    basis_of,
    require_edition,
    require_method,
    since,
)
from steelnb.calc.render import require
from steelnb.calc.results import Finding
from steelnb.errors import UnstableError
from steelnb.members.compression.elements import CHAPTER_E
from steelnb.members.compression.strength import compression
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value

ALPHA = {"LRFD": 1.0, "ASD": 1.6}
_2005, _1999 = ("360-05",), ("LRFD-1999",)

P_y = CHAPTER_E.equation("C2.3", "P_y = F_y * A_g", editions=SINCE_1999)
p = CHAPTER_E.define("p__load = alpha * P_r / P_y")
p_slender = CHAPTER_E.define("p__load = alpha * P_r / P_ns")
tau_b_elastic = CHAPTER_E.equation("C2-2a", "tau = 1.0", editions=since("360-10"))
tau_b = CHAPTER_E.equation("C2-2b", "tau = 4 * p__load * (1 - p__load)", editions=since("360-10"))
p_2005 = {
    "LRFD": CHAPTER_E.define("p__load = P_r / (0.9 * P_y)"),
    "ASD": CHAPTER_E.define("p__load = 1.67 * P_r / P_y"),
}
tau_a = CHAPTER_E.equation("C-C2-12", "tau = -2.724 * p__load * log(p__load)", at_most="1", editions=_2005)
p_1999 = CHAPTER_E.define("p__load = P_r / P_y")
tau_1999 = CHAPTER_E.equation("C-C2-3", "tau = -7.38 * p__load * log10(p__load / 0.85)", at_most="1", editions=_1999)
tau_elastic = CHAPTER_E.define("tau = 1.0")


def stiffness_reduction(
    shape: str | Shape, Pr: Value, method: Method, *, steel: str | Steel | None = None, edition: Edition = LATEST
) -> Finding:
    """The stiffness reduction factor, tau, by which a column's EI drops as its axial load starts to yield it.

    It is tau_b of Section C2.3, or the factor in the Commentary for 360-05 and LRFD-1999. Take `float()` of the result,
    or pass it as the `tau` of `sn.joint_restraint`.

    Args:
        Pr: The required axial compression in the column, as in "900 kip". It cannot be negative.

    >>> round(float(stiffness_reduction("W14x82", "900 kip", "LRFD")), 2)
    0.75
    """
    edition = require_edition(edition, "The stiffness reduction", SINCE_1999)
    section, material = member(shape, steel, edition)
    calc, method = Calc(CHAPTER_E, edition, material, section), require_method(method, edition)
    calc.read("P_r", Pr, "not negative")
    calc.step(P_y)
    if edition in _1999:
        calc.step(p_1999)
        _reduce(calc, "p__load <= 1 / 3", "p__load < 0.85", tau_elastic, tau_1999)
    elif edition in _2005:
        calc.step(p_2005[method])
        _reduce(calc, "p__load <= 0.39", "p__load < 1", tau_elastic, tau_a)
    else:
        calc.take("alpha", ALPHA[method], f"for {method}")
        stub = compression(section, 0, 0, steel=material, edition=edition)._governing(method).nominal
        if is_slender := edition != "360-10" and stub < calc.values["P_y"]:
            calc.take("P_ns", stub, "the yield stress on the effective area", "E7")
        calc.step(p_slender if is_slender else p)
        _reduce(calc, "p__load <= 0.5", "p__load < 1", tau_b_elastic, tau_b)
    return Finding(calc, "tau", f"Stiffness reduction of {section.name}", basis_of(edition, method))


def squash_load(section: Shape, material: Steel, edition: str) -> float:
    """The strength of the cross section, against which the direct analysis method measures a compression."""
    if edition in since("360-16"):
        return compression(section, 0, 0, steel=material, edition=edition)._governing("LRFD").nominal
    return material._symbols["F_y"] * section._properties["A"]


def tau_b_of(section: Shape, material: Steel, force: float, edition: str) -> float:
    """The factor tau_b of the direct analysis method, under a compressive `force` at strength level."""
    if (share := force / squash_load(section, material, edition)) >= 1:
        raise UnstableError(f"{section.name} is unstable: the load at strength level would yield its whole section.")
    return float(tau_b.formula.evaluate({"p__load": max(0.5, share)}))


def _reduce(calc: Calc, is_elastic: str, is_possible: str, elastic: Equation, inelastic: Equation) -> None:
    if calc.holds(is_elastic):
        calc.conclude("the column is elastic")
        calc.step(elastic)
    else:
        calc.conclude("the column has begun to yield")
        require(calc, is_possible, "the section can carry the load", inelastic.reference)
        calc.step(inelastic)
