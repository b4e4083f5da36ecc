"""Fillets as elastic lines, under any forces and moments. The welds lie in the x-y plane, and z is out of it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy

from steelnb.calc.core import LATEST, SINCE_1999, Calc, Edition, Equation, Method, require_edition, require_method
from steelnb.calc.page import Page
from steelnb.calc.results import Action, Check, Finding, Strength
from steelnb.connections.groups.curves import GROUPS
from steelnb.connections.groups.geometry import as_point, check_lengths, read_lines
from steelnb.connections.groups.writeup import write_lines
from steelnb.connections.sketch import BLUE, Sketch
from steelnb.connections.welds.fillets import WELD_METAL
from steelnb.connections.welds.sizing import E70, FILLET, w_needed
from steelnb.errors import InputError
from steelnb.units.arguments import Value, as_list, to_float
from steelnb.units.kinds import LENGTH, SHEAR_FLOW
from steelnb.units.registry import Quantity

GROUPS.declare(
    q_n=("kip/in", "nominal strength per length of a weld"),
    q_x=("kip/in", "force per length along x"),
    q_y=("kip/in", "force per length along y"),
    q_z=("kip/in", "force per length along z"),
    P_x=("kip", "load along x"),
    P_y__load=("kip", "load along y"),
    P_z=("kip", "load along z"),
    M_x=("kip-in", "applied moment about x"),
    M_y__load=("kip-in", "applied moment about y"),
    M_z=("kip-in", "applied moment about z"),
    M_xc=("kip-in", "moment about x at the centroid"),
    M_yc=("kip-in", "moment about y at the centroid"),
    M_zc=("kip-in", "moment about z at the centroid"),
    x_c=("in", "x-coordinate of the centroid"),
    y_c=("in", "y-coordinate of the centroid"),
    x_P=("in", "distance along x from the centroid to the load"),
    y_P=("in", "distance along y from the centroid to the load"),
    z_P=("in", "distance from the plane of the welds to the load"),
    I_x__line=("in^3", "moment of inertia of lines of weld about x"),
    I_y__line=("in^3", "moment of inertia of lines of weld about y"),
    I_xy=("in^3", "product of inertia of lines of weld"),
    I_p=("in^3", "polar moment of inertia of lines of weld"),
)

_MANUAL, _PER_LENGTH = "Manual Part 8", Action("Strength per length", GROUPS.symbols["q_n"], "")

MOMENTS = (
    GROUPS.define("M_xc = M_x + y_P * P_z - z_P * P_y__load"),
    GROUPS.define("M_yc = M_y__load + z_P * P_x - x_P * P_z"),
    GROUPS.define("M_zc = M_z + x_P * P_y__load - y_P * P_x"),
)
I_p = GROUPS.define("I_p = I_x__line + I_y__line")
q_x, q_y = (
    GROUPS.equation(_MANUAL, "q_x = P_x / l - M_zc * y / I_p"),
    GROUPS.equation(_MANUAL, "q_y = P_y__load / l + M_zc * x / I_p"),
)
q_z = GROUPS.equation(
    _MANUAL,
    "q_z = P_z / l + ((M_xc * I_y__line + M_yc * I_xy) * y - (M_yc * I_x__line + M_xc * I_xy) * "
    "x) / (I_x__line * I_y__line - I_xy**2)",
)
q_z_symmetric = GROUPS.define("q_z = P_z / l + M_xc * y / I_x__line - M_yc * x / I_y__line", _MANUAL)
q_z_straight = GROUPS.define("q_z = P_z / l + (M_xc * y - M_yc * x) / I_p", _MANUAL)
q = GROUPS.equation(_MANUAL, "q = sqrt(q_x**2 + q_y**2 + q_z**2)")
q_n = GROUPS.define("q_n = 0.60 * F_EXX * 0.707 * w", "J2.4")


class WeldForces(Finding):
    """The elastic analysis of a group of fillet welds, which `sn.elastic_welds` returns.

    Its `.value` is the maximum resultant force per unit length of weld. Call `.size` for the size of weld that is
    needed, or `.check` to check one.
    """

    def __init__(self, calc: Calc, lines: Sequence[tuple[complex, complex]]) -> None:
        super().__init__(calc, "q", "Force per length on a group of welds", f"{_MANUAL}, elastic")
        self._lines = lines

    def size(self, method: Method, FEXX: Value = E70) -> Quantity:
        """The leg size of fillet weld that the maximum force per length needs, not rounded up.

        No directional strength increase is taken, and the minimum size of Table J2.4 is not applied.
        """
        trial = self._calc.scratch()
        trial.read("F_EXX", FEXX)
        return LENGTH.quantity(trial.step(w_needed[require_method(method, self.edition)]))

    def check(self, size: Value, method: Method, FEXX: Value = E70) -> Check:
        """Check fillet welds of a given size against the maximum force per length, and return the `Check`.

        No directional strength increase is taken.

        Args:
            size: The leg size of all the welds, as in "1/4 in".
        """
        calc = Calc(GROUPS, self.edition)
        check_lengths(calc, self._lines, calc.read("w", size, name="size"))
        calc.read("F_EXX", FEXX)
        calc.insert(self._write_working)
        calc.limit_state(WELD_METAL, q_n, FILLET)
        calc.not_covered += self._calc.not_covered
        return Check(
            Strength(calc, _PER_LENGTH, "elastic fillet welds"),
            self._calc.values["q"],
            require_method(method, self.edition),
        )


def elastic_welds(
    lines: Iterable[Sequence[tuple[Value, Value]]],
    *,
    Px: Value = 0,
    Py: Value = 0,
    Pz: Value = 0,
    Mx: Value = 0,
    My: Value = 0,
    Mz: Value = 0,
    at: tuple[Value, Value, Value] | None = None,
    edition: Edition = LATEST,
) -> WeldForces:
    """The maximum force per unit length on a group of fillet welds under any forces and moments, by elastic analysis.

    The welds are treated as lines in the x-y plane, with x to the right, y upward and z toward the viewer (Manual Part
    8). The result is a `WeldForces`: read its `.value`, or call its `.size` or `.check`.

    Args:
        lines: The straight welds, each as the (x, y) of its two ends, from any origin, as in
            `[((0, 0), (0, "12 in"))]`. List a line twice for a weld on each face of a plate.
        Px: The required force along x on the whole group, positive to the right, as in "10 kip".
        Py: The required force along y, positive upward, so that a gravity load is negative, as in "-24 kip".
        Pz: The required force normal to the plane of the welds, positive toward the viewer, as in "10 kip".
        Mx: The required moment about x, positive by the right-hand rule, as in "8 kip-ft". Each of the three moments is
            added to the moment that the forces have about the centroid.
        My: The required moment about y, positive by the right-hand rule, as in "8 kip-ft".
        Mz: The required moment in the plane of the welds, positive counterclockwise, as in "8 kip-ft".
        at: The point (x, y, z) at which the forces act, in the coordinates of `lines`, as in `(0, 0, "4 in")`. If it is
            left out, they act at the centroid of the welds.

    >>> elastic_welds([((0, 0), (0, "12 in"))] * 2, Py="-24 kip", at=(0, 0, "4 in")).value
    2.24 kip/in
    """
    laid, calc = read_lines(lines), Calc(GROUPS, require_edition(edition, "Section J2.4", SINCE_1999))
    for symbol, value in {"P_x": Px, "P_y__load": Py, "P_z": Pz, "M_x": Mx, "M_y__load": My, "M_z": Mz}.items():
        calc.read(symbol, value, "any")
    centroid = _properties(calc, numpy.array(laid))
    ends = numpy.array(laid) - centroid
    place = (*as_point(centroid), 0.0) if at is None else [to_float("at", size, LENGTH, "any") for size in as_list(at)]
    if len(place) != 3:
        raise InputError('at is a point (x, y, z). For example: at=("10 in", 0, "2 in").')
    calc.stated.append(lambda page: write_lines(page, laid))
    if at is not None:
        calc.stated.append(lambda page: _write_place(page, place))
    calc.heading("The load, moved to the centroid")
    for symbol, size, origin in zip(("x_P", "y_P", "z_P"), place, (*as_point(centroid), 0.0), strict=True):
        calc.take(symbol, round(size - origin, 9), "")
    calc.steps(*MOMENTS)
    steps = (q_x, q_y, _normal_force(calc, complex(ends[0, 1] - ends[0, 0])), q)

    def intensity(corner: complex) -> float:
        trial = calc.scratch()
        trial.values.update(x=corner.real, y=corner.imag)
        return round(trial.steps(*steps), 9)

    worst = max(map(complex, ends.ravel()), key=intensity)
    calc.heading("At the end of a weld where the force is largest")
    calc.take("x", round(worst.real, 9), "")
    calc.take("y", round(worst.imag, 9), "")
    calc.steps(*steps)
    calc.insert(
        lambda page: page.picture(
            _sketch(Sketch("", page.display), ends, worst, calc.values["q"])._repr_svg_(), "the welds"
        )
    )
    calc.not_covered += [
        "the base metal (Sect. J4)",
        "the minimum and maximum size (Sect. J2.2b)",
        "any bearing between the parts",
    ]
    return WeldForces(calc, laid)


def _write_place(page: Page, place: Sequence[float]) -> None:
    x, y, z = (page.display.write(size, LENGTH, typed=True) for size in place)
    page.line("The forces act at (", x, ", ", y, ", ", z, ").")


def _properties(calc: Calc, ends: numpy.ndarray) -> complex:
    spans, middles = ends[:, 1] - ends[:, 0], ends.mean(axis=1)
    lengths = abs(spans)
    centroid = complex(lengths @ middles / lengths.sum())
    arms = middles - centroid
    calc.heading("The welds as lines of unit throat")
    calc.take("l", float(lengths.sum()), "in all")
    calc.take("x_c", round(centroid.real, 9), "")
    calc.take("y_c", round(centroid.imag, 9), "")
    for symbol, first, second in (
        ("I_x__line", "imag", "imag"),
        ("I_y__line", "real", "real"),
        ("I_xy", "real", "imag"),
    ):
        products = getattr(arms, first) * getattr(arms, second) + getattr(spans, first) * getattr(spans, second) / 12
        calc.take(symbol, round(float(lengths @ products), 9), "")
    calc.step(I_p)
    return centroid


def _normal_force(calc: Calc, along: complex) -> Equation:
    values = calc.values
    if values["I_x__line"] * values["I_y__line"] - values["I_xy"] ** 2 > 1e-9 * values["I_p"] ** 2:
        return q_z if values["I_xy"] else q_z_symmetric
    moment = complex(values["M_xc"], values["M_yc"])
    if abs((moment * along.conjugate()).real) > 1e-7 * abs(moment) * abs(along):
        raise InputError("The welds lie on one line, and cannot resist a moment about it.")
    return q_z_straight


def _sketch(sketch: Sketch, ends: numpy.ndarray, worst: complex, force: float) -> Sketch:
    for line in ends:
        sketch.weld(*map(as_point, line))
    sketch.circle((0, 0), 0)
    sketch.label("Centroid", (0, 0), (0, -12))
    sketch.circle(as_point(worst), 0, BLUE)
    sketch.label(sketch.text_of(force, SHEAR_FLOW), as_point(worst), (24, 14), color=BLUE, leader=True)
    sketch.upright((ends.imag.min(), ends.imag.max()), ends.real.min(), -40)
    sketch.across((ends.real.min(), ends.real.max()), ends.imag.min(), -24)
    return sketch
