"""Bearing and tearout at bolt holes, and a pattern of bolts checked one by one in each connected part."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from steelnb.calc.core import LATEST, SINCE_1999, Calc, Edition, Equation, Factors, since
from steelnb.calc.page import Cell, Page
from steelnb.calc.results import Action, Strength
from steelnb.connections.bolts.bolt import BOLTS, Bolt, Fastener, fastener_of, j3
from steelnb.connections.bolts.strength import BOLT_SHEAR, SHEAR, R_n_shear, counted, one_bolt_in_shear
from steelnb.connections.bolts.strength import FACTORS as SHEAR_FACTORS
from steelnb.errors import InputError, MisfitError
from steelnb.sections.steels import Steel, named_steel
from steelnb.signatures import renamed
from steelnb.units.arguments import Value, flag
from steelnb.units.kinds import FORCE, LENGTH

BOLTS.declare(
    n_rows=("", "number of rows of bolts, along the load", r"n_{\mathrm{rows}}", "n_rows"),
    r_nb=("kip", "nominal bearing strength at one bolt"),
    r_nt=("kip", "nominal tearout strength at one bolt"),
    r_edge=("kip", "nominal strength of a part at the bolt nearest its edge", r"r_{\mathrm{edge}}", "r_edge"),
    r_inner=("kip", "nominal strength of a part at any other bolt", r"r_{\mathrm{inner}}", "r_inner"),
    sum_r=("kip", "sum of the governing strengths of the bolts in one line", r"\Sigma r_{n}", "sum_r_n"),
    l_c=("in", "clear distance from a hole to an edge or the next hole"),
)

BEARING, FACTORS = Action("Bearing strength", "R_n", ""), Factors(0.75, 2.00, j3(10))


def _equation(in_1999: str, before_2016: str, number: str, source: str) -> Equation:
    """Before 360-16, bearing and tearout were the two sides of one equation."""
    return BOLTS.equation({"LRFD-1999": in_1999, "360-05": before_2016, "360-16": number}, source, editions=SINCE_1999)


_USUAL = (
    _equation("J3-2a", "J3-6a", "J3-6a", "r_nb = 2.4 * d__bolt * t * F_u"),
    _equation("J3-2a, tearout", "J3-6a, tearout", "J3-6c", "r_nt = 1.2 * l_c * t * F_u"),
)
_OVALLING = (
    _equation("J3-2b", "J3-6b", "J3-6b", "r_nb = 3.0 * d__bolt * t * F_u"),
    _equation("J3-2b, tearout", "J3-6b, tearout", "J3-6d", "r_nt = 1.5 * l_c * t * F_u"),
)
_LONG_SLOT = (
    _equation("J3-2c", "J3-6c", "J3-6e", "r_nb = 2.0 * d__bolt * t * F_u"),
    _equation("J3-2c, tearout", "J3-6c, tearout", "J3-6f", "r_nt = 1.0 * l_c * t * F_u"),
)
to_edge, to_hole = BOLTS.define("l_c = l_e__bolt - d_h / 2"), BOLTS.define("l_c = s - d_h")
R_n_bearing, R_n_tearout = BOLTS.define("R_n = r_nb", j3(10)), BOLTS.define("R_n = r_nt", j3(10))
at_edge, inside = BOLTS.define("r_edge = min(r_nb, r_nt)"), BOLTS.define("r_inner = min(r_nb, r_nt)")
inside_alone = BOLTS.define("r_inner = r_nb")
# The key says whether the part has a row of bolts at an edge, and whether it has any inner row.
_PLY = {
    (True, True): "n_lines * (r_edge + (n_rows - 1) * r_inner)",
    (True, False): "n_lines * r_edge",
    (False, True): "n_lines * n_rows * r_inner",
}
R_n_ply = {
    (*key, is_eccentric): BOLTS.define(f"R_n = {'C__group / n_b * ' * is_eccentric}{source}", j3(10))
    for key, source in _PLY.items()
    for is_eccentric in (False, True)
}
R_n_eccentric_shear = BOLTS.define("R_n = C__group * r_nv", R_n_shear.reference)
R_n_effective = {
    False: BOLTS.define("R_n = n_lines * sum_r", j3(6)),
    True: BOLTS.define("R_n = C__group / n_b * n_lines * sum_r", j3(6)),
}


class Pattern(NamedTuple):
    """Rows follow one another along the load, and lines lie side by side."""

    rows: int
    pitch: float
    lines: int = 1
    gage: float = 0.0

    @property
    def bolts(self) -> int:
        return self.rows * self.lines

    @property
    def lines_in_words(self) -> str:
        return "1 line" if self.lines == 1 else f"{self.lines} lines"

    @property
    def length(self) -> float:
        return (self.rows - 1) * self.pitch

    @property
    def width(self) -> float:
        return (self.lines - 1) * self.gage

    @property
    def points(self) -> list[tuple[float, float]]:
        """The (x, y) of each bolt, measured from the centroid, with the lines of bolts vertical."""
        return [
            (line * self.gage - self.width / 2, self.length / 2 - row * self.pitch)
            for line in range(self.lines)
            for row in range(self.rows)
        ]


class Ply(NamedTuple):
    """One connected part, or all the parts that the bolts push in the same direction, with their total thickness.

    `edge` is the distance from the nearest row of bolts to the edge that it could tear out to.
    """

    name: str
    steel: Steel
    t: float
    edge: float | None = None
    at_first_row: bool = True


def _equations(fastener: Fastener, limits_deformation: bool) -> tuple[Equation, Equation]:
    is_long_slot = fastener.bolt._hole == "long slot" and not fastener.bolt._is_slotted_along
    return _LONG_SLOT if is_long_slot else _USUAL if limits_deformation else _OVALLING


def _clear(calc: Calc, distance: Equation) -> None:
    if calc.step(distance) <= 1e-9:
        cause = "runs into the next one" if distance is to_hole else "breaks out of the edge"
        raise MisfitError(f"A hole {LENGTH.quantity(calc.values['d_h'])} long {cause}.")


@renamed(edge="end", spacing="pitch")
def bolt_bearing(
    bolt: Bolt,
    t: Value,
    *,
    end: Value | None = None,
    pitch: Value | None = None,
    deformation: bool = True,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The bearing and tearout strength of a connected part at one bolt hole (Section J3).

    The bolt pushes either toward an edge or toward the next hole, so give `end` or `pitch`, and not both. The result is
    a `Strength`: read its `.lrfd` or `.asd`. The bolt itself is checked by `sn.bolt_shear`.

    Args:
        t: The thickness of the connected part, as in "1/2 in".
        end: For a bolt that pushes toward an edge, the distance from the center of its hole to that edge, along the
            load, as in "1.25 in". Leave it out if you give `pitch`.
        pitch: For a bolt that pushes toward another hole, the distance between the centers of the two holes, along the
            load, as in "3 in". Leave it out if you give `end`.
        deformation: True if deformation of the hole at service load is a design consideration. False lets the hole
            stretch, which gives a higher strength. It makes no difference to long slots across the load.
        steel: The grade of the connected part, as in "A36", or an `sn.Steel` of your own. It must be given.

    >>> from steelnb import bolt
    >>> bolt_bearing(bolt("3/4 in", "A325-N"), "1/2 in", end="1.25 in", steel="A36").lrfd
    22.0 kip
    """
    fastener = fastener_of(bolt, edition)
    if (end is None) == (pitch is None):
        raise InputError('Give either the end distance or the pitch, and not both. For example: end="1.5 in".')
    calc = Calc(BOLTS, fastener.edition, named_steel(steel, fastener.edition), fastener)
    calc.read("t", t)
    calc.read(*(("s", pitch) if end is None else ("l_e__bolt", end)), name="pitch" if end is None else "end")  # type: ignore[arg-type]
    bearing, tearout = _equations(fastener, flag("deformation", deformation))
    calc.step(bearing)
    calc.limit_state("bearing", R_n_bearing, FACTORS)
    _clear(calc, to_hole if end is None else to_edge)
    calc.step(tearout)
    calc.limit_state("tearout", R_n_tearout, FACTORS)
    calc.not_covered += ["the bolt itself", "the other connected parts", "the minimum spacing and edge distance"]
    calc.not_covered.append("a bolt that passes completely through an HSS (Sect. J7)")
    return Strength(calc, BEARING, f"a connected part at one {fastener.short_name} bolt")


def through_plies(
    parent: Calc, fastener: Fastener, pattern: Pattern, plies: Sequence[Ply], planes: int = 1, **joint: float
) -> Strength:
    """The strength of a pattern in bolt shear, in each connected part, and by the weakest of those at each bolt.

    `joint` may have l_joint and t_filler, and C__group, the number of bolts that count under an eccentric load.
    """
    calc, is_eccentric = (
        parent.part(
            BOLTS,
            fastener,
            n_rows=pattern.rows,
            n_lines=pattern.lines,
            n_b=pattern.bolts,
            n_s=planes,
            s=pattern.pitch,
            **joint,
        ),
        "C__group" in joint,
    )
    grip = sum(ply.t for ply in plies) + joint.get("t_filler", 0)
    if fastener.bolt._grade == "A307" and grip > 5 * fastener.d:
        calc.given("grip", grip)
    if fastener.bolt._hole == "long slot" and len(plies) > 1:
        calc.advice.append("Long slots may be in only one of the two parts at a faying surface.")
    by_row = [[one_bolt_in_shear(calc)] * pattern.rows]
    calc.limit_state(BOLT_SHEAR, R_n_eccentric_shear if is_eccentric else R_n_shear, SHEAR_FACTORS)
    for ply in plies:
        by_row.append(_ply(calc, fastener, pattern, ply, is_eccentric))
    least = [min(row) for row in zip(*by_row, strict=True)]
    if calc.edition in since("360-10") and sum(least) < min(map(sum, by_row)) * (1 - 1e-9):
        calc.heading("Bolt by bolt", j3(6))
        calc.insert(lambda page: _write_rows(page, ["Bolt shear", *(ply.name.capitalize() for ply in plies)], by_row))
        calc.take("sum_r", sum(least), "adding the minimum at each row")
        calc.limit_state("the least at each bolt", R_n_effective[is_eccentric], SHEAR_FACTORS)
    return Strength(calc, SHEAR, counted(pattern.bolts, fastener))


def _ply(calc: Calc, fastener: Fastener, pattern: Pattern, ply: Ply, is_eccentric: bool) -> list[float]:
    bearing, tearout = _equations(fastener, True)
    has_edge, has_inner = ply.edge is not None, ply.edge is None or pattern.rows > 1
    calc.heading(f"Bearing and tearout of the {ply.name}", j3(10))
    calc.take("t", ply.t, "")
    calc.take("F_u", ply.steel._symbols["F_u"], f"for {ply.steel.name}")
    strengths = [calc.step(bearing)] * pattern.rows
    if pattern.rows > 1:
        _clear(calc, to_hole)
        strengths = [calc.steps(tearout, inside)] * pattern.rows
    elif has_inner:
        calc.step(inside_alone)
    if ply.edge is not None:
        calc.take("l_e__bolt", ply.edge, "to the edge that the bolts push toward")
        _clear(calc, to_edge)
        strengths[0 if ply.at_first_row else -1] = calc.steps(tearout, at_edge)
    calc.limit_state(f"bearing and tearout of the {ply.name}", R_n_ply[has_edge, has_inner, is_eccentric], FACTORS)
    return strengths


def _write_rows(page: Page, names: Sequence[str], by_row: Sequence[Sequence[float]]) -> None:
    rows = list(zip(*by_row, strict=True))
    shown = {"First": rows[0], **({"Each between": rows[1]} if len(rows) > 2 else {}), "Last": rows[-1]}
    lines: list[list[Cell]] = [
        [name, *(page.display.write(size, FORCE) for size in (*row, min(row)))] for name, row in shown.items()
    ]
    page.table(["Row", *names, "Minimum"], lines, "l" + "r" * (len(names) + 1))
