"""A shape as an SVG: the section to scale with its dimensions, beside a list of its properties."""

from __future__ import annotations

import math
from collections.abc import Mapping
from html import escape

from steelnb.sections.outlines import Corner, Outline, Point
from steelnb.sections.properties import PROPERTIES
from steelnb.units.display import Display
from steelnb.units.kinds import LENGTH

_WIDTH, _HEIGHT, _BOX = 700, 330, 190  # pixels; the section is fitted into a square box
_CENTER = (165, 190)
_ROWS, _ROW_HEIGHT = 14, 19
_NOT_LISTED = {"WGi", "WGo", "Qf", "Qw", "xp", "yp"} | {
    f"{axis}{corner}" for axis in ("z", "w", "Sw", "Sz") for corner in "ABC"
}
_SUPERSCRIPTS = {"^2": "²", "^3": "³", "^4": "⁴", "^6": "⁶"}


def property_lines(properties: Mapping[str, float], display: Display, is_tabulated: bool) -> list[tuple[str, str]]:
    """Each property as text. Tabulated values and dimensions keep their digits, and calculated ones are rounded."""
    listed = ((name, PROPERTIES[name].kind) for name in properties if name not in _NOT_LISTED)
    typed = display.shows_tables_as_printed
    return [
        (name, display.write(properties[name], kind, typed=typed and (is_tabulated or kind is LENGTH)).plain)
        for name, kind in listed
    ]


def draw(title: str, section: Outline, properties: Mapping[str, float], lines: Mapping[str, str]) -> str:
    xs = [x for loop in section.loops for x, _, _ in loop]
    left, right, height = min(xs), max(xs), properties[section.height]
    scale = _BOX / max(right - left, height)
    below = properties.get(section.below)

    def at(x: float, y: float) -> Point:
        return _CENTER[0] + (x - (left + right) / 2) * scale, _CENTER[1] - (y - height / 2) * scale

    def label(name: str) -> str:
        return f"{name} = {lines[name]}"

    (x0, top), (x1, bottom), (cx, cy) = at(left, height), at(right, 0), at(*section.centroid)
    start, end = (at(section.width_from + offset, 0)[0] for offset in (0, properties[section.width]))
    loops = " ".join(_path([(*at(x, y), radius * scale) for x, y, radius in loop]) for loop in section.loops)
    parts = [
        f'<rect width="{_WIDTH}" height="{_HEIGHT}" fill="white"/>',  # legible in a dark theme too
        _text(12, 24, title, 'font-size="15" font-weight="bold"'),
        f'<path d="{loops}" fill="#b8c7d9" fill-rule="evenodd" stroke="#1f2d3d"/>',
        _stroke(f"M{x0 - 10:.1f} {cy:.1f}H{x1 + 14:.1f}M{cx:.1f} {top - 10:.1f}V{bottom + 14:.1f}", dashed=True),
        _text(x1 + 17, cy + 4, "x", 'font-style="italic"'),
        _text(*((cx - 11, top - 5) if below else (cx - 3, bottom + 26)), "y", 'font-style="italic"'),
        _dimension((start, top - 24), (end, top - 24), label(section.width)),
        _dimension((x0 - 26, bottom), (x0 - 26, top), label(section.height)),
    ]
    if below:
        parts.append(_dimension_below(at(-below / 2, 0)[0], below * scale, bottom + 24, label(section.below)))
    for name, point in section.thicknesses.items():
        x, y = at(*point)
        reach = min(x + 30, max(x + 14, x1 + 8))
        parts += [_stroke(f"M{x:.1f} {y:.1f}L{reach:.1f} {y + 14:.1f}"), _text(reach + 3, y + 19, label(name))]
    for index, (name, value) in enumerate(lines.items()):
        column, row = divmod(index, _ROWS)
        x, y = 390 + 152 * column, 56 + _ROW_HEIGHT * row
        parts += [_text(x, y, name, 'fill="#555"'), _text(x + 68, y, value)]
    size = f'width="{_WIDTH}" height="{_HEIGHT}" viewBox="0 0 {_WIDTH} {_HEIGHT}"'
    font = 'font-family="DejaVu Sans, Arial, sans-serif" font-size="11.5"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} {font}>{"".join(parts)}</svg>'


def _path(corners: list[Corner]) -> str:
    """A closed loop of square corners, each rounded by its own radius."""
    commands = []
    for before, (x, y, radius), after in zip(corners[-1:] + corners, corners, corners[1:] + corners[:1], strict=False):
        (ax, ay), (bx, by) = (_toward((x, y), other[:2], radius) for other in (before, after))
        clockwise = (x - ax) * (by - y) - (y - ay) * (bx - x) > 0
        arc = f"A{radius:.1f} {radius:.1f} 0 0 {clockwise:d} {bx:.1f} {by:.1f}"
        commands.append(f"{ax:.1f} {ay:.1f}{arc if radius else ''}")
    return "M" + "L".join(commands) + "Z"


def _toward(start: Point, end: Point, distance: float) -> Point:
    share = distance / math.dist(start, end) if distance else 0
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def _dimension(start: Point, end: Point, label: str) -> str:
    """A dimension line, which is drawn horizontally and then rotated into place."""
    length, angle = math.dist(start, end), math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
    ticks = "".join(f"M{x:.1f} -4v22M{x - 3:.1f} 3l6 -6" for x in (0, length))
    body = _stroke(f"M0 0H{length:.1f}{ticks}") + _text(length / 2, -7, label, 'text-anchor="middle"')
    return f'<g transform="translate({start[0]:.1f} {start[1]:.1f}) rotate({angle:.0f})">{body}</g>'


def _dimension_below(left: float, length: float, level: float, label: str) -> str:
    ticks = "".join(f"M{x:.1f} {level + 4:.1f}v-22M{x - 3:.1f} {level + 3:.1f}l6 -6" for x in (left, left + length))
    line = _stroke(f"M{left:.1f} {level:.1f}h{length:.1f}{ticks}")
    return line + _text(left + length / 2, level + 16, label, 'text-anchor="middle"')


def _stroke(path: str, *, dashed: bool = False) -> str:
    dashes = ' stroke-dasharray="10 3 2 3"' if dashed else ""
    return f'<path d="{path}" fill="none" stroke="#555" stroke-width="0.7"{dashes}/>'


def _text(x: float, y: float, text: str, attributes: str = "") -> str:
    for plain, raised in _SUPERSCRIPTS.items():
        text = text.replace(plain, raised)
    return f'<text x="{x:.1f}" y="{y:.1f}" {attributes}>{escape(text)}</text>'
