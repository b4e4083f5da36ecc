"""What each column of a schedule means."""

from __future__ import annotations

import contextlib
import re
from typing import NamedTuple

from steelnb.errors import InputError
from steelnb.io.columns import heading, spelled_unit
from steelnb.schedules.hints import OTHER_PARTS
from steelnb.units.arguments import q
from steelnb.units.kinds import AREA, FORCE, LINE_LOAD, MOMENT, NUMBER, SPAN, STRESS, Kind
from steelnb.units.registry import size_of

TEXTS = {
    "mark": "mark member id memberid membermark piecemark label name tag",
    "shape": "shape section size profile membersize",
    "steel": "steel grade material steelgrade",
    "case": "case loadcase combination loadcombination combo lc#",
    "method": "method",
    "edition": "edition",
    "note": "note notes comment comments remark remarks description location level floor grid type qty quantity",
    "result": "ratio status governs lightest message rows weight wt",
}
NUMBERS = {
    **dict.fromkeys(("Lb", "Lc", "Lcx", "Lcy", "Lcz"), SPAN),
    **dict.fromkeys(("Cb", "Cmx", "Cmy", "U"), NUMBER),
    "An": AREA,
    "Fy": STRESS,
    "Fu": STRESS,
}
LOADS = {"P": FORCE, "T": FORCE, "Mx": MOMENT, "My": MOMENT, "V": FORCE, "V minor": FORCE}
KINDS = NUMBERS | LOADS
_SUBSCRIPTS = {"u": "LRFD", "a": "ASD", "r": ""}
_SPELLINGS = {
    **{word: (name, "") for name, words in TEXTS.items() for word in words.split()},
    **{name.lower(): (name, "") for name in NUMBERS},
    **{f"kl{axis}": (f"Lc{axis}", "") for axis in ("", "x", "y", "z")},
    **{
        spelling.format(letter): (name, method)
        for letter, method in _SUBSCRIPTS.items()
        for spelling, name in {
            "p{}": "P",
            "t{}": "T",
            "m{}": "Mx",
            "m{}x": "Mx",
            "m{}y": "My",
            "v{}": "V",
            "v{}minor": "V minor",
        }.items()
    },
}
_LOAD_WORDS = re.compile(
    r"load|force|moment|shear|axial|tension|compression|torsion|torque|reaction|dead|live|wind|snow|seismic|uplift"
    r"|^([pmvtnfr][uardlsewxyz\d]{0,3}|w[uadls]{0,2}|dl|ll)(max|min|major|minor)?$"
)
_STEEL_WORDS = frozenset(
    ["material", "materials", "matl", "mat", "grade", "gr", "steel", "astm", "spec", "specification"]
)
_OF_THE_MEMBER = frozenset(
    ["structural", "member", "frame", "section", "shape", "name", "type", "id", "designation", "of"]
)
_RIVALS = {
    r"(lb|lcomp)\w*( .*)?|unbraced( length)?( .*)?": ("Lb",),
    r"(lc|kl) .*|effective length": ("Lcx", "Lcy"),
    r"(lc|kl)x .*|lx": ("Lcx",),
    r"(lc|kl)y .*|ly": ("Lcy",),
    r"(lc|kl)z .*|lz|lt|ltorque": ("Lcz",),
    r"cb .*": ("Cb",),
    r"cm": ("Cmx", "Cmy"),
    r"ae|a ?net|(effective )?net area|effective area": ("An",),
}
_LOAD_DIMENSIONS = {kind.size.dimension for kind in (FORCE, MOMENT, LINE_LOAD, STRESS)}


class Column(NamedTuple):
    position: int
    title: str
    name: str  # a key of TEXTS or KINDS; empty if it is not recognized
    method: str
    unit: str

    @property
    def kind(self) -> Kind:
        return KINDS[self.name]

    @property
    def label(self) -> str:
        return repr(self.title) if self.title else str(self.position + 1)

    @property
    def _words(self) -> set[str]:
        return set(re.findall(r"[a-z]+", heading(self.title).name.replace("'", "")))

    @property
    def is_about_another_part(self) -> bool:
        """Whether the heading is about something other than the member, as "Bolt grade" is."""
        return bool(OTHER_PARTS.search(self.title)) and not self._words & set(TEXTS["note"].split())

    @property
    def sounds_like_the_grade(self) -> bool:
        """Whether the heading names the member's grade: "Structural Material" does, "Alternate grade" does not."""
        return bool(self._words & _STEEL_WORDS) and self._words <= _STEEL_WORDS | _OF_THE_MEMBER

    @property
    def sounds_like_the_yield_stress(self) -> bool:
        return bool(self._words & {"yield", "fy"})

    @property
    def rival_of(self) -> tuple[str, ...]:
        """The inputs for which this column may hold a second value, as "Lb bottom" does for Lb, but KL/r does not."""
        name = heading(self.title).name
        found = (names for pattern, names in _RIVALS.items() if re.fullmatch(pattern, name) and name != "lbs")
        return () if re.search(r"[/<>?]|limit|allow", name) else next(found, ())

    @property
    def sounds_like_a_load(self) -> bool:
        words = heading(self.title).name.split() or [""]
        is_named = any(_LOAD_WORDS.search(text) for text in ("".join(words), words[0]))
        return is_named or is_load(f"1 {self.unit}") or (len(words) > 1 and is_load(f"1 {words[-1]}"))


def column(position: int, title: str) -> Column:
    """The column that a heading names. Its unit is in brackets, after a comma, or last: Pu (kip), Mux_kip_ft.

    >>> column(0, "M_ux [KN-M]")[2:], column(0, "Pa_kips")[2:], column(0, "Lb")[2:]
    (('Mx', 'LRFD', 'kN-m'), ('P', 'ASD', 'kips'), ('Lb', '', ''))
    """
    name, unit = heading(title)
    words = name.replace(".", " ").split()
    for count in range(len(words), 0, -1) if not unit else [len(words)]:
        found, rest = _SPELLINGS.get("".join(words[:count])), "-".join(words[count:]).lstrip("/-")
        if found and (not rest or (found[0] in KINDS and _dimension(f"1 {rest}"))):
            return Column(position, title, *found, spelled_unit(unit or rest))
    return Column(position, title, "", "", spelled_unit(unit))


def is_heading(cell: str) -> bool:
    """Whether a cell is a heading that marks the header row, and that a title above the table would not have."""
    return column(0, cell).name in ("shape", *LOADS) if len(cell) < 60 else False


def is_load(text: str) -> bool:
    return _dimension(text) in _LOAD_DIMENSIONS


def _dimension(text: str) -> tuple[float, float] | None:
    with contextlib.suppress(InputError):
        return size_of(q(spelled_unit(text))._units).dimension
    return None
