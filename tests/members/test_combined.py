import math

import pytest
from support.published import assert_matches, published

import steelnb as sn
from steelnb.calc.core.editions import UNIFIED
from steelnb.units import ft, inch, kip

ENTRIES = {entry["id"]: entry for entry in published("combined H1", "combined H2", "combined H3", "B1/B2")}
LENGTHS = dict.fromkeys(("Lcx", "Lcy", "Lb"), "14 ft")


@pytest.mark.parametrize("entry", [e for e in ENTRIES.values() if "Mux" in e["given"]], ids=lambda entry: entry["id"])
def test_published_beam_columns(entry):
    given = entry["given"]
    options = {name: given[name] for name in ("Lcx", "Lcy", "Lb", "Cb") if name in given}
    options |= {"Cmx": given["Cm"], "Cmy": given["Cm"]} if "Cm" in given else {}
    options |= {"rule": "H2"} if entry["topic"] == "combined H2" else {}
    force = given.get("Pu") or f"-{given['Tu']}"
    check = sn.beam_column(given["shape"], Pr=force, Mrx=given["Mux"], Mry=given["Muy"], method="LRFD", **options)
    names = {"phiPn": "P_c", "phiMnx": "M_cx", "phiMny": "M_cy", "Cb_modified": "C_b__tension"}
    assert isinstance(check, sn.Check)
    for name, printed in entry["expected"].items():
        assert_matches(check.ratio if name == "ratio" else check[names.get(name, name)], printed)


@pytest.mark.parametrize("key", ["360-22-H.5A", "360-22-H.5B"])
def test_published_torsion(key):
    given = ENTRIES[key]["given"]
    result = sn.torsion(given["shape"], given.get("L"), steel="A500 Gr. C")
    found = {"phiTn": result.lrfd, "Tn/Omega": result.asd}
    for name, printed in ENTRIES[key]["expected"].items():
        assert_matches(found[name] if name in found else result[{"Fcr_a": "F_cr1", "Fcr_b": "F_cr2"}[name]], printed)


def test_published_torsion_with_shear():
    given, expected = (ENTRIES["360-22-H.5C"][key] for key in ("given", "expected"))
    check = sn.combined_torsion(given["shape"], Tr=given["Tu"], Vr=given["Vu"], Lb=0, method="LRFD", steel="A500C")
    assert_matches(check.ratio, expected["ratio"])
    assert_matches(check["V_c"], expected["phiVn"])


def test_slight_torsion_is_left_out_of_the_sum_and_open_shapes_are_refused():
    loads = {"Pr": "40 kip", "Mrx": "10 kip-ft", "method": "ASD", "steel": "A500C", **LENGTHS}
    plain = sn.beam_column("HSS6x6x1/4", **loads)
    assert sn.combined_torsion("HSS6x6x1/4", Tr="10 kip-in", Vr="2 kip", **loads).ratio == plain.ratio
    twisted = sn.combined_torsion("HSS6x6x1/4", Tr="100 kip-in", **loads)
    shares = sum(part.ratio for part in plain.parts.values())
    assert twisted.ratio == pytest.approx(shares + (100 / (30 * 15.4 / 1.67)) ** 2)
    with pytest.raises(sn.NotCoveredError, match=r"H3\.3"):
        sn.torsion("W8x31")


@pytest.mark.parametrize(("name", "ratio"), [("HSS12x12x3/16", 66.0), ("HSS16x4x3/16", 89.0)])
def test_thin_walls_buckle_in_torsion(name, ratio):
    stress = (
        30 * 2.45 * math.sqrt(580) / ratio if ratio < 3.07 * math.sqrt(580) else 0.458 * math.pi**2 * 29000 / ratio**2
    )
    assert sn.torsion(name, steel="A500C").nominal.m == pytest.approx(stress * sn.shape(name).C.m, rel=2e-3)


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
def test_published_story_amplifiers(method):
    given, expected = (ENTRIES[f"360-22-C.1C-{method}"][key] for key in ("given", "expected"))
    B2 = sn.story_amplifier(**{name: value for name, value in given.items() if name != "alpha"}, method=method)
    for name, symbol in {"RM": "R_M", "Pe_story": "P_estory", "B2": "B_2"}.items():
        assert_matches(B2[symbol], expected[name])


@pytest.mark.parametrize(("edition", "R_M"), [("LRFD-1999", 1), ("360-05", 0.85), ("360-10", 0.925)])
def test_the_story_amplifier_by_edition(edition, R_M):
    story = {"Pstory": "200 kip", "Pmf": "100 kip", "H": "10 kip", "drift": "1 in", "L": "100 in"}
    assert float(sn.story_amplifier(**story, method="LRFD", edition=edition)) == pytest.approx(1 / (1 - 0.2 / R_M))


def test_a_load_at_the_buckling_load_is_unstable_and_never_a_negative_amplifier():
    euler = math.pi**2 * 29000 * 36.6 / 168**2 * kip
    column = {"Lc": "14 ft", "Cm": 1, "axis": "minor"}
    assert float(sn.member_amplifier("W10x33", Pr=euler / 3.2, method="ASD", **column)) == pytest.approx(2)
    for force, method in ((euler, "LRFD"), (2 * euler, "LRFD"), (euler / 1.6, "ASD")):
        with pytest.raises(sn.UnstableError, match="unstable about its minor axis"):
            sn.member_amplifier("W10x33", Pr=force, method=method, **column)
    with pytest.raises(sn.UnstableError, match="story is unstable"):
        sn.story_amplifier(Pstory="1000 kip", Pmf=0, H="10 kip", drift="1 in", L="100 in", method="LRFD")


def test_end_moments_and_their_amplification():
    factors = [float(sn.equivalent_moment_factor("-80 kip-ft", "40 kip-ft", way)) for way in ("single", "reverse")]
    assert factors == pytest.approx([0.8, 0.4])
    forces = sn.second_order_forces(Mnt="90 kip-ft", Mlt="-20 kip-ft", B1=1.1, B2=1.5, Pnt="100 kip", Plt="10 kip")
    assert (forces["M_r"].m, forces["P_r"].m) == pytest.approx((69, 115))


def test_axial_force_alone_is_not_halved():
    assert sn.beam_column("W14x99", Pr="113 kip", method="LRFD", **LENGTHS).ratio == pytest.approx(0.1, abs=1e-3)


def test_the_two_planes_apart():
    loads = {"Pr": "300 kip", "Mrx": "250 kip-ft", "Cb": 1.67, "method": "LRFD", **LENGTHS}
    apart = sn.beam_column("W14x68", rule="H1.3", **loads)
    P_x, P_y = (sn.compression("W14x68", *lengths).lrfd.m for lengths in (("14 ft", 0), (0, "14 ft")))
    in_plane = 300 / P_x + 8 / 9 * 250 / (0.9 * 50 * 115 / 12)
    sideways = 300 / P_y * (1.5 - 0.5 * 300 / P_y) + (250 / (1.67 * sn.flexure("W14x68", "14 ft").lrfd.m)) ** 2
    assert [row.required for row in apart._rows()] == pytest.approx([in_plane, sideways])
    assert apart.ratio < sn.beam_column("W14x68", **loads).ratio
    assert not sn.beam_column("W14x68", rule="H1.3", **loads | {"Pr": "850 kip", "Mrx": "1 kip-ft", "Lcy": "40 ft"})
    with pytest.raises(sn.NotCoveredError, match="compact"):
        sn.beam_column("W14x90", rule="H1.3", **loads)


def test_an_angle_adds_its_stresses_with_their_signs():
    """A moment about x alone compresses the upright toe and bends the angle equally about both principal axes."""
    w, z = (
        sn.flexure("L4x4x1/4", "6 ft", axis=axis, toe="compression", steel="A36").lrfd.m for axis in ("major", "minor")
    )
    angle, share = {"Lb": "6 ft", "method": "LRFD", "steel": "A36"}, 2 / math.sqrt(2)
    bent = sn.beam_column("L4x4x1/4", Pr=0, Mrx="2 kip-ft", **angle)
    assert (bent.ratio, bent.governs) == (
        pytest.approx(share / w + share / z),
        "combined stress at the toe of the long leg",
    )
    pulled = sn.beam_column("L4x4x1/4", Pr="-30 kip", Mrx="2 kip-ft", **angle)
    assert (pulled.ratio, pulled.governs) == (
        pytest.approx(30 / (0.9 * 36 * 1.93) + share / z),
        "combined stress at the heel",
    )


def test_the_principal_moments_of_an_unequal_angle_give_the_stress_of_beam_theory():
    angle = sn.shape("L6x4x1/2")
    check = sn.beam_column(angle, Pr=0, Mrx="3 kip-ft", Mry="1 kip-ft", Lb=0, method="LRFD", steel="A36")
    Ix, Iy, x, y = angle.Ix.m, angle.Iy.m, 0.25 - angle.x.m, 6 - angle.y.m
    Ixy = -math.sqrt(Ix * Iy - angle.Iw.m * angle.Iz.m)
    stress = ((36 * Iy - 12 * Ixy) * y + (12 * Ix - 36 * Ixy) * x) / (Ix * Iy - Ixy**2)
    assert (check["M_rw"] / angle.SwC + check["M_rz"] / angle.SzC).m_as("ksi") == pytest.approx(stress, rel=0.02)


def test_holes_under_tension_and_bending():
    holes = {"flange_holes": 2, "bolt": "7/8 in", "An": "12.42 in^2", "U": 1}
    check = sn.beam_column("W18x50", Pr="-100 kip", Mrx="200 kip-ft", Lb=0, method="LRFD", **holes)
    rupture = 0.9 * 65 * (7.5 - 2) / 7.5 * 88.9 / 12
    assert check.ratio == pytest.approx(100 / (0.75 * 65 * 12.42) + 200 / rupture)
    assert "Eq. H4-1" in str(check)


@pytest.mark.parametrize("edition", [*UNIFIED, "LRFD-1999"])
def test_the_selection_is_the_first_that_passes(edition):
    loads = {"Pr": "300 kip", "Mrx": "120 kip-ft", "Cmx": 1, "method": "LRFD", "edition": edition, **LENGTHS}
    chosen = sn.select_beam_column("W10", **loads)
    assert chosen.check.ok
    assert "Eq. H1-1a" in str(chosen)
    assert not sn.beam_column(max((s for s in sn.shapes("W10") if s.A < chosen.shape.A), key=lambda s: s.A), **loads)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"Lcy": None}, "needs both Lcx and Lcy"),
        ({"Pr": 100}, "Pr needs a unit"),
        ({"Pr": 0, "Mrx": 0}, "all zero"),
        ({"Cmx": 0.1}, "Cm cannot be under"),
        ({"Pr": "-5 kip", "Mrx": 0, "flange_holes": 2, "bolt": "1 in"}, "net area"),
        ({"B1": 1.1}, "not an option"),
        ({"Pr": "-5 kip", "An": "9 in^2"}, "shear lag"),
    ],
)
def test_bad_input(changes, message):
    with pytest.raises(sn.InputError, match=message):
        sn.beam_column("W14x99", **{"Pr": "100 kip", "Mrx": "9 kip-ft", "method": "LRFD", **LENGTHS} | changes)


EI, HEIGHT = 0.8 * 29000 * 484, 336
COLUMN = {"A": (0, 0), "B": (0, HEIGHT * inch)}


@pytest.mark.parametrize(("method", "alpha"), [("LRFD", 1), ("ASD", 1.6)])
@pytest.mark.parametrize("P", [50, 100, 130])
def test_a_cantilever_against_the_exact_solution(method, alpha, P):
    loads = [sn.joint_load("B", P * kip), sn.joint_load("B", "1 kip", direction="left")]
    result = sn.direct_analysis(sn.Frame(COLUMN, {"A-B": "W14x48"}, {"A": "fixed"}, loads), method=method)
    u = HEIGHT * math.sqrt(alpha * P / EI)
    assert result.M_max("A-B").m_as("kip*in") == pytest.approx((1 + 0.002 * P) * HEIGHT * math.tan(u) / u, rel=2e-3)
    assert result.buckling_factor == pytest.approx((math.pi / 2 / u) ** 2, rel=1e-3)


@pytest.mark.parametrize("hinges", [None, {"A-B": "both"}])
@pytest.mark.parametrize("P", [150, 300, 450])
def test_a_pinned_beam_column_against_the_exact_solution(P, hinges):
    loads = [sn.joint_load("B", P * kip), sn.member_load("A-B", "0.2 klf", direction="right")]
    frame = sn.Frame(COLUMN, {"A-B": "W14x48"}, {"A": "pin", "B": "wall roller"}, loads, hinges=hinges)
    result, share = sn.direct_analysis(frame, method="LRFD"), max(0.5, P / (50 * 14.1))
    tau = result.tau_b["A-B"]
    assert tau == pytest.approx(4 * share * (1 - share), rel=0.02)  # the web is a little slender
    u = HEIGHT / 2 * math.sqrt(P / (EI * tau))
    exact = 0.2 / 12 * HEIGHT**2 / 8 * 2 * (1 / math.cos(u) - 1) / u**2
    assert result.M_max("A-B").m_as("kip*in") == pytest.approx(exact, rel=5e-3)


def leaning(P, Q):
    joints = COLUMN | {"C": (20 * ft, HEIGHT * inch), "D": (20 * ft, 0)}
    members, loads = (
        {"A-B": "W14x48", "B-C": "W14x730", "D-C": "W14x90"},
        [sn.joint_load("B", P * kip), sn.joint_load("C", Q * kip)],
    )
    return sn.Frame(joints, members, {"A": "fixed", "D": "pin"}, loads, hinges={"B-C": "both", "D-C": "both"})


def test_a_leaning_column_against_the_exact_solution():
    P, Q = 60, 90
    u = HEIGHT * math.sqrt(P / EI)
    flexibility = HEIGHT / P * (math.tan(u) / u - 1)
    shear = 0.002 * (P + Q) / (1 - Q * flexibility / HEIGHT)
    result = sn.direct_analysis(leaning(P, Q), method="LRFD")
    assert result.M_max("A-B").m_as("kip*in") == pytest.approx(shear * HEIGHT * math.tan(u) / u, rel=5e-3)
    assert "either way" in str(result)
    check = result.check("A-B", Lb="14 ft", L_out="14 ft")
    assert (check["P_r"].m, check.parts["compression"]["L_cx"].m) == pytest.approx((P, 28), rel=1e-3)


def test_a_frame_past_its_buckling_load_is_unstable():
    with pytest.raises(sn.UnstableError, match="frame is unstable"):
        sn.direct_analysis(leaning(60, 300), method="LRFD")


def test_a_hinge_has_no_moment_and_a_leaning_column_is_a_plain_column():
    result = sn.direct_analysis(leaning(60, 100), method="LRFD")
    assert (result.M_max("D-C").m, result.moment("A-B", HEIGHT * inch).m) == (0, 0)
    plain = sn.compression("W14x90", "28 ft", "28 ft").check("100 kip", "LRFD")
    assert result.check("D-C", Lb="28 ft", L_out="28 ft").ratio == pytest.approx(plain.ratio)


def test_a_joint_that_braces_nothing_does_not_shorten_a_column_and_the_lean_cannot_help():
    joints, members = COLUMN | {"M": (0, 14 * ft)}, {"A-M": "W14x48", "M-B": "W14x48"}
    loads = [sn.joint_load("B", "200 kip"), sn.joint_load("M", "1 kip", direction="right")]
    frame = sn.Frame(joints, members, {"A": "pin", "B": "wall roller"}, loads)
    result = sn.direct_analysis(frame, method="LRFD")
    with pytest.raises(sn.InputError, match="L_in"):
        result.check("A-M", Lb="5 ft", L_out="5 ft")
    assert result.check("A-M", Lb="5 ft", L_out="5 ft", L_in="28 ft").parts["compression"]["L_cx"].m == 28
    with pytest.raises(sn.InputError, match="must add"):
        sn.direct_analysis(frame, method="LRFD", lean="left")


def test_shears_on_a_round_tube_combine():
    tube = {"Tr": "100 kip-in", "Lb": 0, "method": "LRFD", "steel": "A500C"}
    both = sn.combined_torsion("HSS6x.25", Vr="30 kip", Vr_minor="40 kip", **tube)
    assert both.ratio == pytest.approx(sn.combined_torsion("HSS6x.25", Vr="50 kip", **tube).ratio)
