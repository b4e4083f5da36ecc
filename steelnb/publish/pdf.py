"""The PDF: pandoc writes Typst, and Typst sets the sheets."""

from __future__ import annotations

import json
import re
import tempfile
from pathlib import Path

import typst

from steelnb.errors import InputError
from steelnb.publish import images, pandoc
from steelnb.publish.fonts import font_folders
from steelnb.publish.front import SHEET
from steelnb.publish.layout import Document
from steelnb.publish.pandoc import Node, Warn, has_class, node, words

_DISPLAY_STYLE = r"\displaystyle"
# pandoc leaves no gap between the columns of these, so that 12 & 34 would read as 1234.
_COLUMNS = re.compile(r"(?s)\\begin\{(array|matrix|cases)\}.*?\\end\{\1\}")
# At the start of a cell or a note, Typst takes these for a list or a heading, and pandoc does not escape them.
_MARKER = re.compile(r"([-+/]|=+|\d+\.)(?=\s|$)")
_THOUSANDS = "\ue002"  # stands for the {,} of 29{,}000, which pandoc would set with a space after it
_ROLES = {"sn-notebook": "notebook", "sn-output": "output", "sn-code": "code"}
_NEW_PAGE = node("RawBlock", "typst", "#pagebreak(weak: true)")


def write_pdf(document: Document, warn: Warn) -> bytes:
    with tempfile.TemporaryDirectory(prefix="steelnb-") as scratch:
        source, template = Path(scratch, "document.typ"), "slides.typ" if document.layout.slides else "sheets.typ"
        source.write_text(typst_source(document.tree, source.parent, template, warn), encoding="utf-8")
        try:
            pdf: bytes = typst.compile(
                str(source), font_paths=list(map(str, font_folders())), sys_inputs=typst_inputs(document, source.parent)
            )
        except typst.TypstError as error:
            raise InputError(f"The notebook could not be typeset, so nothing was written: {_located(error)}") from None
    return pdf


def typst_inputs(document: Document, folder: Path) -> dict[str, str]:
    """The inputs for Typst. The title blocks go in as data, so none of their text can be taken for markup."""
    logo = ""
    if document.logo:
        suffix, content = images.decode(document.logo)
        (folder / (logo := f"logo{suffix}")).write_bytes(content)
    layout = {
        "paper": document.layout.paper,
        "has_cover": document.has_cover,
        "has_summary": document.layout.front == "full",
    }
    return {"fields": json.dumps({**document.cover, **layout, "blocks": document.blocks, "logo": logo})}


def is_untouched(content: bytes) -> bool:
    """Whether a PDF is unedited. A program that edits one either appends to it or names itself as the producer."""
    return content.count(b"%%EOF") == 1 and b"<xmp:CreatorTool>Typst" in content and b"/Producer" not in content


def _located(error: typst.TypstError) -> str:
    """Typst's message, with the text at fault so that it can be found in the notebook."""
    line = re.search(r"(?m)^\s*\d+ │ (.*)", str(getattr(error, "diagnostic", "")))
    return f"{error}, near: {line[1].strip()[:120]}" if line else str(error)


def typst_source(document: Node, folder: Path, template: str, warn: Warn) -> str:
    """The whole Typst file. Its pictures are saved in `folder`."""
    saved: list[Path] = []

    def change(item: Node) -> list[Node] | None:
        match item:
            case {"t": "Image", "c": [attributes, caption, (uri, _)]}:
                suffix, content = images.decode(uri)
                saved.append(folder / f"picture{len(saved)}{suffix}")
                saved[-1].write_bytes(content)
                return [node("Image", attributes, caption, [saved[-1].name, ""])]
            case {"t": "Str", "c": text} if marker := _MARKER.match(text):
                escaped = f"{marker[0][:-1]}\\." if marker[0].endswith(".") else f"\\{marker[0]}"
                return [_raw("RawInline", escaped), *words(text[marker.end() :])]
            case {"t": "Para", "c": [{"t": "Image"} as image]}:
                return [node("Para", [_raw("RawInline", "#picture["), image, _raw("RawInline", "]")])]
            case {"t": "Math", "c": [kind, latex]}:
                latex = _COLUMNS.sub(lambda columns: columns[0].replace("&", r"&\quad "), latex)
                return [node("Math", kind, latex.replace("{,}", rf"\text{{{_THOUSANDS}}}"))]
            case {"t": "Para" | "Plain", "c": inlines} if inlines:
                return _line(inlines)
            case {"t": "Div"} if has_class(item, "sn-slide"):
                return [_NEW_PAGE]
            case {"t": "Div", "c": [_, blocks]} if has_class(item, "sn-prose"):
                return list(blocks)  # inside a block, a heading would not cling to the next cell
            case {"t": "Div", "c": [(anchor, classes, values), blocks]} if role := _ROLES.get(next(iter(classes), "")):
                # The mark clings to what follows it, so that both are on the same sheet.
                mark = f"#block(sticky: true, spacing: 0pt)[#metadata(none) <{anchor}>]" if anchor else ""
                index = f"({values[0][1]})" if values else ""
                blocks = blocks[1:] if blocks[:1] == [_NEW_PAGE] else blocks  # a notebook starts one anyway
                return [_raw("RawBlock", f"#{role}{index}[{mark}"), *blocks, _raw("RawBlock", "]")]
            case {"t": "Link", "c": [(_, classes, _), _, (target, _)]} if SHEET in classes:
                return [_raw("RawInline", f"#sheet(<{target[1:]}>)")]
            case {"t": "Span", "c": [_, inlines]} if has_class(item, "sn-failed"):
                return [_raw("RawInline", "#failed["), *inlines, _raw("RawInline", "]")]
        return None

    body = pandoc.write(pandoc.rewrite(document, change), "-t", "typst-smart", warn=warn)
    body = body.replace(f'upright("{_THOUSANDS}")', 'class("normal", \\,)')
    body = re.sub(r"(?s)(#box\(stroke: black, inset: 3pt, \[\$) (.*?) (\$\]\))", r"\1display(\2)\3", body)  # \boxed
    styles = (Path(__file__).with_name(name).read_text(encoding="utf-8") for name in ("common.typ", template))
    return "".join([*styles, body])


def _raw(kind: str, text: str) -> Node:
    return node(kind, "typst", text)


def _line(inlines: list[Node]) -> list[Node] | None:
    """A title, heading or line of a calculation, with its note in the margin."""
    notes = [item for item in inlines if has_class(item, "sn-note")]
    body = [item for item in inlines if not has_class(item, "sn-note")]
    while body and body[-1]["t"] == "Space":
        body.pop()
    style = next((name for name in ("title", "heading") if body and has_class(body[0], f"sn-{name}")), "line")
    is_worked = [item["t"] == "Math" and item["c"][1].startswith(_DISPLAY_STYLE) for item in body]
    if not notes and style == "line" and not any(is_worked):
        return None
    if is_worked == [True]:
        body = [node("Math", {"t": "DisplayMath"}, body[0]["c"][1].removeprefix(_DISPLAY_STYLE))]
    else:
        before, after = _raw("RawInline", "#worked("), _raw("RawInline", ");")
        body = [
            part
            for item, worked in zip(body, is_worked, strict=True)
            for part in ([before, item, after] if worked else [item])
        ]
    opening, between, closing = (_raw("RawInline", text) for text in (f"#calc-{style}[", "][", "]"))
    return [node("Para", [opening, *body, between, *notes, closing])]
