import pytest

import steelnb as sn
from steelnb.units import kip, psf

SEGUI = {"D": 109 * kip, "L": 46 * kip, "Lr": 19 * kip, "S": 20 * kip}


@pytest.mark.parametrize(
    ("method", "greatest", "number", "others"),
    [("LRFD", 214.4, "2", {"1": 152.6, "3": 185.8}), ("ASD", 158.5, "4", {"2": 155, "3": 129})],
)
def test_segui_example_2_1(method, greatest, number, others):
    result = sn.combine(method, asce="ASCE 7-02", half_live=True, **SEGUI)
    assert (result.greatest.m, result.governs.number) == (pytest.approx(greatest), number)
    for wanted, printed in others.items():
        assert max(value.m for case, value in result.cases.items() if case.number == wanted) == pytest.approx(printed)


@pytest.mark.parametrize(
    ("asce", "method", "expected"),
    [
        ("7-05", "LRFD", "1.4D; 1.2D + 1.6L + 0.5S; 1.2D + 1.6S + L; 1.2D + 1.6S + 0.8W; 1.2D + 1.6W + L + 0.5S; "
         "1.2D + Ev + E + L + 0.2S; 0.9D + 1.6W; 0.9D - Ev + E"),
        ("7-10", "LRFD", "1.4D; 1.2D + 1.6L + 0.5S; 1.2D + 1.6S + L; 1.2D + 1.6S + 0.5W; 1.2D + W + L + 0.5S; "
         "1.2D + Ev + E + L + 0.2S; 0.9D + W; 0.9D - Ev + E"),
        ("7-16", "LRFD", "1.4D; 1.2D + 1.6L + 0.5S; 1.2D + 1.6S + L; 1.2D + 1.6S + 0.5W; 1.2D + W + L + 0.5S; "
         "0.9D + W; 1.2D + Ev + E + L + 0.2S; 0.9D - Ev + E"),
        ("7-22", "LRFD", "1.4D; 1.2D + 1.6L + 0.3S; 1.2D + S + L; 1.2D + S + 0.5W; 1.2D + W + L + 0.3S; "
         "0.9D + W; 1.2D + Ev + E + L + 0.15S; 0.9D - Ev + E"),
        ("7-05", "ASD", "D; D + L; D + S; D + 0.75L + 0.75S; D + W; D + 0.7Ev + 0.7E; D + 0.75W + 0.75L + 0.75S; "
         "D + 0.525Ev + 0.525E + 0.75L + 0.75S; 0.6D + W; 0.6D - 0.7Ev + 0.7E"),
        ("7-10", "ASD", "D; D + L; D + S; D + 0.75L + 0.75S; D + 0.6W; D + 0.7Ev + 0.7E; D + 0.75L + 0.45W + 0.75S; "
         "D + 0.75L + 0.525Ev + 0.525E + 0.75S; 0.6D + 0.6W; 0.6D - 0.7Ev + 0.7E"),
        ("7-16", "ASD", "D; D + L; D + S; D + 0.75L + 0.75S; D + 0.6W; D + 0.75L + 0.45W + 0.75S; 0.6D + 0.6W; "
         "D + 0.7Ev + 0.7E; D + 0.525Ev + 0.525E + 0.75L + 0.75S; 0.6D - 0.7Ev + 0.7E"),
        ("7-22", "ASD", "D; D + L; D + 0.7S; D + 0.75L + 0.525S; D + 0.6W; D + 0.75L + 0.45W + 0.525S; 0.6D + 0.6W; "
         "D + 0.7Ev + 0.7E; D + 0.525Ev + 0.525E + 0.75L + 0.1S; 0.6D - 0.7Ev + 0.7E"),
    ],
)  # fmt: skip
def test_the_factors_of_each_standard(asce, method, expected):
    cases = sn.load_combinations(method, ["D", "L", "S", "W", "E", "Ev"], asce=asce, reverse_wind=False)
    assert "; ".join(str(case) for case in cases if not case.partial and case.factors.get("E", 1) > 0) == expected


def test_uplift_and_wind_in_both_directions():
    roof = {"D": 20 * psf, "Lr": 20 * psf, "W": -45 * psf}
    result = sn.combine("LRFD", **roof)
    assert (result.least.m_as(psf), str(result.governs_least)) == (pytest.approx(0.9 * 20 - 45), "0.9D + W")
    assert result.greatest.m_as(psf) == pytest.approx(1.2 * 20 + 45 + 0.5 * 20)
    # With suction only, the worst gravity case is the one in which the wind does not blow.
    suction = sn.combine("LRFD", reverse_wind=False, **roof)
    assert suction.greatest.m_as(psf) == pytest.approx(1.2 * 20 + 1.6 * 20)
    assert "56 psf  maximum" in str(suction)


@pytest.mark.parametrize(
    ("effects", "message"),
    [
        ({}, "at least one"),
        ({"D": 5}, "D is not usable"),
        ({"D": "5 kip", "half_live": "False"}, "True or False"),
        ({"D": "5 ft"}, "not a force"),
        ({"D": "5 kip", "L": "5 klf"}, "same dimension as D"),
        ({"D": "5 kip", "LL": "5 kip"}, "not a load type"),
        ({"D": "5 kip", "asce": "7-98"}, "asce must be"),
    ],
)
def test_refusals(effects, message):
    with pytest.raises(sn.InputError, match=message):
        sn.combine("LRFD", **effects)


def test_no_row_is_printed_twice():
    rows = str(sn.combine("ASD", asce="7-02", D="9 psf", L="3 psf", Lr="2 psf", S="5 psf")).splitlines()
    assert rows.pop().strip() == "ASCE 7-02 takes D, L, Lr and S at service level."
    assert len(rows) == len(set(rows)) == 13
