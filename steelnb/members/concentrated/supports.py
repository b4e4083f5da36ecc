"""Section J8: bearing on concrete. Masonry follows its own code, in the same form."""

from __future__ import annotations

from steelnb.calc.core import LATEST, SINCE_1999, Calc, Edition, Factors, in_edition, require_edition
from steelnb.calc.results import Action, Strength
from steelnb.errors import InputError
from steelnb.members.concentrated.limit_states import SECTION_J10
from steelnb.units.arguments import Value

BEARING = Action("Bearing strength", "P_p", "c")
_SECTION, _TMS = {"LRFD-1999": "J9", "360-05": "J8"}, "TMS 402-16"
CONCRETE = {
    "LRFD-1999": Factors(0.60, float("nan"), _SECTION),
    "360-05": Factors(0.60, 2.50, _SECTION),
    "360-10": Factors(0.65, 2.31, _SECTION),
}
_MASONRY = Factors(0.60, 2.43, _TMS)  # that code allows 0.33 f'm under service loads, which is 0.8 f'm over 2.43

P_p_whole = SECTION_J10.equation({"LRFD-1999": "J9-1", "360-05": "J8-1"}, "P_p = 0.85 * f_c * A_1")
P_p_confined = SECTION_J10.equation(
    {"LRFD-1999": "J9-2", "360-05": "J8-2"},
    "P_p = 0.85 * f_c * A_1 * sqrt(A_2 / A_1)",
    at_most="1.7 * f_c * A_1",
)
P_p_masonry = SECTION_J10.equation(_TMS, "P_p = 0.8 * f_m * A_1 * sqrt(A_2 / A_1)", at_most="1.6 * f_m * A_1")


def concrete_bearing(
    A1: Value, A2: Value | None = None, *, fc: Value | None = None, fm: Value | None = None, edition: Edition = LATEST
) -> Strength:
    """The bearing strength of the concrete or masonry under a plate (Section J8).

    Give either `fc` or `fm`. Masonry is outside the Specification, and follows TMS 402-16. The result is a `Strength`:
    read its `.lrfd` or `.asd`.

    Args:
        A1: The loaded area, as in "484 in^2".
        A2: The largest area of the support that has the same shape and center as `A1`, as in "576 in^2". If it is left
            out, it equals `A1`, so that confinement adds nothing.
        fc: For concrete, its specified compressive strength, f'c, as in "4 ksi".
        fm: For solid or grouted masonry, its specified compressive strength, f'm, as in "2 ksi".

    >>> concrete_bearing("484 in^2", "576 in^2", fc="3 ksi").lrfd
    875 kip
    """
    calc = Calc(SECTION_J10, require_edition(edition, "Section J8", SINCE_1999))
    calc.read("A_1", A1)
    strength = crushing(calc, A2, fc, fm)
    calc.not_covered += ["the plate that spreads the load", "splitting of the support, and its reinforcement"]
    return strength


def crushing(calc: Calc, A2: Value | None, fc: Value | None, fm: Value | None) -> Strength:
    """The bearing strength of the concrete or masonry under the area A_1, which is already in the record."""
    if A2 is None:
        calc.given("A_2", calc.values["A_1"], is_default=True)
    elif calc.read("A_2", A2) < calc.values["A_1"] * (1 - 1e-9):
        raise InputError(f"A2 = {A2} is less than the loaded area, which would overhang its support.")
    if fc is not None and fm is None:
        calc.read("f_c", fc)
        factors = in_edition(CONCRETE, calc.edition)
        calc.limit_state("concrete crushing", P_p_whole if A2 is None else P_p_confined, factors)
    elif fm is not None and fc is None:
        calc.read("f_m", fm)
        calc.limit_state("masonry crushing", P_p_masonry, _MASONRY)
        calc.advice.append(f"Masonry is outside the Specification. Confirm this rule, after {_TMS}, in your own code.")
    else:
        raise InputError('Give fc for concrete or fm for masonry, and not both. For example: fc="4 ksi".')
    return Strength(calc, BEARING, "concrete" if fm is None else "masonry")
