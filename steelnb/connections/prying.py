"""Manual Part 9: a flange that bends under its bolts pries against its own edge, and so adds to their tension."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import LATEST, Calc, Edition, Equation, Method, Topic, require_edition, require_method, since
from steelnb.calc.results import Check, Strength
from steelnb.connections.bolts.bearing import Pattern
from steelnb.connections.bolts.bolt import BOLTS, Bolt, Fastener, fastener_of
from steelnb.connections.bolts.layout import edge_rules, spacing_rules
from steelnb.connections.bolts.strength import FACTORS, TENSION, bolt_tension, left_by_shear
from steelnb.errors import InputError, MisfitError, NotCoveredError
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value, one_of

PRYING = Topic("pry", BOLTS)
PRYING.declare(
    T_c__bolt=("kip", "available tensile strength of one bolt"),
    a__pry=("in", "distance from a bolt to the edge of the flange"),
    b__pry=("in", "distance from a bolt to the stem"),
    a_prime=("in", "lever arm of the prying force", r"a^{\prime}", "a'"),
    b_prime=("in", "lever arm of the bolt's force", r"b^{\prime}", "b'"),
    d_prime=("in", "width of a hole, along the flange", r"d^{\prime}", "d'"),
    rho=("", "ratio of the two lever arms"),
    delta=("", "ratio of the flange's net length at the bolts to its gross length"),
    t_c=("in", "thickness that develops the bolt with no prying"),
    t_np=("in", "thickness at which this load causes no prying"),
    alpha=("", "ratio of moments, bolt line to stem, that gives the maximum strength", r"\alpha^{\prime}", "alpha'"),
    alpha__needed=("", "ratio of those moments for the minimum thickness", r"\alpha^{\prime\prime}", "alpha''"),
    alpha__moments=("", "ratio of the moments at the bolt and the stem"),
    beta=("", "reserve of strength in the bolt, divided by rho"),
    Q=("", "fraction of a bolt's strength that is left after prying"),
    q_r=("kip", "prying force"),
)

_MANUAL, _16TH = "Manual Part 9, prying", since("360-22")


def _thickness(symbol: str, force: str, divisor: str = "") -> dict[str, Equation]:
    sources = {
        "LRFD": f"4 * {force} * b_prime / (0.90 * p * F_u{divisor})",
        "ASD": f"4 * 1.67 * {force} * b_prime / (p * F_u{divisor})",
    }
    return {
        method: PRYING.equation(f"{_MANUAL}, {method}", f"{symbol} = sqrt({source})")
        for method, source in sources.items()
    }


b_prime = PRYING.equation(_MANUAL, "b_prime = b__pry - d__bolt / 2")
a_prime = PRYING.equation(_MANUAL, "a_prime = min(a__pry, 1.25 * b__pry) + d__bolt / 2")
rho, delta = PRYING.equation(_MANUAL, "rho = b_prime / a_prime"), PRYING.equation(_MANUAL, "delta = 1 - d_prime / p")
t_c, t_np = _thickness("t_c", "T_c__bolt"), _thickness("t_np", "T_r__bolts")
t_min = _thickness("t_min", "T_r__bolts", " * (1 + delta * alpha__needed)")
alpha_prime = PRYING.equation(_MANUAL, "alpha = 1 / (delta * (1 + rho)) * ((t_c / t)**2 - 1)")
Q = {
    "bolt": PRYING.define("Q = 1"),
    "both": PRYING.equation(_MANUAL, "Q = (t / t_c)**2 * (1 + delta * alpha)"),
    "flange": PRYING.define("Q = (t / t_c)**2 * (1 + delta)", _MANUAL),
}
R_n = PRYING.define("R_n = Q * r_n", _MANUAL)
beta = PRYING.equation(_MANUAL, "beta = 1 / rho * (T_c__bolt / T_r__bolts - 1)")
alpha_needed = {
    True: PRYING.define("alpha__needed = 1"),
    False: PRYING.define("alpha__needed = 1 / delta * (beta / (1 - beta))", at_most="1"),
}
alpha = PRYING.define(
    "alpha__moments = 1 / delta * (T_r__bolts / T_c__bolt * (t_c / t)**2 - 1)", _MANUAL, at_least="0", at_most="1"
)
q_r = PRYING.equation(_MANUAL, "q_r = T_c__bolt * delta * alpha__moments * rho * (t / t_c)**2")
_TRIBUTARY = {
    True: "min(l_e__bolt, 1.75 * b__pry) + min(s / 2, 1.75 * b__pry)",
    False: "min(l_e__bolt + s / 2, s, 2 * b__pry)",
}
p_end = {
    is_new: PRYING.define(f"p = {source}", _MANUAL, at_most="s" if is_new else None)
    for is_new, source in _TRIBUTARY.items()
}
p_most = {True: PRYING.define("p = 3.5 * b__pry", _MANUAL), False: PRYING.define("p = 2 * b__pry", _MANUAL)}
_FINDINGS = {"bolt": "bolt tension", "both": "bolt tension with prying", "flange": "bending of the flange"}


def prying(
    shape: str | Shape,
    bolt: Bolt,
    Tr: Value,
    method: Method,
    *,
    gage: Value,
    p: Value | None = None,
    pitch: Value | None = None,
    end: Value | None = None,
    leg: Literal["long", "short"] | str = "long",
    Vr: Value = 0,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Check:
    """Check one bolt in tension together with the flange or angle leg that it holds, with prying (Manual Part 9).

    Give either `p`, or both `pitch` and `end`. The result is a `Check`, and its `["t_np"]` is the thickness at which
    there is no prying. If the bolt alone can carry `Tr`, then `["q_r"]` is the prying force and `["t_min"]` is the
    thickness that is needed.

    Args:
        shape: The tee, I-shape or single angle whose flange or leg is bolted, as in "WT6x17.5".
        Tr: The required tension in one bolt, without the prying force, as a positive value, as in "15 kip".
        gage: For a tee or I-shape, the distance between the two lines of bolts, one on each side of the stem, as in
            "3.5 in". For an angle, the distance from its heel to the line of bolts.
        p: The tributary length of flange for one bolt, measured along the shape, as in "4 in". It is limited to 3.5b,
            or to 2b before 360-22, where b is the distance from the bolt to the stem. If it is left out, it is found
            for an end bolt from `pitch` and `end`.
        pitch: The distance between bolts along the shape, center to center, as in "5 in". Leave it out with `p`.
        end: The distance from the center of the end bolt to the cut end of the shape, as in "2 in". Leave it out with
            `p`.
        leg: For an angle, the leg that is bolted, "long" or "short". The other leg is taken to be held against
            rotation.
        Vr: The required shear on that one bolt, as a positive value, as in "5 kip". It reduces the tensile strength.

    >>> from steelnb import bolt
    >>> prying("WT6x17.5", bolt("3/4 in", "A325-N"), "15 kip", "LRFD", gage="3.5 in", pitch="5 in", end="2 in")["t_min"]
    0.392 in
    """
    fastener = fastener_of(bolt, require_edition(edition, "Prying (Manual Part 9)"))
    section, material = member(shape, steel, fastener.edition)
    calc, method, sizes = (
        Calc(PRYING, fastener.edition, material, fastener),
        require_method(method, fastener.edition),
        section._properties,
    )
    calc.read("T_r__bolts", Tr)
    distance = calc.read("g", gage, name="gage")
    if section._form in ("I", "tee"):
        if one_of("leg", leg, ("long", "short")) != "long":
            raise InputError(f"leg is for an angle, and not for {section.name}. Leave it out.")
        calc.given("t", sizes["tf"])
        b, a = (distance - sizes["tw"]) / 2, (sizes["bf"] - distance) / 2
    elif section._form == "angle":
        calc.advice.append("The other leg is taken to be held against rotation, as in a pair of angles back to back.")
        b, a = (
            distance - calc.given("t", sizes["t"]) / 2,
            sizes["b" if one_of("leg", leg, ("long", "short")) == "long" else "d"] - distance,
        )
    else:
        raise NotCoveredError(f"Manual Part 9 gives prying for tees, I-shapes and angles, not for {section.name}.")
    if b - (section._form == "angle") * calc.values["t"] / 2 <= fastener.across / 2:
        raise MisfitError(f"At gage = {gage} the holes cut into the upstanding part of {section.name}.")
    edge_rules(calc, fastener, "edge distance", a, False)
    calc.take(
        "b__pry",
        b,
        "from the bolt to the middle of the other leg" if section._form == "angle" else "from the bolt to the stem",
    )
    calc.take("a__pry", a, "from the bolt to the edge")
    if p is not None and pitch is None and end is None:
        calc.read("p", p)
    elif p is None and pitch is not None and end is not None:
        spacing_rules(calc, fastener, Pattern(2, calc.read("s", pitch, name="pitch")))
        edge_rules(calc, fastener, "end distance", calc.read("l_e__bolt", end, name="end"), True)
        tributary_length(calc)
    else:
        raise InputError('Give p, or else pitch and end. For example: pitch="5 in", end="2 in".')
    one = bolt_tension(bolt, Vr=Vr, method=method, edition=calc.edition)
    calc.not_covered += [
        "prying in the part that it is bolted to",
        "shear in the flange, and the stem",
        *left_by_shear(one._calc, bolt),
        "room for a wrench",
        "fatigue (Appendix 3)",
    ]
    return pried(calc, fastener, one, method, section.name)


def tributary_length(calc: Calc) -> float:
    """Find the tributary length p of the end bolt, from b__pry, s and l_e__bolt."""
    return calc.step(p_end[calc.edition in _16TH])


def pried(calc: Calc, fastener: Fastener, one: Strength, method: str, subject: str) -> Check:
    """Check prying from T_r__bolts, t, p, a__pry and b__pry, for a bolt whose own strength is `one`."""
    values, hole = calc.values, max(fastener.along, fastener.across)
    if min(values["a__pry"], values["b__pry"]) <= hole / 2 or values["p"] <= hole:
        raise MisfitError("The holes do not fit in the flange: check the gage and the length for each bolt.")
    calc.insert(lambda page: one._write_briefly(page, method))
    calc.advice += one.advice
    calc.heading("Prying", _MANUAL)
    longest = p_most[calc.edition in _16TH]
    if values["p"] > longest.evaluate(values) * (1 + 1e-9):
        calc.conclude("the tributary length is more than one bolt can bend")
        calc.step(longest)
    if calc.edition == "360-16" and values["p"] >= longest.evaluate(values) * (1 - 1e-9):
        calc.advice.append("p is limited to 2b, as in the 14th Manual. The 16th allows 3.5b.")
    calc.take("r_n", one._governing(method).nominal, "")
    calc.take("T_c__bolt", one._available(method), "")
    calc.take("d_prime", hole, "")
    calc.steps(b_prime, a_prime, rho, delta, t_c[method], alpha_prime)
    mode = "bolt" if calc.holds("alpha < 0") else "both" if calc.holds("alpha <= 1") else "flange"
    calc.conclude(
        {
            "bolt": "the flange is stiff enough to develop the bolt",
            "both": "the flange yields at the stem and the bolt ruptures",
            "flange": "the flange yields at the stem and at the bolt",
        }[mode]
    )
    calc.step(Q[mode])
    calc.limit_state(_FINDINGS[mode], R_n, FACTORS)
    calc.heading("At this load")
    calc.step(t_np[method])
    if values["T_r__bolts"] <= values["T_c__bolt"]:
        calc.steps(alpha_needed[calc.step(beta) >= 1], t_min[method], alpha, q_r)
    return Check(Strength(calc, TENSION, f"a bolt through {subject}", method), values["T_r__bolts"], method)
