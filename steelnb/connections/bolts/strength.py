"""The bolts themselves: in shear, in tension, and in both."""

from __future__ import annotations

from steelnb.calc.core import LATEST, SINCE_1999, Calc, Edition, Factors, Method, cite, require_method, since
from steelnb.calc.results import Action, Strength
from steelnb.connections.bolts.bolt import BOLTS, Bolt, Fastener, fastener_of, j3
from steelnb.errors import InputError, MisfitError, NotCoveredError
from steelnb.units.arguments import Value, count_of
from steelnb.units.kinds import FORCE

BOLTS.declare(
    r_nv=("kip", "nominal shear strength of one bolt"),
    l_joint=("in", "length of the pattern of bolts", r"l_{\mathrm{joint}}", "l_joint"),
    k_filler=("", "reduction for a filler", r"k_{\mathrm{filler}}", "k_filler"),
)

SHEAR, TENSION = Action("Shear strength", "R_n", ""), Action("Tensile strength", "R_n", "")
FACTORS, BOLT_SHEAR = Factors(0.75, 2.00, j3(6)), "bolt shear"
_STRENGTH, _FILLERS = {"LRFD-1999": "J3.6", "360-05": "J3-1"}, {"LRFD-1999": "J6", "360-05": "J5", "360-10": "J5.2"}

r_nv = BOLTS.equation(j3(6), "r_nv = n_s * F_nv * A_b", editions=SINCE_1999)
R_n_shear, R_n_tension = BOLTS.define("R_n = n_b * r_nv", _STRENGTH), BOLTS.define("R_n = n_b * F_nt * A_b", _STRENGTH)
long_joint = {
    True: BOLTS.define("F_nv = 0.833 * F_nv", "Table J3.2"),
    False: BOLTS.define("F_nv = 0.80 * F_nv", "Table J3.2"),
}
long_grip = BOLTS.define("F_nv = F_nv * (1 - 0.16 * (grip - 5 * d__bolt) / inch)", "Table J3.2")
k_filler = BOLTS.equation(
    _FILLERS, "k_filler = 1 - 0.4 * (t_filler / inch - 0.25)", at_least="0.85", editions=since("360-10")
)
k_filler_old = BOLTS.equation(
    _FILLERS, "k_filler = 1 - 0.4 * (t_filler / inch - 0.25)", editions=("LRFD-1999", "360-05")
)
with_filler = BOLTS.define("F_nv = k_filler * F_nv")
f_rv = BOLTS.define("f_rv = V_r / (n_b * A_b)")
F_nt_reduced = {
    "LRFD": BOLTS.equation(
        {"LRFD-1999": "Table J3.5", "360-05": "J3-3a"},
        "F_nt__shear = 1.3 * F_nt - F_nt / (0.75 * F_nv) * f_rv",
        at_most="F_nt",
        editions=SINCE_1999,
    ),
    "ASD": BOLTS.equation("J3-3b", "F_nt__shear = 1.3 * F_nt - 2.00 * F_nt / F_nv * f_rv", at_most="F_nt"),
}
R_n_combined = BOLTS.equation(
    {"LRFD-1999": "J3.7", "360-05": "J3-2"}, "R_n = n_b * F_nt__shear * A_b", editions=SINCE_1999
)


def one_bolt_in_shear(calc: Calc) -> float:
    """Find r_nv on n_s planes, reduced for the joint's length, its fillers and the grip if `calc` has those values."""
    is_modern = calc.edition in k_filler.editions
    if "l_joint" in calc.values and calc.holds(f"l_joint > {38 if is_modern else 50} * inch"):
        calc.conclude("the joint is so long that its end bolts take more than their share")
        calc.step(long_joint[is_modern])
    elif "l_joint" in calc.values:
        calc.conclude("the bolts share the load")
    if calc.values.get("t_filler", 0) > 0.25 + 1e-9:
        if not is_modern and calc.values["t_filler"] > 0.75 + 1e-9:
            section = f"{cite(_FILLERS, calc.edition)} of {calc.edition}"
            raise NotCoveredError(f"{section} gives no reduction for a filler over 3/4 in. thick. Develop the filler.")
        calc.steps(k_filler if is_modern else k_filler_old, with_filler)
    if calc.values.get("grip", 0) > 5 * calc.values["d__bolt"] and calc.step(long_grip) <= 0:
        raise MisfitError("The grip is too long for an A307 bolt to carry any shear.")
    return calc.step(r_nv)


def bolt_shear(
    bolt: Bolt,
    n: int = 1,
    *,
    planes: int = 1,
    length: Value | None = None,
    filler: Value = 0,
    grip: Value | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The shear strength of one bolt, or of several that share a concentric load (Section J3).

    The result is a `Strength` for all `n` bolts: read its `.lrfd` or `.asd`. The connected parts are checked by
    `sn.bolt_bearing`, and slip by `sn.bolt_slip`.

    Args:
        n: The number of bolts, as in 4.
        planes: The number of shear planes through each bolt: 1 for single shear, and 2 for double shear.
        length: For an end-loaded joint, the distance along the load between the centers of its first and last bolts, as
            in "42 in". Over 38 in., or 50 in. before 360-10, it reduces the strength. If it is left out, no reduction
            is made.
        filler: The total thickness of undeveloped fillers, as in "3/8 in". Over 1/4 in., it reduces the strength.
        grip: For A307 bolts only, the total thickness that a bolt clamps, as in "4 in". Over five diameters, it reduces
            the strength. If it is left out, no reduction is made.

    >>> from steelnb import bolt
    >>> bolt_shear(bolt("3/4 in", "A325-N")).lrfd
    17.9 kip
    """
    fastener = fastener_of(bolt, edition)
    calc = Calc(BOLTS, fastener.edition).part(
        BOLTS, fastener, n_b=count_of("n", n), n_s=count_of("planes", planes, most=20)
    )
    if length is not None:
        calc.read("l_joint", length, "not negative", name="length")
    if filler:
        calc.read("t_filler", filler, "not negative", name="filler")
    if grip is not None:
        if bolt._grade != "A307":
            raise InputError("grip matters only for A307 bolts. Leave it out.")
        calc.read("grip", grip)
    one_bolt_in_shear(calc)
    calc.limit_state(BOLT_SHEAR, R_n_shear, FACTORS)
    calc.not_covered += [
        "bearing and tearout of the connected parts",
        *(["slip"] if bolt._surface else []),
        "eccentricity",
        "spacing",
    ]
    if length is None:
        calc.not_covered.append("the reduction in a long, end-loaded joint (Table J3.2)")
    if grip is None and bolt._grade == "A307":
        calc.not_covered.append("the reduction for a grip over five diameters (Table J3.2)")
    return Strength(calc, SHEAR, counted(n, fastener))


def bolt_tension(
    bolt: Bolt, n: int = 1, *, Vr: Value = 0, method: Method | None = None, edition: Edition = LATEST
) -> Strength:
    """The tensile strength of one or more bolts, reduced for any shear that they also carry (Section J3).

    The result is a `Strength` for all `n` bolts: read its `.lrfd` or `.asd`. Prying adds to the tension in a bolt, and
    is checked by `sn.prying`.

    Args:
        n: The number of bolts, as in 4.
        Vr: The required shear on all `n` bolts together, on one shear plane, as a positive value, as in "8 kip".
        method: The design method that `Vr` comes from, "LRFD" or "ASD". The result then holds for that method alone. It
            may be left out if there is no `Vr`.

    >>> from steelnb import bolt
    >>> bolt_tension(bolt("3/4 in", "A325-N"), Vr="8 kip", method="LRFD").lrfd
    25.4 kip
    """
    fastener = fastener_of(bolt, edition)
    calc = Calc(BOLTS, fastener.edition).part(BOLTS, fastener, n_b=count_of("n", n))
    only = method_for(calc, "V_r", Vr, method)
    strength = in_tension(calc, fastener, only)
    if only and calc.values["f_rv"] > calc.values["F_nv"] * (FACTORS.phi if only == "LRFD" else 1 / FACTORS.omega) * (
        1 + 1e-11
    ):
        raise InputError(
            f"Vr = {FORCE.quantity(calc.values['V_r'])} alone breaks these bolts, so they can carry no tension."
        )
    calc.not_covered += ["prying, which adds to the tension (sn.prying)", *left_by_shear(calc, bolt)]
    calc.not_covered.append("fatigue (Appendix 3)")
    return strength


def method_for(calc: Calc, symbol: str, load: Value, method: str | None, name: str = "") -> str:
    """Read a load that lowers a strength. Return the one method that the result then holds for, or "" for no load."""
    is_loaded = bool(load and calc.read(symbol, load, "not negative", name=name))
    chosen = require_method(method or "", calc.edition) if is_loaded or method is not None else ""
    return chosen if is_loaded else ""


def left_by_shear(calc: Calc, bolt: Bolt) -> list[str]:
    """The checks that are still needed when a bolt in tension also carries the shear V_r."""
    return (
        ["bearing and tearout", *(["slip (sn.bolt_slip)"] if bolt._surface else [])] if calc.values.get("V_r") else []
    )


def advise_pretension(calc: Calc, fastener: Fastener) -> None:
    """Note that bolts stronger than A325 must be pretensioned for tension. Slip-critical ones already are."""
    if fastener.bolt._grade not in ("A307", "A325") and not fastener.bolt._surface:
        calc.advice.append(f"{fastener.short_name} bolts in tension must be pretensioned, and not just snug-tight.")


def in_tension(calc: Calc, fastener: Fastener, method: str) -> Strength:
    """The tensile strength of n_b bolts, which share the shear V_r if there is one.

    The caller must check that the bolts can carry that shear.
    """
    advise_pretension(calc, fastener)
    if not calc.values.get("V_r"):
        calc.limit_state("bolt tension", R_n_tension, FACTORS)
        return Strength(calc, TENSION, counted(calc.values["n_b"], fastener))
    calc.step(f_rv)
    if calc.step(F_nt_reduced[method]) < (least := 0.3 * calc.values["F_nt"]):
        calc.take("F_nt__shear", least, "its value at the full shear strength, which this shear exceeds")
    calc.limit_state("bolt tension with shear", R_n_combined, FACTORS._replace(reference=j3(7)))
    return Strength(calc, TENSION, counted(calc.values["n_b"], fastener), method)


def counted(n: float, fastener: Fastener) -> str:
    return (
        f"one {fastener.short_name} bolt"
        if n == 1
        else f"{n:.3g} {fastener.short_name} bolts".replace(" ", " \N{MULTIPLICATION SIGN} ", 1)
    )
