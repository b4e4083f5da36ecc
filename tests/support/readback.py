"""A reader of the LaTeX that steelnb writes. It shares no code with the typesetter, and has its own unit registry."""

import math
import re

import pint

UNITS = pint.UnitRegistry()
for definition in ("klf = kip / ft", "plf = lbf / ft", "psf = lbf / ft**2", "pcf = lbf / ft**3"):
    UNITS.define(definition)

_NUMBER = re.compile(r"\d[\d.]*(?:\{,\}\d{3})*(?:\.\d+)?(?: \\times 10\^\{(-?\d+)\})?")
_UNIT = re.compile(r"(?:\\text\{[A-Za-z/()-]+\}(?:\^\{[\d.]+\})?)+")
_FUNCTIONS = {
    r"\operatorname{min}": min,
    r"\operatorname{max}": max,
    r"\operatorname{round}": round,
    r"\log_{10}": math.log10,
    r"\ln": math.log,
    **{rf"\{name}": getattr(math, name) for name in ("sin", "cos", "tan", "exp")},
    r"\arctan": math.atan,
    r"\arcsin": math.asin,
}
_FENCES = {
    r"\left(": (r"\right)", lambda value: value),
    r"\left\lvert": (r"\right\rvert", abs),
    r"\left\lfloor": (r"\right\rfloor", lambda value: math.floor(float(value) + 1e-9)),
    r"\left\lceil": (r"\right\rceil", lambda value: math.ceil(float(value) - 1e-9)),
    "{": ("}", lambda value: value),
}


def stages(latex):
    """The expressions between the equals signs of a line, without any limit that follows the last."""
    flat = re.sub(r"\\(begin|end)\{aligned\}|\\\\|&|\\qquad \{\}|\\displaystyle", " ", latex)
    return [stage.strip() for stage in re.split(r"\\(?:leq|geq|lt|gt)\b", flat)[0].split("=")]


def math_in(markdown):
    return re.findall(r"\$([^$]+)\$", markdown)


def read(latex, symbols=None):
    reader = _Reader(latex, {r"\pi": math.pi, **(symbols or {})})
    value = reader.sum()
    assert not reader.text.strip(), f"could not read {reader.text!r} in {latex!r}"
    return value


class _Reader:
    def __init__(self, text, symbols):
        self.text, self.symbols = text, symbols

    def take(self, token):
        self.text = self.text.lstrip()
        found = self.text.startswith(token)
        self.text = self.text.removeprefix(token)
        return found

    def until(self, closing):
        value = self.sum()
        assert self.take(closing), f"expected {closing} at {self.text!r}"
        return value

    def group(self):
        assert self.take("{"), f"expected a brace at {self.text!r}"
        return self.until("}")

    def sum(self):
        value = -self.product() if self.take("-") else self.product()
        while (is_plus := self.take("+")) or self.take("-"):
            value = value + self.product() if is_plus else value - self.product()
        return value

    def product(self):
        value = self.power()
        while True:
            if self.take(r"\cdot"):
                value = value * self.power()
            elif self.take("/"):
                value = value / self.power()
            elif self.take(r"\bmod"):
                value = value % self.power()
            else:
                return value

    def power(self):
        base = self.atom()
        return base ** float(self.group()) if self.take("^") else base

    def atom(self):
        self.text = self.text.lstrip()
        for symbol in sorted(self.symbols, key=len, reverse=True):
            if self.take(symbol):
                return self.symbols[symbol]
        if number := _NUMBER.match(self.text):
            self.text = self.text[number.end() :]
            value = float(number[0].split(" ")[0].replace("{,}", "")) * 10 ** int(number[1] or 0)
            return value * self.unit() if self.take("\\ ") else value
        if self.take(r"\frac"):
            return self.group() / self.group()
        if self.take(r"\sqrt"):
            return self.group() ** 0.5
        for name, function in _FUNCTIONS.items():
            if self.take(name):
                assert self.take(r"\left(")
                arguments = [self.sum()]
                while self.take(",\\ "):
                    arguments.append(self.sum())
                assert self.take(r"\right)")
                return function(*arguments)
        for opening, (closing, function) in _FENCES.items():
            if self.take(opening):
                return function(self.until(closing))
        return self.unit()

    def unit(self):
        unit = _UNIT.match(self.text)
        assert unit, f"could not read {self.text!r}"
        self.text = self.text[unit.end() :]
        name = re.sub(r"\\text|[{}]", "", unit[0]).replace("-", "*")
        return UNITS.Quantity(1.0, re.sub(r"\blb\b", "lbf", name))


def ours_to_theirs(value):
    return UNITS.Quantity(value.magnitude, f"{value.units:D}") if hasattr(value, "units") else value


def agree(found, expected, tolerance):
    """False for another dimension too."""
    difference = UNITS.Quantity(found) / UNITS.Quantity(expected) if expected else UNITS.Quantity(found + 1)
    return difference.dimensionless and abs(float(difference) - 1) <= tolerance
