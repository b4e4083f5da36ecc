"""Manual Part 10: a beam on a seat plate, which bears on a welded stiffener or on a pair of bolted angles."""

from __future__ import annotations

from functools import partial
from typing import Literal

from steelnb.calc.core import LATEST, NEEDED, Edition, Method
from steelnb.calc.render import require
from steelnb.connections.bolts.bearing import Ply
from steelnb.connections.bolts.bolt import Bolt
from steelnb.connections.bolts.layout import edge_rules
from steelnb.connections.connection import Connection
from steelnb.connections.contact import in_contact
from steelnb.connections.elements import sheared, torn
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
from steelnb.connections.shear.framing import EDGE, GAGE, PITCH, SETBACK, SupportFace
from steelnb.connections.sketch import PLATE, Sketch
from steelnb.connections.welds.sizing import E70
from steelnb.errors import InputError, MisfitError, NotCoveredError
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value
from steelnb.units.kinds import LENGTH

_SEATS, _SEAT_PLATE = f"{MANUAL}, stiffened seats", 3 / 8
# The webs of W14X48 and W12X45 take any tabulated seat without a yield-line analysis, as does a stouter one.
_STOUT_WEB, _COLUMN_DEPTHS = 0.335, ("W14", "W12", "W10", "W8", "W6", "W5")

e = SEATS.define("e = 0.8 * W", MANUAL, at_least="a__seat + l_b / 2")
l_top = SEATS.define("l_t = 0.2 * L", MANUAL)
l_eq = SEATS.equation(_SEATS, "l_eq = 2.4 * l**2 / sqrt(l**2 + 16 * e**2)")
A_pb = SEATS.equation(_SEATS, "A_pb = n__elements * l_b * t_st")
B_max = SEATS.define("l_max = W / 2", MANUAL, at_least="2.625 * inch", at_most="3.5 * inch")


def stiffened_seat(
    beam: str | Shape,
    stiffener: str | Shape,
    Rr: Value,
    method: Method,
    *,
    length: Value,
    support: str | Shape | Support,
    to: Literal["column flange", "column web", "girder web"] | str = NEEDED,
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
    """Check a stiffened seat, in which a beam rests on a seat plate that bears on a stiffener (Manual Part 10).

    The stiffener is one plate that is welded to the support, or two angles that are bolted to it, so give either
    `weld`, or `bolt` and `rows`. The result is a `Connection`: read its `.ok`, `.ratio` and `.governs`. Its `["W_min"]`
    is the width of seat that the beam's web needs.

    Args:
        beam: The supported beam, a rolled I-shape, as in "W21x62".
        stiffener: For a welded seat, a plate by thickness and width, as in "PL5/8x7". For a bolted seat, one of two
            angles that stand back to back with their long legs outstanding, as in "L5x3x1/2". The seat projects from
            the support by the width of that plate or long leg.
        Rr: The required strength, which is the downward reaction at the end of the beam, as a magnitude, as in
            "60 kip".
        length: The vertical length of the stiffener, as in "15 in".
        support: The supporting column or girder, a rolled I-shape as in "W14x90", or an `sn.Support` that also gives
            `to` and `support_steel`.
        to: The face of the support that the beam meets: "column flange", "column web" or, for a bolted seat only,
            "girder web". It must be given, here or in the `sn.Support`.
        weld: The size of the fillet welds to the support, down each side of the stiffener and under the seat plate, as
            in "5/16 in". Leave it out for a bolted seat.
        bolt: The bolts, as in `sn.bolt("3/4 in", "A325-N")`, or an `sn.BoltPattern` that also gives their `rows`,
            `pitch`, `gage` and `end`. Leave it out for a welded seat.
        rows: For a bolted seat, the number of bolts in each angle, as in 3. They stand in one line, which must span at
            least 6 in.
        gage: The horizontal distance between the two lines of bolts, one in each angle, as in "5.5 in".
        end: The distance from the lowest row of bolts down to the bottom of the angles, as in "1.25 in".
        setback: The nominal gap from the face of the support to the end of the beam, as in "1/2 in", which is the
            maximum for a bolted seat. A further 1/4 in. is allowed for underrun.
        steel: The grade of the beam, as in "A992", or an `sn.Steel` of your own. It may be left out only for a W shape.
        plate_steel: The grade of the stiffener, as in "A36". It must be given.
        edition: The edition of the Specification: "360-22", "360-16", "360-10", "360-05" or "LRFD-1999".

    >>> seat = stiffened_seat("W21x68", "PL5/8x7", "125 kip", "LRFD", length="15 in", support="W14x90",
    ...                       to="column flange", weld="5/16 in", plate_steel="A572-50")
    >>> seat.limit_states["welds: weld rupture"].available, seat.ok
    (139 kip, True)
    """
    support, to, support_steel = unpacked(support, Support, to=to, steel=support_steel)
    bolt, rows, pitch, gage, end = unpacked(bolt, BoltPattern, rows=rows, pitch=pitch, gage=gage, end=end)
    if catalog.shape(support)._form == "rectangular HSS":
        raise NotCoveredError("The wall of an HSS under a stiffened seat (Manual Table 10-15) is not implemented.")
    seat = read_seat(beam, support, to, (steel, plate_steel, support_steel), edition)
    calc, section = seat.calc, catalog.shape(stiffener)
    force = calc.read("R_r", Rr, "not negative")
    calc.read("L", length, name="length")
    calc.read("setback", setback, "not negative")
    bolts = read_fixing(calc, weld, FEXX, bolt, rows, pitch, gage, end)
    if section._form != ("angle" if bolts else "plate"):
        raise InputError('stiffener is a plate if welded, as in "PL5/8x7", and an angle if bolted, as in "L5x3x1/2".')
    t = calc.given("t_st", section._properties["t"])
    title = f"{'Bolted' if bolts else 'Welded'} stiffened seat for {seat.beam.name}"
    joint = Connection(calc, title, method, partial(_draw, seat, section, bolts))
    calc.state(f"A seat plate at least 3/8 in. thick, on {'two' if bolts else 'one'} {section.name} fitted to bear.")
    bear(joint, seat, section._properties["b" if bolts else "d"])
    require_beam_fits(seat, calc.values["L"] + _SEAT_PLATE)
    top = calc.part(SEATS, seat.steel, n__elements=2 if bolts else 1, l_b=calc.values["l_b"], t_st=t)
    top.step(A_pb)
    joint._add("top of the stiffener", in_contact(top, "the stiffener"), force)
    if bolts:
        _bolted(joint, seat, section, bolts)
    else:
        _welded(joint, seat, t)
    calc.not_covered.append("buckling of the stiffener")
    return joint


def _bolted(joint: Connection, seat: Seat, angle: Shape, bolts: Bolts) -> None:
    calc, p, (fastener, pattern, end) = seat.calc, angle._properties, bolts
    length = calc.values["L"]
    if (pattern.gage - fastener.across) / 2 < p["kdes"]:
        raise MisfitError(f"At gage = {LENGTH.quantity(pattern.gage)} the holes run into the fillets of the angles.")
    if pattern.length < 6 - 1e-9:
        raise NotCoveredError("Manual Table 10-7 neglects the eccentricity only of bolts that span 6 in. or more.")
    above = round(length - end - pattern.length, 6)
    bolt_on(joint, seat, bolts, Ply("angles", seat.steel, p["t"], above), 2 * p["d"], 5)
    edge_rules(calc, fastener, "distance to the top of the angles", above, True)
    upright = (pattern.length + above, pattern.rows - 0.5, fastener.net_along)
    block = torn(calc, seat.steel, 2 * p["t"], upright, (p["d"] - pattern.gage / 2, 0.5, fastener.net_across))
    joint._add("angles", block, calc.values["R_r"])
    legs = sheared(calc, seat.steel, length, 2 * p["t"], pattern.rows, fastener.net_along)
    joint._add("stiffener", legs, calc.values["R_r"])


def _welded(joint: Connection, seat: Seat, t: float) -> None:
    calc, values = seat.calc, seat.calc.values
    joint._add("stiffener", sheared(calc, seat.steel, values["L"], t), values["R_r"])
    calc.heading("Stiffener and welds", MANUAL)
    calc.take("t_w", seat.beam._properties["tw"], "of the beam")
    calc.take("F_yb", seat.beam_steel._symbols["F_y"], "of the beam")
    calc.rule("the stiffener's thickness for the web", "t_st >= F_yb / F_y * t_w", MANUAL)
    stronger = " * F_EXX / (70 * ksi)" if values["F_EXX"] > 70 * (1 + 1e-9) else ""
    sizes = 1.5 if values["F_y"] >= 50 * (1 - 1e-9) else 2
    calc.rule("the stiffener's thickness for the welds", f"t_st >= {sizes} * w{stronger}", MANUAL)
    require_width(seat.support, t + 2 * calc.step(l_top), "The width of the welds under the seat plate")
    calc.conclude("the seat plate needs this length of weld on each side, to the support and to the stiffener")
    weld_on(joint, seat, t, values["L"], e, l_eq)
    if "web" in seat.support.face:
        _require_stout_web(seat.support)
        require(calc, "W <= 9 * inch", "a seat on a column's web is no wider than those tabulated", MANUAL)
        calc.step(B_max)
        calc.conclude("the beam's bolts may be no farther than this from the column's web")
        calc.advice.append(
            "The column's web needs no further check only if the beam is bolted to the seat within l_max of it, with "
            "high-strength bolts, and is not welded to the seat."
        )


def _require_stout_web(support: SupportFace) -> None:
    name = support.shape.name
    if support.face != "column web" or name.partition("X")[0] not in _COLUMN_DEPTHS or support.t < _STOUT_WEB:
        raise NotCoveredError(
            f"A welded stiffened seat on the {support.face} of {name} needs a yield-line analysis. {MANUAL} "
            f"is implemented for columns up to W14 whose webs are at least {LENGTH.quantity(_STOUT_WEB)} thick."
        )


def _draw(seat: Seat, stiffener: Shape, bolts: Bolts | None, sketch: Sketch) -> None:
    values, top = seat.calc.values, -_SEAT_PLATE
    out, t, bottom = values["W"], values["t_st"], top - values["L"]
    half = stiffener._properties["d"] if bolts else t / 2 + values["l_t"]
    draw_side(seat, -bottom, sketch)
    sketch.box(0, bottom, out, top, PLATE)
    sketch.box(0, top, out, 0, PLATE)
    sketch.label(f"{'2 ' if bolts else ''}{stiffener.name}", (out, 0.9 * bottom), (6, 0))
    middle = draw_face(seat, 2 * half, (bottom, top), bolts, sketch)
    sketch.box(middle - half, top, middle + half, 0, PLATE)
    if bolts:
        for reach in (half, -half, t, -t):
            sketch.box(middle, bottom, middle + reach, top, PLATE)
        draw_bolts(seat, bolts, middle, bottom, t, sketch)
        return
    sketch.label("Minimum length of seat plate", (middle, bottom), (0, -38))  # its welds need this much
    sketch.box(middle - t / 2, bottom, middle + t / 2, top, PLATE)
    sketch.weld((0, top), (0, bottom))
    for side in (1, -1):
        sketch.weld((middle + side * half, top), (middle + side * t / 2, top), (middle + side * t / 2, bottom))
    sketch.label(f"{sketch.text_of(values['w'])} fillets", (0, bottom / 2), (-22, 0), leader=True)
