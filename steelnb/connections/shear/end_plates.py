"""Manual Part 10: shear end plates."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import LATEST, NEEDED, Edition, Method, require_edition
from steelnb.connections.bolts.bolt import Bolt
from steelnb.connections.connection import Connection
from steelnb.connections.copes.cope import Cope
from steelnb.connections.elements import sheared
from steelnb.connections.parts import BoltPattern, Support, unpacked
from steelnb.connections.shear import welding
from steelnb.connections.shear.bolting import bolt_to_support, read_bolts, require_clear
from steelnb.connections.shear.fit import across_support, place
from steelnb.connections.shear.framing import EDGE, EDITIONS, FRAMING, GAGE, PART_10, PITCH, Framing, Part, read_support
from steelnb.connections.welds.sizing import E70
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, named_steel
from steelnb.signatures import renamed
from steelnb.units.arguments import Value

effective_length = FRAMING.define("l = l__laid - 2 * w", PART_10)


@renamed(top="top_distance")
def end_plate_connection(
    beam: str | Shape,
    t: Value,
    Rr: Value,
    method: Method,
    *,
    support: str | Shape | Support,
    to: Literal["column flange", "column web", "girder web"] | str = NEEDED,
    bolt: Bolt | BoltPattern,
    rows: int = NEEDED,
    weld: Value,
    pitch: Value = PITCH,
    end: Value = EDGE,
    edge: Value = EDGE,
    gage: Value = GAGE,
    FEXX: Value = E70,
    cope: Cope | None = None,
    top_distance: Value | None = None,
    steel: str | Steel | None = None,
    plate_steel: str | Steel | None = None,
    support_steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check a shear end plate, which is welded to a beam's web and bolted to the support (Manual Part 10).

    The plate lies across the end of the beam and has two lines of bolts, whose layout sets its length and width. It
    carries shear only: for a moment connection, use `sn.extended_end_plate`. The result is a `Connection`: read its
    `.ok`, `.ratio` and `.governs`.

    Args:
        beam: The supported beam, a rolled I-shape or a channel, as in "W18x50".
        t: The thickness of the plate, as in "1/4 in".
        Rr: The required strength, which is the downward reaction at the end of the beam, as a magnitude, as in
            "60 kip".
        support: The supporting column or girder, a rolled I-shape as in "W14x90", or an `sn.Support` that also gives
            `to` and `support_steel`.
        to: The face of the support that the beam meets: "column flange", "column web" or "girder web". It must be
            given, here or in the `sn.Support`.
        bolt: The bolts, as in `sn.bolt("3/4 in", "A325-N")`, or an `sn.BoltPattern` that also gives their `rows`,
            `pitch`, `gage`, `end` and `edge`.
        rows: The number of horizontal rows of bolts, 2 or more, as in 4.
        weld: The size of the fillet weld on each side of the beam's web, as in "3/16 in".
        end: The vertical distance from the top and bottom rows of bolts to the nearer end of the plate, as in
            "1.25 in".
        edge: The horizontal distance from each line of bolts to the nearer side of the plate, as in "1.25 in".
        gage: The distance between the two lines of bolts, one on each side of the beam's web, as in "5.5 in".
        cope: The cope at the end of the beam, as in `sn.cope("2 in", "4 in")`. If it is left out, the beam is not
            coped.
        top_distance: The distance from the top of the beam down to the top of the plate, as in "2 in". If it is left
            out, it is 1-3/4 in., adjusted as needed to clear any cope and the fillets.
        steel: The grade of the beam, as in "A992", or an `sn.Steel` of your own. It may be left out only for a W shape.
        plate_steel: The grade of the plate, as in "A36". It must be given.
        edition: The edition of the Specification, with its Manual: "360-22", "360-16", "360-10" or "LRFD-1999".

    >>> from steelnb import bolt
    >>> joint = end_plate_connection("W18x50", "1/4 in", "60 kip", "LRFD", support="W14x90", to="column flange",
    ...     bolt=bolt("3/4 in", "A325-N"), rows=3, weld="3/16 in", plate_steel="A572 Gr. 50")
    >>> joint.limit_states[joint.governs].available
    67.9 kip
    """
    support, to, support_steel = unpacked(support, Support, to=to, steel=support_steel)
    bolt, rows, pitch, gage, end, edge = unpacked(
        bolt, BoltPattern, rows=rows, pitch=pitch, gage=gage, end=end, edge=edge
    )
    edition = require_edition(edition, "A shear end plate (Manual Part 10)", EDITIONS)
    frame = Framing("Shear end plate on {}", beam, Rr, method, cope, steel, edition)
    calc, detail, web = frame.calc, frame.detail, Part("beam web", frame.steel, frame.t_w)
    part = Part("plate", named_steel(plate_steel, edition, "plate_steel"), calc.read("t_p", t, name="t"), 2)
    frame.stand_on(read_support(support, to, support_steel, edition), part, "an end plate")
    detail.setback = part.t
    bolts = read_bolts(frame, part, [frame.support.t], bolt, rows, pitch, end)
    place(frame, bolts.length, part.t, top_distance, 0.0)
    welds = welding.read_weld(frame, "weld", weld, FEXX, part, web, on_edge=False)
    welds.given("l__laid", bolts.length)
    welds.step(effective_length)
    welding.add_welds(frame, "beam", welds, web)
    frame.add("plate", sheared(calc, part.steel, bolts.length, 2 * part.t, *bolts.holes))
    offset, to_edge = calc.read("g__support", gage, name="gage") / 2, calc.read("l_eh", edge, name="edge")
    require_clear("gage", offset, frame.t_w / 2 + welds.values["w"], bolts)
    bolt_to_support(frame, part, bolts, offset, to_edge)
    across_support(frame, offset + to_edge, False)
    calc.heading("Rotational ductility", "J1.2")
    calc.rule("the greatest thickness of the plate", "t_p <= 0.625 * inch", PART_10)
    if part.t > 0.375 + 1e-9 or offset < 1.75 - 1e-9:
        calc.advice.append(
            "The Manual's end plates are up to 3/8 in. thick, on a gage of 3-1/2 in. or more. This one is stiffer."
        )
    detail.sides, detail.beam_weld = (-offset - to_edge, offset + to_edge), welds.values["w"]
    return frame.check_beam()
