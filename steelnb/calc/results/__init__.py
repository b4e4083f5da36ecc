"""What the public calls return: findings, strengths, checks and reports."""

from steelnb.calc.results.finding import Calculation, Finding
from steelnb.calc.results.interaction import Interaction, LimitCheck
from steelnb.calc.results.limits import LimitReport
from steelnb.calc.results.report import Report
from steelnb.calc.results.result import Result
from steelnb.calc.results.strength import Action, Check, Strength
from steelnb.calc.results.symbolic import SymbolicEquation, set_to_zero
from steelnb.calc.results.verdict import Row, Verdict

__all__ = [
    "Action",
    "Calculation",
    "Check",
    "Finding",
    "Interaction",
    "LimitCheck",
    "LimitReport",
    "Report",
    "Result",
    "Row",
    "Strength",
    "SymbolicEquation",
    "Verdict",
    "set_to_zero",
]
