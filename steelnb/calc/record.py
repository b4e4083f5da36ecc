"""The record of a calculation as it is done. It holds floats in kips and inches, and renders nothing."""

from __future__ import annotations

import ast
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

from steelnb.calc.editions import DefaultNumber, DefaultText, Reference
from steelnb.calc.equation import Equation
from steelnb.calc.formula import MOST_NOISE, Formula, formula
from steelnb.calc.page import Page
from steelnb.calc.symbols import SYMBOLS
from steelnb.calc.working import is_tie
from steelnb.units.arguments import Sign, Value, to_float


class Source(Protocol):
    """A shape or a steel: something named that supplies values for symbols."""

    @property
    def name(self) -> str: ...

    @property
    def _symbols(self) -> Mapping[str, float]: ...


class Factors(NamedTuple):
    phi: float
    omega: float  # NaN in an edition that has LRFD alone, and the other way round
    reference: Reference


@dataclass(slots=True)
class Found:
    """A value that no equation gives."""

    name: str
    remark: str
    reference: Reference
    is_chosen: bool = False


class Rule(NamedTuple):
    """A detailing rule, as it was found."""

    name: str
    reference: Reference
    test: Formula
    provided: float
    limit: float
    is_met: bool


_DEFAULTS = frozenset({DefaultNumber, DefaultText})
# What a record entry is. Entries are plain tuples, since a design loop makes thousands and shows none.
STEP, BRANCH, CONCLUSION, HEADING, FOUND, INSERT = range(6)


class Calc:
    """A provision calls these methods in the order of the Specification, and the page replays them."""

    __slots__ = (
        "advice",
        "edition",
        "entries",
        "inputs",
        "limit_states",
        "not_covered",
        "rules",
        "sources",
        "stated",
        "values",
    )

    def __init__(self, edition: str, *sources: Source) -> None:
        self.edition, self.sources = edition, sources
        # A shape comes last and has the most values, which are faster to copy than to merge.
        self.values: dict[str, float] = dict(sources[-1]._symbols) if sources else {}
        for source in sources[:-1]:
            self.values |= source._symbols
        self.inputs: dict[str, tuple[float, bool]] = {}
        self.entries: list[tuple[int, Any, Any]] = []
        # Name, nominal strength, reference, factors, and how many entries it took to get there.
        self.limit_states: list[tuple[str, float | None, Reference, Factors | None, int]] = []
        self.not_covered: list[str] = []
        self.stated: list[Callable[[Page], None]] = []  # what was given in words
        self.advice: list[str] = []
        self.rules: list[Rule] = []

    def read(self, symbol: str, argument: Value, sign: Sign = "positive", *, name: str = "") -> float:
        """Take a caller's argument as a given value. Its `name` is that of the symbol, without the underscore."""
        known = SYMBOLS[symbol]
        self.values[symbol] = value = to_float(name or known.argument, argument, known.kind, sign)
        self.inputs[symbol] = value, type(argument) in _DEFAULTS
        return value

    def given(self, symbol: str, value: float, *, is_default: bool = False) -> float:
        self.values[symbol] = value
        self.inputs[symbol] = value, is_default
        return value

    def part(self, *sources: Source, **values: float) -> Calc:
        """The record of one of the checks that make up this one, with what it is given."""
        part = Calc(self.edition, *sources)
        for symbol, value in values.items():
            part.given(symbol, value)
        return part

    def scratch(self) -> Calc:
        """A copy of the values, for a trial that is not to be shown."""
        copy = Calc(self.edition)
        copy.values.update(self.values)
        return copy

    def state(self, sentence: str) -> None:
        self.stated.append(lambda page: page.line(sentence))

    def steps(self, *equations: Equation) -> float:
        """Several in turn. It gives the value of the last."""
        for equation in equations:
            value = self.step(equation)
        return value

    def step(self, equation: Equation) -> float:
        evaluate, values = equation.evaluate, self.values  # an instance's own function is called faster this way
        if (value := evaluate(values)) < MOST_NOISE and value:
            value = equation.limited.without_noise(values)
        values[equation.name] = value
        self.entries.append((STEP, equation, value))
        return value

    def take(self, symbol: str, value: float, remark: str, reference: Reference = "") -> float:
        """A value from a table, a drawing or an iteration. The remark says which."""
        self.values[symbol] = value
        self.entries.append((FOUND, Found(symbol, remark, reference), value))
        return value

    def choose(self, symbol: str, size: float, remark: str) -> float:
        """A size that the call picks for its caller. It is shown as a fraction, and in the summary too."""
        self.values[symbol] = size
        self.entries.append((FOUND, Found(symbol, remark, "", True), size))
        return size

    @property
    def chosen(self) -> dict[str, float]:
        return {subject.name: size for tag, subject, size in self.entries if tag == FOUND and subject.is_chosen}

    def holds(self, condition: str) -> bool:
        """Test one comparison. The page gives it, with its numbers, as the reason for the next conclusion."""
        test = formula(condition)
        evaluate = test.evaluate
        outcome: bool = evaluate(self.values)
        self.entries.append((BRANCH, test, outcome))
        return outcome

    def meets(self, condition: str) -> bool:
        """The same for a limit that people type exactly, where a change of units must not tip the balance."""
        return self._compared(formula(condition))[-1]

    def _compared(self, test: Formula) -> tuple[float, float, bool]:
        (left, operator, right), values = test.sides, self.values
        provided, limit = left.evaluate(values), right.evaluate(values)
        outcome = type(operator) in (ast.LtE, ast.GtE) if is_tie(provided, limit) else test.evaluate(values)
        self.entries.append((BRANCH, test, outcome))
        return provided, limit, outcome

    def rule(self, name: str, condition: str, reference: Reference) -> bool:
        """A detailing rule, with what is provided on the left. A breach fails the check, whatever its strength."""
        provided, limit, is_met = self._compared(test := formula(condition))
        self.conclude(f"the rule on {name} is {'met' if is_met else 'NOT met'}", reference)
        self.rules.append(Rule(name, reference, test, provided, limit, is_met))
        return is_met

    def conclude(self, finding: str, reference: Reference = "") -> None:
        self.entries.append((CONCLUSION, finding, reference))

    def heading(self, text: str, reference: Reference = "") -> None:
        self.entries.append((HEADING, text, reference))

    def insert(self, write: Callable[[Page], None], uses: Iterable[str] = ()) -> None:
        """A table or a paragraph of the provision's own. The properties that it `uses` are listed as given."""
        self.entries.append((INSERT, write, tuple(uses)))

    def limit_state(self, name: str, equation: Equation, factors: Factors) -> None:
        """Work out a nominal strength."""
        self.limit_states.append((name, self.step(equation), equation.reference, factors, len(self.entries)))

    def does_not_apply(self, limit_state: str, reference: Reference) -> None:
        self.conclude(f"{limit_state} does not apply", reference)
        self.limit_states.append((limit_state, None, reference, None, len(self.entries)))
