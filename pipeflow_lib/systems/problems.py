"""The three problems of one pipe: find the head loss, the flow rate or the diameter."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..numerics.roots import invert
from ..physics import Fluid
from ..physics.fluid import check_fluid
from ..physics.friction import ROUGHEST
from ..support.inputs import Floats, finite, instance, plain, require, same_shape
from .friction_laws import FrictionLaw
from .pipe import Pipe, checked_wall, loss, require_resistance, warn_if_out_of_range


def head_loss(pipe: Pipe, fluid: Fluid, flow_rate: ArrayLike) -> Floats:
    r"""Head in m lost at a flow rate in m³/s, $h_L = (f L/D + \Sigma K)\,V^2/2g$.

    It holds in any regime, with the range of `friction_factor`. A reversed (negative) flow has
    a negative loss.

    >>> oil = Fluid(density=900, kinematic_viscosity=1e-5)
    >>> pipe = Pipe(length=500, diameter=0.2, roughness=0.26e-3)
    >>> print(f"{head_loss(pipe, oil, flow_rate=0.2):.1f}")
    117.4
    """
    flow = finite("flow_rate", flow_rate, "m^3/s")
    _check(pipe, fluid, flow_rate=flow)
    speed = abs(flow) / pipe.area
    warn_if_out_of_range(pipe, fluid, speed)
    moving = speed > 1e-150  # at rest f is infinite, though the loss is nil
    head = loss(pipe, fluid, np.where(moving, speed, 1), pipe.diameter)
    return plain(np.where(moving, np.sign(flow) * head, 0.0))


def flow_rate(pipe: Pipe, fluid: Fluid, head_loss: ArrayLike) -> Floats:
    """Flow rate in m³/s that loses a given head in m. It has the sign of that head.

    This is the inverse of `head_loss`, in any regime.

    >>> oil = Fluid(density=900, kinematic_viscosity=1e-5)
    >>> pipe = Pipe(length=500, diameter=0.2, roughness=0.26e-3)
    >>> print(f"{flow_rate(pipe, oil, head_loss=117.4):.3f}")
    0.200
    """
    head = finite("head_loss", head_loss, "m")
    _check(pipe, fluid, head_loss=head)
    require_resistance(pipe)
    moving = abs(head) > 1e-100
    target = np.where(moving, abs(head), 1)
    # The loss goes as V in laminar flow, and more steeply in every other case.
    speed = invert(lambda v: loss(pipe, fluid, v, pipe.diameter), target, least_power=1)
    speed = np.where(moving, speed, 0.0)
    warn_if_out_of_range(pipe, fluid, speed)
    return plain(np.sign(head) * speed * pipe.area)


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
    """The bore in m at which a flow rate in m³/s loses a given head in m.

    This solves the equation of `head_loss` for D, in any regime. Describe the wall and the
    fittings as for a `Pipe`.

    >>> oil = Fluid(density=900, kinematic_viscosity=1e-5)
    >>> bore = required_diameter(oil, length=500, roughness=0.26e-3, flow_rate=0.2, head_loss=117.4)
    >>> print(f"{bore:.3f}")
    0.200
    """
    flow, head = finite("flow_rate", flow_rate, "m^3/s"), finite("head_loss", head_loss, "m")
    wall = checked_wall(roughness, friction)
    narrowest = 0.0 if wall is None else wall / (2 * ROUGHEST)
    pipe = Pipe(
        length=length,
        diameter=1 + 10 * narrowest,  # any bore that the wall allows; the search replaces it
        roughness=wall,
        friction=friction,
        minor_loss=minor_loss,
    )
    _check(pipe, fluid, flow_rate=flow, head_loss=head)
    require_resistance(pipe)
    require("flow_rate", flow, "m^3/s", flow != 0, "with no flow any bore will do.")
    reason = "head is always lost in the direction of flow, so it needs the sign of flow_rate."
    require("head_loss", head, "m", np.sign(head) == np.sign(flow), reason)

    def loss_at(diameter: Floats) -> Floats:
        # Colebrook's equation has no root in a bore that its roughness fills. Carrying the
        # loss on as D⁻⁴ there lets the search end, and Pipe then names the cause.
        bore = np.maximum(diameter, narrowest)
        return loss(pipe, fluid, abs(flow) / (np.pi * bore**2 / 4), bore) * (bore / diameter) ** 4

    # The loss goes as D⁻⁴ in laminar flow and in fittings, and more steeply otherwise.
    sized = replace(pipe, diameter=invert(loss_at, abs(head), least_power=-4))
    warn_if_out_of_range(sized, fluid, abs(flow) / sized.area)
    return sized.diameter


def _check(pipe: Pipe, fluid: Fluid, **given: Floats) -> None:
    instance("pipe", pipe, Pipe, "a Pipe. The pipe comes first, and then the fluid")
    check_fluid(fluid)
    same_shape(
        length=pipe.length,
        diameter=pipe.diameter,
        roughness=pipe.roughness,
        minor_loss=pipe.minor_loss,
        fluid=fluid.kinematic_viscosity,
        **given,
    )
