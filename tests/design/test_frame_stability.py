"""The second-order analysis proves itself, and K is 1 only where an imperfection reaches the buckling mode."""

import math
import random

import pytest
from support.frames import E, Sketch, in_opensees, in_pynite, random_frame, section_table

import steelnb as sn
from steelnb.analysis.structures import solution
from steelnb.units import inch

BRACED = {"Lb": 0, "L_out": 0}


def analyzed(sketch, **options):
    return sn.direct_analysis(sketch.frame(), method="LRFD", **options)


@pytest.fixture(scope="module")
def opensees():
    try:
        import openseespy.opensees as ops
    except (ImportError, RuntimeError) as error:  # the second, where BLAS is missing
        pytest.skip(f"OpenSees does not load here: {error}")
    return ops


def end_moments(result, sketch):
    return {m: [result.moment(m, x * inch).m_as("kip*in") for x in (0, sketch.length(m))] for m in sketch.members}


@pytest.mark.parametrize("seed", range(40))
def test_random_frames_against_opensees(opensees, seed):
    """Four elements follow a member's bow to 1% of the frame's largest moment, and 16 to 1% of the member's own."""
    result = analyzed(sketch := random_frame(random.Random(seed)))
    ours, largest = end_moments(result, sketch), {m: result.M_max(m).m_as("kip*in") for m in sketch.members}
    for pieces in (4, 16):
        theirs = in_opensees(
            opensees, sketch.with_notional_loads(), section_table(sketch), pieces=pieces, tau=result.tau_b
        )
        for member, moments in theirs.items():
            scale = max(largest.values()) if pieces == 4 else largest[member]
            assert ours[member] == pytest.approx(moments, abs=0.01 * scale + 1e-3), member


def test_a_narrow_frame_near_buckling_against_opensees(opensees):
    """Its sway shifts load from one column to the other, which one step on first-order forces misses."""
    joints = {"A": (0, 0), "B": (0, 240), "C": (72, 240), "D": (72, 0)}
    members = {("A", "B"): "W8X31", ("B", "C"): "W8X31", ("D", "C"): "W8X31"}
    sketch = Sketch(joints, members, {"A": "pin", "D": "pin"}, [("B", 0.3, -88), ("C", 0, -88)], [])
    result = analyzed(sketch)
    theirs = in_opensees(opensees, sketch.with_notional_loads(), section_table(sketch), pieces=32, steps=20)
    assert result.buckling_factor < 1.15
    for member, moments in end_moments(result, sketch).items():
        assert moments == pytest.approx(theirs[member], rel=0.01, abs=1e-3)


@pytest.mark.parametrize("seed", range(12))
def test_the_first_order_against_pynite(seed):
    response = (sketch := random_frame(random.Random(seed))).frame().solve()
    reactions, moments = in_pynite(sketch)
    for joint, reaction in response.reactions.items():
        assert (reaction.x.m, reaction.y.m) == pytest.approx(reactions[joint], abs=1e-4)
    for member, moment in moments.items():
        assert response.M_max(member).m_as("kip*in") == pytest.approx(moment, rel=1e-6, abs=1e-2)


@pytest.mark.parametrize("seed", range(40))
def test_the_reactions_balance_the_loads(seed):
    reactions = analyzed(sketch := random_frame(random.Random(seed))).reactions.values()
    sketch = sketch.with_notional_loads()
    loads = [load[1:] for load in sketch.on_joints]
    loads += [(x * sketch.length(member), y * sketch.length(member)) for member, x, y in sketch.on_members]
    for way in (0, 1):
        assert sum(reaction[way].m for reaction in reactions) == pytest.approx(-sum(load[way] for load in loads))


def test_an_analysis_that_does_not_balance_gives_no_forces(monkeypatch):
    sketch = random_frame(random.Random(1))
    monkeypatch.setattr("steelnb.analysis.structures.solver._SETTLED", math.inf)  # so it stops after one step
    with pytest.raises(solution.NotConvergedError, match="does not balance"):
        analyzed(sketch)


def ratios(sketch, **options):
    result = analyzed(sketch, **options)
    return {frozenset(member): result.check(member, **BRACED).ratio for member in sketch.members}


@pytest.mark.parametrize("seed", range(10))
def test_order_and_mirroring_change_no_ratio(seed):
    draw = random.Random(seed)
    sketch = random_frame(draw)
    expected = pytest.approx(ratios(sketch), rel=1e-5)
    shuffled = Sketch(
        dict(draw.sample(list(sketch.joints.items()), len(sketch.joints))),
        {name[::-1]: shape for name, shape in draw.sample(list(sketch.members.items()), len(sketch.members))},
        sketch.supports,
        sketch.on_joints[::-1],
        sketch.on_members[::-1],
        sketch.hinged,
    )
    assert ratios(shuffled) == expected
    assert ratios(sketch.moved(lambda x, y: (-x, y))) == expected


def turned(sketch, degrees):
    cosine, sine = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return sketch.moved(lambda x, y: (cosine * x - sine * y, sine * x + cosine * y))


@pytest.mark.parametrize("seed", range(10))
def test_a_frame_on_its_side_is_checked_no_more_kindly(seed):
    """Notional loads follow gravity, and a case within 1% of theirs is not taken in their place."""
    sketch = random_frame(random.Random(seed))
    upright = ratios(sketch)
    for degrees in (90, 180, 217):
        assert ratios(turned(sketch, degrees)) == pytest.approx(upright, rel=0.011, abs=0.002)


@pytest.mark.parametrize("degrees", [0, 30, 90, 180, 270])
def test_a_cantilever_strut_in_any_direction(degrees):
    """A lean of 1/500 gives M = 0.002 P L tan(u) / u. With K = 1 and no lean, the ratio would be 0.44."""
    P, L = 220, 336
    strut = Sketch({"A": (0, 0), "B": (0, L)}, {("A", "B"): "W14X48"}, {"A": "fixed"}, [("B", 0, -P)], [])
    check, u = analyzed(turned(strut, degrees)).check("A-B", **BRACED), L * math.sqrt(P / (0.8 * E * 484))
    assert check["M_rx"].m_as("kip*in") == pytest.approx(0.002 * P * L * math.tan(u) / u, rel=0.02)


def tied_columns(load):
    joints = {name: (240 * (index // 3), 144 * (index % 3)) for index, name in enumerate("ABCDEF")}
    ties = frozenset({("B", "E"), ("C", "F")})
    members = dict.fromkeys(map(tuple, ("AB", "BC", "DE", "EF")), "W10X49") | dict.fromkeys(ties, "W8X31")
    return Sketch(
        joints, members, {"A": "pin", "D": "pin", "C": "wall roller"}, [(j, 0, -load) for j in "CF"], [], ties
    )


def test_a_tie_between_two_columns_braces_neither():
    """Both buckle together over 24 ft, where Section E3 gives 470 kip. Over 12 ft it would give 598."""
    check = analyzed(tied_columns(540)).check("A-B", **BRACED)
    assert not check.ok
    assert "out of line by 1/500" in str(check)
    assert not analyzed(tied_columns(1.06 * 470)).check("A-B", **BRACED).ok
    assert analyzed(tied_columns(470)).check("A-B", **BRACED).ok


def test_a_brace_is_checked_for_the_force_that_holds_a_crooked_column():
    """A rigid brace at the middle of a pinned column takes 2 P / 500. This one is nearly rigid."""
    joints = {"A": (0, 0), "B": (0, 144), "C": (0, 288), "D": (120, 144)}
    members = {("A", "B"): "W10X49", ("B", "C"): "W10X49", ("B", "D"): "W14X90"}
    sketch = Sketch(joints, members, {"A": "pin", "C": "wall roller", "D": "pin"}, [("C", 0, -300)], [], {("B", "D")})
    assert analyzed(sketch).check("B-D", **BRACED)["P_r"].m == pytest.approx(2 * 300 / 500, rel=0.03)


def test_a_joint_in_a_members_length_adds_no_second_bow():
    joints = {"A": (0, 0), "M": (0, 168), "B": (0, 336)}
    members = dict.fromkeys((("A", "M"), ("M", "B")), "W10X49")
    column = Sketch(joints, members, {"A": "pin", "B": "wall roller"}, [("B", 0, -300)], [])
    check = analyzed(column).check("A-M", L_in="28 ft", **BRACED)
    assert check.ratio == pytest.approx(sn.compression("W10X49", "28 ft", 0).check("300 kip", "LRFD").ratio)


def two_bars(load):
    joints = {"A": (0, 0), "R": (240, 12), "B": (480, 0)}
    members = dict.fromkeys((("A", "R"), ("R", "B")), "W12X45")
    return Sketch(joints, members, {"A": "pin", "B": "pin"}, [("R", 0, -load)], [], frozenset(members))


SNAP = 2 / (3 * math.sqrt(3)) * 0.8 * E * 13.1 * (12 / math.hypot(240, 12)) ** 3  # von Mises' truss: 14.6 kip


@pytest.mark.parametrize("times", [1.02, 1.65, 3, 5, 20])
def test_a_shallow_arch_is_refused_past_its_limit_point(times):
    with pytest.raises(sn.UnstableError, match=f"beyond {1 / times:.1f}" if times == 1.65 else "unstable"):
        analyzed(two_bars(times * SNAP))


def test_a_shallow_arch_reports_its_limit_point_as_its_buckling_load():
    result = analyzed(two_bars(0.8 * SNAP))
    assert result.buckling_factor == pytest.approx(1 / 0.8, rel=0.01)
    assert sum(reaction.y.m for reaction in result.reactions.values()) == pytest.approx(0.8 * SNAP)


def test_a_beam_between_two_pins_may_not_hang_from_them():
    """w L^2 / 8 is 1.2 times its plastic strength, and only a rigid support could take the pull that relieves it."""
    load = 1.2 * 8 * 0.9 * 50 * 11.4 / 480**2
    beam = Sketch(
        {"A": (0, 0), "B": (480, 0)}, {("A", "B"): "W8X13"}, dict.fromkeys("AB", "pin"), [], [(("A", "B"), 0, -load)]
    )
    assert analyzed(beam).check("A-B", **BRACED).ratio == pytest.approx(1.2, rel=1e-3)


def portal():
    joints = {"A": (0, 0), "B": (0, "14 ft"), "C": ("30 ft", "14 ft"), "D": ("30 ft", 0)}
    members, load = {"A-B": "W10x49", "B-C": "W18x50", "C-D": "W10x49"}, sn.member_load("B-C", D="1.5 klf", L="2.5 klf")
    return sn.Frame(joints, members, {"A": "pin", "D": "pin"}, load)


def test_loads_by_type_need_a_combination_of_their_own_method():
    with pytest.raises(sn.InputError, match="LRFD needs a combination"):
        sn.direct_analysis(portal(), method="LRFD")
    with pytest.raises(sn.InputError, match="one of ASD"):
        sn.direct_analysis(portal(), sn.load_combinations("ASD", "D")[0], method="LRFD")
    check = sn.direct_analysis(portal(), {"D": 1.2, "L": 1.6}, method="LRFD").check("B-C", **BRACED)
    assert check.ratio == pytest.approx(1.155, rel=0.01)  # model-computed


@pytest.mark.parametrize(
    ("option", "message"), [({"steel": "A36"}, "give it to direct_analysis"), ({"Pr": 0}, "not an option")]
)
def test_a_check_refuses_what_belongs_to_the_analysis(option, message):
    with pytest.raises(sn.InputError, match=message):
        sn.direct_analysis(portal(), {"D": 1.2}, method="LRFD").check("B-C", **BRACED, **option)


@pytest.mark.parametrize("direction", ["up", "down"])
def test_a_single_angle_is_checked_facing_each_way(direction):
    loads = [sn.member_load("A-B", "0.28 klf", direction=direction), sn.joint_load("B", "15 kip", direction="right")]
    frame = sn.Frame({"A": (0, 0), "B": ("10 ft", 0)}, {"A-B": "L4x4x1/4"}, {"A": "pin", "B": "roller"}, loads)
    result = sn.direct_analysis(frame, method="LRFD", steel="A36")
    given = {"Pr": result.axial("A-B") * -1, "Lb": "10 ft", "method": "LRFD", "steel": "A36"}
    ways = [sn.beam_column("L4x4x1/4", Mrx=sign * result.M_max("A-B"), **given).ratio for sign in (1, -1)]
    assert min(ways) < 1 < max(ways) <= result.check("A-B", Lb="10 ft", L_out="10 ft").ratio * (1 + 1e-9)


def test_a_tee_whose_moment_reverses_is_checked_with_its_stem_each_way():
    """Fixed at both ends, it has w L^2 / 12 one way and w L^2 / 24 the other."""
    supports, load = dict.fromkeys("AB", "fixed"), sn.member_load("A-B", "1 klf")
    frame = sn.Frame({"A": (0, 0), "B": ("12 ft", 0)}, {"A-B": "WT9x17.5"}, supports, load)
    check = sn.direct_analysis(frame, method="LRFD").check("A-B", stem="tension", **BRACED)
    assert check.ratio >= sn.flexure("WT9x17.5", 0, stem="compression").check("5.99 kip-ft", "LRFD").ratio


def test_shear_is_checked_without_being_asked_for():
    frame = sn.Frame({"A": (0, 0), "B": ("1 ft", 0)}, {"A-B": "W18x50"}, {"A": "fixed"}, sn.joint_load("B", "250 kip"))
    check = sn.direct_analysis(frame, method="LRFD").check("A-B", **BRACED)
    assert (check.governs, check.ratio) == ("shear", pytest.approx(250 / 192, rel=0.01))  # Manual Table 3-2


def test_the_page_has_the_model_and_its_equilibrium():
    page = str(analyzed(tied_columns(400)))
    assert all(words in page for words in ("wall roller", "B-E at B", "-400 kip up at C", "and the reactions -1.6"))


def test_a_joint_in_the_plane_does_not_stop_a_column_from_twisting():
    joints = {f"N{i}": (0, f"{5 * i} ft") for i in range(5)}
    members = {f"N{i}-N{i + 1}": ("W12x26", "minor") for i in range(4)}
    supports = {"N0": "pin"} | {f"N{i}": "wall roller" for i in range(1, 5)}
    result = sn.direct_analysis(sn.Frame(joints, members, supports, sn.joint_load("N4", "250 kip")), method="LRFD")
    Fe = (math.pi**2 * E * 607 / 240**2 + 11200 * 0.300) / (204 + 17.3)  # Eq. E4-2
    available = 0.9 * 0.658 ** (50 / Fe) * 50 * 7.65
    assert result.check("N1-N2", Lb="20 ft", L_out="20 ft").ratio == pytest.approx(250 / available, rel=0.01)
    assert result.check("N1-N2", Lb="20 ft", L_out="20 ft", Lcz="5 ft").ok


def roof_beam(*loads):
    return sn.Frame({"A": (0, 0), "B": ("30 ft", 0)}, {"A-B": "W16x26"}, {"A": "pin", "B": "roller"}, list(loads))


def test_a_combination_does_not_drop_a_load_without_a_word():
    frame = roof_beam(sn.member_load("A-B", D="0.5 klf", S="1.2 klf"))
    with pytest.raises(sn.InputError, match=r'such as \{"D": 1.2, "S": 1\}'):
        sn.direct_analysis(frame, method="LRFD")
    check = sn.direct_analysis(frame, {"D": 1.2, "L": 1.6}, method="LRFD").check("A-B", **BRACED)
    assert "leaves out the frame's S" in " ".join(check.advice)
    page = sn.direct_analysis(frame, {"D": 1.2, "S": 1.0}, method="LRFD")._repr_markdown_()
    assert "7-22 takes S at strength level" in page


def test_wind_is_not_simply_added_to_gravity_in_asd():
    gravity = sn.member_load("A-B", D="0.5 klf", Lr="0.7 klf")
    assert not sn.direct_analysis(roof_beam(gravity), method="ASD").check("A-B", **BRACED).ok  # 135 kip-ft on 110
    with pytest.raises(sn.InputError, match="ASD needs a combination"):
        sn.direct_analysis(roof_beam(gravity, sn.member_load("A-B", W="0.6 klf", direction="up")), method="ASD")


@pytest.mark.parametrize("stem", ["tension", "compression"])
def test_a_tee_that_may_lean_either_way_has_its_stem_compressed_in_one_of_them(stem):
    post = sn.Frame({"A": (0, 0), "B": (0, "10 ft")}, {"A-B": "WT8x15.5"}, {"A": "fixed"}, sn.joint_load("B", "88 kip"))
    result, lengths = sn.direct_analysis(post, method="LRFD"), {"Lb": "3 ft", "L_out": "3 ft"}
    check = result.check("A-B", stem=stem, **lengths)
    assert not check.ok
    assert check.ratio == pytest.approx(result.check("A-B", **lengths).ratio)


@pytest.mark.parametrize("T", range(20, 30))
def test_tension_that_statics_sets_does_relieve_the_moment(T):
    loads = [sn.member_load("A-B", "4.9 plf"), sn.joint_load("B", f"{T} kip", direction="right")]
    tie = sn.Frame({"A": (0, 0), "B": ("40 ft", 0)}, {"A-B": "L3x3x1/4"}, {"A": "pin", "B": "roller"}, loads)
    check = sn.direct_analysis(tie, method="LRFD", steel="A36").check("A-B", Lb="40 ft", L_out="40 ft")
    assert T / (0.9 * 36 * 1.44) < check.ratio < T / (0.9 * 36 * 1.44) + 0.1  # wEI/T is a twentieth of wL^2/8


def test_one_rod_of_an_x_is_checked_leaning_against_it_and_the_page_says_so():
    joints = {"A": (0, 0), "B": (0, "14 ft"), "C": ("25 ft", "14 ft"), "D": ("25 ft", 0)}
    members = {"A-B": "W12x65", "B-C": "W21x50", "C-D": "W12x65", "A-C": sn.rod("1 in")}
    loads = [sn.joint_load(joint, "100 kip") for joint in "BC"]
    frame = sn.Frame(joints, members, {"A": "pin", "D": "pin"}, loads, hinges={"A-C": "both", "B-C": "both"})
    check = sn.direct_analysis(frame, method="LRFD", steel="A36", lean="right").check("C-D", Lb="5 ft", L_out="5 ft")
    assert check.ok
    assert "stands only if it leans to the right" in " ".join(check.advice)
    with pytest.raises(sn.UnstableError):
        sn.direct_analysis(frame, method="LRFD", steel="A36").check("C-D", Lb="5 ft", L_out="5 ft")


def test_a_member_named_both_ways_keeps_both_hinges():
    joints, supports = {"A": (0, 0), "B": ("20 ft", 0)}, {"A": "fixed", "B": "fixed"}
    frame = sn.Frame(
        joints, {"A-B": "W16x26"}, supports, sn.member_load("A-B", "1 klf"), hinges={"A-B": "A", "B-A": "B"}
    )
    assert frame.solve().M_max("A-B").m_as("kip*ft") == pytest.approx(20**2 / 8)


def test_an_upward_live_load_may_not_relieve_the_dead_load_under_asd():
    def post(**upward):
        loads = [sn.joint_load("B", D="100 kip"), sn.joint_load("B", **upward)]
        return sn.Frame({"A": (0, 0), "B": (0, "12 ft")}, {"A-B": "W14x48"}, {"A": "fixed"}, loads)

    assert abs(sn.direct_analysis(post(L="20 kip"), method="ASD").axial("A-B").m) == pytest.approx(120, rel=1e-3)
    for upward in ({"L": "-90 kip"}, {"L": "90 kip", "direction": "up"}):
        with pytest.raises(sn.InputError, match="ASD needs a combination"):
            sn.direct_analysis(post(**upward), method="ASD")
