"""Explorers: sliders that move a plot or a check."""

from steelnb.signatures import complete_help
from steelnb.widgets.beams import moment_explorer
from steelnb.widgets.explorer import Explorer, explore
from steelnb.widgets.stepper import Stepper, reveal

__all__ = ["Explorer", "Stepper", "explore", "moment_explorer", "reveal"]

complete_help(globals())
