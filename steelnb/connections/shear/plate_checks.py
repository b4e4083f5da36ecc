"""The checks that belong to a single plate: its configuration, ductility, flexure, weld and an HSS wall."""

from __future__ import annotations

from steelnb.calc.core import Calc, Factors, since
from steelnb.calc.results import Action, Strength
from steelnb.connections.bolts import bearing
from steelnb.connections.copes import strength as cope_strength
from steelnb.connections.groups.bolts import group_of
from steelnb.connections.shear import welding
from steelnb.connections.shear.bolting import SIDEWAYS, Bolts, flexed
from steelnb.connections.shear.framing import FRAMING, PART_10, Framing, Part
from steelnb.connections.welds.sizing import least_size, rounded_up
from steelnb.errors import NotCoveredError
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value
from steelnb.units.kinds import LENGTH

FRAMING.declare(
    t_max=("in", "maximum thickness that lets the beam's end rotate"),
    M_max__shear=("kip-ft", "maximum moment that the bolts can take"),
    b_t__wall=("", "width-to-thickness ratio of the wider wall of an HSS", r"\lambda_{\mathrm{wall}}", "lambda_wall"),
    F_yp=("ksi", "yield stress of the plate"),
    t_s=("in", "thickness of the support"),
)

EDITIONS, _TABLE, NEAR = since("360-10"), "Manual Table 10-9", 3.5
_STRONGEST = 50.1  # 50 ksi, or 345 MPa


def _numbered(number: str) -> dict[str, str]:
    return {"360-10": f"{PART_10}, single plates", "360-22": f"Manual Eq. {number}"}


e_half, e_whole = FRAMING.define("e = a__shear / 2", _TABLE), FRAMING.define("e = a__shear", _TABLE)
e_extended = {
    False: FRAMING.define("e = a__shear", PART_10),
    True: FRAMING.define("e = a__shear + (n_lines - 1) * g / 2", PART_10),
}
M_max = FRAMING.equation(_numbered("10-7"), "M_max__shear = F_nv / 0.90 * (A_b * C_prime)", editions=EDITIONS)
t_max = FRAMING.equation(_numbered("10-6"), "t_max = 6 * M_max__shear / (F_yp * l**2)", editions=EDITIONS)
combined = FRAMING.equation(_numbered("10-8"), "ratio = (V_r / V_c)**2 + (M_r / M_c)**2", editions=EDITIONS)
R_n_punching = FRAMING.equation(_numbered("10-10"), "R_n = F_u * t_des * l**2 / (5 * e)", editions=since("360-16"))
R_n_torn = {
    is_long_slot: FRAMING.define(
        f"R_n = C__group * {1.0 if is_long_slot else 1.2} * l_c * t * F_u", bearing.FACTORS.reference
    )
    for is_long_slot in (False, True)
}
t_support = FRAMING.define("t_min = 70 * ksi / F_u * 0.707 * 5 / 8 * t_p", "Manual Part 9")
e_buckling = FRAMING.define("e = c__cope")


def is_conventional(calc: Calc, bolts: Bolts, beam_steel: Steel) -> bool:
    given, (rows, pitch, lines, _) = bolts.fastener.bolt, bolts.pattern
    is_slotted = given._hole == "short slot" and not given._is_slotted_along
    if lines > 1 or rows > 12 or not (is_slotted or given._hole == "standard"):
        calc.conclude("the pattern or the holes are outside the conventional limits, so the plate is extended", _TABLE)
        return False
    limits = [f"a__shear <= {NEAR} * inch", "min(l_eh, l_eb) >= 2 * d__bolt"]
    if rows > 5 or not is_slotted:
        # The holes in a stronger web may not stretch before the bolts shear.
        ply = "min(t_p, t_w)" if beam_steel._symbols["F_y"] <= _STRONGEST else "t_p"
        limits.append(f"{ply} <= d__bolt / 2 {'-' if rows > 5 and not is_slotted else '+'} inch / 16")
    is_within = all(calc.meets(limit) for limit in limits)
    calc.conclude(f"the plate is {'conventional' if is_within else 'extended'}", _TABLE)
    if is_within and pitch > 3 + 1e-9:
        calc.advice.append("The Manual's tables of conventional plates are for a pitch of 3 in., and this is more.")
    return is_within


def ductility(calc: Calc, part: Part, bolts: Bolts) -> None:
    calc.heading("Rotational ductility", "J1.2")
    calc.conclude("the plate has to yield before the bolts shear", PART_10)
    calc.take("F_yp", part.steel._symbols["F_y"], "")
    calc.take("F_nv", bolts.fastener._symbols["F_nv"], "", "Table J3.2")
    calc.take("A_b", bolts.fastener._symbols["A_b"], "")
    calc.take("C_prime", group_of(bolts.pattern, None)._solution.capacity, "under a pure moment", "Manual Part 7")
    calc.steps(M_max, t_max)
    calc.rule("the greatest thickness of the plate", "t_p <= t_max", PART_10)


def tearout(frame: Framing, part: Part, bolts: Bolts) -> None:
    """The bolts of an extended plate push in every direction, so each is limited to the tearout of the worst placed."""
    values, fastener, cope = frame.calc.values, bolts.fastener, frame.cope
    first = frame.detail.top + bolts.end
    to_copes = [first - cope._depth] if cope._depth else []
    if cope._bottom_depth:
        to_copes.append(frame.d - cope._bottom_depth - first - bolts.pattern.length)
    calc = frame.calc.part(FRAMING, C__group=values["C__group"])
    for ply, sideways, upright in (
        (part, values["l_eh"], [bolts.end]),
        (Part("beam web", frame.steel, frame.t_w), values["l_eb"], to_copes),
    ):
        clear = min([sideways - fastener.across / 2, *(edge - fastener.along / 2 for edge in upright)])
        calc.take("t", ply.t, f"of the {ply.name}")
        calc.take("F_u", ply.steel._symbols["F_u"], f"for {ply.steel.name}")
        calc.take("l_c", clear, "the minimum from any hole to any edge")
        calc.limit_state(f"tearout of the {ply.name}", R_n_torn[fastener.bolt._hole == "long slot"], bearing.FACTORS)
    frame.add("bolts near an edge", Strength(calc, bearing.BEARING, "the bolts"))
    frame.calc.not_covered.remove(SIDEWAYS)


def in_flexure_too(frame: Framing, part: Part, bolts: Bolts, arm: float, in_shear: Strength, C_b: float) -> None:
    in_flexure, method = flexed(frame, part, bolts, arm, C_b), frame.joint.method
    V_c = next(state.available(method) for state in in_shear._applicable() if "yielding" in state.name)
    M_c = min(state.available(method) for state in in_flexure._applicable() if "rupture" not in state.name)
    shares = frame.calc.part(FRAMING, V_r=frame.R, V_c=V_c, M_r=frame.R * arm, M_c=M_c)
    frame.joint._add_interaction("plate in shear and flexure", shares, "The plate")._add_sum("interaction", combined)
    if frame.calc.edition == "360-10":
        calc = frame.calc.part(FRAMING, part.steel, h_o__cope=bolts.length, t_w=part.t, c__cope=arm)
        cope_strength.as_plate(calc)
        calc.steps(cope_strength.S_net_bar, cope_strength.M_n_elastic, e_buckling)
        calc.limit_state("buckling", cope_strength.R_n, cope_strength.FACTORS)
        frame.add("plate as a double cope", Strength(calc, cope_strength.AT_A_COPE, "the plate"))
    frame.calc.not_covered.append("torsion of the plate, and any need for stabilizer plates")


def weld_to_support(frame: Framing, part: Part, weld: Value | None, FEXX: Value, is_extended: bool) -> None:
    if weld is None:
        least = max(3 / 16, least_size(frame.calc.edition, part.t, frame.support.t))
        w = frame.calc.given("w", max(least, rounded_up(5 / 8 * part.t, 1 / 16)), is_default=True)
    else:
        w = frame.calc.read("w", weld, name="weld")
    base = welding.support_under(frame, 2)
    calc = welding.read_weld(frame, "weld", LENGTH.quantity(w), FEXX, part._replace(count_=2), base, on_edge=False)
    if part.steel._symbols["F_y"] > _STRONGEST or calc.values["F_EXX"] < 69.5:
        raise NotCoveredError(f"{PART_10} sizes this weld for 70 ksi filler metal, and a plate of up to Fy = 50 ksi.")
    calc.given("t_p", part.t)
    calc.given("l", frame.detail.length)
    calc.rule("the weld that develops the plate", "w >= 5 / 8 * t_p", PART_10)
    if is_extended:  # no other check carries its moment into the support
        calc.take("t_s", base.t, "")
        calc.step(t_support)
        calc.rule("the support that develops the plate", "t_s >= t_min", PART_10)
    welding.add_welds(frame, "support", calc, base)
    frame.detail.support_weld = w


def hss_wall(frame: Framing, part: Part, e: float) -> None:
    support, main = frame.support, frame.calc
    main.heading("The wall of the HSS", PART_10)
    main.take("b_t__wall", max(support.shape._properties[name] for name in ("b_t", "h_t")), "for the wider wall")
    main.take("F_y", support.steel._symbols["F_y"], "of the HSS")
    main.take("E", support.steel._symbols["E"], "")
    main.rule("the slenderness of the wall", "b_t__wall <= 1.40 * sqrt(E / F_y)", PART_10)
    if main.edition == "360-10":
        main.take("F_u", support.steel._symbols["F_u"], "of the HSS")
        main.take("t_des", support.t, "")
        main.take("F_yp", part.steel._symbols["F_y"], "")
        main.rule("punching of the wall", "t_p <= F_u / F_yp * t_des", "Table K1.2")
        return
    calc = main.part(FRAMING, support.steel, t_des=support.t, l=frame.detail.length, e=e)
    calc.limit_state("punching", R_n_punching, Factors(0.75, 2.00, PART_10))
    frame.add("column wall", Strength(calc, Action("Strength", "R_n", ""), "the wall"))
