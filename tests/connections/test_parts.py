"""A call gives the same page whether its arguments come one by one or in parts."""

import ast
import inspect
from dataclasses import fields
from pathlib import Path

import pytest
from support import probing

import steelnb as sn

CALLS = (Path(__file__).parents[1] / "calc/calls.txt").read_text(encoding="utf-8").splitlines()
# Each part, the argument that it takes the place of, and the call's names for its fields where those differ.
PARTS = [
    (sn.BoltPattern, "bolt", {}),
    (sn.Support, "support", {"steel": "support_steel", "Pr": "support_Pr"}),
    (sn.Chord, "chord", {}),
    (sn.Chord, "hss", {}),
    (sn.Brace, "brace", {"weld": "brace_weld"}),
    (sn.GussetEndPlate, "end_plate", {}),
    (sn.MomentEndPlate, "plate", {"steel": "plate_steel"}),
    (sn.AnchorRods, "rod", {"steel": "rod_steel"}),
]
A325 = sn.bolt("3/4 in", "A325-N")
STEELS = {"steel": "A992", "plate_steel": "A36"}


def takes_parts(function):
    hints = " ".join(str(item.annotation) for item in inspect.signature(function).parameters.values())
    return any(sort.__name__ in hints for sort, *_ in PARTS)


def gathered(function, given):
    parameters = inspect.signature(function).parameters
    for sort, main, names in PARTS:
        if given.get(main) is not None and sort.__name__ in parameters[main].annotation:
            theirs = {field.name: names.get(field.name, field.name) for field in fields(sort)[1:]}
            given[main] = sort(given[main], **{name: given.pop(own) for name, own in theirs.items() if own in given})
    if "gusset" in parameters:
        sizes = {
            name: given.pop(name) for name in ("length", "height", "weld", "support_weld", "clip", "K") if name in given
        }
        given["gusset"] = sn.GussetPlate(given.pop("t"), steel=given.pop("plate_steel"), **sizes)
    return given


def called(call):
    return getattr(sn, call.partition("(")[0])


@pytest.mark.parametrize("call", [call for call in CALLS if takes_parts(called(call))], ids=lambda call: call[:24])
def test_parts_give_the_same_page(call):
    tree, function = probing.parsed(call), called(call)
    arguments, keywords = probing.run(
        ast.Call(ast.Name("both", ast.Load()), tree.args, tree.keywords), both=lambda *a, **k: (a, k)
    )
    given = inspect.signature(function).bind(*arguments, **keywords).arguments
    assert str(function(**gathered(function, dict(given)))) == str(function(**given))


def test_every_long_call_takes_parts():
    functions = [item for name in sn.__all__ if inspect.isfunction(item := getattr(sn, name))]
    long = [item for item in functions if len(inspect.unwrap(item).__annotations__) > 16]  # one is of what it returns
    assert len(long) >= 13
    assert [item.__name__ for item in long if not takes_parts(item)] == []


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"bolt": sn.BoltPattern(A325, rows=4), "rows": 3}, "do not give that to the call as well"),
        ({"bolt": sn.BoltPattern(A325, rows=4, lines=2), "lines": 1}, "do not give that to the call as well"),
        ({"bolt": sn.BoltPattern(A325)}, "rows must be given"),
        ({"bolt": A325}, "rows must be given"),
        ({"bolt": sn.BoltPattern(A325, rows=4, pitch=3)}, "pitch needs a unit"),
        ({"bolt": A325, "rows": 4, "support": sn.Support("W14x90", to="column flange", Pr="5 kip")}, "Pr has no use"),
    ],
)
def test_a_part_neither_overrules_an_argument_nor_is_ignored(arguments, message):
    arguments = {"support": sn.Support("W14x90", to="column flange"), **arguments}
    with pytest.raises(sn.InputError, match=message):
        sn.single_plate_connection("W16x50", "1/4 in", "40 kip", "LRFD", **arguments, **STEELS)


def test_a_gusset_is_given_one_way_only():
    call = next(call for call in CALLS if call.startswith("gusset_connection"))
    plate = sn.GussetPlate("3/4 in", length="30 in", height="24 in", weld="1/4 in", support_weld="1/4 in")
    tree = probing.parsed(call)
    others = {item.arg: probing.run(item.value) for item in tree.keywords if item.arg not in vars(plate)}
    for separately in ({"gusset": plate, "support_weld": None}, {"gusset": plate, "t": "1 in"}, {"gusset": "1 in"}, {}):
        with pytest.raises(sn.InputError, match="Give either gusset"):
            sn.gusset_connection(*map(probing.run, tree.args), **others, **separately)
