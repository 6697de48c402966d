"""A fitting's K, from the second bench and from readings worked by hand."""

import fluids
import numpy as np
import pytest

import pipeflow_lib as pf
from pipeflow_lib import cli
from pipeflow_lib.measurements import FittingRig, Readings, reduce

FITTINGS = ["elbow", "valve", "expansion"]


def reduced(bench):
    for opening in 0.3, 0.6, 1:
        bench.take_reading(opening)
    return reduce(bench.readings, **bench.sizes, uncertainty=bench.uncertainty)


@pytest.mark.parametrize("fitting", FITTINGS)
def test_noise_free_readings_return_its_coefficient(fitting):
    found = reduced(bench := FittingRig("a", fitting, noise=False))
    each = [found.loss_coefficient.value, *(p.loss_coefficient.value for p in found.points)]
    assert each == pytest.approx([bench._k] * 4, rel=1e-6)


@pytest.mark.parametrize("fitting", FITTINGS)
def test_the_intervals_cover_the_truth_95_times_in_100(fitting):
    covered = []
    for student in range(300):
        found = reduced(bench := FittingRig(f"s{student}", fitting))
        estimates = [found.loss_coefficient, *(point.loss_coefficient for point in found.points)]
        covered.append([each.interval[0] < bench._k < each.interval[1] for each in estimates])
    assert all(0.90 <= share <= 0.99 for share in np.mean(covered, axis=0))


@pytest.mark.parametrize(("inlet", "outlet"), [(0.02, 0.04), (0.04, 0.02)])
def test_friction_and_the_change_of_velocity_head_are_taken_off(inlet, outlet):
    speeds = [8e-4 / (np.pi * d**2 / 4) for d in (inlet, outlet)]
    walls = sum(
        fluids.friction_factor(v * d / 1.0034e-6, 1e-4 / d) * length / d * v**2
        for v, d, length in zip(speeds, (inlet, outlet), (0.2, 0.5), strict=True)
    )
    drop = 998.2 / 2 * (0.5 * max(speeds) ** 2 + walls + speeds[1] ** 2 - speeds[0] ** 2)
    readings = Readings(flow_rate=8e-4, pressure_drop=drop, celsius=20, signed=True)
    sizes = {"diameter": inlet, "length": 0.2, "outlet_diameter": outlet, "outlet_length": 0.5}
    found = reduce(readings, fitting=True, roughness=1e-4, **sizes)
    assert found.loss_coefficient.value == pytest.approx(0.5, rel=1e-3)


def test_the_command_reads_what_the_bench_saves(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    reduced(bench := FittingRig("a", "expansion", noise=False))
    bench.save("cone.csv")
    sizes = ["--diameter=16mm", "--length=0.16m", "--outlet-diameter=26mm", "--outlet-length=0.64m"]
    assert cli.main(["reduce", "cone.csv", "--fitting", *sizes]) == 0
    assert f"K = {bench._k:.3f}" in capsys.readouterr().out and (tmp_path / "cone-k.png").exists()


def test_half_an_outlet_is_refused():
    readings = Readings(flow_rate=8e-4, pressure_drop=900, celsius=20)
    with pytest.raises(pf.InputError, match="both the outlet's"):
        reduce(readings, diameter=0.02, length=1, fitting=True, outlet_diameter=0.04)
