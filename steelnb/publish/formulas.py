"""Finding math in Markdown and HTML as Jupyter does, and rewording what MathJax takes but pandoc does not.

Jupyter lifts math out before it reads Markdown, so a line that starts with + or a | in a table cell is safe.
"""

from __future__ import annotations

import html
import re

from steelnb.calc.render import rewrapped
from steelnb.publish.pandoc import Node, node

_NO_BLANK_LINE = r"(?:\\.|(?!\n\s*\n)[^$\\])"
_MATH = re.compile(
    rf"""(?P<kept>^[ ]*(?P<fence>```+|~~~+).*?(?:^[ ]*(?P=fence)|\Z) | (?P<ticks>`+)[^`]+?(?P=ticks)
            | <(?P<tag>pre|code|style|script)\b.*?</(?P=tag)> | \\{{1,2}}\$)
        | \$\$(?P<display>(?:\\.|[^$\\]|\$(?!\$))+?)\$\$ | \\\\\[(?P<bracketed>.+?)\\\\\]
        | (?P<environment>\\begin\{{(?P<name>[a-zA-Z]+\*?)\}}.*?\\end\{{(?P=name)\}})
        | \\\\\((?P<parenthesized>.+?)\\\\\)
        # But $5 or $10 is money, and so is "$10, or 5$".
        | \$(?!\d{_NO_BLANK_LINE}*\s\$ | \d[\d.,]*\ [a-z]{{2,}}\ )(?P<inline>{_NO_BLANK_LINE}+?)\$(?!\d)
    """,
    re.DOTALL | re.MULTILINE | re.VERBOSE,
)
_PLACEHOLDER = re.compile("\ue000(\\d+)\ue001")
_REWORDINGS = {
    r"(?<!\\)%[^\n]*": "",
    r"\\(?:tiny|small|normalsize|[lL]arge|LARGE|[hH]uge|nonumber|notag|hline)\b": "",
    r"\\(?:label|textcolor|color)\{[^{}]*\}": "",
    r"\\tag\*?\{([^{}]*)\}": r"\\qquad\\text{(\1)}",
    r"\\sqrt\s*\{\s*\}": r"\\sqrt{\\ }",
}


def math_node(latex: str, *, is_display: bool) -> Node:
    for pattern, replacement in _REWORDINGS.items():
        latex = re.sub(pattern, replacement, latex)
    latex = re.sub(r"(\\text\{[^{}]*\})|\"", lambda match: match[1] or "''", latex).strip()
    latex = re.sub(r"\{\s*\\(rm|bf|it)\b\s*([^{}]*)\}", r"{\\math\1{\2}}", latex)
    if r"\\" in latex and r"\begin" not in latex:
        latex = rf"\begin{{aligned}} {latex} \end{{aligned}}"
    return node("Math", {"t": "DisplayMath" if is_display else "InlineMath"}, rewrapped(latex) if is_display else latex)


def with_tight_thousands(item: Node) -> list[Node] | None:
    """Math with its thousands separators as text, since pandoc puts a space after the {,} of 29{,}000."""
    return [node("Math", item["c"][0], item["c"][1].replace("{,}", r"\text{,}"))] if item["t"] == "Math" else None


class Lifted:
    """`text` has a placeholder for each piece of math, which `restore` puts back once pandoc has read it."""

    def __init__(self, source: str, *, is_html: bool) -> None:
        self._found: list[re.Match[str]] = []
        self._is_html = is_html
        self.text = _MATH.sub(self._lift, re.sub("[\ue000\ue001]", "", source))

    def _lift(self, match: re.Match[str]) -> str:
        if match["kept"] or re.search(r"</\w+>", match[0]):  # MathJax never matches across an element
            return match[0].replace("\\\\$", "\\$") if match[0].endswith("$") else match[0]
        self._found.append(match)
        return f"\ue000{len(self._found) - 1}\ue001"

    def restore(self, item: Node) -> list[Node] | None:
        match item:
            case {"t": "Str", "c": text} if "\ue000" in text:
                pieces = [(index % 2, part) for index, part in enumerate(_PLACEHOLDER.split(text)) if part]
                return [self._math(int(part)) if is_math else node("Str", part) for is_math, part in pieces]
            case {"t": "Code" | "CodeBlock" as kind, "c": [attributes, text]}:
                return [node(kind, attributes, self._as_typed(text))]
            case {"t": "Link" | "Image" as kind, "c": [attributes, content, target]}:
                return [node(kind, attributes, content, list(map(self._as_typed, target)))]
        return None

    def _as_typed(self, text: str) -> str:
        return _PLACEHOLDER.sub(lambda placeholder: self._found[int(placeholder[1])][0], text)

    def _math(self, index: int) -> Node:
        match = self._found[index]
        inline = match["inline"] or match["parenthesized"]
        latex = inline or match["display"] or match["bracketed"] or match["environment"]
        return math_node(
            html.unescape(latex) if self._is_html else re.sub(r"\n\s*> ?", "\n", latex), is_display=not inline
        )
