import ast
import doctest
import graphlib
import inspect
import re
import runpy
import subprocess
import sys

import pytest
from support.notebook_files import ROOT

import steelnb as sn

LAYERS = [
    "errors version shared_help",
    "outputs progress signatures",
    "units",
    "calc io",
    "kernel",
    "sections loads material",
    "analysis own",
    "members",
    "composite connections",
    "design",
    "design_tables",
    "plots",
    "figures",
    "widgets publish course",
    "schedules templates",
    "magic cli",
    "__init__ __main__",
]
LEVEL = {name: level for level, names in enumerate(LAYERS) for name in names.split()}


def test_each_layer_imports_only_from_the_layers_above_it():
    for path in (ROOT / "steelnb").rglob("*.py"):
        own = path.relative_to(ROOT / "steelnb").parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("steelnb."):
                other = node.module.split(".")[1]
                assert other == own or LEVEL[other] < LEVEL[own], f"{path.name} imports {node.module}"


def test_no_modules_import_each_other_in_a_circle():
    """Imports for a type checker and those inside functions count too."""
    imports = {}
    for path in (ROOT / "steelnb").rglob("*.py"):
        nodes = [
            node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.ImportFrom)
        ]
        names = [(node.module, f"{node.module}.{alias.name}") for node in nodes for alias in node.names]
        module = ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
        imports[module] = {
            inner if is_a_module(inner) else outer for outer, inner in names if outer.startswith("steelnb")
        }
    assert len(list(graphlib.TopologicalSorter(imports).static_order())) == len(imports)


def is_a_module(name):
    path = ROOT.joinpath(*name.split("."))
    return path.stem in {item.stem for item in path.parent.glob("*")}


def test_a_check_loads_no_heavy_library():
    heavy = "sympy handcalcs matplotlib ipywidgets IPython nbformat typst"
    script = f"import sys, steelnb; steelnb.flexure('W18x50', '9 ft'); print(set({heavy.split()}) & set(sys.modules))"
    assert (
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "set()\n"
    )


def test_no_notebook_of_the_book_falls_back_to_source_or_is_too_large():
    for path in [*ROOT.glob("notebooks/*.ipynb"), *ROOT.glob("solutions/*.ipynb")]:
        assert b"cannot be typeset" not in path.read_bytes(), path.name
        assert path.stat().st_size < 1_000_000, path.name


def test_the_reference_pages_are_those_of_the_code():
    for page, text in runpy.run_path(str(ROOT / "tools/make_reference.py"))["PAGES"].items():
        assert (ROOT / "docs" / page).read_text(encoding="utf-8") == text(), "Run tools/make_reference.py."


def test_every_public_name_exists_and_is_described():
    for module in (sn, sn.design_tables, sn.plots, sn.widgets, sn.course):
        for name in module.__all__:
            assert inspect.getdoc(getattr(module, name)), name


def test_every_link_in_the_docs_and_the_book_leads_to_a_file():
    for path in [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("notebooks/*.ipynb")]:
        for link in re.findall(r"\]\(([\w./-]+\.\w{2,5})[#)]", path.read_text(encoding="utf-8")):
            assert (path.parent / link).exists(), f"{path.name}: {link}"


@pytest.mark.parametrize("page", ["README.md", "docs/reference.md", "docs/own-checks.md"])
def test_the_examples_in_the_docs(page):
    text = (ROOT / page).read_text(encoding="utf-8").replace("```", "")
    examples = doctest.DocTestParser().get_doctest(text, {}, page, page, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert (failed, attempted > 0) == (0, True)


def test_the_code_that_contributing_shows_is_the_real_code():
    files = [*(ROOT / "steelnb").rglob("*.py"), ROOT / "tests/connections/test_bolts.py", ROOT / "tests/calc/calls.txt"]
    source = "".join(path.read_text(encoding="utf-8") for path in files)
    blocks = re.findall(r"(?s)```python\n(.*?)```", (ROOT / "CONTRIBUTING.md").read_text(encoding="utf-8"))
    assert len(blocks) > 6
    assert [block for block in blocks if block not in source] == []
