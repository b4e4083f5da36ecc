"""The level at which each edition of ASCE 7 gives its loads. Its factors suit that level, and no other."""

from __future__ import annotations

from collections.abc import Collection

_AT_STRENGTH_LEVEL = {"7-02": ("E",), "7-05": ("E",), "7-10": ("W", "E"), "7-16": ("W", "E"), "7-22": ("S", "W", "E")}
_SERVICE_SNOW = 0.7  # as in the ASD combinations of 7-22, and in AISC's Design Example III-1


def levels(standard: str, types: Collection[str]) -> list[str]:
    """A sentence for the page, where any of the loads is not a service load.

    >>> levels("7-16", ["D", "S", "W"])
    ['ASCE 7-16 takes W at strength level, and D and S at service level.']
    """
    strong = [name for name in types if name.removesuffix("v") in _AT_STRENGTH_LEVEL[standard]]
    others = [name for name in types if name not in strong]
    if not strong and not {"S", "W"} & set(others):
        return []
    parts = [
        f"{_listed(names)} at {level} level" for names, level in ((strong, "strength"), (others, "service")) if names
    ]
    return [f"ASCE {standard} takes {', and '.join(parts)}."]


def vertical_earthquake(types: Collection[str]) -> list[str]:
    if "E" in types and "Ev" not in types:
        return ["E is combined without Ev, the vertical seismic effect. Unless it is exempt, give Ev = 0.2 SDS D too."]
    return []


def service_factor(standard: str, load: str) -> float:
    """The factor that brings a gravity load to service level, for deflection."""
    return _SERVICE_SNOW if load in _AT_STRENGTH_LEVEL[standard] else 1.0


def _listed(names: list[str]) -> str:
    return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))
