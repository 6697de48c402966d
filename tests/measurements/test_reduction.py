import math
import re

import fluids
import numpy as np
import pytest

import pipeflow_lib as pf
from pipeflow_lib.measurements import Readings, Rig, read_readings, reduce


def reduced(rig, *levels, **changes):
    for level in levels:
        rig.take_reading(level)
    sizes = {"diameter": rig.diameter, "length": rig.length, "first_tap": rig.first_tap}
    return reduce(rig.readings, **sizes | changes, uncertainty=rig.uncertainty).points


def test_noise_free_readings_return_the_model():
    laminar, between, turbulent = reduced(Rig("a", noise=False), 0.2, 0.6, 1.6)
    for point, law in (
        (laminar, fluids.friction_laminar),
        (between, pf.friction_factor),
        (turbulent, fluids.friction_factor),
    ):
        assert point.friction_factor.value == pytest.approx(law(point.reynolds.value), rel=1e-3)
    assert [bool(point.flags) for point in (laminar, between, turbulent)] == [False, True, False]
    heads = 1.04 + 1.25 + 64 / laminar.reynolds.value * 2.3 / 0.004
    assert heads * laminar.velocity**2 / (2 * 9.80665) == pytest.approx(0.2, rel=1e-3)


@pytest.mark.parametrize("level", [0.02, 0.2, 1.5])
def test_the_intervals_cover_the_truth_95_times_in_100(level):
    covered = []
    for student in range(500):
        rig = Rig(f"s{student}")
        (point,), truth = reduced(rig, level), rig._flow(level)
        pairs = (point.friction_factor, truth.friction_factor), (point.reynolds, truth.reynolds)
        covered.append([found.interval[0] < true < found.interval[1] for found, true in pairs])
    assert all(0.90 <= share <= 0.99 for share in np.mean(covered, axis=0))


def test_readings_are_seeded_by_student_and_survive_saving(tmp_path):
    rigs = [Rig(name) for name in ("Ab12", " aB12 ", "ab13")]
    first, same, other = (reduced(rig, 0.2, 0.2) for rig in rigs)
    assert first == same != other and first[0][1:] != first[1][1:]
    rigs[0].save(tmp_path / "mine.csv")
    assert read_readings(tmp_path / "mine.csv").columns["mass"] == pytest.approx(
        rigs[0].readings.columns["mass"]
    )
    with pytest.raises(pf.InputError, match="exists already"):
        rigs[0].save(tmp_path / "mine.csv")


def test_shares_follow_the_powers_in_the_formula():
    doubts = dict.fromkeys(["diameter", "length", "volume", "time", "head"], "1 %") | {
        "temperature": "1 °C"
    }
    readings = Readings(volume=3e-4, time=60, head=0.12, celsius=20)
    factor = (
        reduce(readings, diameter=0.004, length=1.5, uncertainty=doubts).points[0].friction_factor
    )
    assert factor.value == pytest.approx(
        math.pi**2 * 9.80665 * 0.12 * 0.004**5 / (8 * 1.5 * 5e-6**2)
    )
    assert factor.uncertainty / factor.value == pytest.approx(0.01 * 35**0.5)
    assert list(factor.shares.values()) == pytest.approx(
        np.array([25, 1, 4, 4, 1, 0]) / 35, abs=1e-9
    )


@pytest.mark.parametrize("level", [0.1, 0.25, 1.6])
@pytest.mark.parametrize("diameter", [0.002, 0.008])
def test_a_bore_that_is_out_by_two_is_flagged(level, diameter):
    assert "radius" in " ".join(reduced(Rig("a"), level, diameter=diameter)[0].flags)


def test_a_teaching_laboratorys_steel_pipe(samples):
    data = np.loadtxt(samples("lab/nwpu_friction.dat"))
    drop, venturi = 1000 * (data[:, 2:7].mean(1) - 0.02), 1000 * (data[:, 7:].mean(1) - 0.03)
    flow = 682.12e-6 * np.sqrt(100 * venturi / (data[:, 1] * 9.80665))
    points = reduce(
        Readings(flow_rate=flow, pressure_drop=drop, celsius=data[:, 0]), diameter=0.05, length=6
    ).points
    factors = np.array([point.friction_factor.value for point in points])
    assert (factors[:8].min(), factors[:8].max()) == pytest.approx((0.0167, 0.0173), abs=1e-4)
    assert factors[8:] == pytest.approx([0.020, 0.021], abs=5e-4)


def test_a_capillary_whose_radius_is_its_diameter(samples):
    table = samples("lab/capillary_viscosity.md").read_text().partition("Table 2")[2]
    rows = np.array(
        [line.split("|")[3:6] for line in table.splitlines() if re.match(r"\d ", line)], float
    )
    readings = Readings(head=rows[:, 0] / 100, volume=rows[:, 1] / 1e6, time=rows[:, 2], celsius=20)
    for bore, times in (2.1633e-3, 1), (2 * 2.1633e-3, 16):
        points = reduce(readings, diameter=bore, length=0.456).points
        assert all(31 < p.friction_factor.value * p.reynolds.value / times < 44 for p in points)
        assert all(("radius" if times > 1 else "below 64") in p.flags[0] for p in points)


def test_each_run_needs_one_row_number():
    runs = {"mass": [1, 2], "time": 60, "head": 0.1, "celsius": 20}
    assert Readings(rows=np.array([7, 8]), **runs).rows == [7, 8]
    with pytest.raises(pf.InputError, match="rows has 1"):
        Readings(rows=[7], **runs)
