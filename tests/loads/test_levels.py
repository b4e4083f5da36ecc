"""ASCE 7-22 gives snow, wind and earthquake at strength level, and every page that takes them says so."""

import pytest

import steelnb as sn

ROOF = sn.Beam("30 ft", sn.uniform_load(D="0.1 klf", S="0.2 klf"))
SLAB = {"construction": sn.uniform_load(D="0.3 klf"), "slab": sn.Slab("5 in", "4 ksi"), "spacing": "8 ft"}
CALLS = {
    "combine": lambda **asce: sn.combine("LRFD", D="1 kip", S="2 kip", **asce).summary(),
    "envelope": lambda **asce: ROOF.envelope("LRFD", **asce),
    "beam": lambda **asce: sn.check_beam("W16x26", ROOF, braces="continuous", method="LRFD", **asce),
    "composite": lambda **asce: sn.check_composite_beam("W16x26", ROOF, braces=[], method="LRFD", **SLAB, **asce),
    "joist": lambda **asce: sn.check_joist("22K6", ROOF, method="LRFD", **asce),
    "deck": lambda **asce: sn.deck_strip("6 ft", 3, method="ASD", Fy="40 ksi", D="9 psf", S="30 psf", **asce),
    "joist girder": lambda **asce: sn.joist_girder(
        span="30 ft", depth="3 ft", spaces=6, width="20 ft", method="ASD", D="9 psf", S="30 psf", **asce
    ),
}


@pytest.mark.parametrize("call", CALLS)
def test_each_page_says_which_level_it_takes(call):
    assert "ASCE 7-22 takes S at strength level, and D at service level." in str(CALLS[call]())
    assert "ASCE 7-16 takes D and S at service level." in str(CALLS[call](asce="7-16"))
    assert "service loads" not in str(CALLS[call]()).lower().replace("drift under service loads", "")


@pytest.mark.parametrize(
    ("call", "measure"),
    [
        ("beam", lambda check: check.deflections["live"].deflection.m),
        ("composite", lambda check: check.checks["live load"]["EIDelta"].m),
        ("joist", lambda check: check["w_s"].m),
        ("deck", lambda strip: strip["I_req"].m),
    ],
)
def test_deflection_under_7_22_takes_seven_tenths_of_the_snow(call, measure):
    assert measure(CALLS[call]()) == pytest.approx(0.7 * measure(CALLS[call](asce="7-16")))
    assert "0.7S" in str(CALLS[call]())


def test_the_deflection_under_snow():
    sag = 5 * 0.7 * 0.2 / 12 * 360**4 / (384 * 29000 * 301)
    assert CALLS["beam"]().deflections["live"].deflection.m == pytest.approx(sag)


def test_an_earthquake_with_no_vertical_effect_is_noted():
    assert "without Ev" in repr(sn.combine("LRFD", D="9 kip", E="5 kip"))
    assert "without Ev" not in str(sn.combine("LRFD", D="9 kip", E="5 kip", Ev="1 kip"))
    beam = sn.Beam("20 ft", sn.uniform_load(D="1 klf", E="0.2 klf"))
    assert "without Ev" in str(sn.check_beam("W16x26", beam, braces=[], method="ASD"))


def test_the_load_types_must_be_a_list():
    with pytest.raises(sn.InputError, match="list of load types"):
        sn.load_combinations("LRFD", None)
