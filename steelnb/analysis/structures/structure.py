"""Trusses and frames, as a user describes them."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import TypeAlias

import numpy

from steelnb.analysis.structures.bending import Array
from steelnb.analysis.structures.layout import Layout, MemberName
from steelnb.analysis.structures.loads import LoadTable, StructureLoad
from steelnb.analysis.structures.mesh import Mesh
from steelnb.analysis.structures.response import FrameResponse, TrussResponse
from steelnb.analysis.structures.solution import Solution
from steelnb.analysis.structures.solver import Problem, first_order, loading_of
from steelnb.analysis.structures.stability import redundants
from steelnb.calc.page import Cell, Page
from steelnb.calc.results import Result
from steelnb.errors import InputError
from steelnb.loads.combinations import UNTYPED, Combination, as_combination
from steelnb.sections.shape import Shape
from steelnb.sections.steels import MODULUS_OF_ELASTICITY
from steelnb.units.arguments import Value, as_list
from steelnb.units.kinds import LINE_LOAD, MOMENT, SPAN

Joints: TypeAlias = Mapping[str, tuple[Value, Value]]
Case: TypeAlias = Combination | Mapping[str, float] | None


class Structure(Result):
    _name: str

    def __init__(self, layout: Layout, loads: Iterable[StructureLoad] | StructureLoad) -> None:
        self._layout, self._loads, self._mesh = layout, as_list(loads), Mesh(layout)
        self._load_places = [self._place_of(load) for load in self._loads]
        self.redundants = redundants(self._mesh, layout.size, self._name)

    def _place_of(self, load: StructureLoad) -> int:
        if not isinstance(load, StructureLoad):
            raise InputError(
                'loads must come from sn.joint_load or sn.member_load, as in [sn.joint_load("B", "5 kip")].'
            )
        if load._kind is LINE_LOAD:
            return self._mesh.member_index[self._layout.member(load._on).name]
        joint = self._layout.joint(str(load._on))
        if load._kind is MOMENT and joint not in self._layout.rigid_joints:
            raise InputError(f"The {self._name} is unstable under a couple at {joint}, where every member is hinged.")
        return self._mesh.joint_index[joint]

    @property
    def members(self) -> tuple[str, ...]:
        """The names of the members, such as "A-B", in the order in which they were given."""
        return tuple(member.name for member in self._layout.members.values())

    @property
    def load_types(self) -> tuple[str, ...]:
        """The load types that act on the structure, such as ("D", "W"), ready for `sn.load_combinations`."""
        return tuple(dict.fromkeys(name for load in self._loads for name in load._sizes if name != UNTYPED))

    def _case(self, combination: Case) -> Combination | None:
        if combination is not None and any(UNTYPED in load._sizes for load in self._loads):
            raise InputError('To be combined, every load needs a type. For example: sn.joint_load("B", D="5 kip").')
        return None if combination is None else as_combination(combination)

    def _load_table(self, case: Combination | None) -> LoadTable:
        return LoadTable.of(self._loads, self._load_places, case)

    @cached_property
    def _rigidities(self) -> Array:
        """Each member's EA and EI. Only a determinate truss may have no shapes, since its forces do not need them."""
        sizes = [
            (member.section._properties["A"], member.section._properties[f"I{member.axis}"])
            if member.section
            else (1, 1)
            for member in self._layout.members.values()
        ]
        return numpy.array(MODULUS_OF_ELASTICITY * numpy.transpose(sizes))

    def _problem(self, loads: LoadTable) -> Problem:
        return Problem(self._mesh, loading_of(loads, self._mesh), *self._rigidities)

    def _solved(self, combination: Case) -> tuple[Layout, LoadTable, Combination | None, Solution]:
        problem = self._problem(loads := self._load_table(case := self._case(combination)))
        return self._layout, loads, case, Solution(problem, first_order(problem), is_second_order=False)

    def _write(self, page: Page) -> None:
        self._summarize(page)
        self._write_model(page)

    def _write_model(self, page: Page) -> None:
        layout = self._layout
        rows: list[list[Cell]] = [
            [name, *(page.display.write(value, SPAN, typed=True) for value in place), layout.supports.get(name, "")]
            for name, place in layout.joints.items()
        ]
        page.table(["Joint", "x", "y", "Support"], rows, "lrrl")
        self._write_releases(page)
        for load in self._loads:
            page.line(f"Load: {load._described(page.display)}")

    def _write_releases(self, page: Page) -> None:
        """Write nothing, since every member of a truss is hinged. A frame lists its hinges."""

    def _summarize(self, page: Page) -> None:
        degree = f"indeterminate to degree {self.redundants}" if self.redundants else "statically determinate"
        page.line(
            f"A stable {self._name} of {len(self._layout.joints)} joints and {len(self.members)} members, {degree}."
        )


class Truss(Structure):
    """A plane truss of pin-jointed members, loaded at its joints. Call `.solve()` for its forces.

    An unstable truss is refused. `.redundants` is the degree of static indeterminacy.

    Args:
        joints: The name and (x, y) coordinates of each joint, with x to the right and y up, as in
            `{"A": (0, 0), "B": ("20 ft", 0)}`. A name cannot contain a hyphen.
        members: A list of members, each named by its two joints, as in `["A-B", "B-C"]`. For displacements, or if
            statics alone cannot give the forces, map each name to a shape, as in `{"A-B": "L4x4x1/2"}`.
        supports: The support at each supported joint, as in `{"A": "pin", "B": "roller"}`. A "pin" holds x and y, a
            "roller" holds only y, and a "wall roller" holds only x.
        loads: One load from `sn.joint_load`, or a list of them.

    >>> from steelnb import joint_load
    >>> joints = {"A": (0, 0), "B": ("8 ft", 0), "C": ("4 ft", "3 ft")}
    >>> truss = Truss(joints, ["A-B", "A-C", "B-C"], {"A": "pin", "B": "roller"}, joint_load("C", "12 kip"))
    >>> truss.solve().forces
    {'A-B': 8 kip, 'A-C': -10 kip, 'B-C': -10 kip}
    """

    _name = "truss"

    def __init__(
        self,
        joints: Joints,
        members: Iterable[MemberName] | Mapping[MemberName, str | Shape],
        supports: Mapping[str, str],
        loads: Iterable[StructureLoad] | StructureLoad,
    ) -> None:
        layout = Layout(joints, members, supports)
        for member in list(layout.members.values()):
            layout.hinge(member, member[:2])
        super().__init__(layout, loads)
        if any(load._kind is LINE_LOAD for load in self._loads):
            raise InputError("A truss is loaded only at its joints. Share the load between them, or use sn.Frame.")
        if self.redundants and not all(member.section for member in layout.members.values()):
            raise InputError(
                f"The truss is indeterminate to degree {self.redundants}, so its forces depend on the members' areas. "
                'Give each a shape, as in members={"A-B": "L4x4x1/2", ...}.'
            )

    def solve(self, combination: Case = None) -> TrussResponse:
        """The member forces and reactions of the truss under one load combination. No self-weight is added.

        Args:
            combination: The load factors by type, as in `{"D": 1.2, "L": 1.6}`, or one of `sn.load_combinations`. Every
                load then needs a type, and a type that is not listed does not act. If it is left out, all loads act
                unfactored.
        """
        return TrussResponse(*self._solved(combination))


class Frame(Structure):
    """A plane frame of rigidly jointed members. Call `.solve()` for a first-order analysis.

    An unstable frame is refused. `.redundants` is the degree of static indeterminacy.

    Args:
        joints: The name and (x, y) coordinates of each joint, with x to the right and y up, as in
            `{"A": (0, 0), "B": ("20 ft", 0)}`. A name cannot contain a hyphen.
        members: The shape of each member, which is named by its two joints, as in `{"A-B": "W12x35"}`. A shape bends
            about its major axis, unless it is given as in `("W12x35", "minor")`.
        supports: The support at each supported joint, as in `{"A": "fixed", "D": "pin"}`. A "fixed" support holds x, y
            and rotation, a "pin" holds x and y, a "roller" holds only y, and a "wall roller" holds only x.
        loads: One load from `sn.joint_load` or `sn.member_load`, or a list of them.
        hinges: The member ends that carry no moment, each given as the joint at that end or as "both", as in
            `{"B-C": "both", "C-D": "C"}`. If it is left out, every end is rigidly connected.

    >>> from steelnb import joint_load
    >>> wind = joint_load("B", "2 kip", direction="right")
    >>> post = Frame({"A": (0, 0), "B": (0, "10 ft")}, {"A-B": "W8x31"}, {"A": "fixed"}, wind)
    >>> post.solve().M_max("A-B")
    20 kip-ft
    """

    _name = "frame"

    def __init__(
        self,
        joints: Joints,
        members: Mapping[MemberName, str | Shape | tuple[str | Shape, str]],
        supports: Mapping[str, str],
        loads: Iterable[StructureLoad] | StructureLoad,
        *,
        hinges: Mapping[MemberName, str] | None = None,
    ) -> None:
        layout = Layout(joints, members, supports)
        if not all(member.section for member in layout.members.values()):
            raise InputError('Each member of a frame needs a shape. For example: members={"A-B": "W12x35"}.')
        if not isinstance(hinges, Mapping | None):
            raise InputError('hinges must say where each is. For example: hinges={"B-C": "both", "C-D": "C"}.')
        for name, where in (hinges or {}).items():
            member = layout.member(name)
            layout.hinge(member, member[:2] if where == "both" else as_list(where))
        super().__init__(layout, loads)

    def solve(self, combination: Case = None) -> FrameResponse:
        """A first-order elastic analysis of the frame under one load combination. No self-weight is added.

        Args:
            combination: The load factors by type, as in `{"D": 1.2, "L": 1.6}`, or one of `sn.load_combinations`. Every
                load then needs a type, and a type that is not listed does not act. If it is left out, all loads act
                unfactored.
        """
        return FrameResponse(*self._solved(combination))

    def _write_releases(self, page: Page) -> None:
        members = self._layout.members.values()
        if hinges := [f"{m.name} at {joint}" for m in members for joint in itertools.compress(m[:2], m.hinges)]:
            page.line(f"Hinges: {', '.join(hinges)}.")
        if turned := [member.name for member in members if member.axis == "y"]:
            page.line(f"Bent about the minor axis: {', '.join(turned)}.")
