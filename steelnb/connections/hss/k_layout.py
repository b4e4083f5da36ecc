"""The geometry of a K-connection, the balance of its forces, and its limits of applicability."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from steelnb.calc.core import Calc
from steelnb.connections.hss import limits
from steelnb.connections.hss.chord import gamma
from steelnb.connections.hss.limits import Limit
from steelnb.connections.hss.members import Branch, Tube
from steelnb.connections.hss.provisions import CHAPTER_K, moved
from steelnb.errors import InputError, MisfitError, NotCoveredError
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import LENGTH, NUMBER

CHAPTER_K.declare(
    D_bi=("in", "outside diameter of the first branch"),
    N_i=("kip", "force normal to the chord from the first branch"),
    H_bj=("in", "overall height of the second branch"),
    D_bj=("in", "outside diameter of the second branch"),
    N_j=("kip", "force normal to the chord from the second branch"),
    g=("in", "gap between the toes of the branches, negative for an overlap"),
    beta_eff=("", "effective width ratio", r"\beta_{\mathrm{eff}}", "beta_eff"),
)

SECTION = moved("K2", "K3")
TABLES = {True: moved("Table K2.1A", "Table K3.1A"), False: moved("Table K2.2A", "Table K3.2A")}  # True if round
_SIZES = {True: ("D_b", "OD"), False: ("H_b", "H")}

g = {is_round: CHAPTER_K.define(f"g = -(O_v / 100) * {b}i / sin(theta_i)") for is_round, (b, _) in _SIZES.items()}
e = {
    is_round: CHAPTER_K.define(
        f"e = ({b}i / (2 * sin(theta_i)) + {b}j / (2 * sin(theta_j)) + g)"
        f" * sin(theta_i) * sin(theta_j) / sin(theta_i + theta_j) - {chord} / 2"
    )
    for is_round, (b, chord) in _SIZES.items()
}
beta = {True: CHAPTER_K.define("beta = min(D_bi, D_bj) / OD"), False: CHAPTER_K.define("beta = min(B_bi, B_bj) / B")}
beta_eff = CHAPTER_K.equation(moved("K2-24", "K3-16"), "beta_eff = (B_bi + H_bi + B_bj + H_bj) / (4 * B)")
NORMAL = tuple(CHAPTER_K.define(f"N_{index} = abs(P_r{index}) * sin(theta_{index})") for index in "ij")


class Leg(NamedTuple):
    """One of the two branches of a K-connection."""

    name: str
    letter: str
    tube: Tube
    given: Branch

    @property
    def is_compressed(self) -> bool:
        return self.given._force > 0


def read_layout(calc: Calc, legs: Sequence[Leg], gap: Value | None, overlap: Value | None) -> None:
    for leg in legs:
        calc.given(f"P_r{leg.letter}", leg.given._force)
        calc.given(f"theta_{leg.letter}", leg.given._angle, is_default=leg.given._is_angle_default)
        limits.slope(calc, leg.given._angle)
    if legs[0].given._force * legs[1].given._force >= 0:
        raise NotCoveredError(
            "Section K3 needs one branch of a K-connection in compression (Pr positive) and the other in tension "
            "(Pr negative). Otherwise the joint acts as a Y- or cross-connection."
        )
    if all(leg.given._angle == math.pi / 2 for leg in legs):
        raise MisfitError('Two branches at 90 degrees never meet. Give one a slope, as in angle="45 deg".')
    if gap is not None:
        calc.read("g", gap, "not negative", name="gap")
    elif overlap is not None and calc.given("O_v", 100 * to_float("overlap", overlap, NUMBER)) > 200:
        raise InputError(f"overlap is a fraction, not {overlap}. For example: overlap=0.5.")
    elif (upper := legs[0].tube).width > (lower := legs[1].tube).width * (1 + 1e-9):
        raise MisfitError(
            f"{upper.section.name} is {LENGTH.quantity(upper.width)} wide, and cannot lie on {lower.section.name}, "
            f"which is {LENGTH.quantity(lower.width)}. Give the wider branch second."
        )


def lay_out(calc: Calc, chord: Tube) -> None:
    if "O_v" in calc.values:
        calc.step(g[chord.is_round])
    calc.steps(e[chord.is_round], beta[chord.is_round])
    if chord.is_round:
        calc.step(gamma[True])
    elif "O_v" not in calc.values:
        calc.steps(gamma[False], beta_eff)


def unbalanced(calc: Calc, legs: Sequence[Leg]) -> Leg | None:
    """The branch with more force than the other can balance, if there is one."""
    calc.heading("Balance of the branches", SECTION)
    normal = [calc.step(each) for each in NORMAL]
    if calc.meets("min(N_i, N_j) / max(N_i, N_j) >= 0.8"):
        calc.conclude("they balance, and the joint acts wholly as a K-connection")
        return None
    if "O_v" in calc.values:
        raise NotCoveredError(
            "The branches' forces normal to the chord differ by over 20%. Section K3 then needs a further check of "
            "their combined footprint, which is not implemented for an overlap."
        )
    calc.conclude("only part of the larger force is balanced")
    return legs[normal[1] > normal[0]]


def check_limits(calc: Calc, chord: Tube, legs: Sequence[Leg], greater: Leg | None, is_cross: bool) -> None:
    depth, is_lapped = _SIZES[chord.is_round][1], "O_v" in calc.values
    found = [Limit("eccentricity", f"e / {depth} >= -0.55"), Limit("eccentricity", f"e / {depth} <= 0.25")]
    if is_lapped:
        found += [Limit("overlap", "O_v >= 25"), Limit("overlap", "O_v <= 100")]
        found += [Limit("wall of the overlapping branch", "t_bi <= t_bj")]
    else:
        found += [Limit("gap", "g >= t_bi + t_bj")]
    if chord.is_round:
        narrowest = limits.narrowest_in_a_truss(calc.edition, not is_lapped)
        found += limits.round_chord(chord, is_cross and greater is not None)
        for leg in legs:
            found += limits.round_branch(leg.tube, leg.is_compressed, leg.name, leg.letter, narrowest)
    else:
        found += _rectangular(chord, legs, is_lapped)
        if greater:
            found.append(limits.width_ratio("0.25", greater.name, greater.letter))
    limits.check_limits(calc, found, TABLES[chord.is_round])


def _rectangular(chord: Tube, legs: Sequence[Leg], is_lapped: bool) -> list[Limit]:
    if is_lapped:
        found = [Limit("width of the overlapping branch", "B_bi / B_bj >= 0.75")]
    else:
        found = [
            Limit("gap ratio", "g / B >= 0.5 * (1 - beta_eff)"),
            Limit("effective width ratio", "beta_eff >= 0.35"),
        ]
        if all(leg.tube.is_square for leg in legs):
            found.append(Limit("sizes of the branches", "min(B_bi, B_bj) / max(B_bi, B_bj) >= 0.63"))
    found += limits.rectangular_chord(chord, 30 if is_lapped else 35)
    for leg in legs:
        compact = (1.1 if is_lapped else 1.25) * leg.is_compressed
        found += limits.rectangular_branch(leg.tube, compact, leg.name, leg.letter)
        found.append(limits.width_ratio("0.25" if is_lapped else "0.1 + gamma / 50", leg.name, leg.letter))
    return found
