"""These run over the list of equations, so a new equation is tested without a line being added here."""

import contextlib
import math
import random
import re
from collections import Counter

import pytest
from support.notebook_files import ROOT
from support.readback import UNITS, agree, math_in, ours_to_theirs, read, stages

import steelnb as sn
from steelnb.calc.core.dimensions import dimension_of
from steelnb.calc.core.editions import EDITIONS, UNIFIED, reference_in
from steelnb.calc.core.formula import FUNCTIONS
from steelnb.calc.core.formula import UNITS as DECLARED
from steelnb.calc.core.record import Calc, Step
from steelnb.calc.core.topic import EQUATIONS, Topic
from steelnb.calc.render.lettering import written
from steelnb.calc.render.replay import Replay
from steelnb.calc.results.symbolic import SymbolicEquation
from steelnb.units.display import Display

every_equation = pytest.mark.parametrize(
    "equation", EQUATIONS, ids=[f"{index}-{equation.name}" for index, equation in enumerate(EQUATIONS)]
)


def sample(equation, seed=0):
    """Values within the equation's domain, which a root or an arcsine may limit."""
    generator = random.Random(seed)
    for attempt in range(2000):
        least = 1 if attempt < 1000 else 0.1
        values = {
            name: generator.uniform(least, 9) * equation.symbols[name].kind.size.scale
            for name in equation.limited.names
        }
        with contextlib.suppress(ValueError, OverflowError, TypeError):
            if 1e-15 < abs(float(equation.limited.evaluate(values))) < 1e15:
                return values
    raise AssertionError(f"no sample suits {equation.name}")


def edition_of(equation):
    return (equation.editions or EDITIONS)[-1]


def with_units(equation, values):
    return {name: ours_to_theirs(equation.symbols[name].kind.quantity(value)) for name, value in values.items()}


@every_equation
def test_dimensions_are_consistent(equation):
    functions = FUNCTIONS | {"sqrt": lambda value: value**0.5, "pi": math.pi} | {unit: UNITS(unit) for unit in DECLARED}
    result = UNITS.Quantity(equation.limited.evaluate_with(functions, with_units(equation, sample(equation))))
    assert result.dimensionality == with_units(equation, {equation.name: 1})[equation.name].dimensionality
    assert dimension_of(equation.limited.tree, equation.symbols) == equation.symbol.kind.size.dimension


@every_equation
@pytest.mark.parametrize("units", ["US", "SI"])
def test_the_rendered_line_reads_back_to_the_computed_value(equation, units):
    for seed in range(5):
        values, calc = sample(equation, seed), Calc(Topic(""), edition_of(equation))
        calc.symbols.update(equation.symbols)
        for name, value in values.items():
            calc.given(name, value)
        value = calc.step(equation)
        symbols = {
            written(equation.symbols[name]).latex: quantity
            for name, quantity in with_units(equation, values).items()
            if name != "h_tw"
        }
        if "h_tw" in values:  # written as a ratio, so it is read as one
            t_w = symbols.setdefault("t_{w}", 0.3)
            symbols["h"] = values["h_tw"] * t_w
        for figures, tolerance in ((10, 1e-8), (3, 0.01)):
            (line, _), *limited = Replay(calc, Display(units, figures)).step(Step(equation, value))
            name, *shown = stages(line.latex)
            assert name == written(equation.symbol).latex
            unlimited = with_units(equation, {equation.name: equation.formula.evaluate(values)})[equation.name]
            assert all(agree(read(stage, symbols), unlimited, tolerance) for stage in shown), line.latex
            last = stages(limited[-1][0].latex)[-1] if limited else shown[-1]
            assert agree(read(last), with_units(equation, {equation.name: value})[equation.name], tolerance)


@every_equation
def test_sympy_and_a_call_give_the_computed_value(equation):
    values, symbolic = sample(equation), SymbolicEquation(equation, edition_of(equation))
    expected = equation.limited.evaluate(values)
    numbers = {symbolic.symbols[symbolic._shown(name)]: value for name, value in values.items()}
    numbers |= {symbolic.symbols[unit]: DECLARED[unit] for unit in equation.limited.units}
    assert float(symbolic.sympy.rhs.subs(numbers)) == pytest.approx(expected)
    called = symbolic(**{name: equation.symbols[name].kind.quantity(value) for name, value in values.items()})
    assert called.m == pytest.approx(equation.symbol.kind.quantity(expected).m)


@pytest.mark.parametrize("edition", EDITIONS)
def test_each_equation_of_an_edition_has_its_own_key_and_shows(edition):
    listed = sn.equations(edition=edition)
    distinct = {
        (reference_in(item.reference, edition), item.name, item._source)
        for item in EQUATIONS
        if edition in item.editions
    }
    assert len(listed) == len(distinct)
    for key, equation in listed.items():
        assert sn.equation(key, edition=edition).citation == equation.citation
        assert math_in(equation._repr_markdown_())


@pytest.mark.parametrize(
    ("symbol", "citation"),
    {
        **{"L_p": "Eq. F2-5", "L_r": "Eq. F2-6", "M_p": "Eq. F2-1", "F_cr": "Eq. F2-4", "r_ts": "Eq. F2-7"},
        **{"C_b": "Eq. F1-1", "k_c": "Sect. F3.2", "V_n": "Eq. G2-1", "A_w": "Sect. G2.1", "h": "Sect. B4.1"},
        "F_nt": "Table J3.2, threaded parts",
        **dict.fromkeys(("lambda_pf", "lambda_rf"), "Table B4.1b, case 10"),
        **dict.fromkeys(("lambda_pw", "lambda_rw"), "Table B4.1b, case 15"),
    }.items(),
)
def test_a_symbol_keeps_finding_its_usual_equation(symbol, citation):
    assert sn.equation(symbol).citation == citation
    assert sn.equation(symbol, edition="360-16").citation == citation


def test_no_topic_includes_two_meanings_of_one_name():
    """It may hide a general symbol, which the audit in conftest.py then keeps out of its records."""
    for symbols in {id(equation.symbols): equation.symbols for equation in EQUATIONS}.values():
        names = Counter(name for declared in symbols.maps[:-1] for name in declared)
        assert [name for name, count in names.items() if count > 1] == []


def test_a_search_of_the_source_finds_every_equation_number():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "steelnb").rglob("*.py"))
    references = {
        reference_in(item.reference, edition) for item in EQUATIONS for edition in item.editions if edition in UNIFIED
    }
    numbers = {number for text in references for number in re.findall(r"\b(?:A-)?[A-N]?\d+-\d+[a-z]?", text)}
    assert len(numbers) > 300
    assert numbers - set(re.findall(r"\b(?:A-)?[A-N]?\d+-\d+[a-z]?", source)) == set()


def test_the_reader_notices_lost_brackets():
    assert read(r"\left(35\ \text{ft}\right)^{2}") != read(r"35\ \text{ft}^{2}")
    assert read(r"2 \cdot \left(3 - 1\right)") != read(r"2 \cdot 3 - 1")


def test_an_equation_is_found_by_its_citation():
    assert sn.equation("ASCE 7 Eq. 4.7-1").citation == "ASCE 7 Eq. 4.7-1"


@pytest.mark.parametrize("number", ["C-A-7-1", "C-A-7-2"])
def test_a_charts_equation_is_set_to_zero(number):
    assert str(sn.equation(number)).endswith(f" = 0   [Eq. {number}]")
