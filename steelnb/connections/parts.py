"""Parts of a connection, each of which gathers several of a long call's arguments under one name."""

from __future__ import annotations

from dataclasses import KW_ONLY, MISSING, dataclass, fields
from typing import Any, Literal

from steelnb.calc.core import NEEDED, DefaultCount, is_default
from steelnb.connections.bolts.bolt import Bolt
from steelnb.errors import InputError
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value

ONE_LINE = DefaultCount(1)


@dataclass(frozen=True)
class BoltPattern:
    """Bolts with their layout. Give it as the `bolt` of a shear connection, seat, splice, end plate or gusset.

    Anything that is left out may be given to the connection instead, or takes the connection's default. A connection
    refuses a value that it has no use for, such as `lines` in a seat.

    Args:
        gage: The distance from one line of bolts to the next, center to center, as in "5.5 in". In
            `sn.single_angle_connection` it is measured from the heel of the angle instead.
        end: The distance from the center of the last row of bolts to the end of the part, along the load, as in
            "1.25 in".
        edge: The distance from the center of the outer line of bolts to the edge of the part, across the load, as in
            "1.25 in".
    """

    bolt: Bolt
    _: KW_ONLY
    rows: int | None = None
    pitch: Value | None = None
    lines: int | None = None
    gage: Value | None = None
    end: Value | None = None
    edge: Value | None = None


@dataclass(frozen=True)
class Support:
    """The column or girder that a beam frames into. Give it as the `support` of a connection.

    Args:
        shape: A rolled I-shape, as in "W14x90". A single plate or a welded unstiffened seat may also be on a
            rectangular HSS.
        to: The face that the beam meets: "column flange", "column web" or, except for a gusset, "girder web". Leave it
            out for an HSS, and for a moment connection, which is always to the column's flange.
        steel: The grade of the support, as in "A992". It may be left out only for a W shape.
        Pr: For a moment connection, the required axial compression in the column, as a magnitude, as in "300 kip", or
            0.
        end_distance: For a moment connection, the distance from the nearer flange of the beam to the end of the column,
            as in "6 ft".
    """

    shape: str | Shape
    _: KW_ONLY
    to: Literal["column flange", "column web", "girder web"] | str | None = None
    steel: str | Steel | None = None
    Pr: Value | None = None
    end_distance: Value | None = None


@dataclass(frozen=True)
class Chord:
    """The main HSS of a Chapter K connection, with its own forces. Give it as the call's first argument.

    It is taken by `sn.hss_truss_connection`, `sn.hss_moment_connection` and `sn.hss_plate_connection`.

    Args:
        shape: A round or rectangular HSS, or a pipe, as in "HSS8x8x1/2".
        Pro: The chord's required axial force, positive in compression and negative in tension, as in "80 kip", or 0. It
            must be given, here or to the call. Take it, and `Mro`, on the side of the joint with less compression for
            a round chord, and with more for a rectangular one.
        Mro: The chord's required moment, positive if it compresses the connecting face, as in "10 kip-ft". If it is
            left out, it is 0, except that `sn.hss_moment_connection` needs it.
        end_distance: The distance from the near side of the branch or plate to an open end of the chord, as in "6 in".
            If it is left out, the chord is taken to be capped or to run on far enough.
        flat: True turns a rectangular chord so that its longer side lies across the plane of the joint. Otherwise that
            side lies in the plane.
        steel: The grade of the chord, and of any branch that names none of its own, as in "A500 Gr. C".
    """

    shape: str | Shape
    _: KW_ONLY
    Pro: Value | None = None
    Mro: Value | None = None
    end_distance: Value | None = None
    flat: bool | None = None
    steel: str | Steel | None = None


@dataclass(frozen=True)
class Brace:
    """A diagonal brace and where it ends. Give it as the `brace` of `sn.gusset_connection`.

    Args:
        shape: A double angle or an HSS, as in "2L4x4x1/2x3/4". An HSS must be welded.
        angle: The angle of the brace from the vertical, between 0 and 90 degrees, as in "45 deg".
        offset: The distance along the brace from the work point to the end of the brace, as in "24 in".
        weld: For a welded brace, the size of its four fillet welds, as in "5/16 in". Leave it out for a bolted brace.
        lap: For a welded brace, the length of each of those welds, as in "10 in".
        steel: The grade of the brace, as in "A36". It must be given, here or to the call.
    """

    shape: str | Shape
    _: KW_ONLY
    angle: Value
    offset: Value
    weld: Value | None = None
    lap: Value | None = None
    steel: str | Steel | None = None


@dataclass(frozen=True)
class GussetPlate:
    """A corner gusset with its welds. Give it as the `gusset` of `sn.gusset_connection`.

    Args:
        t: The thickness of the gusset, as in "5/8 in".
        length: The length of the gusset along the beam, from the face of the column or end plate, including the `clip`,
            as in "22 in".
        height: The height of the gusset along the column, from the face of the beam's flange, including the `clip`, as
            in "20 in".
        weld: The size of the fillet weld to the beam on each face of the gusset, as in "1/4 in".
        support_weld: The size of the fillet weld to the column or end plate on each face of the gusset, as in "1/4 in".
            Give None for a gusset that is joined to the beam alone.
        clip: The length that is cut from each welded edge at the corner of the gusset, as in "1 in". If it is left out,
            it is 3/4 in.
        K: The effective length factor of the gusset in compression, as in 0.65. If it is left out, it is 0.5, or 1.2
            for a gusset that is joined to the beam alone.
        steel: The grade of the gusset and of any end plate, as in "A572 Gr. 50". It must be given, here or to the call.
    """

    t: Value
    _: KW_ONLY
    length: Value
    height: Value
    weld: Value
    support_weld: Value | None
    clip: Value | None = None
    K: float | None = None
    steel: str | Steel | None = None


@dataclass(frozen=True)
class GussetEndPlate:
    """One plate that bolts a gusset and its beam to the column. Give it as the `end_plate` of `sn.gusset_connection`.

    The plate uses the `bolt`, `pitch` and `end` of that call, and is of the same steel as the gusset.

    Args:
        plate: The plate, by thickness and width, as in "PL1x10".
        support_rows: The number of rows of two bolts beside the gusset, 2 or more, as in 6.
        support_gage: The distance between the two bolts of every row, beside both the gusset and the beam, as in
            "5.5 in".
        beam_rows: The number of rows of two bolts beside the beam's web, 2 or more, as in 5.
        web_weld: The size of the fillet weld on each side of the beam's web, as in "5/16 in".
    """

    plate: str | Shape
    _: KW_ONLY
    support_rows: int
    support_gage: Value
    beam_rows: int
    web_weld: Value


@dataclass(frozen=True)
class MomentEndPlate:
    """An extended end plate with its welds. Give it as the `plate` of `sn.extended_end_plate`.

    Args:
        plate: The plate, by thickness and width, as in "PL1x9".
        pfo: The distance from the outer face of the tension flange to the bolts outside it, as in "2 in".
        pfi: The distance from the inner face of each flange to the bolts inside it, as in "2 in".
        weld: The size of the fillet weld around each flange, as in "1/2 in", or "CJP" for a groove weld.
        web_weld: The size of the fillet weld on each side of the web, as in "5/16 in".
        steel: The grade of the plate, as in "A572 Gr. 50". It must be given, here or to the call.
    """

    plate: str | Shape
    _: KW_ONLY
    pfo: Value
    pfi: Value
    weld: Value
    web_weld: Value
    steel: str | Steel | None = None


@dataclass(frozen=True)
class AnchorRods:
    """Two rows of anchor rods, placed symmetrically about a column. Give it as the `rod` of `sn.base_plate`.

    Args:
        d: The diameter of a rod, as in "1 in".
        pitch: The distance between the two rows, along the depth of the column, as in "18 in".
        gage: The distance from one rod to the next in the same row, as in "14 in".
        lines: The number of rods in each row, 2 or more, as in 3. It is 2 if it is left out.
        steel: The grade of the rods, as in "F1554 Gr. 36". It must be given, here or to the call.
    """

    d: Value
    _: KW_ONLY
    pitch: Value
    gage: Value
    lines: int | None = None
    steel: str | Steel | None = None


def unpacked(given: Any, sort: type, **separate: Any) -> tuple[Any, ...]:
    """Return an argument that may be a part of this `sort`, followed by the arguments that such a part can replace.

    Pass each of the `separate` arguments under the part's name for it. Checking the values is left to the caller.
    """
    if isinstance(given, sort):
        part, (main, *others) = given, fields(sort)
        given = getattr(part, main.name)
        for field in others:
            if (value := getattr(part, field.name)) is None and field.default is not MISSING:
                continue
            if field.name not in separate:
                raise InputError(f"{field.name} has no use in this connection. Leave it out of the {sort.__name__}.")
            if not any(separate[field.name] is unset for unset in (None, False)) and not is_default(
                separate[field.name]
            ):
                raise InputError(
                    f"The {sort.__name__} gives its {field.name}, so do not give that to the call as well."
                )
            separate[field.name] = value
    if missing := [name for name, value in separate.items() if value is NEEDED]:
        needed = " and ".join("support_Pr" if name == "Pr" else name for name in missing)
        raise InputError(f"{needed} must be given, either to the call or in an sn.{sort.__name__}.")
    return given, *separate.values()
