"""Where a column and its rods stand on a base plate. x runs along the column's depth, and y across it."""

from __future__ import annotations

import math
from typing import NamedTuple

from steelnb.calc.core import Calc, Topic
from steelnb.connections.bases.rods import ANCHOR_RODS, GUIDE, hole_and_washer
from steelnb.errors import MisfitError, NotCoveredError
from steelnb.sections.holes import BoltSize
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.kinds import LENGTH

BASE_PLATES = Topic("base", ANCHOR_RODS)
BASE_PLATES.declare(
    N=("in", "length of a base plate, along the depth of the column"),
    f=("in", "distance from the column's center to a row of rods"),
    x=("in", "lever arm from a rod to the column"),
    b_e=("in", "width of plate that a row of rods bends"),
    mu=("", "coefficient of friction under a base plate"),
    c__rod=("in", "distance from a rod to the column"),
    s__rows=("in", "pitch: the distance between the two rows of rods"),
    g__rods=("in", "gage: the spacing of the rods in a row"),
)


class Footprint(NamedTuple):
    name: str
    form: str
    depth: float
    width: float
    flange: float  # flange and web are thicknesses; for an HSS, both are that of the wall
    web: float

    def distance_to(self, x: float, y: float) -> float:
        """The distance from a point to the column's steel. Inside an HSS it is not positive."""
        if self.form == "round HSS":
            return math.hypot(x, y) - self.depth / 2
        beyond, beside = abs(x) - self.depth / 2, max(abs(y) - self.width / 2, 0)
        if self.form == "I" and beyond < -self.flange:
            return min(abs(y) - self.web / 2, math.hypot(beyond + self.flange, beside))
        return math.hypot(max(beyond, 0), beside)


class Rods(NamedTuple):
    """Two rows of anchor rods, `pitch` apart. Each row has `lines` rods, `gage` apart."""

    size: BoltSize
    steel: Steel
    pitch: float
    lines: int
    gage: float

    @property
    def ys(self) -> list[float]:
        return [(line - (self.lines - 1) / 2) * self.gage for line in range(self.lines)]


def footprint(section: Shape) -> Footprint:
    names = {
        "I": ("d", "bf", "tf", "tw"),
        "rectangular HSS": ("Ht", "B", "tdes", "tdes"),
        "round HSS": ("OD", "OD", "tdes", "tdes"),
    }.get(section._form)
    if not names:
        raise NotCoveredError(f"Manual Part 14 gives base plates for rolled I-shapes and HSS, not for {section.name}.")
    return Footprint(section.name, section._form, *(section._properties[name] for name in names))


def require_cover(calc: Calc, column: Footprint) -> None:
    for name, symbol, side, size in (("N", "N", "depth", column.depth), ("B", "B__plate", "width", column.width)):
        if (given := calc.values[symbol]) < size * (1 - 1e-9):
            raise MisfitError(
                f"{name} = {LENGTH.quantity(given)} is less than the {side} of {column.name}, {LENGTH.quantity(size)}."
            )


def rod_rules(calc: Calc, column: Footprint, rods: Rods) -> None:
    values = calc.values
    calc.heading("Holes and washers", "J9")
    hole_and_washer(calc, rods.size)
    edges = {"pitch": (values["N"] - rods.pitch) / 2, "gage": values["B__plate"] / 2 - rods.ys[-1]}
    for name, spacing in (("pitch", rods.pitch), ("gage", rods.gage)):
        if edges[name] <= values["d_h"] / 2 or spacing <= values["d_h"]:
            fault = "run into each other" if spacing <= values["d_h"] else "break out of the plate"
            raise MisfitError(f"At {name} = {LENGTH.quantity(spacing)} the holes for the rods {fault}.")
    clear = min(column.distance_to(rods.pitch / 2, y) for y in rods.ys)
    if clear <= values["d_h"] / 2:
        raise MisfitError(f"At this pitch and gage the holes for the rods run into {column.name}, or lie inside it.")
    if "b_w" not in values:
        return
    calc.take("l_e__bolt", min(edges.values()), "from a rod to the nearest edge")
    calc.rule("room for a washer at the edge", "l_e__bolt >= b_w / 2", GUIDE)
    calc.take("c__rod", clear, "from a rod to the column")
    calc.rule("room for a washer at the column", "c__rod >= b_w / 2", GUIDE)
    calc.take("s", min(rods.pitch, rods.gage), "between the nearest rods")
    calc.rule("room between the washers", "s >= b_w", GUIDE)


def lever_and_width(calc: Calc, column: Footprint, rods: Rods) -> None:
    """Find x and b_e for one row of rods in tension. The pull of each spreads at 45 degrees toward the column."""
    f, outer = rods.pitch / 2, rods.ys[-1]
    if f > column.depth / 2:
        if column.form == "round HSS":
            beyond, beside, place = f - 0.4 * column.depth, outer - 0.4 * column.width, "a square of side 0.8 D"
        else:
            beyond, beside = f - (column.depth - column.flange) / 2, outer - column.width / 2
            place = f"the middle of the {'flange' if column.form == 'I' else 'wall'}"
        x = calc.take("x", math.hypot(beyond, max(beside, 0)), f"from the farthest rod to {place}", GUIDE)
        width = (rods.lines - 1) * min(rods.gage, 2 * beyond) + 2 * min(x, calc.values["B__plate"] / 2 - outer)
    elif column.form == "I" and rods.lines == 2 and outer < column.width / 2 and not calc.values["M_r"]:
        x = calc.take("x", outer - column.web / 2, "from a rod to the face of the web", GUIDE)
        width = 2 * (min(x, f) + min(x, calc.values["N"] / 2 - f))
    else:
        raise NotCoveredError(
            f"{GUIDE} has rods in tension beyond the column's depth, or four between the flanges of an I-shape under "
            f"uplift alone. Make the pitch more than {LENGTH.quantity(column.depth)}."
        )
    calc.take("b_e", width, "spreading at 45 degrees from each rod, up to an edge or the next rod's share")
