"""Lateral bracing: the unbraced segments of a beam, each with its own moment and Cb."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from steelnb.analysis.beam import Beam, positions
from steelnb.analysis.beam_loads import SAME_PLACE
from steelnb.analysis.diagram import Diagram, greatest
from steelnb.errors import InputError
from steelnb.members.flexure.moment_gradient import MomentGradient
from steelnb.units.arguments import Value, is_list
from steelnb.units.display import Display
from steelnb.units.kinds import SPAN

_NO_MOMENT = 1e-9  # as a fraction of the maximum moment in the beam


class Segment(NamedTuple):
    start: float
    end: float
    Lb: float
    moment: float
    Cb: MomentGradient | float
    remark: str = ""
    top: str | None = None  # "compression" or "tension", unless the moment changes sign


class Bracing:
    """Where a beam is braced. Supports always are. A deck holds only the top flange, and a brace point holds both."""

    def __init__(self, beam: Beam, braces: str | Iterable[Value]) -> None:
        self.is_continuous = isinstance(braces, str) and braces.strip().lower() == "continuous"
        if not (self.is_continuous or is_list(braces)):
            raise InputError('braces must be a list of distances from the left end, as in ["10 ft"], or "continuous".')
        given = [] if self.is_continuous else positions("braces", braces, beam._length)
        self.points: list[float] = []
        near = 1e3 * SAME_PLACE * beam._length
        for x in sorted([*given, *(support.x for support in beam._supports)]):
            if not self.points or x - self.points[-1] > near:
                self.points.append(x)
        tips = [x for x in (0.0, beam._length) if min(abs(x - point) for point in self.points) > near]
        self.bounds = list(pairwise(sorted([*self.points, *tips])))
        self._free_spans = [span for span in beam._spans if set(span) & set(tips)]
        self.has_free_tip = bool(tips)

    def segments(self, moments: Diagram, edition: str) -> Iterator[Segment]:
        """The unbraced segments that carry moment in one load case."""
        traces = [moments.trace(start, end) for start, end in self.bounds]
        noise = _NO_MOMENT * max(abs(point.value) for trace in traces for point in trace)
        for (start, end), trace in zip(self.bounds, traces, strict=True):
            peak = abs(greatest(trace).value)
            demand, remark = peak, ""
            if self.is_continuous:
                if (sagging := max(trace).value) > noise:
                    yield Segment(start, end, 0.0, sagging, 1.0, "top flange, braced continuously", "compression")
                demand, remark = -min(trace).value, "bottom flange, braced at the supports only"
            if demand <= noise:
                continue
            signs = {"compression" if point.value > 0 else "tension" for point in trace if abs(point.value) > noise}
            top = "tension" if self.is_continuous else signs.pop() if len(signs) == 1 else None
            if any(low < (start + end) / 2 < high for low, high in self._free_spans):
                yield Segment(start, end, end - start, demand, 1.0, remark or "cantilever with an unbraced tip", top)
            elif demand < peak * (1 - _NO_MOMENT):
                # Eq. F1-1 belongs with the maximum moment, which here is in the other flange.
                yield Segment(start, end, end - start, demand, 1.0, remark, top)
            else:
                first, middle, last = (moments.at(start + share * (end - start)) for share in (0.25, 0.5, 0.75))
                yield Segment(
                    start, end, end - start, demand, MomentGradient((peak, first, middle, last), edition), remark, top
                )

    def describe(self, display: Display) -> str:
        if self.is_continuous:
            return "The top flange is braced continuously, and the bottom flange at the supports."
        places = ", ".join(display.write(x, SPAN, typed=True).plain for x in self.points)
        return f"Braces at {places} hold whichever flange is in compression."
