"""Chapter H: a member under axial force and bending, and an HSS that is also in torsion."""

from __future__ import annotations

import math
from functools import cache
from typing import Any, Literal, Unpack

from steelnb.calc.core import (
    LATEST,
    SINCE_1999,
    UNIFIED,
    Calc,
    Edition,
    Equation,
    Method,
    require_edition,
    require_method,
)
from steelnb.calc.page import Page
from steelnb.calc.results import Interaction
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.combined import interaction
from steelnb.members.combined.actions import CHAPTER_H, Actions, BeamColumnOptions, Terms, require_sound
from steelnb.members.combined.angles import single_angle
from steelnb.members.combined.torsion import torsion
from steelnb.members.compression.strength import compression
from steelnb.members.flexure.strength import UNIFORM_MOMENT, flexure
from steelnb.members.shear.strength import shear
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.signatures import with_options
from steelnb.units.arguments import Value, one_of, to_float
from steelnb.units.kinds import FORCE, MOMENT

CHAPTER_H.declare(
    V_r__major=("kip", "required shear strength in bending about x", r"V_{r,\mathrm{major}}", "V_r,major"),
    V_r__minor=("kip", "required shear strength in bending about y", r"V_{r,\mathrm{minor}}", "V_r,minor"),
    T_r=("kip-in", "required torsional strength"),
    T_c=("kip-in", "available torsional strength"),
)

_RULES = ("H1.1", "H1.3", "H2")
NO_SHEAR = "shear (Chapter G)"
_NOT_COVERED = (
    "whether the effective lengths suit the frame (Chapter C), and the braces themselves (Appendix 6)",
    "deflection (Chapter L)",
    "concentrated forces (Sect. J10) and connections",
)
_terms = cache(Terms)
_TWIST = "(V_r / V_c + T_r / T_c)**2"
with_torsion = CHAPTER_H.equation("H3-6", f"ratio = (P_r / P_c + M_rx / M_cx + M_ry / M_cy) + {_TWIST}")
torsion_alone, shear_alone = CHAPTER_H.define("ratio = T_r / T_c", "H3.1"), CHAPTER_H.define("ratio = V_r / V_c", "G1")


@with_options(BeamColumnOptions, flexure, compression, direct=False)
def beam_column(
    shape: str | Shape,
    *,
    Pr: Value,
    Mrx: Value = 0,
    Mry: Value = 0,
    Lcx: Value | None = None,
    Lcy: Value | None = None,
    Lb: Value,
    Cb: Value = UNIFORM_MOMENT,
    method: Method,
    rule: Literal["H1.1", "H1.3", "H2"] | str = "H1.1",
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
    **options: Unpack[BeamColumnOptions],
) -> Interaction:
    """The check of a member under axial force and bending together, by the interaction equations of Chapter H.

    The forces must include second-order effects, unless `Cmx` or `Cmy` is given. A single angle is checked by
    Section H2, and so, before 360-16, is a tee or double angle in compression. In tension, Cb is raised as Section H1.2
    allows. The result's `.ratio` is the interaction sum, `.ok` says whether it passes, and `.parts` has each force
    checked alone.

    Args:
        Pr: The required axial strength, positive in compression and negative in tension, as in "400 kip".
        Mrx: The required flexural strength about the x-axis, as in "250 kip-ft". Its sign is ignored, except in a
            single angle, where a positive moment compresses the toe of the long leg.
        Mry: The required flexural strength about the y-axis, as in "80 kip-ft". Its sign is ignored, except in a single
            angle, where a positive moment compresses the toe of the short leg.
        Lcx: The effective length, KL, for buckling about the x-axis, as in "14 ft", or 0 if the member cannot buckle
            that way. It may be left out only if the member is not in compression.
        Lcy: The effective length, KL, for buckling about the y-axis, as in "14 ft", or 0 if the member cannot buckle
            that way. It may be left out only if the member is not in compression.
        rule: The interaction that is used: "H1.1" for Eqs. H1-1a and H1-1b, "H1.3" to check buckling in and out of the
            plane of bending separately (for a compact rolled I-shape in compression), or "H2" to add the stresses.
        toe: Leave this out. The signs of `Mrx` and `Mry` say which way a single angle is bent.
        held_at_peak: Leave this False. It is for bending about a geometric axis, and here a single angle is checked
            about its principal axes.
        Cmx: The equivalent uniform moment factor about the x-axis, as in 0.6. Giving it says that `Mrx` is a
            first-order moment with no sway, which in compression is then amplified by B1, using `Lcx`. If it is left
            out, `Mrx` is taken to be second-order already.
        Cmy: The equivalent uniform moment factor about the y-axis, as in 0.6. Giving it says that `Mry` is a
            first-order moment with no sway, which in compression is then amplified by B1, using `Lcy`. If it is left
            out, `Mry` is taken to be second-order already.
        direct: True finds B1 with the reduced stiffness of the direct analysis method. It needs `Cmx` or `Cmy`.
        An: For a member in tension, the net area at its connection or its `flange_holes`, as in "12.4 in^2". It needs
            `U`. If it is left out, the gross area is used.
        U: For a member in tension, the shear lag factor, as in 0.9, or 1 away from a connection. If both `An` and `U`
            are left out, it is 1.

    >>> check = beam_column("W14x99", Pr="400 kip", Mrx="250 kip-ft", Mry="80 kip-ft",
    ...                     Lcx="14 ft", Lcy="14 ft", Lb="14 ft", method="LRFD")
    >>> round(check.ratio, 3), check.ok
    (0.929, True)
    """
    edition = require_edition(edition, "Chapter H", SINCE_1999)
    actions = _member("Beam-column", shape, steel, edition, method, {"Lcx": Lcx, "Lcy": Lcy, "Lb": Lb}, options)
    check, calc, rule = actions.check, actions.calc, one_of("rule", rule, _RULES)
    terms, is_tension = _read_forces(actions, Pr, Mrx, Mry)
    if not any(terms):
        raise InputError('Pr, Mrx and Mry are all zero. For example: Pr="400 kip", Mrx="250 kip-ft".')
    if rule != "H1.1" and edition not in UNIFIED:
        raise NotCoveredError(f"Section {rule} is implemented from 360-05 on, and not for {edition}.")
    if rule == "H1.3":
        if is_tension:
            raise NotCoveredError("Section H1.3 is for compression, and this member is in tension.")
        interaction.by_plane(actions, terms, Cb)
    elif actions.section._form == "angle":
        single_angle(actions, is_tension, Cb)
    else:
        _include_strengths(actions, terms, is_tension, Cb)
        if terms.axial and not is_tension and (terms.major or terms.minor) and interaction.is_outside_h1(actions):
            calc.conclude("the section is too unsymmetrical for Section H1.1 of this edition", "H2")
            rule = "H2"
        (interaction.at_worst_corner if rule == "H2" else interaction.bilinear)(check, terms)
        if is_tension and terms.major and options.get("flange_holes"):
            interaction.with_holes(actions)
    actions.require_sound_if_unused(terms, is_tension, Cb)
    actions.note_omissions()
    calc.not_covered += (NO_SHEAR, "torsion (Sect. H3)", *_NOT_COVERED)
    return check


@with_options(BeamColumnOptions, beam_column)
def combined_torsion(
    shape: str | Shape,
    *,
    Tr: Value,
    Vr: Value = 0,
    Vr_minor: Value = 0,
    Pr: Value = 0,
    Mrx: Value = 0,
    Mry: Value = 0,
    Lcx: Value | None = None,
    Lcy: Value | None = None,
    Lb: Value,
    Cb: Value = UNIFORM_MOMENT,
    method: Method,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
    **options: Unpack[BeamColumnOptions],
) -> Interaction:
    """The check of an HSS under torsion together with shear, bending and axial force (Section H3.2).

    Give the forces that act at one cross section. If the torsion is at most 20% of the available torsional strength, it
    is checked alone and the other forces are checked without it. Read the result's `.ratio` and `.ok`, and its `.parts`
    for each force alone.

    Args:
        shape: A round or rectangular HSS, or a pipe, as in "HSS6x4x1/4".
        Tr: The required torsional strength, as in "66.2 kip-in". Its sign is ignored.
        Vr: The required shear strength that goes with bending about the x-axis, as in "11 kip". Its sign is ignored.
        Vr_minor: The required shear strength that goes with bending about the y-axis, as in "4 kip". Its sign is
            ignored. In a round section the two shears act as their resultant.
        Mrx: The required flexural strength about the x-axis, as in "20 kip-ft". Its sign is ignored.
        Mry: The required flexural strength about the y-axis, as in "5 kip-ft". Its sign is ignored.
        steel: The grade of the HSS, as in "A500 Gr. C", or an `sn.Steel` of your own. It must be given.

    >>> check = combined_torsion("HSS6x4x1/4", Tr="66.2 kip-in", Vr="11 kip", Lb="8 ft", method="LRFD", steel="A500C")
    >>> round(check.ratio, 3)
    0.166
    """
    edition = require_edition(edition, "Section H3")
    actions = _member("Combined torsion of", shape, steel, edition, method, {"Lcx": Lcx, "Lcy": Lcy, "Lb": Lb}, options)
    check, calc, section, material = actions.check, actions.calc, actions.section, actions.material
    torque = calc.given("T_r", abs(to_float("Tr", Tr, MOMENT, "any")))
    terms, is_tension = _read_forces(actions, Pr, Mrx, Mry)
    twist = check._include("torsion", torsion(section, steel=material, edition=edition), torque)
    shears = [(0.0, 1.0)]
    forces = [abs(to_float(name, value, FORCE, "any")) for name, value in (("Vr", Vr), ("Vr_minor", Vr_minor))]
    if section._form == "round HSS" and all(forces):
        calc.given("V_r__major", forces[0])
        calc.given("V_r__minor", forces[1])
        calc.state("A round section has no axes, so the two shears act as their resultant.")
        forces = [math.hypot(*forces), 0.0]
    for axis, force in zip(("major", "minor"), forces, strict=True):
        if force:
            strength = shear(section, axis=axis, steel=material, edition=edition)
            shears.append((force, check._include(f"shear ({axis})", strength, force)))
    _include_strengths(actions, terms, is_tension, Cb)
    calc.take("T_c", twist, "")
    force, available = max(shears, key=lambda pair: pair[0] / pair[1])
    if force:
        calc.take("V_r", force, "the shear with the greater ratio" if len(shears) > 2 else "")
        calc.take("V_c", available, "")
    if calc.holds("T_r > 0.2 * T_c"):
        calc.conclude("torsion must be included in the sum", "H3.2")
        check._add_sum("combined torsion, shear, flexure and axial force", _twisted(terms, bool(force)))
        calc.advice.append("The sum has a squared term, so it is not proportional to the load.")
    else:
        calc.conclude("torsion may be left out of the sum", "H3.2")
        check._add_sum("torsion", torsion_alone)
        if force:
            check._add_sum("shear", shear_alone)
        if any(terms):
            interaction.bilinear(check, terms)
    actions.require_sound_if_unused(terms, is_tension, Cb)
    actions.note_omissions()
    calc.not_covered += _NOT_COVERED
    return check


@cache
def _twisted(terms: Terms, has_shear: bool) -> Equation:
    if all(terms) and has_shear:
        return with_torsion
    pieces = ["P_r / P_c" if terms.axial else "", terms.bending, _TWIST if has_shear else "(T_r / T_c)**2"]
    return CHAPTER_H.define(f"ratio = {' + '.join(filter(None, pieces))}", with_torsion.reference)


def _member(
    title: str,
    shape: str | Shape,
    steel: str | Steel | None,
    edition: str,
    method: str,
    lengths: dict[str, Any],
    options: BeamColumnOptions,
) -> Actions:
    if options:
        require_sound(options)
        if options.get("toe"):
            raise InputError("toe does not apply here: the signs of Mrx and Mry say which way an angle is bent.")
        if options.get("direct") and options.get("Cmx") is None and options.get("Cmy") is None:
            raise InputError("direct is for the amplifier B1, which needs Cmx or Cmy. For example: Cmx=1.0.")
    section, material = member(shape, steel, edition)
    check = Interaction(
        Calc(CHAPTER_H, edition, material, section), f"{title} {section.name}", require_method(method, edition)
    )
    return Actions(check, section, material, lengths, options)


def _read_forces(actions: Actions, Pr: Value, Mrx: Value, Mry: Value) -> tuple[Terms, bool]:
    """Record the forces. Return which of them are present, and whether the axial force is tension."""
    calc, keeps_sign = actions.calc, actions.section._form == "angle"
    force = to_float("Pr", Pr, FORCE, "any")
    moments = to_float("Mrx", Mrx, MOMENT, "any"), to_float("Mry", Mry, MOMENT, "any")
    calc.given("P_r", abs(force))
    calc.given("M_rx", moments[0] if keeps_sign else abs(moments[0]))
    calc.given("M_ry", moments[1] if keeps_sign else abs(moments[1]))
    if (
        force > 0
        and actions.options
        and (actions.options.get("Cmx") is not None or actions.options.get("Cmy") is not None)
    ):
        calc.state("The axial force is compression.")
        actions.amplify_moments()
    elif force:
        calc.state("The axial force is " + ("tension." if force < 0 else "compression, and the moments second-order."))
    return _terms(force != 0, moments[0] != 0, moments[1] != 0), force < 0


def _include_strengths(actions: Actions, terms: Terms, is_tension: bool, Cb: Value) -> None:
    check, calc, available = actions.check, actions.calc, {}
    gradient = actions.gradient_in_tension(Cb) if is_tension and terms.major else Cb
    if terms.axial:
        available["P_c"] = actions.axial(is_tension)
    if terms.major:
        available["M_cx"] = check._include("flexure about x", actions.beam("major", gradient), calc.values["M_rx"])
    if terms.minor:
        available["M_cy"] = check._include("flexure about y", actions.beam("minor", 1.0), calc.values["M_ry"])
    calc.insert(_write_heading)
    for symbol, value in available.items():
        calc.take(symbol, value, "")


def _write_heading(page: Page) -> None:
    page.section("Interaction")
