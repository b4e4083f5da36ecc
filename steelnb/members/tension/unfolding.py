"""A shape with holes, unfolded into flat strips. x runs along the member from its end, and y across a strip."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy

from steelnb.errors import InputError, MisfitError
from steelnb.members.tension.ends import Bolted
from steelnb.sections.shape import Shape
from steelnb.units.display import current_display
from steelnb.units.kinds import LENGTH

I_SHAPES = ("I", "built-up I")
_ELEMENTS = {
    "plate": ("plate",),
    **dict.fromkeys(("angle", "double angle"), ("long_leg", "short_leg")),
    **dict.fromkeys((*I_SHAPES, "channel", "double channel"), ("web", "flanges")),
    "tee": ("flange", "stem"),
}


class Hole(NamedTuple):
    y: float
    x: float
    t: float


class Panel(NamedTuple):
    """One element's part of a strip."""

    name: str
    start: float
    end: float
    t: float


class Strip(NamedTuple):
    name: str
    panels: list[Panel]
    holes: list[Hole]  # in order across the strip
    copies: int  # the number of such strips in the member
    ribs: tuple[float, ...] = ()  # where another element joins it, so that it cannot tear across alone
    is_half: bool = False  # whether the strip is half of a shape that is split down its web

    @property
    def width(self) -> float:
        return self.panels[-1].end

    def panel_of(self, hole: Hole) -> Panel:
        return next(panel for panel in self.panels if hole.y < panel.end)

    def bolts_in(self, hole: Hole) -> float:
        """Half of a web has half of each of its bolts."""
        return 0.5 if self.is_half and self.panel_of(hole) is self.panels[1] else 1.0

    def area_between(self, low: float, high: float) -> float:
        return sum(panel.t * max(0.0, min(high, panel.end) - max(low, panel.start)) for panel in self.panels)


def elements_of(section: Shape, named: Iterable[str]) -> tuple[str, ...]:
    """All of a section's elements, having checked that those named are among them."""
    if section._form not in _ELEMENTS or "bf_bottom" in section._properties:
        raise InputError(f"This end is not worked out for {section.name}. Give An and U instead.")
    if unknown := [name for name in named if name not in _ELEMENTS[section._form]]:
        raise InputError(f"{section.name} has no {unknown[0]!r}. It has {' and '.join(_ELEMENTS[section._form])}.")
    return _ELEMENTS[section._form]


def unfolded(section: Shape, end: Bolted, across: float, along: float) -> list[Strip]:
    """`across` and `along` are the nominal dimensions of a hole."""
    elements_of(section, end._points)
    for element, points in end._points.items():
        _require_room(section, element, points, across, along)
    p, form = section._properties, section._form
    holes = {element: end._points.get(element, []) for element in _ELEMENTS[form]}
    copies = 2 if form.startswith("double") else 1
    if form == "plate":
        return [_strip("Plate", copies, ("plate", p["d"], p["t"], holes["plate"]))]
    if "angle" in form:
        long, short, t = max(p["b"], p["d"]), min(p["b"], p["d"]), p["t"]
        first = ("long leg", long - t / 2, t, [(x, long - gage) for x, gage in holes["long_leg"]])
        second = ("short leg", short - t / 2, t, [(x, gage - t / 2) for x, gage in holes["short_leg"]])
        return [_strip("Angle", copies, first, second)]
    if "channel" in form:
        return [_folded("Channel", copies, p, p["bf"], holes["flanges"], p["tw"], holes["web"])]
    return _flanged(
        form == "tee", p, *(holes[name] for name in (("flange", "stem") if form == "tee" else ("flanges", "web")))
    )


_Points = Sequence[tuple[float, float]]


def _strip(name: str, copies: int, *elements: tuple[str, float, float, _Points]) -> Strip:
    panels, holes, start = [], [], 0.0
    for label, width, t, points in elements:
        panels.append(Panel(label, start, start + width, t))
        holes += [Hole(round(start + y, 9), x, t) for x, y in points]
        start += width
    return Strip(name, panels, sorted(holes), copies)


def _folded(
    name: str, copies: int, p: Mapping[str, float], tip: float, flange: _Points, tw: float, web: _Points
) -> Strip:
    """Unfold a channel whose web is `tw` thick. Across a fold, the gage is the sum of the two gages less `tw`."""
    return _strip(
        name,
        copies,
        ("top flange", tip - tw / 2, p["tf"], [(x, tip - gage) for x, gage in flange]),
        ("web", p["d"] - tw, tw, [(x, gage - tw / 2) for x, gage in web]),
        ("bottom flange", tip - tw / 2, p["tf"], [(x, gage - tw / 2) for x, gage in flange]),
    )


def _flanged(is_tee: bool, p: Mapping[str, float], flange: _Points, web: _Points) -> list[Strip]:
    if not web:
        strip = _strip(
            "Flange", 1 if is_tee else 2, ("flange", p["bf"], p["tf"], [(x, p["bf"] / 2 + y) for x, y in flange])
        )
        return [strip._replace(ribs=(p["bf"] / 2,))]
    if not flange:
        strip = _strip("Stem" if is_tee else "Web", 1, ("stem" if is_tee else "web", p["d"], p["tw"], web))
        return [strip._replace(ribs=(0.0,) if is_tee else (0.0, p["d"]))]
    # Split down the middle of the web, the shape is two channels, or two angles.
    left, right = (sorted((x, side * y) for x, y in flange if side * y > 0) for side in (-1, 1))
    halves = {"Half of the shape": left} if left == right else {"Left half": left, "Right half": right}
    strips = [
        _folded(name, 2 // len(halves), p, p["bf"] / 2, points, p["tw"] / 2, web)._replace(is_half=True)
        for name, points in halves.items()
    ]
    return [_without_bottom_flange(strip, p["tw"] / 4) for strip in strips] if is_tee else strips


def _without_bottom_flange(strip: Strip, inset: float) -> Strip:
    flange, web, _ = strip.panels
    panels = [flange._replace(name="flange"), web._replace(name="stem", end=web.end + inset)]
    return strip._replace(panels=panels, holes=[hole for hole in strip.holes if hole.y < web.end])


def _require_room(section: Shape, element: str, points: _Points, across: float, along: float) -> None:
    p, form = section._properties, section._form
    if element == "plate":
        low, high = 0.0, p["d"]
    elif "leg" in element:
        low, high = p["t"], (max if element == "long_leg" else min)(p["b"], p["d"])
    elif element in ("web", "stem"):
        low, high = p["tf"], p["d"] - p["tf"] * (element == "web")
    else:
        low, high = (p["tw"], p["bf"]) if "channel" in form else (p["tw"] / 2, p["bf"] / 2)
    is_signed, name = "flange" in element and "channel" not in form, element.replace("_", " ")
    for x, y in points:
        if x <= along / 2 or not low + across / 2 < (abs(y) if is_signed else y) < high - across / 2:
            raise MisfitError(
                f"The hole at {_place(x, y)} is not wholly within the {name} of {section.name}, where the clear "
                f"width runs from {_place(low)} to {_place(high)} and x is measured from the end."
            )
    # A slot is the set of points within half its width of a line.
    gaps = numpy.abs(numpy.array(points)[:, None] - numpy.array(points)[None])
    radius = min(across, along)
    clear = numpy.hypot(*numpy.maximum(gaps - [along - radius, across - radius], 0).transpose(2, 0, 1))
    if overlaps := numpy.argwhere(numpy.triu(clear <= radius, 1)).tolist():
        first, second = (_place(*points[index]) for index in overlaps[0])
        raise InputError(f"The holes at {first} and {second} in the {name} overlap.")


def _place(*lengths: float) -> str:
    written = ", ".join(current_display().write(length, LENGTH, typed=True).plain for length in lengths)
    return f"({written})" if len(lengths) > 1 else written
