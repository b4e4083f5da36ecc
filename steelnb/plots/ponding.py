"""The limits on the flexibility of a flat roof, with one roof plotted against them."""

from __future__ import annotations

import numpy
from matplotlib.figure import Figure

from steelnb.calc.core import formula
from steelnb.calc.results import LimitReport
from steelnb.errors import InputError
from steelnb.members.ponding import GROWTH, STABLE, C_max, C_p, C_roof, C_s, alpha, rho
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, GREEN, INK, ORANGE, RED


def ponding_limits(check: LimitReport) -> Figure:
    """A chart of a flat roof's flexibility coefficients, Cp and Cs, against the limits for ponding.

    It shows the limit of the simplified method, those of the improved method if the check used it, and the boundary
    beyond which the roof is unstable. The acceptable region is shaded.

    Args:
        check: The result of `sn.ponding`.

    >>> from steelnb import ponding
    >>> roof = ponding("W24x55", "W16x26", Lp="30 ft", Ls="30 ft", spacing="6 ft", Id="0.2 in^4/ft", edition="360-16")
    >>> ponding_limits(roof).get_label()
    'flexibility limits for ponding'
    """
    if not (isinstance(check, LimitReport) and C_p.name in (values := check._calc.values)):
        raise InputError("This needs a check from sn.ponding.")
    figure, axes = style.new_chart(
        "flexibility limits for ponding", "Primary flexibility, Cp", "Secondary flexibility, Cs", 4.6
    )
    xs, ys = numpy.meshgrid(*[numpy.linspace(1e-4, 0.999, 400)] * 2)
    grid = {C_p.name: xs, C_s.name: ys}
    for equation in (*alpha.values(), rho, C_roof):
        grid[equation.name] = equation.formula.evaluate(grid)
    product, _, bound = formula(STABLE).sides
    nearness = product.evaluate(grid) / bound.evaluate(grid)
    limits = [(grid[C_roof.name] / C_max.evaluate({}), INK, "Simplified method")]
    for m, name, color in (("p", "Primary", BLUE), ("s", "Secondary", ORANGE)):
        if (index := values.get(f"U_{m}")) is not None:
            growth = numpy.where(nearness < 1, GROWTH[m].formula.evaluate(grid), 1e6)
            limits.append(((1 + growth) / (1 + index), color, f"{name} members, U{m} = {index:.3g}"))
    governing = numpy.max([share for share, *_ in limits[1:] or limits], axis=0)
    axes.contourf(xs, ys, governing, [0, 1], colors=["#e8f3ec"], zorder=0)
    for share, color, text in (*limits, (nearness, FAINT, "Unstable beyond here")):
        dashes = "--" if color == FAINT else "-"
        axes.contour(xs, ys, share, [1], colors=[color], linewidths=1.6, linestyles=dashes)
        axes.plot([], [], color=color, linewidth=1.6, linestyle=dashes, label=text)
    x, y = values[C_p.name], values[C_s.name]
    verdict = "OK" if check.ok else f"NG in {check.governs}"
    axes.plot(x, y, "D", color=GREEN if check.ok else RED)
    axes.set(xlim=(0, max(1, 1.1 * x)), ylim=(0, max(1, 1.1 * y)))
    # A roof may fall anywhere, so the legend stands clear of the chart and the roof is named where it is.
    axes.set_position((0.11, 0.23, 0.86, 0.73))
    figure.legend(loc="lower center", ncols=2, fontsize=style.FONT_SIZE, frameon=False)
    offset, side = ((9, 9), "left") if x < 0.45 * axes.get_xlim()[1] else ((-9, 9), "right")
    style.label(
        axes, f"This roof: {verdict}", x, y, offset, ha=side, color=GREEN if check.ok else RED, bbox=style.BACKING
    )
    return figure
