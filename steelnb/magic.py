"""The cell magics: `%%calc`, and the `%%when_answered` that `steelnb assign` writes."""

from __future__ import annotations

import ast
import contextlib
import warnings
from typing import Any

from IPython.core.error import UsageError
from IPython.display import display

from steelnb.calc.cell.branches import Branches, names_set
from steelnb.calc.cell.runner import run_cell
from steelnb.calc.cell.tracing import FILENAME
from steelnb.course.guard import Guard
from steelnb.errors import InputError
from steelnb.units.display import Display, current_display


def register(shell: Any) -> None:
    def calc(line: str, cell: str) -> None:
        """Run the cell and show it as a hand calculation.

        `%%calc SI` or `%%calc US` converts the units, and `%%calc 4` shows four significant figures.
        A comment beside a line goes in the margin, one on its own line is a paragraph, and `##` makes a heading.
        """
        try:
            run_cell(cell, shell.user_ns, _display_for(line), display, _cell_id(shell))
        except Exception as error:
            # The frames that evaluate the cell would bury the user's own.
            frames = error.__traceback__
            while frames and frames.tb_frame.f_code.co_filename != FILENAME:
                frames = frames.tb_next
            raise error.with_traceback(frames) from None

    def note_assignments(outcome: Any) -> None:
        with contextlib.suppress(SyntaxError, ValueError, AttributeError), warnings.catch_warnings(action="ignore"):
            statements = ast.parse(shell.transform_cell(outcome.info.raw_cell)).body
            outright = (statement for statement in statements if not isinstance(statement, ast.If))
            Branches(shell.user_ns, "").forget(names_set(outright))

    shell.events.register("post_run_cell", note_assignments)
    shell.extension_manager.load_extension("handcalcs.render")
    shell.register_magic_function(calc, "cell")
    shell.register_magic_function(Guard(shell).when_answered, "cell")


def _cell_id(shell: Any) -> str:
    """The ID of the running cell, which JupyterLab and VS Code send with each cell that they run."""
    request = shell.get_parent() if hasattr(shell, "get_parent") else None
    return str((request or {}).get("metadata", {}).get("cellId", ""))


def _display_for(line: str) -> Display:
    chosen = current_display()
    for word in line.partition("#")[0].split():
        try:
            chosen = chosen.changed(figures=int(word)) if word.isdecimal() else chosen.changed(units=word)
        except InputError as error:
            raise UsageError(f"%%calc takes SI, US or a number of significant figures: {error}") from None
    return chosen
