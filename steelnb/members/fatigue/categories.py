"""Table A-3.1: the stress categories, and the details that most often fall in each."""

from __future__ import annotations

from typing import NamedTuple

from steelnb.calc.page import Page, Printout
from steelnb.units.arguments import one_of
from steelnb.units.kinds import STRESS


class Category(NamedTuple):
    constant: float  # as 360-16 and 360-22 give it
    older_constant: float
    threshold: float


CATEGORIES = {
    "A": Category(25, 250e8, 24),
    "B": Category(12, 120e8, 16),
    "B'": Category(6.1, 61e8, 12),
    "C": Category(4.4, 44e8, 10),
    "D": Category(2.2, 22e8, 7),
    "E": Category(1.1, 11e8, 4.5),
    "E'": Category(0.39, 3.9e8, 2.6),
    "F": Category(1.5, 150e10, 8),
    "G": Category(0.39, 3.9e8, 7),
}
PJP_ROOT, FILLET_ROOT = "C'", "C''"

_DETAILS = (
    ("A", "1.1", "Plain steel, as rolled or smoothly cut, with no notch or weld near"),
    ("B", "1.2", "The same in uncoated weathering steel"),
    ("B", "2.1", "Gross section at a slip-critical lap joint"),
    ("B", "2.2", "Net section at a lap joint with pretensioned bolts"),
    ("B", "3.1", "Beside the continuous fillets that join a web to a flange"),
    ("B", "5.1", "CJP splice of equal sections, ground flush and tested"),
    ("B'", "3.2", "Beside a continuous lengthwise PJP weld, or a CJP weld with its backing left on"),
    ("C", "1.3", "Cope with a radius of 1 in. or more, reamed or ground bright"),
    ("C", "5.4", "CJP splice or tee joint, tested but not ground flush, with no backing left on"),
    ("C", "5.8", "Web or flange at the toe of the fillets of a transverse stiffener"),
    ("C", "7.1", "At a welded attachment under 2 in. long in the direction of stress"),
    ("C", "8.1", "Flange under a welded stud"),
    (PJP_ROOT, "5.6", "Plate pulled through a transverse PJP weld"),
    (FILLET_ROOT, "5.7", "Plate pulled through a pair of transverse fillets"),
    ("D", "1.5", "Net section at an open hole, drilled or reamed"),
    ("D", "2.3", "Net section of a riveted joint"),
    ("D", "7.1", "At a welded attachment 2 to 4 in. long, and at most 12 times its thickness"),
    ("E", "2.4", "Net section of an eyebar or pin plate"),
    ("E", "3.4", "At the ends of intermittent lengthwise fillets"),
    ("E", "3.5", "At the end of a cover plate narrower than a flange up to 0.8 in. thick"),
    ("E", "4.1", "Member up to 1/2 in. thick, at the ends of its balanced lengthwise welds"),
    ("E'", "1.3", "Cope with a radius of 3/8 in. or more, left as cut"),
    ("E'", "3.5", "At the end of a cover plate narrower than a flange over 0.8 in. thick"),
    ("E'", "4.1", "Member over 1/2 in. thick, at the ends of its balanced lengthwise welds"),
    ("E'", "7.1", "At a welded attachment over 4 in. long and over 0.8 in. thick"),
    ("F", "8.2", "Shear on the throat of a fillet weld"),
    ("G", "8.5", "Bolt or threaded rod in tension"),
)
_PRIMES = str.maketrans({"\N{PRIME}": "'", "\N{RIGHT SINGLE QUOTATION MARK}": "'", "\N{DOUBLE PRIME}": "''", '"': "''"})


def category_named(category: str) -> str:
    spelled = category.translate(_PRIMES) if isinstance(category, str) else category
    return one_of("category", spelled, sorted([*CATEGORIES, PJP_ROOT, FILLET_ROOT]))


def fatigue_details() -> Printout:
    """A table of common details with their fatigue stress categories in 360-22.

    Use it to choose the `category` for `sn.fatigue`. Table A-3.1 has the other details, and every condition on these.

    >>> "8.2   Shear on the throat of a fillet weld" in str(fatigue_details())
    True
    """
    page = Page()
    page.heading("Stress categories of common details", "AISC 360-22, Table A-3.1")
    thresholds = {name: page.display.write(item.threshold, STRESS, typed=True) for name, item in CATEGORIES.items()}
    rows = [[name, thresholds.get(name, "none"), case, detail] for name, case, detail in _DETAILS]
    page.table(["Category", "Threshold", "Case", "Detail"], rows, "lrll")
    page.line("Table A-3.1 has more details, and conditions on these. Earlier editions classify a few differently.")
    return page
