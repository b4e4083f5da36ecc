"""Moment connections in elevation. The column's face is at x = 0, and the beam's axis at y = 0."""

from __future__ import annotations

from collections.abc import Mapping

from steelnb.calc.core import Calc
from steelnb.connections.bolts.bolt import Fastener, fastener_of
from steelnb.connections.common import Frame, Member
from steelnb.connections.moment.plates import FlangePlate
from steelnb.connections.moment.web import WebPlate
from steelnb.connections.sketch import BLUE, INK, PLATE, Sketch
from steelnb.sections.shape import Shape
from steelnb.units.kinds import FORCE, MOMENT


def draw_column(sketch: Sketch, column: Member, face: float, bottom: float, top: float) -> None:
    d, _, t_f, _ = column.sizes
    sketch.box(face - d, bottom, face, top)
    sketch.box(face - d + t_f, bottom, face - t_f, top)
    sketch.label(column.shape.name, (face - d / 2, bottom), (0, -10))


def draw_beam(sketch: Sketch, beam: Member, left: float, right: float) -> None:
    d, _, t_f, _ = beam.sizes
    sketch.box(left, -d / 2, right, d / 2)
    sketch.box(left, t_f - d / 2, right, d / 2 - t_f)
    sketch.label(beam.shape.name, (right, -d / 4), (-6, 0))


def _loads(sketch: Sketch, values: Mapping[str, float], x: float) -> None:
    sketch.arrow((x, -values["d"] / 8), (0, -1), length=30)
    text = f"{sketch.text_of(values['V_r'], FORCE)}, {sketch.text_of(values['M_r'], MOMENT)}"
    sketch.label(text, (x, 0), (8, 0), color=BLUE)


def flanges(frame: Frame, calc: Calc, web: WebPlate, plates: tuple[FlangePlate, ...], sketch: Sketch) -> None:
    values = calc.values
    half, t_f, gap = values["d"] / 2, values["t_f"], values["setback"]
    spans = [plate._held(gap, values["underrun"]) for plate in plates]
    width = web._plate._properties["d"]
    far = max([width + 1.5 * half, *(stop + 6 for _, stop in spans)])
    draw_column(sketch, frame.column, 0, -1.4 * half, 1.4 * half)
    draw_beam(sketch, frame.beam, gap, far)
    sketch.box(0, -web._depth / 2, width, web._depth / 2, PLATE)
    sketch.weld((0, -web._depth / 2), (0, web._depth / 2))
    levels = [y for _, y in web._pattern.points]
    sketch.bolts([(web._to_bolts, y) for y in levels], web._bolt._size.d)
    sketch.upright([-web._depth / 2, *levels, web._depth / 2], width, 12)
    sketch.across([0, web._to_bolts, width], -web._depth / 2, -8)
    sketch.label(f"{web._plate.name}, {sketch.text_of(web._weld)} fillets", (0, web._depth / 2), (12, 9))
    for side, plate, (start, stop) in zip((1, -1), plates, spans, strict=False):
        face, back, tip = side * half, side * (half + plate._sizes[1]), stop + plate._end
        sketch.box(0, face, tip, back, PLATE)
        sketch.weld((0, face - side * plate._weld), (0, back + side * plate._weld))
        xs = [start + row * plate._pattern.pitch for row in range(plate._pattern.rows)]
        if plate._bolt:
            radius = plate._bolt._size.d / 2
            for x in xs:
                sketch.box(x - radius, face - side * (t_f + 0.4), x + radius, back + side * 0.4, INK)
            callout = fastener_of(plate._bolt, calc.edition).callout
            fixing = f"{plate._pattern.bolts} bolts, {callout}, gage {sketch.text_of(plate._pattern.gage)}"
        else:
            sketch.weld((start, face), (stop, face))
            fixing = f"{sketch.text_of(plate._beam_weld)} fillets to the beam"
        sketch.across([0, start, *xs, stop, tip], back, side * 18)
        to_column = f"{sketch.text_of(plate._weld)} fillets" if plate._weld else "CJP"
        sketch.label(f"{plate._plate.name}, {to_column} to the column", (tip, back), (36, side * 17 + 7), leader=True)
        sketch.label(fixing, (tip, back), (36, side * 17 - 7))
    if not plates:
        for side in (1, -1):
            sketch.weld((0, side * (half - t_f / 2)), (max(gap, t_f), side * (half - t_f / 2)))
        sketch.label("CJP, both flanges", (gap / 2, half), (24, 20), leader=True)
    _loads(sketch, values, far + 1)


def end_plate(
    frame: Frame,
    values: Mapping[str, float],
    plate: Shape,
    fastener: Fastener,
    end: float,
    welds: tuple[float, float],
    sketch: Sketch,
) -> None:
    """Draw an extended end plate in elevation, with a view of the plate's face beside it."""
    d, b_f, t_f, t_w = frame.beam.sizes
    half, t, b, gage, radius = d / 2, values["t_p"], values["b_p"], values["g"], fastener.d / 2
    inner, outer = half - t_f - values["p_fi"], half + values["p_fo"]
    top, bottom, levels, far = outer + end, -half - t, (outer, inner, -inner), 0.8 * d
    draw_column(sketch, frame.column, 0, bottom - 2, top + 2)
    draw_beam(sketch, frame.beam, t, far)
    sketch.box(0, bottom, t, top, PLATE)
    sketch.weld((t, -half), (t, half))
    for y in levels:
        sketch.box(-frame.column.sizes[2] - 0.6, y - radius, t + 0.6, y + radius, INK)
    flange = sketch.text_of(welds[0]) if welds[0] else "CJP"
    sketch.label(f"Flanges {flange}, web {sketch.text_of(welds[1])}", (t, -half), (16, -22), leader=True)
    sketch.label(fastener.callout, (t, outer), (20, 16), leader=True)
    _loads(sketch, values, far + 1)
    x = far + 0.85 * d + b / 2
    sketch.box(x - b / 2, bottom, x + b / 2, top, PLATE)
    sketch.box(x - t_w / 2, -half, x + t_w / 2, half)
    for side in (1, -1):
        sketch.box(x - b_f / 2, side * half, x + b_f / 2, side * (half - t_f))
    sketch.bolts([(x + side * gage / 2, y) for side in (1, -1) for y in levels], fastener.d)
    sketch.across([x - gage / 2, x + gage / 2], top, 12)
    sketch.upright([*levels, top], x + b / 2, 14)
    sketch.label(plate.name, (x, bottom), (0, -10))
