"""A beam that bears on a wall: its web, the wall, and the plate between them."""

from __future__ import annotations

import math

from steelnb.calc.core import LATEST, SINCE_1999, Calc, Edition, Factors, Method, require_method
from steelnb.calc.results import Action, Report, Strength
from steelnb.connections.welds.sizing import rounded_up
from steelnb.design.stiffening.plates import STIFFENERS
from steelnb.errors import InputError
from steelnb.members.concentrated.strength import concentrated_force, loaded
from steelnb.members.concentrated.supports import crushing
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member, named_steel
from steelnb.units.arguments import Value, flag, to_float
from steelnb.units.kinds import AREA, LENGTH

PLATE_BENDING, _FACTORS = Action("Bending strength", "R_n", "b"), Factors(0.90, 1.67, "F1")
_WIDEST = 240

A_1, overhang = (
    STIFFENERS.define("A_1 = B__plate * l_b"),
    STIFFENERS.define("n__plate = B__plate / 2 - k_des", "Manual Part 14"),
)
overhang_of_channel = STIFFENERS.define(
    "n__plate = (B__plate + b_f) / 2 - k_des"
)  # the web is at one edge of the flange
R_n = STIFFENERS.equation("Manual Part 14", "R_n = F_y * t_p**2 * A_1 / (2 * n__plate**2)", editions=SINCE_1999)
t_min = {
    "LRFD": STIFFENERS.define("t_min = n__plate * sqrt(2 * R_r / (0.90 * F_y * A_1))"),
    "ASD": STIFFENERS.define("t_min = n__plate * sqrt(2 * 1.67 * R_r / (F_y * A_1))"),
}


def bearing_plate(
    shape: str | Shape,
    Rr: Value,
    method: Method,
    *,
    lb: Value,
    B: Value | None = None,
    t: Value | None = None,
    plate: bool = True,
    fc: Value | None = None,
    fm: Value | None = None,
    A2: Value | None = None,
    plate_steel: str | Steel | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Report:
    """Check or size the bearing plate under the end of a beam that rests on concrete or masonry.

    The beam's web is checked for local yielding and crippling, the support for crushing, and the plate for bending. In
    the result, `["B"]` and `["t_p"]` are the width and thickness of the plate.

    Args:
        shape: The beam, which is an I-shape or a channel, as in "W18x50".
        Rr: The required end reaction, as a positive force, as in "85 kip".
        lb: The length of bearing, along the beam, as in "6 in".
        B: The width of the plate, across the beam, as in "9 in". It cannot be less than the flange width. If it is left
            out, it is the smallest whole number of inches that suits the flange and the support.
        t: The thickness of the plate, as in "1 in". If it is left out, the required thickness is rounded up to the next
            1/8 in.
        plate: False checks the beam with no plate, so that its flange bears directly. Leave out `B` and `t` in that
            case.
        fc: For a concrete support, its specified compressive strength, f'c, as in "3 ksi". Give either `fc` or `fm`.
        fm: For a support of solid or grouted masonry, its specified compressive strength, f'm, as in "2 ksi".
        A2: The largest area of the support that has the same shape and center as the loaded area, as in "120 in^2". If
            it is left out, no strength is added for confinement.
        plate_steel: The grade of the bearing plate, as in "A36". It must be given unless `plate=False`.

    >>> seat = bearing_plate("W18x50", "85 kip", "LRFD", lb="6 in", fc="3 ksi", plate_steel="A36")
    >>> seat["B"], seat["t_p"], seat.ok
    (9 in, 1-1/8 in, True)
    """
    calc, section = loaded(shape, steel, edition, "bottom", STIFFENERS)
    report = Report(calc, f"End bearing of {section.name}", method := require_method(method, calc.edition))
    force, length = calc.read("R_r", Rr), calc.read("l_b", lb)
    web = concentrated_force(section, "reaction", lb=lb, end_distance=0, steel=steel, edition=edition)
    report._add("web", web, force)

    def support(width: float) -> Strength:
        return crushing(calc.part(STIFFENERS, A_1=width * length), A2, fc, fm)

    flange = section._properties.get("bf_bottom", section._properties["bf"])
    if not flag("plate", plate):
        if B is not None or t is not None:
            raise InputError("With plate=False the flange bears, so leave out B and t.")
        if plate_steel is not None:
            named_steel(plate_steel, calc.edition, "plate_steel")
        calc.take("B__plate", flange, "the width of the flange")
        material, thickness = member(shape, steel, calc.edition)[1], calc.take("t_p", calc.values["t_f"], "the flange")
    else:
        material, thickness = (
            named_steel(plate_steel, calc.edition, "plate_steel"),
            0.0 if t is None else calc.read("t_p", t, name="t"),
        )
        if B is None:
            widest = _WIDEST if A2 is None else math.floor(to_float("A2", A2, AREA) / length)
            widths = range(math.ceil(flange), max(widest, math.ceil(flange)) + 1)
            width = next((width for width in widths if support(width)._available(method) >= force), widths[-1])
            calc.choose("B__plate", width, "the smallest whole number of inches that suits the flange and the support")
        elif calc.read("B__plate", B) < flange * (1 - 1e-9):
            raise InputError(f"B = {B} is narrower than the flange, {LENGTH.quantity(flange)}.")
    calc.steps(A_1, overhang_of_channel if section._form == "channel" else overhang)
    report._add("support", support(calc.values["B__plate"]), force)
    bending = calc.part(STIFFENERS, material, R_r=force, **{name: calc.values[name] for name in ("A_1", "n__plate")})
    report._add("plate" if plate else "flange", _cantilever(calc, bending, thickness, method), force)
    calc.not_covered += ["anchorage, and the restraint against twist (Sect. J10.7)", "splitting of the wall"]
    return report


def _cantilever(calc: Calc, bending: Calc, thickness: float, method: str) -> Strength:
    """The bending strength of the plate, which the pressure under it bends about the toes of the web's fillets."""
    needed = bending.step(t_min[method])
    thickness = thickness or calc.choose(
        "t_p", rounded_up(needed, 1 / 8), "the required thickness, rounded up to the next 1/8 in"
    )
    bending.given("t_p", thickness)
    bending.limit_state("bending", R_n, _FACTORS)
    return Strength(bending, PLATE_BENDING, "the plate")
