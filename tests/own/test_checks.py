import pytest

import steelnb as sn
from steelnb.units import inch, kip, kN, ureg


def bearing(required="45 kip"):
    return sn.check("Bearing", required, "60 kip", reference="OS 4.2")


def test_a_check_is_like_any_other():
    check = bearing()
    assert isinstance(check, sn.Check)
    assert (check.ok, check.ratio, check.governs) == (True, 0.75, "Bearing")
    assert (check.required, check.available, check.method, check.edition) == (45 * kip, 60 * kip, "", "")
    assert "required / available = 45 kip / (60 kip) = 0.75 <= 1.0\N{EM SPACE}OK   [OS 4.2]" in str(check)


@pytest.mark.parametrize(
    ("required", "available", "ratio"),
    [
        (100 * kN, "22.4809 kip", 1.0),
        ("6 in", "1 ft", 0.5),
        (180, 200, 0.9),
        (0, "5 kip", 0.0),
        (3 * ureg.Hz, 4 * ureg.Hz, 0.75),
        (0.4 * ureg.percent, 0.005, 0.8),
        (30 * ureg.s, 1 * ureg.minute, 0.5),
        (sn.effective_width("30 ft", "10 ft"), "15 ft", 0.5),  # an eighth of the span on each side
    ],
)
def test_any_dimension_can_be_checked(required, available, ratio):
    check = sn.check("Anything", required, available)
    assert check.ratio == pytest.approx(ratio, rel=1e-5)
    assert "Anything" in check.render(units="SI")._repr_markdown_()


def test_a_ratio_just_over_one_never_shows_as_one():
    assert "= 1.004 > 1.0\N{EM SPACE}NG" in str(sn.check("Close", "100.4 kip", "100 kip"))


@pytest.mark.parametrize(
    ("required", "available", "message"),
    [
        ("-70 kip", "60 kip", "magnitude"),
        ("-70 kip", "-60 kip", "magnitude"),
        ("70 kip", "-60 kip", "greater than zero"),
        ("70 kip", "0 kip", "greater than zero"),
        ("45 kip", "60 kip-ft", "same dimension"),
        ("5 deg", 3, "same dimension"),
        (9 * ureg.Hz, 30 * ureg.rad / ureg.s, "same dimension"),
        (45, "60 kip", "same dimension"),
        (3 * ureg.Hz, 4 * ureg.s, "same dimension"),
        (float("nan"), 1, "finite"),
        (1, float("inf"), "finite"),
        (True, 1, "one number"),
        ([1, 2] * kip, "60 kip", "one number"),
        (ureg.Quantity(20, "degF"), ureg.Quantity(30, "degF"), "temperature"),
        ("45 kip", sn.shear("W18x50"), "its own check"),
    ],
)
def test_what_could_pass_falsely_is_refused(required, available, message):
    with pytest.raises(sn.InputError, match=message):
        sn.check("Bearing", required, available)


def test_a_users_text_stays_text():
    marked = sn.check("<b>$x$ | *y*", 1, 2, reference=r"\input{a} $z$")
    for page in (marked._repr_markdown_(), sn.report("<i>_t_", [marked])._repr_markdown_()):
        assert not any(mark in page for mark in ("<b>", "<i>", "$x$", "$z$", "*y*", r"\input"))


def test_a_report_gathers_every_kind_of_verdict():
    beam = sn.Beam("20 ft", sn.uniform_load(D="1 klf", L="1 klf"))
    parts = [
        bearing(),
        sn.shear("W18x50").check("96 kip", "LRFD"),
        sn.beam_column("W14x90", Pr="300 kip", Mrx="100 kip-ft", Lcx="14 ft", Lcy="14 ft", Lb="14 ft", method="LRFD"),
        sn.design_beam("W", beam, braces="continuous", method="LRFD"),
        sn.report("Inner", [bearing("6 kip")]),
        sn.check_joist("24K9", sn.Beam("30 ft", sn.uniform_load(D="100 plf")), method="LRFD"),
    ]
    whole = sn.report("Everything", parts)
    assert (whole.ok, whole.method, whole.edition) == (True, "LRFD", "360-22")
    assert whole.ratio == max(part.ratio for part in parts)
    assert list(whole.checks.values()) == parts
    assert max(check.ratio for check in whole.limit_states.values()) == whole.ratio
    assert all(str(part).strip() in str(whole) for part in parts[1:])
    assert sn.plots.ratio_bars(whole).axes


def test_a_second_check_of_one_name_does_not_replace_the_first():
    whole = sn.report("Seat", [bearing("90 kip"), bearing(), bearing()])
    assert (whole.ok, whole.ratio, list(whole.checks)) == (False, 1.5, ["Bearing", "Bearing (2)", "Bearing (3)"])


def test_a_breached_rule_fails_the_report_that_gathers_it():
    crowded = sn.bolt_layout(sn.bolt("7/8 in", "A325-N"), "1/4 in", pitch="2.25 in", end="1.5 in")
    whole = sn.report("Joint", [bearing(), sn.report("Inner", {"Bolts": crowded})])
    assert (whole.ok, whole.breaches, whole._outcomes()[0].status) == (
        False,
        ("the least pitch (Bolts) (Inner)",),
        "NG",
    )
    assert "fails on: minimum pitch" in str(whole.summary())


@pytest.mark.parametrize(
    ("checks", "message"),
    [
        ([], "empty"),
        ([sn.shear("W18x50")], "not a check"),
        ([True], "not a check"),
        ([sn.shear("W18x50").check(0, method) for method in ("LRFD", "ASD")], "mix methods"),
        ([sn.shear("W18x50", edition=edition).check(0, "ASD") for edition in ("360-10", "360-22")], "mix editions"),
    ],
)
def test_what_a_report_refuses(checks, message):
    with pytest.raises(sn.InputError, match=message):
        sn.report("Seat", checks)


def test_a_report_is_fixed_when_it_is_made():
    whole = sn.report("Seat", checks := [bearing("90 kip")])
    checks.clear()
    assert not whole


def test_the_lightest_shape_is_chosen_by_a_users_report():
    def both(shape):
        return sn.report("Beam", [sn.shear(shape).check("100 kip", "LRFD"), sn.check("Seat", 8 * inch, shape.bf)])

    # Table 1-1: the W12x35 and x40 have flanges of 6.56 and 8.01 in. Table 3-2: their shear strengths are 113 and 105.
    chosen = sn.lightest("W12", both)
    assert chosen.shape.name == "W12X40"
    assert "Seat" in str(chosen.summary())


def test_a_selection_by_a_users_check_names_its_shape_and_passes_over_those_with_no_room():
    chosen = sn.lightest("W8", lambda shape: sn.check("Bolt room", 1 * inch, shape.bf - 5 * inch))
    assert chosen._outcomes()[0].title == "Bolt room: W8X24"  # Table 1-1: the first flange over 6 in. wide
