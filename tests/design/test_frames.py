import math

import pytest

import steelnb as sn
from steelnb.units import ft, kip

COLUMN = {"A": (0, 0), "M": (0, 14 * ft), "B": (0, 28 * ft)}
HELD, LENGTHS = {"A": "pin", "B": "wall roller"}, {"Lb": 0, "L_out": "5 ft"}


def column(joints, members, supports):
    shapes = dict.fromkeys(["A-M", "M-B", *members], "W10x49")
    frame = sn.Frame(COLUMN | joints, shapes, HELD | supports, sn.joint_load("B", "300 kip"))
    return sn.direct_analysis(frame, method="LRFD")


@pytest.mark.parametrize(
    ("joints", "members", "supports"),
    [({"C": (1 * ft, 14 * ft), "D": (2 * ft, 15 * ft)}, ["M-C", "C-D"], {}), ({}, [], {"M": "roller"})],
    ids=["bracket", "support along the column"],
)
def test_what_does_not_hold_a_column_sideways_does_not_shorten_it(joints, members, supports):
    with pytest.raises(sn.InputError, match="Nothing braces M-B at joint M"):
        column(joints, members, supports).check("M-B", **LENGTHS)


@pytest.mark.parametrize(
    ("joints", "members", "supports"),
    [({"C": (9 * ft, 14 * ft), "D": (9 * ft, 0)}, ["M-C", "C-D"], {"D": "pin"}), ({}, [], {"M": "wall roller"})],
    ids=["beam", "support across the column"],
)
def test_what_holds_it_does(joints, members, supports):
    assert column(joints, members, supports).check("M-B", **LENGTHS).parts["compression"]["L_cx"].m == 14


def test_a_sloping_beam_is_checked_for_the_compression_at_its_foot():
    """The load is light enough for the statics of the undeflected beam to hold."""
    joints, load = {"A": (0, 0), "B": (10 * ft, 30 * ft)}, sn.member_load("A-B", "0.02 klf")
    frame = sn.Frame(joints, {"A-B": "W12x26"}, {"A": "pin", "B": "roller"}, load)
    result = sn.direct_analysis(frame, method="LRFD", lean="right")
    check, weight = result.check("A-B", Lb="10 ft", L_out="31.6 ft"), 0.02 * math.hypot(10, 30)
    up, across = weight * (0.5 - 0.002 * 1.5), -0.002 * weight
    assert result.axial("A-B").m > 0
    assert check.parts["compression"].required.m == pytest.approx((3 * up + across) / math.sqrt(10), rel=1e-3)


def test_the_stiffness_settles_on_the_second_order_forces(monkeypatch):
    joints = {"A": (0, 0), "B": (0, 12 * ft), "C": (12 * ft, 12 * ft), "D": (12 * ft, 0)}
    loads = [sn.joint_load(joint, 400 * kip) for joint in "BC"] + [sn.joint_load("B", "20 kip", direction="right")]
    frame = sn.Frame(joints, dict.fromkeys(["A-B", "B-C", "D-C"], "W14x82"), {"A": "pin", "D": "pin"}, loads)
    result = sn.direct_analysis(frame, method="ASD")
    share = -1.6 * result.axial("D-C").m / (50 * 24.0)
    assert result.axial("D-C").m < -(400 + 21.6) - 5
    assert result.tau_b["D-C"] == pytest.approx(4 * share * (1 - share), rel=1e-4)
    assert all(
        words in str(result) for words in ("multiplies EI by a further factor", "multiplied by 1.6", "1.6 kip in all")
    )
    monkeypatch.setattr("steelnb.design.frames.solution._MOST_ROUNDS", 1)
    with pytest.raises(sn.UnstableError, match="does not settle"):
        sn.direct_analysis(frame, method="ASD")


def test_a_hanger_cannot_buckle():
    frame = sn.Frame(
        {"A": (0, 0), "B": (0, -9 * ft)}, {"A-B": "W8x31"}, {"A": "fixed"}, sn.joint_load("B", "-9 kip", direction="up")
    )
    hanger = sn.direct_analysis(frame, method="LRFD")
    assert (hanger.buckling_factor, hanger.axial("A-B").m) == (math.inf, pytest.approx(9, rel=1e-4))
    assert "would buckle" not in str(hanger)


def test_a_strut_has_no_moments_to_compare():
    joints, load = {"A": (0, 0), "B": (9 * ft, 0)}, sn.joint_load("B", "9 kip", direction="left")
    strut = sn.direct_analysis(sn.Frame(joints, {"A-B": "W8x31"}, {"A": "pin", "B": "roller"}, load), method="LRFD")
    assert strut.buckling_factor == pytest.approx(math.pi**2 * 0.8 * 29000 * 110 / 108**2 / 9, rel=1e-3)
    assert "Amplified" not in str(strut)
    with pytest.raises(sn.InputError, match=r"sn\.Frame"):
        sn.direct_analysis("A-B", method="LRFD")
