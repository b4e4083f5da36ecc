"""Tables for beams."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from steelnb.calc.core import LATEST, SINCE_1999, Edition, Method, require_edition
from steelnb.design.selection import Family
from steelnb.design_tables.axial import chosen_lengths, chosen_methods, steels_of
from steelnb.design_tables.table import Column, DesignTable, Entry
from steelnb.errors import NotCoveredError
from steelnb.members.flexure.common import FACTORS, FLANGE_LOCAL
from steelnb.members.flexure.strength import as_beam, flexure
from steelnb.members.shear.strength import shear
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value
from steelnb.units.kinds import FORCE, INERTIA, MODULUS, MOMENT, SPAN, WEIGHT, Kind

_FACTOR = {"LRFD": FACTORS.phi, "ASD": 1 / FACTORS.omega}


def _ranked(shapes: Family | Shape, name: str) -> tuple[list[Shape], list[int]]:
    """The shapes in descending order of a property, and the row numbers of those that no lighter shape matches."""
    sections = sorted(catalog.listed(shapes), key=lambda shape: (-shape._properties[name], shape._weight))
    bold, lightest = [], float("inf")
    for place, section in enumerate(sections):
        if section._weight <= lightest:
            bold.append(place)
            lightest = section._weight
    return sections, bold


def zx_selection(
    shapes: Family | Shape = "W",
    *,
    method: Method | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> DesignTable:
    """A table for selecting beams: rolled I-shapes or channels in descending order of Zx, with their strengths.

    The strengths listed are available strengths. For an unbraced length between Lp and Lr, the flexural strength with
    Cb = 1 is Mp - BF (Lb - Lp). A shape is in bold if no lighter shape has as large a Zx.

    Args:
        shapes: The shapes to list: one shape, a family such as "W18", or a list of shapes and families.
        method: "LRFD" or "ASD" to show that method alone. If it is left out, both are shown.

    >>> zx_selection(["W18x50", "W21x44", "W18x46"], method="LRFD").bold
    ('W18X50', 'W21X44')
    """
    edition = require_edition(edition, "Chapter F", SINCE_1999)
    (sections, bold), methods = _ranked(shapes, "Zx"), chosen_methods(method, edition)
    entries: list[list[Entry]] = []
    noncompact = []
    for section in sections:
        braced, p = flexure(section, 0, steel=steel, edition=edition), section._properties
        web, values = shear(section, steel=steel, edition=edition), braced._calc.values
        if section._form not in ("I", "channel") or "R_pc" in values:
            raise NotCoveredError(f"This table is for Sections F2 and F3, which do not cover {section.name}.")
        state, limit = braced._governing(methods[0]), values.get("M_r__limit", 0.7 * values["F_y"] * p["Sx"])
        slope = (values["M_p"] - limit) / (values["L_r"] - values["L_p"])
        if state.name == FLANGE_LOCAL:
            noncompact.append(section.name)
        plateau = values["L_p"] + (values["M_p"] - state.nominal) / slope
        factored = [size * _FACTOR[name] for size in (state.nominal, limit, slope) for name in methods]
        entries.append(
            [section.name, p["Zx"], *factored, plateau, values["L_r"], p["Ix"], *map(web._available, methods)]
        )
    columns = [
        Column("Shape"),
        Column("Zx", MODULUS, True),
        *_by_method(methods, Mp=MOMENT, Mr=MOMENT, BF=FORCE),
        Column("Lp", SPAN),
        Column("Lr", SPAN),
        Column("Ix", INERTIA, True),
        *_by_method(methods, Vn=FORCE),
    ]
    notes = [f"{steels_of(sections, steel, edition)}. Available strengths are listed. Bold is the lightest for its Zx."]
    if noncompact:
        notes.append(f"Mp and Lp allow for a flange that is not compact in: {', '.join(noncompact)}.")
    return DesignTable("Selection by Zx", f"AISC {edition}", columns, entries, notes, bold)


def _by_method(methods: Sequence[str], **kinds: Kind) -> list[Column]:
    return [Column(f"{name} {method}", kind) for name, kind in kinds.items() for method in methods]


def ix_selection(shapes: Family | Shape = "W") -> DesignTable:
    """A table for selecting beams that deflection governs: shapes in descending order of Ix, with their weights.

    A shape is in bold if no lighter shape has as large an Ix.

    Args:
        shapes: The shapes to list: one shape, a family such as "W18", or a list of shapes and families.
    """
    sections, bold = _ranked(shapes, "Ix")
    entries: list[list[Entry]] = [[section.name, section._properties["Ix"], section._weight] for section in sections]
    columns = [Column("Shape"), Column("Ix", INERTIA, True), Column("Weight", WEIGHT, True)]
    return DesignTable("Selection by Ix", "", columns, entries, ["No lighter shape is as stiff as one in bold."], bold)


def maximum_uniform_load(
    shapes: Family | Shape,
    lengths: Iterable[Value] | None = None,
    *,
    method: Method | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> DesignTable:
    """A table of the maximum total uniform load that simply supported beams can carry, against their span.

    Each entry is a force: the load per length times the span, including the beam's own weight. The beam is braced
    continuously. Flexure and shear are checked, but deflection is not.

    Args:
        shapes: The shapes to list: one shape, a family such as "W18", or a list of shapes and families.
        lengths: The spans, one for each row, as in `["20 ft", "30 ft"]`. If it is left out, they run from 2 to 40 ft in
            steps of 2 ft, or from 0.6 to 12 m in steps of 0.6 m when the display units are SI.
        method: "LRFD" or "ASD" to show that method alone. If it is left out, both are shown.

    >>> maximum_uniform_load("W18x50", ["20 ft"]).rows[0]["W18X50 LRFD"]
    152 kip
    """
    edition = require_edition(edition, "Chapter F", SINCE_1999)
    sections, methods = catalog.listed(shapes), chosen_methods(method, edition)
    strengths = [
        (
            flexure(as_beam(section), 0, steel=steel, edition=edition)._available(name),
            shear(section, steel=steel, edition=edition)._available(name),
        )
        for section in sections
        for name in methods
    ]
    entries: list[list[Entry]] = [
        [span, *(min(8 * M / span, 2 * V) for M, V in strengths)] for span in chosen_lengths(lengths) if span
    ]
    columns = [Column("Span", SPAN, True), *(Column(f"{s.name} {name}", FORCE) for s in sections for name in methods)]
    note = (
        f"{steels_of(sections, steel, edition)}. Where the load stops rising, shear governs. Deflection is not checked."
    )
    return DesignTable("Maximum total uniform load", f"AISC {edition}", columns, entries, [note])
