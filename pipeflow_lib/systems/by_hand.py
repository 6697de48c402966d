"""The three problems of one pipe, worked as on paper. Each gives a table with a row for each pass.

The last row holds the answer to about five figures. All the numbers are in SI units.
"""

from math import pi, sqrt

import numpy as np

from ..physics import Fluid, G, circle_area
from ..support.errors import ConvergenceError, InputError
from ..support.inputs import positive
from ..support.printing import Table
from . import problems
from .combinations import Group
from .pipe import Pipe, darcy_factor

_PASSES = 500
_SETTLED = 1e-5


def head_loss(pipe: Pipe, fluid: Fluid, flow_rate: float) -> Table:
    """A table of V, Re, f and the loss in m. With the flow rate known, one row is enough.

    >>> oil = Fluid(density=900, kinematic_viscosity=1e-5)
    >>> pipe = Pipe(length=500, diameter=0.2, roughness=0.26e-3)
    >>> *_, factor, loss = head_loss(pipe, oil, flow_rate=0.2).rows[-1]
    >>> print(f"{factor:.5f} {loss:.1f}")
    0.02272 117.4
    """
    _require_one_pipe(pipe)
    flow = positive("flow_rate", flow_rate, "m^3/s")
    loss = _single(problems.head_loss(pipe, fluid, flow))
    speed = flow / pipe.area
    factor = float(darcy_factor(pipe, fluid, speed, pipe.diameter))
    row = [1, speed, speed * pipe.diameter / fluid.kinematic_viscosity, factor, loss]
    return Table(["pass", "V (m/s)", "Re", "f", "h (m)"], [row])


def flow_rate(pipe: Pipe, fluid: Fluid, head_loss: float, *, guess: float = 0.02) -> Table:
    r"""A table of passes, each of which ends with a better flow rate in m³/s.

    Guess f, find V from $h_L = (f L/D + \Sigma K)\,V^2/2g$, and let its Re give a better f.

    >>> oil = Fluid(density=900, kinematic_viscosity=1e-5)
    >>> pipe = Pipe(length=500, diameter=0.2, roughness=0.26e-3)
    >>> print(f"{flow_rate(pipe, oil, head_loss=117.4).rows[-1][-1]:.3f}")
    0.200
    """
    _require_one_pipe(pipe)
    head, factor = positive("head_loss", head_loss, "m"), positive("guess", guess)
    _single(problems.flow_rate(pipe, fluid, head) + factor)
    table = Table(["pass", "f tried", "V (m/s)", "Re", "new f", "Q (m³/s)"], [])
    for count in range(1, _PASSES):
        speed = sqrt(2 * G * head / (factor * pipe.length / pipe.diameter + pipe.minor_loss))
        reynolds = speed * pipe.diameter / fluid.kinematic_viscosity
        better = float(darcy_factor(pipe, fluid, speed, pipe.diameter))
        table.rows.append([count, factor, speed, reynolds, better, speed * pipe.area])
        if abs(better / factor - 1) < _SETTLED:
            return table
        factor = better
    raise ConvergenceError("The hand method does not settle here. pf.flow_rate will.")


def required_diameter(
    fluid: Fluid,
    *,
    length: float,
    roughness: float,
    flow_rate: float,
    head_loss: float,
    guess: float = 0.02,
) -> Table:
    r"""A table of passes, each of which ends with a better diameter in m.

    Guess f, find D from $h = 8 f L Q^2/\pi^2 g D^5$, and let its Re and ε/D give a better f.

    >>> air = Fluid(density=1.145, kinematic_viscosity=1.655e-5)
    >>> table = required_diameter(air, length=150, roughness=0, flow_rate=0.35, head_loss=20)
    >>> print(f"{table.rows[-1][-1]:.4f}")
    0.2673
    """
    flow, head = positive("flow_rate", flow_rate, "m^3/s"), positive("head_loss", head_loss, "m")
    factor = positive("guess", guess)
    exact = problems.required_diameter(
        fluid, length=length, roughness=roughness, flow_rate=flow, head_loss=head
    )
    _single(exact + factor)
    pipe = Pipe(length=length, diameter=exact, roughness=roughness)  # for its length and its wall
    table = Table(["pass", "f tried", "Re", "ε/D", "new f", "D (m)"], [])
    for count in range(1, _PASSES):
        diameter = (8 * factor * pipe.length * flow**2 / (pi**2 * G * head)) ** 0.2
        speed = flow / circle_area(diameter)
        reynolds = speed * diameter / fluid.kinematic_viscosity
        better = float(darcy_factor(pipe, fluid, speed, diameter))
        table.rows.append([count, factor, reynolds, pipe.roughness / diameter, better, diameter])
        if abs(better / factor - 1) < _SETTLED:
            return table
        factor = better
    raise ConvergenceError("The hand method does not settle here. pf.required_diameter will.")


def _require_one_pipe(pipe: object) -> None:
    if isinstance(pipe, Group):
        raise InputError(
            f"pipe is a {type(pipe).__name__}, but a table follows one Pipe. For a group, use "
            "pf.head_loss or pf.flow_rate."
        )


def _single(answer: float) -> float:
    """Solving the problem first checks its inputs. It also shows whether any was an array."""
    if np.ndim(answer):
        raise InputError("A table follows one problem, so every argument must be a single number.")
    return answer
