"""One check under several editions: the results side by side, and then the steps that differ."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, Generic, TypeVar

from steelnb.calc.core import EDITIONS, Rule, Symbol, cite, require_edition
from steelnb.calc.page import Bold, Cell, Page, capitalized
from steelnb.calc.render import (
    RELATIONS,
    compared_kind,
    figures_for,
    in_symbols,
    joined,
    worded,
    write_given,
    write_notes,
    written,
)
from steelnb.calc.results import Result
from steelnb.design.editions.outcomes import COLUMNS, outcome_of, shared_title
from steelnb.design.editions.steps import Place, Step, matched_rules, matched_steps, records
from steelnb.errors import InputError, NotCoveredError
from steelnb.sections.steels import Steel
from steelnb.units.arguments import as_list
from steelnb.units.display import Display
from steelnb.units.rounding import Math

ResultT = TypeVar("ResultT")
_MOST_FIGURES = 6


class Comparison(Result, Mapping[str, ResultT], Generic[ResultT]):
    """The result of `sn.compare_editions`: one calculation under several editions, side by side.

    `comparison["360-10"]` is the result under that edition, and `.refusals` says why any edition gave no result.
    """

    def __init__(self, editions: list[str], results: dict[str, ResultT], refusals: dict[str, str]) -> None:
        self._editions, self._results, self._refusals = editions, results, refusals
        shared, self._own_words = shared_title([getattr(result, "_title", "") for result in results.values()])
        self._title = f"{shared}, by edition" if shared else "Editions side by side"

    @property
    def refusals(self) -> Mapping[str, str]:
        """The editions that gave no result, each with the message that says why."""
        return dict(self._refusals)

    def __getitem__(self, edition: str) -> ResultT:
        if edition not in self._results:
            raise KeyError(self._refusals.get(edition, f"{edition!r} is not one of {', '.join(self._editions)}."))
        return self._results[edition]

    def _ipython_key_completions_(self) -> list[str]:
        return [*self]

    def __iter__(self) -> Iterator[str]:
        return iter(self._results)

    def __len__(self) -> int:
        return len(self._results)

    def __bool__(self) -> bool:
        """Refuse to give a verdict: a mapping would be true, and look like a pass, even if every edition failed."""
        raise InputError('A comparison has no one verdict. Ask an edition for its own, as in compared["360-22"].ok.')

    def _write(self, page: Page) -> None:
        page.title(self._title, "AISC")
        self._write_results(page)
        if not (recorded := [edition for edition, result in self.items() if any(records(result))]):
            return
        if own := dict(records(self[recorded[-1]])).get(""):
            page.heading(f"Given in {recorded[-1]}")
            write_given(page, own)
        if len(self) > 1:
            self._write_differences(page)
        notes = {edition: [note for _, calc in records(self[edition]) for note in calc.advice] for edition in self}
        for note in dict.fromkeys(note for some in notes.values() for note in some):
            write_notes(page, [f"{note} ({self._span([edition for edition in self if note in notes[edition]])})"])
        page.line("Each edition's own page has the full calculation, and says what it does not cover.")

    def _summarize(self, page: Page) -> None:
        page.heading(self._title)
        self._write_results(page)

    def _write_results(self, page: Page) -> None:
        outcomes = {edition: outcome_of(result, page.display) for edition, result in self.items()}
        if any(own := self._own_words):  # sizes that were chosen, or a bolt's name
            outcomes = {edition: {"Of": words} | outcomes[edition] for edition, words in zip(self, own, strict=True)}
        if columns := [name for name in COLUMNS if any(name in cells for cells in outcomes.values())]:
            rows: list[list[Cell]] = []
            for edition in self._editions:
                cells = outcomes.get(edition, {columns[0]: "refused"})
                rows.append([edition, *(cells.get(name, "") for name in columns)])
            page.table(["Edition", *columns], rows, "l" + "".join(COLUMNS[name] for name in columns))
        for edition, reason in self._refusals.items():
            page.line(Bold(f"{edition}, refused:"), f" {reason}")
        for edition, result in self.items():
            if isinstance(result, Result) and not outcomes[edition]:  # too much for one row
                page.section(edition)
                result._summarize(page)

    def _write_differences(self, page: Page) -> None:
        steps = matched_steps(self._results)
        values = {place: found for place, found in steps.items() if _values_differ(found)}
        forms = {place: found for place, found in steps.items() if len(_forms(found)) > 1}
        partial = {
            place: found
            for place, found in steps.items()
            if len(found) < len(self) and place not in forms and not any(step.is_given for step in found.values())
        }
        self._write_renamed(page, steps)
        if values:
            page.heading("Values that differ")
            rows: list[list[Cell]] = []
            for place, found in values.items():
                shown = _told_apart(place, found, page.display)
                rows.append(
                    [written(_earliest(place, found)), _where(place), *(shown.get(edition, "") for edition in self)]
                )
            page.table(["Symbol", "For", *self], rows, "ll" + "r" * len(self))
        if forms:
            page.heading("Equations that differ")
        for place, found in forms.items():
            for editions in _forms(found):
                _write_step(page, place, found, editions, f"{self._span(editions)}: ")
        for takers in dict.fromkeys(tuple(found) for found in partial.values()):
            page.heading(f"Only in {self._span(list(takers))}")
            for place, found in partial.items():
                if tuple(found) == takers:
                    _write_step(page, place, found, list(takers), "")
        if not (self._write_rules(page) or values or forms or partial):
            page.heading("Differences")
            page.line(f"The recorded steps are the same in {self._span([*self])}.")

    def _write_renamed(self, page: Page, steps: Mapping[Place, Mapping[str, Step]]) -> None:
        writers: dict[tuple[Symbol | str, Symbol], set[str]] = {}
        for place, found in steps.items():
            for edition, step in found.items():
                if step.symbol.name != place.symbol:
                    writers.setdefault((_earliest(place, found), step.symbol), set()).add(edition)
        if writers:
            page.heading("Symbols that differ")
        for (old, new), editions in writers.items():
            span = self._span([edition for edition in self if edition in editions])
            page.line(written(old), " is written ", written(new), f" in {span}.")

    def _write_rules(self, page: Page) -> bool:
        rows: list[list[Cell]] = []
        for place, found in matched_rules(self._results).items():
            if len(found) < len(self) or len({round(rule.limit, 9) for rule in found.values()}) > 1:
                limits = {edition: _limit(rule, page.display) for edition, rule in found.items()}
                name = capitalized(worded(place.symbol))
                rows.append([name, place.part, *(limits.get(edition, "") for edition in self)])
        if rows:
            page.heading("Detailing limits that differ")
            page.table(["Rule", "For", *self], rows, "ll" + "r" * len(self))
        return bool(rows)

    def _span(self, editions: list[str]) -> str:
        first = EDITIONS.index(editions[0])
        is_run = len(editions) > 2 and tuple(editions) == EDITIONS[first : first + len(editions)]
        return f"{editions[0]} to {editions[-1]}" if is_run else ", ".join(editions)


def compare_editions(
    check: Callable[..., ResultT], /, *arguments: Any, editions: Iterable[str] = EDITIONS, **options: Any
) -> Comparison[ResultT]:
    """Run one calculation under several editions of the Specification, and show the results and steps that differ.

    Every edition gets the same arguments, and so the same loads, whatever the load standard of its day.

    Args:
        check: The call to run, such as `sn.shear`, without parentheses. It must take `edition=`. To go on to a required
            strength, give a function of your own: `lambda edition: sn.shear(..., edition=edition).check(...)`.
        arguments: The positional arguments to pass on to `check`, as in "W24x62".
        editions: The editions to compare, as in `["360-10", "360-22"]`. If it is left out, all six are compared.
        options: The keyword arguments to pass on to `check`, as in `steel="A36"`.

    >>> from steelnb import shear
    >>> compared = compare_editions(shear, "W24x62", editions=["LRFD-1999", "360-22"])
    >>> [strength.lrfd for strength in compared.values()]
    [275 kip, 306 kip]
    """
    if not callable(check) or isinstance(check, Result):
        raise InputError('Give the call itself and then its arguments, as in compare_editions(sn.shear, "W24x62").')
    if "edition" in options:
        raise InputError('Give editions in place of edition. For example: editions=["360-10", "360-22"].')
    named = {require_edition(edition, "A comparison", EDITIONS) for edition in as_list(editions)}
    if not (ordered := [edition for edition in EDITIONS if edition in named]):
        raise InputError('editions is empty. For example: editions=["360-10", "360-22"].')
    results: dict[str, ResultT] = {}
    errors: dict[str, InputError] = {}
    for edition in ordered:
        try:
            results[edition] = result = check(*arguments, edition=edition, **options)
        except InputError as error:
            errors[edition] = error
            continue
        _require_comparable(result, edition)
    # Input that no edition could use is the caller's mistake, and not a difference between them.
    if not results and (faults := [error for error in errors.values() if not isinstance(error, NotCoveredError)]):
        raise faults[-1]
    return Comparison(ordered, results, {edition: str(error) for edition, error in errors.items()})


def _require_comparable(result: object, edition: str) -> None:
    if not isinstance(result, Result | Steel | tuple):
        raise InputError(
            f"check must give a result, and {type(result).__name__} is not one. Go on to one in a function, "
            "as in lambda edition: sn.Filled(..., edition=edition).tension()."
        )
    if (used := next((calc.edition for _, calc in records(result)), edition)) != edition:
        raise InputError(f"check was asked for {edition} and used {used}. It must pass on edition=edition.")


def _earliest(place: Place, found: Mapping[str, Step]) -> Symbol | str:
    """The symbol under its earlier name, if a later edition renamed it."""
    return next((step.symbol for step in found.values() if step.symbol.name == place.symbol), place.symbol)


def _limit(rule: Rule, display: Display) -> Math:
    return joined(
        RELATIONS[type(rule.test.sides[1])].math, display.write(rule.limit, compared_kind(rule.test, rule.symbols))
    )


def _values_differ(found: Mapping[str, Step]) -> bool:
    values = [step.value for step in found.values()]
    return not math.isclose(min(values), max(values), rel_tol=10.0 ** (1 - _MOST_FIGURES), abs_tol=1e-12)


def _forms(found: Mapping[str, Step]) -> list[list[str]]:
    """The editions, in groups that work a step out in the same way."""
    groups: dict[str, list[str]] = {}
    for edition, step in found.items():
        groups.setdefault(step.form, []).append(edition)
    return list(groups.values())


def _told_apart(place: Place, found: Mapping[str, Step], display: Display) -> dict[str, Math]:
    """The values, to enough figures to see that they differ."""
    measures = {edition: display.measure(step.value, step.symbol.kind) for edition, step in found.items()}
    figures = display.figures
    if place.symbol == "ratio":  # 1.004 must not show as 1.00
        figures = max(figures_for(step.value, display) for step in found.values())
    while figures < _MOST_FIGURES and len({measure.as_shown(figures) for measure in measures.values()}) == 1:
        figures += 1
    return {edition: measure.write(figures) for edition, measure in measures.items()}


def _where(place: Place) -> str:
    return ", ".join(filter(None, (place.part, place.within)))


def _write_step(page: Page, place: Place, found: Mapping[str, Step], editions: list[str], lead: str) -> None:
    """Write one step in symbols, with its value if these editions agree on the value."""
    steps = {edition: found[edition] for edition in editions}
    symbol, value, equation, *_ = steps[editions[-1]]
    sides = [
        written(symbol),
        *([in_symbols(equation.limited, equation.symbols)] if equation and equation.limited.names else []),
    ]
    if not _values_differ(steps):
        sides.append(page.display.write(value, symbol.kind))
    elif len(sides) == 1:
        sides.append(Math(r"\text{as above}", "as above"))
    citations = (cite(step.equation.reference, edition) for edition, step in steps.items() if step.equation)
    note = "; ".join(filter(None, dict.fromkeys(citations)))
    page.line(lead, joined(*sides, by=" = "), f", for {_where(place)}" if _where(place) else "", note=note)
