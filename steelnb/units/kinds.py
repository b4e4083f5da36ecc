"""The kinds of quantity in steel design, each with the unit it is shown in."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from steelnb.units.registry import Quantity, Size, quantity, size_of, units_named


@dataclass(frozen=True, eq=False)
class Kind:
    name: str
    us: str
    si: str
    example: str

    @cached_property
    def size(self) -> Size:
        return size_of(units_named(self.us))

    def quantity(self, value: float) -> Quantity:
        """A value in kips and inches, as a quantity in this kind's US unit."""
        return quantity(value / self.size.scale, units_named(self.us))


NUMBER = Kind("a plain number", "", "", "1.14")
ANGLE = Kind("an angle", "deg", "deg", "45 deg")
LENGTH = Kind("a length", "in", "mm", "0.5 in")
SPAN = Kind("a length", "ft", "m", "12 ft")
AREA = Kind("an area", "in**2", "mm**2", "14.7 in^2")
MODULUS = Kind("a section modulus", "in**3", "mm**3", "101 in^3")
INERTIA = Kind("a moment of inertia", "in**4", "mm**4", "800 in^4")
INERTIA_PER_WIDTH = Kind("a moment of inertia per width", "in**4/ft", "mm**4/m", "0.2 in^4/ft")
WARPING = Kind("a warping constant", "in**6", "mm**6", "3040 in^6")
FORCE = Kind("a force", "kip", "kN", "50 kip")
SMALL_FORCE = Kind("a force", "lb", "N", "80 lb")
SMALL_STRESS = Kind("a stress", "psi", "MPa", "180 psi")
MOMENT = Kind("a moment", "kip*ft", "kN*m", "266 kip-ft")
STRESS = Kind("a stress", "ksi", "MPa", "50 ksi")
LINE_LOAD = Kind("a load per length", "kip/ft", "kN/m", "1.2 kip/ft")
WEIGHT = Kind("a weight per length", "lb/ft", "kN/m", "50 lb/ft")
AREA_LOAD = Kind("a load per area", "psf", "kPa", "80 psf")
FLOOR_AREA = Kind("an area", "ft**2", "m**2", "900 ft^2")
UNIT_WEIGHT = Kind("a unit weight", "pcf", "kN/m**3", "145 pcf")
COMPLIANCE = Kind("the inverse square of a stress", "in**4/kip**2", "mm**4/N**2", "0.0172 in^4/kip^2")
RIGIDITY = Kind("a flexural rigidity", "kip*in**2", "N*mm**2", "5e7 kip-in^2")
SHEAR_FLOW = Kind("a force per length", "kip/in", "N/mm", "5.57 kip/in")
TORQUE = Kind("a moment", "kip*in", "kN*m", "66 kip-in")
STIFFNESS_DEFLECTION = Kind("a deflection times EI", "kip*in**3", "N*mm**3", "1e6 kip-in^3")

_ALL = (
    *(NUMBER, ANGLE, LENGTH, SPAN, AREA, MODULUS, INERTIA, INERTIA_PER_WIDTH, WARPING),
    *(FORCE, SMALL_FORCE, SMALL_STRESS, MOMENT, STRESS, LINE_LOAD, WEIGHT, AREA_LOAD, FLOOR_AREA),
    *(UNIT_WEIGHT, COMPLIANCE, RIGIDITY, SHEAR_FLOW, TORQUE, STIFFNESS_DEFLECTION),
)
KINDS = {kind.us.replace("**", "^").replace("*", "-"): kind for kind in _ALL}  # by the unit that a symbol declares

# Among themselves these need no conversion factors, in feet or in meters.
FRAME_KINDS = frozenset({NUMBER, SPAN, FORCE, MOMENT, LINE_LOAD, WEIGHT, AREA_LOAD, FLOOR_AREA})

_USUAL = (NUMBER, LENGTH, AREA, MODULUS, INERTIA, WARPING, FORCE, MOMENT, STRESS, LINE_LOAD, UNIT_WEIGHT)


def usual_kind(dimension: tuple[float, float] | None) -> Kind | None:
    """The kind that a quantity of this dimension is taken for when nothing else is known."""
    return next((kind for kind in _USUAL if kind.size.dimension == dimension), None)
