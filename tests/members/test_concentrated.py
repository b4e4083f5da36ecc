import math

import pytest
from support.published import assert_matches, printed_table, published

import steelnb as sn
from steelnb.calc.core.editions import SINCE_1999
from steelnb.units import inch, kip

ENTRIES, FAR = {entry["id"]: entry for entry in published("J10")}, {"end_distance": "9 ft"}


@pytest.mark.parametrize(("method", "Mr"), [("LRFD", "3800 kip-in"), ("ASD", "2530 kip-in")])
def test_a_published_load_on_a_beam(method, Mr):
    result = sn.concentrated_force(
        "W24x55", "compression", lb="7.5 in", Lb="20 ft", restrained=True, Mr=Mr, method=method, **FAR
    )
    for key, name in zip(("yield", "crippling", "sidesway"), result.limit_states, strict=True):
        printed = ENTRIES["360-22-J.7"]["expected"][f"phiRn_{key}" if method == "LRFD" else f"Rn_{key}/Omega"]
        assert_matches(result.limit_state(name).available(method), printed)
    with pytest.raises(sn.InputError, match="depends on a load given for"):
        result.available("ASD" if method == "LRFD" else "LRFD")


def test_published_flange_bending_and_its_half_near_an_end():
    bending, expected = (
        [
            sn.concentrated_force("W14x99", "tension", lb="3/4 in", end_distance=x).limit_state("flange local bending")
            for x in ("7.8 in", "7.7 in")
        ],
        ENTRIES["360-22-II.B-1-column"]["expected"],
    )
    assert_matches(bending[0].lrfd, expected["phiRn"])
    assert_matches(bending[0].asd, expected["Rn/Omega"])
    assert bending[1].nominal.m == pytest.approx(bending[0].nominal.m / 2)


def test_the_web_and_flange_constants_of_the_1999_column_tables():
    for row in printed_table("lrfd3_table4-2_W_column_properties"):
        if row["shape"] in {shape.name for shape in sn.shapes("W")}:
            at = [
                sn.concentrated_force(row["shape"], "opposed couples", lb=n * inch, edition="LRFD-1999", **FAR)
                for n in (0, 1)
            ]
            name = {
                "Pwo": "web local yielding",
                "Pwi": "web local yielding",
                "Pwb": "web compression buckling",
                "Pfb": "flange local bending",
            }
            none, one = (result.limit_state(name[row["quantity"][:3]]).lrfd.m for result in at)
            assert_matches(one - none if row["quantity"].startswith("Pwi") else none, row["printed"])


@pytest.mark.parametrize(
    ("force", "names"),
    {
        "reaction": "yielding crippling",
        "tension": "bending yielding",
        "opposed": "yielding crippling buckling",
        "couple": "bending yielding crippling",
        "opposed couples": "bending yielding crippling buckling",
    }.items(),
)
def test_the_kind_of_force_chooses_the_limit_states(force, names):
    result = sn.concentrated_force("W14x53", force, lb="1 in", **FAR)
    assert [name.split()[-1] for name in result.limit_states] == names.split()


def test_sidesway_needs_its_bracing_and_takes_the_lower_constant_unless_told():
    load = {"lb": "6 in", **FAR}
    with pytest.raises(sn.InputError, match="needs Lb"):
        sn.concentrated_force("W24x55", "compression", **load)
    free = sn.concentrated_force("W24x55", "compression", Lb="20 ft", **load)
    ratio = 54.6 / (240 / 7.01)
    assert free.nominal.m == pytest.approx(480_000 * 0.395 * 0.505 / 54.6**2 * 0.4 * ratio**3)
    for Lb in (0, "18 ft"):
        assert len(sn.concentrated_force("W24x55", "compression", Lb=Lb, **load).limit_states) == 2


@pytest.mark.source("AISC LRFD Manual, 3rd ed.", "Part 14")
def test_the_1999_example_of_a_beam_on_concrete():
    """LRFD Manual, 3rd ed., Part 14."""
    constants = sn.bearing_constants("W18x50", edition="LRFD-1999").available("LRFD")
    for name, printed in {"R1": "43.1 kip", "R2": "17.8 kip/in", "R5": "51.9 kip", "R6": "6.29 kip/in"}.items():
        assert_matches(constants[name], printed)
    length = sn.bearing_length("W18x50", "85 kip", "LRFD", edition="LRFD-1999")
    assert_matches(length["l_by"], "2.35 in")
    assert_matches(length["l_bc"], "5.26 in")
    seat = sn.bearing_plate("W18x50", "85 kip", "LRFD", lb="10 in", plate=False, fc="3 ksi", edition="LRFD-1999")
    assert_matches(seat.checks["support"].available, "115 kip")
    assert_matches(seat.checks["flange"]["t_min"], "0.624 in")
    assert (seat.ok, seat.governs) == (False, "flange: bending")


@pytest.mark.parametrize("end_distance", ["0 in", "12 in", "60 in"])
@pytest.mark.parametrize(("force", "method"), [(150, "LRFD"), (120, "ASD"), (220, "LRFD")])
def test_the_bearing_length_is_just_enough(end_distance, force, method):
    length = sn.bearing_length("W21x62", force * kip, method, end_distance=end_distance).value
    strength = sn.concentrated_force("W21x62", "reaction", lb=length, end_distance=end_distance)
    assert strength.check(force * kip, method).ratio == pytest.approx(1)


@pytest.mark.parametrize(
    ("options", "factor"),
    [
        ({"Pr": "400 kip", "method": "LRFD"}, 0.9),
        ({"Pr": "795 kip", "method": "LRFD"}, 0.9 * 0.8),
        ({"Pr": "530 kip", "method": "ASD"}, (1.4 - 0.64) / 1.67),
        ({"Pr": "530 kip", "method": "ASD", "edition": "360-10"}, (1.4 - 0.4 / 0.6) / 1.67),
        ({"Pr": "795 kip", "method": "LRFD", "db": "18 in"}, 0.9 * (1 + 3 * 14.5 * 0.71**2 / (18 * 14 * 0.44))),
        ({"Pr": "1060 kip", "method": "LRFD", "db": "18 in"}, 0.9 * 0.94 * (1 + 3 * 14.5 * 0.71**2 / (18 * 14 * 0.44))),
    ],
)
def test_the_panel_zone(options, factor):
    assert sn.panel_zone("W14x90", **options).available(options["method"]).m == pytest.approx(factor * 30 * 14 * 0.44)


def test_bearing_on_concrete_and_masonry():
    assert sn.concrete_bearing("100 in^2", "900 in^2", fc="4 ksi").lrfd.m == pytest.approx(0.65 * 680)
    assert sn.concrete_bearing("100 in^2", fc="4 ksi", edition="360-05").asd.m == pytest.approx(340 / 2.5)
    assert sn.concrete_bearing("100 in^2", fm="2 ksi").asd.m == pytest.approx(66, rel=0.005)
    with pytest.raises(sn.InputError, match="overhang"):
        sn.concrete_bearing("100 in^2", "90 in^2", fc="4 ksi")


@pytest.mark.parametrize("edition", SINCE_1999)
def test_a_sized_plate_is_the_smallest_that_passes(edition):
    given = {"lb": "8 in", "fc": "3 ksi", "plate_steel": "A36", "edition": edition}
    seat = sn.bearing_plate("W21x68", "120 kip", "LRFD", **given)
    assert seat.ok
    assert not sn.bearing_plate("W21x68", "120 kip", "LRFD", B=seat["B"] - 1 * inch, **given)
    assert not sn.bearing_plate("W21x68", "120 kip", "LRFD", t=seat["t_p"] - inch / 8, **given)


def test_bearing_stiffeners_as_a_column():
    girder = sn.built_up_i("96 in", "1/2 in", "20 in", "1.5 in")
    pair = sn.bearing_stiffeners(
        girder, "300 kip", "LRFD", at_end=False, plate="PL1/2x6", steel="A992", plate_steel="A36"
    )
    area, inertia = 6 + 25 * 0.25, 0.5 * 12.5**3 / 12 + 12 * 0.5**3 / 12
    euler = math.pi**2 * 29000 * inertia / area / 72**2
    assert pair.checks["column"].available.m == pytest.approx(0.9 * 0.658 ** (36 / euler) * 36 * area)
    assert pair.checks["ends"].available.m == pytest.approx(0.75 * 1.8 * 36 * 5)
    assert pair["w_req"].m == pytest.approx(300 / (4 * 94) / 1.392 / 16, rel=1e-3)
    assert (pair.ratio > 1, pair.breaches) == (True, ("the width of a stiffener",))


def test_a_breach_fails_a_check_that_is_strong_enough():
    thin = sn.bearing_stiffeners("W24x94", "20 kip", "LRFD", at_end=True, plate="PL3/16x4", plate_steel="A36")
    assert (thin.ratio < 1, thin.ok, bool(thin)) == (True, False, False)
    assert "Whatever the strength" in repr(thin)


@pytest.mark.parametrize("force", ["tension", "opposed couples"])
def test_column_stiffeners_take_only_the_excess(force):
    pair = sn.column_stiffeners("W14x53", force, "170 kip", "LRFD", b="7.5 in", t="0.57 in", plate_steel="A36", **FAR)
    alone = min(0.9 * 6.25 * 50 * 0.66**2, 50 * 0.37 * (5 * 1.25 + 0.57))
    alone = alone if force == "tension" else min(alone, 0.9 * 24 * 0.37**2 * math.sqrt(29000 * 50) / 30.9)
    assert (pair.ok, pair["R_st"].m) == (True, pytest.approx(170 - alone))
    assert 0.9 * 36 * 2 * (pair["b_st"].m - 1) * pair["t_st"].m >= 170 - alone
    assert "Four fillets to the web" in str(pair)


def test_a_doubler():
    plate = sn.doubler("W14x90", "260 kip", "LRFD", Pr="400 kip", plate_steel="A36")
    assert plate["t_req"].m == pytest.approx((260 - 27 * 14 * 0.44) / (0.54 * 36 * 14))
    assert not sn.doubler("W14x90", "260 kip", "LRFD", Pr="400 kip", t="5/16 in", plate_steel="A36")
