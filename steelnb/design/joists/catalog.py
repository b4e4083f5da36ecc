"""The K and LH load tables of the Steel Joist Institute, 44th edition, from the sji-load-tables package."""

from __future__ import annotations

import bisect
import difflib
import math
import re
from dataclasses import dataclass
from functools import cache
from typing import Any

from steelnb.calc.core import LATEST, Calc, Topic
from steelnb.calc.results import Finding
from steelnb.design.beam.deflection import DEFLECTION
from steelnb.errors import InputError, MisfitError
from steelnb.units.arguments import Value
from steelnb.units.kinds import LENGTH, WEIGHT
from steelnb.units.registry import Quantity

JOISTS = Topic("", DEFLECTION)
JOISTS.declare(
    w_ASD=("lb/ft", "allowable uniform load on a joist", r"w_{\mathrm{ASD}}", "w_ASD"),
    w_LRFD=("lb/ft", "design uniform load on a joist", r"w_{\mathrm{LRFD}}", "w_LRFD"),
    w_360=("lb/ft", "uniform load that deflects a joist by L/360"),
    w_1=("lb/ft", "a load per length: the first of two"),
    w_2=("lb/ft", "a load per length: the second of two"),
    L_1=("ft", "the next shorter tabulated span"),
    L_2=("ft", "the next longer tabulated span"),
)

BASIS = "SJI load tables, 44th edition"
_PLF = WEIGHT.size.scale
_BRIDGING = {
    "Red": "The row nearest midspan must be bolted diagonals, in place before the hoisting cables are let go.",
    "Blue": "All bridging must be bolted diagonals, and the two rows nearest the third points must be in place before "
    "the hoisting cables are let go.",
}

_BETWEEN = "{0} = w_1 + (w_2 - w_1) * ((L - L_1) / (L_2 - L_1))"
_COLUMNS = {
    "total_load_ASD_plf_list": JOISTS.define(_BETWEEN.format("w_ASD")),
    "deflection_limit_load_plf_list": JOISTS.define(_BETWEEN.format("w_360")),
}
w_LRFD = JOISTS.equation("SJI load tables", "w_LRFD = 1.5 * w_ASD")


@dataclass(frozen=True, repr=False)
class Joist:
    """A K or LH open-web joist, with its `.name`, `.depth` and `.weight`. It is the `.shape` of `sn.select_joist`."""

    name: str

    @property
    def depth(self) -> Quantity:
        """The nominal depth of the joist."""
        return LENGTH.quantity(self._depth)

    @property
    def weight(self) -> Quantity:
        """The approximate weight of the joist per unit length, without bridging."""
        return WEIGHT.quantity(self._weight)

    @property
    def _depth(self) -> float:
        return float(_tables()[self.name]["depth_in"])

    @property
    def _weight(self) -> float:
        return float(_tables()[self.name]["approx_wt_plf"]) * _PLF

    def __repr__(self) -> str:
        return self.name


@cache
def _tables() -> dict[str, dict[str, Any]]:
    from sji_load_tables.data import joist_database

    return dict(joist_database)


def joist_named(name: str | Joist) -> Joist:
    if (key := re.sub(r"[\s-]", "", str(name).upper())) not in _tables():
        nearest = ", ".join(difflib.get_close_matches(key, _tables())) or "18K3"
        raise InputError(f"There is no joist {name!r} in the K and LH tables. The nearest are {nearest}.")
    return Joist(key)


def joists_for(span: float, series: list[str]) -> list[Joist]:
    """The joists that are tabulated for this span, lightest first. Of equal weights, the shallower comes first."""
    listed = (Joist(name) for name, table in _tables().items() if table["series"] in series and _covers(table, span))
    return sorted(listed, key=lambda joist: (joist._weight, joist._depth))


def _covers(table: dict[str, Any], span: float) -> bool:
    return bool(table["span_ft_list"][0] <= round(span / 12, 9) <= table["span_ft_list"][-1])


def look_up(calc: Calc, joist: Joist) -> None:
    """Record the joist's tabulated loads at the span L, interpolating between the spans that are listed."""
    from sji_load_tables import get_joist_data

    table, feet = _tables()[joist.name], round(calc.values["L"] / 12, 9)
    spans = table["span_ft_list"]
    if not _covers(table, calc.values["L"]):
        raise MisfitError(f"The {joist} is tabulated from {spans[0]} to {spans[-1]} ft, and not at {feet:.4g} ft.")
    calc.heading(f"Tabulated loads of the {joist}", BASIS)
    above = bisect.bisect_left(spans, feet)
    if not (is_listed := math.isclose(spans[above], feet)):
        calc.take("L_1", 12 * spans[above - 1], "the next shorter tabulated span")
        calc.take("L_2", 12 * spans[above], "the next longer one")
    for (column, between), meaning in zip(
        _COLUMNS.items(), ("the allowable total load", "the load for L/360"), strict=True
    ):
        if is_listed:
            calc.take(between.name, table[column][above] * _PLF, meaning)
        else:
            calc.take("w_1", table[column][above - 1] * _PLF, f"{meaning} at the shorter span")
            calc.take("w_2", table[column][above] * _PLF, "at the longer span")
            calc.step(between)
    calc.step(w_LRFD)
    if shading := get_joist_data(joist.name, feet).erection_bridging_color_code:
        calc.advice.append(f"This span needs erection bridging. {_BRIDGING[shading]}")


def joist(name: str, span: Value) -> Finding:
    """The uniform loads that a K or LH joist can carry at a span, from the Steel Joist Institute's load tables.

    In the result, `["w_ASD"]` and `["w_LRFD"]` are the total loads for strength by each method, and `["w_360"]` is the
    load that deflects the joist by L/360. Loads between two tabulated spans are interpolated.

    Args:
        name: The designation of the joist, as in "18K3".
        span: The span, as in "34.5 ft". It must be within the range that is tabulated for the joist.

    >>> joist("18K3", "35 ft")["w_ASD"], joist("18K3", "34.5 ft")["w_360"]
    (149 lb/ft, 80.5 lb/ft)
    """
    calc, found = Calc(JOISTS, LATEST), joist_named(name)
    calc.read("L", span, name="span")
    look_up(calc, found)
    return Finding(calc, "w_ASD", f"Joist {found}", BASIS)
