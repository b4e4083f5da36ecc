"""From executed notebooks to a whole document: title blocks, anchors, links between notebooks, and front matter."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from typing import Any

from steelnb.calc.page import Outcome
from steelnb.publish import pandoc
from steelnb.publish.document import Executed, Piece, as_blocks, notebook_anchor
from steelnb.publish.front import Entry, failure, front_matter
from steelnb.publish.layout import Document, Heading, Layout
from steelnb.publish.pandoc import Node, Warn, attributes, node, words
from steelnb.publish.title_block import LABELS, MIME_TYPE
from steelnb.version import __version__

_SHARED = ("firm", "project", "job")  # who made and checked one calculation says nothing of another


def assemble(notebooks: Sequence[Executed], layout: Layout, logo: str, warn: Warn) -> Document:
    tree, contents = as_blocks(notebooks, layout, warn)
    blocks, headings, entries, divs = _title_blocks(notebooks, layout), list[Heading](), list[Entry](), []
    failures: list[str] = []
    for index, (executed, pieces) in enumerate(zip(notebooks, contents, strict=True)):
        anchor = notebook_anchor(index)
        if layout.front != "none" and not any(item["c"][0] == 1 for item in _headers(pieces)):
            pieces.insert(0, Piece("sn-prose", [node("Header", 1, attributes(), words(executed.path.stem))], []))
        own = [
            _anchored(item, f"{anchor}-{number}") for number, item in enumerate(_headers(pieces)) if item["c"][0] <= 2
        ]
        headings += own
        title = next((pandoc.plain(found.inlines) for found in own if found.level == 1), executed.path.stem)
        blocks[index]["calculation"] = title
        entries += _entries(pieces, anchor, title, is_alone=len(notebooks) == 1)
        failures += [
            f"{executed.path}, cell {piece.cell}: {failure(outcome)}"
            for piece in pieces
            for outcome in piece.outcomes
            if outcome.status not in ("", "OK")
        ]
        parts = [
            node("Div", [f"{anchor}-check-{number}" if piece.outcomes else "", [piece.role], []], piece.blocks)
            for number, piece in enumerate(pieces)
        ]
        divs.append(node("Div", [anchor, ["sn-notebook"], [["index", str(index)]]], parts))
    if layout.front == "full":
        front = front_matter(entries, layout.statements, warn)
        headings[:0] = [Heading(1, item["c"][1][0], item["c"][2]) for item in front if item["t"] == "Header"]
        divs.insert(0, node("Div", attributes("sn-front"), front))
    title = layout.title or (blocks[0]["calculation"] if len(notebooks) == 1 else "Calculations")
    cover = {**blocks[0], "title": title, "made_with": f"steelnb {__version__}"}
    if layout.front != "none":
        cover |= {name: _common(blocks, name) for name in ("by", "checked")}
    return Document({**tree, "blocks": divs}, blocks, cover, headings, layout, logo, list(dict.fromkeys(failures)))


def _entries(pieces: Sequence[Piece], anchor: str, title: str, *, is_alone: bool) -> list[Entry]:
    """A notebook's results, each listed once per section. Checks in several sections are named by their headings."""
    found: dict[tuple[str, Outcome], str] = {}
    section = ""
    for number, piece in enumerate(pieces):
        section = [section, *(pandoc.plain(item["c"][2]) for item in _headers([piece]) if item["c"][0] in (2, 3))][-1]
        for outcome in piece.outcomes:
            found.setdefault((section, outcome), f"{anchor}-check-{number}")
    is_divided = len({section for section, outcome in found if outcome.status}) > 1
    return [
        Entry(
            outcome,
            title,
            place,
            ": ".join(filter(None, ("" if is_alone else title, section))) if is_divided and section else title,
        )
        for (section, outcome), place in found.items()
    ]


def _headers(pieces: Sequence[Piece]) -> Iterator[Node]:
    return (item for piece in pieces for item in piece.blocks if item["t"] == "Header")


def _anchored(header: Node, anchor: str) -> Heading:
    level, _, inlines = header["c"]
    header["c"][1] = [anchor, [], []]
    return Heading(level, anchor, inlines)


def _title_blocks(notebooks: Sequence[Executed], layout: Layout) -> list[dict[str, str]]:
    """Each notebook's title block, or the first one found if it has none. A book's title blocks are ignored."""
    own = [{} if layout.front == "contents" else _title_block_in(executed.notebook) for executed in notebooks]
    first = next(filter(None, own), {})
    blocks = []
    for found in own:
        shared = {name: first[name] for name in _SHARED if name in first} if found else first
        block = (
            dict.fromkeys(LABELS, "")
            | shared
            | {name: text for name, text in found.items() if text}
            | dict(layout.fields)
        )
        blocks.append(block | {"date": block["date"] or datetime.date.today().isoformat()})
    return blocks


def _title_block_in(notebook: Any) -> dict[str, str]:
    outputs = (output for cell in notebook.cells for output in cell.get("outputs", ()))
    return next((dict(output.data[MIME_TYPE]) for output in outputs if MIME_TYPE in output.get("data", ())), {})


def _common(blocks: Sequence[dict[str, str]], name: str) -> str:
    """A field for the cover, if all sheets agree on it, so that one who checked a part is not named for the whole."""
    return blocks[0][name] if len({block[name] for block in blocks}) == 1 else "See each sheet"
