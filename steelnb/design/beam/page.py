"""The page of a whole beam check."""

from __future__ import annotations

from steelnb.analysis.diagram import greatest
from steelnb.analysis.response import BeamResponse
from steelnb.calc.core import basis_of
from steelnb.calc.page import Cell, Page
from steelnb.calc.render import chain, status, write_not_covered, write_ratio, written
from steelnb.design.beam.checks import CheckedBeam
from steelnb.loads.effects import write_factored, write_levels
from steelnb.members.flexure.common import FLEXURE
from steelnb.members.flexure.moment_gradient import MomentGradient
from steelnb.members.flexure.strength import NOT_COVERED_IN_A_BEAM
from steelnb.members.shear.strength import SHEAR
from steelnb.units.kinds import FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER, SPAN, Kind

_LETTERS = {FORCE: "P", LINE_LOAD: "w", MOMENT: "M"}


def write_beam(page: Page, result: CheckedBeam) -> None:
    write_summary(page, result)
    _write_given(page, result)
    _write_combinations(page, result)
    _write_segments(page, result)
    page.title("Flexure in the governing segment")
    _write_moment_gradient(page, result)
    result.flexure._write_working(page)
    page.title("Shear", f"under {result._shear_response._label}")
    result.shear._write_working(page)
    if result._deflections:
        page.title("Deflection")
    for check in result._deflections.values():
        check._write(page)
    write_not_covered(page, _not_covered(result), result._problem.edition)


def write_summary(page: Page, result: CheckedBeam) -> None:
    problem, display = result._problem, page.display
    page.title(f"Beam {result.shape.name}: {status(result.ratio)}", basis_of(problem.edition, problem.method))
    found = [
        (label, check._required, check.strength._available(problem.method), check.strength._action.kind)
        for label, check in (
            (f"Flexure: {result.flexure.governs}", result.flexure),
            (result.shear.governs, result.shear),
        )
    ]
    found += [
        (check._name, check._calc.values["Delta"], check._calc.values["Delta_limit"], LENGTH)
        for check in result._deflections.values()
    ]
    rows: list[list[Cell]] = [
        [
            label.capitalize(),
            display.write(demand, kind),
            display.write(capacity, kind),
            write_ratio(demand / capacity, display),
            status(demand / capacity),
        ]
        for label, demand, capacity, kind in found
    ]
    page.table(["Check", "Required or actual", "Available or limit", "Ratio", ""], rows, "lrrrl")


def _write_given(page: Page, result: CheckedBeam) -> None:
    problem = result._problem
    page.heading("Beam and unfactored loads")
    problem.beam._write(page)
    write_levels(page, problem.standard, problem.beam.load_types)
    if problem.self_weight:
        weight = page.display.write(result.shape._properties["weight"], LINE_LOAD)
        page.line(f"Self-weight, added to the dead load: {weight.plain}")
    page.line(problem.bracing.describe(page.display))


def _write_combinations(page: Page, result: CheckedBeam) -> None:
    problem, display = result._problem, page.display
    page.heading("Required strength", problem.basis)
    governing = [result._shear_response, *(item.response for item in result._segments.values())]
    rows: list[list[Cell]] = []
    for case in problem.combinations:
        patterns = [response for response in result._responses if response._combination is case]
        if not case.partial or set(patterns) & set(governing):
            moment = greatest(response._moment.peak for response in patterns).value
            shear = abs(greatest(response._shear.peak for response in patterns).value)
            rows.append([case.number, str(case), display.write(moment, MOMENT), display.write(shear, FORCE)])
    page.table(["No.", "Combination", FLEXURE.required(problem.method), SHEAR.required(problem.method)], rows, "llrr")
    if len(problem.beam._spans) > 1:
        page.line(
            "These are the worst of all patterns of L, Lr and S. Spans are numbered from the left, overhangs included."
        )
    page.line(f"Under {result.response._label}, which governs flexure:")
    _write_factored_loads(page, result.response, problem.method)
    result.response._write_reactions(page)
    result.response._write_peak(page, "moment", result.response._moment, MOMENT)


def _write_factored_loads(page: Page, response: BeamResponse, method: str) -> None:
    """Loads in one place are added up first, which folds the self-weight into a full-length dead load."""
    assert response._combination is not None
    places: dict[tuple[Kind, str], dict[str, float]] = {}
    for load in response._beam._loads:
        place = load._place(page.display.changed(figures=6))
        ends = {f"{place}, at its start": load._sizes, f"{place}, at its end": load._end_sizes or {}}
        for where, own in (ends if load._end_sizes else {place: load._sizes}).items():
            sizes = places.setdefault((load._kind, where), {})
            for name, size in own.items():
                sizes[name] = sizes.get(name, 0.0) + size
    for (kind, place), sizes in places.items():
        stages, letter = write_factored(response._combination, sizes, kind, page.display), _LETTERS[kind]
        page.line(chain(written(f"{letter}_{'u' if method == 'LRFD' else 'a'}"), stages), note=place)


def _write_segments(page: Page, result: CheckedBeam) -> None:
    method, display = result._problem.method, page.display
    page.heading("Unbraced segments", "Sect. F1")
    rows: list[list[Cell]] = [
        [
            f"{display.write(segment.start, SPAN).plain} to {display.write(segment.end, SPAN).plain}",
            response._label,
            display.write(segment.Lb, SPAN),
            display.write(float(segment.Cb), NUMBER),
            display.write(segment.moment, MOMENT),
            display.write(check.strength._available(method), MOMENT),
            write_ratio(check.ratio, display),
            status(check.ratio),
        ]
        for _, (segment, response, check) in sorted(result._segments.items(), key=lambda item: item[0])
    ]
    symbols = [written("L_b"), written("C_b"), FLEXURE.required(method), FLEXURE.available(method)]
    page.table(["Segment", "Combination", *symbols, "Ratio", ""], rows, "llrrrrrl")


def _write_moment_gradient(page: Page, result: CheckedBeam) -> None:
    segment = result._worst.segment
    start, end = (page.display.write(x, SPAN).plain for x in (segment.start, segment.end))
    page.line(f"From {start} to {end}", f": {segment.remark}." if segment.remark else ".")
    if isinstance(segment.Cb, MomentGradient):
        segment.Cb._write(page)
    elif result._problem.Cb is not None:
        page.line(written("C_b"), " is as given, and not worked out from the moment diagram.")


def _not_covered(result: CheckedBeam) -> list[str]:
    problem = result._problem
    items = [] if problem.self_weight else ["the beam's own weight, unless it is in the given loads"]
    items += [
        f"{name} load deflection"
        for name, limit in (("live", problem.live_limit), ("total", problem.total_limit))
        if not limit
    ]
    if {"W", "E", "Ev"} & set(problem.beam.load_types):
        items.append("deflection under wind or earthquake")
    if problem.bracing.has_free_tip and len(problem.beam._spans) > 1:
        items.append("warping at the root of an overhang whose tip is not braced, which lowers its strength")
    return [
        *items,
        "live load on only part of a span",
        "vibration and ponding",
        "the end connections, copes and web openings",
        *NOT_COVERED_IN_A_BEAM,
    ]
