"""Section K2: a force along an HSS, which a cap plate spreads into its walls."""

from __future__ import annotations

import math
from functools import partial

from steelnb.calc.core import LATEST, Calc, Edition, Method, in_edition, require_edition, since
from steelnb.calc.results import Strength
from steelnb.connections.connection import Connection
from steelnb.connections.hss import limits
from steelnb.connections.hss.faces import either
from steelnb.connections.hss.members import Tube, hollow, tube
from steelnb.connections.hss.provisions import AXIAL, CHAPTER_K, CONFIRMED, factors
from steelnb.connections.sketch import HIDDEN, PLATE, Sketch
from steelnb.errors import InputError, MisfitError
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.signatures import renamed
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import FORCE, LENGTH

_COMMENTARY, _SPREAD = "Commentary K2.3", "P_n = 2 * F_y * t * (5 * t_p + l_b)"
P_n_round = CHAPTER_K.equation(
    either("K1-4", f"{_COMMENTARY}, round"), _SPREAD, editions=CONFIRMED, at_most="F_y * A_g"
)
P_n_two_walls = CHAPTER_K.equation(either("K1-14a", _COMMENTARY), _SPREAD, editions=CONFIRMED)
P_n_all_walls = CHAPTER_K.define("P_n = F_y * A_g", either("K1-14b", _COMMENTARY))
_CRIPPLING = "P_n = 1.6 * t**2 * (1 + {} * l_b / B * (t / t_p)**1.5) * sqrt(E * F_y * t_p / t)"
P_n_crippling = {
    "360-10": CHAPTER_K.equation("K1-15", _CRIPPLING.format(6), editions=("360-10",)),
    "360-22": CHAPTER_K.equation("J10-4, two walls under a cap", _CRIPPLING.format(3), editions=since("360-22")),
}


@renamed(bearing="lb")
def hss_cap_plate(
    hss: str | Shape,
    t: Value,
    Pr: Value,
    method: Method,
    *,
    lb: Value,
    wall: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check the walls of an HSS under an axial force that reaches them through a cap plate (Section K2).

    The force comes from a stem or web that runs all the way across the middle of the cap, and so it lands on two
    opposite walls. Local yielding is checked, and for a rectangular HSS in compression so is crippling. The cap plate
    and the welds are not. The result is a `Connection`: read its `.ok`, or its `.checks["HSS"]`.

    Args:
        hss: The round or rectangular HSS, as in "HSS8x8x1/4".
        t: The thickness of the cap plate, as in "1/2 in".
        Pr: The required force along the HSS, positive in compression and negative in tension, as in "-80 kip".
        lb: The length of bearing along each loaded wall, which is the width of the stem or web, as in "1 in".
        wall: The outside width of the two walls that the force lands on, as in "8 in". It is needed if the HSS has
            walls of two widths. Leave it out for a round HSS.
        steel: The grade of the HSS, as in "A500 Gr. C", or an `sn.Steel` of your own. It must be given.
        edition: The edition of the Specification: "360-22" or "360-10".

    >>> cap = hss_cap_plate("HSS8x8x1/4", "1/2 in", "-80 kip", "LRFD", lb="1 in", steel="A500 Gr. C")
    >>> cap.checks["HSS"].available
    81.6 kip
    """
    edition, section = require_edition(edition, "Chapter K for a cap plate", CONFIRMED), hollow("hss", hss, False)
    main = tube(section, steel, _is_on_long_walls(section, wall), edition)
    calc = Calc(CHAPTER_K, edition, main.as_chord("Column"))
    force, t_p = calc.read("P_r", Pr, "any"), calc.read("t_p", t, name="t")
    if (l_b := calc.read("l_b", lb, name="lb")) > main.width * (1 + 1e-9):
        raise MisfitError(f"lb = {lb} is wider than the {LENGTH.quantity(main.width)} of the HSS.")
    joint = Connection(calc, f"Cap plate on {section.name}", method, partial(_draw, main, t_p, l_b, force))
    table = "Table K1.1" if main.is_round else "Table K1.2"
    found = [] if edition in since("360-22") else limits.material(main.steel, "HSS")
    if main.is_round and force > 0:  # nothing else guards a round wall against buckling
        found.append(limits.Limit("slenderness of the wall", "OD / t <= 0.11 * E / F_y"))
    if found:
        limits.check_limits(calc, found, either(f"{table}A", "Table B4.1a"))
    walls, yielding = calc.part(CHAPTER_K, *calc.sources, t_p=t_p, l_b=l_b), factors(1.00, either(table, "J10.2"))
    if main.is_round:
        walls.limit_state("local yielding", P_n_round, yielding)
    elif walls.meets("5 * t_p + l_b < B"):
        walls.conclude("the force reaches part of two walls")
        walls.limit_state("local yielding", P_n_two_walls, yielding)
        if force >= 0:
            walls.limit_state(
                "local crippling", in_edition(P_n_crippling, edition), factors(0.75, either(table, "J10.3"))
            )
    else:
        walls.conclude("the force reaches all four walls")
        walls.limit_state("local yielding", P_n_all_walls, yielding)
    joint._add("HSS", Strength(walls, AXIAL, "the walls under a cap plate"), abs(force))
    calc.not_covered += ["the cap plate itself", "the welds", "the HSS as a member, and local buckling of its walls"]
    return joint


def _is_on_long_walls(section: Shape, wall: Value | None) -> bool:
    p = section._properties
    if section._form == "round HSS":
        if wall is not None:
            raise InputError(f"{section.name} is round, and takes no wall. Leave it out.")
        return False
    width = None if wall is None else to_float("wall", wall, LENGTH)
    if p["B"] == p["Ht"] and width is None:
        return False
    if width is None or not any(math.isclose(width, p[side], rel_tol=0.005) for side in ("B", "Ht")):
        sides = " or ".join(dict.fromkeys(f'wall="{p[side]:g} in"' for side in ("B", "Ht")))
        raise InputError(f"Say which walls of {section.name} the force lands on: {sides}.")
    return not math.isclose(width, p["B"], rel_tol=0.005)


def _draw(hss: Tube, t_p: float, l_b: float, force: float, sketch: Sketch) -> None:
    half, stem = hss.width / 2, t_p + 0.3 * hss.width
    spread = min(half, l_b / 2 + 2.5 * t_p)
    sketch.box(-half, -0.7 * hss.width, half, 0)
    sketch.box(hss.t - half, -0.7 * hss.width, half - hss.t, 0, HIDDEN)
    sketch.box(-half - hss.t, 0, half + hss.t, t_p, PLATE)
    sketch.box(-l_b / 2, t_p, l_b / 2, stem, PLATE)
    for side in (-1, 1):
        sketch.line((side * l_b / 2, t_p), (side * spread, t_p - (spread - l_b / 2) / 2.5))
    sketch.across([-spread, spread], 0, -14)
    sketch.across([-half, half], -0.7 * hss.width, -14)
    sketch.upright([0, t_p], half + hss.t, 14)
    sketch.label(sketch.text_of(l_b), (l_b / 2, (t_p + stem) / 2), (16, 0), leader=True)
    sketch.label(hss.section.name, (-half, -0.35 * hss.width), (-8, 0))
    sketch.arrow((0, stem), (0, -1 if force >= 0 else 1), sketch.text_of(abs(force), FORCE), pushes=force >= 0)
