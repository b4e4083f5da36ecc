"""What the pages of bolt and weld groups share: the load, and the proof that the forces balance it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from steelnb.calc.core import Calc
from steelnb.calc.page import Cell, Page
from steelnb.calc.results import Action, Strength
from steelnb.connections.groups.curves import GROUPS
from steelnb.connections.groups.geometry import Load
from steelnb.connections.groups.solver import Solution
from steelnb.units.kinds import ANGLE, LENGTH, Kind

FORCE_ON_GROUP, MOMENT_ON_GROUP = Action("Strength", "R_n", ""), Action("Strength", "M_n", "")
_TIMES_ONE = {
    True: GROUPS.define("R_n = C__group * r_n", "Manual Part 7"),
    False: GROUPS.define("M_n = C_prime * r_n", "Manual Part 7"),
}


def write_lines(page: Page, lines: Iterable[Sequence[complex]]) -> None:
    """Write a table of the two ends of each weld."""
    rows: list[list[Cell]] = [
        [str(number), *(page.display.write(round(size, 6), LENGTH) for end in ends for size in (end.real, end.imag))]
        for number, ends in enumerate(lines, 1)
    ]
    page.table(["Weld", "From x", "From y", "To x", "To y"], rows, "lrrrr")


def write_load(page: Page, centroid: complex, load: Load, center: complex | None) -> None:
    def pair(place: complex) -> list[Any]:
        return [
            "(",
            page.display.write(round(place.real, 6), LENGTH),
            ", ",
            page.display.write(round(place.imag, 6), LENGTH),
            ")",
        ]

    page.line("Coordinates are measured from the centroid, which is at ", *pair(centroid), ".")
    if load.direction:
        turn = page.display.write(round(math.atan2(load.direction.real, -load.direction.imag), 12), ANGLE)
        page.line("The load passes through ", *pair(load.place), ", at ", turn, " counterclockwise from straight down.")
    else:
        page.line("The load is a couple, counterclockwise.")
    page.line(
        *(["The plate slides without turning."] if center is None else ["The plate turns about ", *pair(center), "."])
    )


def write_equilibrium(page: Page, places: Any, load: Load, solution: Solution, force: Kind, moment: Kind) -> None:
    total, turning = complex(solution.forces.sum()), float((places.conjugate() * solution.forces).imag.sum())
    applied, noise = solution.capacity * load.direction, 1e-6 * float(abs(solution.forces).sum())
    sums = (
        ("Along x", total.real, applied.real, force),
        ("Along y", total.imag, applied.imag, force),
        ("Moment about the centroid", turning, solution.capacity * load.moment, moment),
    )
    rows: list[list[Cell]] = [
        [name, *(page.display.write(size if abs(size) > noise else 0.0, kind) for size in sizes)]
        for name, *sizes, kind in sums
    ]
    page.table(["Equilibrium", "Sum of the forces", "Load"], rows, "lrr")


def scaled(one: Strength, coefficient: float, is_force: bool, write_group: Callable[[Page], None]) -> Strength:
    """The strength of a group: every limit state of one bolt, times the group's coefficient."""
    calc = Calc(GROUPS, one.edition)
    calc.insert(write_group)
    calc.heading("One bolt")
    calc.insert(lambda page: one._write_briefly(page, one._methods[0]))
    calc.heading("The group")
    calc.take("C__group" if is_force else "C_prime", coefficient, "")
    for state in one._applicable():
        assert state.factors
        calc.take("r_n", state.nominal, f"for {state.name}")
        calc.limit_state(state.name, _TIMES_ONE[is_force], state.factors)
    calc.advice += one.advice
    calc.not_covered += [item for item in one._calc.not_covered if item != "eccentricity"]
    action = (FORCE_ON_GROUP if is_force else MOMENT_ON_GROUP)._replace(at_service=one._action.at_service)
    return Strength(calc, action, "a group of bolts", one._only)
