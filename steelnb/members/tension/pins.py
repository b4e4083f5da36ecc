"""Sections D5 and D6: pin-connected plates and eyebars."""

from __future__ import annotations

from steelnb.calc.editions import LATEST, require_edition, since, until
from steelnb.calc.equation import Definition, Equation
from steelnb.calc.record import Calc, Factors
from steelnb.calc.strength import Strength
from steelnb.calc.writeup import require
from steelnb.errors import InputError
from steelnb.members.tension.strength import TENSION, gross_yielding
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value, flag, q
from steelnb.units.display import is_metric

_RUPTURE, _BEARING = Factors(0.75, 2.00, "D5.1"), Factors(0.75, 2.00, "J7")

clearance = Definition("c__pin = d_h - d__pin")
b = Definition("b__pin = (w__pin - d_h) / 2", "D5.2")
b_e = Equation("D5.1", "b_e__pin = 2 * t + 0.63 * inch", at_most="b__pin")
P_n_tensile_rupture = Equation("D5-1", "P_n = F_u * (2 * t * b_e__pin)")
A_sf = Equation("D5.1", "A_sf = 2 * t * (a__pin + d__pin / 2)")
P_n_shear_rupture = Equation("D5-2", "P_n = 0.6 * C_r * F_u * A_sf", editions=since("360-22"))
P_n_shear_rupture_old = Equation("D5-2", "P_n = 0.6 * F_u * A_sf", editions=until("360-16"))
A_pb = Definition("A_pb = d__pin * t")
R_n_bearing = Equation("J7-1", "R_n = 1.8 * F_y * A_pb")
A_g = Definition("A_g = w__pin * t")
A_g_eyebar = Equation("D6.1", "A_g = min(w__pin, 8 * t) * t")
D_head = Definition("D_head = d_h + 2 * b__pin")

_NOT_COVERED = ("shear and bending of the pin", "fatigue (Appendix 3)")


def pin_connected(
    plate: str | Shape,
    *,
    d: Value,
    dh: Value,
    a: Value,
    moves: bool = True,
    steel: str | Steel | None = None,
    edition: str = LATEST,
) -> Strength:
    """A plate with a pin of diameter `d` in a central hole `dh`, whose edge is `a` from the end (Section D5).

    A pin that `moves` under full load must be a close fit.

    >>> pin_connected("PL1/2x4-1/4", d="1 in", dh="1-1/32 in", a="2.25 in", steel="A572 Gr. 50").governs
    'bearing on the pin'
    """
    calc, name = _begin(plate, d, dh, steel, require_edition(edition, "Section D5"))
    calc.read("a__pin", a)
    close, loose = _fits(d)
    calc.heading("Dimensions", "D5.2")
    calc.step(clearance)
    if calc.step(b) <= 0:
        raise InputError(f"The hole, dh = {dh}, is as wide as {name}.")
    calc.step(b_e)
    require(calc, "w__pin >= 2 * b_e__pin + d__pin", "the plate is wide enough", "D5.2")
    require(calc, "a__pin >= 1.33 * b_e__pin", "the plate reaches far enough past the hole", "D5.2")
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
    """The tests for a close fit and for the loosest. The metric limits are round numbers, and a little wider."""
    limits = ("1 * mm", "2 * mm") if is_metric(q(d)._units) else ("0.03125 * inch", "0.0625 * inch")
    return f"c__pin <= {limits[0]}", f"c__pin <= {limits[1]}"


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
    edition: str = LATEST,
) -> Strength:
    """An eyebar whose `body` is a plate (Section D6). Its proportions are checked, and then only yielding can govern.

    `d` is the pin, `dh` its hole, `b` the width from the hole to the edge of the head, and `R` the transition radius.

    >>> eyebar("PL5/8x3", d="3 in", dh="3-1/32 in", b="2.23 in", R="8 in", steel="A36").lrfd
    60.8 kip
    """
    calc, name = _begin(body, d, dh, steel, require_edition(edition, "Section D6"))
    calc.read("b__pin", b)
    calc.read("R__eyebar", R)
    calc.heading("Proportions", "D6.2")
    calc.step(clearance)
    calc.step(D_head)
    require(calc, "R__eyebar >= D_head", "the transition is gentle enough", "D6.2")
    require(calc, "d__pin >= 7 / 8 * w__pin", "the pin is large enough", "D6.2")
    require(calc, _fits(d)[0], "the pin is a close fit", "D6.2")
    require(calc, "b__pin > 2 / 3 * w__pin", "the head is wide enough", "D6.2")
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
    calc = Calc(edition, material)
    calc.given("w__pin", section._properties["d"])
    calc.given("t", section._properties["t"])
    if calc.read("d__pin", d) > calc.read("d_h", dh) * (1 + 1e-9):
        raise InputError(f"The pin, d = {d}, is larger than its hole, dh = {dh}.")
    return calc, section.name
