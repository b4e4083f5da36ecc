"""What a truss or a frame does under one combination of its loads."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

from steelnb.analysis.structures.cut import Cut
from steelnb.analysis.structures.layout import SUPPORTS, Layout, Member, MemberName
from steelnb.analysis.structures.loads import LoadTable
from steelnb.analysis.structures.solution import Section, Solution
from steelnb.calc.page import Cell, Page
from steelnb.calc.results import Result
from steelnb.errors import InputError
from steelnb.loads.combinations import Combination
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import FORCE, LENGTH, MOMENT, SPAN
from steelnb.units.registry import Quantity


class Reaction(NamedTuple):
    """The reaction at a support. `.x` is positive to the right, `.y` upward and `.M` counterclockwise."""

    x: Quantity
    y: Quantity
    M: Quantity


class Movement(NamedTuple):
    """The displacement of a joint. `.x` is positive to the right and `.y` upward."""

    x: Quantity
    y: Quantity


class Response(Result):
    def __init__(self, layout: Layout, loads: LoadTable, case: Combination | None, solution: Solution) -> None:
        self._layout, self._case, self._solution = layout, case, solution
        self._table, self._resultants = loads, loads.resultants(solution.problem.mesh)

    @cached_property
    def _noise(self) -> float:
        """A force this small is rounding error."""
        return 1e-8 * float((abs(self._resultants) / (1, 1, self._layout.size)).sum())

    def _clean(self, value: float, *, is_moment: bool = False) -> float:
        return float(f"{value:.10g}") if abs(value) > self._noise * (self._layout.size if is_moment else 1) else 0.0

    @property
    def _label(self) -> str:
        return f"{self._case or 'the loads as given'}"

    @cached_property
    def _reactions(self) -> dict[str, list[float]]:
        return {
            joint: [
                self._clean(size * SUPPORTS[kind][way], is_moment=way == 2)
                for way, size in enumerate(self._solution.reaction(joint))
            ]
            for joint, kind in self._layout.supports.items()
        }

    @property
    def reactions(self) -> Mapping[str, Reaction]:
        """The reaction at each support, by joint: `.x` to the right, `.y` upward and `.M` counterclockwise."""
        return {
            joint: Reaction(FORCE.quantity(x), FORCE.quantity(y), MOMENT.quantity(M))
            for joint, (x, y, M) in self._reactions.items()
        }

    def axial(self, member: MemberName) -> Quantity:
        """The axial force in a member, positive in tension.

        Where the force varies along the member, this is the value of maximum magnitude.

        Args:
            member: The member, named by its two joints, as in "A-B".
        """
        return FORCE.quantity(self._axial(self._layout.member(member)))

    def displacement(self, joint: str) -> Movement:
        """The displacement of a joint: `.x` is positive to the right and `.y` upward. Every member needs a shape.

        Args:
            joint: The name of the joint, as in "B".
        """
        if not all(member.section for member in self._layout.members.values()):
            raise InputError('Displacement needs a shape for each member, as in members={"A-B": "L4x4x1/2", ...}.')
        return Movement(*map(LENGTH.quantity, self._solution.movement(self._layout.joint(joint))))

    def _ends(self, member: Member) -> list[Section]:
        return [self._solution.at(member, x) for x in (0.0, self._layout.direction(member)[2])]

    def _axial(self, member: Member) -> float:
        return self._axial_forces(member)[0]

    def _axial_forces(self, member: Member) -> list[float]:
        """The larger end force, and the other end's too if its sign differs, as in a sloping beam."""
        ends = self._solution.end_tensions[self._solution.problem.mesh.member_index[member.name]]
        greatest, other = sorted(map(self._clean, ends.tolist()), key=abs, reverse=True)
        return [greatest, other] if other * greatest < 0 else [greatest]

    def _write_reactions(self, page: Page) -> None:
        kinds = (FORCE, FORCE, MOMENT) if "fixed" in self._layout.supports.values() else (FORCE, FORCE)
        rows: list[list[Cell]] = [
            [joint, *map(page.display.write, sizes, kinds)] for joint, sizes in self._reactions.items()
        ]
        header = ["Reaction at", "To the right", "Up", "Counterclockwise"]
        page.table(header[: 1 + len(kinds)], rows, "l" + "r" * len(kinds))


class TrussResponse(Response):
    """The member forces, reactions and displacements of a truss, as returned by `Truss.solve`."""

    @cached_property
    def _forces(self) -> dict[Member, float]:
        return {member: self._axial(member) for member in self._layout.members.values()}

    @property
    def forces(self) -> Mapping[str, Quantity]:
        """The axial force in every member, by its name. Tension is positive."""
        return {member.name: FORCE.quantity(force) for member, force in self._forces.items()}

    def cut(self, members: Iterable[MemberName]) -> Cut:
        """The forces in two or three members by the method of sections, worked from the loads and reactions.

        Args:
            members: The members that the section passes through, as in `["B-C", "C-G", "G-H"]`. Cutting them must
                divide the truss in two.
        """
        joints, loads = list(self._layout.joints), zip(self._table.places, self._table.sizes.tolist(), strict=True)
        outside = [(joints[place], "Load", way, sizes[way]) for place, sizes in loads for way in (0, 1) if sizes[way]]
        outside += [(joint, "Reaction", way, sizes[way]) for joint, sizes in self._reactions.items() for way in (0, 1)]
        return Cut(self._layout, members, outside, self._label)

    def _write(self, page: Page) -> None:
        page.heading("Truss analysis", f"under {self._label}")
        self._write_reactions(page)
        write = page.display.write
        rows: list[list[Cell]] = [
            [member.name, write(self._layout.direction(member)[2], SPAN), write(abs(force), FORCE), sense(force)]
            for member, force in self._forces.items()
        ]
        page.table(["Member", "Length", "Force", ""], rows, "lrrl")

    def _summarize(self, page: Page) -> None:
        for sign in (1, -1):
            member = max(self._forces, key=lambda member: sign * self._forces[member])
            if sign * (force := self._forces[member]) > 0:
                page.line(f"Maximum {sense(force)}: ", page.display.write(abs(force), FORCE), f" in {member.name}")


class FrameResponse(Response):
    """The member forces, reactions and displacements of a frame, as returned by `Frame.solve`.

    Looking along a member from its first joint, positive moment puts its right side in tension.
    """

    def moment(self, member: MemberName, x: Value) -> Quantity:
        """The bending moment at one point of a member.

        Looking along the member from the joint that is named first, positive moment puts its right side in tension. For
        a beam named from left to right, that is the bottom.

        Args:
            member: The member, named by its two joints, as in "A-B". Naming it "B-A" measures from B and reverses the
                sign.
            x: The distance along the member from the joint that is named first, as in "10 ft".
        """
        return MOMENT.quantity(self._clean(self._section(member, x).M, is_moment=True))

    def shear(self, member: MemberName, x: Value) -> Quantity:
        """The shear at one point of a member.

        Shear is positive when it tends to rotate a short piece of the member clockwise, as at the left end of a simple
        beam under gravity load.

        Args:
            member: The member, named by its two joints, as in "A-B". Naming it "B-A" measures from B and keeps the
                sign.
            x: The distance along the member from the joint that is named first, as in "10 ft".
        """
        return FORCE.quantity(self._clean(self._section(member, x).V))

    def M_max(self, member: MemberName) -> Quantity:
        """The maximum moment anywhere in a member, as a magnitude.

        Args:
            member: The member, named by its two joints, as in "A-B".
        """
        return MOMENT.quantity(self._peak_moment(self._layout.member(member)))

    def V_max(self, member: MemberName) -> Quantity:
        """The maximum shear anywhere in a member, as a magnitude.

        Args:
            member: The member, named by its two joints, as in "A-B".
        """
        return FORCE.quantity(self._peak_shear(self._layout.member(member)))

    def _peak_moment(self, member: Member) -> float:
        return max(map(abs, self._moment_range(member)))

    def _moment_range(self, member: Member) -> list[float]:
        return [self._clean(moment, is_moment=True) for moment in self._solution.moment_range(member)]

    def _peak_shear(self, member: Member) -> float:
        return self._clean(max(abs(section.V) for section in self._ends(member)))

    def _section(self, name: MemberName, x: Value) -> Section:
        member, distance = self._layout.member(name), to_float("x", x, SPAN, "not negative")
        if distance > (length := self._layout.direction(member)[2]) * (1 + 1e-9):
            raise InputError(f"x = {x} is beyond the end of {member.name}, which is {SPAN.quantity(length)} long.")
        if self._layout._ends(name)[0] == member.start:
            return self._solution.at(member, distance)
        section = self._solution.at(member, max(0.0, length - distance))
        return section._replace(M=-section.M)

    def _write(self, page: Page) -> None:
        page.heading("Frame analysis, first order", f"under {self._label}")
        self._write_members(page)

    def _write_balance(self, page: Page) -> None:
        sums = [self._resultants.sum(axis=0), [sum(sizes) for sizes in zip(*self._reactions.values(), strict=True)]]
        (x, y), (Rx, Ry) = ([page.display.write(self._clean(size), FORCE) for size in total[:2]] for total in sums)
        page.line(
            "Equilibrium, to the right and up: the loads total ",
            x,
            " and ",
            y,
            ", and the reactions ",
            Rx,
            " and ",
            Ry,
            ".",
        )

    def _write_members(self, page: Page) -> None:
        self._write_reactions(page)
        self._write_balance(page)
        write, rows = page.display.write, []
        for member in self._layout.members.values():
            moments = [*(self._clean(end.M, is_moment=True) for end in self._ends(member)), self._peak_moment(member)]
            forces = self._axial(member), self._peak_shear(member)
            row: list[Cell] = [member.name, str(member.section), *(write(force, FORCE) for force in forces)]
            rows.append(row + [write(moment, MOMENT) for moment in moments])
        page.table(["Member", "Shape", "Axial", "Shear", "First end", "Second end", "Maximum moment"], rows, "llrrrrr")
        page.line("Tension is positive. Looking from a member's first joint, positive moment stretches its right side.")


def sense(force: float) -> str:
    return "tension" if force > 0 else "compression" if force < 0 else "no force"
