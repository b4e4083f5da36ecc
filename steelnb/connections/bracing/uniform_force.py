"""Manual Part 13: the uniform force method, which shares a brace's force between a gusset's two edges."""

from __future__ import annotations

import math
from typing import Literal

from steelnb.calc.core import GENERAL, LATEST, SINCE_1999, Calc, Edition, Equation, Topic, require_edition
from steelnb.calc.page import Cell, Page
from steelnb.calc.render import write_advice, write_given, write_not_covered, write_steps
from steelnb.calc.results import Calculation
from steelnb.connections.common import NO_FORCE
from steelnb.errors import InputError, MisfitError
from steelnb.units.arguments import Value, one_of, to_angle
from steelnb.units.kinds import FORCE, LENGTH, TORQUE

UFM = Topic("ufm", GENERAL, editions=SINCE_1999)
UFM.declare(
    theta=("deg", "angle of a brace from the vertical"),
    e_b=("in", "distance from the beam's axis to the gusset"),
    e_c=("in", "distance from the column's axis to its face"),
    alpha__ufm=("in", "distance from the column's face to the ideal center of the gusset's joint with the beam"),
    alpha_bar=(
        "in",
        "distance from the column's face to the center of the gusset's joint with the beam",
        r"\bar{\alpha}",
        "alpha_bar",
    ),
    beta__ufm=("in", "distance from the beam's flange to the center of the gusset's joint with the column"),
    r=("in", "distance along a brace from the work point to where the gusset's forces meet"),
    H_b=("kip", "shear between the gusset and the beam"),
    V_b=("kip", "normal force between the gusset and the beam"),
    M_b=("kip-in", "moment between the gusset and the beam"),
    H_c=("kip", "normal force between the gusset and the column"),
    V_c__ufm=("kip", "shear between the gusset and the column"),
    dV_b=("kip", "vertical force moved from the beam to the column", r"\Delta V_{b}", "Delta_V_b"),
    A_b__ufm=("kip", "transfer force through the beam's end", r"A_{\mathrm{tr}}", "A_tr"),
    H_bc=("kip", "axial force between the beam and the column"),
    V_bc=("kip", "shear between the beam and the column"),
    M_bc=("kip-in", "moment between the beam and the column"),
    M_beam=("kip-in", "moment that an eccentric work point adds to the beam", r"M_{\mathrm{beam}}", "M_beam"),
    M_col=("kip-in", "moment that an eccentric work point adds to the column", r"M_{\mathrm{col}}", "M_col"),
    l_v__gusset=("in", "height of a gusset along the column", "h_{g}", "h_g"),
)

MANUAL, WORK_POINTS = "Manual Part 13", ("axes", "corner")


def _general(source: str) -> Equation:
    return UFM.equation(MANUAL, source)


def _special(case: int, *sources: str) -> list[Equation]:
    return [UFM.define(source, f"{MANUAL}, special case {case}") for source in sources]


alpha = _general("alpha__ufm = (e_b + beta__ufm) * tan(theta) - e_c")
beta = UFM.define("beta__ufm = (alpha__ufm + e_c) / tan(theta) - e_b", MANUAL)
ON_BOTH = [
    _general("r = sqrt((alpha__ufm + e_c)**2 + (beta__ufm + e_b)**2)"),
    _general("V_c__ufm = beta__ufm / r * P_r"),
    _general("H_c = e_c / r * P_r"),
    _general("V_b = e_b / r * P_r"),
    _general("H_b = alpha__ufm / r * P_r"),
]
M_b, centered = (
    _general("M_b = V_b * (alpha__ufm - alpha_bar)"),
    UFM.define("alpha_bar = alpha__ufm"),
)
_HORIZONTAL, _VERTICAL = "P_r * sin(theta)", "P_r * cos(theta)"
AT_CORNER = _special(
    1,
    f"H_b = {_HORIZONTAL}",
    f"V_c__ufm = {_VERTICAL}",
    "M_beam = H_b * e_b",
    "M_col = V_c__ufm * e_c",
)
RELIEVED = _special(
    2,
    "M_b = M_b + dV_b * alpha_bar",
    "V_b = V_b - dV_b",
    "V_c__ufm = V_c__ufm + dV_b",
)
BEAM_ONLY = _special(3, f"H_b = {_HORIZONTAL}", f"V_b = {_VERTICAL}", "M_bc = V_b * e_c")
AT_BEAM_END = UFM.define("V_bc = V_b + V_r"), UFM.define("H_bc = H_c + A_b__ufm")


class InterfaceForces(Calculation):
    """The forces at the edges of a corner gusset, as `sn.uniform_force` returns them.

    Read each by its symbol. `["H_b"]`, `["V_b"]` and `["M_b"]` are the shear, normal force and moment between the
    gusset and the beam. `["V_c"]` and `["H_c"]` are the shear and normal force between the gusset and the column.
    `["V_bc"]` and `["H_bc"]` are the shear and axial force between the beam and the column. The forces are magnitudes,
    but `["M_b"]` may be negative.
    """

    def __init__(self, calc: Calc) -> None:
        self._calc = calc

    def _write(self, page: Page) -> None:
        page.title("Uniform force method", MANUAL)
        page.heading("Given")
        write_given(page, self._calc)
        write_steps(page, self._calc)
        write_advice(page, self._calc)
        write_not_covered(page, self._calc.not_covered, self.edition)

    def _summarize(self, page: Page) -> None:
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
    work_point: Literal["axes", "corner"] | str = "axes",
    delta_Vb: Value | None = None,
    Vr: Value = NO_FORCE,
    transfer: Value = NO_FORCE,
    edition: Edition = LATEST,
) -> InterfaceForces:
    """Find the forces on the edges of a corner gusset by the uniform force method (Manual Part 13).

    Give `alpha` or `beta`, and the other is found so that neither edge carries a moment. Give both, and the joint with
    the beam carries the moment. Give neither with `work_point="corner"`. Only one of the three special cases may be
    used at a time. The result is an `InterfaceForces`, which is read by symbol, as in `["H_b"]`. No strength is
    checked.

    Args:
        Pr: The required axial force in the brace, in tension or compression, as a magnitude, as in "840 kip".
        angle: The angle of the brace from the vertical, between 0 and 90 degrees, as in "45 deg".
        eb: Half the depth of the beam, as in "10.7 in".
        ec: Half the depth of the column, as in "7 in", or 0 if the gusset meets the column's web.
        alpha: The horizontal distance from the face of the column to the center of the gusset's joint with the beam, as
            in "17.5 in". If it is left out, it is found from `beta`.
        beta: The vertical distance from the face of the beam's flange to the center of the gusset's joint with the
            column, as in "12 in", or 0 for a gusset that is joined to the beam alone (special case 3). If it is left
            out, it is found from `alpha`.
        work_point: Where the line of the brace aims: "axes" for the intersection of the axes of the beam and the
            column, or "corner" for the corner of the gusset (special case 1), which adds moments to both members.
        delta_Vb: The vertical force to move from the gusset's joint with the beam to its joint with the column (special
            case 2), as a magnitude, as in "30 kip", or "all". If it is left out, none is moved.
        Vr: The beam's own end reaction, as a magnitude, as in "20 kip". It is added to the shear between the beam and
            the column.
        transfer: The axial force that passes through the end of the beam to or from the next bay, as a magnitude, as in
            "50 kip". It is added to the axial force between the beam and the column.
        edition: The edition of the Specification: "360-22", "360-16", "360-10", "360-05" or "LRFD-1999".

    >>> forces = uniform_force("840 kip", "47.2 deg", eb="10.7 in", ec="7 in", beta="12 in")
    >>> forces["alpha"], forces["V_c"], forces["H_c"]
    (17.5 in, 302 kip, 176 kip)
    """
    calc = Calc(UFM, require_edition(edition, "The uniform force method", SINCE_1999))
    calc.read("P_r", Pr)
    read_angle(calc, angle)
    calc.read("e_b", eb)
    calc.read("e_c", ec, "not negative")
    is_at_corner = one_of("work_point", work_point, WORK_POINTS) == "corner"
    if is_at_corner != (alpha is None and beta is None):
        raise InputError('Give alpha, beta or both, as in beta="12 in"; or neither, with work_point="corner".')
    if alpha is not None:
        calc.read("alpha__ufm" if beta is None else "alpha_bar", alpha, name="alpha")
    if beta is not None:
        calc.read("beta__ufm", beta, "not negative")
    share(calc, is_at_corner, delta_Vb, Vr, transfer)
    calc.not_covered += ["the strength of the gusset and its joints", "forces from the distortion of the frame"]
    return InterfaceForces(calc)


def read_angle(calc: Calc, angle: Value) -> float:
    if not 1e-6 < (theta := to_angle("angle", angle)) < math.pi / 2 - 1e-6:
        raise InputError(f'angle is from the vertical, between 0 and 90 deg, not {angle}. For example: angle="45 deg".')
    return calc.given("theta", theta)


def share(calc: Calc, is_at_corner: bool, delta_Vb: Value | None, Vr: Value, transfer: Value) -> None:
    """Find the forces on each edge. The record holds P_r, theta, e_b, e_c, and any alpha or beta that is known."""
    calc.read("V_r", Vr, "not negative")
    calc.read("A_b__ufm", transfer, "not negative", name="transfer")
    is_beam_only = calc.values.get("beta__ufm") == 0
    if is_at_corner + is_beam_only + (delta_Vb is not None) > 1:
        raise InputError('Choose one special case: work_point="corner", delta_Vb, or no joint with the column.')
    calc.heading("Forces on the gusset's edges", MANUAL)
    if is_at_corner:
        calc.steps(*AT_CORNER)
        _absent(calc, "since each edge is in shear alone", "V_b", "H_c", "M_b")
        calc.advice.append("The brace misses the members' axes. Design the beam for M_beam and the column for M_col.")
    else:
        _through_axes(calc, is_beam_only)
    if delta_Vb is not None:
        _relieve(calc, delta_Vb)
    calc.heading("Forces between the beam and the column")
    calc.conclude("the brace's force may reverse, so the magnitudes are added")
    calc.steps(*AT_BEAM_END)
    calc.insert(lambda page: _write_forces(calc, page))


def _through_axes(calc: Calc, is_beam_only: bool) -> None:
    values, unknown = calc.values, alpha if "beta__ufm" in calc.values else beta
    if calc.step(unknown) <= 0 and not (is_beam_only and "alpha_bar" in values):
        name, other = ("alpha", "beta") if unknown is alpha else ("beta", "alpha")
        other = "height" if "l_v__gusset" in values else other
        raise MisfitError(
            f"At this angle {name} would be {LENGTH.quantity(values[unknown.name])}. Make {other} larger."
        )
    calc.steps(*(BEAM_ONLY if is_beam_only else ON_BOTH))
    if is_beam_only:
        _absent(calc, "with no joint to the column", "V_c__ufm", "H_c")
        if values["M_bc"]:
            calc.advice.append("At a column's flange, the beam's end must then be a moment connection, for M_bc.")
    if "alpha_bar" in values:
        calc.conclude("the joint with the beam is taken as the stiffer, and carries any moment")
    else:
        calc.step(centered)
    calc.step(M_b)


def _relieve(calc: Calc, delta_Vb: Value) -> None:
    whole = calc.values["V_b"]
    if isinstance(delta_Vb, str) and delta_Vb.strip().lower() == "all":
        calc.take("dV_b", whole, "which is all of it")
    elif calc.read("dV_b", delta_Vb, "not negative", name="delta_Vb") > whole * (1 + 1e-9):
        raise InputError(f'delta_Vb = {delta_Vb} is more than V_b = {FORCE.quantity(whole)}. Use delta_Vb="all".')
    calc.steps(*RELIEVED)


def _absent(calc: Calc, reason: str, *names: str) -> None:
    for name in names:
        calc.take(name, 0.0, reason if name == names[-1] else "")


def _write_forces(calc: Calc, page: Page) -> None:
    rows: list[list[Cell]] = []
    for name, *symbols in (
        ("Gusset to beam", "H_b", "V_b", "M_b"),
        ("Gusset to column", "V_c__ufm", "H_c", ""),
        ("Beam to column", "V_bc", "H_bc", "M_bc"),
    ):
        sizes = (abs(calc.values.get(symbol, 0.0)) for symbol in symbols)
        rows.append([name, *map(page.display.write, sizes, (FORCE, FORCE, TORQUE))])
    page.table(["Interface", "Shear", "Normal force", "Moment"], rows, "lrrr")
