"""Section F10: single angles, bent about a principal axis or a geometric one."""

from __future__ import annotations

from steelnb.calc.core import Calc, Equation, Reference, since, until
from steelnb.errors import NotCoveredError
from steelnb.members.flexure.classification import LEG, classify
from steelnb.members.flexure.common import CHAPTER_F, FACTORS, LATERAL_TORSIONAL
from steelnb.sections.shape import Shape

_NEW, _OLD, _LEG_LOCAL = since("360-16"), until("360-10"), "leg local buckling"
# Commentary Table C-F10.1, by the legs in inches.
_BETA_W: dict[tuple[float, float], float] = {
    **{(8, 6): 3.31, (8, 4): 5.48, (7, 4): 4.37, (6, 4): 3.14, (6, 3.5): 3.69, (5, 3.5): 2.40, (5, 3): 2.99},
    **{(4, 3.5): 0.87, (4, 3): 1.65, (3.5, 3): 0.87, (3.5, 2.5): 1.62, (3, 2.5): 0.86, (3, 2): 1.56},
    **{(2.5, 2): 0.85, (2.5, 1.5): 1.49},
}


def _geometric(reference: Reference, lead: float, inner: float, sign: str, editions: tuple[str, ...]) -> Equation:
    source = f"M_cr = {lead} * E * b**4 * t * C_b / L_b**2 * (sqrt(1 + {inner} * (L_b * t / b**2)**2) {sign} 1)"
    return CHAPTER_F.equation(reference, source, editions=editions)


M_y, M_y_unrestrained = CHAPTER_F.define("M_y = F_y * S"), CHAPTER_F.define("M_y = 0.80 * F_y * S", "F10.2")
M_n_yielding = CHAPTER_F.equation("F10-1", "M_n = 1.5 * M_y")
M_n_inelastic = CHAPTER_F.equation(
    {"360-05": "F10-3", "360-16": "F10-2"}, "M_n = (1.92 - 1.17 * sqrt(M_y / M_cr)) * M_y", at_most="1.5 * M_y"
)
M_n_elastic = CHAPTER_F.equation({"360-05": "F10-2", "360-16": "F10-3"}, "M_n = (0.92 - 0.17 * M_cr / M_y) * M_cr")
C_b_limited = CHAPTER_F.define("C_b = C_b", "F10.2", at_most="1.5")
_MONOSYMMETRY = "4.4 * beta_w * r_z / (L_b * t)"
M_cr_major = CHAPTER_F.equation(
    "F10-4",
    f"M_cr = 9 * E * A_g * r_z * t * C_b / (8 * L_b) * (sqrt(1 + ({_MONOSYMMETRY})**2) + {_MONOSYMMETRY})",
    editions=_NEW,
)
M_cr_equal_legs = CHAPTER_F.equation(
    {"360-05": "F10-5", "360-10": "F10-4"}, "M_cr = 0.46 * E * b**2 * t**2 * C_b / L_b", editions=_OLD
)
M_cr_unequal_legs = CHAPTER_F.equation(
    {"360-05": "F10-6", "360-10": "F10-5"},
    "M_cr = 4.9 * E * I_z * C_b / L_b**2 * (sqrt(beta_w**2 + 0.052 * (L_b * t / r_z)**2) + beta_w)",
    editions=_OLD,
)
# By whether the edition is new, and whether the toe is in compression.
M_cr_geometric = {
    (True, True): _geometric("F10-5a", 0.58, 0.88, "-", _NEW),
    (True, False): _geometric("F10-5b", 0.58, 0.88, "+", _NEW),
    (False, True): _geometric({"360-05": "F10-4a", "360-10": "F10-6a"}, 0.66, 0.78, "-", _OLD),
    (False, False): _geometric({"360-05": "F10-4b", "360-10": "F10-6b"}, 0.66, 0.78, "+", _OLD),
}
M_cr_restrained = CHAPTER_F.define("M_cr = 1.25 * M_cr", "F10.2")
b_t = CHAPTER_F.define("lambda_ = b__element / t")
M_n_noncompact_leg = CHAPTER_F.equation(
    {"360-05": "F10-7", "360-16": "F10-6"}, "M_n = F_y * S_c * (2.43 - 1.72 * lambda_ * sqrt(F_y / E))"
)
M_n_slender_leg, F_cr = (
    CHAPTER_F.equation({"360-05": "F10-8", "360-16": "F10-7"}, "M_n = F_cr * S_c"),
    CHAPTER_F.equation({"360-05": "F10-9", "360-16": "F10-8"}, "F_cr = 0.71 * E / lambda_**2"),
)


def principal_axis(calc: Calc, section: Shape, axis: str, is_toe_compressed: bool) -> None:
    """Bending about w or z. About w, `is_toe_compressed` refers to the long leg's toe, and about z to both toes."""
    p, letter = section._properties, "w" if axis == "major" else "z"
    long, short = (p["b"], p[f"S{letter}C"]), (p["d"], p[f"S{letter}A"])
    _yielding(calc, min(p["SwA"], p["SwC"]) if axis == "major" else p["Sz"], M_y, f"the minimum about {letter}")
    if axis == "major" and _can_buckle(calc):
        is_equal = p["b"] == p["d"]
        if not (is_equal and calc.edition in _OLD):
            beta = 0.0 if is_equal else _BETA_W[p["b"], p["d"]] * (-1 if is_toe_compressed else 1)
            calc.take("beta_w", beta, "negative when the long leg is in compression", "Commentary Table C-F10.1")
        calc.step(M_cr_major if calc.edition in _NEW else M_cr_equal_legs if is_equal else M_cr_unequal_legs)
        from_elastic_moment(calc)
    calc.heading("Leg local buckling", "F10.3")
    if axis == "major":
        leg_local_buckling(calc, *(long if is_toe_compressed else short))
    elif not is_toe_compressed:
        calc.does_not_apply(_LEG_LOCAL, "F10.3")
    elif p["b"] == p["d"]:
        leg_local_buckling(calc, *long)
    else:
        leg_local_buckling(calc, *long, "local buckling of the long leg")
        leg_local_buckling(calc, *short, "local buckling of the short leg")


def geometric_axis(calc: Calc, section: Shape, axis: str, is_toe_compressed: bool, is_held_at_peak: bool) -> None:
    """Bending about x or y. `is_toe_compressed` refers to the toe of the long leg for x, and of the short leg for y."""
    p, is_braced = section._properties, not calc.values["L_b"]
    if p["b"] != p["d"] and not is_braced:
        raise NotCoveredError(
            f"Section F10 lets {section.name}, whose legs are unequal, bend about {axis} only if it is braced "
            "continuously. Resolve the moment about the principal axes and use sn.beam_column."
        )
    upright, flat, heel = (p["b"], p["d"], p["y"]) if axis == "x" else (p["d"], p["b"], p["x"])
    is_free = not (is_braced or is_held_at_peak)
    _yielding(calc, p[f"S{axis}"], M_y_unrestrained if is_free else M_y, f"about {axis}")
    if _can_buckle(calc):
        calc.step(M_cr_geometric[calc.edition in _NEW, is_toe_compressed])
        if is_held_at_peak:
            calc.step(M_cr_restrained)
        from_elastic_moment(calc)
        calc.not_covered.append("axial compression, with which this axis may not be used (Sect. F10.2)")
    calc.heading("Leg local buckling", "F10.3")
    if is_toe_compressed:
        leg_local_buckling(calc, upright, p[f"S{axis}"] * (0.80 if is_free else 1))
    elif is_free:  # the angle bends sideways too, which puts both toes in tension
        calc.does_not_apply(_LEG_LOCAL, "F10.3")
    else:
        leg_local_buckling(calc, flat, p[f"I{axis}"] / heel)


def _yielding(calc: Calc, S: float, yield_moment: Equation, remark: str) -> None:
    calc.heading("Yielding", "F10.1")
    calc.take("S", S, remark)
    calc.step(yield_moment)
    calc.limit_state("yielding", M_n_yielding, FACTORS)


def _can_buckle(calc: Calc) -> bool:
    calc.heading("Lateral-torsional buckling", "F10.2")
    if not calc.values["L_b"]:
        calc.does_not_apply(LATERAL_TORSIONAL, "F10.2")
    elif calc.values["C_b"] > 1.5:
        calc.step(C_b_limited)
    return bool(calc.values["L_b"])


def from_elastic_moment(calc: Calc) -> None:
    is_inelastic = calc.holds("M_y <= M_cr")
    calc.conclude(f"buckling is {'inelastic' if is_inelastic else 'elastic'}", "F10.2")
    calc.limit_state(LATERAL_TORSIONAL, M_n_inelastic if is_inelastic else M_n_elastic, FACTORS)


def leg_local_buckling(calc: Calc, width: float, S_c: float, name: str = _LEG_LOCAL) -> None:
    calc.take("b__element", width, "the leg whose toe is in compression")
    calc.step(b_t)
    if (leg := classify(calc, "leg", LEG)) == "compact":
        calc.does_not_apply(name, "F10.3(a)")
        return
    calc.take("S_c", S_c, "to that toe")
    if leg == "slender":
        calc.step(F_cr)
    calc.limit_state(name, M_n_slender_leg if leg == "slender" else M_n_noncompact_leg, FACTORS)
