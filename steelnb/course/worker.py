"""The process in which a notebook's code runs: `python -m steelnb.course.worker RESULTS`.

Its steps come as one line of standard input. It adds a line of JSON to RESULTS when it is ready, and another after
each step.
"""

from __future__ import annotations

import ast
import json
import os
import signal
import sys
import threading
from pathlib import Path
from typing import Any

from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

from steelnb.course import authoring
from steelnb.course.answers import answer_in
from steelnb.course.keys import pack

_LONGEST_ERROR = 300


class _QuietShell(InteractiveShell):
    """Runs cells and magics as a kernel does, with no screen to draw on."""

    def enable_gui(self, gui: Any = None) -> None:
        pass

    def enable_matplotlib(self, gui: Any = None) -> tuple[None, str]:
        return None, "agg"

    def ask_exit(self) -> None:
        raise SystemExit("exit() was called")

    def showtraceback(self, *arguments: Any, **options: Any) -> None:
        pass


def _statements(source: str) -> list[str]:
    try:
        return [ast.unparse(statement) for statement in ast.parse(source).body]
    except SyntaxError:  # it has IPython's own lines
        return [source]


def _end_with_the_grader() -> None:
    """End this process when the grader's pipe closes, so that an endless loop cannot outlive the grader."""
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)  # so that input() still fails at once

    def wait() -> None:
        os.read(pipe, 1)
        if sys.platform != "win32":
            os.killpg(os.getpid(), signal.SIGKILL)  # it leads a group, with whatever the notebook started
        os._exit(1)

    threading.Thread(target=wait, daemon=True).start()


def main(results: Path) -> None:
    steps = json.loads(sys.stdin.buffer.readline())
    _end_with_the_grader()
    sys.path.insert(0, "")  # as in a notebook, and only now that our own imports are done
    settings = {"HistoryManager": {"enabled": False}, "InteractiveShell": {"ast_node_interactivity": "none"}}
    shell = _QuietShell.instance(config=Config(settings))
    shell.run_line_magic("load_ext", "steelnb")  # in case the cell that loads it was deleted
    with results.open("a", encoding="utf-8", buffering=1) as log:
        log.write("{}\n")
        while steps:
            source, names, salt, keeps_going = steps.pop(0)
            authoring.recorder = recorder = authoring.Recorder(salt)
            outcomes = [shell.run_cell(part) for part in (_statements(source) if keeps_going else [source])]
            errors = (outcome.error_before_exec or outcome.error_in_exec for outcome in outcomes if not outcome.success)
            error = next(errors, None)
            report = {
                "error": ""
                if error is None
                else f"{type(error).__name__}: {error}".removesuffix(": ")[:_LONGEST_ERROR],
                "answers": {name: answer_in(shell.user_ns, name) for name in names},
                "keys": pack(recorder.keys),
            }
            log.write(json.dumps(report) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
