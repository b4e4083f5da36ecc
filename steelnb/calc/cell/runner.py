"""Running a cell of the user's own lines, and writing them up as a hand calculation."""

from __future__ import annotations

import ast
import contextlib
import linecache
import math
import re
from collections.abc import Callable
from numbers import Real
from typing import Any

import numpy

from steelnb.calc.cell.branches import Branches, items_set, names_set
from steelnb.calc.cell.comments import Comments, is_code
from steelnb.calc.cell.tracing import FILENAME, Trace, Traced
from steelnb.calc.core.formula import FUNCTIONS
from steelnb.calc.page import Bold, Inline, Outcome, Page
from steelnb.calc.render import forms
from steelnb.calc.render.layout import chain
from steelnb.calc.render.rules import write_breaches
from steelnb.calc.render.working import Side, working
from steelnb.calc.results.result import Result
from steelnb.units.arguments import is_quantity
from steelnb.units.display import Display
from steelnb.units.rounding import Math

_SUPPLIED = {name: function for name, function in FUNCTIONS.items() if function.__module__ != "builtins"}
_LOOK_UPS = (ast.Call, ast.Name, ast.Attribute, ast.Subscript)
_LONGEST_RESULT = 400
# A comparison that is given a name is a fact, such as is_slender, unless its name or its comment makes it a verdict.
_A_VERDICT = re.compile(r"(?i)(?<![a-z])(ok|okay|pass|adequa|enough|safe|satisf|check|good|works|meets|fits)")
_WHERE = "In the line:"


def run_cell(
    source: str, namespace: dict[str, Any], display: Display, show: Callable[[Any], None], cell_id: str = ""
) -> None:
    """Run `source` in `namespace`, passing its pages to `show`. On an error, the lines before it are shown."""
    cell = _Cell(source, namespace, display, show, Branches(namespace, cell_id))
    try:
        cell.run()
    finally:
        cell.flush()


class _Cell:
    def __init__(
        self, source: str, namespace: dict[str, Any], display: Display, show: Callable[[Any], None], branches: Branches
    ) -> None:
        self._source, self._namespace, self._show, self._branches = source, namespace, show, branches
        self._set: set[str] = set()  # the names that this run has assigned
        self._skipped: set[str] = set()  # and those that a branch which it skipped would have
        self._page = Page(display)
        self._inputs: list[Math] = []  # values typed one after another, which share a paragraph
        self._module = ast.parse(source, FILENAME)
        self._comments = Comments(source)

    def run(self) -> None:
        linecache.cache[FILENAME] = len(self._source), None, self._source.splitlines(keepends=True), FILENAME
        self._branches.undo(self._module.body)
        used = {node.id for node in ast.walk(self._module) if isinstance(node, ast.Name)}
        for name, value in {**_SUPPLIED, "pi": math.pi}.items():
            if name in used:
                self._namespace.setdefault(name, value)
        self._block(self._module.body)
        self._prose(self._comments.at_end())

    def flush(self) -> None:
        if (page := self._next()) or page._outcomes:
            self._show(page)
            self._page = Page(page.display)

    def _next(self) -> Page:
        """The page, ready for a new paragraph."""
        if self._inputs:
            self._page.listing("", self._inputs)
            self._inputs = []
        return self._page

    def _block(self, statements: list[ast.stmt]) -> None:
        for statement in statements:
            self._prose(self._comments.above(statement.lineno, statement.col_offset))
            try:
                self._statement(statement, trace := Trace(self._namespace, self._page.display))
                for result in trace.breached:
                    write_breaches(self._next(), result.breaches)
                    self._report(*result._outcomes())
            except Exception as error:
                if not any(note.startswith(_WHERE) for note in getattr(error, "__notes__", ())):
                    error.add_note(f"{_WHERE} {self._source.splitlines()[statement.lineno - 1].strip()}")
                    if isinstance(error, NameError) and error.name in self._skipped:
                        error.add_note(f"{error.name} is set only in a branch that was skipped. Add an else for it.")
                raise
            if not isinstance(statement, ast.If):
                self._set.update(names := names_set([statement]), map(ast.unparse, items_set(statement)))
                self._report(*(found for name in names for found in _verdicts_in(self._namespace.get(name))))
                if statements is self._module.body:
                    self._branches.forget(names)

    def _prose(self, comments: list[str]) -> None:
        for comment in comments:
            (self._next().heading if comment.startswith("##") else self._next().line)(comment.lstrip("#").strip())

    def _statement(self, statement: ast.stmt, trace: Trace) -> None:
        match statement:
            case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, ast.expr() as value):
                self._assign(statement, name, value, trace)
            case ast.AugAssign(ast.Name(name), sign, value) if _is_scalar(self._namespace.get(name)):
                earlier = ast.copy_location(ast.Name(name, ast.Load()), statement)
                self._assign(statement, name, ast.copy_location(ast.BinOp(earlier, sign, value), statement), trace)
            case ast.If():
                with self._branches.watching(statement) if statement in self._module.body else contextlib.nullcontext():
                    self._branch(statement, trace)
                self._state_what_is_kept(statement)
            case ast.Expr(value):
                self._expression(statement, value, trace)
            case ast.Assert(test, message):
                if not self._condition(statement, test, trace):
                    raise AssertionError(trace.run(message) if message else ast.unparse(test))
            case _:
                exec(compile(ast.Module([statement], []), FILENAME, "exec"), self._namespace)
                if not isinstance(statement, ast.Import | ast.ImportFrom | ast.Pass):
                    self._as_source(statement, self._assigned_by(statement))

    def _assign(self, statement: ast.stmt, name: str, value: ast.expr, trace: Trace) -> None:
        traced = trace.evaluate(value)
        self._namespace[name] = traced.value
        symbol, side = Math(forms.name(name), name), trace.side(traced)
        if traced.value is ...:  # as an exercise is handed out
            self._next().line(symbol, ": not answered yet", note=self._comments.beside(statement))
            return
        note = self._comments.beside(statement)
        if _is_false(traced.value) and _has_a_test(value) and _A_VERDICT.search(f"{name} {note}"):
            self._fail(statement)
            note = ""  # it may well say "OK"
        # Text, a list of inputs or a shape has no arithmetic to show.
        is_object = (traced.is_typed or isinstance(value, _LOOK_UPS)) and not _is_number(traced.value)
        is_plain_fact = is_object or isinstance(traced.value, str | bool)
        if not trace.is_complete or not (side or is_plain_fact):
            self._as_source(statement, [f"{name} = {_brief(traced.value)}"], note)
            return
        self._reasons(trace)
        if isinstance(traced.value, Result):
            self._next().line(symbol, ":", note=note)
            traced.value._summarize(self._next())
        elif side is None:
            self._next().line(symbol, f" = {_brief(traced.value)}", note=note)
        elif traced.is_typed and not note and not trace.reasons:
            self._inputs.append(chain(symbol, self._stages(side, traced, trace)))
        else:
            self._next().line(chain(symbol, self._stages(side, traced, trace)), note=note)

    def _stages(self, side: Side, traced: Traced, trace: Trace) -> list[Math]:
        figures = self._page.display.figures
        stages = working(side.formula, side.operands, figures)
        if traced.is_typed or (isinstance(side.formula.tree, ast.Name) and side.operands and _same_units(side)):
            return stages
        return [*stages, *(result.write(figures) for result in (side.measure, trace.as_moment(side)) if result)]

    def _branch(self, statement: ast.If, trace: Trace) -> None:
        """Every test up to the one that held is a reason, so that an else has its condition too."""
        holds = trace.test(statement.test)
        match statement.orelse:
            case [ast.If() as following] if not holds and following.col_offset == statement.col_offset:
                self._branch(following, trace)
                return
        taken = statement.body if holds else statement.orelse
        note = self._comments.beside(statement.test) if holds and taken[0].lineno > statement.test.lineno else ""
        if not trace.is_complete:
            self._as_source(statement.test, [f"this is {'true' if holds else 'false'}"])
        else:
            self._reasons(trace, ":" if taken else ", nothing changes.", note)
        self._block(taken)
        self._next()

    def _state_what_is_kept(self, statement: ast.If) -> None:
        """A value from outside this cell may be a default, or may be left over from some other calculation."""
        for name in (*names_set([statement]), *map(ast.unparse, items_set(statement))):
            if name in self._set or name in self._skipped:
                continue
            self._skipped.add(name)
            with contextlib.suppress(NameError, LookupError, AttributeError, TypeError):  # then it has no value
                value = _brief(eval(name, self._namespace))
                symbol = Math(forms.name(name), name) if name.isidentifier() else name
                self._next().line(
                    Bold("Note."), " No branch has set ", symbol, f", so it is still {value}, from another cell."
                )

    def _fail(self, test: ast.AST) -> None:
        self._report(Outcome("", "", ast.unparse(test), "this is not true", None, "NG"))

    def _report(self, *outcomes: Outcome) -> None:
        self._page._outcomes = [*self._page._outcomes, *outcomes]

    def _expression(self, statement: ast.stmt, value: ast.expr, trace: Trace) -> None:
        if _is_a_test(value):
            self._condition(statement, value, trace)
            return
        traced = trace.evaluate(value)
        if _is_false(traced.value) and _has_a_test(value):  # such as all(...) of several
            self._fail(value)
            self._as_source(statement, ["False"], "")
        elif trace.is_complete and (side := trace.side(traced)):
            self._reasons(trace)
            first, *stages = self._stages(side, traced, trace)
            self._next().line(chain(first, stages), note=self._comments.beside(statement))
        elif isinstance(value, ast.Constant) and isinstance(traced.value, str):
            if not is_code(traced.value):
                self._next().line(traced.value)
        elif not isinstance(value, _LOOK_UPS) or _is_number(traced.value):
            self._as_source(statement, [_brief(traced.value)])
        elif traced.value is not None:
            self.flush()
            self._show(traced.value)

    def _condition(self, statement: ast.stmt, test: ast.expr, trace: Trace) -> Any:
        outcome = trace.test(test)
        is_true = bool(outcome.all() if getattr(outcome, "ndim", 0) else outcome)
        if not is_true:
            self._fail(test)
        if not trace.is_complete:
            self._as_source(statement, [_brief(outcome)], None if is_true else "")
        elif outcome:
            self._next().line(*_listed(trace.reasons), note=self._comments.beside(statement))
        else:
            failed = Bold(f"Not true: {ast.unparse(test)}.")
            # Its comment is left out: it may well say "OK".
            self._next().line(failed, " In fact ", *_listed(trace.reasons), ".")
        return outcome

    def _reasons(self, trace: Trace, ending: str = ":", note: str = "") -> None:
        if trace.reasons:
            self._next().line("Since ", *_listed(trace.reasons), ending, note=note)

    def _assigned_by(self, statement: ast.stmt) -> list[str]:
        if isinstance(statement, ast.FunctionDef | ast.ClassDef):
            return []
        stores = [node for node in ast.walk(statement) if isinstance(getattr(node, "ctx", None), ast.Store)]
        owners = (next((part.id for part in ast.walk(node) if isinstance(part, ast.Name)), "") for node in stores)
        return [
            f"{name} = {_brief(self._namespace[name])}" for name in dict.fromkeys(owners) if name in self._namespace
        ]

    def _as_source(self, node: ast.stmt | ast.expr, results: list[str], note: str | None = None) -> None:
        page = self._next()
        page.line(
            Bold("Warning:"),
            " this cannot be typeset faithfully, so it is shown as it was typed.",
            note=self._comments.beside(node) if note is None else note,
        )
        page.source(ast.unparse(node))
        if results:
            page.line("Result: ", "; ".join(results))


def _is_a_test(node: ast.expr) -> bool:
    """Whether an expression is a comparison or a check's `.ok`, alone or joined with others."""
    match node:
        case ast.BoolOp(_, parts):
            return all(map(_is_a_test, parts))
        case ast.UnaryOp(ast.Not(), part):
            return _is_a_test(part)
    return isinstance(node, ast.Compare) or (isinstance(node, ast.Attribute) and node.attr == "ok")


def _has_a_test(node: ast.expr) -> bool:
    return any(_is_a_test(part) for part in ast.walk(node) if isinstance(part, ast.expr))


def _is_false(value: Any) -> bool:
    return isinstance(value, bool | numpy.bool_) and not value


def _verdicts_in(value: Any) -> list[Outcome]:
    """The outcomes that a value holds: those of a result or a list of results, or an "NG" in words."""
    if isinstance(value, list | tuple | dict):
        items = value.values() if isinstance(value, dict) else value
        return [found for item in items if isinstance(item, Result) for found in item._outcomes()]
    if isinstance(value, str) and value == "NG":
        return [Outcome("", "", "A line worked by hand", "it says NG", None, "NG")]
    return value._outcomes() if isinstance(value, Result) else []


def _same_units(side: Side) -> bool:
    return all(operand.measure.units == side.measure.units for operand in side.operands.values())


def _is_number(value: Any) -> bool:
    return is_quantity(value) or isinstance(value, Real | complex) or hasattr(value, "ndim")


def _is_scalar(value: Any) -> bool:
    return isinstance(value.magnitude if is_quantity(value) else value, Real)


def _listed(reasons: list[Inline]) -> list[Inline]:
    return [part for reason in reasons for part in (" and ", reason)][1:]


def _brief(value: Any) -> str:
    with contextlib.suppress(ValueError):  # Python will not print an integer of thousands of digits
        text = " ".join((repr(value) if isinstance(value, Result) else str(value)).split())
        return text if len(text) <= _LONGEST_RESULT else f"{text[:_LONGEST_RESULT]}..."
    return "a value too long to show"
