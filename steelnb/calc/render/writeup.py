"""Writing a record onto a page: what was given, then each step and each branch with its reason."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from steelnb.calc.core.editions import LATEST, UNIFIED, Reference, cite
from steelnb.calc.core.equation import Equation
from steelnb.calc.core.formula import Formula, formula
from steelnb.calc.core.record import Branch, Calc, Conclusion, Found, Heading, Insert, Rule, Step
from steelnb.calc.core.symbols import Symbol
from steelnb.calc.page import Bold, Inline, Page, capitalized
from steelnb.calc.render.lettering import written
from steelnb.calc.render.replay import Replay, as_size
from steelnb.calc.render.rules import worded
from steelnb.calc.render.working import comparison, joined
from steelnb.errors import NotCoveredError
from steelnb.units.display import current_display
from steelnb.units.rounding import Math


def require(calc: Calc, condition: str, rule: str, reference: Reference) -> None:
    """Test a limit of applicability. The page shows that it is met, and the call is refused if it is not."""
    if calc.meets(condition):
        calc.conclude(rule, reference)
        return
    display = current_display()
    replay = Replay(calc, display)
    replay.catch_up(calc.values)
    found = comparison(*replay.compared(Branch(formula(condition), False)), display.figures).plain
    raise NotCoveredError(f"{cite(reference, calc.edition)} applies only if {rule}, but {found}.")


def symbols_used(calc: Calc) -> list[Symbol]:
    names = dict.fromkeys([*calc.inputs, *(name for name, _ in _mentions(calc))])
    return [calc.symbols[name] for name in names]


def unused_inputs(calc: Calc) -> list[str]:
    """The inputs that nothing reads, or that a step replaces before anything does."""
    first = _first_mentions(calc)
    return [name for name in calc.inputs if first.get(name, True)]


def _first_mentions(calc: Calc) -> dict[str, bool]:
    """Each symbol in the work, and whether its first use gives it a value instead of reading one."""
    return dict(reversed([*_mentions(calc)]))


def _mentions(calc: Calc) -> Iterator[tuple[str, bool]]:
    """Each use of a symbol in turn, and whether that use gives it a new value."""
    for entry in calc.entries:
        match entry:
            case Step(Equation(limited=Formula(names=read))) | Branch(Formula(names=read)) | Insert(uses=read):
                yield from ((name, False) for name in read)
        if isinstance(entry, Step | Found):
            yield entry.name, True


def write_given(page: Page, calc: Calc, *, briefly: bool = False) -> None:
    """List each input, and those properties of the shape and the steel that the calculation used."""

    def stated(name: str, value: float) -> Math:
        symbol, typed = calc.symbols[name], name in calc.inputs or page.display.shows_tables_as_printed
        return joined(written(symbol), page.display.write(value, symbol.kind, typed=typed), by=" = ")

    worked = _first_mentions(calc)
    used = {name for name, is_replaced in worked.items() if not is_replaced and name not in calc.inputs}
    for source in calc.sources:
        if properties := [stated(name, value) for name, value in source._symbols.items() if name in used]:
            page.listing(source.name, properties)
    run_in = {name: value for name, (value, is_default) in calc.inputs.items() if briefly and not is_default}
    if listed := [stated(name, value) for name, value in run_in.items() if name in worked]:
        page.listing("With", listed)
    for name, (value, is_default) in calc.inputs.items():
        if name not in run_in:
            page.line(stated(name, value), note=calc.symbols[name].meaning + (" (default)" if is_default else ""))
    for write in calc.stated:
        write(page)


def write_chosen(page: Page, calc: Calc) -> None:
    sizes = calc.chosen.items()
    if listed := [joined(written(calc.symbols[name]), as_size(size, page.display), by=" = ") for name, size in sizes]:
        page.listing("Chosen", listed)


def write_steps(page: Page, calc: Calc) -> None:
    replay = Replay(calc, page.display)
    reasons: list[Inline] = []
    for entry in calc.entries:
        match entry:
            case Heading(text, reference):
                page.heading(text, cite(reference, calc.edition))
            case Step():
                for line, note in replay.step(entry):
                    page.line(line, note=note)
            case Found(remark=remark, reference=reference):
                page.line(replay.take(entry), f", {remark}." if remark else "", note=cite(reference, calc.edition))
            case Insert(write):
                write(page)
            case Branch():
                reasons += [" and " if reasons else "Since ", comparison(*replay.compared(entry), page.display.figures)]
            case Rule(name, reference, is_met=is_met):
                verdict = Bold("OK" if is_met else "NG")
                page.line(
                    f"{capitalized(worded(name))}: ",
                    *reasons[1:],
                    "\N{EM SPACE}",
                    verdict,
                    note=cite(reference, calc.edition),
                )
                reasons = []
            case Conclusion(finding, reference):
                sentence = [*reasons, f", {finding}."] if reasons else [f"{capitalized(finding)}."]
                page.line(*sentence, note=cite(reference, calc.edition))
                reasons = []


def write_advice(page: Page, calc: Calc) -> None:
    write_notes(page, calc.advice)


def write_notes(page: Page, sentences: Iterable[str]) -> None:
    for sentence in sentences:
        page.line(Bold("Note."), f" {sentence}")


def write_not_covered(page: Page, items: Iterable[str], edition: str = LATEST) -> None:
    if listed := "; ".join(dict.fromkeys(items)):
        if edition and edition not in UNIFIED:  # the citations are those of 360, and would mislead
            listed = re.sub(r" \((Sect\.|Chapter|Appendix|Commentary) [^)]*\)", "", listed)
        page.heading("Not covered by this calculation")
        page.line(f"{capitalized(listed)}.")
