"""Draining and water hammer, against closed forms and the syllabus's figures."""

import math
from functools import cache

import numpy as np
import pytest
from scipy.integrate import quad

import pipeflow_lib as pf
from pipeflow_lib import physics

G, WATER = 9.80665, pf.water(20)
OIL = pf.Fluid(900, kinematic_viscosity=1e-3)


def main(factor=1e-12, **changes):
    return pf.Pipe(**{"length": 600, "diameter": 0.5, "friction": pf.FixedFactor(factor)} | changes)


def hammer(pipe, fluid=WATER, **changes):
    given = {"reservoir_head": 200, "wave_speed": 1200, "closing_time": 2, "duration": 8}
    return pf.water_hammer(pipe, fluid, **given | {"flow_rate": 1.5 * pipe.area} | changes)


def test_the_wave_in_a_steel_main():
    steel = {"diameter": 0.5, "wall_thickness": 0.01, "elastic_modulus": 207e9}
    speed = physics.wave_speed(pf.Fluid(1000, dynamic_viscosity=1e-3), bulk_modulus=2.2e9, **steel)
    rise = 1000 * G * physics.joukowsky_head(wave_speed=speed, velocity_change=1.5)
    assert (speed, rise) == pytest.approx((1198.6, 1.798e6), rel=1e-4)


@pytest.mark.parametrize(
    ("factor", "peaks"), [(1e-12, [383.55, 275.78, 227.08]), (0.018, [383.05, 273.84, 224.77])]
)
def test_the_peak_at_the_valve(factor, peaks):
    found = [hammer(main(factor), closing_time=t).head[:, -1].max() for t in (0.5, 2, 5)]
    assert found == pytest.approx(peaks, rel=2e-4)


@pytest.mark.parametrize("closing_time", [0, 0.03, 0.7, 1, 1.37, 2, 5])
def test_allievis_chain_equations(closing_time):
    """z² + z_before² − 2 = 2ρ (τ_before z_before − τ z), one period 2L/a apart, with z² = H/H₀."""
    rho = 1200 * 1.5 / (2 * G * 200)

    def opening(time):
        return 1 if time <= 1e-9 else max(1 - time / closing_time, 0) if closing_time else 0

    @cache
    def ratio(time):
        if time <= 1e-9:
            return 1
        before = ratio(round(time - 1, 9))
        known = 2 - before + 2 * rho * opening(time - 1) * before**0.5
        return (math.sqrt((rho * opening(time)) ** 2 + known) - rho * opening(time)) ** 2

    surge = hammer(main(), closing_time=closing_time)
    exact = [200 * ratio(round(time, 9)) for time in surge.time]
    assert surge.head[:, -1] == pytest.approx(exact, abs=1e-5 * (max(exact) - 200))


def test_with_friction_it_converges():
    pipe = main(friction=None, roughness=2e-3, length=6000)
    runs = (hammer(pipe, closing_time=15, duration=30, reaches=n) for n in (5, 10, 20, 40, 320))
    *coarse, fine = (run.head[-1, -1] for run in runs)
    errors = abs(np.array(coarse) - fine)
    assert (errors[1:] < 0.6 * errors[:-1]).all() and errors[-1] < 0.1


PIPES = [
    (main(0.018, minor_loss=7), WATER),
    (main(friction=pf.HazenWilliams(110)), WATER),
    (main(friction=None, roughness=1e-4), WATER),
    (main(friction=None, roughness=0, diameter=0.15), OIL),
    (pf.Duct(length=600, section=physics.Rectangle(width=0.6, height=0.3), roughness=0), WATER),
]


@pytest.mark.parametrize(("pipe", "fluid"), PIPES)
def test_an_open_valve_stays_steady(pipe, fluid):
    surge = hammer(pipe, fluid, closing_time=math.inf, duration=2)
    lost = pf.head_loss(pipe, fluid, 1.5 * pipe.area)
    assert surge.head == pytest.approx(
        np.tile(200 - lost * surge.distance / 600, (len(surge.time), 1))
    )
    assert surge.flow_rate == pytest.approx(1.5 * pipe.area)


def test_a_very_viscous_line_creeps_up_to_the_reservoirs_head():
    pipe = main(friction=None, roughness=0, diameter=0.02)
    surge = hammer(pipe, OIL, flow_rate=0.02 * pipe.area, duration=90, reaches=5)
    assert surge.head.max() < 200.01 and surge.head[-1, -1] == pytest.approx(200, abs=0.5)


def test_column_separation_is_told():
    with pytest.warns(pf.RangeWarning, match="column separates.*does not hold"):
        surge = hammer(main(), reservoir_head=100, closing_time=0)
    assert surge.separates_at == pytest.approx(1, abs=0.02)  # 2L/a
    assert hammer(main()).separates_at is None


@pytest.mark.parametrize(
    "bad",
    [
        *({name: -1} for name in ["reservoir_head", "flow_rate", "wave_speed", "closing_time"]),
        *({"duration": each} for each in [0, math.nan, math.inf, 1e9, "8", [1, 2]]),
        *({"reaches": each} for each in [0, 2.5, 10**6]),
        {"flow_rate": 300},
        {"closing_time": math.nan},
    ],
    ids=str,
)
def test_bad_input_is_named(bad):
    with pytest.raises(pf.InputError, match=next(iter(bad))):
        hammer(main(0.018), **bad)


def test_quantities_are_converted():
    surge = hammer(main(), closing_time=2000 * pf.units.ms, reservoir_head=0.2 * pf.units.km)
    assert surge.head.max() == pytest.approx(275.78, rel=1e-4)


def drain(pipe, fluid=WATER, **changes):
    return pf.draining_time(pipe, fluid, **{"tank_area": 4, "from_head": 3, "to_head": 1} | changes)


def test_draining_with_a_fixed_factor():
    pipe, ends = main(0.02, length=20, diameter=0.05, minor_loss=1.5), np.array([3, 1, 0])
    exact = 4 / pipe.area * math.sqrt(2 * 9.5 / G) * (3**0.5 - ends**0.5)
    assert drain(pipe, to_head=ends) == pytest.approx(exact, rel=1e-5, abs=1e-9)
    assert drain(pipe) == pytest.approx(2076, abs=0.5)
    assert drain(pf.Parallel(pipe, pipe)) == pytest.approx(exact[1] / 2, rel=1e-5)


def test_draining_in_laminar_flow():
    pipe = pf.Pipe(length=20, diameter=0.05, roughness=0)
    exact = 128 * 1e-3 * 20 * 4 / (math.pi * G * 0.05**4) * math.log(3)
    assert drain(pipe, OIL) == pytest.approx(exact, rel=1e-6)


def test_draining_through_transition():
    pipe = pf.Pipe(length=2, diameter=0.005, roughness=0, minor_loss=1.5)
    summed, _ = quad(lambda head: 4 / pf.flow_rate(pipe, WATER, head), 0.02, 3, limit=200)
    assert drain(pipe, to_head=0.02) == pytest.approx(summed, rel=1e-5)


@pytest.mark.parametrize(
    "bad", [{"tank_area": 0}, {"from_head": -1}, {"to_head": 4}, {"to_head": 0}], ids=str
)
def test_bad_input_to_draining_is_named(bad):
    with pytest.raises(pf.InputError, match=next(iter(bad))):
        drain(pf.Pipe(length=20, diameter=0.05, roughness=0), **bad)
