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
    """A plate `t` thick, bolted to a `beam` and welded `to` the "column flange", "column web" or "girder web" of a
    `support`, or to a rectangular HSS. It is checked as conventional where that is allowed, and else as extended.

    - The bolts stand in `rows` and `lines`, the nearest at `a` from the support. They are `end` from the top and bottom
      of the plate and `edge` from its free edge, which is two diameters unless given.
    - The `weld` on each face is 5/8 of the thickness unless given.
    - `Cb` is for an extended plate. It may be 1.84 where the beam is braced against twisting.
    - `top` is from the top of the beam to the top of the plate. The `setback` of the beam's end is 1/2 in., or where
      `a` is over 3-1/2 in. what leaves the beam the same `edge`.

    >>> from steelnb import bolt
    >>> tab = single_plate_connection("W16x50", "1/4 in", "49.6 kip", "LRFD", support="W14x90", to="column flange",
    ...                               bolt=bolt("3/4 in", "A325-N"), rows=4, plate_steel="A572 Gr. 50")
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
