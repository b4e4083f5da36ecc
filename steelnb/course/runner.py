"""Running cells in a process of their own, within limits on time and memory. This is not a security sandbox."""

from __future__ import annotations

import contextlib
import json
import os
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import psutil

from steelnb.course.answers import Answer
from steelnb.course.keys import Key, unpack
from steelnb.errors import InputError
from steelnb.progress import stop_if_asked

_START_UP_SECONDS, _POLL_SECONDS = 120, 0.02
_MOST_RESULT_BYTES = 5_000_000
# One thread each, since submissions already run side by side.
_ENVIRONMENT = {"MPLBACKEND": "agg", "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "PYTHONUTF8": "1"}


class Limits(NamedTuple):
    seconds: float = 30  # for each cell
    megabytes: float = 1024


class Step(NamedTuple):
    source: str
    answers: Sequence[str] = ()  # the variables to read once it has run
    salt: str = ""  # for the keys that it makes
    keeps_going: bool = False  # past a statement that fails, so that a test cell still defines its helpers


class Outcome(NamedTuple):
    error: str = ""
    answers: Mapping[str, Answer] = {}
    keys: Sequence[Key] = ()


def run_steps(steps: Sequence[Step], folder: Path, limits: Limits, *, most_stops: int) -> list[Outcome]:
    """Run the steps. One that hangs, exceeds its memory or kills the process is left out, and the rest run again.

    The whole run may take as long as `most_stops` steps that hang.
    """
    stopped: dict[int, Outcome] = {}
    allowance = limits.seconds * (most_stops + 1)
    while True:
        waiting = [index for index in range(len(steps)) if index not in stopped]
        done, cause, spent = _run_once([steps[index] for index in waiting], folder, limits, allowance)
        allowance -= spent
        finished = dict(zip(waiting, done, strict=False))
        if len(done) < len(waiting):
            stopped[waiting[len(done)]] = Outcome(cause)
        if len(done) >= len(waiting) or len(stopped) > most_stops or allowance <= 0:
            unreached = Outcome("not run, because too many cells before it had to be stopped")
            return [stopped.get(index) or finished.get(index, unreached) for index in range(len(steps))]


def _run_once(
    steps: Sequence[Step], folder: Path, limits: Limits, allowance: float
) -> tuple[list[Outcome], str, float]:
    """The outcomes so far, why the next step did not finish, and the time that the steps took."""
    with tempfile.TemporaryDirectory(prefix="steelnb-", ignore_cleanup_errors=True) as private:
        results = Path(private, "results")
        results.touch()
        process = psutil.Popen(
            [sys.executable, "-P", "-m", "steelnb.course.worker", str(results)],
            cwd=folder,
            env={**os.environ, **_ENVIRONMENT, "IPYTHONDIR": private},
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        )
        try:
            with contextlib.suppress(OSError):  # the pipe stays open: the worker ends itself when it closes
                process.stdin.write(json.dumps(steps).encode() + b"\n")
                process.stdin.flush()
            cause, spent = _watch(process, results, len(steps), limits, allowance)
        finally:
            _kill(process)
            with contextlib.suppress(OSError):
                process.stdin.close()
        return _read(results), cause, spent


def _watch(process: psutil.Popen, results: Path, steps: int, limits: Limits, allowance: float) -> tuple[str, float]:
    seen, ready = 0, None
    deadline = time.monotonic() + _START_UP_SECONDS
    while True:
        stop_if_asked()
        has_ended = process.poll() is not None
        lines, now = len(_lines(results)), time.monotonic()
        if lines > seen:
            seen, ready, deadline = lines, ready or now, now + limits.seconds
        if ready is None and (has_ended or now > deadline):
            raise InputError("Python could not be started to run the notebook. Are steelnb and IPython installed?")
        spent = now - (ready or now)
        if lines > steps or has_ended:
            return "Python crashed or was told to exit", spent
        if now > deadline or spent > allowance:
            return f"stopped at the time limit of {limits.seconds:g} s for a cell", spent
        if _megabytes(process) > limits.megabytes:
            if ready is None:
                raise InputError(f"Python itself needs more than {limits.megabytes:g} MB. Raise the memory limit.")
            return f"stopped at the memory limit of {limits.megabytes:g} MB", spent
        time.sleep(_POLL_SECONDS)


def _family(process: psutil.Process) -> list[psutil.Process]:
    try:
        return [process, *process.children(recursive=True)]
    except psutil.Error:
        return [process]


def _megabytes(process: psutil.Process) -> float:
    total = 0
    for member in _family(process):
        with contextlib.suppress(psutil.Error):
            total += member.memory_info().rss
    return total / 2**20


def _kill(process: psutil.Popen) -> None:
    for member in _family(process):
        with contextlib.suppress(psutil.Error):
            member.kill()
    if sys.platform != "win32":
        with contextlib.suppress(OSError):
            os.killpg(process.pid, signal.SIGKILL)  # children whose parent has already gone
    process.wait()


def _lines(results: Path) -> list[bytes]:
    try:
        with results.open("rb") as file:
            return file.read(_MOST_RESULT_BYTES).split(b"\n")[:-1]
    except OSError:
        return []


def _read(results: Path) -> list[Outcome]:
    """The outcomes in the results file, read defensively, since the notebook's code could have written anything."""
    outcomes = []
    with contextlib.suppress(ValueError, TypeError, KeyError, AttributeError):
        for line in _lines(results)[1:]:
            report = json.loads(line)
            answers = {name: Answer.from_json(data) for name, data in report["answers"].items()}
            outcomes.append(Outcome(str(report["error"]), answers, unpack(report["keys"])))
    return outcomes
