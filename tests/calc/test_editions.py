"""Each edition keeps to its own equations, and the next one will change none of them."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from support import probing

import steelnb as sn
from steelnb.calc.core import EDITIONS

CALLS = Path(__file__).with_name("calls.txt").read_text(encoding="utf-8").splitlines()
TAKING_AN_EDITION = [call for call in CALLS if "edition" in probing.left_out(probing.parsed(call))]

# The package as it will be when someone adds an edition, and does nothing else.
WITH_ANOTHER_EDITION = """
import json, sys
from importlib.machinery import SourceFileLoader

def get_code(self, name, usual=SourceFileLoader.get_code):
    if name != "steelnb.calc.core.editions":
        return usual(self, name)
    return self.source_to_code(self.get_source(name).replace('"360-22"] | str', '"360-22", "360-27"] | str'), self.path)

SourceFileLoader.get_code = get_code
import steelnb
from support import probing

assert steelnb.flexure("W18x50", 0).edition == "360-27"
calls = json.load(sys.stdin)
json.dump({edition: [probing.page_in(call, edition) for call in calls] for edition in ("360-22", "360-27")}, sys.stdout)
"""


@pytest.mark.parametrize("edition", EDITIONS)
def test_no_equation_runs_outside_its_editions_and_each_page_replays_its_record(edition):
    """The audit in conftest.py asserts both, at every step."""
    pages = [probing.page_in(call, edition) for call in TAKING_AN_EDITION]
    assert any(f"AISC {edition}" in page for page in pages)


def test_the_audit_finds_what_it_looks_for():
    strength = sn.flexure("W18x50", Lb="12 ft", edition="360-16")
    with pytest.raises(AssertionError, match="F6-4 ran in 360-16"):
        strength._calc.step(sn.equation("F6-4")._definition)
    strength._calc.inputs["L_b"] = 150.0, False
    with pytest.raises(AssertionError, match="misstate M_n"):
        str(strength)


def test_another_edition_changes_nothing_in_this_one_and_starts_as_its_copy():
    calls = [
        *TAKING_AN_EDITION,
        "flexure(built_up_i('20 in', '1/2 in', '16 in', '1/4 in'), 0, axis='minor', steel='A992')",
    ]
    script = [sys.executable, "-c", WITH_ANOTHER_EDITION]
    done = subprocess.run(
        script, input=json.dumps(calls), cwd=Path(__file__).parents[1], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    pages, today = json.loads(done.stdout), [probing.page_in(call, "360-22") for call in calls]
    assert "0.7 * E / lambda_f^2" in today[-1]
    assert pages["360-22"] == today
    assert [page.replace("360-27", "360-22") for page in pages["360-27"]] == today
