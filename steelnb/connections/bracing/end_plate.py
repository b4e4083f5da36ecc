"""Design Guide 29: one end plate, welded to a gusset and to the beam's web, and bolted to the column."""

from __future__ import annotations

from typing import NamedTuple

from steelnb.calc.core import Calc, since
from steelnb.calc.results import Report
from steelnb.connections.bolts.bearing import Pattern, Ply, through_plies
from steelnb.connections.bolts.bolt import Fastener
from steelnb.connections.bolts.layout import edge_rules, spacing_rules
from steelnb.connections.bolts.slip import slipping
from steelnb.connections.bolts.strength import in_tension
from steelnb.connections.bracing.brace import GUSSETS, Gusset
from steelnb.connections.bracing.edges import (
    Edge,
    add_column_behind,
    add_edge_welds,
    add_face,
    add_forces_together,
    add_section,
    add_web_behind,
    column_edge,
)
from steelnb.connections.common import Frame, Member, must_fit
from steelnb.connections.elements import sheared, torn
from steelnb.connections.prying import p_end, pried
from steelnb.errors import MisfitError
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.kinds import LENGTH


class Group(NamedTuple):
    """Two lines of bolts, centered on the gusset's edge or on the beam, and the fillets between them."""

    pattern: Pattern
    weld: float


class EndPlate(NamedTuple):
    plate: Shape
    steel: Steel
    fastener: Fastener
    end: float
    at_gusset: Group
    at_beam: Group
    is_on_web: bool


def add_end_plate(joint: Report, frame: Frame, gusset: Gusset, plate: EndPlate) -> None:
    calc, values, (beam, column) = joint._calc, joint._calc.values, frame
    (upper, upper_weld), (lower, lower_weld), t_p = plate.at_gusset, plate.at_beam, values["t_p"]
    edge, (d, _, _, t_w), flat = column_edge(joint), beam.sizes, beam.shape._properties["T"]
    hole = plate.fastener.along
    must_fit("The length of the holes beside the gusset", upper.length + hole, "the gusset's edge", edge.length)
    must_fit("The length of the holes beside the beam", lower.length + hole, "flat web in the beam", flat)
    _layout(calc, column, plate, max(gusset.t / 2 + upper_weld, t_w / 2 + lower_weld))

    # Only the weld that is tributary to the bolts counts.
    room = values["beta__ufm"] - upper.length / 2
    edge = edge._replace(length=min(edge.length, upper.rows * upper.pitch))
    add_section(joint, "gusset at the end plate", gusset.steel, gusset.t, edge)
    add_edge_welds(joint, "to the end plate", edge, upper_weld, [gusset.t, t_p], is_on_end_plate=True)
    add_face(joint, "end plate beside the gusset,", plate.steel, t_p, edge)
    _add_bolts(joint, "beside the gusset", column, plate, upper, edge, gusset.t, min(plate.end, room))
    add_column_behind(joint, column, edge)

    edge = Edge(min(flat, lower.rows * lower.pitch), values["V_bc"], values["H_bc"])
    add_section(joint, "beam web at the end plate", beam.steel, t_w, edge._replace(length=d))
    add_edge_welds(joint, "on the beam web", edge, lower_weld, [t_w, t_p], is_on_end_plate=True)
    # The force must pass through the web where it is welded, before it can spread over the whole depth.
    name = "beam web along the welds"
    if in_shear := joint._add(f"{name}, in shear", sheared(calc, beam.steel, edge.length, t_w), edge.shear):
        add_forces_together(joint, name, beam.steel, t_w, edge, in_shear)  # the sum means nothing once shear fails
    add_face(joint, "end plate beside the beam,", plate.steel, t_p, edge)
    _add_bolts(joint, "beside the beam", column, plate, lower, edge, t_w, min(plate.end, (d - lower.length) / 2))
    if not plate.is_on_web:
        add_web_behind(joint, "column at the beam", column, edge, values["l_v__gusset"] + d / 2)
    elif edge.normal:
        calc.advice.append("The column's web is not checked in bending. A member behind it must take the transfer.")


def _layout(calc: Calc, column: Member, plate: EndPlate, stem: float) -> None:
    """Check the layout of the bolts. `stem` is the distance from the plate's middle to the farthest weld toe."""
    (_, b_f, t_f, t_w), fastener, pattern = column.sizes, plate.fastener, plate.at_gusset.pattern
    b, t = plate.plate._properties["d"], calc.values["t_p"]
    if plate.is_on_web:
        must_fit("The end plate's width", b, "flat web in the column", column.shape._properties["T"])
    if (pattern.gage - fastener.across) / 2 < (stem if plate.is_on_web else max(stem, column.k1)):
        raise MisfitError(
            f"At support_gage = {LENGTH.quantity(pattern.gage)} the holes run into a weld or the column's fillets."
        )
    calc.state(
        f"The end plate is {plate.plate.name}, with 2 lines of {pattern.rows} beside the gusset and of "
        f"{plate.at_beam.pattern.rows} beside the beam: {fastener.name}. The beam's flanges are not welded to it."
    )
    calc.heading("Layout of the end plate")
    spacing_rules(calc, fastener, pattern, min(t, t_w if plate.is_on_web else t_f), where=" in the end plate")
    edge_rules(calc, fastener, "end distance in the end plate", plate.end, True, t)
    edge_rules(calc, fastener, "edge distance in the end plate", (b - pattern.gage) / 2, False, t)
    if not plate.is_on_web:
        edge_rules(calc, fastener, "edge distance in the column", (b_f - pattern.gage) / 2, False)


def _add_bolts(
    joint: Report, where: str, column: Member, plate: EndPlate, pattern: Pattern, edge: Edge, stem: float, end: float
) -> None:
    """Check one bolt group as if its plate stopped `end` past it. `stem` is the thickness between its two lines."""
    calc, fastener, (_, b_f, t_f, t_w), (_, V, H, _) = joint._calc, plate.fastener, column.sizes, edge
    t, side = calc.values["t_p"], (plate.plate._properties["d"] - pattern.gage) / 2
    plies = [Ply("end plate", plate.steel, t, end), Ply("column", column.steel, t_w if plate.is_on_web else t_f)]
    joint._add(f"bolts {where}", through_plies(calc, fastener, pattern, plies), V)
    if fastener.bolt._surface:
        clamped = calc.part(GUSSETS, fastener, n_b=pattern.bolts, n_s=1, T_r__bolts=H)
        joint._add(f"bolts {where}, before they bear", slipping(clamped, fastener, joint.method), V)
    depth, hole = pattern.length + 2 * end, fastener.net_along
    joint._add(f"end plate {where}", sheared(calc, plate.steel, depth, 2 * t, pattern.rows, hole), V)
    along, across = (depth - end, pattern.rows - 0.5, hole), (2 * side, 1, fastener.net_across)
    joint._add(f"blocks {where}", torn(calc, plate.steel, t, along, across, 2), V)
    if not H:
        return
    one = in_tension(calc.part(GUSSETS, fastener, n_b=1, V_r=V / pattern.bolts), fastener, joint.method)
    flanges = [("end plate", plate.steel, t, stem)]
    if not plate.is_on_web:
        flanges.append(("column flange", column.steel, t_f, t_w))
        side = min(side, (b_f - pattern.gage) / 2)  # they pry on whichever edge is the nearer
    for name, steel, flange, web in flanges:
        sizes = {"t": flange, "s": pattern.pitch, "l_e__bolt": end, "a__pry": side, "b__pry": (pattern.gage - web) / 2}
        record = calc.part(GUSSETS, steel, fastener, T_r__bolts=H / pattern.bolts, **sizes)
        record.step(p_end[calc.edition in since("360-22")])
        joint._add_check(f"one bolt {where}, at the {name}", pried(record, fastener, one, joint.method, f"the {name}"))
