"""Calls for writing and checking exercises, and for comparing a worked example with its source."""

from steelnb.course.authoring import expect, vary
from steelnb.course.checking import self_check
from steelnb.course.comparison import Erratum, compare
from steelnb.signatures import complete_help

__all__ = ["Erratum", "compare", "expect", "self_check", "vary"]

complete_help(globals())
