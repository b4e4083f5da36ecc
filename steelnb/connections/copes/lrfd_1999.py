"""Part 9 of the 3rd LRFD Manual, where it differs from the 14th: deep double copes, and what is not provided for."""

from __future__ import annotations

import math
from itertools import pairwise

from steelnb.calc.core import Calc
from steelnb.calc.render import require
from steelnb.connections.copes import strength as cope_strength
from steelnb.connections.copes.cope import COPES, tee_left
from steelnb.connections.copes.strength import PART_9
from steelnb.connections.elements import RUPTURE
from steelnb.errors import NotCoveredError

# K, by the aspect ratio of half the web.
_K = {0.25: 16, 0.3: 13, 0.4: 10, 0.5: 6, 0.6: 4.5, 0.75: 2.5, 1: 1.3, 1.5: 0.8, 2: 0.6, 3: 0.5, 4: 0.425}

aspect = COPES.define("alpha = 2 * c__cope / h_o__cope")
slenderness = COPES.equation(
    f"{PART_9}, deep double cope",
    "lambda__cope = sqrt(F_y / ksi) / (167 * sqrt(K)) * (h_o__cope / (2 * t_w))",
    editions=("LRFD-1999",),
)
M_n_rupture = COPES.define("M_n = F_u * S_net", PART_9)


def top_cope(calc: Calc) -> None:
    cope_strength.take_section(calc, tee_left(calc, calc.values["h_o__cope"]))
    require(calc, "c__cope <= 2 * d", "the cope is no longer than twice the beam's depth", PART_9)
    require(calc, "d_c <= d / 2", "the cope leaves half the beam's depth", PART_9)
    cope_strength.coefficients(calc)
    calc.steps(cope_strength.F_cr_top, cope_strength.M_n_elastic)


def double_cope(calc: Calc) -> None:
    if not math.isclose(calc.values["c__cope"], calc.values["c_b"]):
        raise NotCoveredError(f"For LRFD-1999, {PART_9} has only copes of one length. Leave out bottom_length.")
    calc.step(cope_strength.S_net_bar)
    if calc.meets("d_c <= 0.2 * d"):
        require(calc, "c__cope <= 2 * d", "the copes are no longer than twice the beam's depth", PART_9)
        calc.steps(cope_strength.f_d, cope_strength.F_cr_double)
    else:
        calc.conclude("the classical model of a plate applies", PART_9)
        calc.take("K", _coefficient(calc.step(aspect)), "from the table for that ratio", PART_9)
        cope_strength.reduce_for_buckling(calc, slenderness)
    calc.step(cope_strength.M_n_elastic)


def _coefficient(ratio: float) -> float:
    ratio = min(max(ratio, min(_K)), max(_K))
    low, high = next(pair for pair in pairwise(_K) if ratio <= pair[1])
    return _K[low] + (_K[high] - _K[low]) * (ratio - low) / (high - low)


def rupture(calc: Calc) -> None:
    """Add flexural rupture, which can govern for a steel whose F_u is less than 1.2 F_y."""
    calc.step(M_n_rupture)
    calc.limit_state("flexural rupture", cope_strength.R_n, RUPTURE._replace(reference=PART_9))
