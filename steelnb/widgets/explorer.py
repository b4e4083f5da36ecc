"""Any function as an explorer."""

from __future__ import annotations

import base64
import inspect
from collections.abc import Callable
from typing import Any

import ipywidgets
from matplotlib.figure import Figure

from steelnb.calc.page import Bold, Page, Printout
from steelnb.calc.results import Result
from steelnb.errors import InputError
from steelnb.io.notebooks import READOUT
from steelnb.plots.style import as_png, screen_width
from steelnb.widgets.controls import control


class Explorer(ipywidgets.VBox):
    """The widget that `explore` and `moment_explorer` return: controls above a picture and a result.

    It also carries a still image of itself, which GitHub and exports show in its place.
    """

    def __init__(self, function: Callable[..., Any], ranges: dict[str, Any]) -> None:
        signature = inspect.signature(function)
        try:
            signature.bind(**ranges)
        except TypeError as error:
            raise InputError(f"The controls do not match the function's arguments: {error}.") from None
        defaults = {name: p.default for name, p in signature.parameters.items() if p.default is not p.empty}
        self._function = function
        self._controls = {name: control(name, choices, defaults.get(name)) for name, choices in ranges.items()}
        self._picture, self._readout = ipywidgets.Image(format="png"), ipywidgets.Output()
        self._pages: list[Printout] = []
        self._figures: list[Figure] = []
        super().__init__([*self.controls.values(), self._picture, self._readout])
        for widget in self.controls.values():
            widget.observe(lambda change: self._refresh(), "value")
        self._refresh()

    @property
    def controls(self) -> dict[str, Any]:
        """The ipywidgets control for each of the function's arguments, by the argument's name."""
        return {name: item.widget for name, item in self._controls.items()}

    def _refresh(self) -> None:
        try:
            shown = self._function(**{name: item.read() for name, item in self._controls.items()})
        except (ValueError, ArithmeticError) as error:  # InputError is a ValueError
            shown = Page()
            shown.line(Bold("No result for these settings."), f" {error}")
        items = [item for item in (shown if isinstance(shown, tuple) else (shown,)) if item is not None]
        self._figures = [item for item in items if isinstance(item, Figure)]
        self._pages = [_as_page(item) for item in items if not isinstance(item, Figure)]
        self._picture.layout.display = None if self._figures else "none"
        if self._figures:
            self._picture.value = as_png(*self._figures, quickly=True)
            self._picture.width = screen_width(*self._figures)
        for figure in self._figures:
            _release(figure)
        show_in(self._readout, self._text())

    def _text(self) -> dict[str, str]:
        markdown = "\n\n".join(page._repr_markdown_() for page in self._pages)
        return {"text/markdown": markdown, "text/plain": "\n".join(map(str, self._pages))}

    def _repr_mimebundle_(self, **options: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        settings = ", ".join(f"{name} = {item.read()}" for name, item in self._controls.items())
        text = self._text()
        bundle = {**super()._repr_mimebundle_(**options), "text/plain": f"Explorer at {settings}\n{text['text/plain']}"}
        if not self._figures:
            return bundle | {"text/markdown": text["text/markdown"]}, {}
        still = base64.b64encode(as_png(*self._figures)).decode()
        # As Markdown in the bundle, the readout would be shown in place of the picture.
        metadata = {"image/png": {"width": screen_width(*self._figures)}, READOUT: text["text/markdown"]}
        return bundle | {"image/png": still}, metadata


def show_in(output: Any, data: dict[str, str]) -> None:
    """Put `data` directly into an Output widget, which avoids flicker and leaves nothing in the cell's outputs."""
    output.outputs = ({"output_type": "display_data", "data": data, "metadata": {}},)


def _as_page(item: Any) -> Printout:
    if isinstance(item, Result | Printout):
        return item.summary() if isinstance(item, Result) else item
    page = Page()
    page.line(str(item))
    return page


def _release(figure: Figure) -> None:
    """Close a figure made with pyplot, which would otherwise be shown again below the cell and never freed."""
    if figure.canvas.manager:
        from matplotlib import pyplot

        pyplot.close(figure)


def explore(function: Callable[..., Any], **controls: Any) -> Explorer:
    """An interactive view of any function, which is called again whenever one of its controls moves.

    Args:
        function: The function to show. Its own defaults are the starting values of the sliders and menus. It may return
            a figure, a result, text, or a tuple of these, and several figures are stacked. A result is shown as its
            summary, so return `result.render()` to show all of the work.
        controls: One keyword for each argument that is to vary. A range, as in `Lb=("0 ft", "30 ft")` or
            `(low, high, step)`, makes a slider. A list makes a menu, and True or False makes a checkbox.

    >>> from steelnb import flexure
    >>> explorer = explore(lambda Lb="10 ft": flexure("W18x50", Lb=Lb), Lb=("0 ft", "30 ft"))
    >>> explorer.controls["Lb"].value
    10.0
    """
    return Explorer(function, controls)
