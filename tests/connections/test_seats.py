"""Figures named II.A-n and K.n are printed in the AISC Design Examples, v16.0 unless another is named."""

import math

import pytest
from support.published import assert_matches

import steelnb as sn
from steelnb.calc.core.editions import SINCE_1999
from steelnb.errors import MisfitError, NotCoveredError

BOLT, WELD = sn.bolt("3/4 in", "A325-N"), "welds: weld rupture"
OLD = {"plate_steel": "A36", "edition": "LRFD-1999"}
USUAL = {"support": "W14x90", "to": "column flange", "weld": "5/16 in", "plate_steel": "A572 Gr. 50"}
BOLTED = {"weld": None, "bolt": BOLT, "rows": 2, "pitch": "3 in", "gage": "5.5 in", "end": "1 in"}
HSS = {"support": "HSS12x12x1/2", "to": None, "support_steel": "A500-C"}
GIRDER = {"support": "W36x150", "to": "girder web"}
ANGLES = BOLTED | {"stiffener": "L5x5x3/8", "rows": 3, "end": "1.5 in", "length": "9 in"}


def plain(Rr="54.8 kip", method="LRFD", beam="W21x62", angle="L8x4x5/8", **changes):
    return sn.unstiffened_seat(beam, angle, Rr, method, **USUAL | {"length": "8 in"} | changes)


def stiffened(Rr="125 kip", method="LRFD", stiffener="PL5/8x7", **changes):
    return sn.stiffened_seat("W21x68", stiffener, Rr, method, **USUAL | {"length": "15 in"} | changes)


def available(seat, name):
    return seat.limit_states[name].available


def leg(seat):
    """What Tables 10-5 and 10-6 give: yielding of the outstanding leg."""
    return min(check.available for name, check in seat.limit_states.items() if "angle in" in name and "yield" in name)


@pytest.mark.parametrize(("method", "Rr"), [("LRFD", "54.8 kip"), ("ASD", "36.5 kip")])
@pytest.mark.source("AISC Design Examples v16.0", "II.A-12A")
def test_example_II_A_12A(method, Rr):
    assert_matches(plain(Rr, method, "W16x50", "L6x4x5/8", to="column web", **BOLTED)["l_breq"], "1.03 in")


@pytest.mark.parametrize(("method", "Rr", "bolts"), [("LRFD", "54.8 kip", "71.6 kip"), ("ASD", "36.5 kip", "47.7 kip")])
def test_the_four_bolts_of_example_II_A_12A(method, Rr, bolts):
    # Table 7-1 for four bolts. The example prints 107 and 71.6 kips, which are for six.
    seat = plain(Rr, method, "W16x50", "L6x4x5/8", to="column web", **BOLTED)
    assert_matches(available(seat, "bolts: bolt shear"), bolts)
    assert seat.ok


@pytest.mark.parametrize("support", [{"support": "W14x61"}, HSS])
@pytest.mark.parametrize(
    ("method", "Rr", "angle", "weld"),
    [("LRFD", "54.8 kip", "113 kip", "66.7 kip"), ("ASD", "36.5 kip", "74.9 kip", "44.5 kip")],
)
@pytest.mark.source("AISC Design Examples v16.0", "II.A-13 and K.4")
def test_examples_II_A_13_and_K_4(support, method, Rr, angle, weld):
    seat = plain(Rr, method, **support)
    assert_matches(leg(seat), angle)
    assert_matches(available(seat, WELD), weld)
    assert seat.ok and seat.governs == WELD


@pytest.mark.source("AISC Design Examples v16.0", "K.4")
def test_the_wall_that_matches_the_weld_in_example_K_4():
    seat = plain(**HSS)
    share = available(seat, WELD) / available(seat, "welds: shear rupture of the support")
    assert_matches(share * sn.q("0.465 in"), "0.249 in")


@pytest.mark.parametrize(
    ("method", "Rr", "angle", "weld"),
    [("LRFD", "30 kip", "113 kip", "53.4 kip"), ("ASD", "20 kip", "75.0 kip", "35.6 kip")],
)
@pytest.mark.source("AISC Design Examples v16.0", "II.A-16")
def test_the_table_values_of_example_II_A_16(method, Rr, angle, weld):
    seat = plain(Rr, method, "W14x38", "L7x4x5/8", length="6 in", support="W12x65")
    assert_matches(leg(seat), angle)
    assert_matches(available(seat, WELD), weld)


@pytest.mark.parametrize("to", ["column flange", "column web"])
@pytest.mark.parametrize(
    ("method", "Rr", "width", "weld"),
    [("LRFD", "125 kip", "6.93 in", "139 kip"), ("ASD", "83.5 kip", "6.96 in", "93.0 kip")],
)
@pytest.mark.source("AISC Design Examples v16.0", "II.A-14 and II.A-15")
def test_examples_II_A_14_and_15(to, method, Rr, width, weld):
    seat = stiffened(Rr, method, to=to)
    assert_matches(seat["W_min"], width)
    assert_matches(available(seat, WELD), weld)
    assert seat.ok and ("l_max" in seat) == (to == "column web")


@pytest.mark.source("AISC Design Examples v16.0", "K.5")
def test_the_welds_of_example_K_5():
    assert_matches(available(stiffened("120 kip", length="24 in"), WELD), "293 kip")


@pytest.mark.source("AISC Design Examples v13", "II.A-13, II.A-14 and II.A-16")
def test_the_13th_manual_s_examples():
    old = {"plate_steel": "A36", "edition": "360-05"}
    assert_matches(leg(plain("55 kip", **old)), "81.0 kip")
    assert_matches(available(plain("55 kip", **old), WELD), "66.7 kip")
    assert_matches(available(stiffened(**old), WELD), "139 kip")
    assert_matches(leg(plain("30 kip", beam="W14x48", angle="L7x4x5/8", length="6 in", **old)), "55.2 kip")


@pytest.mark.source("AISC LRFD Manual, 3rd ed.", "Part 10, bolted seat")
def test_the_1999_bolted_seat():
    layout = BOLTED | {"bolt": sn.bolt("7/8 in", "A325-N"), "pitch": "2.5 in", "end": "1.25 in"}
    seat = plain("55 kip", beam="W16x50", angle="L6x4x3/4", to="column web", **layout, **OLD)
    assert_matches(seat["l_breq"], "1.03 in")
    assert_matches(leg(seat), "117 kip")
    assert_matches(available(seat, "bolts: bolt shear"), "86.6 kip")
    assert seat.ok


@pytest.mark.source("AISC LRFD Manual, 3rd ed.", "Part 10, welded seat")
def test_the_1999_welded_seat():
    seat = plain("55 kip", angle="L8x4x3/4", **OLD)
    assert_matches(seat["l_breq"], "1.12 in")
    assert_matches(leg(seat), "117 kip")
    assert_matches(available(seat, WELD), "66.8 kip")
    assert seat.ok


@pytest.mark.source("AISC LRFD Manual, 3rd ed.", "Part 10, stiffened seat")
def test_the_1999_stiffened_seat():
    seat = stiffened(**OLD)
    assert_matches(available(seat, WELD), "139 kip")
    assert_matches(seat["l_breq"] + sn.q("1/2 in"), "6.71 in")  # the example leaves out the underrun here
    assert available(seat, "beam: web local yielding").m == pytest.approx(64 + 21.5 * 6.25, rel=0.001)
    needed = sn.bearing_length("W21x68", "125 kip", "LRFD", edition="LRFD-1999")
    assert_matches(needed["l_by"] + sn.q("3/4 in"), "3.59 in")
    limits = {rule.name: sn.q(f"{rule.limit} in") for rule in seat._rules()}
    assert_matches(limits["the stiffener's thickness for the web"], "0.602 in")
    assert_matches(limits["the stiffener's thickness for the welds"], "0.625 in")
    assert seat.ok


@pytest.mark.parametrize(
    ("method", "legs", "bolts"), [("LRFD", "83.5 kip", "107 kip"), ("ASD", "55.7 kip", "71.6 kip")]
)
@pytest.mark.source("AISC Manual, second hand", "Table 10-7")
def test_table_10_7(method, legs, bolts):
    layout = ANGLES | {"stiffener": "L3-1/2x3-1/2x5/16", "gage": "4.5 in", "plate_steel": "A36"}
    seat = stiffened("50 kip", method, edition="360-10", **layout)
    assert_matches(available(seat, "top of the stiffener: bearing"), legs)
    assert_matches(available(seat, "bolts: bolt shear"), bolts)


def test_bolted_stiffeners_in_shear():
    seat = stiffened(**ANGLES)
    assert available(seat, "stiffener: shear rupture").m == pytest.approx(0.45 * 65 * 0.75 * (9 - 3 * 0.875))
    block = 0.75 * 0.75 * 65 * (0.6 * (7.5 - 2.5 * 0.875) + 2.25 - 0.4375)
    assert available(seat, "angles: block shear").m == pytest.approx(block)


def test_a_longer_bearing_or_setback_weakens_the_leg():
    seat = plain("80 kip", setback="3/4 in")
    l_b = (80 / 0.75 / (0.4 * 0.16 * math.sqrt(29000 * 50 * 0.615 / 0.4)) - 1) * 7 * (0.615 / 0.4) ** 1.5
    assert leg(seat).m == pytest.approx(0.9 * 50 * 8 * 0.625**2 / 4 / (l_b / 2))


def test_a_long_angle_counts_for_the_beam_s_flange_or_8_in():
    assert_matches(leg(plain(beam="W16x50", length="13 in")), f"{0.9 * 50 * 8 * 0.625**2 / 4 / 0.265:.1f} kip")
    assert plain(beam="W14x68", length="13 in")["L_e"].m == 10


def test_a_small_angle_bends_at_its_own_fillet():
    seat = plain("5 kip", beam="W8x10", angle="L2x2x1/4", weld="3/16 in")
    assert_matches(leg(seat), f"{0.9 * 50 * 8 * 0.25**2 / 4 / (0.75 + 0.505 / 2 - 0.5):.2f} kip")


def test_a_large_setback_moves_the_reaction_out_along_a_stiffener():
    seat = stiffened("20 kip", setback="5 in")
    assert_matches(available(seat, WELD), f"{5 * 1.392 * 2.4 * 15**2 / math.hypot(15, 4 * 6.125):.1f} kip")


@pytest.mark.source("AISC Manual, second hand", "Table 3-2")
def test_the_beam_is_checked_in_shear():
    assert_matches(plain().checks["beam in shear"].available, "252 kip")


def test_no_load_and_one_row_on_a_girder():
    seat = plain(0, angle="L4x4x1/2", weld=None, bolt=BOLT, rows=1, **GIRDER)
    assert (seat.ratio, seat.ok, seat["l_breq"].m) == (0, True, 1.12)
    assert_matches(available(seat, "bolts: bolt shear"), "35.8 kip")
    assert "bending of the girder web" in str(seat)


def test_a_web_that_needs_more_than_the_seat_fails():
    seat = plain("150 kip")
    assert not seat.checks["beam"].ok
    assert seat["e_f"].m == pytest.approx(0.75 + 3.25 / 2 - 1)


def test_a_thick_angle_does_not_bend():
    assert "angle in bending" not in plain(angle="L8x4x1").checks


def test_detailing_rules():
    assert stiffened(stiffener="PL7/16x7").breaches == ("the stiffener's thickness for the welds",)
    assert stiffened(stiffener="PL1/2x7", FEXX="80 ksi").breaches == ("the stiffener's thickness for the welds",)
    assert stiffened(stiffener="PL3/8x7", weld="1/4 in").breaches == ("the stiffener's thickness for the web",)
    assert plain(weld="5/8 in").breaches == ("the greatest size of the weld",)
    assert plain(setback="3 in").breaches == ("the least bearing length",)


@pytest.mark.parametrize(
    ("seat", "changes", "error", "words"),
    [
        (plain, {"length": "12 in", "to": "column web"}, MisfitError, "10 in of flat"),
        (plain, BOLTED | {"length": "12 in", "to": "column web"}, MisfitError, "10 in of flat"),
        (plain, {"setback": "4 in"}, MisfitError, "setback"),
        (plain, BOLTED | {"rows": 3}, MisfitError, "leg of 8 in"),
        (plain, BOLTED | {"gage": "3 in"}, MisfitError, "gage = 3 in"),
        (plain, BOLTED | HSS, NotCoveredError, "bolted to an HSS"),
        (plain, {"support": "HSS12x12x1/2"}, sn.InputError, "support_steel"),
        (plain, {"support": "Pipe6STD"}, NotCoveredError, "Part 10"),
        (plain, {"beam": "C12x30", "steel": "A36"}, NotCoveredError, "Part 10"),
        (plain, {"edition": "ASD-1989"}, NotCoveredError, "Part 10"),
        (plain, {"bolt": BOLT}, sn.InputError, "bolt has no use"),
        (plain, {"weld": None}, sn.InputError, "Give weld"),
        (plain, BOLTED | {"FEXX": "80 ksi"}, sn.InputError, "FEXX has no use"),
        (plain, BOLTED | {"rows": 1}, sn.InputError, "pitch has no use"),
        (plain, {"to": None}, sn.InputError, "to must be one of"),
        (plain, {"support": "W8x31", "to": "column web"}, MisfitError, "between the flanges of W8X31"),
        (plain, GIRDER | {"support": "W24x76"}, MisfitError, "29 in"),
        (plain, HSS | {"length": "10 in"}, MisfitError, "9.75 in of flat"),
        (plain, BOLTED | {"angle": "L8x6x3/4"}, NotCoveredError, "no wider"),
        (plain, BOLTED | {"setback": "1 in"}, NotCoveredError, "setback"),
        (stiffened, ANGLES | {"stiffener": "L8x4x1/2"}, NotCoveredError, "no wider"),
        (stiffened, ANGLES | {"rows": 2}, NotCoveredError, "span 6 in"),
        (stiffened, {"stiffener": "PL5/8x10", "to": "column web"}, NotCoveredError, "no wider"),
        (stiffened, {"support": "W10x33", "to": "column web"}, NotCoveredError, "yield-line"),
        (stiffened, {"support": "W18x106", "to": "column web"}, NotCoveredError, "yield-line"),
        (stiffened, {"support": "W44x335", "to": "girder web"}, NotCoveredError, "yield-line"),
        (plain, {"angle": "PL1x4"}, sn.InputError, "single angle"),
        (stiffened, {"stiffener": "L5x5x3/8"}, sn.InputError, "plate if welded"),
        (stiffened, {"support": "W14x30", "to": "column web"}, NotCoveredError, "yield-line"),
        (stiffened, {"support": "HSS14x14x1/2", "support_steel": "A500-C"}, NotCoveredError, "10-15"),
        (stiffened, {"length": "30 in", "to": "column web"}, MisfitError, "of flat"),
        (stiffened, ANGLES | {"gage": "2.25 in"}, MisfitError, "fillets of the angles"),
        (stiffened, ANGLES | {"length": "7 in"}, MisfitError, "edge"),
    ],
)
def test_refusals(seat, changes, error, words):
    with pytest.raises(error, match=words):
        seat(**changes)


@pytest.mark.parametrize("edition", SINCE_1999)
def test_pages_and_drawings(edition):
    for seat, changes in ((plain, {}), (plain, BOLTED), (stiffened, {"to": "column web"}), (stiffened, ANGLES)):
        result = seat(edition=edition, **changes)
        assert edition in result._repr_markdown_() and "W14X90" in result.drawing._repr_svg_()
