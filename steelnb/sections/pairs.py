"""Two angles or two channels side by side."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Literal

from steelnb.errors import InputError
from steelnb.sections import catalog as catalog
from steelnb.sections.made import MadeShape
from steelnb.sections.outlines import Outline, outline
from steelnb.sections.parts import about_shear_center, completed
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value, one_of, to_float
from steelnb.units.kinds import LENGTH
from steelnb.units.rounding import inches


def double_angle(angle: str | Shape, gap: Value, *, back_to_back: Literal["long", "short"] | str = "long") -> Shape:
    """Two angles back to back with any gap, to use as the `shape` of a check. `sn.shape` has the tabulated pairs.

    Args:
        angle: One of the two angles, as in "L4x3x3/8".
        gap: The clear distance between the backs of the angles, as in "1/2 in", or 0 if they touch.
        back_to_back: Which legs of unequal-leg angles are back to back: "long" or "short".

    >>> double_angle("L4x3x3/8", "1/2 in"), double_angle("L4x3x3/8", "1/2 in").ry
    (2L4X3X3/8X1/2LLBB, 1.35 in)
    """
    single, between = _one("angle", angle), to_float("gap", gap, LENGTH, "not negative")
    is_long = one_of("back_to_back", back_to_back, ("long", "short")) == "long"
    own = single._properties
    if not is_long:  # lay the angle on its long leg
        turned = {"b": "d", "x": "y", "xp": "yp", "Ix": "Iy", "Sx": "Sy", "Zx": "Zy"}
        own = own | {a: own[b] for a, b in turned.items()} | {b: own[a] for a, b in turned.items()}
    p = _doubled(own, between / 2 + own["x"], between / 2 + own["d"])
    p |= {"d": own["b"], "b": own["d"], "t": own["t"], "y": own["y"], "yp": own["yp"], "gap": between}
    p |= {"Cw": 2 * own["Cw"], "ri": own["rz"], "b_t": own["b_t"], **about_shear_center(p, own["y"] - own["t"] / 2)}
    suffix = "" if own["b"] == own["d"] else "LLBB" if is_long else "SLBB"
    name = f"2{single.name}{f'X{inches(between)}' if between else ''}{suffix}"
    return MadeShape(name, "2L", "double angle", p, outline("double angle", p), component=single)


def double_channel(channel: str | Shape, gap: Value, *, toes: Literal["out", "in"] | str = "out") -> Shape:
    """Two channels side by side, back to back or toe to toe, to use as the `shape` of a check.

    Args:
        channel: One of the two channels, as in "C12x20.7".
        gap: The clear distance between the channels, as in "3/8 in", or 0 if they touch. It is between the backs of the
            webs when the toes are out, and between the flange tips when the toes are in.
        toes: "out" for channels that are back to back, or "in" for channels whose flanges point toward each other.

    >>> double_channel("C12x20.7", "3/8 in").ry
    1.19 in
    """
    single, between = _one("channel", channel), to_float("gap", gap, LENGTH, "not negative")
    own, are_out = single._properties, one_of("toes", toes, ("out", "in")) == "out"
    back, side = (between / 2, 1) if are_out else (between / 2 + own["bf"], -1)
    p = _doubled(own, back + side * own["x"], between / 2 + own["bf"])
    p |= {name: own[name] for name in ("d", "bf", "tf", "tw", "kdes", "h_tw", "b_t", "ho")}
    # Each channel twists about its own shear center and bends about x. Connectors can only add to this.
    p |= {"Cw": 2 * (own["Cw"] + own["Ix"] * (back - side * own["eo"]) ** 2), "ri": own["ry"], "gap": between}
    (loop,) = single._outline.loops
    loops = [[(sign * (back + side * x), y, radius) for x, y, radius in loop] for sign in (1, -1)]
    drawing = Outline(
        loops, (0, own["d"] / 2), "bf", "d", between / 2, {"tw": (back + side * own["tw"], 0.3 * own["d"])}, "gap"
    )
    name = f"2{single.name} (toes {'out' if are_out else 'in'}, gap {inches(between)} in.)"
    return MadeShape(name, "2C", "double channel", p, drawing, component=single)


def component(section: Shape) -> Shape:
    """One shape of a pair, or the rolled shape under cover plates."""
    if isinstance(section, MadeShape) and section._component:
        return section._component
    return catalog.shape("X".join(re.sub("^2|[LS]LBB$", "", section.name).split("X")[:3]))


def faces_inward(channels: Shape) -> bool:
    """Whether two channels have their toes in, judged from the centroid of each being nearer to its back."""
    p = channels._properties
    return p["Zy"] / p["A"] > (p["gap"] + p["bf"]) / 2


def _one(form: str, name: str | Shape) -> Shape:
    if (single := catalog.shape(name))._form != form:
        example = "L4x3x3/8" if form == "angle" else "C12x20.7"
        raise InputError(f'{form} must be one {form}, not {single.name}. For example: "{example}".')
    return single


def _doubled(own: Mapping[str, float], x: float, reach: float) -> dict[str, float]:
    """The properties of a pair whose centroids are `x` from the y-axis, and whose edges are `reach` from it."""
    Iy = 2 * (own["Iy"] + own["A"] * x**2)
    twice = {name: 2 * own[name] for name in ("A", "Ix", "Sx", "Zx", "J")}
    return completed(twice | {"Iy": Iy, "Sy": Iy / reach, "Zy": 2 * own["A"] * x})


def acting_apart(channels: Shape) -> Shape:
    """Two channels that bend together about x, but buckle sideways each on its own (Section F13.4)."""
    single = component(channels)._properties
    p = channels._tabulated | {"Iy": 2 * single["Iy"], "Cw": 2 * single["Cw"], "ry": single["ry"], "rts": single["rts"]}
    return MadeShape(f"{channels.name}, each buckling alone", channels.family, channels._form, p, channels._outline)
