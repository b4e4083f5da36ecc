"""A trial girder: the thinnest web that carries the shear, with the lightest flanges that carry the moment."""

from __future__ import annotations

import contextlib
import math

from steelnb.calc.core import LATEST, Calc, Edition, Method, require_edition, require_method
from steelnb.calc.results import Report
from steelnb.design.selection import Selection, first_adequate
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.flexure.common import CHAPTER_F
from steelnb.members.flexure.strength import NOT_COVERED_IN_A_BEAM, UNIFORM_MOMENT, flexure
from steelnb.members.shear.strength import shear
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, named_steel
from steelnb.sections.welded import built_up_i
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import FORCE, LENGTH, MOMENT

_WEBS, _FLANGES = [n / 16 for n in range(5, 33)], [n / 8 for n in range(4, 33)]
_NOTE = (
    "The web is the thinnest, from 5/16 in, that carries the shear. The flanges are equal, in 1/8 in thicknesses, "
    "and an even number of inches from h/6 to h/2 wide. The moment must already include the girder's own weight."
)


def select_girder(
    *,
    h: Value,
    Mr: Value,
    Vr: Value,
    Lb: Value,
    Cb: Value = UNIFORM_MOMENT,
    method: Method,
    a: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Selection[Report, Shape]:
    """A trial welded plate girder for a required moment and shear, with two equal flanges.

    The web is the thinnest, from 5/16 in. up, that carries the shear without tension field action. The flanges are then
    the lightest that carry the moment. Stiffeners, welds and deflection are not checked. The result is a `Selection`:
    `.shape` is the shape, and `.check` is its check.

    Args:
        h: The depth of the web, which is the clear distance between the flanges, as in "60 in".
        Mr: The required flexural strength, as a magnitude, as in "4000 kip-ft". It must already include the moment from
            the girder's own weight.
        Vr: The required shear strength, as a magnitude, as in "250 kip".
        a: The clear distance between transverse stiffeners along the whole girder, as in "60 in". If it is left out,
            the web is unstiffened.
        steel: The grade of the web and flanges, as in "A572 Gr. 50", or an `sn.Steel` of your own. It must be given.

    >>> select_girder(h="60 in", Mr="4000 kip-ft", Vr="250 kip", Lb=0, method="LRFD", steel="A572 Gr. 50").check.ok
    True
    """
    edition = require_edition(edition, "Sections F4 and F5")
    material, method = named_steel(steel, edition), require_method(method, edition)
    depth, moment, force = to_float("h", h, LENGTH), to_float("Mr", Mr, MOMENT), to_float("Vr", Vr, FORCE)
    widths = range(max(6, 2 * math.ceil(depth / 12)), max(8, math.floor(depth / 2)) + 1, 2)

    def girder(tw: float, bf: float, tf: float) -> Shape:
        return built_up_i(*map(LENGTH.quantity, (depth, tw, bf, tf)))

    def check(shape: Shape) -> Report:
        report = Report(Calc(CHAPTER_F, edition, material, shape), shape.name, method)
        report._calc.given("M_r", moment)
        report._calc.given("V_r", force)
        report._add("flexure", flexure(shape, Lb, Cb, a=a, steel=material, edition=edition), moment)
        report._add("shear", shear(shape, a=a, steel=material, edition=edition), force)
        report._calc.not_covered += ["stiffeners and welds", "deflection (Chapter L)", *NOT_COVERED_IN_A_BEAM]
        return report

    for tw in _WEBS:
        with contextlib.suppress(NotCoveredError):
            if check(girder(tw, widths[-1], _FLANGES[0])).checks["shear"].ok:
                # Flanges that could not give even the plastic moment are not worth making.
                least = moment / material._symbols["F_y"] - tw * depth**2 / 4
                sizes = [
                    (bf, tf) for bf in widths for tf in _FLANGES if tw <= tf < bf and bf * tf * (depth + tf) >= least
                ]
                shapes = [girder(tw, bf, tf) for bf, tf in sorted(sizes, key=lambda size: (size[0] * size[1], size[1]))]
                return first_adequate(shapes, check, [_NOTE])
    raise InputError(f"No web up to 2 in thick and {h} deep carries {Vr}.")
