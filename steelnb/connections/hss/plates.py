"""Section K2: a plate that pushes or pulls on the side of an HSS."""

from __future__ import annotations

import math
from functools import partial
from typing import Literal

from steelnb.calc.core import LATEST, NEEDED, Calc, Edition, Method, require_edition, since
from steelnb.calc.results import Strength
from steelnb.connections import elements
from steelnb.connections.connection import Connection
from steelnb.connections.hss import chord as k1
from steelnb.connections.hss import faces, limits, rounds, single, welds
from steelnb.connections.hss.drawing import Arm, draw
from steelnb.connections.hss.limits import Limit
from steelnb.connections.hss.members import SQUARE_ON, Listed, Tube, acute, hollow, require_fit, tube
from steelnb.connections.hss.provisions import AXIAL, CHAPTER_K, EVERY, factors, moved
from steelnb.connections.parts import Chord, unpacked
from steelnb.connections.sketch import PLATE
from steelnb.connections.welds.fillets import fillets, size_rules
from steelnb.connections.welds.sizing import E70
from steelnb.errors import InputError, MisfitError, NotCoveredError
from steelnb.sections.catalog import plate_of
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, named_steel
from steelnb.signatures import renamed
from steelnb.units.arguments import Value, flag, one_of, to_float
from steelnb.units.kinds import LENGTH

_KINDS = ("transverse", "longitudinal", "through")
_TABLES = {True: moved("Table K1.1A", "Table K2.1A"), False: faces.either("Table K1.2A", "K1.3")}  # True if round

beta_round = CHAPTER_K.define("beta = B_b / OD")
V_r = CHAPTER_K.define("V_r = abs(P_r) * cos(theta)")
together = CHAPTER_K.define("ratio = P_r / P_c + M_r / M_c", "taken as linear")


@renamed(end="end_distance")
def hss_plate_connection(
    hss: str | Shape | Chord,
    plate: str | Shape,
    Pr: Value,
    method: Method,
    *,
    kind: Literal["transverse", "longitudinal", "through"] | str,
    Pro: Value = NEEDED,
    Mro: Value = k1.NO_MOMENT,
    angle: Value = SQUARE_ON,
    Mr: Value = k1.NO_MOMENT,
    cross: bool = False,
    end_distance: Value | None = None,
    flat: bool = False,
    weld: Value | None = None,
    FEXX: Value = E70,
    steel: str | Steel | None = None,
    plate_steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check a plate that is welded to the side of an HSS and pushes or pulls on it (Section K2).

    The wall of the HSS and the gross section of the plate are checked, and so is the weld if its size is given.
    Buckling of the plate is not, and a joint outside the limits of applicability is refused. The result is a
    `Connection`: read its `.ok`, or one of its `.checks`, such as `"HSS"`.

    Args:
        hss: The round or rectangular HSS, as in "HSS6.000x0.375", or an `sn.Chord` that also gives `Pro`, `Mro`,
            `end_distance`, `flat` and `steel`.
        plate: The plate, by its thickness and its width measured perpendicular to its force, as in "PL1/4x4".
        Pr: The required axial force in the plate, positive in compression and negative in tension, as in "-24 kip". For
            a through plate with a force at each end, give their difference.
        kind: How the plate lies: "transverse" across the HSS, "longitudinal" along it, or "through" for a longitudinal
            plate that passes through a rectangular HSS and is welded to both walls.
        Pro: The required axial force in the HSS, positive in compression, as in "80 kip", or 0. Take it on the side of
            the joint with less compression for a round HSS, and with more for a rectangular one. It must be given.
        Mro: The required moment in the HSS, on the same side as `Pro`, positive if it compresses the connecting face,
            as in "10 kip-ft".
        angle: The acute angle between the plate's force and the axis of the HSS, as in "45 deg". A transverse plate on
            a rectangular HSS must be at 90 degrees.
        Mr: The required moment that bends the plate on edge, in its own plane, as a magnitude, as in "2 kip-ft". It is
            covered only on a round HSS, and without `weld`.
        cross: True if the force passes through the HSS to a matching plate on the opposite side.
        end_distance: The distance from the near side of the plate to an open end of the HSS, as in "6 in". If it is
            left out, the HSS is taken to be capped, or to extend far enough for its full strength.
        flat: True turns a rectangular HSS so that the plate is on one of its wider faces. Otherwise the plate is on a
            narrower face.
        weld: The leg size of the fillet weld on each side of the plate, as in "1/4 in". If it is left out, the weld is
            not checked.
        FEXX: The classification strength of the filler metal, as in "70 ksi". Give it only with `weld`.
        steel: The grade of the HSS, as in "A500 Gr. C", or an `sn.Steel` of your own. It must be given.
        plate_steel: The grade of the plate, as in "A572 Gr. 50". It must be given.
        edition: The edition of the Specification: "360-22", "360-10" or, for round HSS only, "360-16".

    >>> joint = hss_plate_connection("HSS6.000x0.375", "PL1/4x4", "-24 kip", "LRFD", kind="longitudinal", Pro=0,
    ...                              steel="A500 Gr. C", plate_steel="A572 Gr. 50")
    >>> joint.checks["HSS"].available
    35.2 kip
    """
    hss, Pro, Mro, end_distance, flat, steel = unpacked(
        hss, Chord, Pro=Pro, Mro=Mro, end_distance=end_distance, flat=flat, steel=steel
    )
    edition, is_cross = require_edition(edition, "Chapter K", EVERY), flag("cross", cross)
    main, kind = tube(hollow("hss", hss, flat), steel, flat, edition), one_of("kind", kind, _KINDS)
    bar, grade = plate_of("plate", plate), named_steel(plate_steel, edition, "plate_steel")
    b, t, is_transverse = bar._properties["d"], bar._properties["t"], kind == "transverse"
    width, height = (b, t) if is_transverse else (t, b)
    symbols = {"B_b": width, "H_b": height, "t_b": t, "F_yb": grade._symbols["F_y"]}
    calc = Calc(CHAPTER_K, edition, main.as_chord(), Listed(f"{bar.name} in {grade.name}", symbols))
    force, turn = calc.read("P_r", Pr, "any"), calc.given("theta", acute(angle), is_default=angle is SQUARE_ON)
    moment = 0.0 if Mr is k1.NO_MOMENT else calc.read("M_r", Mr, "not negative")
    k1.read_chord(calc, Pro, Mro, end_distance)
    welds.read_electrode(calc, FEXX, weld is not None)
    require_fit(bar.name, width, main)
    _require_covered(calc, main, kind, is_cross, bool(moment), weld is not None)
    moments = (0.0, moment) if is_transverse else (moment, 0.0)
    arms, beyond = [Arm(bar.name, width, height, turn, force, fill=PLATE, moments=moments)], "cross" if is_cross else ""
    drawn = partial(draw, main, arms, kind if kind == "through" else beyond, calc.values.get("l_end"))
    title = f"{kind.capitalize()} plate on {'each side of ' if is_cross else ''}{main.section.name}"
    joint = Connection(calc, title, method, drawn)
    _lay_out(calc, main, kind, is_cross, joint.method)
    check = joint._add("HSS", _wall(k1.part_of(calc), main, kind, is_cross, force >= 0), abs(force))
    if moment:
        _add_moment(joint, check.strength, is_transverse)
    joint._add("plate", elements.pulled(calc, grade, b, t) if force < 0 else _pushed(calc, grade, b, t), abs(force))
    count = 4 if kind == "through" else 2
    if turn < math.pi / 2 and not is_transverse:
        calc.heading("Shear along the HSS")
        wall = elements.sheared(calc, main.steel, calc.values["l_b"], count * main.t)
        joint._add("wall beside the welds", wall, calc.step(V_r))
    if weld is not None:
        _add_weld(joint, main, to_float("weld", weld, LENGTH), is_transverse, count)
    calc.not_covered += [
        *(["the weld, whose size was not given"] if weld is None else []),
        *(["buckling of the plate"] if force > 0 else []),
        *(["bending of the plate itself"] if moment else []),
        "holes in the plate, and its other end",
        *single.NOT_COVERED,
    ]
    return joint


def _require_covered(calc: Calc, chord: Tube, kind: str, is_cross: bool, is_bent: bool, is_welded: bool) -> None:
    single.require_confirmed(chord, calc.edition, "a plate")
    limits.slope(calc, calc.values["theta"])
    if kind == "through" and is_cross:
        raise InputError("A through plate carries an opposite force itself. Give the difference as Pr, without cross.")
    if kind == "through" and chord.is_round:
        raise NotCoveredError("Section K2 has no strength for a plate through a round HSS.")
    if is_bent and (is_welded or not chord.is_round):
        raise NotCoveredError("Section K2 gives a moment Mr for the wall of a round HSS alone, and not for the weld.")
    if chord.is_round:
        return
    if kind == "transverse" and calc.values["theta"] < math.pi / 2:
        raise NotCoveredError(
            "Section K2 is implemented for a transverse plate on a rectangular HSS at 90 degrees only."
        )
    if kind != "transverse" and calc.values["B_b"] > min(0.85 * chord.width, chord.width - 2 * chord.t):
        raise MisfitError(f"The plate is too thick for the face of {chord.section.name}.")


def _lay_out(calc: Calc, chord: Tube, kind: str, is_cross: bool, method: str) -> None:
    is_transverse = kind == "transverse"
    if chord.is_round:
        calc.steps(beta_round, *([] if is_transverse else [k1.l_b]))
        found = limits.round_chord(chord, is_cross) + (
            [Limit("width ratio", "B_b / OD > 0.2")] if is_transverse else []
        )
        function = k1.Q_F_ROUND
    else:
        single.parameters(calc, chord)
        if calc.edition in since("360-22"):
            found = [Limit("slenderness of the walls", "max(B, H) / t <= 35")]
        else:
            found = [Limit("slenderness of the loaded wall", f"B / t <= {35 if is_transverse else 40}")]
            if is_transverse:
                found.append(Limit("width ratio", "B_b / B >= 0.25"))
        found += limits.material(chord.steel)
        function = k1.Q_F_FACE if is_transverse else k1.Q_F_LONGITUDINAL
    limits.check_limits(calc, found, _TABLES[chord.is_round])
    k1.chord_stress(calc, method, function, is_cross or kind == "through")
    k1.end_distance(calc, chord)


def _wall(calc: Calc, chord: Tube, kind: str, is_cross: bool, is_compressed: bool) -> Strength:
    if chord.is_round:
        return rounds.plate(calc, kind == "transverse")
    if kind == "transverse":
        return faces.transverse_plate(calc, is_cross, is_compressed)
    return faces.longitudinal_plate(calc, kind == "through")


def _pushed(parent: Calc, steel: Steel, b: float, t: float) -> Strength:
    calc = parent.part(CHAPTER_K, steel, b=b, t=t)
    calc.step(elements.A_g)
    calc.limit_state("compressive yielding", elements.P_n_stocky, factors(0.90, "J4.4"))
    return Strength(calc, AXIAL, "a plate")


def _add_moment(joint: Connection, axial: Strength, is_transverse: bool) -> None:
    calc, method = joint._calc, joint.method
    bending = rounds.bent_plate(k1.part_of(calc, P_n=axial._calc.values["P_n"]), is_transverse)
    joint._add("HSS under the moment", bending, calc.values["M_r"])
    shares = calc.part(
        CHAPTER_K,
        P_r=abs(calc.values["P_r"]),
        P_c=axial._available(method),
        M_r=calc.values["M_r"],
        M_c=bending._available(method),
    )
    both = joint._add_interaction("together", shares, "Axial force and bending")
    both._add_sum("interaction", together)


def _add_weld(joint: Connection, chord: Tube, size: float, is_transverse: bool, count: int) -> None:
    calc, own, force = joint._calc, k1.part_of(joint._calc), abs(joint._calc.values["P_r"])
    if not is_transverse:
        calc.heading("Weld of the plate")
        calc.take("w", size, "")
        size_rules(calc, "", [chord.t, calc.values["t_b"]])
        joint._add("weld", fillets(calc, size, calc.values["l_b"], count, calc.values["F_EXX"]), force)
    elif welds.by_effective_length(calc, own, size, joint.method, "plate", not chord.is_round, count):
        joint._add("weld", welds.axial(own, welds.across_a_face), force)
