"""How the end of a tension member is connected. The same end can be tried on many shapes."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import Literal, TypeAlias, TypedDict, Unpack, cast

from steelnb.calc.page import Cell, Page
from steelnb.errors import InputError
from steelnb.sections.holes import HOLE_TYPES, BoltSize, bolt_size
from steelnb.signatures import renamed, with_options
from steelnb.units.arguments import Value, as_list, count_of, flag, is_list, one_of, to_float
from steelnb.units.kinds import LENGTH
from steelnb.units.registry import Quantity

Points: TypeAlias = Iterable[tuple[Value, Value]]


class Holes(TypedDict, total=False):
    plate: Points
    web: Points
    flanges: Points
    flange: Points
    stem: Points
    long_leg: Points
    short_leg: Points


ELEMENTS = tuple(Holes.__annotations__)
_MOST_HOLES = 1000
_USUAL_SLOT_CLEARANCE = 1 / 8


@dataclass(frozen=True, eq=False, repr=False)
class Bolted:
    _bolt: BoltSize
    _hole: str
    _is_slotted_along: bool
    _points: Mapping[str, list[tuple[float, float]]]
    _shares_load: bool

    def _write_holes(self, page: Page) -> None:
        """Each gage line, with its holes from the end of the member."""
        rows: list[list[Cell]] = []
        write = partial(page.display.write, kind=LENGTH, typed=True)
        for element, points in self._points.items():
            for gage in sorted({gage for _, gage in points}):
                places = sorted(x for x, y in points if y == gage)
                pitches = {round(far - near, 6) for near, far in pairwise(places)}
                rows.append(
                    [
                        element.replace("_", " ").capitalize(),
                        write(gage),
                        ", ".join(write(x).plain for x in places),
                        write(pitches.pop()) if len(pitches) == 1 else "",
                    ]
                )
        page.table(["Holes in the", "Gage", "From the end", "Pitch"], rows, "lrlr")

    def __repr__(self) -> str:
        places = " and the ".join(element.replace("_", " ") for element in self._points)
        kind = f"{self._hole}s {'along' if self._is_slotted_along else 'across'} the member"
        return (
            f"{self._bolt.name} bolts in {kind if 'slot' in self._hole else f'{self._hole} holes'} through the {places}"
        )


@dataclass(frozen=True, eq=False, repr=False)
class Welded:
    _element: str
    _length: float  # 0 where there is no longitudinal weld
    _is_transverse: bool

    def __repr__(self) -> str:
        if self._element == "all":
            return "welds to every element"
        directions = (["longitudinal"] if self._length else []) + (["transverse"] if self._is_transverse else [])
        return f"{' and '.join(directions)} welds to the {self._element.replace('_', ' ')}"


@dataclass(frozen=True, eq=False, repr=False)
class Gusseted:
    _length: float
    _parallel_to: str | None
    _tp: float = 0.0  # 0 for side plates
    _slot: float | None = None

    @property
    def _slot_width(self) -> float:
        return self._tp + _USUAL_SLOT_CLEARANCE if self._slot is None else self._slot

    def __repr__(self) -> str:
        plates = "one gusset welded into slots" if self._tp else "two side plates"
        return plates + (f", parallel to the {self._parallel_to}" if self._parallel_to else "")


End: TypeAlias = Bolted | Welded | Gusseted


@renamed(count="rows")
def hole_lines(
    gages: Value | Iterable[Value], *, rows: int, pitch: Value, end: Value, stagger: Value = 0
) -> list[tuple[Quantity, Quantity]]:
    """The places of `count` holes on each gage line, the first at `end`. Every second line is moved on by `stagger`.

    >>> hole_lines(["2 in", "5 in"], rows=2, pitch="4 in", end="1.5 in", stagger="2 in")
    [(1.5 in, 2 in), (5.5 in, 2 in), (3.5 in, 5 in), (7.5 in, 5 in)]
    """
    lines = [to_float("gages", gage, LENGTH, "any") for gage in as_list(gages)]
    first, step = to_float("end", end, LENGTH), to_float("pitch", pitch, LENGTH)
    offset, rows = to_float("stagger", stagger, LENGTH, "not negative"), count_of("rows", rows, most=_MOST_HOLES)
    return [
        (LENGTH.quantity(first + row * step + line % 2 * offset), LENGTH.quantity(gage))
        for line, gage in enumerate(lines)
        for row in range(rows)
    ]


@with_options(Holes)
def bolted(
    d: Value,
    *,
    hole: Literal["standard", "oversized", "short slot", "long slot"] | str = "standard",
    slots: Literal["across", "along"] | str = "across",
    share_load: bool = True,
    **holes: Unpack[Holes],
) -> Bolted:
    """Bolts of diameter `d`, with a list of (x, gage) for each element that has holes. x is from the member's end.

    | Shape | Element | The gage is measured from |
    |---|---|---|
    | plate | `plate` | one edge |
    | angle, double angle | `long_leg`, `short_leg` | the heel |
    | I-shape, channel, double channel | `web` | the top of the shape |
    | I-shape | `flanges` | the middle of the web, plus or minus |
    | channel, double channel | `flanges` | the back of the web |
    | tee | `flange`, `stem` | the middle of the stem, plus or minus; the top |

    Both flanges, and both of a pair, have the same holes. Slots lie "across" the member or "along" it. Each bolt
    takes an equal share of the load out of the member, unless `share_load=False`.

    >>> bolted("3/4 in", long_leg=hole_lines("2.5 in", rows=4, pitch="3 in", end="1.5 in"))
    3/4 in. bolts in standard holes through the long leg
    """
    if not holes or set(holes) - set(ELEMENTS):
        raise InputError(
            f"Give the holes under the name of their element: {', '.join(ELEMENTS)}. "
            'For example: plate=[("1.5 in", "2 in"), ("4.5 in", "2 in")].'
        )
    points = {element: _points(element, given) for element, given in cast("Mapping[str, Points]", holes).items()}
    if sum(map(len, points.values())) > _MOST_HOLES:
        raise InputError(f"There are more than {_MOST_HOLES} holes.")
    is_along = one_of("slots", slots, ("across", "along")) == "along"
    return Bolted(bolt_size("d", d), one_of("hole", hole, HOLE_TYPES), is_along, points, flag("share_load", share_load))


def _points(name: str, given: Points) -> list[tuple[float, float]]:
    pairs = [list(pair) if is_list(pair) else [] for pair in given] if is_list(given) else []
    if not pairs or any(len(pair) != 2 for pair in pairs):
        raise InputError(f'{name} must be a list of (x, gage) pairs. For example: {name}=[("1.5 in", "2 in")].')
    # Rounded, so that gages typed in different units fall on one line.
    return [(round(to_float(name, x, LENGTH, "any"), 9), round(to_float(name, y, LENGTH, "any"), 9)) for x, y in pairs]


def welded(
    element: Literal["plate", "web", "flanges", "flange", "stem", "long_leg", "short_leg", "all"] | str,
    length: Value | tuple[Value, Value] = 0,
    *,
    transverse: bool = False,
) -> Welded:
    """Welds to one element, named as in `bolted`, or to "all".

    `length` is that of the longitudinal welds along its two edges: one value, or a pair whose mean is used.

    >>> welded("long_leg", "6 in", transverse=True)
    longitudinal and transverse welds to the long leg
    """
    element = one_of("element", str(element).replace(" ", "_"), (*ELEMENTS, "all"))
    lengths = [
        to_float("length", one, LENGTH, "positive" if is_list(length) else "not negative") for one in as_list(length)
    ]
    if len(lengths) not in (1, 2) or not (lengths[0] or flag("transverse", transverse) or element == "all"):
        raise InputError('Give the length of the welds, or transverse=True. For example: length="6 in".')
    if element == "all" and lengths[0] and not transverse:
        raise InputError(
            'Longitudinal welds alone have shear lag, so name their element, as in welded("plate", "6 in").'
        )
    return Welded(element, sum(lengths) / len(lengths), flag("transverse", transverse))


def slotted(
    tp: Value,
    length: Value,
    *,
    slot: Value | None = None,
    parallel_to: Literal["long side", "short side"] | str | None = None,
) -> Gusseted:
    """One gusset of thickness `tp` through the middle of an HSS, in slots 1/8 in. wider unless `slot` is given.

    In an HSS that is not square it is `parallel_to` the "long side" or the "short side".
    """
    thickness, width = to_float("tp", tp, LENGTH), None if slot is None else to_float("slot", slot, LENGTH)
    if width is not None and width < thickness * (1 - 1e-9):
        raise InputError(f"slot = {slot} is narrower than the gusset, tp = {tp}.")
    return Gusseted(to_float("length", length, LENGTH), _side(parallel_to), thickness, width)


def side_plates(length: Value, *, parallel_to: Literal["long side", "short side"] | str | None = None) -> Gusseted:
    """Two plates welded to opposite walls of a rectangular HSS: its "long side" or its "short side"."""
    return Gusseted(to_float("length", length, LENGTH), _side(parallel_to))


def _side(parallel_to: str | None) -> str | None:
    return None if parallel_to is None else one_of("parallel_to", parallel_to, ("long side", "short side"))
