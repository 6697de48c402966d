import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import pipeflow_lib as pf
from pipeflow_lib import physics

units = pf.units


def spread(low, high):
    return st.floats(math.log(low), math.log(high)).map(math.exp)


REGIMES = {"laminar": (1e-3, 2300), "transitional": (2300, 4000), "turbulent": (4000, 9e7)}


@pytest.mark.parametrize("regime", REGIMES)
@pytest.mark.filterwarnings("ignore:This liquid would lose|roughness is")  # it goes to extremes
@given(
    data=st.data(),
    diameter=spread(1e-4, 5),
    length=spread(0.01, 1e5),
    viscosity=spread(1e-7, 1e-2),
    relative_roughness=st.just(0) | spread(1e-7, 0.049),
    minor_loss=st.just(0) | spread(0.01, 1000),
    fixed=st.booleans(),
    sign=st.sampled_from([1, -1]),
)
def test_flow_rate_and_diameter_invert_head_loss(
    regime, data, diameter, length, viscosity, relative_roughness, minor_loss, fixed, sign
):
    fluid = pf.Fluid(1000, kinematic_viscosity=viscosity)
    wall = {"friction": pf.FixedFactor(0.02)} if fixed else {}
    sizes = {"length": length, "minor_loss": minor_loss}
    sizes |= wall or {"roughness": relative_roughness * diameter}
    pipe = pf.Pipe(diameter=diameter, **sizes)
    flow = sign * data.draw(spread(*REGIMES[regime])) * viscosity * math.pi * diameter / 4
    head = pf.head_loss(pipe, fluid, flow_rate=flow)
    assert math.copysign(1, head) == sign
    assert pf.flow_rate(pipe, fluid, head_loss=head) == pytest.approx(flow, rel=1e-10, abs=0)
    bore = pf.required_diameter(fluid, flow_rate=flow, head_loss=head, **sizes)
    assert bore == pytest.approx(diameter, rel=1e-10)


def test_arrays_cross_regimes_and_zero():
    pipe, water = pf.Pipe(length=10, diameter=0.02, roughness=1e-5), pf.water(20)
    flows = np.array([-1e-3, -5e-5, 0, 1e-6, 5e-5, 1e-3])
    heads = pf.head_loss(pipe, water, flow_rate=flows)
    assert heads[2] == 0
    assert heads[0] == -heads[-1]
    np.testing.assert_allclose(pf.flow_rate(pipe, water, head_loss=heads), flows, rtol=1e-10)


def test_textbook_asphalted_main():
    fluid = pf.Fluid(1000, kinematic_viscosity=1.1e-5 * units("ft^2/s"))
    pipe = pf.Pipe(length=200 * units.ft, diameter=6 * units.inch, roughness=0.0004 * units.ft)
    speed = 6 * units("ft/s")
    reynolds = physics.reynolds_number(fluid, velocity=speed, diameter=pipe.diameter)
    head = pf.head_loss(pipe, fluid, flow_rate=speed * pipe.area * units("m^2"))
    assert pf.friction_factor(reynolds, 0.0008) == pytest.approx(0.01983, rel=1e-3)
    assert head / 0.3048 == pytest.approx(4.438, rel=1e-3)


def test_textbook_stainless_pipe():
    water = pf.Fluid(62.36 * units("lb/ft^3"), dynamic_viscosity=7.536e-4 * units("lb/ft/s"))
    pipe = pf.Pipe(length=200 * units.ft, diameter=2 * units.inch, roughness=7e-6 * units.ft)
    flow = 0.2 * units("ft^3/s")
    velocity = physics.mean_velocity(flow_rate=flow, diameter=pipe.diameter)
    reynolds = physics.reynolds_number(water, velocity=velocity, diameter=pipe.diameter)
    head = pf.head_loss(pipe, water, flow_rate=flow)
    drop = water.density * physics.G * head
    found = [
        pf.friction_factor(reynolds, pipe.roughness / pipe.diameter),
        (drop * units.Pa).m_as("psi"),
        head / 0.3048,
        physics.pumping_power(flow_rate=flow, pressure_drop=drop),
    ]
    assert found == pytest.approx([0.017397, 11.807, 27.265, 461.0], rel=1e-3)


def test_fixed_factor_and_fittings_by_closed_form():
    pipe = pf.Pipe(length=100, diameter=0.1, friction=pf.FixedFactor(0.02), minor_loss=5)
    head = pf.head_loss(pipe, pf.water(20), flow_rate=2 * math.pi * 0.05**2)
    assert head == pytest.approx(25 * 4 / (2 * 9.80665))


@pytest.mark.parametrize(
    ("flow", "head", "name"), [(0, 1, "flow_rate"), (1, 0, "head_loss"), (1, -1, "head_loss")]
)
def test_sizing_with_no_answer(flow, head, name):
    with pytest.raises(pf.InputError, match=f"^{name}"):
        pf.required_diameter(pf.water(20), length=10, roughness=0, flow_rate=flow, head_loss=head)


def test_a_pipe_with_no_resistance_has_no_flow_rate():
    with pytest.raises(pf.InputError, match="length"):
        pf.flow_rate(pf.Pipe(length=0, diameter=0.1, roughness=0), pf.water(20), head_loss=1)
