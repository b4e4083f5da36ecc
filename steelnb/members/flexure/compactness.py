"""Table B4.1b as a call of its own: whether a section is compact, noncompact or slender in flexure."""

from __future__ import annotations

from steelnb.calc.core import LATEST, Calc, Edition, require_edition
from steelnb.calc.page import Bold, Page
from steelnb.calc.render import write_given, write_steps
from steelnb.calc.results import Calculation
from steelnb.errors import NotCoveredError
from steelnb.members.flexure.classification import classify_flanged, classify_hollow
from steelnb.members.flexure.common import CHAPTER_F
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member


class Compactness(Calculation):
    """The result of `sn.compactness`. Its `.flange` and `.web` are each "compact", "noncompact" or "slender"."""

    def __init__(self, calc: Calc, section: Shape) -> None:
        self._calc, self._name = calc, section.name
        is_hollow = section._form in ("rectangular HSS", "box")
        self.flange, self.web = (
            classify_hollow(calc, section, "major") if is_hollow else classify_flanged(calc, section)
        )

    def _write(self, page: Page) -> None:
        page.title(f"Classification of {self._name} for flexure", f"AISC {self.edition}")
        write_given(page, self._calc)
        write_steps(page, self._calc)

    def _summarize(self, page: Page) -> None:
        page.line(Bold(f"{self._name} in flexure:"), f" {self.flange} flange, {self.web} web.")


def compactness(shape: str | Shape, *, steel: str | Steel | None = None, edition: Edition = LATEST) -> Compactness:
    """Whether the flange and web of a shape are compact, noncompact or slender in flexure (Table B4.1b).

    The bending is about the major axis. Read the result's `.flange` and `.web`.

    Args:
        shape: A doubly symmetric I-shape, a channel, a rectangular HSS or a box, as in "W21x48".

    >>> compactness("W21x48")
    W21X48 in flexure: noncompact flange, compact web.
    """
    edition = require_edition(edition, "Section B4.1")
    section, material = member(shape, steel, edition)
    if section._form not in ("I", "built-up I", "channel", "rectangular HSS", "box") or "yo" in section._properties:
        raise NotCoveredError(
            f"By Section B4.1, the class of {section.name} depends on how it is bent. See sn.flexure."
        )
    return Compactness(Calc(CHAPTER_F, edition, material, section), section)
