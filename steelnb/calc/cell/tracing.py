"""Evaluating a user's expression one operation at a time, keeping the tree and the values that were really used."""

from __future__ import annotations

import ast
import builtins
import math
import operator
from collections.abc import Callable
from numbers import Real
from types import FunctionType
from typing import Any, NamedTuple

import numpy
import pint

from steelnb.calc.core.formula import FUNCTIONS, Formula
from steelnb.calc.page import Inline
from steelnb.calc.render import forms
from steelnb.calc.render.typeset import Term, call_term, symbol_term, value_term
from steelnb.calc.render.working import RELATIONS, Operand, Side, comparison, value_as_shown, working
from steelnb.calc.results.result import Result
from steelnb.units.arguments import adopted, is_quantity, q
from steelnb.units.display import Display, Measure, write_unit
from steelnb.units.kinds import MOMENT, usual_kind
from steelnb.units.registry import size_of, units_named
from steelnb.units.rounding import ALL_FIGURES, Math

FILENAME = "<calc cell>"

_OPERATORS: dict[type[ast.operator], Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.Pow: operator.pow,
}
_ROUNDINGS = ("round", "floor", "ceil")
_CONVERSIONS = ("to", "to_base_units", "to_reduced_units", "to_compact")  # these change the unit, not the value
_USUAL_MOMENTS = {units_named("kip*in"): units_named(MOMENT.us), units_named("N*mm"): units_named(MOMENT.si)}
_LARGE_MOMENT = 120.0  # 10 kip-ft

# Known by identity and not by name: a user's own function called sqrt is not drawn as a root.
_KNOWN_FUNCTIONS = {
    id(function): name
    for name in FUNCTIONS
    for function in (FUNCTIONS[name], *(getattr(module, name, None) for module in (math, numpy, builtins)))
    if function
} | {id(getattr(numpy, f"arc{name}")): f"a{name}" for name in ("sin", "cos", "tan")}


class Traced(NamedTuple):
    value: Any
    tree: ast.expr | None  # None when it cannot be typeset
    is_typed: bool = False  # a number, a unit or a number with its unit, as typed in place
    last_factor: Any = None  # of a product, if that was typed in place and may yet take a unit


class Trace:
    """The evaluation of one statement. Each part of the source runs once, in Python's order."""

    def __init__(self, namespace: dict[str, Any], display: Display) -> None:
        self._namespace, self._display = namespace, display
        self._operands: dict[str, Operand] = {}
        self.reasons: list[Inline] = []  # each condition that was tested, stated as it was found
        self.breached: list[Any] = []  # results that break a detailing rule, of which only a number was taken
        self.is_complete = True  # False once a condition could not be shown
        self._is_converted = False  # True once a unit has been asked for

    def evaluate(self, node: ast.expr) -> Traced:
        match node:
            case ast.Constant(value) if type(value) in (int, float):
                return Traced(value, node, True)
            case ast.UnaryOp(ast.USub() | ast.UAdd() as sign, operand):
                return self._signed(sign, self.evaluate(operand))
            case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
                return self._operation(self.evaluate(left), sign, self.evaluate(right))
            case ast.IfExp(test, body, otherwise):
                return self.evaluate(body if self.test(test) else otherwise)
            case ast.Compare() | ast.BoolOp() | ast.UnaryOp(ast.Not()):
                return Traced(self.test(node), None)
            case ast.List(parts) | ast.Tuple(parts) if not any(isinstance(part, ast.Starred) for part in parts):
                items = [self.evaluate(part) for part in parts]
                collect = list if isinstance(node, ast.List) else tuple
                return Traced(collect(item.value for item in items), None, all(item.is_typed for item in items))
            case ast.Call():
                return self._call(node)
            case ast.Attribute(ast.Call() as call, name):
                owner = self.run(call)
                if isinstance(owner, Result) and bool(getattr(owner, "breaches", None)):
                    self.breached.append(owner)
                return self._named(node, getattr(owner, name))
            case ast.Name() | ast.Attribute() | ast.Subscript():
                return self._named(node, self.run(node))
        return Traced(self.run(node), None)

    def run(self, node: ast.expr) -> Any:
        return eval(compile(ast.Expression(node), FILENAME, "eval"), self._namespace)

    def test(self, node: ast.expr) -> Any:
        """Evaluate a condition, and note what was found."""
        match node:
            case ast.UnaryOp(ast.Not(), operand):
                return not self.test(operand)
            case ast.BoolOp(joiner, [*earlier, last]):
                for part in earlier:
                    if bool(outcome := self.test(part)) == isinstance(joiner, ast.Or):
                        return outcome
                return self.test(last)
            case ast.Compare(first, signs, others) if all(type(sign) in RELATIONS for sign in signs):
                return self._compare(first, signs, others)
        outcome = self.run(node)
        self._state(ast.unparse(node), outcome)
        return outcome

    def side(self, traced: Traced) -> Side | None:
        """The typeset form, if the numbers that it would show really give the value."""
        measure = self._measure(traced.value)
        if traced.tree is None or measure is None:
            return None
        formula = Formula(traced.tree)
        operands = {name: self._operands[name] for name in formula.names}
        noise = 1e-13 * max((abs(operand.measure.value) for operand in operands.values()), default=0.0)
        shown = value_as_shown(formula, operands)
        is_faithful = math.isclose(shown, measure.value, rel_tol=1e-9, abs_tol=noise * (0 in (shown, measure.value)))
        return Side(formula, operands, measure) if is_faithful else None

    def as_moment(self, side: Side) -> Measure | None:
        """A beam's moment that has come out in kip-in, though none was put in or asked for, in kip-ft as well."""
        usual = _USUAL_MOMENTS.get(side.measure.units)
        is_wanted = self._is_converted or side.measure.units in (item.measure.units for item in side.operands.values())
        if usual is None or is_wanted or abs(side.measure.value) < _LARGE_MOMENT:
            return None
        return side.measure.to(usual)

    def _compare(self, first: ast.expr, signs: list[ast.cmpop], others: list[ast.expr]) -> Any:
        left = self.evaluate(first)
        for index, (sign, node) in enumerate(zip(signs, others, strict=True)):
            right, relation = self.evaluate(node), RELATIONS[type(sign)]
            outcome = relation.test(left.value, right.value)
            if (one := self.side(left)) and (other := self.side(right)):
                found, (one, other) = relation.as_found(bool(outcome)), self._in_one_unit(one, other)
                # Two values that differ only by rounding error would read as 12 in > 1 ft.
                self.is_complete &= found.test(one.measure.as_shown(ALL_FIGURES), other.measure.as_shown(ALL_FIGURES))
                self.reasons.append(comparison(one, found, other, self._display.figures))
            else:
                self._state(ast.unparse(ast.Compare(first, [sign], [node])), outcome)
            if index < len(signs) - 1 and not outcome:
                break
            first, left = node, right
        return outcome

    def _in_one_unit(self, left: Side, right: Side) -> tuple[Side, Side]:
        """A reader cannot compare 614 kip-ft with 9,220 kip-in. The usual unit is kept, or else that on the left."""
        ours, theirs = left.measure.units, right.measure.units
        dimension = size_of(ours).dimension
        is_alike = math.isclose(size_of(ours).scale, size_of(theirs).scale)  # as klf and kip/ft are
        if is_alike or dimension in (None, (0, 0)) or dimension != size_of(theirs).dimension:
            return left, right
        if (kind := usual_kind(dimension)) and theirs in (units_named(kind.us), units_named(kind.si)):
            return left._replace(converted=left.measure.to(theirs)), right
        return left, right._replace(converted=right.measure.to(ours))

    def _state(self, source: str, outcome: Any) -> None:
        if getattr(outcome, "ndim", 0):  # an array is neither true nor false
            self.is_complete = False
        else:
            self.reasons.append(f"{source} is {'true' if outcome else 'false'}")

    def _signed(self, sign: ast.unaryop, operand: Traced) -> Traced:
        if isinstance(sign, ast.UAdd):
            return operand._replace(value=+operand.value)
        return Traced(-operand.value, operand.tree and ast.UnaryOp(sign, operand.tree), operand.is_typed)

    def _operation(self, left: Traced, sign: ast.operator, right: Traced) -> Traced:
        value = _OPERATORS[type(sign)](left.value, right.value)
        if not (left.tree and right.tree):
            return Traced(value, None)
        takes_unit = _is_unit(right.value) and right.is_typed and isinstance(sign, ast.Mult | ast.Div)
        if left.is_typed and (takes_unit or (_is_unit(left.value) and right.is_typed and isinstance(sign, ast.Pow))):
            return self._typed(value)
        if takes_unit and left.last_factor is not None and isinstance(left.tree, ast.BinOp):
            # Python reads w * 35 * kip * ft as ((w * 35) * kip) * ft, and a person as w * (35 kip-ft).
            last = self._typed(_OPERATORS[type(sign)](left.last_factor, right.value))
            return Traced(value, last.tree and ast.BinOp(left.tree.left, ast.Mult(), last.tree), last_factor=last.value)
        is_open = isinstance(sign, ast.Mult) and right.is_typed and not is_quantity(right.value)
        return Traced(value, ast.BinOp(left.tree, sign, right.tree), last_factor=right.value if is_open else None)

    def _call(self, node: ast.Call) -> Traced:
        if isinstance(node.func, ast.Attribute) and node.func.attr in _CONVERSIONS and not node.keywords:
            converted, self._is_converted = self.evaluate(node.func.value), True
            arguments = self.run(ast.copy_location(ast.List(node.args, ast.Load()), node))
            value = getattr(converted.value, node.func.attr)(*arguments)
            return Traced(value, converted.tree if is_quantity(converted.value) else None)
        function = self.run(node.func) if _is_dotted_name(node.func) else None
        name = _KNOWN_FUNCTIONS.get(id(function))
        is_plain = not node.keywords and not any(isinstance(argument, ast.Starred) for argument in node.args)
        if function and name and is_plain and _takes(name, len(node.args)):
            arguments = [self.evaluate(argument) for argument in node.args]
            trees = [argument.tree for argument in arguments if argument.tree]
            is_shown = len(trees) == len(arguments) and (name not in _ROUNDINGS or self._is_seen_as_it_is(arguments[0]))
            tree = ast.Call(ast.Name(name, ast.Load()), trees, []) if is_shown else None
            return Traced(function(*(argument.value for argument in arguments)), tree)
        if function is q and is_plain and all(isinstance(argument, ast.Constant) for argument in node.args):
            return self._typed(self.run(node), figures=self._display.figures)
        is_unpacked = any(isinstance(item, ast.Starred) for item in node.args) or not all(k.arg for k in node.keywords)
        if isinstance(node.func, ast.Name) and isinstance(function, FunctionType) and not (name or is_unpacked):
            return self._own_call(node.func.id, function, node)
        return self._named(node, self.run(node))

    def _own_call(self, name: str, function: Callable[..., Any], node: ast.Call) -> Traced:
        """The user's own function is shown with its arguments in symbols, then in numbers, and then as its value."""
        sources = [*((None, item) for item in node.args), *((item.arg, item.value) for item in node.keywords)]
        given = [(key, self.evaluate(source)) for key, source in sources]
        by_keyword = {key: item.value for key, item in given if key}
        value = function(*(item.value for key, item in given if not key), **by_keyword)
        sides = [(key, side) for key, item in given if (side := self.side(item))]
        if len(sides) < len(given) or not (measure := self._measure(value)):
            return self._named(node, value)
        figures = self._display.figures
        shown = [(key, working(side.formula, side.operands, figures)) for key, side in sides]
        symbols, numbers = (call_term(name, [(key, stages[index]) for key, stages in shown]) for index in (0, -1))
        return Traced(value, self._operand(Operand(symbols, measure, with_arguments=numbers)))

    def _is_seen_as_it_is(self, traced: Traced) -> bool:
        """Rounding a quantity depends on its unit, so the page must show it in that unit."""
        if not is_quantity(traced.value) or traced.value.unitless:
            return True
        operand = self._operands.get(traced.tree.id) if isinstance(traced.tree, ast.Name) else None
        return operand is not None and operand.measure.units == traced.value._units

    def _named(self, node: ast.expr, value: Any) -> Traced:
        """A variable, or something that is shown as its source and then as its value: w.Zx, x[0], f(a)."""
        source = ast.unparse(node)
        if _is_unit(value) and _is_dotted_name(node):
            return self._typed(value)
        if source.split(".")[-1] == "pi" and type(value) is float and value == math.pi:
            return Traced(value, ast.Name("pi", ast.Load()))
        measure = self._measure(value, typed=True)
        if measure is None or not forms.can_be_upright(source):
            return Traced(value, None)
        symbol = Term(forms.name(source) if isinstance(node, ast.Name) else forms.upright(source), source)
        return Traced(value, self._operand(Operand(symbol, measure)))

    def _typed(self, value: Any, figures: int = ALL_FIGURES) -> Traced:
        is_unit = _is_unit(value)
        if not (measure := self._measure(1 * value if is_unit else value, typed=True)):
            return Traced(value, None)
        ours = adopted(1 * value if is_unit else value)
        as_typed = Measure(float(ours.magnitude), ours._units, True)
        if is_unit and as_typed.number == 1:
            operand = Operand(symbol_term(write_unit(ours._units) if ours._units else Math("1", "1")), as_typed, False)
        else:
            operand = Operand(value_term(as_typed.write(figures)), measure, measure.units != as_typed.units)
        return Traced(value, self._operand(operand), True)

    def _operand(self, operand: Operand) -> ast.Name:
        name = f"operand{len(self._operands)}"
        self._operands[name] = operand
        return ast.Name(name, ast.Load())

    def _measure(self, value: Any, *, typed: bool = False) -> Measure | None:
        """A value as it will be shown, or None unless it is one finite real number, with or without a unit."""
        number = value.magnitude if is_quantity(value) else value
        if isinstance(number, bool) or not isinstance(number, Real) or not abs(number) < 1e300:  # type: ignore[operator]
            return None
        if is_quantity(value):
            return self._display.measure_quantity(adopted(value), typed=typed)
        return Measure(float(number), units_named(""), typed or isinstance(number, int))


def _is_unit(value: Any) -> bool:
    return isinstance(value, pint.facets.plain.PlainUnit)


def _is_dotted_name(node: ast.expr) -> bool:
    return isinstance(node, ast.Name) or (isinstance(node, ast.Attribute) and _is_dotted_name(node.value))


def _takes(function: str, arguments: int) -> bool:
    """Whether this is the form that is typeset: min(a, b) and log(x), but not min(values) or log(x, base)."""
    return arguments > 1 if function in ("min", "max") else arguments == 1 or (function, arguments) == ("round", 2)
