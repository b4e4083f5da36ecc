"""What the tables of Chapter K share: their editions, their factors, and a way to write them in their own letters."""

from __future__ import annotations

from steelnb.calc.core import Calc, Equation, Factors, LimitState, Reference, Topic, cite, since
from steelnb.calc.results import Action
from steelnb.connections.welds.sizing import WELDS
from steelnb.errors import NotCoveredError

CHAPTER_K = Topic("hss", WELDS, editions=since("360-10"))
CHAPTER_K.declare(
    B=("in", "overall width of an HSS chord, across the plane of the connection"),
    H=("in", "overall height of an HSS chord, in the plane of the connection"),
    F_y__star=("ksi", "stress that the chord's sidewalls can reach", "F_{y}^{*}", "F_y*"),
    l_end=("in", "distance from the near side of the joint to an open end of the chord", r"l_{\mathrm{end}}", "l_end"),
    k_end=("", "reduction for a joint near an open end", r"k_{\mathrm{end}}", "k_end"),
    B_b=("in", "overall width of a branch or plate, across the plane of the connection"),
    H_b=("in", "overall height of a branch or plate, in the plane of the connection"),
    D_b=("in", "outside diameter of a branch"),
    t_b=("in", "design wall thickness of a branch, or thickness of a plate"),
    Z_bi=("in^3", "plastic section modulus of a branch, in the plane", r"Z_{b,\mathrm{ip}}", "Z_b,ip"),
    Z_bo=("in^3", "plastic section modulus of a branch, out of the plane", r"Z_{b,\mathrm{op}}", "Z_b,op"),
    F_yb=("ksi", "yield stress of a branch or plate"),
    F_ub=("ksi", "tensile strength of a branch or plate"),
    theta=("deg", "acute angle between a branch and the chord"),
    beta=("", "width ratio of branch to chord"),
    B_e=("in", "effective width of a transverse wall or plate, for local yielding"),
    M_rip=("kip-ft", "required flexural strength in the plane", r"M_{r\text{-}ip}", "M_r-ip"),
    M_rop=("kip-ft", "required flexural strength out of the plane", r"M_{r\text{-}op}", "M_r-op"),
    M_cip=("kip-ft", "available flexural strength in the plane", r"M_{c\text{-}ip}", "M_c-ip"),
    M_cop=("kip-ft", "available flexural strength out of the plane", r"M_{c\text{-}op}", "M_c-op"),
    B_bi=("in", "overall width of the first branch"),
    H_bi=("in", "overall height of the first branch"),
    t_bi=("in", "design wall thickness of the first branch"),
    F_ubi=("ksi", "tensile strength of the first branch"),
    theta_i=("deg", "acute angle between the chord and the first branch"),
    P_ri=("kip", "required axial strength of the first branch"),
    B_bj=("in", "overall width of the second branch"),
    t_bj=("in", "design wall thickness of the second branch"),
    F_ubj=("ksi", "tensile strength of the second branch"),
    theta_j=("deg", "acute angle between the chord and the second branch"),
    P_rj=("kip", "required axial strength of the second branch"),
    D_bc=("in", "outside diameter of the compression branch", r"D_{b,\mathrm{comp}}", "D_b,comp"),
    O_v=("", "overlap, in percent"),
    Q_g=("", "gap parameter"),
    B_eoi=("in", "effective width of the overlapping branch where it meets the chord"),
    B_eov=("in", "effective width of the overlapping branch where it meets the other"),
)

EVERY = since("360-10")
CONFIRMED = ("360-10", *since("360-22"))  # 360-16 sent these rectangular joints to Chapter J and the Manual
AXIAL, BENDING = Action("Axial strength", "P_n", ""), Action("Flexural strength", "M_n", "")
PLASTIFICATION, PUNCHING = "chord plastification", "shear yielding (punching)"
SIDEWALL_YIELDING, UNEVEN = "local yielding of the sidewalls", "local yielding from uneven load"


def moved(before: str, after: str) -> Reference:
    """A reference in 360-10 and from 360-16 on, which differ because 360-16 inserted a new Section K1."""
    return {"360-10": before, "360-16": after}


def factors(phi: float, reference: Reference) -> Factors:
    return Factors(phi, {1.00: 1.50, 0.95: 1.58, 0.90: 1.67, 0.75: 2.00}[phi], reference)


END_DISTANCE = {"360-10": "360-22 Sect. K1.4", "360-16": "Chapter K, limits of applicability", "360-22": "K1.4"}
_NEAR_AN_END = {name: CHAPTER_K.define(f"{name} = k_end * {name}", END_DISTANCE) for name in ("P_n", "M_n")}


def limit_state(calc: Calc, name: str, strength: Equation, by: Factors) -> None:
    """Add a limit state of the joint, with its strength reduced if the joint is near an open end of the chord."""
    if strength.evaluate(calc.values) <= 0:  # a thick, shallow branch can lose more than its whole plastic modulus
        raise NotCoveredError(
            f"For {name}, {cite(strength.reference, calc.edition)} leaves this joint no strength. "
            "Try a chord with a thicker wall."
        )
    if "k_end" not in calc.values:
        calc.limit_state(name, strength, by)
        return
    calc.steps(strength, _NEAR_AN_END[strength.name])
    calc.limit_states.append(LimitState(name, calc.values[strength.name], strength.reference, by, len(calc.log)))
