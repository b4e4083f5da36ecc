"""`steelnb new`: calc notebooks to start from."""

from __future__ import annotations

import re
from pathlib import Path

from steelnb.io.files import write_new
from steelnb.units.arguments import one_of

NAMES = ("blank", "beam", "column", "beam-column", "tension-member", "composite-beam", "shear-connection", "base-plate")
_SHORTER = {"tension": "tension-member", "composite": "composite-beam"}


def new(template: str, path: Path) -> Path:
    """Copy a template to a new notebook and return its path, with .ipynb added if the name lacks it."""
    name = re.sub(r"[\s_]+", "-", template.strip().lower())
    source = Path(__file__).with_name(f"{one_of('TEMPLATE', _SHORTER.get(name, name), NAMES)}.ipynb")
    path = path if path.suffix.lower() == ".ipynb" else path.parent / f"{path.name}.ipynb"
    write_new(path, source.read_bytes())
    return path
