"""What each kind of result comes to, as one row of a table of editions."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from itertools import takewhile

from steelnb.calc.page import Bold, Cell, Result, capitalised
from steelnb.calc.report import Report
from steelnb.calc.strength import Check, Strength
from steelnb.calc.symbols import SYMBOLS
from steelnb.calc.verdict import Judged, figures_for, write_ratio
from steelnb.calc.writeup import Finding
from steelnb.design.editions.steps import records
from steelnb.design.selection import Choice
from steelnb.members.flexure.moment_gradient import MomentGradient
from steelnb.units.display import Display
from steelnb.units.kinds import NUMBER

# Each with the side that it is aligned to.
COLUMNS = {
    **dict.fromkeys(("Of", "Chosen"), "l"),
    **dict.fromkeys(("Value", "LRFD", "ASD", "Required", "Available", "Ratio"), "r"),
    **dict.fromkeys(("", "Governed by"), "l"),
}


def title_of(result: object) -> str:
    """A selection has none, since its choice has a column."""
    if isinstance(result, Judged) and isinstance(result, Result):
        return "".join(outcome.title for outcome in result._outcomes()[:1])
    return getattr(result, "_title", "")


def shared_title(titles: Sequence[str]) -> tuple[str, list[str]]:
    """The words with which the titles all begin and end, and those that each has between them.

    >>> shared_title(["Shear of one A325-N bolt", "Shear of one Group A-N bolt"])
    ('Shear of one bolt', ['A325-N', 'Group A-N'])
    >>> shared_title(["Stiffeners of PL1X4", "Stiffeners of PL1X5"])
    ('Stiffeners', ['PL1X4', 'PL1X5'])
    """
    words = [re.findall(r"(?:Group )?\S+", title) for title in titles]  # a bolt's grade stays whole
    if not (start := _opening(words)):
        return "", list(titles)
    end = _opening([some[len(start) :][::-1] for some in words])[::-1]
    own = [" ".join(some[len(start) : len(some) - len(end)]) for some in words]
    return re.sub(r",?( (of|for|on|with|by))?$", "", " ".join(start + end)), own


def _opening(phrases: list[list[str]]) -> list[str]:
    """The words with which they all begin."""
    return [words[0] for words in takewhile(lambda words: len(set(words)) == 1, zip(*phrases, strict=False))]


def notes_of(result: object) -> list[str]:
    return [note for _, calc in records(result) for note in calc.advice]


def outcome_of(result: object, display: Display) -> dict[str, Cell]:
    """The cells by column. There are none for a result that needs a table of its own."""
    if not isinstance(result, Result):
        return {"Value": ", ".join(map(str, result)) if isinstance(result, tuple) else repr(result)}
    if isinstance(result, Choice):
        return {"Chosen": result._chosen, **outcome_of(result.check, display)}
    if isinstance(result, MomentGradient):
        return {"Value": display.write(float(result), NUMBER)}
    if isinstance(result, Finding):
        value = result._calc.values[result._symbol]
        return {"Value": "no limit" if math.isinf(value) else display.write(value, SYMBOLS[result._symbol].kind)}
    cells: dict[str, Cell] = {}
    if isinstance(result, Strength):
        cells |= {method: display.write(result._available(method), result._action.kind) for method in result._methods}
    if isinstance(result, Check) and not (row := max(result._rows(), key=lambda row: row.ratio)).is_sum:
        figures = figures_for(row.ratio, display)
        cells["Required"] = display.measure(row.required, row.kind).write(figures)
        cells["Available"] = display.measure(row.available, row.kind).write(figures)
    if isinstance(result, Judged):
        cells[""] = Bold("OK" if result.ok else "NG")
        if not isinstance(result, Report) or result.checks:  # rules alone have no ratio
            cells["Ratio"] = write_ratio(result.ratio, display)
    if governs := getattr(result, "governs", ""):
        breaches = "; ".join(getattr(result, "breaches", ()))
        cells["Governed by"] = capitalised(governs) + f". The detailing fails on: {breaches}" * bool(breaches)
    return cells
