"""Design Guide 1: how an axial force and a moment divide between a uniform bearing pressure and one row of rods."""

from __future__ import annotations

from steelnb.calc.core import Calc
from steelnb.calc.results import Action, Report, Strength
from steelnb.connections.bases.layout import BASE_PLATES
from steelnb.connections.bases.rods import EDITIONS, GUIDE
from steelnb.errors import InputError
from steelnb.members.concentrated.supports import BEARING

BASE_PLATES.declare(
    f_p=("ksi", "bearing pressure under a base plate"),
    f_pmax=("ksi", "available bearing pressure", r"f_{p,\mathrm{max}}", "f_pmax"),
    q_max=("kip/in", "available bearing force per length of plate"),
    e_crit=("in", "maximum eccentricity with no tension in the rods", r"e_{\mathrm{crit}}", "e_crit"),
    Y=("in", "length of plate that bears"),
    M_f=("kip-ft", "moment of the loads about the rods in tension"),
)

_OVERTURNING, _REACH = Action("Bearing strength", "M_n", "c"), "(f + N / 2)"

f_pmax, q_max = BASE_PLATES.define("f_pmax = P_c / A_1"), BASE_PLATES.define("q_max = f_pmax * B__plate")
e = BASE_PLATES.define("e = M_r / P_r")
e_crit = BASE_PLATES.equation(GUIDE, "e_crit = N / 2 - P_r / (2 * q_max)", editions=EDITIONS)
Y_whole = BASE_PLATES.define("Y = N")
Y_small = BASE_PLATES.equation(f"{GUIDE}, small moment", "Y = N - 2 * e", editions=EDITIONS)
Y_large = BASE_PLATES.equation(
    f"{GUIDE}, large moment",
    f"Y = {_REACH} - sqrt({_REACH}**2 - 2 * M_f / q_max)",
    editions=EDITIONS,
)
M_f = BASE_PLATES.define("M_f = M_r + P_r * f")
C_alone, C_large = BASE_PLATES.define("C_r__base = P_r"), BASE_PLATES.define("C_r__base = q_max * Y")
T_large = BASE_PLATES.equation(GUIDE, "T_r__base = C_r__base - P_r", editions=EDITIONS)
T_lifted = BASE_PLATES.define("T_r__base = M_r / (2 * f) - P_r / 2")
f_p = BASE_PLATES.define("f_p = C_r__base / (B__plate * Y)")
R_n_part = BASE_PLATES.define("R_n = P_p * Y / N", "J8")
M_n = BASE_PLATES.define(f"M_n = P_p / N * {_REACH}**2 / 2", GUIDE)


def share_load(base: Report, concrete: Strength) -> bool:
    """Find the bearing C_r over Y and the rods' tension T_r, and check the concrete. False if no balance exists."""
    calc, values, method = base._calc, base._calc.values, base.method
    if values["P_r"] <= 0 and "f" not in values:
        raise _needs_rods("Without compression")
    if values["P_r"] <= 0 and _lifts_off(calc):
        return True
    calc.heading("Bearing on the concrete", "J8")
    if values["M_r"]:
        calc.insert(lambda page: concrete._write_briefly(page, method))
    calc.take("P_c", concrete._available(method), "under the whole plate")
    calc.step(f_pmax)
    if not values["M_r"]:
        calc.steps(Y_whole, C_alone, f_p)
        base._add("support", concrete, values["P_r"])
        return True
    calc.step(q_max)
    _, nominal, _, factors, _ = concrete._calc.limit_states[0]
    assert nominal and factors
    bearing = calc.part(BASE_PLATES, P_p=nominal, N=values["N"])
    if values["P_r"] > 0 and _bears_alone(calc):
        calc.steps(Y_small, C_alone, f_p)
        bearing.given("Y", values["Y"])
        bearing.limit_state("concrete crushing", R_n_part, factors)
        base._add("support", Strength(bearing, BEARING._replace(nominal="R_n"), "concrete"), values["P_r"])
        return True
    bearing.given("f", values["f"])
    bearing.conclude("the bearing can reach as far as the rods in tension, and no farther")
    bearing.limit_state("concrete crushing, as a moment about the rods", M_n, factors)
    base._add("support", Strength(bearing, _OVERTURNING, "concrete"), calc.step(M_f))
    if not calc.meets(f"2 * M_f / q_max <= {_REACH}**2"):
        calc.conclude("no bearing length balances the loads", GUIDE)
        return False
    calc.conclude("a bearing length exists", GUIDE)
    reach = values["f"] + values["N"] / 2
    if 2 * values["M_f"] / values["q_max"] < reach**2:
        calc.step(Y_large)
    else:  # at the very limit, where rounding may leave a negative number under the root
        calc.take("Y", reach, "as far as the rods")
    calc.steps(C_large, f_p, T_large)
    return True


def _lifts_off(calc: Calc) -> bool:
    calc.heading("Uplift", GUIDE)
    is_lifted = not calc.values["M_r"] or calc.holds("M_r <= abs(P_r) * f")
    calc.conclude("the whole plate lifts off the concrete" if is_lifted else "one edge of the plate bears")
    if is_lifted:
        calc.step(T_lifted)
    return is_lifted


def _bears_alone(calc: Calc) -> bool:
    values = calc.values
    calc.steps(e, e_crit)
    if calc.holds("e <= e_crit"):
        calc.conclude("the moment is small, and bearing alone resists it", GUIDE)
        return True
    # Where the axial force needs a bearing that would reach past the rods, they cannot be in tension.
    reach = values.get("f", values["N"] / 2) + values["N"] / 2
    if values["e"] < values["N"] / 2 and values["P_r"] >= values["q_max"] * reach:
        calc.conclude("the axial force overloads the concrete, and tension in the rods cannot relieve it")
        return True
    if "f" not in values:
        raise _needs_rods("Under so large a moment")
    calc.conclude("the moment is large, and needs tension in the rods", GUIDE)
    return False


def _needs_rods(reason: str) -> InputError:
    return InputError(
        f'{reason} the base needs anchor rods. For example: rod="1 in", rod_steel="F1554 Gr. 36", pitch="18 in", '
        'gage="12 in".'
    )
