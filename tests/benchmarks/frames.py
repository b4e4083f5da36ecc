"""The speed of the second-order analysis."""

import sys
from functools import partial
from pathlib import Path

from timing import best_times, report

import steelnb as sn
from steelnb.units import inch, kip

sys.path.insert(0, str(Path(__file__).parents[1]))
SYSTEMS = ("BandGeneral", "ProfileSPD", "SparseSYM", "UmfPack")  # OpenSees is timed with the fastest


def direct_analysis():
    import openseespy.opensees as ops
    from support.frames import building, in_opensees, section_table

    for stories, bays in ((12, 2), (20, 10)):
        sketch = building(stories, bays)
        loaded, sections = sketch.with_notional_loads(), section_table(sketch)
        joints = {name: (x * inch, y * inch) for name, (x, y) in sketch.joints.items()}
        wind, gravity, base = 10 * kip, 0.25 * kip / inch, ("J0_0", "J1_0")

        def ours(sketch=sketch, joints=joints, wind=wind, gravity=gravity, base=base):
            loads = [sn.joint_load(joint, wind, direction="right") for joint, _, _ in sketch.on_joints]
            loads += [sn.member_load(member, gravity) for member, _, _ in sketch.on_members]
            frame = sn.Frame(joints, sketch.members, sketch.supports, loads)
            return sn.direct_analysis(frame, method="LRFD").moment(base, 0).m_as("kip*in")

        def theirs(system, loaded=loaded, sections=sections, base=base):
            return in_opensees(ops, loaded, sections, system=system)[base][0]

        assert abs(ours() / theirs("BandGeneral") - 1) < 0.01
        times = [best_times(ours, partial(theirs, system), 5) for system in SYSTEMS]
        report(f"A frame of {len(sketch.members)} members / OpenSees", *map(min, zip(*times, strict=True)), 3)
