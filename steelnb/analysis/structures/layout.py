"""The joints, members and supports of a plane structure. x is to the right and y is up."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import numpy

from steelnb.analysis.structures.bending import Array
from steelnb.errors import InputError
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value, as_list, is_list, one_of, to_float
from steelnb.units.kinds import SPAN

MemberName: TypeAlias = str | tuple[str, str]
# Whether each kind of support holds x, y and rotation.
SUPPORTS = {
    "pin": (True, True, False),
    "roller": (False, True, False),
    "wall roller": (True, False, False),
    "fixed": (True, True, True),
}
_MOST_JOINTS = 500
_IN_LINE = 0.2  # the sine of an angle that is too small for one member to brace another


class Member(NamedTuple):
    start: str
    end: str
    section: Shape | None
    axis: str  # "x" or "y": the axis of the section about which the member bends
    hinges: tuple[bool, bool]

    @property
    def name(self) -> str:
        return f"{self.start}-{self.end}"

    @property
    def shape(self) -> Shape:
        """The section of a frame's member, which always has one."""
        assert self.section
        return self.section


class Layout:
    def __init__(self, joints: Mapping[str, tuple[Value, Value]], members: Any, supports: Mapping[str, str]) -> None:
        if not isinstance(joints, Mapping) or not 2 <= len(joints) <= _MOST_JOINTS:
            raise InputError(f'joints must name 2 to {_MOST_JOINTS} places, as in {{"A": (0, 0), "B": ("20 ft", 0)}}.')
        self.joints = {name: _place(name, place) for name, place in joints.items()}
        points = numpy.array([complex(*place) for place in self.joints.values()])
        distances = numpy.abs(points[:, None] - points)
        self.size = float(distances.max())
        if not (is_list(members) and isinstance(supports, Mapping)):
            raise InputError('Give members such as ["A-B", "B-C"], and supports such as {"A": "pin", "C": "roller"}.')
        self.members: dict[frozenset[str], Member] = {}
        for name, given in members.items() if isinstance(members, Mapping) else ((name, None) for name in members):
            ends = self._ends(name)
            if frozenset(ends) in self.members:
                raise InputError(f"Member {'-'.join(ends)} is listed twice.")
            self.members[frozenset(ends)] = Member(*ends, *_section(given), (False, False))
        self.supports = {self.joint(name): one_of("A support", kind, SUPPORTS) for name, kind in supports.items()}
        self._require_clear_members(distances)

    def joint(self, name: str) -> str:
        if not isinstance(name, str) or name not in self.joints:
            raise InputError(f"There is no joint {name!r}. The joints are {', '.join(self.joints)}.")
        return name

    def member(self, name: MemberName) -> Member:
        if (found := self.members.get(frozenset(self._ends(name)))) is None:
            raise InputError(
                f"There is no member {name!r}. The members are {', '.join(m.name for m in self.members.values())}."
            )
        return found

    def hinge(self, member: Member, joints: Iterable[str]) -> None:
        hinged = {*joints, *itertools.compress(member[:2], member.hinges)}
        if not hinged <= {member.start, member.end}:
            raise InputError(f'A hinge in {member.name} is at "{member.start}", at "{member.end}" or at "both".')
        self.members[frozenset(member[:2])] = member._replace(hinges=(member.start in hinged, member.end in hinged))

    def direction(self, member: Member) -> tuple[float, float, float]:
        """The cosine and sine of a member's angle from the x-axis, and its length."""
        (x1, y1), (x2, y2) = self.joints[member.start], self.joints[member.end]
        length = math.hypot(x2 - x1, y2 - y1)
        return (x2 - x1) / length, (y2 - y1) / length, length

    @property
    def rigid_joints(self) -> set[str]:
        """The joints to which at least one member is rigidly connected."""
        return {joint for m in self.members.values() for joint, hinge in zip(m[:2], m.hinges, strict=True) if not hinge}

    def is_unbraced(self, member: Member, joint: str) -> bool:
        """Whether the member runs on through a joint at which nothing holds it sideways."""
        cosine, sine, _ = self.direction(member)
        holds_x, holds_y, _ = SUPPORTS.get(self.supports.get(joint, ""), (False,) * 3)
        others = [other for other in self._meeting[joint] if other[:2] != member[:2]]
        across = [
            other for other in others for c, s, _ in [self.direction(other)] if abs(cosine * s - sine * c) >= _IN_LINE
        ]
        is_held = holds_x * abs(sine) + holds_y * abs(cosine) >= _IN_LINE
        return len(across) < len(others) and not is_held and not any(self._leads_on(other, joint) for other in across)

    def unbraced_runs(self) -> list[set[Member]]:
        """The sets of members that lie in a line, with nothing to brace the joints between them."""
        runs: list[set[Member]] = []
        for joint, members in self._meeting.items():
            if len(run := {member for member in members if self.is_unbraced(member, joint)}) > 1:
                runs = [*(other for other in runs if not other & run), run.union(*(o for o in runs if o & run))]
        return runs

    @cached_property
    def _meeting(self) -> dict[str, list[Member]]:
        meeting: dict[str, list[Member]] = {joint: [] for joint in self.joints}
        for member in self.members.values():
            meeting[member.start].append(member)
            meeting[member.end].append(member)
        return meeting

    def _leads_on(self, member: Member, joint: str) -> bool:
        """Whether the member leads to a support without coming back through the joint. A bracket does not."""
        reached, waiting = {joint}, list(member[:2])
        while waiting:
            if (place := waiting.pop()) not in reached:
                if place in self.supports:
                    return True
                reached.add(place)
                waiting += [end for other in self._meeting[place] for end in other[:2]]
        return False

    def _ends(self, name: MemberName) -> tuple[str, str]:
        """A member's two joints, from "A-B", ("A", "B"), or "AB" where that can be read only one way."""
        if isinstance(name, str):
            start, _, end = name.partition("-")
            if start != end and start in self.joints and end in self.joints:
                return start, end
            splits = [[name[:cut], name[cut:]] for cut in range(1, len(name))]
        else:
            splits = [as_list(name)]
        found = [
            ends
            for ends in splits
            if len(ends) == 2 and all(isinstance(end, str) and end in self.joints for end in ends)
        ]
        if len(found) != 1 or found[0][0] == found[0][1]:
            raise InputError(
                f'{name!r} does not name two joints, as "A-B" does. The joints are {", ".join(self.joints)}.'
            )
        return found[0][0], found[0][1]

    def _require_clear_members(self, distances: Array) -> None:
        if not self.members:
            raise InputError('There are no members. Give some, such as ["A-B", "B-C"].')
        names, members = list(self.joints), list(self.members.values())
        index = {name: number for number, name in enumerate(names)}
        starts, ends = numpy.array([(index[member.start], index[member.end]) for member in members]).T
        lengths = distances[starts, ends]
        if lengths.min() <= 1e-6 * self.size:
            member = members[lengths.argmin()]
            raise InputError(f"Joints {member.start} and {member.end} are in the same place.")
        is_on = distances[starts] + distances[ends] <= lengths[:, None] + 1e-9 * self.size
        is_on[range(len(members)), starts] = is_on[range(len(members)), ends] = False
        if is_on.any():
            number, joint = numpy.argwhere(is_on)[0]
            raise InputError(f"Member {members[number].name} passes through joint {names[joint]}. Make it two members.")
        if loose := set(self.joints) - {joint for member in self.members.values() for joint in member[:2]}:
            raise InputError(f"No member reaches joint {min(loose)}.")


def _place(name: object, place: Any) -> tuple[float, float]:
    if not isinstance(name, str) or not name or "-" in name or len(pair := as_list(place)) != 2:
        raise InputError(
            f'A joint has a name without a hyphen and a place, as in "B": ("20 ft", 0), not {name!r}: {place!r}.'
        )
    x, y = (to_float(f"Joint {name}", value, SPAN, "any") for value in pair)
    return x, y


def _section(given: Any) -> tuple[Shape | None, str]:
    if given is None:
        return None, "x"
    shape, axis = given if isinstance(given, tuple) and len(given) == 2 else (given, "major")
    return catalog.shape(shape), "x" if one_of("axis", axis, ("major", "minor")) == "major" else "y"
