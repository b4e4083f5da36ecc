"""Checking and choosing a joist for strength and deflection."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TypedDict, Unpack

from steelnb.analysis.beam import Beam
from steelnb.analysis.beam_loads import BeamLoad
from steelnb.analysis.response import BeamResponse
from steelnb.calc.editions import LATEST, METHODS, DefaultText
from steelnb.calc.equation import Definition, Equation
from steelnb.calc.notation import written
from steelnb.calc.page import Bold, Cell, Outcome, Page
from steelnb.calc.record import Calc
from steelnb.calc.verdict import Judged, status, write_ratio, write_verdict
from steelnb.calc.writeup import Calculation, write_advice, write_not_covered, write_steps
from steelnb.design.beam.deflection import read_limit, service_cases
from steelnb.design.joists.catalogue import BASIS, Joist, joist_named, joists_for, look_up
from steelnb.design.joists.equivalent import equivalent_load, reverses_shear, write_equivalent
from steelnb.design.selection import Selection, first_adequate
from steelnb.errors import InputError, NotCoveredError
from steelnb.loads.combinations import LATEST_STANDARD, basis, distinct, load_combinations, standard_named
from steelnb.loads.effects import write_levels
from steelnb.units.arguments import Value, as_list, flag, one_of, q, require_options, to_float
from steelnb.units.kinds import FORCE, LENGTH, LINE_LOAD, MOMENT, WEIGHT
from steelnb.units.registry import Quantity

_FLOOR_LIVE, _DEFAULT_STANDARD = DefaultText("L/360"), DefaultText(LATEST_STANDARD)

w_service = Definition("w_s = 384 * EIDelta / (5 * L**4)")
w_stiffness = Equation("SJI load tables", "w_Delta = w_360 * (360 / n)", at_most="w_ASD")


class JoistOptions(TypedDict, total=False):
    live_limit: Value | None
    total_limit: Value | None
    self_weight: bool
    asce: str
    reverse_wind: bool


class JoistCheck(Judged, Calculation):
    """The outcome of `sn.check_joist`. It is true when the joist is adequate."""

    def __init__(
        self,
        joist: Joist,
        beam: Beam,
        method: str,
        *,
        live_limit: Value | None = _FLOOR_LIVE,
        total_limit: Value | None = None,
        self_weight: bool = True,
        asce: str = _DEFAULT_STANDARD,
        reverse_wind: bool = True,
        **unknown: object,
    ) -> None:
        require_options(unknown, JoistOptions)
        self.joist, self._given, self._calc = joist, beam, Calc(LATEST)
        self._has_weight = flag("self_weight", self_weight)
        self._beam = beam._with(BeamLoad(LINE_LOAD, {"D": joist._weight}, 0.0, None)) if self._has_weight else beam
        self._standard = standard_named(asce)
        self._basis = f"{method}, {basis(self._standard, asce is _DEFAULT_STANDARD, False, reverse_wind)}"
        self._loads: dict[str, tuple[float, float]] = {}  # required and available
        self._calc.given("L", beam._length)
        look_up(self._calc, joist)
        cases = distinct(load_combinations(method, {"D", *beam.load_types}, asce=asce, reverse_wind=reverse_wind))
        self._strength([BeamResponse(self._beam, case, None) for case in cases], method)
        for name, limit in (("live", live_limit), ("total", total_limit)):
            self._deflection(name, limit)
        self._calc.not_covered += ["the size and number of rows of bridging", "the seats", "vibration and ponding"]

    def _compare(self, name: str, required: str, available: str) -> None:
        values = self._calc.values
        demand, capacity = (written(required), values[required]), (written(available), values[available])
        self._loads[name] = values[required], values[available]
        self._calc.insert(lambda page: write_verdict(page, demand, capacity, WEIGHT, ""))

    def _strength(self, responses: list[BeamResponse], method: str) -> None:
        calc, worst = self._calc, max(responses, key=lambda response: round(equivalent_load(response), 12))
        calc.heading(f"Strength, under {worst._label}", self._basis)
        write_equivalent(calc, worst)
        self._compare("strength", "w_r", f"w_{method}")
        lifted = min(responses, key=lambda response: min(response._moment.trace()).value)
        uplift = -8 * min(lifted._moment.trace()).value / self._beam._length**2
        self._has_unchecked_uplift = 0 < uplift <= calc.values[f"w_{method}"]
        found = f"There is a net uplift of {WEIGHT.quantity(uplift)} under {lifted._label}."
        if self._has_unchecked_uplift:
            calc.advice.append(
                f"{found} The tables do not cover it, so it is NOT checked here. Specify it to the maker."
            )
        elif uplift > 0:
            calc.heading(f"Uplift, under {lifted._label}")
            calc.take("w_up", uplift, "the net load upward")
            self._compare("uplift", "w_up", f"w_{method}")
            calc.advice.append(f"{found} That is more than the joist could carry even downward.")
        if any(load._kind is FORCE for load in self._beam._loads):
            calc.advice.append("A point load must stand at a panel point or have a strut under it.")
        if any(map(reverses_shear, responses)):
            calc.advice.append("The shear is reversed near midspan, which puts ties in compression. Tell the maker.")

    def _deflection(self, name: str, given: Value | None) -> None:
        calc, cases = self._calc, service_cases(self._beam, self._standard, with_dead=name == "total")
        if given is None:
            calc.not_covered.append(f"{name} load deflection")
        elif (limit := read_limit(f"{name}_limit", given, given is _FLOOR_LIVE)) and cases:
            responses = [BeamResponse(self._beam, case, None) for case in cases]
            worst = max(responses, key=lambda response: abs(response._deflection_times_EI.peak.value))
            calc.heading(f"{name.capitalize()} load deflection, under {worst._label}")
            calc.take("EIDelta", abs(worst._deflection_times_EI.peak.value), "from the moment diagram")
            calc.step(w_service)
            calc.take("n", self._beam._length / limit.on(self._beam._length), "the default limit" * limit.is_default)
            calc.step(w_stiffness)
            self._compare(f"{name} load deflection", "w_s", "w_Delta")

    @property
    def required(self) -> Quantity:
        """The equivalent uniform load for strength, with the joist's weight."""
        return WEIGHT.quantity(self._loads["strength"][0])

    @property
    def available(self) -> Quantity:
        return WEIGHT.quantity(self._loads["strength"][1])

    @property
    def advice(self) -> tuple[str, ...]:
        """On erection bridging, uplift and point loads."""
        return tuple(self._calc.advice)

    @property
    def governs(self) -> str:
        return max(self._loads, key=lambda name: self._loads[name][0] / self._loads[name][1])

    @property
    def ratio(self) -> float:
        return max(required / available for required, available in self._loads.values())

    def _outcomes(self) -> list[Outcome]:
        return self._outcome(
            "", "", f"Joist {self.joist}", self.governs + "; uplift is NOT checked" * self._has_unchecked_uplift
        )

    def _write(self, page: Page) -> None:
        self._summarise(page)
        page.heading("Span and unfactored loads")
        self._given._write(page)
        write_levels(page, self._standard, self._given.load_types)
        if self._has_weight:
            page.line("Self-weight, added to the dead load: ", page.display.write(self.joist._weight, WEIGHT))
        write_steps(page, self._calc)
        write_not_covered(page, self._calc.not_covered)

    def _summarise(self, page: Page) -> None:
        scope = " for downward load; uplift is NOT checked" * self._has_unchecked_uplift
        page.title(f"Joist {self.joist}: {status(self.ratio)}{scope}", BASIS)
        rows: list[list[Cell]] = [
            [
                name.capitalize(),
                *(page.display.write(w, WEIGHT) for w in loads),
                write_ratio(ratio, page.display),
                Bold(status(ratio)),
            ]
            for name, loads in self._loads.items()
            for ratio in [loads[0] / loads[1]]
        ]
        page.table(["Check", "Uniform load", "Available", "Ratio", ""], rows, "lrrrl")
        write_advice(page, self._calc)


def _simple_span(beam: Beam) -> Beam:
    Beam._required(beam)._require_typed_loads()
    is_simple = [(x, is_fixed) for x, is_fixed in beam._supports] == [(0, False), (beam._length, False)]
    if not is_simple or any(load._kind is MOMENT for load in beam._loads):
        raise NotCoveredError(
            "The SJI load tables are for a simple span with no end moments. The maker must design any other."
        )
    return beam


def check_joist(joist: str, beam: Beam, *, method: str, **options: Unpack[JoistOptions]) -> JoistCheck:
    """Check a K or LH joist on a simple span, under every ASCE 7 combination.

    The options are `live_limit="L/360"`, `total_limit=None`, `self_weight`, `asce` and `reverse_wind`, as in
    `check_beam`. Loads that are not uniform are turned into the uniform load that covers them.
    """
    return JoistCheck(joist_named(joist), _simple_span(beam), one_of("method", method, METHODS), **options)


def select_joist(
    beam: Beam,
    *,
    method: str,
    series: str | Iterable[str] = ("K", "LH"),
    max_depth: Value | None = None,
    **options: Unpack[JoistOptions],
) -> Selection[JoistCheck, Joist]:
    """The lightest joist that passes `check_joist`. `.shape` is the joist, with `.name`, `.depth` and `.weight`.

    >>> from steelnb import uniform_load
    >>> roof = Beam("40 ft", uniform_load(D="40 plf", Lr="80 plf"))
    >>> select_joist(roof, method="LRFD", live_limit="L/240").shape
    20K3
    """
    beam, method, notes = _simple_span(beam), one_of("method", method, METHODS), []
    candidates = joists_for(beam._length, [one_of("series", name, ("K", "LH")) for name in as_list(series)])
    if max_depth is not None:
        candidates = [joist for joist in candidates if joist._depth <= to_float("max_depth", max_depth, LENGTH) + 1e-9]
        notes.append(f"The depth is limited to {q(max_depth)}.")
    if not candidates:
        raise InputError(" ".join([f"No such joist is tabulated for a span of {beam.length}.", *notes]))
    return first_adequate(candidates, lambda joist: JoistCheck(joist, beam, method, **options), notes)
