"""Tables for composite beams, their studs, and filled columns."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from steelnb.calc.core import LATEST, SINCE_1999, UNIFIED, Edition, Method, require_edition
from steelnb.composite.anchors import stud
from steelnb.composite.beam_section import LEAST_DEGREE, composite_flexure
from steelnb.composite.concrete import NORMAL_WEIGHT
from steelnb.composite.filled import Filled
from steelnb.composite.slab import Slab
from steelnb.design.selection import Family
from steelnb.design_tables.axial import chosen_lengths, chosen_methods, steels_of
from steelnb.design_tables.table import Column, DesignTable, Entry
from steelnb.errors import InputError
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value, as_list, q, to_float
from steelnb.units.kinds import FORCE, INERTIA, LENGTH, MOMENT, SPAN

_HEIGHTS, _DIAMETERS = tuple(f"{size} in" for size in range(2, 8)), ("3/8 in", "1/2 in", "5/8 in", "3/4 in")
# The deck, the width of a 2 in rib, and the options of the stud.
_POSITIONS: dict[str, tuple[str, str, dict[str, Any]]] = {
    "Parallel, wr/hr of 1.5 or more": ("parallel", "6 in", {}),
    "Parallel, wr/hr under 1.5": ("parallel", "2 in", {}),
    **{
        f"Perpendicular, {count} {'strong' if strong else 'weak'}": (
            "perpendicular",
            "6 in",
            {"per_rib": count, "strong": strong},
        )
        for strong in (False, True)
        for count in (1, 2, 3)
    },
}


def composite_beam(
    shape: str | Shape,
    Y2: Iterable[Value] = _HEIGHTS,
    *,
    method: Method | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> DesignTable:
    """A table of the available flexural strength and lower-bound moment of inertia of one shape as a composite beam.

    The rows are for up to seven locations of the plastic neutral axis, from full composite action down to 25%. Each row
    gives the strength of the studs, sum Qn, that puts the axis there.

    Args:
        shape: The steel beam, which is an I-shape, as in "W24x76".
        Y2: The distances from the top of the steel up to the compressive force in the concrete, as in
            `["4 in", "5 in"]`. If it is left out, they run from 2 to 7 in. in steps of 1 in.
        method: "LRFD" or "ASD" to show that method alone. If it is left out, both are shown.

    >>> composite_beam("W24x76", ["6.59 in"], method="LRFD").rows[4]["LRFD at 6.59 in"]
    1,240 kip-ft
    """
    edition = require_edition(edition, "Section I3", SINCE_1999)
    (section, material), methods = member(shape, steel, edition), chosen_methods(method, edition)
    heights, p, F_y = as_list(Y2), section._properties, material._symbols["F_y"]
    if not heights:
        raise InputError('Y2 must list at least one height. For example: Y2=["4 in", "5 in"].')
    composite_flexure(section, "1 kip", 0, steel=material, edition=edition)  # refuses what is not covered
    forces = [F_y * (p["A"] - 2 * p["bf"] * p["tf"] * quarter / 4) for quarter in range(5)]
    least = LEAST_DEGREE * forces[0]
    places = dict(zip(("TFL", "2", "3", "4", "BFL", "6", "7"), [*forces, (forces[-1] + least) / 2, least], strict=True))
    entries: list[list[Entry]] = []
    for name, force in places.items():
        if force >= least:
            found = [
                composite_flexure(section, FORCE.quantity(force), height, steel=material, edition=edition)
                for height in heights
            ]
            strengths = [strength._available(name) for name in methods for strength in found]
            entries.append(
                [name, force, found[0]._calc.values["Y_1"], *strengths, *(s._calc.values["I_LB"] for s in found)]
            )
    columns = [Column("PNA"), Column("sum Qn", FORCE), Column("Y1", LENGTH)]
    columns += [
        Column(f"{name} at {q(height)}", MOMENT if name in methods else INERTIA)
        for name in (*methods, "I_LB")
        for height in heights
    ]
    note = (
        f"{material!r}. The columns are for values of Y2. The PNA moves from the top of the flange (TFL) to its bottom "
        "(BFL), and on to 25% composite action (7)."
    )
    return DesignTable(f"Composite {section.name}", f"AISC {edition}", columns, entries, [note])


def stud_strength(
    fc: Value, diameters: Iterable[Value] = _DIAMETERS, *, wc: Value = NORMAL_WEIGHT, edition: Edition = LATEST
) -> DesignTable:
    """A table of the nominal shear strength, Qn, of one headed stud in a solid slab and on deck (Section I8.2a).

    There is a row for each direction of deck, position of stud and number of studs in a rib. A dash marks a stud over
    3/4 in., which is not allowed on deck.

    Args:
        diameters: The stud diameters, one for each column, as in `["5/8 in", "3/4 in"]`.

    >>> stud_strength("4 ksi").rows[3]["0.75 in"]
    17.2 kip
    """
    edition, sizes = require_edition(edition, "Section I8.2", SINCE_1999), as_list(diameters)
    entries: list[list[Entry]] = [
        ["No deck", *(stud(d, fc=fc, wc=wc, edition=edition)._calc.values["Q_n"] for d in sizes)]
    ]
    for name, (deck, wr, options) in _POSITIONS.items() if edition in UNIFIED else ():
        slab = Slab("5 in", fc, wc=wc, deck=deck, hr="2 in", wr=wr)
        entries.append(
            [
                name,
                *(
                    stud(d, slab, edition=edition, **options)._calc.values["Q_n"]
                    if to_float("diameters", d, LENGTH) <= 0.7501
                    else None
                    for d in sizes
                ),
            ]
        )
    columns = [Column("Deck, and studs in a rib"), *(Column(str(q(d)), FORCE) for d in sizes)]
    note = f"Concrete of {q(fc)} and {q(wc)}. The columns are for the stud's diameter."
    return DesignTable("Nominal strength of one stud", f"AISC {edition}", columns, entries, [note])


def filled_column_strength(
    shapes: Family | Shape,
    fc: Value,
    lengths: Iterable[Value] | None = None,
    *,
    wc: Value = NORMAL_WEIGHT,
    method: Method | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> DesignTable:
    """A table of the available axial compressive strength of concrete-filled HSS against their effective length.

    The strengths are those of Section I2.2, with the same effective length about both axes. A dash marks a slenderness
    over 200.

    Args:
        shapes: The HSS to list: one shape as in "HSS10x6x3/8", a family such as "round HSS", or a list of shapes and
            families.
        lengths: The effective lengths, KL, one for each row, as in `["10 ft", "14 ft"]`. If it is left out, they run
            from 0 to 40 ft in steps of 2 ft, or from 0 to 12 m in steps of 0.6 m when the display units are SI.
        method: "LRFD" or "ASD" to show that method alone. If it is left out, both are shown.
        steel: The grade of the HSS, as in "A500 Gr. C", or an `sn.Steel` of your own. It must be given.
    """
    edition = require_edition(edition, "Section I2", SINCE_1999)
    sections, methods = catalog.listed(shapes), chosen_methods(method, edition)
    members = [Filled(section, fc, wc=wc, steel=steel, edition=edition) for section in sections]
    entries: list[list[Entry]] = []
    for length in chosen_lengths(lengths):
        strengths = [column.compression(SPAN.quantity(length), SPAN.quantity(length)) for column in members]
        entries.append([length, *(None if s.advice else s._available(name) for s in strengths for name in methods)])
    columns = [Column("Lc", SPAN, True), *(Column(f"{s.name} {name}", FORCE) for s in sections for name in methods)]
    note = f"{steels_of(sections, steel, edition)}, filled with concrete of {q(fc)} and {q(wc)}."
    return DesignTable(
        "Available strength of filled columns",
        f"AISC {edition}",
        columns,
        entries,
        [note, "A dash marks a slenderness over 200."],
    )
