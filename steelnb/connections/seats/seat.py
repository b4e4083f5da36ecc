"""What all seats share: the beam's web over the seat, the support, and the welds or bolts between them."""

from __future__ import annotations

import math
from typing import NamedTuple

from steelnb.calc.core import SINCE_1999, Calc, Equation, Topic, refuse_unused, require_edition
from steelnb.calc.render import require
from steelnb.calc.results import Report, Strength
from steelnb.connections.bolts.bearing import Pattern, Ply
from steelnb.connections.bolts.bolt import BOLTS, Bolt, Fastener, fastener_of
from steelnb.connections.bolts.layout import add_bolts, edge_rules, read_pattern, spacing_rules
from steelnb.connections.elements import SHEAR_RUPTURE
from steelnb.connections.shear.framing import SupportFace, read_support
from steelnb.connections.welds.fillets import WELD, WELD_METAL, F_nw, size_rules
from steelnb.connections.welds.sizing import FILLET, WELDS
from steelnb.errors import InputError, MisfitError, NotCoveredError
from steelnb.members.concentrated.end_bearing import bearing_length
from steelnb.members.concentrated.limit_states import web_local_crippling, web_local_yielding
from steelnb.members.concentrated.strength import CONCENTRATED
from steelnb.members.shear.strength import shear
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member, named_steel
from steelnb.units.arguments import Value
from steelnb.units.kinds import FORCE, LENGTH

SEATS = Topic("seat", BOLTS, WELDS, editions=SINCE_1999)
SEATS.declare(
    setback=("in", "nominal gap between the beam and its support", r"\mathrm{setback}", "setback"),
    a__seat=("in", "gap between the beam and its support, with the beam cut short"),
    W=("in", "width of a seat, out from the support"),
    L=("in", "length of a seat angle, or of a stiffener"),
    W_min=("in", "width of seat that the beam's web needs"),
    l_breq=("in", "length of bearing that the beam's web needs", r"l_{b,\mathrm{req}}", "l_breq"),
    F_yb=("ksi", "yield stress of the beam"),
    l_max=("in", "maximum distance from a column's web to the bolts in a stiffened seat"),
    l_end=("in", "distance from the lowest bolts to the foot of a seat", r"l_{\mathrm{end}}", "l_end"),
)

MANUAL = "Manual Part 10"

gap, l_b = SEATS.define("a__seat = setback + 0.25 * inch"), SEATS.define("l_b = W - a__seat")
W_min = SEATS.define("W_min = a__seat + l_breq")
R_n_weld = SEATS.define("R_n = F_nw * 0.707 * w * l_eq", MANUAL)
R_n_base = SEATS.define("R_n = 0.60 * F_u * t * l_eq", SHEAR_RUPTURE.reference)


class Bolts(NamedTuple):
    fastener: Fastener
    pattern: Pattern
    end: float


class Seat(NamedTuple):
    calc: Calc
    beam: Shape
    beam_steel: Steel
    steel: Steel
    support: SupportFace


def read_seat(
    beam: str | Shape,
    support: str | Shape,
    to: str | None,
    steels: tuple[str | Steel | None, str | Steel | None, str | Steel | None],
    edition: str,
) -> Seat:
    """Read the members of a seat. `steels` holds the grades of the beam, the seat and the support, in that order."""
    edition = require_edition(edition, f"A seated connection ({MANUAL})", SINCE_1999)
    section, own = member(beam, steels[0], edition)
    if section._form != "I" or "T" not in section._properties:
        raise NotCoveredError(f"{MANUAL} gives seats for rolled I-shapes, and {section.name} is not one.")
    material = named_steel(steels[1], edition, "plate_steel")
    return Seat(
        Calc(SEATS, edition, material), section, own, material, read_support(support, to, steels[2], edition, True)
    )


def read_fixing(
    calc: Calc,
    weld: Value | None,
    FEXX: Value,
    bolt: Bolt | None,
    rows: int | None,
    pitch: Value,
    gage: Value,
    end: Value,
) -> Bolts | None:
    """Read the weld or the bolts that hold the seat, and return the bolts, or None for a welded seat."""
    if weld is not None:
        refuse_unused("with a weld", bolt=bolt, rows=rows, pitch=pitch, gage=gage, end=end)
        calc.read("w", weld, name="weld")
        calc.read("F_EXX", FEXX)
        return None
    if bolt is None or rows is None:
        raise InputError('Give weld, as in weld="5/16 in", or else bolt and rows.')
    refuse_unused("without welds", FEXX=FEXX)
    fastener, pattern = fastener_of(bolt, calc.edition), read_pattern(rows, pitch, 2, gage)
    if pattern.rows == 1:
        refuse_unused("with one row of bolts", pitch=pitch)
    else:
        calc.read("s", pitch, name="pitch")
    calc.read("g__support", gage, name="gage")
    calc.state(f"Two lines of {pattern.rows}: {fastener.name}.")
    return Bolts(fastener, pattern, calc.read("l_end", end, name="end"))


def _require_within(size: float, what: str, room: float, where: str) -> None:
    if size > room + 1e-9:
        raise MisfitError(f"{what}, {LENGTH.quantity(size)}, is more than the {LENGTH.quantity(room)} {where}.")


def require_width(support: SupportFace, width: float, what: str) -> None:
    """Refuse a `width` that does not fit on the flat of a column. A girder has room for any width."""
    p = support.shape._properties
    if support.face == "column wall":
        flat = max(p["Ht"], p["B"]) - 4.5 * p["tnom"]
    else:
        flat = {"column flange": p["bf"], "column web": p["T"]}.get(support.face, math.inf)
    _require_within(width, what, flat, f"of flat on the {support.face} of {support.shape.name}")


def require_beam_fits(seat: Seat, height: float) -> None:
    """Refuse a beam that does not fit between the flanges of the support, on a seat of this `height`."""
    p, beam, name = seat.support.shape._properties, seat.beam._properties, seat.support.shape.name
    if seat.support.face == "girder web":
        _require_within(beam["d"] + height, "The depth of the beam and its seat", p["T"], f"of flat on {name}")
    elif seat.support.face == "column web" and seat.calc.values["setback"] < (p["bf"] - p["tw"]) / 2:
        _require_within(beam["bf"], "The beam's flange", p["d"] - 2 * p["tf"], f"between the flanges of {name}")


def bear(joint: Report, seat: Seat, width: float) -> None:
    """Check the beam's web on a seat of this `width`, and find the bearing length that the web needs."""
    calc, force, support = seat.calc, seat.calc.values["R_r"], seat.support
    face = "wider wall" if support.face == "column wall" else support.face
    calc.state(f"The beam is {seat.beam.name}, of {seat.beam_steel.name}.")
    calc.state(f"The seat, of {seat.steel.name}, is on the {face} of {support.shape.name}, of {support.steel.name}.")
    calc.heading("Bearing length provided", MANUAL)
    calc.take("W", width, "the width of the seat")
    calc.conclude("the beam may be cut a quarter of an inch short")
    if calc.steps(gap, l_b) <= 0:
        raise MisfitError(f"At this setback the beam misses a seat that is {LENGTH.quantity(width)} wide.")
    calc.take("k_des", seat.beam._properties["kdes"], "of the beam")
    calc.rule("the least bearing length", "l_b >= k_des", MANUAL)
    calc.heading("Bearing length that the web needs")
    if force:
        reaction = FORCE.quantity(force)
        needed = bearing_length(seat.beam, reaction, joint.method, steel=seat.beam_steel, edition=calc.edition)
        calc.insert(needed._write_steps)
    calc.take("l_breq", needed._calc.values["l_b"] if force else calc.values["k_des"], "")
    calc.step(W_min)
    web = calc.part(SEATS, seat.beam_steel, seat.beam, l_b=calc.values["l_b"], L_end=0.0)
    web_local_yielding(web)
    web_local_crippling(web)
    joint._add("beam", Strength(web, CONCENTRATED, seat.beam.name), force)
    joint._add("beam in shear", shear(seat.beam, steel=seat.beam_steel, edition=calc.edition), force)
    calc.advice.append("Bolt the beam to the seat, and hold its top with an angle at least 1/4 in. thick.")
    calc.not_covered += [
        "the top angle",
        "axial force and structural integrity (Sect. B3.9)",
        "the support as a member, under the eccentric reaction",
        "a beam that is off the seat's center",
    ]
    if "web" in support.face:
        calc.not_covered.append("a second seat on the other side of the web")
    if support.face in ("girder web", "column wall"):
        calc.not_covered.append(f"bending of the {support.face}")


def weld_on(joint: Report, seat: Seat, t: float, length: float, lever: Equation, equivalent: Equation) -> None:
    """Check two vertical welds of this `length`, on a part `t` thick, by the elastic method."""
    values, support = seat.calc.values, seat.support
    size_rules(seat.calc, "", [t, support.t])
    calc = seat.calc.part(SEATS, l=length, e=seat.calc.step(lever), w=values["w"], F_EXX=values["F_EXX"])
    calc.steps(equivalent, F_nw)
    calc.limit_state(WELD_METAL, R_n_weld, FILLET)
    calc.take("t", support.t, f"of the {support.face}")
    calc.take("F_u", support.steel._symbols["F_u"], f"for {support.steel.name}")
    calc.limit_state("shear rupture of the support", R_n_base, SHEAR_RUPTURE)
    joint._add("welds", Strength(calc, WELD, "the welds"), values["R_r"])


def bolt_on(joint: Report, seat: Seat, bolts: Bolts, angle: Ply, width: float, widest: int) -> None:
    """Check the bolts through angles that lie against the support over this `width`.

    The Manual neglects the bolts' eccentricity in the seats that it tabulates, which project at most `widest` inches.
    """
    calc, support, (fastener, pattern, end) = seat.calc, seat.support, bolts
    if support.face == "column wall":
        raise NotCoveredError(f"{MANUAL} has no seat that is bolted to an HSS. Give a weld.")
    calc.heading("Bolts")
    require(calc, f"W <= {widest} * inch", "a bolted seat is no wider than those tabulated", MANUAL)
    require(calc, "setback <= 0.5 * inch", "the setback on a bolted seat is no more than is usual", MANUAL)
    spacing_rules(calc, fastener, pattern, min(angle.t, support.t))
    edge_rules(calc, fastener, "end distance", end, True)
    edge_rules(calc, fastener, "edge distance in the angle", (width - pattern.gage) / 2, False)
    if "web" in support.face:
        require_width(support, width, "The seat's length along the support")
    else:
        p = support.shape._properties
        edge_rules(calc, fastener, "edge distance in the column flange", (p["bf"] - pattern.gage) / 2, False)
        if (pattern.gage - fastener.across) / 2 < p.get("k1", p["tw"] / 2):
            raise MisfitError(f"At gage = {LENGTH.quantity(pattern.gage)} the holes run into the support's fillets.")
    calc.conclude("the bolts are taken in shear alone, without the eccentricity", MANUAL)
    calc.not_covered.append("room for a wrench")
    plies = [angle, Ply(support.face, support.steel, support.t)]
    add_bolts(joint, "bolts", fastener, pattern, plies, calc.values["R_r"])
