"""A bolt as the user specifies it, and the stresses and hole sizes that one edition gives it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from steelnb.calc.core import GENERAL, LATEST, SINCE_1999, Reference, Topic, in_edition, require_edition
from steelnb.connections.bolts.grades import GRADES, grade_named
from steelnb.errors import InputError, MisfitError
from steelnb.sections.holes import HOLE_TYPES, BoltSize, bolt_size
from steelnb.units.arguments import Value, one_of

BOLTS = Topic("bolt", GENERAL)
BOLTS.declare(
    T_b=("kip", "minimum pretension of a bolt"),
    n_s=("", "number of shear or slip planes"),
    grip=("in", "thickness that a bolt clamps", r"l_{\mathrm{grip}}", "l_grip"),
)


def j3(part: int) -> Reference:
    """The reference to a part of Section J3, given its number before 360-22, which added a part on common bolts."""
    return {"LRFD-1999": f"J3.{part}", "360-22": f"J3.{part + 1}"}


@dataclass(frozen=True, repr=False)
class Bolt:
    """The size, grade and holes of a bolt. `sn.bolt` makes one, and the checks of connections take it as `bolt`."""

    _size: BoltSize
    _grade: str
    _threads: str  # "N" or "X"
    _hole: str
    _is_slotted_along: bool
    _surface: str  # empty for a bearing-type joint

    def _named(self, grade: str) -> str:
        way = f" {'along' if self._is_slotted_along else 'across'} the load"
        holes = f"{self._hole}s{way}" if "slot" in self._hole else f"{self._hole} holes"
        suffix = f"-{self._threads}" if self._grade != "A307" else ""
        return f"{self._size.name} {grade}{suffix} bolts in {holes}" + (
            f", Class {self._surface} surfaces" if self._surface else ""
        )

    def __repr__(self) -> str:
        return self._named(self._grade)


def bolt(
    d: Value,
    grade: str,
    *,
    hole: Literal["standard", "oversized", "short slot", "long slot"] | str = "standard",
    slots: Literal["across", "along"] | str = "across",
    slip: Literal["A", "B"] | str | None = None,
) -> Bolt:
    """A bolt of a given size and grade, with its holes, to give as the `bolt` of any check or connection.

    Args:
        d: The nominal diameter, as in "3/4 in", "20 mm" or "M20".
        grade: The grade, as in "A325-N", "Group 120-X" or "A307". N puts the threads in the shear plane, and X excludes
            them. With neither letter they are taken to be in it. "A325-SC" is slip-critical, with Class A surfaces
            unless `slip` says otherwise.
        hole: The type of hole: "standard", "oversized", "short slot" or "long slot". Oversized holes are allowed only
            in a slip-critical joint.
        slots: For slotted holes, whether their length lies "across" the load or "along" it. Slots along the load are
            allowed only in a slip-critical joint.
        slip: For a slip-critical joint, the class of the faying surfaces, "A" or "B". If it is left out, the joint is
            bearing-type, unless the grade ends in SC.

    >>> bolt("3/4 in", "Group 120-X"), bolt("M20", "A490-SC", hole="oversized")
    (3/4 in. A325-X bolts in standard holes, M20 A490-N bolts in oversized holes, Class A surfaces)
    """
    size, (key, suffix), hole = bolt_size("d", d), grade_named(grade), one_of("hole", hole, HOLE_TYPES)
    surface = ("A" if suffix == "SC" else "") if slip is None else one_of("slip", slip, ("A", "B"))
    is_along = one_of("slots", slots, ("across", "along")) == "along"
    if is_along and "slot" not in hole:
        raise InputError('slots="along" is for slotted holes. For example: hole="short slot".')
    if key == "A307" and surface:
        raise InputError('A307 bolts cannot be pretensioned, so they cannot be slip-critical. Use "A325-N".')
    if (hole == "oversized" or is_along) and not surface:
        raise InputError(
            'Oversized holes, and slots along the load, are for slip-critical joints. Give slip="A" or "B".'
        )
    if key != "A307" and size.d > 1.5 + 1e-9:
        raise MisfitError(f"High-strength bolts go up to 1-1/2 in. and M36, and d is {d}.")
    if key in ("F3148", "F3043") and not GRADES[key].T_b(size, LATEST):
        raise MisfitError(f"Table J3.1 has no {key} bolt of d = {d}.")
    return Bolt(size, key, "X" if suffix == "X" else "N", hole, is_along, surface)


class Fastener:
    """A bolt with the stresses, pretension and hole sizes of one edition, which it supplies to a calculation."""

    def __init__(self, given: Bolt, edition: str) -> None:
        grade, size = GRADES[given._grade], given._size
        grade.require(edition)
        self.bolt, self.edition, self.d, self.is_metric = given, edition, size.d, size.is_metric
        self.name = given._named(in_edition(grade.names, edition))
        self.short_name = self.name.partition(" bolts")[0]
        width, length = size.hole(given._hole, edition)
        self.along, self.across = (length, width) if given._is_slotted_along else (width, length)
        # The width that a hole removes from a net section along the load, and from one across the load.
        self.net_along, self.net_across = self.along + size.allowance, self.across + size.allowance
        self._symbols = {
            "d__bolt": size.d,
            "A_b": math.pi * size.d**2 / 4,
            "d_h": self.along,
            "F_nt": grade.F_nt,
            "F_nv": in_edition(grade.F_nv, edition)[given._threads == "X"],
        }
        if T_b := grade.T_b(size, edition):
            self._symbols["T_b"] = T_b
        elif given._surface:
            raise InputError(f"steelnb has no pretension (Table J3.1M) for {self.short_name} bolts. Use M16 or more.")

    @property
    def callout(self) -> str:
        """The bolt's name on a drawing, which must tell the shop if the joint is slip-critical."""
        if not self.bolt._surface:
            return self.short_name
        threads = ", threads excluded" if self.bolt._threads == "X" else ""
        return f"{self.short_name.rpartition('-')[0]}-SC (Class {self.bolt._surface}{threads})"


@lru_cache(maxsize=256)
def _fastener(given: Bolt, edition: str) -> Fastener:
    return Fastener(given, edition)


def fastener_of(given: object, edition: str) -> Fastener:
    """Read the `bolt` and `edition` arguments of a check."""
    if not isinstance(given, Bolt):
        raise InputError(f'bolt must come from sn.bolt, as in sn.bolt("3/4 in", "A325-N"), and not be {given!r}.')
    return _fastener(given, require_edition(edition, "Section J3", SINCE_1999))
