"""Long commands: their progress, and stopping them."""

from __future__ import annotations

import signal
import sys
import threading
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")
R = TypeVar("R")
_BAR_WIDTH, _LINES_IN_A_LOG = 30, 10
_STOP = threading.Event()


class Stopped(KeyboardInterrupt):
    """Ctrl-C, or a signal to end, with what was running then."""

    def __init__(self, message: str = "", number: int | None = None) -> None:
        super().__init__(message)
        self.signal = number or signal.SIGINT


@contextmanager
def stopping_on_signals() -> Iterator[None]:
    """Make a kill or a closed terminal unwind as Ctrl-C does, which ends the processes that were started."""

    def stop(number: int, frame: object) -> None:
        raise Stopped("", number)

    is_main = threading.current_thread() is threading.main_thread()
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if is_main and hasattr(signal, name)]
    # A signal that is ignored, as under nohup, stays ignored.
    earlier = {number: signal.signal(number, stop) for number in numbers if signal.getsignal(number) == signal.SIG_DFL}
    try:
        yield
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)


def stop_if_asked() -> None:
    """Raise Stopped if the run is ending. Parallel work calls this, since signals reach only the main thread."""
    if _STOP.is_set():
        raise Stopped


def in_parallel(work: Callable[[T], R], items: Sequence[T], jobs: int, label: str) -> Generator[R]:
    """Yield results as they finish. The work is in other processes, so threads are enough to wait for it."""
    from concurrent.futures import ThreadPoolExecutor, as_completed

    pool = ThreadPoolExecutor(jobs)
    try:
        _show(label, 0, len(items))
        for done, future in enumerate(as_completed([pool.submit(work, item) for item in items]), 1):
            _show(label, done, len(items))
            yield future.result()
    finally:
        _STOP.set()
        pool.shutdown(cancel_futures=True)
        _STOP.clear()


def with_progress(items: Sequence[T], label: str, least: int) -> Iterator[T]:
    """Yield the items, with a progress bar if there are at least `least` of them."""
    stride = max(1, len(items) // 100)
    for done, item in enumerate(items, 1):
        yield item
        if len(items) >= least and (done % stride == 0 or done == len(items)):
            _show(label, done, len(items), stride)


def _show(label: str, done: int, total: int, stride: int = 1) -> None:
    filled = _BAR_WIDTH * done // total
    bar = f"{label} [{'#' * filled}{'.' * (_BAR_WIDTH - filled)}] {done}/{total}"
    if sys.stderr.isatty():
        print(f"\r{bar}", end="\n" if done == total else "", file=sys.stderr, flush=True)
    elif done and _LINES_IN_A_LOG * done // total > _LINES_IN_A_LOG * (done - stride) // total:
        print(bar, file=sys.stderr)
