"""Setting `symbol = formula = numbers = result` on as few lines as fit a page."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import zip_longest

from steelnb.units.rounding import Math

_LINE_WIDTH = 72  # in characters: a letter page less its margins and the citation column
_PAGE_WIDTH = 100
_INDENT = 4
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|[^\s]")
_WIDTHS = {
    **dict.fromkeys((r"\left", r"\right", r"\text", r"\mathrm", r"\operatorname", r"\displaystyle", "&"), 0.0),
    **dict.fromkeys(("=", "+", "-", r"\leq", r"\geq", r"\lt", r"\gt", r"\times", r"\sqrt"), 2.2),
    **dict.fromkeys((",", ".", "\\ ", "(", ")", "i", "l", "t", "f", "s", "r"), 0.7),
    r"\cdot": 1.4,
}
_SCRIPT_SIZE = 0.75


def chain(left: Math, stages: Sequence[Math]) -> Math:
    """`left = stage = stage ...`, aligned on the equals signs when it is too long for one line."""
    stages = [stage for stage, before in zip(stages, [left, *stages], strict=False) if stage != before]
    # A value need not stand alone just before it opens a comparison.
    stages = [stage for stage, after in zip_longest(stages, stages[1:]) if not (after and _opens(stage, after))]
    plain = " = ".join(part.plain for part in (left, *stages))
    latex = " = ".join(part.latex for part in (left, *stages))
    if not stages or len(latex) <= _LINE_WIDTH or width(latex) <= _LINE_WIDTH:
        return Math(latex, plain)
    room = _LINE_WIDTH - width(left.latex)
    rows: list[str] = []
    for stage in stages:
        if len(rows) > 1 and width(f"{rows[-1]} = {stage.latex}") <= room:
            rows[-1] += f" = {stage.latex}"
        else:
            first, *rest = _broken(stage.latex, room)
            rows += [f"&= {first}", *(rf"&\qquad {{}}{row}" for row in rest)]
    plain = left.plain + f"\n{' ' * len(left.plain)}".join(f" = {stage.plain}" for stage in stages)
    return Math(rf"\begin{{aligned}} {left.latex} " + r" \\ ".join(rows) + r" \end{aligned}", plain)


def _opens(stage: Math, comparison: Math) -> bool:
    return comparison.plain.startswith((f"{stage.plain} <", f"{stage.plain} >"))


@lru_cache(maxsize=1024)
def width(latex: str) -> float:
    """Roughly how many characters wide a piece of LaTeX is set."""
    tokens = _TOKEN.findall(latex)[::-1]

    def next_item() -> float:
        token = tokens.pop() if tokens else "}"
        if token == "{":
            total = 0.0
            while tokens and tokens[-1] != "}":
                total += next_item()
            del tokens[-1:]
            return total
        if token == r"\frac":
            return max(next_item(), next_item()) + 0.5
        return _SCRIPT_SIZE * next_item() if token in "^_" else _WIDTHS.get(token, 1.0)

    total = 0.0
    while tokens:
        total += next_item()
    return total


def _broken(latex: str, room: float) -> list[str]:
    """Rows no wider than `room`, broken before the operators that stand outside every bracket."""
    if width(latex) <= room:
        return [latex]
    rows: list[str] = []
    for piece in _split_before(latex, ("+", "-", "=", r"\cdot", r"\times")):
        if rows and (width(rows[-1] + piece) <= room - _INDENT or width(rows[-1]) < 3 * _INDENT):
            rows[-1] += piece
        else:
            rows.append(piece)
    return rows


def _split_before(latex: str, marks: tuple[str, ...]) -> list[str]:
    """Cut before each of the marks that stands outside every brace, bracket and environment."""
    depth, cuts, previous = 0, [0], ""
    for token in _TOKEN.finditer(latex):
        depth += (token[0] in ("{", r"\left", r"\begin")) - (token[0] in ("}", r"\right", r"\end"))
        is_in_a_number = latex.startswith(r"\times 10^", token.start())
        if depth == 0 and token[0] in marks and previous not in ("^", "_") and not is_in_a_number:
            cuts.append(token.start())
        previous = token[0]
    return [latex[start:end] for start, end in zip(cuts, [*cuts[1:], None], strict=True)]


def rewrapped(latex: str) -> str:
    """Anyone's display equation, with its overlong rows broken so that it need not shrink to fit a page."""
    block = re.fullmatch(r"(?s)\s*\\begin\{(aligned|align\*?)\}(.*)\\end\{\1\}\s*", latex)
    rows = _split_before(block[2] if block else latex, (r"\\",))
    if all(width(row) <= _PAGE_WIDTH for row in rows):
        return latex
    body = "".join(r" \\ &\qquad {}".join(_broken(row, _LINE_WIDTH)) for row in rows)
    return rf"\begin{{aligned}} {'' if block else '&'}{body} \end{{aligned}}"
