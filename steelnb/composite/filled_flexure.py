"""Section I3.4: a filled member in bending."""

from __future__ import annotations

from typing import Any

import numpy

from steelnb.calc.core import Calc, Factors, since
from steelnb.calc.results import Strength
from steelnb.composite import strips
from steelnb.composite.concrete import CHAPTER_I, cited
from steelnb.composite.walls import F_n, Fill, classify_wall
from steelnb.members.flexure.common import FLEXURE
from steelnb.sections.shape import Shape

_SECTION = {"360-05": "I3.3", "360-10": "I3.4b"}
_FACTORS = Factors(0.90, 1.67, _SECTION)

M_n_compact = CHAPTER_I.equation({"360-10": "I3-3a", "360-22": "I3-5a"}, "M_n = M_p", editions=since("360-10"))
M_n_noncompact = CHAPTER_I.equation(
    {"360-10": "I3-3b", "360-22": "I3-5b"},
    "M_n = M_p - (M_p - M_y) * ((lambda_ - lambda_p) / (lambda_r - lambda_p))",
    editions=since("360-10"),
)
M_n_slender, M_n_steel = CHAPTER_I.define("M_n = M_cr", "I3.4b(c)"), CHAPTER_I.define("M_n = F_y * Z", "I3.3(b)")


def filled_flexure(calc: Calc, section: Shape, fill: Fill, is_major: bool, name: str) -> Strength:
    p, fill = section._properties, fill if is_major else fill.turned
    if not is_major:
        name += " about its minor axis"
    calc.not_covered += [cited("shear", calc), cited("axial force", calc), "the steel alone during construction"]
    if calc.edition == "360-05":
        calc.conclude("without anchors, this edition counts the steel alone", _SECTION)
        classify_wall(calc, "round" if fill.is_round else "flat", p.get("D_t") or max(p["b_t"], p["h_t"]), "wall")
        calc.take("Z", p["Zx" if is_major else "Zy"], "")
        calc.limit_state("yielding", M_n_steel, _FACTORS)
        return Strength(calc, FLEXURE, name)
    whole = strips.rounded_rectangle(fill.height, fill.height, fill.width, fill.radius)
    core = strips.rounded_rectangle(fill.height, *fill.inside)
    cut = strips.Strips(fill.height, whole - core, core, None)
    calc.heading("Plastic moment", "I1.2a")
    crushing = (0.95 if fill.is_round else 0.85) * calc.values["f_c"]
    calc.take("f", crushing, "on the concrete in compression, with all the steel at yield")
    strips.moment(calc, "M_p", cut, strips.plastic(calc.values["F_y"]), strips.plastic(crushing))
    calc.limit_state("yielding", M_n_compact, _FACTORS)
    if fill.is_round:
        _local_buckling(calc, cut, fill, "round in flexure", p["D_t"], "wall")
    else:
        _local_buckling(calc, cut, fill, "flange", p["b_t" if is_major else "h_t"], "flange")
        _local_buckling(calc, cut, fill, "web", p["h_t" if is_major else "b_t"], "web")
    return Strength(calc, FLEXURE, name)


def _local_buckling(calc: Calc, cut: strips.Strips, fill: Fill, case: str, ratio: float, name: str) -> None:
    F_y, f_c, t = calc.values["F_y"], calc.values["f_c"], fill.t

    def elastic_concrete(height: Any, axis: float) -> Any:
        return 0.70 * f_c * height / max(axis - t, t)

    def elastic(height: Any, extreme: float) -> Any:
        """The stress as a fraction of that at the outer fiber. A flat wall has the full stress all through."""
        share = numpy.clip(height / max(extreme, t), 0, 1)
        return share if fill.is_round else numpy.where(height > max(extreme - t, 0), 1, share)

    calc.heading(f"Local buckling of the {name}", _SECTION)
    if (wall := classify_wall(calc, case, ratio, name)) == "noncompact":

        def first_yield(height: Any, axis: float) -> Any:
            return F_y * (elastic(height, axis) + numpy.clip(height / max(axis, t), -1, 0))

        calc.conclude("the steel just yields at the top and is plastic below, and the concrete rises to 0.7 f'c")
        strips.moment(calc, "M_y", cut, first_yield, elastic_concrete)
        calc.limit_state(f"{name} local buckling", M_n_noncompact, _FACTORS)
    elif wall == "slender":
        top = calc.step(F_n[fill.is_round])

        def elastic_steel(height: Any, axis: float) -> Any:
            return top * elastic(height, axis) - F_y * elastic(-height, fill.height - axis)

        calc.conclude("the steel buckles at the top and just yields at the bottom, and the concrete rises to 0.7 f'c")
        strips.moment(calc, "M_cr", cut, elastic_steel, elastic_concrete)
        calc.limit_state(f"{name} local buckling", M_n_slender, _FACTORS)
