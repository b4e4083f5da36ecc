"""The marked regions of a cell that students must not see, in nbgrader's convention."""

from __future__ import annotations

import ast
import re
from typing import NamedTuple

from steelnb.errors import InputError

SOLUTION, HIDDEN_TESTS, MARK_SCHEME = "SOLUTION", "HIDDEN TESTS", "MARK SCHEME"
# Generous about case and spacing, since a marker that is not recognized gives a solution away.
_MARKER = re.compile(r"(?i)^\W*(BEGIN|END)[\s_-]+(SOLUTION|HIDDEN[\s_-]+TEST|MARK[\s_-]+SCHEME)S?\W*$")
_REGIONS = {"S": SOLUTION, "H": HIDDEN_TESTS, "M": MARK_SCHEME}


class Part(NamedTuple):
    region: str | None
    text: str

    @property
    def indent(self) -> str:
        """The indentation of the part's first line of code."""
        first = re.search(r"(?m)^([ \t]*)[^\s#]", self.text)
        return first[1] if first else ""


def split(source: str) -> list[Part]:
    parts: list[Part] = [Part(None, "")]
    for line in source.splitlines(keepends=True):
        marker = _MARKER.match(line)
        if not marker:
            if re.search(r"(BEGIN|END) (SOLUTION|HIDDEN TESTS|MARK SCHEME)", line):
                raise InputError(f"a marker must have a line to itself: {line.strip()}")
            parts[-1] = parts[-1]._replace(text=parts[-1].text + line)
            continue
        region, begins = _REGIONS[marker[2][0].upper()], marker[1].upper() == "BEGIN"
        if parts[-1].region != (None if begins else region):
            raise InputError(f"{line.strip()} is out of place: each BEGIN needs its END before the next")
        parts.append(Part(region if begins else None, ""))
    if parts[-1].region:
        raise InputError(f"BEGIN {parts[-1].region} has no END")
    return parts


def parse_python(source: str) -> ast.Module:
    """A cell's syntax tree, with IPython's own lines blanked in place. Empty if the cell is not Python."""
    blanked = re.sub(r"(?m)^([ \t]*)[%!].*", r"\g<1>0", source)
    try:
        return ast.parse(source)
    except SyntaxError:
        try:
            return ast.parse(blanked)
        except SyntaxError:
            return ast.Module([], [])


def names_set(source: str) -> list[str]:
    """The variables and functions that a piece of code defines at its top level, in order."""
    found: list[str] = []

    def visit(node: ast.AST) -> None:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            found.append(node.name)
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            found.append(node.id)
        elif not isinstance(node, ast.comprehension):
            for child in ast.iter_child_nodes(node):
                visit(child)

    visit(parse_python(source))
    return list(dict.fromkeys(found))


def names_set_afresh(source: str) -> set[str]:
    """The names that a piece of code sets without first reading them."""
    fresh: set[str] = set()
    read: set[str] = set()
    for statement in parse_python(source).body:
        code = ast.unparse(statement)
        read |= names_used(code) | set(names_set(code) if isinstance(statement, ast.AugAssign) else ())
        fresh |= set(names_set(code)) - read
    return fresh


def names_used(source: str) -> set[str]:
    nodes = ast.walk(parse_python(source))
    return {node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load)}
