"""The interaction diagram of a beam-column, with its demand."""

from __future__ import annotations

from matplotlib.figure import Figure

from steelnb.calc.render import write_ratio
from steelnb.calc.results import Interaction
from steelnb.errors import InputError
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, GREEN, RED, in_display_units, label, text_of
from steelnb.units.display import current_display
from steelnb.units.kinds import FORCE, MOMENT

_OUTLINES = {"H1-1": ((0, 0.9, 1), (1, 0.2, 0)), "H2-1": ((0, 1), (1, 0))}  # fractions of Mc, and of Pc


def interaction_diagram(check: Interaction) -> Figure:
    """The interaction diagram of a beam-column: the boundary of Eqs. H1-1 or H2-1, with the demand as a point.

    Under biaxial bending, the minor-axis moment is drawn as the major-axis moment that would use the same fraction of
    its available strength.

    Args:
        check: A result of `sn.beam_column` that has an axial force and a moment, checked by rule "H1.1" or "H2".
    """
    values = check._calc.values if isinstance(check, Interaction) else {}
    outline = _OUTLINES.get(str(check._sums[0].reference)[:4]) if values else None
    if not (outline and "P_c" in values and {"M_cx", "M_cy"} & set(values)) or "P_cy" in values:
        raise InputError(
            'This needs a check from sn.beam_column with an axial force and a moment, by rule "H1.1" or "H2".'
        )
    letters = [letter for letter in "xy" if f"M_c{letter}" in values]
    M_c, P_c = in_display_units(values[f"M_c{letters[0]}"], MOMENT), in_display_units(values["P_c"], FORCE)
    shares = [values[f"M_r{letter}"] / values[f"M_c{letter}"] for letter in letters]
    moment, force = M_c * sum(shares), in_display_units(values["P_r"], FORCE)
    figure, axes = style.new_chart(
        "interaction diagram",
        style.axis_label(f"Moment about {letters[0]}, {check.method}", MOMENT),
        style.axis_label(next(iter(check.parts)).capitalize(), FORCE),
    )
    xs, ys = [M_c * share for share in outline[0]], [P_c * share for share in outline[1]]
    axes.fill([0, *xs], [0, *ys], color="#e8f3ec", zorder=0)
    axes.plot(xs, ys, color=BLUE, linewidth=2, label=check._title)
    label(axes, f"Pc = {text_of(values['P_c'], FORCE)}", 0, P_c, (8, 9), ha="left")
    label(axes, f"Mc = {text_of(values[f'M_c{letters[0]}'], MOMENT)}", M_c, 0, (6, 9), ha="left")
    if len(shares) == 2:
        axes.plot(
            [M_c * shares[0], moment], [force] * 2, color=FAINT, linestyle=":", label="Added by the moment about y"
        )
        axes.plot(M_c * shares[0], force, "o", color=FAINT, markerfacecolor="white")
    ratio = write_ratio(check.ratio, current_display()).plain
    axes.plot(
        moment,
        force,
        "D",
        color=GREEN if check.ok else RED,
        label=f"Demand: ratio {ratio}, {'OK' if check.ok else 'NG'}",
    )
    axes.set(xlim=(0, 1.3 * max(M_c, moment)), ylim=(0, 1.15 * max(P_c, force)))
    style.legend(axes, "upper right")
    return figure
