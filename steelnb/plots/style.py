"""The look that all figures share."""

from __future__ import annotations

import base64
import io
from collections.abc import Iterable
from itertools import groupby, pairwise
from typing import Any

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import Rectangle
from matplotlib.textpath import text_to_path
from PIL import Image

from steelnb.units.display import current_display, write_unit
from steelnb.units.kinds import Kind
from steelnb.units.registry import size_of

INK, STEEL, PALE, FAINT = "#1f2d3d", "#b8c7d9", "#e9edf3", "#6b7280"
BLUE, ORANGE, GREEN, RED = "#1f6fb2", "#c9690b", "#1b7f5c", "#b3261e"
SERIES = (BLUE, ORANGE, GREEN, "#7b4fa3", RED, FAINT)
FONT_SIZE, SMALL, WIDTH = 10, 9, 6.6
BACKING = {"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 1}
_DOTS_PER_INCH, _SCREEN_PIXELS_PER_INCH = 160, 100


class NotebookFigure(Figure):
    """A figure that is made without pyplot, so that a notebook shows it once and never leaves it open."""

    def _repr_mimebundle_(self, **options: Any) -> tuple[dict[str, str], dict[str, Any]]:
        data = {"image/png": base64.b64encode(as_png(self)).decode(), "text/plain": f"Figure: {self.get_label()}"}
        return data, {"image/png": {"width": screen_width(self)}}


def as_png(*figures: Figure, quickly: bool = False) -> bytes:
    """The figures as one PNG picture, one above another.

    The picture has a palette, which keeps a saved notebook small. `quickly` skips the palette, to follow a slider.
    """
    parts, buffer, top = [_pixels(figure) for figure in figures], io.BytesIO(), 0
    image = Image.new("RGB", (max(part.width for part in parts), sum(part.height for part in parts)), "white")
    for part in parts:
        image.paste(part, ((image.width - part.width) // 2, top))
        top += part.height
    if quickly:
        image.save(buffer, "png", compress_level=1)
    else:
        reduced = image.quantize(method=Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
        reduced.putpalette([255 if level > 251 else level for level in reduced.getpalette() or ()])  # keeps white white
        reduced.save(buffer, "png", optimize=True)
    return buffer.getvalue()


def _pixels(figure: Figure) -> Image.Image:
    figure.savefig(pixels := io.BytesIO(), format="rgba", dpi=_DOTS_PER_INCH, facecolor="white")
    width = int(figure.get_figwidth() * _DOTS_PER_INCH + 1e-8)
    return Image.frombytes("RGBA", (width, pixels.tell() // (4 * width)), pixels.getvalue()).convert("RGB")


def screen_width(*figures: Figure) -> int:
    return round(max(figure.get_figwidth() for figure in figures) * _SCREEN_PIXELS_PER_INCH)


def new_figure(description: str, height: float) -> NotebookFigure:
    figure = NotebookFigure(figsize=(WIDTH, height))
    figure.set_label(description)
    return figure


def drawing_axes(figure: Figure, *, to_scale: bool = False) -> Axes:
    axes = figure.add_axes((0.01, 0.01, 0.98, 0.98), aspect="equal" if to_scale else "auto")
    axes.set_axis_off()
    return axes


def new_chart(description: str, x: str, y: str, height: float = 3.6) -> tuple[NotebookFigure, Axes]:
    figure = new_figure(description, height)
    axes = figure.add_axes((0.11, 0.48 / height, 0.86, 1 - 0.7 / height))
    style_chart(axes)
    axes.set_xlabel(x, fontsize=FONT_SIZE)
    axes.set_ylabel(y, fontsize=FONT_SIZE)
    return figure, axes


def legend(axes: Axes, where: Any = "best") -> None:
    axes.legend(fontsize=FONT_SIZE, loc=where, framealpha=0.9, edgecolor="none")


def scale_drawing(
    description: str,
    xs: tuple[float, float],
    ys: tuple[float, float],
    margins: tuple[float, float, float, float],
    tallest: float = 4.2,
) -> tuple[NotebookFigure, Axes, float]:
    """Axes on which a box is as large as fits, to scale, within margins in inches: left, right, bottom and top.

    The last item is how many of the drawing's units make an inch on the page.
    """
    left, right, bottom, top = margins
    unit = max((xs[1] - xs[0]) / (WIDTH - left - right), (ys[1] - ys[0]) / (tallest - bottom - top))
    figure = new_figure(description, (ys[1] - ys[0]) / unit + bottom + top)
    axes = figure.add_axes((0, 0, 1, 1))
    axes.set_axis_off()
    spare = (WIDTH - left - right - (xs[1] - xs[0]) / unit) / 2
    axes.set_xlim(xs[0] - (left + spare) * unit, xs[1] + (right + spare) * unit)
    axes.set_ylim(ys[0] - bottom * unit, ys[1] + top * unit)
    return figure, axes, unit


def dimensions(
    axes: Axes, stations: Iterable[float], level: float, kind: Kind, unit: float, *, upright: bool = False
) -> None:
    """A chain of dimensions along a level. Equal ones that would be crowded are written once, with their number."""
    marks = sorted({round(station, 6) for station in stations})
    line = ([level] * len(marks), marks) if upright else (marks, [level] * len(marks))
    axes.plot(*line, color=FAINT, linewidth=0.7, marker="_" if upright else "|", markersize=8, clip_on=False)
    crowded = False
    for size, run in groupby(pairwise(marks), lambda gap: round(gap[1] - gap[0], 4)):
        gaps, text = list(run), text_of(size, kind, typed=True)
        room = 0.18 if upright else 0.075 * len(text)
        if len(gaps) > 1 and size / unit < room:
            gaps, text = [(gaps[0][0], gaps[-1][1])], f"{len(gaps)} at {text}"
        for start, end in gaps:
            crowded = not crowded and (end - start) / unit < (room if upright else 0.075 * len(text))
            if upright:
                label(
                    axes,
                    text,
                    level,
                    (start + end) / 2,
                    (6 if crowded else -6, 0),
                    ha="left" if crowded else "right",
                    fontsize=SMALL,
                )
            else:
                label(axes, text, (start + end) / 2, level, (0, -9 if crowded else 8), fontsize=SMALL)


def style_chart(axes: Axes) -> None:
    axes.spines[["top", "right"]].set_visible(False)
    axes.tick_params(labelsize=FONT_SIZE, length=3)
    axes.grid(color="#e5e7eb", linewidth=0.6)
    axes.set_axisbelow(True)


def in_display_units(value: float, kind: Kind) -> float:
    return value / size_of(current_display().units_for(kind)).scale


def axis_label(name: str, kind: Kind) -> str:
    return f"{name} ({write_unit(current_display().units_for(kind)).plain})"


def text_of(value: float, kind: Kind, *, typed: bool = False) -> str:
    return current_display().write(value, kind, typed=typed).plain


def label(axes: Axes, text: str, x: float, y: float, offset: tuple[float, float] = (0, 0), **style: Any) -> None:
    """Write text at an `offset`, in points, from (x, y). The text is never read as math."""
    style = {"ha": "center", "va": "center", "fontsize": FONT_SIZE, "color": INK, **style}
    axes.annotate(text, (x, y), offset, textcoords="offset points", annotation_clip=False, parse_math=False, **style)


def text_width(text: str, size: float = FONT_SIZE) -> float:
    """The width of the text's longest line, in inches on the page."""
    font = FontProperties(size=size)
    points = max(text_to_path.get_text_width_height_descent(line, font, False)[0] for line in text.split("\n"))
    return 1.03 * float(points) / 72  # letters that are fitted to the pixels come out a little wider


def inward(axes: Axes, text: str, x: float, size: float = FONT_SIZE) -> float:
    """The shift, in points, that keeps a label centered at `x` within the picture."""
    place, half = axes.transData.transform((x, 0))[0] / axes.figure.dpi, text_width(text, size) / 2 + 0.05
    return float(72 * (min(max(place, half), WIDTH - half) - place))


def arrow(
    axes: Axes, tail: tuple[float, float], head: tuple[float, float], color: str = INK, width: float = 1.2
) -> None:
    style = {"arrowstyle": "-|>", "color": color, "lw": width, "shrinkA": 0, "shrinkB": 0, "mutation_scale": 9 * width}
    axes.annotate("", head, tail, arrowprops=style, annotation_clip=False)


def box(axes: Axes, x: float, y: float, width: float, height: float, color: str = STEEL) -> None:
    """Draw a rectangular part, with one corner at (x, y)."""
    axes.add_patch(Rectangle((x, y), width, height, facecolor=color, edgecolor=INK, linewidth=0.8))


def rounded_outline(loop: Iterable[tuple[float, float, float]]) -> numpy.ndarray:
    """The points around one loop of a section, each of whose corners is an x, a y and a radius."""
    corners, turn, arcs = numpy.array(list(loop)), numpy.linspace(0, numpy.pi / 2, 14)[:, None], []
    places = corners[:, :2]
    for index, (place, radius) in enumerate(zip(places, corners[:, 2], strict=True)):
        edges = (places[other % len(places)] - place for other in (index - 1, index + 1))
        back, on = (radius * edge / (numpy.hypot(*edge) or 1) for edge in edges)
        arcs.append(place + back * (1 - numpy.sin(turn)) + on * (1 - numpy.cos(turn)))
    return numpy.concatenate(arcs)


def slot_outline(width: float, height: float) -> tuple[Any, Any]:
    """The xs and ys around a hole or slot that is centered on the origin."""
    angles, radius = (numpy.arange(48) + 0.5) * numpy.pi / 24, min(width, height) / 2
    xs, ys = numpy.cos(angles), numpy.sin(angles)
    return radius * xs + numpy.sign(xs) * (width / 2 - radius), radius * ys + numpy.sign(ys) * (height / 2 - radius)
