"""The 2,299 shapes of the AISC Shapes Database v16.0, and finding one by name."""

from __future__ import annotations

import heapq
import json
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path

from steelnb.errors import InputError
from steelnb.sections.made import MadeShape
from steelnb.sections.names import Designation, designation, distance
from steelnb.sections.shape import Shape
from steelnb.sections.solids import plate
from steelnb.units.kinds import LENGTH

_LEAST_METRIC_PLATE = 3


@cache
def _tables() -> dict[str, tuple[Shape, ...]]:
    data = json.loads(Path(__file__).with_name("shapes.json").read_text(encoding="utf-8"))
    return {
        table: tuple(
            Shape(
                name,
                metric_name,
                table,
                {key: value for key, value in zip(header[2:], values, strict=True) if value is not None},
            )
            for name, metric_name, *values in rows
        )
        for table, (header, *rows) in data.items()
    }


@cache
def _by_name() -> dict[str, Shape]:
    return {item.name.upper(): item for item in shapes()}


@cache
def _by_designation() -> dict[Designation, tuple[str, Shape]]:
    # US names come last and so win: Pipe20STD is also the metric name of Pipe3/4STD.
    named = [(item.metric_name, item) for item in shapes()] + [(item.name, item) for item in shapes()]
    return {key: (name, item) for name, item in named if (key := designation(name))}


def shape(name: str | Shape) -> Shape:
    """A shape from the AISC Shapes Database, with its properties as attributes, such as `.A` and `.Zx`.

    Args:
        name: The US or metric name, written in any usual way, as in "W18x50", "W460x74" or "HSS6x6x1/4". A plate may be
            named in inches, as in "PL1/2x5". A `Shape` is returned as it is.

    >>> shape("w18 x 50"), shape("W460x74"), shape("L3½×3½×⅜"), shape("HSS6x.25"), shape("Pipe 6 Std")
    (W18X50, W18X50, L3-1/2X3-1/2X3/8, HSS6.000X0.250, Pipe6STD)
    """
    if isinstance(name, Shape):
        return name
    if not isinstance(name, str):
        raise InputError(f'shape must be a name such as "W18x50", not {name!r}.')
    return _named(name)


@lru_cache(maxsize=4096)
def _named(name: str) -> Shape:
    if found := _by_name().get(name.upper()):
        return found
    if (wanted := designation(name)) is None:
        raise InputError(f'{name[:60]!r} is not a shape name. Write it as in "W18x50", "L4x4x1/2" or "HSS6x6x1/4".')
    if wanted.family == "PL" and len(wanted.sizes) == 2 and not wanted.suffix:
        return _plate(name, *sorted(wanted.sizes))
    known = _by_designation()
    if wanted in known:
        return known[wanted][1]
    nearest = heapq.nsmallest(3, known, key=lambda key: distance(wanted, key))
    raise InputError(f"There is no shape {name!r}. The nearest are {', '.join(known[key][0] for key in nearest)}.")


def _plate(name: str, t: float, width: float) -> Shape:
    if t >= _LEAST_METRIC_PLATE:
        raise InputError(f'{name!r} could be in inches or millimeters. Give its units: sn.plate("200 mm", "12 mm").')
    return plate(LENGTH.quantity(width), LENGTH.quantity(t))


def one_or_more(given: str | Shape | Iterable[str | Shape]) -> list[Shape]:
    found = (
        [shape(item) for item in given]
        if isinstance(given, Iterable) and not isinstance(given, str)
        else [shape(given)]
    )
    if not found:
        raise InputError('shapes must name at least one shape. For example: ["W18x50", "W21x44"].')
    return found


def listed(given: str | Shape | Iterable[str | Shape]) -> list[Shape]:
    """The shapes that a list of names and families stands for, in the order given."""
    items = given if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    return one_or_more(dict.fromkeys(found for item in items for found in shape_or_family(item)))


def shapes(family: str | None = None) -> tuple[Shape, ...]:
    """All the shapes of one family in the AISC Shapes Database, in the Manual's order.

    Args:
        family: A family such as "W", "HSS" or "round HSS", or one nominal depth of it, as in "W18". If it is left out,
            every shape is returned.

    >>> len(shapes("W")), shapes("W5")
    (289, (W5X19, W5X16))
    """
    tables = _tables()
    if family is None:
        return tuple(item for table in tables.values() for item in table)
    wanted = str(family).strip().upper()
    found = tuple(item for key, table in tables.items() if wanted in (key.upper(), table[0].family) for item in table)
    if not found and (series := designation(wanted)) and not series.suffix:
        found = tuple(item for item in shapes() if _is_in_series(item, series))
    if not found:
        raise InputError(f'There is no family {family!r}. Use {", ".join(tables)} or HSS, or one depth, as in "W18".')
    return found


def _is_in_series(item: Shape, series: Designation) -> bool:
    key = designation(item.name) if item.family.upper() == series.family else None
    return key is not None and key.sizes[: len(series.sizes)] == series.sizes


def shape_or_family(name: str | Shape) -> tuple[Shape, ...]:
    """The shapes that a name stands for. A name with one size or none, such as "W18", is a family."""
    key = designation(name) if isinstance(name, str) else None
    is_family = isinstance(name, str) and (key is None or (len(key.sizes) == 1 and not key.suffix))
    return shapes(str(name)) if is_family else (shape(name),)


@cache
def nominal_depth(item: Shape, by_metric_name: bool) -> float:
    """The first number of the name, in inches."""
    key = None if isinstance(item, MadeShape) else designation(item.metric_name if by_metric_name else item.name)
    return key.sizes[0] / (25.4 if by_metric_name else 1) if key else item._depth


def plate_of(name: str, given: str | Shape) -> Shape:
    """The argument called `name`, which must be a plate."""
    if (plate := shape(given))._form != "plate":
        raise InputError(f'{name} must be a plate, as in "PL1/2x8", and not {plate.name}.')
    return plate
