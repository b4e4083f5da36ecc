import math
import random

import numpy
import openpyxl
import pytest
from support.published import REFERENCE

import steelnb as sn
from steelnb.units import inch, kip, lb

SAMPLE = REFERENCE / "segui_problem_1.5-5.csv"
SIZES = {"diameter": "3/8 in", "gage_length": "2 in"}
ROWS = [line.split(",") for line in SAMPLE.read_text(encoding="utf-8").splitlines()[1:]]
STRESS = numpy.array([float(load) for load, _ in ROWS]) / 1000 / (math.pi * 0.375**2 / 4)
STRAIN = numpy.array([float(stretch) for _, stretch in ROWS]) / 2


def test_the_sample():
    test = sn.tensile_test(SAMPLE, **SIZES)
    slope, intercept = numpy.polyfit(STRAIN[:9], STRESS[:9], 1)
    assert (test.points_in_fit, test.E.m, test.proportional_limit.m) == pytest.approx((9, slope, STRESS[8]))
    at_yield = 0.002 + (test.yield_stress.m - intercept) / slope
    assert test.yield_stress.m == pytest.approx(numpy.interp(at_yield, STRAIN, STRESS))
    through = sn.tensile_test(SAMPLE, through_origin=True, **SIZES)
    assert through.E.m == pytest.approx(STRESS[:9] @ STRAIN[:9] / (STRAIN[:9] @ STRAIN[:9]))


@pytest.mark.parametrize("name", ["tensile_strength", "elongation", "reduction_of_area"])
def test_a_test_that_stops_early_does_not_pretend(name):
    with pytest.raises(sn.InputError, match=r"still rising|before fracture|final_diameter"):
        getattr(sn.tensile_test(SAMPLE, **SIZES), name)


def test_scatter_is_not_taken_for_yielding():
    """Segui, Problem 1.5-3."""
    loads, strains = (
        [0, 250, 500, 1000, 1500, 2000, 2500, 3000, 3500],
        [0, 37.1, 70.3, 129.1, 230.1, 259.4, 372.4, 457.7, 586.5],
    )
    test = sn.tensile_test(loads=loads * lb, strains=[e / 1e6 for e in strains], diameter="0.51 in")
    assert test.points_in_fit == 9
    with pytest.raises(sn.InputError, match="offset line"):
        _ = test.yield_stress


@pytest.mark.parametrize("noise", [0, 0.1])
@pytest.mark.parametrize("is_mild", [True, False])
def test_a_machine_record_to_fracture(noise, is_mild):
    generator = random.Random(3)
    strains = numpy.concatenate([numpy.linspace(0, 0.01, 400), numpy.linspace(0.011, 0.25, 600)])
    if is_mild:
        clean = numpy.interp(strains, [0, 50 / 29000, 0.02, 0.15, 0.25], [0, 50, 50, 65, 55])
    else:  # Ramberg and Osgood's curve, whose offset yield is 50 ksi by construction
        stresses = numpy.linspace(0, 65, 2000)
        curve = stresses / 29000 + 0.002 * (stresses / 50) ** 16
        clean = numpy.interp(strains, [*curve, 0.25], [*stresses, 55])
    loads = [(stress + generator.gauss(0, noise)) * 0.2 * kip for stress in clean]
    test = sn.tensile_test(loads=loads, elongations=strains * 2 * inch, area="0.2 in^2", gage_length="2 in")
    assert (test.E.m, test.yield_stress.m, test.tensile_strength.m) == pytest.approx((29000, 50, 65), rel=0.01)
    assert test.elongation == pytest.approx(100 * (0.25 - 55 / 29000), rel=0.001)


def test_measurements_after_fracture():
    """Segui, Problem 1.5-1."""
    sizes = {"diameter": "0.55 in", "gage_length": "2.03 in", "final_length": "2.3 in", "final_diameter": "0.43 in"}
    test = sn.tensile_test([(0, 0), ("10 kip", "0.003 in"), ("28.5 kip", "0.27 in")], **sizes)
    assert (test.tensile_strength.m, test.elongation, test.reduction_of_area) == pytest.approx(
        (119.96, 13.3, 38.876), rel=1e-4
    )


def table(header, row, end="\n"):
    return end.join([header, *(row(float(load), float(stretch)) for load, stretch in ROWS)])


FORMS = {
    "decimal commas": table("Load (kip);Elongation (in)", lambda P, e: f"{P / 1000:.3f};{e:.6f}".replace(".", ",")),
    "grouped the other way": table(
        "Load (lb);Elongation (in)", lambda P, e: f"{P:,.0f};{e:.6f}".translate({44: 46, 46: 44})
    ),
    "thousands": table("Load (lb),Elongation (in)", lambda P, e: f'"{P:,.0f}",{e}'),
    "metric": table("Time [s]\tExtension [mm]\tFORCE [KN]", lambda P, e: f"0\t{e * 25.4}\t{P * 0.0044482216152605}"),
    "units in the cells": table("load,elongation", lambda P, e: f"{P} lb,{e:.6f} in"),
    "a row of units": table("Test 7\n\nLoad,Elongation\n(lbf),(in)", lambda P, e: f"{P},{e:.3E}", "\r\n"),
    "underscores": table("load_lb,strain_%", lambda P, e: f"{P},{50 * e}"),
    "stress and microstrain": table(
        "Stress (psi),Microstrain", lambda P, e: f"{P / (math.pi * 0.375**2 / 4)},{e * 5e5}"
    ),
}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("form", FORMS)
def test_a_file_as_people_save_it(form, encoding, tmp_path):
    (tmp_path / "test.csv").write_bytes(FORMS[form].encode(encoding))
    test = sn.tensile_test(tmp_path / "test.csv", **SIZES)
    assert (test.stress.m, test.strain) == (pytest.approx(STRESS), pytest.approx(STRAIN))


def test_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in [["Specimen A"], ["Load (kip)", "Elongation (in)"], *([float(P) / 1000, float(e)] for P, e in ROWS)]:
        book.active.append(row)
    book.save(tmp_path / "test.xlsx")
    assert sn.tensile_test(str(tmp_path / "test.xlsx"), **SIZES).stress.m == pytest.approx(STRESS)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no column of load"),
        ("Load (lb),Time\n1,2", "no column of strain or elongation"),
        ("Load,Elongation (in)\n0,0\n550,0.001", "row 3, column 'Load': load needs a unit"),
        ("Load (lb),Elongation (in)\n0,0\n550,", "row 3, column 'Elongation .in.': the cell is empty"),
        ("Load (lb),Elongation (in)\n0,0\n1,100,0.001", "more cells than"),
        ("Load (lb);Elongation (mm)\n0;0\n1.100;1", "could be 1.100 or 1100"),
        ("Load (lb),Elongation (in)\n0,0\nn/a,0.001", "row 3"),
        ("Load (lb),Strain (x10^6)\n0,0\n500,37", "not a strain"),
        ("Load (lb),Force (kN),Strain\n0,0,0", "2 columns of load"),
        ("Load (lb),Strain\n0,0\n-500,-0.001", "do not rise"),
    ],
)
def test_an_unclear_file_is_refused(text, message, tmp_path):
    (tmp_path / "test.csv").write_text(text, encoding="utf-8")
    with pytest.raises(sn.InputError, match=message):
        sn.tensile_test(tmp_path / "test.csv", **SIZES)


def test_the_size_of_the_specimen_is_never_assumed():
    with pytest.raises(sn.InputError, match="gage_length"):
        sn.tensile_test(SAMPLE, diameter="3/8 in")
    assert "not that of steel" in repr(sn.tensile_test(SAMPLE, diameter="3/8 in", gage_length="8 in"))


# A bar of 100 mm^2 that yields at 350 MPa, with E = 200 GPa. The crosshead also takes up 0.05 mm for each kN.
CURVE = [(0, 0), (100, 0.0005), (200, 0.001), (300, 0.0015), (350, 0.00175), (350, 0.01), (480, 0.16), (380, 0.27)]
BAR = {"area": "100 mm^2", "gage_length": "50 mm"}


def machine_file(tmp_path, *blocks):
    (tmp_path / "test.csv").write_text("\n".join(blocks), encoding="utf-8")
    return tmp_path / "test.csv"


def record(scale=1.0, strain_times=1):
    return "\n".join(f"{50 * e + 0.005 * f},{100 * f * scale},{e * strain_times}" for f, e in CURVE)


@pytest.mark.parametrize(
    ("header", "strain_times"),
    [
        ("Extension,Load,Strain 1\n(mm),(N),(mm/mm)", 1),
        ("Displacement,Force,Tensile strain (Strain 1)\n(mm),(N),(%)", 100),
        ("Tensile strain (Displacement),Force,Extensometer\n(%),(N),(mm)", 50),
        ("Crosshead absolute,Standard force,Standard travel\nmm,N,mm", 50),
        ("Extension (mm),Load (N),Extensometer 1 (mm)", 50),
    ],
)
def test_the_extensometer_comes_before_the_crosshead(tmp_path, header, strain_times):
    test = sn.tensile_test(machine_file(tmp_path, header, record(strain_times=strain_times)), **BAR)
    assert (test.E.m_as("GPa"), test.yield_stress.m_as("MPa")) == pytest.approx((200, 350))
    travel, load, strain = header.splitlines()[0].split(",")
    assert f"columns {load!r} and {strain!r}" in str(test)
    assert f"not used: {travel!r}" in str(test)


def test_a_column_that_may_be_the_extensometer_is_not_passed_over(tmp_path):
    with pytest.raises(sn.InputError, match=r"'Clip gage A .mm.', which may be the extensometer"):
        sn.tensile_test(machine_file(tmp_path, "Extension (mm),Load (N),Clip gage A (mm)", record()), **BAR)
    alone = sn.tensile_test(machine_file(tmp_path, "Extension (mm),Load (N),Time", record()), **BAR)
    assert "travel of the crosshead" in repr(alone)


@pytest.mark.parametrize("between", ["", "Time,Load (N),Strain", "Specimen,B\nTime,Load (N),Strain"])
def test_two_specimens_are_never_joined(tmp_path, between):
    path = machine_file(tmp_path, "Specimen,A\nTime,Load (N),Strain", record(), between, record(1.1))
    with pytest.raises(sn.InputError, match="2 specimens"):
        sn.tensile_test(path, **BAR)
    strengths = [sn.tensile_test(path, specimen=number, **BAR).tensile_strength.m_as("MPa") for number in (1, 2)]
    assert strengths == pytest.approx([480, 528])
    with pytest.raises(sn.InputError, match="specimen must be a whole number from 1 to 2"):
        sn.tensile_test(path, specimen=3, **BAR)


def test_two_specimens_in_one_list_are_refused():
    with pytest.raises(sn.InputError, match="start again from zero"):
        sn.tensile_test(loads=[f"{100 * f} N" for f, _ in CURVE] * 2, strains=[e for _, e in CURVE] * 2, **BAR)


@pytest.mark.parametrize("title", ["Gage length (mm)", "Eng. strain", "Calculated strain"])
def test_a_column_that_is_no_extensometer_is_left_alone(tmp_path, title):
    rows = "\n".join(f"{100 * f},{50 * e},50" for f, e in CURVE)
    test = sn.tensile_test(machine_file(tmp_path, f"Area (mm2),120\nLoad (N),Elongation (mm),{title}", rows), **BAR)
    assert test.E.m_as("GPa") == pytest.approx(200)
    assert "the file says: Area (mm2) 120" in str(test)


def test_a_preload_is_no_second_specimen():
    curve = [*CURVE[:3], *CURVE[:5], (350, 0.004)]
    test = sn.tensile_test(loads=[f"{100 * f} N" for f, _ in curve], strains=[e for _, e in curve], **BAR)
    assert test.E.m_as("GPa") == pytest.approx(200)
