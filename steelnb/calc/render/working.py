"""Showing the work: a formula in symbols, then in numbers that really give the result."""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from steelnb.calc.core.formula import Formula, is_tie
from steelnb.calc.render import forms
from steelnb.calc.render.typeset import Term, declared_unit, typeset, value_term
from steelnb.units.display import Measure
from steelnb.units.rounding import ALL_FIGURES, Math


class Operand(NamedTuple):
    symbol: Term
    measure: Measure
    substituted: bool = True  # a unit, or a value that was typed in place, stays as it is among the numbers
    with_arguments: Term | None = None  # of a call: the same call, with the numbers that it was given


def working(formula: Formula, operands: Mapping[str, Operand], figures: int) -> list[Math]:
    """The formula in symbols and in numbers.

    The numbers take more than `figures` where rounding would spoil the arithmetic, as in 1000.4 - 1000.1.
    """
    symbols = {name: operand.symbol for name, operand in operands.items()}
    figures = _figures_that_add_up(formula, operands, figures)
    numbers = {
        name: value_term(operand.measure.write(figures)) if operand.substituted else operand.symbol
        for name, operand in operands.items()
    }
    calls = {name: operand.with_arguments for name, operand in operands.items() if operand.with_arguments}
    stages = [symbols, numbers | calls, numbers] if calls else [symbols, numbers]
    return [typeset(formula.tree, terms).math for terms in stages]


def value_as_shown(
    formula: Formula, operands: Mapping[str, Operand], figures: int | None = None, *, tidily: bool = False
) -> float:
    """What a reader gets from the page, in kips and inches; NaN where the arithmetic fails. `tidily` drops noise."""
    values = {
        name: measure.as_shown(figures) if figures and substituted else measure.value
        for name, (_, measure, substituted, _) in operands.items()
    }
    try:
        return float(formula.without_noise(values) if tidily else formula.evaluate(values))
    except (ArithmeticError, ValueError, TypeError):
        return math.nan


def _figures_that_add_up(formula: Formula, operands: Mapping[str, Operand], least: int) -> int:
    exact, tolerance = value_as_shown(formula, operands, tidily=True), 4 * 10.0**-least
    for figures in range(least, ALL_FIGURES):
        if math.isclose(value_as_shown(formula, operands, figures, tidily=True), exact, rel_tol=tolerance):
            return figures
    return ALL_FIGURES


class Relation(NamedTuple):
    sign: str
    test: Callable[[Any, Any], Any]
    opposite: str

    @property
    def math(self) -> Math:
        return Math(forms.operation(f"a {self.sign} b").format("", "").strip(), self.sign.replace("==", "="))

    def as_found(self, holds: bool) -> Relation:
        """This relation if it holds, and its opposite if not, since a page states only what is true."""
        return self if holds else relation_of(self.opposite)

    def figures_to_see(self, left: Measure, right: Measure, least: int) -> int:
        """The fewest figures at which the rounded numbers also stand in this relation."""
        for figures in range(least, ALL_FIGURES):
            if self.test(left.as_shown(figures), right.as_shown(figures)):
                return figures
        return ALL_FIGURES


RELATIONS: dict[type[ast.cmpop], Relation] = {
    ast.Lt: Relation("<", operator.lt, ">="),
    ast.LtE: Relation("<=", operator.le, ">"),
    ast.Gt: Relation(">", operator.gt, "<="),
    ast.GtE: Relation(">=", operator.ge, "<"),
    ast.Eq: Relation("==", operator.eq, "!="),
    ast.NotEq: Relation("!=", operator.ne, "=="),
}
AT_MOST = RELATIONS[ast.LtE]


def relation_of(sign: str) -> Relation:
    return next(relation for relation in RELATIONS.values() if relation.sign == sign)


class Side(NamedTuple):
    """One side of a comparison."""

    formula: Formula
    operands: Mapping[str, Operand]
    measure: Measure
    converted: Measure | None = None  # the same value again, in the unit that it is best read in

    @property
    def final(self) -> Measure:
        return self.converted or self.measure

    def write(self, figures: int) -> Math:
        stages = working(self.formula, self.operands, figures)
        tree = self.formula.tree
        is_literal = isinstance(tree, ast.BinOp) and declared_unit(tree.right) == self.measure.units
        if not ((is_literal and not self.formula.names) or isinstance(tree, ast.Name | ast.Constant)):
            stages.append(self.measure.write(figures))
        if self.converted:
            stages.append(self.converted.write(figures))
        return joined(*dict.fromkeys(stages), by=" = ")


def comparison(left: Side, relation: Relation, right: Side, figures: int) -> Math:
    """`L_b = 11.7 ft > L_p = 5.83 ft`, for a relation that is true."""
    if relation.sign in ("<", ">") and is_tie(left.final.value, right.final.value):
        relation = RELATIONS[ast.Eq]  # no reader could see the difference
    figures = relation.figures_to_see(left.final, right.final, figures)
    return joined(left.write(figures), relation.math, right.write(figures))


def joined(*parts: Math, by: str = " ") -> Math:
    return Math(by.join(part.latex for part in parts), by.join(part.plain for part in parts))
