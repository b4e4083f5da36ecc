import math

import pytest
from support.published import assert_matches, printed_table, published

import steelnb as sn
from steelnb.calc.core.general import GENERAL
from steelnb.calc.core.record import Calc
from steelnb.connections.welds.fillets import fillets

EXPECTED = {entry["id"][7:]: entry["expected"] for entry in published("welds")}
PER_SIXTEENTH = 0.6 * 70 * 0.707 / 16


def test_the_fillet_table():
    for row in printed_table("aisc14_fillet_weld_per_inch"):
        table = sn.design_tables.fillet_strength(
            [f"{row['weld_size_in']} in"], FEXX=f"{row['FEXX_ksi']} ksi", edition="360-10"
        )
        assert_matches(table.rows[0]["Along LRFD"], f"{row['printed']} kip/in")


def test_a_published_long_weld():
    weld = sn.fillet_weld("3/16 in", "27 in", welds=2, base="1/4 in", steel="A572 Gr. 50")
    found = {"beta": weld["beta"], "phiRn": weld.lrfd, "Rn/Omega": weld.asd}
    found["phiRn_base"] = weld.limit_state("shear rupture of the base metal").lrfd
    for name, printed in EXPECTED["J.1"].items():
        assert_matches(found[name], printed)


def test_published_welds_at_an_angle():
    length, force = sn.q("10 in"), sn.q("300 kip")
    weld = sn.fillet_weld("5/16 in", length, welds=2, angle="60 deg")
    found = {
        "kds": weld["kds"],
        "phirn": weld.lrfd / length,
        "rn/Omega": weld.asd / length,
        "l_req": force / weld.lrfd * length,
    }
    for name, printed in EXPECTED["J.2A"].items():
        assert_matches(found[name], printed)
    shear, tension = (
        sn.groove_weld("PJP", length, load, t="3/4 in", throat="1/4 in", welds=2, steel="A572 Gr. 50").lrfd / length
        for load in ("shear", "tension")
    )
    needed = ((force / 2 / shear) ** 2 + 0.75 * (force / tension) ** 2) ** 0.5
    for value, printed in zip((shear, tension, needed), EXPECTED["J.2B"].values(), strict=True):
        assert_matches(value, printed)


@pytest.mark.parametrize(
    ("options", "sixteenth_inches"),
    [
        ({"length": "8 in", "welds": 2, "transverse": "6 in"}, 4 * (0.85 * 16 + 9)),
        ({"length": "12 in", "welds": 2, "transverse": "4 in"}, 4 * 28),
        ({"length": "8 in", "welds": 2, "transverse": "6 in", "edition": "LRFD-1999"}, 4 * 22),
        ({"length": "8 in", "angle": "90 deg"}, 4 * 12),
        ({"length": "8 in", "angle": "-90 deg", "directional": False}, 4 * 8),
        ({"length": "8 in", "angle": "180 deg"}, 4 * 8),
        ({"length": "1/2 in"}, 2 * 0.5),
        ({"length": "100 in"}, 4 * 45),
        ({"length": "100 in", "edition": "360-05"}, 4 * 60),
        ({"length": "100 in", "end_loaded": False}, 4 * 100),
        ({"length": "50 in", "angle": "60 deg", "directional": False}, 4 * 40),
        ({"length": "50 in", "angle": "90 deg"}, 4 * 75),
        ({"length": "8 in", "filler": "1/16 in"}, 3 * 8),
    ],
)
def test_each_rule_on_strength(options, sixteenth_inches):
    assert sn.fillet_weld("1/4 in", **options).nominal.m == pytest.approx(PER_SIXTEENTH * sixteenth_inches)


@pytest.mark.parametrize(
    ("size", "options", "breach"),
    [
        ("3/16 in", {"joins": ("1/2 in", "2 in"), "edge": "1/4 in"}, ""),
        ("3/16 in", {"joins": ("1/2 in", "2 in"), "edition": "LRFD-1999"}, "least"),
        ("3/16 in", {"joins": ("9/16 in", "2 in")}, "least"),
        ("6 mm", {"joins": ("16 mm", "20 mm")}, ""),
        ("5 mm", {"joins": ("13 mm", "20 mm")}, ""),
        ("6 mm", {"joins": ("20 mm", "20 mm")}, "least"),
        ("1/4 in", {"edge": "1/4 in"}, "greatest"),
        ("3/16 in", {"edge": "3/16 in"}, ""),
    ],
)
def test_a_size_outside_its_limits_fails_any_check(size, options, breach):
    check = sn.fillet_weld(size, "10 in", **options).check("1 kip", "LRFD")
    assert (check.ok, check.breaches) == (not breach, (f"the {breach} size of the weld",) * bool(breach))
    assert ("Whatever the strength" in repr(check)) == bool(breach)


def test_groove_and_plug_welds():
    plate = {"t": "1/2 in", "steel": "A36"}
    assert [
        sn.groove_weld("CJP", "8 in", load, **plate).lrfd.m for load in ("tension", "compression", "shear")
    ] == pytest.approx([129.6, 129.6, 86.4])
    assert sn.groove_weld("PJP", "8 in", "compression", throat="1/4 in", **plate).asd.m == pytest.approx(63 * 2 / 1.88)
    assert sn.groove_weld("PJP", "8 in", "shear", throat="1/8 in", **plate).breaches == ("the least throat",)
    flare = sn.groove_weld("flare bevel", "8 in", "shear", R="3/4 in", process="SMAW", **plate)
    assert flare.lrfd.m == pytest.approx(0.75 * 42 * 8 * 0.75 * 5 / 16)
    slot = sn.plug_weld("15/16 in", "9/16 in", length="4 in")
    assert (slot.nominal.m, slot.breaches) == (pytest.approx(42 * (49 / 16 * 15 / 16 + math.pi * (15 / 32) ** 2)), ())
    assert sn.plug_weld("7/8 in", "9/16 in", depth="1/2 in").breaches == (
        "the least width of the hole",
        "the depth of the weld",
    )


@pytest.mark.parametrize(
    ("process", "bevel", "vee"),
    [
        ("GMAW", 5 / 8, 3 / 4),
        ("FCAW-G", 5 / 8, 3 / 4),
        ("SMAW", 5 / 16, 5 / 8),
        ("FCAW-S", 5 / 16, 5 / 8),
        ("SAW", 5 / 16, 1 / 2),
    ],
)
def test_the_throat_of_each_flare_weld(process, bevel, vee):
    for kind, share in (("flare bevel", bevel), ("flare V", vee)):
        weld = sn.groove_weld(kind, "8 in", "shear", R="3/4 in", process=process, t="1 in", steel="A36")
        assert weld.lrfd.m == pytest.approx(0.75 * 42 * 8 * 0.75 * share)


def test_the_limits_on_groove_and_plug_welds():
    assert sn.groove_weld("PJP", "8 in", "shear", t="16 mm", throat="6 mm", steel="A36").breaches == ()
    assert [sn.plug_weld(d, "12 mm").breaches for d in ("20 mm", "19 mm")] == [(), ("the least width of the hole",)]
    assert sn.plug_weld("9/16 in", "3/16 in", length="1.5 in").breaches == ("the greatest width of the hole",)
    strong = {"t": "1/2 in", "steel": sn.Steel("65 ksi", "80 ksi")}
    assert sn.groove_weld("CJP", "8 in", "tension", **strong).breaches == ("matching filler metal",)
    assert sn.groove_weld("CJP", "8 in", "tension", FEXX="80 ksi", **strong).breaches == ()
    assert sn.groove_weld("CJP", "8 in", "compression", **strong).breaches == ()


def test_the_pitch_of_intermittent_welds_and_the_base_metal_of_a_return():
    assert_matches(sn.intermittent_weld("1/4 in", "3 in", "2 kip/in", "ASD").value, f"{2 * 0.928 * 4 * 3 / 2:.1f} in")
    weld = sn.fillet_weld("1/2 in", "4 in", welds=2, transverse="3 in", base="1/4 in", steel="A36")
    assert weld.nominal.m == pytest.approx(0.6 * 58 * 11 / 4)
    assert ("block shear" in str(weld), "rectangular HSS" in str(weld)) == (True, True)


ANGLE = {"method": "LRFD", "size": "3/16 in", "gusset": "1/2 in"}
PLATE = {"length": "5 in", "load": "shear", "t": "1/2 in", "steel": "A36"}


@pytest.mark.parametrize("end_weld", [False, True])
def test_balanced_welds_pass_through_the_centroid(end_weld):
    welds = sn.balanced_welds("L6x4x1/2", "100 kip", "ASD", size="5/16 in", gusset="1/2 in", end_weld=end_weld)
    heel, toe, end = welds["l_heel"].m, welds["l_toe"].m, 6 * end_weld
    assert (6 * toe + 3 * end) / (heel + toe + end) == pytest.approx(1.98, abs=0.06)
    assert 0.97 < welds.ratio <= 1
    assert "100 kip" in welds.drawing._repr_svg_()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sn.fillet_weld("1/4 in", 0), "length must be greater than zero"),
        (lambda: sn.fillet_weld("1/4 in", "5 in", angle=45), "degrees or radians"),
        (lambda: sn.fillet_weld("1/4 in", "5 in", base="1/2 in"), "steel must be given"),
        (lambda: sn.fillet_weld("1/4 in", "5 in", steel="A36"), "give its thickness"),
        (lambda: sn.fillet_weld("1/4 in", "5 in", angle="30 deg", transverse="3 in"), "Leave out angle"),
        (lambda: sn.fillet_weld("1/4 in", "5 in", filler="1/4 in"), "does not reach"),
        (lambda: sn.fillet_weld("1/4 in", "5 in", joins="1/4 in"), "the two parts"),
        (lambda: sn.fillet_weld("1/4 in", "100 in", edition="LRFD-1999"), "beyond 300"),
        (lambda: sn.balanced_welds("W8x31", "9 kip", **ANGLE), "one angle"),
        (lambda: sn.balanced_welds("L6x4x1/2", "9 kip", end_weld=True, **ANGLE), "outweighs"),
        (lambda: sn.balanced_welds("L6x4x1/2", "150 kip", **ANGLE), "100 times"),
        (lambda: sn.groove_weld("CJP", welds=2, **PLATE), "Leave out welds"),
        (lambda: sn.groove_weld("PJP", throat="3/8 in", welds=2, **PLATE), "room for"),
        (lambda: sn.groove_weld("flare bevel", R="1/4 in", process="SAW", **PLATE), "no throat"),
        (lambda: sn.plug_weld("1 in", "1/2 in", depth="1 in"), "more than the part"),
        (lambda: sn.plug_weld("1 in", "1/2 in", length="1 in"), "more than the width"),
        (lambda: sn.groove_weld("PJP", "5 in", "shear", t="1/2 in", steel="A36"), "has a throat"),
        (lambda: sn.intermittent_weld("1/4 in", "1 in", "1 kip/in", "LRFD"), "at least 1-1/2"),
        (lambda: sn.intermittent_weld("1/4 in", "3 in", "12 kip/in", "LRFD"), "Even continuous"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(sn.InputError, match=message):
        call()


@pytest.mark.parametrize(
    ("steel", "edition", "yields_first"),
    [("A36", "360-22", True), ("A572 Gr. 50", "360-22", False), ("A572 Gr. 50", "LRFD-1999", True)],
)
def test_yielding_of_the_base_metal_is_not_passed_over(steel, edition, yields_first):
    weld = sn.fillet_weld("3/8 in", "10 in", base="1/4 in", steel=steel, edition=edition)
    plate = sn.plate_shear("PL1/4x10", steel=steel, edition=edition)
    assert (plate.lrfd < weld.lrfd, "yields in shear" in "".join(weld.advice)) == (yields_first, yields_first)
    assert "Yielding, tensile rupture and block shear of the parts" in str(weld)


def test_a_long_weld_is_reduced_at_any_slope_or_else_the_page_says_why_not():
    for angle in (44, 46, 89):
        weld = sn.fillet_weld("1/4 in", "80 in", angle=f"{angle} deg")
        gain = 1 + 0.5 * math.sin(math.radians(angle)) ** 1.5
        assert (weld.nominal.m, "not end-loaded" in str(weld)) == (pytest.approx(PER_SIXTEENTH * 4 * 45 * gain), False)
    for options in ({"angle": "90 deg"}, {"end_loaded": False}):
        assert "not end-loaded" in str(sn.fillet_weld("1/4 in", "80 in", **options))


def test_the_length_that_counts_has_its_own_symbol():
    weld = sn.fillet_weld("1/4 in", "40 in")
    assert (weld["l"].m, weld["l_e"].m) == pytest.approx((40, 0.88 * 40))
    assert "l_e = beta * l" in str(weld)


@pytest.mark.parametrize(("length", "counted"), [(40, 0.88 * 40), (80, 45)])
def test_a_long_weld_in_a_connection(length, counted):
    welds = fillets(Calc(GENERAL, "360-22"), 0.25, length, 2, 70, is_end_loaded=True)
    assert welds.nominal.m == pytest.approx(PER_SIXTEENTH * 4 * 2 * counted)
