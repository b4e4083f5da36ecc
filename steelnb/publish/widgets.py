"""What a widget shows once its notebook has run, as ordinary outputs."""

from __future__ import annotations

import html
from collections.abc import Iterator, Mapping
from typing import Any

VIEW = "application/vnd.jupyter.widget-view+json"
_SECRET = ("PasswordModel",)


def without_widgets(output: Mapping[str, Any], states: Mapping[str, Any]) -> Iterator[Mapping[str, Any]]:
    """The output, or what it shows if it is a widget with no still image. An unknown widget is passed on unchanged."""
    data = output.get("data", {})
    if VIEW in data and set(data) <= {VIEW, "text/plain"} and (state := states.get(data[VIEW].get("model_id"))):
        yield from _shown(state, states)
    else:
        yield output


def _shown(state: Mapping[str, Any], states: Mapping[str, Any]) -> Iterator[Mapping[str, Any]]:
    def named(reference: str) -> Mapping[str, Any]:
        found: Mapping[str, Any] = states.get(reference.removeprefix("IPY_MODEL_"), {})
        return found

    model, layout = state.get("_model_name", ""), named(str(state.get("layout", "")))
    if layout.get("display") == "none" or layout.get("visibility") == "hidden":
        return
    if model == "OutputModel":
        yield from (shown for output in state.get("outputs", ()) for shown in without_widgets(output, states))
    elif state.get("_model_module") != "@jupyter-widgets/controls" or model in _SECRET:
        yield _output({VIEW: {}})
    elif "children" in state:
        for title, child in zip(
            [*state.get("titles", ()), *[""] * len(state["children"])], state["children"], strict=False
        ):
            yield from [_output({"text/html": f"<p><b>{html.escape(title)}</b></p>"})] if title else []
            yield from _shown(named(child), states)
    elif model == "ImageModel":
        yield _output({"image/png": state.get("value", "")})
    elif model in ("HTMLModel", "HTMLMathModel"):
        yield _output({"text/html": f"{html.escape(state.get('description', ''))} {state.get('value', '')}"})
    elif (value := _value_of(state)) is not None:
        text = ": ".join(filter(None, (str(state.get("description", "")).rstrip(": "), value)))
        yield _output({"text/html": f"<p>{html.escape(text)}</p>"} if text else {"text/plain": ""})
    else:
        yield _output({VIEW: {}})


def _value_of(state: Mapping[str, Any]) -> str | None:
    if "_options_labels" in state:
        index = state.get("index")
        chosen = index if isinstance(index, list) else [] if index is None else [index]
        return ", ".join(state["_options_labels"][number] for number in chosen)
    value = state.get("value")
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list) and all(isinstance(item, int | float) for item in value):
        return " to ".join(f"{item:.12g}" for item in value)
    return f"{value:.12g}" if isinstance(value, int | float) else value if isinstance(value, str) else None


def _output(data: dict[str, Any]) -> dict[str, Any]:
    return {"output_type": "display_data", "data": data, "metadata": {}}
