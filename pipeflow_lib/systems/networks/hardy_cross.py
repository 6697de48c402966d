"""The method of Hardy Cross (1936), with every sweep kept, for following by hand."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...support.errors import ConvergenceError, InputError
from ...support.inputs import instance, look_up, scalar
from .equations import Equations
from .graph import require_connected, spanning_tree
from .network import Network

_SWEEPS = 2000


class Sweep(NamedTuple):
    """One round of corrections, and the state that it leaves."""

    flow_rate: dict[str, float]  #: In each link after the sweep, in m³/s.
    corrections: list[float]  #: The ΔQ that it added round each loop, in m³/s.
    misclosures: list[float]  #: The head in m by which each loop still fails to close.


def hardy_cross(
    network: Network,
    *,
    loops: Sequence[Sequence[str]] | None = None,
    guess: Mapping[str, float] | None = None,
) -> list[Sweep]:
    r"""The first guess, and then each sweep until the flows have settled to about eight figures.

    A sweep corrects each loop in turn by $\Delta Q = -\Sigma h / \Sigma (dh/dQ)$. A loop is the
    names of its links in the order that you walk them. It may also be a path from one reservoir
    to another. The guess gives each link's flow rate in m³/s, and must balance at each junction.
    Loops or a guess that you leave out are found for you.

    >>> from pipeflow_lib import FixedFactor, Pipe, water
    >>> network = Network(water(celsius=20))
    >>> network.add_reservoir("tower", head=30)
    >>> network.add_junction("farm", demand=0.03)
    >>> for name, length in ("short", 100), ("long", 400):
    ...     pipe = Pipe(length=length, diameter=0.1, friction=FixedFactor(0.02))
    ...     network.add_pipe(name, "tower", "farm", pipe)
    >>> flows = hardy_cross(network)[-1].flow_rate
    >>> print(f"{flows['short']:.4f} {flows['long']:.4f}")
    0.0200 0.0100
    """
    instance("network", network, Network, "a Network")
    eq = Equations(network.fluid, network.nodes, network.links, {})
    if devices := [*eq.link_names(eq.controls), *network.emitters]:
        raise InputError(
            f"Hardy Cross cannot solve the valve or emitter {devices[0]!r}, but Network.solve can."
        )
    if network._demand_law:
        raise InputError("Hardy Cross needs fixed demands. Network.solve does not.")
    require_connected(eq, ~eq.closed)
    found, flow = _loops_and_flows(eq)
    signs = found if loops is None else _given_loops(eq, loops, len(found))
    flow = flow if guess is None else _given_flows(eq, guess)
    levels = eq.head_difference(
        eq.levels
    )  # round a loop these cancel, and along a path they leave its ends

    def record(corrections: list[float]) -> Sweep:
        flows = dict(zip(eq.links, flow.tolist(), strict=True))
        return Sweep(flows, corrections, (signs @ (eq.loss(flow) - levels)).tolist())

    sweeps = [record([0.0] * len(signs))]
    for _ in range(_SWEEPS):
        corrections = []
        for loop in signs:
            lost = eq.loss(flow)
            correction = -loop @ (lost - levels) / (abs(loop) @ eq.loss.gradient(flow))
            # From rest, a square law has no slope, and would ask for an enormous correction.
            limit = 10 * max(abs(flow).max(), (abs(loop) * eq.loss.typical_flow).max())
            corrections.append(float(np.clip(correction, -limit, limit)))
            flow = flow + corrections[-1] * loop
        sweeps.append(record(corrections))
        if max(map(abs, corrections), default=0) <= 1e-10 * abs(flow).max(initial=0):
            _require_forwards(eq, flow)
            return sweeps
    raise ConvergenceError(f"Hardy Cross did not settle in {_SWEEPS} sweeps. Network.solve will.")


def _loops_and_flows(eq: Equations) -> tuple[np.ndarray, np.ndarray]:
    """Serve the demands along a tree. Each link that is not in the tree then closes one loop."""
    route = np.zeros((eq.fixed.size, len(eq.links)))  # from a reservoir to each node
    spare = ~eq.closed
    for node, parent in spanning_tree(eq, ~eq.closed).items():
        if parent:
            link, before = parent
            route[node], spare[link] = route[before], False
            route[node, link] = 1 if eq.end[link] == node else -1
    links = np.flatnonzero(spare)
    loops = route[eq.start[links]] - route[eq.end[links]]
    loops[np.arange(links.size), links] = 1
    return loops, eq.demand @ route


def _given_loops(eq: Equations, loops: Sequence[Sequence[str]], needed: int) -> np.ndarray:
    """A row for each loop: 1 for a link that is walked forwards, −1 backwards, and 0 if not."""
    places = {name: place for place, name in enumerate(eq.links) if not eq.closed[place]}
    nodes = np.where(eq.fixed, -1, np.arange(eq.fixed.size))  # all reservoirs count as one
    starts, ends = nodes[eq.start], nodes[eq.end]
    signs = np.zeros((len(loops), len(eq.links)))
    for row, names in zip(signs, loops, strict=True):
        instance("A loop", names, list | tuple, 'a list of links, such as ["AB", "BC", "CA"]')
        links = [
            places[name] if name in places else look_up("A loop's link", name, places)
            for name in names
        ]
        here = starts[links[0]] if links else None
        if len(links) > 1 and ends[links[0]] not in (starts[links[1]], ends[links[1]]):
            here = ends[links[0]]  # the walk starts backwards
        for place in links:
            if here == starts[place]:
                row[place], here = 1, ends[place]
            else:
                row[place], here = -1, starts[place]
        if eq.net_inflow(row)[~eq.fixed].any():
            raise InputError(f"The loop {list(names)} does not close. List its links in order.")
    if (np.linalg.matrix_rank(signs) if signs.size else 0) < needed:
        raise InputError(
            f"loops leaves part of the network out. It needs {needed} independent loops."
        )
    return signs


def _given_flows(eq: Equations, guess: Mapping[str, float]) -> np.ndarray:
    instance("guess", guess, Mapping, 'a flow for each link by name, like {"AB": 0.05}')
    if odd := set(guess) ^ {name for name, link in eq.links.items() if not link.closed}:
        raise InputError(
            f"guess must give a flow for each open link and no other. See {min(map(str, odd))!r}."
        )
    flow = np.array([scalar("guess", guess.get(name, 0), "m^3/s") for name in eq.links])
    unbalanced = abs(eq.net_inflow(flow) - eq.demand) * ~eq.fixed
    if unbalanced.max() > 1e-9 * abs(flow).max():
        junction = list(eq.nodes)[unbalanced.argmax()]
        raise InputError(
            f"guess does not balance at {junction!r}: it is out by {unbalanced.max():.3g} m³/s."
        )
    return flow


def _require_forwards(eq: Equations, flow: np.ndarray) -> None:
    if (backwards := eq.one_way * flow < -1e-9 * abs(flow).max(initial=0)).any():
        name = list(eq.links)[backwards.argmax()]
        raise InputError(
            f"{name!r} would run backwards. Hardy Cross cannot shut it, but Network.solve can."
        )
