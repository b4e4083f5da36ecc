"""A page of calculation, written at once as Markdown with LaTeX and as plain text."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple, TypeAlias

from steelnb.units.display import Display, current_display
from steelnb.units.rounding import Math


class Bold(str):
    """Text to be emphasized."""


_DISPLAY_STYLE = r"\displaystyle "

Inline: TypeAlias = str | Math
Cell: TypeAlias = Inline | list[Inline]


OUTCOMES = "steelnb_outcomes"  # in an output's metadata, for the summary and design basis of a package


class Outcome(NamedTuple):
    """What a result tells the summary of a calc package. A result that is not a check gives only its edition."""

    edition: str
    method: str = ""
    title: str = ""
    governs: str = ""
    ratio: float | None = None
    status: str = ""


def as_metadata(outcomes: Sequence[Outcome]) -> dict[str, Any]:
    return {OUTCOMES: [outcome._asdict() for outcome in outcomes]} if outcomes else {}


def capitalized(text: str) -> str:
    """Capitalize the first letter. Unlike `str.capitalize`, this leaves W18X50 and a symbol such as f_p alone."""
    return text if "_" in text.partition(" ")[0] else text[:1].upper() + text[1:]


def embedded(svg: str, description: str) -> str:
    """A drawing as Markdown, because Jupyter hides a bare SVG in a notebook that it does not yet trust."""
    return f"![{escape(description)}](data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()})"


def escape(text: str) -> str:
    """Text that stays text in Markdown, under MathJax and through pandoc."""
    text = re.sub(
        r"[&<>*_`\[\]|~]|^[#+=-]|(?<=:)(?=\w+:).", lambda mark: f"&#{ord(mark[0])};", " ".join(text.split("\n"))
    )
    text = re.sub(r"^(\s*\d+)([.)])(?= )", r"\1\\\2", text.replace("\\", "<span>&#92;</span>"))
    # MathJax looks for delimiters after Markdown is done, but never across an element.
    return text.replace("$", "<span>&#36;</span>")


def _markdown(cell: Cell, style: str = "") -> str:
    if isinstance(cell, list):
        return "".join(_markdown(part, style) for part in cell)
    if isinstance(cell, Math):
        return f"${style}{cell.latex}$"
    return f"**{escape(cell)}**" if cell and isinstance(cell, Bold) else escape(cell)


def _plain(cell: Cell) -> str:
    if isinstance(cell, list):
        return "".join(map(_plain, cell))
    return cell.plain if isinstance(cell, Math) else str(cell)


class Printout:
    """A finished page. It shows as typeset math in Jupyter, and `print` or `str` gives it as plain text."""

    def __init__(self) -> None:
        self._markdown: list[str] = []
        self._plain: list[str] = []
        self._outcomes: Sequence[Outcome] = ()

    def _steps(self) -> list[str]:
        """The Markdown in pieces to be revealed one at a time. A heading comes with what follows it."""
        steps = [""]
        for block in self._markdown:
            steps[-1] += f"{block}\n\n"
            if not block.startswith(('<span class="sn-title"', '<span class="sn-heading"')):
                steps.append("")
        return [step for step in steps if step]

    def __bool__(self) -> bool:
        return bool(self._markdown)

    def _repr_markdown_(self) -> str:
        return "\n\n".join(self._markdown)

    def _repr_mimebundle_(self, **options: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        return {}, as_metadata(self._outcomes)

    def __repr__(self) -> str:
        return "\n".join(self._plain).lstrip("\n")


class Page(Printout):
    """A page as it is being written. The `sn-` classes in its Markdown guide the exporters."""

    def __init__(self, display: Display | None = None) -> None:
        super().__init__()
        self.display, self._depth = display or current_display(), 0

    def title(self, text: str, note: str = "") -> None:
        self._add(
            f'<span class="sn-title" style="font-size:1.2em">**{escape(text)}**</span>', f"\n{text.upper()}", note
        )

    def section(self, text: str, note: str = "") -> None:
        """Begin one of several calculations under a title."""
        if self._depth:
            self.heading(text, note)
        else:
            self._add(f'<span class="sn-title" style="font-size:1.1em">**{escape(text)}**</span>', f"\n== {text}", note)

    @contextmanager
    def within_section(self, text: str) -> Iterator[None]:
        """A section whose own sections are only headings."""
        self.section(text)
        self._depth += 1
        try:
            yield
        finally:
            self._depth -= 1

    def heading(self, text: str, note: str = "") -> None:
        self._add(f'<span class="sn-heading">**{escape(text)}**</span>', f"\n{text}", note)

    def line(self, *parts: Inline, note: str = "") -> None:
        """A paragraph of text and math, with a citation or remark in the right margin."""
        plain = "  " + _plain(list(parts)).replace("\n", "\n  ")
        self._add(_markdown(list(parts), _DISPLAY_STYLE), plain, note)

    def listing(self, label: str, items: Sequence[Math], note: str = "") -> None:
        """Short equations run into one paragraph."""
        # Braces keep MathJax from breaking a line inside one of them.
        whole = [Math(f"{{{item.latex}}}", item.plain) for item in items] if len(items) > 1 else items
        separated = [part for item in whole for part in (",\N{EN SPACE}", item)][1:]
        lead = f"{label}: " if label else ""
        self._add(
            _markdown([lead, *separated], _DISPLAY_STYLE), "  " + lead + ", ".join(item.plain for item in items), note
        )

    def table(self, header: Sequence[Cell], rows: Sequence[Sequence[Cell]], align: str) -> None:
        """Add a table. `align` has an l or an r for each column."""
        lines = [[_markdown(cell) for cell in row] for row in (header, *rows)]
        lines.insert(1, [":--" if side == "l" else "--:" for side in align])
        self._markdown.append("\n".join(f"| {' | '.join(line)} |" for line in lines))
        texts = [[_plain(cell) for cell in row] for row in (header, *rows)]
        widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
        pad = {"l": str.ljust, "r": str.rjust}
        for row in texts:
            cells = (pad[side](text, width) for text, width, side in zip(row, widths, align, strict=True))
            self._plain.append(f"  {'  '.join(cells)}".rstrip())

    def picture(self, svg: str, description: str) -> None:
        self._markdown.append(embedded(svg, description))
        self._plain.append(f"  [Drawing: {description}]")

    def source(self, code: str) -> None:
        fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", code))])
        self._markdown.append(f"{fence}python\n{code}\n{fence}")
        self._plain += [f"  {line}" for line in code.splitlines()]

    def _add(self, markdown: str, plain: str, note: str) -> None:
        margin = f' <span class="sn-note" style="float:right">{escape(note)}</span>'
        self._markdown.append(markdown + margin if note else markdown)
        self._plain.append(f"{plain}   [{note}]" if note else plain)
