"""Ponding of a flat roof: Appendix 2 from 360-05 to 360-16, and Section K2 before that."""

from __future__ import annotations

import re
from typing import Literal, cast

from steelnb.calc.core import (
    EDITIONS,
    GENERAL,
    LATEST,
    Calc,
    Edition,
    Equation,
    Reference,
    Topic,
    between,
    in_edition,
    require_edition,
)
from steelnb.calc.results import LimitReport
from steelnb.errors import InputError, NotCoveredError, UnstableError
from steelnb.members.flexure.strength import as_beam
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, named_steel, steel_for
from steelnb.units.arguments import Value, one_of, to_float
from steelnb.units.kinds import INERTIA

PONDING = Topic("pond", GENERAL, editions=between("ASD-1989", "360-16"))
PONDING.declare(
    L_p=("ft", "span of the primary members"),
    L_s=("ft", "span of the secondary members"),
    S=("ft", "spacing of the secondary members"),
    I_p=("in^4", "moment of inertia of a primary member"),
    I_s=("in^4", "moment of inertia of a secondary member"),
    I_pg=("in^4", "moment of inertia of the chords of a primary member"),
    I_sg=("in^4", "moment of inertia of the chords of a secondary member"),
    I_d=("in^4/ft", "moment of inertia of the deck"),
    I_dmin=("in^4/ft", "minimum moment of inertia of the deck", r"I_{d,\mathrm{min}}", "I_d,min"),
    C_p=("", "flexibility constant of a primary member"),
    C_s=("", "flexibility constant of a secondary member"),
    C_roof=("", "combined flexibility of the roof", r"C_{\mathrm{roof}}", "C_roof"),
    C_max=("", "maximum combined flexibility", r"C_{\mathrm{max}}", "C_max"),
    alpha_p=("", "growth of the deflection of a primary member alone"),
    alpha_s=("", "growth of the deflection of a secondary member alone"),
    rho=("", "initial deflection of a secondary member over that of a primary one"),
    F_yp=("ksi", "yield stress of a primary member"),
    F_ys=("ksi", "yield stress of a secondary member"),
    f_op=("ksi", "stress in a primary member before ponding"),
    f_os=("ksi", "stress in a secondary member before ponding"),
    U_p=("", "stress index of a primary member: the growth in stress that it can take"),
    U_s=("", "stress index of a secondary member: the growth in stress that it can take"),
    U_wp=("", "growth in the stress of a primary member that ponding causes"),
    U_ws=("", "growth in the stress of a secondary member that ponding causes"),
    f_p=("ksi", "stress in a primary member after ponding"),
    f_s=("ksi", "stress in a secondary member after ponding"),
    F_p=("ksi", "maximum stress allowed in a primary member after ponding"),
    F_s=("ksi", "maximum stress allowed in a secondary member after ponding"),
)

_EDITIONS = between("ASD-1989", "360-16")
_AT_SERVICE = tuple(edition for edition in _EDITIONS if edition != "LRFD-1999")
_SIMPLIFIED = {"ASD-1989": "K2", "360-05": "Appendix 2.1"}
_IMPROVED = {"ASD-1989": "Commentary K2", "LRFD-1999": "Appendix K2", "360-05": "Appendix 2.2"}
_THEORY = "Marino (1966)"
_LOADS = {
    "ASD-1989": "the service loads on the roof when ponding starts",
    "LRFD-1999": "1.2D + 1.2R, where R is the rain, with any snow",
    "360-05": "D + R, where R is the rain or snow",
    "360-16": "the nominal rain or snow, and the loads that act with it",
}
_MEMBERS = {"p": "primary", "s": "secondary"}
_SHAPE_NAME = re.compile(r"(?i)\s*(2L|[A-Z])")  # and not 2e8 mm^4
_OPEN_WEBS = {"none": "", "primary": "p", "secondary": "s", "both": "ps"}


def _for_each(source: str, reference: Reference = "") -> dict[str, Equation]:
    return {m: PONDING.define(source.format(m=m), reference) for m in _MEMBERS}


C_p = PONDING.equation(
    _SIMPLIFIED | {"360-16": "A-2-3"}, "C_p = 32 * (L_s / ft) * (L_p / ft)**4 / (10**7 * (I_p / inch**4))"
)
C_s = PONDING.equation(
    _SIMPLIFIED | {"360-16": "A-2-4"}, "C_s = 32 * (S / ft) * (L_s / ft)**4 / (10**7 * (I_s / inch**4))"
)
C_roof = PONDING.equation({"ASD-1989": "K2-1", "360-05": "A-2-1"}, "C_roof = C_p + 0.9 * C_s")
C_max = PONDING.define("C_max = 0.25")
I_d_min = PONDING.equation(
    {"ASD-1989": "K2-2", "360-05": "A-2-2"}, "I_dmin = 25 * (S / ft)**4 / 10**6 * (inch**4 / ft)"
)
_OPEN_WEB = _for_each("I_{m} = 0.85 * I_{m}g", _SIMPLIFIED)

# The charts of the improved method are drawn from these, which are Marino's.
alpha, rho = _for_each("alpha_{m} = C_{m} / (1 - C_{m})", _THEORY), PONDING.define("rho = C_s / C_p", _THEORY)
STABLE = "alpha_p * alpha_s < 4 / pi"
_MARGIN = "(1 - pi / 4 * alpha_p * alpha_s)"
GROWTH = {
    "p": PONDING.equation(
        _THEORY, f"U_wp = alpha_p * (1 + pi / 4 * alpha_s + pi / 4 * rho * (1 + alpha_s)) / {_MARGIN}"
    ),
    "s": PONDING.equation(
        _THEORY,
        "U_ws = alpha_s * (1 + pi**3 / 32 * alpha_p + pi**2 / (8 * rho) * (1 + alpha_p) + 0.185 * alpha_p * alpha_s)"
        f" / {_MARGIN}",
    ),
}
_LIMIT, _LIMIT_1999 = _for_each("F_{m} = 0.8 * F_y{m}", _IMPROVED), _for_each("F_{m} = F_y{m}", _IMPROVED)
_INDEX = {
    m: PONDING.equation(_IMPROVED | {"LRFD-1999": older, "360-16": newer}, f"U_{m} = (F_{m} - f_o{m}) / f_o{m}")
    for m, older, newer in (("p", "A-K2-1", "A-2-5"), ("s", "A-K2-2", "A-2-6"))
}
_PONDED = _for_each("f_{m} = f_o{m} * (1 + U_w{m})")


def ponding(
    primary: Shape | Value,
    secondary: Shape | Value,
    *,
    Lp: Value,
    Ls: Value,
    spacing: Value,
    Id: Value,
    open_web: Literal["none", "primary", "secondary", "both"] | str | None = None,
    fo_primary: Value | None = None,
    fo_secondary: Value | None = None,
    steel: str | Steel | None = None,
    secondary_steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> LimitReport:
    """Whether a bay of flat roof is stiff enough to resist ponding (Appendix 2 of 360-16 and earlier editions).

    The members are simple spans: the primary members carry the secondary members, which carry the deck. The simplified
    method is used unless both `fo_primary` and `fo_secondary` are given, which calls for the improved method. Read the
    result's `.ok`, or any value by its symbol, as in `["C_p"]`.

    Args:
        primary: The primary members (girders), as a shape such as "W24x55" or a moment of inertia such as "1350 in^4".
        secondary: The secondary members (beams or joists), as a shape such as "W16x26" or a moment of inertia such as
            "300 in^4".
        Lp: The span of the primary members, as in "30 ft".
        Ls: The span of the secondary members, as in "30 ft".
        spacing: The distance between the secondary members, center to center, as in "6 ft".
        Id: The moment of inertia of the deck per unit of its width, as in "0.2 in^4/ft".
        open_web: Which members are joists or trusses, and so lose 15% of their moment of inertia: "primary",
            "secondary", "both" or "none". It must be given if either member is given as a moment of inertia.
        fo_primary: For the improved method, the bending stress in a primary member before ponding, as a magnitude, as
            in "18 ksi". It comes from service loads, except in LRFD-1999, where it comes from 1.2D + 1.2R.
        fo_secondary: For the improved method, the bending stress in a secondary member before ponding, as a magnitude
            and from the same loads, as in "15 ksi".
        steel: For the improved method only, the grade of the members, as in "A36". It may be left out for W and WT
            shapes, which are then A992.
        secondary_steel: For the improved method only, the grade of the secondary members, as in "A572 Gr. 50". If it is
            left out, `steel` is used.
        edition: "360-16", "360-10", "360-05", "LRFD-1999" or "ASD-1989". One of these must be given, because 360-22 has
            no ponding method.

    >>> roof = ponding("W24x55", "W16x26", Lp="30 ft", Ls="30 ft", spacing="6 ft", Id="0.2 in^4/ft", edition="360-16")
    >>> round(float(roof["C_p"]), 3), round(float(roof["C_s"]), 3), roof.ok
    (0.058, 0.052, True)
    """
    if (edition := require_edition(edition, "Ponding", EDITIONS)) not in _EDITIONS:
        raise NotCoveredError(
            f"{edition} has no ponding method: Section B3.10 asks for an analysis. "
            'For the methods of the former Appendix 2, give edition="360-16" or earlier.'
        )
    calc = Calc(PONDING, edition)
    span = calc.read("L_p", Lp)
    calc.read("L_s", Ls)
    if calc.read("S", spacing, name="spacing") > span * (1 + 1e-9):
        raise InputError(f"spacing = {spacing} is more than the span of the primary members, Lp = {Lp}.")
    calc.read("I_d", Id)
    calc.heading("Flexibility", _SIMPLIFIED)
    shapes = _read_members(calc, {"p": primary, "s": secondary}, open_web)
    calc.steps(C_p, C_s)

    if fo_primary is not None and fo_secondary is not None:
        report = LimitReport(calc, "Ponding, by the improved method")
        steels = {"p": steel, "s": steel if secondary_steel is None else secondary_steel}
        for m, stress in (("p", fo_primary), ("s", fo_secondary)):
            calc.read(f"f_o{m}", stress, name=f"fo_{_MEMBERS[m]}")
            _read_steel(calc, m, shapes.get(m), steels[m])
        _improved(report)
    elif any(value is not None for value in (fo_primary, fo_secondary, steel, secondary_steel)):
        raise InputError(
            "The improved method needs both fo_primary and fo_secondary. The simplified one takes no stress or steel."
        )
    else:
        report = LimitReport(calc, "Ponding, by the simplified method")
        calc.steps(C_roof, C_max)
        report._add_limit("flexibility of the framing", C_roof.name, C_max.name, C_roof.reference)
        if not report.ok:
            calc.advice.append(
                "The improved method may pass this framing. It needs fo_primary and fo_secondary."
                if _is_stable(calc.scratch())
                else "This framing is unstable: the water deepens without limit."
            )

    calc.heading("Deck", _SIMPLIFIED)
    calc.step(I_d_min)
    report._add_limit("stiffness of the deck", I_d_min.name, "I_d", I_d_min.reference)
    calc.not_covered += (
        "the strength of the members under rain and snow, and their buckling",
        "sloping, cambered, continuous or irregular framing",
        "a deck that rests directly on the primary members",
        "the drains",
    )
    return report


def _read_members(calc: Calc, members: dict[str, Shape | Value], open_web: str | None) -> dict[str, Shape]:
    """Record each member's moment of inertia, and return the members that were given as shapes."""
    shapes = {
        m: as_beam(catalog.shape(member))
        for m, member in members.items()
        if isinstance(member, Shape) or (isinstance(member, str) and _SHAPE_NAME.match(member))
    }
    if open_web is None and len(shapes) < len(members):
        raise InputError('With a moment of inertia, say which members are joists or trusses: open_web="secondary".')
    reduced = _OPEN_WEBS[one_of("open_web", "none" if open_web is None else open_web, _OPEN_WEBS)]
    for m, member in members.items():
        if m in shapes:
            if m in reduced:
                raise InputError(f"open_web is for a joist or truss, and {shapes[m].name} has a solid web.")
            calc.take(f"I_{m}", shapes[m]._properties["Ix"], f"for {shapes[m].name}")
        else:
            inertia = to_float(_MEMBERS[m], cast("Value", member), INERTIA)
            calc.given(f"I_{m}{'g' if m in reduced else ''}", inertia)
            if m in reduced:
                calc.conclude(f"the open web of a {_MEMBERS[m]} member deforms, which reduces its stiffness by 15%")
                calc.step(_OPEN_WEB[m])
    return shapes


def _read_steel(calc: Calc, m: str, shape: Shape | None, given: str | Steel | None) -> None:
    material = steel_for(shape, given, calc.edition) if shape else named_steel(given, calc.edition)
    calc.state(f"The {'primary' if m == 'p' else 'secondary'} members are of {material.name}.")
    calc.given(f"F_y{m}", material._symbols["F_y"], is_default=given is None)


def _is_stable(calc: Calc) -> bool:
    if max(calc.values[C_p.name], calc.values[C_s.name]) >= 1:
        return False
    calc.steps(*alpha.values(), rho)
    return calc.holds(STABLE)


def _improved(report: LimitReport) -> None:
    calc = report._calc
    calc.state(f"The stresses before ponding are those from {in_edition(_LOADS, calc.edition)}.")
    if not _is_stable(calc):
        constants = f"Cp = {calc.values[C_p.name]:.3g} and Cs = {calc.values[C_s.name]:.3g}"
        raise UnstableError(f"With {constants}, the water deepens without limit. Stiffen the framing.")
    calc.conclude("the depth of the water reaches equilibrium", _THEORY)
    for m, name in _MEMBERS.items():
        calc.heading(f"{name.capitalize()} members", _IMPROVED)
        calc.steps((_LIMIT if calc.edition in _AT_SERVICE else _LIMIT_1999)[m], _INDEX[m], GROWTH[m], _PONDED[m])
        report._add_limit(f"stress in the {name} members", f"f_{m}", f"F_{m}", _IMPROVED)
    calc.advice.append("The equations behind the charts are used, in place of reading the charts.")
