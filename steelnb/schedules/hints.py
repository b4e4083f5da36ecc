"""What a schedule says outside the columns that are read. A member passes only if it also passes as hinted."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from steelnb.sections.steels import grades_in

OTHER_PARTS = re.compile(
    r"\b(bolt|weld|plate|pl\b|gusset|conn|support|stud|anchor|rod|rebar|concrete|deck|slab|stiff|angle|channel|hss|pipe)",
    re.IGNORECASE,
)
_MEMBERS = re.compile(r"\b(all|beams?|girders?|columns?|members?|framing|w[ -]?shapes?|wide)\b", re.IGNORECASE)
_CLAUSES = re.compile(r";|,\s(?!gr)|\bwith\b|\bw/", re.IGNORECASE)
_NEVER_W_SHAPES = ("A500", "A1085", "A53", "F1554")  # and only a W or WT has a default steel
_UNKNOWN_STEEL = re.compile(r"\b(ASTM[ -]*A[ -]?[79]|A[ -]?[79](?= steel)|A(242|283|373|441|529|709)|SS ?400)\b", re.I)
_STRESS = re.compile(
    r"\b(?:Fy\W*(?:[kp]si|MPa)?\W*|Gr(?:ade)?\W*|(?<![/-])[SQ](?=235|275))(\d[\d,]*\.?\d*)"
    r"|\b(\d[\d,]*\.?\d*) ?(?:[kp]si|MPa)\b|\b(260|300)W\b",
    re.IGNORECASE,
)
_WEAK_STEELS = (25, 49.5)  # ksi: less is concrete or a load, and more is no weaker than A992
_EDITION = re.compile(r"\b360-(05|10|16|22)\b")
_METHOD = re.compile(r"(?<![A-Za-z])(LRFD|ASD)(?![A-Za-z])", re.IGNORECASE)
_NEGATIVE = re.compile(
    r"compression\W*(is |as |are )?\W*(neg|-)|(neg\w*|\(-\)|-ve)\W*(is |in |for |means )?\W*compression"
    r"|tension\W*(is |as |are )?\W*(pos|\+)|(pos\w*|\(\+\)|\+ve)\W*(is |in |for |means )?\W*tension",
    re.IGNORECASE,
)
SIGN_REMEDY = 'Say which sign compression has, with --compression negative or positive (in Python, compression="...").'


class Hint(NamedTuple):
    """Another reading of one input of a row."""

    # The name of a column of numbers, "edition", "method" or "sign"; "sense", which is 1 for compression and -1 for
    # tension; "steel", a grade or Fy to which only the default gives way; or "grade", to which any other does.
    name: str
    value: str | float
    evidence: str  # where it comes from, as the start of a sentence
    remedy: str


@lru_cache(maxsize=4096)
def hints_in(text: str, place: str, remedy: str = "") -> tuple[Hint, ...]:
    """The steels, editions, methods and signs that some free text mentions.

    >>> [hint.value for hint in hints_in("Existing Fy = 33 ksi with A36 plates, by ASD", "the note")]
    [33.0, 'ASD']
    """
    evidence = f"{place} says {text!r}"
    hints = [
        Hint(name, value, evidence, f"Give the {name} in a column headed {name!r}{remedy}.")
        for name, value in _mentions(text)
    ]
    return (*hints, Hint("sign", -1.0, evidence, SIGN_REMEDY)) if _NEGATIVE.search(text) else tuple(hints)


def _mentions(text: str) -> Iterator[tuple[str, str | float]]:
    for clause in _CLAUSES.split(text):
        if _MEMBERS.search(clause) or not OTHER_PARTS.search(clause):
            yield from (("steel", steel) for steel in steels_in(clause))
    yield from (("edition", match[0]) for match in _EDITION.finditer(text))
    if len(methods := {name.upper() for name in _METHOD.findall(text)}) == 1:
        yield "method", methods.pop()


def steels_in(text: str) -> Iterator[str | float]:
    """The steels that some text mentions, each as the name of a grade or as its Fy in ksi."""
    yield from (grade for grade in grades_in(text) if not grade.startswith(_NEVER_W_SHAPES))
    yield from (match[0] for match in _UNKNOWN_STEEL.finditer(text))
    for numbers in _STRESS.findall(text):
        number = float("".join(numbers).replace(",", ""))
        # No steel is as strong as 200 ksi or as weak as 1,000 psi, so the size tells the unit.
        Fy = number / 1000 if number > 1000 else number / 6.894757 if number > 200 else number
        if _WEAK_STEELS[0] <= Fy <= _WEAK_STEELS[1]:
            yield Fy
