"""Walking a record again, to set each step and each test with the numbers that it had."""

from __future__ import annotations

import ast
from collections.abc import Mapping

from steelnb.calc.core.dimensions import dimension_of
from steelnb.calc.core.editions import cite
from steelnb.calc.core.formula import Formula, is_tie
from steelnb.calc.core.record import Branch, Calc, Found, Step
from steelnb.calc.core.symbols import Symbol
from steelnb.calc.render.layout import chain
from steelnb.calc.render.lettering import written
from steelnb.calc.render.typeset import symbol_term, units_divided_by
from steelnb.calc.render.working import RELATIONS, Operand, Relation, Side, joined, relation_of, working
from steelnb.units.display import Display, Measure
from steelnb.units.kinds import ANGLE, FRAME_KINDS, LENGTH, NUMBER, UNIT_WEIGHT, Kind, usual_kind
from steelnb.units.rounding import Math


def as_size(size: float, display: Display) -> Math:
    return display.measure(size, LENGTH).write_as_size(display.figures)


def compared_kind(test: Formula, symbols: Mapping[str, Symbol]) -> Kind:
    left, _, right = test.sides
    named = (symbols[side.tree.id].kind for side in (left, right) if isinstance(side.tree, ast.Name))
    return next(named, None) or usual_kind(dimension_of(left.tree, symbols)) or NUMBER


class Replay:
    """Walks a record in order, so that a symbol that is worked out twice has the value it had at the time."""

    def __init__(self, calc: Calc, display: Display) -> None:
        self._edition, self._symbols, self._display = calc.edition, calc.symbols, display
        self._values = {name: value for source in calc.sources for name, value in source._symbols.items()}
        self._values |= {name: value for name, (value, _) in calc.inputs.items()}
        self._given = set(self._values if display.shows_tables_as_printed else calc.inputs)

    def step(self, step: Step) -> list[tuple[Math, str]]:
        """The step's lines, each with its margin note: one, and another if a limit governs."""
        equation, value = step.equation, step.value
        figures, kind, symbol = self._display.figures, equation.symbol.kind, written(equation.symbol)
        unlimited = self._side(equation.formula, kind)
        if not equation.formula.without_noise(self._values):
            unlimited = unlimited._replace(measure=unlimited.measure._replace(number=0.0))
        shown, limit_lines = figures, []
        tests: list[Math] = []
        for sign, bound in equation.limits:
            relation, limit = relation_of(sign), self._side(bound, kind)
            numbers = unlimited.measure.number, limit.measure.number
            found = relation.as_found(is_tie(*numbers) or relation.test(*numbers))
            shown = max(shown, found.figures_to_see(unlimited.measure, limit.measure, figures))
            if tests:
                tests.append(Math(r"\text{ and }", "and"))
            tests += [found.math, limit.write(shown)]
            if found is not relation:
                limit_lines.append((joined(symbol, limit.write(figures), by=" = "), "the limit governs"))
        results = [unlimited.measure.write(shown)]
        if self._needs_working_units(equation.formula, kind):
            results.insert(0, self._display.working_measure(unlimited.measure.value, kind).write(shown))
        stages = working(equation.formula, unlimited.operands, figures)
        if not isinstance(equation.formula.tree, ast.Constant) or equation.limits:
            stages.append(joined(joined(*dict.fromkeys(results), by=" = "), *tests))
        self._values[equation.name] = value
        self._given.discard(equation.name)
        return [(chain(symbol, stages), cite(equation.reference, self._edition)), *limit_lines]

    def take(self, found: Found) -> Math:
        self._values[found.name] = value = found.value
        self._given.add(found.name)
        display, symbol = self._display, self._symbols[found.name]
        shown = as_size(value, display) if found.is_chosen else display.write(value, symbol.kind, typed=True)
        return joined(written(symbol), shown, by=" = ")

    def catch_up(self, values: Mapping[str, float]) -> None:
        self._values |= values

    def compared(self, branch: Branch) -> tuple[Side, Relation, Side]:
        """The two sides of a branch's test, and the relation in which they were found."""
        left, operator, right = branch.test.sides
        kind = compared_kind(branch.test, self._symbols)
        return self._side(left, kind), RELATIONS[type(operator)].as_found(branch.holds), self._side(right, kind)

    def _side(self, formula: Formula, kind: Kind) -> Side:
        is_given = isinstance(formula.tree, ast.Name) and formula.tree.id in self._given
        measure = self._display.measure(formula.evaluate(self._values), kind, typed=is_given)
        return Side(formula, self._operands(formula, kind), measure)

    def _operands(self, formula: Formula, result: Kind) -> Mapping[str, Operand]:
        names, declared = formula.names, units_divided_by(formula.tree)
        convert = self._display.working_measure if self._needs_working_units(formula, result) else self._display.measure

        def measure(name: str) -> Measure:
            usual = convert(self._values[name], self._symbols[name].kind, typed=name in self._given)
            return usual.to(declared[name]) if name in declared else usual

        return {name: Operand(symbol_term(written(self._symbols[name])), measure(name)) for name in names}

    def _needs_working_units(self, formula: Formula, result: Kind) -> bool:
        """A formula in moments alone reads best in kip-ft. One that mixes kinds is worked in kips and inches."""
        if units_divided_by(formula.tree).keys() >= set(formula.names):  # it declares every unit itself
            return False
        kinds = {result, *(self._symbols[name].kind for name in formula.names)}
        return len(kinds - {NUMBER, ANGLE}) > 1 and not kinds - {ANGLE} <= FRAME_KINDS and UNIT_WEIGHT not in kinds
