"""Appendix F3 of the 1999 Specification: a welded I-shape whose depth varies in a straight line."""

from __future__ import annotations

import math
from functools import partial
from typing import Literal

from steelnb.calc.core import LATEST, Calc, Edition, Factors, Topic, require_edition
from steelnb.calc.render import require
from steelnb.calc.results import Strength
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.flexure.common import FLEXURE, LATERAL_TORSIONAL
from steelnb.members.flexure.strength import NOT_COVERED_IN_A_BEAM
from steelnb.members.older.beams_1989 import ASD_1989
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value, one_of, to_float
from steelnb.units.kinds import LENGTH

TAPERED = Topic("taper", ASD_1989)
TAPERED.declare(
    d_o=("in", "depth at the smaller end"),
    d_L=("in", "depth at the larger end"),
    d_c=("in", "depth of the section at which the bending stress is maximum"),
    S_c__taper=(
        "in^3",
        "elastic section modulus of the section at which the bending stress is maximum",
        r"S_{x}^{\prime}",
        "S'_x",
    ),
    r_To=("in", "radius of gyration of the flange with a third of the web in compression, at the smaller end"),
    gamma=("", "taper ratio"),
    h_s=("", "factor on the length, for uniform torsion"),
    h_w=("", "factor on the length, for warping"),
    F_s=("ksi", "buckling stress from the resistance to uniform torsion", r"F_{s\gamma}", "F_sgamma"),
    F_w=("ksi", "buckling stress from the resistance to warping", r"F_{w\gamma}", "F_wgamma"),
    F_b__taper=("ksi", "bending stress of a tapered member", r"F_{b\gamma}", "F_bgamma"),
    B=("", "factor for the moment gradient and the restraint of neighboring segments"),
    k=("", "ratio of the end moments or stresses, negative in single curvature"),
)

_1999 = ("LRFD-1999",)
_GENERAL, _FLEXURE = "Appendix F3.1", "Appendix F3.4"
_COMBINED = "sqrt(F_s**2 + F_w**2)"
_GRADIENT = "(1.0 + k)"
_equation = partial(TAPERED.equation, editions=_1999)

gamma = _equation(_GENERAL, "gamma = (d_L - d_o) / d_o")
A_f = TAPERED.define("A_f__older = b_f * t_f")
r_To = TAPERED.define("r_To = sqrt(t_f * b_f**3 / 12 / (A_f__older + (d_o - 2 * t_f) * t_w / 6))", _FLEXURE)
h_s = _equation(_FLEXURE, "h_s = 1.0 + 0.0230 * gamma * sqrt(L_b * d_o / A_f__older)")
h_w = _equation(_FLEXURE, "h_w = 1.0 + 0.00385 * gamma * sqrt(L_b / r_To)")
S_critical = TAPERED.define("S_c__taper = (b_f * d_c**3 - (b_f - t_w) * (d_c - 2 * t_f)**3) / (6 * d_c)")
M_n = _equation("A-F3-3", "M_n = 5 / 3 * S_c__taper * F_b__taper")
F_b_inelastic = _equation(
    "A-F3-4", f"F_b__taper = 2 / 3 * (1.0 - F_y / (6 * B * {_COMBINED})) * F_y", at_most="0.60 * F_y"
)
F_b_elastic = _equation("A-F3-5", f"F_b__taper = B * {_COMBINED}")
F_s = _equation("A-F3-6", "F_s = 0.41 * E / (h_s * L_b * d_o / A_f__older)")
F_w = _equation("A-F3-7", "F_w = 5.9 * E / (h_w * L_b / r_To)**2")
B = {
    "a": _equation("A-F3-8", f"B = 1.0 + 0.37 * {_GRADIENT} + 0.50 * gamma * {_GRADIENT}", at_least="1.0"),
    "b": _equation("A-F3-9", f"B = 1.0 + 0.58 * {_GRADIENT} - 0.70 * gamma * {_GRADIENT}", at_least="1.0"),
    "c": _equation("A-F3-10", f"B = 1.0 + 0.55 * {_GRADIENT} + 2.20 * gamma * {_GRADIENT}", at_least="1.0"),
    "d": _equation("A-F3-11", "B = 1.75 / (1.0 + 0.25 * sqrt(gamma))"),
}
_CASES = {
    "a": "The maximum moment is in the middle one of three segments of about equal length.",
    "b": "The maximum stress is at the larger end of two segments of about equal length.",
    "c": "The maximum stress is at the smaller end of two segments of about equal length.",
    "d": "There is no bending stress at the smaller end.",
}
_ENDS = {"small": "d_o", "large": "d_L"}
_END_OF_CASE = {"b": "large", "c": "small"}


def tapered_flexure(
    small: Shape,
    large: Shape,
    Lb: Value,
    *,
    at: Value,
    case: Literal["a", "b", "c", "d"] | str | None = None,
    ratio: Value | None = None,
    steel: str | Steel,
    edition: Edition = LATEST,
) -> Strength:
    """The flexural strength of one unbraced segment of a web-tapered beam, by Appendix F3 of LRFD-1999.

    The strength is that of the section where the bending stress, M/S, is at its maximum. Compare the result's `.lrfd`
    with the moment at that section, which need not be the maximum moment.

    Args:
        small: The section at the shallower end of the segment, from `sn.built_up_i`. Its two flanges must be equal.
        large: The section at the deeper end, from `sn.built_up_i`, with the same flanges and web thickness as `small`.
        Lb: The length of the segment, between the braces of its compression flange, as in "10 ft". It cannot be 0.
        at: Where the bending stress is at its maximum: the "small" end, the "large" end, or the overall depth of a
            section between them, as in "18 in".
        case: The case of Appendix F3.4 that gives the factor B. In "a", the maximum moment, M2, is in the middle one of
            three segments of about equal length. In "b", the maximum stress, fb2, is at the larger end of two such
            segments, and in "c" it is at their smaller end. In "d", there is no bending stress at the smaller end. If
            it is left out, B is 1.
        ratio: M1/M2 in case "a", or fb1/fb2 in cases "b" and "c", from -1 to 1 and negative in single curvature, as in
            -0.5. These three cases need it, and it is otherwise left out.
        steel: The grade of the plates, as in "A36", or an `sn.Steel` of your own.
        edition: It must be given as "LRFD-1999", the only edition for which these rules are implemented.

    >>> from steelnb import built_up_i
    >>> small, large = (built_up_i(h, "1/4 in", "6 in", "1/2 in") for h in ("11 in", "23 in"))
    >>> tapered_flexure(small, large, "10 ft", at="large", case="d", steel="A36", edition="LRFD-1999").lrfd
    236 kip-ft
    """
    edition = require_edition(edition, "Appendix F3, on web-tapered members,", _1999)
    (large, material), small = member(large, steel, edition), catalog.shape(small)
    _require_tapered(small, large)
    calc = Calc(TAPERED, edition, material, large)
    calc.read("L_b", Lb)
    calc.given("d_o", small._properties["d"])
    calc.given("d_L", large._properties["d"])
    calc.state(f"The smaller end is {small.name}.")
    case = None if case is None else one_of("case", case, B)
    _read_critical_section(calc, at, case)
    if isinstance(at, str) and at.strip().isalpha():
        calc.state(f"The strength is that of the {at.strip().lower()} end.")
    calc.heading("Taper and local buckling", _GENERAL)
    calc.step(gamma)
    require(calc, "gamma <= min(0.268 * L_b / d_o, 6.0)", "the taper is gentle enough", "Appendix F3")
    # Within these, local buckling leaves at least Fy Sx, which is the most that Eq. A-F3-3 gives.
    require(calc, "b_f / (2 * t_f) <= 0.38 * sqrt(E / F_y)", "the flange is compact", "This calculation")
    require(calc, "h_tw <= 5.70 * sqrt(E / F_y)", "the web is not slender", "This calculation")

    calc.heading("Lateral-torsional buckling", _FLEXURE)
    calc.steps(A_f, r_To, h_s, h_w, F_s, F_w)
    _gradient(calc, case, ratio)
    is_inelastic = calc.holds(f"F_y / 3 < B * {_COMBINED}")
    calc.conclude(f"buckling is {'inelastic' if is_inelastic else 'elastic'}", _FLEXURE)
    calc.step(F_b_inelastic if is_inelastic else F_b_elastic)
    calc.step(S_critical)
    calc.limit_state(LATERAL_TORSIONAL, M_n, Factors(0.90, math.nan, _FLEXURE))
    calc.advice.append(
        "This holds only at the maximum M/S, which in a tapered member need not be at the maximum moment."
    )
    calc.advice.append("Eqs. A-F3-4 to A-F3-6 were not confirmed against the 1999 text. Compare them with a copy.")
    calc.not_covered += ("shear", "deflection", *NOT_COVERED_IN_A_BEAM)
    return Strength(calc, FLEXURE, "a web-tapered segment")


def _require_tapered(small: Shape, large: Shape) -> None:
    if any(end._form != "built-up I" or "bf_bottom" in end._properties for end in (small, large)):
        raise NotCoveredError("Appendix F3.1 is for welded I-shapes with equal flanges. Give two from sn.built_up_i.")
    if not all(math.isclose(small._properties[name], large._properties[name]) for name in ("bf", "tf", "tw")):
        raise NotCoveredError("Appendix F3.1 is for a member in which only the depth of the web changes.")
    if small._properties["d"] > large._properties["d"]:
        raise InputError("small is deeper than large. Give the smaller end first.")


def _read_critical_section(calc: Calc, at: Value, case: str | None) -> None:
    least, greatest = (calc.values[symbol] for symbol in _ENDS.values())
    if isinstance(at, str) and at.strip().isalpha():
        depth = calc.values[_ENDS[one_of("at", at, _ENDS)]]
    elif not least - 1e-9 <= (depth := to_float("at", at, LENGTH)) <= greatest + 1e-9:
        raise InputError(f'at = {at} is not a depth within this segment. For example: at="small".')
    if (end := _END_OF_CASE.get(case or "")) and not math.isclose(depth, calc.values[_ENDS[end]]):
        raise InputError(f'In case "{case}" the maximum stress is at one end. Give at="{end}".')
    calc.given("d_c", depth)


def _gradient(calc: Calc, case: str | None, ratio: Value | None) -> None:
    if (ratio is None) != (case in (None, "d")):
        raise InputError('ratio goes with case "a", "b" or "c", and each needs it. For example: case="b", ratio=-0.5.')
    if case is None:
        calc.take("B", 1.0, "its minimum value, since no case was given", _FLEXURE)
        return
    calc.state(_CASES[case])
    if ratio is not None:
        value = calc.read("k", ratio, "any", name="ratio")
        if abs(value) > 1 or (value == 0 and case != "a"):
            raise InputError(f'ratio must lie from -1 to 1, and can be 0 only in case "a". It is {ratio}.')
        if value > 0 and case == "a":
            calc.take("k", 0.0, "since a positive ratio is not relied on", _FLEXURE)
    calc.step(B[case])
    calc.advice.append("B holds only where the axial force is small.")
