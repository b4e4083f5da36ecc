"""Design tables, made on demand for any steel and edition by the same code that makes the checks."""

from steelnb.design_tables.axial import column_strength, critical_stress, tension_strength
from steelnb.design_tables.beams import ix_selection, maximum_uniform_load, zx_selection
from steelnb.design_tables.composite import composite_beam, filled_column_strength, stud_strength
from steelnb.design_tables.connections import (
    bolt_bearing,
    bolt_group_coefficients,
    bolt_shear,
    bolt_slip,
    bolt_tension,
    fillet_strength,
    weld_group_coefficients,
)
from steelnb.design_tables.double_angles import double_angle_bolts, double_angle_webs, double_angle_welds
from steelnb.design_tables.table import DesignTable
from steelnb.signatures import complete_help

__all__ = [
    "DesignTable",
    "bolt_bearing",
    "bolt_group_coefficients",
    "bolt_shear",
    "bolt_slip",
    "bolt_tension",
    "column_strength",
    "composite_beam",
    "critical_stress",
    "double_angle_bolts",
    "double_angle_webs",
    "double_angle_welds",
    "filled_column_strength",
    "fillet_strength",
    "ix_selection",
    "maximum_uniform_load",
    "stud_strength",
    "tension_strength",
    "weld_group_coefficients",
    "zx_selection",
]

complete_help(globals())
