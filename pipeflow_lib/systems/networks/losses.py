"""The head that each link of a network loses at a given flow, for all the links at once."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import fields
from functools import partial
from operator import attrgetter
from types import SimpleNamespace
from typing import Any

import numpy as np

from ...physics import Fluid, G
from ..pipe import Duct, Pipe, loss
from ..pump import CurvePump, PowerPump, Pump
from .valves import GeneralPurpose, Valve

OPEN_VALVE = 1e-5  # m for each m³/s, as in EPANET. With no loss at all, a flow could be anything.
_SIZES = "length", "diameter", "minor_loss"


class Losses:
    """h = (r |Q|ⁿ⁻¹ + m |Q| + c) Q + a constant, or else a curve of the link's own."""

    def __init__(self, fluid: Fluid, elements: Sequence[Any]) -> None:
        self.fluid, size = fluid, len(elements)
        self.r, self.m, self.c, self.constant, self._flattest = np.zeros((5, size))
        self.n = np.full(size, 2.0)
        #: A first guess of the size of each flow: 1 m/s in a pipe, and mid-curve in a pump.
        self.typical_flow = np.empty(size)
        self.pumps: dict[int, Pump] = {}
        self.valves: dict[int, Valve] = {}
        self.bundles: list[tuple[np.ndarray, Any]] = []
        self._points: dict[int, tuple[Sequence[float], Sequence[float]]] = {}
        by_law: dict[type, list[int]] = defaultdict(list)
        for place, element in enumerate(elements):
            if isinstance(element, Pipe):
                by_law[type(element.friction)].append(place)
            else:
                self._add(place, element)
        for places in by_law.values():
            self._add_pipes(np.array(places), _bundle([elements[place] for place in places]))
        rough = [(places, pipes) for places, pipes in self.bundles if not pipes.friction]
        self._bundled = [(places, partial(_rough_loss, pipes, fluid)) for places, pipes in rough]
        by_power = {at: pump for at, pump in self.pumps.items() if isinstance(pump, PowerPump)}
        self.power_pumps = np.array(list(by_power), int)
        if by_power:
            pumps = _gathered(PowerPump, list(by_power.values()))
            self._bundled.append((self.power_pumps, partial(_pump_loss, pumps, fluid)))

    def add_outlets(self, level: np.ndarray, coefficient: np.ndarray, exponent: np.ndarray) -> None:
        """More links, each of which passes coefficient × (head − level) ** exponent."""
        self.r, self.n = np.r_[self.r, coefficient ** (-1 / exponent)], np.r_[self.n, 1 / exponent]
        self.m, self.c, self._flattest = (
            np.r_[each, 0 * level] for each in (self.m, self.c, self._flattest)
        )
        self.constant = np.r_[self.constant, level]
        self.typical_flow = np.r_[self.typical_flow, coefficient * 10**exponent]  # at 10 m

    def __call__(self, flow: np.ndarray) -> np.ndarray:
        """The loss in each link. That of a pump is negative."""
        size = np.maximum(abs(flow), 1e-100)
        lost = (self.r * size ** (self.n - 1) + self.m * size + self.c) * flow + self.constant
        for places, curves in self._bundled:
            lost[places] = curves(flow[places])
        for place, points in self._points.items():
            lost[place] += _on_line(flow.item(place), *points)[0]
        return lost

    def gradient(self, flow: np.ndarray) -> np.ndarray:
        """dh/dQ. It stays above zero, even where the curve is flat."""
        size = np.maximum(abs(flow), 1e-7 * self.typical_flow)
        gradient = self.n * self.r * size ** (self.n - 1) + 2 * self.m * size + self.c
        for places, curves in self._bundled:
            near = np.copysign(size[places], flow[places])
            low, high = curves(np.array([near, near * (1 + 1e-6)]))
            gradient[places] = (high - low) / (1e-6 * near)
        for place, points in self._points.items():
            gradient[place] += abs(_on_line(flow.item(place), *points)[1])
        return np.maximum(gradient, self._flattest)

    def allowed(self, flow: np.ndarray, trial: np.ndarray) -> np.ndarray:
        """A pump of constant power has no head at zero flow, so no step may take it there."""
        if (places := self.power_pumps).size:
            trial[places] = np.maximum(trial[places], flow[places] / 10)
        return trial

    def _add(self, place: int, element: Pump | Valve) -> None:
        if isinstance(element, Pump):
            self.pumps[place] = element
            self.typical_flow[place] = element.typical_flow(self.fluid)
            if isinstance(element, CurvePump) and element.smooth:
                shutoff, drop, at_flow, power = element.law
                self.n[place], self.constant[place] = power, -element.head_scale * shutoff
                self.r[place] = element.head_scale * drop / (element.flow_scale * at_flow) ** power
                self._flattest[place] = -1e-9 * self.constant[place] / self.typical_flow[place]
            elif isinstance(element, CurvePump):
                self._points[place] = (
                    [element.flow_scale * flow for flow in element.flows],
                    [-element.head_scale * head for head in element.heads],
                )
        else:
            self.valves[place], self.typical_flow[place] = element, element.area
            self.m[place], self.c[place] = element.open_loss(1.0), OPEN_VALVE
            if isinstance(element, GeneralPurpose):
                self._points[place] = element.points

    def _add_pipes(self, places: np.ndarray, pipes: Any) -> None:
        self.bundles.append((places, pipes))
        self.typical_flow[places] = pipes.area
        if law := pipes.friction:  # find r from the loss at 1 m/s
            friction = law.darcy_factor(1.0, pipes.diameter) * pipes.length / pipes.diameter
            self.r[places] = friction / (2 * G) / pipes.area**law.exponent
            self.n[places] = law.exponent
            self.m[places] = pipes.minor_loss / (2 * G) / pipes.area**2


def _on_line(x: float, xs: Sequence[float], ys: Sequence[float]) -> tuple[float, float]:
    """The value and the slope of straight lines through the points, and on beyond them."""
    at = bisect_left(xs, x, 1, len(xs) - 1)
    slope = (ys[at] - ys[at - 1]) / (xs[at] - xs[at - 1])
    return ys[at] + slope * (x - xs[at]), slope


def _rough_loss(pipes: Any, fluid: Fluid, flow: np.ndarray) -> Any:
    speed = np.maximum(abs(flow) / pipes.area, 1e-100)
    return np.sign(flow) * loss(pipes, fluid, speed, pipes.diameter)


def _pump_loss(pump: Pump, fluid: Fluid, flow: Any) -> Any:
    return -pump.gain(fluid, flow)


def _bundle(pipes: list[Pipe]) -> Any:
    """Many pipes with one kind of friction, as one pipe whose sizes are arrays."""
    bundle = SimpleNamespace(**{name: _column(pipes, name) for name in _SIZES})
    if Duct in set(map(type, pipes)):
        bundle.area = _column(pipes, "area")
        bundle.laminar_constant = _column(pipes, "laminar_constant")
    else:
        bundle.area = np.pi * bundle.diameter**2 / 4
        bundle.laminar_constant = pipes[0].laminar_constant
    bundle.roughness = bundle.friction = None
    if (law := pipes[0].friction) is None:
        bundle.roughness = _column(pipes, "roughness")
    else:
        bundle.friction = _gathered(type(law), [pipe.friction for pipe in pipes])
    return bundle


def _gathered(kind: Any, many: list[Any]) -> Any:
    """One of this kind, whose fields are arrays. Each value has been checked already."""
    one = object.__new__(kind)
    vars(one).update({field.name: _column(many, field.name) for field in fields(kind)})
    return one


def _column(many: list[Any], name: str) -> np.ndarray:
    return np.fromiter(map(attrgetter(name), many), float, len(many))
