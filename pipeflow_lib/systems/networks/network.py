"""A network, built up from named nodes and the named links between them."""

from collections.abc import Iterable, Mapping
from typing import Any

from ...physics import Fluid
from ...physics.fluid import check_one_fluid
from ...support.errors import InputError
from ...support.inputs import finite, instance, nearest, scalar
from ..pipe import Pipe, require_resistance, require_single
from ..pump import Pump
from .elements import Link, Node
from .equations import Equations
from .one_way import solve_with_valves
from .solution import Solution


class Network:
    r"""Reservoirs and junctions, joined by pipes and pumps. Everything is in SI units.

    A node has one head, $p/\rho g + z$. Velocity heads at junctions are neglected, as is usual.

    >>> from pipeflow_lib import FixedFactor, water
    >>> network = Network(water(celsius=20))
    >>> network.add_reservoir("tower", head=30)
    >>> network.add_junction("farm", elevation=5, demand=0.01)
    >>> main = Pipe(length=500, diameter=0.1, friction=FixedFactor(0.02))
    >>> network.add_pipe("main", "tower", "farm", main)
    >>> print(f"{network.solve().head['farm']:.2f} m")
    21.73 m
    """

    def __init__(self, fluid: Fluid) -> None:
        check_one_fluid(fluid)
        self.fluid = fluid
        self.nodes: dict[str, Node] = {}
        self.links: dict[str, Link] = {}

    def __repr__(self) -> str:
        return f"<Network of {len(self.nodes)} nodes and {len(self.links)} links>"

    def add_reservoir(
        self, name: str, head: float, *, position: tuple[float, float] | None = None
    ) -> None:
        """Add a surface that stays at `head` metres, whatever flows in or out.

        `position` is an (x, y) in m, and is used only for maps.
        """
        level = scalar(f"The head of {name!r}", head, "m")
        self._add_node(name, Node(level, head=level), position)

    def add_junction(
        self,
        name: str,
        elevation: float = 0.0,
        demand: float = 0.0,
        *,
        position: tuple[float, float] | None = None,
    ) -> None:
        """Add a point at `elevation` metres, where `demand` is drawn off in m³/s.

        A negative demand is fed in. `position` is an (x, y) in m, and is used only for maps.
        """
        height = scalar(f"The elevation of {name!r}", elevation, "m")
        drawn = scalar(f"The demand of {name!r}", demand, "m^3/s")
        self._add_node(name, Node(height, drawn), position)

    def add_pipe(
        self,
        name: str,
        start: str,
        end: str,
        pipe: Pipe,
        *,
        closed: bool = False,
        check_valve: bool = False,
    ) -> None:
        """Add a pipe between two nodes. Its flow counts as positive from `start` to `end`.

        A check valve allows no flow the other way, and a closed pipe allows none at all.
        """
        instance(f"Pipe {name!r}", pipe, Pipe, "a Pipe or a Duct")
        try:
            require_single(pipe)
            require_resistance(pipe)
        except InputError as reason:
            raise InputError(f"Pipe {name!r}: {reason}") from None
        self._add_link(name, Link(start, end, pipe, bool(closed), one_way=1 if check_valve else 0))

    def add_pump(
        self, name: str, start: str, end: str, pump: Pump, *, closed: bool = False
    ) -> None:
        """Add a pump that draws from `start` and delivers to `end`. It never runs backwards."""
        instance(f"Pump {name!r}", pump, Pump, "a Pump, such as Pump.from_points(...)")
        self._add_link(name, Link(start, end, pump, bool(closed), one_way=1))

    def solve(
        self, *, closed: Iterable[str] = (), extra_demand: Mapping[str, float] | None = None
    ) -> Solution:
        """The steady flows and heads: mass balances at each junction, and head along each link.

        `closed` names links to shut, and `extra_demand` gives flow rates in m³/s by junction. Both
        ask "what if", and leave the network as it is. Negative pressures, and pumps that cannot
        reach their lift, give a RangeWarning.
        """
        nodes, links = dict(self.nodes), dict(self.links)
        for name in [closed] if isinstance(closed, str) else closed or ():
            links[name] = _find("closed", name, links)._replace(closed=True)
        instance("extra_demand", extra_demand or {}, Mapping, 'like {"J1": 0.01}')
        for name, flow in (extra_demand or {}).items():
            node = _find("extra_demand", name, nodes)
            if node.head is not None:
                raise InputError(f"extra_demand names {name!r}, which is a reservoir.")
            nodes[name] = node._replace(demand=node.demand + scalar("extra_demand", flow, "m^3/s"))
        equations = Equations(self.fluid, nodes, links)
        solution = Solution(equations, *solve_with_valves(equations))
        solution.warn()
        return solution

    def _add_node(self, name: str, node: Node, position: Any) -> None:
        _check_name("node", name, self.nodes)
        if position is not None:
            x_and_y = finite(f"The position of {name!r}", position, "m")
            if getattr(x_and_y, "shape", ()) != (2,):
                raise InputError(f"The position of {name!r} must be a pair, (x, y).")
            node = node._replace(position=(float(x_and_y[0]), float(x_and_y[1])))
        self.nodes[name] = node

    def _add_link(self, name: str, link: Link) -> None:
        _check_name("pipe or pump", name, self.links)
        for end in link.start, link.end:
            _find(f"Link {name!r}", end, self.nodes)
        if link.start == link.end:
            raise InputError(f"Link {name!r} runs from node {link.start!r} to itself.")
        self.links[name] = link


def _check_name(kind: str, name: object, taken: Mapping[str, object]) -> None:
    instance(f"The name of a {kind}", name, str, 'text, such as "J1"')
    if name in taken:
        raise InputError(f"There is already a {kind} called {name!r}.")


def _find(user: str, name: object, elements: Mapping[str, Any]) -> Any:
    if not isinstance(name, str) or name not in elements:
        guess = nearest(str(name), elements)
        advice = f" Did you mean {guess}?" if guess else ""
        raise InputError(f"{user} names {name!r}, which is not in the network.{advice}")
    return elements[name]
