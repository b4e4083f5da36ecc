"""The properties of a steel, from the readings of a tensile test."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy

from steelnb.calc.core import GENERAL, LATEST, Calc, Topic, refuse_unused
from steelnb.calc.page import Bold, Cell, Page
from steelnb.calc.render import write_advice, write_given, write_steps, written
from steelnb.calc.results import Calculation
from steelnb.errors import InputError
from steelnb.material.fitting import fitted, offset_crossing, straight_part
from steelnb.material.readings import Readings, Series, from_file, from_lists
from steelnb.units.arguments import Value, as_list, count_of, flag
from steelnb.units.kinds import NUMBER, STRESS
from steelnb.units.registry import Quantity

COUPON = Topic("test", GENERAL)
COUPON.declare(
    A_0=("in^2", "original area of a specimen"),
    d_0=("in", "original diameter of a specimen"),
    L_0=("in", "gage length"),
    d_f=("in", "diameter of a specimen after fracture"),
    L_f=("in", "gage length after fracture"),
    P_max=("kip", "maximum load in a test"),
    E=("ksi", "measured modulus of elasticity"),
    f_0=("ksi", "stress at which the fitted line meets the axis"),
    f_pl=("ksi", "proportional limit"),
    f_y=("ksi", "measured yield stress"),
    f_u=("ksi", "maximum stress in a test"),
    e__percent=("", "elongation, in percent"),
    RA=("", "reduction of area, in percent"),
)

OFFSET = 0.002
_PLAUSIBLE_MODULUS = (24_000, 34_000)
_MOST_LISTED = 30

A_0 = COUPON.define("A_0 = pi * d_0**2 / 4")
f_u = COUPON.equation("tensile test", "f_u = P_max / A_0")
elongation = COUPON.equation("tensile test", "e__percent = 100 * ((L_f - L_0) / L_0)")
reduction_of_area = COUPON.equation("tensile test", "RA = 100 * (1 - (d_f / d_0)**2)")


class TensileTest(Calculation):
    """The curve and properties of one specimen, as returned by `sn.tensile_test`.

    Asking for a property that the readings do not show raises an InputError that gives the cause.
    """

    def __init__(self, calc: Calc, up: Series, along: Series, fit: int | None, through_origin: bool) -> None:
        self._calc, values = calc, calc.values
        self._stress = [value / values["A_0"] for value in up.values] if up.name == "load" else up.values
        self._strain = [value / values["L_0"] for value in along.values] if along.name == "elongation" else along.values
        count, peak = len(self._stress), max(self._stress)
        straight = (
            straight_part(self._strain, self._stress) if fit is None else count_of("fit", fit, least=2, most=count)
        )
        self.points_in_fit = straight
        self._line = fitted(self._strain[:straight], self._stress[:straight], through_origin)
        if peak <= 0 or self._line.slope <= 0:
            raise InputError("These readings do not rise. Give load and elongation as positive, in the order taken.")
        calc.insert(self._write_readings)
        calc.heading("Stiffness and yield")
        how = ("through the origin and " if through_origin else "") + f"through the first {straight} readings"
        calc.take("E", self._line.slope, f"the slope of the least-squares line {how}")
        calc.take("f_0", self._line.intercept, "its intercept")
        if straight < count:
            calc.take("f_pl", self._stress[straight - 1], "the last reading on that line")
        if (crossing := offset_crossing(self._strain, self._stress, self._line, OFFSET)) is not None:
            calc.take("f_y", crossing, "where a parallel line, 0.002 of strain to the right, meets the curve")
        self._strength(up, peak)
        if not _PLAUSIBLE_MODULUS[0] < self._line.slope < _PLAUSIBLE_MODULUS[1]:
            calc.advice.append(
                "This modulus is not that of steel. Check the units, the gage length and the readings in the fit."
            )

    def _strength(self, up: Series, peak: float) -> None:
        calc = self._calc
        calc.heading("Strength and ductility")
        if up.name == "load":
            calc.take("P_max", max(up.values), "")
            calc.step(f_u)
        else:
            calc.take("f_u", peak, "")
        self._has_peaked = self._stress[-1] < peak or "L_f" in calc.values or "d_f" in calc.values
        if not self._has_peaked:
            calc.advice.append(
                "The load was still rising at the last reading, so the tensile strength is higher than f_u."
            )
        if "L_f" in calc.values:
            calc.step(elongation)
        elif self._has_peaked:
            calc.take(
                "e__percent",
                100 * (max(self._strain) - self._stress[-1] / self._line.slope),
                "at the last reading, less its elastic part",
            )
        if "d_f" in calc.values:
            calc.step(reduction_of_area)

    @property
    def stress(self) -> Quantity:
        """The engineering stress at each reading, on the original area."""
        return STRESS.quantity(numpy.array(self._stress))  # type: ignore[arg-type]

    @property
    def strain(self) -> tuple[float, ...]:
        """The engineering strain at each reading, as a plain number."""
        return tuple(self._strain)

    @property
    def E(self) -> Quantity:
        """The measured modulus of elasticity: the slope of the line fitted to the straight part of the curve."""
        return self["E"]

    @property
    def proportional_limit(self) -> Quantity:
        """The stress at the last reading on the straight part of the curve."""
        return self._found("f_pl", "Every reading is on the straight line, so the proportional limit was not reached.")

    @property
    def yield_stress(self) -> Quantity:
        """The yield stress by the 0.2% offset method."""
        return self._found("f_y", "The readings stop before they meet the 0.2% offset line.")

    @property
    def maximum_stress(self) -> Quantity:
        """The highest stress read, even if the load was still rising. `greatest_stress` is its older name."""
        return self["f_u"]

    greatest_stress = maximum_stress  # its older name

    @property
    def tensile_strength(self) -> Quantity:
        """The stress at the peak load. It is refused if the test was stopped while the load was still rising."""
        if not self._has_peaked:
            raise InputError(
                f"The load was still rising at the last reading. The maximum_stress so far is {self['f_u']}."
            )
        return self["f_u"]

    @property
    def elongation(self) -> float:
        """The elongation in percent, from `final_length`, or else from the readings less their elastic part."""
        return float(self._found("e__percent", "The readings stop before fracture. Give final_length."))

    @property
    def reduction_of_area(self) -> float:
        """The reduction of area at the fracture, in percent. It needs `diameter` and `final_diameter`."""
        return float(self._found("RA", "The reduction of area needs diameter and final_diameter."))

    def _found(self, symbol: str, otherwise: str) -> Quantity:
        if symbol not in self._calc.values:
            raise InputError(otherwise)
        return self[symbol]

    def _write_readings(self, page: Page) -> None:
        if len(self._stress) > _MOST_LISTED:
            page.line(f"There are {len(self._stress):,} readings.")
            return
        rows: list[list[Cell]] = [
            [
                str(number),
                page.display.write(stress, STRESS),
                page.display.write(strain, NUMBER),
                "in the fit" if number <= self.points_in_fit else "",
            ]
            for number, (stress, strain) in enumerate(zip(self._stress, self._strain, strict=True), 1)
        ]
        page.table(["Reading", "Stress", "Strain", ""], rows, "rrrl")

    def _write(self, page: Page) -> None:
        page.title("Tensile test")
        write_given(page, self._calc)
        write_steps(page, self._calc)
        write_advice(page, self._calc)

    def _summarize(self, page: Page) -> None:
        names = {"E": "Modulus", "f_pl": "Proportional limit", "f_y": "Yield stress, 0.2% offset"}
        names |= {"f_u": "Tensile strength" if self._has_peaked else "Maximum stress"}
        names |= {"e__percent": "Elongation, %", "RA": "Reduction of area, %"}
        rows: list[list[Cell]] = [
            [
                label,
                written(symbol),
                page.display.write(self._calc.values[symbol], NUMBER if "%" in label[-1] else STRESS),
            ]
            for symbol, label in names.items()
            if symbol in self._calc.values
        ]
        page.table([Bold("Tensile test"), "", ""], rows, "llr")
        write_advice(page, self._calc)


def tensile_test(
    readings: str | os.PathLike[str] | Iterable[tuple[Value, Value]] | None = None,
    *,
    loads: Iterable[Value] | None = None,
    elongations: Iterable[Value] | None = None,
    strains: Iterable[Value] | None = None,
    diameter: Value | None = None,
    area: Value | None = None,
    gage_length: Value | None = None,
    final_length: Value | None = None,
    final_diameter: Value | None = None,
    fit: int | None = None,
    through_origin: bool = False,
    specimen: int | None = None,
) -> TensileTest:
    """The stress-strain curve and properties of a steel, from the readings of a tensile test on one specimen.

    The result has `.E`, `.proportional_limit`, `.yield_stress`, `.tensile_strength` and `.elongation`. Give either
    `readings`, or `loads` with `elongations` or `strains`. List the readings in the order taken, with tension and
    lengthening positive.

    Args:
        readings: A list of (load, elongation) pairs, as in `[(0, 0), ("5 kip", "0.0017 in")]`, or the name of a CSV or
            xlsx file with columns headed as in "Load (lb)" and "Elongation (in)". A file may hold stress or strain
            instead. If it has both, an extensometer's column is used and not the crosshead's.
        loads: The load at each reading, in place of `readings`, as in `[0, "5 kip", "10 kip"]`.
        elongations: With `loads`, the total increase in the gage length at each reading, as in
            `[0, "0.0017 in", "0.0034 in"]`.
        strains: With `loads`, the strain at each reading as a plain number, not in percent, as in
            `[0, 0.00085, 0.0017]`.
        diameter: The original diameter of a round specimen, as in "0.5 in". Readings of load need either this or
            `area`.
        area: The original cross-sectional area, in place of `diameter`, as in "0.2 in^2".
        gage_length: The original length over which elongation was measured, as in "2 in". It is needed with readings of
            elongation, and with `final_length`.
        final_length: The gage length after fracture, as in "2.5 in". If it is left out, the percent elongation is
            estimated from the readings, provided that they go past the peak load.
        final_diameter: The diameter at the neck after fracture, as in "0.35 in". It needs `diameter`. If it is left
            out, the reduction of area is not found.
        fit: The number of readings, counted from the first, that lie on the straight part, as in 6. If it is left out,
            the straight part is found from the scatter of the readings.
        through_origin: True forces the fitted line through zero stress and zero strain.
        specimen: Which specimen to use from a file that holds several, counting from 1. It may be left out for a file
            that holds only one.

    >>> readings = [(0, 0), ("5 kip", "0.0017 in"), ("10 kip", "0.0034 in"), ("10.2 kip", "0.02 in")]
    >>> test = tensile_test(readings, area="0.2 in^2", gage_length="2 in")
    >>> test.E, test.yield_stress
    (29,400 ksi, 50.2 ksi)
    """
    up, along, statements, advice = _readings(readings, loads, elongations, strains, specimen)
    if len(up.values) != len(along.values) or len(up.values) < 2:
        raise InputError(f"There must be two or more readings, each with its load and its {along.name}.")
    calc = Calc(COUPON, LATEST)
    for statement in statements:
        calc.state(statement)
    calc.advice += advice
    sizes = {"d_0": ("diameter", diameter), "A_0": ("area", area), "L_0": ("gage_length", gage_length)}
    for symbol, (name, value) in (
        sizes | {"L_f": ("final_length", final_length), "d_f": ("final_diameter", final_diameter)}
    ).items():
        if value is not None:
            calc.read(symbol, value, name=name)
    _require_sizes(calc.values, up.name == "load", along.name == "elongation")
    if diameter is not None:
        calc.step(A_0)
    return TensileTest(calc, up, along, fit, flag("through_origin", through_origin))


def _readings(readings: Any, loads: Any, elongations: Any, strains: Any, specimen: int | None) -> Readings:
    is_given = [value is not None for value in (readings, loads, elongations, strains)]
    if is_given not in ([True, False, False, False], [False, True, True, False], [False, True, False, True]):
        raise InputError("Give readings, as a file or as pairs; or give loads, with either elongations or strains.")
    if isinstance(readings, str | os.PathLike):
        return from_file(Path(readings), specimen)
    refuse_unused("without a file", specimen=specimen)
    if readings is not None:
        pairs = [as_list(pair) for pair in as_list(readings)]
        if any(len(pair) != 2 for pair in pairs):
            raise InputError('Each reading is a load and an elongation. For example: ("550 lb", "0.00035 in").')
        loads, elongations = [pair[0] for pair in pairs], [pair[1] for pair in pairs]
    return from_lists(loads, "elongation", elongations) if strains is None else from_lists(loads, "strain", strains)


def _require_sizes(given: dict[str, float], needs_area: bool, needs_length: bool) -> None:
    if ("d_0" in given and "A_0" in given) or (needs_area and not {"d_0", "A_0"} & set(given)):
        raise InputError('Give the diameter of the specimen or its area, but not both. For example: diameter="0.5 in".')
    if (needs_length or "L_f" in given) and "L_0" not in given:
        raise InputError('Give the length over which the elongation was measured. For example: gage_length="2 in".')
    if given.get("L_f", numpy.inf) < given.get("L_0", 0):
        raise InputError("final_length cannot be less than gage_length.")
    if "d_f" in given and given["d_f"] > given.get("d_0", 0):
        raise InputError("final_diameter needs the original diameter, and cannot be more than that.")
