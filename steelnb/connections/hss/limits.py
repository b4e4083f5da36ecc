"""The limits of applicability of Chapter K. The page lists them in a table, and a joint outside them is refused."""

from __future__ import annotations

import math
from functools import partial
from typing import NamedTuple

from steelnb.calc.core import Calc, Reference, cite, formula, since
from steelnb.calc.page import Bold, Cell, Page, capitalized
from steelnb.calc.render import RELATIONS, compared_kind, in_symbols, joined
from steelnb.connections.hss.members import Tube
from steelnb.connections.hss.provisions import CHAPTER_K
from steelnb.errors import NotCoveredError
from steelnb.sections.steels import Steel
from steelnb.units.display import Display, current_display
from steelnb.units.rounding import Math

_BY_NAME = ("A500 Gr. C is accepted by name", "", "")


class Limit(NamedTuple):
    name: str
    condition: str  # empty where the table accepts the steel by name


def check_limits(calc: Calc, limits: list[Limit], table: Reference) -> None:
    trial = calc.scratch()
    if broken := [limit for limit in limits if limit.condition and not trial.meets(limit.condition)]:
        found = [(limit.name, *_written(limit, trial.values, current_display(), False)) for limit in broken]
        listed = "; ".join(
            f"{name} needs {rule.plain}, and is {value.plain} against {bound.plain}"
            for name, rule, value, bound in found
        )
        raise NotCoveredError(f"This joint is outside the limits of {cite(table, calc.edition)}: {listed}.")
    calc.heading("Limits of applicability", table)
    names = (name for limit in limits if limit.condition for name in formula(limit.condition).names)
    calc.insert(partial(_write, limits, trial.values), names)


def _write(limits: list[Limit], values: dict[str, float], page: Page) -> None:
    rows: list[list[Cell]] = []
    for limit in limits:
        found = _written(limit, values, page.display, True) if limit.condition else _BY_NAME
        rows.append([capitalized(limit.name), *found, Bold("OK")])
    page.table(["Limit", "Requirement", "Provided", "Bound", ""], rows, "llrrl")


def _written(limit: Limit, values: dict[str, float], display: Display, is_met: bool) -> tuple[Math, Math, Math]:
    test = formula(limit.condition)
    (left, operator, right), kind = test.sides, compared_kind(test, CHAPTER_K.symbols)
    relation = RELATIONS[type(operator)]
    provided, bound = (display.measure(side.evaluate(values), kind) for side in (left, right))
    figures = display.figures if is_met else relation.as_found(False).figures_to_see(provided, bound, display.figures)
    return (
        joined(in_symbols(left, CHAPTER_K.symbols), relation.math, in_symbols(right, CHAPTER_K.symbols)),
        provided.write(figures),
        bound.write(figures),
    )


def material(steel: Steel, whose: str = "chord", index: str = "") -> list[Limit]:
    """The limits on a steel's strength and ductility. `index` is "" for the chord, and b, bi or bj for a branch."""
    is_excused = steel.name == "A500 Gr. C" and steel._symbols["F_y"] > 0.8 * steel._symbols["F_u"]
    return [
        Limit(f"strength of the {whose}", f"F_y{index} <= 52 * ksi"),
        Limit(f"ductility of the {whose}", "" if is_excused else f"F_y{index} / F_u{index} <= 0.8"),
    ]


def slope(calc: Calc, angle: float) -> None:
    """Refuse an angle under 30 degrees in 360-10, and advise against one in later editions."""
    if angle < math.radians(30) * (1 - 1e-9):
        if calc.edition == "360-10":
            raise NotCoveredError("The limits of Chapter K in 360-10 need an angle of at least 30 degrees.")
        calc.advice.append("An angle under 30 degrees is hard to weld and inspect, and is best avoided (Sect. K1).")


def round_chord(chord: Tube, is_cross: bool) -> list[Limit]:
    return [Limit("chord slenderness", f"OD / t <= {40 if is_cross else 50}"), *material(chord.steel)]


def round_branch(
    branch: Tube, is_compressed: bool, whose: str = "branch", index: str = "", narrowest: str = "> 0.2"
) -> list[Limit]:
    wall, name = f"D_b{index} / t_b{index}", f"slenderness of the {whose}"
    return [
        Limit(name, f"{wall} <= 50"),
        *([Limit(f"{name} in compression", f"{wall} <= 0.05 * E / F_yb{index}")] if is_compressed else []),
        Limit(f"width ratio of the {whose}", f"D_b{index} / OD {narrowest}"),
        *material(branch.steel, whose, f"b{index}"),
    ]


def narrowest_in_a_truss(edition: str, is_gapped: bool = False) -> str:
    if is_gapped:
        return "> 0.4" if edition == "360-16" else ">= 0.4"
    return ">= 0.2" if edition in since("360-22") else "> 0.2"


def rectangular_chord(chord: Tube, face: int = 35) -> list[Limit]:
    return [
        Limit("slenderness of the chord's face", f"B / t <= {face}"),
        Limit("slenderness of the chord's sides", "H / t <= 35"),
        Limit("aspect ratio of the chord", "max(H / B, B / H) <= 2.0"),
        *material(chord.steel),
    ]


def rectangular_branch(branch: Tube, compact: float, whose: str = "branch", index: str = "") -> list[Limit]:
    """The limits on a branch. `compact` is the coefficient for a wall in compression, or 0 for a branch in tension."""
    B, H, name = f"B_b{index}", f"H_b{index}", f"slenderness of the {whose}"
    wall = f"max({B}, {H}) / t_b{index}"
    return [
        Limit(name, f"{wall} <= 35"),
        *([Limit(f"{name} in compression", f"{wall} <= {compact} * sqrt(E / F_yb{index})")] if compact else []),
        Limit(f"aspect ratio of the {whose}", f"max({H} / {B}, {B} / {H}) <= 2.0"),
        *material(branch.steel, whose, f"b{index}"),
    ]


def width_ratio(least: str, whose: str = "branch", index: str = "") -> Limit:
    return Limit(f"width ratio of the {whose}", f"min(B_b{index}, H_b{index}) / B >= {least}")
