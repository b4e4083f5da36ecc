"""Where the studs are placed along a composite beam: in segments, evenly spaced within each."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from steelnb.calc.page import Cell, Page
from steelnb.design.composite_beams.studs import Segment, Studs
from steelnb.units.kinds import LENGTH, SPAN

_SHORTEST_SEGMENT = 24.0  # a load nearer than this to a support, or to the load before it, starts no segment

Side = tuple[float, float]  # from a section to a support, or the other way
Need = Callable[[float], bool]  # whether a force from the studs is enough


class Layout(NamedTuple):
    studs: Studs
    segments: tuple[Segment, ...]

    @classmethod
    def of(cls, studs: Studs, bounds: Sequence[float], counts: Iterable[int]) -> Layout:
        return cls(studs, tuple(Segment(*ends, count) for ends, count in zip(pairwise(bounds), counts, strict=True)))

    @property
    def counts(self) -> tuple[int, ...]:
        return tuple(segment.count for segment in self.segments)

    def between(self, start: float, end: float) -> list[Segment]:
        """The part of each segment that lies between `start` and `end`, with the number of whole studs in that part."""
        parts = []
        for segment in self.segments:
            if (high := min(end, segment.end)) > (low := max(start, segment.start)):
                parts.append(Segment(low, high, math.floor(segment.count * (high - low) / segment.length + 1e-6)))
        return parts

    def force(self, start: float, end: float) -> float:
        return self.studs.force(self.between(start, end))

    def weaker_side(self, x: float) -> Side:
        return min((0.0, x), (x, self.segments[-1].end), key=lambda side: self.force(*side))

    def _with(self, index: int, added: int) -> Layout:
        changed = self.segments[index]._replace(count=self.segments[index].count + added)
        return self._replace(segments=(*self.segments[:index], changed, *self.segments[index + 1 :]))

    def write(self, page: Page) -> None:
        write = page.display.write
        rows: list[list[Cell]] = [
            [write(start, SPAN), write(end, SPAN), str(count), write((end - start) / count, LENGTH)]
            for start, end, count in self.segments
        ]
        page.table(["From", "To", "Studs", "Average spacing"], rows, "rrrr")

    def described(self, peak: float) -> str:
        first, *others = self.segments
        if self.counts == (first.count,) * 2 and math.isclose(first.end, peak):
            return f"{first.count} evenly spaced on each side of the maximum moment"
        counts, places = ":".join(map(str, self.counts)), (str(SPAN.quantity(segment.start)) for segment in others)
        return f"{counts} from left to right, evenly spaced in segments that meet at {', '.join(places)}"

    def _growing(self, side: Side, moment: Callable[[float], float]) -> Iterator[Layout]:
        """Layouts with one more stud each, added where the studs are fewest for the change in moment there."""
        layout, shears = self, {}
        for index, segment in enumerate(self.segments):
            if (high := min(side[1], segment.end)) > (low := max(side[0], segment.start)):
                shears[index] = abs(moment(high) - moment(low)) * segment.length / (high - low)
        yield layout
        while roomy := [i for i in shears if layout.segments[i].count < self.studs.most(layout.segments[i].length)]:
            layout = layout._with(max(roomy, key=lambda i: round(shears[i] / (layout.segments[i].count + 1), 9)), 1)
            yield layout


def bounds_at_loads(span: float, places: Iterable[float]) -> list[float]:
    bounds = [0.0]
    for x in sorted(places):
        if min(x - bounds[-1], span - x) >= _SHORTEST_SEGMENT:
            bounds.append(x)
    return [*bounds, span]


def fewest_studs(
    studs: Studs, bounds: Sequence[float], needs: Iterable[tuple[Side, Need]], moment: Callable[[float], float]
) -> Layout:
    """The layout with the fewest studs that meets every need. Where no number is enough, it has as many as fit."""
    layout = Layout.of(studs, bounds, (studs.fewest(end - start) for start, end in pairwise(bounds)))
    # The shortest sides are settled first, since their studs count for the longer ones too.
    for side, is_enough in sorted(needs, key=lambda need: need[0][1] - need[0][0]):
        if not is_enough(layout.force(*side)):
            trials = list(layout._growing(side, moment))
            first = bisect_left(trials, True, key=lambda trial: is_enough(trial.force(*side)))
            layout = trials[min(first, len(trials) - 1)]
    return layout
