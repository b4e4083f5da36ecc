"""Section I8.2: the steel anchors that tie a slab to its beam."""

from __future__ import annotations

import math

from steelnb.calc.core import LATEST, SINCE_1999, UNIFIED, Calc, DefaultText, Edition, require_edition
from steelnb.calc.render import require
from steelnb.calc.results import Finding
from steelnb.composite.concrete import CHAPTER_I, NORMAL_WEIGHT, E_c, read_concrete
from steelnb.composite.slab import DECK, Slab, slab_of
from steelnb.errors import InputError, NotCoveredError
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.units.arguments import Value, count_of, flag, to_float
from steelnb.units.kinds import UNIT_WEIGHT

CHAPTER_I.declare(
    A_sa=("in^2", "area of a stud"),
    l_a=("in", "length of a channel anchor"),
    Q_n=("kip", "nominal strength of one anchor"),
    R_g=("", "factor for studs in a group"),
)

STUD_STEEL, _STUD_STEEL_1999 = DefaultText("65 ksi"), DefaultText("60 ksi")
_STUDS = {"LRFD-1999": "I5.3", "360-05": "I3.2d(3)", "360-10": "I8.2a"}
_IN_CONCRETE = "Q_n = 0.5 * A_sa * sqrt(f_c * E_c)"

A_sa = CHAPTER_I.equation(_STUDS, "A_sa = pi * d_sa**2 / 4", editions=SINCE_1999)
Q_n = CHAPTER_I.equation(
    {"360-05": "I3-3", "360-10": "I8-1"}, _IN_CONCRETE, at_most="R_g * R_p * A_sa * F_u", usual=True
)
Q_n_1999 = CHAPTER_I.equation("I5-1", _IN_CONCRETE, at_most="A_sa * F_u", editions=("LRFD-1999",), usual=True)
Q_n_channel = CHAPTER_I.equation(
    {"LRFD-1999": "I5-2", "360-05": "I3-4", "360-10": "I8-2"},
    "Q_n = 0.3 * (t_f + 0.5 * t_w) * l_a * sqrt(f_c * E_c)",
    editions=SINCE_1999,
)


def stud(
    d: Value,
    slab: Slab | None = None,
    *,
    fc: Value | None = None,
    wc: Value = NORMAL_WEIGHT,
    per_rib: int = 1,
    strong: bool = False,
    Fu: Value = STUD_STEEL,
    edition: Edition = LATEST,
) -> Finding:
    """The nominal shear strength, Qn, of one steel headed stud anchor in a composite beam (Section I8.2a).

    Give either a `slab` or, for solid concrete, just its strength `fc`. The `.value` of the result is Qn. The stud's
    length, cover and spacing are not checked.

    Args:
        d: The diameter of the stud, as in "3/4 in". It may be up to 3/4 in. on deck, or 1 in. in a solid slab.
        slab: The slab and any deck, as an `sn.Slab`.
        fc: For a solid slab, in place of `slab`, the specified compressive strength of the concrete, f'c, as in
            "4 ksi".
        wc: The unit weight of the concrete, as in "145 pcf". Give it only with `fc`, since a `slab` has its own.
        per_rib: The number of studs side by side in one rib of the deck, from 1 to 4. The strength is still that of one
            stud.
        strong: On perpendicular deck, True puts the stud in the strong position in its rib, and False in the weak
            position.
        Fu: The specified minimum tensile strength of the stud, as in "65 ksi". If it is left out, it is 65 ksi, or 60
            ksi under "LRFD-1999".

    >>> stud("3/4 in", fc="4 ksi").value
    21.5 kip
    """
    calc = Calc(CHAPTER_I, require_edition(edition, "Section I8.2", SINCE_1999))
    if (slab is None) == (fc is None):
        raise InputError('Give a slab, or fc for a solid one, and not both. For example: fc="4 ksi".')
    calc.read("d_sa", d, name="d")
    calc.read("F_u", _STUD_STEEL_1999 if Fu is STUD_STEEL and calc.edition not in UNIFIED else Fu)
    if fc is not None:
        read_concrete(calc, fc, wc)
    else:
        slab_of(slab)._enter(calc)
        if wc is not NORMAL_WEIGHT and not math.isclose(to_float("wc", wc, UNIT_WEIGHT), calc.values["w_c"]):
            raise InputError('A slab has its own wc. For example: sn.Slab("5 in", "4 ksi", wc="110 pcf").')
    deck = slab._deck if slab else ""
    most = "3 / 4 * inch" if deck else "25.4 * mm"
    require(
        calc.scratch(),
        f"d_sa <= {most}",
        f"the stud is not too thick{' for deck' if deck else ''}",
        {"LRFD-1999": "I3.5", "360-05": "I3.2c", "360-16": "I8.1"},
    )
    calc.steps(A_sa, E_c)
    count, is_strong = count_of("per_rib", per_rib, most=4), flag("strong", strong)
    if calc.edition in UNIFIED:
        _position(calc, deck, count, is_strong)
    elif deck:
        raise NotCoveredError("Section I3.5 of LRFD-1999, on studs in deck, is not implemented.")
    calc.step(Q_n if calc.edition in UNIFIED else Q_n_1999)
    calc.not_covered.append("the stud's length, cover and spacing, and the thickness of the flange under it")
    return Finding(calc, "Q_n", "Strength of one stud")


def _position(calc: Calc, deck: str, count: int, is_strong: bool) -> None:
    if deck == "perpendicular":
        if is_strong:
            require(calc, "w_r__rib - d_sa >= 50 * mm", "the rib has room for the strong position", _STUDS)
        calc.take("R_g", (1.0, 0.85, 0.7)[min(count, 3) - 1], f"for {count} in a rib", _STUDS)
        calc.take("R_p", 0.75 if is_strong else 0.6, f"for the {'strong' if is_strong else 'weak'} position")
    elif deck:
        is_wide = calc.meets("w_r__rib / h_r >= 1.5")
        calc.conclude(f"the rib is {'wide' if is_wide else 'narrow'}")
        if count > 1 and not is_wide:
            raise NotCoveredError("Section I8.2a gives no Rg for several studs side by side in a narrow parallel rib.")
        if count > 1 and calc.scratch().meets("h_r >= 38 * mm"):
            calc.given("n__studs", count)
            require(calc, "w_r__rib >= 50 * mm + 4 * d_sa * (n__studs - 1)", "the rib has room for the row", DECK)
        calc.take("R_g", 1.0 if is_wide else 0.85, "", _STUDS)
        calc.take("R_p", 0.75, "for parallel deck")
    else:
        calc.take("R_g", 1.0, "with no deck", _STUDS)
        calc.take("R_p", 1.0 if calc.edition == "360-05" else 0.75, "with no deck")


def channel_anchor(
    shape: str | Shape, length: Value, *, fc: Value, wc: Value = NORMAL_WEIGHT, edition: Edition = LATEST
) -> Finding:
    """The nominal shear strength, Qn, of one channel anchor in a solid slab (Section I8.2b).

    The `.value` of the result is Qn. The welds that join the channel to the beam are not checked.

    Args:
        shape: The channel from which the anchor is cut, as in "C4x5.4".
        length: The length of the piece of channel, which lies across the beam, as in "4 in".

    >>> channel_anchor("C4x5.4", "4 in", fc="4 ksi").value
    55.0 kip
    """
    if (section := catalog.shape(shape))._form != "channel":
        raise InputError(f'A channel anchor is cut from a channel, as in "C4x5.4", and not from {section.name}.')
    calc = Calc(CHAPTER_I, require_edition(edition, "Section I8.2", SINCE_1999), section)
    calc.read("l_a", length, name="length")
    read_concrete(calc, fc, wc)
    calc.steps(E_c, Q_n_channel)
    calc.not_covered.append("the anchor's welds, which must develop this force with its eccentricity")
    return Finding(calc, "Q_n", f"Strength of a {section.name} anchor")
