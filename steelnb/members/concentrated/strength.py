"""Section J10: the strength of a flange and web under a concentrated force of some kind."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import LATEST, METHODS, SINCE_1999, Calc, Edition, Method, Topic, require_edition, require_method
from steelnb.calc.results import Action, Strength
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.concentrated import limit_states
from steelnb.members.concentrated.limit_states import SECTION_J10
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value, flag, one_of

CONCENTRATED = Action("Local strength", "R_n", "")
FORCES = {
    "compression": "one force that presses on a flange",
    "reaction": "a reaction at a support, where the member cannot twist",
    "tension": "one force that pulls on a flange",
    "opposed": "two forces that press on opposite flanges",
    "couple": "a push and a pull on the same flange",
    "opposed couples": "a push and a pull on each flange, the pushes facing each other",
}


def loaded(
    shape: str | Shape, steel: str | Steel | None, edition: str, flange: str = "top", topic: Topic = SECTION_J10
) -> tuple[Calc, Shape]:
    """A record for Section J10, with the "top", "bottom" or "thinner" flange under the usual symbols."""
    section, material = member(shape, steel, edition := require_edition(edition, "Section J10", SINCE_1999))
    if section._form not in ("I", "built-up I", "channel"):
        raise NotCoveredError(f"Section J10 is for I-shapes and channels, and {section.name} is neither.")
    calc, p = Calc(topic, edition, material, section), section._properties
    if "bf_bottom" in p:
        thicknesses = {"top": p["tf"], "bottom": p["tf_bottom"], "thinner": min(p["tf"], p["tf_bottom"])}
        calc.take("t_f", thicknesses[flange], f"of the {flange} flange")
        calc.take("b_f", min(p["bf"], p["bf_bottom"]), "of the narrower flange")
    if "kdes" not in p:
        calc.take("k_des", calc.values["t_f"], "the flange alone, without its welds")
    return calc, section


def concentrated_force(
    shape: str | Shape,
    force: Literal["compression", "reaction", "tension", "opposed", "couple", "opposed couples"] | str,
    *,
    lb: Value,
    end_distance: Value,
    Lb: Value | None = None,
    restrained: bool = False,
    Mr: Value | None = None,
    method: Method | None = None,
    flange: Literal["top", "bottom"] | str | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Strength:
    """The strength of a flange and web under a concentrated force (Section J10).

    The kind of force decides which limit states are checked: flange local bending, web local yielding, web local
    crippling, web sidesway buckling and web compression buckling. The result is a `Strength`: read its `.lrfd` or
    `.asd`, or call its `.check` with the magnitude of one force.

    Args:
        shape: The member that the force acts on, which is an I-shape or channel, as in "W18x50".
        force: The kind of force: "compression" presses on one flange, "reaction" does so at a support where the member
            cannot twist, "tension" pulls on one flange, and "opposed" presses on both flanges. "couple" is the push and
            pull of a moment connection on one flange, and "opposed couples" is a moment connection on each side.
        lb: The length of bearing, measured along the member, as in "3.5 in".
        end_distance: The distance along the member from the force to the nearer end, as in "4 ft", or 0 at the end.
        Lb: For "compression" only, which needs it, the longest laterally unbraced length of either flange at the force,
            as in "20 ft", or 0 if both flanges are braced there.
        restrained: For "compression" only, True says that the loaded flange is restrained against rotation.
        Mr: For "compression" only, the required moment at the force, as a magnitude, as in "150 kip-ft". The strength
            in web sidesway buckling doubles if the section stays elastic under this moment. If it is left out, the
            lower strength is used.
        method: The design method that `Mr` comes from, "LRFD" or "ASD". It is needed only with `Mr`, and the result
            then holds only for that method.
        flange: The loaded flange, "top" or "bottom", which matters if the flanges differ. If it is left out, a reaction
            is on the bottom and any other force is on the top. Leave it out for opposed forces, for which the weaker
            flange is used.

    >>> concentrated_force("W18x50", "reaction", lb="3.5 in", end_distance=0).lrfd
    74.2 kip
    """
    method = None if method is None else one_of("method", method, METHODS)
    force = one_of("force", force, FORCES)
    if flange is not None and "opposed" in force:
        raise InputError(f"force={force!r} loads both flanges, so flange does not apply.")
    if flag("restrained", restrained) and force != "compression":
        raise InputError('restrained is for sidesway buckling, which only force="compression" can cause.')

    def on(side: str) -> Strength:
        calc, section = loaded(shape, steel, edition, side)
        if section._form == "channel" and _pulls(force):
            raise NotCoveredError(
                f"Section J10.1 is for a flange that reaches out on both sides of its web, and not for {section.name}."
            )
        calc.read("l_b", lb, "not negative")
        calc.read("L_end", end_distance, "not negative", name="end_distance")
        only = _read_bracing(calc, force, Lb, Mr, method)
        local_limit_states(calc, force, restrained, only)
        return Strength(calc, CONCENTRATED, section.name, only)

    strength = on(one_of("flange", flange or ("bottom" if force == "reaction" else "top"), ("top", "bottom")))
    if "opposed" in force and "t_f2" in strength._calc.values:
        return min(strength, on("bottom"), key=_weakness)
    return strength


def _pulls(force: str) -> bool:
    return force == "tension" or "couple" in force


def _weakness(strength: Strength) -> list[float]:
    """The strengths of the limit states in rising order, since the lowest may be the same for both flanges."""
    return sorted(state.available("LRFD") for state in strength._applicable())


def local_limit_states(calc: Calc, force: str, is_restrained: bool = False, method: str = "") -> None:
    calc.state(f"The load is {FORCES[force]}.")
    if _pulls(force):
        limit_states.flange_local_bending(calc)
    limit_states.web_local_yielding(calc)
    if force != "tension":
        limit_states.web_local_crippling(calc)
    if force == "compression":
        limit_states.web_sidesway_buckling(calc, is_restrained, method)
    if "opposed" in force:
        limit_states.web_compression_buckling(calc)
    if force == "reaction":
        calc.not_covered.append("the restraint against twist, which an unframed end gets from stiffeners (Sect. J10.7)")
        if calc.values["l_b"] < calc.values["k_des"]:
            calc.advice.append("An end bearing should be at least k long.")
    if "couple" in force:
        calc.not_covered.append("shear in the panel zone (Sect. J10.6)")
    calc.not_covered += ["flexure and shear of the member", "the part that delivers the force"]


def _read_bracing(calc: Calc, force: str, Lb: Value | None, Mr: Value | None, method: str | None) -> str:
    """Record Lb and Mr. Return the design method if the strength may depend on it, or else an empty string."""
    if force != "compression":
        if Lb is not None or Mr is not None:
            raise InputError('Lb and Mr are for sidesway buckling, which only force="compression" can cause.')
        return ""
    if Lb is None:
        raise InputError(
            'One compressive force needs Lb, which is 0 if both flanges are braced there. For example: Lb="20 ft".'
        )
    calc.read("L_b", Lb, "not negative")
    if Mr is None:
        return ""
    calc.read("M_r", Mr, "not negative")
    return require_method(method or "", calc.edition)
