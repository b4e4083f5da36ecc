"""A cross-section and its properties."""

from __future__ import annotations

from functools import cached_property
from typing import Any

from steelnb.calc.page import embedded
from steelnb.sections.drawing import draw, property_lines
from steelnb.sections.outlines import Outline, outline
from steelnb.sections.properties import ALIASES, PROPERTIES, width_to_thickness_ratios
from steelnb.units.display import current_display
from steelnb.units.kinds import NUMBER

_FORMS = {
    **dict.fromkeys(("W", "M", "S", "HP"), "I"),
    **dict.fromkeys(("C", "MC"), "channel"),
    **dict.fromkeys(("WT", "MT", "ST"), "tee"),
    **dict.fromkeys(("round HSS", "Pipe"), "round HSS"),
    "L": "angle",
    "2L": "double angle",
    "rectangular HSS": "rectangular HSS",
}
_DEPTHS = {"angle": "b", "rectangular HSS": "Ht", "box": "Ht", "round HSS": "OD"}


class Shape:
    """A cross section, as returned by `sn.shape` or by a call such as `sn.plate` or `sn.built_up_i`.

    Its properties are attributes, as in `.A`, `.d` and `.Zx`, and `dir()` lists them. In a notebook it shows as a
    dimensioned drawing.
    """

    name: str
    metric_name: str
    family: str
    _form: str
    _tabulated: dict[str, float]

    def __init__(self, name: str, metric_name: str, table: str, tabulated: dict[str, float]) -> None:
        family = table.split()[-1]
        vars(self).update(name=name, metric_name=metric_name, family=family, _form=_FORMS[table], _tabulated=tabulated)

    @cached_property
    def _properties(self) -> dict[str, float]:
        """The section's properties by name, in kips and inches."""
        found = self._tabulated | width_to_thickness_ratios(self._form, self._tabulated)
        return {name: found[name] * item.kind.size.scale for name, item in PROPERTIES.items() if name in found}

    @cached_property
    def _symbols(self) -> dict[str, float]:
        return {PROPERTIES[name].symbol: value for name, value in self._properties.items()}

    @cached_property
    def _outline(self) -> Outline:
        return outline(self._form, self._properties)

    @property
    def _depth(self) -> float:
        """The overall depth along the y-axis. A single angle has its long leg upright."""
        return self._tabulated[_DEPTHS.get(self._form, "d")]

    @property
    def _weight(self) -> float:
        return self._properties["weight"]

    __iter__ = None  # said outright, or a type checker takes __getattr__ to supply it

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        key = ALIASES.get(name, name)
        if key not in self._properties:
            raise AttributeError(f"{self.name} has no property {name!r}. It has {', '.join(self._properties)}.")
        kind = PROPERTIES[key].kind
        return self._properties[key] if kind is NUMBER else kind.quantity(self._properties[key])

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("A shape cannot be changed: every calculation shares it.")

    def __dir__(self) -> list[str]:
        return ["name", "metric_name", "family", *self._properties]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Shape) and (self.name, self._tabulated) == (other.name, other._tabulated)

    def __hash__(self) -> int:
        return hash(self.name)

    def __repr__(self) -> str:
        return self.name

    def _lines(self) -> list[tuple[str, str]]:
        return property_lines(self._properties, current_display(), is_tabulated=type(self) is Shape)

    def _repr_markdown_(self) -> str:
        return embedded(self._repr_svg_(), self.name)

    def _repr_svg_(self) -> str:
        title = self.name if self.metric_name == self.name else f"{self.name} ({self.metric_name})"
        return draw(title, self._outline, self._properties, dict(self._lines()))

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        in_a_list = len(printer.stack) > 1
        lines = [] if in_a_list else self._lines()
        printer.text("\n".join([self.name, *(f"  {name} = {value}" for name, value in lines)]))
