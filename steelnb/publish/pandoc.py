"""Calling pandoc, and walking the JSON tree that it reads and writes."""

from __future__ import annotations

import json
import re
import shutil
import subprocess
from collections.abc import Callable, Sequence
from functools import cache
from importlib.metadata import distribution
from pathlib import Path
from typing import Any, TypeAlias

from steelnb.errors import InputError

Node: TypeAlias = dict[str, Any]
Change: TypeAlias = Callable[[Node], list[Node] | None]
Warn: TypeAlias = Callable[[str], None]

_OLDEST_USABLE = (3, 6)


@cache
def _program() -> str:
    """The pandoc to run. A recent one on PATH comes first, since the macOS arm64 wheel holds an x86_64 binary."""
    if on_path := shutil.which("pandoc"):
        reply = subprocess.run([on_path, "--version"], capture_output=True, check=False).stdout
        if tuple(map(int, re.findall(rb"\d+", reply)[:2])) >= _OLDEST_USABLE:
            return str(Path(on_path).absolute())
    folder = distribution("pypandoc-binary").locate_file("pypandoc/files")
    return shutil.which("pandoc", path=str(folder)) or "pandoc"


def _run(arguments: list[str], document: Any, warn: Warn) -> bytes:
    """Run pandoc on a document. No path is passed: outside a UTF-8 locale, pandoc cannot open one with accents."""
    command, text = [_program(), *arguments], json.dumps(document).encode()
    try:
        done = subprocess.run(command, input=text, capture_output=True, check=False, cwd=Path(__file__).parent)
    except OSError as error:
        raise InputError(f"Cannot run pandoc ({error.strerror}). Install pandoc 3.6 or later.") from None
    messages = done.stderr.decode(errors="replace").strip()
    if done.returncode:
        raise InputError(f"pandoc could not convert the notebook: {messages}")
    for message in messages.split("[WARNING]")[1:]:
        warn(" ".join(message.split())[:200])
    return done.stdout


def read_pieces(pieces: list[tuple[str, str]], warn: Warn) -> Node:
    """Parse (format, text) pairs in one run, into a document with one Div for each."""
    document: Node = json.loads(_run(["-f", "pieces.lua", "-t", "json"], pieces, warn))
    return document


def write(document: Node, *arguments: str, warn: Warn) -> str:
    return _run(["-f", "json", "--wrap=none", *arguments], document, warn).decode()


def write_docx(document: Node, warn: Warn) -> bytes:
    return _run(["-f", "json", "-t", "docx", "-o", "-"], document, warn)


def rewrite(tree: Any, change: Change) -> Any:
    """A copy in which each node, innermost first, is replaced by what `change` returns, or kept for None."""
    if isinstance(tree, dict):
        return {key: rewrite(value, change) for key, value in tree.items()}
    if not isinstance(tree, list):
        return tree
    rewritten: list[Any] = []
    for item in tree:
        item = rewrite(item, change) if isinstance(item, list | dict) else item
        replacement = change(item) if isinstance(item, dict) and "t" in item else None
        rewritten += [item] if replacement is None else replacement
    return rewritten


def node(kind: str, *content: Any) -> Node:
    return {"t": kind, "c": content[0] if len(content) == 1 else list(content)}


def attributes(*classes: str, **values: str) -> list[Any]:
    return ["", list(classes), [list(pair) for pair in values.items()]]


def has_class(item: Node, name: str) -> bool:
    return item["t"] in ("Span", "Div") and name in item["c"][0][1]


def words(text: str) -> list[Node]:
    """Text that stays text in every format."""
    return [{"t": "Space"} if part == " " else node("Str", part) for part in re.split("( )", text) if part]


def plain(tree: Any) -> str:
    if isinstance(tree, list):
        return "".join(plain(item) for item in tree if isinstance(item, list | dict))
    match tree:
        case {"t": "Str", "c": text} | {"t": "Math" | "Code", "c": [_, text]}:
            return str(text)
        case {"t": "Space" | "SoftBreak"}:
            return " "
    return plain(tree.get("c", []))


def table(
    header: Sequence[str], rows: Sequence[Sequence[list[Node]]], align: str, widths: Sequence[float] = ()
) -> Node:
    """A pandoc table. `align` has an l or an r for each column, and `widths` are fractions of the page."""

    def row(cells: Sequence[list[Node]]) -> list[Any]:
        return [attributes(), [[attributes(), {"t": "AlignDefault"}, 1, 1, [node("Plain", cell)]] for cell in cells]]

    sizes = [node("ColWidth", width) for width in widths] or [{"t": "ColWidthDefault"}] * len(align)
    columns = [
        [{"t": "AlignLeft" if side == "l" else "AlignRight"}, size] for side, size in zip(align, sizes, strict=True)
    ]
    head = [attributes(), [row(list(map(words, header)))] if header else []]
    return node(
        "Table",
        attributes(),
        [None, []],
        columns,
        head,
        [[attributes(), 0, [], list(map(row, rows))]],
        [attributes(), []],
    )
