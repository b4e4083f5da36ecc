"""Numbers for display: significant figures, halves up."""

from __future__ import annotations

import math
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from typing import NamedTuple

ALL_FIGURES = 12  # beyond this a float holds only the noise of unit conversions
_TYPED_FIGURES = 4


class Math(NamedTuple):
    """One piece of math in both of the forms that a page is written in."""

    latex: str
    plain: str


def rounded(number: float, figures: int, *, typed: bool = False, is_length: bool = True) -> Decimal:
    """Round halves up. An exact number is not padded, and a short `typed` one keeps all its digits.

    A typed length such as 1-1/16 keeps its digits too. Any other value comes out in thirty-seconds only by chance.

    >>> [str(rounded(number, 3)) for number in (2.675, 21.04, 50.0)], str(rounded(11.67, 3, typed=True))
    (['2.68', '21.0', '50'], '11.67')
    """
    exact = Decimal(f"{number + 0.0:.{ALL_FIGURES}g}")  # adding 0.0 drops the sign of -0.0
    is_fraction = is_length and exact.is_finite() and abs(exact) < 100 and exact * 32 % 1 == 0
    if typed and (is_fraction or len(exact.normalize().as_tuple().digits) <= _TYPED_FIGURES):
        return exact
    return Context(prec=figures, rounding=ROUND_HALF_UP).create_decimal(exact)


def inches(size: float) -> str:
    """
    >>> inches(0.375), inches(4.25), inches(5.0), inches(0.3)
    ('3/8', '4-1/4', '5', '0.3')
    """
    if abs(size * 32 - round(size * 32)) > 1e-6:
        return f"{size:.4g}"
    whole, part = divmod(Fraction(round(size * 32), 32), 1)
    return "-".join(str(piece) for piece in (whole, part) if piece) or "0"


def write_number(number: Decimal) -> Math:
    """Thousands are grouped; very large and very small numbers take a power of ten that is a multiple of three."""
    if not number.is_finite():
        sign = "-" if number.is_signed() else ""
        return Math(r"\text{NaN}", "NaN") if number.is_nan() else Math(rf"{sign}\infty", f"{sign}inf")
    if not number or -4 <= number.adjusted() < 6:
        plain = f"{number:,f}"
        return Math(plain.replace(",", "{,}"), plain)
    power = 3 * math.floor(number.adjusted() / 3)
    mantissa = f"{number.scaleb(-power).normalize():f}"
    return Math(rf"{mantissa} \times 10^{{{power}}}", f"{mantissa}e{power}")
