"""The outline of each form of cross-section and where it is dimensioned, in inches with y upward."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

Point: TypeAlias = tuple[float, float]
Corner: TypeAlias = tuple[float, float, float]  # x, y and the radius that rounds it


class Outline(NamedTuple):
    loops: list[list[Corner]]
    centroid: Point
    width: str  # the properties that give its width and height
    height: str
    width_from: float  # the left end of the width dimension
    thicknesses: dict[str, Point]  # where each leader points
    below: str = ""  # a property that is dimensioned underneath, centered on x = 0


def outline(form: str, p: Mapping[str, float]) -> Outline:
    """The outline of a shape, with its bottom edge at y = 0. Sloping flanges have their average thickness."""
    if form in ("I", "channel", "tee"):
        return _flanged(form, p)
    return _angles(form, p) if "angle" in form else _hollow(form, p)


def _mirrored(half: list[Corner]) -> list[Corner]:
    return [(-x, y, radius) for x, y, radius in reversed(half)]


def _flanged(form: str, p: Mapping[str, float]) -> Outline:
    d, tf = p["d"], p["tf"]
    tip, web = (p["bf"], p["tw"]) if form == "channel" else (p["bf"] / 2, p["tw"] / 2)
    fillet = min(p["kdes"] - tf, 0.6 * (tip - web))
    top: list[Corner] = [(tip, d, 0), (tip, d - tf, 0), (web, d - tf, fillet)]
    bottom: list[Corner] = [(web, 0, 0)] if form == "tee" else [(web, tf, fillet), (tip, tf, 0), (tip, 0, 0)]
    leaders = {"tf": (tip, d - tf / 2), "tw": (web, 0.3 * d)}
    if form == "channel":
        return Outline([[(0, d, 0), *top, *bottom, (0, 0, 0)]], (p["x"], d / 2), "bf", "d", 0, leaders)
    return Outline([top + bottom + _mirrored(top + bottom)], (0, d - p.get("y", d / 2)), "bf", "d", -tip, leaders)


def _angles(form: str, p: Mapping[str, float]) -> Outline:
    # The database's axes have a single angle's long leg, b, upright; a pair has d back to back.
    width, height = ("d", "b") if form == "angle" else ("b", "d")
    across, up, t = p[width], p[height], p["t"]
    fillet = p.get("kdes", 2 * t) - t
    if form == "angle":
        loop: list[Corner] = [(0, 0, 0), (0, up, 0), (t, up, 0), (t, t, fillet), (across, t, 0), (across, 0, 0)]
        return Outline([loop], (p["x"], p["y"]), width, height, 0, {"t": (t, 0.7 * up)})
    back = p["gap"] / 2
    toe, face = back + across, back + t
    loop = [(back, 0, 0), (back, up, 0), (toe, up, 0), (toe, up - t, 0), (face, up - t, fillet), (face, 0, 0)]
    return Outline([loop, _mirrored(loop)], (0, up - p["y"]), width, height, back, {"t": (face, 0.25 * up)}, "gap")


def _hollow(form: str, p: Mapping[str, float]) -> Outline:
    width, height = ("OD", "OD") if form == "round HSS" else ("B", "Ht")
    half, up, t = p[width] / 2, p[height], p["tdes"]
    radius = half if form == "round HSS" else 2 * t

    def loop(inset: float) -> list[Corner]:
        side: list[Corner] = [(half - inset, up - inset, radius - inset), (half - inset, inset, radius - inset)]
        return side + _mirrored(side)

    leader = (half * 0.866, up * 0.75) if form == "round HSS" else (half, 0.75 * up)
    return Outline([loop(0), loop(t)], (0, up / 2), width, height, -half, {"tdes": leader})
