"""Write docs/verification.md from a run of the tests, the book's stored outputs and the comparison with peers.

python -m pip install -e ".[test,bench]"
python tools/make_verification.py
"""

from __future__ import annotations

import importlib
import json
import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import pytest

from steelnb.calc.core.editions import cite
from steelnb.calc.core.equation import Equation
from steelnb.calc.core.record import Calc
from steelnb.calc.core.topic import EQUATIONS

ROOT = Path(__file__).parents[1]
sys.path[:0] = [str(ROOT / "tests"), str(ROOT / "tests/peers")]
published = importlib.import_module("support.published")
TOPICS = ("material", "sections", "loads", "analysis", "members", "composite", "connections", "design")


class Recorder:
    """A pytest plugin that notes what each test compares, and which equations it works on the way."""

    def __init__(self) -> None:
        self.differences: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
        self.examples: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
        self.values_met: set[tuple[str, str]] = set()
        self.worked: set[Equation] = set()
        self.beside_published: set[Equation] = set()
        self._in_this_test: set[Equation] = set()

        def evaluate(equation: Equation, values: Mapping[str, float]) -> Any:
            self._in_this_test.add(equation)
            return equation.limited.evaluate(values)

        def evaluate_with(equation: Equation, functions: Mapping[str, Any], **values: Any) -> Any:
            self._in_this_test.add(equation)
            return equation.limited.evaluate_with(functions, values)

        def step(calc: Calc, equation: Equation) -> float:
            self._in_this_test.add(equation)
            return record(calc, equation)

        record = Calc.step
        Equation.evaluate, Equation.evaluate_with, Calc.step = evaluate, evaluate_with, step

    def pytest_runtest_teardown(self, item: Any) -> None:
        topic = item.path.relative_to(ROOT).as_posix()
        marked = item.get_closest_marker("source")
        for printed, difference in published.COMPARED:
            if entry := getattr(printed, "entry", None):
                self.values_met.add((entry["id"], printed.name))
            if found := published.source_of(printed, marked):
                source, example = found
                self.differences[topic][source].append(difference)
                self.examples[topic, source][example] = None
                self.beside_published |= self._in_this_test
        self.worked |= self._in_this_test
        for noted in (published.COMPARED, published.TABLES_READ, self._in_this_test):
            noted.clear()


def table(header: Sequence[str], align: str, rows: Iterable[Sequence[object]]) -> str:
    rule = ["--:" if side == "r" else "---" for side in align]
    return "\n".join(f"| {' | '.join(map(str, row))} |" for row in (header, rule, *rows))


def published_rows(record: Recorder) -> Iterator[Sequence[object]]:
    for topic, sources in record.differences.items():
        name = f"[{topic.removeprefix('tests/').replace('/test_', ': ').removesuffix('.py')}](../{topic})"
        for source, differences in sources.items():
            examples = "; ".join(filter(None, record.examples[topic, source]))
            yield name, source + f": {examples}" * bool(examples), len(differences), f"{max(differences):.2%}"
            name = ""


def closing_tables() -> Iterator[tuple[str, list[str]]]:
    """The lines of each table that `compare` left in the book, with its chapter."""
    for path in sorted([*ROOT.glob("notebooks/*.ipynb"), *ROOT.glob("solutions/*.ipynb")], key=lambda path: path.name):
        for cell in json.loads(path.read_bytes())["cells"]:
            for output in cell.get("outputs", ()):
                lines = "".join(output.get("data", {}).get("text/plain", "")).splitlines()
                if len(lines) > 2 and re.fullmatch(r"\s*Quantity .* Computed +Difference", lines[1]):
                    yield path.name[:2], lines


def book_rows() -> Iterator[Sequence[object]]:
    for chapter, (title, heading, *lines) in closing_tables():
        rows = [line for line in lines if not line.lstrip().startswith("Erratum ")]
        shares = [abs(float(found[1])) for line in rows if (found := re.search(r"(-?[\d.]+)%$", line))]
        against = "print" if heading.split()[1] == "Printed" else heading.split()[1].lower()
        yield chapter, title.partition("   [")[0], against, len(rows), f"{max(shares):.1f}%" if shares else ""


def book_errata() -> Iterator[str]:
    for chapter, (title, *lines) in closing_tables():
        if errata := [found[1] for line in lines if (found := re.match(r"\s*Erratum \d+\. (.*)", line))]:
            yield f"- **{title.partition('   [')[0]}** (chapter {int(chapter)}). {' '.join(errata)}"


def listed(equations: Iterable[Equation]) -> str:
    """By the latest edition that has each."""
    groups: dict[str, dict[str, None]] = defaultdict(dict)
    for equation in equations:
        citation = cite(equation.reference, edition := equation.editions[-1])
        name = citation[4:] if citation.startswith("Eq. ") else f"`{equation.symbol.letter}` ({citation})"
        groups[edition][name.removesuffix(" ()")] = None
    return "\n".join(f"- **{edition}:** {', '.join(sorted(names))}" for edition, names in sorted(groups.items()))


def main() -> int:
    record = Recorder()
    if failed := pytest.main(["-q", "-n0", *(str(ROOT / "tests" / topic) for topic in TOPICS)], plugins=[record]):
        return failed
    never = [f"{item.name} = {item._source} {item.reference}" for item in EQUATIONS if item not in record.worked]
    unmet = [
        f"{entry['id']} {name}"
        for entry in published.entries()
        for name in entry["expected"]
        if (entry["id"], name) not in record.values_met
    ]
    peers, unsettled = importlib.import_module("compare").compared()
    citable = [item for item in EQUATIONS if item.editions]
    unpublished = [item for item in citable if item not in record.beside_published]
    parts = {
        "values": sum(len(found) for sources in record.differences.values() for found in sources.values()),
        "published": table(["Topic", "Source", "Values", "Worst"], "llrr", published_rows(record)),
        "book": table(["Chapter", "Example", "Against", "Values", "Worst"], "lllrr", book_rows()),
        "peers": peers,
        "errata": "\n".join(book_errata()),
        "other_errata": (ROOT / "tests/reference/errata.md").read_text(encoding="utf-8").strip(),
        "equations": len(citable),
        "unpublished_count": len(unpublished),
        "unpublished": listed(unpublished),
    }
    page = Path(__file__).with_name("verification.md.in").read_text(encoding="utf-8").format(**parts)
    (ROOT / "docs/verification.md").write_text(page, encoding="utf-8", newline="\n")
    for fault, items in {"No test works": never, "No test compares": unmet, "Not settled:": unsettled}.items():
        for item in items:
            print(fault, item)
    return bool(never or unmet or unsettled)


if __name__ == "__main__":
    sys.exit(main())
