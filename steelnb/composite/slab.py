"""A floor slab, and the width of it that works with one beam."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import LATEST, SINCE_1999, Calc, DefaultText, Edition, require_edition
from steelnb.calc.render import require
from steelnb.calc.results import Finding
from steelnb.composite.concrete import CHAPTER_I, NORMAL_WEIGHT, read_concrete
from steelnb.errors import InputError
from steelnb.signatures import renamed
from steelnb.units.arguments import Value, as_list, one_of, q, to_float
from steelnb.units.kinds import LENGTH, SPAN, STRESS, UNIT_WEIGHT

CHAPTER_I.declare(
    t_s=("in", "total thickness of a slab"),
    s_1=("ft", "distance to the next beam on one side"),
    s_2=("ft", "distance to the next beam on the other side"),
    s_edge=("ft", "distance to the edge of the slab", r"s_{\mathrm{edge}}", "s_edge"),
)

_WIDTH, DECK = {"LRFD-1999": "I3.1", "360-05": "I3.1a"}, {"LRFD-1999": "I3.5", "360-05": "I3.2c"}
_USUAL_PITCH = DefaultText("12 in")

b_interior = CHAPTER_I.equation(_WIDTH, "b_eff = min(L / 8, s_1 / 2) + min(L / 8, s_2 / 2)", editions=SINCE_1999)
b_edge = CHAPTER_I.define("b_eff = min(L / 8, s_1 / 2) + min(L / 8, s_edge)", _WIDTH)


class Slab:
    """A concrete floor slab, solid or on formed steel deck, for use in a composite beam.

    For a slab on deck, give `deck`, `hr` and `wr` together. For a solid slab, leave out all three.

    Args:
        t: The total thickness of the slab, including the ribs of any deck, as in "7.5 in".
        deck: The direction of the deck's ribs, "perpendicular" or "parallel" to the beam.
        hr: The nominal height of the ribs, as in "3 in".
        wr: The average width of the concrete in one rib, as in "6 in".
        pitch: The distance from one rib to the next, center to center, as in "12 in".

    >>> Slab("7.5 in", "4 ksi", deck="perpendicular", hr="3 in", wr="6 in")
    a 7.5 in slab on 3 in deck, with its ribs perpendicular to the beam
    """

    def __init__(
        self,
        t: Value,
        fc: Value,
        *,
        wc: Value = NORMAL_WEIGHT,
        deck: Literal["perpendicular", "parallel"] | str | None = None,
        hr: Value | None = None,
        wr: Value | None = None,
        pitch: Value = _USUAL_PITCH,
    ) -> None:
        self._t, self._fc, self._wc = to_float("t", t, LENGTH), fc, wc
        to_float("fc", fc, STRESS)
        to_float("wc", wc, UNIT_WEIGHT)
        self._deck = "" if deck is None else one_of("deck", deck, ("perpendicular", "parallel"))
        if (deck is None) != (hr is None) or (deck is None) != (wr is None):
            raise InputError('deck, hr and wr go together. For example: deck="perpendicular", hr="3 in", wr="6 in".')
        self._hr, self._wr = (
            0.0 if size is None else to_float(name, size, LENGTH) for name, size in (("hr", hr), ("wr", wr))
        )
        self._pitch, self._has_usual_pitch = to_float("pitch", pitch, LENGTH), pitch is _USUAL_PITCH
        if self._deck == "perpendicular" and self._pitch <= self._wr:
            raise InputError(f"pitch = {pitch} is from one rib to the next, so it must be more than wr = {wr}.")
        if self._hr >= self._t:
            raise InputError(f"t = {t} is the whole thickness, ribs included, so it must be more than hr = {hr}.")
        on_deck = f" on {q(hr)} deck, with its ribs {self._deck} to the beam" if hr is not None else ", solid"
        self._words = f"a {q(t)} slab{on_deck}"

    def _enter(self, calc: Calc) -> None:
        """Add the slab to the record's given values, and refuse a slab that Chapter I does not cover."""
        read_concrete(calc, self._fc, self._wc)
        calc.given("t_s", self._t)
        calc.state(f"The floor is {self._words}.")
        if self._deck:
            calc.given("h_r", self._hr)
            calc.given("w_r__rib", self._wr)
            trial = calc.scratch()
            require(trial, "h_r <= 3 * inch", "the ribs are at most 3 in high", DECK)
            require(trial, "w_r__rib >= 50 * mm", "the ribs are at least 2 in wide", DECK)
            require(trial, "t_s - h_r >= 50 * mm", "there is at least 2 in of concrete above the deck", DECK)

    def __repr__(self) -> str:
        return self._words


def slab_of(given: object) -> Slab:
    if not isinstance(given, Slab):
        raise InputError(f'slab must be a Slab, as in sn.Slab("5 in", "4 ksi"), and not {given!r}.')
    return given


@renamed(edge="slab_edge")
def effective_width(
    span: Value, spacing: Value | tuple[Value, Value], *, slab_edge: Value | None = None, edition: Edition = LATEST
) -> Finding:
    """The effective width of the slab that acts with one composite beam (Section I3.1a).

    On each side, the width is the smaller of one eighth of the span and half the distance to the next beam, or the
    whole distance to the edge of the slab. The `.value` of the result is the sum for both sides.

    Args:
        span: The span of the beam, center to center of its supports, as in "30 ft".
        spacing: The distance to the next beam, center to center, as in "10 ft", or a pair such as `("8 ft", "10 ft")`
            if the two sides differ.
        slab_edge: For an edge beam, the distance from its centerline to the edge of the slab, as in "1 ft". `spacing`
            is then one distance, for the other side. If it is left out, there is a beam on each side.

    >>> effective_width("30 ft", "45 ft").value
    90 in
    """
    calc = Calc(CHAPTER_I, require_edition(edition, "Section I3.1", SINCE_1999))
    calc.read("L", span, name="span")
    enter_width(calc, spacing, slab_edge)
    return Finding(calc, "b_eff", "Effective width of the slab")


def enter_width(calc: Calc, spacing: Value | tuple[Value, Value], edge: Value | None) -> float:
    """Record the effective width, b_eff. The record must already hold the span L."""
    sides = [to_float("spacing", side, SPAN) for side in as_list(spacing)]
    if not 1 <= len(sides) <= (2 if edge is None else 1):
        raise InputError(
            'spacing is the distance to the next beam, on each side that has one. For example: spacing="10 ft".'
        )
    calc.given("s_1", sides[0])
    if edge is not None:
        calc.read("s_edge", edge, "not negative", name="slab_edge")
        return calc.step(b_edge)
    calc.given("s_2", sides[-1])
    return calc.step(b_interior)
