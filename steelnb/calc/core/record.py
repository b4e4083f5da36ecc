"""The record of a calculation as it is done. It holds floats in kips and inches, and renders nothing."""

from __future__ import annotations

import ast
import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, Protocol, TypeAlias

from steelnb.calc.core.defaults import is_default
from steelnb.calc.core.editions import Reference, basis_of
from steelnb.calc.core.equation import Equation
from steelnb.calc.core.formula import MOST_NOISE, Formula, formula, is_tie
from steelnb.calc.core.symbols import Symbol
from steelnb.calc.core.topic import Topic
from steelnb.calc.page import Page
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


class Step(NamedTuple):
    equation: Equation
    value: float

    @property
    def name(self) -> str:
        return self.equation.name


class Found(NamedTuple):
    """A value that no equation gives."""

    name: str
    value: float
    remark: str
    reference: Reference = ""
    is_chosen: bool = False


class Branch(NamedTuple):
    test: Formula
    holds: bool


class Conclusion(NamedTuple):
    finding: str
    reference: Reference


class Heading(NamedTuple):
    text: str
    reference: Reference


class Insert(NamedTuple):
    write: Callable[[Page], None]
    uses: tuple[str, ...]


class LimitState(NamedTuple):
    name: str
    nominal: float
    reference: Reference
    factors: Factors | None  # None if the limit state does not apply
    entries: int  # how many it took to get here

    def available(self, method: str) -> float:
        assert self.factors
        return self.factors.phi * self.nominal if method == "LRFD" else self.nominal / self.factors.omega


class Rule(NamedTuple):
    """A detailing rule, as it was found."""

    name: str
    reference: Reference
    test: Formula
    provided: float
    limit: float
    is_met: bool
    symbols: Mapping[str, Symbol]


Entry: TypeAlias = Step | Found | Branch | Conclusion | Heading | Insert | Rule


class Calc:
    """A provision calls these methods in the order of the Specification, and the page replays them."""

    def __init__(self, topic: Topic, edition: str, *sources: Source) -> None:
        self.topic, self.symbols, self.edition, self.sources = topic, topic.symbols, edition, sources
        self.values: dict[str, float] = dict(sources[-1]._symbols) if sources else {}  # the shape, which has the most
        for source in sources[:-1]:
            self.values |= source._symbols
        self.inputs: dict[str, tuple[float, bool]] = {}  # each with whether it is a default
        self.log: list[tuple[Any, ...]] = []  # each entry's class and fields, as a search makes many and shows few
        self.limit_states: list[LimitState] = []
        self.not_covered: list[str] = []
        self.stated: list[Callable[[Page], None]] = []  # what was given in words
        self.advice: list[str] = []
        self.rules: list[Rule] = []
        self.document = ""  # what the calculation follows, if that is not the Specification

    @property
    def entries(self) -> list[Entry]:
        return [sort(*fields) for sort, *fields in self.log]

    def basis(self, method: str = "") -> str:
        """What the calculation follows, for the margin beside its title."""
        if self.edition and not self.document:
            return basis_of(self.edition, method)
        return ", ".join(filter(None, (self.document, method)))

    def read(self, symbol: str, argument: Value, sign: Sign = "positive", *, name: str = "") -> float:
        """Take a caller's argument as a given value. Its `name` is that of the symbol, without the underscore."""
        known = self.symbols[symbol]
        self.values[symbol] = value = to_float(name or known.argument, argument, known.kind, sign)
        self.inputs[symbol] = value, is_default(argument)
        return value

    def given(self, symbol: str, value: float, *, is_default: bool = False) -> float:
        self.values[symbol] = value
        self.inputs[symbol] = value, is_default
        return value

    def part(self, topic: Topic, /, *sources: Source, **values: float) -> Calc:
        """The record of one of the checks that make up this one, with what it is given."""
        part = Calc(topic, self.edition, *sources)
        part.document = self.document
        for symbol, value in values.items():
            part.given(symbol, value)
        return part

    def scratch(self) -> Calc:
        """A copy of the values, for a trial that is not to be shown."""
        copy = Calc(self.topic, self.edition)
        copy.values.update(self.values)
        return copy

    def state(self, sentence: str) -> None:
        self.stated.append(lambda page: page.line(sentence))

    def steps(self, *equations: Equation) -> float:
        """Work several equations in turn, and give the value of the last."""
        for equation in equations:
            value = self.step(equation)
        return value

    def step(self, equation: Equation) -> float:
        value: float = equation.limited.evaluate(self.values)
        if value < MOST_NOISE:
            value = equation.limited.without_noise(self.values)
        self.values[equation.name] = value
        self.log.append((Step, equation, value))
        return value

    def take(self, symbol: str, value: float, remark: str, reference: Reference = "") -> float:
        """A value from a table, a drawing or an iteration. The remark says which."""
        self.values[symbol] = value
        self.log.append((Found, symbol, value, remark, reference))
        return value

    def choose(self, symbol: str, size: float, remark: str) -> float:
        """A size that the call picks for its caller. It is shown as a fraction, and in the summary too."""
        self.values[symbol] = size
        self.log.append((Found, symbol, size, remark, "", True))
        return size

    @property
    def chosen(self) -> dict[str, float]:
        return {entry.name: entry.value for entry in self.entries if isinstance(entry, Found) and entry.is_chosen}

    def holds(self, condition: str) -> bool:
        """Test one comparison. The page gives it, with its numbers, as the reason for the next conclusion."""
        outcome: bool = (test := formula(condition)).evaluate(self.values)
        self.log.append((Branch, test, outcome))
        return outcome

    def meets(self, condition: str) -> bool:
        """Like `holds`, for a limit that people type exactly, where a change of units must not tip the balance."""
        return self._compared(formula(condition))[-1]

    def _compared(self, test: Formula) -> tuple[float, float, bool]:
        (left, operator, right), values = test.sides, self.values
        provided, limit = left.evaluate(values), right.evaluate(values)
        outcome = type(operator) in (ast.LtE, ast.GtE) if is_tie(provided, limit) else test.evaluate(values)
        self.log.append((Branch, test, outcome))
        return provided, limit, outcome

    def rule(self, name: str, condition: str, reference: Reference) -> bool:
        """A detailing rule, with what is provided on the left. A breach fails the check, whatever its strength."""
        provided, limit, is_met = self._compared(test := formula(condition))
        self.rules.append(Rule(name, reference, test, provided, limit, is_met, self.symbols))
        self.log.append((Rule, *self.rules[-1]))
        return is_met

    def conclude(self, finding: str, reference: Reference = "") -> None:
        self.log.append((Conclusion, finding, reference))

    def heading(self, text: str, reference: Reference = "") -> None:
        self.log.append((Heading, text, reference))

    def insert(self, write: Callable[[Page], None], uses: Iterable[str] = ()) -> None:
        """A table or a paragraph of the provision's own. The properties that it `uses` are listed as given."""
        self.log.append((Insert, write, tuple(uses)))

    def limit_state(self, name: str, equation: Equation, factors: Factors) -> None:
        """Work out a nominal strength."""
        self.limit_states.append(LimitState(name, self.step(equation), equation.reference, factors, len(self.log)))

    def does_not_apply(self, limit_state: str, reference: Reference) -> None:
        self.conclude(f"{limit_state} does not apply", reference)
        self.limit_states.append(LimitState(limit_state, math.nan, reference, None, len(self.log)))
