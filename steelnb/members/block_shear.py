"""Section J4.3: block shear."""

from __future__ import annotations

import math

from steelnb.calc.core import GENERAL, LATEST, SINCE_1999, UNIFIED, Calc, Edition, Factors, Topic, require_edition
from steelnb.calc.results import Action, Strength
from steelnb.errors import InputError
from steelnb.sections.steels import Steel, named_steel
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import AREA, NUMBER

TEARING = Topic("", GENERAL)

BLOCK_SHEAR = Action("Block shear strength", "R_n", "")
_FACTORS = Factors(0.75, 2.00, "J4.3")
_1999 = ("LRFD-1999",)
_BOTH_RUPTURE = "0.6 * F_u * A_nv + F_u * A_nt"

R_n = TEARING.equation(
    "J4-5",
    "R_n = 0.6 * F_u * A_nv + U_bs * F_u * A_nt",
    at_most="0.6 * F_y * A_gv + U_bs * F_u * A_nt",
    editions=UNIFIED,
)
R_n_tension_ruptures = TEARING.equation(
    "J4-3a", "R_n = 0.6 * F_y * A_gv + F_u * A_nt", at_most=_BOTH_RUPTURE, editions=_1999
)
R_n_shear_ruptures = TEARING.equation(
    "J4-3b", "R_n = 0.6 * F_u * A_nv + F_y * A_gt", at_most=_BOTH_RUPTURE, editions=_1999
)


def block_shear_rupture(calc: Calc, name: str = "block shear") -> None:
    if calc.edition in UNIFIED:
        calc.limit_state(name, R_n, _FACTORS)
    elif calc.holds("A_nt >= 0.6 * A_nv"):
        calc.conclude("the tension plane ruptures while the shear plane yields", "J4.3(a)")
        calc.limit_state(name, R_n_tension_ruptures, _FACTORS)
    else:
        calc.conclude("the shear plane ruptures while the tension plane yields", "J4.3(b)")
        calc.limit_state(name, R_n_shear_ruptures, _FACTORS)


def block_shear(
    *,
    Agv: Value,
    Anv: Value,
    Ant: Value,
    Ubs: Value | None = None,
    Agt: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The block shear strength of one block, from its areas in shear and in tension (Section J4.3).

    The result is a `Strength`: read its `.lrfd` or `.asd`. To have the weakest block of a bolted member found for you,
    use `sn.tension`.

    Args:
        Agv: The gross area in shear, summed over all the shear planes of the block, as in "2.81 in^2".
        Anv: The net area in shear, which is `Agv` less the holes, as in "1.875 in^2".
        Ant: The net area in tension, as in "0.375 in^2".
        Ubs: 1 where the tension stress is uniform, or 0.5 where it is not. It must be given, except in LRFD-1999, which
            has no such factor.
        Agt: The gross area in tension, as in "0.56 in^2". LRFD-1999 needs it, and later editions do not use it.
        steel: The grade of the part that tears, as in "A36", or an `sn.Steel` of your own. It must be given.

    >>> block_shear(Agv="2.81 in^2", Anv="1.875 in^2", Ant="0.375 in^2", Ubs=1, steel="A36").lrfd
    61.8 kip
    """
    edition = require_edition(edition, "Section J4.3", SINCE_1999)
    calc = Calc(TEARING, edition, named_steel(steel, edition))
    if calc.read("A_gv", Agv) < calc.read("A_nv", Anv) * (1 - 1e-9):
        raise InputError(f"Anv = {Anv} cannot be more than the gross area, Agv = {Agv}.")
    net = calc.read("A_nt", Ant, "not negative")
    if edition in _1999:
        if Agt is None or calc.read("A_gt", Agt, "not negative") < net * (1 - 1e-9):
            raise InputError(
                'LRFD-1999 needs Agt, the gross area in tension, not less than Ant. For example: Agt="1 in^2".'
            )
        if Ubs is not None and not math.isclose(to_float("Ubs", Ubs, NUMBER), 1):
            calc.advice.append(f"LRFD-1999 has no factor for uneven tension, so Ubs = {Ubs} is not used.")
    elif Ubs is None or not any(math.isclose(calc.read("U_bs", Ubs), value) for value in (0.5, 1.0)):
        raise InputError(f"Ubs must be 1 where the tension stress is uniform, or 0.5 where it is not, and is {Ubs}.")
    elif Agt is not None:
        to_float("Agt", Agt, AREA, "not negative")
        calc.state("The gross area in tension plays no part in this edition.")
    calc.heading("Block shear", "J4.3")
    block_shear_rupture(calc)
    calc.not_covered.append("other blocks, and the other limit states of the connection (Chapter J)")
    return Strength(calc, BLOCK_SHEAR, "one block")
