"""A strength with its limit states, and the check of a required strength against it."""

from __future__ import annotations

import copy
from collections.abc import Mapping
from typing import NamedTuple

from steelnb.calc.core.editions import Method, Reference, cite, methods_of, require_method
from steelnb.calc.core.formula import formula
from steelnb.calc.core.general import GENERAL
from steelnb.calc.core.record import Calc, Found, LimitState, Step
from steelnb.calc.core.symbols import Symbol
from steelnb.calc.page import Bold, Cell, Inline, Outcome, Page, capitalized
from steelnb.calc.render import forms
from steelnb.calc.render.layout import chain
from steelnb.calc.render.lettering import written
from steelnb.calc.render.ratios import figures_for, write_verdict
from steelnb.calc.render.rules import breaches_of, write_breaches, write_rules
from steelnb.calc.render.typeset import symbol_term
from steelnb.calc.render.working import Operand, joined, working
from steelnb.calc.render.writeup import write_advice, write_given, write_not_covered, write_steps
from steelnb.calc.results.finding import Calculation
from steelnb.calc.results.verdict import Row, Verdict, cause
from steelnb.errors import InputError
from steelnb.units.arguments import Value, one_of, to_float
from steelnb.units.display import Display
from steelnb.units.kinds import NUMBER, STRESS, Kind
from steelnb.units.registry import Quantity
from steelnb.units.rounding import Math

_AVAILABLE = {"LRFD": formula("phi * R_n"), "ASD": formula("R_n / Omega")}  # as the page shows them
_REQUIRED_SUBSCRIPT = {"LRFD": "u", "ASD": "a"}
_REQUIREMENT = {"LRFD": {"LRFD-1999": "A5.3", "360-05": "B3-1"}, "ASD": {"ASD-1989": "A5.1", "360-05": "B3-2"}}


class Action(NamedTuple):
    """What is resisted, and the letters it is written with: M_n, phi_b and Omega_b for flexure."""

    name: str
    nominal: str | Symbol  # by name, if it is a general symbol
    subscript: str
    at_service: Reference = ""  # the provision, if it compares the strength with service loads

    @property
    def symbol(self) -> Symbol:
        return GENERAL.own[self.nominal] if isinstance(self.nominal, str) else self.nominal

    @property
    def kind(self) -> Kind:
        return self.symbol.kind

    def factor(self, letter: str) -> Math:
        return written(f"{letter}_{self.subscript}" if self.subscript else letter)

    def available(self, method: str) -> Math:
        if method == "LRFD":
            return joined(self.factor("phi"), written(self.nominal))
        return joined(written(self.nominal), self.factor("Omega"), by="/")

    def required(self, method: str) -> Math:
        letter = self.symbol.name[0].lower() if self.kind is STRESS else self.symbol.name[0]  # F_u is taken
        name = f"{letter}_{'s' if self.at_service else _REQUIRED_SUBSCRIPT[method]}"
        return Math(forms.name(name), name)


class Strength(Calculation):
    """The strength of a member for one action. In Jupyter it shows as a hand calculation."""

    def __init__(self, calc: Calc, action: Action, subject: str, only: str = "") -> None:
        """`only` names the method, if the strength depends on a load that was given for that method alone."""
        self._calc, self._action, self._subject, self._only = calc, action, subject, only
        self._title = f"{action.name} of {subject}" if subject else action.name

    @property
    def nominal(self) -> Quantity:
        """The nominal strength for the governing limit state."""
        return self._action.kind.quantity(self._governing(self._methods[0]).nominal)

    @property
    def lrfd(self) -> Quantity:
        """The design strength, phi Rn."""
        return self.available("LRFD")

    @property
    def asd(self) -> Quantity:
        """The allowable strength, Rn / Omega."""
        return self.available("ASD")

    def available(self, method: Method) -> Quantity:
        """The available strength by one method: `.lrfd` or `.asd`."""
        return self._action.kind.quantity(self._available(self._offered(method)))

    @property
    def governs(self) -> str:
        """The governing limit state. Where the two methods differ, this is the one for LRFD."""
        return self._governing(self._methods[0]).name

    @property
    def limit_states(self) -> Mapping[str, Quantity]:
        """The nominal strength for each limit state that applies."""
        return {state.name: self._action.kind.quantity(state.nominal) for state in self._applicable()}

    def limit_state(self, name: str) -> Strength:
        """The same calculation for one of the `limit_states` alone, with its own `.lrfd`, `.asd` and values.

        Args:
            name: One of the keys of `.limit_states`, as in "yielding".
        """
        name, calc = one_of("name", name, self.limit_states), copy.copy(self._calc)
        calc.limit_states = [state for state in calc.limit_states if state.name == name]
        calc.not_covered = ["the other limit states", *calc.not_covered]
        alone = Strength(calc, self._action, self._subject, self._only)
        alone._title += f", for {name} alone"
        return alone

    @property
    def breaches(self) -> tuple[str, ...]:
        """The detailing rules that are not met. Any check of this strength then fails."""
        return breaches_of(self._calc.rules)

    @property
    def advice(self) -> tuple[str, ...]:
        """What the Specification recommends and this member does not follow, and assumptions to be aware of."""
        return tuple(self._calc.advice)

    def check(self, required: Value, method: Method) -> Check:
        """Compare a required strength with the available strength. The result is true if the member is adequate.

        Args:
            required: The required strength, from that method's load combinations, as in "266 kip-ft". It is a
                magnitude, and cannot be negative.
        """
        demand = to_float("required", required, self._action.kind, "not negative")
        return Check(self, demand, self._offered(method))

    def _value_of(self, symbol: str) -> float:
        """Each limit state may work out the same symbol again. The caller means the one that governs."""
        state = self._governing(self._methods[0])
        earlier = reversed(self._calc.entries[: state.entries])
        values = (entry.value for entry in earlier if isinstance(entry, Step | Found) and entry.name == symbol)
        return state.nominal if symbol == self._action.symbol.name else next(values, self._calc.values[symbol])

    @property
    def _methods(self) -> tuple[str, ...]:
        return (self._only,) if self._only else methods_of(self._calc.edition)

    def _offered(self, method: str) -> str:
        method = require_method(method, self._calc.edition)
        if self._only and method != self._only:
            raise InputError(
                f'This strength depends on a load given for {self._only}. Ask again with method="{method}".'
            )
        return method

    def _applicable(self) -> list[LimitState]:
        return [state for state in self._calc.limit_states if state.factors]

    def _governing(self, method: str) -> LimitState:
        return min(self._applicable(), key=lambda state: state.available(method))

    def _available(self, method: str) -> float:
        return min([state.available(method) for state in self._calc.limit_states if state.factors])

    def _outcomes(self) -> list[Outcome]:
        return self._breached(self._title) or [Outcome(self.edition)]

    def _cells(self, display: Display) -> dict[str, Cell]:
        cells: dict[str, Cell] = {
            method: display.write(self._available(method), self._action.kind) for method in self._methods
        }
        return cells | {"Governed by": cause(self.governs, self.breaches)}

    def _write(self, page: Page) -> None:
        page.title(self._title, self._calc.basis())
        self._write_working(page, self._methods)
        write_not_covered(page, self._calc.not_covered, self.edition)

    def _write_working(self, page: Page, methods: tuple[str, ...]) -> None:
        page.heading("Given")
        write_given(page, self._calc)
        write_steps(page, self._calc)
        page.heading("Available strength")
        self._write_limit_states(page)
        for method in methods:
            self._write_available(page, method, self._governing(method))
        write_rules(page, self._calc.rules, self.edition)
        write_advice(page, self._calc)

    def _write_briefly(self, page: Page, method: str) -> None:
        """Write the work as one part of a longer calculation."""
        write_given(page, self._calc, briefly=True)
        write_steps(page, self._calc)
        states = self._applicable()
        for state in states:
            self._write_available(page, method, state, f", {state.name}" if len(states) > 1 else "")

    def _write_limit_states(self, page: Page) -> None:
        action, offered, rows = self._action, self._methods, []
        governing = {method: self._governing(method).name for method in offered}
        applicable = {state.name: state for state in self._applicable()}
        for name, _, reference, *_ in self._calc.limit_states:
            row: list[Cell] = [capitalized(name), cite(reference, self.edition)]
            if state := applicable.get(name):
                values = (state.nominal, *(state.available(method) for method in offered))
                methods = [method for method in offered if governing[method] == name]
                mark = "governs" if len(methods) == len(offered) else f"governs {''.join(methods)}"
                row += [*(page.display.write(value, action.kind) for value in values), Bold(mark) if methods else ""]
            else:
                row += ["", *[""] * len(offered), "does not apply"]
            rows.append(row)
        by_method: list[Cell] = [[f"{method} ", action.available(method)] for method in offered]
        header = ["Limit state", "Reference", written(action.nominal), *by_method, ""]
        page.table(header, rows, f"llr{'r' * len(offered)}l")

    def _write_available(self, page: Page, method: str, state: LimitState, label: str = "") -> None:
        action, display = self._action, page.display
        assert state.factors
        operands = {
            "R_n": Operand(symbol_term(written(action.nominal)), display.measure(state.nominal, action.kind)),
            "phi": Operand(symbol_term(action.factor("phi")), display.measure(state.factors.phi, NUMBER, typed=True)),
            "Omega": Operand(
                symbol_term(action.factor("Omega")), display.measure(state.factors.omega, NUMBER, typed=True)
            ),
        }
        symbols, numbers = working(_AVAILABLE[method], operands, display.figures)
        line = chain(symbols, [numbers, display.write(state.available(method), action.kind)])
        page.line(Bold(f"{method}{label}:"), " ", line, note=cite(state.factors.reference, self.edition))

    def _summarize(self, page: Page) -> None:
        action = self._action
        parts: list[Inline] = []
        for method in self._methods:
            available = joined(
                action.available(method), page.display.write(self._available(method), action.kind), by=" = "
            )
            parts += [", " if parts else " ", available, f" ({method})"]
        page.line(Bold(f"{self._title}:"), *parts, f"; {self.governs} governs.", note=self._calc.basis())
        write_breaches(page, self.breaches)
        write_advice(page, self._calc)


class Check(Calculation, Verdict):
    """A required strength compared with an available one. It is true when the member is adequate."""

    def __init__(self, strength: Strength, required: float, method: Method) -> None:
        self._strength, self._required, self._method = strength, required, method
        self._calc, self._title = strength._calc, strength._title

    @property
    def strength(self) -> Strength:
        """The strength that was checked, with its limit states."""
        return self._strength

    @property
    def required(self) -> Quantity:
        """The required strength."""
        return self._strength._action.kind.quantity(self._required)

    @property
    def available(self) -> Quantity:
        """The available strength: the design strength in LRFD, or the allowable strength in ASD."""
        return self._strength.available(self._method)

    @property
    def ratio(self) -> float:
        return self._required / self._strength._available(self._method)

    @property
    def governs(self) -> str:
        return self._strength._governing(self._method).name

    @property
    def checks(self) -> Mapping[str, Check]:
        """Each limit state as a check of its own."""
        if len(states := self._strength._applicable()) == 1:
            return {self.governs: self}
        return {
            state.name: Check(self._strength.limit_state(state.name), self._required, self._method) for state in states
        }

    def _value_of(self, symbol: str) -> float:
        return self._strength._value_of(symbol)

    def _rows(self) -> list[Row]:
        kind, states = self._strength._action.kind, self._strength._applicable()
        return [
            Row(state.name, state.reference, self._required, state.available(self._method), kind) for state in states
        ]

    def _cells(self, display: Display) -> dict[str, Cell]:
        cells, row = super()._cells(display), max(self._rows(), key=lambda row: row.ratio)
        if not row.is_sum:
            for column, value in (("Required", row.required), ("Available", row.available)):
                cells[column] = display.measure(value, row.kind).write(figures_for(row.ratio, display))
        return cells

    def _write_strength(self, page: Page) -> None:
        page.section(self._title)
        self._strength._write_briefly(page, self._method)

    def _write_briefly(self, page: Page) -> None:
        self._strength._write_briefly(page, self._method)
        self._write_ratio(page, "")

    def _write(self, page: Page) -> None:
        page.title(self._title, self._calc.basis(self._method))
        self._write_working(page)
        write_not_covered(page, self._calc.not_covered, self.edition)

    def _write_working(self, page: Page) -> None:
        self._strength._write_working(page, (self._method,))
        page.heading("Check")
        self._write_ratio(page, cite(self._strength._action.at_service or _REQUIREMENT[self._method], self.edition))
        write_breaches(page, self.breaches)

    def _write_ratio(self, page: Page, note: str) -> None:
        action, method = self._strength._action, self._method
        demand = action.required(method), self._required
        write_verdict(page, demand, (action.available(method), self._strength._available(method)), action.kind, note)

    def _summarize(self, page: Page) -> None:
        page.line(Bold(f"{self._title}:"), f" {self.governs} governs.")
        self._write_ratio(page, self._calc.basis(self._method))
        write_breaches(page, self.breaches)
        write_advice(page, self._calc)
