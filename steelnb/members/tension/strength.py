"""Sections D1 to D4: the strength of a member in tension."""

from __future__ import annotations

from steelnb.calc.core import LATEST, SINCE_1999, Calc, Edition, Factors, require_edition
from steelnb.calc.results import Action, Strength
from steelnb.errors import InputError
from steelnb.members.tension.blocks import Tear, weakest_tear
from steelnb.members.tension.ends import Bolted, End, Gusseted, Welded
from steelnb.members.tension.hss_ends import gusseted_end
from steelnb.members.tension.net_area import CHAPTER_D, Pattern, net_area
from steelnb.members.tension.shear_lag import bolted_shear_lag, welded_shear_lag
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value

CHAPTER_D.declare(
    r_min=("in", "minimum radius of gyration"),
    L_max=("ft", "maximum recommended length"),
    a_max=("in", "maximum spacing of connectors"),
)

TENSION = Action("Tensile strength", "P_n", "t")
_STRENGTH = {"LRFD-1999": "D1", "360-05": "D2"}
_SLENDERNESS = {"LRFD-1999": "B7", "360-05": "D1"}
YIELDING, RUPTURE = Factors(0.90, 1.67, _STRENGTH), Factors(0.75, 2.00, _STRENGTH)
ADVISED_SLENDERNESS = 300

P_n_yielding = CHAPTER_D.equation({"LRFD-1999": "D1-1", "360-05": "D2-1"}, "P_n = F_y * A_g", editions=SINCE_1999)
P_n_rupture = CHAPTER_D.equation({"LRFD-1999": "D1-2", "360-05": "D2-2"}, "P_n = F_u * A_e", editions=SINCE_1999)
A_e = CHAPTER_D.equation({"LRFD-1999": "B3-1", "360-05": "D3-1"}, "A_e = A_n * U", editions=SINCE_1999)
L_max = CHAPTER_D.equation(_SLENDERNESS, f"L_max = {ADVISED_SLENDERNESS} * r_min", editions=SINCE_1999)
a_max = CHAPTER_D.define(f"a_max = {ADVISED_SLENDERNESS} * r_i", {"LRFD-1999": "D2", "360-05": "D4"})


class TensionStrength(Strength):
    """The `Strength` that `sn.tension` returns. It also keeps the holes and blocks, for `sn.plots.tension_sketch`."""

    def __init__(self, calc: Calc, subject: str, pattern: Pattern | None, tear: Tear | None) -> None:
        super().__init__(calc, TENSION, subject)
        self._pattern, self._tear = pattern, tear


def tension(
    shape: str | Shape,
    connection: End | None = None,
    *,
    An: Value | None = None,
    U: Value | None = None,
    L: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> TensionStrength:
    """The tensile strength of a member, by yielding of its gross section and rupture of its net section (Section D2).

    Give either a `connection`, or both `An` and `U`. A bolted connection is also checked for block shear
    (Section J4.3). The result is a `Strength`: read its `.lrfd` or `.asd`, or call its `.check` with a required
    tension.

    Args:
        connection: The end of the member, from `sn.bolted`, `sn.welded`, `sn.slotted` or `sn.side_plates`. The net area
            and the shear lag factor are then found from it.
        An: The net area of the whole member, as in "4.76 in^2". Give it only if there is no `connection`.
        U: The shear lag factor, at most 1, as in 0.85. It is needed with `An`. With a bolted `connection` it may be
            given in place of the factor from Table D3.1.
        L: The length of the member, as in "25 ft". It does not affect the strength, and is only compared with the limit
            of 300 on L/r that Section D1 recommends. If it is left out, no comparison is made.

    >>> strength = tension("W8x21", An="4.76 in^2", U=0.908)
    >>> strength.lrfd, strength.governs
    (211 kip, 'tensile rupture')
    """
    edition = require_edition(edition, "Chapter D", SINCE_1999)
    section, material = member(shape, steel, edition)
    calc = Calc(CHAPTER_D, edition, material, section)
    _require_one_source(connection, An, U)
    if An is not None and calc.read("A_n", An) > calc.values["A_g"] * (1 + 1e-9):
        raise InputError(f"An = {An} cannot be more than the gross area of {section.name}, {section.A}.")
    if U is not None and calc.read("U", U) > 1:
        raise InputError(f"U cannot be more than 1, and is {U}. For example: U=0.85.")
    strength = limit_states(calc, section, connection)
    _slenderness(calc, section, L)
    return strength


def limit_states(calc: Calc, section: Shape, connection: End | None) -> TensionStrength:
    """Check yielding, rupture and block shear, from the connection and whichever of A_n and U were given."""
    pattern = None
    if connection:
        calc.stated.append(lambda page: page.line(f"Connection: {connection}."))
    gross_yielding(calc)
    if isinstance(connection, Bolted):
        calc.stated.append(connection._write_holes)
        pattern = net_area(calc, section, connection)
        if "U" not in calc.inputs:
            bolted_shear_lag(calc, section, connection)
    elif isinstance(connection, Welded):
        welded_shear_lag(calc, section, connection)
    elif connection:
        gusseted_end(calc, section, connection)
    calc.heading("Rupture of the net section", _STRENGTH)
    calc.step(A_e)
    calc.limit_state("tensile rupture", P_n_rupture, RUPTURE)
    tear = weakest_tear(calc, pattern) if pattern else None
    calc.not_covered += [
        "bearing, tearout, and the spacing and edge distance of the bolts (Sect. J3)"
        if pattern
        else "block shear (Sect. J4.3)",
        "the bolts or welds themselves, and the part that the member is connected to (Chapter J)",
        "bending, from self-weight or eccentricity (Chapter H)",
        "fatigue (Appendix 3)",
    ]
    return TensionStrength(calc, section.name, pattern, tear)


def gross_yielding(calc: Calc) -> None:
    calc.heading("Yielding of the gross section", _STRENGTH)
    calc.limit_state("tensile yielding", P_n_yielding, YIELDING)


def least_radius(section: Shape) -> float:
    return min(value for name, value in section._properties.items() if name in ("rx", "ry", "rz"))


def _require_one_source(connection: object, An: object, U: object) -> None:
    if connection is None and (An is None or U is None):
        raise InputError('Give both An and U, as in An="4.76 in^2", U=0.9, or a connection such as sn.bolted(...).')
    if connection is not None and not isinstance(connection, Bolted | Welded | Gusseted):
        raise InputError(
            f"connection must come from sn.bolted, sn.welded, sn.slotted or sn.side_plates, not {connection!r}."
        )
    if connection is not None and (An is not None or (U is not None and not isinstance(connection, Bolted))):
        raise InputError(f"{'U' if An is None else 'An'} follows from this connection. Give one or the other.")


def _slenderness(calc: Calc, section: Shape, L: Value | None) -> None:
    if L is not None:
        calc.read("L__member", L)
    if section._form == "rod":  # the advice is not for rods
        return
    calc.heading("Slenderness", _SLENDERNESS)
    calc.take("r_min", least_radius(section), "the minimum radius of gyration")
    calc.step(L_max)
    if L is not None:
        is_stiff = calc.meets("L__member <= L_max")
        calc.conclude(f"the member is {'within' if is_stiff else 'longer than'} the advised length")
        if not is_stiff:
            calc.advice.append(
                f"L/r is over {ADVISED_SLENDERNESS}. That is allowed, but the member may sag or vibrate."
            )
    if "r_i" in calc.values:
        calc.step(a_max)
        calc.conclude("the two shapes should be tied together at no more than this spacing")
