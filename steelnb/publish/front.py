"""The design basis and the summary of checks, from what the notebooks showed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from steelnb.calc.core import EDITIONS
from steelnb.calc.page import Outcome
from steelnb.calc.render import ratio_text
from steelnb.publish.pandoc import Node, Warn, attributes, node, table, words
from steelnb.version import __version__

SHEET = "sn-sheet"  # the class of a link that stands for the number of the sheet that it points to


class Entry(NamedTuple):
    outcome: Outcome
    notebook: str  # the notebook's title
    anchor: str
    place: str  # as the summary names it


def sheet_of(anchor: str) -> Node:
    return node("Link", attributes(SHEET), words("see"), [f"#{anchor}", ""])


def failure(outcome: Outcome) -> str:
    ratio = f" at {text}" if (text := ratio_text(outcome.ratio)) else ""
    return f"{outcome.status}{ratio}: {outcome.title} ({outcome.governs})"


def front_matter(entries: Sequence[Entry], statements: Sequence[str], warn: Warn) -> list[Node]:
    return [*_basis(entries, statements, warn), *_summary([entry for entry in entries if entry.outcome.status])]


def _heading(anchor: str, text: str) -> Node:
    return node("Header", 1, [anchor, [], []], words(text))


def _basis(entries: Sequence[Entry], statements: Sequence[str], warn: Warn) -> list[Node]:
    users: dict[str, dict[str, dict[str, None]]] = {"edition": {}, "method": {}}
    for entry in entries:
        for name, found in users.items():
            if value := getattr(entry.outcome, name):
                found.setdefault(value, {})[entry.notebook] = None
    editions = [f"AISC {edition}" for edition in reversed(EDITIONS) if edition in users["edition"]]
    lines = {
        "Specification": ", ".join(editions),
        "Method": ", ".join(sorted(users["method"], reverse=True)),
        **({"Input": " ".join(statements)} if statements else {}),
        "Software": f"steelnb {__version__}",
    }
    rows = [
        [words(name), words(text or "None is stated in the results that are shown")] for name, text in lines.items()
    ]
    blocks = [_heading("sn-basis", "Design basis"), table(["Item", "Basis"], rows, "ll", (0.2, 0.8))]
    for name, found in users.items():
        if len(found) > 1:
            places = "; ".join(f"{value} in {_some(list(notebooks))}" for value, notebooks in found.items())
            warn(f"{name}s are mixed: {places}")
            blocks.append(
                node(
                    "BlockQuote",
                    [node("Para", [node("Strong", words(f"Warning: {name}s are mixed.")), *words(f" {places}.")])],
                )
            )
    return blocks


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:4]) + (f" and {len(names) - 4} more" if len(names) > 4 else "")


def _summary(checks: Sequence[Entry]) -> list[Node]:
    blocks = [_heading("sn-summary", "Summary of checks")]
    if not checks:
        return [*blocks, node("Para", words("The calculations show no check by steelnb."))]
    failed, unchecked = (sum(entry.outcome.status == status for entry in checks) for status in ("NG", "ERROR"))
    faults = ([f"{failed} NG"] if failed else []) + ([f"{unchecked} not checked"] if unchecked else [])
    tally = f"{len(checks)} check{'s' if len(checks) > 1 else ''}: {', '.join(faults) or 'all OK'}."
    is_named = all(entry.notebook == entry.outcome.title for entry in checks)
    rows = [
        [
            *([] if is_named else [words(place)]),
            words(outcome.title),
            words(outcome.governs[:1].upper() + outcome.governs[1:]),
            words(ratio_text(outcome.ratio)),
            words("OK")
            if outcome.status == "OK"
            else [node("Span", attributes("sn-failed"), [node("Strong", words(outcome.status))])],
            [sheet_of(anchor)],
        ]
        for outcome, _, anchor, place in checks
    ]
    header = [*([] if is_named else ["Calculation"]), "Check", "Governed by", "Ratio", "Status", "Sheet"]
    widths = (0.35, 0.38, 0.09, 0.1, 0.08) if is_named else (0.2, 0.27, 0.28, 0.08, 0.09, 0.08)
    note = node("Para", words("A comparison that is worked by hand on a sheet is listed here only if it fails."))
    return [
        *blocks,
        node("Para", [node("Strong", words(tally))]),
        table(header, rows, ("" if is_named else "l") + "llrlr", widths),
        *([] if is_named else [note]),
    ]
