"""No published example of Appendix 3 was found. These use its equations, in both systems of units."""

import math

import pytest
from support.published import assert_matches

import steelnb as sn
from steelnb.errors import NotCoveredError
from steelnb.units import MPa, ksi

TABLE = {"A": (25, 24), "B": (12, 16), "B'": (6.1, 12), "C": (4.4, 10), "D": (2.2, 7), "E": (1.1, 4.5)}
TABLE |= {"E'": (0.39, 2.6), "G": (0.39, 7)}
PJP = {"t": "2 in", "weld": "1/2 in", "root": "1 in"}


def allowed(category, cycles, **options):
    return sn.allowable_stress_range(category, cycles, **options).value.m_as(ksi)


def check(category="C", fmax="14 ksi", fmin="3 ksi", cycles=2e6, **options):
    return sn.fatigue(category, fmax=fmax, fmin=fmin, cycles=cycles, steel="A36", **options)


@pytest.mark.parametrize("category", TABLE)
def test_each_curve_and_threshold(category):
    constant, threshold = TABLE[category]
    assert_matches(sn.allowable_stress_range(category, 1e5).value, f"{6900 * (constant / 1e5) ** 0.333:.0f} MPa")
    for edition in ("LRFD-1999", "360-05", "360-10"):
        assert allowed(category, 1e5, edition=edition) == pytest.approx((constant * 1e9 / 1e5) ** 0.333)
        assert allowed(category, 1e10, edition=edition) == threshold
    assert allowed(category, 1e5, edition="360-16") == pytest.approx(1000 * (constant / 1e5) ** 0.333)
    assert allowed(category, 1e10) == threshold


def test_shear_on_a_weld_has_its_own_slope():
    assert allowed("F", 1e6) == pytest.approx(100 * 1.5e-6**0.167)
    assert allowed("F", 1e6, edition="360-10") == pytest.approx(1.5e6**0.167)
    assert allowed("F", 1e9) == 8


def test_roots_agree_with_the_metric_equations():
    toe = 6900 * (4.4 / 1e6) ** 0.333
    pjp, fillets = (1.12 - 1.01 * 0.5 + 1.24 * 0.25) / 50.8**0.167, (0.103 + 1.24 * 0.25) / 50.8**0.167
    assert allowed("C'", 1e6, **PJP) == pytest.approx((pjp * toe * MPa).m_as(ksi), rel=0.01)
    assert allowed('C"', 1e6, t="2 in", weld="1/2 in") == pytest.approx((fillets * toe * MPa).m_as(ksi), rel=0.01)


def test_a_root_has_no_threshold_until_it_is_as_good_as_the_toe():
    reduction = (0.65 - 0.59 / 2 + 0.72 / 4) / 2**0.167
    assert allowed("C'", 1e9, edition="360-10", **PJP) == pytest.approx(reduction * 4.4**0.333)
    assert math.isfinite(float(sn.fatigue_life("C'", "0.5 ksi", **PJP)))
    assert allowed("C''", 1e9, t="1/2 in", weld="3/4 in") == 10


@pytest.mark.parametrize("edition", ["360-10", "360-22"])
@pytest.mark.parametrize(
    ("category", "sizes"), [("B", {}), ("F", {}), ("C'", PJP), ("C''", {"t": "1 in", "weld": "1/2 in"})]
)
def test_life_is_the_inverse_of_the_allowable_range(category, sizes, edition):
    cycles = float(sn.fatigue_life(category, "18 ksi", edition=edition, **sizes))
    assert allowed(category, cycles, edition=edition, **sizes) == pytest.approx(18)


def test_life_at_the_threshold_is_indefinite():
    life = sn.fatigue_life("C", "10 ksi")
    assert float(life) == math.inf
    assert "indefinite" in repr(life)
    assert "n_SR = " in repr(sn.fatigue_life("C", "11 ksi"))
    assert "indefinite" in life._repr_markdown_()
    assert "not one to design with" in str(sn.fatigue_life("E'", "30 ksi"))


def test_a_reversal_adds_and_the_peak_is_limited():
    result = check("A", fmax="4 ksi", fmin="-25 ksi", cycles=1e5)
    assert result["f_SR"] == 29 * ksi
    assert (result.governs, result.ok) == ("peak stress", False)
    assert result.ratio == pytest.approx(25 / (0.66 * 36))
    assert result.limit_states["stress range"].ratio == pytest.approx(29 / (1000 * 25e-5**0.333))
    assert "never tensile" in str(check(fmax="-1 ksi", fmin="-5 ksi"))


@pytest.mark.parametrize(("edition", "allowed"), [("360-10", 1.5e7**0.167), ("360-22", 100 * 1.5e-5**0.167)])
def test_the_throats_of_a_pair_of_fillets_govern_at_few_cycles(edition, allowed):
    fillets = {"t": "1/2 in", "weld": "5/16 in", "edition": edition}
    result = check("C''", fmax="17 ksi", fmin=0, cycles=1e5, **fillets)
    assert result.limit_states["stress range"].ok
    assert (result.governs, result.ok) == ("shear on the throats", False)
    assert result.ratio == pytest.approx(17 * 0.5 / (2 * 0.707 * 5 / 16) / allowed)
    assert check("C''", cycles=1e9, **fillets).limit_states["shear on the throats"].available == 8 * ksi
    assert "category F" in str(sn.allowable_stress_range("C''", 1e5, **fillets))
    assert "category F" in str(sn.fatigue_life("C''", "17 ksi", **fillets))


def test_few_cycles_need_no_check():
    few = check("E'", fmax="30 ksi", cycles=20_000)
    assert (few.ok, few.ratio) == (True, 0)
    assert "too few cycles" in repr(few)
    assert not check("E'", fmax="30 ksi", cycles=20_001)
    assert not check("E'", fmax="30 ksi", cycles=20_000, edition="360-10")
    assert "not one to design with" in str(sn.allowable_stress_range("C", 100))
    assert sn.bolt_fatigue("1 in", Tmax="9 kip", cycles=100, pretensioned=True).ok


def test_few_cycles_excuse_neither_yielding_nor_an_older_edition():
    with pytest.raises(NotCoveredError, match="stays elastic"):
        check(fmax="5 ksi", fmin="-37 ksi", cycles=5000)
    with pytest.raises(NotCoveredError, match="under 20,000 cycles"):
        check(cycles=5000, edition="360-05")


@pytest.mark.parametrize(("diameter", "area"), [("3/4 in", "0.334"), ("1 in", "0.606"), ("2 in", "2.50")])
def test_tensile_areas_of_coarse_threads(diameter, area):
    assert_matches(sn.bolt_fatigue(diameter, Tmax="1 kip", Tmin=0, cycles=1e6, steel="A36")["A_t"], f"{area} in**2")


def test_a_rod_takes_the_whole_range_and_a_pretensioned_bolt_a_fifth_of_the_load():
    area = math.pi / 4 * (1 - 0.9743 / 12) ** 2
    rod = sn.bolt_fatigue("1 in", Tmax="9 kip", Tmin="3 kip", cycles=1e7, threads=12, steel="F1554 Gr. 36")
    assert [limit.ratio for limit in rod.checks.values()] == pytest.approx([6 / area / 7, 9 / area / (0.66 * 36)])
    bolt = sn.bolt_fatigue("1 in", Tmax="9 kip", cycles=1e7, threads=12, pretensioned=True)
    assert bolt.ratio == pytest.approx(1.8 / area / 7)


def test_a_rod_that_is_also_pushed_takes_both_parts_of_the_range():
    rod = sn.bolt_fatigue("1 in", Tmax="2 kip", Tmin="-5 kip", cycles=1e7, steel="A36", edition="LRFD-1999")
    assert [limit.ratio for limit in rod.checks.values()] == pytest.approx([7 / 0.606 / 7, 5 / 0.606 / 23.76], rel=1e-3)
    assert "A-K3.5" in str(rod)


def test_the_list_of_details_has_every_category():
    listed = {line.split()[0] for line in str(sn.fatigue_details()).splitlines()}
    assert listed >= {*TABLE, "F", "C'", "C''"}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"category": "H"}, "category must be"),
        ({"fmin": "20 ksi"}, "above fmax"),
        ({"fmax": 14}, "fmax needs a unit"),
        ({"cycles": 0.5}, "at least 1"),
        ({"t": "1 in"}, "does not apply to category C"),
        ({"category": "C'", "t": "1 in"}, "needs t, weld, root"),
        ({"category": "C'", **PJP, "root": "2 in"}, "no groove"),
        ({"category": "C''", "t": "1 in", "weld": 0}, "weld must be greater"),
    ],
)
def test_bad_input(options, message):
    with pytest.raises(sn.InputError, match=message):
        check(**options)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "Tmin and steel must be given"),
        ({"pretensioned": True, "Tmin": 0}, "Leave out"),
        ({"Tmin": "10 kip", "steel": "A36"}, "above Tmax"),
        ({"pretensioned": True, "Tmax": "52 kip"}, "minimum pretension"),  # 51 kips, in Table J3.1
        ({"pretensioned": True, "d": "2 in"}, "1/2 to 1-1/2 in"),
        ({"pretensioned": True, "edition": "360-10"}, "only for 360-16, 360-22"),
        ({"pretensioned": True, "threads": 1}, "too coarse"),
        ({"pretensioned": True, "d": "24 mm"}, "No coarse thread"),
    ],
)
def test_bad_bolts(options, message):
    with pytest.raises(sn.InputError, match=message):
        sn.bolt_fatigue(**{"d": "1 in", "Tmax": "9 kip", "cycles": 1e6} | options)


def test_1989_is_refused():
    with pytest.raises(NotCoveredError, match="ASD-1989"):
        check(edition="ASD-1989")


def test_the_plot_has_the_demand_and_its_own_curve():
    *_, curve, demand = sn.plots.fatigue_curves(check("C'", **PJP)).axes[0].lines
    assert demand.get_xydata().tolist() == [[2e6, 11]]
    assert curve.get_ydata()[0] == pytest.approx(0.535 / 2**0.167 * 1000 * (4.4 / 2e4) ** 0.333)
    thresholds = [line.get_ydata()[-1] for line in sn.plots.fatigue_curves(edition="360-10").axes[0].lines]
    assert thresholds == [24, 16, 12, 10, 7, 4.5, 2.6, 8, 7]
    with pytest.raises(sn.InputError, match="not both"):
        sn.plots.fatigue_curves(check(), edition="360-10")
