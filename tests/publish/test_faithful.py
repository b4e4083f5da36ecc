"""An export shows what the notebook showed, or says what it leaves out, and no failure gets past its summary."""

import re
import subprocess
import sys
import time

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_raw_cell
from support.notebook_files import SET_UP, write_notebook
from support.sheets import sheets

from steelnb.cli import main
from steelnb.outputs import Outputs
from steelnb.publish.styles import as_styled

PASSING, FAILING = (f"sn.shear('W18x50').check('{force} kip', 'LRFD')" for force in (100, 300))


def export(tmp_path, *cells, suffix=".pdf", options=(), status=0):
    notebook = write_notebook(tmp_path / "beam.ipynb", SET_UP, *cells)
    output = notebook.with_suffix(suffix)
    assert main(["export", str(notebook), "-o", str(output), *options]) == status
    return output


def text_of(pdf):
    return " ".join(" ".join(sheets(pdf)).split())


def tagged(source, tag):
    return new_code_cell(source, metadata={"tags": [tag]})


FAILURES = {
    "a false comparison": "%%calc\nM_u = 300 * kip * ft\nM_u <= 250 * kip * ft  # OK",
    "a check inside a calc cell": f"%%calc\nweb = {FAILING}",
    "a breached rule": "sn.fillet_weld('1/8 in', '6 in', joins=('1 in', '1 in'))",
    "a printed check": f"print({FAILING})",
    "a list of checks": f"[{PASSING}, {FAILING}]",
    "a plain comparison": "3 * kip <= 2 * kip",
    "the verdict alone": f"{FAILING}.ok",
    "a printed verdict": f"print('Adequate:', {FAILING}.ok)",
    "a table of verdicts": "display({'text/html': '<table><tr><td>NG</td></table>'}, raw=True)",
    "an assertion": tagged("assert 2 < 1", "raises-exception"),
    "a hidden output": tagged(FAILING, "remove-output"),
    "a hidden cell": tagged(FAILING.replace("300", "301"), "remove-cell"),
    "a revealed check": f"sn.widgets.reveal({FAILING})",
    "an explorer": f"sn.widgets.explore(lambda x: {FAILING}, x=[1, 2])",
    "an Output widget": f"import ipywidgets\nbox = ipywidgets.Output()\nwith box: display({FAILING})\nbox",
}


def test_every_failure_reaches_the_summary_and_the_console(tmp_path, capsys):
    cells = [cell for name, source in FAILURES.items() for cell in (new_markdown_cell(f"## {name}"), source)]
    text = text_of(export(tmp_path, PASSING, *cells, options=["--front", "full", "--strict"], status=1))
    assert f"{len(FAILURES) + 1} checks: {len(FAILURES)} NG." in text
    printed = capsys.readouterr()
    assert re.findall(r"cell (\d+): NG", printed.err) == [str(4 + 2 * index) for index in range(len(FAILURES))]
    assert f"with {len(FAILURES)} checks that fail" in printed.out


def test_without_strict_a_failure_is_a_warning(tmp_path, capsys):
    export(tmp_path, FAILURES["a false comparison"])
    assert "cell 2: NG: M_u <= 250 * kip * ft" in capsys.readouterr().err


def test_what_is_no_failure_passes_strictly(tmp_path, capsys):
    lightest = "sn.lightest('W12', lambda shape: sn.shear(shape).check('100 kip', 'LRFD'))"
    cells = [
        "%%calc\nif 3 < 2:\n    y = 1\nelse:\n    y = 2\ny <= 2  # or else NG",
        lightest,
        f"print({lightest})",
        f"sn.widgets.explore(lambda x: {lightest}, x=[1, 2])",
        "print('Checked by: K. NG. Here NG = fails')\nsn.shape('W8x10').family == 'HSS'",
        tagged(FAILING, "remove-from-package"),
    ]
    assert "all OK" in text_of(export(tmp_path, *cells, options=["--front", "full", "--strict"]))
    assert "cell 7: this cell is left out of the package, and has NG" in capsys.readouterr().err


def test_no_output_is_dropped_when_the_reader_is_slow(tmp_path, monkeypatch):
    def slow_to_start(self, outputs, start=Outputs.start):
        start(self, outputs)
        time.sleep(5 * len(self._displays))  # while the last cell floods it

    monkeypatch.setattr(Outputs, "start", slow_to_start)
    flood = "for n in range(6000):\n    display(f'line {n} ' + 'x' * 2000 * (n < 3000))"
    html = export(tmp_path, "display('first', display_id=True);", flood, suffix=".html").read_text(encoding="utf-8")
    assert re.findall(r"line (\d+)", html) == list(map(str, range(6000)))


def test_widgets_show_their_values_and_the_rest_leaves_a_mark(tmp_path, capsys):
    cells = [
        "from ipywidgets import *\n"
        "@interact(span=(10, 40))\ndef moment(span=20):\n    print('M =', 0.15 * span**2, 'kip-ft')",
        "box = Output()\nwith box:\n    print('cleared')\n    box.clear_output()\n    print('kept')\nbox",
        "VBox([FloatText(12.5, description='Span'), Dropdown(options=['ASD', 'LRFD'], value='LRFD'), Password('pw1')])",
        "shown = display('before', display_id=True)\nshown.update('after')",
        "display({'application/vnd.plotly.v1+json': {'data': []}, 'text/plain': 'Figure()'}, raw=True)",
        "display({'text/html': '<div id=plot></div><script>draw()</script>'}, raw=True)",
        "import warnings\nwarnings.warn('mind the gap')",
        new_raw_cell("a raw cell"),
    ]
    text, warnings = text_of(export(tmp_path, *cells)), capsys.readouterr().err
    assert all(
        words in text for words in ("span: 20 M = 60.0 kip-ft", "kept", "Span: 12.5 LRFD", "after", "a raw cell")
    )
    assert not any(words in text for words in ("cleared", "before", "pw1"))
    assert (text.count("not shown here"), re.findall(r"cell (\d+):", warnings)) == (4, ["4", "6", "7", "8"])


def test_an_error_under_interact_stops_the_export(tmp_path, capsys):
    export(tmp_path, "from ipywidgets import interact\ninteract(lambda x=0: 1 / x)", status=2)
    assert "ZeroDivisionError" in capsys.readouterr().err


@pytest.mark.parametrize("suffix", [".pdf", ".html", ".docx"])
@pytest.mark.parametrize("svg", ["<svg><rect", "<svg width='0' height='0'/>"])
def test_a_damaged_svg_leaves_a_mark(tmp_path, capsys, svg, suffix):
    (tmp_path / "bad.svg").write_text(svg)
    export(
        tmp_path, new_markdown_cell("![](bad.svg)"), f"display({{'image/svg+xml': {svg!r}}}, raw=True)", suffix=suffix
    )
    assert capsys.readouterr().err.count("left out") == 2


def test_text_that_starts_with_a_sign_keeps_it(tmp_path):
    starts = ["- 5 kip", "+ 3 kip", "= 8 kip", "/ 4 bolts", "7. item", "== same"]
    table = "| P |\n|--|\n" + "\n".join(f"| {start} |" for start in starts)
    notes = "%%calc\n" + "\n".join(f"# {start}\ny = 2 * kip * 3  # {start}" for start in starts)
    text = text_of(export(tmp_path, new_markdown_cell(table), notes))
    assert [text.count(start) for start in starts] == [3] * len(starts)
    (path := tmp_path / "members.csv").write_text("mark,shape,Vu (kip)\n- 5,W18X50,9\n= B,W18X50,9")
    assert main(["check", str(path), "-o", str(tmp_path / "members.pdf")]) == 0
    assert all(mark in sheets(tmp_path / "members.pdf")[1] for mark in ("- 5: W18X50", "= B: W18X50"))


def test_struck_out_and_hidden_text_does_not_print_as_live(tmp_path):
    prose = new_markdown_cell(
        'Lb is <span style="text-decoration: line-through">20 ft</span> 10 ft, and ~~$C_b = 2$~~.\n\n'
        '<p style="display:none">Ask about the fee.</p>\n\n<!-- $M = 99$ -->'
    )
    html = export(tmp_path, prose, suffix=".html").read_text(encoding="utf-8").partition("<body>")[2]
    assert "<del>20 ft</del>" in html
    assert "[struck out: <del>" in html
    assert not any(words in html for words in ("fee", ">99<"))


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("a<div hidden><div>b</div>c</div>d", "ad"),
        (
            "<tr><td style='visibility: hidden'>1</td><td>2</td></tr>",
            "<tr><td style='visibility: hidden'></td><td>2</td></tr>",
        ),
        (
            "<style>#a {display: none}</style><b id=a>x</b><b id=b>y</b>",
            "<style>#a {display: none}</style><b id=b>y</b>",
        ),
        ("`<b hidden>` is code", "`<b hidden>` is code"),
        ("<img hidden src=a.png>x", "x"),
        ("<i style='opacity: 0.5; font-size: 0.9em'>x</i>", "<i style='opacity: 0.5; font-size: 0.9em'>x</i>"),
        (
            "<u style='text-decoration:line-through'>\n- a\n</u>",
            "<u style='text-decoration:line-through'>\n- <del>a</del>\n</u>",
        ),
    ],
)
def test_styles(given, expected):
    assert as_styled(given) == expected


def test_struck_out_blocks_are_marked_and_live_text_is_kept(tmp_path):
    cells = [
        "<del>\n\nLb = 20 ft\n\n| old |\n|--|\n| 77 |\n\n</del>\n\nafter",
        '<div style="text-decoration: line-through">\n\n$$M = 9$$\n\n</div>',
        "for a<b the hidden beam governs, and for c>d it does not.",
        "<ul><li hidden>secret<li>first<li>second</ul>",
    ]
    text = text_of(export(tmp_path, *map(new_markdown_cell, cells)))
    assert "[Struck out from here.] Lb = 20 ft old 77 [Struck out up to here.] after [Struck out from here.]" in text
    assert all(words in text for words in ("hidden beam governs, and for c>d it does not.", "first", "second"))
    assert "secret" not in text


def test_cells_with_the_same_text_are_different_cells_and_a_retyped_input_stands(tmp_path):
    step, braced = "%%calc\nif is_gravity:\n    M_max = M", "%%calc\nif is_braced:\n    C_b = 1"
    cells = ["is_gravity, M = True, 300.0", step, "is_gravity = False", step, "print('kept', M_max)"]
    assert "kept 300.0" in text_of(export(tmp_path, *cells))
    sources = ["%load_ext steelnb", "is_braced, C_b = True, 2", braced, "is_braced, C_b = False, 1", braced]
    script = (  # a plain shell, which like some front ends sends no IDs, in a process of its own
        "from IPython import InteractiveShell; shell = InteractiveShell.instance()\n"
        f"assert all(shell.run_cell(source).success for source in {sources!r}); print(shell.user_ns['C_b'])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split()[-1] == "1"
