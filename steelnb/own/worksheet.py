"""One calculation by a user's provision. Every step is checked, since nothing here was tested in advance."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from math import isfinite

from steelnb.calc.core import Branch, Calc, Equation, Factors, Formula, Found, Heading, LimitState, Step, Symbol
from steelnb.calc.core.editions import reference_in
from steelnb.calc.render import require
from steelnb.calc.render.writeup import unused_inputs
from steelnb.calc.results import Action, Check, Finding, LimitCheck, Strength, SymbolicEquation
from steelnb.errors import InputError, MisfitError
from steelnb.own.arithmetic import declared, parsed, require_sound, value_of
from steelnb.units.arguments import Value, as_list, text_of, to_float
from steelnb.units.kinds import NUMBER
from steelnb.units.registry import Quantity


class Worksheet:
    """One calculation by a `Provision`, which `Provision.start` begins.

    Call its methods in the order in which the page is to read, and end with `strength`, `check` or `finding`.
    """

    def __init__(self, calc: Calc) -> None:
        self._record, self._is_finished = calc, False
        self._nominal: Symbol | None = None
        self._tested: set[str] = set()  # the symbols that a rule or a limit has passed judgment on
        self._needs_edition = False  # until it uses an equation of the Specification

    def heading(self, text: str, reference: str = "") -> None:
        """Start a part of the calculation.

        Args:
            text: The heading, as in "Bearing".
        """
        self._calc(is_a_heading=True).heading(text_of("text", text), _cited(reference))

    def step(self, equation: SymbolicEquation) -> Quantity:
        """Work an equation, show it with its numbers, and give its value."""
        calc = self._calc()
        definition = self._adopted(equation)
        self._require_untested(definition.name)
        with self._evaluating(definition.limited, equation.citation or definition.name):
            bounds = [bound.evaluate(calc.values) for _, bound in definition.limits]
            if len(bounds) == 2 and bounds[0] > bounds[1]:
                raise MisfitError(f"The lower limit on {definition.name} is above its upper limit.")
            if not isfinite(calc.step(definition)):
                raise OverflowError
        return definition.symbol.kind.quantity(calc.values[definition.name])

    def take(self, symbol: str, value: Value, remark: str, reference: str = "") -> None:
        """Give a symbol a value that no equation gives, such as one from a table.

        Args:
            symbol: Its name, as in "k_v".
            value: Its value, of either sign, as in 5.34 or "-2 in".
            remark: Where the value comes from, to follow it on the page, as in "for an unstiffened web".
        """
        calc = self._calc()
        size = value_of(declared(symbol, calc.symbols), value, "any")
        self._require_untested(symbol)
        calc.take(symbol, size, text_of("remark", remark, may_be_empty=True), _cited(reference))

    def holds(self, condition: str) -> bool:
        """Test a comparison, as in an `if`. The page gives it, with its numbers, as the reason for what follows."""
        with self._comparing(condition, is_a_reason=True) as test:
            return self._record.meets(test)

    def conclude(self, finding: str, reference: str = "") -> None:
        """Say what follows from the comparisons just tested.

        Args:
            finding: The end of a sentence that begins "Since ...,", as in "the shim is stocky".
        """
        self._calc(is_a_reason=True).conclude(text_of("finding", finding), _cited(reference))

    def require(self, condition: str, rule: str, reference: str = "") -> None:
        """State a limit of the provision. Outside it, `sn.NotCoveredError` is raised and `sn.lightest` moves on.

        Args:
            rule: The limit in words, to follow "applies only if", as in "the stack is no more than 2 in. thick".
        """
        with self._comparing(condition) as test:
            require(self._record, test, text_of("rule", rule), _cited(reference) or self._record.document)

    def rule(self, name: str, condition: str, reference: str = "") -> bool:
        """Test a detailing rule, with what is provided on the left. A breach fails the check, whatever its ratio.

        Args:
            name: What the rule is on, as in "the minimum thickness".
        """
        with self._comparing(condition) as test:
            return self._record.rule(text_of("name", name), test, _cited(reference))

    def limit_state(self, name: str, equation: SymbolicEquation, *, phi: float, omega: float) -> Quantity:
        """Work the equation for one nominal strength, and give its value. The lowest available strength will govern.

        Args:
            name: The limit state, as in "bearing".
            phi: Its resistance factor for LRFD, from 0 to 1, as in 0.75.
            omega: Its safety factor for ASD, 1 or more, as in 2.00.
        """
        name, factors = (
            text_of("name", name),
            (to_float("phi", phi, NUMBER, "any"), to_float("omega", omega, NUMBER, "any")),
        )
        if not 0 < factors[0] <= 1 <= factors[1]:
            raise InputError(f"phi must be from 0 to 1, and omega 1 or more, but they are {phi} and {omega}.")
        definition, calc = self._adopted(equation), self._calc()
        if self._nominal not in (None, definition.symbol):
            raise InputError(
                f"The limit states of one strength must all give the same symbol, and {name} gives {definition.name}. "
                f'Work it as a step, and then use an equation such as "{self._nominal.name} = {definition.name}".'
            )
        if any(state.name == name for state in calc.limit_states):
            raise InputError(f"There is a limit state called {name} already. They must have different names.")
        if (nominal := self.step(equation)).magnitude <= 0:
            raise MisfitError(f"For {name}, these values give {definition.name} = {nominal}, which is no strength.")
        self._nominal, cited = definition.symbol, reference_in(definition.reference, calc.edition)
        calc.limit_states.append(
            LimitState(name, calc.values[definition.name], cited, Factors(*factors, cited), len(calc.log))
        )
        return nominal

    def strength(self, title: str, *, not_covered: Iterable[str] = ()) -> Strength:
        """Finish, with the strength that the limit states give. It has `.lrfd`, `.asd` and `.check`, like any other.

        Args:
            title: The title of the page, as in "Strength of the shim stack".
        """
        if self._nominal is None:
            raise InputError("A strength needs at least one limit_state.")
        later = self._record.entries[self._record.limit_states[-1].entries :]
        if any(isinstance(entry, Step | Found) and entry.name == self._nominal.name for entry in later):
            raise InputError(
                f"{self._nominal.name} changed after its limit_state, which would ignore that. Reduce it first."
            )
        action = Action(text_of("title", title), self._nominal, "")
        return Strength(self._finished(not_covered), action, "")

    def check(self, title: str, condition: str, reference: str = "", *, not_covered: Iterable[str] = ()) -> Check:
        """Finish, with a check of one value against its limit, where there is no resistance factor.

        Args:
            title: The title of the page, which is also `.governs`, as in "Sag of the hanger".
            condition: The two symbols, with the demand first, as in "Delta <= Delta_max".
        """
        self._require_no_limit_state()
        with self._comparing(condition) as test:
            if not (sides := re.fullmatch(r"(\w+) <= (\w+)", test)) or not {*sides.groups()} <= {*self._record.values}:
                raise InputError(f'condition must be two symbols, as in "Delta <= Delta_max", not {condition!r}.')
        demand, limit = sides.groups()
        if self._record.values[demand] < 0 or self._record.values[limit] <= 0:
            raise InputError(
                f"{demand} is a magnitude and {limit} a limit above zero, so neither can be negative. Use abs()."
            )
        title, reference = text_of("title", title), _cited(reference)
        self._record.insert(lambda page: None, (demand, limit))
        calc = self._finished(not_covered)
        calc.edition = calc.edition if self._needs_edition else ""
        return LimitCheck(calc, title, demand, limit, reference)

    def finding(self, title: str, symbol: str, *, not_covered: Iterable[str] = ()) -> Finding:
        """Finish, with one value and the work that leads to it.

        Args:
            title: The title of the page, as in "Required thickness".
            symbol: The symbol whose value is the answer, as in "t_req".
        """
        self._require_no_limit_state()
        if declared(symbol, self._record.symbols).name not in self._record.values:
            raise InputError(f"{symbol} has no value yet. Work its equation first.")
        title = text_of("title", title)
        self._record.insert(lambda page: None, (symbol,))
        return Finding(self._finished(not_covered), symbol, title)

    def _require_untested(self, name: str) -> None:
        if name in self._tested:
            raise InputError(f"A rule or a limit has tested {name}, so it cannot change now. Test it afterward.")

    def _require_no_limit_state(self) -> None:
        if self._nominal:
            raise InputError("This worksheet has a limit state, which only its strength would check. End with that.")

    def _calc(self, *, is_a_reason: bool = False, is_a_heading: bool = False) -> Calc:
        """The record, ready for its next entry. A comparison reaches the page only with a conclusion."""
        if self._is_finished:
            raise InputError("This worksheet is finished, and its page cannot change. Start another.")
        if not (self._record.log or is_a_heading):  # or the work would stand under "Given"
            self._record.heading("Calculation")
        if not is_a_reason and self._record.log and isinstance(self._record.entries[-1], Branch):
            self._record.conclude("the following applies")
        return self._record

    def _finished(self, not_covered: Iterable[str]) -> Calc:
        calc = self._calc()
        if unused := unused_inputs(calc):
            calc.advice.append(f"This calculation does not use {' or '.join(unused)}.")
        calc.not_covered += [text_of("Each item of not_covered", item) for item in as_list(not_covered)]
        if isinstance(calc.entries[0], Heading) and len(calc.entries) == 2 and not calc.limit_states:
            del calc.log[0]  # there was no work to put under it
        self._is_finished = True
        return calc

    def _adopted(self, equation: SymbolicEquation) -> Equation:
        """An equation of the Specification or of another provision brings its own symbols, which must not clash."""
        if not isinstance(equation, SymbolicEquation):
            raise InputError(
                f"equation must come from a provision's equation() or from sn.equation, not be {equation!r}."
            )
        definition, calc = equation._definition, self._record
        if definition.editions and (calc.edition not in definition.editions or equation._edition != calc.edition):
            raise InputError(
                f"{equation.citation} is from {equation._edition}, and this worksheet follows {calc.edition}. "
                f'Ask for it with edition="{calc.edition}".'
            )
        self._needs_edition |= bool(definition.editions)
        for symbol in map(definition.symbols.__getitem__, (definition.name, *definition.limited.names)):
            known = calc.symbols.setdefault(symbol.name, symbol)
            if (known.kind.size, known.meaning) != (symbol.kind.size, symbol.meaning):
                raise InputError(
                    f"{symbol.name} is the {symbol.meaning} in that equation, but the {known.meaning} here."
                )
        return definition

    @contextmanager
    def _comparing(self, condition: str, *, is_a_reason: bool = False) -> Iterator[str]:
        calc = self._calc(is_a_reason=is_a_reason)
        match tree := parsed(text_of("condition", condition)):
            case ast.Compare(left, [ast.Lt() | ast.LtE() | ast.Gt() | ast.GtE()], [right]):
                require_sound(condition, (left, right), calc.symbols)
            case _:
                raise InputError(
                    f'condition must be one comparison by <, <=, > or >=, as in "t <= 2 * inch", not {condition!r}.'
                )
        with self._evaluating(Formula(tree), f'"{condition}"'):
            yield ast.unparse(tree)
        if not is_a_reason:
            self._tested.update(Formula(tree).names)

    @contextmanager
    def _evaluating(self, formula: Formula, what: str) -> Iterator[None]:
        if missing := [name for name in formula.names if name not in self._record.values]:
            raise InputError(f"{what} needs {' and '.join(missing)}. Give a value to start(), or work it out first.")
        try:
            yield
        except InputError:
            raise
        except (ArithmeticError, ValueError, TypeError):  # a negative number to a fractional power gives the last
            self._is_finished = True
            raise MisfitError(f"These values make {what} divide by zero, or lie outside its range.") from None


def _cited(reference: str) -> str:
    return text_of("reference", reference, may_be_empty=True)
