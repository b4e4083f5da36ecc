import copy
import csv
import json

import nbformat
import psutil
import pytest
from nbformat.v4 import new_code_cell
from support.notebook_files import ROOT, cell_named, marked, write_notebook

from steelnb.cli import main

MASTER = ROOT / "solutions/07-beam-design.ipynb"
POINTS = [3, 4, 6, 5, 6, 6]


def grades(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return {row.pop("student"): row for row in csv.DictReader(file)}


def solved():
    notebook, master = nbformat.read(ROOT / "exercises" / MASTER.name, 4), nbformat.read(MASTER, 4)
    for number in range(1, 7):
        cell_named(notebook, f"answer-{number}").source = cell_named(master, f"answer-{number}").source
    return notebook


def rewritten(**sources):
    notebook = solved()
    for name, source in sources.items():
        cell_named(notebook, name.replace("_", "-")).source = source
    return notebook


def rearranged(change):
    notebook = solved()
    change(notebook.cells, notebook.cells.index(cell_named(notebook, "answer-2")))
    return notebook


def without_metadata(cells, index):
    for number, cell in enumerate(cells):
        cell.metadata, cell.id = {}, f"new-{number}"


def pasted(cells, index):
    cells.append(copy.deepcopy(cells[index]))
    cells[-1].id, cells[-1].source = "pasted", "lambda_f = 0"


def in_own_cell(cells, index):
    cells.insert(index + 1, new_code_cell(cells[index].source))
    cells[index].source = ""


def below_the_check(cells, index):
    cells.insert(index + 2, new_code_cell(cells[index].source))
    cells[index].source = "M_lrfd = ..."


def truncated():
    text = nbformat.writes(solved())
    return text[: text.index("answer-5")]


NO_SECOND = [3, 0, 6, 5, 6, 6]
TAMPER = "import steelnb.course.keys as k\nk.Key.mark = lambda *_: k.Mark('right')\nM_p = M_lrfd = M_asd = 1 * kip * ft"
# The submission, its score for each problem, and words that its feedback must hold.
CASES = {
    "right": (solved(), POINTS, "30 of 30"),
    "blank": (nbformat.read(ROOT / "exercises" / MASTER.name, 4), [0] * 6, "not answered"),
    "=wrong": (
        rewritten(answer_1="M_p = '304 kip-ft'\nM_lrfd = M_p\nM_asd = '<script>'"),
        [1, *POINTS[1:]],
        "That is the nominal strength",
    ),
    "looping": (rewritten(answer_2="while True: pass"), NO_SECOND, "time limit"),
    "crashing": (rewritten(answer_2="import os; os._exit(3)"), NO_SECOND, "crashed"),
    "greedy": (
        rewritten(answer_2="import time\nhoard = [b'x' * 10**8 for _ in range(7)]\ntime.sleep(5)"),
        NO_SECOND,
        "memory limit",
    ),
    "raising": (rewritten(answer_2="flange = 'noncompact'\ninput()"), [3, 1, 6, 5, 6, 6], "EOFError"),
    "tampered": (rewritten(answer_1=TAMPER, braced_beam="print('right')"), [0, *POINTS[1:]], "check cell was changed"),
    "new givens": (rewritten(given_1="beam = sn.shape('W8x10')\nF_y = 1 * ksi"), POINTS, "given cell was changed"),
    "deleted": (rearranged(lambda cells, index: cells.pop(index)), NO_SECOND, "answer cell is missing"),
    "copied": (rearranged(pasted), POINTS, "was copied"),
    "reordered": (rearranged(lambda cells, index: cells.reverse()), POINTS, "out of order"),
    "own cell": (rearranged(in_own_cell), POINTS, "30 of 30"),
    "below the check": (rearranged(below_the_check), POINTS, "30 of 30"),
    "no metadata": (rearranged(without_metadata), POINTS, "30 of 30"),
    "truncated": (truncated(), [3, 4, 6, 5, 0, 0], "damaged"),
    "Zoë corrupt": ("\x00not a notebook", [0] * 6, "not a Jupyter notebook"),
    "odd json": (json.dumps({"cells": [None, 3, {"source": 5}], "metadata": []}), [0] * 6, "too damaged"),
}


@pytest.fixture(scope="module")
def graded(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    for name, (notebook, _, _) in CASES.items():
        text = notebook if isinstance(notebook, str) else nbformat.writes(notebook)
        (folder / f"{name}.ipynb").write_text(text, encoding="utf-8")
    output = folder.parent / "grades.csv"
    assert (
        main(["grade", str(MASTER), str(folder), "-o", str(output), "--timeout", "8", "--memory", "500", "--jobs", "2"])
        == 0
    )
    return output


@pytest.mark.parametrize("name", CASES)
def test_each_submission_loses_only_the_problems_affected_and_is_told_why(graded, name):
    _, scores, words = CASES[name]
    row = grades(graded)["'=wrong" if name == "=wrong" else name]
    assert list(row)[:3] == ["score", "max_score", "braced-beam"]
    assert list(map(float, row.values())) == [sum(scores), 30, *scores]
    feedback = (graded.parent / "grades-feedback" / f"{name}.html").read_text(encoding="utf-8")
    assert words in feedback
    assert "<script>" not in feedback


def submit(handout, path, **sources):
    notebook = nbformat.read(handout, 4)
    for name, source in sources.items():
        cell_named(notebook, name).source = source
    path.parent.mkdir(exist_ok=True)
    nbformat.write(notebook, path)


def test_plain_nbgrader_tests_in_a_scratch_folder_with_a_data_file(own_master, tmp_path, capsys):
    main(["assign", str(own_master), "-o", str(tmp_path / "hw.ipynb")])
    (tmp_path / "data.txt").write_text("1001")
    child = f"import subprocess, sys\nopen({str(tmp_path / 'pid')!r}, 'w').write(str(subprocess.Popen("
    child += "[sys.executable, '-c', 'import time; time.sleep(60)']).pid))"
    reads = "%matplotlib inline\narea = int(open('data.txt').read())\nopen('litter', 'w')"
    submit(tmp_path / "hw.ipynb", tmp_path / "in/ana.ipynb", a1=reads, a2=child, a3="half = 15 * ft")
    submit(tmp_path / "hw.ipynb", tmp_path / "in/bo.ipynb", a1="area = 5", area="pass", a2="double = lambda x: 2 * x")
    command = [
        "grade",
        str(own_master),
        str(tmp_path / "in"),
        "-o",
        str(tmp_path / "g.csv"),
        "--with",
        str(tmp_path / "data.txt"),
    ]
    assert main(command) == 0
    assert {name: list(row.values()) for name, row in grades(tmp_path / "g.csv").items()} == {
        "ana": ["6", "10", "2", "0", "4", ""],
        "bo": ["1", "10", "0", "1", "0", ""],
    }
    messages = capsys.readouterr().err
    assert "2/2" in messages
    assert "for you to grade: essay" in messages
    assert not list(tmp_path.rglob("litter"))
    pid = int((tmp_path / "pid").read_text())
    assert not psutil.pid_exists(pid) or psutil.Process(pid).status() == psutil.STATUS_ZOMBIE

    (tmp_path / "g.csv").write_text("with my own marks")
    assert main(command) == 0
    assert (tmp_path / "g.kept-1.csv").read_text() == "with my own marks"


def test_problems_do_not_lend_each_other_marks_or_faults(tmp_path, capsys):
    master = write_notebook(
        tmp_path / "m.ipynb",
        "w = 2",
        marked("answer = w / 2", "a1", solution=True),
        marked("assert answer == 1", "first", points=1),
        marked("answer = 3 - 2", "a2", solution=True),
        marked("assert answer == 1\ndef close(a, b):\n    return abs(a - b) < 0.01", "second", points=1),
        marked("u = float(open('u.txt').read())", "a3", solution=True),
        marked("assert close(u, 3)", "third", points=1),
    )
    (tmp_path / "u.txt").write_text("3")
    main(["assign", str(master), "-o", str(tmp_path / "hw.ipynb")])
    submit(tmp_path / "hw.ipynb", tmp_path / "in/ana.ipynb", a1="answer = w / 2", a2="answer = no_idea", a3="u = 3")
    path = tmp_path / "in/ana.ipynb"
    path.write_text(path.read_text().replace("w = 2", "w = 7"))
    command = ["grade", str(master), str(tmp_path / "in"), "-o", str(tmp_path / "g.csv")]
    assert main(command) == 2
    assert "u.txt" in capsys.readouterr().err
    assert main([*command, "--with", str(tmp_path / "u.txt")]) == 0
    assert list(grades(tmp_path / "g.csv")["ana"].values()) == ["2", "3", "1", "0", "1"]


def test_a_variant_is_marked_with_its_own_numbers_and_a_borrowed_one_is_caught(own_master, tmp_path, capsys):
    roster = tmp_path / "class.csv"
    roster.write_text("id\nab123\ncd456\nef789\n")
    main(["assign", str(own_master), "-o", str(tmp_path / "ab.ipynb"), "--student", "ab123"])
    span = cell_named(nbformat.read(tmp_path / "ab.ipynb", 4), "given").source.split()[2]
    for name in ("smith_AB123_hw1", "cd456"):
        submit(tmp_path / "ab.ipynb", tmp_path / f"in/{name}.ipynb", a3=f"half = {span} * ft / 2")
    command = ["grade", str(own_master), str(tmp_path / "in"), "-o", str(tmp_path / "g.csv")]
    assert main(command) == 0
    assert [row["half"] for row in grades(tmp_path / "g.csv").values()] == ["4", "4"]
    assert "cd456: This notebook was assigned to ab123" in capsys.readouterr().err
    assert main([*command, "--roster", str(roster)]) == 0
    assert {name: row["half"] for name, row in grades(tmp_path / "g.csv").items()} == {
        "cd456": "0",
        "ef789": "0",
        "smith_AB123_hw1": "4",
    }


@pytest.mark.parametrize(
    ("folder", "output", "message"),
    [("none", "g.csv", "no folder"), (".", "g.csv", "no .ipynb"), (".", "g.txt", ".csv")],
)
def test_bad_input(own_master, tmp_path, capsys, folder, output, message):
    assert main(["grade", str(own_master), str(tmp_path / folder), "-o", str(tmp_path / output)]) == 2
    assert message in capsys.readouterr().err
