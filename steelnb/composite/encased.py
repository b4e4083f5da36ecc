"""Sections I2.1 and I3.3: a rolled I-shape in the middle of a rectangle of reinforced concrete."""

from __future__ import annotations

from typing import Literal

import numpy

from steelnb.calc.core import LATEST, Calc, DefaultText, Edition, Factors, Topic, require_edition, since, until
from steelnb.calc.page import Page
from steelnb.calc.render import require
from steelnb.calc.results import Strength
from steelnb.composite import strips
from steelnb.composite.columns import CompositeMember
from steelnb.composite.concrete import CHAPTER_I, MATERIALS, NORMAL_WEIGHT, E_c, cited, read_concrete, require_steel
from steelnb.errors import InputError, MisfitError, NotCoveredError
from steelnb.members.flexure.common import AXES, FLEXURE
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value, count_of, flag, one_of, to_float
from steelnb.units.kinds import LENGTH

ENCASED = Topic("encased", CHAPTER_I)
ENCASED.declare(
    d_bar=("in", "diameter of a reinforcing bar", r"d_{\mathrm{bar}}", "d_bar"),
    H__encased=("in", "depth of the concrete"),
    B=("in", "width of the concrete"),
    I_sr=("in^4", "moment of inertia of the reinforcing bars"),
)

# ASTM A615: the diameter and area of each size.
_BARS = {
    **{"#3": (0.375, 0.11), "#4": (0.5, 0.20), "#5": (0.625, 0.31), "#6": (0.75, 0.44), "#7": (0.875, 0.60)},
    **{
        "#8": (1.0, 0.79),
        "#9": (1.128, 1.00),
        "#10": (1.27, 1.27),
        "#11": (1.41, 1.56),
        "#14": (1.693, 2.25),
        "#18": (2.257, 4.00),
    },
}
_GRADE_60, _NEW, _OLD = DefaultText("60 ksi"), since("360-16"), until("360-10")
_EI, _C_1 = {"360-05": "I2-6", "360-22": "I2-5"}, {"360-05": "I2-7", "360-22": "I2-6"}
_CLEAR = "s_clear >= max(1.5 * d_bar, 1.5 * inch)"

A_c = ENCASED.define("A_c = H__encased * B - A_s - A_sr")
P_no = ENCASED.equation({"360-05": "I2-4", "360-22": "I2-7"}, "P_no = F_y * A_s + F_ysr * A_sr + 0.85 * f_c * A_c")
I_c = {
    "x": ENCASED.define("I_c = B * H__encased**3 / 12 - I_s__steel - I_sr"),
    "y": ENCASED.define("I_c = H__encased * B**3 / 12 - I_s__steel - I_sr"),
}
EI_eff = ENCASED.equation(_EI, "EI_eff = E * I_s__steel + E * I_sr + C_1 * E_c * I_c", editions=_NEW)
EI_eff_old = ENCASED.equation(_EI, "EI_eff = E * I_s__steel + 0.5 * E * I_sr + C_1 * E_c * I_c", editions=_OLD)
C_1 = ENCASED.equation(_C_1, "C_1 = 0.25 + 3 * ((A_s + A_sr) / (H__encased * B))", at_most="0.7", editions=_NEW)
C_1_old = ENCASED.equation(_C_1, "C_1 = 0.1 + 2 * (A_s / (A_c + A_s))", at_most="0.3", editions=_OLD)
M_n_steel, M_n_composite = ENCASED.define("M_n = F_y * Z", "I3.3"), ENCASED.define("M_n = M_p", "I3.3")


class Encased(CompositeMember):
    """A rolled I-shape centered in a rectangle of reinforced concrete (Sections I2.1 and I3.3).

    Make the member once, and then call its `.compression`, `.tension`, `.flexure`, `.beam_column` or `.load_transfer`.
    Ties and cover are not checked.

    Args:
        shape: The rolled I-shape, as in "W10x45".
        H: The overall depth of the concrete, parallel to the web of the shape, as in "24 in".
        B: The overall width of the concrete, parallel to the flanges of the shape, as in "24 in".
        bars: The total number of longitudinal bars, which must be a multiple of 4, as in 8. There is one in each
            corner, and the rest are evenly spaced along the four faces.
        bar: The size of the bars, "#3" to "#11", "#14" or "#18", as in "#8".
        inset: The distance from each face of the concrete to the centers of the bars along it, as in "2.5 in".
        Fysr: The specified minimum yield stress of the bars, as in "60 ksi".
        anchored: True if studs tie the steel to the concrete, so that the whole section resists bending. With False,
            the steel shape alone resists it.

    >>> column = Encased("W10x45", "5 ksi", H="24 in", B="24 in", bars=8, bar="#8", inset="2.5 in")
    >>> column.compression("14 ft", "14 ft").lrfd
    2,360 kip
    """

    def __init__(
        self,
        shape: str | Shape,
        fc: Value,
        *,
        H: Value,
        B: Value,
        bars: int,
        bar: str,
        inset: Value,
        Fysr: Value = _GRADE_60,
        anchored: bool = False,
        wc: Value = NORMAL_WEIGHT,
        steel: str | Steel | None = None,
        edition: Edition = LATEST,
    ) -> None:
        self._edition = require_edition(edition, "Section I2.1")
        self._section, self._material = member(shape, steel, self._edition)
        if self._section._form != "I":
            raise NotCoveredError(f"Section I2.1 is implemented for a rolled I-shape, not for {self._section.name}.")
        self._name, self._concrete, self._Fysr = f"encased {self._section.name}", (fc, wc), Fysr
        self._H, self._B, margin = (
            to_float(name, size, LENGTH) for name, size in {"H": H, "B": B, "inset": inset}.items()
        )
        self._inset = margin
        self._bar, self._is_anchored = one_of("bar", bar, _BARS), flag("anchored", anchored)
        if (count := count_of("bars", bars, least=4, most=80)) % 4:
            raise InputError(f"bars must be a multiple of 4, so that the faces are alike, and not {bars}.")
        if margin <= _BARS[self._bar][0] / 2 or 2 * margin >= min(self._H, self._B):
            raise MisfitError(f'inset = {inset} puts the bars outside the concrete. For example: inset="2.5 in".')
        p, side = self._section._properties, numpy.linspace(-1, 1, count // 4 + 1)
        if p["d"] >= self._H or p["bf"] >= self._B:
            raise MisfitError(f"{self._section.name} does not fit inside H = {H} and B = {B}.")
        self._pitch = (min(self._H, self._B) - 2 * margin) / (count // 4)
        if self._pitch <= _BARS[self._bar][0]:
            raise MisfitError(f"{bars} {self._bar} bars run into each other. Use fewer, or make the concrete larger.")
        places = [(x, y) for x in side for y in side if 1 in (abs(x), abs(y))]
        self._places = numpy.array(places) * (self._B / 2 - margin, self._H / 2 - margin)
        self._start()

    def _start(self) -> Calc:
        calc, (diameter, area) = Calc(ENCASED, self._edition, self._material, self._section), _BARS[self._bar]
        read_concrete(calc, *self._concrete)
        require_steel(calc)
        calc.given("H__encased", self._H)
        calc.given("B", self._B)
        if calc.read("F_ysr", self._Fysr) > (most := 80 if calc.edition in _NEW else 75):
            require(calc, f"F_ysr <= {most} * ksi", "the bars are not too strong", MATERIALS)
        calc.stated.append(self._write_bars)
        calc.heading("The section", "I2.1a")
        calc.take("A_s", self._section._properties["A"], "of the shape")
        calc.take("A_sr", len(self._places) * area, f"of {len(self._places)} {self._bar} bars")
        require(calc, "A_s / (H__encased * B) >= 0.01", "there is enough steel", "I2.1a")
        require(calc, "A_sr / (H__encased * B) >= 0.004", "there is enough reinforcement", "I2.1a")
        require(calc, "A_sr / (H__encased * B) <= 0.08", "there is not too much reinforcement", "ACI 318")
        calc.step(A_c)
        calc.given("d_bar", diameter)
        calc.take("s_clear", self._pitch - diameter, "between the bars")
        calc.rule("the spacing of the bars", _CLEAR, "ACI 318")
        if calc.take("s_clear", self._clearance() - diameter / 2, "from the shape to the nearest bar") <= 0:
            raise MisfitError("The bars run into the steel shape. Make the concrete larger, or the inset smaller.")
        calc.rule("the clearance of the bars", _CLEAR, {"360-05": "I2.1f", "360-10": "I2.1e"})
        calc.not_covered.append("ties and cover (Sect. I2.1a and ACI 318)")
        return calc

    def _write_bars(self, page: Page) -> None:
        inset = page.display.write(self._inset, LENGTH, typed=True)
        page.line(f"The centers of the {len(self._places)} bars are ", inset, " from the faces of the concrete.")

    def _clearance(self) -> float:
        p, (x, y) = self._section._properties, abs(self._places).T
        flange = numpy.hypot((x - p["bf"] / 2).clip(0), (abs(y - (p["d"] - p["tf"]) / 2) - p["tf"] / 2).clip(0))
        return float(min(flange.min(), numpy.hypot((x - p["tw"] / 2).clip(0), (y - p["d"] / 2).clip(0)).min()))

    def _squash(self, calc: Calc) -> None:
        calc.heading("Strength of the cross-section", "I2.1b")
        calc.step(P_no)

    def _rigidity(self, calc: Calc, letter: str) -> float:
        calc.take("I_s__steel", self._section._properties[f"I{letter}"], "")
        calc.take("I_sr", _BARS[self._bar][1] * float((self._places[:, int(letter == "x")] ** 2).sum()), "")
        return calc.steps(I_c[letter], E_c, *((C_1, EI_eff) if calc.edition in _NEW else (C_1_old, EI_eff_old)))

    def flexure(self, axis: Literal["major", "minor"] | str = "major") -> Strength:
        """The flexural strength of the encased member about one axis (Section I3.3).

        It is the plastic moment of the steel shape alone, or of the whole section if the member is `anchored`.

        Args:
            axis: The axis of bending, "major" or "minor".
        """
        calc, is_major = self._start(), one_of("axis", axis, AXES) == "major"
        calc.heading("Plastic moment", "I3.3")
        if self._is_anchored:
            laws = (
                strips.plastic(calc.values[name] * share) for name, share in (("F_y", 1), ("f_c", 0.85), ("F_ysr", 1))
            )
            calc.conclude("the shape and the bars yield, and the concrete in compression is at 0.85 f'c")
            strips.moment(calc, "M_p", self._strips(is_major), *laws)
            calc.limit_state(
                "yielding",
                M_n_composite,
                Factors(*((0.85, 1.76) if calc.edition == "360-05" else (0.90, 1.67)), "I3.3"),
            )
            calc.not_covered.append("the anchors, and whether the section is tension-controlled (Sect. I3.3)")
        else:
            calc.take(
                "Z", self._section._properties["Zx" if is_major else "Zy"], "of the steel alone, as it has no anchors"
            )
            calc.limit_state("yielding", M_n_steel, Factors(0.90, 1.67, "I3.3"))
        calc.not_covered += [cited("shear", calc), cited("axial force", calc)]
        return Strength(calc, FLEXURE, self._name if is_major else f"{self._name} about its minor axis")

    def _strips(self, is_major: bool) -> strips.Strips:
        p, (depth, width) = self._section._properties, (self._H, self._B) if is_major else (self._B, self._H)
        clear = p["d"] - 2 * p["tf"]
        web = (p["A"] - 2 * p["bf"] * p["tf"]) / clear  # thickened, to take in the fillets

        def rectangle(height: float, across: float) -> numpy.ndarray:
            return numpy.asarray(strips.rounded_rectangle(depth, height, across, 0))

        if is_major:
            shape = rectangle(p["d"], p["bf"]) - rectangle(clear, p["bf"] - web)
        else:
            shape = rectangle(p["bf"], 2 * p["tf"]) + rectangle(web, clear)
        bars, levels = numpy.zeros_like(shape), strips.levels(depth)
        for level in self._places[:, int(is_major)]:
            bars[abs(levels - level).argmin()] += _BARS[self._bar][1]
        return strips.Strips(depth, shape, rectangle(depth, width) - shape - bars, bars)
