"""What moves and what can be dragged in chapters 06 to 11, against closed forms and `fluids`."""

import gzip
import json
import math

import fluids
import numpy as np
import pytest
from matplotlib.patches import FancyArrowPatch

from pipeflow_lib.catalogue import explorer
from pipeflow_lib.chapters.ch09 import gate
from pipeflow_lib.explorers.handles import Handle
from pipeflow_lib.explorers.motion import Tracers
from pipeflow_lib.explorers.stage import Stage

pytestmark = pytest.mark.filterwarnings("error")

G = 9.80665


class Shown:
    """One frame of an explorer."""

    def __init__(self, name, narrow=False, **values):
        scene = explorer(name)
        self.values, self.stage = scene.defaults | values, Stage(scene, narrow)
        self.frame = self.stage.frame(self.values)
        self.readout, self.axes = self.frame.readout, self.stage.figure.axes

    def all(self, kind):
        return [each for each in self.stage.moving() if isinstance(each, kind)]

    def number(self, key):
        return float(self.readout[key].split()[0].rstrip(",").replace("−", "-"))

    def gaps(self):
        return [each for each in self.stage.moving() if each.get_gid() == "gap"]

    def grade_lines(self):
        """The energy line and the hydraulic line, each as rows of x and height."""
        lines = [line for line in self.axes[0].lines if not isinstance(line, Tracers)]
        return [line.get_xydata() for line in lines[-2:]]


def speeds(tracers, row=0):
    """Along each piece of a pathline as it is drawn, in units of the x axis per true second."""
    x, y, time, *_ = tracers.pathlines[row]
    place = tracers.axes.transData.transform
    unit = place((1, 0))[0] - place((0, 0))[0]
    return np.hypot(*np.diff(place(np.c_[x, y]), axis=0).T) / unit / np.diff(time)


def velocity(litres_per_second, millimetres):
    return litres_per_second / 1000 / (math.pi * (millimetres / 1000) ** 2 / 4)


@pytest.mark.parametrize("narrow", [False, True])
@pytest.mark.parametrize(("bore", "hill"), [(200, 20), (200, 35), (80, 20), (300, 10)])
def test_water_crosses_the_hill_at_each_pipes_mean_velocity(bore, hill, narrow):
    shown = Shown("ch06.grade_lines", narrow, bore=bore, hill=hill)
    expected = [velocity(shown.number("Q"), size) for size in [250] * 4 + [bore]]
    assert speeds(*shown.all(Tracers)) == pytest.approx(expected, rel=5e-3)


def test_the_grade_lines_are_one_visible_velocity_head_apart():
    shown = Shown("ch06.grade_lines")
    energy, hydraulic = shown.grade_lines()
    for distance, size in (40, 250), (90, 200):
        top, bottom = (np.interp(distance, *line.T) for line in (energy, hydraulic))
        assert top - bottom == pytest.approx(
            velocity(shown.number("Q"), size) ** 2 / 2 / G, rel=0.01
        )
        assert np.ptp(shown.axes[0].transData.transform([(0, top), (0, bottom)])[:, 1]) > 8


def test_suction_begins_at_a_hill_of_27_m_and_boiling_at_37_m():
    key = "gauge pressure on the hill"
    shown = {hill: Shown("ch06.grade_lines", hill=hill) for hill in (26.5, 27, 36.5, 37)}
    assert shown[26.5].number(key) > 0 > shown[27].number(key)
    assert shown[36.5].all(Tracers) and not shown[36.5].gaps()
    assert shown[37].gaps() and not shown[37].all(Tracers)
    assert Shown("ch06.grade_lines", bore=250).number(key) < Shown("ch06.grade_lines").number(key)


def test_water_runs_back_through_a_pump_that_is_too_weak():
    shown = Shown("ch06.grade_lines", pump=10, level=24)
    x = shown.all(Tracers)[0].pathlines[0][0]
    assert (x[0], x[-1]) == (110, 0) and "backwards" in shown.readout["Q"]
    energy, _ = shown.grade_lines()
    assert energy[[0, -1], 1] == pytest.approx([8, 24])
    assert (np.diff(energy[:, 1]) >= -1e-9).all()
    lost = 0.0
    for length, size, k in (40, 200, 0.03 + (1 - 0.8**2) ** 2), (70, 250, 1):
        speed = velocity(shown.number("Q"), size)
        factor = fluids.friction_factor(speed * size / 1000 / 1.1386e-6, 0.0015 / size)
        lost += (factor * length * 1000 / size + k) * speed**2 / 2 / G
    assert lost == pytest.approx(24 - 8 - 10, rel=0.01)


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("ch06.grade_lines", {"pump": 8, "level": 16}),
        ("ch06.bend", {"flow": 0}),
        ("ch09.closing", {"closed": 100}),
    ],
)
def test_still_water_has_no_dots(name, values):
    shown = Shown(name, **values)
    assert "no solution" not in shown.readout and not shown.all(Tracers)


def test_the_siphon_moves_at_the_speed_that_uses_up_its_fall():
    found = speeds(*Shown("ch06.siphon", fall=5).all(Tracers))
    factor = fluids.friction_factor(found[0] * 0.1 / 1.0034e-6, 0.0015 / 100)
    assert (1.03 + factor * 34 / 0.1) * found**2 / 2 / G == pytest.approx(5, rel=2e-3)


@pytest.mark.parametrize(("key", "holds", "breaks"), [("crest", 8.5, 8.7), ("temperature", 79, 82)])
def test_the_siphons_column_breaks_at_the_crest(key, holds, breaks):
    whole, broken = (Shown("ch06.siphon", **{key: value}) for value in (holds, breaks))
    assert whole.all(Tracers) and not whole.gaps()
    assert broken.number("Q") == 0 and not broken.all(Tracers)
    x = np.vstack(broken.gaps()[0].get_segments())[:, 0]
    assert x.min() < 14 < x.max()


def test_water_speeds_up_in_a_narrowing_bend():
    (dots,) = Shown("ch06.bend", outlet=100).all(Tracers)
    metres = 0.1 / 0.8  # the inlet's radius is drawn 0.8 long
    for row in range(3):
        ends = metres * speeds(dots, row)[[0, -1]]
        assert ends == pytest.approx([velocity(100, 200), velocity(100, 100)])


def test_the_momentum_flows_are_drawn_at_the_stated_enlargement():
    shown = Shown("ch06.bend")
    _, forces, detail = shown.axes
    assert "20 times larger" in [text.get_text() for text in detail.texts]
    kilonewtons = 999.1 * 0.1 * velocity(100, 200) / 1000
    expected = np.ptp(forces.transData.transform([(0, 0), (20 * kilonewtons, 0)])[:, 0])
    arrows = [each for each in shown.all(FancyArrowPatch) if each.axes is detail]
    lengths = [math.dist(*detail.transData.transform(each._posA_posB)) for each in arrows]
    assert lengths == pytest.approx([expected] * 2, rel=1e-3) and expected > 30


@pytest.mark.parametrize("unknown", ["flow rate", "diameter"])
def test_the_dashed_line_of_the_iteration_loses_the_given_head(unknown):
    shown = Shown("ch07.iteration", unknown=unknown)
    (line,) = (
        each for each in shown.axes[0].lines if each.get_ls() == "--" and len(each.get_xdata())
    )
    reynolds, factor = line.get_data()
    size = 0.2 if unknown == "flow rate" else 4 * 0.04 / (math.pi * reynolds * 1.1386e-6)
    speed = reynolds * 1.1386e-6 / size
    assert factor * 2000 / size * speed**2 / 2 / G == pytest.approx(20, rel=5e-3)


@pytest.mark.parametrize("shape", ["rectangle", "ellipse", "triangle", "annulus", "plates"])
def test_a_sweep_of_sections_is_small_enough_to_send(shape):
    scene = explorer("ch08.sections")
    stage, stops = Stage(scene), scene.controls["ratio"].stops
    frames = [stage.frame({"ratio": ratio, "shape": shape}).pieces for ratio in stops[::12]]
    assert len(gzip.compress(json.dumps(frames).encode())) * len(stops) / len(frames) < 600e3


@pytest.mark.parametrize(
    ("name", "values"),
    [("ch09.line", {}), ("ch09.line", {"valve": "ball valve"}), ("ch09.closing", {"closed": 90})],
)
def test_water_drains_at_the_mean_velocity(name, values):
    shown = Shown(name, **values)
    assert speeds(*shown.all(Tracers)) == pytest.approx(velocity(shown.number("Q"), 50), rel=5e-3)


def test_the_gate_follows_the_table_and_then_an_orifice():
    assert gate.loss_coefficient([0, 0.25, 0.5, 0.75]) == pytest.approx([0.2, 0.3, 2.1, 17])
    assert gate.loss_coefficient(0.75 + 1e-9) == pytest.approx(17)
    x, y = np.meshgrid(*[np.linspace(-0.5, 0.5, 1001)] * 2)
    pipe, covered = np.hypot(x, y) < 0.5, np.hypot(x, y - 0.1) < 0.5
    area = (pipe & ~covered).sum() / pipe.sum()
    assert gate.loss_coefficient(0.9) == pytest.approx((1 / (0.62 * area) - 1) ** 2, rel=0.01)


def test_the_flow_falls_to_zero_and_the_model_is_named():
    shown = [Shown("ch09.closing", closed=closed) for closed in (50, 75, 76, 99, 99.9999, 100)]
    flows = [each.number("of the full flow") for each in shown]
    assert flows == sorted(flows, reverse=True) and (flows[0], flows[-1]) == (94, 0)
    assert ["model" in each.readout["K"] for each in shown[:4]] == [False, False, True, True]
    energy, _ = shown[-1].grade_lines()
    assert np.interp([14, 16], *energy.T) == pytest.approx([6, 0])


def test_oil_in_a_branch_of_half_the_diameter_moves_at_a_quarter_of_the_speed():
    upper, lower, *mains = Shown("ch10.split", bore=50, fluid="thick oil").all(Tracers)
    assert speeds(lower) == pytest.approx(speeds(upper) / 4)
    ratio = velocity(20, 160) / velocity(20 * 16 / 17, 100)
    assert [speeds(main)[0] / speeds(upper)[0] for main in mains] == pytest.approx([ratio] * 2)


@pytest.mark.parametrize(("level", "ends"), [(22, [7.3]), (30, []), (40, [4.6])])
def test_the_flow_to_b_stops_and_reverses(level, ends):
    paths = [
        each.pathlines[0][0] for each in Shown("ch10.three_reservoirs", middle=level).all(Tracers)
    ]
    assert [x[-1] for x in paths] == [4.6, *ends, 11]  # J is at 4.6, B at 7.3 and C at 11


def test_each_reservoirs_pipe_moves_as_its_head_difference_requires():
    shown = Shown("ch10.three_reservoirs")
    head, found = (
        shown.number("head at J"),
        np.hstack([speeds(each) for each in shown.all(Tracers)]),
    )
    expected = np.sqrt(abs(head - np.array([50, 22, 10])) * [0.3, 0.25, 0.3])
    assert found / found[0] == pytest.approx(expected / expected[0], rel=0.01)


@pytest.mark.parametrize("narrow", [False, True])
@pytest.mark.parametrize(
    ("name", "values", "keys"),
    [
        ("ch06.grade_lines", {}, ["pump", "hill", "level"]),
        ("ch06.grade_lines", {"pump": 0, "level": 30}, ["pump", "hill", "level"]),
        ("ch06.siphon", {}, ["crest", "fall"]),
        ("ch06.siphon", {"crest": 11}, ["crest", "fall"]),
        ("ch07.iteration", {}, ["guess"]),
        ("ch08.sections", {}, ["ratio"]),
        ("ch09.crossover", {}, ["length"]),
        ("ch09.closing", {}, ["closed", "length"]),
        ("ch10.three_reservoirs", {}, ["middle"]),
        ("ch11.duty", {}, ["lift"]),
        ("ch11.duty", {"lift": 25}, ["lift"]),
    ],
)
def test_each_handle_stands_at_its_sliders_value(name, values, keys, narrow):
    shown, found = Shown(name, narrow, **values), []
    for handle in (each for each in shown.frame.pieces if isinstance(each, dict) and "at" in each):
        axis, follows = (0, handle["across"]) if "across" in handle else (1, handle["up"])
        key = follows["key"]
        stop = explorer(name).controls[key].stops.index(shown.values[key])
        assert follows["places"][stop] == pytest.approx(handle["at"][axis], abs=0.11)
        found.append(key)
    assert sorted(found) == sorted(keys)


def test_the_pumps_handle_is_at_the_top_of_the_energy_lines_jump():
    shown = Shown("ch06.grade_lines")
    energy, _ = shown.grade_lines()
    assert shown.all(Handle)[0].at == pytest.approx(energy[energy[:, 1].argmax()])
