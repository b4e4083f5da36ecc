"""Section F1: the lateral-torsional buckling modification factor, Cb."""

from __future__ import annotations

from steelnb.calc.core import LATEST, SINCE_1999, Calc, Edition, require_edition, since, until
from steelnb.calc.page import Cell, Page
from steelnb.calc.render import write_steps
from steelnb.calc.results import Calculation
from steelnb.errors import InputError
from steelnb.members.flexure.common import CHAPTER_F
from steelnb.units.arguments import Value, to_float
from steelnb.units.display import Display
from steelnb.units.kinds import MOMENT, NUMBER

CHAPTER_F.declare(
    R_m=("", "monosymmetry factor on the moment gradient factor"),
    M_max=("kip-ft", "maximum moment in the unbraced segment"),
    M_A=("kip-ft", "moment at the quarter point of the segment"),
    M_B=("kip-ft", "moment at the middle of the segment"),
    M_C=("kip-ft", "moment at the three-quarter point of the segment"),
)

_CAP_IN_360_05 = 3.0
_MOST_PLAUSIBLE = 6.0  # Eq. F1-1 cannot pass 5, and the Commentary's example of a deck-braced beam has 5.67
_QUARTER_POINT_RULE = "C_b = 12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C)"

C_b = CHAPTER_F.equation(
    {"LRFD-1999": "F1-3", "360-05": "F1-1"}, _QUARTER_POINT_RULE, editions=("LRFD-1999", *since("360-10")), usual=True
)
C_b_2005 = CHAPTER_F.equation(
    "F1-1", f"{_QUARTER_POINT_RULE} * R_m", at_most=f"{_CAP_IN_360_05}", editions=until("360-05"), usual=True
)
R_m = CHAPTER_F.equation(
    "F1", "R_m = 1.0", editions=until("360-05")
)  # for a section symmetric about its axis of bending


def greatest_allowed(edition: str) -> float:
    return _CAP_IN_360_05 if edition in C_b_2005.editions else _MOST_PLAUSIBLE


def require_plausible(Cb: float, edition: str) -> None:
    if Cb > _CAP_IN_360_05 and edition in C_b_2005.editions:
        raise InputError(f"Cb cannot exceed {_CAP_IN_360_05} in {edition} (Section F1), and is {Cb:g}.")
    if Cb > _MOST_PLAUSIBLE:
        raise InputError(f"Cb = {Cb:g} is more than any moment diagram gives (Section F1). For example: Cb=1.14.")


class MomentGradient(Calculation):
    """The factor Cb with its calculation, from `sn.moment_gradient`. Pass it as `Cb=`, or take `float()` of it."""

    def __init__(self, moments: tuple[float, float, float, float], edition: Edition) -> None:
        self._calc = calc = Calc(CHAPTER_F, edition)
        for symbol, moment in zip(("M_max", "M_A", "M_B", "M_C"), moments, strict=True):
            calc.given(symbol, abs(moment))
        if edition in C_b_2005.editions:
            calc.step(R_m)
            calc.step(C_b_2005)
        else:
            calc.step(C_b)

    def __float__(self) -> float:
        return self._calc.values["C_b"]

    def _cells(self, display: Display) -> dict[str, Cell]:
        return {"Value": display.write(float(self), NUMBER)}

    def _write(self, page: Page) -> None:
        write_steps(page, self._calc)


def moment_gradient(*, Mmax: Value, MA: Value, MB: Value, MC: Value, edition: Edition = LATEST) -> MomentGradient:
    """The lateral-torsional buckling modification factor, Cb, of a segment that is braced at both ends (Eq. F1-1).

    The section must be symmetric about its axis of bending, or bent in single curvature. Pass the result as the `Cb` of
    another call, or take `float()` of it.

    Args:
        Mmax: The largest moment, of either sign, in the unbraced segment, as in "100 kip-ft". Its sign is ignored.
        MA: The moment at the quarter point of the segment, as in "75 kip-ft". Its sign is ignored.
        MB: The moment at the middle of the segment, as in "100 kip-ft". Its sign is ignored.
        MC: The moment at the three-quarter point of the segment, as in "75 kip-ft". Its sign is ignored.

    >>> round(float(moment_gradient(Mmax="100 kip-ft", MA="75 kip-ft", MB="100 kip-ft", MC="75 kip-ft")), 2)
    1.14
    """
    arguments = {"Mmax": Mmax, "MA": MA, "MB": MB, "MC": MC}
    peak, first, middle, last = (abs(to_float(name, value, MOMENT, "any")) for name, value in arguments.items())
    if peak == 0 or max(first, middle, last) > peak * (1 + 1e-9):
        raise InputError(f"Mmax must be the maximum moment in the segment and not zero, but is {Mmax}.")
    return MomentGradient((peak, first, middle, last), require_edition(edition, "Section F1", SINCE_1999))
