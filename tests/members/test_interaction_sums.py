"""Chapter H and Appendix 8, branch by branch. Each sum is worked out here from strengths that other tests prove."""

import math

import pytest

import steelnb as sn
from steelnb.calc.core.editions import UNIFIED
from steelnb.units import ft, inch, kip

E, GRADE_50 = 29000, sn.Steel("50 ksi", "65 ksi")
LENGTHS = dict.fromkeys(("Lcx", "Lcy", "Lb"), 14 * ft)


def loaded(shape, P=0.0, Mx=0.0, My=0.0, method="LRFD", edition="360-22", **sense):
    """The arguments that use these shares of the strength of a member 14 ft long."""
    basis = {"steel": GRADE_50, "edition": edition}
    strengths = {
        "Pr": (P, lambda: sn.compression(shape, 14 * ft, 14 * ft, **basis)),
        "Mrx": (Mx, lambda: sn.flexure(shape, 14 * ft, **basis, **sense)),
        "Mry": (My, lambda: sn.flexure(shape, 14 * ft, axis="minor", **basis)),
    }
    forces = {name: share and share * find().available(method) for name, (share, find) in strengths.items()}
    return {"shape": shape, "method": method, **forces, **LENGTHS, **basis, **sense}


@pytest.mark.parametrize(("edition", "method"), [("LRFD-1999", "LRFD"), *((edition, "ASD") for edition in UNIFIED)])
@pytest.mark.parametrize(("P", "ratio"), [(0.21, 0.21 + 8 / 9 * 0.5), (0.19, 0.095 + 0.5), (0, 0.5)])
def test_biaxial_bending_on_each_side_of_the_corner(P, ratio, edition, method):
    assert sn.beam_column(**loaded("W14x99", P, 0.3, 0.2, method, edition)).ratio == pytest.approx(ratio)


@pytest.mark.parametrize(("edition", "ratio"), [("360-05", 0.75), ("360-10", 0.75), ("360-16", 0.675)])
@pytest.mark.parametrize("shape", ["WT7x34", "2L6x4x1/2x3/8LLBB"])
def test_before_2016_a_tee_in_compression_is_outside_h1(shape, edition, ratio):
    assert sn.beam_column(**loaded(shape, 0.15, 0.6, edition=edition, stem="tension")).ratio == pytest.approx(ratio)


@pytest.mark.parametrize(("width", "ratio"), [("6 in", 0.75), ("12 in", 0.675)])
def test_before_2016_so_is_an_i_shape_with_one_very_small_flange(width, ratio):
    shape = sn.built_up_i("20 in", "1/2 in", "16 in", "1 in", bf_bottom=width)
    assert sn.beam_column(**loaded(shape, 0.15, My=0.6, edition="360-10")).ratio == pytest.approx(ratio)


@pytest.mark.parametrize(("method", "alpha"), [("LRFD", 1.0), ("ASD", 1.6)])
@pytest.mark.parametrize(("axis", "I"), [("major", 999), ("minor", 362)])
@pytest.mark.parametrize("share", [0.3, 0.7])
def test_b1_at_the_stiffness_of_the_direct_analysis_method(share, axis, I, method, alpha):
    force, tau = share * 50 * 26.5, 1 if share <= 0.5 else 4 * share * (1 - share)
    expected = 1 / (1 - force / (math.pi**2 * 0.8 * tau * E * I / 168**2))
    given = {"Pr": force / alpha * kip, "Lc": 14 * ft, "Cm": 1, "method": method, "axis": axis, "direct": True}
    for edition in UNIFIED:
        assert float(sn.member_amplifier("W14x90", **given, edition=edition)) == pytest.approx(expected)


@pytest.mark.parametrize("edition", ["360-10", "360-16"])
def test_from_2016_tau_counts_only_the_effective_area(edition):
    h_tw, tw, A = sn.shape("W16x26").h_tw, 0.25, 7.68
    root = 1.31 * 1.49 * math.sqrt(E / 50) / h_tw
    share = 250 / (50 * (A if edition == "360-10" else A - h_tw * tw**2 * (1 - (1 - 0.18 * root) * root)))
    expected = pytest.approx(4 * share * (1 - share))
    assert float(sn.stiffness_reduction("W16x26", "250 kip", "LRFD", edition=edition)) == expected
    given = {"Pr": "250 kip", "Lc": "10 ft", "Cm": 1, "method": "LRFD", "direct": True, "edition": edition}
    assert sn.member_amplifier("W16x26", **given)["tau"] == expected


def test_tau_a_by_asd():
    share = 1.67 * 500 / (50 * 24.0)
    found = sn.stiffness_reduction("W14x82", "500 kip", "ASD", edition="360-05")
    assert float(found) == pytest.approx(-2.724 * share * math.log(share))


def test_a_moment_without_cm_is_left_as_it_is():
    check = sn.beam_column("W14x90", Pr="400 kip", Mrx="90 kip-ft", Mry="40 kip-ft", Cmx=1, **LENGTHS, method="LRFD")
    assert check["M_rx"].m_as("kip*ft") == pytest.approx(90 / (1 - 400 * 168**2 / (math.pi**2 * E * 999)))
    assert check["M_ry"].m_as("kip*ft") == pytest.approx(40)
    assert any("Mry has no Cmy" in note for note in check.advice)


@pytest.mark.parametrize(("edition", "alpha"), [("360-05", 1.5), ("360-10", 1.6)])
def test_tension_raises_cb(edition, alpha):
    check = sn.beam_column("W18x50", Pr="-60 kip", Mrx="20 kip-ft", Lb="25 ft", method="ASD", edition=edition)
    assert check["C_b__tension"] == pytest.approx(math.sqrt(1 + alpha * 60 * 300**2 / (math.pi**2 * E * 40.1)))


def test_a_shear_lag_factor_without_holes():
    check = sn.beam_column("W18x50", Pr="-400 kip", U=0.7, Lb=0, method="LRFD")
    assert check.ratio == pytest.approx(400 / (0.75 * 65 * 0.7 * 14.7))
    assert any("no holes" in note for note in check.advice)


def test_a_slight_moment_about_y_counts_in_the_plane():
    given = loaded("W14x82", My=0.04) | {"Pr": "500 kip", "Mrx": "200 kip-ft", "Lcx": 0, "Lcy": 12 * inch, "Lb": 0}
    in_plane = 500 / (0.9 * 50 * 24.0) + 8 / 9 * (2400 / (0.9 * 50 * 139) + 0.04)
    assert sn.beam_column(**given, rule="H1.3", Lcz=12 * inch).ratio == pytest.approx(in_plane)


@pytest.mark.parametrize(("edition", "ratio"), [("360-22", 0.15 + 0.5), ("360-05", None)])
def test_holes_that_do_not_weaken_a_beam_still_count_with_tension(edition, ratio):
    force, moment = 0.15 * 0.75 * 65 * 21, 0.5 * 0.9 * 50 * 139
    holes = {"flange_holes": 2, "bolt": "3/4 in", "An": "21 in^2", "U": 1}
    given = {"Pr": -force * kip, "Mrx": moment * kip * inch, "Lb": 0, "method": "LRFD", "edition": edition}
    assert sn.beam_column("W14x82", **given, **holes).ratio == pytest.approx(ratio or 0.15 / 2 + 0.5)


def test_an_angle_with_one_action():
    angle, basis = sn.shape("L4x4x1/2"), {"Lb": 0, "method": "LRFD", "steel": GRADE_50}
    moment = 10 * kip * inch
    about_w = sn.beam_column(angle, Pr=0, Mrx=moment, Mry=-moment, **basis)
    assert about_w.ratio == pytest.approx(10 * math.sqrt(2) / (0.9 * 1.5 * 50 * angle.SwA.m))
    assert sn.beam_column(angle, Pr="-90 kip", **basis).ratio == pytest.approx(90 / (0.9 * 50 * 3.75))


def test_an_hss_loses_its_width_the_same_way_about_both_axes():
    given = {"Pr": 0, "Lb": 0, "method": "LRFD", "steel": GRADE_50, "shift_axis": False}
    about_x, about_y = (sn.beam_column("HSS8x8x3/16", **given, **{name: "30 kip-ft"}) for name in ("Mrx", "Mry"))
    assert about_y.ratio == pytest.approx(about_x.ratio)


@pytest.mark.parametrize(
    ("given", "omission"),
    [
        (loaded("2L6x4x1/2x3/8LLBB", 0.3, 0.3), "the ends must be welded or pretensioned"),
        (loaded("HSS12x4x1/4", 0.3, 0.3, edition="360-10"), "only from 360-16"),
        (loaded("W14x82", 0.3, 0.3, 0.1, flange_holes=2, bolt="3/4 in"), "holes on bending about y"),
    ],
)
def test_the_page_says_what_the_strengths_leave_out(given, omission):
    assert omission in sn.beam_column(**given)._repr_markdown_()


@pytest.mark.parametrize("edition", UNIFIED)
@pytest.mark.parametrize(
    ("T", "V", "others", "ratio"),
    [(0.3, 0.2, (0.1, 0.2, 0.15), 0.45 + 0.25), (0.3, 0, (0.1, 0, 0), 0.19), (0.19, 0, (0.1, 0.5, 0), 0.55)],
)
def test_an_hss_under_every_action(T, V, others, ratio, edition):
    torque, force = T * 0.9 * 30 * sn.shape("HSS8x6x3/8").C.m, V * 0.9 * 30 * 2 * 0.349 * (8 - 3 * 0.349)
    given = loaded("HSS8x6x3/8", *others, edition=edition)
    check = sn.combined_torsion(**given, Tr=torque * kip * inch, Vr=force * kip)
    assert check.ratio == pytest.approx(ratio, rel=1e-3)


def test_slight_torsion_does_not_lend_its_name_to_the_axial_force():
    torque = 0.19 * sn.torsion("HSS8x6x3/8", steel=GRADE_50).lrfd
    check = sn.combined_torsion(**loaded("HSS8x6x3/8", 0.1), Tr=torque)
    assert [row.name for row in check._rows()] == ["torsion", "flexural buckling about the y-axis"]
    assert sn.combined_torsion(**loaded("HSS8x6x3/8"), Tr=torque).ratio == pytest.approx(0.19)


COLUMN = loaded("W14x82", 0.3, 0.3)


@pytest.mark.parametrize(
    ("changes", "error", "message"),
    [
        ({"direct": True}, sn.InputError, "Cmx or Cmy"),
        ({"direct": True, "Cmx": 1, "edition": "LRFD-1999"}, sn.NotCoveredError, "direct analysis"),
        ({"direct": True, "Cmx": 1, "Pr": "1200 kip"}, sn.UnstableError, "yield its whole section"),
        ({"rule": "H2", "edition": "LRFD-1999"}, sn.NotCoveredError, "H2"),
        ({"rule": "H1.3", "edition": "360-05"}, sn.NotCoveredError, r"H1\.3"),
        ({"rule": "H1.3", "Pr": "-100 kip"}, sn.NotCoveredError, "in tension"),
        ({"rule": "H1.3", "Mrx": 0}, sn.NotCoveredError, "with Mrx"),
        ({"rule": "H1.3", "Mry": "10 kip-ft"}, sn.NotCoveredError, "slight"),
        ({"rule": "H1.3", "Lcz": "15 ft"}, sn.NotCoveredError, "twist"),
        ({"rule": "H1.3", "shape": "L4x4x1/2"}, sn.NotCoveredError, "compact rolled"),
        ({"shape": "L4x4x1/2", "toe": "tension"}, sn.InputError, "signs"),
        ({"shape": "L4x4x1/2", "Cmx": 1}, sn.NotCoveredError, "Amplify them first"),
        ({"Pr": "-100 kip", "flange_holes": 2, "bolt": "3/4 in"}, sn.InputError, "net area"),
    ],
)
def test_refusals(changes, error, message):
    with pytest.raises(error, match=message):
        sn.beam_column(**COLUMN | changes)


def test_amplifiers_refuse_what_cannot_be():
    with pytest.raises(sn.InputError, match="both be zero"):
        sn.equivalent_moment_factor(0, 0, "single")
    with pytest.raises(sn.InputError, match="part of Pstory"):
        sn.story_amplifier(Pstory="10 kip", Pmf="20 kip", H="1 kip", drift="0.1 in", L="12 ft", method="LRFD")
    with pytest.raises(sn.InputError, match="under 1"):
        sn.second_order_forces(Mnt="1 kip-ft", Mlt="1 kip-ft", B1=0.9, B2=1.1)


def test_an_angle_in_compression_has_its_eccentricity_in_its_moments():
    given = {"Pr": "20 kip", "Mrx": "10 kip-in", "Mry": "10 kip-in", "Lcx": 0, "Lcy": 0, "Lb": 0, "steel": GRADE_50}
    check = sn.beam_column("L4x4x1/2", **given, method="LRFD")
    bending = 10 * math.sqrt(2) / (0.9 * 1.5 * 50 * sn.shape("L4x4x1/2").Sz.m)
    assert check.ratio == pytest.approx(20 / (0.9 * 50 * 3.75) + bending)
    assert not check.advice


def test_the_page_of_a_moment_gradient():
    gradient = sn.moment_gradient(Mmax="100 kip-ft", MA="75 kip-ft", MB="100 kip-ft", MC="75 kip-ft")
    assert "1.14" in gradient._repr_markdown_()
