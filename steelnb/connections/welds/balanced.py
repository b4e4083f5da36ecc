"""Balanced fillet welds on an angle: their resultant passes through the angle's centroid."""

from __future__ import annotations

from typing import Literal

from steelnb.calc.core import LATEST, SINCE_1999, Calc, Edition, Method, require_edition
from steelnb.calc.results import Strength
from steelnb.connections.connection import Connection
from steelnb.connections.sketch import PLATE, Sketch
from steelnb.connections.welds.fillets import WELD, WELD_METAL, size_rules
from steelnb.connections.welds.sizing import E70, FILLET, WELDS, q_c, rounded_up
from steelnb.errors import InputError, NotCoveredError
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.signatures import renamed
from steelnb.units.arguments import Value, flag, one_of
from steelnb.units.kinds import FORCE

WELDS.declare(
    l_req=("in", "length needed", r"l_{\mathrm{req}}", "l_req"),
    F_end=("kip", "force on the weld across an angle's end", r"F_{\mathrm{end}}", "F_end"),
    F_toe=("kip", "force on the weld at an angle's toe", r"F_{\mathrm{toe}}", "F_toe"),
    F_heel=("kip", "force on the weld at an angle's heel", r"F_{\mathrm{heel}}", "F_heel"),
    l_toe=("in", "length of the weld at the toe", r"l_{\mathrm{toe}}", "l_toe"),
    l_heel=("in", "length of the weld at the heel", r"l_{\mathrm{heel}}", "l_heel"),
)

F_end = WELDS.define("F_end = q_c * b")
F_toe = {True: WELDS.define("F_toe = P_r * x_bar / b - F_end / 2"), False: WELDS.define("F_toe = P_r * x_bar / b")}
F_heel = {True: WELDS.define("F_heel = P_r - F_toe - F_end"), False: WELDS.define("F_heel = P_r - F_toe")}
lengths = {"l_toe": WELDS.define("l_req = F_toe / q_c"), "l_heel": WELDS.define("l_req = F_heel / q_c")}
R_n = {
    has_end: WELDS.define(f"R_n = 0.60 * F_EXX * 0.707 * w * (l_heel + l_toe{' + b' if has_end else ''})", "J2.4")
    for has_end in (False, True)
}


@renamed(size="weld")
def balanced_welds(
    shape: str | Shape,
    Pr: Value,
    method: Method,
    *,
    weld: Value,
    gusset: Value,
    leg: Literal["long", "short"] | str = "long",
    end_weld: bool = False,
    FEXX: Value = E70,
    edition: Edition = LATEST,
) -> Connection:
    """The lengths of fillet weld at the heel and toe of an angle that balance an axial force about its centroid.

    The result is a `Connection`, and its `["l_heel"]` and `["l_toe"]` are the two lengths, rounded up to a quarter
    inch. The angle itself and the gusset are not checked.

    Args:
        shape: A single angle, as in "L6x4x1/2".
        Pr: The required axial force in that one angle, as a magnitude, as in "100 kip".
        weld: The leg size of all the fillet welds, as in "5/16 in".
        gusset: The thickness of the gusset, as in "1/2 in". It is used only to find the minimum size of weld.
        leg: The leg of the angle that lies against the gusset, "long" or "short".
        end_weld: True adds a fillet weld across the end of that leg. Its strength is not increased for its direction.

    >>> welds = balanced_welds("L6x4x1/2", "100 kip", "LRFD", weld="5/16 in", gusset="1/2 in")
    >>> welds["l_heel"], welds["l_toe"]
    (9-3/4 in, 4-3/4 in)
    """
    if (section := catalog.shape(shape))._form != "angle":
        raise InputError(f'Balanced welds are for one angle, as in "L6x4x1/2", and not for {section.name}.')
    calc, p = Calc(WELDS, require_edition(edition, "Section J2", SINCE_1999)), section._properties
    is_long, has_end = one_of("leg", leg, ("long", "short")) == "long", flag("end_weld", end_weld)
    joint = Connection(
        calc, f"Balanced welds on {section.name}", method, lambda sketch: _draw(sketch, calc.values, p["t"], has_end)
    )
    force, weld = calc.read("P_r", Pr), calc.read("w", weld, name="weld")
    calc.read("F_EXX", FEXX)
    calc.given("b", p["b" if is_long else "d"])
    calc.state(f"The welds are on the {'long' if is_long else 'short'} leg.")
    size_rules(calc, "", [p["t"], calc.read("t_p", gusset, name="gusset")], p["t"])
    calc.heading("Moments about the heel")
    calc.take("x_bar", p["y" if is_long else "x"], "from the heel to the centroid, along the leg")
    calc.steps(q_c[joint.method], *([F_end] if has_end else []))
    if calc.step(F_toe[has_end]) < 0:
        raise InputError(
            "The force is so small that the end weld outweighs the toe. Leave out end_weld, or use a smaller weld."
        )
    calc.step(F_heel[has_end])
    for name, needed in lengths.items():
        if (
            calc.choose(
                name,
                rounded_up(max(calc.step(needed), 4 * weld), 1 / 4),
                "up to a quarter inch, and at least four times the size",
            )
            > 100 * weld
        ):
            raise NotCoveredError("Section J2.2b reduces a weld over 100 times its size in length. Use a larger weld.")
    part = calc.part(WELDS, **{name: calc.values[name] for name in ("F_EXX", "w", "l_heel", "l_toe", "b")})
    part.limit_state(WELD_METAL, R_n[has_end], FILLET)
    joint._add("welds", Strength(part, WELD, "the welds"), force)
    calc.not_covered += ["the angle itself, with its shear lag (sn.tension)", "the gusset (Sect. J4)"]
    return joint


def _draw(sketch: Sketch, values: dict[str, float], t: float, has_end: bool) -> None:
    b, heel, toe, centroid = (values[name] for name in ("b", "l_heel", "l_toe", "x_bar"))
    sketch.box(-1.5, -1.5, heel + 1, b + 1.5, PLATE)
    sketch.box(0, 0, heel + 4, b)
    sketch.line((0, t), (heel + 4, t))
    sketch.line((0, centroid), (heel + 4, centroid), dashed=True)
    for ends in (((0, 0), (heel, 0)), ((0, b), (toe, b)), *([((0, 0), (0, b))] if has_end else [])):
        sketch.weld(*ends)
    sketch.across([0, heel], -1.5, -14)
    sketch.across([0, toe], b + 1.5, 14)
    sketch.upright([0, centroid, b], -1.5, -14)
    sketch.arrow((heel + 4, centroid), (1, 0), sketch.text_of(values["P_r"], FORCE), pushes=False)
