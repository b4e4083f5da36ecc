"""The self-check that `steelnb assign` writes into a student's notebook."""

from __future__ import annotations

from steelnb.calc.page import Bold, Cell, Page, Printout
from steelnb.course.answers import answer_in
from steelnb.course.authoring import callers_names
from steelnb.course.keys import unpack
from steelnb.errors import InputError


def self_check(key: str) -> Printout:
    """A table that tells a student whether each answer is right and, if it is not, the probable reason.

    The answers are read from the notebook's variables. A wrong answer or a damaged key never raises an error.

    Args:
        key: The encoded text that `steelnb assign` writes into the check cell. Do not edit it.
    """
    page, names = Page(), callers_names()
    try:
        keys = unpack(key)
    except InputError as error:
        page.line(str(error))
        return page
    rows: list[list[Cell]] = []
    for item in keys:
        answer = answer_in(names, item.name)
        mark = item.mark(answer)
        within = f"within {item.tolerance * 100:g}%" if item.sort == "number" else ""
        rows.append([item.name, answer.shown, within, [Bold(mark.state), f". {mark.advice}".rstrip()]])
    page.table(["Answer", "Yours", "Must be", "Result"], rows, "llll")
    return page
