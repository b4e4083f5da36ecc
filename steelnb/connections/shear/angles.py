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
    """The angle, its leg on the beam's web and its leg on the support."""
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
    # For a single angle the Manual's 3 in. takes in 1/4 in. for half a web.
    is_near = frame.calc.meets(f"a__shear <= {3 if part.count_ == 2 else 2.75} * inch")
    frame.calc.conclude(f"their eccentricity {'may be left out' if is_near else 'counts'}", PART_10)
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
        frame.calc.advice.append("Block shear of the beam allows for its being cut 1/4 in. short.")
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
    """Two of an `angle` that join a `beam` `to` the "column flange", "column web" or "girder web" of a `support`.

    - Both legs have `rows` of bolts at a `pitch`, with an `end` distance above and below. Those in the beam are `edge`
      from the toe of the `web_leg`, "short" or "long". Those in the support are a `gage` apart.
    - A `weld` takes the place of the bolts in the beam, and a `support_weld` of those in the support. With both, give
      the `length` of the angles.
    - `top` is from the top of the beam to the top of the angles, and `setback` from the support to the beam's end.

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
