"""Web yielding and crippling as straight lines in the bearing length, and the length that a force needs."""

from __future__ import annotations

from collections.abc import Mapping

from steelnb.calc.core import LATEST, Calc, Edition, Factors, Method, Symbol, basis_of, methods_of, require_method
from steelnb.calc.page import Cell, Page
from steelnb.calc.render import write_given, write_steps, written
from steelnb.calc.results import Calculation, Finding
from steelnb.members.concentrated.limit_states import CRIPPLING, SECTION_J10, YIELDING, part
from steelnb.members.concentrated.strength import loaded
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel
from steelnb.units.arguments import Value
from steelnb.units.registry import Quantity

SECTION_J10.declare(
    l_by=("in", "length of bearing that prevents web yielding"),
    l_bc=("in", "length of bearing that prevents web crippling"),
    R_1=("kip", "end bearing constant for yielding"),
    R_2=("kip/in", "gain in yielding with the length of bearing"),
    R_3=("kip", "end bearing constant for crippling of a short bearing"),
    R_4=("kip/in", "gain in crippling with the length of a short bearing"),
    R_5=("kip", "end bearing constant for crippling of a long bearing"),
    R_6=("kip/in", "gain in crippling with the length of a long bearing"),
)

_STOUTNESS, _STIFFNESS = "(t_w / t_f)**1.5", "sqrt(E * F_y * t_f / t_w)"
CONSTANTS = [
    SECTION_J10.equation("Manual Part 9", source)
    for source in (
        "R_1 = 2.5 * k_des * F_y * t_w",
        "R_2 = F_y * t_w",
        f"R_3 = 0.40 * t_w**2 * {_STIFFNESS}",
        f"R_4 = 0.40 * t_w**2 * (3 / d) * {_STOUTNESS} * {_STIFFNESS}",
        f"R_5 = 0.40 * t_w**2 * (1 - 0.2 * {_STOUTNESS}) * {_STIFFNESS}",
        f"R_6 = 0.40 * t_w**2 * (4 / d) * {_STOUTNESS} * {_STIFFNESS}",
    )
]
_FACTORS = (YIELDING, YIELDING, *[CRIPPLING] * 4)
R_needed = {"LRFD": SECTION_J10.define("R_n = R_r / phi"), "ASD": SECTION_J10.define("R_n = Omega * R_r")}
l_yielding = {
    False: SECTION_J10.define("l_by = (R_n - R_1) / R_2"),
    True: SECTION_J10.define("l_by = (R_n - 2 * R_1) / R_2"),
}
l_short, l_long = SECTION_J10.define("l_bc = (R_n - R_3) / R_4"), SECTION_J10.define("l_bc = (R_n - R_5) / R_6")
l_interior = SECTION_J10.define("l_bc = (R_n - 2 * R_3) / (2 * R_4)")
l_b = {
    False: SECTION_J10.define("l_b = max(l_by, l_bc, k_des)"),
    True: SECTION_J10.define("l_b = max(l_by, l_bc)", at_least="0 * inch"),
}


class BearingConstants(Calculation):
    """The result of `sn.bearing_constants`. `["R1"]` to `["R6"]` are nominal, and `.available` applies the factors."""

    def __init__(self, calc: Calc, name: str) -> None:
        self._calc, self._name = calc, name

    def available(self, method: Method) -> Mapping[str, Quantity]:
        """The constants, under the keys "R1" to "R6", times phi or divided by Omega, as the Manual prints them.

        Args:
            method: The design method, "LRFD" or "ASD".
        """
        factored = self._factored(require_method(method, self.edition))
        return {symbol.argument: symbol.kind.quantity(value) for symbol, value in factored.items()}

    def _factored(self, method: str) -> dict[Symbol, float]:
        return {
            constant.symbol: self._calc.values[constant.name] * (factors.phi if method == "LRFD" else 1 / factors.omega)
            for constant, factors in zip(CONSTANTS, _FACTORS, strict=True)
        }

    def _write(self, page: Page) -> None:
        page.title(f"End bearing constants of {self._name}", f"AISC {self.edition}")
        write_given(page, self._calc)
        write_steps(page, self._calc)
        self._summarize(page)

    def _summarize(self, page: Page) -> None:
        rows: list[list[Cell]] = [
            [method, *(page.display.write(value, symbol.kind) for symbol, value in self._factored(method).items())]
            for method in methods_of(self.edition)
        ]
        page.table([self._name, *(written(constant.symbol) for constant in CONSTANTS)], rows, "lrrrrrr")
        page.line("Yielding is R1 + lb R2. Crippling is R3 + lb R4 up to lb/d = 0.2, and R5 + lb R6 beyond.")


def bearing_constants(
    shape: str | Shape, *, steel: str | Steel | None = None, edition: Edition = LATEST
) -> BearingConstants:
    """The end bearing constants R1 to R6, which give a web's strength under an end reaction (Manual Part 9).

    For a bearing length lb, the strength in web local yielding is R1 + lb R2. In web local crippling it is R3 + lb R4
    up to lb/d = 0.2, and R5 + lb R6 beyond. Read `["R1"]` for a nominal value, or call `.available`.

    Args:
        shape: An I-shape or channel that bears on its bottom flange, as in "W18x50".

    >>> bearing_constants("W18x50").available("LRFD")["R1"]
    43.1 kip
    """
    calc, section = loaded(shape, steel, edition, "bottom")
    calc.steps(*CONSTANTS)
    return BearingConstants(calc, section.name)


def bearing_length(
    shape: str | Shape,
    Rr: Value,
    method: Method,
    *,
    end_distance: Value = 0,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Finding:
    """The minimum length of bearing at which a web neither yields nor cripples under a force (Section J10).

    The result's `.value` is that length, which at the end of a member is at least k. `["l_by"]` is the length that web
    local yielding needs, and `["l_bc"]` is the length that web local crippling needs.

    Args:
        shape: An I-shape or channel, as in "W18x50". If its flanges differ, the force acts on the bottom one.
        Rr: The required strength: the reaction or other force that presses on the flange, as a magnitude, as in
            "85 kip".
        end_distance: The distance along the member from the force to the nearer end, as in "4 ft", or 0 for a reaction
            at the end.

    >>> bearing_length("W18x50", "85 kip", "LRFD").value
    5.23 in
    """
    calc, section = loaded(shape, steel, edition, "bottom")
    method = require_method(method, calc.edition)
    calc.read("R_r", Rr)
    calc.read("L_end", end_distance, "not negative", name="end_distance")
    calc.heading("Web local yielding", part(2))
    nominal_needed(calc, YIELDING, method)
    calc.steps(*CONSTANTS[:2])
    is_clear = calc.meets("L_end > d")
    calc.conclude(f"the force spreads {'both ways' if is_clear else 'one way only'}")
    calc.step(l_yielding[is_clear])
    calc.heading("Web local crippling", part(3))
    nominal_needed(calc, CRIPPLING, method)
    calc.steps(*CONSTANTS[2:4])
    is_interior = calc.meets("L_end >= d / 2")
    calc.conclude(f"the force is {'clear of' if is_interior else 'at'} the end")
    calc.step(l_interior if is_interior else l_short)
    if not is_interior:
        is_long = calc.holds("l_bc / d > 0.2")
        calc.conclude("the line for a long bearing applies" if is_long else "the line for a short bearing applies")
        if is_long:
            calc.steps(*CONSTANTS[4:], l_long)
    calc.heading("Length needed")
    calc.step(l_b[is_interior])
    calc.not_covered += ["web sidesway buckling (Sect. J10.4)", "the material under the bearing"]
    return Finding(calc, "l_b", f"Bearing length for {section.name}", basis_of(calc.edition, method))


def nominal_needed(calc: Calc, factors: Factors, method: str) -> float:
    """Work out the nominal strength R_n that the required strength R_r calls for."""
    calc.take(*(("phi", factors.phi) if method == "LRFD" else ("Omega", factors.omega)), "", factors.reference)
    return calc.step(R_needed[method])
