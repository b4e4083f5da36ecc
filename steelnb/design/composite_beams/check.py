"""One shape as a composite beam: the steel alone under wet concrete, then the whole section in service."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, partial

from steelnb.analysis.beam import Beam
from steelnb.analysis.beam_loads import BeamLoad
from steelnb.analysis.response import BeamResponse
from steelnb.calc.core import Calc, Equation
from steelnb.calc.results import Check, LimitCheck, Report, Strength
from steelnb.composite.beam_section import LEAST_DEGREE, CompositeStrength, plastic_strength
from steelnb.composite.slab import enter_width
from steelnb.design.beam.checks import BeamProblem
from steelnb.design.beam.deflection import Delta_limit, Limit, service_cases, worst_deflection
from steelnb.design.beam.design import BeamCheck
from steelnb.design.composite_beams.ductility import DUCTILE_DEGREE, add_ductility, is_close_enough
from steelnb.design.composite_beams.layout import Layout, Need, Side, bounds_at_loads, fewest_studs
from steelnb.design.composite_beams.moments import Moments
from steelnb.design.composite_beams.studs import FLOOR_BEAMS, Studs
from steelnb.errors import InputError
from steelnb.loads.combinations import Combination
from steelnb.loads.levels import levels, vertical_earthquake
from steelnb.members.flexure.strength import flexure
from steelnb.members.shear.strength import shear
from steelnb.sections.shape import Shape
from steelnb.sections.steels import member
from steelnb.units.arguments import Value
from steelnb.units.kinds import LINE_LOAD, SPAN

_CAMBER_SHARE, _LEAST_CAMBER, _SHORTEST_CAMBERED = 0.8, 0.75, 300
_DEAD = Combination("", {"D": 1.0})

Delta_wet, Delta_net = (
    FLOOR_BEAMS.define("Delta_wet = EIDelta / (E * I_x)"),
    FLOOR_BEAMS.define("Delta = abs(Delta_wet - camber)"),
)
Delta_composite = FLOOR_BEAMS.define("Delta = EIDelta / (E * I_LB)")
Delta_total = FLOOR_BEAMS.define("Delta = abs(Delta_wet - camber + EIDelta / (E * I_LB))")


@dataclass(frozen=True)
class CompositeProblem:
    """Everything about a composite beam but its shape."""

    beam: Beam  # with the loads that come after the concrete has set
    wet: BeamProblem  # with those that come before
    is_shored: bool
    spacing: Value | tuple[Value, Value]
    edge: Value | None
    studs: Studs
    counts: int | tuple[int, ...] | None  # in the whole span, or in each segment
    camber: float | None
    combinations: list[Combination]
    standard: str  # of ASCE 7
    wet_limit: Limit | None
    live_limit: Limit | None
    total_limit: Limit | None


def with_loads(beam: Beam, loads: Iterable[BeamLoad | None]) -> Beam:
    return Beam(SPAN.quantity(beam._length), [load for load in loads if load])


def lasting(wet: Beam) -> list[BeamLoad | None]:
    """The construction loads that remain in service: the dead load stays, and the live load goes."""
    return [load._part(("D",), 0, wet._length) for load in wet._loads]


class CompositeBeam(Report):
    """The result of `sn.check_composite_beam`: a `Report` of the checks during construction and in service.

    It also has the number of `.studs` in the whole span, the `.stud_counts` in each segment, the `["camber"]`, and the
    composite `.strength` at the maximum moment.
    """

    def __init__(self, problem: CompositeProblem, shape: Shape) -> None:
        edition, span = problem.wet.edition, problem.beam._length
        self._section, self._material = member(shape, problem.wet.steel, edition)
        super().__init__(
            calc := Calc(FLOOR_BEAMS, edition, self._material, self._section),
            f"Composite beam {shape.name}",
            problem.wet.method,
        )
        self._problem = problem
        self._trials: dict[float, CompositeStrength] = {}  # by the force from the studs
        calc.given("L", span)
        problem.studs.slab._enter(calc)
        calc.state(
            f"On the {'' if problem.is_shored else 'un'}shored beam during construction: {_listed(problem.wet.beam)}."
        )
        calc.state(f"Added afterward: {_listed(problem.beam)}. The beam's own weight is added to the dead load.")
        calc.state(f"Load combinations: {problem.wet.basis}.")
        for sentence in levels(problem.standard, problem.beam.load_types):
            calc.state(sentence)
        calc.advice += vertical_earthquake(problem.beam.load_types)
        enter_width(calc, problem.spacing, problem.edge)
        weight = BeamLoad(LINE_LOAD, {"D": self._section._properties["weight"]}, 0.0, None)
        self._dead = with_loads(problem.beam, [weight, *lasting(problem.wet.beam)])
        self._whole = with_loads(problem.beam, [*self._dead._loads, *problem.beam._loads])
        self._moments = Moments(self._whole, problem.combinations)
        self._before_setting()
        self._in_service()
        calc.not_covered += [
            "concentrated forces (Sect. J10)",
            "the braces (Appendix 6)",
            "vibration",
            "creep and shrinkage",
            "ponding of the wet concrete",
            "the deck, and the connections",
        ]

    @property
    def shape(self) -> Shape:
        """The steel shape that was checked."""
        return self._section

    @property
    def studs(self) -> int:
        """The number of studs in the whole span."""
        return sum(self._layout.counts)

    @property
    def stud_counts(self) -> tuple[int, ...]:
        """The number of studs in each segment, from left to right.

        The segments meet at the point loads. They meet at the maximum moment instead if there are no point loads, or if
        `studs` was given as one number.
        """
        return self._layout.counts

    @property
    def strength(self) -> CompositeStrength:
        """The composite flexural strength at the maximum moment, with the studs on the weaker side of that point."""
        return self._strength

    def _before_setting(self) -> None:
        calc, problem = self._calc, self._problem
        if problem.is_shored:
            calc.take("Delta_wet", 0.0, "since the shores carry the wet concrete")
        else:
            bare = BeamCheck(problem.wet, self._section)
            self._add_check(f"construction, under {bare.response._label}", bare.flexure)
            self._add_check("construction", bare.shear)
            calc.stated.append(lambda page: page.line(f"Construction: {problem.wet.bracing.describe(page.display)}"))
            calc.heading("Deflection under wet concrete, and camber")
            calc.take(
                "EIDelta", BeamResponse(self._dead, _DEAD, None)._deflection_times_EI.peak.value, "from the dead load"
            )
            calc.step(Delta_wet)
        if problem.camber is None:
            camber = math.floor(4 * _CAMBER_SHARE * calc.values["Delta_wet"]) / 4
            is_worthwhile = camber >= _LEAST_CAMBER and problem.beam._length >= _SHORTEST_CAMBERED
            why = (
                "80% of that deflection, rounded down to 1/4 in"
                if is_worthwhile
                else "as the span is short or 80% of that is under 3/4 in"
            )
            calc.take("camber", camber * is_worthwhile, why)
        else:
            calc.given("camber", problem.camber)
        if problem.wet_limit and not problem.is_shored:
            self._add_check("wet concrete", self._deflection(Delta_net, problem.wet_limit))

    def _in_service(self) -> None:
        calc, studs, moments = self._calc, self._problem.studs, self._moments
        self._service, sections, shear_spans = (
            self._service_deflections(),
            moments.other_sections(),
            moments.shear_spans(),
        )
        self._layout = layout = self._given_layout() or self._fewest_studs(sections, shear_spans)
        self._strength = self._section_with(layout.weaker_side(moments.peak.x))
        at_peak = self._add(f"flexure, under {moments.worst._label}", self._strength, moments.peak.value)
        for x, (name, moment) in sections.items():
            check = self._check_at(x, moment)
            if "at the load" in name or not check.ok or check.ratio > at_peak.ratio:
                self._add_check(name, check)
        weakest = self._section_with(min(shear_spans, key=lambda side: layout.force(*side)))
        self._checks |= self._deflections(weakest)
        force = max(abs(response._shear.peak.value) for response in moments.responses)
        self._add("steel web", shear(self._section, steel=self._material, edition=calc.edition), force)

        calc.heading("Studs")
        for finding in filter(None, (studs.single, studs.paired if studs.in_pairs(layout.segments) else None)):
            calc.insert(finding._write_steps)
        calc.insert(layout.write)
        studs.detail(calc, layout.segments)
        calc.heading("Composite action in the weaker shear span")
        for symbol, remark in (("n__studs", ""), ("sum_Qn", ""), ("I_LB", "for deflection"), ("eta", "")):
            calc.take(symbol, weakest._calc.values[symbol], remark)
        add_ductility(calc, layout, shear_spans)
        verb = "There are" if self._problem.counts else "Use"
        calc.advice.append(f"{verb} {self.studs} studs: {layout.described(moments.peak.x)}.")

    @cached_property
    def _bare(self) -> Strength:
        """The flexural strength of the steel alone, with its top flange braced by the slab."""
        return flexure(self._section, 0, steel=self._material, edition=self._calc.edition)

    def _check_at(self, x: float, moment: float) -> Check:
        """The flexure check at x. With too few studs for composite action, the steel alone may still be enough."""
        bare, side = Check(self._bare, moment, self._method), self._layout.weaker_side(x)
        if not self._layout.force(*side):
            return bare
        composite = Check(self._section_with(side), moment, self._method)
        return bare if bare.ok and not composite.ok else composite

    @property
    def _bounds(self) -> list[float]:
        """The ends of the stud segments: the supports and the point loads, or else the maximum moment."""
        moments = self._moments
        bounds = bounds_at_loads(moments.span, moments.point_loads)
        return bounds if len(bounds) > 2 else [0.0, moments.peak.x, moments.span]

    def _given_layout(self) -> Layout | None:
        studs, counts, bounds = self._problem.studs, self._problem.counts, self._bounds
        if isinstance(counts, int):
            return Layout.of(
                studs, [0.0, self._moments.peak.x, self._moments.span], [counts // 2, counts - counts // 2]
            )
        if counts and len(counts) != len(bounds) - 1:
            places = ", ".join(str(SPAN.quantity(x)) for x in bounds[1:-1])
            raise InputError(
                f"studs has {len(counts)} numbers, but this beam has {len(bounds) - 1} segments, which meet at "
                f"{places}. Give a number for each, or one number for the whole span."
            )
        return Layout.of(studs, bounds, counts) if counts else None

    def _fewest_studs(self, sections: dict[float, tuple[str, float]], shear_spans: list[Side]) -> Layout:
        span, peak = self._moments.span, self._moments.peak
        moments = {x: moment for x, (_, moment) in sections.items() if not Check(self._bare, moment, self._method)}
        needs: list[tuple[Side, Need]] = [(side, partial(self._serves, LEAST_DEGREE)) for side in shear_spans]
        for x, moment in (moments | {peak.x: peak.value}).items():
            needs += [(side, partial(self._develops, moment)) for side in ((0.0, x), (x, span))]

        def fewest(more: list[tuple[Side, Need]]) -> Layout:
            return fewest_studs(self._problem.studs, self._bounds, needs + more, self._moments.worst._moment.at)

        def is_ductile(layout: Layout) -> bool:
            forces = {side: layout.force(*side) for side in shear_spans}
            is_close = all(is_close_enough(span, force, end - start) for (start, end), force in forces.items())
            return is_close or self._serves(DUCTILE_DEGREE, min(forces.values()))

        if is_ductile(for_strength := fewest([])):
            return for_strength
        # The whole beam must be ductile in one way or the other: by its degree, or by the closeness of its studs.
        by_degree = fewest([(side, partial(self._serves, DUCTILE_DEGREE)) for side in shear_spans])
        by_closeness = fewest([((a, b), partial(is_close_enough, span, shear_span=b - a)) for a, b in shear_spans])
        return min(by_degree, by_closeness, key=lambda layout: (not is_ductile(layout), sum(layout.counts)))

    def _develops(self, moment: float, force: float) -> bool:
        strength = self._trial(force)
        return strength._calc.values["eta"] >= LEAST_DEGREE and Check(strength, moment, self._method).ok

    def _serves(self, least_degree: float, force: float) -> bool:
        """Whether the studs in a shear span give this degree of composite action, and make the beam stiff enough."""
        strength = self._trial(force)
        return strength._calc.values["eta"] >= least_degree and all(self._deflections(strength).values())

    def _trial(self, force: float) -> CompositeStrength:
        if force not in self._trials:
            (part := self._section_record()).given("sum_Qn", force)
            self._trials[force] = plastic_strength(part, self._section, self._problem.studs.slab)
        return self._trials[force]

    def _section_record(self) -> Calc:
        known = self._calc.values
        slab = {symbol: known[symbol] for symbol in ("b_eff", "f_c", "t_s", "h_r") if symbol in known}
        return self._calc.part(FLOOR_BEAMS, self._material, self._section, **slab)

    def _section_with(self, side: Side) -> CompositeStrength:
        """The composite strength that the studs between two points develop."""
        part, (start, end) = self._section_record(), map(SPAN.quantity, side)
        self._problem.studs.add_up(part, self._layout.between(*side), f"between {start} and {end}")
        return plastic_strength(part, self._section, self._problem.studs.slab)

    def _deflections(self, strength: CompositeStrength) -> dict[str, Check]:
        inertia = strength._calc.values["I_LB"]
        return {
            name: self._deflection(equation, limit, EIDelta=EIDelta, I_LB=inertia)
            for name, equation, limit, EIDelta in self._service
        }

    def _service_deflections(self) -> list[tuple[str, Equation, Limit, float]]:
        problem = self._problem
        found = []
        for name, equation, limit in (
            ("live load", Delta_composite, problem.live_limit),
            ("total load", Delta_total, problem.total_limit),
        ):
            beam = self._whole if problem.is_shored else problem.beam
            if limit and (cases := service_cases(beam, problem.standard, with_dead=equation is Delta_total)):
                peak, _, response, _ = worst_deflection(beam, cases, limit)
                self._calc.state(f"The {name} deflection is that under {response._label}, on the composite section.")
                found.append((name, equation, limit, abs(peak.value)))
        return found

    def _deflection(self, equation: Equation, limit: Limit, **values: float) -> LimitCheck:
        known = self._calc.values
        part = self._calc.part(
            FLOOR_BEAMS, self._material, **{name: known[name] for name in ("L", "Delta_wet", "camber")}, **values
        )
        part.given(limit.symbol, limit.value, is_default=limit.is_default)
        part.steps(equation, *([Delta_limit] if limit.symbol == "n" else []))
        return LimitCheck(part, "deflection", "Delta", "Delta_limit", "Chapter L", self._method)


def _listed(beam: Beam) -> str:
    return "; ".join(map(repr, beam._loads)) or "no load"
