"""A network, built up from named nodes and the named links between them."""

from collections.abc import Iterable, Mapping
from typing import Any

from ...physics import Fluid
from ...physics.fluid import check_one_fluid
from ...support.errors import InputError
from ...support.inputs import finite, instance, nearest, positive, require, scalar
from ..pipe import Pipe, require_resistance, require_single
from ..pump import Pump
from .elements import DemandLaw, Emitter, Link, Node
from .equations import Equations
from .solution import Solution
from .states import settle
from .valves import Valve


class Network:
    r"""Reservoirs and junctions, joined by pipes, pumps and valves. Everything is in SI units.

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
        self.emitters: dict[str, Emitter] = {}
        # Only a file's reader sets these. It has checked the sizes in the file's own units.
        self._sizes_checked = False
        self._demand_law: DemandLaw | None = None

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

    def add_valve(
        self, name: str, start: str, end: str, valve: Valve, *, closed: bool = False
    ) -> None:
        """Add a valve, whose inlet is at `start` and whose outlet is at `end`."""
        instance(f"Valve {name!r}", valve, Valve, "a Valve, such as Valve.pressure_reducing(...)")
        self._add_link(name, Link(start, end, valve, bool(closed)))

    def add_emitter(
        self, junction: str, *, coefficient: float, exponent: float = 0.5, backflow: bool = False
    ) -> None:
        r"""Open a junction to the air through a sprinkler, a nozzle or a leak.

        It passes $Q = C\,h^\gamma$, with $Q$ in m³/s and the pressure head $h$ in m. $C$ is the
        `coefficient` and $\gamma$ the `exponent`, which is 0.5 for an orifice. Where the pressure
        is negative it passes nothing, unless `backflow` lets water in.
        """
        if _find("add_emitter", junction, self.nodes).head is not None:
            raise InputError(f"add_emitter names {junction!r}, which is a reservoir.")
        if junction in self.emitters:
            raise InputError(f"There is already an emitter at {junction!r}.")
        power = scalar("exponent", exponent, check=positive)
        require(
            "exponent", power, "", 0.1 <= power <= 3, "it is 0.5 for an orifice, and 3 at most."
        )
        size = scalar("coefficient", coefficient, check=positive)
        self.emitters[junction] = Emitter(size, power, bool(backflow))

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
        equations = Equations(self.fluid, nodes, links, dict(self.emitters), self._demand_law)
        layout, flows, heads, steps = settle(equations)
        solution = Solution(equations, flows, heads, layout.is_open, steps, layout)
        solution.warn(sizes=not self._sizes_checked)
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
        _check_name("pipe, pump or valve", name, self.links)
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
