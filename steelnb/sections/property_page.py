"""A page of a section's properties, with the calculation for one that is built up."""

from __future__ import annotations

from collections.abc import Sequence

from steelnb.calc.page import Cell, Page
from steelnb.calc.render import joined, written
from steelnb.calc.results import Result
from steelnb.sections import catalog as catalog
from steelnb.sections.made import MadeShape
from steelnb.sections.parts import Part
from steelnb.sections.properties import PROPERTIES
from steelnb.sections.shape import Shape
from steelnb.units.kinds import AREA, INERTIA, LENGTH
from steelnb.units.rounding import Math


class SectionProperties(Result):
    """The page returned by `sn.section_properties`. Its summary leaves out the parts and the torsional properties."""

    def __init__(self, section: Shape) -> None:
        self._section = section

    def _write(self, page: Page) -> None:
        section = self._section
        page.title(f"Properties of {section.name}")
        if isinstance(section, MadeShape) and len(section._parts) > 1:
            _write_parts(page, section._parts)
        _write_groups(page, section, torsion=True)

    def _summarize(self, page: Page) -> None:
        page.heading(f"Properties of {self._section.name}")
        _write_groups(page, self._section, torsion=False)

    def __repr__(self) -> str:
        return str(self)


def section_properties(shape: str | Shape) -> SectionProperties:
    """A page that lists a section's area and its bending and torsional properties.

    For a section that is built up from plates, a table of each part's contribution comes first.

    >>> from steelnb import plate
    >>> print(section_properties(plate("6 in", "1 in")))  # doctest: +ELLIPSIS
    PROPERTIES OF PL1X6
      Area: A_g = 6 in^2
      About x: I_x = 18 in^4, S_x = 6 in^3, Z_x = 9 in^3, r_x = 1.73 in
    ...
    """
    return SectionProperties(catalog.shape(shape))


def _write_groups(page: Page, section: Shape, *, torsion: bool) -> None:
    groups = {
        "Area": "A",
        "Depth of the elastic and plastic neutral axes": "y yp" if "Sx_top" in section._properties else "",
        "About x": "Ix Sx Sx_top Sx_bottom Zx rx",
        "About y": "Iy Sy Zy ry",
        "About z": "Iz rz",
        "Torsion": "J Cw yo ro H" if torsion else "",
    }
    for label, names in groups.items():
        if items := [_stated(page, section, name) for name in names.split() if name in section._properties]:
            page.listing(label, items)


def _stated(page: Page, section: Shape, name: str) -> Math:
    kind, symbol = PROPERTIES[name]
    return joined(written(symbol), page.display.write(section._properties[name], kind), by=" = ")


def _write_parts(page: Page, parts: Sequence[Part]) -> None:
    A = sum(part.A for part in parts)
    y = sum(part.A * part.depth for part in parts) / A
    terms = [(part.A, part.depth, part.Ix, part.A * (part.depth - y) ** 2) for part in parts]
    totals = (A, y, *(sum(row[column] for row in terms) for column in (2, 3)))
    kinds = (AREA, LENGTH, INERTIA, INERTIA)
    rows: list[list[Cell]] = [
        [name, *(page.display.write(round(value, 12), kind) for value, kind in zip(row, kinds, strict=True))]
        for name, row in zip([*(part.name for part in parts), "Whole section"], [*terms, totals], strict=True)
    ]
    own, moved = Math("I_{0}", "I_0"), Math(r"A\,(y - \bar{y})^{2}", "A (y - ybar)^2")
    page.table(["Part", written("A"), ["Depth of centroid, ", written("y")], own, moved], rows, "lrrrr")
