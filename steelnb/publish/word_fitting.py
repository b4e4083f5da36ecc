"""Equations and tables in forms that Word and LibreOffice both set well."""

from __future__ import annotations

import re

from steelnb.calc.render import width
from steelnb.publish import pandoc
from steelnb.publish.pandoc import Node, node

_ALIGNED = re.compile(r"(?s)(?:\\displaystyle)?\s*\\begin\{aligned\}(.*)\\end\{aligned\}\s*")
_PAGE_WIDTH, _WIDEST_COLUMN, _PADDING = 95, 45, 5  # in characters


def in_lines(math: Node) -> list[Node]:
    """An equation for each row of an aligned one, since LibreOffice shows alignment marks as errors."""
    found = _ALIGNED.fullmatch(math["c"][1])
    if not found or "\\begin" in found[1]:
        return [math]
    lines: list[Node] = []
    for row in re.sub(r"(?<!\\)&", "", found[1]).replace("\\qquad {}", "").split("\\\\"):
        indent = "\\text{\N{EM SPACE}\N{EM SPACE}}" if lines else ""
        lines += [{"t": "LineBreak"}, node("Math", {"t": "InlineMath"}, indent + row)]
    return lines[1:]


def with_widths(table: Node) -> Node:
    """The table with each column as wide as its text. LibreOffice would otherwise make them all the same width."""
    attributes, caption, columns, head, bodies, foot = table["c"]
    rows = [cells for _, cells in (*head[1], *(row for body in bodies for row in body[3]))]
    if not rows or any(len(cells) != len(columns) for cells in rows) or any("c" in size for _, size in columns):
        return table
    needs = [
        min(_WIDEST_COLUMN, max(width(pandoc.plain(cell[4]).replace(" ", "x")) for cell in cells)) + _PADDING
        for cells in zip(*rows, strict=True)
    ]
    whole = max(_PAGE_WIDTH, sum(needs))
    sized = [[side, node("ColWidth", need / whole)] for (side, _), need in zip(columns, needs, strict=True)]
    return node("Table", attributes, caption, sized, head, bodies, foot)
