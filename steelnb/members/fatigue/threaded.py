"""Section 3.4: the stress range in a bolt or threaded rod."""

from __future__ import annotations

from steelnb.calc.core import Calc
from steelnb.calc.render import require
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.fatigue.curves import EDITIONS, FATIGUE, NEWER, THREADED
from steelnb.units.arguments import Value

_COARSE_THREADS = {  # per inch, by the diameter in eighths
    **{3: 16, 4: 13, 5: 11, 6: 10, 7: 9, 8: 8, 9: 7, 10: 7, 11: 6, 12: 6, 14: 5, 16: 4.5, 18: 4.5},
    **dict.fromkeys(range(20, 33, 2), 4),
}

A_t = FATIGUE.equation(
    THREADED | {"LRFD-1999": "Appendix K3, Eq. A-K3.5", "360-16": "A-3-7"},
    "A_t__thread = pi / 4 * (d__bolt - 0.9743 * inch / n__thread)**2",
    editions=EDITIONS,
)
f_SR_pretensioned = FATIGUE.equation(THREADED, "f_SR = 0.20 * T_max / A_t__thread", editions=NEWER)
f_SR_rod = FATIGUE.define("f_SR = (T_max - T_min) / A_t__thread", THREADED)
f_peak_rod = FATIGUE.define("f_peak = max(T_max, abs(T_min)) / A_t__thread")


def net_area(calc: Calc, diameter: Value, threads: Value | None) -> None:
    size = calc.values["d__bolt"]
    calc.heading("Net tensile area", THREADED)
    if threads is not None:
        if calc.read("n__thread", threads, name="threads") * size < 2:
            raise InputError(f"threads = {threads} to the inch is too coarse for {diameter}. For example: threads=8.")
    elif (eighths := round(8 * size, 6)) in _COARSE_THREADS:
        calc.take("n__thread", _COARSE_THREADS[int(eighths)], "for a coarse (UNC) thread")
    else:
        raise InputError(f"No coarse thread is listed for {diameter}. Give the number to the inch, as in threads=8.")
    calc.step(A_t)
    calc.not_covered.append("bending of the shank, and the connected parts")
    calc.advice.append("Do not take the prying force from Part 9 of the Manual, whose model does not suit fatigue.")


def require_clamped(calc: Calc) -> None:
    """Require that the joint stays clamped, since the connected parts take most of the range only while in contact."""
    if not 0.5 <= round(calc.values["d__bolt"], 6) <= 1.5:
        raise NotCoveredError(
            "Appendix 3.4 counts on the pretension of Table J3.1, which is for bolts from 1/2 to 1-1/2 in. "
            "Leave out pretensioned."
        )
    condition = "T_max / A_t__thread <= 84 * ksi"  # 70% of the tensile strength of the weakest grade
    require(calc, condition, "the load cannot overcome the minimum pretension", "This calculation")
