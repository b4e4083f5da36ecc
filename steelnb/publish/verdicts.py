"""Every verdict that a cell gave, whether a steelnb result reported it or it was only printed."""

from __future__ import annotations

import ast
import re
from collections.abc import Mapping
from typing import Any

from steelnb.calc.page import OUTCOMES, Outcome

_PRINTED = re.compile(r"\bNG\b")
_TYPESET = re.compile(r"\bNG\.?\*\*")
_RUNNERS_UP = re.compile(r"(?s)is the lightest adequate shape.*?(\n\n(?!\|)|\Z)")  # these fail, and are not used


def outcomes_of(output: Mapping[str, Any], source: str) -> list[Outcome]:
    """`source` is that of the cell."""
    if reported := output.get("metadata", {}).get(OUTCOMES):
        return [Outcome(**fields) for fields in reported]
    data = output.get("data", {})
    text = output.get("text") or data.get("text/plain", "")
    if (
        output.get("output_type") == "execute_result"
        and text in ("False", "np.False_")
        and (test := _last_test(source))
    ):
        return [Outcome("", "", test, "this is not true", None, "NG")]
    markdown = data.get("text/markdown", "")
    pattern, text = (_TYPESET, markdown) if markdown else (_PRINTED, text)
    if output.get("name") != "stderr" and pattern.search(_RUNNERS_UP.sub("", text)):
        return [Outcome("", "", "A printed result", "it says NG", None, "NG")]
    return []


def _last_test(source: str) -> str:
    """The comparison or the `.ok` with which a plain cell ends. Any other False is only a fact."""
    try:
        *_, last = ast.parse(re.sub(r"(?m)^\s*[%!].*", "", source)).body
    except (SyntaxError, ValueError):
        return ""
    is_test = (isinstance(node, ast.Compare) or getattr(node, "attr", "") == "ok" for node in ast.walk(last))
    return ast.unparse(last) if any(is_test) else ""
