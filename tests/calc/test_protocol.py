"""Every result that can pass or fail offers the same things, and every result finds its values in the same way."""

from pathlib import Path

import pytest
from support import probing

import steelnb as sn

CALLS = Path(__file__).with_name("calls.txt").read_text(encoding="utf-8").splitlines()
every_call = pytest.mark.parametrize("call", CALLS, ids=lambda call: call.partition("(")[0])


def require_the_protocol(result):
    assert isinstance(result, sn.Verdict)
    assert (bool(result), type(result.ratio), type(result.advice)) == (result.ok, float, tuple)
    assert all(isinstance(text, str) for text in (result.governs, result.method, result.edition, *result.advice))
    assert all(isinstance(page(), sn.Printout) for page in (result.summary, result.render, result.notation))
    # Whoever reads the parts alone must come to the same verdict.
    assert result.ok == (all(result.checks.values()) and not result.breaches)
    assert result.ratio == pytest.approx(max((check.ratio for check in result.checks.values()), default=0))


@every_call
def test_whatever_can_pass_or_fail_has_one_protocol(call):
    result = probing.run(probing.parsed(call))
    if isinstance(result, sn.Strength):
        result = result.check(result.nominal, result._methods[0])
    assert hasattr(result, "ok") == isinstance(result, sn.Verdict)
    if isinstance(result, sn.Verdict):
        for verdict in (result, *result.checks.values()):
            require_the_protocol(verdict)


def test_a_schedule_has_it_too(tmp_path):
    (path := tmp_path / "members.csv").write_text("Mark,Shape,Mu (kip-ft),Lb (ft)\nB1,W18x50,189.5,0\nB2,W18x5,10,0\n")
    require_the_protocol(schedule := sn.check_schedule(path))
    assert (schedule.ok, schedule.method, schedule.edition) == (False, "LRFD", "360-22")
    assert (schedule.governs[:2], schedule.checks["B2"].ok) == ("B2", False)
    assert schedule.checks["B1"].ratio == pytest.approx(0.5, abs=0.001)  # of 379 kip-ft, in Manual Table 3-2
    assert schedule._ipython_key_completions_() == ["B1", "B2"]


@every_call
def test_what_a_call_returns_is_public(call):
    returned = type(probing.run(probing.parsed(call)))
    public = [kind for kind in returned.__mro__ if getattr(sn, kind.__name__, None) is kind]
    assert not returned.__module__.startswith("steelnb") or public or returned is type(sn.q("1 in"))


@every_call
def test_each_completed_key_finds_its_own_value(call):
    if isinstance(result := probing.run(probing.parsed(call)), sn.Calculation):
        keys = result._ipython_key_completions_()
        assert len(set(keys)) == len(keys)
        assert all(isinstance(result[key], sn.units.Quantity) for key in keys)


@pytest.mark.parametrize(
    ("printed", "name"),
    [("h/t_w", "h_tw"), ("h/tw", "h_tw"), ("λ_pf", "lambda_pf"), (r"\lambda_{pf}", "lambda_pf"), ("Lb", "L_b")],
)
def test_a_value_is_found_as_the_page_prints_it(printed, name):
    strength = sn.flexure("W18x50", Lb="12 ft")
    assert strength[printed] == strength[name]


def test_a_symbol_keeps_the_names_that_it_had_with_a_suffix():
    pin = sn.pin_connected("PL1/2x4.25", d="1 in", dh="1.03125 in", a="2.25 in", steel="A36")
    assert pin["a"] == pin["a_pin"] == pin["a__pin"] == sn.q("2.25 in")


def test_a_miss_suggests_the_nearest_key():
    with pytest.raises(KeyError, match="Did you mean 'r_ts'"):
        sn.flexure("W18x50", Lb="12 ft").check(0, "LRFD")["rst"]
