"""Ready-made explorers for beams."""

from __future__ import annotations

from collections.abc import Sequence

from matplotlib.figure import Figure

from steelnb.calc.core import LATEST, METHODS, Edition
from steelnb.calc.results import Strength
from steelnb.members.flexure.strength import flexure
from steelnb.plots.strength_curves import moment_curve
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value
from steelnb.units.display import current_display
from steelnb.widgets.explorer import Explorer, explore

_SHAPES = ("W18x50", "W21x44", "W21x48", "W16x50", "W14x48", "W12x50", "W10x49")


def moment_explorer(
    shapes: str | Shape | Sequence[str | Shape] = _SHAPES,
    *,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Explorer:
    """An interactive chart of flexural strength against unbraced length, with controls for shape, Lb, Cb and method.

    Args:
        shapes: The shape or shapes that the menu offers, as in ["W18x50", "W21x44"].
    """
    start, lengths = (
        ("3.5 m", ("0 m", "12 m", "0.1 m"))
        if current_display().units == "SI"
        else ("12 ft", ("0 ft", "40 ft", "0.5 ft"))
    )

    def view(shape: Shape, method: str, Lb: Value = start, Cb: float = 1.0) -> tuple[Figure, Strength]:
        figure = moment_curve(shape, method=method, Cb=Cb, Lb=Lb, max_Lb=lengths[1], steel=steel, edition=edition)
        return figure, flexure(shape, Lb, Cb, steel=steel, edition=edition)

    return explore(view, shape=catalog.one_or_more(shapes), Lb=lengths, Cb=(1.0, 2.5, 0.01), method=list(METHODS))
