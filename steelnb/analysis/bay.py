"""Following a floor's load from the deck to a beam, a girder and a column."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal, Unpack

from steelnb.analysis.beam import Beam
from steelnb.analysis.beam_loads import BeamLoad
from steelnb.calc.page import Page
from steelnb.calc.render import write_not_covered
from steelnb.calc.results import Finding, Result
from steelnb.errors import InputError
from steelnb.loads.combinations import Loads
from steelnb.loads.live import reduced_live_load
from steelnb.loads.tributary import Tributary, area_loads
from steelnb.signatures import with_options
from steelnb.units.arguments import Value, count_of, flag, one_of, to_float
from steelnb.units.kinds import AREA_LOAD, FLOOR_AREA, FORCE, LINE_LOAD, SPAN, WEIGHT

# The share of a bay that a column in each position carries, along the girders and along the beams.
_POSITIONS = {"interior": (1.0, 1.0), "edge": (1.0, 0.5), "corner": (0.5, 0.5)}
_MEMBERS = ("beam", "girder", "column")


class Bay(Result):
    """The loads that one bay of a floor or roof puts on a beam, a girder and a column.

    The bay is part of a regular grid of simply supported beams and girders. `.beam` and `.girder` are ready for
    `sn.design_beam`, which adds each one's own weight. `.column` holds the column's axial load by type.

    Args:
        beam_span: The span of the beams, from girder to girder, as in "30 ft".
        girder_span: The span of the girders, from column to column, as in "24 ft".
        spacing: The distance between beams, center to center, as in "8 ft". There is a beam on each column line, so the
            spacing must divide `girder_span` into two or more equal parts.
        position: Where the members are in the floor: "interior", "edge" or "corner". At an edge, the girder has beams
            on one side only. At a corner, the beam also has floor on one side only.
        beam_weight: An allowance for the weight of each beam, as in "35 plf". It is added to the dead load of the
            girder and the column, but not to that of `.beam`.
        girder_weight: An allowance for the weight of each girder, as in "55 plf". It is added to the dead load of the
            column, but not to that of `.girder`.
        floors: The number of identical floors that the column carries, as in 3. With more than one, only `D` and `L`
            may be given, and the other load types are refused.
        reduce_live: True reduces each member's floor live load for its own tributary area, as ASCE 7 allows for an
            ordinary use.
        D: The dead load per unit area, without a load factor, positive downward, as in "70 psf".

    >>> bay = Bay(beam_span="30 ft", girder_span="24 ft", spacing="8 ft", D="70 psf", L="50 psf")
    >>> bay.beam.solve().M_max, dict(bay.column)
    (108 kip-ft, {'D': 50.4 kip, 'L': 36 kip})
    """

    @with_options(Loads)
    def __init__(
        self,
        *,
        beam_span: Value,
        girder_span: Value,
        spacing: Value,
        position: Literal["interior", "edge", "corner"] | str = "interior",
        beam_weight: Value = 0,
        girder_weight: Value = 0,
        floors: int = 1,
        reduce_live: bool = False,
        **loads: Unpack[Loads],
    ) -> None:
        self._beam_span, self._girder_span = (
            to_float("beam_span", beam_span, SPAN),
            to_float("girder_span", girder_span, SPAN),
        )
        spaces = self._girder_span / to_float("spacing", spacing, SPAN)
        if abs(spaces - round(spaces)) > 1e-3 * spaces or not 2 <= round(spaces) <= 100:
            raise InputError(
                f"spacing = {spacing} must divide the girder's span, {girder_span}, into two or more equal parts."
            )
        self._spaces, self._spacing = round(spaces), self._girder_span / round(spaces)
        self._position, floors = one_of("position", position, _POSITIONS), count_of("floors", floors, most=200)
        if floors > 1 and set(loads) - {"D", "L"}:
            raise InputError("Repeated floors take only D and L. Make the roof its own Bay, and add its column load.")
        along, across = _POSITIONS[self._position]
        self._sides = {
            "beam": (along * self._spacing, self._beam_span),
            "girder": (self._spacing, across * self._beam_span),
            "column": (along * self._girder_span, across * self._beam_span),
        }
        pressures, reduce_live = area_loads(loads), flag("reduce_live", reduce_live)
        self._reductions = {
            name: self._reduction(name, pressures, floors) for name in _MEMBERS if reduce_live and "L" in pressures
        }
        beam, girder = (
            to_float(f"{name}_weight", w, WEIGHT, "not negative")
            for name, w in (("beam", beam_weight), ("girder", girder_weight))
        )
        width, length = self._sides["column"]
        beams = (along * self._spaces + (0.5 if along < 1 else 0)) * length  # a corner column has all of the edge beam
        framing = {"beam": [], "girder": [(beam, length)], "column": [(beam, beams), (girder, width)]}
        self._loads = {
            name: Tributary(
                self._acting(name, pressures),
                self._sides[name][0],
                None if name == "beam" else self._sides[name][1],
                [item for item in framing[name] if item[0]],
                floors if name == "column" else 1,
            )
            for name in _MEMBERS
        }

    def _reduction(self, name: str, pressures: Mapping[str, float], floors: int) -> Finding:
        width, length = self._sides[name]
        # A girder takes the beams' reactions, and the two half spaces at its ends go straight to the columns.
        area = width * length * {"beam": 1, "girder": self._spaces - 1, "column": floors}[name]
        load, floors = AREA_LOAD.quantity(pressures["L"]), floors if name == "column" else 1
        return reduced_live_load(load, FLOOR_AREA.quantity(area), KLL=4 if name == "column" else 2, floors=floors)

    def _acting(self, name: str, pressures: dict[str, float]) -> dict[str, float]:
        return pressures | ({"L": self._reductions[name]._calc.values["L"]} if name in self._reductions else {})

    @property
    def beam(self) -> Beam:
        """One beam as a simply supported `Beam` under its uniform load by type, without its own weight."""
        return Beam(SPAN.quantity(self._beam_span), BeamLoad(LINE_LOAD, self._loads["beam"]._sizes, 0.0, None))

    @property
    def girder(self) -> Beam:
        """The girder as a simply supported `Beam` with a point load at each beam line, without its own weight."""
        places = (self._spacing * number for number in range(1, self._spaces))
        return Beam(
            SPAN.quantity(self._girder_span), [BeamLoad(FORCE, self._loads["girder"]._sizes, x, x) for x in places]
        )

    @property
    def column(self) -> Tributary:
        """The column's axial load by type, from all its `floors`. Use it as `sn.combine("LRFD", **bay.column)`."""
        return self._loads["column"]

    def _write(self, page: Page) -> None:
        page.title("Load path", f"{self._position} members")
        headings = {"beam": "On a beam", "girder": "On the girder, from each beam line", "column": "On the column"}
        for name, heading in headings.items():
            page.heading(heading)
            if name in self._reductions:
                self._reductions[name]._write_working(page)
            self._loads[name]._write(page)
        write_not_covered(page, ["walls, cladding and overhangs of the floor", "the column's own weight", "continuity"])

    def _summarize(self, page: Page) -> None:
        for name in _MEMBERS:
            page.line(f"{name.capitalize()}: {self._loads[name]!r}")
