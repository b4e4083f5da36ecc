"""What every moment connection has: a beam, a column, the forces, and the checks of the two members."""

from __future__ import annotations

from typing import Any

from steelnb.calc.core import SINCE_1999, Calc, DefaultText, Topic
from steelnb.calc.results import Report, Strength
from steelnb.connections.bolts.bolt import BOLTS
from steelnb.connections.common import Member
from steelnb.connections.welds.sizing import WELDS
from steelnb.members.concentrated import limit_states
from steelnb.members.concentrated.panel_zone import PANEL_ZONE, panel_shear
from steelnb.members.concentrated.strength import CONCENTRATED
from steelnb.members.flexure.strength import flexure
from steelnb.members.shear.strength import shear
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import LENGTH

MOMENT_JOINTS = Topic("joint", BOLTS, WELDS, editions=SINCE_1999)
MOMENT_JOINTS.declare(
    M_r2=("kip-ft", "moment from an equal beam on the other flange, positive with its top in tension"),
    V_story=("kip", "shear in the column, which relieves the panel zone", r"V_{\mathrm{story}}", "V_story"),
    V_pz=("kip", "required shear strength of the panel zone"),
    P_f=("kip", "force in a flange, or in its plate"),
    setback=("in", "gap between the beam and the column", r"l_{\mathrm{gap}}", "l_gap"),
    underrun=("in", "length by which the beam may be short", r"l_{\mathrm{under}}", "l_under"),
    F_um=("ksi", "tensile strength of the weaker steel at a groove weld", r"F_{u,\mathrm{min}}", "F_umin"),
    A_fe=("in^2", "effective area of a tension flange with holes"),
)

SETBACK, UNDERRUN = DefaultText("1/2 in"), DefaultText("1/4 in")
MANUAL = {"LRFD-1999": "Manual Part 12", "360-22": "Manual Part 11"}

P_f = MOMENT_JOINTS.equation(MANUAL, "P_f = M_r / d_m")
between_flanges = MOMENT_JOINTS.define("d_m = d - t_f")
V_pz = MOMENT_JOINTS.define("V_pz = abs(M_r - M_r2) / d_m - V_story", at_least="0 * kip")


def read_forces(
    calc: Calc, Mr: Value, Vr: Value, support_Pr: Value, opposite_Mr: Value, story_shear: Value, end_distance: Value
) -> None:
    calc.read("M_r", Mr)
    calc.read("V_r", Vr, "not negative")
    calc.read("M_r2", opposite_Mr, "any", name="opposite_Mr")
    calc.read("P_r", support_Pr, "not negative", name="support_Pr")
    calc.read("V_story", story_shear, "not negative", name="story_shear")
    calc.read("L_end", end_distance, "not negative", name="end_distance")
    calc.not_covered += [
        "axial force in the beam",
        *(["the other beam's own connection"] if calc.values["M_r2"] else []),
        "the two members away from the joint",
        "stiffeners and doubler plates (Sect. J10.8 and J10.9)",
        "the stiffness of the joint",
        "seismic design (AISC 341 and 358)",
        "fatigue (Appendix 3)",
    ]


def read_weld(name: str, weld: Value) -> float:
    """The leg of a fillet, or 0 for a complete-joint-penetration weld."""
    return 0.0 if isinstance(weld, str) and weld.strip().upper() == "CJP" else to_float(name, weld, LENGTH)


def groove_weld(calc: Calc, part: str, *steels: Steel) -> None:
    """A CJP weld needs no check of its own, if its filler metal matches the weaker of the steels that it joins."""
    calc.take("F_um", min(steel._symbols["F_u"] for steel in steels), "")
    if calc.rule(f"matching filler metal for the {part}", "F_EXX >= F_um", "J2.6"):
        calc.conclude(f"the groove weld is as strong as the {part}", "Table J2.5")


def add_beam(joint: Report, beam: Member, **holes: Any) -> None:
    """Check the beam's cross-section in flexure and shear at the joint, where it is braced."""
    values, edition = joint._calc.values, joint.edition
    joint._add("beam in flexure", flexure(beam.shape, 0, steel=beam.steel, edition=edition, **holes), values["M_r"])
    joint._add("beam in shear", shear(beam.shape, steel=beam.steel, edition=edition), values["V_r"])


def add_column(joint: Report, column: Member, l_b: float, *, is_bolted: bool = False) -> None:
    """Check the column under two forces P_f, d_m apart. Section J10.1 does not cover a flange bent by bolts."""
    calc, values, name = joint._calc, joint._calc.values, column.shape.name
    local = calc.part(MOMENT_JOINTS, column.steel, column.shape, l_b=l_b, L_end=values["L_end"])
    if not is_bolted:
        limit_states.flange_local_bending(local)
    limit_states.web_local_yielding(local)
    limit_states.web_local_crippling(local)
    if values["M_r2"] > 0:
        limit_states.web_compression_buckling(local)
    if joint._add("column", Strength(local, CONCENTRATED, name), values["P_f"]).ratio > 1:
        calc.advice.append("The column needs stiffeners for the flange force that it cannot carry, or a heavier shape.")
    panel = calc.part(MOMENT_JOINTS, column.steel, column.shape, P_r=values["P_r"])
    panel_shear(panel, joint.method)
    calc.heading("Shear in the panel zone")
    if joint._add("column web", Strength(panel, PANEL_ZONE, name, joint.method), calc.step(V_pz)).ratio > 1:
        calc.advice.append("The column needs a doubler plate for the shear that it cannot carry, or a thicker web.")
