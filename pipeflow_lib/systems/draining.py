"""A tank that empties so slowly that its pipe's flow is steady at each moment."""

import numpy as np
from numpy.typing import ArrayLike

from ..physics import Fluid
from ..support.formula import formula
from ..support.inputs import Floats, instance, non_negative, plain, positive, require, same_shape
from ..support.ranges import warn
from .combinations import Branch, Series
from .problems import flow_rate

_STEPS = 4000
_NEARLY_EMPTY = 1e-14  # of the first head. With a fixed factor, 1e-7 of the time is then left.


@formula
def draining_time(
    pipe: Branch, fluid: Fluid, *, tank_area: ArrayLike, from_head: ArrayLike, to_head: ArrayLike
) -> Floats:
    r"""The time in s for a tank's level to fall, as it drains through a pipe.

    $t = \int A_t\,dH/Q(H)$

    Args:
        pipe: A `Pipe` or a `Duct`, whose `minor_loss` includes the exit; or a `Series` or a
            `Parallel` of them.
        fluid: A `Fluid`.
        tank_area: $A_t$, of the surface, in m².
        from_head: The first height of the surface above the outlet, in m.
        to_head: The last, in m.

    Range:
        Any regime, in a tank much wider than its pipe. The liquid's inertia is neglected.

    Source:
        Mass conservation, with the energy equation at each moment.

    >>> from pipeflow_lib import FixedFactor, Pipe, water
    >>> pipe = Pipe(length=20, diameter=0.05, friction=FixedFactor(0.02), minor_loss=1.5)
    >>> print(f"{draining_time(pipe, water(20), tank_area=4, from_head=3, to_head=1):.0f}")
    2076
    """
    instance("pipe", pipe, Branch, "a Pipe, a Series or a Parallel")
    area, line = positive("tank_area", tank_area, "m^2"), Series(pipe)
    first, last = positive("from_head", from_head, "m"), non_negative("to_head", to_head, "m")
    same_shape(tank_area=area, from_head=first, to_head=last)
    require("to_head", last, "m", last <= first, "it must not be above from_head.")
    if any(each.friction is None for each in line.pipes()):
        reason = (
            "the last of the flow is laminar, and never quite stops. Give a small head instead."
        )
        require("to_head", last, "m", last > 0, reason)
    if any(np.any(area < 10 * each.area) for each in line.pipes()):
        warn("tank_area is less than ten times the pipe's area, so the flow is far from steady.")
    fastest = flow_rate(pipe, fluid, first)
    slowest = line.flow(fluid, np.maximum(last, _NEARLY_EMPTY * first))
    slowest, fastest, _ = np.broadcast_arrays(slowest, fastest, area)
    flows = np.geomspace(slowest, fastest, _STEPS)
    falls = np.diff(line.loss(fluid, flows), axis=0)
    return plain(area * np.sum(falls / np.sqrt(flows[:-1] * flows[1:]), axis=0))
