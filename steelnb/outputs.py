"""Building a notebook's outputs from its kernel's messages, as JupyterLab does."""

from __future__ import annotations

import base64
from collections.abc import Mapping
from typing import Any

from nbformat.v4 import output_from_msg

_SHOWN = ("stream", "display_data", "execute_result", "error")


class Outputs:
    def __init__(self) -> None:
        self.widgets: dict[str, dict[str, Any]] = {}  # the state of each, by its ID
        self._cell: list[Any] = []
        self._capturing: list[str] = []  # the Output widgets that are taking what is shown, innermost last
        self._displays: dict[str, list[Any]] = {}  # the outputs that a later message may update, by their ID
        self._to_clear: set[str] = set()  # when the next output comes: Output widgets, and "" for the cell

    def start(self, outputs: list[Any]) -> None:
        """Send the outputs that follow to `outputs`, the list of the cell that is about to run."""
        self._cell = outputs
        self._to_clear.discard("")

    def take(self, message: Mapping[str, Any]) -> None:
        kind, content = message["msg_type"], message["content"]
        if kind in ("comm_open", "comm_msg"):
            self._update_widget(content["comm_id"], content.get("data", {}), message.get("buffers", ()))
        elif kind == "clear_output" and content.get("wait"):
            self._to_clear.add(self._target)
        elif kind == "clear_output":
            self._area().clear()
        display = content.get("transient", {}).get("display_id") if kind.endswith("display_data") else None
        for earlier in self._displays.get(display or "", ()):
            earlier.update(data=content["data"], metadata=content["metadata"])
        if kind in _SHOWN:
            self._add(output := output_from_msg(message))
            if display:
                self._displays.setdefault(display, []).append(output)

    @property
    def _target(self) -> str:
        return self._capturing[-1] if self._capturing else ""

    def _area(self) -> list[Any]:
        area: list[Any] = self.widgets[self._target].setdefault("outputs", []) if self._capturing else self._cell
        return area

    def _add(self, output: Any) -> None:
        area = self._area()
        if self._target in self._to_clear:
            self._to_clear.remove(self._target)
            area.clear()
        if output.output_type == "stream" and area and area[-1].get("name") == output.name:
            area[-1]["text"] += output.text
        else:
            area.append(output)

    def _update_widget(self, name: str, data: Mapping[str, Any], buffers: Any) -> None:
        if not isinstance(state := data.get("state"), dict):
            return
        self.widgets.setdefault(name, {}).update(state)
        for place, buffer in zip(data.get("buffer_paths", ()), buffers, strict=False):
            if place == ["value"]:  # the picture in an Image widget
                self.widgets[name]["value"] = base64.b64encode(buffer).decode()
        if "msg_id" in state:
            self._capturing = [other for other in self._capturing if other != name] + (
                [name] if state["msg_id"] else []
            )
