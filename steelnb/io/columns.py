"""Columns of numbers in a user's table: their headings, their units, and which mark is the decimal point."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from steelnb.errors import InputError
from steelnb.units.parsing import plain_characters

_HEADING = re.compile(r"(?P<name>[^(\[,]*?)\s*(?:[(\[]\s*(?P<enclosed>[^()\[\]]*?)\s*[)\]]|,\s*(?P<after>.+))?\s*[:*]?")
_NUMBER = re.compile(r"(?P<sign>[-+]?)(?P<digits>[\d.,]*\d(?:[ ']\d{3}(?![\d/]))*(?:[.,]\d+)?[.,]?)(?P<rest>.*)")
PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_CAPITALS = {"n": "N", "kn": "kN", "mpa": "MPa", "knm": "kNm"}


class Heading(NamedTuple):
    name: str  # in lower case, with single spaces between its words
    unit: str


def heading(cell: str) -> Heading:
    """
    >>> heading("Load (lb)"), heading("Gage_Length, mm")
    (Heading(name='load', unit='lb'), Heading(name='gage length', unit='mm'))
    """
    match = _HEADING.fullmatch(cell := unicodedata.normalize("NFKC", cell))
    name, unit = (match["name"], match["enclosed"] or match["after"] or "") if match else (cell, "")
    return Heading(" ".join(re.split(r"[\s_]+", name.lower())).strip(), unit)


def spelled_unit(unit: str) -> str:
    """A heading's unit in its proper case, which may have been lost. Nobody works in meganewtons or megameters.

    >>> spelled_unit("KIP-FT"), spelled_unit("kn.m")
    ('kip-ft', 'kN.m')
    """
    return re.sub(r"[a-z]+", lambda word: _CAPITALS.get(word[0], word[0]), unit.lower())


def _marks_allowed(digits: str) -> set[str]:
    """The decimal marks under which these digits are a number."""
    patterns = {mark: rf"(\d*|[1-9]\d{{0,2}}([{other} ']\d{{3}})+)([{mark}]\d*)?" for mark, other in (".,", ",.")}
    return {mark for mark, pattern in patterns.items() if re.fullmatch(pattern, digits)}


class Numbers:
    """Reads the numbers of one table. A decimal mark that some of its cells settle holds for all of them."""

    def __init__(self, cells: Iterable[str], delimiter: str) -> None:
        distinct = set(cells)
        # Most tables have no comma in any number, and then a plain one needs no second thought.
        self._has_points = delimiter != ";" and not any("," in cell for cell in distinct)
        found = (_NUMBER.match(plain_characters(cell)) for cell in distinct if not self._has_points)
        self._settled = {min(marks) for match in found if match and len(marks := _marks_allowed(match["digits"])) == 1}
        self._delimiter = delimiter

    def normalized(self, cell: str) -> str:
        """The cell with a decimal point and no grouping, and whatever follows its number left as it is.

        >>> Numbers(["0,35"], ";").normalized("1.100,5 kN")
        '1100.5 kN'
        """
        if self._has_points and PLAIN.fullmatch(cell):
            return cell
        text = plain_characters(cell).strip()
        if not (match := _NUMBER.fullmatch(text)) or match["digits"].isdigit():
            return text
        digits = match["digits"]
        readings = {self._read(digits, mark) for mark in self._marks_for(digits)}
        if len(readings) > 1:
            raise InputError(
                f"{cell!r} could be {' or '.join(sorted(readings))}. Write it in a way that can be only one."
            )
        if not readings:
            raise InputError(f"{cell!r} is not a number.")
        return match["sign"] + readings.pop() + match["rest"]

    def _marks_for(self, digits: str) -> set[str]:
        allowed = _marks_allowed(digits)
        if len(allowed) < 2:
            return allowed
        if not self._delimiter:  # a workbook's own numbers have a point, whatever was typed beside them
            return allowed if "," in digits and self._settled != {"."} else {"."}
        # Where commas separate the cells they are not decimal marks. Where semicolons do, they often are.
        has_points = self._delimiter == "," or (self._delimiter != ";" and "," not in digits)
        return self._settled or ({"."} if has_points else allowed)

    @staticmethod
    def _read(digits: str, mark: str) -> str:
        return re.sub(f"[^\\d{mark}]", "", digits).replace(mark, ".")
