import doctest

import pdfplumber
import pytest
import sympy
from support.notebook_files import ROOT, write_notebook

import steelnb as sn
from steelnb.cli import main
from steelnb.units import inch, kip

SHIMS = sn.Provision(
    "Office Standard 4",
    t_s=("in", "thickness of the stack"),
    b_s=("in", "width of the stack"),
    A_s=("in^2", "area of the stack"),
    k_s=("", "reduction for a tall stack"),
)
AREA = SHIMS.equation("", "A_s = b_s**2")
TALL = SHIMS.equation("OS 4-2", "k_s = 1.25 - t_s / b_s", at_least="0.5")
BEARING = SHIMS.equation("OS 4-1", "R_n = 1.8 * k_s * F_y * A_s")
CRUSHING = SHIMS.equation("OS 4-3", "R_n = F_u * A_s")


def shim_stack(t, b, steel="A36"):
    sheet = SHIMS.start(t_s=t, b_s=b, steel=steel)
    sheet.require("t_s <= 4 * inch", "the stack is no more than 4 in. tall", "OS 4.1")
    sheet.rule("the width of the stack", "b_s >= 2 * inch", "OS 4.2")
    sheet.heading("Bearing", "OS 4.3")
    sheet.step(AREA)
    if sheet.holds("t_s / b_s <= 0.25"):
        sheet.conclude("the stack is squat")
        sheet.take("k_s", 1.0, "for a squat stack")
    else:
        sheet.step(TALL)
    sheet.limit_state("bearing", BEARING, phi=0.75, omega=2.00)
    sheet.limit_state("crushing", CRUSHING, phi=0.75, omega=2.00)
    return sheet.strength("Strength of a shim stack", not_covered=["the grout"])


def test_a_provision_gives_a_strength_like_any_other():
    squat, tall = shim_stack("1/2 in", "3 in"), shim_stack("1.5 in", "3 in")
    assert (squat.governs, squat.lrfd.m_as(kip)) == ("crushing", pytest.approx(0.75 * 58 * 9))
    assert (tall.governs, tall.asd.m_as(kip)) == ("bearing", pytest.approx(1.8 * 0.75 * 36 * 9 / 2))
    assert float(tall["ks"]) == 0.75
    assert [tall.check(load, "LRFD").ok for load in ("328 kip", "329 kip")] == [True, False]


def test_its_page_has_the_source_the_inputs_the_branch_and_the_work():
    page = str(shim_stack("1.5 in", "3 in").check("300 kip", "LRFD"))
    for line in (
        "STRENGTH OF A SHIM STACK   [Office Standard 4, LRFD]",
        "t_s = 1.5 in   [thickness of the stack]",
        "A36: F_y = 36 ksi, F_u = 58 ksi",
        "Width of the stack: b_s = 3 in >= 2 in\N{EM SPACE}OK   [OS 4.2]",
        "Since t_s / b_s = 1.5 in / (3 in) = 0.5 > 0.25, the following applies.",
        "R_n = 1.8 * k_s * F_y * A_s = 1.8 * 0.75 * 36 ksi * 9 in^2 = 437 kip   [OS 4-1]",
        "The grout.",
    ):
        assert line in page


def test_a_breached_rule_fails_it_and_a_limit_refuses():
    narrow = shim_stack("1/4 in", "1.5 in").check("1 kip", "LRFD")
    assert (narrow.ok, narrow.breaches) == (False, ("the width of the stack",))
    with pytest.raises(sn.NotCoveredError, match=r"OS 4.1 applies only if .* but t_s = 5 in > 4 in"):
        shim_stack("5 in", "6 in")


def test_an_equation_has_its_sympy_form_its_value_and_its_line():
    t_s, b_s = TALL.symbols["t_s"], TALL.symbols["b_s"]
    assert TALL.sympy.rhs == sympy.Max(0.5, 1.25 - t_s / b_s)
    assert str(BEARING.solve("A_s").rhs) == "5*R_n/(9*F_y*k_s)"
    assert float(TALL(t_s="3 in", b_s="3 in")) == 0.5
    assert r"\frac{t_{s}}{b_{s}}" in TALL._repr_markdown_()
    assert "thickness of the stack" in str(TALL.notation())


def test_a_provision_leaves_the_packages_own_lists_alone():
    assert "OS 4-1" not in str(list(sn.equations()))
    assert "stack" not in str(sn.notation())


@pytest.mark.parametrize(
    ("formula", "limits", "message"),
    [
        ("R_n = F_y * t_s", {}, r"R_n is a force, but F_y \* t_s is a load per length"),
        ("A_s = b_s**2 + t_s", {}, "an area, but t_s is a length"),
        ("b_s = t_s + 0.5", {}, "0.5 is a plain number"),
        ("b_s = 2 * t_s", {"at_most": "6"}, "6 is a plain number"),
        ("k_s = sin(t_s)", {}, "only a plain number"),
        ("A_s = b_s**k_s", {}, "only a plain number"),
        ("R_n = Fy * A_s", {}, "Fy is not a symbol. Did you mean 'F_y'"),
        ("R_s = F_y * A_s", {}, "R_s is not a symbol"),
        ("A_s = b_s^2", {}, "not arithmetic"),
        ("A_s = 2 b_s", {}, "not Python arithmetic"),
        ("b_s = 2 in", {}, "not Python arithmetic"),
        ("k_s = __import__('os').getpid()", {}, "not arithmetic"),
        ("k_s = t_s.real", {}, "not arithmetic"),
        ("k_s = 1 if t_s else 2", {}, "not arithmetic"),
        ("k_s = k_s**(1 / 0)", {}, "cannot be right"),
        ("inch = t_s", {}, "a unit or a constant"),
        ("2 * k_s = 1", {}, "one symbol"),
    ],
)
def test_a_wrong_equation_is_refused_when_it_is_defined(formula, limits, message):
    with pytest.raises(sn.InputError, match=message):
        SHIMS.equation("OS 9", formula, **limits)


@pytest.mark.parametrize(
    "symbols",
    [
        {"ft": ("in", "a")},
        {"a__b": ("in", "a")},
        {"x": "in"},
        {"x": ("furlongs", "a")},
        {"x": ("s", "a")},
        {"x": ("in", "")},
    ],
)
def test_a_wrong_symbol_is_refused_when_it_is_declared(symbols):
    with pytest.raises(sn.InputError):
        sn.Provision("OS", **symbols)


def test_a_letter_that_is_declared_anew_does_not_keep_the_shapes_value():
    pins = sn.Provision("OS 5", d=("in", "diameter of the pin"))
    with pytest.raises(sn.InputError, match="needs d"):
        pins.start(shape="W18x50").step(pins.equation("", "R_n = F_y * d * t_w"))


def test_the_specifications_equations_can_be_steps():
    sheet = sn.Provision("OS 6").start(shape="W18x50")
    assert sheet.step(sn.equation("F2-5")).m_as("ft") == pytest.approx(5.83, abs=0.005)  # Manual Table 3-2
    assert "[Eq. F2-5]" in str(sheet.finding("Bracing", "L_p"))
    with pytest.raises(sn.InputError, match="but the flag here"):
        sn.Provision("OS 6", r_y=("in", "flag")).start(shape="W18x50", r_y="1 in").step(sn.equation("F2-5"))
    with pytest.raises(sn.InputError, match="follows 360-16"):
        sn.Provision("OS 6").start(shape="W18x50", edition="360-16").step(sn.equation("F6-4"))


def test_a_check_against_a_limit_selects_a_shape():
    office = sn.Provision("OS 7", t_least=("in", "thinnest web that may be galvanized"))

    def galvanized(shape):
        return office.start(shape=shape, t_least="0.25 in").check("Web thickness", "t_least <= t_w", "OS 7.1")

    chosen = sn.lightest("W12", galvanized)
    assert (chosen.shape.name, chosen.ratio) == ("W12X22", pytest.approx(0.25 / 0.26))  # Manual Table 1-1
    assert "t_w = 0.26 in" in str(chosen)


SLOPES = sn.Provision("OS 8", theta=("deg", "slope"), k=("", "factor"), s_arc=("in", "arc"))


def test_angles_say_their_units():
    sheet = SLOPES.start(theta="60 deg", t="3 in")
    formulas = ("k = 1 - theta / (90 * deg)", "k = cos(theta)", "s_arc = t * theta / rad", "theta = atan(1)")
    assert not sheet.holds("theta <= 45 * deg")
    assert [sheet.step(SLOPES.equation("", text)).m for text in formulas] == pytest.approx(
        [1 / 3, 0.5, 3.14159, 45], rel=1e-5
    )
    assert "theta = 60 deg > 45 deg" in str(sheet.finding("Slope", "k"))


def test_an_input_that_is_never_used_is_noted():
    sheet = sn.Provision("OS 9").start(shape="W8x10", L_b="30 ft")
    sheet.limit_state("yielding", sn.equation("F2-1"), phi=0.9, omega=1.67)
    assert sheet.strength("Lintel").check("20 kip-ft", "LRFD").advice == ("This calculation does not use L_b.",)


def test_a_limit_that_owes_nothing_to_the_specification_joins_a_report_of_any_edition():
    limit = started().check("Fit", "t_s <= b_s")
    assert sn.report("Both", [limit, sn.shear("W8x10", edition="360-16").check("1 kip", "LRFD")]).edition == "360-16"
    assert "Calculation" not in str(limit)
    assert sn.plots.flowchart(limit).axes


def started():
    return SHIMS.start(t_s="1 in", b_s="3 in", A_s="9 in^2", k_s=1, steel="A36")


def finished(sheet):
    sheet.limit_state("bearing", BEARING, phi=0.75, omega=2)
    return sheet


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: SHIMS.start(t_s="-1 in"), "negative"),
        (lambda: SHIMS.start(t_s=1), "needs a unit"),
        (lambda: SHIMS.start(ts="1 in"), "Did you mean 't_s'"),
        (lambda: SHIMS.start(t_s="1 in").step(TALL), "needs b_s"),
        (lambda: SHIMS.start(t_s="1 in", b_s=0).step(TALL), "divide by zero"),
        (lambda: started().step(SHIMS.equation("", "k_s = (t_s / b_s - 1)**0.5")), "outside its range"),
        (lambda: started().holds("t_s <= 2"), "plain number"),
        (lambda: started().holds("0 < t_s < b_s"), "one comparison"),
        (lambda: started().limit_state("bearing", BEARING, phi=2.0, omega=0.75), "phi must be from 0 to 1"),
        (lambda: started().limit_state("x", SHIMS.equation("", "R_n = -F_y * A_s"), phi=1, omega=1), "no strength"),
        (lambda: finished(started()).limit_state("bearing", CRUSHING, phi=1, omega=1), "different names"),
        (lambda: finished(started()).limit_state("area", AREA, phi=1, omega=1), "same symbol"),
        (lambda: finished(started()).check("Fit", "t_s <= b_s"), "has a limit state"),
        (lambda: started().check("Fit", "b_s >= t_s"), "two symbols"),
        (lambda: SHIMS.start(shape="W8x10", A_g="30 in^2"), "comes from the shape"),
        (lambda: SHIMS.start(k_s="30 deg"), "a plain number"),
        (lambda: SLOPES.start(theta=30), "an angle"),
        (lambda: SLOPES.start(theta="60 deg").rule("slope", "theta <= 45"), "only one is an angle"),
        (lambda: SLOPES.equation("", "k = 1 - theta / 90"), "only one is an angle"),
        (lambda: SLOPES.equation("", "k = sin(30)"), "only one is an angle"),
        (lambda: started().step(SHIMS.equation("", "k_s = 1", at_least="2", at_most="1")), "above its upper"),
        (lambda: (sheet := finished(started())).take("R_n", "2 kip", "") or sheet.strength("Shim"), "changed after"),
        (lambda: (sheet := started()).require("t_s <= b_s", "squat") or sheet.take("t_s", "9 in", ""), "has tested"),
        (lambda: started().strength("Nothing"), "at least one"),
    ],
)
def test_a_mistake_on_a_worksheet_is_refused(mistake, message):
    with pytest.raises(sn.InputError, match=message):
        mistake()


def test_a_finished_page_cannot_change():
    sheet = finished(started())
    strength = sheet.strength("Shim")
    with pytest.raises(sn.InputError, match="finished"):
        sheet.take("k_s", 2, "")
    assert strength["t_s"] == 1 * inch


def test_the_tutorial_puts_an_offices_check_in_a_package(tmp_path, capsys):
    tutorial = (ROOT / "docs/own-checks.md").read_text(encoding="utf-8")
    examples = doctest.DocTestParser().get_examples(tutorial.replace("```", ""))
    cell = tutorial.partition("```python\n")[2].partition("```")[0]
    failing = 'sn.report("Seat", [sn.check("Gap", "1/2 in", "3/8 in", reference="OS 2")])'
    write_notebook(tmp_path / "calcs/shims.ipynb", cell, failing)
    (tmp_path / "calcs/office.py").write_text("".join(example.source for example in examples if not example.exc_msg))
    output = tmp_path / "calcs.pdf"
    assert main(["export", str(tmp_path / "calcs"), "-o", str(output), "--front", "full", "--strict"]) == 1
    with pdfplumber.open(output) as pdf:
        text = " ".join(" ".join(page.extract_text() for page in pdf.pages).split())
    assert "Strength of a shim stack Bearing 0.914 OK" in text  # 300 / (0.75 * 1.8 * 0.75 * 36 * 9)
    assert "Seat Gap 1.333 NG" in text
    assert "NG at 1.333: Seat (Gap)" in capsys.readouterr().err
