"""The forces on a beam-column, and the strength that each of them calls for."""

from __future__ import annotations

from typing import Any, Literal, NamedTuple

from steelnb.calc.core import UNIFIED, Calc, Topic
from steelnb.calc.results import Interaction, Strength
from steelnb.errors import InputError
from steelnb.members.combined.amplifiers import AMPLIFIERS, amplify
from steelnb.members.compression import strength as chapter_e
from steelnb.members.compression.built_up import CONNECTORS, SNUG
from steelnb.members.compression.elements import CHAPTER_E
from steelnb.members.compression.stiffness import ALPHA
from steelnb.members.flexure import strength as chapter_f
from steelnb.members.flexure.moment_gradient import greatest_allowed, require_plausible
from steelnb.members.tension.strength import tension
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value, flag, one_of, require_options, to_float
from steelnb.units.kinds import AREA, NUMBER, SPAN

CHAPTER_H = Topic("", AMPLIFIERS, CHAPTER_E)
CHAPTER_H.declare(
    P_cy=("kip", "available compressive strength out of the plane of bending"),
    M_cw=("kip-ft", "available flexural strength about the major principal axis"),
    M_cz=("kip-ft", "available flexural strength about the minor principal axis"),
    P_ey=("kip", "elastic buckling load about y, over the unbraced length"),
    C_b__tension=("", "moment gradient factor, raised for axial tension", r"C_{b}^{\prime}", "C_b'"),
    B_1x=("", "amplifier for bowing about x"),
    B_1y=("", "amplifier for bowing about y"),
    M_ntx=("kip-ft", "first-order moment about x, with sway prevented"),
    M_nty=("kip-ft", "first-order moment about y, with sway prevented"),
)

P_ey = CHAPTER_H.equation({"360-05": "H1.2", "360-16": "H1-2"}, "P_ey = pi**2 * E * I_y / L_b**2")
C_b_in_tension = CHAPTER_H.equation("H1.2", "C_b__tension = C_b * sqrt(1 + alpha * P_r / P_ey)")
_AMPLIFIED = {axis: CHAPTER_H.define(f"M_r{axis} = B_1{axis} * M_nt{axis}") for axis in "xy"}
_B_1 = {axis: CHAPTER_H.define(f"B_1{axis} = B_1") for axis in "xy"}
_OPTIONS_BY_AXIS = {"major": frozenset(chapter_f.FlexureOptions.__annotations__), "minor": frozenset({"shift_axis"})}
_KINDS = {"Lcz": SPAN, "Cmx": NUMBER, "Cmy": NUMBER, "An": AREA, "U": NUMBER, "connector_spacing": SPAN}
_SAID_OF_ANY_SHAPE = frozenset((*chapter_e.NOT_COVERED, *chapter_f.NOT_COVERED))


class Terms(NamedTuple):
    """Which of the axial force and the two moments are present. An interaction sum leaves out those that are not."""

    axial: bool
    major: bool
    minor: bool

    @property
    def bending(self) -> str:
        return " + ".join(f"M_r{axis} / M_c{axis}" for axis, is_there in zip("xy", self[1:], strict=True) if is_there)


class BeamColumnOptions(chapter_f.FlexureOptions, total=False):
    Lcz: Value | None
    Cmx: Value | None
    Cmy: Value | None
    direct: bool
    An: Value | None
    U: Value | None
    connector_spacing: Value | None
    connectors: Literal["snug-tight", "pretensioned", "welded"] | str


def require_sound(options: BeamColumnOptions) -> None:
    """Refuse an option whose value is invalid, even if the given forces make no use of that option."""
    require_options(options, BeamColumnOptions)
    given: dict[str, Any] = {name: value for name, value in options.items() if value is not None}
    for name in given.keys() & _KINDS:
        to_float(name, given[name], _KINDS[name], "not negative")
    if "connectors" in given:
        one_of("connectors", given["connectors"], CONNECTORS)
    flag("direct", given.get("direct", False))
    chapter_f.require_sound(options)


class Actions:
    """A member with its lengths and options, from which each strength in an interaction check is calculated."""

    def __init__(
        self, check: Interaction, section: Shape, material: Steel, lengths: dict[str, Any], options: BeamColumnOptions
    ) -> None:
        self.check, self.section, self.material, self.lengths, self.options = check, section, material, lengths, options
        self.calc: Calc = check._calc

    def column(self, **lengths: Value) -> Strength:
        """The compressive strength, with any `lengths` given here in place of the member's own."""
        given, options = self.lengths | lengths if lengths else self.lengths, self.options
        if given["Lcx"] is None or given["Lcy"] is None:
            raise InputError('A member in compression needs both Lcx and Lcy. For example: Lcx="14 ft", Lcy="14 ft".')
        return chapter_e.compression(
            self.section,
            given["Lcx"],
            given["Lcy"],
            given.get("Lcz", options.get("Lcz")),
            connector_spacing=options.get("connector_spacing"),
            steel=self.material,
            edition=self.calc.edition,
            connectors=options.get("connectors", SNUG),
        )

    def beam(self, axis: str, Cb: Value, **sense: Any) -> Strength:
        if self.options:
            sense = {name: value for name, value in self.options.items() if name in _OPTIONS_BY_AXIS[axis]} | sense
        section, Lb, steel, edition = self.section, self.lengths["Lb"], self.material, self.calc.edition
        if not sense:  # unpacking even nothing is slow
            return chapter_f.flexure(section, Lb, Cb, axis=axis, steel=steel, edition=edition)
        return chapter_f.flexure(section, Lb, Cb, axis=axis, steel=steel, edition=edition, **sense)

    def axial(self, is_tension: bool) -> float:
        force = self.calc.values["P_r"]
        if not is_tension:
            column = self.column()
            if self.section._form == "angle":  # here the moments stand for any eccentricity
                column._calc.advice = [note for note in column.advice if "connected_leg" not in note]
            return self.check._include("compression", column, force)
        An, U = self.options.get("An"), self.options.get("U")
        if An is None and self.options.get("flange_holes"):
            raise InputError('Tension with flange_holes needs the net area there. For example: An="12.4 in^2", U=1.')
        if An is None and U is None:
            self.calc.advice.append("Tension is checked on the whole section. For a connection, give An and U.")
        elif An is None:
            self.calc.advice.append("No An was given, so the connection is taken to have no holes.")
        elif U is None:
            raise InputError(
                "An goes with the shear lag factor, which is 1 away from a connection. For example: U=0.9."
            )
        area = AREA.quantity(self.section._properties["A"]) if An is None else An
        strength = tension(
            self.section, An=area, U=1 if U is None else U, steel=self.material, edition=self.calc.edition
        )
        return self.check._include("tension", strength, force)

    def require_sound_if_unused(self, terms: Terms, is_tension: bool, Cb: Value) -> None:
        if not terms.major:
            to_float("Lb", self.lengths["Lb"], SPAN, "not negative")
            to_float("Cb", Cb, NUMBER)
        if is_tension or not terms.axial:
            for name in ("Lcx", "Lcy"):
                if self.lengths[name] is not None:
                    to_float(name, self.lengths[name], SPAN, "not negative")

    def note_omissions(self) -> None:
        """Add to the list of what is not checked anything that the strengths leave out for this particular shape."""
        if self.options.get("flange_holes") and self.calc.values["M_ry"]:
            self.calc.not_covered.append("the effect of the holes on bending about y")
        if self.section._form != "I":
            parts = (part for name, part in self.check._actions.items() if name.startswith(("compression", "flexure")))
            notes = (note for part in parts for note in part._calc.not_covered if note not in _SAID_OF_ANY_SHAPE)
            self.calc.not_covered += dict.fromkeys(notes)

    def amplify_moments(self) -> None:
        """Amplify by B1 each moment that was given with a Cm, since such a moment is first-order."""
        calc, is_direct = self.calc, flag("direct", self.options.get("direct", False))
        for axis, letter, Cm in (("major", "x", self.options.get("Cmx")), ("minor", "y", self.options.get("Cmy"))):
            if not calc.values[f"M_r{letter}"]:
                continue
            if Cm is None:
                calc.advice.append(f"Mr{letter} has no Cm{letter}, so it is taken to be second-order already.")
                continue
            calc.given(f"M_nt{letter}", calc.inputs.pop(f"M_r{letter}")[0])
            calc.heading(f"Second-order moment about {letter}")
            calc.take("C_m", to_float(f"Cm{letter}", Cm, NUMBER), "as given")
            length = to_float(f"Lc{letter}", self.lengths[f"Lc{letter}"], SPAN)
            calc.take("L_c1", length, f"which is Lc{letter}")
            amplify(calc, self.section, self.material, axis, self.check.method, is_direct)
            calc.steps(_B_1[letter], _AMPLIFIED[letter])

    def gradient_in_tension(self, Cb: Value) -> Value:
        """Cb, raised because axial tension helps a doubly symmetric beam resist lateral-torsional buckling."""
        calc, length = self.calc, to_float("Lb", self.lengths["Lb"], SPAN, "not negative")
        is_symmetric = "r_o" not in calc.values and "S_top" not in calc.values
        if not (length and is_symmetric and calc.edition in UNIFIED):
            return Cb
        require_plausible(calc.read("C_b", Cb), calc.edition)
        calc.given("L_b", length)
        calc.heading("Moment gradient factor, with tension", "H1.2")
        is_2005 = calc.edition == "360-05" and self.check.method == "ASD"
        calc.take("alpha", 1.5 if is_2005 else ALPHA[self.check.method], f"for {self.check.method}")
        return min(calc.steps(P_ey, C_b_in_tension), greatest_allowed(calc.edition))
