"""Chapter C: the direct analysis method, for a plane frame."""

from __future__ import annotations

import math
from typing import Literal, Unpack

from steelnb.analysis.structures.layout import Member, MemberName
from steelnb.analysis.structures.structure import Case, Frame
from steelnb.calc.core import LATEST, Edition, Method, basis_of, cite, require_edition, require_method
from steelnb.calc.page import Cell, Outcome, Page
from steelnb.calc.render import write_not_covered, write_notes
from steelnb.calc.results import Interaction
from steelnb.design.frames.cases import IMPERFECTIONS, worst_check
from steelnb.design.frames.members import MemberProblem
from steelnb.design.frames.solution import OPPOSITE, OUT_OF_PLUMB, REDUCTION, DirectSolution
from steelnb.errors import InputError
from steelnb.loads.combinations import LATEST_STANDARD, require_factored
from steelnb.loads.levels import levels, vertical_earthquake
from steelnb.members.combined.actions import BeamColumnOptions, require_sound
from steelnb.members.combined.beam_column import beam_column
from steelnb.members.flexure.strength import UNIFORM_MOMENT
from steelnb.sections.steels import Steel
from steelnb.sections.steels import member as with_steel
from steelnb.signatures import with_options
from steelnb.units.arguments import Value, one_of, to_float
from steelnb.units.kinds import FORCE, MOMENT, NUMBER, SPAN

_NOTIONAL, _STIFFNESS = ({"360-05": "Appendix 7", "360-10": section} for section in ("C2.2b", "C2.3"))


class DirectAnalysis(DirectSolution):
    """The outcome of `direct_analysis`: a frame's response, with `.check` for its members."""

    @with_options(BeamColumnOptions, beam_column)
    def check(
        self,
        member: MemberName,
        *,
        Lb: Value,
        L_out: Value,
        L_in: Value | None = None,
        Cb: Value = UNIFORM_MOMENT,
        **options: Unpack[BeamColumnOptions],
    ) -> Interaction:
        """A member as a beam-column and in shear, with an effective length `L_out` out of the plane.

        In the plane K is 1, so `L_in` is the member's length. It must be given where a joint at an end braces nothing.

        K is 1 only because the analysis starts from a crooked frame. So the member is checked under the notional
        loads, and also with each compressed member out of line by 1/500 in whichever way is worst for this one.
        A single angle, or a tee whose `stem` is not given, is checked facing each way. The worst check is given.
        """
        if "steel" in options:
            raise InputError("The steel also sets the stiffness, so give it to direct_analysis, and not to check.")
        require_sound(options)
        to_float("L_out", L_out, SPAN, "not negative")
        found = self._layout.member(member)
        length = self._length_in_plane(found) if L_in is None else L_in
        to_float("L_in", length, SPAN, "not negative")
        basis = self._method, self._steel, self._edition
        problem = MemberProblem(found, Lb, L_out, length, Cb, *basis, options, max(self._moment_range(found), key=abs))
        return worst_check(self, problem)

    def _length_in_plane(self, member: Member) -> Value:
        for joint in member[:2]:
            if min(self._axial_forces(member)) < 0 and self._layout.is_unbraced(member, joint):
                raise InputError(
                    f'Nothing braces {member.name} at joint {joint}. Give the unbraced length, as in L_in="20 ft".'
                )
        return SPAN.quantity(self._layout.direction(member)[2])

    def _outcomes(self) -> list[Outcome]:
        return [Outcome(self._edition, self._method)]

    def _write(self, page: Page) -> None:
        write, edition = page.display.write, self._edition
        page.title(f"Direct analysis under {self._label}", basis_of(edition, self._method))
        self._frame._write_model(page)
        for sentence in levels(LATEST_STANDARD, self._frame.load_types):
            page.line(f"Each load must be at the level that its factor assumes. {sentence}")
        write_notes(page, vertical_earthquake(self._case.factors if self._case else ()))
        page.heading("Imperfections and stiffness")
        page.line(
            f"Each gravity load has a notional load of {OUT_OF_PLUMB} times its size: ",
            write(abs(self._notional.total(self._frame._mesh)[0]), FORCE),
            f" in all, to the {self._lean}.",
            note=cite(_NOTIONAL, edition),
        )
        if self._is_either_way:
            page.line(
                f'With no lateral load it may lean either way. For the other, give lean="{OPPOSITE[self._lean]}".'
            )
        page.line(
            "Notional loads do not reach every way in which a frame can buckle. The check of each member also tries "
            "the crookedness that is worst for that member, so its forces may be higher than those below.",
            note=cite(IMPERFECTIONS, edition),
        )
        page.line(f"Every stiffness is {REDUCTION} of its elastic value.", note=cite(_STIFFNESS, edition))
        if softer := [f"{name} by {write(tau, NUMBER).plain}" for name, tau in self.tau_b.items() if tau < 1]:
            steel = with_steel(next(iter(self._layout.members.values())).shape, self._steel, edition)[1]
            page.line(f"Axial load multiplies EI again, for {steel.name}: {', '.join(softer)}.")
        if self._method == "ASD":
            page.line("The loads were raised 1.6 times, and the forces brought back. The displacements were not.")
        if math.isfinite(self.buckling_factor):
            page.line(
                "The frame would buckle under ", write(self.buckling_factor, NUMBER), " times the analyzed loads."
            )
        page.heading("Second-order forces")
        self._write_members(page)
        self._write_comparison(page)
        omitted = ["shear and panel-zone deformation", "movement out of the plane", "drift under service loads"]
        omitted += ["the members' own weight, unless it is among the loads"]
        write_not_covered(page, [*omitted, "gravity load on any leaning column that is not in the model"])

    def _write_comparison(self, page: Page) -> None:
        rows: list[list[Cell]] = []
        for member in self._layout.members.values():
            if first := self._first_order._peak_moment(member):
                second = self._peak_moment(member)
                moments = (page.display.write(moment, MOMENT) for moment in (first, second))
                rows.append([member.name, *moments, page.display.write(second / first, NUMBER)])
        if rows:
            page.table(["Greatest moment in", "First order", "Second order", "Amplified by"], rows, "lrrr")


def direct_analysis(
    frame: Frame,
    combination: Case = None,
    *,
    method: Method,
    lean: Literal["left", "right"] | str | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> DirectAnalysis:
    """A second-order analysis with notional loads and reduced stiffness, after which every K is 1.

    Loads that are given by type need a `combination`, such as `{"D": 1.2, "L": 1.6}`. Loads with no type are taken as
    already factored. The notional loads follow the lateral load, or with none, the frame may be told to `lean` "left"
    or "right". A frame that buckles or snaps through under its loads raises `sn.UnstableError`.

    >>> from steelnb import joint_load
    >>> loads = [joint_load("B", "150 kip"), joint_load("B", "1 kip", direction="right")]
    >>> post = Frame({"A": (0, 0), "B": (0, "28 ft")}, {"A-B": "W14x48"}, {"A": "fixed"}, loads)
    >>> direct_analysis(post, method="LRFD").M_max("A-B")
    83.1 kip-ft
    """
    if not isinstance(frame, Frame):
        raise InputError(f"frame must come from sn.Frame, not {frame!r}.")
    edition = require_edition(edition, "The direct analysis method (Chapter C)")
    method, case = require_method(method, edition), frame._case(combination)
    require_factored(case, frame.load_types, method)
    direction = "" if lean is None else one_of("lean", lean, OPPOSITE)
    return DirectAnalysis(frame, case, method, direction, steel, edition)
