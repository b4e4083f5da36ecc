"""Signals, and outputs that cannot be written."""

import errno
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest
from support.notebook_files import marked, write_notebook

from steelnb import InputError
from steelnb.cli import main
from steelnb.io import files

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="these signals are POSIX's")


def endless(flag):
    return f"open({str(flag)!r}, 'w').close()\nwhile True: pass"


def wait_until(condition, seconds):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def is_running(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def stopped(number, flag, *arguments):
    """Its exit status and its messages. Nothing that it started may be left running."""

    def as_in_a_terminal():
        for name in (signal.SIGINT, signal.SIGHUP):
            signal.signal(name, signal.SIG_DFL)

    command = [sys.executable, "-m", "steelnb", *map(str, arguments)]
    with psutil.Popen(command, stderr=subprocess.PIPE, text=True, preexec_fn=as_in_a_terminal) as process:
        children = []
        try:
            wait_until(flag.exists, 120)
            children = process.children(recursive=True)
            process.send_signal(number)
            message = process.communicate(timeout=15)[1]
            wait_until(lambda: not any(map(is_running, children)), 10)
        finally:
            for member in filter(is_running, (process, *children)):
                member.kill()
    assert children
    assert "Traceback" not in message
    return process.returncode, message


@posix_only
@pytest.mark.parametrize(("name", "status"), [("SIGINT", 130), ("SIGTERM", 143)])
def test_a_stopped_export_names_the_running_cell(tmp_path, name, status):
    notebook = write_notebook(tmp_path / "slow.ipynb", "x = 1", endless(flag := tmp_path / "running"))
    found, message = stopped(getattr(signal, name), flag, "export", notebook, "-o", tmp_path / "slow.pdf")
    assert (found, "slow.ipynb: cell 2 was stopped" in message) == (status, True)
    assert not (tmp_path / "slow.pdf").exists()


def homework(tmp_path, answer):
    test = marked("assert x == 1", "x", points=1)
    write_notebook(tmp_path / "in" / "ann.ipynb", marked(answer, "a", solution=True), test)
    return write_notebook(tmp_path / "master.ipynb", marked("x = 1", "a", solution=True), test), tmp_path / "in"


@posix_only
@pytest.mark.parametrize(("name", "status"), [("SIGINT", 130), ("SIGTERM", 143), ("SIGHUP", 129), ("SIGKILL", -9)])
def test_a_stopped_grader_leaves_no_endless_loop(tmp_path, name, status):
    work = homework(tmp_path, endless(flag := tmp_path / "running"))
    assert (
        stopped(getattr(signal, name), flag, "grade", *work, "-o", tmp_path / "out.csv", "--timeout", 600)[0] == status
    )
    assert not (tmp_path / "out.csv").exists()


@pytest.mark.parametrize("command", ["export", "check", "grade", "assign"])
@pytest.mark.parametrize("cause", ["it is a folder", "it is read-only", "is a file, and not a folder"])
def test_an_output_that_cannot_be_written_is_found_before_the_work(tmp_path, capsys, command, cause):
    master, folder = homework(tmp_path, "x = 1")
    write_notebook(master, f"open({str(flag := tmp_path / 'ran')!r}, 'w')", marked("assert True", "x", points=1))
    name = {"export": "out.pdf", "assign": "out.ipynb"}.get(command, "out.csv")
    output = tmp_path / "master.ipynb" / name if "not a folder" in cause else tmp_path / name
    if cause == "it is a folder":
        output.mkdir()
    elif cause == "it is read-only":
        output.write_text("issued")
        output.chmod(0o444)
    inputs = {"check": [tmp_path / "never read.csv"], "grade": [master, folder], "assign": [master, "--force"]}
    before = sorted(tmp_path.rglob("*"))
    assert main([command, *map(str, inputs.get(command, [master])), "-o", str(output)]) == 2
    assert cause in capsys.readouterr().err
    assert (sorted(tmp_path.rglob("*")), flag.exists()) == (before, False)


@pytest.mark.parametrize(
    ("platform", "number", "cause"),
    [
        ("win32", errno.EACCES, "it is open in another program"),
        ("linux", errno.EACCES, "Permission denied.$"),
        ("win32", errno.ENOSPC, "No space left on device.$"),
    ],
)
def test_a_write_that_fails_gives_its_true_cause_and_leaves_no_copy(tmp_path, monkeypatch, platform, number, cause):
    (path := tmp_path / "calcs.pdf").write_bytes(b"signed")

    def replace(draft, target, works=Path.replace):
        if target == path:
            raise OSError(number, os.strerror(number), str(draft), None, str(target))
        return works(draft, target)

    monkeypatch.setattr(Path, "replace", replace)
    monkeypatch.setattr(files.sys, "platform", platform)
    with pytest.raises(InputError, match=cause):
        files.write_product(path, b"new", lambda _: False, pytest.fail)
    assert [(item.name, item.read_bytes()) for item in tmp_path.iterdir()] == [("calcs.pdf", b"signed")]


def test_the_content_has_left_our_buffer_when_it_is_synced(tmp_path, monkeypatch):
    sizes = []
    monkeypatch.setattr(os, "fsync", lambda descriptor: sizes.append(os.fstat(descriptor).st_size))
    files.write_whole(tmp_path / "small", b"12345")
    assert sizes == [5]
