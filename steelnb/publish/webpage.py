"""One HTML file that needs no network: MathML, with its font and pictures inside it."""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Mapping
from html import escape
from pathlib import Path

from steelnb.publish import pandoc
from steelnb.publish.fonts import math_font
from steelnb.publish.formulas import with_tight_thousands
from steelnb.publish.layout import Document
from steelnb.publish.pandoc import Node, Warn, has_class, node
from steelnb.publish.title_block import LABELS


def write_html(document: Document, warn: Warn) -> bytes:
    def change(item: Node) -> list[Node] | None:
        if item["t"] == "Div" and has_class(item, "sn-notebook"):
            (anchor, classes, values), content = item["c"]
            block = document.blocks[int(values[0][1])]
            is_own = any(block[name] != document.cover[name] for name in LABELS)
            return [
                node(
                    "Div",
                    [anchor, classes, []],
                    ([node("RawBlock", "html", _title_block(block))] if is_own else []) + content,
                )
            ]
        return with_tight_thousands(item)

    font, cover = base64.b64encode(math_font().read_bytes()).decode(), document.cover
    logo = f'<img class="sn-logo" alt="" src="{document.logo}">' if document.logo else ""
    title = f'<p class="sn-cover">{escape(cover["title"])}</p>' if document.has_cover else ""
    page = f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="steelnb">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(cover["title"])}</title>
<style>
@font-face {{ font-family: "STIX Two Math"; src: url(data:font/ttf;base64,{font}); }}
{Path(__file__).with_name("sheet.css").read_text(encoding="utf-8")}</style>
</head>
<body>
{logo}{title}{_title_block(cover)}
{_navigation(document) if document.has_cover else ""}
{pandoc.write(pandoc.rewrite(document.tree, change), "-t", "html", "--mathml", warn=warn)}
<footer>{escape(cover["made_with"])}</footer>
</body>
</html>
""".encode()
    return page + _seal(page)


def _seal(page: bytes) -> bytes:
    return f"<!-- {hashlib.sha256(page).hexdigest()} -->\n".encode()


def is_untouched(content: bytes) -> bool:
    return content.endswith(_seal(content[: -len(_seal(b""))]))


def _title_block(fields: Mapping[str, str]) -> str:
    cells = "".join(f"<div><small>{label}</small>{escape(fields[name])}</div>" for name, label in LABELS.items())
    return f"<header>{cells}</header>"


def _navigation(document: Document) -> str:
    """The table of contents, in which each top-level heading is a collapsible list of the headings under it."""
    groups: list[list[str]] = []
    for level, anchor, inlines in document.headings:
        link = f'<a href="#{anchor}">{escape(pandoc.plain(inlines))}</a>'
        if level == 1 or not groups:
            groups.append([])
        groups[-1].append(link)
    items = (
        f"<details><summary>{first}</summary>{''.join(rest)}</details>" if rest else first for first, *rest in groups
    )
    return f'<nav aria-label="Contents"><strong>Contents</strong>{"".join(items)}</nav>'
