"""Moment connections through flange plates, or through flanges that are welded to the column."""

from __future__ import annotations

from functools import partial

from steelnb.calc.core import LATEST, NEEDED, UNIFIED, Calc, Edition, Method
from steelnb.connections.common import NO_FORCE, NO_MOMENT, must_fit, read_frame
from steelnb.connections.connection import Connection
from steelnb.connections.moment import drawings
from steelnb.connections.moment.beam import add_holed_beam
from steelnb.connections.moment.joint import (
    MOMENT_JOINTS,
    SETBACK,
    UNDERRUN,
    P_f,
    add_beam,
    add_column,
    between_flanges,
    groove_weld,
    read_forces,
)
from steelnb.connections.moment.plates import FIXED_ENDS, FlangePlate, add_flange_plate
from steelnb.connections.moment.web import WebPlate, add_web_plate
from steelnb.connections.parts import Support, unpacked
from steelnb.connections.welds.sizing import E70
from steelnb.errors import InputError, NotCoveredError
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, named_steel
from steelnb.units.arguments import Value, flag

MOMENT_JOINTS.declare(
    P_s=("kip", "force between a flange and its plate"),
    t_pt=("in", "thickness of the top plate"),
    t_pb=("in", "thickness of the bottom plate"),
    l_free=("in", "length of a flange plate that is not welded", r"l_{\mathrm{free}}", "l_free"),
)

P_s = MOMENT_JOINTS.define("P_s = M_r / d", P_f.reference)
between_plates, between_faces = MOMENT_JOINTS.define("d_m = d + (t_pt + t_pb) / 2"), MOMENT_JOINTS.define("d_m = d")


def flange_plate_connection(
    beam: str | Shape,
    support: str | Shape | Support,
    Mr: Value,
    Vr: Value,
    method: Method,
    *,
    top: FlangePlate,
    bottom: FlangePlate | None = None,
    web: WebPlate,
    support_Pr: Value = NEEDED,
    end_distance: Value = NEEDED,
    opposite_Mr: Value = NO_MOMENT,
    story_shear: Value = NO_FORCE,
    reversible: bool = True,
    flexible: bool = False,
    setback: Value = SETBACK,
    underrun: Value = UNDERRUN,
    FEXX: Value = E70,
    steel: str | Steel | None = None,
    plate_steel: str | Steel | None = None,
    support_steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check a moment connection in which two flange plates and a web plate join a beam to a column's flange.

    The flange plates carry the moment as a pair of forces, and the web plate carries the shear. The beam at the joint
    and the column's flange, web and panel zone are checked too, with no stiffeners or doubler plates. The result is a
    `Connection`: read its `.ok`, `.ratio` and `.governs`.

    Args:
        beam: The beam, a rolled I-shape, as in "W18x50".
        support: The column, a rolled I-shape as in "W14x99", or an `sn.Support` that also gives `support_Pr`,
            `end_distance` and `support_steel`.
        Mr: The required moment at the end of the beam, as a magnitude greater than zero, as in "252 kip-ft". It is
            taken to put the top flange in tension.
        Vr: The required shear at the end of the beam, as a magnitude, as in "42 kip".
        top: The plate on the top flange, as made by `sn.flange_plate`.
        bottom: The plate on the bottom flange, as made by `sn.flange_plate`. If it is left out, both plates are like
            `top`, and are checked in both tension and compression.
        web: The plate that carries the shear, as made by `sn.web_plate`.
        support_Pr: The required axial compression in the column, as a magnitude, as in "400 kip", or 0. A large one
            weakens the panel zone. It must be given, here or in the `sn.Support`.
        end_distance: The distance along the column from the nearer flange of the beam to the end of the column, as in
            "12 ft". It must be given, here or in the `sn.Support`.
        opposite_Mr: The required moment from a beam of the same size on the column's other flange, as in "100 kip-ft".
            It is positive if that beam also has its top flange in tension, as under gravity load, which reduces the
            shear in the panel zone. It is negative if that beam has its bottom flange in tension, as under lateral
            load.
        story_shear: The shear in the column, as a magnitude, as in "20 kip". It is subtracted from the shear that the
            beams put on the panel zone, so 0 is conservative.
        reversible: True checks the connection for a moment that acts either way. False takes the top plate to be only
            ever in tension, and the bottom plate in compression.
        flexible: True checks a flexible moment connection, which is designed for the wind moment alone and has a welded
            top plate that yields under gravity load. It follows the 3rd LRFD Manual, and so needs
            `edition="LRFD-1999"`.
        setback: The gap from the face of the column to the end of the beam, as in "1/2 in".
        underrun: The length by which the beam may be cut short, as in "1/4 in". It is taken off the distances from the
            bolts to the end of the beam.
        steel: The grade of the beam, as in "A992", or an `sn.Steel` of your own. It may be left out only for a W shape.
        plate_steel: The grade of the flange plates and the web plate, as in "A36". It must be given.
        edition: The edition of the Specification: "360-22", "360-16", "360-10", "360-05" or "LRFD-1999".

    >>> from steelnb import bolt, flange_plate, web_plate
    >>> A325 = bolt("7/8 in", "A325-N")
    >>> top = flange_plate("PL3/4x7", A325, rows=4, pitch="3 in", gage="4 in", end="1.5 in", weld="3/8 in")
    >>> web = web_plate("PL3/8x5", A325, rows=3, pitch="3 in", end="1.5 in", edge="2 in", weld="1/4 in")
    >>> flange_plate_connection("W18x50", "W14x99", "252 kip-ft", "42 kip", "LRFD", top=top, web=web,
    ...                         support_Pr="400 kip", end_distance="12 ft", plate_steel="A572 Gr. 50").governs
    'column: flange local bending'
    """
    support, support_steel, support_Pr, end_distance = unpacked(
        support, Support, steel=support_steel, Pr=support_Pr, end_distance=end_distance
    )
    calc, frame = read_frame(MOMENT_JOINTS, beam, support, steel, support_steel, edition)
    material, lower = named_steel(plate_steel, calc.edition, "plate_steel"), top if bottom is None else bottom
    for name, plate in (("top", top), ("bottom", lower)):
        if not isinstance(plate, FlangePlate):
            raise InputError(f"{name} must come from sn.flange_plate, and not be {plate!r}.")
    read_forces(calc, Mr, Vr, support_Pr, opposite_Mr, story_shear, end_distance)
    gaps = _read_fit(calc, setback, underrun, FEXX)
    reverses, kind = flag("reversible", reversible), "Flexible flange" if flag("flexible", flexible) else "Flange"
    title = f"{kind} plates from {frame.beam.shape.name} to {frame.column.shape.name}"
    joint = Connection(calc, title, method, partial(drawings.flanges, frame, calc, web, (top, lower)))
    if flexible:
        _require_flexible(calc, top)
    calc.state("The moment may act either way." if reverses else "The moment puts only the top in tension.")
    if reverses and calc.values["M_r2"]:
        calc.state("The other beam's moment is taken to reverse with it.")
    calc.heading("Flange forces")
    if calc.edition in UNIFIED:
        calc.take("t_pt", top._sizes[1], "")
        calc.take("t_pb", lower._sizes[1], "")
    calc.steps(between_plates if calc.edition in UNIFIED else between_faces, P_f, P_s)
    calc.take("K", FIXED_ENDS, "for a plate in compression, which is held at both ends")
    if bottom is None:
        add_flange_plate(joint, frame, "flange plate", top, material, is_pulled=True, is_pushed=True)
    else:
        add_flange_plate(joint, frame, "top plate", top, material, is_pulled=True, is_pushed=reverses)
        add_flange_plate(joint, frame, "bottom plate", bottom, material, is_pulled=reverses, is_pushed=True)
    if flexible:
        _flexible(joint, "flange plate" if bottom is None else "top plate", top, *gaps)
    add_web_plate(joint, frame, web, material)
    add_holed_beam(joint, frame.beam, [plate._bolt for plate in (top, lower)[: 1 + reverses] if plate._bolt])
    add_column(joint, frame.column, min(top._sizes[1], lower._sizes[1]))
    if top._bolt or lower._bolt:
        calc.not_covered.append("shims over 1/4 in. thick (Sect. J5)")
    return joint


def welded_flange_connection(
    beam: str | Shape,
    support: str | Shape | Support,
    Mr: Value,
    Vr: Value,
    method: Method,
    *,
    web: WebPlate,
    support_Pr: Value = NEEDED,
    end_distance: Value = NEEDED,
    opposite_Mr: Value = NO_MOMENT,
    story_shear: Value = NO_FORCE,
    setback: Value = SETBACK,
    underrun: Value = UNDERRUN,
    FEXX: Value = E70,
    steel: str | Steel | None = None,
    plate_steel: str | Steel | None = None,
    support_steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check a moment connection in which a beam's flanges are welded directly to a column's flange.

    The flanges have complete-joint-penetration (CJP) groove welds and carry the moment, and a web plate carries the
    shear. The beam at the joint and the column's flange, web and panel zone are checked too, with no stiffeners or
    doubler plates. The result is a `Connection`: read its `.ok`, `.ratio` and `.governs`. Its `["P_f"]` is the force in
    each flange.

    Args:
        beam: The beam, a rolled I-shape, as in "W18x50".
        support: The column, a rolled I-shape as in "W14x99", or an `sn.Support` that also gives `support_Pr`,
            `end_distance` and `support_steel`.
        Mr: The required moment at the end of the beam, as a magnitude greater than zero, as in "252 kip-ft". It is
            taken to put the top flange in tension.
        Vr: The required shear at the end of the beam, as a magnitude, as in "42 kip".
        web: The plate that carries the shear, as made by `sn.web_plate`.
        support_Pr: The required axial compression in the column, as a magnitude, as in "400 kip", or 0. A large one
            weakens the panel zone. It must be given, here or in the `sn.Support`.
        end_distance: The distance along the column from the nearer flange of the beam to the end of the column, as in
            "12 ft". It must be given, here or in the `sn.Support`.
        opposite_Mr: The required moment from a beam of the same size on the column's other flange, as in "100 kip-ft".
            It is positive if that beam also has its top flange in tension, as under gravity load, which reduces the
            shear in the panel zone. It is negative if that beam has its bottom flange in tension, as under lateral
            load.
        story_shear: The shear in the column, as a magnitude, as in "20 kip". It is subtracted from the shear that the
            beams put on the panel zone, so 0 is conservative.
        setback: The gap from the face of the column to the end of the beam's web, as in "1/2 in".
        underrun: The length by which the beam may be cut short, as in "1/4 in". It is taken off the distances from the
            bolts to the end of the beam.
        steel: The grade of the beam, as in "A992", or an `sn.Steel` of your own. It may be left out only for a W shape.
        plate_steel: The grade of the web plate, as in "A36". It must be given.
        edition: The edition of the Specification: "360-22", "360-16", "360-10", "360-05" or "LRFD-1999".

    >>> from steelnb import bolt, web_plate
    >>> web = web_plate("PL3/8x5", bolt("7/8 in", "A325-N"), rows=3, pitch="3 in", end="1.5 in", edge="2 in",
    ...                 weld="1/4 in")
    >>> welded_flange_connection("W18x50", "W14x109", "252 kip-ft", "42 kip", "LRFD", web=web, support_Pr="400 kip",
    ...                          end_distance="12 ft", plate_steel="A572 Gr. 50")["P_f"]
    173 kip
    """
    support, support_steel, support_Pr, end_distance = unpacked(
        support, Support, steel=support_steel, Pr=support_Pr, end_distance=end_distance
    )
    calc, frame = read_frame(MOMENT_JOINTS, beam, support, steel, support_steel, edition)
    read_forces(calc, Mr, Vr, support_Pr, opposite_Mr, story_shear, end_distance)
    _read_fit(calc, setback, underrun, FEXX)
    must_fit("The beam's width", calc.values["b_f"], "the column's flange", frame.column.sizes[1])
    title = f"Welded flanges from {frame.beam.shape.name} to {frame.column.shape.name}"
    joint = Connection(calc, title, method, partial(drawings.flanges, frame, calc, web, ()))
    calc.heading("Flange forces")
    calc.steps(between_flanges, P_f)
    groove_weld(calc, "flange", frame.beam.steel, frame.column.steel)
    add_web_plate(joint, frame, web, named_steel(plate_steel, calc.edition, "plate_steel"))
    add_beam(joint, frame.beam)
    add_column(joint, frame.column, calc.values["t_f"])
    calc.not_covered.append("weld access holes and backing (Sect. J1.6)")
    return joint


def _read_fit(calc: Calc, setback: Value, underrun: Value, FEXX: Value) -> tuple[float, float]:
    calc.read("F_EXX", FEXX)
    return calc.read("setback", setback, "not negative"), calc.read("underrun", underrun, "not negative")


def _require_flexible(calc: Calc, top: FlangePlate) -> None:
    if top._bolt:
        raise InputError("A flexible connection needs a welded top plate, with an unwelded length that can stretch.")
    if calc.edition in UNIFIED:
        raise NotCoveredError(
            f"Flexible moment connections are implemented for LRFD-1999 (Manual Part 11), and not for {calc.edition}."
        )


def _flexible(joint: Connection, name: str, top: FlangePlate, setback: float, underrun: float) -> None:
    calc, checks = joint._calc, joint._checks
    calc.heading("Room for the top plate to stretch")
    calc.take("l_free", top._held(setback, underrun)[0], "from the column to the side welds")
    calc.take("b_p", top._sizes[0], "")
    calc.rule("the unwelded length", "l_free >= 1.5 * b_p", "LRFD Manual, 3rd ed., Part 11")
    calc.advice.append("The moment is the wind's alone, and the beam must carry its gravity load as a simple span.")
    # The Manual's example sizes the welds for the wind's force, so a stronger plate draws a warning and no more.
    yielding = next(row for row in checks[f"{name} in tension"]._rows() if row.name == "tensile yielding").available
    welds = [check for part, check in checks.items() if part.startswith(f"welds of the {name}")]
    if any(check.strength._available(joint.method) < yielding for check in welds):
        calc.advice.append(
            "The top plate is stronger than its welds, which may break before it yields under gravity load. "
            "Use a smaller plate or larger welds."
        )
    calc.not_covered.append("the drift and stability of a frame with flexible connections")
