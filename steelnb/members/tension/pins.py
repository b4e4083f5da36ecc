"""Sections D5 and D6: pin-connected plates and eyebars."""

from __future__ import annotations

from steelnb.calc.core import GENERAL, LATEST, Calc, Edition, Factors, Topic, require_edition, since, until
from steelnb.calc.render import require
from steelnb.calc.results import Strength
from steelnb.errors import InputError
from steelnb.members.tension.strength import TENSION, gross_yielding
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value, flag, q
from steelnb.units.display import is_metric

PINS = Topic("pin", GENERAL)
PINS.declare(
    d__pin=("in", "diameter of the pin"),
    c=("in", "clearance of the pin in its hole"),
    w=("in", "width of the plate"),
    a=("in", "distance from the edge of a pin hole to the end of the plate"),
    b=("in", "distance from the edge of a pin hole to the side"),
    b_e=("in", "effective width beside a pin hole"),
    A_sf=("in^2", "area of the shear failure path"),
    C_r=("", "reduction for a loose pin"),
    R__eyebar=("in", "radius of the transition from head to body"),
    D_head=("in", "diameter of an eyebar's head", r"D_{\mathrm{head}}", "D_head"),
)

_RUPTURE, _BEARING = Factors(0.75, 2.00, "D5.1"), Factors(0.75, 2.00, "J7")

clearance = PINS.define("c = d_h - d__pin")
b = PINS.define("b = (w - d_h) / 2", "D5.2")
b_e = PINS.equation("D5.1", "b_e = 2 * t + 0.63 * inch", at_most="b")
P_n_tensile_rupture = PINS.equation("D5-1", "P_n = F_u * (2 * t * b_e)")
A_sf = PINS.equation("D5.1", "A_sf = 2 * t * (a + d__pin / 2)")
P_n_shear_rupture = PINS.equation("D5-2", "P_n = 0.6 * C_r * F_u * A_sf", editions=since("360-22"))
P_n_shear_rupture_old = PINS.equation("D5-2", "P_n = 0.6 * F_u * A_sf", editions=until("360-16"))
A_pb = PINS.define("A_pb = d__pin * t")
R_n_bearing = PINS.equation("J7-1", "R_n = 1.8 * F_y * A_pb")
A_g = PINS.define("A_g = w * t")
A_g_eyebar = PINS.equation("D6.1", "A_g = min(w, 8 * t) * t")
D_head = PINS.define("D_head = d_h + 2 * b")

_NOT_COVERED = ("shear and bending of the pin", "fatigue (Appendix 3)")


def pin_connected(
    plate: str | Shape,
    *,
    d: Value,
    dh: Value,
    a: Value,
    moves: bool = True,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The tensile strength of a plate that is connected by one pin (Section D5).

    The hole is centered in the width. Tensile rupture, shear rupture, bearing and yielding are checked, and so are the
    plate's dimensions. The result is a `Strength`: read its `.lrfd` or `.asd`.

    Args:
        plate: The plate, by its thickness and width, as in "PL1/2x4-1/4", or from `sn.plate`.
        d: The diameter of the pin, as in "1 in".
        dh: The diameter of the pin hole, as in "1-1/32 in".
        a: The distance from the edge of the hole to the end of the plate, along the load, as in "2.25 in".
        moves: True says that the connected parts turn on the pin under full load, so that the pin must be a close fit
            in its hole (Section D5.2). False leaves out that requirement.
        steel: The grade of the plate, as in "A572 Gr. 50", or an `sn.Steel` of your own. It must be given.

    >>> pin_connected("PL1/2x4-1/4", d="1 in", dh="1-1/32 in", a="2.25 in", steel="A572 Gr. 50").governs
    'bearing on the pin'
    """
    calc, name = _begin(plate, d, dh, steel, require_edition(edition, "Section D5"))
    calc.read("a", a)
    close, loose = _fits(d)
    calc.heading("Dimensions", "D5.2")
    calc.step(clearance)
    if calc.step(b) <= 0:
        raise InputError(f"The hole, dh = {dh}, is as wide as {name}.")
    calc.step(b_e)
    require(calc, "w >= 2 * b_e + d__pin", "the plate is wide enough", "D5.2")
    require(calc, "a >= 1.33 * b_e", "the plate reaches far enough past the hole", "D5.2")
    if flag("moves", moves):
        is_large = calc.edition in since("360-22") and calc.values["d__pin"] >= 3 - 1e-9
        require(calc, loose if is_large else close, "the fit is close enough for a pin that moves under load", "D5.2")
    calc.heading("Tensile rupture beside the hole", "D5.1(a)")
    calc.limit_state("tensile rupture", P_n_tensile_rupture, _RUPTURE)
    _shear_rupture(calc, close, loose)
    calc.heading("Bearing on the pin", "J7")
    calc.step(A_pb)
    calc.limit_state("bearing on the pin", R_n_bearing, _BEARING)
    calc.step(A_g)
    gross_yielding(calc)
    calc.not_covered += [*_NOT_COVERED, "corners that are cut off (Sect. D5.2)"]
    return Strength(calc, TENSION, f"pin-connected {name}")


def _fits(d: Value) -> tuple[str, str]:
    """The conditions for a close fit and for the loosest fit allowed. The metric limits are rounded up a little."""
    limits = ("1 * mm", "2 * mm") if is_metric(q(d)._units) else ("0.03125 * inch", "0.0625 * inch")
    return f"c <= {limits[0]}", f"c <= {limits[1]}"


def _shear_rupture(calc: Calc, close: str, loose: str) -> None:
    calc.heading("Shear rupture behind the hole", "D5.1(b)")
    calc.step(A_sf)
    if calc.edition not in since("360-22"):
        calc.limit_state("shear rupture", P_n_shear_rupture_old, _RUPTURE)
        return
    if is_close := calc.meets(close):
        calc.conclude("the pin is a close fit")
    else:
        require(calc, loose, "the pin is no more than a little loose", "D5.1(b)")
    calc.take("C_r", 1.0 if is_close else 0.95, "", "D5.1(b)")
    calc.limit_state("shear rupture", P_n_shear_rupture, _RUPTURE)


def eyebar(
    body: str | Shape,
    *,
    d: Value,
    dh: Value,
    b: Value,
    R: Value,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The tensile strength of an eyebar (Section D6).

    The proportions of the head are checked first. If they comply, only yielding of the body can govern. The result is a
    `Strength`: read its `.lrfd` or `.asd`.

    Args:
        body: The body of the eyebar, as a plate of its thickness and width, as in "PL5/8x3".
        d: The diameter of the pin, as in "3 in".
        dh: The diameter of the pin hole, as in "3-1/32 in".
        b: The width of the head from the edge of the hole to the outer edge, across the load, as in "2.23 in".
        R: The radius of the transition between the head and the body, as in "8 in".
        steel: The grade of the eyebar, as in "A36", or an `sn.Steel` of your own. It must be given.

    >>> eyebar("PL5/8x3", d="3 in", dh="3-1/32 in", b="2.23 in", R="8 in", steel="A36").lrfd
    60.8 kip
    """
    calc, name = _begin(body, d, dh, steel, require_edition(edition, "Section D6"))
    calc.read("b", b)
    calc.read("R__eyebar", R)
    calc.heading("Proportions", "D6.2")
    calc.step(clearance)
    calc.step(D_head)
    require(calc, "R__eyebar >= D_head", "the transition is gentle enough", "D6.2")
    require(calc, "d__pin >= 7 / 8 * w", "the pin is large enough", "D6.2")
    require(calc, _fits(d)[0], "the pin is a close fit", "D6.2")
    require(calc, "b > 2 / 3 * w", "the head is wide enough", "D6.2")
    if calc.values["F_y"] > 70 + 1e-9:
        require(calc, "d_h <= 5 * t", "the head is thick enough for a steel over 70 ksi", "D6.2")
    if calc.values["t"] < 0.5 - 1e-9:
        calc.advice.append(
            "An eyebar under 1/2 in. thick needs external nuts that draw the plates together (Sect. D6.2)."
        )
    calc.step(A_g_eyebar)
    gross_yielding(calc)
    calc.not_covered += [*_NOT_COVERED, "bearing on the pin (Sect. J7)"]
    return Strength(calc, TENSION, f"eyebar {name}")


def _begin(plate: str | Shape, d: Value, dh: Value, steel: str | Steel | None, edition: str) -> tuple[Calc, str]:
    section, material = member(plate, steel, edition)
    if section._form != "plate":
        raise InputError(f'A pin goes through a plate, as in "PL1/2x4" or sn.plate(...), and not {section.name}.')
    calc = Calc(PINS, edition, material)
    calc.given("w", section._properties["d"])
    calc.given("t", section._properties["t"])
    if calc.read("d__pin", d) > calc.read("d_h", dh) * (1 + 1e-9):
        raise InputError(f"The pin, d = {d}, is larger than its hole, dh = {dh}.")
    return calc, section.name
