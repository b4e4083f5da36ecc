"""Manual Part 10: single angles."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import LATEST, NEEDED, Edition, Method, refuse_unused, require_edition
from steelnb.connections.bolts.bolt import Bolt
from steelnb.connections.connection import Connection
from steelnb.connections.copes.cope import Cope
from steelnb.connections.elements import sheared
from steelnb.connections.parts import BoltPattern, Support, unpacked
from steelnb.connections.shear import welding
from steelnb.connections.shear.angles import LONG, bolt_web_leg, legs_of, state_legs
from steelnb.connections.shear.bolting import bolt_to_support, flexed, read_bolts, require_clear
from steelnb.connections.shear.fit import across_support
from steelnb.connections.shear.framing import EDGE, EDITIONS, PART_10, PITCH, SETBACK, Framing, Part, read_support
from steelnb.connections.welds.sizing import E70
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, named_steel
from steelnb.signatures import renamed
from steelnb.units.arguments import Value


@renamed(top="top_distance")
def single_angle_connection(
    beam: str | Shape,
    angle: str | Shape,
    Rr: Value,
    method: Method,
    *,
    support: str | Shape | Support,
    to: Literal["column flange", "column web", "girder web"] | str = NEEDED,
    bolt: Bolt | BoltPattern,
    rows: int = NEEDED,
    pitch: Value = PITCH,
    end: Value = EDGE,
    edge: Value = EDGE,
    gage: Value | None = None,
    support_weld: Value | None = None,
    FEXX: Value = E70,
    web_leg: Literal["short", "long"] | str = LONG,
    cope: Cope | None = None,
    top_distance: Value | None = None,
    setback: Value = SETBACK,
    steel: str | Steel | None = None,
    plate_steel: str | Steel | None = None,
    support_steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check a shear connection made of one angle, which is bolted to a beam's web (Manual Part 10).

    The outstanding leg is bolted to the support, or welded to it if `support_weld` is given. Those bolts or welds are
    checked for their eccentricity from the middle of the beam's web. The result is a `Connection`: read its `.ok`,
    `.ratio` and `.governs`.

    Args:
        beam: The supported beam, a rolled I-shape or a channel, as in "W18x50".
        angle: The angle, as in "L4x3x3/8".
        Rr: The required strength, which is the downward reaction at the end of the beam, as a magnitude, as in
            "60 kip".
        support: The supporting column or girder, a rolled I-shape as in "W14x90", or an `sn.Support` that also gives
            `to` and `support_steel`.
        to: The face of the support that the beam meets: "column flange", "column web" or "girder web". It must be
            given, here or in the `sn.Support`.
        bolt: The bolts, as in `sn.bolt("3/4 in", "A325-N")`, or an `sn.BoltPattern` that also gives their `rows`,
            `pitch`, `gage`, `end` and `edge`.
        rows: The number of horizontal rows of bolts, 2 or more, as in 4. Each bolted leg has one line of this many
            bolts.
        end: The vertical distance from the top and bottom rows of bolts to the nearer end of the angle, as in
            "1.25 in".
        edge: The horizontal distance from the bolts in the beam to the toe of the leg that lies on the beam's web, as
            in "1.25 in".
        gage: The distance from the heel of the angle to the line of bolts in the support, as in "1.75 in". If it is
            left out, those bolts are also `edge` from the toe of their leg.
        support_weld: The size of the fillet weld that joins the angle to the support, down the toe and along the bottom
            of the outstanding leg, as in "3/16 in". If it is left out, the angle is bolted to the support.
        web_leg: Which leg of the angle lies on the beam's web: "short" or "long".
        cope: The cope at the end of the beam, as in `sn.cope("2 in", "4 in")`. If it is left out, the beam is not
            coped.
        top_distance: The distance from the top of the beam down to the top of the angle, as in "2 in". If it is left
            out, it is 1-3/4 in., adjusted as needed to clear any cope and the fillets.
        setback: The gap from the face of the support to the end of the beam, as in "1/2 in".
        steel: The grade of the beam, as in "A992", or an `sn.Steel` of your own. It may be left out only for a W shape.
        plate_steel: The grade of the angle, as in "A36". It must be given.
        edition: The edition of the Specification, with its Manual: "360-22", "360-16", "360-10" or "LRFD-1999".

    >>> from steelnb import bolt
    >>> single_angle_connection("W16x50", "L4x3x3/8", "54 kip", "LRFD", support="W14x90", to="column flange",
    ...     bolt=bolt("3/4 in", "A325-N"), rows=4, support_weld="3/16 in", plate_steel="A572 Gr. 50").governs
    'welds on the support: weld rupture'
    """
    support, to, support_steel = unpacked(support, Support, to=to, steel=support_steel)
    bolt, rows, pitch, gage, end, edge = unpacked(
        bolt, BoltPattern, rows=rows, pitch=pitch, gage=gage, end=end, edge=edge
    )
    edition = require_edition(edition, "A single-angle connection (Manual Part 10)", EDITIONS)
    frame = Framing("Single-angle connection of {}", beam, Rr, method, cope, steel, edition)
    (section, leg, outstanding), calc = legs_of(angle, web_leg), frame.calc
    part = Part("angle", named_steel(plate_steel, edition, "plate_steel"), section._properties["t"])
    frame.stand_on(read_support(support, to, support_steel, edition), part, section.name)
    state_legs(frame, leg, outstanding, web_leg)
    frame.set_back(setback)
    bolts = read_bolts(
        frame, part, [frame.t_w, *([frame.support.t] if support_weld is None else [])], bolt, rows, pitch, end
    )
    calc.take("t", part.t, "of the angle")
    calc.take("t_min", 0.375 if bolts.fastener.d < 0.9 else 0.5, "for these bolts", PART_10)
    calc.rule("the least thickness of the angle", "t >= t_min", PART_10)
    calc.rule("the greatest thickness of the angle", "t <= 0.625 * inch", PART_10)
    bolt_web_leg(frame, part, bolts, section, leg, edge, top_distance)
    frame.add("angle", sheared(calc, part.steel, bolts.length, part.t, *bolts.holes))
    toe = frame.t_w / 2 + outstanding
    if support_weld is None:
        refuse_unused("without welds", FEXX=FEXX)
        if gage is None:
            from_heel = calc.given("g__support", outstanding - calc.values["l_eh"], is_default=True)
        else:
            from_heel = calc.read("g__support", gage, name="gage")
        require_clear("gage", from_heel, section._properties["kdes"], bolts)
        e = from_heel + frame.t_w / 2
        bolt_to_support(frame, part, bolts, e, outstanding - from_heel, e)
        flexed(frame, part, bolts, e)
    else:
        refuse_unused("with a support_weld", gage=gage)
        welds = welding.read_weld(
            frame, "support_weld", support_weld, FEXX, part, base := welding.support_under(frame, 1)
        )
        welding.toe_and_bottom(welds, bolts.length, outstanding, toe)
        welding.add_welds(frame, "support", welds, base, part)
        calc.advice.append("Return the weld twice its size at the top of the angle, and weld no more of the top.")
        frame.detail.support_weld = welds.values["w"]
    across_support(frame, toe + frame.detail.support_weld, support_weld is not None)
    frame.detail.sides = (frame.t_w / 2, toe)
    return frame.check_beam(*bolts.holes)
