"""The four-bolt unstiffened extended end plate."""

from __future__ import annotations

import math
from functools import partial

from steelnb.calc.core import LATEST, NEEDED, Calc, Edition, Method, since
from steelnb.connections.bolts.bearing import Pattern, Ply, through_plies
from steelnb.connections.bolts.bolt import Bolt, Fastener, fastener_of
from steelnb.connections.bolts.layout import edge_rules, spacing_rules
from steelnb.connections.bolts.slip import slipping
from steelnb.connections.bolts.strength import advise_pretension
from steelnb.connections.common import NO_FORCE, NO_MOMENT, Frame, add_welds, must_fit, read_frame
from steelnb.connections.connection import Connection
from steelnb.connections.elements import sheared
from steelnb.connections.moment import drawings, yield_lines
from steelnb.connections.moment.joint import (
    P_f,
    add_beam,
    add_column,
    between_flanges,
    groove_weld,
    read_forces,
    read_weld,
)
from steelnb.connections.moment.yield_lines import END_PLATES, GUIDE
from steelnb.connections.parts import BoltPattern, MomentEndPlate, Support, unpacked
from steelnb.connections.welds.fillets import fillets
from steelnb.connections.welds.sizing import E70
from steelnb.errors import MisfitError, NotCoveredError
from steelnb.sections.catalog import plate_of
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, named_steel
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import LENGTH

END_PLATES.declare(
    d_b=("in", "diameter of the bolts"),
    l_wf=("in", "length of the weld around a flange"),
    l_wt=("in", "length of the web's weld beside the tension bolts"),
    l_wv=("in", "length of the web's weld that takes the shear"),
    T_w=("kip", "available yield strength of the web beside the tension bolts"),
    P_w=("kip", "required strength of the weld around a flange"),
)

l_wf = END_PLATES.define("l_wf = 2 * (b_f + t_f) - t_w")
l_wt = END_PLATES.define("l_wt = p_fi + 2 * d_b")
l_wv = END_PLATES.define("l_wv = min(d / 2 - t_f, d - 2 * t_f - l_wt)")
T_w = {
    "LRFD": END_PLATES.define("T_w = 0.90 * F_y * t_w * l_wt"),
    "ASD": END_PLATES.define("T_w = F_y * t_w * l_wt / 1.67"),
}
# However small the moment, the welds must develop 60% of the flange.
P_w = {
    "LRFD": END_PLATES.define("P_w = max(P_f, 0.60 * F_y * b_f * t_f)", "Design Guide 16"),
    "ASD": END_PLATES.define("P_w = max(P_f, 0.60 * F_y * b_f * t_f / 1.5)", "Design Guide 16"),
}
l_b = END_PLATES.define("l_b = t_f + 2 * t_p")


def extended_end_plate(
    beam: str | Shape,
    support: str | Shape | Support,
    Mr: Value,
    Vr: Value,
    method: Method,
    *,
    plate: str | Shape | MomentEndPlate,
    bolt: Bolt | BoltPattern,
    gage: Value = NEEDED,
    pfo: Value = NEEDED,
    pfi: Value = NEEDED,
    end: Value = NEEDED,
    weld: Value = NEEDED,
    web_weld: Value = NEEDED,
    support_Pr: Value = NEEDED,
    end_distance: Value = NEEDED,
    opposite_Mr: Value = NO_MOMENT,
    story_shear: Value = NO_FORCE,
    FEXX: Value = E70,
    steel: str | Steel | None = None,
    plate_steel: str | Steel | None = None,
    support_steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check a four-bolt unstiffened extended end-plate moment connection to a column's flange (Design Guide 4).

    The plate is welded to the end of the beam and extends past the tension flange only, so the moment must not reverse.
    One pair of bolts on each side of that flange carries the tension, and a pair inside the compression flange carries
    the shear. The plate and the column's flange are checked by yield lines, and must be thick enough not to pry on the
    bolts. The result is a `Connection`: read its `.ok`, `.ratio` and `.governs`.

    Args:
        beam: The beam, a rolled I-shape, as in "W18x50".
        support: The column, a rolled I-shape as in "W14x99", or an `sn.Support` that also gives `support_Pr`,
            `end_distance` and `support_steel`.
        Mr: The required moment at the end of the beam, as a magnitude greater than zero, as in "252 kip-ft". It is
            taken to put the top flange in tension.
        Vr: The required shear at the end of the beam, as a magnitude, as in "42 kip".
        plate: The end plate, by thickness and width, as in "PL1x7-1/2", or an `sn.MomentEndPlate` that also gives
            `pfo`, `pfi`, `weld`, `web_weld` and `plate_steel`.
        bolt: High-strength bolts in standard holes, as in `sn.bolt("1 in", "A325-N")`, or an `sn.BoltPattern` that also
            gives their `gage` and `end`.
        gage: The horizontal distance between the two bolts of each pair, as in "5 in".
        pfo: The distance from the outer face of the tension flange to the bolts outside it, as in "1.5 in".
        pfi: The distance from the inner face of each flange to the bolts inside it, as in "1.5 in".
        end: The distance from the outer pair of bolts to the end of the extension, as in "1.5 in".
        weld: The size of the fillet weld around each flange, as in "3/8 in", or "CJP" for a groove weld.
        web_weld: The size of the fillet weld on each side of the web, as in "3/8 in".
        support_Pr: The required axial compression in the column, as a magnitude, as in "400 kip", or 0. A large one
            weakens the panel zone. It must be given, here or in the `sn.Support`.
        end_distance: The distance along the column from the nearer flange of the beam to the end of the column, as in
            "12 ft". It must be given, here or in the `sn.Support`.
        opposite_Mr: The required moment from a beam of the same size on the column's other flange, as in "100 kip-ft".
            It is positive if that beam also has its top flange in tension, as under gravity load, which reduces the
            shear in the panel zone. It is negative if that beam has its bottom flange in tension, as under lateral
            load.
        story_shear: The shear in the column, as a magnitude, as in "20 kip". It is subtracted from the shear that the
            beams put on the panel zone, so 0 is conservative.
        steel: The grade of the beam, as in "A992", or an `sn.Steel` of your own. It may be left out only for a W shape.
        plate_steel: The grade of the end plate, as in "A36". It must be given, here or in the `sn.MomentEndPlate`.
        edition: The edition of the Specification: "360-22", "360-16", "360-10", "360-05" or "LRFD-1999".

    >>> from steelnb import bolt
    >>> joint = extended_end_plate("W18x50", "W14x99", "252 kip-ft", "42 kip", "LRFD", plate="PL1x7-1/2",
    ...     bolt=bolt("1 in", "A325-N"), gage="5 in", pfo="1.5 in", pfi="1.5 in", end="1.5 in", weld="3/8 in",
    ...     web_weld="3/8 in", support_Pr="400 kip", end_distance="12 ft", plate_steel="A36")
    >>> joint.checks["tension bolts"].available
    308 kip-ft
    """
    support, support_steel, support_Pr, end_distance = unpacked(
        support, Support, steel=support_steel, Pr=support_Pr, end_distance=end_distance
    )
    bolt, gage, end = unpacked(bolt, BoltPattern, gage=gage, end=end)
    plate, pfo, pfi, weld, web_weld, plate_steel = unpacked(
        plate, MomentEndPlate, pfo=pfo, pfi=pfi, weld=weld, web_weld=web_weld, steel=plate_steel
    )
    calc, frame = read_frame(END_PLATES, beam, support, steel, support_steel, edition)
    fastener, section = fastener_of(bolt, calc.edition), plate_of("plate", plate)
    if bolt._grade == "A307" or bolt._hole != "standard":
        raise NotCoveredError(f"{GUIDE} is for high-strength bolts in standard holes, not for {bolt}.")
    material, values = named_steel(plate_steel, calc.edition, "plate_steel"), calc.values
    read_forces(calc, Mr, Vr, support_Pr, opposite_Mr, story_shear, end_distance)
    calc.given("b_p", section._properties["d"])
    t = calc.given("t_p", section._properties["t"])
    pair = Pattern(1, 0.0, 2, calc.read("g", gage, name="gage"))
    calc.given("d_b", fastener.d)
    calc.read("p_fo", pfo)
    calc.read("p_fi", pfi)
    calc.read("F_EXX", FEXX)
    beyond, sizes = to_float("end", end, LENGTH), (read_weld("weld", weld), to_float("web_weld", web_weld, LENGTH))
    title = f"Extended end plate from {frame.beam.shape.name} to {frame.column.shape.name}"
    joint = Connection(
        calc, title, method, partial(drawings.end_plate, frame, values, section, fastener, beyond, sizes)
    )
    calc.state(f"Four bolts take the tension and two the shear: {fastener.name}.")
    _layout(calc, frame, fastener, pair, beyond, sizes)
    calc.heading("Lever arms and the flange force")
    calc.steps(yield_lines.h_0, yield_lines.h_1, yield_lines.c, between_flanges)
    force, moment, bearing = calc.step(P_f), values["M_r"], calc.step(l_b)
    joint._add("tension bolts", bolts := yield_lines.tension_bolts(calc, fastener), moment)
    joint._add("end plate", bending := yield_lines.end_plate(calc, material, bolts, joint.method), moment)
    b = bending._calc.values["b_pe"]
    joint._add("extension, under half the force", sheared(calc, material, b, t, 2, fastener.net_across), force / 2)
    plies = [Ply("end plate", material, t), Ply("column flange", frame.column.steel, frame.column.sizes[2])]
    joint._add("shear bolts", in_shear := through_plies(calc, fastener, pair, plies), values["V_r"])
    spacing_rules(in_shear._calc, fastener, pair)
    if bolt._surface:  # what the moment takes from the clamping at one flange, it adds at the other
        joint._add("all six bolts", slipping(calc.part(END_PLATES, fastener, n_b=6, n_s=1), fastener), values["V_r"])
    advise_pretension(calc, fastener)
    _welds(joint, frame, material, *sizes)
    add_beam(joint, frame.beam)
    joint._add("column flange", yield_lines.column_flange(calc, frame.column), moment)
    add_column(joint, frame.column, bearing, is_bolted=True)
    calc.not_covered += [
        "a reversed moment, which needs a plate that extends past both flanges",
        "thin plates, which pry on the bolts",
        *(["the revised procedure of Design Guide 39"] if calc.edition in since("360-22") else []),
    ]
    return joint


def _layout(
    calc: Calc, frame: Frame, fastener: Fastener, pair: Pattern, end: float, welds: tuple[float, float]
) -> None:
    values, b_fc, radius = calc.values, frame.column.sizes[1], fastener.across / 2
    must_fit("The beam's width", values["b_f"], "the end plate", values["b_p"])
    must_fit("pfi", values["p_fi"], "web in which two rows fit", values["d"] / 2 - values["t_f"] - 1.5 * fastener.d)
    if pair.gage / 2 - radius < max(values["t_w"] / 2 + welds[1], frame.column.k1):
        raise MisfitError(
            f"At a gage of {LENGTH.quantity(pair.gage)} the holes run into a web, its fillets or its welds."
        )
    for name in ("fo", "fi"):
        if values[f"p_{name}"] - radius < welds[0]:
            raise MisfitError(
                f"At p{name} = {LENGTH.quantity(values[f'p_{name}'])} the holes run into the flange's weld."
            )
    calc.heading("Layout")
    calc.rule("the greatest gage", "g <= b_f", GUIDE)
    room = 0.5 if fastener.d <= 1 else 0.75
    calc.rule("room for a wrench", f"min(p_fo, p_fi) >= d_b + {room} * inch", GUIDE)
    edge_rules(calc, fastener, "end distance", end, True)
    edge_rules(calc, fastener, "edge distance in the plate", (values["b_p"] - pair.gage) / 2, False)
    edge_rules(calc, fastener, "edge distance in the column", (b_fc - pair.gage) / 2, False)


def _welds(joint: Connection, frame: Frame, steel: Steel, flange: float, web: float) -> None:
    calc, values = joint._calc, joint._calc.values
    t_p, t_w, F_EXX = values["t_p"], values["t_w"], values["F_EXX"]
    calc.heading("Welds")
    if flange:
        welds = fillets(calc, flange, calc.step(l_wf), 1, F_EXX, theta__load=math.pi / 2)
        add_welds(joint, "round the flange", welds, calc.step(P_w[joint.method]), [t_p, values["t_f"]])
    else:
        groove_weld(calc, "flange", frame.beam.steel, steel)
    calc.conclude("beside the tension bolts the welds develop the web, with no gain for the angle of the load")
    welds = fillets(calc, web, calc.step(l_wt), 2, F_EXX)
    joint._add("welds on the web, in tension", welds, calc.step(T_w[joint.method]))
    length = calc.step(l_wv)
    add_welds(joint, "on the web, in shear", fillets(calc, web, length, 2, F_EXX), values["V_r"], [t_p, t_w])
    joint._add("beam web at the welds", sheared(calc, frame.beam.steel, length, t_w), values["V_r"])
