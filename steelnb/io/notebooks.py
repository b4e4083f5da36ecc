"""Reading a notebook file."""

from __future__ import annotations

import json
import re
import warnings
from pathlib import Path
from typing import Any

import nbformat

from steelnb.errors import InputError

READOUT = "steelnb_readout"  # in an output's metadata: the Markdown that goes under its picture
WIDGET_STATES = "steelnb_widgets"  # in the metadata of a notebook that was run for an export
TERMINAL_COLORS = re.compile(r"\x1b\[[\d;]*[A-Za-z]")


def read_notebook(path: Path) -> Any:
    """A notebook in format 4, in whichever Unicode encoding an editor saved it."""
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # missing or repeated cell ids, which nbformat repairs
            notebook = nbformat.convert(nbformat.reader.reads(json.dumps(json.loads(content))), 4)
            nbformat.validate(notebook, relax_add_props=True)
    except Exception as error:  # nbformat fails in many ways on JSON that is not a notebook
        cause = (str(error).splitlines() or [type(error).__name__])[0][:120]
        raise InputError(f"{path} is not a Jupyter notebook, or is damaged ({cause}).") from None
    return notebook
