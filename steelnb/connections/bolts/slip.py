"""Slip of a pretensioned joint."""

from __future__ import annotations

from steelnb.calc.core import LATEST, SINCE_1999, Calc, Edition, Factors, Method, in_edition, since
from steelnb.calc.results import Action, Strength
from steelnb.connections.bolts.bolt import BOLTS, Bolt, Fastener, fastener_of, j3
from steelnb.connections.bolts.strength import counted, method_for
from steelnb.errors import InputError, NotCoveredError
from steelnb.units.arguments import Value, count_of, flag

BOLTS.declare(
    F_v=("ksi", "slip resistance at service loads, as a stress (LRFD-1999)"),
    T_r__bolts=("kip", "required tensile strength"),
    T_s__bolts=("kip", "tension under service loads"),
    mu=("", "mean slip coefficient"),
    D_u=("", "ratio of mean installed pretension to the specified minimum"),
    h_f=("", "factor on slip resistance for fillers"),
    h_sc=("", "factor on slip resistance for the type of hole (360-05)"),
    k_sc=("", "factor on slip resistance for an applied tension"),
)

SLIP, _MODERN, _1999 = Action("Slip resistance", "R_n", ""), since("360-10"), ("LRFD-1999",)
SERVICE_SLIP = Action("Slip resistance", "R_n", "", "Appendix J3.8b")
_CLASS_A, _CLASS_B = {"LRFD-1999": 0.33, "360-05": 0.35, "360-10": 0.30}, 0.50
# By hole: standard; oversized; a long slot across; a long slot along. `_hole_class` places the short slots.
_FACTORS = {
    "LRFD-1999": [(phi, float("nan")) for phi in (1.00, 0.85, 0.70, 0.60)],
    "360-05": [(1.00, 1.50), *[(0.85, 1.76)] * 3],
    "360-10": [(1.00, 1.50), (0.85, 1.76), (0.70, 2.14), (0.70, 2.14)],
}
_LEVELS = {
    True: "Slip is taken as a serviceability limit state. If slip would weaken the structure, 360-05 allows 15% less.",
    False: "Slip is prevented at the required strength, which is the stricter of the two levels in 360-05.",
}
_SERVICE_STRESSES = {"A325": (17, 15, 12, 10), "A490": (21, 18, 15, 13)}  # Table A-J3.2 of 1999, for Class A

r_n = BOLTS.equation("J3-4", "r_n = mu * D_u * h_f * T_b * n_s", editions=_MODERN)
r_n_2005 = BOLTS.equation("J3-4", "r_n = mu * D_u * h_sc * T_b * n_s", editions=("360-05",))
r_n_1999 = BOLTS.equation("J3-1", "r_n = D_u * mu * T_b * n_s", editions=_1999)
r_n_service = BOLTS.equation("Appendix J3.8b", "r_n = F_v * A_b * n_s", editions=_1999)
k_sc = {
    "LRFD": BOLTS.equation(
        {"LRFD-1999": "J3.9a", "360-05": "J3-5a"}, "k_sc = 1 - T_r__bolts / (D_u * T_b * n_b)", editions=SINCE_1999
    ),
    "ASD": BOLTS.equation("J3-5b", "k_sc = 1 - 1.5 * T_r__bolts / (D_u * T_b * n_b)"),
    "service": BOLTS.equation("Appendix J3.9b", "k_sc = 1 - T_s__bolts / (0.8 * T_b * n_b)", editions=_1999),
}
R_n, R_n_service = (
    {False: BOLTS.define("R_n = n_b * r_n", alone), True: BOLTS.define("R_n = k_sc * n_b * r_n", pulled)}
    for alone, pulled in ((j3(8), j3(9)), ("Appendix J3.8b", "Appendix J3.9b"))
)


def bolt_slip(
    bolt: Bolt,
    n: int = 1,
    *,
    planes: int = 1,
    fillers: int = 0,
    Tr: Value = 0,
    method: Method | None = None,
    service: bool = False,
    edition: Edition = LATEST,
) -> Strength:
    """The slip resistance of the pretensioned bolts in a slip-critical joint (Section J3).

    The result is a `Strength` for all `n` bolts: read its `.lrfd` or `.asd`. The joint must also resist bolt shear,
    bearing and tearout, which are not checked here.

    Args:
        bolt: The bolts, with the class of their faying surfaces, as in `sn.bolt("3/4 in", "A325-N", slip="A")`.
        n: The number of bolts, as in 4.
        planes: The number of slip planes that each bolt clamps: 1 in a lap joint, and 2 in a butt joint.
        fillers: The number of fillers between the connected parts that are not developed by bolts of their own, as in
            2. From 360-10 on, two or more reduce the resistance.
        Tr: The required tension on all `n` bolts together, as a positive value, as in "40 kip". It relieves the
            clamping force, and so reduces the resistance. With `service=True` it is the tension at service loads.
        method: The design method that `Tr` comes from, "LRFD" or "ASD". The result then holds for that method alone. It
            may be left out if there is no `Tr`, or with `service=True`.
        service: True gives the resistance at service loads, by Appendix J3.8b. It needs `edition="LRFD-1999"` and Class
            A surfaces.

    >>> from steelnb import bolt
    >>> bolt_slip(bolt("3/4 in", "A325-N", slip="A"), planes=2).lrfd
    19.0 kip
    """
    fastener = fastener_of(bolt, edition)
    if not bolt._surface:
        raise InputError('Slip needs the class of the surfaces. For example: sn.bolt("3/4 in", "A325-N", slip="A").')
    calc = Calc(BOLTS, fastener.edition).part(
        BOLTS, fastener, n_b=count_of("n", n), n_s=count_of("planes", planes, most=20)
    )
    is_service, fillers = flag("service", service), count_of("fillers", fillers, least=0)
    tension = "T_s__bolts" if is_service else "T_r__bolts"
    only = method_for(calc, tension, Tr, method or ("LRFD" if is_service else None), "Tr")
    calc.not_covered.append("bolt shear, bearing and tearout, which a slip-critical joint must also resist")
    if calc.values.get(tension):
        calc.not_covered.append("the bolts in tension (sn.bolt_tension)")
    if fillers and calc.edition not in _MODERN:
        calc.state("Fillers do not reduce the slip resistance in this edition.")
    return _at_service_load(calc, fastener) if is_service else slipping(calc, fastener, only, fillers)


def slipping(calc: Calc, fastener: Fastener, method: str = "", fillers: int = 0) -> Strength:
    """The slip resistance of n_b bolts on n_s planes, under the tension T_r if there is one."""
    surface, hole = fastener.bolt._surface, _hole_class(fastener)
    factors = Factors(*in_edition(_FACTORS, calc.edition)[hole], j3(8))
    calc.take("mu", in_edition(_CLASS_A, calc.edition) if surface == "A" else _CLASS_B, f"for Class {surface}", j3(8))
    calc.take("D_u", 1.13, "")
    if calc.edition in _MODERN:
        calc.take(
            "h_f", 0.85 if fillers > 1 else 1.0, "for two or more fillers" if fillers > 1 else "for at most one filler"
        )
    elif calc.edition == "360-05":
        calc.take("h_sc", {"standard": 1.0, "long slot": 0.70}.get(fastener.bolt._hole, 0.85), "for this hole")
        calc.advice.append(_LEVELS[factors.phi == 1])
    calc.step(r_n if calc.edition in _MODERN else r_n_1999 if calc.edition in _1999 else r_n_2005)
    return _of_all(calc, fastener, method, factors)


def _at_service_load(calc: Calc, fastener: Fastener) -> Strength:
    if calc.edition not in _1999 or fastener.bolt._surface != "A":
        raise NotCoveredError("Appendix J3.8b, on slip at service loads, is for LRFD-1999 and Class A surfaces.")
    calc.take(
        "F_v",
        _SERVICE_STRESSES[fastener.bolt._grade][_hole_class(fastener)],
        "for this hole",
        "Table A-J3.2",
    )
    calc.step(r_n_service)
    calc.advice.append("Compare this with the shear under service loads, and not under factored ones.")
    return _of_all(calc, fastener, "service", Factors(1.00, float("nan"), "Appendix J3.8b"))


def _of_all(calc: Calc, fastener: Fastener, method: str, factors: Factors) -> Strength:
    is_service = method == "service"
    is_pulled = bool(calc.values.get("T_s__bolts" if is_service else "T_r__bolts"))
    if is_pulled and calc.step(k_sc[method]) <= 0:
        raise InputError("The tension takes away all the clamping force, so the joint has no resistance to slip.")
    calc.limit_state("slip", (R_n_service if is_service else R_n)[is_pulled], factors)
    action, only = (SERVICE_SLIP, "") if is_service else (SLIP, method if is_pulled else "")
    return Strength(calc, action, counted(calc.values["n_b"], fastener), only)


def _hole_class(fastener: Fastener) -> int:
    """A short slot counts as an oversized hole, but from 2005 on only if it lies along the load."""
    given = fastener.bolt
    if given._hole == "long slot":
        return 2 + given._is_slotted_along
    if given._hole == "short slot":
        return int(given._is_slotted_along or fastener.edition in _1999)
    return int(given._hole == "oversized")
