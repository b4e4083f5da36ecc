"""Editions of the Specification, and citations that follow them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from typing import Literal, TypeAlias, TypeVar, get_args

from steelnb.errors import NotCoveredError
from steelnb.units.arguments import one_of

T = TypeVar("T")

# A choice is typed as a Literal or any text: an editor then offers the choices, and "lrfd" or a variable still passes.
Edition: TypeAlias = Literal["ASD-1989", "LRFD-1999", "360-05", "360-10", "360-16", "360-22"] | str  # oldest first
Method: TypeAlias = Literal["LRFD", "ASD"] | str

EDITIONS: tuple[str, ...] = get_args(get_args(Edition)[0])
UNIFIED = EDITIONS[2:]
SINCE_1999 = EDITIONS[1:]
LATEST = EDITIONS[-1]  # only a default: a rule that began in 360-22 says since("360-22")
METHODS = ("LRFD", "ASD")

# One citation for every edition, or the edition in which each wording starts.
Reference: TypeAlias = str | Mapping[str, str]


def require_edition(edition: str, provision: str, implemented: tuple[str, ...] = UNIFIED) -> str:
    """The edition's own spelling, if `provision` is implemented for it."""
    if edition in implemented:
        return edition
    spelled = re.sub(r"(?i)^\s*(ANSI/)?AISC\s*", "", edition) if isinstance(edition, str) else edition
    edition = one_of("edition", spelled, EDITIONS)
    if edition not in implemented:
        raise NotCoveredError(f"{provision} is not implemented for {edition}, only for {', '.join(implemented)}.")
    return edition


def methods_of(edition: str) -> tuple[str, ...]:
    return METHODS if edition in UNIFIED else (edition.partition("-")[0],)


def require_method(method: str, edition: str) -> str:
    if method in methods_of(edition):
        return method
    method = one_of("method", method, METHODS)
    if method not in methods_of(edition):
        raise NotCoveredError(f"{edition} has no {method}. Use the other method, or an edition from 360-05 on.")
    return method


def basis_of(edition: str, method: str) -> str:
    """
    >>> basis_of(LATEST, "ASD"), basis_of("LRFD-1999", "LRFD")
    ('AISC 360-22, ASD', 'AISC LRFD-1999')
    """
    return f"AISC {edition}" if method in edition else f"AISC {edition}, {method}"


def between(first: str, last: str) -> tuple[str, ...]:
    return EDITIONS[EDITIONS.index(first) : EDITIONS.index(last) + 1]


@cache
def since(first: str) -> tuple[str, ...]:
    return between(first, LATEST)


@cache
def until(last: str) -> tuple[str, ...]:
    return between(UNIFIED[0], last)


def in_edition(changes: Mapping[str, T], edition: str) -> T:
    """The entry in force in `edition`, from a mapping keyed by the edition in which each starts."""
    return next(changes[start] for start in reversed(EDITIONS[: EDITIONS.index(edition) + 1]) if start in changes)


def reference_in(reference: Reference, edition: str) -> str:
    return reference if isinstance(reference, str) else in_edition(reference, edition)


def cite(reference: Reference, edition: str) -> str:
    """
    >>> cite("F2-5", LATEST), cite("F2.2(a)", LATEST), cite({"360-05": "Table B4.1", "360-10": "Table B4.1b"}, "360-16")
    ('Eq. F2-5', 'Sect. F2.2(a)', 'Table B4.1b')
    """
    text = reference_in(reference, edition)
    if re.fullmatch(r"(C-)?(A-)?[A-N]?\d+-\d+[a-z]?(, .*)?", text):
        return f"Eq. {text}"
    return f"Sect. {text}" if re.match(r"[A-N]\d", text) else text
