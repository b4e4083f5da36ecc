"""The chord and branches of a joint, with their dimensions as they are oriented in it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from steelnb.calc.core import LATEST, DefaultText
from steelnb.errors import InputError, MisfitError, NotCoveredError
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value, flag, to_angle, to_float
from steelnb.units.kinds import ANGLE, FORCE, LENGTH

SQUARE_ON = DefaultText("90 deg")


@dataclass(frozen=True, slots=True, repr=False)
class Branch:
    """An HSS that is welded to a chord, with its axial force and angle. `sn.branch` makes one."""

    _shape: Shape
    _force: float
    _angle: float
    _is_angle_default: bool
    _is_flat: bool
    _weld: float | None
    _steel: str | Steel | None

    def __repr__(self) -> str:
        sense = "tension" if self._force < 0 else "compression"
        force = FORCE.quantity(abs(self._force))
        return f"{self._shape.name} at {ANGLE.quantity(self._angle)}, with {force} of {sense}"


def branch(
    shape: str | Shape,
    Pr: Value,
    angle: Value = SQUARE_ON,
    *,
    flat: bool = False,
    weld: Value | None = None,
    steel: str | Steel | None = None,
) -> Branch:
    """An HSS branch with its axial force, to give to `sn.hss_truss_connection` or `sn.hss_moment_connection`.

    Args:
        shape: A round or rectangular HSS or a pipe, as in "HSS5x5x1/4". It must be round if the chord is round, and
            rectangular if the chord is rectangular.
        Pr: The required axial force in the branch, positive in compression and negative in tension, as in "-60 kip".
        angle: The acute angle between the branch and the chord, over 0 and up to 90 degrees, as in "45 deg".
        flat: True turns a rectangular branch so that its longer side lies across the plane of the joint. Otherwise the
            longer side lies in that plane.
        weld: The leg size of the fillet weld all around the branch, as in "1/4 in". Its throat is taken as 0.707 times
            that everywhere, which needs a larger leg or a bevel at a skewed toe. If it is left out, the weld is not
            checked.
        steel: The grade of the branch, as in "A500 Gr. C". If it is left out, it is that of the chord.

    >>> branch("HSS5x5x1/4", "-60 kip", "45 deg")
    HSS5X5X1/4 at 45 deg, with 60 kip of tension
    """
    size = None if weld is None else to_float("weld", weld, LENGTH)
    force, section = to_float("Pr", Pr, FORCE, "any"), hollow("shape", shape, flat)
    if steel is not None:
        member(section, steel, LATEST)  # a wrong name is refused here, where it was typed
    return Branch(section, force, acute(angle), angle is SQUARE_ON, bool(flat), size, steel)


def acute(angle: Value) -> float:
    if math.isclose(turn := to_angle("angle", angle), math.pi / 2):
        return math.pi / 2
    if not 1e-6 < turn < math.pi / 2:
        raise InputError(f'angle must be over 0 and at most 90 degrees, not {angle}. For example: angle="45 deg".')
    return turn


def hollow(name: str, given: str | Shape, flat: bool) -> Shape:
    if (section := catalog.shape(given))._form not in ("round HSS", "rectangular HSS"):
        raise InputError(f'{name} must be an HSS or a pipe, as in "HSS8x8x1/2", and not {section.name}.')
    if flag("flat", flat) and section._form == "round HSS":
        raise InputError(f"{section.name} is round, and cannot be laid flat.")
    return section


@dataclass(frozen=True, slots=True)
class Listed:
    """A member's name and properties, which the page lists as one line under Given."""

    name: str
    _symbols: Mapping[str, float]


class Tube(NamedTuple):
    """An HSS as it is oriented in a joint. `height` is in the plane of the joint, and `width` is across that plane."""

    section: Shape
    steel: Steel
    is_flat: bool
    is_round: bool
    width: float
    height: float
    t: float

    @property
    def is_square(self) -> bool:
        return self.width == self.height

    def _named(self, role: str) -> str:
        return f"{role}, {self.section.name}{' laid flat' if self.is_flat else ''} in {self.steel.name}"

    def as_chord(self, role: str = "Chord") -> Listed:
        p = self.section._properties
        size = {"OD": self.width} if self.is_round else {"B": self.width, "H": self.height}
        symbols = {**size, "t": self.t, "A_g": p["A"], "S": p["Sy" if self.is_flat else "Sx"], **self.steel._symbols}
        return Listed(self._named(role), symbols)

    def as_branch(self, role: str = "Branch", index: str = "") -> Listed:
        """The HSS with the symbols of a branch. `index` is i or j where a calculation has two branches."""
        p, grade = self.section._properties, self.steel._symbols
        size = {f"D_b{index}": self.width} if self.is_round else {f"B_b{index}": self.width, f"H_b{index}": self.height}
        symbols = {**size, f"t_b{index}": self.t, f"A_b{index}": p["A"], f"F_yb{index}": grade["F_y"]}
        symbols[f"F_ub{index}"] = grade["F_u"]
        if not index:
            symbols["Z_bi"], symbols["Z_bo"] = (p["Zy"], p["Zx"]) if self.is_flat else (p["Zx"], p["Zy"])
        return Listed(self._named(role), symbols)


def tube(given: Shape, steel: str | Steel | None, is_flat: bool, edition: str) -> Tube:
    section, material = member(given, steel, edition)
    p, is_round = section._properties, section._form == "round HSS"
    width, height = (p["OD"], p["OD"]) if is_round else (p["Ht"], p["B"]) if is_flat else (p["B"], p["Ht"])
    return Tube(section, material, bool(is_flat), is_round, width, height, p["tdes"])


def tube_on(chord: Tube, given: object, steel: str | Steel | None, edition: str) -> Tube:
    """The Tube of a branch, which is refused unless it has the chord's form and fits on its face."""
    if not isinstance(given, Branch):
        raise InputError(f'A branch is made by sn.branch("HSS5x5x1/4", "60 kip", "45 deg"), and {given!r} is not one.')
    found = tube(given._shape, given._steel or steel, given._is_flat, edition)
    if found.is_round != chord.is_round:
        raise NotCoveredError("Sections K3 and K4 join round HSS to round, and rectangular to rectangular.")
    require_fit(found.section.name, found.width, chord)
    return found


def require_fit(name: str, width: float, chord: Tube) -> None:
    if width > chord.width * (1 + 1e-9):
        raise MisfitError(
            f"{name} is {LENGTH.quantity(width)} wide, and {chord.section.name} only {LENGTH.quantity(chord.width)}."
        )
