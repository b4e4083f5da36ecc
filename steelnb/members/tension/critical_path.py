"""The path across a staggered pattern on which a member tears first.

A path is a chain of holes in order across a strip, so the weakest one is a shortest path in a graph without cycles.
Bolts ahead of a path have taken their share of the load off it, which makes the thing to minimize a ratio: net area
over share of load. Dinkelbach's method finds that with a few shortest paths.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy
from numpy.typing import NDArray

from steelnb.members.tension.unfolding import Hole, Strip

_CLEAR = 1e-7  # a bolt that lies on the path is not ahead of it


class Path(NamedTuple):
    chains: list[list[Hole]]  # one for each strip
    holes: float  # the area that they take out
    credit: float  # the sum of t s^2 / 4g
    share: float  # of the load that crosses it

    def equivalent_area(self, gross: float) -> float:
        """The net area that would be as strong under the whole load."""
        return (gross - self.holes + self.credit) / self.share


def stagger_credit(first: Hole, second: Hole) -> float:
    """Where a diagonal joins elements of two thicknesses the Specification is silent, and their mean is used."""
    return (first.t + second.t) / 2 * (second.x - first.x) ** 2 / (4 * (second.y - first.y))


class _Graph:
    """What each hole, each diagonal and each run to an edge does to the area, and how many bolts are ahead of it."""

    def __init__(self, strip: Strip, width: float) -> None:
        self.strip = strip
        y, x, t = numpy.array(strip.holes).T
        self.bolts = bolts = numpy.array([strip.bolts_in(hole) for hole in strip.holes])
        rise, run = y[None] - y[:, None], x[None] - x[:, None]
        is_beyond, is_ahead = rise > 0, run > _CLEAR
        gages = numpy.where(is_beyond, rise, 1.0)
        self.removed = width * t
        self.credit = numpy.where(is_beyond, (t[None] + t[:, None]) / 2 * run**2 / (4 * gages), numpy.inf)
        self.before, self.level, self.after = ((is_ahead & side) @ bolts for side in (rise < 0, rise == 0, is_beyond))
        self.between = numpy.zeros_like(rise)
        for start, slopes in enumerate(run / gages):
            rest = slice(int(numpy.searchsorted(y, y[start], "right")), None)
            is_passed = is_beyond[rest, rest] & (slopes[rest, None] > slopes[None, rest] + _CLEAR)
            self.between[start, rest] = bolts[rest] @ is_passed

    def least(self, price: float) -> list[int]:
        """The chain with the minimum change in area, when each bolt ahead of it counts as `price` more."""
        own, steps = price * self.level - self.removed, self.credit + price * self.between
        best, previous = price * self.before + own, numpy.full(len(own), -1)
        for hole in range(1, len(own)):
            arrivals = best[:hole] + steps[:hole, hole] + own[hole]
            if arrivals[origin := arrivals.argmin()] < best[hole] - _CLEAR:
                best[hole], previous[hole] = arrivals[origin], origin
        totals: NDArray[numpy.float64] = best + price * self.after
        # Among equal paths, choose the one that the load reaches first.
        ties = numpy.flatnonzero(totals <= totals.min() + _CLEAR).tolist()
        chain = [max(ties, key=lambda hole: self.strip.holes[hole].x)]
        while previous[chain[0]] >= 0:
            chain.insert(0, int(previous[chain[0]]))
        return chain

    def ahead_of(self, chain: Sequence[int]) -> float:
        diagonals = sum(self.between[pair] for pair in pairwise(chain))
        return float(self.before[chain[0]] + self.level[chain].sum() + diagonals + self.after[chain[-1]])


def _straight_across(strips: Sequence[Strip], width: float) -> Path | None:
    """The straight path, if the first row that the load reaches has a hole on every line. No path then loses more."""
    chains = [list({hole.y: hole for hole in strip.holes}.values()) for strip in strips]
    if any(hole.x != chain[0].x for chain in chains for hole in chain):
        return None
    holes = sum(
        strip.copies * width * sum(hole.t for hole in chain) for strip, chain in zip(strips, chains, strict=True)
    )
    return Path(chains, holes, 0.0, 1.0)


def critical_paths(strips: Sequence[Strip], width: float, gross: float, shares_load: bool) -> tuple[Path, Path]:
    """The critical path, and the one that has the minimum net area. `width` is what each hole takes out."""
    if straight := _straight_across(strips, width):
        return straight, straight
    graphs = [_Graph(strip, width) for strip in strips]
    bolts = sum(graph.strip.copies * float(graph.bolts.sum()) for graph in graphs)

    def least(price: float) -> Path:
        chains, holes, credit, ahead = [], 0.0, 0.0, 0.0
        for graph in graphs:
            indices, copies = graph.least(price), graph.strip.copies
            chains.append(chain := [graph.strip.holes[index] for index in indices])
            holes += copies * width * sum(hole.t for hole in chain)
            credit += copies * sum(stagger_credit(*pair) for pair in pairwise(chain))
            ahead += copies * graph.ahead_of(indices)
        return Path(chains, holes, credit, 1 - ahead / bolts if shares_load else 1.0)

    critical = smallest = least(0.0)
    while smallest.share < 1:
        area = critical.equivalent_area(gross)
        if area <= 0 or (trial := least(area / bolts)).equivalent_area(gross) >= area - _CLEAR:
            break
        critical = trial
    return critical, smallest
