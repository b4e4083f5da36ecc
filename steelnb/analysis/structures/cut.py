"""The method of sections: three unknown forces, and an equation of equilibrium that leaves out two of them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from steelnb.analysis.structures.layout import Layout, Member, MemberName
from steelnb.calc.core import formula
from steelnb.calc.page import Cell, Page
from steelnb.calc.render import Operand, chain, symbol_term, working
from steelnb.calc.results import Result
from steelnb.errors import InputError
from steelnb.units.arguments import as_list
from steelnb.units.kinds import FORCE, MOMENT, NUMBER, SPAN
from steelnb.units.registry import Quantity
from steelnb.units.rounding import Math

_BALANCE = formula("-(total / arm)")
_WAYS = (("right", "left"), ("up", "down"))


class _Line(NamedTuple):
    """A unit force at a point."""

    x: float
    y: float
    dx: float
    dy: float


class _Force(NamedTuple):
    label: str
    line: _Line
    size: float


class _Balance(NamedTuple):
    """Moments about a point, counterclockwise; or, where the other members are parallel, forces across them."""

    about: tuple[float, float] | None
    across: tuple[float, float] = (0, 0)

    def arm(self, line: _Line) -> float:
        if self.about is None:
            return round(line.dx * self.across[0] + line.dy * self.across[1], 12)
        return round((line.x - self.about[0]) * line.dy - (line.y - self.about[1]) * line.dx, 9)


class Cut(Result):
    """The method of sections, as returned by `TrussResponse.cut`. `.forces` has the force in each cut member."""

    def __init__(
        self, layout: Layout, names: Iterable[MemberName], outside: Sequence[tuple[str, str, int, float]], label: str
    ) -> None:
        self._layout, self._label = layout, label
        members = list(dict.fromkeys(map(layout.member, as_list(names))))
        if len(members) not in (2, 3):
            raise InputError('A section goes through two or three members. For example: cut(["B-C", "C-G", "G-H"]).')
        self._part = _free_body(layout, members)
        self._lines = {member: self._pull(member) for member in members}
        self._known = [
            _Force(f"{what} at {joint}, {_WAYS[way][size < 0]}", self._push(joint, way, size), abs(size))
            for joint in layout.joints
            for at, what, way, size in outside
            if at == joint and joint in self._part and size
        ]
        self._balances = {member: self._balance(member) for member in members}
        self._forces = {member: self._solve(member) for member in members}

    @property
    def forces(self) -> Mapping[str, Quantity]:
        """The axial force in each member that was cut, by its name. Tension is positive."""
        return {member.name: FORCE.quantity(force) for member, force in self._forces.items()}

    def _push(self, joint: str, way: int, size: float) -> _Line:
        sign = math.copysign(1, size)
        return _Line(*self._layout.joints[joint], sign * (way == 0), sign * (way == 1))

    def _pull(self, member: Member) -> _Line:
        """The unit force of a cut member on the free body. Tension pulls away from the free body."""
        cosine, sine, _ = self._layout.direction(member)
        joint, sign = (member.start, 1) if member.start in self._part else (member.end, -1)
        return _Line(*self._layout.joints[joint], sign * cosine, sign * sine)

    def _balance(self, member: Member) -> _Balance:
        first, *rest = (line for other, line in self._lines.items() if other != member)
        second = rest[0] if rest else first
        if abs(crossing := first.dx * second.dy - first.dy * second.dx) < 1e-9:
            sign = math.copysign(1, first.dx or -first.dy)
            balance = _Balance(None, (-sign * first.dy, sign * first.dx))
        else:
            reach = ((second.x - first.x) * second.dy - (second.y - first.y) * second.dx) / crossing
            balance = _Balance((first.x + reach * first.dx, first.y + reach * first.dy))
        if abs(balance.arm(self._lines[member])) < 1e-7:
            raise InputError(
                "These members are parallel or meet at one point, so statics cannot tell their forces apart."
            )
        return balance

    def _total(self, member: Member) -> float:
        terms = [force.size * self._balances[member].arm(force.line) for force in self._known]
        return sum(terms) if abs(sum(terms)) > 1e-8 * sum(map(abs, terms)) else 0.0

    def _solve(self, member: Member) -> float:
        return float(
            _BALANCE.evaluate({"total": self._total(member), "arm": self._balances[member].arm(self._lines[member])})
        )

    def _write(self, page: Page) -> None:
        page.title("Method of sections", f"under {self._label}")
        joints = ", ".join(joint for joint in self._layout.joints if joint in self._part)
        page.line(f"The free body holds {joints}. Each cut member is drawn in tension, so a minus sign is compression.")
        for member in self._lines:
            self._write_member(page, member)

    def _write_member(self, page: Page, member: Member) -> None:
        balance, display = self._balances[member], page.display
        others = " and ".join(other.name for other in self._lines if other != member)
        page.heading(f"Member {member.name}")
        if balance.about is None:
            page.line(f"Sum the forces at right angles to {others}, which then drop out.")
            arm, total, header, names = (
                NUMBER,
                FORCE,
                ["Direction cosine", "Component"],
                (Math(r"\Sigma F", "sum(F)"), Math("c", "c")),
            )
        else:
            page.line(
                f"Take moments, counterclockwise, about {self._name_of(balance.about, page)}, where {others} meet."
            )
            arm, total, header, names = (
                SPAN,
                MOMENT,
                ["Lever arm", "Moment"],
                (Math(r"\Sigma M", "sum(M)"), Math("a", "a")),
            )
        rows: list[list[Cell]] = [
            [
                force.label,
                display.write(force.size, FORCE),
                display.write(lever, arm),
                display.write(force.size * lever, total),
            ]
            for force in self._known
            if (lever := balance.arm(force.line))
        ]
        lever = balance.arm(self._lines[member])
        rows += [
            ["Sum", "", "", display.write(self._total(member), total)],
            [member.name, Math("N", "N"), display.write(lever, arm), ""],
        ]
        page.table(["Force", "Magnitude", *header], rows, "lrrr")
        measures = display.measure(self._total(member), total), display.measure(lever, arm)
        operands = {
            key: Operand(symbol_term(name), measure)
            for key, name, measure in zip(("total", "arm"), names, measures, strict=True)
        }
        force = self._forces[member]
        line = chain(Math("N", "N"), [*working(_BALANCE, operands, display.figures), display.write(force, FORCE)])
        page.line(line, note="tension" if force > 0 else "compression" if force else "no force")

    def _name_of(self, point: tuple[float, float], page: Page) -> str:
        near = (
            name for name, place in self._layout.joints.items() if math.dist(place, point) < 1e-6 * self._layout.size
        )
        return next(near, f"({', '.join(page.display.write(round(value, 6), SPAN).plain for value in point)})")

    def _summarize(self, page: Page) -> None:
        page.line(
            ", ".join(
                f"{member.name}: {page.display.write(force, FORCE).plain}" for member, force in self._forces.items()
            )
        )


def _free_body(layout: Layout, cut: Sequence[Member]) -> set[str]:
    """The joints of the smaller of the two parts, or of the left part if they are the same size."""
    whole = [set(member[:2]) for member in layout.members.values() if member not in cut]
    part = {min(layout.joints, key=layout.joints.__getitem__)}
    while grown := {joint for ends in whole if ends & part for joint in ends} - part:
        part |= grown
    if any((member.start in part) == (member.end in part) for member in cut):
        raise InputError(
            f"Cutting {', '.join(member.name for member in cut)} does not divide the truss in two along them."
        )
    return min(part, set(layout.joints) - part, key=len)
