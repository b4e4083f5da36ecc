"""Pattern loading: live and snow load may act on some spans and not on others (ASCE 7 Sections 4.3.3 and 7.5)."""

from __future__ import annotations

import copy
import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial

import numpy

from steelnb.analysis.diagram import Diagram
from steelnb.analysis.response import BeamResponse
from steelnb.analysis.statics import LoadedBeam
from steelnb.loads.combinations import LOAD_TYPES, Combination

PATTERNED = ("L", "Lr", "S")
_STEADY = tuple(name for name in LOAD_TYPES if name not in PATTERNED)
_MOST_SPANS_FOR_EVERY_PATTERN = 5
_NEAR = 5  # spans to each side: a span farther away changes a moment by about a thousandth

Pattern = tuple[int, ...]  # the spans that are loaded


def every_pattern(count: int) -> list[Pattern]:
    """
    >>> every_pattern(2)
    [(0, 1), (0,), (1,), ()]
    """
    return [chosen for size in range(count, -1, -1) for chosen in itertools.combinations(range(count), size)]


def critical_patterns(beam: LoadedBeam, case: Combination, stretches: Sequence[tuple[float, float]]) -> list[Pattern]:
    """The load patterns that can govern a beam of many spans.

    All the spans to the left of a span act on it through one moment, and all those to the right through another. Every
    effect in the span, and the moment over Cb too, is at its maximum where each of those two is at an extreme. That
    makes eight patterns for each span. The textbook's alternate spans are only six of them: they miss the span that is
    loaded with both its neighbors, and the one that is unloaded with both, which can have the lowest Cb.
    """
    spans = beam._spans
    moments = [BeamResponse(beam._loaded_only(*span, PATTERNED), case, None)._moment for span in spans]
    steady = BeamResponse(beam._loaded_only(0.0, beam._length, _STEADY), case, None)._moment
    found = [tuple(range(len(spans)))]
    for index, (start, end) in enumerate(spans):
        left = _opposed(range(index), [moment.at(start) for moment in moments])
        right = _opposed(range(index + 1, len(spans)), [moment.at(math.nextafter(end, 0)) for moment in moments])
        corners = [(*before, *own, *after) for before in left for own in ((index,), ()) for after in right]
        found += corners
        for stretch in stretches:
            if start <= sum(stretch) / 2 < end:
                found += _worst_of_each_curvature(steady, moments, index, corners, stretch)
    return list(dict.fromkeys(found))


def _opposed(spans: range, effects: Sequence[float]) -> list[Pattern]:
    """The spans that raise a moment, and those that lower it."""
    return [tuple(span for span in spans if sign * effects[span] > 0) for sign in (1, -1)]


def _worst_of_each_curvature(
    steady: Diagram, moments: Sequence[Diagram], index: int, corners: Sequence[Pattern], stretch: tuple[float, float]
) -> Iterator[Pattern]:
    """The worst patterns just past a change of curvature, where a strength that depends on it steps down."""
    start, end = stretch
    places = [*numpy.linspace(start, math.nextafter(end, 0), 41), *(x for x in steady.starts if start < x < end)]
    places += [x for x in moments[index].starts if start < x < end]
    near = range(max(0, index - _NEAR), min(len(moments), index + _NEAR + 1))
    far = numpy.unique(
        [[span in corner and span not in near for span in range(len(moments))] for corner in corners], axis=0
    )
    is_loaded = numpy.repeat(far, 2 ** len(near), axis=0)
    is_loaded[:, near] = numpy.arange(len(is_loaded))[:, None] >> numpy.arange(len(near)) & 1
    values = is_loaded @ numpy.array([[moment.at(x) for x in places] for moment in moments])
    values += [steady.at(x) for x in places]
    sagging, hogging = values.max(axis=1), -values.min(axis=1)
    for size in (
        hogging * (sagging > hogging),
        numpy.maximum(sagging, hogging) * (numpy.minimum(sagging, hogging) > 0),
    ):
        if size.max() > 0:
            yield tuple(numpy.flatnonzero(is_loaded[size.argmax()]).tolist())


def patterned(beam: LoadedBeam, loaded: Pattern) -> LoadedBeam:
    if len(loaded) == len(beam._spans):
        return beam
    parts = [load._part(_STEADY, 0.0, beam._length) for load in beam._loads]
    parts += [load._part(PATTERNED, *beam._spans[span]) for span in loaded for load in beam._loads]
    partly = copy.copy(beam)
    partly._loads = [part for part in parts if part]
    numbers = [str(span + 1) for span in loaded]
    partly._pattern = (
        f"span {numbers[0]}" if len(loaded) == 1 else f"spans {', '.join(numbers)}" if loaded else "no span"
    )
    return partly


def responses(
    beam: LoadedBeam,
    cases: Iterable[Combination],
    stiffness: float | None,
    stretches: Sequence[tuple[float, float]] = (),
) -> Iterator[BeamResponse]:
    """The response to each case under each pattern. In the `stretches`, strength depends on the sign of the moment."""
    count, movable = len(beam._spans), set(PATTERNED) & set(beam.load_types)
    beam_under = cache(partial(patterned, beam))
    for case in cases:
        if count == 1 or not movable & set(case.factors):
            yield BeamResponse(beam, case, stiffness)
            continue
        is_short = count <= _MOST_SPANS_FOR_EVERY_PATTERN
        for loaded in every_pattern(count) if is_short else critical_patterns(beam, case, stretches):
            yield BeamResponse(beam_under(loaded), case, stiffness)
