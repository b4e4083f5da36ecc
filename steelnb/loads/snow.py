"""ASCE 7 Section 7.3: snow on a flat roof."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import GENERAL, Calc, Topic, between, since
from steelnb.calc.results import Finding
from steelnb.errors import InputError
from steelnb.loads.combinations import LATEST_STANDARD, STANDARD_OF_EDITION, Standard, standard_named
from steelnb.units.arguments import Value, flag, one_of
from steelnb.units.kinds import AREA_LOAD

SNOW = Topic("snow", GENERAL)
SNOW.declare(
    p_g=("psf", "ground snow load"),
    p_f=("psf", "flat-roof snow load"),
    p_m=("psf", "minimum snow load on a low-slope roof"),
    p_mmax=("psf", "upper limit of the minimum snow load", r"p_{m,\mathrm{max}}", "p_m,max"),
    S=("psf", "design snow load"),
    C_e=("", "exposure factor for snow"),
    C_t=("", "thermal factor for snow"),
    I_s=("", "importance factor for snow"),
)

_FLAT, _MINIMUM = "ASCE 7 Eq. 7.3-1", "ASCE 7 Sect. 7.3"
_IMPORTANCE = {"I": 0.8, "II": 1.0, "III": 1.1, "IV": 1.2}
_GREATEST_MINIMUM = {"I": 25, "II": 30, "III": 35, "IV": 40}  # psf, in 7-22

p_f = SNOW.equation(_FLAT, "p_f = 0.7 * C_e * C_t * p_g", editions=since("360-22"))
p_m = SNOW.equation(_MINIMUM, "p_m = p_g", at_most="p_mmax", editions=since("360-22"))
p_f_old = SNOW.equation(_FLAT, "p_f = 0.7 * C_e * C_t * I_s * p_g", editions=between("LRFD-1999", "360-16"))
p_m_old = SNOW.equation(
    _MINIMUM, "p_m = I_s * p_g", at_most="I_s * (20 * psf)", editions=between("LRFD-1999", "360-16")
)
S_dry = SNOW.define("S = max(p_f, p_m)")
S_wet = {True: SNOW.define("S = max(p_f + 8 * psf, p_m)"), False: SNOW.define("S = max(p_f + 5 * psf, p_m)")}


def snow_load(
    pg: Value,
    *,
    Ce: Value,
    Ct: Value,
    risk: Literal["I", "II", "III", "IV"] | str = "II",
    rain_on_snow: bool = True,
    asce: Standard = LATEST_STANDARD,
) -> Finding:
    """The uniform design snow load on a flat roof (ASCE 7 Section 7.3).

    `.value` is the balanced load `["p_f"]` plus any rain-on-snow surcharge, but not less than the minimum load
    `["p_m"]`. Drifts, ponding, and sliding, unbalanced and partial snow are not covered.

    Args:
        pg: The ground snow load, as in "40 psf". It must come from the maps of the edition in `asce`: those of ASCE
            7-22 are at strength level, and each is for one risk category.
        Ce: The exposure factor, from 0.7 to 1.3, as in 1.0.
        Ct: The thermal factor, from 0.85 to 1.3, as in 1.0.
        risk: The risk category: "I", "II", "III" or "IV". It sets the importance factor before ASCE 7-22, and the upper
            limit of the minimum load in ASCE 7-22.
        rain_on_snow: True adds the rain-on-snow surcharge where the ground snow load is low enough to require it. False
            leaves it out, for a roof that is steep enough to drain.

    >>> snow_load("40 psf", Ce=1.0, Ct=1.0, asce="7-16").value
    28 psf
    """
    standard, risk = standard_named(asce), one_of("risk", risk, _IMPORTANCE)
    edition = next(edition for edition, own in STANDARD_OF_EDITION.items() if own == standard)
    calc, is_new = Calc(SNOW, edition), edition in since("360-22")
    ground = calc.read("p_g", pg, "not negative")
    for symbol, given, (least, greatest) in (("C_e", Ce, (0.7, 1.3)), ("C_t", Ct, (0.85, 1.3))):
        if not least <= calc.read(symbol, given) <= greatest:
            raise InputError(
                f"{symbol.replace('_', '')} runs from {least} to {greatest} in ASCE 7, so it cannot be {given}."
            )
    if is_new:
        calc.take(
            "p_mmax", _GREATEST_MINIMUM[risk] * AREA_LOAD.size.scale, f"for risk category {risk}", "ASCE 7 Table 7.3-4"
        )
    else:
        calc.take("I_s", _IMPORTANCE[risk], f"for risk category {risk}")
    calc.step(p_f if is_new else p_f_old)
    calc.step(p_m if is_new else p_m_old)
    is_wet = flag("rain_on_snow", rain_on_snow) and ground > 0
    if not is_wet:
        calc.conclude("no rain-on-snow surcharge is included")
    elif is_wet := calc.meets("p_g <= p_mmax" if is_new else "p_g <= 20 * psf"):
        calc.conclude("rain may soak the snow on a flat roof", "ASCE 7 Sect. 7.10")
    else:
        calc.conclude("there is no surcharge for rain", "ASCE 7 Sect. 7.10")
    calc.step(S_wet[is_new] if is_wet else S_dry)
    if not is_new:
        calc.advice.append(
            f'This is a service load. Combine it with asce="{standard}": the factors of 7-22 are too low for it.'
        )
    calc.not_covered += ["drifts", "sliding, unbalanced and partial snow", "ponding"]
    return Finding(calc, "S", "Snow on a flat roof", f"ASCE {standard}")
