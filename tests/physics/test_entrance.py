import numpy as np
import pytest

import pipeflow_lib as pf
from pipeflow_lib import physics
from pipeflow_lib.numerics.march import march
from pipeflow_lib.physics.developing import DevelopingFlow

flow = physics.developing_flow()


def test_the_half_inch_pipe():
    u = pf.units
    water = pf.Fluid(998, kinematic_viscosity=1.09e-5 * u.ft**2 / u.s)
    speed = physics.mean_velocity(flow_rate=5 * u.gallon / u.minute, diameter=0.5 * u.inch)
    reynolds = physics.reynolds_number(water, velocity=speed, diameter=0.5 * u.inch)
    diameters = physics.turbulent_entrance(reynolds)
    found = reynolds, diameters, 100 * diameters * 0.5 / (60 * 12)
    assert found == pytest.approx((31_231, 24.69, 1.715), rel=1e-3)


def test_each_criterion():
    assert physics.laminar_entrance(1000) == pytest.approx(60)
    assert physics.turbulent_entrance(1e4, "shear") == pytest.approx(13.59)
    with pytest.warns(pf.RangeWarning):
        physics.laminar_entrance(1e5)


def test_centreline_speeds():
    assert flow.centreline([0.001, 0.01, 0.05]) == pytest.approx([1.201, 1.593, 1.971], rel=5e-3)


def test_lengths_and_excess_loss():
    x = flow.x_plus
    assert np.interp(1.98, flow.centreline(x), x) == pytest.approx(0.0556, rel=0.02)
    assert np.interp(-1.02, -flow.wall_shear(x), x) == pytest.approx(0.042, rel=0.02)
    assert flow.excess_loss(10) == pytest.approx(1.25, rel=0.02)


def test_shahs_correlation():
    x = np.geomspace(1e-5, 10, 100)
    assert flow.pressure_drop(x) / x == pytest.approx(physics.shah_friction(x), rel=0.03)


def test_mass_is_conserved_at_every_station():
    assert flow.velocities @ np.diff(flow.edges**2) == pytest.approx(1, abs=1e-12)


def test_it_starts_flat_and_ends_as_the_parabola():
    r = np.linspace(-1, 1, 21)
    assert flow.profile(0, r[1:-1]) == pytest.approx(1)
    assert flow.profile(1, r) == pytest.approx(2 * (1 - r**2), abs=1e-3)


def test_the_core_obeys_bernoulli():
    assert flow.pressure_drop(1e-3) == pytest.approx(flow.centreline(1e-3) ** 2 - 1, rel=0.01)


def test_refining_the_grid_converges():
    results = [DevelopingFlow(*march(rings, 10 * rings)) for rings in (20, 40, 80)]
    coarse, middle, fine = (np.array([r.centreline(0.05), r.excess_loss(1)]) for r in results)
    assert np.all(abs(fine - middle) < 0.5 * abs(middle - coarse))
    assert fine == pytest.approx(middle, rel=3e-3)
