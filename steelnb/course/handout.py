"""The students' version of a master: stubs for solutions, keys for checks, and nothing that gives an answer away."""

from __future__ import annotations

import ast
import re
import textwrap
from collections.abc import Sequence
from typing import Any

import nbformat

from steelnb.course import regions
from steelnb.course.keys import Key, pack
from steelnb.course.master import Master, Variant, grading, is_answer

_GUARD, _LOAD, _UNWRITTEN = "%%when_answered", "%load_ext steelnb", "raise NotImplementedError"
_KEPT_MARKS = ("grade", "grade_id", "locked", "points", "schema_version", "solution", "task")


def students_version(master: Master, variant: Variant) -> Any:
    """The students' notebook. Only listed items are copied in, so outputs and stray metadata are left behind."""
    source_cells, cells = variant.notebook.cells, []
    unanswered: set[str] = set()  # the names so far that are answers, or follow from them
    for index, cell in enumerate(source_cells):
        tags = [tag.lower().removesuffix("s") for tag in cell.metadata.get("tags", ())]
        if "solution" in tags and not is_answer(cell):
            continue
        metadata: dict[str, Any] = {}
        if marks := grading(cell):
            metadata = {"nbgrader": {name: marks[name] for name in _KEPT_MARKS if name in marks}, "deletable": False}
        if (marks or index in master.varied) and not is_answer(cell):
            metadata["editable"] = False
        if index in master.varied and variant.student:
            metadata["steelnb"] = {"student": variant.student}
        if cell.cell_type != "code":
            source = _prose(cell)
            source = _hints(source) if "hint" in tags else source
        elif index in variant.keys:
            source, metadata["jupyter"] = _self_check(variant.keys[index]), {"source_hidden": True}
        elif is_answer(cell):
            unanswered |= set(regions.names_set(cell.source))
            source = _guarded(_stub(cell.source, _wanted_after(index, variant)), unanswered, is_test=False)
        else:
            source = _guarded(_visible(cell.source), unanswered, is_test=bool(marks.get("grade")))
            if regions.names_used(source) & unanswered:
                unanswered |= set(regions.names_set(source))
        cells.append(_new_cell(cell, source, metadata))
    first_guard = next((index for index, cell in enumerate(cells) if cell.source.startswith(_GUARD)), None)
    if first_guard is not None and not any(
        _LOAD in cell.source for cell in cells[:first_guard] if cell.cell_type == "code"
    ):
        cells.insert(first_guard, nbformat.v4.new_code_cell(_LOAD, id="load-steelnb"))
    kept = {name: value for name, value in variant.notebook.metadata.items() if name == "kernelspec"}
    about = {"role": "exercise", **({"student": variant.student} if variant.student else {})}
    return nbformat.v4.new_notebook(
        cells=cells, metadata={**kept, "language_info": {"name": "python"}, "steelnb": about}
    )


def _new_cell(original: Any, source: str, metadata: dict[str, Any]) -> Any:
    make = getattr(nbformat.v4, f"new_{original.cell_type}_cell")
    cell = make(source.strip("\n"), metadata=metadata, id=original.id)
    if pictures := {
        name: data for name, data in original.get("attachments", {}).items() if name in source.replace("%20", " ")
    }:
        cell["attachments"] = pictures
    return cell


def _visible(source: str) -> str:
    return "".join(part.text for part in regions.split(source) if part.region is None)


def _prose(cell: Any) -> str:
    parts = regions.split(cell.source)
    if not is_answer(cell):
        return _visible(cell.source)
    if not any(part.region == regions.SOLUTION for part in parts):
        return "YOUR ANSWER HERE"
    return "".join({None: part.text, regions.SOLUTION: "YOUR ANSWER HERE\n"}.get(part.region, "") for part in parts)


def _hints(markdown: str) -> str:
    """A list of hints as nested collapsible sections, so that they open one at a time with no kernel."""
    lead, *hints = re.split(r"(?m)^(?:\d+[.)]|[-*]) +", markdown)
    if not hints:
        lead, hints = "", [markdown]
    folds = (
        f"<details>\n<summary>Hint {number} of {len(hints)}</summary>\n\n{hint.strip()}\n\n"
        for number, hint in enumerate(hints, 1)
    )
    return f"{lead.strip()}\n\n" + "".join(folds) + "\n".join(["</details>"] * len(hints))


def _self_check(keys: Sequence[Key]) -> str:
    key = "\n".join(textwrap.wrap(pack(keys), 112))
    return (
        f"# Run this cell to check {', '.join(key.name for key in keys)}.\n"
        f'from steelnb.course import self_check\n\nself_check("""\n{key}\n""")'
    )


def _wanted_after(index: int, variant: Variant) -> set[str]:
    """The names that later cells ask of the cell at `index`. Its other names would give the method away."""
    wanted: set[str] = set()
    redefined: set[str] = set()
    for later, cell in enumerate(variant.notebook.cells[index + 1 :], index + 1):
        if later in variant.keys:
            wanted |= {key.name for key in variant.keys[later]} - redefined
        elif cell.cell_type == "code":
            if not is_answer(cell):
                wanted |= regions.names_used(cell.source) - redefined
            redefined |= set(regions.names_set(cell.source))
    return wanted


def _stub(source: str, wanted: set[str]) -> str:
    """The cell without its solution."""
    parts = regions.split(source)
    if not any(part.region == regions.SOLUTION for part in parts):
        magic = source.partition("\n")[0] + "\n" if source.startswith("%%") else ""
        parts = [regions.Part(None, magic), regions.Part(regions.SOLUTION, source)]
    wanted = wanted | regions.names_used("".join(part.text for part in parts if part.region is None))
    shown = (part for part in parts if part.region in (None, regions.SOLUTION))
    return "".join(_blanks(part, wanted) if part.region else part.text for part in shown)


def _blanks(solution: regions.Part, wanted: set[str]) -> str:
    """`name = ...` for each variable that is wanted, and the first line of each function."""
    code = textwrap.dedent(solution.text)
    tree = regions.parse_python(code)
    functions = {node.name: ast.unparse(node.args) for node in tree.body if isinstance(node, ast.FunctionDef)}
    lines = [
        f"def {name}({functions[name]}):\n    {_UNWRITTEN}" if name in functions else f"{name} = ..."
        for name in regions.names_set(code)
        if name in wanted
    ]
    if solution.indent or not lines:  # there is then no variable by which to tell that it is unanswered
        lines.append(_UNWRITTEN)
    return textwrap.indent("\n".join(["# Your working here.", *lines, ""]), solution.indent)


def _guarded(source: str, unanswered: set[str], *, is_test: bool) -> str:
    """The source under `%%when_answered` if it uses an answer, so that a missing answer gives no traceback."""
    tree = regions.parse_python(source)
    if is_test and not tree.body:
        return f'{source.rstrip()}\nprint("This problem is checked when it is marked.")'
    runs_now = [node for node in tree.body if not isinstance(node, ast.FunctionDef | ast.ClassDef)]
    code = ast.unparse(ast.Module(runs_now, []))
    if _UNWRITTEN not in code and not regions.names_used(code) & unanswered:
        return source
    return f"{_GUARD}{' test' if is_test else ''}\n{source}"
