"""Each speed target as a ratio to a peer in the same run. docs/performance.md has the method.

python tests/benchmarks/benchmark.py [NAME ...]
"""

import sys

from checks import (
    beam_column,
    beam_design,
    bolt_group,
    column,
    connections,
    critical_path,
    flexure,
    selection,
    three_spans,
)
from classroom import grading, rendering, slider, start_up
from documents import exports, schedules
from frames import direct_analysis
from timing import MISSED

if __name__ == "__main__":
    works = flexure, column, beam_column, selection, beam_design, critical_path, three_spans, bolt_group, connections
    benchmarks = {
        work.__name__: work
        for work in (*works, direct_analysis, rendering, start_up, slider, schedules, exports, grading)
    }
    for name in sys.argv[1:] or benchmarks:
        benchmarks[name]()
    sys.exit(bool(MISSED))
