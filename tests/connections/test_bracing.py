import math

import pytest
from support.published import assert_matches, published

import steelnb as sn
from steelnb.errors import MisfitError

GRADE_50 = "A572 Gr. 50"
# Design Guide 29, Example 5.1. The offset puts the Whitmore section 9.76 in. from the beam, as it is drawn there.
GUIDE = {
    **{"brace": "2L8x6x1LLBB", "beam": "W21x83", "support": "W14x90", "Pr": "840 kip", "method": "LRFD"},
    **{"angle": "47.2 deg", "t": "1 in", "length": "32.25 in", "height": "23.25 in", "offset": "24 in"},
    **{"bolt": sn.bolt("7/8 in", "A325-X"), "rows": 7, "pitch": "3 in", "lines": 2, "gage": "3 in"},
    **{"end": "1.5 in", "edge": "2 in", "weld": "7/16 in", "support_weld": "3/8 in"},
    **{"end_plate": "PL1x10", "support_rows": 7, "support_gage": "5.5 in", "Vr": "50 kip", "transfer": "100 kip"},
    **{"beam_rows": 6, "web_weld": "7/16 in", "steel": "A36", "plate_steel": GRADE_50, "edition": "360-10"},
}
TUBE = {
    **{"brace": "HSS6x6x3/8", "beam": "W18x50", "support": "W14x90", "Pr": "200 kip", "method": "LRFD"},
    **{"angle": "45 deg", "t": "5/8 in", "length": "22 in", "height": "20 in", "offset": "19 in", "Vr": "20 kip"},
    **{"brace_weld": "1/4 in", "lap": "12 in", "weld": "1/4 in", "support_weld": "1/4 in"},
    **{"steel": "A500 Gr. C", "plate_steel": GRADE_50},
}


def guide(**changes):
    return sn.gusset_connection(**GUIDE | changes)


def tube(**changes):
    return sn.gusset_connection(**TUBE | changes)


def forces(**changes):
    return sn.uniform_force(**{"Pr": "200 kip", "angle": "55 deg", "eb": "12 in", "ec": "7 in"} | changes)


def kips(quantity):
    return quantity.m_as("kip")


def test_the_published_forces():
    (entry,) = published("bracing UFM")
    given = entry["given"]
    sizes = {name: given[name] for name in ("eb", "ec", "beta")}
    found = sn.uniform_force(given["P"], given["theta_from_vertical"], **sizes, edition=entry["edition"])
    for name, printed in entry["expected"].items():
        assert_matches(found[name], printed)
        assert_matches(guide()[name], printed)


def test_a_brace_to_a_columns_web():
    found = sn.uniform_force("200 kip", "45 deg", eb="11.8 in", ec=0, beta="12 in", edition="LRFD-1999")
    vertical = 200 / math.sqrt(2)
    expected = [23.8, vertical * 12 / 23.8, vertical * 11.8 / 23.8, 0, vertical]
    assert [found[name].m for name in ("alpha", "V_c", "V_b", "H_c", "H_b")] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("case", "printed"),
    [
        ({"beta": "3 in"}, {"alpha": "16.1 in", "V_c": 26.7, "H_b": 143, "V_b": 105, "V_bc": 149, "H_bc": 26}),
        ({"work_point": "corner", "angle": "49.8 deg"}, {"V_c": 126, "H_b": 149, "V_bc": 44, "M_beam": "147 kip-ft"}),
        ({"beta": "10.5 in", "delta_Vb": "all"}, {"V_c": 132, "H_b": 143, "V_bc": 44, "M_b": "141 kip-ft"}),
        ({"beta": 0}, {"alpha": "12.8 in", "H_b": 143, "V_b": 132, "V_bc": 176}),
    ],
)
@pytest.mark.source("AISC Design Examples v13", "II.C-3")
def test_the_four_cases_of_design_example_II_C_3_of_version_13(case, printed):
    given = {"angle": f"{math.degrees(math.atan(12 / 11.0625))} deg", "Vr": "44 kip", "transfer": "26 kip"}
    found = sn.uniform_force("195 kip", eb="11.8 in", ec=0, edition="360-05", **given | case)
    for name, figure in printed.items():
        assert_matches(found[name], figure if isinstance(figure, str) else f"{figure} kip")


@pytest.mark.source("AISC Design Examples v13", "chevron brace")
def test_special_case_3_in_the_chevron_brace_of_design_examples_13():
    found = sn.uniform_force("158 kip", "48 deg", eb="8.85 in", ec=0, beta=0)
    for name, printed in {"alpha": "9.83 in", "H_b": "118 kip", "V_b": "105 kip"}.items():
        assert_matches(found[name], printed)


@pytest.mark.parametrize(
    "case",
    [
        {"beta": "10 in"},
        {"alpha": "20 in"},
        {"alpha": "15 in", "beta": "10 in"},
        {"alpha": "30 in", "beta": "10 in", "delta_Vb": "25 kip"},
        {"beta": "10 in", "delta_Vb": "all"},
        {"beta": 0},
        {"alpha": "14 in", "beta": 0},
        {"alpha": "14 in", "beta": 0, "angle": "20 deg"},
    ],
)
def test_the_gusset_and_the_beam_are_in_equilibrium(case):
    found = forces(**case, Vr="30 kip", transfer="40 kip")
    Hb, Vb, Mb, Hc, Vc, a, b = (found[name].m for name in ("H_b", "V_b", "M_b", "H_c", "V_c", "alpha_bar", "beta"))
    theta = found["theta"].m_as("rad")
    assert (Hb + Hc, Vb + Vc) == pytest.approx((200 * math.sin(theta), 200 * math.cos(theta)))
    assert Vb * (7 + a) - Hb * 12 + Vc * 7 - Hc * (12 + b) + Mb == pytest.approx(0, abs=1e-9)
    assert (found["V_bc"].m, found["H_bc"].m) == pytest.approx((Vb + 30, Hc + 40))
    if "delta_Vb" not in case:
        assert Hb * 12 - Vb * a - Mb == pytest.approx(found["M_bc"].m if "M_bc" in found else 0, abs=1e-9)


def test_special_cases_1_and_2():
    found, H, V = forces(work_point="corner"), 200 * math.sin(math.radians(55)), 200 * math.cos(math.radians(55))
    names = ("H_b", "V_c", "V_b", "H_c", "M_beam", "M_col")
    assert [found[name].m for name in names] == pytest.approx([H, V, 0, 0, 12 * H, 7 * V])
    assert forces(beta="10 in", delta_Vb="all")["V_c"].m == pytest.approx(V)
    assert "Gusset to beam" in found._repr_markdown_()


@pytest.mark.parametrize(("method", "Pr", "index"), [("LRFD", "840 kip", 0), ("ASD", "560 kip", 1)])
@pytest.mark.source("AISC Design Guide 29", "Example 5.1")
def test_example_5_1_of_design_guide_29(method, Pr, index):
    joint = guide(method=method, Pr=Pr, Vr=("50 kip", "33.3 kip")[index], transfer=("100 kip", "66.7 kip")[index])
    found = {**joint.checks, **joint.limit_states}
    for name, printed in {
        "brace: tensile yielding": (849, 565),
        "brace: tensile rupture": (879, 586),
        "block to the toes of the angles": (938, 625),
        "bolts in the brace": (856, 571),
        "block in the gusset": (855, 570),
        "Whitmore section in tension: tensile yielding": (968, 644),
        "gusset at the beam, in shear: shear yielding": (945, 630),
        "beam: web local yielding": (897, 598),
        "beam: web local crippling": (766, 511),
        "one bolt beside the gusset, at the end plate": (24.2, 16.1),
        "beam in shear": (331, 220),
        "column in shear": (185, 123),
    }.items():
        assert_matches(found[name].available, f"{printed[index]} kip")
    flange = found["one bolt beside the gusset, at the column flange"]
    assert_matches(flange["t_c"], "1.07 in")
    # The Guide squares its rounded t_c.
    assert_matches(flange.available * (flange["t_c"].m / 1.07) ** 2, ("18.0 kip", "12.0 kip")[index])
    assert_matches(found["Whitmore section in tension"]["l_beyond"], "4.70 in")
    assert_matches(found["Whitmore section in compression"]["Lc_r"], "16.9")
    assert_matches(7 * found["welds to the beam"].ratio, ("6.20", "6.17")[index])
    assert_matches(6 * found["welds to the end plate"].ratio, ("5.08", "5.07")[index])
    assert all(
        check.ok for name, check in joint.checks.items() if not ("beside the beam" in name or "beam web" in name)
    )


@pytest.mark.parametrize(("method", "scale", "index"), [("LRFD", 1, 0), ("ASD", 1.5, 1)])
@pytest.mark.source("AISC Design Guide 29", "Example 5.1")
def test_its_joint_between_the_beam_and_the_column(method, scale, index):
    # The Guide takes 55.9 kips from the transfer force for the frame's distortion.
    loads = {name: f"{size / scale} kip" for name, size in (("Pr", 840), ("Vr", 50), ("transfer", 100 - 55.9))}

    def with_bolts(grade, plate):
        return guide(method=method, bolt=sn.bolt("7/8 in", grade), end_plate=plate, **loads).checks

    name = "one bolt beside the beam, at the end plate"
    assert_matches(with_bolts("A325-X", "PL1x10")[name]["T_c"], ("17.5 kip", "11.7 kip")[index])
    thin = with_bolts("A490-X", "PL5/8x10")[name]
    assert_matches(thin["t_c"], "1.19 in")
    assert_matches(thin.available * (thin["t_c"].m / 1.19) ** 2, ("14.2 kip", "9.46 kip")[index])  # it squares that
    checks = with_bolts("A490-X", "PL3/4x10")
    assert_matches(checks[name].required, ("18.3 kip", "12.2 kip")[index])
    assert_matches(checks[name].available, ("20.4 kip", "13.6 kip")[index])
    flange = checks["one bolt beside the beam, at the column flange"]
    assert_matches(flange["t_c"], ("1.20 in", "1.21 in")[index])
    assert_matches(flange.available * (flange["t_c"].m / 1.20) ** 2, ("18.0 kip", "12.0 kip")[index])  # in both methods
    assert_matches(7 * checks["welds on the beam web"].ratio, ("6.38", "6.34")[index])


def test_the_rest_of_the_joint_with_the_column():
    joint = guide()
    V, H, area = kips(joint["V_bc"]), kips(joint["H_bc"]), 21.4 * 0.515
    assert_matches(joint["H_bc"], "276 kip")
    together = (H / (45 * area)) ** 2 + (V / (0.45 * 65 * area)) ** 4
    assert joint.checks["beam web at the end plate"].ratio == pytest.approx(together)
    block = 0.75 * 65 * 2 * (0.6 * (16.5 - 5.5) + 2.25 - 0.5)
    assert joint.checks["blocks beside the beam"].ratio == pytest.approx(V / block)
    yielding = joint.limit_states["column at the beam: web local yielding"]
    assert yielding.ratio == pytest.approx(H / (50 * 0.44 * (5 * 1.31 + 18)))
    assert "is not checked" not in str(joint)


def test_the_two_groups_do_not_share_any_of_the_end_plate():
    checks = guide(end="3.5 in", rows=6, height="23 in", length="32 in").checks
    assert checks["end plate beside the gusset"]["l"].m == pytest.approx(18 + 2 * (11.875 - 9))
    assert checks["end plate beside the beam"]["l"].m == pytest.approx(21.4)


def test_a_beam_with_no_shear_pulls_square_on_its_welds():
    joint = guide(Vr=0, delta_Vb="all")
    strength = 0.75 * 42 * 2 * 0.707 * 7 / 16 * 18 * 1.5
    assert joint.checks["welds on the beam web"].ratio == pytest.approx(kips(joint["H_bc"]) / strength)


@pytest.mark.parametrize(("edition", "p"), [("360-10", 2 * 2.25), ("360-22", 1.5 + 2.5)])
def test_a_bolt_pries_only_on_its_tributary_length(edition, p):
    layout = {"rows": 4, "support_rows": 4, "beam_rows": 3, "pitch": "5 in", "offset": "27 in", "edition": edition}
    bolt = guide(**layout, end="2.25 in" if edition == "360-10" else "1.5 in")
    assert bolt.checks["one bolt beside the gusset, at the end plate"]["p"].m == pytest.approx(p)


@pytest.mark.parametrize("edition", ["LRFD-1999", "360-05", "360-22"])
@pytest.mark.parametrize(("rows", "gages"), [(4, [6.5]), (3, [4, 6.5]), (4, [2, 4.5, 7]), (6, [2, 4.5])])
def test_bolted_angles_agree_with_the_search_over_every_path(edition, rows, gages):
    bolt, places = sn.bolt("3/4 in", "A325-N"), [f"{gage} in" for gage in gages]
    layout = {"bolt": bolt, "rows": rows, "pitch": "3 in", "end": "1.5 in", "edge": f"{8 - gages[-1]} in"}
    layout |= {"lines": len(gages), "gage": "2.5 in" if gages[1:] else None, "offset": f"{45 - 3 * rows} in"}
    sizes = {"length": "32 in", "height": "30 in", "brace_weld": None, "lap": None}
    checks = tube(brace="2L8x6x1/2LLBB", steel="A36", edition=edition, **layout, **sizes).checks
    holes = sn.bolted("3/4 in", long_leg=sn.hole_lines(places, count=rows, pitch="3 in", end="1.5 in"))
    searched = sn.tension("2L8x6x1/2LLBB", holes, steel="A36", edition=edition)
    blocks = min(kips(check.available) for name, check in checks.items() if "angle" in name)
    assert blocks == pytest.approx(kips(searched.limit_state("block shear").lrfd))
    assert checks["brace"]["A_e"].m == pytest.approx(searched["A_e"].m)


def test_the_blocks_in_the_angles():
    layout = {"brace": "2L8x8x1/2", "rows": 2, "lines": 3, "gage": "2.5 in", "edge": "1.25 in", "offset": "38 in"}
    checks = guide(**layout, compression=0).checks
    plane = 0.6 * 36 * 4.5  # which is less than 0.6 * 58 * 3
    for name, nominal in {
        "block to the toes of the angles": plane + 58 * (6.25 - 2.5),
        "block between the lines in the angles": 2 * plane + 58 * (5 - 2),
        "two blocks in each angle": 3 * plane + 58 * (3.75 - 1.5),
    }.items():
        assert kips(checks[name].available) == pytest.approx(0.75 * nominal)


@pytest.mark.source("AISC Design Guide 29", "Example 5.1")
def test_its_thinner_end_plate():
    joint = guide(end_plate="PL5/8x10", length="33 in")
    assert_matches(joint.checks["one bolt beside the gusset, at the end plate"].available, "16.0 kip")
    assert_matches(joint["V_bc"], "319 kip")


def test_the_sum_on_an_edge():
    # The Guide prints 0.0829 from yielding alone. Here shear rupture, which is the weaker in this steel, is used.
    expected = (269 / (0.9 * 50 * 31.5)) ** 2 + (440 / (0.75 * 0.6 * 65 * 31.5)) ** 4
    assert guide().checks["gusset at the beam"].ratio == pytest.approx(expected, rel=0.01)


@pytest.mark.source("AISC Design Examples v16.0", "II.C-1")
def test_the_welded_angles_of_design_example_II_C_1():
    joint = tube(brace="2L4x3-1/2x3/8LLBB", steel=GRADE_50, Pr="168 kip", t="1/2 in", lap="8 in", offset="23 in")
    assert_matches(8 * joint.checks["welds on the brace"].ratio, "7.54")
    assert_matches(joint.limit_states["brace: tensile rupture"].available, "212 kip")
    assert_matches(joint.limit_states["Whitmore section in tension: tensile yielding"].available, "297 kip")


@pytest.mark.source("AISC LRFD Manual, 3rd ed.", "Part 13, brace")
def test_the_angles_of_the_1999_manual():
    joint = tube(
        **{"brace": "2L4x4x3/4", "steel": "A36", "Pr": "259 kip", "edition": "LRFD-1999", "brace_weld": None},
        **{"bolt": sn.bolt("7/8 in", "A325-N"), "rows": 6, "pitch": "3 in", "end": "1.5 in", "edge": "1.5 in"},
        **{"lap": None, "length": "24 in"},
    )
    assert_matches(joint.limit_states["brace: tensile yielding"].available, "353 kip")
    assert_matches(joint.checks["brace"]["A_e"], "8.46 in^2")
    assert kips(joint.limit_states["brace: tensile rupture"].available) == pytest.approx(0.75 * 58 * 8.46, rel=0.01)
    areas = {"Agv": "26.5 in^2", "Anv": "16.5 in^2", "Agt": "6.5 in^2", "Ant": "5.5 in^2"}
    assert_matches(sn.block_shear(**areas, steel="A36", edition="LRFD-1999").lrfd, "606 kip")


@pytest.mark.parametrize("changes", [{}, {"delta_Vb": "all"}])
def test_a_moment_reaches_the_weld_the_gusset_and_the_web(changes):
    joint = tube(**changes)
    l, alpha, beta = 21.25, 12.375, 10.375
    share = 200 / math.hypot(alpha + 7, beta + 9)
    H, N, M = alpha * share, 9 * share, 9 * share * (alpha - 11.375)
    N, M = (0, M + N * 11.375) if changes else (N, M)
    high, low = (math.hypot(N + sign * 4 * M / l, H) for sign in (1, -1))
    gain = 1 + 0.5 * ((N + 4 * M / l) / high) ** 1.5
    weld = max(high, 1.25 * (high + low) / 2) / (2 * 0.75 * 42 * 0.707 * 0.25 * l * gain)
    area = 0.625 * l
    plate = M / (45 * area * l / 4) + (N / (45 * area)) ** 2 + (H / (0.45 * 65 * area)) ** 4
    assert joint.checks["welds to the beam"].ratio == pytest.approx(weld)
    assert joint.checks["gusset at the beam"].ratio == pytest.approx(plate)
    assert kips(joint.checks["beam"].required) == pytest.approx(N + 4 * M / l)
    # Moving the shear to the column relieves the beam's end, and not the beam under the gusset.
    assert kips(joint.checks["beam in shear"].required) == pytest.approx(20 + (2 * M / l if changes else N))
    assert kips(joint.checks["column in shear"].required) == pytest.approx(7 * share)


def test_a_gusset_on_the_beam_alone_sways():
    joint = tube(support_weld=None, to="web", length="28 in")
    slenderness = 1.2 * (19 - 9 * math.sqrt(2)) / (0.625 / math.sqrt(12))
    width = 3 + 12 / math.sqrt(3) + 19 - 9 * math.sqrt(2)  # the beam cuts the lower half short
    stress = 50 * 0.658 ** (50 * slenderness**2 / (math.pi**2 * 29000))
    assert kips(joint.checks["Whitmore section in compression"].available) == pytest.approx(
        0.9 * stress * 0.625 * width
    )
    assert not [name for name in joint.checks if "column" in name]
    assert "block to the gusset's free edge" in joint.checks


def test_a_free_edge_cuts_the_whitmore_section_and_opens_a_block():
    joint = tube(offset="32 in", length="27 in", height="25 in", lap="10 in", K=1.0)
    side = 34 * math.sqrt(2) - 32  # from the work line to the top edge, and to the right one
    block = 0.75 * 0.625 * (0.6 * 50 * 10 + 65 * (side + 3))
    assert kips(joint.checks["block to the gusset's free edge"].available) == pytest.approx(block)
    assert joint.checks["Whitmore section in compression"]["L_c"].m == pytest.approx(32 - 9 * math.sqrt(2))


def test_only_the_sense_that_is_given_is_checked():
    assert "Whitmore section in compression" not in tube(compression=0).checks
    pushed = tube(Pr=0, compression="150 kip", brace="HSS6.000x0.375")
    assert not {"brace", "block in the gusset", "Whitmore section in tension"} & set(pushed.checks)
    assert kips(pushed.checks["welds on the brace"].required) == 150
    assert "brace" not in guide(Pr=0, compression="150 kip").checks


def test_a_work_point_at_the_corner_leaves_the_edges_in_shear():
    joint = tube(work_point="corner", offset="8 in", length="20 in", brace="HSS6x4x3/8")
    assert not {"beam", "column", "gusset at the beam"} & set(joint.checks)
    assert kips(joint.checks["welds to the column"].required) == pytest.approx(1.25 * 200 / math.sqrt(2))


def test_an_end_plate_on_a_web_has_no_tension_and_one_on_a_flange_loses_clamping():
    bolt = sn.bolt("7/8 in", "A325-SC")
    assert not [name for name in guide(to="web", length="36 in", transfer=0).checks if "one bolt" in name]
    passed_on = guide(to="web", length="36 in")
    assert [name for name in passed_on.checks if "one bolt" in name] == ["one bolt beside the beam, at the end plate"]
    assert "A member behind it" in " ".join(passed_on.advice)
    assert "must be cut" in " ".join(tube(to="web", length="28 in", support="W8x31").advice)
    joint = guide(bolt=bolt)
    slip = 0.3 * (1.13 * 39 * 14 - kips(joint["H_c"]))
    assert kips(joint.checks["bolts beside the gusset, before they bear"].available) == pytest.approx(slip)


@pytest.mark.parametrize(
    ("build", "error", "message"),
    [
        (forces, sn.InputError, "Give alpha, beta"),
        (lambda: forces(beta="9 in", work_point="corner"), sn.InputError, "or neither"),
        (lambda: forces(beta="9 in", angle="90 deg"), sn.InputError, "from the vertical"),
        (lambda: forces(beta="9 in", angle=45), sn.InputError, "needs a unit"),
        (lambda: forces(beta="2 in", angle="10 deg"), MisfitError, "Make beta larger"),
        (lambda: forces(alpha="2 in"), MisfitError, "Make alpha larger"),
        (lambda: forces(beta=0, delta_Vb="all"), sn.InputError, "one special case"),
        (lambda: forces(beta="9 in", delta_Vb="99 kip"), sn.InputError, "more than V_b"),
        (lambda: tube(offset="14 in"), MisfitError, "runs into the beam"),
        (lambda: tube(lap="20 in"), MisfitError, "runs off the gusset"),
        (lambda: tube(length="40 in"), MisfitError, "shorten the gusset's length"),
        (lambda: tube(clip="20 in"), MisfitError, "clip"),
        (lambda: tube(Pr=0), sn.InputError, "no force"),
        (lambda: tube(lap=None), sn.InputError, "lap must be given"),
        (lambda: tube(rows=3), sn.InputError, "rows has no use"),
        (lambda: tube(pitch="3 in"), sn.InputError, "pitch has no use"),
        (lambda: tube(brace="W8x31", steel=None), sn.NotCoveredError, "double angles and HSS"),
        (lambda: guide(brace="HSS8x8x1/2", steel="A500 Gr. B"), sn.NotCoveredError, "slotted"),
        (lambda: guide(edge=None), sn.InputError, "needs edge"),
        (lambda: guide(lines=1), sn.InputError, "gage has no use"),
        (lambda: guide(gage="5 in"), MisfitError, "flat leg"),
        (lambda: guide(support_rows=10), MisfitError, "beside the gusset"),
        (lambda: guide(beam_rows=7), MisfitError, "beside the beam"),
        (lambda: guide(beam_rows=None, web_weld=None), sn.InputError, "needs beam_rows, web_weld"),
        (lambda: tube(beam_rows=4), sn.InputError, "beam_rows has no use"),
        (lambda: guide(lines=4), sn.InputError, "lines"),
        (lambda: tube(angle="10 deg"), MisfitError, "Make height larger"),
        (lambda: guide(support_gage="3 in"), MisfitError, "support_gage"),
        (lambda: guide(edition="LRFD-1999"), sn.NotCoveredError, "Prying"),
    ],
)
def test_refusals(build, error, message):
    with pytest.raises(error, match=message):
        build()


@pytest.mark.parametrize("build", [guide, tube, lambda: tube(to="web", length="28 in", support_weld=None)])
def test_each_page_has_its_drawing_and_says_if_the_beams_end_is_left_out(build):
    joint = build()
    assert "Whitmore" in joint.drawing._repr_svg_()
    assert ("between the beam and the column is not checked" in joint._repr_markdown_()) == (build is not guide)


def test_the_summary_of_the_forces_has_each_interface():
    assert "Beam to column" in repr(forces(beta=0))
    assert "moment connection" in repr(forces(beta=0))


def on_a_short_weld(**changes):
    given = {"beam": "W14x48", "support": "W14x132", "Pr": "150 kip", "length": "24 in", "height": "22 in"}
    given |= {"offset": "21 in", "lap": "10 in", "weld": "5/16 in", "support_weld": "5/16 in", "Vr": "90 kip"}
    given |= {"end_plate": "PL3/4x9", "bolt": sn.bolt("1 in", "A490-X"), "pitch": "3 in", "end": "1.75 in"}
    return tube(**given | {"support_rows": 4, "support_gage": "5.5 in", "beam_rows": 3, "web_weld": "3/8 in"} | changes)


def test_the_beams_web_is_checked_along_its_weld():
    joint = on_a_short_weld()
    assert joint.governs == "beam web along the welds, in shear: shear rupture"
    assert joint.ratio == pytest.approx(kips(joint["V_bc"]) / (0.75 * 0.6 * 65 * 9 * 0.34))
    assert joint.ratio == pytest.approx(1.45, abs=0.005)


def test_the_web_along_its_weld_takes_the_axial_force_too():
    joint = on_a_short_weld(Vr="20 kip", transfer="100 kip")
    V, H, area = kips(joint["V_bc"]), kips(joint["H_bc"]), 9 * 0.34
    together = (H / (0.9 * 50 * area)) ** 2 + (V / (0.45 * 65 * area)) ** 4
    assert joint.checks["beam web along the welds"].ratio == pytest.approx(together)


def test_the_metal_under_each_edge_is_checked_along_its_welds():
    joint = on_a_short_weld()
    for name, length, t in (("beam flange", 23.25, 0.595), ("end plate beside the beam,", 9, 0.75)):
        assert kips(joint.checks[f"{name} along the welds"].available) == pytest.approx(0.45 * 65 * 2 * length * t)
