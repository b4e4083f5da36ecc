"""Welded edges: a gusset on the beam or the column, and a gusset or a beam's web on an end plate."""

from __future__ import annotations

import math
from typing import NamedTuple

from steelnb.calc.results import Check, Finding, Report, Strength
from steelnb.connections.bracing.brace import GUSSETS, Gusset
from steelnb.connections.bracing.uniform_force import MANUAL
from steelnb.connections.common import Member, add_welds
from steelnb.connections.elements import bent, cap_net_area, pulled, sheared
from steelnb.connections.welds.fillets import fillets
from steelnb.members.concentrated.limit_states import web_local_crippling, web_local_yielding
from steelnb.members.concentrated.strength import CONCENTRATED
from steelnb.members.shear.strength import shear
from steelnb.sections.steels import Steel

GUSSETS.declare(
    V_bs=("kip", "maximum shear in the beam under a gusset"),
    N_r=("kip", "normal force on an edge"),
    N_c=("kip", "available normal force on an edge"),
    V_ce=("kip", "available shear on an edge"),
    N_e=("kip", "uniform normal force that is as severe as a force with a moment"),
    f_a=("kip/in", "normal force per length of an edge"),
    f_b=("kip/in", "force per length of an edge from its moment"),
    f_v=("kip/in", "shear per length of an edge"),
    f_peak=("kip/in", "maximum force per length of an edge", r"f_{\mathrm{peak}}", "f_peak"),
    f_avg=("kip/in", "average force per length of an edge", r"f_{\mathrm{avg}}", "f_avg"),
)

_GUIDE, _FORCES = "Design Guide 29", "(N_r / N_c)**2 + (V_r / V_ce)**4"
plastic_sum = GUSSETS.equation(_GUIDE, f"ratio = M_r / M_c + {_FORCES}")
unbent_sum = GUSSETS.define(f"ratio = {_FORCES}", _GUIDE)
N_e = GUSSETS.define("N_e = N_r + 4 * M_r / l", _GUIDE)
PER_LENGTH = (
    GUSSETS.define("f_a = N_r / l"),
    GUSSETS.define("f_b = 4 * M_r / l**2"),
    GUSSETS.define("f_v = V_r / l"),
    GUSSETS.define("f_peak = sqrt((f_a + f_b)**2 + f_v**2)"),
    GUSSETS.define("f_avg = (sqrt((f_a - f_b)**2 + f_v**2) + f_peak) / 2"),
    GUSSETS.define("theta__load = atan((f_a + f_b) / f_v)"),
)
R_r_ductile = GUSSETS.equation(MANUAL, "R_r = max(f_peak, 1.25 * f_avg) * l")
R_r_flexible, theta = (
    GUSSETS.define("R_r = sqrt(N_r**2 + V_r**2)"),
    GUSSETS.define("theta__load = atan(N_r / V_r)"),
)
# A moment on the edge is a pair of forces, and the beam carries one of them across the middle of the gusset.
V_beam = GUSSETS.define("V_bs = max(V_bc, V_r + V_b / 2 + 2 * abs(M_b) / (l_h - clip__gusset))")


class Edge(NamedTuple):
    length: float
    shear: float
    normal: float
    moment: float = 0.0


def add_beam_edge(joint: Report, beam: Member, gusset: Gusset, size: float) -> None:
    calc, values = joint._calc, joint._calc.values
    length = values["l_h"] - values["clip__gusset"]
    edge = Edge(length, values["H_b"], abs(values["V_b"]), abs(values["M_b"]))
    add_section(joint, "gusset at the beam", gusset.steel, gusset.t, edge)
    add_edge_welds(joint, "to the beam", edge, size, [gusset.t, beam.sizes[2]])
    add_face(joint, "beam flange", beam.steel, beam.sizes[2], edge)
    add_web_behind(joint, "beam", beam, edge, values["clip__gusset"] + length / 2)
    calc.heading("Shear in the beam")
    joint._add("beam in shear", shear(beam.shape, steel=beam.steel, edition=calc.edition), calc.step(V_beam))


def add_column_edge(joint: Report, column: Member, gusset: Gusset, size: float, is_web: bool) -> None:
    edge, t = column_edge(joint), column.sizes[3 if is_web else 2]
    add_section(joint, "gusset at the column", gusset.steel, gusset.t, edge)
    add_edge_welds(joint, "to the column", edge, size, [gusset.t, t])
    add_face(joint, "column", column.steel, t, edge)
    add_column_behind(joint, column, edge)


def column_edge(joint: Report) -> Edge:
    values = joint._calc.values
    return Edge(values["l_v__gusset"] - values["clip__gusset"], values["V_c__ufm"], values["H_c"])


def add_column_behind(joint: Report, column: Member, edge: Edge) -> None:
    if edge.normal:
        joint._calc.state("For its web, the column is taken to stop at the top of the gusset.")
        add_web_behind(joint, "column", column, edge, column_edge(joint).length / 2)
        joint._add("column in shear", shear(column.shape, steel=column.steel, edition=joint.edition), edge.normal)


def add_section(joint: Report, name: str, steel: Steel, t: float, edge: Edge) -> None:
    """Check the steel along an edge, in shear alone and then under all of its forces together."""
    in_shear = joint._add(f"{name}, in shear", sheared(joint._calc, steel, edge.length, t), edge.shear)
    add_forces_together(joint, name, steel, t, edge, in_shear)


def add_forces_together(joint: Report, name: str, steel: Steel, t: float, edge: Edge, in_shear: Check) -> None:
    calc, (l, V, N, M) = joint._calc, edge
    if N or M:
        record = calc.part(GUSSETS, M_r=M, N_r=N, V_r=V)
        together = joint._add_interaction(name, record, f"The {name}")
        if M:
            record.take("M_c", together._include("flexure", bent(calc, steel, l, t, 0.0), M), "")
        cap_net_area((stretched := pulled(calc, steel, l, t))._calc, False)
        record.take("N_c", together._include("tension", stretched, N), "")
        record.take("V_ce", in_shear.strength._available(joint.method), "as found above")
        together._add_sum("the forces together", plastic_sum if M else unbent_sum)


def add_face(joint: Report, name: str, steel: Steel, t: float, edge: Edge) -> None:
    """Check the flange or plate that an edge is welded to, which shears beside each of the two fillets."""
    joint._add(f"{name} along the welds", sheared(joint._calc, steel, 2 * edge.length, t), edge.shear)


def add_edge_welds(
    joint: Report, where: str, edge: Edge, size: float, joins: list[float], *, is_on_end_plate: bool = False
) -> None:
    """Check the welds of an edge, which has a fillet on each side."""
    calc, (l, V, N, M) = joint._calc, edge
    calc.heading(f"Force on the welds {where}")
    demand = calc.part(GUSSETS, l=l, V_r=V, N_r=N, M_r=M)
    if is_on_end_plate:
        demand.conclude("the end plate bends enough to even out the force", _GUIDE)
        if V:
            demand.step(theta)
        else:
            demand.take("theta__load", math.pi / 2, "with no shear")
        force = demand.step(R_r_flexible)
    else:
        force = demand.steps(*PER_LENGTH, R_r_ductile)
    calc.insert(Finding(demand, "R_r", "")._write_steps)
    welds = fillets(calc, size, l, 2, calc.values["F_EXX"], theta__load=demand.values["theta__load"])
    add_welds(joint, where, welds, force, joins)


def add_web_behind(joint: Report, name: str, member: Member, edge: Edge, to_end: float) -> None:
    """Check the web behind the flange that an edge meets. The edge's middle is `to_end` from the member's end."""
    if edge.normal or edge.moment:
        calc = joint._calc.part(
            GUSSETS, member.steel, member.shape, l=edge.length, N_r=edge.normal, M_r=edge.moment, L_end=to_end
        )
        force = calc.step(N_e)
        calc.take("l_b", edge.length, "")
        web_local_yielding(calc)
        web_local_crippling(calc)
        joint._add(name, Strength(calc, CONCENTRATED, member.shape.name), force)
