"""The table that closes a worked example: a source's values against ours."""

from __future__ import annotations

import contextlib
import math
from numbers import Real
from typing import Any, NamedTuple

from steelnb.calc.page import Bold, Cell, Page, Printout
from steelnb.course.answers import plain_words, read_answer
from steelnb.errors import InputError
from steelnb.loads.combinations import Combination
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.units.arguments import q
from steelnb.units.display import Measure
from steelnb.units.registry import Quantity, quantity
from steelnb.units.rounding import ALL_FIGURES, Math

_MOST_TYPED = 6  # a number with more figures was computed, not typed


class Erratum(NamedTuple):
    """A value that a source prints wrongly. Give it in place of the printed value in a row of `compare`.

    Args:
        printed: The value as the source prints it, as in "412 kip-ft".
        corrected: The right value, found independently, as in "421 kip-ft". The computed value must agree with this
            one.
        cause: A sentence on the error, which is shown below the table, as in "Two digits are transposed."
    """

    printed: Any
    corrected: Any
    cause: str


def compare(source: str, *rows: tuple[str, Any, Any], tolerance: float = 0.01, heading: str = "Printed") -> Printout:
    """A table that compares computed values with those that a source prints, to close a worked example.

    It raises AssertionError if a row is out of tolerance. Shapes, joists, verdicts and other text must be the same,
    apart from letter case and spaces.

    Args:
        source: The name of the source, which is the table's title, as in "Example F.1-1B".
        rows: One (label, printed, computed) tuple for each row, as in `("Mp", "421 kip-ft", Mp)`. The printed value may
            be an `Erratum`.
        tolerance: The maximum difference allowed either way, as a fraction of the printed value, as in 0.01.
        heading: The heading of the column of the source's values, as in "By hand".

    >>> compare("Example F.1-1B", ("Mp", "421 kip-ft", q("5050 kip-in")))
    Example F.1-1B   [tolerance 1%]
      Quantity     Printed      Computed  Difference
      Mp        421 kip-ft  420.8 kip-ft        0.0%
    """
    page, errata = Page(), []
    table: list[list[Cell]] = []
    for label, printed, computed in rows:
        expected = printed.corrected if isinstance(printed, Erratum) else printed
        difference = _difference(expected, computed)
        if not abs(difference) <= tolerance:
            within = "" if _is_text(computed) else f"within {tolerance:.1%} of "
            raise AssertionError(f"{source}: {label} is {computed}, which is not {within}{expected}.")
        remark: Cell = "same" if _is_text(computed) else f"{round(difference, 3) + 0.0:.1%}"
        if isinstance(printed, Erratum):
            errata.append(f"{label}: {printed.cause}")
            printed, remark = printed.printed, Bold(f"erratum {len(errata)}")
        table.append([label, *_written(printed, computed, page), remark])
    page.heading(source, "" if all(_is_text(row[2]) for row in rows) else f"tolerance {tolerance * 100:g}%")
    page.table(["Quantity", heading, "Computed", "Difference"], table, "lrrr")
    for number, text in enumerate(errata, 1):
        page.line(Bold(f"Erratum {number}."), f" {text}")
    return page


def _is_text(value: Any) -> bool:
    """Whether a value is compared as text. A whole number in quotation marks is, since it may name a combination."""
    if isinstance(value, str) and not value.isdigit():
        with contextlib.suppress(InputError):
            q(value)
            return False
    return isinstance(value, Combination) or read_answer(value).sort == "text"


def _words(value: Any) -> str:
    words = plain_words(str(value))
    return {"ok": "true", "ng": "false"}.get(words, words)


def _as_quantity(value: Any) -> Quantity:
    return quantity(value, "") if isinstance(value, Real) else q(value)


def _difference(expected: Any, computed: Any) -> float:
    if isinstance(computed, Shape):
        return 0.0 if catalog.shape(expected) == computed else float("inf")
    if _is_text(computed):
        return 0.0 if _words(expected) == _words(computed) else float("inf")
    wanted, found = _as_quantity(expected), _as_quantity(computed)
    if not found.is_compatible_with(wanted):
        raise InputError(f"Cannot compare {found} with {wanted}.")
    return float(found.m_as(wanted.units) / wanted.magnitude - 1 if wanted.magnitude else found.magnitude)


def _written(printed: Any, computed: Any, page: Page) -> list[str | Math]:
    """Both values in the source's unit. The computed one has one more figure than usual, to show the agreement."""
    if _is_text(computed):
        verdicts = {"True": "OK", "False": "NG"} if str(printed).upper() in ("OK", "NG") else {}
        return [str(printed), verdicts.get(str(computed), str(computed))]
    theirs, figures = _as_quantity(printed), page.display.figures
    ours = _as_quantity(computed).m_as(theirs.units)
    is_typed = isinstance(printed, str) or math.isclose(theirs.m, float(f"{theirs.m:.{_MOST_TYPED}g}"), rel_tol=1e-11)
    return [
        Measure(theirs.magnitude, theirs._units).write(ALL_FIGURES if is_typed else figures + 1),
        Measure(ours, theirs._units).write(figures + 1),
    ]
