"""Section F13.3: where a cover plate may stop, and the welds that anchor its ends."""

from __future__ import annotations

from steelnb.analysis.response import BeamResponse
from steelnb.calc.core import LATEST, Calc, Edition, Method, require_edition, require_method
from steelnb.calc.results import Report
from steelnb.connections.welds.fillets import size_rules
from steelnb.connections.welds.sizing import E70, q_c
from steelnb.design.girders.shear_flow import GIRDERS, outer_plate
from steelnb.errors import InputError, NotCoveredError
from steelnb.loads.combinations import require_factored
from steelnb.members.flexure.strength import flexure
from steelnb.sections.made import MadeShape
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value, flag

GIRDERS.declare(
    a_prime=("in", "length over which the end of a cover plate is welded", r"a^{\prime}", "a'"),
    F_plate=("kip", "force in a cover plate at its cut-off", r"F_{\mathrm{plate}}", "F_plate"),
    M_yield=("kip-ft", "available moment at first yield", r"M_{\mathrm{yield}}", "M_yield"),
    l_e=("in", "length of a cover plate beyond its cut-off"),
    x_1=("ft", "location of the first theoretical cut-off"),
    x_2=("ft", "location of the second theoretical cut-off"),
    x_start=("ft", "location where a cover plate starts", r"x_{\mathrm{start}}", "x_start"),
    x_end=("ft", "location where a cover plate ends", r"x_{\mathrm{end}}", "x_end"),
    L_plate=("ft", "length of a cover plate", r"L_{\mathrm{plate}}", "L_plate"),
)

_SECTION, _COMMENTARY, _SAMPLES = "F13.3", "Commentary F13.3", 2000

a_prime = [
    GIRDERS.equation("F13-5", "a_prime = b_p"),
    GIRDERS.equation("F13-6", "a_prime = 1.5 * b_p"),
    GIRDERS.equation("F13-7", "a_prime = 2 * b_p"),
]
M_yield = {"LRFD": GIRDERS.define("M_yield = 0.90 * F_y * S_x"), "ASD": GIRDERS.define("M_yield = F_y * S_x / 1.67")}
F_elastic = GIRDERS.define("F_plate = M_c * Q__moment / I_x", _COMMENTARY)
F_yielded = {
    "LRFD": GIRDERS.define("F_plate = F_y * b_p * t_p", _COMMENTARY),
    "ASD": GIRDERS.define("F_plate = F_y * b_p * t_p / 1.5", _COMMENTARY),
}
l_side = {True: GIRDERS.define("l_req = (F_plate / q_c - b_p) / 2"), False: GIRDERS.define("l_req = F_plate / q_c / 2")}
extension = GIRDERS.define("l_e = max(a_prime, l_req)")
x_start, x_end = GIRDERS.define("x_start = x_1 - l_e"), GIRDERS.define("x_end = x_2 + l_e")
L_plate = GIRDERS.define("L_plate = x_end - x_start")


def cover_plate_length(
    section: Shape,
    response: BeamResponse,
    method: Method,
    *,
    weld: Value,
    end_weld: bool = False,
    FEXX: Value = E70,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Report:
    """Where the cover plates of a beam may stop, and the end welds that they need (Section F13.3).

    The beam must be braced continuously, and the plates are for positive moment. In the result, `["x_1"]` and `["x_2"]`
    are the theoretical cut-off points, and the plates run from `["x_start"]` to `["x_end"]`, all measured from the left
    end of the beam. The welds at each end carry `["F_plate"]`, which is MQ/I while the plated section stays elastic,
    and the yield force of the plate if it does not.

    Args:
        section: The beam with its cover plates, as made by `sn.cover_plated`.
        response: The solved beam under a combination that suits `method`, as in `beam.solve({"D": 1.2, "L": 1.6})`.
        weld: The size of the fillet welds along both edges of a plate at its ends, as in "1/4 in".
        end_weld: True if a fillet weld of the same size also runs across the end of the plate.

    >>> from steelnb import Beam, cover_plated, uniform_load
    >>> moments = Beam("30 ft", [uniform_load("4.5 klf")]).solve()
    >>> plated = cover_plated("W18x50", "6 in", "1/2 in")
    >>> cover_plate_length(plated, moments, "LRFD", weld="1/4 in", steel="A992")["x_1"]
    7.47 ft
    """
    edition = require_edition(edition, "Section F13.3")
    shape, material = member(section, steel, edition)
    if not (isinstance(shape, MadeShape) and shape._form == "cover-plated I" and shape._component):
        raise InputError(f"{shape.name} has no cover plate. Make one with sn.cover_plated.")
    if not isinstance(response, BeamResponse):
        raise InputError("response must be a solved beam, as in sn.Beam(...).solve({'D': 1.2, 'L': 1.6}).")
    calc, method = Calc(GIRDERS, edition, material, shape), require_method(method, edition)
    report = Report(calc, f"Length of the plates on {shape.name}", method)
    all_act_down = all(load._acts_down for load in response._beam._loads)
    require_factored(response._combination, response._beam.load_types, method, all_act_down=all_act_down)
    calc.stated.append(response._beam._write)
    calc.state(f"The moments are those under {response._label}.")
    points = response._moment.trace(divisions=_SAMPLES)
    peak = calc.given("M_r", max(point.value for point in points))
    sense = "compression" if "S_top" in calc.values else None
    report._add("with the plates", flexure(shape, 0, steel=material, edition=edition, top=sense), peak)
    bare = flexure(shape._component, 0, steel=material, edition=edition)
    calc.heading("Theoretical cut-offs", _SECTION)
    limit = calc.take("M_c", bare._available(method), f"the available strength of {shape._component.name} alone")
    if min(point.value for point in points) < -limit:
        raise NotCoveredError(
            "Section F13.3 is implemented for positive moment only. The bare beam is too weak for the negative moment."
        )
    if not (over := [index for index, point in enumerate(points) if point.value > limit]):
        raise InputError(f"{shape._component.name} carries this moment without a cover plate.")
    calc.take("x_1", points[max(over[0] - 1, 0)].x, "where the moment first reaches that strength")
    calc.take("x_2", points[min(over[-1] + 1, len(points) - 1)].x, "where it falls back to that strength")
    _anchor(calc, shape, method, weld, FEXX, flag("end_weld", end_weld))
    calc.steps(x_start, x_end, L_plate)
    calc.given("L", points[-1].x)
    calc.rule("room for the plate at the left", "x_1 >= l_e", _SECTION)
    calc.rule("room for the plate at the right", "x_end <= L", _SECTION)
    calc.not_covered += [
        "the welds between the ends (sn.flange_welds)",
        "shear, deflection and fatigue at the plate's end",
    ]
    return report


def _anchor(calc: Calc, shape: Shape, method: str, weld: Value, FEXX: Value, has_end_weld: bool) -> None:
    calc.heading("Anchorage beyond each cut-off", _SECTION)
    calc.read("w", weld, name="weld")
    calc.read("F_EXX", FEXX)
    outer_plate(calc, shape)
    _plate_force(calc, method)
    is_full = has_end_weld and calc.meets("w >= 0.75 * t_p")
    calc.conclude(f"the end has {'a full' if is_full else 'a small' if has_end_weld else 'no'} weld across it")
    calc.steps(a_prime[0 if is_full else 1 if has_end_weld else 2], q_c[method], l_side[has_end_weld], extension)
    plate, flange = calc.values["t_p"], calc.values["t_f"]
    size_rules(calc, "", [plate, flange], plate if calc.values["b_p"] <= calc.values["b_f"] else flange)
    calc.rule("the welds within the length a'", "l_req <= a_prime", _SECTION)


def _plate_force(calc: Calc, method: str) -> None:
    calc.step(M_yield[method])
    if calc.holds("M_r <= M_yield"):
        calc.conclude("the plated section stays elastic", _COMMENTARY)
        calc.step(F_elastic)
    else:
        calc.conclude("the plated section yields, and MQ/I does not hold", _COMMENTARY)
        calc.step(F_yielded[method])
        calc.advice.append(
            "The plated section passes first yield, so the end welds carry the plate's full yield force. "
            "An elastic-plastic analysis may give less (Commentary F13.3)."
        )
