"""Writing a record onto a page: what was given, then each step and each branch with its reason."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator

from steelnb.calc.editions import LATEST, UNIFIED, Reference, cite
from steelnb.calc.notation import find_symbol, notation, written
from steelnb.calc.page import Bold, Inline, Outcome, Page, Result, capitalised
from steelnb.calc.record import BRANCH, CONCLUSION, FOUND, HEADING, INSERT, STEP, Calc
from steelnb.calc.replay import Replay, as_size
from steelnb.calc.rules import breaches_of, write_breaches
from steelnb.calc.symbols import SYMBOLS, unqualified
from steelnb.calc.working import comparison, joined
from steelnb.errors import NotCoveredError
from steelnb.units.display import chosen_size, current_display
from steelnb.units.registry import Quantity
from steelnb.units.rounding import Math


class Calculation(Result):
    """A result with a record behind it."""

    __slots__ = ("_calc",)
    _calc: Calc

    @property
    def edition(self) -> str:
        return self._calc.edition

    def __getitem__(self, symbol: str) -> Quantity:
        """A given or intermediate value, such as `result["L_r"]`."""
        return value_in(self._calc, symbol, self._value_of)

    def __contains__(self, symbol: str) -> bool:
        return find_symbol(symbol, symbols_used(self._calc)) is not None

    def notation(self) -> Page:
        """What the symbols in this calculation mean."""
        return notation(*sorted(symbols_used(self._calc), key=str.lower))

    def _value_of(self, symbol: str) -> float:
        return self._calc.values[symbol]

    def _breached(self, title: str) -> list[Outcome]:
        """A breached rule is a failure, even in a result that has no required strength."""
        names = "; ".join(breaches_of(self._calc.rules))
        return [Outcome(self.edition, "", title, f"fails on {names}", None, "NG")] if names else []


class Finding(Calculation):
    """One value with its working: `.value`, or `float()` of it if it has no unit."""

    __slots__ = ("_basis", "_symbol", "_title")

    def __init__(self, calc: Calc, symbol: str, title: str, basis: str = "") -> None:
        self._calc, self._symbol, self._title, self._basis = calc, symbol, title, basis or f"AISC {calc.edition}"

    @property
    def value(self) -> Quantity:
        return _quantity(self._calc, self._symbol, self._calc.values[self._symbol])

    def __float__(self) -> float:
        return float(self.value)

    def _write(self, page: Page) -> None:
        page.title(self._title, self._basis)
        self._write_working(page)
        write_not_covered(page, self._calc.not_covered, self.edition)

    def _outcomes(self) -> list[Outcome]:
        is_aisc = self._basis.startswith(f"AISC {self.edition}")
        return self._breached(self._title) or ([Outcome(self.edition)] if is_aisc else [])

    def _write_steps(self, page: Page) -> None:
        """As one part of a longer calculation."""
        write_given(page, self._calc, briefly=True)
        write_steps(page, self._calc)

    def _write_working(self, page: Page) -> None:
        write_given(page, self._calc)
        write_steps(page, self._calc)
        write_breaches(page, breaches_of(self._calc.rules))
        write_advice(page, self._calc)

    def _summarise(self, page: Page) -> None:
        value, kind, display = self._calc.values[self._symbol], SYMBOLS[self._symbol].kind, page.display
        shown = as_size(value, display) if self._symbol in self._calc.chosen else display.write(value, kind)
        page.line(Bold(f"{self._title}:"), " ", joined(written(self._symbol), shown, by=" = "), note=self._basis)
        write_breaches(page, breaches_of(self._calc.rules))
        write_advice(page, self._calc)


def require(calc: Calc, condition: str, rule: str, reference: Reference) -> None:
    """A limit of applicability. The page shows that it is met; if it is not, there is no page."""
    if calc.meets(condition):
        calc.conclude(rule, reference)
        return
    display = current_display()
    replay = Replay(calc, display)
    replay.catch_up(calc.values)
    found = comparison(*replay.compared(calc.entries[-1][1], False), display.figures).plain
    raise NotCoveredError(f"{cite(reference, calc.edition)} applies only if {rule}, but {found}.")


def value_in(calc: Calc, symbol: str, value_of: Callable[[str], float]) -> Quantity:
    names = symbols_used(calc)
    if not (found := find_symbol(symbol, names)):
        raise KeyError(f"{symbol!r} is not in this calculation, which has {', '.join(map(unqualified, names))}.")
    return _quantity(calc, found, value_of(found))


def _quantity(calc: Calc, symbol: str, value: float) -> Quantity:
    return chosen_size(value) if symbol in calc.chosen else SYMBOLS[symbol].kind.quantity(value)


def symbols_used(calc: Calc) -> list[str]:
    return list(dict.fromkeys([*calc.inputs, *_symbols_worked(calc)]))


def _symbols_worked(calc: Calc) -> list[str]:
    return [name for name, _ in _mentions(calc)]


def _mentions(calc: Calc) -> Iterator[tuple[str, bool]]:
    """Each use of a symbol in turn, and whether that use gives it a new value."""
    for tag, subject, outcome in calc.entries:
        read = subject.limited.names if tag == STEP else subject.names if tag == BRANCH else ()
        yield from ((name, False) for name in (outcome if tag == INSERT else read))
        if tag in (STEP, FOUND):
            yield subject.name, True


def write_given(page: Page, calc: Calc, *, briefly: bool = False) -> None:
    """Each input, and those properties of the shape and the steel that the calculation used."""

    def stated(name: str, value: float) -> Math:
        typed = name in calc.inputs or page.display.shows_tables_as_printed
        return joined(written(name), page.display.write(value, SYMBOLS[name].kind, typed=typed), by=" = ")

    worked = dict(reversed([*_mentions(calc)]))  # by its first mention
    used = {name for name, is_replaced in worked.items() if not is_replaced and name not in calc.inputs}
    for source in calc.sources:
        if properties := [stated(name, value) for name, value in source._symbols.items() if name in used]:
            page.listing(source.name, properties)
    run_in = {name: value for name, (value, is_default) in calc.inputs.items() if briefly and not is_default}
    if listed := [stated(name, value) for name, value in run_in.items() if name in worked]:
        page.listing("With", listed)
    for name, (value, is_default) in calc.inputs.items():
        if name not in run_in:
            page.line(stated(name, value), note=SYMBOLS[name].meaning + (" (default)" if is_default else ""))
    for write in calc.stated:
        write(page)


def write_chosen(page: Page, calc: Calc) -> None:
    sizes = calc.chosen.items()
    if listed := [joined(written(name), as_size(size, page.display), by=" = ") for name, size in sizes]:
        page.listing("Chosen", listed)


def write_steps(page: Page, calc: Calc) -> None:
    replay = Replay(calc, page.display)
    reasons: list[Inline] = []
    for tag, subject, outcome in calc.entries:
        if tag == HEADING:
            page.heading(subject, cite(outcome, calc.edition))
        elif tag == STEP:
            for line, note in replay.step(subject, outcome):
                page.line(line, note=note)
        elif tag == FOUND:
            remark = f", {subject.remark}." if subject.remark else ""
            page.line(replay.take(subject, outcome), remark, note=cite(subject.reference, calc.edition))
        elif tag == INSERT:
            subject(page)
        elif tag == BRANCH:
            reasons += [
                " and " if reasons else "Since ",
                comparison(*replay.compared(subject, outcome), page.display.figures),
            ]
        elif tag == CONCLUSION:
            sentence = [*reasons, f", {subject}."] if reasons else [f"{capitalised(subject)}."]
            page.line(*sentence, note=cite(outcome, calc.edition))
            reasons = []


def write_advice(page: Page, calc: Calc) -> None:
    write_notes(page, calc.advice)


def write_notes(page: Page, sentences: Iterable[str]) -> None:
    for sentence in sentences:
        page.line(Bold("Note."), f" {sentence}")


def write_not_covered(page: Page, items: Iterable[str], edition: str = LATEST) -> None:
    if listed := "; ".join(dict.fromkeys(items)):
        if edition not in UNIFIED:  # the citations are those of 360, and would mislead
            listed = re.sub(r" \((Sect\.|Chapter|Appendix|Commentary) [^)]*\)", "", listed)
        page.heading("Not covered by this calculation")
        page.line(f"{capitalised(listed)}.")
