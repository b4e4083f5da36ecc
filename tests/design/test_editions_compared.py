import contextlib
import doctest
import inspect
import sys

import pytest

import steelnb as sn

ENDS = ["LRFD-1999", "360-22"]


def line_with(page, start):
    return next(" ".join(line.split()) for line in str(page).splitlines() if line.strip().startswith(start))


def test_each_result_is_that_of_the_call_itself_and_the_oldest_comes_first():
    compared = sn.compare_editions(sn.flexure, "W18x50", Lb="20 ft", editions=["AISC 360-22", "lrfd-1999"])
    assert list(compared) == ENDS
    assert all(str(compared[edition]) == str(sn.flexure("W18x50", "20 ft", edition=edition)) for edition in ENDS)
    page = str(compared)
    assert "LRFD-1999: L_r = r_y * X_1" in page
    assert "360-22: L_r = 1.95 * r_ts" in page
    assert "X_2 =" in page.split("Only in LRFD-1999")[1]
    assert "L_p" not in page
    assert "L_b = 20 ft" in page


def test_a_factor_and_a_steel_that_differ_are_shown():
    assert line_with(sn.compare_editions(sn.shear, "W24x62", editions=ENDS), "phi") == "phi shear yielding 0.9 1"
    tube = sn.compare_editions(sn.flexure, "HSS6x.25", 0, steel="A500C", editions=["360-16", "360-22"])
    assert "Omega" not in str(sn.compare_editions(sn.shear, "W24x62", editions=ENDS))
    assert line_with(tube, "F_y") == "F_y 46 ksi 50 ksi"


def test_editions_that_agree_say_so():
    assert "are the same" in str(sn.compare_editions(sn.flexure, "W18x50", "9 ft", editions=["360-16", "360-22"]))


def test_a_refusal_shows_its_reason():
    bay = {"Lp": "30 ft", "Ls": "30 ft", "spacing": "6 ft", "Id": "0.2 in^4/ft"}
    compared = sn.compare_editions(sn.ponding, "W24x55", "W16x26", **bay)
    assert (len(compared), list(compared.refusals)) == (5, ["360-22"])
    assert "B3.10" in repr(compared)
    with pytest.raises(KeyError, match=r"B3\.10"):
        compared["360-22"]
    assert "refused" in str(sn.compare_editions(sn.ponding, "W24x55", "W16x26", **bay, editions="360-22"))


def test_input_that_only_one_edition_rejects_is_a_refusal():
    compared = sn.compare_editions(sn.flexure, "W18x50", "30 ft", 3.5, editions=["360-05", "360-10"])
    assert "Cb cannot exceed" in compared.refusals["360-05"]


def test_a_check_shows_which_editions_pass():
    compared = sn.compare_editions(lambda edition: sn.shear("W24x62", edition=edition).check("290 kip", "LRFD"))
    assert line_with(compared, "LRFD-1999") == "LRFD-1999 290 kip 275 kip 1.05 NG Shear yielding"
    assert line_with(compared, "360-22") == f"360-22 290 kip 306 kip {290 / (30 * 23.7 * 0.43):.3f} OK Shear yielding"


def test_the_parts_of_an_interaction_are_compared():
    lengths = dict.fromkeys(("Lcx", "Lcy", "Lb"), "14 ft")
    compared = sn.compare_editions(
        sn.beam_column, "W14x82", Pr="300 kip", Mrx="99 kip-ft", **lengths, method="LRFD", editions=ENDS
    )
    assert line_with(compared, "phi").startswith("phi compression,")
    assert line_with(compared, "phi").endswith("0.85 0.9")


def test_a_report_a_finding_and_a_selection():
    report = sn.compare_editions(sn.fatigue, "C", fmax="13 ksi", fmin=0, cycles=2e6, steel="A36")
    assert [check.ok for check in report.values()] == [False, False, False, True, True]
    assert "360-16, 360-22: F_SR = max(1,000" in str(report)
    assert line_with(sn.compare_editions(sn.fatigue_life, "C", "9 ksi"), "360-22") == "360-22 no limit"
    assert line_with(sn.compare_editions(sn.allowable_stress_range, "C", 1e9), "360-05") == "360-05 10 ksi"
    chosen = sn.compare_editions(sn.select_column, "W14", Pr="1000 kip", Lcx="14 ft", Lcy="14 ft", method="LRFD")
    assert [chosen[edition].shape.name for edition in ENDS] == ["W14X99", "W14X90"]
    assert line_with(chosen, "A_g").startswith("A_g 29.1 in^2 26.5 in^2")
    assert "W14X99" in chosen._repr_markdown_()


def test_a_comparison_is_no_verdict():
    with pytest.raises(sn.InputError, match="no one verdict"):
        bool(sn.compare_editions(lambda edition: sn.shear("W8x10", edition=edition).check("900 kip", "LRFD")))


def test_a_ratio_just_over_one_never_shows_as_one():
    def column(edition):
        Pr = 1.002 * sn.compression("W14x82", "14 ft", "14 ft", edition="LRFD-1999").lrfd
        return sn.beam_column("W14x82", Pr=Pr, Lcx="14 ft", Lcy="14 ft", Lb=0, method="LRFD", edition=edition)

    assert line_with(sn.compare_editions(column, editions=ENDS), "ratio").startswith("ratio 1.002 ")


def test_a_detailing_limit_that_differs_and_a_report_of_rules_alone():
    layout = {"t": "1/2 in", "pitch": "1.1 in", "end": "1 in", "editions": ["360-10", "360-22"]}
    compared = sn.compare_editions(sn.bolt_layout, sn.bolt("1/2 in", "A325-N", hole="oversized", slip="A"), **layout)
    assert "Ratio" not in str(compared)
    assert "Group 120" in line_with(compared, "360-22")
    assert line_with(compared, "Clear pitch") == "Clear pitch >= 0.5 in"


def test_a_value_that_only_some_editions_look_up():
    assert "R_p = as above" in str(sn.compare_editions(sn.stud, "3/4 in", fc="4 ksi"))


def test_results_that_are_no_check():
    moments = {"Mmax": "8 kip-ft", "MA": "6 kip-ft", "MB": "8 kip-ft", "MC": "6 kip-ft"}
    assert line_with(sn.compare_editions(sn.moment_gradient, **moments), "360-22") == "360-22 1.14"
    assert line_with(sn.compare_editions(sn.hole_size, "1 in"), "360-22") == "360-22 1.13 in, 1.13 in"
    assert "Fy = 36 ksi" in line_with(sn.compare_editions(sn.steel, "A36"), "360-22")
    constants = sn.compare_editions(sn.bearing_constants, "W18x50", editions=ENDS)
    assert str(constants["360-22"].summary()) in str(constants).split("== 360-22")[1]


def example_of(name):
    """The arguments with which its docstring first calls it."""
    call, calls = getattr(sn, name), []
    scope = vars(sys.modules[call.__module__]) | {name: lambda *given, **named: calls.append((given, named))}
    for example in doctest.DocTestParser().get_examples(call.__doc__ or ""):
        if not calls:
            with contextlib.suppress(AttributeError, TypeError):  # it goes on to use the result
                exec(example.source, scope)
    return calls[0]


def has_edition_and_example(name):
    call = getattr(sn, name)
    return (
        inspect.isfunction(call) and "edition" in inspect.signature(call).parameters and ">>>" in (call.__doc__ or "")
    )


@pytest.mark.parametrize("name", [*filter(has_edition_and_example, sn.__all__)])
def test_every_call_that_takes_an_edition_can_be_compared(name):
    given, named = example_of(name)
    named.pop("edition", None)
    compared = sn.compare_editions(getattr(sn, name), *given, **named)
    assert len(compared)
    assert all(edition in repr(compared) for edition in (*compared, *compared.refusals))
    rows = [line for line in compared._repr_markdown_().splitlines() if line.startswith("|")]
    assert all(row.endswith("|") for row in rows)


def test_a_whole_beam_and_a_chosen_connection():
    beam = sn.Beam("30 ft", [sn.uniform_load(D="0.5 klf", L="1 klf")])
    compared = sn.compare_editions(sn.check_beam, "W18x50", beam, braces="continuous", method="LRFD", editions=ENDS)
    assert line_with(compared, "phi") == "phi shear, shear yielding 0.9 1"
    given, named = example_of("select_single_plate")
    chosen = sn.compare_editions(sn.select_single_plate, *given, **named)
    assert line_with(chosen, "360-22").startswith(f"360-22 {chosen['360-22'].rows} rows")


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        ((sn.flexure, "W18x50", 20), {}, "Lb needs a unit"),
        ((sn.shear("W18x50"),), {}, "the call itself"),
        ((sn.shear, "W18x50"), {"edition": "360-10"}, "in place of edition"),
        ((sn.shear, "W18x50"), {"editions": []}, "empty"),
        ((sn.shear, "W18x50"), {"editions": ["360-11"]}, "must be one of"),
        ((sn.Filled, "HSS8x8x1/2", "4 ksi"), {"steel": "A500C"}, "must give a result"),
        ((lambda edition: sn.shear("W18x50"),), {}, "asked for ASD-1989 and used 360-22"),
    ],
)
def test_bad_input(arguments, options, message):
    with pytest.raises(sn.InputError, match=message):
        sn.compare_editions(*arguments, **options)


def test_what_the_titles_share_is_said_once():
    compared = sn.compare_editions(sn.bolt_shear, sn.bolt("3/4 in", "A325-N"))
    assert str(compared.summary()).startswith("Shear strength of one 3/4 in. bolt, by edition")
    assert line_with(compared, "360-22").startswith("360-22 Group 120-N 17.9 kip")


@pytest.mark.parametrize(
    ("arguments", "sentence"),
    [
        ((sn.compression, "W14x82", "24 ft", "12 ft"), "F_cr is written F_n in 360-22."),
        ((sn.shear, "W24x55"), "C_v is written C_v1 in 360-22."),
    ],
)
def test_a_renamed_symbol_is_no_new_step(arguments, sentence):
    page = str(sn.compare_editions(*arguments, editions=["360-10", "360-22"]))
    assert (sentence in page, "Only in" in page, "* A_" in page) == (True, False, False)
