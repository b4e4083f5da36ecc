"""Varying and moment loads, patterns, collapse, and the formulas. The expected values are the classical ones."""

import math

import pytest
import sympy

import steelnb as sn
from steelnb.analysis import patterns
from steelnb.units import ft, kip, klf

EI = 29000 * 100 / 144  # kip-ft^2


def test_a_triangular_load():
    response = sn.Beam("18 ft", sn.varying_load((0, "2 klf"))).solve(I="100 in^4")
    assert [reaction.m for reaction in response.reactions] == pytest.approx([6, 12])
    assert response.M_max.m == pytest.approx(2 * 18**2 / (9 * math.sqrt(3)))
    assert response.deflection_max.m_as(ft) == pytest.approx(0.006522 * 2 * 18**4 / EI, rel=1e-4)


def test_a_trapezoid_on_part_of_a_cantilever():
    response = sn.Beam("12 ft", sn.varying_load(S=("1 klf", "3 klf"), start="3 ft", end="9 ft"), "cantilever").solve()
    assert (response.reactions[0].m, response.moment(0).m) == pytest.approx((12, -(6 * 6 + 6 * 7)))


def test_a_couple():
    response = sn.Beam("20 ft", sn.moment_load("100 kip-ft", at="5 ft")).solve()
    assert [reaction.m for reaction in response.reactions] == pytest.approx([-5, 5])
    assert (response.moment("4.9999999 ft").m, response.moment("5 ft").m) == pytest.approx((-25, 75))


def test_a_continuous_beam_with_a_fixed_end():
    """By moment distribution: wL^2/14 and 3wL^2/28."""
    response = sn.Beam("28 ft", sn.uniform_load("1 klf"), [0, "14 ft", "28 ft"], fixed=[0]).solve()
    assert (response.moment(0).m, response.moment("14 ft").m) == pytest.approx((-14, -21))


def spans(count, **loads):
    return sn.Beam(10 * count * ft, sn.uniform_load(**loads), [10 * n * ft for n in range(count + 1)])


def test_the_envelope_of_three_spans():
    envelope = spans(3, L="1 klf").envelope([{"L": 1}])
    assert (envelope.M_positive.m, envelope.M_negative.m, envelope.V_max.m) == pytest.approx((10.125, -35 / 3, 37 / 6))
    assert [value.m for value in (*envelope.reactions[0], *envelope.moment("15 ft"))] == pytest.approx(
        [-0.5, 4.5, -5, 7.5]
    )
    assert spans(3, L="1 klf").envelope([{"L": 1}], pattern=False).M_negative.m == pytest.approx(-10)
    assert spans(3, D="1 klf").envelope("LRFD").M_negative.m == pytest.approx(-14)


def test_the_short_list_of_patterns_finds_the_same_peaks(monkeypatch):
    beam = sn.Beam("83 ft", [sn.uniform_load(D="1 klf", L="2 klf")], [x * ft for x in (4, 14, 30, 39, 52, 66, 78)])
    short = beam.envelope([{"D": 1.2, "L": 1.6}])
    monkeypatch.setattr(patterns, "_MOST_SPANS_FOR_EVERY_PATTERN", 8)
    every = beam.envelope([{"D": 1.2, "L": 1.6}])
    assert len(short._responses) < len(every._responses) == 256
    for name in ("M_positive", "M_negative", "V_max"):
        assert getattr(short, name).m == pytest.approx(getattr(every, name).m)
    assert [r.m for pair in short.reactions for r in pair] == pytest.approx(
        [r.m for pair in every.reactions for r in pair]
    )


def test_patterns_split_a_varying_load_without_losing_any():
    beam = sn.Beam(
        "20 ft", [sn.varying_load(L=(0, "2 klf")), sn.point_load(L="3 kip", at="10 ft")], [0, "10 ft", "20 ft"]
    )
    totals = [sum(r.m for r in patterns.patterned(beam, (span,)).solve().reactions) for span in (0, 1)]
    assert totals == pytest.approx([5 + 3, 15])


def test_an_overhanging_beam_is_checked_span_by_span():
    beam = sn.Beam("30 ft", sn.uniform_load(D="1 klf", L="2 klf"), ["6 ft", "30 ft"])
    check = sn.check_beam("W21x44", beam, braces=["18 ft"], method="ASD", self_weight=False)
    reaction = 3 * 24 / 2 - 1 * 6**2 / 2 / 24  # live load off the overhang
    assert max(segment.required.m for segment in check.segments) == pytest.approx(reaction**2 / (2 * 3))
    assert (check.segments[0].required.m, check.segments[0]["C_b"].m) == pytest.approx((54, 1))
    # The tip rises when only the main span is loaded, and has its own length in the limit.
    live = check.deflections["live"]
    assert (live.deflection.m, live.limit.m) == pytest.approx((2 / 12 * 288**3 * 72 / (24 * 29000 * 843), 72 / 360))


def test_no_lighter_continuous_beam_passes():
    beam, terms = spans(2, D="3 klf", L="6 klf"), {"braces": "continuous", "method": "LRFD"}
    chosen = sn.design_beam("W", beam, **terms).shape
    assert not any(sn.check_beam(shape, beam, **terms) for shape in sn.shapes("W") if shape.weight < chosen.weight)


@pytest.mark.parametrize(
    ("beam", "factor", "hinges"),
    [
        (sn.Beam("20 ft", sn.point_load(1 * kip, at="5 ft")), 100 * 20 / 75, [5]),
        (sn.Beam("20 ft", sn.uniform_load(1 * klf), "cantilever"), 0.5, [0]),
        (sn.Beam("20 ft", sn.point_load(1 * kip, at="10 ft"), "propped"), 30, [0, 10]),
        (
            sn.Beam("20 ft", sn.uniform_load(1 * klf), "propped"),
            (6 + 4 * math.sqrt(2)) / 4,
            [0, 20 * (2 - math.sqrt(2))],
        ),
        (sn.Beam("20 ft", sn.point_load(-1 * kip, at="5 ft"), "fixed"), 2 * 100 * 20 / 75, [0, 5, 20]),
        (sn.Beam("50 ft", sn.uniform_load(1 * klf), [0, "10 ft", "40 ft", "50 ft"]), 16 / 9, [10, 25, 40]),
        (sn.Beam("20 ft", sn.moment_load("1 kip-ft", at="8 ft"), "fixed"), 200, [8, 8]),
    ],
)
def test_collapse_loads(beam, factor, hinges):
    collapse = sn.plastic_collapse(beam, "100 kip-ft")
    assert collapse.factor == pytest.approx(factor, rel=1e-6)
    assert [x.m for x in collapse.hinges] == pytest.approx(hinges, abs=0.02)


LOADS = {
    "uniform": lambda end: sn.uniform_load(2 * klf),
    "point at a": lambda end: sn.point_load(5 * kip, at=4 * ft),
    "triangular": lambda end: sn.varying_load((0, 2 * klf)),
    "end moment": lambda end: sn.moment_load(7 * kip * ft, at=end * ft),
}
LAYOUTS = {"two spans": (20, [0, "10 ft", "20 ft"]), "overhang": (14, [0, "10 ft"])}


@pytest.mark.parametrize("load", LOADS)
@pytest.mark.parametrize("supports", ["simple", "cantilever", "propped", "fixed", *LAYOUTS])
def test_each_formula_agrees_with_the_numerical_beam(supports, load):
    if (supports, load) in (("overhang", "point at a"), ("fixed", "end moment")):
        with pytest.raises(sn.InputError, match="no formula"):
            sn.beam_formulas(supports, load)
        return
    formulas, (end, layout) = sn.beam_formulas(supports, load), LAYOUTS.get(supports, (10, supports))
    response = sn.Beam(end * ft, LOADS[load](end), layout).solve(I="100 in^4")
    numbers = {"w": 2, "P": 5, "M_0": 7, "L": 10, "a": 4, "b": 6, "E": EI, "I": 1}
    for x in (3, end - 1):
        values = {formulas.symbols[name]: value for name, value in (numbers | {"x": x}).items()}
        found = [
            float(expression.subs(values)) for expression in (formulas.shear, formulas.moment, formulas.deflection)
        ]
        assert found == pytest.approx(
            [response.shear(x * ft).m, response.moment(x * ft).m, response.deflection(x * ft).m / 12]
        )
    assert "Conditions" in str(formulas)


def test_the_familiar_coefficients():
    w, P, L, E, I = (sn.beam_formulas().symbols[name] for name in "wPLEI")
    assert sn.beam_formulas("cantilever", "point").deflection_max == P * L**3 / (3 * E * I)
    assert sn.beam_formulas("fixed", "uniform").M_max == w * L**2 / 12
    assert sn.beam_formulas("three spans", "uniform").reactions[1] == sympy.Rational(11, 10) * w * L
    assert sn.beam_formulas("two spans", "point").M_max == 3 * P * L / 16


@pytest.mark.parametrize(
    ("supports", "fixed", "message"),
    [
        (["5 ft"], [], "unstable: it can rotate about its one pin"),
        ([0, "20 ft"], ["5 ft"], "one of the supports"),
        ("simple", [0], "list"),
    ],
)
def test_refusals(supports, fixed, message):
    with pytest.raises(sn.InputError, match=message):
        sn.Beam("20 ft", sn.uniform_load("1 klf"), supports, fixed=fixed)


@pytest.mark.parametrize(("middle", "hinges"), [(10, [4.142, 10, 15.858]), (9.9, [9.9, 15.816])])
def test_spans_that_collapse_together_all_show_their_hinges(middle, hinges):
    beam = sn.Beam("20 ft", sn.uniform_load("2 klf"), [0, middle * ft, "20 ft"])
    assert [x.m_as(ft) for x in sn.plastic_collapse(beam, "50 kip-ft").hinges] == pytest.approx(hinges, abs=0.01)


def test_formulas_are_titled_and_rounded_rightly():
    assert "0.5774*L" in str(sn.beam_formulas("simple", "end moment"))
    assert "AT MIDSPAN" in str(sn.beam_formulas("simple", "point"))
    assert "AT THE FREE END" in str(sn.beam_formulas("cantilever", "point"))
