"""Tables K3.1 and K3.2: K-connections, with a gap or an overlap."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

from steelnb.calc.core import Calc
from steelnb.calc.results import Strength
from steelnb.connections.connection import Connection
from steelnb.connections.hss import chord as k1
from steelnb.connections.hss import k_layout, rounds, single, welds
from steelnb.connections.hss.drawing import Arm, draw
from steelnb.connections.hss.k_layout import SECTION, Leg
from steelnb.connections.hss.members import Branch, Tube
from steelnb.connections.hss.provisions import (
    AXIAL,
    CHAPTER_K,
    PLASTIFICATION,
    PUNCHING,
    UNEVEN,
    factors,
    limit_state,
    moved,
)
from steelnb.connections.sketch import Sketch
from steelnb.units.arguments import Value

CHAPTER_K.declare(
    A_bi=("in^2", "area of the first branch"),
    F_ybi=("ksi", "yield stress of the first branch"),
    A_bj=("in^2", "area of the second branch"),
    F_ybj=("ksi", "yield stress of the second branch"),
    beta_eop=("", "effective width ratio for punching"),
    P_ni=("kip", "nominal strength of the overlapping branch"),
    P_rK=("kip", "part of a branch's force that the other branch balances"),
    P_rY=("kip", "part of a branch's force that is not balanced"),
    P_cK=("kip", "available strength as a K-connection"),
    P_cY=("kip", "available strength for the force that is not balanced"),
)

_TABLE, _SUBJECT = moved("Table K2.2", "Table K3.2"), "a K-connection between rectangular HSS"

P_n_face = CHAPTER_K.equation(
    moved("K2-14", "K3-7"), "P_n = F_y * t**2 * (9.8 * beta_eff * gamma**0.5) * Q_f / sin(theta)"
)
P_n_punching = CHAPTER_K.equation(
    moved("K2-15", "K3-8"), "P_n = 0.6 * F_y * t * B * (2 * eta + beta + beta_eop) / sin(theta)"
)
P_n_uneven = CHAPTER_K.equation(moved("K2-16", "K3-9"), "P_n = F_yb * t_b * (2 * H_b + B_b + B_e - 4 * t_b)")
beta_eop = CHAPTER_K.define("beta_eop = B_ep / B", moved("K2-25", "K3-17"))

P_n_overlapping = (
    CHAPTER_K.equation(
        moved("K2-17", "K3-10"), "P_n = F_ybi * t_bi * (O_v / 50 * (2 * H_bi - 4 * t_bi) + B_eoi + B_eov)"
    ),
    CHAPTER_K.equation(moved("K2-18", "K3-11"), "P_n = F_ybi * t_bi * (2 * H_bi - 4 * t_bi + B_eoi + B_eov)"),
    CHAPTER_K.equation(moved("K2-19", "K3-12"), "P_n = F_ybi * t_bi * (2 * H_bi - 4 * t_bi + B_bi + B_eov)"),
)
WIDTHS = (
    CHAPTER_K.equation(
        {"360-10": "K2-20", "360-16": "Table K3.2", "360-22": "K3-13"},
        "B_eoi = 10 / (B / t) * (F_y * t / (F_ybi * t_bi)) * B_bi",
        at_most="B_bi",
    ),
    CHAPTER_K.equation(
        {"360-10": "K2-21", "360-16": "Table K3.2", "360-22": "K3-14"},
        "B_eov = 10 / (B_bj / t_bj) * (F_ybj * t_bj / (F_ybi * t_bi)) * B_bi",
        at_most="B_bi",
    ),
)
P_n_overlapped = CHAPTER_K.equation(
    {"360-10": "K2-22", "360-16": "K3-13", "360-22": "K3-15"}, "P_n = P_ni * (F_ybj * A_bj / (F_ybi * A_bi))"
)

V_r = CHAPTER_K.define("V_r = max(N_i, N_j)")
SHARES = {
    own: (CHAPTER_K.define(f"P_rK = N_{other} / sin(theta_{own})"), CHAPTER_K.define(f"P_rY = abs(P_r{own}) - P_rK"))
    for own, other in ("ij", "ji")
}
together = CHAPTER_K.define("ratio = P_rK / P_cK + P_rY / P_cY", SECTION)


def k_connection(
    calc: Calc,
    chord: Tube,
    tubes: Sequence[Tube],
    given: Sequence[Branch],
    method: str,
    is_cross: bool,
    gap: Value | None,
    overlap: Value | None,
) -> Connection:
    legs = [Leg(*each) for each in zip(("first branch", "second branch"), "ij", tubes, given, strict=True)]
    k_layout.read_layout(calc, legs, gap, overlap)
    title = f"{'Gapped' if overlap is None else 'Overlapped'} K-connection on {chord.section.name}"
    joint = Connection(calc, title, method, partial(_draw, calc, chord, legs))
    k_layout.lay_out(calc, chord)
    greater = k_layout.unbalanced(calc, legs)
    if greater:
        single.require_confirmed(chord, calc.edition, "an unbalanced K-connection")
        calc.conclude(f"the rest goes {'through the chord' if is_cross else 'into the chord as shear'}")
        calc.steps(*SHARES[greater.letter])
    elif is_cross:
        calc.conclude("no force is left to cross the chord")
    k_layout.check_limits(calc, chord, legs, greater, is_cross)
    if chord.is_round or overlap is None:
        function = k1.Q_F_ROUND if chord.is_round else k1.Q_F_GAPPED
        k1.chord_stress(calc, joint.method, function, is_cross and greater is not None)
    else:
        calc.conclude("the chord's own stress does not weaken an overlapped joint", _TABLE)
    if chord.is_round:
        calc.step(rounds.Q_g)
    k1.end_distance(calc, chord)
    for leg in legs:
        force = calc.values["P_rK"] if leg is greater else abs(leg.given._force)
        joint._add(leg.name, _strength(joint, chord, legs, leg), force)
        if leg is greater:
            _add_the_rest(joint, chord, leg, is_cross)
    if not (chord.is_round or chord.is_square) and overlap is None:
        calc.heading("Shear in the chord", _TABLE)
        single.add_shear(joint, chord, calc.step(V_r))
    for leg in legs:
        _add_weld(joint, chord, leg, leg is greater)
    calc.not_covered.append("the moment in the chord from the eccentricity, which the chord must be designed for")
    return joint


def _own(calc: Calc, leg: Leg) -> Calc:
    """Start a calculation for one branch, with its values under the symbols that have no i or j."""
    own = k1.part_of(calc, calc.sources[0], leg.tube.as_branch(), theta=leg.given._angle)
    del own.values["beta"], own.inputs["beta"]  # the joint's is that of the narrower branch
    return own


def _strength(joint: Connection, chord: Tube, legs: Sequence[Leg], leg: Leg) -> Strength:
    calc, is_lapped = joint._calc, "O_v" in joint._calc.values
    if chord.is_round:
        own = _own(calc, leg)
        own.given("D_bc", next(each.tube.width for each in legs if each.is_compressed))
        return rounds.axial(own, rounds.P_n_compressed if leg.is_compressed else rounds.P_n_pulled, not is_lapped)
    if not is_lapped:
        return _gapped(_own(calc, leg), leg.tube)
    own = k1.part_of(calc)
    if leg.letter == "i":
        band = _band(own)
        own.steps(*WIDTHS[band == 2 :])
        limit_state(own, UNEVEN, P_n_overlapping[band], factors(0.95, _TABLE))
    else:  # in proportion to the overlapping branch, whose strength already has any reduction for an open end
        own.given("P_ni", joint._checks[legs[0].name]._calc.values["P_n"])
        own.limit_state(UNEVEN, P_n_overlapped, factors(0.95, _TABLE))
    return Strength(own, AXIAL, _SUBJECT)


def _band(calc: Calc) -> int:
    band = 0 if calc.meets("O_v < 50") else 1 if calc.meets("O_v < 80") else 2
    calc.conclude(f"the sides {('are partly', 'are fully', 'and the heel are fully')[band]} effective")
    return band


def _gapped(calc: Calc, own: Tube) -> Strength:
    limit_state(calc, PLASTIFICATION, P_n_face, factors(0.90, _TABLE))
    if own.is_square:
        calc.conclude("a square branch needs no check for punching or uneven load", _TABLE)
        return Strength(calc, AXIAL, _SUBJECT)
    if calc.meets("B_b < B - 2 * t"):
        calc.conclude("the face can be punched through")
        calc.steps(k1.beta[False], k1.l_b, k1.eta, k1.B_ep, beta_eop)
        limit_state(calc, PUNCHING, P_n_punching, factors(0.95, _TABLE))
    else:
        calc.does_not_apply(PUNCHING, _TABLE)
    if calc.meets("B / t < 15"):
        calc.conclude("the face is thick enough for the branch to yield first")
        calc.step(k1.B_e)
        limit_state(calc, UNEVEN, P_n_uneven, factors(0.95, _TABLE))
    else:
        calc.does_not_apply(UNEVEN, _TABLE)
    return Strength(calc, AXIAL, _SUBJECT)


def _add_the_rest(joint: Connection, chord: Tube, leg: Leg, is_cross: bool) -> None:
    calc, own = joint._calc, _own(joint._calc, leg)
    single.parameters(own, chord)
    if not chord.is_round:
        k1.interaction_parameter(own, k1.Q_F_FACE)
        # A wide branch loads the sidewalls, which may need more room than the narrower one's yield lines did.
        if "l_end" in calc.values and "k_end" not in calc.values and own.values["beta"] > 0.85:
            own.given("l_end", calc.values["l_end"])
            k1.end_distance(own, chord)
    kind = "cross" if is_cross else single.kind_of(leg.given._angle, False)
    strength = single.axial(own, chord, is_cross, leg.is_compressed)
    joint._add(f"{leg.name}, as a {kind}-connection", strength, calc.values["P_rY"])
    shares = calc.part(
        CHAPTER_K,
        P_rK=calc.values["P_rK"],
        P_cK=joint._checks[leg.name].strength._available(joint.method),
        P_rY=calc.values["P_rY"],
        P_cY=strength._available(joint.method),
    )
    both = joint._add_interaction(f"{leg.name}, both ways", shares, f"The {leg.name}")
    both._add_sum("interaction", together)
    calc.not_covered.append("the shear in the chord from the force that is not balanced")


def _add_weld(joint: Connection, chord: Tube, leg: Leg, is_mixed: bool) -> None:
    if leg.given._weld is None:
        return
    calc, own = joint._calc, _own(joint._calc, leg)
    if not welds.by_effective_length(
        calc, own, leg.given._weld, joint.method, leg.name, not (chord.is_round or is_mixed)
    ):
        return
    length: welds.Length = welds.beside_a_gap
    if "O_v" in calc.values:
        length = welds.overlapped
        calc.advice.append("A weld sized by its effective length is also needed at the hidden toe (Commentary K5).")
        if leg.letter == "i":
            names = ("F_nw", "t_w", "theta_i", "theta_j")
            own = k1.part_of(calc, **{name: calc.values[name] for name in names})
            length = partial(welds.overlapping, widths=WIDTHS, band=_band(calc.scratch()))
    joint._add(f"weld of the {leg.name}", welds.axial(own, length), abs(leg.given._force))


def _draw(calc: Calc, chord: Tube, legs: Sequence[Leg], sketch: Sketch) -> None:
    arms = []
    for side, (_, _, own, given) in zip((-1, 1), legs, strict=True):
        x = side * (calc.values["g"] + own.height / math.sin(given._angle)) / 2
        arms.append(Arm(own.section.name, own.width, own.height, given._angle, given._force, x, side))
    draw(chord, arms, "", calc.values.get("l_end"), sketch)
