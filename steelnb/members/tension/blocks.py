"""The blocks that a bolted end can tear out, and the weakest set of them that frees every bolt."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple, TypeAlias

from steelnb.calc.core import UNIFIED, Calc
from steelnb.calc.page import Cell, Page
from steelnb.members.block_shear import block_shear_rupture
from steelnb.members.tension.critical_path import stagger_credit
from steelnb.members.tension.net_area import Pattern
from steelnb.members.tension.unfolding import Hole, Strip
from steelnb.units.kinds import AREA, LENGTH


class Plane(NamedTuple):
    points: list[tuple[float, float]]  # x and y
    length: float
    holes: float
    gross: float
    net: float


class Block(NamedTuple):
    shear: list[Plane]
    tension: Plane


class Areas(NamedTuple):
    Agv: float
    Anv: float
    Agt: float
    Ant: float


Tear: TypeAlias = list[list[Block]]  # the blocks in each strip


# For each line of bolts, the blocks that end at it, each with the line that it starts at.
Candidates: TypeAlias = list[list[tuple[int, Block, Areas]]]


def weakest_tear(calc: Calc, pattern: Pattern) -> Tear | None:
    """Find the weakest set of blocks. Its strength is the smaller of two sums, so each sum is minimized in turn."""
    F_y, F_u = calc.values["F_y"], calc.values["F_u"]
    sums: list[Callable[[Areas], float]] = [
        lambda areas: 0.6 * F_u * areas.Anv + F_u * areas.Ant,
        lambda areas: 0.6 * F_y * areas.Agv + F_u * areas.Ant,
        *([] if calc.edition in UNIFIED else [lambda areas: 0.6 * F_u * areas.Anv + F_y * areas.Agt]),
    ]
    calc.heading("Block shear", "J4.3")
    candidates = [_candidates(pattern, strip) for strip in pattern.strips]
    tears = [tear for measure in sums if (tear := _least(candidates, measure))]
    if not tears:
        calc.conclude("one line of bolts in a web bounds no block, and can only tear out", "J3")
        return None
    tear = tears[0]
    if tears.count(tear) < len(tears):
        tear = min(tears, key=lambda tear: _strength(calc.scratch(), pattern, tear))
    calc.insert(lambda page: _write_planes(page, pattern.strips, tear))
    _strength(calc, pattern, tear)
    return tear


def _strength(calc: Calc, pattern: Pattern, tear: Tear) -> float:
    areas = _areas(
        [block for strip, blocks in zip(pattern.strips, tear, strict=True) for block in blocks * strip.copies]
    )
    calc.take("A_gv", areas.Agv, "")
    calc.take("A_nv", areas.Anv, "")
    calc.take("A_nt", areas.Ant, "")
    if calc.edition in UNIFIED:
        calc.take("U_bs", 1.0, "since the tension is uniform")
    else:
        calc.take("A_gt", areas.Agt, "")
    block_shear_rupture(calc)
    return calc.values["R_n"]


def _areas(blocks: Sequence[Block]) -> Areas:
    Agv = Anv = Agt = Ant = 0.0
    for block in blocks:
        Agt, Ant = Agt + block.tension.gross, Ant + block.tension.net
        for plane in block.shear:
            Agv, Anv = Agv + plane.gross, Anv + plane.net
    return Areas(Agv, Anv, Agt, Ant)


def _candidates(pattern: Pattern, strip: Strip) -> Candidates:
    lines = [list(holes) for _, holes in groupby(strip.holes, lambda hole: hole.y)]
    return [
        [
            (start, block, _areas([block]))
            for start in range(stop)
            for block in _blocks(pattern, strip, lines[start:stop], start == 0, stop == len(lines))
        ]
        for stop in range(1, len(lines) + 1)
    ]


def _least(strips: Sequence[Candidates], measure: Callable[[Areas], float]) -> Tear | None:
    """The set of blocks that frees every bolt with the minimum `measure`, or None if some bolts lie in no block."""
    tear = []
    for candidates in strips:
        best: dict[int, tuple[float, list[Block]]] = {0: (0.0, [])}  # for the first so many lines
        for stop, ending_here in enumerate(candidates, 1):
            options = [
                (best[start][0] + measure(areas), [*best[start][1], block])
                for start, block, areas in ending_here
                if start in best
            ]
            if options:
                best[stop] = min(options, key=lambda option: round(option[0], 9))
        if len(candidates) not in best:
            return None
        tear.append(best[len(candidates)][1])
    return tear


def _blocks(pattern: Pattern, strip: Strip, lines: list[list[Hole]], is_first: bool, is_last: bool) -> Iterator[Block]:
    """Each side of a block is a shear plane along its outer line of bolts, or else the free edge."""
    ends = [line[-1] for line in lines]
    reach = max(hole.x for hole in ends)
    foremost = [hole for hole in ends if hole.x == reach]
    for to_near_edge, to_far_edge in (
        ([(False, False)] if len(lines) > 1 else [])
        + ([(True, False)] if is_first else [])
        + ([(False, True)] if is_last else [])
    ):
        low, high = 0.0 if to_near_edge else ends[0].y, strip.width if to_far_edge else ends[-1].y
        if any(low <= rib <= high for rib in strip.ribs):
            continue
        sheared = ([] if to_near_edge else [lines[0]]) + ([] if to_far_edge else [lines[-1]])
        # The block tears through the last hole of each line, or straight across and ahead of the shorter lines.
        for chain in [ends] if foremost == ends else [ends, foremost]:
            shear = [_shear_plane(line, line[-1].x if line[-1] in chain else reach, pattern) for line in sheared]
            yield Block(shear, _tension_plane(strip, chain, low, high, pattern))


def _shear_plane(line: list[Hole], length: float, pattern: Pattern) -> Plane:
    y, last, t = line[-1]
    width = pattern.along + pattern.allowance
    holes = len(line) - max(0.0, 0.5 - (length - last) / width)
    return Plane([(0.0, y), (length, y)], length, holes, length * t, max(0.0, length - holes * width) * t)


def _tension_plane(strip: Strip, chain: list[Hole], low: float, high: float, pattern: Pattern) -> Plane:
    shares = [0.5 if hole.y in (low, high) else 1.0 for hole in chain]
    gross = strip.area_between(low, high) + sum(stagger_credit(*pair) for pair in pairwise(chain))
    removed = (pattern.across + pattern.allowance) * sum(
        share * hole.t for share, hole in zip(shares, chain, strict=True)
    )
    points = [(chain[0].x, low), *((hole.x, hole.y) for hole in chain), (chain[-1].x, high)]
    return Plane(points, high - low, sum(shares), gross, max(0.0, gross - removed))


def _write_planes(page: Page, strips: Sequence[Strip], tear: Tear) -> None:
    counts: dict[tuple[str, float, float, float, float], int] = {}
    for strip, blocks in zip(strips, tear, strict=True):
        for block in blocks:
            for name, plane in [*(("Shear", plane) for plane in block.shear), ("Tension", block.tension)]:
                key = (name, round(plane.length, 6), plane.holes, round(plane.gross, 6), round(plane.net, 6))
                counts[key] = counts.get(key, 0) + strip.copies
    write = page.display.write
    rows: list[list[Cell]] = [
        [name, str(count), write(length, LENGTH, typed=True), f"{holes:.3g}", write(gross, AREA), write(net, AREA)]
        for (name, length, holes, gross, net), count in sorted(counts.items())
    ]
    page.line("Of the ways in which the end can tear out with all its bolts, this is the weakest:")
    page.table(["Plane", "Number", "Length", "Holes", "Gross area of each", "Net area of each"], rows, "lrrrrr")
    if any(len({x for x, _ in block.tension.points}) > 1 for blocks in tear for block in blocks):
        page.line("The areas of a staggered tension plane include the credit for its diagonals.")
