"""The shear between a flange or cover plate and what it is joined to, and the welds or bolts that carry it."""

from __future__ import annotations

import math
from collections.abc import Mapping

from steelnb.calc.core import (
    LATEST,
    SINCE_1999,
    UNIFIED,
    Calc,
    Edition,
    Method,
    Topic,
    basis_of,
    require_edition,
    require_method,
)
from steelnb.calc.results import Finding
from steelnb.connections.welds.sizing import E70, WELDS, size_fillet
from steelnb.errors import InputError, MisfitError
from steelnb.members.shear.webs import CHAPTER_G
from steelnb.sections.made import MadeShape
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value, count_of
from steelnb.units.kinds import LENGTH

GIRDERS = Topic("", CHAPTER_G, WELDS)
GIRDERS.declare(
    w_r__flange=("kip/in", "load per length that bears on a flange"),
    s_req=("in", "pitch that the strength allows", r"s_{\mathrm{req}}", "s_req"),
    n__fasteners=("", "number of fasteners side by side"),
    r_c=("kip", "available strength of one fastener"),
)

shear_flow = GIRDERS.equation("Shear flow", "q_h = V_r * Q__moment / I_x", editions=SINCE_1999)
Q = GIRDERS.define("Q__moment = b_p * t_p * y_f")
q_each, q_loaded = GIRDERS.define("q = q_h / 2"), GIRDERS.define("q = sqrt(q_h**2 + w_r__flange**2) / 2")
t_web = {
    "LRFD": GIRDERS.define("t_min = 2 * q / (0.75 * 0.60 * F_u)", "J4.2"),
    "ASD": GIRDERS.define("t_min = 2.00 * 2 * q / (0.60 * F_u)", "J4.2"),
}
s_strength = GIRDERS.equation("Shear flow", "s_req = n__fasteners * r_c / q_h", editions=SINCE_1999)
s_compression = GIRDERS.equation("E6.2", "s_max = 0.75 * t_p * sqrt(E / F_y)", at_most="12 * inch", editions=UNIFIED)
s = GIRDERS.define("s = min(s_req, s_max)")


def outer_plate(calc: Calc, section: Shape) -> None:
    """Record the first moment of area, Q, of whichever flange or cover plate has the largest."""
    if not isinstance(section, MadeShape) or section._form not in ("built-up I", "cover-plated I"):
        raise InputError(
            f"{section.name} has no welded flange or plate. Make one with sn.built_up_i or sn.cover_plated."
        )
    p = section._properties
    centroid = p.get("y", p["d"] / 2)
    plates = [part for part in section._parts if part.name.endswith(("flange", "plate"))]
    part = max(plates, key=lambda part: part.A * abs(part.depth - centroid))
    t = math.sqrt(12 * part.Ix / part.A)
    calc.take("b_p", part.A / t, f"of the {part.name.lower()}")
    calc.take("t_p", t, "")
    calc.take("y_f", abs(part.depth - centroid), "from the centroid of the section to its middle")
    calc.step(Q)


def flange_welds(
    section: Shape,
    Vr: Value,
    method: Method,
    *,
    wr: Value = 0,
    FEXX: Value = E70,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Finding:
    """The size of the two continuous fillet welds that join a flange to a girder's web, or a cover plate to a beam.

    The welds carry the shear flow VQ/I, for whichever flange or plate has the larger Q. In the result, `.value` is the
    weld size and `["q_h"]` is the shear flow on both welds together.

    Args:
        section: The welded section, as made by `sn.built_up_i` or `sn.cover_plated`.
        Vr: The required shear strength of the member at this point, as a magnitude, as in "400 kip".
        wr: A required load per length that bears directly on the flange and must cross the welds, as a magnitude, as in
            "5 klf".

    >>> from steelnb import built_up_i
    >>> flange_welds(built_up_i("60 in", "3/8 in", "18 in", "1.5 in"), "400 kip", "LRFD", steel="A992").value
    3/16 in
    """
    edition = require_edition(edition, "Section F13.3", SINCE_1999)
    shape, material = member(section, steel, edition)
    calc, method = Calc(GIRDERS, edition, material, shape), require_method(method, edition)
    calc.read("V_r", Vr, "not negative")
    calc.read("F_EXX", FEXX)
    outer_plate(calc, shape)
    calc.step(shear_flow)
    calc.step(q_loaded if wr and calc.read("w_r__flange", wr, "not negative", name="wr") else q_each)
    is_girder = shape._form == "built-up I"
    size_fillet(calc, method, calc.values["t_p"], calc.values["t_w" if is_girder else "t_f"])
    if is_girder:
        if calc.step(t_web[method]) > calc.values["t_w"]:
            raise InputError(
                "The web would rupture beside any weld that carries this shear flow. It needs to be thicker."
            )
        calc.meets("t_w >= t_min")
        calc.conclude("the web beside the welds is strong enough")
    else:
        _require_room(calc.values)
    calc.not_covered += ["concentrated loads that cross the welds", "fatigue (Appendix 3)"]
    return Finding(calc, "w", f"Fillets on {shape.name}", basis_of(edition, method))


def _require_room(values: Mapping[str, float]) -> None:
    """The fillets run along the edges of whichever is narrower, the plate or the flange."""
    edge = values["t_p" if values["b_p"] <= values["b_f"] else "t_f"]
    if values["w"] > edge - (edge > 1 / 4 - 1e-9) / 16 + 1e-9:
        raise MisfitError(
            f"This needs fillets of {LENGTH.quantity(values['w'])}, which Section J2.2b does not allow along an edge "
            f"{LENGTH.quantity(edge)} thick."
        )


def connector_spacing(
    section: Shape,
    Vr: Value,
    *,
    strength: Value,
    rows: int = 2,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Finding:
    """The maximum pitch of the bolts or intermittent welds that join a cover plate to a beam.

    The connectors carry the shear flow VQ/I. The pitch is also limited by Section E6.2, so that a plate in compression
    does not buckle between them. The `.value` of the result is the pitch, along the beam.

    Args:
        section: The section with its plates, as made by `sn.cover_plated` or `sn.built_up_i`.
        Vr: The required shear strength of the member at this point, as a magnitude, as in "100 kip".
        strength: The available shear strength of one bolt or one length of weld, as in "9.49 kip". It must be by the
            same method, LRFD or ASD, as `Vr`.
        rows: The number of connectors side by side across the width of the plate, as in 2.

    >>> from steelnb import cover_plated
    >>> connector_spacing(cover_plated("W18x50", "10 in", "1/2 in"), "100 kip", strength="9.49 kip", steel="A992").value
    6.80 in
    """
    shape, material = member(section, steel, edition := require_edition(edition, "Section F13.3"))
    calc = Calc(GIRDERS, edition, material, shape)
    calc.read("V_r", Vr)
    calc.read("r_c", strength, name="strength")
    calc.given("n__fasteners", count_of("rows", rows, most=20))
    outer_plate(calc, shape)
    calc.steps(shear_flow, s_strength, s_compression, s)
    calc.not_covered += ["holes in the flange (Sect. F13.1)", "the ends of the plate (Sect. F13.3)"]
    return Finding(calc, "s", f"Pitch of connectors on {shape.name}")
