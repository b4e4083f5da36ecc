"""Each student's own numbers: the `vary` calls of a cell replaced by their picks."""

from __future__ import annotations

import ast
import hashlib
import json
import re
import unicodedata

from steelnb.course.authoring import choices
from steelnb.course.regions import parse_python
from steelnb.errors import InputError


def student_key(student: str) -> str:
    """An ID in a form for comparison, which ignores letter case, stray spaces and the way an accent is stored."""
    return unicodedata.normalize("NFC", " ".join(student.split()).casefold())


def require_student_id(student: str) -> str:
    """The ID with its spaces tidied. It is refused unless it can be a file name on any system."""
    student = " ".join(student.split())
    is_device = re.fullmatch(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?", student)
    if (
        not 0 < len(student.encode(errors="replace")) <= 100
        or re.search(r'^\.|[<>:"/\\|?*\x00-\x1f]', student)
        or is_device
    ):
        raise InputError(
            f'The student ID {student!r} cannot be a file name. Avoid < > : " / \\ | ? * and a leading dot.'
        )
    return student


def with_picks(source: str, seed: str | None) -> str:
    """The source with each `vary` call replaced by a pick, hashed from the seed, or with no seed by its first value."""
    calls = [node for node in ast.walk(parse_python(source)) if isinstance(node, ast.Call) and _is_vary(node.func)]
    lines = [line.encode() for line in source.split("\n")]  # ast counts columns in bytes
    for index, call in reversed(list(enumerate(sorted(calls, key=lambda call: (call.lineno, call.col_offset))))):
        try:
            arguments = [ast.literal_eval(argument) for argument in call.args]
            options = choices(*arguments, **{str(item.arg): ast.literal_eval(item.value) for item in call.keywords})
        except (ValueError, TypeError):
            raise InputError(
                f"{ast.unparse(call)} must list plain numbers or text, or give a range, with any unit outside it: "
                "vary(30, low=24, high=36, step=2) * ft"
            ) from None
        draw = int(hashlib.sha256(f"{seed} {index}".encode()).hexdigest(), 16)
        pick = arguments[0] if seed is None else options[draw % len(options)]
        text = json.dumps(pick, ensure_ascii=False) if isinstance(pick, str) else repr(pick)
        first, last = call.lineno - 1, (call.end_lineno or call.lineno) - 1
        before, after = lines[first][: call.col_offset], lines[last][call.end_col_offset :]
        needs_brackets = text.startswith("-") and after.lstrip().startswith(b"**")
        lines[first : last + 1] = [before + (f"({text})" if needs_brackets else text).encode() + after]
    return b"\n".join(lines).decode()


def _is_vary(function: ast.expr) -> bool:
    return ast.unparse(function) in ("vary", "course.vary", "sn.course.vary", "steelnb.course.vary")
