"""An axial force on one face of a rectangular chord, from a branch or a plate.

360-10 has these in Tables K1.2 and K2.2. 360-22 leaves them to Chapter J and the Manual, as its Commentary sets out.
"""

from __future__ import annotations

from typing import NamedTuple

from steelnb.calc.core import Calc, Equation, Reference, in_edition, since
from steelnb.calc.results import Strength
from steelnb.connections.hss.chord import B_e, B_ep
from steelnb.connections.hss.provisions import (
    AXIAL,
    CHAPTER_K,
    CONFIRMED,
    PLASTIFICATION,
    PUNCHING,
    SIDEWALL_YIELDING,
    UNEVEN,
    factors,
    limit_state,
)
from steelnb.members.compression.curve import F_e, nominal_stress

CHAPTER_K.declare(
    k=("in", "outside corner radius of an HSS"),
    A_b=("in^2", "area of a branch"),
    A_eb=("in^2", "effective area of a branch or plate"),
)

COMMENTARY = "Commentary Table C-K1.1"
_OLD, _SUBJECT = ("360-10",), "a joint on a rectangular HSS"
_BRANCHES, _PLATES = "Table K2.2", "Table K1.2"
_LONG = "Commentary J10.5"


def either(old: str, new: str) -> Reference:
    return {"360-10": old, "360-22": new}


class Sidewalls(NamedTuple):
    table: str
    yielding: Equation
    crippling: Equation
    buckling: Equation


_YIELDING = "P_n = 2 * F_y * t * (5 * k + l_b)"
_CRIPPLING = "P_n = 1.6 * t**2 * (1 + 3 * l_b / (H - 3 * t)) * sqrt(E * F_y) * Q_f"
_BUCKLING = "P_n = 48 * t**3 / (H - 3 * t) * sqrt(E * F_y) * Q_f"
_UNDER_BRANCH = Sidewalls(
    _BRANCHES,
    CHAPTER_K.equation(either("K2-9", "J10-2, two walls"), f"{_YIELDING} / sin(theta)", editions=CONFIRMED),
    CHAPTER_K.equation(either("K2-10", "J10-4, two walls"), f"{_CRIPPLING} / sin(theta)", editions=CONFIRMED),
    CHAPTER_K.equation(either("K2-11", "J10-8, two walls"), f"{_BUCKLING} / sin(theta)", editions=CONFIRMED),
)
_UNDER_PLATE = Sidewalls(
    _PLATES,
    CHAPTER_K.equation(either("K1-9", "J10-2, two walls under a plate"), _YIELDING, editions=CONFIRMED),
    CHAPTER_K.equation(either("K1-10", "J10-4, two walls under a plate"), _CRIPPLING, editions=CONFIRMED),
    CHAPTER_K.equation(either("K1-11", "J10-8, two walls under a plate"), _BUCKLING, editions=CONFIRMED),
)
k = CHAPTER_K.define("k = 1.5 * t", either("Chapter K", "Commentary J10"))
# Pinned at the corners, as J10-8 assumes, and as long as the force spreads for local yielding.
Lc_r = CHAPTER_K.define("Lc_r = (H - 3 * t) / (t / sqrt(12))", _LONG)
P_n_columns = CHAPTER_K.define("P_n = 2 * F_n * t * (5 * k + l_b) * Q_f / sin(theta)", _LONG)

_YIELD_LINES = "F_y * t**2 * (2 * eta / (1 - beta) + 4 / sqrt(1 - beta)) * Q_f / sin(theta)"
_PERIMETER = "0.6 * F_y * t * (2 * l_b + 2 * B_ep) / sin(theta)"
P_n_face = CHAPTER_K.equation(
    either("K2-7", "Manual Eq. 9-44, for a central load"), f"P_n = {_YIELD_LINES}", editions=CONFIRMED
)
P_n_punching = CHAPTER_K.equation(either("K2-8", COMMENTARY), f"P_n = {_PERIMETER}", editions=CONFIRMED)
P_n_faces = CHAPTER_K.define(f"P_n = 2 * {_YIELD_LINES}", "Commentary K2.3")
P_n_punching_twice = CHAPTER_K.define(f"P_n = 2 * {_PERIMETER}", COMMENTARY)
P_n_uneven_2010 = CHAPTER_K.equation("K2-12", "P_n = F_yb * t_b * (2 * H_b + 2 * B_e - 4 * t_b)", editions=_OLD)
A_eb_branch = CHAPTER_K.define("A_eb = (B_e + H_b) / (B_b + H_b) * A_b", COMMENTARY)
A_eb_plate = CHAPTER_K.define("A_eb = B_e * t_b", COMMENTARY)
P_n_uneven = CHAPTER_K.define("P_n = F_yb * A_eb", COMMENTARY)

P_n_plate_2010 = CHAPTER_K.equation(
    "K1-7", "P_n = 10 / (B / t) * F_y * t * B_b", editions=_OLD, at_most="F_yb * t_b * B_b"
)
P_n_plate_punching = CHAPTER_K.equation("K1-8", "P_n = 0.6 * F_y * t * (2 * t_b + 2 * B_ep)", editions=_OLD)
_ALONG = "F_y * t**2 / (1 - t_b / B) * (2 * l_b / B + 4 * sqrt(1 - t_b / B) * Q_f) / sin(theta)"
P_n_along_2010, P_n_through_2010 = (
    CHAPTER_K.equation("K1-12", f"P_n = {_ALONG}", editions=_OLD),
    CHAPTER_K.equation("K1-13", f"P_n = 2 * {_ALONG}", editions=_OLD),
)

_FACE = factors(1.00, either("Chapter K", "Commentary K1.2"))
PUNCHING_FACTORS = {"360-10": factors(0.95, "Chapter K"), "360-22": factors(1.00, "J4.2")}


def branch(calc: Calc, is_cross: bool, is_compressed: bool) -> Strength:
    """The axial strength of a branch in a T-, Y- or cross-connection."""
    if calc.edition in since("360-22"):
        return _by_chapter_j(calc, _UNDER_BRANCH, A_eb_branch, is_cross, is_compressed)
    if is_narrow := calc.meets("beta <= 0.85"):
        calc.conclude("the chord's face bends")
        limit_state(calc, PLASTIFICATION, P_n_face, _FACE)
    else:
        calc.conclude("the branch is too wide for the face to bend")
        calc.step(B_e)
        limit_state(calc, UNEVEN, P_n_uneven_2010, factors(0.95, _BRANCHES))
    if calc.meets("B / t < 10") or (not is_narrow and calc.meets("B_b <= B - 2 * t")):
        _punching(calc, P_n_punching)
    else:
        calc.does_not_apply(PUNCHING, _BRANCHES)
    if not is_narrow:
        _sidewalls_2010(calc, _UNDER_BRANCH, is_cross, is_compressed)
    return Strength(calc, AXIAL, _SUBJECT)


def transverse_plate(calc: Calc, is_cross: bool, is_compressed: bool) -> Strength:
    if calc.edition in since("360-22"):
        return _by_chapter_j(calc, _UNDER_PLATE, A_eb_plate, is_cross, is_compressed)
    limit_state(calc, UNEVEN, P_n_plate_2010, factors(0.95, _PLATES))
    if calc.meets("beta >= 0.85") and calc.meets("B_b <= B - 2 * t"):
        _punching(calc, P_n_plate_punching)
    else:
        calc.does_not_apply(PUNCHING, _PLATES)
    _sidewalls_2010(calc, _UNDER_PLATE, is_cross, is_compressed)
    return Strength(calc, AXIAL, _SUBJECT)


def longitudinal_plate(calc: Calc, is_through: bool) -> Strength:
    if calc.edition in since("360-22"):
        limit_state(calc, PLASTIFICATION, P_n_faces if is_through else P_n_face, _FACE)
        _punching(calc, P_n_punching_twice if is_through else P_n_punching)
    else:
        limit_state(calc, PLASTIFICATION, P_n_through_2010 if is_through else P_n_along_2010, _FACE)
    return Strength(calc, AXIAL, _SUBJECT)


def _by_chapter_j(calc: Calc, walls: Sidewalls, area: Equation, is_cross: bool, is_compressed: bool) -> Strength:
    if calc.meets("beta <= 0.85"):
        calc.conclude("the chord's face bends", "Commentary K1.2")
        limit_state(calc, PLASTIFICATION, P_n_face, _FACE)
    else:
        calc.conclude("the force goes to the sidewalls", "Commentary K1.2")
        _sidewall_states(calc, walls, is_compressed, is_compressed and is_cross)
        if is_compressed and is_cross:
            _sidewalls_as_columns(calc)
    if calc.meets("B_b <= B - 2 * t"):
        _punching(calc, P_n_punching)
    else:
        calc.does_not_apply(PUNCHING, COMMENTARY)
    calc.steps(B_e, area)
    limit_state(calc, UNEVEN, P_n_uneven, factors(0.90, "J4.4" if is_compressed else "J4.1"))
    return Strength(calc, AXIAL, _SUBJECT)


def _sidewalls_as_columns(calc: Calc) -> None:
    if not calc.meets("l_b > H"):
        calc.conclude("the bearing is short enough for Eq. J10-8 alone", _LONG)
        return
    calc.conclude("the bearing is long, and each sidewall is also a column", _LONG)
    calc.steps(Lc_r, F_e)
    calc.step(nominal_stress(calc))
    limit_state(calc, "buckling of the sidewalls as columns", P_n_columns, factors(0.90, "E1"))


def _punching(calc: Calc, strength: Equation) -> None:
    calc.conclude("the face can be punched through")
    calc.step(B_ep)
    limit_state(calc, PUNCHING, strength, in_edition(PUNCHING_FACTORS, calc.edition))


def _sidewalls_2010(calc: Calc, walls: Sidewalls, is_cross: bool, is_compressed: bool) -> None:
    # The tables ask for this at a width ratio of 1 alone, which would leave a slightly narrower one unchecked.
    if calc.meets("B_b > B - 2 * t"):
        calc.conclude("the branch or plate bears on the sidewalls, which are checked as for equal widths")
        _sidewall_states(calc, walls, is_compressed and not is_cross, is_compressed and is_cross)
    else:
        calc.does_not_apply("failure of the sidewalls", walls.table)


def _sidewall_states(calc: Calc, walls: Sidewalls, can_cripple: bool, can_buckle: bool) -> None:
    calc.step(k)
    limit_state(calc, SIDEWALL_YIELDING, walls.yielding, factors(1.00, either(walls.table, "J10.2")))
    if can_cripple:
        limit_state(calc, "crippling of the sidewalls", walls.crippling, factors(0.75, either(walls.table, "J10.3")))
    if can_buckle:
        limit_state(calc, "buckling of the sidewalls", walls.buckling, factors(0.90, either(walls.table, "J10.5")))
