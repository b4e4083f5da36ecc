"""The effective length factor K, from ideal end conditions or the alignment charts (Commentary to Appendix 7)."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any, Literal, NamedTuple

from steelnb.calc.core import GENERAL, LATEST, Calc, Topic
from steelnb.calc.page import Cell, Page
from steelnb.calc.render import written
from steelnb.calc.results import Finding, set_to_zero
from steelnb.errors import InputError
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import MODULUS_OF_ELASTICITY
from steelnb.units.arguments import Value, as_list, flag, is_list, one_of, to_float
from steelnb.units.kinds import FORCE, INERTIA, MODULUS, NUMBER, SPAN
from steelnb.units.rounding import Math

K_FACTORS = Topic("joint", GENERAL)
K_FACTORS.declare(
    K_n2=("", "effective length factor from the sway chart"),
    K_2=("", "effective length factor for the buckling of a whole story"),
    sum_Pe=("kip", "sum of the frame columns' buckling loads, by the sway chart", r"\Sigma P_{e}", "sum(P_e)"),
    G__joint=("", "stiffness of the columns at a joint over that of the girders"),
    G_A=("", "value of G at one end of a column"),
    G_B=("", "value of G at the other end"),
    columns=("in^3", "sum of I/L for the columns at a joint", r"\Sigma(I/L)_{c}", "sum(I/L)_c"),
    girders=("in^3", "sum of I/L for the girders at a joint", r"\Sigma(I/L)_{g}", "sum(I/L)_g"),
)

_BASIS = "AISC 360 Commentary, Appendix 7"

# Each chart's equation is written as a remainder, which is zero at the K that is sought.
braced_chart = K_FACTORS.equation(
    "C-A-7-1",
    "remainder = G_A * G_B / 4 * (pi / K)**2 + (G_A + G_B) / 2 * (1 - pi / K / tan(pi / K))"
    " + 2 * tan(pi / (2 * K)) / (pi / K) - 1",
)
sway_chart = K_FACTORS.equation(
    "C-A-7-2", "remainder = (G_A * G_B * (pi / K)**2 - 36) / (6 * (G_A + G_B)) - pi / K / tan(pi / K)"
)
G = K_FACTORS.equation("C-A-7-3", "G__joint = columns / girders")
G_inelastic = K_FACTORS.define("G__joint = tau * columns / girders", "C-A-7-3")
K_2 = K_FACTORS.equation(
    "C-A-7-8", "K_2 = sqrt(pi**2 * E * I / L__member**2 / P_r * (P_story / sum_Pe))", at_least="sqrt(5 / 8) * K_n2"
)

BASES = {"fixed": 1.0, "pinned": 10.0}
_FAR_ENDS = {False: {"rigid": 1.0, "fixed": 2.0, "pinned": 1.5}, True: {"rigid": 1.0, "fixed": 2 / 3, "pinned": 0.5}}


class IdealColumn(NamedTuple):
    """The `.theoretical` K from `sn.ideal_column`, and the `.recommended` K, which allows for imperfect fixity."""

    theoretical: float
    recommended: float


IDEAL_COLUMNS = {
    ("fixed", "fixed"): IdealColumn(0.5, 0.65),
    ("fixed", "pinned"): IdealColumn(0.7, 0.8),
    ("pinned", "pinned"): IdealColumn(1.0, 1.0),
    ("fixed", "sliding"): IdealColumn(1.0, 1.2),
    ("fixed", "free"): IdealColumn(2.0, 2.1),
    ("pinned", "sliding"): IdealColumn(2.0, 2.0),
}


def ideal_column(
    base: Literal["fixed", "pinned", "sliding", "free"] | str, top: Literal["fixed", "pinned", "sliding", "free"] | str
) -> IdealColumn:
    """The theoretical and recommended K of a column with ideal end conditions (Commentary Table C-A-7.1).

    Args:
        base: The condition at the bottom: "fixed" (no rotation or translation), "pinned" (rotation only), "sliding"
            (translation only) or "free" (both).
        top: The condition at the top: "fixed", "pinned", "sliding" or "free". A pair that is unstable is refused.

    >>> ideal_column("fixed", "pinned")
    IdealColumn(theoretical=0.7, recommended=0.8)
    """
    first, second = (
        one_of(name, end, ("fixed", "pinned", "sliding", "free")) for name, end in (("base", base), ("top", top))
    )
    if not (found := IDEAL_COLUMNS.get((first, second)) or IDEAL_COLUMNS.get((second, first))):
        raise InputError(f"A column that is {first} at one end and {second} at the other is unstable.")
    return found


def chart_root(G_A: float, G_B: float, sway: bool) -> float:
    """The K that solves a chart's equation, by bisection on pi / K, in which the remainder crosses zero just once."""
    if not G_A + G_B:
        return 1.0 if sway else 0.5
    equation, (low, high) = (sway_chart, (0.0, math.pi)) if sway else (braced_chart, (math.pi, 2 * math.pi))
    for _ in range(50):
        middle = (low + high) / 2
        is_below = equation.formula.evaluate({"G_A": G_A, "G_B": G_B, "K": math.pi / middle}) < 0
        low, high = (middle, high) if is_below else (low, middle)
    return math.pi / high


def effective_length_factor(GA: Value, GB: Value, *, sway: bool) -> Finding:
    """The effective length factor K of a column in a frame, from the equation behind the alignment chart.

    The equation is solved exactly (Commentary to Appendix 7). Read K as `.value`, or with `float()`.

    Args:
        GA: The stiffness ratio G at one end of the column: a number as in 1.38, the result of `sn.joint_restraint`, or
            "fixed" (G = 1) or "pinned" (G = 10) for a column base.
        GB: The stiffness ratio G at the other end, given in the same way as `GA`.
        sway: True if sidesway is not prevented, as in a moment frame, or False if it is prevented, as in a braced
            frame.

    >>> round(float(effective_length_factor(1.38, "pinned", sway=True)), 2)
    1.98
    """
    calc, sway = Calc(K_FACTORS, LATEST), flag("sway", sway)
    for symbol, given in (("G_A", GA), ("G_B", GB)):
        if isinstance(given, str) and (base := given.strip().lower()) in BASES:
            calc.given(symbol, BASES[base])
            calc.state(f"A {base} base is taken as G = {BASES[base]:g}, since no real one is perfect.")
        else:
            calc.read(symbol, given, "not negative")
    equation = sway_chart if sway else braced_chart
    calc.heading(f"Sidesway is {'not ' if sway else ''}prevented")
    calc.insert(lambda page: page.line(set_to_zero(equation), note=f"Eq. {equation.reference}"))
    calc.take("K", chart_root(calc.values["G_A"], calc.values["G_B"], sway), "the root of this equation")
    calc.not_covered += ["the load on leaning columns", "a frame whose columns do not all buckle together"]
    return Finding(calc, "K", "Effective length factor", _BASIS)


class _Framing(NamedTuple):
    name: str
    I: float
    L: float
    far_end: str
    factor: float


def joint_restraint(
    columns: Iterable[tuple[Any, ...]], girders: Iterable[tuple[Any, ...]], *, sway: bool, tau: Value | None = None
) -> Finding:
    """The stiffness ratio G at a joint: the sum of I/L for its columns over the sum for its girders.

    Give the result to `sn.effective_length_factor`. A shape is taken to bend about its x-axis. For any other moment of
    inertia, such as `shape.Iy`, give that in place of the shape.

    Args:
        columns: The columns that meet at the joint, each as (shape, length) or (I, length), as in
            `[("W12x35", "15 ft")]`.
        girders: The girders that are rigidly connected at the joint, given in the same way. A third item says that a
            girder's far end is "pinned" or "fixed", as in `[("W16x36", "20 ft", "pinned")]`.
        sway: True if sidesway is not prevented, as in a moment frame, or False if it is prevented, as in a braced
            frame. It decides the factor on a girder whose far end is pinned or fixed.
        tau: The columns' stiffness reduction factor, at most 1, as in 0.85 or from `sn.stiffness_reduction`. If it is
            left out, the columns are taken as elastic.

    >>> round(float(joint_restraint([("W12x35", "15 ft")], [("W16x36", "20 ft")], sway=False)), 2)
    0.85
    """
    calc, factors = Calc(K_FACTORS, LATEST), _FAR_ENDS[flag("sway", sway)]
    members = {
        "columns": _framing("columns", columns, {"rigid": 1.0}),
        "girders": _framing("girders", girders, factors),
    }
    if tau is not None and calc.read("tau", tau) > 1:
        raise InputError(f"tau cannot be more than 1, and is {tau}.")
    calc.state(f"Sidesway is {'not ' if sway else ''}prevented.")
    calc.insert(lambda page: _write_members(page, members))
    for name, listed in members.items():
        calc.take(name, sum(member.factor * member.I / member.L for member in listed), "")
    calc.step(G if tau is None else G_inelastic)
    return Finding(calc, "G__joint", "Restraint at a joint", _BASIS)


def story_buckling_factor(
    column: tuple[Any, ...], others: Iterable[tuple[Any, ...]], *, Pr: Value, Pstory: Value
) -> Finding:
    """The effective length factor K2 of a column whose whole story buckles in sidesway (Eq. C-A-7-8).

    Unlike K from the alignment chart, K2 allows for the load on leaning columns.

    Args:
        column: The column, as (shape or I, length, K from the sway chart), as in `("W12x65", "14 ft", 1.9)`. A shape is
            taken to bend about its x-axis.
        others: A list of the story's other moment-frame columns, each given in the same way as `column`. Leaning
            columns are not listed.
        Pr: The required axial compression in this column, as a positive value, as in "50 kip".
        Pstory: The total vertical load on the story, including `Pr` and the load on leaning columns, as a positive
            value, as in "400 kip".

    >>> column = ("W12x65", "14 ft", 1.9)
    >>> round(float(story_buckling_factor(column, [column], Pr="50 kip", Pstory="400 kip")), 2)
    3.8
    """
    items = [as_list(item) for item in (column, *others)] if is_list(others) else [[]]
    if any(len(item) != 3 for item in items):
        raise InputError('Give a column and a list of the others, each as in ("W12x65", "14 ft", 1.9).')
    members = _framing("columns", [item[:2] for item in items], {"rigid": 1.0})
    factors = [to_float("K", item[2], NUMBER) for item in items]
    if min(factors) < 1:
        raise InputError(f"K from the sway chart cannot be less than 1, and is {min(factors):g}.")
    calc = Calc(K_FACTORS, LATEST)
    own = {"E": MODULUS_OF_ELASTICITY, "I": members[0].I, "L__member": members[0].L, "K_n2": factors[0]}
    for symbol, value in own.items():
        calc.given(symbol, value)
    if calc.read("P_r", Pr) > calc.read("P_story", Pstory) * (1 + 1e-9):
        raise InputError(f"Pstory is the load on every column of the story, so it cannot be less than Pr = {Pr}.")
    columns = [(m, K, math.pi**2 * own["E"] * m.I / (K * m.L) ** 2) for m, K in zip(members, factors, strict=True)]
    calc.insert(lambda page: _write_buckling_loads(page, columns))
    calc.take("sum_Pe", sum(load for _, _, load in columns), "over the moment-frame columns")
    calc.step(K_2)
    calc.not_covered.append("buckling with no sway, whose strength the column cannot exceed")
    return Finding(calc, "K_2", "Effective length factor for story buckling", _BASIS)


def _write_buckling_loads(page: Page, columns: list[tuple[_Framing, float, float]]) -> None:
    write = page.display.write
    rows: list[list[Cell]] = [
        [
            f"Column {m.name}",
            write(m.I, INERTIA, typed=True),
            write(m.L, SPAN, typed=True),
            write(K, NUMBER),
            write(load, FORCE),
        ]
        for m, K, load in columns
    ]
    euler = Math(r"\pi^{2} E I / (K_{n2} L)^{2}", "pi^2 E I / (K_n2 L)^2")
    page.table(["Member", written("I"), written("L__member"), written(K_FACTORS.symbols["K_n2"]), euler], rows, "lrrrr")


def _framing(name: str, given: Any, factors: dict[str, float]) -> list[_Framing]:
    items = [as_list(item) for item in given] if is_list(given) else []
    if not items or any(len(item) not in ((2, 3) if name == "girders" else (2,)) for item in items):
        raise InputError(f'{name} must be a list of (shape, length). For example: {name}=[("W12x35", "15 ft")].')
    members = []
    for section, length, *far_end in items:
        is_shape = isinstance(section, Shape) or (
            isinstance(section, str) and section.strip().upper().startswith(("2L", *"CHLMPSW"))
        )
        I = catalog.shape(section)._properties["Ix"] if is_shape else to_float("I", section, INERTIA)
        end = one_of("The far end", far_end[0], factors) if far_end else "rigid"
        members.append(
            _Framing(
                catalog.shape(section).name if is_shape else "",
                I,
                to_float("length", length, SPAN),
                end,
                factors[end],
            )
        )
    return members


def _write_members(page: Page, members: dict[str, list[_Framing]]) -> None:
    write = page.display.write
    rows: list[list[Cell]] = [
        [
            f"{role[:-1].capitalize()} {name}",
            write(I, INERTIA, typed=True),
            write(L, SPAN, typed=True),
            [write(factor, NUMBER), f", far end {far_end}" if far_end != "rigid" else ""],
            write(factor * I / L, MODULUS),
        ]
        for role, listed in members.items()
        for name, I, L, far_end, factor in listed
    ]
    page.table(["Member", written("I"), written("L"), "Factor", "Stiffness"], rows, "lrrlr")
