"""Two timber fastenings by allowable stress: bolts from a historical table, and nails from shear flow."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import GENERAL, LATEST, Calc, Topic
from steelnb.calc.results import Finding
from steelnb.errors import InputError, NotCoveredError
from steelnb.units.arguments import Value, count_of, one_of
from steelnb.units.rounding import inches

TIMBER = Topic("timber", GENERAL)
TIMBER.declare(
    P=("lb", "service load on a joint"),
    V=("lb", "shear under service load"),
    q=("lb", "allowable load on one bolt or nail"),
    n__webs=("", "number of webs", r"n_{\mathrm{webs}}", "n_webs"),
    n__nails=("", "number of nails that join one flange to the webs, at each pitch", r"n_{\mathrm{nails}}", "n_nails"),
    Q_max=("in^3", "first moment of the area on one side of the neutral axis"),
    f_v=("psi", "maximum shear stress"),
)

_DIAMETERS = (0.375, 0.5, 0.625, 0.75, 0.875, 1.0, 1.125, 1.25, 1.5)
# The Uniform Building Code's pounds for one bolt: by length in the member, planes of shear, and direction to the grain.
_ALLOWABLE = {
    (1.5, 1): ((325, 470, 590, 710, 830, 945), (185, 215, 245, 270, 300, 325)),
    (1.5, 2): ((650, 940, 1180, 1420, 1660, 1890), (370, 430, 490, 540, 600, 650)),
    (2.5, 1): ((0, 630, 910, 1155, 1370, 1575), (0, 360, 405, 450, 495, 540)),
    (2.5, 2): ((710, 1260, 1820, 2310, 2740, 3150), (620, 720, 810, 900, 990, 1080)),
    (3.5, 1): ((0, 0, 990, 1400, 1790, 2135, 2455, 2740, 3305), (0, 0, 565, 630, 695, 760, 825, 895, 1020)),
    (3.5, 2): (
        (710, 1270, 1980, 2800, 3580, 4270, 4910, 5480, 6610),
        (640, 980, 1130, 1260, 1390, 1520, 1650, 1780, 2040),
    ),
}
_GRAIN = ("parallel", "perpendicular")

bolts_needed = TIMBER.define("n_b = ceil(P / q)")
I = TIMBER.define("I = ((b_f + n__webs * t_w) * d**3 - b_f * (d - 2 * t_f)**3) / 12")
Q_flange = TIMBER.define("Q__moment = b_f * t_f * (d - t_f) / 2")
Q_axis = TIMBER.define("Q_max = Q__moment + n__webs * t_w * d**2 / 8")
f_v = TIMBER.define("f_v = V * Q_max / (I * n__webs * t_w)")
pitch = TIMBER.define("s = n__nails * q * I / (V * Q__moment)")


def timber_bolts(
    P: Value, *, d: Value, length: Value, planes: int, grain: Literal["parallel", "perpendicular"] | str
) -> Finding:
    """The number of bolts that a timber joint needs, by the allowable loads in the Uniform Building Code.

    The table is historical, and new work should be designed to the NDS. The result is a `Finding`, whose `.value` is
    the number of bolts.

    Args:
        P: The service load on the whole joint, as a positive value, as in "1500 lb".
        d: The diameter of the bolts, as in "1/2 in".
        length: The length of bolt in the main member, or for single shear in the thinner member: "1.5 in", "2.5 in" or
            "3.5 in".
        planes: The number of shear planes: 1 for single shear, or 2 for double shear. In double shear, each side member
            is taken to be at least half as thick as the main member.
        grain: Whether the load is "parallel" or "perpendicular" to the grain.

    >>> float(timber_bolts("1500 lb", d="1/2 in", length="3.5 in", planes=2, grain="perpendicular"))
    2.0
    """
    calc, planes = Calc(TIMBER, LATEST), count_of("planes", planes, most=2)
    calc.read("P", P)
    diameter, held = round(calc.read("d__bolt", d), 3), round(calc.read("l", length, name="length"), 2)
    loads = _ALLOWABLE.get((held, planes), ((), ()))[_GRAIN.index(grain := one_of("grain", grain, _GRAIN))]
    if not (pounds := dict(zip(_DIAMETERS, loads, strict=False)).get(diameter)):
        sizes = ", ".join(inches(size) for size, load in zip(_DIAMETERS, loads, strict=False) if load)
        raise NotCoveredError(
            f"The table has {f'diameters of {sizes}' if sizes else 'lengths of 1-1/2, 2-1/2 and 3-1/2'} in. only."
        )
    calc.take("q", pounds / 1000, f"in {('single', 'double')[planes - 1]} shear, {grain} to the grain")
    calc.step(bolts_needed)
    calc.advice.append("The table is historical, for dry seasoned wood under normal loads. Design new work to the NDS.")
    if planes == 2:
        calc.state("Each side member is taken to be at least half as thick as the main member.")
    calc.not_covered += ["spacing and edge distances", "the members themselves"]
    return Finding(calc, "n_b", "Bolts in timber", "Uniform Building Code, allowable loads")


def nail_pitch(
    V: Value, *, nail: Value, d: Value, bf: Value, tf: Value, tw: Value, webs: int = 2, nails: int = 2
) -> Finding:
    """The maximum pitch of the nails that join the flanges of a built-up timber beam to its webs, from the shear flow.

    The webs run the full depth, with the flanges nailed to their sides, and all the wood is taken to be equally stiff.
    The result is a `Finding`: its `.value` is the pitch, and `["f_v"]` is the maximum shear stress in the webs.

    Args:
        V: The shear in the beam under service loads, as a positive value, as in "2600 lb".
        nail: The allowable shear on one nail, as in "80 lb".
        d: The overall depth of the beam, as in "18 in".
        bf: The width of wood in each flange, not counting the webs, as in "3.5 in".
        tf: The thickness of each flange, measured along the depth of the beam, as in "1.5 in".
        tw: The thickness of each web, as in "0.5 in".
        webs: The number of webs, as in 2 for a box beam.
        nails: The number of nails that join one flange to all the webs at each pitch, as in 2 for one through each web
            of a box beam.

    >>> nail_pitch("2600 lb", nail="80 lb", d="18 in", bf="3.5 in", tf="1.5 in", tw="0.5 in").value
    1.71 in
    """
    calc = Calc(TIMBER, LATEST)
    calc.read("V", V)
    calc.read("q", nail, name="nail")
    for symbol, size in {"d": d, "b_f": bf, "t_f": tf, "t_w": tw}.items():
        calc.read(symbol, size)
    if 2 * calc.values["t_f"] >= calc.values["d"]:
        raise InputError(f"Two flanges of tf = {tf} fill the whole depth, d = {d}.")
    calc.given("n__webs", count_of("webs", webs, most=4))
    calc.given("n__nails", count_of("nails", nails, most=20))
    calc.steps(I, Q_flange, Q_axis, f_v, pitch)
    calc.not_covered += [
        "bending, deflection and buckling of the webs",
        "the minimum spacing at which the wood does not split",
    ]
    return Finding(calc, "s", "Pitch of nails", "elastic shear flow, service loads")
