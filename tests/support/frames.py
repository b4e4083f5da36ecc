"""Plane frames as plain numbers in kips and inches, and the same frames in steelnb, OpenSees and PyNite."""

import itertools
import math
from typing import NamedTuple

import steelnb as sn
from steelnb.units import inch, kip

E = 29000
HOLDS = {"pin": (1, 1, 0), "roller": (0, 1, 0), "wall roller": (1, 0, 0), "fixed": (1, 1, 1)}


class Sketch(NamedTuple):
    joints: dict  # name: (x, y)
    members: dict  # (start, end): shape
    supports: dict
    on_joints: list  # (joint, right, up)
    on_members: list  # (member, right, up)
    hinged: frozenset = frozenset()  # at both ends

    def frame(self):
        def loads(make, listed, unit):
            ways = ("right", "up")
            return [
                make(on, size * unit, direction=way)
                for on, *sizes in listed
                for size, way in zip(sizes, ways, strict=True)
                if size
            ]

        return sn.Frame(
            {name: (x * inch, y * inch) for name, (x, y) in self.joints.items()},
            self.members,
            self.supports,
            loads(sn.joint_load, self.on_joints, kip) + loads(sn.member_load, self.on_members, kip / inch),
            hinges=dict.fromkeys(self.hinged, "both"),
        )

    def moved(self, turn):
        """`turn` maps any vector to its new direction. The supports must be pins or fixed."""
        return self._replace(
            joints={name: turn(*place) for name, place in self.joints.items()},
            on_joints=[(on, *turn(*sizes)) for on, *sizes in self.on_joints],
            on_members=[(on, *turn(*sizes)) for on, *sizes in self.on_members],
        )

    def with_notional_loads(self):
        """To the right."""
        return self._replace(
            on_joints=[(on, x + 0.002 * max(0, -y), y) for on, x, y in self.on_joints],
            on_members=[(on, x + 0.002 * max(0, -y), y) for on, x, y in self.on_members],
        )

    def length(self, member):
        return math.dist(*(self.joints[end] for end in member))


def building(stories, bays, column="W14X257", beam="W24X76"):
    joints = {f"J{i}_{j}": (360.0 * j, 156.0 * i) for i in range(stories + 1) for j in range(bays + 1)}
    columns = {(f"J{i}_{j}", f"J{i + 1}_{j}"): column for i in range(stories) for j in range(bays + 1)}
    beams = {(f"J{i}_{j}", f"J{i}_{j + 1}"): beam for i in range(1, stories + 1) for j in range(bays)}
    wind = [(f"J{i}_0", 10.0, 0.0) for i in range(1, stories + 1)]
    supports = {f"J0_{j}": "fixed" for j in range(bays + 1)}
    return Sketch(joints, columns | beams, supports, wind, [(name, 0.0, -0.25) for name in beams])


def random_frame(draw):
    """Unequal bays and stories, with a pitched roof, leaning columns or a brace. The wind blows to the right."""
    stories, bays = draw.randint(1, 3), draw.randint(1, 3)
    xs = list(itertools.accumulate([0, *(draw.uniform(200, 360) for _ in range(bays))]))
    ys = list(itertools.accumulate([0, *(draw.uniform(130, 190) for _ in range(stories))]))
    grid = building(stories, bays)
    joints = {f"J{i}_{j}": (x, y) for i, y in enumerate(ys) for j, x in enumerate(xs)}
    joints[f"J{stories}_{bays}"] = (xs[-1], ys[-1] + draw.choice([0, 0, 60]))
    beams = [name for name, _, _ in grid.on_members]
    choices = {True: ["W18X50", "W21X44", "W24X62"], False: ["W10X60", "W12X65", "W14X82"]}
    members = {name: draw.choice(choices[name in beams]) for name in grid.members}
    hinged = {name for name in beams if bays > 1 and name[1].endswith(f"_{bays}") and draw.random() < 0.5}
    if draw.random() < 0.3:
        members[brace := ("J0_0", "J1_1")] = "W8X31"
        hinged.add(brace)
    on_joints = [(f"J{i}_0", draw.uniform(1, 8), 0.0) for i in range(1, stories + 1)]
    on_joints += [(f"J{stories}_{j}", 0.0, -draw.uniform(20, 150)) for j in range(bays + 1)]
    on_members = [(name, 0.0, -draw.uniform(0.05, 0.2)) for name in beams] + [(("J0_0", "J1_0"), 0.02, -0.05)]
    supports = {name: draw.choice(["pin", "fixed"]) for name in grid.supports}
    return Sketch(joints, members, supports, on_joints, on_members, frozenset(hinged))


def section_table(sketch):
    return {name: (sn.shape(name).A.m, sn.shape(name).Ix.m) for name in set(sketch.members.values())}


def in_opensees(
    ops, sketch, sections, *, pieces=4, transformation="Corotational", tau=None, steps=1, system="BandGeneral"
):
    """At 0.8 of the stiffness, by Newton's method. It gives the moments at the two ends of each member, or None."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf(transformation, 1)
    tags, elements, count = {name: number for number, name in enumerate(sketch.joints, 1)}, {}, itertools.count(10**4)
    for name, place in sketch.joints.items():
        ops.node(tags[name], *place)
    for name, kind in sketch.supports.items():
        ops.fix(tags[name], *HOLDS[kind])
    for member, shape in sketch.members.items():
        (x1, y1), (x2, y2) = (sketch.joints[end] for end in member)
        nodes = [tags[member[0]], *(next(count) for _ in range(pieces - 1)), tags[member[1]]]
        for index in range(1, pieces):
            ops.node(nodes[index], x1 + (x2 - x1) * index / pieces, y1 + (y2 - y1) * index / pieces)
        for index, end in zip((0, -1), member, strict=True) if member in sketch.hinged else ():
            nodes[index] = next(count)
            ops.node(nodes[index], *sketch.joints[end])
            ops.equalDOF(tags[end], nodes[index], 1, 2)
        (area, inertia), elements[member] = sections[shape], [next(count) for _ in range(pieces)]
        inertia *= tau["-".join(member)] if tau else 1
        for tag, pair in zip(elements[member], itertools.pairwise(nodes), strict=True):
            ops.element("elasticBeamColumn", tag, *pair, area, 0.8 * E, inertia, 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for joint, x, y in sketch.on_joints:
        ops.load(tags[joint], x, y, 0.0)
    for member, x, y in sketch.on_members:
        (x1, y1), (x2, y2) = (sketch.joints[end] for end in member)
        cosine, sine = (x2 - x1) / sketch.length(member), (y2 - y1) / sketch.length(member)
        ops.eleLoad("-ele", *elements[member], "-type", "-beamUniform", y * cosine - x * sine, x * cosine + y * sine)
    ops.constraints("Transformation" if sketch.hinged else "Plain")
    ops.numberer("RCM")
    ops.system(system)
    ops.test("NormDispIncr", 1e-8, 50)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1 / steps)
    ops.analysis("Static")
    if ops.analyze(steps):
        return None
    return {member: (-ops.eleForce(tags[0], 3), ops.eleForce(tags[-1], 6)) for member, tags in elements.items()}


def in_pynite(sketch):
    """To the first order. It gives the reactions, and the size of the greatest moment in each member."""
    from Pynite import FEModel3D

    model, sections = FEModel3D(), section_table(sketch)
    model.add_material("steel", E, E / 2.6, 0.3, 0)
    for name, (x, y) in sketch.joints.items():
        holds_x, holds_y, holds_turn = map(bool, HOLDS.get(sketch.supports.get(name), (0, 0, 0)))
        model.add_node(name, x, y, 0)
        model.def_support(name, holds_x, holds_y, True, True, True, holds_turn)
    for shape, (area, inertia) in sections.items():
        model.add_section(shape, area, inertia, inertia, inertia)
    for member, shape in sketch.members.items():
        model.add_member(str(member), *member, "steel", shape)
        model.def_releases(str(member), Rzi=member in sketch.hinged, Rzj=member in sketch.hinged)
    for way, index in (("FX", 1), ("FY", 2)):
        for load in sketch.on_joints:
            model.add_node_load(load[0], way, load[index])
        for load in sketch.on_members:
            model.add_member_dist_load(str(load[0]), way, load[index], load[index])
    model.analyze_linear(check_stability=False)
    nodes, members = model.nodes, {member: model.members[str(member)] for member in sketch.members}
    reactions = {name: (nodes[name].RxnFX["Combo 1"], nodes[name].RxnFY["Combo 1"]) for name in sketch.supports}
    return reactions, {name: max(abs(m.max_moment("Mz")), abs(m.min_moment("Mz"))) for name, m in members.items()}
