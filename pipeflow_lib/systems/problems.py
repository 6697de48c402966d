"""The three problems of one pipe: find the head loss, the flow rate or the diameter."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..numerics.roots import invert
from ..physics import Fluid
from ..physics.checks import ROUGHEST, warn_if_implausible_flow
from ..physics.fluid import check_fluid
from ..support.formula import formula
from ..support.inputs import Floats, finite, instance, plain, require, same_shape
from .combinations import Branch, Group
from .friction_laws import FrictionLaw
from .pipe import Pipe, checked_wall, loss, require_resistance, warn_if_out_of_range


@formula
def head_loss(pipe: Branch, fluid: Fluid, flow_rate: ArrayLike) -> Floats:
    r"""The head that is lost at a flow rate, in m. It has the sign of the flow.

    $h_L = (f L/D + \Sigma K)\,V^2/2g$

    Args:
        pipe: A `Pipe` or a `Duct`; or a `Series` or a `Parallel` of them.
        fluid: A `Fluid`.
        flow_rate: $Q$, in m³/s.

    Range:
        Developed, incompressible flow in any regime, within the range of `friction_factor`.

    Source:
        Weisbach (1845) and Darcy (1857).

    >>> oil = Fluid(density=900, kinematic_viscosity=1e-5)
    >>> pipe = Pipe(length=500, diameter=0.2, roughness=0.26e-3)
    >>> print(f"{head_loss(pipe, oil, flow_rate=0.2):.1f}")
    117.4
    """
    if isinstance(pipe, Group):
        return pipe.head_loss(fluid, flow_rate)
    flow = finite("flow_rate", flow_rate, "m^3/s")
    _check(pipe, fluid, flow_rate=flow)
    speed = abs(flow) / pipe.area
    warn_if_out_of_range(pipe, fluid, speed)
    moving = speed > 1e-150  # at rest f is infinite, though the loss is nil
    head = loss(pipe, fluid, np.where(moving, speed, 1), pipe.diameter)
    head = np.where(moving, np.sign(flow) * head, 0.0)
    warn_if_implausible_flow(fluid, speed, head)
    return plain(head)


@formula
def flow_rate(pipe: Branch, fluid: Fluid, head_loss: ArrayLike) -> Floats:
    r"""The flow rate that loses a given head, in m³/s. It has the sign of that head.

    $h_L = (f L/D + \Sigma K)\,V^2/2g$, solved for the velocity.

    Args:
        pipe: A `Pipe` or a `Duct`; or a `Series` or a `Parallel` of them.
        fluid: A `Fluid`.
        head_loss: $h_L$, in m.

    Range:
        Developed, incompressible flow in any regime, within the range of `friction_factor`.

    Source:
        Weisbach (1845) and Darcy (1857).

    >>> oil = Fluid(density=900, kinematic_viscosity=1e-5)
    >>> pipe = Pipe(length=500, diameter=0.2, roughness=0.26e-3)
    >>> print(f"{flow_rate(pipe, oil, head_loss=117.4):.3f}")
    0.200
    """
    if isinstance(pipe, Group):
        return pipe.flow_rate(fluid, head_loss)
    head = finite("head_loss", head_loss, "m")
    _check(pipe, fluid, head_loss=head)
    require_resistance(pipe)
    moving = abs(head) > 1e-100
    target = np.where(moving, abs(head), 1)
    # The loss goes as V in laminar flow, and more steeply in every other case.
    speed = invert(lambda v: loss(pipe, fluid, v, pipe.diameter), target, least_power=1)
    speed = np.where(moving, speed, 0.0)
    warn_if_out_of_range(pipe, fluid, speed)
    warn_if_implausible_flow(fluid, speed, head)
    return plain(np.sign(head) * speed * pipe.area)


@formula
def required_diameter(
    fluid: Fluid,
    *,
    length: ArrayLike,
    flow_rate: ArrayLike,
    head_loss: ArrayLike,
    roughness: ArrayLike | None = None,
    friction: FrictionLaw | None = None,
    minor_loss: ArrayLike = 0.0,
) -> Floats:
    r"""The diameter at which a flow rate loses a given head, in m.

    $h_L = (f L/D + \Sigma K)\,V^2/2g$, solved for the diameter.

    Args:
        fluid: A `Fluid`.
        length: $L$, in m.
        flow_rate: $Q$, in m³/s.
        head_loss: $h_L$, in m.
        roughness: $\varepsilon$, in m.
        friction: A law such as `FixedFactor(0.02)`, in place of the roughness.
        minor_loss: $\Sigma K$, a pure number.

    Range:
        Developed, incompressible flow in any regime, within the range of `friction_factor`.

    Source:
        Weisbach (1845) and Darcy (1857).

    >>> oil = Fluid(density=900, kinematic_viscosity=1e-5)
    >>> d = required_diameter(oil, length=500, roughness=0.26e-3, flow_rate=0.2, head_loss=117.4)
    >>> print(f"{d:.3f}")
    0.200
    """
    flow, head = finite("flow_rate", flow_rate, "m^3/s"), finite("head_loss", head_loss, "m")
    wall = checked_wall(roughness, friction)
    narrowest = 0.0 if wall is None else wall / (2 * ROUGHEST)
    pipe = Pipe(
        length=length,
        diameter=1 + 10 * narrowest,  # any size that the wall allows; the search replaces it
        roughness=wall,
        friction=friction,
        minor_loss=minor_loss,
    )
    _check(pipe, fluid, flow_rate=flow, head_loss=head)
    require_resistance(pipe)
    require("flow_rate", flow, "m^3/s", flow != 0, "with no flow any diameter will do.")
    reason = "head is always lost in the direction of flow, so it needs the sign of flow_rate."
    require("head_loss", head, "m", np.sign(head) == np.sign(flow), reason)

    def loss_at(diameter: Floats) -> Floats:
        # Colebrook's equation has no root in a pipe that its roughness fills. Carrying the
        # loss on as D⁻⁴ there lets the search end, and Pipe then names the cause.
        held = np.maximum(diameter, narrowest)
        return loss(pipe, fluid, abs(flow) / (np.pi * held**2 / 4), held) * (held / diameter) ** 4

    # The loss goes as D⁻⁴ in laminar flow and in fittings, and more steeply otherwise.
    sized = replace(pipe, diameter=invert(loss_at, abs(head), least_power=-4))
    warn_if_out_of_range(sized, fluid, abs(flow) / sized.area)
    warn_if_implausible_flow(fluid, flow / sized.area, head)
    return sized.diameter


def _check(pipe: Pipe, fluid: Fluid, **given: Floats) -> None:
    order = ". The pipe comes first, and then the fluid" * isinstance(pipe, Fluid)
    instance("pipe", pipe, Pipe, f"a Pipe, a Series or a Parallel{order}")
    check_fluid(fluid)
    same_shape(
        length=pipe.length,
        diameter=pipe.diameter,
        roughness=pipe.roughness,
        minor_loss=pipe.minor_loss,
        fluid=fluid.kinematic_viscosity,
        **given,
    )
