"""Worked-out properties against sectionproperties' finite elements, and against the AISC tables."""

import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre import library

import steelnb as sn
from steelnb.sections.pairs import component
from steelnb.sections.walls import with_wall
from steelnb.units import inch


def analyzed(geometry, size=0.0):
    section = Section(geometry.create_mesh(size))
    section.calculate_geometric_properties()
    section.calculate_plastic_properties()
    top, bottom, right, _ = section.get_z()
    found = dict(zip(("Ix", "Iy", "Zx", "Zy"), (*section.get_ic()[:2], *section.get_s()), strict=True))
    found |= {"A": section.get_area(), "Sx": min(top, bottom), "Sy": right, "Sx_top": top, "Sx_bottom": bottom}
    found |= dict(zip(("rx", "ry"), section.get_rc(), strict=True))
    if size:
        section.calculate_warping_properties()
        found |= {"J": section.get_j(), "Cw": section.get_gamma(), "yo": abs(section.get_sc()[1] - section.get_c()[1])}
    return found


def assert_agrees(shape, found, tolerance, names="A Ix Iy Sx Sy Zx Zy rx ry"):
    for name in names.split():
        assert getattr(shape, name).m == pytest.approx(found[name], rel=tolerance), name


def centered(width, height, bottom):
    return library.rectangular_section(height, width).shift_section(-width / 2, bottom)


def rolled(name):
    p = sn.shape(name)._properties
    return library.i_section(p["d"], p["bf"], p["tf"], p["tw"], p["kdes"] - p["tf"], 8).shift_section(-p["bf"] / 2)


@pytest.mark.parametrize(("width", "t"), [(6, 0.5), (2, 2)])
def test_plates_and_bars(width, t):
    found = analyzed(centered(t, width, 0), 0.02)
    assert_agrees(sn.plate(width * inch, t * inch), found, 1e-9)
    assert_agrees(sn.bar(width * inch, t * inch), found, 0.002, "J")


def test_a_rod():
    assert_agrees(sn.rod("1.5 in"), analyzed(library.circular_section(1.5, 128), 0.05), 0.002, "A Ix Sx Zx ry J")


@pytest.mark.parametrize(("bottom", "t"), [(8, 0.75), (5, 0.5), (16, 1.5)])  # the last has its plastic axis in a flange
def test_a_welded_i_shape(bottom, t):
    shape = sn.built_up_i("18 in", "3/8 in", "8 in", "3/4 in", bf_bottom=bottom * inch, tf_bottom=t * inch)
    found = analyzed(library.mono_i_section(18.75 + t, 8, bottom, 0.75, t, 0.375, 0, 1), 0.1)
    assert_agrees(shape, found, 1e-6, "A Ix Iy Sx Sy Zx Zy rx ry" + " Sx_top Sx_bottom" * (bottom != 8))
    assert_agrees(shape, found, 0.01, "Cw" + " yo" * (bottom != 8))
    assert_agrees(shape, found, 0.06, "J")  # the sum of b t^3 / 3, which the Design Examples use, ignores the ends


def test_a_box():
    found = analyzed(centered(10, 16, 0) - centered(9.25, 15, 0.5), 0.1)
    shape = sn.box("16 in", "10 in", tf="1/2 in", tw="3/8 in")
    assert_agrees(shape, found, 1e-9)
    assert 0.97 * found["J"] < shape.J.m < found["J"]  # thin-walled theory is a lower bound


@pytest.mark.parametrize(("on", "t"), [("both", 0.5), ("top", 0.375), ("bottom", 1.25)])
def test_cover_plates(on, t):
    geometry = rolled("W18x50")
    for side, level in (("top", 18), ("bottom", -t)):
        geometry = geometry + centered(10, t, level) if on in (side, "both") else geometry
    assert_agrees(sn.cover_plated("W18x50", "10 in", t * inch, on=on), analyzed(geometry), 0.01)


@pytest.mark.parametrize("toes", ["out", "in"])
def test_two_channels(toes):
    p = sn.shape("C12x20.7")._properties
    one = library.tapered_flange_channel(p["d"], p["bf"], p["tf"], p["tw"], 0.38, 0.17, 9.46, 8)
    right = one.shift_section(1) if toes == "out" else one.mirror_section("y", (0, 0)).shift_section(1 + p["bf"])
    assert_agrees(
        sn.double_channel("C12x20.7", "2 in", toes=toes), analyzed(right + right.mirror_section("y", (0, 0))), 0.01
    )


def test_two_channels_in_contact_warp_no_less_freely_than_the_same_i_shape():
    found = analyzed(library.tapered_flange_i_section(12, 2 * 2.94, 0.501, 2 * 0.282, 0.38, 0.17, 9.46, 6), 0.1)
    assert 0.95 * found["Cw"] < sn.double_channel("C12x20.7", 0).Cw.m < 1.01 * found["Cw"]


def test_every_tabulated_pair_of_angles_can_be_made_from_its_angle():
    for tabulated in sn.shapes("2L"):
        legs = "short" if tabulated.name.endswith("SLBB") else "long"
        made = sn.double_angle(component(tabulated), tabulated.gap, back_to_back=legs)
        assert made.name == tabulated.name
        for name in ("A", "d", "b", "y", "Ix", "ry", "Zy", "J", "Cw", "ri", "ro", "H"):
            assert made._properties[name] == pytest.approx(tabulated._properties[name], rel=0.015), (made, name)


def test_the_formulas_for_a_full_wall_give_the_tables_at_the_design_wall():
    for tabulated in sn.shapes("HSS"):
        made = with_wall(tabulated, tabulated.tdes.m)
        for name in ("A", "Ix", "Sy", "Zx", "Zy", "ry", "J", "C"):
            assert made._properties[name] == pytest.approx(tabulated._properties[name], rel=0.012), (made, name)


def test_names_follow_the_units_that_were_typed():
    assert sn.shape("pl 1/2 x 5") == sn.shape("PL5x.5") == sn.plate("5 in", "0.5 in")
    assert sn.plate("200 mm", "12 mm").name == "PL12X200"


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: sn.plate("1/2 in", "5 in"), "more than the width"),
        (lambda: sn.plate(5, "1/2 in"), "width needs a unit"),
        (lambda: sn.shape("PL12x200"), "inches or millimeters"),
        (lambda: sn.built_up_i("36 in", "12 in", "3/8 in", "1 in"), "wider than"),
        (lambda: sn.box("8 in", "8 in", "4 in"), "no hollow"),
        (lambda: sn.box("8 in", "12 in", "1/2 in"), "longer side"),
        (lambda: sn.cover_plated("C12x20.7", "3 in", "1/2 in"), "not on C12X20.7"),
        (lambda: sn.double_angle("W8x10", 0), "one angle"),
        (lambda: sn.double_channel("C12x20.7", "-1 in"), "gap cannot be negative"),
    ],
)
def test_what_cannot_be_built_is_refused(make, message):
    with pytest.raises(sn.InputError, match=message):
        make()


def test_the_page_of_a_built_up_section_adds_up():
    tee = sn.built_up_i("10 in", "1 in", "10 in", "1 in", bf_bottom="5 in")
    page = str(sn.section_properties(tee))
    # (10 x 0.5 + 10 x 6 + 5 x 11.5) / 25 = 4.9 in.
    assert "Whole section 25 in^2 4.9 in" in " ".join(page.split())
    assert "<svg" in tee._repr_svg_()


def test_a_drawing_dimensions_the_bottom_flange_and_the_gap_and_rounds_what_is_worked_out():
    girder = sn.built_up_i("24 in", "1/2 in", "12 in", "1 in", bf_bottom="6 in")
    assert "bf_bottom = 6 in" in girder._repr_svg_()
    pair = sn.double_angle("L6x4x1/2", "1/2 in")._repr_svg_()
    assert ("gap = 0.5 in" in pair, ">15.4 in³" in pair) == (True, True)


def test_the_summary_of_properties_leaves_out_the_parts():
    properties = sn.section_properties(sn.box("12 in", "8 in", "1/2 in"))
    assert "Left web" in str(properties)
    assert ("Left web" in str(properties.summary()), "A_g = 19 in^2" in str(properties.summary())) == (False, True)


def test_unequal_flanges_are_not_symmetric_though_the_centroid_is_at_mid_depth():
    # About mid-depth, 10.5 x 2 x 10.5 above balances 19.5 x 1 x 11 and a web of 20 x 0.6 x 0.5 below.
    girder = sn.built_up_i("20 in", "0.6 in", "10.5 in", "2 in", bf_bottom="19.5 in", tf_bottom="1 in")
    assert (girder.y.m, girder.yp.m) == pytest.approx((11.5, 2 + (52.5 / 2 - 21) / 0.6))
    widths = [sn.flexure(girder, "20 ft", top=top, steel="A36")["b_fc"].m for top in ("compression", "tension")]
    assert widths == [10.5, 19.5]


@pytest.mark.parametrize(("top", "plate"), [("compression", 6**3 / 12), ("tension", 0)])
def test_a_narrow_cover_plate_stays_on_its_flange_though_the_centroid_is_below_mid_depth(top, plate):
    section = sn.cover_plated("W14x730", "6 in", "1 in", on="top")
    assert section.y > section.d / 2
    assert sn.flexure(section, "30 ft", top=top, steel="A992")["I_yc"].m == pytest.approx(4.91 * 17.9**3 / 12 + plate)
