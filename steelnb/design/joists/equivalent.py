"""The uniform load whose shear and moment diagrams cover those of the real loads."""

from __future__ import annotations

from steelnb.analysis.response import BeamResponse
from steelnb.calc.core import Calc
from steelnb.design.joists.catalog import JOISTS

JOISTS.declare(
    w_r=("lb/ft", "required uniform load"),
    w_M=("lb/ft", "uniform load that gives the same maximum moment"),
    w_V=("lb/ft", "uniform load that gives the same maximum shear"),
    w_x=("lb/ft", "uniform load that covers the shear and moment at every section"),
)

_LEAST_WEB_SHEAR = 0.25  # of the end reaction: SJI designs every web member for this much
_STATIONS = 40

w_M = JOISTS.equation("equivalent uniform load", "w_M = 8 * M_r / L**2")
w_V = JOISTS.equation("equivalent uniform load", "w_V = 2 * V_r / L")
w_greater = JOISTS.define("w_r = max(w_M, w_V)")
w_greatest = JOISTS.define("w_r = max(w_M, w_V, w_x)")


def equivalent_load(response: BeamResponse) -> float:
    """The uniform load that covers the shear and moment at every section, since a joist is sized for its diagrams."""
    L = response._beam._length
    moments = [2 * M / (x * (L - x)) for M, x in response._moment.trace(divisions=_STATIONS) if 1e-6 < x / L < 1 - 1e-6]
    shears = [
        abs(V) / max(abs(L / 2 - x), _LEAST_WEB_SHEAR * L / 2) for V, x in response._shear.trace(divisions=_STATIONS)
    ]
    return max(moments + shears) if max(moments) > 0 else 0.0


def write_equivalent(calc: Calc, response: BeamResponse) -> None:
    calc.take("M_r", max(response._moment.trace()).value, "the maximum moment")
    calc.take("V_r", abs(response._shear.peak.value), "the maximum shear")
    if (covering := equivalent_load(response)) > max(calc.step(w_M), calc.step(w_V)) * (1 + 1e-6):
        calc.take(
            "w_x",
            covering,
            "to cover both diagrams at every section, given that a web carries at least a quarter of the end shear",
        )
        calc.step(w_greatest)
    else:
        calc.step(w_greater)


def reverses_shear(response: BeamResponse) -> bool:
    """Whether gravity load makes a shear of the sign opposite to that of a uniform load, beyond the middle tenth."""
    L, shears = response._beam._length, response._shear.trace(divisions=_STATIONS)
    is_sagging = min(response._moment.trace()).value >= 0
    return is_sagging and any(V * (L / 2 - x) < 0 and abs(L / 2 - x) > L / 20 for V, x in shears)
