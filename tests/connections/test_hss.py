"""Chapter K. Where no example is published, the expected value is worked here from the section's printed sizes."""

from math import cos, exp, pi, radians, sin, sqrt

import pytest
from support.published import assert_matches, published

import steelnb as sn
from steelnb.errors import MisfitError, NotCoveredError

ENTRIES = {entry["id"]: entry for entry in published("HSS connections")}
EDITIONS, CONFIRMED = ("360-10", "360-16", "360-22"), ("360-10", "360-22")
STEEL, GRADE_B = sn.Steel("50 ksi", "65 ksi"), {"steel": "A500 Gr. B", "edition": "360-10"}
ROUND, PIPE, SQUARE = "HSS10.000x0.500", "HSS5.000x0.250", "HSS8x8x1/2"
T, T_B, GAMMA, ROOT = 0.465, 0.233, 10 / 0.93, sqrt(29_000 * 50)
S45, S60 = sin(radians(45)), sin(radians(60))
FACE, PUNCHING, UNEVEN = "chord plastification", "shear yielding (punching)", "local yielding from uneven load"
YIELDING, CRIPPLING, BUCKLING = (f"{name} of the sidewalls" for name in ("local yielding", "crippling", "buckling"))


def arm(shape, force=50, angle=90, **options):
    return sn.branch(shape, f"{force} kip", f"{angle} deg", **options)


def pair(first, second=None, angles=(45, 45), forces=(50, -50), **options):
    shapes = first, second or first
    return [arm(*each, **options) for each in zip(shapes, forces, angles, strict=True)]


def truss(chord, branches, method="LRFD", **options):
    return shown(sn.hss_truss_connection(chord, branches, method, **{"Pro": 0, "steel": STEEL} | options))


def moment(chord, branch, **options):
    options = {"Pro": 0, "Mro": 0, "steel": STEEL, "Mr_op": "40 kip-in"} | options
    return shown(sn.hss_moment_connection(chord, branch, "100 kip-in", "LRFD", **options))


def plate(hss, bar, kind, force=20, method="LRFD", **options):
    options = {"Pro": 0, "steel": STEEL, "plate_steel": STEEL} | options
    return shown(sn.hss_plate_connection(hss, bar, f"{force} kip", method, kind=kind, **options))


def cap(hss, thickness=0.5, force=50, **options):
    options = {"bearing": "1 in", "steel": STEEL} | options
    return shown(sn.hss_cap_plate(hss, f"{thickness} in", f"{force} kip", "LRFD", **options))


def shown(joint):
    assert "data:image/svg" in joint._repr_markdown_()
    return joint


def states(joint, part="branch"):
    """The available strengths of a part, in kips and inches."""
    found = {name: check.available for name, check in joint.limit_states.items() if name.startswith(f"{part}: ")}
    return {
        name.partition(": ")[2]: value.m_as("kip" if value.check("kip") else "kip*in") for name, value in found.items()
    }


def near(expected):
    return pytest.approx(expected, rel=1e-9)


def weld(joint, part="weld"):
    """The effective length or modulus of a 3/16 in. fillet, from its design strength."""
    return states(joint, part)["weld rupture"] / (0.75 * 42 * 0.707 * 3 / 16)


@pytest.mark.parametrize(("method", "force", "printed"), [("LRFD", -24, "35.2 kip"), ("ASD", -16, "23.4 kip")])
@pytest.mark.source("AISC Design Examples v16.0", "K.8")
def test_design_example_k8(method, force, printed):
    joint = plate("HSS6.000x0.375", "PL1/4x4", "longitudinal", force, method, steel="A500 Gr. C")
    assert_matches(joint.checks["HSS"].available, printed)
    assert_matches(joint.checks["HSS"].strength.nominal, "39.1 kip")
    assert_matches(joint["l_min"], "7.37 in")
    assert joint.ok


@pytest.mark.parametrize(
    ("method", "printed"), [("LRFD", ("65.0", "29.5", "131", "207")), ("ASD", ("43.3", "19.6", "87.6", "137"))]
)
@pytest.mark.source("AISC Design Examples v13", "K.8, K.9 and K.11")
def test_design_examples_k8_k9_and_k11_of_version_13(method, printed):
    """They were written to 360-05, whose equations 360-10 kept."""
    across = plate(SQUARE, "PL1/2x5.5", "transverse", method=method, plate_steel="A36", **GRADE_B)
    along = plate("HSS6.000x0.375", "PL1/4x4", "longitudinal", -16, method, **GRADE_B)
    capped = sn.hss_cap_plate("HSS8x8x1/4", "1/2 in", "54 kip", method, bearing="3.63 in", **GRADE_B)
    for check, figure in zip(
        (across.checks["HSS"], along.checks["HSS"], *capped.limit_states.values()), printed, strict=True
    ):
        assert_matches(check.available, f"{figure} kip")


@pytest.mark.source("AISC Design Guide 24, 1st ed., second hand", "Example 4.3")
def test_design_guide_24_example_4_3():
    """The flange of a W16X57, in the first edition."""
    joint = plate("HSS10x10x1/2", "PL0.715x7.12", "transverse", **GRADE_B)
    assert_matches(joint.checks["HSS"].available, "67.3 kip")
    assert list(states(joint, "HSS")) == [UNEVEN]


@pytest.mark.parametrize(
    ("method", "Pro", "Mro", "printed"),
    [("LRFD", 390, 90, ("0.808", "69.4", "112", "73.1")), ("ASD", 260, 60, ("0.753", "43.1", "74.7", "48.7"))],
)
@pytest.mark.source("AISC Design Guide 24, 2nd ed., second hand", "Example 6.3")
def test_design_guide_24_example_6_3(method, Pro, Mro, printed):
    """The same flange, in the second edition."""
    forces = {"Pro": f"{Pro} kip", "Mro": f"{Mro} kip-ft", "steel": "A500 Gr. C"}
    joint = plate("HSS10x10x1/2", "PL0.715x7.12", "transverse", method=method, **forces)
    found = states(joint, "HSS")
    # For the flange the guide keeps the factors of 360-10, where Section J4 has lower ones.
    found[UNEVEN] *= 0.95 / 0.90 if method == "LRFD" else 1.67 / 1.58
    for value, figure in zip((joint["Q_f"], found[FACE], found[PUNCHING], found[UNEVEN]), printed, strict=True):
        assert_matches(value, figure)


@pytest.mark.parametrize(("method", "printed"), [("LRFD", "78.6 kip"), ("ASD", "52.4 kip")])
@pytest.mark.source("AISC Design Guide 24, 2nd ed., second hand", "Example 6.1")
def test_design_guide_24_example_6_1(method, printed):
    """The second edition, which checks one wall."""
    joint = sn.hss_cap_plate("HSS8x8x1/4", "1/2 in", "60 kip", method, bearing="4.25 in", steel="A500 Gr. C")
    assert_matches(joint.checks["HSS"].available / 2, printed)


@pytest.mark.source("Steel Tube Institute, second hand", "Transverse Flange Plates (2025)")
def test_the_steel_tube_institutes_flange_plate():
    """Manor, Transverse Flange Plates, July 2025."""
    options = {"Pro": "500 kip", "Mro": "45 kip-ft", "cross": True, "weld": "1/4 in", "steel": "A500 Gr. C"}
    joint = plate("HSS12x8x1/2", "PL3/8x6.5", "transverse", **options)
    found = states(joint, "HSS") | states(joint, "weld")
    for name, printed in {UNEVEN: "79.1", FACE: "96.7", PUNCHING: "115.9", "weld rupture": "52.2"}.items():
        assert_matches(found[name], printed)
    assert_matches(states(plate("HSS12x8x1/2", "PL3/8x8", "transverse", **options), "HSS")[YIELDING], "179.6")


def test_the_published_through_plate():
    given, expected = (ENTRIES["360-10-through-plate"][key] for key in ("given", "expected"))
    joint = plate(given["shape"], "PL1/4x8", "through", angle=given["theta"], Pro=given["Pu_chord"], **GRADE_B)
    assert_matches(joint.checks["HSS"].available, expected["phiRn"])


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_published_k_connections(edition):
    given, expected = (ENTRIES["360-10-overlapped-K"][key] for key in ("given", "expected"))
    options, branches = GRADE_B | {"edition": edition}, pair(given["overlapping"], given["overlapped"])
    joint = truss(given["chord"], branches, overlap=float(given["Ov"]), **options)
    assert_matches(joint.checks["first branch"].available, expected["phiPn_i"])
    assert_matches(joint.checks["second branch"].available, expected["phiPn_j"])
    given, expected = (ENTRIES["360-10-gapped-K"][key] for key in ("given", "expected"))
    joint = truss(given["shape"], pair(given["branches"]), gap="3 in", Pro=given["Pu_chord"], **options)
    assert list(joint.limit_states) == [f"first branch: {FACE}", f"second branch: {FACE}"]
    assert_matches(joint.checks["second branch"].available, expected["phiPn_plastification"])


@pytest.mark.source("AISC Design Guide 24, 1st ed., second hand", "Example 8.3")
def test_the_published_cross_connection():
    entry, s = ENTRIES["360-10-cross-branch-yielding"], sin(radians(35))
    joint = truss(entry["given"]["chord"], arm("HSS8x6x3/8", 50, 35, flat=True), cross=True, **GRADE_B)
    assert_matches(joint.limit_states[f"branch: {UNEVEN}"].available, entry["expected"]["phiPn"])
    assert states(joint)[YIELDING] == near(2 * 46 * T_B * (7.5 * T_B + 6 / s) / s)
    # Design Guide 24, Example 8.3, has two such branches side by side, and gives each a half.
    assert_matches(joint.limit_states[f"branch: {BUCKLING}"].available / 2, "75.4 kip")
    assert joint.checks["chord in the gap"].required.m == near(50 * s)
    assert len(states(joint)) == 3


@pytest.mark.parametrize("edition", EDITIONS)
def test_round_y_and_cross_connections(edition):
    U = 200 / (50 * 13.9) + 120 / (50 * 31.7)
    Q_f, forces = 1 - 0.3 * U * (1 + U), {"Pro": "200 kip", "edition": edition}
    punching = 0.95 * 0.6 * 50 * T * pi * 5 * (1 + S60) / (2 * S60**2)
    joint = truss(ROUND, arm(PIPE, 50, 60), Mro="120 kip-in", **forces)
    assert states(joint) == near({FACE: 0.9 * 50 * T**2 * 7.0 * GAMMA**0.2 * Q_f / S60, PUNCHING: punching})
    joint = truss(ROUND, arm(PIPE, 50, 60), cross=True, Mro="-120 kip-in", **forces)
    assert states(joint)[FACE] == near(0.9 * 50 * T**2 * 5.7 / 0.595 * Q_f / S60)
    assert list(states(truss(ROUND, arm("HSS10.000x0.375"), edition=edition))) == [FACE]


@pytest.mark.parametrize(("layout", "g"), [({"gap": "1 in"}, 1), ({"overlap": 0.5}, -0.5 * 5 / S45)])
def test_a_round_k_connection_goes_by_its_compression_branch(layout, g):
    joint = truss(ROUND, pair(PIPE, "HSS6.000x0.250", (45, 50), (-50, 50)), "ASD", **layout)
    Q_g, s = GAMMA**0.2 * (1 + 0.024 * GAMMA**1.2 / (exp(0.5 * g / T - 1.33) + 1)), sin(radians(50))
    normal = 50 * T**2 * (2 + 11.33 * 0.6) * Q_g / 1.67
    assert states(joint, "first branch")[FACE] == near(normal / S45)
    assert states(joint, "second branch")[FACE] == near(normal / s)
    assert (PUNCHING in states(joint, "first branch")) == (g > 0)
    between = 2.5 / S45 + g + 3 / s  # the center lines at the face, which close by cot + cot for each inch of depth
    assert joint["e"].m == near(between / (1 + cos(radians(50)) / s) - 5)


def test_the_chord_stress_function():
    def Q_f(U, edition="360-22", method="LRFD", **options):
        joint = truss(SQUARE, arm("HSS3x3x1/4"), method, Pro=f"{U * 675} kip", edition=edition, **options)
        return joint["Q_f"].m

    assert [Q_f(-0.9), Q_f(0.1), Q_f(0.6), Q_f(1.0)] == near([1, 1, 0.66, 0.4])
    assert Q_f(0.36, method="ASD") == near(0.66)
    assert Q_f(1.0, "360-10") == near(1.3 - 0.4 / 0.375)
    assert Q_f(0.3, Mro="-60 kip-ft") == 1
    with pytest.raises(NotCoveredError, match="has not yielded"):
        Q_f(1.01)
    with pytest.raises(NotCoveredError, match="no strength"):
        truss(SQUARE, arm("HSS2x2x1/4"), Pro="600 kip", edition="360-10")
    for edition in EDITIONS:
        gapped = truss(SQUARE, pair("HSS4x4x1/4"), gap="2 in", Pro="540 kip", edition=edition)
        assert states(gapped, "first branch")[FACE] == near(0.9 * 50 * T**2 * 4.9 * sqrt(4 / T) * 0.66 / S45)


def test_an_open_end_halves_the_strength():
    def strength(chord, shape, end):
        return truss(chord, arm(shape), end=end and f"{end} in").checks["branch"].available.m

    for chord, shape, least in ((ROUND, PIPE, 10), (SQUARE, "HSS6x6x1/4", 4), (SQUARE, "HSS7x7x1/4", 8)):
        whole = strength(chord, shape, None)
        assert (strength(chord, shape, least), strength(chord, shape, least - 0.1)) == near((whole, whole / 2))
    whole, halved = (truss(SQUARE, pair("HSS4x4x1/4"), overlap=0.5, end=end) for end in (None, 0))
    assert states(halved, "second branch")[UNEVEN] == near(states(whole, "second branch")[UNEVEN] / 2)
    assert "No end distance" in whole.advice[0]
    assert "halves" in halved.advice[0]
    assert "Eq. K3-11" in str(halved.summary())


def test_rectangular_y_connections():
    face, B_ep = 50 * T**2 * (2 * (6 / S60 / 8) / 0.5 + 4 / sqrt(0.5)) / S60, 10 * T / 8 * 4
    narrow = arm("HSS6x4x1/4", 50, 60)
    assert states(truss(SQUARE, narrow, edition="360-10")) == near({FACE: face})
    punching = 30 * T * (12 / S60 + 2 * B_ep) / S60
    assert states(truss(SQUARE, narrow)) == near({FACE: face, PUNCHING: punching, UNEVEN: 0.9 * 50 * 4.30})
    assert PUNCHING in states(truss("HSS4x4x1/2", arm("HSS2x2x1/4"), edition="360-10"))
    assert "chord in the gap" not in truss(SQUARE, narrow, cross=True).checks


def test_wide_rectangular_branches():
    B_e, wide = 10 * T / 8 * 7, arm("HSS7x7x1/2")
    punching = 0.95 * 30 * T * (14 + 2 * B_e)
    expected = {UNEVEN: 0.95 * 50 * T * (14 + 2 * B_e - 4 * T), PUNCHING: punching}
    assert states(truss(SQUARE, wide, edition="360-10")) == near(expected)
    expected = {
        YIELDING: 100 * T * (7.5 * T + 7),
        CRIPPLING: 0.75 * 2 * 0.8 * T**2 * (1 + 21 / (8 - 3 * T)) * ROOT,
        BUCKLING: 0.9 * 2 * 24 * T**3 * ROOT / (8 - 3 * T),
        PUNCHING: punching / 0.95,
        UNEVEN: 0.9 * 50 * (B_e + 7) / 14 * 11.6,
    }
    assert states(truss(SQUARE, wide, cross=True)) == near(expected)
    for edition in CONFIRMED:
        assert set(states(truss(SQUARE, arm(SQUARE, -50), edition=edition))) == {YIELDING, UNEVEN}
        assert set(states(truss(SQUARE, arm(SQUARE), edition=edition))) == {YIELDING, CRIPPLING, UNEVEN}


@pytest.mark.parametrize(("chord", "t"), [(SQUARE, T), ("HSS8x8x1/4", T_B)])
def test_sidewalls_under_a_long_bearing_are_columns(chord, t):
    def found(force, **options):
        return states(truss(chord, arm(SQUARE, force, 45), **options))

    F_e = pi**2 * 29_000 * t**2 / 12 / (8 - 3 * t) ** 2
    expected = 0.9 * 0.658 ** (50 / F_e) * 50 * 2 * t * (7.5 * t + 8 / S45) / S45
    assert found(50, cross=True)[f"{BUCKLING} as columns"] == near(expected)
    for others in (found(50), found(-50, cross=True), found(50, cross=True, edition="360-10")):
        assert f"{BUCKLING} as columns" not in others


def test_a_wide_branch_of_an_unbalanced_k_connection_needs_its_own_end_distance():
    def found(end):
        branches = pair("HSS6x6x3/8", "HSS7x7x3/8", forces=(30, -50))
        return truss("HSS12x8x1/2", branches, gap="2 in", end=end and f"{end} in").checks

    whole, rest = found(None), "second branch, as a Y-connection"
    assert found(12)[rest].available == whole[rest].available
    assert found(6)[rest].available.m == near(whole[rest].available.m / 2)
    assert found(6)["second branch"].available == whole["second branch"].available


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_gapped_k_connection_of_oblong_sections(edition):
    joint, t = truss("HSS10x6x1/2", pair("HSS5x3x1/2"), gap="2 in", edition=edition), T
    expected = {
        FACE: 0.9 * 50 * t**2 * 9.8 * (16 / 24) * sqrt(3 / t) / S45,
        PUNCHING: 0.95 * 30 * t * 6 * (10 / S45 / 6 + 0.5 + 5 * 0.5 / (3 / t)) / S45,
        UNEVEN: 0.95 * 50 * t * (10 + 3 + 10 * t / 6 * 3 - 4 * t),
    }
    assert states(joint, "second branch") == near(expected)
    assert joint.checks["chord in the gap"].available.m == pytest.approx(0.9 * 30 * 2 * t * (10 - 3 * t), rel=0.001)
    joint = truss(SQUARE, pair("HSS8x4x1/2", flat=True), gap="2 in", edition=edition)
    assert list(states(joint, "first branch")) == [FACE]


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("overlap", [0.25, 0.4, 0.5, 0.79, 0.8, 1.0])
def test_each_range_of_overlap(overlap, edition):
    branches = pair("HSS4x4x1/4", "HSS5x5x5/16", weld="3/16 in")
    joint = truss("HSS8x8x3/8", branches, overlap=overlap, edition=edition)
    on_chord, on_branch = 10 * 0.349**2 / 8 / T_B * 4, 10 * 0.291**2 / 5 / T_B * 4
    heel, share = 4 if overlap >= 0.8 else on_chord, min(1, 2 * overlap)
    assert states(joint, "first branch")[UNEVEN] == near(0.95 * 50 * T_B * (share * (8 - 4 * T_B) + heel + on_branch))
    sides, toe = 2 * share * ((1 - overlap) * 4 / S45 + overlap * 4), 4 * 0.291 if edition == "360-10" else 2
    assert weld(joint, "weld of the first branch") == near(sides + heel + toe)
    assert weld(joint, "weld of the second branch") == near(10 / S45 + 2 * 10 * 0.349**2 / 8 / 0.291 * 5)


@pytest.mark.parametrize("cross", [False, True])
def test_an_unbalanced_k_connection_is_shared(cross):
    for chord, shape, gap in ((ROUND, PIPE, "1 in"), (SQUARE, "HSS4x4x1/4", "2 in")):
        options = {"Pro": "400 kip", "cross": cross}
        as_k = truss(chord, pair(shape), gap=gap, **options).checks["second branch"].available.m
        alone = truss(chord, arm(shape, -50, 45), **options).checks["branch"].available.m
        joint = truss(chord, pair(shape, forces=(30, -50), weld="3/16 in"), gap=gap, **options)
        assert joint.checks["second branch, both ways"].ratio == near(30 / as_k + 20 / alone)
        assert "the throat that develops the second branch" in joint.breaches
    assert len(truss(ROUND, pair(PIPE, forces=(40, -50)), gap="1 in", cross=cross).checks) == 2


def test_the_first_branch_may_be_the_one_that_is_not_balanced():
    joint = truss(ROUND, pair(PIPE, angles=(60, 45), forces=(50, -30)), gap="1 in")
    balanced = 30 * S45 / S60
    assert [joint.checks[f"first branch{part}"].required.m for part in ("", ", as a Y-connection")] == near(
        [balanced, 50 - balanced]
    )


def test_only_the_corners_of_a_steep_overlapping_branch_count_in_2010():
    branches = pair("HSS4x4x1/4", angles=(60, 60), weld="3/16 in")
    joint = truss(SQUARE, branches, overlap=0.5, edition="360-10")
    assert weld(joint, "weld of the first branch") == near(8 / S60 + 4 * T + 4 * T_B)


def test_an_open_end_halves_the_strength_in_bending():
    whole, halved = (moment(ROUND, arm(PIPE, 20, 60), end=end) for end in ("3 ft", "2 in"))
    assert states(whole, "out of plane")[FACE] == near(0.9 * 50 * T**2 * 15 / 0.595 / S60)
    for part in ("in plane", "out of plane"):
        assert states(halved, part) == near({name: size / 2 for name, size in states(whole, part).items()})


def test_effective_lengths_of_weld():
    size = {"weld": "3/16 in"}
    assert weld(truss(SQUARE, arm("HSS6x4x1/4", 50, 45, **size))) == near(12 / S45 + 8)
    assert weld(truss(SQUARE, arm("HSS6x4x1/4", 50, 60, **size))) == near(12 / S60 + 4)
    assert weld(truss(SQUARE, arm("HSS6x4x1/4", 50, 60, **size), edition="360-10")) == near(12 / S60 + 8 * T)
    for angle, ends in ((50, 2), (52, 1.8), (60, 1)):
        joint = truss("HSS12x8x1/2", pair("HSS4x4x1/4", angles=(angle, angle), **size), gap="2 in")
        assert weld(joint, "weld of the first branch") == near((4 - 1.2 * T_B) * (2 / sin(radians(angle)) + ends))
    joint = truss(SQUARE, pair("HSS4x4x1/4", angles=(60, 60), **size), overlap=0.5)
    assert weld(joint, "weld of the second branch") == near(2 * (4 - 1.2 * T_B) / S60)
    assert weld(joint, "weld of the first branch") == near(8 / S60 + 2 + 2)
    assert weld(truss(ROUND, arm(PIPE, 50, 60, **size))) == near(4 / sqrt(10 / T) * pi * 5 * (1 + 1 / S60) / 2)
    assert weld(plate(SQUARE, "PL1/2x6", "transverse", **size)) == near(2 * 10 * T**2 / 8 / 0.5 * 6)
    assert weld(plate(SQUARE, "PL1/2x6", "through", **size)) == near(24)


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
@pytest.mark.source("AISC 360-22", "Commentary K5")
def test_the_commentarys_throats_develop_a_wall(method):
    for chord, shape, times in ((ROUND, "HSS6.000x0.250", "0.95"), (SQUARE, "HSS4x4x1/4", "1.43")):
        joint = truss(chord, arm(shape, weld="1/2 in"), method)
        assert_matches(joint["t_w__wall"].m / T_B, times)
        assert (joint.breaches, list(joint.checks)) == ((), ["branch"])
    for edition in ("360-10", "360-16"):
        joint = truss(ROUND, arm(PIPE, 1, weld="3/8 in"), method, edition=edition)
        assert_matches(joint["t_w__wall"].m / T_B, "1.43")
        assert not joint
    assert not plate(ROUND, "PL1x6", "transverse", 1, method, weld="1/4 in")


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_round_moment_connection(edition):
    joint = moment(ROUND, arm(PIPE, 20, 60, weld="1/2 in"), edition=edition)
    punching = 0.95 * 30 * T * 25 / (4 * S60**2)
    inside = {FACE: 0.9 * 5.39 * 50 * T**2 * sqrt(GAMMA) * 2.5 / S60, PUNCHING: punching * (1 + 3 * S60)}
    outside = {FACE: 0.9 * 50 * T**2 * 15 / 0.595 / S60, PUNCHING: punching * (3 + S60)}
    assert (states(joint, "in plane"), states(joint, "out of plane")) == (near(inside), near(outside))
    axial = 0.9 * 50 * T**2 * 7.0 * GAMMA**0.2 / S60
    assert joint.ratio == near(20 / axial + (100 / min(inside.values())) ** 2 + 40 / outside[FACE])


def test_a_narrow_rectangular_moment_connection():
    post, distortion = arm("HSS6x4x1/4", 20, weld="3/16 in"), 100 * T * (6 * T + sqrt(64 * T * 16))
    inside, outside = 50 * T**2 * 6 * (2 / 3 + 2 / sqrt(0.5) + 1.5), 50 * T**2 * (9 + sqrt(192))
    joint = moment(SQUARE, post, edition="360-10")
    assert states(joint, "in plane") == near({FACE: inside})
    assert states(joint, "out of plane") == near({FACE: outside, "distortion of the chord": distortion})
    assert joint.checks["together"].ratio == near(20 / (50 * T**2 * (3 + 4 / sqrt(0.5))) + 100 / inside + 40 / outside)
    joint = moment(SQUARE, post)
    expected = {FACE: inside, UNEVEN: 45 * 8.53, PUNCHING: 30 * T * (6 + 2 * T_B) * 3}
    assert states(joint, "in plane") == near(expected)
    assert states(joint, "out of plane") == near(
        {
            FACE: outside,
            YIELDING: 50 * T * (8 - T) * (6 + 5 * T),
            UNEVEN: 45 * 6.45,
            PUNCHING: 30 * T * (6 + T_B) * (4 - T_B),
            "distortion of the chord": 0.95 * distortion,
        }
    )
    # Two sides of 6 in., and 1 in. at each corner.
    S_ip, S_op = (2 * 6**3 / 12 + 4 * 3**2) / 3, (12 * 2**2 + 2 * (4**3 - 2**3) / 12) / 2
    assert (weld(joint, "weld, in plane"), weld(joint, "weld, out of plane")) == near((S_ip, S_op))
    assert joint.checks["weld, together"].ratio == near((20 / 16 + 100 / S_ip + 40 / S_op) / (31.5 * 0.707 * 3 / 16))


@pytest.mark.parametrize("is_flat", [False, True])
def test_punching_out_of_plane_is_within_what_the_whole_perimeter_gives(is_flat):
    B_b, H_b = (6, 4) if is_flat else (4, 6)
    found = states(moment(SQUARE, arm("HSS6x4x1/4", flat=is_flat)), "out of plane")[PUNCHING]
    assert found < 30 * T * (H_b * B_b + B_b**2 / 2) < 2 * found


def test_moments_alone_interact():
    joint = moment(SQUARE, arm("HSS6x4x1/4", 0), edition="360-10")
    assert joint.ratio * 50 * T**2 == near(100 / (6 * (2 / 3 + 2 / sqrt(0.5) + 1.5)) + 40 / (9 + sqrt(192)))


def test_a_weld_that_develops_a_bent_branch_needs_no_interaction():
    assert "weld, together" not in moment(SQUARE, arm("HSS6x4x1/4", weld="1/2 in")).checks


def test_a_moment_connection_needs_the_moment_in_its_chord():
    with pytest.raises(sn.InputError, match="Mro"):
        sn.hss_moment_connection(SQUARE, arm(SQUARE), "10 kip-ft", "LRFD", Pro=0, steel=STEEL)


@pytest.mark.parametrize(("edition", "phi"), [("360-10", 0.95), ("360-22", 0.90)])
@pytest.mark.parametrize(("cross", "F_y"), [(False, 50), (True, 40)])
def test_a_matched_moment_connection(edition, phi, cross, F_y):
    joint, lost = moment(SQUARE, arm(SQUARE), cross=cross, edition=edition), 1 - 10 * T / 8
    expected = {YIELDING: 0.5 * F_y * T * (8 + 5 * T) ** 2, UNEVEN: phi * 50 * (37.5 - lost * 64 * T)}
    assert states(joint, "in plane") == near(expected)
    assert states(joint, "out of plane")[UNEVEN] == near(phi * 50 * (37.5 - 0.5 * lost**2 * 64 * T))
    assert states(joint, "out of plane")[YIELDING] == near(F_y * T * (8 - T) * (8 + 5 * T))


@pytest.mark.parametrize("edition", EDITIONS)
def test_plates_on_a_round_hss(edition):
    for kind, P_c, lever in (("transverse", 5.5 / (1 - 0.81 * 0.6), 3), ("longitudinal", 5.5 * 1.15, 4.8)):
        joint, P_c = plate(ROUND, "PL1/2x6", kind, Mr="30 kip-in", edition=edition), 0.9 * 50 * T**2 * P_c
        assert joint.checks["HSS"].available.m == near(P_c)
        assert joint.ratio == near(20 / P_c + 30 / (lever * P_c))
        assert states(joint, "plate") == near({"compressive yielding": 135})


def test_a_slope_adds_nothing_to_the_moment_on_a_footprint():
    joint = plate(ROUND, "PL1/2x4", "longitudinal", angle="30 deg", Mr="30 kip-in")
    assert states(joint, "HSS under the moment") == near({"plastification": 0.9 * 0.8 * 8 * 5.5 * 50 * T**2 * 1.2})


def test_transverse_plates_on_a_rectangular_hss():
    def found(width, **options):
        return states(plate(SQUARE, f"PL1/2x{width}", "transverse", **options), "HSS")

    per_inch, punching = 10 * T / 8 * 50 * T, 0.95 * 30 * T * (1 + 20 * T / 8 * 7)
    assert found(4, edition="360-10") == near({UNEVEN: 0.95 * per_inch * 4})
    assert found(7, edition="360-10") == near({UNEVEN: 0.95 * per_inch * 7, PUNCHING: punching})
    assert found(7)[PUNCHING] == near(punching / 0.95)
    assert found(4)[UNEVEN] == near(0.9 * per_inch * 4)
    assert found(4)[FACE] == near(50 * T**2 * (0.25 + 4 / sqrt(0.5)))
    for edition in CONFIRMED:
        assert found(8, edition=edition)[YIELDING] == near(100 * T * (7.5 * T + 0.5))
        assert found(8, edition=edition)[CRIPPLING] == near(1.2 * T**2 * (1 + 1.5 / (8 - 3 * T)) * ROOT)
        assert found(8, cross=True, edition=edition)[BUCKLING] == near(43.2 * T**3 / (8 - 3 * T) * ROOT)


def test_longitudinal_plates_on_a_rectangular_hss():
    def found(kind, **options):
        return states(plate(SQUARE, "PL1/2x6", kind, Pro="405 kip", **options), "HSS")

    rest = 1 - 0.5 / 8
    assert found("longitudinal", edition="360-10") == near({FACE: 50 * T**2 / rest * (1.5 + 4 * sqrt(rest) * 0.8)})
    face, punching = 50 * T**2 / rest * (1.5 + 4 * sqrt(rest)) * 0.712, 30 * T * (12 + 10 * T / 8)
    assert found("longitudinal") == near({FACE: face, PUNCHING: punching})
    assert found("through") == near({FACE: 2 * face, PUNCHING: 2 * punching})
    wall = plate(SQUARE, "PL1/2x6", "longitudinal", angle="60 deg").checks["wall beside the welds"]
    assert (wall.required.m, wall.available.m) == near((10, 0.75 * 0.6 * 65 * 2 * T * 6 / S60))


@pytest.mark.parametrize("edition", CONFIRMED)
def test_cap_plates(edition):
    def found(*arguments, **options):
        return states(cap(*arguments, edition=edition, **options), "HSS")

    crippling = 1.2 * T**2 * (1 + (6 if edition == "360-10" else 3) / 8 * (T / 0.5) ** 1.5) * ROOT * sqrt(0.5 / T)
    assert found("HSS12x8x1/2", wall="8 in") == near({"local yielding": 350 * T, "local crippling": crippling})
    assert found(SQUARE, force=-50) == found(ROUND) == near({"local yielding": 350 * T})
    assert found("HSS12x8x1/2", 1.5, wall="8 in") == near({"local yielding": 50 * 17.2})
    assert found("HSS12x8x1/2", 1.5, wall="12 in")["local yielding"] == near(850 * T)
    assert found("HSS16.000x0.250", force=-50) == near({"local yielding": 350 * T_B})
    assert found(ROUND, 4) == near({"local yielding": 50 * 13.9})


def test_a_flat_chord_and_the_full_wall_of_a1085():
    joint = truss("HSS12x8x1/2", arm("HSS6x6x1/4"), flat=True, steel="A1085")
    assert states(joint)[FACE] == near(50 * 0.25 * (2 + 4 / sqrt(0.5)))


def test_metric_input_gives_the_same_strength():
    metric = sn.branch("HSS127x127x6.4", "222.4 kN", "60 deg", weld="6.35 mm")
    found = truss("HSS203.2x203.2x12.7", metric, Pro="2224.1108 kN", end="100 mm")
    usual = truss(SQUARE, arm("HSS5x5x1/4", 50, 60, weld="1/4 in"), Pro="500 kip", end="4 in")
    assert states(found) | states(found, "weld") == pytest.approx(states(usual) | states(usual, "weld"))


def test_the_page_has_the_limits_and_the_slope():
    page = " ".join(str(truss(ROUND, arm(PIPE, 50, 25), steel="A500 Gr. C")).split())
    for words in ("Limits of applicability [Table K3.1A]", "D / t <= 50 21.5 50 OK", "by name", "under 30 degrees"):
        assert words in page


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: truss("HSS10.000x0.188", arm(PIPE)), "Table K3.1A: chord slenderness needs D / t <= 50, and is 57.5"),
        (lambda: truss("HSS10.000x0.250", arm(PIPE), cross=True), "<= 40"),
        (lambda: truss(ROUND, arm("HSS1.900x0.145")), "width ratio"),
        (lambda: truss(ROUND, arm("HSS6.000x0.188")), "in compression"),
        (lambda: truss(ROUND, pair("HSS3.500x0.250"), gap="1 in"), ">= 0.4"),
        (lambda: truss(ROUND, pair(PIPE), gap="0.4 in"), "gap needs"),
        (lambda: truss(ROUND, pair(PIPE), gap="9 in"), "eccentricity"),
        (lambda: truss(ROUND, pair(PIPE), overlap=0.2), "overlap needs"),
        (lambda: truss(ROUND, pair("HSS5.000x0.375", PIPE), overlap=0.5), "wall of the overlapping"),
        (lambda: truss(ROUND, arm(PIPE), steel=sn.Steel("55 ksi", "70 ksi")), "strength of the chord"),
        (lambda: truss(ROUND, arm(PIPE, steel=sn.Steel("50 ksi", "60 ksi"))), "ductility of the branch"),
        (lambda: truss("HSS10x10x1/4", arm("HSS4x4x1/4")), "chord's face.*chord's sides"),
        (lambda: truss("HSS12x4x1/2", arm("HSS4x4x1/4")), "aspect ratio of the chord"),
        (lambda: truss("HSS12x12x1/2", arm("HSS2x2x1/4")), "width ratio"),
        (lambda: truss(SQUARE, arm("HSS6x6x3/16")), "in compression"),
        (lambda: truss(SQUARE, pair("HSS4x4x1/4"), gap="1 in"), "gap ratio"),
        (lambda: truss(SQUARE, pair("HSS3x3x1/4", "HSS5x5x1/4"), gap="2 in"), "sizes of the branches"),
        (lambda: truss(SQUARE, pair("HSS3x3x1/4", "HSS5x5x1/4"), overlap=0.5), "width of the overlapping"),
        (lambda: truss("HSS8x8x1/4", pair("HSS4x4x1/4"), overlap=0.5), "<= 30"),
        (lambda: truss(ROUND, pair(PIPE, forces=(50, 50)), gap="1 in"), "other in tension"),
        (lambda: truss(ROUND, pair(PIPE, forces=(20, -50)), overlap=0.5), "20%"),
        (lambda: truss(ROUND, [arm(PIPE)] * 3), "more than two"),
        (lambda: truss(SQUARE, arm(PIPE)), "round HSS to round"),
        (lambda: truss(ROUND, arm(PIPE, 50, 25), edition="360-10"), "30 degrees"),
        (lambda: truss(ROUND, arm(PIPE), edition="360-05"), "Chapter K"),
        (lambda: truss(SQUARE, arm(SQUARE), edition="360-16"), "360-16"),
        (lambda: moment(SQUARE, arm(SQUARE), edition="360-16"), "360-16"),
        (lambda: moment(SQUARE, arm(SQUARE, 50, 60)), "90 degrees"),
        (lambda: plate(SQUARE, "PL1/2x6", "through", edition="360-16"), "360-16"),
        (lambda: plate(ROUND, "PL1/2x2", "transverse"), "width ratio"),
        (lambda: plate(ROUND, "PL1/2x6", "through"), "through a round"),
        (lambda: plate(SQUARE, "PL1/2x6", "longitudinal", Mr="1 kip-ft"), "round HSS alone"),
        (lambda: plate(SQUARE, "PL1/2x6", "transverse", angle="60 deg"), "90 degrees"),
        (lambda: cap(SQUARE, edition="360-16"), "360-16"),
        (lambda: cap("HSS16.000x0.250"), "Table B4.1a: slenderness of the wall"),
        (lambda: cap("HSS16.000x0.250", edition="360-10"), "Table K1.1A: slenderness of the wall"),
        (lambda: truss(ROUND, arm(PIPE), end="9 in", edition="360-16"), "open end to be 10 in away"),
        (lambda: truss(ROUND, pair("HSS4.000x0.250"), gap="1 in", edition="360-16"), "> 0.4"),
        *[
            (lambda edition=edition: moment("HSS4x4x1/8", arm("HSS4x2x3/8", flat=True), edition=edition), "no strength")
            for edition in CONFIRMED
        ],
    ],
)
def test_what_is_not_covered_is_refused(call, words):
    with pytest.raises(NotCoveredError, match=words):
        call()


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: truss(SQUARE, arm("HSS10x10x1/2")), MisfitError, "10 in wide"),
        (lambda: plate(ROUND, "PL1/2x12", "transverse"), MisfitError, "12 in wide"),
        (lambda: plate("HSS2x2x1/4", "PL2x6", "longitudinal"), MisfitError, "too thick"),
        (lambda: truss(ROUND, pair(PIPE, angles=(90, 90)), gap="1 in"), MisfitError, "never meet"),
        (lambda: truss(SQUARE, pair("HSS6x6x1/4", "HSS3x3x3/8"), overlap=0.5), MisfitError, "wider branch second"),
        (lambda: truss(ROUND, pair("HSS6.000x0.250", PIPE), overlap=0.5), MisfitError, "cannot lie on"),
        (lambda: cap(SQUARE, bearing="9 in"), MisfitError, "lb = 9 in"),
        (lambda: cap("HSS12x8x1/2"), sn.InputError, 'wall="8 in" or wall="12 in"'),
        (lambda: cap(ROUND, wall="8 in"), sn.InputError, "takes no wall"),
        (lambda: truss("W8x31", arm(PIPE)), sn.InputError, "chord must be an HSS"),
        (lambda: truss(ROUND, PIPE), sn.InputError, "sn.branch"),
        (lambda: truss(ROUND, []), sn.InputError, "empty"),
        (lambda: truss(ROUND, pair(PIPE)), sn.InputError, "either gap"),
        (lambda: truss(ROUND, arm(PIPE), gap="1 in"), sn.InputError, "neither"),
        (lambda: truss(ROUND, pair(PIPE), overlap=50), sn.InputError, "fraction"),
        (lambda: truss(ROUND, arm(PIPE), FEXX="80 ksi"), sn.InputError, "none was given"),
        (lambda: truss(ROUND, arm(PIPE), steel=None), sn.InputError, "steel must be given"),
        (lambda: truss(ROUND, arm(PIPE), Pro=100), sn.InputError, "Pro needs a unit"),
        (lambda: plate(SQUARE, "PL1/2x6", "through", cross=True), sn.InputError, "without cross"),
        (lambda: arm(PIPE, flat=True), sn.InputError, "cannot be laid flat"),
        (lambda: arm(PIPE, 50, 120), sn.InputError, "at most 90"),
    ],
)
def test_bad_input(call, error, words):
    with pytest.raises(error, match=words):
        call()
