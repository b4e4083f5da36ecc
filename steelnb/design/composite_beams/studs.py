"""The studs in a length of beam: how many fit, and how strong they are."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from steelnb.calc.core import Calc, Topic
from steelnb.calc.results import Finding
from steelnb.composite.anchors import stud
from steelnb.composite.slab import DECK, Slab
from steelnb.composite.strips import STRESS_BLOCKS
from steelnb.design.beam.deflection import DEFLECTION
from steelnb.units.arguments import Value

FLOOR_BEAMS = Topic("studs", STRESS_BLOCKS, DEFLECTION)
FLOOR_BEAMS.declare(
    h_sa=("in", "minimum length of a stud, once welded"),
    Q_n2=("kip", "nominal strength of a stud that shares its rib"),
    l__segment=("ft", "length of a segment in which the studs are evenly spaced"),
    n_paired=("", "number of studs that share a rib", r"n_{\mathrm{paired}}", "n_paired"),
    n_max=("", "maximum number of studs that fit"),
    camber=("in", "camber", r"\Delta_{\mathrm{camber}}", "Delta_camber"),
    Delta_wet=("in", "deflection of the steel under wet concrete", r"\Delta_{\mathrm{wet}}", "Delta_wet"),
)

DETAILING = {"360-05": "I3.2d(6)", "360-10": "I8.2d"}

sum_singly = FLOOR_BEAMS.define("sum_Qn = n__studs * Q_n")
sum_with_pairs = FLOOR_BEAMS.define("sum_Qn = (n__studs - n_paired) * Q_n + n_paired * Q_n2")
pitch = FLOOR_BEAMS.define("s = l__segment / n__studs")
s_max = FLOOR_BEAMS.define("s_max = 8 * t_s", DETAILING, at_most="36 * inch")
length = {
    False: FLOOR_BEAMS.define("h_sa = 4 * d_sa", DETAILING),
    True: FLOOR_BEAMS.define("h_sa = max(4 * d_sa, h_r + 1.5 * inch)", DECK),
}


class Segment(NamedTuple):
    """A length of beam with its studs."""

    start: float
    end: float
    count: int  # type: ignore[assignment]

    @property
    def length(self) -> float:
        return self.end - self.start


class Studs(NamedTuple):
    """A beam's studs, in one line. On perpendicular deck each takes a rib, and they pair up when the ribs run out."""

    slab: Slab
    single: Finding
    paired: Finding | None

    @classmethod
    def of(cls, slab: Slab, d: Value, is_strong: bool, edition: str) -> Studs:
        single, paired = (
            stud(d, slab, per_rib=count, strong=is_strong, edition=edition)
            if count == 1 or slab._deck == "perpendicular"
            else None
            for count in (1, 2)
        )
        assert single
        return cls(slab, single, paired)

    @property
    def diameter(self) -> float:
        return self.single._calc.values["d_sa"]

    def places(self, distance: float) -> int:
        return math.floor(distance / (self.slab._pitch if self.paired else 6 * self.diameter) + 1e-9)

    def most(self, distance: float) -> int:
        return self.places(distance) * (2 if self.paired else 1)

    def fewest(self, distance: float) -> int:
        return math.ceil(distance / min(8 * self.slab._t, 36) - 1e-9)

    def in_pairs(self, segments: Sequence[Segment]) -> int:
        extra = (min(count, 2 * (count - self.places(end - start))) for start, end, count in segments)
        return sum(max(0, number) for number in extra) if self.paired else 0

    def force(self, segments: Sequence[Segment]) -> float:
        """The total strength of the studs in these segments, as `add_up` gives it, but with nothing recorded."""
        count, in_pairs = sum(segment.count for segment in segments), self.in_pairs(segments)
        single, paired = (finding._calc.values["Q_n"] for finding in (self.single, self.paired or self.single))
        return (count - in_pairs) * single + in_pairs * paired

    def add_up(self, calc: Calc, segments: Sequence[Segment], remark: str) -> float:
        """Record sum_Qn, the total strength of the studs in these segments."""
        calc.take("n__studs", sum(segment.count for segment in segments), remark)
        calc.take("Q_n", self.single._calc.values["Q_n"], "")
        if not (self.paired and (in_pairs := self.in_pairs(segments))):
            return calc.step(sum_singly)
        ribs = sum(self.places(segment.length) for segment in segments)
        calc.take("n_paired", in_pairs, f"since there are only {ribs} ribs")
        calc.take("Q_n2", self.paired._calc.values["Q_n"], "with two in a rib")
        return calc.step(sum_with_pairs)

    def detail(self, calc: Calc, segments: Sequence[Segment]) -> None:
        """The rules on size and spacing, each for the segment that is nearest to breaking it."""
        calc.given("d_sa", self.diameter)
        if self.paired:
            calc.given("s__rib", self.slab._pitch, is_default=self.slab._has_usual_pitch)
        densest = max(segments, key=lambda segment: segment.count / max(0.5, self.most(segment.length)))
        calc.take("n__studs", densest.count, "in the segment where the studs are closest")
        how = "in pairs, in every rib" if self.paired else "in one line, six diameters apart"
        calc.take("n_max", self.most(densest.length), how)
        calc.rule("the room for the studs", "n__studs <= n_max", DETAILING)
        sparsest = max(segments, key=lambda segment: segment.length / segment.count)
        calc.take("n__studs", sparsest.count, "in the segment where the studs are farthest apart")
        calc.take("l__segment", sparsest.length, "the length of that segment")
        calc.steps(pitch, s_max)
        calc.rule("the greatest spacing of the studs", "s <= s_max", DETAILING)
        calc.step(length[bool(self.slab._deck)])
        calc.rule("the cover over the studs", "t_s - h_sa >= 0.5 * inch", DECK)
        if "s_edge" in calc.values and not self.slab._deck:
            calc.rule("the cover beside the studs", "s_edge - d_sa / 2 >= 25 * mm", DETAILING)
        if self.diameter > 2.5 * calc.values["t_f"]:
            if self.in_pairs(segments):
                calc.rule(
                    "the flange under studs that are off the web",
                    "d_sa <= 2.5 * t_f",
                    {"360-05": "I3.2d(6)", "360-10": "I8.1"},
                )
            else:
                calc.advice.append("The flange is thin for these studs, so they must be welded directly over the web.")
