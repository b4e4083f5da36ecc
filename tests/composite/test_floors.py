import math
import random

import pytest

import steelnb as sn
from steelnb.units import ft, kip, klf

SOLID, AREA = sn.Slab("5 in", "4 ksi"), math.pi * 0.75**2 / 4
LIVE = sn.uniform_load(L="1 klf")


def on_deck(deck, wr, hr="1.5 in", **more):
    return sn.Slab("5 in", "5 ksi", deck=deck, hr=hr, wr=wr, **more)


def floor(loads=LIVE, shape="W21x44", span="30 ft", **changes):
    given = {"construction": sn.uniform_load(D="0.3 klf"), "slab": SOLID, "spacing": "8 ft", "braces": "continuous"}
    return sn.check_composite_beam(shape, sn.Beam(span, loads), method="ASD", **given | changes)


def test_studs_side_by_side_need_a_wide_parallel_rib():
    assert sn.stud("3/4 in", on_deck("parallel", "5 in"), per_rib=2).value.m == pytest.approx(0.75 * 65 * AREA)
    assert sn.stud("3/4 in", on_deck("parallel", "2 in", hr="1 in"), per_rib=2)["R_g"] == 1
    with pytest.raises(sn.NotCoveredError, match="room for the row"):
        sn.stud("3/4 in", on_deck("parallel", "4.9 in"), per_rib=2)


def test_a_stud_in_a_solid_slab_by_edition():
    old, new = (sn.stud("3/4 in", fc="6 ksi", edition=edition).value.m for edition in ("360-05", "360-10"))
    assert (old, new) == pytest.approx((65 * AREA, 0.75 * 65 * AREA))


def test_a_short_line_load_must_be_developed_like_a_point_load():
    patches = [sn.uniform_load(L=90 * klf, start=x * ft, end=(x + 1) * ft) for x in (3.5, 25.5)]
    beam = floor(patches, studs=36, live_limit=None, total_limit=None)
    there = beam.checks["flexure at the load at 4.5 ft"]
    assert there.required.m == pytest.approx(90 * 4 + 0.344 * 4.5 * 25.5 / 2)
    assert (there["n"].m, there.ok, beam.ok) == (5, False, False)


def test_a_couple_is_developed_on_its_worse_side():
    beam = floor([LIVE, sn.moment_load(D="30 kip-ft", at="4 ft"), sn.moment_load(D="-30 kip-ft", at="26 ft")])
    for x in (4, 26):
        assert beam.checks[f"flexure at the load at {x} ft"].required.m == pytest.approx(1.344 * 4 * 26 / 2 + 30)


def test_a_load_at_the_greatest_moment_needs_no_second_check():
    beam = floor(sn.point_load(L=30 * kip, at="12 ft"), span="36 ft")
    assert not any("at the load" in name for name in beam.checks)
    assert any("symmetric loads" in note for note in beam.advice)


def test_a_solid_slab_with_a_given_camber():
    beam = floor(camber="1/2 in", total_limit=None, stud="1 in", shape="W14x22")
    sag = 5 * 0.322 / 12 * 360**4 / (384 * 29000 * 199)
    assert (beam.shape.name, beam["h_sa"].m) == ("W14X22", 4)
    assert beam.checks["wet concrete"].required.m == pytest.approx(sag - 0.5)
    assert any("directly over the web" in note for note in beam.advice)


def test_the_studs_of_an_edge_beam_need_cover_beside_them():
    assert floor(edge="1.375 in").breaches == ()
    assert floor(edge="1.25 in").breaches == ("the cover beside the studs",)


def test_the_pitch_of_the_ribs_is_on_the_page():
    beam = floor(slab=on_deck("perpendicular", "2.5 in"), studs=20)
    assert "s_rib = 12 in   [pitch of the deck's ribs (default)]" in str(beam)
    assert (beam["s"].m, repr(SOLID)) == (pytest.approx(18), "a 5 in slab, solid")


BOTTOM_HEAVY = sn.built_up_i("12 in", "1/4 in", "4 in", "1/4 in", bf_bottom="16 in", tf_bottom="2 in")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sn.stud("3/4 in"), "Give a slab"),
        (lambda: sn.stud("3/4 in", "5 in"), "must be a Slab"),
        (lambda: sn.stud("3/4 in", SOLID, wc="110 pcf"), "its own wc"),
        (lambda: sn.stud("3/4 in", on_deck("parallel", "6 in"), edition="LRFD-1999"), "I3.5"),
        (lambda: sn.stud("3/4 in", on_deck("parallel", "2 in"), per_rib=2), "narrow"),
        (lambda: sn.channel_anchor("L4x4x1/2", "4 in", fc="4 ksi"), "cut from a channel"),
        (lambda: sn.Slab("5 in", "4 ksi", hr="2 in"), "go together"),
        (lambda: on_deck("perpendicular", "6 in", pitch="6 in"), "one rib to the next"),
        (lambda: sn.effective_width("30 ft", ("8 ft", "9 ft"), edge="1 ft"), "each side"),
        (lambda: sn.composite_flexure("C12x30", "100 kip", "4 in", steel="A36"), "I-shapes"),
        (lambda: sn.composite_flexure(BOTTOM_HEAVY, "100 kip", "4 in", steel="A36"), "bottom flange"),
        (lambda: floor(sn.uniform_load(W="2 klf")), "negative moment"),
        (lambda: floor(construction=sn.uniform_load(S="1 klf")), "only D and L"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(sn.InputError, match=message):
        call()


THIRDS = ("10 ft", "20 ft")


def girder(span="30 ft", places=THIRDS, **changes):
    """The girder of Design Example III-1, under loads light enough for the least composite action to govern."""
    wet, later = (
        [sn.point_load(D=D, L=L, at=x) for x in places] for D, L in (("20 kip", "5 kip"), ("5 kip", "20 kip"))
    )
    slab = sn.Slab("6 in", "4 ksi", deck="parallel", hr="3 in", wr="6 in")
    given = {"construction": wet, "slab": slab, "spacing": "37.5 ft", "braces": places, "total_limit": None}
    return sn.check_composite_beam("W21x68", sn.Beam(span, later), method="LRFD", **given | changes)


def test_a_girder_gets_its_studs_by_segment():
    found = girder()
    assert (found.ok, found.stud_counts, found.studs) == (True, (12, 4, 12), 28)  # as printed
    assert "12:4:12" in str(found)
    force = 12 * 0.75 * 65 * AREA
    arm, concrete = 21.1 / 2 + 6 - force / (0.85 * 4 * 90) / 2, force / 50
    assert found["I_LB"].m == pytest.approx(1480 + arm**2 * 20 * concrete / (20 + concrete))
    assert girder(studs=(12, 4, 12)).ratio == found.ratio


def test_even_studs_that_leave_too_few_in_the_shear_spans_fail():
    found = girder(studs=22)
    assert (found.ok, found["eta"].m) == (False, pytest.approx(7 * 0.75 * 65 * AREA / (50 * 20)))
    assert found.checks["live load"].required > girder(studs=(11, 4, 11)).checks["live load"].required
    assert not sn.composite_flexure("W21x68", "150 kip", "5 in").check("1 kip-ft", "LRFD").ok


def test_the_page_gives_the_test_that_sets_the_least_composite_action():
    assert "Since L = 30 ft <= 30 ft, the span is too short" in str(girder())
    for counts, words, least in (((9, 4, 9), "too far apart", 0.5), ((12, 4, 12), "close enough", 0.25)):
        found = girder("39 ft", ("13 ft", "26 ft"), studs=counts)
        assert (words in str(found), found["eta_min"].m) == (True, least)
        assert found["q"].m == pytest.approx(counts[0] * 0.75 * 65 * AREA / 13)


def test_studs_by_segment_must_match_the_segments():
    with pytest.raises(sn.InputError, match="3 segments, which meet at 10 ft, 20 ft"):
        girder(studs=(12, 12))
    assert "the greatest spacing of the studs" in girder(studs=(12, 3, 12)).breaches


def test_a_couple_at_a_support_falls_on_the_steel_alone():
    couples = [sn.moment_load(D="230 kip-ft", at=0), sn.moment_load(D="-230 kip-ft", at="30 ft")]
    found = floor(couples, shape="W18x35", total_limit=None)
    for x in (0, 30):
        assert found.checks[f"flexure at the load at {x} ft"].ratio == pytest.approx(230 / (50 * 66.5 / 12 / 1.67))
    assert not found.ok


@pytest.mark.parametrize("seed", range(40))
def test_chosen_studs_develop_every_point_load_and_none_is_to_spare(seed):
    draw = random.Random(seed)
    span = draw.choice([24, 30, 36, 42])
    places = sorted(draw.sample(range(4, span - 3, 3), draw.randint(1, 4)))
    sizes = [draw.uniform(20, 75) / len(places) for _ in places]

    def checked(places, **changes):
        loads = [sn.point_load(L=size * kip, at=x * ft) for size, x in zip(sizes, places, strict=True)]
        return floor(loads, "W21x55", span * ft, live_limit=None, total_limit=None, wet_limit=None, **changes)

    found, mirrored = checked(places), checked([span - x for x in places])
    assert (mirrored.ok, mirrored.stud_counts[::-1]) == (found.ok, found.stud_counts)
    if not found.ok:
        return
    left = sum(size * (span - x) for size, x in zip(sizes, places, strict=True)) / span
    for index, x in enumerate(places, 1):
        moment = left * x - sum(size * max(0, x - at) for size, at in zip(sizes, places, strict=True))
        force = min(sum(found.stud_counts[:index]), sum(found.stud_counts[index:])) * 0.75 * 65 * AREA * kip
        composite = sn.composite_flexure("W21x55", force, slab=SOLID, b=found["b_eff"])
        strength = sn.flexure("W21x55", 0) if composite.breaches else composite
        assert moment + 0.355 * x * (span - x) / 2 <= strength.asd.m
    for index in (0, len(places)):
        fewer = [count - (place == index) for place, count in enumerate(found.stud_counts)]
        assert 0 in fewer or not checked(places, studs=fewer).ok


@pytest.mark.parametrize("at", [7, 10, 14, 17.5])
def test_the_studs_chosen_for_a_long_unsymmetrical_span_are_ductile(at):
    loads = [sn.uniform_load(D="0.1 klf", L="0.5 klf"), sn.point_load(L="10 kip", at=f"{at} ft")]
    floor = {"slab": sn.Slab("5 in", "4 ksi"), "spacing": "10 ft", "method": "LRFD", "braces": "continuous"}
    wet = sn.uniform_load(D="0.5 klf", L="0.2 klf")
    chosen = sn.check_composite_beam("W18x35", sn.Beam("35 ft", loads), construction=wet, **floor)
    assert chosen.ok
    assert chosen.studs >= 2 * 0.5 * 50 * 10.3 / 21.5  # half of AsFy on each side, since 16 klf would take more
