"""What the branches of `%%calc` cells have set, so that a branch which is now skipped leaves nothing behind."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

_KEY = "_steelnb_branches"  # in the notebook's own namespace, so that clearing the variables clears this too
_NO_VALUE: Any = object()


class _Setting(NamedTuple):
    cell: str  # the front end's name for the cell, if it gives one
    statement: str
    value: Any
    earlier: Any


def names_set(statements: Iterable[ast.stmt]) -> list[str]:
    """The notebook's variables that these statements assign, in any branch."""
    return list(dict.fromkeys(name for statement in statements for name in _stored(statement)))


def _stored(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
        yield node.id
    elif not isinstance(node, ast.FunctionDef | ast.ClassDef | ast.Lambda | ast.comprehension):
        for child in ast.iter_child_nodes(node):
            yield from _stored(child)


class Branches:
    def __init__(self, namespace: dict[str, Any], cell: str) -> None:
        self._namespace, self._cell = namespace, cell
        self._settings: dict[str, list[_Setting]] = namespace.setdefault(_KEY, {})

    def undo(self, statements: Iterable[ast.stmt]) -> None:
        """Take back what this cell's branches set when it last ran, unless something has set it again since."""
        own = {ast.dump(statement): statement for statement in statements if isinstance(statement, ast.If)}
        for name, settings in self._settings.items():
            first = next((index for index, setting in enumerate(settings) if self._is_own(name, setting, own)), None)
            if first is None or self._namespace.get(name, _NO_VALUE) is not settings[-1].value:
                continue
            if (earlier := settings[first].earlier) is _NO_VALUE:
                del self._namespace[name]
            else:
                self._namespace[name] = earlier
            del settings[first:]  # later cells built on what this one set

    def forget(self, names: Iterable[str]) -> None:
        """Stop tracking names that were assigned outright, even if to the value that a branch had given them."""
        for name in names:
            self._settings.pop(name, None)

    def _is_own(self, name: str, setting: _Setting, statements: dict[str, ast.If]) -> bool:
        if self._cell and setting.cell:
            return self._cell == setting.cell
        # With no name for the cell, the same text is taken for the same cell. A running maximum, though, reads what it
        # sets, and may well be repeated in the next cell on purpose.
        nodes = ast.walk(statements[setting.statement]) if setting.statement in statements else None
        return nodes is not None and not any(_reads(node, name) for node in nodes)

    @contextmanager
    def watching(self, statement: ast.If) -> Iterator[None]:
        before = {name: self._namespace.get(name, _NO_VALUE) for name in names_set([statement])}
        try:
            yield
        finally:
            for name, earlier in before.items():
                if (value := self._namespace.get(name, earlier)) is not earlier:
                    settings = self._settings.setdefault(name, [])
                    if settings and settings[-1].value is not earlier:  # something else has set it since
                        settings.clear()
                    settings.append(_Setting(self._cell, ast.dump(statement), value, earlier))


def _reads(node: ast.AST, name: str) -> bool:
    """Whether a node tests the name, or gives the name a value that depends on the old one."""
    if isinstance(node, ast.AugAssign):
        return name in _stored(node)
    if isinstance(node, ast.If) or (isinstance(node, ast.Assign) and name in _stored(node)):
        parts = ast.walk(node.test if isinstance(node, ast.If) else node.value)
        return any(isinstance(part, ast.Name) and part.id == name for part in parts)
    return False


def items_set(statement: ast.stmt) -> list[ast.expr]:
    """The items and attributes that a statement assigns, such as `factors["Cb"]`, which cannot be taken back."""
    nodes = (node for node in ast.walk(statement) if isinstance(node, ast.Subscript | ast.Attribute))
    return [node for node in nodes if isinstance(node.ctx, ast.Store)]
