"""Section J10 near an end, on unequal flanges and on channels. Expected values are worked out here."""

import math

import pytest

import steelnb as sn
from steelnb.calc.core.editions import SINCE_1999
from steelnb.units import inch

E, GRADE_50 = 29000, sn.Steel("50 ksi", "65 ksi")
THICK_ON_TOP = sn.built_up_i("12 in", "1/2 in", "12 in", "1.5 in", bf_bottom="10 in", tf_bottom="1/2 in")


def states(shape, force, lb=1, end=100, **options):
    result = sn.concentrated_force(shape, force, lb=lb * inch, end_distance=end * inch, steel=GRADE_50, **options)
    return {name: value.m_as("kip") for name, value in result.limit_states.items()}


@pytest.mark.parametrize("edition", SINCE_1999)
@pytest.mark.parametrize(("end", "share"), [(7, 1), (6.9, 0.5)])
def test_web_compression_buckling_is_halved_near_an_end(end, share, edition):
    expected = share * 24 * 0.44**2 * math.sqrt(E * 50) / sn.shape("W14x90").h_tw
    assert states("W14x90", "opposed", end=end, edition=edition)["web compression buckling"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("force", "options", "tf"),
    [
        ("tension", {}, 1.5),
        ("tension", {"flange": "bottom"}, 0.5),
        ("reaction", {}, 0.5),
        ("opposed", {}, 0.5),
        ("opposed couples", {}, 0.5),
    ],
)
def test_which_of_two_flanges_is_loaded(force, options, tf):
    assert states(THICK_ON_TOP, force, **options)["web local yielding"] == pytest.approx(50 * 0.5 * (5 * tf + 1))


def test_a_panel_zone_counts_on_the_lesser_flange():
    result = sn.panel_zone(THICK_ON_TOP, Pr=0, method="LRFD", db="18 in", steel=GRADE_50)
    assert result.nominal.m_as("kip") == pytest.approx(0.6 * 50 * (14 * 0.5 + 3 * 10 * 0.5**2 / 18))


@pytest.mark.parametrize(("is_restrained", "base"), [(True, 1), (False, 0)])
def test_sidesway_of_a_welded_girder(is_restrained, base):
    shape, ratio = sn.built_up_i("36 in", "3/8 in", "8 in", "1 in"), 96 / (480 / 8)
    found = states(shape, "compression", Lb="40 ft", restrained=is_restrained)["web sidesway buckling"]
    assert found == pytest.approx(480_000 * 0.375**3 / 36**2 * (base + 0.4 * ratio**3))
    assert "web sidesway buckling" not in states(shape, "compression", Lb=0, restrained=is_restrained)


def test_the_page_of_bearing_constants():
    constants = sn.bearing_constants("W18x50")
    assert f"{2.5 * 0.972 * 50 * 0.355:.1f}" in repr(constants)
    assert "End bearing constants of W18X50" in constants._repr_markdown_()


def test_a_short_bearing_at_an_end():
    root = math.sqrt(E * 50 * 0.57 / 0.355)
    needed = (65 / 0.75 / (0.40 * 0.355**2 * root) - 1) * 18 / 3 / (0.355 / 0.57) ** 1.5
    assert sn.bearing_length("W18x50", "65 kip", "LRFD")["l_bc"].m_as("in") == pytest.approx(needed)


@pytest.mark.parametrize(
    ("shape", "force", "options", "error", "message"),
    [
        ("C12x20.7", "tension", {}, sn.NotCoveredError, r"J10\.1"),
        ("C12x20.7", "couple", {}, sn.NotCoveredError, r"J10\.1"),
        ("HSS6x6x1/4", "reaction", {}, sn.NotCoveredError, "J10"),
        ("W18x50", "reaction", {"Lb": "10 ft"}, sn.InputError, "sidesway"),
        ("W18x50", "reaction", {"restrained": True}, sn.InputError, "sidesway"),
        ("W18x50", "tension", {"flange": "left"}, sn.InputError, "flange"),
        ("W18x50", "opposed", {"flange": "top"}, sn.InputError, "both flanges"),
    ],
)
def test_refusals(shape, force, options, error, message):
    with pytest.raises(error, match=message):
        states(shape, force, **options)


def test_a_support_is_of_one_material():
    with pytest.raises(sn.InputError, match="not both"):
        sn.concrete_bearing("100 in^2", fc="3 ksi", fm="2 ksi")
