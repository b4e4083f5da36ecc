"""One flange plate, bolted or welded to the beam and welded to the column."""

from __future__ import annotations

import math
from dataclasses import dataclass

from steelnb.calc.core import LATEST, UNIFIED, refuse_unused
from steelnb.calc.results import Report
from steelnb.connections.bolts.bearing import Pattern, Ply
from steelnb.connections.bolts.bolt import Bolt, Fastener, fastener_of
from steelnb.connections.bolts.layout import add_bolts, edge_rules, read_pattern, spacing_rules
from steelnb.connections.bolts.splice import P_n_splice_plate
from steelnb.connections.common import Frame, add_welds, must_fit
from steelnb.connections.elements import cap_net_area, pulled, pushed, sheared, torn
from steelnb.connections.moment.joint import groove_weld, read_weld
from steelnb.connections.welds.fillets import fillets
from steelnb.errors import InputError, MisfitError, NotCoveredError
from steelnb.members.tension.ends import Welded
from steelnb.members.tension.strength import RUPTURE, tension
from steelnb.sections.catalog import plate_of
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value, flag, to_float
from steelnb.units.kinds import LENGTH

FIXED_ENDS = 0.65  # K of a plate that is held at both ends


@dataclass(frozen=True, repr=False)
class FlangePlate:
    """A flange plate with its bolts and welds, as `sn.flange_plate` returns it.

    Give it as the `top` or `bottom` of `sn.flange_plate_connection`.
    """

    _plate: Shape
    _weld: float  # 0 for a groove weld
    _bolt: Bolt | None = None
    _pattern: Pattern = Pattern(0, 0.0)  # noqa: RUF009 (it cannot change)
    _end: float = 0.0
    _beam_weld: float = 0.0
    _length: float = 0.0
    _is_transverse: bool = False
    _unwelded: float = 0.0

    @property
    def _sizes(self) -> tuple[float, float]:
        return self._plate._properties["d"], self._plate._properties["t"]

    def _held(self, setback: float, underrun: float) -> tuple[float, float]:
        """The distances from the column to where the bolts or welds on the beam start, and to where they stop."""
        start = setback + self._end if self._bolt else self._unwelded or setback + underrun
        return start, start + (self._pattern.length if self._bolt else self._length)

    def __repr__(self) -> str:
        ends = " and across its end" if self._is_transverse else ""
        to_beam = (
            f"2 lines of {self._pattern.rows}: {self._bolt}"
            if self._bolt
            else f"{LENGTH.quantity(self._beam_weld)} fillets for {LENGTH.quantity(self._length)} along each side{ends}"
        )
        to_column = f"{LENGTH.quantity(self._weld)} fillets" if self._weld else "a CJP weld"
        return f"{self._plate.name}, with {to_column} to the column and {to_beam}"


def flange_plate(
    plate: str | Shape,
    bolt: Bolt | None = None,
    *,
    weld: Value,
    rows: int | None = None,
    pitch: Value | None = None,
    gage: Value | None = None,
    end: Value | None = None,
    beam_weld: Value | None = None,
    length: Value | None = None,
    transverse: bool = False,
    unwelded: Value | None = None,
) -> FlangePlate:
    """Describe a flange plate, to be given as the `top` or `bottom` of `sn.flange_plate_connection`.

    The plate is welded to the column. To bolt it to the beam, give `bolt`, `rows`, `pitch`, `gage` and `end`. To weld
    it to the beam, give `beam_weld` and `length` instead.

    Args:
        plate: The plate, by thickness and width, as in "PL3/4x7".
        bolt: The bolts to the beam's flange, in round holes, as in `sn.bolt("7/8 in", "A325-N")`. Leave it out for a
            welded plate.
        weld: The size of the fillet weld to the column on each face of the plate, as in "3/8 in", or "CJP" for a groove
            weld.
        rows: For a bolted plate, the number of rows of two bolts, counted along the beam, as in 4.
        pitch: For a bolted plate, the distance along the beam from one row of bolts to the next, as in "3 in".
        gage: For a bolted plate, the distance between the two lines of bolts, one on each side of the beam's web, as in
            "4 in".
        end: For a bolted plate, the distance from the end of the beam to the first row of bolts, and also from the last
            row to the end of the plate, as in "1.5 in".
        beam_weld: For a welded plate, the size of the fillet welds to the beam's flange, as in "1/4 in".
        length: For a welded plate, the length of the weld along each of its two sides, as in "12 in".
        transverse: True adds a fillet weld of size `beam_weld` across the end of a welded plate.
        unwelded: For a welded plate, the distance from the face of the column to the start of the side welds, as in
            "9 in". If it is left out, they start at the end of the beam, which is the connection's `setback` plus its
            `underrun` from the column.

    >>> flange_plate("PL1x6", weld="CJP", beam_weld="1/4 in", length="12 in")
    PL1X6, with a CJP weld to the column and 0.25 in fillets for 12 in along each side
    """
    section, size = plate_of("plate", plate), read_weld("weld", weld)
    if bolt is None:
        refuse_unused("without a bolt", rows=rows, pitch=pitch, gage=gage, end=end)
        if beam_weld is None or length is None:
            raise InputError('Give a bolt, or beam_weld and length. For example: beam_weld="5/16 in", length="9 in".')
        return FlangePlate(
            section,
            size,
            _beam_weld=to_float("beam_weld", beam_weld, LENGTH),
            _length=to_float("length", length, LENGTH),
            _is_transverse=flag("transverse", transverse),
            _unwelded=0.0 if unwelded is None else to_float("unwelded", unwelded, LENGTH),
        )
    refuse_unused("with a bolt", beam_weld=beam_weld, length=length, transverse=transverse, unwelded=unwelded)
    if rows is None or pitch is None or gage is None or end is None:
        raise InputError('Bolts need their layout. For example: rows=4, pitch="3 in", gage="4 in", end="1.5 in".')
    if "slot" in fastener_of(bolt, LATEST).bolt._hole:
        raise NotCoveredError("Section F13.1 is implemented for round holes in the beam's flange, and not for slots.")
    return FlangePlate(section, size, bolt, read_pattern(rows, pitch, 2, gage), to_float("end", end, LENGTH))


def add_flange_plate(
    joint: Report, frame: Frame, name: str, plate: FlangePlate, steel: Steel, *, is_pulled: bool, is_pushed: bool
) -> None:
    """Check one flange plate. The plate carries P_f, and its bolts or welds to the beam carry P_s."""
    calc, values, (b, t), (_, b_fc, t_fc, _) = joint._calc, joint._calc.values, plate._sizes, frame.column.sizes
    force, start = values["P_f"], plate._held(values["setback"], values["underrun"])[0]
    must_fit(f"The {name}'s width", b, "the column's flange", b_fc)
    calc.stated.append(lambda page: page.line(f"{name.capitalize()}: {plate}."))
    (_bolted if plate._bolt else _welded)(joint, frame, name, plate, steel, is_pulled)
    if is_pushed:
        joint._add(f"{name} in compression", pushed(calc, steel, b, t, FIXED_ENDS * start), force)
        if plate._pattern.rows > 1 and plate._pattern.pitch > start:
            joint._add(f"{name} between bolts", pushed(calc, steel, b, t, FIXED_ENDS * plate._pattern.pitch), force)
    if plate._weld:
        must_fit(f"The {name}'s weld to the column", plate._weld, "the setback", values["setback"])
        welds = fillets(calc, plate._weld, b, 2, values["F_EXX"], theta__load=math.pi / 2)
        add_welds(joint, f"of the {name} to the column", welds, force, [t, t_fc])
    else:
        groove_weld(calc, name, steel, frame.column.steel)


def _bolted(joint: Report, frame: Frame, name: str, plate: FlangePlate, steel: Steel, is_pulled: bool) -> None:
    calc, values, (b, t), pattern = joint._calc, joint._calc.values, plate._sizes, plate._pattern
    fastener, t_f, beam_end = (
        fastener_of(plate._bolt, calc.edition),
        values["t_f"],
        plate._end - values["underrun"],
    )
    edge, beam_edge = (b - pattern.gage) / 2, (values["b_f"] - pattern.gage) / 2
    if pattern.gage - fastener.across < 2 * frame.beam.k1:
        raise MisfitError(
            f"At a gage of {LENGTH.quantity(pattern.gage)} the holes run into the beam's web or its fillets."
        )
    plies = [
        Ply("plate", steel, t, plate._end if is_pulled else None),
        Ply("beam flange", frame.beam.steel, t_f, beam_end if is_pulled else None, False),
    ]
    part = f"bolts in the {name}"
    bolts = add_bolts(joint, part, fastener, pattern, plies, values["P_s"], l_joint=pattern.length)._calc
    bolts.heading("Layout")
    spacing_rules(bolts, fastener, pattern, min(t, t_f), where=f" in the {name}")
    edge_rules(bolts, fastener, f"end distance in the {name}", plate._end, True, t)
    edge_rules(bolts, fastener, f"edge distance in the {name}", edge, False, t)
    edge_rules(bolts, fastener, "end distance in the beam flange", beam_end, True)
    edge_rules(bolts, fastener, "edge distance in the beam flange", beam_edge, False)
    if not is_pulled:
        return
    add_strap(joint, name, steel, plate._sizes, fastener, pattern, plate._end, values["P_f"])
    along = (pattern.length + beam_end, pattern.rows - 0.5, fastener.net_along)
    blocks = torn(calc, frame.beam.steel, t_f, along, (2 * beam_edge, 1, fastener.net_across), 2)
    joint._add(f"beam flange at the {name}", blocks, values["P_s"])


def add_strap(
    joint: Report,
    name: str,
    steel: Steel,
    sizes: tuple[float, float],
    fastener: Fastener,
    pattern: Pattern,
    end: float,
    force: float,
) -> None:
    """Check a plate in tension with two lines of bolts: its section, and the blocks that can tear out."""
    calc, (b, t), hole = joint._calc, sizes, fastener.net_across
    strength, edge = pulled(calc, steel, b, t, 2, hole), (b - pattern.gage) / 2
    cap_net_area(strength._calc, True)
    joint._add(f"{name} in tension", strength, force)
    along = (pattern.length + end, pattern.rows - 0.5, fastener.net_along)
    where, across = ("outer blocks", 2 * edge) if 2 * edge <= pattern.gage else ("inner block", pattern.gage)
    joint._add(f"{where} of the {name}", torn(calc, steel, t, along, (across, 1, hole), 2), force)
    joint._add(f"L-shaped block of the {name}", torn(calc, steel, t, along, (b - edge, 1.5, hole)), force)


def _welded(joint: Report, frame: Frame, name: str, plate: FlangePlate, steel: Steel, is_pulled: bool) -> None:
    calc, values, (b, t), l = joint._calc, joint._calc.values, plate._sizes, plate._length
    b_f, t_f, force = values["b_f"], values["t_f"], values["P_s"]
    must_fit("beam_weld", plate._beam_weld, f"shelf between the edges of the {name} and the flange", abs(b - b_f) / 2)
    if plate._unwelded and plate._unwelded < values["setback"] + values["underrun"] - 1e-9:
        raise MisfitError(
            f"At unwelded = {LENGTH.quantity(plate._unwelded)} the welds start before the end of the beam."
        )
    width = min(b, b_f)
    across = {"l_t": width} if plate._is_transverse else {}
    welds = fillets(calc, plate._beam_weld, l, 2, values["F_EXX"], is_end_loaded=True, **across)
    edge = t if b < b_f else min(t, t_f) if across else t_f
    add_welds(joint, f"of the {name} to the beam", welds, force, [t, t_f], edge)
    laid = 2 * l + across.get("l_t", 0)
    joint._add(f"{name} along its welds", sheared(calc, steel, laid, t), force)
    joint._add(f"beam flange along the {name}", sheared(calc, frame.beam.steel, laid, t_f), force)
    if is_pulled:
        strength = tension(plate._plate, Welded("plate", l, plate._is_transverse), steel=steel, edition=calc.edition)
        if calc.edition not in UNIFIED:
            strength._calc.limit_state("rupture at 85% of the gross area", P_n_splice_plate, RUPTURE)
        joint._add(f"{name} in tension", strength, values["P_f"])
        wider = (f"beam flange at the {name}", frame.beam.steel, t_f) if b < b_f else (f"block of the {name}", steel, t)
        joint._add(wider[0], torn(calc, wider[1], wider[2], (l, 0, 0), (width, 0, 0), 2), force)
