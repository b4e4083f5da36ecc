"""Chapter E: the strength of a member in compression, and the column curve by itself."""

from __future__ import annotations

from steelnb.calc.core import EDITIONS, LATEST, Calc, Equation, require_edition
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
from steelnb.units.arguments import Value

COMPRESSION = Action("Compressive strength", "P_n", "c")
NOT_COVERED = (
    "bending, from transverse load or eccentricity (Chapter H)",
    "whether the effective lengths suit the frame (Chapter C), and the braces themselves (Appendix 6)",
)
F_cr_as_found: Equation = CHAPTER_E.define("F_cr = F_cr", "E2")


def compression(
    shape: str | Shape,
    Lcx: Value,
    Lcy: Value,
    Lcz: Value | None = None,
    *,
    a: Value | None = None,
    connectors: str = SNUG,
    connected_leg: str | None = None,
    truss: str = "planar",
    xa: Value | None = None,
    ya: Value | None = None,
    steel: str | Steel | None = None,
    edition: str = LATEST,
) -> Strength:
    """Every mode of buckling that the section has, with its slender elements (Sections E2 to E7).

    `Lcx`, `Lcy` and `Lcz` are the effective lengths, KL. `Lcz`, for twist, is `Lcy` unless it is given.

    - Two angles or channels: `a` is the spacing of the `connectors`, which are "snug-tight", "pretensioned" or
      "welded". Left out, they are snug-tight, at three quarters of the pair's slenderness, and the page says so.
    - A single angle: `connected_leg` is "long" or "short", and `truss` is "planar" or "space" (Section E5). The
      longer of `Lcx` and `Lcy` is used, also for twist. With a connected leg it runs between work points.
    - An I-shape whose lateral braces are off its shear centre: `xa` or `ya` is the offset.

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
    if (a is not None or connectors is not SNUG) and not is_pair:
        raise InputError(f"a and connectors are for two angles or channels, and {section.name} is one piece.")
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
        modified_slenderness(calc, section, a, connectors)
    if form == "angle":
        single_angle.single_angle(column, section, connected_leg, truss)
    elif "r_o" in calc.values:
        modes.singly_symmetric(column, section, "m" if is_pair else "y")
    else:
        modes.doubly_symmetric(column, section, "m" if is_pair else "y", has_offset_brace)
    if form == "cover-plated I":
        calc.not_covered.append("the welds of the cover plates, which are taken to be continuous (Sect. E6.2)")
    return Strength(calc, COMPRESSION, section.name)


def critical_stress(slenderness: Value, *, steel: str | Steel | None = None, edition: str = LATEST) -> Strength:
    """The column curve at one value of Lc/r, for a section with no slender element.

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
    calc.not_covered += ["slender elements (Sect. E7)", "modes with twist (Sect. E4)"]
    return Strength(calc, Action("Buckling stress", equation.name, "c"), material.name)
