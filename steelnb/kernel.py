"""Running a notebook afresh, and keeping everything that it shows."""

from __future__ import annotations

import os
import queue
import subprocess
import uuid
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import zmq
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

from steelnb.errors import InputError
from steelnb.io.notebooks import TERMINAL_COLORS, WIDGET_STATES
from steelnb.outputs import Outputs
from steelnb.progress import Stopped, stop_if_asked

_START_UP_SECONDS, _POLL_SECONDS = 120, 0.2


class _KernelDiedError(Exception):
    pass


def run_notebook(
    notebook: Any, path: Path, variables: Mapping[str, str] | None = None, *, keeps_widgets: bool = False
) -> Any:
    """Give the notebook new outputs, running it in the folder of `path`. The first cell that fails is named."""
    cells = [(index, cell) for index, cell in enumerate(notebook.cells) if cell.cell_type == "code"]
    for _, cell in cells:
        cell.outputs, cell.execution_count = [], None
    outputs = Outputs()
    with _kernel(path.parent, variables or {}) as (manager, client):
        for index, cell in cells:
            if not cell.source.strip() or "skip-execution" in cell.metadata.get("tags", ()):
                continue
            try:
                errors = _run_cell(manager, client, cell, outputs)
            except _KernelDiedError:
                raise InputError(_report(path, notebook, index, "failed", "the kernel died")) from None
            except KeyboardInterrupt as stop:
                raise Stopped(
                    _report(path, notebook, index, "was stopped", ""), getattr(stop, "signal", None)
                ) from None
            if errors and "raises-exception" not in cell.metadata.get("tags", ()):
                raise InputError(
                    _report(path, notebook, index, "failed", f"{errors[0]['ename']}: {errors[0]['evalue']}")
                )
    if keeps_widgets:
        notebook.metadata[WIDGET_STATES] = outputs.widgets
    return notebook


@contextmanager
def _kernel(folder: Path, variables: Mapping[str, str]) -> Iterator[tuple[KernelManager, Any]]:
    """Start a kernel of the Python that steelnb runs in, whatever kernel the notebook was saved with."""
    manager = KernelManager(kernel_name="python3", kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    context = zmq.Context()
    context.setsockopt(zmq.RCVHWM, 0)  # past a limit, messages that wait to be read are dropped without a word
    arguments = ["--HistoryManager.hist_file=:memory:"]
    manager.start_kernel(
        extra_arguments=arguments, cwd=str(folder), stderr=subprocess.DEVNULL, env={**os.environ, **variables}
    )
    is_idle = False
    try:
        client = manager.client(context=context)
        client.start_channels(hb=False)
        try:
            client.wait_for_ready(_START_UP_SECONDS)
        except RuntimeError:
            raise InputError("Python could not be started to run the notebook. Is ipykernel installed?") from None
        yield manager, client
        is_idle = True
    finally:
        manager.shutdown_kernel(now=not is_idle)  # an orderly end lets it close the files that it wrote
        context.destroy(linger=0)


def _run_cell(manager: KernelManager, client: Any, cell: Any, outputs: Outputs) -> list[Any]:
    """Run one cell, wait for the kernel's last output however long that takes, and return the errors."""
    content = {"code": cell.source, "silent": False, "allow_stdin": False, "stop_on_error": False}
    # The ID tells `%%calc` that this is another cell, even if its text is that of an earlier one.
    sent = client.session.msg("execute_request", content, metadata={"cellId": uuid.uuid4().hex})
    client.shell_channel.send(sent)
    request, errors = sent["header"]["msg_id"], []
    outputs.start(cell.outputs)
    for message in _messages(manager, client.get_iopub_msg):
        kind, content = message["msg_type"], message["content"]
        if kind == "status" and content["execution_state"] == "idle" and _answers(message, request):
            break
        outputs.take(message)
        if kind == "error":  # a failing %%render cell, or a function under `interact`, still replies "ok"
            errors.append(content)
    reply = next(message for message in _messages(manager, client.get_shell_msg) if _answers(message, request))
    cell.execution_count = reply["content"].get("execution_count")
    return errors or ([reply["content"]] if reply["content"]["status"] == "error" else [])


def _answers(message: Mapping[str, Any], request: str) -> bool:
    return bool(message["parent_header"].get("msg_id") == request)


def _messages(manager: KernelManager, receive: Any) -> Iterator[Any]:
    while True:
        stop_if_asked()
        try:
            yield receive(timeout=_POLL_SECONDS)
        except queue.Empty:
            if not manager.is_alive():
                raise _KernelDiedError from None


def _report(path: Path, notebook: Any, index: int, verb: str, cause: str) -> str:
    lines = notebook.cells[index].source.strip().splitlines()
    excerpt = "".join(f"\n    {line}" for line in lines[:6] + (["..."] if len(lines) > 6 else []))
    return (
        f"{path}: cell {index + 1} {verb}, so nothing was written.{excerpt}\n{TERMINAL_COLORS.sub('', cause)}".strip()
    )
