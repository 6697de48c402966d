import subprocess
import sys

import numpy as np
import pytest

import pipeflow_lib as pf
from pipeflow_lib import measurements

u, FOOT = pf.units, 0.3048
WATER = pf.Fluid(998, dynamic_viscosity=1.002e-3)
PIPE = pf.Pipe(length=100, diameter=0.1, friction=pf.FixedFactor(0.02))
K = 8 * 0.02 * 100 / (np.pi**2 * 9.80665 * 0.1**5)  # its h/Q²
CURVE = pf.Pump.from_points(flow_rates=[0, 0.01, 0.02], heads=[20, 18, 12])  # h = 20 − 20 000 Q²


def network(reservoirs, junctions=None, pipes="", pipe=PIPE):
    made = pf.Network(WATER)
    for name, head in reservoirs.items():
        made.add_reservoir(name, head=head)
    for name, demand in (junctions or {}).items():
        made.add_junction(name, elevation=0, demand=demand)
    for name in pipes.split():
        made.add_pipe(name, name[0], name[1], pipe, check_valve=name.endswith(">"))
    return made


def in_feet(length, bore, factor):
    return pf.Pipe(length=length * u.ft, diameter=bore * u.ft, friction=pf.FixedFactor(factor))


def test_a_main_with_two_branches_three_ways():
    first, last = in_feet(1800, 4, 0.02), in_feet(1500, 4, 0.02)
    branches, flow = pf.Parallel(in_feet(1800, 3, 0.018), in_feet(1500, 2, 0.015)), 120 * FOOT**3
    whole, expected = pf.Series(first, branches, last), np.array([83.60, 36.40]) * FOOT**3
    assert branches.split(WATER, flow) == pytest.approx(expected, rel=1e-3)
    assert whole.head_loss(WATER, flow) == pytest.approx(46.86 * FOOT, rel=1e-3)
    assert whole.flow_rate(WATER, -46.86 * FOOT) == pytest.approx(-flow, rel=1e-3)
    single = whole.equivalent_pipe(diameter=1, friction_factor=0.03)
    assert pf.head_loss(single, WATER, flow) == pytest.approx(46.86 * FOOT, rel=1e-3)

    made = network({"A": 100}, {"B": 0, "C": 0, "D": flow})
    for name, pipe in zip(
        ["AB", "BC1", "BC2", "CD"], [first, *branches.members, last], strict=True
    ):
        made.add_pipe(name, name[0], name[1], pipe)
    assert 100 - made.solve().head["D"] == pytest.approx(46.86 * FOOT, rel=1e-3)
    for flows in made.solve().flow_rate, pf.hardy_cross(made)[-1].flow_rate:
        assert [flows["BC1"], flows["BC2"]] == pytest.approx(expected, rel=1e-3)


@pytest.mark.filterwarnings("ignore:This liquid would lose|roughness is")  # it goes to extremes
def test_nested_groups_in_every_regime():
    a, b = (pf.Pipe(length=20, diameter=bore, roughness=1e-4) for bore in (0.01, 0.04))
    flows = np.r_[0, np.geomspace(1e-7, 0.1, 25)]
    group = pf.Parallel(b, pf.Series(a, pf.Parallel(a, b)))
    first, second = group.split(WATER, flows)
    assert first + second == pytest.approx(flows)
    assert group.members[1].head_loss(WATER, second) == pytest.approx(pf.head_loss(b, WATER, first))
    with pytest.raises(pf.InputError, match="FixedFactor"):
        group.equivalent_pipe(diameter=0.1, friction_factor=0.02)


def test_a_pump_and_two_parallel_pipes():
    pump = pf.Pump.constant_power(electric_power=8000, efficiency=0.7)
    pipes = [pf.Pipe(length=36, diameter=bore, roughness=0.045e-3) for bore in (0.04, 0.08)]
    made = network({"A": 5, "B": 13}, {"J": 0})
    made.add_pump("P", "A", "J", pump)
    for name, pipe in zip("12", pipes, strict=True):
        made.add_pipe(name, "J", "B", pipe)
    solution = made.solve()
    found = solution.flow_rate["1"], solution.flow_rate["2"], solution.head_loss["1"]
    assert found == pytest.approx((0.0041517, 0.025863, 11.064), rel=1e-3)
    assert list(solution.friction_factor.values()) == pytest.approx([0.0221, 0.0182], abs=5e-5)
    assert solution.mass_residual < 1e-14 and solution.head_residual < 1e-8
    point = pf.operating_point(pump, pf.Parallel(*pipes), WATER, lift=8)
    assert point == pytest.approx((0.0041517 + 0.025863, 19.064), rel=1e-3)
    assert pf.hardy_cross(made)[-1].flow_rate == pytest.approx(solution.flow_rate)


def test_hardy_cross_and_newton_agree_on_a_town():
    town = pf.read_inp(measurements.little_town_file())
    assert pf.hardy_cross(town)[-1].flow_rate == pytest.approx(town.solve().flow_rate, abs=1e-8)


def test_the_first_correction_is_the_textbook_one():
    made = network({"A": 50}, {"B": 0, "C": 0.03}, "AB BC AC")
    guess = {"AB": 0.02, "BC": 0.02, "AC": 0.01}
    start, first, *_, last = pf.hardy_cross(made, loops=[["AB", "BC", "AC"]], guess=guess)
    assert start.misclosures == pytest.approx([K * 7e-4])
    assert first.corrections == pytest.approx([-7e-4 / (2 * 0.05)], rel=1e-5)
    assert last.flow_rate["AC"] == pytest.approx(0.03 / (1 + 0.5**0.5))
    for wrong, reply in [
        ({"guess": guess | {"AC": 0}}, "balance at 'C'"),
        ({"loops": [["AB", "BC"]]}, "not close"),
        ({"loops": []}, "needs 1"),
    ]:
        with pytest.raises(pf.InputError, match=reply):
            pf.hardy_cross(made, **wrong)


def test_still_water_dead_ends_and_a_balanced_bridge():
    assert set(network({"A": 9, "B": 9}, {"J": 0}, "AJ JB AB").solve().flow_rate.values()) == {0}
    solution = network({"A": 9, "B": 1}, dict.fromkeys("JKE", 0), "AJ AK JB KB JK JE").solve()
    assert [solution.flow_rate[name] for name in ("JK", "JE", "AJ")] == pytest.approx(
        [0, 0, (4 / K) ** 0.5], abs=1e-9
    )
    assert solution.head["E"] == pytest.approx(5)


def test_what_if_changes_nothing():
    made = network({"A": 50}, {"J": 0.01}, "AJ1 AJ2")
    assert made.solve(closed=["AJ2"], extra_demand={"J": 0.02}).head["J"] == pytest.approx(
        50 - K * 9e-4
    )
    assert made.solve().flow_rate == pytest.approx({"AJ1": 0.005, "AJ2": 0.005})


def test_a_shut_in_junction_stops_the_solution_only_if_it_has_a_demand():
    made = network({"A": 50}, {"J": 0.01, "K": 0, "L": 0}, "AJ JK KL")
    with pytest.warns(pf.RangeWarning, match="shut in 'K', 'L'"):
        assert made.solve(closed=["JK"]).head["L"] == pytest.approx(50 - K * 1e-4)
    with pytest.raises(pf.InputError, match="to 'K', 'L', with these links closed"):
        made.solve(closed=["JK"], extra_demand={"L": 0.001})


@pytest.mark.parametrize(
    ("flows", "reply"), [([0.02, 0.025, 0.03], "below its curve"), ([3, 20, 30], "in L/s")]
)
def test_a_pump_far_from_its_points_is_doubted(flows, reply):
    pump = pf.Pump.from_points(flow_rates=flows, heads=[14, 11, 7])
    with pytest.warns(pf.RangeWarning, match=reply):
        pf.operating_point(pump, PIPE, WATER, lift=12)


def test_check_valves():
    with pytest.warns(pf.RangeWarning, match="'J', 'K'. The head there is indeterminate"):
        solution = network({"A": 1, "B": 9}, {"J": 0, "K": 0}, "AJ> JK KB>").solve()
    assert list(solution.flow_rate.values()) == pytest.approx([0, 0, 0], abs=1e-15)
    assert network({"A": 1, "B": 9}, {"J": 1e-3}, "JB> AJ>").solve().flow_rate == pytest.approx(
        {"JB>": 0, "AJ>": 1e-3}
    )


@pytest.mark.parametrize(
    ("pump", "shutoff", "droop"),
    [
        (CURVE, 20, 2e4),
        (CURVE.at_speed(0.8).in_series(2), 25.6, 4e4),
        (CURVE.in_parallel(2), 20, 5e3),
        (CURVE.at_speed(0.9), 16.2, 2e4),
    ],
)
def test_operating_points_in_closed_form(pump, shutoff, droop):
    flow = ((shutoff - 14) / (droop + K)) ** 0.5
    made = network({"A": 0, "B": 14}, {"J": 0}, "JB")
    made.add_pump("P", "A", "J", pump)
    found = made.solve().flow_rate["P"], pf.operating_point(pump, PIPE, WATER, lift=14).flow_rate
    assert found == pytest.approx((flow, flow))


def test_a_pump_that_cannot_reach_the_lift_says_so():
    made = network({"A": 0, "B": 25}, {"J": 0}, "JB")
    made.add_pump("P", "A", "J", CURVE)
    with pytest.warns(pf.RangeWarning, match="'P' cannot reach its lift of 25 m"):
        assert made.solve().flow_rate["P"] == 0
    with pytest.raises(pf.InputError, match="gives only 20 m"):
        pf.operating_point(CURVE, PIPE, WATER, lift=25)


def test_power_and_efficiency():
    pump = pf.Pump.from_points(
        flow_rates=[0.0146, 0.0214], heads=[15.8, 13.1], electric_powers=[3150, 3590]
    )
    assert pump.efficiency(WATER, 0.0214) == pytest.approx(998.2 * 9.80665 * 0.0214 * 13.1 / 3590)
    assert pump.at_speed(0.5).electric_power(WATER, 0.0107) == pytest.approx(3590 / 8, rel=1e-3)
    assert pump.in_parallel(3).efficiency(WATER, 0.0642) == pytest.approx(
        pump.efficiency(WATER, 0.0214)
    )


def test_negative_pressures_are_flagged():
    with pytest.warns(pf.RangeWarning, match="negative at 'J'") as caught:
        solution = network({"A": 1}, {"J": 0.02}, "AJ").solve()
    assert solution.negative_pressures == ["J"] and caught[0].filename == __file__


def test_a_pump_of_constant_power_with_no_outlet_is_shut():
    made = network({"A": 0}, {"J": 0})
    made.add_pump("P", "A", "J", pf.Pump.constant_power(electric_power=1e3, efficiency=1))
    with pytest.warns(pf.RangeWarning, match="'P' has constant power, and nowhere to send"):
        assert made.solve().flow_rate["P"] == 0


@pytest.mark.parametrize(
    ("make", "reply"),
    [
        (lambda: network({}, {"J": 0, "K": 0}, "JK"), "no reservoir"),
        (lambda: network({"A": 1}, {"J": 0, "K": 0, "L": 0}, "AJ KL"), "to 'K', 'L'"),
        (lambda: network({"A": 1}, {"A": 0}), "already a node called 'A'"),
        (lambda: network({"A": 1}, {"J": 0}, "AJ AJ"), "already a pipe, pump or valve called 'AJ'"),
        (lambda: network({"A": 1}, {"J": 0}, "AX"), "'AX' names 'X'"),
        (lambda: network({"A": 1}, {"J": 0}, "JJ"), "'JJ' runs from node 'J' to itself"),
        (lambda: network({"A": 1}, {"J": 1e-3}, "JA>"), "at 'J'.*wrong way through 'JA>'"),
        (lambda: network({"A": np.nan}), "head of 'A'"),
        (lambda: pf.Pump.from_points(flow_rates=[0, 1], heads=[5, 6]), "must fall"),
        (
            lambda: pf.Pump.from_points(flow_rates=[3, 9], heads=[6, 5], electric_powers=[2, 3]),
            "kW",
        ),
        (lambda: pf.Pump.constant_power(electric_power=1, efficiency=70), "0.7"),
    ],
)
def test_faults_are_named(make, reply):
    with pytest.raises(pf.InputError, match=reply):
        make().solve()


def test_a_network_with_no_answer_does_not_return_one():
    made = network({"A": 9, "B": 0})
    made.add_pump("P", "A", "B", pf.Pump.constant_power(electric_power=1e3, efficiency=1))
    with pytest.raises(pf.ConvergenceError, match="'P'"):
        made.solve()


def test_a_small_network_needs_only_numpy():
    code = (
        "import sys, pipeflow_lib as pf; pf.read_inp(pf.measurements.little_town_file()).solve();"
        "sys.exit(bool({'scipy', 'matplotlib', 'pint', 'ipywidgets'} & set(sys.modules)))"
    )
    assert subprocess.call([sys.executable, "-c", code]) == 0


@pytest.mark.parametrize(
    ("pipe", "fluid", "message"),
    [
        (PIPE, pf.water([10, 20]), "viscosity must be a single number"),
        (
            pf.Series(PIPE, pf.Parallel(PIPE, pf.Pipe(length=[1, 2], diameter=0.1, roughness=0))),
            WATER,
            "length must be a single number",
        ),
        (100, WATER, "pipe is 100, but it must be a Pipe"),
    ],
)
def test_an_operating_point_needs_one_pipe_and_one_fluid(pipe, fluid, message):
    with pytest.raises(pf.InputError, match=message):
        pf.operating_point(CURVE, pipe, fluid, lift=3)


def test_a_guess_for_hardy_cross_names_its_links():
    town = pf.read_inp(measurements.little_town_file())
    with pytest.raises(pf.InputError, match="a flow for each link by name"):
        pf.hardy_cross(town, guess=[0.01, 0.02])
