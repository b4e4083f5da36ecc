"""Section K5: a fillet around a branch or plate. It develops the wall, or else only its effective length counts."""

from __future__ import annotations

import math
from collections.abc import Callable

from steelnb.calc.core import Calc, Equation, since
from steelnb.calc.results import Strength
from steelnb.connections.hss.chord import B_e
from steelnb.connections.hss.provisions import AXIAL, BENDING, CHAPTER_K, factors, moved
from steelnb.connections.welds.fillets import WELD_METAL, F_nw, size_rules
from steelnb.connections.welds.sizing import E70
from steelnb.errors import InputError
from steelnb.units.arguments import Value

CHAPTER_K.declare(
    t_w=("in", "smallest effective throat around a branch or plate"),
    t_w__wall=("in", "throat that develops the yield strength of a wall", r"t_{w,\mathrm{req}}", "t_w,req"),
    l_e=("in", "effective length of weld"),
    l_w=("in", "total length of weld around a branch"),
    l_sides=("in", "length of weld along each side of an overlapping branch", r"l_{\mathrm{side}}", "l_side"),
    n_ends=("", "number of transverse walls whose weld is effective", "n", "n"),
    S_ip=("in^3", "effective section modulus of a weld, in the plane"),
    S_op=("in^3", "effective section modulus of a weld, out of the plane"),
)

SECTION, _TABLE = moved("K4", "K5"), moved("Table K4.1", "Table K5.1")
_STEEP = math.radians(50) * (1 + 1e-9)
Length = Callable[[Calc], None]  # works out l_e


t_w = CHAPTER_K.define("t_w = 0.707 * w", "J2.2a")
k_ds = CHAPTER_K.define("k_ds = 1.0 + 0.50 * sin(theta)**1.5", "J2.4")
_TO_DEVELOP = {"LRFD": "0.90 * F_yb * t_b / (0.75 * {})", "ASD": "2.00 * F_yb * t_b / (1.67 * {})"}
t_w_to_develop = {
    method: CHAPTER_K.define(f"t_w__wall = {source.format('n__welds * F_nw * k_ds')}", SECTION)
    for method, source in _TO_DEVELOP.items()
}
P_n = CHAPTER_K.equation(moved("K4-1", "K5-1"), "P_n = F_nw * t_w * l_e")
M_n = {
    True: CHAPTER_K.equation(moved("K4-2", "K5-2"), "M_n = F_nw * S_ip"),
    False: CHAPTER_K.equation(moved("K4-3", "K5-3"), "M_n = F_nw * S_op"),
}
l_e_plate = CHAPTER_K.equation(moved("K4-4", "K5-4"), "l_e = 2 * B_e")
l_e_branch = CHAPTER_K.equation(moved("K4-5", "K5-5"), "l_e = 2 * H_b / sin(theta) + 2 * B_e")
S = {
    True: CHAPTER_K.equation(
        moved("K4-6", "K5-6"), "S_ip = t_w / 3 * (H_b / sin(theta))**2 + t_w * B_e * (H_b / sin(theta))"
    ),
    False: CHAPTER_K.equation(
        moved("K4-7", "K5-7"),
        "S_op = t_w * (H_b / sin(theta)) * B_b + t_w / 3 * B_b**2 - t_w / 3 * (B_b - B_e)**3 / B_b",
    ),
}
_SIDES = "2 * (H_b - 1.2 * t_b) / sin(theta)"
l_e_shallow = CHAPTER_K.equation(moved("K4-8", "K5-8"), f"l_e = {_SIDES} + 2 * (B_b - 1.2 * t_b)")
l_e_steep = CHAPTER_K.equation(moved("K4-9", "K5-9"), f"l_e = {_SIDES} + (B_b - 1.2 * t_b)")
l_e_between = CHAPTER_K.define(f"l_e = {_SIDES} + n_ends * (B_b - 1.2 * t_b)", _TABLE)
l_sides = CHAPTER_K.define(
    "l_sides = (1 - O_v / 100) * H_bi / sin(theta_i) + O_v / 100 * H_bi / sin(theta_i + theta_j)"
)
l_e_overlapping = (
    CHAPTER_K.equation(moved("K4-10", "K5-10"), "l_e = 2 * O_v / 50 * l_sides + B_eoi + B_eov"),
    CHAPTER_K.equation(moved("K4-11", "K5-11"), "l_e = 2 * l_sides + B_eoi + B_eov"),
    CHAPTER_K.equation(moved("K4-12", "K5-12"), "l_e = 2 * l_sides + B_bi + B_eov"),
)
l_e_overlapped = CHAPTER_K.define("l_e = 2 * H_b / sin(theta) + 2 * B_e", moved("K4-13", "K5-13"))
l_e_sides = CHAPTER_K.equation({"360-10": "K4-14", "360-16": "K5-14", "360-22": "K5-15"}, f"l_e = {_SIDES}")
l_w = CHAPTER_K.equation("K5-17", "l_w = pi * D_b * (1 + 1 / sin(theta)) / 2", editions=since("360-22"))
l_e_round = CHAPTER_K.equation(
    "K5-16", "l_e = 4 / sqrt(2 * beta * (OD / t)) * l_w", editions=since("360-22"), at_most="l_w"
)
# A stiff corner draws the force to itself. Each pair is for 360-10, and for the editions since.
_CORNERS = {
    name: tuple(CHAPTER_K.define(f"{name} = min({name}, {most})", _TABLE) for most in (f"4 * {t}", f"{width} / 2"))
    for name, t, width in (("B_e", "t", "B_b"), ("B_eoi", "t", "B_bi"), ("B_eov", "t_bj", "B_bi"))
}


def read_electrode(calc: Calc, FEXX: Value, is_welded: bool) -> None:
    if is_welded:
        calc.read("F_EXX", FEXX)
    elif FEXX is not E70:
        raise InputError('FEXX is for a weld, and none was given. For example: weld="1/4 in".')


def by_effective_length(
    joint: Calc, own: Calc, size: float, method: str, whose: str, has_length: bool, count: int = 1
) -> bool:
    """Whether the weld must still be checked on its effective length. If not, a rule makes it develop the wall.

    `own` has the values of this branch, and `count` is the number of fillets on each wall.
    """
    joint.heading(f"Weld of the {whose}", SECTION)
    for name in ("t_b", "F_yb", "theta"):
        if joint.values.get(name) != own.values[name] or name not in (*joint.inputs, *joint.sources[-1]._symbols):
            joint.take(name, own.values[name], "")
    joint.take("w", size, "")
    joint.take("n__welds", count, "on each wall" if count == 1 else "one on each side")
    size_rules(joint, f" of the {whose}", [own.values["t"], own.values["t_b"]])
    joint.steps(F_nw, t_w)
    if "OD" in own.values and joint.edition in since(
        "360-22"
    ):  # earlier guidance allows no gain at any joint between HSS
        joint.step(k_ds)
    else:
        joint.take("k_ds", 1.0, "with no directional strength increase")
    joint.step(t_w_to_develop[method])
    own.given("F_nw", joint.values["F_nw"])
    own.given("t_w", joint.values["t_w"])
    if own.values["theta"] < math.pi / 2 or count == 1:
        joint.advice.append("Detail each weld to have its throat all around, even at a skewed toe or a flush edge.")
    if not has_length:
        joint.conclude("no effective length is given for this joint, so the weld must develop the wall", SECTION)
    elif not joint.scratch().meets("t_w >= t_w__wall"):
        joint.meets("t_w >= t_w__wall")
        joint.conclude("the weld does not develop the wall, and only its effective length counts", SECTION)
        return True
    joint.rule(f"the throat that develops the {whose}", "t_w >= t_w__wall", SECTION)
    return False


def axial(calc: Calc, length: Length) -> Strength:
    length(calc)
    calc.limit_state(WELD_METAL, P_n, factors(0.75, SECTION))
    return Strength(calc, AXIAL, "a weld to an HSS")


def bending(calc: Calc, is_in_plane: bool) -> Strength:
    _transverse_walls(calc)
    calc.step(S[is_in_plane])
    calc.limit_state(WELD_METAL, M_n[is_in_plane], factors(0.75, SECTION))
    return Strength(calc, BENDING, "a weld to an HSS")


def across_a_face(calc: Calc) -> None:
    calc.steps(B_e, l_e_plate)


def of_one_branch(calc: Calc) -> None:
    _transverse_walls(calc)
    calc.step(l_e_branch)


def beside_a_gap(calc: Calc) -> None:
    degrees = math.degrees(calc.values["theta"])
    if 50 + 1e-9 < degrees < 60 - 1e-9:
        calc.take("n_ends", 2 - (degrees - 50) / 10, "between 2 at 50 degrees and 1 at 60", _TABLE)
        calc.step(l_e_between)
    else:
        calc.conclude(
            "at 50 degrees or less the heel counts" if degrees < 55 else "from 60 degrees the heel is left out"
        )
        calc.step(l_e_shallow if degrees < 55 else l_e_steep)


def overlapping(calc: Calc, widths: tuple[Equation, Equation], band: int) -> None:
    """Find l_e of an overlapping branch. `band` is 0 for an overlap under 50%, 1 under 80%, and 2 from there on."""
    values = calc.values
    if band < 2:
        calc.step(widths[0])
        _corners(calc, "B_eoi", values["B_bi"] / values["B"], values["theta_i"])
    calc.step(widths[1])
    _corners(calc, "B_eov", values["B_bi"] / values["B_bj"], math.pi - values["theta_i"] - values["theta_j"])
    calc.steps(l_sides, l_e_overlapping[band])


def overlapped(calc: Calc) -> None:
    if _is_stiff(calc.values["B_b"] / calc.values["B"], calc.values["theta"]):
        calc.conclude("over a width ratio of 0.85 or 50 degrees, only the sides count", _TABLE)
        calc.step(l_e_sides)
    else:
        calc.steps(B_e, l_e_overlapped)


def round_length(calc: Calc) -> Length | None:
    """How to find l_e of a round branch by Table K5.2, or None outside its limits or before 360-22."""
    values, slack = calc.values, 1 + 1e-9
    is_within = (
        values["beta"] <= 0.5 * slack
        and values["theta"] * slack >= math.pi / 3
        and values["OD"] / values["t"] * slack >= 10
    )
    return _round if is_within and calc.edition in since("360-22") else None


def _round(calc: Calc) -> None:
    calc.conclude("the width ratio is at most 0.5, the angle at least 60 degrees and D/t at least 10", "Table K5.2")
    calc.steps(l_w, l_e_round)


def _transverse_walls(calc: Calc) -> None:
    calc.step(B_e)
    _corners(calc, "B_e", calc.values["B_b"] / calc.values["B"], calc.values["theta"])


def _is_stiff(width_ratio: float, angle: float) -> bool:
    return width_ratio > 0.85 * (1 + 1e-9) or angle > _STEEP


def _corners(calc: Calc, name: str, width_ratio: float, angle: float) -> None:
    if _is_stiff(width_ratio, angle):
        calc.conclude("over a width ratio of 0.85 or 50 degrees, only the corners of this wall count", _TABLE)
        calc.step(_CORNERS[name][calc.edition != "360-10"])
