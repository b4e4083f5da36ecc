"""The elastic and plastic properties of a section that is made of parts, and symmetric about its y-axis."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

_POUNDS_PER_FOOT = 490 / 144  # for each square inch of steel


class Layer(NamedTuple):
    width: float
    top: float  # depths, from the top of the section
    bottom: float


class Part(NamedTuple):
    """A plate or a shape. Its moments of inertia are about its own centroid."""

    name: str
    A: float
    Ix: float
    Iy: float
    Zy: float  # about the section's y-axis
    x: float  # from the y-axis to the part's centroid
    depth: float  # from the top of the section to the part's centroid
    layers: tuple[Layer, ...]
    Zx_surplus: float = 0.0  # the tabulated Zx minus the Zx of the layers


def plate_part(name: str, width: float, height: float, top: float, x: float = 0.0) -> Part:
    A = width * height
    Zy = A * abs(x) if x else A * width / 4
    return Part(
        name, A, A * height**2 / 12, A * width**2 / 12, Zy, x, top + height / 2, (Layer(width, top, top + height),)
    )


def rolled_part(name: str, p: Mapping[str, float], top: float) -> Part:
    """A rolled I-shape. The area that flanges and web leave over is spread through the depth of the fillets."""
    d, tf, k = p["d"], p["tf"], p["kdes"]
    fillets = (p["A"] - 2 * p["bf"] * tf - (d - 2 * tf) * p["tw"]) / (2 * (k - tf))
    widths = (p["bf"], p["tw"] + fillets, p["tw"], p["tw"] + fillets, p["bf"])
    edges = pairwise((0, tf, k, d - k, d - tf, d))
    layers = tuple(Layer(width, top + upper, top + lower) for width, (upper, lower) in zip(widths, edges, strict=True))
    surplus = p["Zx"] - _first_moment(layers, top + d / 2)
    return Part(name, p["A"], p["Ix"], p["Iy"], p["Zy"], 0.0, top + d / 2, layers, surplus)


def summed(parts: Sequence[Part], width: float) -> dict[str, float]:
    """The properties of the whole section. `y` and `yp` are the depths of the elastic and plastic neutral axes."""
    layers = [layer for part in parts for layer in part.layers]
    A, d = sum(part.A for part in parts), max(layer.bottom for layer in layers)
    y, yp = sum(part.A * part.depth for part in parts) / A, _halving_depth(layers, A)
    Ix = sum(part.Ix + part.A * (part.depth - y) ** 2 for part in parts)
    Iy = sum(part.Iy + part.A * part.x**2 for part in parts)
    Zx = _first_moment(layers, yp) + sum(part.Zx_surplus for part in parts)
    properties = {"A": A, "Ix": Ix, "Sx": Ix / max(y, d - y), "Zx": Zx, "Iy": Iy, "Sy": 2 * Iy / width}
    if not _is_symmetric(layers, d):
        properties |= {"y": y, "yp": yp, "Sx_top": Ix / y, "Sx_bottom": Ix / (d - y)}
    return completed(properties | {"Zy": sum(part.Zy for part in parts)})


def completed(p: dict[str, float]) -> dict[str, float]:
    """The properties, with the weight and the radii of gyration added."""
    return {
        "weight": _POUNDS_PER_FOOT * p["A"],
        "rx": math.sqrt(p["Ix"] / p["A"]),
        "ry": math.sqrt(p["Iy"] / p["A"]),
        **p,
    }


def about_shear_center(p: Mapping[str, float], yo: float) -> dict[str, float]:
    """Section E4's constants, for a shear center `yo` from the centroid."""
    ro_squared = yo**2 + (p["Ix"] + p["Iy"]) / p["A"]
    return {"yo": abs(yo), "ro": math.sqrt(ro_squared), "H": 1 - yo**2 / ro_squared}


def _is_symmetric(layers: Sequence[Layer], d: float) -> bool:
    """Whether the section is symmetric about mid-depth. Unequal flanges can put the centroid there too."""
    mirrored = [Layer(layer.width, d - layer.bottom, d - layer.top) for layer in layers]
    return all(any(math.dist(layer, other) < 1e-9 * d for other in mirrored) for layer in layers)


def _first_moment(layers: Sequence[Layer], axis: float) -> float:
    """The first moment of area about an axis, with the areas on both sides taken as positive."""

    def up_to(depth: float) -> float:
        return (depth - axis) * abs(depth - axis) / 2

    return sum(layer.width * (up_to(layer.bottom) - up_to(layer.top)) for layer in layers)


def _halving_depth(layers: Sequence[Layer], A: float) -> float:
    left, bands = A / 2, pairwise(sorted({edge for layer in layers for edge in layer[1:]}))
    while True:
        top, bottom = next(bands)
        width = sum(layer.width for layer in layers if layer.top <= top and bottom <= layer.bottom)
        if width * (bottom - top) >= left:
            return top + left / width
        left -= width * (bottom - top)
