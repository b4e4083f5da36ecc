"""The plates that stiffeners are cut from: reading one, and trying them in order of weight."""

from __future__ import annotations

import contextlib
from collections.abc import Callable

from steelnb.calc.core import Calc, Topic
from steelnb.calc.results import Report
from steelnb.connections.welds.sizing import WELDS
from steelnb.errors import InputError, MisfitError, NotCoveredError
from steelnb.members.concentrated.limit_states import SECTION_J10
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.units.kinds import LENGTH
from steelnb.units.rounding import inches

STIFFENERS = Topic("plate", SECTION_J10, WELDS)
STIFFENERS.declare(
    V_dp=("kip", "shear on a doubler plate"),
)

_THICKNESSES = [*(sixteenths / 16 for sixteenths in range(4, 8)), *(eighths / 8 for eighths in range(4, 25))]


def plate_name(width: float, t: float) -> str:
    return f"PL{inches(t)}X{inches(width)}"


def take_plate(calc: Calc, width: float, t: float, is_chosen: bool) -> None:
    if is_chosen:
        calc.choose("b_st", width, "of the lightest plate that is adequate")
        calc.choose("t_st", t, "")
    else:
        calc.given("b_st", width)
        calc.given("t_st", t)


def given_or_lightest(plate: str | Shape | None, section: Shape, check: Callable[[float, float], Report]) -> Report:
    """Check the given stiffener, or find the lightest within the flange. `check` takes one's width and thickness."""
    if section._form not in ("I", "built-up I"):
        raise NotCoveredError(
            f"Sections G2 and J10.8 are implemented for stiffeners on I-shapes, not on {section.name}."
        )
    p = section._properties
    room = (min(p["bf"], p.get("bf_bottom", p["bf"])) - p["tw"]) / 2
    if plate is not None:
        if (found := catalog.shape(plate))._form != "plate":
            raise InputError(f'A stiffener is a plate, as in "PL1/2x4", and not {found.name}.')
        if found._properties["d"] > room + 1e-9:
            raise MisfitError(f"{found.name} is wider than the {LENGTH.quantity(room)} of flange beside the web.")
        return check(found._properties["d"], found._properties["t"])
    sizes = [(quarters / 4, t) for quarters in range(6, int(4 * room) + 1) for t in _THICKNESSES if t <= quarters / 8]
    for width, t in sorted(sizes, key=lambda size: (size[0] * size[1], size[1])):
        with contextlib.suppress(MisfitError):
            if (report := check(width, t)).ok:
                return report
    raise MisfitError(f"No stiffener that fits within the flange of {section.name} is adequate.")
