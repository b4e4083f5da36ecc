"""Concrete, as Chapter I sees it: its stiffness, and the strengths for which the chapter holds."""

from __future__ import annotations

from steelnb.calc.core import SINCE_1999, Calc, DefaultText, Topic, cite
from steelnb.calc.render import require
from steelnb.errors import NotCoveredError
from steelnb.members.compression.elements import CHAPTER_E
from steelnb.members.flexure.common import CHAPTER_F
from steelnb.units.arguments import Value
from steelnb.units.kinds import UNIT_WEIGHT

CHAPTER_I = Topic("", CHAPTER_E, CHAPTER_F)
CHAPTER_I.declare(
    w_c=("pcf", "unit weight of concrete"),
    E_c=("ksi", "modulus of elasticity of concrete"),
    h_r=("in", "height of the deck's ribs"),
    w_r__rib=("in", "average width of the deck's ribs"),
    d_sa=("in", "diameter of a stud"),
    n__studs=("", "number of studs"),
    Y_1=("in", "depth of the plastic neutral axis below the top of the steel"),
    I_LB=("in^4", "lower-bound moment of inertia"),
    A_s=("in^2", "area of the steel shape"),
    A_c=("in^2", "area of the concrete"),
    F_my=("ksi", "modified yield stress (LRFD-1999)"),
    E_m=("ksi", "modified modulus of elasticity (LRFD-1999)"),
    C_c__block=("kip", "compression on the concrete"),
    C_s__block=("kip", "compression on the steel"),
    T__block=("kip", "tension on the steel"),
    y_c=("in", "lever arm of the concrete"),
    y_s=("in", "lever arm of the steel in compression"),
    y_t=("in", "lever arm of the steel in tension"),
    p_b=("in", "perimeter of the bond between steel and concrete"),
    F_in=("ksi", "nominal bond stress"),
)

NORMAL_WEIGHT = DefaultText("145 pcf")
MATERIALS = {"LRFD-1999": "I2.1", "360-05": "I1.2", "360-10": "I1.3"}
COMBINED = {"LRFD-1999": "I4", "360-10": "I5"}
_ELSEWHERE = {
    "bending": COMBINED,
    "axial force": COMBINED,
    "shear": {"360-05": "I2", "360-10": "I4"},
    "the transfer of load": {"360-05": "I2", "360-10": "I6"},
}
_PCF, _LIGHTWEIGHT_BELOW = UNIT_WEIGHT.size.scale, 135

E_c = CHAPTER_I.equation(
    {"LRFD-1999": "I2.2", "360-05": "I2.1b"}, "E_c = (w_c / pcf)**1.5 * sqrt(f_c / ksi) * ksi", editions=SINCE_1999
)


def read_concrete(calc: Calc, fc: Value, wc: Value) -> None:
    strength, weight = calc.read("f_c", fc), calc.read("w_c", wc) / _PCF
    if not 90 - 1e-6 <= weight <= 156.1:  # the metric limit, 2,500 kg/m^3, is a little over 155 pcf
        raise NotCoveredError(f"Section I2.1b gives Ec for concrete of 90 to 155 pcf, and wc is {wc}.")
    most = 8 if calc.edition == "LRFD-1999" else 6 if is_lightweight(calc) else 10
    if not 3 - 1e-9 <= strength <= most + 0.01:
        raise NotCoveredError(
            f"Section I1 of {calc.edition} counts concrete of this weight from 3 to {most} ksi, and fc is {fc}."
        )


def is_lightweight(calc: Calc) -> bool:
    return calc.values["w_c"] / _PCF < _LIGHTWEIGHT_BELOW


def cited(topic: str, calc: Calc) -> str:
    """Something that a column's page leaves out, with its section in this edition."""
    return f"{topic} ({cite(_ELSEWHERE[topic], calc.edition)})"


def require_steel(calc: Calc) -> None:
    if calc.values["F_y"] > (most := 60 if calc.edition == "LRFD-1999" else 75):
        require(calc, f"F_y <= {most} * ksi", "the steel yields before the concrete crushes", MATERIALS)
