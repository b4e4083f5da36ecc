"""Write docs/api.md and docs/equations.md from the code. A test keeps them current.

python tools/make_reference.py
"""

from __future__ import annotations

import importlib
import inspect
import pkgutil
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import steelnb
import steelnb.figures
from steelnb import shared_help
from steelnb.calc.core.editions import EDITIONS
from steelnb.signatures import arguments_of, explained

DOCS = Path(__file__).parents[1] / "docs"
TOPICS = {
    "errors units calc publish": "Results, units and errors",
    "own": "Your own checks",
    "sections material": "Shapes and steels",
    "loads": "Loads",
    "analysis": "Analysis",
    "members": "Members",
    "composite": "Composite members",
    "connections": "Connections",
    "design schedules": "Design and schedules",
}


def signature(name: str, item: Any) -> str:
    """Without annotations, which say little: nearly every argument takes a quantity or text."""
    found = inspect.signature(item)
    bare = [each.replace(annotation=each.empty) for each in found.parameters.values() if each.name != "self"]
    return f"{name}{found.replace(parameters=bare, return_annotation=found.empty)}"


def listed(texts: dict[str, str], indent: str = "") -> str:
    return "\n".join(f"{indent}- `{name}`: {text}" for name, text in texts.items())


def own_arguments(item: Any) -> dict[str, str]:
    return {name: text for name, text in explained(item).items() if explained(shared_help).get(name) != text}


def described(item: Any) -> str:
    prose, mark, example = (inspect.getdoc(item) or "").partition(">>> ")
    parts = [
        prose.partition("\nArgs:\n")[0].strip(),
        listed(own_arguments(item)),
        mark and f"```pycon\n{mark}{example}\n```",
    ]
    return "\n\n".join(filter(None, parts))


def members(kind: type) -> Iterator[str]:
    """What a class has that its public parents do not."""
    for name in sorted(dir(kind)):
        owner = next((parent for parent in kind.__mro__ if name in vars(parent)), object)
        is_inherited = owner is not kind and owner.__name__ in steelnb.__all__
        if name[0] != "_" and owner.__module__.startswith("steelnb") and not is_inherited:
            member = vars(owner)[name]
            if isinstance(member, property) and (newer := getattr(member.fget, "__name__", name)) != name:
                yield f"- `.{name}` The older spelling or name of `.{newer}`."
                continue
            is_described = inspect.isfunction(member) or isinstance(member, property | cached_property)
            first = " ".join((inspect.getdoc(member) or "").split("\n\n")[0].split()) if is_described else ""
            yield f"- `.{signature(name, member) if inspect.isfunction(member) else name}` {first}".rstrip()
            if inspect.isfunction(member) and (texts := own_arguments(member)):
                yield listed(texts, "  ")


def entry(name: str, item: Any) -> str:
    has_signature = not inspect.isclass(item) or arguments_of(item)
    parts = [f"### {name}", f"`{signature(name, item)}`" if has_signature else "", described(item)]
    if inspect.isclass(item):
        parts.append("\n".join(members(item)))
    return "\n\n".join(filter(None, parts))


def callables(module: Any) -> Iterator[tuple[str, Any]]:
    found = ((name, getattr(module, name)) for name in sorted(module.__all__, key=str.lower))
    return ((name, item) for name, item in found if callable(item) and getattr(item, "__name__", "") == name)


def api() -> str:
    shared = ["These mean the same in every call that does not explain them itself.", listed(explained(shared_help))]
    sections: dict[str, list[str]] = {"Shared arguments": shared, **{title: [] for title in TOPICS.values()}}
    for name, item in callables(steelnb):
        layer = item.__module__.split(".")[1]
        sections[next(title for layers, title in TOPICS.items() if layer in layers.split())].append(entry(name, item))
    for part in ("design_tables", "plots", "widgets", "course"):
        sections[f"sn.{part}"] = [entry(*found) for found in callables(importlib.import_module(f"steelnb.{part}"))]
    figures = [found.name for found in pkgutil.iter_modules(steelnb.figures.__path__) if found.name[0] != "_"]
    sections["steelnb.figures"] = [
        "The book's illustrations. Import each from its module.",
        "\n".join(
            f"- `{module}`: "
            + ", ".join(f"`{name}`" for name, _ in callables(importlib.import_module(f"steelnb.figures.{module}")))
            for module in figures
        ),
    ]
    contents = ", ".join(f"[{title}](#{re.sub('[.,]', '', title).replace(' ', '-').lower()})" for title in sections)
    opening = (
        "# Public interface\n\n`python tools/make_reference.py` writes this page from the docstrings, whose examples "
        "run as tests.\n[Reference](reference.md) has the conventions that every call shares."
    )
    bodies = ("\n\n".join([f"## {title}", *entries]) for title, entries in sections.items())
    return "\n\n".join([opening, f"{contents}.", *bodies]) + "\n"


def equations() -> str:
    editions: dict[tuple[str, str], list[str]] = defaultdict(list)
    for edition in EDITIONS:
        for key, equation in steelnb.equations(edition=edition).items():
            editions[key, " ".join(str(equation).partition("   [")[0].split())].append(edition)

    def order(found: tuple[str, str]) -> list[str]:
        place = found[0].partition(" (")[2] or found[0]
        return [part.zfill(3) if part.isdigit() else part for part in re.split(r"(\d+)", place)]

    def span(names: list[str]) -> str:
        is_run = len(names) > 2 and ",".join(names) in ",".join(EDITIONS)
        return f"{names[0]} to {names[-1]}" if is_run else ", ".join(names)

    rows = (
        f"| {key} | `{text.replace('|', chr(0x2223))}` | {span(editions[key, text])} |"
        for key, text in sorted(editions, key=order)
    )
    opening = (
        "# Equations\n\n`python tools/make_reference.py` writes this page from the code. `sn.equation(key, edition=)` "
        "gives each one, and its\n`.notation()` says what the symbols mean. A unit in an equation is one that an "
        "empirical rule declares.\n\n| Key | Equation | Editions |\n|---|---|---|"
    )
    return "\n".join([opening, *rows]) + "\n"


PAGES = {"api.md": api, "equations.md": equations}

if __name__ == "__main__":
    for page, text in PAGES.items():
        (DOCS / page).write_text(text(), encoding="utf-8", newline="\n")
