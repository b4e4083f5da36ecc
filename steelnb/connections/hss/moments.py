"""Section K4: a branch that bends, as in a Vierendeel girder."""

from __future__ import annotations

import math
from functools import partial

from steelnb.calc.core import LATEST, NEEDED, Calc, Edition, Equation, Method, require_edition
from steelnb.calc.results import Strength
from steelnb.connections.connection import Connection
from steelnb.connections.hss import bent_faces, limits, rounds, single, welds
from steelnb.connections.hss.chord import NO_MOMENT, part_of, read_chord
from steelnb.connections.hss.drawing import Arm, draw
from steelnb.connections.hss.members import Branch, Tube, hollow, tube, tube_on
from steelnb.connections.hss.provisions import CHAPTER_K, EVERY, moved
from steelnb.connections.parts import Chord, unpacked
from steelnb.connections.welds.sizing import E70
from steelnb.errors import NotCoveredError
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.signatures import renamed
from steelnb.units.arguments import Value, flag

_TABLES = {True: moved("Table K3.1A", "Table K4.1A"), False: moved("Table K3.2A", "Table K4.2A")}  # True if round
_ACTIONS = (("axial force", "P_r", "P_c"), ("in plane", "M_rip", "M_cip"), ("out of plane", "M_rop", "M_cop"))
on_the_weld = CHAPTER_K.define("ratio = P_r / P_c + M_rip / M_cip + M_rop / M_cop", welds.SECTION)


@renamed(end="end_distance")
def hss_moment_connection(
    chord: str | Shape | Chord,
    branch: Branch,
    Mr: Value,
    method: Method,
    *,
    Mr_op: Value = NO_MOMENT,
    Pro: Value = NEEDED,
    Mro: Value = NEEDED,
    cross: bool = False,
    end_distance: Value | None = None,
    flat: bool = False,
    FEXX: Value = E70,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check a welded moment connection between an HSS branch and an HSS chord, as in a Vierendeel girder (Section K4).

    The branch's axial force and its two moments are checked separately and together. A rectangular branch must be at 90
    degrees, and a joint outside the limits of applicability is refused. The result is a `Connection`: read its `.ok`,
    or one of its `.checks`, such as `"in plane"`.

    Args:
        chord: The round or rectangular HSS that the branch is welded to, as in "HSS10x10x1/2", or an `sn.Chord` that
            also gives `Pro`, `Mro`, `end_distance`, `flat` and `steel`.
        branch: The branch with its axial force, as in `sn.branch("HSS6x6x3/8", "10 kip")`.
        Mr: The required moment in the branch at the face of the chord, in the plane of the joint, as a magnitude, as in
            "20 kip-ft".
        Mr_op: The required moment in the branch at the face of the chord, out of the plane of the joint, as a
            magnitude, as in "5 kip-ft".
        Pro: The required axial force in the chord, positive in compression, as in "80 kip", or 0. Take it on the side
            of the joint with less compression for a round chord, and with more for a rectangular one. It must be given.
        Mro: The required moment in the chord, on the same side as `Pro`, positive if it compresses the connecting face,
            as in "10 kip-ft". It must be given, since the branch bends the chord.
        cross: True if a matching branch on the opposite face makes the joint a cross-connection.
        end_distance: The distance from the near side of the joint to an open end of the chord, as in "6 in". If it is
            left out, the chord is taken to be capped, or to extend far enough for its full strength.
        flat: True turns a rectangular chord so that its longer side lies across the plane of the joint, as the
            connecting face. Otherwise the longer side lies in that plane.
        FEXX: The classification strength of the filler metal, as in "70 ksi". Give it only if the branch has a `weld`.
        steel: The grade of the chord, and of a branch that names none of its own, as in "A500 Gr. C". It must be given.
        edition: The edition of the Specification: "360-22", "360-10" or, for round HSS only, "360-16".

    >>> from steelnb.connections.hss.members import branch
    >>> post = branch("HSS6x6x3/8", "10 kip")
    >>> joint = hss_moment_connection("HSS10x10x1/2", post, "20 kip-ft", "LRFD", Pro=0, Mro="10 kip-ft",
    ...                               steel="A500 Gr. C")
    >>> joint.checks["in plane"].available
    23.4 kip-ft
    """
    chord, Pro, Mro, end_distance, flat, steel = unpacked(
        chord, Chord, Pro=Pro, Mro=Mro, end_distance=end_distance, flat=flat, steel=steel
    )
    edition, is_cross = require_edition(edition, "Chapter K", EVERY), flag("cross", cross)
    main = tube(hollow("chord", chord, flat), steel, flat, edition)
    own = tube_on(main, branch, steel, edition)
    single.require_confirmed(main, edition, "a moment connection")
    calc = Calc(CHAPTER_K, edition, main.as_chord(), own.as_branch())
    single.read_branch(calc, branch)
    moments = calc.read("M_rip", Mr, "not negative", name="Mr"), calc.read("M_rop", Mr_op, "not negative", name="Mr_op")
    read_chord(calc, Pro, Mro, end_distance)
    welds.read_electrode(calc, FEXX, bool(branch._weld))
    title = f"{single.kind_of(branch._angle, is_cross)} moment connection of {own.section.name} to {main.section.name}"
    arms = [Arm(own.section.name, own.width, own.height, branch._angle, branch._force, moments=moments)]
    joint = Connection(
        calc, title, method, partial(draw, main, arms, "cross" if is_cross else "", calc.values.get("l_end"))
    )
    single.parameters(calc, main)
    _check_limits(calc, main, own, is_cross)
    single.chord_effects(calc, main, joint.method, is_cross)
    bending = rounds.bending if main.is_round else partial(bent_faces.bending, is_cross=is_cross)
    strengths = [single.axial(part_of(calc), main, is_cross, branch._force >= 0)]
    strengths += [bending(part_of(calc), is_in_plane) for is_in_plane in (True, False)]
    _add_together(joint, "", strengths, rounds.together if main.is_round else bent_faces.together)
    if branch._weld:
        _add_weld(joint, main, branch._weld)
    if branch._weld is None:
        calc.not_covered.append("the weld, whose size was not given")
    calc.not_covered += ["shear and torsion in the branch", "shear in the chord between the branch's flanges"]
    if not main.is_round and calc.values["beta"] > 0.85:
        calc.not_covered.append("crippling of the sidewalls under the moments")
    calc.not_covered += ["the stiffness of the joint, which is seldom rigid", *single.NOT_COVERED]
    return joint


def _check_limits(calc: Calc, chord: Tube, own: Tube, is_cross: bool) -> None:
    if chord.is_round:
        found = [*limits.round_chord(chord, is_cross), *limits.round_branch(own, True)]
    elif calc.values["theta"] < math.pi / 2:
        raise NotCoveredError("Section K4 covers a rectangular moment connection only at an angle of 90 degrees.")
    else:
        found = [*limits.rectangular_chord(chord), *limits.rectangular_branch(own, 1.25)]
        found.append(limits.Limit("width ratio of the branch", "B_b / B >= 0.25"))
    limits.check_limits(calc, found, _TABLES[chord.is_round])


def _add_together(joint: Connection, prefix: str, strengths: list[Strength], interaction: Equation) -> None:
    shares = joint._calc.part(CHAPTER_K)
    for (name, required, available), strength in zip(_ACTIONS, strengths, strict=True):
        joint._add(prefix + name, strength, shares.given(required, abs(joint._calc.values[required])))
        shares.given(available, strength._available(joint.method))
    together = joint._add_interaction(f"{prefix}together", shares, "Axial force and bending")
    together._add_sum("interaction", interaction)


def _add_weld(joint: Connection, chord: Tube, size: float) -> None:
    calc, own = joint._calc, part_of(joint._calc)
    if welds.by_effective_length(calc, own, size, joint.method, "branch", not chord.is_round):
        throat = {name: own.values[name] for name in ("F_nw", "t_w")}
        strengths = [welds.axial(own, welds.of_one_branch)]
        strengths += [welds.bending(part_of(calc, **throat), is_in_plane) for is_in_plane in (True, False)]
        _add_together(joint, "weld, ", strengths, on_the_weld)
