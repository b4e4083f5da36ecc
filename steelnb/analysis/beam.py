"""A straight beam of one section on rigid supports, solved elastically by singularity functions."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import Any, Literal

from steelnb.analysis.beam_loads import SAME_PLACE, BeamLoad, on_beam
from steelnb.analysis.envelope import Envelope
from steelnb.analysis.patterns import responses
from steelnb.analysis.response import BeamResponse
from steelnb.analysis.statics import LoadedBeam, Support
from steelnb.errors import InputError
from steelnb.loads.combinations import (
    LATEST_STANDARD,
    Combination,
    Standard,
    as_combination,
    basis,
    distinct,
    load_combinations,
    standard_named,
)
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import MODULUS_OF_ELASTICITY
from steelnb.units.arguments import Value, as_list, flag, is_list, one_of, to_float
from steelnb.units.kinds import INERTIA, SPAN

# The positions of the supports, as fractions of the length.
_LAYOUTS = {
    "simple": ("simple span", [Support(0, False), Support(1, False)]),
    "cantilever": ("cantilever, fixed at the left end", [Support(0, True)]),
    "propped": ("fixed at the left end and pinned at the right", [Support(0, True), Support(1, False)]),
    "fixed": ("fixed at both ends", [Support(0, True), Support(1, True)]),
}


def positions(name: str, values: Iterable[Value], length: float) -> list[float]:
    """Distances from the left end, in order."""
    if not is_list(values):
        raise InputError(f'{name} must be a list of distances from the left end. For example: {name}=["10 ft"].')
    return sorted(on_beam(f"One of the {name}", to_float(name, x, SPAN, "not negative"), length) for x in values)


def _listed(loads: Any) -> list[BeamLoad]:
    listed = as_list(loads)
    if not all(isinstance(load, BeamLoad) for load in listed):
        raise InputError(
            'loads must come from sn.uniform_load, sn.point_load or the like, as in [sn.uniform_load(D="1 klf")].'
        )
    return listed


def _placed(places: list[float], fixed: list[float], length: float) -> list[Support]:
    near = 1e3 * SAME_PLACE * length
    supports = [Support(x, any(abs(x - other) < near for other in fixed)) for x in places]
    if any(b - a < near for a, b in pairwise(places)):
        raise InputError("The beam is unstable or has a support twice: two supports are in one place.")
    if sum(support.is_fixed for support in supports) != len(fixed):
        raise InputError("Each of the fixed positions must be one of the supports, and be listed once.")
    if len(places) < 2 and not fixed:
        motion = "rotate about its one pin" if places else "fall"
        raise InputError(f"The beam is unstable: it can {motion}. It needs two pins, or a fixed support.")
    return supports


class Beam(LoadedBeam):
    """A straight beam of one section with its loads and supports. Call `.solve()` or `.envelope()` to analyze it.

    The analysis is elastic, and the supports do not settle. The beam may be continuous, and may have overhangs.

    Args:
        length: The overall length, including any overhangs, as in "35 ft".
        loads: One load or a list of loads, from `sn.uniform_load`, `sn.point_load`, `sn.varying_load` or
            `sn.moment_load`.
        supports: "simple", "cantilever" (fixed at the left end), "propped" (fixed at the left end and pinned at the
            right) or "fixed" (at both ends). Or give a list of distances from the left end, as in
            `[0, "20 ft", "40 ft"]`. Each of those supports is pinned, unless it is also listed in `fixed`.
        fixed: With a list of `supports`, those of them that are fixed against rotation, as in `[0]`.

    >>> from steelnb import uniform_load
    >>> Beam("35 ft", [uniform_load("1.2 klf")]).solve().M_max
    184 kip-ft
    """

    def __init__(
        self,
        length: Value,
        loads: Iterable[BeamLoad] | BeamLoad,
        supports: Literal["simple", "cantilever", "propped", "fixed"] | str | Iterable[Value] = "simple",
        *,
        fixed: Iterable[Value] = (),
    ) -> None:
        self._length = to_float("length", length, SPAN)
        self._loads = [load._placed_on(self._length) for load in _listed(loads)]
        self._pattern = ""
        held = positions("fixed", fixed, self._length)
        if isinstance(supports, str):
            if held:
                raise InputError('fixed goes with a list of supports. For example: supports=[0, "20 ft"], fixed=[0].')
            self._layout, shares = _LAYOUTS[one_of("supports", supports, _LAYOUTS)]
            self._supports = [Support(share * self._length, is_fixed) for share, is_fixed in shares]
        else:
            self._supports = _placed(positions("supports", supports, self._length), held, self._length)
            self._layout = "supports at {places}" if held else "pinned supports at {places}"

    def solve(
        self,
        combination: Combination | Mapping[str, float] | None = None,
        *,
        shape: str | Shape | None = None,
        I: Value | None = None,
    ) -> BeamResponse:
        """The reactions, shears, moments and deflections under one load combination. No self-weight is added.

        Args:
            combination: The load factors by type, as in `{"D": 1.2, "L": 1.6}`, or one of `sn.load_combinations`. Every
                load then needs a type, and a type that is not listed does not act. If it is left out, all loads act
                unfactored.
            shape: The section, bent about its x-axis, as in "W18x50". Only deflections need it, and `I` may be given in
                its place.
            I: The moment of inertia, in place of `shape`, as in "800 in^4". If both are left out, deflections cannot be
                found.
        """
        if shape is not None and I is not None:
            raise InputError("Give shape or I, not both.")
        inertia = catalog.shape(shape).Ix if shape is not None else I
        stiffness = None if inertia is None else MODULUS_OF_ELASTICITY * to_float("I", inertia, INERTIA)
        if combination is None:
            return BeamResponse(self, None, stiffness)
        self._require_typed_loads()
        return BeamResponse(self, as_combination(combination), stiffness)

    def envelope(
        self,
        combinations: str | Iterable[Combination | Mapping[str, float]],
        *,
        pattern: bool = True,
        asce: Standard = LATEST_STANDARD,
        half_live: bool = False,
        reverse_wind: bool = True,
    ) -> Envelope:
        """The maximum and minimum moments, shears and reactions over a set of load combinations.

        Every load must have a type. No self-weight is added.

        Args:
            combinations: "LRFD" or "ASD" for the combinations of ASCE 7, or a list of your own, as in
                `[{"D": 1.2, "L": 1.6}]`. `asce`, `half_live` and `reverse_wind` do not change a list of your own.
            pattern: True places L, Lr and S on every choice of spans that can govern, counting an overhang as a span.
                False keeps them on all spans at once.

        >>> from steelnb import uniform_load
        >>> Beam("40 ft", uniform_load(D="1 klf", L="2 klf"), [0, "20 ft", "40 ft"]).envelope("ASD").M_positive
        104 kip-ft
        """
        self._require_typed_loads()
        standard = standard_named(asce)
        if isinstance(combinations, str):
            options = {"half_live": half_live, "reverse_wind": reverse_wind}
            cases = distinct(load_combinations(combinations, {"D", *self.load_types}, asce=asce, **options))
            stated = f"{combinations.upper()}, {basis(standard, False, **options)}"
        else:
            given: Any = [combinations] if isinstance(combinations, Mapping) else as_list(combinations)
            cases, stated, standard = list(map(as_combination, given)), "", ""
        if not cases:
            raise InputError('combinations must be "LRFD", "ASD", or a list such as [{"D": 1.2, "L": 1.6}].')
        if flag("pattern", pattern):
            return Envelope(list(responses(self, cases, None)), stated, standard)
        return Envelope(
            [BeamResponse(self, case, None) for case in cases], f"{stated}, no patterns".strip(", "), standard
        )

    @staticmethod
    def _required(beam: object) -> Beam:
        if not isinstance(beam, Beam):
            raise InputError(f'beam must be made by sn.Beam, as in sn.Beam("30 ft", loads), not {beam!r}.')
        return beam
