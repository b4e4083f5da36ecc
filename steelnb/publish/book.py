"""`steelnb lab`: a copy of the book for the user to work in, and JupyterLab opened on it."""

from __future__ import annotations

import os
import sys
import sysconfig
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from steelnb.errors import InputError
from steelnb.io.files import Manifest

DEFAULT_FOLDER = Path("steelnb-book")
FIRST_CHAPTER = "notebooks/00-start-here.ipynb"
_MANIFEST = ".steelnb-book.json"


class Copied(NamedTuple):
    written: list[str]
    kept: list[str]


def book_source() -> Path:
    """The folder that holds the book: inside an installed wheel, or at the top of a checkout."""
    package = Path(__file__).resolve().parent.parent
    return package / "book" if (package / "book").is_dir() else package.parent


def checkout_around(folder: Path) -> Path | None:
    for candidate in (folder.resolve(), *folder.resolve().parents):
        if (candidate / FIRST_CHAPTER).is_file() and (candidate / "steelnb" / "version.py").is_file():
            return candidate
    return None


def is_copy(folder: Path) -> bool:
    return (folder / _MANIFEST).is_file()


def copy_book(source: Path, target: Path, *, with_solutions: bool) -> Copied:
    """Copy the book, adding missing notebooks and updating unedited ones. Notebooks that the user changed are kept."""
    if target.exists() and not target.is_dir():
        raise InputError(f"{target} is a file. Give a folder for the book.")
    handed_out, copied = Manifest(target / _MANIFEST), Copied([], [])
    for folder in ("notebooks", "exercises", *(["solutions"] if with_solutions else [])):
        for original in sorted((source / folder).glob("*.ipynb")):
            name, content = f"{folder}/{original.name}", original.read_bytes()
            if handed_out.is_changed(target / name, content):
                copied.kept.append(name)
            elif handed_out.write(target / name, content):
                copied.written.append(name)
    handed_out.save()
    return copied


def open_lab(folder: Path, options: Sequence[str]) -> None:
    """Open JupyterLab on the folder, and run until the user stops it."""
    from jupyterlab.labapp import LabApp

    # So that `steelnb export` works in JupyterLab's terminal when the environment was never activated.
    os.environ["PATH"] = os.pathsep.join([sysconfig.get_path("scripts"), os.environ.get("PATH", "")])
    arguments = [
        f"--ServerApp.root_dir={folder.resolve()}",
        f"--LabApp.default_url=/lab/tree/{FIRST_CHAPTER}",
        *options,
    ]
    sys.argv[1:] = arguments  # the server reads both
    LabApp.launch_instance(arguments)
