import math
import random

import pytest
from support.published import assert_matches, published

import steelnb as sn
from steelnb.units import ft, inch, kip, ksi

EDITIONS = ["360-05", "360-10", "360-16", "360-22"]


def steel(Fy):
    return sn.Steel(Fy=Fy, Fu=sn.q(Fy) * 1.2)


@pytest.mark.parametrize("entry", published("flexure F2", "flexure F3"), ids=lambda entry: entry["id"])
def test_published_strengths(entry):
    given = entry["given"]
    result = sn.flexure(given["shape"], given["Lb"], given["Cb"], steel=steel(given["Fy"]), edition=entry["edition"])
    found = {"Mn": result.nominal, "phiMn": result.lrfd, "Mn/Omega": result.asd, "Lp": result["Lp"], "Lr": result["Lr"]}
    for name, printed in entry["expected"].items():
        assert_matches(found[name], printed)


@pytest.mark.parametrize("entry", published("flexure F1"), ids=lambda entry: entry["id"])
def test_published_moment_gradients(entry):
    moments = {name: float(share) * kip * ft for name, share in entry["given"].items()}
    assert_matches(float(sn.moment_gradient(**moments)), entry["expected"]["Cb"])


@pytest.mark.source("AISC 360-22", "User Note to F1")
def test_moment_gradient_ignores_signs_and_is_capped_only_in_2005():
    reverse = {"Mmax": "-100 kip-ft", "MA": "-50 kip-ft", "MB": 0, "MC": "50 kip-ft"}
    assert_matches(float(sn.moment_gradient(**reverse)), "2.27")  # the User Note to Section F1
    spike = {"Mmax": "100 kip-ft", "MA": 0, "MB": 0, "MC": 0}
    assert [float(sn.moment_gradient(**spike, edition=edition)) for edition in EDITIONS] == [3, 5, 5, 5]
    with pytest.raises(sn.InputError, match="maximum"):
        sn.moment_gradient(**{**spike, "MB": "101 kip-ft"})


def test_the_noncompact_shapes_are_those_of_the_user_note_to_f2():
    rolled = [shape for family in ("W", "S", "M", "C", "MC") for shape in sn.shapes(family)]
    listed = "W21X48 W14X99 W14X90 W12X65 W10X12 W8X31 W8X10 W6X15 W6X9 W6X8.5 M4X6"
    assert [s.name for s in rolled if sn.compactness(s, steel="A992").flange != "compact"] == listed.split()
    assert {sn.compactness(shape, steel="A913 Gr. 70").web for shape in [*rolled, *sn.shapes("HP")]} == {"compact"}


@pytest.mark.parametrize("name", ["W18x50", "W36x150", "W8x18", "S12x35", "C15x33.9", "MC12x31"])
def test_elastic_buckling_agrees_with_the_classical_solution(name):
    """Which uses Iy and Cw, and neither rts nor c. The tabulated properties have three figures."""
    shape, length = sn.shape(name), 480
    Iy, J, Cw = shape.Iy.m, shape.J.m, shape.Cw.m
    classical = math.pi / length * math.sqrt(29000 * Iy * 11200 * J + (math.pi * 29000 / length) ** 2 * Iy * Cw)
    result = sn.flexure(shape, Lb=length * inch, Cb=1.14, steel="A992")
    assert result.nominal.m_as("kip*in") == pytest.approx(1.14 * classical, rel=0.01)
    assert "Eq. F2-4" in str(result)


def test_a_slender_flange():
    # HP16x88: bf/2tf = 15.7/1.08 = 14.54 > sqrt(29000/140) = 14.39; kc = 4/sqrt(22.0) = 0.853, so 0.76; Sx = 145.
    result = sn.flexure("HP16x88", Lb=0, steel=steel("140 ksi"))
    assert result.nominal.m_as("kip*in") == pytest.approx(0.9 * 29000 * 0.76 * 145 / (15.7 / 1.08) ** 2)
    assert (result.governs, "the limit governs" in str(result)) == ("flange local buckling", True)


def test_cb_never_lifts_the_strength_above_the_plastic_moment():
    for Lb in (10 * ft, 18 * ft):
        result = sn.flexure("W18x50", Lb=Lb, Cb=2.5)
        assert (result.nominal.m_as("kip*in"), result.governs) == (pytest.approx(5050), "yielding")


def test_strength_falls_with_length_and_is_the_same_in_si_and_in_each_edition():
    generator = random.Random(1)
    rolled = [shape for family in ("W", "M", "S", "HP", "C", "MC") for shape in sn.shapes(family)]
    for shape in rolled:
        Cb, lengths = generator.uniform(1, 2.3), sorted(generator.uniform(0, 50) for _ in range(6))
        strengths = [sn.flexure(shape, length * ft, Cb, steel="A36").nominal.m for length in lengths]
        assert strengths == sorted(strengths, reverse=True)
        assert strengths[-1] > 0
        metric = sn.flexure(shape, f"{lengths[3] * 304.8} mm", Cb, steel="A36", edition=generator.choice(EDITIONS))
        assert metric.nominal.m == pytest.approx(strengths[3], rel=1e-9)


def test_citations_follow_the_edition():
    assert "Table B4.1, case 1]" in str(sn.flexure("W18x50", Lb=0, edition="360-05"))
    assert "Table B4.1b, case 10]" in str(sn.flexure("W18x50", Lb=0, edition="AISC 360-10"))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"Lb": 12}, 'Lb needs a unit.*Lb="12 ft"'),
        ({"Lb": "12"}, "Lb needs a unit"),
        ({"Lb": 12 * kip}, "Lb must be a length"),
        ({"Lb": 0 * ksi}, "Lb must be a length"),
        ({"Lb": -1 * ft}, "Lb cannot be negative"),
        ({"Lb": math.nan * ft}, "Lb must be finite"),
        ({"Lb": math.inf * ft}, "Lb must be finite"),
        ({"Lb": 1e200 * ft}, "Lb must be of a realistic size"),
        ({"Lb": None}, "Lb must be a length"),
        ({"Lb": False}, "Lb must be a length"),
        ({"Lb": "10-12 ft"}, "Lb is not usable"),
        ({"Lb": 0, "Cb": 0}, "Cb must be greater than zero"),
        ({"Lb": 0, "Cb": 11.4}, "more than any moment diagram"),
        ({"Lb": 0, "Cb": -1}, "Cb cannot be negative"),
        ({"Lb": 0, "Cb": 1 * ft}, "Cb must be a plain number"),
        ({"Lb": 0, "Cb": 3.5, "edition": "360-05"}, "cannot exceed 3"),
        ({"Lb": 0, "axis": "x"}, "axis must be"),
        ({"Lb": 0, "edition": "360-21"}, "edition must be"),
    ],
)
def test_bad_input_names_the_argument(arguments, message):
    with pytest.raises(sn.InputError, match=message):
        sn.flexure("W18x50", **arguments)


@pytest.mark.parametrize(
    ("shape", "arguments", "section"),
    [
        ("WT9x25", {"edition": "ASD-1989"}, "Chapter F"),
        ("WT5x6", {"edition": "LRFD-1999"}, "F1 of LRFD-1999"),
        ("2L4x4x1/2", {"axis": "minor", "steel": "A36"}, "F12"),
        (sn.built_up_i(h="72 in", tw="1/4 in", bf="20 in", tf="1.5 in"), {"steel": "A992"}, "F13.2"),
        ("MC6x15.3", {"steel": steel("65 ksi")}, "F2"),
    ],
)
def test_what_is_not_covered_is_refused_by_section(shape, arguments, section):
    with pytest.raises(sn.NotCoveredError, match=section):
        sn.flexure(shape, Lb=0, **arguments)
