"""Steel deck, analyzed as a strip that is continuous over its supports."""

from __future__ import annotations

from typing import Unpack

from steelnb.analysis.beam import Beam
from steelnb.analysis.beam_loads import BeamLoad
from steelnb.calc.core import LATEST, METHODS, Calc, DefaultText, Method
from steelnb.calc.page import Page
from steelnb.calc.render import joined, write_given, write_not_covered, write_steps, written
from steelnb.calc.results import Calculation
from steelnb.design.beam.deflection import read_limit, service_cases, worst_deflection
from steelnb.design.joists.catalog import JOISTS
from steelnb.loads.combinations import LATEST_STANDARD, Loads, Standard, standard_named
from steelnb.loads.tributary import Tributary, area_loads
from steelnb.sections.steels import Steel
from steelnb.signatures import with_options
from steelnb.units.arguments import Value, count_of, one_of, to_float
from steelnb.units.kinds import LINE_LOAD, SPAN, STRESS

JOISTS.declare(
    M_pos=("kip-ft", "maximum positive moment", r"M_{\mathrm{pos}}", "M_pos"),
    M_neg=("kip-ft", "magnitude of the maximum negative moment", r"M_{\mathrm{neg}}", "M_neg"),
    S_pos=("in^3", "section modulus needed for positive moment", r"S_{\mathrm{pos}}", "S_pos"),
    S_neg=("in^3", "section modulus needed for negative moment", r"S_{\mathrm{neg}}", "S_neg"),
)

_ROOF_LIVE, _ONE_FOOT = DefaultText("L/240"), DefaultText("1 ft")
_SECTION_MODULI = {
    "LRFD": [JOISTS.define(f"S_{side} = M_{side} / (0.9 * F_y)") for side in ("pos", "neg")],
    "ASD": [JOISTS.define(f"S_{side} = 1.67 * M_{side} / F_y") for side in ("pos", "neg")],
}
I_required = JOISTS.define("I_req = EIDelta / (E * Delta_limit)")


class DeckStrip(Calculation):
    """The result of `sn.deck_strip`: the section properties that a strip of deck needs over its width.

    `["S_pos"]` and `["S_neg"]` are the section moduli for positive and negative moment, and `["I_req"]` is the moment
    of inertia. `.beam` is the model of the strip, and `.envelope` holds its moments and shears.
    """

    def __init__(
        self, calc: Calc, beam: Beam, loads: Tributary, method: Method, asce: Standard, live_limit: Value | None
    ) -> None:
        self._calc, self.beam, self._loads, self.envelope = calc, beam, loads, beam.envelope(method, asce=asce)
        sagging, hogging = self.envelope._sagging.peak.value, self.envelope._hogging.peak.value
        calc.heading("Section that the strip needs")
        calc.take("M_pos", max(0.0, sagging), "")
        calc.take("M_neg", max(0.0, -hogging), "")
        for equation in _SECTION_MODULI[method]:
            calc.step(equation)
        limit = None if live_limit is None else read_limit("live_limit", live_limit, live_limit is _ROOF_LIVE)
        if limit and (cases := service_cases(beam, standard_named(asce), with_dead=False)):
            peak, span, response, _ = worst_deflection(beam, cases, limit)
            calc.take("EIDelta", abs(peak.value), f"under {response._label}")
            calc.take("Delta_limit", limit.on(span), f"for {live_limit}" + (" (default)" if limit.is_default else ""))
            calc.step(I_required)

    def _write(self, page: Page) -> None:
        page.title("Deck as a continuous strip")
        self.beam._write(page)
        write_given(page, self._calc)
        self._loads._write(page)
        self.envelope._write(page)
        write_steps(page, self._calc)
        page.line("Compare these with the manufacturer's effective properties for the same width.")
        omitted = ["shear, web crippling and their interaction with bending (AISI S100)", "construction point loads"]
        write_not_covered(page, [*omitted, "fasteners and diaphragm action"])

    def _summarize(self, page: Page) -> None:
        symbols = [self._calc.symbols[name] for name in ("S_pos", "S_neg", "I_req") if name in self]
        needs = [
            joined(written(symbol), page.display.write(self._calc.values[symbol.name], symbol.kind), by=" = ")
            for symbol in symbols
        ]
        page.listing("The strip needs", needs)


@with_options(Loads)
def deck_strip(
    span: Value,
    spans: int,
    *,
    method: Method,
    Fy: Value,
    width: Value = _ONE_FOOT,
    live_limit: Value | None = _ROOF_LIVE,
    asce: Standard = LATEST_STANDARD,
    **loads: Unpack[Loads],
) -> DeckStrip:
    """The section properties that steel deck needs, from a strip that is continuous over equal spans.

    The loads are given per area and by type, and the live load is patterned. Compare `["S_pos"]`, `["S_neg"]` and
    `["I_req"]` of the result with the manufacturer's effective properties for the same width.

    Args:
        span: The length of each span, from one support to the next, as in "6 ft".
        spans: The number of equal spans over which the deck is continuous, from 1 to 20, as in 3.
        Fy: The yield stress of the deck, as in "40 ksi".
        width: The width of the strip, as in "1 ft". The moments and section properties are for this width.
        live_limit: The limit on deflection under floor live load together with the worst of Lr, S and R. It is a
            fraction of the span as in "L/240", or a length as in "0.25 in". With None, or with none of those loads,
            there is no `["I_req"]`.
        D: The dead load per area, without a load factor, as in "20 psf". This and the other loads are positive
            downward.

    >>> deck_strip("6 ft", 3, method="ASD", Fy="40 ksi", D="20 psf").envelope.M_negative.to("lb*ft")
    -72 lb-ft
    """
    length, count = to_float("span", span, SPAN), count_of("spans", spans, most=20)
    strip = Tributary(area_loads(loads), to_float("width", width, SPAN), None)
    supports = [SPAN.quantity(length * number) for number in range(count + 1)]
    beam = Beam(supports[-1], BeamLoad(LINE_LOAD, strip._sizes, 0.0, None), supports)
    stress = STRESS.quantity(to_float("Fy", Fy, STRESS))
    calc = Calc(JOISTS, LATEST, Steel(stress, stress, name="Deck"))
    return DeckStrip(calc, beam, strip, one_of("method", method, METHODS), asce, live_limit)
