"""Section F13.1: bolt holes in the tension flange."""

from __future__ import annotations

from steelnb.calc.core import UNIFIED, Calc
from steelnb.errors import InputError, MisfitError, NotCoveredError
from steelnb.members.flexure.common import CHAPTER_F, FACTORS
from steelnb.members.tension.net_area import w_h
from steelnb.sections.holes import bolt_size
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value, count_of, one_of

CHAPTER_F.declare(
    b_ft=("in", "width of the tension flange"),
    t_ft=("in", "thickness of the tension flange"),
    Y_t=("", "factor on the yield stress of a flange with holes"),
)

RUPTURE = "rupture of the tension flange"

A_fg = CHAPTER_F.define("A_fg = b_ft * t_ft")
A_fn = CHAPTER_F.define("A_fn = A_fg - n__holes * w_h * t_ft", "B4.3b")
M_n = CHAPTER_F.equation("F13-1", "M_n = F_u * A_fn / A_fg * S_x")


def flange_holes(
    calc: Calc, section: Shape, count: int, bolt: Value | None, hole: str, is_top_compressed: bool
) -> bool:
    """Check the tension flange at its holes, and return whether rupture is a limit state."""
    if section._form not in ("I", "built-up I", "channel") or calc.edition not in UNIFIED:
        raise NotCoveredError(
            f"Section F13.1 is implemented for I-shapes and channels from 360-05 on, not for {section.name}."
        )
    if bolt is None:
        raise InputError('flange_holes needs the size of the bolts. For example: bolt="7/8 in".')
    p, size = section._properties, bolt_size("bolt", bolt)
    suffix = "_bottom" if is_top_compressed and "bf_bottom" in p else ""
    calc.given("n__holes", count_of("flange_holes", count, most=20))
    calc.heading("Holes in the tension flange", "F13.1")
    calc.take("b_ft", p[f"bf{suffix}"], "")
    calc.take("t_ft", p[f"tf{suffix}"], "")
    kind = one_of("hole", hole, ("standard", "oversized"))
    calc.take("d_h", size.hole(kind, calc.edition)[0], f"for {size.name} bolts in {kind} holes", "Table J3.3")
    calc.step(w_h[size.is_metric])
    calc.step(A_fg)
    if calc.step(A_fn) <= 0:
        raise MisfitError(f"{count} holes leave nothing of the flange of {section.name}.")
    is_ductile = calc.values["F_y"] / calc.values["F_u"] <= 0.8 + 1e-12
    calc.take("Y_t", 1.0 if is_ductile else 1.1, f"since Fy/Fu is {'at most' if is_ductile else 'over'} 0.8")
    if calc.holds("F_u * A_fn / A_fg >= Y_t * F_y"):
        calc.does_not_apply(RUPTURE, "F13.1(a)")
        return False
    calc.conclude("the flange ruptures before it yields", "F13.1(b)")
    calc.limit_state(RUPTURE, M_n, FACTORS)
    return True
