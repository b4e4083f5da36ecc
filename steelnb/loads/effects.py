"""Combining load effects: every case with its calculation, and the maximum and minimum."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any, Unpack

from steelnb.calc.core import METHODS, DefaultText, Method, formula
from steelnb.calc.page import Bold, Cell, Page
from steelnb.calc.render import Operand, joined, symbol_term, working, write_notes, written
from steelnb.calc.results import Result
from steelnb.errors import InputError
from steelnb.loads.combinations import (
    LATEST_STANDARD,
    Combination,
    Loads,
    Standard,
    basis,
    factored_size,
    load_combinations,
    standard_named,
)
from steelnb.loads.levels import levels, vertical_earthquake
from steelnb.signatures import with_options
from steelnb.units.arguments import one_of, q, to_float
from steelnb.units.display import Display, kind_like
from steelnb.units.kinds import Kind
from steelnb.units.registry import Quantity
from steelnb.units.rounding import Math

_DEFAULT_STANDARD = DefaultText(LATEST_STANDARD)
_SYMBOLS = {"Lr": "L_r", "Ev": "E_v"}


def write_factored(case: Combination, effects: Mapping[str, float], kind: Kind, display: Display) -> list[Math]:
    """One combination, written in symbols, in numbers and as a result."""
    acting = {load: factor for load, factor in case.factors.items() if load in effects}
    terms = (f"{'-' if f < 0 else '+'} {f'{abs(f):g} * ' if abs(f) != 1 else ''}{load}" for load, f in acting.items())
    operands = {
        load: Operand(symbol_term(written(_SYMBOLS.get(load, load))), display.measure(effects[load], kind, typed=True))
        for load in acting
    }
    source = " ".join(terms).removeprefix("+ ") or "0"
    return [*working(formula(source), operands, display.figures), display.write(factored_size(effects, case), kind)]


def write_levels(page: Page, standard: str, types: Collection[str]) -> None:
    for sentence in levels(standard, types):
        page.line(sentence)
    write_notes(page, vertical_earthquake(types))


class CombinedLoads(Result):
    """A load effect under every load combination, as returned by `sn.combine`. Read `.maximum` and `.minimum`."""

    def __init__(
        self, cases: tuple[Combination, ...], effects: dict[str, float], kind: Kind, standard: str, basis: str
    ) -> None:
        self._cases, self._effects, self._kind, self._standard, self._basis = cases, effects, kind, standard, basis

    @property
    def cases(self) -> Mapping[Combination, Quantity]:
        """The combined effect of every case, by its `Combination`."""
        return {case: self._kind.quantity(self._value(case)) for case in self._cases}

    @property
    def governs(self) -> Combination:
        """The combination that gives the maximum effect."""
        return max(self._cases, key=lambda case: (self._value(case), not case.partial))

    @property
    def governs_minimum(self) -> Combination:
        """The combination that gives the minimum effect. `governs_least` is its older name."""
        return min(self._cases, key=lambda case: (self._value(case), case.partial))

    @property
    def maximum(self) -> Quantity:
        """The highest combined effect, with its sign. `greatest` is its older name."""
        return self._kind.quantity(self._value(self.governs))

    @property
    def minimum(self) -> Quantity:
        """The lowest combined effect, with its sign, as for uplift. `least` is its older name."""
        return self._kind.quantity(self._value(self.governs_minimum))

    greatest, least, governs_least = maximum, minimum, governs_minimum  # their older names

    def _value(self, case: Combination) -> float:
        return factored_size(self._effects, case)

    def _write(self, page: Page) -> None:
        page.title("Load combinations", self._basis)
        marks = {self.governs_minimum: "minimum", self.governs: "maximum"}
        # Without wind or earthquake, the two lines of one numbered combination can come to the same sum.
        shown: dict[tuple[str, str], Combination] = {}
        for case in self._cases:
            if case in marks or not (case.partial or (case.number, str(case)) in shown):
                shown[case.number, str(case)] = case
        rows: list[list[Cell]] = [
            [case.number, *write_factored(case, self._effects, self._kind, page.display), Bold(marks.get(case, ""))]
            for case in shown.values()
        ]
        page.table(["No.", "Combination", "Calculation", "Effect", ""], rows, "lllrl")
        write_levels(page, self._standard, self._effects)

    def _summarize(self, page: Page) -> None:
        for label, case, note in (("Maximum:", self.governs, self._basis), ("Minimum:", self.governs_minimum, "")):
            symbols, _, result = write_factored(case, self._effects, self._kind, page.display)
            page.line(Bold(label), " ", joined(symbols, result, by=" = "), note=note)
        write_levels(page, self._standard, self._effects)


@with_options(Loads)
def combine(
    method: Method,
    *,
    asce: Standard = _DEFAULT_STANDARD,
    half_live: bool = False,
    reverse_wind: bool = True,
    **effects: Unpack[Loads],
) -> CombinedLoads:
    """The maximum and minimum of a load effect over the load combinations of ASCE 7.

    Give the effect of each load type without load factors, all in one dimension and with one sign convention. D, L, Lr
    and R are service loads. E and Ev are at strength level, and so are W from ASCE 7-10 on and S in ASCE 7-22. Read
    `.maximum`, `.minimum`, `.governs` and `.governs_minimum` from the result. The maximum is the most positive value,
    so an effect that is negative governs as the minimum.

    Args:
        method: The design method whose combinations are used, "LRFD" or "ASD".
        half_live: True takes the exception in ASCE 7 that allows a factor of 0.5 on L in some LRFD combinations. It is
            for floor loads of 100 psf or less, other than in garages and places of assembly.
        D: The effect of dead load, without a load factor: a force, a moment, or a load per length or area, as in
            "109 kip". Either direction may be taken as positive, and an effect that acts the other way is negative.

    >>> combine("LRFD", D="109 kip", L="46 kip", Lr="19 kip").maximum
    214 kip
    """
    method, standard = one_of("method", method, METHODS), standard_named(asce)
    cases = load_combinations(method, effects, asce=standard, half_live=half_live, reverse_wind=reverse_wind)
    given: dict[str, Any] = dict(effects)
    name = next((name for name, value in given.items() if value not in (0, "0")), None)
    if name is None:
        raise InputError('Give at least one load effect with its unit. For example: D="109 kip", L="46 kip".')
    try:
        kind = kind_like(q(given[name]), name)
    except InputError as error:
        raise InputError(f"{name} is not usable. {error}") from None
    values = {load: to_float(load, value, kind, "any") for load, value in given.items()}
    return CombinedLoads(
        cases,
        values,
        kind,
        standard,
        f"{method}, {basis(standard, asce is _DEFAULT_STANDARD, half_live, reverse_wind)}",
    )
