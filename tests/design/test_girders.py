import math
import re

import pytest

import steelnb as sn
from steelnb.calc.core.editions import UNIFIED
from steelnb.units import inch

GIRDER, STEEL = sn.built_up_i("60 in", "5/16 in", "18 in", "1.5 in"), {"steel": "A572 Gr. 50"}


@pytest.mark.parametrize("edition", UNIFIED)
@pytest.mark.parametrize("tension_field", [False, True])
def test_the_spacing_is_the_greatest_that_works(edition, tension_field):
    options = {"tension_field": tension_field, "edition": edition, **STEEL}
    a = sn.stiffener_spacing(GIRDER, "290 kip", "LRFD", **options).value
    assert sn.shear(GIRDER, a=a, **options).lrfd.m >= 290 > sn.shear(GIRDER, a=a + 1 * inch, **options).lrfd.m
    chosen = sn.intermediate_stiffener(GIRDER, "290 kip", "LRFD", a=a, plate_steel="A36", **options)
    assert chosen.ok
    assert re.search(r"Stiffness of the stiffener: .*OK", str(chosen))


def test_the_stiffness_that_a_stiffener_needs():
    result = sn.intermediate_stiffener(
        GIRDER,
        "300 kip",
        "LRFD",
        a="60 in",
        tension_field=True,
        plate="PL1/4x3",
        pair=False,
        plate_steel="A36",
        **STEEL,
    )
    C_v = 1.51 * 10 * 580 / 192**2
    plastic = 0.9 * 30 * 63 * 0.3125
    share = (300 / plastic - C_v) / ((1 - C_v) / (1.15 * math.sqrt(2)))
    least, most = 0.5 * 60 * 0.3125**3, 60**4 * (50 / 36) ** 1.3 / 40 / 580**1.5
    assert (result["I_st"].m, result["I_req"].m) == pytest.approx((0.25 * 27 / 3, least + (most - least) * share))
    assert result.breaches == ("the stiffness of the stiffener",)


def test_flange_welds():
    flow = 300 * 27 * 30.75 / (0.3125 * 60**3 / 12 + 2 * (18 * 1.5**3 / 12 + 27 * 30.75**2))
    welds = sn.flange_welds(GIRDER, "300 kip", "ASD", wr="24 klf", **STEEL)
    assert (welds["q_h"].m, welds["w_req"].m) == pytest.approx((flow, math.hypot(flow, 2) / 2 / 0.928 / 16), rel=1e-3)
    assert welds.value.m == 3 / 16
    with pytest.raises(sn.InputError, match="no welded flange"):
        sn.flange_welds("W18x50", "100 kip", "LRFD")


def test_a_cover_plate():
    plated = sn.cover_plated("W18x50", "6 in", "1/2 in")
    inertia, Q = 800 + 2 * (6 * 0.5**3 / 12 + 3 * 9.25**2), 3 * 9.25
    pitch = sn.connector_spacing(plated, "100 kip", strength="5 kip", steel="A992")
    assert pitch.value.m == pytest.approx(10 * inertia / (100 * Q))
    assert sn.connector_spacing(plated, "10 kip", strength="5 kip", steel="A992").value.m == pytest.approx(
        0.375 * math.sqrt(580)
    )
    moments = sn.Beam("30 ft", [sn.uniform_load("4.5 klf")]).solve()
    ends = sn.cover_plate_length(plated, moments, "LRFD", weld="3/8 in", steel="A992")
    assert ends["x_1"].m == pytest.approx(15 - math.sqrt(225 - 2 * 378.75 / 4.5), abs=0.02)
    assert (ends["F_plate"].m, ends["l_e"].m, ends.ok) == (pytest.approx(4545 * Q / inertia), 12, True)
    assert sn.cover_plate_length(plated, moments, "LRFD", weld="3/8 in", end_weld=True, steel="A992")["a_prime"].m == 6
    small = sn.cover_plate_length(plated, moments, "LRFD", weld="1/8 in", steel="A992")
    assert small.breaches == ("the least size of the weld", "the welds within the length a'")


@pytest.mark.parametrize("Lb", ["0 ft", "25 ft"])
def test_a_proportioned_girder(Lb):
    chosen = sn.select_girder(h="60 in", Mr="4000 kip-ft", Vr="250 kip", Lb=Lb, method="LRFD", **STEEL)
    girder = chosen.shape
    assert 0.93 < sn.flexure(girder, Lb, **STEEL).check("4000 kip-ft", "LRFD").ratio <= 1
    assert sn.shear(girder, **STEEL).lrfd.m >= 250
    assert sn.shear(sn.built_up_i(girder.h, girder.tw - inch / 16, girder.bf, girder.tf), **STEEL).lrfd.m < 250
    assert girder.name in str(chosen)


def test_a_web_too_thin_to_hold_its_flange_up_needs_close_stiffeners():
    thin = sn.built_up_i("62.5 in", "1/4 in", "18 in", "1 in")
    spacing = sn.stiffener_spacing(thin, "50 kip", "LRFD", **STEEL)
    assert (spacing.value.m, "no stiffeners at all" in str(spacing)) == (93, False)
    with pytest.raises(sn.NotCoveredError, match=r"F13\.2"):
        sn.flexure(sn.built_up_i("70 in", "1/4 in", "18 in", "1 in"), 0, a="600 in", steel="A36")


def test_what_does_not_suit_a_channel_or_an_angle():
    seat = sn.bearing_plate("MC12x31", "60 kip", "LRFD", lb="8 in", fc="4 ksi", plate=False, steel="A36")
    assert (seat["n"].m, seat.ok) == (pytest.approx(3.67 - 1.31), False)
    with pytest.raises(sn.NotCoveredError, match="I-shapes"):
        sn.bearing_stiffeners("MC18x58", "60 kip", "LRFD", at_end=True, steel="A36", plate_steel="A36")
    with pytest.raises(sn.NotCoveredError, match="sideways"):
        sn.select_beam("L", Mr="6 kip-ft", Lb=0, method="LRFD", steel="A36")


@pytest.mark.parametrize(
    ("method", "elastic", "yielded", "force"), [("LRFD", 4.5, 5.1, 50 * 3), ("ASD", 3.0, 3.4, 50 * 3 / 1.5)]
)
def test_past_first_yield_the_welds_carry_the_whole_cover_plate(method, elastic, yielded, force):
    """S = 1,314 / 9.5 = 138.3 in^3, so first yield is at 519 kip-ft (4.61 klf) or 345 kip-ft (3.07 klf)."""
    plated = sn.cover_plated("W18x50", "6 in", "1/2 in")
    under, over = (
        sn.cover_plate_length(
            plated, sn.Beam("30 ft", [sn.uniform_load(f"{w} klf")]).solve(), method, weld="1/4 in", steel="A992"
        )
        for w in (elastic, yielded)
    )
    assert (under.ok, under.advice) == (True, ())
    assert over["F_plate"].m == pytest.approx(force)
    assert over.breaches == ("the welds within the length a'",)  # 150 / (2 * 5.57) = 13.5 in, and a' = 12 in
    assert "full yield force" in str(over.summary())


def test_a_cover_plate_is_not_cut_off_for_unfactored_loads_by_lrfd():
    moments = sn.Beam("30 ft", sn.uniform_load(D="2 klf", L="2.5 klf")).solve()
    with pytest.raises(sn.InputError, match="LRFD needs a combination"):
        sn.cover_plate_length(sn.cover_plated("W18x50", "6 in", "1/2 in"), moments, "LRFD", weld="1/4 in", steel="A992")
