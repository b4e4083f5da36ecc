"""Section J7: steel that bears on steel."""

from __future__ import annotations

from steelnb.calc.core import GENERAL, LATEST, SINCE_1999, Calc, Edition, Factors, Topic, require_edition
from steelnb.calc.render import require
from steelnb.calc.results import Action, Strength
from steelnb.errors import InputError
from steelnb.sections.steels import Steel, named_steel
from steelnb.units.arguments import Value

SECTION_J7 = Topic("roller", GENERAL, editions=SINCE_1999)
SECTION_J7.declare(d=("in", "diameter of a roller or rocker"))

_SECTION = {"LRFD-1999": "J8", "360-05": "J7"}
BEARING, FACTORS = Action("Bearing strength", "R_n", ""), Factors(0.75, 2.00, _SECTION)

R_n_finished = SECTION_J7.define("R_n = 1.8 * F_y * A_pb", {"LRFD-1999": "J8-1", "360-05": "J7-1"})
R_n_roller = SECTION_J7.equation({"LRFD-1999": "J8-2", "360-05": "J7-2"}, "R_n = 1.2 * (F_y - 13 * ksi) * l_b * d / 20")
R_n_rocker = SECTION_J7.equation(
    {"LRFD-1999": "J8-3", "360-05": "J7-3"}, "R_n = 6.0 * (F_y - 13 * ksi) * l_b * sqrt(d * inch) / 20"
)


def steel_bearing(
    Apb: Value | None = None,
    *,
    d: Value | None = None,
    lb: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The bearing strength of steel on steel: a finished surface, a pin, a roller or a rocker (Section J7).

    Give `Apb` for a finished surface or a pin, or else `d` and `lb` for a roller or rocker. The result is a `Strength`:
    read its `.lrfd` or `.asd`.

    Args:
        Apb: The projected area in bearing, as in "4 in^2". For a pin, it is the diameter times the thickness of the
            part that bears on it. Leave it out for a roller or rocker.
        d: The diameter of a roller or rocker, as in "6 in". Leave it out if you give `Apb`.
        lb: The length of bearing along the roller or rocker, as in "12 in". Leave it out if you give `Apb`.
        steel: The grade of the weaker of the parts in contact, as in "A36", or an `sn.Steel`. It must be given.

    >>> steel_bearing("4 in^2", steel="A36").lrfd
    194 kip
    """
    edition = require_edition(edition, "Section J7", SINCE_1999)
    calc = Calc(SECTION_J7, edition, named_steel(steel, edition))
    if Apb is not None and d is None and lb is None:
        calc.read("A_pb", Apb)
        return in_contact(calc, "a finished surface")
    if Apb is not None or d is None or lb is None:
        raise InputError('Give Apb, or else the d and lb of a roller. For example: Apb="4 in^2".')
    calc.read("d", d)
    calc.read("l_b", lb)
    require(calc, "F_y > 13 * ksi", "the steel is hard enough", _SECTION)
    is_small = calc.meets("d <= 25 * inch")
    calc.conclude(f"the rule for a {'small' if is_small else 'large'} diameter applies")
    calc.limit_state("bearing", R_n_roller if is_small else R_n_rocker, FACTORS)
    return Strength(calc, BEARING, "a roller")


def in_contact(calc: Calc, subject: str) -> Strength:
    """The bearing strength of a finished surface with the area A_pb."""
    calc.limit_state("bearing", R_n_finished, FACTORS)
    return Strength(calc, BEARING, subject)
