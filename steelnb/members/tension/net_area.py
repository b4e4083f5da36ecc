"""Section B4.3b: the net area through bolt holes."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from steelnb.calc.core import SINCE_1999, Calc, Topic
from steelnb.calc.page import Cell, Page
from steelnb.calc.render import written
from steelnb.errors import MisfitError
from steelnb.members.block_shear import TEARING
from steelnb.members.tension.critical_path import Path, critical_paths, stagger_credit
from steelnb.members.tension.ends import Bolted
from steelnb.members.tension.unfolding import Strip, unfolded
from steelnb.sections.shape import Shape
from steelnb.units.kinds import AREA, LENGTH
from steelnb.units.rounding import Math

CHAPTER_D = Topic("lag", TEARING)
CHAPTER_D.declare(
    A_stagger=("in^2", "area that the diagonals of a path give back", r"\Sigma(ts^{2}/4g)", "sum(t s^2/4g)"),
    f_path=("", "share of the load that crosses a path", r"f_{\mathrm{path}}", "f_path"),
)

NET_AREA = {"LRFD-1999": "B2", "360-05": "D3.2", "360-10": "B4.3b"}

w_h = {
    False: CHAPTER_D.equation(NET_AREA, "w_h = d_h + 0.0625 * inch", editions=SINCE_1999),
    True: CHAPTER_D.define("w_h = d_h + 2 * mm", NET_AREA),
}
A_n_straight = CHAPTER_D.define("A_n = A_g - A_holes", NET_AREA)
A_n_staggered = CHAPTER_D.equation(NET_AREA, "A_n = A_g - A_holes + A_stagger", editions=SINCE_1999)
A_n_relieved = CHAPTER_D.define("A_n = (A_g - A_holes + A_stagger) / f_path", NET_AREA)


class Pattern(NamedTuple):
    """A bolted end on one shape."""

    strips: list[Strip]
    across: float  # the nominal size of a hole
    along: float
    allowance: float
    critical: Path
    smallest: Path


def net_area(calc: Calc, section: Shape, end: Bolted) -> Pattern:
    width, length = end._bolt.hole(end._hole, calc.edition)
    across, along = (width, length) if end._is_slotted_along else (length, width)
    strips, gross = unfolded(section, end, across, along), calc.values["A_g"]
    calc.heading("Net area", NET_AREA)
    calc.take("d_h", across, "the nominal hole, across the member", f"Table J3.3{'M' if end._bolt.is_metric else ''}")
    critical, smallest = critical_paths(strips, calc.step(w_h[end._bolt.is_metric]), gross, end._shares_load)
    if smallest.equivalent_area(gross) <= 0:
        raise MisfitError(f"The holes leave no net area in {section.name}.")
    pattern = Pattern(strips, across, along, end._bolt.allowance, critical, smallest)
    calc.insert(lambda page: _write_path(page, pattern, gross), ["A_g"])
    calc.take("A_holes", critical.holes, "the sum of their widths times the thickness")
    if critical.credit or critical.share < 1:
        calc.take("A_stagger", critical.credit, "the sum over the diagonals")
    if critical.share < 1:
        calc.take("f_path", critical.share, "since the bolts ahead of the path have taken the rest of the load")
    if smallest.share < 1:
        calc.advice.append(
            "Each bolt is taken to carry an equal share of the load. With share_load=False, no path is relieved."
        )
    calc.step(A_n_relieved if critical.share < 1 else A_n_staggered if critical.credit else A_n_straight)
    return pattern


def _write_path(page: Page, pattern: Pattern, gross: float) -> None:
    def length(value: float) -> Math:
        return page.display.write(value, LENGTH, typed=True)

    width, area = pattern.across + pattern.allowance, page.display.write
    for strip, chain in zip(pattern.strips, pattern.critical.chains, strict=True):
        twice = ", of which there are two" if strip.copies == 2 else ""
        page.line(f"{strip.name}{twice}. The critical path runs through these of its {len(strip.holes)} holes:")
        rows: list[list[Cell]] = []
        for before, hole in pairwise([*chain[:1], *chain]):
            row: list[Cell] = [strip.panel_of(hole).name.capitalize(), length(hole.x), length(hole.t)]
            row.append(area(width * hole.t, AREA))
            if before.x != hole.x:
                row += [
                    length(abs(hole.x - before.x)),
                    length(hole.y - before.y),
                    area(stagger_credit(before, hole), AREA),
                ]
            rows.append(row)
        header: list[Cell] = ["In the", "From the end", written("t"), Math(r"w_{h}\,t", "w_h t")]
        if any(len(row) > 4 for row in rows):
            header += [written("s"), written("g"), Math(r"t\,s^{2}/4g", "t s^2/4g")]
        page.table(header, [row + [""] * (len(header) - len(row)) for row in rows], "l" + "r" * (len(header) - 1))
    smallest = pattern.smallest
    if smallest.credit - smallest.holes < pattern.critical.credit - pattern.critical.holes - 1e-6:
        page.line(
            "Another path has only ",
            area(gross - smallest.holes + smallest.credit, AREA),
            f", but carries {smallest.share:.0%} of the load and is as strong as ",
            area(smallest.equivalent_area(gross), AREA),
            " would be under all of it.",
        )
