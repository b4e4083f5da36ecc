"""Manual Parts 9 and 10: a tee whose stem is bolted to the beam."""

from __future__ import annotations

from functools import cache
from typing import Literal

from steelnb.calc.core import LATEST, NEEDED, Edition, Method, refuse_unused, require_edition, since
from steelnb.connections.bolts.bolt import Bolt
from steelnb.connections.connection import Connection
from steelnb.connections.copes.cope import Cope
from steelnb.connections.elements import sheared
from steelnb.connections.parts import BoltPattern, Support, unpacked
from steelnb.connections.shear.bolting import bolt_to_beam, bolt_to_support, flexed, read_bolts, require_clear
from steelnb.connections.shear.fit import across_support, place
from steelnb.connections.shear.framing import EDGE, FRAMING, GAGE, PITCH, Framing, Part, read_support
from steelnb.connections.shear.welding import weld_toes
from steelnb.connections.welds.sizing import E70
from steelnb.errors import InputError, NotCoveredError
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.signatures import renamed
from steelnb.units.arguments import Value

FRAMING.declare(
    t_sw__tee=("in", "thickness of a tee's stem"),
    b__flexible=("in", "width of a tee's flange that can flex"),
    k_1__tee=("in", "distance from the middle of a tee's stem to the toe of its fillet"),
)

_16TH, _CLEARANCE = since("360-22"), 0.25
b_welded, b_bolted = (
    FRAMING.define("b__flexible = b_f / 2 - k_1__tee"),
    FRAMING.define("b__flexible = g__support / 2 - k_1__tee"),
)
p = FRAMING.define("p = min(s, 3.5 * b__flexible)")
w_min = FRAMING.equation(
    "Manual Eq. 9-51",
    "w_min = 0.0155 * (F_y / ksi) * t_f**2 / b__flexible * (b__flexible**2 / l**2 + 2)",
    at_most="5 / 8 * t_sw__tee",
    editions=_16TH,
)
d_min = FRAMING.equation(
    "Manual Eq. 9-52",
    "d_min = 0.0941 * t_f * sqrt((F_y / ksi) * p / b__flexible * (b__flexible**2 / l**2 + 2))",
    at_most="0.115 * sqrt((F_y / ksi) * t_sw__tee * inch)",
    editions=_16TH,
)


@cache
def _k_1(tee: Shape) -> float:
    """It is tabulated for the W-shape that the tee is cut from."""
    depth, weight = (2 * float(size) for size in tee.name.removeprefix("WT").split("X"))
    return catalog.shape(f"W{depth:g}X{weight:g}")._properties["k1"]


@renamed(top="top_distance")
def tee_connection(
    beam: str | Shape,
    tee: str | Shape,
    Rr: Value,
    method: Method,
    *,
    support: str | Shape | Support,
    to: Literal["column flange", "column web", "girder web"] | str = NEEDED,
    bolt: Bolt | BoltPattern,
    rows: int = NEEDED,
    pitch: Value = PITCH,
    end: Value = EDGE,
    edge: Value = EDGE,
    gage: Value = GAGE,
    support_weld: Value | None = None,
    FEXX: Value = E70,
    cope: Cope | None = None,
    top_distance: Value | None = None,
    setback: Value | None = None,
    steel: str | Steel | None = None,
    plate_steel: str | Steel | None = None,
    support_steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """A WT whose stem is bolted to a `beam`, at `edge` from its tip.

    Its flange has two lines of bolts a `gage` apart, centered on the stem, or else a `support_weld` down each toe. The
    `setback` clears its fillet unless given. The rest is as in `double_angle_connection`.

    >>> from steelnb import bolt
    >>> joint = tee_connection("W16x50", "WT5x22.5", "36 kip", "LRFD", support="W14x90", to="column flange",
    ...                        bolt=bolt("3/4 in", "A325-N"), rows=4)
    >>> joint.limit_states[joint.governs].available
    43.4 kip
    """
    support, to, support_steel = unpacked(support, Support, to=to, steel=support_steel)
    bolt, rows, pitch, gage, end, edge = unpacked(
        bolt, BoltPattern, rows=rows, pitch=pitch, gage=gage, end=end, edge=edge
    )
    edition = require_edition(edition, "A tee connection (Manual Parts 9 and 10)", _16TH)
    frame = Framing("Tee connection of {}", beam, Rr, method, cope, steel, edition)
    if (section := catalog.shape(tee)).family != "WT":
        raise InputError(f'tee must be a WT, as in "WT5x22.5", and not {section.name}.')
    calc, sizes, material = frame.calc, section._properties, member(section, plate_steel, edition)[1]
    stem, flange = Part("stem", material, sizes["tw"]), Part("flange", material, sizes["tf"], 2)
    frame.stand_on(read_support(support, to, support_steel, edition), stem, section.name)
    if setback is None:
        frame.detail.setback = calc.given("setback__shear", sizes["kdes"] + _CLEARANCE, is_default=True)
    else:
        frame.set_back(setback)
        calc.take("l_min", sizes["kdes"], "to the toe of the tee's fillet")
        calc.rule("clearing the tee's fillet", "setback__shear >= l_min", "Manual Part 10")
    bolts = read_bolts(
        frame, stem, [frame.t_w, *([frame.support.t] if support_weld is None else [])], bolt, rows, pitch, end
    )
    place(frame, bolts.length, sizes["d"], top_distance)
    to_edge = calc.read("l_eh", edge, name="edge")
    require_clear("edge", a := round(sizes["d"] - to_edge, 6), sizes["kdes"], bolts)
    bolt_to_beam(frame, stem, bolts, a, to_edge, a)
    frame.add("stem", sheared(calc, material, bolts.length, stem.t, *bolts.holes))
    flexed(frame, stem, bolts, a)
    half = sizes["bf"] / 2
    if support_weld is None:
        refuse_unused("without welds", FEXX=FEXX)
        offset = calc.read("g__support", gage, name="gage") / 2
        require_clear("gage", offset, _k_1(section), bolts)
        bolt_to_support(frame, flange, bolts, offset, half - offset)
    else:
        refuse_unused("with a support_weld", gage=gage)
        weld_toes(frame, flange, half, support_weld, FEXX)
        if calc.values["F_EXX"] < 69.5:
            raise NotCoveredError("Manual Eq. 9-51 sizes this weld for filler metal of at least FEXX = 70 ksi.")
    holes = bolts.holes if support_weld is None else (0, 0.0)
    frame.add("flange", sheared(calc, material, bolts.length, 2 * flange.t, *holes))
    across_support(frame, half + frame.detail.support_weld, support_weld is not None)
    _ductility(frame, section, material)
    frame.detail.sides, frame.detail.t, frame.detail.stem = (-half, half), flange.t, stem.t
    return frame.check_beam(*bolts.holes)


def _ductility(frame: Framing, tee: Shape, steel: Steel) -> None:
    """Either the flange flexes before its fasteners break, or the holes in the beam or the stem stretch."""
    calc, sizes, weld = frame.calc, tee._properties, frame.detail.support_weld
    calc.heading("Rotational ductility", "J1.2")
    for symbol, size in (
        ("b_f", sizes["bf"]),
        ("t_f", sizes["tf"]),
        ("t_sw__tee", sizes["tw"]),
        ("k_1__tee", _k_1(tee)),
    ):
        calc.take(symbol, size, "of the tee")
    calc.take("F_y", steel._symbols["F_y"], "of the tee")
    if weld:
        calc.take("w", weld, "")
        calc.steps(b_welded, w_min)
    else:
        calc.steps(b_bolted, p, d_min)
    condition = "w >= w_min" if weld else "d__bolt >= d_min"
    is_strong = calc.values["w" if weld else "d__bolt"] >= calc.values["w_min" if weld else "d_min"]
    if not is_strong and min(frame.t_w, sizes["tw"]) <= calc.values["d__bolt"] / 2 + 1 / 16:
        calc.rule("rotational ductility", "min(t_w, t_sw__tee) <= d__bolt / 2 + inch / 16", "Manual Eq. 9-53")
    else:
        calc.rule("rotational ductility", condition, "Manual Part 9")
