"""Chapter G: the shear strength of any section."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import EDITIONS, LATEST, UNIFIED, Calc, Edition, require_edition, since
from steelnb.calc.results import Action, Strength
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.flexure.common import AXES
from steelnb.members.older.beams_1989 import ASD_1989, shear_1989
from steelnb.members.shear import other_shapes, webs
from steelnb.members.shear.tension_field import EndPost, with_tension_field
from steelnb.members.shear.webs import CHAPTER_G
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value, flag, one_of, to_float
from steelnb.units.kinds import LENGTH

SHEAR = Action("Shear strength", "V_n", "v")
_WITH_WEBS = ("I", "channel", "built-up I", "cover-plated I", "double channel")
_NOT_COVERED = ("flexure (Chapter F)", "web openings and copes", "concentrated forces (Sect. J10)")


def shear(
    shape: str | Shape,
    *,
    axis: Literal["major", "minor"] | str = "major",
    a: Value | None = None,
    tension_field: bool = False,
    end_stiffener: str | Shape | None = None,
    overhang: Value = 0,
    Lv: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The shear strength of a member of any shape (Chapter G).

    The result is a `Strength`: read its `.lrfd` or `.asd`, or call its `.check` with a required shear.

    Args:
        axis: The axis of the bending that goes with the shear, "major" or "minor". In an I-shape, "major" is shear in
            the web and "minor" is shear in the flanges. In a single angle, "major" or "x" is shear along the long leg,
            and "minor" or "y" is shear along the short leg.
        a: For the web of an I-shape or channel, the clear distance between transverse stiffeners, as in "60 in". If it
            is left out, the web has no stiffeners.
        tension_field: True counts tension field action in the web of an I-shape, and needs `a`. The panel is taken to
            be an interior one unless `end_stiffener` is given.
        end_stiffener: For a tension field in an end panel (360-22 only), one plate of the pair of bearing stiffeners at
            the end, by its thickness and width, as in "PL3/4x6". It is taken to be of the member's steel.
        overhang: With an `end_stiffener`, how far the web extends past the outer face of that stiffener, as in "3 in".
        Lv: For a round HSS, the distance from the point of maximum shear to the point of zero shear, as in "10 ft". If
            it is left out, the buckling stress that holds at any length is used.

    >>> shear("W24x62").lrfd
    306 kip
    """
    edition = require_edition(edition, "Chapter G", EDITIONS)
    section, material = member(shape, steel, edition)
    calc, form = Calc(ASD_1989 if edition == "ASD-1989" else CHAPTER_G, edition, material, section), section._form
    is_major = one_of("axis", axis, (*AXES, "x", "y") if form == "angle" else AXES) in ("major", "x")
    has_web = is_major and form in _WITH_WEBS
    if tension_field is not False or a is not None or end_stiffener is not None:
        _read_stiffeners(calc, has_web, a, flag("tension_field", tension_field), end_stiffener)
    if overhang and end_stiffener is None:
        raise InputError("overhang is the length of web beyond the end_stiffener, so give end_stiffener too.")
    if Lv is not None:
        if "HSS" not in form:
            raise InputError(f"Lv is for a round HSS, and {section.name} is not one.")
        calc.read("L_v", Lv)
    if edition not in UNIFIED:
        _older(calc, section, is_major and a is None)
    elif has_web:
        _web(calc, section, tension_field, None if end_stiffener is None else _post(end_stiffener, overhang))
    elif form in ("rectangular HSS", "box"):
        other_shapes.hollow(calc, section, "major" if is_major else "minor")
    elif form == "round HSS":
        other_shapes.round_hss(calc)
    elif form in ("plate", "rod"):
        other_shapes.solid(calc, is_major and form == "plate")
    elif "angle" in form or is_major:
        other_shapes.leg(calc, section, is_major)
    else:
        other_shapes.flanges(calc, section)
    calc.not_covered += _NOT_COVERED
    return Strength(calc, SHEAR, section.name if is_major else f"{section.name} across its minor axis")


def _older(calc: Calc, section: Shape, is_plain_web: bool) -> None:
    place = "F2" if calc.edition == "LRFD-1999" else "F4"
    if not is_plain_web or section._form not in ("I", "channel"):
        raise NotCoveredError(
            f"Section {place} of {calc.edition} is implemented for the unstiffened webs of rolled shapes only."
        )
    calc.heading("Shear in the web", place)
    provision = webs.web_1999 if calc.edition == "LRFD-1999" else shear_1989
    provision(calc)


def _read_stiffeners(calc: Calc, has_web: bool, a: Value | None, tension_field: bool, end_stiffener: object) -> None:
    if not has_web:
        raise InputError("Stiffeners and tension fields are for the web of an I-shape or channel (Section G2).")
    if a is None:
        raise InputError('A tension field needs stiffeners (Section G2.2). Give their spacing, as in a="60 in".')
    if end_stiffener is not None and not (tension_field and calc.edition in since("360-22")):
        raise NotCoveredError(
            "end_stiffener anchors a tension field in an end panel, which Section G2.3 of 360-22 first allows."
        )
    calc.read("a", a)
    calc.not_covered.append("the size of the transverse stiffeners (Sect. G2)")


def _post(stiffener: str | Shape, overhang: Value) -> EndPost:
    plate = catalog.plate_of("end_stiffener", stiffener)
    return EndPost(
        plate._properties["d"], plate._properties["t"], to_float("overhang", overhang, LENGTH, "not negative")
    )


def _web(calc: Calc, section: Shape, tension_field: bool, post: EndPost | None) -> None:
    calc.heading("Shear in the web", "G2.1")
    webs.web_area(calc, section)
    if webs.yields_as_rolled(calc, section):
        return
    is_stiffened = webs.buckling_coefficient(calc)
    name, equation = webs.web_strength(calc)
    if not (tension_field and is_stiffened and name == webs.BUCKLING):
        calc.limit_state(name, equation, webs.FACTORS)
        return
    if "channel" in section._form:
        raise NotCoveredError("The tension field of Section G2.2 is implemented for I-shapes, and not for channels.")
    with_tension_field(calc, section, post, name, equation)
    if not post:
        calc.advice.append("The tension field is that of an interior panel. It does not hold for the panel at an end.")
