"""The ideal ends of a column and its buckled shapes, which two chapters draw. Nothing here is public."""

from __future__ import annotations

from typing import Any

import numpy
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from steelnb.plots.style import INK, STEEL

__all__: list[str] = []

HEIGHTS = numpy.linspace(0, 1, 81)
_ROOT = 4.4934  # of tan(u) = u


def buckled_shape(base: str, top: str) -> Any:
    """The lateral deflection at each of `HEIGHTS`, as a fraction of the maximum."""
    angle = numpy.pi * HEIGHTS
    shape = {
        ("fixed", "fixed"): 1 - numpy.cos(2 * angle),
        ("fixed", "pinned"): numpy.sin(_ROOT * HEIGHTS) / _ROOT - numpy.cos(_ROOT * HEIGHTS) + 1 - HEIGHTS,
        ("pinned", "pinned"): numpy.sin(angle),
        ("fixed", "sliding"): 1 - numpy.cos(angle),
        ("fixed", "free"): 1 - numpy.cos(angle / 2),
        ("pinned", "sliding"): numpy.sin(angle / 2),
    }[base, top]
    return shape / shape.max()


def draw_end(axes: Axes, kind: str, x: float, y: float, inch: tuple[float, float]) -> None:
    """Draw an end's support. `inch` is an inch on the page in the drawing's units: across, and away from the column."""
    across, away = inch
    if kind in ("fixed", "sliding"):
        look: dict[str, Any] = {"fc": "white", "hatch": "//////"} if kind == "fixed" else {"fc": STEEL}
        axes.add_patch(Rectangle((x - 0.17 * across, y), 0.34 * across, 0.09 * away, ec=INK, zorder=3, **look))
    if kind == "sliding":
        axes.plot([x - 0.1 * across, x + 0.1 * across], [y + 0.13 * away] * 2, "o", color=INK, mfc="white", ms=5)
        axes.plot([x - 0.25 * across, x + 0.25 * across], [y + 0.17 * away] * 2, color=INK, linewidth=1)
    if kind == "pinned":
        if away < 0:
            axes.plot(x, y + 0.08 * away, "^", color=INK, mfc="white", ms=11)
        else:
            axes.plot(x - 0.08 * across, y, ">", color=INK, mfc="white", ms=11)
        axes.plot(x, y, "o", color=INK, mfc="white", ms=5, zorder=4)
