"""How one member can deform.

A member's slope is its chord rotation plus a few shapes: one for the rotation of each end from the chord, and some
bulges that leave the ends alone. These give a first-order analysis exactly, and Euler's load to within 0.01% whatever
holds the ends. Everything here is for a member of unit length.
"""

from __future__ import annotations

from typing import Any, TypeAlias

import numpy
from numpy.polynomial import Legendre, Polynomial

Array: TypeAlias = numpy.ndarray[Any, Any]

# A member's deformations, in order: its stretch, then the amount of each shape of slope.
STRETCH, CHORD, NEAR, FAR = range(4)
AT_ENDS, BULGES = slice(None, 4), slice(4, None)
_BULGE_COUNT = 5


def _bulge(degree: int) -> Polynomial:
    """Legendre polynomials two degrees apart agree at both ends, and have no mean."""
    difference = Legendre.basis(degree + 2, domain=[0, 1]) - Legendre.basis(degree, domain=[0, 1])
    return difference.convert(kind=Polynomial)


def _integrals(functions: list[Polynomial], weight: Polynomial) -> Array:
    return numpy.array([[(one * other * weight).integ()(1.0) for other in functions] for one in functions])


_ONE = Polynomial([1.0])
_SHAPES = [Polynomial([0.0]), _ONE, Polynomial([1.0, -4, 3]), Polynomial([0.0, -2, 3])]
_SHAPES += [_bulge(degree) for degree in range(1, _BULGE_COUNT + 1)]

COUNT = len(_SHAPES)
SLOPES = numpy.array([numpy.pad(shape.coef, (0, _BULGE_COUNT + 3 - len(shape.coef))) for shape in _SHAPES])
# With deformations d, the energy of bending is EI / L * d FLEXURE d / 2, and the member's ends come closer by
# L * d BOWING d / 2. TAPER does for an axial force that falls along the member what BOWING does for a steady one.
FLEXURE = _integrals([shape.deriv() for shape in _SHAPES], _ONE).round(9)
BOWING = _integrals(_SHAPES, _ONE).round(12)
TAPER = _integrals(_SHAPES, Polynomial([0.5, -1])).round(12)
# The area between each shape and the chord, on which a load across the member works.
AREAS = numpy.array([0.0 if shape is _ONE else shape.integ(2)(1.0) for shape in _SHAPES]).round(14)
