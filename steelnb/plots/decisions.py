"""The decisions that a calculation took, as a flowchart."""

from __future__ import annotations

import math
from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import FancyBboxPatch, Polygon

from steelnb.calc.core import Branch, Calc, Conclusion, Formula, Found, Rule, Step, cite
from steelnb.calc.page import capitalized
from steelnb.calc.render import RELATIONS, Replay, in_symbols, worded, written
from steelnb.calc.results import Calculation, Check, Strength
from steelnb.errors import InputError
from steelnb.plots import style
from steelnb.plots.style import BLUE, FAINT, GREEN, INK, arrow, label
from steelnb.units.display import current_display

# In inches on the page.
_COLUMN, _NODE_HEIGHT, _GAP = 3.3, 0.44, 0.26
_SIGNS = {"<=": "≤", ">=": "≥"}
_MOST_IN_ONE_COLUMN = 4  # two columns suit a slide


class _Node(NamedTuple):
    role: str
    text: str
    note: str = ""  # for a decision, the numbers that decided it
    holds: bool = True


def flowchart(result: Calculation | Check) -> Figure:
    """A flowchart of one calculation: each question that it asked, the numbers that answered it, and what followed.

    Args:
        result: One strength or check, such as the result of `sn.flexure` or the `.flexure` of a beam check.
    """
    calculation = getattr(result, "strength", result) if isinstance(result, Check) else result
    if not isinstance(calculation, Calculation):
        raise InputError("flowchart needs one strength or check, such as sn.flexure(...) or a beam check's .flexure.")
    nodes = _nodes(calculation._calc)
    if isinstance(calculation, Strength):
        nodes.append(_Node("strength", f"{calculation.governs.capitalize()} governs", str(calculation.nominal)))
    rows = max(1, len(nodes) if len(nodes) <= _MOST_IN_ONE_COLUMN else math.ceil(len(nodes) / 2))
    pitch = _NODE_HEIGHT + _GAP
    figure = style.new_figure("flowchart of the decisions taken", rows * pitch + _GAP)
    axes = style.drawing_axes(figure)
    axes.set(xlim=(0, 2 * _COLUMN), ylim=(-rows * pitch - 0.02, _GAP))
    for index, node in enumerate(nodes):
        column, row = divmod(index, rows)
        x, top = (column + 0.5) * _COLUMN, -row * pitch
        (_draw_decision if node.role == "decision" else _draw_box)(axes, node, x, top - _NODE_HEIGHT / 2)
        if node is nodes[-1]:
            break
        if row < rows - 1:
            arrow(axes, (x, top - _NODE_HEIGHT), (x, top - pitch))
        else:
            ys = [top - _NODE_HEIGHT, top - pitch, top - pitch, _GAP - 0.04, _GAP - 0.04]
            axes.plot([x, x, _COLUMN, _COLUMN, x + _COLUMN], ys, color=INK, linewidth=1.2)
            arrow(axes, (x + _COLUMN, _GAP - 0.04), (x + _COLUMN, 0))
    return figure


def _nodes(calc: Calc) -> list[_Node]:
    display, nodes = current_display(), []
    replay = Replay(calc, display)
    states = {state.entries: state.name for state in calc.limit_states if state.factors}
    for count, entry in enumerate(calc.entries, 1):
        match entry:
            case Step(equation, value):
                replay.step(entry)
                if count in states:
                    strength = display.write(value, equation.symbol.kind).plain
                    note = f"${written(equation.symbol).latex}$ = {strength}, {cite(equation.reference, calc.edition)}"
                    nodes.append(_Node("strength", states[count].capitalize(), note))
            case Found():
                replay.take(entry)
            case Branch(test, holds):
                left, found, right = replay.compared(entry)
                figures = found.figures_to_see(left.measure, right.measure, display.figures)
                sign = _SIGNS.get(found.sign, found.sign)
                numbers = f"{left.measure.write(figures).plain} {sign} {right.measure.write(figures).plain}"
                nodes.append(_Node("decision", _question(test, calc), numbers, holds))
            case Rule(name, reference, is_met=is_met):
                nodes.append(
                    _Node(
                        "finding",
                        f"{capitalized(worded(name))}: {'OK' if is_met else 'NG'}",
                        cite(reference, calc.edition),
                    )
                )
            case Conclusion(finding, reference):
                nodes.append(_Node("finding", capitalized(finding), cite(reference, calc.edition)))
    return nodes


def _question(test: Formula, calc: Calc) -> str:
    left, operator, right = test.sides
    sign = RELATIONS[type(operator)].sign
    return (
        f"${in_symbols(left, calc.symbols).latex} {_SIGNS.get(sign, sign)} {in_symbols(right, calc.symbols).latex}$ ?"
    )


def _draw_decision(axes: Axes, node: _Node, x: float, y: float) -> None:
    half = _NODE_HEIGHT / 2
    corners = [(-1, 0), (-0.8, half), (0.8, half), (1, 0), (0.8, -half), (-0.8, -half)]
    axes.add_patch(Polygon([(x + dx, y + dy) for dx, dy in corners], facecolor="#fdf3e3", edgecolor=INK))
    axes.text(x, y, node.text, ha="center", va="center", fontsize=style.FONT_SIZE + 2)
    taken, other = ("yes", "no") if node.holds else ("no", "yes")
    label(axes, taken, x - 0.08, y - half - _GAP / 2, ha="right", color=BLUE, weight="bold")
    label(axes, node.note, x + 0.08, y - half - _GAP / 2, ha="left", color=BLUE)
    arrow(axes, (x + 1, y), (x + 1.25, y), FAINT, 0.8)
    label(axes, other, x + 1.28, y, ha="left", color=FAINT)


def _draw_box(axes: Axes, node: _Node, x: float, y: float) -> None:
    face, edge = ("#e8f3ec", GREEN) if node.role == "strength" else ("white", INK)
    width, rounded = _COLUMN - 0.3, "round,pad=0,rounding_size=0.06"
    axes.add_patch(
        FancyBboxPatch((x - width / 2, y - _NODE_HEIGHT / 2), width, _NODE_HEIGHT, rounded, fc=face, ec=edge)
    )
    label(axes, node.text, x, y + 0.09 * bool(node.note), fontsize=style.FONT_SIZE * min(1, 38 / len(node.text)))
    axes.text(x, y - 0.11, node.note, ha="center", va="center", fontsize=style.FONT_SIZE, color=FAINT)
