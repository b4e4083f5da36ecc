"""What each analysis shows, against statics."""

import math
from types import SimpleNamespace

import pytest

import steelnb as sn

SPAN = sn.Beam("20 ft", sn.uniform_load("1 klf"))
JOINTS, HELD = {"A": (0, 0), "B": ("8 ft", 0), "C": ("4 ft", "3 ft")}, {"A": "pin", "B": "roller"}
POST = {"A": (0, 0), "B": (0, "10 ft")}


def shows(result, *phrases):
    page = " ".join(str(result).split())
    assert [phrase for phrase in phrases if phrase not in page] == []


def truss(joints=JOINTS, members=("A-B", "A-C", "B-C"), loads=None):
    return sn.Truss(joints, members, HELD, loads or sn.joint_load("C", D="12 kip"))


def post(members=None, **more):
    wind = sn.member_load(("A", "B"), "0.2 klf", direction="right")
    return sn.Frame(POST, members or {"A-B": "W8x31"}, {"A": "fixed"}, wind, **more)


def test_a_beam():
    shows(SPAN.solve(), "Maximum moment: 50 kip-ft at 10 ft")
    shows(SPAN.solve(I="100 in^4"), f"deflection: {5 / 12 * 240**4 / (384 * 29000 * 100):.2f} in")
    formulas = sn.beam_formulas("propped")
    assert formulas.V_max == 5 * formulas.symbols["w"] * formulas.symbols["L"] / 8
    shows(formulas.summary(), "R_2 = 3*L*w/8")


def test_an_envelope():
    envelope = sn.Beam("40 ft", sn.uniform_load(L="1.6 klf"), [0, "20 ft", "40 ft"]).envelope("ASD")
    assert [envelope.M_max.m, *(V.m for V in envelope.shear(0))] == pytest.approx([80, -2, 14])
    shows(envelope, "Negative moment -80 kip-ft 20 ft", "0 ft -2 kip 14 kip uplift")


def test_a_collapse():
    collapse = sn.plastic_collapse(sn.Beam("20 ft", sn.point_load("1 kip", at="10 ft"), "propped"), "100 kip-ft")
    assert [R.m for R in collapse.reactions] == pytest.approx([20, 10])
    shows(collapse, "26.7 at the first hinge, and 30 at collapse", "0 ft -100 kip-ft")


def test_a_truss():
    assert (truss().members, truss().load_types) == (("A-B", "A-C", "B-C"), ("D",))
    shows(truss(), "3 joints and 3 members, statically determinate", "D = 12 kip down at C")
    solved = truss().solve()
    assert [force.m for force in solved.forces.values()] == pytest.approx([8, -10, -10])
    shows(solved, "A-C 5 ft 10 kip compression")
    shows(solved.summary(), "Maximum tension: 8 kip in A-B", "Maximum compression: 10 kip")
    shows(solved.cut(["A-B", "A-C"]).summary(), "A-B: 8 kip, A-C: -10 kip")
    pulled = truss(loads=sn.joint_load("B", "5 kip", direction="right")).solve()
    assert "compression" not in str(pulled.summary())


def test_a_frame():
    shows(post(), "0.2 kip/ft right on A-B")
    shows(post().solve(), "first order", "A -2 kip 0 kip 10 kip-ft")


def test_a_load_path():
    sizes = {"beam_span": "30 ft", "girder_span": "24 ft", "spacing": "8 ft", "D": "70 psf", "L": "50 psf"}
    reduced = 50 * (0.25 + 15 / math.sqrt(4 * 720)) * 0.72
    shows(sn.Bay(reduce_live=True, beam_weight="30 plf", **sizes), f"{reduced:.1f} kip", "with the framing")
    shows(sn.Bay(**sizes), "= 50.4 kip")
    shows(sn.Bay(**sizes).summary(), "Beam: D = 0.56 kip/ft, L = 0.4 kip/ft")
    with pytest.raises(sn.InputError, match="Repeated floors"):
        sn.Bay(floors=2, S="20 psf", **sizes)


def test_restraint_at_a_joint():
    G = sn.joint_restraint([("200 in^4", "10 ft")], [("400 in^4", "20 ft", "pinned")], sway=True, tau=0.8)
    assert float(G) == pytest.approx(0.8 / 0.5)
    shows(G, "0.5, far end pinned")
    assert sn.ideal_column("free", "fixed") == (2, 2.1)


def test_the_equations_of_the_charts():
    u, v = math.pi / 0.8, math.pi / 1.5
    braced = 6 / 4 * u**2 + 5 / 2 * (1 - u / math.tan(u)) + 2 * math.tan(u / 2) / u - 1
    assert float(sn.equation("C-A-7-1")(G_A=2, G_B=3, K=0.8)) == pytest.approx(braced)
    assert float(sn.equation("C-A-7-2")(G_A=2, G_B=3, K=1.5)) == pytest.approx((6 * v**2 - 36) / 30 - v / math.tan(v))


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("steelnb.analysis.collapse._MOST_ROUNDS", 1),
        ("scipy.optimize.linprog", lambda *_: SimpleNamespace(success=False)),
    ],
)
def test_a_collapse_that_does_not_converge_gives_no_number(monkeypatch, name, value):
    monkeypatch.setattr(name, value)
    with pytest.raises(sn.InputError, match="could not be found"):
        sn.plastic_collapse(sn.Beam("20 ft", sn.uniform_load("1 klf"), "propped"), "100 kip-ft")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: SPAN.solve(shape="W8x31", I="9 in^4"), "not both"),
        (lambda: sn.Beam("9 ft", []).envelope([]), "combinations must be"),
        (lambda: sn.Beam("9 ft", []).solve("LRFD"), "must be factors"),
        (lambda: sn.varying_load(D="1 klf"), "takes a pair"),
        (lambda: sn.plastic_collapse(sn.Beam("9 ft", []), "9 kip-ft"), "no moment"),
        (lambda: sn.beam_formulas("overhang").M_max, "two lengths"),
        (lambda: sn.joint_restraint([("W8x31", "9 ft")], [("W8x31", "9 ft")], sway=True, tau=1.1), "tau"),
        (lambda: sn.joint_restraint([], [], sway=True), "must be a list"),
        (lambda: truss().solve().cut(["A-B"]), "two or three"),
        (lambda: truss(joints=[(0, 0)]), "joints must name"),
        (lambda: truss(joints=JOINTS | {"C": 3}), "a name without a hyphen"),
        (lambda: truss(joints=JOINTS | {"B": (0, 0)}), "same place"),
        (lambda: truss(joints=JOINTS | {"D": (0, "9 ft")}), "No member reaches"),
        (lambda: truss(members="A-B"), "Give members"),
        (lambda: truss(loads=sn.joint_load("D", "1 kip")), "no joint"),
        (lambda: truss(loads="1 kip"), "loads must come"),
        (lambda: post().solve({"D": 1.4}), "needs a type"),
        (lambda: post().solve().moment("A-B", "11 ft"), "beyond the end"),
        (lambda: post(["A-B"]), "needs a shape"),
        (lambda: post(hinges=["A-B"]), "hinges must say"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(sn.InputError, match=message):
        call()
