"""Bringing a notebook's pictures into the document, so that an export stands alone."""

from __future__ import annotations

import base64
import io
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any
from urllib.parse import unquote, unquote_to_bytes
from xml.etree import ElementTree

import typst
from PIL import Image

from steelnb.errors import InputError
from steelnb.publish.fonts import font_folders

_PIXELS_PER_INCH = 96
_SUFFIXES = {"image/svg+xml": ".svg", "image/png": ".png", "image/jpeg": ".jpg", "image/gif": ".gif"}


def from_bundle(bundle: Mapping[str, Any]) -> str | None:
    """The data URI of the best picture in an output or an attachment."""
    content = next(
        (bundle[mime] for mime in (*_SUFFIXES, *bundle) if mime in bundle and mime.startswith("image/")), None
    )
    if not isinstance(content, str):
        return None
    is_svg = content.lstrip().startswith("<")
    return _data_uri(content.encode()) if is_svg else from_link(f"data:;base64,{content}", Path(), {})


def from_link(link: str, folder: Path, attachments: Mapping[str, Any]) -> str | None:
    """The data URI of a linked picture. None if it is missing, damaged or on the network, which is never used."""
    if link.startswith("attachment:"):
        return from_bundle(attachments.get(unquote(link.removeprefix("attachment:")), {}))
    try:
        if link.startswith("data:"):
            return _data_uri(_payload(link))
    except (OSError, ValueError):
        return None
    return None if "://" in link or link.startswith("//") else from_file(folder / unquote(link))


def from_file(path: Path) -> str | None:
    try:
        return _data_uri(path.read_bytes()) if path.is_file() else None
    except (OSError, ValueError):
        return None


def as_png(uri: str) -> tuple[str, float]:
    """A picture with any SVG turned into PNG, since Word cannot show an SVG alone, and its natural width in inches."""
    suffix, content = decode(uri)
    if suffix != ".svg":
        return uri, Image.open(io.BytesIO(content)).width / _PIXELS_PER_INCH
    source = b'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), format: "svg")'
    inputs = {"svg": content.decode(errors="replace")}
    fonts: list[Any] = list(map(str, font_folders()))  # typst wants them to be of the type of its source
    try:
        png = typst.compile(source, format="png", ppi=2 * _PIXELS_PER_INCH, font_paths=fonts, sys_inputs=inputs)
    except typst.TypstError as error:
        raise InputError(f"An SVG picture could not be drawn, so nothing was written: {error}") from None
    assert isinstance(png, bytes)  # there is one page
    return _encoded("image/png", png), Image.open(io.BytesIO(png)).width / (2 * _PIXELS_PER_INCH)


def decode(uri: str) -> tuple[str, bytes]:
    """The file suffix and the content of one of our data URIs."""
    return _SUFFIXES[uri.removeprefix("data:").partition(";")[0]], _payload(uri)


def _payload(uri: str) -> bytes:
    header, _, payload = uri.partition(",")
    return base64.b64decode(payload) if header.endswith(";base64") else unquote_to_bytes(payload)


def _data_uri(content: bytes) -> str | None:
    """A picture's data URI, or None if it is damaged. The content decides its format, and rare formats become PNG."""
    try:
        if b"<svg" in content[:2000]:
            return _encoded("image/svg+xml", _sound_svg(content))
        picture = Image.open(io.BytesIO(content))
        picture.load()
        if (mime := picture.get_format_mimetype()) in _SUFFIXES:
            return _encoded(mime, content)
        picture.convert("RGBA").save(converted := io.BytesIO(), "png")
    except (OSError, ValueError, SyntaxError, LookupError, Image.DecompressionBombError):
        return None
    return _encoded("image/png", converted.getvalue())


def _sound_svg(content: bytes) -> bytes:
    """The SVG, checked, with its namespace added if it lacks one, since a browser would draw it without one."""
    root = ElementTree.fromstring(content := content.strip())
    if root.tag.rpartition("}")[2] != "svg" or any(
        re.match(r"-|0+\D*$", root.get(side, "")) for side in ("width", "height")
    ):
        raise ValueError("it is not a picture, or has no size")
    return content if "}" in root.tag else content.replace(b"<svg", b'<svg xmlns="http://www.w3.org/2000/svg"', 1)


def _encoded(mime: str, content: bytes) -> str:
    return f"data:{mime};base64,{base64.b64encode(content).decode()}"
