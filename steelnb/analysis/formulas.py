"""The standard beam formulas, derived by sympy from equilibrium and the curvature M / EI."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache, cached_property
from itertools import pairwise
from typing import Any, Literal

from steelnb.calc.page import Page
from steelnb.calc.render import chain
from steelnb.calc.results import Result
from steelnb.errors import InputError
from steelnb.units.arguments import one_of
from steelnb.units.rounding import Math

# Supports in spans from the left end, whether each is fixed, and the beam's length in spans.
_SUPPORTS: Mapping[str, tuple[str, list[tuple[int, bool]], int]] = {
    "simple": ("Simple span", [(0, False), (1, False)], 1),
    "cantilever": ("Cantilever, fixed at the left", [(0, True)], 1),
    "propped": ("Fixed at the left and pinned at the right", [(0, True), (1, False)], 1),
    "fixed": ("Fixed at both ends", [(0, True), (1, True)], 1),
    "two spans": ("Two equal spans", [(0, False), (1, False), (2, False)], 2),
    "three spans": ("Three equal spans", [(0, False), (1, False), (2, False), (3, False)], 3),
    "overhang": ("A span L and an overhang a", [(0, False), (1, False)], 1),
}
_LOADS = {
    "uniform": "a uniform load w",
    "point": "a load P at midspan",
    "point at a": "a load P at a from the left end and b from the next support or end",
    "triangular": "a load that rises from zero at the left to w at the right",
    "end moment": "a clockwise couple M₀ at the right end",
}
_POINT_LOADS = {
    **dict.fromkeys(("cantilever", "overhang"), "a load P at the free end"),
    **dict.fromkeys(("two spans", "three spans"), "a load P in the middle of each span"),
}


class BeamFormulas(Result):
    """The formulas for a standard beam as sympy expressions, as returned by `sn.beam_formulas`.

    They are written in the `.symbols` w, P, M_0, L, a, b, E, I and x, where x is measured from the left end.
    `.reactions` holds the vertical reactions from left to right, positive upward. The `_max` properties are refused for
    "overhang" and "point at a", where the location of the maximum depends on the two lengths.
    """

    def __init__(self, supports: str, load: str) -> None:
        import sympy

        self.symbols = {
            name: sympy.Symbol(name, positive=True) for name in ("w", "P", "M_0", "L", "a", "b", "E", "I", "x")
        }
        loading = _POINT_LOADS.get(supports, _LOADS[load]) if load == "point" else _LOADS[load]
        self._title = f"{_SUPPORTS[supports][0]}, under {loading}"
        self._has_two_lengths = supports == "overhang" or load == "point at a"
        a, b, L = (self.symbols[name] for name in "abL")
        span = a + b if load == "point at a" else L
        self._end = span * _SUPPORTS[supports][2] + (a if supports == "overhang" else 0)
        places = [(span * at, is_fixed) for at, is_fixed in _SUPPORTS[supports][1]]
        forces = [(sympy.Symbol(f"R_{number}"), at, 1) for number, (at, _) in enumerate(places, 1)]
        couples = [(sympy.Symbol(f"M_{number}"), at, 0) for number, (at, fixed) in enumerate(places, 1) if fixed]
        unknowns = [*forces, *couples, (sympy.Symbol("C_1"), 0, -1), (sympy.Symbol("C_2"), 0, -2)]
        self._terms = unknowns + self._load_terms(load, places)
        conditions = [
            (self._end, -1),
            (self._end, 0),
            *((at, 2) for at, _ in places),
            *((at, 1) for _, at, _ in couples),
        ]
        self._conditions = [(at, times, self._sum(at, at, times)) for at, times in conditions]
        (self._solution,) = sympy.solve([row[2] for row in self._conditions], [term[0] for term in unknowns], dict=True)
        self.reactions = tuple(self._tidy(force) for force, _, _ in forces)

    def _load_terms(self, load: str, places: list[tuple[Any, bool]]) -> list[tuple[Any, Any, int]]:
        w, P, M, a = (self.symbols[name] for name in ("w", "P", "M_0", "a"))
        if load == "point":
            middles = [(left + right) / 2 for (left, _), (right, _) in pairwise(places)]
            return [(-P, at, 1) for at in (middles if places[-1][0] == self._end else [self._end])]
        terms = {"uniform": (-w, 0, 2), "triangular": (-w / self._end, 0, 3), "point at a": (-P, a, 1)}
        return [terms.get(load, (M, self._end, 0))]

    def _sum(self, x: Any, reached: Any, times: int) -> Any:
        """The moment at x, integrated so many times, from the terms that start no later than `reached`."""
        import sympy

        active = [
            (size, start, order + times)
            for size, start, order in self._terms
            if sympy.S(reached - start).is_nonnegative
        ]
        return sympy.Add(
            *(size * (x - start) ** power / sympy.factorial(power) for size, start, power in active if power >= 0)
        )

    def _tidy(self, expression: Any) -> Any:
        import sympy

        a, b, L = (self.symbols[name] for name in "abL")
        factored = sympy.factor(sympy.S(expression).subs(self._solution))
        return factored.subs(a + b, L) if factored.has(b) else factored

    @cached_property
    def _stretches(self) -> list[tuple[Any, Any]]:
        import sympy

        places = {sympy.S(start) for _, start, _ in self._terms} | {self._end}
        return list(pairwise(sorted(places, key=lambda place: place.subs(dict.fromkeys(place.free_symbols, 1)))))

    def _pieces(self, times: int) -> list[Any]:
        x, E, I = (self.symbols[name] for name in "xEI")
        return [self._tidy(self._sum(x, start, times) / (-E * I if times == 2 else 1)) for start, _ in self._stretches]

    def _along(self, times: int) -> Any:
        import sympy

        limits = [self.symbols["x"] <= self._tidy(end) for _, end in self._stretches[:-1]]
        return sympy.Piecewise(*zip(self._pieces(times), [*limits, True], strict=True))

    @property
    def shear(self) -> Any:
        """The shear in terms of x, positive when the forces to the left add up to an upward force."""
        return self._along(-1)

    @property
    def moment(self) -> Any:
        """The bending moment in terms of x, positive when the bottom of the beam is in tension."""
        return self._along(0)

    @property
    def deflection(self) -> Any:
        """The deflection in terms of x, positive downward."""
        return self._along(2)

    @property
    def V_max(self) -> Any:
        """The formula for the maximum shear, as a magnitude."""
        return self._greatest(-1)[0]

    @property
    def M_max(self) -> Any:
        """The formula for the maximum moment of either sign, as a magnitude."""
        return self._greatest(0)[0]

    @property
    def deflection_max(self) -> Any:
        """The formula for the maximum deflection, as a magnitude."""
        return self._greatest(2)[0]

    def _greatest(self, times: int, sign: int = 0) -> tuple[Any, Any]:
        """The maximum magnitude and its location, or with a `sign`, the extreme value in that direction."""
        import sympy

        if self._has_two_lengths:
            raise InputError("Where the maximum occurs depends on the two lengths. Put numbers into the formula.")
        x, L = self.symbols["x"], self.symbols["L"]
        ones = {symbol: 1 for symbol in self.symbols.values() if symbol != x}
        found = []
        for piece, (start, end) in zip(self._pieces(times), self._stretches, strict=True):
            slope = sympy.Poly(piece.subs(ones).diff(x), x)
            turning = [
                root if root.is_rational else root.evalf(20)
                for root in (slope.real_roots() if slope.degree() > 0 else [])
            ]
            places = [start, end, *(root * L for root in turning if start / L < root < end / L)]
            found += [(sympy.expand(piece.subs(x, place)), place) for place in places]
        value, place = max(found, key=lambda pair: sign * pair[0].subs(ones) if sign else abs(pair[0].subs(ones)))
        # evalf(4) rounds in binary first, which can spoil the last digit.
        short = {number: sympy.Float(f"{number:.4g}", 4) for number in sympy.Tuple(value, place).atoms(sympy.Float)}
        return (value if sign else abs(value)).xreplace(
            short | {-key: -item for key, item in short.items()}
        ), place.xreplace(short)

    def _write(self, page: Page) -> None:
        import sympy

        page.title(self._title)
        page.heading("Conditions")
        page.line("The forces left of a cut give its moment. Integrating twice gives EI times the upward deflection.")
        meanings = {
            -1: "vertical equilibrium",
            0: "moment equilibrium",
            1: "no slope at x = {}",
            2: "no deflection at x = {}",
        }
        for at, times, expression in self._conditions:
            page.line(_math(sympy.Eq(expression, 0, evaluate=False)), note=meanings[times].format(at))
        page.heading("Solved together")
        self._write_reactions(page)
        for name, times in ((Math("V", "V"), -1), (Math("M", "M"), 0), (Math(r"\Delta", "Delta"), 2)):
            for piece, (start, end) in zip(self._pieces(times), self._stretches, strict=True):
                page.line(chain(name, [_math(piece)]), note=f"x from {start} to {self._tidy(end)}".replace("*", ""))
        self._write_peaks(page)

    def _summarize(self, page: Page) -> None:
        page.heading(self._title)
        self._write_reactions(page)
        self._write_peaks(page)

    def _write_reactions(self, page: Page) -> None:
        import sympy

        page.listing(
            "", [_math(sympy.Eq(sympy.Symbol(f"R_{n}"), R, evaluate=False)) for n, R in enumerate(self.reactions, 1)]
        )

    def _write_peaks(self, page: Page) -> None:
        wanted = [("positive moment", 0, 1), ("negative moment", 0, -1), ("deflection", 2, 0)]
        for name, times, sign in [] if self._has_two_lengths else wanted:
            value, place = self._greatest(times, sign)
            if not sign or (sign * value).is_positive:
                page.line(f"Maximum {name}: ", _math(value), " at ", chain(Math("x", "x"), [_math(place)]))


def _math(expression: Any) -> Math:
    import sympy

    is_equation = isinstance(expression, sympy.Eq)
    plain = f"{expression.lhs} = {expression.rhs}" if is_equation else str(expression)
    return Math(sympy.latex(expression), plain.replace("**", "^"))


_derived = cache(BeamFormulas)


def beam_formulas(
    supports: Literal["simple", "cantilever", "propped", "fixed", "two spans", "three spans", "overhang"]
    | str = "simple",
    load: Literal["uniform", "point", "point at a", "triangular", "end moment"] | str = "uniform",
) -> BeamFormulas:
    """The formulas for the reactions, shear, moment and deflection of a standard beam, with their derivation.

    Args:
        supports: "simple", "cantilever" (fixed at the left), "propped" (fixed at the left and pinned at the right),
            "fixed" (at both ends), "overhang" (a span L with an overhang a at the right), or "two spans" or
            "three spans" (continuous, each of length L).
        load: "uniform" (w over the whole length), "point" (P at the middle of each span, or at the free end of a
            cantilever or overhang), "point at a" (P at a from the left end), "triangular" (from zero at the left to w
            at the right) or "end moment" (a clockwise couple M_0 at the right end).

    >>> formulas = beam_formulas("simple", "uniform")
    >>> formulas.M_max, formulas.deflection_max
    (L**2*w/8, 5*L**4*w/(384*E*I))
    """
    supports, load = one_of("supports", supports, _SUPPORTS), one_of("load", load, _LOADS)
    if (supports, load) in (("overhang", "point at a"), ("fixed", "end moment")):
        raise InputError(f'There is no formula for "{supports}" with "{load}". Use sn.Beam with numbers.')
    return _derived(supports, load)
