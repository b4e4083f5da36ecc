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
    """The result of `sn.check_beam`. It is true when the beam is adequate.

    `.flexure`, `.shear` and `.deflections` hold the separate checks, and `.governs` names the worst of them.
    """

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
    """Check one shape as a beam for flexure, shear and deflection, under every ASCE 7 load combination.

    Flexure is checked in each unbraced segment, with that segment's own moment and Cb. With several spans, the loads L,
    Lr and S are patterned. Deflection is checked under service loads, without wind or earthquake. Read `.ok`, `.ratio`
    and `.governs` from the result.

    Args:
        beam: The spans, supports and unfactored loads, as an `sn.Beam`. Every load needs a type, as in
            `sn.uniform_load(D="0.45 klf", L="0.75 klf")`.
        braces: The distances from the left end of the beam to its lateral braces, as in `["10 ft", "20 ft"]`, or `[]`
            if there are none. Each brace holds both flanges, and the supports are always braced. Give "continuous" for
            a deck that braces the top flange, and only that flange, along its whole length.
        live_limit: The limit on deflection under floor live load together with the worst of Lr, S and R. It is a
            fraction of the span as in "L/360", a length as in "1 in", or None to skip the check.
        total_limit: The limit on deflection under those loads plus the dead load. It is a fraction of the span as in
            "L/240", a length as in "1.5 in", or None to skip the check.
        Cb: One lateral-torsional buckling modification factor for every segment, as in 1.0. If it is left out, each
            segment gets its own from Eq. F1-1, or 1.0 where that equation does not apply. It cannot be more than 1.0 if
            the beam has a cantilever or overhang with an unbraced tip.
        self_weight: True adds the weight of the shape to the dead load. Give False if the loads already include it.
        asce: The edition of ASCE 7 whose combinations are used: "7-22", "7-16", "7-10", "7-05" or "7-02". If it is left
            out, it is the one that goes with `edition`, such as "7-16" for "360-16".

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
    """The lightest shape of a family that is adequate as a beam in flexure, shear and deflection.

    Each shape is checked with `sn.check_beam`, under every ASCE 7 load combination. The result is a `Selection`:
    `.shape` is the shape, and `.check` is its check.

    The two depth limits differ: a W18X55 has a nominal depth of 18 in., but its actual depth is 18.1 in.

    >>> from steelnb import uniform_load
    >>> beam = Beam("35 ft", [uniform_load(D="0.45 klf", L="0.75 klf")])
    >>> design_beam("W", beam, braces="continuous", method="ASD", total_limit=None, max_nominal_depth="18 in").shape
    W18X50
    """
    problem = beam_problem(beam, braces, method, **options)
    shapes, notes = within_depth(family, max_depth, max_nominal_depth)
    return first_adequate(shapes, lambda shape: BeamCheck(problem, shape), notes, quick_test(problem))


def quick_test(problem: BeamProblem) -> Callable[[Shape], bool]:
    """A quick test that rejects shapes too weak even when fully braced, or too flexible for the live load."""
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
