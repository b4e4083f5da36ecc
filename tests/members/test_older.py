import math
from functools import partial

import numpy
import pytest
from support.published import assert_matches

import steelnb as sn
from steelnb.errors import NotCoveredError, UnstableError

OLD = {"edition": "LRFD-1999"}

allowable_moment, allowable_shear = (partial(call, edition="ASD-1989") for call in (sn.flexure, sn.shear))


def strong(Fy):
    return sn.Steel(f"{Fy} ksi", f"{Fy + 10} ksi")


@pytest.mark.source("AISC ASD Manual, 9th ed., second hand", "Part 2, Example 1")
def test_example_1_of_part_2_of_the_ninth_manual():
    assert_matches(allowable_moment("W16x40", "6 ft", steel="A36").asd, "128 kip*ft")


@pytest.mark.parametrize(
    ("shape", "Lb", "options", "stress"),
    [
        ("W14x90", 0, {}, 50 * (0.79 - 0.002 * 14.5 / 1.42 * 50**0.5)),
        ("W18x50", 0, {"steel": strong(70)}, 42),
        ("W18x50", "7 ft", {}, 30),
        ("W18x50", "12 ft", {}, 50 * (2 / 3 - 50 * (144 / 1.94) ** 2 / 1530e3)),
        ("W18x50", "20 ft", {"Cb": 1.75}, 12e3 * 1.75 / (240 * 18 / (7.5 * 0.57))),
        ("W21x44", "14 ft", {}, 170e3 / (168 / 1.57) ** 2),
        ("C15x33.9", 0, {"steel": "A36"}, 21.6),
        ("C15x33.9", "10 ft", {"steel": "A36"}, 12e3 / (120 * 15 / (3.4 * 0.65))),
        ("W18x50", 0, {"axis": "minor"}, 37.5),
        ("W14x90", 0, {"axis": "minor"}, 50 * (1.075 - 0.005 * 14.5 / 1.42 * 50**0.5)),
        ("C15x33.9", 0, {"axis": "minor", "steel": "A36"}, 21.6),
    ],
)
def test_allowable_bending_stress(shape, Lb, options, stress):
    strength = allowable_moment(shape, Lb, **options)
    modulus = sn.shape(shape).Sy if "axis" in options else sn.shape(shape).Sx
    assert_matches(strength.asd, f"{stress * modulus.m:.2f} kip*in")
    assert "no nominal strength" in str(strength)


def test_the_notes_on_cb_and_on_a_steel_that_did_not_exist():
    assert "end moments alone" in repr(allowable_moment("W18x50", "20 ft", 1.5))
    assert "A992 came after" in repr(allowable_shear("W18x50"))
    assert "A992" not in repr(allowable_shear("W18x50", steel="A36"))


def test_allowable_shear():
    assert allowable_shear("W18x50", steel="A36").asd.m == pytest.approx(14.4 * 18 * 0.355)
    h, tw = 29.5 - 2 * 0.61, 0.47  # W30x90
    inelastic, elastic = 190 / (h / tw) * (5.34 / 50) ** 0.5, 45_000 * 5.34 / (100 * (h / tw) ** 2)
    assert allowable_shear("W30x90").asd.m == pytest.approx(50 / 2.89 * inelastic * h * tw)
    assert allowable_shear("W30x90", steel=strong(100)).asd.m == pytest.approx(100 / 2.89 * elastic * h * tw)


def test_what_1989_refuses():
    with pytest.raises(NotCoveredError, match="rolled I-shapes"):
        allowable_moment("WT9x25", 0)
    with pytest.raises(NotCoveredError, match="not slender"):
        allowable_moment("W14x90", 0, steel=strong(100))
    with pytest.raises(sn.InputError, match=r"2\.3"):
        allowable_moment("W18x50", "9 ft", 2.5)
    with pytest.raises(NotCoveredError, match="no LRFD"):
        allowable_shear("W18x50").available("LRFD")


def welded(depth, bf="6 in"):
    return sn.built_up_i(f"{depth - 1} in", "1/4 in", bf, "1/2 in")


def tapered(Lb="10 ft", small=12, large=24, **options):
    return sn.tapered_flexure(welded(small), welded(large), Lb, steel="A36", **OLD | {"at": "large"} | options)


def buckling_stress(small, large, L):
    """By Rayleigh and Ritz, for the same flange stress all along, and with nothing from Appendix F3."""
    z, k = (numpy.arange(400)[:, None] + 0.5) / 400 * L, numpy.arange(1, 9) * math.pi / L
    d, slope, Iy = small + (large - small) * z / L, (large - small) / L, 18
    J, S = (1.5 + (d - 1) / 64) / 3, (6 * d**3 - 5.75 * (d - 1) ** 3) / (6 * d)
    twist, rate = numpy.sin(k * z), k * numpy.cos(k * z)
    bowing = -(d - 0.5) * k**2 * twist + 2 * slope * rate
    stiffness = 11_200 * rate.T @ (J * rate) + 29_000 * Iy / 4 * bowing.T @ bowing
    work = twist.T @ (S**2 * twist) / (29_000 * Iy)
    return numpy.linalg.eigvals(numpy.linalg.solve(work, stiffness)).real.min() ** 0.5


@pytest.mark.parametrize(("large", "feet"), [(12, 30), (24, 25), (24, 40), (36, 25)])
def test_a_long_tapered_beam_lies_a_little_below_its_buckling_stress(large, feet):
    strength = tapered(f"{feet} ft", large=large)
    assert "buckling is elastic" in str(strength)
    assert 0.8 < 5 / 3 * strength["F_b"].m / buckling_stress(12, large, 12 * feet) < 1.05


def test_a_tapered_beam_by_the_equations():
    r = (9 / (3 + 11 / 24)) ** 0.5
    both = math.hypot(
        0.41 * 29e3 / ((1 + 0.023 * 480**0.5) * 480), 5.9 * 29e3 / ((1 + 0.00385 * (120 / r) ** 0.5) * 120 / r) ** 2
    )
    S = (6 * 24**3 - 5.75 * 23**3) / 144
    assert tapered().lrfd.m == pytest.approx(0.9 * 5 / 3 * S * 24 * (1 - 6 / both) / 12)
    assert tapered("4 ft").nominal.m == pytest.approx(36 * S / 12)


@pytest.mark.parametrize(
    ("case", "ratio", "B"), [("a", -0.5, 1.435), ("a", 0.5, 1.87), ("b", -0.5, 1), ("c", -0.5, 2.375), ("d", None, 1.4)]
)
def test_the_factor_for_moment_gradient(case, ratio, B):
    assert float(tapered(case=case, ratio=ratio, at="small" if case == "c" else "large")["B"]) == pytest.approx(B)


@pytest.mark.parametrize(("at", "depth"), [("small", 12), ("1.5 ft", 18), ("Large", 24)])
def test_the_strength_is_that_of_the_section_where_the_stress_is_greatest(at, depth):
    assert tapered("4 ft", at=at).nominal.m == pytest.approx(36 * welded(depth).Sx.m / 12)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"edition": "360-05"}, "only for LRFD-1999"),
        ({"Lb": "3 ft"}, "gentle enough"),
        ({"large": 48, "Lb": "20 ft"}, "web is not slender"),
        ({"small": 30}, "smaller end first"),
        ({"case": "b"}, "each needs it"),
        ({"ratio": -0.5}, "ratio goes with"),
        ({"case": "b", "ratio": 0}, "only in case"),
        ({"case": "c", "ratio": -0.5}, 'Give at="small"'),
        ({"at": "30 in"}, "not a depth within"),
        ({"at": "middle"}, "at must be one of"),
    ],
)
def test_what_a_tapered_beam_refuses(options, message):
    with pytest.raises(sn.InputError, match=message):
        tapered(**options)


def test_only_the_web_may_taper():
    for small, message in (("W12x26", "welded I-shapes"), (welded(12, "5 in"), "only the depth")):
        with pytest.raises(NotCoveredError, match=message):
            sn.tapered_flexure(small, welded(24), "10 ft", at="large", steel="A36", **OLD)


def biaxial(shape="W14x82", **options):
    forces = {"Pr": "300 kip", "Mrx": "150 kip-ft", "Mry": "-40 kip-ft", "Cmx": 0.85, "Cmy": 0.6}
    return sn.alternative_interaction(shape, **forces | {"Lcx": "12 ft", "Lcy": "12 ft", "Lb": 0} | OLD | options)


def test_the_alternative_interaction_equations():
    p, Mpx, Mpy = 300 / (24 * 50), 50 * 139 / 12, 1.5 * 50 * 29.3 / 12
    Pex, Pey = (math.pi**2 * 29_000 * 24 / (144 / r) ** 2 for r in (6.05, 2.48))
    axial = 300 / (0.85 * 1200 * 0.658 ** (1200 / Pey))
    zeta, eta = 1.6 - p / (2 * math.log(p)), 0.4 + p + 10.1 / 14.3
    section = (150 / (0.9 * 1.2 * Mpx * (1 - p))) ** zeta + (40 / (0.9 * Mpy)) ** zeta
    x, y = 0.85 * 150 / (Mpx * (1 - 300 / Pex)), 0.6 * 40 / (Mpy * (1 - 300 / Pey))
    member = (x / (0.9 * (1 - axial))) ** eta + (y / (0.9 * (1 - axial))) ** eta
    assert [row.ratio for row in biaxial()._rows()] == pytest.approx([axial, 150 / (0.9 * Mpx), section, member])
    assert "service loads" in str(biaxial())


def test_a_small_cm_does_not_lift_a_beam_past_its_buckling_strength():
    loads = {"Pr": "5 kip", "Mry": 0, "Cmx": 0.2, "Lcx": "30 ft", "Lcy": "30 ft", "Lb": "30 ft", "Cb": 2.27}
    check = biaxial("W18x50", Mrx="250 kip-ft", **loads)
    assert check._rows()[-1].ratio < 1
    assert (check.governs, check.ok) == ("flexure about x", False)
    assert check.ratio == pytest.approx(250 / sn.flexure("W18x50", "30 ft", 2.27, **OLD).lrfd.m)


def plastic_surface(shape, share, angle):
    """Mx and My in kip-ft, from fibers at 50 ksi either side of an inclined neutral axis, under a share of Py."""
    d, bf, tf, tw = (getattr(shape, name).m for name in ("d", "bf", "tf", "tw"))
    across, along = numpy.meshgrid(*[(numpy.arange(150) + 0.5) / 150 - 0.5] * 2)
    plates = [(bf, tf, (d - tf) / 2), (bf, tf, (tf - d) / 2), (tw, d - 2 * tf, 0)]
    x, y, area = numpy.hstack(
        [[(b * across).ravel(), (t * along + c).ravel(), numpy.full(150**2, b * t / 150**2)] for b, t, c in plates]
    )
    order = numpy.argsort(y * math.cos(angle) + x * math.sin(angle))
    force = 50 * area[order] * numpy.sign(numpy.cumsum(area[order]) - (1 - share) / 2 * area.sum())
    return force @ y[order] / 12, force @ x[order] / 12


@pytest.mark.parametrize("share", [0.1, 0.4, 0.7])
@pytest.mark.parametrize("degrees", [20, 50, 70, 85])
def test_a_fully_plastic_section_never_passes_the_equation_for_the_cross_section(share, degrees):
    Mx, My = plastic_surface(sn.shape("W14x82"), share, math.radians(degrees))
    check = biaxial(Pr=f"{1200 * share} kip", Mrx=f"{Mx:f} kip-ft", Mry=f"{My:f} kip-ft", Lcx="1 ft", Lcy="1 ft")
    assert check._rows()[2].ratio > 1


def test_a_narrow_flange_has_no_gain():
    check = biaxial("W24x62", Pr="30 kip")
    assert (float(check["zeta"]), float(check["eta"]), check.ok) == (1, 1, True)


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({"edition": "360-22"}, NotCoveredError, "only for LRFD-1999"),
        ({"shape": "W14x90"}, NotCoveredError, "no wider"),
        ({"shape": "W12x65"}, NotCoveredError, "flange is compact"),
        ({"shape": "W24x55"}, NotCoveredError, "web is compact"),
        ({"shape": "HSS8x8x1/2", "steel": "A500B"}, NotCoveredError, "rolled I-shapes"),
        ({"Pr": "900 kip"}, UnstableError, "leaving none"),
        ({"Pr": "-9 kip"}, sn.InputError, "negative"),
        ({"Cb": 50}, sn.InputError, "Cb"),
        ({"Cmx": 0.1}, sn.InputError, "Cmx"),
    ],
)
def test_what_the_alternative_equations_refuse(options, error, message):
    with pytest.raises(error, match=message):
        biaxial(**options)
