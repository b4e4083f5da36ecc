"""A beam's deflection under service loads against its limit."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from steelnb.analysis.beam import Beam
from steelnb.analysis.diagram import Peak, greatest
from steelnb.analysis.patterns import responses
from steelnb.analysis.response import BeamResponse
from steelnb.calc.core import GENERAL, SINCE_1999, Calc, Edition, Topic
from steelnb.calc.page import Page
from steelnb.calc.render import write_steps, write_verdict, written
from steelnb.calc.results import Calculation, Row, Verdict
from steelnb.errors import InputError
from steelnb.loads.combinations import Combination
from steelnb.loads.levels import service_factor
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value, one_of, to_float
from steelnb.units.kinds import LENGTH, SPAN, STIFFNESS_DEFLECTION
from steelnb.units.registry import Quantity

DEFLECTION = Topic("", GENERAL, editions=SINCE_1999)
DEFLECTION.declare(
    n=("", "span divided by the deflection limit"),
    EIDelta=("kip-in^3", "maximum deflection times EI", r"(EI\Delta)", "(EI Delta)"),
    Delta=("in", "maximum deflection"),
    Delta_limit=("in", "deflection limit", r"\Delta_{\mathrm{limit}}", "Delta_limit"),
)

Delta = DEFLECTION.equation("", "Delta = EIDelta / (E * I_x)")
Delta_limit = DEFLECTION.equation("", "Delta_limit = L / n")


class Limit(NamedTuple):
    symbol: str  # "n" for a fraction of the span, or "Delta_limit" for a length
    value: float
    is_default: bool

    def on(self, span: float) -> float:
        return span / self.value if self.symbol == "n" else self.value


def read_limit(name: str, limit: Value, is_default: bool) -> Limit:
    if isinstance(limit, str) and (share := re.fullmatch(r"(?i)\s*(?:L|span)\s*/\s*([1-9]\d{0,5}(\.\d+)?)\s*", limit)):
        return Limit("n", float(share[1]), is_default)
    try:
        return Limit("Delta_limit", to_float(name, limit, LENGTH), is_default)
    except InputError:
        raise InputError(
            f'{name} must be a fraction of the span or a length, as in "L/360" or "1 in", not {limit!r}.'
        ) from None


def service_cases(beam: Beam, standard: str, *, with_dead: bool) -> list[Combination]:
    """The service load cases: floor live load with each roof load in turn, and without each, in case it relieves."""
    present = beam.load_types
    floor, roof = ([*([name] for name in names if name in present), []] for names in (("L",), ("Lr", "S", "R")))
    dead = ["D"] if with_dead and "D" in present else []
    acting = (dead + live + on_roof for live in floor for on_roof in roof)
    return [Combination("", {load: service_factor(standard, load) for load in loads}) for loads in acting if loads]


class Sag(NamedTuple):
    peak: Peak  # EI times the deflection
    span: float  # to which the limit is applied
    response: BeamResponse
    remark: str = ""


def worst_deflection(beam: Beam, cases: list[Combination], limit: Limit) -> Sag:
    """The deflection that is nearest to the limit of its own span."""
    found = (sag for response in responses(beam, cases, None) for span in beam._spans for sag in _sags(response, *span))
    return max(found, key=lambda sag: float(f"{abs(sag.peak.value) / limit.on(sag.span):.11g}"))


def _sags(response: BeamResponse, start: float, end: float) -> Iterator[Sag]:
    """The deflections to check in one span. A short overhang rotates with the next span, so it is checked twice.

    Its own length limits only the deflection from its own loads, and a quarter of the next span limits the total.
    """
    beam, peak = response._beam, greatest(response._deflection_times_EI.trace(start, end))
    is_overhang = start < beam._supports[0].x or end > beam._supports[-1].x
    beside = max((high - low for low, high in beam._spans if low == end or high == start), default=0.0)
    if not is_overhang or end - start >= beside / 4:
        yield Sag(peak, end - start, response)
        return
    yield Sag(peak, beside / 4, response, "The overhang is short, so L is a quarter of the span beside it.")
    alone = BeamResponse(beam._loaded_only(start, end), response._combination, None)
    own = greatest(alone._deflection_times_EI.trace(start, end))
    if own.value * peak.value > 0 and abs(own.value) < abs(peak.value):
        yield Sag(own, end - start, response, "This is the deflection from the overhang's own loads.")
    elif own.value * peak.value > 0:
        yield Sag(peak, end - start, response)


class DeflectionCheck(Calculation, Verdict):
    """A beam's maximum deflection under the worst service load case, checked against its limit.

    The result of `sn.check_beam` holds these checks in its `.deflections`. Read `.deflection`, `.limit` and `.ratio`.
    """

    def __init__(
        self,
        name: str,
        beam: Beam,
        cases: list[Combination],
        limit: Limit,
        shape: Shape,
        steel: Steel,
        edition: Edition,
    ) -> None:
        self._name, self._is_default, self._title = name, limit.is_default, f"Deflection of {shape.name}"
        self._peak, span, response, self._remark = worst_deflection(beam, cases, limit)
        self._case = response._label
        self._calc = calc = Calc(DEFLECTION, edition, steel, shape)
        calc.given("EIDelta", abs(self._peak.value))
        calc.given("L", span)
        calc.given(limit.symbol, limit.value)
        calc.step(Delta)
        if limit.symbol == "n":
            calc.step(Delta_limit)

    @property
    def deflection(self) -> Quantity:
        """The deflection that is largest in proportion to its limit, as a magnitude, whether up or down."""
        return self["Delta"]

    @property
    def limit(self) -> Quantity:
        """The deflection that is allowed there, as a length."""
        return self["Delta_limit"]

    @property
    def ratio(self) -> float:
        return self._calc.values["Delta"] / self._calc.values["Delta_limit"]

    @property
    def governs(self) -> str:
        return self._name

    def _rows(self) -> list[Row]:
        return [Row(self._name, "Chapter L", self._calc.values["Delta"], self._calc.values["Delta_limit"], LENGTH)]

    def _write(self, page: Page) -> None:
        values, display = self._calc.values, page.display
        page.heading(f"{self._name.capitalize()}, under {self._case}", "Chapter L")
        page.line(
            "Integrating the moment diagram twice gives a maximum ",
            written(self._calc.symbols["EIDelta"]),
            " of ",
            display.write(values["EIDelta"], STIFFNESS_DEFLECTION),
            " at ",
            display.write(self._peak.x, SPAN),
            f". {self._remark}".strip(),
        )
        write_steps(page, self._calc)
        deflection, limit = ((written(self._calc.symbols[name]), values[name]) for name in ("Delta", "Delta_limit"))
        write_verdict(page, deflection, limit, LENGTH, "default limit" if self._is_default else "")


# Table 1604.3 of the International Building Code: the span over the limit, for live and for total load.
_USUAL_LIMITS = {
    "floor": (360, 240),
    "roof with plaster ceiling": (360, 240),
    "roof with ceiling": (240, 180),
    "roof": (180, 120),
}


def deflection_limits(
    use: Literal["floor", "roof with plaster ceiling", "roof with ceiling", "roof"] | str,
) -> dict[str, str]:
    """The usual live and total load deflection limits for a floor or roof beam, from IBC Table 1604.3.

    Unpack the result into `sn.design_beam` or `sn.check_beam`, as in `**sn.deflection_limits("roof")`.

    Args:
        use: What the beam supports: a "floor", a "roof with plaster ceiling", a "roof with ceiling" of another kind, or
            a "roof" with no ceiling.

    >>> deflection_limits("roof with ceiling")
    {'live_limit': 'L/240', 'total_limit': 'L/180'}
    """
    live, total = _USUAL_LIMITS[one_of("use", use, _USUAL_LIMITS)]
    return {"live_limit": f"L/{live}", "total_limit": f"L/{total}"}
