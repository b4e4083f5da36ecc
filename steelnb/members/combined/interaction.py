"""Sections H1, H2 and H4: the sums in which axial force and bending share a member."""

from __future__ import annotations

from functools import cache
from typing import Any

import numpy

from steelnb.calc.core import SINCE_1999, Equation, since, until
from steelnb.calc.render import require
from steelnb.calc.results import Interaction
from steelnb.errors import NotCoveredError
from steelnb.members.combined.actions import CHAPTER_H, Actions, Terms
from steelnb.members.flexure.compactness import compactness
from steelnb.members.flexure.holes import RUPTURE
from steelnb.members.flexure.moment_gradient import require_plausible
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import NUMBER, SPAN

COMBINED = "combined axial force and flexure"
_BOTH = "M_rx / M_cx + M_ry / M_cy"

large_axial = CHAPTER_H.equation("H1-1a", f"ratio = P_r / P_c + 8 / 9 * ({_BOTH})", editions=SINCE_1999)
small_axial = CHAPTER_H.equation("H1-1b", f"ratio = P_r / (2 * P_c) + ({_BOTH})", editions=SINCE_1999)
out_of_plane = CHAPTER_H.equation(
    {"360-10": "H1-2", "360-16": "H1-3"},
    "ratio = P_r / P_cy * (1.5 - 0.5 * (P_r / P_cy)) + (M_rx / (C_b * M_cx))**2",
    editions=since("360-10"),
)
axial_alone = CHAPTER_H.define("ratio = P_r / P_cy", "E1")
linear = CHAPTER_H.equation("H2-1", f"ratio = P_r / P_c + {_BOTH}")
flange_rupture = CHAPTER_H.equation("H4-1", "ratio = P_r / P_c + M_rx / M_cx", editions=since("360-10"))


@cache
def _without_absent(whole: Equation, terms: Terms) -> Equation:
    if all(terms):
        return whole
    bending = f"8 / 9 * ({terms.bending})" if whole is large_axial and terms.bending else terms.bending
    axial = "P_r / (2 * P_c)" if whole is small_axial else "P_r / P_c"
    return CHAPTER_H.define(
        f"ratio = {' + '.join(filter(None, [axial if terms.axial else '', bending]))}", whole.reference
    )


def bilinear(check: Interaction, terms: Terms, name: str = COMBINED) -> None:
    """Eqs. H1-1a and b, once P_c, M_cx and M_cy are known."""
    calc = check._calc
    if not (terms.major or terms.minor):  # Eq. H1-1b would halve the share of a lightly loaded column
        part = check._actions["tension" if "tension" in check._actions else "compression"]
        check._add_sum(part.governs, _without_absent(large_axial, terms))
        return
    is_large = terms.axial and calc.holds("P_r / P_c >= 0.2")
    if terms.axial:
        calc.conclude("the axial force is large" if is_large else "the axial force is small")
    check._add_sum(name, _without_absent(large_axial if is_large else small_axial, terms))


def is_outside_h1(actions: Actions) -> bool:
    """Before 360-16, Section H1.1 needed each flange to have at least a tenth of I_y."""
    section, p = actions.section, actions.section._properties
    if actions.calc.edition not in until("360-10"):
        return False
    if "yo" in p and "ho" in p:
        top, bottom = p["tf"] * p["bf"] ** 3, p.get("tf_bottom", p["tf"]) * p.get("bf_bottom", p["bf"]) ** 3
        return min(top, bottom) / 12 < 0.1 * p["Iy"]
    return section._form in ("tee", "double angle")


def at_worst_corner(check: Interaction, terms: Terms) -> None:
    check._calc.conclude("the stresses are taken to have one sign at some point, as they do in a symmetric section")
    check._add_sum(COMBINED, _without_absent(linear, terms))


def by_plane(actions: Actions, terms: Terms, Cb: Value) -> None:
    """Section H1.3: buckling in the plane of bending and out of it, checked separately."""
    check, calc, section = actions.check, actions.calc, actions.section
    _require_two_planes(actions, terms)
    force, moment = calc.values["P_r"], calc.values["M_rx"]
    in_plane = check._include("compression in the plane", actions.column(Lcy=0, Lcz=0), force)
    sideways = check._include("compression out of the plane", actions.column(Lcx=0), force)
    braced = Actions(check, section, actions.material, {"Lb": 0}, actions.options).beam("major", 1)
    plastic = check._include("yielding in flexure", braced, moment)
    lateral = check._include("flexure (uniform moment)", actions.beam("major", 1), moment)
    calc.insert(lambda page: page.section("Interaction", "Sect. H1.3"))
    calc.take("P_c", in_plane, "in the plane of bending")
    calc.take("M_cx", plastic, "for yielding")
    bilinear(check, terms, "instability in the plane of bending")
    calc.take("P_cy", sideways, "out of the plane")
    calc.take("M_cx", lateral, "for lateral-torsional buckling with Cb = 1")
    calc.take("C_b", to_float("Cb", Cb, NUMBER), "for this moment diagram")
    require_plausible(calc.values["C_b"], calc.edition)
    # The parabola of Eq. H1-3 turns back down past its peak, where it means nothing.
    check._add_sum("buckling out of the plane", out_of_plane if force <= sideways else axial_alone)


def _require_two_planes(actions: Actions, terms: Terms) -> None:
    calc, section = actions.calc, actions.section
    if calc.edition not in out_of_plane.editions:
        raise NotCoveredError(f"Section H1.3 is implemented from 360-10 on, and not for {calc.edition}.")
    if not (terms.axial and terms.major) or actions.options.get("flange_holes"):
        raise NotCoveredError("Section H1.3 is for compression with Mrx, and is not implemented with holes.")
    classes = compactness(section, steel=actions.material, edition=calc.edition) if section._form == "I" else None
    if not classes or (classes.flange, classes.web) != ("compact", "compact"):
        raise NotCoveredError(f"Section H1.3 is for compact rolled I-shapes, and {section.name} is not one.")
    if terms.minor:
        calc.take("M_cy", actions.check._include("flexure about y", actions.beam("minor", 1), calc.values["M_ry"]), "")
        require(calc, "M_ry / M_cy < 0.05", "the moment about y is slight", "H1.3")
    if (Lcz := actions.options.get("Lcz")) is not None:
        calc.read("L_cz", Lcz, "not negative")
        calc.given("L_cy", to_float("Lcy", actions.lengths["Lcy"], SPAN, "not negative"))
        require(calc, "L_cz <= L_cy", "twist is braced as closely as sideways movement", "H1.3")


def with_holes(actions: Actions) -> None:
    """Section H4: rupture of a flange at its holes, under tension and bending together."""
    check, calc = actions.check, actions.calc
    if calc.edition not in flange_rupture.editions:
        return
    states = {
        row.name: row.available for part in ("tension", "flexure about x") for row in check._actions[part]._rows()
    }
    calc.heading("Rupture of the flange at its holes", "H4")
    calc.take("P_c", states["tensile rupture"], "for rupture of the net section")
    if RUPTURE in states:
        calc.take("M_cx", states[RUPTURE], "for rupture of the flange")
    else:
        plastic = states.get("yielding", calc.values["M_cx"])
        calc.take("M_cx", plastic, "for the gross section, since the holes do not weaken it in bending alone")
    check._add_sum("rupture of the flange under tension and flexure", flange_rupture)


def lower_bounds(axial: Any, major: Any, minor: Any) -> Any:
    """Lower bounds on the sum of Section H1.1, from arrays of each force divided by its available strength."""
    values = {"P_r": axial, "M_rx": major, "M_ry": minor, "P_c": 1.0, "M_cx": 1.0, "M_cy": 1.0}
    return numpy.maximum(large_axial.evaluate(values), small_axial.evaluate(values))
