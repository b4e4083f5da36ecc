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
    """A bolted end, from `sn.bolted`. It holds the bolt size and the holes, and is a `connection` for `sn.tension`."""

    _bolt: BoltSize
    _hole: str
    _is_slotted_along: bool
    _points: Mapping[str, list[tuple[float, float]]]
    _shares_load: bool

    def _write_holes(self, page: Page) -> None:
        """Write a table of the gage lines, with the distances of their holes from the end of the member."""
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
    """A welded end, from `sn.welded`. It holds the layout of the welds, and is a `connection` for `sn.tension`."""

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
    """The end of an HSS with its plates, from `sn.slotted` or `sn.side_plates`: a `connection` for `sn.tension`."""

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
    """The positions of a regular pattern of holes, as the list of (x, gage) pairs that `sn.bolted` takes.

    Args:
        gages: The gage of each line of holes, as in ["2 in", "5 in"], or a single gage. Each is measured across the
            member from the place that `sn.bolted` names for the element. In the flange of an I-shape or tee, a gage is
            negative on one side of the web.
        rows: The number of holes on each gage line, as in 4.
        pitch: The distance between the holes on one gage line, center to center, as in "3 in".
        end: The distance from the end of the member to the center of the first hole, as in "1.5 in".
        stagger: How much farther from the end the holes of every second line in `gages` are, as in "2 in".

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
    """A bolted end for a tension member, to give as the `connection` of `sn.tension`.

    Give a list of (x, gage) pairs for each element that has holes, by hand or from `sn.hole_lines`. Each pair locates
    the center of one hole: x is measured along the member from its end, and the gage across it. Both flanges of a shape
    have the same holes, and so do both shapes of a pair, so list those holes only once.

    Args:
        d: The diameter of the bolts, as in "3/4 in" or "M20".
        hole: The type of the holes: "standard", "oversized", "short slot" or "long slot".
        slots: For slotted holes, whether their length lies "across" the member or "along" it.
        share_load: True lets each bolt take an equal share of the load out of the member, so that a path behind some of
            the bolts carries less than the whole load. False puts the whole load on every path.
        plate: The holes in a plate, with the gage measured from one edge, as in [("1.5 in", "2 in")].
        web: The holes in the web of an I-shape, channel or double channel, with the gage measured from the top of the
            shape, as in [("1.5 in", "4 in")].
        flanges: The holes in each flange of an I-shape, channel or double channel. In an I-shape the gage is measured
            from the middle of the web, positive on one side and negative on the other, as in [("1.5 in", "2 in"),
            ("1.5 in", "-2 in")]. In a channel it is measured from the back of the web.
        flange: The holes in the flange of a tee, with the gage measured from the middle of the stem, positive on one
            side and negative on the other, as in [("1.5 in", "2 in"), ("1.5 in", "-2 in")].
        stem: The holes in the stem of a tee, with the gage measured from the outer face of the flange, as in
            [("1.5 in", "3 in")].
        long_leg: The holes in the long leg of an angle or double angle, with the gage measured from the heel, as in
            [("1.5 in", "2.5 in")].
        short_leg: The holes in the short leg of an angle or double angle, with the gage measured from the heel, as in
            [("1.5 in", "2 in")].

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
    """A welded end for a tension member, to give as the `connection` of `sn.tension`.

    The layout of the welds sets the shear lag factor. The strength of the welds themselves is not checked.

    Args:
        element: The element that is welded: "plate", the "web" or "flanges" of an I-shape or channel, the "flange" or
            "stem" of a tee, the "long_leg" or "short_leg" of an angle, or "all" if every element is welded.
        length: The length of each longitudinal weld along the two edges of the element, as in "6 in", or 0 if there are
            none. For unequal welds give a pair, as in ("8 in", "4 in"), and their mean is used.
        transverse: True says that there is a weld across the end of the element.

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
    """The end of an HSS that is slotted and welded to one central gusset, as the `connection` of `sn.tension`.

    The HSS may be round or rectangular. The slots reduce its net area, and Table D3.1 gives the shear lag factor.

    Args:
        tp: The thickness of the gusset, as in "1/2 in".
        length: The length of each weld between the gusset and the HSS, along the member, as in "16 in".
        slot: The width of each slot, as in "5/8 in". If it is left out, it is 1/8 in. more than `tp`.
        parallel_to: The side of a rectangular HSS that the gusset is parallel to: "long side" or "short side". It may
            be left out for a square or round HSS.
    """
    thickness, width = to_float("tp", tp, LENGTH), None if slot is None else to_float("slot", slot, LENGTH)
    if width is not None and width < thickness * (1 - 1e-9):
        raise InputError(f"slot = {slot} is narrower than the gusset, tp = {tp}.")
    return Gusseted(to_float("length", length, LENGTH), _side(parallel_to), thickness, width)


def side_plates(length: Value, *, parallel_to: Literal["long side", "short side"] | str | None = None) -> Gusseted:
    """The end of a rectangular HSS with plates welded to two opposite walls, as the `connection` of `sn.tension`.

    Args:
        length: The length of each weld between a plate and the HSS, along the member, as in "10 in".
        parallel_to: The walls that the plates lie against: "long side" or "short side". It may be left out for a square
            HSS.
    """
    return Gusseted(to_float("length", length, LENGTH), _side(parallel_to))


def _side(parallel_to: str | None) -> str | None:
    return None if parallel_to is None else one_of("parallel_to", parallel_to, ("long side", "short side"))
