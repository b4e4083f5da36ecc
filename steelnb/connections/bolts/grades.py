"""Tables J3.1 and J3.2: the grades of bolt, under each edition's name for them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import NamedTuple

from steelnb.calc.core import EDITIONS, in_edition
from steelnb.errors import InputError, NotCoveredError
from steelnb.sections.holes import BoltSize

_KIP_IN_KN = 4.4482216152605


class Grade(NamedTuple):
    """Each mapping is keyed by the edition in which its entry starts."""

    names: Mapping[str, str]
    F_nt: float
    F_nv: Mapping[str, tuple[float, float]]  # with threads in the shear plane, and without
    pretension: Mapping[str, Mapping[int, float]]  # kips, by eighths of an inch
    metric_pretension: Mapping[int, float]  # kN, by millimeters

    def require(self, edition: str) -> None:
        first, name = next(iter(self.names.items()))
        if EDITIONS.index(edition) < EDITIONS.index(first):
            raise NotCoveredError(f"{name} bolts are in Table J3.2 only from {first} on, and not in {edition}.")

    def T_b(self, size: BoltSize, edition: str) -> float | None:
        if size.is_metric:
            return (force := self.metric_pretension.get(round(size.d * 25.4))) and force / _KIP_IN_KN
        return in_edition(self.pretension, edition).get(round(size.d * 8))


def _by_eighths(*forces: float, first: int = 4) -> dict[int, float]:
    return dict(enumerate(forces, first))


def _by_millimeters(*forces: float) -> dict[int, float]:
    return dict(zip((16, 20, 22, 24, 27, 30, 36), forces, strict=True))


_A490 = _by_eighths(15, 24, 35, 49, 64, 80, 102, 121, 148)
GRADES = {
    "A307": Grade({"LRFD-1999": "A307"}, 45, {"LRFD-1999": (24, 24), "360-10": (27, 27)}, {"LRFD-1999": {}}, {}),
    "A325": Grade(
        {"LRFD-1999": "A325", "360-10": "Group A", "360-22": "Group 120"},
        90,
        {"LRFD-1999": (48, 60), "360-10": (54, 68)},
        {
            "LRFD-1999": _by_eighths(12, 19, 28, 39, 51, 56, 71, 85, 103),
            "360-16": _by_eighths(12, 19, 28, 39, 51, 64, 81, 97, 118),
        },
        {12: 49} | _by_millimeters(91, 142, 176, 205, 267, 326, 475),
    ),
    "F3148": Grade({"360-22": "Group 144"}, 108, {"360-22": (65, 81)}, {"360-22": _A490}, {}),
    "A490": Grade(
        {"LRFD-1999": "A490", "360-10": "Group B", "360-22": "Group 150"},
        113,
        {"LRFD-1999": (60, 75), "360-10": (68, 84)},
        {"LRFD-1999": _A490},
        _by_millimeters(114, 179, 221, 257, 334, 408, 595),
    ),
    "F3043": Grade(
        {"360-16": "Group C", "360-22": "Group 200"},
        150,
        {"360-16": (90, 113)},
        {"360-16": _by_eighths(90, 113, 143, first=8)},
        {},
    ),
}
_SPELLINGS = {
    **{name: name for name in GRADES},
    **{name.upper().replace(" ", ""): key for key, grade in GRADES.items() for name in grade.names.values()},
    **{"A325M": "A325", "F1852": "A325", "A490M": "A490", "F2280": "A490", "F3111": "F3043"},
}


def grade_named(text: object) -> tuple[str, str]:
    """The key of a grade in GRADES, and the suffix of its name: "N", "X", "SC" or none.

    >>> grade_named("Group 120-X"), grade_named("ASTM F3125 Grade a490n"), grade_named("A307")
    (('A325', 'X'), ('A490', 'N'), ('A307', ''))
    """
    squeezed = re.sub(r"ASTM|F3125M?|GRADE|GR\.|[\s_-]", "", text.upper()) if isinstance(text, str) else ""
    found = re.fullmatch(r"(.+?)(N|X|SC)?", squeezed)
    if not found or found[1] not in _SPELLINGS:
        raise InputError(f'grade {text!r} is not a grade of bolt. For example: "A325-N", "Group 150-X" or "A307".')
    return _SPELLINGS[found[1]], found[2] or ""
