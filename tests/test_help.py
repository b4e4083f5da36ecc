"""What `help()`, a signature and an editor show."""

import ast
import inspect
import re

import pytest
from support import probing
from support.notebook_files import ROOT

import steelnb as sn
from steelnb.signatures import UNSET, arguments_of, calls_in, explained

MODULES = (sn, sn.design_tables, sn.plots, sn.widgets, sn.course)
PUBLIC = list(dict.fromkeys(item for module in MODULES for item in calls_in(vars(module))))
CALLS = (ROOT / "tests/calc/calls.txt").read_text(encoding="utf-8").splitlines()
# The names of these calls' keywords are the caller's own.
OPEN_ENDED = {"compare_editions", "explore", "Provision", "Provision.start"}

every_public = pytest.mark.parametrize("item", PUBLIC, ids=lambda item: f"{item.__module__}.{item.__qualname__}")


@every_public
def test_every_argument_is_explained_with_an_example(item):
    assert inspect.getdoc(item)
    texts = explained(item)
    assert [name for name in arguments_of(item) if name not in texts] == []
    assert [name for name, text in texts.items() if not re.search(r'["`\d]|True|False', text)] == []


@every_public
def test_no_argument_hides(item):
    kinds = [each.kind for each in inspect.signature(item).parameters.values()] if arguments_of(item) else []
    assert (inspect.Parameter.VAR_KEYWORD in kinds) == (item.__qualname__ in OPEN_ENDED)


@pytest.mark.parametrize("kind", [item for item in PUBLIC if inspect.isclass(item)], ids=lambda kind: kind.__name__)
def test_every_property_is_described(kind):
    members = {name: inspect.getattr_static(kind, name) for name in dir(kind) if name[0] != "_"}
    ours = [
        name
        for name, member in members.items()
        if "steelnb" in str(getattr(getattr(member, "fget", None), "__module__", ""))
    ]
    assert [name for name in ours if not inspect.getdoc(members[name])] == []


@pytest.mark.parametrize("call", CALLS, ids=lambda call: call.partition("(")[0])
def test_a_default_in_a_signature_is_the_one_that_is_used(call):
    tree, page = probing.parsed(call), lambda result: re.sub(r" at 0x\w+", "", str(result))
    shown = {name: value for name, value in probing.left_out(tree).items() if value is not UNSET}
    spelled_out = ast.Call(tree.func, tree.args, [*tree.keywords, ast.keyword(None, ast.Name("shown", ast.Load()))])
    assert page(probing.run(spelled_out, shown=shown)) == page(probing.run(tree))


def test_dir_is_the_public_names():
    assert set(dir(sn)) == {*sn.__all__, "plots", "widgets", "course"}


def test_the_package_says_that_it_is_typed():
    assert (ROOT / "steelnb/py.typed").exists()


def test_an_older_name_or_spelling_still_works_and_cannot_be_given_twice():
    assert str(sn.effective_width("30 ft", "10 ft", edge="1 ft")) == str(
        sn.effective_width("30 ft", "10 ft", slab_edge="1 ft")
    )
    with pytest.raises(sn.InputError, match="edge is the older name of slab_edge"):
        sn.effective_width("30 ft", "10 ft", edge="1 ft", slab_edge="2 ft")
    group = sn.bolt_group(sn.bolt_grid(3, "3 in"), "4 in", analysis="instantaneous centre")  # the older spelling
    assert group.centre == group.center  # the older spelling
