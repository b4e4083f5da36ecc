"""The checks that the end of a beam needs because it is coped."""

from __future__ import annotations

from collections.abc import Iterator
from types import SimpleNamespace

from steelnb.calc.core import Calc, Factors, Source, require_edition, since
from steelnb.calc.results import Strength
from steelnb.connections.copes import lrfd_1999, reinforcement
from steelnb.connections.copes import strength as cope_strength
from steelnb.connections.copes.cope import COPES, Cope
from steelnb.connections.copes.strength import AT_A_COPE, FACTORS, PART_9, R_n
from steelnb.connections.elements import SHEAR, SHEAR_RUPTURE, R_n_shear_rupture, j4, sheared
from steelnb.connections.shear.drawing import Detail
from steelnb.errors import MisfitError, NotCoveredError
from steelnb.members.shear.other_shapes import R_n_solid
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.kinds import LENGTH

h_o = COPES.define("h_o__cope = d - d_c - d_cb")
DOUBLED = (
    COPES.define("A_gv = h_o__cope * t_w + b_p * t_p"),
    COPES.define("A_nv = A_gv - n__holes * w_h * (t_w + t_p)"),
)


def dimensions(beam: Shape, *symbols: str) -> Source:
    """Offer only these symbols of the beam, so that the page does not list its whole I_x beside that of a cope."""
    return SimpleNamespace(name=beam.name, _symbols={name: beam._symbols[name] for name in symbols})


def read_cope(calc: Calc, beam: Shape, steel: Steel, cope: Cope) -> None:
    d, t_f, k = (beam._properties[name] for name in ("d", "tf", "kdes"))
    require_edition(calc.edition, f"A cope ({PART_9})", cope_strength.EDITIONS)
    calc.stated.append(lambda page: page.line(f"The beam has a {cope._described(page.display)}."))
    for name, depth in (("depth", cope._depth), ("bottom_depth", cope._bottom_depth)):
        if 0 < depth < t_f:
            raise MisfitError(
                f"The cope's {name} is {LENGTH.quantity(depth)}, and the flange is {LENGTH.quantity(t_f)} thick."
            )
    if (cope._depth or k) + (cope._bottom_depth or k) >= d:
        cut = LENGTH.quantity(cope._depth + cope._bottom_depth)
        raise MisfitError(f"Coping to a depth of {cut} leaves nothing of the web of {beam.name}.")
    if not cope._steel:
        return
    require_edition(calc.edition, f"A reinforced cope ({PART_9})", since("360-10"))
    if any(cope._steel._symbols[name] < steel._symbols[name] for name in ("F_y", "F_u")):
        raise NotCoveredError(f"{PART_9} needs the plate_steel at a cope to be as strong as the beam.")
    if beam._symbols["h_tw"] > 60:
        raise NotCoveredError(f"{PART_9} has these plates for webs of up to h/tw = 60, and {beam.name} is thinner.")
    calc.state(f"That plate is of {cope._steel.name}, and is taken to be no stronger than the beam.")


def strengths(
    parent: Calc, steel: Steel, detail: Detail, method: str, holes: int, w_h: float
) -> Iterator[tuple[str, Strength]]:
    """Yield each strength of the coped end, with its part's name. Each of the `holes` in the web removes `w_h`."""
    cope, sizes = detail.cope, detail.beam._properties
    if cope._doubler:
        yield "coped web", _doubled_in_shear(_at_cope(parent, steel, detail), cope._doubler, holes, w_h)
    else:
        left = sizes["d"] - cope._depth - cope._bottom_depth
        yield "coped web", sheared(parent, steel, left, sizes["tw"], holes, w_h)
    if cope._depth:
        yield "cope", _top(_at_cope(parent, steel, detail), detail, method)
    if cope._bottom_length > cope._length * (1 + 1e-9):
        cope_strength.bottom_cope(calc := _at_cope(parent, steel, detail))
        calc.step(cope_strength.e_bottom)
        yield "bottom cope", _in_flexure(calc, "flexural yielding", "the bottom cope")
    parent.advice.append("The beam is taken to be braced where the cope ends.")
    parent.not_covered += ["the cope's effect on lateral-torsional buckling of the whole beam", "fatigue"]
    if cope._steel and detail.support:
        parent.not_covered.append(f"the fit of the connection around the {'doubler' if cope._doubler else 'stiffener'}")


def _at_cope(parent: Calc, steel: Steel, detail: Detail) -> Calc:
    cope = detail.cope
    return parent.part(
        COPES,
        steel,
        dimensions(detail.beam, "d", "b_f", "t_f", "t_w", "k_des"),
        c__cope=cope._length,
        d_c=cope._depth,
        c_b=cope._bottom_length,
        d_cb=cope._bottom_depth,
        setback__shear=detail.setback,
        R_r=detail.reaction,
    )


def _doubled_in_shear(calc: Calc, doubler: Shape, holes: int, w_h: float) -> Strength:
    sizes = doubler._properties
    for symbol, value in (("b_p", sizes["d"]), ("t_p", sizes["t"]), ("n__holes", holes), ("w_h", w_h)):
        calc.given(symbol, value)
    calc.steps(h_o, *DOUBLED)
    calc.limit_state("shear yielding", R_n_solid, Factors(1.00, 1.50, j4(2)))
    calc.limit_state("shear rupture", R_n_shear_rupture, SHEAR_RUPTURE)
    return Strength(calc, SHEAR, "the web and its doubler")


def _top(calc: Calc, detail: Detail, method: str) -> Strength:
    cope = detail.cope
    calc.steps(h_o, cope_strength.e_top)
    if not (plate := cope._doubler or cope._stiffener):
        model = lrfd_1999 if calc.edition == "LRFD-1999" else cope_strength
        (model.double_cope if cope._bottom_depth else model.top_cope)(calc)
        return _in_flexure(calc, "flexural yielding and buckling", "the coped end")
    reinforce, name = (reinforcement.doubled, "doubler") if cope._doubler else (reinforcement.stiffened, "stiffener")
    detail.overrun = reinforce(calc, plate._properties["d"], plate._properties["t"], method)
    detail.plate_weld = calc.values["w"]
    calc.advice.append(f"Run the {name} past the cope, and weld it with 70 ksi fillets, as the drawing shows.")
    return Strength(calc, AT_A_COPE, "the coped end")


def _in_flexure(calc: Calc, limit_state: str, subject: str) -> Strength:
    """The reaction that the coped section carries in flexure. M_n and e must already be in the record."""
    calc.limit_state(limit_state, R_n, FACTORS)
    if calc.edition == "LRFD-1999":
        lrfd_1999.rupture(calc)
    return Strength(calc, AT_A_COPE, subject)
