"""The welds of a shear connection, each with the metal that it lies on."""

from __future__ import annotations

from steelnb.calc.core import Calc, require_edition, since
from steelnb.calc.results import Strength
from steelnb.connections.elements import SHEAR_RUPTURE
from steelnb.connections.groups.geometry import Load
from steelnb.connections.groups.welds import Lines, solved
from steelnb.connections.shear.framing import FRAMING, PART_10, Framing, Part
from steelnb.connections.welds.fillets import WELD, WELD_METAL, size_rules, weld_metal
from steelnb.connections.welds.sizing import FILLET
from steelnb.errors import MisfitError
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import LENGTH

TOE_EDITIONS = ("360-10", *since("360-22"))
R_n_welds = FRAMING.define("R_n = n__welds * 0.60 * F_EXX * 0.707 * w * l_eq", "J2.4")
R_n_base = FRAMING.define("R_n = n__faces * 0.60 * F_u * t * l_eq", "J4.2")
R_n_edges = FRAMING.define("R_n = n__welds * 0.60 * F_u * t * l_eq", "J4.2")
l_eq_elastic = FRAMING.equation(f"{PART_10}, welds B", "l_eq = l / sqrt(1 + 12.96 * e**2 / l**2)", editions=("360-10",))
l_eq_whole = FRAMING.define("l_eq = l")


def _by_center(calc: Calc, lines: Lines, x: float) -> None:
    """Find l_eq of one weld by the instantaneous center method, under a downward load at `x`."""
    sizes = [abs(end - start) for start, end in lines]
    centroid = sum(size * (start + end).real / 2 for size, (start, end) in zip(sizes, lines, strict=True)) / sum(sizes)
    calc.insert((welds := solved(lines, Load(-1j, complex(x - centroid)))).write)
    calc.take("l_eq", welds.solution.capacity, "for one weld")


def round_a_leg(calc: Calc, length: float, returns: float, x: float) -> None:
    """Welds A: down the toe of a leg and back along both its ends. The load is at `x` from the toe."""
    top = complex(0, length)
    _by_center(calc, ((0j, top), (0j, complex(returns)), (top, top + returns)), x)


def along_a_toe(calc: Calc, length: float, e: float) -> None:
    """Welds B: down the toe of an outstanding leg that is `e` wide. The return at its top is not counted."""
    require_edition(calc.edition, "A weld down the toe of an outstanding leg (Manual Table 10-2)", TOE_EDITIONS)
    if calc.edition in since("360-22"):
        _by_center(calc, ((0j, complex(0, length)),), e)
    else:
        calc.given("l", length)
        calc.given("e", e)
        calc.step(l_eq_elastic)


def toe_and_bottom(calc: Calc, length: float, leg: float, x: float) -> None:
    """The weld down the toe and along the bottom of a single angle, whose top is left free to flex."""
    _by_center(calc, ((0j, complex(0, length)), (0j, complex(leg))), x)


def read_weld(
    frame: Framing, name: str, size: Value, FEXX: Value, part: Part, base: Part, on_edge: bool = True
) -> Calc:
    """Start the record of the welds, one for each leg of the `part`, with the rules on their size."""
    w, length = to_float(name, size, LENGTH), frame.detail.length
    if length < 6 * w:
        raise MisfitError(f"{name} = {size} is too large for a connection {LENGTH.quantity(length)} long.")
    F_EXX = frame.calc.read("F_EXX", FEXX)
    calc = frame.calc.part(FRAMING, base.steel, w=w, F_EXX=F_EXX, n__welds=part.count_, t=base.t, n__faces=base.count_)
    size_rules(calc, f" on the {base.name}", [part.t, base.t], part.t if on_edge else None)
    return calc


def support_under(frame: Framing, faces: int) -> Part:
    return Part(frame.support.face, frame.support.steel, frame.support.t, faces)


def add_welds(frame: Framing, where: str, calc: Calc, base: Part, along: Part | None = None) -> None:
    """Check the welds and the base metal over the length l_eq, or as two straight welds of length l if it is unset.

    `along` is a part whose edges the welds follow.
    """
    if "l_eq" in calc.values:
        calc.limit_state(WELD_METAL, R_n_welds, FILLET)
    else:
        weld_metal(calc)
        calc.step(l_eq_whole)
    calc.limit_state(f"shear rupture of the {base.name}", R_n_base, SHEAR_RUPTURE)
    if along:
        calc.take("t", along.t, f"of the {along.name}")
        calc.take("F_u", along.steel._symbols["F_u"], f"for {along.steel.name}")
        calc.limit_state(f"shear rupture of the {along.name}", R_n_edges, SHEAR_RUPTURE)
    frame.add(f"welds on the {where}", Strength(calc, WELD, "fillet welds"))


def weld_toes(frame: Framing, part: Part, width: float, size: Value, FEXX: Value) -> float:
    """Check the welds from two outstanding legs, each of this `width`, to the support, and return their size."""
    calc = read_weld(frame, "support_weld", size, FEXX, part, base := support_under(frame, 2))
    along_a_toe(calc, frame.detail.length, width)
    add_welds(frame, "support", calc, base, part)
    frame.calc.advice.append("Return the welds on the support twice their size, and weld no more of the top.")
    frame.detail.support_weld = calc.values["w"]
    return frame.detail.support_weld
