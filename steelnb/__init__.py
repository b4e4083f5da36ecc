"""AISC steel design as hand calculations in Jupyter: `import steelnb as sn`.

The public interface is what `__all__` lists here and in `steelnb.units`, `steelnb.design_tables`, `steelnb.plots`,
`steelnb.widgets` and `steelnb.course`. Every other module is private.
"""

from __future__ import annotations

import importlib
from types import ModuleType
from typing import TYPE_CHECKING, Any

from steelnb import design_tables, units
from steelnb.analysis.bay import Bay
from steelnb.analysis.beam import Beam
from steelnb.analysis.beam_loads import BeamLoad, moment_load, point_load, uniform_load, varying_load
from steelnb.analysis.collapse import Collapse, plastic_collapse
from steelnb.analysis.effective_length import (
    IdealColumn,
    effective_length_factor,
    ideal_column,
    joint_restraint,
    story_buckling_factor,
)
from steelnb.analysis.envelope import Envelope, Range
from steelnb.analysis.formulas import BeamFormulas, beam_formulas
from steelnb.analysis.response import BeamResponse
from steelnb.analysis.structures.cut import Cut
from steelnb.analysis.structures.loads import StructureLoad, joint_load, member_load
from steelnb.analysis.structures.response import FrameResponse, Movement, Reaction, TrussResponse
from steelnb.analysis.structures.structure import Frame, Truss
from steelnb.analysis.structures.trusses import parallel_chord_truss
from steelnb.calc.page import Printout
from steelnb.calc.render.notation import notation
from steelnb.calc.results import Calculation, Finding, LimitReport, Result, SymbolicEquation, Verdict
from steelnb.calc.results.interaction import Interaction
from steelnb.calc.results.report import Report
from steelnb.calc.results.strength import Check, Strength
from steelnb.calc.results.symbolic import equation, equations
from steelnb.composite.anchors import channel_anchor, stud
from steelnb.composite.beam_section import CompositeStrength, composite_flexure
from steelnb.composite.encased import Encased
from steelnb.composite.filled import Filled, filled_column
from steelnb.composite.slab import Slab, effective_width
from steelnb.connections.bases.plate import base_plate
from steelnb.connections.bases.rods import anchor_rod
from steelnb.connections.bases.splice import column_splice
from steelnb.connections.bolts.bearing import bolt_bearing
from steelnb.connections.bolts.bolt import Bolt, bolt
from steelnb.connections.bolts.brackets import bolted_bracket
from steelnb.connections.bolts.layout import bolt_layout
from steelnb.connections.bolts.slip import bolt_slip
from steelnb.connections.bolts.splice import bolted_splice
from steelnb.connections.bolts.strength import bolt_shear, bolt_tension
from steelnb.connections.bracing.gusset import gusset_connection
from steelnb.connections.bracing.uniform_force import InterfaceForces, uniform_force
from steelnb.connections.connection import Connection
from steelnb.connections.contact import steel_bearing
from steelnb.connections.copes.cope import Cope, cope
from steelnb.connections.groups.bolts import BoltGroup, bolt_grid, bolt_group
from steelnb.connections.groups.elastic_welds import WeldForces, elastic_welds
from steelnb.connections.groups.welds import WeldGroup, weld_group, welded_bracket
from steelnb.connections.hss.caps import hss_cap_plate
from steelnb.connections.hss.members import Branch, branch
from steelnb.connections.hss.moments import hss_moment_connection
from steelnb.connections.hss.plates import hss_plate_connection
from steelnb.connections.hss.truss import hss_truss_connection
from steelnb.connections.moment.end_plate import extended_end_plate
from steelnb.connections.moment.flanges import flange_plate_connection, welded_flange_connection
from steelnb.connections.moment.plates import FlangePlate, flange_plate
from steelnb.connections.moment.web import WebPlate, web_plate
from steelnb.connections.parts import (
    AnchorRods,
    BoltPattern,
    Brace,
    Chord,
    GussetEndPlate,
    GussetPlate,
    MomentEndPlate,
    Support,
)
from steelnb.connections.plates import plate_compression, plate_flexure, plate_shear, plate_tension
from steelnb.connections.prying import prying
from steelnb.connections.seats.stiffened import stiffened_seat
from steelnb.connections.seats.unstiffened import unstiffened_seat
from steelnb.connections.shear.angles import double_angle_connection
from steelnb.connections.shear.end_plates import end_plate_connection
from steelnb.connections.shear.framing import coped_beam
from steelnb.connections.shear.single_angles import single_angle_connection
from steelnb.connections.shear.single_plates import single_plate_connection
from steelnb.connections.shear.tees import tee_connection
from steelnb.connections.sketch import Drawing
from steelnb.connections.timber import nail_pitch, timber_bolts
from steelnb.connections.welds.balanced import balanced_welds
from steelnb.connections.welds.fillets import fillet_weld, intermittent_weld
from steelnb.connections.welds.grooves import groove_weld, plug_weld
from steelnb.connections.whitmore import whitmore
from steelnb.design.axial import select_beam_column, select_column, select_tension
from steelnb.design.beam.deflection import DeflectionCheck, deflection_limits
from steelnb.design.beam.design import BeamCheck, check_beam, design_beam
from steelnb.design.composite_beams.check import CompositeBeam
from steelnb.design.composite_beams.design import check_composite_beam, design_composite_beam
from steelnb.design.editions.comparison import Comparison, compare_editions
from steelnb.design.frames.direct_analysis import DirectAnalysis, direct_analysis
from steelnb.design.girders.cover_plates import cover_plate_length
from steelnb.design.girders.proportioning import select_girder
from steelnb.design.girders.shear_flow import connector_spacing, flange_welds
from steelnb.design.girders.stiffeners import intermediate_stiffener, stiffener_spacing
from steelnb.design.joists.catalog import Joist, joist
from steelnb.design.joists.check import JoistCheck, check_joist, select_joist
from steelnb.design.joists.deck import DeckStrip, deck_strip
from steelnb.design.joists.girder import JoistGirder, joist_girder
from steelnb.design.selection import Selection, lightest, select_beam
from steelnb.design.shear_connections import ConnectionSelection, select_double_angles, select_single_plate
from steelnb.design.stiffening.bearing_plates import bearing_plate
from steelnb.design.stiffening.doublers import doubler
from steelnb.design.stiffening.stiffeners import bearing_stiffeners, column_stiffeners
from steelnb.errors import InputError, MisfitError, NotConvergedError, NotCoveredError, UnstableError
from steelnb.loads.combinations import Combination, load_combinations
from steelnb.loads.effects import CombinedLoads, combine
from steelnb.loads.live import reduced_live_load, roof_live_load
from steelnb.loads.reliability import reliability_index
from steelnb.loads.snow import snow_load
from steelnb.loads.tributary import Tributary, tributary
from steelnb.material.tensile import TensileTest, tensile_test
from steelnb.members.block_shear import block_shear
from steelnb.members.combined.amplifiers import (
    equivalent_moment_factor,
    member_amplifier,
    second_order_forces,
    story_amplifier,
)
from steelnb.members.combined.beam_column import beam_column, combined_torsion
from steelnb.members.combined.torsion import torsion
from steelnb.members.compression.stiffness import stiffness_reduction
from steelnb.members.compression.strength import compression, critical_stress
from steelnb.members.concentrated.end_bearing import BearingConstants, bearing_constants, bearing_length
from steelnb.members.concentrated.panel_zone import panel_zone
from steelnb.members.concentrated.strength import concentrated_force
from steelnb.members.concentrated.supports import concrete_bearing
from steelnb.members.fatigue.categories import fatigue_details
from steelnb.members.fatigue.checks import (
    FatigueCheck,
    FatigueLife,
    allowable_stress_range,
    bolt_fatigue,
    fatigue,
    fatigue_life,
)
from steelnb.members.flexure.bars import unsymmetrical_flexure
from steelnb.members.flexure.compactness import Compactness, compactness
from steelnb.members.flexure.moment_gradient import MomentGradient, moment_gradient
from steelnb.members.flexure.strength import flexure
from steelnb.members.older.biaxial import alternative_interaction
from steelnb.members.older.tapered import tapered_flexure
from steelnb.members.ponding import ponding
from steelnb.members.shear.strength import shear
from steelnb.members.tension.ends import Bolted, Gusseted, Welded, bolted, hole_lines, side_plates, slotted, welded
from steelnb.members.tension.pins import eyebar, pin_connected
from steelnb.members.tension.rods import threaded_rod
from steelnb.members.tension.strength import TensionStrength, tension
from steelnb.members.tension.tie_plates import tie_plate
from steelnb.own.checks import check, report
from steelnb.own.provision import Provision
from steelnb.own.worksheet import Worksheet
from steelnb.publish.title_block import TitleBlock, title_block
from steelnb.schedules.schedule import Schedule, check_schedule
from steelnb.sections.catalog import shape, shapes
from steelnb.sections.holes import hole_size
from steelnb.sections.pairs import double_angle, double_channel
from steelnb.sections.property_page import SectionProperties, section_properties
from steelnb.sections.shape import Shape
from steelnb.sections.solids import bar, plate, rod
from steelnb.sections.steels import Steel, steel
from steelnb.sections.welded import box, built_up_i, cover_plated
from steelnb.signatures import complete_help
from steelnb.units.arguments import q
from steelnb.units.display import DisplayChange, set_display
from steelnb.version import __version__

if TYPE_CHECKING:
    from steelnb import course as course
    from steelnb import plots as plots
    from steelnb import widgets as widgets

__all__ = [
    "AnchorRods",
    "Bay",
    "Beam",
    "BeamCheck",
    "BeamFormulas",
    "BeamLoad",
    "BeamResponse",
    "BearingConstants",
    "Bolt",
    "BoltGroup",
    "BoltPattern",
    "Bolted",
    "Brace",
    "Branch",
    "Calculation",
    "Check",
    "Chord",
    "Collapse",
    "Combination",
    "CombinedLoads",
    "Compactness",
    "Comparison",
    "CompositeBeam",
    "CompositeStrength",
    "Connection",
    "ConnectionSelection",
    "Cope",
    "Cut",
    "DeckStrip",
    "DeflectionCheck",
    "DirectAnalysis",
    "DisplayChange",
    "Drawing",
    "Encased",
    "Envelope",
    "FatigueCheck",
    "FatigueLife",
    "Filled",
    "Finding",
    "FlangePlate",
    "Frame",
    "FrameResponse",
    "GussetEndPlate",
    "GussetPlate",
    "Gusseted",
    "IdealColumn",
    "InputError",
    "Interaction",
    "InterfaceForces",
    "Joist",
    "JoistCheck",
    "JoistGirder",
    "LimitReport",
    "MisfitError",
    "MomentEndPlate",
    "MomentGradient",
    "Movement",
    "NotConvergedError",
    "NotCoveredError",
    "Printout",
    "Provision",
    "Range",
    "Reaction",
    "Report",
    "Result",
    "Schedule",
    "SectionProperties",
    "Selection",
    "Shape",
    "Slab",
    "Steel",
    "Strength",
    "StructureLoad",
    "Support",
    "SymbolicEquation",
    "TensileTest",
    "TensionStrength",
    "TitleBlock",
    "Tributary",
    "Truss",
    "TrussResponse",
    "UnstableError",
    "Verdict",
    "WebPlate",
    "WeldForces",
    "WeldGroup",
    "Welded",
    "Worksheet",
    "__version__",
    "allowable_stress_range",
    "alternative_interaction",
    "anchor_rod",
    "balanced_welds",
    "bar",
    "base_plate",
    "beam_column",
    "beam_formulas",
    "bearing_constants",
    "bearing_length",
    "bearing_plate",
    "bearing_stiffeners",
    "block_shear",
    "bolt",
    "bolt_bearing",
    "bolt_fatigue",
    "bolt_grid",
    "bolt_group",
    "bolt_layout",
    "bolt_shear",
    "bolt_slip",
    "bolt_tension",
    "bolted",
    "bolted_bracket",
    "bolted_splice",
    "box",
    "branch",
    "built_up_i",
    "channel_anchor",
    "check",
    "check_beam",
    "check_composite_beam",
    "check_joist",
    "check_schedule",
    "column_splice",
    "column_stiffeners",
    "combine",
    "combined_torsion",
    "compactness",
    "compare_editions",
    "composite_flexure",
    "compression",
    "concentrated_force",
    "concrete_bearing",
    "connector_spacing",
    "cope",
    "coped_beam",
    "cover_plate_length",
    "cover_plated",
    "critical_stress",
    "deck_strip",
    "deflection_limits",
    "design_beam",
    "design_composite_beam",
    "design_tables",
    "direct_analysis",
    "double_angle",
    "double_angle_connection",
    "double_channel",
    "doubler",
    "effective_length_factor",
    "effective_width",
    "elastic_welds",
    "end_plate_connection",
    "equation",
    "equations",
    "equivalent_moment_factor",
    "extended_end_plate",
    "eyebar",
    "fatigue",
    "fatigue_details",
    "fatigue_life",
    "filled_column",
    "fillet_weld",
    "flange_plate",
    "flange_plate_connection",
    "flange_welds",
    "flexure",
    "groove_weld",
    "gusset_connection",
    "hole_lines",
    "hole_size",
    "hss_cap_plate",
    "hss_moment_connection",
    "hss_plate_connection",
    "hss_truss_connection",
    "ideal_column",
    "intermediate_stiffener",
    "intermittent_weld",
    "joint_load",
    "joint_restraint",
    "joist",
    "joist_girder",
    "lightest",
    "load_combinations",
    "member_amplifier",
    "member_load",
    "moment_gradient",
    "moment_load",
    "nail_pitch",
    "notation",
    "panel_zone",
    "parallel_chord_truss",
    "pin_connected",
    "plastic_collapse",
    "plate",
    "plate_compression",
    "plate_flexure",
    "plate_shear",
    "plate_tension",
    "plug_weld",
    "point_load",
    "ponding",
    "prying",
    "q",
    "reduced_live_load",
    "reliability_index",
    "report",
    "rod",
    "roof_live_load",
    "second_order_forces",
    "section_properties",
    "select_beam",
    "select_beam_column",
    "select_column",
    "select_double_angles",
    "select_girder",
    "select_joist",
    "select_single_plate",
    "select_tension",
    "set_display",
    "shape",
    "shapes",
    "shear",
    "side_plates",
    "single_angle_connection",
    "single_plate_connection",
    "slotted",
    "snow_load",
    "steel",
    "steel_bearing",
    "stiffened_seat",
    "stiffener_spacing",
    "stiffness_reduction",
    "story_amplifier",
    "story_buckling_factor",
    "stud",
    "tapered_flexure",
    "tee_connection",
    "tensile_test",
    "tension",
    "threaded_rod",
    "tie_plate",
    "timber_bolts",
    "title_block",
    "torsion",
    "tributary",
    "uniform_force",
    "uniform_load",
    "units",
    "unstiffened_seat",
    "unsymmetrical_flexure",
    "varying_load",
    "web_plate",
    "weld_group",
    "welded",
    "welded_bracket",
    "welded_flange_connection",
    "whitmore",
]

_ON_FIRST_USE = ("plots", "widgets", "course")

complete_help(globals())


def __dir__() -> list[str]:
    return [*__all__, *_ON_FIRST_USE]


def __getattr__(name: str) -> ModuleType:
    """`sn.plots`, `sn.widgets` and `sn.course` are imported on first use, as matplotlib is slow to load."""
    if name in _ON_FIRST_USE:
        return importlib.import_module(f"steelnb.{name}")
    raise AttributeError(f"module 'steelnb' has no attribute {name!r}")


def load_ipython_extension(shell: Any) -> None:
    """`%load_ext steelnb` gives `%%calc`."""
    from steelnb.magic import register

    register(shell)
