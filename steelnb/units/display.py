"""Which unit a value is shown in, and how the number and the unit are written."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Any, NamedTuple

from steelnb.errors import InputError
from steelnb.units import kinds
from steelnb.units.kinds import Kind
from steelnb.units.registry import Quantity, size_of, units_named, ureg
from steelnb.units.rounding import ALL_FIGURES, Math, inches, rounded, write_number


class Measure(NamedTuple):
    """A number in the unit that it will be shown in."""

    number: float
    units: Any  # a UnitsContainer
    typed: bool = False

    @property
    def value(self) -> float:
        """The value in kips and inches."""
        return self.number * size_of(self.units).scale

    def as_shown(self, figures: int) -> float:
        """The value, in kips and inches, that a reader of the rounded number would take it for."""
        return float(self._rounded(figures)) * size_of(self.units).scale

    def write(self, figures: int) -> Math:
        return with_unit(write_number(self._rounded(figures)), self.units)

    def to(self, units: Any) -> Measure:
        return _measure_in(self.value, units, self.typed)

    def write_as_size(self, figures: int) -> Math:
        """The value as the size of a plate or a weld is called out: 1-3/8 in."""
        if self.units == units_named("in") and "/" in (size := inches(self.number)):
            return with_unit(Math(rf"\text{{{size}}}", size), self.units)
        return self._replace(typed=self.units == units_named("in")).write(figures)

    def _rounded(self, figures: int) -> Decimal:
        return rounded(self.number, figures, typed=self.typed, is_length=size_of(self.units).dimension == (0, 1))


@dataclass(frozen=True)
class Display:
    """How values are shown. Under "auto", quantities keep their typed units and checks are in US units."""

    units: str = "auto"
    figures: int = 3

    def changed(self, units: str | None = None, figures: int | None = None) -> Display:
        system = {"auto": "auto", "us": "US", "si": "SI"}.get(str(units or self.units).lower())
        if system is None:
            raise InputError(f'units must be "US", "SI" or "auto", not {units!r}.')
        figures = self.figures if figures is None else figures
        if type(figures) is not int or not 2 <= figures <= ALL_FIGURES:
            raise InputError(f"figures must be a whole number from 2 to {ALL_FIGURES}, not {figures!r}.")
        return Display(system, figures)

    @property
    def shows_tables_as_printed(self) -> bool:
        """Whether tabulated values keep all their digits. Converted to SI, the extra digits mean nothing."""
        return self.units != "SI"

    def units_for(self, kind: Kind) -> Any:
        return units_named(kind.si if self.units == "SI" else kind.us)

    def measure(self, value: float, kind: Kind, *, typed: bool = False) -> Measure:
        """A value in kips and inches, in the unit of its kind."""
        return _measure_in(value, self.units_for(kind), typed)

    def working_measure(self, value: float, kind: Kind, *, typed: bool = False) -> Measure:
        """A value in kips and inches or newtons and millimeters, so that a formula needs no conversion factors."""
        if kind is kinds.ANGLE:
            return self.measure(value, kind, typed=typed)
        return _measure_in(value, _working_units(kind.size.dimension, self.units == "SI"), typed)

    def measure_quantity(self, value: Quantity, *, typed: bool = False) -> Measure:
        units = readable_units(value._units, self.units)
        if units == value._units:
            return Measure(float(value.magnitude), units, typed)
        return _measure_in(float(value.magnitude) * size_of(value._units).scale, units, typed)

    def write(self, value: float, kind: Kind, *, typed: bool = False) -> Math:
        return self.measure(value, kind, typed=typed).write(self.figures)


def _measure_in(value: float, units: Any, typed: bool) -> Measure:
    return Measure(value / size_of(units).scale, units, typed)


UNITS_VARIABLE = "STEELNB_UNITS"  # by which an export sets the units that its notebooks start in
_current = Display().changed(os.environ.get(UNITS_VARIABLE))


def current_display() -> Display:
    return _current


class DisplayChange:
    """The result of `sn.set_display`. In a `with` statement, it restores the earlier display when the block ends."""

    def __init__(self, earlier: Display) -> None:
        self._earlier = earlier

    def __enter__(self) -> None:
        pass

    def __exit__(self, *exception: object) -> None:
        global _current
        _current = self._earlier

    def _ipython_display_(self) -> None:
        """Nothing to show when the call ends a cell."""


def set_display(*, units: str | None = None, figures: int | None = None) -> DisplayChange:
    """Set the units and the significant figures in which everything is shown from here on. No value changes.

    In a `with` statement, the change ends with the block.

    Args:
        units: "US" or "SI" to show every value in those units, or "auto", under which quantities keep the units that
            were typed and checks are shown in US units. If it is left out, the setting stays as it is.
        figures: The number of significant figures to show, from 2 to 12, as in 4. It starts at 3. If it is left out,
            the setting stays as it is.

    >>> from steelnb.units import ft, kip
    >>> with set_display(units="SI", figures=4):
    ...     print(266 * kip * ft)
    360.6 kN-m
    """
    global _current
    earlier, _current = _current, _current.changed(units, figures)
    return DisplayChange(earlier)


@cache
def _working_units(dimension: tuple[float, float], metric: bool) -> Any:
    if dimension == kinds.STRESS.size.dimension:
        return units_named("MPa" if metric else "ksi")
    force, length = ("N", "mm") if metric else ("kip", "in")
    return (ureg.Unit(force) ** dimension[0] * ureg.Unit(length) ** dimension[1] * ureg.Unit(""))._units


_METRIC = ("meter", "newton", "pascal", "gram", "second")
_NAMED_STRESSES = {"kip/in**2": "ksi", "lb/in**2": "psi", "lb/ft**2": "psf", "kip/ft**2": "ksf", "N/mm**2": "MPa"}
_PER_WIDTH = kinds.INERTIA_PER_WIDTH.us, kinds.INERTIA_PER_WIDTH.si
_COUNTERPARTS = (
    ("ft", "m"),
    ("ft**2", "m**2"),
    ("ft**3", "m**3"),
    ("psf", "kPa"),
    ("ksf", "kPa"),
    ("lb", "N"),
    _PER_WIDTH,
)


@cache
def readable_units(units: Any, system: str) -> Any:
    """The given units if a person might have written them, and the usual ones for the dimension if not."""
    dimension = size_of(units).dimension
    if dimension is None:
        return units
    if dimension == (0, 0):
        return units if len(units) == 1 else units_named("")
    metric = {name.endswith(_METRIC) for name in units}
    to_metric = metric == {True} if system == "auto" else system == "SI"
    if metric == {to_metric} and _is_simple(units):
        names = {units_named(ratio): name for ratio, name in _NAMED_STRESSES.items()}
        return units_named(names[units]) if units in names else units
    for us, si in _COUNTERPARTS:
        if units == units_named(us if to_metric else si):
            return units_named(si if to_metric else us)
    if dimension == kinds.STRESS.size.dimension and _is_area_load(units):
        return units_named("kPa" if to_metric else "psf")
    if dimension == kinds.LINE_LOAD.size.dimension and any(map(_is_material_stress, units)):
        return _working_units(dimension, to_metric)  # as for a weld: per inch, not per foot
    if dimension == (0, 1) and min(units["klf"], units["plf"]) < 0 and not to_metric:
        return units_named("ft")  # a force over a load per foot
    if kind := kinds.usual_kind(dimension):
        return units_named(kind.si if to_metric else kind.us)
    return _working_units(dimension, to_metric)


def _is_area_load(units: Any) -> bool:
    """Whether these are the units of a floor load and not of a stress, which has the same dimension."""
    is_per_volume = "pcf" in units or min(units["foot"], units["meter"]) <= -3
    return is_per_volume or not any(name.endswith(("inch", "millimeter", "megapascal", "gigapascal")) for name in units)


def _is_material_stress(name: str) -> bool:
    return name.endswith(("square_inch", "megapascal", "gigapascal"))


def is_metric(units: Any) -> bool:
    return all(name.endswith(_METRIC) for name in units)


def kind_like(example: Quantity, name: str) -> Kind:
    """The kind of a load effect, which may be a force, a moment, a pressure or anything else with a force in it."""
    dimension = size_of(example._units).dimension
    if dimension is None or dimension[0] != 1:
        raise InputError(f'{example} is not a force, a moment or a load. Write it as in "50 kip" or "80 psf".')
    us, si = (f"{ureg.Unit(readable_units(example._units, system)):D}" for system in ("US", "SI"))
    return Kind(f"of the same dimension as {name}", us, si, str(example))


def kind_of(example: Quantity) -> Kind | None:
    """The kind of a value of any dimension, shown in units like its own. None if it holds a temperature."""
    if example.dimensionality["[temperature]"]:
        return None
    us, si = (f"{ureg.Unit(readable_units(example._units, system)):D}" for system in ("US", "SI"))
    return kinds.NUMBER if not example._units else Kind(f"like {example}", us, si, str(example))


def _dimension_of(name: str) -> tuple[float, float] | None:
    return size_of(units_named(name)).dimension


def _is_simple(units: Any) -> bool:
    """Whether the units are one unit, one force with one length, or those of a deck's stiffness."""
    if units in map(units_named, _PER_WIDTH):
        return True
    return len(units) == 1 or (len(units) == 2 and set(map(_dimension_of, units)) == {(1, 0), (0, 1)})


@cache
def write_unit(units: Any) -> Math:
    """Force before length and joined by a hyphen, as AISC prints them: kip-ft, kN-m, kip/in^2."""
    ordered = sorted(units.items(), key=lambda item: (_dimension_of(item[0]) == (0, 1), item[0]))
    above = _write_factors([(name, power) for name, power in ordered if power > 0])
    below = _write_factors([(name, -power) for name, power in ordered if power < 0])
    plain = above + (f"/({below})" if "-" in below else below and f"/{below}")
    latex = re.sub(r"\^([\d.]+)|([^^]+)", lambda part: f"^{{{part[1]}}}" if part[1] else rf"\text{{{part[2]}}}", plain)
    return Math(r"\%" if plain == "%" else latex, plain)


def _write_factors(factors: list[tuple[str, float]]) -> str:
    return "-".join(ureg.get_symbol(name) + ("" if power == 1 else f"^{power:g}") for name, power in factors)


def with_unit(number: Math, units: Any) -> Math:
    unit = write_unit(units)
    return Math(rf"{number.latex}\ {unit.latex}", f"{number.plain} {unit.plain}") if unit.plain else number


def chosen_size(size: float) -> Quantity:
    """A length in inches that shows as a fraction. Whatever is calculated from it is a decimal again.

    >>> chosen_size(1.375), 3 * chosen_size(1.375)
    (1-3/8 in, 4.13 in)
    """
    made = kinds.LENGTH.quantity(size)
    made._is_size = True
    return made
