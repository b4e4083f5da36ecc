import math
from itertools import pairwise

import pytest
from support.published import assert_matches, printed_table, published

import steelnb as sn
from steelnb.calc.core.editions import UNIFIED
from steelnb.units import ft, inch, kip

ENTRIES = {entry["id"]: entry for entry in published("composite I2", "composite I3", "composite I8")}
DECK, TUBE = {"hr": "3 in", "wr": "6 in"}, {"steel": "A500 Gr. C"}
FLOOR = sn.Slab("7.5 in", "4 ksi", deck="perpendicular", **DECK)


def assert_published(key, result, **names):
    found = {f"phi{x}n": result.lrfd for x in "MP"} | {f"{x}n/Omega": result.asd for x in "MP"}
    for name, printed in ENTRIES[key]["expected"].items():
        assert_matches(found[name] if name in found else result[names.get(name, name)], printed)


def test_a_published_girder():
    slab = sn.Slab("7.5 in", "4 ksi", deck="parallel", **DECK)
    assert_published("360-22-I.2", sn.composite_flexure("W24x76", "560 kip", slab=slab, b="90 in"), x="Y1")
    assert_published("360-22-I.2-table", sn.composite_flexure("W24x76", sum_Qn="509 kip", Y2="6.59 in"))


@pytest.mark.parametrize("entry", published("composite I8"), ids=lambda entry: entry["id"])
def test_published_studs(entry):
    given = entry["given"]
    slab = sn.Slab("6 in", given["fc"], wc=given["wc"], deck="perpendicular", **DECK)
    found = sn.stud(given["d_sa"], slab, per_rib=1 if given["Rg"] == "1" else 2, strong=True, edition=entry["edition"])
    for name, printed in entry["expected"].items():
        assert_matches(found[name], printed)


def test_the_1999_stud_table():
    for row in printed_table("lrfd3_table5-13_stud_strength"):
        found = sn.stud(f"{row['d_in']} in", fc=f"{row['fc_ksi']} ksi", wc=f"{row['wc_pcf']} pcf", edition="LRFD-1999")
        assert_matches(found.value, f"{row['printed']} kip")


def test_the_1999_table_of_lower_bound_inertia():
    for row in printed_table("lrfd3_table5-15_ILB"):
        found = sn.composite_flexure(
            row["shape"], f"{row['sumQn_kips']} kip", f"{row['Y2_in']} in", edition="LRFD-1999"
        )
        assert_matches(found["I_LB"], f"{row['printed']} in**4")


@pytest.mark.parametrize("table", ["lrfd3_table4-12_composite_HSS", "lrfd3_table4-13_composite_HSS"])
def test_the_1999_tables_of_filled_columns(table):
    for row in printed_table(table):
        length = float(row["KLy_ft"]) * ft
        found = sn.filled_column(
            row["shape"], f"{row['fc_ksi']} ksi", length, length, steel="A500 Gr. B", edition="LRFD-1999"
        )
        assert_matches(found.lrfd, f"{row['printed']} kip")


@pytest.mark.parametrize("share", [1.2, 0.8, 0.45, 0.3, 0.1])
def test_the_plastic_moment_of_plates_by_summing_layers(share):
    girder = sn.built_up_i("24 in", "1/2 in", "8 in", "3/4 in", bf_bottom="10 in", tf_bottom="1 in")
    force, step = min(share, 1) * 50 * 28, 0.001
    pushed, moment = (50 * 28 - force) / 2, force * 5
    for index in range(25750):
        depth = (index + 0.5) * step
        layer = 50 * step * (8 if depth < 0.75 else 0.5 if depth < 24.75 else 10)
        part = min(layer, pushed)
        pushed, moment = pushed - part, moment + (layer - 2 * part) * depth
    found = sn.composite_flexure(girder, share * 1400 * kip, "5 in", steel="A992")
    assert found.nominal.m_as("kip*in") == pytest.approx(moment, rel=1e-5)


@pytest.mark.parametrize("name", ["W18x35", "W14x132", "W30x99"])
def test_strength_rises_smoothly_from_the_bare_plastic_moment(name):
    shape = sn.shape(name)
    moments = [
        sn.composite_flexure(shape, step / 200 * 50 * shape.A.m * kip, "4 in").nominal.m_as("kip*in")
        for step in range(1, 201)
    ]
    most = 50 * shape.A.m / 200 * (4 + shape.d.m / 2)
    assert moments[0] - most == pytest.approx(50 * shape.Zx.m, rel=0.01)
    assert all(0 < after - before <= most for before, after in pairwise(moments))
    assert moments[-1] == pytest.approx(200 * most)


def test_a_thin_slab_crushes_first_and_widths_follow_each_side():
    found = sn.composite_flexure("W24x76", "2000 kip", slab=sn.Slab("4 in", "3 ksi"), b="60 in")
    assert (found["C"].m, found["a"].m, found["Y2"].m) == pytest.approx((612, 4, 2))
    assert sn.effective_width("40 ft", ("6 ft", "14 ft")).value.m == pytest.approx(36 + 60)
    assert sn.effective_width("40 ft", "8 ft", edge="9 in").value.m == pytest.approx(48 + 9)
    assert sn.channel_anchor("C3x4.1", "6 in", fc="3 ksi").value.m == pytest.approx(
        0.3 * (0.273 + 0.085) * 6 * math.sqrt(3 * 145**1.5 * 3**0.5)
    )


def test_a_published_encased_column():
    column = sn.Encased("W10x45", "5 ksi", H="24 in", B="24 in", bars=8, bar="#8", inset="2.5 in")
    assert_published("360-22-I.9", column.compression("14 ft", "14 ft"), EIeff="EI_eff")
    assert column.tension().nominal.m == pytest.approx(50 * 13.3 + 60 * 6.32)
    assert column.flexure().nominal.m_as("kip*in") == pytest.approx(50 * 54.9)
    transfer = column.load_transfer("1000 kip", "LRFD", applied_to="steel", studs=44)
    assert transfer.ratio == pytest.approx(1000 * (1 - 665 / 3409) / (44 * 0.65 * 65 * 0.4418), rel=1e-3)
    with pytest.raises(sn.NotCoveredError, match="bond only inside"):
        column.load_transfer("1000 kip", "LRFD", applied_to="steel")


def test_an_anchored_encasement_against_the_closed_form_for_an_axis_in_the_web():
    shape = sn.shape("W14x90")
    column = sn.Encased(shape, "3 ksi", H="20 in", B="20 in", bars=4, bar="#6", inset="1.5 in", anchored=True)
    web, f, A_sr = (26.5 - 2 * 14.5 * 0.71) / (14 - 1.42), 0.85 * 3, 4 * 0.44
    h_n = f * (400 - 26.5 - A_sr) / (2 * (f * (20 - web) + 2 * web * 50))
    Z_s, Z_r, Z_sn = 14.5 * 0.71 * 13.29 + web * 12.58**2 / 4, A_sr * 8.5, web * h_n**2
    M = 50 * (Z_s - Z_sn) + 60 * Z_r + f / 2 * (2000 - Z_s - Z_r - (20 * h_n**2 - Z_sn))
    assert column.flexure().nominal.m_as("kip*in") == pytest.approx(M, rel=1e-3)
    crowded = sn.Encased(shape, "3 ksi", H="20 in", B="20 in", bars=4, bar="#6", inset="2 in")
    assert crowded.flexure().breaches == ("the clearance of the bars",)


def filled_box(t, edition="360-22"):
    return sn.Filled(sn.box("30 in", "30 in", t * inch), "7 ksi", steel="A36", edition=edition)


def test_filled_boxes_of_each_class_in_compression():
    root = math.sqrt(29000 / 36)
    for t in (0.5, 0.375, 0.25):
        A_c, ratio = (30 - 2 * t) ** 2, (30 - 2 * t) / t
        A_s = 900 - A_c
        P_p, P_y = 36 * A_s + 0.85 * 7 * A_c, 36 * A_s + 0.7 * 7 * A_c
        P_no = P_p - (P_p - P_y) * (max(0, ratio - 2.26 * root) / (0.74 * root)) ** 2
        P_no = 9 * 29000 / ratio**2 * A_s + 0.7 * 7 * A_c if ratio > 3 * root else P_no
        EI = 29000 * (30**4 - A_c**2) / 12 + (0.45 + 3 * A_s / 900) * 145**1.5 * 7**0.5 * A_c**2 / 12
        found = filled_box(t).compression("30 ft", "30 ft")
        assert found.lrfd.m == pytest.approx(0.75 * P_no * 0.658 ** (P_no * 360**2 / (math.pi**2 * EI)))
    with pytest.raises(sn.NotCoveredError, match="too thin"):
        filled_box(0.1875).compression(0, 0)
    with pytest.raises(sn.NotCoveredError, match="compact"):
        filled_box(0.375, "360-05").compression(0, 0)


def test_filled_boxes_of_each_class_in_flexure():
    """By the stress blocks of the Commentary to Section I3.4."""
    t, b = 0.5, 29
    a = (2 * 36 * 30 * t + 5.95 * b * t) / (4 * t * 36 + 5.95 * b)
    M_p = 36 * b * t * (30 - t) + 36 * t * (a**2 + (30 - a) ** 2) + 5.95 * b * (a - t) ** 2 / 2
    assert filled_box(t).flexure().nominal.m_as("kip*in") == pytest.approx(M_p, rel=1e-4)
    t, b = 0.375, 29.25
    a = (2 * 36 * 30 * t + 2.45 * b * t) / (4 * t * 36 + 2.45 * b)
    M_y = 36 * b * t * (30 - t) + 36 * t * (4 / 3 * a**2 + (30 - 2 * a) * 30) + 2.45 * b * 2 / 3 * (a - t) ** 2
    assert filled_box(t).flexure()["M_y"].m_as("kip*in") == pytest.approx(M_y, rel=5e-3)
    t, b, F_n = 0.25, 29.5, 9 * 29000 / 118**2
    a = (36 * 30 * t + (2.45 + 36 - F_n) * b * t) / (t * (F_n + 36) + 2.45 * b)
    M_cr = b * t * (F_n * (a - t / 2) + 36 * (30 - a - t / 2)) + 2 / 3 * (
        t * (F_n * a**2 + 36 * (30 - a) ** 2) + 2.45 * b * (a - t) ** 2
    )
    assert filled_box(t).flexure().nominal.m_as("kip*in") == pytest.approx(M_cr, rel=5e-3)


def test_a_round_fill_and_its_bond():
    column = sn.Filled("HSS10.000X0.375", "4 ksi", **TUBE)
    A_c, inside = math.pi * 9.302**2 / 4, 9.302
    found = column.compression("20 ft", "20 ft")
    assert (found["P_no"].m, found["I_c"].m) == pytest.approx((50 * 10.6 + 0.95 * 4 * A_c, math.pi * inside**4 / 64))
    bond = column.load_transfer("100 kip", "LRFD", applied_to="steel", both_ways=True).checks["transfer"]
    assert bond.available.m == pytest.approx(0.5 * math.pi * inside * 40 * 30 * 0.349 / 100)
    assert column.flexure().nominal > sn.flexure("HSS10.000X0.375", 0, **TUBE).nominal
    check = column.beam_column(Pr="200 kip", Mrx="50 kip-ft", Lcx="20 ft", Lcy="20 ft", method="LRFD")
    assert check.ratio == pytest.approx(200 / found.lrfd.m + 8 / 9 * 50 / column.flexure().lrfd.m)


def test_filling_never_weakens_a_column():
    found = sn.filled_column("HSS4x4x1/2", "3 ksi", "8 ft", "8 ft", **TUBE)
    assert (found.lrfd, found.governs) == (
        sn.compression("HSS4x4x1/2", "8 ft", "8 ft", **TUBE).lrfd,
        "buckling of the bare steel",
    )


LATER = sn.Beam("45 ft", sn.uniform_load(D="0.1 klf", L="1 klf"))
FLOOR_BEAM = {
    "construction": sn.uniform_load(D="0.75 klf", L="0.25 klf"),
    "slab": FLOOR,
    "spacing": "10 ft",
    "method": "LRFD",
}


@pytest.mark.parametrize("edition", UNIFIED)
def test_a_floor_beam_stage_by_stage(edition):
    beam = sn.check_composite_beam("W21x50", LATER, edition=edition, **FLOOR_BEAM)
    demands = [check.required.m for check in beam.checks.values()]
    span_squared, sag = 45**2 / 8, 5 / 12 * 540**4 / (384 * 29000)
    inertia, wet = beam.strength["I_LB"].m, 0.8 * sag / 984
    expected = [
        1.36 * span_squared,
        1.36 * 22.5,
        wet - 2,
        2.68 * span_squared,
        sag / inertia,
        wet - 2 + 1.1 * sag / inertia,
        2.68 * 22.5,
    ]
    assert demands == pytest.approx(expected)
    assert beam.ok
    assert beam.strength["sum_Qn"].m == pytest.approx(beam.studs / 2 * 0.6 * 65 * math.pi * 0.75**2 / 4)
    assert not sn.check_composite_beam("W21x50", LATER, studs=beam.studs - 2, edition=edition, **FLOOR_BEAM)


def test_a_design_is_the_lightest_and_its_studs_pair_up():
    chosen = sn.design_composite_beam("W", LATER, **FLOOR_BEAM)
    lighter = [shape for shape in sn.shapes("W") if 30 < shape.weight.m < chosen.shape.weight.m]
    assert chosen.check.ok
    assert not any(sn.check_composite_beam(shape, LATER, **FLOOR_BEAM) for shape in lighter)
    crowded = sn.check_composite_beam("W21x50", LATER, studs=60, **FLOOR_BEAM)
    assert crowded.strength["sum_Qn"].m == pytest.approx((14 + 16 * 0.85) * 17.23, rel=1e-3)
    assert sn.check_composite_beam("W21x50", LATER, studs=90, **FLOOR_BEAM).breaches == ("the room for the studs",)
    assert "Use " in str(chosen)


def test_a_girder_develops_the_moment_at_each_point_load():
    def loads(**sizes):
        return [sn.point_load(at=x, **sizes) for x in ("10 ft", "20 ft")]

    given = {"construction": loads(D="36 kip", L="11.3 kip"), "spacing": "45 ft", "method": "LRFD"}
    given["slab"] = sn.Slab("7.5 in", "4 ksi", deck="parallel", **DECK)
    girder = sn.Beam("30 ft", loads(D="4.5 kip", L="45 kip"))
    with pytest.raises(sn.InputError, match="braces"):
        sn.check_composite_beam("W24x76", girder, **given)
    found = sn.check_composite_beam("W24x76", girder, braces=["10 ft", "20 ft"], **given)
    there = found.checks["flexure at the load at 10 ft"]
    assert (found.ok, there["n"].m) == (True, found.stud_counts[0])
    assert there.required.m == pytest.approx(10 * (1.2 * 40.5 + 1.6 * 45) + 1.2 * 0.076 * 100)
    shored = sn.check_composite_beam("W24x76", girder, shored=True, **given)
    assert (shored["camber"].m, any("construction" in name for name in shored.checks)) == (0, False)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sn.filled_column("W8x31", "4 ksi", 0, 0), "HSS and boxes"),
        (lambda: sn.filled_column("HSS6x6x1/4", "12 ksi", 0, 0, **TUBE), "3 to 10 ksi"),
        (lambda: sn.filled_column("HSS6x6x1/4", "7 ksi", 0, 0, wc="110 pcf", **TUBE), "3 to 6 ksi"),
        (lambda: sn.stud("7/8 in", FLOOR), "too thick for deck"),
        (lambda: sn.stud("3/4 in", sn.Slab("4 in", "4 ksi", deck="parallel", **DECK)), "above the deck"),
        (lambda: sn.Slab("3 in", "4 ksi", deck="parallel", **DECK), "whole thickness"),
        (lambda: sn.composite_flexure("W18x35", "200 kip"), "Give Y2"),
        (
            lambda: sn.composite_flexure(
                sn.built_up_i("60 in", "3/8 in", "12 in", "1 in"), "200 kip", "4 in", steel="A992"
            ),
            "I3.2a",
        ),
        (lambda: sn.Encased("W14x90", "4 ksi", H="14 in", B="20 in", bars=4, bar="#8", inset="2 in"), "does not fit"),
        (lambda: sn.check_composite_beam("W18x35", sn.Beam("9 ft", [], "cantilever"), **FLOOR_BEAM), "simple span"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(sn.InputError, match=message):
        call()
