"""What every shear connection shares: the beam's end, its support, and the checks of the beam itself."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

from steelnb.calc.core import LATEST, Calc, DefaultText, Edition, Method, Topic, refuse_unused, require_edition, since
from steelnb.calc.page import capitalized
from steelnb.calc.results import Strength
from steelnb.connections.bolts.bolt import BOLTS
from steelnb.connections.connection import Connection
from steelnb.connections.copes import coped_end
from steelnb.connections.copes import strength as cope_strength
from steelnb.connections.copes.cope import COPES, UNCOPED, Cope
from steelnb.connections.shear.drawing import Detail, draw
from steelnb.errors import InputError, NotCoveredError
from steelnb.members.shear.strength import shear
from steelnb.sections import catalog as catalog
from steelnb.sections.shape import Shape
from steelnb.sections.steels import Steel, member
from steelnb.units.arguments import Value, one_of

FRAMING = Topic("shear", BOLTS, COPES)
FRAMING.declare(
    a__shear=("in", "distance from the support to the nearest bolts in the beam"),
    l_ev=("in", "distance from the outer rows of bolts to the ends of the connecting part"),
    l_eh=("in", "distance from the outer line of bolts to the free edge of the connecting part"),
    l_eb=("in", "distance from the bolts to the end of the beam"),
    e_arm=("in", "distance from the reaction to the bolts at which a part is bent"),
    n__faces=("", "number of planes on which the base metal shears", r"n_{\mathrm{faces}}", "n_faces"),
)

PART_10, FACES = "Manual Part 10", ("column flange", "column web", "girder web")
EDITIONS = ("LRFD-1999", *since("360-10"))
PITCH, EDGE, SETBACK, GAGE = (DefaultText(f"{size} in") for size in (3, 1.25, 0.5, 5.5))


class SupportFace(NamedTuple):
    shape: Shape
    steel: Steel
    face: str
    t: float


class Part(NamedTuple):
    """A connecting part, made of `count_` identical plates, legs or stems, each `t` thick."""

    name: str
    steel: Steel
    t: float
    count_: int = 1


def read_support(
    support: str | Shape, to: str | None, steel: str | Steel | None, edition: str, takes_hss: bool = False
) -> SupportFace:
    section = catalog.shape(support)
    is_hss = takes_hss and section._form == "rectangular HSS"
    if not is_hss and not (section._form == "I" and "T" in section._properties):
        shapes = "a rolled I-shape" + (" or a rectangular HSS" if takes_hss else "")
        raise NotCoveredError(f"{PART_10} is implemented for a support that is {shapes}, and not {section.name}.")
    if steel is None and section.family != "W":
        usual = "A500 Gr. C" if is_hss else "A36"
        raise InputError(f'support_steel must be given for {section.name}. For example: support_steel="{usual}".')
    section, material = member(section, steel, edition)
    if is_hss:
        refuse_unused("on an HSS, where the wider wall is checked", to=to)
        return SupportFace(section, material, "column wall", section._properties["tdes"])
    face = one_of("to", to, FACES)
    return SupportFace(section, material, face, section._properties["tf" if face == FACES[0] else "tw"])


class Framing:
    """A connection while it is being checked. `.joint` is the result."""

    def __init__(
        self,
        title: str,
        beam: str | Shape,
        Rr: Value,
        method: str,
        cope: Cope | None,
        steel: str | Steel | None,
        edition: str,
    ) -> None:
        self.beam, self.steel = member(beam, steel, edition)
        if "T" not in self.beam._properties:
            raise NotCoveredError(f"{PART_10} is implemented for rolled I-shapes and channels, not {self.beam.name}.")
        if cope is not None and not isinstance(cope, Cope):
            raise InputError(f'cope must come from sn.cope, as in sn.cope("2 in", "4 in"), and not be {cope!r}.')
        self.cope, self.calc = cope or UNCOPED, Calc(FRAMING, edition, coped_end.dimensions(self.beam, "t_w"))
        self.calc.state(f"The beam is {self.beam.name}, of {self.steel.name}.")
        self.R = self.calc.read("R_r", Rr, "not negative")
        self.d, self.t_w = self.beam._properties["d"], self.beam._properties["tw"]
        self.detail = Detail(self.beam, self.cope, self.R)
        self.joint = Connection(self.calc, title.replace("{}", self.beam.name), method, partial(draw, self.detail))
        if self.cope:
            coped_end.read_cope(self.calc, self.beam, self.steel, self.cope)

    def stand_on(self, support: SupportFace, part: Part, described: str) -> None:
        self.support, self.detail.support, self.detail.face = support, support.shape, support.face
        self.detail.name, self.detail.t = described, part.t
        self.calc.state(
            f"{capitalized(described)}, of {part.steel.name}, "
            f"on the {support.face} of {support.shape.name}, of {support.steel.name}."
        )
        self.calc.not_covered += [
            "axial force and structural integrity (Sect. B3.9)",
            "the support as a member, and a beam on its other side",
        ]

    def set_back(self, setback: Value) -> float:
        self.detail.setback = self.calc.read("setback__shear", setback, "not negative", name="setback")
        return self.detail.setback

    def add(self, part: str, strength: Strength) -> None:
        self.joint._add(part, strength, self.R)

    def check_beam(self, holes: int = 0, w_h: float = 0.0) -> Connection:
        """Check the beam itself, as the last step. Each of the `holes` in its web removes a depth `w_h`."""
        self.add("beam", shear(self.beam, steel=self.steel, edition=self.calc.edition))
        if not self.cope:
            return self.joint
        for part, strength in coped_end.strengths(self.calc, self.steel, self.detail, self.joint.method, holes, w_h):
            self.add(part, strength)
        return self.joint


def coped_beam(
    beam: str | Shape,
    cope: Cope,
    Rr: Value,
    method: Method,
    *,
    setback: Value = SETBACK,
    steel: str | Steel | None = None,
    edition: Edition = LATEST,
) -> Connection:
    """Check the coped end of a beam in flexure and shear (Manual Part 9).

    The web is taken to have no holes, and the beam to be braced where the cope ends. To check bolt holes and block
    shear as well, give the cope to a connection such as `sn.double_angle_connection`. The result is a `Connection`:
    read its `.ok`, `.ratio` and `.governs`.

    Args:
        beam: The coped beam, a rolled I-shape or a channel, as in "W21x62".
        cope: The cope, as in `sn.cope("2 in", "4 in")`.
        Rr: The required strength, which is the downward reaction at the end of the beam, as a magnitude, as in
            "60 kip".
        setback: The gap from the face of the support, where the reaction acts, to the end of the beam, as in "1/2 in".
            The reaction's lever arm is this gap plus the length of the cope.
        steel: The grade of the beam, as in "A992", or an `sn.Steel` of your own. It may be left out only for a W shape.
        edition: The edition of the Specification, with its Manual: "360-22", "360-16", "360-10" or "LRFD-1999".

    >>> from steelnb import cope
    >>> end = coped_beam("W21x62", cope("8 in", "9 in"), "135 kip", "LRFD")
    >>> end.ok, end.governs
    (False, 'cope: flexural yielding and buckling')
    """
    if cope is None:
        raise InputError('cope must come from sn.cope, as in sn.cope("2 in", "4 in").')
    edition = require_edition(edition, "A cope (Manual Part 9)", cope_strength.EDITIONS)
    frame = Framing("Coped end of {}", beam, Rr, method, cope, steel, edition)
    frame.set_back(setback)
    frame.calc.not_covered.append("the connection, with its holes and block shear")
    return frame.check_beam()
