"""Control valves and emitters, against closed forms and against their own conditions."""

import os
import warnings
from math import pi

import numpy as np
import pytest

import pipeflow_lib as pf
from pipeflow_lib.systems.networks import linear

pytestmark = pytest.mark.filterwarnings("ignore::pipeflow_lib.RangeWarning")

WATER, G = pf.water(20), 9.80665
PIPE = pf.Pipe(length=500, diameter=0.1, friction=pf.FixedFactor(0.02))
ONE_K = 1 / (2 * G * (pi * 0.1**2 / 4) ** 2)  # the loss of K = 1, over Q²
K = 100 * ONE_K
D = {"diameter": 0.1}


def line(valve, top=100, bottom=20):
    """A reservoir, a pipe, the valve from A to B, a pipe and a reservoir."""
    network = pf.Network(WATER)
    network.add_reservoir("top", head=top)
    network.add_reservoir("bottom", head=bottom)
    network.add_junction("A", elevation=10)
    network.add_junction("B", elevation=10)
    network.add_pipe("1", "top", "A", PIPE)
    network.add_valve("V", "A", "B", valve)
    network.add_pipe("2", "B", "bottom", PIPE)
    return network


CURVE = pf.Valve.general_purpose(**D, flow_rates=[0, 0.1], head_losses=[8, 8])


@pytest.mark.parametrize(
    ("valve", "top", "state", "flow"),
    [
        (pf.Valve.pressure_reducing(**D, pressure_head=30), 100, "active", (20 / K) ** 0.5),
        (pf.Valve.pressure_reducing(**D, pressure_head=70), 100, "open", (40 / K) ** 0.5),
        (pf.Valve.pressure_reducing(**D, pressure_head=5), 100, "closed", 0),
        (pf.Valve.pressure_reducing(**D, pressure_head=30), 15, "closed", 0),
        (pf.Valve.pressure_sustaining(**D, pressure_head=80), 100, "active", (10 / K) ** 0.5),
        (pf.Valve.pressure_sustaining(**D, pressure_head=30), 100, "open", (40 / K) ** 0.5),
        (pf.Valve.pressure_sustaining(**D, pressure_head=95), 100, "closed", 0),
        (pf.Valve.pressure_breaker(**D, head_loss=30), 100, "active", (25 / K) ** 0.5),
        (pf.Valve.pressure_breaker(**D, head_loss=1, minor_loss=200), 100, "open", (20 / K) ** 0.5),
        (pf.Valve.flow_control(**D, flow_rate=0.004), 100, "active", 0.004),
        (pf.Valve.flow_control(**D, flow_rate=0.4), 100, "open", (40 / K) ** 0.5),
        (pf.Valve.flow_control(**D, flow_rate=0.004), 10, "open", -((5 / K) ** 0.5)),
        (pf.Valve.throttle(**D, k=200), 100, "active", (20 / K) ** 0.5),
        (pf.Valve(**D), 100, "open", (40 / K) ** 0.5),
        (CURVE, 100, "open", (36 / K) ** 0.5),
        (CURVE, 2, "open", -((5 / K) ** 0.5)),
        (CURVE, 25, "closed", 0),
    ],
)
def test_each_valve_in_each_state(valve, top, state, flow):
    solution = line(valve, top).solve()
    assert solution.valve_state == {"V": state}
    assert solution.flow_rate["V"] == pytest.approx(flow, rel=1e-6, abs=1e-12)
    assert state in str(solution.link_table)


def test_of_two_reducing_valves_side_by_side_the_higher_holds():
    network = line(pf.Valve.pressure_reducing(**D, pressure_head=25))
    network.add_valve("W", "A", "B", pf.Valve.pressure_reducing(**D, pressure_head=30))
    solution = network.solve()
    assert solution.valve_state == {"V": "closed", "W": "active"}
    assert solution.head["B"] == pytest.approx(40)


def test_a_demand_beyond_a_valves_setting_names_the_valve():
    network = line(pf.Valve.flow_control(**D, flow_rate=0.004))
    with pytest.raises(pf.InputError, match="at 'B' cannot balance, if 'V' must keep"):
        network.solve(closed="2", extra_demand={"B": 0.005})


@pytest.mark.parametrize(("top", "backflow"), [(50, False), (5, True), (5, False)])
def test_an_emitter(top, backflow):
    network = pf.Network(WATER)
    network.add_reservoir("top", head=top)
    network.add_junction("A", elevation=10)
    network.add_pipe("1", "top", "A", PIPE)
    network.add_emitter("A", coefficient=0.002, backflow=backflow)
    flow = np.sign(top - 10) * (abs(top - 10) / (K + 0.002**-2)) ** 0.5
    expected = flow if backflow else max(flow, 0)
    assert network.solve().emitter_flow == pytest.approx({"A": expected})


@pytest.mark.parametrize(
    ("act", "reply"),
    [
        (lambda: pf.Valve(diameter=-1), "diameter"),
        (lambda: pf.Valve.flow_control(**D, flow_rate=-1), "flow_rate"),
        (lambda: pf.Valve.general_purpose(**D, flow_rates=[1], head_losses=[1]), "two or more"),
        (lambda: line(PIPE), "must be a Valve"),
        (lambda: line(CURVE).add_emitter("top", coefficient=1), "is a reservoir"),
        (lambda: pf.hardy_cross(line(CURVE)), "cannot solve the valve or emitter 'V'"),
    ],
)
def test_bad_input_is_named(act, reply):
    with pytest.raises(pf.InputError, match=reply):
        act()


def random_town(seed):
    """The network, and for each valve its kind, its setting and its K."""
    random, network, valves = np.random.default_rng(seed), pf.Network(WATER), {}
    reservoirs, size = random.integers(1, 4), random.integers(5, 30)
    for index in range(size):
        if index < reservoirs:
            network.add_reservoir(f"n{index}", head=random.uniform(60, 120))
        else:
            demand = random.choice([0, 1, 1]) * random.uniform(0, 0.005)
            network.add_junction(f"n{index}", elevation=random.uniform(0, 40), demand=demand)
            if random.random() < 0.1:
                network.add_emitter(f"n{index}", coefficient=random.uniform(1e-4, 1e-3))
    ends = [(random.integers(node), node) for node in range(1, size)]
    ends += [random.choice(size, 2, replace=False) for _ in range(random.integers(2, size))]
    for index, (a, b) in enumerate(ends):
        diameter, k = random.uniform(0.08, 0.3), random.choice([0, 3.0])
        if random.random() < 0.75 or max(a, b) < reservoirs:
            pipe = pf.Pipe(length=random.uniform(50, 900), diameter=diameter, roughness=1e-4)
            check_valve = random.random() < 0.05
            network.add_pipe(f"p{index}", f"n{a}", f"n{b}", pipe, check_valve=check_valve)
            continue
        kind, name, setting = [
            ("pressure_reducing", "pressure_head", random.uniform(10, 80)),
            ("pressure_sustaining", "pressure_head", random.uniform(10, 80)),
            ("pressure_breaker", "head_loss", random.uniform(1, 10)),
            ("flow_control", "flow_rate", random.uniform(0, 0.03)),
        ][random.choice(4, p=[0.4, 0.25, 0.1, 0.25])]
        valve = getattr(pf.Valve, kind)(diameter=diameter, minor_loss=k, **{name: setting})
        network.add_valve(f"V{index}", f"n{a}", f"n{b}", valve)
        valves[f"V{index}"] = kind, setting, k / (2 * G * (pi * diameter**2 / 4) ** 2)
    return network, valves


def meets_its_condition(kind, setting, k, state, flow, fall, pressures):
    near = 1e-5 + 2e-5 * abs(flow)
    open_loss = k * flow * abs(flow)
    if state == "open" and abs(fall - open_loss) > near:
        return False
    if kind == "flow_control":
        holds = abs(flow - setting) < 1e-12 and fall > open_loss - near
        return holds if state == "active" else flow <= setting + 1e-9
    if kind == "pressure_breaker":
        holds = abs(fall - setting) < near and abs(open_loss) < setting + near
        return holds if state == "active" else abs(open_loss) > setting - near
    excess = pressures[1] - setting if kind == "pressure_reducing" else setting - pressures[0]
    if state == "closed":
        return flow == 0 and (excess > -near or fall < near)
    holds = abs(excess) < near and fall > open_loss - near
    return flow > -1e-9 and (holds if state == "active" else excess < near)


def test_random_networks_meet_each_valves_condition_or_name_a_valve(monkeypatch):
    count, solved = 2 * int(os.environ.get("PIPEFLOW_TEST_SEEDS", 100)), 0
    for seed in range(count):
        monkeypatch.setattr(linear, "LARGEST_DENSE", 100 * (seed % 2))
        network, valves = random_town(seed)
        try:
            with warnings.catch_warnings(action="ignore"):
                solution = network.solve()
        except (pf.InputError, pf.ConvergenceError) as error:
            assert "'V" in str(error) or "wrong way" in str(error), seed
            continue
        solved += 1
        flow, head = solution.flow_rate, solution.head
        for name, node in network.nodes.items():
            arriving = sum(
                flow[k] * ((v.end == name) - (v.start == name)) for k, v in network.links.items()
            )
            leaving = node.demand + solution.emitter_flow.get(name, 0)
            slack = 1e-9 * max(1, *map(abs, flow.values()))
            assert node.head is not None or abs(arriving - leaving) < slack, seed
        for name, described in valves.items():
            ends = network.links[name][:2]
            pressures = [head[end] - network.nodes[end].elevation for end in ends]
            found = solution.valve_state[name], flow[name], head[ends[0]] - head[ends[1]], pressures
            assert meets_its_condition(*described, *found), (seed, name)
    assert solved > 0.8 * count
