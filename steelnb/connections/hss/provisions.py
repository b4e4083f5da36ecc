"""What the tables of Chapter K share: their editions, their factors, and a way to write them in their own letters."""

from __future__ import annotations

import re
from functools import cache

from steelnb.calc.editions import Reference, cite, since
from steelnb.calc.equation import Definition, Equation
from steelnb.calc.record import Calc, Factors
from steelnb.calc.strength import Action
from steelnb.errors import NotCoveredError

EVERY = since("360-10")
CONFIRMED = ("360-10", *since("360-22"))  # 360-16 sent these rectangular joints to Chapter J and the Manual
AXIAL, BENDING = Action("Axial strength", "P_n", ""), Action("Flexural strength", "M_n", "")
PLASTIFICATION, PUNCHING = "chord plastification", "shear yielding (punching)"
SIDEWALL_YIELDING, UNEVEN = "local yielding of the sidewalls", "local yielding from uneven load"
_OWN = re.compile(
    r"\b(B|H|gamma|k|F_c|U|l_end|k_end|H_b|t_b|A_b|F_yb|F_ub|theta|beta|eta|theta_i|P_ri|N_i|theta_j|P_rj|N_j|"
    r"g|t_w|l_e|l_w|n_ends)\b"
)


@cache
def qualified(source: str) -> str:
    """Many of the chapter's letters mean something else in other chapters.

    >>> qualified("beta = B_b / B")
    'beta__hss = B_b / B__hss'
    """
    return _OWN.sub(r"\1__hss", source)


def equation(
    reference: Reference, source: str, editions: tuple[str, ...] = EVERY, least: str = "", most: str = ""
) -> Equation:
    return Equation(reference, qualified(source), at_least=qualified(least), at_most=qualified(most), editions=editions)


def definition(source: str, reference: Reference = "", least: str = "", most: str = "") -> Equation:
    return Definition(qualified(source), reference, at_least=qualified(least), at_most=qualified(most))


def moved(before: str, after: str) -> Reference:
    """360-16 put a new Section K1 in front of the others."""
    return {"360-10": before, "360-16": after}


def factors(phi: float, reference: Reference) -> Factors:
    return Factors(phi, {1.00: 1.50, 0.95: 1.58, 0.90: 1.67, 0.75: 2.00}[phi], reference)


def meets(calc: Calc, condition: str) -> bool:
    return calc.meets(qualified(condition))


END_DISTANCE = {"360-10": "360-22 Sect. K1.4", "360-16": "Chapter K, limits of applicability", "360-22": "K1.4"}
_NEAR_AN_END = {name: definition(f"{name} = k_end * {name}", END_DISTANCE) for name in ("P_n", "M_n")}


def limit_state(calc: Calc, name: str, strength: Equation, by: Factors) -> None:
    """A limit state of the joint, reduced if that is near an open end of the chord."""
    if strength.evaluate(calc.values) <= 0:  # a thick, shallow branch can lose more than its whole plastic modulus
        raise NotCoveredError(
            f"For {name}, {cite(strength.reference, calc.edition)} leaves this joint no strength. "
            "Try a chord with a thicker wall."
        )
    if "k_end__hss" not in calc.values:
        calc.limit_state(name, strength, by)
        return
    calc.steps(strength, _NEAR_AN_END[strength.name])
    calc.limit_states.append((name, calc.values[strength.name], strength.reference, by, len(calc.entries)))
