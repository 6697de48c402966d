import pytest
from hypothesis import given
from hypothesis import strategies as st

import pipeflow_lib as pf
from pipeflow_lib.physics import Annulus, G, Plates, Triangle

u, FOOT = pf.units, 0.3048


@pytest.mark.parametrize(("nu", "feet", "psf"), [(2e-5, 2.423, 148.1), (2e-3, 11.19, 684)])
def test_parallel_plates(nu, feet, psf):
    fluid = pf.Fluid(1.9 * u.slug / u.ft**3, kinematic_viscosity=nu * u.ft**2 / u.s)
    duct = pf.Duct(length=100 * u.ft, section=Plates(gap=2.4 * u.inch, width=1), roughness=0)
    loss = pf.head_loss(duct, fluid, flow_rate=6 * FOOT * duct.area)
    drop = (fluid.density * G * loss * u.Pa).m_as("lbf/ft**2")
    assert (loss / FOOT, drop) == pytest.approx((feet, psf), rel=1e-3)


def test_the_annulus_with_a_free_jet():
    ring = Annulus(outer_diameter=0.1, inner_diameter=0.06)
    duct = pf.Duct(length=30, section=ring, roughness=0.046e-3)
    line = pf.Pipeline(
        pf.Fluid(1000, kinematic_viscosity=1.02e-6), [duct, pf.parts.Fitting("exit")]
    )
    assert line.solve(flow_rate=0.01, outlet_head=0).inlet_head == pytest.approx(3.714, rel=1e-3)


@pytest.mark.filterwarnings("ignore:This liquid would lose|roughness is")  # it goes to extremes
@given(
    st.floats(-8, -1), st.sampled_from([Plates(gap=0.01, width=1), Triangle(base=0.01, height=0.1)])
)
def test_flow_rate_inverts_head_loss_in_every_regime(power, section):
    duct, water = pf.Duct(length=5, section=section, roughness=1e-5), pf.water(20)
    loss = pf.head_loss(duct, water, 10**power)
    assert pf.flow_rate(duct, water, loss) == pytest.approx(10**power, rel=1e-9)
