"""Fonts that come with our dependencies, so that an export looks the same on every machine."""

from __future__ import annotations

from importlib.metadata import distribution
from pathlib import Path


def math_font() -> Path:
    return Path(str(distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf")))


def font_folders() -> list[Path]:
    """The folders that hold the math font and DejaVu Sans, which the drawings use."""
    return [math_font().parent, Path(str(distribution("matplotlib").locate_file("matplotlib/mpl-data/fonts/ttf")))]
