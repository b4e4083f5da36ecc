"""Math functions that take quantities as well as numbers."""

from __future__ import annotations

import math
from typing import Any

from steelnb.units.arguments import is_quantity
from steelnb.units.rounding import ALL_FIGURES


def sqrt(value: Any) -> Any:
    """The square root, with the root of the unit.

    >>> from steelnb.units import inch
    >>> sqrt(800 * inch**4 / (14.7 * inch**2))
    7.38 in
    """
    if is_quantity(value) and not value.dimensionless:
        return type(value)(math.sqrt(value.magnitude), value.units**0.5)
    return math.sqrt(value)


def _without_noise(value: Any) -> float:
    # Converting units can turn 36 into 35.99999999999999, whose floor is wrong by one.
    return float(f"{float(value):.{ALL_FIGURES}g}")


def floor(value: Any) -> int:
    return math.floor(_without_noise(value))


def ceil(value: Any) -> int:
    return math.ceil(_without_noise(value))
