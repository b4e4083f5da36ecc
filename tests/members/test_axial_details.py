"""The rarer branches of Chapters D and E. Expected values are worked out here."""

import math

import pytest

import steelnb as sn
from steelnb.calc.core.editions import SINCE_1999
from steelnb.units import ksi

E, G, GRADE_50 = 29000, 11200, sn.Steel("50 ksi", "65 ksi")
ROOT = math.sqrt(E / 50)


def stub(shape, Fy=50, **options):
    return sn.compression(shape, 0, 0, steel=sn.Steel(Fy * ksi, (Fy + 15) * ksi), **options).nominal.m_as("kip")


def lost(b, t, limit, c1, c2):
    """The area that Eq. E7-3 takes from one element at the yield stress."""
    root = c2 * limit * t / b
    return b * t * (1 - (1 - c1 * root) * root) if b / t > limit else 0


def test_effective_widths_of_unequal_flanges():
    shape = sn.built_up_i("10 in", "1/2 in", "16 in", "3/8 in", bf_bottom="12 in", tf_bottom="1/4 in")
    limit = 0.64 * math.sqrt(0.76) * ROOT
    area = 14 - 2 * lost(8, 0.375, limit, 0.22, 1.49) - 2 * lost(6, 0.25, limit, 0.22, 1.49)
    assert stub(shape) == pytest.approx(50 * area)


def test_effective_widths_of_a_box():
    area = 2 * 20 * 0.375 + 2 * 23.25 * 0.5
    area -= 2 * lost(19, 0.375, 1.49 * ROOT, 0.18, 1.31) + 2 * lost(23.25, 0.5, 1.49 * ROOT, 0.18, 1.31)
    assert stub(sn.box("24 in", "20 in", "3/8 in", "1/2 in")) == pytest.approx(50 * area)


@pytest.mark.parametrize(("on", "plates"), [("top", 1), ("both", 2)])
def test_effective_widths_of_cover_plates(on, plates):
    each = 24 * 0.25 - lost(14.5, 0.25, 1.40 * ROOT, 0.18, 1.31) - 2 * lost(4.75, 0.25, 0.56 * ROOT, 0.22, 1.49)
    assert stub(sn.cover_plated("W14x90", "24 in", "1/4 in", on=on)) == pytest.approx(50 * (26.5 + plates * each))


def test_effective_widths_of_a_tee_with_a_slender_flange_and_stem():
    root = math.sqrt(E / 120)
    area = 2.21 - 2 * lost(5.99 / 2, 0.26, 0.56 * root, 0.22, 1.49) - lost(3.0, 0.23, 0.75 * root, 0.22, 1.49)
    assert stub("WT3x7.5", 120) == pytest.approx(120 * area)


@pytest.mark.parametrize(
    ("name", "edition", "constant", "ratio"),
    [
        ("L5x3x1/4", "360-10", 0.53, 20),
        ("L5x3x1/4", "LRFD-1999", 0.534, 20),
        ("2L5x3x1/4x3/8LLBB", "LRFD-1999", 0.53, 20),
    ],
)
def test_a_leg_that_buckles_elastically(name, edition, constant, ratio):
    assert stub(name, 65, edition=edition) == pytest.approx(constant * E / ratio**2 * sn.shape(name).A.m)


@pytest.mark.parametrize("edition", ["LRFD-1999", "360-10"])
def test_a_rolled_flange_that_buckles_elastically(edition):
    result = sn.compression("HP14x73", 0, 0, steel=sn.Steel("150 ksi", "160 ksi"), edition=edition)
    assert result["Q_s"] == pytest.approx(0.69 * E / (150 * (14.6 / 1.01) ** 2))


def test_a_thin_angle_that_can_only_twist():
    angle = sn.shape("L6x6x5/16")
    Fe = (math.pi**2 * E * angle.Cw.m / 100**2 + G * angle.J.m) / (angle.A.m * angle.ro.m**2)
    found = sn.compression(angle, 0, 0, "100 in", steel=GRADE_50).limit_states["flexural-torsional buckling"]
    assert found.m_as("kip") == pytest.approx(0.658 ** (50 / Fe) * 50 * angle.A.m)


def test_braces_with_no_offset_are_at_the_shear_center():
    assert sn.compression("W14x90", "20 ft", "10 ft", ya=0).lrfd == sn.compression("W14x90", "20 ft", "10 ft").lrfd


@pytest.mark.parametrize(
    ("shape", "options", "error", "message"),
    [
        ("L8x4x1/2", {"connected_leg": "long", "edition": "360-05"}, sn.NotCoveredError, "near enough to equal"),
        ("L4x4x1/2", {"truss": "space"}, sn.InputError, "connected_leg"),
        ("W14x90", {"Lcz": "20 ft", "edition": "ASD-1989"}, sn.NotCoveredError, "torsional buckling"),
    ],
)
def test_refusals_in_compression(shape, options, error, message):
    with pytest.raises(error, match=message):
        sn.compression(shape, "6 ft", "6 ft", steel=GRADE_50, **options)


def test_a_tie_plate():
    plate = sn.tie_plate("12 in")
    assert (plate["l_min"].m_as("in"), plate.value.m_as("in")) == pytest.approx((8, 0.24))


def test_a_given_shear_lag_factor_replaces_that_of_the_bolts():
    end = sn.bolted("3/4 in", long_leg=sn.hole_lines("2.5 in", count=4, pitch="3 in", end="1.5 in"))
    found = sn.tension("L4x4x1/2", end, U=0.7, steel=GRADE_50).limit_states["tensile rupture"]
    assert found.m_as("kip") == pytest.approx(65 * 0.7 * (3.75 - 0.875 * 0.5))


EYEBAR = {"d": "3 in", "dh": "3-1/32 in", "b": "2.25 in", "R": "8 in"}


def test_a_thin_eyebar_needs_nuts_and_may_not_be_of_a_strong_steel():
    assert "external nuts" in sn.eyebar("PL3/8x3", **EYEBAR, steel="A36").advice[0]
    strong = sn.Steel("80 ksi", "95 ksi")
    assert sn.eyebar("PL5/8x3", **EYEBAR, steel=strong).nominal.m_as("kip") == pytest.approx(80 * 3 * 0.625)
    with pytest.raises(sn.NotCoveredError, match="over 70 ksi"):
        sn.eyebar("PL1/2x3", **EYEBAR, steel=strong)


def pulled(shape, end, **options):
    return sn.tension(shape, end, steel=GRADE_50, **options)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sn.pin_connected("PL1/2x2", d="2 in", dh="2 in", a="3 in", steel="A36"), "as wide as"),
        (lambda: sn.pin_connected("L4x4x1/2", d="1 in", dh="1 in", a="3 in", steel="A36"), "through a plate"),
        (lambda: sn.bolted("3/4 in", plate=[(f"{3 * n + 2} in", "2 in") for n in range(1001)]), "more than 1000"),
        (lambda: sn.bolted("3/4 in", plate=["2 in"]), "pairs"),
        (lambda: sn.slotted("1/2 in", "8 in", slot="3/8 in"), "narrower"),
        (lambda: pulled("HSS6x6x1/4", sn.slotted("1/2 in", "8 in"), edition="LRFD-1999"), "own Specification"),
        (lambda: pulled("HSS2x2x1/4", sn.slotted("1 in", "8 in")), "too wide"),
        (lambda: pulled("HSS6x6x1/4", sn.slotted("1/2 in", "1 in")), "too short"),
        (lambda: pulled("PL1/2x7/8", sn.bolted("3/4 in", plate=[("2 in", "7/16 in")])), "no net area"),
        (lambda: pulled("HSS6x6x1/4", sn.welded("web", "6 in")), "Give An and U"),
    ],
)
def test_refusals_in_tension(call, message):
    with pytest.raises((sn.InputError, sn.NotCoveredError), match=message):
        call()


def test_the_page_of_a_staggered_end():
    holes = sn.hole_lines(["2 in", "5 in"], count=2, pitch="4 in", end="1.5 in", stagger="2 in")
    strength = pulled("PL1/2x7", sn.bolted("3/4 in", plate=holes, share_load=False))
    assert strength["A_n"].m_as("in^2") == pytest.approx(0.5 * (7 - 2 * 0.875 + 2**2 / (4 * 3)))
    assert "t s^2/4g" in str(strength)
    assert "staggered tension plane" in str(strength)


def test_in_1999_one_row_of_bolts_has_no_shear_lag_factor():
    with pytest.raises(sn.InputError, match="too short"):
        pulled("L4x4x1/2", sn.bolted("3/4 in", long_leg=[("2 in", "2.5 in")]), edition="LRFD-1999")


@pytest.mark.parametrize("edition", SINCE_1999)
def test_a_thin_round_wall(edition):
    tube = sn.shape("HSS20.000X0.250")
    assert stub(tube, edition=edition) == pytest.approx((0.038 * 580 * 0.233 / 20 + 2 / 3) * 50 * tube.A.m)
