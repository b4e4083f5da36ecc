"""A cope as it is specified, and the section that it leaves."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from steelnb.calc.core import LATEST, Calc, Topic
from steelnb.calc.page import Cell, Page
from steelnb.connections.welds.sizing import WELDS
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.flexure.common import CHAPTER_F
from steelnb.sections.catalog import plate_of
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, named_steel
from steelnb.units.arguments import Value, to_float
from steelnb.units.display import Display, current_display
from steelnb.units.kinds import AREA, INERTIA, LENGTH

COPES = Topic("cope", CHAPTER_F, WELDS)
COPES.declare(
    c__cope=("in", "length of the top cope"),
    c_b=("in", "length of the bottom cope"),
    d_c=("in", "depth of the top cope"),
    d_cb=("in", "depth of the bottom cope"),
    h_o__cope=("in", "depth that is left at a cope"),
    setback__shear=("in", "gap between the support and the end of the beam", r"l_{\mathrm{setback}}", "l_setback"),
    K=("", "plate buckling coefficient of half the web at a double cope"),
    alpha=("", "aspect ratio of half the web at a double cope"),
    lambda__cope=("", "slenderness of the web at a cope"),
    Z_net=("in^3", "plastic modulus of the section that is left", r"Z_{\mathrm{net}}", "Z_net"),
    y_bar=("in", "height of the centroid above the outside of the flange", r"\bar{y}", "y_bar"),
)

DOUBLER_DROP = 0.5  # the gap from the cut down to a doubler, which leaves room for its weld


@dataclass(frozen=True, repr=False)
class Cope:
    """A cope at the end of a beam, with any reinforcement, as `sn.cope` returns it.

    Give it as the `cope` of `sn.coped_beam` or of a shear connection.
    """

    _depth: float = 0.0
    _length: float = 0.0
    _bottom_depth: float = 0.0
    _bottom_length: float = 0.0
    _doubler: Shape | None = None
    _stiffener: Shape | None = None
    _steel: Steel | None = None

    def __bool__(self) -> bool:
        return bool(self._depth or self._bottom_depth)

    def __repr__(self) -> str:
        return self._described(current_display())

    def _described(self, display: Display) -> str:
        def show(size: float) -> str:
            return display.write(size, LENGTH, typed=True).plain

        cuts = (("top", self._depth, self._length), ("bottom", self._bottom_depth, self._bottom_length))
        words = [f"{side} cope {show(d)} deep and {show(c)} long" for side, d, c in cuts if d]
        plates = (("doubler", self._doubler), ("stiffener", self._stiffener))
        return ", ".join([*words, *(f"{plate.name} {name}" for name, plate in plates if plate)])


UNCOPED = Cope()


def cope(
    depth: Value,
    length: Value,
    *,
    bottom_depth: Value = 0,
    bottom_length: Value | None = None,
    doubler: str | Shape | None = None,
    stiffener: str | Shape | None = None,
    plate_steel: str | Steel | None = None,
) -> Cope:
    """Describe a cope, which is a cut that removes a flange and part of the web at the end of a beam.

    Nothing is checked until the result is given as the `cope` of `sn.coped_beam` or of a shear connection. A beam that
    is coped only at the top may be reinforced with either a doubler or a stiffener, and the check then finds the length
    and the welds of that plate.

    Args:
        depth: The depth of the top cope, measured down from the top of the beam, as in "2 in", or 0 if only the bottom
            is coped.
        length: The length of the cope, measured from the end of the beam and not from the support, as in "4 in".
        bottom_depth: The depth of the bottom cope, measured up from the bottom of the beam, as in "2 in", or 0 for
            none.
        bottom_length: The length of the bottom cope of a beam that has two copes, as in "6 in". If it is left out,
            `length` is used.
        doubler: A plate that lies flat on the web, 1/2 in. below the cut, by thickness and depth, as in "PL1/4x4". If
            it is left out, there is none.
        stiffener: A horizontal plate along the cut edge of the web, by thickness and total width, as in "PL1/4x4". If
            it is left out, there is none.
        plate_steel: The grade of the doubler or stiffener, as in "A572 Gr. 50". It must be given with either, and must
            be at least as strong as the beam.

    >>> cope("2 in", "4 in")
    top cope 2 in deep and 4 in long
    """
    bottom = to_float("bottom_depth", bottom_depth, LENGTH, "not negative")
    top = to_float("depth", depth, LENGTH, "not negative" if bottom else "positive")
    along = below = to_float("length", length, LENGTH)
    if bottom_length is not None:
        if not (top and bottom):
            raise InputError('bottom_length is for the second of two copes. For example: bottom_depth="2 in".')
        below = to_float("bottom_length", bottom_length, LENGTH)
    if doubler is None and stiffener is None:
        if plate_steel is not None:
            raise InputError("plate_steel is for a doubler or a stiffener, and this cope has neither.")
        return Cope(top, along * bool(top), bottom, below * bool(bottom))
    if bottom or (doubler is not None and stiffener is not None):
        raise NotCoveredError("Manual Part 9 is implemented for one doubler or one stiffener, at a top cope alone.")
    return Cope(
        top,
        along,
        _doubler=None if doubler is None else plate_of("doubler", doubler),
        _stiffener=None if stiffener is None else plate_of("stiffener", stiffener),
        _steel=named_steel(plate_steel, LATEST, "plate_steel"),
    )


class Strip(NamedTuple):
    """A rectangle, with levels measured from the outside of the flange that is left."""

    name: str
    width: float
    start: float
    end: float

    @property
    def area(self) -> float:
        return self.width * (self.end - self.start)

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    def inertia(self, axis: float) -> float:
        return self.area * ((self.end - self.start) ** 2 / 12 + (self.middle - axis) ** 2)


def tee_left(calc: Calc, depth: float) -> list[Strip]:
    b_f, t_f, t_w = (calc.values[name] for name in ("b_f", "t_f", "t_w"))
    return [Strip("Flange", b_f, 0.0, t_f), Strip("Web", t_w, t_f, depth)]


def take_inertia(calc: Calc, strips: Sequence[Strip]) -> None:
    """Record the centroid and I_x of the strips, with the table that gives them."""
    axis = sum(strip.area * strip.middle for strip in strips) / sum(strip.area for strip in strips)

    def write(page: Page) -> None:
        show = page.display.write
        rows: list[list[Cell]] = [
            [strip.name, show(strip.area, AREA), show(strip.middle, LENGTH), show(strip.inertia(axis), INERTIA)]
            for strip in strips
        ]
        page.table(["Part", "Area", "From the flange's face", "Inertia about the centroid"], rows, "lrrr")

    calc.insert(write)
    calc.take("y_bar", axis, "leaving out the fillets")
    calc.take("I_x", sum(strip.inertia(axis) for strip in strips), "their sum")


def take_plastic_modulus(calc: Calc, strips: Sequence[Strip]) -> None:
    def area_below(level: float) -> float:
        return sum(strip.width * max(0.0, min(level, strip.end) - strip.start) for strip in strips)

    half = sum(strip.area for strip in strips) / 2
    levels = sorted({level for strip in strips for level in (strip.start, strip.end)})
    low, high = next(pair for pair in pairwise(levels) if area_below(pair[1]) >= half)
    axis = low + (high - low) * (half - area_below(low)) / (area_below(high) - area_below(low))
    modulus = sum(
        strip.width * ((strip.end - axis) * abs(strip.end - axis) - (strip.start - axis) * abs(strip.start - axis)) / 2
        for strip in strips
    )
    calc.take("Z_net", modulus, "about the axis that halves the area")
