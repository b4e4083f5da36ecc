import pytest
from support.published import assert_matches, printed_table

import steelnb as sn
from steelnb.design.joists.catalog import joists_for
from steelnb.units import ft


@pytest.mark.parametrize(
    ("table", "column", "extra"), [("sji_K_series_lrfd", "span_ft", 0), ("sji_LH_series_lrfd", "clear_span_ft", 1)]
)
def test_the_printed_load_tables(table, column, extra):
    """Older LH tables go by the clear span, which is a foot less."""
    for row in printed_table(table):
        loads = sn.joist(row["designation"], (int(row[column]) + extra) * ft)
        assert_matches(loads["w_LRFD" if "total" in row["quantity"] else "w_360"], f"{row['printed']} plf")


def test_between_spans():
    assert sn.joist("18k3", "34'-3\"")["w_ASD"].m == pytest.approx(158 - (158 - 149) / 4)


def test_lecture_notes_example_6():
    floor = sn.Beam("40 ft", sn.uniform_load(**sn.tributary("4 ft", D="30 psf", L="100 psf")))
    chosen = sn.select_joist(floor, method="LRFD", max_depth="28 in")
    assert chosen.check.required.m == pytest.approx(784 + 1.2 * chosen.shape.weight.m)
    for joist in joists_for(480, ["K", "LH"]):
        loads = sn.joist(joist.name, "40 ft")
        passes = loads["w_LRFD"].m >= 784 + 1.2 * joist.weight.m and loads["w_360"].m >= 400
        assert not (passes and joist.depth.m <= 28 and joist.weight < chosen.shape.weight)


@pytest.mark.parametrize(
    ("load", "equivalent"),
    [
        (
            sn.point_load(D="1 kip", at="15 ft"),
            500 / (30 / 8),
        ),  # the web at midspan, which has a quarter of the end shear
        (sn.varying_load(D=("100 plf", "110 plf")), 2 * (1500 + 100) / 30),  # the end shear
    ],
)
def test_the_equivalent_uniform_load_covers_every_section(load, equivalent):
    check = sn.check_joist("22K6", sn.Beam("30 ft", load), method="ASD", self_weight=False)
    assert check.required.m == pytest.approx(equivalent, rel=0.012)
    assert check.required.m >= equivalent * (1 - 1e-9)


def test_deflection_is_prorated_but_never_past_the_allowable_load():
    def check(span, limit):
        return sn.check_joist(
            "18K3", sn.Beam(span, sn.uniform_load(S="80 plf")), method="LRFD", live_limit=limit, asce="7-10"
        )

    assert (check("35 ft", "L/360").ok, check("35 ft", "L/240").ok) == (False, True)
    assert (check("35 ft", "L/240")["w_Delta"].m, check("20 ft", "L/240")["w_Delta"].m) == pytest.approx((115.5, 463))


def test_notes_on_bridging_and_uplift():
    def notes(span, **loads):
        return " ".join(
            sn.check_joist("18K3", sn.Beam(span, sn.uniform_load(**loads)), method="ASD", self_weight=False).advice
        )

    assert not notes("30 ft", D="50 plf")
    assert "erection bridging" in notes("31 ft", D="50 plf")
    drift = sn.Beam("30 ft", [sn.uniform_load(D="30 plf"), sn.uniform_load(S="300 plf", end="8 ft")])
    assert "shear is reversed" in repr(sn.select_joist(drift, method="LRFD"))
    assert "net uplift of 30 lb/ft" in notes("30 ft", D="50 plf", W="-100 plf")


def test_a_joist_girder_by_statics():
    weights = {"joist_weight": "12 plf", "girder_weight": "35 plf"}
    girder = sn.joist_girder(
        span="30 ft", depth="3 ft", spaces=10, width="30 ft", method="LRFD", D="70 psf", L="100 psf", **weights
    )
    P = (1.2 * 0.07 + 1.6 * 0.1) * 90 + 1.2 * (0.012 * 30 + 0.035 * 3)
    found = (girder.panel_load.m, girder.top_chord.m, girder.bottom_chord.m, girder.web.m)
    assert found == pytest.approx((P, -12.5 * P, 12 * P, 4.5 * P * 2**0.5))
    assert girder.designation == "36G10N22.6F"


def test_a_deck_strip_over_two_spans():
    deck = sn.deck_strip("6 ft", 2, method="ASD", Fy="40 ksi", Lr="40 psf")
    w, L = 0.04 / 12, 72
    assert (deck["S_pos"].m, deck["S_neg"].m) == pytest.approx([1.67 * k * w * L**2 / 40 for k in (49 / 512, 1 / 8)])
    assert deck["I_req"].m == pytest.approx(0.00915 * w * L**3 * 240 / 29000, rel=1e-3)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sn.joist("18K2", "30 ft"), "nearest are"),
        (lambda: sn.joist("18K3", "40 ft"), "tabulated from 18 to 36 ft"),
        (lambda: sn.select_joist(sn.Beam("200 ft", sn.uniform_load(D="1 plf")), method="ASD"), "No such joist"),
        (
            lambda: sn.select_joist(sn.Beam("30 ft", sn.uniform_load(D="2 klf")), method="ASD", series="K"),
            "None of the",
        ),
        (lambda: sn.select_joist(sn.Beam("30 ft", sn.uniform_load(D="1 plf"), "fixed"), method="ASD"), "simple span"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(sn.InputError, match=message):
        call()


def test_the_heading_says_when_uplift_is_not_checked():
    def heading(**wind):
        roof = sn.Beam("30 ft", sn.uniform_load(D="40 plf", Lr="60 plf", **wind))
        return str(sn.check_joist("20K4", roof, method="LRFD", reverse_wind=False)).splitlines()[0]

    assert "OK FOR DOWNWARD LOAD; UPLIFT IS NOT CHECKED" in heading(W="-120 plf")
    assert "UPLIFT" not in heading()


def test_uplift_beyond_the_downward_strength_fails():
    roof = sn.Beam("40 ft", sn.uniform_load(D="40 plf", Lr="80 plf", W="-900 plf"))
    check = sn.check_joist("20K3", roof, method="LRFD", live_limit="L/240", reverse_wind=False, self_weight=False)
    assert (check.ok, check.governs) == (False, "uplift")
    assert "more than the joist could carry even downward" in repr(check)
    assert "NOT checked" not in repr(check)
    assert "the net load upward" in check._repr_markdown_()
    assert check.ratio == pytest.approx((900 - 0.9 * 40) / sn.joist("20K3", "40 ft")["w_LRFD"].m)
