"""The speed of what a reader or an instructor waits for."""

import io
import itertools
import shutil
import tempfile
import warnings
from pathlib import Path

from timing import best_times, report, run_measured

import steelnb as sn
from steelnb.units import ft

ROOT = Path(__file__).parents[2]
CHAPTER = "07-beam-design.ipynb"


def rendering():
    from handcalcs.handcalcs import LatexRenderer

    from steelnb.calc.core.record import Step
    from steelnb.calc.render.writeup import write_steps

    calc = sn.flexure("W18x50", Lb=140 / 12 * ft, Cb=1.01)._calc
    steps = [entry.equation for entry in calc.entries if isinstance(entry, Step)]
    lines = "\n".join(f"{step.name} = {step._source}" for step in steps).replace("lambda", "lamb")
    values = {name.replace("lambda", "lamb"): value for name, value in calc.values.items()}

    def theirs():
        return LatexRenderer(lines, values, {"override": "", "precision": 3, "sci_not": None}).render()

    def ours():
        write_steps(page := sn.calc.page.Page(), calc)
        return page._repr_markdown_()

    with warnings.catch_warnings(action="ignore"):
        report(f"Rendering {len(steps)} lines again / handcalcs", *best_times(ours, theirs, 2), 1 / 50)


def start_up():
    scripts = (
        "import steelnb; steelnb.flexure('W18x50', Lb='12 ft').check('266 k-ft', 'LRFD').ratio",
        "import pint; pint.UnitRegistry()",
    )
    ours, theirs = map(min, zip(*([run_measured("-c", script) for script in scripts] for _ in range(7)), strict=True))
    report("Import and a first check / pint's own registry", ours[0], theirs[0], 1.2)
    report("Its memory / the limit", ours[1], 150, 1, "MB")


def slider():
    explorer = sn.widgets.moment_explorer()
    figure, positions = (
        sn.plots.moment_curve("W18x50", method="LRFD", Lb=12 * ft, max_Lb=40 * ft),
        itertools.cycle(range(30)),
    )

    def move():
        explorer.controls["Lb"].value = next(positions)

    report(
        "Slider to new output / redrawing the same figure",
        *best_times(move, lambda: figure.savefig(io.BytesIO(), dpi=160), 5),
        1.5,
    )


def grading():
    """Each submission is a copy of the worked master. This takes several minutes."""
    master, results = ROOT / "solutions" / CHAPTER, {}
    with tempfile.TemporaryDirectory() as scratch:
        course = Path(scratch)
        for count in (10, 100):
            (course / str(count)).mkdir()
            for number in range(count):
                shutil.copy(master, course / str(count) / f"s{number}.ipynb")
            results[count] = run_measured(
                "-m", "steelnb", "grade", master, str(count), "-o", f"{count}.csv", cwd=course
            )
            assert (course / f"{count}.csv").read_text().count(",30,30,") == count
        for folder in ["source/hw", *(f"submitted/s{number}/hw" for number in range(100))]:
            (course / folder).mkdir(parents=True)
            shutil.copy(master, course / folder)
        run_measured("-m", "nbgrader", "generate_assignment", "hw", cwd=course)
        nbgrader, _ = run_measured("-m", "nbgrader", "autograde", "hw", cwd=course)
    report("Grading 100 / grading 10", results[100][0], results[10][0], 10, "s")
    report("Memory for 100 / for 10", results[100][1], results[10][1], 1.1, "MB")
    report("Grading 100 / nbgrader autograde", results[100][0], nbgrader, 1, "s")
