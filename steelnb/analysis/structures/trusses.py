"""The usual trusses with parallel chords."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import pairwise
from typing import Literal, Unpack

from steelnb.analysis.structures.loads import StructureLoad
from steelnb.analysis.structures.structure import Truss
from steelnb.errors import InputError
from steelnb.loads.combinations import Loads, sizes_by_type
from steelnb.signatures import with_options
from steelnb.units.arguments import Value, count_of, one_of, to_float
from steelnb.units.kinds import FORCE, SPAN

WEBS = ("Pratt", "Howe", "Warren")


@with_options(Loads)
def parallel_chord_truss(
    span: Value,
    depth: Value,
    panels: int,
    P: Value | None = None,
    *,
    web: Literal["Pratt", "Howe", "Warren"] | str = "Pratt",
    **by_type: Unpack[Loads],
) -> Truss:
    """A simply supported Pratt, Howe or Warren truss, with a load at each top joint and half of it at the ends.

    The top joints are U0, U1, ... and the bottom joints L0, L1, ..., from left to right. A Pratt or Warren truss bears
    on its top chord, as a joist does, so its bottom chord starts at L1. A Howe truss bears on its bottom chord. In a
    Warren truss, L1 is below the middle of the first panel. Give the load by type or as one `P`, but not both.

    Args:
        span: The distance between the supports, as in "60 ft".
        depth: The distance between the centerlines of the chords, as in "6 ft".
        panels: The number of equal panels along the top chord, as in 10. It must be even, except for a Warren truss.
        P: The force at each interior top joint, with no load type, positive downward, as in "7 kip". Leave it out to
            give loads by type.
        web: The arrangement of the web members: "Pratt", "Howe" or "Warren".
        D: The dead load at each interior top joint, without a load factor, positive downward, as in "3 kip".

    >>> parallel_chord_truss("60 ft", "6 ft", 10, "7 kip").solve().axial("U4-U5")
    -87.5 kip
    """
    length, height, count = (
        to_float("span", span, SPAN),
        to_float("depth", depth, SPAN),
        count_of("panels", panels, least=2, most=100),
    )
    return parallel_chords(length, height, count, one_of("web", web, WEBS), sizes_by_type("P", P, by_type, FORCE))


def parallel_chords(span: float, depth: float, panels: int, web: str, sizes: Mapping[str, float]) -> Truss:
    if web != "Warren" and panels % 2:
        raise InputError(f'A {web} truss needs an even number of panels, not {panels}. Or use web="Warren".')
    top, half = range(panels + 1), panels // 2
    bottom = {"Pratt": range(1, panels), "Howe": top, "Warren": range(1, panels + 1)}[web]
    joints = {f"U{n}": (n, depth) for n in top} | {f"L{n}": (n - 0.5 * (web == "Warren"), 0.0) for n in bottom}
    members = [f"{chord}{a}-{chord}{b}" for chord, numbers in (("U", top), ("L", bottom)) for a, b in pairwise(numbers)]
    members += [f"U{n}-L{n}" for n in bottom]
    falls_to_the_right = {"Pratt": range(half), "Howe": range(half, panels), "Warren": range(panels)}[web]
    members += [f"U{n}-L{n + 1}" if n in falls_to_the_right else f"U{n + 1}-L{n}" for n in range(panels)]
    shares = {f"U{n}": 1.0 if 0 < n < panels else 0.5 for n in top}
    loads = [
        StructureLoad(joint, FORCE, "down", {name: share * size for name, size in sizes.items()})
        for joint, share in shares.items()
    ]
    places = {name: (SPAN.quantity(x * span / panels), SPAN.quantity(y)) for name, (x, y) in joints.items()}
    chord = "L" if web == "Howe" else "U"
    return Truss(places, members, {f"{chord}0": "pin", f"{chord}{panels}": "roller"}, loads)
