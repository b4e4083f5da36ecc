"""Loads on a beam. Downward is positive, and so is a clockwise moment."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import Unpack

from steelnb.analysis.diagram import Singularity
from steelnb.errors import InputError
from steelnb.loads.combinations import UNTYPED, Combination, Loads, factored_size, sizes_by_type
from steelnb.signatures import with_options
from steelnb.units.arguments import Value, as_list, to_float
from steelnb.units.display import Display, current_display
from steelnb.units.kinds import FORCE, LINE_LOAD, MOMENT, SPAN, Kind

SAME_PLACE = 1e-9  # as a share of the length: 6096 mm and 20 ft differ in the last digit


@dataclass(frozen=True, eq=False, repr=False)
class BeamLoad:
    """A load on a beam, as made by `sn.point_load`, `sn.uniform_load`, `sn.varying_load` or `sn.moment_load`."""

    _kind: Kind
    _sizes: Mapping[str, float]  # by load type, in kips and inches
    _start: float
    _end: float | None  # None for a load that runs to the right end, until it is placed on a beam
    _end_sizes: Mapping[str, float] | None = None  # the sizes at the end of a varying load

    @property
    def _acts_down(self) -> bool:
        return self._kind is not MOMENT and min([*self._sizes.values(), *(self._end_sizes or {}).values()]) >= 0

    @property
    def _sort(self) -> str:
        return {FORCE: "Point", MOMENT: "Moment"}.get(self._kind, "Varying" if self._end_sizes else "Uniform")

    def _placed_on(self, length: float) -> BeamLoad:
        start, end = (on_beam("A load", x, length) for x in (self._start, length if self._end is None else self._end))
        if self._kind is LINE_LOAD and end <= start:
            raise InputError(
                f'A {self._sort.lower()} load must end beyond its start. For example: start=0, end="10 ft".'
            )
        return replace(self, _start=start, _end=end)

    def _part(self, types: Collection[str], low: float, high: float) -> BeamLoad | None:
        """The part of the load that is of these types and between two points. A load on a support goes to its left."""
        assert self._end is not None
        names = [name for name in self._sizes if name in types]
        if self._kind is not LINE_LOAD:
            is_within = low < self._start <= high or low == self._start == 0
            return replace(self, _sizes={name: self._sizes[name] for name in names}) if names and is_within else None
        start, end = max(low, self._start), min(high, self._end)
        if not names or end - start <= SAME_PLACE * high:
            return None
        first, last = ({name: self._size_at(name, x) for name in names} for x in (start, end))
        return BeamLoad(LINE_LOAD, first, start, end, last if self._end_sizes else None)

    def _size_at(self, name: str, x: float) -> float:
        if not self._end_sizes or self._end is None:
            return self._sizes[name]
        share = (x - self._start) / (self._end - self._start)
        return (1 - share) * self._sizes[name] + share * self._end_sizes[name]

    def _singularities(self, case: Combination | None) -> list[Singularity]:
        size = factored_size(self._sizes, case)
        if self._kind is not LINE_LOAD:
            return [Singularity(-size, self._start, 1) if self._kind is FORCE else Singularity(size, self._start, 0)]
        assert self._end is not None
        if not self._end_sizes:
            return [Singularity(-size, self._start, 2), Singularity(size, self._end, 2)]
        last = factored_size(self._end_sizes, case)
        slope = (last - size) / (self._end - self._start)
        ramp = [Singularity(-slope, self._start, 3), Singularity(slope, self._end, 3)]
        return [Singularity(-size, self._start, 2), Singularity(last, self._end, 2), *ramp]

    def _place(self, display: Display) -> str:
        start = display.write(self._start, SPAN, typed=True).plain
        if self._kind is not LINE_LOAD:
            return f"at {start}"
        return f"from {start} to {'the end' if self._end is None else display.write(self._end, SPAN, typed=True).plain}"

    def _amounts(self, display: Display) -> str:
        ends = [self._sizes, self._end_sizes] if self._end_sizes else [self._sizes]
        amounts = {
            name: " to ".join(display.write(sizes[name], self._kind, typed=True).plain for sizes in ends)
            for name in self._sizes
        }
        return ", ".join(f"{name} = {amount}" if name else amount for name, amount in amounts.items())

    def __repr__(self) -> str:
        return f"{self._amounts(current_display())} {self._place(current_display())}"


def on_beam(what: str, x: float, length: float) -> float:
    if x > length * (1 + SAME_PLACE):
        place, end = (current_display().changed(figures=6).write(value, SPAN).plain for value in (x, length))
        raise InputError(f"{what} at {place} is beyond the end of the beam, which is {end} long.")
    return length if x > length * (1 - SAME_PLACE) else x


@with_options(Loads)
def point_load(P: Value | None = None, *, at: Value, **by_type: Unpack[Loads]) -> BeamLoad:
    """A concentrated force on a beam, positive downward.

    Give the load by type (`D`, `L` and so on), so that it can be factored and combined, or as one value with no type,
    but not both ways. Loads by type have no load factors: ASCE 7-22 gives S, W and E at strength level, and the rest at
    service level.

    Args:
        P: One force with no load type, positive downward, as in "20 kip". Leave it out to give loads by type.
        at: The distance from the left end of the beam to the force, as in "14 ft".
        D: The dead load, as a force without a load factor, positive downward, as in "5 kip".

    >>> point_load(D="5 kip", L="20 kip", at="14 ft")
    D = 5 kip, L = 20 kip at 14 ft
    """
    x = to_float("at", at, SPAN, "not negative")
    return BeamLoad(FORCE, sizes_by_type("P", P, by_type, FORCE), x, x)


@with_options(Loads)
def moment_load(M: Value | None = None, *, at: Value, **by_type: Unpack[Loads]) -> BeamLoad:
    """A concentrated couple on a beam, positive clockwise.

    Give the load by type (`D`, `L` and so on), so that it can be factored and combined, or as one value with no type,
    but not both ways. Loads by type have no load factors: ASCE 7-22 gives S, W and E at strength level, and the rest at
    service level.

    Args:
        M: One couple with no load type, positive clockwise, as in "50 kip-ft". Leave it out to give loads by type.
        at: The distance from the left end of the beam to the couple, as in "14 ft".
        D: The dead load, as a couple without a load factor, positive clockwise, as in "20 kip-ft".
    """
    x = to_float("at", at, SPAN, "not negative")
    return BeamLoad(MOMENT, sizes_by_type("M", M, by_type, MOMENT), x, x)


@with_options(Loads)
def uniform_load(
    w: Value | None = None, *, start: Value = 0, end: Value | None = None, **by_type: Unpack[Loads]
) -> BeamLoad:
    """A uniformly distributed load on all or part of a beam, positive downward.

    Give the load by type (`D`, `L` and so on), so that it can be factored and combined, or as one value with no type,
    but not both ways. Loads by type have no load factors: ASCE 7-22 gives S, W and E at strength level, and the rest at
    service level.

    Args:
        w: One load per unit length with no load type, positive downward, as in "1.2 klf". Leave it out to give loads by
            type.
        start: The distance from the left end of the beam to where the load begins, as in "5 ft".
        end: The distance from the left end of the beam to where the load stops, as in "15 ft". If it is left out, the
            load runs to the right end.
        D: The dead load per unit length, without a load factor, positive downward, as in "450 plf".

    >>> uniform_load(D="450 plf", L="0.75 klf")
    D = 0.45 kip/ft, L = 0.75 kip/ft from 0 ft to the end
    """
    stop = None if end is None else to_float("end", end, SPAN)
    sizes = sizes_by_type("w", w, by_type, LINE_LOAD)
    return BeamLoad(LINE_LOAD, sizes, to_float("start", start, SPAN, "not negative"), stop)


@with_options(Loads)
def varying_load(
    w: tuple[Value, Value] | None = None, *, start: Value = 0, end: Value | None = None, **by_type: Unpack[Loads]
) -> BeamLoad:
    """A distributed load on a beam that varies linearly from its start to its end, positive downward.

    Give the load by type (`D`, `L` and so on), so that it can be factored and combined, or as one value with no type,
    but not both ways. Loads by type have no load factors: ASCE 7-22 gives S, W and E at strength level, and the rest at
    service level.

    Args:
        w: The loads per unit length at `start` and at `end`, with no load type, positive downward, as in
            `(0, "2 klf")`. Leave it out to give loads by type.
        start: The distance from the left end of the beam to where the load begins, as in "5 ft".
        end: The distance from the left end of the beam to where the load stops, as in "15 ft". If it is left out, the
            load runs to the right end.
        D: The dead loads per unit length at `start` and at `end`, without a load factor, positive downward, as in
            `(0, "0.6 klf")`.

    >>> varying_load(S=(0, "0.6 klf"), start="10 ft")
    S = 0 kip/ft to 0.6 kip/ft from 10 ft to the end
    """
    pairs = {name: as_list(pair) for name, pair in {UNTYPED: w, **by_type}.items() if name or pair is not None}
    if any(len(pair) != 2 for pair in pairs.values()):
        raise InputError('A varying load takes a pair: its size at the start and at the end, as in D=(0, "2 klf").')
    first, last = (
        uniform_load(ends.pop(UNTYPED, None), start=start, end=end, **ends)
        for ends in ({name: pair[index] for name, pair in pairs.items()} for index in (0, 1))
    )
    return replace(first, _end_sizes=last._sizes)
