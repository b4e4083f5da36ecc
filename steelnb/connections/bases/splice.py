"""Section J1.4: a column splice that is finished to bear, with a plate bolted to the outside of each flange."""

from __future__ import annotations

from functools import partial

from steelnb.calc.core import LATEST, NEEDED, Calc, Edition, Method, Topic, require_edition
from steelnb.connections.bases.rods import EDITIONS
from steelnb.connections.bolts.bearing import Pattern, Ply
from steelnb.connections.bolts.bolt import BOLTS, Bolt, Fastener, fastener_of
from steelnb.connections.bolts.layout import add_bolts, edge_rules, read_pattern, spacing_rules
from steelnb.connections.common import NO_MOMENT, Member
from steelnb.connections.connection import Connection
from steelnb.connections.contact import in_contact
from steelnb.connections.elements import pulled, torn
from steelnb.connections.moment.plates import add_strap
from steelnb.connections.parts import BoltPattern, unpacked
from steelnb.connections.sketch import CONCRETE, INK, PLATE, Sketch
from steelnb.errors import InputError, MisfitError, NotCoveredError
from steelnb.sections.catalog import plate_of
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member, named_steel
from steelnb.units.arguments import Value, flag, to_float
from steelnb.units.kinds import FORCE, LENGTH

SPLICES = Topic("splice", BOLTS)
SPLICES.declare(
    d_1=("in", "depth of the upper column"),
    d_2=("in", "depth of the lower column"),
    t_c=("in", "thickness over which two flanges touch"),
)

filler = SPLICES.define("t_filler = abs(d_2 - d_1) / 2")
A_whole = SPLICES.define("A_pb = 2 * b_f * t_c + t_w * (d_m - t_c)")
A_flange = SPLICES.define("A_pb = b_f * t_c")
C_r, T_r = SPLICES.define("C_r__base = M_r / d_m + P_r / 2"), SPLICES.define("T_r__base = M_r / d_m - P_r / 2")
T_strut = SPLICES.equation("J1.4(b)(1)", "T_r__base = max(T_r__base, 0.5 * P_r / 2)", editions=EDITIONS)


def column_splice(
    upper: str | Shape,
    lower: str | Shape,
    plate: str | Shape,
    bolt: Bolt | BoltPattern,
    Pr: Value,
    method: Method,
    *,
    rows: int = NEEDED,
    pitch: Value = NEEDED,
    gage: Value = NEEDED,
    end: Value = NEEDED,
    Mr: Value = NO_MOMENT,
    strut: bool = False,
    steel: str | Steel | None = None,
    plate_steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check a splice between two columns that are finished to bear, with a plate bolted to each flange (Section J1.4).

    Compression passes through the ends in bearing. The plates, bolts and flanges are checked for any tension in a
    flange, and fillers make up a difference in depth. Shear is not checked. The result is a `Connection`: read its
    `.ok`, and `["t_filler"]` for the thickness of the filler on each flange.

    Args:
        upper: The upper column, a rolled I-shape, as in "W14x90".
        lower: The lower column, as in "W14x132". The two are concentric, and their flanges must touch.
        plate: Each of the two flange plates, by its thickness and width, as in "PL3/8x14".
        bolt: The bolts, as in `sn.bolt("3/4 in", "A325-N")`, or an `sn.BoltPattern` that also gives `rows`, `pitch`,
            `gage` and `end`.
        Pr: The required axial force, positive in compression and negative in tension, as in "500 kip".
        rows: The number of rows of two bolts in each plate, on each side of the joint, as in 2.
        gage: The distance between the two lines of bolts in a flange, center to center, as in "11.5 in".
        end: The distance from the end of each column to the center of its first row of bolts, and also from the last
            row to the end of the plate, as in "1.5 in".
        Mr: The required moment about the major axis, as a magnitude, as in "100 kip-ft".
        strut: True is for a compression member that is not a column, whose splice must also carry half of `Pr` as
            tension.
        steel: The grade of both columns, as in "A992", or an `sn.Steel`. It may be left out only for W shapes, which
            are then A992.
        plate_steel: The grade of the flange plates, as in "A36". It must be given.
        edition: The edition of the Specification: "360-22", "360-16" or "360-10".

    >>> from steelnb import bolt
    >>> joint = column_splice("W14x90", "W14x132", "PL3/8x14", bolt("3/4 in", "A325-N"), "-100 kip", "LRFD",
    ...                       rows=2, pitch="3 in", gage="11.5 in", end="1.5 in", plate_steel="A36")
    >>> joint["t_filler"], joint.ok
    (0.35 in, True)
    """
    bolt, rows, pitch, gage, end = unpacked(bolt, BoltPattern, rows=rows, pitch=pitch, gage=gage, end=end)
    fastener = fastener_of(bolt, require_edition(edition, "A column splice (Section J1.4)", EDITIONS))
    calc, pattern, strap = Calc(SPLICES, fastener.edition), read_pattern(rows, pitch, 2, gage), plate_of("plate", plate)
    shapes = {"upper": upper, "lower": lower}
    columns = {name: Member(*member(shape, steel, calc.edition)) for name, shape in shapes.items()}
    sections = [section for section, _ in columns.values()]
    material = named_steel(plate_steel, calc.edition, "plate_steel")
    force, moment = calc.read("P_r", Pr, "any"), calc.read("M_r", Mr, "not negative")
    if not (force or moment):
        raise InputError('The splice has no load. For example: Pr="500 kip".')
    distance, title = to_float("end", end, LENGTH), f"Splice of {sections[0].name} on {sections[1].name}"
    joint = Connection(calc, title, method, partial(_draw, sections, strap, fastener, pattern, distance, force))
    calc.state(f"Two {strap.name}, each with 2 lines of {pattern.rows} bolts in each column: {fastener.name}.")
    _contact(calc, *sections)
    _layout(calc, list(columns.values()), strap, fastener, pattern, distance)
    calc.heading("Forces", "J1.4")
    _bear(joint, columns["upper"][1])
    tension = calc.step(T_r)
    if flag("strut", strut):
        calc.conclude("the member is not a column, so its two plates must also carry half the compression as tension")
        tension = calc.step(T_strut)
    calc.not_covered += ["shear, and moment about the minor axis", "the columns as members", "erection loads"]
    calc.not_covered.append("structural integrity (Sect. B3.9) and seismic requirements")
    if not calc.holds("T_r__base > 0 * kip"):
        calc.conclude("both flanges bear, and the plates only hold the columns in place", "J1.4(a)")
        calc.advice.append("Check also any load combination that puts a flange in tension.")
        return joint
    calc.conclude("each plate is checked for this tension, and the webs for none")
    sizes = strap._properties["d"], strap._properties["t"]
    add_strap(joint, "plate", material, sizes, fastener, pattern, distance, tension)
    shallower = min(sections, key=lambda section: section._depth)
    for name, (section, own) in columns.items():
        b, t = section._properties["bf"], section._properties["tf"]
        plies = [Ply("flange", own, t, distance), Ply("plate", material, sizes[1], distance, False)]
        packing = {"t_filler": calc.values["t_filler"]} if section is shallower and calc.values["t_filler"] else {}
        lengths = {"l_joint": pattern.length, **packing}
        add_bolts(joint, f"{name} bolts", fastener, pattern, plies, tension, 1, len(packing), **lengths)
        joint._add(f"{name} flange", pulled(calc, own, b, t, 2, fastener.net_across), tension)
        along = distance + pattern.length, pattern.rows - 0.5, fastener.net_along
        tips = torn(calc, own, t, along, (b - pattern.gage, 1, fastener.net_across), 2)
        joint._add(f"{name} flange tips", tips, tension)
    return joint


def _contact(calc: Calc, *sections: Shape) -> None:
    for section in sections:
        if section._form != "I":
            raise NotCoveredError(f"Section J1.4 is implemented for rolled I-shapes, and {section.name} is not one.")
    sizes = [section._properties for section in sections]
    outside, inside = min(p["d"] for p in sizes), max(p["d"] - 2 * p["tf"] for p in sizes)
    if outside <= inside + 1e-9:
        raise MisfitError(
            f"At depths of {sections[0].d} and {sections[1].d} the flanges miss each other. That needs a butt plate."
        )
    calc.heading("Fit")
    calc.take("d_1", sizes[0]["d"], "")
    calc.take("d_2", sizes[1]["d"], "")
    calc.step(filler)
    calc.take("t_c", (outside - inside) / 2, "over which the flanges touch")
    calc.take("d_m", (outside + inside) / 2, "between the middles of those strips")


def _layout(calc: Calc, columns: list[Member], strap: Shape, fastener: Fastener, pattern: Pattern, end: float) -> None:
    sizes, p = [column.shape._properties for column in columns], strap._properties
    if (pattern.gage - fastener.across) / 2 < max(column.k1 for column in columns):
        raise MisfitError(f"At gage = {LENGTH.quantity(pattern.gage)} the holes run into the fillets of the web.")
    spacing_rules(calc, fastener, pattern, min(p["t"], *(size["tf"] for size in sizes)))
    edge_rules(calc, fastener, "end distance", end, True, p["t"])
    edge_rules(calc, fastener, "edge distance in the plate", (p["d"] - pattern.gage) / 2, False, p["t"])
    narrower = min(size["bf"] for size in sizes)
    edge_rules(calc, fastener, "edge distance in the flange", (narrower - pattern.gage) / 2, False)
    calc.take("b_f", narrower, "of the narrower flange")
    calc.take("t_w", min(size["tw"] for size in sizes), "of the thinner web")


def _bear(joint: Connection, steel: Steel) -> None:
    calc, values = joint._calc, joint._calc.values
    loads = [("ends", A_whole, values["P_r"])]
    if values["M_r"]:
        loads.append(("flange in compression", A_flange, calc.step(C_r)))
    for name, area, force in loads:
        if force > 0:
            contact = calc.part(SPLICES, steel, **{symbol: values[symbol] for symbol in area.formula.names})
            contact.step(area)
            joint._add(name, in_contact(contact, "finished ends"), force)


def _draw(
    sections: list[Shape], strap: Shape, fastener: Fastener, pattern: Pattern, end: float, force: float, sketch: Sketch
) -> None:
    """Draw the web in elevation, with a view of a flange to its right. The joint is at y = 0."""
    lap, face = 2 * end + pattern.length, max(section._depth for section in sections) / 2
    b, t, radius = strap._properties["d"] / 2, strap._properties["t"], fastener.d / 2
    levels, reach = [end + row * pattern.pitch for row in range(pattern.rows)], lap + 0.5 * face
    half = max(b, *(section._properties["bf"] / 2 for section in sections))
    middle = 1.6 * face + half
    for section, way in zip(sections, (1, -1), strict=True):
        d, tf, bf = section._depth / 2, section._properties["tf"], section._properties["bf"] / 2
        sketch.box(-d, 0, d, way * reach)
        sketch.box(middle - bf, 0, middle + bf, way * reach)
        sketch.label(section.name, (0, way * reach / 2))
        for side in (1, -1):
            sketch.box(side * (d - tf), 0, side * d, way * reach)
            sketch.box(side * d, 0, side * face, way * lap, CONCRETE)
            sketch.box(side * face, 0, side * (face + t), way * lap, PLATE)
            for y in levels:
                sketch.box(side * (d - tf - 0.4), way * y - radius, side * (face + t + 0.4), way * y + radius, INK)
    sketch.box(middle - b, -lap, middle + b, lap, PLATE)
    sketch.line((middle - half, 0), (middle + half, 0), dashed=True)
    xs, ys = [middle - pattern.gage / 2, middle + pattern.gage / 2], [way * y for y in levels for way in (1, -1)]
    sketch.bolts([(x, y) for x in xs for y in ys], fastener.d)
    sketch.across([middle - b, *xs, middle + b], reach, 14)
    sketch.upright([-lap, *ys, lap], middle + half, 16)
    sketch.label(f"2 {strap.name}", (-face - t, lap), (-18, 12), leader=True)
    sketch.label(fastener.callout, (-face - t - 0.4, -levels[-1]), (-18, -12), leader=True)
    if force:
        sketch.arrow((0, reach), (0, -force), sketch.text_of(abs(force), FORCE), length=30, pushes=force > 0)
