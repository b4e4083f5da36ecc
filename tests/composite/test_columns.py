import math

import numpy
import pytest
from scipy.optimize import brentq
from support.published import assert_matches

import steelnb as sn
from steelnb.calc.core.editions import UNIFIED
from steelnb.units import inch

TUBE, STRONG = {"steel": "A500 Gr. C"}, sn.Steel("75 ksi", "90 ksi")
CAGE = {"H": "24 in", "B": "24 in", "bars": 8, "bar": "#8", "inset": "2.5 in"}


def tube(edition="360-22"):
    return sn.Filled("HSS10x6x3/8", "5 ksi", edition=edition, **TUBE)


def box(t):
    return sn.Filled(sn.box("30 in", "30 in", t * inch), "7 ksi", steel="A572 Gr. 50")


def encased(shape="W10x45", **changes):
    return sn.Encased(shape, "5 ksi", **CAGE | changes)


@pytest.mark.parametrize(
    ("method", "Pr", "printed"),
    [("LRFD", "173 kip", ("49.7", "123", "138", "7.19")), ("ASD", "116 kip", ("33.3", "82.7", "92.2", "4.79"))],
)
def test_design_example_I_3(method, Pr, printed):
    bearing = tube().load_transfer(Pr, method, applied_to="steel", A1="25.1 in^2").checks["transfer"]
    bond = tube().load_transfer(Pr, method, applied_to="concrete").checks["transfer"]
    for found, value in zip((bearing.required, bond.required, bearing.available, bond.available), printed, strict=True):
        assert_matches(found, f"{value} kip")


@pytest.mark.parametrize(
    ("t", "P_n", "M_n", "ratio"),
    [(0.5, "7140 kip", "3230 kip*ft", "0.413"), (0.25, "4400 kip", "1350 kip*ft", "0.799")],
)
def test_design_example_I_7(t, P_n, M_n, ratio):
    assert_matches(box(t).compression("30 ft", "30 ft").nominal, P_n)
    assert_matches(box(t).flexure().nominal, M_n)
    check = box(t).beam_column(Pr="1310 kip", Mrx="552 kip-ft", Lcx="30 ft", Lcy="30 ft", method="LRFD")
    assert_matches(check.ratio, ratio)


def test_a_box_follows_the_stress_blocks_of_the_commentary():
    t, b = 0.5, 29
    a = (2 * 50 * 30 * t + 2.45 * b * t) / (4 * t * 50 + 2.45 * b)
    M_y = 50 * b * t * (30 - t) + 50 * t * (4 / 3 * a**2 + (30 - 2 * a) * 30) + 2.45 * b * 2 / 3 * (a - t) ** 2
    # The blocks leave the corners at the stress of the webs, which is a little under that of the flanges.
    assert box(t).flexure()["M_y"].m_as("kip*in") == pytest.approx(M_y, rel=5e-4)
    assert "Eq. I3-5b" in str(box(t).flexure())


def test_a_slender_wall_takes_load_from_the_concrete_at_its_buckling_stress():
    steel = 9 * 29000 / 118**2 * 29.75
    found = box(0.25).load_transfer("1000 kip", "ASD", applied_to="concrete", studs=10, d="5/8 in", Fu="60 ksi")
    assert found["V_r"].m == pytest.approx(1000 * steel / (steel + 0.7 * 7 * 29.5**2))
    assert found.checks["transfer"].available.m == pytest.approx(10 * 60 * math.pi * 0.625**2 / 4 / 2.31)


@pytest.mark.parametrize("F_y", [50, 75])
def test_a_thin_round_wall_in_compression(F_y):
    column = sn.Filled("HSS26.000X0.313", "5 ksi", steel=sn.Steel(f"{F_y} ksi", "90 ksi"))
    A_s, A_c, ratio = sn.shape("HSS26.000X0.313").A.m, math.pi * (13 - 0.291) ** 2, 26 / 0.291 * F_y / 29000
    noncompact = F_y * A_s + 5 * A_c * (0.95 - 0.25 * ((ratio - 0.15) / 0.04) ** 2)
    slender = 0.72 * F_y / ratio**0.2 * A_s + 0.7 * 5 * A_c
    assert column.compression(0, 0).nominal.m == pytest.approx(noncompact if F_y == 50 else slender)


def test_a_thin_round_wall_in_flexure_by_polar_cells():
    R, t, angles = 13, 0.291, (numpy.arange(2000) + 0.5) * math.pi / 2000

    def cells(inner, outer, rings):
        r = (inner + (numpy.arange(rings) + 0.5) * (outer - inner) / rings)[:, None]
        return r * numpy.cos(angles), 2 * r * (outer - inner) / rings * math.pi / 2000

    def moment(steel, concrete):
        def forces(axis):
            laws = ((cells(R - t, R, 8), steel), (cells(0, R - t, 200), concrete))
            return [(area * law(y - axis, R - axis), y) for (y, area), law in laws]

        axis = brentq(lambda axis: sum(force.sum() for force, _ in forces(axis)), 0, 12)
        return sum((force * y).sum() for force, y in forces(axis))

    M_p = moment(lambda y, _: 75 * numpy.sign(y), lambda y, _: 0.95 * 5 * (y > 0))
    M_y = moment(lambda y, c: 75 * (y / c).clip(-1, 1), lambda y, c: 0.7 * 5 * (y / (c - t)).clip(0))
    share = (26 / t * 75 / 29000 - 0.09) / 0.22
    found = sn.Filled("HSS26.000X0.313", "5 ksi", steel=STRONG).flexure()
    assert found.nominal.m_as("kip*in") == pytest.approx(M_p - (M_p - M_y) * share, rel=5e-4)


@pytest.mark.parametrize("edition", ["360-05", "360-10"])
def test_the_older_stiffness_of_a_filled_and_an_encased_column(edition):
    E_c, A_c = 145**1.5 * 5**0.5, math.pi * (16 - 0.698) ** 2 / 4
    shape = sn.shape("HSS16.000X0.375")
    EI = 29000 * shape.Ix.m + (0.6 + 2 * shape.A.m / (shape.A.m + A_c)) * E_c * A_c**2 / (4 * math.pi)
    P_no = 46 * shape.A.m + 0.95 * 5 * A_c
    found = sn.filled_column(shape, "5 ksi", "20 ft", "20 ft", edition=edition, **TUBE)
    assert found.asd.m == pytest.approx(P_no * 0.658 ** (P_no * 240**2 / (math.pi**2 * EI)) / 2)
    I_sr = 6 * 0.79 * 9.5**2
    EI = 29000 * (53.4 + I_sr / 2) + (0.1 + 2 * 13.3 / (576 - 6.32)) * E_c * (24**4 / 12 - 53.4 - I_sr)
    found = encased(edition=edition).compression("50 ft", "50 ft")
    assert found.lrfd.m == pytest.approx(0.75 * 0.877 * math.pi**2 * EI / 600**2)


@pytest.mark.parametrize("edition", UNIFIED)
def test_a_filled_member_in_tension(edition):
    found = tube(edition).tension()
    assert (found.lrfd.m, found.asd.m) == pytest.approx((0.9 * 50 * 10.4, 50 * 10.4 / 1.67))
    assert "Sect. I2.2c" in str(found)


def test_in_2005_a_filled_beam_is_its_steel_alone():
    shape, member = sn.shape("HSS10x6x3/8"), tube("360-05")
    check = member.beam_column(Pr=0, Mrx="500 kip-in", Mry="200 kip-in", Lcx=0, Lcy=0, method="LRFD")
    assert check.ratio == pytest.approx((500 / shape.Zx.m + 200 / shape.Zy.m) / 45)
    assert f"{member!r} about its minor axis" in str(check)
    assert "Sect. I5" not in str(check)


@pytest.mark.parametrize(("edition", "phi"), [("360-05", 0.85), ("360-22", 0.9)])
def test_an_anchored_encasement_about_its_minor_axis(edition, phi):
    """The axis is in the concrete, between the top bars and the tips of the flanges."""
    found = encased("W8x31", bars=4, anchored=True, edition=edition).flexure("minor")
    bars, block = 2 * 0.79, 0.85 * 5 * 24
    a = (50 * 9.13 + 0.85 * 5 * bars) / block
    moment = 60 * bars * 19 + block * a * (12 - a / 2) - 0.85 * 5 * bars * 9.5
    assert 2.5 < a < 8
    assert found.lrfd.m_as("kip*in") == pytest.approx(phi * moment, rel=1e-3)


def test_crowded_bars_fail_the_check():
    assert encased(bars=40, bar="#7").tension().breaches == ("the spacing of the bars",)
    assert encased(bars=32, bar="#7").tension().breaches == ()


def test_lightweight_concrete_in_1999():
    def column(fc):
        return sn.filled_column("HSS10x6x3/8", fc, 0, 0, wc="115 pcf", edition="LRFD-1999", **TUBE)

    assert column("4 ksi").lrfd.m == pytest.approx(0.85 * (50 * 10.4 + 0.85 * 4 * 49.2), rel=1e-3)
    with pytest.raises(sn.NotCoveredError, match="lightweight"):
        column("3.5 ksi")


def transfer(member=None, **given):
    return (member or tube()).load_transfer("100 kip", "LRFD", applied_to="steel", **given)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: transfer(A1="9 in^2", studs=4), "not both"),
        (lambda: transfer(d="1/2 in"), "their number"),
        (lambda: transfer(A1="60 in^2"), "more than the area"),
        (lambda: transfer(box(0.25), studs=4), "slender"),
        (lambda: transfer(tube("360-10")), "from 360-16 on"),
        (lambda: tube().beam_column(Pr=0, Lcx=0, Lcy=0, method="ASD"), "all zero"),
        (lambda: sn.Filled("HSS6x6x1/4", "4 ksi", wc="80 pcf", **TUBE), "90 to 155"),
        (lambda: encased(steel="A913 Gr. 80"), "I1.3"),
        (lambda: encased(Fysr="80 ksi", edition="360-10"), "not too strong"),
        (lambda: encased("C10x20", steel="A36"), "rolled I-shape"),
        (lambda: encased(bars=6), "multiple of 4"),
        (lambda: encased(inset="0.4 in"), "outside the concrete"),
        (lambda: encased(inset="7 in"), "into the steel"),
        (lambda: encased(bars=80, bar="#18"), "into each other"),
        (lambda: encased(bars=12, bar="#18"), "not too much"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(sn.InputError, match=message):
        call()
