"""The S-N curves of Appendix 3, with the demand on them."""

from __future__ import annotations

import numpy
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

from steelnb.calc.core import LATEST, Calc, Edition, require_edition
from steelnb.errors import InputError
from steelnb.members.fatigue import curves
from steelnb.members.fatigue.categories import CATEGORIES
from steelnb.members.fatigue.checks import FEWEST_CYCLES, FatigueCheck
from steelnb.members.fatigue.curves import FATIGUE
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, GREEN, ORANGE, RED, SMALL, in_display_units, label, text_of
from steelnb.units.kinds import STRESS

_APART = ("F", "G")  # their curves cross the others, and G shares its threshold with D


def fatigue_curves(check: FatigueCheck | None = None, *, edition: Edition | None = None) -> Figure:
    """The S-N curves of Appendix 3: allowable stress range against the number of cycles, for each stress category.

    Args:
        check: A result of `sn.fatigue` or `sn.bolt_fatigue`, whose own curve is highlighted and whose demand is marked.
            If it is left out, all the categories are drawn, with no demand.
        edition: The edition whose curves are drawn when there is no `check`, as in "360-16". If it is left out, the
            check's edition is used, or else the latest.

    >>> fatigue_curves().get_label()
    'S-N curves'
    """
    if check is not None and (not isinstance(check, FatigueCheck) or edition is not None):
        raise InputError("Give a check from sn.fatigue or sn.bolt_fatigue, or an edition, but not both.")
    edition = require_edition(edition or LATEST, "Fatigue", curves.EDITIONS) if check is None else check.edition
    demand = 1e6 if check is None else check._calc.values["n_SR"]
    cycles = numpy.geomspace(FEWEST_CYCLES, max(2e8, 3 * demand), 300)
    figure, axes = style.new_chart("S-N curves", "Cycles", style.axis_label("Stress range", STRESS), 4.2)
    axes.set(xscale="log", yscale="log", xlim=(min(FEWEST_CYCLES, demand / 1.5), 2.2 * cycles[-1]))

    def ranges(calc: Calc, category: str) -> list[float]:
        allowable = curves.curve_of(category, edition).allowable
        return [in_display_units(allowable.evaluate(calc.values | {"n_SR": count}), STRESS) for count in cycles]

    for name in CATEGORIES:
        if check is None or name not in _APART:
            curves.look_up(calc := Calc(FATIGUE, edition), name)
            ys = ranges(calc, name)
            if name in _APART:
                color, text = (ORANGE, "F, shear on a weld") if name == "F" else (GREEN, "G, threads")
                axes.plot(cycles, ys, color=color, linestyle="--", linewidth=1.3, label=text, zorder=3)
            else:
                axes.plot(cycles, ys, color=BLUE if check is None else FAINT, linewidth=1.3 if check is None else 0.7)
                label(axes, name, cycles[-1], ys[-1], (5, 0), ha="left", fontsize=SMALL)
    if check is not None:
        stress = check._calc.values["f_SR"]
        axes.plot(cycles, ranges(check._calc, check._category), color=BLUE, lw=2.2, label=f"Category {check._category}")
        verdict = "OK" if check.ok else "NG" if check.governs == "stress range" else f"NG in {check.governs}"
        text = f"Demand: {text_of(stress, STRESS)}, {verdict}"
        axes.plot(demand, in_display_units(stress, STRESS), "D", color=GREEN if check.ok else RED, label=text)
    axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axes.yaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
    axes.yaxis.set_minor_formatter(NullFormatter())
    style.legend(axes, "upper right")
    return figure
