"""Sections welded from plates: I-shapes, boxes, and rolled shapes with cover plates. The welds add no area."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Literal

from steelnb.errors import InputError
from steelnb.sections import catalog as catalog
from steelnb.sections.made import MadeShape, Sizes, rectangle
from steelnb.sections.outlines import Outline
from steelnb.sections.parts import Part, about_shear_center, plate_part, rolled_part, summed
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value, one_of


def built_up_i(
    h: Value, tw: Value, bf: Value, tf: Value, *, bf_bottom: Value | None = None, tf_bottom: Value | None = None
) -> Shape:
    """An I-shape welded from three plates, such as a plate girder, to use as the `shape` of a check.

    The welds add no area.

    Args:
        h: The clear depth of the web between the flanges, as in "36 in".
        tw: The thickness of the web, as in "3/8 in".
        bf: The width of the top flange, as in "12 in".
        tf: The thickness of the top flange, as in "1 in".
        bf_bottom: The width of the bottom flange, as in "16 in". If it is left out, `bf` is used.
        tf_bottom: The thickness of the bottom flange, as in "1.25 in". If it is left out, `tf` is used.

    >>> girder = built_up_i(h="36 in", tw="3/8 in", bf="12 in", tf="1 in")
    >>> girder.A, girder.Zx
    (37.5 in^2, 566 in^3)
    """
    bottom = {"bf_bottom": bf if bf_bottom is None else bf_bottom, "tf_bottom": tf if tf_bottom is None else tf_bottom}
    sizes = Sizes(h=h, tw=tw, bf=bf, tf=tf, **bottom)
    depth, web, b1, t1, b2, t2 = sizes.values
    if web >= min(b1, b2, depth) or t1 >= b1 or t2 >= b2:
        raise InputError(
            "Each plate must be wider than it is thick, and each flange wider than the web is thick. "
            'For example: h="36 in", tw="3/8 in", bf="12 in", tf="1 in".'
        )
    d = t1 + depth + t2
    upper, lower = plate_part("Top flange", b1, t1, 0), plate_part("Bottom flange", b2, t2, d - t2)
    parts = [upper, plate_part("Web", web, depth, t1), lower]
    p = summed(parts, max(b1, b2)) | {"d": d, "bf": b1, "tf": t1, "tw": web, "h": depth}
    p |= {"h_tw": depth / web, "bf_2tf": b1 / (2 * t1), "J": (b1 * t1**3 + depth * web**3 + b2 * t2**3) / 3}
    flanges = sizes.named(t1, b1)
    if not (math.isclose(b1, b2) and math.isclose(t1, t2)):
        p |= {"bf_bottom": b2, "tf_bottom": t2}
        flanges += f" and {sizes.named(t2, b2)}"
    loops = [rectangle(b1, d - t1, d), rectangle(web, t2, d - t1), rectangle(b2, 0, t2)]
    leaders = {"tf": (b1 / 2, d - t1 / 2), "tw": (web / 2, 0.3 * d)}
    if "tf_bottom" in p:
        leaders["tf_bottom"] = (b2 / 2, t2 / 2)
    outline = Outline(loops, (0, d - p.get("y", d / 2)), "bf", "d", -b1 / 2, leaders, "bf_bottom")
    name = f"Welded I (web {sizes.named(web, depth)}, flanges {flanges})"
    return MadeShape(name, "built-up I", "built-up I", p | _warping(p, [upper], [lower]), outline, parts)


def _warping(p: Mapping[str, float], top: Sequence[Part], bottom: Sequence[Part]) -> dict[str, float]:
    """An I-shape resists warping by bending its flanges sideways, about a center nearer to the stiffer one."""
    I1, I2 = (sum(part.Iy for part in flange) for flange in (top, bottom))
    y1, y2 = (sum(part.Iy * part.depth for part in flange) / I for flange, I in ((top, I1), (bottom, I2)))
    ho, yo = y2 - y1, (I1 * y1 + I2 * y2) / (I1 + I2) - p.get("y", p["d"] / 2)
    Cw = ho**2 * I1 * I2 / (I1 + I2)
    if "y" in p:
        return {"ho": ho, "Cw": Cw, **about_shear_center(p, yo)}
    return {"ho": ho, "Cw": Cw, "rts": math.sqrt(math.sqrt(p["Iy"] * Cw) / p["Sx"])}


def box(H: Value, B: Value, tf: Value, tw: Value | None = None) -> Shape:
    """A box section welded from four plates, to use as the `shape` of a check.

    The flanges run the full width, and the webs fit between them. The welds add no area.

    Args:
        H: The overall depth, as in "12 in". It must be the longer side.
        B: The overall width, as in "8 in".
        tf: The thickness of the top and bottom flanges, as in "1/2 in".
        tw: The thickness of each of the two webs, as in "3/8 in". If it is left out, `tf` is used.

    >>> box("12 in", "8 in", "1/2 in").A
    19 in^2
    """
    sizes = Sizes(H=H, B=B, tf=tf, tw=tf if tw is None else tw)
    depth, width, flange, web = sizes.values
    h, b = depth - 2 * flange, width - 2 * web
    if min(h, b) <= 0:
        raise InputError('The walls leave no hollow in the box. For example: H="12 in", B="8 in", tf="1/2 in".')
    if width > depth * (1 + 1e-9):
        raise InputError(
            f'B = {B} is more than H = {H}. Give the longer side as H, and use axis="minor" if it lies flat.'
        )
    x = (width - web) / 2
    parts = [
        plate_part("Top flange", width, flange, 0),
        plate_part("Left web", web, h, flange, -x),
        plate_part("Right web", web, h, flange, x),
        plate_part("Bottom flange", width, flange, depth - flange),
    ]
    enclosed = (width - web) * (depth - flange)
    p = summed(parts, width) | {"Ht": depth, "B": width, "tf": flange, "tw": web, "h": h, "b": b}
    p |= {"b_t": b / flange, "h_t": h / web, "C": 2 * enclosed * min(flange, web)}
    p["J"] = 2 * enclosed**2 / ((width - web) / flange + (depth - flange) / web)
    loops = [rectangle(width, 0, depth), rectangle(b, flange, depth - flange)]
    leaders = {"tf": (width / 2, depth - flange / 2), "tw": (width / 2, 0.3 * depth)}
    name = f"Box {sizes.named(depth, width)} (flanges {sizes.named(flange)}, webs {sizes.named(web)})"
    return MadeShape(name, "box", "box", p, Outline(loops, (0, depth / 2), "B", "Ht", -width / 2, leaders), parts)


def cover_plated(
    shape: str | Shape, width: Value, t: Value, *, on: Literal["both", "top", "bottom"] | str = "both"
) -> Shape:
    """A rolled I-shape with a cover plate on one or both flanges, to use as the `shape` of a check.

    Each plate is centered on its flange and welded along both edges. The welds add no area.

    Args:
        shape: The rolled W, M, S or HP shape, as in "W18x50".
        width: The width of each cover plate, as in "10 in".
        t: The thickness of each cover plate, as in "1/2 in".
        on: Which flanges have a plate: "top", "bottom" or "both".

    >>> cover_plated("W18x50", "10 in", "1/2 in").Ix
    1,660 in^4
    """
    rolled, on = catalog.shape(shape), one_of("on", on, ("both", "top", "bottom"))
    if rolled._form != "I":
        raise InputError(f'Cover plates go on a W, M, S or HP shape, not on {rolled.name}. For example: "W18x50".')
    sizes, own = Sizes(width=width, t=t), rolled._properties
    bp, tp = sizes.values
    if tp >= bp:
        raise InputError(f't = {t} is not less than the width, {width}. For example: width="10 in", t="1/2 in".')
    above, below = tp * (on != "bottom"), tp * (on != "top")
    d = above + own["d"] + below
    top = [plate_part("Top plate", bp, tp, 0)] if above else []
    bottom = [plate_part("Bottom plate", bp, tp, d - tp)] if below else []
    parts = [*top, rolled_part(rolled.name, own, above), *bottom]
    p = summed(parts, max(bp, own["bf"])) | {name: own[name] for name in ("bf", "tf", "tw", "kdes", "h_tw", "bf_2tf")}
    # A plate that is joined only at its edges adds at least its own stiffness in torsion.
    p |= {"d": d, "bp": bp, "tp": tp, "J": own["J"] + (len(parts) - 1) * bp * tp**3 / 3}
    upper, lower = (
        plate_part("", own["bf"], own["tf"], level)._replace(Iy=own["Iy"] / 2)
        for level in (above, d - below - own["tf"])
    )
    loops = [[(x, y + below, radius) for x, y, radius in loop] for loop in rolled._outline.loops]
    loops += [rectangle(bp, d - part.depth - tp / 2, d - part.depth + tp / 2) for part in (*top, *bottom)]
    leader = {"tp": (bp / 2, d - tp / 2 if above else tp / 2)}
    outline = Outline(loops, (0, d - p.get("y", d / 2)), "bp", "d", -bp / 2, leader)
    name = f"{rolled.name} with PL{sizes.named(tp, bp)} on {'each flange' if on == 'both' else f'the {on} flange'}"
    p |= _warping(p, [upper, *top], [lower, *bottom])
    return MadeShape(name, "cover-plated", "cover-plated I", p, outline, parts, rolled)
