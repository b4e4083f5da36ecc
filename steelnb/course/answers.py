"""A student's answer reduced to plain data, so that it can be graded apart from the code that made it."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from numbers import Real
from typing import Any, NamedTuple

from steelnb.design.joists.catalog import Joist
from steelnb.errors import InputError
from steelnb.sections.shape import Shape
from steelnb.units.arguments import adopted, is_quantity
from steelnb.units.parsing import parse_quantity
from steelnb.units.registry import size_of, ureg

_LONGEST_TEXT = 200


class Answer(NamedTuple):
    sort: str  # "missing", "number", "text" or "other"
    shown: str = ""
    value: float = 0.0  # of a number, in kips and inches
    dimension: str = ""

    @classmethod
    def from_json(cls, data: Any) -> Answer:
        sort, shown, value, dimension = data
        return cls(str(sort), str(shown)[:_LONGEST_TEXT], float(value), str(dimension))

    def as_number(self) -> Answer:
        """The answer with text such as "305 kip-ft" read as a number. Other text raises InputError with the cause."""
        return _number(*parse_quantity(self.shown), self.shown) if self.sort == "text" else self


def answer_in(namespace: Mapping[str, Any], name: str) -> Answer:
    return read_answer(namespace.get(name))


def read_answer(value: Any) -> Answer:
    if value is None or value is ...:
        return Answer("missing")
    if isinstance(value, str | Shape | Joist) or type(value).__name__ in ("bool", "bool_"):
        text = str(value).strip()[:_LONGEST_TEXT]
        return Answer("text", text) if text else Answer("missing")
    try:
        if is_quantity(value):
            ours = adopted(value)
            return _number(float(ours.magnitude), ours._units, str(ours))
        if isinstance(value, Real) or getattr(value, "is_number", False):  # the second is for sympy
            return _number(float(value), ureg.UnitsContainer(), f"{float(value):.4g}")
    except (InputError, TypeError, OverflowError):
        pass
    return Answer("other", f"a value of type {type(value).__name__}")


def _number(magnitude: float, units: Any, shown: str) -> Answer:
    if not math.isfinite(magnitude):
        return Answer("other", shown)
    dimension = " ".join(f"{name}{power:g}" for name, power in sorted(ureg.get_dimensionality(units).items()))
    return Answer("number", shown, magnitude * size_of(units).scale, dimension)


def plain_words(text: str) -> str:
    """Text for comparison, without letter case, spaces, hyphens between words or a final period. < and / stay."""
    words = re.sub(r"(?<=[^\W\d])[-–](?=[^\W\d])|[\s_]|\.$", "", text.casefold())
    return {"yes": "true", "no": "false"}.get(words, words)
