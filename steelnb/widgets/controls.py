"""Turning a range or a list of choices into a control."""

from __future__ import annotations

import math
from collections.abc import Callable
from numbers import Real
from typing import Any, NamedTuple

import ipywidgets

from steelnb.errors import InputError
from steelnb.units.arguments import q
from steelnb.units.display import write_unit
from steelnb.units.registry import ureg

_STEPS = 50
_LOOK = {"style": {"description_width": "110px"}, "layout": {"width": "420px"}}


class Control(NamedTuple):
    widget: Any
    read: Callable[[], Any]


def control(name: str, choices: Any, start: Any) -> Control:
    """A slider for (low, high) or (low, high, step), a menu for a list, a checkbox for True or False."""
    if isinstance(choices, bool):
        widget = ipywidgets.Checkbox(choices, description=name, **_LOOK)
    elif isinstance(choices, list) and choices:
        options = [(str(choice), choice) for choice in choices]
        widget = ipywidgets.Dropdown(
            options=options, index=choices.index(start) if start in choices else 0, description=name, **_LOOK
        )
    elif isinstance(choices, tuple) and len(choices) in (2, 3):
        return _slider(name, choices, start)
    else:
        raise InputError(f'{name} must be a range such as ("0 ft", "30 ft"), a list of choices, or True or False.')
    return Control(widget, lambda: widget.value)


def _slider(name: str, bounds: tuple[Any, ...], start: Any) -> Control:
    unit = next((q(bound).units for bound in reversed(bounds[:2]) if not isinstance(bound, Real)), None)

    def number(value: Any) -> float:
        if unit is None or (isinstance(value, Real) and value == 0):
            return float(value)
        if not q(value).is_compatible_with(unit):
            raise InputError(f"The range of {name} mixes {value} with {write_unit(unit._units).plain}.")
        return float(q(value).m_as(unit))

    low, high, *given_step = map(number, bounds)
    if not low < high or min(given_step, default=1) <= 0:
        raise InputError(f"The range of {name} must run from low to high, with a step above zero.")
    step = given_step[0] if given_step else 10 ** math.floor(math.log10((high - low) / _STEPS))
    value = low + step * round((high - low) / 2 / step) if start is None else number(start)
    if all(type(bound) is int for bound in bounds) and len(bounds) == 3:
        widget = ipywidgets.IntSlider(value, min=low, max=high, step=step, description=name, **_LOOK)
    else:
        decimals = len(f"{step:.6f}".rstrip("0").partition(".")[2])
        caption = f"{name} ({write_unit(unit._units).plain})" if unit else name
        widget = ipywidgets.FloatSlider(
            value, min=low, max=high, step=step, description=caption, readout_format=f".{decimals}f", **_LOOK
        )
    return Control(widget, lambda: ureg.Quantity(widget.value, unit) if unit else widget.value)
