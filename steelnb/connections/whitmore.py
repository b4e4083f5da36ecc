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
    """A gusset `t` thick at the end of a connection `length` long, whose outer bolts or welds are `width` apart.

    It is in tension, through so many `holes`, unless an effective length `Lc` is given. `["l_w"]` is the section's
    width, which stops at `plate_width`. `beyond` is the width and thickness of any part of it that lies in a web.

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
    """From t, w__lag and l, and whichever of b_p, l_beyond, n__holes and L_c__plate are among the values."""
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
