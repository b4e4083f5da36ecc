"""The stress-strain curve of a tensile test."""

from __future__ import annotations

from matplotlib.figure import Figure

from steelnb.errors import InputError
from steelnb.material.tensile import OFFSET, TensileTest
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, GREEN, ORANGE, RED, in_display_units, text_of
from steelnb.units.arguments import Value, flag, to_float
from steelnb.units.kinds import NUMBER, STRESS

_MOST_DOTS = 80


def stress_strain(test: TensileTest, max_strain: Value | None = None, *, joined: bool = True) -> Figure:
    """The stress-strain curve of a tensile test, with its fitted elastic line and the 0.2% offset line.

    Args:
        test: The result of `sn.tensile_test`.
        max_strain: The strain at the right end of the chart, as in 0.01, to show only the start of the curve. If it is
            left out, the whole curve is shown.
        joined: True draws a line through the readings. False shows them only as dots, which suits scattered readings.
    """
    if not isinstance(test, TensileTest):
        raise InputError("stress_strain needs the result of sn.tensile_test(...).")
    figure, axes = style.new_chart("stress against strain", "Strain", style.axis_label("Stress", STRESS))
    scale, values, (slope, intercept) = in_display_units(1, STRESS), test._calc.values, test._line
    strain, stress, count = test._strain, [scale * value for value in test._stress], test.points_in_fit
    reach = 1.05 * max(strain) if max_strain is None else to_float("max_strain", max_strain, NUMBER)
    if flag("joined", joined):
        axes.plot(strain, stress, color=BLUE, linewidth=1.5)
    if len(strain) <= _MOST_DOTS or not joined:
        axes.plot(strain[:count], stress[:count], "o", color=BLUE, markersize=4.5, label="Readings in the fit")
        axes.plot(strain[count:], stress[count:], "o", color=BLUE, markersize=4.5, markerfacecolor="white")
    top = 1.15 * values["f_u"]
    ends = [-intercept / slope, (top - intercept) / slope]
    axes.plot(ends, [0, scale * top], color=FAINT, linewidth=1, label=f"E = {text_of(slope, STRESS)}")
    marks = [("f_pl", "Proportional limit", GREEN, "s", strain[count - 1])]
    if "f_y" in values:
        axes.plot([end + OFFSET for end in ends], [0, scale * top], "--", color=FAINT, linewidth=1)
        marks.append(("f_y", "0.2% offset yield", RED, "D", OFFSET + (values["f_y"] - intercept) / slope))
    if test._has_peaked:
        marks.append(("f_u", "Tensile strength", ORANGE, "^", strain[stress.index(max(stress))]))
    for symbol, name, color, marker, x in marks:
        if symbol in values and x <= reach:
            axes.plot(
                x, scale * values[symbol], marker, color=color, label=f"{name}, {text_of(values[symbol], STRESS)}"
            )
    axes.set(xlim=(min(0, *strain), reach), ylim=(0, scale * top))
    style.legend(axes, "lower right")
    return figure
