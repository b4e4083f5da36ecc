"""Seeded properties of whole beams, and the short overhang."""

import itertools
import random

import pytest

import steelnb as sn
from steelnb.units import ft, kip, klf

FLOOR = {"braces": "continuous", "method": "LRFD", "self_weight": False}
EI = 29000 * 800


def overhanging(length, *loads):
    return sn.Beam((30 + length) * ft, [sn.uniform_load(D="0.5 klf", L="0.5 klf"), *loads], [0, "30 ft"])


@pytest.mark.parametrize("length", [0.1, 0.5, 2])
def test_a_stub_that_lifts_with_the_end_of_a_span_does_not_fail_it(length):
    check = sn.check_beam("W18x50", overhanging(length), **FLOOR)
    assert check.deflections["total"].ratio == pytest.approx(5 / 12 * 360**4 / (384 * EI) / 1.5, rel=0.01)
    assert check.ok


def test_a_stub_is_still_held_to_its_own_length_under_its_own_load():
    check = sn.check_beam("W18x50", overhanging(2, sn.point_load(L="30 kip", at="32 ft")), **FLOOR).deflections["live"]
    tip = (30 * 24**2 * (360 + 24) / 3 + 0.5 / 12 * 24**3 * (4 * 360 + 3 * 24) / 24) / EI
    assert (check.ok, check.ratio) == (False, pytest.approx(tip / (24 / 360)))


def test_a_long_overhang_is_held_to_its_own_length_when_it_lifts():
    check = sn.check_beam("W18x50", overhanging(8), **FLOOR).deflections["live"]
    assert check.ratio == pytest.approx(0.5 / 12 * 360**3 * 96 / (24 * EI) / (96 / 360))


def random_beam(draw, count):
    """Its supports, and its loads as (kind, size, start, end). Some of the live loads act upward."""
    supports = list(itertools.accumulate([0, *(draw.choice([12, 18, 24, 30]) for _ in range(count))]))
    loads = [("D", draw.uniform(0.05, 0.5), 0, supports[-1])]
    for start, end in itertools.pairwise(supports):
        loads.append(("L", draw.uniform(-0.4, 1.5), start, end))
        loads += [("L", draw.uniform(2, 12), x := draw.uniform(start + 1, end - 1), x)] * (draw.random() < 0.4)
    return supports, loads


def beam_of(supports, loads):
    made = [
        sn.point_load(at=start * ft, **{kind: size * kip})
        if start == end
        else sn.uniform_load(start=start * ft, end=end * ft, **{kind: size * klf})
        for kind, size, start, end in loads
    ]
    return sn.Beam(supports[-1] * ft, made, [x * ft for x in supports])


@pytest.mark.parametrize(("shape", "braces"), [("W16x26", []), ("W16x26", "continuous"), ("WT12x31", [])])
@pytest.mark.parametrize("seed", range(6))
def test_a_long_beam_gives_what_every_pattern_would(monkeypatch, seed, shape, braces):
    beam = beam_of(*random_beam(random.Random(seed), 6 + seed % 2))

    def found():
        check = sn.check_beam(shape, beam, braces=braces, method="ASD")
        return [part.ratio for part in (*check.segments, check.shear, *check.deflections.values())]

    chosen = found()
    monkeypatch.setattr("steelnb.analysis.patterns._MOST_SPANS_FOR_EVERY_PATTERN", 7)
    assert chosen == pytest.approx(found(), rel=1e-9)


def by_brute_force(shape, supports, loads):
    """The greatest ratio for flexure, by LRFD and Eq. F1-1, from the moment at many sections under every pattern."""
    spans, worst = list(itertools.pairwise(supports)), 0.0
    for pattern in itertools.product((0, 1), repeat=len(spans)):
        bare = [span for span, is_loaded in zip(spans, pattern, strict=True) if not is_loaded]
        acting = [load for load in loads if load[0] == "D" or not any(a <= load[2] and load[3] <= b for a, b in bare)]
        for case in ({"D": 1.4}, {"D": 1.2, "L": 1.6}, {"D": 0.9}):
            response = beam_of(supports, acting).solve(case)
            for start, end in spans:
                places = [start + (end - start) * step / 120 for step in range(121)]
                places += [load[2] for load in acting if start < load[2] < end]
                moments = [abs(response.moment(x * ft).m) for x in places]
                Cb = 12.5 * max(moments) / (2.5 * max(moments) + 3 * moments[30] + 4 * moments[60] + 3 * moments[90])
                worst = max(worst, max(moments) / sn.flexure(shape, (end - start) * ft, Cb).lrfd.m)
    return worst


@pytest.mark.parametrize("seed", range(8))
def test_a_design_agrees_with_brute_force(seed):
    supports, loads = random_beam(random.Random(seed), (1, 2, 3, 3, 2, 1, 4, 6)[seed])
    options = {"braces": [], "method": "LRFD", "self_weight": False, "live_limit": None, "total_limit": None}
    beam, shapes = beam_of(supports, loads), sn.shapes("W14")
    chosen = sn.design_beam(shapes, beam, **options)
    assert chosen.check.flexure.ratio == pytest.approx(by_brute_force(chosen.shape, supports, loads), rel=1e-3)
    assert not any(sn.check_beam(shape, beam, **options) for shape in shapes if shape.weight < chosen.shape.weight)


@pytest.mark.parametrize("seed", range(12))
def test_order_and_mirroring_change_no_ratio_and_the_reactions_balance(seed):
    draw = random.Random(seed)
    supports, loads = random_beam(draw, draw.randint(1, 6))
    length, braces = supports[-1], draw.choice([[], "continuous"])

    def ratios(supports, loads):
        check = sn.check_beam("W18x35", beam_of(supports, loads), braces=braces, method="LRFD")
        return [part.ratio for part in (check.flexure, check.shear, *check.deflections.values())]

    mirrored = [(kind, size, length - end, length - start) for kind, size, start, end in loads]
    assert ratios(supports, draw.sample(loads, len(loads))) == pytest.approx(ratios(supports, loads))
    assert ratios([length - x for x in supports[::-1]], mirrored) == pytest.approx(ratios(supports, loads))
    total = sum(size * (end - start or 1) for _, size, start, end in loads)
    assert sum(reaction.m for reaction in beam_of(supports, loads).solve().reactions) == pytest.approx(total)
