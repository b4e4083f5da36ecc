"""The lightest column, beam-column or tension member."""

from __future__ import annotations

from typing import Literal, TypedDict, Unpack

from steelnb.calc.core import EDITIONS, LATEST, SINCE_1999, Edition, Method, require_edition, require_method
from steelnb.calc.results import Check, Interaction
from steelnb.design.selection import Family, Selection, first_adequate, within_depth
from steelnb.errors import InputError
from steelnb.members.combined.actions import BeamColumnOptions
from steelnb.members.combined.beam_column import beam_column
from steelnb.members.compression.strength import compression
from steelnb.members.flexure.strength import UNIFORM_MOMENT
from steelnb.members.tension.ends import End
from steelnb.members.tension.strength import ADVISED_SLENDERNESS, least_radius, tension
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.signatures import renamed, with_options
from steelnb.units.arguments import Value, q, require_options, to_float
from steelnb.units.kinds import AREA, FORCE, NUMBER, SPAN


class ColumnOptions(TypedDict, total=False):
    connector_spacing: Value | None
    connectors: Literal["snug-tight", "pretensioned", "welded"] | str
    connected_leg: Literal["long", "short"] | str | None
    truss: Literal["planar", "space"] | str
    xa: Value | None
    ya: Value | None


@renamed(a="connector_spacing")
@with_options(ColumnOptions, compression)
def select_column(
    family: Family,
    *,
    Pr: Value,
    Lcx: Value,
    Lcy: Value,
    Lcz: Value | None = None,
    method: Method,
    max_depth: Value | None = None,
    max_nominal_depth: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
    **options: Unpack[ColumnOptions],
) -> Selection[Check, Shape]:
    """The lightest shape of a family that carries a required axial compression (Chapter E).

    Each shape is checked with `sn.compression`. The result is a `Selection`: `.shape` is the shape, and `.check` is its
    check.

    Args:
        Pr: The required compressive strength, as a positive force, as in "840 kip".

    >>> select_column("W14", Pr="840 kip", Lcx="30 ft", Lcy="15 ft", method="LRFD").shape
    W14X90
    """
    edition = require_edition(edition, "Chapter E", EDITIONS)
    force, method = to_float("Pr", Pr, FORCE, "not negative"), require_method(method, edition)
    require_options(options, ColumnOptions)
    shapes, notes = within_depth(family, max_depth, max_nominal_depth)
    return first_adequate(
        shapes,
        lambda shape: Check(compression(shape, Lcx, Lcy, Lcz, steel=steel, edition=edition, **options), force, method),
        notes,
        lambda shape: _yield_load(shape, steel, edition) >= force,
    )


@with_options(BeamColumnOptions, beam_column)
def select_beam_column(
    family: Family,
    *,
    Pr: Value,
    Mrx: Value = 0,
    Mry: Value = 0,
    Lcx: Value | None = None,
    Lcy: Value | None = None,
    Lb: Value,
    Cb: Value = UNIFORM_MOMENT,
    method: Method,
    rule: Literal["H1.1", "H1.3", "H2"] | str = "H1.1",
    max_depth: Value | None = None,
    max_nominal_depth: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
    **options: Unpack[BeamColumnOptions],
) -> Selection[Interaction, Shape]:
    """The lightest shape of a family that carries axial force and bending together (Chapter H).

    Each shape is checked with `sn.beam_column`. With `Cmx` or `Cmy`, the amplifier B1 is worked out again for each
    shape. The result is a `Selection`: `.shape` is the shape, and `.check` is its check.

    >>> select_beam_column("W14", Pr="400 kip", Mrx="250 kip-ft", Mry="80 kip-ft",
    ...                    Lcx="14 ft", Lcy="14 ft", Lb="14 ft", method="LRFD").shape
    W14X99
    """
    edition, force = require_edition(edition, "Chapter H", SINCE_1999), abs(to_float("Pr", Pr, FORCE, "any"))
    shapes, notes = within_depth(family, max_depth, max_nominal_depth)

    def check(shape: Shape) -> Interaction:
        return beam_column(
            shape,
            Pr=Pr,
            Mrx=Mrx,
            Mry=Mry,
            Lcx=Lcx,
            Lcy=Lcy,
            Lb=Lb,
            Cb=Cb,
            method=method,
            rule=rule,
            steel=steel,
            edition=edition,
            **options,
        )

    return first_adequate(shapes, check, notes, lambda shape: _yield_load(shape, steel, edition) >= force)


def select_tension(
    family: Family,
    connection: End | None = None,
    *,
    Pr: Value,
    method: Method,
    Ae_over_Ag: Value | None = None,
    L: Value | None = None,
    max_depth: Value | None = None,
    max_nominal_depth: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Selection[Check, Shape]:
    """The lightest shape of a family that carries a required axial tension (Chapter D).

    Rupture depends on how the end is connected, so give either the `connection` or an assumed `Ae_over_Ag`, but not
    both. The result is a `Selection`: `.shape` is the shape, and `.check` is its check.

    Args:
        connection: The end connection, as made by `sn.bolted`, `sn.welded`, `sn.slotted` or `sn.side_plates`. Shapes
            that it does not fit are skipped.
        Pr: The required tensile strength, as a positive force, as in "180 kip".
        Ae_over_Ag: The assumed ratio of the effective net area to the gross area, as in 0.75, for use before the
            connection is designed. It cannot be more than 1.
        L: The length of the member, as in "25 ft". Shapes other than rods are then skipped if their L/r would be over
            300. If it is left out, slenderness is not considered.

    >>> select_tension("W8", Pr="180 kip", method="LRFD", Ae_over_Ag=0.75).shape
    W8X18
    """
    edition = require_edition(edition, "Chapter D", SINCE_1999)
    force, method = to_float("Pr", Pr, FORCE, "not negative"), require_method(method, edition)
    if (connection is None) == (Ae_over_Ag is None):
        raise InputError("Give a connection, such as sn.bolted(...), or an assumed Ae_over_Ag=0.75, but not both.")
    shapes, notes = within_depth(family, max_depth, max_nominal_depth)
    if L is not None:
        radius = to_float("L", L, SPAN) / ADVISED_SLENDERNESS * (1 - 1e-9)
        shapes = [shape for shape in shapes if shape._form == "rod" or least_radius(shape) >= radius]
        notes.append(f"Shapes whose L/r would be over {ADVISED_SLENDERNESS} at {q(L)} are passed over.")
    share = None if Ae_over_Ag is None else effective_share(Ae_over_Ag)
    if share:
        notes.append(
            f"The effective area is assumed to be {share:g} of the gross area. Check it once the end is designed."
        )

    def check(shape: Shape) -> Check:
        area = AREA.quantity(share * member(shape, steel, edition)[0]._properties["A"]) if share else None
        return Check(
            tension(shape, connection, An=area, U=share and 1, L=L, steel=steel, edition=edition), force, method
        )

    return first_adequate(shapes, check, notes, lambda shape: _yield_load(shape, steel, edition) >= force)


def effective_share(Ae_over_Ag: Value) -> float:
    if (share := to_float("Ae_over_Ag", Ae_over_Ag, NUMBER)) > 1:
        raise InputError(f"Ae_over_Ag cannot be more than 1, and is {Ae_over_Ag}. For example: Ae_over_Ag=0.75.")
    return share


def _yield_load(shape: Shape, steel: str | Steel | None, edition: str) -> float:
    section, material = member(shape, steel, edition)
    return material._symbols["F_y"] * section._properties["A"]
