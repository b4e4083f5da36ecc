"""A column on an unstiffened base plate."""

from __future__ import annotations

from functools import partial
from typing import Literal

from steelnb.calc.core import LATEST, Calc, Edition, Method, require_edition
from steelnb.connections.bases.bending import bend
from steelnb.connections.bases.forces import share_load
from steelnb.connections.bases.layout import BASE_PLATES, Footprint, Rods, footprint, require_cover, rod_rules
from steelnb.connections.bases.rods import ANCHORAGE, EDITIONS, in_tension, rod_steel_of
from steelnb.connections.bases.shear import by_friction, through_rods
from steelnb.connections.common import NO_FORCE, NO_MOMENT
from steelnb.connections.connection import Connection
from steelnb.connections.parts import AnchorRods, unpacked
from steelnb.connections.sketch import BLUE, CONCRETE, INK, MEMBER, PLATE, Sketch
from steelnb.errors import InputError
from steelnb.members.concentrated.supports import crushing
from steelnb.sections import catalog as catalog
from steelnb.sections.holes import bolt_size
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, named_steel
from steelnb.units.arguments import Value, count_of, one_of, to_float
from steelnb.units.kinds import FORCE, LENGTH, MOMENT

A_1 = BASE_PLATES.define("A_1 = B__plate * N")


def base_plate(
    column: str | Shape,
    Pr: Value,
    method: Method,
    *,
    B: Value,
    N: Value,
    fc: Value,
    t: Value | None = None,
    A2: Value | None = None,
    Mr: Value = NO_MOMENT,
    Vr: Value = NO_FORCE,
    shear: Literal["friction", "rods"] | str | None = None,
    rod: Value | AnchorRods | None = None,
    pitch: Value | None = None,
    gage: Value | None = None,
    lines: int | None = None,
    plate_steel: str | Steel | None = None,
    rod_steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check the base plate of a column under axial force, moment and shear, and choose its thickness if none is given.

    The concrete in bearing, the plate in bending and the steel of the anchor rods are checked by Manual Part 14 and
    Design Guide 1. Anchorage in the concrete (ACI 318) is not. The result is a `Connection`: `["t_min"]` is the
    thickness that is needed, and `["t_p"]` is the thickness that is used.

    Args:
        column: The column, a rolled I-shape or an HSS, as in "W12x96". It is centered on the plate.
        Pr: The required axial force, positive in compression and negative in uplift, as in "690 kip".
        B: The width of the plate, parallel to the column's flanges, as in "22 in".
        N: The length of the plate, along the depth of the column, as in "22 in".
        t: The thickness of the plate, as in "1.5 in". If it is left out, the next usual thickness that works is chosen.
        A2: The largest area of the concrete's surface that has the same shape and center as the plate, as in
            "1156 in^2". If it is left out, it is the plate's own area, which gives no increase for confinement.
        Mr: The required moment about the column's major axis, as a magnitude, as in "80 kip-ft".
        Vr: The required horizontal shear, as a magnitude, as in "20 kip".
        shear: What carries `Vr`: "friction" under the plate, or all the "rods" through welded washers. It may be left
            out only if there is no `Vr`.
        rod: The diameter of the anchor rods, as in "1 in", or an `sn.AnchorRods` that also gives `pitch`, `gage`,
            `lines` and `rod_steel`. If it is left out, no rods are checked. Uplift, a large moment and `shear="rods"`
            need them.
        pitch: The distance along `N` between the two rows of rods, center to center, as in "18 in". The rows are
            equally far from the column's center. Give it only with `rod`.
        gage: The distance along `B` from one rod of a row to the next, center to center, as in "12 in". Give it only
            with `rod`.
        lines: The number of rods in each of the two rows, as in 3. It is 2 if it is left out, and cannot be fewer.
        plate_steel: The grade of the base plate, as in "A572 Gr. 50". It must be given.
        rod_steel: The grade of the anchor rods, as in "F1554 Gr. 36". It must be given if there are rods.
        edition: The edition of the Specification: "360-22", "360-16" or "360-10".

    >>> base = base_plate("W12x96", "690 kip", "LRFD", B="22 in", N="22 in", fc="3 ksi", plate_steel="A572-50")
    >>> base["t_min"], base["t_p"], base.ok
    (1.54 in, 1-3/4 in, True)
    """
    rod, pitch, gage, lines, rod_steel = unpacked(rod, AnchorRods, pitch=pitch, gage=gage, lines=lines, steel=rod_steel)
    edition, section = require_edition(edition, "A base plate (Manual Part 14)", EDITIONS), catalog.shape(column)
    foot, material = footprint(section), named_steel(plate_steel, edition, "plate_steel")
    calc, rods = Calc(BASE_PLATES, edition, material), _read_rods(rod, pitch, gage, lines, rod_steel, edition)
    base = Connection(calc, f"Base plate for {section.name}", method, partial(_draw, foot, rods, calc.values))
    path = _read_loads(calc, Pr, Mr, Vr, shear, rods)
    _read_plate(calc, foot, B, N, t)
    calc.read("f_c", fc)
    concrete = crushing(calc.part(BASE_PLATES, A_1=calc.step(A_1)), A2, fc, None)
    if rods:
        calc.state(f"{2 * rods.lines} anchor rods of {rods.size.name}, {rods.steel.name}, in two rows.")
        calc.given("s__rows", rods.pitch)
        calc.given("g__rods", rods.gage)
        calc.take("f", rods.pitch / 2, "from the column's center to each row of rods")
        rod_rules(calc, foot, rods)
    calc.advice.append("Anchorage in the concrete (ACI 318) is not checked.")
    calc.not_covered += [
        ANCHORAGE,
        "the weld of the column to the plate",
        "the grout and the footing",
        "erection loads",
    ]
    calc.not_covered += [
        "moment about the minor axis",
        *([] if rods else ["the anchor rods, of which a column needs four"]),
    ]
    if not share_load(base, concrete):
        calc.advice.append("The plate is too small for these loads, so nothing else was checked. Make it larger.")
        return base
    bend(base, foot, rods)
    if rods and "T_r__base" in calc.values:
        row = calc.part(BASE_PLATES, rods.steel, d__bolt=rods.size.d, n_b=rods.lines)
        base._add("one row of rods", in_tension(row, rods.size), calc.values["T_r__base"])
        if rods.steel._symbols["F_y"] > 36:
            calc.advice.append("The washers are the minimum for these holes. Rods this strong may need thicker ones.")
    if path == "friction":
        by_friction(base)
    elif path and rods:
        through_rods(base, rods)
    return base


def _read_loads(calc: Calc, Pr: Value, Mr: Value, Vr: Value, shear: str | None, rods: Rods | None) -> str:
    """Read the loads, and return what carries the shear: "friction", "rods", or "" if there is no shear."""
    force, moment = calc.read("P_r", Pr, "any"), calc.read("M_r", Mr, "not negative")
    sliding, path = calc.read("V_r", Vr, "not negative"), shear and one_of("shear", shear, ("friction", "rods"))
    if not (force or moment or sliding):
        raise InputError('The base has no load. For example: Pr="690 kip".')
    if sliding and not path:
        raise InputError('Say what carries Vr: shear="friction" or shear="rods".')
    if path == "rods" and not rods:
        raise InputError('shear="rods" needs rod, rod_steel, pitch and gage.')
    return path if path and sliding else ""


def _read_plate(calc: Calc, foot: Footprint, B: Value, N: Value, t: Value | None) -> None:
    sizes = {"I": ("d", "b_f"), "rectangular HSS": ("d", "b"), "round HSS": ("OD", "OD")}[foot.form]
    for symbol, size in zip(sizes, (foot.depth, foot.width), strict=True):
        calc.given(symbol, size)
    calc.read("B__plate", B)
    calc.read("N", N)
    if t is not None:
        calc.read("t_p", t, name="t")
    require_cover(calc, foot)


def _read_rods(
    rod: Value | None,
    pitch: Value | None,
    gage: Value | None,
    lines: int | None,
    steel: str | Steel | None,
    edition: str,
) -> Rods | None:
    if all(given is None for given in (rod, pitch, gage, lines, steel)):
        return None
    if rod is None or pitch is None or gage is None:
        raise InputError('Anchor rods need rod, pitch and gage. For example: rod="1 in", pitch="18 in", gage="12 in".')
    return Rods(
        bolt_size("rod", rod),
        rod_steel_of("rod_steel", steel, edition),
        to_float("pitch", pitch, LENGTH),
        count_of("lines", 2 if lines is None else lines, least=2, most=20),
        to_float("gage", gage, LENGTH),
    )


def _draw(foot: Footprint, rods: Rods | None, values: dict[str, float], sketch: Sketch) -> None:
    """Draw the base in plan, with the elevation to its right."""
    x, y, d, b = values["N"] / 2, values["B__plate"] / 2, foot.depth / 2, foot.width / 2
    sketch.box(-x, -y, x, y, PLATE)
    if foot.form == "round HSS":
        sketch.circle((0, 0), 2 * d, MEMBER)
        sketch.circle((0, 0), 2 * (d - foot.web), PLATE)
    elif foot.form == "I":
        half = [(d, b), (d - foot.flange, b), (d - foot.flange, foot.web / 2)]
        half += [(-across, up) for across, up in reversed(half)]
        sketch.outline(half + [(across, -up) for across, up in reversed(half)])
    else:
        sketch.box(-d, -b, d, b)
        sketch.box(foot.web - d, foot.web - b, d - foot.web, b - foot.web, PLATE)
    xs, ys = ([-rods.pitch / 2, rods.pitch / 2], rods.ys) if rods else ([], [])
    for center in ((across, up) for across in xs for up in ys):
        sketch.circle(center, values["d_h"])
    sketch.bolts([(across, up) for across in xs for up in ys], rods.size.d if rods else 0)
    sketch.across([-x, *xs, x], y, 16)
    sketch.upright([-y, *ys, y], -x, -16)
    middle, level, t, top = 2.6 * x, -0.5 * y, values.get("t_p", 0.0), 0.5 * y
    sketch.box(middle - 1.2 * x, -y, middle + 1.2 * x, level, CONCRETE)
    sketch.box(middle - x, level, middle + x, level + t, PLATE)
    sketch.box(middle - d, level + t, middle + d, top)
    sketch.label(foot.name, (middle, (level + t + top) / 2))
    if rods:
        for across in xs:
            radius = rods.size.d / 2
            sketch.box(middle + across - radius, -0.9 * y, middle + across + radius, level + t + 3 * radius, INK)
    if t:
        sketch.upright([level, level + t], middle + x, 22)
    if "Y" in values:
        start = middle + x - values["Y"]
        sketch.line((start, level), (middle + x, level), color=BLUE, width=3)
        sketch.label(f"bears over {sketch.text_of(values['Y'])}", (middle, -y), (0, -12), color=BLUE)
    if force := values["P_r"]:
        sketch.arrow((middle, top), (0, -force), sketch.text_of(abs(force), FORCE), pushes=force > 0)
    if values["M_r"]:
        sketch.label(f"\u21bb {sketch.text_of(values['M_r'], MOMENT)}", (middle, top), (12, 16), color=BLUE)
    if values["V_r"]:
        sketch.arrow((middle - d, 0.8 * top), (1, 0), length=28)
        sketch.label(sketch.text_of(values["V_r"], FORCE), (middle - d, top), (-2, 10), color=BLUE)
