import base64
import re
import shutil
import subprocess
import sys

import nbformat
import pytest
from support.notebook_files import ROOT, cell_named, marked, text_of, write_notebook

import steelnb as sn
from steelnb.cli import main
from steelnb.course.master import Master
from steelnb.course.variants import with_picks
from steelnb.kernel import run_notebook

MASTERS = sorted((ROOT / "solutions").glob("*.ipynb"))
every_master = pytest.mark.parametrize("master", MASTERS, ids=lambda path: path.stem)


def assign(master, output, *options):
    assert main(["assign", str(master), "-o", str(output), *options]) == 0
    return nbformat.read(output, 4) if output.is_file() else None


def run_untouched(notebook, path):
    """Any error output makes run_notebook raise."""
    return [text_of(cell) for cell in run_notebook(notebook, path).cells if cell.cell_type == "code"]


@every_master
def test_the_committed_exercises_are_in_step_with_their_master(master, tmp_path):
    committed = nbformat.read(ROOT / "exercises" / master.name, 4)
    assert assign(master, tmp_path / master.name) == committed, f"run: steelnb assign solutions/{master.name} -o ..."


@every_master
def test_untouched_exercises_say_not_answered_yet_and_hold_no_solution(master):
    path = ROOT / "exercises" / master.name
    notebook, text = nbformat.read(path, 4), path.read_text(encoding="utf-8")
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in notebook.cells)
    assert not re.search(r"BEGIN|expect\(|vary\(", text)
    visible = "\n".join(cell.source for cell in notebook.cells)
    for cell in nbformat.read(master, 4).cells:
        if "BEGIN" in cell.source or "solution" in cell.metadata.get("tags", ()):
            assert not [line for line in cell.source.splitlines() if len(line) > 12 and line in visible]
    checks = [output for output in run_untouched(notebook, path) if "Result" in output]
    assert len(checks) == len(Master(master).problems) >= (3 if master.name.startswith("23") else 4)  # one project
    assert all("not answered yet" in line for output in checks for line in output.splitlines()[1:])


@every_master
def test_the_worked_solutions_hold_for_other_numbers(master):
    sources = {str([cell.source for cell in Master(master).variant(f"s{n}").notebook.cells]) for n in range(4)}
    assert len(sources) == 4


def test_no_expected_value_is_inside_a_key():
    source = cell_named(nbformat.read(ROOT / "exercises/07-beam-design.ipynb", 4), "braced-beam").source
    decoded = re.sub(r'"[0-9a-f]{8,}"', "", base64.b64decode(source.split('"""')[1]).decode())
    assert "M_lrfd" in decoded
    assert not re.search(r"\d{3}", decoded)


def test_hints_open_one_inside_another():
    hints = next(
        cell.source
        for cell in nbformat.read(ROOT / "exercises/07-beam-design.ipynb", 4).cells
        if "Hint 1" in cell.source
    )
    assert re.findall(r"</?details>", hints) == ["<details>"] * 3 + ["</details>"] * 3


def test_an_instructors_own_master(own_master, tmp_path):
    notebook = assign(own_master, tmp_path / "hw.ipynb")
    text = "\n".join(cell.source for cell in notebook.cells)
    assert not any(secret in text for secret in ("secret_step", "1001", "x + x", "L / 2", "ductility"))
    assert "assert area > 0" in text
    outputs = run_untouched(notebook, tmp_path / "hw.ipynb")
    assert sum("not answered yet" in output for output in outputs) == 4
    cell_named(notebook, "a1").source = "area = -1"
    cell_named(notebook, "a2").source = "double = lambda x: 2 * x"
    run_notebook(notebook, tmp_path / "hw.ipynb")
    assert [text_of(cell_named(notebook, name))[:10] for name in ("area", "double")] == ["wrong. Ass", "The checks"]


def test_no_style_of_nbgrader_master_gives_a_traceback_untouched(tmp_path):
    def region(code, indent=""):
        return f"{indent}### BEGIN SOLUTION\n{code}\n{indent}### END SOLUTION\n"

    sources = [
        region("r = 2.5") + 'print(f"{r:.2f}")',
        "def square(x):\n" + region("    return x * x") + "square(2)",
        "if True:\n" + region("    s = 1", "    "),
        "table = {}\n" + region("table['a'] = 1"),
        "def cap(x, most=3):\n    return min(x, most)",
    ]
    cells = [marked(source, f"a{number}", solution=True) for number, source in enumerate(sources)]
    cells += ["area = square(3)", "area * 2", marked("assert table['a'] == 1", "t1", points=1)]
    cells += [marked("assert cap(s) == 1\nFy = 50", "t2", points=1), "print(Fy)"]
    notebook = assign(write_notebook(tmp_path / "m.ipynb", *cells), tmp_path / "hw.ipynb")
    assert "def cap(x, most=3):" in cell_named(notebook, "a4").source
    outputs = list(filter(None, run_untouched(notebook, tmp_path / "hw.ipynb")))
    assert outputs == ["not answered yet\n"] * 9
    for number, source in enumerate(sources):
        cell_named(notebook, f"a{number}").source = source
    assert "18" in run_untouched(notebook, tmp_path / "hw.ipynb")  # a guarded cell still shows its last line


def test_picks_are_the_same_on_every_machine():
    # printf 'ab123 0' | sha256sum ends in f, and 16 values are on offer.
    assert with_picks("L = vary(5, low=0, high=15, step=1) * ft  # é", "ab123") == "L = 15 * ft  # é"
    assert with_picks("é = f(vary('a',\n  'b'), vary(-2, -3)**2)", None) == 'é = f("a", (-2)**2)'
    with pytest.raises(sn.InputError, match="unit outside it"):
        with_picks("L = vary(30 * ft, 40 * ft)", "ab123")


def test_a_students_numbers_do_not_change_between_releases(tmp_path):
    cells = marked("L = vary(0, low=0, high=255, step=1)", "span"), marked("x = L", "a", solution=True)
    master = Master(write_notebook(tmp_path / "m.ipynb", "from steelnb.course import vary", *cells))
    # printf 'ab123 0 span 0' | sha256sum ends in 02.
    assert master.variant("AB123").notebook.cells[1].source == f"L = {0x02}"


def test_a_roster_gives_each_student_their_numbers_and_a_matching_solution(own_master, tmp_path):
    (tmp_path / "class.csv").write_text("Name,Student ID\nAna,ab123\nBo,cd456\nCy,ef789\n")
    assign(own_master, tmp_path / "hw", "--roster", str(tmp_path / "class.csv"))
    spans = {}
    for name in ("ab123", "cd456", "ef789"):
        given = cell_named(nbformat.read(tmp_path / f"hw/students/{name}.ipynb", 4), "given").source
        solution = nbformat.read(tmp_path / f"hw/solutions/{name}.ipynb", 4)
        assert (cell_named(solution, "given").source, text_of(cell_named(solution, "half"))) == (
            given,
            "half is right.\n",
        )
        spans[name] = int(re.search(r"\d+", given)[0])
    assert len(set(spans.values())) == 3
    assert all(span % 10 == 0 or span % 2 for span in spans.values())  # the master's own assertion
    alone = assign(own_master, tmp_path / "one.ipynb", "--student", " AB123")
    assert f"L = {spans['ab123']} * ft" in cell_named(alone, "given").source
    assert (tmp_path / "one-solution.ipynb").is_file()


def test_work_is_never_overwritten(own_master, tmp_path):
    output = tmp_path / "hw.ipynb"
    assign(own_master, output)
    notebook = assign(own_master, output)
    notebook.cells[1].source = "my working"
    nbformat.write(notebook, output)
    before = own_master.read_bytes(), output.read_bytes()
    assert main(["assign", str(own_master), "-o", str(output)]) == 2
    assert main(["assign", str(own_master), "-o", str(own_master), "--force"]) == 2
    assert main(["assign", str(own_master), "-o", str(tmp_path / "x.ipynb"), "--student", "../up"]) == 2
    assert (own_master.read_bytes(), output.read_bytes()) == before
    assert assign(own_master, output, "--force").cells[1].source != "my working"


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        (["x = 1"], "no solution or graded cells"),
        ([marked("### BEGIN SOLUTION\nx = 1", "a", solution=True)], "cell 1: BEGIN SOLUTION has no END"),
        ([marked("x = 1  ### BEGIN SOLUTION", "a", solution=True)], "a line to itself"),
        (
            [
                marked("x = 1", "a", solution=True),
                marked("import steelnb.course as c\ny = x\nc.expect('y', 1)", "t", points=1),
            ],
            "does not earn full credit for t. y is not answered",
        ),
        ([marked("x = 1", "a", solution=True), marked("pass", "a", points=1)], "used twice"),
        ([marked("x = 1", "a", solution=True), marked("assert x == 2", "t", points=1)], "cell 2 fails"),
        (
            [marked("x = 1", "a", solution=True), "from steelnb.course import expect\nexpect('x', 1)"],
            "graded test cell",
        ),
    ],
)
def test_a_faulty_master_is_refused(tmp_path, capsys, cells, message):
    assert main(["assign", str(write_notebook(tmp_path / "m.ipynb", *cells)), "-o", str(tmp_path / "hw.ipynb")]) == 2
    assert message in capsys.readouterr().err
    assert not (tmp_path / "hw.ipynb").exists()


def test_real_nbgrader_releases_and_marks_our_master(tmp_path):
    pytest.importorskip("nbgrader", reason="nbgrader comes with the dev extra")
    for folder in ("source/hw", "submitted/ana/hw"):
        (tmp_path / folder).mkdir(parents=True)
        shutil.copy(ROOT / "solutions/07-beam-design.ipynb", tmp_path / folder)
    for command in (["generate_assignment", "hw"], ["autograde", "hw"], ["export"]):
        subprocess.run([sys.executable, "-m", "nbgrader", *command], cwd=tmp_path, check=True, capture_output=True)
    assert "expect(" not in (tmp_path / "release/hw/07-beam-design.ipynb").read_text(encoding="utf-8")
    assert (tmp_path / "grades.csv").read_text().splitlines()[1].endswith("30.0,30.0")
