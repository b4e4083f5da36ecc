"""What the drawings of connections call up, and how their parts are shown."""

import re

import pytest

import steelnb as sn
from steelnb.connections.bolts.bearing import Pattern
from steelnb.connections.bolts.bolt import fastener_of
from steelnb.connections.groups.bolts import group_of
from steelnb.connections.groups.geometry import Load
from steelnb.connections.groups.welds import solved
from steelnb.connections.sketch import Sketch

SLIP_CRITICAL = sn.bolt("7/8 in", "A325-SC")
ROWS = {"rows": 3, "pitch": "3 in", "end": "1.5 in"}
FRAME = {"Mr": "150 kip-ft", "Vr": "30 kip", "method": "LRFD", "support_Pr": 0, "end_distance": "12 ft"}


def labels_of(joint):
    return re.findall(r">([^<]+)</text>", joint.drawing._repr_svg_())


def flange_plates(top):
    web = sn.web_plate("PL3/8x5", SLIP_CRITICAL, weld="1/4 in", edge="2 in", **ROWS)
    return sn.flange_plate_connection("W18x50", "W14x99", top=top, web=web, plate_steel="A36", **FRAME)


def test_text_lies_over_every_line_and_has_a_halo():
    sketch = Sketch("a word and a line through it")
    sketch.label("word", (0, 0), (9, 0), leader=True)
    sketch.line((-1, 0), (1, 0))
    below, above = sketch._repr_svg_().split('paint-order="stroke"')
    assert (below.count("<path"), "<path" in above, "word" in above) == (2, False, True)


@pytest.mark.parametrize(
    ("bolt", "callout"),
    [
        (sn.bolt("1 in", "A325-X"), "1 in. A325-X"),
        (sn.bolt("1 in", "A325-SC"), "1 in. A325-SC (Class A)"),
        (sn.bolt("M20", "A490-X", slip="B"), "M20 A490-SC (Class B, threads excluded)"),
    ],
)
def test_a_callout(bolt, callout):
    assert fastener_of(bolt, "360-05").callout == callout


@pytest.mark.parametrize(
    "joint",
    [
        lambda: flange_plates(sn.flange_plate("PL3/4x7", SLIP_CRITICAL, weld="3/8 in", gage="4 in", **ROWS)),
        lambda: sn.bolted_splice(
            "PL1/2x4", "PL1/2x4", SLIP_CRITICAL, "20 kip", "LRFD", butt=False, steel="A36", **ROWS
        ),
        lambda: sn.extended_end_plate(
            "W18x50",
            "W14x99",
            plate="PL1x8.5",
            bolt=SLIP_CRITICAL,
            gage="5.5 in",
            pfo="1.5 in",
            pfi="1.5 in",
            end="1.5 in",
            weld="CJP",
            web_weld="1/4 in",
            plate_steel="A36",
            **FRAME,
        ),
        lambda: sn.single_plate_connection(
            "W18x50",
            "1/4 in",
            "20 kip",
            "LRFD",
            bolt=SLIP_CRITICAL,
            rows=3,
            support="W14x90",
            to="column flange",
            plate_steel="A36",
        ),
    ],
)
def test_a_slip_critical_bolt_is_not_drawn_as_a_bearing_one(joint):
    text = " | ".join(labels_of(joint()))
    assert ("120-SC (Class A)" in text, "120-N" in text) == (True, False)


@pytest.mark.parametrize(("weld", "called_up"), [("3/8 in", "3/8 in fillets"), ("CJP", "CJP")])
def test_a_flange_plate_has_both_of_its_welds(weld, called_up):
    labels = labels_of(flange_plates(sn.flange_plate("PL1x6", weld=weld, beam_weld="1/4 in", length="12 in")))
    assert {f"PL1X6, {called_up} to the column", "1/4 in fillets to the beam"} <= set(labels)


def test_a_seat_plate_that_is_drawn_for_its_welds_alone_says_so():
    terms = {"length": "15 in", "support": "W14x90", "to": "column flange", "weld": "5/16 in", "plate_steel": "A36"}
    assert "Minimum length of seat plate" in labels_of(
        sn.stiffened_seat("W21x68", "PL5/8x7", "90 kip", "LRFD", **terms)
    )


def test_a_group_within_a_connection_is_shown_as_it_is_alone():
    alone, part = sn.bolt_group(sn.bolt_grid(4, "3 in"), ex="9 in"), group_of(Pattern(4, 3.0), 9.0)
    assert (str(part), part.drawing._repr_svg_()) == (str(alone), alone.drawing._repr_svg_())
    welds = sn.weld_group([((0, 0), (0, "10 in"))], "1/4 in", ex="5 in")
    assert solved(((0j, 10j),), Load(-1j, 5 + 0j)).sketch(None)._repr_svg_() == welds.drawing._repr_svg_()


def test_a_long_weld_within_a_connection_keeps_its_length():
    page = str(flange_plates(sn.flange_plate("PL1x6", weld="CJP", beam_weld="1/4 in", length="30 in")))
    assert ("l_e = beta * l" in page, " l = beta" in page) == (True, False)
