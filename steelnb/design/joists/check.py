"""Checking and choosing a joist for strength and deflection."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Literal, TypedDict, Unpack

from steelnb.analysis.beam import Beam
from steelnb.analysis.beam_loads import BeamLoad
from steelnb.analysis.response import BeamResponse
from steelnb.calc.core import LATEST, METHODS, Calc, DefaultText, Method
from steelnb.calc.page import Cell, Outcome, Page
from steelnb.calc.render import status, write_advice, write_not_covered, write_ratio, write_steps
from steelnb.calc.results import Calculation, LimitCheck, Verdict
from steelnb.design.beam.deflection import read_limit, service_cases
from steelnb.design.joists.catalog import BASIS, JOISTS, Joist, joist_named, joists_for, look_up
from steelnb.design.joists.equivalent import equivalent_load, reverses_shear, write_equivalent
from steelnb.design.selection import Selection, first_adequate
from steelnb.errors import InputError, NotCoveredError
from steelnb.loads.combinations import LATEST_STANDARD, Standard, basis, distinct, load_combinations, standard_named
from steelnb.loads.effects import write_levels
from steelnb.signatures import with_options
from steelnb.units.arguments import Value, as_list, flag, one_of, q, require_options, to_float
from steelnb.units.kinds import FORCE, LENGTH, LINE_LOAD, MOMENT, WEIGHT
from steelnb.units.registry import Quantity

JOISTS.declare(
    w_Delta=("lb/ft", "uniform load that deflects a joist by its limit"),
    w_s=("lb/ft", "uniform load that gives the same deflection as the service loads"),
    w_up=("lb/ft", "uniform load that gives the same moment as the net uplift"),
)

_FLOOR_LIVE, _DEFAULT_STANDARD = DefaultText("L/360"), DefaultText(LATEST_STANDARD)

w_service = JOISTS.define("w_s = 384 * EIDelta / (5 * L**4)")
w_stiffness = JOISTS.equation("SJI load tables", "w_Delta = w_360 * (360 / n)", at_most="w_ASD")


class JoistOptions(TypedDict, total=False):
    live_limit: Value | None
    total_limit: Value | None
    self_weight: bool
    asce: Standard
    reverse_wind: bool


class JoistCheck(Calculation, Verdict):
    """The result of `sn.check_joist`. It is true when the joist is adequate, and `.checks` holds each check."""

    def __init__(
        self,
        joist: Joist,
        beam: Beam,
        method: Method,
        *,
        live_limit: Value | None = _FLOOR_LIVE,
        total_limit: Value | None = None,
        self_weight: bool = True,
        asce: Standard = _DEFAULT_STANDARD,
        reverse_wind: bool = True,
        **unknown: object,
    ) -> None:
        require_options(unknown, JoistOptions)
        self.joist, self._given, self._calc = joist, beam, Calc(JOISTS, LATEST)
        self._has_weight = flag("self_weight", self_weight)
        self._beam = beam._with(BeamLoad(LINE_LOAD, {"D": joist._weight}, 0.0, None)) if self._has_weight else beam
        self._standard = standard_named(asce)
        self._basis = f"{method}, {basis(self._standard, asce is _DEFAULT_STANDARD, False, reverse_wind)}"
        self._checks: dict[str, LimitCheck] = {}
        self._title, self._method, self._calc.document = f"Joist {joist}", method, BASIS
        self._calc.given("L", beam._length)
        look_up(self._calc, joist)
        cases = distinct(load_combinations(method, {"D", *beam.load_types}, asce=asce, reverse_wind=reverse_wind))
        self._strength([BeamResponse(self._beam, case, None) for case in cases], method)
        for name, limit in (("live", live_limit), ("total", total_limit)):
            self._deflection(name, limit)
        self._calc.not_covered += ["the size and number of rows of bridging", "the seats", "vibration and ponding"]

    def _compare(self, name: str, required: str, available: str) -> None:
        pair = {symbol: self._calc.values[symbol] for symbol in (required, available)}
        self._checks[name] = check = LimitCheck(
            self._calc.part(self._calc.topic, **pair), name, required, available, ""
        )
        self._calc.insert(lambda page: check._write_ratio(page, ""))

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
                f"{found} The tables do not cover it, so it is NOT checked here. Specify it to the manufacturer."
            )
        elif uplift > 0:
            calc.heading(f"Uplift, under {lifted._label}")
            calc.take("w_up", uplift, "the net load upward")
            self._compare("uplift", "w_up", f"w_{method}")
            calc.advice.append(f"{found} That is more than the joist could carry even downward.")
        if any(load._kind is FORCE for load in self._beam._loads):
            calc.advice.append("A point load must be at a panel point or have a strut under it.")
        if any(map(reverses_shear, responses)):
            calc.advice.append("The shear is reversed near midspan, compressing the ties. Tell the manufacturer.")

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
            calc.take(
                "n", self._beam._length / limit.on(self._beam._length), "the default limit" if limit.is_default else ""
            )
            calc.step(w_stiffness)
            self._compare(f"{name} load deflection", "w_s", "w_Delta")

    @property
    def required(self) -> Quantity:
        """The equivalent uniform load that is required for strength, with any self-weight that was added."""
        return self._checks["strength"].required

    @property
    def available(self) -> Quantity:
        """The uniform load that the tables allow for strength."""
        return self._checks["strength"].available

    @property
    def checks(self) -> Mapping[str, Verdict]:
        """The check of "strength", and those of "uplift" and of each deflection if they were made."""
        return dict(self._checks)

    def _outcomes(self) -> list[Outcome]:
        (outcome,) = super()._outcomes()
        scope = "; uplift is NOT checked" if self._has_unchecked_uplift else ""
        return [outcome._replace(edition="", method="", governs=outcome.governs + scope)]  # the tables are not AISC's

    def _write(self, page: Page) -> None:
        self._summarize(page)
        page.heading("Span and unfactored loads")
        self._given._write(page)
        write_levels(page, self._standard, self._given.load_types)
        if self._has_weight:
            page.line("Self-weight, added to the dead load: ", page.display.write(self.joist._weight, WEIGHT))
        write_steps(page, self._calc)
        write_not_covered(page, self._calc.not_covered)

    def _summarize(self, page: Page) -> None:
        scope = " for downward load; uplift is NOT checked" if self._has_unchecked_uplift else ""
        page.title(f"Joist {self.joist}: {status(self.ratio)}{scope}", BASIS)
        rows: list[list[Cell]] = [
            [
                row.name.capitalize(),
                *(page.display.write(w, WEIGHT) for w in (row.required, row.available)),
                write_ratio(row.ratio, page.display),
                status(row.ratio),
            ]
            for row in self._rows()
        ]
        page.table(["Check", "Uniform load", "Available", "Ratio", ""], rows, "lrrrl")
        write_advice(page, self._calc)


def _simple_span(beam: Beam) -> Beam:
    Beam._required(beam)._require_typed_loads()
    is_simple = [(x, is_fixed) for x, is_fixed in beam._supports] == [(0, False), (beam._length, False)]
    if not is_simple or any(load._kind is MOMENT for load in beam._loads):
        raise NotCoveredError(
            "The SJI load tables are for a simple span with no end moments. The manufacturer must design any other."
        )
    return beam


@with_options(JoistOptions, JoistCheck)
def check_joist(joist: str, beam: Beam, *, method: Method, **options: Unpack[JoistOptions]) -> JoistCheck:
    """Check a K or LH joist on a simple span for strength and deflection, under every ASCE 7 load combination.

    Loads that are not uniform are replaced by the uniform load whose shear and moment diagrams cover theirs. The load
    tables do not cover net uplift, so the page gives it for you to specify to the manufacturer. Read `.ok`, `.ratio`
    and `.governs` from the result.

    Args:
        joist: The designation of the joist, as in "20K3".
        beam: The span and its unfactored loads, as an `sn.Beam` on two simple supports with no applied moments. Every
            load needs a type, as in `sn.uniform_load(D="40 plf", Lr="80 plf")`.
        live_limit: The limit on deflection under floor live load together with the worst of Lr, S and R. It is a
            fraction of the span as in "L/360", a length as in "1 in", or None to skip the check.
        total_limit: The limit on deflection under those loads plus the dead load, as in "L/240" or "1.5 in". If it is
            left out, total load deflection is not checked.
        self_weight: True adds the weight of the joist to the dead load. Give False if the loads already include it.
    """
    return JoistCheck(joist_named(joist), _simple_span(beam), one_of("method", method, METHODS), **options)


@with_options(JoistOptions, check_joist)
def select_joist(
    beam: Beam,
    *,
    method: Method,
    series: Literal["K", "LH"] | str | Iterable[str] = ("K", "LH"),
    max_depth: Value | None = None,
    **options: Unpack[JoistOptions],
) -> Selection[JoistCheck, Joist]:
    """The lightest K or LH joist that is adequate for strength and deflection on a simple span.

    Each joist is checked with `sn.check_joist`. In the result, `.shape` is the joist, with its `.name`, `.depth` and
    `.weight`, and `.check` is its check.

    Args:
        series: The series to choose from, "K" or "LH". If it is left out, both are searched.
        max_depth: The maximum depth of the joist that may be chosen, as in "24 in". If it is left out, there is no
            limit.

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
