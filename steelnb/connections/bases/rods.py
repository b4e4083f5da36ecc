"""Section J9: the steel of anchor rods, with their holes and washers."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import GENERAL, LATEST, Calc, Edition, Topic, require_edition, since
from steelnb.calc.results import Strength
from steelnb.connections.bolts import strength as bolts
from steelnb.connections.bolts.bolt import j3
from steelnb.errors import InputError
from steelnb.members.tension.rods import A_b, F_nt
from steelnb.sections.holes import BoltSize, bolt_size
from steelnb.sections.steels import Steel, named_steel
from steelnb.units.arguments import Value, one_of

ANCHOR_RODS = Topic("rod", GENERAL)
ANCHOR_RODS.declare(
    n_t=("", "number of threads in an inch"),
    A_se=("in^2", "tensile stress area of a threaded rod"),
    b_w=("in", "minimum width of a plate washer"),
    t_w=("in", "thickness of a plate washer", r"t_{\mathrm{washer}}", "t_washer"),
    a=("in", "lever arm of the shear on a rod"),
    f_t=("ksi", "tensile stress in a rod, with its bending"),
)

EDITIONS, GUIDE = since("360-10"), "Design Guide 1"
ANCHORAGE = "anchorage of the rods in the concrete (ACI 318)"
_NOTE = "Table J3.2, note b"
# Unified coarse threads in an inch, by eighths of an inch of diameter.
_THREADS = {4: 13, 5: 11, 6: 10, 7: 9, 8: 8, 9: 7, 10: 7, 11: 6, 12: 6, 14: 5, 16: 4.5, 18: 4.5}
_THREADS |= dict.fromkeys(range(20, 33, 2), 4)
# For rods up to each diameter: the hole in sixteenths of an inch, and the width and thickness of the washer.
_HOLES = {0.5: 17, 0.625: 19, 0.75: 21, 0.875: 25, 1: 29, 1.25: 33, 1.5: 37, 1.75: 44}
_METRIC_HOLES = {18: 32, 22: 36, 24: 42, 27: 48, 30: 51, 36: 60, 42: 74}
_WASHERS = {
    0.75: (2, 1 / 4),
    0.875: (2.5, 5 / 16),
    1: (3, 3 / 8),
    1.25: (3, 1 / 2),
    1.5: (3.5, 1 / 2),
    1.75: (4, 5 / 8),
    2: (5, 3 / 4),
    2.5: (5.5, 7 / 8),
}

F_nv = ANCHOR_RODS.equation("Table J3.2, threaded parts", "F_nv = 0.450 * F_u", editions=EDITIONS)
A_se = ANCHOR_RODS.equation(_NOTE, "A_se = pi / 4 * (d__bolt - 0.9743 * inch / n_t)**2", editions=since("360-22"))
R_n_stress_area = ANCHOR_RODS.define("R_n = n_b * F_u * A_se", _NOTE)
R_n_shear = ANCHOR_RODS.define("R_n = n_b * F_nv * A_b", "J3-1")
R_n_combined = ANCHOR_RODS.define("R_n = F_nt__shear * A_b", "J3-2")
lever, Z = ANCHOR_RODS.define("a = (t_p + t_w / 2) / 2", GUIDE), ANCHOR_RODS.define("Z = d__bolt**3 / 6")
f_t = ANCHOR_RODS.define("f_t = T_r__base / (n_lines * A_b) + V_r * a / (n_b * Z)", GUIDE)
equivalent = ANCHOR_RODS.define("r_rt = f_t * A_b")


def anchor_rod(
    d: Value,
    load: Literal["tension", "shear"] | str = "tension",
    *,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The strength of the steel of one anchor rod, in tension or in shear, with its hole and washer (Section J9).

    In tension, 360-22 uses the tensile stress area of a rod with coarse inch threads. Anchorage in the concrete (ACI
    318) is not checked. The result is a `Strength`, and its `["d_h"]` is the recommended hole in the base plate. For
    rods up to 2-1/2 in., `["b_w"]` and `["t_w"]` are the minimum width and thickness of the washer.

    Args:
        d: The nominal diameter of the rod, as in "3/4 in" or "M24".
        load: "tension", or "shear" with the threads in the shear plane.
        steel: The grade of the rod, as in "F1554 Gr. 36", or an `sn.Steel` of your own. It must be given.
        edition: The edition of the Specification: "360-22", "360-16" or "360-10".

    >>> rod = anchor_rod("3/4 in", steel="F1554 Gr. 36")
    >>> rod.lrfd, rod["d_h"]
    (14.5 kip, 1.31 in)
    """
    edition, size = require_edition(edition, "Section J9", EDITIONS), bolt_size("d", d)
    calc = Calc(ANCHOR_RODS, edition).part(ANCHOR_RODS, rod_steel_of("steel", steel, edition), d__bolt=size.d, n_b=1)
    is_pulled = one_of("load", load, ("tension", "shear")) == "tension"
    strength = in_tension(calc, size) if is_pulled else in_shear(calc, size)
    calc.heading("Hole and washer")
    hole_and_washer(calc, size)
    calc.not_covered += [ANCHORAGE, "tension, shear and bending together (sn.base_plate)", "fatigue (Appendix 3)"]
    return strength


def rod_steel_of(name: str, given: str | Steel | None, edition: str) -> Steel:
    if given is None:
        raise InputError(f'{name} must be given. The usual one for an anchor rod is {name}="F1554 Gr. 36".')
    return named_steel(given, edition)


def hole_and_washer(calc: Calc, size: BoltSize) -> None:
    """Look up the hole and washer for a rod. A diameter that a table leaves out takes those of the next one up."""
    d = size.d
    if size.is_metric and (metric := next((hole for rod, hole in _METRIC_HOLES.items() if round(25.4 * d) <= rod), 0)):
        calc.take("d_h", metric / 25.4, "the recommended hole", "Commentary Table C-J9.1M")
    else:
        hole = next((sixteenths / 16 for limit, sixteenths in _HOLES.items() if d <= limit), max(d, 2) + 1.25)
        calc.take("d_h", hole, "the recommended hole", "Commentary Table C-J9.1")
    if washer := next((sizes for limit, sizes in _WASHERS.items() if d <= limit), None):
        calc.take("b_w", washer[0], "the minimum width of its washer", f"{GUIDE}, 2nd ed., Table 2.3")
        calc.take("t_w", washer[1], "the minimum thickness of its washer")
    calc.not_covered.append("bending of the washers" if washer else "the washers, which are tabulated up to 2-1/2 in.")


def in_tension(calc: Calc, size: BoltSize) -> Strength:
    """The tensile strength of n_b rods."""
    threads = None if size.is_metric else _THREADS.get(round(8 * size.d))
    if threads and calc.edition in A_se.editions:
        calc.take("n_t", threads, "for unified coarse threads")
        calc.step(A_se)
        calc.limit_state("tensile rupture", R_n_stress_area, bolts.FACTORS)
    else:
        calc.steps(A_b, F_nt)
        calc.limit_state("tensile rupture", bolts.R_n_tension, bolts.FACTORS)
    return Strength(calc, bolts.TENSION, _counted(calc, size))


def in_shear(calc: Calc, size: BoltSize) -> Strength:
    calc.steps(A_b, F_nv)
    calc.limit_state("shear rupture", R_n_shear, bolts.FACTORS)
    return Strength(calc, bolts.SHEAR, _counted(calc, size))


def in_bending(calc: Calc, method: str) -> Strength:
    """The strength of one of n_b rods that V_r bends between the grout and a welded washer. r_rt is its demand."""
    calc.steps(A_b, lever, Z, f_t, equivalent, F_nt, F_nv, bolts.f_rv)
    if calc.step(bolts.F_nt_reduced[method]) < (least := 0.3 * calc.values["F_nt"]):
        calc.take("F_nt__shear", least, "its value at the full shear strength, which this shear exceeds")
    calc.limit_state("tension and bending, with shear", R_n_combined, bolts.FACTORS._replace(reference=j3(7)))
    return Strength(calc, bolts.TENSION, "the most loaded rod", method)


def _counted(calc: Calc, size: BoltSize) -> str:
    count = int(calc.values["n_b"])
    return f"one {size.name} anchor rod" if count == 1 else f"{count} anchor rods of {size.name}"
