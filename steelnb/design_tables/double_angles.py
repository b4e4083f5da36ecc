"""Manual Tables 10-1, 10-2 and 10-3: double angles, with the Manual's 3 in. pitch and 1-1/4 in. edges."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import product

from steelnb.calc.core import LATEST, Calc, Edition, Method, require_edition, since
from steelnb.calc.results import Strength
from steelnb.connections.bolts.bearing import Pattern, Ply, through_plies
from steelnb.connections.bolts.bolt import bolt, fastener_of
from steelnb.connections.bolts.slip import slipping
from steelnb.connections.elements import sheared
from steelnb.connections.shear import welding
from steelnb.connections.shear.bolting import UNDERRUN, Bolts, block
from steelnb.connections.shear.framing import FRAMING, Part
from steelnb.connections.welds.fillets import WELD, WELD_METAL
from steelnb.connections.welds.sizing import E70, FILLET
from steelnb.design_tables.axial import chosen_methods
from steelnb.design_tables.table import Column, DesignTable, Entry
from steelnb.errors import MisfitError, NotCoveredError
from steelnb.sections.steels import Steel, named_steel
from steelnb.units.arguments import Value, as_list, count_of, to_float
from steelnb.units.kinds import FORCE, LENGTH, SHEAR_FLOW, STRESS
from steelnb.units.rounding import inches

_EDITIONS, _PITCH, _EDGE = since("360-10"), 3.0, 1.25
_LENGTHS = tuple(f"{3 * rows - 0.5} in" for rows in range(12, 1, -1))
_HOLES = {"STD": "standard", "OVS": "oversized", "SSLT": "short slot"}
_JOINTS = [("N", None, "STD"), ("X", None, "STD"), *(("N", surface, hole) for surface in "AB" for hole in _HOLES)]


def _lengths(name: str, values: Iterable[Value]) -> list[float]:
    return [to_float(name, value, LENGTH) for value in as_list(values)]


def _bolts(rows: int, d: Value, grade: str, hole: str, slip: str | None, edition: str) -> Bolts:
    fastener = fastener_of(bolt(d, grade, hole=_HOLES[hole], slip=slip), edition)
    if fastener.d > 1 + 1e-9:
        raise NotCoveredError(f"Manual Table 10-1 has edges too small for d = {d}. Use sn.double_angle_connection.")
    return Bolts(fastener, Pattern(count_of("rows", rows, least=2, most=50), _PITCH), _EDGE)


def _angles(calc: Calc, bolts: Bolts, part: Part) -> list[Strength]:
    fastener, pattern, end = bolts
    in_bearing = through_plies(calc, fastener, pattern, [Ply(part.name, part.steel, 2 * part.t, end)], 2)
    if calc.edition == "360-10":  # the 14th Manual's table does not go bolt by bolt
        del in_bearing._calc.limit_states[2:]
    slip = [slipping(calc.part(FRAMING, fastener, n_b=pattern.rows, n_s=2), fastener)] if fastener.bolt._surface else []
    in_shear = sheared(calc, part.steel, bolts.length, 2 * part.t, *bolts.holes)
    return [in_bearing, *slip, in_shear, block(calc, part, bolts, end, _EDGE)]


def double_angle_bolts(
    rows: int,
    d: Value,
    *,
    plate_steel: str | Steel,
    thicknesses: Iterable[Value] = ("1/4 in", "5/16 in", "3/8 in", "1/2 in"),
    method: Method | None = None,
    edition: Edition = LATEST,
) -> DesignTable:
    """A table of the available strength of the bolts and angles in an all-bolted double-angle connection.

    It follows Manual Table 10-1, with a pitch of 3 in. and edge distances of 1-1/4 in. The beam's web and the support
    are not checked: `double_angle_webs` gives their strengths.

    Args:
        rows: The number of rows of bolts, which is the number of bolts through the beam's web, as in 4.
        d: The diameter of the bolts, up to 1 in., as in "3/4 in".
        plate_steel: The grade of the angles, as in "A36".
        thicknesses: The thicknesses of angle to list, each for one angle of the pair, as in `["1/4 in", "3/8 in"]`.
        method: "LRFD" or "ASD" to show that method alone. If it is left out, both are shown.
        edition: The edition of the Specification: "360-22", "360-16" or "360-10".

    >>> double_angle_bolts(4, "3/4 in", plate_steel="A36", edition="360-10").rows[0]["1/4 in. LRFD"]
    101 kip
    """
    calc = Calc(FRAMING, require_edition(edition, "Manual Table 10-1", _EDITIONS))
    steel, methods = named_steel(plate_steel, calc.edition, "plate_steel"), chosen_methods(method, calc.edition)
    sizes, entries = _lengths("thicknesses", thicknesses), []
    for grade, (threads, surface, hole) in product(("A325", "A490"), _JOINTS):
        bolts = _bolts(rows, d, f"{grade}-{threads}", hole, surface, calc.edition)
        row: list[Entry] = [f"{bolts.fastener.short_name}{f', Class {surface}' if surface else ''}, {hole}"]
        for t in sizes:
            strengths = _angles(calc, bolts, Part("angles", steel, t, 2))
            row += [min(strength._available(each) for strength in strengths) for each in methods]
        entries.append(row)
    columns = [Column("Bolts"), *(Column(f"{inches(t)} in. {each}", FORCE) for t in sizes for each in methods)]
    notes = [
        f"Angles of {steel!r}, with a pitch of 3 in. and edges of 1-1/4 in. A class marks a slip-critical joint. "
        "The beam's web and the support are not checked.",
        *(
            [
                "Bolt shear and bearing are each summed alone, as in the Manual. A connection's check goes "
                "bolt by bolt, and may give a little less."
            ]
            if calc.edition == "360-10"
            else []
        ),
    ]
    return DesignTable(f"Double angles with {rows} rows of bolts", f"AISC {calc.edition}", columns, entries, notes)


def double_angle_webs(
    rows: int,
    d: Value,
    *,
    steel: str | Steel,
    ends: Iterable[Value] = ("1.25 in", "1.375 in", "1.5 in", "1.625 in", "2 in", "3 in"),
    edges: Iterable[Value] = ("1.5 in", "1.75 in"),
    method: Method | None = None,
    edition: Edition = LATEST,
) -> DesignTable:
    """A table of the available strength of the beam's web and the support in a bolted double-angle connection.

    It follows Manual Table 10-1, with a pitch of 3 in. Each entry is per unit thickness, so multiply it by the
    thickness of the web or the support. Flexure at a cope is not checked.

    Args:
        rows: The number of rows of bolts, which is the number of bolts through the beam's web, as in 4.
        d: The diameter of the bolts, up to 1 in., as in "3/4 in".
        steel: The grade of the beam and of the support, as in "A992", or an `sn.Steel` of your own.
        ends: The vertical distances from the center of the outer bolt to the edge of a cope, as in
            `["1.25 in", "2 in"]`.
        edges: The horizontal distances from the line of bolts to the end of the beam, as in `["1.5 in", "1.75 in"]`.
            The table takes 1/4 in. off each, in case the beam is cut short.
        method: "LRFD" or "ASD" to show that method alone. If it is left out, both are shown.
        edition: The edition of the Specification: "360-22", "360-16" or "360-10".

    >>> double_angle_webs(12, "3/4 in", steel="A992").rows[0]["STD 1-1/2 in. LRFD"]
    747 kip/in
    """
    calc = Calc(FRAMING, require_edition(edition, "Manual Table 10-1", _EDITIONS))
    web, methods = Part("web", named_steel(steel, calc.edition), 1.0), chosen_methods(method, calc.edition)
    cases = list(product(_HOLES, _lengths("edges", edges), methods))

    def entry(copes: int, end: float | None, hole: str, edge: float, method: str) -> float:
        bolts = _bolts(rows, d, "A325-N", hole, "A", calc.edition)
        plies = through_plies(calc, bolts.fastener, bolts.pattern, [Ply(web.name, web.steel, 1.0, end)])
        strengths = [plies.limit_state("bearing and tearout of the web")]
        if end is not None:
            strengths.append(block(calc, web, bolts, end, edge - UNDERRUN))
            if copes == 2:
                strengths.append(sheared(calc, web.steel, bolts.pattern.length + 2 * end, 1.0, *bolts.holes))
        return min(strength._available(method) for strength in strengths)

    entries: list[list[Entry]] = [
        [f"{name}, {inches(end)} in.", *(entry(copes, end, *case) for case in cases)]
        for copes, name in enumerate(("Top cope", "Both copes"), 1)
        for end in _lengths("ends", ends)
    ]
    uncoped = [entry(0, None, *case) for case in cases]
    entries += [["Uncoped", *uncoped], ["Support", *(2 * strength for strength in uncoped)]]
    columns = [Column("Web"), *(Column(f"{hole} {inches(edge)} in. {each}", SHEAR_FLOW) for hole, edge, each in cases)]
    note = (
        f"{web.steel!r}, at a pitch of 3 in. Rows give the distance to the cope, and columns that to the beam's end, "
        "which is taken to be cut 1/4 in. short. Flexure at a cope is not checked."
    )
    title = (
        f"Webs with {rows} rows of {_bolts(rows, d, 'A325', 'STD', None, calc.edition).fastener.bolt._size.name} bolts"
    )
    return DesignTable(title, f"AISC {calc.edition}", columns, entries, [note])


def double_angle_welds(
    lengths: Iterable[Value] = _LENGTHS,
    *,
    steel: str | Steel,
    sizes: Iterable[Value] = ("3/8 in", "5/16 in", "1/4 in", "3/16 in"),
    web_leg: Value = "3.5 in",
    support_leg: Value = "4 in",
    FEXX: Value = E70,
    method: Method | None = None,
    edition: Edition = LATEST,
) -> DesignTable:
    """A table of the available strength of the welds in a double-angle connection, by angle length and weld size.

    It follows Manual Tables 10-2 and 10-3. Welds A join the angles to the beam's web, and welds B join them to the
    support. The "Least" columns give the minimum thickness of web or support that develops the welds. The setback is
    1/2 in., and the angles themselves are not checked.

    Args:
        lengths: The lengths of the angles, as in `["8.5 in", "11.5 in"]`. If it is left out, they are the usual lengths
            for 2 to 12 rows of bolts.
        steel: The grade of the beam and of the support, as in "A992", or an `sn.Steel` of your own.
        sizes: The leg sizes of the fillet welds, as in `["1/4 in", "5/16 in"]`.
        web_leg: The width of the angle leg that lies against the beam's web, as in "3.5 in".
        support_leg: The width of the angle leg that lies against the support, as in "4 in".
        method: "LRFD" or "ASD" to show that method alone. If it is left out, both are shown.
        edition: The edition of the Specification: "360-22" or "360-10".

    >>> double_angle_welds(["8.5 in"], steel="A992").rows[-1]["A LRFD"]
    110 kip
    """
    parent = Calc(FRAMING, require_edition(edition, "Manual Table 10-2", welding.TOE_EDITIONS))
    base, methods = named_steel(steel, parent.edition), chosen_methods(method, parent.edition)
    leg, e = to_float("web_leg", web_leg, LENGTH), to_float("support_leg", support_leg, LENGTH)
    F_EXX, entries = to_float("FEXX", FEXX, STRESS), []
    if leg <= 0.5:
        raise MisfitError(f"web_leg = {web_leg} does not reach past a setback of 1/2 in.")
    for length, w in product(_lengths("lengths", lengths), _lengths("sizes", sizes)):
        on_web, on_support = (parent.part(FRAMING, w=w, F_EXX=F_EXX, n__welds=2) for _ in "AB")
        welding.round_a_leg(on_web, length, leg - 0.5, leg)
        welding.along_a_toe(on_support, length, e)
        row: list[Entry] = [length, f"{inches(w)} in."]
        for calc, on_each_face in ((on_web, 2), (on_support, 1)):
            calc.limit_state(WELD_METAL, welding.R_n_welds, FILLET)
            row += [Strength(calc, WELD, "welds")._available(each) for each in methods]
            row.append(on_each_face * 0.707 * w * F_EXX / base._symbols["F_u"])
        entries.append(row)
    columns = [Column("Length", LENGTH, True), Column("Size")]
    for weld, under in (("A", "web"), ("B", "support")):
        columns += [*(Column(f"{weld} {each}", FORCE) for each in methods), Column(f"Least {under}", LENGTH)]
    note = (
        f"Legs of {inches(leg)} in. on the web and {inches(e)} in. on the support, a setback of 1/2 in., and "
        f"{STRESS.quantity(F_EXX)} filler metal. Where {base!r} is thinner than the minimum shown, reduce the "
        "strength in proportion. The angles are not checked."
    )
    return DesignTable("Welds of double angles", f"AISC {parent.edition}", columns, entries, [note])
