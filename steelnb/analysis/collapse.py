"""The plastic collapse load of a beam, by the lower-bound theorem.

The collapse factor is the maximum load factor at which some set of reactions is in equilibrium and no moment exceeds
the plastic moment. That is a linear program, and the limits that bind in it are the hinges.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from steelnb.analysis.beam import Beam
from steelnb.analysis.diagram import Diagram, Peak, Singularity
from steelnb.analysis.response import BeamResponse
from steelnb.calc.page import Bold, Cell, Page
from steelnb.calc.render import joined, write_not_covered, written
from steelnb.calc.results import Result
from steelnb.errors import InputError
from steelnb.loads.combinations import Combination
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import FORCE, MOMENT, NUMBER, SPAN
from steelnb.units.registry import Quantity

_MOST_ROUNDS = 60


class Collapse(Result):
    """The plastic collapse of a beam, as returned by `sn.plastic_collapse`.

    `.first_hinge` is the factor on the loads at which the first hinge forms, and `.factor` is the factor at which the
    beam becomes a mechanism. `.hinges` and `.reactions` describe the beam at collapse.
    """

    def __init__(self, elastic: BeamResponse, Mp: float) -> None:
        if not (peak := abs(elastic._moment.peak.value)):
            raise InputError("The loads cause no moment in this beam, so they cannot make it collapse.")
        self._elastic, self._Mp, self.first_hinge = elastic, Mp, Mp / peak
        self.factor, self._reactions, self._moment, self._hinges = _solve(elastic, Mp, self.first_hinge)

    @property
    def hinges(self) -> tuple[Quantity, ...]:
        """The distance of each plastic hinge from the left end, for all the mechanisms that form at collapse."""
        return tuple(SPAN.quantity(hinge.x) for hinge in self._hinges)

    @property
    def reactions(self) -> tuple[Quantity, ...]:
        """The vertical reactions at collapse, from left to right, positive upward.

        Outside the part that collapses, they are one of many sets that satisfy equilibrium.
        """
        return tuple(FORCE.quantity(term.size) for term in self._reactions if term.order == 1)

    @property
    def _factors(self) -> tuple[float, float]:
        """The load factors at the first hinge and at collapse, without the noise that would show 4 as 4.00."""
        return float(f"{self.first_hinge:.6g}"), float(f"{self.factor:.6g}")

    def _write(self, page: Page) -> None:
        write = page.display.write
        page.title("Plastic collapse", f"under {self._elastic._label}")
        self._elastic._beam._write(page)
        page.line(joined(written("M_p"), write(self._Mp, MOMENT, typed=True), by=" = "))
        self._elastic._write_peak(page, "elastic moment", self._elastic._moment, MOMENT)
        self._summarize(page)
        rows: list[list[Cell]] = [[write(x, SPAN), write(moment, MOMENT)] for moment, x in self._hinges]
        page.table(["Hinge at", "Moment"], rows, "rr")
        page.line(
            "These hinges make a mechanism, and the moments are in equilibrium with the loads and nowhere exceed ",
            written("M_p"),
            ". So this is the collapse load, and not merely a bound on it.",
        )
        write_not_covered(page, ["the compactness and bracing that hinges need (Appendix 1)", "shear", "self-weight"])

    def _summarize(self, page: Page) -> None:
        first, last = (page.display.write(factor, NUMBER) for factor in self._factors)
        page.line(Bold("Load factor:"), " ", first, " at the first hinge, and ", last, " at collapse.")


def _solve(elastic: BeamResponse, Mp: float, scale: float) -> tuple[float, list[Singularity], Diagram, list[Peak]]:
    from scipy.optimize import linprog

    length = elastic._beam._length
    # Every unknown is scaled to be near 1: the loads of the first hinge, and reactions that make Mp over the length.
    loads = [term._replace(size=term.size * scale) for term in elastic._applied]
    reactions = [term._replace(size=Mp / length**term.order) for term in elastic._beam._unknowns if term.order >= 0]
    groups = [loads, *([term] for term in reactions)]

    def row(x: float, integrations: int = 0) -> list[float]:
        return [sum(term.at(x, integrations) for term in group) / Mp / length**integrations for group in groups]

    def near(points: Sequence[Peak]) -> list[float]:
        """Both sides of each point, since a couple makes the moment jump."""
        sides = (point.x + side * 1e-11 * length for point in points for side in (-1, 1))
        return [x for x in sides if 0 < x < length]

    stations = near(elastic._moment.trace(divisions=8))
    for _ in range(_MOST_ROUNDS):
        limits = [[sign * value for value in row(x)] for x in stations for sign in (1, -1)]
        equilibrium = [row(length, -1), row(length)]
        found = linprog([-1] + [0] * len(reactions), limits, [1] * len(limits), equilibrium, [0, 0], (None, None))
        if not found.success:
            break
        terms = [
            term._replace(size=term.size * x)
            for group, x in zip(groups, found.x.tolist(), strict=True)
            for term in group
        ]
        moment = Diagram(terms, 0, length)
        if not (over := [point for point in moment.trace() if abs(point.value) > Mp * (1 + 2e-7)]):
            binding = [stations[index // 2] for index, price in enumerate(found.ineqlin.marginals) if price < -1e-9]
            # The prices name one mechanism. Another that forms at the same load has hinges that nothing can relieve.
            at_collapse = [(found.x[0] * (1 - 1e-7), None), *[(None, None)] * len(reactions)]
            for x in near(moment.trace()):
                if abs(share := moment.at(x) / Mp) > 1 - 1e-5:
                    size = [share * value for value in row(x)]
                    least = linprog(size, limits, [1] * len(limits), equilibrium, [0, 0], at_collapse)
                    if least.success and least.fun > 1 - 1e-4:
                        binding.append(x)
            return float(found.x[0]) * scale, terms[len(loads) :], moment, _hinges(moment, binding, Mp)
        stations += near(over)
    raise InputError("The collapse load could not be found for this beam.")


def _hinges(moment: Diagram, binding: Sequence[float], Mp: float) -> list[Peak]:
    """The true peak next to each station that binds."""
    peaks = [point for point in moment.trace() if abs(point.value) > Mp * (1 - 1e-5)]
    nearest = (min((p for p in peaks if p.value * moment.at(x) > 0), key=lambda p: abs(p.x - x)) for x in binding)
    return sorted({Peak(Mp if p.value > 0 else -Mp, round(p.x, 6)) for p in nearest}, key=lambda hinge: hinge.x)


def plastic_collapse(beam: Beam, Mp: Value, combination: Combination | Mapping[str, float] | None = None) -> Collapse:
    """The factor on a beam's loads at which the beam becomes a mechanism, and where its plastic hinges form.

    All the loads are raised together. Read `.factor`, `.first_hinge` and `.hinges` from the result. Compactness,
    bracing and shear are not checked, and no self-weight is added.

    Args:
        beam: The beam with its loads and supports, as made by `sn.Beam`.
        Mp: The plastic moment, as in "100 kip-ft". It is a magnitude, used for both positive and negative moment.
        combination: The load factors by type, as in `{"D": 1.2, "L": 1.6}`, or one of `sn.load_combinations`. Every
            load then needs a type, and a type that is not listed does not act. If it is left out, all loads act
            unfactored.

    >>> from steelnb import uniform_load
    >>> collapse = plastic_collapse(Beam("20 ft", uniform_load("1 klf"), "fixed"), Mp="100 kip-ft")
    >>> round(collapse.first_hinge, 3), round(collapse.factor, 3), collapse.hinges
    (3.0, 4.0, (0 ft, 10 ft, 20 ft))
    """
    return Collapse(Beam._required(beam).solve(combination), to_float("Mp", Mp, MOMENT))
