"""Reading the steps out of a result's records, so that those of several editions can be matched."""

from __future__ import annotations

import ast
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from steelnb.calc.core import Calc, Equation, Found, Heading, Rule, Symbol, methods_of
from steelnb.calc.core import Step as Worked
from steelnb.calc.render import symbols_used
from steelnb.calc.results import Result

# Symbols that a later edition renamed, each with its earlier name.
_RENAMED = {"F_n": "F_cr", "C_v1": "C_v", "C_v2": "C_v"}


class Place(NamedTuple):
    """What makes a step in one edition the same step in another."""

    part: str
    symbol: str
    within: str  # the limit state, or the heading where a symbol is worked out more than once
    repeat: int


class Step(NamedTuple):
    symbol: Symbol  # as its own edition writes it
    value: float
    equation: Equation | None = None
    is_given: bool = False
    form: str = ""  # the same for equations that differ only in a renamed symbol


def matched_steps(results: Mapping[str, object]) -> dict[Place, dict[str, Step]]:
    """Each step with the editions that take it, in the order in which the newest edition works."""
    found = [(edition, part, calc) for edition in reversed([*results]) for part, calc in records(results[edition])]
    earlier = {part: _renamed([calc for _, other, calc in found if other == part]) for _, part, _ in found}
    walks = [(edition, part, list(_walk(calc, earlier[part]))) for edition, part, calc in found]
    repeated = {
        (part, symbol)
        for _, part, walk in walks
        for symbol, count in Counter(symbol for symbol, state, *_ in walk if not state).items()
        if count > 1
    }
    matched: dict[Place, dict[str, Step]] = {}
    for edition, part, walk in walks:
        seen: Counter[tuple[str, str]] = Counter()
        for symbol, state, heading, step in walk:
            within = state or (heading if (part, symbol) in repeated else "")
            place = Place(part, symbol, within, seen[symbol, within])
            seen[symbol, within] += 1
            matched[place] = {edition: step, **matched.get(place, {})}
    return matched


def matched_rules(results: Mapping[str, object]) -> dict[Place, dict[str, Rule]]:
    """Each detailing rule with the editions that have it. The rule's name takes the place of a symbol."""
    matched: dict[Place, dict[str, Rule]] = {}
    for edition, result in results.items():
        for part, calc in records(result):
            seen: Counter[str] = Counter()
            for rule in calc.rules:
                matched.setdefault(Place(part, rule.name, "", seen[rule.name]), {})[edition] = rule
                seen[rule.name] += 1
    return matched


def records(result: object) -> list[tuple[str, Calc]]:
    """The result's own record, and that of each check within it. A bare limit only repeats two values of its report."""
    return [(part, calc) for part, calc in result._records() if calc.log] if isinstance(result, Result) else []


def _renamed(calcs: list[Calc]) -> dict[str, str]:
    """The newer symbols in these records, each with the earlier name that other records use in its place."""
    used = [{symbol.name for symbol in symbols_used(calc)} for calc in calcs]
    anywhere = set().union(*used)
    pairs = {new: old for new, old in _RENAMED.items() if {new, old} <= anywhere}
    # A record that has two of the names means two things by them.
    is_unclear = any(len({pairs.get(name, name) for name in names}) < len(names) for names in used)
    return {} if is_unclear else pairs


def _form(equation: Equation, earlier: Mapping[str, str]) -> str:
    return re.sub(r"\w+", lambda word: earlier.get(word[0], word[0]), ast.dump(equation.limited.tree))


def _walk(calc: Calc, earlier: Mapping[str, str]) -> Iterator[tuple[str, str, str, Step]]:
    """Each symbol by its `earlier` name, with the limit state that it closes if any, its heading, and its step."""
    used = {symbol.name for symbol in symbols_used(calc)}
    given = {name: value for source in calc.sources for name, value in source._symbols.items() if name in used}
    for name, value in (given | {name: value for name, (value, _) in calc.inputs.items()}).items():
        yield earlier.get(name, name), "", "given", Step(calc.symbols[name], value, is_given=True)
    closed = {count: (name, factors) for name, _, _, factors, count in calc.limit_states if factors}
    heading = ""
    for count, entry in enumerate(calc.entries, 1):
        if isinstance(entry, Heading):
            heading = entry.text[0].lower() + entry.text[1:]
        elif isinstance(entry, Worked | Found):
            state, factors = closed.get(count, ("", None))
            step = Step(calc.symbols[entry.name], entry.value)
            if isinstance(entry, Worked):
                step = step._replace(equation=entry.equation, form=_form(entry.equation, earlier))
            yield earlier.get(entry.name, entry.name), state, heading, step
            if factors:
                for method in methods_of(calc.edition):
                    symbol, factor = ("phi", factors.phi) if method == "LRFD" else ("Omega", factors.omega)
                    yield symbol, state, heading, Step(calc.symbols[symbol], factor, is_given=True)
