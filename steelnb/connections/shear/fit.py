"""Where the connecting part stands on the beam's web, and whether it and the beam fit the support."""

from __future__ import annotations

from steelnb.calc.core import Calc
from steelnb.connections.shear.framing import FRAMING, PART_10, Framing
from steelnb.connections.welds.sizing import rounded_up
from steelnb.errors import MisfitError
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value
from steelnb.units.kinds import LENGTH

FRAMING.declare(
    y_top=("in", "distance from the top of the beam to the top of the connecting part", r"y_{\mathrm{top}}", "y_top"),
    l__fit=("in", "dimension that has to fit"),
    l_max__fit=("in", "room available for that dimension"),
)

_USUAL_TOP, _WELD_SHELF = 1.75, 0.375  # the first of these puts the top bolt 3 in. down


def within(calc: Calc, name: str, size: tuple[float, str], room: tuple[float, str]) -> None:
    """Add a rule that a size is no more than the room for it. Each is a length with words for what it measures."""
    calc.take("l__fit", round(size[0], 6), size[1])
    calc.take("l_max__fit", round(room[0], 6), room[1])
    calc.rule(name, "l__fit <= l_max__fit", PART_10)


def _to_fillet(shape: Shape) -> float:
    """The distance from the outside of a flange to the flat of the web."""
    return (shape._properties["d"] - shape._properties["T"]) / 2


def place(frame: Framing, length: float, reach: float, top: Value | None, weld: float | None = None) -> float:
    """Place a part on the web, check its fit, and return the distance from the top of the beam to the part's top.

    `reach` is from the support. `weld` is the room for a weld above and below the part, or None if it is bolted.
    """
    calc, cope, k, t_f = frame.calc, frame.cope, _to_fillet(frame.beam), frame.beam._properties["tf"]
    shelf = weld or 0.0
    above, below = (depth + shelf * bool(depth) for depth in (cope._depth, cope._bottom_depth))
    highest, lowest = max(k, above), frame.d - max(k, below)
    if top is None:
        usual = max(_USUAL_TOP, cope._depth + _WELD_SHELF * bool(weld))
        if cope._depth and frame.support.face == "girder web" and _overhang(frame) > 0:
            usual = max(usual, rounded_up(_to_fillet(frame.support.shape), 1 / 4))
        y = calc.given("y_top", max(highest, min(usual, lowest - length)), is_default=True)
    else:
        y = calc.read("y_top", top, name="top_distance")
    # A bolted part may rise above the cut of a cope that is long enough to clear it.
    is_clear = weld is None and cope._depth > 0 and cope._length + frame.detail.setback >= reach
    if not is_clear and y < max(t_f, above) - 1e-9:
        raise MisfitError(
            f"top_distance is {LENGTH.quantity(y)}, which is above the part of the web that can take the connection."
        )
    if (room := frame.d - max(t_f, below) - y) < length - 1e-9:
        raise MisfitError(
            f"The connection is {LENGTH.quantity(length)} long, and the web of {frame.beam.name} has room for "
            f"{LENGTH.quantity(max(room, 0.0))}."
        )
    frame.detail.top, frame.detail.length, frame.detail.reach = y, length, reach
    calc.heading("Fit", PART_10)
    if y < highest - 1e-9 and not is_clear:
        within(calc, "clearing the top fillet", (highest, "down to the flat of the web"), (y, "down to the connection"))
    within(
        calc, "the greatest length", (length, "the connection"), (lowest - y, "the flat of the web from its top down")
    )
    if cope:
        calc.take("l_min", round(frame.d - cope._depth - cope._bottom_depth, 6) / 2, "half the depth at the cope")
    else:
        calc.take("l_min", frame.beam._properties["T"] / 2, "half the beam's T")
    calc.rule("the least length", "l__fit >= l_min", PART_10)
    if frame.support.face == "girder web":
        _into_girder(frame)
    elif frame.support.face == "column web":
        _into_column(frame)
    return y


def _overhang(frame: Framing) -> float:
    """How far the support's flanges reach past the end of the beam."""
    sizes = frame.support.shape._properties
    return (sizes["bf"] - sizes["tw"]) / 2 - frame.detail.setback


def _into_girder(frame: Framing) -> None:
    calc, cope, detail, girder = frame.calc, frame.cope, frame.detail, frame.support.shape
    d, t_f, overhang = girder._properties["d"], girder._properties["tf"], _overhang(frame)
    if overhang > 0 and not cope._depth:
        calc.advice.append("With no top cope, the beam has to sit below the girder's top flange.")
        detail.drop = t_f
        depth = frame.d - cope._bottom_depth * (cope._bottom_length >= overhang)
        within(calc, "fitting between the girder's flanges", (depth, "the beam's end"), (d - 2 * t_f, "between them"))
    elif overhang > 0:
        calc.advice.append("The tops of the beam and the girder are taken to be level.")
        within(
            calc, "the cope's length", (overhang, "the girder's flange past the beam's end"), (cope._length, "the cope")
        )
        within(calc, "the cope's depth", (t_f, "the girder's flange"), (cope._depth, "the cope"))
        depth = frame.d - cope._bottom_depth * (cope._bottom_length >= overhang)
        within(calc, "clearing the girder's bottom flange", (depth, "the beam's end"), (d - t_f, "down to that flange"))
        if detail.top < _to_fillet(girder):
            flat, top = (_to_fillet(girder), "down to the flat of its web"), (detail.top, "down to the connection")
            within(calc, "clearing the girder's top fillet", flat, top)
    flat_room = min(girder._properties["T"], d - _to_fillet(girder) - (detail.top + detail.drop) * (overhang > 0))
    within(calc, "the length on the girder", (detail.length, "the connection"), (flat_room, "the flat of its web"))


def _into_column(frame: Framing) -> None:
    sizes, cope = frame.support.shape._properties, frame.cope
    if min(cope._length, cope._bottom_length) < _overhang(frame):
        flange, clear = (frame.beam._properties["bf"], "the beam's flange"), sizes["d"] - 2 * sizes["tf"]
        within(frame.calc, "fitting between the column's flanges", flange, (clear, "between them"))


def across_support(frame: Framing, half_width: float, is_welded: bool) -> None:
    """Check the width on a column. With any welds, the connection reaches `half_width` from the centerline."""
    sizes, face = frame.support.shape._properties, frame.support.face
    # Bolted legs may overhang a flange, as long as their bolts have their edge distance.
    if face == "column web" or (face == "column flange" and is_welded):
        room = (sizes["T"], "the flat of its web") if face == "column web" else (sizes["bf"], "its flange")
        within(frame.calc, "the width on the column", (2 * half_width, "about the beam's web"), room)
