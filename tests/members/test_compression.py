import math
import random

import pytest
from support.published import assert_matches, printed_table, published, steel_of

import steelnb as sn
from steelnb.units import ft, inch, kip, ksi, m

EDITIONS = ["LRFD-1999", "360-05", "360-10", "360-16", "360-22"]
STEEL = sn.Steel(50 * ksi, 65 * ksi)
E, G = 29000, 11200
MADE = [
    sn.plate("4 in", "1 in"),
    sn.rod("2 in"),
    sn.built_up_i("15 in", "1/4 in", "10.5 in", "3/8 in"),
    sn.built_up_i("10.5 in", "3/8 in", "8 in", "3/4 in", bf_bottom="5 in"),
    sn.box("16 in", "12 in", "1/4 in"),
    sn.double_angle("L4x3x1/4", "1/2 in", back_to_back="short"),
    sn.double_channel("C12x20.7", "1/2 in"),
    sn.double_channel("MC12x10.6", "6 in", toes="in"),
    sn.cover_plated("W14x43", "12 in", "3/16 in"),
    sn.cover_plated("W14x43", "7 in", "1/2 in", on="top"),
]


def curve(Fe, Fy=50):
    return 0.658 ** (Fy / Fe) * Fy if Fy / Fe <= 2.25 else 0.877 * Fe


def strength_of(entry):
    given, options = entry["given"], {"steel": steel_of(entry["given"]), "edition": entry["edition"]}
    if "member" in given:
        shape = sn.built_up_i(given["h"], given["tw"], given["b2"], given["tf"], bf_bottom=given["b1"])
    else:
        shape = given["shape"]
    options |= {"a": given["a"], "connectors": "welded"} if "a" in given else {}
    return (
        sn.compression(shape, given.get("Lcx") or given["Lc"], given.get("Lcy") or given["Lc"], **options),
        shape,
        options,
    )


@pytest.mark.parametrize(
    "entry", published(*(f"compression E{number}" for number in (3, 4, 6, 7))), ids=lambda entry: entry["id"]
)
def test_published_examples(entry):
    strength, shape, options = strength_of(entry)
    found = {"phiPn": strength.lrfd, "Pn/Omega": strength.asd}
    if "Fe_FTB" in entry["expected"]:  # buckling about x governs there, so each mode is also run alone
        found |= {"slenderness_m": strength["Lc_r_m"], "Fex": strength["F_e"]}
        found["Fe_FTB"] = sn.compression(shape, "7.5 ft", "8 ft", **options)._calc.values["F_e"] * ksi
    for name, printed in entry["expected"].items():
        assert_matches(found[name] if name in found else strength[name], printed)


def test_the_table_of_critical_stress():
    for row in printed_table("aisc14_phiFcr"):
        steel = sn.Steel(f"{row['Fy_ksi']} ksi", "65 ksi")
        assert_matches(
            sn.critical_stress(int(row["KL_over_r"]), steel=steel, edition="360-10").lrfd, f"{row['printed']} ksi"
        )


@pytest.mark.parametrize(
    ("table", "edition"), [("aisc14_W12_column_strength", "360-10"), ("lrfd3_table4-2_W_column_strength", "LRFD-1999")]
)
def test_the_tables_of_column_strength(table, edition):
    for row in printed_table(table):
        length, method = float(row["KLy_ft"]) * ft, row.get("method", "LRFD")
        strength = sn.compression(row["shape"], length, length, edition=edition)
        assert_matches(strength.available(method), f"{row['printed']} kip")


@pytest.mark.parametrize(
    ("slenderness", "recalled"), [(1, "21.56"), (50, "18.35"), (100, "12.98"), (150, "6.64"), (200, "3.73")]
)
def test_1989_against_recalled_allowable_stresses(slenderness, recalled):
    """They are meant to be those of the 9th Manual's Table C-36, and have not been seen in print."""
    assert sn.critical_stress(slenderness, steel="A36", edition="ASD-1989").asd.m == pytest.approx(
        float(recalled), abs=0.006
    )


def test_an_edition_has_only_its_own_method():
    with pytest.raises(sn.NotCoveredError, match="ASD-1989 has no LRFD"):
        _ = sn.compression("W14x82", "24 ft", "12 ft", edition="ASD-1989").lrfd
    with pytest.raises(sn.NotCoveredError, match="LRFD-1999 has no ASD"):
        sn.compression("W14x82", "24 ft", "12 ft", edition="LRFD-1999").check("100 kip", "ASD")


def test_torsional_buckling_of_an_i_shape_that_is_braced_only_laterally():
    p = sn.shape("W14x90")._properties
    Fe = (math.pi**2 * E * p["Cw"] / 360**2 + G * p["J"]) / (p["Ix"] + p["Iy"])
    strength = sn.compression("W14x90", "15 ft", "10 ft", "30 ft")
    assert (strength.governs, strength.nominal.m) == ("torsional buckling", pytest.approx(curve(Fe) * p["A"]))


@pytest.mark.parametrize("offset", ["xa", "ya"])
def test_braces_off_the_shear_center(offset):
    p = sn.shape("W14x90")._properties
    stiffness = p["Iy"] * p["ho"] ** 2 / 4 + 7**2 * p["Ix" if offset == "xa" else "Iy"]
    Fe = (math.pi**2 * E * stiffness / 360**2 + G * p["J"]) / (p["A"] * (p["rx"] ** 2 + p["ry"] ** 2 + 7**2))
    strength = sn.compression("W14x90", 0, 0, "30 ft", **{offset: "7 in"})
    assert strength.nominal.m == pytest.approx(curve(Fe) * p["A"])


def coupled(flexural, torsional, H):
    """The lesser root of H F^2 - (a + b) F + a b = 0."""
    total = flexural + torsional
    return (total - math.sqrt(total**2 - 4 * H * flexural * torsional)) / (2 * H)


def test_a_channel_couples_twist_with_bending_about_x():
    p = sn.shape("C12x30")._properties
    Fez = (math.pi**2 * E * p["Cw"] / 120**2 + G * p["J"]) / (p["A"] * p["ro"] ** 2)
    Fe = coupled(math.pi**2 * E / (120 / p["rx"]) ** 2, Fez, p["H"])
    assert sn.compression("C12x30", "10 ft", "1 ft", "10 ft", steel=STEEL).nominal.m == pytest.approx(
        curve(Fe) * p["A"]
    )


def test_a_tee_in_each_edition():
    """Design Example E.7, a WT7X34 at 20 ft, has 128 kip (recalled). Then its x-axis, which governs, is braced."""
    assert_matches(sn.compression("WT7x34", "20 ft", "20 ft").lrfd, "128 kip")
    p = sn.shape("WT7x34")._properties
    Fey, Fez = math.pi**2 * E / (240 / p["ry"]) ** 2, G * p["J"] / (p["A"] * p["ro"] ** 2)
    old, new = coupled(curve(Fey), Fez, p["H"]), curve(coupled(Fey, Fez, p["H"]))
    for edition, stress in (("LRFD-1999", old), ("360-05", old), ("360-10", old), ("360-16", new)):
        assert sn.compression("WT7x34", 0, "20 ft", edition=edition).nominal.m == pytest.approx(stress * p["A"])


@pytest.mark.parametrize(
    ("shape", "Q"),
    [
        ("HP14x73", 1.415 - 0.74 * (14.6 / 1.01) * math.sqrt(50 / E)),
        ("L6x6x5/16", 1.34 - 0.76 * (6 / 0.313) * math.sqrt(50 / E)),
        ("2L6x6x5/16X3/8", 1.34 - 0.76 * (6 / 0.313) * math.sqrt(50 / E)),
        ("WT7x19", 1.908 - 1.22 * (7.05 / 0.31) * math.sqrt(50 / E)),
        ("WT7x11", 0.69 * E / (50 * (6.87 / 0.23) ** 2)),
        ("HSS20x.250", 0.038 * E / (50 * 20 / 0.233) + 2 / 3),
        (sn.built_up_i("8 in", "1/2 in", "16 in", "3/8 in"), 1.415 - 0.65 * (8 / 0.375) * math.sqrt(50 / (E * 0.76))),
        (sn.built_up_i("8 in", "1/2 in", "16 in", "1/4 in"), 0.9 * E * 0.76 / (50 * 32**2)),
    ],
    ids=str,
)
def test_q_of_a_stub_column(shape, Q):
    strength = sn.compression(shape, 0, 0, steel=STEEL, edition="360-10")
    assert strength.nominal.m == pytest.approx(Q * 50 * sn.shape(shape).A.m)


def test_q_of_a_web_is_found_at_the_stress_of_the_whole_section():
    p = sn.shape("W21x44")._properties
    Fe = math.pi**2 * E / (72 / p["ry"]) ** 2
    root = math.sqrt(E / curve(Fe))
    Q = 1 - (p["h_tw"] - 1.92 * root * (1 - 0.34 / p["h_tw"] * root)) * p["tw"] ** 2 / p["A"]
    assert sn.compression("W21x44", "6 ft", "6 ft", edition="360-10").nominal.m == pytest.approx(
        curve(Fe, 50 * Q) * p["A"]
    )


def test_the_walls_of_an_hss_are_found_at_the_stress_on_the_effective_area():
    strength = sn.compression("HSS12x8x3/16", "18 ft", "18 ft", steel="A500 Gr. B", edition="360-10")
    assert strength["f"].m == pytest.approx((strength.nominal / strength["A_e"]).m_as(ksi))
    assert strength["Q"].m < 0.85


def test_effective_widths_of_an_hss():
    p = sn.shape("HSS12x8x3/16")._properties
    Fn, area = curve(math.pi**2 * E / (120 / p["ry"]) ** 2), p["A"]
    for flat in (p["h"], p["b"]):
        root = 1.38 * 1.40 * math.sqrt(E / Fn) / (flat / p["tdes"])
        area -= 2 * flat * (1 - (1 - 0.2 * root) * root) * p["tdes"]
    assert sn.compression("HSS12x8x3/16", "10 ft", "10 ft", steel=STEEL).nominal.m == pytest.approx(Fn * area)


def test_a1085_has_its_whole_wall():
    """The Manual gives an A1085 HSS8X8X1/2 an area of 14.4 in^2 (recalled), against 13.5 in^2 in A500."""
    assert_matches(sn.compression("HSS8x8x1/2", 0, 0, steel="A1085").nominal / (50 * ksi), "14.4 in^2")


@pytest.mark.parametrize(
    ("leg", "truss", "length", "slenderness"),
    [
        ("long", "planar", 48, 72 + 0.75 * 48 / 0.824),
        ("long", "planar", 96, 32 + 1.25 * 96 / 0.824),
        ("long", "space", 48, 60 + 0.8 * 48 / 0.824),
        ("long", "space", 96, 45 + 96 / 0.824),
        ("short", "planar", 48, 72 + 0.75 * 48 / 1.58 + 4 * (25 / 9 - 1)),
        ("short", "planar", 120, 0.95 * 120 / 0.642),
        ("short", "space", 48, 60 + 0.8 * 48 / 1.58 + 6 * (25 / 9 - 1)),
        ("short", "space", 120, 0.82 * 120 / 0.642),
    ],
)
def test_an_angle_loaded_through_one_leg(leg, truss, length, slenderness):
    strength = sn.compression("L5x3x1/2", length * inch, length * inch, connected_leg=leg, truss=truss, steel="A36")
    assert strength.nominal.m == pytest.approx(curve(math.pi**2 * E / slenderness**2, 36) * 3.75)


@pytest.mark.parametrize("name", ["L6x6x5/16", "L6x4x5/16"])
def test_a_thin_angle_twists(name):
    """The lowest eigenvalue of the three coupled equations, set up in the geometric axes."""
    import numpy

    p, k = sn.shape(name)._properties, math.pi**2 * E / 36**2
    Ixy = -math.sqrt(p["Ix"] * p["Iy"] - p["Iw"] * p["Iz"])
    x, y = p["t"] / 2 - p["x"], p["t"] / 2 - p["y"]
    stiffness = [[k * p["Iy"], k * Ixy, 0], [k * Ixy, k * p["Ix"], 0], [0, 0, k * p["Cw"] + G * p["J"]]]
    load = p["A"] * numpy.array([[1, 0, y], [0, 1, -x], [y, -x, p["ro"] ** 2]])
    Fe = min(numpy.linalg.eigvals(numpy.linalg.solve(load, stiffness)).real)
    states = sn.compression(name, "3 ft", 0, steel=STEEL).limit_states
    assert states["flexural-torsional buckling"].m == pytest.approx(curve(Fe) * p["A"], rel=0.005)


@pytest.mark.parametrize(
    ("edition", "connectors", "a", "extra"),
    [
        ("360-22", "snug-tight", 32, 32 / 0.719),
        ("360-22", "welded", 24, 0),
        ("360-10", "pretensioned", 32, 0.5 * 32 / 0.719),
        ("360-05", "welded", 32, math.sqrt(0.82 / (1 + (1.05 / 1.322) ** 2)) * 32 / 1.05),
    ],
)
def test_connectors(edition, connectors, a, extra):
    options = {"a": a * inch, "connectors": connectors, "steel": STEEL, "edition": edition}
    strength = sn.compression("2L4x3-1/2x3/8x3/4LLBB", "8 ft", "8 ft", **options)
    assert strength["Lc_r_m"].m == pytest.approx(math.hypot(96 / 1.69, extra), rel=0.001)


@pytest.mark.parametrize(("toes", "K_i"), [("out", 0.75), ("in", 0.86)])
def test_two_channels(toes, K_i):
    pair = sn.double_channel("C12x30", "1 in", toes=toes)
    strength = sn.compression(pair, "24 ft", "24 ft", a="36 in", connectors="welded", steel=STEEL)
    assert strength["Lc_r_m"].m == pytest.approx(math.hypot(288 / pair.ry.m, K_i * 36 / 0.762))


def test_connectors_that_are_left_out_are_stated_in_the_summary():
    assumed = sn.compression("2L4x3x3/8x3/8SLBB", "6 ft", "12 ft", steel=STEEL)
    assert "connectors at no more than 39.3 in" in repr(assumed)  # 3/4 x (72 / 0.873) x 0.636 governs
    for a in (12, 24, 34):
        assert sn.compression("2L4x3x3/8x3/8SLBB", "6 ft", "12 ft", a=a * inch, steel=STEEL).lrfd >= assumed.lrfd


def cases(count):
    generator = random.Random(4)
    for shape in [*MADE, *MADE, *generator.choices(sn.shapes(), k=count)]:
        yield shape, generator.choice(EDITIONS), sn.Steel(generator.choice([36, 50, 65]) * ksi, 80 * ksi), generator


def test_strength_never_rises_with_length_nor_passes_the_yield_load():
    for shape, edition, steel, generator in cases(500):
        lengths = [0, *sorted(generator.uniform(0, 30) for _ in range(8))]
        found = [sn.compression(shape, L * ft, L * ft, steel=steel, edition=edition).nominal.m for L in lengths]
        assert found == sorted(found, reverse=True), (shape, edition, steel)
        assert 0 < found[-1] < found[0] <= (steel.Fy * shape.A).m_as(kip) * (1 + 1e-12)


def test_si_and_us_input_agree_and_every_page_is_written():
    for shape, edition, steel, generator in cases(100):
        lengths = [generator.choice([0, 1, 1, 1]) * generator.uniform(1, 30) * ft for _ in "xyz"]
        us = sn.compression(shape, *lengths, steel=steel, edition=edition)
        metric = sn.Steel(steel.Fy.to("MPa"), steel.Fu.to("MPa"))
        si = sn.compression(shape, *(length.to(m) for length in lengths), steel=metric, edition=edition)
        assert si.nominal.m == pytest.approx(us.nominal.m, rel=1e-8)
        assert "kN" in str(si.render(units="SI")) and "nan" not in str(us).replace("nant", "")


@pytest.mark.parametrize(
    ("shape", "options", "error", "message"),
    [
        ("W14x90", {"Lcx": 30}, sn.InputError, "Lcx needs a unit"),
        ("W14x90", {"Lcy": "-1 ft"}, sn.InputError, "Lcy cannot be negative"),
        ("W14x90", {"a": "2 ft"}, sn.InputError, "one piece"),
        ("W14x90", {"connected_leg": "long"}, sn.InputError, "single angle"),
        ("W14x90", {"ya": "7 in"}, sn.InputError, "Lcz"),
        ("W14x90", {"ya": "7 in", "Lcz": "9 ft", "edition": "360-16"}, sn.NotCoveredError, "only in 360-22"),
        ("W21x44", {"edition": "ASD-1989"}, sn.NotCoveredError, "web is not slender"),
        ("WT7x34", {"edition": "ASD-1989"}, sn.NotCoveredError, "E3"),
        ("2L4x4x1/2", {"a": "10 ft"}, sn.NotCoveredError, "E6.2"),
        ("L8x4x1/2", {"connected_leg": "short"}, sn.NotCoveredError, "E5"),
        ("L2x2x1/4", {"connected_leg": "long"}, sn.NotCoveredError, r"L_c/r = \d+ > 200"),
        ("L4x4x1/2", {"connected_leg": "long", "edition": "LRFD-1999"}, sn.NotCoveredError, "beam-column"),
    ],
)
def test_refusals(shape, options, error, message):
    with pytest.raises(error, match=message):
        sn.compression(shape, **{"Lcx": "10 ft", "Lcy": "10 ft", "steel": STEEL, **options})


def test_a_very_slender_column_gets_a_note_in_its_summary():
    assert "over 200" in repr(sn.compression("W8x10", "20 ft", "20 ft").check("5 kip", "LRFD"))
    assert not sn.compression("W8x31", "20 ft", "20 ft").advice


@pytest.mark.parametrize(
    ("edition", "method", "load", "tau"),
    [
        ("360-22", "LRFD", 600, 1),
        ("360-22", "LRFD", 900, 4 * 0.75 * 0.25),
        ("360-10", "ASD", 600, 4 * 0.8 * 0.2),
        ("360-05", "LRFD", 648, -2.724 * 0.6 * math.log(0.6)),
        ("LRFD-1999", "LRFD", 250, 1),
        ("LRFD-1999", "LRFD", 600, 0.85),  # LRFD Manual, 3rd ed., Example 4.2
    ],
)
def test_stiffness_reduction(edition, method, load, tau):
    assert float(sn.stiffness_reduction("W14x82", load * kip, method, edition=edition)) == pytest.approx(tau, rel=1e-3)


def test_no_stiffness_is_left_at_the_yield_load():
    with pytest.raises(sn.NotCoveredError, match="can carry the load"):
        sn.stiffness_reduction("W14x82", "1300 kip", "LRFD")


@pytest.mark.parametrize("section", ["HSS6.625x0.280", sn.rod("2 in")])
def test_a_round_section_has_an_axis_only_when_its_lengths_differ(section):
    assert (
        sn.compression(section, "8 ft", "96 in", steel=sn.Steel(Fy="46 ksi", Fu="62 ksi")).governs
        == "flexural buckling"
    )
    assert sn.compression(section, "8 ft", "4 ft", steel=sn.Steel(Fy="46 ksi", Fu="62 ksi")).governs.endswith("x-axis")
