"""The cells of executed notebooks as pandoc blocks that need no other file."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote

from steelnb.calc.page import Outcome
from steelnb.io.notebooks import READOUT, TERMINAL_COLORS, WIDGET_STATES
from steelnb.publish import images, pandoc
from steelnb.publish.formulas import Lifted, math_node
from steelnb.publish.front import failure
from steelnb.publish.layout import Layout
from steelnb.publish.pandoc import Change, Node, Warn, attributes, node, words
from steelnb.publish.styles import STRUCK, as_styled
from steelnb.publish.title_block import MIME_TYPE as TITLE_BLOCK
from steelnb.publish.verdicts import outcomes_of
from steelnb.publish.widgets import VIEW as WIDGET
from steelnb.publish.widgets import without_widgets

_PIXELS_PER_INCH = 100
_OUR_OWN = ("sn-notebook", "sn-front")


class Executed(NamedTuple):
    path: Path
    notebook: Any


class _Text(NamedTuple):
    """Markdown or HTML that pandoc has still to read."""

    format: str
    text: str
    folder: Path
    attachments: Mapping[str, Any]


class Piece(NamedTuple):
    """A cell's prose, its code, or one of its outputs."""

    role: str
    blocks: list[Node]
    outcomes: list[Outcome]
    cell: int = 0


class _Draft(NamedTuple):
    """A piece before pandoc has read it."""

    role: str
    content: Node | _Text
    outcomes: list[Outcome]
    cell: int


def notebook_anchor(index: int) -> str:
    return f"sn-{index + 1}"


def as_blocks(notebooks: Sequence[Executed], layout: Layout, warn: Warn) -> tuple[Node, list[list[Piece]]]:
    """A pandoc document to hold the notebooks, and the pieces of each notebook."""
    contents = [list(_drafts(executed, layout, warn)) for executed in notebooks]
    texts = [draft.content for drafts in contents for draft in drafts if isinstance(draft.content, _Text)]
    lifted = [Lifted(as_styled(text.text), is_html=text.format == "html") for text in texts]
    document = pandoc.read_pieces([(text.format, safe.text) for text, safe in zip(texts, lifted, strict=True)], warn)
    parsed = zip(lifted, document["blocks"], strict=True)
    anchors = {executed.path.resolve(): notebook_anchor(index) for index, executed in enumerate(notebooks)}

    def finished(role: str, content: Node | _Text, outcomes: list[Outcome], cell: int) -> Piece:
        if not isinstance(content, _Text):
            return Piece(role, [content], outcomes, cell)
        safe, div = next(parsed)
        contained = partial(_self_contained, content, anchors, warn)
        blocks = pandoc.rewrite(div["c"][1], lambda item: _either(safe.restore, contained, item))
        return Piece(role, blocks, outcomes, cell)

    return document, [[finished(*draft) for draft in drafts] for drafts in contents]


def _either(first: Change, second: Change, item: Node) -> list[Node] | None:
    """Apply two changes to a node in one walk of the tree. The second change sees the result of the first."""
    (changed, *others) = first(item) or [item]
    found = None if others else second(changed)
    return [changed, *others] if found is None else found


def _drafts(executed: Executed, layout: Layout, warn: Warn) -> Iterator[_Draft]:
    cells, slides = executed.notebook.cells, layout.slides
    for number, (cell, slide_type) in enumerate(zip(cells, _slide_types(cells), strict=True), 1):
        tags, states = set(cell.metadata.get("tags", ())), executed.notebook.metadata.get(WIDGET_STATES, {})
        outputs = [shown for output in cell.get("outputs", ()) for shown in without_widgets(output, states)]
        note = partial(_note, warn, f"{executed.path}, cell {number}")
        failed = [
            found for output in outputs for found in outcomes_of(output, cell.source) if found.status not in ("", "OK")
        ]
        if "remove-from-package" in tags and layout.front == "full":  # a trial or a lesson, and no part of the design
            for outcome in failed:
                note(f"this cell is left out of the package, and has {failure(outcome)}")
            continue
        is_removed = "remove-cell" in tags or (slides and slide_type in ("skip", "notes"))
        if not is_removed:
            for role, content in _sources(cell, executed.path.parent, layout, slide_type, note):
                yield _Draft(role, content, [], number)
        if not (is_removed or "remove-output" in tags):
            for output in outputs:
                outcomes = outcomes_of(output, cell.source)
                for content in _contents(output, executed.path.parent, note):
                    yield _Draft("sn-output", content, outcomes, number)
                    outcomes = []
        elif failed:
            text = f"A result that is not shown here has {'; '.join(map(failure, failed))}"
            yield _Draft("sn-output", node("Plain", []) if slides else _mark(text), failed, number)


def _note(warn: Warn, place: str, message: str) -> None:
    warn(f"{place}: {message}")


def _mark(text: str) -> Node:
    """What stands on the page in place of something that is not shown."""
    return node("Para", [node("Emph", words(f"[{text}.]"))])


def _sources(
    cell: Any, folder: Path, layout: Layout, slide_type: str, warn: Warn
) -> Iterator[tuple[str, Node | _Text]]:
    if layout.slides and slide_type in ("slide", "subslide"):
        yield "sn-slide", node("Plain", [])
    if cell.cell_type == "markdown":
        yield "sn-prose", _Text("markdown", cell.source, folder, cell.get("attachments", {}))
        yield from (("sn-prose", mark) for mark in _embedded(re.sub(r"(?s)(`+).*?\1", "", cell.source), warn))
    elif cell.cell_type == "raw":
        yield from (("sn-output", block) for block in _verbatim(cell.source))
    elif layout.show_code and cell.source.strip() and "remove-input" not in cell.metadata.get("tags", ()):
        yield "sn-code", node("CodeBlock", attributes("python"), cell.source.strip("\n"))


def _slide_types(cells: Sequence[Any]) -> list[str]:
    """Each cell's slide type from JupyterLab's property inspector. If none is set, each heading starts a slide."""
    given = [cell.metadata.get("slideshow", {}).get("slide_type", "") for cell in cells]
    starts = (cell.cell_type == "markdown" and cell.source.lstrip().startswith("#") for cell in cells)
    return given if any(given) else ["slide" if is_heading else "" for is_heading in starts]


def _contents(output: Mapping[str, Any], folder: Path, warn: Warn) -> Iterator[Node | _Text]:
    """The content of one output. Whatever cannot be shown leaves a placeholder and a warning."""
    data, metadata = output.get("data", {}), output.get("metadata", {})
    if output.get("name") == "stderr":
        warn(output["text"].strip())
        yield _mark("A warning from this cell is not shown here")
    elif output["output_type"] == "stream":
        yield from _verbatim(output["text"])
    elif output["output_type"] == "error":
        yield from _verbatim(f"{output['ename']}: {output['evalue']}")
    elif TITLE_BLOCK in data:
        return
    elif "text/markdown" in data:
        yield _Text("markdown", data["text/markdown"], folder, {})
    elif "text/latex" in data and "<table" not in data.get("text/html", ""):
        math = re.fullmatch(r"(?s)\s*(?:\$\$?|\\\[|(?=\\begin))([^$]*?)(?:\$\$?|\\\])?\s*", data["text/latex"])
        yield (
            node("Para", [math_node(math[1], is_display=True)])
            if math
            else _Text("markdown", data["text/latex"], folder, {})
        )
    elif uri := images.from_bundle(data):
        pixels = metadata.get("image/png", {}).get("width")
        size = {"width": f"{pixels / _PIXELS_PER_INCH:g}in"} if isinstance(pixels, int | float) else {}
        yield node("Para", [node("Image", attributes(**size), [], [uri, ""])])
    elif "text/html" in data:
        yield _Text("html", data["text/html"], folder, {})
        yield from _embedded(data["text/html"], warn, has_scripts=True)
    elif unknown := [kind for kind in data if kind not in ("text/plain", "application/json")]:
        what = "A widget" if WIDGET in data else "A damaged picture" if unknown[0].startswith("image/") else "An output"
        yield _omitted(f"{what} ({unknown[0]})" if what == "An output" else what, warn)
    else:
        yield from _verbatim(
            json.dumps(data["application/json"], indent=1) if "application/json" in data else data.get("text/plain", "")
        )
    if readout := metadata.get(READOUT):
        yield _Text("markdown", readout, folder, {})


def _embedded(html: str, warn: Warn, *, has_scripts: bool = False) -> Iterator[Node]:
    """A placeholder for interactive HTML. JupyterLab runs the scripts in an output, but not those in Markdown."""
    if found := re.search(rf"(?i)<({'script|' if has_scripts else ''}iframe|canvas|video|audio|embed|object)\b", html):
        yield _omitted(f"Interactive content (an HTML {found[1].lower()})", warn)


def _omitted(what: str, warn: Warn) -> Node:
    warn(f"{what[0].lower()}{what[1:]} cannot be exported, and is left out")
    return _mark(f"{what} is not shown here")


def _verbatim(text: str) -> list[Node]:
    return [node("CodeBlock", attributes(), TERMINAL_COLORS.sub("", text).rstrip())] if text.strip() else []


def _self_contained(source: _Text, anchors: Mapping[Path, str], warn: Warn, item: Node) -> list[Node] | None:
    match item:
        case {"t": "Image", "c": [(_, _, values), caption, (link, _)]}:
            if uri := images.from_link(link, source.folder, source.attachments):
                return [node("Image", attributes(**_size(dict(values))), caption, [uri, ""])]
            warn(f"the picture {link[:100]} is missing, damaged or on the network, so it is left out")
            return [node("Str", f"[picture not included: {link[:100]}]")]
        case {"t": "Link", "c": [_, text, (link, _)]}:
            if not link.startswith(("http://", "https://", "mailto:")):
                # A local link leads somewhere only if it points to a notebook in this export.
                name = unquote(link.partition("#")[0])
                anchor = anchors.get((source.folder / name).resolve()) if name.endswith(".ipynb") else None
                link = f"#{anchor}" if anchor else ""
            return [node("Link", attributes(), text, [link, ""])] if link else list(text)
        case {"t": "Div", "c": [(_, classes, _), content]} if STRUCK in classes:
            return [_mark("Struck out from here"), *pandoc.rewrite(content, _struck), _mark("Struck out up to here")]
        case {"t": "Span" | "Div" as kind, "c": [(_, classes, _), content]}:
            return [node(kind, attributes(*(name for name in classes if name not in _OUR_OWN)), content)]
        case {"t": "Strikeout", "c": inlines} if '"Math"' in json.dumps(inlines):  # no format draws a line through that
            return [*words("[struck out: "), item, *words("]")]
        case {"t": "Header", "c": [level, _, text]}:
            return [node("Header", level, attributes(), text)]
        case {"t": "RawInline" | "RawBlock"}:
            return []
    return None


def _struck(item: Node) -> list[Node] | None:
    return [node(item["t"], [node("Strikeout", item["c"])])] if item["t"] in ("Para", "Plain") else None


def _size(given: Mapping[str, str]) -> dict[str, str]:
    """A picture's width or its height, but never both, so that a picture that must shrink keeps its proportions."""
    name = next((name for name in ("width", "height") if re.fullmatch(r"[\d.]+(px|%)?", given.get(name, ""))), None)
    return {name: given[name]} if name else {}
