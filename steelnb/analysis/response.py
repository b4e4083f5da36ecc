"""What a beam does under one combination of its loads."""

from __future__ import annotations

from functools import cached_property

from steelnb.analysis.beam_loads import on_beam
from steelnb.analysis.diagram import Diagram
from steelnb.analysis.statics import LoadedBeam
from steelnb.calc.page import Inline, Page
from steelnb.calc.results import Result
from steelnb.errors import InputError
from steelnb.loads.combinations import Combination
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import FORCE, LENGTH, MOMENT, SPAN, Kind
from steelnb.units.registry import Quantity


class BeamResponse(Result):
    """Forces and deflections. Sagging moment, upward reaction and downward deflection are positive."""

    def __init__(self, beam: LoadedBeam, combination: Combination | None, stiffness: float | None) -> None:
        self._beam, self._combination, self._stiffness = beam, combination, stiffness
        self._applied = [term for load in beam._loads for term in load._singularities(combination)]
        self._reactions = beam._reactions_to(self._applied)
        self._terms = self._applied + self._reactions

    @property
    def _label(self) -> str:
        pattern = self._beam._pattern
        return f"{self._combination or 'the loads as given'}" + (f", patterned on {pattern}" if pattern else "")

    @cached_property
    def _shear(self) -> Diagram:
        return Diagram(self._terms, -1, self._beam._length)

    @cached_property
    def _moment(self) -> Diagram:
        return Diagram(self._terms, 0, self._beam._length)

    @cached_property
    def _deflection_times_EI(self) -> Diagram:
        return Diagram([term._replace(size=-term.size) for term in self._terms], 2, self._beam._length)

    @property
    def _EI(self) -> float:
        if self._stiffness is None:
            raise InputError('Deflection needs a section. For example: beam.solve(shape="W18x50").')
        return self._stiffness

    @property
    def reactions(self) -> tuple[Quantity, ...]:
        """The vertical reactions from left to right. The moment at a fixed end is `moment` there."""
        return tuple(FORCE.quantity(term.size) for term in self._reactions if term.order == 1)

    def shear(self, x: Value) -> Quantity:
        """Just to the right of `x`, or just to the left at the far end."""
        return FORCE.quantity(self._at(self._shear, x))

    def moment(self, x: Value) -> Quantity:
        return MOMENT.quantity(self._at(self._moment, x))

    def deflection(self, x: Value) -> Quantity:
        return LENGTH.quantity(self._at(self._deflection_times_EI, x) / self._EI)

    @property
    def V_max(self) -> Quantity:
        """The size of the greatest shear. `M_max` and `deflection_max` are sizes too."""
        return FORCE.quantity(abs(self._shear.peak.value))

    @property
    def M_max(self) -> Quantity:
        return MOMENT.quantity(abs(self._moment.peak.value))

    @property
    def deflection_max(self) -> Quantity:
        return LENGTH.quantity(abs(self._deflection_times_EI.peak.value) / self._EI)

    def _at(self, diagram: Diagram, x: Value) -> float:
        return diagram.at(on_beam("x", to_float("x", x, SPAN, "not negative"), self._beam._length))

    def _write(self, page: Page) -> None:
        page.heading("Beam analysis", self._label.removeprefix("the "))
        self._write_reactions(page)
        self._write_peak(page, "shear", self._shear, FORCE)
        self._write_peak(page, "moment", self._moment, MOMENT)
        if self._stiffness:
            self._write_peak(page, "deflection", self._deflection_times_EI, LENGTH, self._stiffness)

    def _write_reactions(self, page: Page) -> None:
        parts: list[Inline] = []
        for term in self._reactions[: len(self._beam._supports)]:
            place = page.display.write(term.start, SPAN)
            parts += [", " if parts else "Reactions: ", page.display.write(term.size, FORCE), " at ", place]
        page.line(*parts)

    def _write_peak(self, page: Page, name: str, diagram: Diagram, kind: Kind, divisor: float = 1.0) -> None:
        peak = diagram.peak
        page.line(
            f"Greatest {name}: ",
            page.display.write(peak.value / divisor, kind),
            " at ",
            page.display.write(peak.x, SPAN),
        )
