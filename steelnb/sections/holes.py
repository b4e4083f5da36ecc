"""Bolt sizes and their holes: Tables J3.3 and J3.3M."""

from __future__ import annotations

import math
import re
from typing import Literal, NamedTuple

from steelnb.calc.core import LATEST, SINCE_1999, Edition, require_edition, since
from steelnb.errors import InputError
from steelnb.units.arguments import Value, one_of, to_float
from steelnb.units.kinds import LENGTH
from steelnb.units.registry import Quantity
from steelnb.units.rounding import inches

HOLE_TYPES = ("standard", "oversized", "short slot", "long slot")
_MM = 1 / 25.4
_INCH_SIZES = [eighths / 8 for eighths in range(4, 33)]
# How much larger a hole is than its bolt: standard, oversized, and the length of a short slot.
_INCH_CLEARANCES = {
    0.5: (1 / 16, 1 / 8, 3 / 16),
    **dict.fromkeys((0.625, 0.75, 0.875), (1 / 16, 3 / 16, 1 / 4)),
    1.0: (1 / 8, 1 / 4, 5 / 16),
}
_LARGER_INCH_CLEARANCES = (1 / 8, 5 / 16, 3 / 8)
_METRIC_HOLES = {
    12: (14, 16, 18, 30),
    16: (18, 20, 22, 40),
    20: (22, 24, 26, 50),
    22: (24, 28, 30, 55),
    24: (27, 30, 32, 60),
    27: (30, 35, 37, 67),
    30: (33, 38, 40, 75),
    **{d: (d + 3, d + 8, d + 10, 2.5 * d) for d in (36, 42, 48)},
}


class BoltSize(NamedTuple):
    d: float
    is_metric: bool

    @property
    def name(self) -> str:
        return f"M{round(self.d / _MM)}" if self.is_metric else f"{inches(self.d)} in."

    @property
    def allowance(self) -> float:
        """The width added to a hole in a net area, for damage around it (Section B4.3b)."""
        return 2 * _MM if self.is_metric else 1 / 16

    def hole(self, kind: str, edition: str) -> tuple[float, float]:
        """The nominal width and length of a hole for this bolt."""
        if self.is_metric:
            sizes = [size * _MM for size in _METRIC_HOLES[round(self.d / _MM)]]
        else:
            standard, *others = _INCH_CLEARANCES.get(self.d, _LARGER_INCH_CLEARANCES)
            standard = standard if edition in since("360-16") else 1 / 16
            sizes = [*(self.d + clearance for clearance in (standard, *others)), 2.5 * self.d]
        length = sizes[HOLE_TYPES.index(kind)]
        return sizes[0] if "slot" in kind else length, length


def bolt_size(name: str, size: Value) -> BoltSize:
    """A diameter such as "3/4 in", "20 mm" or "M20". 19.05 mm is still a 3/4 in. bolt."""
    metric = re.fullmatch(r"(?i)\s*M\s?(\d{2})\s*", size) if isinstance(size, str) else None
    d = int(metric[1]) * _MM if metric else to_float(name, size, LENGTH)
    known = [*(BoltSize(d, False) for d in _INCH_SIZES), *(BoltSize(d * _MM, True) for d in _METRIC_HOLES)]
    if found := next((bolt for bolt in known if math.isclose(bolt.d, d, rel_tol=1e-4)), None):
        return found
    raise InputError(
        f"{name} = {size} is not a bolt size. They run from 1/2 in. in steps of 1/8 in., and from M12 to M48. "
        f'For example: {name}="3/4 in" or {name}="M20".'
    )


def hole_size(
    d: Value,
    hole: Literal["standard", "oversized", "short slot", "long slot"] | str = "standard",
    *,
    edition: Edition = LATEST,
) -> tuple[Quantity, Quantity]:
    """The nominal width and length of the hole for a bolt (Tables J3.3 and J3.3M).

    The two are equal for a round hole. They do not include the allowance that a net area adds for damage.

    Args:
        d: The diameter of the bolt, as in "3/4 in", "20 mm" or "M20".
        hole: The type of hole: "standard", "oversized", "short slot" or "long slot".
        edition: The edition of the Specification: "360-22", "360-16", "360-10", "360-05" or "LRFD-1999".

    >>> hole_size("1 in")[0].m, hole_size("1 in", edition="360-10")[0].m
    (1.125, 1.0625)
    """
    edition = require_edition(edition, "Table J3.3", SINCE_1999)
    width, length = bolt_size("d", d).hole(one_of("hole", hole, HOLE_TYPES), edition)
    return LENGTH.quantity(width), LENGTH.quantity(length)
