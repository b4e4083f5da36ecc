"""Pass or fail, shown so that rounding never hides which."""

from __future__ import annotations

import math

from steelnb.calc.core.formula import formula
from steelnb.calc.page import Bold, Page
from steelnb.calc.render.typeset import symbol_term
from steelnb.calc.render.working import AT_MOST, Operand, joined, working
from steelnb.units.display import Display
from steelnb.units.kinds import NUMBER, Kind
from steelnb.units.rounding import Math

_NOISE = 1e-11  # a demand typed equal to the strength can come back from feet a last digit larger
_RATIO = formula("demand / capacity")


def passes(ratio: float) -> bool:
    return ratio <= 1 + _NOISE


def status(ratio: float) -> Bold:
    return Bold("OK" if passes(ratio) else "NG")


def figures_for(ratio: float, display: Display) -> int:
    """Enough figures to see which side of 1 a ratio is on."""
    relation = AT_MOST.as_found(passes(ratio))
    return relation.figures_to_see(display.measure(ratio, NUMBER), display.measure(1.0, NUMBER), display.figures)


def write_ratio(ratio: float, display: Display) -> Math:
    """
    >>> [write_ratio(ratio, Display()).plain for ratio in (0.8724, 0.9996, 1.004)]
    ['0.872', '1.00', '1.004']
    """
    return display.measure(ratio, NUMBER).write(figures_for(ratio, display))


def ratio_text(ratio: float | None) -> str:
    """A ratio to three decimal places, or to as many as show that it is over 1."""
    if ratio is None or ratio == math.inf:
        return ""
    return f"{ratio:.3f}" if passes(ratio) or ratio >= 1.001 else write_ratio(ratio, Display()).plain


def write_verdict(page: Page, demand: tuple[Math, float], capacity: tuple[Math, float], kind: Kind, note: str) -> None:
    """`M_u / (phi_b M_n) = 266 kip-ft / 305 kip-ft = 0.872 <= 1.0 OK`, from two symbols with their values."""
    display, ratio = page.display, demand[1] / capacity[1]
    operands = {
        name: Operand(symbol_term(symbol), display.measure(value, kind))
        for name, (symbol, value) in {"demand": demand, "capacity": capacity}.items()
    }
    relation = AT_MOST.as_found(passes(ratio))
    figures = relation.figures_to_see(
        operands["demand"].measure, operands["capacity"].measure, figures_for(ratio, display)
    )
    line = joined(*working(_RATIO, operands, figures), write_ratio(ratio, display), by=" = ")
    page.line(joined(line, relation.math, Math("1.0", "1.0")), "\N{EM SPACE}", status(ratio), note=note)
