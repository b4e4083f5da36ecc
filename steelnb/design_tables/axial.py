"""Tables for members in compression and in tension."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Unpack

from steelnb.calc.core import EDITIONS, LATEST, SINCE_1999, Edition, Method, methods_of, require_edition, require_method
from steelnb.calc.results import Strength
from steelnb.design.axial import ColumnOptions, effective_share
from steelnb.design.selection import Family
from steelnb.design_tables.table import Column, DesignTable, Entry
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.compression import strength as chapter_e
from steelnb.members.tension.strength import tension
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member, named_steel
from steelnb.signatures import renamed, with_options
from steelnb.units.arguments import Value, as_list, require_options, to_float
from steelnb.units.display import current_display
from steelnb.units.kinds import AREA, FORCE, NUMBER, SPAN, STRESS


def chosen_methods(method: str | None, edition: str) -> tuple[str, ...]:
    return methods_of(edition) if method is None else (require_method(method, edition),)


def steels_of(sections: Iterable[Shape], steel: str | Steel | None, edition: str) -> str:
    materials = (member(section, steel, edition)[1] for section in sections)
    return "; ".join(dict.fromkeys(map(repr, {id(s): s for s in materials}.values())))


def chosen_lengths(lengths: Iterable[Value] | None) -> list[float]:
    if lengths is not None:
        return [to_float("lengths", length, SPAN, "not negative") for length in as_list(lengths)]
    return (
        [length / 25.4 for length in range(0, 12001, 600)]
        if current_display().units == "SI"
        else list(range(0, 481, 24))
    )


def critical_stress(
    steels: str | Steel | Iterable[str | Steel],
    slenderness: Iterable[Value] = range(0, 201, 10),
    *,
    method: Method | None = None,
    edition: Edition = LATEST,
) -> DesignTable:
    """A table of the available compressive stress against slenderness, for one or more steels (Section E3).

    It holds for flexural buckling of sections with no slender element.

    Args:
        steels: One grade, as in "A992", or a list of them, as in `["A36", "A992"]`.
        slenderness: The slenderness ratios, Lc/r, one for each row, as in `[50, 100]`. If it is left out, they run from
            0 to 200 in steps of 10.
        method: "LRFD" or "ASD" to show that method alone. If it is left out, both are shown.

    >>> critical_stress("A992", [50, 100])
    AVAILABLE COMPRESSIVE STRESS   [AISC 360-22]
      Lc/r  A992 LRFD (ksi)  A992 ASD (ksi)
        50             37.5            24.9
       100             21.7            14.4
      A992 (Fy = 50 ksi, Fu = 65 ksi). For sections with no slender element.
    """
    edition = require_edition(edition, "The column curve", EDITIONS)
    materials, methods = [named_steel(steel, edition) for steel in as_list(steels)], chosen_methods(method, edition)
    if not materials:
        raise InputError('steels must name at least one steel. For example: "A992".')
    names = [item.name for item in materials]
    labels = names if len(set(names)) == len(names) else [f"Fy = {item.Fy}" for item in materials]
    columns = [
        Column("Lc/r", NUMBER, True),
        *(Column(f"{label} {name}", STRESS) for label in labels for name in methods),
    ]
    entries = []
    for ratio in as_list(slenderness):
        stresses = [chapter_e.critical_stress(ratio, steel=item, edition=edition) for item in materials]
        entries.append([stresses[0]._calc.values["Lc_r"], *(s._available(name) for s in stresses for name in methods)])
    note = f"{'; '.join(map(repr, materials))}. For sections with no slender element."
    return DesignTable("Available compressive stress", f"AISC {edition}", columns, entries, [note])


@renamed(a="connector_spacing")
@with_options(ColumnOptions, chapter_e.compression)
def column_strength(
    shapes: Family | Shape,
    lengths: Iterable[Value] | None = None,
    *,
    method: Method | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
    **options: Unpack[ColumnOptions],
) -> DesignTable:
    """A table of the available axial compressive strength of shapes against their effective length (Chapter E).

    The effective length is the same about every axis. A dash marks a slenderness over 200, or a case that is not
    covered.

    Args:
        shapes: The shapes to list: one shape, a family such as "W14", or a list of shapes and families.
        lengths: The effective lengths, KL, one for each row, as in `["10 ft", "14 ft"]`. If it is left out, they run
            from 0 to 40 ft in steps of 2 ft, or from 0 to 12 m in steps of 0.6 m when the display units are SI.
        method: "LRFD" or "ASD" to show that method alone. If it is left out, both are shown.
    """
    edition = require_edition(edition, "Chapter E", EDITIONS)
    sections, methods = catalog.listed(shapes), chosen_methods(method, edition)
    require_options(options, ColumnOptions)
    spans = chosen_lengths(lengths)

    def strength(section: Shape, length: float) -> Strength | None:
        Lc = SPAN.quantity(length)
        try:
            found = chapter_e.compression(section, Lc, Lc, steel=steel, edition=edition, **options)
        except NotCoveredError:
            return None
        return None if any("slenderness" in note for note in found.advice) else found

    entries: list[list[Entry]] = []
    for length in spans:
        strengths = [strength(section, length) for section in sections]
        entries.append(
            [length, *(found._available(name) if found else None for found in strengths for name in methods)]
        )
    columns = [Column("Lc", SPAN, True), *(Column(f"{s.name} {name}", FORCE) for s in sections for name in methods)]
    notes = [
        f"{steels_of(sections, steel, edition)}. The effective length is the same about every axis.",
        "A dash marks a slenderness over 200, or a case outside the limits of Chapter E.",
    ]
    if ratios := [f"{s.name} {s._properties['rx'] / s._properties['ry']:.2f}" for s in sections if s._form == "I"]:
        notes.append(f"For buckling about x, enter the table with Lcx divided by rx/ry, which is: {', '.join(ratios)}.")
    if options:
        notes.append(f"Made with {', '.join(f'{name} = {value}' for name, value in options.items())}.")
    if any("r_i" in section._symbols for section in sections) and "connector_spacing" not in options:
        notes.append("Between connectors, each shape is three quarters as slender as the pair.")
    if any(section._form == "angle" for section in sections) and not options.get("connected_leg"):
        notes.append("Single angles are loaded through the centroid.")
    return DesignTable("Available strength in axial compression", f"AISC {edition}", columns, entries, notes)


def tension_strength(
    shapes: Family | Shape,
    *,
    Ae_over_Ag: Value = 0.75,
    method: Method | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> DesignTable:
    """A table of the available tensile strength of shapes, for yielding and for rupture (Section D2).

    Rupture is for an assumed effective net area, so scale it in proportion once the connection is known.

    Args:
        shapes: The shapes to list: one shape, a family such as "W8", or a list of shapes and families.
        Ae_over_Ag: The assumed ratio of the effective net area to the gross area, as in 0.75. It cannot be more than 1.
        method: "LRFD" or "ASD" to show that method alone. If it is left out, both are shown.
    """
    edition = require_edition(edition, "Chapter D", SINCE_1999)
    sections, methods, share = catalog.listed(shapes), chosen_methods(method, edition), effective_share(Ae_over_Ag)
    entries: list[list[Entry]] = []
    for section in sections:
        gross = member(section, steel, edition)[0]._properties["A"]
        states = tension(section, An=AREA.quantity(share * gross), U=1, steel=steel, edition=edition)._applicable()
        entries.append([section.name, gross, share * gross, *(s.available(name) for s in states for name in methods)])
    columns = [Column("Shape"), Column("Ag", AREA, True), Column("Ae", AREA)]
    columns += [Column(f"{state} {name}", FORCE) for state in ("Yielding", "Rupture") for name in methods]
    note = f"{steels_of(sections, steel, edition)}. Rupture is for Ae = {share:g} Ag: scale it to the true Ae."
    return DesignTable("Available strength in axial tension", f"AISC {edition}", columns, entries, [note])
