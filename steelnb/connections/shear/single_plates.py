"""Manual Part 10: single plates, conventional and extended."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import (
    LATEST,
    NEEDED,
    DefaultNumber,
    DefaultText,
    Edition,
    Method,
    is_default,
    refuse_unused,
    require_edition,
)
from steelnb.connections.bolts.bolt import Bolt
from steelnb.connections.connection import Connection
from steelnb.connections.copes.cope import Cope
from steelnb.connections.elements import sheared
from steelnb.connections.parts import ONE_LINE, BoltPattern, Support, unpacked
from steelnb.connections.shear import plate_checks
from steelnb.connections.shear.bolting import bolt_to_beam, read_bolts
from steelnb.connections.shear.fit import place
from steelnb.connections.shear.framing import EDGE, PART_10, PITCH, SETBACK, Framing, Part, read_support
from steelnb.connections.welds.sizing import E70
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, named_steel
from steelnb.signatures import renamed
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import NUMBER

_A, _UNBRACED = DefaultText("3 in"), DefaultNumber(1.0)


@renamed(top="top_distance")
def single_plate_connection(
    beam: str | Shape,
    t: Value,
    Rr: Value,
    method: Method,
    *,
    support: str | Shape | Support,
    to: Literal["column flange", "column web", "girder web"] | str | None = None,
    bolt: Bolt | BoltPattern,
    rows: int = NEEDED,
    a: Value = _A,
    pitch: Value = PITCH,
    lines: int = ONE_LINE,
    gage: Value | None = None,
    end: Value = EDGE,
    edge: Value | None = None,
    weld: Value | None = None,
    FEXX: Value = E70,
    Cb: Value = _UNBRACED,
    cope: Cope | None = None,
    top_distance: Value | None = None,
    setback: Value | None = None,
    steel: str | Steel | None = None,
    plate_steel: str | Steel | None = None,
    support_steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check a single plate (shear tab) that is welded to a support and bolted to a beam's web (Manual Part 10).

    The plate is checked as conventional if it is within the Manual's limits for that configuration, and otherwise as
    extended. The layout of the bolts sets its length and width. The result is a `Connection`: read its `.ok`, `.ratio`
    and `.governs`.

    Args:
        beam: The supported beam, a rolled I-shape or a channel, as in "W18x50".
        t: The thickness of the plate, as in "1/4 in".
        Rr: The required strength, which is the downward reaction at the end of the beam, as a magnitude, as in
            "60 kip".
        support: The supporting column or girder, a rolled I-shape as in "W14x90" or a rectangular HSS, or an
            `sn.Support` that also gives `to` and `support_steel`.
        to: The face of the support that the beam meets: "column flange", "column web" or "girder web". It must be given
            for an I-shape. Leave it out for an HSS, whose wider wall is checked.
        bolt: The bolts, as in `sn.bolt("3/4 in", "A325-N")`, or an `sn.BoltPattern` that also gives their layout.
        rows: The number of horizontal rows of bolts, 2 or more, as in 4.
        a: The horizontal distance from the face of the support to the nearest line of bolts, as in "3 in".
        lines: The number of vertical lines of bolts, as in 2. More than one line makes the plate extended.
        gage: The distance from one line of bolts to the next, as in "3 in". Give it only if there is more than one
            line.
        end: The vertical distance from the top and bottom rows of bolts to the nearer end of the plate, as in
            "1.25 in".
        edge: The horizontal distance from the line of bolts farthest from the support to the free edge of the plate, as
            in "1.5 in". If it is left out, it is two bolt diameters.
        weld: The size of the fillet weld to the support on each face of the plate, as in "1/4 in". If it is left out,
            it is 5/8 of `t`, rounded up to 1/16 in., and no less than 3/16 in. or the minimum size of Table J2.4.
        Cb: The lateral-torsional buckling modification factor of an extended plate. It may be 1.84 where the beam is
            braced against twisting. A conventional plate does not use it.
        cope: The cope at the end of the beam, as in `sn.cope("2 in", "4 in")`. If it is left out, the beam is not
            coped.
        top_distance: The distance from the top of the beam down to the top of the plate, as in "2 in". If it is left
            out, it is 1-3/4 in., adjusted as needed to clear any cope and the fillets.
        setback: The gap from the face of the support to the end of the beam, as in "1/2 in". If it is left out, it is
            1/2 in. Where `a` is over 3-1/2 in., it is instead `a` less `edge`, but at least 1/2 in., which gives the
            beam the same edge distance as the plate.
        steel: The grade of the beam, as in "A992", or an `sn.Steel` of your own. It may be left out only for a W shape.
        plate_steel: The grade of the plate, with Fy of at most 50 ksi, as in "A36". It must be given.
        edition: The edition of the Specification, with its Manual: "360-22", "360-16" or "360-10".

    >>> from steelnb import bolt
    >>> tab = single_plate_connection("W16x50", "1/4 in", "49.6 kip", "LRFD", support="W14x90", to="column flange",
    ...                               bolt=bolt("3/4 in", "A325-N"), rows=4, plate_steel="A572 Gr. 50")
    >>> tab.governs, tab.limit_states[tab.governs].available
    ('plate: shear rupture', 58.5 kip)

    >>> import steelnb as sn
    >>> column = sn.Support("W14x90", to="column flange")
    >>> bolts = sn.BoltPattern(sn.bolt("3/4 in", "A325-N"), rows=4, pitch="3 in", end="1.25 in")
    >>> tab = sn.single_plate_connection("W16x50", "1/4 in", "49.6 kip", "LRFD", support=column, bolt=bolts,
    ...                                  plate_steel="A572 Gr. 50")
    >>> tab.governs, tab.limit_states[tab.governs].available
    ('plate: shear rupture', 58.5 kip)
    """
    support, to, support_steel = unpacked(support, Support, to=to, steel=support_steel)
    bolt, rows, pitch, lines, gage, end, edge = unpacked(
        bolt, BoltPattern, rows=rows, pitch=pitch, lines=lines, gage=gage, end=end, edge=edge
    )
    edition = require_edition(edition, "A single-plate connection (Manual Part 10)", plate_checks.EDITIONS)
    frame = Framing("Single-plate connection of {}", beam, Rr, method, cope, steel, edition)
    calc = frame.calc
    part = Part("plate", named_steel(plate_steel, edition, "plate_steel"), calc.read("t_p", t, name="t"))
    frame.stand_on(read_support(support, to, support_steel, edition, True), part, "a plate")
    if lines == 1:
        refuse_unused("with one line of bolts", gage=gage)
    bolts, arm = read_bolts(frame, part, [frame.t_w], bolt, rows, pitch, end, lines, gage), calc.read("a__shear", a)
    if edge is None:
        to_edge = calc.given("l_eh", 2 * bolts.fastener.d, is_default=True)
    else:
        to_edge = calc.read("l_eh", edge, name="edge")
    if setback is None and arm > plate_checks.NEAR + 1e-9:
        frame.detail.setback = calc.given("setback__shear", max(0.5, arm - to_edge), is_default=True)
    else:
        frame.set_back(SETBACK if setback is None else setback)
    place(frame, bolts.length, arm + bolts.pattern.width + to_edge, top_distance)
    calc.heading("Configuration", PART_10)
    calc.take("l_eb", round(arm - frame.detail.setback, 6), "to the end of the beam")
    if is_conventional := plate_checks.is_conventional(calc, bolts, frame.steel):
        is_halved = bolts.pattern.rows <= 5 or bolts.fastener.bolt._hole == "short slot"
        e = calc.step(plate_checks.e_half if is_halved else plate_checks.e_whole)
    else:
        calc.given("n_lines", bolts.pattern.lines)
        e = calc.step(plate_checks.e_extended[bolts.pattern.lines > 1])
        plate_checks.ductility(calc, part, bolts)
    bolt_to_beam(frame, part, bolts, arm, to_edge, e)
    frame.add("plate", in_shear := sheared(calc, part.steel, bolts.length, part.t, *bolts.holes))
    if not is_conventional:
        plate_checks.tearout(frame, part, bolts)
        plate_checks.in_flexure_too(
            frame, part, bolts, arm, in_shear, calc.given("C_b", to_float("Cb", Cb, NUMBER), is_default=is_default(Cb))
        )
    elif not is_default(Cb):
        calc.advice.append(
            f"A conventional plate is not checked in flexure, so Cb = {to_float('Cb', Cb, NUMBER):g} is not used."
        )
    plate_checks.weld_to_support(frame, part, weld, FEXX, not is_conventional)
    if frame.support.face == "column wall":
        plate_checks.hss_wall(frame, part, arm + bolts.pattern.width / 2)
    frame.detail.sides = (frame.t_w / 2, frame.t_w / 2 + part.t)
    return frame.check_beam(*bolts.holes)
