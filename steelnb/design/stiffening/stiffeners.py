"""Section J10.8: pairs of transverse stiffeners under concentrated forces."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import LATEST, Calc, DefaultText, Edition, Method, require_method
from steelnb.calc.results import Report, Strength
from steelnb.connections.contact import in_contact
from steelnb.connections.elements import as_column, sheared
from steelnb.connections.welds.sizing import E70, size_fillet
from steelnb.design.stiffening.plates import STIFFENERS, given_or_lightest, plate_name, take_plate
from steelnb.errors import InputError, MisfitError
from steelnb.members.concentrated.strength import concentrated_force, loaded
from steelnb.members.tension.strength import TENSION, gross_yielding
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member, named_steel
from steelnb.units.arguments import Value, flag, one_of

STIFFENERS.declare(
    R_c=("kip", "available strength"),
    l_web=("in", "strip of web that acts with bearing stiffeners", r"l_{\mathrm{web}}", "l_web"),
    R_st=("kip", "force on a pair of stiffeners"),
    w_flange=("in", "leg of the fillets on a flange", r"w_{\mathrm{flange}}", "w_flange"),
    w__web=("in", "leg of the fillets on a web", r"w_{\mathrm{web}}", "w_web"),
)

_SECTION = {"LRFD-1999": "K1.9", "360-05": "J10.8"}
_CLIP = DefaultText("1 in")

A_pb = STIFFENERS.define("A_pb = 2 * (b_st - clip) * t_st")
A_contact = STIFFENERS.define("A_g = 2 * (b_st - clip) * t_st")
web_strip = {
    True: STIFFENERS.define("l_web = 12 * t_w", _SECTION),
    False: STIFFENERS.define("l_web = 25 * t_w", _SECTION),
}
A_g = STIFFENERS.define("A_g = 2 * b_st * t_st + l_web * t_w")
I = STIFFENERS.define("I = t_st * (2 * b_st + t_w)**3 / 12 + (l_web - t_st) * t_w**3 / 12")
Lc_r = STIFFENERS.define("Lc_r = 0.75 * h / sqrt(I / A_g)", _SECTION)
h, h_clear = STIFFENERS.define("h = h_tw * t_w"), STIFFENERS.define("l = d - 2 * t_f - 2 * clip")
q_web, R_st = STIFFENERS.define("q = R_st / (4 * l)"), STIFFENERS.define("R_st = R_r - R_c", at_least="0 * kip")
q_flange = STIFFENERS.define("q = R_st / (1.5 * 4 * (b_st - clip))")
R_st_whole = STIFFENERS.define("R_st = R_r")


def bearing_stiffeners(
    shape: str | Shape,
    Rr: Value,
    method: Method,
    *,
    at_end: bool,
    plate: str | Shape | None = None,
    clip: Value = _CLIP,
    FEXX: Value = E70,
    plate_steel: str | Steel | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Report:
    """Check or choose a pair of full-depth bearing stiffeners under a concentrated load or reaction (Section J10.8).

    The stiffeners are fitted to the flange and carry the whole force, acting as a column with a strip of the web. In
    the result, `["b_st"]` and `["t_st"]` are the width and thickness of one stiffener, and `["w"]` is the size of the
    four fillet welds to the web.

    Args:
        shape: The beam or girder, which is a rolled or built-up I-shape, as in "W24x55".
        Rr: The required load or reaction, which presses on the flange, as a positive force, as in "250 kip".
        at_end: True at the end of the member, where the strip of web is 12 times as long as it is thick. False at an
            interior point, where it is 25 times.
        plate: One plate of the pair, by thickness and width, as in "PL1/2x3". If it is left out, the lightest adequate
            plate is chosen.
        clip: How much is cut from each inside corner of a stiffener to clear the fillet, along each side, as in
            "3/4 in".

    >>> pair = bearing_stiffeners("W24x55", "250 kip", "LRFD", at_end=True, plate_steel="A36")
    >>> pair.ok, pair.governs
    (True, 'ends: bearing')
    """
    section, material = member(shape, steel, loaded(shape, steel, edition)[0].edition)
    plates, at_end = named_steel(plate_steel, edition, "plate_steel"), flag("at_end", at_end)

    def check(width: float, t: float) -> Report:
        size = width, t, plate is None
        report = _pair("Bearing stiffeners", section, material, plates, edition, method, size, (Rr, clip, FEXX))
        calc, values = report._calc, report._calc.values
        calc.step(h)
        weaker = min(material, plates, key=lambda steel: steel._symbols["F_y"])
        column = calc.part(STIFFENERS, weaker, b_st=width, t_st=t, t_w=values["t_w"], h=values["h"])
        column.steps(web_strip[at_end], A_g, I, Lc_r)
        report._add("column", as_column(column, "the stiffeners"), values["R_r"])
        ends = calc.part(STIFFENERS, weaker, b_st=width, t_st=t, clip=values["clip"])
        ends.step(A_pb)
        report._add("ends", in_contact(ends, "the stiffeners"), values["R_r"])
        calc.rule("the width of a stiffener", "b_st + t_w / 2 >= b_f / 3", _SECTION)
        _slenderness_rules(calc)
        calc.heading("Four fillets to the web")
        calc.steps(R_st_whole, h_clear, q_web)
        size_fillet(calc, report.method, t, values["t_w"])
        _add_base_metal(report, material, plates, t)
        calc.not_covered += [
            "shear in the web beside the stiffeners (Chapter G)",
            "the support or the load's own plate",
        ]
        return report

    return given_or_lightest(plate, section, check)


def column_stiffeners(
    shape: str | Shape,
    force: Literal["tension", "opposed", "couple", "opposed couples"] | str,
    Rr: Value,
    method: Method,
    *,
    b: Value,
    t: Value,
    end_distance: Value,
    plate: str | Shape | None = None,
    clip: Value = _CLIP,
    FEXX: Value = E70,
    plate_steel: str | Steel | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Report:
    """Check or choose a pair of transverse stiffeners in a column, opposite a beam flange or plate (Section J10.8).

    The stiffeners carry only the part of the force that the column cannot carry alone, which is `["R_st"]` in the
    result. `["b_st"]` and `["t_st"]` are the width and thickness of one stiffener, and `["w_flange"]` and `["w_web"]`
    are the sizes of its fillet welds to the flange and the web. Panel-zone shear is not checked.

    Args:
        shape: The column, which is a rolled or built-up I-shape, as in "W14x53".
        force: How the column is loaded: "tension" for one force that pulls on a flange, "opposed" for two that press on
            opposite flanges, "couple" for a moment connection on one flange, or "opposed couples" for one on each
            flange with the compressive forces facing each other.
        Rr: The required force from one beam flange or plate, as a magnitude, as in "170 kip".
        b: The width of the beam flange or plate that delivers the force, as in "7.5 in".
        t: The thickness of that flange or plate, as in "0.57 in". It is also taken as the length of bearing.
        end_distance: The distance from the force to the nearer end of the column, as in "6 ft".
        plate: One plate of the pair, by thickness and width, as in "PL1/2x3". If it is left out, the lightest adequate
            plate is chosen.
        clip: How much is cut from each inside corner of a stiffener to clear the fillet, along each side, as in
            "3/4 in".

    >>> pair = column_stiffeners("W14x53", "couple", "170 kip", "LRFD", b="7.5 in", t="0.57 in", end_distance="6 ft",
    ...                          plate_steel="A36")
    >>> pair["R_st"], pair.ok
    (47.5 kip, True)
    """
    force = one_of("force", force, ("tension", "opposed", "couple", "opposed couples"))
    alone = concentrated_force(shape, force, lb=t, end_distance=end_distance, steel=steel, edition=edition)
    (section, material), plates = member(shape, steel, alone.edition), named_steel(plate_steel, edition, "plate_steel")

    def check(width: float, thickness: float) -> Report:
        size = width, thickness, plate is None
        report = _pair("Stiffeners", section, material, plates, edition, method, size, (Rr, clip, FEXX))
        calc, values = report._calc, report._calc.values
        calc.read("b_p", b, name="b")
        calc.read("t_p", t, name="t")
        calc.insert(lambda page: alone._write_briefly(page, report.method))
        calc.heading("The share of the stiffeners", {"LRFD-1999": "K1.1", "360-05": "J10"})
        calc.take("R_c", alone._available(report.method), f"for {alone._governing(report.method).name}")
        if not calc.step(R_st):
            calc.advice.append("The member is strong enough without stiffeners.")
        pair = calc.part(STIFFENERS, plates, b_st=width, t_st=thickness, clip=values["clip"])
        pair.step(A_contact)
        gross_yielding(pair)
        report._add("stiffeners at the flange", Strength(pair, TENSION, "the stiffeners"), values["R_st"])
        if "opposed" in force:
            column = calc.part(STIFFENERS, plates, b_st=width, t_st=thickness, t_w=values["t_w"], h=calc.step(h))
            column.take("l_web", thickness, "since the rest of the web already carries its share")
            column.steps(A_g, I, Lc_r)
            report._add("stiffeners between the flanges", as_column(column, "the stiffeners"), values["R_st"])
        calc.rule("the width of a stiffener", "b_st + t_w / 2 >= b_p / 3", _SECTION)
        calc.rule("the thickness of a stiffener", "t_st >= t_p / 2", _SECTION)
        _slenderness_rules(calc)
        calc.heading("Four fillets to the flange, loaded across their length")
        calc.step(q_flange)
        size_fillet(calc, report.method, thickness, values["t_f"], symbol="w_flange")
        calc.heading("Four fillets to the web, over the full depth")
        calc.steps(h_clear, q_web)
        size_fillet(calc, report.method, thickness, values["t_w"], symbol="w__web")
        _add_base_metal(report, material, plates, thickness)
        calc.not_covered += [
            "shear in the panel zone (Sect. J10.6)",
            "a force on the other flange that adds to this one",
        ]
        return report

    return given_or_lightest(plate, section, check)


def _pair(
    title: str,
    section: Shape,
    material: Steel,
    plates: Steel,
    edition: str,
    method: str,
    size: tuple[float, float, bool],
    given: tuple[Value, Value, Value],
) -> Report:
    calc, _ = loaded(section, material, edition, topic=STIFFENERS)
    report = Report(
        calc, f"{title} on {section.name}: two {plate_name(*size[:2])}", require_method(method, calc.edition)
    )
    calc.read("R_r", given[0])
    take_plate(calc, *size)
    calc.given("F_yst", plates._symbols["F_y"])
    if calc.read("clip", given[1], "not negative") >= size[0]:
        raise MisfitError(f'clip = {given[1]} leaves nothing of the stiffener. For example: clip="3/4 in".')
    if 2 * calc.values["clip"] >= calc.values["d"] - 2 * calc.values["t_f"]:
        raise InputError(f"clip = {given[1]} leaves nothing to weld to the web.")
    calc.read("F_EXX", given[2])
    return report


def _add_base_metal(report: Report, web: Steel, plates: Steel, t: float) -> None:
    """Each of the two stiffeners shears along its welds, and the web shears on each side of the pair."""
    calc, values = report._calc, report._calc.values
    for name, steel, thickness in (("stiffeners", plates, t), ("web", web, values["t_w"])):
        report._add(f"{name} along the welds", sheared(calc, steel, values["l"], 2 * thickness), values["R_st"])


def _slenderness_rules(calc: Calc) -> None:
    calc.rule("the slenderness of a stiffener", f"b_st / t_st <= {15 if calc.edition == '360-05' else 16}", _SECTION)
    calc.rule(
        "local buckling of a stiffener",
        "b_st / t_st <= 0.56 * sqrt(E / F_yst)",
        {"LRFD-1999": "B5.1", "360-05": "B4.1"},
    )
