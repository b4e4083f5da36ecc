"""Every verdict that a cell gave, whether a steelnb result reported it or it was only printed."""

from __future__ import annotations

import ast
import re
from collections.abc import Mapping
from typing import Any

from steelnb.calc.page import OUTCOMES, Outcome

_PRINTED = re.compile(r"(?<!\b[A-Z]\. )\bNG\b(?! *=)")  # neither someone's name nor a legend
_FALSE = re.compile(r"\bFalse_?\b")
_TYPESET = re.compile(r"\bNG\.?\*\*")
_RUNNERS_UP = re.compile(r"(?s)is the lightest adequate shape.*?(\n\n(?!\|)|\Z)")  # these fail, and are not used


def outcomes_of(output: Mapping[str, Any], source: str) -> list[Outcome]:
    """The verdicts in one output of a cell whose code is `source`."""
    if reported := output.get("metadata", {}).get(OUTCOMES):
        return [Outcome(**fields) for fields in reported]
    data, is_calc = output.get("data", {}), source.lstrip().startswith("%%calc")
    if output.get("ename") == "AssertionError":
        return [] if is_calc else [Outcome("", "", output["evalue"] or "An assertion", "this is not true", None, "NG")]
    if output.get("name") == "stderr":
        return []
    rich = re.sub(r"(?is)<(script|style)\b.*?</\1>|<[^>]*>", " ", data.get("text/html", "")) or data.get("text/latex")
    markdown = re.sub(r"\(data:[^)]*\)", "", data.get("text/markdown", ""))
    text = output.get("text") or markdown or rich or data.get("text/plain", "")
    if _FALSE.search(text) and (test := _shown_test(source)):
        return [Outcome("", "", test, "this is not true", None, "NG")]
    # In `%%calc`, anything but a verdict in bold is the user's prose.
    if (_TYPESET if is_calc and markdown else _PRINTED).search(_RUNNERS_UP.sub("", text)):
        return [Outcome("", "", "A printed result", "it says NG", None, "NG")]
    return []


def _shown_test(source: str) -> str:
    """A comparison of sizes, or an `.ok`, that a plain cell shows. Any other False is only a fact."""
    if source.lstrip().startswith("%%"):
        return ""
    try:
        module = ast.parse(re.sub(r"(?m)^\s*[%!].*", "", source))
    except (SyntaxError, ValueError):
        return ""
    shown = (node for statement in ast.walk(module) if isinstance(statement, ast.Expr) for node in ast.walk(statement))
    return next((ast.unparse(node) for node in shown if _is_a_test(node)), "")


def _is_a_test(node: ast.AST) -> bool:
    if isinstance(node, ast.Compare):
        return isinstance(node.ops[0], ast.Lt | ast.LtE | ast.Gt | ast.GtE)
    return isinstance(node, ast.Attribute) and node.attr == "ok"
