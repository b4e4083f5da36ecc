import pytest
from IPython.lib.pretty import pretty

import steelnb as sn
from steelnb.sections import catalog as catalog
from steelnb.sections import pairs


@pytest.mark.parametrize(
    ("bolt", "unit", "sizes"),
    [
        ("1/2 in", "in", (9 / 16, 5 / 8, 11 / 16, 1.25)),
        ("7/8 in", "in", (15 / 16, 17 / 16, 9 / 8, 35 / 16)),
        ("1 in", "in", (9 / 8, 5 / 4, 21 / 16, 2.5)),
        ("1-1/4 in", "in", (11 / 8, 25 / 16, 13 / 8, 25 / 8)),
        ("M22", "mm", (24, 28, 30, 55)),
        ("36 mm", "mm", (39, 44, 46, 90)),
    ],
)
def test_table_J3_3(bolt, unit, sizes):
    standard, oversized, short, long = sizes
    kinds = ("standard", "oversized", "short slot", "long slot")
    found = [size.m_as(unit) for kind in kinds for size in sn.hole_size(bolt, kind)]
    assert found == pytest.approx([standard, standard, oversized, oversized, standard, short, standard, long])


@pytest.mark.parametrize("toes", ["in", "out"])
def test_two_channels_know_their_parts(toes):
    one, pair = sn.shape("C12x20.7"), sn.double_channel("C12x20.7", "0.3 in", toes=toes)
    assert (pairs.component(pair), pairs.faces_inward(pair)) == (one, toes == "in")
    assert pairs.acting_apart(pair).Iy == 2 * one.Iy
    assert "gap 0.3 in" in pair.name


def test_how_a_shape_shows_as_text():
    shape = sn.shape("W18x50")
    assert "Zx" in dir(shape)
    assert pretty([shape]) == "[W18X50]"
    assert "101 in^3" in pretty(shape)
    assert "Z_x = 101 in^3" in repr(sn.section_properties(shape))
    assert sn.steel("A992").G.m == 11200


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sn.hole_size("0.8 in"), "not a bolt size"),
        (lambda: catalog.one_or_more([]), "at least one"),
        (lambda: sn.cover_plated("W18x50", "1/2 in", "6 in"), "not less than the width"),
        (lambda: sn.doubler("W14x90", "260 kip", "LRFD", Pr=0), "plate_steel must be given"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(sn.InputError, match=message):
        call()
