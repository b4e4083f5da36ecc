"""A joint in elevation, with a section through the chord beside it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from steelnb.connections.hss.members import Tube
from steelnb.connections.sketch import HIDDEN, MEMBER, PLATE, Point, Sketch
from steelnb.units.kinds import ANGLE, FORCE, MOMENT


class Arm(NamedTuple):
    """A branch or plate. Its center line meets the top of the chord at `x`, and it leans to the `side` of 1 or -1."""

    name: str
    width: float
    height: float
    angle: float
    force: float
    x: float = 0.0
    side: int = 1
    fill: str = MEMBER
    moments: tuple[float, float] = (0.0, 0.0)

    @property
    def footprint(self) -> tuple[float, float]:
        half = self.height / math.sin(self.angle) / 2
        return self.x - half, self.x + half

    @property
    def direction(self) -> Point:
        return self.side * math.cos(self.angle), math.sin(self.angle)


def draw(chord: Tube, arms: Sequence[Arm], beyond: str, end: float | None, sketch: Sketch) -> None:
    """Draw a joint. `beyond` is "cross" or "through" if the first arm passes the chord. That arm is drawn on top."""
    top, arm = chord.height / 2, arms[0]
    marks = [x for each in arms for x in each.footprint]
    shift = -chord.height * arm.direction[0] / arm.direction[1]  # to where its center line leaves the bottom
    spread = marks + ([x + shift for x in arm.footprint] if beyond else [])
    is_end_drawn = end is not None and end <= 3 * chord.height
    left, right = min(spread) - (end if end is not None and is_end_drawn else 1.3 * top), max(spread) + 1.3 * top
    reach = max(_draw_arm(sketch, each, top, chord.height, _toe(arms, each)) for each in reversed(arms))
    if beyond == "cross":
        _draw_arm(sketch, arm._replace(x=arm.x + shift), -top, chord.height, None)
    sketch.box(left, -top, right, top)
    sketch.box(left, chord.t - top, right, top - chord.t, HIDDEN)
    if beyond == "through":
        (near, far), slip = arm.footprint, shift * 1.1
        sketch.outline([(near, top), (far, top), (far + slip, -1.2 * top), (near + slip, -1.2 * top)], HIDDEN)
    sketch.line((left, 0), (right, 0), dashed=True)
    for each in arms:
        dx, dy = each.direction
        sketch.line((each.x, top), (each.x - top * dx / dy, 0), dashed=True)
    sketch.label(chord.section.name, (left, 0), (-8, 0))
    if beyond == "cross":
        sketch.across(marks, top, -16)
    else:
        sketch.across(marks + ([left] if is_end_drawn and not beyond else []), -top * (1.2 if beyond else 1), -16)
    _draw_section(sketch, chord, arms, beyond, max(right, reach) + 0.5 * chord.height + chord.width / 2)


def _toe(arms: Sequence[Arm], arm: Arm) -> list[Point] | None:
    """The points that replace an overlapping branch's toe, where it is cut to the one beneath, from the face upward."""
    if len(arms) == 1 or arm is not arms[0] or (lap := arm.footprint[1] - arms[1].footprint[0]) <= 0:
        return None
    start, (dx, dy) = arms[1].footprint[0], arms[1].direction
    along = lap * math.sin(arm.angle) / math.sin(arm.angle + arms[1].angle)
    return [(start, 0.0), (start + along * dx, along * dy)]


def _draw_arm(sketch: Sketch, arm: Arm, face: float, depth: float, toe: list[Point] | None) -> float:
    """Draw one branch or plate, and return how far to the right it reaches."""
    sign, (near, far) = math.copysign(1, face), arm.footprint
    dx, dy = (sign * part for part in arm.direction)
    length = max(0.8 * depth, 1.2 * arm.height) + arm.height / math.tan(arm.angle) / 2
    tip, (nx, ny) = (arm.x + length * dx, face + length * dy), (sign * dy * arm.height / 2, -sign * dx * arm.height / 2)
    foot = [(near, face), *((x, face + y) for x, y in toe or [(far, 0.0)])]
    sketch.outline([*foot, (tip[0] + nx, tip[1] + ny), (tip[0] - nx, tip[1] - ny)], arm.fill)
    sketch.line((arm.x, face), tip, dashed=True)
    sketch.weld(*foot)
    if arm.force:
        sense = (-dx, -dy) if arm.force > 0 else (dx, dy)
        sketch.arrow(tip, sense, sketch.text_of(abs(arm.force), FORCE), pushes=arm.force > 0, length=30)
    if sign > 0:
        lines = [arm.name + (f" at {sketch.text_of(arm.angle, ANGLE)}" if arm.angle < math.pi / 2 else "")]
        planes = zip(arm.moments, ("in plane", "out of plane"), strict=True)
        lines += [f"{sketch.text_of(moment, MOMENT)} {plane}" for moment, plane in planes if moment]
        if arm.side > 0 and dx > 0.3:  # over its force, clear of the section
            place, (right, up) = tip, (38 * dx, 38 * dy + 14 * len(lines))
        else:
            side = 1 if arm.x > 0 else -1
            place, (right, up) = (tip[0] + side * nx, tip[1] + side * ny), (8 * side, -8)
        for index, text in enumerate(lines):
            sketch.label(text, place, (right, up - 14 * index))
    return tip[0] + abs(nx)


def _draw_section(sketch: Sketch, chord: Tube, arms: Sequence[Arm], beyond: str, x: float) -> None:
    top, half, widest = chord.height / 2, chord.width / 2, max(arms, key=lambda arm: arm.width)
    edges, tall = (x - widest.width / 2, x + widest.width / 2), 1.4 * top
    sketch.box(edges[0], -tall if beyond == "cross" else 0, edges[1], tall, widest.fill)
    if chord.is_round:
        sketch.circle((x, 0), chord.width, MEMBER)
        sketch.circle((x, 0), chord.width - 2 * chord.t)
    else:
        sketch.box(x - half, -top, x + half, top)
        sketch.box(x - half + chord.t, chord.t - top, x + half - chord.t, top - chord.t, "white")
    if beyond == "through":
        sketch.box(edges[0], -1.2 * top, edges[1], tall, PLATE)
    sketch.across(edges, tall, 12)
    sketch.across([x - half, x + half], -tall if beyond == "cross" else -top * (1.2 if beyond else 1), -16)
    sketch.upright([-top, top], x + half, 14)
