"""Sections that are made to order, and their names."""

from __future__ import annotations

from collections.abc import Sequence

from steelnb.sections.outlines import Corner, Outline
from steelnb.sections.parts import Part
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value, q, to_float
from steelnb.units.display import is_metric
from steelnb.units.kinds import LENGTH
from steelnb.units.rounding import inches


class MadeShape(Shape):
    """A section whose properties are calculated and not tabulated."""

    _parts: Sequence[Part]
    _component: Shape | None  # the rolled shape that it is made from

    def __init__(
        self,
        name: str,
        family: str,
        form: str,
        properties: dict[str, float],
        outline: Outline,
        parts: Sequence[Part] = (),
        component: Shape | None = None,
    ) -> None:
        vars(self).update(name=name, metric_name=name, family=family, _form=form, _tabulated=properties)
        vars(self).update(_outline=outline, _parts=parts, _component=component)


class Sizes:
    """Reads dimensions, and writes them for a name in the system that the first was typed in."""

    def __init__(self, **arguments: Value) -> None:
        self.values = [to_float(name, value, LENGTH) for name, value in arguments.items()]
        self._is_metric = is_metric(q(next(iter(arguments.values())))._units)

    def named(self, *sizes: float) -> str:
        return "X".join(f"{size * 25.4:.4g}" if self._is_metric else inches(size) for size in sizes)


def rectangle(width: float, bottom: float, top: float, x: float = 0.0) -> list[Corner]:
    return [(x - width / 2, bottom, 0), (x - width / 2, top, 0), (x + width / 2, top, 0), (x + width / 2, bottom, 0)]
