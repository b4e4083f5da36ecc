import math

import pytest

import steelnb as sn

GIRDER, STEEL = sn.built_up_i("60 in", "5/16 in", "18 in", "1.5 in"), {"steel": "A572 Gr. 50"}
PLATED, A36 = sn.cover_plated("W18x50", "6 in", "1/2 in"), {"plate_steel": "A36"}
C_V, WEB = 1.51 * 10 * 580 / 192**2, 0.6 * 50 * 63 * 0.3125


def stiffener(Vr, method, **given):
    return sn.intermediate_stiffener(GIRDER, Vr, method, a="60 in", **given | STEEL | A36)


@pytest.mark.parametrize(("edition", "tension_field"), [("360-10", True), ("360-16", True), ("360-22", False)])
def test_the_stiffness_needed_in_ASD(edition, tension_field):
    found = stiffener("140 kip", "ASD", plate="PL3/8x5", tension_field=tension_field, edition=edition)
    full = C_V + (1 - C_V) / (1.15 * math.sqrt(2)) if tension_field else 1.1 * math.sqrt(5800) / 192
    least, most = 0.5 * 60 * 0.3125**3, 60**4 * (50 / 36) ** 1.3 / 40 / 580**1.5
    assert found["I_req"].m == pytest.approx(least + (most - least) * (140 * 1.67 / WEB - C_V) / (full - C_V))


def test_the_area_of_one_stiffener_in_2005():
    found = stiffener("370 kip", "LRFD", plate="PL3/8x5", pair=False, tension_field=True, edition="360-05")
    share = 370 / (0.9 * WEB * (C_V + (1 - C_V) / (1.15 * math.sqrt(2))))
    needed = 50 / 36 * (0.15 * 2.4 * 60 * 0.3125 * (1 - C_V) * share - 18 * 0.3125**2)
    assert (found["A_st"].m, found["A_req"].m) == pytest.approx((1.875, needed))
    assert found.breaches == ("the area of the stiffener",)


def test_a_web_that_does_not_buckle_needs_only_a_line_held_straight():
    assert stiffener("100 kip", "LRFD")["I_req"].m == pytest.approx(0.5 * 60 * 0.3125**3)
    rolled = sn.intermediate_stiffener("W24x68", "290 kip", "LRFD", a="30 in", **A36)
    assert "no post-buckling strength is used" in str(rolled).lower()
    assert "no stiffeners at all" in str(sn.stiffener_spacing(GIRDER, "100 kip", "LRFD", **STEEL))


def test_flange_welds_in_LRFD():
    flow = 300 * 27 * 30.75 / (0.3125 * 60**3 / 12 + 2 * (18 * 1.5**3 / 12 + 27 * 30.75**2))
    welds = sn.flange_welds(GIRDER, "300 kip", "LRFD", **STEEL)
    assert (welds["q"].m, welds["t_min"].m) == pytest.approx((flow / 2, flow / (0.75 * 0.6 * 65)))


@pytest.mark.parametrize(("width", "fits"), [("14 in", False), ("16 in", True)])
def test_a_fillet_must_fit_the_edge_that_it_runs_along(width, fits):
    def welds(wr):
        return sn.flange_welds(sn.cover_plated("W14x132", width, "1/4 in"), 0, "LRFD", wr=wr, steel="A992")

    assert welds("100 klf").value.m == 3 / 16
    if fits:
        assert welds("130 klf").value.m == 1 / 4
    else:
        with pytest.raises(sn.InputError, match=r"J2\.2b"):
            welds("130 klf")


def ends(load="4.5 klf", section=PLATED, supports="simple", **given):
    moments = sn.Beam("30 ft", sn.uniform_load(load), supports).solve()
    return sn.cover_plate_length(section, moments, "LRFD", weld="1/4 in", steel="A992", **given)


def test_a_small_weld_across_the_end_of_a_cover_plate():
    assert ends(end_weld=True)["a_prime"].m == 1.5 * 6


def test_a_bearing_plate_and_a_doubler_in_ASD():
    seat = sn.bearing_plate("W18x50", "55 kip", "ASD", lb="6 in", B="10 in", fc="3 ksi", **A36)
    needed = math.sqrt(3.34 * 55 * (5 - 0.972) ** 2 / (60 * 36))
    assert (seat.checks["plate"]["t_min"].m, seat["t_p"].m) == pytest.approx((needed, 1.25))
    doubler = sn.doubler("W14x90", "200 kip", "ASD", Pr="200 kip", plates=2, **A36)
    assert doubler["t_req"].m == pytest.approx((200 * 1.67 - 30 * 14 * 0.44) / (2 * 0.6 * 36 * 14))


def test_what_is_not_needed_is_said():
    assert "without a doubler" in sn.doubler("W14x90", "100 kip", "LRFD", Pr=0, **A36).advice[0]
    pair = sn.column_stiffeners("W14x90", "tension", "50 kip", "LRFD", b="7 in", t="1/2 in", end_distance="6 ft", **A36)
    assert "without stiffeners" in pair.advice[0]


def bearing(Rr="50 kip", shape="W24x94", **given):
    return sn.bearing_stiffeners(shape, Rr, "LRFD", at_end=True, **given | A36)


def test_a_stiffener_was_stouter_in_2005():
    assert bearing(plate="PL1/4x3-7/8", edition="360-05").breaches == ("the slenderness of a stiffener",)
    assert bearing(plate="PL1/4x3-7/8", edition="360-10").ok


def seat(**given):
    return sn.bearing_plate("W18x50", "55 kip", "ASD", lb="6 in", fc="3 ksi", **given | A36)


def spacing(section, Vr):
    return sn.stiffener_spacing(section, Vr, "LRFD", **STEEL)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: spacing("L4x4x1/2", "9 kip"), "neither"),
        (lambda: spacing(GIRDER, "900 kip"), "No spacing"),
        (lambda: spacing(sn.built_up_i("100 in", "1/4 in", "18 in", "1 in"), "9 kip"), r"F13\.2"),
        (lambda: stiffener("400 kip", "LRFD"), "panel itself"),
        (lambda: sn.flange_welds(GIRDER, "900 kip", "LRFD", **STEEL), "web would rupture"),
        (lambda: sn.select_girder(h="20 in", Mr="9 kip-ft", Vr="2000 kip", Lb=0, method="ASD", **STEEL), "No web"),
        (lambda: ends(section="W18x50"), "no cover plate"),
        (lambda: ends("1 klf"), "without a cover plate"),
        (lambda: ends("6 klf", supports="fixed"), "negative moment"),
        (lambda: sn.cover_plate_length(PLATED, "400 kip-ft", "LRFD", weld="1/4 in", **STEEL), "solved beam"),
        (lambda: seat(plate=False, t="1 in"), "leave out"),
        (lambda: seat(B="7 in"), "narrower"),
        (lambda: bearing(plate="L3x3x1/4"), "is a plate"),
        (lambda: bearing(plate="PL1/2x5"), "wider than"),
        (lambda: bearing("2000 kip"), "No stiffener"),
        (lambda: bearing(plate="PL1/2x2", clip="2 in"), "nothing of the stiffener"),
        (lambda: bearing(shape="W6x25", plate="PL1/2x2-7/8", clip="2.75 in"), "nothing to weld"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(sn.InputError, match=message):
        call()


def test_the_web_and_the_stiffeners_are_checked_along_their_welds():
    pair = sn.bearing_stiffeners("W12x26", "150 kip", "LRFD", at_end=False, plate="PL1x3", plate_steel="A572-50")
    length = 12.2 - 2 * 0.38 - 2 * 1
    assert pair.checks["stiffeners along the welds"].available.m == pytest.approx(0.45 * 65 * length * 2 * 1)
    assert pair.ratio == pytest.approx(150 / (0.45 * 65 * length * 2 * 0.23))
    assert not pair.ok
