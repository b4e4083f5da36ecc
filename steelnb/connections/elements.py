"""Section J4: plates and other connecting elements. Each function takes floats, and gives one part of a connection."""

from __future__ import annotations

from steelnb.calc.core import SINCE_1999, UNIFIED, Calc, Equation, Factors, Reference, Topic, until
from steelnb.calc.results import Action, Strength
from steelnb.errors import MisfitError, NotCoveredError
from steelnb.members.block_shear import BLOCK_SHEAR, TEARING, block_shear_rupture
from steelnb.members.compression.column import Column
from steelnb.members.compression.curve import FACTORS as IN_COMPRESSION
from steelnb.members.compression.elements import CHAPTER_E
from steelnb.members.compression.strength import COMPRESSION
from steelnb.members.flexure import bars
from steelnb.members.flexure.common import CHAPTER_F, FLEXURE
from steelnb.members.flexure.common import FACTORS as IN_FLEXURE
from steelnb.members.older import beams_1999
from steelnb.members.older.columns_1999 import FACTORS_1999
from steelnb.members.shear.other_shapes import R_n_solid
from steelnb.sections.steels import Steel

SECTION_J4 = Topic("plate", CHAPTER_E, CHAPTER_F, TEARING, editions=SINCE_1999)
SECTION_J4.declare(
    Z_net=("in^3", "plastic modulus of the net section", r"Z_{\mathrm{net}}", "Z_net"),
    Z_holes=("in^3", "plastic modulus that the holes remove", r"Z_{\mathrm{holes}}", "Z_holes"),
    n__planes=("", "number of shear planes of a block", r"n_{\mathrm{planes}}", "n_planes"),
    l_v=("in", "length of a block's shear plane"),
    n_v=("", "number of holes in a shear plane"),
    w_ht=("in", "width that a hole removes from a tension plane"),
)


def j4(part: int) -> Reference:
    return {"LRFD-1999": ("J5.2", "J5.3", "J4.3", "J5", "J5")[part - 1], "360-05": f"J4.{part}"}


TENSION, SHEAR = Action("Tensile strength", "R_n", ""), Action("Shear strength", "R_n", "")
YIELDING, RUPTURE = Factors(0.90, 1.67, j4(1)), Factors(0.75, 2.00, j4(1))
_SHEAR_YIELDING, SHEAR_RUPTURE = (
    Factors(1.00, 1.50, j4(2)),
    Factors(0.75, 2.00, {"LRFD-1999": "J4.1", "360-05": "J4.2"}),
)

R_n_yielding = SECTION_J4.equation({"LRFD-1999": "J5-1", "360-05": "J4-1"}, "R_n = F_y * A_g")
R_n_rupture = SECTION_J4.equation({"LRFD-1999": "J5-2", "360-05": "J4-2"}, "R_n = F_u * A_e")
R_n_shear_1999 = SECTION_J4.equation("J5-3", "R_n = 0.60 * F_y * A_gv", editions=("LRFD-1999",))
R_n_shear_rupture = SECTION_J4.equation({"LRFD-1999": "J4-1", "360-05": "J4-4"}, "R_n = 0.60 * F_u * A_nv")
R_n_capped = SECTION_J4.define("R_n = F_u * 0.85 * A_g", j4(1))
P_n_stocky = SECTION_J4.equation("J4-6", "P_n = F_y * A_g", editions=UNIFIED)
M_n_rupture = SECTION_J4.equation("Manual Part 9, flexural rupture", "M_n = F_u * Z_net")
A_g, A_e = SECTION_J4.define("A_g = b * t"), SECTION_J4.define("A_e = U * (b - n__holes * w_h) * t")
A_gv, A_nv = SECTION_J4.define("A_gv = l * t"), SECTION_J4.define("A_nv = (l - n__holes * w_h) * t")
A_e_whole, A_nv_whole = SECTION_J4.define("A_e = U * A_g"), SECTION_J4.define("A_nv = A_gv")
Lc_r = SECTION_J4.define("Lc_r = L_c__plate / (t / sqrt(12))")
Z, S = SECTION_J4.define("Z = t * d**2 / 4"), SECTION_J4.define("S = t * d**2 / 6")
Z_net = SECTION_J4.define("Z_net = Z - Z_holes")
BLOCK = (
    SECTION_J4.define("A_gv = n__planes * l_v * t"),
    SECTION_J4.define("A_nv = n__planes * (l_v - n_v * w_h) * t"),
    SECTION_J4.define("A_gt = l_t * t"),
    SECTION_J4.define("A_nt = (l_t - n_t * w_ht) * t"),
)


def _net(calc: Calc, area: Equation) -> None:
    if calc.step(area) <= 0:
        raise MisfitError("The holes leave nothing of the section.")


def pulled(
    parent: Calc, steel: Steel, b: float, t: float, holes: int = 0, w_h: float = 0.0, U: float = 1.0
) -> Strength:
    """The tensile strength of a plate of width `b`, with `holes` that each remove the width `w_h`.

    Here and below, `t` is the total thickness of all the plates that act together.
    """
    calc = parent.part(SECTION_J4, steel, b=b, t=t, U=U, n__holes=holes, w_h=w_h)
    calc.step(A_g)
    calc.limit_state("tensile yielding", R_n_yielding, YIELDING)
    _net(calc, A_e if holes else A_e_whole)
    calc.limit_state("tensile rupture", R_n_rupture, RUPTURE)
    return Strength(calc, TENSION, "a plate")


def cap_net_area(calc: Calc, is_bolted_splice: bool) -> None:
    """Limit the net area to 85% of A_g: in any connecting element in 1999, and then in splice plates until 2016."""
    if calc.edition not in UNIFIED or (is_bolted_splice and calc.edition in until("360-10")):
        calc.limit_state("rupture at 85% of the gross area", R_n_capped, RUPTURE)


def sheared(parent: Calc, steel: Steel, l: float, t: float, holes: int = 0, w_h: float = 0.0) -> Strength:
    calc = parent.part(SECTION_J4, steel, l=l, t=t, n__holes=holes, w_h=w_h)
    calc.step(A_gv)
    if calc.edition in UNIFIED:
        calc.limit_state("shear yielding", R_n_solid, _SHEAR_YIELDING)
    else:
        calc.limit_state("shear yielding", R_n_shear_1999, Factors(0.90, float("nan"), j4(2)))
    _net(calc, A_nv if holes else A_nv_whole)
    calc.limit_state("shear rupture", R_n_shear_rupture, SHEAR_RUPTURE)
    return Strength(calc, SHEAR, "a plate")


def pushed(parent: Calc, steel: Steel, b: float, t: float, L_c: float) -> Strength:
    calc = parent.part(SECTION_J4, steel, b=b, t=t, L_c__plate=L_c)
    calc.steps(A_g, Lc_r)
    return as_column(calc, "a plate")


def as_column(calc: Calc, subject: str) -> Strength:
    """The compressive strength by Section J4.4, once A_g and Lc_r are known."""
    if calc.edition in UNIFIED and calc.meets("Lc_r <= 25"):
        calc.conclude("the plate is too short to buckle", j4(4))
        calc.limit_state("compressive yielding", P_n_stocky, IN_COMPRESSION._replace(reference=j4(4)))
    else:
        calc.conclude("the column curve applies")
        Column(calc, (), IN_COMPRESSION if calc.edition in UNIFIED else FACTORS_1999).bends("buckling")
    return Strength(calc, COMPRESSION, subject)


def bent(
    parent: Calc,
    steel: Steel,
    d: float,
    t: float,
    L_b: float,
    C_b: float = 1.0,
    levels: tuple[float, ...] = (),
    w_h: float = 0.0,
) -> Strength:
    """The flexural strength of a plate on edge, with holes at these `levels` above or below its mid-depth."""
    calc = parent.part(SECTION_J4, steel, d=d, t=t, L_b=L_b, C_b=C_b)
    if calc.edition not in UNIFIED:
        if L_b or levels:
            raise NotCoveredError(
                f"For {calc.edition}, a plate in flexure (Appendix F1) must be braced, with no holes."
            )
        calc.steps(Z, S, beams_1999.M_p)
        calc.limit_state("flexural yielding", beams_1999.M_n_yielding, IN_FLEXURE)
        return Strength(calc, FLEXURE, "a plate")
    calc.steps(Z, S, bars.plastic_moment(calc.edition, False))
    calc.limit_state("flexural yielding", bars.M_n_yielding, IN_FLEXURE)
    bars.lateral_torsional_buckling(calc, bars.slenderness)
    if levels:
        calc.heading("Flexural rupture", j4(5))
        lost = sum(abs(y) * w_h if abs(y) >= w_h / 2 else y**2 + w_h**2 / 4 for y in levels)
        calc.take("Z_holes", lost * t, f"for {len(levels)} holes")
        _net(calc, Z_net)
        calc.limit_state("flexural rupture", M_n_rupture, RUPTURE._replace(reference=j4(5)))
    return Strength(calc, FLEXURE, "a plate")


def torn(
    parent: Calc,
    steel: Steel,
    t: float,
    shear: tuple[float, float, float],
    tension: tuple[float, float, float],
    planes: int = 1,
    U_bs: float = 1.0,
) -> Strength:
    """The block shear strength. Each plane is given by its length, its number of holes, and the width of each hole."""
    names = ("l_v", "n_v", "w_h", "l_t", "n_t", "w_ht")
    calc = parent.part(
        SECTION_J4, steel, t=t, n__planes=planes, U_bs=U_bs, **dict(zip(names, (*shear, *tension), strict=True))
    )
    calc.step(BLOCK[0])
    _net(calc, BLOCK[1])
    if calc.edition not in UNIFIED:
        calc.step(BLOCK[2])
    if calc.step(BLOCK[3]) < 0:
        raise MisfitError("The holes leave nothing of the block's tension plane.")
    block_shear_rupture(calc)
    return Strength(calc, BLOCK_SHEAR, "a block")
