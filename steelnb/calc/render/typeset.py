"""An expression tree as LaTeX and as plain text, with the brackets that its meaning needs."""

from __future__ import annotations

import ast
from collections.abc import Mapping, Sequence
from decimal import Decimal
from enum import IntEnum
from functools import lru_cache
from typing import Any, NamedTuple

from steelnb.calc.core.formula import UNITS
from steelnb.calc.render import forms
from steelnb.units.display import with_unit, write_unit
from steelnb.units.registry import units_named
from steelnb.units.rounding import Math, write_number


class Binding(IntEnum):
    """How tightly a piece holds together. A looser piece is bracketed inside a tighter one."""

    REMAINDER = 0
    SUM = 1
    NEGATIVE = 2  # it may open a product, as in -2.3 * d, but not follow an operator
    PRODUCT = 3
    POWER = 4
    ATOM = 5


class Term(NamedTuple):
    latex: str
    plain: str
    latex_binding: Binding = Binding.ATOM
    plain_binding: Binding = Binding.ATOM

    @property
    def math(self) -> Math:
        return Math(self.latex, self.plain)

    def within(self, needed: Binding) -> Math:
        return Math(
            self.latex if self.latex_binding >= needed else rf"\left({self.latex}\right)",
            self.plain if self.plain_binding >= needed else f"({self.plain})",
        )


def symbol_term(symbol: Math) -> Term:
    """A symbol may itself be a ratio or a product, as h/t_w is."""
    is_compound = not symbol.plain.startswith("(") and ("/" in symbol.plain or " " in symbol.plain)
    binding = Binding.PRODUCT if is_compound else Binding.ATOM
    return Term(*symbol, binding, binding)


def value_term(value: Math) -> Term:
    """A number with a unit or a power of ten is a product, so that (35 ft)^2 keeps its brackets."""
    if value.plain.startswith("-"):
        return Term(*value, Binding.SUM, Binding.SUM)
    binding = Binding.PRODUCT if " " in value.plain or "e" in value.plain else Binding.ATOM
    return Term(*value, binding, binding)


def typeset(node: ast.expr, terms: Mapping[str, Term]) -> Term:
    """Set `node`, with each name replaced by its entry in `terms`."""
    match node:
        case ast.Name("pi"):
            return Term(forms.name("pi"), "pi")
        case ast.Name(name):
            return Term(*write_unit(units_named(name))) if name in UNITS else terms[name]
        case ast.BinOp(ast.Constant(int() | float() as number), ast.Mult(), unit) if units := declared_unit(unit):
            return value_term(with_unit(write_number(Decimal(repr(number))), units))
        case ast.BinOp(unit, ast.Div(), ast.Constant(2 | 4 | 8 | 16 | 32 as parts)) if units := declared_unit(unit):
            return value_term(with_unit(write_number(Decimal(repr(1 / parts))), units))
        case ast.Constant(int() | float() as number):
            return value_term(write_number(Decimal(repr(number))))
        case ast.UnaryOp(ast.USub(), operand):
            inner = typeset(operand, terms).within(Binding.PRODUCT)
            return Term(f"-{inner.latex}", f"-{inner.plain}", Binding.NEGATIVE, Binding.NEGATIVE)
        case ast.BinOp(left, ast.Div() | ast.FloorDiv() as operator, right):
            return _operation(_in_fraction(left, terms), operator, _in_fraction(right, terms))
        case ast.BinOp(left, operator, right):
            return _operation(typeset(left, terms), operator, typeset(right, terms))
        case ast.Call(ast.Name(function), arguments):
            return _call(function, [typeset(argument, terms) for argument in arguments])
    raise TypeError(f"cannot typeset {ast.unparse(node)}")


def call_term(function: str, arguments: Sequence[tuple[str | None, Math]]) -> Term:
    """A call of the user's own function. Each argument comes with its keyword, if it has one."""
    is_symbol = len(function.partition("_")[0]) == 1
    name = forms.name(function) if is_symbol else forms.upright(function.replace("_", " "))
    latex = r",\ ".join(f"{forms.name(key)}{{=}}{item.latex}" if key else item.latex for key, item in arguments)
    plain = ", ".join(f"{key}={item.plain}" if key else item.plain for key, item in arguments)
    return Term(rf"{name}\left({latex}\right)", f"{function}({plain})", Binding.POWER)


def declared_unit(node: ast.expr) -> Any:
    """The UnitsContainer, if the node is a unit or a power of one."""
    match node:
        case ast.Name(name) | ast.BinOp(ast.Name(name), ast.Pow(), ast.Constant()) if name in UNITS:
            return units_named(ast.unparse(node))
    return None


@lru_cache(maxsize=4096)
def units_divided_by(tree: ast.expr) -> dict[str, Any]:
    """The symbols that an empirical formula takes only as a number of some unit, as in `L / ft`, with that unit."""
    found: dict[str, Any] = {}
    bare = [node.id for node in ast.walk(tree) if isinstance(node, ast.Name)]
    for node in ast.walk(tree):
        match node:
            case ast.BinOp(ast.Name(name), ast.Div(), unit) if units := declared_unit(unit):
                found[name] = units
                bare.remove(name)
    return {name: units for name, units in found.items() if name not in bare}


def _in_fraction(node: ast.expr, terms: Mapping[str, Term]) -> Term:
    """A fraction alone above or below a bar takes a slash, or a reader could not tell which bar is the main one."""
    term = typeset(node, terms)
    match node:
        case ast.BinOp(left, ast.Div(), right) if term.latex.startswith(r"\frac"):
            above, below = _in_fraction(left, terms), _in_fraction(right, terms)
            latex = f"{above.within(Binding.NEGATIVE).latex} / {below.within(Binding.POWER).latex}"
            return term._replace(latex=latex, latex_binding=_opened_by(above.latex_binding))
    return term


def _operation(left: Term, operator: ast.operator, right: Term) -> Term:
    match operator:
        case ast.Add() | ast.Sub():
            sign = "+" if isinstance(operator, ast.Add) else "-"
            return _infix(left.within(Binding.SUM), sign, right.within(Binding.PRODUCT), Binding.SUM)
        case ast.Mult():
            product = _infix(left.within(Binding.NEGATIVE), "*", right.within(Binding.PRODUCT), Binding.PRODUCT)
            return Term(*product.math, _opened_by(left.latex_binding), _opened_by(left.plain_binding))
        case ast.Mod():
            return _infix(left.within(Binding.POWER), "%", right.within(Binding.POWER), Binding.REMAINDER)
        case ast.Div():
            plain = f"{left.within(Binding.NEGATIVE).plain} / {right.within(Binding.POWER).plain}"
            latex = forms.operation("a / b").format(left.latex, right.latex)
            return Term(latex, plain, Binding.POWER, _opened_by(left.plain_binding))
        case ast.FloorDiv():
            return _call("floor", [_operation(left, ast.Div(), right)])
        case ast.Pow():
            base = left.within(Binding.ATOM)
            latex = f"{{{base.latex}}}" if "'" in base.latex else base.latex  # a prime is a superscript already
            plain = f"{base.plain}^{right.within(Binding.ATOM).plain}"
            return Term(f"{latex}^{{{right.latex}}}", plain, Binding.POWER, Binding.POWER)
    raise TypeError(f"cannot typeset the operator {type(operator).__name__}")


def _opened_by(first: Binding) -> Binding:
    """The binding of a product, from that of its first factor."""
    return first if first is Binding.NEGATIVE else Binding.PRODUCT


def _infix(left: Math, sign: str, right: Math, binding: Binding) -> Term:
    latex = forms.operation(f"a {sign} b").format(left.latex, right.latex)
    return Term(latex, f"{left.plain} {sign} {right.plain}", binding, binding)


_FENCES = {"abs": (r"\lvert", r"\rvert"), "floor": (r"\lfloor", r"\rfloor"), "ceil": (r"\lceil", r"\rceil")}


def _call(function: str, arguments: list[Term]) -> Term:
    inside = r",\ ".join(argument.latex for argument in arguments)
    if function in _FENCES:
        opening, closing = _FENCES[function]
        latex = rf"\left{opening} {inside}\right{closing}"
    else:
        latex = forms.operation(f"{function}(a)").format(inside)
    return Term(latex, f"{function}({', '.join(argument.plain for argument in arguments)})", Binding.POWER)
