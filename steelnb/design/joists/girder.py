"""A joist girder: its panel load, its designation and the forces in its members."""

from __future__ import annotations

import math
from typing import Literal, Unpack

from steelnb.analysis.structures.response import sense
from steelnb.analysis.structures.trusses import WEBS, parallel_chords
from steelnb.calc.core import METHODS, Method
from steelnb.calc.page import Bold, Cell, Page
from steelnb.calc.render import write_not_covered
from steelnb.calc.results import Result
from steelnb.loads.combinations import LATEST_STANDARD, Loads, Standard
from steelnb.loads.effects import combine
from steelnb.loads.tributary import Tributary, area_loads
from steelnb.signatures import with_options
from steelnb.units.arguments import Value, count_of, one_of, to_float
from steelnb.units.kinds import FORCE, SPAN, WEIGHT
from steelnb.units.registry import Quantity


class JoistGirder(Result):
    """The result of `sn.joist_girder`: the girder's `.designation`, its `.panel_load` and the forces in its members.

    `.truss` is the model of the girder, and `.response` is its analysis under the governing combination.
    """

    def __init__(
        self, span: float, depth: float, spaces: int, web: str, loads: Tributary, method: Method, asce: Standard
    ) -> None:
        self._depth, self._spaces, self._loads, self._method = depth, spaces, loads, method
        self._combined = combine(method, asce=asce, half_live=False, reverse_wind=True, **loads)
        self.truss = parallel_chords(span, depth, spaces, web, loads._sizes)
        self.response = self.truss.solve(self._combined.governs)

    @property
    def panel_load(self) -> Quantity:
        """The downward load at one interior panel point, under the governing load combination."""
        return self._combined.greatest

    @property
    def designation(self) -> str:
        """The girder's standard designation, as in "36G10N15.3K".

        It gives the depth in inches, G, the number of joist spaces, N, and the panel load in kips, followed by F for
        LRFD or K for ASD.
        """
        load = math.ceil(round(10 * self.panel_load.m, 6)) / 10
        return f"{round(self._depth)}G{self._spaces}N{load:g}{'F' if self._method == 'LRFD' else 'K'}"

    @property
    def top_chord(self) -> Quantity:
        """The axial force of largest magnitude in the top chord. Tension is positive, and compression is negative."""
        return FORCE.quantity(self._greatest("UU")[1])

    @property
    def bottom_chord(self) -> Quantity:
        """The axial force of largest magnitude in the bottom chord. Tension is positive."""
        return FORCE.quantity(self._greatest("LL")[1])

    @property
    def web(self) -> Quantity:
        """The axial force of largest magnitude in any web member. Tension is positive, and compression is negative."""
        return FORCE.quantity(self._greatest("UL")[1])

    def _greatest(self, chords: str) -> tuple[str, float]:
        forces = [(m.name, force) for m, force in self.response._forces.items() if m.start[0] + m.end[0] == chords]
        return max(forces, key=lambda item: round(abs(item[1]), 6), default=("none", 0.0))

    def _write(self, page: Page) -> None:
        page.title(f"Joist girder {self.designation}")
        page.heading("Unfactored loads at a panel point")
        self._loads._write(page)
        self._combined._summarize(page)
        page.heading("Maximum forces", f"under {self._combined.governs}")
        self._write_forces(page)
        write_not_covered(
            page, ["the members, which the manufacturer designs", "deflection", "unbalanced load and uplift"]
        )

    def _summarize(self, page: Page) -> None:
        page.line(
            Bold(f"Joist girder {self.designation}:"), " panel load ", page.display.write(self.panel_load.m, FORCE)
        )
        self._write_forces(page)

    def _write_forces(self, page: Page) -> None:
        rows: list[list[Cell]] = []
        for part, chords in (("Top chord", "UU"), ("Bottom chord", "LL"), ("Web", "UL")):
            name, force = self._greatest(chords)
            rows.append([part, name, page.display.write(abs(force), FORCE), sense(force)])
        page.table(["Part", "Member", "Force", ""], rows, "llrl")


@with_options(Loads)
def joist_girder(
    *,
    span: Value,
    depth: Value,
    spaces: int,
    width: Value,
    method: Method,
    joist_weight: Value = 0,
    girder_weight: Value = 0,
    web: Literal["Pratt", "Howe", "Warren"] | str = "Pratt",
    asce: Standard = LATEST_STANDARD,
    **loads: Unpack[Loads],
) -> JoistGirder:
    """The designation, panel load and member forces of a joist girder that carries equally spaced joists.

    The loads are given per area and by type. The girder is analyzed as a simply supported truss under the governing
    combination. Its members are not checked, since the manufacturer designs them.

    Args:
        span: The span of the girder, as in "30 ft".
        depth: The distance between the centroids of the top and bottom chords, as in "3 ft". The designation also uses
            it.
        spaces: The number of equal spaces into which the joists divide the span, as in 10.
        width: The tributary width of the girder, which is half of the joist span on each side, added together, as in
            "30 ft".
        joist_weight: The weight of one joist per unit of its length, as in "10 plf". It is added to the dead load.
        girder_weight: The weight of the girder per unit of its length, as in "40 plf". It is added to the dead load.
        web: The pattern of the web members: "Pratt", "Howe" or "Warren". The first two need an even number of `spaces`.
        D: The dead load per area, without a load factor, as in "70 psf". This and the other loads are positive
            downward.

    >>> floor = {"D": "70 psf", "L": "100 psf"}
    >>> joist_girder(span="30 ft", depth="3 ft", spaces=10, width="30 ft", method="ASD", **floor).designation
    '36G10N15.3K'
    """
    length, run, count = (
        to_float("span", span, SPAN),
        to_float("width", width, SPAN),
        count_of("spaces", spaces, least=2, most=100),
    )
    joist, own = (
        to_float(f"{name}_weight", w, WEIGHT, "not negative")
        for name, w in (("joist", joist_weight), ("girder", girder_weight))
    )
    framing = [item for item in ((joist, run), (own, length / count)) if item[0]]
    panel = Tributary(area_loads(loads), length / count, run, framing)
    web, method = one_of("web", web, WEBS), one_of("method", method, METHODS)
    return JoistGirder(length, to_float("depth", depth, SPAN), count, web, panel, method, asce)
