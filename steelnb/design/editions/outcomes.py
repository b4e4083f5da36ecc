"""The outcome of each kind of result, as one row of a table of editions."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import takewhile

from steelnb.calc.page import Cell
from steelnb.calc.results import Result
from steelnb.units.display import Display

# The columns, each with the side that it is aligned to.
COLUMNS = {
    **dict.fromkeys(("Of", "Chosen"), "l"),
    **dict.fromkeys(("Value", "LRFD", "ASD", "Required", "Available", "Ratio"), "r"),
    **dict.fromkeys(("", "Governed by"), "l"),
}


def shared_title(titles: Sequence[str]) -> tuple[str, list[str]]:
    """The words with which all the titles begin and end, and the words that each title has in between.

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
    """The words with which all the phrases begin."""
    return [words[0] for words in takewhile(lambda words: len(set(words)) == 1, zip(*phrases, strict=False))]


def outcome_of(result: object, display: Display) -> dict[str, Cell]:
    """A result's cells, by column name. There are none for a result that needs a table of its own."""
    if not isinstance(result, Result):
        return {"Value": ", ".join(map(str, result)) if isinstance(result, tuple) else repr(result)}
    return result._cells(display)
