"""What a student may well type gives the right number, a warning, or an error that helps."""

import numpy as np
import pytest

import pipeflow_lib as pf
from pipeflow_lib import physics
from pipeflow_lib.systems.parts import Fitting

WATER, AIR = pf.water(20), pf.air(20)
OIL = pf.Fluid(900, dynamic_viscosity=50)
MAIN = {"length": 500, "diameter": 0.2, "roughness": 0.26e-3}
PIPE, ROUGH = pf.Pipe(**MAIN), pf.Pipe(length=500, diameter=1, roughness=0.045)
NARROW = pf.Pipe(length=300, diameter=0.05, roughness=0)
PUMP = pf.Pump.from_points(flow_rates=[0, 0.01, 0.02], heads=[20, 18, 12])


def loss_at(fitting):
    wide, narrow = (pf.Pipe(length=0, diameter=d, roughness=0) for d in (0.1, 0.05))
    return pf.Pipeline(WATER, [wide, fitting, narrow]).solve(flow_rate=0.01, inlet_head=50)


def velocity_head(diameter):
    return (0.01 / (np.pi * diameter**2 / 4)) ** 2 / (2 * 9.80665)


@pytest.mark.parametrize(
    "label",
    ["PRV", "pressure reducing valve", "tank outlet", "expansion joint", "pump inlet", "water jet"],
)
def test_a_label_changes_nothing(label):
    lines = loss_at(Fitting(label, k=10))
    assert lines.total_loss == pytest.approx(10 * velocity_head(0.1) + 0.315 * velocity_head(0.05))
    assert lines.hydraulic_line == pytest.approx(loss_at(Fitting("x", k=10)).hydraulic_line)


@pytest.mark.parametrize(
    "fitting", [Fitting("Reducer", k=10), Fitting("my cone", k=10, role="change of diameter")]
)
def test_a_whole_name_or_a_role_does(fitting):
    assert loss_at(fitting).total_loss == pytest.approx(10 * velocity_head(0.05))


def test_an_unknown_role_gets_the_list():
    with pytest.raises(pf.InputError, match="'inlet', 'exit'"):
        Fitting("door", k=1, role="way out")


def network(fluid, pipe, head):
    made = pf.Network(fluid)
    made.add_reservoir("A", head=head)
    made.add_reservoir("B", head=0)
    made.add_pipe("AB", "A", "B", pipe)
    return made.solve()


WAYS = {
    "flow_rate": pf.flow_rate,
    "by_hand": pf.by_hand.flow_rate,
    "network": lambda pipe, fluid, head: network(fluid, pipe, head),
    "series": lambda pipe, fluid, head: pf.Series(pipe, pipe).flow_rate(fluid, head),
    "parallel": lambda pipe, fluid, head: pf.flow_rate(pf.Parallel(pipe, pipe), fluid, head),
    "pipeline": lambda pipe, fluid, head: pf.Pipeline(fluid, [pipe], elevation=-1e3).solve(
        inlet_head=head, outlet_head=0
    ),
    "explicit": lambda pipe, fluid, head: physics.swamee_jain_flow_rate(
        fluid, **{name: getattr(pipe, name) for name in MAIN}, head_loss=head
    ),
}


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize(
    ("pipe", "fluid", "head", "reason"),
    [
        (PIPE, WATER, 300e3, "pressure in Pa given as a head"),
        (NARROW, AIR, 5000, "incompressible"),
        (ROUGH, WATER, 2, "did you mean 0.045e-3"),
    ],
    ids=["pascals", "air", "millimetres"],
)
def test_a_likely_slip_gets_one_warning_by_every_route(way, pipe, fluid, head, reason):
    with pytest.warns(pf.RangeWarning, match=reason) as caught:
        WAYS[way](pipe, fluid, head)
    assert len(caught) == 1 and caught[0].filename == __file__


@pytest.mark.parametrize(
    "call",
    [
        lambda: pf.head_loss(PIPE, WATER, flow_rate=50),
        lambda: pf.head_loss(NARROW, AIR, flow_rate=[0.001, 0.1]),
        lambda: pf.flow_rate(PIPE, OIL, head_loss=300e3),
        lambda: pf.required_diameter(WATER, length=50, roughness=0, flow_rate=1, head_loss=3e5),
        lambda: pf.Parallel(PIPE, PIPE).split(WATER, flow_rate=50),
        lambda: physics.poiseuille_pressure_drop(OIL, length=10, diameter=0.05, flow_rate=0.05),
    ],
)
def test_and_so_do_the_other_problems(call):
    with pytest.warns(pf.RangeWarning, match="would lose"):
        call()


def test_compressed_air_may_lose_more_than_open_air():
    assert pf.head_loss(NARROW, pf.Fluid(8.4, dynamic_viscosity=1.8e-5), 0.02) * 8.4 * 9.81 > 2e4


TWO, THREE = [0.1, 0.2], [0.1, 0.2, 0.3]


@pytest.mark.parametrize(
    "call",
    [
        lambda: physics.mean_velocity(flow_rate=TWO, diameter=THREE),
        lambda: physics.mean_velocity(flow_rate=TWO * pf.units.cfs, diameter=[3 * pf.units.m] * 3),
        lambda: physics.reynolds_number(pf.water([10, 20]), velocity=THREE, diameter=1),
        lambda: physics.darcy_weisbach(TWO, length=THREE, diameter=1, velocity=1),
        lambda: physics.poiseuille_flow_rate(OIL, length=TWO, diameter=1, pressure_drop=THREE),
        lambda: physics.swamee_jain_head_loss(WATER, **MAIN | {"length": TWO}, flow_rate=THREE),
        lambda: physics.power_law_profile(TWO, [6, 7, 8]),
        lambda: physics.Ellipse(width=1, height=1).velocity(TWO, THREE),
        lambda: pf.Pipe(length=1, diameter=TWO, friction=pf.FixedFactor(THREE)),
        lambda: pf.head_loss(pf.Pipe(length=1, diameter=1, friction=pf.Manning(TWO)), WATER, THREE),
        lambda: pf.Series(pf.Pipe(**MAIN | {"length": TWO}), PIPE).head_loss(WATER, THREE),
        lambda: pf.Pump.constant_power(electric_power=1, efficiency=1).head(pf.air(TWO), THREE),
    ],
)
def test_arrays_that_do_not_pair_off_are_named(call):
    with pytest.raises(pf.InputError, match=r"do not pair off.*\(2,\).*\(3,\)"):
        call()


def test_text_is_told_what_to_write_in_its_place():
    with pytest.raises(pf.InputError, match=r"physics.wall_roughness\('cast iron'\)"):
        pf.Pipe(**MAIN | {"roughness": "cast iron"})
    with pytest.raises(pf.InputError, match=r"the number 0\.05 ") as caught:
        pf.head_loss(PIPE, WATER, flow_rate="50 L/s")
    advised = str(caught.value).partition("Write ")[2].partition(", or")[0]
    assert eval(advised).m_as("m^3/s") == pytest.approx(0.05)
    with pytest.raises(pf.InputError, match="Leave out the quotation marks"):
        pf.head_loss(PIPE, WATER, flow_rate="0.05")


def test_a_group_goes_where_a_pipe_does():
    pair = pf.Series(PIPE, PIPE)
    assert pf.head_loss(pair, WATER, 0.05) == pytest.approx(2 * pf.head_loss(PIPE, WATER, 0.05))
    with pytest.raises(pf.InputError, match="a table follows one Pipe"):
        pf.by_hand.head_loss(pair, WATER, 0.05)


def test_us_flow_rates():
    assert (1 * pf.units.gpm).m_as("in^3/min") == pytest.approx(231)
    assert (1 * pf.units.cfs).m_as("m^3/s") == pytest.approx(0.3048**3)


def test_a_pump_prints_as_its_curve():
    assert "40.0 m at 0 L/s, 36.0 m at 10.0 L/s" in repr(PUMP.in_series(2))
    powered = pf.Pump.constant_power(electric_power=8000, efficiency=0.7).at_speed(0.5)
    assert repr(powered) == "<A pump that draws 1.00 kW at any flow, and is 70 % efficient>"
