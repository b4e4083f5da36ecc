"""The wall of a filled member: what it encloses, and its class (Section I1.4)."""

from __future__ import annotations

import math
from typing import NamedTuple

from steelnb.calc.core import UNIFIED, Calc, Equation, since
from steelnb.calc.render import require
from steelnb.composite.concrete import CHAPTER_I

_MODERN, _ROOT, _RATIO = since("360-10"), "sqrt(E / F_y)", "E / F_y"


class Fill(NamedTuple):
    """The outside of a tube, whose corners have a radius. The inside radius is less by the wall thickness."""

    height: float
    width: float
    t: float
    radius: float

    @property
    def is_round(self) -> bool:
        return self.radius == self.height / 2

    @property
    def turned(self) -> Fill:
        return self._replace(height=self.width, width=self.height)

    @property
    def inside(self) -> tuple[float, float, float]:
        return self.height - 2 * self.t, self.width - 2 * self.t, max(0.0, self.radius - self.t)

    @property
    def area(self) -> float:
        h, b, r = self.inside
        return h * b - (4 - math.pi) * r**2

    @property
    def inertia(self) -> float:
        h, b, r = self.inside
        arm = h / 2 - r  # to the centers of the corners, which make one circle
        corners = math.pi * r**4 / 4 + 8 / 3 * r**3 * arm + math.pi * r**2 * arm**2
        return (b - 2 * r) * h**3 / 12 + 2 * r * (2 * arm) ** 3 / 12 + corners


def _limits(table: str, what: str, compact: float, noncompact: float, of: str) -> tuple[Equation, Equation]:
    reference = f"Table I1.1{table}, {what}"
    return (
        CHAPTER_I.equation(
            {"360-05": f"I2.2a, {what}", "360-10": reference},
            f"lambda_p = {compact} * {of}",
            editions=UNIFIED if table == "a" else _MODERN,
        ),
        CHAPTER_I.equation(reference, f"lambda_r = {noncompact} * {of}", editions=_MODERN),
    )


# For each kind of wall: the compact and noncompact limits, and the maximum ratio that is permitted.
_CASES = {
    "flat": (*_limits("a", "flat walls", 2.26, 3.00, _ROOT), f"5.00 * {_ROOT}"),
    "round": (*_limits("a", "round walls", 0.15, 0.19, _RATIO), f"0.31 * {_RATIO}"),
    "flange": (*_limits("b", "flanges", 2.26, 3.00, _ROOT), f"5.00 * {_ROOT}"),
    "web": (*_limits("b", "webs", 3.00, 5.70, _ROOT), f"5.70 * {_ROOT}"),
    "round in flexure": (*_limits("b", "round walls", 0.09, 0.31, _RATIO), f"0.31 * {_RATIO}"),
}
F_n = {
    False: CHAPTER_I.equation("I2-10", "F_n = 9 * E / lambda_**2", editions=_MODERN),
    True: CHAPTER_I.equation("I2-11", "F_n = 0.72 * F_y / (lambda_ * F_y / E)**0.2", editions=_MODERN),
}


def classify_wall(calc: Calc, case: str, ratio: float, name: str) -> str:
    compact, noncompact, greatest = _CASES[case]
    calc.take("lambda_", ratio, f"of the {name}")
    calc.step(compact)
    if calc.edition not in _MODERN:
        require(calc, "lambda_ <= lambda_p", f"the {name} is compact", "I2.2a")
        return "compact"
    if calc.holds("lambda_ <= lambda_p"):
        calc.conclude(f"the {name} is compact")
        return "compact"
    calc.conclude(f"the {name} is not compact")
    require(calc, f"lambda_ <= {greatest}", f"the {name} is not too thin", "I1.4")
    calc.step(noncompact)
    found = "noncompact" if calc.holds("lambda_ <= lambda_r") else "slender"
    calc.conclude(f"the element is {found}")
    return found
