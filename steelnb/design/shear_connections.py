"""Choosing the fewest bolts, and then the thinnest material, for a shear connection."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Literal, TypedDict, Unpack

from steelnb.calc.core import Edition, Method
from steelnb.calc.page import Bold, Cell, Page
from steelnb.calc.render import write_ratio
from steelnb.connections.bolts.bolt import Bolt
from steelnb.connections.connection import Connection
from steelnb.connections.copes.cope import Cope
from steelnb.connections.parts import BoltPattern, Support
from steelnb.connections.shear.angles import double_angle_connection
from steelnb.connections.shear.single_plates import single_plate_connection
from steelnb.design.selection import Choice, cause_of
from steelnb.errors import InputError, MisfitError
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.signatures import renamed, with_options
from steelnb.units.arguments import Value, as_list, to_float
from steelnb.units.display import chosen_size, current_display
from steelnb.units.kinds import LENGTH
from steelnb.units.registry import Quantity

_ANGLES = tuple(f"L4x3-1/2x{t}" for t in ("1/4", "5/16", "3/8", "1/2"))
_PLATES = tuple(f"{t} in" for t in ("1/4", "5/16", "3/8", "1/2", "5/8", "3/4"))
_ROWS = range(2, 17)
_Trial = tuple[int, str, Connection]


class ShearOptions(TypedDict, total=False):
    support: str | Shape | Support
    to: Literal["column flange", "column web", "girder web"] | str
    bolt: Bolt | BoltPattern
    pitch: Value
    end: Value
    edge: Value
    gage: Value
    weld: Value | None
    FEXX: Value
    cope: Cope | None
    top_distance: Value | None
    setback: Value
    steel: str | Steel | None
    plate_steel: str | Steel | None
    support_steel: str | Steel | None
    edition: Edition


class AngleOptions(ShearOptions, total=False):
    support_weld: Value | None
    length: Value | None
    web_leg: Literal["short", "long"] | str


class PlateOptions(ShearOptions, total=False):
    a: Value
    lines: int
    Cb: Value


class ConnectionSelection(Choice[Connection]):
    """The result of `sn.select_double_angles` or `sn.select_single_plate`.

    `.rows` is the number of rows of bolts, `.t` is the thickness of the angles or plate, and `.check` is the check of
    that connection.
    """

    def __init__(self, chosen: _Trial, t: float, failed: Sequence[_Trial]) -> None:
        self.rows, self._name, check = chosen
        super().__init__(f"{self.rows} rows of bolts and {self._name}", check)
        self.t: Quantity = chosen_size(t)
        self._failed = failed

    def _summarize(self, page: Page) -> None:
        self._write_choice(page)
        self.check._summarize(page)

    def _write_choice(self, page: Page) -> None:
        page.heading("The fewest bolts, and then the thinnest material")
        thinner = [trial for trial in self._failed if trial[0] == self.rows][-1:]
        fewer = sorted((trial for trial in self._failed if trial[0] == self.rows - 1), key=_shortfall)[:1]
        lines: list[list[Cell]] = [
            [str(rows), name, cause_of(joint), write_ratio(joint.ratio, page.display), Bold("OK" if joint else "NG")]
            for rows, name, joint in [(self.rows, self._name, self.check), *thinner, *fewer]
        ]
        page.table(["Rows", "Material", "Governed by", "Ratio", ""], lines, "rllrl")


def _shortfall(trial: _Trial) -> tuple[int, float]:
    return len(trial[2].breaches), trial[2].ratio


def _first(sizes: Sequence[tuple[float, str, Any]], check: Callable[[Any, int], Connection]) -> ConnectionSelection:
    """The first adequate connection, by rows and then thickness. A size is (thickness, name, what `check` takes)."""
    if not sizes:
        raise InputError("There is no size to choose from.")
    failed: list[_Trial] = []
    misfits: list[MisfitError] = []
    for rows in _ROWS:
        for t, name, size in sorted(sizes, key=lambda size: size[0]):
            try:
                joint = check(size, rows)
            except MisfitError as error:
                misfits.append(error)
                continue
            if joint:
                return ConnectionSelection((rows, name, joint), t, failed)
            failed.append((rows, name, joint))
    if not failed:
        raise misfits[0]
    rows, name, joint = min(failed, key=_shortfall)
    raise InputError(
        f"No connection that fits is adequate. The nearest, {rows} rows with {name}, has a ratio of "
        f"{write_ratio(joint.ratio, current_display()).plain} and fails on {cause_of(joint)}."
    )


def _refuse_rows(options: Mapping[str, Any]) -> None:
    if "rows" in options:
        raise InputError("rows is what the selection finds. Leave it out.")


@renamed(top="top_distance")
@with_options(AngleOptions, double_angle_connection)
def select_double_angles(
    beam: str | Shape,
    Rr: Value,
    method: Method,
    *,
    angles: Iterable[str | Shape] = _ANGLES,
    **options: Unpack[AngleOptions],
) -> ConnectionSelection:
    """The double-angle shear connection with the fewest rows of bolts, and then the thinnest angles, that is adequate.

    From 2 to 16 rows are tried, and each trial is checked with `sn.double_angle_connection`. The number of rows is what
    the search finds, so leave it out of any `sn.BoltPattern`. Read `.rows`, `.t` and `.check` from the result. At least
    one pair of legs must be bolted.

    Args:
        angles: The angles to choose from, as in `["L4x4x1/4", "L4x4x3/8"]`. If it is left out, they are L4x3-1/2 angles
            that are 1/4, 5/16, 3/8 and 1/2 in. thick.

    >>> from steelnb import bolt
    >>> choice = select_double_angles("W18x50", "90 kip", "LRFD", support="W10x54", to="column flange",
    ...                               bolt=bolt("3/4 in", "A325-N"), plate_steel="A36")
    >>> choice.rows, choice.t
    (3, 3/8 in)
    """
    _refuse_rows(options)
    if options.get("weld") is not None and options.get("support_weld") is not None:
        raise InputError("With both welds there are no bolts to choose. Use sn.double_angle_connection.")
    sizes = [(angle._properties.get("t", 0.0), f"2 {angle.name}", angle) for angle in catalog.one_or_more(angles)]
    return _first(sizes, lambda angle, rows: double_angle_connection(beam, angle, Rr, method, rows=rows, **options))


@renamed(top="top_distance")
@with_options(PlateOptions, single_plate_connection)
def select_single_plate(
    beam: str | Shape,
    Rr: Value,
    method: Method,
    *,
    thicknesses: Iterable[Value] = _PLATES,
    **options: Unpack[PlateOptions],
) -> ConnectionSelection:
    """The single-plate shear connection with the fewest rows of bolts, and then the thinnest plate, that is adequate.

    From 2 to 16 rows are tried, and each trial is checked with `sn.single_plate_connection`. The number of rows is what
    the search finds, so leave it out of any `sn.BoltPattern`. Read `.rows`, `.t` and `.check` from the result.

    Args:
        thicknesses: The plate thicknesses to choose from, as in `["1/4 in", "3/8 in"]`. If it is left out, they are
            1/4, 5/16, 3/8, 1/2, 5/8 and 3/4 in.

    >>> from steelnb import bolt
    >>> choice = select_single_plate("W16x50", "49.6 kip", "LRFD", support="W14x90", to="column flange",
    ...                              bolt=bolt("3/4 in", "A325-N"), plate_steel="A572 Gr. 50")
    >>> choice.rows, choice.t
    (4, 1/4 in)
    """
    _refuse_rows(options)
    given = [(to_float("thicknesses", size, LENGTH), size) for size in as_list(thicknesses)]
    sizes = [(t, f"a {size} plate", size) for t, size in given]
    return _first(sizes, lambda t, rows: single_plate_connection(beam, t, Rr, method, rows=rows, **options))
