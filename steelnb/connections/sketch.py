"""A drawing to scale, as SVG. Places are in inches, with y upward; text and arrows keep their size on the page."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from html import escape
from itertools import groupby, pairwise
from typing import TypeAlias

from steelnb.calc.page import embedded
from steelnb.units.display import Display, current_display
from steelnb.units.kinds import LENGTH, Kind

Point: TypeAlias = tuple[float, float]
MEMBER, PLATE, CONCRETE, HIDDEN = "#dde5ee", "#b8c7d9", "#e9e6de", "none"
INK, FAINT, RED, BLUE = "#1f2d3d", "#6b7280", "#b3261e", "#1f6fb2"
_WIDTH, _TALLEST, _LETTER, _LINE = 680, 340, 6.6, 14  # pixels
_HALO = 'stroke="white" stroke-width="4" stroke-linejoin="round" paint-order="stroke"'  # no line strikes out a word


class Drawing:
    """A connection drawn to scale, as `Connection.drawing` returns it. End a notebook cell with it to see it."""


class Sketch(Drawing):
    """Things are drawn in the order in which they are added, and text last. Offsets and arrow lengths are in pixels."""

    def __init__(self, description: str, display: Display | None = None) -> None:
        self.description, self._display = description, display or current_display()
        self._items: list[Callable[[], str]] = []
        self._labels: list[Callable[[], str]] = []
        self._reach: list[tuple[float, float, float, float]] = []  # a point in inches, then an offset in pixels
        self._scale, self._origin = 1.0, (0.0, 0.0)

    def text_of(self, value: float, kind: Kind = LENGTH) -> str:
        measure, figures = self._display.measure(value, kind), self._display.figures
        return (measure.write_as_size(figures) if kind is LENGTH else measure.write(figures)).plain

    def outline(self, corners: Sequence[Point], fill: str = MEMBER) -> None:
        """Draw the outline of a part. A part that is `HIDDEN` has a dashed edge and no fill."""
        dashes = ' stroke-dasharray="5 3"' if fill == HIDDEN else ""
        self._add(
            corners,
            lambda: f'<path d="{self._path(corners)}Z" fill="{fill}" stroke="{INK}" stroke-width="0.8"{dashes}/>',
        )

    def box(self, left: float, bottom: float, right: float, top: float, fill: str = MEMBER) -> None:
        self.outline([(left, bottom), (right, bottom), (right, top), (left, top)], fill)

    def line(self, *points: Point, color: str = FAINT, width: float = 0.7, dashed: bool = False) -> None:
        dashes = ' stroke-dasharray="9 3 2 3"' if dashed else ""
        self._add(
            points,
            lambda: f'<path d="{self._path(points)}" fill="none" stroke="{color}" stroke-width="{width}"{dashes}/>',
        )

    def weld(self, *points: Point) -> None:
        self.line(*points, color=RED, width=3)

    def circle(self, center: Point, diameter: float, fill: str = "white") -> None:
        def svg() -> str:
            (x, y), radius = self._at(center), max(2.0, diameter / 2 * self._scale)
            return (
                f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" fill="{fill}" stroke="{INK}" stroke-width="0.8"/>'
            )

        self._add([(center[0] + side * diameter / 2, center[1] + side * diameter / 2) for side in (-1, 1)], svg)

    def bolts(self, centers: Iterable[Point], diameter: float) -> None:
        for center in centers:
            self.circle(center, diameter, INK)

    def label(self, text: str, place: Point, offset: Point = (0, 0), *, color: str = INK, leader: bool = False) -> None:
        """Add text at an `offset` from its place: to the right, to the left, or centered above or below."""
        dx, dy = offset
        anchor, width = "start" if dx > 0 else "end" if dx < 0 else "middle", _LETTER * len(text)
        left = dx if dx > 0 else dx - width if dx < 0 else -width / 2
        self._reach += [(*place, left, dy - _LINE / 2), (*place, left + width, dy + _LINE / 2)]

        def line() -> str:
            x, y = self._at(place)
            tail = (x + dx - math.copysign(3, dx), y - dy) if dx else (x, y - dy + math.copysign(_LINE / 2, dy))
            return f'<path d="M{x:.1f} {y:.1f}L{tail[0]:.1f} {tail[1]:.1f}" stroke="{FAINT}" stroke-width="0.7"/>'

        def words() -> str:
            x, y = self._at(place)
            where = f'x="{x + dx:.1f}" y="{y - dy + 4:.1f}" text-anchor="{anchor}"'
            return f'<text {where} fill="{color}">{escape(text)}</text>'

        if leader:
            self._items.append(line)
        self._labels.append(words)

    def arrow(
        self,
        place: Point,
        direction: Point,
        text: str = "",
        *,
        length: float = 42,
        pushes: bool = True,
        color: str = BLUE,
    ) -> None:
        """Draw a force as an arrow with its head at the place, or with its tail there if `pushes` is False."""
        size = math.hypot(*direction)
        ux, uy = direction[0] / size, direction[1] / size
        away = -length if pushes else length
        self._reach.append((*place, away * ux, away * uy))

        def svg() -> str:
            x, y = self._at(place)
            head = (x, y) if pushes else (x + length * ux, y - length * uy)
            body = (
                f'<path d="M{-length:.1f} 0H-6" stroke="{color}" stroke-width="1.5"/><path d="M0 0l-8 3v-6Z" '
                f'fill="{color}"/>'
            )
            return (
                f'<g transform="translate({head[0]:.1f} {head[1]:.1f}) '
                f'rotate({-math.degrees(math.atan2(uy, ux)):.1f})">{body}</g>'
            )

        self._items.append(svg)
        if text:
            beyond = away + math.copysign(8, away)
            self.label(text, place, (beyond * ux if abs(ux) > 0.3 else 0, beyond * uy), color=color)

    def across(self, xs: Iterable[float], y: float, offset: float, clear: float = 0.2) -> None:
        """Draw a chain of horizontal dimensions `offset` pixels above the level `y`, or below it if negative.

        `clear` is the fraction of the offset that is left blank before each extension line starts.
        """
        self._chain(xs, lambda x: (x, y), (0, offset), clear)

    def upright(self, ys: Iterable[float], x: float, offset: float, clear: float = 0.2) -> None:
        """Draw a chain of vertical dimensions `offset` pixels to the right of `x`, or to the left if negative."""
        self._chain(ys, lambda y: (x, y), (offset, 0), clear)

    def _chain(self, stations: Iterable[float], place: Callable[[float], Point], offset: Point, clear: float) -> None:
        marks, (dx, dy) = sorted({round(station, 6) for station in stations}), offset

        def svg() -> str:
            ends = [self._at(place(mark)) for mark in marks]
            ticks = "".join(
                f"M{x + dx * clear:.1f} {y - dy * clear:.1f}L{x + dx:.1f} {y - dy:.1f}m-3 3l6 -6" for x, y in ends
            )
            line = "M" + "L".join(f"{x + dx:.1f} {y - dy:.1f}" for x, y in (ends[0], ends[-1]))
            return f'<path d="{line}{ticks}" fill="none" stroke="{FAINT}" stroke-width="0.7"/>'

        self._add([place(mark) for mark in marks], svg)
        runs = [(size, list(gaps)) for size, gaps in groupby(pairwise(marks), lambda gap: round(gap[1] - gap[0], 4))]
        texts = [(f"{len(gaps)} at " if len(gaps) > 1 else "") + self.text_of(size) for size, gaps in runs]
        spans = [(gaps[0][0], gaps[-1][1]) for _, gaps in runs]

        def is_crowded() -> bool:
            sizes = zip(texts, spans, strict=True)
            return any(_LETTER * len(text) > (end - start) * self._scale + 6 for text, (start, end) in sizes)

        for index, (text, span) in enumerate(zip(texts, spans, strict=True)):
            middle = place(sum(span) / 2)
            self.label(text, middle, (dx + math.copysign(5, dx), 0) if dx else (0, dy + math.copysign(9, dy)))
            if index % 2 and not dx:  # every second one moves out a line, if the scale leaves too little room
                self.label(text, middle, (0, dy + math.copysign(22, dy)))
                self._labels[-2:] = [_either(is_crowded, *self._labels[-2:])]

    def _add(self, places: Iterable[Point], svg: Callable[[], str]) -> None:
        self._reach += [(x, y, 0, 0) for x, y in places]
        self._items.append(svg)

    def _at(self, point: Point) -> Point:
        return self._origin[0] + point[0] * self._scale, self._origin[1] - point[1] * self._scale

    def _path(self, points: Iterable[Point]) -> str:
        return "M" + "L".join("{:.1f} {:.1f}".format(*self._at(point)) for point in points)

    def _bounds(self, scale: float) -> tuple[float, float, float, float]:
        xs, ys = ([item[axis] * scale + item[axis + 2] for item in self._reach] for axis in (0, 1))
        return min(xs) - 6, min(ys) - 6, max(xs) + 6, max(ys) + 6

    def _repr_markdown_(self) -> str:
        return embedded(self._repr_svg_(), self.description)

    def _repr_svg_(self) -> str:
        self._scale = 60.0
        while self._scale > 1e-3:
            left, bottom, right, top = self._bounds(self._scale)
            if right - left <= _WIDTH and top - bottom <= _TALLEST:
                break
            self._scale *= 0.97
        self._origin, height = ((_WIDTH - right - left) / 2, top), math.ceil(top - bottom)
        size = f'width="{_WIDTH}" height="{height}" viewBox="0 0 {_WIDTH} {height}"'
        paper = f'<rect width="{_WIDTH}" height="{height}" fill="white"/>'  # legible in a dark theme too
        font = 'font-family="DejaVu Sans, Arial, sans-serif" font-size="11"'
        parts, labels = ("".join(item() for item in items) for items in (self._items, self._labels))
        return f'<svg xmlns="http://www.w3.org/2000/svg" {size} {font}>{paper}{parts}<g {_HALO}>{labels}</g></svg>'

    def __repr__(self) -> str:
        return f"Drawing: {self.description}"


def _either(test: Callable[[], bool], usual: Callable[[], str], other: Callable[[], str]) -> Callable[[], str]:
    return lambda: other() if test() else usual()
