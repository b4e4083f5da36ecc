"""Appendix H3 of the 1999 Specification: curved interaction surfaces for an I-shape in a braced frame."""

from __future__ import annotations

from functools import partial

from steelnb.calc.core import LATEST, Calc, Edition, Equation, Topic, require_edition
from steelnb.calc.render import require
from steelnb.calc.results import Interaction
from steelnb.errors import InputError, NotCoveredError, UnstableError
from steelnb.members.combined.actions import CHAPTER_H
from steelnb.members.compression.strength import compression
from steelnb.members.flexure.moment_gradient import require_plausible
from steelnb.members.flexure.strength import UNIFORM_MOMENT, flexure
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import MOMENT

BIAXIAL = Topic("H3", CHAPTER_H)
BIAXIAL.declare(
    zeta=("", "exponent for the strength of the cross-section"),
    eta=("", "exponent for the stability of the member"),
    C_mx=("", "equivalent uniform moment factor about x"),
    C_my=("", "equivalent uniform moment factor about y"),
    P_ex=("kip", "elastic buckling load about x"),
    P_ey__H3=("kip", "elastic buckling load about y"),
    M_px=("kip-ft", "plastic moment about x"),
    M_py=("kip-ft", "plastic moment about y"),
    M_nx=("kip-ft", "nominal flexural strength about x"),
    M_ny=("kip-ft", "nominal flexural strength about y"),
    M_ppx=("kip-ft", "plastic moment about x that the axial force leaves", r"M_{px}^{\prime}", "M'_px"),
    M_ppy=("kip-ft", "plastic moment about y that the axial force leaves", r"M_{py}^{\prime}", "M'_py"),
    M_npx=("kip-ft", "flexural strength about x that the axial force leaves", r"M_{nx}^{\prime}", "M'_nx"),
    M_npy=("kip-ft", "flexural strength about y that the axial force leaves", r"M_{ny}^{\prime}", "M'_ny"),
)

_1999 = ("LRFD-1999",)
_APPENDIX = "Appendix H3"
_AXES = {"x": "major", "y": "minor"}
_equation = partial(BIAXIAL.equation, editions=_1999)

section_strength = _equation("A-H3-1", "ratio = (M_rx / (0.90 * M_ppx))**zeta + (M_ry / (0.90 * M_ppy))**zeta")
stability = _equation(
    "A-H3-2",
    "ratio = (C_mx * M_rx / (0.90 * M_npx))**eta + (C_my * M_ry / (0.90 * M_npy))**eta",
)
axial_alone = BIAXIAL.define("ratio = P_r / P_c", "E2")
# Cm in Eq. A-H3-2 can credit more to the gradient than Cb does, and Chapter F still holds.
M_cx = BIAXIAL.define("M_cx = 0.90 * min(C_b * M_nx, M_px)", "F1")
flexure_alone = BIAXIAL.define("ratio = M_rx / M_cx", "F1")
zeta = _equation("A-H3-3", "zeta = 1.6 - P_r / P_y / (2 * log(P_r / P_y))")
eta = _equation("A-H3-4", "eta = 0.4 + P_r / P_y + b_f / d", at_least="1.0")
zeta_narrow, eta_narrow = BIAXIAL.define("zeta = 1.0", _APPENDIX), BIAXIAL.define("eta = 1.0", _APPENDIX)
M_px = _equation("A-H3-5", "M_ppx = 1.2 * M_px * (1 - P_r / P_y)", at_most="M_px")
M_py = _equation("A-H3-6", "M_ppy = 1.2 * M_py * (1 - (P_r / P_y)**2)", at_most="M_py")
M_nx = _equation("A-H3-7", "M_npx = M_nx * (1 - P_r / P_c) * (1 - P_r / P_ex)")
M_ny = _equation("A-H3-8", "M_npy = M_ny * (1 - P_r / P_c) * (1 - P_r / P_ey__H3)")
P_y = BIAXIAL.define("P_y = F_y * A_g", _APPENDIX)
P_e = [
    BIAXIAL.define("P_ex = pi**2 * E * A_g / (L_cx / r_x)**2", _APPENDIX),
    BIAXIAL.define("P_ey__H3 = pi**2 * E * A_g / (L_cy / r_y)**2", _APPENDIX),
]
web_lightly_loaded = BIAXIAL.define("lambda_pw = 3.76 * sqrt(E / F_y) * (1 - 2.75 * P_r / (0.90 * P_y))", "Table B5.1")
web_heavily_loaded = BIAXIAL.define(
    "lambda_pw = 1.12 * sqrt(E / F_y) * (2.33 - P_r / (0.90 * P_y))", "Table B5.1", at_least="1.49 * sqrt(E / F_y)"
)


def alternative_interaction(
    shape: str | Shape,
    *,
    Pr: Value,
    Mrx: Value,
    Mry: Value,
    Cmx: Value,
    Cmy: Value,
    Lcx: Value,
    Lcy: Value,
    Lb: Value,
    Cb: Value = UNIFORM_MOMENT,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Interaction:
    """The check of a beam-column in biaxial bending by the alternative equations of Appendix H3 in LRFD-1999.

    The member must be in compression and in a braced frame, and the method is LRFD. Read the result's `.ratio` and
    `.ok`.

    Args:
        shape: A compact rolled I-shape whose flange is no wider than its depth, as in "W14x82".
        Pr: The required axial compression, from factored loads, as in "300 kip". It must be positive.
        Mrx: The first-order moment about the x-axis, from factored loads, as in "150 kip-ft". The equations amplify it,
            and its sign is ignored.
        Mry: The first-order moment about the y-axis, from factored loads, as in "40 kip-ft". The equations amplify it,
            and its sign is ignored.
        Cmx: The equivalent uniform moment factor for bending about the x-axis, as in 0.85.
        Cmy: The equivalent uniform moment factor for bending about the y-axis, as in 0.85.
        Lcx: The effective length, KL, for buckling about the x-axis, as in "12 ft". It cannot be 0.
        Lcy: The effective length, KL, for buckling about the y-axis, as in "12 ft". It cannot be 0.
        Cb: The lateral-torsional buckling modification factor, as in 1.14. It is used only in the check of flexure
            alone, because `Cmx` and `Cmy` allow for the moment gradient in the interaction.
        edition: It must be given as "LRFD-1999", the only edition for which these equations are implemented.

    >>> alternative_interaction("W14x82", Pr="300 kip", Mrx="150 kip-ft", Mry="40 kip-ft", Cmx=0.85, Cmy=0.85,
    ...                         Lcx="12 ft", Lcy="12 ft", Lb="12 ft", edition="LRFD-1999").ok
    True
    """
    edition = require_edition(edition, "Appendix H3, the alternative interaction equations,", _1999)
    section, material = member(shape, steel, edition)
    if section._form != "I":
        raise NotCoveredError(f"Appendix H3 is implemented for rolled I-shapes, not for {section.name}.")
    calc = Calc(BIAXIAL, edition, material, section)
    check = Interaction(calc, f"Beam-column {section.name}, by the alternative equations", "LRFD")
    force = calc.read("P_r", Pr)
    for axis, moment, Cm, length in (("x", Mrx, Cmx, Lcx), ("y", Mry, Cmy, Lcy)):
        calc.given(f"M_r{axis}", abs(to_float(f"Mr{axis}", moment, MOMENT, "any")))
        if calc.read(f"C_m{axis}", Cm) < 0.2 - 1e-9:
            raise InputError(f"Cm{axis} cannot be under 0.2, and is {Cm}. For example: Cm{axis}=0.6.")
        calc.read(f"L_c{axis}", length)
    require_plausible(calc.read("C_b", Cb), edition)
    calc.state("The frame is braced, the axial force is compression, and the moments are first-order.")
    _require_suitable(calc)

    available = check._include("compression", compression(section, Lcx, Lcy, steel=material, edition=edition), force)
    if force >= available:
        raise UnstableError(f"Pr = {Pr} uses all the compressive strength of {section.name}, leaving none for bending.")
    beams = {axis: flexure(section, Lb, axis=name, steel=material, edition=edition) for axis, name in _AXES.items()}
    for axis, beam in beams.items():
        check._include(f"flexure about {axis}", beam, calc.values[f"M_r{axis}"])
    calc.insert(lambda page: page.section("Interaction"))
    calc.take("P_c", available, "")
    for axis, beam in beams.items():
        calc.take(f"M_p{axis}", beam._calc.values["M_p"], "")
        calc.take(f"M_n{axis}", beam._value_of("M_n"), "")
    _add_sums(check)
    calc.advice.append("The sums have exponents, so they are not proportional to the load.")
    calc.advice.append("Eqs. A-H3-1 to A-H3-4 were not confirmed against the 1999 text. Compare them with a copy.")
    calc.not_covered += (
        "yielding under service loads, which the Commentary asks for with these equations",
        "shear and torsion",
        "deflection",
        "concentrated forces and connections",
    )
    return check


def _require_suitable(calc: Calc) -> None:
    calc.heading("Limits of applicability", _APPENDIX)
    require(calc, "b_f / d <= 1.0", "the flange is no wider than the shape is deep", _APPENDIX)
    # Eq. A-H3-1 counts on the plastic moments, whatever the local buckling.
    require(calc, "b_f / (2 * t_f) <= 0.38 * sqrt(E / F_y)", "the flange is compact", "This calculation")
    calc.step(P_y)
    is_light = calc.holds("P_r / (0.90 * P_y) <= 0.125")
    calc.conclude(f"the web is {'lightly' if is_light else 'heavily'} compressed", "Table B5.1")
    calc.step(web_lightly_loaded if is_light else web_heavily_loaded)
    require(calc, "h_tw <= lambda_pw", "the web is compact", "This calculation")


def _add_sums(check: Interaction) -> None:
    calc = check._calc
    calc.heading("Each action alone")
    check._add_sum("compression", axial_alone)
    calc.step(M_cx)
    check._add_sum("flexure about x", flexure_alone)
    calc.heading("Strength of the cross-section", _APPENDIX)
    calc.steps(_exponent(calc, "b_f / d >= 0.5", zeta, zeta_narrow), M_px, M_py)
    check._add_sum("strength of the cross-section", section_strength)
    calc.heading("Stability of the member", _APPENDIX)
    calc.steps(_exponent(calc, "b_f / d >= 0.3", eta, eta_narrow), *P_e, M_nx, M_ny)
    check._add_sum("stability of the member", stability)


def _exponent(calc: Calc, condition: str, wide: Equation, narrow: Equation) -> Equation:
    is_wide = calc.meets(condition)
    calc.conclude("the exponent depends on the axial force" if is_wide else "the terms add in a straight line")
    return wide if is_wide else narrow
