"""What a provision is written with: editions, symbols, equations, and the record of a calculation."""

from steelnb.calc.core.defaults import NEEDED, DefaultCount, DefaultNumber, DefaultText, is_default, refuse_unused
from steelnb.calc.core.editions import (
    EDITIONS,
    LATEST,
    METHODS,
    SINCE_1999,
    UNIFIED,
    Edition,
    Method,
    Reference,
    basis_of,
    between,
    cite,
    in_edition,
    methods_of,
    require_edition,
    require_method,
    since,
    until,
)
from steelnb.calc.core.equation import Equation
from steelnb.calc.core.formula import Formula, formula
from steelnb.calc.core.general import GENERAL
from steelnb.calc.core.record import Branch, Calc, Conclusion, Factors, Found, Heading, LimitState, Rule, Source, Step
from steelnb.calc.core.symbols import Symbol
from steelnb.calc.core.topic import Topic

__all__ = [
    "EDITIONS",
    "GENERAL",
    "LATEST",
    "METHODS",
    "NEEDED",
    "SINCE_1999",
    "UNIFIED",
    "Branch",
    "Calc",
    "Conclusion",
    "DefaultCount",
    "DefaultNumber",
    "DefaultText",
    "Edition",
    "Equation",
    "Factors",
    "Formula",
    "Found",
    "Heading",
    "LimitState",
    "Method",
    "Reference",
    "Rule",
    "Source",
    "Step",
    "Symbol",
    "Topic",
    "basis_of",
    "between",
    "cite",
    "formula",
    "in_edition",
    "is_default",
    "methods_of",
    "refuse_unused",
    "require_edition",
    "require_method",
    "since",
    "until",
]
