"""The demand that a row puts on its member, completed from the other rows of its mark and from the rest of the file."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from steelnb.calc.core import EDITIONS, is_default, require_edition, require_method
from steelnb.errors import InputError
from steelnb.schedules.checking import Demand
from steelnb.schedules.hints import SIGN_REMEDY, Hint, steels_in
from steelnb.schedules.reading import Case, Reader
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import DEFAULT_FAMILIES, Steel
from steelnb.sections.steels import steel as named
from steelnb.units.kinds import STRESS

SIGNS = ("positive", "negative")
# Left blank, each of these would be taken at its most favorable. Of several values, this picks the least favorable.
_CARRIED: dict[str, Callable[[Sequence[float]], float]] = {"An": min, "U": min, "Lcz": max}


class Basis(NamedTuple):
    """The settings and hints that hold for the whole file."""

    method: str
    edition: str
    compression: str
    hints: Sequence[Hint]


def basis_for(members: Sequence[Sequence[Case]], reader: Reader, method: str, edition: str, compression: str) -> Basis:
    hints = [*reader.hints, *_weaker_steels(members)]
    forces = [force for cases in members for case in cases for name in ("P", "T") if (force := case.values.get(name))]
    if 2 * sum(force < 0 for force in forces) > len(forces):
        evidence = "most axial forces in this file are negative, as compression is in ETABS and SAP2000"
        hints.append(Hint("sign", -1.0, evidence, SIGN_REMEDY))
    elif reader.is_from_a_program:
        evidence = "the file looks like a table from ETABS or SAP2000, where compression is negative"
        hints.append(Hint("sign", -1.0, evidence, SIGN_REMEDY))
    return Basis(method, edition, compression, list({hint[:2]: hint for hint in reversed(hints)}.values()))


def _weaker_steels(members: Sequence[Sequence[Case]]) -> Iterator[Hint]:
    """Hints of the weaker steels in the file. A blank cell under a grade often means "the same", and not A992."""
    seen, usual = set(), named("A992")._symbols["F_y"]
    for cases in members:
        for case in cases:
            if (grade := case.texts.get("steel") or case.values.get("Fy")) and grade not in seen:
                with contextlib.suppress(InputError):  # its own row reports that
                    if shape_of(cases).family in DEFAULT_FAMILIES:
                        seen.add(grade)
                        evidence = f"it has no steel, but row {case.row} has a weaker one than A992"
                        for steel in steels_in(f"ASTM {grade}") if isinstance(grade, str) else [grade]:
                            if _yield_stress(steel) < usual:
                                yield Hint("steel", steel, evidence, "Give each member its steel.")


def _yield_stress(steel: str | float) -> float:
    """The yield stress of a steel in ksi, or 0 for a steel that is not known."""
    try:
        return named(steel)._symbols["F_y"] if isinstance(steel, str) else steel
    except InputError:
        return 0.0


def sign_convention(compression: str) -> str:
    sentence = f"Axial force in the file is {compression or 'positive'} in compression"
    return f"{sentence}." if compression else f"{sentence} (default)."


def shape_of(cases: Sequence[Case]) -> Shape:
    """The shape of a member. Any of its rows may give the shape, but no two may differ."""
    if "mark" not in cases[0].texts:
        raise InputError(f"Row {cases[0].row}: it has no mark. Give one on every row.")
    shapes = {}
    for case in cases:
        if "shape" in case.texts:
            try:
                shapes[case.row] = catalog.shape(case.texts["shape"])
            except InputError as error:
                raise InputError(f"Row {case.row}, column 'shape': {error}") from None
    if not shapes:
        raise InputError(f"Row {cases[0].row}: it has no shape.")
    shape: Shape = _the_one(cases[0].texts["mark"], "shape", shapes)
    return shape


def _the_one(mark: str, name: str, by_row: Mapping[int, Any]) -> Any:
    (first_row, first), *others = by_row.items()
    for row, value in others:
        if value != first:
            raise InputError(f"Row {row}: the {name} of {mark} is {value} here, and {first} in row {first_row}.")
    return first


def completed(cases: Sequence[Case], shape: Shape) -> Sequence[Case]:
    """The rows of one member, each with its blanks filled in from the other rows."""
    if len(cases) == 1:
        return cases
    mark, texts, stresses = cases[0].texts["mark"], {}, {}
    if grades := {case.row: _grade(case, shape) for case in cases if "steel" in case.texts}:
        texts["steel"] = _the_one(mark, "steel", grades)
    editions = {case.row: case.texts["edition"] for case in cases if "edition" in case.texts}
    if 0 < len(editions) < len(cases):
        texts["edition"] = _the_one(mark, "edition", editions)
    for name in ("Fy", "Fu"):
        given = {case.row: case.values[name] for case in cases if name in case.values}
        if 0 < len(given) < len(cases):
            stresses[name] = _the_one(mark, f"{name} in ksi", given)
    known = {name: [case.values[name] for case in cases if name in case.values] for name in (*_CARRIED, "Cmx", "Cmy")}
    return [
        _with_carried(case._replace(texts=texts | case.texts, values=stresses | case.values), known) for case in cases
    ]


def _grade(case: Case, shape: Shape) -> str:
    try:
        return named(case.texts["steel"], shape).name
    except InputError as error:
        raise InputError(f"Row {case.row}: {error}") from None


def _with_carried(case: Case, known: Mapping[str, Sequence[float]]) -> Case:
    values, notes = dict(case.values), []
    for name, choose in _CARRIED.items():
        if known[name] and name not in values:
            # Lcz is otherwise Lcy, and another case's shorter one does not brace this case.
            own = [values.get("Lcy", values.get("Lc", 0.0))] if name == "Lcz" else []
            values[name] = choose([*known[name], *own])
    for name, moment in (("Cmx", "Mx"), ("Cmy", "My")):
        if known[name] and name not in values and values.get(moment) and values.get("P"):
            values[name] = 1.0
            notes.append(
                f"Row {case.row} has no {name}, but another row shows that the moments are first-order, "
                f"so {name} is taken as 1.0."
            )
    return case._replace(values=values, notes=tuple(notes))


def as_hinted(case: Case, hint: Hint, basis: Basis) -> Case | None:
    """The row as it would read if the hint were true, or None if the hint does not apply to this row."""
    texts, values, (name, value, _, _) = case.texts, case.values, hint
    if name in ("sign", "sense"):
        force = values.get("P", 0.0) * (-1 if basis.compression == "negative" else 1)
        is_doubted = not basis.compression if name == "sign" else force * float(value) < 0
        return case._replace(values=values | {"P": -values["P"]}) if force and is_doubted else None
    if name == "steel" and ("steel" in texts or "Fy" in values):
        return None
    if name == "edition" and ("edition" in texts or not is_default(basis.edition)):
        return None
    if name in ("steel", "grade") and not isinstance(value, str):
        return case._replace(values=values | {"Fy": value, "Fu": value})
    if isinstance(value, str):
        return case._replace(texts=texts | {"steel" if name == "grade" else name: value})
    return case._replace(values=({"U": 1.0} if name == "An" else {}) | values | {name: value})


def demand_of(case: Case, shape: Shape, basis: Basis) -> Demand:
    values = dict(case.values)
    edition = require_edition(case.texts.get("edition", basis.edition), "A schedule", EDITIONS)
    if not any(name in values for name in ("P", "T", "Mx", "My", "V", "V minor")):
        raise InputError("it has no load. If there truly is none, write 0.")
    if basis.compression == "negative" and values.get("P"):
        values["P"] = -values["P"]
    if tension := values.pop("T", 0.0):
        if values.get("P"):
            raise InputError("it has both a compression and a tension. Give each its own row.")
        values["P"] = -tension
    if "Lc" in values:
        values = {"Lcx": values["Lc"], "Lcy": values["Lc"], **values}
    is_loaded = any(values.get(name) for name in ("P", "Mx", "My", "V", "V minor"))
    methods = {require_method(name, edition) for name in (case.method, case.texts.get("method"), basis.method) if name}
    if len(methods) > 1:
        raise InputError("its columns and the method that was asked for disagree: one is LRFD and the other ASD.")
    if not methods and is_loaded:
        raise InputError("nothing says whether its loads are for LRFD or ASD. Head them Pu or Pa, or give the method.")
    steel = _steel(case.texts.get("steel"), shape, values, edition)
    return Demand(tuple(values.items()), steel, min(methods, default=""), str(edition))


def _steel(name: str | None, shape: Shape, values: Mapping[str, float], edition: str) -> str | Steel | None:
    stresses = {symbol: values[symbol] for symbol in ("Fy", "Fu") if symbol in values}
    if name and stresses:
        grade = named(name, shape, edition=edition)
        if any(abs(value / grade._symbols[f"F_{symbol[1]}"] - 1) > 0.015 for symbol, value in stresses.items()):
            raise InputError(f"its Fy or Fu is not that of {grade!r}. Give the grade or the stresses.")
    if name or not stresses:
        return name
    if "Fy" not in stresses or ("Fu" not in stresses and values.get("P", 0.0) < 0):
        raise InputError("a steel that has no grade needs Fy, and in tension Fu too.")
    return _custom(stresses["Fy"], stresses.get("Fu", stresses["Fy"]))


@lru_cache(maxsize=256)
def _custom(Fy: float, Fu: float) -> Steel:
    return Steel(STRESS.quantity(Fy), STRESS.quantity(Fu))
