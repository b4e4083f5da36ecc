"""Chapter G for sections that are made to order, and for solid ones. Expected values are worked out here."""

import math

import pytest

import steelnb as sn
from steelnb.calc.core.editions import UNIFIED
from steelnb.units import ksi

E, GRADE_50 = 29000, sn.Steel("50 ksi", "65 ksi")
PAIR = sn.double_channel("C12x20.7", "1/2 in")
GIRDER = {"h": "60 in", "tw": "3/8 in", "bf": "16 in", "tf": "1 in"}
END_PANEL = {"a": "60 in", "tension_field": True, "end_stiffener": "PL3/4x6"}


def Vn(shape, steel=GRADE_50, **options):
    return sn.shear(shape, steel=steel, **options).nominal.m_as("kip")


@pytest.mark.parametrize("edition", UNIFIED)
@pytest.mark.parametrize(
    ("shape", "axis", "area", "phi"),
    [
        (PAIR, "major", 2 * 12 * 0.282, 0.9),
        (PAIR, "minor", 4 * 2.94 * 0.501, 0.9),
        (sn.cover_plated("W18x50", "10 in", "1 in"), "major", 18 * 0.355, 1.0),
        (sn.cover_plated("W18x50", "10 in", "1 in", on="top"), "major", 18 * 0.355, 1.0),
        (sn.box("12 in", "8 in", "1/2 in", "3/8 in"), "major", 2 * 11 * 0.375, 0.9),
        (sn.box("12 in", "8 in", "1/2 in", "3/8 in"), "minor", 2 * 7.25 * 0.5, 0.9),
        ("2L6X4X1/2SLBB", "major", 2 * 4 * 0.5, 0.9),
        ("2L6X4X1/2SLBB", "minor", 2 * 6 * 0.5, 0.9),
    ],
)
def test_the_area_that_yields(shape, axis, area, phi, edition):
    result = sn.shear(shape, axis=axis, steel=GRADE_50, edition=edition)
    assert result.lrfd.m_as("kip") == pytest.approx(phi * 0.6 * 50 * area)


@pytest.mark.parametrize("edition", UNIFIED)
def test_unequal_flanges_take_the_coefficient_of_the_more_slender(edition):
    shape = sn.built_up_i(**GIRDER, bf_bottom="20 in", tf_bottom="1/4 in")
    expected = 0.6 * 50 * (16 + 5) * 1.51 * 1.2 * E / (40**2 * 50)
    assert Vn(shape, axis="minor", edition=edition) == pytest.approx(expected)


def test_cover_plates_do_not_deepen_the_panel():
    rolled, strong = sn.shape("W16x26"), sn.Steel("100 ksi", "110 ksi")
    kv = 5 + 5 * (rolled.h_tw * 0.25 / 30) ** 2
    expected = 0.6 * 100 * 15.7 * 0.25 * 1.10 * math.sqrt(kv * E / 100) / rolled.h_tw
    assert Vn(sn.cover_plated(rolled, "6 in", "2 in"), strong, a="30 in") == pytest.approx(expected)


@pytest.mark.parametrize(("shape", "area"), [("PL1/2x8", 4), (sn.rod("2 in"), math.pi)])
@pytest.mark.parametrize(("Fy", "Fu", "stress"), [(36, 58, 36), (50, 65, 0.75 * 65), (65, 80, 0.75 * 80)])
def test_a_solid_bar_may_rupture_before_it_yields(shape, area, Fy, Fu, stress):
    assert sn.shear(shape, steel=sn.Steel(Fy * ksi, Fu * ksi)).lrfd.m_as("kip") == pytest.approx(0.6 * stress * area)


@pytest.mark.parametrize(
    ("shape", "options", "error", "message"),
    [
        ("PL1/8x24", {}, sn.NotCoveredError, "buckle in shear"),
        ("WT5x6", {"a": "20 in"}, sn.InputError, "Stiffeners"),
        ("W18x50", {"tension_field": True}, sn.InputError, "needs stiffeners"),
        ("W18x50", {"Lv": "10 ft"}, sn.InputError, "Lv"),
        ("W18x50", {"overhang": "3 in"}, sn.InputError, "overhang"),
        ("W18x50", END_PANEL | {"end_stiffener": "L4x4x1/2"}, sn.InputError, "must be a plate"),
        ("W18x50", END_PANEL | {"edition": "360-16"}, sn.NotCoveredError, r"G2\.3"),
        (sn.built_up_i(**GIRDER, tf_bottom="2 in"), END_PANEL, sn.NotCoveredError, r"G2\.3"),
        (
            "MC12x10.6",
            {"a": "30 in", "tension_field": True, "steel": sn.Steel("100 ksi", "110 ksi")},
            sn.NotCoveredError,
            "channels",
        ),
    ],
)
def test_refusals(shape, options, error, message):
    with pytest.raises(error, match=message):
        Vn(shape, **options)


@pytest.mark.parametrize("edition", UNIFIED)
@pytest.mark.parametrize(("name", "Cv"), [("WT12x27.5", 1.10 * math.sqrt(1.2 * 580) * 0.395 / 11.8), ("WT7x34", 1)])
def test_the_stem_and_flange_of_a_tee(name, Cv, edition):
    tee = sn.shape(name)
    assert Vn(tee, edition=edition) == pytest.approx(0.6 * 50 * tee.d.m * tee.tw.m * Cv)
    assert Vn(tee, axis="minor", edition=edition) == pytest.approx(0.6 * 50 * tee.bf.m * tee.tf.m)


@pytest.mark.parametrize(("Fy", "stress"), [(36, 0.6 * 2.45 * math.sqrt(36 * E) / 74.8), (50, 4.52 * E / 74.8**2)])
def test_a_thin_web_in_1999(Fy, stress):
    found = Vn("M12.5x12.4", sn.Steel(Fy * ksi, 65 * ksi), edition="LRFD-1999")
    assert found == pytest.approx(stress * 12.5 * 0.155)
