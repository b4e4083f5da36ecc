"""From a brace into a gusset: the bolts or welds, the brace's end, block shear and the Whitmore section."""

from __future__ import annotations

import math
from typing import NamedTuple

from steelnb.calc.core import SINCE_1999, Calc, Topic
from steelnb.calc.results import Report, Strength
from steelnb.connections.bolts.bearing import Pattern, Ply
from steelnb.connections.bolts.bolt import Fastener
from steelnb.connections.bolts.layout import add_bolts, edge_rules, spacing_rules
from steelnb.connections.bracing.geometry import Lap, Outline
from steelnb.connections.bracing.uniform_force import UFM
from steelnb.connections.common import Member, add_welds, must_fit
from steelnb.connections.elements import sheared, torn
from steelnb.connections.prying import PRYING
from steelnb.connections.welds.fillets import fillets
from steelnb.connections.welds.sizing import WELDS
from steelnb.connections.whitmore import whitmore_section
from steelnb.errors import NotCoveredError
from steelnb.members.tension import strength as in_tension
from steelnb.members.tension.ends import Bolted, Gusseted, Welded
from steelnb.members.tension.shear_lag import bolted_shear_lag
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel

GUSSETS = Topic("gusset", UFM, PRYING, WELDS, editions=SINCE_1999)
GUSSETS.declare(
    P_rt=("kip", "required strength of a brace in tension"),
    P_rc=("kip", "required strength of a brace in compression"),
    t_g=("in", "thickness of a gusset"),
    l_h=("in", "length of a gusset along the beam", "l_{g}", "l_g"),
    clip__gusset=("in", "length of each edge that is lost at a gusset's corner", r"l_{\mathrm{clip}}", "l_clip"),
    l_o=("in", "distance from the work point to the end of a brace"),
    l_1=("in", "length of a gusset behind the Whitmore section"),
)

A_n = GUSSETS.define("A_n = A_g - 2 * n_lines * w_h * t")
L_c = GUSSETS.define("L_c__plate = K * l_1")


class Bolts(NamedTuple):
    fastener: Fastener
    pattern: Pattern
    end: float
    edge: float


class Gusset(NamedTuple):
    outline: Outline
    steel: Steel
    t: float


def _sides(brace: Shape) -> tuple[float, float]:
    """The distances across from the brace's centroid to its two sides. The toes of angles are toward the beam."""
    p = brace._properties
    if brace._form == "double angle":
        return -p["y"], p["d"] - p["y"]
    if "HSS" not in brace._form:
        raise NotCoveredError(f"Manual Part 13 is implemented for double angles and HSS, not for {brace.name}.")
    depth = p["OD"] if "OD" in p else p["Ht"]
    return -depth / 2, depth / 2


def _leg(brace: Shape) -> str:
    return "long_leg" if brace._properties["d"] >= brace._properties["b"] else "short_leg"


def _add_bolted_angles(joint: Report, brace: Member, bolts: Bolts, force: float) -> None:
    """The holes are in straight rows, so the net section and the blocks need no search."""
    (fastener, pattern, end, edge), t = bolts, brace.shape._properties["t"]
    given, hole, lines = fastener.bolt, fastener.net_across, pattern.lines
    calc = joint._calc.part(GUSSETS, brace.steel, brace.shape, n_lines=lines, w_h=hole)
    in_tension.gross_yielding(calc)
    calc.heading("Rupture of the net section")
    calc.step(A_n)
    holes = {_leg(brace.shape): [(y, x) for x, y in pattern.points]}
    bolted_shear_lag(calc, brace.shape, Bolted(given._size, given._hole, given._is_slotted_along, holes, True))
    calc.step(in_tension.A_e)
    calc.limit_state("tensile rupture", in_tension.P_n_rupture, in_tension.RUPTURE)
    joint._add("brace", Strength(calc, in_tension.TENSION, brace.shape.name), force)
    along = (pattern.length + end, pattern.rows - 0.5, fastener.net_along)
    # These blocks have one, two and three shear planes, and each plane needs its own line of bolts.
    blocks = (
        ("block to the toes of the angles", edge + pattern.width, lines - 0.5),
        ("block between the lines in the angles", pattern.width, lines - 1),
        ("two blocks in each angle", edge + pattern.gage, 1.5),
    )
    for planes, (name, width, crossed) in enumerate(blocks[:lines], 1):
        joint._add(name, torn(joint._calc, brace.steel, 2 * t, along, (width, crossed, hole), planes), force)


def add_bolted_brace(joint: Report, brace: Member, gusset: Gusset, bolts: Bolts) -> Lap:
    calc, (fastener, pattern, end, edge), sides = joint._calc, bolts, _sides(brace.shape)
    if brace.shape._form != "double angle":
        raise NotCoveredError("An HSS is covered when slotted and welded (Table D3.1). Give brace_weld and lap.")
    start, leg, t = calc.values["l_o"], brace.shape._properties["d"], brace.shape._properties["t"]
    must_fit("From the toe to the last line of bolts", edge + pattern.width, "flat leg", leg - t - fastener.across / 2)
    held = (start + end, start + end + pattern.length)
    lap = Lap((start, held[1] + end), sides, held, (sides[1] - edge - pattern.width, sides[1] - edge))
    gusset.outline.require_room(*lap.ends, *sides)
    calc.state(f"The brace has {pattern.lines_in_words} of {pattern.rows}: {fastener.name}.")
    plies = [Ply("gusset", gusset.steel, gusset.t, end), Ply("angles", brace.steel, 2 * t, end, False)]
    force = calc.values["P_r"]
    part = add_bolts(joint, "bolts in the brace", fastener, pattern, plies, force, 2, l_joint=pattern.length)._calc
    part.heading("Layout")
    spacing_rules(part, fastener, pattern, min(t, gusset.t), where=" at the brace")
    edge_rules(part, fastener, "end distance at the brace", end, True, min(t, gusset.t))
    edge_rules(part, fastener, "edge distance in the brace", edge, False, t)
    if pull := calc.values["P_rt"]:
        _add_bolted_angles(joint, brace, bolts, pull)
    along = (pattern.length + end, pattern.rows - 0.5, fastener.net_along)
    _add_blocks(joint, gusset, lap, along, pattern.lines, fastener.net_across)
    return lap


def add_welded_brace(joint: Report, brace: Member, gusset: Gusset, size: float, length: float) -> Lap:
    calc, sides, p = joint._calc, _sides(brace.shape), brace.shape._properties
    ends = (calc.values["l_o"], calc.values["l_o"] + length)
    gusset.outline.require_room(*ends, sides[0] - size, sides[1] + size)
    is_tube, force = "tdes" in p, calc.values["P_r"]
    t = p["tdes" if is_tube else "t"]
    welds = fillets(calc, size, length, 4, calc.values["F_EXX"], is_end_loaded=True)
    add_welds(joint, "on the brace", welds, force, [t, gusset.t], None if is_tube else t)
    joint._add("brace along its welds", sheared(calc, brace.steel, 4 * length, t), force)
    joint._add("gusset along the brace", sheared(calc, gusset.steel, 2 * length, gusset.t), force)
    if pull := calc.values["P_rt"]:
        slotted = Gusseted(length, "long side" if p.get("Ht") != p.get("B") else None, gusset.t)
        end = slotted if is_tube else Welded(_leg(brace.shape), length, False)
        joint._add("brace", in_tension.tension(brace.shape, end, steel=brace.steel, edition=calc.edition), pull)
    _add_blocks(joint, gusset, lap := Lap(ends, sides, ends, sides), (length, 0, 0), 0, 0.0)
    return lap


def _add_blocks(
    joint: Report, gusset: Gusset, lap: Lap, along: tuple[float, float, float], lines: int, hole: float
) -> None:
    """Check block shear of the gusset between the outer lines, and from one to a free edge. Welds have `lines=0`."""
    calc, (outline, steel, t), (near, far) = joint._calc, gusset, lap.lines
    if not (force := calc.values["P_rt"]):
        return
    if far > near:
        joint._add("block in the gusset", torn(calc, steel, t, along, (far - near, max(lines - 1, 0), hole), 2), force)
    left, top, bottom, right = outline.crossings(lap.held[0])
    widths = ([right - near] if right < bottom else []) + (
        [far - max(left, top)] if top > left or not outline.is_on_column else []
    )
    if widths:
        across = (min(widths), max(lines - 0.5, 0), hole)
        joint._add("block to the gusset's free edge", torn(calc, steel, t, along, across), force)


def add_whitmore(joint: Report, gusset: Gusset, lap: Lap, beam: Member, bolts: Bolts | None) -> tuple[float, float]:
    """Check the Whitmore section, and return its ends across the brace. In tension it may run into the beam's web."""
    calc, values, (outline, steel, t), (near, far) = joint._calc, joint._calc.values, gusset, lap.lines
    left, top, bottom, right = outline.crossings(lap.held[0])
    spread = (length := lap.held[1] - lap.held[0]) / math.sqrt(3)
    first, last = max(near - spread, left, top), min(far + spread, bottom, right)
    is_as_strong = all(beam.steel._symbols[name] >= steel._symbols[name] for name in ("F_y", "F_u"))
    in_web = min(far + spread - bottom, beam.sizes[0] / 2) if bottom < right and is_as_strong else 0.0

    def section(beyond: float) -> Calc:
        part = calc.part(GUSSETS, steel, t=t, w__lag=far - near, l=length)
        if (width := last - first + beyond) < far - near + 2 * spread - 1e-9:
            part.take("b_p", width, "as far as the edges allow")
        if beyond:
            part.take("l_beyond", beyond, "in the beam's web")
            part.take("t_beyond", min(t, beam.sizes[3]), "")
        return part

    if values["P_rt"]:
        part = section(max(in_web, 0.0))
        if bolts:
            part.given("n__holes", bolts.pattern.lines)
            part.given("w_h", bolts.fastener.net_across)
        joint._add("Whitmore section in tension", whitmore_section(part), values["P_rt"])
    if values["P_rc"]:
        part = section(0.0)
        part.given("K", values["K"])
        part.take("l_1", outline.behind(lap.held[0]), "along the work line")
        part.step(L_c)
        joint._add("Whitmore section in compression", whitmore_section(part), values["P_rc"])
    return first, last + max(in_web, 0.0)
