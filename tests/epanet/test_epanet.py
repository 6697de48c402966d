"""Files solved by us and by EPANET itself."""

import warnings

import pytest

import pipeflow_lib as pf
from pipeflow_lib import measurements
from pipeflow_lib.benchmarks.networks import grid_town

toolkit = pytest.importorskip("epanet.toolkit", reason="owa-epanet has no wheel for this system")
pytestmark = pytest.mark.filterwarnings("ignore::pipeflow_lib.RangeWarning")

NETWORKS = "anytown balerma fossolo fourteen_pipes new_york_tunnels two_loop van_zyl"
BASE = """
[RESERVOIRS]
R 100
[TANKS]
T 120 {level} 2 20 30 0
[JUNCTIONS]
A 20 {demand}
B 30 {demand}
C 25 {demand} {pattern}
[PIPES]
1 A B 2000 {bore} {wall} 2
2 B C 1500 {bore} {wall} {valve}
3 A C 2500 {bore} {wall}
4 T C 1000 {bore} {wall}
[PUMPS]
P R A {pump}
[CURVES]
one {q} 60
three 0 80
three {q} 62
three {q2} 20
many {half} 75
many {q} 66
many {q15} 50
many {q2} 20
[PATTERNS]
day 0.5 1.3
day 0.8
speed 0.9 0
[OPTIONS]
Units {units}
Headloss {formula}
"""
SIZES = {
    "CFS": 1,
    "GPM": 450,
    "MGD": 0.65,
    "IMGD": 0.54,
    "AFD": 2,
}
SIZES |= {"LPS": 28, "LPM": 1700, "MLD": 2.4, "CMH": 100, "CMD": 2400}
STATES = {3: "open", 4: "active", 6: "open"}  # the last is open, and short of its flow
WALLS = {"H-W": 110, "D-W": 0.5, "C-M": 0.013}


def text(more="", units="LPS", formula="H-W", **changes):
    q, bore = SIZES[units], 200 if list(SIZES).index(units) >= 5 else 6
    flows = {"q": q, "half": q / 2, "q15": 1.5 * q, "q2": 2 * q, "demand": 0.4 * q}
    values = {"level": 10, "pattern": "", "valve": "", "pump": "HEAD one", "wall": WALLS[formula]}
    return BASE.format(**values | flows | changes, bore=bore, units=units, formula=formula) + more


def epanet_results(path, folder):
    project = toolkit.createproject()
    with warnings.catch_warnings(action="ignore"):
        toolkit.open(project, str(path), str(folder / "report"), "")
        toolkit.setoption(project, toolkit.ACCURACY, 1e-8)
        toolkit.setoption(project, toolkit.TRIALS, 500)
        toolkit.openH(project)
        toolkit.initH(project, 0)
        toolkit.runH(project)
    metres = 1 if toolkit.getflowunits(project) >= toolkit.LPS else 0.3048
    nodes = range(1, toolkit.getcount(project, toolkit.NODECOUNT) + 1)
    heads = {
        toolkit.getnodeid(project, i): metres * toolkit.getnodevalue(project, i, toolkit.HEAD)
        for i in nodes
    }
    valves = {}
    for i in range(1, toolkit.getcount(project, toolkit.LINKCOUNT) + 1):
        if toolkit.getlinktype(project, i) > toolkit.PUMP:
            state = toolkit.getlinkvalue(project, i, toolkit.PUMP_STATE)  # of any link
            valves[toolkit.getlinkid(project, i)] = STATES.get(state, "closed")
    toolkit.closeH(project)
    toolkit.close(project)
    toolkit.deleteproject(project)
    return heads, valves


def assert_agrees(path, folder):
    network, (theirs, states) = pf.read_inp(path), epanet_results(path, folder)
    darcy = any(getattr(link.element, "roughness", None) for link in network.links.values())
    allowed = (0.02 if darcy else 0.001) * (max(theirs.values()) - min(theirs.values()))
    solution = network.solve()
    assert solution.head == pytest.approx(theirs, rel=0, abs=allowed)
    assert solution.valve_state == states


@pytest.fixture
def agrees(tmp_path):
    def check(content):
        (tmp_path / "net.inp").write_text(content)
        assert_agrees(tmp_path / "net.inp", tmp_path)

    return check


@pytest.mark.parametrize("name", NETWORKS.split())
def test_benchmark_networks(name, samples, tmp_path):
    assert_agrees(samples(f"networks/{name}.inp"), tmp_path)


@pytest.mark.parametrize(
    "name", ["ctown", "etown", "ky16", "ky22_v", "uk_style", "us_style", "wa1"]
)
def test_towns_with_valves(name, samples, tmp_path):
    assert_agrees(samples(f"networks-with-valves/{name}.inp"), tmp_path)


def test_a_town_whose_heads_differ_by_only_a_metre(samples, agrees):
    """At heads near 260 m, rounding in its 43 lossless valves makes EPANET lose 0.1 % of the flow.

    So both are given the same town, 860 feet lower.
    """
    lines, section = [], ""
    for line in samples("networks-with-valves/ky24_v.inp").read_text().splitlines():
        words = line.partition(";")[0].split()
        if words and words[0].startswith("["):
            section = words[0]
        elif words and section in ("[JUNCTIONS]", "[RESERVOIRS]", "[TANKS]"):
            words[1] = str(float(words[1]) - 860)
        lines.append(" ".join(words))
    agrees("\n".join(lines))


@pytest.mark.parametrize("units", ["LPS", "GPM"])
@pytest.mark.parametrize(
    "later",
    ["", "[STATUS]\nV Open", "[STATUS]\nV Closed", "[CONTROLS]\nLINK V CLOSED IF NODE T ABOVE 5"],
)
@pytest.mark.parametrize(
    "valve",
    [
        "PRV 20",
        "PRV 500 4",
        "PSV 20",
        "PSV 135",
        "PBV 3",
        "FCV 2",
        "FCV 9000",
        "TCV 90",
        "GPV loss",
    ],
)
def test_valves(agrees, valve, later, units):
    more = f"[JUNCTIONS]\nD 30 5\n[VALVES]\nV A D 100 {valve}\n[PIPES]\n5 D C 900 100 110\n"
    agrees(text(f"{more}[CURVES]\nloss 0 0\nloss 900 40\n{later}", units=units))


@pytest.mark.parametrize("gravity", [1, 0.8])
@pytest.mark.parametrize("units", ["LPS", "GPM"])
@pytest.mark.parametrize("pressure", ["PSI", "KPA", "BAR", "METERS", "FEET"])
def test_every_unit_of_pressure(agrees, pressure, units, gravity):
    more = "[JUNCTIONS]\nD 30\n[VALVES]\nV A D 100 PRV 2\n[EMITTERS]\nD 4"
    agrees(text(f"Pressure {pressure}\nSpecific Gravity {gravity}\n{more}", units=units))


def test_modena(published, tmp_path):
    assert_agrees(published / "modena.inp", tmp_path)


def test_our_own_towns(agrees):
    agrees(measurements.little_town_file().read_text())
    agrees(grid_town(25, 20))


@pytest.mark.parametrize("formula", WALLS)
@pytest.mark.parametrize("units", SIZES)
def test_every_unit_and_formula(agrees, units, formula):
    agrees(text(units=units, formula=formula))


@pytest.mark.parametrize("units", ["LPS", "GPM"])
@pytest.mark.parametrize(
    "speed", ["", "SPEED 0.9", "SPEED 0", "SPEED 0.5 PATTERN speed", "SPEED 0.3"]
)
@pytest.mark.parametrize("pump", ["HEAD one", "HEAD three", "HEAD many"])
def test_pumps(agrees, pump, speed, units):
    agrees(text(pump=f"{pump} {speed}", units=units))


@pytest.mark.parametrize("pump", ["POWER 15", "POWER 15 SPEED 0.8"])
def test_a_pump_by_its_power(agrees, pump):
    agrees(text("Specific Gravity 0.8", pump=pump, units="GPM"))


def test_a_metric_power_is_in_kilowatts(tmp_path):
    (tmp_path / "net.inp").write_text(text(pump="POWER 15"))
    solution = pf.read_inp(tmp_path / "net.inp").solve()
    power = -9806.65 * solution.flow_rate["P"] * solution.head_loss["P"]
    assert power == pytest.approx(15e3, rel=1e-3)


CASES = {
    "demand multiplier": text("Demand Multiplier 1.7"),
    "own pattern": text(pattern="day"),
    "default pattern": text("Pattern day"),
    "pattern 1": text("[PATTERNS]\n1 1.6"),
    "undefined default": text("Pattern none\n[PATTERNS]\n1 1.6"),
    "pattern start": text("[TIMES]\nPattern Start 2:30\nPattern Timestep 30 min", pattern="day"),
    "pump off by pattern": text("[TIMES]\nPattern Start 1", pump="HEAD one PATTERN speed"),
    "listed demands": text("[DEMANDS]\nA 3\nA 9 day ;shops\nT 5"),
    "reservoir pattern": text().replace("R 100", "R 200 day"),
    "closed pipe": text(valve="closed"),
    "reopened": text("[STATUS]\n2 open", valve="0 closed"),
    "status": text("[STATUS]\n3 Closed\nP 0.9"),
    "a number leaves a pipe shut": text("[STATUS]\n3 Closed\n3 1"),
    "open resets speed": text("[STATUS]\nP open", pump="HEAD one SPEED 0.8"),
    "pattern beats status": text("[STATUS]\nP closed", pump="HEAD one PATTERN speed"),
    "check valve shut": text(valve="CV").replace("2 B C", "2 C B").replace("B 30 11", "B 30 1"),
    "check valve open": text(valve="1.5 CV", demand=4),
    "full tank": text(level=20, demand=3),
    "empty tank": text(level=2, demand=14),
    "overflowing tank": text(level=20, demand=3).replace("30 0\n", "30 0 * YES\n"),
    "viscosity": text("Viscosity 8", formula="D-W", demand=25),
    "absolute viscosity": text("Viscosity 0.000008", formula="D-W", demand=25),
    "later controls": text(
        "[CONTROLS]\nLINK P CLOSED AT TIME 2\nLINK 3 CLOSED IF NODE T ABOVE 15\n"
        "LINK 2 CLOSED AT CLOCKTIME 3 PM\nLINK 1 CLOSED IF NODE A BELOW 5\nLINK P OPEN AT TIME 0"
    ),
    "rules": text("[RULES]\nRULE 1\nIF TANK T LEVEL ABOVE 1\nTHEN PUMP P STATUS IS CLOSED"),
    "control at time zero": text("[CONTROLS]\nLINK 3 CLOSED AT TIME 0\nLINK P 0.9 AT TIME 0"),
    "control by the clock": text("[CONTROLS]\nLINK 3 CLOSED AT CLOCKTIME 12 AM"),
    "control by level": text("[STATUS]\nP CLOSED\n[CONTROLS]\nLINK P OPEN IF NODE T BELOW 11"),
    "control by pressure": text("[CONTROLS]\nLINK 3 CLOSED IF NODE A ABOVE 50"),
    "emitters": text("Emitter Exponent 0.8\n[EMITTERS]\nA 0.3\nC 0.1"),
    "emitter drawing in": text("[EMITTERS]\nB 2").replace("B 30", "B 170"),
    "no backflow": text("Backflow Allowed No\n[EMITTERS]\nB 2").replace("B 30", "B 170"),
    "pressure-driven": text("Demand Model PDA\nMinimum Pressure 105\nRequired Pressure 125"),
    "pump below its first point": text(pump="HEAD many", level=2, demand=2),
    "pump held below its first point": text(pump="HEAD many").replace("T 120", "T 166"),
    "idle emitter": text("[EMITTERS]\nA 0\n[QUALITY]\nA 1\n[ENERGY]\nGlobal Price 3"),
}


@pytest.mark.parametrize("case", CASES)
def test_each_feature(agrees, case):
    agrees(CASES[case])
