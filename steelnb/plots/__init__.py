"""Drawings and charts. Each is a matplotlib Figure that shows itself in a notebook."""

from steelnb.plots.alignment import alignment_chart
from steelnb.plots.beam_chart import moment_chart
from steelnb.plots.beam_limits import beam_envelope, collapse_diagram
from steelnb.plots.beams import beam_diagrams, beam_sketch
from steelnb.plots.behavior import twisted_beam, yielding_stages
from steelnb.plots.columns import column_curve, stress_curve, tension_curve
from steelnb.plots.composite import stress_blocks
from steelnb.plots.decisions import flowchart
from steelnb.plots.fatigue import fatigue_curves
from steelnb.plots.interaction import interaction_diagram
from steelnb.plots.loads import bay_plan, load_cases
from steelnb.plots.material import stress_strain
from steelnb.plots.ponding import ponding_limits
from steelnb.plots.ratios import ratio_bars
from steelnb.plots.strength_curves import moment_curve
from steelnb.plots.structure_forces import frame_diagram, truss_forces
from steelnb.plots.structures import structure_sketch
from steelnb.plots.tension import tension_sketch
from steelnb.signatures import complete_help

__all__ = [
    "alignment_chart",
    "bay_plan",
    "beam_diagrams",
    "beam_envelope",
    "beam_sketch",
    "collapse_diagram",
    "column_curve",
    "fatigue_curves",
    "flowchart",
    "frame_diagram",
    "interaction_diagram",
    "load_cases",
    "moment_chart",
    "moment_curve",
    "ponding_limits",
    "ratio_bars",
    "stress_blocks",
    "stress_curve",
    "stress_strain",
    "structure_sketch",
    "tension_curve",
    "tension_sketch",
    "truss_forces",
    "twisted_beam",
    "yielding_stages",
]

complete_help(globals())
