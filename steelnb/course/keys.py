"""A key recognizes the right answer and the likely wrong ones, without holding any of them.

It holds salted hashes. A number is hashed by the narrow band of magnitudes that it lies in, and an answer is
tried against every band within tolerance of it. Keys are stored in students' notebooks: see FORMAT.
"""

from __future__ import annotations

import base64
import hashlib
import json
import math
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from typing import NamedTuple

from steelnb.course.answers import Answer, plain_words
from steelnb.errors import InputError
from steelnb.sections import catalog as catalog

FORMAT = 1  # any change to the fields, the bands or the hashes needs a new number, and a reader for this one
_BANDS_IN_TOLERANCE = 50
_HASH_LENGTH = 8
_ZERO = 1e-12
_NEAR = 4  # times the tolerance

_SLIPS = {
    12: "It is off by a factor of 12. Look for feet mixed with inches.",
    144: "It is off by a factor of 144. Look for square feet mixed with square inches.",
    1728: "It is off by a factor of 1,728. Look for a length cubed that was left in feet.",
    1000: "It is off by a factor of 1,000. Look for pounds mixed with kips.",
}


class Mark(NamedTuple):
    state: str  # "right", "wrong" or "not answered yet"
    advice: str = ""


@dataclass(frozen=True)
class Key:
    name: str
    sort: str  # "number", "shape" or "text"
    dimension: str
    tolerance: float
    weight: float
    salt: str
    right: str  # hashes, end to end
    wrong: dict[str, str]  # advice, and the hashes of the answers that earn it

    def hashes(self, answers: Iterable[Answer]) -> str:
        return "".join(sorted({self._hash(self._token(answer)) for answer in answers}))

    def mark(self, answer: Answer) -> Mark:
        if answer.sort == "missing":
            return Mark("not answered yet")
        try:
            return self._mark_number(answer.as_number()) if self.sort == "number" else self._mark_words(answer)
        except InputError as error:
            return Mark("wrong", str(error))

    def _mark_words(self, answer: Answer) -> Mark:
        if answer.sort != "text":
            wanted = 'a shape or its name, such as "W8x10"' if self.sort == "shape" else "words in quotation marks"
            return Mark("wrong", f"The answer should be {wanted}, and this is {answer.shown}.")
        otherwise = "It does not meet the terms of the problem." if self.sort == "shape" else ""
        return self._recognize({self._hash(self._token(answer))}) or Mark("wrong", otherwise)

    def _mark_number(self, answer: Answer) -> Mark:
        if answer.sort != "number":
            return Mark("wrong", f"The answer should be one number, and this is {answer.shown}.")
        if answer.dimension != self.dimension and (answer.dimension or answer.value):
            if not answer.dimension:
                return Mark("wrong", "It has no units. Multiply it by them, as in 12 * ft.")
            return Mark("wrong", "It has the wrong dimension. Follow the units through each line.")
        if found := self._recognize(self._nearby(answer.value, self.tolerance)):
            return found
        slips = [(factor**power, advice) for factor, advice in _SLIPS.items() for power in (1, -1)]
        for factor, advice in [(-1, "It has the wrong sign."), *slips]:
            if self._nearby(answer.value * factor, self.tolerance) & _split(self.right):
                return Mark("wrong", advice)
        if self._nearby(answer.value, _NEAR * self.tolerance) & _split(self.right):
            return Mark("wrong", "It is close. Look for a small term left out, or a value that was rounded too soon.")
        return Mark("wrong")

    def _recognize(self, hashes: set[str]) -> Mark | None:
        if hashes & _split(self.right):
            return Mark("right")
        return next((Mark("wrong", advice) for advice, known in self.wrong.items() if hashes & _split(known)), None)

    def _token(self, answer: Answer) -> str:
        if self.sort == "number":
            return "zero" if abs(answer.value) < _ZERO else f"{answer.value > 0} {self._band(answer.value)}"
        return catalog.shape(answer.shown).name if self.sort == "shape" else plain_words(answer.shown)

    def _band(self, value: float) -> int:
        return round(math.log(abs(value)) * _BANDS_IN_TOLERANCE / self.tolerance)

    def _nearby(self, value: float, tolerance: float) -> set[str]:
        """The hashes of the values that this one is within tolerance of."""
        if not _ZERO <= abs(value) < 1e300:
            return {self._hash("zero")} if abs(value) < _ZERO else set()
        bands = range(self._band(value / (1 + tolerance)), self._band(value / (1 - tolerance)) + 1)
        return {self._hash(f"{value > 0} {band}") for band in bands}

    def _hash(self, token: str) -> str:
        return hashlib.sha256(f"{self.salt} {self.name} {token}".encode()).hexdigest()[:_HASH_LENGTH]


def _split(hashes: str) -> set[str]:
    return {hashes[start : start + _HASH_LENGTH] for start in range(0, len(hashes), _HASH_LENGTH)}


def pack(keys: Sequence[Key]) -> str:
    """The keys as text, encoded so that the advice for mistakes cannot be read at a glance."""
    return base64.b64encode(json.dumps([FORMAT, *map(asdict, keys)], separators=(",", ":")).encode()).decode()


def unpack(packed: str) -> list[Key]:
    try:
        version, *keys = json.loads(base64.b64decode(packed))
        if version == FORMAT:
            return [Key(**fields) for fields in keys]
    except (ValueError, TypeError):
        raise InputError("This check cell has been changed. Copy it again from the notebook you were given.") from None
    raise InputError("This exercise was made with a newer steelnb. Upgrade steelnb to check it.")
