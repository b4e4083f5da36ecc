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
    """The result of `sn.direct_analysis`: the second-order forces in a frame, with `.check` for its members."""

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
        """Check one member of the frame as a beam-column (Chapter H) and in shear (Chapter G).

        In the plane of the frame K is 1, but only because the analysis starts from an imperfect frame. So the member is
        checked under the notional loads, and also with each compressed member out of line by 1/500 in whichever
        direction is worst for this one. A single angle, or a tee whose `stem` is not given, is checked facing each way.
        The worst of these checks is returned.

        `stem` and `top` describe the member under its largest moment.

        Args:
            member: The member, named by the joints at its ends, as in "A-B".
            L_out: The effective length for buckling out of the plane of the frame, as in "14 ft", or 0 if the member is
                braced continuously in that direction.
            L_in: The unbraced length for buckling in the plane of the frame, as in "20 ft". If it is left out, it is
                the length of the member between its joints. It must be given for a compressed member if a joint at
                either end is not braced.
            Lcz: The effective length for twisting, as in "14 ft". A joint in a plane model does not stop twisting, so
                if this is left out it is never taken as less than `Lb` or `L_out`.
            Cmx: Leave this out, as `None`. The analysis has amplified the moments already, and B1 would do so again.
            Cmy: Leave this out, as for `Cmx`.
            direct: Leave this as False. It only matters with `Cmx` or `Cmy`.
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
            "Notional loads do not trigger every buckling mode of a frame. The check of each member also tries "
            "the crookedness that is worst for that member, so its forces may be higher than those below.",
            note=cite(IMPERFECTIONS, edition),
        )
        page.line(f"Every stiffness is {REDUCTION} of its elastic value.", note=cite(_STIFFNESS, edition))
        if softer := [f"{name} by {write(tau, NUMBER).plain}" for name, tau in self.tau_b.items() if tau < 1]:
            steel = with_steel(next(iter(self._layout.members.values())).shape, self._steel, edition)[1]
            page.line(f"High axial load multiplies EI by a further factor, for {steel.name}: {', '.join(softer)}.")
        if self._method == "ASD":
            page.line("The loads were multiplied by 1.6, and the forces (not the displacements) then divided by 1.6.")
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
            page.table(["Maximum moment in", "First order", "Second order", "Amplified by"], rows, "lrrr")


def direct_analysis(
    frame: Frame,
    combination: Case = None,
    *,
    method: Method,
    lean: Literal["left", "right"] | str | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> DirectAnalysis:
    """Analyze a plane frame by the direct analysis method of Chapter C, so that its members can be checked with K = 1.

    The analysis is second-order, with notional loads and reduced stiffness. Read the forces from the result, or call
    its `.check` for a member. A frame that buckles or snaps through under its loads raises `sn.UnstableError`.

    Args:
        frame: The joints, members, supports and loads, as an `sn.Frame`.
        combination: The load factors by type, as in `{"D": 1.2, "L": 1.6}`, or one of `sn.load_combinations`. Leave it
            out if the loads have no type: they are then taken as already factored. Loads given by type need one, except
            that ASD simply adds them if there is no W or E.
        lean: The direction of the notional loads, "left" or "right", for a frame with no net lateral load. If it is
            left out, they follow the lateral load. With no lateral load they then act to the right, and `.check` tries
            both directions.
        steel: The grade of every member, as in "A572 Gr. 50", or an `sn.Steel` of your own. It may be left out only for
            W and WT shapes, which are then A992.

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
    all_act_down = all(load._acts_down for load in frame._loads)
    require_factored(case, frame.load_types, method, all_act_down=all_act_down)
    direction = "" if lean is None else one_of("lean", lean, OPPOSITE)
    return DirectAnalysis(frame, case, method, direction, steel, edition)
