"""Sections F9 to F12 by edition, and the options of `flexure`. Expected values are worked out here."""

import math

import pytest

import steelnb as sn
from steelnb.calc.core.editions import UNIFIED
from steelnb.members.flexure.i_shapes import r_ts
from steelnb.units import inch, ksi

E, G = 29000, 11200
OLD, SENSES = ("360-05", "360-10"), ("compression", "tension")


def states(shape, Lb=0, Cb=1, Fy=50, **options):
    result = sn.flexure(shape, Lb * inch, Cb, steel=sn.Steel(Fy * ksi, (Fy + 15) * ksi), **options)
    return {name: value.m_as("kip*in") for name, value in result.limit_states.items()}


def sizes(name, wanted):
    return (getattr(sn.shape(name), size).m for size in wanted.split())


def lateral(My, Mcr):
    return min(1.5, 1.92 - 1.17 * math.sqrt(My / Mcr)) * My if My <= Mcr else (0.92 - 0.17 * Mcr / My) * Mcr


def leg_stress(ratio, Fy):
    slenderness = ratio * math.sqrt(Fy / E)
    return Fy * (2.43 - 1.72 * slenderness) if slenderness <= 0.91 else 0.71 * E / ratio**2


@pytest.mark.parametrize("edition", UNIFIED)
@pytest.mark.parametrize("toe", SENSES)
@pytest.mark.parametrize("is_held", [False, True])
@pytest.mark.parametrize(("Lb", "Cb", "Fy"), [(72, 1.14, 50), (600, 2.0, 100)])
def test_equal_legs_about_a_geometric_axis(Lb, Cb, Fy, is_held, toe, edition):
    S, I, y = sizes("L4X4X1/4", "Sx Ix y")
    lead, inner = (0.66, 0.78) if edition in OLD else (0.58, 0.88)
    Mcr = (
        lead * E * 64 * min(Cb, 1.5) / Lb**2 * (math.sqrt(1 + inner * (Lb / 64) ** 2) + (1 if toe == "tension" else -1))
    )
    S, Mcr = (S, 1.25 * Mcr) if is_held else (0.8 * S, Mcr)
    expected = {"yielding": 1.5 * Fy * S, "lateral-torsional buckling": lateral(Fy * S, Mcr)}
    if toe == "compression" or is_held:
        expected["leg local buckling"] = leg_stress(16, Fy) * (S if toe == "compression" else I / y)
    found = states("L4X4X1/4", Lb, Cb, Fy, axis="x", toe=toe, held_at_peak=is_held, edition=edition)
    assert found == pytest.approx(expected)


@pytest.mark.parametrize(("axis", "upright", "flat", "names"), [("x", 8, 6, "Sx Ix y"), ("y", 6, 8, "Sy Iy x")])
def test_unequal_legs_about_a_geometric_axis_must_be_braced(axis, upright, flat, names):
    S, I, heel = sizes("L8X6X7/16", names)
    for toe, width, modulus in (("compression", upright, S), ("tension", flat, I / heel)):
        expected = {"yielding": 1.5 * 80 * S, "leg local buckling": leg_stress(width / 0.438, 80) * modulus}
        assert states("L8X6X7/16", Fy=80, axis=axis, toe=toe) == pytest.approx(expected, rel=0.002)
    with pytest.raises(sn.NotCoveredError, match="F10"):
        states("L8X6X7/16", 60, axis=axis)


@pytest.mark.parametrize("edition", UNIFIED)
@pytest.mark.parametrize(("toe", "beta", "width", "point"), [("compression", -3.31, 8, "C"), ("tension", 3.31, 6, "A")])
@pytest.mark.parametrize("Lb", [100, 900])
def test_unequal_legs_about_the_major_axis(Lb, toe, beta, width, point, edition):
    A, Iz, rz, t, S, Sc = sizes("L8X6X7/16", f"A Iz rz t SwC Sw{point}")
    if edition in OLD:
        Mcr = 4.9 * E * Iz * 1.2 / Lb**2 * (math.sqrt(beta**2 + 0.052 * (Lb * t / rz) ** 2) + beta)
    else:
        Mcr = 9 / 8 * E * A * rz * t * 1.2 / Lb * math.exp(math.asinh(4.4 * beta * rz / (Lb * t)))
    expected = {
        "yielding": 1.5 * 65 * S,
        "lateral-torsional buckling": lateral(65 * S, Mcr),
        "leg local buckling": leg_stress(width / t, 65) * Sc,
    }
    found = states("L8X6X7/16", Lb, 1.2, 65, toe=toe, edition=edition)
    assert found == pytest.approx(expected)


@pytest.mark.parametrize("edition", OLD)
def test_equal_legs_about_the_major_axis_before_2016(edition):
    (S,) = sizes("L4X4X1/4", "SwC")
    found = states("L4X4X1/4", 150, toe="compression", edition=edition)
    assert found["lateral-torsional buckling"] == pytest.approx(lateral(50 * S, 0.46 * E / 150))


def test_about_the_minor_axis_both_toes_may_buckle():
    S, t, short, long = sizes("L8X6X7/16", "Sz t SzA SzC")
    assert states("L8X6X7/16", 100, Fy=65, axis="minor", toe="tension") == pytest.approx({"yielding": 1.5 * 65 * S})
    found = states("L8X6X7/16", 100, Fy=65, axis="minor", toe="compression")
    assert found["local buckling of the long leg"] == pytest.approx(leg_stress(8 / t, 65) * long)
    assert found["local buckling of the short leg"] == pytest.approx(leg_stress(6 / t, 65) * short)


@pytest.mark.parametrize("edition", UNIFIED)
@pytest.mark.parametrize("Fy", [50, 150])
def test_the_flange_of_a_tee(Fy, edition):
    bf, tf, Ix, y, S, Z = sizes("WT3X7.5", "bf tf Ix y Sx Zx")
    slenderness, Mp = bf / (2 * tf) * math.sqrt(Fy / E), Fy * min(Z, 1.6 * S)
    assert 0.38 < slenderness < 1
    if edition == "360-05":
        expected = Fy * (1.19 - 0.5 * slenderness) * Ix / y
    else:
        expected = min(Mp - (Mp - 0.7 * Fy * Ix / y) * (slenderness - 0.38) / 0.62, 1.6 * Fy * S)
    assert states("WT3X7.5", Fy=Fy, stem="tension", edition=edition)["flange local buckling"] == pytest.approx(expected)


@pytest.mark.parametrize(("edition", "constant"), [("360-22", 0.7), ("360-10", 0.7), ("360-05", 0.69)])
def test_the_equation_for_a_slender_tee_flange(edition, constant):
    """No rolled tee has such a flange in any steel, so one is thinned."""
    rolled = sn.shape("WT3X7.5")
    thinned = type(rolled)("WT3 thinned", "", "WT", rolled._tabulated | {"tf": rolled.bf.m / 60})
    found = states(thinned, stem="tension", edition=edition)["flange local buckling"]
    assert found == pytest.approx(constant * E / 30**2 * rolled.Ix.m / rolled.y.m)


@pytest.mark.parametrize("name", ["WT12X27.5", "MT6X5", "2L8X4X7/16X3/8LLBB"])
def test_in_360_05_a_braced_stem_is_no_stronger_than_a_very_short_one(name):
    d, J, Iy = sizes(name, "d J Iy")
    B = -2.3 * d / 0.1 * math.sqrt(Iy / J)
    short = math.pi * math.sqrt(E * Iy * G * J) / 0.1 * (B + math.hypot(1, B))
    assert states(name, stem="compression", edition="360-05")["stem local buckling"] == pytest.approx(short, rel=1e-4)


@pytest.mark.parametrize("Lb", [0, 400])
def test_a_double_angle_with_its_web_legs_in_compression(Lb):
    d, J, Iy, S, t = sizes(name := "2L8X4X7/16X3/8LLBB", "d J Iy Sx t")
    expected = {"yielding": 1.5 * 50 * S, "leg local buckling": leg_stress(8 / t, 50) * S}
    if Lb:
        B = -2.3 * d / Lb * math.sqrt(Iy / J)
        expected["lateral-torsional buckling"] = lateral(
            50 * S, 1.95 * E / Lb * math.sqrt(Iy * J) * (B + math.hypot(1, B))
        )
    assert states(name, Lb, stem="compression") == pytest.approx(expected)


def test_a_page_that_depends_on_the_way_of_bending_warns_of_reverse_curvature():
    assert "curvature" in sn.flexure("WT5X6", "6 ft", stem="tension")._repr_markdown_()
    assert "curvature" not in sn.flexure("W18X50", "6 ft")._repr_markdown_()


@pytest.mark.parametrize(
    ("lateral", "local", "stress", "governs"),
    [(30, 80, 30, "lateral-torsional buckling"), (90, 20, 20, "local buckling"), (90, 80, 36, "yielding")],
)
def test_an_unsymmetrical_shape(lateral, local, stress, governs):
    result = sn.unsymmetrical_flexure(Smin="12 in^3", F_lateral=lateral * ksi, F_local=local * ksi, steel="A36")
    assert (result.lrfd.m_as("kip*in"), result.governs) == (pytest.approx(0.9 * stress * 12), governs)


@pytest.mark.parametrize("axis", ["major", "minor"])
def test_a_slender_flange_in_1999(axis):
    bf, tf, S = sizes("HP14X73", "bf tf Sx" if axis == "major" else "bf tf Sy")
    found = states("HP14X73", Fy=120, axis=axis, edition="LRFD-1999")
    assert found["flange local buckling"] == pytest.approx(0.69 * E * (2 * tf / bf) ** 2 * S)


def test_the_tabulated_rts_is_that_of_its_equation():
    assert r_ts.evaluate(sn.shape("W18X50")._symbols) == pytest.approx(1.98, abs=0.005)


@pytest.mark.parametrize("edition", UNIFIED)
def test_the_plastic_moment_of_a_bar(edition):
    assert states(sn.rod("2 in"), edition=edition) == pytest.approx({"yielding": 1.6 * 50 * math.pi / 4})
    assert states("PL1x4", edition=edition) == pytest.approx({"yielding": 50 * 4})


def test_the_page_of_a_classification():
    classes = sn.compactness("W21x48")
    assert "noncompact flange, compact web" in repr(classes)
    assert "the flange is noncompact" in classes._repr_markdown_()
    with pytest.raises(sn.NotCoveredError, match=r"B4\.1"):
        sn.compactness("WT5x6")


HOLES = {"flange_holes": 2, "bolt": "3/4 in"}


@pytest.mark.parametrize(
    ("shape", "options", "error", "message"),
    [
        ("W18X50", {"stem": "tension"}, sn.InputError, "stem does not apply"),
        ("W18X50", {"bolt": "3/4 in"}, sn.InputError, "flange_holes"),
        ("W18X50", {"hole": "oversized"}, sn.InputError, "flange_holes"),
        ("W18X50", {"flange_holes": 2}, sn.InputError, "size of the bolts"),
        ("W18X50", HOLES | {"flange_holes": 9}, sn.InputError, "leave nothing"),
        ("W18X50", HOLES | {"axis": "minor"}, sn.NotCoveredError, r"F13\.1"),
        ("W18X50", HOLES | {"edition": "ASD-1989"}, sn.NotCoveredError, "B10"),
        ("WT5X6", HOLES, sn.NotCoveredError, r"F13\.1"),
        ("W18X50", {"shift_axis": False}, sn.InputError, "shift_axis"),
        ("WT5X6", {"a": "30 in"}, sn.InputError, "a is for the web"),
        ("L4X4X1/4", {"held_at_peak": True}, sn.InputError, "geometric axis"),
        ("M12.5X12.4", {"Fy": 100, "edition": "LRFD-1999"}, sn.NotCoveredError, "noncompact web"),
    ],
)
def test_refusals(shape, options, error, message):
    with pytest.raises(error, match=message):
        states(shape, **options)


@pytest.mark.parametrize("edition", UNIFIED)
@pytest.mark.parametrize("Lb", [100, 600])
def test_a_tee_with_its_stem_in_tension_buckles_sideways(Lb, edition):
    d, Iy, J, ry, S, Z = sizes("WT12X27.5", "d Iy J ry Sx Zx")
    lift = math.exp(math.asinh(2.3 * d / Lb * math.sqrt(Iy / J)))
    Lp, Lr = 1.76 * ry * math.sqrt(580), 1.95 * 580 * math.sqrt(Iy * J) / S * math.sqrt(2.36 / 580 * d * S / J + 1)
    if edition in OLD:
        expected = math.pi * math.sqrt(E * Iy * G * J) / Lb * lift
    elif Lb > Lr:
        expected = 1.95 * E / Lb * math.sqrt(Iy * J) * lift
    else:
        assert Z > 1.6 * S
        expected = 50 * S * (1.6 - 0.6 * (Lb - Lp) / (Lr - Lp))
    found = states("WT12X27.5", Lb, 2, stem="tension", edition=edition)  # Cb has no part in it
    assert found["lateral-torsional buckling"] == pytest.approx(expected)


@pytest.mark.parametrize("edition", UNIFIED[1:])
@pytest.mark.parametrize("name", ["WT7X34", "WT6X11", "WT6X13", "WT12X27.5", "MT6X5"])
def test_the_stem_of_a_tee_in_each_range(name, edition):
    d, tw, S = sizes(name, "d tw Sx")
    x = d / tw / math.sqrt(580)
    if edition == "360-10":
        share = 2.55 - 1.84 * x if x <= 1.03 else 0.69 / x**2
    else:
        share = 1.43 - 0.515 * x if x <= 1.52 else 1.52 / x**2
    found = states(name, stem="compression", edition=edition)["stem local buckling"]
    assert found == pytest.approx(50 * S * (1 if x <= 0.84 else share))


def test_a_tee_about_its_minor_axis_is_a_bar_on_edge():
    bf, tf, S = sizes("WT12X27.5", "bf tf Sy")
    expected = (1.52 - 0.274 * (20 * bf / tf**2) / 580) * 50 * S
    assert states("WT12X27.5", 20, axis="minor")["lateral-torsional buckling"] == pytest.approx(expected)


def test_there_is_no_note_where_both_ways_are_as_strong():
    assert not sn.flexure("L4X4X1/2", "5 ft", steel="A36").advice
    assert "weaker direction" in sn.flexure("WT5X6", 0).advice[0]
