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
    """The reactions, shears, moments and deflections of a beam under one combination, as returned by `Beam.solve`.

    Positive moment puts the bottom of the beam in tension. Upward reactions and downward deflections are positive.
    """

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
        """The vertical reactions from left to right, positive upward. For a fixed end's moment, call `moment`."""
        return tuple(FORCE.quantity(term.size) for term in self._reactions if term.order == 1)

    def shear(self, x: Value) -> Quantity:
        """The shear just to the right of a point, or just to the left of it at the right end of the beam.

        Shear is positive when the forces to the left of the point add up to an upward force.

        Args:
            x: The distance from the left end of the beam, as in "10 ft".
        """
        return FORCE.quantity(self._at(self._shear, x))

    def moment(self, x: Value) -> Quantity:
        """The bending moment at a point, positive when the bottom of the beam is in tension.

        Args:
            x: The distance from the left end of the beam, as in "10 ft". Where the moment jumps, as at a couple, the
                value is that just to the right, or just to the left at the right end.
        """
        return MOMENT.quantity(self._at(self._moment, x))

    def deflection(self, x: Value) -> Quantity:
        """The deflection at a point, positive downward. The beam must have been solved with a `shape` or an `I`.

        Args:
            x: The distance from the left end of the beam, as in "10 ft".
        """
        return LENGTH.quantity(self._at(self._deflection_times_EI, x) / self._EI)

    @property
    def V_max(self) -> Quantity:
        """The maximum shear anywhere in the beam, as a magnitude."""
        return FORCE.quantity(abs(self._shear.peak.value))

    @property
    def M_max(self) -> Quantity:
        """The maximum moment of either sign anywhere in the beam, as a magnitude."""
        return MOMENT.quantity(abs(self._moment.peak.value))

    @property
    def deflection_max(self) -> Quantity:
        """The maximum deflection, up or down, as a magnitude. It needs a `shape` or an `I` in `Beam.solve`."""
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
            f"Maximum {name}: ",
            page.display.write(peak.value / divisor, kind),
            " at ",
            page.display.write(peak.x, SPAN),
        )
