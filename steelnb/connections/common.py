"""What moment connections, bracing connections and column bases share: their members, their fit and their welds."""

from __future__ import annotations

from typing import NamedTuple

from steelnb.calc.core import SINCE_1999, Calc, DefaultText, Topic, require_edition
from steelnb.calc.results import Report, Strength
from steelnb.connections.welds.fillets import size_rules
from steelnb.errors import MisfitError, NotCoveredError
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.kinds import LENGTH

NO_MOMENT, NO_FORCE = DefaultText("0 kip-ft"), DefaultText("0 kip")


class Member(NamedTuple):
    shape: Shape
    steel: Steel

    @property
    def sizes(self) -> tuple[float, float, float, float]:
        """The depth, flange width, flange thickness and web thickness: d, bf, tf and tw."""
        p = self.shape._properties
        return p["d"], p["bf"], p["tf"], p["tw"]

    @property
    def k1(self) -> float:
        """The distance from mid-web to the toe of the fillet. An S-shape has none listed, so it is found from T."""
        p = self.shape._properties
        return p["k1"] if "k1" in p else (p["tw"] + p["d"] - p["T"]) / 2 - p["tf"]


class Frame(NamedTuple):
    beam: Member
    column: Member


def i_shape(name: str, given: str | Shape, steel: str | Steel | None, edition: str) -> Member:
    found = Member(*member(given, steel, edition))
    if found.shape._form != "I":
        raise NotCoveredError(f"The Manual's procedure needs a rolled I-shape for {name}, not {found.shape.name}.")
    return found


def read_frame(
    topic: Topic,
    beam: str | Shape,
    support: str | Shape,
    steel: str | Steel | None,
    support_steel: str | Steel | None,
    edition: str,
) -> tuple[Calc, Frame]:
    """Read the beam and the column, and start a record in which symbols such as d and F_y are the beam's."""
    edition = require_edition(edition, "This connection", SINCE_1999)
    frame = Frame(i_shape("beam", beam, steel, edition), i_shape("support", support, support_steel, edition))
    return Calc(topic, edition, frame.beam.steel, frame.beam.shape), frame


def must_fit(what: str, size: float, where: str, room: float) -> None:
    if size > room + 1e-9:
        raise MisfitError(
            f"{what} is {LENGTH.quantity(size)}, which is more than the {LENGTH.quantity(room)} of {where}."
        )


def add_welds(
    joint: Report, part: str, welds: Strength, force: float, joins: list[float], edge: float | None = None
) -> None:
    """Add the check of some fillet welds to the joint, with the rules on their minimum and maximum size."""
    size_rules(welds._calc, f" {part}", joins, edge)
    joint._add(f"welds {part}", welds, force)
