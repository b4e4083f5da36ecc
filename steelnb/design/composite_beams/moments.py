"""The sections of a composite beam at which the studs must develop the moment."""

from __future__ import annotations

import math
from collections.abc import Sequence

from steelnb.analysis.beam import Beam
from steelnb.analysis.response import BeamResponse
from steelnb.errors import NotCoveredError
from steelnb.loads.combinations import Combination
from steelnb.units.kinds import FORCE, SPAN

_NEAR_THE_PEAK = 0.9  # a point load with this much of the maximum moment under it ends the shear span


class Moments:
    """The moments in a simple span under every load combination."""

    def __init__(self, beam: Beam, combinations: Sequence[Combination]) -> None:
        self._beam, self.span = beam, beam._length
        self.responses = [BeamResponse(beam, case, None) for case in combinations]
        if any(min(response._moment.trace()).value < 0 for response in self.responses):
            raise NotCoveredError("A combination causes negative moment, and Section I3.2b is not implemented.")
        self.worst = max(self.responses, key=lambda response: response._moment.peak.value)
        self.peak = self.worst._moment.peak
        if not 0 < self.peak.x < self.span:
            raise NotCoveredError(
                "The maximum moment is at a support, where no studs can develop it (Section I8.2c). "
                "Check the steel alone, with sn.check_beam."
            )
        self.point_loads = sorted({load._start for load in beam._loads if load._kind is FORCE} - {0, self.span})

    def at(self, x: float) -> float:
        """The moment at x under the worst combination. At an applied couple, it is the larger of the two sides."""
        return max(response._moment.at(side) for response in self.responses for side in (x, math.nextafter(x, 0)))

    def is_at_peak(self, x: float) -> bool:
        return self._is_same(x, self.peak.x)

    def shear_spans(self) -> list[tuple[float, float]]:
        """The shear span from each support. It ends at a load near the peak, since studs beyond that do little."""
        ends = [x for x in self.point_loads if self.at(x) >= _NEAR_THE_PEAK * self.peak.value]
        return [(0.0, min([*ends, self.peak.x])), (max([*ends, self.peak.x]), self.span)]

    def other_sections(self) -> dict[float, tuple[str, float]]:
        """The other sections to check, each with its name and moment. Section I8.2c asks for those at point loads.

        A short line load acts like a point load, so each end of one counts too. So does a couple at a support, where
        there are no studs at all, and the peak of each combination, which need not be at the overall maximum.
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
