"""Threaded rods in tension."""

from __future__ import annotations

from steelnb.calc.core import LATEST, Calc, Edition, Factors, require_edition
from steelnb.calc.results import Strength
from steelnb.members.tension.net_area import CHAPTER_D
from steelnb.members.tension.strength import TENSION, gross_yielding
from steelnb.sections.solids import rod
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value, q
from steelnb.units.display import is_metric

_THREADED_PARTS = {"360-05": "J3.6", "360-22": "J3.7"}

F_nt = CHAPTER_D.equation("Table J3.2, threaded parts", "F_nt = 0.75 * F_u", usual=True)
A_b = CHAPTER_D.equation(_THREADED_PARTS, "A_b = pi * d__bolt**2 / 4")
R_n = CHAPTER_D.equation("J3-1", "R_n = F_nt * A_b")


def threaded_rod(d: Value, *, steel: str | Steel | None = None, edition: Edition = LATEST) -> Strength:
    """The tensile strength of a threaded rod, by yielding of its body and rupture through its threads.

    The threads are cut into the rod, whose ends are not upset. The result is a `Strength`: read its `.lrfd` or `.asd`.

    Args:
        d: The nominal diameter of the rod, which is that of its unthreaded body, as in "1 in".
        steel: The grade of the rod, as in "A36", or an `sn.Steel` of your own. It must be given.

    >>> threaded_rod("1 in", steel="A36").lrfd
    25.4 kip
    """
    edition = require_edition(edition, "A threaded rod")
    section, material = member(rod(d), steel, edition)
    calc = Calc(CHAPTER_D, edition, material, section)
    calc.read("d__bolt", d)
    gross_yielding(calc)
    calc.heading("Rupture through the threads", _THREADED_PARTS)
    calc.step(A_b)
    calc.step(F_nt)
    calc.limit_state("rupture through the threads", R_n, Factors(0.75, 2.00, _THREADED_PARTS))
    calc.not_covered += ["nuts, clevises and turnbuckles", "anchorage in concrete (ACI 318)", "fatigue (Appendix 3)"]
    size = f"{section.name.removeprefix('Rod ')} {'mm' if is_metric(q(d)._units) else 'in.'}"
    return Strength(calc, TENSION, f"{size} threaded rod")
