"""A network as arrays, with its equations: mass at the junctions, and head in the links."""

from collections.abc import Iterable, Mapping
from itertools import chain
from typing import Any

import numpy as np

from ...physics import Fluid
from ...support.errors import InputError
from .elements import DemandLaw, Emitter, Link, Node
from .losses import Losses
from .valves import PressureValve, Throttle, Valve


class Equations:
    """Nodes and links are numbered in the order in which they were added.

    Then come the outlets: a link for each emitter, and for each demand that depends on pressure.
    They lead to one last node, the open air. Its head is 0, so each loss includes a height.
    """

    def __init__(
        self,
        fluid: Fluid,
        nodes: Mapping[str, Node],
        links: Mapping[str, Link],
        emitters: Mapping[str, Emitter],
        law: DemandLaw | None = None,
    ) -> None:
        self.fluid, self.nodes, self.links, self.emitters = fluid, nodes, links, emitters
        elevation, demand, level, _ = _columns([*nodes.values(), Node(0.0, head=0.0)], Node)
        self.elevation, self.demand = np.fromiter(elevation, float), np.fromiter(demand, float)
        levels = {place: head for place, head in enumerate(level) if head is not None}
        if len(levels) == 1:
            raise InputError("The network has no reservoir, so nothing fixes its heads.")
        self.fixed, self.levels = np.zeros(len(level), bool), np.zeros(len(level))
        self.fixed[list(levels)], self.levels[list(levels)] = True, list(levels.values())

        number = dict(zip(nodes, range(len(nodes)), strict=True))
        start, end, elements, closed, one_way, _ = _columns(links.values(), Link)
        self.start = np.fromiter(map(number.__getitem__, start), int, len(links))
        self.end = np.fromiter(map(number.__getitem__, end), int, len(links))
        self.closed = np.fromiter(closed, bool, len(links))
        self.one_way = np.fromiter(one_way, int, len(links))
        #: The flow of an outlet that meets its whole demand. It is zero for other links.
        self.full_flow = np.zeros(len(links))
        self.loss = Losses(fluid, elements)
        #: The valves whose states may change. For each pressure valve, a node and its head.
        self.controls = {
            at: valve
            for at, valve in self.loss.valves.items()
            if not closed[at] and type(valve) not in (Valve, Throttle)
        }
        self.holds: dict[int, tuple[int, float]] = {}
        for place, valve in self.controls.items():
            if isinstance(valve, PressureValve):
                node = number[(end if valve.side > 0 else start)[place]]
                self.holds[place] = node, elevation[node] + valve.pressure_head
        if emitters:
            at = np.array([number[name] for name in emitters])
            coefficient, exponent, backflow = np.array(list(emitters.values())).T
            self._add_outlets(at, 0.0, coefficient, exponent, backflow == 0, 0.0)
        if law:
            at = np.flatnonzero(self.demand > 0)
            coefficient = self.demand[at] / (law.full - law.least) ** law.exponent
            self._add_outlets(at, law.least, coefficient, law.exponent, True, self.demand[at])
            self.demand[at] = 0
        self.outlet = np.arange(self.start.size) >= len(links)

    def _add_outlets(
        self, at: np.ndarray, least: float, coefficient: Any, exponent: Any, one_way: Any, full: Any
    ) -> None:
        """Each passes coefficient × (pressure head − least) ** exponent."""
        every = np.ones(at.size, int)
        self.start, self.end = np.r_[self.start, at], np.r_[self.end, every * len(self.nodes)]
        self.closed = np.r_[self.closed, every == 0]
        self.one_way = np.r_[self.one_way, every * one_way]
        self.full_flow = np.r_[self.full_flow, every * full]
        self.loss.add_outlets(self.elevation[at] + least, coefficient, every * exponent)

    def net_inflow(self, flow: np.ndarray) -> np.ndarray:
        """What arrives at each node, less what leaves along its links."""
        size = self.fixed.size
        return np.bincount(self.end, flow, size) - np.bincount(self.start, flow, size)

    def head_difference(self, head: np.ndarray) -> np.ndarray:
        """The difference in head along each link."""
        return head[self.start] - head[self.end]

    def link_names(self, places: Iterable[int]) -> list[str]:
        nodes, links = list(self.nodes), list(self.links)
        return [
            f"the outlet at {nodes[self.start[at]]}" if self.outlet[at] else links[at]
            for at in places
        ]

    def node_names(self, chosen: np.ndarray) -> list[str]:
        return [name for name, yes in zip(self.nodes, chosen.tolist(), strict=False) if yes]


def _columns(rows: Iterable[tuple[Any, ...]], kind: type[Node | Link]) -> list[list[Any]]:
    cells, width = list(chain.from_iterable(rows)), len(kind._fields)
    return [cells[column::width] for column in range(width)]
