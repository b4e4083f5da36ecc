"""Figures named II.A-n and K.n are printed in the AISC Design Examples, v16.0."""

import math

import pytest
from support.published import assert_matches, printed_table, published

import steelnb as sn
from steelnb.errors import MisfitError, NotCoveredError
from steelnb.units.rounding import inches

ENTRIES = {entry["id"]: entry["expected"] for entry in published("shear connections", "HSS connections")}
BOLT, GR50, COPE = sn.bolt("3/4 in", "A325-N"), "A572 Gr. 50", sn.cope("2 in", "4 in")
GIRDER, WEB = {"support": "W21x62", "to": "girder web"}, {"support": "W14x90", "to": "column web"}
HSS = {"support": "HSS6x6x3/8", "to": None, "support_steel": "A500 Gr. C"}


def maker(call, beam, part, **usual):
    def make(beam=beam, part=part, Rr="36 kip", method="LRFD", **options):
        given = {"support": "W14x90", "to": "column flange", "bolt": BOLT, "rows": 4, "plate_steel": GR50} | usual
        return call(beam, part, Rr, method, **given | options)

    return make


angles = maker(sn.double_angle_connection, "W18x50", "L4x3-1/2x1/4")
angle = maker(sn.single_angle_connection, "W16x50", "L4x3x3/8")
plate = maker(sn.single_plate_connection, "W16x50", "1/4 in")
end_plate = maker(sn.end_plate_connection, "W18x50", "1/4 in", weld="3/16 in")
tee = maker(sn.tee_connection, "W16x50", "WT5x22.5", plate_steel=None)
extended = maker(sn.single_plate_connection, "W16x36", "1/2 in", **WEB, a="9 in", lines=2, gage="3 in", end="1.5 in")
ALL_WELDED = {"bolt": None, "rows": None, "weld": "3/16 in", "support_weld": "1/4 in", "length": "24 in"}


def assert_figures(joint, figures):
    """Each is of a part as a whole or of one limit state, in kips unless it has a unit."""
    found = {**joint.checks, **joint.limit_states}
    for name, printed in figures.items():
        assert_matches(found[name].available, printed if " " in printed else f"{printed} kip")


@pytest.mark.parametrize(("method", "printed"), [("LRFD", "441 302 315 282 282"), ("ASD", "294 201 210 187 187")])
@pytest.mark.source("AISC Design Examples v16.0", "II.A-1A")
def test_all_bolted_double_angles_ii_a_1a(method, printed):
    joint = angles("W36x231", "L5x3-1/2x5/16", "151 kip", method, rows=8, edge="1.375 in", gage="7.5 in")
    names = ("angles: shear yielding", "angles: shear rupture", "angles at the beam", "bolts in the beam")
    assert_figures(joint, dict(zip((*names, "bolts in the support"), printed.split(), strict=True)))
    assert joint.ratio < 1


@pytest.mark.source("AISC Design Examples v16.0", "II.A-2A")
def test_double_angles_welded_to_the_support_ii_a_2a():
    joint = angles("W36x231", "L4x3-1/2x3/8", "226 kip", rows=8, support_weld="5/16 in")
    assert_figures(joint, {"welds on the support": "318", "bolts in the beam": "286", "angles": "363"})


@pytest.mark.source("AISC Design Examples v16.0", "II.A-3")
def test_all_welded_double_angles_ii_a_3():
    joint = angles("W36x231", "L4x3-1/2x5/16", "226 kip", **ALL_WELDED)
    assert_figures(joint, {"welds on the beam": "257", "welds on the support": "260", "angles": "439"})
    assert joint.ok


@pytest.mark.source("AISC Design Examples v16.0", "II.A-4")
def test_double_angles_on_a_coped_beam_ii_a_4():
    joint = angles(part="L5x3-1/2x1/4", Rr="60 kip", rows=3, **GIRDER, cope=COPE, edge="1.375 in")
    assert_figures(joint, {"bolts in the beam": "73.5", "bolts in the support": "96.4", "angles": "85.9"})
    assert_figures(joint, {"cope": "374", "coped web: shear yielding": "170", "beam web": "68.6"})
    assert (joint.ok, joint.governs) == (True, "beam web: block shear")


@pytest.mark.source("AISC Design Examples v16.0", "II.A-5")
def test_double_angles_welded_to_a_coped_beam_ii_a_5():
    joint = angles(Rr="60 kip", rows=3, **GIRDER, cope=COPE, weld="3/16 in")
    assert_figures(joint, {"welds on the beam": "110", "bolts in the support": "96.4", "beam web": "119"})
    assert joint.ok


def test_a_thin_web_cuts_the_welds_in_proportion():
    """The Manual's least web for 3/16 in. welds A is 0.286 in., and that of a W16x26 is 0.250 in."""
    assert_figures(angles("W16x26", rows=3, weld="3/16 in"), {"welds on the beam": f"{110 * 0.250 / 0.286:.1f}"})


@pytest.mark.source("Steel Design lecture notes", "Example 19")
def test_double_angles_by_the_14th_manual():
    old = {"support": "W10x54", "plate_steel": "A36", "edition": "360-10"}
    joint = angles("W21x93", "L4x3-1/2x1/2", "290 kip", bolt=sn.bolt("7/8 in", "A490-N"), rows=6, **old)
    assert joint.ok
    assert_figures(
        joint,
        {
            joint.governs: "296",
            "bolts in the beam: bolt shear": "367.8",
            "bolts in the beam: bearing and tearout of the beam web": "355.0",
            "bolts in the support: bearing and tearout of the column flange": "752.8",
        },
    )


@pytest.mark.source("AISC Manual, 14th ed., second hand", "Table 10-2")
def test_welds_b_by_the_14th_manual():
    welded = angles("W40x199", "L4x3-1/2x3/8", rows=11, support_weld="5/16 in", edition="360-10")
    assert_figures(welded, {"welds on the support": "414"})


def test_the_other_figures_of_the_14th_manual_examples():
    old = {"support": "W10x54", "plate_steel": "A36", "edition": "360-10"}
    figures = {
        "bolts in the beam: bolt shear": 0.75 * 8 * 54 * 0.4418,
        "bolts in the beam: bearing and tearout of the angles": 0.75 * 0.5 * 58 * (1.2 * 0.844 + 3 * 1.8),
        "bolts in the beam: bearing and tearout of the beam web": 0.75 * 4 * 1.8 * 0.355 * 65,
        "bolts in the support: bearing and tearout of the column flange": 0.75 * 8 * 1.8 * 0.615 * 65,
        "angles: shear yielding": 0.6 * 36 * 0.5 * 11.5,
        "angles: shear rupture": 0.45 * 58 * 0.5 * 8,
    }
    assert_figures(angles(Rr="90 kip", **old), {name: f"{size:.1f}" for name, size in figures.items()})


@pytest.mark.source("AISC Manual, 14th ed., second hand", "Table 10-1")
def test_the_block_in_the_angles_by_the_14th_manual():
    joint = angles(Rr="90 kip", support="W10x54", plate_steel="A36", edition="360-10")
    assert_figures(joint, {"angles at the beam": "101"})


@pytest.mark.source("Steel Design lecture notes", "Example 19")
def test_other_bolts_in_the_double_angles_of_the_14th_manual():
    old = {"support": "W10x54", "plate_steel": "A36", "edition": "360-10"}
    for d, printed in (("3/4 in", "271"), ("1 in", "281")):
        joint = angles("W21x93", "L4x3-1/2x1/2", "250 kip", bolt=sn.bolt(d, "A490-N"), rows=6, **old)
        assert_figures(joint, {joint.governs: printed})


def test_strong_filler_metal_leaves_the_angles_to_govern():
    """Welds A of 3/16 in. at 70 ksi carry 110 kip (II.A-5)."""
    joint = angles(rows=3, weld="3/16 in", FEXX="120 ksi", plate_steel="A36")
    expected = 110 * 58 * 0.25 / (0.707 * 70 * 3 / 16)
    assert_figures(joint, {"welds on the beam: shear rupture of the angles": f"{expected:.0f}"})


def test_legs_bend_where_their_bolts_are_far_out():
    joint = angles(part="L8x6x1/2", web_leg="long", gage="9 in")
    Z_net = 0.5 * (11.5**2 / 4 - 0.875 * 12)
    for where, arm in (("beam", 6.75), ("support", 4.5)):
        check = joint.limit_states[f"angles in flexure at the {where}: flexural rupture"]
        assert_matches(check.required, f"{18 * arm:.1f} kip*in")
        assert_matches(check.available, f"{0.75 * 65 * Z_net:.1f} kip*in")


def test_a_single_angle_is_eccentric_on_the_beam_past_a_gage_of_2_3_4_in():
    """Table 7-6 has C = 2.81 for four bolts at 3 in."""
    assert_figures(angle(edge="1 in"), {"bolts in the beam: bolt shear": f"{2.81 * 17.9:.1f}"})
    assert_figures(angle(), {"bolts in the beam: bolt shear": "71.6"})


def test_bolts_far_from_the_heel_are_eccentric():
    """Table 7-6 has C = 2.36 for four bolts at 4 in."""
    joint = angles(part="L6x4x3/8", web_leg="long", edge="2 in")
    assert_figures(joint, {"bolts in the beam: bolt shear": f"{2.36 * 35.8:.1f}"})


def test_slip_is_checked_in_both_legs():
    joint = angles(bolt=sn.bolt("3/4 in", "A325-SC"))
    slip = f"{8 * 0.30 * 1.13 * 28:.1f}"
    assert_figures(joint, {f"bolts in the {part}, before they bear": slip for part in ("beam", "support")})


@pytest.mark.source("AISC Design Examples v16.0", "II.A-28A")
def test_a_bolted_single_angle_ii_a_28a():
    sizes = {"edge": "1.5 in", "gage": "1.75 in", "top": "2.25 in", "setback": "0.75 in"}
    joint = angle("W18x35", Rr="39.8 kip", **GIRDER, cope=COPE, **sizes)
    assert_figures(joint, {"angle: shear yielding": "129", "angle": "87.8", "angle at the support": "93.6"})
    assert_figures(joint, {"beam web": "80.9", "coped web: shear yielding": "141"})
    flexure = {"yielding": "558 kip*in", "rupture": "413 kip*in"}
    assert_figures(joint, {f"angle in flexure: flexural {name}": size for name, size in flexure.items()})
    assert_matches(joint.checks["angle in flexure"].required, "75.6 kip*in")
    assert joint.ok
    # The example takes its C from a table for an eccentricity of 2-1/2 in.
    assert_figures(angle("W18x35", "L4x4x3/8", gage="2.35 in"), {"bolts in the support": "55.0"})


def test_the_reaction_that_bends_the_cope_of_ii_a_28a():
    """The example gives its strength as a moment."""
    sizes = {"edge": "1.5 in", "gage": "1.75 in", "top": "2.25 in", "setback": "0.75 in"}
    assert_figures(angle("W18x35", Rr="39.8 kip", **GIRDER, cope=COPE, **sizes), {"cope": f"{1140 / 4.75:.0f}"})


@pytest.mark.source("AISC Design Examples v16.0", "II.A-29")
def test_a_welded_single_angle_ii_a_29():
    joint = angle(Rr="54 kip", support_weld="3/16 in")
    assert_figures(joint, {"welds on the support": "56.6", "bolts in the beam": "71.6", "angle at the beam": "93.8"})
    assert joint.ok


def test_a_single_angle_of_1999():
    old = {"plate_steel": "A36", "edition": "LRFD-1999"}
    joint = angle("W18x35", "L4x4x3/8", "40 kip", **GIRDER, cope=COPE, gage="2.5 in", **old)
    one = 0.75 * 48 * math.pi * 0.375**2
    S_net = 0.375 / 6 * (11.5**2 - 3**2 * 4 * (4**2 - 1) * 0.875 / 11.5)  # the Manual's closed form
    figures = {
        "bolts in the beam: bolt shear": f"{4 * one:.2f}",
        "bolts in the support: bolt shear": f"{2.99 * one:.2f}",
        "cope": f"{0.9 * 50 * 18.2 / 4.5:.1f}",
        "angle: shear yielding": f"{0.9 * 0.6 * 36 * 11.5 * 0.375:.2f}",
        "angle: shear rupture": f"{0.75 * 0.6 * 58 * 8 * 0.375:.2f}",
        "angle in flexure: flexural yielding": f"{0.9 * 36 * 0.375 * 11.5**2 / 6:.1f} kip*in",
        "angle in flexure: flexural rupture": f"{0.75 * 58 * S_net:.1f} kip*in",
    }
    assert_figures(joint, figures)
    assert joint.ok


@pytest.mark.source("AISC Design Examples v16.0", "II.A-17A")
def test_a_conventional_plate_ii_a_17a():
    printed, joint = ENTRIES["360-22-II.A-17A"], plate(Rr="49.6 kip")
    assert_matches(joint["C__group"], printed["C"])
    assert_figures(
        joint, {"plate: shear yielding": printed["phiRn_shear_yield"], "plate": printed["phiRn_shear_rupture"]}
    )
    assert_figures(plate(method="ASD"), {"plate": printed["Rn_shear_rupture/Omega"], "bolts in the beam": "38.9"})
    assert_matches(joint.checks["plate at the beam"].strength.nominal, printed["Rn_block"])
    assert (joint.ok, joint["w"].m, "plate in flexure" in joint.checks) == (True, 3 / 16, False)
    older = ENTRIES["360-16-II.A-17A-number-inferred-"]
    assert_figures(plate(plate_steel="A36", edition="360-16"), {"plate": older["phiRn_shear_rupture"]})


@pytest.mark.source("AISC Design Examples v16.0", "II.A-18")
def test_a_plate_on_a_coped_beam_ii_a_18():
    joint = plate("W18x35", **GIRDER, cope=COPE, top="2.25 in")
    assert_figures(joint, {"bolts in the beam": "58.5"})


def test_the_block_in_a_coped_web_at_a_plate():
    joint = plate("W18x35", **GIRDER, cope=COPE, top="2.25 in")
    block = 0.75 * 65 * 0.300 * (0.6 * (10.5 - 3.5 * 0.875) + 2.25 - 0.4375)
    assert_figures(joint, {"beam web": f"{block:.1f}"})


@pytest.mark.parametrize(
    ("options", "e", "is_conventional"),
    [
        ({"rows": 5, "part": "1/2 in"}, 3, False),
        ({"rows": 5, "part": "7/16 in"}, 1.5, True),
        ({"rows": 5, "part": "3/4 in", "bolt": sn.bolt("3/4 in", "A325-N", hole="short slot")}, 1.5, True),
        ({"rows": 6, "part": "7/16 in", "bolt": sn.bolt("3/4 in", "A325-N", hole="short slot")}, 1.5, True),
        ({"rows": 6, "part": "5/16 in"}, 3, True),
        ({"rows": 6, "part": "3/8 in"}, 3, False),
        ({"rows": 5, "edge": "1.25 in"}, 3, False),
        ({"rows": 5, "a": "4 in"}, 4, False),
        ({"rows": 5, "bolt": sn.bolt("3/4 in", "A325-SC", hole="oversized")}, 3, False),
    ],
)
def test_table_10_9(options, e, is_conventional):
    joint = plate("W24x104", **options)  # its web is 1/2 in. thick
    assert (joint["e"].m, "plate in flexure" not in joint.checks) == (e, is_conventional)


@pytest.mark.source("AISC Design Examples v16.0", "II.A-19A")
def test_an_extended_plate_ii_a_19a():
    joint = extended(edge="1.25 in", setback="7.5 in", Cb=1.84)
    assert_figures(joint, {"bolts in the beam": "41.7", "plate": "125", "plate at the beam": "145"})
    flexure = {"flexural yielding": "810", "lateral-torsional buckling": "810", "flexural rupture": "624"}
    assert_figures(joint, {f"plate in flexure: {name}": f"{size} kip*in" for name, size in flexure.items()})
    assert_matches(joint["t_max"], "0.575 in")
    assert_matches(joint.checks["plate in shear and flexure"].ratio, "0.200")
    assert_matches(joint.checks["welds on the support"]["t_min"], "0.238 in")
    assert (joint.ok, joint["w"].m, joint.governs) == (True, 5 / 16, "bolts in the beam: bolt shear")
    assert extended(part="5/8 in").breaches == ("the greatest thickness of the plate",)


def test_no_plate_that_is_extended_is_excused_from_t_max():
    """Table 7-6 has C' = 11.3 in. for four bolts. The web is thin and the edges are two diameters."""
    joint = plate("W16x26", "3/8 in", "10 kip", a="6 in")
    assert_matches(joint["t_max"], f"{6 * 60 * 0.442 * 11.3 / (50 * 11.5**2):.3f} in")
    assert joint.breaches == ("the greatest thickness of the plate",)


@pytest.mark.parametrize(
    ("options", "clear"),
    [
        ({"edge": "1.25 in"}, 1.2 * (1.25 - 13 / 32)),
        ({"cope": sn.cope("2 in", "7 in"), "top": "1.625 in", "end": "1.5 in"}, 1.2 * (1.125 - 13 / 32)),
        ({"cope": sn.cope(0, "4 in", bottom_depth="2.9 in"), "end": "1 in", "top": "2 in"}, 1.2 * (1 - 13 / 32)),
        ({"bolt": sn.bolt("3/4 in", "A325-N", hole="long slot"), "edge": "2 in"}, 1.0 * (2 - 15 / 16)),
    ],
)
def test_the_bolts_of_an_extended_plate_tear_toward_any_edge(options, clear):
    """As in II.A-19B, with the C = 2.33 of II.A-19A."""
    joint = extended(**options)
    assert_figures(joint, {"bolts near an edge: tearout of the beam web": f"{0.75 * 2.33 * clear * 0.295 * 65:.2f}"})
    assert "vertical edge" not in str(joint)


def test_holes_in_a_strong_web_do_not_make_a_plate_conventional():
    assert "plate in flexure" not in plate(part="1/2 in").checks
    assert "plate in flexure" in plate(part="1/2 in", steel="A913 Gr. 65").checks


def test_an_extended_plate_buckles_as_a_double_cope_in_the_14th_manual():
    slenderness = 12 * math.sqrt(50) / (10 * 0.25 * math.sqrt(475 + 280 * (12 / 9) ** 2))
    R_n = (1.34 - 0.486 * slenderness) * 50 * 0.25 * 12**2 / 6 / 9
    assert_figures(extended(part="1/4 in", edition="360-10"), {"plate as a double cope": f"{0.9 * R_n:.2f}"})


@pytest.mark.source("AISC Design Examples v16.0", "K.6")
def test_a_plate_on_an_hss_k_6():
    joint = plate("W18x35", "5/16 in", "39 kip", rows=3, **HSS)
    assert_figures(joint, {"plate": "53.7", "bolts in the beam": "42.1"})
    assert joint.ok


def test_the_wall_of_an_hss_at_a_plate():
    """K.6 gives its strength as a moment."""
    assert_figures(plate("W18x35", "5/16 in", "39 kip", rows=3, **HSS), {"column wall": f"{235 / 3:.1f}"})
    assert plate(**HSS | {"support": "HSS6x4x1/8"}).breaches == ("the slenderness of the wall",)  # K.7
    # 62 / 50 x 0.349 in. = 0.433 in.
    assert [plate(part=t, **HSS, edition="360-10").ok for t in ("3/8 in", "7/16 in")] == [True, False]


def test_design_guide_24_example_5_1():
    printed, slotted = ENTRIES["360-22-Example-5.1"], sn.bolt("3/4 in", "A325-N", hole="short slot")
    joint = plate("W21x44", "3/8 in", bolt=slotted, rows=5, a="2 in", **HSS | {"support": "HSS8x8x1/2"})
    assert_matches(joint["C__group"], printed["C"])
    names = {"bolts": "bolts in the beam", "shear_yield": "plate: shear yielding", "shear_rupture": "plate"}
    assert_figures(
        joint, {name: printed[f"phiRn_{key}"] for key, name in (names | {"punching": "column wall"}).items()}
    )


@pytest.mark.source("AISC Design Examples v16.0", "II.A-11A")
def test_an_end_plate_ii_a_11a():
    joint = end_plate(Rr="60 kip", rows=3, gage="3.5 in", **GIRDER, cope=COPE)
    assert_figures(joint, {"plate: shear yielding": "128", "plate": "86.3", "plate at the support": "93.8"})
    assert_figures(joint, {"bolts in the support": "96.4", "welds on the beam": "67.9"})
    assert joint.ok
    assert "stiffer" in end_plate(part="1/2 in").advice[0]


@pytest.mark.parametrize(
    ("rows", "t", "w", "printed"),
    [(12, "1/4 in", "3/16 in", "287 293 2730"), (10, "3/8 in", "5/16 in", "357 402 2270")],
)
@pytest.mark.source("AISC LRFD Manual, 3rd ed.", "Table 10-4")
def test_table_10_4_of_1999(rows, t, w, printed):
    old = {"bolt": sn.bolt("1 in", "A325-N"), "plate_steel": "A36", "edition": "LRFD-1999"}
    joint, (in_shear, welds, per_inch) = end_plate("W44x335", t, rows=rows, weld=w, **old), printed.split()
    assert_figures(joint, {"plate": in_shear, "welds on the beam": welds})
    bearing = joint.limit_states["bolts in the support: bearing and tearout of the column flange"]
    assert_matches(bearing.available / 0.710, f"{per_inch} kip")


@pytest.mark.source("AISC Design Examples v16.0", "II.A-30")
def test_a_bolted_tee_ii_a_30():
    joint = tee()
    assert_figures(joint, {"bolts in the beam": "43.5", "stem": "81.8", "stem at the beam": "87.4"})
    assert_figures(joint, {"bolts in the support": "143", "stem in flexure: flexural yielding": "521 kip*in"})
    assert_figures(joint, {"stem in flexure": "386 kip*in"})
    assert_matches(joint["d_min"], "0.481 in")
    assert joint.ok


@pytest.mark.source("AISC Design Examples v16.0", "II.A-31")
def test_a_welded_tee_ii_a_31():
    joint = tee(support_weld="1/4 in")
    assert_figures(joint, {"welds on the support": "99.7"})
    assert_matches(joint["w_min"], "0.193 in")
    assert joint.ok


def test_a_tee_with_a_small_weld_needs_holes_that_stretch():
    small = {"part": "WT5x38.5", "support_weld": "1/4 in"}  # its stem is 0.530 in. thick
    assert tee(**small).breaches == ()
    assert tee("W16x77", **small).breaches == ("rotational ductility",)


@pytest.mark.parametrize(
    ("make", "options", "breach"),
    [
        (angles, {"rows": 2}, "the least length"),
        (angles, {"top": "5.5 in"}, "the greatest length"),
        (angles, {"top": "0.75 in"}, "clearing the top fillet"),
        (angles, {"part": "L4x4x3/4"}, "the greatest thickness of the angles"),
        (angles, {"support_weld": "1/4 in"}, "the greatest size of the weld on the column flange"),
        (angles, {"support": "W8x31", "support_weld": "3/16 in"}, "the width on the column"),
        (angles, {"support": "W8x24"}, "the least edge distance in the column flange"),
        (angles, {**GIRDER, "cope": sn.cope("2 in", "3 in")}, "the cope's length"),
        (angles, {**GIRDER, "cope": sn.cope("0.6 in", "4 in")}, "the cope's depth"),
        (angles, {**GIRDER, "cope": COPE, "top": "1.5 in"}, "the least distance to the cope"),
        (angles, {**GIRDER, "support": "W18x35", "cope": COPE}, "clearing the girder's bottom flange"),
        (angles, {**GIRDER, "support": "W18x35"}, "fitting between the girder's flanges"),
        (angle, {"part": "L4x3x1/4"}, "the least thickness of the angle"),
        (plate, {**WEB, "support": "W8x31", "beam": "W18x50"}, "fitting between the column's flanges"),
        (
            angles,
            {**GIRDER, "support": "W21x147", "cope": sn.cope("1.25 in", "6 in"), "top": "1.25 in"},
            "clearing the girder's top fillet",
        ),
        (extended, {"support": "W14x22"}, "the support that develops the plate"),
        (plate, {"part": "3/8 in", "weld": "3/16 in"}, "the weld that develops the plate"),
        (tee, {"setback": "0.5 in"}, "clearing the tee's fillet"),
    ],
)
def test_a_detail_that_breaks_a_rule_fails(make, options, breach):
    joint = make(Rr="10 kip", **options)
    assert (joint.breaches, joint.ok) == ((breach,), False)


@pytest.mark.parametrize(
    ("make", "options", "error", "message"),
    [
        (plate, {"rows": 6}, MisfitError, "17.5 in long"),
        (plate, {"top": "0.25 in"}, MisfitError, "top_distance is"),
        (plate, {"setback": "3 in"}, MisfitError, "beam's end"),
        (angles, {"gage": "1.5 in"}, MisfitError, "gage"),
        (angles, {"weld": "3/16 in", "setback": "4 in"}, MisfitError, "no lap"),
        (end_plate, {"weld": "3 in"}, MisfitError, "too large"),
        (angles, {"length": "12 in"}, sn.InputError, "length has no use"),
        (angles, {"FEXX": "80 ksi"}, sn.InputError, "FEXX has no use"),
        (angles, {**ALL_WELDED, "rows": 4}, sn.InputError, "rows has no use"),
        (angles, {**ALL_WELDED, "length": None}, sn.InputError, "length must be"),
        (angles, {"part": "WT5x22.5"}, sn.InputError, "one angle"),
        (angles, {"cope": "2 in"}, sn.InputError, "sn.cope"),
        (tee, {"part": "L4x4x1/2"}, sn.InputError, "a WT"),
        (plate, {"to": None}, sn.InputError, "to must be one of"),
        (plate, {"gage": "3 in"}, sn.InputError, "gage has no use"),
        (plate, {"plate_steel": None}, sn.InputError, "plate_steel must be given"),
        (plate, HSS | {"support_steel": None}, sn.InputError, "support_steel must be given"),
        (plate, {"plate_steel": "A572 Gr. 65"}, NotCoveredError, "50 ksi"),
        (plate, {"beam": "WT5x22.5"}, NotCoveredError, "rolled I-shapes"),
        (plate, {"edition": "LRFD-1999"}, NotCoveredError, "Part 10"),
        (angles, HSS, NotCoveredError, "rolled I-shape"),
        (angles, {"support_weld": "3/16 in", "edition": "360-16"}, NotCoveredError, "Table 10-2"),
        (end_plate, {"edition": "360-05"}, NotCoveredError, "Part 10"),
        (angles, {"edge": "3 in"}, MisfitError, "With this edge"),
        (tee, {"edition": "360-10"}, NotCoveredError, "Parts 9 and 10"),
        (tee, {"support_weld": "1/4 in", "FEXX": "60 ksi"}, NotCoveredError, "70 ksi"),
    ],
)
def test_refusals(make, options, error, message):
    with pytest.raises(error, match=message):
        make(**options)


PAGES = [
    *((make, {}) for make in (angles, angle, plate, end_plate, tee, extended)),
    *((make, {**GIRDER, "cope": COPE}) for make in (angles, angle, plate, end_plate, tee)),
    *((make, {"support_weld": "3/16 in"}) for make in (angles, angle, tee)),
    *((make, {"edition": "LRFD-1999"}) for make in (angles, angle, end_plate)),
    (angles, {"edition": "LRFD-1999", "part": "L8x6x1/2", "web_leg": "long", "gage": "9 in", "cope": COPE}),
    (extended, {**GIRDER, "a": "6 in"}),
    (angles, GIRDER),
    *((plate, {**HSS, "edition": edition}) for edition in ("360-10", "360-16", "360-22")),
    (angles, {**ALL_WELDED, "length": "12 in", "cope": COPE, "edition": "360-10"}),
    (angles, {"weld": "3/16 in", "edition": "LRFD-1999"}),
    (extended, {"edition": "360-10", "method": "ASD"}),
    (plate, {"cope": sn.cope("2 in", "9 in", doubler="PL1/4x6", plate_steel=GR50), "pitch": "3.25 in", "Cb": 1.84}),
]


@pytest.mark.parametrize(("make", "options"), PAGES)
def test_the_page_has_the_drawing_and_every_limit_state(make, options):
    joint = make(**options)
    assert "<svg" in joint.drawing._repr_svg_()
    for page in (str(joint), str(joint.render(units="SI"))):
        assert all(name[1:] in page for name in joint.limit_states)


def test_selection_takes_the_fewest_bolts_and_then_the_thinnest():
    """Three rows of 3/4 in. bolts shear at 107 kip. By Table 10-1, 1/4 in. angles on four rows carry 101 kip."""
    given = {"support": "W14x90", "to": "column flange", "bolt": BOLT, "plate_steel": "A36"}
    choice = sn.select_double_angles("W18x50", "110 kip", "LRFD", **given)
    assert (choice.rows, choice.t.m, choice.check.ok) == (4, 0.313, True)
    assert "2 L4X3-1/2X1/4" in str(choice)
    # K.6 needs 39.0 kip: 1/4 in. on three rows has 0.823 (12.4 + 2 x 17.9) = 39.7 kip, and 5/16 in. has 42.1.
    choice = sn.select_single_plate("W18x35", "41 kip", "LRFD", **given | HSS | {"plate_steel": GR50})
    assert (choice.rows, choice.t.m) == (3, 5 / 16)
    assert "5/16 in plate" in str(choice.summary())
    with pytest.raises(sn.InputError, match="No connection that fits"):
        sn.select_single_plate("W12x26", "200 kip", "LRFD", **given)
    with pytest.raises(MisfitError, match="has room for"):
        sn.select_single_plate("W4x13", "5 kip", "LRFD", **given)
    with pytest.raises(sn.InputError, match="rows is what"):
        sn.select_double_angles("W18x50", "50 kip", "LRFD", rows=3, **given)
    with pytest.raises(sn.InputError, match="no size"):
        sn.select_single_plate("W18x50", "50 kip", "LRFD", thicknesses=[], **given)
    with pytest.raises(sn.InputError, match="no bolts to choose"):
        sn.select_double_angles("W18x50", "50 kip", "LRFD", weld="3/16 in", support_weld="1/4 in", **given)


def test_table_10_1_for_bolts_and_angles():
    tables = {}
    for cell in printed_table("aisc14_table10-1_bolt_angle"):
        key = int(cell["bolt_rows"]), f"{cell['d_in']} in"
        if key not in tables:
            tables[key] = sn.design_tables.double_angle_bolts(*key, plate_steel="A36", edition="360-10").rows
        kind = f"N, Class {cell['condition'][-1]}" if "SC" in cell["condition"] else cell["condition"]
        (row,) = (row for row in tables[key] if row["Bolts"].endswith(f"Group {cell['group']}-{kind}, {cell['hole']}"))
        assert_matches(row[f"{inches(float(cell['angle_t_in']))} in. {cell['method']}"], f"{cell['printed']} kip")


@pytest.mark.parametrize("edition", ["360-16", "360-22"])
def test_table_10_1_goes_bolt_by_bolt_after_the_14th_manual(edition):
    """Three bolts shear at 35.8 kip each, but the end one tears out of two 5/16 in. angles at 30.8 kip (II.A-1A)."""
    rows = sn.design_tables.double_angle_bolts(3, "3/4 in", plate_steel=GR50, edition=edition).rows
    assert_matches(rows[0]["5/16 in. LRFD"], f"{30.8 + 2 * 35.8:.1f} kip")


def test_the_tables_refuse_what_does_not_fit():
    with pytest.raises(NotCoveredError, match="edges too small"):
        sn.design_tables.double_angle_bolts(4, "1-1/8 in", plate_steel=GR50)
    with pytest.raises(MisfitError, match="web_leg"):
        sn.design_tables.double_angle_welds(steel="A992", web_leg="1/2 in")


def test_table_10_1_for_webs():
    rows = {
        row["Web"]: row for row in sn.design_tables.double_angle_webs(12, "3/4 in", steel="A992", edition="360-10").rows
    }
    for cell in printed_table("aisc14_table10-1_beam_web"):
        coped = {"top_flange": "Top cope", "both_flanges": "Both copes"}.get(cell["case"])
        row = rows[f"{coped}, {inches(float(cell['Lev_in']))} in." if coped else cell["case"].capitalize()]
        for hole in cell["hole"].split("/"):
            column = f"{hole} {inches(float(cell['Leh_in'] or 1.5))} in. {cell['method']}"
            assert_matches(row[column], f"{cell['printed']} kip/in")


def test_tables_10_2_and_10_3():
    for cell in printed_table("aisc14_table10-2_10-3_welds"):
        sizes = [f"{cell['weld_size_in']} in"]
        (row,) = sn.design_tables.double_angle_welds(
            [f"{cell['L_in']} in"], steel="A992", sizes=sizes, edition="360-10"
        ).rows
        if cell["method"]:
            assert_matches(row[f"{cell['weld']} {cell['method']}"], f"{cell['printed']} kip")
        else:
            assert_matches(row[f"Least {cell['quantity'].split('_')[1]}"], f"{cell['printed']} in")


def test_the_default_place_clears_the_fillet_of_a_girder():
    options = {"support": "W24x76", "to": "girder web", "cope": sn.cope("1.5 in", "4.5 in"), "plate_steel": "A36"}
    joint = sn.single_plate_connection(
        "W21x44", "1/4 in", "32 kip", "LRFD", bolt=sn.bolt("3/4 in", "A325-N"), rows=4, **options
    )
    assert (joint["y_top"].m, joint.breaches) == (2, ())  # the flat of the web starts (23.9 - 20) / 2 down
