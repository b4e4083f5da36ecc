"""Seeded input for each parser. It must give the right value or an InputError, and do so soon."""

import contextlib
import csv
import io
import math
import random
import time
import warnings
from fractions import Fraction

import openpyxl
import pytest

import steelnb as sn
from steelnb.calc.cell.runner import run_cell
from steelnb.course.roster import read_roster
from steelnb.units.display import Display

INCHES = {"in": 1, "in.": 1, '"': 1, "inches": 1, "ft": 12, "'": 12, "feet": 12, "mm": 1 / 25.4, "m": 1000 / 25.4}
NOISE = [
    *"0123456789.,-+/*^()'\"xXeE \t\n;#%\\\0",
    "½",
    "²",
    "×",
    "é",
    "１",
    "\u200b",
    "in",
    "ft",
    "1e999",
    "**",
    "nan",
]
SCHEDULE = "mark,shape,Lb (ft),Cb,Mux (kip-ft),Vu (kip)\nB-1,W18X50,11.5,1,266,30.5\nB-2,W21X48,0,1,396,41\n"


def mutated(draw, text):
    for _ in range(draw.randint(1, 3)):
        place = draw.randint(0, len(text))
        text = (
            text[:place]
            + draw.choice(["", draw.choice(NOISE), text[place : place + 9]])
            + text[place + draw.randint(0, 2) :]
        )
    return text


@contextlib.contextmanager
def refused_or_soon(text):
    start = time.process_time()
    with contextlib.suppress(sn.InputError), warnings.catch_warnings(action="ignore"):
        yield
    assert time.process_time() - start < 5, repr(text[:80])


def typed_length(draw):
    """Text, and the inches that it means."""
    whole, part, gap = draw.randint(1, 11), Fraction(draw.randrange(1, 16, 2), 16), draw.choice(["", " "])
    unit, feet, big = draw.choice(list(INCHES)), draw.randint(0, 99), draw.randint(1000, 9_999_999)
    forms = [
        (f"{whole + float(part)}{gap}{unit}", (whole + part) * INCHES[unit]),
        (f"{whole}{draw.choice(' -')}{part}{gap}{unit}", (whole + part) * INCHES[unit]),
        (f"{part}{gap}{unit}", part * INCHES[unit]),
        (f"{big:,}{gap}{unit}", big * INCHES[unit]),
        (f"{big:.7e} {unit}", big * INCHES[unit]),
        (f"{feet}'{draw.choice(['-', ' ', '', ' - '])}{whole} {part}\"", 12 * feet + whole + part),
        (f"{feet} ft {whole} in", 12 * feet + whole),
    ]
    return draw.choice(forms)


def test_a_length_is_read_as_it_was_meant():
    draw = random.Random(1)
    for _ in range(5000):
        text, inches = typed_length(draw)
        sign = draw.choice([1, -1])
        assert sn.q("-" * (sign < 0) + text).m_as("in") == pytest.approx(sign * float(inches)), text


def test_a_damaged_quantity():
    draw = random.Random(2)
    for _ in range(10_000):
        text = mutated(draw, draw.choice([typed_length(draw)[0], "266 kip-ft", "800 in^4", "1.2 kN/m"]))
        with refused_or_soon(text):
            assert math.isfinite(sn.q(text).magnitude), text


@pytest.mark.parametrize("piece", ["1", "1,000", "1 ", "1/", "1-", "in*", "(", "in^9", " ", "W1X", "'", "9**"])
def test_very_long_text(piece):
    for text in (piece * 20_000, f"1 {piece * 20_000}in", f"W{piece * 20_000}!"):
        for parser in (sn.q, sn.shape):
            with refused_or_soon(text):
                parser(text)


def test_a_shape_is_found_however_it_is_spaced_or_cased():
    draw = random.Random(3)
    for shape in sn.shapes():
        text = shape.name.replace("X", draw.choice(["x", " x ", "×", "X "]))
        assert sn.shape(draw.choice([str.lower, str.upper])(f" {text} ")) == shape, text


def test_a_damaged_name_never_gives_a_shape_with_other_digits():
    def digits(text):
        return [character for character in text if character in "123456789"]

    draw, shapes = random.Random(4), sn.shapes("W") + sn.shapes("C") + sn.shapes("L")
    for _ in range(400):
        text = mutated(draw, draw.choice(shapes).name)
        with refused_or_soon(text):
            found = sn.shape(text)
            assert not text.isascii() or digits(text) in (digits(found.name), digits(found.metric_name)), text


def test_a_damaged_calc_cell_does_what_python_does():
    def outcome(run):
        names = {"ft": sn.units.ft, "a": 3.0, "b": 2 * sn.units.ft, "sqrt": sn.units.sqrt}
        try:
            run(names)
        except Exception as error:
            return type(error).__name__.replace("Indentation", "Syntax").replace("Tab", "Syntax")
        return {name: repr(names.get(name)) for name in "xyz"}

    cells = [
        "x = a * (b + 2 * ft) / 8  # a note\ny = sqrt(a) - 1",
        "if a > 2:\n    x = max(a, 4)\nelse:\n    x = -a\nz = x if x < 5 else 0",
    ]
    draw, ran = random.Random(5), 0
    with warnings.catch_warnings(action="ignore"):
        for _ in range(1500):
            if "**" not in (source := mutated(draw, draw.choice(cells))):  # a tower of powers would hang Python too
                expected = outcome(lambda names, source=source: exec(source, names))
                shown = outcome(lambda names, source=source: run_cell(source, names, Display(), str))
                assert shown == expected, repr(source)
                ran += isinstance(expected, dict)
    assert ran > 200


def test_a_table_is_read_as_it_was_written(tmp_path):
    draw, path = random.Random(6), tmp_path / "members.csv"
    for _ in range(150):
        delimiter, moments = draw.choice(",;\t"), [round(draw.uniform(1, 700), 2) for _ in range(3)]
        marks = [f"B{number}" + "".join(draw.choices("é,;\"'x-", k=3)) + "z" for number in range(3)]
        point = draw.choice(".,") if delimiter == ";" else "."
        order = draw.sample(range(4), 4)
        rows = [["Mark", "Shape", "Lb (ft)", "Mu (kip-ft)"]]
        rows += [
            [mark, "W18X50", "0", f"{moment:.2f}".replace(".", point)]
            for mark, moment in zip(marks, moments, strict=True)
        ]
        writer = csv.writer(
            buffer := io.StringIO(), delimiter=delimiter, quoting=draw.choice([csv.QUOTE_ALL, csv.QUOTE_MINIMAL])
        )
        writer.writerows([row[index] for index in order] for row in rows)
        path.write_bytes(buffer.getvalue().encode(draw.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])))
        with warnings.catch_warnings(action="ignore"):
            found = sn.check_schedule(path).rows
        assert [row["mark"] for row in found] == marks
        assert [row["ratio"] for row in found] == pytest.approx([moment / (0.9 * 50 * 101 / 12) for moment in moments])


@pytest.mark.parametrize(
    ("content", "reader"),
    [
        (SCHEDULE, lambda path: str(sn.check_schedule(path))),
        ("id,name\ns1,Ana\ns2,Bo\n", lambda path: read_roster(path, str)),
        (
            "stress (ksi),strain\n" + "".join(f"{min(29 * n, 50 + n)},{n / 1000}\n" for n in range(12)),
            lambda path: str(sn.tensile_test(path)),
        ),
    ],
    ids=["schedule", "roster", "tensile test"],
)
def test_a_damaged_table(tmp_path, content, reader):
    book = openpyxl.Workbook()
    for line in content.splitlines():
        book.active.append(line.split(","))
    book.save(workbook := io.BytesIO())
    draw, path = random.Random(7), tmp_path / "table"
    for number in range(400):
        if number % 4:
            path.write_bytes(mutated(draw, content).encode(draw.choice(["utf-8", "utf-16"])))
        else:
            damaged = bytearray(workbook.getvalue())
            damaged[draw.randrange(len(damaged))] = draw.randrange(256)
            path.write_bytes(damaged)
        with refused_or_soon(repr(path.read_bytes())):
            assert reader(path)
