"""Checking and designing a beam from its unfactored loads."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TypedDict, Unpack

from steelnb.analysis.beam import Beam
from steelnb.analysis.patterns import responses
from steelnb.calc.core import (
    LATEST,
    SINCE_1999,
    DefaultText,
    Edition,
    Method,
    in_edition,
    require_edition,
    require_method,
)
from steelnb.calc.page import Page
from steelnb.design.beam.bracing import Bracing
from steelnb.design.beam.checks import BeamProblem, CheckedBeam
from steelnb.design.beam.deflection import Limit, read_limit, service_cases, worst_deflection
from steelnb.design.beam.page import write_beam, write_summary
from steelnb.design.selection import Family, Selection, first_adequate, within_depth
from steelnb.errors import InputError
from steelnb.loads.combinations import STANDARD_OF_EDITION, Standard, basis, distinct, load_combinations, standard_named
from steelnb.members.flexure.strength import plastic_limit
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import MODULUS_OF_ELASTICITY, Steel, member
from steelnb.signatures import with_options
from steelnb.units.arguments import Value, flag, require_options, to_float
from steelnb.units.kinds import NUMBER

_FLOOR_LIVE, _FLOOR_TOTAL = DefaultText("L/360"), DefaultText("L/240")
_GREATEST_DEAD_FACTOR = 1.4


class BeamCheck(CheckedBeam):
    """The outcome of `sn.check_beam`. It is true when the beam is adequate."""

    def _write(self, page: Page) -> None:
        write_beam(page, self)

    def _summarize(self, page: Page) -> None:
        write_summary(page, self)


class BeamOptions(TypedDict, total=False):
    live_limit: Value | None
    total_limit: Value | None
    Cb: Value | None
    self_weight: bool
    steel: str | Steel | None
    edition: Edition
    asce: Standard | None
    half_live: bool
    reverse_wind: bool


def beam_problem(
    beam: Beam,
    braces: str | Iterable[Value],
    method: str,
    *,
    live_limit: Value | None = _FLOOR_LIVE,
    total_limit: Value | None = _FLOOR_TOTAL,
    Cb: Value | None = None,
    self_weight: bool = True,
    steel: str | Steel | None = None,
    edition: str = LATEST,
    asce: str | None = None,
    half_live: bool = False,
    reverse_wind: bool = True,
    **unknown: object,
) -> BeamProblem:
    require_options(unknown, BeamOptions)
    Beam._required(beam)._require_typed_loads()
    edition = require_edition(edition, "Beam design", SINCE_1999)
    method = require_method(method, edition)
    standard = in_edition(STANDARD_OF_EDITION, edition) if asce is None else standard_named(asce)
    cases = load_combinations(
        method, {"D", *beam.load_types}, asce=standard, half_live=half_live, reverse_wind=reverse_wind
    )

    bracing, gradient = Bracing(beam, braces), None if Cb is None else to_float("Cb", Cb, NUMBER)
    if bracing.has_free_tip and (gradient or 1) > 1:
        raise InputError(
            f"Cb is 1.0 for a cantilever or overhang with an unbraced tip (Section F1), so it cannot be {Cb}."
        )

    def limit(name: str, value: Value | None) -> Limit | None:
        return None if value is None else read_limit(name, value, isinstance(value, DefaultText))

    return BeamProblem(
        beam=beam,
        bracing=bracing,
        method=method,
        edition=edition,
        standard=standard,
        basis=basis(standard, asce is None, half_live, reverse_wind),
        combinations=distinct(cases),
        live_limit=limit("live_limit", live_limit),
        total_limit=limit("total_limit", total_limit),
        Cb=gradient,
        self_weight=flag("self_weight", self_weight),
        steel=steel,
    )


@with_options(BeamOptions, beam_problem)
def check_beam(
    shape: str | Shape, beam: Beam, *, braces: str | Iterable[Value], method: Method, **options: Unpack[BeamOptions]
) -> BeamCheck:
    """Check one shape for flexure in each unbraced segment, shear and deflection, under every ASCE 7 combination.

    `braces` is "continuous" (the top flange only), or the positions of the braces between the supports, which may
    be an empty list. With several spans, L, Lr and S are patterned. The options are:

    - `live_limit="L/360"`, `total_limit="L/240"`: a share of the length, a length, or None to leave it unchecked.
    - `Cb`: one value for every segment, in place of Eq. F1-1.
    - `self_weight=True`: add the shape's weight to the dead load.
    - `steel`, `edition`, and `asce`, which follows the edition unless it is given.
    - `half_live` and `reverse_wind`, as in `load_combinations`.

    >>> from steelnb import uniform_load
    >>> beam = Beam("35 ft", [uniform_load(D="0.45 klf", L="0.75 klf")])
    >>> check = check_beam("W18x40", beam, braces="continuous", method="ASD", total_limit=None)
    >>> check.ok, check.governs
    (False, 'live load deflection')
    """
    return BeamCheck(beam_problem(beam, braces, method, **options), catalog.shape(shape))


@with_options(BeamOptions, check_beam)
def design_beam(
    family: Family,
    beam: Beam,
    *,
    braces: str | Iterable[Value],
    method: Method,
    max_depth: Value | None = None,
    max_nominal_depth: Value | None = None,
    **options: Unpack[BeamOptions],
) -> Selection[BeamCheck, Shape]:
    """The lightest shape of a family that passes `check_beam`, which describes the options.

    `max_depth` limits the true depth, and `max_nominal_depth` the number in the name: a W18X55 is 18.1 in. deep.

    >>> from steelnb import uniform_load
    >>> beam = Beam("35 ft", [uniform_load(D="0.45 klf", L="0.75 klf")])
    >>> design_beam("W", beam, braces="continuous", method="ASD", total_limit=None, max_nominal_depth="18 in").shape
    W18X50
    """
    problem = beam_problem(beam, braces, method, **options)
    shapes, notes = within_depth(family, max_depth, max_nominal_depth)
    return first_adequate(shapes, lambda shape: BeamCheck(problem, shape), notes, quick_test(problem))


def quick_test(problem: BeamProblem) -> Callable[[Shape], bool]:
    """Turns away shapes that cannot carry the moment even when braced, or are too limber for the live load."""
    beam = problem.beam
    moment = max(abs(response._moment.peak.value) for response in responses(beam, problem.combinations, None))
    # Under uplift self-weight helps, by no more than w L^2 / 8, or w L^2 / 2 where an end is free.
    relief = _GREATEST_DEAD_FACTOR * beam._length**2 / (8 if len(beam._supports) > len(beam._spans) == 1 else 2)
    inertia = 0.0
    if (limit := problem.live_limit) and (cases := service_cases(beam, problem.standard, with_dead=False)):
        peak, span, *_ = worst_deflection(beam, cases, limit)
        inertia = abs(peak.value) / (MODULUS_OF_ELASTICITY * limit.on(span))

    def might_pass(shape: Shape) -> bool:
        strength = plastic_limit(shape, problem.steel, problem.method, problem.edition)
        properties = member(shape, problem.steel, problem.edition)[0]._properties
        return strength >= moment - relief * properties["weight"] and properties["Ix"] >= inertia * (1 - 1e-9)

    return might_pass
