"""The single plate that takes a beam's shear. The flanges take the moment, so it has no eccentricity."""

from __future__ import annotations

from dataclasses import dataclass

from steelnb.calc.core import LATEST
from steelnb.calc.results import Report
from steelnb.connections.bolts.bearing import Pattern, Ply
from steelnb.connections.bolts.bolt import Bolt, fastener_of
from steelnb.connections.bolts.layout import add_bolts, edge_rules, read_pattern, spacing_rules
from steelnb.connections.common import Frame, add_welds, must_fit
from steelnb.connections.elements import sheared, torn
from steelnb.connections.welds.fillets import fillets
from steelnb.errors import InputError
from steelnb.sections.catalog import plate_of
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value, count_of, to_float
from steelnb.units.kinds import LENGTH


@dataclass(frozen=True, repr=False)
class WebPlate:
    """The web plate of a moment connection with its bolts and welds, as `sn.web_plate` returns it.

    Give it as the `web` of `sn.flange_plate_connection` or `sn.welded_flange_connection`.
    """

    _plate: Shape
    _bolt: Bolt
    _pattern: Pattern
    _end: float
    _edge: float
    _weld: float

    @property
    def _depth(self) -> float:
        return self._pattern.length + 2 * self._end

    @property
    def _to_bolts(self) -> float:
        return self._plate._properties["d"] - self._edge

    def __repr__(self) -> str:
        return (
            f"{self._plate.name}, {LENGTH.quantity(self._depth)} deep, with {LENGTH.quantity(self._weld)} "
            f"fillets and a line of {self._pattern.rows}: {self._bolt}"
        )


def web_plate(
    plate: str | Shape, bolt: Bolt, *, rows: int, pitch: Value, end: Value, edge: Value, weld: Value
) -> WebPlate:
    """Describe the single plate that carries the shear in a moment connection.

    The plate is welded to the column and has one vertical line of bolts through the beam's web, whose layout sets its
    depth. Give it as the `web` of `sn.flange_plate_connection` or `sn.welded_flange_connection`.

    Args:
        plate: The plate, by its thickness and how far it projects from the column, as in "PL3/8x5".
        rows: The number of bolts in the line, 2 or more, as in 3.
        end: The vertical distance from the top and bottom bolts to the nearer end of the plate, as in "1.5 in".
        edge: The horizontal distance from the bolts to the free edge of the plate, as in "2 in".
        weld: The size of the fillet weld to the column on each face of the plate, as in "1/4 in".

    >>> from steelnb import bolt
    >>> web_plate("PL3/8x5", bolt("7/8 in", "A325-N"), rows=3, pitch="3 in", end="1.5 in", edge="2 in", weld="1/4 in")
    PL3/8X5, 9 in deep, with 0.25 in fillets and a line of 3: 7/8 in. A325-N bolts in standard holes
    """
    sizes = (to_float(name, size, LENGTH) for name, size in (("end", end), ("edge", edge), ("weld", weld)))
    pattern = read_pattern(count_of("rows", rows, least=2), pitch)
    return WebPlate(plate_of("plate", plate), fastener_of(bolt, LATEST).bolt, pattern, *sizes)


def add_web_plate(joint: Report, frame: Frame, web: WebPlate, steel: Steel) -> None:
    if not isinstance(web, WebPlate):
        raise InputError(f"web must come from sn.web_plate, and not be {web!r}.")
    calc, values, pattern, t = joint._calc, joint._calc.values, web._pattern, web._plate._properties["t"]
    fastener, force, t_w, t_fc = (
        fastener_of(web._bolt, calc.edition),
        values["V_r"],
        values["t_w"],
        frame.column.sizes[2],
    )
    must_fit("The web plate's depth", web._depth, "flat web in the beam", frame.beam.shape._properties["T"])
    must_fit("The web plate's weld", web._weld, "the setback", values["setback"])
    calc.stated.append(lambda page: page.line(f"Web plate: {web}."))
    plies = [Ply("plate", steel, t, web._end), Ply("beam web", frame.beam.steel, t_w)]
    bolts = add_bolts(joint, "web bolts", fastener, pattern, plies, force)._calc
    bolts.heading("Layout")
    spacing_rules(bolts, fastener, pattern, min(t, t_w), where=" in the web plate")
    edge_rules(bolts, fastener, "end distance in the web plate", web._end, True, t)
    edge_rules(bolts, fastener, "edge distance in the web plate", web._edge, False, t)
    to_end = web._to_bolts - values["setback"] - values["underrun"]
    edge_rules(bolts, fastener, "edge distance in the beam web", to_end, False)
    joint._add("web plate", sheared(calc, steel, web._depth, t, pattern.rows, fastener.net_along), force)
    along, across = (
        (web._depth - web._end, pattern.rows - 0.5, fastener.net_along),
        (web._edge, 0.5, fastener.net_across),
    )
    joint._add("block in the web plate", torn(calc, steel, t, along, across), force)
    add_welds(joint, "on the web plate", fillets(calc, web._weld, web._depth, 2, values["F_EXX"]), force, [t, t_fc])
    joint._add("column flange at the web plate", sheared(calc, frame.column.steel, 2 * web._depth, t_fc), force)
