"""Reading what engineers type. Text is matched against a small grammar and never evaluated."""

from __future__ import annotations

import math
import re
import unicodedata
from functools import lru_cache
from typing import Any

from steelnb.errors import InputError
from steelnb.units.registry import size_of, units_named

_LONGEST_TEXT = 100

_SPELLINGS = {
    "in": 'in inch inches "',
    "ft": "ft foot feet '",
    "yd": "yd yard yards",
    "mm": "mm millimeter millimeters millimetre millimetres",
    "cm": "cm centimeter centimeters centimetre centimetres",
    "m": "m meter meters metre metres",
    "kip": "k kip kips",
    "lb": "lb lbs lbf pound pounds #",
    "N": "n newton newtons",
    "kN": "kn kilonewton kilonewtons",
    "kN*m": "knm",
    "N*mm": "nmm",
    "MPa": "mpa megapascal",
    "deg": "deg degree degrees °",
    "rad": "rad radian radians",
    "ft**2": "sf sqft",
    "in**2": "sqin",
    **{name: name.lower() for name in ("ksi", "psi", "psf", "ksf", "plf", "klf", "pcf", "Pa", "kPa", "GPa", "kg")},
}
_UNITS = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in spellings.split()}
_UNITS_BY_EXACT_CASE = {"MN": "MN", "Nm": "N*m"}
_AMBIGUOUS_UNITS = {
    **dict.fromkeys(("t", "T", "ton", "tons", "tonne", "tonnes"), "a ton has several sizes; use kip or kN"),
    **dict.fromkeys(("mN", "mn", "mPa", "Mm"), "m is milli and M is mega, and here one is likely a slip for the other"),
}

_MARKS = str.maketrans(
    {
        **dict.fromkeys("‘’′´", "'"),
        **dict.fromkeys("“”″", '"'),
        **dict.fromkeys("−–—‐‑", "-"),
        **dict.fromkeys("·⋅∙", "*"),
        **{mark: f"^{unicodedata.digit(mark)}" for mark in "²³⁴⁶"},
        "⁄": "/",
        "º": "°",
    }
)
_VULGAR_FRACTION = re.compile(r"(?<=\d)-?\s*([¼-¾⅐-⅞])|([¼-¾⅐-⅞])")

_NUMBER = r"(?:\d+[ -])?\d+/\d+|[\d.,]*\d\.?(?:[eE][+-]?\d+)?"
_VALUE = re.compile(rf"(?P<sign>[+-]?)(?P<number>{_NUMBER})(?: |-(?=[A-Za-z]))?(?P<unit>.*)", re.ASCII)
_FEET_AND_INCHES = re.compile(
    rf"""(?P<sign>[+-]?)(?P<feet>{_NUMBER})\ ?(?P<mark>'|ft\.?|feet|foot)(?P<gap>\ ?-?\ ?)
         (?P<inches>{_NUMBER})\ ?(?P<inch_mark>"|in\.?|inch|inches)?""",
    re.ASCII | re.IGNORECASE | re.VERBOSE,
)
_UNIT_FACTOR = re.compile(r"""(?P<name>[A-Za-z]+|["'#°])\.?(?:\^?(?P<power>[2-6]))?(?:\ ?[-*]\ ?(?=.)|\ )?""")


class _Unreadable(Exception):
    """Why some text cannot be read. `parse_quantity` adds the text itself to the message."""


def plain_characters(text: str) -> str:
    """Typographic marks and fractions as their keyboard forms, with single spaces.

    >>> plain_characters("12’-6½”")
    '12\\'-6 1/2"'
    """

    def spelled_out(match: re.Match[str]) -> str:
        return (" " if match[1] else "") + unicodedata.normalize("NFKC", match[1] or match[2])

    return " ".join(_VULGAR_FRACTION.sub(spelled_out, text).translate(_MARKS).replace("''", '"').split())


@lru_cache(maxsize=4096)
def parse_quantity(text: str) -> tuple[float, Any]:
    """The magnitude and the UnitsContainer that `text` gives. The container is empty for a bare number."""
    try:
        return _read(text)
    except _Unreadable as cause:
        raise InputError(f"Cannot read {text[:_LONGEST_TEXT]!r}: {cause}.") from None


def _read(text: str) -> tuple[float, Any]:
    if len(text) > _LONGEST_TEXT:
        raise _Unreadable("it is too long to be one value")
    text = plain_characters(text)
    match = _FEET_AND_INCHES.fullmatch(text)
    if match and (match["inch_mark"] or match["gap"] or match["mark"] == "'"):  # "5 ft2" is an area
        magnitude, units = _feet_and_inches(match), units_named("ft")
    elif match := _VALUE.fullmatch(text):
        magnitude, units = _number(match["number"]), _units(match["unit"])
    else:
        raise _Unreadable('write a number and then its unit, as in "50 kip" or "1 1/2 in"')
    return -magnitude if match["sign"] == "-" else magnitude, units


def _feet_and_inches(match: re.Match[str]) -> float:
    feet, inches = _number(match["feet"]), _number(match["inches"])
    if not match["inch_mark"]:
        raise _Unreadable("the second number has no unit; write it as 12'-6\" or 12 ft 6 in")
    if match["gap"].startswith(" -") and match["mark"] != "'":
        raise _Unreadable("the dash could be a minus sign; write it as 12'-6\" or 12 ft 6 in")
    if not feet.is_integer() or inches >= 12:
        raise _Unreadable("feet and inches need whole feet and less than 12 inches")
    return feet + inches / 12


def _number(text: str) -> float:
    if fraction := re.fullmatch(r"(?:(\d+)[ -])?(\d+)/(\d+)", text):
        whole, top, bottom = fraction.groups()
        if int(bottom) == 0:
            raise _Unreadable("it divides by zero")
        if int(top) >= int(bottom) and (whole or len(top) > 1):
            raise _Unreadable(f"{top}/{bottom} could be a mixed number that lost its space, as 11/2 for 1 1/2")
        return int(whole or 0) + int(top) / int(bottom)
    if "," in text and not re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", text):
        raise _Unreadable("a comma may only group thousands, as in 2,500; use a point for decimals")
    try:
        number = float(text.replace(",", ""))
    except ValueError:
        raise _Unreadable(f"{text} is not a number") from None
    if not math.isfinite(number):
        raise _Unreadable("the number is too large")
    return number


def _units(text: str) -> Any:
    text = re.sub(r"(?i)\bsq(?:uare|\.)? ?(in|ft)\b", r"sq\1", text).replace("**", "^").replace(" per ", "/")
    if not text:
        return units_named("")
    if re.match(r"[-+*x]? ?[\d.]", text):
        raise _Unreadable("it holds more than one number; give one value, not a range or a sum")
    top, *bottom = (_unit_factors(part.strip()) for part in text.split("/"))
    if len(bottom) > 1 or (bottom and len(bottom[0]) > 1):
        raise _Unreadable("it is unclear what the slash divides by; put one unit after it")
    if len(top) > 1:
        (force, _), (other_force, _), *more = sorted(size_of(units_named(f)).dimension or (9, 9) for f in top)
        if more or (force, other_force) != (0, 1):
            raise _Unreadable("only a force and a length can be multiplied, as in kip-ft")
    return units_named("*".join(top) + "".join(f"/{part[0]}" for part in bottom))


def _unit_factors(text: str) -> list[str]:
    factors: list[str] = []
    position = 0
    while position < len(text) or not factors:
        match = _UNIT_FACTOR.match(text, position)
        if not match:
            raise _Unreadable("what follows the number is not a unit; give one number and one unit")
        name = match["name"]
        if name in _AMBIGUOUS_UNITS:
            raise _Unreadable(_AMBIGUOUS_UNITS[name])
        unit = _UNITS_BY_EXACT_CASE.get(name) or _UNITS.get(name.lower())
        if unit is None:
            raise _Unreadable(f"{name!r} is not a known unit (try in, ft, kip, lb, ksi, psf, klf, mm, m, kN or MPa)")
        if match["power"] and size_of(units_named(unit)).dimension != (0, 1):
            raise _Unreadable("only a length can have a power, as in in^4")
        factors.append(f"({unit}**{match['power']})" if match["power"] else f"({unit})")
        position = match.end()
    return factors
