"""Manual Part 10: a beam that sits on the outstanding leg of an angle."""

from __future__ import annotations

from functools import partial
from typing import Literal

from steelnb.calc.core import LATEST, Edition, Method
from steelnb.calc.results import Action, Strength
from steelnb.connections.bolts.bearing import Ply
from steelnb.connections.bolts.bolt import Bolt
from steelnb.connections.connection import Connection
from steelnb.connections.elements import sheared
from steelnb.connections.parts import BoltPattern, Support, unpacked
from steelnb.connections.seats.drawing import draw_bolts, draw_face, draw_side
from steelnb.connections.seats.seat import (
    MANUAL,
    SEATS,
    Bolts,
    Seat,
    bear,
    bolt_on,
    read_fixing,
    read_seat,
    require_beam_fits,
    require_width,
    weld_on,
)
from steelnb.connections.shear.framing import EDGE, GAGE, PITCH, SETBACK
from steelnb.connections.sketch import PLATE, Sketch
from steelnb.connections.welds.fillets import size_rules
from steelnb.connections.welds.sizing import E70
from steelnb.errors import InputError, MisfitError
from steelnb.members.flexure.common import FACTORS
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value
from steelnb.units.kinds import LENGTH

SEATS.declare(
    e_f=("in", "distance from the reaction to the toe of the angle's fillet"),
    k=("in", "distance from the heel of a seat angle to the section that bends"),
    L_e=("in", "effective length of a seat angle"),
)

_SEATS, _BENDING = f"{MANUAL}, unstiffened seats", Action("Bending strength", "R_n", "b")

e_f = SEATS.equation(_SEATS, "e_f = a__seat + min(l_breq, l_b) / 2 - k")
R_n = SEATS.equation(_SEATS, "R_n = F_y * L_e * t**2 / (4 * e_f)")
L_e = SEATS.define("L_e = min(L, max(b_f, 8 * inch))")  # the Manual's seats are up to 8 in. long
k = SEATS.define("k = t + 0.375 * inch", MANUAL)
e = SEATS.define("e = a__seat + l_b / 2", MANUAL)
l_eq = SEATS.equation(_SEATS, "l_eq = 2 * l**2 / sqrt(l**2 + 20.25 * e**2)")


def unstiffened_seat(
    beam: str | Shape,
    angle: str | Shape,
    Rr: Value,
    method: Method,
    *,
    length: Value,
    support: str | Shape | Support,
    to: Literal["column flange", "column web", "girder web"] | str | None = None,
    weld: Value | None = None,
    FEXX: Value = E70,
    bolt: Bolt | BoltPattern | None = None,
    rows: int | None = None,
    pitch: Value = PITCH,
    gage: Value = GAGE,
    end: Value = EDGE,
    setback: Value = SETBACK,
    steel: str | Steel | None = None,
    plate_steel: str | Steel | None = None,
    support_steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check an unstiffened seat, which is an angle on whose outstanding leg a beam rests (Manual Part 10).

    The short leg carries the beam, and the long leg is welded or bolted to the support, so give either `weld`, or
    `bolt` and `rows`. The beam's web, the angle and the welds or bolts are checked, but the top angle is not. The
    result is a `Connection`: read its `.ok`, `.ratio` and `.governs`.

    Args:
        beam: The supported beam, a rolled I-shape, as in "W21x62".
        angle: The seat angle, as in "L8x4x5/8". The outstanding leg of a bolted seat may be up to 4 in. wide.
        Rr: The required strength, which is the downward reaction at the end of the beam, as a magnitude, as in
            "60 kip".
        length: The length of the angle, measured horizontally along the face of the support, as in "8 in".
        support: The supporting column or girder, a rolled I-shape as in "W14x90" or a rectangular HSS, or an
            `sn.Support` that also gives `to` and `support_steel`.
        to: The face of the support that the beam meets: "column flange", "column web" or "girder web". It must be given
            for an I-shape. Leave it out for an HSS, whose wider wall is checked.
        weld: The size of the fillet weld down each end of the angle, as in "5/16 in". Leave it out for a bolted seat. A
            seat on an HSS must be welded.
        bolt: The bolts, as in `sn.bolt("3/4 in", "A325-N")`, or an `sn.BoltPattern` that also gives their `rows`,
            `pitch`, `gage` and `end`. Leave it out for a welded seat.
        rows: For a bolted seat, the number of horizontal rows of two bolts, as in 2.
        gage: The horizontal distance between the two lines of bolts, as in "5.5 in".
        end: The distance from the lowest row of bolts down to the toe of the vertical leg, as in "1.25 in".
        setback: The nominal gap from the face of the support to the end of the beam, as in "1/2 in", which is the
            maximum for a bolted seat. A further 1/4 in. is allowed for underrun.
        steel: The grade of the beam, as in "A992", or an `sn.Steel` of your own. It may be left out only for a W shape.
        plate_steel: The grade of the angle, as in "A36". It must be given.
        edition: The edition of the Specification: "360-22", "360-16", "360-10", "360-05" or "LRFD-1999".

    >>> seat = unstiffened_seat("W21x62", "L8x4x5/8", "54.8 kip", "LRFD", length="8 in", support="W14x61",
    ...                         to="column flange", weld="5/16 in", plate_steel="A572-50")
    >>> seat.limit_states["welds: weld rupture"].available
    66.7 kip
    """
    support, to, support_steel = unpacked(support, Support, to=to, steel=support_steel)
    bolt, rows, pitch, gage, end = unpacked(bolt, BoltPattern, rows=rows, pitch=pitch, gage=gage, end=end)
    seat, section = read_seat(beam, support, to, (steel, plate_steel, support_steel), edition), catalog.shape(angle)
    if section._form != "angle":
        raise InputError(f'angle must be a single angle, as in "L8x4x5/8", and not {section.name}.')
    calc, p = seat.calc, section._properties
    force, width = calc.read("R_r", Rr, "not negative"), calc.read("L", length, name="length")
    calc.read("setback", setback, "not negative")
    calc.given("t", p["t"])
    bolts = read_fixing(calc, weld, FEXX, bolt, rows, pitch, gage, end)
    title = f"{'Bolted' if bolts else 'Welded'} seat of {section.name} for {seat.beam.name}"
    joint = Connection(calc, title, method, partial(_draw, seat, section, bolts))
    bear(joint, seat, p["d"])
    require_beam_fits(seat, p["b"])
    _bend(joint, seat, p["kdes"])
    joint._add("angle in shear", sheared(calc, seat.steel, calc.values["L_e"], p["t"]), force)
    if bolts:
        if p["b"] - bolts.end - bolts.pattern.length - bolts.fastener.along / 2 < p["kdes"]:
            raise MisfitError(f"These rows, pitch and end do not fit on a leg of {LENGTH.quantity(p['b'])}.")
        bolt_on(joint, seat, bolts, Ply("angle", seat.steel, p["t"]), width, 4)
    else:
        require_width(seat.support, width + 2 * calc.values["w"], "The length of the angle with its welds")
        calc.heading("Welds")
        size_rules(calc, "", [], p["t"])
        weld_on(joint, seat, p["t"], p["b"], e, l_eq)
    return joint


def _bend(joint: Connection, seat: Seat, to_fillet: float) -> None:
    """The leg deflects away from the beam, so the reaction stays within the bearing length that the web needs."""
    calc = seat.calc
    calc.heading("Outstanding leg", MANUAL)
    calc.take("b_f", seat.beam._properties["bf"], "of the beam")
    calc.step(L_e)
    if to_fillet < calc.values["t"] + 0.37:
        calc.take("k", to_fillet, "to the toe of this angle's small fillet")
    else:
        calc.step(k)
    calc.step(e_f)
    if not calc.holds("e_f > 0 * inch"):
        calc.conclude("the reaction stands over the fillet, and does not bend the leg")
        return
    calc.conclude("the reaction bends the leg")
    leg = calc.part(SEATS, seat.steel, **{name: calc.values[name] for name in ("L_e", "t", "e_f")})
    leg.limit_state("flexural yielding", R_n, FACTORS)
    joint._add("angle in bending", Strength(leg, _BENDING, "the outstanding leg"), calc.values["R_r"])


def _draw(seat: Seat, angle: Shape, bolts: Bolts | None, sketch: Sketch) -> None:
    (out, down, t), half = (angle._properties[name] for name in ("d", "b", "t")), seat.calc.values["L"] / 2
    draw_side(seat, down, sketch)
    sketch.outline([(0, 0), (out, 0), (out, -t), (t, -t), (t, -down), (0, -down)], PLATE)
    sketch.label(angle.name, (t, -0.9 * down), (16, 0), leader=True)
    middle = draw_face(seat, 2 * half, (-down, 0), bolts, sketch)
    for bottom in (down, t):
        sketch.box(middle - half, -bottom, middle + half, 0, PLATE)
    if bolts:
        draw_bolts(seat, bolts, middle, -down, t, sketch)
        return
    for x in (0, middle - half, middle + half):
        sketch.weld((x, 0), (x, -down))
    sketch.label(f"{sketch.text_of(seat.calc.values['w'])} fillets", (0, -down / 2), (-22, 0), leader=True)
