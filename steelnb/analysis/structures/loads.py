"""Loads on the joints and members of a plane structure."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, Unpack

import numpy

from steelnb.analysis.structures.bending import Array
from steelnb.analysis.structures.layout import MemberName
from steelnb.analysis.structures.mesh import Mesh
from steelnb.loads.combinations import Combination, Loads, factored_size, sizes_by_type
from steelnb.signatures import with_options
from steelnb.units.arguments import Value, one_of
from steelnb.units.display import Display, current_display
from steelnb.units.kinds import FORCE, LINE_LOAD, MOMENT, Kind

# Which of x, y and rotation each direction acts on, and its sign.
_FORCES = {"down": (1, -1), "up": (1, 1), "right": (0, 1), "left": (0, -1)}
_COUPLES = {"clockwise": (2, -1), "counterclockwise": (2, 1)}
_DIRECTIONS = _FORCES | _COUPLES


@dataclass(frozen=True, eq=False, repr=False)
class StructureLoad:
    """A load on a truss or a frame, as made by `sn.joint_load` or `sn.member_load`."""

    _on: MemberName
    _kind: Kind
    _direction: str
    _sizes: Mapping[str, float]

    @property
    def _way(self) -> int:
        return _DIRECTIONS[self._direction][0]

    @property
    def _acts_down(self) -> bool:
        way, sign = _DIRECTIONS[self._direction]
        return way == 1 and all(sign * size <= 0 for size in self._sizes.values())

    def _size(self, case: Combination | None) -> float:
        """The factored load, positive to the right, upward or counterclockwise."""
        return _DIRECTIONS[self._direction][1] * factored_size(self._sizes, case)

    def _amounts(self, display: Display) -> str:
        sizes = ((name, display.write(size, self._kind, typed=True).plain) for name, size in self._sizes.items())
        return ", ".join(f"{name} = {size}" if name else size for name, size in sizes)

    def _described(self, display: Display) -> str:
        place = self._on if isinstance(self._on, str) else "-".join(self._on)
        return f"{self._amounts(display)} {self._direction} {'on' if self._kind is LINE_LOAD else 'at'} {place}"

    def __repr__(self) -> str:
        return self._described(current_display())


@with_options(Loads)
def joint_load(
    joint: str,
    P: Value | None = None,
    *,
    direction: Literal["down", "up", "right", "left", "clockwise", "counterclockwise"] | str = "down",
    **by_type: Unpack[Loads],
) -> StructureLoad:
    """A force or a couple at a joint of an `sn.Truss` or an `sn.Frame`.

    Give the load by type (`D`, `L` and so on), so that it can be factored and combined, or as one value with no type,
    but not both ways. Loads by type have no load factors: ASCE 7-22 gives S, W and E at strength level, and the rest at
    service level.

    Args:
        joint: The name of the joint, as in "B".
        P: One force or couple with no load type, positive in `direction`, as in "12 kip". Leave it out to give loads by
            type.
        direction: The direction of a positive value: "down", "up", "left" or "right" for a force, or "clockwise" or
            "counterclockwise" for a couple.
        D: The dead load, without a load factor, positive in `direction`: a force as in "5 kip", or a couple as in
            "20 kip-ft".

    >>> joint_load("B", W="12 kip", direction="right")
    W = 12 kip right at B
    """
    direction = one_of("direction", direction, _DIRECTIONS)
    kind = FORCE if direction in _FORCES else MOMENT
    return StructureLoad(joint, kind, direction, sizes_by_type("P", P, by_type, kind))


@with_options(Loads)
def member_load(
    member: MemberName,
    w: Value | None = None,
    *,
    direction: Literal["down", "up", "right", "left"] | str = "down",
    **by_type: Unpack[Loads],
) -> StructureLoad:
    """A uniform load over the whole length of one member of an `sn.Frame`.

    The load is per unit of the member's own length, not of its horizontal projection. Give the load by type (`D`, `L`
    and so on), so that it can be factored and combined, or as one value with no type, but not both ways. Loads by type
    have no load factors: ASCE 7-22 gives S, W and E at strength level, and the rest at service level.

    Args:
        member: The member, named by its two joints, as in "A-B".
        w: One load per unit length with no load type, positive in `direction`, as in "1.2 klf". Leave it out to give
            loads by type.
        direction: The direction of a positive value, whatever the member's slope: "down", "up", "left" or "right".
        D: The dead load per unit length, without a load factor, positive in `direction`, as in "1.2 klf".
    """
    return StructureLoad(
        member, LINE_LOAD, one_of("direction", direction, _FORCES), sizes_by_type("w", w, by_type, LINE_LOAD)
    )


@dataclass(frozen=True)
class LoadTable:
    """The loads of one case, each with its size to the right, up and counterclockwise."""

    places: Array  # the index of each load's joint or member
    is_on_member: Array
    sizes: Array

    @classmethod
    def of(cls, loads: Sequence[StructureLoad], places: Sequence[int], case: Combination | None) -> LoadTable:
        sizes = numpy.zeros((len(loads), 3))
        sizes[range(len(loads)), [load._way for load in loads]] = [load._size(case) for load in loads]
        return cls(numpy.array(places, int), numpy.array([load._kind is LINE_LOAD for load in loads], bool), sizes)

    def __add__(self, other: LoadTable) -> LoadTable:
        """The sum of two tables whose loads act at the same places."""
        return replace(self, sizes=self.sizes + other.sizes)

    def sideways(self, share: float) -> LoadTable:
        """A share of each downward load, acting to the right."""
        return replace(self, sizes=numpy.outer(numpy.maximum(0.0, -self.sizes[:, 1]), (share, 0, 0)))

    def resultants(self, mesh: Mesh) -> Array:
        whole = self.sizes.copy()
        whole[self.is_on_member] *= mesh.length[self.places[self.is_on_member], None]
        return whole

    def total(self, mesh: Mesh) -> list[float]:
        return list(map(float, self.resultants(mesh).sum(axis=0)))
