from functools import cache

# Built here, the font cache cannot put its "this may take a moment" notice into an output that nbval compares.
import matplotlib.font_manager  # noqa: F401
import pytest

from steelnb.calc.core.record import Calc
from steelnb.calc.render.replay import Replay

collect_ignore = ["benchmarks", "peers"]  # scripts, which --doctest-modules would try to import


@pytest.fixture(autouse=True)
def audited_steps(monkeypatch):
    """Whatever a test calculates, each step must suit its record, and each page must replay what was recorded."""
    record, replay = Calc.step, Replay.step

    def audited_record(calc, equation):
        assert calc.edition in (equation.editions or [calc.edition]), f"{equation.reference} ran in {calc.edition}"
        assert not _other_meanings(calc.topic, equation)
        return record(calc, equation)

    def audited_replay(self, step):
        again = step.equation.limited.without_noise(self._values)
        assert again == pytest.approx(step.value, rel=1e-9, nan_ok=True), f"the page would misstate {step.name}"
        return replay(self, step)

    monkeypatch.setattr(Calc, "step", audited_record)
    monkeypatch.setattr(Replay, "step", audited_replay)


@cache
def _other_meanings(topic, equation):
    names = (equation.name, *equation.limited.names)
    return [name for name in names if topic.symbols.get(name) != equation.symbols[name]]
