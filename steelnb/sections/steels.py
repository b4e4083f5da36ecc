"""Steel grades. The strengths are ASTM's specified minimums, in ksi."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from steelnb.calc.core import EDITIONS, LATEST, Edition, in_edition, require_edition, since
from steelnb.errors import InputError
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.walls import with_wall
from steelnb.units.arguments import Value, to_float
from steelnb.units.kinds import STRESS
from steelnb.units.registry import Quantity

MODULUS_OF_ELASTICITY = 29_000.0
DEFAULT_FAMILIES = ("W", "WT")  # these are A992 unless a steel is given
_SHEAR_MODULUS = 11_200.0
_PLAUSIBLE_YIELD = (15, 150)  # outside this, psi has been taken for ksi or the other way around


class Steel:
    """A steel with strengths of your own, for any call that takes a `steel`.

    A standard grade is simply given by name, as in `steel="A992"`. Every steel has E = 29,000 ksi and G = 11,200 ksi.

    Args:
        Fy: The specified minimum yield stress, from 15 to 150 ksi, as in "33 ksi".
        Fu: The specified minimum tensile strength, which cannot be less than `Fy`, as in "60 ksi".
        name: The name that calculations show for the steel, as in "A7".

    >>> Steel(Fy="33 ksi", Fu="60 ksi", name="A7")
    A7 (Fy = 33 ksi, Fu = 60 ksi)
    """

    def __init__(self, Fy: Value, Fu: Value, *, name: str = "Steel") -> None:
        yield_stress, tensile_strength = to_float("Fy", Fy, STRESS), to_float("Fu", Fu, STRESS)
        least, greatest = _PLAUSIBLE_YIELD
        if not least <= yield_stress <= greatest:
            raise InputError(
                f'Fy = {Fy} is not a structural steel ({least} to {greatest} ksi). For example: Fy="50 ksi".'
            )
        if not yield_stress <= tensile_strength <= 2 * greatest:
            raise InputError(f'Fu = {Fu} must lie between Fy and {2 * greatest} ksi. For example: Fu="65 ksi".')
        self._name = str(name)
        self._symbols = {"F_y": yield_stress, "F_u": tensile_strength, "E": MODULUS_OF_ELASTICITY, "G": _SHEAR_MODULUS}

    @property
    def name(self) -> str:
        """The name that calculations show for the steel, such as "A992"."""
        return self._name

    @property
    def Fy(self) -> Quantity:
        """The specified minimum yield stress."""
        return STRESS.quantity(self._symbols["F_y"])

    @property
    def Fu(self) -> Quantity:
        """The specified minimum tensile strength."""
        return STRESS.quantity(self._symbols["F_u"])

    @property
    def E(self) -> Quantity:
        """The modulus of elasticity, 29,000 ksi."""
        return STRESS.quantity(self._symbols["E"])

    @property
    def G(self) -> Quantity:
        """The shear modulus of elasticity, 11,200 ksi."""
        return STRESS.quantity(self._symbols["G"])

    def __repr__(self) -> str:
        return f"{self.name} (Fy = {self.Fy}, Fu = {self.Fu})"


class _Grade(NamedTuple):
    Fy: float
    Fu: float
    made_as: tuple[str, ...]
    round_Fy: float | None = None  # for round HSS before 360-22, whose ASTM A500-21 made all shapes alike


_ROLLED, _HSS, _PIPE, _ROD = ("rolled shapes", "rods"), ("HSS", "pipe"), ("pipe",), ("rods",)
_GRADES = {
    "A992": _Grade(50, 65, _ROLLED),
    "A36": _Grade(36, 58, _ROLLED),
    "A572 Gr. 42": _Grade(42, 60, _ROLLED),
    "A572 Gr. 50": _Grade(50, 65, _ROLLED),
    "A572 Gr. 55": _Grade(55, 70, _ROLLED),
    "A572 Gr. 60": _Grade(60, 75, _ROLLED),
    "A572 Gr. 65": _Grade(65, 80, _ROLLED),
    "A588": _Grade(50, 70, _ROLLED),
    "A913 Gr. 50": _Grade(50, 65, _ROLLED),
    "A913 Gr. 60": _Grade(60, 75, _ROLLED),
    "A913 Gr. 65": _Grade(65, 80, _ROLLED),
    "A913 Gr. 70": _Grade(70, 90, _ROLLED),
    "A913 Gr. 80": _Grade(80, 95, _ROLLED),
    "A500 Gr. B": _Grade(46, 58, _HSS, round_Fy=42),
    "A500 Gr. C": _Grade(50, 62, _HSS, round_Fy=46),
    "A1085": _Grade(50, 65, _HSS),
    "A53 Gr. B": _Grade(35, 60, _PIPE),
    "F1554 Gr. 36": _Grade(36, 58, _ROD),
    "F1554 Gr. 55": _Grade(55, 75, _ROD),
    "F1554 Gr. 105": _Grade(105, 125, _ROD),
}
_USUAL_GRADES = {
    "HP": {"ASD-1989": "A36", "360-05": "A572 Gr. 50"},
    "C": {"ASD-1989": "A36", "360-22": "A992"},
    "MC": {"ASD-1989": "A36", "360-22": "A992"},
    "L": {"ASD-1989": "A36", "360-22": "A572 Gr. 50"},
    "2L": {"ASD-1989": "A36", "360-22": "A572 Gr. 50"},
    **{family: {"ASD-1989": "A36", "360-22": "A572 Gr. 50"} for family in ("PL", "built-up I", "box", "cover-plated")},
    "2C": {"ASD-1989": "A36", "360-22": "A992"},
    "HSS": {"ASD-1989": "A500 Gr. B", "360-16": "A500 Gr. C"},
    "Pipe": {"ASD-1989": "A53 Gr. B"},
}


def _squeezed(name: str) -> str:
    return re.sub(r"ASTM|/[AF]\d+M|GRADE|GR|[\s.,_/-]", "", name.upper())


_SPELLINGS = {_squeezed(name): name for name in _GRADES} | {"A53": "A53 Gr. B", "A1085A": "A1085", "A99250": "A992"}

_MENTION = re.compile(
    r"(?<![A-Z\d])([AF][ -]?\d{2,4})(?!\d)(?:[ ,_-]*(?:GRADE|GR\.?)?[ -]*(\d{2,3}|[BC])(?![A-Z\d]))?", re.IGNORECASE
)


def grades_in(text: str) -> list[str]:
    """The standard steels that some text mentions. A standard that needs a grade and has none is given as it stands.

    >>> grades_in("Steel ASTM A36"), grades_in("was A572-42; plates A572, bolts A325")
    (['A36'], ['A572 Gr. 42', 'A572'])
    """
    found = []
    for standard, grade in _MENTION.findall(text):
        standard = _squeezed(standard)
        if any(name.split()[0] == standard for name in _GRADES):
            found.append(_SPELLINGS.get(standard + grade.upper()) or _SPELLINGS.get(standard, standard))
    return found


def steel(name: str | Steel, shape: str | Shape | None = None, *, edition: Edition = LATEST) -> Steel:
    """A standard ASTM steel by name, with its `.Fy` and `.Fu`.

    Args:
        name: The grade, written in any usual way, as in "A992", "A572 Gr. 50" or "a572-50". An `sn.Steel` is returned
            as it is.
        shape: The section that is made of the steel, as in "HSS6x.25". A grade that is not made in that shape is
            refused. It may be left out, except for A500 before 360-22, whose Fy is lower for round HSS.

    >>> steel("a572-50"), steel("A500 Grade C", "HSS6x.25", edition="360-16")
    (A572 Gr. 50 (Fy = 50 ksi, Fu = 65 ksi), A500 Gr. C (Fy = 46 ksi, Fu = 62 ksi))
    """
    if isinstance(name, Steel):
        return name
    if not isinstance(name, str):
        raise InputError(f'steel must be a name such as "A992", or sn.Steel(Fy=..., Fu=...), not {name!r}.')
    section = None if shape is None else catalog.shape(shape)
    family, form = (section.family, section._form) if section else (None, None)
    return _standard(name, family, form, require_edition(edition, "A steel", EDITIONS))


@lru_cache(maxsize=1024)
def _standard(name: str, family: str | None, form: str | None, edition: str) -> Steel:
    key = _squeezed(name)
    if key not in _SPELLINGS:
        same_standard = [known for known in _GRADES if key.startswith(known.split()[0])]
        raise InputError(f"steel {name!r} does not name one grade. Use one of: {', '.join(same_standard or _GRADES)}.")
    name = _SPELLINGS[key]
    grade = _GRADES[name]
    product = {"HSS": "HSS", "Pipe": "pipe", "rod": "rods"}.get(family or "", "rolled shapes")
    if family and product not in grade.made_as:
        raise InputError(f"steel {name} is not made as {family} shapes. The usual one is {_usual(family, edition)}.")
    Fy = grade.Fy
    if grade.round_Fy and edition not in since("360-22"):
        if form is None:
            raise InputError(f"In {edition}, {name} is weaker as round HSS than as rectangular. Give the shape too.")
        Fy = grade.round_Fy if form == "round HSS" else Fy
    return Steel(STRESS.quantity(Fy), STRESS.quantity(grade.Fu), name=name)


def _usual(family: str, edition: str) -> str:
    grade = (
        "A992" if family in DEFAULT_FAMILIES else in_edition(_USUAL_GRADES.get(family, {EDITIONS[0]: "A36"}), edition)
    )
    return f'steel="{grade}"'


_A992_BY_DEFAULT = Steel(
    STRESS.quantity(_GRADES["A992"].Fy), STRESS.quantity(_GRADES["A992"].Fu), name="A992 (default)"
)


def steel_for(section: Shape, given: str | Steel | None, edition: str) -> Steel:
    """The `steel=` argument of a check, which only W and WT shapes may leave out."""
    if given is not None:
        return steel(given, section, edition=edition)
    if section.family not in DEFAULT_FAMILIES:
        raise InputError(f"steel must be given for {section.name}. The usual one is {_usual(section.family, edition)}.")
    return _A992_BY_DEFAULT


def member(shape: str | Shape, given: str | Steel | None, edition: str) -> tuple[Shape, Steel]:
    """The `shape` and `steel` arguments of a check. The steel decides the design wall of an HSS."""
    section = shape if isinstance(shape, Shape) else catalog.shape(shape)
    material = given if isinstance(given, Steel) else steel_for(section, given, edition)
    if material._name == "A1085" and "tnom" in section._tabulated:
        return with_wall(section, section._tabulated["tnom"]), material
    return section, material


def named_steel(given: str | Steel | None, edition: str, name: str = "steel") -> Steel:
    """The `steel=` argument of a check that has no shape."""
    if given is None:
        usual = _usual("PL", require_edition(edition, "A steel", EDITIONS)).removeprefix("steel")
        raise InputError(f"{name} must be given. The usual one for a plate is {name}{usual}.")
    return steel(given, edition=edition)
