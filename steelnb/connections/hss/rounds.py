"""Tables K2.1, K3.1 and K4.1: joints on a round chord."""

from __future__ import annotations

import math

from steelnb.calc.core import Calc, Equation
from steelnb.calc.results import Strength
from steelnb.connections.hss.provisions import (
    AXIAL,
    BENDING,
    CHAPTER_K,
    PLASTIFICATION,
    PUNCHING,
    factors,
    limit_state,
    moved,
)

PLATES, TRUSSES = moved("Table K1.1", "Table K2.1"), moved("Table K2.1", "Table K3.1")
MOMENTS = moved("Table K3.1", "Table K4.1")

P_n_transverse = CHAPTER_K.equation(
    moved("K1-1", "K2-1a"), "P_n = F_y * t**2 * (5.5 / (1 - 0.81 * B_b / OD)) * Q_f / sin(theta)"
)
P_n_longitudinal = CHAPTER_K.equation(
    moved("K1-2", "K2-2a"), "P_n = 5.5 * F_y * t**2 * (1 + 0.25 * l_b / OD) * Q_f / sin(theta)"
)
M_n_transverse = CHAPTER_K.equation(moved("Table K1.1, transverse plate", "K2-1b"), "M_n = 0.5 * B_b * P_n")
M_n_longitudinal = CHAPTER_K.equation(moved("Table K1.1, longitudinal plate", "K2-2b"), "M_n = 0.8 * l_b * P_n")
P_n_normal = CHAPTER_K.define("P_n = P_n * sin(theta)")

P_n_punching = CHAPTER_K.equation(
    moved("K2-1", "K3-1"), "P_n = 0.6 * F_y * t * pi * D_b * ((1 + sin(theta)) / (2 * sin(theta)**2))"
)
P_n_tee = CHAPTER_K.equation(
    moved("K2-2", "K3-2"), "P_n = F_y * t**2 * (3.1 + 15.6 * beta**2) * gamma**0.2 * Q_f / sin(theta)"
)
P_n_cross = CHAPTER_K.equation(moved("K2-3", "K3-3"), "P_n = F_y * t**2 * (5.7 / (1 - 0.81 * beta)) * Q_f / sin(theta)")
_K = "P_n = F_y * t**2 * (2.0 + 11.33 * D_bc / OD) * Q_g * Q_f / sin(theta)"
P_n_compressed, P_n_pulled = CHAPTER_K.equation(moved("K2-4", "K3-4"), _K), CHAPTER_K.define(_K, moved("K2-5", "K3-5"))
Q_g = CHAPTER_K.equation(
    moved("K2-6", "K3-6"), "Q_g = gamma**0.2 * (1 + 0.024 * gamma**1.2 / (exp(0.5 * g / t - 1.33) + 1))"
)

IN_PLANE = (
    CHAPTER_K.equation(moved("K3-1", "K4-1"), "M_n = 5.39 * F_y * t**2 * gamma**0.5 * beta * D_b * Q_f / sin(theta)"),
    CHAPTER_K.equation(
        moved("K3-2", "K4-2"), "M_n = 0.6 * F_y * t * D_b**2 * ((1 + 3 * sin(theta)) / (4 * sin(theta)**2))"
    ),
)
OUT_OF_PLANE = (
    CHAPTER_K.equation(moved("K3-3", "K4-3"), "M_n = F_y * t**2 * D_b * (3.0 / (1 - 0.81 * beta)) * Q_f / sin(theta)"),
    CHAPTER_K.equation(
        moved("K3-4", "K4-4"), "M_n = 0.6 * F_y * t * D_b**2 * ((3 + sin(theta)) / (4 * sin(theta)**2))"
    ),
)
together = CHAPTER_K.equation(moved("K3-5", "K4-5"), "ratio = P_r / P_c + (M_rip / M_cip)**2 + M_rop / M_cop")


def axial(calc: Calc, plastification: Equation, can_punch: bool = True) -> Strength:
    """The axial strength of a branch on a round chord. A branch of an overlapped K-connection cannot punch."""
    limit_state(calc, PLASTIFICATION, plastification, factors(0.90, TRUSSES))
    if can_punch:
        _punching(calc, P_n_punching)
    return Strength(calc, AXIAL, "a joint between round HSS")


def bending(calc: Calc, is_in_plane: bool) -> Strength:
    plastification, punching = IN_PLANE if is_in_plane else OUT_OF_PLANE
    limit_state(calc, PLASTIFICATION, plastification, factors(0.90, MOMENTS))
    _punching(calc, punching)
    return Strength(calc, BENDING, "a joint between round HSS")


def _punching(calc: Calc, strength: Equation) -> None:
    table = TRUSSES if strength is P_n_punching else MOMENTS
    if calc.meets("D_b < OD - 2 * t"):
        calc.conclude("the branch can punch through the chord")
        limit_state(calc, PUNCHING, strength, factors(0.95, table))
    else:
        calc.does_not_apply(PUNCHING, table)


def plate(calc: Calc, is_transverse: bool) -> Strength:
    name = "local yielding" if is_transverse else "plastification"
    limit_state(calc, name, P_n_transverse if is_transverse else P_n_longitudinal, factors(0.90, PLATES))
    return Strength(calc, AXIAL, "a plate on a round HSS")


def bent_plate(calc: Calc, is_transverse: bool) -> Strength:
    """The strength of the joint under a plate bent on edge, from a P_n that already has any reduction for an end."""
    name = "local yielding" if is_transverse else "plastification"
    if calc.values["theta"] < math.pi / 2:
        calc.conclude("a slope adds nothing to the couple, which is normal to the HSS")
        calc.step(P_n_normal)
    calc.limit_state(name, M_n_transverse if is_transverse else M_n_longitudinal, factors(0.90, PLATES))
    return Strength(calc, BENDING, "a plate on a round HSS")
