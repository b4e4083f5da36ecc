"""The size of fillet weld that is needed to carry a force per unit length."""

from __future__ import annotations

import math
from collections.abc import Sequence

from steelnb.calc.core import GENERAL, Calc, DefaultText, Factors, Topic

WELDS = Topic("weld", GENERAL)
WELDS.declare(
    F_EXX=("ksi", "strength of the filler metal"),
    w_req=("in", "weld size needed for strength", r"w_{\mathrm{req}}", "w_req"),
    w_min=("in", "minimum weld size"),
    q=("kip/in", "force per length on one weld"),
    q_c=("kip/in", "available strength per length of one weld"),
    F_nw=("ksi", "nominal stress of weld metal"),
    A_we=("in^2", "effective area of welds"),
    n__welds=("", "number of welds", r"n_{\mathrm{welds}}", "n_welds"),
)

FILLET = Factors(0.75, 2.00, "Table J2.5")
E70 = DefaultText("70 ksi")
MM = 1 / 25.4
# Each row has a thickness and the minimum size up to that thickness: in inches, and then in millimeters.
_LEAST_SIZES = ((1 / 4, 1 / 8, 6, 3), (1 / 2, 3 / 16, 13, 5), (3 / 4, 1 / 4, 19, 6), (math.inf, 5 / 16, math.inf, 8))

w_needed = {
    "LRFD": WELDS.define("w_req = q / (0.75 * 0.60 * F_EXX * 0.707)", "J2.4"),
    "ASD": WELDS.define("w_req = 2.00 * q / (0.60 * F_EXX * 0.707)", "J2.4"),
}
q_c = {
    "LRFD": WELDS.define("q_c = 0.75 * 0.60 * F_EXX * 0.707 * w", "J2.4"),
    "ASD": WELDS.define("q_c = 0.60 * F_EXX * 0.707 * w / 2.00", "J2.4"),
}


def is_metric(size: float) -> bool:
    return size > 0 and math.isclose(size / MM, round(size / MM), abs_tol=1e-6)


def least_in(table: Sequence[tuple[float, float, float, float]], t: float, size: float) -> float:
    """A table's minimum size. A `size` in whole millimeters may meet the metric column, as 6 mm is under 1/4 in."""
    least = next(inches for limit, inches, _, _ in table if t <= limit + 1e-9)
    if is_metric(size):
        return min(least, next(metric * MM for _, _, limit, metric in table if t <= limit * MM + 1e-9))
    return least


def least_size(edition: str, *thicknesses: float, size: float = 0.0) -> float:
    """The minimum fillet of Table J2.4, which goes by the thicker part before 2005, and by the thinner since."""
    return least_in(_LEAST_SIZES, (max if edition == "LRFD-1999" else min)(thicknesses), size)


def rounded_up(size: float, step: float) -> float:
    return math.ceil(size / step - 1e-9) * step


def size_fillet(calc: Calc, method: str, *thicknesses: float, symbol: str = "w") -> float:
    """Choose the size of a fillet weld that carries the force per length q between parts of these thicknesses."""
    needed = calc.step(w_needed[method])
    least = calc.take("w_min", least_size(calc.edition, *thicknesses), "for these thicknesses", "Table J2.4")
    return calc.choose(symbol, max(least, rounded_up(needed, 1 / 16)), "the size to use")
