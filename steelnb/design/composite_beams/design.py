"""Checking and designing a simply supported composite beam from its unfactored loads."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, TypedDict, Unpack

from steelnb.analysis.beam import Beam
from steelnb.analysis.beam_loads import BeamLoad
from steelnb.analysis.response import BeamResponse
from steelnb.calc.core import LATEST, DefaultText, Edition, Method, require_edition
from steelnb.composite.slab import Slab, slab_of
from steelnb.design.beam.deflection import Limit, read_limit
from steelnb.design.beam.design import beam_problem, quick_test
from steelnb.design.composite_beams.check import CompositeBeam, CompositeProblem, lasting, with_loads
from steelnb.design.composite_beams.studs import Studs
from steelnb.design.selection import Family, Selection, first_adequate, within_depth
from steelnb.errors import InputError, NotCoveredError
from steelnb.loads.combinations import Standard
from steelnb.members.flexure.common import FACTORS
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.signatures import renamed, with_options
from steelnb.units.arguments import Value, count_of, flag, is_list, require_options, to_float
from steelnb.units.kinds import LENGTH, SPAN

_LIMITS = {"wet_limit": DefaultText("L/360"), "live_limit": DefaultText("L/360"), "total_limit": DefaultText("L/240")}
_USUAL_STUD = DefaultText("3/4 in")


class CompositeOptions(TypedDict, total=False):
    braces: str | Iterable[Value]
    shored: bool
    slab_edge: Value | None
    studs: int | Sequence[int] | None
    stud: Value
    strong: bool
    camber: Value | None
    wet_limit: Value | None
    live_limit: Value | None
    total_limit: Value | None
    steel: str | Steel | None
    edition: Edition
    asce: Standard | None


@renamed(edge="slab_edge")
@with_options(CompositeOptions, shored=False, stud=_USUAL_STUD, strong=False, edition=LATEST, **_LIMITS)
def check_composite_beam(
    shape: str | Shape,
    beam: Beam,
    *,
    construction: Iterable[BeamLoad] | BeamLoad,
    slab: Slab,
    spacing: Value | tuple[Value, Value],
    method: Method,
    **options: Unpack[CompositeOptions],
) -> CompositeBeam:
    """Check one shape as a simply supported composite beam, during construction and in service (Section I3).

    The steel alone is checked under the wet concrete, and then the composite section for flexure, shear, deflection and
    the detailing of its studs. The beam's own weight is added to the dead load. Unless they are given, the camber and
    the fewest studs that make the beam adequate are chosen: read `["camber"]` and `.studs` from the result.

    Args:
        shape: The steel beam, which is a rolled or built-up I-shape, as in "W21x50".
        beam: One simple span with the unfactored loads that are added after the concrete has set, as an `sn.Beam`.
            Every load needs a type. Do not repeat the dead load that is in `construction`.
        construction: The unfactored load, or a list of loads, while the concrete is wet, as in
            `sn.uniform_load(D="0.75 klf", L="0.25 klf")`. D is the slab and deck, which stay on the beam in service. L
            is the construction live load, which does not.
        slab: The concrete slab and any deck, as an `sn.Slab`.
        spacing: The distance to the next beam, center to center, as in "10 ft", or a pair such as `("8 ft", "10 ft")`
            if the two sides differ. It sets the effective width of the slab, and not the loads.
        braces: The lateral bracing during construction: the distances from the left end to the braces, as in
            `["10 ft", "20 ft"]`, `[]` for none, or "continuous". If it is left out, perpendicular deck is taken to
            brace the top flange continuously. An unshored beam under any other slab needs it.
        shored: True if shores carry the wet concrete. The steel alone is then not checked, and the composite section
            carries all of the dead load.
        slab_edge: For an edge beam, the distance from its centerline to the edge of the slab, as in "1 ft". `spacing`
            is then one distance, for the other side. If it is left out, there is a beam on each side.
        studs: The number of studs. One number, as in 40, is for the whole span, with half on each side of the maximum
            moment. Several, as in `(12, 4, 12)`, are for the segments between the point loads, from left to right. If
            it is left out, the fewest that are adequate are chosen.
        stud: The diameter of the studs, as in "3/4 in".
        strong: On perpendicular deck, True puts the studs in the strong position in their ribs, and False in the weak
            position.
        camber: The upward camber, as in "1.5 in", or 0 for none. If it is left out, it is 80% of the deflection under
            the wet concrete, rounded down to 1/4 in. No camber is chosen if that is under 3/4 in. or the span is under
            25 ft.
        wet_limit: The limit on the deflection of the steel alone under the construction dead load, less the camber. It
            is a fraction of the span as in "L/360", a length as in "1 in", or None to skip the check.
        live_limit: The limit on the live load deflection of the composite section, as in "L/360" or "1 in", or None to
            skip the check.
        total_limit: The limit on the total dead and live load deflection, less the camber, as in "L/240" or "1.5 in",
            or None to skip the check.
        asce: The edition of ASCE 7 whose combinations are used: "7-22", "7-16", "7-10", "7-05" or "7-02". If it is left
            out, it is the one that goes with `edition`, such as "7-16" for "360-16".

    >>> from steelnb import uniform_load
    >>> floor = Slab("7.5 in", "4 ksi", deck="perpendicular", hr="3 in", wr="6 in")
    >>> wet, later = uniform_load(D="0.75 klf", L="0.25 klf"), Beam("45 ft", uniform_load(D="0.1 klf", L="1 klf"))
    >>> check = check_composite_beam("W21x50", later, construction=wet, slab=floor, spacing="10 ft", method="LRFD")
    >>> check.ok, check["camber"]
    (True, 2 in)
    """
    return CompositeBeam(_problem(beam, construction, slab, spacing, method, options), catalog.shape(shape))


@renamed(edge="slab_edge")
@with_options(CompositeOptions, check_composite_beam)
def design_composite_beam(
    family: Family,
    beam: Beam,
    *,
    construction: Iterable[BeamLoad] | BeamLoad,
    slab: Slab,
    spacing: Value | tuple[Value, Value],
    method: Method,
    max_depth: Value | None = None,
    max_nominal_depth: Value | None = None,
    **options: Unpack[CompositeOptions],
) -> Selection[CompositeBeam, Shape]:
    """The lightest shape of a family that is adequate as a simply supported composite beam (Section I3).

    Each shape is checked with `sn.check_composite_beam`, during construction and in service. The result is a
    `Selection`: `.shape` is the shape, and `.check` is its check. The lightest is not always the cheapest: a heavier
    shape with fewer studs may cost less.
    """
    problem = _problem(beam, construction, slab, spacing, method, options)
    shapes, notes = within_depth(family, max_depth, max_nominal_depth)
    whole = with_loads(beam, [*beam._loads, *lasting(problem.wet.beam)])
    moment = max(BeamResponse(whole, case, None)._moment.peak.value for case in problem.combinations)
    factor, might_stand = FACTORS.phi if problem.wet.method == "LRFD" else 1 / FACTORS.omega, quick_test(problem.wet)

    def might_pass(shape: Shape) -> bool:
        """No composite section does better than all its steel yielding against a force at the top of the slab."""
        section, material = member(shape, problem.wet.steel, problem.wet.edition)
        p = section._properties
        arm = p.get("y", section._depth / 2) + slab._t
        return factor * material._symbols["F_y"] * p["A"] * arm >= moment and (problem.is_shored or might_stand(shape))

    return first_adequate(shapes, lambda shape: CompositeBeam(problem, shape), notes, might_pass)


def _problem(
    beam: Beam,
    construction: Iterable[BeamLoad] | BeamLoad,
    slab: Slab,
    spacing: Value | tuple[Value, Value],
    method: str,
    options: CompositeOptions,
) -> CompositeProblem:
    require_options(options, CompositeOptions)
    edition, slab = require_edition(options.get("edition", LATEST), "Composite beam design (Section I3)"), slab_of(slab)
    if [tuple(support) for support in Beam._required(beam)._supports] != [(0, False), (beam._length, False)]:
        raise NotCoveredError("Composite beam design is for one simple span. Section I3.2b is not implemented.")
    is_shored = flag("shored", options.get("shored", False))
    if "braces" not in options and slab._deck != "perpendicular" and not is_shored:
        raise InputError(
            'Only perpendicular deck braces the beam before the concrete sets. Give braces=["10 ft", "20 ft"].'
        )
    basis: dict[str, Any] = {
        "steel": options.get("steel"),
        "edition": edition,
        "asce": options.get("asce"),
        "live_limit": None,
        "total_limit": None,
    }
    wet = Beam(SPAN.quantity(beam._length), construction)
    if not set(wet.load_types) <= {"D", "L"}:
        raise InputError('construction has only D and L, as in sn.uniform_load(D="0.75 klf", L="0.25 klf").')
    camber, hardened = options.get("camber"), beam_problem(beam, "continuous", method, **basis)

    def limit(name: str) -> Limit | None:
        value: Any = options.get(name, _LIMITS[name])
        return None if value is None else read_limit(name, value, isinstance(value, DefaultText))

    return CompositeProblem(
        beam=beam,
        wet=beam_problem(wet, options.get("braces", "continuous"), method, **basis),
        is_shored=is_shored,
        spacing=spacing,
        edge=options.get("slab_edge"),
        studs=Studs.of(slab, options.get("stud", _USUAL_STUD), flag("strong", options.get("strong", False)), edition),
        counts=_counts(options.get("studs")),
        camber=None if camber is None else to_float("camber", camber, LENGTH, "not negative"),
        combinations=hardened.combinations,
        standard=hardened.standard,
        wet_limit=limit("wet_limit"),
        live_limit=limit("live_limit"),
        total_limit=limit("total_limit"),
    )


def _counts(studs: Any) -> int | tuple[int, ...] | None:
    if studs is None:
        return None
    if not is_list(studs):
        return count_of("studs", studs, least=2)
    if len(counts := tuple(count_of("studs", count) for count in studs)) < 2:
        raise InputError("studs must be one number, or a number for each segment. For example: studs=(12, 4, 12).")
    return counts
