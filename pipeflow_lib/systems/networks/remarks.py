"""What is wrong with a solved network, or deserves a second look."""

from collections.abc import Iterator

import numpy as np

from ...support.errors import InputError
from ...support.printing import some_of
from ..pump import PowerPump
from .graph import zones
from .states import Settled
from .valves import ACTIVE, CLOSED, FlowControl, GeneralPurpose, PressureBreaker


def require_supplied(settled: Settled) -> None:
    """Refuse a solution in which a demand cannot be met, and name what stands in its way."""
    layout, eq = settled.layout, settled.layout.eq
    if not layout.isolated.any() or not (shortage := layout.shortage(settled.flow)).any():
        return
    starved = layout.zone == layout.zone[abs(shortage).argmax()]
    around = np.flatnonzero((starved[eq.start] != starved[eq.end]) & ~eq.outlet)
    links = list(eq.links.values())
    reasons = dict.fromkeys(links[at].reason for at in around)
    why = "".join(f" {reason[0].upper()}{reason[1:]}." for reason in reasons if reason)
    nodes = some_of(eq.node_names(starved))
    if valves := [at for at in around.tolist() if at in eq.loss.valves and not eq.closed[at]]:
        raise InputError(
            f"The flows at {nodes} cannot balance, if {some_of(eq.link_names(valves))} "
            f"must keep to {'its' if len(valves) == 1 else 'their'} setting and direction.{why}"
        )
    if why:
        raise InputError(f"The demand at {nodes} cannot be met.{why}")
    if (one_way := around[~eq.closed[around]]).size:
        raise InputError(
            f"The demand at {some_of(eq.node_names(starved & (eq.demand != 0)))} can be met only "
            f"by a flow the wrong way through {some_of(eq.link_names(one_way))}."
        )
    raise InputError(
        f"No open path leads from a reservoir to {nodes}, with these links closed: "
        f"{some_of(eq.link_names(around))}."
    )


def on_pumps(settled: Settled) -> Iterator[str]:
    eq = settled.layout.eq
    names, lifts = list(eq.links), -eq.head_difference(settled.head)
    for place, pump in eq.loss.pumps.items():
        name, flow, state = names[place], settled.flow[place], settled.layout.states[place]
        if eq.closed[place]:
            continue
        if state == CLOSED and isinstance(pump, PowerPump):
            yield f"Pump {name!r} has constant power, and nowhere to send its flow. It is shut."
        elif state == CLOSED:
            first = pump.starting_flow
            yield (
                f"Pump {name!r} cannot reach its lift of {lifts[place]:.4g} m, and delivers "
                f"nothing. {'At its first point' if first else 'With no flow'} it gives "
                f"{pump.gain(eq.fluid, first):.4g} m."
            )
        elif flow <= 1e-9 * pump.greatest_flow and not isinstance(pump, PowerPump):
            yield f"Pump {name!r} delivers nothing: its way is shut, or it cannot reach its lift."
        elif caveat := pump.caveat(flow):
            yield f"Pump {name!r} {caveat}"


def on_valves(settled: Settled) -> Iterator[str]:
    eq = settled.layout.eq
    names = list(eq.links)
    for place, valve in eq.loss.valves.items():
        name, flow, state = names[place], settled.flow[place], settled.layout.states[place]
        if isinstance(valve, FlowControl) and state not in (ACTIVE, CLOSED):
            yield (
                f"Valve {name!r} is fully open, and passes {1000 * flow:.4g} L/s, which is less "
                f"than its setting of {1000 * valve.flow_rate:.4g} L/s."
            )
        elif isinstance(valve, PressureBreaker) and state == ACTIVE and flow < -1e-12:
            yield f"The flow in valve {name!r} runs backwards, so it gains head as no valve can."
        elif isinstance(valve, GeneralPurpose) and state != CLOSED:
            inside = valve.flows[0] <= abs(flow) <= valve.flows[-1]
            if not inside:
                yield f"Valve {name!r} passes {1000 * abs(flow):.4g} L/s, which is off its curve."


def on_outlets(settled: Settled) -> Iterator[str]:
    eq, flow = settled.layout.eq, settled.flow

    def at(chosen: np.ndarray) -> str:
        names = list(eq.nodes)
        return some_of([names[node] for node in eq.start[chosen]])

    if (backwards := eq.outlet & (flow < -1e-12)).any():
        yield f"Water flows in through the emitter at {at(backwards)}, as it does in EPANET."
    if (short := (eq.full_flow > 0) & (settled.layout.states != ACTIVE)).any():
        missing = 1000 * (eq.full_flow - flow)[short].sum()
        yield f"The pressure at {at(short)} is too low to meet {missing:.3g} L/s of the demand."


def on_shut_in(settled: Settled) -> Iterator[str]:
    """Water at rest between shut links may be at any head that keeps them shut."""
    layout, eq = settled.layout, settled.layout.eq
    if layout.is_open.all():
        return
    still = abs(settled.flow) <= 1e-9 * abs(settled.flow).max() + 1e-15
    joins = layout.is_open & ~((eq.one_way != 0) & still)
    idle = layout.held[still[layout.regulators]]  # a valve that passes nothing holds nothing
    shut_in = layout.isolated
    if idle.size or (joins != layout.is_open).any():
        zone = zones(shut_in.size, eq.start[joins], eq.end[joins])
        shut, known = settled.layout.states == CLOSED, layout.known.copy()
        known[idle] = False
        beside_shut = np.zeros_like(shut_in)
        beside_shut[zone[np.r_[eq.start[shut], eq.end[shut], idle]]] = True
        shut_in = shut_in | ((np.bincount(zone, known)[zone] == 0) & beside_shut[zone])
    if shut_in.any():
        yield (
            f"Closed links shut in {some_of(eq.node_names(shut_in))}. The head there is "
            "indeterminate, and the one given is taken from the heads outside."
        )
