"""How the force in a bolt, or in an element of fillet weld, grows with its deformation. Both are fitted to tests."""

from __future__ import annotations

from typing import Any

import numpy

from steelnb.calc.core import SINCE_1999, Topic
from steelnb.connections.welds.fillets import k_ds
from steelnb.connections.welds.sizing import WELDS

GROUPS = Topic("weld", WELDS, editions=SINCE_1999)
GROUPS.declare(
    Z_eq=("in^2", "equivalent length of weld times its lever arm", r"Z_{\mathrm{eq}}", "Z_eq"),
    theta__degrees=("", "angle between a force and the axis of a weld, in degrees"),
    Delta_m=("in", "deformation of an element of weld at its maximum stress"),
    Delta_u=("in", "deformation of an element of weld at rupture"),
    p=("", "ratio of a weld element's deformation to that at its maximum stress"),
    f_p=("", "fraction of its maximum stress that an element of weld has reached"),
    R__bolt=("kip", "force in one bolt of a group"),
    R_ult=("kip", "ultimate shear strength of one bolt", r"R_{\mathrm{ult}}", "R_ult"),
    Delta__bolt=("in", "deformation of a bolt and the connected parts that it bears on"),
)

GREATEST_DEFORMATION = 0.34  # of a bolt, in inches
WELD_METHOD = {"LRFD-1999": "Appendix J2.4", "360-05": "J2.4(b)", "360-16": "Manual Part 8"}
_ON_ARRAYS = {"exp": numpy.exp, "sin": numpy.sin, "min": numpy.minimum, "inch": 1.0}

R = GROUPS.equation("Manual Part 7", "R__bolt = R_ult * (1 - exp(-10 * (Delta__bolt / inch)))**0.55")
Delta_m = GROUPS.equation(WELD_METHOD, "Delta_m = 0.209 * (theta__degrees + 2)**-0.32 * w")
Delta_u = GROUPS.equation(WELD_METHOD, "Delta_u = 1.087 * (theta__degrees + 6)**-0.65 * w", at_most="0.17 * w")
f_p = GROUPS.equation(WELD_METHOD, "f_p = (p * (1.9 - 0.9 * p))**0.3")


def crawford_kulak(movements: Any) -> Any:
    """The force in each bolt as a fraction of its strength, when the bolt that moves most is about to rupture."""
    distance = abs(movements)
    moved = GREATEST_DEFORMATION * distance / distance.max(axis=1, keepdims=True)
    return R.evaluate_with(_ON_ARRAYS, R_ult=1.0, Delta__bolt=moved)


def at_rupture(theta: Any) -> Any:
    """A fillet's deformation at rupture, divided by its size, under a force at `theta` radians to its axis."""
    return Delta_u.evaluate_with(_ON_ARRAYS, theta__degrees=numpy.degrees(theta), w=1.0)


def lesik_kennedy(theta: Any, moved: Any) -> Any:
    """The stress on a fillet's throat divided by F_nw, when its deformation is `moved` times its size."""
    p = moved / Delta_m.evaluate_with(_ON_ARRAYS, theta__degrees=numpy.degrees(theta), w=1.0)
    return k_ds.evaluate_with(_ON_ARRAYS, theta__load=theta) * f_p.evaluate_with(_ON_ARRAYS, p=p)
