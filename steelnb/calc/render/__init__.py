"""Setting a record out on a page: symbols, formulas with their numbers, ratios and rules."""

from steelnb.calc.render.layout import chain, rewrapped, width
from steelnb.calc.render.lettering import in_symbols, written
from steelnb.calc.render.ratios import figures_for, passes, ratio_text, status, write_ratio, write_verdict
from steelnb.calc.render.replay import Replay, compared_kind
from steelnb.calc.render.rules import worded
from steelnb.calc.render.typeset import symbol_term
from steelnb.calc.render.working import RELATIONS, Operand, joined, working
from steelnb.calc.render.writeup import (
    require,
    symbols_used,
    write_advice,
    write_given,
    write_not_covered,
    write_notes,
    write_steps,
)

__all__ = [
    "RELATIONS",
    "Operand",
    "Replay",
    "chain",
    "compared_kind",
    "figures_for",
    "in_symbols",
    "joined",
    "passes",
    "ratio_text",
    "require",
    "rewrapped",
    "status",
    "symbol_term",
    "symbols_used",
    "width",
    "worded",
    "working",
    "write_advice",
    "write_given",
    "write_not_covered",
    "write_notes",
    "write_ratio",
    "write_steps",
    "write_verdict",
    "written",
]
