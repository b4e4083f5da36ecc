"""The sections of a composite beam at which the studs must develop the moment."""

from __future__ import annotations

import math
from collections.abc import Sequence

from steelnb.analysis.beam import Beam
from steelnb.analysis.response import BeamResponse
from steelnb.errors import NotCoveredError
from steelnb.loads.combinations import Combination
from steelnb.units.kinds import FORCE, SPAN

_NEAR_THE_PEAK = 0.9  # a point load with this much of the greatest moment under it ends the shear span


class Moments:
    """Of a simple span under every combination."""

    def __init__(self, beam: Beam, combinations: Sequence[Combination]) -> None:
        self._beam, self.span = beam, beam._length
        self.responses = [BeamResponse(beam, case, None) for case in combinations]
        if any(min(response._moment.trace()).value < 0 for response in self.responses):
            raise NotCoveredError("A combination makes this beam hog. Section I3.2b, for that, is not implemented.")
        self.worst = max(self.responses, key=lambda response: response._moment.peak.value)
        self.peak = self.worst._moment.peak
        if not 0 < self.peak.x < self.span:
            raise NotCoveredError(
                "The greatest moment is at a support, where no studs can develop it (Section I8.2c). "
                "Check the steel alone, with sn.check_beam."
            )
        self.point_loads = sorted({load._start for load in beam._loads if load._kind is FORCE} - {0, self.span})

    def at(self, x: float) -> float:
        """Under the worst combination. A couple has two sides."""
        return max(response._moment.at(side) for response in self.responses for side in (x, math.nextafter(x, 0)))

    def is_at_peak(self, x: float) -> bool:
        return self._is_same(x, self.peak.x)

    def shear_spans(self) -> list[tuple[float, float]]:
        """From each support. Between two loads near the peak the shear is small, and the studs there do little."""
        ends = [x for x in self.point_loads if self.at(x) >= _NEAR_THE_PEAK * self.peak.value]
        return [(0.0, min([*ends, self.peak.x])), (max([*ends, self.peak.x]), self.span)]

    def other_sections(self) -> dict[float, tuple[str, float]]:
        """Each with its name and its moment. Section I8.2c asks for those at concentrated loads.

        A short line load acts like a point load, so each end of one counts too. So does a couple at a support, where
        there are no studs at all, and the peak of each combination, which need not be where the greatest is.
        """
        places = sorted({x for load in self._beam._loads for x in (load._start, load._end) if x is not None})
        sections = {x: (f"flexure at the load at {SPAN.quantity(x)}", self.at(x)) for x in places}
        for response in sorted(self.responses, key=lambda response: -response._moment.peak.value):
            moment, x = response._moment.peak
            if not any(self._is_same(x, other) for other in sections):
                sections[x] = f"flexure, under {response._label}", moment
        return {x: found for x, found in sections.items() if found[1] > 0 and not self.is_at_peak(x)}

    def _is_same(self, x: float, other: float) -> bool:
        return abs(x - other) <= 1e-6 * self.span
