"""A base plate in bending: up, under the bearing pressure (Manual Part 14), and down, under the pull of its rods."""

from __future__ import annotations

from steelnb.calc.core import Calc, Equation, Factors
from steelnb.calc.results import Action, Report, Strength
from steelnb.connections.bases.layout import BASE_PLATES, Footprint, Rods, lever_and_width
from steelnb.connections.bases.rods import EDITIONS, GUIDE
from steelnb.connections.welds.sizing import rounded_up

BASE_PLATES.declare(
    m=("in", "overhang of a base plate, along the depth of the column"),
    n_prime=("in", "equivalent cantilever between the flanges", r"n^{\prime}", "n'"),
    X=("", "measure of how heavily the plate between the flanges is loaded"),
    lambda_=("", "reduction factor on the cantilever between the flanges"),
    l=("in", "longest cantilever of a base plate"),
    t_pc=("in", "thickness that the bearing pressure needs"),
    t_pt=("in", "thickness that the rods' tension needs"),
)

_MANUAL, _THINNEST = "Manual Part 14", 1 / 2
_BENDING, _FACTORS = Action("Bending strength", "R_n", "b"), Factors(0.90, 1.67, "F1")


def _manual(source: str, at_most: str | None = None) -> Equation:
    return BASE_PLATES.equation(f"{_MANUAL}, base plates", source, at_most=at_most, editions=EDITIONS)


def _thickness(symbol: str, moment: str, width: str) -> dict[str, Equation]:
    return {
        "LRFD": BASE_PLATES.define(f"{symbol} = sqrt({moment} / (0.90 * F_y * {width}))"),
        "ASD": BASE_PLATES.define(f"{symbol} = sqrt(1.67 * {moment} / (F_y * {width}))"),
    }


m = _manual("m = (N - 0.95 * d) / 2")
OVERHANGS = {
    "I": (m, _manual("n__plate = (B__plate - 0.8 * b_f) / 2")),
    "rectangular HSS": (m, BASE_PLATES.define("n__plate = (B__plate - 0.95 * b) / 2", GUIDE)),
    "round HSS": (
        BASE_PLATES.define("m = (N - 0.8 * OD) / 2", GUIDE),
        BASE_PLATES.define("n__plate = (B__plate - 0.8 * OD) / 2", GUIDE),
    ),
}
n_prime = _manual("n_prime = sqrt(d * b_f) / 4")
X = _manual("X = 4 * d * b_f / (d + b_f)**2 * f_p / f_pmax", at_most="1")
lambda_ = _manual("lambda_ = 2 * sqrt(X) / (1 + sqrt(1 - X))", at_most="1")
l_open = _manual("l = max(m, n__plate, lambda_ * n_prime)")
l_closed = BASE_PLATES.define("l = max(m, n__plate)")
# The key says whether the bearing pressure covers the whole cantilever.
t_bearing = {
    True: _thickness("t_pc", "2 * C_r__base * l**2", "B__plate * Y"),
    False: _thickness("t_pc", "4 * C_r__base * (l - Y / 2)", "B__plate"),
}
R_n_bearing = {
    True: BASE_PLATES.define("R_n = F_y * t_p**2 * B__plate * Y / (2 * l**2)", _MANUAL),
    False: BASE_PLATES.define("R_n = F_y * t_p**2 * B__plate / (4 * (l - Y / 2))", GUIDE),
}
t_tension = _thickness("t_pt", "4 * T_r__base * x", "b_e")
R_n_tension = BASE_PLATES.define("R_n = F_y * t_p**2 * b_e / (4 * x)", GUIDE)
t_min = {
    (True, False): BASE_PLATES.define("t_min = t_pc"),
    (False, True): BASE_PLATES.define("t_min = t_pt"),
    (True, True): BASE_PLATES.define("t_min = max(t_pc, t_pt)"),
}


def bend(base: Report, column: Footprint, rods: Rods | None) -> None:
    """Check the plate in bending under C_r, T_r or both, and choose t_p if it was not given."""
    calc, values = base._calc, base._calc.values
    is_pressed, is_pulled = "C_r__base" in values, "T_r__base" in values
    checks: list[tuple[str, Equation, str]] = []
    if is_pressed:
        is_covered = _cantilever(calc, column)
        calc.step(t_bearing[is_covered][base.method])
        checks.append(("plate on the concrete", R_n_bearing[is_covered], "C_r__base"))
    if is_pulled and rods:
        calc.heading("Plate under the pull of the rods", GUIDE)
        lever_and_width(calc, column, rods)
        calc.step(t_tension[base.method])
        checks.append(("plate at the rods", R_n_tension, "T_r__base"))
    calc.heading("Thickness")
    needed = calc.step(t_min[is_pressed, is_pulled])
    if "t_p" not in values:
        chosen = max(_THINNEST, rounded_up(needed, 1 / 8 if needed <= 1.25 else 1 / 4))
        calc.choose("t_p", chosen, "the next usual thickness, from half an inch up")
    for part, equation, force in checks:
        bending = calc.part(BASE_PLATES, **{name: values[name] for name in equation.formula.names})
        bending.limit_state("bending", equation, _FACTORS)
        base._add(part, Strength(bending, _BENDING, "the plate"), values[force])


def _cantilever(calc: Calc, column: Footprint) -> bool:
    calc.heading("Plate under the bearing pressure", _MANUAL)
    calc.steps(*OVERHANGS[column.form])
    calc.steps(*((n_prime, X, lambda_, l_open) if column.form == "I" else (l_closed,)))
    # Inside an HSS the plate is a fixed panel, which bends about as much as a cantilever of a fifth of its span.
    if column.form != "I" and calc.values["l"] < min(column.depth, column.width) / 5:
        calc.advice.append(f"The overhang is short, so the plate inside the column may govern. {GUIDE} leaves it out.")
    if not calc.values["M_r"]:
        return True
    if column.form == "I":
        calc.conclude("the plate between the flanges is checked as though this pressure acted everywhere")
    is_covered = calc.holds("Y >= l")
    calc.conclude(f"the pressure covers {'all' if is_covered else 'only the tip'} of the cantilever", GUIDE)
    return is_covered
