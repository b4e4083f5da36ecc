"""What must hold for every public call. calls.txt has a few of each, which between them give most arguments."""

import inspect
from pathlib import Path

import pytest
from support import probing

import steelnb as sn
from steelnb.calc.results.result import Result

CALLS = Path(__file__).with_name("calls.txt").read_text(encoding="utf-8").splitlines()
# These take a file or a function, or give no calculation, and have tests of their own.
OTHERWISE_TESTED = {
    "check_schedule",
    "compare_editions",
    "equations",
    "lightest",
    "notation",
    "report",
    "set_display",
    "title_block",
}
FREE_TEXT = {"name", "reference"}

every_call = pytest.mark.parametrize("call", CALLS, ids=lambda call: call.partition("(")[0])


def test_no_public_function_is_left_out():
    functions = {name for name in sn.__all__ if inspect.isfunction(getattr(sn, name))}
    assert functions - {call.partition("(")[0] for call in CALLS} <= OTHERWISE_TESTED


@every_call
def test_every_input_that_moves_the_outcome_is_on_the_page(call):
    assert probing.missing_from_the_page(call) == []


@every_call
def test_nonsense_is_refused_even_where_the_argument_goes_unused(call):
    names_a_joint = call.startswith(("joint_load", "member_load"))  # which only its frame can know
    assert [name for name in probing.accepting_junk(call) if name not in FREE_TEXT][names_a_joint:] == []


@every_call
def test_a_page_is_fixed_when_the_call_returns(call):
    before, after = probing.pages_before_and_after_its_lists_are_emptied(call)
    assert after == before


@every_call
def test_a_package_is_told_the_verdict_that_the_result_has(call):
    result = probing.run(probing.parsed(call))
    statuses = {outcome.status for outcome in result._outcomes()} - {""} if isinstance(result, Result) else set()
    if hasattr(result, "ok"):
        assert statuses == {"OK" if result.ok else "NG"}
    else:
        assert ("NG" in statuses) == bool(getattr(result, "breaches", ()))


def test_the_runners_up_of_a_selection_are_those_that_it_found():
    load = ["100 kip"]
    chosen = sn.lightest("W12", lambda shape: sn.shear(shape).check(load[0], "LRFD"))
    before, load[0] = str(chosen), "10 kip"
    assert (str(chosen), before.count("NG\n")) == (before, 3)


def test_the_probes_find_what_they_look_for(monkeypatch):
    def careless(load, hidden="2 in", unused=None):
        return sn.shear("W18x50").check(sn.q(load) * sn.q(hidden).m, "LRFD")

    monkeypatch.setitem(probing._NAMES, "careless", careless)
    assert "hidden = 1.89 inch" in probing.missing_from_the_page("careless('9 kip')")
    assert probing.accepting_junk("careless('9 kip')") == ["unused"]
