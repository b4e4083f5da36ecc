"""The speed of checks, selection and analysis."""

import sys
from fractions import Fraction
from importlib.util import find_spec
from unittest.mock import MagicMock

from timing import best_times, report

import steelnb as sn
from steelnb.units import ft, inch, kip, klf


def flexure_pair():
    from pyaisc360.chapter_b import FlexuralElement, classify_flexural
    from pyaisc360.chapter_f import FlexuralMember, flexural_strength
    from pyaisc360.materials import A992
    from pyaisc360.sections import SectionAdapter

    shape, Lb, Mu = sn.shape("W18x50"), 140 / 12 * ft, 266 * kip * ft
    section = SectionAdapter({name: getattr(shape, name).m for name in ("Zx", "Sx", "ry", "rts", "J", "ho")})

    def theirs():
        flange = classify_flexural(FlexuralElement.ROLLED_I_FLANGE, 6.58, 29000, 50)[0]
        web = classify_flexural(FlexuralElement.I_WEB, 45.2, 29000, 50)[0]
        member = FlexuralMember(section, A992, Lb=140, Cb=1.01)
        return 3192 / flexural_strength(member, flange_class=flange, web_class=web).available

    def ours():
        return sn.flexure("W18x50", Lb=Lb, Cb=1.01).check(Mu, "LRFD").ratio

    assert abs(ours() / theirs() - 1) < 1e-9
    return ours, theirs


def flexure():
    report("A flexure check / pyaisc360", *best_times(*flexure_pair(), 3000), 1.5, "us")


def connections():
    bolt, theirs = sn.bolt("3/4 in", "A325-N"), flexure_pair()[1]
    shear = {"support": "W14x90", "to": "column flange", "bolt": bolt, "rows": 4, "plate_steel": "A572 Gr. 50"}
    base = {"B": "22 in", "N": "22 in", "fc": "3 ksi", "plate_steel": "A572 Gr. 50"}
    splice = {"butt": True, "rows": 2, "pitch": "4 in", "lines": 2, "gage": "3.5 in", "end": "2 in", "steel": "A36"}
    gusset = {"angle": "47.2 deg", "t": "1 in", "length": "32.25 in", "height": "23.25 in", "offset": "24 in"}
    gusset |= {"bolt": bolt, "rows": 7, "pitch": "3 in", "lines": 2, "gage": "3 in", "end": "1.5 in", "edge": "2 in"}
    gusset |= {"weld": "7/16 in", "support_weld": "3/8 in", "Vr": "50 kip", "steel": "A36", "plate_steel": "A36"}
    bolted = {"end_plate": "PL1x10", "support_rows": 7, "support_gage": "5.5 in", "beam_rows": 6, "web_weld": "7/16 in"}
    brace = "2L8x6x1LLBB", "W21x83", "W14x90", "840 kip", "LRFD"
    works = {
        "A butt splice": lambda: sn.bolted_splice("PL1/2x8", "PL3/8x8", bolt, "100 kip", "LRFD", **splice).ratio,
        "A gusset": lambda: sn.gusset_connection(*brace, **gusset).ratio,
        "A gusset and its end plate": lambda: sn.gusset_connection(*brace, **gusset, **bolted).ratio,
        "A double-angle connection": lambda: (
            sn.double_angle_connection("W18x50", "L4x3-1/2x1/4", "90 kip", "LRFD", **shear).ratio
        ),
        "A base plate": lambda: sn.base_plate("W12x96", "690 kip", "LRFD", **base).ratio,
    }
    for name, work in works.items():
        report(f"{name} / pyaisc360's flexure", *best_times(work, theirs, 200), None, "us")


def libdenavit_loop(moment=340, length=10):
    """A function that gives the least weight of any W-shape that carries the moment."""
    if find_spec("openseespylinux") is None:  # libdenavit imports OpenSees, which this loop does not use
        sys.modules["openseespy"] = sys.modules["openseespy.opensees"] = MagicMock()
    from libdenavit.section.database.aisc import wide_flange_database as database
    from libdenavit.section.wide_flange import WideFlangeDB, WideFlangeMember_AISC2016

    def loop():
        members = {name: WideFlangeMember_AISC2016(WideFlangeDB(name), 50, 29000, 11200, "design") for name in database}
        adequate = [name for name, member in members.items() if member.Mnx(12 * length, 1) >= 12 * moment]
        return min(database[name]["W"] for name in adequate)

    return loop


def selection():
    for moment, length in ((340, 10), (340, 30)):
        theirs = libdenavit_loop(moment, length)

        def ours(Mr=moment * kip * ft, Lb=length * ft):
            return sn.select_beam("W", Mr=Mr, Lb=Lb, method="LRFD").shape

        assert round(ours().weight.m) == theirs()
        report(f"The lightest W at Lb = {length} ft / a libdenavit loop", *best_times(ours, theirs, 20), 1)


def column():
    from pyaisc360.chapter_b import AxialElement, classify_axial
    from pyaisc360.chapter_e import CompressionMember, compressive_strength
    from pyaisc360.materials import A992
    from pyaisc360.sections import SectionAdapter

    shape, Lcx, Lcy, Pu = sn.shape("W14x90"), 30 * ft, 15 * ft, 840 * kip
    section = SectionAdapter({name: getattr(shape, name).m for name in ("Ag", "rx", "ry", "Ix", "Iy", "J", "Cw")})

    def theirs():
        classify_axial(AxialElement.ROLLED_I_FLANGE, 10.2, 29000, 50)
        classify_axial(AxialElement.I_WEB, 25.9, 29000, 50)
        return 840 / compressive_strength(CompressionMember(section, A992, Lcx=360, Lcy=180)).available

    def ours():
        return sn.compression("W14x90", Lcx=Lcx, Lcy=Lcy).check(Pu, "LRFD").ratio

    assert abs(ours() / theirs() - 1) < 1e-9
    report("A column check / pyaisc360", *best_times(ours, theirs, 3000), 1.5, "us")


def beam_column():
    from pyaisc360.chapter_b import AxialElement, FlexuralElement, classify_axial, classify_flexural
    from pyaisc360.chapter_e import CompressionMember, compressive_strength
    from pyaisc360.chapter_f import Axis, FlexuralMember, flexural_strength
    from pyaisc360.chapter_h import combined_axial_flexure
    from pyaisc360.materials import A992
    from pyaisc360.sections import SectionAdapter

    shape, L, loads = sn.shape("W14x109"), 14 * ft, {"Pr": 400 * kip, "Mrx": 250 * kip * ft, "Mry": 80 * kip * ft}
    names = ["Ag", "rx", "ry", "Ix", "Iy", "J", "Cw", "Zx", "Sx", "Zy", "Sy", "rts", "ho"]
    section = SectionAdapter({name: getattr(shape, name).m for name in names})

    def theirs():
        classify_axial(AxialElement.ROLLED_I_FLANGE, 8.49, 29000, 50)
        classify_axial(AxialElement.I_WEB, 21.7, 29000, 50)
        Pc = compressive_strength(CompressionMember(section, A992, Lcx=168, Lcy=168)).available
        flange = classify_flexural(FlexuralElement.ROLLED_I_FLANGE, 8.49, 29000, 50)[0]
        web = classify_flexural(FlexuralElement.I_WEB, 21.7, 29000, 50)[0]
        Mcx = flexural_strength(FlexuralMember(section, A992, Lb=168), flange_class=flange, web_class=web).available
        minor, compact, slender = classify_flexural(FlexuralElement.MINOR_AXIS_FLANGE, 8.49, 29000, 50)
        about_y = FlexuralMember(section, A992, axis=Axis.MINOR)
        Mcy = flexural_strength(about_y, flange_class=minor, lam=8.49, lam_pf=compact, lam_rf=slender).available
        return combined_axial_flexure(400, Pc, 3000, Mcx, 960, Mcy).ratio

    def ours():
        return sn.beam_column("W14x109", **loads, Lcx=L, Lcy=L, Lb=L, method="LRFD").ratio

    assert abs(ours() / theirs() - 1) < 1e-9
    report("A beam-column check / pyaisc360", *best_times(ours, theirs, 1000), 1.5, "us")


def beam_design():
    floor = sn.Slab("7.5 in", "4 ksi", deck="perpendicular", hr="3 in", wr="6 in")
    beam, wet = sn.Beam("45 ft", sn.uniform_load(D="0.1 klf", L="1 klf")), sn.uniform_load(D="0.75 klf", L="0.25 klf")
    works = {
        "The Zx table of all W-shapes": sn.design_tables.zx_selection,
        "A beam's design": lambda: sn.design_beam("W", beam, braces=["15 ft", "30 ft"], method="LRFD"),
        "A composite beam's design": lambda: sn.design_composite_beam(
            "W", beam, construction=wet, slab=floor, spacing="10 ft", method="LRFD"
        ),
    }
    for name, work in works.items():
        report(f"{name} / a libdenavit loop", *best_times(work, libdenavit_loop(), 3), 10)


def bolt_group():
    import ezbolt

    def ours(rows=6):
        points = sn.bolt_grid(rows, "3 in", 2, "3 in")
        return lambda: sn.bolt_group(points, ex=2 * rows * inch).C

    def theirs():
        group = ezbolt.BoltGroup()
        group.add_bolts(0, 0, 3, 15, 2, 6)
        return group.solve(Vx=0, Vy=-100, torsion=-1200, verbose=False)["Instant Center of Rotation Method"]["Cu"]

    assert abs(ours()() / theirs() - 1) < 0.01
    report("The center of 2 by 6 bolts / ezbolt", *best_times(ours(), theirs, 5), 1 / 20)
    report("The same for 120 bolts / for 12", *best_times(ours(60), ours(), 20), 10)


def critical_path():
    def check(count):
        gages = [(2 + 2 * line) * inch for line in range(count // 10)]
        end = sn.bolted("3/4 in", plate=sn.hole_lines(gages, count=10, pitch="3 in", end="1.5 in", stagger="1.5 in"))
        plate = sn.plate(gages[-1] + 2 * inch, "1/2 in")
        return lambda: sn.tension(plate, end, steel="A36")

    report("A bolted plate with 200 holes / with 60", *best_times(check(200), check(60), 5), 15)


def three_spans():
    import sympy
    from sympy.physics.continuum_mechanics.beam import Beam

    stations = [Fraction(6 * step, 5) for step in range(50)]
    lengths = [float(x) * ft for x in stations]

    def theirs():
        sympy.core.cache.clear_cache()
        beam = Beam(60, 1, 1)
        reactions = [beam.apply_support(x, "roller" if x else "pin") for x in (0, 20, 40, 60)]
        beam.apply_load(-2, 0, 0)
        beam.apply_load(-10, 30, -1)
        beam.solve_for_reaction_loads(*reactions)
        diagrams = beam.shear_force(), beam.bending_moment(), beam.deflection()
        return [[float(diagram.subs(beam.variable, x)) for diagram in diagrams] for x in stations]

    def ours():
        loads = [sn.uniform_load(2 * klf), sn.point_load(10 * kip, at=30 * ft)]
        response = sn.Beam(60 * ft, loads, [x * ft for x in (0, 20, 40, 60)]).solve(shape="W18x50")
        return [[response.shear(x), response.moment(x), response.deflection(x)] for x in lengths]

    assert abs(abs(ours()[25][1].m / theirs()[25][1]) - 1) < 1e-9
    report("Three spans and 150 values / sympy's Beam", *best_times(ours, theirs, 1), 1 / 20)
