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
    """The tee's k_1, which is tabulated only for the W-shape that the tee is cut from."""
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
    """Check a shear connection made of a WT whose stem is bolted to a beam's web (Manual Parts 9 and 10).

    The flange of the tee is bolted to the support, or welded to it if `support_weld` is given. The bolts in the beam
    are checked for their eccentricity from the face of the support, and the tee for rotational ductility. The result is
    a `Connection`: read its `.ok`, `.ratio` and `.governs`.

    Args:
        beam: The supported beam, a rolled I-shape or a channel, as in "W18x50".
        tee: The tee, which must be a WT, as in "WT5x22.5".
        Rr: The required strength, which is the downward reaction at the end of the beam, as a magnitude, as in
            "60 kip".
        support: The supporting column or girder, a rolled I-shape as in "W14x90", or an `sn.Support` that also gives
            `to` and `support_steel`.
        to: The face of the support that the beam meets: "column flange", "column web" or "girder web". It must be
            given, here or in the `sn.Support`.
        bolt: The bolts, as in `sn.bolt("3/4 in", "A325-N")`, or an `sn.BoltPattern` that also gives their `rows`,
            `pitch`, `gage`, `end` and `edge`.
        rows: The number of horizontal rows of bolts, 2 or more, as in 4. It is the same in the stem and in a bolted
            flange.
        end: The vertical distance from the top and bottom rows of bolts to the nearer end of the tee, as in "1.25 in".
        edge: The horizontal distance from the bolts in the beam to the tip of the stem, as in "1.25 in".
        gage: The distance between the two lines of bolts in the flange of the tee, which are centered on the stem, as
            in "5.5 in".
        support_weld: The size of the fillet weld down each toe of the tee's flange, as in "1/4 in". If it is left out,
            the flange is bolted to the support.
        cope: The cope at the end of the beam, as in `sn.cope("2 in", "4 in")`. If it is left out, the beam is not
            coped.
        top_distance: The distance from the top of the beam down to the top of the tee, as in "2 in". If it is left out,
            it is 1-3/4 in., adjusted as needed to clear any cope and the fillets.
        setback: The gap from the face of the support to the end of the beam, as in "1/2 in". If it is left out, the
            beam stops 1/4 in. clear of the tee's fillet.
        steel: The grade of the beam, as in "A992", or an `sn.Steel` of your own. It may be left out only for a W shape.
        plate_steel: The grade of the tee, as in "A36". If it is left out, the tee is A992.
        edition: The edition of the Specification. Only "360-22" is implemented for this connection.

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
    """Check that the flange flexes before its fasteners break, or else that the holes in the web or stem stretch."""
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
