"""A bolted lap or butt splice between plates in tension."""

from __future__ import annotations

from functools import partial

from steelnb.calc.core import LATEST, NEEDED, Calc, Edition, Method
from steelnb.calc.results import Strength
from steelnb.connections.bolts.bearing import Pattern, Ply
from steelnb.connections.bolts.bolt import BOLTS, Bolt, Fastener, fastener_of
from steelnb.connections.bolts.layout import add_bolts, edge_rules, read_pattern, spacing_rules
from steelnb.connections.connection import Connection
from steelnb.connections.elements import RUPTURE
from steelnb.connections.parts import ONE_LINE, BoltPattern, unpacked
from steelnb.connections.sketch import HIDDEN, INK, PLATE, Sketch
from steelnb.members.tension.ends import Bolted
from steelnb.members.tension.strength import limit_states
from steelnb.sections.catalog import plate_of
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, named_steel
from steelnb.units.arguments import Value, flag, to_float
from steelnb.units.kinds import FORCE, LENGTH

P_n_splice_plate = BOLTS.equation(
    {"LRFD-1999": "J5.2", "360-05": "J4.1"}, "P_n = F_u * 0.85 * A_g", editions=("LRFD-1999", "360-05", "360-10")
)


def bolted_splice(
    main: str | Shape,
    splice: str | Shape,
    bolt: Bolt | BoltPattern,
    Pr: Value,
    method: Method,
    *,
    butt: bool,
    rows: int = NEEDED,
    pitch: Value = NEEDED,
    end: Value = NEEDED,
    lines: int = ONE_LINE,
    gage: Value | None = None,
    filler: Value = 0,
    steel: str | Steel | None = None,
    plate_steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check a bolted lap or butt splice between plates in tension.

    The bolts, the plates (yielding, rupture and block shear), the spacing and the edge distances are checked, and so is
    slip if the joint is slip-critical. The bolts are centered on the width of the plates. The result is a `Connection`:
    read its `.ok` and `.governs`.

    Args:
        main: The plate that is spliced, by its thickness and width, as in "PL1/2x8".
        splice: The plate that `main` laps on, or each of the two splice plates of a butt splice, as in "PL3/8x8".
        bolt: The bolts, as in `sn.bolt("3/4 in", "A325-N")`, or an `sn.BoltPattern` that also gives `rows`, `pitch`,
            `lines`, `gage` and `end`.
        Pr: The required tension in the main plate, as a positive value, as in "100 kip".
        butt: True holds the main plate between two splice plates, so that the bolts are in double shear. False laps it
            on one, in single shear.
        rows: The number of rows of bolts, counted along the load, as in 2. In a butt splice, count those on one side of
            the joint.
        end: The distance along the load from the end of each plate to the center of the nearest row, as in "2 in".
        gage: The distance between lines of bolts, center to center across the load, as in "3.5 in". Leave it out if
            there is one line.
        filler: The thickness of one undeveloped filler, as in "3/8 in". Over 1/4 in., it reduces the shear strength of
            the bolts.
        steel: The grade of the main plate, as in "A36", or an `sn.Steel` of your own. It must be given.
        plate_steel: The grade of the splice plates, as in "A36". If it is left out, `steel` is used.

    >>> from steelnb import bolt
    >>> joint = bolted_splice("PL1/2x8", "PL3/8x8", bolt("7/8 in", "A325-SC"), "100 kip", "LRFD", butt=True,
    ...                       rows=2, pitch="4 in", lines=2, gage="3.5 in", end="2 in", steel="A36")
    >>> joint.limit_states[joint.governs].available
    106 kip
    """
    bolt, rows, pitch, lines, gage, end = unpacked(
        bolt, BoltPattern, rows=rows, pitch=pitch, lines=lines, gage=gage, end=end
    )
    fastener, pattern, sides = (
        fastener_of(bolt, edition),
        read_pattern(rows, pitch, lines, gage),
        1 + flag("butt", butt),
    )
    calc, plates = Calc(BOLTS, fastener.edition), (plate_of("main", main), plate_of("splice", splice))
    steels = named_steel(steel, calc.edition), named_steel(plate_steel or steel, calc.edition, "plate_steel")
    force, distance, packing = (
        calc.read("P_r", Pr),
        to_float("end", end, LENGTH),
        calc.read("t_filler", filler, "not negative", name="filler") if filler else 0.0,
    )
    title = f"Bolted {'butt' if sides == 2 else 'lap'} splice of {plates[0].name}"
    joint = Connection(calc, title, method, partial(_draw, plates, sides, fastener, pattern, distance, force))
    calc.state(
        f"{pattern.lines_in_words} of {pattern.rows} bolts: {fastener.name}, with "
        f"{'two' if sides == 2 else 'one'} {plates[1].name}."
    )
    names, thicknesses = (
        ("main plate", "splice plates" if sides == 2 else "splice plate"),
        [plate._properties["t"] for plate in plates],
    )
    spacing_rules(calc, fastener, pattern, min(thicknesses))
    edge_rules(calc, fastener, "end distance", distance, True, min(thicknesses))
    for name, plate, t in zip(("main plate", "splice"), plates, thicknesses, strict=True):
        edge_rules(
            calc, fastener, f"edge distance in the {name}", (plate._properties["d"] - pattern.width) / 2, False, t
        )
    plies = [
        Ply(names[0], steels[0], thicknesses[0], distance),
        Ply(names[1], steels[1], sides * thicknesses[1], distance, False),
    ]
    add_bolts(
        joint,
        "bolts",
        fastener,
        pattern,
        plies,
        force,
        sides,
        0,
        l_joint=pattern.length,
        **({"t_filler": packing} if packing else {}),
    )
    joint._add(names[0], bolted_plate(plates[0], steels[0], fastener, pattern, distance, False), force)
    joint._add(
        "each splice plate" if sides == 2 else names[1],
        bolted_plate(plates[1], steels[1], fastener, pattern, distance, True),
        force / sides,
    )
    calc.not_covered.append("the closer pitch for unpainted weathering steel (sn.bolt_layout)")
    calc.not_covered += [
        "compression",
        "fatigue (Appendix 3)",
        *(["bending from the offset of the lap"] if sides == 1 else []),
    ]
    return joint


def bolted_plate(
    plate: Shape, steel: Steel, fastener: Fastener, pattern: Pattern, end: float, is_splice_plate: bool
) -> Strength:
    holes = [(end + pattern.length / 2 - y, plate._properties["d"] / 2 + x) for x, y in pattern.points]
    given = fastener.bolt
    bolted = Bolted(given._size, given._hole, given._is_slotted_along, {"plate": holes}, True)
    strength = limit_states(Calc(BOLTS, fastener.edition, steel, plate), plate, bolted)
    if is_splice_plate and fastener.edition in P_n_splice_plate.editions:
        strength._calc.heading("Splice plates have little room to yield before they rupture")
        strength._calc.limit_state("rupture at 85% of the gross area", P_n_splice_plate, RUPTURE)
    return strength


def _draw(
    plates: tuple[Shape, Shape],
    sides: int,
    fastener: Fastener,
    pattern: Pattern,
    end: float,
    force: float,
    sketch: Sketch,
) -> None:
    """Draw the splice in plan, with the edge view below. The main plate ends at x = 0."""
    (b1, t1), (b2, t2) = ((plate._properties["d"], plate._properties["t"]) for plate in plates)
    lap, gap, half = 2 * end + pattern.length, 0.5, max(b1, b2) / 2
    tail = 0.6 * half + 1
    far = lap + gap + tail if sides == 2 else tail
    xs = [-end - row * pattern.pitch for row in range(pattern.rows)]
    if sides == 2:
        xs += [gap - x for x in xs]
    mains, reach = [(-lap - tail, 0.0), *([(gap, far)] if sides == 2 else [])], lap + gap if sides == 2 else far
    ys, level = sorted({x for x, _ in pattern.points}), -half - 0.35 * half - t1 - 2 * t2 - 0.8
    for left, right in mains:
        sketch.box(left, -b1 / 2, right, b1 / 2)
        sketch.box(left, level - t1 / 2, right, level + t1 / 2)
    sketch.box(-lap, -b2 / 2, reach, b2 / 2, PLATE)
    for left, right in mains:
        sketch.box(left, -b1 / 2, right, b1 / 2, HIDDEN)
    for side in (1, -1)[:sides]:
        sketch.box(-lap, level + side * t1 / 2, reach, level + side * (t1 / 2 + t2), PLATE)
    sketch.bolts([(x, y) for x in xs for y in ys], fastener.d)
    for x in xs:
        sketch.box(
            x - fastener.d / 2,
            level - t1 / 2 - t2 * (sides - 1) - 0.3,
            x + fastener.d / 2,
            level + t1 / 2 + t2 + 0.3,
            INK,
        )
    sketch.across([-lap, *xs[: pattern.rows], 0], half, 16)
    sketch.upright([-b2 / 2, *ys, b2 / 2], far, 16)
    sketch.arrow((-lap - tail, 0), (-1, 0), sketch.text_of(force, FORCE), pushes=False)
    sketch.label(plates[0].name, (-lap - tail, level), (-8, 0))
    sketch.label(
        f"{'2 ' if sides == 2 else ''}{plates[1].name}", (reach, level + t1 / 2 + t2 / 2), (28, 14), leader=True
    )
    sketch.label(fastener.callout, (xs[0], level - t1 / 2 - t2 * (sides - 1) - 0.3), (14, -16), leader=True)
