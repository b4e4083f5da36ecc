"""Section J4, one action at a time, for a plate that may have a line of bolt holes."""

from __future__ import annotations

from steelnb.calc.core import LATEST, SINCE_1999, UNIFIED, Calc, DefaultNumber, DefaultText, Edition, require_edition
from steelnb.calc.results import Strength
from steelnb.connections import elements
from steelnb.connections.bolts.bolt import Bolt, Fastener, fastener_of
from steelnb.connections.elements import SECTION_J4
from steelnb.errors import InputError, MisfitError
from steelnb.members.flexure.moment_gradient import require_plausible
from steelnb.members.flexure.strength import UNIFORM_MOMENT
from steelnb.sections.catalog import plate_of
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, named_steel
from steelnb.units.arguments import Value, count_of, to_float
from steelnb.units.kinds import LENGTH, NUMBER

_NO_LAG, _USUAL_PITCH = DefaultNumber(1.0), DefaultText("3 in")


def _start(
    plate: str | Shape, steel: str | Steel | None, edition: str, implemented: tuple[str, ...] = SINCE_1999
) -> tuple[Calc, Steel, float, float]:
    calc = Calc(SECTION_J4, require_edition(edition, "Section J4", implemented))
    p = plate_of("plate", plate)._properties
    return calc, named_steel(steel, calc.edition), p["d"], p["t"]


def _holes(holes: int, bolt: Bolt | None, edition: str) -> Fastener | None:
    if bool(count_of("holes", holes, least=0)) != (bolt is not None):
        raise InputError('holes and bolt go together. For example: holes=4, bolt=sn.bolt("3/4 in", "A325-N").')
    return fastener_of(bolt, edition) if bolt else None


def _named(strength: Strength, plate: str | Shape, *omitted: str) -> Strength:
    strength._calc.not_covered += omitted
    return Strength(strength._calc, strength._action, plate_of("plate", plate).name)


def plate_tension(
    plate: str | Shape,
    holes: int = 0,
    bolt: Bolt | None = None,
    *,
    U: Value = _NO_LAG,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The tensile strength of a connecting plate, by yielding and by rupture through a row of holes (Section J4.1).

    A plate with holes is taken to be a splice plate, in the editions that limit the net area of those. The result is a
    `Strength`: read its `.lrfd` or `.asd`. For any other pattern of holes, use `sn.tension`.

    Args:
        plate: The plate, by its thickness and its width across the load, as in "PL3/4x7".
        holes: The number of holes in one straight section across the plate, as in 2.
        bolt: The bolts in those holes, as in `sn.bolt("3/4 in", "A325-N")`. Leave it out if there are no holes.
        U: The shear lag factor of Section D3, which is at most 1, as in 0.85.
        steel: The grade of the plate, as in "A572 Gr. 50", or an `sn.Steel` of your own. It must be given.

    >>> plate_tension("PL3/4x7", steel="A572 Gr. 50").lrfd
    236 kip
    """
    (calc, material, b, t), fastener = _start(plate, steel, edition), _holes(holes, bolt, edition)
    if (lag := to_float("U", U, NUMBER)) > 1:
        raise InputError(f"U cannot be more than 1, and is {U}. For example: U=0.85.")
    strength = elements.pulled(calc, material, b, t, holes, fastener.net_across if fastener else 0.0, lag)
    strength._calc.given("U", lag, is_default=U is _NO_LAG)
    elements.cap_net_area(strength._calc, bool(holes))
    unchecked = ["shear lag (Sect. D3)"] if U is _NO_LAG else []
    return _named(strength, plate, *unchecked, "block shear (Sect. J4.3)", "the bolts or welds")


def plate_shear(
    plate: str | Shape,
    holes: int = 0,
    bolt: Bolt | None = None,
    *,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The shear strength of a connecting plate, by yielding and by rupture through a line of holes (Section J4.2).

    The result is a `Strength`: read its `.lrfd` or `.asd`. Block shear and shear buckling are not checked.

    Args:
        plate: The plate, by its thickness and its length along the shear, as in "PL1/4x11.5".
        holes: The number of holes in the plane that is sheared, as in 4.
        bolt: The bolts in those holes, as in `sn.bolt("3/4 in", "A325-N")`. Leave it out if there are no holes.
        steel: The grade of the plate, as in "A36", or an `sn.Steel` of your own. It must be given.

    >>> from steelnb import bolt
    >>> plate_shear("PL1/4x11.5", 4, bolt("3/4 in", "A325-N"), steel="A36").lrfd
    52.2 kip
    """
    (calc, material, l, t), fastener = _start(plate, steel, edition), _holes(holes, bolt, edition)
    strength = elements.sheared(calc, material, l, t, holes, fastener.net_along if fastener else 0.0)
    return _named(
        strength, plate, "block shear (Sect. J4.3)", "shear buckling of a thin, deep plate", "the bolts or welds"
    )


def plate_compression(
    plate: str | Shape, Lc: Value, *, steel: str | Steel | None = None, edition: Edition = LATEST
) -> Strength:
    """The compressive strength of a connecting plate, by yielding or by buckling out of its plane (Section J4.4).

    The result is a `Strength`: read its `.lrfd` or `.asd`.

    Args:
        plate: The plate, by its thickness and its width across the load, as in "PL1/2x8".
        Lc: The effective length, KL, for buckling out of the plane of the plate, as in "6 in", or 0 if it is braced.
        steel: The grade of the plate, as in "A36", or an `sn.Steel` of your own. It must be given.
    """
    calc, material, b, t = _start(plate, steel, edition)
    return _named(
        elements.pushed(calc, material, b, t, to_float("Lc", Lc, LENGTH, "not negative")), plate, "the bolts or welds"
    )


def plate_flexure(
    plate: str | Shape,
    Lb: Value,
    Cb: Value = UNIFORM_MOMENT,
    *,
    holes: int = 0,
    bolt: Bolt | None = None,
    pitch: Value = _USUAL_PITCH,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The flexural strength of a connecting plate that is bent on edge, about its major axis (Section J4.5).

    Yielding and lateral-torsional buckling are checked, and so is rupture through any holes. The result is a
    `Strength`: read its `.lrfd` or `.asd`.

    Args:
        plate: The plate, by its thickness and its depth in the plane of bending, as in "PL1/2x12".
        Lb: The laterally unbraced length of the plate, as in "9 in", or 0 if it is braced continuously.
        holes: The number of holes in one line down the depth of the plate, centered on that depth, as in 4.
        bolt: The bolts in those holes, as in `sn.bolt("3/4 in", "A325-N")`. Leave it out if there are no holes.
        pitch: For two or more holes, the distance from one to the next, center to center, as in "3 in".
        steel: The grade of the plate, as in "A36", or an `sn.Steel` of your own. It must be given.
    """
    (calc, material, d, t), fastener = _start(plate, steel, edition, UNIFIED), _holes(holes, bolt, edition)
    require_plausible(gradient := to_float("Cb", Cb, NUMBER), calc.edition)
    spacing, width = to_float("pitch", pitch, LENGTH), fastener.net_along if fastener else 0.0
    levels = tuple((row - (holes - 1) / 2) * spacing for row in range(holes))
    if levels and (levels[-1] + width / 2 >= d / 2 or (holes > 1 and spacing <= width)):
        raise MisfitError(f"{holes} holes at pitch = {pitch} do not fit in the plate.")
    strength = elements.bent(calc, material, d, t, to_float("Lb", Lb, LENGTH, "not negative"), gradient, levels, width)
    strength._calc.given("C_b", gradient, is_default=Cb is UNIFORM_MOMENT)
    if holes > 1:
        strength._calc.given("s", spacing, is_default=pitch is _USUAL_PITCH)
    elif pitch is not _USUAL_PITCH:
        raise InputError("pitch is for two or more holes. Give holes and bolt, or leave it out.")
    return _named(strength, plate, "shear at the same time", "the bolts or welds")
