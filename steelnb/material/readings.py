"""The readings of a tensile test, from lists or from a CSV or xlsx file."""

from __future__ import annotations

import bisect
import itertools
import re
import warnings
from collections.abc import Iterable, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from steelnb.errors import InputError
from steelnb.io.columns import PLAIN, Numbers, heading, spelled_unit
from steelnb.io.tables import Row, Table, read_table
from steelnb.units.arguments import Value, as_list, count_of, to_float
from steelnb.units.kinds import FORCE, LENGTH, NUMBER, STRESS, Kind

KINDS = {"load": FORCE, "stress": STRESS, "elongation": LENGTH, "strain": NUMBER}
_NAMES = {
    "load": "load|force|p",
    "stress": "stress",
    "elongation": "elongation|extension|displacement|deformation|extensometer|travel",
    "strain": "strain|microstrain",
}
_QUALIFIERS = re.compile(r"^((axial|applied|tensile|engineering|total|standard|crosshead) )+")
# The crosshead also moves with the grips and the machine, so it gives a modulus that is far too low.
_OF_THE_MACHINE = re.compile(r"crosshead|cross head|stroke|position|actuator|displacement|extension\b")
_OF_THE_SPECIMEN = re.compile(r"strain|extensomet|\bext\b|\bga(u)?ge\b|clip|lvdt")
_NOT_ALONG_IT = re.compile(r"transverse|lateral|true|rate|length|calc|\beng")
_MOST_TITLE_ROWS = 12
_STRAIN_UNITS = {"": 1.0, "-": 1.0, "%": 0.01, "percent": 0.01, "microstrain": 1e-6, "µε": 1e-6, "με": 1e-6, "ue": 1e-6}


class Series(NamedTuple):
    name: str  # a key of KINDS
    values: list[float]


class Readings(NamedTuple):
    up: Series  # load or stress
    along: Series  # elongation or strain
    statements: Sequence[str] = ()  # on how the file was read
    advice: Sequence[str] = ()


def _from_list(name: str, values: Iterable[Value]) -> Series:
    return Series(name, [to_float(name, value, KINDS[name], "any") for value in as_list(values)])


def from_lists(loads: Iterable[Value], name: str, values: Iterable[Value]) -> Readings:
    up, along = _from_list("load", loads), _from_list(name, values)
    if len(up.values) == len(along.values) and (count := len(_split_at_restarts(up, along))) > 1:
        raise InputError(f"These readings start again from zero, as those of {count} specimens would. Give only one.")
    return Readings(up, along)


def _meaning(cell: str) -> str | None:
    words = _QUALIFIERS.sub("", heading(cell).name)
    return next(
        (name for name, spellings in _NAMES.items() if re.fullmatch(rf"({spellings})( ?\d)?( [a-z%]{{1,4}})?", words)),
        None,
    )


def from_file(path: Path, specimen: int | None) -> Readings:
    """The readings in a file that has a column of load or stress, and one of elongation or strain."""
    table = read_table(path, lambda cell: _meaning(cell) is not None, lambda text: warnings.warn(text, stacklevel=2))
    titles = table.header.cells if table.header else []
    indices = [_column(path, titles, names) for names in (("load", "stress"), ("strain", "elongation"))]
    rows, units = table.rows, [_unit_in(titles[index]) for index in indices]
    if rows and not any(character.isdigit() for cell in rows[0].cells for character in cell):
        below = [rows[0].cell(index).strip("()[]- ") for index in indices]
        if all(unit == other or not (unit and other) for unit, other in zip(units, below, strict=True)):
            units = [other or unit for unit, other in zip(units, below, strict=True)]
            rows = [row for row in rows if row.cells != rows[0].cells]
    numbers = Numbers((row.cell(index) for row in rows for index in indices), table.delimiter)
    parts = _parts(table, rows)
    specimens = []
    for part in parts:
        for row in part:
            if len(row.cells) > len(titles):
                raise InputError(
                    f"{path}, row {row.number}, has more cells than there are headings. Is a comma in a number?"
                )
        up, along = (_series(path, part, i, titles[i], unit, numbers) for i, unit in zip(indices, units, strict=True))
        specimens += _split_at_restarts(up, along)
    if specimen is None and len(specimens) > 1:
        raise InputError(f"{path} holds the readings of {len(specimens)} specimens. Choose one, as in specimen=1.")
    chosen = count_of("specimen", 1 if specimen is None else specimen, most=len(specimens))
    used = [titles[index] for index in indices]
    statements = [f"The readings are those of the columns {used[0]!r} and {used[1]!r} of {path.name}."]
    if above := "; ".join(" ".join(filter(None, row.cells)) for row in table.title[:_MOST_TITLE_ROWS]):
        statements.append(f"Above them the file says: {above}. The sizes used are those given here.")
    if len(specimens) > 1:
        statements.append(f"This is specimen {chosen} of {len(specimens)}.")
    if unused := [repr(title) for title in titles if title and title not in used]:
        statements.append(f"These columns were not used: {', '.join(unused)}.")
    advice = f"If {used[1]!r} is the travel of the crosshead, the modulus is too low and the elongation too high."
    return Readings(*specimens[chosen - 1], statements, [advice] if _is_of_the_machine(used[1]) else [])


def _parts(table: Table, rows: list[Row]) -> list[list[Row]]:
    """The rows of each specimen. A repeated header starts another, and the rows just above it are its title."""
    parts: list[list[Row]] = [[] for _ in range(len(table.repeats) + 1)]
    for row in rows:
        parts[bisect.bisect(table.repeats, row.number)].append(row)
    for part in parts[:-1]:
        for _ in table.title:
            if part and part[-1].cells[0][:1].isalpha():
                part.pop()
    return [part for part in parts if part] or [[]]


def _split_at_restarts(up: Series, along: Series) -> list[tuple[Series, Series]]:
    """The readings of each specimen. Yielded steel keeps its set, so a strain that returns to zero starts another."""
    starts, peak, longest = [0], max(up.values, default=0.0), max(along.values, default=0.0)
    reached = carried = 0.0
    for index, stretch in enumerate(along.values):
        # An extensometer that is taken off also reads zero, but then no load is applied anew.
        is_fresh = stretch < 0.02 * reached and up.values[index] < 0.25 * peak
        was_a_test = reached > 0.2 * longest and carried > 0.7 * peak  # and not only a preload
        if is_fresh and (was_a_test or reached > 0.5 * longest) and max(up.values[index:]) > 0.4 * peak:
            starts.append(index)
            reached = carried = 0.0
        reached, carried = max(reached, stretch), max(carried, up.values[index])
    return [
        (up._replace(values=up.values[start:end]), along._replace(values=along.values[start:end]))
        for start, end in pairwise([*starts, None])
    ]


def _is_of_the_machine(title: str) -> bool:
    return bool(_OF_THE_MACHINE.search(title.lower()))


def _column(path: Path, titles: list[str], names: tuple[str, str]) -> int:
    """The index of the column to use. One measured on the specimen is preferred to one measured on the machine."""
    for is_second_best, name in itertools.product((False, True), names):
        found = [
            index
            for index, title in enumerate(titles)
            if _meaning(title) == name and _is_of_the_machine(title) == is_second_best
        ]
        if len(found) > 1:
            raise InputError(f"{path} has {len(found)} columns of {name}. Keep the one that you mean.")
        if found:
            if name in ("strain", "elongation"):
                _require_no_extensometer_unread(path, titles, titles[found[0]])
            return found[0]
    raise InputError(
        f'{path} has no column of {" or ".join(names)}. Head its columns as in "Load (lb)" and "Elongation (in)".'
    )


def _require_no_extensometer_unread(path: Path, titles: list[str], chosen: str) -> None:
    if _OF_THE_SPECIMEN.search(chosen.lower()) and not _is_of_the_machine(chosen):
        return
    for title in titles:
        words = heading(title).name
        if _meaning(title) is None and _OF_THE_SPECIMEN.search(words) and not _NOT_ALONG_IT.search(words):
            raise InputError(
                f"{path} has a column {title!r}, which may be the extensometer, beside {chosen!r}. "
                'If it is, head it "Strain" or "Extensometer". If not, delete it.'
            )


def _unit_in(title: str) -> str:
    """The unit in a heading, which is in brackets, after a comma, or the last word: Load (lb), Load_lb."""
    name, unit = heading(title)
    if _meaning(unit) or _is_of_the_machine(unit):  # "Tensile strain (Strain 1)" names the sensor
        return ""
    if not unit and not name[-1].isdigit() and _meaning(name.rpartition(" ")[0]):
        return re.split(r"[\s_]+", title.strip(":* "))[-1]
    return unit or ("microstrain" if "microstrain" in name else "")


def _series(path: Path, rows: list[Row], index: int, title: str, unit: str, numbers: Numbers) -> Series:
    name = _meaning(title) or ""
    name = "strain" if name == "elongation" and unit in ("%", "percent") else name
    values = []
    for row in rows:
        try:
            values.append(_value(name, numbers.normalized(row.cell(index)), unit, KINDS[name]))
        except InputError as error:
            raise InputError(f"{path}, row {row.number}, column {title!r}: {error}") from None
    return Series(name, values)


def _value(name: str, text: str, unit: str, kind: Kind) -> float:
    if not text:
        raise InputError("the cell is empty.")
    if kind is not NUMBER:
        given: Any = f"{float(text):.15f} {spelled_unit(unit)}".strip() if PLAIN.fullmatch(text) else text
        return to_float(name, given, kind, "any")
    number, unit = (text[:-1].strip(), "%") if text.endswith("%") else (text, unit.lower())
    is_ratio = re.fullmatch(r"(\w+)\.?/\1\.?", unit)
    if not PLAIN.fullmatch(number) or not (is_ratio or unit in _STRAIN_UNITS):
        raise InputError(f"{text} {unit} is not a strain. Give it as a plain number, in % or in microstrain.")
    return to_float(name, float(number) * _STRAIN_UNITS.get(unit, 1.0), kind, "any")
