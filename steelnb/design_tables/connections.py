"""Tables for bolts and welds."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Literal

from steelnb.calc.core import LATEST, SINCE_1999, Edition, Method, in_edition, require_edition, since
from steelnb.calc.results import Strength
from steelnb.connections.bolts import bearing, slip, strength
from steelnb.connections.bolts.bolt import bolt
from steelnb.connections.bolts.grades import GRADES, grade_named
from steelnb.connections.groups.bolts import bolt_grid, bolt_group
from steelnb.connections.groups.welds import weld_group
from steelnb.connections.welds.fillets import fillet_weld
from steelnb.connections.welds.sizing import E70
from steelnb.design_tables.axial import chosen_methods
from steelnb.design_tables.table import Column, DesignTable, Entry
from steelnb.errors import MisfitError
from steelnb.sections.holes import bolt_size
from steelnb.sections.steels import Steel, named_steel
from steelnb.signatures import renamed
from steelnb.units.arguments import Value, as_list, one_of, q, to_float
from steelnb.units.kinds import FORCE, LENGTH, NUMBER, SHEAR_FLOW, Kind
from steelnb.units.rounding import inches

_DIAMETERS = ("5/8 in", "3/4 in", "7/8 in", "1 in")
_HOLES: dict[str, dict[str, str]] = {
    "Standard": {},
    "Oversized": {"hole": "oversized"},
    **{
        f"{hole.capitalize()}, {way}": {"hole": hole, "slots": way}
        for hole in ("short slot", "long slot")
        for way in ("across", "along")
    },
}
# Each pattern as the end points of its welds, for a length of 1 and a width of k.
_PATTERNS: dict[str, Callable[[float], list[tuple[complex, complex]]]] = {
    "two upright": lambda k: [(0j, 1j), (k + 0j, k + 1j)],
    "two level": lambda k: [(0j, 1 + 0j), (k * 1j, 1 + k * 1j)],
    "box": lambda k: [(0j, 1j), (k + 0j, k + 1j), (0j, k + 0j), (1j, k + 1j)],
    "C": lambda k: [(0j, 1j), (0j, k + 0j), (1j, k + 1j)],
    "L": lambda k: [(0j, 1j), (1j, k + 1j)],
}


def _by_diameter(
    title: str,
    cases: Mapping[str, Callable[[Value], Strength]],
    diameters: Iterable[Value],
    method: str | None,
    edition: str,
    note: str,
    kind: Kind = FORCE,
) -> DesignTable:
    sizes, methods = as_list(diameters), chosen_methods(method, edition)

    def entry(case: Callable[[Value], Strength], d: Value, method: str) -> Entry:
        try:
            return case(d)._available(method)
        except MisfitError:
            return None

    entries = [[name, *(entry(case, d, each) for d in sizes for each in methods)] for name, case in cases.items()]
    columns = [
        Column("Case"),
        *(Column(f"{bolt_size('diameters', d).name} {each}", kind) for d in sizes for each in methods),
    ]
    return DesignTable(title, f"AISC {edition}", columns, entries, [note])


def _grades(edition: str) -> dict[str, str]:
    return {
        key: in_edition(GRADES[key].names, edition)
        for key in ("A325", *(["F3148"] if edition in since("360-22") else []), "A490", "A307")
    }


def bolt_shear(
    diameters: Iterable[Value] = _DIAMETERS, *, method: Method | None = None, edition: Edition = LATEST
) -> DesignTable:
    """A table of the available shear strength of one bolt on one shear plane, by grade and diameter (Section J3).

    Args:
        diameters: The bolt diameters to list, as in `["3/4 in", "7/8 in"]`.
        method: "LRFD" or "ASD" to show that method alone. If it is left out, both are shown.

    >>> bolt_shear().rows[0]["3/4 in. LRFD"]
    17.9 kip
    """
    edition = require_edition(edition, "Section J3", SINCE_1999)

    def case(grade: str) -> Callable[[Value], Strength]:
        return lambda d: strength.bolt_shear(bolt(d, grade), edition=edition)

    cases = {
        name + end: case(key + end)
        for key, name in _grades(edition).items()
        for end in (("",) if key == "A307" else ("-N", "-X"))
    }
    return _by_diameter(
        "Available shear strength of one bolt",
        cases,
        diameters,
        method,
        edition,
        "For one shear plane. Double it for two.",
    )


def bolt_tension(
    diameters: Iterable[Value] = _DIAMETERS, *, method: Method | None = None, edition: Edition = LATEST
) -> DesignTable:
    """A table of the available tensile strength of one bolt, by grade and diameter (Section J3).

    The bolt carries no shear, and prying is not included.

    Args:
        diameters: The bolt diameters to list, as in `["3/4 in", "7/8 in"]`.
        method: "LRFD" or "ASD" to show that method alone. If it is left out, both are shown.
    """
    edition = require_edition(edition, "Section J3", SINCE_1999)

    def case(grade: str) -> Callable[[Value], Strength]:
        return lambda d: strength.bolt_tension(bolt(d, grade), edition=edition)

    cases = {name: case(key) for key, name in _grades(edition).items()}
    return _by_diameter(
        "Available tensile strength of one bolt", cases, diameters, method, edition, "With no shear and no prying."
    )


def bolt_slip(
    grade: str,
    diameters: Iterable[Value] = _DIAMETERS,
    *,
    surface: str = "A",
    method: Method | None = None,
    edition: Edition = LATEST,
) -> DesignTable:
    """A table of the available slip resistance of one bolt on one slip plane, by type of hole and diameter.

    The values are those of Section J3 for a joint with at most one filler.

    Args:
        grade: The grade of the high-strength bolts, as in "A325" or "A490".
        diameters: The bolt diameters to list, as in `["3/4 in", "7/8 in"]`.
        surface: The class of the faying surfaces, "A" or "B".
        method: "LRFD" or "ASD" to show that method alone. If it is left out, both are shown.
    """
    edition = require_edition(edition, "Section J3", SINCE_1999)

    def case(hole: dict[str, str]) -> Callable[[Value], Strength]:
        return lambda d: slip.bolt_slip(bolt(d, grade, slip=surface, **hole), edition=edition)

    note = f"{grade_named(grade)[0]} bolts and Class {surface} surfaces, for one slip plane and at most one filler."
    return _by_diameter(
        "Available slip resistance of one bolt",
        {name: case(hole) for name, hole in _HOLES.items()},
        diameters,
        method,
        edition,
        note,
    )


@renamed(edge="end", spacing="pitch")
def bolt_bearing(
    diameters: Iterable[Value] = _DIAMETERS,
    *,
    pitch: Value | None = None,
    end: Value | None = None,
    method: Method | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> DesignTable:
    """A table of the available bearing and tearout strength at one bolt hole, per unit thickness of the connected part.

    Give either `pitch` for an interior bolt or `end` for an end bolt, but not both, and multiply each entry by the
    thickness. Deformation of the hole under service load is taken to matter. The minimum spacing and edge distance are
    not checked.

    Args:
        diameters: The bolt diameters to list, as in `["3/4 in", "7/8 in"]`.
        pitch: The distance to the next hole along the load, center to center, as in "3 in".
        end: The distance from the center of the hole to the end of the part, along the load, as in "1.25 in".
        method: "LRFD" or "ASD" to show that method alone. If it is left out, both are shown.
        steel: The grade of the connected part, as in "A36", or an `sn.Steel` of your own. It must be given.
    """
    edition = require_edition(edition, "Section J3", SINCE_1999)
    material = named_steel(steel, edition)

    def case(hole: dict[str, str]) -> Callable[[Value], Strength]:
        return lambda d: bearing.bolt_bearing(
            bolt(d, "A325", slip="A", **hole), "1 in", pitch=pitch, end=end, steel=material, edition=edition
        )

    place = f"a spacing of {pitch}" if end is None else f"an edge distance of {end}"
    note = f"{material!r}, at {place}. Multiply by the thickness. A dash marks a hole that does not fit."
    note += " The minimum spacing and edge distance are not checked."
    cases = {name: case(hole) for name, hole in _HOLES.items()}
    return _by_diameter(
        "Available bearing and tearout strength at one bolt", cases, diameters, method, edition, note, SHEAR_FLOW
    )


def fillet_strength(
    sizes: Iterable[Value] | None = None, *, FEXX: Value = E70, method: Method | None = None, edition: Edition = LATEST
) -> DesignTable:
    """A table of the available strength per unit length of fillet welds, loaded along and across their axis.

    The values are those of Section J2.4 for the weld metal alone. The base metal is not checked.

    Args:
        sizes: The leg sizes, one for each row, as in `["1/4 in", "5/16 in"]`. If it is left out, they run from 1/8 to
            3/4 in.
        method: "LRFD" or "ASD" to show that method alone. If it is left out, both are shown.
    """
    edition = require_edition(edition, "Section J2", SINCE_1999)
    methods, entries = chosen_methods(method, edition), list[list[Entry]]()
    for size in (
        [f"{sixteenths}/16 in" for sixteenths in (2, 3, 4, 5, 6, 7, 8, 10, 12)] if sizes is None else as_list(sizes)
    ):
        leg = to_float("sizes", size, LENGTH)
        welds = [
            fillet_weld(size, LENGTH.quantity(10 * leg), angle=angle, FEXX=FEXX, edition=edition)
            for angle in ("0 deg", "90 deg")
        ]
        name = str(q(size)) if "." in inches(leg) else f"{inches(leg)} in"
        entries.append([name, *(weld._available(each) / (10 * leg) for weld in welds for each in methods)])
    columns = [
        Column("Size"),
        *(Column(f"{way} {each}", SHEAR_FLOW) for way in ("Along", "Across") for each in methods),
    ]
    return DesignTable(
        "Available strength of fillet welds",
        f"AISC {edition}",
        columns,
        entries,
        [f"FEXX = {q(FEXX)}. Only the weld metal is checked."],
    )


def bolt_group_coefficients(
    rows: Iterable[int],
    eccentricities: Iterable[Value],
    *,
    pitch: Value = "3 in",
    lines: int = 1,
    gage: Value | None = None,
    angle: Value = 0,
) -> DesignTable:
    """A table of the coefficient C for eccentrically loaded bolt groups, by the instantaneous center method.

    The strength of a group is C times the strength of one bolt.

    Args:
        rows: The numbers of horizontal rows of bolts, one for each column of the table, as in `[3, 4, 5]`.
        eccentricities: The horizontal distances from the centroid of the group to the load, positive to the right, one
            for each row of the table, as in `["4 in", "8 in"]`.
        pitch: The vertical distance from one row of bolts to the next, center to center, as in "3 in".
        lines: The number of vertical lines of bolts, as in 2.
        gage: The horizontal distance from one line of bolts to the next, center to center, as in "5.5 in". It is needed
            if there is more than one line.
        angle: The angle of the load from straight down, as in "45 deg". A positive angle turns it counterclockwise, so
            that it also pushes to the right.

    >>> round(bolt_group_coefficients([4], ["8 in"]).rows[0]["4 rows"], 2)
    1.34
    """
    grids = {count: bolt_grid(count, pitch, lines, gage) for count in as_list(rows)}
    entries = [
        [to_float("eccentricities", ex, LENGTH, "any"), *(bolt_group(grid, ex, angle).C for grid in grids.values())]
        for ex in as_list(eccentricities)
    ]
    columns = [Column("ex", LENGTH, True), *(Column(f"{count} rows", NUMBER) for count in grids)]
    layout = f"{lines} lines {gage} apart" if lines > 1 else "One line"
    note = (
        f"{layout}, at a pitch of {pitch}, with the load {angle or '0 deg'} from the vertical. Rn is C times that "
        "of one bolt."
    )
    return DesignTable("Coefficients C for bolt groups", "Manual Part 7", columns, entries, [note])


def weld_group_coefficients(
    pattern: Literal["two upright", "two level", "box", "C", "L"] | str,
    k: Iterable[Value],
    a: Iterable[Value],
    *,
    angle: Value = 0,
) -> DesignTable:
    """A table of the coefficient C for eccentrically loaded fillet weld groups, by the instantaneous center method.

    For E70 welds, the nominal strength in kips is C D l, where D is the weld size in sixteenths of an inch and l is the
    length in inches that `pattern` describes.

    Args:
        pattern: The layout of the welds. "two upright" is two vertical welds, and "two level" is two horizontal ones,
            each l long and k l apart. "box" is a rectangle l high and k l wide. "C" is a vertical weld l long with a
            horizontal one k l long at each end, and "L" has one at the top only. The horizontal welds of a C or L point
            to the right, toward the load.
        k: The ratios of the group's other dimension to l, one for each column, as in `[0.5, 1.0]`.
        a: The horizontal distances from the centroid of the welds to the load, divided by l, one for each row, as in
            `[0.5, 1.0]`. The load is to the right of the centroid.
        angle: The angle of the load from straight down, as in "45 deg". A positive angle turns it counterclockwise, so
            that it also pushes to the right.

    >>> round(weld_group_coefficients("two upright", [0.5], [0.5]).rows[0]["k = 0.5"], 2)
    2.44
    """
    layout = _PATTERNS[pattern := one_of("pattern", pattern, _PATTERNS)]
    widths, arms = (
        [to_float(name, share, NUMBER, "not negative") for share in as_list(shares)]
        for name, shares in (("k", k), ("a", a))
    )

    def coefficient(width: float, arm: float) -> float:
        lines: Sequence[Any] = [
            [tuple(map(LENGTH.quantity, (end.real, end.imag))) for end in ends]
            for ends in layout(width)
            if ends[0] != ends[1]
        ]
        return weld_group(lines, "1/16 in", LENGTH.quantity(arm), angle)._governing("LRFD").nominal

    entries = [[arm, *(coefficient(width, arm) for width in widths)] for arm in arms]
    columns = [Column("a", NUMBER, True), *(Column(f"k = {width:g}", NUMBER) for width in widths)]
    note = (
        f"With the load {angle or '0 deg'} from the vertical. For E70 welds, Rn in kips is C D l: D in sixteenths "
        "and l in inches."
    )
    return DesignTable(f"Coefficients C for weld groups: {pattern}", "Manual Part 8", columns, entries, [note])
