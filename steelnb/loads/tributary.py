"""A member's share of the load on a floor or roof."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Unpack

from steelnb.calc.core import formula
from steelnb.calc.page import Page
from steelnb.calc.render import Operand, chain, symbol_term, working, written
from steelnb.calc.results import Result
from steelnb.errors import InputError
from steelnb.loads.combinations import Loads, require_load_types
from steelnb.signatures import with_options
from steelnb.units.arguments import Value, to_float
from steelnb.units.display import current_display
from steelnb.units.kinds import AREA_LOAD, FORCE, LINE_LOAD, NUMBER, SPAN, WEIGHT, Kind
from steelnb.units.registry import Quantity


class Tributary(Result, Mapping[str, Quantity]):
    """A member's loads by type, as returned by `sn.tributary` or `Bay.column`.

    Read one as `loads["D"]`, or unpack them all, as in `sn.uniform_load(**loads)` or `sn.combine("LRFD", **loads)`.
    """

    def __init__(
        self,
        pressures: Mapping[str, float],
        width: float,
        length: float | None,
        framing: Sequence[tuple[float, float]] = (),  # weights per length, and their lengths
        floors: int = 1,
    ) -> None:
        self._kind = LINE_LOAD if length is None else FORCE
        self._sums: dict[str, tuple[str, dict[str, tuple[float, Kind]]]] = {}
        for name, pressure in ({"D": 0.0, **pressures} if framing else pressures).items():
            values = {f"q_{name}": (pressure, AREA_LOAD), "b_T": (width, SPAN)}
            values |= {} if length is None else {"l_T": (length, SPAN)}
            source = " * ".join(values)
            for number, (weight, run) in enumerate(framing if name == "D" else (), 1):
                values |= {f"w_{number}": (weight, WEIGHT), f"l_{number}": (run, SPAN)}
                source += f" + w_{number} * l_{number}"
            self._sums[name] = (
                (source, values) if floors == 1 else (f"n * ({source})", values | {"n": (floors, NUMBER)})
            )
        self._sizes = {
            name: float(formula(source).evaluate({symbol: value for symbol, (value, _) in values.items()}))
            for name, (source, values) in self._sums.items()
        }

    def __getitem__(self, name: str) -> Quantity:
        return self._kind.quantity(self._sizes[name])

    def __iter__(self) -> Iterator[str]:
        return iter(self._sizes)

    def __len__(self) -> int:
        return len(self._sizes)

    def _write(self, page: Page) -> None:
        display, letter = page.display, "P" if self._kind is FORCE else "w"
        for name, (source, values) in self._sums.items():
            operands = {
                symbol: Operand(symbol_term(written(symbol)), display.measure(value, kind, typed=True))
                for symbol, (value, kind) in values.items()
            }
            stages = [
                *working(formula(source), operands, display.figures),
                display.write(self._sizes[name], self._kind),
            ]
            page.line(chain(written(f"{letter}_{name}"), stages), note="with the framing" if "w_1" in values else "")

    def __repr__(self) -> str:
        return ", ".join(
            f"{name} = {current_display().write(size, self._kind).plain}" for name, size in self._sizes.items()
        )


def area_loads(loads: Mapping[str, Any]) -> dict[str, float]:
    require_load_types(loads)
    if not loads:
        raise InputError('Give at least one load per area by its type. For example: D="70 psf", L="50 psf".')
    return {name: to_float(name, value, AREA_LOAD, "any") for name, value in loads.items()}


@with_options(Loads)
def tributary(width: Value, length: Value | None = None, **loads: Unpack[Loads]) -> Tributary:
    """A member's share of the loads on a floor or roof, as a load per unit length or as a force, by type.

    Unpack the result into another call, as in `sn.uniform_load(**loads)`.

    Args:
        width: The tributary width, as in "8 ft". For evenly spaced interior beams, it is their spacing.
        length: The tributary length, as in "30 ft", which makes each result a force. If it is left out, each result is
            a load per unit length.
        D: The dead load per unit area, without a load factor, positive downward, as in "70 psf".

    >>> tributary("8 ft", D="70 psf", L="50 psf")
    D = 0.56 kip/ft, L = 0.4 kip/ft
    """
    run = None if length is None else to_float("length", length, SPAN)
    return Tributary(area_loads(loads), to_float("width", width, SPAN), run)
