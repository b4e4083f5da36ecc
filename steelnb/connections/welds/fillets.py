"""Sections J2.2 and J2.4: fillet welds, loaded through their centroid."""

from __future__ import annotations

import math

from steelnb.calc.core import (
    LATEST,
    SINCE_1999,
    UNIFIED,
    Calc,
    DefaultText,
    Edition,
    Method,
    basis_of,
    require_edition,
    require_method,
    since,
)
from steelnb.calc.results import Action, Finding, Strength
from steelnb.connections.elements import SHEAR_RUPTURE, R_n_shear_rupture
from steelnb.connections.welds.sizing import E70, FILLET, WELDS, least_size, q_c
from steelnb.errors import InputError, MisfitError, NotCoveredError
from steelnb.sections.steels import Steel, named_steel
from steelnb.signatures import renamed
from steelnb.units.arguments import Value, as_list, count_of, flag, to_angle, to_float
from steelnb.units.kinds import LENGTH

WELDS.declare(
    q_h=("kip/in", "shear flow along a joint"),
    w=("in", "leg size of a fillet weld"),
    A_wet=("in^2", "effective area of the welds across the load"),
    k_ds=("", "directional strength increase of a fillet weld"),
    theta__load=("deg", "angle between a load and the axis of a weld"),
    beta__weld=("", "reduction factor for a long end-loaded weld"),
    l__laid=("in", "actual length of a weld"),
    l_e__weld=("in", "effective length of a long end-loaded weld"),
    t_edge=("in", "thickness of the edge that a weld runs along", r"t_{\mathrm{edge}}", "t_edge"),
)

WELD, WELD_METAL, _LIMITS = Action("Strength", "R_n", ""), "weld rupture", "J2.2b"
NO_GAIN = "welds to the end of a rectangular HSS in tension, which get no directional strength increase"
_ALONG, _SQUARE = DefaultText("0 deg"), math.pi / 2 - 1e-6

F_nw = WELDS.equation("Table J2.5", "F_nw = 0.60 * F_EXX", editions=SINCE_1999)
k_ds = WELDS.equation(
    {"LRFD-1999": "Appendix J2.4", "360-05": "J2-5"}, "k_ds = 1.0 + 0.50 * sin(theta__load)**1.5", editions=SINCE_1999
)
beta = WELDS.equation("J2-1", "beta__weld = 1.2 - 0.002 * (l / w)", at_most="1", editions=SINCE_1999)
l_e, l_e_greatest = WELDS.define("l_e__weld = beta__weld * l", _LIMITS), WELDS.define("l_e__weld = 180 * w", _LIMITS)
beta_least, undersized, over_filler = (
    WELDS.define("beta__weld = 0.60", _LIMITS),
    WELDS.define("w = l / 4", _LIMITS),
    WELDS.define("w = w - t_filler", "J5.1"),
)
A_we = WELDS.define("A_we = n__welds * 0.707 * w * l", "J2.2a")
A_we_shortened = WELDS.define("A_we = n__welds * 0.707 * w * l_e__weld", "J2.2a")
A_wet = WELDS.define("A_wet = 0.707 * w * l_t", "J2.2a")
R_n = WELDS.equation({"LRFD-1999": "J2.4", "360-05": "J2-4"}, "R_n = F_nw * A_we * k_ds", editions=SINCE_1999)
R_n_along = WELDS.define("R_n = F_nw * A_we", R_n.reference)
R_n_mixed = WELDS.equation(
    {"360-05": "J2-9", "360-10": "J2-10", "360-16": "J2-6"}, "R_n = F_nw * max(A_we + A_wet, 0.85 * A_we + 1.5 * A_wet)"
)
R_n_summed = WELDS.define("R_n = F_nw * (A_we + A_wet)", "J2.4")
A_base = {
    False: WELDS.define("A_nv = n__welds * l__laid * t"),
    True: WELDS.define("A_nv = (n__welds * l__laid + l_t) * t"),
}
pitch = WELDS.equation("J2.2b, intermittent welds", "s = n__welds * q_c * l / q_h", editions=SINCE_1999)


@renamed(edge="edge_thickness")
def fillet_weld(
    size: Value,
    length: Value,
    *,
    welds: int = 1,
    angle: Value = _ALONG,
    transverse: Value | None = None,
    directional: bool = True,
    end_loaded: bool = True,
    joins: tuple[Value, Value] | None = None,
    edge_thickness: Value | None = None,
    base: Value | None = None,
    filler: Value = 0,
    FEXX: Value = E70,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The strength of parallel fillet welds under a load through their centroid (Sections J2.2 and J2.4).

    The result is a `Strength` for all the welds: read its `.lrfd` or `.asd`. The base metal and the limits on the size
    of the weld are checked only if their thicknesses are given. For an eccentric load, use `sn.weld_group`.

    Args:
        size: The leg size of the welds, as in "1/4 in".
        length: The length of each one of the parallel welds, as in "8 in".
        welds: The number of parallel welds, as in 2.
        angle: The angle between the load and the axis of the welds, from "0 deg" for longitudinal welds to "90 deg" for
            transverse ones. Its sign makes no difference.
        transverse: The total length of any further weld of the same size across the load, as in "6 in". The parallel
            welds must then lie along the load, with no `angle`. If it is left out, there is no such weld.
        directional: True increases the strength of a weld that is loaded at an angle to its axis. False leaves out that
            increase, as is required at the end of a rectangular HSS in tension.
        end_loaded: True reduces the effective length of a weld that is over 100 times its size in length. False is for
            a weld that takes its load all along, such as that of a flange to a web. A weld that is perpendicular to its
            load is never end-loaded.
        joins: The thicknesses of the two parts that are joined, as in `("3/8 in", "1/2 in")`. If it is left out, the
            minimum size of weld is not checked.
        edge_thickness: The thickness of the part whose edge the weld runs along, as in "3/8 in". If it is left out, the
            maximum size of weld is not checked.
        base: The thickness of base metal that each weld shears, as in "3/8 in". For welds opposite each other on the
            two faces of one plate, that is half its thickness. If it is left out, the base metal is not checked.
        filler: The thickness of a thin filler under the weld, as in "1/8 in". It is subtracted from `size`.
        steel: The grade of the base metal, as in "A36", or an `sn.Steel` of your own. Give it with `base`, and
            otherwise leave it out.

    >>> fillet_weld("1/16 in", "1 in").lrfd
    1.39 kip
    """
    edition = require_edition(edition, "Section J2", SINCE_1999)
    calc = Calc(WELDS, edition, *([] if base is None else [named_steel(steel, edition)]))
    if base is None and steel is not None:
        raise InputError('steel is for the base metal, so give its thickness too. For example: base="3/8 in".')
    calc.read("w", size, name="size")
    laid = calc.read("l", length, name="length")
    calc.given("n__welds", count_of("welds", welds))
    calc.read("F_EXX", FEXX)
    turn = math.asin(abs(math.sin(to_angle("angle", angle))))
    calc.given("theta__load", turn if turn > 1e-9 else 0.0, is_default=angle is _ALONG)
    if transverse is not None and (calc.read("l_t", transverse, name="transverse") and calc.values["theta__load"]):
        raise InputError(
            "With a transverse weld, the others lie along the load. Leave out angle, or use sn.weld_group."
        )
    size_rules(
        calc,
        "",
        [] if joins is None else read_joins(joins),
        None if edge_thickness is None else to_float("edge_thickness", edge_thickness, LENGTH),
    )
    if filler and calc.read("t_filler", filler, "not negative", name="filler") and calc.step(over_filler) <= 0:
        raise MisfitError(f"A weld of size = {size} does not reach over filler = {filler}.")
    if laid > 100 * calc.values["w"] and (turn >= _SQUARE or not flag("end_loaded", end_loaded)):
        calc.state("The weld takes its load all along and is not end-loaded, so its whole length counts.")
    weld_metal(calc, flag("directional", directional), flag("end_loaded", end_loaded))
    if base is None:
        calc.not_covered.append("the base metal (Sect. J4)")
    else:
        calc.heading("Base metal", "J4.2")
        calc.read("t", base, name="base")
        calc.take("l__laid", laid, "")
        calc.step(A_base[transverse is not None])
        calc.limit_state("shear rupture of the base metal", R_n_shear_rupture, SHEAR_RUPTURE)
        if (1.00 if edition in UNIFIED else 0.90) * calc.values["F_y"] < SHEAR_RUPTURE.phi * calc.values["F_u"]:
            calc.advice.append(
                "In this steel, a part that is no longer than its welds yields in shear before it ruptures. "
                "Check that with sn.plate_shear."
            )
        calc.not_covered.append("yielding, tensile rupture and block shear of the parts (Sect. J4)")
    calc.not_covered += [
        *(["the minimum size (Table J2.4)"] if joins is None else []),
        *(["the maximum size along an edge (Sect. J2.2b)"] if edge_thickness is None else []),
        *([NO_GAIN] if directional and (transverse is not None or calc.values["theta__load"]) else []),
        "eccentricity",
        "shear lag in the member (Sect. D3)",
    ]
    return Strength(calc, WELD, "fillet welds")


def read_joins(joins: tuple[Value, Value]) -> list[float]:
    if len(sizes := as_list(joins)) != 2:
        raise InputError('joins has the thicknesses of the two parts. For example: joins=("3/8 in", "1/2 in").')
    return [to_float("joins", size, LENGTH) for size in sizes]


def size_rules(calc: Calc, where: str, joins: list[float], edge: float | None = None) -> None:
    """Check the weld size w against its limits. `where` tells this weld from others, as in " on the support"."""
    if joins:
        calc.take(
            "w_min", least_size(calc.edition, *joins, size=calc.values["w"]), "for the parts joined", "Table J2.4"
        )
        calc.rule(f"the least size of the weld{where}", "w >= w_min", "Table J2.4")
    if edge:
        calc.take("t_edge", edge, "")
        calc.rule(
            f"the greatest size of the weld{where}",
            "w <= t_edge" if edge < 0.25 - 1e-9 else "w <= t_edge - inch / 16",
            _LIMITS,
        )


def weld_metal(calc: Calc, is_directional: bool = True, is_end_loaded: bool = False) -> None:
    """Add the rupture of n__welds fillets of size w and length l, using theta__load and l_t if `calc` has them."""
    values, area = calc.values, A_we
    calc.step(F_nw)
    if "l_t" in values:
        calc.step(A_wet)
    if values["l"] < 4 * values["w"] * (1 - 1e-9):
        calc.holds("l < 4 * w")
        calc.conclude("the weld is too short for its whole size to count", _LIMITS)
        calc.step(undersized)
    elif is_end_loaded and values.get("theta__load", 0) < _SQUARE and values["l"] > 100 * values["w"]:
        is_very_long = calc.holds("l > 100 * w") and calc.holds("l > 300 * w")
        if is_very_long and calc.edition not in UNIFIED:
            raise NotCoveredError(f"Section J2.2b is not implemented for {calc.edition} beyond 300 times the size.")
        calc.conclude("the weld is so long that its middle carries less than its ends", _LIMITS)
        if not (is_capped := is_very_long and calc.edition in since("360-10")):
            calc.step(beta_least if is_very_long else beta)
        calc.step(l_e_greatest if is_capped else l_e)
        area = A_we_shortened
    calc.step(area)
    if "l_t" in values:
        equation = R_n_mixed if is_directional and calc.edition in UNIFIED else R_n_summed
    elif is_directional and values.get("theta__load"):
        calc.step(k_ds)
        equation = R_n
    else:
        equation = R_n_along
    calc.limit_state(WELD_METAL, equation, FILLET)


def fillets(
    parent: Calc, w: float, l: float, count: int, F_EXX: float, *, is_end_loaded: bool = False, **direction: float
) -> Strength:
    """The strength of fillet welds that are one part of a connection. `direction` may have theta__load or l_t."""
    calc = parent.part(WELDS, w=w, l=l, n__welds=count, F_EXX=F_EXX, **direction)
    weld_metal(calc, True, is_end_loaded)
    return Strength(calc, WELD, "fillet welds")


def intermittent_weld(
    size: Value,
    segment: Value,
    q: Value,
    method: Method,
    *,
    welds: int = 2,
    FEXX: Value = E70,
    edition: Edition = LATEST,
) -> Finding:
    """The maximum pitch, center to center, at which intermittent fillet welds can carry a shear flow.

    The result is a `Finding`, whose `.value` is the pitch. Only the strength of the weld metal is considered, and not
    the maximum spacing in a built-up member.

    Args:
        size: The leg size of the welds, as in "1/4 in".
        segment: The length of each piece of weld, as in "3 in". It must be at least four times `size`, and 1-1/2 in.
        q: The required shear flow on all the lines of weld together, as a positive value, as in "3 kip/in".
        welds: The number of lines of weld that share the shear flow, as in 2 for one on each side of a web.

    >>> intermittent_weld("1/4 in", "3 in", "3 kip/in", "LRFD").value
    11.1 in
    """
    calc = Calc(WELDS, require_edition(edition, "Section J2", SINCE_1999))
    leg, length = calc.read("w", size, name="size"), calc.read("l", segment, name="segment")
    calc.read("q_h", q, name="q")
    calc.read("F_EXX", FEXX)
    calc.given("n__welds", count_of("welds", welds))
    if length < max(4 * leg, 38 / 25.4) - 1e-9:
        raise NotCoveredError("Section J2.2b needs each segment to be four times its size, and at least 1-1/2 in.")
    if calc.steps(q_c[method := require_method(method, calc.edition)], pitch) < length:
        raise InputError(f"Even continuous welds of size = {size} cannot carry q = {q}.")
    calc.not_covered += [
        "the maximum spacing in a built-up member (Sect. D4 and E6)",
        "the minimum and maximum size (Sect. J2.2b)",
        "the base metal",
        "fatigue (Appendix 3)",
    ]
    return Finding(calc, "s", "Pitch of intermittent fillets", basis_of(calc.edition, method))
