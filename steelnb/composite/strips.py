"""A filled or encased section in bending, as thin strips: the neutral axis is where their forces balance."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy

from steelnb.calc.core import SINCE_1999, Calc, Topic
from steelnb.composite.concrete import CHAPTER_I

STRESS_BLOCKS = Topic("block", CHAPTER_I, editions=SINCE_1999)

_COUNT = 4000
# From the height above the neutral axis and the depth of that axis, to a stress. Compression is positive.
Law = Callable[[Any, float], Any]

MOMENTS = {
    symbol: STRESS_BLOCKS.define(f"{symbol} = C_c__block * y_c + C_s__block * y_s + T__block * y_t")
    for symbol in ("M_p", "M_y", "M_cr")
}


class Strips(NamedTuple):
    depth: float
    steel: Any  # the area in each strip, from the top down
    concrete: Any
    bars: Any


def levels(depth: float) -> Any:
    """The height of the middle of each strip above the middle of the section."""
    return depth * (0.5 - (numpy.arange(_COUNT) + 0.5) / _COUNT)


def rounded_rectangle(depth: float, height: float, width: float, radius: float) -> Any:
    """The area of a rounded rectangle in each strip of a section `depth` deep. Strips at its faces count in part."""
    y, thickness = abs(levels(depth)), depth / _COUNT
    into_corner = numpy.clip(y - (height / 2 - radius), 0, radius)
    across = width - 2 * (radius - numpy.sqrt(radius**2 - into_corner**2))
    return across * numpy.clip(height / 2 - y + thickness / 2, 0, thickness)


def plastic(stress: float) -> Law:
    return lambda height, _: stress * numpy.sign(height)


def moment(calc: Calc, symbol: str, strips: Strips, steel: Law, concrete: Law, bars: Law | None = None) -> float:
    """Record the three resultants, whose balance a reader can check, and then their moment."""
    below_top = strips.depth / 2 - levels(strips.depth)

    def forces(axis: float) -> tuple[Any, Any]:
        height = axis - below_top
        metal = strips.steel * steel(height, axis) + (strips.bars * bars(height, axis) if bars else 0)
        return metal, strips.concrete * numpy.maximum(concrete(height, axis), 0)

    low, high = 0.0, strips.depth
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (low, middle) if sum(part.sum() for part in forces(middle)) > 0 else (middle, high)
    # The strip on the axis shares its force between the two signs, so that the sum is exactly zero.
    under, over = forces(low), forces(high)
    short, spare = -sum(part.sum() for part in under), sum(part.sum() for part in over)
    metal, block = ((spare * less + short * more) / (short + spare) for less, more in zip(under, over, strict=True))
    calc.take("c__axis", high, "where the forces on thin strips balance")
    resultants = (
        ("C_c__block", "y_c", block),
        ("C_s__block", "y_s", metal.clip(min=0)),
        ("T__block", "y_t", -metal.clip(max=0)),
    )
    for (force, arm, part), words in zip(
        resultants, ("on the concrete", "on steel in compression", "on steel in tension"), strict=True
    ):
        total = calc.take(force, float(part.sum()), words)
        calc.take(arm, abs(float(part @ (high - below_top))) / total if total else 0.0, "from the axis")
    return calc.step(MOMENTS[symbol])
