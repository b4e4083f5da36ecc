"""The fatigue check of a detail or a threaded part, its allowable stress range, and its life."""

from __future__ import annotations

import math

from steelnb.calc.core import LATEST, Calc, Edition, Equation, require_edition
from steelnb.calc.page import Bold, Page
from steelnb.calc.render import require
from steelnb.calc.results import Finding, LimitReport
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.fatigue import curves, threaded
from steelnb.members.fatigue.categories import FILLET_ROOT, category_named
from steelnb.members.fatigue.curves import EDITIONS, FATIGUE, NEWER, PROVISIONS, RANGES
from steelnb.sections.steels import Steel, named_steel
from steelnb.units.arguments import Value, flag

FATIGUE.declare(
    f_max=("ksi", "maximum stress in a cycle, positive in tension", r"f_{\mathrm{max}}", "f_max"),
    f_min=("ksi", "minimum stress in a cycle", r"f_{\mathrm{min}}", "f_min"),
    F_peak=("ksi", "maximum peak stress allowed", r"F_{\mathrm{peak}}", "F_peak"),
)

FEWEST_CYCLES = 20_000
_NOT_COVERED = (
    "static strength",
    "cycles of several sizes",
    "cracks from distortion",
    "corrosive air, and temperatures over 300 F (150 C)",
    "the rules for fabrication and testing (Appendix 3.5 and 3.6)",
)
_PEAK_NOT_COVERED = "the limit of 0.66Fy on the peak stress"
_THROAT_NOT_COVERED = "shear on the throat of the fillets, as category F"
_FEW_CYCLES = f"The curves start at {FEWEST_CYCLES:,} cycles. This value lies off them, and is not one to design with."

f_SR = FATIGUE.define("f_SR = f_max - f_min", PROVISIONS)
f_peak = FATIGUE.define("f_peak = max(abs(f_max), abs(f_min))")
F_peak = FATIGUE.equation(PROVISIONS, "F_peak = 0.66 * F_y", editions=EDITIONS)


class FatigueCheck(LimitReport):
    """The result of `sn.fatigue` or `sn.bolt_fatigue`. `.ok` is True if every stress checked is within its limit."""

    def _evaluate(self, category: str, stress_range: Equation, peak: Equation | None) -> FatigueCheck:
        calc = self._calc
        calc.not_covered += _NOT_COVERED
        calc.heading("Stress range", RANGES)
        calc.step(stress_range)
        self._category = curves.look_up(calc, category)
        if not calc.holds(f"n_SR {'>' if calc.edition in NEWER else '>='} {FEWEST_CYCLES}"):
            _exempt(calc, peak)
            return self
        calc.conclude("fatigue must be checked", PROVISIONS)
        curves.allowable_range(calc, self._category)
        self._add_limit("stress range", "f_SR", "F_SR", RANGES)
        if category == FILLET_ROOT:
            calc.heading("Shear on the throats of the fillets", RANGES)
            calc.steps(curves.f_throat, allowable := curves.F_throat[calc.edition in NEWER])
            self._add_limit("shear on the throats", curves.f_throat.name, allowable.name, RANGES)
        if peak:
            calc.heading("Peak stress", PROVISIONS)
            calc.steps(peak, F_peak)
            self._add_limit("peak stress", peak.name, F_peak.name, PROVISIONS)
        return self


def _exempt(calc: Calc, peak: Equation | None) -> None:
    if calc.edition not in NEWER:
        raise NotCoveredError(
            f"Fatigue under {FEWEST_CYCLES:,} cycles is not implemented for {calc.edition}. "
            "Appendix 3.1 of 360-16 and 360-22 asks for no check."
        )
    calc.conclude("fatigue need not be checked", PROVISIONS)
    if peak:  # steel that yields in each cycle can crack within a few dozen
        calc.step(peak)
        require(calc, f"{peak.name} <= F_y", "the steel stays elastic", PROVISIONS)
    calc.advice.append("There are too few cycles for fatigue to need a check. Static strength still does.")


class FatigueLife(Finding):
    """The result of `sn.fatigue_life`. `float()` gives its cycles, which are infinite at or below the threshold."""

    def _summarize(self, page: Page) -> None:
        if math.isinf(self._calc.values["n_SR"]):
            page.line(Bold(f"{self._title}:"), " indefinite", note=self._basis)
        else:
            super()._summarize(page)


def fatigue(
    category: str,
    *,
    fmax: Value,
    fmin: Value,
    cycles: Value,
    steel: str | Steel,
    t: Value | None = None,
    weld: Value | None = None,
    root: Value | None = None,
    edition: Edition = LATEST,
) -> FatigueCheck:
    """The fatigue check of a detail under a repeated range of stress (Appendix 3).

    The stress range is compared with the allowable range, and the peak stress with 0.66Fy. Read the result's `.ok` and
    `.ratio`, `["f_SR"]` for the stress range, and `["F_SR"]` for the allowable range.

    Args:
        category: The stress category of the detail: "A", "B", "B'", "C", "C'", "C''", "D", "E", "E'", "F" or "G".
            `sn.fatigue_details()` lists common details. "C'" is a plate pulled through a transverse PJP weld, and "C''"
            is a plate pulled through a pair of fillets alone, whose throats are also checked in shear.
        fmax: The maximum elastic stress in a cycle under service loads, dead load included, positive in tension, as in
            "18 ksi". For "C'" and "C''" it is the stress in the plate.
        fmin: The minimum stress in a cycle, from the same loads and also positive in tension, as in "-4 ksi".
        cycles: The number of cycles of stress in the design life, as in 2_000_000.
        steel: The grade of the steel, which sets the limit on the peak stress, as in "A992".
        t: For "C'" and "C''" only, which need it, the thickness of the plate in tension, as in "3/4 in".
        weld: For "C'" and "C''" only, which need it, the leg of the fillets in the direction of the plate's thickness,
            as in "5/16 in". It is 0 for a PJP weld with no reinforcing fillets.
        root: For "C'" only, which needs it, the whole length of the unwelded root face, 2a, in the direction of the
            plate's thickness, as in "1/4 in".

    >>> check = fatigue("C", fmax="18 ksi", fmin="6 ksi", cycles=2e6, steel="A992")
    >>> check["F_SR"], check.ok
    (13.1 ksi, True)
    """
    edition, category = require_edition(edition, "Fatigue", EDITIONS), category_named(category)
    calc = Calc(FATIGUE, edition, named_steel(steel, edition))
    greatest = calc.read("f_max", fmax, "any")
    if calc.read("f_min", fmin, "any") > greatest:
        raise InputError(f'fmin = {fmin} is above fmax = {fmax}. Tension is positive. For example: fmin="-4 ksi".')
    _read_cycles(calc, cycles)
    curves.read_joint(calc, category, t=t, weld=weld, root=root)
    if greatest <= 0 and category != "F":
        calc.advice.append("The stress is never tensile. The whole range is counted, which is conservative.")
    return FatigueCheck(calc, f"Fatigue of a category {category} detail")._evaluate(category, f_SR, f_peak)


def bolt_fatigue(
    d: Value,
    *,
    Tmax: Value,
    Tmin: Value | None = None,
    cycles: Value,
    pretensioned: bool = False,
    threads: Value | None = None,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> FatigueCheck:
    """The fatigue check of one bolt or threaded rod in tension (Appendix 3.4, category G).

    The stresses are taken on the net tensile area. Read the result's `.ok` and `.ratio`, `["f_SR"]` for the stress
    range, and `["F_SR"]` for the allowable range.

    Args:
        d: The nominal diameter of the bolt or rod, as in "1 in".
        Tmax: The maximum tension in one bolt or rod under service loads, dead load and prying included, as in "6 kip".
            It must be positive.
        Tmin: The minimum tension in a cycle, as in "2 kip". It is negative for a rod that is also pushed, as on a
            leveling nut. It must be given, unless the bolt is `pretensioned`.
        cycles: The number of cycles of load in the design life, as in 2_000_000.
        pretensioned: True is for a fully pretensioned bolt that grips only steel, in 360-16 and 360-22. Its range of
            force is taken as 20% of `Tmax`, so leave out `Tmin` and `steel`.
        threads: The number of threads per inch, as in 8. If it is left out, the thread is the coarse (UNC) one.
        steel: The grade of the bolt or rod, as in "F1554 Gr. 36". It must be given, unless the bolt is `pretensioned`.

    >>> bolt_fatigue("1 in", Tmax="6 kip", Tmin="2 kip", cycles=1e7, steel="F1554 Gr. 36")["f_SR"]
    6.60 ksi
    """
    edition = require_edition(edition, "Fatigue", EDITIONS)
    if flag("pretensioned", pretensioned):
        if Tmin is not None or steel is not None:
            raise InputError("The range in a pretensioned bolt is 20% of Tmax. Leave out Tmin and steel.")
        calc = Calc(FATIGUE, require_edition(edition, "The range in a pretensioned bolt (Appendix 3.4)", NEWER))
        calc.state("The bolt is fully pretensioned, and grips only steel.")
    elif Tmin is None or steel is None:
        raise InputError('Without pretension, Tmin and steel must be given. For example: Tmin=0, steel="A36".')
    else:
        calc = Calc(FATIGUE, edition, named_steel(steel, edition))
    calc.read("d__bolt", d, name="d")
    greatest = calc.read("T_max", Tmax)
    if Tmin is not None and calc.read("T_min", Tmin, "any") > greatest:
        raise InputError(f"Tmin = {Tmin} is above Tmax = {Tmax}.")
    _read_cycles(calc, cycles)
    threaded.net_area(calc, d, threads)
    check = FatigueCheck(calc, "Fatigue of a bolt or rod in tension")
    if not pretensioned:
        return check._evaluate("G", threaded.f_SR_rod, threaded.f_peak_rod)
    threaded.require_clamped(calc)
    calc.not_covered.append(_PEAK_NOT_COVERED)
    return check._evaluate("G", threaded.f_SR_pretensioned, None)


def allowable_stress_range(
    category: str,
    cycles: Value,
    *,
    t: Value | None = None,
    weld: Value | None = None,
    root: Value | None = None,
    edition: Edition = LATEST,
) -> Finding:
    """The allowable stress range, F_SR, of a fatigue category for a number of cycles (Appendix 3.3).

    Read the result's `.value`. To check a detail's stresses as well, use `sn.fatigue`.

    Args:
        category: The stress category of the detail: "A", "B", "B'", "C", "C'", "C''", "D", "E", "E'", "F" or "G".
            `sn.fatigue_details()` lists common details. "C'" is a plate pulled through a transverse PJP weld, and "C''"
            is a plate pulled through a pair of fillets alone.
        cycles: The number of cycles of stress in the design life, as in 500_000.
        t: For "C'" and "C''" only, which need it, the thickness of the plate in tension, as in "3/4 in".
        weld: For "C'" and "C''" only, which need it, the leg of the fillets in the direction of the plate's thickness,
            as in "5/16 in". It is 0 for a PJP weld with no reinforcing fillets.
        root: For "C'" only, which needs it, the whole length of the unwelded root face, 2a, in the direction of the
            plate's thickness, as in "1/4 in".

    >>> allowable_stress_range("E", 500_000).value
    13.1 ksi
    """
    calc, category = Calc(FATIGUE, require_edition(edition, "Fatigue", EDITIONS)), category_named(category)
    if _read_cycles(calc, cycles) < FEWEST_CYCLES:
        calc.advice.append(_FEW_CYCLES)
    curves.read_joint(calc, category, t=t, weld=weld, root=root)
    curves.allowable_range(calc, curves.look_up(calc, category))
    _list_omissions(calc, category)
    return Finding(calc, "F_SR", f"Allowable stress range of category {category}")


def fatigue_life(
    category: str,
    stress_range: Value,
    *,
    t: Value | None = None,
    weld: Value | None = None,
    root: Value | None = None,
    edition: Edition = LATEST,
) -> FatigueLife:
    """The number of cycles for which a detail may carry a given stress range (Appendix 3.3).

    Take `float()` of the result. It is infinite if the range is at or below the category's threshold.

    Args:
        category: The stress category of the detail: "A", "B", "B'", "C", "C'", "C''", "D", "E", "E'", "F" or "G".
            `sn.fatigue_details()` lists common details. "C'" is a plate pulled through a transverse PJP weld, and "C''"
            is a plate pulled through a pair of fillets alone.
        stress_range: The maximum stress in a cycle less the minimum, under service loads, as in "10 ksi". For "C'" and
            "C''" it is the range in the plate.
        t: For "C'" and "C''" only, which need it, the thickness of the plate in tension, as in "3/4 in".
        weld: For "C'" and "C''" only, which need it, the leg of the fillets in the direction of the plate's thickness,
            as in "5/16 in". It is 0 for a PJP weld with no reinforcing fillets.
        root: For "C'" only, which needs it, the whole length of the unwelded root face, 2a, in the direction of the
            plate's thickness, as in "1/4 in".

    >>> round(float(fatigue_life("E", "10 ksi")), -4), float(fatigue_life("E", "4 ksi"))
    (1120000.0, inf)
    """
    calc, category = Calc(FATIGUE, require_edition(edition, "Fatigue", EDITIONS)), category_named(category)
    calc.read("f_SR", stress_range, name="stress_range")
    curves.read_joint(calc, category, t=t, weld=weld, root=root)
    if curves.life(calc, curves.look_up(calc, category)) < FEWEST_CYCLES:
        calc.advice.append(_FEW_CYCLES)
    _list_omissions(calc, category)
    return FatigueLife(calc, "n_SR", f"Fatigue life of category {category}")


def _list_omissions(calc: Calc, category: str) -> None:
    calc.not_covered += [*([_THROAT_NOT_COVERED] if category == FILLET_ROOT else []), _PEAK_NOT_COVERED, *_NOT_COVERED]


def _read_cycles(calc: Calc, cycles: Value) -> float:
    if (count := calc.read("n_SR", cycles, name="cycles")) < 1:
        raise InputError(f"cycles must be at least 1, not {cycles}. For example: cycles=2_000_000.")
    return count
