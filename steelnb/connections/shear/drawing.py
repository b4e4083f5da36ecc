"""A beam's end in elevation, and its connection seen from the beam. The origin is the beam's top at the support."""

from __future__ import annotations

from dataclasses import dataclass, field

from steelnb.connections.bolts.bolt import Fastener
from steelnb.connections.copes.cope import DOUBLER_DROP, Cope
from steelnb.connections.sketch import HIDDEN, INK, MEMBER, PLATE, RED, Sketch
from steelnb.sections.shape import Shape
from steelnb.units.kinds import FORCE


@dataclass
class Detail:
    """The dimensions for the drawing, which are filled in as the checks find them."""

    beam: Shape
    cope: Cope
    reaction: float
    setback: float = 0.0
    overrun: float = 0.0  # how far a doubler or a stiffener runs past the cope
    plate_weld: float = 0.0
    support: Shape | None = None
    face: str = ""
    drop: float = 0.0  # how far the beam's top is below the girder's
    name: str = ""
    top: float = 0.0
    length: float = 0.0
    reach: float = 0.0
    sides: tuple[float, float] = (0.0, 0.0)  # where the part's two sides lie, across the support
    t: float = 0.0
    stem: float = 0.0
    bolt: Fastener | None = None
    rows: list[float] = field(default_factory=list)  # how far each row is below the top of the part
    beam_lines: list[float] = field(default_factory=list)
    support_lines: list[float] = field(default_factory=list)
    beam_weld: float = 0.0
    support_weld: float = 0.0


def draw(detail: Detail, sketch: Sketch) -> None:
    cope, d = detail.cope, detail.beam._properties["d"]
    far = max(detail.reach, detail.setback + max(cope._length + detail.overrun, cope._bottom_length)) + 0.4 * d
    lowest = min(-d, _support(detail, detail.support, sketch)) if detail.support else -d
    _beam(detail, far, sketch)
    if not detail.support:
        sketch.line((0, 1), (0, -d), dashed=True)
        sketch.arrow((0, -d), (0, 1), sketch.text_of(detail.reaction, FORCE), length=30)
        return
    sketch.arrow((far, 0), (0, -1), sketch.text_of(detail.reaction, FORCE), length=26)
    _part(detail, sketch)
    sketch.across([0, *detail.beam_lines, detail.reach], lowest, -12)
    _end_view(detail, far + 0.45 * d + max(detail.beam._properties["bf"] / 2, *map(abs, detail.sides)), sketch)


def _beam(detail: Detail, far: float, sketch: Sketch) -> None:
    cope, x, (d, t_f) = detail.cope, detail.setback, (detail.beam._properties[name] for name in ("d", "tf"))
    upper, lower, cut, low = x + cope._length, x + cope._bottom_length, -cope._depth, cope._bottom_depth - d
    sketch.outline([(x, cut), (upper, cut), (upper, 0), (far, 0), (far, -d), (lower, -d), (lower, low), (x, low)])
    sketch.line((upper, -t_f), (far, -t_f))
    sketch.line((lower, t_f - d), (far, t_f - d))
    sketch.label(detail.beam.name, (far, t_f - d), (-3, 10))
    if plate := cope._doubler or cope._stiffener:
        width, t = plate._properties["d"], plate._properties["t"]
        bottom, top = (cut - DOUBLER_DROP - width, cut - DOUBLER_DROP) if cope._doubler else (cut, cut + t)
        sketch.box(x, bottom, upper + detail.overrun, top, PLATE)
        text = f"{plate.name}, {sketch.text_of(detail.plate_weld)} fillets"
        sketch.label(text, (upper + detail.overrun, bottom), (-1, -9))
    if cope._depth:
        sketch.across([x, upper, upper + detail.overrun], detail.drop, 14)
    if cope._bottom_depth and cope._bottom_length != cope._length:
        sketch.across([x, lower], low, 12)
    if cope:
        sketch.upright([0, cut, low, -d], far, 8)


def _support(detail: Detail, shape: Shape, sketch: Sketch) -> float:
    """Draw the support, and return the level of its lowest edge."""
    sizes, top, bottom = shape._properties, 2.0, -detail.beam._properties["d"] - 2.0
    if detail.face == "girder web":
        t_w, t_f, top = sizes["tw"], sizes["tf"], detail.drop
        bottom, left = top - sizes["d"], -(t_w + sizes["bf"]) / 2
        sketch.box(-t_w, bottom, 0, top)
        for level in (top - t_f, bottom):
            sketch.box(left, level, left + sizes["bf"], level + t_f)
    elif detail.face == "column web":
        left = -(sizes["tw"] + sizes["bf"]) / 2
        sketch.box(left, bottom, left + sizes["bf"], top, HIDDEN)
        sketch.box(-sizes["tw"], bottom, 0, top)
    else:
        t = sizes.get("tf") or sizes["tdes"]
        left = -t - 3
        sketch.box(left, bottom, 0, top)
        sketch.line((-t, bottom), (-t, top))
    sketch.label(shape.name, (left, bottom), (-4, 7))
    return bottom


def _part(detail: Detail, sketch: Sketch) -> None:
    top, bottom, reach = -detail.top, -detail.top - detail.length, detail.reach
    is_flat = not detail.stem and detail.sides[1] - detail.sides[0] <= detail.t + 1e-9
    sketch.box(0, bottom, reach, top, PLATE)
    if reach > detail.t and not is_flat:
        sketch.line((detail.t, top), (detail.t, bottom), color=INK)
    if detail.bolt:
        sketch.bolts([(x, top - y) for x in detail.beam_lines for y in detail.rows], detail.bolt.d)
    if detail.beam_weld:
        sketch.weld((detail.setback, top), (reach, top), (reach, bottom), (detail.setback, bottom))
    if detail.support_weld:
        sketch.weld((0, top), (0, bottom))


def _end_view(detail: Detail, middle: float, sketch: Sketch) -> None:
    d, b_f, t_f, t_w = (detail.beam._properties[name] for name in ("d", "bf", "tf", "tw"))
    top, bottom = -detail.top, -detail.top - detail.length
    left, right = (middle + side for side in detail.sides)
    web = middle - (detail.stem + t_w) / 2 if detail.stem else middle
    sketch.box(left, bottom, right, top, PLATE)
    if detail.reach > detail.t:
        for side in (1, -1) if detail.sides[0] < 0 and not detail.stem else (1,):
            sketch.box(web + side * t_w / 2, bottom, web + side * (t_w / 2 + (detail.stem or detail.t)), top, PLATE)
    sketch.box(web - t_w / 2, detail.cope._bottom_depth - d, web + t_w / 2, -detail.cope._depth)
    heel = web + t_w / 2 - b_f if detail.beam._form == "channel" else web - b_f / 2
    for level, is_cut in ((-t_f, detail.cope._depth), (-d, detail.cope._bottom_depth)):
        sketch.box(heel, level, heel + b_f, level + t_f, HIDDEN if is_cut else MEMBER)
    if detail.support_weld:
        is_one_leg = detail.sides[0] > 0 and right - left > detail.t + 1e-9
        sketch.weld((right, top), (right, bottom))
        sketch.weld((left, bottom), (right, bottom) if is_one_leg else (left, top))
    if detail.bolt:
        sketch.bolts([(middle + x, top - y) for x in detail.support_lines for y in detail.rows], detail.bolt.d)
    if right - left > 1.5:
        sketch.across([left, *(middle + x for x in detail.support_lines), right], -d, -14)
    sketch.upright([0, top, *(top - y for y in detail.rows), bottom], max(right, heel + b_f), 10)
    name = f"{sketch.text_of(detail.t)} plate" if detail.name.endswith("plate") else detail.name
    welds = (("beam", detail.beam_weld), ("support", detail.support_weld))
    notes = [
        (name, INK),
        *([(f"{detail.bolt.callout} bolts", INK)] if detail.bolt else []),
    ]
    notes += [(f"{sketch.text_of(size)} fillets on the {where}", RED) for where, size in welds if size]
    for line, (text, color) in enumerate(reversed(notes)):
        sketch.label(text, (middle, 0), (0, 12 + 14 * line), color=color)
