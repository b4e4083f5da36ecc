"""Appendix 8: second-order effects, found by amplifying the results of first-order analyses."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import (
    GENERAL,
    LATEST,
    SINCE_1999,
    UNIFIED,
    Calc,
    Edition,
    Method,
    Reference,
    Topic,
    basis_of,
    require_edition,
    require_method,
    since,
)
from steelnb.calc.results import Finding
from steelnb.errors import InputError, NotCoveredError, UnstableError
from steelnb.members.compression.stiffness import ALPHA, tau_b_of
from steelnb.members.flexure.common import AXES
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value, flag, one_of, to_float
from steelnb.units.kinds import FORCE, MOMENT

AMPLIFIERS = Topic("story", GENERAL, editions=SINCE_1999)
AMPLIFIERS.declare(
    B_1=("", "amplifier for the bowing of a member"),
    B_2=("", "amplifier for the sway of a story"),
    C_m=("", "equivalent uniform moment factor"),
    M_1=("kip-ft", "smaller end moment"),
    M_2=("kip-ft", "larger end moment"),
    M1_M2=("", "ratio of the end moments, positive in reverse curvature", "(M_{1}/M_{2})", "(M_1/M_2)"),
    M_nt=("kip-ft", "first-order moment with sway prevented"),
    M_lt=("kip-ft", "first-order moment from sway alone"),
    P_nt=("kip", "first-order axial force with sway prevented"),
    P_lt=("kip", "first-order axial force from sway alone"),
    P_e1=("kip", "elastic buckling load in the plane of bending, with no sway"),
    L_c1=("ft", "effective length in the plane of bending, with no sway"),
    EI__star=("kip-in^2", "flexural rigidity used in the analysis", r"\mathit{EI}^{*}", "EI*"),
    P_estory=("kip", "elastic buckling load of a story", r"P_{e,\mathrm{story}}", "P_e,story"),
    P_mf=("kip", "gravity load on the moment-frame columns of a story"),
    R_M=("", "allowance for bowing in the buckling load of a story"),
    H__story=("kip", "shear in a story"),
    L=("ft", "height of a story"),
    Delta_H=("in", "first-order drift of a story under that shear"),
)


def _numbered(in_1999: str, in_2005: str, later: str) -> Reference:
    return {"LRFD-1999": in_1999, "360-05": in_2005, "360-10": later}


_APPENDIX = {"LRFD-1999": "C1", "360-05": "C2.1b", "360-10": "Appendix 8"}
M_r = AMPLIFIERS.equation(_numbered("C1-1", "C2-1a", "A-8-1"), "M_r = B_1 * M_nt + B_2 * M_lt")
P_r = AMPLIFIERS.equation(_numbered("C1", "C2-1b", "A-8-2"), "P_r = P_nt + B_2 * P_lt")
B_1 = AMPLIFIERS.equation(_numbered("C1-2", "C2-2", "A-8-3"), "B_1 = C_m / (1 - alpha * P_r / P_e1)", at_least="1")
C_m = AMPLIFIERS.equation(_numbered("C1-3", "C2-4", "A-8-4"), "C_m = 0.6 - 0.4 * M1_M2")
P_e1 = AMPLIFIERS.equation(_numbered("C1", "C2-5", "A-8-5"), "P_e1 = pi**2 * EI__star / L_c1**2")
B_2 = AMPLIFIERS.equation(
    _numbered("C1-4", "C2-3", "A-8-6"), "B_2 = 1 / (1 - alpha * P_story / P_estory)", at_least="1"
)
P_estory = AMPLIFIERS.equation(_numbered("C1", "C2-6b", "A-8-7"), "P_estory = R_M * H__story * L / Delta_H")
R_M = AMPLIFIERS.equation("A-8-8", "R_M = 1 - 0.15 * (P_mf / P_story)", editions=since("360-10"))
_STIFFNESS = {
    (axis, is_direct): AMPLIFIERS.define(f"EI__star = {'0.8 * tau * ' * is_direct}E * I_{letter}")
    for axis, letter in zip(AXES, "xy", strict=True)
    for is_direct in (False, True)
}


def equivalent_moment_factor(
    M1: Value, M2: Value, curvature: Literal["single", "reverse"] | str, *, edition: Edition = LATEST
) -> Finding:
    """The equivalent uniform moment factor, Cm, of a member with no transverse load between its ends (Eq. A-8-4).

    Take `float()` of the result, or pass it as the `Cm` of `sn.member_amplifier`.

    Args:
        M1: The first-order moment at one end, as in "50 kip-ft". Its sign is ignored, since `curvature` sets the sign
            of M1/M2.
        M2: The first-order moment at the other end, as in "100 kip-ft". Its sign is ignored, and the two moments may be
            given in either order.
        curvature: "single" if the end moments bend the member into a C, or "reverse" if they bend it into an S.

    >>> float(equivalent_moment_factor("50 kip-ft", "100 kip-ft", "single"))
    0.8
    """
    calc = Calc(AMPLIFIERS, require_edition(edition, "Cm", SINCE_1999))
    less, more = sorted(abs(to_float(name, value, MOMENT, "any")) for name, value in (("M1", M1), ("M2", M2)))
    if not more:
        raise InputError('M1 and M2 cannot both be zero. For example: M1=0, M2="90 kip-ft".')
    curvature = one_of("curvature", curvature, ("single", "reverse"))
    calc.given("M_1", less)
    calc.given("M_2", more)
    calc.take("M1_M2", less / more * (1 if curvature == "reverse" else -1) + 0.0, f"in {curvature} curvature")
    calc.step(C_m)
    return Finding(calc, "C_m", "Equivalent uniform moment factor")


def member_amplifier(
    shape: str | Shape,
    *,
    Pr: Value,
    Lc: Value,
    Cm: Value,
    method: Method,
    axis: Literal["major", "minor"] | str = "major",
    direct: bool = False,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Finding:
    """The amplifier B1, for the extra moment that compression causes as a member bows between its ends (Eq. A-8-3).

    This is the P-delta effect within one member. Take `float()` of the result, or pass it as the `B1` of
    `sn.second_order_forces`.

    Args:
        Pr: The required axial compression, as in "30 kip". It cannot be negative.
        Lc: The effective length in the plane of bending, with sway of the ends prevented, as in "14 ft".
        Cm: The equivalent uniform moment factor, as in 0.6, or the result of `sn.equivalent_moment_factor`. Taking 1.0
            is conservative.
        axis: The axis of bending, "major" or "minor".
        direct: True uses the reduced stiffness of the direct analysis method, 0.8 tau_b EI. False uses the full EI, as
            the effective length method does.

    >>> round(float(member_amplifier("W10x33", Pr="30 kip", Lc="14 ft", Cm=1, method="LRFD", axis="minor")), 2)
    1.09
    """
    edition = require_edition(edition, "B1", SINCE_1999)
    section, material = member(shape, steel, edition)
    calc, method, axis = (
        Calc(AMPLIFIERS, edition, material, section),
        require_method(method, edition),
        one_of("axis", axis, AXES),
    )
    calc.read("P_r", Pr, "not negative")
    calc.read("L_c1", Lc, name="Lc")
    calc.read("C_m", Cm)
    amplify(calc, section, material, axis, method, flag("direct", direct))
    return Finding(calc, "B_1", f"Amplifier for {section.name} about its {axis} axis", basis_of(edition, method))


def amplify(calc: Calc, section: Shape, material: Steel, axis: str, method: str, is_direct: bool) -> float:
    """Calculate B_1 from the P_r, L_c1 and C_m that are already in the record."""
    values = calc.values
    if section._form == "angle":
        raise NotCoveredError("Section H2 takes second-order moments for a single angle. Amplify them first.")
    if values["C_m"] < 0.2 - 1e-9:
        raise InputError(f"Cm cannot be under 0.2, and is {values['C_m']:g}. For example: Cm=0.6.")
    calc.take("alpha", ALPHA[method], f"for {method}")
    if is_direct:
        if calc.edition not in UNIFIED:
            raise NotCoveredError(f"The direct analysis method (Chapter C) is not in {calc.edition}.")
        tau = tau_b_of(section, material, ALPHA[method] * values["P_r"], calc.edition)
        calc.take("tau", tau, "for the direct analysis method", {"360-05": "Appendix 7", "360-10": "C2.3"})
    else:
        calc.conclude("the stiffness is not reduced, as in the effective length method")
    calc.step(_STIFFNESS[axis, is_direct])
    _require_stable(ALPHA[method] * values["P_r"], calc.step(P_e1), f"{section.name} is unstable about its {axis} axis")
    return calc.step(B_1)


def story_amplifier(
    *, Pstory: Value, Pmf: Value, H: Value, drift: Value, L: Value, method: Method, edition: Edition = LATEST
) -> Finding:
    """The amplifier B2, for the extra forces that gravity load causes as a story sways (Eq. A-8-6).

    This is the P-Delta effect of the whole story. Take `float()` of the result, or pass it as the `B2` of
    `sn.second_order_forces`.

    Args:
        Pstory: The total vertical load that the story supports, on all of its columns and from the load combinations of
            `method`, as a magnitude, as in "288 kip".
        Pmf: The part of `Pstory` that is on the columns of moment frames, as in "144 kip", or 0 in a braced frame.
        H: The story shear that causes `drift`, as a magnitude, as in "1.21 kip". Only the ratio of the two matters.
        drift: The first-order sway of the top of the story relative to its bottom under `H`, as a magnitude, as in
            "0.304 in".
        L: The height of the story, as in "20 ft".

    >>> B2 = story_amplifier(Pstory="288 kip", Pmf="144 kip", H="1.21 kip", drift="0.304 in", L="20 ft", method="LRFD")
    >>> round(float(B2), 2)
    1.48
    """
    calc = Calc(AMPLIFIERS, edition := require_edition(edition, "B2", SINCE_1999))
    method, total = require_method(method, edition), calc.read("P_story", Pstory)
    if calc.read("P_mf", Pmf, "not negative") > total * (1 + 1e-9):
        raise InputError(f"Pmf = {Pmf} is part of Pstory = {Pstory}, and cannot be more.")
    calc.read("H__story", H)
    calc.read("Delta_H", drift, name="drift")
    calc.read("L", L)
    calc.take("alpha", ALPHA[method], f"for {method}")
    if edition in R_M.editions:
        calc.step(R_M)
    else:
        calc.take("R_M", 0.85 if edition == "360-05" and calc.values["P_mf"] else 1.0, f"in {edition}", _APPENDIX)
    _require_stable(ALPHA[method] * total, calc.step(P_estory), "The story is unstable")
    if calc.step(B_2) > 1.5 and edition in UNIFIED:
        calc.advice.append("B2 is over 1.5. Unless EI was reduced, this rules out the effective length method.")
    return Finding(calc, "B_2", "Amplifier for the sway of a story", basis_of(edition, method))


def second_order_forces(
    *, Mnt: Value, Mlt: Value, B1: Value, B2: Value, Pnt: Value = 0, Plt: Value = 0, edition: Edition = LATEST
) -> Finding:
    """The second-order moment and axial force in a member, from first-order forces and the amplifiers (Appendix 8).

    The forces come from two first-order analyses: one with sway prevented (nt, for no translation), and one for the
    sway alone (lt, for lateral translation). They are added with their signs. The result's `.value` or `["M_r"]` is the
    moment, and its `["P_r"]` is the axial force.

    Args:
        Mnt: The first-order moment with sway prevented, as in "100 kip-ft". Either direction may be taken as positive.
        Mlt: The first-order moment from sway alone, as in "50 kip-ft". It has the same sign as `Mnt` if it bends the
            member in the same direction.
        B1: The amplifier for the bowing of the member, at least 1, as in 1.05, or the result of `sn.member_amplifier`.
        B2: The amplifier for the sway of the story, at least 1, as in 1.2, or the result of `sn.story_amplifier`.
        Pnt: The first-order axial force with sway prevented, as in "200 kip". Take compression as positive if the
            result is for `sn.beam_column`.
        Plt: The first-order axial force from sway alone, with the same sign convention as `Pnt`, as in "20 kip".

    >>> second_order_forces(Mnt="100 kip-ft", Mlt="50 kip-ft", B1=1.0, B2=1.2).value
    160 kip-ft
    """
    calc = Calc(AMPLIFIERS, require_edition(edition, "Amplified first-order analysis", SINCE_1999))
    for symbol, value in {"M_nt": Mnt, "M_lt": Mlt, "P_nt": Pnt, "P_lt": Plt}.items():
        calc.read(symbol, value, "any")
    if min(calc.read("B_1", B1), calc.read("B_2", B2)) < 1:
        raise InputError("B1 and B2 cannot be under 1. For example: B1=1.0, B2=1.15.")
    calc.steps(P_r, M_r)
    return Finding(calc, "M_r", "Second-order moment")


def _require_stable(load: float, buckling: float, finding: str) -> None:
    if load >= buckling * (1 - 1e-9):
        raise UnstableError(
            f"{finding}: the load at strength level, {FORCE.quantity(load)}, reaches the elastic buckling load, "
            f"{FORCE.quantity(buckling)}. No amplifier exists."
        )
