"""What every section of Chapter F shares."""

from __future__ import annotations

from steelnb.calc.core import GENERAL, Calc, Factors, Topic
from steelnb.calc.results import Action

CHAPTER_F = Topic("", GENERAL)
CHAPTER_F.declare(
    lambda_f=("", "width-to-thickness ratio of the flange"),
    lambda_w=("", "width-to-thickness ratio of the web in compression"),
    L_p=("ft", "maximum unbraced length for the full plastic moment"),
    L_r=("ft", "maximum unbraced length for inelastic buckling"),
    c=("", "torsion coefficient of the shape"),
    M_cr=("kip-ft", "elastic lateral-torsional buckling moment"),
    F_L=("ksi", "flange stress above which buckling is inelastic"),
    S_xt=("in^3", "elastic section modulus to the tension flange"),
    I_yc=("in^4", "moment of inertia of the compression flange about y"),
    h_c=("in", "twice the depth of web in compression, while elastic"),
    h_p=("in", "twice the depth of web in compression, at the plastic moment"),
    a_w=("", "twice the area of web in compression, over that of the compression flange"),
    beta_w=("in", "monosymmetry constant of an angle"),
    S_c=("in^3", "elastic section modulus to the toe in compression"),
)

FLEXURE = Action("Flexural strength", "M_n", "b")
FACTORS = Factors(0.90, 1.67, "F1")
AXES = ("major", "minor")
LATERAL_TORSIONAL, FLANGE_LOCAL = "lateral-torsional buckling", "flange local buckling"

# The moduli for the axis of bending, where an equation serves both.
MODULI = {
    axis: (CHAPTER_F.define(f"Z = Z_{letter}"), CHAPTER_F.define(f"S = S_{letter}"))
    for axis, letter in zip(AXES, "xy", strict=True)
}


def buckling_zone(calc: Calc, section: str) -> str:
    """Where the unbraced length lies between Lp and Lr: "inelastic", "elastic", or empty if it cannot buckle."""
    if calc.holds("L_b <= L_p"):
        calc.does_not_apply(LATERAL_TORSIONAL, section)
        return ""
    zone = "inelastic" if calc.holds("L_b <= L_r") else "elastic"
    calc.conclude(f"buckling is {zone}", section)
    return zone
