import fluids
import pytest
from hypothesis import given
from hypothesis import strategies as st

import pipeflow_lib as pf
from pipeflow_lib import physics

AIR = pf.Fluid(1.145, kinematic_viscosity=1.655e-5)
WATER = pf.water(15)
DUTY = {"length": 150, "roughness": 0, "flow_rate": 0.35, "head_loss": 20}


def test_the_air_duct():
    assert pf.required_diameter(AIR, **DUTY) == pytest.approx(0.26728, rel=1e-3)
    assert physics.swamee_jain_diameter(AIR, **DUTY) == pytest.approx(0.27080, rel=1e-3)
    *_, reynolds, _, factor, bore = pf.by_hand.required_diameter(AIR, **DUTY).rows[-1]
    assert (reynolds, bore) == pytest.approx((100_800, 0.26728), rel=1e-3)
    assert factor == pytest.approx(0.0180, abs=5e-5)
    longer = pf.Pipe(length=300, diameter=0.267, roughness=0)
    assert pf.by_hand.flow_rate(longer, AIR, 20).rows[-1][-1] == pytest.approx(0.23684, rel=1e-3)


@given(st.floats(0.05, 1), st.floats(0.5, 5), st.floats(0, 4e-4))
def test_the_explicit_forms_against_fluids(bore, speed, roughness):
    factor = fluids.friction_factor(speed * bore / WATER.kinematic_viscosity, roughness / bore)
    loss, flow = factor * 100 / bore * speed**2 / 19.6133, speed * physics.circle_area(bore)
    wall = {"length": 100, "roughness": roughness}
    found = physics.swamee_jain_head_loss(WATER, diameter=bore, flow_rate=flow, **wall)
    assert found == pytest.approx(loss, rel=0.02)
    found = physics.swamee_jain_flow_rate(WATER, diameter=bore, head_loss=loss, **wall)
    assert found == pytest.approx(flow, rel=2e-3)
    found = physics.swamee_jain_diameter(WATER, flow_rate=flow, head_loss=loss, **wall)
    assert found == pytest.approx(bore, rel=0.04)


@pytest.mark.filterwarnings("ignore:This liquid would lose|roughness is")  # it goes to extremes
@given(st.floats(-7, -1).map(lambda power: 10**power), st.sampled_from([0, 1e-4, 1e-3]))
def test_the_hand_methods_reach_the_flow_and_bore_in_every_regime(flow, roughness):
    pipe = pf.Pipe(length=50, diameter=0.05, roughness=roughness)
    loss = pf.by_hand.head_loss(pipe, WATER, flow).rows[-1][-1]
    assert pf.by_hand.flow_rate(pipe, WATER, loss).rows[-1][-1] == pytest.approx(flow, rel=1e-4)
    duty = {"length": 50, "roughness": roughness, "flow_rate": flow, "head_loss": loss}
    assert pf.by_hand.required_diameter(WATER, **duty).rows[-1][-1] == pytest.approx(0.05, rel=1e-4)


def test_commercial_sizes_round_up():
    assert physics.commercial_size(0.1022) == pytest.approx((4, 4.026 * 0.0254), rel=1e-3)
    assert physics.commercial_size(0.1024).inches == 5
    assert physics.commercial_size(0.1, schedule="80").inches == 5  # its 4 in has a 97 mm bore
    with pytest.raises(pf.InputError, match="diameter is 150 m"):
        physics.commercial_size(150)


@pytest.mark.parametrize(
    ("law", "speed"),
    [
        (pf.HazenWilliams(130), 0.8492 * 130 * 0.075**0.63 * 0.005**0.54),
        (pf.Manning(0.012), 0.075 ** (2 / 3) * 0.005**0.5 / 0.012),
    ],
)
def test_the_water_formulas_in_their_velocity_form(law, speed):
    pipe = pf.Pipe(length=1000, diameter=0.3, friction=law)
    flow = pf.flow_rate(pipe, WATER, head_loss=5)
    assert flow / pipe.area == pytest.approx(speed, rel=1e-3)
    assert list(pf.head_loss(pipe, WATER, [-flow, 0])) == pytest.approx([-5, 0])
    bore = pf.required_diameter(WATER, length=1000, friction=law, flow_rate=flow, head_loss=5)
    assert bore == pytest.approx(0.3)
    for fluid, rate in (AIR, 1), (WATER, 1e-5):
        with pytest.warns(pf.RangeWarning, match="cool water in turbulent flow"):
            pf.head_loss(pipe, fluid, rate)


def test_swapped_coefficients_are_refused():
    with pytest.raises(pf.InputError, match="Manning's n"):
        pf.HazenWilliams(0.012)
    with pytest.raises(pf.InputError, match="Hazen"):
        pf.Manning(130)
