"""Plates, bars and rods."""

from __future__ import annotations

import math

from steelnb.errors import InputError
from steelnb.sections.made import MadeShape, Sizes, rectangle
from steelnb.sections.outlines import Outline
from steelnb.sections.parts import completed, plate_part, summed
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value


def plate(width: Value, t: Value) -> Shape:
    """A rectangular plate, to use as the `shape` of a check.

    The plate stands on edge: its width is `.d`, and x is its major axis. `sn.shape("PL1/2x5")` gives the same plate as
    the example.

    Args:
        width: The larger dimension of the cross section, as in "5 in".
        t: The thickness, as in "1/2 in". It cannot be more than `width`.

    >>> plate("5 in", "1/2 in"), plate("5 in", "1/2 in").A
    (PL1/2X5, 2.5 in^2)
    """
    return _rectangular("PL", width, t)


def bar(width: Value, t: Value | None = None) -> Shape:
    """A solid square or flat bar, to use as the `shape` of a check. Its major axis is x.

    Args:
        width: The side of a square bar, or the larger dimension of a flat one, as in "2 in".
        t: The thickness of a flat bar, as in "1/2 in". If it is left out, the bar is square.
    """
    return _rectangular("Bar ", width, width if t is None else t)


def _rectangular(prefix: str, width: Value, thickness: Value) -> Shape:
    sizes = Sizes(width=width, t=thickness)
    d, t = sizes.values
    if t > d * (1 + 1e-9):
        raise InputError(f't = {thickness} is more than the width, {width}. For example: width="5 in", t="1/2 in".')
    # Saint-Venant's series, whose later terms are too small to count.
    J = (
        d
        * t**3
        * (1 / 3 - 64 / math.pi**5 * t / d * sum(math.tanh(n * math.pi * d / (2 * t)) / n**5 for n in (1, 3, 5)))
    )
    properties = summed([plate_part("Plate", t, d, 0)], t) | {"d": d, "t": t, "J": J}
    outline = Outline([rectangle(t, 0, d)], (0, d / 2), "t", "d", -t / 2, {})
    return MadeShape(prefix + sizes.named(t, d), "PL", "plate", properties, outline)


def rod(d: Value) -> Shape:
    """A solid round bar, to use as the `shape` of a check.

    Args:
        d: The diameter, as in "1 in".

    >>> rod("1 in").A
    0.785 in^2
    """
    sizes = Sizes(d=d)
    (D,) = sizes.values
    I = math.pi * D**4 / 64
    about_either = {
        f"{name}{axis}": value for name, value in (("I", I), ("S", 2 * I / D), ("Z", D**3 / 6)) for axis in "xy"
    }
    properties = completed({"A": math.pi * D**2 / 4, "d": D, "J": 2 * I, **about_either})
    outline = Outline([[(x, y, D / 2) for x, y, _ in rectangle(D, 0, D)]], (0, D / 2), "d", "d", -D / 2, {})
    return MadeShape(f"Rod {sizes.named(D)}", "rod", "rod", properties, outline)
