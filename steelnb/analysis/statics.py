"""A beam's length, supports and loads, and the reactions that hold it in balance."""

from __future__ import annotations

import copy
from collections.abc import Collection, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, Self

import numpy

from steelnb.analysis.beam_loads import BeamLoad
from steelnb.analysis.diagram import Singularity
from steelnb.calc.page import Page
from steelnb.calc.results import Result
from steelnb.errors import InputError
from steelnb.loads.combinations import LOAD_TYPES, UNTYPED
from steelnb.units.kinds import SPAN
from steelnb.units.registry import Quantity


class Support(NamedTuple):
    x: float
    is_fixed: bool


class LoadedBeam(Result):
    """What every analysis of a beam starts from. `Beam` reads it from a caller's arguments."""

    _length: float
    _loads: list[BeamLoad]
    _supports: list[Support]
    _layout: str  # the supports, in words
    _pattern: str  # which spans have the live load, if not all

    @property
    def length(self) -> Quantity:
        """The overall length of the beam, including any overhangs."""
        return SPAN.quantity(self._length)

    @property
    def load_types(self) -> tuple[str, ...]:
        """The load types that act on the beam, such as ("D", "L"), ready for `sn.load_combinations`."""
        return tuple(dict.fromkeys(name for load in self._loads for name in load._sizes if name != UNTYPED))

    @cached_property
    def _spans(self) -> list[tuple[float, float]]:
        """The start and end of each span. An overhang counts as a span."""
        return list(pairwise(sorted({0.0, self._length, *(support.x for support in self._supports)})))

    def _require_typed_loads(self) -> None:
        if any(UNTYPED in load._sizes for load in self._loads):
            raise InputError('To be combined, every load needs a type. For example: sn.uniform_load(D="1 klf").')

    def _loaded_only(self, start: float, end: float, types: Collection[str] = LOAD_TYPES) -> Self:
        """A copy of the beam with only the loads of these types that lie between `start` and `end`."""
        partly = copy.copy(self)
        partly._loads = [part for load in self._loads if (part := load._part(types, start, end))]
        return partly

    def _with(self, load: BeamLoad) -> Self:
        loaded = copy.copy(self)
        loaded._loads = [*self._loads, load._placed_on(self._length)]
        return loaded

    @cached_property
    def _unknowns(self) -> list[Singularity]:
        """The reactions, the moments at fixed supports, and the two constants of integration."""
        forces = [Singularity(1, support.x, 1) for support in self._supports]
        moments = [Singularity(1, support.x, 0) for support in self._supports if support.is_fixed]
        return [*forces, *moments, Singularity(1, 0, -1), Singularity(1, 0, -2)]

    @cached_property
    def _conditions(self) -> list[tuple[float, int]]:
        """Where shear (-1), moment (0), slope (1) and deflection (2) are zero."""
        free_end = [(self._length, -1), (self._length, 0)]
        return free_end + [(s.x, 2) for s in self._supports] + [(s.x, 1) for s in self._supports if s.is_fixed]

    @cached_property
    def _influence(self) -> numpy.ndarray[tuple[int, ...], numpy.dtype[numpy.float64]]:
        return numpy.array([[term.at(*condition) for term in self._unknowns] for condition in self._conditions])

    def _reactions_to(self, applied: Sequence[Singularity]) -> list[Singularity]:
        unbalanced = [-sum(term.at(*condition) for term in applied) for condition in self._conditions]
        sizes = numpy.linalg.solve(self._influence, unbalanced).tolist()
        noise = 1e-11 * max(map(abs, sizes[: len(self._supports)]))
        sizes[: len(self._supports)] = [size if abs(size) > noise else 0.0 for size in sizes[: len(self._supports)]]
        return [Singularity(size, term.start, term.order) for term, size in zip(self._unknowns, sizes, strict=True)]

    def _write(self, page: Page) -> None:
        length = page.display.write(self._length, SPAN, typed=True)
        places = ", ".join(
            page.display.write(x, SPAN, typed=True).plain + (" (fixed)" if is_fixed else "")
            for x, is_fixed in self._supports
        )
        page.line("Length ", length, f": {self._layout.format(places=places)}.")
        for load in self._loads:
            page.line(f"{load._sort} load {load._place(page.display)}: {load._amounts(page.display)}")
