"""What a page or a summary must say, and how it writes its symbols and sizes."""

import math
from collections import Counter

import pytest

import steelnb as sn
from steelnb.calc.core.formula import formula
from steelnb.calc.core.general import GENERAL
from steelnb.calc.core.record import Calc
from steelnb.calc.core.topic import SYMBOLS
from steelnb.calc.page import Page
from steelnb.calc.render.lettering import without_clashes, written
from steelnb.calc.render.typeset import Term, typeset
from steelnb.calc.render.writeup import write_given, write_steps
from steelnb.calc.results.report import Report
from steelnb.connections.bolts.bearing import Pattern
from steelnb.connections.bolts.bolt import BOLTS, fastener_of
from steelnb.connections.bolts.layout import spacing_rules
from steelnb.connections.elements import bent
from steelnb.connections.prying import PRYING
from steelnb.course import compare
from steelnb.sections.steels import named_steel
from steelnb.units import ft, inch, kip

A36 = {"plate_steel": "A36"}


def text_of(calc):
    write_given(page := Page(), calc)
    write_steps(page, calc)
    return str(page)


def stiffener(plate):
    girder = sn.built_up_i("33 in", "5/16 in", "16 in", "1.5 in")
    return sn.intermediate_stiffener(girder, "210 kip", "LRFD", a="42 in", plate=plate, steel="A992", **A36)


def column_stiffeners():
    return sn.column_stiffeners(
        "W14x53", "couple", "170 kip", "LRFD", b="7.5 in", t="0.57 in", end_distance="6 ft", **A36
    )


def test_a_summary_has_the_rules_and_blames_the_one_that_fails():
    assert "Stiffness of the stiffener" in str(stiffener("PL1/2x4").summary())
    *_, ratio, verdict = str(stiffener("PL1/4x2").summary()).splitlines()
    assert "NG" not in ratio
    assert verdict.strip().startswith("NG")
    assert "fails on: stiffness of the stiffener" in verdict


def test_a_selection_names_the_rule_that_turns_a_shape_away():
    assert "The rule on stiffness" in str(sn.lightest(["PL1/4x2", "PL1/2x4"], stiffener).summary())
    with pytest.raises(sn.InputError, match="fails on the rule on stiffness"):
        sn.lightest(["PL1/4x2"], stiffener)


def test_a_summary_gives_the_chosen_sizes_as_fractions():
    seat = sn.bearing_plate("W18x50", "85 kip", "LRFD", lb="6 in", fc="3 ksi", **A36)
    assert "Chosen: B = 9 in, t_p = 1-1/8 in" in str(seat.summary())
    assert "t_p = 28.6 mm" in str(seat.summary(units="SI"))
    assert (str(seat["t_p"]), str(seat["t_p"] / 2), f"{seat['t_p']:.3f}") == ("1-1/8 in", "0.563 in", "1.125 in")
    assert sn.q(str(seat["t_p"])) == seat["t_p"]
    assert "t_p = 1/4 in" in str(sn.doubler("W14x53", "141 kip", "LRFD", Pr="400 kip", **A36).summary())
    assert ", w = " in str(sn.bearing_stiffeners("W24x55", "250 kip", "LRFD", at_end=True, **A36).summary())
    assert "w_flange = 3/16 in, w_web = 3/16 in" in str(column_stiffeners().summary())


def test_each_weld_of_a_column_stiffener_has_one_name():
    pair = column_stiffeners()
    assert " w = " not in str(pair)
    assert pair["w"] == pair["w_web"]


def test_a_doubler_cites_its_own_section():
    text = str(sn.doubler("W14x53", "141 kip", "LRFD", Pr="400 kip", **A36))
    assert "780 kip   [Sect. J10.6]" in text
    assert "cover" not in text.partition("Not covered")[0]


@pytest.mark.parametrize(
    ("axis", "words"), [("major", "principal axis w"), ("minor", "principal axis z"), ("x", "geometric axis x")]
)
def test_an_angle_names_its_axis(axis, words):
    assert words in str(sn.flexure("L4x4x1/4", Lb="6 ft", axis=axis, steel="A36").summary())


def test_a_leading_minus_needs_no_brackets():
    assert "B = -2.3 * d" in str(sn.equation("F9-12"))


def test_an_ambiguous_symbol_is_answered_with_keys_that_work():
    with pytest.raises(sn.InputError) as refusal:
        sn.equation("R_1")
    keys = str(refusal.value).split("'")[1::2]
    assert {sn.equation(key).citation for key in keys} == {"ASCE 7 Eq. 4.8-1", "Manual Part 9"}


def test_only_a_length_keeps_its_thirty_seconds():
    calc = Calc(GENERAL, "360-22")
    calc.take("A_nv", 3.71875, "")
    calc.take("t", 1.03125, "")
    assert text_of(calc) == "  A_nv = 3.72 in^2\n  t = 1.03125 in"


def test_declared_units_read_as_they_are_written():
    calc = Calc(GENERAL, "360-22")
    calc.given("L", 576.0)
    calc.given("t", 0.5)
    calc.holds("L / ft * t > t - inch / 16")
    calc.conclude("so")
    assert "48 ft / ft * 0.5 in" in text_of(calc)
    assert "t - 0.0625 in" in text_of(calc)


def test_given_has_what_was_read_and_not_what_was_replaced():
    calc = Calc(GENERAL, "360-22", sn.shape("W18x50"))
    calc.take("I_x", 1000.0, "")
    calc.holds("I_x > I_y")
    calc.insert(lambda page: None, ["t_w"])
    assert text_of(calc).splitlines()[0].strip() == "W18X50: t_w = 0.355 in, I_y = 40.1 in^4"


def test_two_meanings_never_share_a_symbol_on_a_page():
    symbols = [symbol for symbol in SYMBOLS if symbol.qualifier != "element"]
    printed = without_clashes(lambda: [written(symbol).plain for symbol in symbols])
    assert [symbol for symbol, count in Counter(printed).items() if count > 1] == []


def test_a_symbol_is_qualified_only_where_it_would_clash():
    calc = Calc(PRYING, "360-22")
    calc.given("b__pry", 2.0)
    report = Report(calc, "A test", "LRFD")
    assert " b = 2 in" in str(report)
    calc.given("b", 8.0)
    assert " b_pry = 2 in" in str(report)
    assert " b = 8 in" in str(report)
    assert report["b_pry"] == 2 * inch


def test_an_interaction_stays_within_its_section_and_keeps_its_rules():
    report = Report(Calc(GENERAL, "360-22"), "A test", "LRFD")
    record = report._calc.part(GENERAL, M_r=1200.0, t=0.25)
    both = report._add_interaction("together", record, "Together")
    record.take("M_c", both._include("flexure", sn.flexure("W18x50", Lb=0), 1200.0), "")
    both._add_sum("sum", GENERAL.define("ratio = M_r / M_c"))
    assert [line for line in str(report).splitlines() if line.startswith("==")] == ["== Together"]
    record.rule("the thickness", "t >= 0.5 * inch", "")
    assert (both.ok, report.breaches) == (False, ("the thickness",))


def test_the_rules_of_two_groups_of_bolts_are_told_apart():
    calc, fastener = Calc(BOLTS, "360-10"), fastener_of(sn.bolt("3/4 in", "A325-N"), "360-10")
    spacing_rules(calc, fastener, Pattern(2, 3.0, 1, 0.0), 0.5, where=" in the web")
    assert [rule.name for rule in calc.rules] == ["the least pitch in the web", "the greatest pitch in the web"]


def test_a_gage_with_one_line_of_bolts_is_refused():
    with pytest.raises(sn.InputError, match="gage"):
        sn.bolt_grid(3, "3 in", gage="3 in")


def test_a_plate_is_bent_by_the_rules_of_1999_or_refused():
    parent, steel = Calc(GENERAL, "LRFD-1999"), named_steel("A36", "LRFD-1999")
    braced = bent(parent, steel, 12.0, 0.5, 0.0)
    assert braced.lrfd.m_as("kip*in") == pytest.approx(0.9 * 36 * 0.5 * 12**2 / 4)
    assert "F11" not in str(braced)
    with pytest.raises(sn.NotCoveredError, match="Appendix F1"):
        bent(parent, steel, 12.0, 0.5, 24.0)


def test_a_misfit_can_be_caught():
    with pytest.raises(sn.MisfitError):
        stiffener("PL1/2x12")


def test_a_comparison_rounds_a_value_that_was_not_typed():
    third = 1000 * kip * ft / 3
    text = str(compare("x", ("a", third, third), ("b", "333.3333333 kip-ft", third), ("c", 333.333 * kip * ft, third)))
    assert [line.split()[1] for line in text.splitlines()[2:]] == ["333.3", "333.3333333", "333.333"]


def test_what_rounding_leaves_of_terms_that_cancel_is_zero():
    forces = sn.uniform_force("200 kip", "45 deg", eb="9 in", ec="7 in", alpha="12 in", beta="10 in")
    assert (forces["M_b"].m, "e-1" in f"{forces} {forces.summary()}") == (0, False)
    assert "= 67.0 kip * (12 in - 12 in) = 0 kip-in" in " ".join(str(forces).split())


@pytest.mark.parametrize(
    ("source", "values", "expected"),
    [
        ("a * cos(b)", {"a": 200, "b": math.pi / 2}, 0),
        ("sqrt(a - b)", {"a": 0.1 + 0.2, "b": 0.3}, 0),
        ("a * b", {"a": 1e-9, "b": 1e-9}, 1e-18),
        ("a - b", {"a": 1 + 1e-9, "b": 1}, 1e-9),
    ],
)
def test_a_value_that_is_really_small_is_kept(source, values, expected):
    assert formula(source).without_noise(values) == pytest.approx(expected, rel=1e-6, abs=0)


@pytest.mark.parametrize(
    ("source", "latex"),
    [
        ("a / (b / c)", r"\frac{a}{b / c}"),
        ("a / b / c", r"\frac{a / b}{c}"),
        ("a / ((a + b) / (b / c))", r"\frac{a}{\left(a + b\right) / \left(b / c\right)}"),
        ("a / (a + b / c)", r"\frac{a}{a + \frac{b}{c}}"),
        ("a / (inch / 16)", r"\frac{a}{0.0625\ \text{in}}"),
    ],
)
def test_no_two_bars_of_one_length_are_stacked(source, latex):
    assert typeset(formula(source).tree, {name: Term(name, name) for name in "abc"}).latex == latex


def test_the_root_of_a_weld_is_written_as_the_specification_has_it():
    assert "0.59 * 2a / t_p" in str(sn.equation("A-3-4"))
