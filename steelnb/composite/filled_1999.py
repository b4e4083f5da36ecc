"""Section I2 of the 1999 Specification: a filled column as a steel one with a higher yield stress and modulus."""

from __future__ import annotations

from steelnb.calc.core import Calc
from steelnb.calc.render import require
from steelnb.calc.results import Strength
from steelnb.composite.concrete import CHAPTER_I, E_c, is_lightweight
from steelnb.composite.walls import Fill
from steelnb.members.compression.modes import advise
from steelnb.members.compression.strength import COMPRESSION
from steelnb.members.older.columns_1999 import FACTORS_1999
from steelnb.units.arguments import Value

_1999 = ("LRFD-1999",)

F_my = CHAPTER_I.equation("I2-1", "F_my = F_y + 0.85 * f_c * (A_c / A_s)", editions=_1999)
E_m = CHAPTER_I.equation("I2-2", "E_m = E + 0.4 * E_c * (A_c / A_s)", editions=_1999)
Lc_r = CHAPTER_I.define("Lc_r = max(L_cx / r_x, L_cy / r_y)")
lambda_c = CHAPTER_I.define("lambda_c = Lc_r / pi * sqrt(F_my / E_m)", "E2-4")
F_cr = {
    True: CHAPTER_I.define("F_cr = 0.658**(lambda_c**2) * F_my", "E2-2"),
    False: CHAPTER_I.define("F_cr = 0.877 / lambda_c**2 * F_my", "E2-3"),
}
P_n = CHAPTER_I.define("P_n = F_cr * A_s", "E2-1")


def compression_1999(calc: Calc, fill: Fill, name: str, Lcx: Value, Lcy: Value) -> Strength:
    calc.read("L_cx", Lcx, "not negative")
    calc.read("L_cy", Lcy, "not negative")
    calc.heading("Limits", "I2.1")
    require(calc, "A_s / (A_s + A_c) >= 0.04", "there is enough steel", "I2.1")
    if is_lightweight(calc):
        require(calc, "f_c >= 4 * ksi", "the lightweight concrete is strong enough", "I2.1")
    calc.take(
        "lambda_", calc.values["D_t"] if fill.is_round else max(calc.values["b_t"], calc.values["h_t"]), "of the wall"
    )
    require(calc, f"lambda_ <= sqrt({8 if fill.is_round else 3} * E / F_y)", "the wall is thick enough", "I2.1")
    calc.heading("Flexural buckling", "I2.2")
    advise(calc, calc.steps(E_c, F_my, E_m, Lc_r))
    calc.step(lambda_c)
    is_inelastic = calc.holds("lambda_c <= 1.5")
    calc.conclude(f"buckling is {'inelastic' if is_inelastic else 'elastic'}")
    calc.step(F_cr[is_inelastic])
    calc.limit_state("flexural buckling", P_n, FACTORS_1999)
    calc.not_covered += ["bending", "the transfer of load to the concrete"]
    return Strength(calc, COMPRESSION, name)
