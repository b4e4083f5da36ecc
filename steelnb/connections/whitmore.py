"""Manual Part 9: the width of a gusset that a brace or hanger engages, spreading at 30 degrees to each side."""

from __future__ import annotations

from steelnb.calc.core import LATEST, SINCE_1999, Calc, Edition, require_edition
from steelnb.calc.results import Strength
from steelnb.connections import elements
from steelnb.connections.bolts.bolt import Bolt, fastener_of
from steelnb.connections.elements import SECTION_J4
from steelnb.errors import InputError, MisfitError
from steelnb.sections.steels import Steel, named_steel
from steelnb.units.arguments import Value, as_list, count_of

_SPREAD = "l_w = w__lag + 2 * l / sqrt(3)"
l_w = SECTION_J4.equation("Manual Part 9, Whitmore section", _SPREAD)
l_w_limited = SECTION_J4.define(_SPREAD, l_w.reference, at_most="b_p")
A_g, A_g_shared = (
    SECTION_J4.define("A_g = l_w * t"),
    SECTION_J4.define("A_g = (l_w - l_beyond) * t + l_beyond * t_beyond"),
)
A_e, A_e_whole = SECTION_J4.define("A_e = A_g - n__holes * w_h * t"), SECTION_J4.define("A_e = A_g")


def whitmore(
    t: Value,
    *,
    width: Value,
    length: Value,
    plate_width: Value | None = None,
    beyond: tuple[Value, Value] | None = None,
    holes: int = 0,
    bolt: Bolt | None = None,
    Lc: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The strength of a gusset plate on its Whitmore section, in tension or in compression (Manual Part 9).

    The force spreads at 30 degrees to each side, from the start of the connection to its end. The section is in tension
    unless `Lc` is given. The result is a `Strength`: read its `.lrfd` or `.asd`, and `["l_w"]` for the width of the
    section.

    Args:
        t: The thickness of the gusset, as in "1/2 in".
        width: The distance across the load between the outer lines of bolts, or between the outer welds, as in "3 in".
            It is 0 for one line of bolts.
        length: The distance along the load from the first row of bolts to the last, or the length of the welds, as in
            "9 in".
        plate_width: The width that is available at the section, as in "12 in". It limits the whole section, so include
            any part that is in `beyond`. If it is left out, the spread is not limited.
        beyond: The width and the thickness of any part of the section that lies in the web of an adjoining member, as
            in `("4.7 in", "0.515 in")`. That web is taken to be of the gusset's steel. If it is left out, the whole
            section lies in the gusset.
        holes: The number of holes that the section passes through, as in 2. They are deducted only in tension.
        bolt: The bolts in those holes, as in `sn.bolt("3/4 in", "A325-N")`. Leave it out if there are no holes.
        Lc: For a gusset in compression, its effective length, KL, for buckling out of its plane, as in "6 in". If it is
            left out, the gusset is in tension.
        steel: The grade of the gusset, as in "A36", or an `sn.Steel` of your own. It must be given.

    >>> whitmore("0.3 in", width="3 in", length="4 in", steel="A992").lrfd
    103 kip
    """
    edition = require_edition(edition, "The Whitmore section", SINCE_1999)
    calc = Calc(SECTION_J4, edition, named_steel(steel, edition))
    calc.read("t", t)
    calc.read("w__lag", width, "not negative", name="width")
    calc.read("l", length, name="length")
    if plate_width is None:
        part = "The whole section" if beyond is None else "The rest of the section"
        calc.advice.append(f"{part} is taken to lie within the gusset. If it does not, give plate_width.")
    elif calc.read("b_p", plate_width, name="plate_width") < calc.values["w__lag"] * (1 - 1e-9):
        raise MisfitError(f"The connection, of width = {width}, is wider than plate_width = {plate_width}.")
    if beyond is not None:
        if len(sizes := as_list(beyond)) != 2:
            raise InputError('beyond is a width and a thickness. For example: beyond=("4.7 in", "0.515 in").')
        calc.read("l_beyond", sizes[0], name="beyond")
        calc.read("t_beyond", sizes[1], name="beyond")
        calc.state("The web is taken to be of the gusset's steel.")
    if bool(count_of("holes", holes, least=0)) != (bolt is not None):
        raise InputError('holes and bolt go together. For example: holes=2, bolt=sn.bolt("3/4 in", "A325-N").')
    if bolt:
        calc.given("n__holes", holes)
        calc.given("w_h", fastener_of(bolt, edition).net_across)
    if Lc is not None:
        calc.read("L_c__plate", Lc, "not negative")
    calc.not_covered += ["block shear (Sect. J4.3)", "the gusset's edges and its connections"]
    return whitmore_section(calc)


def whitmore_section(calc: Calc) -> Strength:
    """The section's strength from t, w__lag and l, and any of b_p, l_beyond, n__holes and L_c__plate in `calc`."""
    values = calc.values
    if calc.step(l_w_limited if "b_p" in values else l_w) <= values.get("l_beyond", 0):
        raise MisfitError("The part in the web is wider than the whole Whitmore section.")
    calc.step(A_g_shared if "l_beyond" in values else A_g)
    if "L_c__plate" in values:
        calc.step(elements.Lc_r)
        return elements.as_column(calc, "the Whitmore section")
    calc.limit_state("tensile yielding", elements.R_n_yielding, elements.YIELDING)
    if calc.step(A_e if "n__holes" in values else A_e_whole) <= 0:
        raise MisfitError("The holes leave nothing of the Whitmore section.")
    calc.limit_state("tensile rupture", elements.R_n_rupture, elements.RUPTURE)
    elements.cap_net_area(calc, False)
    return Strength(calc, elements.TENSION, "the Whitmore section")
