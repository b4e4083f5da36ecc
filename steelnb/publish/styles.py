"""Styles that hide or strike out text. pandoc drops styles, and would print such text as if it still applied."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator

_TOKEN = re.compile(
    r"""^[ ]*(?P<fence>```+|~~~+).*?(?:^[ ]*(?P=fence)|\Z) | (?P<ticks>`+)[^`]+?(?P=ticks) | <!--.*?-->
        | <(?P<raw>style|script|svg)\b.*?</(?P=raw)>
        | <(?P<closes>/?)(?P<tag>[a-z][a-z\d]*)
          (?P<attributes>(?:\s+[a-z_:][\w.:-]*(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'=<>`]+))?)*)\s*/?>""",
    re.DOTALL | re.MULTILINE | re.VERBOSE | re.IGNORECASE,
)
_ATTRIBUTE = re.compile(r"""([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?""")
_HIDDEN = re.compile(
    r"display\s*:\s*none|visibility\s*:\s*(hidden|collapse)|opacity\s*:\s*[0.]+\s*(;|$)", re.IGNORECASE
)
_STRUCK = re.compile(r"text-decoration[\w-]*\s*:[^;]*line-through", re.IGNORECASE)
STRUCK = "sn-struck"  # the class of a block that is struck out
_STRUCK_BLOCK = re.compile(r"(?is)<(del|s|strike)>((?:(?!</\1>).)*?(?:\n\s*\n|<(?:p|div|table|ul|ol)\b).*?)</\1>")
_CLOSED_BY_THE_NEXT = ("li", "p", "td", "th", "tr")
_NEVER_CLOSED = ("img", "br", "hr", "input", "col")
_LINE = re.compile(r"(?m)^(?P<marker>[ ]*(?:(?:[-+*>]|#+|\d+[.)]) +)*)(?P<text>.*\S)")


def as_styled(text: str) -> str:
    """Markdown or HTML without what its styles hide, and with `<del>` around what they strike out.

    >>> as_styled('<span style="text-decoration: line-through">20 ft</span> 10 ft<b hidden>?</b>')
    '<span style="text-decoration: line-through"><del>20 ft</del></span> 10 ft'
    """
    text = _STRUCK_BLOCK.sub(rf'<div class="{STRUCK}">\2</div>', text)
    return "".join(_pieces(text)) if re.search(r"(?i)style|hidden", text) else text


def _pieces(text: str) -> Iterator[str]:
    rules, position = _rules(text), 0
    open_tags: list[tuple[str, bool, bool]] = []  # each with whether it is hidden, and whether it is struck out

    def styled(run: str) -> str:
        _, is_hidden, is_struck = open_tags[-1] if open_tags else ("", False, False)
        return "" if is_hidden else _LINE.sub(r"\g<marker><del>\g<text></del>", run) if is_struck else run

    for token in _TOKEN.finditer(text):
        if not token["tag"] and not token["raw"]:
            continue
        yield styled(text[position : token.start()])
        position, tag = token.end(), (token["tag"] or "").lower()
        if tag in _CLOSED_BY_THE_NEXT and not token["closes"] and open_tags and open_tags[-1][0] == tag:
            open_tags.pop()
        _, is_hidden, is_struck = open_tags[-1] if open_tags else ("", False, False)
        # A hidden cell keeps its place, or the cells beside it would stand under the wrong headings.
        keeps_its_place = tag in ("td", "th") and not any(hidden for name, hidden, _ in open_tags if name != tag)
        if token["closes"]:
            names = [name for name, _, _ in open_tags]
            del open_tags[len(names) - 1 - names[::-1].index(tag) if tag in names else len(names) :]
        elif tag:
            style = _style_of(tag, token["attributes"], rules)
            is_hidden |= bool(_HIDDEN.search(style))
            if tag == "div" and _STRUCK.search(style) and not is_hidden:  # it may hold whole tables and equations
                open_tags.append((tag, False, is_struck))
                yield f'<div class="{STRUCK}">'
                continue
            if tag not in _NEVER_CLOSED:
                open_tags.append((tag, is_hidden, is_struck or bool(_STRUCK.search(style))))
        if not is_hidden or keeps_its_place:
            yield token[0]
    yield styled(text[position:])


def _rules(text: str) -> dict[str, str]:
    """The rules of the text's style sheets, by selector. Only single IDs and classes, as pandas writes, are used."""
    rules: dict[str, str] = {}
    for sheet in re.findall(r"(?is)<style\b[^>]*>(.*?)</style>", text):
        for selectors, style in re.findall(r"([^{}]+)\{([^{}]*)\}", sheet):
            for selector in map(str.strip, selectors.split(",")):
                rules[selector] = f"{rules.get(selector, '')};{style};"
    return rules


def _style_of(tag: str, attributes: str, rules: dict[str, str]) -> str:
    found = {name.lower(): html.unescape("".join(values)) for name, *values in _ATTRIBUTE.findall(attributes)}
    selectors = [f"#{found.get('id')}", *(f".{name}" for name in found.get("class", "").split())]
    selectors += [tag + selector for selector in selectors]
    styles = [
        found.get("style", ""),
        "display: none" if "hidden" in found else "",
        *(rules.get(name, "") for name in selectors),
    ]
    return ";".join(styles)
