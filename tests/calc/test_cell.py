"""The user's own lines, as `%%calc` shows them."""

import math
import random

import pytest
from support.readback import agree, math_in, ours_to_theirs, read, stages

import steelnb as sn
from steelnb.calc.cell.runner import run_cell
from steelnb.units.display import Display

GIVEN = """
import math, numpy, pint, steelnb as sn
from steelnb.units import *
a, b, c, d, x, p = 3, 16.0, 2 * ft, 1, [1.5, 2], False
s, w = 2 * inch, sn.shape("W18x50")
"""


def calc(source, **display):
    names, pages = {}, []
    exec(GIVEN, names)
    run_cell(source, names, Display(**display), pages.append)
    return names, "\n\n".join(page._repr_markdown_() for page in pages), "\n".join(map(str, pages))


@pytest.mark.parametrize(
    "line",
    [
        "y = a/sqrt(b)*(a-d)",
        "y = min(a*(b+d), (a-d)*b*(a+d))",
        "y = (s*a).to(ft)*2+c",
        "y = x[0]*2+a",
        "y = a*2 if p else b/(a+d)",
        "y = 50*ksi*w.Zx",
        "y=a+b",
        "y = (a +\n     b) * d",
        "y = a * \\\n  (b - d)",
        "y = 1.2*klf*(35*ft)**2/8",
        "y = a - (b - d) - -a",
        "y = (-a)**2 + -a**2 + 2**-d + (a/b)**2 + (a**2)**3",
        "y = a / (b / d) / (a * b)",
        "y = b // a + b % a * 2 + (b + d) % a",
        "y = abs(d - b) + math.floor(b / a) + numpy.sin(30*deg) + math.pi * log(b)",
        "y = 15*ft/(2.5*inch) + round(12.4*ft/(4*inch))",
        "y = a * 12 * inch / ft",
        "y = 1e-7 * b + 2.5e9 / b**2",
    ],
)
def test_each_stage_reads_back_to_the_value_that_python_computes(line):
    names, markdown, _ = calc(line)
    plain = {"sqrt": math.sqrt, "log": math.log}
    exec(GIVEN + line, plain)
    expected = ours_to_theirs(plain["y"])
    assert ours_to_theirs(names["y"]) == expected
    symbols = {name: ours_to_theirs(names[name]) for name in "abcds"}
    symbols |= {r"\text{x[0]}": 1.5, r"\text{w.Zx}": ours_to_theirs(names["w"].Zx)}
    name, *shown = stages(math_in(markdown)[-1])
    assert (name, "Warning" in markdown) == ("y", False)
    assert len(shown) >= 2
    assert all(agree(read(stage, symbols), expected, 0.01) for stage in shown), shown


def test_random_formulas_are_never_false():
    generator = random.Random(7)

    def expression(depth):
        if depth == 0:
            return generator.choice(["a", "b", "d", "2", "0.35", "-4"])
        form = generator.choice(
            ["{} + {}", "{} - {}", "{} * {}", "{} / {}", "-{}", "({})**2", "sqrt(abs({}))", "max({}, {})"]
        )
        parts = (expression(generator.randrange(depth)) for _ in range(2))
        return form.format(*(f"({part})" if generator.random() < 0.5 else part for part in parts))

    checked = 0
    for _ in range(400):
        try:
            names, markdown, _ = calc(f"y = {expression(4)}", figures=10)
        except ZeroDivisionError:
            continue
        for stage in stages(math_in(markdown)[0])[1:]:
            assert read(stage, {"a": 3, "b": 16, "d": 1}) == pytest.approx(names["y"], rel=1e-7, abs=1e-9), markdown
        checked += 1
    assert checked > 350


def test_else_shows_its_condition_and_only_the_branch_taken():
    _, _, text = calc(
        "if a > b:\n    k = 10  # first\nelif a == d:\n    k = 20\n    # second\nelse:\n    k = 30\nz = k"
    )
    assert "Since a = 3 <= b = 16 and a = 3 != d = 1:" in text
    assert "k = 30" in text
    assert not any(word in text for word in ("10", "20", "first", "second"))


def test_a_false_comparison_is_not_printed_as_true():
    _, markdown, text = calc("a > b  # OK")
    assert ("Not true" in text, "OK" in text) == (True, False)
    assert r"\leq" in markdown
    assert r"\gt" not in markdown


def test_figures_are_added_where_rounding_would_mislead():
    assert "1,000.4 - 1,000.1 = 0.3" in calc("e = 1000.4\nf = 1000.1\ng = e - f")[2]
    assert "r = 1.00004 > 1" in calc("r = 1.00004 * d\nr > 1")[2]
    assert "y = 0.0004" in calc("y = 0.0004")[2]


def test_comments_stay_text():
    _, markdown, text = calc("## Costs in $ & $\n# <b>_all_</b> \\alpha\ny = a  # 50% of a_b & *c*")
    assert "[50% of a_b & *c*]" in text
    assert len(math_in(markdown)) == 1
    assert not any(markup in markdown for markup in ("<b>", "_all_", "*c*", "\\alpha"))


@pytest.mark.parametrize(
    ("line", "result"),
    [
        ("y = a ^ 2", "y = 1"),
        ("y = round(c.to(inch) / 7)", "y = 3 in"),  # round(2 ft / 7) would read as 0 ft
        ("y = numpy.floor(5.5*ft)", "y = 5 ft"),
        ("y = x * 2", "y = [1.5, 2, 1.5, 2]"),
        ("y = [n * a for n in x]", "y = [4.5, 6]"),
        ("y = (-b) ** 0.5", "j"),
        ("y, z = a + 1, b", "y = 4; z = 16.0"),
        ("for n in x:\n    a += n", "a = 6.5"),
    ],
)
def test_what_cannot_be_typeset_shows_as_source_and_result(line, result):
    _, markdown, text = calc(line)
    assert "Warning" in text
    assert result in text.partition("Result:")[2]
    assert not math_in(markdown)


def test_a_function_is_known_by_what_it_is_and_runs_once():
    names, markdown, text = calc("calls = []\nsqrt = lambda v: calls.append(v) or v / 2\ny = sqrt(b) + 1")
    assert (names["y"], names["calls"]) == (9, [16])
    assert r"\sqrt" not in markdown
    assert "y = sqrt(b) + 1 = sqrt(16) + 1 = 8 + 1 = 9" in text


def test_an_assigned_check_shows_its_verdict():
    assert "> 1.0\N{EM SPACE}NG" in calc("r = sn.flexure('W18x50', Lb=0).check('400 kip-ft', 'LRFD')")[2]


def test_a_name_that_is_set_twice_shows_the_value_it_had():
    assert "a = a + 2 = 6 + 2 = 8" in calc("a = a * 2\na += 2")[2]


def test_si_and_another_registry():
    assert "= 249 kN-m" in calc("M = 1.2*klf*(35*ft)**2/8", units="SI")[2]  # 183.75 kip-ft
    assert "y = 2 * L = 2 * 3 m = 6 m" in calc("u = pint.UnitRegistry()\nL = 3 * u.m\ny = 2 * L")[2]


def test_an_error_names_its_line_and_keeps_the_lines_before_it():
    pages = []
    with pytest.raises(ZeroDivisionError) as caught:
        run_cell("y = 2 * 3\nif y > 1:\n    z = y / 0", {}, Display(), pages.append)
    assert caught.value.__notes__ == ["In the line: z = y / 0"]
    assert "y = 2 * 3 = 6" in str(pages[0])


def test_a_call_of_the_users_function_shows_its_numbers():
    _, markdown, text = calc("lambda_2 = 3\nhalf_of = lambda v, by=2: v / by\ny = half_of(lambda_2 + d, by=b)")
    assert "y = half_of(lambda_2 + d, by=b) = half_of(3 + 1, by=16) = 0.25" in " ".join(text.split())
    assert r"\text{half of}\left(\lambda_{2} + d" in markdown


def test_a_distance_takes_an_overbar_and_a_bar_of_steel_does_not():
    markdown = calc("x_bar = 1\ny_bar_1 = 2\nd_bar = 3")[1]
    assert all(symbol in markdown for symbol in (r"\bar{x} =", r"\bar{y}_{1} =", "d_{bar} ="))


def test_a_comparison_ends_in_one_unit():
    *_, text = calc("614 * kip * ft <= 50 * ksi * (2200 * inch**4) / (10 * inch)\nc / 24 < 2 * s")
    assert "= 11,000 kip-in = 917 kip-ft" in text
    assert "= 0.0833 ft = 1 in < " in text
    assert calc("2 * klf < 3 * kip / ft")[2].strip() == "2 klf < 3 kip/ft"


@pytest.mark.parametrize(
    ("line", "ending"),
    [
        ("M = 50 * ksi * w.Ix / (10 * inch)", "= 4,000 kip-in = 333 kip-ft"),
        ("M = (50 * ksi * w.Zx).to(kip * inch)", "= 5,050 kip-in"),
        ("M = a * (1200 * kip * inch)", "= 3,600 kip-in"),
        ("T = 3 * kip * s", "= 6 kip-in"),
    ],
)
def test_a_large_moment_is_also_in_kip_feet_unless_inches_were_meant(line, ending):
    assert calc(line)[2].endswith(ending)


@pytest.mark.parametrize("line", ["y = -a * b / d", "y = b * (-a * d)", "y = b - (-a * b)", "y = (-a * b) ** 2"])
def test_a_product_that_opens_with_a_minus(line):
    names, markdown, _ = calc(line)
    assert read(stages(math_in(markdown)[0])[2]) == names["y"]


@pytest.mark.parametrize(
    ("source", "shown"),
    [
        ("0.6 * 250 * kip * ft", "0.6 * 250 kip-ft"),
        ("a * -2 * kip / ft", "a * (-2 kip/ft)"),
        ("a * 5 * kip * inch**2", "a * 5 kip-in^2"),
        ("(a + d) * kip * ft", "(a + d) * kip-ft"),
        ("a * 2 * kip * b * ft", "a * 2 kip * b * ft"),
    ],
)
def test_a_run_of_units_in_a_product_is_one_unit(source, shown):
    assert f"y = {shown} = " in " ".join(calc(f"y = {source}")[2].split())


COLUMN = "if ratio <= 2.25:\n    F_cr = 0.658**ratio * 50\nP_n = F_cr * 20"


def run(source, names, cell_id=""):
    run_cell(source, names, Display(), (pages := []).append, cell_id)
    return "\n".join(map(str, pages)), [outcome for page in pages for outcome in page._outcomes]


@pytest.mark.parametrize(("again", "cell_id"), [(COLUMN, ""), (COLUMN.replace("50", "36"), "cell-7")])
def test_a_branch_that_is_now_skipped_leaves_no_value_behind(again, cell_id):
    run(COLUMN, names := {"ratio": 1.0}, cell_id)
    names["ratio"] = 4.0
    with pytest.raises(NameError, match="F_cr") as caught:
        run(again, names, cell_id)
    assert "only in a branch that was skipped" in caught.value.__notes__[-1]


@pytest.mark.parametrize("cell_id", ["", "cell-7"])
@pytest.mark.parametrize("runs_the_default_again", [True, False])
def test_a_default_from_another_cell_comes_back(cell_id, runs_the_default_again):
    cell, names = "if is_short:\n    C_b = 1.3\nM = 100 * C_b", {"C_b": 1.0, "is_short": True}
    assert "Note." not in run(cell, names, cell_id)[0]
    assert names["M"] == 130
    names |= {"is_short": False} | ({"C_b": 1.1} if runs_the_default_again else {})
    page, _ = run(cell, names, cell_id)
    assert names["M"] == pytest.approx(110 if runs_the_default_again else 100)
    assert f"No branch has set C_b, so it is still {names['C_b']}, from another cell." in page


def test_a_default_in_the_same_cell_needs_no_note():
    cell, names = "C_b = 1.0\nif is_short:\n    C_b = 1.3", {}
    for is_short, expected in ((True, 1.3), (False, 1.0), (True, 1.3)):
        page, outcomes = run(cell, names := names | {"is_short": is_short})
        assert (names["C_b"], "Note." in page, outcomes) == (expected, False, [])


@pytest.mark.parametrize("cells", [("", ""), ("first", "second")])
def test_a_running_maximum_in_two_cells_is_not_undone(cells):
    names = {"M_max": 1.0}
    for cell_id, M in zip(cells, (5.0, 3.0), strict=True):
        run("if M > M_max:\n    M_max = M", names := names | {"M": M}, cell_id)
    assert names["M_max"] == 5


@pytest.mark.parametrize(
    ("line", "fails"),
    [
        ("a <= d  # OK", True),
        ("d <= a", False),
        ("d < a and b < a", True),
        ("not d < a", True),
        ("numpy.array(x) < 1.8  # OK", True),
        ("sn.shear(w).check('900 kip', 'ASD').ok", True),
        ("y = sn.shear(w).check('900 kip', 'ASD')", True),
        ("y, z = sn.shear(w).check('900 kip', 'ASD'), 1", True),
        ("y = [sn.shear(w).check('900 kip', 'ASD')]", True),
        ("all([d <= a, a <= d])  # OK", True),
        ("(d <= a) & (a <= d)  # OK", True),
        ("flexure_ok = a <= d", True),
        ("y = a <= d  # OK", True),
        ("y = 'fine' if a <= d else 'NG'", True),
        ("if a <= d:\n    y = 1", False),
        ("y = 1 if a <= d else 2", False),
        ("is_slender = a <= d", False),
    ],
)
def test_a_false_comparison_is_reported_and_the_test_of_an_if_is_not(line, fails):
    exec(GIVEN, names := {})
    page, outcomes = run(line, names)
    assert [outcome.status for outcome in outcomes] == ["NG"] * fails
    assert not (fails and "OK" in page)


@pytest.mark.parametrize(
    "switched_off",
    [
        "# y = 0.65 * a",
        "## y = 0.65 * a  # as fixed",
        "# if a > 0.65:\n#     y = 0.65\n# else:\n#     y += 0.65",
        "# y = (a\n#      * 0.65)",
        "# 0.65 * a <= b",
        "'y = 0.65 * a'",
        "z = (a\n  # + 0.65\n)",
    ],
)
def test_a_formula_that_is_commented_out_is_left_out(switched_off):
    _, _, page = calc(
        f"# Shear (LRFD)\n{switched_off}\n# L = 20 ft\ny = 2 * a\n# Given: n = 2\n# K = 1 (pinned)\n## a > d"
    )
    assert "0.65" not in page
    assert all(words in page for words in ("Shear (LRFD)", "L = 20 ft", "Given: n = 2", "K = 1 (pinned)", "a > d"))


def test_a_value_that_builds_on_itself_is_not_undone_by_a_copy_of_its_cell():
    names = {"w": 10.0, "is_wet": True}
    for _ in range(2):
        run("if is_wet:\n    w = w * 1.2", names)
    assert names["w"] == pytest.approx(14.4)


def test_what_later_cells_built_on_a_branch_goes_with_it():
    names, cells = {"k": 1.0}, {"A": "if x > 0:\n    k = 2.0", "B": "if x > 0:\n    k = k * 1.5"}
    for x, expected in ((1, 3.0), (1, 3.0), (-1, 1.0)):
        for cell_id, source in cells.items():
            run(source, names := names | {"x": x}, cell_id)
        assert names["k"] == expected


def test_an_item_that_a_skipped_branch_set_is_never_silent():
    page, _ = run("if x > 0:\n    factors['Cb'] = 1.67", {"x": -1, "factors": {"Cb": 1.67}})
    assert "No branch has set factors['Cb'], so it is still 1.67" in page


def test_a_breached_rule_is_reported_when_only_a_number_is_taken_from_its_strength():
    pages = []
    source = "R_c = sn.fillet_weld('1/8 in', '8 in', joins=('1 in', '1 in')).lrfd"
    run_cell(source, {"sn": sn}, Display(), pages.append)
    assert "fails on: minimum size of the weld" in str(pages[-1])
    assert [outcome.status for page in pages for outcome in page._outcomes] == ["NG"]
