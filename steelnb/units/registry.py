"""The one pint registry, and each unit's size in the kip-inch system that calculations run in."""

from __future__ import annotations

import math
import re
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import pint


class Quantity(pint.UnitRegistry.Quantity):
    """A pint quantity that shows itself as an engineer would write it.

    >>> from steelnb.units import ft, inch, klf
    >>> 1.2 * klf * (35 * ft) ** 2 / 8
    184 kip-ft
    >>> 15 * ft / (2.5 * inch)
    72
    """

    _is_size = False  # see display.chosen_size

    def __reduce__(self) -> tuple[Any, ...]:
        # pint would unpickle into its default registry, which has no klf.
        return quantity, (self.magnitude, self._units)


class _Registry(pint.UnitRegistry):
    Quantity = Quantity

    def _get_conversion_factor(self, source: Any, target: Any) -> Any:
        # pint goes by way of meters, which makes a foot 12.000000000000002 inches.
        factor = super()._get_conversion_factor(source, target)
        return _snapped(factor) if isinstance(factor, float) else factor


def _snapped(factor: float) -> float:
    """A factor that is a short decimal but for rounding error, made exact."""
    short = float(f"{factor:.12g}")
    return short if math.isclose(short, factor, rel_tol=1e-14) else factor


def _hyphen_means_times(text: str) -> str:
    return re.sub(r"(?<=[A-Za-z])-(?=[A-Za-z])", "*", text)


ureg = _Registry(Path(__file__).with_name("definitions.txt"), preprocessors=[_hyphen_means_times])


def quantity(magnitude: Any, unit: Any) -> Quantity:
    made: Quantity = ureg.Quantity(magnitude, unit)
    return made


class Size(NamedTuple):
    """The size of one unit in kips, inches and seconds, and its dimension."""

    scale: float
    dimension: tuple[float, float] | None  # powers of force and length; None when time or temperature comes in


_INCH_IN_METERS = 0.0254
_MASS_IN_GRAMS = 1000 * 4448.2216152605 / _INCH_IN_METERS  # one kip-s^2/in


@cache
def size_of(units: Any) -> Size:
    """The size of a unit, given as the UnitsContainer that a quantity holds."""
    powers = ureg.get_dimensionality(units)
    mass, length = powers["[mass]"], powers["[length]"]
    root = ureg.get_root_units(units, check_nonmult=False)[0]
    scale = _snapped(root / _MASS_IN_GRAMS**mass / _INCH_IN_METERS**length)
    is_static = powers["[time]"] == -2 * mass and not powers["[temperature]"]
    return Size(scale, (mass, length - mass) if is_static else None)


@cache
def units_named(name: str) -> Any:
    """The UnitsContainer for one of our own unit expressions."""
    return ureg.parse_units(name)._units
