"""What filled and encased members share: buckling, tension, interaction, and the transfer of load."""

from __future__ import annotations

import contextlib
from abc import ABC, abstractmethod
from typing import Literal

from steelnb.calc.core import (
    UNIFIED,
    Calc,
    DefaultText,
    Equation,
    Factors,
    Method,
    cite,
    require_edition,
    require_method,
    since,
)
from steelnb.calc.results import Interaction, Report, Strength
from steelnb.composite import load_transfer
from steelnb.composite.anchors import STUD_STEEL
from steelnb.composite.concrete import CHAPTER_I, COMBINED, cited
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.combined.actions import Terms
from steelnb.members.combined.interaction import bilinear
from steelnb.members.compression.curve import FACTORS as STEEL_FACTORS
from steelnb.members.compression.strength import COMPRESSION, compression
from steelnb.members.tension.strength import TENSION
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value, flag, one_of, to_float
from steelnb.units.kinds import FORCE, MOMENT, SPAN

CHAPTER_I.declare(
    A_sr=("in^2", "area of the reinforcing bars"),
    F_ysr=("ksi", "yield stress of the reinforcing bars"),
    P_bare=("kip", "nominal compressive strength of the steel alone", r"P_{n,\mathrm{steel}}", "P_n,steel"),
)

_FACTORS, _USUAL_STUD = Factors(0.75, 2.00, "I2.1b"), DefaultText("3/4 in")
_IN_TENSION = {True: Factors(0.90, 1.67, "I2.1c"), False: Factors(0.90, 1.67, "I2.2c")}

P_e = CHAPTER_I.equation({"360-05": "I2-5", "360-22": "I2-4"}, "P_e = pi**2 * EI_eff / L_c**2")
P_n_inelastic, P_n_elastic = (
    CHAPTER_I.equation("I2-2", "P_n = P_no * 0.658**(P_no / P_e)"),
    CHAPTER_I.equation("I2-3", "P_n = 0.877 * P_e"),
)
P_n_stub, P_n_bare = CHAPTER_I.define("P_n = P_no", "I2.1b"), CHAPTER_I.define("P_n = P_bare", "I2.1b")
P_n_tension = {
    True: CHAPTER_I.equation("I2-8", "P_n = F_y * A_s + F_ysr * A_sr"),
    False: CHAPTER_I.equation({"360-05": "I2-16", "360-10": "I2-14"}, "P_n = F_y * A_s"),
}


class CompositeMember(ABC):
    """A steel shape with concrete inside it or around it. It is the base of `sn.Filled` and `sn.Encased`."""

    _section: Shape
    _material: Steel
    _edition: str
    _name: str

    @abstractmethod
    def _start(self) -> Calc:
        """A record with the materials and the areas."""

    @abstractmethod
    def _squash(self, calc: Calc) -> None:
        """Work out P_no."""

    @abstractmethod
    def _rigidity(self, calc: Calc, letter: str) -> float:
        """Work out EI_eff about x or y."""

    @abstractmethod
    def flexure(self, axis: Literal["major", "minor"] | str = "major") -> Strength:
        """The flexural strength of the member about one axis.

        Args:
            axis: The axis of bending, "major" or "minor".
        """

    def compression(self, Lcx: Value, Lcy: Value) -> Strength:
        """The compressive strength of the composite member, by flexural buckling (Section I2).

        Each axis is tried with its own effective length, and the weaker governs. The result is a `Strength`: read its
        `.lrfd` or `.asd`, or call its `.check` with a required strength.
        """
        calc = self._start()
        lengths = {"x": calc.read("L_cx", Lcx, "not negative"), "y": calc.read("L_cy", Lcy, "not negative")}
        self._squash(calc)
        letter = max("yx", key=lambda letter: lengths[letter] ** 2 / self._rigidity(calc.scratch(), letter))
        calc.heading(f"Buckling about {letter}, which has the lower elastic buckling load", "I2.1b")
        calc.insert(lambda page: page.line("Each axis was tried, with its own effective length."), ("L_cx", "L_cy"))
        self._rigidity(calc, letter)
        equation: Equation = P_n_stub
        if calc.take("L_c", lengths[letter], ""):
            calc.step(P_e)
            is_inelastic = calc.holds("P_no / P_e <= 2.25")
            calc.conclude(f"buckling is {'inelastic' if is_inelastic else 'elastic'}")
            equation = P_n_inelastic if is_inelastic else P_n_elastic
        if bare := self._stronger_bare(calc, equation, Lcx, Lcy):
            calc.step(equation)
            calc.take("P_bare", bare, "for the steel alone, whose higher factor makes it the stronger", "Chapter E")
            calc.limit_state("buckling of the bare steel", P_n_bare, STEEL_FACTORS)
        else:
            calc.limit_state(f"flexural buckling about the {letter}-axis", equation, _FACTORS)
        calc.not_covered += [
            cited("bending", calc),
            cited("the transfer of load", calc),
            "the steel alone during construction",
        ]
        return Strength(calc, COMPRESSION, self._name)

    def _stronger_bare(self, calc: Calc, equation: Equation, Lcx: Value, Lcy: Value) -> float:
        """The nominal strength of the steel alone if its available strength is the higher, and otherwise 0."""
        with contextlib.suppress(NotCoveredError):
            bare = compression(self._section, Lcx, Lcy, steel=self._material, edition=calc.edition)
            calc.advice += bare.advice
            if calc.edition in since("360-10") and bare._available("LRFD") > _FACTORS.phi * calc.scratch().step(
                equation
            ):
                return bare._governing("LRFD").nominal
        return 0.0

    def tension(self) -> Strength:
        """The tensile strength of the member, by yielding of the steel and of any bars (Section I2).

        The concrete cracks and carries nothing. Rupture at the connections is not checked.
        """
        require_edition(self._edition, "Section I2 in tension")
        calc = self._start()
        is_encased = "A_sr" in calc.values
        calc.limit_state("tensile yielding", P_n_tension[is_encased], _IN_TENSION[is_encased])
        calc.not_covered.append("rupture at the connections (Sect. D2)")
        return Strength(calc, TENSION, self._name)

    def beam_column(
        self, *, Pr: Value, Mrx: Value = 0, Mry: Value = 0, Lcx: Value, Lcy: Value, method: Method
    ) -> Interaction:
        """Check the member under axial force and bending together (Section I5).

        The check uses Eqs. H1-1a and H1-1b, which are conservative for a composite member. The forces must already
        include second-order effects. Read `.ratio` and `.ok` from the result.

        Args:
            Pr: The required axial strength, positive in compression and negative in tension, as in "400 kip".
            Mrx: The required flexural strength about the major axis, as in "250 kip-ft". Its sign does not matter.
            Mry: The required flexural strength about the minor axis, as in "80 kip-ft". Its sign does not matter.
        """
        calc = Calc(CHAPTER_I, require_edition(self._edition, "Section I5", UNIFIED))
        check = Interaction(calc, f"Beam-column: {self._name}", require_method(method, calc.edition))
        force, available = to_float("Pr", Pr, FORCE, "any"), {}
        for name, length in (("Lcx", Lcx), ("Lcy", Lcy)):
            to_float(name, length, SPAN, "not negative")
        if calc.given("P_r", abs(force)):
            name, strength = ("compression", self.compression(Lcx, Lcy)) if force > 0 else ("tension", self.tension())
            available["P_c"] = check._include(name, strength, abs(force))
        for letter, axis, value in (("x", "major", Mrx), ("y", "minor", Mry)):
            if moment := calc.given(f"M_r{letter}", abs(to_float(f"Mr{letter}", value, MOMENT, "any"))):
                available[f"M_c{letter}"] = check._include(f"flexure about {letter}", self.flexure(axis), moment)
        if not available:
            raise InputError('Pr, Mrx and Mry are all zero. For example: Pr="400 kip", Mrx="250 kip-ft".')
        calc.insert(lambda page: page.section("Interaction", cite(COMBINED, calc.edition)))
        for symbol, size in available.items():
            calc.take(symbol, size, "")
        bilinear(check, Terms(*(symbol in available for symbol in ("P_c", "M_cx", "M_cy"))))
        calc.not_covered += [cited("shear", calc), cited("the transfer of load", calc)]
        return check

    def load_transfer(
        self,
        Pr: Value,
        method: Method,
        *,
        applied_to: Literal["steel", "concrete"] | str,
        A1: Value | None = None,
        studs: int | None = None,
        d: Value = _USUAL_STUD,
        Fu: Value = STUD_STEEL,
        both_ways: bool = False,
    ) -> Report:
        """Check the transfer of an axial load between the steel and the concrete (Section I6).

        A load that is applied to one material must be shared with the other, and `["V_r"]` of the result is the force
        that crosses over. It crosses by direct bearing on an area `A1`, or through `studs`, but not both. If neither is
        given, a filled HSS uses bond, over a length of twice its smaller width or twice its diameter.

        Args:
            Pr: The required axial compression that is applied to the member, as a positive force, as in "500 kip".
            applied_to: The material that receives the load directly, "steel" or "concrete".
            A1: For transfer by direct bearing, the loaded area of concrete, as in "40 in^2".
            studs: For transfer by studs, the total number of them that carry the force, as in 20.
            d: The diameter of those studs, up to 3/4 in., as in "3/4 in".
            Fu: The specified minimum tensile strength of those studs, as in "65 ksi".
            both_ways: True if the member continues both above and below the load, which doubles the length of bond. It
                counts only for bond, and only when the load is applied to the steel.
        """
        require_edition(self._edition, "Section I6", since("360-10"))
        calc = self._start()
        report = Report(calc, f"Load transfer in {self._name}", require_method(method, calc.edition))
        calc.read("P_r", Pr)
        self._squash(calc)
        target = one_of("applied_to", applied_to, ("steel", "concrete"))
        share = load_transfer.allocate(calc, target)
        if A1 is not None and studs is not None:
            raise InputError("Section I6.3 does not let two mechanisms be added. Give A1 or studs, and not both.")
        if studs is None and (d is not _USUAL_STUD or Fu is not STUD_STEEL):
            raise InputError("d and Fu describe the studs, so give their number too. For example: studs=20.")
        if A1 is not None:
            strength = load_transfer.by_bearing(calc, A1)
        elif studs is not None:
            strength = load_transfer.by_studs(calc, studs, d, Fu)
        else:
            strength = load_transfer.by_bond(calc, self._section, flag("both_ways", both_ways) and target == "steel")
        report._add("transfer", strength, share)
        calc.not_covered.append("the bearing of the load itself on the member, and any plates (Sect. J8)")
        return report

    def __repr__(self) -> str:
        return self._name
