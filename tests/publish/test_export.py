import base64
import io
import re

import pdfplumber
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_output
from PIL import Image
from support.notebook_files import ROOT, SET_UP, write_notebook
from support.sheets import AWKWARD, sheets

from steelnb.cli import main
from steelnb.publish.formulas import Lifted
from steelnb.publish.pandoc import rewrite

CHECK = 'sn.flexure("W18x50", Lb="11\'-8\\"", Cb=1.01).check("266 kip-ft", "LRFD")'


def export(tmp_path, *cells, suffix=".pdf", options=()):
    notebook = write_notebook(tmp_path / "my calcs é" / "beam.ipynb", SET_UP, *cells)
    before, output = notebook.read_bytes(), notebook.with_suffix(suffix)
    assert main(["export", str(notebook), "-o", str(output), *options]) == 0
    assert notebook.read_bytes() == before
    return output


def test_every_sheet_has_the_title_block_and_text_stays_text(tmp_path):
    block = f"sn.title_block(firm={AWKWARD!r}, project='Pier 4', job=26014, by='AB', checked='CD')"
    comment = f"%%calc\nL = 35 * ft  # {AWKWARD}"
    pages = sheets(export(tmp_path, block, comment, CHECK, CHECK, options=["--date", "1 May 2026", "--by", "EF"]))
    assert len(pages) >= 2
    for number, text in enumerate(pages, 1):
        for entry in (AWKWARD, "Pier 4", "26014", "EF", "CD", "1 May 2026", f"Sheet {number} of {len(pages)}"):
            assert entry in text
    assert pages[0].count(AWKWARD) == 2
    assert "305 kip-ft" in "".join(pages)
    assert "sn.flexure" not in "".join(pages)


def test_nothing_runs_off_the_page(tmp_path):
    terms = " + ".join(f"{n}.25 * L" for n in range(60))
    pages = sheets(
        export(
            tmp_path,
            f"%%calc\nL = 35 * ft\ny = {terms}\nz = sqrt(({terms[:200].rpartition(' +')[0]}) * L)\n{terms} > L",
            new_markdown_cell(f"$$y = {terms}$$\n\nInline $y = {terms}$.\n\n$$\\frac{{{terms[:300]}}}{{2}}$$"),
            "print('x' * 400)",
            options=["--code", "--project", "A long name " * 12],
        )
    )
    assert "59.25" in "".join(pages)
    assert "print" in "".join(pages)


def test_a_notebook_that_we_did_not_write(tmp_path, capsys):
    picture = io.BytesIO()
    Image.new("RGB", (40, 20), "red").save(picture, "png")
    (tmp_path / "my calcs é").mkdir()
    (tmp_path / "my calcs é" / "a b.png").write_bytes(picture.getvalue())
    prose = new_markdown_cell(
        "# Plan\n\nIt costs $5 or $10.\n\n"
        "![](attachment:p.png) ![](a%20b.png) ![](gone.png) [next](other.ipynb#top)\n\n"
        "\\begin{align} a &= b \\\\ c &= d \\end{align}\n\n| A | B |\n|--|--|\n| first | last |",
        attachments={"p.png": {"image/png": base64.b64encode(picture.getvalue()).decode()}},
    )
    cells = [
        prose,
        new_markdown_cell("```\nan unclosed fence"),
        "from IPython.display import HTML\nHTML('<table><tr><td>in a table</td></table><script>alert(1)</script>')",
        "import handcalcs.render\nF_y = 50 * ksi",
        "%%render\nF = 0.6 * F_y",
        "sn.shape('L6x4x1/2')",
        new_code_cell("print('secret')", metadata={"tags": ["remove-cell"]}),
    ]
    text = "".join(sheets(export(tmp_path, *cells)))
    assert all(words in text for words in ("It costs $5 or $10.", "first last", "in a table", "30.000 ksi", "L6X4X1/2"))
    assert not any(words in text for words in ("secret", "alert", "begin"))
    assert "gone.png" in capsys.readouterr().err
    assert export(tmp_path, *cells, suffix=".html").read_text(encoding="utf-8").count("<img") == 3


@pytest.mark.parametrize(
    ("markdown", "math"),
    [
        ("$$\nM = a\n+ b\n- c\n$$", ["M = a\n+ b\n- c"]),
        ("| $|x|$ | $ y $ |", ["|x|", "y"]),
        ("<center>$a<b$</center> \\\\(c\\\\)", ["a<b", "c"]),
        ("\\begin{bmatrix} 1 \\end{bmatrix}", ["\\begin{bmatrix} 1 \\end{bmatrix}"]),
        ("From $5 to $10, or 5$ and \\$x\\$.", []),
        ("It costs $5 a foot if $L$ is long.", ["L"]),
        ("`$a$` and\n```\n$b$\n```\n$2 x$", ["2 x"]),
        ("$5 {\\rm kip} \\tag{1}$", ["5 {\\mathrm{kip}} \\qquad\\text{(1)}"]),
    ],
)
def test_math_is_found_where_jupyter_finds_it(markdown, math):
    lifted = Lifted(markdown, is_html=False)
    nodes = rewrite([{"t": "Str", "c": lifted.text}], lifted.restore)
    assert [node["c"][1] for node in nodes if node["t"] == "Math"] == math
    assert all(node["c"] for node in nodes)  # an empty word would stop a lone equation from being set as a block


def test_wide_and_mislabelled_things_keep_their_content(tmp_path):
    (tmp_path / "my calcs é").mkdir()
    Image.new("RGB", (1400, 200), "red").save(tmp_path / "my calcs é" / "wide.png", "jpeg")
    row = "| " + " | ".join(f"{n}1234.56" for n in range(1, 17)) + " |"
    prose = f"<img src='wide.png' width=1200>\n\n`1\\,000` https://a.example/{'b' * 200}"
    array = "$$\\begin{array}{lcr} 12 & 34 & 56 \\\\ 7 & 8 & 9\\end{array}$$"
    output = export(tmp_path, *map(new_markdown_cell, (prose, array, f"{row}\n{'|--' * 16}|\n{row}")))
    (text,) = sheets(output)
    assert all(words in text for words in ("1\\,000", "12 34 56", "151234.56 161234.56"))
    with pdfplumber.open(output) as pdf:
        assert pdf.pages[0].images[0]["x1"] < pdf.pages[0].width - 40


def test_a_long_table_runs_on_to_the_next_sheet(tmp_path):
    rows = [f"row{number} end" for number in range(120)]
    table = "| Name |\n|--|\n" + "\n".join(f"| {row} |" for row in rows)
    pages = sheets(export(tmp_path, new_markdown_cell(f"Before the table.\n\n{table}")))
    assert "row0 end" in pages[0]
    assert re.findall(r"row\d+ end", "\n".join(pages)) == rows


def test_html_is_offline(tmp_path):
    output = export(tmp_path, CHECK, "sn.widgets.moment_explorer()", suffix=".html", options=["--firm", AWKWARD])
    html = output.read_text(encoding="utf-8")
    assert "<math" in html
    assert "Sons #1 $5 50% &lt;b&gt;" in html
    assert "<script" not in html
    assert {link[:5] for link in re.findall(r'(?:src="|href="|url\()([^")]*)', html)} == {"data:"}


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("sn.flexure('W18x50', Lb=12)", "Lb needs a unit"),
        ("import handcalcs.render\nget_ipython().run_cell_magic('render', '', 'y = 1 / 0')", "ZeroDivisionError"),
        ("import os; os._exit(1)", "kernel died"),
    ],
)
def test_a_failing_cell_is_named_and_the_earlier_file_is_left(tmp_path, capsys, cell, cause):
    notebook, output = write_notebook(tmp_path / "bad.ipynb", SET_UP, cell, "open('after', 'w')"), tmp_path / "bad.pdf"
    output.write_bytes(b"last week's issue")
    assert main(["export", str(notebook), "-o", str(output)]) == 2
    message = capsys.readouterr().err
    assert "bad.ipynb: cell 2 failed" in message
    assert cause in message
    assert "Traceback" not in message
    assert output.read_bytes() == b"last week's issue"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["bad.ipynb", "bad.pdf"]


def test_saved_outputs_are_not_trusted(tmp_path):
    stale = new_code_cell("print(6 * 7)")
    stale.outputs = [new_output("stream", text="stale")]
    (text,) = sheets(export(tmp_path, stale))
    assert ("42" in text, "stale" in text) == (True, False)


@pytest.mark.parametrize(
    ("content", "output", "message"),
    [
        (None, "a.pdf", "Cannot read"),
        ("{", "a.pdf", "damaged"),
        ("[]", "a.pdf", "damaged"),
        ("{}", "a.txt", "must end in"),
    ],
)
def test_bad_input_gets_one_message(tmp_path, capsys, content, output, message):
    if content:
        (tmp_path / "a.ipynb").write_text(content)
    assert main(["export", str(tmp_path / "a.ipynb"), "-o", str(tmp_path / output)]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert message in line


def test_chapter_7_as_sheets(tmp_path, capsys):
    assert main(["export", str(ROOT / "notebooks/07-beam-design.ipynb"), "-o", str(tmp_path / "7.pdf")]) == 0
    text = "".join(sheets(tmp_path / "7.pdf"))
    assert "Common mistakes" in text
    assert not re.search(r"\\[a-z]{3}|\$|\|", text)  # LaTeX or a table that was not understood
    assert "could not" not in capsys.readouterr().err.lower()


def test_chapter_7_as_slides_in_large_type(tmp_path):
    assert (
        main(["export", str(ROOT / "notebooks/07-beam-design.ipynb"), "-o", str(tmp_path / "7.pdf"), "--slides"]) == 0
    )
    pages = sheets(tmp_path / "7.pdf")
    assert "Stand a ruler on edge" not in "".join(pages)  # speaker's notes
    with pdfplumber.open(tmp_path / "7.pdf") as pdf:
        assert pdf.pages[0].width / pdf.pages[0].height == pytest.approx(16 / 9, rel=0.001)
        sizes = sorted(char["size"] for page in pdf.pages for char in page.chars)
        assert sizes[len(sizes) // 2] >= 20
        assert all(page.images or len(text.splitlines()) > 2 for page, text in zip(pdf.pages, pages, strict=True))


def test_an_explorer_keeps_its_readout_under_its_figure(tmp_path):
    view = "lambda Lb: (sn.plots.moment_curve('W18x50', method='LRFD'), sn.flexure('W18x50', Lb), 'In closing')"
    text = "".join(sheets(export(tmp_path, f"sn.widgets.explore({view}, Lb=('0 ft', '4 ft'))")))
    assert "379 kip-ft" in text
    assert "In closing" in text
