"""Manual Part 10: double angles."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import LATEST, NEEDED, DefaultText, Edition, Method, is_default, refuse_unused, require_edition
from steelnb.connections.bolts.bolt import Bolt
from steelnb.connections.connection import Connection
from steelnb.connections.copes.cope import Cope
from steelnb.connections.elements import sheared, torn
from steelnb.connections.parts import BoltPattern, Support, unpacked
from steelnb.connections.shear import welding
from steelnb.connections.shear.bolting import (
    UNDERRUN,
    Bolts,
    bolt_to_beam,
    bolt_to_support,
    flexed,
    read_bolts,
    require_clear,
)
from steelnb.connections.shear.fit import across_support, place
from steelnb.connections.shear.framing import EDGE, EDITIONS, GAGE, PART_10, PITCH, SETBACK, Framing, Part, read_support
from steelnb.connections.welds.sizing import E70
from steelnb.errors import InputError, MisfitError
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, named_steel
from steelnb.signatures import renamed
from steelnb.units.arguments import Value, one_of, to_float
from steelnb.units.kinds import LENGTH

SHORT, LONG = DefaultText("short"), DefaultText("long")


def legs_of(angle: str | Shape, web_leg: str) -> tuple[Shape, float, float]:
    """Return the angle, the width of its leg on the beam's web, and the width of its leg on the support."""
    if (section := catalog.shape(angle))._form != "angle":
        raise InputError(f'angle must be one angle, as in "L4x3-1/2x1/4", and not {section.name}.')
    short, long = sorted((section._properties["d"], section._properties["b"]))
    return (section, short, long) if one_of("web_leg", web_leg, (SHORT, LONG)) == SHORT else (section, long, short)


def bolt_web_leg(
    frame: Framing, part: Part, bolts: Bolts, angle: Shape, leg: float, edge: Value, top: Value | None
) -> None:
    place(frame, bolts.length, leg, top)
    to_toe = frame.calc.read("l_eh", edge, name="edge")
    require_clear("edge", a := round(leg - to_toe, 6), angle._properties["kdes"], bolts)
    frame.calc.take("a__shear", a, "from the heel to the bolts in the beam")
    # For a single angle, the Manual's limit of 3 in. includes 1/4 in. for half the beam's web.
    is_near = frame.calc.meets(f"a__shear <= {3 if part.count_ == 2 else 2.75} * inch")
    frame.calc.conclude(f"their eccentricity {'may be neglected' if is_near else 'must be included'}", PART_10)
    bolt_to_beam(frame, part, bolts, a, to_toe, 0.0 if is_near else a)
    if not is_near:
        flexed(frame, part, bolts, a, where=" at the beam")


def _weld_web_leg(
    frame: Framing, part: Part, length: float, leg: float, size: Value, FEXX: Value, top: Value | None
) -> None:
    detail, web = frame.detail, Part("beam web", frame.steel, frame.t_w)
    detail.beam_weld = to_float("weld", size, LENGTH)
    y = place(frame, length, leg, top, detail.beam_weld)
    if (lap := leg - detail.setback) <= UNDERRUN:
        raise MisfitError(f"A setback of {LENGTH.quantity(detail.setback)} leaves the angles no lap on the web.")
    calc = welding.read_weld(frame, "weld", size, FEXX, part, web)
    welding.round_a_leg(calc, length, lap, leg)
    welding.add_welds(frame, "beam", calc, web, part)
    if frame.cope._depth:
        frame.calc.advice.append("Block shear of the beam's web allows for a beam cut 1/4 in. short.")
        down = y + length - frame.cope._depth
        frame.add("beam web", torn(frame.calc, frame.steel, frame.t_w, (down, 0, 0.0), (lap - UNDERRUN, 0, 0.0)))


@renamed(top="top_distance")
def double_angle_connection(
    beam: str | Shape,
    angle: str | Shape,
    Rr: Value,
    method: Method,
    *,
    support: str | Shape | Support,
    to: Literal["column flange", "column web", "girder web"] | str = NEEDED,
    bolt: Bolt | BoltPattern | None = None,
    rows: int | None = None,
    pitch: Value = PITCH,
    end: Value = EDGE,
    edge: Value = EDGE,
    gage: Value = GAGE,
    weld: Value | None = None,
    support_weld: Value | None = None,
    length: Value | None = None,
    FEXX: Value = E70,
    web_leg: Literal["short", "long"] | str = SHORT,
    cope: Cope | None = None,
    top_distance: Value | None = None,
    setback: Value = SETBACK,
    steel: str | Steel | None = None,
    plate_steel: str | Steel | None = None,
    support_steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check a shear connection made of two angles, one on each side of a beam's web (Manual Part 10).

    The angles are bolted to both the beam and the support, unless `weld` or `support_weld` takes the place of those
    bolts. The bolts or welds, the angles, the end of the beam and the fit are all checked. The result is a
    `Connection`: read its `.ok`, `.ratio` and `.governs`.

    Args:
        beam: The supported beam, a rolled I-shape or a channel, as in "W18x50".
        angle: One of the two angles, as in "L4x3-1/2x1/4".
        Rr: The required strength, which is the downward reaction at the end of the beam, as a magnitude, as in
            "60 kip".
        support: The supporting column or girder, a rolled I-shape as in "W14x90", or an `sn.Support` that also gives
            `to` and `support_steel`.
        to: The face of the support that the beam meets: "column flange", "column web" or "girder web". It must be
            given, here or in the `sn.Support`.
        bolt: The bolts, as in `sn.bolt("3/4 in", "A325-N")`, or an `sn.BoltPattern` that also gives their layout. Leave
            it out if the angles are welded to both members.
        rows: The number of horizontal rows of bolts, 2 or more, as in 4. It is the same in the beam and in the support,
            and must be given unless the angles are welded to both.
        end: The vertical distance from the top and bottom rows of bolts to the nearer end of the angles, as in
            "1.25 in".
        edge: The horizontal distance from the bolts in the beam to the toe of the leg that lies on the beam's web, as
            in "1.25 in".
        gage: The distance between the two lines of bolts in the support, one on each side of the beam's web, as in
            "5.5 in".
        weld: The size of the fillet welds that join the angles to the beam's web, down the toe and along the top and
            bottom of each, as in "3/16 in". If it is left out, the angles are bolted to the beam.
        support_weld: The size of the fillet welds that join the angles to the support, down the toe of each outstanding
            leg, as in "1/4 in". If it is left out, the angles are bolted to the support. These welds need the edition
            "360-22" or "360-10".
        length: The vertical length of the angles, as in "12 in". Give it only with both `weld` and `support_weld`,
            since otherwise the bolts set the length.
        web_leg: Which leg of each angle lies on the beam's web: "short" or "long".
        cope: The cope at the end of the beam, as in `sn.cope("2 in", "4 in")`. If it is left out, the beam is not
            coped.
        top_distance: The distance from the top of the beam down to the top of the angles, as in "2 in". If it is left
            out, it is 1-3/4 in., adjusted as needed to clear any cope and the fillets.
        setback: The gap from the face of the support to the end of the beam, as in "1/2 in".
        steel: The grade of the beam, as in "A992", or an `sn.Steel` of your own. It may be left out only for a W shape.
        plate_steel: The grade of the angles, as in "A36". It must be given.
        edition: The edition of the Specification, with its Manual: "360-22", "360-16", "360-10" or "LRFD-1999".

    >>> from steelnb import bolt
    >>> joint = double_angle_connection("W18x50", "L4x3-1/2x1/4", "90 kip", "LRFD", support="W10x54",
    ...                                 to="column flange", bolt=bolt("3/4 in", "A325-N"), rows=4, plate_steel="A36")
    >>> joint.governs, joint.limit_states[joint.governs].available
    ('angles at the beam: block shear', 101 kip)
    """
    support, to, support_steel = unpacked(support, Support, to=to, steel=support_steel)
    bolt, rows, pitch, gage, end, edge = unpacked(
        bolt, BoltPattern, rows=rows, pitch=pitch, gage=gage, end=end, edge=edge
    )
    edition = require_edition(edition, "A double-angle connection (Manual Part 10)", EDITIONS)
    frame = Framing("Double-angle connection of {}", beam, Rr, method, cope, steel, edition)
    (section, leg, outstanding), calc = legs_of(angle, web_leg), frame.calc
    part = Part("angles", named_steel(plate_steel, edition, "plate_steel"), section._properties["t"], 2)
    frame.stand_on(read_support(support, to, support_steel, edition), part, f"2 {section.name}")
    state_legs(frame, leg, outstanding, web_leg)
    frame.set_back(setback)
    if weld is None or support_weld is None:
        refuse_unused("where the bolts set the length", length=length)
        through = ([frame.t_w] if weld is None else []) + ([frame.support.t] if support_weld is None else [])
        bolts = read_bolts(frame, part, through, bolt, rows, pitch, end)
        depth, holes = bolts.length, bolts.holes
    else:
        refuse_unused("without bolts", bolt=bolt, rows=rows, pitch=pitch, end=end)
        depth, holes = calc.read("l", length, name="length"), (0, 0.0)  # type: ignore[arg-type]
    if weld is None:
        bolt_web_leg(frame, part, bolts, section, leg, edge, top_distance)
    else:
        refuse_unused("with a weld on the beam", edge=edge)
        _weld_web_leg(frame, part, depth, leg, weld, FEXX, top_distance)
    frame.add("angles", sheared(calc, part.steel, depth, 2 * part.t, *holes))
    toe = frame.t_w / 2 + outstanding
    if support_weld is None:
        offset = calc.read("g__support", gage, name="gage") / 2
        require_clear("gage", offset, frame.t_w / 2 + section._properties["kdes"], bolts)
        bolt_to_support(frame, part, bolts, offset, toe - offset)
        across_support(frame, toe, False)
    else:
        refuse_unused("with a support_weld", gage=gage)
        across_support(frame, toe + welding.weld_toes(frame, part, outstanding, support_weld, FEXX), True)
    if weld is None and support_weld is None:
        refuse_unused("without welds", FEXX=FEXX)
    calc.heading("Rotational ductility", "J1.2")
    calc.take("t", part.t, "of an angle")
    calc.rule("the greatest thickness of the angles", "t <= 0.625 * inch", PART_10)
    frame.detail.sides = (-toe, toe)
    return frame.check_beam(*holes) if weld is None else frame.check_beam()


def state_legs(frame: Framing, leg: float, outstanding: float, web_leg: str) -> None:
    if leg != outstanding:
        frame.calc.state(f"The {web_leg.lower()} leg is on the beam{' (default)' if is_default(web_leg) else ''}.")
