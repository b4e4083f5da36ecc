"""`steelnb export`: run notebooks afresh and write them as one PDF, HTML or Word file."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from steelnb.errors import InputError
from steelnb.io.files import is_stamped, require_writable, write_product
from steelnb.io.notebooks import read_notebook
from steelnb.kernel import run_notebook
from steelnb.progress import with_progress
from steelnb.publish import images, pdf, webpage
from steelnb.publish.assembly import assemble
from steelnb.publish.document import Executed
from steelnb.publish.layout import Document, Layout
from steelnb.publish.pandoc import Warn
from steelnb.publish.word import write_docx
from steelnb.units.display import UNITS_VARIABLE

# How each format is written, and how to recognize an earlier export that nobody has edited.
_FORMATS: dict[str, tuple[Callable[[Document, Warn], bytes], Callable[[bytes], bool]]] = {
    ".pdf": (pdf.write_pdf, pdf.is_untouched),
    ".html": (webpage.write_html, webpage.is_untouched),
    ".docx": (write_docx, is_stamped),
}


def export(paths: Sequence[Path], output: Path, layout: Layout, warn: Warn) -> list[str]:
    """Run the notebooks, write them as one file, and return a line for each check that fails.

    A folder stands for its notebooks, in order of name. With no `layout.front`, several get the full front matter.
    """
    if output.suffix.lower() not in _FORMATS:
        raise InputError(f"Cannot write {output}: its name must end in {' or '.join(_FORMATS)}.")
    if layout.slides and (output.suffix.lower() != ".pdf" or layout.front not in ("", "none")):
        raise InputError(f"Slides are a PDF with no front matter, so the name of {output} must end in .pdf.")
    # A mistyped name should not wait for the notebooks before it to run.
    unrun = [(path, read_notebook(path)) for given in paths for path in _notebooks_in(given)]
    _logo(layout)
    require_writable(output)
    variables = {UNITS_VARIABLE: layout.units} if layout.units else {}
    notebooks = [
        Executed(path, run_notebook(notebook, path, variables, keeps_widgets=True))
        for path, notebook in with_progress(unrun, "Running", 3)
    ]
    front = layout.front or ("full" if len(notebooks) > 1 and not layout.slides else "none")
    return publish(notebooks, output, replace(layout, front=front), warn)


def publish(notebooks: Sequence[Executed], output: Path, layout: Layout, warn: Warn) -> list[str]:
    write, is_untouched = _FORMATS[output.suffix.lower()]
    if layout.front == "none":
        layout = replace(layout, title=layout.title or output.stem)
    document = assemble(notebooks, layout, _logo(layout), warn)
    write_product(output, write(document, warn), is_untouched, warn)
    return document.failures


def _notebooks_in(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    if not (found := [item for item in path.glob("*.ipynb") if not item.name.startswith(".")]):
        raise InputError(f"{path} has no notebooks.")
    return sorted(
        found,
        key=lambda item: [part.zfill(9) if part.isdigit() else part for part in re.split(r"(\d+)", item.name.lower())],
    )


def _logo(layout: Layout) -> str:
    if layout.logo is None:
        return ""
    if not (uri := images.from_file(layout.logo)):
        raise InputError(f"The logo {layout.logo} is missing, or is not a picture.")
    return uri
