"""Sections F1, F2 and F4 of the 1989 Specification: allowable stresses in rolled I-shapes and channels."""

from __future__ import annotations

import math

from steelnb.calc.core import Calc, Equation, Factors, Topic
from steelnb.calc.render import require
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.flexure.common import CHAPTER_F
from steelnb.members.shear.webs import CHAPTER_G
from steelnb.sections.shape import Shape

ASD_1989 = Topic("1989", CHAPTER_F, CHAPTER_G)
ASD_1989.declare(
    L_c=("ft", "maximum unbraced length for the full allowable stress (ASD-1989)"),
    A_f__older=("in^2", "area of the compression flange"),
    r_T__older=("in", "radius of gyration of the compression flange with a third of the web in compression"),
    F_b=("ksi", "allowable bending stress (ASD-1989)"),
    F_b1=("ksi", "allowable bending stress from the resistance to warping (ASD-1989)"),
    F_b2=("ksi", "allowable bending stress from the resistance to uniform torsion (ASD-1989)"),
    F_v=("ksi", "allowable shear stress (ASD-1989)"),
    h__1989=("in", "clear distance between the flanges"),
)

_1989 = ("ASD-1989",)
_GREATEST_CB = 2.3
_ROOT_FY = "sqrt(F_y / ksi)"
_CAP = "0.60 * F_y"


def _equation(reference: str, source: str, at_most: str | None = None) -> Equation:
    return ASD_1989.equation(reference, source, at_most=at_most, editions=_1989)


lambda_f = {
    "I": ASD_1989.define("lambda_f = b_f / (2 * t_f)", "B5.1"),
    "channel": ASD_1989.define("lambda_f = b_f / t_f", "B5.1"),
}
A_f, h = ASD_1989.define("A_f__older = b_f * t_f"), ASD_1989.define("h__1989 = d - 2 * t_f")
# Half the shape, less two thirds of its web: the fillets count with the flange.
r_T = ASD_1989.define("r_T__older = sqrt(I_y / 2 / (A_g / 2 - h__1989 * t_w / 3))", "F1.3")
L_c = _equation("F1-2", f"L_c = min(76 * b_f / {_ROOT_FY}, 20000 * ksi * A_f__older / (d * F_y))")
F_b_compact = _equation("F1-1", "F_b = 0.66 * F_y")
F_b_noncompact = _equation("F1-3", f"F_b = F_y * (0.79 - 0.002 * lambda_f * {_ROOT_FY})")
F_b_other = _equation("F1-5", f"F_b = {_CAP}")
F_b_inelastic = _equation("F1-6", "F_b1 = (2 / 3 - F_y * (L_b / r_T__older)**2 / (1530000 * ksi * C_b)) * F_y", _CAP)
F_b_elastic = _equation("F1-7", "F_b1 = 170000 * ksi * C_b / (L_b / r_T__older)**2", _CAP)
F_b_torsion = _equation("F1-8", "F_b2 = 12000 * ksi * C_b / (L_b * d / A_f__older)", _CAP)
F_b_unbraced = {
    "I": ASD_1989.define("F_b = max(F_b1, F_b2)", "F1.3"),
    "channel": ASD_1989.define("F_b = F_b2", "F1.3"),
}
F_b_minor_compact = _equation("F2-1", "F_b = 0.75 * F_y")
F_b_minor_other = _equation("F2-2", f"F_b = {_CAP}")
F_b_minor_noncompact = _equation("F2-3", f"F_b = F_y * (1.075 - 0.005 * lambda_f * {_ROOT_FY})")
M_n = {"major": ASD_1989.define("M_n = F_b * S_x", "F1"), "minor": ASD_1989.define("M_n = F_b * S_y", "F2")}

F_v_yielding = _equation("F4-1", "F_v = 0.40 * F_y")
F_v_buckling = _equation("F4-2", "F_v = F_y / 2.89 * C_v", "0.40 * F_y")
k_v = ASD_1989.define("k_v = 5.34", "F4")
C_v_inelastic = _equation("F4, inelastic", "C_v = 190 / (h__1989 / t_w) * sqrt(k_v * ksi / F_y)")
C_v_elastic = _equation("F4, elastic", "C_v = 45000 * ksi * k_v / (F_y * (h__1989 / t_w)**2)")
V_n_yielding, V_n_buckling = (ASD_1989.define(f"V_n = F_v * {depth} * t_w", "F4") for depth in ("d", "h__1989"))


def flexure_1989(calc: Calc, section: Shape, axis: str) -> None:
    """Work out the allowable moment, from the L_b and C_b that are already in the record."""
    if section._form not in ("I", "channel"):
        raise NotCoveredError(
            f"Chapter F of ASD-1989 is implemented for rolled I-shapes and channels, not for {section.name}."
        )
    if (Cb := calc.values["C_b"]) > _GREATEST_CB:
        raise InputError(f"Cb cannot exceed {_GREATEST_CB} in ASD-1989 (Section F1.3), and is {Cb:g}.")
    calc.heading("Local buckling class", "B5.1")
    calc.step(lambda_f[section._form])
    require(calc, f"lambda_f <= 95 / {_ROOT_FY}", "the flange is not slender", "F1" if axis == "major" else "F2")
    name, equation = _major_axis(calc, section) if axis == "major" else _minor_axis(calc, section)
    calc.step(equation)
    _allowable(calc, name, M_n[axis])


def _major_axis(calc: Calc, section: Shape) -> tuple[str, Equation]:
    calc.step(h)
    require(calc, f"h__1989 / t_w <= 970 / {_ROOT_FY}", "the web is not that of a plate girder", "F1")
    calc.heading("Allowable bending stress", "F1")
    calc.steps(A_f, L_c)
    if not calc.holds("L_b <= L_c"):
        calc.conclude("the bracing limits the stress", "F1.3")
        _unbraced(calc, section)
        return "lateral-torsional buckling", F_b_unbraced[section._form]
    calc.conclude("the flange is braced closely enough", "F1.1")
    if _may_be_compact(calc, section, f"d / t_w <= 640 / {_ROOT_FY}"):
        return _by_flange(calc, F_b_compact, F_b_noncompact)
    return "yielding", F_b_other


def _minor_axis(calc: Calc, section: Shape) -> tuple[str, Equation]:
    calc.heading("Allowable bending stress", "F2")
    if _may_be_compact(calc, section):
        return _by_flange(calc, F_b_minor_compact, F_b_minor_noncompact)
    return "yielding", F_b_minor_other


def _may_be_compact(calc: Calc, section: Shape, *conditions: str) -> bool:
    if section._form == "channel":
        calc.conclude("a channel is not symmetric about its minor axis, and so is held to 0.60Fy")
        return False
    may_be = all(calc.meets(condition) for condition in ("F_y <= 65 * ksi", *conditions))
    calc.conclude("the flange decides the stress" if may_be else "the stress is held to 0.60Fy", "Table B5.1")
    return may_be


def _by_flange(calc: Calc, compact: Equation, noncompact: Equation) -> tuple[str, Equation]:
    is_compact = calc.holds(f"lambda_f <= 65 / {_ROOT_FY}")
    calc.conclude(f"the flange is {'compact' if is_compact else 'noncompact'}", "Table B5.1")
    return ("yielding", compact) if is_compact else ("flange local buckling", noncompact)


def _unbraced(calc: Calc, section: Shape) -> None:
    if section._form == "I":
        calc.step(r_T)
        is_inelastic = calc.holds("L_b / r_T__older <= sqrt(510000 * ksi * C_b / F_y)")
        calc.conclude(f"buckling is {'inelastic' if is_inelastic else 'elastic'}", "F1.3")
        calc.step(F_b_inelastic if is_inelastic else F_b_elastic)
    calc.step(F_b_torsion)
    if calc.values["C_b"] > 1:
        calc.advice.append("In 1989, Cb comes from the end moments alone, and is 1 if a moment between them is larger.")


def shear_1989(calc: Calc) -> None:
    """Work out the allowable shear of a web without stiffeners."""
    calc.step(h)
    if calc.holds(f"h__1989 / t_w <= 380 / {_ROOT_FY}"):
        calc.conclude("the web yields, over the whole depth", "F4")
        calc.step(F_v_yielding)
        _allowable(calc, "shear yielding", V_n_yielding)
        return
    calc.conclude("the web buckles, and only its clear depth counts", "F4")
    calc.steps(k_v, C_v_inelastic)
    is_inelastic = calc.holds("C_v > 0.8")
    calc.conclude(f"buckling is {'inelastic' if is_inelastic else 'elastic'}", "F4")
    if not is_inelastic:
        calc.step(C_v_elastic)
    calc.step(F_v_buckling)
    _allowable(calc, "shear buckling", V_n_buckling)


def _allowable(calc: Calc, name: str, equation: Equation) -> None:
    calc.advice.append("The 1989 rules have no nominal strength. The allowable one stands for it, with an Omega of 1.")
    if calc.sources[0].name.startswith("A992"):
        calc.advice.append("A992 came after these rules. For an existing member give its own steel, often A36.")
    calc.limit_state(name, equation, Factors(math.nan, 1.0, equation.reference))
