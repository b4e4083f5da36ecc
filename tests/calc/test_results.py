import pytest
import sympy
from support.readback import agree, math_in, read, stages

import steelnb as sn
from steelnb.calc.core.record import Calc, Factors
from steelnb.calc.render.layout import rewrapped, width
from steelnb.calc.results.strength import Action
from steelnb.members.flexure.common import CHAPTER_F
from steelnb.members.flexure.i_shapes import M_n_yielding
from steelnb.units import ft, kip


@pytest.fixture
def strength():
    return sn.flexure("W18x50", Lb="11'-8\"", Cb=1.01)


def test_the_page_is_a_whole_hand_calculation(strength):
    expected_in_order = [
        "A992 (default): F_y = 50 ksi",
        "L_b = 11.7 ft",
        "the flange is compact",
        "M_p = F_y * Z_x = 50 ksi * 101 in^3 = 5,050 kip-in = 421 kip-ft   [Eq. F2-1]",
        "Since L_b = 11.7 ft > L_p = 5.83 ft and L_b = 11.7 ft <= L_r = 16.9 ft, buckling is inelastic",
        "[Eq. F2-2]",
        "governs",
        "LRFD: phi_b * M_n = 0.9 * 339 kip-ft = 305 kip-ft",
        "ASD: M_n / Omega_b = 339 kip-ft / 1.67 = 203 kip-ft",
        "Not covered",
    ]
    text = str(strength)
    places = [text.index(piece) for piece in expected_in_order]
    assert places == sorted(places)
    assert "\n" not in repr(strength)
    assert "305 kip-ft" in repr(strength)


@pytest.mark.parametrize("units", ["US", "SI"])
@pytest.mark.parametrize("Lb", ["0 ft", "12 ft", "30 ft"])
def test_the_numbers_on_a_real_page_add_up(units, Lb):
    page = sn.flexure("W21x48", Lb=Lb, Cb=1.3).check("100 kip-ft", "ASD").render(units=units)
    worked = [shown for math in math_in(page._repr_markdown_()) if len(shown := stages(math)) >= 4]
    assert len(worked) >= 8
    for _, _, numbers, *_, result in worked:
        assert agree(read(numbers), read(result), 0.01), (numbers, result)


def test_an_si_page_has_no_us_units(strength):
    text = str(strength.check("266 kip-ft", "LRFD").render(units="SI"))
    assert "kN-m" in text
    assert not any(unit in text for unit in ("kip", "ksi", " ft", " in^"))


def test_defaults_are_marked_only_when_they_were_used():
    assert str(sn.flexure("W18x50", Lb=0)).count("(default)") == 2
    assert "(default)" not in str(sn.flexure("W18x50", Lb=0, Cb=1.0, steel="A992"))


def test_intermediate_values(strength):
    assert strength["L_r"] == strength["Lr"]
    assert "L_p" in strength
    with pytest.raises(KeyError, match="L_r"):
        strength["F_cr"]
    noncompact = sn.flexure("W21x48", Lb="7 ft", Cb=2)
    assert noncompact["M_n"] == noncompact.nominal == min(noncompact.limit_states.values())
    assert "unbraced length" in str(strength.notation())


@pytest.mark.parametrize(
    ("ratio", "ok", "shown"),
    [
        (0.5, True, "= 0.5 <= 1.0"),
        (1.0, True, "= 1 <= 1.0"),
        (1.004, False, "= 1.004 > 1.0"),
        (1.00002, False, "1.00002 >"),
    ],
)
def test_rounding_never_hides_a_failure(strength, ratio, ok, shown):
    check = strength.check(strength.lrfd * ratio, "lrfd")
    assert (check.ok, bool(check), check.ratio) == (ok, ok, pytest.approx(ratio))
    for text in (str(check), repr(check)):
        assert shown in text
        assert ("OK" in text, "NG" in text.split()) == (ok, not ok)


def test_a_close_branch_shows_enough_figures_to_see_it():
    assert "L_b = 5.83 ft > L_p = 5.828 ft" in str(sn.flexure("W18x50", Lb=5.83 * ft))


def test_each_method_has_its_own_governing_limit_state():
    calc = Calc(CHAPTER_F, "360-22")
    for name, nominal, factors in (("first", 1000, Factors(0.9, 1.67, "F1")), ("second", 1199, Factors(0.75, 2, "F1"))):
        calc.given("M_p", nominal)
        calc.limit_state(name, M_n_yielding, factors)
    strength = sn.Strength(calc, Action("Strength", "M_n", "b"), "a test")
    # 0.75 * 1199 = 899.25 is under 900, and 1199 / 2 = 599.5 is over 1000 / 1.67 = 598.8.
    assert [strength.check(0, method).governs for method in ("LRFD", "ASD")] == ["second", "first"]


@pytest.mark.parametrize(
    ("required", "method", "message"),
    [
        (266, "LRFD", "needs a unit"),
        (266 * kip, "LRFD", "must be a moment"),
        (-266 * kip * ft, "LRFD", "negative"),
        (float("nan") * kip * ft, "LRFD", "finite"),
        (266 * kip * ft, "LSD", "method"),
    ],
)
def test_a_bad_check_is_refused(strength, required, method, message):
    with pytest.raises(sn.InputError, match=message):
        strength.check(required, method)


def test_equations_can_be_solved_and_differentiated():
    limit = sn.equation("Eq. f2-5")
    values = {limit.symbols[name]: value for name, value in {"L_p": 69.9, "E": 29000, "F_y": 50}.items()}
    assert float(limit.solve("r_y").rhs.subs(values)) == pytest.approx(1.65, rel=0.001)
    assert (
        sympy.simplify(sympy.diff(limit.sympy.rhs, limit.symbols["r_y"]) * limit.symbols["r_y"] - limit.sympy.rhs) == 0
    )


def test_solving_the_buckling_stress_for_its_length_gives_the_limiting_length():
    buckling = sn.equation("F2-4")
    w18x50 = {"F_cr": 35, "C_b": 1, "E": 29000, "r_ts": 1.98, "J": 1.24, "c": 1, "S_x": 88.9, "h_o": 17.4}
    length = buckling.solve("L_b").rhs.subs({buckling.symbols[name]: value for name, value in w18x50.items()})
    assert float(length) == pytest.approx(203, rel=0.003)  # AISC Design Example F.1-2B


def test_equation_numbers_follow_the_edition():
    assert "C_v1" in sn.equation("G2-1").symbols
    assert "C_v" in sn.equation("G2-1", edition="360-10").symbols
    with pytest.raises(sn.InputError, match="Several"):
        sn.equation("M_n")
    with pytest.raises(sn.InputError, match="no equation"):
        sn.equation("F2-55")
    with pytest.raises(sn.InputError, match="needs exactly"):
        sn.equation("F2-5")(r_y="1.65 in")


def test_an_overlong_equation_is_broken_without_changing_its_value():
    long = " + ".join(rf"\frac{{{n}}}{{2}} \cdot \left({n} - 1\right)" for n in range(40))
    wrapped = rewrapped(long)
    assert max(map(width, wrapped.split(r"\\"))) < 100
    assert read(stages(wrapped)[0]) == read(long)
