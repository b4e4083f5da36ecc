"""Table D3.1: the shear lag factor of plates and open shapes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection

from steelnb.calc.core import UNIFIED, Calc, since
from steelnb.calc.render import require
from steelnb.errors import MisfitError
from steelnb.members.tension.ends import Bolted, Welded
from steelnb.members.tension.net_area import CHAPTER_D
from steelnb.members.tension.unfolding import I_SHAPES, elements_of
from steelnb.sections.pairs import component
from steelnb.sections.shape import Shape

SHEAR_LAG = {"LRFD-1999": "B3", "360-05": "D3"}


def case(number: int) -> dict[str, str]:
    return {"LRFD-1999": "B3", "360-05": f"Table D3.1, case {number}"}


U_general = CHAPTER_D.equation(case(2), "U = 1 - x_bar / l")
U_general_1999 = CHAPTER_D.equation("B3-2", "U = 1 - x_bar / l", at_most="0.9", editions=("LRFD-1999",))
U_longitudinal = CHAPTER_D.equation(
    case(4), "U = 3 * l**2 / (3 * l**2 + w__lag**2) * (1 - x_bar / l)", editions=since("360-16")
)
U_floor = CHAPTER_D.equation("D3", "U_min = A_connected / A_g", editions=since("360-10"))
U_greatest = {
    (True, False): CHAPTER_D.define("U = max(U, U_table)", "Table D3.1"),
    (False, True): CHAPTER_D.define("U = max(U, U_min)", "D3"),
    (True, True): CHAPTER_D.define("U = max(U, U_table, U_min)", "D3"),
}
A_n_connected = CHAPTER_D.define("A_n = A_connected", case(3))
A_n_gross = CHAPTER_D.define("A_n = A_g")
x_bar_half_depth = CHAPTER_D.define("x_bar = d / 2 - Z_x / A_g", "Commentary D3")
x_bar_half_width = CHAPTER_D.define("x_bar = Z_y / A_g", "Commentary D3")


def bolted_shear_lag(calc: Calc, section: Shape, end: Bolted) -> None:
    calc.heading("Shear lag", SHEAR_LAG)
    connected = _sharing_elements(calc, section, end)
    if _is_whole(calc, section, connected):
        return
    element, points = connected[0], end._points[connected[0]]
    calc.take("l", max(points)[0] - min(points)[0], "from the first bolt to the last")
    _general_case(calc, section, element)
    per_line = min(Counter(gage for _, gage in points).values())
    _greatest(calc, section, element, calc.edition in UNIFIED and _tabulated(calc, section, element, per_line))


def welded_shear_lag(calc: Calc, section: Shape, end: Welded) -> None:
    element, is_plate = end._element, section._form == "plate"
    if end._length:
        calc.given("l", end._length)
    calc.heading("Shear lag", SHEAR_LAG)
    if element == "all" or (is_plate and end._is_transverse):
        calc.step(A_n_gross)
        _is_whole(calc, section, None if element == "all" else [element])
        return
    elements_of(section, [element])
    if not end._length:
        _connected_area(calc, section, element)
        calc.step(A_n_connected)
        calc.take("U", 1.0, "with only the welded element counted", case(3))
        return
    calc.step(A_n_gross)
    if end._is_transverse or not (is_plate or calc.edition in U_longitudinal.editions):
        _general_case(calc, section, element)
    else:
        calc.take("w__lag", _dimensions(section, element)[0], "between the welds")
        if calc.edition not in U_longitudinal.editions:
            return _plate_with_side_welds(calc)
        _eccentricity(calc, section, element)
        calc.step(U_longitudinal)
    _greatest(calc, section, element, False)


def _sharing_elements(calc: Calc, section: Shape, end: Bolted) -> list[str]:
    """The elements that count as connected. Table D3.1 is silent, so each needs half its share of bolts, by area."""
    bolts = {name: len(points) * (2 if name == "flanges" else 1) for name, points in end._points.items()}
    areas = {name: _dimensions(section, name)[1] for name in bolts}
    connected = [name for name in bolts if bolts[name] / sum(bolts.values()) >= areas[name] / sum(areas.values()) / 2]
    for name in set(bolts) - set(connected):
        calc.conclude(f"there are too few bolts in the {name.replace('_', ' ')} for it to count as connected")
    return connected


def _is_whole(calc: Calc, section: Shape, connected: Collection[str] | None) -> bool:
    if is_whole := connected is None or len(connected) == len(elements_of(section, connected)):
        calc.take("U", 1.0, "since every element is connected", case(1))
    return is_whole


def _general_case(calc: Calc, section: Shape, element: str) -> None:
    if not calc.values["l"]:
        calc.take("U", 0.0, "since one row of bolts has no length", case(2))
        return
    _eccentricity(calc, section, element)
    calc.step(U_general if calc.edition in UNIFIED else U_general_1999)


def _eccentricity(calc: Calc, section: Shape, element: str) -> None:
    form, remark = section._form, "from the connected face to the centroid"
    single = component(section) if form.startswith("double") else section
    if element == "plate":
        calc.take("x_bar", section._properties["t"] / 2, remark)
    elif element == "flanges":
        calc.step(x_bar_half_depth)
    elif element == "stem" or form in I_SHAPES:
        calc.step(x_bar_half_width)
    else:
        calc.take("x_bar", single._properties["x" if element in ("long_leg", "web") else "y"], remark)


def _tabulated(calc: Calc, section: Shape, element: str, per_line: int) -> bool:
    """Record the factor from case 7 or 8 of Table D3.1, and return whether either case applies."""
    remark = f"for {per_line} or more bolts in each line"
    if "leg" in element:
        is_listed = section._form == "angle" or calc.edition != "360-05"
        if not is_listed or per_line < (2 if calc.edition == "360-05" else 3):
            return False
        calc.take("U_table", 0.80 if per_line >= 4 else 0.60, remark, case(8))
    elif section._form not in ("I", "tee") or per_line < (3 if "flange" in element else 4):
        return False
    elif "flange" in element:
        # A tee goes by the depth of the shape that it was cut from.
        is_wide = calc.meets("b_f >= 2 / 3 * d" if section._form == "I" else "b_f >= 2 / 3 * (2 * d)")
        calc.conclude(f"the flange is {'wide' if is_wide else 'narrow'}")
        calc.take("U_table", 0.90 if is_wide else 0.85, remark, case(7))
    else:
        calc.take("U_table", 0.70, remark, case(7))
    return True


def _greatest(calc: Calc, section: Shape, element: str, is_tabulated: bool) -> None:
    has_floor = calc.edition in U_floor.editions and element != "plate"
    if has_floor:
        _connected_area(calc, section, element)
        calc.step(U_floor)
    if is_tabulated or has_floor:
        calc.step(U_greatest[is_tabulated, has_floor])
    if calc.values["U"] <= 0:
        raise MisfitError(f"The connection is too short to give {section.name} a shear lag factor in {calc.edition}.")
    if calc.edition == "360-05" and section._form in ("angle", "double angle", "tee"):
        require(calc, "U >= 0.6", "the eccentricity of the connection may be neglected", "D3.3")


def _plate_with_side_welds(calc: Calc) -> None:
    require(calc, "l >= w__lag", "the welds are as long as they are far apart", case(4))
    U = 1.0 if calc.meets("l >= 2 * w__lag") else 0.87 if calc.meets("l >= 1.5 * w__lag") else 0.75
    calc.conclude("the table gives the factor")
    calc.take("U", U, "", case(4))


def _dimensions(section: Shape, element: str) -> tuple[float, float]:
    """The width of one such element, and the area of all of them."""
    p, pieces = section._properties, 2 if section._form.startswith("double") else 1
    if "leg" in element:
        width = (max if element == "long_leg" else min)(p["b"], p["d"])
        return width, pieces * width * p["t"]
    if element in ("web", "stem"):
        clear = p["d"] - p["tf"] * (2 if element == "web" else 1)
        return p["d"] if "channel" in section._form else clear, pieces * clear * p["tw"]
    if element == "plate":
        return p["d"], p["A"]
    return p["bf"], pieces * (2 if element == "flanges" else 1) * p["bf"] * p["tf"]


def _connected_area(calc: Calc, section: Shape, element: str) -> None:
    calc.take("A_connected", _dimensions(section, element)[1], f"the gross area of the {element.replace('_', ' ')}")
