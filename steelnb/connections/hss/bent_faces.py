"""Table K4.2: a moment on one face of a rectangular chord. 360-22 leaves some of it to Chapter J and the Manual."""

from __future__ import annotations

from typing import NamedTuple

from steelnb.calc.core import Calc, Equation, in_edition, since
from steelnb.calc.results import Strength
from steelnb.connections.hss.chord import B_e
from steelnb.connections.hss.faces import COMMENTARY, PUNCHING_FACTORS, either
from steelnb.connections.hss.provisions import (
    BENDING,
    CHAPTER_K,
    CONFIRMED,
    PLASTIFICATION,
    PUNCHING,
    SIDEWALL_YIELDING,
    UNEVEN,
    factors,
    limit_state,
)

_TABLE = either("Table K3.2", "Table K4.2")


class Plane(NamedTuple):
    face: Equation
    sidewalls: Equation
    uneven: Equation
    punching: Equation


def _M_n(old: str, new: str, source: str) -> Equation:
    return CHAPTER_K.equation(either(old, new), f"M_n = {source}", editions=CONFIRMED)


IN_PLANE = Plane(
    _M_n(
        "K3-6",
        "Commentary K1.2, by the yield lines of 360-10 Eq. K3-6",
        "F_y * t**2 * H_b * (1 / (2 * eta) + 2 / sqrt(1 - beta) + eta / (1 - beta)) * Q_f",
    ),
    _M_n("K3-7", "K4-8", "0.5 * F_y__star * t * (H_b + 5 * t)**2"),
    _M_n("K3-8", f"{COMMENTARY}, in plane", "F_yb * (Z_bi - (1 - B_e / B_b) * B_b * H_b * t_b)"),
    CHAPTER_K.define("M_n = 0.6 * F_y * t * (2 * t_b + H_b) * (H_b / 2)", COMMENTARY),
)
OUT_OF_PLANE = Plane(
    _M_n(
        "K3-9",
        "Commentary K1.2, by the yield lines of 360-10 Eq. K3-9",
        "F_y * t**2 * (0.5 * H_b * (1 + beta) / (1 - beta) + sqrt(2 * B * B_b * (1 + beta) / (1 - beta))) * Q_f",
    ),
    _M_n("K3-10", "K4-6", "F_y__star * t * (B - t) * (H_b + 5 * t)"),
    _M_n("K3-11", f"{COMMENTARY}, out of plane", "F_yb * (Z_bo - 0.5 * (1 - B_e / B_b)**2 * B_b**2 * t_b)"),
    # A couple between the two sides. The table reads as twice this, which is more than the whole perimeter can give.
    CHAPTER_K.define("M_n = 0.6 * F_y * t * (t_b + H_b) * (B_b - t_b)", f"Half of {COMMENTARY}"),
)
M_n_distortion = _M_n("K3-12", "K4-7", "2 * F_y * t * (H_b * t + sqrt(B * H * t * (B + H)))")
F_y_star = {False: CHAPTER_K.define("F_y__star = F_y", _TABLE), True: CHAPTER_K.define("F_y__star = 0.8 * F_y", _TABLE)}
together = CHAPTER_K.equation(
    either("K3-13", "K4-9"), "ratio = P_r / P_c + M_rip / M_cip + M_rop / M_cop", editions=CONFIRMED
)


def bending(calc: Calc, is_in_plane: bool, is_cross: bool) -> Strength:
    plane, is_new = IN_PLANE if is_in_plane else OUT_OF_PLANE, calc.edition in since("360-22")
    if is_narrow := calc.meets("beta <= 0.85"):
        calc.conclude("the chord's face bends")
        limit_state(calc, PLASTIFICATION, plane.face, factors(1.00, either("Table K3.2", "Commentary K1.2")))
    else:
        calc.conclude("the moment goes to the sidewalls")
    if calc.scratch().meets("beta >= 0.85") or (is_new and not is_in_plane):
        calc.step(F_y_star[is_cross])
        limit_state(calc, SIDEWALL_YIELDING, plane.sidewalls, factors(1.00, _TABLE))
    if not is_narrow or is_new:
        calc.step(B_e)
        limit_state(calc, UNEVEN, plane.uneven, factors(0.90, "J4.5") if is_new else factors(0.95, _TABLE))
    if is_new and calc.meets("B_b <= B - 2 * t"):
        calc.conclude("the face can be punched through")
        if not is_in_plane:
            calc.conclude("one side pushes and the other pulls, so each counts once in the couple")
        limit_state(calc, PUNCHING, plane.punching, in_edition(PUNCHING_FACTORS, calc.edition))
    elif is_new:
        calc.does_not_apply(PUNCHING, COMMENTARY)
    if not is_in_plane:
        if is_cross:
            calc.conclude("the moments of the two branches are not relied on to balance")
        limit_state(calc, "distortion of the chord", M_n_distortion, factors(0.95 if is_new else 1.00, _TABLE))
    return Strength(calc, BENDING, "a joint on a rectangular HSS")
