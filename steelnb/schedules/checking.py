"""One load case of one member: everything that applies to it, and the lightest shape that would do."""

from __future__ import annotations

import contextlib
import itertools
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy

from steelnb.calc.core import GENERAL, Calc
from steelnb.calc.results import Check, Report
from steelnb.design.selection import by_weight
from steelnb.errors import InputError
from steelnb.members.combined import interaction
from steelnb.members.combined.beam_column import beam_column
from steelnb.members.compression import curve
from steelnb.members.compression.strength import compression
from steelnb.members.flexure.strength import UNIFORM_MOMENT, flexure
from steelnb.members.shear.strength import shear
from steelnb.schedules.headings import KINDS
from steelnb.sections.shape import Shape
from steelnb.sections.steels import MODULUS_OF_ELASTICITY, Steel, member
from steelnb.units.kinds import FORCE, MOMENT, Kind
from steelnb.units.registry import Quantity

_NEVER_TWIST = ("I", "channel", "rectangular HSS", "round HSS", "plate")  # when bent about the minor axis


class Demand(NamedTuple):
    """A row without its shape. It is hashable, so rows that are alike are worked once."""

    values: tuple[tuple[str, float], ...]
    steel: str | Steel | None
    method: str
    edition: str


def checks_of(shape: Shape, demand: Demand) -> dict[str, Check]:
    values, method = dict(demand.values), demand.method
    basis: dict[str, Any] = {"steel": demand.steel, "edition": demand.edition}
    P, Mx, My = values.get("P", 0.0), abs(values.get("Mx", 0.0)), abs(values.get("My", 0.0))
    given = _lengths(shape, values, P, Mx, My)
    checks: dict[str, Check] = {}
    if P > 0 and not (Mx or My):
        checks["compression"] = Check(
            compression(shape, given["Lcx"], given["Lcy"], given.get("Lcz"), **basis), P, method
        )
    elif Mx and not (P or My) and shape._form != "angle":
        checks["flexure"] = Check(flexure(shape, given["Lb"], given.get("Cb", UNIFORM_MOMENT), **basis), Mx, method)
    elif P or Mx or My:
        given = {"Lb": 0, "Pr": _quantity(FORCE, P), "method": method, **given, **basis}
        # A schedule does not say which way an angle faces, so it is tried every way.
        signs = itertools.product((1, -1), repeat=2) if shape._form == "angle" else [(1, 1)]
        trials = [
            beam_column(shape, Mrx=_quantity(MOMENT, x * Mx), Mry=_quantity(MOMENT, y * My), **given) for x, y in signs
        ]
        part = "tension" if P and not (Mx or My) else "combined forces" if P else "flexure"
        checks[part] = max(trials, key=lambda check: check.ratio) if len(trials) > 1 else trials[0]
    for name, axis, part in (("V", "major", "shear"), ("V minor", "minor", "shear across the minor axis")):
        if force := abs(values.get(name, 0.0)):
            checks[part] = Check(shear(shape, axis=axis, **basis), force, method)
    return checks


def _lengths(shape: Shape, values: dict[str, float], P: float, Mx: float, My: float) -> dict[str, Any]:
    """The arguments that the checks need, none of them assumed."""
    names = (["Lcx", "Lcy"] if P > 0 else []) + (["Lb"] if Mx or (My and shape._form not in _NEVER_TWIST) else [])
    if missing := [name for name in names if name not in values]:
        cause = "bending" if missing[0] == "Lb" else "compression"
        raise InputError(f"{' and '.join(missing)} must be given for {cause}, and is 0 if it is braced all along.")
    names += (["Cb"] if Mx else []) + (["Lcz", "Cmx", "Cmy"] if P > 0 else (["An", "U"] if P < 0 else []))
    return {name: _quantity(KINDS[name], values[name]) for name in names if name in values}


@lru_cache(maxsize=4096)
def _quantity(kind: Kind, value: float) -> Quantity:
    return kind.quantity(value)


def report_of(title: str, shape: Shape, demand: Demand, statements: Sequence[str]) -> Report:
    """The whole calculation, which is made again when it is wanted and not kept."""
    report = Report(calc := Calc(GENERAL, demand.edition), title, demand.method)
    report._checks = checks_of(shape, demand)
    values = dict(demand.values)
    for symbol, name in (("P_r", "P"), ("M_rx", "Mx"), ("M_ry", "My"), ("V_r", "V")):
        if values.get(name):
            calc.given(symbol, abs(values[name]))
    if force := values.get("P"):
        calc.state(f"The axial force is {'compression' if force > 0 else 'tension'}.")
    for sentence in (f"{member(shape, demand.steel, demand.edition)[1]!r}.", *statements):
        calc.state(sentence)
    calc.not_covered += [
        "deflection (Chapter L)",
        "concentrated forces (Sect. J10)",
        "torsion",
        "connections",
        "the braces",
    ]
    if (values.get("Mx") or values.get("My")) and not (values.get("V") or values.get("V minor")):
        calc.not_covered.append("shear, since none was given")
    return report


def lightest_passing(shape: Shape, demands: Sequence[Demand]) -> Shape | None:
    """The lightest shape of the family that passes every case. None if none does, or if a row gives a net area."""
    if shape.family == "PL" or any(name == "An" for demand in demands for name, _ in demand.values):
        return None
    candidates, sizes = _family(shape._form if shape.family == "HSS" else shape.family)
    is_possible = numpy.logical_and.reduce([_bound(shape, demand, sizes) <= 1 for demand in demands])
    for candidate in itertools.compress(candidates, is_possible.tolist()):
        with contextlib.suppress(InputError):
            if all(check.ok for demand in demands for check in checks_of(candidate, demand).values()):
                return candidate
    return None


@cache
def _family(name: str) -> tuple[Sequence[Shape], dict[str, Any]]:
    shapes = by_weight(name)
    return shapes, {
        key: numpy.array([shape._properties[key] for shape in shapes]) for key in ("A", "Zx", "Zy", "rx", "ry")
    }


def _bound(shape: Shape, demand: Demand, sizes: dict[str, Any]) -> Any:
    """A lower bound on each shape's ratio, from flexural buckling and plastic moments alone. It saves most trials."""
    values, material = dict(demand.values), member(shape, demand.steel, demand.edition)[1]
    if shape._form == "angle" or material.name == "A1085" or demand.edition == "ASD-1989":
        return numpy.zeros_like(sizes["A"])
    F_y = stress = material._symbols["F_y"]
    if values.get("P", 0.0) > 0:
        slenderness = numpy.maximum(values["Lcx"] / sizes["rx"], values["Lcy"] / sizes["ry"])
        stress = curve.upper_bounds(F_y, MODULUS_OF_ELASTICITY, slenderness)
    factor = (0.9 if demand.method == "LRFD" else 0.6) * (1 + 1e-9)
    P, Mx, My = (abs(values.get(name, 0.0)) / factor for name in ("P", "Mx", "My"))
    return interaction.lower_bounds(P / (stress * sizes["A"]), Mx / (F_y * sizes["Zx"]), My / (F_y * sizes["Zy"]))
