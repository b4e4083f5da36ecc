"""Sections J2.1 and J2.3: groove welds, and plug and slot welds."""

from __future__ import annotations

import math
from typing import Literal

from steelnb.calc.core import LATEST, Calc, Edition, Factors, require_edition
from steelnb.calc.results import Strength
from steelnb.connections import elements
from steelnb.connections.welds.fillets import WELD, WELD_METAL, F_nw
from steelnb.connections.welds.sizing import E70, FILLET, MM, WELDS, is_metric, least_in, rounded_up
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.shear.other_shapes import R_n_solid
from steelnb.sections.steels import Steel, named_steel
from steelnb.units.arguments import Value, count_of, one_of

WELDS.declare(
    t_e=("in", "effective throat, or depth, of a weld"),
    R__flare=("in", "radius of the corner in a flare groove"),
    d_min=("in", "minimum diameter or width"),
)

_TABLE, _PLUGS = "Table J2.5", "J2.3b"
_NORMAL = Factors(0.80, 1.88, _TABLE)
_LEAST_THROATS = (
    (1 / 4, 1 / 8, 6, 3),
    (1 / 2, 3 / 16, 13, 5),
    (3 / 4, 1 / 4, 19, 6),
    (1.5, 5 / 16, 38, 8),
    (2.25, 3 / 8, 57, 10),
    (6, 1 / 2, 150, 13),
    (math.inf, 5 / 8, math.inf, 16),
)
# Table J2.2: the throat as a fraction of the radius.
_FLARES = {
    "flare bevel": {"GMAW": "5 / 8", "FCAW-G": "5 / 8", "SMAW": "5 / 16", "FCAW-S": "5 / 16", "SAW": "5 / 16"},
    "flare V": {"GMAW": "3 / 4", "FCAW-G": "3 / 4", "SMAW": "5 / 8", "FCAW-S": "5 / 8", "SAW": "1 / 2"},
}
flare_throat = {
    share: WELDS.define(f"t_e = {share} * R__flare", "Table J2.2")
    for share in sorted({share for shares in _FLARES.values() for share in shares.values()})
}
A_we, A_BM = WELDS.define("A_we = n__welds * t_e * l", "J2.1a"), WELDS.define("A_g = l * t")
F_nw_compression = WELDS.equation("Table J2.5, compression", "F_nw = 0.90 * F_EXX")
R_n = WELDS.equation("J2-3", "R_n = F_nw * A_we")
R_n_base = {
    "tension": WELDS.equation("J2-2", "R_n = F_u * A_g"),
    "compression": WELDS.define("R_n = F_y * A_g", "J2-2"),
}
sheared_areas = WELDS.define("A_gv = A_g"), WELDS.define("A_nv = A_g")
A_plug = WELDS.define("A_we = n__welds * pi * d_h**2 / 4", "J2.3a")
A_slot = WELDS.define("A_we = n__welds * ((l - d_h) * d_h + pi * d_h**2 / 4)", "J2.3a")


def groove_weld(
    kind: Literal["CJP", "PJP", "flare bevel", "flare V"] | str,
    length: Value,
    load: Literal["tension", "compression", "shear"] | str,
    *,
    t: Value,
    throat: Value | None = None,
    R: Value | None = None,
    process: Literal["GMAW", "FCAW-G", "SMAW", "FCAW-S", "SAW"] | str | None = None,
    welds: int = 1,
    FEXX: Value = E70,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The strength of a groove weld and of the base metal beside it (Section J2.1 and Table J2.5).

    A complete-joint-penetration (CJP) weld with matching filler metal is as strong as the base metal. Any other kind is
    also checked on its effective throat. The result is a `Strength`: read its `.lrfd` or `.asd`.

    Args:
        kind: The kind of weld: "CJP", "PJP" (partial joint penetration), "flare bevel" or "flare V". A flare weld is
            taken to be filled flush.
        length: The length of the weld, or of each weld if there are two, as in "10 in".
        load: How the weld is loaded: in "tension" or "compression" normal to its axis, or in "shear".
        t: The thickness of the thinner part that is joined, as in "3/4 in".
        throat: For a PJP weld, the effective throat of each weld, as in "1/4 in". Leave it out for the other kinds.
        R: For a flare weld, the outside radius of the rounded corner, as in "1/2 in". For an HSS, take twice its wall
            thickness. Leave it out for the other kinds.
        process: For a flare weld, the welding process, which sets its throat: "GMAW", "FCAW-G", "SMAW", "FCAW-S" or
            "SAW". Leave it out for the other kinds.
        welds: 1 for a weld on one side of the joint, or 2 for one on each side. A CJP weld always counts as 1.
        steel: The grade of the base metal, as in "A572 Gr. 50", or an `sn.Steel` of your own. It must be given.

    >>> groove_weld("PJP", "10 in", "tension", t="3/4 in", throat="1/4 in", welds=2, steel="A572 Gr. 50").lrfd
    168 kip
    """
    edition, kind = require_edition(edition, "Section J2.1"), one_of("kind", kind, ("CJP", "PJP", *_FLARES))
    calc, load = (
        Calc(WELDS, edition, named_steel(steel, edition)),
        one_of("load", load, ("tension", "compression", "shear")),
    )
    calc.read("l", length, name="length")
    calc.read("t", t)
    calc.state(f"The weld is in {load}.")
    if (
        (throat is not None) != (kind == "PJP")
        or (R is not None) != (kind in _FLARES)
        or (process is not None) != (kind in _FLARES)
    ):
        raise InputError(
            "A PJP weld has a throat, a flare weld has R and a process, and a CJP weld has none. For "
            'example: throat="1/4 in".'
        )
    if kind == "CJP":
        if count_of("welds", welds, most=2) > 1:
            raise InputError("A CJP weld takes the whole thickness, from one side or both. Leave out welds.")
        calc.read("F_EXX", FEXX)
        calc.rule("matching filler metal", f"F_EXX >= F_u{' - 10 * ksi' if load == 'compression' else ''}", _TABLE)
        calc.conclude("with matching filler metal, the weld is as strong as the base metal", _TABLE)
    else:
        calc.given("n__welds", count_of("welds", welds, most=2))
        calc.read("F_EXX", FEXX)
        _throat(calc, kind, throat, R, process)
        calc.steps(F_nw_compression if load == "compression" else F_nw, A_we)
        calc.limit_state(WELD_METAL, R_n, FILLET if load == "shear" else _NORMAL)
    calc.heading("Base metal", _TABLE)
    calc.step(A_BM)
    if load == "shear":
        calc.steps(*sheared_areas)
        calc.limit_state("shear yielding of the base metal", R_n_solid, Factors(1.00, 1.50, "J4.2"))
        calc.limit_state("shear rupture of the base metal", elements.R_n_shear_rupture, elements.SHEAR_RUPTURE)
    else:
        calc.limit_state("yielding of the base metal", R_n_base["compression"], elements.YIELDING)
        if load == "tension":
            calc.limit_state("rupture of the base metal", R_n_base["tension"], elements.RUPTURE)
    calc.not_covered += ["buckling of the parts", "toughness of the filler metal (Sect. J2.6)", "fatigue (Appendix 3)"]
    return Strength(calc, WELD, f"a {kind} groove weld")


def _throat(calc: Calc, kind: str, throat: Value | None, R: Value | None, process: str | None) -> None:
    room = calc.values["t"] / calc.values["n__welds"]
    if throat is not None and calc.read("t_e", throat, name="throat") > room * (1 + 1e-9):
        raise InputError(f"throat = {throat} is more than the part has room for.")
    if R is not None:
        if calc.read("R__flare", R) < 3 / 8 - 1e-9 and kind == "flare bevel":
            raise NotCoveredError(
                "Table J2.2 gives a flare-bevel weld no throat where R is under 3/8 in. Use a fillet."
            )
        calc.step(flare_throat[_FLARES[kind][one_of("process", process, _FLARES[kind])]])
    calc.take("t_min", least_in(_LEAST_THROATS, calc.values["t"], calc.values["t_e"]), "", "Table J2.3")
    calc.rule("the least throat", "t_e >= t_min", "Table J2.3")


def plug_weld(
    d: Value,
    t: Value,
    *,
    length: Value | None = None,
    depth: Value | None = None,
    welds: int = 1,
    FEXX: Value = E70,
    edition: Edition = LATEST,
) -> Strength:
    """The shear strength of plug welds in round holes, or of slot welds (Section J2.3).

    The size of the hole and the depth of the weld are checked against their limits, but the spacing and the base metal
    are not. The result is a `Strength` for all the welds: read its `.lrfd` or `.asd`.

    Args:
        d: The diameter of each hole, or the width of each slot, as in "13/16 in".
        t: The thickness of the part that has the holes, as in "1/2 in".
        length: The overall length of each slot, with its two round ends, as in "3 in". If it is left out, the holes are
            round.
        depth: The depth to which each hole is filled with weld, as in "5/8 in". If it is left out, it is `t`.
        welds: The number of plugs or slots, as in 4.

    >>> plug_weld("13/16 in", "1/2 in").lrfd
    16.3 kip
    """
    calc = Calc(WELDS, require_edition(edition, "Section J2.3"))
    width, thickness = calc.read("d_h", d, name="d"), calc.read("t", t)
    if calc.read("t_e", t if depth is None else depth, name="depth") > thickness * (1 + 1e-9):
        raise InputError(f"depth = {depth} is more than the part's thickness, t = {t}.")
    calc.given("n__welds", count_of("welds", welds))
    calc.read("F_EXX", FEXX)
    if is_metric(width) and is_metric(thickness):
        calc.take("d_min", rounded_up(thickness + 8 * MM, 2 * MM), "which is t + 8 mm, up to an even number", _PLUGS)
    else:
        sixteenths = math.ceil(16 * thickness + 5 - 1e-9)
        calc.take("d_min", (sixteenths | 1) / 16, "which is t + 5/16 in, up to an odd sixteenth", _PLUGS)
    calc.rule("the least width of the hole", "d_h >= d_min", _PLUGS)
    if length is None:
        calc.rule("the greatest width of the hole", "d_h <= max(d_min + inch / 8, 2.25 * t_e)", _PLUGS)
    else:
        if calc.read("l", length, name="length") <= width:
            raise InputError(f"length = {length} must be more than the width of the slot, d = {d}.")
        calc.rule("the greatest width of the hole", "d_h <= 2.25 * t_e", _PLUGS)
        calc.rule("the length of the slot", "l <= 10 * t_e", _PLUGS)
    calc.rule("the depth of the weld", "t_e >= min(t, max(t / 2, 0.625 * inch))", _PLUGS)
    calc.steps(F_nw, A_plug if length is None else A_slot)
    calc.limit_state(WELD_METAL, R_n, FILLET)
    calc.not_covered += [
        "the spacing of the welds (Sect. J2.3b)",
        "the base metal",
        "any load but shear between the parts",
    ]
    return Strength(calc, WELD, "plug welds" if length is None else "slot welds")
