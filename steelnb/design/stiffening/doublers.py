"""Section J10.9: doubler plates on the web of a panel zone."""

from __future__ import annotations

from steelnb.calc.core import LATEST, Edition, Method
from steelnb.calc.results import Report, Strength
from steelnb.connections.welds.sizing import rounded_up
from steelnb.design.stiffening.plates import STIFFENERS
from steelnb.members.concentrated.panel_zone import FACTORS, PANEL_ZONE, panel_zone
from steelnb.members.concentrated.strength import loaded
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, named_steel
from steelnb.units.arguments import Value, count_of

_SECTION, _THINNEST = {"LRFD-1999": "K1.10", "360-05": "J10.9"}, 1 / 4

V_dp, h = STIFFENERS.define("V_dp = V_r - V_c", at_least="0 * kip"), STIFFENERS.define("h = h_tw * t_w")
t_shear = {
    "LRFD": STIFFENERS.define("t_req = V_dp / (n__plates * 0.90 * 0.60 * F_yst * d)"),
    "ASD": STIFFENERS.define("t_req = 1.67 * V_dp / (n__plates * 0.60 * F_yst * d)"),
}
t_stable = STIFFENERS.define("t_min = h / (1.10 * sqrt(5 * E / F_yst))", {"LRFD-1999": "F2.2", "360-05": "G2.1"})
R_n = STIFFENERS.define("R_n = n__plates * 0.60 * F_y * d * t_p", _SECTION)


def doubler(
    shape: str | Shape,
    Vr: Value,
    method: Method,
    *,
    Pr: Value,
    t: Value | None = None,
    plates: int = 1,
    plate_steel: str | Steel | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Report:
    """Check or size the doubler plates for the panel-zone shear that a column's web cannot carry (Section J10.9).

    The plates are checked for shear yielding and shear buckling, but their welds are not. In the result, `["V_dp"]` is
    the shear on the plates together and `["t_p"]` is the thickness of each.

    Args:
        shape: The column, as in "W14x90".
        Vr: The required shear strength of the whole panel zone, web and doublers together, as a magnitude, as in
            "260 kip".
        Pr: The required axial compression in the column, as a positive force, as in "400 kip", or 0.
        t: The thickness of each plate, as in "3/8 in". If it is left out, the required thickness is rounded up to the
            next 1/16 in., and is at least 1/4 in.
        plates: The number of doubler plates, 1 or 2.

    >>> doubler("W14x90", "260 kip", "LRFD", Pr="400 kip", plate_steel="A36")["t_p"]
    3/8 in
    """
    web = panel_zone(shape, Pr=Pr, method=method, steel=steel, edition=edition)
    (calc, section), material = (
        loaded(shape, steel, edition, topic=STIFFENERS),
        named_steel(plate_steel, edition, "plate_steel"),
    )
    report = Report(calc, f"Doubler for the panel zone of {section.name}", method := web._only)
    calc.read("V_r", Vr)
    calc.given("n__plates", count_of("plates", plates, most=2))
    calc.given("F_yst", material._symbols["F_y"])
    calc.insert(lambda page: web._write_briefly(page, method))
    calc.heading("The share of the doubler", _SECTION)
    calc.take("V_c", web._available(method), "of the web alone")
    if not calc.step(V_dp):
        calc.advice.append("The web is strong enough without a doubler.")
    needed = max(calc.step(t_shear[method]), calc.steps(h, t_stable), _THINNEST)
    if t is None:
        calc.choose("t_p", rounded_up(needed, 1 / 16), "rounded up to the next 1/16 in, and at least 1/4 in")
    else:
        calc.read("t_p", t, name="t")
    calc.rule("shear buckling of the doubler", "t_p >= t_min", t_stable.reference)
    plate = calc.part(STIFFENERS, material, **{name: calc.values[name] for name in ("n__plates", "d", "t_p")})
    plate.limit_state("shear yielding", R_n, FACTORS)
    report._add("doubler", Strength(plate, PANEL_ZONE, "the doubler"), calc.values["V_dp"])
    calc.not_covered += ["the welds, which must develop the doubler's share", "the forces on the flanges (Sect. J10)"]
    return report
