"""What the author of a master notebook calls: `vary` for the numbers, `expect` for the answers."""

from __future__ import annotations

import contextlib
import sys
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from steelnb.calc.core import METHODS, Method
from steelnb.calc.results import Strength
from steelnb.course.answers import Answer, answer_in, read_answer
from steelnb.course.keys import Key
from steelnb.design.selection import Selection
from steelnb.errors import InputError
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.units.arguments import one_of, q

T = TypeVar("T")


@dataclass
class Recorder:
    """Set by the process that runs a master, to collect the keys of each cell."""

    salt: str
    keys: list[Key] = field(default_factory=list)


recorder: Recorder | None = None


def vary(value: T, *others: T, low: float | None = None, high: float | None = None, step: float | None = None) -> T:
    """A given value in a master notebook that differs from one student to the next.

    In the master, the call returns `value`. `steelnb assign` replaces the call with each student's own pick, so write
    every argument as a plain number or text, and put any unit outside the call.

    Args:
        value: The value that the master itself uses, as in 30 or "W18x50".
        others: The values that a student may get besides `value`, as in "W21x44". Give these or a range, but not both.
        low: The minimum of a range to pick from, as in 24. A range needs `low`, `high` and `step`.
        high: The maximum of that range, as in 36. It can be picked if it is a whole number of steps above `low`.
        step: The interval between the values in that range, as in 2.

    >>> vary(30, low=24, high=36, step=2), vary("W18x50", "W21x44")
    (30, 'W18x50')
    """
    choices(value, *others, low=low, high=high, step=step)
    return value


def choices(value: Any, *others: Any, low: Any = None, high: Any = None, step: Any = None) -> list[Any]:
    if (low, high, step) == (None, None, None):
        return [value, *others]
    is_numeric = all(isinstance(bound, int | float) for bound in (low, high, step))
    if others or not is_numeric or not (step > 0 and 0 <= (high - low) / step <= 100_000):
        raise InputError(
            "vary takes a list of values, or one value with low, high and step: vary(30, low=24, high=36, step=2)."
        )
    return [round(low + index * step, 10) for index in range(int((high - low) / step + 1e-9) + 1)]


def expect(
    name: str,
    expected: Any,
    *,
    method: Method | None = None,
    tolerance: float = 0.01,
    weight: float = 1,
    mistakes: Mapping[str, Any] | None = None,
) -> None:
    """State the right answer for a variable in a master notebook, and raise AssertionError if it holds another.

    Call it in a graded test cell. `steelnb assign` turns that cell into a self-check for the students, and
    `steelnb grade` scores their answers against it.

    Args:
        name: The name of the variable that holds the answer, in quotation marks, as in "M_n".
        expected: The right answer. A quantity or a number, as in "305 kip-ft", must be met within `tolerance`. A
            `Strength` needs a `method`, and adds advice for a student who mixes up the methods. A shape must be
            matched. A selection of a shape or joist accepts any that is adequate and as light, and adds advice for
            those that fail or are too heavy. It may also be True, False, words, or a list of the wordings that are
            right.
        method: For a `Strength`, which of its values is the answer: "LRFD", "ASD" or "nominal". Otherwise it is not
            used.
        tolerance: The error allowed in a number, as a fraction of the right answer from 0.000001 to 0.2, as in 0.01.
        weight: This answer's share of the cell's points, relative to the other answers in the cell, as in 2.
        mistakes: Advice for likely errors, each mapped to the wrong value that earns it, as in
            `{"Use the net area.": "278 kip"}`. If it is left out, students get only the built-in advice.
    """
    if not (isinstance(name, str) and name.isidentifier()):
        raise InputError('expect takes the name of the variable in quotation marks, as in expect("M_n", ...).')
    if not (1e-6 <= tolerance <= 0.2 and weight > 0):
        raise InputError(
            "tolerance must be a fraction from 0.000001 to 0.2, such as 0.01, and weight must be positive."
        )
    right, wrong = _right_and_wrong(expected, method)
    answers = [read_answer(value) for value in right]
    sort = "shape" if isinstance(right[0], Shape) else answers[0].sort
    if sort not in ("number", "shape", "text"):
        raise InputError(f"{name} cannot be expected to be {answers[0].shown or 'nothing'}.")
    key = Key(name, sort, answers[0].dimension, tolerance, weight, recorder.salt if recorder else "", "", {})
    declared = {advice: [value] for advice, value in (mistakes or {}).items()}
    known = {advice: key.hashes(_as(key, value) for value in values) for advice, values in (declared | wrong).items()}
    key = replace(key, right=key.hashes(answers), wrong=known)
    if recorder:
        recorder.keys.append(key)
    mark = key.mark(answer_in(callers_names(), name))
    if mark.state != "right":
        raise AssertionError(f"{name} is {mark.state}. {mark.advice}".strip())
    print(f"{name} is right.")


def callers_names() -> Mapping[str, Any]:
    """The variables of the notebook that called the function that calls this."""
    caller = sys._getframe(2)
    return {**caller.f_globals, **caller.f_locals}


def _as(key: Key, mistake: Any) -> Answer:
    answer = read_answer(mistake)
    if key.sort == "number" and ((answer := answer.as_number()).sort, answer.dimension) != ("number", key.dimension):
        raise InputError(f"The mistake {answer.shown} does not have the dimension of {key.name}.")
    return answer


def _right_and_wrong(expected: Any, method: str | None) -> tuple[list[Any], dict[str, list[Any]]]:
    if isinstance(expected, Strength):
        return _for_strength(expected, one_of("method", method, (*METHODS, "nominal")))
    if isinstance(expected, Selection):
        return _for_selection(expected)
    values = list(expected) if isinstance(expected, list | tuple) and expected else [expected]
    with contextlib.suppress(InputError):
        return list(map(q, values)), {}
    with contextlib.suppress(InputError):
        return list(map(catalog.shape, values)), {}
    return values, {}


def _for_strength(strength: Strength, method: str) -> tuple[list[Any], dict[str, list[Any]]]:
    values = {"nominal": strength.nominal} | {name: strength.available(name) for name in strength._methods}
    names = {"nominal": "nominal strength", "LRFD": "design strength (LRFD)", "ASD": "allowable strength (ASD)"}
    wrong = {
        f"That is the {names[other]}, and the problem asks for the {names[method]}.": [value]
        for other, value in values.items()
        if other != method
    }
    for state in strength._applicable():
        value = state.nominal if method == "nominal" else state.available(method)
        wrong[f"That is the strength for {state.name}. Is it the least?"] = [strength._action.kind.quantity(value)]
    return [values[method]], wrong


def _for_selection(selection: Selection[Any, Any]) -> tuple[list[Any], dict[str, list[Any]]]:
    """The right and wrong answers for a selection. Any adequate shape of the minimum weight is right."""
    right, least = [selection.shape], selection.shape._weight
    wrong: dict[str, list[Any]] = {}
    for shape in selection._candidates:
        if isinstance(check := selection._trial(shape), InputError):
            continue
        if check.ok and shape._weight == least:
            right.append(shape)
        else:
            advice = (
                "It is adequate, but not the lightest." if check.ok else f"It is not adequate: check {check.governs}."
            )
            wrong.setdefault(advice, []).append(shape)
    return right, wrong
