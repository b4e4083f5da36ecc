"""Section K3: branches that carry axial force alone."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from steelnb.calc.core import LATEST, NEEDED, Calc, Edition, Method, require_edition
from steelnb.connections.connection import Connection
from steelnb.connections.hss import limits, single, welds
from steelnb.connections.hss.chord import NO_MOMENT, part_of, read_chord
from steelnb.connections.hss.drawing import Arm, draw
from steelnb.connections.hss.k_joints import k_connection
from steelnb.connections.hss.k_layout import TABLES
from steelnb.connections.hss.members import Branch, Tube, hollow, tube, tube_on
from steelnb.connections.hss.provisions import CHAPTER_K, EVERY
from steelnb.connections.parts import Chord, unpacked
from steelnb.connections.welds.sizing import E70
from steelnb.errors import InputError, NotCoveredError
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.signatures import renamed
from steelnb.units.arguments import Value, as_list, flag


@renamed(end="end_distance")
def hss_truss_connection(
    chord: str | Shape | Chord,
    branches: Branch | Sequence[Branch],
    method: Method,
    *,
    Pro: Value = NEEDED,
    Mro: Value = NO_MOMENT,
    cross: bool = False,
    gap: Value | None = None,
    overlap: Value | None = None,
    end_distance: Value | None = None,
    flat: bool = False,
    FEXX: Value = E70,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check a welded T-, Y-, cross- or K-connection between HSS whose branches carry only axial force (Section K3).

    One branch makes a T- or Y-connection, or with `cross=True` a cross-connection. Two on the same face make a
    K-connection. A joint outside the limits of applicability is refused. The result is a `Connection`: read its `.ok`,
    or one of its `.checks`, such as `"branch"` or `"first branch"`.

    Args:
        chord: The round or rectangular HSS that the branches are welded to, as in "HSS12x12x5/8", or an `sn.Chord` that
            also gives `Pro`, `Mro`, `end_distance`, `flat` and `steel`.
        branches: One branch, as in `sn.branch("HSS5x5x1/4", "60 kip", "45 deg")`, or a list of two, of which one is in
            compression and the other in tension. If they overlap, the first lies on the second.
        Pro: The required axial force in the chord, positive in compression, as in "80 kip", or 0. Take it on the side
            of the joint with less compression for a round chord, and with more for a rectangular one. It must be given.
        Mro: The required moment in the chord, on the same side as `Pro`, positive if it compresses the connecting face,
            as in "10 kip-ft".
        cross: True if the force passes through the chord to a matching branch on the opposite face. In a K-connection
            this applies only to the force that the two branches do not balance, which otherwise goes into the chord as
            shear.
        gap: For a gapped K-connection, the clear distance along the chord's face between the toes of the branches, as
            in "3 in". Two branches need either `gap` or `overlap`, and one branch takes neither.
        overlap: For an overlapped K-connection, the length of the overlap along the chord's face, as a fraction of the
            length that the first branch alone would cover there, from 0.25 to 1, as in 0.5.
        end_distance: The distance from the near side of the joint to an open end of the chord, as in "6 in". If it is
            left out, the chord is taken to be capped, or to extend far enough for its full strength.
        flat: True turns a rectangular chord so that its longer side lies across the plane of the joint, as the
            connecting face. Otherwise the longer side lies in that plane.
        FEXX: The classification strength of the filler metal, as in "70 ksi". Give it only if a branch has a `weld`.
        steel: The grade of the chord, and of any branch that names none of its own, as in "A500 Gr. C". It must be
            given.
        edition: The edition of the Specification: "360-22", "360-16" or "360-10". For rectangular HSS, 360-16 is
            covered only for a K-connection whose branches balance.

    >>> from steelnb.connections.hss.members import branch
    >>> pair = [branch("HSS8x8x3/8", force, "45 deg") for force in ("300 kip", "-300 kip")]
    >>> joint = hss_truss_connection("HSS12x12x5/8", pair, "LRFD", gap="3 in", Pro="430 kip", steel="A500 Gr. B")
    >>> joint.checks["first branch"].available
    415 kip
    """
    chord, Pro, Mro, end_distance, flat, steel = unpacked(
        chord, Chord, Pro=Pro, Mro=Mro, end_distance=end_distance, flat=flat, steel=steel
    )
    edition, is_cross = require_edition(edition, "Chapter K", EVERY), flag("cross", cross)
    main, given = tube(hollow("chord", chord, flat), steel, flat, edition), as_list(branches)
    tubes = [tube_on(main, each, steel, edition) for each in given]
    if not given:
        raise InputError('branches is empty. For example: branches=sn.branch("HSS5x5x1/4", "60 kip", "45 deg").')
    if len(given) > 2:
        raise NotCoveredError("Section K3 has no limit states for a joint with more than two branches.")
    if (gap is not None) + (overlap is not None) != len(given) - 1:
        raise InputError('Two branches need either gap="1 in" or overlap=0.5, and one branch takes neither.')
    roles = [("Branch", "")] if len(given) == 1 else [("First branch", "i"), ("Second branch", "j")]
    calc = Calc(
        CHAPTER_K, edition, main.as_chord(), *(each.as_branch(*role) for each, role in zip(tubes, roles, strict=True))
    )
    read_chord(calc, Pro, Mro, end_distance)
    welds.read_electrode(calc, FEXX, any(each._weld for each in given))
    if len(given) == 1:
        joint = _one_branch(calc, main, tubes[0], given[0], method, is_cross)
    else:
        joint = k_connection(calc, main, tubes, given, method, is_cross, gap, overlap)
    if any(each._weld is None for each in given):
        calc.not_covered.append("a weld whose size was not given")
    calc.not_covered += ["moments in the branches", *single.NOT_COVERED]
    return joint


def _one_branch(calc: Calc, chord: Tube, own: Tube, given: Branch, method: str, is_cross: bool) -> Connection:
    single.require_confirmed(chord, calc.edition, "a T-, Y- or cross-connection")
    single.read_branch(calc, given)
    force, is_compressed = abs(given._force), given._force >= 0
    title = f"{single.kind_of(given._angle, is_cross)}-connection of {own.section.name} to {chord.section.name}"
    arms = [Arm(own.section.name, own.width, own.height, given._angle, given._force)]
    joint = Connection(
        calc, title, method, partial(draw, chord, arms, "cross" if is_cross else "", calc.values.get("l_end"))
    )
    single.parameters(calc, chord)
    if chord.is_round:
        found = limits.round_chord(chord, is_cross)
        found += limits.round_branch(own, is_compressed, narrowest=limits.narrowest_in_a_truss(calc.edition))
    else:
        found = limits.rectangular_chord(chord)
        found += [*limits.rectangular_branch(own, 1.25 * is_compressed), limits.width_ratio("0.25")]
    limits.check_limits(calc, found, TABLES[chord.is_round])
    single.chord_effects(calc, chord, joint.method, is_cross)
    joint._add("branch", single.axial(part_of(calc), chord, is_cross, is_compressed), force)
    if is_cross:
        single.shear_between_branches(joint, chord)
    if given._weld:
        length, weld = welds.round_length(calc) if chord.is_round else welds.of_one_branch, part_of(calc)
        if welds.by_effective_length(calc, weld, given._weld, joint.method, "branch", bool(length)) and length:
            joint._add("weld", welds.axial(weld, length), force)
    return joint
