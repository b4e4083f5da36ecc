import math

import pytest
from support.published import assert_matches, printed_table, published

import steelnb as sn
from steelnb.calc.core.editions import SINCE_1999, UNIFIED
from steelnb.calc.core.general import GENERAL
from steelnb.calc.core.record import Calc
from steelnb.connections.bolts.bearing import Pattern, Ply, through_plies
from steelnb.connections.bolts.bolt import fastener_of
from steelnb.connections.elements import bent, torn

ENTRIES = {entry["id"]: entry for entry in published("bolts", "prying", "J4")}
A325, SLIP = sn.bolt("3/4 in", "A325-N"), sn.bolt("3/4 in", "A325-SC")
HOLES = {
    "STD": {},
    "OVS": {"hole": "oversized"},
    "SSLP": {"hole": "short slot", "slots": "along"},
    "LSL": {"hole": "long slot"},
    "LSLT": {"hole": "long slot"},
    "LSLP": {"hole": "long slot", "slots": "along"},
    "SSLT": {"hole": "short slot"},
}


def grade(row):
    return (
        row["bolt"].partition("/")[0]
        if "bolt" in row
        else row["group"]
        if row["group"] == "A307"
        else f"Group {row['group']}"
    )


def bolts_of(row, name="A325"):
    """One for each type of hole that the cell stands for."""
    return [sn.bolt(f"{row['d_in']} in", name, slip="A", **HOLES[hole]) for hole in row["hole"].split("/")]


def assert_cell(strength, row):
    assert_matches(strength.available(row.get("method", "LRFD")), f"{row['printed']} kip")


def test_the_table_of_bolt_shear():
    for row in printed_table("aisc14_table7-1_bolt_shear"):
        bolt = sn.bolt(f"{row['d_in']} in", grade(row) + row["threads"])
        assert_cell(sn.bolt_shear(bolt, planes=int(row["shear_planes"]), edition="360-10"), row)


@pytest.mark.parametrize(
    ("table", "edition"), [("aisc14_table7-2_bolt_tension", "360-10"), ("lrfd3_table7-14_bolt_tension", "LRFD-1999")]
)
def test_the_tables_of_bolt_tension(table, edition):
    for row in printed_table(table):
        assert_cell(sn.bolt_tension(sn.bolt(f"{row['d_in']} in", grade(row)), edition=edition), row)


@pytest.mark.parametrize(
    ("table", "edition"), [("aisc14_table7-3_slip_critical", "360-10"), ("lrfd3_table7-16_slip_service", "LRFD-1999")]
)
def test_the_tables_of_slip(table, edition):
    for row in printed_table(table):
        for bolt in bolts_of(row, grade(row)):
            assert_cell(
                sn.bolt_slip(bolt, planes=int(row["slip_planes"]), service="service" in table, edition=edition), row
            )


@pytest.mark.parametrize(
    "table", ["aisc14_table7-4_bearing_spacing", "aisc14_table7-5_bearing_edge", "lrfd3_table7-13_bearing_edge"]
)
def test_the_tables_of_bearing(table):
    for row in printed_table(table):
        name, distance = ("spacing", row["s_in"]) if "s_in" in row else ("edge", row["Le_in"])
        options = {name: f"{distance or 12} in", "steel": sn.Steel("36 ksi", f"{row['Fu_ksi'] or 58} ksi")}
        options["edition"] = "360-10" if "method" in row else "LRFD-1999"
        for bolt in bolts_of(row):
            if row["printed"][:1].isdigit():
                assert_cell(sn.bolt_bearing(bolt, "1 in", **options), row)
            else:
                with pytest.raises(sn.InputError, match="A hole"):
                    sn.bolt_bearing(bolt, "1 in", **options)


@pytest.mark.parametrize("key", ["360-22-J.3", "360-10-J.3", "360-10-Example-5.4"])
def test_published_tension_with_shear(key):
    given, expected = ENTRIES[key]["given"], ENTRIES[key]["expected"]
    result = sn.bolt_tension(
        sn.bolt(given["db"], "Group 120-N"), Vr=given["Vu"], method="LRFD", edition=ENTRIES[key]["edition"]
    )
    for name, printed in expected.items():
        assert_matches(result.lrfd if name == "phiRn" else result["F_nt__shear"], printed)


@pytest.mark.parametrize("key", ["360-22-J.4A", "360-22-J.5", "360-10-J.5"])
def test_published_slip(key):
    given = ENTRIES[key]["given"]
    bolt = sn.bolt("3/4 in", "A325-SC", hole="standard" if given["holes"] == "standard" else "short slot")
    result = sn.bolt_slip(
        bolt,
        int(given.get("nb", 1)),
        planes=int(given["ns"]),
        Tr=given.get("Tu", 0),
        method="LRFD",
        edition=ENTRIES[key]["edition"],
    )
    for name, printed in ENTRIES[key]["expected"].items():
        assert_matches(result["k_sc"] if name == "ksc" else result.lrfd if name == "phiRn" else result.asd, printed)


def test_a_published_brace_bolt_by_bolt():
    fastener = fastener_of(sn.bolt("7/8 in", "A325-X"), "360-10")
    result = through_plies(
        Calc(GENERAL, "360-10"), fastener, Pattern(7, 3, 2, 3), [Ply("gusset", sn.steel("A572 Gr. 50"), 1, 1.5)], 2
    )
    assert_matches(result.lrfd, ENTRIES["360-10-Example-5.1-bolts"]["expected"]["phiRn"])
    assert_matches(result.asd, ENTRIES["360-10-Example-5.1-bolts"]["expected"]["Rn/Omega"])
    assert result.nominal.m == pytest.approx(2 * (1.2 * 65 * (1.5 - 15 / 32) + 6 * 2 * 68 * math.pi * 0.875**2 / 4))
    assert "Each between" in str(result)


def test_published_gussets():
    block, section = (ENTRIES[f"360-10-Example-5.1-{name}"] for name in ("brace-block", "whitmore"))
    areas = {name: block["given"][name] for name in ("Agv", "Anv", "Ant", "Ubs")}
    torn = sn.block_shear(**areas, steel="A36", edition="360-10")
    pulled = sn.whitmore(
        "1 in", width="3 in", length="18 in", beyond=("4.70 in", "0.515 in"), steel="A992", edition="360-10"
    )
    for result, entry in ((torn, block), (pulled, section)):
        for name, printed in entry["expected"].items():
            assert_matches(result["lw"] if name == "lw" else result.lrfd if name == "phiRn" else result.asd, printed)


GUSSET = {"t": "1/2 in", "width": "3 in", "length": "3 in", "steel": "A36"}
HANGER = {"gage": "3.5 in", "pitch": "5 in", "end": "2 in"}


def test_published_prying():
    check = sn.prying("WT6x17.5", A325, "15 kip", "LRFD", **HANGER)
    for name, printed in ENTRIES["360-22-II.D-1-prying"]["expected"].items():
        assert_matches(check["t_np" if name == "t_no_prying" else name], printed)
    assert check["p"].m == 4.5


@pytest.mark.parametrize("name", ["WT6x17.5", "WT7x34", "WT7x66"])
@pytest.mark.parametrize(("method", "factor"), [("LRFD", 0.9), ("ASD", 1 / 1.67)])
def test_prying_is_the_least_of_three_mechanisms(name, method, factor):
    tee, bolt = sn.shape(name), sn.bolt_tension(A325).available(method).m
    b = (3.5 - tee.tw.m) / 2
    a, b = min((tee.bf.m - 3.5) / 2, 1.25 * b) + 0.375, b - 0.375
    plastic = factor * 65 * 4 * tee.tf.m**2 / 4
    expected = min(bolt, (plastic + bolt * a) / (a + b), plastic * (2 - 13 / 64) / b)
    check = sn.prying(tee, A325, "10 kip", method, gage="3.5 in", p="4 in")
    assert check.available.m == pytest.approx(expected)
    at_limit = sn.prying(tee, A325, check.available * (1 - 1e-12), method, gage="3.5 in", p="4 in")
    assert expected + at_limit["q_r"].m <= bolt * (1 + 1e-9)
    assert expected == bolt or at_limit["t_min"].m == pytest.approx(tee.tf.m)


def test_an_angle_pries_from_the_middle_of_its_other_leg():
    check = sn.prying("L6x4x1/2", A325, "5 kip", "ASD", gage="2.5 in", p="3 in", leg="short", Vr="5 kip", steel="A36")
    assert (check["b"].m, check["a"].m) == (2.25, 1.5)
    assert check["T_c"] == sn.bolt_tension(A325, Vr="5 kip", method="ASD").asd


@pytest.mark.parametrize(
    ("options", "edition", "stress"),
    [
        ({"length": "39 in"}, "360-22", 54 * 0.833),
        ({"length": "38 in"}, "360-22", 54),
        ({"length": "51 in"}, "360-05", 48 * 0.8),
        ({"filler": "1/2 in"}, "360-16", 54 * 0.9),
        ({"filler": "1 in"}, "360-16", 54 * 0.85),
        ({"filler": "3/4 in"}, "LRFD-1999", 48 * 0.8),
    ],
)
def test_long_joints_and_fillers(options, edition, stress):
    assert sn.bolt_shear(A325, edition=edition, **options).nominal.m == pytest.approx(stress * math.pi * 0.75**2 / 4)


@pytest.mark.source("Quimby, A Beginner's Guide to the Steel Construction Manual", "Example 4.1")
def test_a_published_lap_of_2005():
    bolt = sn.bolt("3/4 in", "A325-X", slip="A")
    slip, shear = (call(bolt, 11, edition="360-05") for call in (sn.bolt_slip, sn.bolt_shear))
    for found, printed in ((slip.lrfd, 122), (slip.asd, 81.2), (shear.lrfd, 219), (shear.asd, 146)):
        assert_matches(found, f"{printed} kip")
    assert "serviceability" in slip.advice[0]


@pytest.mark.parametrize(
    ("hole", "in_1999", "in_2005"),
    [
        ("STD", 1, 1),
        ("SSLT", 0.85, 0.85),
        ("SSLP", 0.85, 0.85 * 0.85),
        ("OVS", 0.85, 0.85 * 0.85),
        ("LSLT", 0.70, 0.70 * 0.85),
        ("LSLP", 0.60, 0.70 * 0.85),
    ],
)
def test_slip_by_hole_before_2010(hole, in_1999, in_2005):
    bolt = sn.bolt("1 in", "A325-SC", **HOLES[hole])
    assert sn.bolt_slip(bolt, edition="LRFD-1999").lrfd.m == pytest.approx(in_1999 * 0.33 * 1.13 * 51)
    with_fillers = sn.bolt_slip(bolt, fillers=2, edition="360-05")
    assert with_fillers.lrfd.m == pytest.approx(in_2005 * 0.35 * 1.13 * 51)
    assert "Fillers do not reduce" in str(with_fillers)


@pytest.mark.source("AISC LRFD Manual, 3rd ed.", "Table 7-15")
def test_a_published_slip_resistance_of_1999():
    assert_matches(sn.bolt_slip(sn.bolt("1 in", "A325-SC"), edition="LRFD-1999").lrfd, "19.0 kip")


def test_slip_under_tension_in_1999():
    factored = sn.bolt_slip(SLIP, 2, Tr="20 kip", method="LRFD", edition="LRFD-1999")
    assert factored.lrfd.m == pytest.approx(0.33 * (1.13 * 56 - 20))
    service = sn.bolt_slip(SLIP, Tr="11.2 kip", service=True, edition="LRFD-1999")
    assert service.lrfd.m == pytest.approx((1 - 11.2 / (0.8 * 28)) * 17 * math.pi * 0.375**2)
    assert "bolts in tension" in str(service)


def test_a_long_grip_weakens_a307_bolts_in_a_splice():
    joint = sn.bolted_splice("PL2x8", "PL1x8", sn.bolt("3/4 in", "A307"), "50 kip", "LRFD", filler="1/4 in", **BUTT)
    assert joint.limit_states["bolts: bolt shear"].available.m == pytest.approx(
        0.75 * 8 * 27 * (1 - 8 * 0.01) * math.pi * 0.75**2 / 4
    )
    assert "grip over five" in str(sn.bolt_shear(sn.bolt("3/4 in", "A307")))


@pytest.mark.parametrize("edition", SINCE_1999)
def test_the_net_area_of_a_splice_plate_was_limited_until_2016(edition):
    expected = 0.75 * 65 * 0.85 * 6 if edition in SINCE_1999[:3] else 0.9 * 50 * 6
    given = {"steel": "A572 Gr. 50", "edition": edition}
    assert sn.plate_tension("PL1/2x12", 1, A325, **given).lrfd.m == pytest.approx(expected)
    lap = sn.bolted_splice(
        "PL1x12", "PL1/2x12", A325, "50 kip", "LRFD", butt=False, rows=12, pitch="3 in", end="2 in", **given
    )
    assert lap.checks["splice plate"].available.m == pytest.approx(expected)
    gusset = sn.whitmore("1/2 in", width="3 in", length="9 in", plate_width="12 in", **given)
    for welded in (gusset, sn.plate_tension("PL1/2x12", **given)):
        assert welded.lrfd.m == pytest.approx(expected if edition == "LRFD-1999" else 270)


def test_the_whitmore_section_through_holes():
    holed = sn.whitmore("1/2 in", width="3 in", length="3 in", holes=2, bolt=A325, steel="A572 Gr. 50")
    assert holed.lrfd.m == pytest.approx(0.75 * 65 * (3 + 6 * math.tan(math.pi / 6) - 1.75) / 2)


@pytest.mark.source("AISC Design Examples v16.0", "II.D-1")
def test_the_tee_of_a_published_hanger():
    stem = sn.whitmore("0.3 in", width="3 in", length="4 in", plate_width="9 in", steel="A992")
    assert_matches(stem.asd, "68.9 kip")
    flanges = sn.plate_shear(sn.plate("9 in", "1.04 in"), 2, A325, steel="A992")
    assert_matches(flanges.lrfd, "221 kip")
    assert_matches(flanges.limit_state("shear yielding").asd, "187 kip")


@pytest.mark.parametrize(("edition", "longest"), [("360-10", 3.2), ("360-16", 3.2), ("360-22", 5.6)])
def test_a_bolt_bends_only_so_much_flange(edition, longest):
    for layout in ({"p": "20 in"}, {"pitch": "12 in", "end": "6 in"}):
        check = sn.prying("WT6x17.5", A325, "15 kip", "LRFD", gage="3.5 in", edition=edition, **layout)
        hinge = 0.9 * 65 * longest * 0.52**2 / 4
        assert check.available.m == pytest.approx(
            min((hinge + 29.82 * 1.905) / 3.13, hinge * (2 - 0.8125 / longest) / 1.225), rel=1e-4
        )
        assert bool(check.advice) == (edition == "360-16")


@pytest.mark.parametrize(
    ("layout", "breach"),
    [({"gage": "5 in"}, "edge distance"), ({"end": "7/8 in"}, "end distance"), ({"pitch": "1.75 in"}, "pitch")],
)
def test_a_breach_fails_a_hanger_that_is_strong_enough(layout, breach):
    check = sn.prying("WT6x17.5", A325, "1 kip", "LRFD", **HANGER | layout)
    assert (check.ratio < 1, check.ok, check.breaches) == (True, False, (f"the least {breach}",))


def test_a_bolt_that_is_overloaded_has_no_thickness_that_will_do():
    check = sn.prying("WT7x66", A325, "31 kip", "LRFD", **HANGER)
    assert (check.ok, "t_min" in check.strength) == (False, False)


def test_what_the_pages_warn_of():
    assert "pretensioned" in sn.bolt_tension(sn.bolt("3/4 in", "A490-N")).advice[0]
    assert "slip (sn.bolt_slip)" in str(sn.prying("WT6x17.5", SLIP, "9 kip", "LRFD", Vr="9 kip", **HANGER))
    slotted = sn.bolt("3/4 in", "A325-N", hole="long slot")
    assert "only one" in sn.bolted_splice("PL1/2x8", "PL3/8x8", slotted, "9 kip", "LRFD", **BUTT).advice[0]
    block = {"Agv": "4 in^2", "Anv": "3 in^2", "Ant": "1 in^2", "Agt": "1.5 in^2", "Ubs": 0.5, "steel": "A36"}
    old, new = (sn.block_shear(**block, edition=edition) for edition in ("LRFD-1999", "360-22"))
    assert (old.nominal.m, new.nominal.m) == pytest.approx((0.6 * 58 * 3 + 36 * 1.5, 0.6 * 36 * 4 + 29))
    assert sn.block_shear(**block | {"Ubs": 1}, edition="LRFD-1999").advice == ()
    assert ("not used" in old.advice[0], "plays no part" in str(new)) == (True, True)
    given = {"e": "6 in", "rows": 4, "pitch": "3 in", "case": "I", "bf": "8 in", "tf": "3/4 in"}
    bracket = sn.bolted_bracket(SLIP, "9 kip", "LRFD", end="7/8 in", **given)
    assert (bracket.breaches, "9 kip" in bracket.drawing._repr_svg_()) == (("the least end distance",), True)
    assert bracket.checks["all the bolts, before they bear"].available.m == pytest.approx(8 * 0.3 * 1.13 * 28)


def test_one_row_and_holes_that_may_stretch():
    stretched = sn.bolt_bearing(A325, "1/2 in", edge="1.25 in", deformation=False, steel="A36")
    assert [size.m for size in stretched.limit_states.values()] == pytest.approx([3 * 0.75 * 29, 1.5 * 27 / 32 * 29])
    plies = [Ply("web", sn.steel("A36"), 0.25), Ply("plate", sn.steel("A36"), 0.5, 1.25)]
    row = through_plies(Calc(GENERAL, "360-22"), fastener_of(A325, "360-22"), Pattern(1, 3, 2, 3), plies, C__group=1.5)
    assert [size.m / 1.5 for size in row.limit_states.values()] == pytest.approx(
        [54 * math.pi * 0.75**2 / 4, 2.4 * 0.75 * 14.5, 1.2 * 27 / 32 * 29]
    )


def test_one_row_at_an_edge_under_a_concentric_load():
    lap = sn.bolted_splice(
        "PL1/4x8", "PL1/2x8", A325, "9 kip", "LRFD", **BUTT | {"butt": False, "rows": 1, "end": "1 in"}
    )
    torn_out = lap.limit_states["bolts: bearing and tearout of the main plate"]
    assert torn_out.available.m == pytest.approx(0.75 * 2 * 1.2 * (1 - 13 / 32) * 0.25 * 58)


def test_a_plate_on_edge_in_1999():
    calc, steel = Calc(GENERAL, "LRFD-1999"), sn.steel("A36")
    assert bent(calc, steel, 12, 0.5, 0).lrfd.m_as("kip*in") == pytest.approx(0.9 * 36 * 18)
    with pytest.raises(sn.NotCoveredError, match="braced"):
        bent(calc, steel, 12, 0.5, 6)


def test_a_block_from_its_planes():
    planes = (7.25, 2.5, 0.875), (1.25, 0.5, 0.875)
    old, new = (torn(Calc(GENERAL, edition), sn.steel("A36"), 0.5, *planes) for edition in ("LRFD-1999", "360-22"))
    assert (old.nominal.m, new.nominal.m) == pytest.approx((34.8 * 2.53125 + 22.5, 21.6 * 3.625 + 29 * 0.8125))
    with pytest.raises(sn.InputError, match="tension plane"):
        torn(Calc(GENERAL, "360-22"), sn.steel("A36"), 0.5, planes[0], (0.4, 0.5, 0.875))


def test_other_grades_and_sizes():
    area = math.pi / 4
    assert sn.bolt_shear(sn.bolt("1 in", "A307"), grip="5.5 in").nominal.m == pytest.approx(27 * 0.92 * area)
    assert [
        sn.bolt_shear(sn.bolt("1 in", name)).nominal.m / area for name in ("F3148-X", "Group 200")
    ] == pytest.approx([81, 90])
    assert sn.bolt_slip(sn.bolt("M20", "A325M", slip="B"), fillers=2).nominal.m_as("kN") == pytest.approx(
        0.5 * 1.13 * 0.85 * 142
    )
    assert sn.bolt_slip(sn.bolt("1 in", "A325-SC", hole="oversized"), edition="360-05").lrfd.m == pytest.approx(
        0.85 * 0.35 * 1.13 * 0.85 * 51
    )
    assert sn.bolt_slip(SLIP, Tr="10 kip", method="ASD").asd.m == pytest.approx(0.3 * (1.13 * 28 - 15) / 1.5)
    assert [
        repr(sn.bolt_shear(A325, edition=edition)).split(" in. ")[1].split(" bolt")[0]
        for edition in ("360-05", "360-16", "360-22")
    ] == ["A325-N", "Group A-N", "Group 120-N"]


BUTT = {"butt": True, "rows": 2, "pitch": "4 in", "lines": 2, "gage": "3.5 in", "end": "2 in", "steel": "A36"}


@pytest.mark.source("Steel Design lecture notes", "Example 18")
def test_the_butt_splice_of_the_lecture_notes():
    joint = sn.bolted_splice(
        "PL1/2x8", "PL3/8x8", sn.bolt("7/8 in", "A325-SC"), "100 kip", "LRFD", edition="360-10", **BUTT
    )
    found = {name: check.available for name, check in joint.limit_states.items()}
    for name, printed in {
        "bolts, before they bear: slip": "105.6",
        "main plate: tensile yielding": "129.6",
        "main plate: tensile rupture": "130.5",
    }.items():
        assert_matches(found[name], f"{printed} kip")
    assert found["bolts: bearing and tearout of the main plate"].m == pytest.approx(
        0.75 * 29 * 2 * (1.2 * (2 - 15 / 32) + 2.1)
    )
    assert found["main plate: block shear"].m == pytest.approx(0.75 * (21.6 * 3 + 58 * 0.5 * (5.75 - 1.5)))
    assert (joint.ok, joint.governs, "data:image/svg" in joint._repr_markdown_()) == (
        True,
        "bolts, before they bear: slip",
        True,
    )


@pytest.mark.parametrize("edition", SINCE_1999)
def test_a_breach_fails_a_splice_that_is_strong_enough(edition):
    joint = sn.bolted_splice(
        "PL1/2x8", "PL1/2x8", A325, "10 kip", "LRFD", edition=edition, **BUTT | {"butt": False, "end": "7/8 in"}
    )
    assert (joint.ratio < 0.5, joint.ok, joint.breaches) == (True, False, ("the least end distance",))
    assert "NG" in repr(joint)


@pytest.mark.parametrize(
    ("bolt", "layout", "breach"),
    [
        (A325, {"pitch": "2 in", "end": "1 in"}, None),
        (A325, {"pitch": "6.5 in", "end": "1 in"}, "the greatest pitch"),
        (A325, {"pitch": "4 in", "end": "1 in", "weathering": True}, "the greatest pitch"),
        (A325, {"pitch": "3 in", "end": "3.5 in"}, "the greatest end distance"),
        (
            sn.bolt("3/4 in", "A325", hole="short slot"),
            {"pitch": "3 in", "end": "1 in", "edge": "1 in"},
            "the least edge distance",
        ),
        (
            sn.bolt("3/4 in", "A325", hole="long slot"),
            {"pitch": "3 in", "end": "1 in", "gage": "2.5 in"},
            "the clear gage",
        ),
        (sn.bolt("M24", "A325-SC", hole="oversized"), {"pitch": "70 mm", "end": "32 mm"}, "the least end distance"),
    ],
)
def test_the_rules_on_layout(bolt, layout, breach):
    assert sn.bolt_layout(bolt, "1/4 in", **layout).breaches == (() if breach is None else (breach,))


@pytest.mark.parametrize("edition", UNIFIED)
def test_a_bracket_by_both_cases(edition):
    given = {"e": "6 in", "rows": 4, "pitch": "3 in", "edition": edition}
    plastic = sn.bolted_bracket(A325, "60 kip", "LRFD", **given)
    assert plastic["r_rt"].m == pytest.approx(360 / (4 * 6))
    assert (
        plastic.checks["top bolt"].available == sn.bolt_tension(A325, Vr="7.5 kip", method="LRFD", edition=edition).lrfd
    )
    elastic = sn.bolted_bracket(A325, "60 kip", "LRFD", case="I", bf="8 in", tf="3/4 in", end="1.5 in", **given)
    depth, top, area = elastic["c__axis"].m, elastic["r_rt"].m, math.pi * 0.75**2 / 4
    pulls = {y: 2 * top * (y - depth) / (10.5 - depth) for y in (1.5, 4.5, 7.5, 10.5) if y > depth}
    assert sum(pulls.values()) == pytest.approx(top / area * depth / (10.5 - depth) * 6 * depth / 2)
    assert sum(force * (y - depth / 3) for y, force in pulls.items()) == pytest.approx(360)
    assert sn.bolted_bracket(A325, "60 kip", "LRFD", lines=1, **given)["r_rt"].m == pytest.approx(360 / (2 * 6))
    assert not sn.bolted_bracket(A325, "400 kip", "LRFD", **given)


def test_plates():
    plate, holes = "PL1/2x12", {"holes": 4, "bolt": A325, "steel": "A36"}
    assert sn.plate_tension(plate, **holes).lrfd.m == pytest.approx(0.75 * 58 * 4.25)
    assert sn.plate_shear(plate, steel="A36", edition="LRFD-1999").lrfd.m == pytest.approx(0.9 * 21.6 * 6)
    assert sn.plate_compression(plate, "3.6 in", steel="A36").lrfd.m == pytest.approx(0.9 * 36 * 6)
    assert sn.plate_compression(plate, "10 in", steel="A36").lrfd.m == pytest.approx(
        6 * sn.critical_stress(20 * 12**0.5, steel="A36").lrfd.m
    )
    assert sn.plate_flexure(plate, 0, steel="A36").lrfd.m_as("kip*in") == pytest.approx(0.9 * 36 * 18)
    assert sn.plate_flexure(plate, "3 in", **holes).lrfd.m_as("kip*in") == pytest.approx(
        0.75 * 58 * (18 - 0.875 * 0.5 * 12)
    )
    odd = sn.plate_flexure("PL1/2x9", "3 in", **holes | {"holes": 3})
    assert odd["Z_net"].m == pytest.approx(0.5 / 4 * (3 - 0.875) * (9 * 3 + 0.875))
    gusset = sn.whitmore("1/2 in", width="3 in", length="9 in", plate_width="12 in", Lc="6 in", steel="A36")
    assert gusset.nominal == sn.plate_compression(plate, "6 in", steel="A36").nominal


def test_rollers_and_timber():
    assert [sn.steel_bearing(d=d, lb="10 in", steel="A36").nominal.m for d in ("10 in", "36 in")] == pytest.approx(
        [138, 414]
    )
    assert sn.steel_bearing("4 in^2", steel="A36").asd.m == pytest.approx(1.8 * 36 * 4 / 2)
    assert float(sn.timber_bolts("1500 lb", d="1/2 in", length="2.5 in", planes=1, grain="parallel")) == 3
    bolts = sn.timber_bolts("1500 lb", d="1/2 in", length="3.5 in", planes=2, grain="perpendicular")
    assert (float(bolts), bolts["q"].m) == (2, pytest.approx(980))


@pytest.mark.source("Examples: Connections and Tension Members", "problem 8.11")
def test_a_published_box_beam():
    nails = sn.nail_pitch("2600 lb", nail="80 lb", d="18 in", bf="3.5 in", tf="1.5 in", tw="0.5 in")
    for name, printed in {
        "I": "1202.6 in**4",
        "Q": "43.3 in**3",
        "Q_max": "83.8 in**3",
        "f_v": "180.2 psi",
        "s": "1.71 in",
    }.items():
        assert_matches(nails[name], printed)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sn.bolt("3/4 in", "A326"), "not a grade"),
        (lambda: sn.bolt("3/4 in", "A325-N", hole="oversized"), "slip-critical"),
        (lambda: sn.bolt("3/4 in", "A307", slip="A"), "pretensioned"),
        (lambda: sn.bolt_shear(sn.bolt("1 in", "Group 144"), edition="360-16"), "only from 360-22"),
        (lambda: sn.bolt_shear("3/4 in"), "must come from sn.bolt"),
        (lambda: sn.bolt("3/4 in", "A325-SC", slots="along"), "for slotted holes"),
        (lambda: sn.bolt("3/4 in", "Group 200"), "no F3043 bolt"),
        (lambda: sn.bolt("2 in", "A490"), "go up to"),
        (lambda: sn.bolt_slip(sn.bolt("M12", "A490-SC")), "no pretension"),
        (lambda: sn.bolt_slip(SLIP, service=True), "for LRFD-1999"),
        (lambda: sn.bolt_tension(A325, method="WSD"), "method must be"),
        (lambda: sn.bolt_shear(A325, filler="1 in", edition="LRFD-1999"), "J6 of LRFD-1999"),
        (lambda: sn.bolt_shear(A325, grip="5 in"), "only for A307"),
        (lambda: sn.bolt_shear(sn.bolt("1/2 in", "A307"), grip="9 in"), "too long"),
        (lambda: sn.bolt_bearing(A325, "1/2 in", steel="A36"), "and not both"),
        (lambda: sn.bolt_layout(A325, "1/2 in", pitch="3/4 in", end="2 in"), "run into"),
        (lambda: sn.bolt_grid(2, "3 in", 1, "3 in"), "between lines"),
        (lambda: sn.block_shear(Agv="2 in^2", Anv="1 in^2", Ant=0, steel="A36", edition="LRFD-1999"), "needs Agt"),
        (lambda: sn.bolt_grid(2, "3 in", 2), "need their gage"),
        (lambda: sn.bolted_bracket(A325, "9 kip", "LRFD", e="6 in", rows=1, pitch="3 in"), "One row"),
        (lambda: sn.bolted_bracket(A325, "9 kip", "LRFD", e="6 in", rows=2, pitch="3 in", bf="8 in"), "are for case"),
        (lambda: sn.bolted_bracket(A325, "9 kip", "LRFD", e="6 in", rows=2, pitch="3 in", case="I"), "Case I needs"),
        (lambda: sn.prying("WT6x17.5", A325, "9 kip", "LRFD", leg="short", **HANGER), "for an angle"),
        (lambda: sn.prying("WT6x17.5", A325, "9 kip", "LRFD", gage="3.5 in"), "Give p"),
        (lambda: sn.prying("WT6x17.5", A325, "9 kip", "LRFD", gage="3.5 in", p="3/4 in"), "do not fit"),
        (lambda: sn.prying("L4x4x1/2", A325, "9 kip", "LRFD", gage="7/8 in", p="3 in", steel="A36"), "cut into"),
        (lambda: sn.prying("C10x20", A325, "9 kip", "LRFD", steel="A36", **HANGER), "tees, I-shapes and angles"),
        (lambda: sn.plate_tension("W8x31", steel="A36"), "must be a plate"),
        (lambda: sn.plate_tension("PL1/2x8", U=1.1, steel="A36"), "more than 1"),
        (lambda: sn.plate_tension("PL1/2x8", 2, steel="A36"), "go together"),
        (lambda: sn.plate_shear("PL1/2x3", 4, A325, steel="A36"), "leave nothing"),
        (lambda: sn.plate_flexure("PL1/2x8", 0, holes=4, bolt=A325, steel="A36"), "do not fit"),
        (lambda: sn.plate_flexure("PL1/2x8", 0, pitch="3 in", steel="A36"), "two or more holes"),
        (lambda: sn.whitmore(**GUSSET, plate_width="2 in"), "wider than plate_width"),
        (lambda: sn.whitmore(**GUSSET, beyond="2 in"), "a width and a thickness"),
        (lambda: sn.whitmore(**GUSSET, beyond=("9 in", "1 in")), "wider than the whole"),
        (lambda: sn.whitmore(**GUSSET, holes=2), "go together"),
        (lambda: sn.whitmore(**GUSSET, holes=9, bolt=A325), "leave nothing"),
        (lambda: sn.steel_bearing(d="9 in", steel="A36"), "Give Apb"),
        (lambda: sn.nail_pitch("1 kip", nail="80 lb", d="3 in", bf="3 in", tf="2 in", tw="1 in"), "whole depth"),
        (lambda: sn.bolt_slip(A325), "class of the surfaces"),
        (lambda: sn.bolt_slip(SLIP, Tr="40 kip", method="LRFD"), "all the clamping"),
        (lambda: sn.bolt_tension(A325, Vr="19 kip", method="LRFD"), "alone breaks"),
        (lambda: sn.bolt_tension(A325, Vr="9 kip"), "method must be"),
        (lambda: sn.bolted_splice("PL1/2x4", "PL1/2x8", A325, "9 kip", "LRFD", **BUTT), "break out"),
        (lambda: sn.timber_bolts("1 kip", d="1/2 in", length="3.5 in", planes=1, grain="parallel"), "diameters of 5/8"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(sn.InputError, match=message):
        call()


def test_the_tables_on_demand_are_the_checks():
    tables = sn.design_tables
    assert tables.bolt_shear(["M20"]).rows[-1]["M20 ASD"] == sn.bolt_shear(sn.bolt("M20", "A307")).asd
    assert tables.bolt_shear(["M20"]).rows[2]["M20 ASD"] is None  # Group 144 comes in inches only
    assert tables.bolt_tension(edition="LRFD-1999").rows[0]["3/4 in. LRFD"] == sn.bolt_tension(A325).lrfd
    assert tables.bolt_slip("A325").rows[0]["3/4 in. LRFD"] == sn.bolt_slip(SLIP).lrfd
    rows = tables.bolt_bearing(edge="1.25 in", steel="A36").rows
    assert (rows[0]["3/4 in. LRFD"].m, rows[-1]["1 in. LRFD"]) == (
        pytest.approx(0.75 * 1.2 * 58 * (1.25 - 13 / 32)),
        None,
    )


def test_slip_at_service_loads_speaks_of_service_loads():
    given = {"service": True, "edition": "LRFD-1999"}
    pulled = str(sn.bolt_slip(SLIP, 2, Tr="5 kip", **given).check("5 kip", "LRFD"))
    group = sn.bolt_group(sn.bolt_grid(4, "3 in"), "3 in").strength(sn.bolt_slip(SLIP, **given))
    for page in (pulled, str(group.check("5 kip", "LRFD"))):
        assert "R_s / (phi R_n)" in page
        assert [word for word in ("R_u ", "T_r", "Sect. J3", "A5.3") if word in page] == []
    packed = sn.bolt_slip(SLIP, fillers=2, **given)
    assert (packed.lrfd.m, "Fillers do not reduce" in str(packed)) == (pytest.approx(17 * math.pi * 0.375**2), True)
    with pytest.raises(sn.InputError, match="Tr"):
        sn.bolt_slip(SLIP, Tr=5, **given)


def test_each_symbol_of_a_bracket_has_one_meaning():
    given = {"e": "6 in", "rows": 4, "pitch": "3 in", "case": "I", "bf": "8 in", "tf": "3/4 in", "end": "1.5 in"}
    bracket = sn.bolted_bracket(A325, "60 kip", "LRFD", **given)
    assert (bracket["P_r"].m, bracket["c__axis"].m + bracket["c_bolt"].m) == pytest.approx((60, 10.5))
    assert (str(bracket).count("  c = "), "axial" in str(bracket)) == (1, False)


def test_the_timber_pages_tell_nails_from_webs_and_give_the_condition_on_side_members():
    nails = sn.nail_pitch("1 kip", nail="80 lb", d="18 in", bf="3.5 in", tf="1.5 in", tw="0.5 in", webs=2, nails=4)
    assert ("n_webs = 2" in str(nails), "n_nails = 4" in str(nails)) == (True, True)
    pages = (str(sn.timber_bolts("1 kip", d="1/2 in", length="2.5 in", planes=n, grain="parallel")) for n in (1, 2))
    assert ["half as thick" in page for page in pages] == [False, True]


def test_a_whitmore_section_that_runs_into_a_web_is_not_said_to_lie_within_the_gusset():
    assert sn.whitmore(**GUSSET).advice[0].startswith("The whole section")
    assert sn.whitmore(**GUSSET, beyond=("1 in", "1/4 in")).advice[0].startswith("The rest of the section")


def test_splice_plates_are_connecting_elements_and_have_no_length():
    page = str(sn.bolted_splice("PL1/2x8", "PL3/8x8", A325, "50 kip", "LRFD", edition="360-10", **BUTT))
    factored = next(line for line in page.splitlines() if "LRFD, rupture at 85%" in line)
    assert (factored.endswith("[Sect. J4.1]"), "L_max" in page) == (True, False)
