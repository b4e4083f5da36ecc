"""One branch on a chord, or one on each side: what truss and moment connections have in common."""

from __future__ import annotations

import math

from steelnb.calc.core import Calc, require_edition
from steelnb.calc.results import Strength
from steelnb.connections.connection import Connection
from steelnb.connections.hss import chord as k1
from steelnb.connections.hss import faces, rounds
from steelnb.connections.hss.limits import slope
from steelnb.connections.hss.members import Branch, Tube
from steelnb.connections.hss.provisions import CHAPTER_K, CONFIRMED
from steelnb.members.shear.strength import shear

NOT_COVERED = ["the members away from the joint", "deformation of the joint", "fatigue (Appendix 3)"]
V_r = CHAPTER_K.define("V_r = abs(P_r) * sin(theta)")


def kind_of(angle: float, is_cross: bool) -> str:
    return "Cross" if is_cross else "T" if angle == math.pi / 2 else "Y"


def require_confirmed(chord: Tube, edition: str, joint: str) -> None:
    if not chord.is_round:
        require_edition(edition, f"Chapter K for {joint} on a rectangular HSS", CONFIRMED)


def read_branch(calc: Calc, given: Branch) -> None:
    calc.given("P_r", given._force)
    calc.given("theta", given._angle, is_default=given._is_angle_default)
    slope(calc, given._angle)


def parameters(calc: Calc, chord: Tube) -> None:
    if chord.is_round:
        calc.steps(k1.beta[True], k1.gamma[True])
    else:
        calc.steps(k1.beta[False], k1.l_b, k1.eta)


def chord_effects(calc: Calc, chord: Tube, method: str, is_cross: bool) -> None:
    k1.chord_stress(calc, method, k1.Q_F_ROUND if chord.is_round else k1.Q_F_FACE, is_cross)
    k1.end_distance(calc, chord)


def axial(calc: Calc, chord: Tube, is_cross: bool, is_compressed: bool) -> Strength:
    if chord.is_round:
        return rounds.axial(calc, rounds.P_n_cross if is_cross else rounds.P_n_tee)
    return faces.branch(calc, is_cross, is_compressed)


def shear_between_branches(joint: Connection, chord: Tube) -> None:
    """The branches of a sloping cross-connection may miss each other, and then the sidewalls carry the force across."""
    calc = joint._calc
    if chord.is_round or calc.values["theta"] == math.pi / 2:
        return
    calc.heading("Shear in the chord")
    if calc.holds("cos(theta) > H_b / H"):
        calc.conclude("there is a gap between the branches, seen along the chord")
        add_shear(joint, chord, calc.step(V_r))
    else:
        calc.conclude("the branches face each other")


def add_shear(joint: Connection, chord: Tube, force: float) -> None:
    axis = "minor" if chord.is_flat else "major"
    joint._add("chord in the gap", shear(chord.section, axis=axis, steel=chord.steel, edition=joint.edition), force)
    joint._calc.not_covered.append("the chord's axial force together with its shear in the gap")
