"""The comments of a `%%calc` cell, which are its prose."""

from __future__ import annotations

import ast
import io
import re
import textwrap
import tokenize
import warnings
from collections.abc import Iterator, Sequence

_NBGRADER_MARKER = re.compile(r"(BEGIN|END) (SOLUTION|HIDDEN TESTS)")
_LONGEST_STATEMENT = 12  # lines


class Comments:
    """The comments of one cell. Each is given out once, to the statement that it belongs to."""

    def __init__(self, source: str) -> None:
        self._lines = source.split("\n")
        tokens = tokenize.generate_tokens(io.StringIO(source).readline)
        self._by_line = {token.start[0]: token for token in tokens if token.type == tokenize.COMMENT}

    def above(self, line: int, indent: int) -> list[str]:
        found: list[str] = []
        while line > 1 and self._lines[line - 2].strip()[:1] in ("", "#"):
            line -= 1
            # One that is indented further closes a branch, which may not have been taken.
            if line in self._by_line and self._by_line[line].start[1] <= indent:
                found.insert(0, self._by_line.pop(line).string)
        return list(_prose_among(found))

    def at_end(self) -> list[str]:
        return self.above(len(self._lines) + 1, 0)

    def beside(self, node: ast.stmt | ast.expr) -> str:
        lines = range(node.lineno, (node.end_lineno or node.lineno) + 1)
        # A comment on a line of its own, inside a long expression, is usually a term that was switched off.
        lines_of_code = (line for line in lines if line in self._by_line and self._lines[line - 1].strip()[0] != "#")
        return " ".join(self._by_line.pop(line).string.lstrip("#").strip() for line in lines_of_code)


def _prose_among(comments: Sequence[str]) -> Iterator[str]:
    """Keep only the prose: a formula that was commented out would read as part of the calculation."""
    texts, start = [comment.lstrip("#") for comment in comments], 0
    while start < len(texts):
        ends = range(start + 1, min(len(texts), start + _LONGEST_STATEMENT) + 1)
        is_heading = comments[start].startswith("## ") and "=" not in re.sub("[<>]=", "", texts[start])
        if not is_heading and (end := next((end for end in ends if is_code("\n".join(texts[start:end]))), 0)):
            start = end
            continue
        if (text := texts[start].strip()) and not _NBGRADER_MARKER.match(text):
            yield comments[start]
        start += 1


def is_code(text: str) -> bool:
    """Whether a comment is a line that a cell could run. Much prose is valid Python too.

    >>> [is_code(text) for text in ("L_c = 0.65 * L", "elif a > b:", "Shear (LRFD)", "L = 20 ft", "Given: n = 2")]
    [True, True, False, False, False]
    """
    source = textwrap.dedent(text).strip()
    if re.match(r"(if|elif|else|for)\b.*:\s*(#.*)?$", source):
        source = ("if x: pass\n" if source.startswith("el") else "") + f"{source}\n    pass"
    try:
        with warnings.catch_warnings(action="ignore"):
            statements = ast.parse(source).body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return False
    return bool(statements) and all(_is_a_calculation(statement, source) for statement in statements)


def _is_a_calculation(statement: ast.stmt, source: str) -> bool:
    calls = (node.func for node in ast.walk(statement) if isinstance(node, ast.Call))
    if any(isinstance(called, ast.Constant) for called in calls):  # K = 1.0 (pinned)
        return False
    match statement:
        case ast.Expr(ast.Compare(_, signs, _)):
            return not any(isinstance(sign, ast.Is | ast.IsNot | ast.In | ast.NotIn) for sign in signs)
        case ast.Expr(ast.Call()):
            return " (" not in source.partition("(")[0] + "("
    return isinstance(statement, ast.Assign | ast.AugAssign | ast.If | ast.For | ast.Assert | ast.ImportFrom)
