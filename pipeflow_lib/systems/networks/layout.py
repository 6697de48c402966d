"""What the states of its valves make of a network: which heads are known, and which flows."""

import numpy as np

from .equations import Equations
from .graph import zones
from .valves import ACTIVE, CLOSED, FlowControl

_STARVED = 1e9  # m. The head falls this far in a part whose demand nothing supplies.


Districts = tuple[np.ndarray, np.ndarray]


def districts_of(eq: Equations) -> Districts:
    """The zones that hold together whatever the states, and the links that may join them."""
    special = eq.fixed.copy()
    special[[node for node, _ in eq.holds.values()]] = True
    varies = eq.closed | (eq.one_way != 0) | special[eq.start] | special[eq.end]
    varies[list(eq.controls)] = True
    return zones(special.size, eq.start[~varies], eq.end[~varies]), np.flatnonzero(varies)


class Layout:
    """An open link's flow follows from its loss. Any other link's flow is set by its state.

    That is zero, or a flow-control valve's setting, or whatever a pressure valve must pass.
    """

    def __init__(self, eq: Equations, states: np.ndarray, districts: Districts) -> None:
        self.eq, self.known, self.set_head = eq, eq.fixed.copy(), eq.levels.copy()
        self.states = states.copy()
        self.set_flow = eq.full_flow * (states == ACTIVE)
        self.is_open = (states != CLOSED) & (self.set_flow == 0)
        holding: dict[int, int] = {}
        for place, valve in eq.controls.items():
            if states.item(place) != ACTIVE:
                continue
            if place in eq.holds:
                holding[place], head = eq.holds[place]
                self.set_head[holding[place]] = head
            elif isinstance(valve, FlowControl):
                self.is_open[place], self.set_flow[place] = False, valve.flow_rate
        #: The active pressure valves, and the node that each holds.
        self.regulators = np.array(list(holding), int)
        self.held = np.array(list(holding.values()), int)
        self.is_open[self.regulators], self.known[self.held] = False, True
        self.far = eq.start[self.regulators] + eq.end[self.regulators] - self.held  # its other node
        self.inwards = np.where(eq.end[self.regulators] == self.held, 1, -1)

        # Open links join the nodes of unknown head into zones. One that touches no known head
        # is isolated. So that it can be solved, its first node is given a head, for the present.
        base, links = districts
        links = links[self.is_open[links]]
        start, end = eq.start[links], eq.end[links]
        within = ~(self.known[start] | self.known[end])
        self.zone = zones(base.size, base[start[within]], base[end[within]])[base]
        links, start, end = links[~within], start[~within], end[~within]
        anchored = self.known.copy()
        anchored[self.zone[start]] = anchored[self.zone[end]] = True
        self.isolated = ~anchored[self.zone]
        self.pinned = self.known | (self.isolated & (self.zone == np.arange(base.size)))
        self.balances = ~self.pinned  # where a solution must balance the flows
        self.balances[self.held] = True

        self._known_end, self._other_end = np.append(start, end), np.append(end, start)
        holder = np.full(base.size, -1)
        holder[self.held] = np.arange(self.held.size)
        beside = (valves := holder[self._known_end]) >= 0
        #: Each open link at a held node, the regulator that holds it, and the link's other node.
        self.beside_held = np.append(links, links)[beside], valves[beside], self._other_end[beside]

    def powerless(self) -> list[int]:
        """Active pressure valves that only send water round a loop, and so control nothing."""
        waiting = np.ones(self.held.size, bool)
        supplies, far = self.eq.fixed.copy(), self.zone[self.far]
        drawing = ~self.known[self._other_end]
        source, zone = self._known_end[drawing], self.zone[self._other_end[drawing]]
        while waiting.any():
            supplied = supplies | self.isolated
            supplied[zone[supplies[source]]] = True
            if not (found := waiting & supplied[far]).any():
                break
            supplies[self.held[found]], waiting[found] = True, False
        return self.regulators[waiting].tolist()

    def shortage(self, flow: np.ndarray) -> np.ndarray:
        """At each node of an isolated zone, that zone's demand less what its valves let in."""
        needed = (self.eq.demand - self.eq.net_inflow(flow * ~self.is_open)) * self.isolated
        total = np.bincount(self.zone, needed)[self.zone]
        return total * (abs(total) > 1e-9 * np.bincount(self.zone, abs(needed))[self.zone] + 1e-15)

    def levelled(self, flow: np.ndarray, head: np.ndarray) -> np.ndarray:
        """The heads, with each isolated zone's as they would be if all shut links leaked alike."""
        if not self.isolated.any():
            return head
        eq = self.eq
        firsts = np.flatnonzero(self.pinned & self.isolated)
        number = np.where(self.isolated, np.searchsorted(firsts, self.zone) + 1, 0)
        leaks = (number[eq.start] != number[eq.end]) & ~eq.outlet
        start, end = eq.start[leaks], eq.end[leaks]
        a, b, fall = number[start], number[end], head[start] - head[end]
        matrix = np.zeros((firsts.size + 1, firsts.size + 1))
        np.add.at(matrix, (a, b), -1)
        matrix = matrix + matrix.T
        matrix -= np.diag(matrix.sum(axis=0))
        inflow = np.bincount(b, fall, len(matrix)) - np.bincount(a, fall, len(matrix))
        shortage = self.shortage(flow)[firsts]
        starved = _STARVED * shortage / (abs(shortage[shortage != 0]).min(initial=np.inf))
        rise = np.linalg.solve(matrix[1:, 1:], inflow[1:] - starved)
        return head + np.append(0, rise)[number]
