"""The bolts of a shear connection, in the beam and in the support, with the blocks that they could tear out."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from steelnb.calc.core import Calc, is_default
from steelnb.calc.results import Strength
from steelnb.connections.bolts.bearing import Pattern, Ply
from steelnb.connections.bolts.bolt import Fastener, fastener_of
from steelnb.connections.bolts.layout import add_bolts, edge_rules, read_pattern, spacing_rules
from steelnb.connections.elements import RUPTURE, S, bent, j4, torn
from steelnb.connections.groups.bolts import coefficient
from steelnb.connections.shear.framing import FRAMING, PART_10, Framing, Part
from steelnb.errors import MisfitError
from steelnb.members.flexure.common import FACTORS, FLEXURE
from steelnb.units.arguments import Value, count_of
from steelnb.units.kinds import LENGTH

UNDERRUN = 0.25  # the length by which a beam may be cut short
_USUAL_GAGE, SIDEWAYS = 5.5, "tearout toward a vertical edge, caused by the eccentricity"
length = FRAMING.define("l = (n_rows - 1) * s + 2 * l_ev")
M_r = {1: FRAMING.define("M_r = R_r * e_arm"), 2: FRAMING.define("M_r = R_r / 2 * e_arm")}
M_n_first_yield, M_n_net = FRAMING.define("M_n = F_y * S", PART_10), FRAMING.define("M_n = F_u * S_net", PART_10)
S_net = FRAMING.define("S_net = S - t * w_h * (sum_y2 + n_rows * w_h**2 / 12) / (d / 2)")


class Bolts(NamedTuple):
    """The rows of bolts, which are the same in the beam and the support, and lie `end` from each end of the part."""

    fastener: Fastener
    pattern: Pattern
    end: float

    @property
    def length(self) -> float:
        return self.pattern.length + 2 * self.end

    @property
    def holes(self) -> tuple[int, float]:
        """The number of holes on a vertical section, and the depth that each hole removes."""
        return self.pattern.rows, self.fastener.net_along


def read_bolts(
    frame: Framing,
    part: Part,
    through: Sequence[float],
    bolt: object,
    rows: int | None,
    pitch: Value,
    end: Value,
    lines: int = 1,
    gage: Value | None = None,
) -> Bolts:
    """Read the bolts and check their spacing. `through` lists the thickness of each member bolted to the part."""
    calc, fastener = frame.calc, fastener_of(bolt, frame.calc.edition)
    pattern = read_pattern(count_of("rows", rows, least=2, most=50), pitch, lines, gage)
    calc.given("n_rows", pattern.rows)
    calc.given("s", pattern.pitch, is_default=is_default(pitch))
    bolts = Bolts(fastener, pattern, calc.read("l_ev", end, name="end"))
    calc.state(f"{fastener.name}, with such holes in every connected part.")
    calc.heading("Bolts")
    calc.step(length)
    spacing_rules(calc, fastener, pattern, min(part.t, *through))
    edge_rules(calc, fastener, "end distance", bolts.end, True, part.t)
    calc.not_covered.append("room for a wrench")
    frame.detail.bolt = fastener
    frame.detail.rows = [bolts.end + row * pattern.pitch for row in range(pattern.rows)]
    return bolts


def block(calc: Calc, part: Part, bolts: Bolts, end: float, edge: float) -> Strength:
    """The block shear strength of the block between the bolts and a free `edge`, which tears out toward an `end`."""
    fastener, pattern = bolts.fastener, bolts.pattern
    return torn(
        calc,
        part.steel,
        part.t * part.count_,
        (pattern.length + end, pattern.rows - 0.5, fastener.net_along),
        (pattern.width + edge, pattern.lines - 0.5, fastener.net_across),
        U_bs=1.0 if pattern.lines == 1 else 0.5,
    )


def flexed(frame: Framing, part: Part, bolts: Bolts, arm: float, C_b: float = 1.0, where: str = "") -> Strength:
    """Check each leg of the part in flexure at its line of bolts, which is `arm` from its share of the reaction."""
    levels = tuple(y for _, y in bolts.pattern._replace(lines=1).points)
    if frame.calc.edition == "LRFD-1999":
        strength = _bent_1999(frame.calc, part, bolts, levels)
    else:
        strength = bent(frame.calc, part.steel, bolts.length, part.t, arm, C_b, levels, bolts.fastener.net_along)
    frame.calc.heading(f"Moment in the {part.name}{where}")
    frame.calc.take("e_arm", arm, "")
    frame.joint._add(f"{part.name} in flexure{where}", strength, frame.calc.step(M_r[part.count_]))
    return strength


def _bent_1999(parent: Calc, part: Part, bolts: Bolts, levels: Sequence[float]) -> Strength:
    """The flexural strength of a leg in LRFD-1999, which limits a plate to its elastic section modulus."""
    rows, w_h = bolts.holes
    calc = parent.part(FRAMING, part.steel, d=bolts.length, t=part.t, n_rows=rows, w_h=w_h)
    calc.step(S)
    calc.limit_state("flexural yielding", M_n_first_yield, FACTORS)
    calc.take("sum_y2", sum(y**2 for y in levels), "for the holes")
    calc.step(S_net)
    calc.limit_state("flexural rupture", M_n_net, RUPTURE._replace(reference=j4(5)))
    return Strength(calc, FLEXURE, "a leg")


def require_clear(name: str, distance: float, obstacle: float, bolts: Bolts) -> None:
    """Refuse holes at a `distance` that would cut into a fillet or a weld, which reaches as far as `obstacle`."""
    if distance - bolts.fastener.across / 2 < obstacle:
        raise MisfitError(f"With this {name} the holes, at {LENGTH.quantity(distance)}, run into a fillet or a weld.")


def _eccentric(frame: Framing, where: str, pattern: Pattern, e: float) -> dict[str, float]:
    if not e:
        return {}
    frame.calc.heading(f"Eccentricity of the bolts in the {where}", "Manual Part 7")
    if SIDEWAYS not in frame.calc.not_covered:
        frame.calc.not_covered.append(SIDEWAYS)
    return {"C__group": coefficient(frame.calc, pattern, e)}


def bolt_to_beam(frame: Framing, part: Part, bolts: Bolts, a: float, edge: float, e: float = 0.0) -> None:
    """Check the beam's bolts, which lie `a` from the support and `edge` from the part's edge, at eccentricity `e`."""
    calc, (fastener, pattern, end), detail = frame.calc, bolts, frame.detail
    to_end = round(a - detail.setback, 6)
    to_cope = round(detail.top + end - frame.cope._depth, 6) if frame.cope._depth else None
    calc.heading("Edges at the bolts in the beam")
    edge_rules(calc, fastener, f"edge distance in the {part.name}", edge, False, part.t)
    edge_rules(calc, fastener, "distance to the beam's end", to_end, False)
    if to_cope is not None:
        edge_rules(calc, fastener, "distance to the cope", to_cope, True)
    plies = [
        Ply(part.name, part.steel, part.t * part.count_, end, False),
        Ply("beam web", frame.steel, frame.t_w, to_cope),
    ]
    group = _eccentric(frame, "beam", pattern, e)
    add_bolts(frame.joint, "bolts in the beam", fastener, pattern, plies, frame.R, part.count_, 0, **group)
    frame.add(f"{part.name} at the beam", block(calc, part, bolts, end, edge))
    if to_cope is not None:
        calc.advice.append("Block shear of the beam's web allows for a beam cut 1/4 in. short.")
        frame.add("beam web", block(calc, Part("beam web", frame.steel, frame.t_w), bolts, to_cope, to_end - UNDERRUN))
    detail.beam_lines = [a + line * pattern.gage for line in range(pattern.lines)]


def bolt_to_support(frame: Framing, part: Part, bolts: Bolts, offset: float, edge: float, e: float = 0.0) -> None:
    """Check the support's bolts: one line in each leg, `offset` from the centerline and `edge` from the toe."""
    calc, support, fastener = frame.calc, frame.support, bolts.fastener
    pattern = bolts.pattern._replace(lines=part.count_, gage=2 * offset * (part.count_ > 1))
    calc.heading("Edges at the bolts in the support")
    edge_rules(calc, fastener, f"edge distance in the {part.name} at the support", round(edge, 6), False, part.t)
    if part.count_ > 1:
        spacing_rules(calc, fastener, pattern._replace(rows=1), where=" in the support")
    if support.face == "column flange":
        sizes = support.shape._properties
        require_clear("gage", offset, sizes.get("k1", sizes["tw"] / 2), bolts)
        edge_rules(calc, fastener, "edge distance in the column flange", round(sizes["bf"] / 2 - offset, 6), False)
    plies = [Ply(part.name, part.steel, part.t, bolts.end), Ply(support.face, support.steel, support.t)]
    group = _eccentric(frame, "support", pattern, e)
    add_bolts(frame.joint, "bolts in the support", fastener, pattern, plies, frame.R, 1, 0, **group)
    frame.add(f"{part.name} at the support", block(calc, part, bolts, bolts.end, edge))
    if part.count_ > 1 and 2 * offset > _USUAL_GAGE + 1e-9:
        calc.advice.append("The gage is over the usual 5-1/2 in. Its bolts are still taken without eccentricity.")
        flexed(frame, part, bolts, offset, where=" at the support")
    frame.detail.support_lines = [offset, -offset][: part.count_]
