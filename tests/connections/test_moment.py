import math

import pytest
from support.published import assert_matches, published

import steelnb as sn
from steelnb.errors import MisfitError

ENTRIES = {entry["id"]: entry["expected"] for entry in published("moment connections")}
A325, GRADE_50 = sn.bolt("7/8 in", "A325-N"), "A572 Gr. 50"
WEB_LAYOUT = {"rows": 3, "pitch": "3 in", "end": "1.5 in", "edge": "2 in", "weld": "1/4 in"}
WEB = sn.web_plate("PL3/8x5", A325, **WEB_LAYOUT)
COLUMN = {"support_Pr": "300 kip", "end_distance": "12 ft"}
LOADS = {"LRFD": ("252 kip-ft", "42 kip"), "ASD": ("168 kip-ft", "28 kip")}
OLD = {"Mr": "250 kip-ft", "Vr": "45 kip", "plate_steel": "A36", "edition": "LRFD-1999"}


def bolted(plate="PL3/4x7", bolt=A325, **changes):
    layout = {"rows": 4, "pitch": "3 in", "gage": "4 in", "end": "1.5 in", "weld": "3/8 in"}
    return sn.flange_plate(plate, bolt, **layout | changes)


def welded(plate="PL1x6", **changes):
    return sn.flange_plate(plate, **{"weld": "7/16 in", "beam_weld": "5/16 in", "length": "12.5 in"} | changes)


def given(method):
    Mr, Vr = LOADS[method]
    return {"beam": "W18x50", "support": "W14x99", "Mr": Mr, "Vr": Vr, "method": method, **COLUMN}


def plated(method="LRFD", **changes):
    return sn.flange_plate_connection(
        **given(method) | {"top": bolted(), "web": WEB, "plate_steel": GRADE_50} | changes
    )


def direct(method="LRFD", **changes):
    return sn.welded_flange_connection(**given(method) | {"web": WEB, "plate_steel": GRADE_50} | changes)


def end_plate(method="LRFD", **changes):
    parts = {"plate": "PL1x7-1/2", "bolt": sn.bolt("1 in", "A325-N"), "gage": "5.5 in", "plate_steel": "A36"}
    sizes = {"pfo": "1.5 in", "pfi": "1.5 in", "end": "1.5 in", "weld": "3/8 in", "web_weld": "3/8 in"}
    return sn.extended_end_plate(**given(method) | parts | sizes | changes)


def assert_available(joint, printed):
    found = {**joint.checks, **joint.limit_states}
    for name, figure in printed.items():
        assert_matches(found[name].available, figure)


def assert_sixteenths(check, printed):
    """The size of fillet that would be just strong enough."""
    assert_matches(check["w"] * check.ratio, printed if " " in printed else f"{printed} sixteenths")


def kips(quantity):
    return quantity.m_as("kip")


def test_the_published_web_plate():
    expected, joint = ENTRIES["360-22-II.B-1-web"], plated()
    assert_matches(joint["P_s"], expected["Puf"])
    names = {
        "bolts": "web bolts",
        "shear_yield": "web plate: shear yielding",
        "shear_rupture": "web plate: shear rupture",
        "block": "block in the web plate",
        "weld": "welds on the web plate",
    }
    assert_available(joint, {name: expected[f"phiRn_{key}"] for key, name in names.items()})


def test_the_published_flange_plate():
    expected, joint = ENTRIES["360-22-II.B-1-flange-plate"], plated()
    assert_matches(joint["P_f"], expected["Puf"])
    names = {
        "bolts": "bolts in the flange plate",
        "yield": "flange plate in tension: tensile yielding",
        "rupture": "flange plate in tension: tensile rupture",
        "block_outer": "outer blocks of the flange plate",
        "block_L": "L-shaped block of the flange plate",
    }
    assert_available(joint, {name: expected[f"phiRn_{key}"] for key, name in names.items()})
    assert_sixteenths(joint.checks["welds of the flange plate to the column"], expected["D_min"])


@pytest.mark.parametrize(("method", "index"), [("LRFD", 0), ("ASD", 1)])
@pytest.mark.source("AISC Design Examples v16.0", "II.B-1")
def test_the_rest_of_design_example_II_B_1(method, index):
    printed = {
        "beam in flexure": ("318 kip-ft", "211 kip-ft"),
        "column flange at the web plate: shear rupture": ("410 kip", "273 kip"),
        "beam flange at the flange plate": ("294 kip", "197 kip"),
        "flange plate between bolts": ("237 kip", "157 kip"),
        "column: flange local bending": ("171 kip", "114 kip"),
        "column: web local yielding": ("186 kip", "124 kip"),
        "column: web local crippling": ("233 kip", "155 kip"),
    }
    assert_available(joint := plated(method), {name: pair[index] for name, pair in printed.items()})
    assert_matches(joint.checks["flange plate between bolts"]["Lc_r"], "8.99")
    assert joint.ok


@pytest.mark.source("AISC Design Examples v16.0", "II.B-2")
def test_design_example_II_B_2():
    top, bottom = welded(length="8.94 in", transverse=True), welded("PL3/4x8-3/4", weld="5/16 in", unwelded="1.75 in")
    joint = plated(top=top, bottom=bottom, setback="1 in", reversible=False)
    printed = {
        "top plate in tension: tensile yielding": "270 kip",
        "welds of the top plate to the beam": "169 kip",
        "bottom plate in compression": "295 kip",
        "beam flange along the bottom plate: shear rupture": "419 kip",
    }
    assert_available(joint, printed)
    assert_matches(joint["P_f"], "160 kip")
    assert_matches(joint.checks["bottom plate in compression"]["Lc_r"], "5.24")
    assert_matches(joint.checks["welds of the bottom plate to the beam"].ratio * sn.q("12.5 in"), "12.1 in")
    assert_sixteenths(joint.checks["welds of the top plate to the column"], "6.39")
    assert_sixteenths(joint.checks["welds of the bottom plate to the column"], "4.38")
    assert joint.ok


@pytest.mark.source("AISC Design Examples v16.0", "II.B-3")
def test_design_example_II_B_3_whose_column_is_just_too_light_for_the_shorter_arm():
    joint = direct()
    assert_available(joint, {"web bolts": "71.2 kip", "column: flange local bending": "171 kip"})
    assert kips(joint["P_f"]) == pytest.approx(252 * 12 / (18 - 0.57))
    assert (joint.ok, joint.governs) == (False, "column: flange local bending")
    assert "stiffeners" in joint.advice[0]


@pytest.mark.source("AISC LRFD Manual, 3rd ed.", "Part 11")
def test_the_flexible_connection_of_the_1999_manual():
    top = welded("PL3/4x6-1/4", weld="3/8 in", length="8 in", transverse=True, unwelded="9.5 in")
    bottom = welded("PL5/8x8-3/4", weld="1/4 in", length="8 in", transverse=True)
    options = OLD | {"Mr": "216 kip-ft", "support": "W14x109", "flexible": True, "reversible": False}
    joint = plated(top=top, bottom=bottom, **options)
    assert_matches(joint["P_f"], "144 kip")
    assert_matches(joint.checks["bottom plate in compression"]["Lc_r"], "2.70")
    assert_available(joint, {"bottom plate in compression": "167 kip"})
    assert_sixteenths(joint.checks["welds of the top plate to the column"], "5.52")
    assert_sixteenths(joint.checks["welds of the bottom plate to the column"], "3.94")
    # The source prints 21.6 in. for 150 kips, though its force is 144.
    assert_matches(joint.checks["welds of the top plate to the beam"].ratio * 22.25 * 150 / 144, "21.6")
    assert "the least size of the weld of the bottom plate to the column" in joint.breaches
    assert "the unwelded length" not in joint.breaches
    assert "the unwelded length" in plated(top=welded(unwelded="8.9 in"), **options).breaches
    yielding = joint.limit_states["top plate in tension: tensile yielding"]
    assert kips(yielding.available) == pytest.approx(0.9 * 36 * 0.75 * 6.25)
    assert not any("stronger than its welds" in note for note in joint.advice)


@pytest.mark.parametrize("weak", [{"weld": "3/8 in"}, {"length": "12.5 in"}, {"length": "12.5 in", "weld": "CJP"}])
def test_a_flexible_plate_that_is_stronger_than_its_welds_draws_a_warning(weak):
    # The plate yields at 0.9 * 36 * 6 = 194 kips. These welds carry 150 and 174.
    top = welded(**{"weld": "1/2 in", "length": "15 in", "unwelded": "9 in"} | weak)
    assert any("stronger than its welds" in note for note in plated(top=top, flexible=True, **OLD).advice)


def test_holes_in_the_beam_by_the_1999_specification():
    effective = 5 / 6 * 65 / 50 * (7.5 - 2) / 7.5
    joint = plated(**OLD)
    assert joint.checks["beam at its holes"].available.m_as("kip*in") == pytest.approx(0.9 * 50 * effective * 88.9)
    ductile = plated(steel="A36", top=bolted(bolt=sn.bolt("3/4 in", "A325-N")), **OLD)  # 33.4 ksi against 32.4
    assert "beam at its holes" not in ductile.checks
    assert "the holes do not reduce" in str(ductile)


def test_the_1999_specification_caps_the_area_of_a_welded_plate_too():
    joint = plated(top=welded(transverse=True), **OLD | {"plate_steel": GRADE_50})
    assert kips(joint.checks["flange plate in tension"].available) == pytest.approx(0.75 * 65 * 0.85 * 6)


@pytest.mark.parametrize(
    ("method", "force", "rupture"), [("LRFD", "161 kip", "163 kip"), ("ASD", "108 kip", "109 kip")]
)
@pytest.mark.source("AISC Design Examples v13", "II.B-1")
def test_design_example_II_B_1_of_version_13(method, force, rupture):
    joint = plated(method, plate_steel="A36", edition="360-05")
    assert_matches(joint["P_f"], force)
    assert_available(joint, {"flange plate in tension": rupture})


def test_a_groove_weld_needs_matching_filler_metal():
    strong = {"steel": "A913 Gr. 65", "support_steel": "A913 Gr. 65"}
    assert direct(**strong).breaches == ("matching filler metal for the flange",)
    assert direct(**strong, FEXX="80 ksi").breaches == direct(steel="A913 Gr. 65").breaches == ()
    assert plated(top=bolted(weld="CJP"), FEXX="60 ksi").breaches == ("matching filler metal for the flange plate",)


def test_an_s_shape_has_fillets_though_none_are_listed():
    shapes = {"beam": "S24x100", "steel": "A36"}
    assert "beam in flexure" in plated(**shapes).checks
    with pytest.raises(MisfitError, match="fillets"):
        plated(**shapes, top=bolted(gage="3 in"))


@pytest.mark.source("AISC LRFD Manual, 3rd ed.", "Examples 12.1 and 12.2")
def test_examples_12_1_and_12_2_of_the_1999_manual():
    joint = plated(top=bolted("PL3/4x7-1/4"), **OLD)
    assert_matches(joint.checks["flange plate in compression"]["Lc_r"], "6.00")
    assert_available(joint, {"flange plate in compression": "167 kip"})
    assert 1 < joint.checks["flange plate in compression"].ratio < 1.005  # the source rounds 166 up to 167
    joint = plated(top=welded("PL1x6-1/4"), **OLD)
    assert_matches(joint["P_f"], "167 kip")
    assert_matches(joint.checks["beam in flexure"].ratio * 101, "66.7")
    assert_available(joint, {"flange plate in tension: tensile yielding": "202.5 kip"})
    assert_matches(joint.checks["welds of the flange plate to the beam"].ratio * 12.5, "12.0")


@pytest.mark.parametrize(
    ("method", "bolts", "shear", "t", "web"),
    [("LRFD", "308 kip-ft", "56.6 kip", 0.977, "5.75"), ("ASD", "205 kip-ft", "37.6 kip", 0.978, "5.73")],
)
@pytest.mark.source("AISC Design Examples v13", "II.B-4")
def test_design_example_II_B_4_of_version_13(method, bolts, shear, t, web):
    joint = end_plate(method, edition="360-05")
    assert_available(joint, {"tension bolts": bolts, "shear bolts": shear})
    plate = joint.checks["end plate"]
    assert_matches(plate["s"], "3.21 in")
    # The example follows Design Guide 16, whose heights are from the outside of the flange and give Y = 133 in.
    assert_matches(plate["t_req"] * math.sqrt(plate["Y_p"].m / 133), f"{t} in")
    assert_matches(joint["l_wf"], "15.8 in")
    assert_matches(joint["l_wv"], "8.43 in")
    assert_sixteenths(joint.checks["welds on the web, in tension"], web)
    assert_sixteenths(joint.checks["welds on the web, in shear"], "1.79")
    assert_sixteenths(joint.checks["welds round the flange"], "5.27")


@pytest.mark.source("AISC Design Examples v13", "II.B-4")
def test_the_yield_line_parameter_with_that_examples_heights():
    sizes = {"b_pe": 7.5, "h_1": 15.93, "h_0": 19.5, "p_e": 1.5, "p_fo": 1.5, "s": 3.21, "g": 5.5}
    assert_matches(sn.equation("Y_p (Design Guide 4)")(**{k: f"{size} in" for k, size in sizes.items()}), "133 in")


@pytest.mark.source("AISC LRFD Manual, 3rd ed.", "Part 12, end plate")
def test_the_end_plate_of_the_1999_manual():
    joint = end_plate(plate="PL3/4x8-1/2", bolt=sn.bolt("1 in", "A325-SC"), **OLD)
    assert_matches(joint["P_f"], "172 kip")
    one = sn.bolt_tension(sn.bolt("1 in", "A325-SC"), edition="LRFD-1999")
    assert_matches(joint["P_f"] / one.lrfd, "3.25")
    assert_matches(6 * joint.checks["all six bolts"].ratio, "2.37")
    assert_matches(3 * joint.checks["shear bolts"].available, "170 kip")
    assert_matches(2 * joint.limit_states["extension, under half the force: shear yielding"].available, "248 kip")
    assert_sixteenths(joint.checks["welds on the web, in tension"], "5.74")
    assert_sixteenths(joint.checks["welds on the web, in shear"], "1.92")


def test_the_rest_of_the_end_plate_of_the_1999_manual():
    joint = end_plate(plate="PL3/4x8-1/2", bolt=sn.bolt("1 in", "A325-SC"), **OLD)
    assert_sixteenths(joint.checks["welds round the flange"], "5.22")
    assert not joint.checks["end plate"].ok  # by yield lines, which that Manual did not use


@pytest.mark.parametrize(("method", "factor"), [("LRFD", 1), ("ASD", 1.5)])
def test_under_a_small_moment_the_welds_still_develop_most_of_the_flange(method, factor):
    welds = end_plate(method, Mr="50 kip-ft").checks["welds round the flange"]
    assert kips(welds.required) == pytest.approx(0.6 * 50 * 7.5 * 0.57 / factor)


def test_a_thin_end_plate_fails_whatever_the_moment():
    joint = end_plate(Mr="50 kip-ft", plate="PL7/8x8")
    assert joint.ratio < 1
    assert joint.breaches == ("the thickness that keeps the bolts from prying",)


def test_only_bolts_of_the_common_grade_may_be_snug():
    assert not end_plate().advice
    assert "pretensioned" in " ".join(end_plate(bolt=sn.bolt("7/8 in", "A490-N")).advice)


def test_yield_lines_with_a_wide_plate_and_distant_inner_bolts():
    joint = end_plate(plate="PL1x10", pfi="4 in", weld="CJP")
    h0, h1, s, sc, c = 19.215, 13.145, math.sqrt(8.5 * 5.5) / 2, math.sqrt(14.6 * 5.5) / 2, 6.07
    Yp = 4.25 * (2 * h1 / s + h0 / 1.5 - 0.5) + 4 * h1 * s / 5.5
    Yc = 7.3 * (h0 + h1) / sc + (h1 * (sc + 0.75 * c) + h0 * (sc + 0.25 * c) + c * c / 2) / 2.75 + 2.75
    assert joint.checks["end plate"].available.m_as("kip*in") == pytest.approx(0.9 * 36 * Yp / 1.11)
    assert joint.checks["column flange"].available.m_as("kip*in") == pytest.approx(0.9 * 50 * 0.78**2 * Yc / 1.11)
    assert kips(joint.limit_states["column: web local yielding"].available) == pytest.approx(24.25 * (5 * 1.38 + 2.57))
    assert "welds round the flange" not in joint.checks
    sheared = joint.limit_states["extension, under half the force: shear yielding"]
    assert kips(sheared.available) == pytest.approx(0.6 * 36 * 8.5)


@pytest.mark.parametrize(
    ("opposite", "story", "shear", "buckles"), [(0, 20, 141.28, False), (252, 5, 0, True), (-126, 0, 241.92, False)]
)
def test_the_panel_zone(opposite, story, shear, buckles):
    joint = plated(opposite_Mr=f"{opposite} kip-ft", story_shear=f"{story} kip", support_Pr="873 kip")
    panel = joint.checks["column web"]
    assert kips(panel.required) == pytest.approx(shear)
    assert kips(panel.available) == pytest.approx(0.9 * 0.6 * 50 * 14.2 * 0.485 * (1.4 - 873 / (50 * 29.1)))
    assert ("column: web compression buckling" in joint.limit_states) == buckles
    assert any("doubler" in note for note in joint.advice) == (shear > 148.8)


def test_each_plate_is_checked_both_ways_unless_the_moment_cannot_reverse():
    parts = {"top": welded(), "bottom": bolted(weld="CJP")}
    other_way = {"top plate in compression", "bottom plate in tension"}
    both, one = plated(**parts), plated(**parts, reversible=False)
    assert other_way <= set(both.checks)
    assert not other_way & set(one.checks)
    assert_available(both, {"beam in flexure": "318 kip-ft"})
    assert_available(one, {"beam in flexure": "379 kip-ft"})


def test_a_wide_plate():
    joint = plated(top=bolted("PL1/2x14"), edition="360-10")
    capped = joint.limit_states["flange plate in tension: rupture at 85% of the gross area"]
    assert kips(capped.available) == pytest.approx(0.75 * 65 * 0.85 * 7)
    inner = 0.75 * 0.5 * (0.6 * 65 * 2 * 7 + 65 * 3)
    assert kips(joint.checks["inner block of the flange plate"].available) == pytest.approx(inner)
    block = plated(top=welded("PL1/2x9")).checks["block of the flange plate"]
    assert kips(block.available) == pytest.approx(0.75 * 0.5 * (0.6 * 50 * 25 + 65 * 7.5))


def test_metric_and_oversized_holes_reach_the_beam():
    joint = plated(top=bolted(bolt=sn.bolt("M22", "A325-SC", hole="oversized")))
    assert joint.checks["beam in flexure"]["d_h"].m_as("mm") == pytest.approx(28)
    assert "bolts in the flange plate, before they bear" in joint.checks


@pytest.mark.parametrize(
    ("build", "error", "message"),
    [
        (lambda: plated(beam="C15x50", steel="A36"), sn.NotCoveredError, "I-shape for beam"),
        (lambda: plated(edition="ASD-1989"), sn.NotCoveredError, "ASD-1989"),
        (lambda: plated(top="PL1x6"), sn.InputError, "top must come from"),
        (lambda: plated(web=None), sn.InputError, "web must come from"),
        (lambda: plated(plate_steel=None), sn.InputError, "plate_steel must be given"),
        (lambda: plated(Mr=252), sn.InputError, "Mr needs a unit"),
        (lambda: plated(flexible=True), sn.InputError, "welded top plate"),
        (lambda: plated(top=welded(unwelded="9 in"), flexible=True), sn.NotCoveredError, "LRFD-1999"),
        (lambda: plated(top=bolted(weld="5/8 in")), MisfitError, "setback"),
        (lambda: direct(setback="1/8 in"), MisfitError, "setback"),
        (lambda: plated(top=bolted("PL1x16")), MisfitError, "width is 16 in"),
        (lambda: plated(top=bolted(gage="2 in")), MisfitError, "gage of 2 in"),
        (lambda: plated(top=bolted(gage="6.5 in")), MisfitError, "break out"),
        (lambda: plated(top=welded("PL1x7")), MisfitError, "shelf"),
        (lambda: plated(top=welded(unwelded="1/2 in")), MisfitError, "before the end"),
        (lambda: direct(web=sn.web_plate("PL3/8x5", A325, **WEB_LAYOUT | {"rows": 6})), MisfitError, "depth is 18"),
        (lambda: direct(support="W8x18"), MisfitError, "beam's width"),
        (lambda: bolted(length="8 in"), sn.InputError, "length has no use"),
        (lambda: bolted(gage=None), sn.InputError, "layout"),
        (lambda: bolted(bolt=sn.bolt("1 in", "A325-N", hole="short slot")), sn.NotCoveredError, "F13.1"),
        (lambda: welded(rows=2), sn.InputError, "rows has no use"),
        (lambda: welded(length=None), sn.InputError, "beam_weld and length"),
        (lambda: end_plate(bolt=sn.bolt("1 in", "A307")), sn.NotCoveredError, "high-strength"),
        (lambda: end_plate(end_distance="3 in"), sn.NotCoveredError, "past the yield lines"),
        (lambda: end_plate(plate="PL1x7"), MisfitError, "beam's width"),
        (lambda: end_plate(gage="3 in"), MisfitError, "gage of 3 in"),
        (lambda: end_plate(pfo="3/4 in"), MisfitError, "pfo"),
        (lambda: end_plate(pfi="8 in"), MisfitError, "pfi"),
    ],
)
def test_refusals(build, error, message):
    with pytest.raises(error, match=message):
        build()


def test_rules_of_the_end_plate():
    breaches = end_plate(plate="PL1x11", gage="8 in", pfo="1.25 in").breaches
    assert breaches == ("the greatest gage", "room for a wrench")


@pytest.mark.parametrize(
    "build", [plated, direct, end_plate, lambda: plated(top=welded(unwelded="9 in"), flexible=True, **OLD)]
)
def test_each_page_has_its_drawing_and_says_what_is_left_out(build):
    joint = build()
    assert "W14X99" in joint.drawing._repr_svg_()
    assert "Not covered" in joint._repr_markdown_()
