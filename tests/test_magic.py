import nbformat
import pytest
from support.notebook_files import SET_UP, text_of, write_notebook

import steelnb as sn
from steelnb.kernel import run_notebook


def run(tmp_path, *cells):
    path = write_notebook(tmp_path / "magic.ipynb", SET_UP, *cells)
    return run_notebook(nbformat.read(path, 4), path).cells[1:]


def test_calc_and_plain_render_work_in_a_kernel(tmp_path):
    calc, in_si, _, render, shown = run(
        tmp_path,
        "%%calc\nL = 35 * ft\nw = 1.2 * klf\nM = w * L**2 / 8",
        "%%calc SI 4\nM_2 = M",
        "F_y, Z = 50 * ksi, 101 * inch**3",
        "%%render\nM_p = F_y * Z",
        "sn.flexure('W18x50', Lb=0)",
    )
    assert r"\frac{1.2\ \text{klf} \cdot \left(35\ \text{ft}\right)^{2}}{8}" in calc.outputs[0].data["text/markdown"]
    assert "249.1 kN-m" in text_of(in_si)
    assert r"420.833\ \text{kip-ft}" in render.outputs[0].data["text/latex"]
    assert {"text/markdown", "text/plain"} <= set(shown.outputs[0].data)


@pytest.mark.parametrize("cell", ["%%calc\ny = 1 * ft + 1 * kip", "%%calc metric\ny = 1", "%%calc\ny = = 1"])
def test_a_failing_calc_cell_fails_the_notebook(tmp_path, cell):
    with pytest.raises(sn.InputError, match="cell 2 failed"):
        run(tmp_path, cell)
