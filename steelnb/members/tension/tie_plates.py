"""Section D4: tie plates across the open side of a built-up tension member."""

from __future__ import annotations

from steelnb.calc.core import LATEST, Calc, Edition, require_edition
from steelnb.calc.results import Finding
from steelnb.members.tension.net_area import CHAPTER_D
from steelnb.units.arguments import Value

l_min = CHAPTER_D.equation("D4", "l_min = 2 / 3 * g", usual=True)
t_min = CHAPTER_D.equation("D4", "t_min = g / 50")


def tie_plate(g: Value, *, edition: Edition = LATEST) -> Finding:
    """The minimum thickness and length of a tie plate in a built-up tension member (Section D4).

    The result's `.value` is the thickness, and its `["l_min"]` is the length along the member.

    Args:
        g: The distance across the member between the lines of bolts or welds that connect the plate, as in "9 in".

    >>> tie_plate("9 in").value, tie_plate("9 in")["l_min"]
    (0.18 in, 6 in)
    """
    calc = Calc(CHAPTER_D, require_edition(edition, "Section D4"))
    calc.read("g", g)
    calc.step(l_min)
    calc.step(t_min)
    calc.conclude("the bolts or intermittent welds along a tie plate may be at most 6 in. (150 mm) apart", "D4")
    return Finding(calc, "t_min", "Tie plate")
