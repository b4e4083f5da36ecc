"""Commentary I3.2d: the minimum degree of composite action at which the studs can slip as far as they must."""

from __future__ import annotations

from collections.abc import Sequence

from steelnb.calc.core import Calc
from steelnb.composite.beam_section import LEAST_DEGREE
from steelnb.design.composite_beams.layout import Layout
from steelnb.design.composite_beams.studs import FLOOR_BEAMS

FLOOR_BEAMS.declare(
    L_v=("ft", "shear span, from a support to the section"),
    q=("kip/ft", "strength of the studs for each unit of the shear span"),
    eta_min=("", "minimum degree of composite action"),
)

_COMMENTARY = "Commentary I3.2d"
_SHORT_SPAN_FT, _DUCTILE_FLOW_KLF, DUCTILE_DEGREE = 30, 16, 0.5  # any one will do

flow = FLOOR_BEAMS.define("q = sum_Qn / L_v")


def is_close_enough(span: float, force: float, shear_span: float) -> bool:
    """Whether the span is short enough, or the studs close enough, for 25% composite action. Nothing is recorded."""
    return span <= 12 * _SHORT_SPAN_FT * (1 + 1e-11) or force / shear_span >= _DUCTILE_FLOW_KLF / 12


def add_ductility(calc: Calc, layout: Layout, shear_spans: Sequence[tuple[float, float]]) -> None:
    """Record the minimum degree of composite action and its rule. The record must already hold L and eta."""
    if is_ductile := calc.meets(f"L <= {_SHORT_SPAN_FT} * ft"):
        calc.conclude("the span is too short for slip to break the studs", _COMMENTARY)
    else:
        calc.conclude("the span is long enough for slip to break the studs", _COMMENTARY)
        start, end = min(shear_spans, key=lambda side: layout.force(*side) / (side[1] - side[0]))
        calc.take("sum_Qn", layout.force(start, end), "in the shear span where the studs are farthest apart")
        calc.take("L_v", end - start, "the length of that shear span")
        calc.step(flow)
        is_ductile = calc.holds(f"q >= {_DUCTILE_FLOW_KLF} * kip / ft")
        calc.conclude(f"the studs are {'close enough' if is_ductile else 'too far apart'} to limit that slip")
        shorter, longer = sorted(end - start for start, end in shear_spans)
        if longer - shorter > 0.02 * longer:
            calc.advice.append(
                "The Commentary's tests of the studs' ductility are for symmetric loads, and these are not."
            )
            calc.not_covered.append(f"the slip of the studs under these unsymmetrical loads ({_COMMENTARY})")
    calc.take("eta_min", LEAST_DEGREE if is_ductile else DUCTILE_DEGREE, "", _COMMENTARY)
    calc.rule("the degree of composite action", "eta >= eta_min", _COMMENTARY)
