"""Section K1: how the chord's own stress and a nearby end weaken a joint, and the effective widths on its face."""

from __future__ import annotations

from steelnb.calc.core import Calc, DefaultNumber, Equation, Source, since, until
from steelnb.calc.render import require
from steelnb.connections.hss.members import Tube
from steelnb.connections.hss.provisions import CHAPTER_K, END_DISTANCE
from steelnb.errors import NotCoveredError
from steelnb.units.arguments import Value
from steelnb.units.kinds import LENGTH

CHAPTER_K.declare(
    Q_f=("", "chord-stress interaction parameter"),
    gamma=("", "chord slenderness ratio"),
    P_ro=("kip", "required axial strength of the chord, compression positive"),
    M_ro=("kip-ft", "required flexural strength of the chord, positive if it compresses the connecting face"),
    F_c=("ksi", "available stress in the chord"),
    U=("", "utilization of the chord"),
    eta=("", "load length parameter"),
    B_ep=("in", "effective width of the chord's face, for punching"),
)

NO_MOMENT = DefaultNumber(0)
_SECTION = {"360-10": "Chapter K", "360-22": "K1.3"}
_BEFORE = until("360-16")[1:]

gamma = {
    True: CHAPTER_K.define("gamma = OD / (2 * t)"),
    False: CHAPTER_K.define("gamma = B / (2 * t)"),
}  # True if round
beta = {True: CHAPTER_K.define("beta = D_b / OD"), False: CHAPTER_K.define("beta = B_b / B")}
l_b, eta = CHAPTER_K.define("l_b = H_b / sin(theta)"), CHAPTER_K.define("eta = l_b / B")
B_e = CHAPTER_K.equation(
    {"360-10": "K2-13", "360-16": "K1-1"}, "B_e = 10 / (B / t) * (F_y * t / (F_yb * t_b)) * B_b", at_most="B_b"
)
B_ep = CHAPTER_K.equation(
    {"360-10": "K1-18", "360-16": "Table K3.2", "360-22": "K1-2"}, "B_ep = 10 / (B / t) * B_b", at_most="B_b"
)

F_c = {"LRFD": CHAPTER_K.define("F_c = F_y"), "ASD": CHAPTER_K.define("F_c = 0.60 * F_y")}
U = CHAPTER_K.equation(
    {"360-10": "K1-6", "360-16": "K2-4", "360-22": "K1-6"}, "U = abs(P_ro / (F_c * A_g) + M_ro / (F_c * S))"
)
Q_f_round = CHAPTER_K.equation({"360-10": "K1-5", "360-16": "K2-3", "360-22": "K1-3"}, "Q_f = 1 - 0.3 * U * (1 + U)")
_FACE, _GAPPED = "Q_f = 1.3 - 0.4 * (U / beta)", "Q_f = 1.3 - 0.4 * (U / beta_eff)"
# Each pair has the equation for the editions before 360-22, and then the one for 360-22.
Q_F_ROUND = Q_f_round, Q_f_round
Q_F_FACE = (
    CHAPTER_K.equation("K1-16", _FACE, editions=("360-10",), at_most="1.0"),
    CHAPTER_K.equation("K1-4", _FACE, editions=since("360-22"), at_least="0.4", at_most="1.0"),
)
Q_F_GAPPED = (
    CHAPTER_K.equation({"360-10": "K2-23", "360-16": "K3-15"}, _GAPPED, editions=_BEFORE, at_most="1.0"),
    CHAPTER_K.equation("K1-5", _GAPPED, editions=since("360-22"), at_least="0.4", at_most="1.0"),
)
Q_F_LONGITUDINAL = CHAPTER_K.equation("K1-17", "Q_f = sqrt(1 - U**2)", editions=("360-10",)), Q_f_round

l_min_rectangular, l_min_round = (
    CHAPTER_K.equation(
        END_DISTANCE
        | {"360-10": f"360-22 Eq. {number}", "360-16": f"{END_DISTANCE['360-16']}, {what}", "360-22": number},
        source,
    )
    for what, number, source in (
        ("rectangular", "K1-7", "l_min = B * sqrt(1 - beta)"),
        ("round", "K1-8", "l_min = OD * (1.25 - beta / 2)"),
    )
)
l_min_sidewalls = CHAPTER_K.define("l_min = H", "J10.2")
_SHARED = ("theta", "beta", "gamma", "eta", "l_b", "U", "Q_f", "k_end", "beta_eff", "Q_g", "O_v")


def read_chord(calc: Calc, Pro: Value, Mro: Value, end: Value | None) -> None:
    calc.read("P_ro", Pro, "any")
    calc.read("M_ro", Mro, "any")
    if end is not None:
        calc.read("l_end", end, "not negative", name="end_distance")


def part_of(calc: Calc, *sources: Source, **values: float) -> Calc:
    """Start the calculation for one check of the joint, with the values already found for the whole joint."""
    shared = {name: calc.values[name] for name in _SHARED if name in calc.values}
    return calc.part(CHAPTER_K, *(sources or calc.sources), **shared | values)


def chord_stress(calc: Calc, method: str, function: tuple[Equation, Equation], is_on_both_faces: bool) -> None:
    calc.heading("Stress in the chord", _SECTION)
    if is_on_both_faces and calc.values["M_ro"] < 0:
        calc.take("M_ro", -calc.values["M_ro"], "for the opposite face, which is loaded too")
    if calc.holds("P_ro / A_g + M_ro / S <= 0"):
        calc.conclude("the connecting face is not in compression")
        calc.take("Q_f", 1.0, "", _SECTION)
        return
    calc.conclude("the connecting face is in compression")
    calc.steps(F_c[method], U)
    require(calc, "U <= 1.0", "the chord has not yielded", _SECTION)
    calc.values["U"] = min(calc.values["U"], 1.0)  # it may be over by a rounding error
    interaction_parameter(calc, function)


def interaction_parameter(calc: Calc, function: tuple[Equation, Equation]) -> None:
    if "U" in calc.values and calc.step(function[calc.edition in since("360-22")]) <= 0:
        raise NotCoveredError(
            f"In {calc.edition}, Chapter K leaves this joint no strength at such a stress in the chord."
        )


def end_distance(calc: Calc, chord: Tube) -> None:
    calc.heading("End distance", END_DISTANCE)
    if chord.is_round:
        calc.step(l_min_round)
    elif calc.meets("beta <= 0.85"):
        calc.conclude("the yield lines in the face need room")
        calc.step(l_min_rectangular)
    else:
        calc.conclude("the force needs room to spread in the sidewalls")
        calc.step(l_min_sidewalls)
    if "l_end" not in calc.values:
        calc.advice.append("No end distance was given. The HSS must be capped, or extend for the minimum end distance.")
    elif calc.meets("l_end >= l_min"):
        calc.conclude("the end is too far away to matter")
    elif calc.edition == "360-16":
        raise NotCoveredError(
            f"The limits of Chapter K in 360-16 need an open end to be {LENGTH.quantity(calc.values['l_min'])} away. "
            "Cap it and leave out end_distance, or use 360-22, which halves the strength."
        )
    else:
        calc.conclude("the end is near, which halves the strength")
        calc.take("k_end", 0.5, "")
        calc.advice.append("An open end is near, and halves the strength. A cap welded all around would restore it.")
