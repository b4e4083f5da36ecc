"""Chapter F: the flexural strength of any section, by the part of the chapter that its shape calls for."""

from __future__ import annotations

from typing import Any, Literal, TypedDict, Unpack

from steelnb.calc.core import EDITIONS, LATEST, Calc, DefaultNumber, Edition, require_edition
from steelnb.calc.render import require
from steelnb.calc.results import Strength
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.flexure import angles, bars, girder_section, hollow, i_shapes
from steelnb.members.flexure.classification import classify_flanged
from steelnb.members.flexure.common import AXES, CHAPTER_F, FACTORS, FLEXURE, MODULI
from steelnb.members.flexure.girders import girder
from steelnb.members.flexure.holes import flange_holes
from steelnb.members.flexure.moment_gradient import require_plausible
from steelnb.members.flexure.tees import tee
from steelnb.members.older.beams_1989 import ASD_1989, flexure_1989
from steelnb.members.older.beams_1999 import flexure_1999
from steelnb.sections.holes import HOLE_TYPES, bolt_size
from steelnb.sections.pairs import acting_apart
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.signatures import with_options
from steelnb.units.arguments import Value, count_of, flag, one_of, require_options, to_float
from steelnb.units.kinds import LENGTH

UNIFORM_MOMENT = DefaultNumber(1.0)
NOT_COVERED_IN_A_BEAM = (
    "concentrated forces (Sect. J10)",
    "holes in the flanges (Sect. F13.1)",
    "load on top of an unbraced flange, which lowers the buckling strength (Commentary F1)",
    "axial force and torsion (Chapter H)",
    "the braces themselves (Appendix 6), and the restraint against twist that each support must give (Sect. F1)",
)
NOT_COVERED = ("shear (Chapter G)", "deflection (Chapter L)", *NOT_COVERED_IN_A_BEAM)
_REVERSED = "reverse curvature within the unbraced length, for which both ways of bending need checking (Sect. F1)"
_SENSES: tuple[str, ...] = ("compression", "tension")
_ANGLE_AXES = {
    "major": "major principal axis w",
    "minor": "minor principal axis z",
    "x": "geometric axis x",
    "y": "geometric axis y",
}
_PARTS = {"stem": "stem", "toe": "toe", "top": "top flange"}


class FlexureOptions(TypedDict, total=False):
    stem: Literal["compression", "tension"] | str | None
    toe: Literal["compression", "tension"] | str | None
    top: Literal["compression", "tension"] | str | None
    held_at_peak: bool
    a: Value | None
    flange_holes: int
    bolt: Value | None
    hole: Literal["standard", "oversized"] | str
    shift_axis: bool


@with_options(FlexureOptions, held_at_peak=False, flange_holes=0, hole="standard", shift_axis=True)
def flexure(
    shape: str | Shape,
    Lb: Value,
    Cb: Value = UNIFORM_MOMENT,
    *,
    axis: Literal["major", "minor", "x", "y"] | str = "major",
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
    **options: Unpack[FlexureOptions],
) -> Strength:
    """The flexural strength of a member of any shape, by every limit state that its section has (Sections F2 to F13).

    The section is classified, and the part of Chapter F that fits it is applied. The result is a `Strength`: read its
    `.lrfd` or `.asd`, or call its `.check` with a required moment.

    Args:
        axis: The axis of bending, "major" or "minor". For a single angle these are the principal axes, w and z, and "x"
            or "y" names a geometric axis instead.
        stem: For a tee or double angle bent about its major axis, whether the tip of the stem is in "tension" or
            "compression". If it is left out, the direction of bending with the lower strength is used.
        toe: For a single angle, whether the toe is in "tension" or "compression". About the major axis this is the toe
            of the long leg, and about the minor axis it is both toes. About "x" it is the toe of the long leg, and
            about "y" that of the short leg. If it is left out, the direction of bending with the lower strength is
            used.
        top: For a singly symmetric I-shape bent about its major axis, whether the top flange is in "tension" or
            "compression". If it is left out, the direction of bending with the lower strength is used.
        held_at_peak: For a single angle bent about a geometric axis, True says that it is restrained against
            lateral-torsional buckling at the point of maximum moment.
        a: For an I-shape with a slender web, the clear distance between transverse stiffeners, as in "60 in". It sets
            how slender Section F13.2 allows the web to be. If it is left out, the web has no stiffeners.
        flange_holes: For an I-shape or channel bent about its major axis, the number of bolt holes in one cross section
            of the tension flange, as in 2. The flange is then checked for rupture (Section F13.1).
        bolt: The diameter of the bolts in the `flange_holes`, as in "7/8 in" or "M20". It is needed if there are holes.
        hole: The type of the `flange_holes`: "standard" or "oversized".
        shift_axis: For a rectangular HSS or box with a slender flange, True removes the ineffective width from the
            compression flange alone, so that the neutral axis shifts. False removes it from both flanges, which is
            conservative and is how one would do it by hand.

    >>> strength = flexure("W18x50", Lb="11'-8\\"", Cb=1.01)
    >>> strength.lrfd, strength.asd, strength.governs
    (305 kip-ft, 203 kip-ft, 'lateral-torsional buckling')
    """
    edition = require_edition(edition, "Chapter F", EDITIONS)
    section, material = member(shape, steel, edition)
    if axis not in AXES:
        axis = one_of("axis", axis, (*AXES, "x", "y") if section._form == "angle" else AXES)
    part = sense_option(section, axis)
    if options:
        _require_suitable(section, axis, part, options)

    senses = _SENSES if part else _SENSES[:1]
    if options and (given := options.get(part)):
        senses = (one_of(part, given, _SENSES),)
    strengths = []
    for sense in senses:
        calc = Calc(
            ASD_1989 if edition == "ASD-1989" else CHAPTER_F,
            edition,
            material,
            acting_apart(section) if section._form == "double channel" else section,
        )
        calc.read("L_b", Lb, "not negative")
        require_plausible(calc.read("C_b", Cb), edition)
        if part:
            calc.state(f"The {_PARTS[part]} is in {sense}.")
            if calc.values["L_b"] and axis != "minor":
                calc.not_covered.append(_REVERSED)
        _provisions(calc, section, axis, sense == "compression", options)
        strengths.append(Strength(calc, FLEXURE, _subject(section, axis)))
    return strengths[0] if len(strengths) == 1 else _weaker(strengths, part)


def _subject(section: Shape, axis: str) -> str:
    if section._form == "angle":
        return f"{section.name} about its {_ANGLE_AXES[axis]}"
    return section.name if axis == "major" else f"{section.name} about its {axis} axis"


def _weaker(strengths: list[Strength], part: str) -> Strength:
    weaker, stronger = sorted(strengths, key=lambda strength: strength._available("LRFD"))
    if weaker.nominal < stronger.nominal:
        weaker._calc.advice.append(
            f'This is the weaker direction of bending. If it cannot occur, give {part}="tension" or "compression".'
        )
    return weaker


def sense_option(section: Shape, axis: str) -> str:
    """The name of the option that says which way the section is bent, or an empty string if that does not matter."""
    if (form := section._form) == "I" or (axis == "minor" and form != "angle"):
        return ""
    if form in ("tee", "double angle"):
        return "stem"
    return "toe" if form == "angle" else "top" if "Sx_top" in section._properties else ""


def require_sound(options: FlexureOptions) -> None:
    """Refuse an option whose value is invalid, whether or not this shape has a use for that option."""
    given: dict[str, Any] = {name: value for name, value in options.items() if value is not None}
    for name in given.keys() & _PARTS:
        if given[name]:
            one_of(name, given[name], _SENSES)
    for name in given.keys() & {"held_at_peak", "shift_axis"}:
        flag(name, given[name])
    if "a" in given:
        to_float("a", given["a"], LENGTH)
    if "bolt" in given:
        bolt_size("bolt", given["bolt"])
    if "hole" in given:
        one_of("hole", given["hole"], HOLE_TYPES)
    if given.get("flange_holes"):
        count_of("flange_holes", given["flange_holes"], most=20)


def _require_suitable(section: Shape, axis: str, part: str, options: FlexureOptions) -> None:
    require_options(options, FlexureOptions)
    require_sound(options)
    for name in set(_PARTS) - {part}:
        if options.get(name):
            raise InputError(
                f"{name} does not apply to {section.name} about this axis." + (f" Use {part}." if part else "")
            )
    has_holes, form = options.get("bolt") is not None or options.get("hole", "standard") != "standard", section._form
    if has_holes and not options.get("flange_holes"):
        raise InputError("bolt and hole go with the number of holes across the flange. For example: flange_holes=2.")
    if options.get("held_at_peak") and axis in AXES:
        raise InputError('held_at_peak is for a single angle that is bent about a geometric axis, as in axis="x".')
    if not options.get("shift_axis", True) and "HSS" not in form and form != "box":
        raise InputError(f"shift_axis is for an HSS or a box, and {section.name} is neither.")
    if options.get("a") is not None and (axis != "major" or "h_tw" not in section._properties):
        raise InputError("a is for the web of an I-shape or channel that is bent about its major axis.")


def _provisions(calc: Calc, section: Shape, axis: str, is_compressed: bool, options: FlexureOptions) -> None:
    """Apply the section of Chapter F that fits the shape. `is_compressed` refers to its stem, toe or top flange."""
    form = section._form
    if calc.edition == "LRFD-1999":
        flexure_1999(calc, section, axis)
    elif calc.edition == "ASD-1989":
        if options.get("flange_holes"):
            raise NotCoveredError("Holes in a flange (Section B10) are not implemented for ASD-1989.")
        flexure_1989(calc, section, axis)
    elif form == "angle" and axis in AXES:
        angles.principal_axis(calc, section, axis, is_compressed)
    elif form == "angle":
        angles.geometric_axis(
            calc, section, axis, is_compressed, flag("held_at_peak", options.get("held_at_peak", False))
        )
    elif form in ("rectangular HSS", "box"):
        hollow.rectangular(calc, section, axis, flag("shift_axis", options.get("shift_axis", True)))
    elif form == "round HSS":
        hollow.round_hss(calc)
    elif form in ("plate", "rod"):
        bars.bar(calc, section, axis)
    elif axis == "minor":
        _minor_axis(calc, section)
    elif form in ("tee", "double angle"):
        tee(calc, section, is_compressed)
    else:
        _flanged(calc, section, is_compressed, options.get("a"))
    calc.not_covered += NOT_COVERED
    if count := options.get("flange_holes"):
        if axis != "major":
            raise NotCoveredError("Section F13.1 covers holes only for bending about the major axis.")
        flange_holes(calc, section, count, options.get("bolt"), options.get("hole", "standard"), is_compressed)
        calc.not_covered.remove(NOT_COVERED_IN_A_BEAM[1])


def _flanged(calc: Calc, section: Shape, is_top_compressed: bool, a: Value | None) -> None:
    if a is not None:
        calc.read("a", a)
    if section._form == "cover-plated I":
        _require_compact_plate(calc)
    if "S_top" in calc.values:
        girder_section.describe(calc, section, is_top_compressed)
        girder(calc, *girder_section.classify_unsymmetric(calc, section))
        return
    flange, web = classify_flanged(calc, section)
    if web == "compact" or "channel" in section._form:
        i_shapes.major_axis(calc, section, flange, web)
    else:
        girder_section.describe(calc, section, True)
        girder(calc, flange, web)


def _minor_axis(calc: Calc, section: Shape) -> None:
    if section._form.startswith("double"):
        raise NotCoveredError(f"{section.name} about its minor axis needs an analysis, under Section F12 or F13.4.")
    if section._form == "cover-plated I":
        _require_compact_plate(calc)
    i_shapes.minor_axis(calc, section)
    if section._form == "tee":  # the Commentary to F9 takes the flange alone, as a bar on edge
        calc.step(MODULI["minor"][1])
        bars.lateral_torsional_buckling(calc, bars.slenderness_of_flange)


def _require_compact_plate(calc: Calc) -> None:
    calc.heading("Cover plate", "F13.3")
    require(calc, "min(b_p, b_f) / t_p <= 1.12 * sqrt(E / F_y)", "the plate is compact between its welds", "F13.3")
    if calc.values["b_p"] > calc.values["b_f"]:
        require(calc, "(b_p - b_f) / (2 * t_p) <= 0.38 * sqrt(E / F_y)", "its edges are compact", "F13.3")
    calc.not_covered.append("the welds and the length of the cover plate (Sect. F13.3)")


def as_beam(section: Shape) -> Shape:
    """Refuse a single angle, for a call that assumes that gravity load bends the section about its major axis."""
    if section._form == "angle":
        raise NotCoveredError("A single angle bends sideways as well. Check it with sn.flexure (Section F10).")
    return section


def plastic_limit(shape: Shape, steel: str | Steel | None, method: str, edition: str) -> float:
    """An upper bound on the available flexural strength, just above the plastic moment. It speeds up selection."""
    section, material = member(shape, steel, edition)
    factor = FACTORS.phi if method == "LRFD" else 1 / FACTORS.omega
    modulus = 1.5 * section._properties["SwC"] if section._form == "angle" else section._properties["Zx"]
    return factor * material._symbols["F_y"] * modulus * (1 + 1e-9)
