"""Section F9: tees and double angles, loaded in the plane of symmetry."""

from __future__ import annotations

from steelnb.calc.core import Calc, since, until
from steelnb.members.flexure import angles
from steelnb.members.flexure.classification import FLANGE, classify, lambda_f
from steelnb.members.flexure.common import CHAPTER_F, FACTORS, FLANGE_LOCAL, LATERAL_TORSIONAL, buckling_zone
from steelnb.sections.shape import Shape

CHAPTER_F.declare(
    y__tee=("in", "depth of the centroid below the top"),
    S_xc=("in^3", "elastic section modulus to the compression flange"),
    B__tee=("", "monosymmetry term of a tee"),
)

_NEW, _OLD, _2005, _2010 = since("360-16"), until("360-10"), ("360-05",), ("360-10",)
_STEM_LOCAL = "stem local buckling"

M_n_yielding = CHAPTER_F.equation("F9-1", "M_n = M_p")
M_y = CHAPTER_F.equation({"360-05": "F9.1", "360-16": "F9-3"}, "M_y = F_y * S_x")
M_p_tension = CHAPTER_F.equation("F9-2", "M_p = F_y * Z_x", at_most="1.6 * M_y")
M_p_compression = CHAPTER_F.equation({"360-05": "F9-3", "360-16": "F9-4"}, "M_p = M_y")
M_p_legs = CHAPTER_F.equation("F9-5", "M_p = 1.5 * M_y", editions=_NEW)

M_n_inelastic = CHAPTER_F.equation("F9-6", "M_n = M_p - (M_p - M_y) * ((L_b - L_p) / (L_r - L_p))", editions=_NEW)
M_n_elastic = CHAPTER_F.equation("F9-7", "M_n = M_cr", editions=_NEW)
L_p = CHAPTER_F.equation("F9-8", "L_p = 1.76 * r_y * sqrt(E / F_y)", editions=_NEW)
L_r = CHAPTER_F.equation(
    "F9-9", "L_r = 1.95 * (E / F_y) * (sqrt(I_y * J) / S_x) * sqrt(2.36 * (F_y / E) * (d * S_x / J) + 1)", editions=_NEW
)
M_cr = CHAPTER_F.equation(
    "F9-10", "M_cr = 1.95 * E / L_b * sqrt(I_y * J) * (B__tee + sqrt(1 + B__tee**2))", editions=_NEW
)
B_tension = CHAPTER_F.equation({"360-05": "F9-5", "360-16": "F9-11"}, "B__tee = 2.3 * (d / L_b) * sqrt(I_y / J)")
B_compression = CHAPTER_F.equation(
    {"360-05": "F9-5, stem in compression", "360-16": "F9-12"}, "B__tee = -2.3 * (d / L_b) * sqrt(I_y / J)"
)
M_n_stem = CHAPTER_F.equation("F9-13", "M_n = M_cr", at_most="M_y", editions=_NEW)
M_n_lateral_old = CHAPTER_F.equation(
    "F9-4", "M_n = pi * sqrt(E * I_y * G * J) / L_b * (B__tee + sqrt(1 + B__tee**2))", editions=_OLD
)
# What Eq. F9-4 tends to as the length falls to zero. It is all that 360-05 has for a stem that buckles locally.
M_n_braced_2005 = CHAPTER_F.define("M_n = pi * J * sqrt(E * G) / (4.6 * d)", "F9-4")

S_xc = CHAPTER_F.define("S_xc = I_x / y__tee")
M_n_noncompact_flange = CHAPTER_F.equation(
    {"360-10": "F9-6", "360-16": "F9-14"},
    "M_n = M_p - (M_p - 0.7 * F_y * S_xc) * ((lambda_f - lambda_pf) / (lambda_rf - lambda_pf))",
    at_most="1.6 * M_y",
    editions=since("360-10"),
)
M_n_slender_flange = CHAPTER_F.equation(
    {"360-10": "F9-7", "360-16": "F9-15"}, "M_n = 0.7 * E * S_xc / lambda_f**2", editions=since("360-10")
)
M_n_flange_2005 = CHAPTER_F.equation("F9-6", "M_n = F_cr * S_xc", editions=_2005)
F_cr_flange_2005 = {
    "noncompact": CHAPTER_F.equation("F9-7", "F_cr = F_y * (1.19 - 0.50 * lambda_f * sqrt(F_y / E))", editions=_2005),
    "slender": CHAPTER_F.equation("F9-8", "F_cr = 0.69 * E / lambda_f**2", editions=_2005),
}

d_tw = CHAPTER_F.define("lambda_ = d / t_w")
M_n_stem_local = CHAPTER_F.equation({"360-10": "F9-8", "360-16": "F9-16"}, "M_n = F_cr * S_x", editions=since("360-10"))
F_cr_stout = CHAPTER_F.equation({"360-10": "F9-9", "360-16": "F9-17"}, "F_cr = F_y", editions=since("360-10"))
_STEMS = {
    True: (
        "lambda_ <= 1.52 * sqrt(E / F_y)",
        CHAPTER_F.equation("F9-18", "F_cr = (1.43 - 0.515 * lambda_ * sqrt(F_y / E)) * F_y", editions=_NEW),
        CHAPTER_F.equation("F9-19", "F_cr = 1.52 * E / lambda_**2", editions=_NEW),
    ),
    False: (
        "lambda_ <= 1.03 * sqrt(E / F_y)",
        CHAPTER_F.equation("F9-10", "F_cr = (2.55 - 1.84 * lambda_ * sqrt(F_y / E)) * F_y", editions=_2010),
        CHAPTER_F.equation("F9-11", "F_cr = 0.69 * E / lambda_**2", editions=_2010),
    ),
}


def tee(calc: Calc, section: Shape, is_stem_compressed: bool) -> None:
    is_pair, is_new = section._form == "double angle", calc.edition in _NEW
    calc.heading("Yielding", "F9.1")
    calc.step(M_y)
    calc.step(M_p_tension if not is_stem_compressed else M_p_legs if is_pair and is_new else M_p_compression)
    calc.limit_state("yielding", M_n_yielding, FACTORS)
    _lateral_torsional_buckling(calc, is_stem_compressed, is_pair)
    p = section._properties
    if is_pair:
        calc.heading("Local buckling of the legs", "F10.3")
        angles.leg_local_buckling(calc, *((p["d"], p["Sx"]) if is_stem_compressed else (p["b"], p["Ix"] / p["y"])))
    elif not is_stem_compressed:
        _flange_local_buckling(calc, p["y"])
    elif calc.edition in M_n_stem_local.editions:
        _stem_local_buckling(calc)


def _lateral_torsional_buckling(calc: Calc, is_stem_compressed: bool, is_pair: bool) -> None:
    calc.heading("Lateral-torsional buckling", "F9.2")
    if calc.edition in _NEW and not is_stem_compressed:
        calc.step(L_p)
        calc.step(L_r)
        if (zone := buckling_zone(calc, "F9.2(a)")) == "elastic":
            calc.step(B_tension)
            calc.step(M_cr)
        if zone:
            calc.limit_state(LATERAL_TORSIONAL, M_n_elastic if zone == "elastic" else M_n_inelastic, FACTORS)
    elif not calc.holds("L_b <= 0"):
        calc.conclude("the member can buckle")
        calc.step(B_compression if is_stem_compressed else B_tension)
        if calc.edition in _OLD:
            calc.limit_state(LATERAL_TORSIONAL, M_n_lateral_old, FACTORS)
            return
        calc.step(M_cr)
        if is_pair:
            angles.from_elastic_moment(calc)
        else:
            calc.limit_state(LATERAL_TORSIONAL, M_n_stem, FACTORS)
    elif is_stem_compressed and calc.edition in _2005:
        calc.conclude("the stem can still buckle, at the moment given for zero unbraced length", "Commentary F9")
        calc.limit_state(_STEM_LOCAL, M_n_braced_2005, FACTORS)
    else:
        calc.does_not_apply(LATERAL_TORSIONAL, "F9.2")


def _flange_local_buckling(calc: Calc, y: float) -> None:
    calc.heading("Flange local buckling", "F9.3")
    calc.step(lambda_f["I"])
    if (flange := classify(calc, "flange", FLANGE)) == "compact":
        calc.does_not_apply(FLANGE_LOCAL, "F9.3")
        return
    calc.take("y__tee", y, "")
    calc.step(S_xc)
    if calc.edition in _2005:
        calc.step(F_cr_flange_2005[flange])
        calc.limit_state(FLANGE_LOCAL, M_n_flange_2005, FACTORS)
    else:
        calc.limit_state(FLANGE_LOCAL, M_n_noncompact_flange if flange == "noncompact" else M_n_slender_flange, FACTORS)


def _stem_local_buckling(calc: Calc) -> None:
    calc.heading("Stem local buckling", "F9.4")
    calc.step(d_tw)
    is_noncompact, noncompact, slender = _STEMS[calc.edition in _NEW]
    if calc.holds("lambda_ <= 0.84 * sqrt(E / F_y)"):
        stem, stress = "compact", F_cr_stout
    else:
        stem, stress = ("noncompact", noncompact) if calc.holds(is_noncompact) else ("slender", slender)
    calc.conclude(f"the stem is {stem}")
    calc.step(stress)
    calc.limit_state(_STEM_LOCAL, M_n_stem_local, FACTORS)
