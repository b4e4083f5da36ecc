"""Sections F4 to F7 and F13 for sections made of plates, against a separate calculation from their dimensions."""

import math
import random

import numpy
import pytest

import steelnb as sn
from steelnb.calc.core.editions import UNIFIED
from steelnb.units import inch, ksi

E, GRADE_50 = 29000, sn.Steel("50 ksi", "65 ksi")
ROOT = math.sqrt(E / 50)


def states(shape, Lb=0, Cb=1, steel=GRADE_50, **options):
    result = sn.flexure(shape, Lb * inch, Cb, steel=steel, **options)
    return {name: value.m_as("kip*in") for name, value in result.limit_states.items()}


def welded(h, tw, top, bottom=None):
    (bf, tf), (bf_bottom, tf_bottom) = ((b * inch, t * inch) for b, t in (top, bottom or top))
    return sn.built_up_i(h * inch, tw * inch, bf, tf, bf_bottom=bf_bottom, tf_bottom=tf_bottom)


def stack(*layers):
    """The depths of the elastic and plastic axes, I and Z, of rectangles given from the top by width and height."""
    widths, heights = numpy.array(layers).T
    edges, areas = numpy.cumsum([0, *heights]), numpy.cumsum([0, *(widths * heights)])
    y = widths @ numpy.diff(edges**2) / 2 / areas[-1]
    yp = numpy.interp(areas[-1] / 2, areas, edges)
    return y, yp, widths @ numpy.diff((edges - y) ** 3) / 3, widths @ numpy.diff((edges - yp) * abs(edges - yp)) / 2


def between(x, low, high, start, end):
    return start + (end - start) * (x - low) / (high - low)


def girder(h, tw, top, bottom, Lb, Cb, Fy, edition):
    """Each limit state of F4 or F5 with the top in compression. None if the section belongs to F2 or F3."""
    (bc, tc), (bt, tt), root = top, bottom, math.sqrt(E / Fy)
    d, ho = h + tc + tt, h + (tc + tt) / 2
    y, yp, Ix, Z = stack(top, (tw, h), bottom)
    Sc, St, hc, hp = Ix / y, Ix / (d - y), 2 * (y - tc), 2 * (yp - tc)
    share, J = tc * bc**3 / (tc * bc**3 + tt * bt**3 + h * tw**3), (bc * tc**3 + bt * tt**3 + h * tw**3) / 3
    web, slender, aw, flange = hc / tw, 5.70 * root, hc * tw / (bc * tc), bc / tc / 2
    compact = min(slender, hc / hp * root / (0.54 * Z / min(Sc, St) - 0.09) ** 2) if hp > 0 else slender
    if top == bottom and web <= (compact := 3.76 * root):
        return None
    is_old, kc = edition in ("360-05", "360-10"), numpy.clip(4 / math.sqrt(h / tw), 0.35, 0.76)
    rt = bc / math.sqrt(12 * (ho / d + aw * h**2 / (6 * ho * d) if is_old else 1 + aw / 6))
    if web > slender:
        Rpg = 1 - aw / (1200 + 300 * aw) * (web - slender)
        full, in_tension, FL, J = Rpg * Fy * Sc, Fy * St, 0.7 * Fy, 0
        Lr = math.pi * rt * math.sqrt(E / FL)
    else:
        Mp, Rpg, FL = Fy * min(Z, 1.6 * min(Sc, St)), 1, Fy * numpy.clip(St / Sc, 0.5, 0.7)
        full, in_tension = (
            Mp if web <= compact else min(Mp, between(web, compact, slender, Mp, Fy * S)) for S in (Sc, St)
        )
        if share <= 0.23:
            J, full, in_tension = 0, full if edition == "360-05" else Fy * Sc, in_tension if is_old else Fy * St
        Lr = 1.95 * rt * E / FL * math.sqrt(J / (Sc * ho) + math.hypot(J / (Sc * ho), 2.6 * FL / E))
    found, Lp, stout = {"compression flange yielding": full}, 1.1 * rt * root, 0.95 * math.sqrt(kc * E / FL)
    if Lb > Lp:
        Fcr = math.pi**2 * E * (rt / Lb) ** 2 * math.sqrt(1 + 0.078 * J / (Sc * ho) * (Lb / rt) ** 2)
        uniform = between(Lb, Lp, Lr, full, Rpg * FL * Sc) if Lb <= Lr else Rpg * Fcr * Sc
        found["lateral-torsional buckling"] = min(full, Cb * uniform)
    if flange > 0.38 * root:
        inelastic = between(flange, 0.38 * root, stout, full, Rpg * FL * Sc)
        found["flange local buckling"] = inelastic if flange <= stout else Rpg * 0.9 * E * kc * Sc / flange**2
    if St < Sc * (1 - 1e-9):
        found["tension flange yielding"] = in_tension
    return found


@pytest.mark.parametrize("edition", UNIFIED)
def test_random_girders_bent_each_way(edition):
    draw, compared = random.Random(4), 0
    for _ in range(300):
        h, Fy, Cb = draw.uniform(20, 70), draw.choice([36, 50, 70]), draw.uniform(1, 2)
        tw, Lb = h / draw.uniform(30, 160), draw.choice([0, draw.uniform(20, 300), draw.uniform(300, 700)])
        top, other = ((draw.uniform(10, 20), draw.choice([0.375, 0.5, 0.75, 1.25, 2.5])) for _ in "ab")
        bottom = draw.choice([top, other, other])
        shape, basis = welded(h, tw, top, bottom), {"steel": sn.Steel(Fy * ksi, 90 * ksi), "edition": edition}
        for sense, flanges in {"compression": (top, bottom), "tension": (bottom, top)}.items():
            try:
                found = states(shape, Lb, Cb, **basis, **({} if top == bottom else {"top": sense}))
            except sn.NotCoveredError as refusal:
                assert "F13.2" in str(refusal)
                continue
            if expected := girder(h, tw, *flanges, Lb, Cb, Fy, edition):
                assert found == pytest.approx(expected), shape
                compared += 1
    assert compared > 350


@pytest.mark.parametrize("edition", UNIFIED)
@pytest.mark.parametrize(
    ("h", "tw", "top", "bottom"),
    [
        (30, 0.375, (8, 2.5), (22, 0.5)),  # a compression flange that is heavy, but narrow
        (30, 0.5, (11, 0.375), (9, 4)),  # a plastic moment past its cap, and a noncompact web
        (20, 0.375, (14, 2), (10, 0.75)),  # the plastic axis within the flange
    ],
)
def test_lopsided_girders(h, tw, top, bottom, edition):
    found = states(welded(h, tw, top, bottom), 200, top="compression", edition=edition)
    assert found == pytest.approx(girder(h, tw, top, bottom, 200, 1, 50, edition))


@pytest.mark.parametrize("edition", UNIFIED)
def test_a_rolled_shape_whose_web_is_noncompact_in_a_strong_steel(edition):
    root, Z, S = math.sqrt(E / 100), 16.5, 14.2
    shape = sn.shape("M12.5X12.4")
    assert (shape.Zx.m, shape.Sx.m, shape.h_tw) == (Z, S, 74.8)
    found = states(shape, steel=sn.Steel("100 ksi", "110 ksi"), edition=edition)
    assert found["compression flange yielding"] == pytest.approx(100 * between(74.8, 3.76 * root, 5.7 * root, Z, S))


@pytest.mark.parametrize(
    ("edition", "a", "limit"),
    [
        ("360-22", 60, 12.0 * ROOT),
        ("360-05", 60, 11.7 * ROOT),
        ("360-22", 120, 0.40 * E / 50),
        ("360-05", None, 0.42 * E / 50),
    ],
)
def test_the_thinnest_web(edition, a, limit):
    options = {"a": a and a * inch, "edition": edition}
    assert states(welded(60, 60 / (limit - 0.1), (16, 1)), **options)
    with pytest.raises(sn.NotCoveredError, match=r"F13\.2"):
        states(welded(60, 60 / (limit + 0.1), (16, 1)), **options)


def test_a_cover_plate_on_the_compression_flange():
    """The W18x50 is taken as three rectangles, which leaves out about 1% in its fillets."""
    d, bf, tf, tw, k = 18.0, 7.5, 0.57, 0.355, 0.972
    y, _, Ix, Z = stack((10, 0.5), (bf, tf), (tw, d - 2 * tf), (bf, tf))
    rt = math.sqrt((0.5 * 10**3 + tf * bf**3) / 12 / (5 + bf * tf + (y - 0.5 - k) * tw / 3))
    result = sn.flexure(sn.cover_plated("W18x50", "10 in", "1/2 in", on="top"), 0, top="compression", steel=GRADE_50)
    assert result["r_t"].m_as("in") == pytest.approx(rt, rel=0.01)
    assert result["S_xc"].m_as("in^3") == pytest.approx(Ix / y, rel=0.015)
    assert result.nominal.m_as("kip*in") == pytest.approx(50 * Z, rel=0.015)


def test_cover_plates_on_both_flanges_about_each_axis():
    shape = sn.cover_plated("W18x50", "6 in", "1/2 in")
    assert states(shape) == pytest.approx({"yielding": 50 * (101 + 3 * 18.5)})
    assert states(shape, axis="minor") == pytest.approx({"yielding": 1.6 * 50 * (40.1 + 6**3 / 12) / 3.75})


@pytest.mark.parametrize(("width", "t"), [("7 in", "1/4 in"), ("18 in", "1/2 in")])
def test_a_cover_plate_that_is_not_compact_is_refused(width, t):
    with pytest.raises(sn.NotCoveredError, match=r"F13\.3"):
        states(sn.cover_plated("W18x50", width, t))


@pytest.mark.parametrize(("edition", "constant"), [("360-22", 0.70), ("360-16", 0.69), ("360-05", 0.69)])
def test_the_more_slender_flange_governs_about_the_minor_axis(edition, constant):
    Sy = (0.75 * 16**3 + 0.25 * 14**3 + 20 * 0.5**3) / 12 / 8
    found = states(welded(20, 0.5, (16, 0.75), (14, 0.25)), axis="minor", edition=edition)
    assert found["flange local buckling"] == pytest.approx(constant * E / 28**2 * Sy)


def box(H, B, tf, tw, axis="major"):
    """The shape, its layers from the compression face, and Z and S."""
    depth, width, flange, web = (H, B, tf, tw) if axis == "major" else (B, H, tw, tf)
    layers = [(width, flange), (2 * web, depth - 2 * flange), (width, flange)]
    _, _, I, Z = stack(*layers)
    return sn.box(H * inch, B * inch, tf * inch, tw * inch), layers, Z, 2 * I / depth


@pytest.mark.parametrize(("edition", "imperfection"), [("360-22", 0.34), ("360-16", 0.34), ("360-10", 0.38)])
@pytest.mark.parametrize(("axis", "b", "t"), [("major", 19, 0.375), ("minor", 23.25, 0.5)])
def test_a_box_with_a_slender_flange(axis, b, t, edition, imperfection):
    shape, ((width, _), *rest), _, _ = box(24, 20, 0.375, 0.5, axis)
    be = 1.92 * t * ROOT * (1 - imperfection * ROOT * t / b)
    y, _, I, _ = stack((width - b + be, t), *rest)
    assert states(shape, axis=axis, edition=edition)["flange local buckling"] == pytest.approx(50 * I / y)


def test_a_box_flange_is_noncompact_a_little_longer_than_that_of_an_hss():
    shape, _, Z, S = box(20, 18.5, 0.5, 0.5)  # b/t = 35, between 1.40 and 1.49 times the root
    expected = {
        "360-22": between(35, 1.12 * ROOT, 1.49 * ROOT, Z, S),
        "360-16": Z - (Z - S) * (3.57 * 35 / ROOT - 4.0),
    }
    for edition, modulus in expected.items():
        assert states(shape, edition=edition)["flange local buckling"] == pytest.approx(50 * modulus)
    assert sn.compactness(shape, steel=GRADE_50, edition="360-10").flange == "slender"


@pytest.mark.parametrize(
    ("sizes", "axis", "web", "flange", "aw"),
    [
        ((62, 16, 1, 0.375), "major", 160, 15.25, 2 * 60 * 0.375 / 15.25),
        ((44, 43, 0.25, 1.5), "minor", 160, 29, 2 * 40 * 0.25 / (43.5 * 1.5)),
    ],
)
def test_a_box_with_slender_webs(sizes, axis, web, flange, aw):
    shape, _, _, S = box(*sizes, axis)
    Rpg = 1 - aw / (1200 + 300 * aw) * (web - 5.7 * ROOT)
    assert states(shape, axis=axis)["web local buckling"] == pytest.approx(Rpg * 50 * S)
    in_2016 = states(shape, axis=axis, edition="360-16")
    assert in_2016["flange buckling with slender webs"] == pytest.approx(Rpg * 0.9 * E * 4 / flange**2 * S)
    with pytest.raises(sn.NotCoveredError, match="F7"):
        states(shape, axis=axis, edition="360-10")


def test_slender_webs_with_slender_flanges_are_only_in_360_16():
    shape, strong = sn.shape("HSS24X8X1/4"), sn.Steel("120 ksi", "130 ksi")
    h, b = 24 / 0.233 - 3, 8 / 0.233 - 3
    Rpg = 1 - 2 * h / b / (1200 + 600 * h / b) * (h - 5.7 * math.sqrt(E / 120))
    found = states(shape, steel=strong, edition="360-16")["web local buckling"]
    assert found == pytest.approx(Rpg * 120 * shape.Sx.m, rel=1e-3)
    with pytest.raises(sn.NotCoveredError, match="F7"):
        states(shape, steel=strong)


@pytest.mark.parametrize(("Fu", "Yt"), [(65, 1.0), (60, 1.1)])
@pytest.mark.parametrize(("top", "width"), [("compression", 10), ("tension", 16)])
def test_holes_are_in_whichever_flange_is_in_tension(top, width, Fu, Yt):
    y, _, I, _ = stack((16, 1), (0.5, 30), (10, 1))
    shape, stress = welded(30, 0.5, (16, 1), (10, 1)), Fu * (width - 2 * (15 / 16 + 1 / 16)) / width
    found = states(shape, steel=sn.Steel("50 ksi", Fu * ksi), top=top, flange_holes=2, bolt="3/4 in", hole="oversized")
    expected = None if stress >= Yt * 50 else pytest.approx(stress * I / (32 - y))
    assert found.get("rupture of the tension flange") == expected


@pytest.mark.parametrize(
    ("shape", "options", "message"),
    [
        (welded(30, 0.5, (20, 2), (8, 1)), {}, r"F13\.2"),
        (sn.double_channel("C12x20.7", "1/2 in"), {"axis": "minor"}, "F12"),
    ],
)
def test_refusals(shape, options, message):
    with pytest.raises(sn.NotCoveredError, match=message):
        states(shape, **options)


@pytest.mark.parametrize("edition", UNIFIED)
def test_a_box_with_noncompact_webs(edition):
    shape, _, Z, S = box(42, 12, 1, 0.5)
    share = (80 / ROOT - 2.42) / (5.70 - 2.42) if edition == "360-22" else 0.305 * 80 / ROOT - 0.738
    assert states(shape, edition=edition)["web local buckling"] == pytest.approx(50 * (Z - (Z - S) * share))
