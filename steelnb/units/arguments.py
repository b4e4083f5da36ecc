"""Reading arguments: quantities and text are checked, and turned into floats in kips and inches."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable
from numbers import Real
from typing import Any, Literal, SupportsFloat, TypeAlias

import numpy
import pint

from steelnb.errors import InputError
from steelnb.units.kinds import ANGLE, NUMBER, Kind, usual_kind
from steelnb.units.parsing import parse_quantity
from steelnb.units.registry import Quantity, quantity, size_of, units_named, ureg

Value: TypeAlias = Quantity | str | SupportsFloat
Sign: TypeAlias = Literal["positive", "not negative", "any"]

# No structure comes near these, and the powers in a formula would overflow not far beyond them.
_SMALLEST, _LARGEST = 1e-20, 1e20
_OLDER_SPELLINGS = {"instantaneous centre": "instantaneous center", "anticlockwise": "counterclockwise"}
_SI_BASE = {"[mass]": "kilogram", "[length]": "meter", "[time]": "second", "[temperature]": "kelvin"}


def q(value: Value) -> Quantity:
    """A quantity with its unit, read from text as an engineer would write it, for use in your own arithmetic.

    Args:
        value: A number and its unit, as in "266 kip-ft", "1-1/2 in" or "12 ft 6 in", or a quantity from any pint
            registry. A number with no unit is refused.

    >>> q("12'-6\\""), q("1-1/2 in."), q("266 k-ft"), q("2,500 lb")
    (12.5 ft, 1.5 in, 266 kip-ft, 2,500 lb)
    """
    if isinstance(value, str):
        magnitude, units = parse_quantity(value)
        if units:
            return quantity(magnitude, units)
    elif is_quantity(value):
        return adopted(value)
    raise InputError(f'{value!r} has no unit. Write it as in "12 ft" or "50 kip".')


def is_list(value: object) -> bool:
    """Whether a value is a list of values. Text is not, nor is a single quantity, though both are iterable."""
    return isinstance(value, Iterable) and not isinstance(value, str) and bool(getattr(value, "ndim", 1))


def as_list(value: Any) -> list[Any]:
    """One value or several, as a list."""
    return list(value) if is_list(value) else [value]


def is_quantity(value: object) -> bool:
    return isinstance(value, pint.facets.plain.PlainQuantity)


def adopted(value: Any) -> Quantity:
    """A quantity from any registry, in ours. Its own registry says how large it is."""
    if isinstance(value, Quantity):
        return value
    if unknown := set(value.dimensionality) - set(_SI_BASE):
        raise InputError(f"{value} has a dimension that steelnb does not use: {', '.join(sorted(unknown))}.")
    base = ureg.UnitsContainer({_SI_BASE[name]: power for name, power in value.dimensionality.items()})
    in_base_units = quantity(value.m_as(base), base)
    if all(name in ureg for name in value._units):
        by_name = quantity(value.magnitude, value._units)
        # A name that the user defined may mean something else here.
        is_alike = by_name.dimensionality == in_base_units.dimensionality
        if is_alike and numpy.allclose(by_name.m_as(base), in_base_units.m, 1e-12, 0):
            return by_name
    return in_base_units


def to_float(name: str, value: Value, kind: Kind, sign: Sign = "positive") -> float:
    """The argument called `name` in kips and inches, or an InputError that shows how to write it."""
    if kind is NUMBER and isinstance(value, float) and _SMALLEST < value < _LARGEST:
        return float(value)
    try:
        magnitude, units = (value._magnitude, value._units) if isinstance(value, Quantity) else _split(value)
        number = float(magnitude)
    except InputError as error:
        raise _refusal(name, kind, f"is not usable. {error}") from None
    except (TypeError, ValueError, OverflowError):
        raise _refusal(name, kind, f"must be {kind.name}, not {value!r}.") from None
    scale, dimension = size_of(units)
    if dimension != kind.size.dimension and (units or number != 0):
        raise _refusal(name, kind, _wrong_dimension(value, units, kind))
    number *= scale
    if _SMALLEST < number < _LARGEST:
        return number
    if not (_SMALLEST < -number < _LARGEST or (abs(number) <= _SMALLEST and sign != "positive")):
        size = "greater than zero" if abs(number) < 1 else "of a realistic size" if math.isfinite(number) else "finite"
        raise _refusal(name, kind, f"must be {size}, not {value}.")
    if number < 0 and sign != "any":
        raise _refusal(name, kind, f"cannot be negative, and is {value}.")
    return number


def _split(value: Any) -> tuple[Any, Any]:
    if isinstance(value, float) or type(value) is int:
        return value, _NO_UNITS
    if isinstance(value, str):
        return parse_quantity(value)
    if is_quantity(value):
        ours = adopted(value)
        return ours.magnitude, ours._units
    if isinstance(value, bool | bytes):
        raise TypeError
    return value, _NO_UNITS


_NO_UNITS = units_named("")


def _wrong_dimension(value: object, units: Any, kind: Kind) -> str:
    if not units:
        return f"needs a unit: {value} alone is not {kind.name}."
    if any(name == "pound" or name.endswith("gram") for name in units) and size_of(units).dimension is None:
        return f"must be {kind.name}, and {value} holds a mass (in pint's own registry, lb is a mass and lbf a force)."
    found = usual_kind(size_of(units).dimension)
    return f"must be {kind.name}, and {value} is {found.name if found else 'not one'}."


def _refusal(name: str, kind: Kind, problem: str) -> InputError:
    example = kind.example if kind is NUMBER else f'"{kind.example}"'
    return InputError(f"{name} {problem} For example: {name}={example}.")


def to_angle(name: str, value: Value) -> float:
    """An angle in radians. It needs a unit, since pint would take a bare 45 for 45 radians."""
    angle = to_float(name, value, ANGLE, "any")
    if angle and not (value._units if isinstance(value, Quantity) else _split(value)[1]):
        raise _refusal(name, ANGLE, f"needs a unit: {value} alone could be degrees or radians.")
    return angle


def flag(name: str, value: object) -> bool:
    """An argument that must be True or False. Text is refused, since Python would take "False" as true."""
    if isinstance(value, str) or value not in (True, False):
        raise InputError(f"{name} must be True or False, not {value!r}.")
    return bool(value)


def require_options(given: Iterable[str], known: type) -> None:
    """Refuse any option that is not in `known`, the TypedDict that lists them."""
    if unknown := [name for name in given if name not in known.__annotations__]:
        raise InputError(f"{unknown[0]} is not an option. They are {', '.join(known.__annotations__)}.")


def count_of(name: str, value: Any, *, least: int = 1, most: int = 1000) -> int:
    if isinstance(value, bool) or not isinstance(value, Real) or not least <= float(value) <= most or value % 1:
        raise InputError(f"{name} must be a whole number from {least} to {most}, not {value!r}.")
    return int(float(value))


def one_of(name: str, value: object, choices: Collection[str]) -> str:
    """The choice that `value` spells, in any letter case."""
    if isinstance(value, str):
        if value in choices:
            return value
        typed = value.strip().lower()
        for choice in choices:
            if choice.lower() == _OLDER_SPELLINGS.get(typed, typed):
                return choice
    listed = ", ".join(f'"{choice}"' for choice in choices)
    raise InputError(f"{name} must be one of {listed}, not {value!r}.")


def text_of(name: str, value: object, *, may_be_empty: bool = False) -> str:
    if not isinstance(value, str) or not (value.strip() or may_be_empty):
        raise InputError(f"{name} must be text in quotation marks, not {value!r}.")
    return value.strip()


def as_quantity(name: str, value: Value) -> Quantity:
    """An argument of any dimension, or of none."""
    try:
        magnitude, units = _split(getattr(value, "value", value))  # a finding stands for its value
        return quantity(float(magnitude), units)
    except (TypeError, ValueError) as error:
        cause = error if isinstance(error, InputError) else f"It is {value!r}."
        raise InputError(f'{name} must be one number or quantity, as in "45 kip". {cause}') from None


def is_angular(value: Quantity) -> bool:
    """pint takes an angle for a plain number, and so 1 rad/s for 1 Hz."""
    return "radian" in ureg.get_root_units(value._units, check_nonmult=False)[1]._units
