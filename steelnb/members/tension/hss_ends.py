"""Table D3.1, cases 5 and 6: an HSS with gusset plates."""

from __future__ import annotations

from steelnb.calc.core import UNIFIED, Calc, since, until
from steelnb.calc.render import require
from steelnb.errors import InputError, MisfitError, NotCoveredError
from steelnb.members.tension.ends import Gusseted
from steelnb.members.tension.net_area import CHAPTER_D, NET_AREA
from steelnb.members.tension.shear_lag import SHEAR_LAG, A_n_gross, case
from steelnb.sections.shape import Shape

CHAPTER_D.declare(
    w_slot=("in", "width of the slot in an HSS", r"w_{\mathrm{slot}}", "w_slot"),
    U_B=("", "shear lag factor of the walls across the connection"),
    U_H=("", "shear lag factor of the walls along the connection"),
    B=("in", "width of an HSS, across the plane of the connection"),
    b__half=("in", "width of an HSS on one side of the gusset"),
    theta=("", "angle, in radians"),
)

_NEW, _OLD = since("360-22"), until("360-16")
_ROUND, _ONE_GUSSET, _TWO_GUSSETS = (f"Table D3.1, case {which}" for which in ("5, round", "5, rectangular", "6"))

A_n_slotted = CHAPTER_D.define("A_n = A_g - 2 * t_des * w_slot", NET_AREA)

theta = CHAPTER_D.equation(_ROUND, "theta = pi / 2 - asin(t_p / OD)", editions=_NEW)
x_bar_round = CHAPTER_D.equation(_ROUND, "x_bar = OD / 2 * sin(theta) / theta - t_p / 2", editions=_NEW)
U_round = CHAPTER_D.equation(_ROUND, "U = (1 + (x_bar / l)**3.2)**-10", editions=_NEW)
b_half = CHAPTER_D.define("b__half = (B - t_p) / 2", _ONE_GUSSET)
x_bar_rectangular = CHAPTER_D.equation(
    _ONE_GUSSET,
    "x_bar = b__half - (2 * b__half**2 + t_des * H__lag - 2 * t_des**2) / (2 * H__lag + 4 * b__half - 4 * t_des)",
    editions=_NEW,
)
U_B = CHAPTER_D.equation(_TWO_GUSSETS, "U_B = 3 * l**2 / (3 * l**2 + B**2)", editions=_NEW)
U_H = CHAPTER_D.equation(_TWO_GUSSETS, "U_H = 3 * l**2 / (3 * l**2 + H__lag**2)", editions=_NEW)
U_side_plates = CHAPTER_D.equation(_TWO_GUSSETS, "U = (B * U_B + H__lag * U_H) / (H__lag + B)", editions=_NEW)

x_bar_round_old = CHAPTER_D.equation(case(5), "x_bar = OD / pi", editions=_OLD)
x_bar_rectangular_old = CHAPTER_D.equation(
    "Table D3.1, case 6, one gusset",
    "x_bar = (B**2 + 2 * B * H__lag) / (4 * (B + H__lag))",
    editions=_OLD,
)
x_bar_side_plates_old = CHAPTER_D.equation(
    "Table D3.1, case 6, side plates", "x_bar = B**2 / (4 * (B + H__lag))", editions=_OLD
)
U_eccentric = CHAPTER_D.define("U = 1 - x_bar / l", "Table D3.1")


def gusseted_end(calc: Calc, section: Shape, end: Gusseted) -> None:
    is_round = section._form == "round HSS"
    if section._form != "rectangular HSS" and not (is_round and end._tp):
        raise InputError(f"{section.name} cannot have {end}: that is for {'an' if end._tp else 'a rectangular'} HSS.")
    if calc.edition not in UNIFIED:
        raise NotCoveredError("In 1999 the ends of an HSS had their own Specification, which is not implemented.")
    calc.given("l", end._length)
    width = calc.values["OD"] if is_round else _orient(calc, section, end)
    calc.heading("Net area", NET_AREA)
    if end._tp:
        calc.given("t_p", end._tp)
        if calc.given("w_slot", end._slot_width, is_default=end._slot is None) >= width - 4 * calc.values["t_des"]:
            raise MisfitError(f"The slot is too wide for {section.name}.")
    calc.step(A_n_slotted if end._tp else A_n_gross)
    calc.heading("Shear lag", SHEAR_LAG)
    if calc.edition in _OLD:
        _before_2022(calc, is_round, bool(end._tp))
    else:
        rectangular = (b_half, x_bar_rectangular, U_eccentric) if end._tp else (U_B, U_H, U_side_plates)
        for equation in (theta, x_bar_round, U_round) if is_round else rectangular:
            calc.step(equation)
    if calc.values["U"] <= 0:
        raise MisfitError(f"The connection is too short to give {section.name} a shear lag factor.")


def _orient(calc: Calc, section: Shape, end: Gusseted) -> float:
    long, short = section._properties["Ht"], section._properties["B"]
    if long != short and not end._parallel_to:
        raise InputError(
            f'{section.name} is not square, so say how the plate lies: parallel_to="long side" or "short side".'
        )
    along, across = (short, long) if end._parallel_to == "short side" else (long, short)
    calc.given("H__lag", along)
    return calc.given("B", across)


def _before_2022(calc: Calc, is_round: bool, is_slotted: bool) -> None:
    if not is_round:
        require(calc, "l >= H__lag", "the welds are as long as the HSS is high", case(6))
        calc.step(x_bar_rectangular_old if is_slotted else x_bar_side_plates_old)
    else:
        require(calc, "l >= OD", "the welds are as long as the diameter", case(5))
        is_long = calc.meets("l >= 1.3 * OD")
        calc.conclude(f"there is {'no' if is_long else 'some'} shear lag", case(5))
        if is_long:
            calc.take("U", 1.0, "")
            return
        calc.step(x_bar_round_old)
    calc.step(U_eccentric)
