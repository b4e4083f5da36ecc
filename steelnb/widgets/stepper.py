"""A calculation revealed one step at a time, for a lecture."""

from __future__ import annotations

from typing import Any

import ipywidgets

from steelnb.calc.page import Printout, as_metadata
from steelnb.calc.results import Result
from steelnb.errors import InputError
from steelnb.widgets.explorer import show_in


class Stepper(ipywidgets.VBox):
    """The widget that `reveal` returns: buttons that step through a page. GitHub and exports show the whole page."""

    def __init__(self, page: Printout) -> None:
        self._page, self._steps = page, page._steps()
        self._counter, self._shown = ipywidgets.Label(), ipywidgets.Output()
        moves = {"Back": -1, "Next": 1, "All": len(self._steps), "Start again": -len(self._steps)}
        self.buttons = {name: ipywidgets.Button(description=name) for name in moves}
        for name, button in self.buttons.items():
            button.on_click(lambda _, move=moves[name]: self._show(self.step + move))
        super().__init__([ipywidgets.HBox([*self.buttons.values(), self._counter]), self._shown])
        self._show(1)

    def _show(self, step: int) -> None:
        self.step = max(1, min(step, len(self._steps)))
        self._counter.value = f"Step {self.step} of {len(self._steps)}"
        self.buttons["Back"].disabled, self.buttons["Next"].disabled = self.step == 1, self.step == len(self._steps)
        show_in(self._shown, {"text/markdown": "".join(self._steps[: self.step])})

    def _repr_mimebundle_(self, **options: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        whole = {"text/markdown": self._page._repr_markdown_(), "text/plain": str(self._page)}
        return {**super()._repr_mimebundle_(**options), **whole}, as_metadata(self._page._outcomes)


def reveal(result: Result | Printout) -> Stepper:
    """A widget that shows a calculation one line at a time, with Next and Back buttons, for use in a lecture.

    Args:
        result: Any result, such as that of `sn.flexure`, or a page from a result's `.render()` or `.summary()`.
    """
    if not isinstance(result, Result | Printout):
        raise InputError(f"reveal needs a result, such as sn.flexure(...), not {result!r}.")
    return Stepper(result.render() if isinstance(result, Result) else result)
