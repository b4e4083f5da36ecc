"""What a schedule says outside the columns that are read. A member passes only if it also passes as hinted."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from steelnb.sections.steels import grades_in

_FOREIGN_GRADE = re.compile(
    r"\b(ASTM[ -]*A[ -]?\d+|A(242|283|373|441|501|529|709)|S(235|275|355)|SS ?400|Q235|\d{3}W|Gr(ade|\.) ?\d\d)\b"
    r"|\bFy\s*[=:]?\s*\d[\d.,]*\s*[a-z]*|\b\d\d ?ksi\b",
    re.IGNORECASE,
)
_BOLTS_AND_WELDS = re.compile(r"A[ -]?(307|325|490|108|563)|70 ?ksi", re.IGNORECASE)
_NEVER_W_SHAPES = ("A500", "A1085", "A53", "F1554")  # and only a W or WT has a default steel
_EDITION = re.compile(r"\b360-(05|10|16|22)\b")
_METHOD = re.compile(r"(?<![A-Za-z])(LRFD|ASD)(?![A-Za-z])", re.IGNORECASE)


class Hint(NamedTuple):
    """Another reading of one input of a row."""

    # The name of a column of numbers, "edition" or "method"; "steel", which only a default gives way to; or "grade".
    name: str
    value: str | float
    evidence: str  # where it comes from, as the start of a sentence
    remedy: str


@lru_cache(maxsize=4096)
def hints_in(text: str, place: str, remedy: str = "") -> tuple[Hint, ...]:
    """The grades, editions and methods that some free text mentions.

    >>> [hint.value for hint in hints_in("Existing A36 beam with A325 bolts, by ASD", "the note")]
    ['A36', 'ASD']
    """
    return tuple(
        Hint(name, value, f"{place} says {text!r}", f"Give the {name} in a column headed {name!r}{remedy}.")
        for name, value in _mentions(text)
    )


def _mentions(text: str) -> Iterator[tuple[str, str]]:
    foreign = (match[0] for match in _FOREIGN_GRADE.finditer(text) if not _BOLTS_AND_WELDS.search(match[0]))
    yield from (("steel", grade) for grade in grades_in(text) or foreign if not grade.startswith(_NEVER_W_SHAPES))
    yield from (("edition", match[0]) for match in _EDITION.finditer(text))
    if len(methods := {name.upper() for name in _METHOD.findall(text)}) == 1:
        yield "method", methods.pop()
