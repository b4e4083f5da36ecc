"""`%%when_answered`: a cell that needs the student's answers says so, and gives no traceback, until it has them."""

from __future__ import annotations

import ast
import linecache
from typing import Any

from steelnb.course.regions import names_set, names_used

_FILENAME = "<your cell>"


class Guard:
    """Runs the guarded cells. An answer is missing while it is still `...`, or raises NotImplementedError."""

    def __init__(self, shell: Any) -> None:
        self._shell = shell
        self._waiting: set[str] = set()  # names that guarded cells could not set, because an answer was missing

    def when_answered(self, line: str, cell: str) -> Any:
        """Run the cell. `%%when_answered test` also turns a failure into a message."""
        names, used = self._shell.user_ns, names_used(cell)
        self._waiting -= set(names_set(cell))
        try:
            value = self._run(cell)
        except Exception as error:
            lacks_a_name = isinstance(error, NameError | LookupError) and used & self._waiting
            if isinstance(error, NotImplementedError) or lacks_a_name or any(names.get(name) is ... for name in used):
                self._waiting |= set(names_set(cell))
                print("not answered yet")
            elif line.strip() == "test":
                print(f"wrong. {type(error).__name__}: {error}".removesuffix(": "))
            else:
                raise
            return None
        if any(names.get(name) is ... for name in used):
            print("not answered yet")
            return None
        if line.strip() == "test":
            print("The checks in this cell pass. Grading may use more of them.")
        return value

    def _run(self, cell: str) -> Any:
        """The value of the last line, if it has one, so that Jupyter shows it."""
        source = self._shell.transform_cell(cell)
        linecache.cache[_FILENAME] = len(source), None, source.splitlines(keepends=True), _FILENAME
        module = ast.parse(source, _FILENAME)
        last = module.body.pop() if module.body and isinstance(module.body[-1], ast.Expr) else None
        exec(compile(module, _FILENAME, "exec"), self._shell.user_ns)
        if isinstance(last, ast.Expr):
            return eval(compile(ast.Expression(last.value), _FILENAME, "eval"), self._shell.user_ns)
        return None
