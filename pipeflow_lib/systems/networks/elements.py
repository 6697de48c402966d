"""The nodes and links of a network."""

from typing import NamedTuple

from ..pipe import Pipe
from ..pump import Pump
from .valves import Valve


class Node(NamedTuple):
    elevation: float
    demand: float = 0.0
    head: float | None = None  # fixed for a reservoir, and unknown for a junction
    position: tuple[float, float] | None = None  # on a map


class Link(NamedTuple):
    start: str
    end: str
    element: Pipe | Pump | Valve
    closed: bool = False
    one_way: int = 0  # 1 if it passes flow only from start to end, and −1 if only back
    reason: str = ""  # for either of those, as in "tank 'T' is empty"


class Emitter(NamedTuple):
    """An opening to the air, whose flow rate is coefficient × (pressure head) ** exponent."""

    coefficient: float
    exponent: float
    backflow: bool


class DemandLaw(NamedTuple):
    """A demand that falls with the pressure head, from all of it at `full` m to none at `least`."""

    least: float
    full: float
    exponent: float
