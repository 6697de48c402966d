"""A network as arrays, with its equations: mass at the junctions, and head in the links."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import fields
from functools import cached_property
from types import SimpleNamespace
from typing import Any

import numpy as np

from ...physics import Fluid
from ...support.errors import InputError
from ..pipe import Pipe, loss
from ..pump import Pump
from .elements import Link, Node


class Equations:
    """Nodes and links are numbered in the order in which they were added."""

    def __init__(self, fluid: Fluid, nodes: Mapping[str, Node], links: Mapping[str, Link]) -> None:
        self.fluid, self.nodes, self.links = fluid, nodes, links
        self.fixed = np.array([node.head is not None for node in nodes.values()], bool)
        if not self.fixed.any():
            raise InputError("The network has no reservoir, so nothing fixes its heads.")
        self.levels = np.array([node.head or 0.0 for node in nodes.values()])
        self.demand = np.array([node.demand for node in nodes.values()])
        number = {name: index for index, name in enumerate(nodes)}
        self.start = np.array([number[link.start] for link in links.values()], int)
        self.end = np.array([number[link.end] for link in links.values()], int)
        self.closed = np.array([link.closed for link in links.values()], bool)
        self.one_way = np.array([link.one_way for link in links.values()], int)
        self.shut_in: list[str] = []  # junctions with no demand, behind closed links
        self.pumps: dict[int, Pump] = {}
        by_law: dict[type, dict[int, Pipe]] = defaultdict(dict)
        for index, link in enumerate(links.values()):
            if isinstance(link.element, Pipe):
                by_law[type(link.element.friction)][index] = link.element
            else:
                self.pumps[index] = link.element
        self.bundles = [
            (np.array(list(each)), _bundle(list(each.values()))) for each in by_law.values()
        ]

    def net_inflow(self, flow: np.ndarray) -> np.ndarray:
        """What arrives at each node, less what leaves along its links."""
        size = len(self.nodes)
        return np.bincount(self.end, flow, size) - np.bincount(self.start, flow, size)

    def head_difference(self, head: np.ndarray) -> np.ndarray:
        """The difference in head along each link."""
        return head[self.start] - head[self.end]

    def loss(self, flow: np.ndarray) -> np.ndarray:
        """The head that each link loses at these flows. That of a pump is negative."""
        lost = np.empty_like(flow)
        for places, pipes in self.bundles:
            velocity = flow[places] / pipes.area
            speed = np.maximum(abs(velocity), 1e-100)
            lost[places] = np.sign(velocity) * loss(pipes, self.fluid, speed, pipes.diameter)
        for place, pump in self.pumps.items():
            lost[place] = -pump.gain(self.fluid, flow[place])
        return lost

    def loss_gradient(self, flow: np.ndarray, lost: np.ndarray) -> np.ndarray:
        """dh/dQ, from a small step. It stays above zero, even where a power law's is flat."""
        nearly_still = abs(flow) < 1e-4 * self.typical_flow
        step = 1e-6 * abs(flow) + np.where(nearly_still, 1e-7 * self.typical_flow, 0)
        step = np.where(flow < 0, -step, step)
        gradient = (self.loss(flow + step) - lost) / step
        for place in self.pumps:  # near shut-off, a small step is lost in the rounding of the head
            gradient[place] = max(
                gradient[place], 1e-7 * abs(lost[place]) / self.typical_flow[place]
            )
        return gradient

    @cached_property
    def typical_flow(self) -> np.ndarray:
        """A first guess of the size of each flow: 1 m/s in a pipe, and mid-curve in a pump."""
        flow = np.empty(len(self.links))
        for places, pipes in self.bundles:
            flow[places] = pipes.area
        for place, pump in self.pumps.items():
            flow[place] = pump.typical_flow(self.fluid)
        return flow


def _bundle(pipes: list[Pipe]) -> Any:
    """Many pipes with one kind of friction, as one pipe whose sizes are arrays."""

    def gather(name: str, source: list[Any] = pipes) -> np.ndarray:
        return np.array([getattr(each, name) for each in source], float)

    sizes = ["length", "diameter", "area", "minor_loss", "laminar_constant"]
    bundle = SimpleNamespace(**{name: gather(name) for name in sizes})
    bundle.roughness = bundle.friction = None
    law: Any = pipes[0].friction
    if law is None:
        bundle.roughness = gather("roughness")
    else:
        laws = [pipe.friction for pipe in pipes]
        bundle.friction = type(law)(*(gather(field.name, laws) for field in fields(law)))
    return bundle
