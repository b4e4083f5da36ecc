"""Sections J10.1 to J10.5, one function for each way in which a flange or web fails under a concentrated force."""

from __future__ import annotations

from steelnb.calc.core import GENERAL, SINCE_1999, Calc, Equation, Factors, Reference, Topic

SECTION_J10 = Topic("web", GENERAL, editions=SINCE_1999)
SECTION_J10.declare(
    lambda_sw=("", "slenderness of the web over that of the flange, for sidesway"),
    C_r=("ksi", "constant for web sidesway buckling"),
    d_b=("in", "depth of the beam"),
    f_m=("ksi", "specified compressive strength of masonry", r"f_{m}^{\prime}", "f'm"),
)


def j10(number: str) -> Reference:
    """The 1999 Specification has the same equations in Section K1."""
    return {"LRFD-1999": number.replace("J10", "K1"), "360-05": number}


def part(number: int) -> Reference:
    """A subsection of J10. The 1999 Specification has each in Section K1, with a number that is higher by one."""
    return {"LRFD-1999": f"K1.{number + 1}", "360-05": f"J10.{number}"}


def _R_n(number: str, source: str) -> Equation:
    return SECTION_J10.equation(j10(number), source)


BENDING, YIELDING = Factors(0.90, 1.67, part(1)), Factors(1.00, 1.50, part(2))
CRIPPLING, SIDESWAY, BUCKLING = Factors(0.75, 2.00, part(3)), Factors(0.85, 1.76, part(4)), Factors(0.90, 1.67, part(5))
WEB_YIELDING, WEB_CRIPPLING, _SIDESWAY = "web local yielding", "web local crippling", "web sidesway buckling"
_STOUTNESS, _STIFFNESS = "(t_w / t_f)**1.5", "sqrt(E * F_y * t_f / t_w)"

R_n_bending = _R_n("J10-1", "R_n = 6.25 * F_y * t_f**2")
R_n_bending_at_end = SECTION_J10.define("R_n = 0.5 * 6.25 * F_y * t_f**2", j10("J10-1"))
R_n_yielding, R_n_yielding_at_end = (
    _R_n("J10-2", "R_n = F_y * t_w * (5 * k_des + l_b)"),
    _R_n("J10-3", "R_n = F_y * t_w * (2.5 * k_des + l_b)"),
)
R_n_crippling = _R_n("J10-4", f"R_n = 0.80 * t_w**2 * (1 + 3 * (l_b / d) * {_STOUTNESS}) * {_STIFFNESS}")
R_n_crippling_short = _R_n("J10-5a", f"R_n = 0.40 * t_w**2 * (1 + 3 * (l_b / d) * {_STOUTNESS}) * {_STIFFNESS}")
R_n_crippling_long = _R_n("J10-5b", f"R_n = 0.40 * t_w**2 * (1 + (4 * l_b / d - 0.2) * {_STOUTNESS}) * {_STIFFNESS}")
sway_ratio = SECTION_J10.define("lambda_sw = h_tw / (L_b / b_f)")
R_n_restrained = _R_n("J10-6", "R_n = C_r * t_w**3 * t_f / h**2 * (1 + 0.4 * lambda_sw**3)")
R_n_unrestrained = _R_n("J10-7", "R_n = C_r * t_w**3 * t_f / h**2 * (0.4 * lambda_sw**3)")
R_n_buckling = _R_n("J10-8", "R_n = 24 * t_w**3 * sqrt(E * F_y) / h")
R_n_buckling_at_end = SECTION_J10.define("R_n = 0.5 * 24 * t_w**3 * sqrt(E * F_y) / h", j10("J10-8"))
h, M_y = SECTION_J10.define("h = h_tw * t_w"), SECTION_J10.define("M_y = F_y * S_x")


def flange_local_bending(calc: Calc) -> None:
    calc.heading("Flange local bending", part(1))
    is_clear = calc.meets("L_end >= 10 * t_f")
    calc.conclude("the end is too far to matter" if is_clear else "the end is near, which halves the strength")
    calc.limit_state("flange local bending", R_n_bending if is_clear else R_n_bending_at_end, BENDING)


def web_local_yielding(calc: Calc) -> None:
    calc.heading("Web local yielding", part(2))
    is_clear = calc.meets("L_end > d")
    calc.conclude(f"the force spreads {'both ways' if is_clear else 'one way only'}")
    calc.limit_state(WEB_YIELDING, R_n_yielding if is_clear else R_n_yielding_at_end, YIELDING)


def web_local_crippling(calc: Calc) -> None:
    calc.heading("Web local crippling", part(3))
    if calc.meets("L_end >= d / 2"):
        finding, equation = "the force is clear of the end", R_n_crippling
    elif calc.holds("l_b / d <= 0.2"):
        finding, equation = "this is a short bearing at an end", R_n_crippling_short
    else:
        finding, equation = "this is a long bearing at an end", R_n_crippling_long
    calc.conclude(finding)
    calc.limit_state(WEB_CRIPPLING, equation, CRIPPLING)


def web_sidesway_buckling(calc: Calc, is_restrained: bool, method: str) -> None:
    """`method` is that of the moment M_r at the force, and is empty if none was given."""
    calc.heading("Web sidesway buckling", part(4))
    if not calc.values["L_b"]:
        calc.conclude("both flanges are braced at the force")
        calc.does_not_apply(_SIDESWAY, part(4))
        return
    calc.step(sway_ratio)
    calc.conclude(f"the loaded flange is {'held against rotation' if is_restrained else 'free to rotate'}")
    if calc.holds(f"lambda_sw > {2.3 if is_restrained else 1.7}"):
        calc.does_not_apply(_SIDESWAY, part(4))
        return
    calc.conclude("the other flange can buckle sideways")
    is_elastic = False
    if method:
        calc.step(M_y)
        is_elastic = calc.holds(f"{'1.5 * ' if method == 'ASD' else ''}M_r < M_y")
        calc.conclude(f"the section {'is elastic' if is_elastic else 'has yielded'} there")
    calc.take("C_r", 960_000 if is_elastic else 480_000, "" if method else "the lower value, as no Mr was given")
    calc.step(h)
    calc.limit_state(_SIDESWAY, R_n_restrained if is_restrained else R_n_unrestrained, SIDESWAY)


def web_compression_buckling(calc: Calc) -> None:
    calc.heading("Web compression buckling", part(5))
    calc.step(h)
    is_clear = calc.meets("L_end >= d / 2")
    calc.conclude("the end is too far to matter" if is_clear else "the end is near, which halves the strength")
    calc.limit_state("web compression buckling", R_n_buckling if is_clear else R_n_buckling_at_end, BUCKLING)
