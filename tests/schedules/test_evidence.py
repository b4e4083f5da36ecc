"""A default never overrules what the file says."""

import itertools
import random
import zipfile

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.styles import PatternFill
from support.sheets import sheets

import steelnb as sn
from steelnb.cli import main

pytestmark = pytest.mark.filterwarnings("ignore:.*columns are not used")

A36_W18X50, A992_W18X50 = (0.9 * Fy * 101 / 12 for Fy in (36, 50))  # Eq. F2-1, in kip-ft
# A W10X49 over 18 ft has 382 kip (Manual Table 4-1a), and in tension 0.9 * 50 * 14.4 = 648 kip.
SIGNED = "mark,shape,Pu (kip),Lc (ft)\nC1,W10X49,-480,18\nC2,W10X49,-300,18\nC3,W10X49,20,18"


@pytest.fixture
def checked(tmp_path):
    def check(text, **options):
        (path := tmp_path / "members.csv").write_text(text, encoding="utf-8")
        return sn.check_schedule(path, **options)

    return check


def verdicts(schedule):
    return {row["mark"]: (row["status"], row["ratio"]) for row in schedule.rows}


@pytest.mark.parametrize(("title", "cell"), [("Fy (ksi)", "36"), ("steel", "A36"), ("Structural Material", "ASTM A36")])
def test_a_steel_on_any_row_is_that_of_the_whole_mark(checked, title, cell):
    for rows in itertools.permutations([f"B1,,{cell},0,100", "B1,,,0,350", "B1,W18X50,,0,5"]):
        schedule = checked("\n".join([f"mark,shape,{title},Lb (ft),Mux (kip-ft)", *rows]))
        assert verdicts(schedule) == {"B1": ("NG", pytest.approx(350 / A36_W18X50))}


def test_rows_that_disagree_on_the_steel_cannot_settle_a_blank_one(checked):
    schedule = checked("mark,shape,Fy (ksi),Lb (ft),Mux (kip-ft)\nB1,W18X50,36,0,1\nB1,,50,0,1\nB1,,,0,350")
    assert schedule.problems == ["Row 3: the Fy in ksi of B1 is 50.0 here, and 36.0 in row 2."]


def test_a_net_area_on_one_row_holds_for_the_others(checked):
    schedule = checked("mark,shape,Tu (kip),An (in^2),U\nT,W8X21,10,4.76,0.908\nT,,250,,")
    assert verdicts(schedule) == {"T": ("NG", pytest.approx(250 / 211, rel=0.01))}  # Design Example D.1


@pytest.mark.parametrize(
    ("title", "cell", "option"), [("Lcz (ft)", "40", {"Lcz": "40 ft"}), ("Cmx", "0.6", {"Cmx": 1.0})]
)
def test_what_would_be_favorable_when_blank_is_carried(checked, title, cell, option):
    schedule = checked(
        f"mark,shape,Lb (ft),Lc (ft),Pu (kip),Mux (kip-ft),{title}\nC,W14X99,14,14,9,9,{cell}\nC,,14,14,700,200,"
    )
    given = {"Pr": "700 kip", "Mrx": "200 kip-ft", "method": "LRFD", **dict.fromkeys(("Lb", "Lcx", "Lcy"), "14 ft")}
    assert schedule.rows[0]["ratio"] == pytest.approx(sn.beam_column("W14X99", **given, **option).ratio)
    assert schedule.rows[0]["ratio"] > sn.beam_column("W14X99", **given).ratio


@pytest.mark.parametrize("title", ["Structural Material", "Matl", "Spec.", ""])
def test_a_grade_is_read_under_a_heading_that_we_do_not_know(checked, title):
    schedule = checked(f"Mark,Size,{title},Mu (kip-ft),Lb (ft)\nB1,W18X35,Steel ASTM A36,230,2")
    assert verdicts(schedule) == {"B1": ("NG", pytest.approx(230 / (0.9 * 36 * 66.5 / 12)))}
    assert "The steel is read from the column" in str(schedule["B1"])


@pytest.mark.parametrize(
    ("above", "title", "cell", "cause"),
    [
        ("All framing is A36\n", "note", "", "the title above the table says"),
        ("", "note", "existing beam of A36 steel", "fails at 1.283"),
        ("", "remarks", "mill cert says Fy = 33 ksi", "fails at 1.400"),
        ("", "description", "imported S275", "fails at 1.158"),
        ("", "Material ID", "STL-2", "does not name one grade"),
        ("", "Lb bottom (ft)", "30", "'Lb bottom (ft)' says 30"),
        ("", "combo", "ASD 2", "disagree"),
    ],
)
def test_a_member_that_passes_only_against_a_hint_is_an_error(checked, above, title, cell, cause):
    schedule = checked(f"{above}mark,shape,Lb (ft),Mux (kip-ft),{title}\nB,W18X50,0,350,{cell}")
    assert verdicts(schedule) == {"B": ("ERROR", None)}
    assert cause in schedule.problems[0]


@pytest.mark.parametrize(
    ("title", "cell", "moment"),
    [
        ("note", "existing beam of A36 steel", 250),
        ("note", "A325 bolts to an A500 column, E70 welds", 350),
        ("Plate material", "A36", 350),
        ("Bolt grade", "A325", 350),
    ],
)
def test_a_hint_that_changes_nothing_is_no_error(checked, title, cell, moment):
    schedule = checked(f'mark,shape,Lb (ft),Mux (kip-ft),{title}\nB,W18X50,0,{moment},"{cell}"')
    assert verdicts(schedule) == {"B": ("OK", pytest.approx(moment / A992_W18X50))}


def test_a_second_column_of_steel_is_not_overruled(checked):
    text = "mark,shape,steel,Lb (ft),Mux (kip-ft),Material name\nB,W18X50,A992,0,350,A36"
    assert "fails at 1.283" in checked(text).problems[0]
    schedule = checked(text, ignore="Material name")
    assert schedule.ok
    assert "not used: 'Material name'" in str(schedule["B"])


def test_a_blank_steel_may_mean_the_same_again(checked):
    schedule = checked("mark,shape,steel,Lb (ft),Mu (kip-ft)\nA,W18X50,A36,0,9\nB,W18X50,,0,350\nC,W18X50,,0,250")
    assert [row["status"] for row in schedule.rows] == ["OK", "ERROR", "OK"]


def test_an_edition_in_the_file_comes_before_the_default(checked):
    """A500 Gr. C pipe has Fy = 46 ksi before 360-22, and 50 ksi from then on."""
    text = "mark,shape,steel,Tu (kip),Code\nT,HSS6.000X0.250,A500 Gr. C,180,AISC 360-10"
    assert f"fails at {180 / (0.9 * 46 * 4.22):.3f}" in checked(text).problems[0]
    assert checked(text, edition="360-22").ok


def test_mostly_negative_forces_need_the_sign_of_compression(checked):
    schedule = checked(SIGNED)
    assert [row["status"] for row in schedule.rows] == ["ERROR", "OK", "OK"]
    assert "--compression" in schedule.problems[0]
    assert verdicts(checked(SIGNED, compression="negative")) == {
        "C1": ("NG", pytest.approx(480 / 382, rel=0.01)),
        "C2": ("OK", pytest.approx(300 / 382, rel=0.01)),
        "C3": ("OK", pytest.approx(20 / 648)),
    }
    assert verdicts(checked(SIGNED, compression="positive"))["C1"] == ("OK", pytest.approx(480 / 648))
    with pytest.raises(sn.InputError, match="compression must be one of"):
        checked(SIGNED, compression="minus")


def test_a_programs_table_needs_it_however_few_are_negative(checked):
    rows = "mark,shape,Pu (kip),Lc (ft)\nC1,W10X49,-480,18\nC2,W10X49,9,18\nC3,W10X49,9,18"
    assert checked(rows).ok
    assert "--compression" in checked(f"TABLE:  Column Forces\n{rows}").problems[0]


def test_the_sheets_state_the_sign_and_the_columns_that_were_not_used(tmp_path):
    (path := tmp_path / "members.csv").write_text("mark,Story,shape,Pu (kip),Lc (ft)\nC1,L2,W10X49,-480,18")
    assert main(["check", str(path), "--compression", "negative", "-o", str(tmp_path / "out.pdf")]) == 1
    pages = [" ".join(page.split()) for page in sheets(tmp_path / "out.pdf")]
    for page in pages[1:3]:  # the design basis, and the member's own sheet
        assert "is negative in compression" in page
        assert "not used: 'Story'" in page
    assert "The axial force is compression." in pages[2]


@pytest.mark.parametrize("second", ["shape,mark,Mu (kip-in),Lb (ft)", ",,ft,kN-m"])
def test_a_second_table_is_not_read_by_the_first_header(checked, second):
    with pytest.raises(sn.InputError, match="row 4 starts a second table"):
        checked(f"mark,shape,Lb,Mu\n,,ft,kip-in\nA,W18X50,0,9\n{second}\nB,W18X50,0,900")


def workbook(tmp_path, rows, *merges):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for merge in merges:
        book.active.merge_cells(merge)
    return book, tmp_path / "members.xlsx"


def test_a_merged_cell_reaches_every_row_and_column(tmp_path):
    rows = [
        ["Columns"],
        ["mark", "shape", "Pu", "Lcx", "Lcy", "Vu"],
        [None, None, "kip", "ft", "ft", "kip"],
        ["C1", "W10X60", 480, 18, None, 1],
        ["C2", "W10X49", None, 18, None, 1],
        [None, None, None, None, None, 2],
    ]
    book, path = workbook(tmp_path, rows, "A1:F1", "A2:A3", "B2:B3", "C4:C6", "D4:E4", "D5:E6", "A5:A6")
    book.save(path)
    assert verdicts(sn.check_schedule(path))["C2"] == ("NG", pytest.approx(480 / 382, rel=0.01))


def test_empty_rows_do_not_count_toward_the_size(tmp_path, checked):
    book, path = workbook(tmp_path, [["mark", "shape", "Lb (ft)", "Mu (kip-ft)"], ["B", "W18X50", 0, 350]])
    book.active["A1048576"].fill = PatternFill("solid", start_color="FFFF00")
    book.save(path)
    assert sn.check_schedule(path).ok
    shaded = b"".join(b'<row r="%d" s="1" customFormat="1"><c r="A%d" s="1"/></row>' % (n, n) for n in range(3, 10**6))
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(tmp_path / "shaded.xlsx", "w", zipfile.ZIP_DEFLATED) as copy:
        for name in source.namelist():
            copy.writestr(name, source.read(name).replace(b'<row r="1048576"', shaded + b'<row r="1048576"'))
    assert len(shaded) > 50_000_000
    assert sn.check_schedule(tmp_path / "shaded.xlsx").ok
    assert checked("mark,shape,Lb (ft),Mu (kip-ft)\nB,W18X50,0,350" + "\n,,," * 300_000).ok


def random_rows(draw):
    """Members of several cases, each giving its shape, steel and connection on just one of its rows."""
    rows = []
    for number in range(8):
        cases = [
            [
                f"M{number}",
                "",
                "",
                "",
                "",
                "",
                12,
                12,
                draw.randint(-300, 300),
                draw.randint(0, 120),
                draw.randint(0, 40),
            ]
            for _ in range(draw.randint(1, 4))
        ]
        draw.choice(cases)[1] = draw.choice(["W10X49", "W12X65", "W14X61"])
        draw.choice(cases)[2] = draw.choice(["A36", "A992", "A572 Gr. 42", ""])
        draw.choice(cases)[3:5] = draw.choice([(11, 0.8), ("", "")])
        draw.choice(cases)[5] = draw.choice([0.85, ""])
        rows += cases
    return rows


@pytest.mark.parametrize("seed", range(15))
def test_order_and_sign_convention_change_no_verdict(checked, seed):
    draw = random.Random(seed)
    titles = [
        "mark",
        "shape",
        "steel",
        "An (in^2)",
        "U",
        "Cmx",
        "Lb (ft)",
        "Lc (ft)",
        "Pu (kip)",
        "Mu (kip-ft)",
        "Vu (kip)",
    ]

    def outcome(rows, order=range(11), **options):
        lines = [",".join(str(row[index]) for index in order) for row in (titles, *rows)]
        return verdicts(checked("\n".join(lines), **options))

    rows = random_rows(draw)
    assert outcome(draw.sample(rows, len(rows)), draw.sample(range(11), 11)) == outcome(rows)
    flipped = [[*row[:8], -row[8], -row[9], -row[10]] for row in rows]
    assert outcome(flipped, compression="negative") == outcome(rows, compression="positive")


@pytest.mark.parametrize("seed", range(15))
def test_a_member_passes_only_if_each_row_does_with_all_that_its_mark_says(checked, seed):
    rows = random_rows(random.Random(seed))
    header = "mark,shape,steel,An (in^2),U,Cmx,Lb (ft),Lc (ft),Pu (kip),Mu (kip-ft),Vu (kip)"
    found = verdicts(checked("\n".join([header, *(",".join(map(str, row)) for row in rows)]), compression="positive"))
    for mark, *_, P, M, _ in rows:
        shape, steel, An, U, Cm = (
            next((row[i] for row in rows if row[0] == mark and row[i]), None) for i in range(1, 6)
        )
        options = {"Cmx": Cm} if P > 0 else {"An": An and f"{An} in^2", "U": U}
        lengths = dict.fromkeys(("Lb", "Lcx", "Lcy"), "12 ft")
        alone = sn.beam_column(
            shape, Pr=f"{P} kip", Mrx=f"{M} kip-ft", method="LRFD", steel=steel, **lengths, **options
        )
        status, ratio = found[mark]
        assert status == "ERROR" or ratio >= alone.ratio * (1 - 1e-9)


def beam(checked, above="", title="note", cell="", below="", moment=300):
    """At 300 kip-ft it passes as A992 and fails as A36."""
    text = f'{above}\nmark,shape,Lb (ft),Mux (kip-ft),{title}\nB,W18X50,0,{moment},"{cell}"\n{below}'
    return checked(text).rows[0]["status"]


@pytest.mark.parametrize("title", ["Stiffeners", "Column above", "Column steel", "Alt grade"])
def test_another_parts_grade_never_strengthens_a_member(checked, title):
    assert beam(checked, title=title, cell="A913 Gr 65", moment=440) == "NG"


@pytest.mark.parametrize(
    "evidence",
    [
        {"cell": "existing Fy = 33 ksi w/ new A572-50 cover PL"},
        {"cell": "ASTM A7 beam; new plates A572-50"},
        {"cell": "Gr 36"},
        {"cell": "1955 A7 steel"},
        {"cell": "250 MPa steel"},
        {"cell": "ASD loads"},
        {"above": "Fy (ksi),36"},
        {"above": "Existing steel 33000 psi"},
        {"below": "Note: all beams are existing A36"},
        {"title": "status", "cell": "Existing A36"},
        {"title": "Notes / connections", "cell": "A36 beam"},
        {"title": "Yield", "cell": "36"},
        {"title": "steel", "below": "C,W8X10,0,1,A7"},
        {"title": "Unbraced length (ft)", "cell": "30"},
        {"title": "Lbneg", "cell": "30"},
    ],
    ids=str,
)
def test_more_evidence_that_a_default_must_not_overrule(checked, evidence):
    assert beam(checked, **evidence) == "ERROR"


@pytest.mark.parametrize(
    "harmless",
    [
        *({"above": text} for text in ("Fy = 50 ksi", "rebar Grade 40", "W shapes A992; plates and angles A36")),
        *({"cell": text} for text in ("50 ksi", "studs Fu 65 ksi", "see detail 3/S235", "room 101W", "4000 psi slab")),
        *({"title": text, "cell": "45"} for text in ("KL/r", "Lb < Lp?", "Height above grade (ft)")),
        {"title": "Cb source", "cell": "Eq. F1-1"},
        {"title": "Steel finish", "cell": "Galvanized"},
        {"title": "Material type", "cell": "Steel"},
        {"title": "Yield", "cell": "50"},
        {"title": "Stiffener", "cell": "A36"},
    ],
    ids=str,
)
def test_ordinary_remarks_are_no_evidence(checked, harmless):
    assert beam(checked, **harmless) == "OK"


@pytest.mark.parametrize(
    "text",
    [
        "Compression is negative\nmark,shape,Lc (ft),Pu (kip)\nC,W12X65,30,-600\nD,W12X65,30,50",
        "mark,shape,Lc (ft),Pu (kip),type\nC,W12X65,30,-600,compression\nD,W12X65,30,50,",
        "mark,shape,Lc (ft),Pu (kip),An (in^2),U,T/C\nC,W12X65,10,600,10,0.7,T",
        "mark,shape,Lb (ft),Lcx (ft),Lcy (ft),Pu (kip),Mux (kip-ft),Cm\nC,W12X65,10,30,10,330,160,1.0",
        "mark,shape,Lc (ft),Pu (kip),Lz (ft)\nC,W12X65,5,750,40",
        "mark,shape,Tu (kip),Net area (in^2)\nC,W12X65,700,10",
    ],
)
def test_evidence_about_an_axial_force(checked, text):
    assert checked(text).rows[0]["status"] == "ERROR"


@pytest.mark.parametrize("place", ["tab", "comment", "other sheet"])
def test_what_a_workbook_says_around_its_table(tmp_path, place):
    book, path = workbook(tmp_path, [["mark", "shape", "Lb (ft)", "Mu (kip-ft)"], ["B", "W18X50", 0, 300]])
    book.create_sheet("Lists").append(["A36", "A992"])
    book.save(path)
    assert sn.check_schedule(path).ok
    if place == "tab":
        book.active.title = "Existing A36 beams"
    elif place == "comment":
        book.active["B2"].comment = Comment("This one is A36", "")
    else:
        book["Lists"].append(["All steel is A36 here"])
    book.save(path)
    assert "fails at 1.100" in sn.check_schedule(path).problems[0]
