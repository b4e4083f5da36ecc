import openpyxl
import pytest

import steelnb as sn
from steelnb.course.roster import read_roster
from steelnb.io import tables

CLEAN = 'Name,Student ID\n"Müller, Zoë",zoë1\nBo Li,00420\n'


def read(tmp_path, content):
    (tmp_path / "class.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_roster(tmp_path / "class.csv", lambda message: None)


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        *(CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("ë", "e\u0308"),
        "sep=;\nCE 340, autumn\n;\n NAME ; student_id ;\nMüller, Zoë; zoë1 ;\n\nBo Li;00420;\n",
        "ID\tName\nzoë1\tZoë\nID\tName\n00420\tBo\n",
        "Student,ID\n  Points Possible,\nZoë,zoë1\nBo,00420\n",
        "zoë1\n00420\n",
    ],
)
def test_a_roster_as_people_save_it(tmp_path, content):
    assert read(tmp_path, content) == ["zoë1", "00420"]


def test_xlsx_with_numbers_for_ids(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes for the term"])
    sheet = book.create_sheet()
    for row in (["CE 340"], [], ["Name", "ID"], ["Zoë", 1234567.0], ["Bo", 420]):
        sheet.append(row)
    sheet["B5"].number_format = "00000"
    book.save(tmp_path / "class.xlsx")
    assert read_roster(tmp_path / "class.xlsx", lambda message: None) == ["1234567", "00420"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no students"),
        ("id\n", "no students"),
        ("First,Last\nBo,Li\n", "no column"),
        ("id,name\nab1,Ana\nAB1,Al\n", "row 3: AB1 is also in row 2"),
        ("id,name\n,Ana\n", "row 2: it has no ID"),
        ("name,id\nLi, Bo,ab1\n", "row 2: it has more cells"),
        ("id\n1.23E+08\n", "turned the ID"),
        ("id,credits\nab1,3\nTotal,3\n", "row 3: 'Total' is a summary"),
        ("id\n../up\n", "cannot be a file name"),
        ('id,name\nab1,"Ana\ncd2,Bo\n', "never closed"),
        (b"PK\x03\x04 broken", "damaged"),
        (b"\xd0\xcf\x11\xe0\x00\x00", "not a CSV or xlsx"),
        pytest.param("id\n" + "x\n" * 200_001, "too large", id="huge"),
    ],
)
def test_an_unclear_roster_is_refused_with_its_row(tmp_path, content, message):
    with pytest.raises(sn.InputError, match=message):
        read(tmp_path, content)


def test_cells_that_we_write_stay_text():
    assert tables.as_csv([["=1+1", "@a", "-b", "a,b", -2.5]]) == b"'=1+1,'@a,'-b,\"a,b\",-2.5\r\n"
