"""Chapter E: the strength of a member in compression, and the column curve by itself."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import EDITIONS, LATEST, Calc, Edition, Equation, require_edition
from steelnb.calc.results import Action, Strength
from steelnb.errors import InputError
from steelnb.members.compression import modes, single_angle
from steelnb.members.compression.built_up import SNUG, modified_slenderness
from steelnb.members.compression.column import Column
from steelnb.members.compression.curve import FACTORS, FLEXURAL, elastic_buckling_stress, nominal_stress
from steelnb.members.compression.elements import CHAPTER_E, slender_elements
from steelnb.members.older.columns_1989 import allowable_stress, column_1989
from steelnb.members.older.columns_1999 import FACTORS_1999
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member, named_steel
from steelnb.signatures import renamed
from steelnb.units.arguments import Value

COMPRESSION = Action("Compressive strength", "P_n", "c")
NOT_COVERED = (
    "bending, from transverse load or eccentricity (Chapter H)",
    "whether the effective lengths suit the frame (Chapter C), and the braces themselves (Appendix 6)",
)
F_cr_as_found: Equation = CHAPTER_E.define("F_cr = F_cr", "E2")


@renamed(a="connector_spacing")
def compression(
    shape: str | Shape,
    Lcx: Value,
    Lcy: Value,
    Lcz: Value | None = None,
    *,
    connector_spacing: Value | None = None,
    connectors: Literal["snug-tight", "pretensioned", "welded"] | str = SNUG,
    connected_leg: Literal["long", "short"] | str | None = None,
    truss: Literal["planar", "space"] | str = "planar",
    xa: Value | None = None,
    ya: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The compressive strength of a member, by every mode of buckling that its section has (Sections E2 to E7).

    Slender elements are found and allowed for. The result is a `Strength`: read its `.lrfd` or `.asd`, or call its
    `.check` with a required strength.

    Args:
        Lcz: The effective length for twisting, as in "14 ft". If it is left out, `Lcy` is used, or for a single angle
            the longer of `Lcx` and `Lcy`.
        connector_spacing: For two angles or channels, the distance between the connectors that join them, as in
            "32 in". If it is left out, it is the spacing at which one shape has three quarters of the pair's
            slenderness, and the page says so.
        connectors: For two angles or channels, how they are joined: "snug-tight", "pretensioned" or "welded".
        connected_leg: For a single angle that is loaded through one leg, which leg that is: "long" or "short"
            (Section E5). The longer of `Lcx` and `Lcy` is then taken as the length between work points.
        truss: For an angle with a `connected_leg`, "planar" if it stands alone or in a planar truss, or "space" if it
            is in a box or space truss.
        xa: For a doubly symmetric I-shape in 360-22, how far its lateral braces are from the shear center along the
            x-axis, as a magnitude, as in "3 in". It needs `Lcz`, and is 0 if it is left out.
        ya: For a doubly symmetric I-shape in 360-22, how far its lateral braces are from the shear center along the
            y-axis, as a magnitude, as in "7 in". It needs `Lcz`, and is 0 if it is left out. Only one of `xa` and `ya`
            may be more than 0.

    >>> strength = compression("W14x90", Lcx="30 ft", Lcy="15 ft")
    >>> strength.lrfd, strength.governs
    (927 kip, 'flexural buckling about the x-axis')
    """
    edition = require_edition(edition, "Chapter E", EDITIONS)
    section, material = member(shape, steel, edition)
    calc, form = Calc(CHAPTER_E, edition, material, section), section._form
    about_x, about_y = calc.read("L_cx", Lcx, "not negative"), calc.read("L_cy", Lcy, "not negative")
    if Lcz is None:
        calc.given("L_cz", max(about_x, about_y) if form == "angle" else about_y, is_default=True)
    else:
        calc.read("L_cz", Lcz, "not negative")
    is_pair = form in ("double angle", "double channel")
    if (connector_spacing is not None or connectors is not SNUG) and not is_pair:
        raise InputError(
            f"connector_spacing and connectors are for two angles or channels, and {section.name} is one piece."
        )
    if connected_leg is not None and form != "angle":
        raise InputError(f"connected_leg is for a single angle, and not for {section.name}.")
    if truss != "planar" and connected_leg is None:
        raise InputError('truss is for a single angle that is loaded through one leg, as in connected_leg="long".')
    has_offsets = xa is not None or ya is not None
    has_offset_brace = has_offsets and modes.read_offsets(calc, section, xa or 0, ya or 0, Lcz is not None)
    calc.not_covered += NOT_COVERED
    if edition == "ASD-1989":
        column_1989(calc, section)
        return Strength(calc, COMPRESSION, section.name)
    factors = FACTORS if edition != "LRFD-1999" else single_angle.FACTORS_1999 if form == "angle" else FACTORS_1999
    column = Column(calc, slender_elements(calc, section), factors)
    if is_pair:
        modified_slenderness(calc, section, connector_spacing, connectors)
    if form == "angle":
        single_angle.single_angle(column, section, connected_leg, truss)
    elif "r_o" in calc.values:
        modes.singly_symmetric(column, section, "m" if is_pair else "y")
    else:
        modes.doubly_symmetric(column, section, "m" if is_pair else "y", has_offset_brace)
    if form == "cover-plated I":
        calc.not_covered.append("the welds of the cover plates, which are taken to be continuous (Sect. E6.2)")
    return Strength(calc, COMPRESSION, section.name)


def critical_stress(slenderness: Value, *, steel: str | Steel | None = None, edition: Edition = LATEST) -> Strength:
    """The flexural buckling stress of a column at a given slenderness, Lc/r, from the column curve (Section E3).

    The section is taken to have no slender element. The result is a `Strength` whose `.nominal`, `.lrfd` and `.asd` are
    stresses: multiply one by the gross area to get a force.

    Args:
        slenderness: The effective length divided by the radius of gyration, Lc/r, as in 90.
        steel: The grade of the column, as in "A992", or an `sn.Steel` of your own. It must be given.

    >>> critical_stress(90, steel="A992").lrfd
    24.9 ksi
    """
    edition = require_edition(edition, "The column curve", EDITIONS)
    calc = Calc(CHAPTER_E, edition, material := named_steel(steel, edition))
    modes.advise(calc, calc.read("Lc_r", slenderness, "not negative", name="slenderness"))
    calc.heading("Flexural buckling", FLEXURAL)
    if edition == "ASD-1989":
        factors, equation = allowable_stress(calc), F_cr_as_found
    else:
        factors, equation = (
            FACTORS_1999 if edition == "LRFD-1999" else FACTORS,
            nominal_stress(calc, elastic_buckling_stress(calc)),
        )
    calc.limit_state("flexural buckling", equation, factors)
    calc.not_covered += ["slender elements (Sect. E7)", "torsional and flexural-torsional buckling (Sect. E4)"]
    return Strength(calc, Action("Buckling stress", equation.name, "c"), material.name)
