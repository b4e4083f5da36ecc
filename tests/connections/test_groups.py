import cmath
import math
import random
import re

import numpy
import pytest
from support.published import assert_matches, published

import steelnb as sn
from steelnb.connections.groups import solver
from steelnb.connections.groups.bolts import BoltGroup
from steelnb.connections.groups.geometry import Load
from steelnb.connections.groups.welds import Welds
from steelnb.units import deg, inch


def inches(points):
    return [(x * inch, y * inch) for x, y in points]


@pytest.mark.parametrize("entry", published("bolt groups"), ids=lambda entry: entry["id"])
def test_published_bolt_groups(entry):
    given = entry["given"]
    lines = int(given["columns"])
    points = sn.bolt_grid(int(given["rows"]), given["s"], lines, given["gage"] if lines > 1 else None)
    group = sn.bolt_group(points, given.get("ex"), given.get("angle", 0), moment="load" in given)
    assert_matches(group.C, *entry["expected"].values())


@pytest.mark.parametrize("entry", published("weld groups"), ids=lambda entry: entry["id"])
def test_published_weld_groups(entry):
    given = entry["given"]
    table = sn.design_tables.weld_group_coefficients(
        {"two_vertical": "two upright"}.get(given["pattern"], "L"), [given["k"]], [given["a"]]
    )
    assert_matches(table.rows[0][table.columns[1]], entry["expected"]["C"], tolerance=0.02)


def test_a_welded_bracket_is_the_case_of_no_width():
    assert sn.welded_bracket("10 in", "1/4 in", "10 in").nominal.m == pytest.approx(1.28 * 4 * 10, rel=0.02)


def random_load(generator):
    if generator.random() < 0.05:
        return Load(0j, 0j)
    angle = generator.choice([0, 0, math.radians(15 * generator.randrange(6)), generator.uniform(-math.pi, math.pi)])
    return Load(cmath.rect(1, angle - math.pi / 2), complex(generator.choice([-1, 1]) * 10 ** generator.uniform(-5, 5)))


def assert_balanced(places, load, solution):
    force, moment = solution.imbalance(places, load)
    total = abs(solution.forces).sum()
    assert solution.capacity > 0
    assert max(abs(force), abs(moment) / abs(places).max()) < 1e-6 * total


@pytest.mark.parametrize("seed", range(4))
def test_random_bolt_groups_are_in_equilibrium(seed):
    generator = random.Random(seed)
    for _ in range(300):
        if generator.random() < 0.5:
            gage = generator.uniform(2, 12)
            points = [
                complex(gage * x, 3 * y)
                for x in range(generator.randint(1, 4))
                for y in range(generator.randint(2, 12))
            ]
        else:
            points = [
                complex(generator.uniform(-9, 9), generator.uniform(-9, 9)) for _ in range(generator.randint(2, 30))
            ]
        group = BoltGroup(points, load := random_load(generator), "instantaneous center")
        assert_balanced(group._places, load, group._solution)
        assert abs(group._solution.forces).max() == pytest.approx((1 - math.exp(-3.4)) ** 0.55)


@pytest.mark.parametrize("seed", range(4))
def test_random_weld_groups_are_in_equilibrium(seed):
    generator = random.Random(seed)
    for _ in range(200):
        if generator.random() < 0.5:
            k = generator.uniform(0.5, 20)
            lines = generator.sample(
                [(0j, 10j), (k + 0j, k + 10j), (0j, k + 0j), (10j, k + 10j)], generator.randint(1, 4)
            )
        else:
            lines = [
                tuple(complex(generator.uniform(-9, 9), generator.uniform(-9, 9)) for _ in "ab")
                for _ in range(generator.randint(1, 5))
            ]
        welds = Welds(tuple(lines), load := random_load(generator))
        assert_balanced(welds.places, load, welds.solution)


def test_each_force_is_square_to_its_radius_and_a_turned_group_is_no_different():
    points = [(0, 0), (0, 3), (4, 7), (5, -1), (9, 2)]
    group = sn.bolt_group(inches(points), "7 in", "30 deg")
    center = complex(*(size.m for size in group.center))
    for point, force in zip(points, group.forces, strict=True):
        assert ((complex(*point) - center).conjugate() * complex(*force)).real == pytest.approx(0, abs=1e-9)
    turned = sn.bolt_group(inches([(-y, x) for x, y in points]), 0, 120 * deg, ey="7 in")
    assert pytest.approx(1) == turned.C / group.C


def test_the_elastic_analysis_and_a_concentric_load():
    points = sn.bolt_grid(6, "3 in", 2, "5.5 in")
    polar = 12 * 2.75**2 + 4 * (1.5**2 + 4.5**2 + 7.5**2)
    elastic = sn.bolt_group(points, "16 in", analysis="elastic")
    assert pytest.approx(math.hypot(1 / 12 + 16 * 2.75 / polar, 16 * 7.5 / polar)) == 1 / elastic.C
    assert (sn.bolt_group(points, 0).C, sn.bolt_group(points, 0).center) == (pytest.approx(12), None)
    one = sn.bolt_shear(sn.bolt("3/4 in", "A325-N"))
    assert elastic.strength(one).asd.m == pytest.approx(elastic.C * one.asd.m)
    assert "Moment about the centroid" in str(elastic.strength(one))
    assert sn.bolt_group(points, moment=True).strength(one).nominal.check("[force] * [length]")


def test_a_concentric_weld_has_the_strength_for_its_direction_at_rupture():
    line = [inches([(0, 0), (0, 10)])]
    for angle in (0, 45, 90):
        p = min(0.17, 1.087 * (angle + 6) ** -0.65) / (0.209 * (angle + 2) ** -0.32)
        peak = sn.fillet_weld("1/4 in", "10 in", angle=angle * deg).nominal.m
        assert sn.weld_group(line, "1/4 in", 0, angle * deg).nominal.m == pytest.approx(
            peak * (p * (1.9 - 0.9 * p)) ** 0.3
        )
    assert "Moment about the centroid" in str(sn.weld_group(line, "1/4 in", moment=True))


@pytest.mark.parametrize(
    "lines",
    [
        [[(0, 0), (0, 10)], [(0, 10), (6, 10)]],
        [[(0, 0), (0, 8)], [(5, 0), (5, 8)]],
        [[(0, 0), (7, 3)], [(2, 9), (1, 4)]],
    ],
)
def test_elastic_welds_against_a_plate_on_springs(lines):
    shares = (numpy.arange(2000) + 0.5) / 2000
    stiffness, load = numpy.zeros((6, 6)), numpy.array([3.0, -8, 5])

    def movement(x, y):
        return numpy.array([[1, 0, 0, 0, 0, -y], [0, 1, 0, 0, 0, x], [0, 0, 1, y, -x, 0]])

    for start, end in numpy.array(lines):
        for share in shares:
            stiffness += (rows := movement(*(start + share * (end - start)))).T @ rows * math.dist(start, end) / 2000
    solution = numpy.linalg.solve(stiffness, [*load, *(numpy.cross([9, 2, 4], load) + numpy.array([10, -20, 30]))])
    expected = max(numpy.linalg.norm(movement(*end) @ solution) for line in lines for end in line)
    forces = {"Px": "3 kip", "Py": "-8 kip", "Pz": "5 kip", "Mx": "10 kip-in", "My": "-20 kip-in", "Mz": "30 kip-in"}
    found = sn.elastic_welds([inches(line) for line in lines], at=("9 in", "2 in", "4 in"), **forces)
    assert found.value.m == pytest.approx(expected, rel=1e-5)
    assert found.check(found.size("ASD"), "ASD").ratio == pytest.approx(1)
    assert "Drawing" in str(found)


def test_a_short_return_counts_and_a_long_weld_is_noted():
    lines = [inches([(0, 0), (0, 30)]), inches([(0, 30), (0.5, 30)]), inches([(0.5, 30), (0.5, 29.75)])]
    group, elastic = sn.weld_group(lines, "1/4 in", "5 in"), sn.elastic_welds(lines, Py="9 kip")
    assert all("over 100 times" in each.advice[0] for each in (group, elastic.check("1/4 in", "LRFD")))
    assert "Center" in group.drawing._repr_svg_()


def test_the_center_of_a_weld_group_and_one_line_in_bending():
    line = [inches([(2, 0), (2, 10)])]
    assert [size.m for size in sn.weld_group(line, "1/4 in", moment=True).center] == pytest.approx([2, 5], abs=1e-6)
    assert sn.weld_group(line, "1/4 in", 0).center is None
    assert "5 in" in sn.weld_group([inches([(0, 0), (5, 0)])], "1/4 in", "2 in").drawing._repr_svg_()
    assert sn.elastic_welds(line, Mx="100 kip-in").value.m == pytest.approx(100 / (10**2 / 6))


def test_the_page_of_a_bolt_group():
    large = sn.bolt_group(sn.bolt_grid(13, "3 in", 7, "3 in"), "9 ft", ey="1 ft")
    assert "These are the 40" in str(large)
    assert "ey = " in large.drawing._repr_svg_()
    assert len(re.findall("<circle", sn.bolt_group(sn.bolt_grid(3, "3 in"), moment=True).drawing._repr_svg_())) == 4
    assert "slides" in str(sn.bolt_group(sn.bolt_grid(2, "3 in"), 0))
    slip = sn.bolt_slip(sn.bolt("3/4 in", "A325-SC"), service=True, edition="LRFD-1999")
    assert "service loads" in large.strength(slip).advice[0]


@pytest.mark.source("AISC Design Examples v16.0", "II.A-24")
def test_the_table_of_coefficients():
    table = sn.design_tables.bolt_group_coefficients([6], ["16 in"], lines=2, gage="5.5 in")
    assert_matches(table.rows[0]["6 rows"], "3.55")


PAIR, SHORT = sn.bolt_group(sn.bolt_grid(2, "3 in"), "2 in"), [inches([(0, y), (0, y + 0.75)]) for y in (0, 5)]


def test_a_solver_that_does_not_converge_gives_no_number(monkeypatch):
    monkeypatch.setattr(solver, "_MOST_ROUNDS", 1)
    with pytest.raises(sn.NotConvergedError, match="no result"):
        sn.bolt_group(sn.bolt_grid(4, "3 in"), "5 in")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: sn.bolt_group(inches([(0, 0), (0, 3), (0, 3)]), "2 in"), "same place"),
        (lambda: sn.bolt_group(inches([(0, 0)]), "2 in"), "One bolt"),
        (lambda: sn.bolt_group([(0, 0), (0, 3)], "2 in"), "needs a unit"),
        (lambda: sn.bolt_group(inches([(0, 0), (0, 3)]), ey="2 in", moment=True), "no line of action"),
        (lambda: sn.bolt_group([(0, 0, 0)], "2 in"), "pairs"),
        (lambda: PAIR.strength(sn.bolt_tension(sn.bolt("3/4 in", "A325-N"))), "across its shank"),
        (lambda: PAIR.strength(sn.bolt_shear(sn.bolt("3/4 in", "A325-N"), 2)), "of one bolt"),
        (lambda: PAIR.strength(sn.plate_shear("PL1/2x8", steel="A36")), "of one bolt"),
        (lambda: sn.weld_group([inches([(0, 0)])], "1/4 in", "2 in"), "two points"),
        (lambda: sn.weld_group(SHORT, "1/4 in", "2 in"), "four times"),
        (lambda: sn.welded_bracket("3/4 in", "1/4 in", "2 in"), "four times"),
        (lambda: sn.elastic_welds(SHORT, Py="1 kip").check("1/4 in", "LRFD"), "four times"),
        (lambda: sn.elastic_welds(SHORT, Py="1 kip", at=(0, 0)), "at is a point"),
        (lambda: sn.bolt_group([], "2 in"), "list of 1"),
        (lambda: sn.bolt_group(inches([(0, 0), (0, 3)])), "Give the eccentricity"),
        (lambda: sn.weld_group([inches([(1, 1), (1, 1)])], "1/4 in", "2 in"), "no length"),
        (lambda: sn.elastic_welds([inches([(0, 0), (0, 9)])], My="1 kip-in"), "one line"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(sn.InputError, match=message):
        call()


def test_the_center_of_a_symmetric_group_is_on_its_axis():
    lines = [inches([(x, -5), (x, 5)]) for x in (0, 5)]
    groups = sn.bolt_group(sn.bolt_grid(6, "3 in", 2, "5.5 in"), "16 in"), sn.weld_group(lines, "1/4 in", "5 in")
    assert [str(group.center[1]) for group in groups] == ["0 in", "0 in"]


def test_the_curves_are_listed_equations():
    group, curve = sn.bolt_group(sn.bolt_grid(2, "3 in"), moment=True), sn.equation("R (Manual Part 7)")
    assert curve(R_ult="1 kip", Delta="0.34 in").m == pytest.approx(math.hypot(*group.forces[0]))
    assert curve._repr_markdown_() in group._repr_markdown_()
    peak, rupture = (sn.equation(name)(theta=90, w="1/4 in") for name in ("Delta_m", "Delta_u"))
    assert (peak.m, rupture.m) == pytest.approx((0.209 * 92**-0.32 / 4, 1.087 * 96**-0.65 / 4))
    across = sn.weld_group([inches([(0, 0), (10, 0)])], "1/4 in", 0)
    assert across["l_eq"].m == pytest.approx(15 * float(sn.equation("f_p")(p=rupture / peak)))


@pytest.mark.parametrize("ex", ["2 in", "3 in", "5 in", "16 in"])
def test_the_label_of_the_center_is_clear_of_the_dimensions(ex):
    lines = [inches([(x, 0), (x, 10)]) for x in (0, 5)]
    for group in (sn.bolt_group(sn.bolt_grid(4, "3 in"), ex), sn.weld_group(lines, "1/4 in", ex)):
        svg = group.drawing._repr_svg_()
        label_ends = float(re.search(r'<text x="([\d.]+)"[^>]*"end"[^>]*>Center', svg)[1])
        extension_starts = float(re.search(r"M([\d.]+) [\d.]+L[\d. ]+m-3 3", svg)[1])
        assert extension_starts < label_ends - 7 * len("Center")
