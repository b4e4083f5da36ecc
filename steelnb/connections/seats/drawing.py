"""What the drawings of all seats share: a side view, and the beam's end to its right."""

from __future__ import annotations

from steelnb.connections.seats.seat import Bolts, Seat
from steelnb.connections.sketch import INK, PLATE, Sketch
from steelnb.units.kinds import FORCE


def draw_side(seat: Seat, height: float, sketch: Sketch) -> None:
    """Draw the side view. The support's face is at x = 0, and the top of the seat at y = 0."""
    values, p = seat.calc.values, seat.beam._properties
    start, far = values["setback"], values["W"] + 0.4 * p["d"]
    sketch.box(-seat.support.t, -height - 1.5, 0, p["d"] + 5)
    for bottom, top in ((0, p["d"]), (p["tf"], p["d"] - p["tf"])):
        sketch.box(start, bottom, far, top)
    top_angle = [(0, 0), (4, 0), (4, 0.25), (0.25, 0.25), (0.25, 4), (0, 4)]
    sketch.outline([(x, p["d"] + y) for x, y in top_angle], PLATE)
    sketch.label(seat.beam.name, ((start + far) / 2, 0.75 * p["d"]))
    sketch.label(f"{seat.support.shape.name} {seat.support.face.split()[1]}", (-seat.support.t, p["d"] / 2), (-8, 0))
    sketch.arrow(((start + far) / 2, p["tf"]), (0, -1), sketch.text_of(values["R_r"], FORCE), length=30)
    sketch.across([0, values["W"]], -height - 1.5, -12)


def draw_face(seat: Seat, width: float, levels: tuple[float, float], bolts: Bolts | None, sketch: Sketch) -> float:
    """Draw the beam's end and the dimensions of the seat under it, and return the x of their centerline."""
    p, (bottom, top) = seat.beam._properties, levels
    middle = seat.calc.values["W"] + 0.6 * p["d"] + max(width, p["bf"]) / 2 + 2
    sketch.box(middle - p["tw"] / 2, 0, middle + p["tw"] / 2, p["d"])
    for level in (0, p["d"] - p["tf"]):
        sketch.box(middle - p["bf"] / 2, level, middle + p["bf"] / 2, level + p["tf"])
    xs, ys = _bolt_lines(middle, bottom, bolts)
    sketch.across([middle - width / 2, *xs, middle + width / 2], bottom, -14)
    sketch.upright([bottom, *ys, top], middle + width / 2, 16)
    return middle


def draw_bolts(seat: Seat, bolts: Bolts, middle: float, bottom: float, t: float, sketch: Sketch) -> None:
    (xs, ys), radius = _bolt_lines(middle, bottom, bolts), bolts.fastener.d / 2
    sketch.bolts([(x, y) for x in xs for y in ys], 2 * radius)
    for y in ys:
        sketch.box(-seat.support.t - 0.4, y - radius, t + 0.4, y + radius, INK)
    sketch.label(bolts.fastener.callout, (-seat.support.t - 0.4, ys[0]), (-14, 0), leader=True)


def _bolt_lines(middle: float, bottom: float, bolts: Bolts | None) -> tuple[list[float], list[float]]:
    if not bolts:
        return [], []
    rows, pitch, _, gage = bolts.pattern
    return [middle - gage / 2, middle + gage / 2], [bottom + bolts.end + row * pitch for row in range(rows)]
