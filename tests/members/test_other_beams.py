"""Sections F4 to F13 and G2 to G6. An expected value is published, or is worked out here from the dimensions."""

import math

import pytest
from support.published import assert_matches, printed_table, published, steel_of

import steelnb as sn
from steelnb.calc.core.editions import EDITIONS, UNIFIED
from steelnb.units import ft, inch

E, GRADE_50 = 29000, sn.Steel("50 ksi", "65 ksi")
ROOT = math.sqrt(E / 50)
ENTRIES = {entry["id"]: entry for entry in published(*(f"flexure F{n}" for n in (7, 9, 10, 11, 13)))}
ENTRIES |= {entry["id"]: entry for entry in published(*(f"shear G{n}" for n in (2, 3, 5, 6)))}
G8 = sn.built_up_i(h="33 in", tw="5/16 in", bf="16 in", tf="1.5 in")


def assert_published(key, result, **others):
    letter = "M" if "flexure" in ENTRIES[key]["topic"] else "V"
    found = {f"{letter}n": result.nominal, f"phi{letter}n": result.lrfd, f"{letter}n/Omega": result.asd} | others
    for name, printed in ENTRIES[key]["expected"].items():
        assert_matches(found[name] if name in found else result[name], printed)


def basis(key):
    return {"steel": steel_of(ENTRIES[key]["given"]), "edition": ENTRIES[key]["edition"]}


def Mn(shape, Lb=0, steel=GRADE_50, **options):
    return sn.flexure(shape, Lb * inch, steel=steel, **options).nominal.m_as("kip*in")


@pytest.mark.parametrize(
    ("key", "shape", "options"),
    [
        ("360-22-F.6", "HSS3-1/2X3-1/2X1/8", {}),
        ("360-22-F.8A", "HSS8X8X3/16", {}),
        ("360-22-F.8B", "HSS8X8X3/16", {"shift_axis": False}),
        ("360-10-F.8B", "HSS8X8X3/16", {"shift_axis": False}),
        ("360-22-F.10", "WT5X6", {"stem": "tension"}),
        ("360-22-F.11A", "L4X4X1/4", {"Lb": "6 ft", "Cb": 1.14, "axis": "x", "toe": "compression"}),
        ("360-16-F.11A", "L4X4X1/4", {"Lb": "6 ft", "Cb": 1.14, "axis": "x", "toe": "compression"}),
        ("360-22-F.12", sn.bar(width="5 in", t="3 in"), {"Lb": "6 ft"}),
        ("360-22-F.13", sn.rod("1 in"), {}),
        ("360-22-II.B-1-F13", "W18X50", {"flange_holes": 2, "bolt": "7/8 in"}),
    ],
)
def test_published_flexure(key, shape, options):
    assert_published(key, sn.flexure(shape, **{"Lb": 0, **options}, **basis(key)))


def test_a_published_angle_about_its_principal_axes():
    key = "360-22-F.11C"
    w, z = (sn.flexure("L4X4X1/4", "6 ft", 1.14, axis=a, toe="compression", **basis(key)) for a in ("major", "minor"))
    assert_published(key, w, **{"phiMnw": w.lrfd, "Mnw/Omega": w.asd, "phiMnz": z.lrfd, "Mnz/Omega": z.asd})


@pytest.mark.parametrize(
    ("key", "shape", "options"),
    [
        ("360-22-G.3", "L5X3X1/4", {}),
        ("360-16-G.3", "L5X3X1/4", {}),
        ("360-22-G.5", "HSS16.000X0.375", {"Lv": "16 ft"}),
        ("360-22-G.6", "W21X48", {"axis": "minor"}),
        ("360-22-G.8A", G8, {}),
    ],
)
def test_published_shear(key, shape, options):
    result = sn.shear(shape, **options, **basis(key))
    stresses = {"Fcr_a": result["F_cr1"], "Fcr_b": result["F_cr2"]} if "Lv" in options else {}
    assert_published(key, result, **stresses)


def plates(h, tw, bf, tf):
    """A girder, with its Sx and Zx from first principles."""
    Ix = tw * h**3 / 12 + 2 * (bf * tf**3 / 12 + bf * tf * ((h + tf) / 2) ** 2)
    girder = sn.built_up_i(h=h * inch, tw=tw * inch, bf=bf * inch, tf=tf * inch)
    return girder, Ix / (h / 2 + tf), bf * tf * (h + tf) + tw * h**2 / 4


def test_a_noncompact_web_in_each_range_of_length():
    girder, S, Z = plates(40, 0.375, 12, 1)
    R_pc = Z / S - (Z / S - 1) * (40 / 0.375 - 3.76 * ROOT) / ((5.70 - 3.76) * ROOT)
    r_t, twist = 12 / math.sqrt(12 * (1 + 15 / 12 / 6)), girder.J.m / (S * 41)
    L_p, L_r = 1.1 * r_t * ROOT, 1.95 * r_t * E / 35 * math.sqrt(twist + math.sqrt(twist**2 + 6.76 * (35 / E) ** 2))
    assert Mn(girder) == pytest.approx(R_pc * 50 * S)
    assert Mn(girder, (L_p + L_r) / 2) == pytest.approx((R_pc * 50 + 35) * S / 2)
    slenderness = 600 / r_t
    assert Mn(girder, 600) == pytest.approx(
        S * math.pi**2 * E / slenderness**2 * math.sqrt(1 + 0.078 * twist * slenderness**2)
    )


@pytest.mark.parametrize("tf", [1.5, 0.75, 0.4])
def test_a_slender_web_with_each_class_of_flange(tf):
    girder, S, _ = plates(60, 0.3125, 18, tf)
    a_w, ratio, k_c = 60 * 0.3125 / (18 * tf), 9 / tf, 0.35
    R_pg = 1 - a_w / (1200 + 300 * a_w) * (192 - 5.7 * ROOT)
    compact, slender = 0.38 * ROOT, 0.95 * math.sqrt(k_c * E / 35)
    stress = 0.9 * E * k_c / ratio**2 if ratio > slender else min(50, 50 - 15 * (ratio - compact) / (slender - compact))
    assert Mn(girder) == pytest.approx(R_pg * stress * S)
    r_t = 18 / math.sqrt(12 * (1 + a_w / 6))
    assert Mn(girder, 900) == pytest.approx(R_pg * math.pi**2 * E / (900 / r_t) ** 2 * S)


def test_a_singly_symmetric_girder_is_taken_the_weaker_way_unless_told():
    girder = sn.built_up_i(h="60 in", tw="5/16 in", bf="20 in", tf="1.25 in", bf_bottom="14 in", tf_bottom="1 in")
    sagging = sn.flexure(girder, 0, top="compression", steel=GRADE_50)
    assert (sagging.governs, sagging.nominal.m_as("kip*in")) == (
        "tension flange yielding",
        pytest.approx(50 * girder.Sx_bottom.m),
    )
    either = sn.flexure(girder, "25 ft", steel=GRADE_50)
    assert either.nominal == sn.flexure(girder, "25 ft", top="tension", steel=GRADE_50).nominal
    assert "weaker direction" in either.advice[0]


def test_the_minor_axis():
    assert Mn("W18x50", 400, axis="minor") == pytest.approx(50 * 16.6)
    assert Mn("C15x33.9", axis="minor") == pytest.approx(1.6 * 50 * 3.09)
    share = (14.5 / 1.42 - 0.38 * ROOT) / (0.62 * ROOT)
    assert Mn("W14x90", axis="minor") == pytest.approx(50 * 75.6 - (50 * 75.6 - 35 * 49.9) * share)


def test_round_walls_of_each_class():
    assert Mn("Pipe8XS") == pytest.approx(50 * 31.0)
    assert Mn("HSS16.000X0.250") == pytest.approx((0.021 * E / (16 / 0.233) + 50) * 44.8)
    strong = sn.Steel("140 ksi", "150 ksi")
    assert Mn("HSS16.000X0.250", steel=strong) == pytest.approx(0.33 * E / (16 / 0.233) * 44.8)


def test_a_deep_tube_buckles_sideways_only_from_2016():
    tube = sn.shape("HSS12x2x1/4")
    root, M_p = math.sqrt(tube.J.m * tube.A.m), 50 * tube.Zx.m
    L_p, L_r = 0.13 * E * tube.ry.m * root / M_p, 2 * E * tube.ry.m * root / (35 * tube.Sx.m)
    assert Mn(tube, (L_p + L_r) / 2) == pytest.approx((M_p + 35 * tube.Sx.m) / 2)
    assert Mn(tube, 2 * L_r) == pytest.approx(35 * tube.Sx.m / 2)
    assert Mn(tube, L_r, edition="360-10") == pytest.approx(M_p)


def test_a_stem_in_compression():
    tee = sn.shape("WT9x17.5")
    ratio = tee.d.m / tee.tw.m
    assert Mn(tee, stem="compression") == pytest.approx((1.43 - 0.515 * ratio / ROOT) * 50 * tee.Sx.m)
    assert Mn(tee, stem="compression", edition="360-10") == pytest.approx(0.69 * E / ratio**2 * tee.Sx.m)
    B = -2.3 * tee.d.m / 400 * math.sqrt(tee.Iy.m / tee.J.m)
    M_cr = 1.95 * E / 400 * math.sqrt(tee.Iy.m * tee.J.m) * (B + math.sqrt(1 + B**2))
    assert Mn(tee, 400, stem="compression") == pytest.approx(M_cr)


def test_a_thin_bar_buckles_near_the_classical_moment():
    bar, length = sn.bar(width="8 in", t="1/2 in"), 120
    classical = math.pi / length * math.sqrt(E * 8 * 0.5**3 / 12 * 11200 * 8 * 0.5**3 / 3)
    assert Mn(bar, length) == pytest.approx(1.9 * E * 0.5**2 / (length * 8) * 0.5 * 64 / 6)
    assert Mn(bar, length) == pytest.approx(classical, rel=0.03)  # Eq. F11-5 rounds 1.95 down to 1.9


@pytest.mark.parametrize("edition", UNIFIED)
def test_a_tension_field(edition):
    girder, _, _ = plates(60, 0.3125, 18, 1.5)
    C_v = 1.51 * (5 + 5 / 1.25**2) * E / (192**2 * 50)
    expected = 30 * 63 * 0.3125 * (C_v + (1 - C_v) / (1.15 * math.sqrt(1 + 1.25**2)))
    found = sn.shear(girder, a="75 in", tension_field=True, steel=GRADE_50, edition=edition)
    assert (found.nominal.m, found.governs) == (pytest.approx(expected), "tension field action")


def test_small_flanges_anchor_part_of_the_field_and_an_end_post_another_part():
    girder, _, _ = plates(60, 0.3125, 9, 0.75)
    C_v = 1.51 * 10 * E / (192**2 * 50)
    expected = 30 * 61.5 * 0.3125 * (C_v + (1 - C_v) / (1.15 * (1 + math.sqrt(2))))
    assert sn.shear(girder, a="60 in", tension_field=True, steel=GRADE_50).nominal.m == pytest.approx(expected)
    girder, _, _ = plates(60, 0.3125, 18, 1.5)
    plain, end, interior = (
        sn.shear(girder, a="60 in", steel=GRADE_50, **options).nominal
        for options in ({}, {"tension_field": True, "end_stiffener": "PL1x8"}, {"tension_field": True})
    )
    assert plain < end < interior


@pytest.mark.parametrize("table", ["lrfd3_table5-2_Ix_selection", "lrfd3_table5-3_Zx_selection"])
def test_the_1999_selection_tables(table):
    """Rows whose printed Zx or Ix is no longer the shape's are passed over. A star marks a noncompact flange."""
    compared = 0
    for row in printed_table(table):
        shape = sn.shape(row["shape"])
        if (shape.Zx.m, shape.Ix.m) != (float(row["Zx_in3"]), float(row["Ix_in4"])):
            continue
        found = sn.design_tables.zx_selection([shape], edition="LRFD-1999").rows[0]
        minor = sn.flexure(shape, 0, axis="minor", edition="LRFD-1999")
        found["Mpy LRFD"] = (minor if "*" in row["printed"] else minor.limit_state("yielding")).lrfd
        name, unit = row["quantity"].removeprefix("phi").replace("kips", "kip").split("_", 1)
        name = {"Mpx": "Mp", "Mrx": "Mr"}.get(name, name)
        assert_matches(
            found[name if name[0] == "L" else f"{name} LRFD"], f"{row['printed'].rstrip('*')} {unit.replace('_', '*')}"
        )
        compared += 1
    assert compared > 400


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_shape_gives_a_strength_or_a_refusal_that_names_its_section(edition):
    basis, length = {"steel": GRADE_50, "edition": edition}, 9 * ft
    calls = [lambda shape: sn.compression(shape, length, length, **basis)]
    for axis in ("major", "minor"):
        calls += [lambda shape, axis=axis: sn.flexure(shape, length, axis=axis, **basis)]
        calls += [lambda shape, axis=axis: sn.shear(shape, axis=axis, **basis)]
    refusals = set()
    assert len(sn.shapes()) == 2299
    for shape in sn.shapes():
        for call in calls:
            try:
                assert 0 < call(shape).nominal.m < math.inf, shape
            except sn.NotCoveredError as refusal:
                refusals.add(str(refusal))
    assert all(any(word in refusal for word in ("Sect", "Chapter", "Appendix")) for refusal in refusals)
