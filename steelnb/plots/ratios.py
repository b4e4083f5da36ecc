"""How much of its strength each limit state of a connection uses."""

from __future__ import annotations

import textwrap
from typing import Literal

from matplotlib.figure import Figure

from steelnb.calc.page import capitalized
from steelnb.calc.render import passes
from steelnb.calc.results import Report
from steelnb.errors import InputError
from steelnb.plots import style
from steelnb.plots.style import BLUE, INK, RED, SMALL, STEEL, WIDTH
from steelnb.units.arguments import one_of

_LONGEST_LINE = 62  # letters


def ratio_bars(report: Report, *, by: Literal["limit state", "part"] | str = "limit state") -> Figure:
    """A bar chart of the ratios of required to available strength in a connection or other report.

    A bar that fails is red. If none fails, the governing bar is blue.

    Args:
        report: A result with several limit states, such as that of `sn.single_plate_connection`.
        by: "limit state" draws a bar for each limit state, and "part" draws one for each part of the report.

    >>> from steelnb import cope, coped_beam
    >>> ratio_bars(coped_beam("W21x62", cope("8 in", "9 in"), "60 kip", "LRFD"), by="part").get_label()
    'the ratio for each part'
    """
    if not (isinstance(report, Report) and report.checks):
        raise InputError("ratio_bars needs a report with limit states, such as sn.single_plate_connection gives.")
    by = one_of("by", by, ("limit state", "part"))
    checks = report.checks if by == "part" else report.limit_states
    names = [textwrap.fill(capitalized(name), _LONGEST_LINE) for name in checks]
    ratios = [check.ratio for check in checks.values()]
    height = 0.75 + len(names) * (0.09 + 0.15 * max(len(name.splitlines()) for name in names))
    left = max(style.text_width(name, SMALL) for name in names) + 0.15
    basis = f", {report.method}" if report.method else ""
    figure, axes = style.new_chart(f"the ratio for each {by}", f"Required / available{basis}", "", height)
    axes.set_position((left / WIDTH, 0.48 / height, 0.97 - left / WIDTH, 1 - 0.6 / height))
    colors = [RED if not passes(ratio) else BLUE if ratio == max(ratios) else STEEL for ratio in ratios]
    axes.barh(range(len(names)), ratios, color=colors, tick_label=names)
    axes.axvline(1, color=INK, linewidth=1)
    axes.tick_params(axis="y", labelsize=SMALL, length=0)
    axes.set(xlim=(0, max(1.3, 1.05 * max(ratios))), ylim=(len(names) - 0.4, -0.6))
    return figure
