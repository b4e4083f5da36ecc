"""A whole corner connection: a brace, a gusset, and the beam and column that it joins."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import LATEST, NEEDED, Calc, DefaultText, Edition, Method, refuse_unused, require_edition
from steelnb.connections.bolts.bolt import Bolt, fastener_of
from steelnb.connections.bolts.layout import read_pattern
from steelnb.connections.bracing.brace import GUSSETS, Bolts, Gusset, add_bolted_brace, add_welded_brace, add_whitmore
from steelnb.connections.bracing.drawing import Picture
from steelnb.connections.bracing.edges import add_beam_edge, add_column_edge
from steelnb.connections.bracing.end_plate import EndPlate, Group, add_end_plate
from steelnb.connections.bracing.geometry import Outline
from steelnb.connections.bracing.uniform_force import WORK_POINTS, read_angle, share
from steelnb.connections.common import NO_FORCE, Frame, Member, read_frame
from steelnb.connections.connection import Connection
from steelnb.connections.parts import BoltPattern, Brace, GussetEndPlate, GussetPlate, Support, unpacked
from steelnb.connections.welds.sizing import E70
from steelnb.errors import InputError, MisfitError
from steelnb.sections.catalog import plate_of
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member, named_steel
from steelnb.units.arguments import Value, count_of, one_of, to_float
from steelnb.units.kinds import LENGTH

_CLIP, _FLANGE = DefaultText("3/4 in"), DefaultText("flange")
_BOLTED = "A bolted brace needs {}. A welded one needs brace_weld and lap instead."
P_r = GUSSETS.define("P_r = max(P_rt, P_rc)")
beta = GUSSETS.define("beta__ufm = (l_v__gusset + clip__gusset) / 2")
alpha_bar = {
    False: GUSSETS.define("alpha_bar = (l_h + clip__gusset) / 2"),
    True: GUSSETS.define("alpha_bar = t_p + (l_h + clip__gusset) / 2"),
}


def gusset_connection(
    brace: str | Shape | Brace,
    beam: str | Shape,
    support: str | Shape | Support,
    Pr: Value,
    method: Method,
    *,
    gusset: GussetPlate | None = None,
    angle: Value = NEEDED,
    t: Value = NEEDED,
    length: Value = NEEDED,
    height: Value = NEEDED,
    offset: Value = NEEDED,
    weld: Value = NEEDED,
    support_weld: Value | None = NEEDED,
    Vr: Value,
    compression: Value | None = None,
    transfer: Value = NO_FORCE,
    bolt: Bolt | BoltPattern | None = None,
    rows: int | None = None,
    pitch: Value | None = None,
    lines: int | None = None,
    gage: Value | None = None,
    end: Value | None = None,
    edge: Value | None = None,
    brace_weld: Value | None = None,
    lap: Value | None = None,
    end_plate: str | Shape | GussetEndPlate | None = None,
    support_rows: int | None = None,
    support_gage: Value | None = None,
    beam_rows: int | None = None,
    web_weld: Value | None = None,
    to: Literal["column flange", "column web", "flange", "web"] | str = _FLANGE,
    clip: Value = _CLIP,
    K: float | None = None,
    work_point: Literal["axes", "corner"] | str = "axes",
    delta_Vb: Value | None = None,
    FEXX: Value = E70,
    steel: str | Steel | None = None,
    plate_steel: str | Steel | None = None,
    beam_steel: str | Steel | None = None,
    support_steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check a corner gusset that joins a double-angle or HSS brace to a beam and a column (Manual Part 13).

    The uniform force method shares the brace's force between the edges of the gusset. The brace is bolted to the
    gusset, or welded if `brace_weld` is given. An HSS must be welded, and is slotted with its long side along the
    gusset. The gusset is welded to the beam, and either to the column or to an `end_plate`. Without an end plate, the
    joint between the beam and the column is not checked: design it for `["V_bc"]` and `["H_bc"]`. The result is a
    `Connection`: read its `.ok`, `.ratio` and `.governs`.

    Most of the arguments can be gathered into parts, as the later examples show. Give each value once, either in its
    part or to the call.

    Args:
        brace: The brace, a double angle or an HSS as in "HSS6x6x3/8", or an `sn.Brace` that also gives `angle`,
            `offset`, `brace_weld`, `lap` and `steel`.
        beam: The beam, a rolled I-shape, as in "W18x50".
        support: The column, a rolled I-shape as in "W14x90", or an `sn.Support` that also gives `to` and
            `support_steel`.
        Pr: The required tension in the brace, as a magnitude, as in "200 kip", or 0 if the brace carries only
            `compression`.
        gusset: An `sn.GussetPlate`, which gives `t`, `length`, `height`, `weld`, `support_weld`, `clip`, `K` and
            `plate_steel`. If it is left out, give those one by one.
        angle: The angle of the brace from the vertical, between 0 and 90 degrees, as in "45 deg".
        t: The thickness of the gusset, as in "5/8 in".
        length: The length of the gusset along the beam, from the face of the column or end plate, including the `clip`,
            as in "22 in".
        height: The height of the gusset along the column, from the face of the beam's flange, including the `clip`, as
            in "20 in".
        offset: The distance along the brace from the work point to the end of the brace, as in "19 in".
        weld: The size of the fillet weld to the beam on each face of the gusset, as in "1/4 in".
        support_weld: The size of the fillet weld to the column or end plate on each face of the gusset, as in "1/4 in".
            Give None for a gusset that is joined to the beam alone (special case 3).
        Vr: The beam's own end reaction, as a magnitude, as in "20 kip". It is added to the shear between the beam and
            the column.
        compression: The required compression in the brace, as a magnitude, as in "150 kip", or 0. If it is left out, it
            equals `Pr`.
        transfer: The axial force that passes through the end of the beam to or from the next bay, as a magnitude, as in
            "50 kip". It is added to the axial force between the beam and the column.
        bolt: The bolts of a bolted brace and of any end plate, as in `sn.bolt("7/8 in", "A325-N")`, or an
            `sn.BoltPattern` that also gives their `rows`, `pitch`, `lines`, `gage`, `end` and `edge`. Leave it out if
            nothing is bolted.
        rows: For a bolted brace, the number of rows of bolts, counted along the brace, 2 or more, as in 4.
        pitch: The distance from one row of bolts to the next, in a bolted brace and in any end plate, as in "3 in".
        lines: For a bolted brace, the number of lines of bolts across the connected legs, from 1 to 3. If it is left
            out, it is 1.
        gage: For a brace with more than one line of bolts, the distance from one line to the next, as in "3 in".
        end: The end distance of the bolts, as in "1.5 in". In a bolted brace it is measured along the brace, from the
            first row to the end of the brace and from the last row to the edge of the gusset. It is also the end
            distance in any end plate.
        edge: For a bolted brace, the distance from the toes of the connected legs to the nearest line of bolts, as in
            "1.5 in".
        brace_weld: The size of the four fillet welds that join the brace to the gusset, as in "1/4 in". If it is left
            out, the brace is bolted.
        lap: For a welded brace, the length of each of its four welds, as in "12 in".
        end_plate: One plate that is welded to the gusset and the beam's web and bolted to the column, by thickness and
            width, as in "PL1x10", or an `sn.GussetEndPlate` that also gives the next four arguments. If it is left out,
            there is no end plate.
        support_rows: For an end plate, the number of rows of two bolts beside the gusset, 2 or more, as in 6.
        support_gage: For an end plate, the distance between the two bolts of every row, as in "5.5 in".
        beam_rows: For an end plate, the number of rows of two bolts beside the beam's web, 2 or more, as in 5.
        web_weld: For an end plate, the size of the fillet weld on each side of the beam's web, as in "5/16 in".
        to: The face of the column that the gusset and the beam meet: "column flange" or "column web", or "flange" or
            "web" for short.
        clip: The length that is cut from each welded edge at the corner of the gusset, as in "3/4 in".
        K: The effective length factor of the gusset in compression, as in 0.65. If it is left out, it is 0.5, or 1.2
            for a gusset that is joined to the beam alone.
        work_point: Where the line of the brace aims: "axes" for the intersection of the axes of the beam and the
            column, or "corner" for the corner of the gusset (special case 1), which adds moments to both members.
        delta_Vb: The vertical force to move from the gusset's joint with the beam to its joint with the column (special
            case 2), as a magnitude, as in "30 kip", or "all". If it is left out, none is moved.
        steel: The grade of the brace, as in "A500 Gr. C". It must be given, here or in the `sn.Brace`.
        plate_steel: The grade of the gusset and of any end plate, as in "A572 Gr. 50". It must be given, here or in the
            `sn.GussetPlate`.
        beam_steel: The grade of the beam, as in "A992". It may be left out only for a W shape.
        edition: The edition of the Specification: "360-22", "360-16", "360-10", "360-05" or, without an end plate,
            "LRFD-1999".

    >>> joint = gusset_connection("HSS6x6x3/8", "W18x50", "W14x90", "200 kip", "LRFD", angle="45 deg", t="5/8 in",
    ...     length="22 in", height="20 in", offset="19 in", brace_weld="1/4 in", lap="12 in", weld="1/4 in",
    ...     support_weld="1/4 in", Vr="20 kip", steel="A500 Gr. C", plate_steel="A572 Gr. 50")
    >>> joint.ok, joint["H_b"]
    (True, 90.3 kip)

    >>> import steelnb as sn
    >>> brace = sn.Brace("HSS6x6x3/8", angle="45 deg", offset="19 in", weld="1/4 in", lap="12 in", steel="A500 Gr. C")
    >>> gusset = sn.GussetPlate("5/8 in", length="22 in", height="20 in", weld="1/4 in", support_weld="1/4 in",
    ...                         steel="A572 Gr. 50")
    >>> column = sn.Support("W14x90", to="column flange")
    >>> joint = sn.gusset_connection(brace, "W18x50", column, "200 kip", "LRFD", gusset=gusset, Vr="20 kip")
    >>> joint.ok, joint["H_b"]
    (True, 90.3 kip)

    >>> angles = sn.Brace("2L5x5x1/2x3/4", angle="45 deg", offset="19 in", steel="A572 Gr. 50")
    >>> gusset = sn.GussetPlate("3/4 in", length="22 in", height="20 in", weld="1/4 in", support_weld="1/4 in",
    ...                         steel="A572 Gr. 50")
    >>> bolts = sn.BoltPattern(sn.bolt("7/8 in", "A325-N"), rows=5, pitch="3 in", end="1.5 in", edge="2 in")
    >>> joint = sn.gusset_connection(angles, "W18x50", column, "200 kip", "LRFD", gusset=gusset, bolt=bolts,
    ...                              Vr="20 kip")
    >>> joint.ok, joint["H_b"]
    (True, 90.3 kip)
    """
    brace, angle, offset, brace_weld, lap, steel = unpacked(
        brace, Brace, angle=angle, offset=offset, weld=brace_weld, lap=lap, steel=steel
    )
    support, to, support_steel = unpacked(support, Support, to=to, steel=support_steel)
    bolt, rows, pitch, lines, gage, end, edge = unpacked(
        bolt, BoltPattern, rows=rows, pitch=pitch, lines=lines, gage=gage, end=end, edge=edge
    )
    end_plate, support_rows, support_gage, beam_rows, web_weld = unpacked(
        end_plate,
        GussetEndPlate,
        support_rows=support_rows,
        support_gage=support_gage,
        beam_rows=beam_rows,
        web_weld=web_weld,
    )
    if not (t is support_weld is NEEDED if isinstance(gusset, GussetPlate) else gusset is None and t is not NEEDED):
        raise InputError('Give either gusset=sn.GussetPlate("3/4 in", ...), or its t and its other sizes one by one.')
    t, length, height, weld, support_weld, clip, K, plate_steel = unpacked(
        gusset or t,
        GussetPlate,
        length=length,
        height=height,
        weld=weld,
        support_weld=support_weld,
        clip=clip,
        K=K,
        steel=plate_steel,
    )
    if end_plate is not None:
        edition = require_edition(edition, "Prying at an end plate (Manual Part 9)")
    calc, frame = read_frame(GUSSETS, beam, support, beam_steel, support_steel, edition)
    diagonal, values = Member(*member(brace, steel, calc.edition)), calc.values
    is_web, is_at_corner = (
        one_of("to", to, ("column flange", "column web", "flange", "web")).endswith("web"),
        one_of("work_point", work_point, WORK_POINTS) == "corner",
    )
    _read(calc, Pr, compression, angle, length, height, clip, offset)
    calc.read("F_EXX", FEXX)
    is_on_column = support_weld is not None
    calc.given("K", (0.5 if is_on_column else 1.2) if K is None else calc.read("K", K), is_default=K is None)
    if brace_weld is None:
        refuse_unused("without a brace_weld", lap=lap)
    else:
        refuse_unused("with a brace_weld", rows=rows, lines=lines, gage=gage, edge=edge)
    plate, material = None, named_steel(plate_steel, calc.edition, "plate_steel")
    layout = {"support_rows": support_rows, "support_gage": support_gage, "beam_rows": beam_rows, "web_weld": web_weld}
    if end_plate is None:
        refuse_unused("without an end_plate", **layout)
        calc.advice.append("The joint between the beam and the column is not checked. Design it for V_bc and H_bc.")
        calc.not_covered.append("the joint between the beam and the column")
        if brace_weld is not None:
            refuse_unused("without a bolted brace or an end_plate", bolt=bolt, pitch=pitch, end=end)
    else:
        _require("An end_plate needs {}.", support_weld=support_weld, bolt=bolt, pitch=pitch, end=end, **layout)
        pattern = read_pattern(count_of("support_rows", support_rows, least=2), pitch or 0, 2, support_gage)
        upper = Group(pattern, _size("support_weld", support_weld))
        lower = Group(pattern._replace(rows=count_of("beam_rows", beam_rows, least=2)), _size("web_weld", web_weld))
        fastener = fastener_of(bolt, calc.edition)
        plate = EndPlate(plate_of("end_plate", end_plate), material, fastener, _size("end", end), upper, lower, is_web)
        calc.given("t_p", plate.plate._properties["t"])
    outline = _locate(calc, frame, is_web, is_at_corner, is_on_column)
    corner = Gusset(outline, material, calc.read("t_g", t, name="t"))
    share(calc, is_at_corner, delta_Vb, Vr, transfer)
    calc.state(f"The gusset is at the column's {'web' if is_web else 'flange'}{' (default)' if to is _FLANGE else ''}.")
    calc.state(f"The brace aims at {'its corner' if is_at_corner else 'the intersection of the axes'}.")
    if diagonal.shape._form == "double angle":
        calc.state("The angles have their centroid on the work line, and their toes toward the beam.")
    picture = Picture(frame, diagonal, corner, values, plate, is_web)
    title = f"Gusset from {diagonal.shape.name} to {frame.beam.shape.name} and {frame.column.shape.name}"
    joint = Connection(calc, title, method, picture.draw)
    if brace_weld is None:
        _require(_BOLTED, bolt=bolt, rows=rows, pitch=pitch, end=end, edge=edge)
        if (count := count_of("lines", 1 if lines is None else lines, most=3)) == 1:
            refuse_unused("with one line of bolts", gage=gage)
        pattern = read_pattern(count_of("rows", rows, least=2), pitch or 0, count, gage)
        picture.bolts = Bolts(fastener_of(bolt, calc.edition), pattern, _size("end", end), _size("edge", edge))
        picture.lap = add_bolted_brace(joint, diagonal, corner, picture.bolts)
    else:
        picture.lap = add_welded_brace(joint, diagonal, corner, _size("brace_weld", brace_weld), _size("lap", lap))
    picture.whitmore = add_whitmore(joint, corner, picture.lap, frame.beam, picture.bolts)
    add_beam_edge(joint, frame.beam, corner, _size("weld", weld))
    if plate:
        add_end_plate(joint, frame, corner, plate)
    elif is_on_column:
        add_column_edge(joint, frame.column, corner, _size("support_weld", support_weld), is_web)
    if is_web and values["b_f"] > frame.column.shape._properties["T"]:
        calc.advice.append("The beam's flanges must be cut to enter the column. Its whole section was counted.")
    return joint


def _require(sentence: str, **arguments: object) -> None:
    if missing := [name for name, value in arguments.items() if value is None]:
        raise InputError(sentence.format(", ".join(missing)))


def _size(name: str, value: Value | None) -> float:
    if value is None:
        raise InputError(f'{name} must be given. For example: {name}="8 in".')
    return to_float(name, value, LENGTH)


def _read(
    calc: Calc,
    Pr: Value,
    compression: Value | None,
    angle: Value,
    length: Value,
    height: Value,
    clip: Value,
    offset: Value,
) -> None:
    pull = calc.read("P_rt", Pr, "not negative", name="Pr")
    if compression is None:
        calc.given("P_rc", pull, is_default=True)
    else:
        calc.read("P_rc", compression, "not negative", name="compression")
    if not calc.step(P_r):
        raise InputError('The brace has no force. For example: Pr="200 kip".')
    read_angle(calc, angle)
    least = min(calc.read("l_h", length, name="length"), calc.read("l_v__gusset", height, name="height"))
    if calc.read("clip__gusset", clip, "not negative") >= least:
        raise MisfitError(f"clip = {clip} leaves nothing of an edge of the gusset.")
    calc.read("l_o", offset, name="offset")
    calc.not_covered += [
        "buckling of the brace, and of the gusset's free edges",
        "the beam and the column as members, under the forces from the gusset",
        "whatever frames into the far side of the column",
        "forces from the distortion of the frame",
        "seismic design (AISC 341)",
        "fatigue (Appendix 3)",
    ]


def _locate(calc: Calc, frame: Frame, is_web: bool, is_at_corner: bool, is_on_column: bool) -> Outline:
    values = calc.values
    e_b = calc.take("e_b", frame.beam.sizes[0] / 2, "half the beam's depth")
    e_c = calc.take("e_c", *((0.0, "at a web") if is_web else (frame.column.sizes[0] / 2, "at the column's flange")))
    calc.step(alpha_bar["t_p" in values])
    if is_on_column:
        calc.step(beta)
    else:
        calc.take("beta__ufm", 0.0, "with no joint to the column")
    face = e_c + values.get("t_p", 0.0)
    left, right = face + values["clip__gusset"] * (not is_on_column), face + values["l_h"]
    work_point = (e_c, e_b) if is_at_corner else (0.0, 0.0)
    return Outline(work_point, values["theta"], left, e_b, right, e_b + values["l_v__gusset"], is_on_column)
