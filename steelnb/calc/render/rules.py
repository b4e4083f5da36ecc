"""Detailing rules on the page. A breach is never left to a footnote."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from steelnb.calc.core.editions import cite
from steelnb.calc.core.record import Rule
from steelnb.calc.page import Bold, Cell, Page, capitalized
from steelnb.calc.render.replay import compared_kind
from steelnb.calc.render.working import RELATIONS, joined
from steelnb.units.kinds import LENGTH

# Programs compare the names in `.breaches` and `.governs`, so those stay as they are and only the page rewords them.
_BETTER_WORDS = {
    "room for a washer": "washer clearance",
    "room for a wrench": "wrench clearance",
    "room between the washers": "clearance between the washers",
    "greatest ": "maximum ",
    "least ": "minimum ",
}


def worded(name: str) -> str:
    """The name of a detailing rule as a page prints it.

    >>> worded("the least pitch"), worded("room for a washer at the column")
    ('minimum pitch', 'washer clearance at the column')
    """
    name = name.removeprefix("the ")
    return next(
        (better + name.removeprefix(words) for words, better in _BETTER_WORDS.items() if name.startswith(words)), name
    )


def breaches_of(rules: Iterable[Rule]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(rule.name for rule in rules if not rule.is_met))


def write_breaches(page: Page, breaches: Sequence[str]) -> None:
    if breaches:
        page.line(Bold("NG."), f" Whatever the strength, the detailing fails on: {'; '.join(map(worded, breaches))}.")


def write_rules(page: Page, rules: Sequence[Rule], edition: str) -> None:
    rows: list[list[Cell]] = []
    for rule in rules:
        kind, relation = compared_kind(rule.test, rule.symbols), RELATIONS[type(rule.test.sides[1])]
        in_inches = kind is LENGTH and page.display.shows_tables_as_printed  # 3/16 is not to be shown as 0.188
        provided, limit = (
            page.display.measure(value, kind, typed=in_inches and value * 16 % 1 == 0)
            for value in (rule.provided, rule.limit)
        )
        figures = page.display.figures
        if not rule.is_met:
            figures = relation.as_found(False).figures_to_see(provided, limit, figures)
        row: list[Cell] = [
            capitalized(worded(rule.name)),
            cite(rule.reference, edition),
            provided.write(figures),
            joined(relation.math, limit.write(figures)),
            Bold("OK" if rule.is_met else "NG"),
        ]
        if row not in rows:  # as when the two halves of a beam are alike
            rows.append(row)
    if rows:
        page.table(["Detailing rule", "Reference", "Provided", "Limit", ""], rows, "llrrl")
