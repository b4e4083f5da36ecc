"""Section J10.6: shear in a column's web between the flanges of a beam."""

from __future__ import annotations

from steelnb.calc.core import LATEST, Calc, Edition, Factors, Method, require_method, until
from steelnb.calc.render import require
from steelnb.calc.results import Action, Strength
from steelnb.members.compression.stiffness import ALPHA, p
from steelnb.members.concentrated.limit_states import SECTION_J10, j10, part
from steelnb.members.concentrated.strength import loaded
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value

PANEL_ZONE, FACTORS = Action("Panel-zone strength", "R_n", ""), Factors(0.90, 1.67, part(6))
_WEB, _FLANGES = "R_n = 0.60 * F_y * d * t_w", "(1 + 3 * b_f * t_f**2 / (d_b * d * t_w))"
# By whether yielding of the panel is in the frame's analysis, and whether the axial load is high.
R_n = {
    (False, False): SECTION_J10.equation(j10("J10-9"), _WEB),
    (False, True): SECTION_J10.equation(j10("J10-10"), f"{_WEB} * (1.4 - p__load)"),
    (True, False): SECTION_J10.equation(j10("J10-11"), f"{_WEB} * {_FLANGES}"),
    (True, True): SECTION_J10.equation(j10("J10-12"), f"{_WEB} * {_FLANGES} * (1.9 - 1.2 * p__load)"),
}
P_y = SECTION_J10.define("P_y = F_y * A_g", part(6))
p_old_asd = SECTION_J10.define("p__load = P_r / (0.6 * P_y)")


def panel_zone(
    shape: str | Shape,
    *,
    Pr: Value,
    method: Method,
    db: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The shear strength of a column's web in the panel zone of a moment connection (Section J10.6).

    The result is a `Strength`. It depends on the axial load, so it holds only for the `method` that is given.

    Args:
        shape: The column, which is an I-shape or channel, as in "W14x90".
        Pr: The required axial strength of the column, as a magnitude, as in "400 kip", or 0.
        db: The depth of the beam, as in "18 in". Give it only if the analysis of the frame allows for inelastic
            deformation of the panel zone, since the column's flanges then add to the strength. If it is left out, the
            web alone is counted.

    >>> panel_zone("W14x90", Pr="400 kip", method="LRFD").lrfd
    166 kip
    """
    calc, section = loaded(shape, steel, edition, "thinner")
    method = require_method(method, calc.edition)
    calc.read("P_r", Pr, "not negative")
    if db is not None:
        calc.read("d_b", db)
    panel_shear(calc, method)
    calc.not_covered.append("the forces on the flanges (Sect. J10.1 to J10.5)")
    return Strength(calc, PANEL_ZONE, section.name, method)


def panel_shear(calc: Calc, method: str) -> None:
    is_inelastic = "d_b" in calc.inputs
    calc.heading("Shear yielding of the panel", part(6))
    calc.step(P_y)
    if method == "ASD" and calc.edition in until("360-10"):
        calc.step(p_old_asd)
    else:
        calc.take("alpha", ALPHA[method], f"for {method}")
        calc.step(p)
    require(calc, "p__load <= 1", "the column can carry its axial load", part(6))
    is_high = calc.holds(f"p__load > {0.75 if is_inelastic else 0.4}")
    calc.conclude(f"the axial load {'weakens' if is_high else 'does not weaken'} the panel")
    calc.limit_state("panel-zone shear", R_n[is_inelastic, is_high], FACTORS)
