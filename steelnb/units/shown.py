"""How a quantity prints, and which unit a product of quantities takes."""

from __future__ import annotations

import re
from numbers import Real
from typing import Any

from steelnb.units.display import current_display, readable_units, with_unit
from steelnb.units.registry import Quantity, ureg
from steelnb.units.rounding import Math


class ShownQuantity(ureg.Quantity):  # type: ignore[name-defined]
    """Every quantity of our registry is one of these. The rules of display need the registry, so they come later."""

    def _mul_div(self, *operands: Any, **options: Any) -> Any:
        """A product takes the unit that it is shown in, so that round() and .magnitude act on the number seen."""
        result = super()._mul_div(*operands, **options)
        if not isinstance(result, Quantity):
            return result
        units = readable_units(result._units, "auto")
        return result if units == result._units else result.to(units)

    def __format__(self, spec: str) -> str:
        shown = _formatted(self, spec)
        return str(super().__format__(spec)) if shown is None else shown

    def __str__(self) -> str:
        return format(self, "")

    __repr__ = __str__
    _repr_html_ = None

    def _repr_latex_(self) -> str:
        return f"${self:L}$"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))


def _formatted(value: Quantity, spec: str) -> str | None:
    """A quantity under a format spec, or None for the arrays and the specs that are left to pint."""
    match = re.fullmatch(r"(?P<number>[^~PHDCL#]*)(?P<latex>L?)", spec)
    if not match or not isinstance(value.magnitude, Real):
        return None
    display = current_display()
    measure = display.measure_quantity(value)
    shown = (measure.write_as_size if value._is_size else measure.write)(display.figures)
    if match["number"]:
        digits = format(measure.number, match["number"])
        # handcalcs' %%render asks for three decimals, which would turn 0.0004 into zero.
        if not match["latex"] or re.fullmatch(r"-?[\d.]*[1-9][\d.]*", digits):
            shown = with_unit(Math(digits, digits), measure.units)
    return shown.latex if match["latex"] else shown.plain
