"""Section I3.2a: the plastic strength of a steel beam with a slab in compression, and its stiffness."""

from __future__ import annotations

from steelnb.calc.core import LATEST, SINCE_1999, Calc, Edition, Factors, require_edition
from steelnb.calc.render import require
from steelnb.calc.results import Strength
from steelnb.composite.concrete import require_steel
from steelnb.composite.slab import Slab, slab_of
from steelnb.composite.strips import STRESS_BLOCKS
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.flexure.common import FLEXURE
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value

STRESS_BLOCKS.declare(
    sum_Qn=("kip", "strength of the anchors from maximum to zero moment", r"\Sigma Q_{n}", "sum_Qn"),
    C__slab=("kip", "compression in the slab"),
    C_r__slab=("kip", "crushing strength of the slab with the concrete in its parallel ribs"),
    C_c__slab=("kip", "crushing strength of the slab above any deck"),
    eta=("", "degree of composite action"),
    a__block=("in", "depth of the concrete's stress block"),
    A_sc=("in^2", "area of steel in compression"),
    A_k=("in^2", "area of a flange with its fillets and the web between them"),
    Y_2=("in", "height of the concrete's force above the top of the steel"),
    d_2=("in", "depth to the centroid of the steel in compression"),
    d_3=("in", "depth to the centroid of the steel"),
    Y_ENA=("in", "height of the elastic neutral axis above the bottom of the steel"),
    s__rib=("in", "pitch of the deck's ribs", r"s_{\mathrm{rib}}", "s_rib"),
)

_SECTION, _TRANSFER = {"LRFD-1999": "I3.2", "360-05": "I3.2a"}, {"LRFD-1999": "I5.2", "360-05": "I3.2d"}
_FACTORS, _FACTORS_1999 = Factors(0.90, 1.67, _SECTION), Factors(0.85, float("nan"), _SECTION)
_COMMENTARY, LEAST_DEGREE = "Commentary I3.2", 0.25

P_y = STRESS_BLOCKS.define("P_y = F_y * A_g", _TRANSFER)
crushing = {
    False: STRESS_BLOCKS.define("C_c__slab = 0.85 * f_c * b_eff * t_s", _TRANSFER),
    True: STRESS_BLOCKS.define("C_c__slab = 0.85 * f_c * b_eff * (t_s - h_r)", _TRANSFER),
}
C = STRESS_BLOCKS.equation(_TRANSFER, "C__slab = min(C_c__slab, P_y, sum_Qn)")
C_given = STRESS_BLOCKS.define("C__slab = min(P_y, sum_Qn)", _TRANSFER)
degree = {
    True: STRESS_BLOCKS.define("eta = C__slab / min(C_c__slab, P_y)"),
    False: STRESS_BLOCKS.define("eta = C__slab / P_y"),
}
crushing_with_ribs = STRESS_BLOCKS.define(
    "C_r__slab = C_c__slab + 0.85 * f_c * b_eff * h_r * min(1, w_r__rib / s__rib)", "I3.2c"
)
degree_with_ribs = STRESS_BLOCKS.define("eta = C__slab / min(C_r__slab, P_y)")
a = STRESS_BLOCKS.equation(_COMMENTARY, "a__block = C__slab / (0.85 * f_c * b_eff)")
Y_2, d_3 = STRESS_BLOCKS.define("Y_2 = t_s - a__block / 2"), STRESS_BLOCKS.define("d_3 = d / 2")
A_sc = STRESS_BLOCKS.define("A_sc = (P_y - C__slab) / (2 * F_y)")
A_k = STRESS_BLOCKS.define("A_k = (A_g - (d - 2 * k_des) * t_w) / 2")
_FLANGE = "b_f * t_f**2 / 2"
IN_FLANGE = STRESS_BLOCKS.define("Y_1 = A_sc / b_f"), STRESS_BLOCKS.define("d_2 = Y_1 / 2")
IN_FILLETS = (
    STRESS_BLOCKS.define("Y_1 = t_f + (A_sc - b_f * t_f) / (A_k - b_f * t_f) * (k_des - t_f)"),
    STRESS_BLOCKS.define(f"d_2 = ({_FLANGE} + (A_sc - b_f * t_f) * (t_f + Y_1) / 2) / A_sc"),
)
IN_ROLLED_WEB = (
    STRESS_BLOCKS.define("Y_1 = k_des + (A_sc - A_k) / t_w"),
    STRESS_BLOCKS.define(
        f"d_2 = ({_FLANGE} + (A_k - b_f * t_f) * (t_f + k_des) / 2 + (A_sc - A_k) * (k_des + Y_1) / 2) / A_sc"
    ),
)
IN_WELDED_WEB = STRESS_BLOCKS.define("Y_1 = t_f + (A_sc - b_f * t_f) / t_w"), IN_FILLETS[1]
M_n = STRESS_BLOCKS.equation(_COMMENTARY, "M_n = C__slab * (Y_2 + d_2) + P_y * (d_3 - d_2)")
Y_ENA = STRESS_BLOCKS.equation(
    _COMMENTARY, "Y_ENA = (A_g * (d - d_3) + C__slab / F_y * (d + Y_2)) / (A_g + C__slab / F_y)"
)
I_LB = STRESS_BLOCKS.equation(
    _COMMENTARY, "I_LB = I_x + A_g * (Y_ENA - (d - d_3))**2 + C__slab / F_y * (d + Y_2 - Y_ENA)**2"
)


class CompositeStrength(Strength):
    """The result of `sn.composite_flexure`: a `Strength` that `sn.plots.stress_blocks` can also draw."""

    def __init__(self, calc: Calc, section: Shape) -> None:
        super().__init__(calc, FLEXURE, f"composite {section.name}")
        self._section = section


def composite_flexure(
    shape: str | Shape,
    sum_Qn: Value,
    Y2: Value | None = None,
    *,
    slab: Slab | None = None,
    b: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> CompositeStrength:
    """The flexural strength of a composite beam in positive moment, from its plastic stress blocks (Section I3.2a).

    Give either a `slab` and its effective width `b`, or else `Y2`. Read `.lrfd` or `.asd` from the result. `["Y1"]` is
    the depth of the plastic neutral axis below the top of the steel, or 0 if the axis is in the slab, and `["I_LB"]` is
    the lower-bound moment of inertia.

    Args:
        shape: The steel beam, which is a rolled or built-up I-shape, as in "W24x76".
        sum_Qn: The total nominal strength of the anchors between the point of maximum moment and the point of zero
            moment on one side, as in "509 kip".
        Y2: The distance from the top of the steel up to the compressive force in the concrete, as in "5 in". With `Y2`,
            crushing of the slab is not checked.
        slab: The slab and any deck, as an `sn.Slab`.
        b: The effective width of the slab, as in "90 in". `sn.effective_width` finds it.

    >>> composite_flexure("W24x76", sum_Qn="509 kip", Y2="6.59 in").lrfd
    1,240 kip-ft
    """
    edition = require_edition(edition, "Section I3", SINCE_1999)
    section, material = member(shape, steel, edition)
    calc = Calc(STRESS_BLOCKS, edition, material, section)
    calc.read("sum_Qn", sum_Qn, name="sum_Qn")
    if Y2 is not None and slab is None and b is None:
        calc.read("Y_2", Y2, "not negative")
        calc.not_covered.append("crushing of the slab, which must be wide and deep enough for this force and Y2")
    elif Y2 is None and b is not None:
        slab_of(slab)._enter(calc)
        calc.read("b_eff", b, name="b")
    else:
        raise InputError('Give Y2, or else a slab and its effective width b. For example: Y2="5 in".')
    calc.not_covered += [
        "the steel alone during construction (Sect. I3.1b)",
        "shear, deflection and the anchors' layout",
    ]
    return plastic_strength(calc, section, slab)


def plastic_strength(calc: Calc, section: Shape, slab: Slab | None) -> CompositeStrength:
    if section._form not in ("I", "built-up I"):
        raise NotCoveredError(f"Section I3.2 is implemented for I-shapes, and not for {section.name}.")
    require_steel(calc)
    calc.heading("Force in the slab", _TRANSFER)
    require(calc, "h_tw <= 3.76 * sqrt(E / F_y)", "the web is stocky enough for a plastic section", _SECTION)
    calc.step(P_y)
    if slab:
        calc.steps(crushing[bool(slab._deck)], C, a, Y_2)
    else:
        calc.step(C_given)
    if _degree(calc, slab) < LEAST_DEGREE - 5e-3:
        calc.rule("the least composite action", f"eta >= {LEAST_DEGREE}", _COMMENTARY)
        calc.advice.append("Composite action is under 25%, where slip is large and this strength is not reliable.")
    calc.heading("Plastic neutral axis", _SECTION)
    _neutral_axis(calc, section)
    if "y" in section._properties:
        calc.take("d_3", section._properties["y"], "to the centroid of the steel")
    else:
        calc.step(d_3)
    calc.limit_state(
        "yielding of the composite section", M_n, _FACTORS_1999 if calc.edition == "LRFD-1999" else _FACTORS
    )
    calc.heading("Stiffness, with only the concrete that the anchors engage")
    calc.steps(Y_ENA, I_LB)
    return CompositeStrength(calc, section)


def _degree(calc: Calc, slab: Slab | None) -> float:
    """Record the degree of composite action. Concrete in parallel ribs counts, as leaving it out would overstate it."""
    if not (slab and slab._deck == "parallel" and calc.values["C_c__slab"] < calc.values["P_y"]):
        return calc.step(degree[slab is not None])
    calc.given("w_r__rib", slab._wr)
    calc.given("s__rib", slab._pitch, is_default=slab._has_usual_pitch)
    return calc.steps(crushing_with_ribs, degree_with_ribs)


def _neutral_axis(calc: Calc, section: Shape) -> None:
    if calc.meets("C__slab >= P_y"):
        calc.conclude("all the steel is in tension, and the axis is in the slab")
        calc.take("Y_1", 0.0, "")
        calc.take("d_2", 0.0, "")
        return
    calc.conclude("some of the steel is in compression")
    calc.step(A_sc)
    if calc.holds("A_sc <= b_f * t_f"):
        place, equations = "flange", IN_FLANGE
    elif section._form == "built-up I":
        if calc.values["A_sc"] > calc.values["b_f"] * calc.values["t_f"] + calc.values["h"] * calc.values["t_w"]:
            raise NotCoveredError("Section I3.2 is not implemented for a neutral axis in the bottom flange.")
        place, equations = "web", IN_WELDED_WEB
    else:
        calc.conclude("the compression reaches below the flange")
        calc.step(A_k)
        place, equations = ("fillets", IN_FILLETS) if calc.holds("A_sc <= A_k") else ("web", IN_ROLLED_WEB)
    calc.conclude(f"the axis is in the {place}")
    calc.steps(*equations)
