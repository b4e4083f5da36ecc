"""Measuring and reporting."""

import os
import subprocess
import sys
import time
import timeit

import psutil

os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
MISSED = []


def best_times(ours, theirs, number, rounds=9):
    """Taken in turns, so that a busy moment on the machine falls on both."""
    ours(), theirs()
    times = [[timeit.timeit(work, number=number) / number for work in (ours, theirs)] for _ in range(rounds)]
    return [min(each) for each in zip(*times, strict=True)]


def report(name, ours, theirs, target, unit="ms"):
    scale = {"us": 1e6, "ms": 1e3, "s": 1, "MB": 1}[unit]
    verdict = "met" if target is None or ours / theirs <= target else "MISSED"
    if verdict != "met":
        MISSED.append(name)
    figures = f"{ours * scale:9.4g} /{theirs * scale:9.4g} {unit:3}= {ours / theirs:7.3f}"
    print(f"{name:58}{figures}" + ("" if target is None else f", target {target:g}: {verdict}"))


def run_measured(*command, cwd=None, statuses=(0,)):
    """Seconds, and the greatest megabytes that the command's own process held."""
    start, peak = time.perf_counter(), 0
    process = psutil.Popen([sys.executable, *command], cwd=cwd, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        peak = max(peak, process.memory_info().rss)
        time.sleep(0.003)
    assert process.returncode in statuses, command
    return time.perf_counter() - start, peak / 2**20
