"""The maximum and minimum effects in a beam, over every combination and pattern."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

from steelnb.analysis.diagram import Diagram, Peak
from steelnb.analysis.response import BeamResponse
from steelnb.calc.page import Cell, Page
from steelnb.calc.results import Result
from steelnb.loads.effects import write_levels
from steelnb.units.arguments import Value
from steelnb.units.kinds import FORCE, MOMENT, SPAN, Kind
from steelnb.units.registry import Quantity


class Range(NamedTuple):
    """The `.minimum` and `.maximum` of one effect over all the load cases of an `Envelope`."""

    least: Quantity
    greatest: Quantity

    @property
    def minimum(self) -> Quantity:
        """The lowest value, with its sign. `least` is its older name."""
        return self.least

    @property
    def maximum(self) -> Quantity:
        """The highest value, with its sign. `greatest` is its older name."""
        return self.greatest


class _Extreme(NamedTuple):
    peak: Peak
    response: BeamResponse


class Envelope(Result):
    """The extreme moments, shears and reactions of a beam over many load cases, as returned by `Beam.envelope`.

    Positive moment puts the bottom of the beam in tension, and an upward reaction is positive.
    """

    def __init__(self, responses: Sequence[BeamResponse], basis: str, standard: str = "") -> None:
        """`standard` is the edition of ASCE 7, unless the combinations are the user's own."""
        self._responses, self._basis, self._standard, self._beam = responses, basis, standard, responses[0]._beam

    @property
    def M_positive(self) -> Quantity:
        """The maximum positive moment anywhere in the beam, or zero if there is none."""
        return MOMENT.quantity(max(0.0, self._sagging.peak.value))

    @property
    def M_negative(self) -> Quantity:
        """The maximum negative moment anywhere in the beam, with its minus sign, or zero if there is none."""
        return MOMENT.quantity(min(0.0, self._hogging.peak.value))

    @property
    def M_max(self) -> Quantity:
        """The maximum moment of either sign, as a magnitude."""
        return max(self.M_positive, -self.M_negative)

    @property
    def V_max(self) -> Quantity:
        """The maximum shear anywhere in the beam, as a magnitude."""
        return FORCE.quantity(abs(self._shear.peak.value))

    @property
    def reactions(self) -> tuple[Range, ...]:
        """The `.minimum` and `.maximum` reaction at each support, from left to right. A negative one is uplift."""
        by_support = zip(*(response.reactions for response in self._responses), strict=True)
        return tuple(Range(min(values), max(values)) for values in by_support)

    def moment(self, x: Value) -> Range:
        """The `.minimum` and `.maximum` moment at one point. Positive moment puts the bottom in tension.

        Args:
            x: The distance from the left end of the beam, as in "10 ft".
        """
        values = [response.moment(x) for response in self._responses]
        return Range(min(values), max(values))

    def shear(self, x: Value) -> Range:
        """The `.minimum` and `.maximum` shear just to the right of a point, or just to the left at the right end.

        Shear is positive when the forces to the left of the point add up to an upward force.

        Args:
            x: The distance from the left end of the beam, as in "10 ft".
        """
        values = [response.shear(x) for response in self._responses]
        return Range(min(values), max(values))

    @cached_property
    def _sagging(self) -> _Extreme:
        return self._extreme(lambda response: response._moment, lambda value: value)

    @cached_property
    def _hogging(self) -> _Extreme:
        return self._extreme(lambda response: response._moment, lambda value: -value)

    @cached_property
    def _shear(self) -> _Extreme:
        return self._extreme(lambda response: response._shear, abs)

    def _extreme(self, diagram: Callable[[BeamResponse], Diagram], size: Callable[[float], float]) -> _Extreme:
        found = (_Extreme(point, response) for response in self._responses for point in diagram(response).trace())
        return max(found, key=lambda extreme: float(f"{size(extreme.peak.value):.11g}"))

    def _write(self, page: Page) -> None:
        write = page.display.write
        page.heading(f"Envelope of {len(self._responses)} load cases", self._basis)
        if self._standard:
            write_levels(page, self._standard, self._beam.load_types)
        extremes: list[tuple[str, _Extreme, Kind]] = [("Shear", self._shear, FORCE)]
        if self._sagging.peak.value > 0:
            extremes.append(("Positive moment", self._sagging, MOMENT))
        if self._hogging.peak.value < 0:
            extremes.append(("Negative moment", self._hogging, MOMENT))
        rows: list[list[Cell]] = [
            [name, write(peak.value, kind), write(peak.x, SPAN), response._label]
            for name, (peak, response), kind in extremes
        ]
        page.table(["Maximum", "Value", "At", "Under"], rows, "lrrl")
        rows = [
            [write(support.x, SPAN), write(least.m, FORCE), write(greatest.m, FORCE), "uplift" if least.m < 0 else ""]
            for support, (least, greatest) in zip(self._beam._supports, self.reactions, strict=True)
        ]
        page.table(["Support at", "Minimum reaction", "Maximum reaction", ""], rows, "rrrl")
