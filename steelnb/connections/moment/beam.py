"""The beam at a moment connection, with the holes in its tension flange."""

from __future__ import annotations

from steelnb.calc.core import UNIFIED, Factors
from steelnb.calc.results import Report, Strength
from steelnb.connections.bolts.bolt import Bolt, fastener_of
from steelnb.connections.common import Member
from steelnb.connections.moment.joint import MOMENT_JOINTS, add_beam
from steelnb.members.flexure.common import FLEXURE

A_fg, A_fn = MOMENT_JOINTS.define("A_fg = b_f * t_f"), MOMENT_JOINTS.define("A_fn = A_fg - 2 * w_h * t_f", "B2")
A_fe = MOMENT_JOINTS.equation("B10-3", "A_fe = 5 / 6 * F_u / F_y * A_fn", editions=("LRFD-1999",))
M_n = MOMENT_JOINTS.define("M_n = F_y * A_fe / A_fg * S_x", "B10")


def add_holed_beam(joint: Report, beam: Member, bolts: list[Bolt]) -> None:
    """Check the beam, allowing for its holes. `bolts` lists the bolt of each flange that can be in tension."""
    if not bolts:
        add_beam(joint, beam)
        return
    largest = max((fastener_of(bolt, joint.edition) for bolt in bolts), key=lambda fastener: fastener.net_across)
    if joint.edition in UNIFIED:
        size = largest.bolt._size.name if largest.is_metric else f"{largest.d} in"
        add_beam(joint, beam, flange_holes=2, bolt=size, hole=largest.bolt._hole)
        return
    add_beam(joint, beam)
    calc = joint._calc.part(MOMENT_JOINTS, beam.steel, beam.shape, w_h=largest.net_across)
    calc.steps(A_fg, A_fn)
    if calc.holds("0.75 * F_u * A_fn / A_fg >= 0.9 * F_y"):
        joint._calc.state("By Section B10, the holes do not reduce the beam's flexural strength.")
        return
    calc.conclude("the holes count, and the strength is elastic", "B10-2")
    calc.step(A_fe)
    calc.conclude("the whole section modulus is reduced as the flange is, which is conservative")
    calc.limit_state("yielding of the effective section", M_n, Factors(0.90, float("nan"), "F1.1"))
    joint._add("beam at its holes", Strength(calc, FLEXURE, beam.shape.name), joint._calc.values["M_r"])
