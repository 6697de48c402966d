"""Pipes in series and in parallel. Either kind of group may stand where a pipe does in another."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from functools import reduce

import numpy as np
from numpy.typing import ArrayLike

from ..numerics.roots import invert
from ..physics import Fluid
from ..physics.checks import warn_if_implausible_flow
from ..physics.fluid import check_fluid
from ..support.errors import InputError
from ..support.formula import formula
from ..support.inputs import Floats, finite, instance, plain, positive
from .friction_laws import FixedFactor
from .pipe import Pipe, loss, require_resistance, warn_if_out_of_range


class Group(ABC):
    def __init__(self, *members: "Branch") -> None:
        if len(members) == 1 and isinstance(members[0], list | tuple):
            members = tuple(members[0])
        if not members:
            raise InputError(f"A {type(self).__name__} needs at least one pipe.")
        for member in members:
            instance("A member", member, Pipe | Group, "a Pipe, a Series or a Parallel")
        self.members = members
        self._groups = [_SinglePipe(each) if isinstance(each, Pipe) else each for each in members]
        # A search that calls other searches cannot be as precise as they are.
        self._tolerance: float = 10 * max(group._tolerance for group in self._groups)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(map(repr, self.members))})"

    @formula
    def head_loss(self, fluid: Fluid, flow_rate: ArrayLike) -> Floats:
        """The head in m that the whole group loses, at a flow rate in m³/s.

        >>> water = Fluid(density=1000, dynamic_viscosity=1e-3)
        >>> pipe = Pipe(length=100, diameter=0.1, friction=FixedFactor(0.02))
        >>> print(f"{Series(pipe, pipe).head_loss(water, flow_rate=0.01):.3f}")
        3.306
        """
        flow = finite("flow_rate", flow_rate, "m^3/s")
        check_fluid(fluid)
        head = _odd(self.loss, fluid, flow)
        self._warn_of_the_whole(fluid, flow, head)
        return head

    @formula
    def flow_rate(self, fluid: Fluid, head_loss: ArrayLike) -> Floats:
        """The flow rate in m³/s through the whole group, at a head loss in m.

        >>> water = Fluid(density=1000, dynamic_viscosity=1e-3)
        >>> pipe = Pipe(length=100, diameter=0.1, friction=FixedFactor(0.02))
        >>> print(f"{Parallel(pipe, pipe).flow_rate(water, head_loss=1.653):.4f}")
        0.0200
        """
        check_fluid(fluid)
        head = finite("head_loss", head_loss, "m")
        flow = _odd(self.flow, fluid, head)
        self._warn_of_the_whole(fluid, flow, head)
        return flow

    def equivalent_pipe(self, *, diameter: float, friction_factor: float) -> Pipe:
        r"""One pipe of this diameter in m and this f that loses the same head.

        $fL/D^5$ adds in series, and $\sqrt{D^5/fL}$ in parallel. Each member needs a fixed f.
        """
        diameter, friction = positive("diameter", diameter, "m"), FixedFactor(friction_factor)
        length = self._resistance() * diameter**5 / friction.factor
        return Pipe(length=length, diameter=diameter, friction=friction)

    def pipes(self) -> Iterator[Pipe]:
        """Every pipe in the group, however deeply it is nested.

        :meta private:
        """
        for member in self.members:
            if isinstance(member, Pipe):
                yield member
            else:
                yield from member.pipes()

    @abstractmethod
    def loss(self, fluid: Fluid, flow: Floats) -> Floats:
        """`head_loss` for a positive flow, unchecked.

        :meta private:
        """

    @abstractmethod
    def flow(self, fluid: Fluid, head: Floats) -> Floats:
        """`flow_rate` for a positive head, unchecked.

        :meta private:
        """

    @abstractmethod
    def _resistance(self) -> float:
        """fL/D⁵, to which the loss at a given flow is proportional."""

    @abstractmethod
    def _warn(self, fluid: Fluid, flow: Floats) -> Floats:
        """Warn of any pipe that is out of its range, and give the greatest velocity in any."""

    def _warn_of_the_whole(self, fluid: Fluid, flow: Floats, head: Floats) -> None:
        warn_if_implausible_flow(fluid, self._warn(fluid, abs(flow)), head)


Branch = Pipe | Group


class Series(Group):
    r"""Pipes or groups, end to end. They carry one flow, and their losses add, $h = \Sigma h_i$.

    Put the loss at a change of diameter in a pipe's `minor_loss`.

    >>> pipe = Pipe(length=100, diameter=0.1, friction=FixedFactor(0.02))
    >>> round(Series(pipe, pipe).equivalent_pipe(diameter=0.1, friction_factor=0.02).length)
    200
    """

    def loss(self, fluid: Fluid, flow: Floats) -> Floats:
        return sum(member.loss(fluid, flow) for member in self._groups)

    def flow(self, fluid: Fluid, head: Floats) -> Floats:
        return invert(lambda q: self.loss(fluid, q), head, least_power=1, tolerance=self._tolerance)

    def _resistance(self) -> float:
        return sum(member._resistance() for member in self._groups)

    def _warn(self, fluid: Fluid, flow: Floats) -> Floats:
        return reduce(np.maximum, [member._warn(fluid, flow) for member in self._groups])


class Parallel(Group):
    r"""Pipes or groups, side by side. They share one loss, and their flows add, $Q = \Sigma Q_i$.

    >>> pipe = Pipe(length=100, diameter=0.1, friction=FixedFactor(0.02))
    >>> round(Parallel(pipe, pipe).equivalent_pipe(diameter=0.1, friction_factor=0.02).length)
    25
    """

    @formula
    def split(self, fluid: Fluid, flow_rate: ArrayLike) -> list[Floats]:
        """The flow rate in m³/s through each member, in their order, when they share this one.

        >>> water = Fluid(density=1000, dynamic_viscosity=1e-3)
        >>> short = Pipe(length=100, diameter=0.1, friction=FixedFactor(0.02))
        >>> long = Pipe(length=400, diameter=0.1, friction=FixedFactor(0.02))
        >>> [round(flow, 6) for flow in Parallel(short, long).split(water, flow_rate=0.03)]
        [0.02, 0.01]
        """
        flow = finite("flow_rate", flow_rate, "m^3/s")
        check_fluid(fluid)
        head, flows, fastest = self._split(fluid, flow)
        warn_if_implausible_flow(fluid, fastest, head)
        return flows

    def flow(self, fluid: Fluid, head: Floats) -> Floats:
        return sum(member.flow(fluid, head) for member in self._groups)

    def loss(self, fluid: Fluid, flow: Floats) -> Floats:
        # Even in the transition band, the loss rises more slowly than the fifth power of the flow.
        return invert(
            lambda h: self.flow(fluid, h), flow, least_power=0.2, tolerance=self._tolerance
        )

    def _resistance(self) -> float:
        return sum(member._resistance() ** -0.5 for member in self._groups) ** -2

    def _warn(self, fluid: Fluid, flow: Floats) -> Floats:
        return self._split(fluid, flow)[2]

    def _split(self, fluid: Fluid, flow: Floats) -> tuple[Floats, list[Floats], Floats]:
        """The loss, each member's flow, and the greatest velocity. It warns as `_warn` does."""
        head = _odd(self.loss, fluid, flow)
        flows = [_odd(member.flow, fluid, head) for member in self._groups]
        speeds = [each._warn(fluid, abs(q)) for each, q in zip(self._groups, flows, strict=True)]
        return head, flows, reduce(np.maximum, speeds)


class _SinglePipe(Series):
    """A single pipe, as a group."""

    def __init__(self, pipe: Pipe) -> None:
        require_resistance(pipe)
        self._pipe, self._tolerance = pipe, 1e-13

    def loss(self, fluid: Fluid, flow: Floats) -> Floats:
        return loss(self._pipe, fluid, flow / self._pipe.area, self._pipe.diameter)

    def _resistance(self) -> float:
        pipe = self._pipe
        if not isinstance(pipe.friction, FixedFactor):
            raise InputError(
                "An equivalent pipe needs friction=FixedFactor(...) in every member. Where f "
                "varies with the flow, no one pipe is equivalent at all flows."
            )
        coefficient = pipe.friction.factor * pipe.length / pipe.diameter + pipe.minor_loss
        return coefficient * (np.pi / 4 / pipe.area) ** 2

    def _warn(self, fluid: Fluid, flow: Floats) -> Floats:
        warn_if_out_of_range(self._pipe, fluid, speed := flow / self._pipe.area)
        return speed


def _odd(law: Callable[[Fluid, Floats], Floats], fluid: Fluid, x: Floats) -> Floats:
    """A law for positive x, carried over to zero and to negative x."""
    moving = abs(x) > 1e-100
    size = law(fluid, np.where(moving, abs(x), 1))
    return plain(np.where(moving, np.sign(x) * size, 0.0))
