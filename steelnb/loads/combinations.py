"""The basic load combinations of ASCE 7, Sections 2.3 and 2.4, without F, H and T."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from types import MappingProxyType
from typing import Any, Literal, TypeAlias, TypedDict

from steelnb.calc.core import METHODS, Method
from steelnb.errors import InputError
from steelnb.units.arguments import Value, flag, one_of, to_float
from steelnb.units.kinds import NUMBER, Kind

LOAD_TYPES = ("D", "L", "Lr", "S", "R", "W", "E", "Ev")  # E is the horizontal seismic effect and Ev the vertical
UNTYPED = ""  # the key of a load that was given without a type


class Loads(TypedDict, total=False):
    D: Any
    L: Any
    Lr: Any
    S: Any
    R: Any
    W: Any
    E: Any
    Ev: Any


Standard: TypeAlias = Literal["7-02", "7-05", "7-10", "7-16", "7-22"] | str
LATEST_STANDARD = "7-22"
STANDARD_OF_EDITION = {"LRFD-1999": "7-02", "360-05": "7-05", "360-10": "7-10", "360-16": "7-16", "360-22": "7-22"}

# A bar separates alternatives. A star marks the live load factor that the 0.5L exception may halve.
_LRFD_05 = """
    1: 1.4D
    2: 1.2D + 1.6L + 0.5Lr|0.5S|0.5R
    3: 1.2D + 1.6Lr|1.6S|1.6R + L*|0.8W
    4: 1.2D + 1.6W + L* + 0.5Lr|0.5S|0.5R
    5: 1.2D + Ev + E + L* + 0.2S
    6: 0.9D + 1.6W
    7: 0.9D + -Ev + E"""
_LRFD_10 = _LRFD_05.replace("0.8W", "0.5W").replace("1.6W", "W")
_LRFD_16 = """
    1: 1.4D
    2: 1.2D + 1.6L + 0.5Lr|0.5S|0.5R
    3: 1.2D + 1.6Lr|1.6S|1.6R + L*|0.5W
    4: 1.2D + W + L* + 0.5Lr|0.5S|0.5R
    5: 0.9D + W
    6: 1.2D + Ev + E + L* + 0.2S
    7: 0.9D + -Ev + E"""
_LRFD_22 = _LRFD_16.replace("0.5S", "0.3S").replace("1.6S", "S").replace("0.2S", "0.15S")

_ASD_GRAVITY = """
    1: D
    2: D + L
    3: D + Lr|S|R
    4: D + 0.75L + 0.75Lr|0.75S|0.75R"""
_ASD_05 = f"""{_ASD_GRAVITY}
    5: D + W
    5: D + 0.7Ev + 0.7E
    6: D + 0.75W + 0.75L + 0.75Lr|0.75S|0.75R
    6: D + 0.525Ev + 0.525E + 0.75L + 0.75Lr|0.75S|0.75R
    7: 0.6D + W
    8: 0.6D + -0.7Ev + 0.7E"""
_ASD_10 = f"""{_ASD_GRAVITY}
    5: D + 0.6W
    5: D + 0.7Ev + 0.7E
    6a: D + 0.75L + 0.45W + 0.75Lr|0.75S|0.75R
    6b: D + 0.75L + 0.525Ev + 0.525E + 0.75S
    7: 0.6D + 0.6W
    8: 0.6D + -0.7Ev + 0.7E"""
_ASD_16 = f"""{_ASD_GRAVITY}
    5: D + 0.6W
    6: D + 0.75L + 0.45W + 0.75Lr|0.75S|0.75R
    7: 0.6D + 0.6W
    8: D + 0.7Ev + 0.7E
    9: D + 0.525Ev + 0.525E + 0.75L + 0.75S
    10: 0.6D + -0.7Ev + 0.7E"""
_ASD_22 = _ASD_16.replace("|S|", "|0.7S|").replace("|0.75S|", "|0.525S|").replace("+ 0.75S", "+ 0.1S")

_TABLES = {
    "7-02": {"LRFD": _LRFD_05, "ASD": _ASD_05},
    "7-05": {"LRFD": _LRFD_05, "ASD": _ASD_05},
    "7-10": {"LRFD": _LRFD_10, "ASD": _ASD_10},
    "7-16": {"LRFD": _LRFD_16, "ASD": _ASD_16},
    "7-22": {"LRFD": _LRFD_22, "ASD": _ASD_22},
}
_TERM = re.compile(r"(?P<sign>-?)(?P<factor>[\d.]*)(?P<load>[A-Za-z]+)(?P<may_halve>\*?)")


@dataclass(frozen=True, eq=False)
class Combination:
    """One case of a numbered load combination, as listed by `sn.load_combinations`.

    `.number` is its number in ASCE 7, and `.factors` maps each load type to its factor. `.partial` is True when a load
    that could act is left off.
    """

    number: str
    factors: Mapping[str, float]
    partial: bool = False
    method: str = ""  # "LRFD" or "ASD", for one of ASCE 7's own

    def __repr__(self) -> str:
        terms = (
            f"{'-' if f < 0 else '+'} {abs(f):g}{load}".replace(" 1" + load, " " + load)
            for load, f in self.factors.items()
        )
        return " ".join(terms).removeprefix("+ ") or "no load"


def standard_named(asce: str) -> str:
    return one_of("asce", re.sub(r"(?i)^\s*ASCE(/SEI)?\s*", "", str(asce)), _TABLES)


def basis(standard: str, is_default: bool, half_live: bool, reverse_wind: bool) -> str:
    """The standard and what was assumed, for a page."""
    assumed = ([", with the 0.5L exception"] if half_live else []) + ([] if reverse_wind else [", wind one way only"])
    return "".join([f"ASCE {standard}", " (default)" if is_default else "", *assumed])


def require_load_types(names: Iterable[str]) -> None:
    if unknown := [name for name in names if name not in LOAD_TYPES]:
        raise InputError(f"{unknown[0]!r} is not a load type. Use {', '.join(LOAD_TYPES)}.")


def sizes_by_type(name: str, untyped: Value | None, typed: Mapping[str, Any], kind: Kind) -> dict[str, float]:
    require_load_types(typed)
    if (untyped is None) == (not typed):
        raise InputError(f'Give a load either by type, as in D="{kind.example}", or as one {name}, but not both ways.')
    if untyped is not None:
        return {UNTYPED: to_float(name, untyped, kind, "any")}
    return {load: to_float(load, size, kind, "any") for load, size in typed.items()}


def factored_size(sizes: Mapping[str, float], case: Combination | None) -> float:
    """The sum of the loads times their factors. With no case, every factor is 1."""
    return sum(size * (case.factors.get(name, 0.0) if case else 1.0) for name, size in sizes.items())


def as_combination(given: Combination | Mapping[str, float]) -> Combination:
    if isinstance(given, Combination):
        return given
    if not isinstance(given, Mapping):
        raise InputError(f'combination must be factors, as in {{"D": 1.2, "L": 1.6}}, not {given!r}.')
    require_load_types(given)
    return Combination("", {name: to_float(name, factor, NUMBER, "any") for name, factor in given.items()})


def require_factored(case: Combination | None, types: Sequence[str], method: str, *, all_act_down: bool) -> None:
    """Refuse a combination, or the lack of one, that does not suit the design method of the check."""
    # Gravity loads that are simply added are safe in ASD. Wind, earthquake or an upward load could relieve them.
    if (
        case is None
        and types
        and (method == "LRFD" or {"W", "E"} & set(types) or (len(types) > 1 and not all_act_down))
    ):
        example = max(load_combinations(method, types), key=lambda case: sum(case.factors.values()))
        factors = ", ".join(f'"{load}": {factor:g}' for load, factor in example.factors.items())
        raise InputError(
            f"The loads are given by type ({', '.join(types)}), so {method} needs a combination to factor them "
            f'(Section B2). Give one, such as {{{factors}}}. sn.load_combinations("{method}") lists them all.'
        )
    if case and case.method not in ("", method):
        raise InputError(f"{case} is one of {case.method}'s combinations, so it cannot be checked by {method}.")


def load_combinations(
    method: Method,
    loads: Iterable[str] = LOAD_TYPES,
    *,
    asce: Standard = LATEST_STANDARD,
    half_live: bool = False,
    reverse_wind: bool = True,
) -> tuple[Combination, ...]:
    """The basic load combinations of ASCE 7 for one design method (Sections 2.3 and 2.4).

    Every case is listed: wind and earthquake act in both directions, and each transient load is either on or off. Give
    any of the cases to a call such as `Beam.solve`. The loads F, H and T are not included.

    Args:
        method: The design method whose combinations are wanted, "LRFD" or "ASD".
        loads: The load types that act, as in `["D", "L", "S"]`. The types are D, L, Lr, S, R, W, E and Ev.
        half_live: True takes the exception in ASCE 7 that allows a factor of 0.5 on L in some LRFD combinations. It is
            for floor loads of 100 psf or less, other than in garages and places of assembly.

    >>> [case for case in load_combinations("ASD", ["D", "S"]) if case.number == "3"]
    [D + 0.7S, D]
    """
    if not isinstance(loads, Iterable):
        raise InputError(f'loads must be a list of load types, as in loads=["D", "L"], not {loads!r}.')
    loads = [loads] if isinstance(loads, str) else list(loads)
    require_load_types(loads)
    standard, method = standard_named(asce), one_of("method", method, METHODS)
    reversible = ("E", "W") if flag("reverse_wind", reverse_wind) else ("E",)
    return _cases(standard, method, frozenset(loads), flag("half_live", half_live), reversible)


@cache
def _cases(
    standard: str, method: str, loads: frozenset[str], half_live: bool, reversible: tuple[str, ...]
) -> tuple[Combination, ...]:
    def options(term: str) -> list[tuple[str, float] | None]:
        found: list[tuple[str, float] | None] = []
        for match in _TERM.finditer(term):
            if match["load"] in loads:
                factor = 0.5 if half_live and match["may_halve"] else float(match["sign"] + (match["factor"] or "1"))
                found += [(match["load"], sign * factor) for sign in ((1, -1) if match["load"] in reversible else (1,))]
        return [*found, None] if found and not term.endswith("D") else found

    cases = []
    for line in _TABLES[standard][method].strip().splitlines():
        number, terms = line.strip().split(": ")
        for choice in itertools.product(*filter(None, map(options, terms.split(" + ")))):
            cases.append(Combination(number, MappingProxyType(dict(filter(None, choice))), None in choice, method))
    return tuple(cases)


def distinct(cases: Iterable[Combination]) -> list[Combination]:
    """One case for each set of factors: the first in which no load is left off, if there is one."""
    found: dict[frozenset[tuple[str, float]], Combination] = {}
    for case in sorted(cases, key=lambda case: case.partial):
        found.setdefault(frozenset(case.factors.items()), case)
    return list(found.values())
