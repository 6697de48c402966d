import math
from dataclasses import replace

import iapws
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import pipeflow_lib as pf
from pipeflow_lib.physics import G
from pipeflow_lib.systems.parts import Fitting, PumpHead, Slope, Taper, TurbineHead

u, FOOT = pf.units, 0.3048
WATER = pf.water(20)
INLET, EXIT = Fitting("sharp inlet"), Fitting("exit")
anything_may_boil = pytest.mark.filterwarnings("ignore::pipeflow_lib.RangeWarning")


def fixed(diameter, length=10):
    return pf.Pipe(length=length, diameter=diameter, friction=pf.FixedFactor(0.02))


def test_oil_running_downhill():
    oil = pf.Fluid(900, kinematic_viscosity=1e-5)
    pipe = pf.Pipe(length=500, diameter=0.2, roughness=0.26e-3)
    line = pf.Pipeline(oil, [Slope(pipe, rise=-500 * math.sin(math.radians(10)))])
    solved = line.solve(flow_rate=0.2, inlet_head=100)
    assert solved.total_loss == pytest.approx(117.39, rel=1e-3)
    assert solved.pressure_at(0) - solved.pressure_at(500) == pytest.approx(269.8e3, rel=1e-3)


def test_the_pump_between_two_tanks():
    water = pf.Fluid(1.94 * u.slug / u.ft**3, kinematic_viscosity=1.1e-5 * u.ft**2 / u.s)
    pipe = pf.Pipe(length=400 * u.ft, diameter=2 * u.inch, roughness=0.002 * u.inch)
    sized = [Fitting(name, joint="screwed", inches=2) for name in ("globe valve", "90° elbow")]
    own = [Fitting("bend", k=0.15), Fitting("half-closed gate", k=2.7)]
    line = pf.Pipeline(water, [INLET, pipe, *sized, *own, EXIT])
    solved = line.solve(flow_rate=0.2 * u.ft**3 / u.s, outlet_head=100 * u.ft)
    power = (water.density * G * solved.flow_rate * solved.inlet_head * u.W).m_as("hp")
    assert (solved.inlet_head / FOOT, power) == pytest.approx((183.5, 4.165), rel=1e-3)


def test_each_k_is_on_its_own_velocity():
    valve = Fitting("globe valve")
    parts = [
        INLET,
        fixed(0.1),
        valve,
        fixed(0.2),
        valve,
        fixed(0.1),
        Taper(),
        valve,
        fixed(0.2),
        EXIT,
    ]
    steps = pf.Pipeline(WATER, parts).solve(flow_rate=0.02, inlet_head=50).steps
    small = (0.02 / (math.pi * 0.0025)) ** 2 / (2 * G)
    in_small_heads = [0.5, 2, 10, 0.5625, 1 / 16, 10 / 16, 0.315, 2, 0.2, 10 / 16, 1 / 16, 1 / 16]
    assert [step.loss / small for step in steps] == pytest.approx(in_small_heads)


def test_pressure_rises_across_a_sudden_expansion_as_momentum_says():
    solved = pf.Pipeline(WATER, [fixed(0.1), fixed(0.2)]).solve(flow_rate=0.02, inlet_head=10)
    fast, slow = solved.steps[0].velocity, solved.steps[2].velocity
    rise = solved.pressure_at(10) - solved.pressure_at(10 - 1e-9)
    assert rise == pytest.approx(WATER.density * slow * (fast - slow))


def test_a_laminar_jet_carries_two_velocity_heads_and_is_at_atmospheric_pressure():
    oil = pf.Fluid(900, kinematic_viscosity=1e-4)
    solved = pf.Pipeline(oil, [fixed(0.02), EXIT]).solve(inlet_head=1, outlet_head=0)
    assert solved.steps[-1].loss == pytest.approx(solved.steps[-1].velocity ** 2 / G)
    assert solved.pressure_at(10 - 1e-9) == pytest.approx(0, abs=1e-3)


def test_a_siphon_warns_where_it_boils():
    def siphon(celsius):
        parts = [INLET, Slope(fixed(0.1), rise=7), Slope(fixed(0.1), rise=-9), EXIT]
        return pf.Pipeline(pf.water(celsius), parts).solve(inlet_head=0, outlet_head=-2)

    assert not siphon(20).cavitates
    with pytest.warns(pf.RangeWarning, match="At 10 m along.*vapour pressure"):
        assert siphon(70).cavitates


@pytest.mark.parametrize("celsius", [0.01, 20, 60, 100])
def test_waters_vapour_pressure(celsius):
    reference = 1e6 * iapws.IAPWS97(T=celsius + 273.15, x=0).P
    assert pf.water(celsius).vapour_pressure == pytest.approx(reference, rel=2e-3)


@pytest.mark.parametrize(
    ("make", "reply"),
    [
        (lambda: pf.Pipeline(WATER, [INLET]), "at least one pipe"),
        (lambda: pf.Pipeline(WATER, [fixed(0.1), "exit"]), "'exit', but it must be a Pipe"),
        (lambda: pf.Pipeline(WATER, [fixed(0.1), Taper()]), "different sizes"),
        (lambda: pf.Pipeline(WATER, [EXIT, fixed(0.1)]), "wrong end"),
        (lambda: Fitting("sudden expansion"), "puts in each change of diameter"),
        (lambda: Slope(fixed(0.1), rise=11), "only 10 m long"),
        (lambda: pf.Pipeline(WATER, [fixed(0.1)]).solve(flow_rate=1), "exactly two"),
        (
            lambda: pf.Pipeline(WATER, [fixed(0.1)]).solve(inlet_head=1, outlet_head=3),
            "2 m of head",
        ),
    ],
)
def test_bad_lines_are_explained(make, reply):
    with pytest.raises(pf.InputError, match=reply):
        make()


def test_a_change_of_bore_with_its_own_k_is_counted_once_on_the_small_pipe():
    line = pf.Pipeline(WATER, [fixed(0.2), Fitting("Reducer", k=0.04), fixed(0.1)])
    _, reducer, small = line.solve(flow_rate=0.02, inlet_head=10).steps
    assert reducer.loss == pytest.approx(0.04 * small.velocity**2 / (2 * G))


@pytest.mark.parametrize(
    ("fluid", "parts", "reply"),
    [
        (WATER, [INLET, fixed(0.1)], "no exit"),
        (WATER, [Slope(fixed(0.1), rise=4), Fitting("Outlet", k=1)], "exit is 3 m above"),
        (pf.physics.glycerine(20), [INLET, fixed(0.1), EXIT], "laminar"),
        (WATER, [fixed(50)], "50e-3"),
    ],
)
def test_likely_slips_get_one_warning(fluid, parts, reply):
    with pytest.warns(pf.RangeWarning, match=reply) as caught:
        pf.Pipeline(fluid, parts).solve(inlet_head=5, outlet_head=1)
    assert len(caught) == 1 and caught[0].filename == __file__


@st.composite
def slopes(draw):
    pipe = pf.Pipe(
        length=draw(st.floats(0.1, 500)),
        diameter=draw(st.sampled_from([0.01, 0.05, 0.08, 0.3])),
        roughness=draw(st.floats(0, 4e-4)),
        minor_loss=draw(st.floats(0, 5)),
    )
    return Slope(pipe, rise=pipe.length * draw(st.floats(-1, 1)))


fittings = st.sampled_from(["globe valve", "union", "mitre bend"]).map(Fitting)
machines = st.builds(PumpHead, st.floats(0, 50)) | st.builds(TurbineHead, st.floats(0, 50))
others = st.lists(slopes() | fittings | machines, max_size=4)
flows = st.floats(-7, -1).map(lambda power: 10**power)


@anything_may_boil
@given(others, slopes(), others, flows)
def test_energy_falls_except_at_a_pump_and_the_losses_add_up(before, pipe, after, flow):
    parts = [INLET, *before, pipe, *after, EXIT]
    line = pf.Pipeline(WATER, parts)
    solved = line.solve(flow_rate=flow, inlet_head=0)
    rises = np.diff(solved.energy_line)[::2] > 0
    assert {step.name for step, up in zip(solved.steps, rises, strict=True) if up} <= {"pump"}
    gain = sum(
        p.head * ((type(p) is PumpHead) - (type(p) is TurbineHead))
        for p in parts
        if hasattr(p, "head")
    )
    assert solved.outlet_head == pytest.approx(gain - solved.total_loss, rel=1e-12, abs=1e-9)
    pipes = sum(pf.head_loss(p.pipe, WATER, flow) for p in parts if isinstance(p, Slope))
    assert sum(s.loss for s in solved.steps if s.name == "pipe") == pytest.approx(pipes)
    if solved.total_loss > 1e-6:
        again = line.solve(inlet_head=0, outlet_head=solved.outlet_head)
        assert again.flow_rate == pytest.approx(flow, rel=1e-6)


@anything_may_boil
@given(others, slopes(), others, flows, st.floats(0.01, 0.99))
def test_cutting_a_pipe_in_two_changes_nothing(before, whole, after, flow, cut):
    def piece(share):
        sizes = {"length": share * whole.pipe.length, "minor_loss": share * whole.pipe.minor_loss}
        return Slope(replace(whole.pipe, **sizes), rise=share * whole.rise)

    one, two = (
        pf.Pipeline(WATER, [*before, *middle, *after]).solve(flow_rate=flow, inlet_head=0)
        for middle in ([whole], [piece(cut), piece(1 - cut)])
    )
    places = one.distance[-1] * np.array([0.1234, 0.4567, 0.8912])
    assert two.outlet_head == pytest.approx(one.outlet_head, rel=1e-12, abs=1e-9)
    assert two.pressure_at(places) == pytest.approx(one.pressure_at(places), rel=1e-9, abs=1e-3)
