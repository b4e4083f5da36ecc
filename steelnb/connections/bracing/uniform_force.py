"""Manual Part 13: the uniform force method, which shares a brace's force between a gusset's two edges."""

from __future__ import annotations

import math

from steelnb.calc.editions import LATEST, SINCE_1999, require_edition
from steelnb.calc.equation import Definition, Equation
from steelnb.calc.page import Cell, Page
from steelnb.calc.record import Calc
from steelnb.calc.writeup import Calculation, write_advice, write_given, write_not_covered, write_steps
from steelnb.connections.common import NO_FORCE
from steelnb.errors import InputError, MisfitError
from steelnb.units.arguments import Value, one_of, to_angle
from steelnb.units.kinds import FORCE, LENGTH, TORQUE

MANUAL, WORK_POINTS = "Manual Part 13", ("axes", "corner")


def _general(source: str) -> Equation:
    return Equation(MANUAL, source, editions=SINCE_1999)


def _special(case: int, *sources: str) -> list[Definition]:
    return [Definition(source, f"{MANUAL}, special case {case}") for source in sources]


alpha = _general("alpha__ufm = (e_b__ufm + beta__ufm) * tan(theta__ufm) - e_c__ufm")
beta = Definition("beta__ufm = (alpha__ufm + e_c__ufm) / tan(theta__ufm) - e_b__ufm", MANUAL)
GENERAL = [
    _general("r__ufm = sqrt((alpha__ufm + e_c__ufm)**2 + (beta__ufm + e_b__ufm)**2)"),
    _general("V_c__ufm = beta__ufm / r__ufm * P_r"),
    _general("H_c__ufm = e_c__ufm / r__ufm * P_r"),
    _general("V_b__ufm = e_b__ufm / r__ufm * P_r"),
    _general("H_b__ufm = alpha__ufm / r__ufm * P_r"),
]
M_b, centred = (
    _general("M_b__ufm = V_b__ufm * (alpha__ufm - alpha_bar__ufm)"),
    Definition("alpha_bar__ufm = alpha__ufm"),
)
_HORIZONTAL, _VERTICAL = "P_r * sin(theta__ufm)", "P_r * cos(theta__ufm)"
AT_CORNER = _special(
    1,
    f"H_b__ufm = {_HORIZONTAL}",
    f"V_c__ufm = {_VERTICAL}",
    "M_beam__ufm = H_b__ufm * e_b__ufm",
    "M_col__ufm = V_c__ufm * e_c__ufm",
)
RELIEVED = _special(
    2,
    "M_b__ufm = M_b__ufm + dV_b__ufm * alpha_bar__ufm",
    "V_b__ufm = V_b__ufm - dV_b__ufm",
    "V_c__ufm = V_c__ufm + dV_b__ufm",
)
BEAM_ONLY = _special(3, f"H_b__ufm = {_HORIZONTAL}", f"V_b__ufm = {_VERTICAL}", "M_bc__ufm = V_b__ufm * e_c__ufm")
AT_BEAM_END = Definition("V_bc__ufm = V_b__ufm + V_r"), Definition("H_bc__ufm = H_c__ufm + A_b__ufm")


class InterfaceForces(Calculation):
    """The forces at a corner gusset, by symbol: `["H_b"]`, `["V_b"]`, `["M_b"]`, `["H_c"]`, `["V_c"]` and so on."""

    __slots__ = ()

    def __init__(self, calc: Calc) -> None:
        self._calc = calc

    def _write(self, page: Page) -> None:
        page.title("Uniform force method", MANUAL)
        page.heading("Given")
        write_given(page, self._calc)
        write_steps(page, self._calc)
        write_advice(page, self._calc)
        write_not_covered(page, self._calc.not_covered, self.edition)

    def _summarise(self, page: Page) -> None:
        page.heading("Uniform force method", MANUAL)
        _write_forces(self._calc, page)
        write_advice(page, self._calc)


def uniform_force(
    Pr: Value,
    angle: Value,
    *,
    eb: Value,
    ec: Value,
    alpha: Value | None = None,
    beta: Value | None = None,
    work_point: str = "axes",
    delta_Vb: Value | None = None,
    Vr: Value = NO_FORCE,
    transfer: Value = NO_FORCE,
    edition: str = LATEST,
) -> InterfaceForces:
    """The forces on each interface from a brace at an `angle` from the vertical, with a force `Pr` of either sense.

    `eb` and `ec` are half the depths of the beam and the column, and `ec` is 0 at a column's web. `alpha` and `beta`
    are from the corner to the centres of the gusset's joints with the beam and with the column. Give one, and the other
    is found that leaves no moment; give both, and the joint with the beam takes the moment. The beam's own reaction
    `Vr` and a `transfer` force add to what its end carries.

    - Special case 1: `work_point="corner"` aims the brace at the gusset's corner, and not at the members' "axes".
    - Special case 2: `delta_Vb` is a force, or "all", that is moved from the beam to the column.
    - Special case 3: `beta=0` is a gusset that is joined to the beam alone.

    >>> forces = uniform_force("840 kip", "47.2 deg", eb="10.7 in", ec="7 in", beta="12 in")
    >>> forces["alpha"], forces["V_c"], forces["H_c"]
    (17.5 in, 302 kip, 176 kip)
    """
    calc = Calc(require_edition(edition, "The uniform force method", SINCE_1999))
    calc.read("P_r", Pr)
    read_angle(calc, angle)
    calc.read("e_b__ufm", eb)
    calc.read("e_c__ufm", ec, "not negative")
    is_at_corner = one_of("work_point", work_point, WORK_POINTS) == "corner"
    if is_at_corner != (alpha is None and beta is None):
        raise InputError('Give alpha, beta or both, as in beta="12 in"; or neither, with work_point="corner".')
    if alpha is not None:
        calc.read("alpha__ufm" if beta is None else "alpha_bar__ufm", alpha, name="alpha")
    if beta is not None:
        calc.read("beta__ufm", beta, "not negative")
    share(calc, is_at_corner, delta_Vb, Vr, transfer)
    calc.not_covered += ["the strength of the gusset and its joints", "forces from the distortion of the frame"]
    return InterfaceForces(calc)


def read_angle(calc: Calc, angle: Value) -> float:
    if not 1e-6 < (theta := to_angle("angle", angle)) < math.pi / 2 - 1e-6:
        raise InputError(f'angle is from the vertical, between 0 and 90 deg, not {angle}. For example: angle="45 deg".')
    return calc.given("theta__ufm", theta)


def share(calc: Calc, is_at_corner: bool, delta_Vb: Value | None, Vr: Value, transfer: Value) -> None:
    """From P_r, the angle and the eccentricities, with beta__ufm and perhaps alpha_bar__ufm, or with alpha__ufm."""
    calc.read("V_r", Vr, "not negative")
    calc.read("A_b__ufm", transfer, "not negative", name="transfer")
    is_beam_only = calc.values.get("beta__ufm") == 0
    if is_at_corner + is_beam_only + (delta_Vb is not None) > 1:
        raise InputError('Choose one special case: work_point="corner", delta_Vb, or no joint with the column.')
    calc.heading("Forces on the gusset's edges", MANUAL)
    if is_at_corner:
        calc.steps(*AT_CORNER)
        _absent(calc, "since each edge is in shear alone", "V_b__ufm", "H_c__ufm", "M_b__ufm")
        calc.advice.append("The brace misses the members' axes. Design the beam for M_beam and the column for M_col.")
    else:
        _through_axes(calc, is_beam_only)
    if delta_Vb is not None:
        _relieve(calc, delta_Vb)
    calc.heading("Forces between the beam and the column")
    calc.conclude("the brace's force may reverse, so the sizes are added")
    calc.steps(*AT_BEAM_END)
    calc.insert(lambda page: _write_forces(calc, page))


def _through_axes(calc: Calc, is_beam_only: bool) -> None:
    values, unknown = calc.values, alpha if "beta__ufm" in calc.values else beta
    if calc.step(unknown) <= 0 and not (is_beam_only and "alpha_bar__ufm" in values):
        name, other = ("alpha", "beta") if unknown is alpha else ("beta", "alpha")
        other = "height" if "l_v__gusset" in values else other
        raise MisfitError(
            f"At this angle {name} would be {LENGTH.quantity(values[unknown.name])}. Make {other} larger."
        )
    calc.steps(*(BEAM_ONLY if is_beam_only else GENERAL))
    if is_beam_only:
        _absent(calc, "with no joint to the column", "V_c__ufm", "H_c__ufm")
        if values["M_bc__ufm"]:
            calc.advice.append("At a column's flange, the beam's end must then be a moment connection, for M_bc.")
    if "alpha_bar__ufm" in values:
        calc.conclude("the joint with the beam is taken as the stiffer, and carries any moment")
    else:
        calc.step(centred)
    calc.step(M_b)


def _relieve(calc: Calc, delta_Vb: Value) -> None:
    whole = calc.values["V_b__ufm"]
    if isinstance(delta_Vb, str) and delta_Vb.strip().lower() == "all":
        calc.take("dV_b__ufm", whole, "which is all of it")
    elif calc.read("dV_b__ufm", delta_Vb, "not negative", name="delta_Vb") > whole * (1 + 1e-9):
        raise InputError(f'delta_Vb = {delta_Vb} is more than V_b = {FORCE.quantity(whole)}. Use delta_Vb="all".')
    calc.steps(*RELIEVED)


def _absent(calc: Calc, reason: str, *names: str) -> None:
    for name in names:
        calc.take(name, 0.0, reason if name == names[-1] else "")


def _write_forces(calc: Calc, page: Page) -> None:
    rows: list[list[Cell]] = []
    for name, *symbols in (
        ("Gusset to beam", "H_b", "V_b", "M_b"),
        ("Gusset to column", "V_c", "H_c", ""),
        ("Beam to column", "V_bc", "H_bc", "M_bc"),
    ):
        sizes = (abs(calc.values.get(f"{symbol}__ufm", 0.0)) for symbol in symbols)
        rows.append([name, *map(page.display.write, sizes, (FORCE, FORCE, TORQUE))])
    page.table(["Interface", "Shear", "Normal force", "Moment"], rows, "lrrr")
