import pytest
from support.published import assert_matches

import steelnb as sn


def test_the_roof_of_design_example_III_1():
    """The example's density of 17.9 pcf is that of a 30 psf ground load, and its 24.6 psf then needs Ct = 1.17."""
    snow = sn.snow_load("30 psf", Ce=1.0, Ct=1.17)
    assert_matches(snow.value, "32.6 psf")
    loads = sn.tributary("6 ft", D="20 psf", S=snow.value)
    assert len(loads) == 2
    assert_matches(sn.combine("ASD", **loads).greatest, "257 plf")


def test_the_safety_factor_that_matches_a_resistance_factor():
    """At L = 3D, 1.2D + 1.6L is 1.5 times D + L."""
    assert float(sn.equation("Omega")(phi=0.9)) == pytest.approx((1.2 + 1.6 * 3) / 4 / 0.9)


def test_the_summary_of_a_combination():
    summary = str(sn.combine("LRFD", D="10 kip", W="-20 kip", reverse_wind=False).summary())
    assert "Maximum: 1.4 * D = 14 kip" in summary
    assert "Minimum: 0.9 * D + W = -11 kip" in summary
    with pytest.raises(sn.InputError, match="at least one load"):
        sn.tributary("6 ft")


def test_a_value_that_lands_on_its_limit_is_not_said_to_be_past_it():
    page = str(sn.roof_live_load("1125 ft^2"))
    assert "12 psf < 12 psf" not in page
    assert "= 12 psf >= 12 psf" in page.replace("12.0 psf", "12 psf")
