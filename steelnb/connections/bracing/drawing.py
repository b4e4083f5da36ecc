"""A corner gusset in elevation."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from steelnb.connections.bracing.brace import Bolts, Gusset
from steelnb.connections.bracing.end_plate import EndPlate
from steelnb.connections.bracing.geometry import Lap
from steelnb.connections.common import Frame, Member
from steelnb.connections.moment.drawings import draw_beam, draw_column
from steelnb.connections.sketch import BLUE, INK, PLATE, Sketch
from steelnb.units.kinds import ANGLE, FORCE


@dataclass
class Picture:
    """What the drawing needs. `bolts`, `lap` and `whitmore` are filled in once the brace has been checked."""

    frame: Frame
    brace: Member
    gusset: Gusset
    values: Mapping[str, float]
    plate: EndPlate | None
    is_web: bool
    bolts: Bolts | None = None
    lap: Lap = field(init=False)
    whitmore: tuple[float, float] = field(init=False)

    def draw(self, sketch: Sketch) -> None:
        outline, face, column = self.gusset.outline, self.values["e_c"], self.frame.column
        low, high = -outline.bottom - 2, outline.top + 3
        if self.is_web:
            sketch.box(-column.sizes[1] / 2, low, column.sizes[1] / 2, high)
            sketch.box(-column.sizes[3], low, 0, high)
            sketch.label(column.shape.name, (0, low), (0, -10))
        else:
            draw_column(sketch, column, face, low, high)
        draw_beam(sketch, self.frame.beam, face + self.values.get("t_p", 0), outline.right + 6)
        self._gusset(sketch)
        if self.plate:
            self._end_plate(sketch, self.plate, face - column.sizes[1] / 2 if self.is_web else -face)
        self._brace(sketch)
        sketch.across([outline.left, outline.right], -outline.bottom, -14)
        sketch.upright([outline.bottom, outline.top], outline.right + 6, 60)

    def _end_plate(self, sketch: Sketch, plate: EndPlate, dimensions: float) -> None:
        outline, face, radius = self.gusset.outline, self.values["e_c"], plate.fastener.d / 2
        upper, lower = (
            [middle + y for _, y in group.pattern.points[: group.pattern.rows]]
            for middle, group in ((outline.bottom + self.values["beta__ufm"], plate.at_gusset), (0, plate.at_beam))
        )
        low, high = min(-outline.bottom, lower[-1] - plate.end), max(outline.top, upper[0] + plate.end)
        sketch.box(face, low, outline.left, high, PLATE)
        flat = self.frame.beam.shape._properties["T"] / 2
        sketch.weld((outline.left, -flat), (outline.left, flat))
        for y in upper + lower:
            sketch.box(face - 1.3, y - radius, outline.left + 0.6, y + radius, INK)
        sketch.upright(upper + lower, dimensions, -12)

    def _gusset(self, sketch: Sketch) -> None:
        outline, stop = self.gusset.outline, self.lap.ends[1]
        left, bottom, right, top = outline.left, outline.bottom, outline.right, outline.top
        clip, (_, at_top, _, at_right) = self.values["clip__gusset"] * outline.is_on_column, outline.crossings(stop)
        cut = [outline.at(stop, at_right), outline.at(stop, at_top)]
        sketch.outline([(left + clip, bottom), (right, bottom), *cut, (left, top), (left, bottom + clip)], PLATE)
        sketch.weld((left + clip, bottom), (right, bottom))
        if outline.is_on_column:
            sketch.weld((left, bottom + clip), (left, top))
        sketch.label(f"Gusset, {sketch.text_of(self.gusset.t)} thick", (left + 2, top), (-6, 38), leader=True)

    def _brace(self, sketch: Sketch) -> None:
        outline, (ends, (near, far), held, lines) = self.gusset.outline, self.lap
        at, tip = outline.at, ends[1] + 1.5 * (far - near)
        sketch.outline([at(ends[0], near), at(ends[0], far), at(tip, far), at(tip, near)])
        if self.bolts:
            middle, center, pattern = sum(held) / 2, sum(lines) / 2, self.bolts.pattern
            sketch.bolts([at(middle + y, center + x) for x, y in pattern.points], self.bolts.fastener.d)
        else:
            for side in lines:
                sketch.weld(at(held[0], side), at(held[1], side))
        sketch.line(outline.work_point, at(tip), dashed=True)
        sketch.circle(outline.work_point, 0.5)
        sketch.label("w.p.", outline.work_point, (-14, -8))
        first, last = (at(held[0], across) for across in self.whitmore)
        sketch.line(first, last, color=BLUE, width=1.2, dashed=True)
        sketch.label("Whitmore section", last, (0, -12), color=BLUE)
        force, slope = sketch.text_of(self.values["P_r"], FORCE), sketch.text_of(outline.theta, ANGLE)
        direction = (math.sin(outline.theta), math.cos(outline.theta))
        sketch.arrow(at(tip), direction, f"{self.brace.shape.name}, {force} at {slope}", length=26, pushes=False)
