"""A whole beam of one shape: every load combination, segment by segment, then shear and deflection."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from steelnb.analysis.beam import Beam
from steelnb.analysis.beam_loads import BeamLoad
from steelnb.analysis.patterns import responses
from steelnb.analysis.response import BeamResponse
from steelnb.calc.results import Check, Verdict
from steelnb.design.beam.bracing import Bracing, Segment
from steelnb.design.beam.deflection import DeflectionCheck, Limit, service_cases
from steelnb.errors import InputError
from steelnb.loads.combinations import Combination
from steelnb.members.flexure.strength import FlexureOptions, as_beam, flexure, sense_option
from steelnb.members.shear.strength import shear
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.kinds import LINE_LOAD, SPAN


@dataclass(frozen=True)
class BeamProblem:
    """Everything about a beam but its shape."""

    beam: Beam
    bracing: Bracing
    method: str
    edition: str
    standard: str  # of ASCE 7
    basis: str  # of the combinations, as the page states it
    combinations: list[Combination]
    live_limit: Limit | None
    total_limit: Limit | None
    Cb: float | None
    self_weight: bool
    steel: str | Steel | None


class SegmentCheck(NamedTuple):
    segment: Segment
    response: BeamResponse
    check: Check


def _sense(shape: Shape, segment: Segment) -> FlexureOptions:
    """Which side the segment's moment compresses, as options of `flexure`. The stem of a tee is taken to hang down."""
    if (option := sense_option(shape, "major")) == "stem":
        return {"stem": segment.top and ("tension" if segment.top == "compression" else "compression")}
    return {"top": segment.top} if option else {}


def _is_one_way(response: BeamResponse, segment: Segment) -> bool:
    trace = response._moment.trace(segment.start, segment.end)
    return min(trace).value * max(trace).value >= 0


class CheckedBeam(Verdict):
    """The flexure, shear and deflection checks of one shape as a beam. `BeamCheck` adds the page."""

    def __init__(self, problem: BeamProblem, shape: Shape) -> None:
        self._problem, self._shape, edition = problem, shape, problem.edition
        self._title, self._method = f"Beam {shape.name}", problem.method
        shape, steel = member(shape, problem.steel, edition)
        as_beam(shape)
        own_weight = BeamLoad(LINE_LOAD, {"D": shape._properties["weight"]}, 0.0, None)
        self._beam = beam = problem.beam._with(own_weight) if problem.self_weight else problem.beam
        stiffness = steel._symbols["E"] * shape._properties["Ix"]
        # Cb drops to 1 where the other flange has the greater moment, or a tee's moment reverses.
        has_steps = (problem.Cb is None and problem.bracing.is_continuous) or sense_option(shape, "major")
        self._responses = list(
            responses(beam, problem.combinations, stiffness, problem.bracing.bounds if has_steps else ())
        )

        self._segments: dict[tuple[float, float], SegmentCheck] = {}
        for response in self._responses:
            for segment in problem.bracing.segments(response._moment, edition):
                sense = _sense(shape, segment)
                if problem.Cb is not None:
                    segment = segment._replace(Cb=problem.Cb)
                elif sense and not _is_one_way(response, segment):  # no Eq. F1-1 for such shapes in reverse curvature
                    segment = segment._replace(Cb=1.0)
                strength = flexure(shape, SPAN.quantity(segment.Lb), segment.Cb, steel=steel, edition=edition, **sense)
                check, key = Check(strength, segment.moment, problem.method), (segment.start, segment.Lb)
                if key not in self._segments or check.ratio > self._segments[key].check.ratio:
                    self._segments[key] = SegmentCheck(segment, response, check)
        if not self._segments:
            raise InputError("The loads cause no moment in this beam, so there is nothing to check.")
        # Mirrored segments differ only by rounding error, and the page should not depend on that.
        self._worst = max(self._segments.values(), key=lambda item: round(item.check.ratio, 11))

        shears = [(abs(response._shear.peak.value), response) for response in self._responses]
        demand, self._shear_response = max(shears, key=lambda pair: pair[0])
        self._shear = Check(shear(shape, steel=steel, edition=edition), demand, problem.method)

        self._deflections = {
            name: DeflectionCheck(f"{name} load deflection", beam, cases, limit, shape, steel, edition)
            for name, limit in (("live", problem.live_limit), ("total", problem.total_limit))
            if limit and (cases := service_cases(beam, problem.standard, with_dead=name == "total"))
        }

    @property
    def shape(self) -> Shape:
        """The shape that was checked."""
        return self._shape

    @property
    def flexure(self) -> Check:
        """The flexure check of the governing segment under its governing combination."""
        return self._worst.check

    @property
    def segments(self) -> tuple[Check, ...]:
        """The worst flexure check of each unbraced segment, from left to right."""
        return tuple(self._segments[key].check for key in sorted(self._segments))

    @property
    def shear(self) -> Check:
        """The shear check, for the maximum shear anywhere in the beam under any combination."""
        return self._shear

    @property
    def deflections(self) -> Mapping[str, DeflectionCheck]:
        """The deflection checks that were made, under the keys "live" and "total"."""
        return dict(self._deflections)

    @property
    def response(self) -> BeamResponse:
        """The solved beam, with any self-weight that was added, under the combination that governs flexure."""
        return self._worst.response

    @property
    def checks(self) -> Mapping[str, Verdict]:
        """The checks of "flexure" and "shear", and of "live load deflection" and "total load deflection" if made."""
        return {
            "flexure": self.flexure,
            "shear": self.shear,
            **{check.governs: check for check in self._deflections.values()},
        }

    @property
    def governs(self) -> str:
        return max(self.checks.values(), key=lambda check: check.ratio).governs

    @property
    def edition(self) -> str:
        return self._problem.edition

    def _parts(self) -> Mapping[str, Verdict]:
        return self.checks
