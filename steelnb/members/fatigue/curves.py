"""Section 3.3: the stress range that a number of cycles allows, and the number of cycles that a range allows."""

from __future__ import annotations

import math
from typing import NamedTuple

from steelnb.calc.core import GENERAL, Calc, Equation, Reference, Topic, between, since
from steelnb.errors import InputError
from steelnb.members.fatigue.categories import CATEGORIES, FILLET_ROOT, PJP_ROOT
from steelnb.units.arguments import Value

FATIGUE = Topic("fatigue", GENERAL)
FATIGUE.declare(
    n_SR=("", "number of stress ranges in the design life"),
    C_f=("", "constant of the stress category"),
    F_TH=("ksi", "threshold: the maximum stress range for an indefinite life"),
    F_SR=("ksi", "allowable stress range"),
    F_toe=("ksi", "allowable stress range at the toe of the weld", r"F_{SR,\mathrm{toe}}", "F_SR,toe"),
    F_root=("ksi", "allowable stress range at the root of the weld", r"F_{SR,\mathrm{root}}", "F_SR,root"),
    f_SR=("ksi", "stress range under service loads"),
    f_peak=("ksi", "magnitude of the peak stress", r"f_{\mathrm{peak}}", "f_peak"),
    f_throat=(
        "ksi",
        "range of the shear stress on the throats of the fillets",
        r"f_{SR,\mathrm{throat}}",
        "f_SR,throat",
    ),
    F_throat=(
        "ksi",
        "allowable range of shear stress on a throat (category F)",
        r"F_{SR,\mathrm{throat}}",
        "F_SR,throat",
    ),
    R_PJP=("", "reduction for the root of a partial-joint-penetration weld"),
    R_FIL=("", "reduction for the roots of a pair of fillet welds"),
    root=("in", "whole length of the unwelded root face", "2a", "2a"),
    w=("in", "leg of the fillets, in the direction of the plate's thickness"),
    n__thread=("", "threads per inch"),
    A_t__thread=("in^2", "net tensile area of a threaded part"),
    T_max=("kip", "maximum service tension on one bolt or rod, with prying", r"T_{\mathrm{max}}", "T_max"),
    T_min=("kip", "minimum service tension on one bolt or rod, negative if pushed", r"T_{\mathrm{min}}", "T_min"),
)

# 360-16 took 10^9 out of the constants. The exponent is not quite a third, so the curves moved by 0.7%.
NEWER, _OLDER = since("360-16"), between("LRFD-1999", "360-10")
EDITIONS = (*_OLDER, *NEWER)
PROVISIONS = {"LRFD-1999": "Appendix K3.1", "360-05": "Appendix 3.1"}
RANGES = {"LRFD-1999": "Appendix K3.3", "360-05": "Appendix 3.3"}
THREADED = {"LRFD-1999": "Appendix K3.4", "360-05": "Appendix 3.4"}
_TABLE = {"LRFD-1999": "Table A-K3.1", "360-05": "Table A-3.1"}
_C = "C_f"


class Curve(NamedTuple):
    allowable: Equation
    life: Equation


def _curve(reference: Reference, editions: tuple[str, ...], factor: str, constant: str, power: float) -> Curve:
    """One curve, solved for the range and for the life. A `factor` with R_ in it is for a root: it has no threshold."""
    is_root = "R_" in factor
    name, floor = ("F_root", None) if is_root else ("F_SR", "F_TH")
    source = f"{name} = {factor}({constant} / n_SR)**{power} * ksi"
    life = FATIGUE.define(f"n_SR = {constant} * ({factor}ksi / f_SR)**(1 / {power})", reference)
    return Curve(FATIGUE.equation(reference, source, at_least=floor, editions=editions), life)


def _older(number: int, later: str) -> Reference:
    return {"LRFD-1999": f"Appendix K3, Eq. A-K3.{number}", "360-05": later}


_NEWER_CURVES = {
    "": _curve("A-3-1", NEWER, "1000 * ", _C, 0.333),
    "F": _curve("A-3-2", NEWER, "100 * ", _C, 0.167),
    PJP_ROOT: _curve("A-3-3", NEWER, "1000 * R_PJP * ", _C, 0.333),
    FILLET_ROOT: _curve("A-3-5", NEWER, "1000 * R_FIL * ", _C, 0.333),
}
_OLDER_CURVES = {
    "": _curve(_older(1, "A-3-1"), _OLDER, "", _C, 0.333),
    "F": _curve(_older(2, "A-3-2"), _OLDER, "", _C, 0.167),
    PJP_ROOT: _curve(_older(3, "Appendix 3.3, PJP welds"), _OLDER, "R_PJP * ", _C, 0.333),
    FILLET_ROOT: _curve(_older(4, "Appendix 3.3, fillet welds"), _OLDER, "R_FIL * ", _C, 0.333),
}
_REDUCTIONS = {
    PJP_ROOT: FATIGUE.equation(
        RANGES | {"360-16": "A-3-4"},
        "R_PJP = (0.65 - 0.59 * (root / t_p) + 0.72 * (w / t_p)) / (t_p / inch)**0.167",
        at_most="1.0",
        editions=EDITIONS,
    ),
    FILLET_ROOT: FATIGUE.equation(
        RANGES | {"360-16": "A-3-6"},
        "R_FIL = (0.06 + 0.72 * (w / t_p)) / (t_p / inch)**0.167",
        at_most="1.0",
        editions=EDITIONS,
    ),
}
_AT_TOE, _LESSER = (
    FATIGUE.define("F_toe = F_SR"),
    FATIGUE.define("F_SR = min(F_toe, F_root)", RANGES),
)
_SHEAR = CATEGORIES["F"]
f_throat = FATIGUE.define("f_throat = f_SR * t_p / (2 * 0.707 * w)")
F_throat = {  # category F, by whether the edition is one of the newer
    is_newer: FATIGUE.define(f"F_throat = {curve}**0.167 * ksi", reference, at_least=f"{_SHEAR.threshold} * ksi")
    for is_newer, curve, reference in (
        (True, f"100 * ({_SHEAR.constant} / n_SR)", "A-3-2"),
        (False, f"({_SHEAR.older_constant} / n_SR)", _older(2, "A-3-2")),
    )
}
_SIZES = {PJP_ROOT: ("t", "weld", "root"), FILLET_ROOT: ("t", "weld")}


def curve_of(category: str, edition: str) -> Curve:
    curves = _NEWER_CURVES if edition in NEWER else _OLDER_CURVES
    return curves.get(category, curves[""])


def read_joint(calc: Calc, category: str, **sizes: Value | None) -> None:
    """Record the `sizes` t, weld and root, which apply only to a joint that can crack from the root of its weld."""
    needed = _SIZES.get(category, ())
    for name, value in sizes.items():
        if value is None and name in needed:
            raise InputError(f'Category {category} needs {", ".join(needed)}. For example: {name}="1/2 in".')
        if value is not None and name not in needed:
            raise InputError(f"{name} describes the root of a weld, and does not apply to category {category}.")
    given = {name: value for name, value in sizes.items() if value is not None}
    if needed:
        calc.read("t_p", given["t"], name="t")
        calc.read("w", given["weld"], "not negative" if category == PJP_ROOT else "positive", name="weld")
    if "root" in needed and calc.read("root", given["root"], name="root") >= calc.values["t_p"]:
        raise InputError(
            f"root = {given['root']} leaves no groove in t = {given['t']}. Fillets alone are category C''."
        )


def look_up(calc: Calc, category: str) -> str:
    """Record a category's constants. Return the governing category, which is C if a root is no worse than the toe."""
    row = "C" if category in _REDUCTIONS else category
    # Threads had these constants before they had a letter.
    remark, source = ("for threads in tension", THREADED) if row == "G" else (f"for category {row}", _TABLE)
    found = CATEGORIES[row]
    calc.take(_C, found.constant if calc.edition in NEWER else found.older_constant, remark, source)
    calc.take("F_TH", found.threshold, remark, source)
    if category == row:
        return row
    calc.step(reduction := _REDUCTIONS[category])
    if calc.holds(f"{reduction.name} < 1.0"):
        calc.conclude("a crack can start at the root, which has no threshold", RANGES)
        return category
    calc.conclude("the toe governs, as category C", RANGES)
    return row


def allowable_range(calc: Calc, category: str) -> None:
    """Work out the allowable range F_SR, from n_SR and the constants that `look_up` found."""
    if category in _REDUCTIONS:
        calc.steps(curve_of("C", calc.edition).allowable, _AT_TOE, curve_of(category, calc.edition).allowable, _LESSER)
    else:
        calc.step(curve_of(category, calc.edition).allowable)


def life(calc: Calc, category: str) -> float:
    """Work out the number of cycles n_SR, from f_SR and the constants that `look_up` found."""
    if category not in _REDUCTIONS:
        if calc.meets("f_SR <= F_TH"):
            calc.conclude("the life is indefinite", PROVISIONS)
            calc.values["n_SR"] = math.inf
            return math.inf
        calc.conclude("the life is finite", PROVISIONS)
    return calc.step(curve_of(category, calc.edition).life)
